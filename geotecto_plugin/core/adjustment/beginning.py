"""The first solution of a network, despite wrong approximate coordinates or a gross error."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..errors import InputError
from ..progress import Progress
from ..text import listing, significant, tr
from .determinacy import System, nearly_loose, set_aside, solvable
from .equations import linearise
from .estimation import ConvergenceError, Solution, estimate, misclosures, starting_orientations
from .findings import GROSS_RATIO
from .model import Ledger, Model
from .network import Network, Role
from .outliers import reject, rejection_of
from .preparation import Prepared, prepare
from .results import Quantity
from .settings import Datum, Outliers, Settings

_COINCIDENT = 1e-6
_GROSS_MISCLOSURE = 100.0  # standard deviations
_MOST_RECOVERIES = 10

Stages = Callable[[], Progress]
"""Gives the progress of the next stage of work."""


class Beginning(NamedTuple):
    """A network's first solution, and the record of how it was reached."""

    prepared: Prepared
    ledger: Ledger
    solution: Solution


def begin(network: Network, settings: Settings, planned: bool, stages: Stages) -> Beginning:
    """Solve from the given coordinates. If that fails or fits grossly, also try without those of the free points."""
    ledger = Ledger(list(network.notes))
    prepared = prepare(network, settings, ledger, planned, stages())
    model = prepared.model
    if _coincident(model).any():
        other = None if planned else _from_observations(network, model, settings, stages)
        if other is None or len(other.ledger.points) > len(ledger.points):
            raise _coincidence_error(model)
        return other
    system = solvable(model, ledger, stages())
    _note_misclosures(system, settings.tolerance, ledger)
    outcome = _attempt(system, stages())
    if isinstance(outcome, Solution) and not _fits_grossly(outcome):
        return Beginning(prepared, ledger, outcome)
    _refuse_mirror_image(system)
    other = _from_observations(network, model, settings, stages)
    to_beat = outcome.sum_squares / 2 if isinstance(outcome, Solution) else np.inf
    if other is not None and len(other.ledger.points) <= len(ledger.points) and other.solution.sum_squares < to_beat:
        return other
    if isinstance(outcome, ConvergenceError):
        outcome = _recovered(system, outcome, settings, ledger, stages)
    return Beginning(prepared, ledger, outcome)


def _attempt(system: System, progress: Progress) -> Solution | ConvergenceError:
    try:
        return estimate(system, system.model.covariance, system.model.start, progress)
    except ConvergenceError as error:
        return error


def _fits_grossly(solution: Solution) -> bool:
    return solution.sum_squares > GROSS_RATIO**2 * max(solution.system.degrees_of_freedom, 1)


def _coincident(model: Model) -> Booleans:
    """The sights that have no length, and so no direction to start from."""
    rows, flat = model.rows, model.space.flat(model.start)
    coincident = np.zeros(len(rows), dtype=bool)
    sights = rows.take(rows.sights)
    start, end, back = sights.points.T
    for far in (end, np.where(back < 0, end, back)):
        lines = (flat[far] - flat[start]) * sights.bearing
        lines[:, 2] += sights.heights[:, 1] - sights.heights[:, 0]
        coincident[rows.sights] |= np.linalg.norm(lines, axis=1) < _COINCIDENT
    return coincident


def _coincidence_error(model: Model) -> InputError:
    return InputError(
        tr(
            "These observations join points with equal starting coordinates: {observations}. "
            "Correct the coordinates, or leave them empty to have them computed."
        ).format(observations=listing(model.rows.names(np.flatnonzero(_coincident(model)), model.ids), 10))
    )


def _refuse_mirror_image(system: System) -> None:
    """On two fixed points the mirror image of a network fits perfectly, so it must not be offered as the cure."""
    model = system.model
    turning = model.all_rows.of(Quantity.DIRECTION, Quantity.ANGLE)
    if not turning[model.kept].any():
        return
    values = np.where(turning, -model.all_rows.values, model.all_rows.values)
    mirrored = replace(system, model=replace(model, all_rows=replace(model.all_rows, values=values)))
    as_given, reversed_ = (_starting_misclosures(each)[turning[model.kept]].mean() for each in (system, mirrored))
    if as_given > 0.1 and reversed_ < as_given / 5:
        raise InputError(
            tr(
                "The coordinates of the points {ids} are a mirror image of what the directions and angles say. "
                "Check that east and north are not swapped, and that angles run clockwise."
            ).format(ids=listing(model.named(model.observed), 5))
        )


