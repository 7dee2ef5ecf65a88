"""Tests of many small vectors at once, each against zero."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Booleans, Floats, Integers
from ..ellipses import critical_value, p_value
from .differences import Differences
from .vectors import square

LEAST_NOISE = 1e-6
"""The floor of an estimated noise, in m: exact test data would be judged against its rounding errors."""


@dataclass(frozen=True, eq=False)
class Verdicts:
    """Statistics in F form. Where nothing could be tested, the rank is 0 and the rest is NaN."""

    statistic: Floats
    rank: Integers
    critical: Floats
    p_value: Floats

    @property
    def tested(self) -> Booleans:
        """Which have a test."""
        return np.asarray(self.rank > 0)

    @property
    def significant(self) -> Booleans:
        """Which differ from zero."""
        return np.asarray(self.statistic > self.critical)


def separately(values: Floats, covariances: Floats, degrees_of_freedom: float | None) -> Differences:
    """(n, m) vectors with their (n, m, m) covariances, without the components whose value or variance is NaN."""
    known = np.isfinite(values) & np.isfinite(np.diagonal(covariances, axis1=1, axis2=2))
    blocks = np.where(square(known), covariances, 0.0)
    no_datum = np.zeros((*values.shape, 0))
    return Differences(np.where(known, values, 0.0), blocks, None, known, no_datum, degrees_of_freedom)


def judge(values: Floats, covariances: Floats, alpha: ArrayLike, degrees_of_freedom: float | None) -> Verdicts:
    """Test each of the vectors that `separately` takes."""
    statistic, rank = separately(values, covariances, degrees_of_freedom).point_tests()
    return judge_statistics(statistic, rank, alpha, degrees_of_freedom)


def judge_statistics(statistic: Floats, rank: Integers, alpha: ArrayLike, degrees_of_freedom: float | None) -> Verdicts:
    """Hold statistics in F form against their critical values. A rank of 0 means that there is no test."""
    statistic = np.where(rank > 0, statistic, np.nan)
    # Quantiles are slow to compute, and few of them differ.
    cases, case = np.unique(np.maximum(rank, 1) + 1j * np.asarray(alpha), return_inverse=True)
    critical = np.where(rank > 0, critical_value(cases.imag, cases.real, degrees_of_freedom)[case], np.nan)
    return Verdicts(statistic, rank, critical, p_value(statistic, np.maximum(rank, 1), degrees_of_freedom))
