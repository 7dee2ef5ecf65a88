"""Which observations to reject: the worst one by data snooping, or all that stand out of Huber's estimate."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Booleans, Floats, Integers
from ..ellipses import critical_value
from ..errors import ComputationError
from ..progress import Progress, part_of
from ..text import listing, number, tr
from .estimation import Solution, estimate
from .results import Quantity
from .rows import Rows
from .settings import Settings, SigmaScale
from .statistics import ObservationTests, Reliability

HUBER_CONSTANT = 1.5
_MOST_ITERATIONS = 300
_SETTLED = 1e-3  # of a standardised residual
_MEDIAN_TO_SIGMA = 1.4826
_TIE = 1e-4


@dataclass(frozen=True, eq=False)
class Rejection:
    """The rows of one observation, a vector whole, and why it goes. `rivals` are rows that fit as badly."""

    rows: Integers
    reason: str
    rivals: Integers


def observation_rows(rows: Rows, row: int) -> Integers:
    """The row, or all rows of its vector."""
    if rows.quantities[row] != Quantity.VECTOR:
        return np.array([row])
    return np.flatnonzero(rows.of(Quantity.VECTOR) & (rows.index == rows.index[row]))


def _rivals(rows: Rows, sizes: Floats, row: int) -> Integers:
    """Observations in series have the same test value, and no test can tell which of them is wrong."""
    tied: Booleans = np.abs(sizes - sizes[row]) < _TIE * sizes[row]
    tied[observation_rows(rows, row)] = False
    return np.flatnonzero(tied)


def snoop(solution: Solution, tests: ObservationTests) -> list[Rejection]:
    """The observation whose test fails most clearly, if any does."""
    rows = solution.system.model.rows
    both = (tests.rows, tests.vectors)
    failed = np.flatnonzero(np.concatenate([part.failed for part in both]))
    if not len(failed):
        return []
    p_values, drops = np.concatenate([part.p_values for part in both]), np.concatenate([part.drops for part in both])
    worst = failed[np.lexsort((-drops[failed], p_values[failed]))[0]]
    part, place = (tests.rows, worst) if worst < len(rows) else (tests.vectors, worst - len(rows))
    row = int(
        place if part is tests.rows else tests.members[place, np.nanargmax(tests.rows.drops[tests.members[place]])]
    )
    reason = tr("Data snooping: the test statistic {statistic} exceeds {critical}.").format(
        statistic=number(part.statistics[place]), critical=number(part.critical[place])
    )
    return [Rejection(observation_rows(rows, row), reason, _rivals(rows, np.abs(tests.baarda), row))]


def huber(solution: Solution, reliability: Reliability, settings: Settings, progress: Progress) -> list[Rejection]:
    """The observations that stand out of Huber's estimate, worst first."""
    rows = solution.system.model.rows
    sizes = _robust_sizes(solution, reliability, settings, progress)
    critical = math.sqrt(critical_value(settings.observation_alpha, 1))
    rejections, taken = [], np.zeros(len(rows), dtype=bool)
    for row in np.argsort(-sizes, kind="stable")[: int((sizes > critical).sum())]:
        if not taken[row]:
            reason = tr("Huber's estimate: the standardised residual {statistic} exceeds {critical}.").format(
                statistic=number(sizes[row]), critical=number(critical)
            )
            rejections.append(Rejection(observation_rows(rows, row), reason, _rivals(rows, sizes, row)))
            taken[rejections[-1].rows] = True
    return rejections


def _robust_sizes(solution: Solution, reliability: Reliability, settings: Settings, progress: Progress) -> Floats:
    """|w| of each row once the influence of all others is bounded, over a robust scale.

    A row whose w exceeds Huber's constant gets variance added until it does not, which also serves correlated rows.
    """
    system, covariance, controlled = solution.system, solution.covariance, reliability.controlled
    sigmas, own = np.nan_to_num(reliability.control_sigmas, nan=1.0), 1 / reliability.weights
    added, previous = np.zeros(len(own)), np.full(len(own), np.inf)
    for iteration in range(_MOST_ITERATIONS):
        pulls = controlled * np.abs(solution.weighted_residuals) / sigmas
        sizes = pulls * (1 + sigmas**2 * added)
        scale = 1.0
        if settings.sigma_scale is SigmaScale.A_POSTERIORI and controlled.any():
            # The median of a few residuals is too unsteady to overrule the a priori sigmas downwards.
            scale = max(scale, _MEDIAN_TO_SIGMA * float(np.median(sizes[controlled])))
        if (np.abs(sizes - previous) < _SETTLED * np.maximum(sizes, scale)).all():
            return np.asarray(sizes / scale)
        added, previous = np.maximum((own + added) * pulls / (HUBER_CONSTANT * scale) - own, 0.0), sizes
        stage = part_of(progress, 1 - 0.9**iteration, 1 - 0.9 ** (iteration + 1))
        solution = estimate(system, covariance + sparse.diags(added, format="csr"), solution.coordinates, stage)
    worst = system.model.rows.names(np.argsort(-previous)[:5], system.model.ids)
    raise ComputationError(
        tr("Huber's estimate does not converge. Use data snooping, or check these first: {observations}.").format(
            observations=listing(worst)
        )
    )