def _from_observations(network: Network, model: Model, settings: Settings, stages: Stages) -> Beginning | None:
    """The solution from starting coordinates that the observations give, if there is any other to be had."""
    points = network.points
    if points is None or settings.datum is Datum.FREE or not model.rows.sights.any():
        return None
    doubted = (model.observed & model.given & (model.roles == Role.FREE))[: len(points)]
    if not doubted.any():
        return None
    network = replace(network, points=replace(points, coordinates=np.where(doubted, np.nan, points.coordinates)))
    ledger = Ledger(list(network.notes))
    try:
        prepared = prepare(network, settings, ledger, False, stages())
        if _coincident(prepared.model).any():
            return None
        solution = _attempt(solvable(prepared.model, ledger, stages()), stages())
    except InputError:
        return None
    if not isinstance(solution, Solution):
        return None
    gaps = np.linalg.norm(model.space.offsets(solution.coordinates, model.start) * model.given * model.adjusted, axis=1)
    ledger.warn(
        tr(
            "The approximate coordinates lead to no fitting solution, so those of the free points are computed from "
            "the observations instead. These were farthest off: {ids}. Check them for swapped or mistyped values."
        ).format(ids=listing(model.named(gaps > gaps.max() / 4)))
    )
    return Beginning(prepared, ledger, solution)


def _recovered(
    system: System, failure: ConvergenceError, settings: Settings, ledger: Ledger, stages: Stages
) -> Solution:
    """The solution without what keeps it from converging: nearly loose points, or if allowed, gross errors."""
    suspects = system.model.rows.names(_worst_misclosures(system), system.model.ids)
    for _ in range(_MOST_RECOVERIES):
        model, worst, loose = system.model, _worst_misclosures(system), nearly_loose(system, failure.points)
        if loose.any():
            reason = tr("The observations cut so badly there that they do not determine it.")
            system = solvable(set_aside(model, loose, reason, ledger), ledger, stages())
        elif len(worst) and settings.outliers is not Outliers.FLAG:
            reason = tr("It is far from the starting coordinates, and the adjustment did not converge with it.")
            system = reject(model, [rejection_of(model, worst[0], reason)], ledger, stages())
        else:
            break
        outcome = _attempt(system, stages())
        if isinstance(outcome, Solution):
            return outcome
        failure = outcome
    advice = tr("Check their coordinates, and these observations, which fit worst: {observations}.")
    raise ConvergenceError(
        f"{failure} {advice.format(observations=listing(suspects, 5))}" if suspects else str(failure)
    )


def _starting_misclosures(system: System) -> Floats:
    model, unknowns = system.model, system.normal.unknowns
    computed = linearise(model.rows, model.space.geometry(model.start))[0]
    return np.abs(misclosures(model.rows, unknowns, computed, starting_orientations(model.rows, unknowns, computed)))


def _worst_misclosures(system: System) -> Integers:
    """The rows that miss the starting coordinates grossly, the worst first."""
    sizes = _starting_misclosures(system) / np.sqrt(system.model.covariance.diagonal())
    return np.argsort(-sizes)[: int((sizes > _GROSS_MISCLOSURE).sum())]


def _note_misclosures(system: System, tolerance: float | None, ledger: Ledger) -> None:
    if tolerance is None:
        return
    model = system.model
    beyond = np.flatnonzero(
        _starting_misclosures(system) * model.rows.levers(model.space.flat(model.start)) > tolerance
    )
    if len(beyond):
        ledger.warn(
            tr(
                "These observations miss the starting coordinates by more than the tolerance of {tolerance} m: "
                "{observations}. They are kept, although GNU Gama would remove them."
            ).format(tolerance=significant(tolerance), observations=listing(model.rows.names(beyond, model.ids), 10))
        )
