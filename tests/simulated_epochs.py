"""Pairs of epochs with known movement, for the tests and the benchmark of the deformation test."""

from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation

from geotecto.geotecto_plugin.core.covariance import DenseCovariance
from geotecto.geotecto_plugin.core.epoch import DatumParameter, Epoch
from geotecto.geotecto_plugin.core.points import Points

SIGMA = 0.001
"""The standard deviation of one coordinate in one epoch, in m."""

AXES = {1: [2], 2: [0, 1], 3: [0, 1, 2]}
SHIFTS = [DatumParameter.SHIFT_EAST, DatumParameter.SHIFT_NORTH, DatumParameter.SHIFT_UP]
TURNS = [DatumParameter.TILT_EAST, DatumParameter.TILT_NORTH, DatumParameter.ROTATION]
FREE = {1: frozenset(SHIFTS[2:]), 2: frozenset(SHIFTS[:2] + TURNS[2:]), 3: frozenset(SHIFTS + TURNS)}


def scattered(random, count, size=1000.0):
    return random.uniform(0, 1, (count, 3)) * [size, size, size / 5] + [500_000, 5_400_000, 200]


def planted(random, count, moved, dimension, sigmas=(10, 25)):
    """Displacements of `moved` random points by so many sigmas of a difference, in random directions."""
    directions = np.zeros((count, 3))
    rows = random.choice(count, moved, replace=False)
    directions[np.ix_(rows, AXES[dimension])] = random.normal(size=(moved, dimension))
    directions[rows] *= (random.uniform(*sigmas, moved) / np.linalg.norm(directions[rows], axis=1))[:, None]
    return directions * np.sqrt(2) * SIGMA


def plain_epoch(coordinates, sigmas=SIGMA, ids=None):
    """Independent points; a NaN sigma is a missing one."""
    coordinates = np.asarray(coordinates, dtype=float)
    covariances = np.zeros((len(coordinates), 3, 3))
    covariances[:, range(3), range(3)] = np.square(sigmas)
    return Epoch(Points(tuple(ids or map(str, range(len(coordinates)))), coordinates, covariances=covariances))


def full_epoch(coordinates, matrix, dimension=3, ids=None, **details):
    """An epoch with a (3 n, 3 n) covariance, of which only the axes of this dimension count."""
    count = len(coordinates)
    present = np.isin(range(3), AXES[dimension])
    if dimension < 3:
        matrix = matrix * np.outer(np.tile(present, count), np.tile(present, count))
    blocks = matrix.reshape(count, 3, count, 3)[range(count), :, range(count)]
    blocks = np.where(np.outer(present, present), blocks, np.nan)
    points = Points(tuple(ids or map(str, range(count))), coordinates, covariances=blocks)
    return Epoch(points, DenseCovariance(matrix), **details)


def error_roots(random, count, correlation=0.5):
    """R such that R Rᵀ is a covariance with unequal, correlated axes and points, and variances near SIGMA²."""
    shared = random.normal(size=(3 * count, 3 * count)) * np.sqrt(correlation / (3 * count))
    return SIGMA * np.hstack([np.sqrt(1 - correlation) * np.eye(3 * count), shared])


def measured(random, truth, dimension, roots=None, freedom=None):
    """A free network's epoch, with errors `roots` times standard normal ones; a posteriori if `freedom` is given."""
    roots = SIGMA * np.eye(truth.size) if roots is None else roots
    errors = (roots @ random.normal(size=roots.shape[1])).reshape(-1, 3) * np.isin(range(3), AXES[dimension])
    factor = random.chisquare(freedom) / freedom if freedom else None
    details = {"variance_factor": factor, "degrees_of_freedom": freedom, "a_posteriori": bool(freedom)}
    return full_epoch(truth + errors, (factor or 1.0) * roots @ roots.T, dimension, free=FREE[dimension], **details)


def in_other_datum(random, epoch, dimension, datum=None, turn=np.pi, shift=50.0):
    """The same epoch with the minimum-norm datum on other points, then turned and shifted as a whole."""
    coordinates = epoch.points.coordinates
    count, centre = len(coordinates), coordinates.mean(axis=0)
    motions = {name: np.tile(axis, (count, 1)) for name, axis in zip(SHIFTS, np.eye(3))}
    motions |= {name: np.cross(axis, coordinates - centre) / 1000 for name, axis in zip(TURNS, np.eye(3))}
    basis = np.column_stack([motion.ravel() for name, motion in motions.items() if name in epoch.free])
    datum = random.choice(count, max(3, count // 3), replace=False) if datum is None else datum
    chosen = basis * np.repeat(np.isin(range(count), datum), 3)[:, None]
    change = np.eye(3 * count) - basis @ np.linalg.pinv(chosen)
    angles = random.uniform(-turn, turn, 3) * [name in epoch.free for name in TURNS]
    rotation = Rotation.from_rotvec(angles).as_matrix()
    change = np.kron(np.eye(count), rotation) @ change
    moved = (coordinates - centre) @ rotation.T + centre
    moved += random.uniform(-shift, shift, 3) * [name in epoch.free for name in SHIFTS]
    other = full_epoch(moved, change @ epoch.covariance.matrix @ change.T, dimension, epoch.points.ids)
    return replace(epoch, points=other.points, covariance=other.covariance)


def free_pair(random, truth, movement, dimension, roots=None, freedom=None):
    """Two free epochs in different datums. The first keeps the true orientation."""
    first, second = (measured(random, each, dimension, roots, freedom) for each in (truth, truth + movement))
    return in_other_datum(random, first, dimension, turn=0.0), in_other_datum(random, second, dimension)
