"""What the user must be told about a result."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..text import listing, number, tr
from .estimation import Solution
from .model import Ledger
from .results import Adjustment, LeftOut, Outcome
from .screening import Status, explained_by_chance, screen
from .settings import SigmaScale
from .statistics import UNCONTROLLED, Reliability, is_errorless

_WEAK = 0.05
"""A relative standard deviation above this share of a sight's length is beyond what linearised equations describe."""
_ROUGH = 10.0  # m
_CONTROL_LEFT = 0.05
GROSS_RATIO = 20.0
"""An s₀ beyond which the model itself is in doubt."""


def note_findings(
    result: Adjustment, solution: Solution, reliability: Reliability, ledger: Ledger, planned: bool
) -> None:
    """Add notes on what was left out, on the fit and on weak points."""
    for reason, names in _by_reason(ledger.points).items():
        ledger.warn(tr("Points left out: {ids}. {reason}").format(ids=listing(names), reason=reason))
    unobserved = result.points_left_out[len(ledger.points) :]
    if unobserved:
        ledger.warn(
            tr("These points have no usable observation and are not in the result: {ids}.").format(
                ids=listing(item.name for item in unobserved)
            )
        )
    for reason, names in _by_reason(ledger.observations).items():
        ledger.warn(tr("Observations left out: {names}. {reason}").format(names=listing(names, 10), reason=reason))
    _note_rejections(result, solution, reliability, ledger)
    _note_components(result, ledger)
    _note_weak_points(result, solution, ledger)
    if not planned:
        _note_far_shifts(result, ledger)
        _note_fit(result, solution, ledger)
        _note_suspects(result, solution, ledger)


def _by_reason(items: list[LeftOut]) -> dict[str, list[str]]:
    names: dict[str, list[str]] = {}
    for item in items:
        names.setdefault(item.reason, []).append(item.name)
    return names


def _note_rejections(result: Adjustment, solution: Solution, reliability: Reliability, ledger: Ledger) -> None:
    model = solution.system.model
    names = [item.name for item in result.rejected]
    if names:
        ledger.warn(tr("Observations rejected as outliers: {names}.").format(names=listing(names, 10)))
    if not names or ledger.first_shares is None:
        return
    # Observations in series fail alike. The rejection of one shows in the others as the loss of their control.
    before = ledger.first_shares[model.kept]
    exposed = np.flatnonzero((reliability.shares < _CONTROL_LEFT * before) & (before > UNCONTROLLED))
    if len(exposed):
        ledger.warn(
            tr(
                "No test can tell these observations from a rejected one, and nothing checks them now: {observations}. "
                "The error may lie in them instead, so measure their points again."
            ).format(observations=listing(model.rows.names(exposed, model.ids), 10))
        )


def _note_components(result: Adjustment, ledger: Ledger) -> None:
    texts = {
        Outcome.NEGATIVE: tr(
            "These variance components turn negative, so their a priori weights are kept: {names}. Their observations "
            "are too few, or far more precise than the rest can check."
        ),
        Outcome.NOT_ESTIMABLE: tr(
            "These variance components cannot be estimated from the residuals, so their a priori weights are kept: "
            "{names}."
        ),
    }
    for outcome, text in texts.items():
        names = [component.name for component in result.components if component.outcome is outcome]
        if names:
            ledger.warn(text.format(names=listing(names)))


def _note_fit(result: Adjustment, solution: Solution, ledger: Ledger) -> None:
    test, settings = result.global_test, result.settings
    a_posteriori = settings.sigma_scale is SigmaScale.A_POSTERIORI
    if test is None:
        if a_posteriori and settings.zero_sigmas_without_redundancy:
            text = tr(
                "No observation is redundant, so nothing is checked. As in GNU Gama, the a posteriori standard "
                "deviations are then zero, which says nothing of the precision. Use the a priori ones."
            )
        else:
            text = tr("No observation is redundant, so nothing is checked, and the standard deviations are a priori.")
        ledger.warn(text)
    elif a_posteriori and is_errorless(solution):
        ledger.warn(
            tr(
                "The observations fit without error, so the a posteriori standard deviations are zero. "
                "Use the a priori ones."
            )
        )
    elif test.statistic > GROSS_RATIO**2:
        ledger.warn(
            tr(
                "The residuals are {ratio} times the size expected, so the result cannot be trusted. Look for a gross "
                "error, a wrong unit, a wrong point id, or wrong fixed or starting coordinates."
            ).format(ratio=number(result.sigma0, 0))
        )
    elif test.statistic > test.upper:
        ledger.warn(tr("The residuals are {ratio} times the size expected.").format(ratio=number(result.sigma0, 2)))


def _note_suspects(result: Adjustment, solution: Solution, ledger: Ledger) -> None:
    """A large network always has a few failures, so only those beyond chance get a warning."""
    screening, model = screen(result), solution.system.model
    if explained_by_chance(result, screening):
        return
    order = screening.order[np.isin(screening.order, screening.rows(Status.SUSPECT, Status.WORST))]
    kept_rows = np.cumsum(~result.residuals.rejected) - 1
    text = tr("These observations fail their test and were kept, the worst first: {observations}.")
    ledger.warn(text.format(observations=listing(model.rows.names(kept_rows[order], model.ids), 10)))


def _pair_lengths(result: Adjustment) -> Floats:
    coordinates, pairs = result.epoch.points.coordinates, result.pairs
    return np.asarray(np.sqrt(np.nansum((coordinates[pairs.end] - coordinates[pairs.start]) ** 2, axis=1)))


def _note_far_shifts(result: Adjustment, ledger: Ledger) -> None:
    """A wrong unit or id on a point that hangs on one observation shows nowhere else."""
    if not len(result.pairs.start):
        return
    limit = max(_ROUGH, float(np.median(_pair_lengths(result))) / 4)
    far = np.flatnonzero(np.hypot(result.shifts[:, 0], result.shifts[:, 1]) > limit)
    if len(far):
        ledger.warn(
            tr(
                "These points end up more than {limit} m from their given coordinates: {ids}. "
                "Unless those were that rough, check the ids and the units."
            ).format(limit=number(limit, 0), ids=listing(result.epoch.points.ids[point] for point in far))
        )


def _note_weak_points(result: Adjustment, solution: Solution, ledger: Ledger) -> None:
    if not solution.system.model.rows.sights.any():
        return
    pairs, points, precision = result.pairs, result.epoch.points, result.precision
    sigmas = np.sqrt(np.nansum(np.abs(np.diagonal(pairs.covariances, axis1=1, axis2=2)), axis=1))
    scale = result.sigma0 if result.epoch.a_posteriori and result.sigma0 else 1.0
    weak = (sigmas > scale * _WEAK * np.maximum(_pair_lengths(result), _ROUGH)) & ~np.isnan(pairs.covariances[:, 0, 0])
    start, end = pairs.start[weak], pairs.end[weak]
    worse = np.unique(np.where(precision.position_errors[start] > precision.position_errors[end], start, end))
    if len(worse):
        ledger.warn(
            tr("These points are barely determined, and their coordinates should not be used: {ids}.").format(
                ids=listing(points.ids[point] for point in worse)
            )
        )
