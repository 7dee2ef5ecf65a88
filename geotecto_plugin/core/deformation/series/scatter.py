"""The noise of positions that come without standard deviations, from their scatter about each point's line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Booleans, Floats
from ...ellipses import critical_value
from ...errors import InputError
from ...text import tr
from ..verdicts import LEAST_NOISE
from .polynomials import fit_polynomial, track_weights
from .stack import NOMINAL_SIGMA
from .tracks import Tracks

_OUTLYING = 0.001


@dataclass(frozen=True, eq=False)
class Noise:
    """`factors` on the standard deviations of each axis, and the degrees of freedom of the variance, None if known."""

    factors: Floats
    degrees_of_freedom: float | None


def estimate_noise(tracks: Tracks, present: Noise, groups: list[list[int]], among: Booleans) -> Noise:
    """One factor for each group of axes, pooled over those points `among` that scatter no more than the rest."""
    stack, weights = tracks.stack, track_weights(tracks)
    line = fit_polynomial(tracks, weights, 1)
    own = np.diagonal(weights, axis1=1, axis2=2)
    squares = stack.per_point(own * line.residuals**2)
    expected = stack.per_point(own * np.diagonal(line.residual_covariances, axis1=1, axis2=2))
    counts = stack.per_point(line.used) - 2.0
    factors, freedoms = present.factors.copy(), []
    for axes in groups:
        redundant = (expected[:, axes].sum(axis=1) > 0.01) & (counts[:, axes].max(axis=1) > 0)
        chosen = redundant & among if (redundant & among).any() else redundant
        if not chosen.any():
            raise InputError(
                tr(
                    "The noise cannot be estimated, since no point has three dates. "
                    "Add the columns s_east_mm, s_north_mm and s_up_mm, or give the standard deviation."
                )
            )
        ranks = np.maximum(counts[chosen][:, axes], 0).sum(axis=1)
        variance, freedom = _pooled(squares[chosen][:, axes].sum(axis=1), expected[chosen][:, axes].sum(axis=1), ranks)
        factors[axes] = np.maximum(factors[axes] * np.sqrt(variance), LEAST_NOISE / NOMINAL_SIGMA)
        # The datum takes its share of the degrees of freedom from the points that carry it.
        freedoms.append(max(freedom * _outside_datum(tracks), 1.0))
    return Noise(factors, min(freedoms))


def _outside_datum(tracks: Tracks) -> float:
    stack = tracks.stack
    return float(1 - tracks.basis.shape[2] * len(stack.matrices) / stack.known.sum())


def _pooled(squares: Floats, expected: Floats, ranks: Floats) -> tuple[float, float]:
    """The common variance and its degrees of freedom. It starts from a median, which uneven movers do not spoil."""
    variances = squares / expected
    # Points that a table repeats unchanged are fixed ones, and say nothing of the noise.
    varying = variances > 1e-12 * variances.max()
    if not varying.any():
        return 0.0, float(ranks.sum())
    variance = float(np.median((variances / critical_value(0.5, ranks))[varying]))
    kept = varying
    for _ in range(5):
        others = max(ranks[kept].sum() / 2, 1.0)
        kept = varying & (variances <= variance * critical_value(_OUTLYING, ranks, others))
        variance = float(squares[kept].sum() / expected[kept].sum())
    return variance, float(ranks[kept].sum())
