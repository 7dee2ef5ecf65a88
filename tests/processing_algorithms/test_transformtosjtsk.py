import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from geotecto.geotecto_plugin.core.frames import Grids
from geotecto.geotecto_plugin.gis.epoch_file import stored_epoch
from geotecto.tests.frames_support import KOSICE, columns
from geotecto.tests.support import EXAMPLES, write_csv

SLOVAK = ("sjtsk/sk_official_service.csv", 0.001)


def values(result, *names):
    return np.array([[row[name] for name in names] for row in result.rows()], dtype=float)


def geographic_list(path, rows):
    return write_csv(path, ["id", "lat", "lon", "h"], [[f"0{row}", *cells] for row, cells in enumerate(rows)])


@pytest.mark.parametrize(
    ("target", "table", "tolerance", "y", "x", "crs"),
    [
        (0, *SLOVAK, "Y_jtsk_m", "X_jtsk_m", "EPSG:5514"),
        (1, *SLOVAK, "Y_jtsk03_m", "X_jtsk03_m", "EPSG:8353"),
        (2, "sjtsk/cz_official_service.csv", 0.0035, "Y_m", "X_m", "EPSG:5514"),
    ],
)
@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_check_points_go_there_and_back(run, reference, tmp_path, target, table, tolerance, y, x, crs, suffix):
    given, grids = columns(reference / table, "lat_deg", "lon_deg", "h_ell_m")[:3], reference / "grids"
    source, output = geographic_list(tmp_path / "in.csv", given), tmp_path / f"out.{suffix}"
    there = run("transformtosjtsk", INPUT=source, TARGET=target, GRID_FOLDER=grids, OUTPUT=output)
    found = values(there, "jtsk_y", "jtsk_x", "bpv")
    assert_allclose(found, columns(reference / table, y, x, "H_bpv_m")[:3], rtol=0, atol=tolerance)
    if suffix == "gpkg":
        position = there.rows()[0]["geometry"].asPoint()
        assert (there.layer().crs().authid(), -position.x(), -position.y()) == (crs, *found[0, :2])
    back = run("transformfromsjtsk", INPUT=output, GRID_FOLDER=grids, REPORT=tmp_path / "back.html")
    assert_allclose((values(back, "lat", "lon", "h") - given) * (111e3, 73e3, 1), 0, atol=0.0002)
    assert list(back.by_id()) == ["00", "01", "02"]
    assert "3 of 3" in (tmp_path / "back.html").read_text(encoding="utf-8")


def test_sigmas_dates_and_attributes_are_kept(run, reference, tmp_path):
    header = ["id", "lat", "lon", "h", "s_east_mm", "s_north_mm", "s_up_mm", "date", "mark", "geom"]
    source = write_csv(
        tmp_path / "in.csv", header, [["A", KOSICE[1], KOSICE[0], 250, 1, 5, 9, "20.12.2026", "pillar", "x"]]
    )
    there = run("transformtosjtsk", INPUT=source, GRID_FOLDER=reference / "grids", OUTPUT=tmp_path / "out.gpkg")
    (row,), turn = there.rows(), np.radians(2.675)
    assert row["s_east_mm"] == pytest.approx(np.hypot(np.cos(turn), 5 * np.sin(turn)), abs=0.001)
    assert row["corr_en"] > 0.2
    assert (row["date"].toString("yyyy-MM-dd"), row["mark"], row["geom_in"]) == ("2026-12-20", "pillar", "x")
    back = run("transformfromsjtsk", INPUT=there["OUTPUT"], GRID_FOLDER=reference / "grids")
    assert_allclose(values(back, "s_east_mm", "s_north_mm", "s_up_mm", "corr_en"), [[1, 5, 9, 0]], atol=1e-5)


