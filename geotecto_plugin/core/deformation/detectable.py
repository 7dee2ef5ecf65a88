"""The smallest movement that a point's test detects with a given power: what "stable" rules out."""

from __future__ import annotations

import numpy as np
from scipy import special

from ..arrays import Floats
from ..ellipses import critical_value
from .differences import Differences
from .results import Datum


def noncentrality(alpha: float, power: float, rank: int, degrees_of_freedom: float | None) -> float:
    """λ, the quadratic form of a movement that the test at α rejects with this probability; NaN if out of reach."""
    if power <= alpha:
        return 0.0
    critical = float(critical_value(alpha, rank, degrees_of_freedom))
    if degrees_of_freedom is None:
        return float(special.chndtrinc(rank * critical, rank, 1 - power))
    found = float(special.ncfdtrinc(rank, degrees_of_freedom, 1 - power, critical))
    # The inversion stops at the end of its range without saying so.
    return found if abs(special.ncfdtr(rank, degrees_of_freedom, found, critical) - (1 - power)) < 1e-3 else np.nan


def detectable_movements(
    differences: Differences, datum: Datum, referred: Differences, alpha: float, power: float
) -> Floats:
    """Per point, the length in the least favourable direction; NaN where the datum hides a direction altogether.

    `referred` are the `differences` in this `datum`. It follows one of its own points some of the way,
    so that only (I - G Bᵀ) of its movement shows.
    """
    weights, ranks = referred.point_weights
    size = weights.shape[1]
    shown = np.eye(size) - differences.basis @ np.swapaxes(differences.datum_estimator(datum.rows, datum.weights), 1, 2)
    values = np.linalg.eigvalsh(np.swapaxes(shown, 1, 2) @ weights @ shown)
    weakest = values[np.arange(len(ranks)), np.minimum(size - ranks, size - 1)]
    hidden = (ranks == 0) | ~(weakest > 0)
    if differences.basis.size:
        hidden[datum.rows] |= (ranks < differences.known.sum(axis=1))[datum.rows]
    bounds = np.array([noncentrality(alpha, power, rank, referred.degrees_of_freedom) for rank in range(1, size + 1)])
    return np.asarray(np.sqrt(np.divide(bounds[ranks - 1], weakest, out=np.full(len(ranks), np.nan), where=~hidden)))
