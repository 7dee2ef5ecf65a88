"""Stacks of displacements or velocities on east, north and up, with NaN on an axis that a point lacks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Booleans, Floats

SAME_POSITION = 5e-5
"""In m: fixed coordinates that differ by less are the same, rounded to 0.1 mm."""

_ROUNDING = 1e-8  # m; what a difference of coordinates in millions of metres is good to


def lengths(vectors: Floats) -> Floats:
    """The length of each vector over the axes that it has; NaN if it has none."""
    return np.where(np.isnan(vectors).all(axis=1), np.nan, np.sqrt(np.nansum(vectors**2, axis=1)))


def azimuths(vectors: Floats) -> Floats:
    """The direction of each vector in degrees clockwise from north; NaN if it has no horizontal part."""
    east, north = vectors[:, 0], vectors[:, 1]
    return np.where(np.hypot(east, north) > _ROUNDING, np.degrees(np.arctan2(east, north)) % 360, np.nan)


def exceeds(sizes: Floats, limit: float) -> Booleans:
    """Which lengths are over the limit. One that equals it but for rounding is not."""
    return np.asarray(sizes > limit + _ROUNDING)


def square(mask: Booleans) -> Booleans:
    """From a mask of axes, (n, d), the mask of a covariance, (n, d, d)."""
    return np.asarray(mask[:, :, None] & mask[:, None, :])


def on_three_axes(values: Floats, axes: Sequence[int]) -> Floats:
    """(n, d) vectors or (n, d, d) covariances on east, north and up, with NaN on the other axes."""
    result = np.full((len(values), *[3] * (values.ndim - 1)), np.nan)
    result[np.ix_(range(len(values)), *[axes] * (values.ndim - 1))] = values
    return result
