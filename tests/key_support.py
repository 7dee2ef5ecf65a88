"""Simulated identical points, and the CZEPOS stations, for the tests of fitted keys."""

import numpy as np

from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem, Points
from geotecto.tests.support import csv_rows

ETRS89 = CoordinateSystem(Axes.GEOGRAPHIC, "EPSG:4937", heights="ellipsoidal")
GEOCENTRIC = CoordinateSystem(Axes.GEOCENTRIC, "EPSG:4936")
JTSK = CoordinateSystem(Axes.PLANE, "EPSG:5514", heights="Bpv")


def points(coordinates, system=LOCAL, covariances=None, name="layer"):
    coordinates = np.array(coordinates, dtype=float)
    if coordinates.shape[1] == 2:
        coordinates = np.column_stack([coordinates, np.full(len(coordinates), np.nan)])
    if covariances is not None:
        covariances = np.broadcast_to(covariances, (len(coordinates), 3, 3)).copy()
    return Points(tuple(f"P{row}" for row in range(len(coordinates))), coordinates, system, covariances, name=name)


def site(count, seed=0, size=1000.0):
    """East, north and height of points on hilly ground."""
    return np.random.default_rng(seed).uniform([-size, -size, 200], [size, size, 400], (count, 3)) + (5000, 3000, 0)


def frame_rotation(x, y, z):
    """Rz Ry Rx of the coordinate frame convention, for angles in degrees (IOGP Guidance Note 7-2)."""
    (cx, cy, cz), (sx, sy, sz) = np.cos(np.radians([x, y, z])), np.sin(np.radians([x, y, z]))
    about_x = np.array([[1, 0, 0], [0, cx, sx], [0, -sx, cx]])
    about_y = np.array([[cy, 0, -sy], [0, 1, 0], [sy, 0, cy]])
    about_z = np.array([[cz, sz, 0], [-sz, cz, 0], [0, 0, 1]])
    return about_z @ about_y @ about_x


def national(count, seed=0, size=0.3, noise=0.01):
    """Points around Brno in ETRS89, and in S-JTSK by the EPSG dataset's seven parameters, with noise in m."""
    from geotecto.geotecto_plugin.core.frames import run_pipeline

    random = np.random.default_rng(seed)
    geographic = random.uniform([-1.5 * size, -size, 200], [1.5 * size, size, 700], (count, 3)) + (16.6, 49.2, 0)
    plane = run_pipeline(
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=GRS80 "
        "+step +inv +proj=helmert +x=570.8 +y=85.7 +z=462.8 +rx=4.998 +ry=1.587 +rz=5.261 +s=3.56 "
        "+convention=position_vector +step +inv +proj=cart +ellps=bessel +step +proj=krovak +ellps=bessel",
        geographic,
    )
    return points(geographic, ETRS89, name="gnss"), points(plane + random.normal(0, noise, plane.shape), JTSK)


def czepos(reference):
    rows = csv_rows(reference / "sjtsk" / "cz_czepos_identical_points.csv")
    ids = tuple(row["id"] for row in rows)
    geographic = [[float(row[name]) for name in ("lon_deg", "lat_deg", "h_ell_m")] for row in rows]
    plane = [[-float(row["Y_m"]), -float(row["X_m"]), float(row["H_bpv_m"])] for row in rows]
    return Points(ids, geographic, ETRS89, name="ETRS89"), Points(ids, plane, JTSK, name="S-JTSK")


def values(fit, number=0):
    """The parameters of one set, by name."""
    from geotecto.geotecto_plugin.core.keys import parameter_sets

    return {parameter.name: parameter for parameter in parameter_sets(fit)[number].parameters}
