"""Error and confidence ellipses, and the test quantiles behind them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize, special

from .arrays import Floats
from .errors import InputError
from .text import significant, tr


def require_probability(value: float, name: str) -> None:
    """Refuse a confidence or significance level that is not strictly between 0 and 1."""
    if not 0 < value < 1:
        raise InputError(
            tr("{name} must lie between 0 and 1, but is {value}. Give a fraction, not a percentage.").format(
                name=name, value=significant(value)
            )
        )


def critical_value(alpha: ArrayLike, rank: ArrayLike, degrees_of_freedom: float | None = None) -> Floats:
    """The quantile F(1 - α; h, f) for a statistic in F form. Without f the variance is known: χ²(1 - α; h) / h."""
    if degrees_of_freedom is None:
        return np.asarray(special.chdtri(rank, alpha) / rank)
    alphas, ranks = np.broadcast_arrays(alpha, rank)
    quantiles = [_f_quantile(*pair, float(degrees_of_freedom)) for pair in zip(alphas.flat, ranks.flat)]
    return np.reshape(quantiles, alphas.shape)


@lru_cache(maxsize=4096)
def _f_quantile(alpha: float, rank: float, degrees_of_freedom: float) -> float:
    """By a root search: scipy 1.10's own inverse is far off at the small α of a family-wise test."""
    if not (0 < alpha < 1 and rank > 0 and degrees_of_freedom > 0):
        return math.nan
    return math.exp(
        optimize.brentq(lambda exponent: special.fdtrc(rank, degrees_of_freedom, math.exp(exponent)) - alpha, -200, 200)
    )


def p_value(statistic: ArrayLike, rank: ArrayLike, degrees_of_freedom: float | None = None) -> Floats:
    """The chance of so large a statistic in F form if the null hypothesis holds."""
    if degrees_of_freedom is None:
        return np.asarray(special.chdtrc(rank, np.multiply(statistic, rank)))
    return np.asarray(special.fdtrc(rank, degrees_of_freedom, statistic))


def non_centrality(alpha: float, power: float, rank: int = 1, degrees_of_freedom: float | None = None) -> float:
    """λ, the quadratic form of a shift that the test at α rejects with this probability; NaN if out of reach."""
    if power <= alpha:
        return 0.0
    critical = float(critical_value(alpha, rank, degrees_of_freedom))
    if degrees_of_freedom is None:
        return float(special.chndtrinc(rank * critical, rank, 1 - power))
    found = float(special.ncfdtrinc(rank, degrees_of_freedom, 1 - power, critical))
    # The inversion stops at the end of its range without saying so.
    return found if abs(special.ncfdtr(rank, degrees_of_freedom, found, critical) - (1 - power)) < 1e-3 else np.nan


def confidence_factor(confidence: float, dimension: int = 2, degrees_of_freedom: float | None = None) -> float:
    """What a standard interval, ellipse or ellipsoid is multiplied by to cover the truth with this probability."""
    require_probability(confidence, tr("The confidence level"))
    return math.sqrt(dimension * float(critical_value(1 - confidence, dimension, degrees_of_freedom)))


@dataclass(frozen=True, eq=False)
class Ellipses:
    """Semi-axes a and b in m, and the azimuth of a in degrees clockwise from north, 0 to 180; each (n,)."""

    major: Floats
    minor: Floats
    azimuth: Floats

    def outlines(self, centres: Floats, exaggeration: float = 1.0, vertices: int = 48) -> Floats:
        """Closed anticlockwise rings around (n, 2) centres, as (n, vertices + 1, 2) east and north."""
        turn = np.append(np.linspace(0, 2 * np.pi, vertices, endpoint=False), 0.0)
        along = exaggeration * self.major[:, None] * np.cos(turn)
        across = exaggeration * self.minor[:, None] * np.sin(turn)
        sine, cosine = np.sin(np.radians(self.azimuth))[:, None], np.cos(np.radians(self.azimuth))[:, None]
        offsets = np.stack([along * sine - across * cosine, along * cosine + across * sine], axis=-1)
        return np.asarray(centres[:, None, :2] + offsets)


def ellipses(covariances: Floats, factor: float = 1.0) -> Ellipses:
    """Ellipses of (n, 2, 2) or (n, 3, 3) covariances on east and north: standard ones, times `factor`."""
    east, north, mixed = covariances[:, 0, 0], covariances[:, 1, 1], covariances[:, 0, 1]
    mean, radius = (east + north) / 2, np.hypot((north - east) / 2, mixed)
    return Ellipses(
        major=factor * np.sqrt(np.maximum(mean + radius, 0.0)),
        minor=factor * np.sqrt(np.maximum(mean - radius, 0.0)),
        azimuth=np.degrees(np.arctan2(2 * mixed, north - east) / 2) % 180,
    )
