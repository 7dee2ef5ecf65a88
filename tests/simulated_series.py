"""Series of epochs and fields of vectors with a known truth."""

from dataclasses import replace

import numpy as np
from scipy.signal import fftconvolve

from geotecto.geotecto_plugin.core.covariance import DenseCovariance
from geotecto.geotecto_plugin.core.deformation.field import VectorField
from geotecto.geotecto_plugin.core.epoch import DatumParameter, Epoch
from geotecto.geotecto_plugin.core.points import Points

MM = 0.001
FREE = frozenset(
    {DatumParameter.SHIFT_EAST, DatumParameter.SHIFT_NORTH, DatumParameter.SHIFT_UP, DatumParameter.ROTATION}
)


def names(count):
    return tuple(f"P{row}" for row in range(count))


def places(count, seed=0):
    return np.random.default_rng(seed).uniform(0, 1, (count, 3)) * [1000, 1000, 50]


def blocks_of(matrix):
    rows = np.arange(len(matrix)).reshape(-1, 3)
    return matrix[rows[:, :, None], rows[:, None, :]]


def network_covariance(positions, sigma=MM):
    """Errors that near neighbours share, as in an adjusted network."""
    distances = np.linalg.norm(positions[:, None] - positions, axis=2)
    between = 0.3 * np.eye(len(positions)) + 0.7 * np.exp(-distances / 400)
    return sigma**2 * np.kron(between, [[1, 0.4, 0], [0.4, 1.5, 0], [0, 0, 3]])


def simulate_series(rng, truth, dates, *, missing=0.0, correlated=False, sigmas=True, axes=(0, 1, 2)):
    """Epochs of true positions (m, n, 3), with noise of about 1 mm that varies from epoch to epoch if it is stated."""
    epochs = []
    for positions, date in zip(truth, dates):
        rows = np.flatnonzero(rng.uniform(size=len(positions)) >= missing)
        sigma = MM * (rng.uniform(0.7, 1.4) if sigmas else 1.0)
        matrix = network_covariance(positions[rows], sigma) if correlated else sigma**2 * np.eye(3 * len(rows))
        measured = positions[rows] + (np.linalg.cholesky(matrix) @ rng.normal(size=len(matrix))).reshape(-1, 3)
        measured[:, [axis for axis in range(3) if axis not in axes]] = np.nan
        ids = tuple(f"P{row}" for row in rows)
        points = Points(ids, measured, covariances=blocks_of(matrix) if sigmas else None)
        covariance = DenseCovariance(matrix) if correlated else None
        epochs.append(Epoch(points, covariance, free=FREE if correlated else None, date=float(date)))
    return epochs


def in_another_datum(rng, epoch, turn=1.0):
    """The epoch turned and shifted at will; with a full covariance, also S-transformed to three of its points."""
    angle = turn * rng.uniform(-np.pi, np.pi)
    rotation = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
    points = epoch.points
    coordinates = points.coordinates + np.nan_to_num(points.coordinates) @ (rotation - np.eye(3)).T
    coordinates += rng.uniform(-500, 500, 3)
    blocks = None if points.covariances is None else rotation @ points.covariances @ rotation.T
    covariance = None
    if epoch.covariance is not None:
        change = np.kron(np.eye(len(points)), rotation)
        change = datum_change(np.nan_to_num(coordinates), rng.choice(len(points), 3, replace=False)) @ change
        covariance = DenseCovariance(change @ epoch.covariance.matrix @ change.T)
        blocks = blocks_of(covariance.matrix)
    return replace(epoch, points=replace(points, coordinates=coordinates, covariances=blocks), covariance=covariance)


def datum_change(positions, rows):
    """The S-transformation to these points for three shifts and a rotation about the vertical."""
    east, north, _ = (positions - positions.mean(axis=0)).T
    turn = np.column_stack([-north, east, 0 * east]).ravel()
    basis = np.column_stack([np.tile(np.eye(3), (len(positions), 1)), turn])
    chosen = np.repeat(np.isin(np.arange(len(positions)), rows), 3)[:, None]
    return np.eye(len(basis)) - basis @ np.linalg.pinv(basis * chosen)


def steady(positions, velocities, dates):
    return positions + (np.asarray(dates) - dates[0])[:, None, None] * velocities


def flicker(rng, count):
    """Noise whose power falls as 1/f, by fractional summation of unit white noise that began long before."""
    steps = np.arange(1, 2 * count)
    response = np.cumprod(np.append(1, (steps - 0.5) / steps))
    return fftconvolve(rng.normal(size=2 * count), response)[count : 2 * count]


def vector_field(positions, vectors, sigma=MM, matrix=None, **more):
    """A field from (n, 2) or (n, 3) arrays, with one standard deviation, none, or a full covariance."""

    def padded(values):
        values = np.asarray(values, dtype=float)
        return np.column_stack([values, np.full((len(values), 3 - values.shape[1]), np.nan)])

    blocks = None if sigma is None else np.tile(sigma**2 * np.eye(3), (len(positions), 1, 1))
    points = Points(
        names(len(positions)), padded(positions), covariances=blocks if matrix is None else blocks_of(matrix)
    )
    return VectorField(points, padded(vectors), covariance=None if matrix is None else DenseCovariance(matrix), **more)
