"""Velocity, acceleration and displacements of every point: by least squares, or robustly for a long series."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...arrays import Booleans, Floats, Integers, standard_deviations
from ...ellipses import p_value
from ...progress import Progress, no_progress
from ..detectable import detectable_lengths
from ..vectors import square
from ..verdicts import separately
from .polynomials import Polynomial, first_positions, fit_polynomial, track_weights
from .robust import RobustRate, robust_rate
from .stack import Stack
from .tracks import Tracks, transposed

LONG_SERIES = 100
"""With so many dates, a point gets the robust rate unless the caller says otherwise."""


class Rate(IntEnum):
    """How velocities are estimated."""

    AUTOMATIC = 0
    LEAST_SQUARES = 1
    ROBUST = 2


@dataclass(frozen=True, eq=False)
class Vectors:
    """(n, d) values with (n, d, d) covariances, NaN where not determined."""

    values: Floats
    covariances: Floats


@dataclass(frozen=True, eq=False)
class Trends:
    """Estimates in m and years. `displacements` count from each point's first date, in the rows of the stack.

    `trend` is the line that the velocity draws through the displacements, and `seasonal` their yearly wave, which is
    estimated only with an `annual` rate. `steady_p_value` tests that the track is a line; NaN for `robust` points.
    `jumping` marks those of them whose rate passes over a jump.
    """

    line: Polynomial
    velocities: Vectors
    accelerations: Vectors
    displacements: Vectors
    trend: Floats
    seasonal: Floats
    steady_p_value: Floats
    robust: Booleans
    annual: Booleans
    jumping: Booleans

    @property
    def unseasonal(self) -> Floats:
        """The displacements without their yearly wave, but never larger: uneven movement can fake such a wave."""
        whole = self.displacements.values
        return np.where(np.abs(whole - self.seasonal) < np.abs(whole), whole - self.seasonal, whole)

    def velocity_covariance(self) -> Floats:
        """The (n d, n d) covariance of all velocities. Robust ones borrow the correlations of least squares."""
        formal = standard_deviations(self.line.derivative_covariances)
        scale = np.divide(standard_deviations(self.velocities.covariances), formal, out=0 * formal, where=formal > 0)
        scale = np.where(self.robust[:, None], np.nan_to_num(scale), 1.0)
        tracks = self.line.tracks
        return tracks.covariance(scale[tracks.stack.point, :, None] * self.line.derivative_gains)

    def detectable_velocities(self, carrying: Booleans, alpha: float, power: float, freedom: float | None) -> Floats:
        """The smallest steady speed, in m a year, that each point's test finds in its least favourable direction.

        The datum follows a `carrying` point some of the way. So does the mean x̄, if the epochs differ in their points.
        """
        tracks = self.line.tracks
        size, summed, gains = len(tracks.stack.axes), tracks.stack.per_point, self.line.derivative_gains
        motion = self.line.design[:, :, size:]
        shown = summed(gains @ (motion - tracks.basis @ transposed(tracks.estimator) @ motion))
        shown += summed(gains @ tracks.loads) @ summed(transposed(tracks.pulls) @ motion)
        tested = separately(self.velocities.values, self.velocities.covariances, freedom)
        return detectable_lengths(tested, shown, carrying & bool(tracks.basis.size), alpha, power)


def robust_candidates(stack: Stack, rate: Rate) -> Booleans:
    """The points for which the robust rate is tried."""
    counts = stack.per_point(np.ones(len(stack.point)))
    return np.asarray(counts >= {Rate.AUTOMATIC: LONG_SERIES, Rate.LEAST_SQUARES: np.inf, Rate.ROBUST: 0}[rate])


def fit_trends(tracks: Tracks, rate: Rate, freedom: float | None, progress: Progress = no_progress) -> Trends:
    """The trends of all points. `freedom` is that of the variance factor, None if it is known."""
    stack, weights = tracks.stack, track_weights(tracks)
    line, parabola = (fit_polynomial(tracks, weights, degree) for degree in (1, 2))
    progress(0.2)
    first = first_positions(tracks)
    displacements = np.where(first.used, first.residuals, np.nan)
    trends = Trends(
        line=line,
        velocities=Vectors(line.derivative, line.derivative_covariances),
        accelerations=Vectors(parabola.derivative, parabola.derivative_covariances),
        displacements=Vectors(displacements, np.where(square(first.used), first.residual_covariances, np.nan)),
        trend=displacements - line.residuals,
        seasonal=np.zeros(displacements.shape),
        steady_p_value=_steadiness(line, weights, freedom),
        robust=np.zeros(len(stack.ids), dtype=bool),
        annual=np.zeros(len(stack.ids), dtype=bool),
        jumping=np.zeros(len(stack.ids), dtype=bool),
    )
    for point in np.flatnonzero(robust_candidates(stack, rate)):
        progress(0.4 + 0.6 * point / len(stack.ids))
        _make_robust(trends, point, stack.point_rows[point])
    return trends


def _steadiness(line: Polynomial, weights: Floats, freedom: float | None) -> Floats:
    """The residuals' quadratic form against its expectation, which is its rank where the weights are exact."""
    stack = line.tracks.stack
    form = stack.per_point(np.einsum("ni,nij,nj->n", line.residuals, weights, line.residuals))
    rank = stack.per_point(np.einsum("nij,nji->n", weights, line.residual_covariances))
    rank = np.where(rank > 0.5, rank, np.nan)
    return p_value(form / rank, rank, freedom)


