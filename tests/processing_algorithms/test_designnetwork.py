"""Design network against closed formulas, and against the adjustment of the same network."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geotecto.tests.support import EXAMPLES, csv_rows, write_csv

POINTS = ["id", "east", "north", "height", "role"]


def test_a_planned_levelling_triangle(run, tmp_path):
    points = [("A", 0, 0, 100, "fixed"), ("B", 500, 0, 101, "free"), ("C", 0, 500, 103, "free")]
    sections = [("A", "B", "dh", 1), ("B", "C", "dh", 1), ("C", "A", "dh", 1)]
    result = run(
        "designnetwork",
        POINTS=write_csv(tmp_path / "points.csv", POINTS, points),
        OBSERVATIONS=write_csv(tmp_path / "plan.csv", ["from", "to", "kind", "sigma"], sections),
        RELIABILITY="TEMPORARY_OUTPUT",
        REPORT=tmp_path / "report.html",
    )
    point = result.by_id()["B"]
    assert (result["DOF"], point["s_up_mm"]) == (1, pytest.approx(np.sqrt(2 / 3)))
    assert point["mdm_v_mm"] == pytest.approx((1.95996 + 0.84162) * np.sqrt(2 * 2 / 3), rel=1e-4)
    assert point["mdm_h_mm"] is None
    for row in result.rows("RELIABILITY"):
        assert (row["redundancy"], row["mdb"]) == pytest.approx((1 / 3, (3.29053 + 0.84162) * np.sqrt(3)), rel=1e-4)
    assert "detect a vertical movement of 3.2 mm" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_a_polar_point_s_ellipse_runs_north_in_layer_ellipse_and_report(run, tmp_path):
    points = [("A", 0, 0, "", "fixed"), ("P", 0, 636.62, "", "free")]
    planned = [("A", "P", "azimuth", 1), ("A", "P", "distance", 5)]
    result = run(
        "designnetwork",
        POINTS=write_csv(tmp_path / "points.csv", POINTS, points),
        OBSERVATIONS=write_csv(tmp_path / "plan.csv", ["from", "to", "kind", "sigma"], planned),
        ELLIPSES="TEMPORARY_OUTPUT",
        REPORT=tmp_path / "report.html",
    )
    point, box = result.by_id()["P"], result.by_id("ELLIPSES")["P"]["geometry"].boundingBox()
    assert (point["s_east_mm"], point["s_north_mm"], point["major_mm"]) == pytest.approx((1, 5, 12.239), abs=0.001)
    assert box.height() / box.width() == pytest.approx(5, abs=0.01)
    assert point["mdm_h_mm"] == pytest.approx(np.sqrt(9.635 * 2) * 5, abs=0.01)  # λ of χ² with two degrees of freedom
    assert '12.24</td><td class="n">2.45</td><td class="n">0.0<' in Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "no redundancy" in result.log


def test_a_plan_gives_the_a_priori_precision_of_the_survey(run, tmp_path):
    points, vectors = (EXAMPLES / "cierny_vah" / name for name in ("points.csv", "vectors.csv"))
    plan = write_csv(tmp_path / "plan.csv", ["from", "to"], [(row["from"], row["to"]) for row in csv_rows(vectors)])
    planned = run("designnetwork", POINTS=points, VECTORS=plan, WEIGHTS=1).by_id()
    for name, point in run("adjustnetwork", POINTS=points, VECTORS=vectors, WEIGHTS=1, SIGMA_SCALE=1).by_id().items():
        for field in ("s_east_mm", "s_north_mm", "s_up_mm", "major_mm"):
            assert planned[name][field] == pytest.approx(point[field], abs=1e-3)


def test_a_planned_point_without_coordinates_is_named(run, tmp_path):
    points = write_csv(tmp_path / "points.csv", POINTS, [("A", 0, 0, "", "fixed")])
    plan = write_csv(tmp_path / "plan.csv", ["from", "to", "kind"], [("A", "new", "distance"), ("A", "new", "azimuth")])
    with pytest.raises(QgsProcessingException, match="new"):
        run("designnetwork", POINTS=points, OBSERVATIONS=plan)
