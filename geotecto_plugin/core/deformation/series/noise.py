"""The noise of a long series as white noise, flicker noise and a random walk, fitted to its variogram."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, optimize, special

from ...arrays import Floats, Integers
from ..verdicts import LEAST_NOISE

MAD_TO_SIGMA = 1.4826

_MOST_SLOTS = 100_000
_SHORT_LAGS = 16
_CLIP = 3.0
_CLIPPED_VARIANCE = 0.9733  # of a standard normal variable within ±3


@dataclass(frozen=True, eq=False)
class Sampling:
    """The dates of a series, each in a slot of a regular grid whose spacing is `step` years.

    `jumps` are the rows at which the series starts anew: no pair of positions reaches across one.
    """

    dates: Floats
    slots: Integers
    step: float
    jumps: tuple[int, ...] = ()

    @classmethod
    def of(cls, dates: Floats) -> Sampling:
        """The grid with the usual spacing of these sorted dates."""
        step = max(float(np.median(np.diff(dates))), (dates[-1] - dates[0]) / _MOST_SLOTS)
        return cls(dates, np.round((dates - dates[0]) / step).astype(np.intp), step)

    def lag(self, years: float) -> int:
        """A time as a number of slots, at least one."""
        return max(1, round(years / self.step))

    def pairs(self, lag: int) -> tuple[Integers, Integers]:
        """The rows of the earlier and the later positions that lie `lag` slots apart."""
        earlier = np.flatnonzero(np.diff(self.slots, prepend=-1))
        later = np.minimum(np.searchsorted(self.slots, self.slots[earlier] + lag), len(self.slots) - 1)
        paired = self.slots[later] == self.slots[earlier] + lag
        for jump in self.jumps:
            paired &= (earlier >= jump) | (later < jump)
        return earlier[paired], later[paired]

    def overlaps(self, rows: Integers, weights: Floats) -> Floats:
        """Σ wᵢ wⱼ over the rows that lie h slots apart, for h = 0, 1, ..."""
        spread = np.bincount(self.slots[rows] - self.slots[rows[0]], weights)
        size = fft.next_fast_len(2 * len(spread), real=True)
        sums = fft.irfft(np.abs(fft.rfft(spread, size)) ** 2, size)[: len(spread)]
        sums[1:] *= 2
        return np.asarray(sums)


def variograms(lags: Integers) -> Floats:
    """The variance of a difference over these lags for each of the three kinds of noise at unit size, (..., 3)."""
    lags = np.abs(lags)
    flicker = 2 / np.pi * (special.digamma(lags + 0.5) - special.digamma(0.5))
    return np.stack([2.0 * (lags > 0), flicker, lags], axis=-1)


def difference_covariances(lag: int, count: int) -> Floats:
    """The covariance of two differences over `lag` that start h = 0 ... count - 1 slots apart, for each kind."""
    table, apart = variograms(np.arange(count + lag)), np.arange(count)
    return np.asarray((table[apart + lag] + table[np.abs(apart - lag)]) / 2 - table[apart])


def robust_sigma(values: Floats) -> float:
    """A standard deviation that outliers and jumps do not inflate."""
    deviations = np.abs(values - np.median(values))
    kept = values[deviations <= _CLIP * MAD_TO_SIGMA * np.median(deviations)]
    return max(float(np.sqrt(kept.var() / _CLIPPED_VARIANCE)), LEAST_NOISE)


def fit_noise(sampling: Sampling, residuals: Floats, longest: int) -> tuple[Floats, Floats]:
    """The sizes of the three kinds of noise, from the scatter of differences over lags up to `longest` slots; and
    white and flicker noise alone from the short lags, which uneven movement does not reach.

    `residuals` are free of rate and acceleration. The scatter that went with those two is allowed for.
    """
    lags, rows, variances, precisions = [], [], [], []
    for lag in np.unique(np.round(np.geomspace(1, longest, 2 + int(np.log2(longest)))).astype(int)):
        earlier, later = sampling.pairs(lag)
        if len(earlier) < 10:
            continue
        time = sampling.dates[earlier] - sampling.dates[earlier].mean()
        removed = sum(sampling.overlaps(earlier, w / np.linalg.norm(w)) for w in (np.ones(len(time)), time))
        covariances = difference_covariances(lag, np.size(removed))
        lags.append(lag)
        rows.append(covariances[0] - removed @ covariances / len(time))
        variances.append(robust_sigma(residuals[later] - residuals[earlier]) ** 2)
        precisions.append(np.sqrt(len(earlier) / lag))
    design, observed, weights = np.array(rows), np.array(variances), np.array(precisions)
    short = slice(max(3, int(np.searchsorted(lags, _SHORT_LAGS, side="right"))))
    return _sizes(design, observed, weights), np.append(_sizes(design[short, :2], observed[short], weights[short]), 0)


def _sizes(design: Floats, observed: Floats, precisions: Floats) -> Floats:
    expected = observed
    # Weights from the fitted variances, since weights from the observed ones favour those that came out small.
    for _ in range(3):
        weights = precisions / expected
        sizes = optimize.nnls(design * weights[:, None] * observed[0], observed * weights)[0] * observed[0]
        expected = design @ sizes
    return np.asarray(sizes)
