"""Test deformations as users run it: on the published cases, and on epochs chained from an adjustment."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.geotecto_plugin.gis.attachments import attachment_of
from geotecto.tests.processing_support import open_layer
from geotecto.tests.support import EXAMPLES, csv_rows, uelzen_tables, write_csv

KOSICE = {"EPOCH1": EXAMPLES / "kosice" / "epoch_1997.csv", "EPOCH2": EXAMPLES / "kosice" / "epoch_1999.csv"}
TEMPORARY = "TEMPORARY_OUTPUT"
PLANE = ("id", "east", "north", "s_east_mm", "s_north_mm", "corr_en")


def having(result, field):
    return {row["id"] for row in result.rows() if row[field]}


def movement(row, fields=("d_east_mm", "d_north_mm")):
    return [row[field] for field in fields]


def plain_pair(folder, header, first, second):
    return {
        "EPOCH1": write_csv(folder / "first.csv", header, first),
        "EPOCH2": write_csv(folder / "second.csv", header, second),
    }


def test_kosice_with_defaults(run, tmp_path):
    """Coordinates and sigmas of Sedlák's Košice network; the forms are d² / 2σ² summed over east and north."""
    result = run("testdeformations", **KOSICE, REPORT=tmp_path / "report.html")
    forms = {"29": 6.18, "A1": 12.17, "B10": 14.37, "7D": 9.45, "11V": 15.54, "KN2": 11.59, "KN1": 5.84}
    points = result.by_id()
    assert {point: 2 * points[point]["statistic"] for point in forms} == pytest.approx(forms, abs=0.006)
    assert 2 * points["29"]["critical"] == pytest.approx(5.991, abs=1e-3)
    assert having(result, "moved") == set(forms) - {"KN1"} and result["MOVED_COUNT"] == 6
    assert having(result, "over_limit") == set(forms) - {"KN1", "29"} and result["OVER_LIMIT_COUNT"] == 5
    assert movement(points["11V"]) == pytest.approx([26, 36], abs=1e-4)
    assert result.layer().crs().authid() == "EPSG:5514"
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    for said in ("6 of 15", "compared as given", "Correlations between points were not available", "Heights are not"):
        assert said in report and said in result.log


def test_wall_crown_as_plain_layers(run, reference, tmp_path):
    epochs = []
    for number, sigma0 in ((1, 1.08), (2, 1.01)):
        points, lower = (np.loadtxt(reference / "wall_crown" / f"{name}{number}.dat") for name in ("Koord", "Qxx"))
        east, north = np.sqrt(lower.diagonal()).reshape(-1, 2).T
        precision = np.column_stack([sigma0 * east, sigma0 * north, lower.diagonal(-1)[::2] / (east * north)])
        epochs.append([(int(name), *place, *rest) for (name, *place), rest in zip(points, precision)])
    result = run("testdeformations", **plain_pair(tmp_path, PLANE, *epochs))
    assert [int(2000 * row["statistic"]) for row in result.rows()] == [1194, 733, 158, 614, 881]
    assert result["MOVED_COUNT"] == 0 and result["GLOBAL_STATISTIC"] < result["GLOBAL_CRITICAL"]


def test_the_output_carries_its_settings_and_conclusion(run, tmp_path):
    run("testdeformations", **KOSICE, ALPHA=0.01, LIMIT_MM=30, OUTPUT=tmp_path / "test.gpkg")
    attachment = attachment_of(open_layer(tmp_path / "test.gpkg"))[1]
    record = attachment.record
    assert (attachment.kind, record["alpha"], record["limit_mm"]) == ("deformation", 0.01, 30)
    assert (record["axes"], record["reference"], record["global_test"]["rank"]) == (["east", "north"], "as_given", 30)
    assert "5 of 15" in record["conclusion"][0]


