"""The rate of a long series as a median of one-year differences, with an uncertainty for correlated noise.

The rate follows MIDAS (Blewitt, Kreemer, Hammond and Gazeaux 2016). Its uncertainty does
not: it is propagated from a noise model that is fitted to the series.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...arrays import Floats
from ..verdicts import LEAST_NOISE
from .noise import MAD_TO_SIGMA, Sampling, difference_covariances, fit_noise, robust_sigma, variograms

FEWEST_PAIRS = 24
SEASONAL_SPAN = 2.0
"""The years that a series must span for one-year differences; a shorter one is differenced over a third of itself."""

_DAY = 1 / 365.25
_BASELINE_POSITIONS = 9
_JUMP_WINDOW = 7  # positions on either side
_JUMP_SIGMAS = 6.0


@dataclass(frozen=True, eq=False)
class RobustRate:
    """One axis of one point, in m and years.

    `displacements` count from the start of the series, which is taken from its first few positions. `seasonal` is
    their annual and semiannual part, and `variances` is that of their white and flicker noise: a random walk is
    movement of the mark. `residuals` are left by the trend and the seasons. `annual` says whether the differences span
    one year, and `jumps` counts the jumps that none of them reaches across.
    """

    rate: float
    rate_variance: float
    acceleration: float
    acceleration_variance: float
    displacements: Floats
    seasonal: Floats
    variances: Floats
    residuals: Floats
    annual: bool
    jumps: int


def robust_rate(dates: Floats, values: Floats) -> RobustRate | None:
    """The robust rate of positions at sorted dates, or None if too few of them can be paired."""
    if len(dates) <= FEWEST_PAIRS:
        return None
    sampling = Sampling.of(dates)
    span = dates[-1] - dates[0]
    # Whole days cancel a daily cycle, as a whole year cancels the seasons.
    third = span / 3 if span < 3 * _DAY else round(span / 3 / _DAY) * _DAY
    lags = (1.0, third) if span >= SEASONAL_SPAN - _DAY * 2 else (third,)
    smooth = _dithered(values)
    for cut in (replace(sampling, jumps=_jumps(dates, smooth)), sampling):
        for years in lags:
            if len(cut.pairs(cut.lag(years))[0]) >= max(FEWEST_PAIRS, len(dates) / 5):
                return _estimate(cut, values, smooth, years)
    return None


def _jumps(dates: Floats, values: Floats) -> tuple[int, ...]:
    """The rows that follow a large, sudden and rare step. In a series of a few years, one spoils half of all pairs.

    Steps that take days, or that come in most years, are the way the ground moves, and belong to the rate.
    """
    levels, times = (np.median(sliding_window_view(each, _JUMP_WINDOW), axis=1) for each in (values, dates))
    steps, intervals = (each[_JUMP_WINDOW:] - each[:-_JUMP_WINDOW] for each in (levels, times))
    steps = steps - np.median(steps / intervals) * intervals
    rows = np.flatnonzero(np.abs(steps) > _JUMP_SIGMAS * robust_sigma(steps))
    jumps = []
    for run in np.split(rows, np.flatnonzero(np.diff(rows) > _JUMP_WINDOW) + 1) if len(rows) else ():
        step, after = steps[run[np.abs(steps[run]).argmax()]], run + _JUMP_WINDOW
        shares = (values[after] - values[after - 1]) / step
        if shares.max() > 0.6:
            jumps.append(int(after[shares.argmax()]))
    return tuple(jumps) if len(jumps) <= max(1, (dates[-1] - dates[0]) / 2) else ()


def _estimate(sampling: Sampling, values: Floats, smooth: Floats, years: float) -> RobustRate:
    dates, lag, annual = sampling.dates, sampling.lag(years), years == 1.0
    earlier, later = sampling.pairs(lag)
    slopes = (smooth[later] - smooth[earlier]) / (dates[later] - dates[earlier])
    rate = _trimmed_median(slopes)

    count, half = len(slopes), len(slopes) // 2
    middles = (dates[earlier] + dates[later]) / 2
    interval = np.median(middles[half:]) - np.median(middles[:half])
    acceleration = (_trimmed_median(slopes[half:]) - _trimmed_median(slopes[:half])) / interval

    time = dates - np.median(middles)
    trend = rate * time + acceleration * time**2 / 2
    seasonal = _seasons(sampling, smooth - trend) if annual else np.zeros(len(dates))
    residuals = smooth - trend - seasonal
    sizes, measuring = fit_noise(sampling, residuals, lag)

    def variance(weights: Floats) -> float:
        overlaps = sampling.overlaps(earlier, weights)
        covariances = _as_felt_by_medians(difference_covariances(lag, len(overlaps)) @ sizes)
        return float(overlaps @ covariances) / (lag * sampling.step) ** 2

    first = slice(_BASELINE_POSITIONS)
    expected = trend + seasonal
    start = np.median(values[first] - expected[first]) + expected[0]
    return RobustRate(
        rate=rate,
        rate_variance=variance(np.full(count, 1 / count)),
        acceleration=float(acceleration),
        acceleration_variance=variance(np.where(np.arange(count) < half, -1 / half, 1 / (count - half)) / interval),
        displacements=values - start,
        seasonal=seasonal - seasonal[0],
        variances=np.maximum(variograms(np.maximum(sampling.slots, 1)) @ measuring, LEAST_NOISE**2),
        residuals=residuals,
        annual=annual,
        jumps=len(sampling.jumps),
    )


def _trimmed_median(values: Floats) -> float:
    """The median of the values within two standard deviations of the first median, which sheds the jumps."""
    deviations = np.abs(values - np.median(values))
    return float(np.median(values[deviations <= 2 * MAD_TO_SIGMA * np.median(deviations)]))


def _as_felt_by_medians(covariances: Floats) -> Floats:
    """Covariances that give the variance of a trimmed median when they are summed as for a mean.

    For a plain median of normal values the correlation ρ becomes arcsin ρ. Trimming raises the variance of the median
    of independent values from π/2 to 1.93, and so enlarges the part beyond ρ by 1.63.
    """
    correlations = np.clip(covariances / covariances[0], -1, 1)
    return np.asarray(covariances[0] * (correlations + 1.63 * (np.arcsin(correlations) - correlations)))


def _dithered(values: Floats) -> Floats:
    """Coarsely rounded values spread over their rounding interval: their median could only move in whole steps."""
    levels = np.unique(np.round(values, 7))
    if not 2 <= len(levels) < len(values) / 2 or np.diff(levels).min() > 0.0101:
        return values
    return np.asarray(values + np.diff(levels).min() * np.random.default_rng(0).uniform(-0.5, 0.5, len(values)))


def _seasons(sampling: Sampling, residuals: Floats) -> Floats:
    """Annual and semiannual waves, fitted to quarter-year differences so that a jump spoils only a few of them."""
    angles = 2 * np.pi * sampling.dates[:, None] * np.array([1, 2])
    waves = np.hstack([np.cos(angles), np.sin(angles)])
    earlier, later = sampling.pairs(sampling.lag(0.25))
    design, differences = waves[later] - waves[earlier], residuals[later] - residuals[earlier]
    if len(design) < FEWEST_PAIRS or np.linalg.cond(design) > 10:
        return np.zeros(len(residuals))
    amplitudes = np.zeros(4)
    for _ in range(3):
        misfit = differences - design @ amplitudes
        kept = np.abs(misfit - np.median(misfit)) <= 3 * robust_sigma(misfit)
        amplitudes = np.linalg.lstsq(design[kept], differences[kept], rcond=None)[0]
    return np.asarray(waves @ amplitudes)
