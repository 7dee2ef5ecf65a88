"""Which observations to reject: the worst one by data snooping, or all that stand out of Huber's estimate."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers
from ..ellipses import critical_value
from ..progress import Progress, part_of
from ..text import number, tr
from .determinacy import System, solvable
from .estimation import Solution, estimate
from .model import Ledger, Model, Rejection
from .results import Quantity
from .rows import Rows
from .settings import Settings, SigmaScale
from .statistics import BiasTests, ObservationTests, Reliability

HUBER_CONSTANT = 1.5
_MOST_ITERATIONS = 60
_SETTLED = 1e-2  # of a standardised residual
_MEDIAN_TO_SIGMA = 1.4826
_MOST_AT_ONCE = 100
_MOST_ENTRIES = 5_000_000
_LEAST_SWAY = 0.1  # of a w
_LEAST_CONTROL = 0.1  # the share of a row's control that worse outliers must leave


def observation_rows(rows: Rows, row: int) -> Integers:
    """The row, or all rows of its vector."""
    if rows.quantities[row] != Quantity.VECTOR:
        return np.array([row])
    return np.flatnonzero(rows.of(Quantity.VECTOR) & (rows.index == rows.index[row]))


def rejection_of(model: Model, row: int, reason: str) -> Rejection:
    """The rejection of the observation that a kept row belongs to."""
    return Rejection(model.kept[observation_rows(model.rows, row)], reason)


def reject(model: Model, rejections: list[Rejection], ledger: Ledger, progress: Progress) -> System:
    """What is left of the model without these observations."""
    ledger.rejected += rejections
    return solvable(model.without(np.isin(model.kept, ledger.rejected_rows)), ledger, progress)


def readmit(solution: Solution, by_pope: bool, alpha: float, ledger: Ledger, progress: Progress) -> System | None:
    """The system with those rejected observations that fit after all, or None. Each has one such chance.

    An error spreads over its neighbours, and two errors together can make a sound observation look the worst.
    """
    model = solution.system.model
    freedom = solution.system.degrees_of_freedom if by_pope else None
    limits = critical_value(alpha, np.arange(1, 4), freedom) * (solution.sum_squares / freedom if freedom else 1.0)
    fitting = []
    candidates = [item for item in ledger.rejected if item.rows[0] not in ledger.readmitted]
    for first in range(0, len(candidates), _at_once(solution)):
        progress(first / len(candidates))
        part = candidates[first : first + _at_once(solution)]
        listed = np.concatenate([item.rows for item in part])
        residuals, design = solution.predict(model.all_rows.take(listed))
        covariance = model.all_covariance[listed][:, listed].toarray()
        covariance += design @ solution.equations.factor.solve(design.T.toarray())
        for item in part:
            own = np.flatnonzero(np.isin(listed, item.rows))
            weights = np.linalg.inv(covariance[np.ix_(own, own)])
            pulls = weights @ residuals[own]
            whole = pulls @ residuals[own] / len(own) < limits[len(own) - 1]
            if whole and (pulls**2 / weights.diagonal() < limits[0]).all():
                fitting.append(item)
    if not fitting:
        return None
    rows = np.concatenate([item.rows for item in fitting])
    ledger.readmitted.update(rows.tolist())
    ledger.rejected = [item for item in ledger.rejected if item not in fitting]
    return solvable(replace(model, kept=np.union1d(model.kept, rows)), ledger, progress)


def _correlations(solution: Solution, reliability: Reliability, rows: Integers) -> Floats:
    """The correlations between the w of these rows: Wᵢⱼ / √(Wᵢᵢ Wⱼⱼ), and zero for an uncontrolled one."""
    equations, weights = solution.equations, solution.system.normal.blocks.matrix(solution.weight_blocks)[rows]
    pulls = weights @ equations.design
    control = weights[:, rows].toarray() - pulls @ equations.factor.solve(pulls.T.toarray())
    sigmas = np.nan_to_num(reliability.control_sigmas[rows], nan=np.inf)
    return np.asarray(control / np.outer(sigmas, sigmas))


def _at_once(solution: Solution) -> int:
    """How many observations to weigh against each other, at a solution of the normal equations for each row."""
    return max(1, min(_MOST_AT_ONCE, _MOST_ENTRIES // (3 * solution.system.normal.unknowns.count + 1)))


def snoop(solution: Solution, reliability: Reliability, tests: ObservationTests) -> list[Rejection]:
    """The observation whose test fails most clearly, if any does.

    With it go those that would fail whatever became of all worse ones, which spares a large network many rounds.
    """
    rows, sizes = solution.system.model.rows, np.nan_to_num(np.abs(tests.baarda))
    failures = _failures(tests, rows, sizes, _at_once(solution))
    if not failures:
        return []
    members = [observation_rows(rows, row) for row, _, _ in failures]
    owners, listed = np.repeat(np.arange(len(members)), list(map(len, members))), np.concatenate(members)
    sways = (np.abs(_correlations(solution, reliability, listed)) * (owners < owners[:, None])) @ sizes[listed]
    rejections = []
    for rank, (row, statistic, critical) in enumerate(failures):
        sway = sways[owners == rank].max()
        if not rank or sway < min(_LEAST_SWAY, sizes[row] * (1 - math.sqrt(critical / statistic))):
            reason = tr("Data snooping: the test statistic {statistic} exceeds {critical}.").format(
                statistic=number(statistic), critical=number(critical)
            )
            rejections.append(rejection_of(solution.system.model, row, reason))
    return rejections


def _failures(tests: ObservationTests, rows: Rows, sizes: Floats, most: int) -> list[tuple[int, float, float]]:
    """The observations that fail, the least probable first: the worst row of each, a statistic and its limit."""
    worst = tests.members[np.arange(len(tests.members)), sizes[tests.members].argmax(axis=1)]
    table = np.vstack([_failed(tests.rows, np.arange(len(rows))), _failed(tests.vectors, worst)])
    failures: dict[tuple[int, int], tuple[int, float, float]] = {}
    # Gross errors all have a probability of zero, and are ranked by what they add to the sum of squares.
    for _, _, place, statistic, critical in table[np.lexsort((table[:, 1], table[:, 0]))]:
        row = int(place)
        failures.setdefault((rows.quantities[row], rows.index[row]), (row, statistic, critical))
        if len(failures) == most:
            break
    return list(failures.values())


def _failed(tests: BiasTests, rows: Integers) -> Floats:
    """A line for each failed test: its probability, the negated drop of Ω, its row, statistic and critical value."""
    failed = tests.failed
    others = np.column_stack([-tests.drops, rows, tests.statistics, tests.critical])[failed]
    return np.column_stack([tests.p_values(failed), others])


def huber(solution: Solution, reliability: Reliability, settings: Settings, progress: Progress) -> list[Rejection]:
    """The observations that stand out of Huber's estimate, worst first."""
    rows = solution.system.model.rows
    sizes = _robust_sizes(solution, reliability, settings, progress)
    critical = math.sqrt(critical_value(settings.observation_alpha, 1))
    firsts: dict[tuple[int, int], int] = {}
    for row in np.argsort(-sizes, kind="stable")[: int((sizes > critical).sum())]:
        firsts.setdefault((rows.quantities[row], rows.index[row]), row)
    failures = list(firsts.values())[: _at_once(solution)]
    if not failures:
        return []
    members = [observation_rows(rows, row) for row in failures]
    correlations = _correlations(solution, reliability, np.concatenate(members))
    rejections, start = [], 0
    for row, own in zip(failures, members):
        part, start = slice(start, start + len(own)), start + len(own)
        # Of observations in series only one may go: it leaves the others uncontrolled.
        if correlations[part, part].diagonal()[own == row][0] < _LEAST_CONTROL:
            continue
        pivots = np.linalg.pinv(correlations[part, part], rcond=1e-6, hermitian=True)
        correlations = correlations - correlations[:, part] @ pivots @ correlations[part]
        reason = tr("Huber's estimate: the standardised residual {statistic} exceeds {critical}.").format(
            statistic=number(sizes[row]), critical=number(critical)
        )
        rejections.append(rejection_of(solution.system.model, row, reason))
    return rejections


def _robust_sizes(solution: Solution, reliability: Reliability, settings: Settings, progress: Progress) -> Floats:
    """|w| of each row once the influence of all others is bounded, over a robust scale.

    A row whose w exceeds Huber's constant gets variance added until it does not, which also serves correlated rows.
    The iteration may creep where errors share a loop. It only names candidates, so it is then cut short.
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
            break
        added, previous = np.maximum((own + added) * pulls / (HUBER_CONSTANT * scale) - own, 0.0), sizes
        stage = part_of(progress, 1 - 0.9**iteration, 1 - 0.9 ** (iteration + 1))
        solution = estimate(system, covariance + sparse.diags(added, format="csr"), solution.coordinates, stage)
    return np.asarray(sizes / scale)
