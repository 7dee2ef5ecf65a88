"""The real desktop, on a virtual screen."""

import pytest

from geotecto.tests.desktop.proxy import refusing_proxy
from geotecto.tests.map_server import map_server
from geotecto.tests.processing_support import rows
from geotecto.tools.profile import Profile

# pyproj 3.7 crashes QGIS on the second or third run in Processing's background thread.
TIMES = 3


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def seen(samples, folder):
    def batch(name):
        outputs = [
            {"test:OUTPUT": folder / f"{name}{row}.gpkg", "report:OUTPUT": folder / f"{name}{row}.pdf"}
            for row in (0, 1)
        ]
        given = [{**samples[name], "LIMIT_MM": limit, **output} for limit, output in zip((25, 50), outputs)]
        return "run_batch", {"algorithm": f"geotecto:{name}", "rows": given}

    to_file = {**samples["testdeformations"], "OUTPUT": folder / "moved.gpkg"}
    profile = Profile(folder / "profile")
    with map_server() as address, refusing_proxy(profile) as outside:
        task = {
            "dialogs": ("run_dialogs", {"runs": samples, "times": TIMES}),
            "to_file": ("rewrite_loaded_file", {"parameters": to_file, "limits": [25, 30]}),
            "monitorgnss": batch("monitorgnss"),
            "monitorlists": batch("monitorlists"),
            "series": ("play_series", {"parameters": samples["analyseepochs"], "days": ["2020-06-01", "2025-12-01"]}),
            "example": ("load_example", {"address": f"{address}/wms"}),
        }
        return {**profile.desktop("geotecto.tests.desktop.actions:in_turn", task), "outside": outside}


def test_every_algorithm_and_model_runs_again_and_again_from_its_dialog(seen, provider):
    assert set(seen["dialogs"]) == {algorithm.name() for algorithm in provider.algorithms()}
    for name, outcome in seen["dialogs"].items():
        assert "Traceback" not in outcome["log"], name
        assert "have no effect" not in outcome["log"], name


@pytest.mark.parametrize("name", ["adjustnetwork", "testdeformations", "analyseepochs", "computestrain", "monitorgnss"])
def test_outputs_arrive_styled(seen, name):
    layers = seen["dialogs"][name]["layers"]
    assert len(layers) >= 2 * TIMES
    assert all(styled for _, styled in layers), layers


def test_a_file_arrives_styled_and_can_be_written_again_while_it_is_loaded(seen, folder):
    first, *later = seen["to_file"]
    assert first == [5, True]
    assert later and all(shown == [2, True] for shown in later)
    assert len(rows(folder / "moved.gpkg")) == 15


@pytest.mark.parametrize(("name", "point"), [("monitorgnss", "5004"), ("monitorlists", "29")])
def test_the_models_run_in_batch_mode(seen, folder, name, point):
    assert "Batch execution completed" in seen[name][0], seen[name]
    over = [[row["id"] for row in rows(folder / f"{name}{run}.gpkg") if row["over_limit"]] for run in (0, 1)]
    assert over == [[point], []]  # It moved by 37 mm.
    assert (folder / f"{name}1.pdf").read_bytes().startswith(b"%PDF")


def test_the_temporal_controller_shows_the_latest_survey_of_each_day(seen):
    """The eight points were surveyed each April and October."""
    assert seen["series"] == [["2020-04"] * 8, ["2025-10"] * 8]


def test_one_click_loads_the_example_over_the_orthophoto(seen):
    example = seen["example"]
    assert example["layers"] == ["Displacements", "Arrows", "Confidence ellipses", "Orthophoto: Slovakia"]
    assert example["styled"] == [True] * 3
    assert example["crs"] == "EPSG:5514"
    assert example["centre"] == pytest.approx([-261400, -1236200], abs=1000)
    assert "claims nothing" in example["messages"][0]


def test_the_plugin_unloads_and_loads_again(seen, provider):
    assert seen["example"]["counts"] == [len(provider.algorithms()), False, len(provider.algorithms())]


def test_the_desktop_asks_nothing_of_the_internet(seen):
    assert seen["outside"] == []


def test_no_style_names_a_font_that_qgis_would_download(seen):
    """QGIS 3.40 can crash when that download fails."""
    fonts = {font for outcome in seen["dialogs"].values() for font in outcome["fonts"]}
    assert fonts == {seen["dialogs"]["testdeformations"]["system_font"]}
