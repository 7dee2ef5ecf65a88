"""What an adjustment comes to, in a few sentences."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...core.adjustment.loops import Loops
from ...core.adjustment.results import Adjustment, Outcome
from ...core.adjustment.screening import Status, explained_by_chance, false_alarms, largest
from ...core.arrays import MILLIMETRES
from ...core.text import listing, number, tr
from .observations import route_text
from .wording import Presented, heights_only

_DOUBTFUL_SCALE = 3.0


def fits_badly(adjustment: Adjustment) -> bool:
    """Whether the residuals are too large for the a priori covariances."""
    test = adjustment.global_test
    return test is not None and test.statistic > test.upper


def needs_attention(view: Presented) -> bool:
    """Whether the result should not be used before someone has looked at it."""
    adjustment = view.adjustment
    doubts = fits_badly(adjustment) or not explained_by_chance(adjustment, view.screening)
    # Estimated weights pass the global test by construction, so their size must raise the doubt instead.
    doubts |= max(_estimated_scales(adjustment), default=0.0) > _DOUBTFUL_SCALE
    return doubts or adjustment.global_test is None or bool(adjustment.points_left_out)


def _verdict(adjustment: Adjustment) -> str:
    test = adjustment.global_test
    if test is None:
        return tr("The network has no redundancy: the coordinates are computed, but nothing checks them.")
    if _estimated_scales(adjustment) and test.passed:
        text = tr("The network is adjusted with weights estimated from its own residuals (s₀ = {sigma}).")
    elif test.passed:
        text = tr("The network passes the global test (s₀ = {sigma}): its residuals agree with the stated precision.")
    elif fits_badly(adjustment):
        text = tr(
            "The network fails the global test (s₀ = {sigma}): look for a blunder, a wrong fixed point or standard "
            "deviations that are too small."
        )
    else:
        text = tr(
            "The residuals are smaller than the stated precision suggests (s₀ = {sigma}): the a priori standard "
            "deviations are too large."
        )
    return text.format(sigma=number(adjustment.sigma0, 3))


def _estimated_scales(adjustment: Adjustment) -> list[float]:
    """How many times larger than stated each group's standard deviations turn out."""
    return [math.sqrt(one.factor) for one in adjustment.components if one.outcome == Outcome.ESTIMATED]


def _components(adjustment: Adjustment) -> Iterator[str]:
    if scales := _estimated_scales(adjustment):
        text = tr("The estimated standard deviations are from {smallest} to {largest} times the a priori ones.")
        yield text.format(smallest=number(min(scales), 2), largest=number(max(scales), 2))


def _suspects(view: Presented) -> Iterator[str]:
    adjustment, screening = view.adjustment, view.screening
    failed, worst = screening.rows(Status.SUSPECT, Status.WORST), screening.rows(Status.WORST)
    if adjustment.global_test is None:
        return
    if not len(failed):
        yield tr("No observation in the result fails its own test.")
        if fits_badly(adjustment):
            worst = np.flatnonzero(largest(screening.ratios, np.isfinite(screening.ratios)))
    elif explained_by_chance(adjustment, screening):
        text = tr(
            "Observed values that fail their test: {count}. Chance can explain this, as it fails {expected} tests on "
            "average."
        )
        yield text.format(count=len(failed), expected=number(false_alarms(adjustment), 1))
    else:
        yield tr("Observed values that fail their test and are still in the result: {count}.").format(count=len(failed))
    if len(worst) == 1:
        row, table = worst[0], adjustment.residuals
        text = tr("Check first: {name}, row {row}, with a residual of {residual} {unit}.")
        residual = number(view.fine[row] * table.residuals[row], 1, sign=True)
        yield text.format(name=view.name(row), row=table.rows[row], residual=residual, unit=view.units[row])
    elif len(worst):
        text = tr("Check first these, which fit equally badly, so that no test can tell them apart: {names}.")
        yield text.format(names=listing(map(view.name, worst), 6))


def _worst_loops(view: Presented, all_loops: Iterable[Loops]) -> Iterator[str]:
    for loops in all_loops:
        if loops.failed.any():
            row = int(loops.statistics.argmax())
            text = tr("The worst loop, {route}, has a misclosure of {size} mm, {ratio} times the size expected.")
            yield text.format(
                route=route_text(view, loops.routes[row]),
                size=number(MILLIMETRES * float(np.linalg.norm(loops.misclosures[row])), 1),
                ratio=number(math.sqrt(loops.statistics[row]), 1),
            )


def size_and_precision(adjustment: Adjustment) -> Iterator[str]:
    """How large the network is, and how well its points are determined."""
    errors, ids = adjustment.precision.position_errors, adjustment.epoch.points.ids
    yield tr("Points: {points}. Observed values: {values}. Degrees of freedom: {freedom}.").format(
        points=len(ids), values=adjustment.observation_count, freedom=adjustment.degrees_of_freedom
    )
    if np.nanmax(errors, initial=0.0) > 0:
        weakest, covariances = int(np.nanargmax(errors)), adjustment.epoch.points.covariances
        if heights_only(adjustment):
            text = tr("A height's standard deviation is {mean} mm on average, and at most {largest} mm, at point {id}.")
        elif covariances is not None and (covariances[:, 2, 2] > 0).any():
            text = tr("The mean 3D position error is {mean} mm on average, and at most {largest} mm, at point {id}.")
        else:
            text = tr("The mean position error is {mean} mm on average, and at most {largest} mm, at point {id}.")
        mean, worst = MILLIMETRES * adjustment.precision.mean_position_error, MILLIMETRES * errors[weakest]
        decimals = 2 if mean < 1 else 1
        yield text.format(mean=number(mean, decimals), largest=number(worst, decimals), id=ids[weakest])


def omissions(view: Presented) -> Iterator[str]:
    """What takes no part, and what nothing checks."""
    adjustment = view.adjustment
    for text, entries, limit in (
        (tr("Points left out: {names}."), adjustment.points_left_out, 12),
        (tr("Observations rejected: {names}."), adjustment.rejected, 5),
    ):
        if entries:
            yield text.format(names=listing((entry.name for entry in entries), limit))
    if adjustment.observations_left_out:
        yield tr("Observations left out: {count}.").format(count=len(adjustment.observations_left_out))
    if adjustment.degrees_of_freedom and (unchecked := len(view.screening.rows(Status.UNCHECKED))):
        text = tr("Observed values that no others check, so that a blunder in them would go unseen: {count}.")
        yield text.format(count=unchecked)


def conclusion(view: Presented, loops: Iterable[Loops]) -> list[str]:
    """The verdict, what to check first, the precision reached, and what was left out."""
    adjustment = view.adjustment
    worst_loops = _worst_loops(view, loops) if needs_attention(view) else ()
    fit = [_verdict(adjustment), *_components(adjustment), *_suspects(view), *worst_loops]
    return [*fit, *size_and_precision(adjustment), *omissions(view)]
