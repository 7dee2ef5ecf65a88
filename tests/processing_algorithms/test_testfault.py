"""`testfault` as a user runs it."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geotecto.tests.series_support import EAST_SIDE, LATITUDE, LONGITUDE, grid_positions, meridian_fault, write_geojson
from geotecto.tests.support import write_csv

COLUMNS = ["d_east_mm", "d_north_mm", "d_up_mm", "s_east_mm", "s_north_mm", "s_up_mm"]


def slipping(tmp_path):
    ids, geographic = grid_positions()
    rows = [
        (name, *place, *np.multiply([1, -6, 3], name in EAST_SIDE), 1, 1, 1) for name, place in zip(ids, geographic)
    ]
    return write_csv(tmp_path / "d.csv", ["id", "lon", "lat", "h", *COLUMNS], rows)


def area(west, east):
    corners = [(west, -0.02), (east, -0.02), (east, 0.02), (west, 0.02), (west, -0.02)]
    return "Polygon", [[[LONGITUDE + x, LATITUDE + y] for x, y in corners]]


def test_a_line_with_all_outputs(run, tmp_path):
    outputs = dict.fromkeys(("ARROWS", "TRACE", "SIDES"), "TEMPORARY_OUTPUT")
    result = run(
        "testfault", INPUT=slipping(tmp_path), FAULT=meridian_fault(tmp_path), REPORT=tmp_path / "r.html", **outputs
    )
    for (row,) in (result.rows(), result.rows("TRACE")):
        assert (row["along_mm"], row["across_mm"], row["up_mm"]) == pytest.approx((-6, 1, 3), abs=0.01)
    assert {name for name, row in result.by_id("SIDES").items() if row["side"] == "east"} == EAST_SIDE
    assert result["MOVED_COUNT"] == 1 and "right-lateral 6.00 ± " in result.log


def test_blocks_of_one_name_are_one_block(run, tmp_path):
    shapes = [area(-0.05, 0), area(0, 0.01), area(0.01, 0.05)]
    blocks = write_geojson(tmp_path / "b.geojson", shapes, names=["Západ", "a'b", "a'b"])
    (row,) = run("testfault", INPUT=slipping(tmp_path), FAULT=blocks, SIDES="TEMPORARY_OUTPUT").rows()
    assert (row["block"], row["against"], row["n_block"]) == ("a'b", "Západ", 4)
    assert (row["along_mm"], row["across_mm"], row["up_mm"]) == pytest.approx((-6, 1, 3), abs=0.01)


def test_unnamed_blocks_are_compared_in_pairs(run, tmp_path):
    blocks = write_geojson(tmp_path / "b.geojson", [area(-0.05, -0.02), area(-0.02, 0), area(0, 0.05)])
    rows = run("testfault", INPUT=slipping(tmp_path), FAULT=blocks, REPORT=tmp_path / "r.html").rows()
    assert [(row["block"], row["against"], row["moved"]) for row in rows] == [
        ("Block 2", "Block 1", False),
        ("Block 3", "Block 1", True),
        ("Block 3", "Block 2", True),
    ]


def test_a_fault_in_another_crs_goes_by_the_official_chain(run, tmp_path, reference):
    """The points stand 1.5 m from the fault, so a datum shift that is metres off would put them on one side."""
    offsets = [(side * 0.00002, north) for side in (-1, 1) for north in (-0.005, 0, 0.005)]
    rows = [
        (f"P{row}", LONGITUDE + x, LATITUDE + y, 250, 0, 0, 5 * (x > 0), 1, 1, 1) for row, (x, y) in enumerate(offsets)
    ]
    grids = reference / "grids"
    given = write_csv(tmp_path / "d.csv", ["id", "lon", "lat", "h", *COLUMNS], rows)
    mapped = run("transformtosjtsk", INPUT=given, GRID_FOLDER=grids).by_id()
    rows = [(row[0], mapped[row[0]]["jtsk_y"], mapped[row[0]]["jtsk_x"], *row[4:]) for row in rows]
    table = write_csv(tmp_path / "jtsk.csv", ["id", "jtsk_y", "jtsk_x", *COLUMNS], rows)
    result = run("testfault", INPUT=table, FAULT=meridian_fault(tmp_path), GRID_FOLDER=grids)
    (row,) = result.rows()
    assert (row["n_block"], row["n_against"], row["up_mm"]) == (3, 3, pytest.approx(5))
    assert "The fault was brought to the map" in result.log


def test_a_local_network_takes_the_fault_as_drawn(run, tmp_path):
    places = [(0, 0), (10, 200), (300, 20), (320, 210)]
    rows = [(f"P{row}", x, y, 0, 4 * (x > 150), 0, 1, 1, 1) for row, (x, y) in enumerate(places)]
    table = write_csv(tmp_path / "d.csv", ["id", "east", "north", *COLUMNS], rows)
    parts = ("MultiLineString", [[[150, 300], [150, 100]], [[150, -50], [150, 100]]])
    result = run("testfault", INPUT=table, FAULT=write_geojson(tmp_path / "f.geojson", [parts]))
    assert result.rows()[0]["along_mm"] == pytest.approx(4) and "has a CRS" in result.warnings
    with pytest.raises(QgsProcessingException, match="points on both sides"):
        run(
            "testfault",
            INPUT=table,
            FAULT=write_geojson(tmp_path / "g.geojson", [("LineString", [[900, 0], [900, 99]])]),
        )
