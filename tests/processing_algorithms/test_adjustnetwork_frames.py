"""Adjust network on errorless simulated surveys 10 km wide, where the Earth's curve and the projection matter."""

from itertools import combinations, permutations

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geotecto.geotecto_plugin.core.frames import GRS80, Chain, Grids, enu_rotations, to_sjtsk
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem, Points
from geotecto.tests.support import write_csv

SITE = {
    "A": (21.20, 48.70, 280),
    "B": (21.33, 48.71, 450),
    "C": (21.27, 48.79, 720),
    "P": (21.25, 48.73, 310),
    "Q": (21.28, 48.745, 390),
    "T": (21.262, 48.741, 560),
}
POSITIONS = dict(zip(SITE, GRS80.to_geocentric(np.array(list(SITE.values()), dtype=float))))
ROTATIONS = dict(zip(SITE, enu_rotations(np.array(list(SITE.values()), dtype=float))))
GON = 200 / np.pi


def vector_table(tmp_path, rotation=None):
    rotation = np.eye(3) if rotation is None else rotation
    rows = [(a, b, *rotation @ (POSITIONS[b] - POSITIONS[a])) for a, b in combinations("ABCPQ", 2)]
    return write_csv(tmp_path / "vectors.csv", ["from", "to", "dx", "dy", "dz"], rows)


def terrestrial_table(tmp_path, degrees=False):
    """A total station on P, Q and T, 1.6 m above its mark with targets at 2 m, and levelling between them."""
    rows, unit = [], 180 / np.pi if degrees else GON
    for station, target in permutations("PQT", 2):
        sight = POSITIONS[target] + 2.0 * ROTATIONS[target][2] - POSITIONS[station] - 1.6 * ROTATIONS[station][2]
        east, north, up = ROTATIONS[station] @ sight
        slope = np.linalg.norm(sight)
        zenith = np.arccos(up / slope) - 0.13 * slope / (2 * 6_380_000)
        values = {"direction": (np.arctan2(east, north) + 1) % (2 * np.pi) * unit, "zenith": zenith * unit}
        rows += [(station, target, kind, value, 1.6, 2.0) for kind, value in (values | {"slope": slope}).items()]
        rows.append((station, target, "dh", SITE[target][2] - SITE[station][2], "", ""))
    return write_csv(tmp_path / "observations.csv", ["from", "to", "kind", "value", "hi", "ht"], rows)


def geocentric_points(tmp_path, names="A"):
    rows = [(name, *POSITIONS[name], "fixed") for name in names]
    return write_csv(tmp_path / "points.csv", ["id", "X", "Y", "Z", "role"], rows)


@pytest.mark.parametrize("degrees", [False, True])
def test_gnss_total_station_and_levelling_together(run, tmp_path, degrees):
    result = run(
        "adjustnetwork",
        POINTS=geocentric_points(tmp_path),
        VECTORS=vector_table(tmp_path),
        OBSERVATIONS=terrestrial_table(tmp_path, degrees),
        ANGLE_UNIT=2 if degrees else 0,
        RESIDUALS="TEMPORARY_OUTPUT",
    )
    assert result["DOF"] == 30 + 24 - 15 - 3
    assert result["SUM_SQUARES"] < 0.01
    for name, point in result.by_id().items():
        assert [point[f"ecef_{axis}"] for axis in "xyz"] == pytest.approx(POSITIONS[name], abs=1e-4)
    assert {row["unit"] for row in result.rows("RESIDUALS")} == {"mm", "arcsec" if degrees else "cc"}


@pytest.mark.parametrize("frame", [pytest.param(3, id="on fixed identical points"), pytest.param(2, id="in the plane")])
def test_stankova_s_ways_from_gnss_vectors_to_sjtsk(run, reference, tmp_path, frame):
    geocentric = Points(tuple(SITE), np.array(list(POSITIONS.values())), CoordinateSystem(Axes.GEOCENTRIC))
    national = to_sjtsk(geocentric, Chain.SLOVAK_JTSK, Grids((reference / "grids",))).points.coordinates
    truth = dict(zip(SITE, national * (-1, -1, 1)))
    identical = [(name, *truth[name], "fixed") for name in "ABC"]
    result = run(
        "adjustnetwork",
        POINTS=write_csv(tmp_path / "identical.csv", ["id", "jtsk_y", "jtsk_x", "bpv", "role"], identical),
        VECTORS=vector_table(tmp_path),
        FRAME=frame,
        GRID_FOLDER=reference / "grids",
    )
    assert result.layer().crs().authid() == "EPSG:5514"
    for name, point in result.by_id().items():
        assert [point[field] for field in ("jtsk_y", "jtsk_x", "bpv")] == pytest.approx(truth[name], abs=0.001)


def test_local_vectors_between_geocentric_points_are_refused(run, tmp_path):
    tables = {"POINTS": geocentric_points(tmp_path, "ABCPQ"), "VECTORS": vector_table(tmp_path, ROTATIONS["A"])}
    with pytest.raises(QgsProcessingException, match="frame"):
        run("adjustnetwork", **tables)
