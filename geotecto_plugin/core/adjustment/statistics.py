"""Reliability and tests of the observations."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Booleans, Floats, Integers
from ..ellipses import critical_value, p_value
from ..progress import Progress
from .estimation import Solution
from .normal import blocks_of
from .results import GlobalTest
from .settings import Settings, SigmaScale

UNCONTROLLED = 1e-5
"""A redundancy number below this counts as zero."""

_ERRORLESS = 1e-8
"""A variance factor so small comes from computed observations. Their residuals are rounding, and say nothing."""


def global_test(variance_factor: float, degrees_of_freedom: int, alpha: float) -> GlobalTest:
    """The χ² test of s₀², with half of α on each side."""
    lower, upper = critical_value([1 - alpha / 2, alpha / 2], degrees_of_freedom)
    return GlobalTest(variance_factor, float(lower), float(upper))


def pope_critical(alpha: float, degrees_of_freedom: int) -> float:
    """The two-sided quantile of the τ distribution; NaN below two degrees of freedom."""
    if degrees_of_freedom < 2:
        return math.nan
    square = float(critical_value(alpha, 1, degrees_of_freedom - 1))
    return math.sqrt(degrees_of_freedom * square / (degrees_of_freedom - 1 + square))


class Reliability:
    """What follows from the inverse of the normal matrix. Each array has a value for every row.

    `control` is W = P Q_vv P on the blocks of P. `shares`, its diagonal over that of P, lie between 0 and 1 and are
    the redundancy numbers of uncorrelated rows; those of correlated rows, (Q_vv P)ᵢᵢ, may lie outside.
    """

    def __init__(self, solution: Solution, progress: Progress) -> None:
        normal = solution.system.normal
        self.inverse = solution.equations.factor.selected_inverse(progress)
        self._blocks = normal.blocks
        adjusted = normal.propagate(solution.equations.coefficients, self.inverse)
        weights = solution.weight_blocks
        shares = [np.eye(weight.shape[1]) - block @ weight for block, weight in zip(adjusted, weights)]
        self._control = [weight @ share for weight, share in zip(weights, shares)]
        self.weights = self._diagonal(weights)
        self.shares = np.clip(self._diagonal(self._control) / self.weights, 0.0, 1.0)
        self.controlled = self.shares > UNCONTROLLED
        self.redundancies = self._diagonal(shares)
        self.adjusted_variances = np.maximum(self._diagonal(adjusted), 0.0)
        self.control_sigmas = np.sqrt(np.where(self.controlled, self.shares * self.weights, np.nan))

    def _diagonal(self, stacks: list[Floats]) -> Floats:
        values = np.zeros(self._blocks.size)
        for members, stack in zip(self._blocks.batches, stacks):
            values[members] = np.diagonal(stack, axis1=1, axis2=2)
        return values

    @cached_property
    def control(self) -> sparse.csr_matrix:
        """W as a sparse matrix."""
        return self._blocks.matrix(self._control)


@dataclass(frozen=True, eq=False)
class BiasTests:
    """Tests for a bias in single rows or whole vectors. `drops` is how much Ω would fall without each."""

    drops: Floats
    statistics: Floats
    critical: Floats
    ranks: Integers
    freedoms: dict[int, int | None]  # of the variance factor, for each rank; None if it is taken as known

    def p_values(self, chosen: Booleans) -> Floats:
        """The chance of so large a statistic without a bias, for these tests."""
        ranks, statistics = self.ranks[chosen], self.statistics[chosen]
        values = np.full(len(ranks), np.nan)
        for rank, freedom in self.freedoms.items():
            values[ranks == rank] = p_value(statistics[ranks == rank], rank, freedom)
        return values

    @property
    def failed(self) -> Booleans:
        """Which tests reject."""
        return np.asarray(self.statistics > self.critical)


@dataclass(frozen=True, eq=False)
class ObservationTests:
    """Baarda's w of each row, and the tests of rows and vectors that decide what is suspect."""

    baarda: Floats
    by_pope: bool
    rows: BiasTests
    members: Integers  # (k, 3), of the whole vectors
    vectors: BiasTests


def is_errorless(solution: Solution) -> bool:
    """Whether the residuals are too small to estimate a variance from."""
    return solution.sum_squares <= _ERRORLESS * solution.system.degrees_of_freedom


def judge_observations(solution: Solution, reliability: Reliability, settings: Settings) -> ObservationTests:
    """With the a priori variance factor (Baarda), or with the estimated one (Pope) where the sigmas use it."""
    freedom = solution.system.degrees_of_freedom
    by_pope = settings.sigma_scale is SigmaScale.A_POSTERIORI and freedom >= 2 and not is_errorless(solution)
    baarda = solution.weighted_residuals / reliability.control_sigmas
    members = solution.system.model.rows.whole_vectors()
    drops, ranks = _vector_drops(solution, reliability, members)
    alpha = settings.observation_alpha
    return ObservationTests(
        baarda=baarda,
        by_pope=by_pope,
        rows=_bias_tests(baarda**2, reliability.controlled.astype(np.intp), solution, alpha, by_pope),
        members=members,
        vectors=_bias_tests(drops, ranks, solution, alpha, by_pope),
    )


def _vector_drops(solution: Solution, reliability: Reliability, members: Integers) -> tuple[Floats, Integers]:
    """(P v)ᵀ W⁺ (P v) of each vector and its rank, which is below 3 where only some directions are controlled."""
    if not len(members):
        return np.zeros(0), np.zeros(0, dtype=np.intp)
    scales = np.sqrt(reliability.weights[members])
    blocks = blocks_of(reliability.control, members) / scales[:, :, None] / scales[:, None, :]
    values, vectors = np.linalg.eigh(blocks)
    parts = np.einsum("nij,ni->nj", vectors, solution.weighted_residuals[members] / scales)
    controlled = values > np.maximum(UNCONTROLLED * values[:, 2:], UNCONTROLLED / 10)
    controlled &= reliability.controlled[members].any(axis=1, keepdims=True)
    return (parts**2 / np.where(controlled, values, np.inf)).sum(axis=1), controlled.sum(axis=1)


def _bias_tests(drops: Floats, ranks: Integers, solution: Solution, alpha: float, by_pope: bool) -> BiasTests:
    """Pope's test is the F test with the variance factor that would be left without the observation."""
    statistics, critical = np.full((2, len(drops)), np.nan)
    total = solution.system.degrees_of_freedom
    freedoms = {rank: total - rank if by_pope and total > rank else None for rank in (1, 2, 3)}
    for rank, freedom in freedoms.items():
        chosen = ranks == rank
        rest = np.maximum(solution.sum_squares - drops[chosen], 1e-12 * solution.sum_squares)
        statistics[chosen] = drops[chosen] / rank / (rest / freedom if freedom else 1.0)
        critical[chosen] = critical_value(alpha, rank, freedom)
    return BiasTests(drops, statistics, critical, ranks, freedoms)