def _make_robust(trends: Trends, point: int, rows: Integers) -> None:
    """Replace a point's estimates by robust ones, if each of its axes has enough pairs of dates."""
    tracks = trends.line.tracks
    known, dates = tracks.stack.known[rows], tracks.stack.dates[rows]
    axes = np.flatnonzero(trends.line.fitted[point])
    # A fixed point has no noise to model.
    if not len(axes) or not np.ptp(tracks.offsets[rows], axis=0).max() > 1e-9:
        return
    rates: list[RobustRate] = []
    for axis in axes:
        estimate = robust_rate(dates[known[:, axis]], tracks.offsets[rows[known[:, axis]], axis])
        if estimate is None:
            return
        rates.append(estimate)

    sigmas, noise = np.full(known.shape, np.nan), np.zeros(known.shape)
    for axis, estimate in zip(axes, rates):
        measured, own = known[:, axis], rows[known[:, axis]]
        trends.displacements.values[own, axis], trends.seasonal[own, axis] = estimate.displacements, estimate.seasonal
        drift = estimate.rate * (dates[measured] - dates[0])
        trends.trend[own, axis] = drift + np.median(estimate.displacements - drift)
        sigmas[measured, axis], noise[measured, axis] = np.sqrt(estimate.variances), estimate.residuals
    correlations = _correlations(noise)
    trends.displacements.covariances[rows] = sigmas[:, :, None] * correlations * sigmas[:, None, :]
    for vectors, estimates in (
        (trends.velocities, [(each.rate, each.rate_variance) for each in rates]),
        (trends.accelerations, [(each.acceleration, each.acceleration_variance) for each in rates]),
    ):
        vectors.values[point, axes], variances = np.transpose(estimates)
        inner = np.ix_(axes, axes)
        vectors.covariances[point][inner] = correlations[inner] * np.sqrt(np.outer(variances, variances))
    trends.steady_p_value[point], trends.jumping[point] = np.nan, any(each.jumps for each in rates)
    trends.robust[point], trends.annual[point] = True, all(each.annual for each in rates)


def _correlations(noise: Floats) -> Floats:
    """Between the axes, from the signs of the steps from date to date, which outliers and jumps hardly touch."""
    signs = np.sign(np.diff(noise, axis=0))
    correlations = np.sin(np.pi / 2 * signs.T @ signs / len(signs))
    np.fill_diagonal(correlations, 1.0)
    # Slow noise need not follow the fast one exactly, so no direction is trusted to be nearly errorless.
    shrink = 0.9 / max(1 - np.linalg.eigvalsh(correlations)[0], 0.9)
    return np.asarray(shrink * correlations + (1 - shrink) * np.eye(len(correlations)))
