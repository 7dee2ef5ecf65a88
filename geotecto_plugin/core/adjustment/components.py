"""Variance components by iterated MINQUE, without a dense matrix.

A group k is a projector Eₖ on the rows. The covariance is D C D with D = Σ √θₖ Eₖ, which scales the variances and
keeps the correlations. With Vₖ = ∂C/∂ln θₖ, MINQUE solves S δ = q - r for the relative changes δ, where
qₖ = vᵀ P Vₖ P v, rₖ = tr(W Vₖ) is the group's redundancy and Sₖₗ = tr(W Vₖ W Vₗ). S would need the whole inverse;
it is found instead from how r, which needs only the selected inverse, answers to each θ.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Booleans, Floats, Integers
from ..errors import ComputationError, InputError
from ..progress import Progress, part_of
from ..text import listing, tr
from .estimation import Solution, estimate
from .model import Model
from .network import Network
from .normal import block_matrix
from .results import Outcome, Quantity, VarianceComponent
from .settings import Components
from .statistics import Reliability, is_errorless

_MOST_ITERATIONS = 200
_ROUGH_ITERATIONS = 4
_SETTLED = 1e-6
_PROBE = 1e-4
_LEAST_REDUNDANCY = 0.01
_LEAST_INFORMATION = 1e-3  # an eigenvalue of S scaled to a unit diagonal
_LEAST_STEP = 0.2
_NEGATIVE_STEPS = 4


@dataclass(frozen=True, eq=False)
class Group:
    """The rows, or directions in the space of all rows, that share a component."""

    name: str
    projector: sparse.csr_matrix
    rows: Booleans


def form_groups(model: Model, network: Network, choice: Components) -> list[Group]:
    """The groups that a choice makes of all rows. Rows in no group keep their a priori weights."""
    rows = model.all_rows
    if choice is Components.HORIZONTAL_VERTICAL:
        return _horizontal_and_vertical(model)
    if choice is Components.GEOCENTRIC_AXES:
        vectors = rows.of(Quantity.VECTOR)
        if not vectors.any():
            raise InputError(tr("Variance components per geocentric axis need GNSS vectors. Choose them per kind."))
        local = network.vectors is not None and network.vectors.local
        names = (tr("east"), tr("north"), tr("up")) if local else ("X", "Y", "Z")
        groups = [_plain_group(name, vectors & (rows.axes == axis)) for axis, name in enumerate(names)]
        return groups + _by_kind(model, network, ~vectors, labelled=False)
    return _by_kind(model, network, np.ones(len(rows), dtype=bool), labelled=choice is Components.GROUPS)


def _plain_group(name: str, rows: Booleans) -> Group:
    return Group(name, sparse.diags(rows.astype(float), format="csr"), rows)


def _by_kind(model: Model, network: Network, among: Booleans, labelled: bool) -> list[Group]:
    rows, groups = model.all_rows, []
    for quantity in map(Quantity, np.unique(rows.quantities[among])):
        if quantity is Quantity.WEIGHTED_POINT:
            continue  # They are the datum, and their precision is the user's statement.
        chosen, labels = rows.of(quantity), None
        if labelled and quantity is Quantity.VECTOR and network.vectors:
            labels = network.vectors.sessions
        elif labelled and quantity < Quantity.VECTOR and network.observations:
            labels = network.observations.groups
        own = np.where(chosen, np.asarray(labels)[rows.index * chosen], "") if labels else np.full(len(rows), "")
        for label in dict.fromkeys(own[chosen]):
            name = f"{quantity.label}: {label}" if label else quantity.label
            groups.append(_plain_group(name, chosen & (own == label)))
    return groups


def _horizontal_and_vertical(model: Model) -> list[Group]:
    rows = model.all_rows
    members = rows.whole_vectors()
    ups = model.space.geometry(model.start).vector_horizons(rows.points[members[:, 0]])[:, 2]
    along = ups[:, :, None] * ups[:, None, :]
    vertical = rows.of(Quantity.ZENITH, Quantity.DH)
    groups = []
    for name, plain, blocks in (
        (tr("horizontal"), rows.sights & ~vertical, np.eye(3) - along),
        (tr("vertical"), vertical, along),
    ):
        projector = _plain_group(name, plain).projector + block_matrix(len(rows), [members], [blocks])
        groups.append(Group(name, projector, plain | rows.of(Quantity.VECTOR)))
    return [group for group in groups if group.rows.any()]


def scaled_covariance(model: Model, groups: list[Group], factors: Floats) -> sparse.csr_matrix:
    """D C D on all rows."""
    scaling = sparse.identity(len(model.all_rows), format="csr")
    for group, factor in zip(groups, factors):
        scaling = scaling + (np.sqrt(factor) - 1) * group.projector
    return (scaling @ model.all_covariance @ scaling).tocsr()


class _Trial:
    """The solution for one set of factors θ, with each group's r and q."""

    def __init__(self, previous: Solution, groups: list[Group], factors: Floats, progress: Progress) -> None:
        model = previous.system.model
        self.groups, self.factors = groups, factors
        covariance = model.among_kept(scaled_covariance(model, groups, factors))
        self.solution = solution = estimate(previous.system, covariance, previous.coordinates, progress)
        self.projectors = [model.among_kept(group.projector) for group in groups]
        self.control = Reliability(solution, progress).control
        shares = covariance @ self.control
        self.redundancies = np.array([part.multiply(shares).sum() for part in self.projectors])
        self.squares = np.array([solution.weighted_residuals @ (part @ solution.residuals) for part in self.projectors])

    def information(self, active: Integers, progress: Progress) -> Floats:
        """S among the active groups, from ∂rₖ/∂ln θₗ = tr(W ∂Vₖ/∂ln θₗ) - Sₖₗ."""
        matrix = np.diag(self.redundancies[active]) / 2
        for column, group in enumerate(active):
            factors = self.factors.copy()
            factors[group] *= np.exp(_PROBE)
            probed = _Trial(self.solution, self.groups, factors, progress).redundancies
            crossed = self.solution.covariance @ self.projectors[group] @ self.control
            matrix[:, column] += [self.projectors[row].multiply(crossed).sum() / 2 for row in active]
            matrix[:, column] -= (probed - self.redundancies)[active] / _PROBE
        return np.asarray(matrix + matrix.T) / 2


