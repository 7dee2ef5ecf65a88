"""The test of each point's identity: does it agree with the key that the other points give?"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..ellipses import critical_value, p_value
from ..errors import ComputationError
from .families import General
from .least_squares import Solution, solve, solve_where_regular

_MOST_HIDDEN = 4  # wrong points that may hide each other
_SHARE_OF_HIDDEN = 0.02  # of alpha, for each step that is taken past a point that passed


@dataclass(frozen=True, eq=False)
class Identity:
    """Per point: the statistic in F form, its critical value and its own p-value. NaN if untested."""

    statistic: Floats
    critical: Floats
    p_value: Floats

    @property
    def suspect(self) -> Booleans:
        """Which points fail."""
        return self.statistic > self.critical


def identity_tests(family: General, solution: Solution, alpha: float, least_variance: float) -> Identity:
    """Test all points at the joint level `alpha`, against the variance factor of the others.

    The worst point is set aside and the rest are fitted again, so that it does not spoil their tests. Several wrong
    points inflate the variance and hide each other, so this goes on a few steps past a point that passes, at a
    stricter level (after Rosner's test). `least_variance` keeps rounding noise from being tested.
    """
    count = len(solution.observations.points)
    level = alpha / count

    def tests_of(rows: Integers, alpha: float) -> Floats:
        if np.array_equal(rows, np.arange(count)):
            return _tests(solution, alpha, least_variance)
        try:
            fitted = solve(family, solution.polynomial.chart, solution.observations.take(rows))
        except ComputationError:
            return np.full((3, len(rows)), np.nan)
        return _tests(fitted, alpha, least_variance)

    rows = kept = np.arange(count)
    while len(kept) - len(rows) < _MOST_HIDDEN and 2 * len(rows) > count + 1:
        statistic, critical, _ = tests_of(rows, level if len(rows) == len(kept) else _SHARE_OF_HIDDEN * level)
        if np.isnan(statistic).all():
            break
        worst = np.nanargmax(statistic)
        rows = np.delete(rows, worst)
        if statistic[worst] > critical[worst]:
            kept = rows
    table = np.empty((3, count))
    table[:, kept] = tests_of(kept, level)
    # Each point that was set aside is judged against those that remain, which clears one that was only dragged along.
    for row in np.setdiff1d(np.arange(count), kept):
        table[:, row] = tests_of(np.append(kept, row), level)[:, -1]
    return Identity(*table)


def _tests(solution: Solution, alpha: float, least_variance: float) -> Floats:
    """Rows of statistic, critical value and p-value."""
    rank = solution.observations.measured
    residuals = solution.whitened[:, :rank]
    freedom = solution.degrees_of_freedom - rank
    if freedom < 0.5:
        return np.full((3, len(residuals)), np.nan)
    forms = np.sum(residuals * solve_where_regular(solution.redundancy[:, :rank, :rank], residuals, 1e-6), axis=1)
    statistic = forms / rank / np.maximum((solution.sum_of_squares - forms) / freedom, least_variance)
    critical = np.where(np.isnan(statistic), np.nan, critical_value(alpha, rank, freedom))
    return np.array([statistic, critical, p_value(statistic, rank, freedom)])
