"""Points at known places, for tests of the geodesy."""

import numpy as np

from geotecto.geotecto_plugin.core.covariance import DenseCovariance
from geotecto.geotecto_plugin.core.epoch import Epoch
from geotecto.geotecto_plugin.core.frames import GRS80, Grids
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem, Points
from geotecto.tests.support import csv_rows

KOSICE = (21.2581, 48.7203, 250.0)
BRNO = (16.5928, 49.2059, 320.0)
MELBOURNE = (144.96, -37.81, 30.0)

ETRS89 = CoordinateSystem(Axes.GEOGRAPHIC, "EPSG:4937")
GEOCENTRIC = CoordinateSystem(Axes.GEOCENTRIC)


class NoGrids(Grids):
    """Finds nothing, whatever is installed on the machine."""

    def find(self, grid):
        return None


def cluster(centre, count=6, seed=0, degrees=0.02):
    """Longitude, latitude and height within about 2 km and 100 m of a centre."""
    return np.array(centre) + np.random.default_rng(seed).uniform(-1, 1, (count, 3)) * (degrees, degrees, 100)


def points_of(coordinates, system=ETRS89, **more):
    return Points(tuple(f"P{row}" for row in range(len(coordinates))), np.array(coordinates, float), system, **more)


def gnss_epoch(centre, count=6, seed=0, system=GEOCENTRIC):
    """A geocentric epoch with a random full covariance of a few millimetres."""
    root = np.random.default_rng(seed).normal(0, 0.001, (3 * count, 3 * count))
    matrix = root @ root.T
    blocks = np.einsum("iaib->iab", matrix.reshape(count, 3, count, 3)).copy()
    points = points_of(GRS80.to_geocentric(cluster(centre, count, seed)), system, covariances=blocks)
    return Epoch(points, DenseCovariance(matrix), degrees_of_freedom=12, variance_factor=1.1, date=2024.5)


def columns(path, *names):
    """These columns of a CSV file as an array, with NaN for an empty cell."""
    return np.array([[float(row[name] or "nan") for name in names] for row in csv_rows(path)])


def metres_apart(first, second):
    """The distances between two arrays of geographic positions."""
    return np.linalg.norm(GRS80.to_geocentric(first) - GRS80.to_geocentric(second), axis=1)


def warnings_of(result):
    return " ".join(note.text for note in result.notes if note.warning)


def numerical_jacobians(transform, coordinates, step=1.0):
    """(n, 3, 3) central differences of a function of (n, 3) arrays."""
    columns = [transform(coordinates + shift) - transform(coordinates - shift) for shift in step * np.eye(3)]
    return np.stack(columns, axis=2) / (2 * step)