def estimate_components(
    solution: Solution, groups: list[Group], progress: Progress
) -> tuple[sparse.csr_matrix, tuple[VarianceComponent, ...]]:
    """The scaled covariance of all rows, and the components.

    A component that turns negative, or that the residuals cannot tell from the others, keeps its a priori weights,
    and the others are estimated anew.
    """
    first = _Trial(solution, groups, np.ones(len(groups)), part_of(progress, 0.0, 0.1))
    hopeless = (first.redundancies < _LEAST_REDUNDANCY) | is_errorless(first.solution)
    outcomes = np.where(hopeless, Outcome.NOT_ESTIMABLE, Outcome.ESTIMATED)
    trial, sigmas = first, np.full(len(groups), np.nan)
    while (outcomes == Outcome.ESTIMATED).any():
        active = np.flatnonzero(outcomes == Outcome.ESTIMATED)
        try:
            trial = _iterate(first, active, part_of(progress, 0.1, 0.9))
            information = trial.information(active, part_of(progress, 0.9, 1.0))
            _require_separable(information, active)
        except _ComponentLostError as failure:
            trial, outcomes[failure.group] = first, failure.outcome
            continue
        sigmas[active] = trial.factors[active] * np.sqrt(2 * np.diag(np.linalg.inv(information)))
        break
    model = solution.system.model
    components = tuple(
        _summary(trial, number, float(sigmas[number]), Outcome(outcomes[number]))
        for number in range(len(groups))
        if groups[number].rows[model.kept].any()
    )
    return scaled_covariance(model, groups, trial.factors), components


class _ComponentLostError(Exception):
    def __init__(self, group: int, outcome: Outcome) -> None:
        super().__init__()
        self.group, self.outcome = group, outcome


def _require_separable(information: Floats, active: Integers) -> None:
    scales = np.sqrt(np.maximum(np.diag(information), 1e-12))
    values, vectors = np.linalg.eigh(information / np.outer(scales, scales))
    if values[0] < _LEAST_INFORMATION:
        involved = np.abs(vectors[:, 0]) > 0.1
        raise _ComponentLostError(active[np.argmin(np.where(involved, scales, np.inf))], Outcome.NOT_ESTIMABLE)


def _iterate(trial: _Trial, active: Integers, progress: Progress) -> _Trial:
    """Förstner's steps q / r, which stay positive, bring the factors near; MINQUE's then settle them."""
    information, informed_at = np.zeros(0), np.full(len(trial.factors), np.inf)
    negatives = np.zeros(len(active), dtype=np.intp)
    damping, previous = 1.0, np.zeros(len(active))
    for iteration in range(_MOST_ITERATIONS):
        stage = part_of(progress, 1 - 0.85**iteration, 1 - 0.85 ** (iteration + 1))
        squares, redundancies = trial.squares[active], trial.redundancies[active]
        steps = np.maximum(squares / redundancies, 1e-2)
        if np.abs(steps - 1).max() < _SETTLED:
            return trial
        if iteration >= _ROUGH_ITERATIONS:
            if np.abs(trial.factors / informed_at - 1).max() > 0.1:
                information, informed_at = trial.information(active, stage), trial.factors
                _require_separable(information, active)
            changes = np.linalg.solve(information, squares - redundancies)
            negatives = np.where(changes <= -1 + _SETTLED, negatives + 1, 0)
            if negatives.max() >= _NEGATIVE_STEPS:
                raise _ComponentLostError(active[np.argmax(negatives)], Outcome.NEGATIVE)
            # With few degrees of freedom the plain iteration can swing to and fro for ever.
            damping = damping / 2 if changes @ previous < -0.5 * previous @ previous else min(1.0, 1.5 * damping)
            steps, previous = np.clip(1 + damping * changes, _LEAST_STEP, 1 / _LEAST_STEP), changes
        factors = trial.factors.copy()
        factors[active] *= steps
        trial = _Trial(trial.solution, trial.groups, factors, stage)
        faded = trial.redundancies[active] < _LEAST_REDUNDANCY / 10
        if faded.any():
            raise _ComponentLostError(active[np.argmax(faded)], Outcome.NEGATIVE)
    raise ComputationError(
        tr("The variance components do not converge: {names}. Choose fewer of them.").format(
            names=listing(trial.groups[group].name for group in active)
        )
    )


def _summary(trial: _Trial, number: int, sigma: float, outcome: Outcome) -> VarianceComponent:
    model, projector = trial.solution.system.model, trial.projectors[number]
    angular = model.rows.angular[trial.groups[number].rows[model.kept]]
    count = projector.diagonal().sum()
    variance = projector.multiply(trial.solution.covariance).sum() / count
    return VarianceComponent(
        name=trial.groups[number].name,
        count=round(count),
        redundancy=float(trial.redundancies[number]),
        factor=float(trial.factors[number]),
        factor_sigma=sigma,
        variance=float(variance) if angular.all() or not angular.any() else np.nan,
        angular=bool(angular.all()),
        outcome=outcome,
    )
