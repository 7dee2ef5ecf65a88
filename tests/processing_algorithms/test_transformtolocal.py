import pytest
from qgis.core import QgsProcessingException

from geotecto.tests.support import EXAMPLES, csv_rows

GNSS = EXAMPLES / "kosice" / "gnss_points.csv"
ORIGIN = {"ORIGIN": "6", "ORIGIN_Y": 262066.5466, "ORIGIN_X": 1237997.5879, "ORIGIN_H": 212.0736}
PAPER = {
    "BASE_HEIGHT": 300,
    "LATITUDE": 48 + 44 / 60 + 7.12 / 3600,
    "LONGITUDE": 21 + 16 / 60 + 21.22 / 3600,
    "CONVERGENCE": 2 + 39 / 60 + (42.89 + 9.9) / 3600,
}


def test_the_paper_is_reproduced(run, reference):
    found = run("transformtolocal", INPUT=GNSS, **ORIGIN, **PAPER).by_id()
    for row in csv_rows(reference / "kosice" / "published_local.csv"):
        for name, tolerance in (("local_y", 0.0007), ("local_x", 0.0007), ("local_h", 0.026)):
            assert found[row["id"]][name] == pytest.approx(float(row[name]), abs=tolerance)


def test_the_result_does_not_pass_for_sjtsk(run, tmp_path):
    result = run(
        "transformtolocal", INPUT=GNSS, **ORIGIN, OUTPUT=tmp_path / "local.gpkg", REPORT=tmp_path / "local.html"
    )
    report = (tmp_path / "local.html").read_text(encoding="utf-8")
    assert "not S-JTSK" in report
    assert "at point 29: 0.13" in report
    with pytest.raises(QgsProcessingException, match="not in S-JTSK"):
        run("transformfromsjtsk", INPUT=result["OUTPUT"])


@pytest.mark.parametrize(("choices", "suffix"), [({}, "gpkg"), (PAPER, "csv"), ({"REDUCTION": 1}, "shp")])
def test_the_inverse_gives_the_gnss_points_back(run, tmp_path, choices, suffix):
    local = run("transformtolocal", INPUT=GNSS, **ORIGIN, **choices, OUTPUT=tmp_path / f"local.{suffix}")["OUTPUT"]
    result = run(
        "transformfromlocal", INPUT=local, GNSS_POINTS=GNSS, **ORIGIN, **choices, REPORT=tmp_path / "back.html"
    )
    for found, given in zip(result.rows(), csv_rows(GNSS)):
        assert [found[f"ecef_{axis}"] for axis in "xyz"] == pytest.approx(
            [float(given[axis]) for axis in "XYZ"], abs=1e-4
        )
    assert "has a CRS" not in result.log


def test_an_unknown_origin_is_named(run):
    with pytest.raises(QgsProcessingException, match="no point '06'"):
        run("transformtolocal", INPUT=GNSS, **{**ORIGIN, "ORIGIN": "06"})
