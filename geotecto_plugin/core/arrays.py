"""Array types, and the operations on stacks of covariances that every part of the core needs."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Booleans = NDArray[np.bool_]

MILLIMETRES = 1000.0
"""Millimetres in a metre."""


def inverses(matrices: Floats) -> Floats:
    """As `np.linalg.inv`. A long stack of small matrices is eliminated all at once, by Gauss-Jordan with pivoting.

    LAPACK takes them one by one, and OpenBLAS wakes its threads for each, which can cost more than a whole adjustment.
    """
    size = matrices.shape[-1]
    if matrices.ndim != 3 or size > 6 or len(matrices) < 50:
        return np.linalg.inv(matrices)
    every = np.arange(len(matrices))
    work = np.concatenate([matrices, np.broadcast_to(np.eye(size), matrices.shape)], axis=2)
    for column in range(size):
        best = column + np.abs(work[:, column:, column]).argmax(axis=1)
        pivots = work[every, best]
        if not pivots[:, column].all():
            raise np.linalg.LinAlgError("singular")
        work[every, best] = work[:, column]
        pivots = pivots / pivots[:, column, None]
        work -= work[:, :, column, None] * pivots[:, None, :]
        work[:, column] = pivots
    return np.ascontiguousarray(work[:, :, size:])


def propagate(jacobians: Floats, covariances: Floats) -> Floats:
    """J C Jᵀ for stacks of matrices. An unknown (NaN) variance spoils only the outputs that depend on it."""
    unknown = np.isnan(np.diagonal(covariances, axis1=-2, axis2=-1))
    result: Floats = jacobians @ np.nan_to_num(covariances) @ np.swapaxes(jacobians, -1, -2)
    if unknown.any():
        # The tilt between two verticals mixes a trace of height into position; that must not erase a plane sigma.
        weight = np.abs(jacobians)
        spoiled = ((weight > 0.01 * weight.max(axis=-1, keepdims=True)) & unknown[..., None, :]).any(axis=-1)
        result[spoiled[..., :, None] | spoiled[..., None, :]] = np.nan
    return result


def standard_deviations(covariances: Floats) -> Floats:
    """Roots of the diagonals of a stack of covariances. Rounding below zero gives zero; NaN stays."""
    return np.sqrt(np.maximum(np.diagonal(covariances, axis1=-2, axis2=-1), 0.0))


def diagonal_covariances(sigmas: Floats) -> Floats:
    """A stack of covariances without correlation, from rows of standard deviations."""
    count, size = sigmas.shape
    covariances = np.zeros((count, size, size))
    covariances[:, range(size), range(size)] = sigmas**2
    return covariances
