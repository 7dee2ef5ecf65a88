"""Simulated identical points, and the CZEPOS stations, for the tests of fitted keys."""

import numpy as np
from scipy.integrate import quad

from geotecto.geotecto_plugin.core.frames import GRS80, Ellipsoid, run_pipeline
from geotecto.geotecto_plugin.core.keys import parameter_sets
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
    return np.random.default_rng(seed).uniform([-size, -size, 200], [size, size, 400], (count, 3)) + np.array(
        [5000, 3000, 0]
    )


def frame_rotation(x, y, z):
    """Rz Ry Rx of the coordinate frame convention, for angles in degrees (IOGP Guidance Note 7-2)."""
    (cx, cy, cz), (sx, sy, sz) = np.cos(np.radians([x, y, z])), np.sin(np.radians([x, y, z]))
    about_x = np.array([[1, 0, 0], [0, cx, sx], [0, -sx, cx]])
    about_y = np.array([[cy, 0, -sy], [0, 1, 0], [sy, 0, cy]])
    about_z = np.array([[cz, sz, 0], [-sz, cz, 0], [0, 0, 1]])
    return about_z @ about_y @ about_x


def to_jtsk(geographic):
    """S-JTSK by the seven parameters of EPSG:1623."""
    return run_pipeline(
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=GRS80 "
        "+step +inv +proj=helmert +x=570.8 +y=85.7 +z=462.8 +rx=4.998 +ry=1.587 +rz=5.261 +s=3.56 "
        "+convention=position_vector +step +inv +proj=cart +ellps=bessel +step +proj=krovak +ellps=bessel",
        geographic,
    )


def national(count, seed=0, size=0.3, noise=0.01):
    """Points around Brno in ETRS89, and in S-JTSK with noise in m."""
    random = np.random.default_rng(seed)
    geographic = random.uniform([-1.5 * size, -size, 200], [1.5 * size, size, 700], (count, 3)) + np.array(
        [16.6, 49.2, 0]
    )
    plane = to_jtsk(geographic) + random.normal(0, noise, (count, 3))
    return points(geographic, ETRS89, name="gnss"), points(plane, JTSK)


def czepos(reference):
    rows = csv_rows(reference / "sjtsk" / "cz_czepos_identical_points.csv")
    ids = tuple(row["id"] for row in rows)
    geographic = [[float(row[name]) for name in ("lon_deg", "lat_deg", "h_ell_m")] for row in rows]
    plane = [[-float(row["Y_m"]), -float(row["X_m"]), float(row["H_bpv_m"])] for row in rows]
    return Points(ids, geographic, ETRS89, name="ETRS89"), Points(ids, plane, JTSK, name="S-JTSK")


def values(fit, number=0):
    """The parameters of one set, by name."""
    return {parameter.name: parameter for parameter in parameter_sets(fit)[number].parameters}


# Longitude from Greenwich and latitude. Ferro lies 17°40' to the west.
ORIGINS = {
    "St. Stephen": (16 + 22 / 60 + 27.32 / 3600, 48 + 12 / 60 + 31.54 / 3600),
    "Gusterberg": (14 + 8 / 60 + 15.05 / 3600, 48 + 2 / 60 + 18.47 / 3600),
}


def cassini(geographic, longitude, latitude, major=6376045.0, inverse_flattening=310.0):
    """East and north by the series of IOGP Guidance Note 7-2, with the meridian arc by quadrature."""
    squared = (2 - 1 / inverse_flattening) / inverse_flattening
    phi = np.radians(geographic[:, 1])
    a, t = np.radians(geographic[:, 0] - longitude) * np.cos(phi), np.tan(phi) ** 2
    c, normal = squared * np.cos(phi) ** 2 / (1 - squared), major / np.sqrt(1 - squared * np.sin(phi) ** 2)
    arcs = [
        quad(lambda x: major * (1 - squared) / (1 - squared * np.sin(x) ** 2) ** 1.5, np.radians(latitude), end)[0]
        for end in phi
    ]
    east = normal * (a - t * a**3 / 6 - (8 - t + 8 * c) * t * a**5 / 120)
    return np.column_stack([east, arcs + normal * np.tan(phi) * (a**2 / 2 + (5 - t + 6 * c) * a**4 / 24)])


def simulated_cadastre(name, count):
    """East and north in a cadastre that is shifted, turned by 4' and 30 ppm too large, and the true positions."""
    origin = ORIGINS[name]
    geographic = np.random.default_rng(0).uniform([0.2, 1, 200], [0.3, 1.07, 400], (count, 3)) + np.array([*origin, 0])
    zach = Ellipsoid("Zach 1812", 6376045.0, 310.0)
    plane = cassini(zach.to_geographic(GRS80.to_geocentric(geographic * (1, 1, 0)) - (1000, 400, 1100)), *origin)
    return 1.00003 * plane @ frame_rotation(0, 0, 4 / 60)[:2, :2].T, geographic
