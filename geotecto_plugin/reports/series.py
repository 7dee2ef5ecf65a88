"""The report of a series of epochs, with a time plot for each point."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.arrays import MILLIMETRES, Booleans, Integers, standard_deviations
from ..core.dates import date_text
from ..core.deformation.series.results import SeriesAnalysis
from ..core.deformation.vectors import lengths
from ..core.text import MISSING, listing, number, significant, tr
from .document import Block, Facts, Figure, Heading, Paragraph, Report, Table
from .movement_words import (
    blind_words,
    chance_words,
    detectable_words,
    dimension_words,
    false_alarm_words,
    millimetre_cells,
    parameter_words,
    plus_minus,
    reference_sentences,
    series_rule,
    verdict_words,
)
from .plan import Plan, plan_plot
from .time_plot import Track, time_plot

MOST_PLOTS = 200
_MOST_PLOTTED_POSITIONS = 150_000


def _gravest_first(result: SeriesAnalysis) -> Integers:
    """Points that moved or passed the limit by their displacement, then the others in their order."""
    flagged = result.moved | result.over_limit
    return np.argsort(np.where(flagged, -lengths(result.latest.values), 1.0), kind="stable")


def _named(result: SeriesAnalysis, chosen: Booleans) -> str:
    order = _gravest_first(result)
    return listing((result.velocities.points.ids[row] for row in order[chosen[order]]), 12)


def _with_dates(result: SeriesAnalysis, chosen: Booleans) -> str:
    rows = sorted(np.flatnonzero(chosen), key=lambda row: result.limit_dates[row])
    return listing((f"{result.velocities.points.ids[row]} ({date_text(result.limit_dates[row])})" for row in rows), 6)


def _movement_sentences(result: SeriesAnalysis) -> Iterator[str]:
    dates, moved, moving = result.history.dates, result.moved, result.velocity_test.significant
    facts = {"start": date_text(dates.min()), "end": date_text(dates.max()), "total": int(result.tested.sum())}
    if not moved.any():
        yield tr("From {start} to {end}, no significant movement at any tested point ({total} in all).").format(**facts)
        return
    text = tr("From {start} to {end}, significant movement at {count} of {total} tested points: {ids}.")
    yield text.format(count=int(moved.sum()), ids=_named(result, moved), **facts)
    if moving.any():
        speeds = np.where(moving, lengths(result.velocities.vectors), 0.0)
        yield tr("The fastest is point {id}, at {speed} mm a year.").format(
            id=result.velocities.points.ids[speeds.argmax()], speed=number(MILLIMETRES * speeds.max(), 2)
        )
    changing = moved & result.acceleration_test.significant
    if changing.any():
        yield tr("The velocity has changed significantly at: {ids}.").format(ids=_named(result, changing))
    yield tr("False alarms to expect by chance: at most {alarms}.").format(
        alarms=false_alarm_words(result.false_alarms)
    )


def _limit_sentences(result: SeriesAnalysis) -> Iterator[str]:
    over, moved = result.over_limit, result.moved
    earlier = np.isfinite(result.limit_dates) & ~result.forecast & ~over
    limit = significant(MILLIMETRES * result.options.test.limit, 6)
    if not over.any():
        yield tr("On its latest date, no point is over the limit of {limit} mm.").format(limit=limit)
    cases = (
        (over & moved, tr("Over the limit of {limit} mm, with the date on which that was first measured: {ids}.")),
        (over & ~moved, tr("Over the limit of {limit} mm, but not proven by the test: {ids}.")),
        (earlier, tr("Over the limit of {limit} mm on an earlier date, but no longer: {ids}.")),
        (result.forecast, tr("At their mean velocity, these points will reach the limit of {limit} mm: {ids}.")),
    )
    for chosen, text in cases:
        if chosen.any():
            yield text.format(limit=limit, ids=_with_dates(result, chosen))
    blind = ~moved & ~over & (result.detectable * np.ptp(result.spans, axis=1) > result.options.test.limit)
    if blind.any():
        yield blind_words(limit, _named(result, blind))


def _sketch(result: SeriesAnalysis) -> Iterator[Block]:
    field = result.velocities
    # Series of offsets have no places to draw.
    if 0 not in result.axes or not np.nanmax(np.abs(field.plane - np.nanmean(field.plane, axis=0))) > 0.1:
        return
    flagged = result.moved | result.over_limit
    shapes = result.ellipses(field.blocks)
    plan = Plan(field.points.ids, field.points.coordinates, flagged, field.vectors, shapes, unit=tr("mm/yr"))
    caption = tr(
        "Horizontal velocities with their {percent} % confidence ellipses. Points that moved or passed the limit are "
        "red diamonds."
    )
    yield Figure(plan_plot(plan), caption.format(percent=significant(100 * result.options.test.confidence)))


def _tables(result: SeriesAnalysis) -> Iterator[Block]:
    field, axes, order = result.velocities, list(result.axes), _gravest_first(result)
    moved, tested, counts, spans = result.moved, result.tested, result.counts, result.spans
    test, accelerations, changing = result.velocity_test, result.accelerations, result.acceleration_test.significant
    ids, distances = field.points.ids, lengths(result.latest.values)

    def velocity(row: int) -> list[str]:
        return [
            ids[row],
            *map(plus_minus, field.vectors[row, axes], standard_deviations(field.blocks[row])[axes]),
            number(test.statistic[row], 2),
            number(test.critical[row], 2),
            chance_words(test.p_value[row]),
            number(MILLIMETRES * result.detectable[row], 2),
            verdict_words(moved[row], result.over_limit[row], tested[row], result.reference[row]),
        ]

    def displacement(row: int) -> list[str]:
        limit = date_text(result.limit_dates[row])
        return [
            ids[row],
            str(counts[row]),
            *map(date_text, spans[row]),
            *millimetre_cells(result.latest.values[row, axes], sign=True),
            *millimetre_cells([distances[row]]),
            date_text(result.first_dates[row]),
            tr("{date} (forecast)").format(date=limit) if result.forecast[row] else limit,
        ]

    def acceleration(row: int) -> list[str]:
        sigmas = standard_deviations(accelerations.covariances[row])[axes]
        return [
            ids[row],
            *map(plus_minus, accelerations.values[row, axes], sigmas),
            chance_words(result.acceleration_test.p_value[row]),
            tr("yes") if changing[row] else tr("no") if result.acceleration_test.rank[row] else MISSING,
        ]

    names = [(tr("East"), tr("North"), tr("Up"))[axis] for axis in axes]
    marked = range(int((moved | result.over_limit).sum()))
    yield Heading(tr("Velocities in mm a year, with their standard deviations"))
    headers = [tr("Point"), *names, tr("Statistic"), tr("Critical value"), tr("p-value")]
    yield Table([*headers, tr("Detectable [mm/yr]"), tr("Result")], map(velocity, order), marked, len(order))
    yield Paragraph(detectable_words(result.options.test.power))
    yield Heading(tr("Displacements in mm, from the first date to the last"))
    headers = [tr("Point"), tr("Epochs"), tr("First date"), tr("Last date"), *names, tr("Length")]
    yield Table([*headers, tr("First moved"), tr("Limit passed")], map(displacement, order), marked, len(order))
    if result.acceleration_test.rank.any():
        yield Heading(tr("Accelerations in mm a year per year, with their standard deviations"))
        headers = [tr("Point"), *names, tr("p-value"), tr("Significant")]
        yield Table(headers, map(acceleration, order), set(np.flatnonzero(changing[order]).tolist()), len(order))


def _point_plot(result: SeriesAnalysis, point: int) -> str:
    history = result.history
    rows = history.rows(point)
    errors = result.confidence_factor(1) * standard_deviations(history.displacements.covariances[rows])
    track = Track(history.dates[rows], history.displacements.values[rows], errors, history.trend[rows])
    return time_plot(track, result.axes, result.options.test.limit, (720, 300) if result.robust[point] else (460, 250))


def _plots(result: SeriesAnalysis) -> Iterator[Block]:
    order, moved, tested = _gravest_first(result), result.moved, result.tested
    shown = order[:MOST_PLOTS]
    shown = shown[: max(1, int(np.searchsorted(np.cumsum(result.counts[shown]), _MOST_PLOTTED_POSITIONS)))]
    yield Heading(tr("Each point through time"))
    text = tr("Bars are {percent} % confidence intervals of the displacement, and straight lines show the velocity.")
    yield Paragraph(text.format(percent=significant(100 * result.options.test.confidence)))
    if len(shown) < len(order):
        text = tr("Points plotted: {count} of {total}, those with the largest displacements first.")
        yield Paragraph(text.format(count=len(shown), total=len(order)))
    for row in shown:
        verdict = verdict_words(moved[row], result.over_limit[row], tested[row], result.reference[row])
        caption = tr("Point {id}: {result}").format(id=result.velocities.points.ids[row], result=verdict)
        yield Figure(_point_plot(result, row), caption, small=not result.robust[row])


def _method(result: SeriesAnalysis, chain: str) -> Iterator[Block]:
    freedom = result.velocities.degrees_of_freedom
    facts = [
        (tr("Epochs"), str(result.epoch_count)),
        (tr("Points"), str(len(result.robust))),
        (tr("Dimension"), dimension_words(result.axes)),
        (tr("Removed between the epochs"), parameter_words(result.velocities.free)),
        (tr("Reference points"), listing(result.ids(result.reference), 300)),
        (tr("Degrees of freedom"), "" if freedom is None else number(freedom, 0)),
        (tr("Significance level of each point"), significant(result.alpha)),
        (tr("Confidence level"), significant(result.options.test.confidence, 6)),
    ]
    yield Heading(tr("Method"))
    yield Facts([(label, value) for label, value in facts if value])
    yield Paragraph(series_rule())
    if not result.robust.all():
        yield Paragraph(
            tr(
                "Velocities are weighted least-squares lines through the positions, and accelerations come from "
                "parabolas. A forecast continues the mean velocity from the latest displacement: it is no promise."
            )
        )
    if chain:
        yield Paragraph(chain)


def _conclusion(result: SeriesAnalysis) -> list[str]:
    """What moved, how it stands against the limit, and what it moved against."""
    return [*_movement_sentences(result), *_limit_sentences(result), *reference_sentences(result.footing)]


def series_report(result: SeriesAnalysis, chain: str = "", *, whole: bool = True) -> Report:
    """The report; its conclusion alone unless `whole`. `chain` tells how the epochs came into one map system."""
    blocks = [*_sketch(result), *_tables(result), *_plots(result), *_method(result, chain)] if whole else []
    alert = bool(result.moved.any() or result.over_limit.any())
    return Report(tr("Series of epochs"), _conclusion(result), blocks, alert)
