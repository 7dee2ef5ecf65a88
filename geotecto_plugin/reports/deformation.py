"""The report of a deformation test of two epochs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.dates import date_text
from ..core.deformation.options import Method, Reference
from ..core.deformation.results import Comparison, EpochSummary
from ..core.deformation.vectors import azimuths
from ..core.deformation.weights import GroupTest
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
    reference_sentences,
    verdict_words,
)
from .plan import Plan, plan_plot
from .plots import Level, bar_plot

_MOST_BARS = 40
_MOST_IDS = 300


def _largest_first(result: Comparison, rows: np.ndarray) -> np.ndarray:
    return rows[np.argsort(-np.nan_to_num(result.lengths[rows]), kind="stable")]


def _named(result: Comparison, chosen: np.ndarray) -> str:
    return listing(result.ids(_largest_first(result, np.flatnonzero(chosen))), 12)


def _movement_sentences(result: Comparison) -> Iterator[str]:
    moved, over, tests = result.moved, result.over_limit, result.tests
    counts = {"count": int(moved.sum()), "total": int(tests.tested.sum())}
    limit = significant(MILLIMETRES * result.options.limit, 6)
    if moved.any():
        yield tr("Significant movement at {count} of {total} tested points: {ids}.").format(
            ids=_named(result, moved), **counts
        )
        row = _largest_first(result, np.flatnonzero(moved))[0]
        yield tr("The largest is {length} mm, at point {id}.").format(
            length=number(MILLIMETRES * result.lengths[row]), id=result.points.ids[row]
        )
    else:
        yield tr("No significant movement at any tested point ({total} in all).").format(**counts)
    if (moved & over).any():
        yield tr("Over the limit of {limit} mm: {ids}.").format(limit=limit, ids=_named(result, moved & over))
    if (over & ~moved).any():
        text = tr("Over the limit of {limit} mm, but not proven by the test: {ids}.")
        yield text.format(limit=limit, ids=_named(result, over & ~moved))
    if not over.any():
        yield tr("No displacement is over the limit of {limit} mm.").format(limit=limit)
    blind = ~moved & ~over & (result.detectable > result.options.limit)
    if blind.any():
        yield blind_words(limit, _named(result, blind))
    untested = ~tests.tested & ~result.reference
    if untested.any():
        yield tr("Not tested: {ids}.").format(ids=_named(result, untested))
    if len(result.axes) < 3:
        yield tr("Only horizontal movement was tested.") if 0 in result.axes else tr("Only heights were tested.")


def _chance_sentences(result: Comparison) -> Iterator[str]:
    if result.moved.any() and result.global_test.passed:
        yield tr(
            "The network as a whole shows no significant deformation, so these may be false alarms. False alarms to "
            "expect by chance: {alarms}."
        ).format(alarms=false_alarm_words(result.false_alarms))
    elif not result.moved.any() and not result.global_test.passed:
        yield tr("The network as a whole has deformed significantly, although no single point stands out.")


def _conclusion(result: Comparison) -> list[str]:
    """What moved, how it stands against the limit, and what it moved against."""
    return [*_movement_sentences(result), *_chance_sentences(result), *reference_sentences(result.footing)]


def _point_tables(result: Comparison) -> Iterator[Block]:
    moved, over, tests, axes = result.moved, result.over_limit, result.tests, list(result.axes)
    tested, shapes, directions = tests.tested, result.ellipses, azimuths(result.displacements)
    flagged = moved | over
    order = np.concatenate([_largest_first(result, np.flatnonzero(flagged)), np.flatnonzero(~flagged)])
    horizontal = 0 in axes
    # Precise levelling needs hundredths of a millimetre.
    precise = np.nanmedian(standard_deviations(result.covariances[tested])[:, axes]) < 0.0005
    cells = partial(millimetre_cells, decimals=2 if precise else 1)

    def displacement(row: int) -> list[str]:
        return [
            result.points.ids[row],
            *cells(result.displacements[row, axes], sign=True),
            *([*cells([result.lengths[row]]), number(directions[row], 0)] if horizontal else []),
            number(tests.statistic[row], 2),
            number(tests.critical[row], 2),
            chance_words(tests.p_value[row]),
            verdict_words(moved[row], over[row], tested[row], result.reference[row]),
        ]

    def precision(row: int) -> list[str]:
        ellipse = [*cells([shapes.major[row], shapes.minor[row]]), number(shapes.azimuth[row], 0)]
        return [
            result.points.ids[row],
            *cells(standard_deviations(result.covariances[row])[axes]),
            *(ellipse if horizontal else []),
            *cells([result.detectable[row]]),
        ]

    components = [(tr("East [mm]"), tr("North [mm]"), tr("Up [mm]"))[axis] for axis in axes]
    sigmas = [(tr("σ east [mm]"), tr("σ north [mm]"), tr("σ up [mm]"))[axis] for axis in axes]
    direction = [tr("Length [mm]"), tr("Azimuth [°]")] if horizontal else []
    ellipse = [tr("Semi-major [mm]"), tr("Semi-minor [mm]"), tr("Azimuth [°]")] if horizontal else []
    verdict = [tr("Statistic"), tr("Critical value"), tr("p-value"), tr("Result")]
    marked = range(int(flagged.sum()))
    yield Heading(tr("Displacements"))
    yield Table([tr("Point"), *components, *direction, *verdict], map(displacement, order), marked, len(order))
    yield Heading(tr("Precision of the displacements"))
    yield Paragraph(detectable_words(result.options.power))
    yield Table([tr("Point"), *sigmas, *ellipse, tr("Detectable [mm]")], map(precision, order), total=len(order))


def _figures(result: Comparison) -> Iterator[Block]:
    flagged = result.moved | result.over_limit
    horizontal = 0 in result.axes
    drawn = (result.displacements, result.ellipses) if horizontal else (None, None)
    sketch = plan_plot(Plan(result.points.ids, result.points.coordinates, flagged, *drawn))
    if sketch:
        caption = tr("Points that moved or passed the limit are red diamonds.")
        if horizontal:
            caption = tr(
                "Horizontal displacements with their {percent} % confidence ellipses. Points that moved or passed the "
                "limit are red diamonds."
            ).format(percent=significant(100 * result.options.confidence))
        yield Figure(sketch, caption)
    rows = np.sort(_largest_first(result, np.flatnonzero(np.isfinite(result.lengths)))[:_MOST_BARS])
    values: Floats = MILLIMETRES * (result.lengths if horizontal else result.displacements[:, 2])[rows]
    limit = MILLIMETRES * result.options.limit
    # A limit far beyond every bar would flatten them all.
    levels = [Level(side * limit, tr("Limit")) for side in (1, -1) if np.max(side * values) > limit / 5]
    title = tr("Displacement [mm]") if horizontal else tr("Change of height [mm]")
    caption = tr("Significant displacements are red.")
    if len(rows) == _MOST_BARS:
        caption = tr("The {count} largest displacements. Significant ones are red.").format(count=_MOST_BARS)
    yield Figure(bar_plot(result.ids(rows), values, title, result.moved[rows], levels), caption)


def _network_tests(result: Comparison) -> Iterator[Block]:
    tests: list[tuple[str, GroupTest | None]] = [
        (tr("Equal variance factors"), result.scale.homogeneity),
        (tr("Congruence of all points"), result.global_test),
        (tr("Congruence of the reference points"), result.datum.test if result.datum.found else None),
    ]
    made = [(name, test) for name, test in tests if test is not None and test.rank]
    rows = [
        [
            name,
            number(test.statistic, 2),
            number(test.critical, 2),
            str(test.rank),
            chance_words(test.p_value),
            tr("passed") if test.passed else tr("failed"),
        ]
        for name, test in made
    ]
    headers = [tr("Test"), tr("Statistic"), tr("Critical value"), tr("Rank"), tr("p-value"), tr("Result")]
    yield Heading(tr("Tests of the network"))
    yield Table(headers, rows, {row for row, (_, test) in enumerate(made) if not test.passed})


def _search_words(result: Comparison) -> str:
    if result.options.method == Method.STEPWISE:
        return tr("stepwise removal of the worst point")
    if result.options.method == Method.IWST:
        return tr("iteratively weighted similarity transformation")
    if result.datum.exact:
        return tr("largest congruent group, of all subsets")
    return tr("largest congruent group, by a bounded search")


def _variance_words(result: Comparison) -> str:
    if result.degrees_of_freedom is None:
        return tr("taken as known (a priori); χ² tests in F form")
    freedom = number(result.degrees_of_freedom, 0)
    if result.scale.variance_factor is None:
        return tr("a posteriori, not pooled; degrees of freedom: {freedom}").format(freedom=freedom)
    return tr("a posteriori, pooled to {factor}; degrees of freedom: {freedom}").format(
        factor=significant(result.scale.variance_factor), freedom=freedom
    )


def _epoch_table(epochs: Sequence[EpochSummary]) -> Table:
    columns = [
        (tr("Epoch"), [epoch.name for epoch in epochs]),
        (tr("Date"), [date_text(epoch.date) for epoch in epochs]),
        (tr("Variance factor"), [significant(epoch.variance_factor) for epoch in epochs]),
        (tr("Degrees of freedom"), [number(epoch.degrees_of_freedom, 0) for epoch in epochs]),
        (tr("Datum"), [epoch.datum or MISSING for epoch in epochs]),
    ]
    stated = [(header, cells) for header, cells in columns if set(cells) != {MISSING}]
    return Table([header for header, _ in stated], list(zip(*(cells for _, cells in stated))))


def _method(result: Comparison, chain: str) -> Iterator[Block]:
    datum, options = result.datum, result.options
    facts = [
        (tr("Points in common"), str(len(result.points))),
        (tr("Only in the first epoch"), listing(result.only_first, _MOST_IDS)),
        (tr("Only in the second epoch"), listing(result.only_second, _MOST_IDS)),
        (tr("Dimension"), dimension_words(result.axes)),
        (tr("Removed between the epochs"), parameter_words(result.footing.free)),
        (tr("Search method"), _search_words(result) if datum.kind == Reference.SEARCH else ""),
        (tr("Reference points"), listing(result.ids(result.reference), _MOST_IDS)),
        (tr("Second congruent group"), listing(result.ids(datum.rival), _MOST_IDS)),
        (tr("Variance factor"), _variance_words(result)),
        (tr("Significance level of the network's tests"), significant(options.alpha)),
        (tr("Significance level of each point"), significant(result.alpha)),
        (tr("False alarms to expect if nothing has moved"), false_alarm_words(result.false_alarms)),
        (tr("Confidence level"), significant(options.confidence, 6)),
    ]
    yield Heading(tr("Method"))
    yield _epoch_table(result.epochs)
    yield Facts([(label, value) for label, value in facts if value])
    yield Paragraph(
        tr(
            "Displacements are the second epoch minus the first. A statistic is the quadratic form of the "
            "displacements over its rank and the variance factor. Above its critical value, a movement is significant."
        )
    )
    if chain:
        yield Paragraph(chain)


def deformation_report(result: Comparison, chain: str = "") -> Report:
    """The whole report. `chain` tells how the epochs were brought into one map system."""
    blocks = [*_figures(result), *_point_tables(result), *_network_tests(result), *_method(result, chain)]
    alert = bool(result.moved.any() or result.over_limit.any() or not result.global_test.passed)
    return Report(tr("Deformation test"), _conclusion(result), blocks, alert)