def test_an_adjusted_epoch_stays_an_epoch(run, reference, tmp_path):
    folder, grids = EXAMPLES / "cierny_vah", reference / "grids"
    tables = {"POINTS": folder / "points.csv", "VECTORS": folder / "vectors.csv"}
    utm = run("adjustnetwork", **tables, MAP_CRS="EPSG:25834", OUTPUT=tmp_path / "utm.gpkg")
    direct = run("adjustnetwork", **tables, GRID_FOLDER=grids, OUTPUT=tmp_path / "direct.gpkg")
    moved = run("transformtosjtsk", INPUT=utm["OUTPUT"], GRID_FOLDER=grids, OUTPUT=tmp_path / "moved.gpkg")
    found, expected = stored_epoch(moved.layer()), stored_epoch(direct.layer())
    assert_allclose(found.points.coordinates, expected.points.coordinates, rtol=0, atol=1e-6)
    assert_allclose(found.covariance.dense(np.arange(21)), expected.covariance.dense(np.arange(21)), rtol=0, atol=1e-12)
    assert found.degrees_of_freedom == 15
    back = run("transformfromsjtsk", INPUT=moved["OUTPUT"], GRID_FOLDER=grids, OUTPUT=tmp_path / "back.gpkg")
    test = run("testdeformations", EPOCH1=direct["OUTPUT"], EPOCH2=back["OUTPUT"], GRID_FOLDER=grids)
    assert_allclose(values(test, "d_east_mm", "d_north_mm", "d_up_mm"), 0, atol=0.01)


def test_missing_grids_are_an_error_for_positions_and_a_warning_for_heights(run, tmp_path, monkeypatch):
    monkeypatch.setattr(Grids, "_searched", lambda self: [tmp_path])
    source = EXAMPLES / "kosice" / "gnss_points.csv"
    with pytest.raises(QgsProcessingException, match=r"sk_gku_JTSK03_to_JTSK\.tif.*installgrids"):
        run("transformtosjtsk", INPUT=source)
    with pytest.raises(QgsProcessingException, match="does not exist"):
        run("transformtosjtsk", INPUT=source, GRID_FOLDER=tmp_path / "misspelt")
    result = run("transformtosjtsk", INPUT=source, TARGET=1, REPORT=tmp_path / "report.html")
    assert {row["bpv"] for row in result.rows()} == {None}
    assert "Baltic1957" in result.warnings


def test_a_wgs84_layer_is_taken_as_etrs89_and_a_czech_point_is_warned_of(run, tmp_path):
    source = tmp_path / "brno.geojson"
    source.write_text(
        '{"type": "Feature", "properties": {"id": "TUBO"}, '
        '"geometry": {"type": "Point", "coordinates": [16.59, 49.2]}}',
        encoding="utf-8",
    )
    warnings = run("transformtosjtsk", INPUT=source, TARGET=1).warnings
    assert "taken as ETRS89" in warnings
    assert "more: TUBO." in warnings


def test_the_way_back_takes_east_and_north_for_sjtsk_unless_they_are_called_local(run, reference, tmp_path):
    service, grids = reference / SLOVAK[0], reference / "grids"
    rows = [[row, -y, -x] for row, (y, x) in enumerate(columns(service, "Y_jtsk_m", "X_jtsk_m"))]
    plain = write_csv(tmp_path / "a.csv", ["id", "east", "north"], rows)
    found = values(run("transformfromsjtsk", INPUT=plain, GRID_FOLDER=grids), "lat", "lon")
    assert_allclose(found, columns(service, "lat_deg", "lon_deg"), rtol=0, atol=1e-8)
    local = write_csv(tmp_path / "b.csv", ["id", "east", "north", "system"], [[*row, "local"] for row in rows])
    with pytest.raises(QgsProcessingException, match="not in S-JTSK"):
        run("transformfromsjtsk", INPUT=local, GRID_FOLDER=grids)


def test_an_adjusted_epoch_keeps_its_roles_but_not_its_old_measures(run, tmp_path):
    points = write_csv(tmp_path / "p.csv", ["id", "X", "Y", "Z", "role"], [["A", 3927761, 1528741, 4771351, "fixed"]])
    vectors = write_csv(tmp_path / "v.csv", ["from", "to", "dx", "dy", "dz"], [["A", "B", 100, -200, 0]])
    epoch = run("adjustnetwork", POINTS=points, VECTORS=vectors, OUTPUT=tmp_path / "e.gpkg")
    found = run("transformtosjtsk", INPUT=epoch["OUTPUT"], TARGET=1).rows()
    assert [row["role"] for row in found] == ["fixed", "free"]
    assert not [name for name in found[0] if name.endswith("_in") or name in ("east", "ecef_x", "major_mm")]
