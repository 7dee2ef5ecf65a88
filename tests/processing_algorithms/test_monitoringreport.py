import re

import pytest
from qgis.core import QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutItemScaleBar, QgsProcessingException, QgsProject

from geotecto.tests.map_server import map_server
from geotecto.tests.sample_runs import KOSICE, NO_BASEMAP
from geotecto.tests.simulated_monitoring import long_table, two_epochs
from geotecto.tests.support import pages, write_csv


@pytest.fixture(scope="module")
def kosice(run):
    return run("testdeformations", EPOCH1=KOSICE / "epoch_1997.csv", EPOCH2=KOSICE / "epoch_1999.csv")["OUTPUT"]


def test_the_report_on_kosice(run, kosice, tmp_path):
    with map_server() as address:
        basemap = {"BASEMAP_ADDRESS": f"{address}/wms?LAYERS=1", "BASEMAP_CREDIT": "Simulated ground"}
        result = run("monitoringreport", INPUT=kosice, PROJECT=tmp_path / "report.qgz", **basemap)
        project = QgsProject()
        assert project.read(str(tmp_path / "report.qgz"))
    assert not result.warnings
    first, chart, table, *points, method = pages(result["OUTPUT"])
    assert "Movement was found at 6 of 15 points" in first
    assert "over the limit of 25 mm: 5" in first
    # X fell by 36 mm and Y by 26 mm, and they run south and west.
    assert "11V 44.4 north-east 19.4 mm over very probable" in first
    assert all(text in chart for text in ("Simulated ground", "Moved, over the limit", "95 % confidence"))
    assert "11V +26.0 ± 10.7 +36.0 ± 11.6 44.4" in table
    assert {page.split()[1] for page in points} == {"29:", "A1:", "B10:", "7D:", "11V:", "KN2:"}
    assert "coordinates as given" in method and "correlations between points" in method.lower()

    (layout,) = project.layoutManager().printLayouts()
    assert {QgsLayoutItemMap, QgsLayoutItemLegend, QgsLayoutItemScaleBar} <= set(map(type, layout.items()))
    (frame,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))
    names = ["Points", "Arrows", "Confidence ellipses", "Reference ellipse", "Basemap"]
    assert [layer.name() for layer in frame.layers() if layer.isValid()] == names


def test_an_unreachable_basemap_leaves_a_map_without_it(run, kosice):
    with map_server() as address:
        result = run(
            "monitoringreport", INPUT=kosice, BASEMAP_ADDRESS=address + "/gone/{z}/{x}/{y}", BASEMAP_CREDIT="Theirs"
        )
    assert "cannot be reached" in result.warnings
    assert "KN2" in pages(result["OUTPUT"])[1] and "Theirs" not in pages(result["OUTPUT"])[1]


def test_no_row_is_lost_between_pages_and_an_outlier_gets_a_second_map(run, tmp_path):
    tested = run("testdeformations", **two_epochs(tmp_path, 130, outlier=100), ALPHA=1e-5)["OUTPUT"]
    report = pages(run("monitoringreport", INPUT=tested, BASEMAP=NO_BASEMAP)["OUTPUT"])
    assert "too long for this scale and are left out: P0." in report[2]
    listed = re.findall(r"\b(P\d+) [+-]?\d+\.\d ±", " ".join(report[3:]))
    assert sorted(listed) == sorted(f"P{row}" for row in range(130))


def test_a_dam_far_from_its_reference_points_gets_a_detail_map(run, tmp_path):
    crest = [(f"D{row}", 10 * row, row % 2, 0.01 + 0.001 * row) for row in range(10)]
    far = [("R1", -2000, 0, 0), ("R2", 2000, 500, 0), ("R3", 0, 3000, 0)]
    epochs = {
        f"EPOCH{number}": write_csv(
            tmp_path / f"{number}.csv",
            ["id", "east", "north", "s_east_mm", "s_north_mm"],
            [[name, 5000 + east, 8000 + north + number * shift, 1, 1] for name, east, north, shift in crest + far],
        )
        for number in (1, 2)
    }
    detail = pages(run("monitoringreport", INPUT=run("testdeformations", **epochs)["OUTPUT"])["OUTPUT"])[2]
    assert "Detail around point D9" in detail
    assert set(re.findall(r"\b[DR]\d\b", detail)) == {name for name, *_ in crest}


def test_a_series_has_velocities_and_needs_its_own_history(run, tmp_path):
    given = {"INPUT": [long_table(tmp_path, 8)], "DISPLACEMENTS": "TEMPORARY_OUTPUT", "ALPHA": 1e-4}
    series, other = run("analyseepochs", **given), run("analyseepochs", **given, LIMIT_MM=10)
    chosen = {"INPUT": series["OUTPUT"], "BASEMAP": NO_BASEMAP}
    report = pages(run("monitoringreport", DISPLACEMENTS=series["DISPLACEMENTS"], **chosen)["OUTPUT"])
    assert "3 of 8 points" in report[0] and "south-east, downwards" in report[0] and "Speed" in report[0]
    assert "A point has moved if its velocity is significant" in report[-1]
    assert "only the first and last date" in run("monitoringreport", **chosen).warnings
    with pytest.raises(QgsProcessingException, match="different runs"):
        run("monitoringreport", DISPLACEMENTS=other["DISPLACEMENTS"], **chosen)


@pytest.mark.parametrize("placed", [True, False])
def test_users_text_stays_text_in_a_local_levelling_network(run, tmp_path, placed):
    ids = ["<b>x</b>", "[% 6*7 %]", "a'b\"c", "=1+1"]
    header = ["id", "height", "s_up_mm", *(["east", "north"] if placed else [])]
    epochs = {
        f"EPOCH{number}": write_csv(
            tmp_path / f"{number}.csv",
            header,
            [[name, 100 - 0.03 * number, 1, 10 * row, row**2][: len(header)] for row, name in enumerate(ids)],
        )
        for number in (1, 2)
    }
    tested = run("testdeformations", **epochs)["OUTPUT"]
    report = pages(run("monitoringreport", INPUT=tested, TITLE="[% 6*7 %]")["OUTPUT"])
    assert all(f"{name} 30.0 downwards" in report[0] for name in ids)
    assert "42" not in " ".join(report)
    assert ("Map of the movements" in report[1]) == placed


def test_the_layout_can_be_added_to_the_open_project(run, kosice):
    project = QgsProject.instance()
    for _ in range(2):
        run("monitoringreport", INPUT=kosice, BASEMAP=NO_BASEMAP, ADD_LAYOUT=True, TITLE="Dam")
    assert [layout.name() for layout in project.layoutManager().layouts()] == ["Dam", "Dam (2)"]
    project.clear()


def test_another_layer_is_refused(run):
    points = run("transformtosjtsk", INPUT=KOSICE / "gnss_points.csv", TARGET=1)["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="Test deformations"):
        run("monitoringreport", INPUT=points)


def test_the_first_page_does_not_hide_a_deformation_of_the_whole(run, tmp_path):
    """Each of 12 points sinks by 1.8 standard deviations: none is significant, and all together are."""
    epochs = {
        f"EPOCH{number}": write_csv(
            tmp_path / f"{number}.csv",
            ["id", "height", "s_up_mm"],
            [[row, 100 - 0.00255 * number, 1] for row in range(12)],
        )
        for number in (1, 2)
    }
    first = pages(
        run("monitoringreport", INPUT=run("testdeformations", **epochs)["OUTPUT"], BASEMAP=NO_BASEMAP)["OUTPUT"]
    )[0]
    assert "No movement was found" in first and "as a whole has deformed" in first
