"""`computestrain` as a user runs it."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.tests.series_support import grid_positions
from geotecto.tests.support import EXAMPLES, write_csv

DISPLACEMENTS = ["id", "east", "north", "d_east_mm", "d_north_mm"]


def test_a_sliver_gets_no_cross(run, tmp_path):
    table = write_csv(
        tmp_path / "d.csv", DISPLACEMENTS, [("A", 0, 0, 0, 0), ("B", 10000, 0, 0, 0), ("C", 5000, 1, 0, 1)]
    )
    result = run("computestrain", INPUT=table, CROSSES="TEMPORARY_OUTPUT", REPORT=tmp_path / "report.html")
    assert result.rows()[0]["sliver"] is True
    assert result.rows("CROSSES") == [] and "Every triangle is a sliver" in result.log


@pytest.mark.parametrize("headers", [["v_east_mm", "v_north_mm"], ["vE [mm/yr]", "vN [mm/yr]"], ["ve", "vn"]])
def test_a_rotation_is_no_strain(run, tmp_path, headers):
    rows = [("A", 0, 0, 0, 0), ("B", 1000, 0, 0, 1), ("C", 0, 1000, -1, 0)]
    table = write_csv(tmp_path / "v.csv", ["id", "east", "north", *headers], rows)
    result = run("computestrain", INPUT=table, CROSSES="TEMPORARY_OUTPUT", REPORT=tmp_path / "report.html")
    (row,) = result.rows()
    assert (row["e1"], row["e2"], row["rotation"]) == pytest.approx((0, 0, 1), abs=1e-9)
    assert (row["unit"], row["deformed"]) == ("1e-6/yr", None)


def test_crosses_point_out_for_extension_and_in_for_compression(run, tmp_path):
    rows = [("A", 0, 0, 0, 0, 1, 1), ("B", 900, 0, 18, 0, 1, 1), ("C", 0, 900, 0, -9, 1, 1)]
    table = write_csv(tmp_path / "d.csv", [*DISPLACEMENTS, "s_east_mm", "s_north_mm"], rows)
    result = run("computestrain", INPUT=table, CROSSES="TEMPORARY_OUTPUT", CROSS_SCALE=10)
    crosses = result.by_id("CROSSES")
    assert sorted(round(arm[1].x()) for arm in crosses["1/e1"]["geometry"].asMultiPolyline()) == [100, 500]
    assert sorted(round(arm[0].y()) for arm in crosses["1/e2"]["geometry"].asMultiPolyline()) == [200, 400]
    assert result["DEFORMED_COUNT"] == 1 and "extension of 20.0 µstrain along the azimuth 90°" in result.log


def test_velocities_take_their_own_sigmas_beside_displacements(run, tmp_path):
    header = [*DISPLACEMENTS, "s_east_mm", "s_north_mm", "v_east_mm", "v_north_mm", "sv_e_mm", "sv_n_mm"]
    rows = [
        (name, east, north, 9, 9, 7, 7, east / 1000, 0, 0.5, 0.5)
        for name, east, north in (("A", 0, 0), ("B", 1000, 0), ("C", 0, 1000))
    ]
    (row,) = run("computestrain", INPUT=write_csv(tmp_path / "both.csv", header, rows)).rows()
    assert (row["dilatation"], row["s_dilat"]) == pytest.approx((1, 1))


def test_velocities_at_latitudes_and_longitudes_are_turned_to_the_map(run, tmp_path):
    """Stretching along true north; S-JTSK's north is 2.7° off it at Košice."""
    ids, geographic = grid_positions()
    frames, places = enu_rotations(geographic), GRS80.to_geocentric(geographic * [1, 1, 0])
    north = frames.mean(axis=0)[1]
    velocities = np.einsum("nij,nj->ni", frames, 1e-5 * np.outer((places - places.mean(axis=0)) @ north, north))
    rows = [(name, *place[:2], *(1000 * velocity[:2])) for name, place, velocity in zip(ids, geographic, velocities)]
    result = run(
        "computestrain", INPUT=write_csv(tmp_path / "v.csv", ["id", "lon", "lat", "v_east_mm", "v_north_mm"], rows)
    )
    for row in (row for row in result.rows() if not row["sliver"]):
        assert (row["e1"], row["e2"], row["rotation"]) == pytest.approx((10, 0, 0), abs=0.02)
        assert row["e1_azimuth"] == pytest.approx(2.66, abs=0.1)


def test_the_output_of_a_deformation_test_is_read(run):
    epochs = {f"EPOCH{index}": EXAMPLES / "kosice" / f"epoch_{year}.csv" for index, year in ((1, 1997), (2, 1999))}
    given, searched = (
        run("computestrain", INPUT=run("testdeformations", REFERENCE=reference, **epochs)["OUTPUT"])
        for reference in (1, 2)
    )
    assert "full covariance was used" in searched.log
    assert [row["statistic"] for row in searched.rows()] == pytest.approx(
        [row["statistic"] for row in given.rows()], rel=1e-3
    )


@pytest.mark.parametrize(
    ("headers", "message"), [(["a", "b"], "no displacements or velocities"), (["de", "dn"], "metres or millimetres")]
)
def test_unclear_tables_are_refused(run, tmp_path, headers, message):
    rows = [("A", 0, 0, 0.2, 0.1), ("B", 1000, 0, 0.3, 0.1), ("C", 0, 1000, 0.1, 0.2)]
    with pytest.raises(QgsProcessingException, match=message):
        run("computestrain", INPUT=write_csv(tmp_path / "d.csv", ["id", "east", "north", *headers], rows))
