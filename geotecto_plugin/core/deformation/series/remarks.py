"""What must be said beside the result of a series of epochs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import MILLIMETRES, Booleans
from ...dates import date_text
from ...epoch import Epoch
from ...text import Note, listing, number, tr
from ..footing import as_given_notes, reference_notes
from ..options import Reference, stated_parameters
from ..vectors import SAME_POSITION
from .results import SeriesAnalysis
from .scatter import Noise
from .stack import NOMINAL_SIGMA, Stack
from .trends import LONG_SERIES, Trends, robust_candidates


def noise_notes(axes: Sequence[int], noise: Noise, groups: list[list[int]], unstated: Booleans) -> Iterator[Note]:
    """The noise that was estimated from the scatter."""
    names = [(tr("east"), tr("north"), tr("up"))[axis] for axis in axes]
    columns = sorted(column for group in groups for column in group)
    sigmas = [
        f"{names[column]} {number(MILLIMETRES * NOMINAL_SIGMA * noise.factors[column], 2)} mm"
        for column in columns
        if unstated[column]
    ]
    factors = [f"{names[column]} {number(noise.factors[column], 2)}" for column in columns if not unstated[column]]
    freedom = number(noise.degrees_of_freedom, 0)
    if sigmas:
        text = tr(
            "Standard deviations were missing and were estimated from the scatter about each point's line, the same "
            "for all points and dates: {sigmas}. Degrees of freedom: {freedom}."
        )
        yield Note(text.format(sigmas="; ".join(sigmas), freedom=freedom), warning=True)
    if factors:
        text = tr(
            "The standard deviations were scaled to the scatter about each point's line: {factors}. "
            "Degrees of freedom: {freedom}."
        )
        yield Note(text.format(factors="; ".join(factors), freedom=freedom))


def series_notes(
    result: SeriesAnalysis, trends: Trends, given: Stack, epochs: Sequence[Epoch], estimated: bool
) -> Iterator[Note]:
    """How far the result can be trusted. `given` is the stack before any epoch was left out."""
    if result.datum.kind == Reference.AS_GIVEN:
        yield from _as_given_notes(result, given, epochs)
    else:
        options = result.options.test
        yield from reference_notes(result.footing, len(options.reference_points) or len(result.robust), options.method)
    yield from _coverage_notes(result, trends, given)
    yield from _rate_notes(result, trends)
    yield from _fit_notes(result, estimated)


def _naming(result: SeriesAnalysis, points: Booleans, text: str, warning: bool = True) -> Iterator[Note]:
    if points.any():
        yield Note(text.format(ids=listing(result.ids(points))), warning)


def _as_given_notes(result: SeriesAnalysis, stack: Stack, epochs: Sequence[Epoch]) -> Iterator[Note]:
    fixed = (stack.known & (np.diagonal(stack.blocks, axis1=1, axis2=2) == 0)).any(axis=1)
    partly_fixed = (stack.per_point(fixed) > 0) & (stack.per_point(~fixed) > 0) & stack.correlated
    free = bool(stated_parameters(epochs, result.axes))
    yield from as_given_notes(result.options.test, result.velocity_test, free, result.ids(partly_fixed))
    text = tr("These points have no variance, as fixed points have none, and are not tested: {ids}.")
    yield from _naming(result, ~result.tested, text, warning=False)
    text = tr(
        "These points are errorless, but their coordinates change: {ids}. "
        "If they are fixed points, the epochs are not in one datum."
    )
    shifts = np.abs(np.nan_to_num(result.history.displacements.values)).max(axis=1) > SAME_POSITION
    yield from _naming(result, ~result.tested & (np.bincount(result.history.point, shifts) > 0), text)


def _coverage_notes(result: SeriesAnalysis, trends: Trends, given: Stack) -> Iterator[Note]:
    tracks = trends.line.tracks
    stack = tracks.stack
    if len(stack.matrices) < len(given.matrices):
        dates = listing(dict.fromkeys(date_text(date) for date in np.setdiff1d(given.dates, stack.dates)))
        text = tr("Epochs left out because they have too few of the reference points: {dates}.")
        yield Note(text.format(dates=dates), warning=True)
    if len(stack.ids) < len(given.ids):
        text = tr("Points left out because they were not measured on two dates: {ids}.")
        yield Note(text.format(ids=listing(sorted(set(given.ids) - set(stack.ids)))), warning=True)
    if not stack.correlated:
        yield Note(tr("Correlations between points were not available: each epoch's points are taken as independent."))
    elif any(matrix is None for matrix in stack.matrices):
        yield Note(tr("Correlations between points were available for only some of the epochs."))
    if not tracks.exact and not result.robust.all():
        yield Note(tr("The series is so large that the small correlation between its epochs is neglected."))
    if not tracks.independent and result.velocities.covariance is None:
        yield Note(tr("The covariance between the velocities of different points is not kept for this series."))
    late = result.spans[:, 0] > stack.dates[stack.epoch_rows[0]].max() + 0.02 * np.ptp(stack.dates)
    text = tr("These points start later than the series. Their displacements count from their own first date: {ids}.")
    yield from _naming(result, late, text, warning=False)
    early = result.spans[:, 1] < stack.dates[stack.epoch_rows[-1]].min() - 0.02 * np.ptp(stack.dates)
    text = tr("These points are missing at the end of the series, so their present state is not known: {ids}.")
    yield from _naming(result, early, text)


def _rate_notes(result: SeriesAnalysis, trends: Trends) -> Iterator[Note]:
    text = tr(
        "These points have a robust rate, the median of one-year differences. Its uncertainty comes from the noise "
        "of the series itself, as white noise, flicker noise and a random walk: {ids}."
    )
    yield from _naming(result, trends.annual, text, warning=False)
    text = tr(
        "These series span less than two years or have few dates a year apart, so their robust rate comes from "
        "shorter differences, and the seasons can bias it: {ids}."
    )
    yield from _naming(result, result.robust & ~trends.annual, text)
    text = tr("These series have a jump. It counts in the displacement, but not in the robust rate: {ids}.")
    yield from _naming(result, trends.jumping, text)
    tried = robust_candidates(trends.line.tracks.stack, result.options.rate) & result.tested
    text = tr("These points have too few regular dates for a robust rate, and get a least-squares line: {ids}.")
    yield from _naming(result, tried & ~result.robust, text)
    text = tr(
        "Least squares takes the errors of different dates as independent. In a long series they seldom are, so "
        "these velocities are less certain than they seem: {ids}."
    )
    yield from _naming(result, (result.counts >= LONG_SERIES) & ~result.robust & result.tested, text)


def _fit_notes(result: SeriesAnalysis, estimated: bool) -> Iterator[Note]:
    checked = np.isfinite(result.steady_p_value)
    uneven = result.steady_p_value < result.options.test.alpha / max(checked.sum(), 1)
    if checked.sum() >= 3 and np.median(result.steady_p_value[checked]) < 0.05 and not estimated:
        text = tr(
            "Most points scatter about their line more than their standard deviations allow. If these are too small, "
            "too many points seem to have moved: scale them to the scatter."
        )
        yield Note(text, warning=True)
    text = tr(
        "These points do not follow a line. They move unevenly, have a gross error or are noisier than assumed, "
        "so look at their plots before using their velocity: {ids}."
    )
    yield from _naming(result, uneven, text)
    faster = np.nansum(result.accelerations.values * result.velocities.vectors, axis=1) > 0
    text = tr("These points are speeding up, so they may pass the limit before the forecast date: {ids}.")
    yield from _naming(result, result.forecast & result.acceleration_test.significant & faster, text)