def test_arrows_and_ellipses_share_one_exaggeration_and_point_the_right_way(run, tmp_path):
    before = [("A", 0, 0, 0, 0, 0), ("B", 500, 0, 0, 0, 0)]
    after = [("A", 0.010, 0, 1, 5, 0), ("B", 500, 0, 2, 2, -0.81)]
    inputs = plain_pair(tmp_path, PLANE, before, after)
    result = run("testdeformations", **inputs, ARROWS=TEMPORARY, ELLIPSES=TEMPORARY, EXAGGERATION=1000)
    tip = result.by_id("ARROWS")["A"]["geometry"].asPolyline()[-1]
    assert (tip.x(), tip.y()) == pytest.approx((10, 0))
    box = result.by_id("ELLIPSES")["A"]["geometry"].boundingBox()
    assert (box.width(), box.height()) == pytest.approx((2 * 2.4477, 10 * 2.4477), rel=1e-3)
    tilted = movement(result.by_id()["B"], ("major_mm", "minor_mm", "major_az"))
    assert tilted == pytest.approx([2.69 * 2.4477, 0.87 * 2.4477, 135], abs=0.01)


def test_heights_without_positions_and_a_point_without_a_test(run, tmp_path):
    before = [("A", 100, 0.5), ("B", 101, 0.5), ("<b>", 102, ""), ("gone", 103, 0.5)]
    after = [("A", 100, 0.5), ("B", 100.970, 0.5), ("<b>", 102.001, 0.5)]
    inputs = plain_pair(tmp_path, ("id", "height", "s_up_mm"), before, after)
    result = run("testdeformations", **inputs, ARROWS=TEMPORARY, ELLIPSES=TEMPORARY, REPORT=tmp_path / "r.html")
    points = result.by_id()
    assert [row["moved"] for row in points.values()] == [False, True, None]
    assert movement(points["B"], ("d_up_mm", "length_mm", "statistic")) == pytest.approx([-30, 30, 1800])
    assert points["B"]["d_east_mm"] is None and "gone" in result.warnings and "<b>" in result.warnings
    assert "<b>" not in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("text", ["Pillar 1, B;C", "Pillar 1,B C"])
def test_reference_points_are_read_from_a_list(run, tmp_path, text):
    points = [("Pillar 1", 0, 0), ("B", 100, 0), ("C", 0, 100), ("D", 90, 90)]
    before = [(*point, 1, 1, 0) for point in points]
    after = [(name, east + 2 + 0.02 * (name == "D"), north, 1, 1, 0) for name, east, north in points]
    result = run("testdeformations", **plain_pair(tmp_path, PLANE, before, after), REFERENCE=3, REFERENCE_POINTS=text)
    assert having(result, "reference") == {"Pillar 1", "B", "C"}
    assert movement(result.by_id()["D"]) == pytest.approx([20, 0], abs=1e-6)


