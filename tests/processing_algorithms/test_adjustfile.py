"""Adjust survey file against the answers to GNU Gama's sample networks."""

from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from geotecto.geotecto_plugin.gis.epoch_file import stored_epoch
from geotecto.tests import survey_samples as samples
from geotecto.tests.gama_support import GAMA_NAMES, gama_answer


@pytest.mark.parametrize("name", GAMA_NAMES)
def test_gama_s_networks_with_every_output(run, reference, tmp_path, name):
    path = reference / "gama" / f"{name}.gkf"
    layers = dict.fromkeys(("ELLIPSES", "RELATIVE_ELLIPSES", "RESIDUALS"), "TEMPORARY_OUTPUT")
    result, answer = run("adjustfile", INPUT=path, REPORT=tmp_path / "report.html", **layers), gama_answer(path)
    assert result["DOF"] == answer.degrees_of_freedom
    assert result["SUM_SQUARES"] == pytest.approx(answer.sum_of_squares, rel=1e-3, abs=1e-6)
    assert sum(row["redundancy"] for row in result.rows("RESIDUALS")) == pytest.approx(result["DOF"], abs=1e-4)
    assert "nan" not in Path(result["REPORT"]).read_text(encoding="utf-8").replace(">", " ").replace("<", " ").split()

    points = result.by_id()
    fields = ("east", "north", "height", "s_east_mm", "s_north_mm", "s_up_mm")
    found = np.array([[points[point][field] for field in fields] for point in answer.coordinates], dtype=float)
    coordinates, sigmas = np.array(list(answer.coordinates.values())), np.array(list(answer.sigmas.values()))
    adjusted = ~np.isnan(coordinates)
    if answer.shape_only:
        sides = [pdist(np.where(adjusted, values, 0)) for values in (found[:, :3], coordinates)]
        assert np.abs(sides[0] - sides[1]).max() < 1e-4
    else:
        assert np.abs(found[:, :3] - coordinates)[adjusted].max() < 1e-4
        assert np.abs(found[:, 3:] - 1000 * sigmas)[adjusted].max() < 0.02


def test_what_gama_local_would_remove_is_kept_and_named(run, tmp_path):
    path = tmp_path / "loop.gkf"
    path.write_text(
        """<gama-local><network><parameters tol-abs="1000" sigma-act="apriori"/><points-observations>
        <point id="A" z="100" fix="z"/><point id="B" z="101" adj="z"/>
        <height-differences><dh from="A" to="B" val="1" stdev="2"/><dh from="B" to="A" val="-4" stdev="2"/>
        </height-differences></points-observations></network></gama-local>""",
        encoding="utf-8",
    )
    result = run("adjustfile", INPUT=path)
    point = result.by_id()["B"]
    assert (point["height"], point["s_up_mm"]) == pytest.approx((102.5, 2 / np.sqrt(2)))
    assert any("would remove" in line and "B → A" in line for line in result.warnings.splitlines())


def test_a_finished_solution_comes_out_as_it_went_in(run, tmp_path):
    parameters, covariance = samples.sinex_solution([("KOSE", "A", 1), ("PRES", "A", 1)])
    path = samples.written(tmp_path, samples.sinex_text(parameters, covariance), "solution.snx")
    result = run("adjustfile", INPUT=path)
    epoch = stored_epoch(result.layer())
    assert (result["DOF"], epoch.points.system.frame) == (0, "ITRF2014")
    assert epoch.geocentric.coordinates.ravel() == pytest.approx([row[-1] for row in parameters], abs=1e-6)
    geocentric = epoch.covariance.transformed(epoch.geocentric.rotations.transpose(0, 2, 1))
    np.testing.assert_allclose(geocentric.dense(np.arange(6)), covariance, rtol=1e-7)
