import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProject,
)

from geotecto.geotecto_plugin.gis.attachments import attachment_of
from geotecto.processing_algorithms._models import FOLDER
from geotecto.tests.processing_support import Log, open_layer, rows
from geotecto.tests.sample_runs import PLANTED
from geotecto.tools.profile import Profile

MOVED = {"monitorgnss": "5004", "monitorlists": "29"}


def assert_planted_movement(source, point):
    found = {row["id"]: row for row in rows(source)}
    assert [name for name, row in found.items() if row["over_limit"]] == [point]
    assert found[point]["moved"]
    assert found[point]["length_mm"] == pytest.approx(1000 * np.linalg.norm(PLANTED), abs=3)


@pytest.mark.parametrize("name", MOVED)
def test_a_model_finds_the_planted_movement(run, samples, name):
    result = run(name, **samples[name])
    assert_planted_movement(result["test:OUTPUT"], MOVED[name])
    assert "have no effect" not in result.log
    with open(result["report:OUTPUT"], "rb") as report:
        assert report.read(4) == b"%PDF"


def test_a_late_step_does_not_overwrite_the_input_of_an_early_one(run, samples):
    given = samples["monitorgnss"]
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        run("monitorgnss", **given, **{"test:OUTPUT": given["VECTORS1"]})


def test_the_full_covariance_survives_the_temporary_layers(run, samples, tmp_path):
    given = samples["monitorgnss"]
    epochs = {
        f"EPOCH{number}": run(
            "adjustnetwork",
            POINTS=given["POINTS"],
            VECTORS=given[f"VECTORS{number}"],
            OUTPUT=tmp_path / f"{number}.gpkg",
        )["OUTPUT"]
        for number in (1, 2)
    }
    by_hand, by_model = run("testdeformations", **epochs)["OUTPUT"], run("monitorgnss", **given)["test:OUTPUT"]
    expected, found = (
        attachment_of(open_layer(layer))[1].covariance.dense(np.arange(21)) for layer in (by_hand, by_model)
    )
    assert abs(found[3, 6]) > 0.1 * found[3, 3]
    np.testing.assert_allclose(found, expected, atol=1e-15)


@pytest.mark.parametrize(
    ("name", "address"), [("monitorgnss", "geotecto:monitorgnss"), ("monitorlists", FOLDER / "monitorlists.model3")]
)
def test_qgis_process_runs_a_model_by_id_and_by_file(samples, tmp_path, name, address):
    outputs = {"test:OUTPUT": tmp_path / "moved.gpkg", "report:OUTPUT": tmp_path / "report.pdf"}
    Profile(tmp_path / "profile").run(str(address), {**samples[name], **outputs})
    assert_planted_movement(tmp_path / "moved.gpkg", MOVED[name])
    assert open_layer(tmp_path / "moved.gpkg").labelsEnabled()
    assert (tmp_path / "report.pdf").stat().st_size > 10_000


@pytest.mark.parametrize("second", ["EPOCH1", "EPOCH2"])
def test_a_model_can_branch_on_the_moved_count(provider, samples, tmp_path, second):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FOLDER / "monitorlists.model3"))
    branch = QgsProcessingModelChildAlgorithm("native:condition")
    branch.setChildId("branch")
    branch.setConfiguration({"conditions": [{"name": "moved", "expression": "@Test_deformations_MOVED_COUNT > 0"}]})
    branch.setDependencies([QgsProcessingModelChildDependency("test")])
    model.addChildAlgorithm(branch)
    model.childAlgorithm("report").setDependencies([QgsProcessingModelChildDependency("branch", "moved")])

    given = {name: str(value) if name.startswith("EPOCH") else value for name, value in samples["monitorlists"].items()}
    outputs = {"test:OUTPUT": "TEMPORARY_OUTPUT", "report:OUTPUT": str(tmp_path / "report.pdf")}
    context, log = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    _, succeeded = model.run({**given, "EPOCH2": given[second], **outputs}, context, log)
    assert succeeded, log.lines
    assert (tmp_path / "report.pdf").exists() == (second == "EPOCH2")
