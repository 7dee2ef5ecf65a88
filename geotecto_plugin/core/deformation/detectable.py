"""The smallest movement that a point's test detects with a given power: what "stable" rules out."""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats
from ..ellipses import non_centrality
from .differences import Differences
from .results import Datum


def detectable_movements(
    differences: Differences, datum: Datum, referred: Differences, alpha: float, power: float
) -> Floats:
    """Per point, the length in the least favourable direction; NaN where the datum hides a direction altogether.

    `referred` are the `differences` in this `datum`. It follows one of its own points some of the way,
    so that only (I - G Bᵀ) of its movement shows.
    """
    estimator = differences.datum_estimator(datum.rows, datum.weights)
    shown = np.eye(estimator.shape[1]) - differences.basis @ np.swapaxes(estimator, 1, 2)
    carrying = np.isin(np.arange(len(referred)), datum.rows if differences.basis.size else ())
    return detectable_lengths(referred, shown, carrying, alpha, power)


def detectable_lengths(tested: Differences, shown: Floats, carrying: Booleans, alpha: float, power: float) -> Floats:
    """The same for any tested vectors: `shown` (n, m, m) takes a true one to its estimate, and the `carrying` points
    hold the datum.
    """
    weights, ranks = tested.point_weights
    size = weights.shape[1]
    values = np.linalg.eigvalsh(np.swapaxes(shown, 1, 2) @ weights @ shown)
    weakest = values[np.arange(len(ranks)), np.minimum(size - ranks, size - 1)]
    hidden = (ranks == 0) | ~(weakest > 0) | (carrying & (ranks < tested.known.sum(axis=1)))
    bounds = np.array([non_centrality(alpha, power, rank, tested.degrees_of_freedom) for rank in range(1, size + 1)])
    return np.asarray(np.sqrt(np.divide(bounds[ranks - 1], weakest, out=np.full(len(ranks), np.nan), where=~hidden)))