def test_a_reference_point_that_moved_is_named_and_recorded(run, tmp_path):
    before = [(f"P{row}", 100 * (row % 3), 100 * (row // 3), 1, 1, 0) for row in range(7)]
    after = [(name, east + 0.02 * (name == "P4"), *rest) for name, east, *rest in before]
    inputs = plain_pair(tmp_path, PLANE, before, after)
    result = run("testdeformations", **inputs, REFERENCE=3, REFERENCE_POINTS="P0 P1 P2 P3 P4 P5")
    assert "These stand out: P4." in result.warnings
    assert attachment_of(result.layer())[1].record["moving_reference"] is True


@pytest.mark.parametrize("header", [("id1", "id2"), ("in 1999", "in 2004"), ("new", "before")])
def test_a_table_of_pairs_is_read_by_name_or_by_order(run, tmp_path, header):
    inputs = plain_pair(tmp_path, PLANE, [("0101", 0, 0, 1, 1, 0)], [("101", 0.02, 0, 1, 1, 0)])
    row = ("101", "0101") if header[0] == "new" else ("0101", "101")
    result = run("testdeformations", **inputs, PAIRS=write_csv(tmp_path / "pairs.csv", header, [row]))
    assert result.by_id()["0101"]["id2"] == "101" and result["MOVED_COUNT"] == 1


def test_bad_input_gets_a_message(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="s_up_mm"):
        run("testdeformations", **KOSICE, DIMENSION=2)
    twice = [("A", 0, 0, 1, 1, 0), ("A", 5, 0, 1, 1, 0)]
    with pytest.raises(QgsProcessingException, match="more than once: A"):
        run("testdeformations", **plain_pair(tmp_path, PLANE, twice, twice[:1]))


@pytest.mark.parametrize("fixed", [None, "10", "12"])
def test_levelling_4pt(run, reference, tmp_path, fixed):
    lines = csv_rows(reference / "levelling_4pt" / "observations.csv")
    roles = [(fixed, 100, "fixed")]
    given = {"POINTS": write_csv(tmp_path / "points.csv", ("id", "height", "role"), roles)} if fixed else {}
    epochs = {}
    for number in (1, 2):
        rows = [
            (row["from"], row["to"], "dh", row[f"dh_epoch{number}_m"], 0.8 * (float(row["length_m"]) / 1000) ** 0.5)
            for row in lines
        ]
        table = write_csv(tmp_path / f"{number}.csv", ("from", "to", "kind", "value", "sigma"), rows)
        epochs[f"EPOCH{number}"] = run("adjustnetwork", OBSERVATIONS=table, **given)["OUTPUT"]
    result = run("testdeformations", **epochs, REFERENCE=2 if fixed else 0)
    assert (result["GLOBAL_STATISTIC"], result["GLOBAL_CRITICAL"]) == pytest.approx((77.71, 4.76), abs=0.006)
    assert having(result, "reference") == {"11", "12", "13"} and having(result, "moved") == {"10"}
    assert result.by_id()["10"]["d_up_mm"] == pytest.approx(-2.47, abs=0.006)


def test_uelzen_as_one_joint_adjustment(run, reference, tmp_path):
    folder = reference / "uelzen"
    joint = tmp_path / "joint.gpkg"
    adjustment = run(
        "adjustnetwork",
        **uelzen_tables(folder, tmp_path),
        OUTPUT=joint,
    )
    pairs = write_csv(tmp_path / "pairs.csv", ("id1", "id2"), [(f"0{mark}", mark) for mark in range(101, 105)])
    result = run("testdeformations", EPOCH1=joint, EPOCH2=joint, PAIRS=pairs)
    found = np.array([movement(row) for row in result.rows()])
    assert found == pytest.approx(np.array([[1.9, 3.8], [8.4, 7.4], [-4.1, 7.4], [1.0, 6.3]]), abs=0.15)
    assert result["MOVED_COUNT"] == 4 and "joint adjustment" in result.log

    change = np.hstack([-np.eye(8), np.eye(8)])
    cofactors = change @ np.loadtxt(folder / "answer_Qxx_mm2.txt")[:16, :16] @ change.T
    sigmas = [movement(row, ("s_east_mm", "s_north_mm")) for row in result.rows()]
    assert np.ravel(sigmas) == pytest.approx(adjustment["SIGMA0"] * np.sqrt(np.diag(cofactors)), rel=0.01)

    halves = open_layer(joint), open_layer(joint)
    halves[0].setSubsetString("id LIKE '010_'")
    halves[1].setSubsetString("id LIKE '10_'")
    filtered = run("testdeformations", EPOCH1=halves[0], EPOCH2=halves[1], PAIRS=pairs)
    assert filtered["GLOBAL_STATISTIC"] == pytest.approx(result["GLOBAL_STATISTIC"])


def test_gamas_deformation_data(run, reference):
    files = [reference / "gama" / f"deformation-data-{number}.gkf" for number in (1, 2)]
    first, second = (run("adjustfile", INPUT=path)["OUTPUT"] for path in files)
    result = run("testdeformations", EPOCH1=first, EPOCH2=second)
    points = result.by_id()
    shifts = re.findall(r"\*\*\* (\w) +(\S+) +(\S+)", files[1].read_text(encoding="utf-8"))
    generated = {point: [1000 * float(east), 1000 * float(north)] for point, east, north in shifts if point in points}
    assert set(generated) == set("dfghijl") and having(result, "reference") == set("ABC")
    for point, shift in generated.items():
        assert movement(points[point]) == pytest.approx(shift, abs=2.5)
    assert "not compared: e." in result.warnings and "not compared: k." in result.warnings


def gnss_campaign(run, folder, name, positions, seed, fixed):
    """All vectors between the points, adjusted as a free network or on one point whose coordinates are metres off."""
    random = np.random.default_rng(seed)
    start, end = np.triu_indices(len(positions), 1)
    components = positions[end] - positions[start] + random.normal(0, 0.003, (len(start), 3))
    vectors = [(f"P{a}", f"P{b}", *vector, 0.003, 0.003, 0.003) for a, b, vector in zip(start, end, components)]
    rough = positions + random.uniform(-3, 3, 3)
    roles = ["datum" if fixed is None else "fixed" if row == fixed else "free" for row in range(len(rough))]
    points = [(f"P{row}", *position, roles[row]) for row, position in enumerate(rough)]
    return run(
        "adjustnetwork",
        POINTS=write_csv(folder / f"{name}_points.csv", ("id", "X", "Y", "Z", "role"), points),
        VECTORS=write_csv(folder / f"{name}.csv", ("from", "to", "dx", "dy", "dz", "sx", "sy", "sz"), vectors),
        MAP_CRS="EPSG:25834",
    )["OUTPUT"]


def test_planted_movement_is_found_in_gnss_epochs_of_any_datum(run, tmp_path):
    geographic = np.random.default_rng(0).uniform([20.95, 48.7, 200], [21.05, 48.8, 500], (9, 3))
    planted = np.zeros((9, 3))
    planted[[0, 4]] = [[24, -18, 0], [0, 0, -20]]
    before = GRS80.to_geocentric(geographic)
    after = before + np.einsum("nji,nj->ni", enu_rotations(geographic), planted / 1000)
    found = []
    for first_fixed, second_fixed in ((None, None), (0, None), (2, 4)):
        result = run(
            "testdeformations",
            EPOCH1=gnss_campaign(run, tmp_path, "first", before, 1, first_fixed),
            EPOCH2=gnss_campaign(run, tmp_path, "second", after, 2, second_fixed),
            REFERENCE=0 if second_fixed is None else 2,
            ALPHA=0.001,
        )
        assert having(result, "moved") == {"P0", "P4"} and having(result, "over_limit") == {"P0"}
        assert len(having(result, "reference")) == 7
        found.append([movement(row, ("d_east_mm", "d_north_mm", "d_up_mm", "major_mm")) for row in result.rows()])
    assert np.array(found[0])[:, :3] == pytest.approx(planted, abs=5)
    assert np.ptp(found, axis=0).max() < 0.001


@pytest.mark.parametrize("with_heights", [False, True])
def test_plain_geographic_lists_give_millimetres_east_and_north(run, tmp_path, with_heights):
    """On the central meridian of the map, 1e-7 degrees at 48.7° are 11.12 mm north and 7.36 mm east."""
    header = ("id", "lat", "lon", "s_east_mm", "s_north_mm", "h", "s_up_mm")[: 7 if with_heights else 5]
    before = [("A", 48.7, 21.0, 1, 1, 250, 2), ("B", 48.71, 21.0, 1, 1, 260, 2)]
    after = [("A", 48.7000001, 21.0000001, 1, 1, 249.98, 2), before[1]]
    inputs = plain_pair(tmp_path, header, *([row[: len(header)] for row in rows] for rows in (before, after)))
    point = run("testdeformations", **inputs, MAP_CRS="EPSG:25834").by_id()["A"]
    assert movement(point) == pytest.approx([7.36, 11.12], abs=0.01)
    assert point["d_up_mm"] == (pytest.approx(-20, abs=1e-3) if with_heights else None)
