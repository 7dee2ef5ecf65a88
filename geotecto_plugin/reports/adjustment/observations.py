"""The report's sections on observations: tests, reliability, variance components and loops."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.adjustment.loops import Loops
from ...core.adjustment.results import Outcome, Quantity
from ...core.adjustment.screening import Status
from ...core.arrays import MILLIMETRES, Integers, standard_deviations
from ...core.text import MISSING, number, significant, tr
from ..document import Block, Figure, Heading, Paragraph, Table
from ..plots import histogram
from .wording import Presented, angle_name, second_name, status_names

_MOST_LOOPS = 100
_LONGEST_ROUTE = 24


def _summary_by_kind(view: Presented) -> Table:
    table = view.adjustment.residuals
    rows = []
    for quantity in np.unique(table.quantities[~table.rejected]):
        chosen = np.flatnonzero((table.quantities == quantity) & ~table.rejected)
        residuals, sigmas = (view.fine[chosen] * values[chosen] for values in (table.residuals, table.sigmas))
        figures = (np.sqrt(np.mean(sigmas**2)), np.sqrt(np.mean(residuals**2)), np.abs(residuals).max())
        counts = (str(len(chosen)), number(table.redundancies[chosen].sum(), 1))
        rows.append((Quantity(quantity).label, *counts, view.units[chosen[0]], *(number(one, 2) for one in figures)))
    headers = [tr("Kind"), tr("Values"), tr("Redundancy"), tr("Unit"), tr("RMS σ a priori"), tr("RMS v")]
    return Table([*headers, tr("Largest |v|")], rows)


def _residual_rows(view: Presented, rows: Integers) -> Iterator[tuple[str, ...]]:
    table, statuses, names = view.adjustment.residuals, view.screening.statuses, status_names()
    for row in rows:
        fine = view.fine[row]
        yield (
            view.name(row),
            str(table.rows[row]),
            number(view.observed[row], 5 if view.angular[row] else 4),
            number(fine * table.residuals[row], 2, sign=True),
            number(fine * table.sigmas[row], 2),
            number(fine * table.detectable_biases[row], 1),
            view.units[row],
            number(table.redundancies[row], 2),
            number(table.baarda[row], 2, sign=True),
            number(table.pope[row], 2, sign=True),
            number(MILLIMETRES * table.influences[row], 1),
            names[statuses[row]] if statuses[row] != Status.OK else "",
        )


def _residual_table(view: Presented, rows: Integers, limit: int) -> Table:
    observed = tr("Observed [{unit}]").format(unit=f"m, {angle_name(view.angle_unit)}" if view.angular.any() else "m")
    headers = [tr("Observation"), tr("Row"), observed, "v", "σ", "∇", tr("Unit"), "r", "w", "τ", tr("Effect [mm]")]
    marked = set(np.flatnonzero(view.screening.statuses[rows] >= Status.SUSPECT).tolist())
    return Table([*headers, tr("Verdict")], _residual_rows(view, rows), marked, len(rows), limit)


def _symbols() -> Paragraph:
    return Paragraph(
        tr(
            "v is the residual, adjusted minus observed; σ the a priori standard deviation; r the redundancy number; "
            "w and τ the statistics of Baarda and Pope; ∇ the minimal detectable bias. The effect is how far such a "
            "bias would move one end of the observation against the other."
        )
    )


def screening_section(view: Presented) -> Iterator[Block]:
    """Residuals by kind, their histogram, and the observations that come closest to failing."""
    table = view.adjustment.residuals
    yield Heading(tr("Residuals"))
    yield _summary_by_kind(view)
    if not np.isfinite(table.baarda).any():
        return
    pope = view.adjustment.tested_by_pope
    statistics = table.pope if pope else table.baarda
    if np.isfinite(statistics).sum() >= 20:
        plot = histogram(statistics, tr("Pope's τ") if pope else tr("Baarda's w"), tr("Count"), standard_normal=True)
        yield Figure(plot, tr("Standardised residuals. Without blunders or systematic errors they follow the curve."))
    flagged = np.count_nonzero(view.screening.statuses >= Status.SUSPECT)
    yield Heading(tr("Largest test statistics"))
    yield _residual_table(view, view.screening.order[: max(flagged, 5)], 50)
    yield _symbols()


def all_observations(view: Presented) -> Iterator[Block]:
    """Every observation, and every vector as a whole."""
    yield Heading(tr("All observations"))
    yield _residual_table(view, np.arange(len(view.angular)), 600)
    vectors, table, ids = view.adjustment.vectors, view.adjustment.residuals, view.adjustment.epoch.points.ids
    if not len(vectors.members):
        return
    order = np.argsort(-np.nan_to_num(vectors.statistics), kind="stable")
    rows = (
        (
            f"{ids[table.start[vectors.members[row, 0]]]} → {ids[table.end[vectors.members[row, 0]]]}",
            *(number(MILLIMETRES * residual, 1, sign=True) for residual in vectors.local_residuals[row]),
            number(vectors.statistics[row], 2),
            number(vectors.critical[row], 2),
            significant(vectors.p_values[row], 2),
        )
        for row in order
    )
    headers = [tr("Vector"), tr("v east [mm]"), tr("v north [mm]"), tr("v up [mm]"), tr("Statistic")]
    marked = set(np.flatnonzero(vectors.suspect[order]).tolist())
    yield Heading(tr("Vectors tested as a whole"))
    yield Table([*headers, tr("Critical value"), tr("p-value")], rows, marked, len(order), 200)


def planned_observations(view: Presented) -> Iterator[Block]:
    """The reliability of each planned observation, the least controlled first."""
    table = view.adjustment.residuals
    order = np.argsort(np.round(table.redundancies, 6), kind="stable")
    rows = (
        (
            view.name(row),
            str(table.rows[row]),
            view.units[row],
            number(view.fine[row] * table.sigmas[row], 2),
            number(table.redundancies[row], 2),
            number(view.fine[row] * table.detectable_biases[row], 1),
            number(MILLIMETRES * table.influences[row], 1),
        )
        for row in order
    )
    headers = [tr("Observation"), tr("Row"), tr("Unit"), "σ", tr("Redundancy"), tr("Minimal detectable bias")]
    marked = set(np.flatnonzero(view.screening.statuses[order] == Status.UNCHECKED).tolist())
    yield Heading(tr("Reliability of the observations"))
    yield Paragraph(
        tr(
            "The least controlled come first. The effect is how far a bias that just escapes its test would move one "
            "end of the observation against the other."
        )
    )
    yield Table([*headers, tr("Effect [mm]")], rows, marked, len(order))


def components_section(view: Presented) -> Iterator[Block]:
    """The estimated variance components."""
    components = view.adjustment.components
    if not components:
        return
    outcomes = {
        Outcome.ESTIMATED: tr("estimated"),
        Outcome.NEGATIVE: tr("negative; a priori weights kept"),
        Outcome.NOT_ESTIMABLE: tr("cannot be estimated; a priori weights kept"),
    }
    rows = []
    for component in components:
        unit = second_name(view.angle_unit) if component.angular else "mm"
        variance = component.variance * float(view.angle_unit.fine_units(component.angular)) ** 2
        rows.append(
            (
                component.name,
                str(component.count),
                number(component.redundancy, 1),
                f"{number(component.factor, 3)} ± {number(component.factor_sigma, 3)}",
                MISSING if math.isnan(variance) else unit,
                number(variance, 2),
                number(math.sqrt(variance), 2),
                outcomes[component.outcome],
            )
        )
    headers = [tr("Group"), tr("Values"), tr("Redundancy"), tr("Factor"), tr("Unit"), tr("Variance"), "σ"]
    marked = {row for row, component in enumerate(components) if component.outcome != Outcome.ESTIMATED}
    yield Heading(tr("Variance components"))
    yield Table([*headers, tr("Outcome")], rows, marked)


def orientations_section(view: Presented) -> Iterator[Block]:
    """The adjusted orientation of each direction set."""
    found, ids, unit = view.adjustment.orientations, view.adjustment.epoch.points.ids, view.angle_unit
    if not len(found.stations):
        return
    rows = (
        (ids[station], name, number(value % math.tau / unit.radians, 5), number(sigma / unit.second_radians, 1))
        for station, name, value, sigma in zip(found.stations, found.sets, found.values, found.sigmas)
    )
    azimuth = tr("Azimuth of zero [{unit}]").format(unit=angle_name(unit))
    yield Heading(tr("Orientations"))
    yield Table([tr("Station"), tr("Set"), azimuth, f"σ [{second_name(unit)}]"], rows, (), len(found.stations), 200)


def route_text(view: Presented, route: tuple[int, ...]) -> str:
    """The points of a loop; the middle of a very long one is cut out."""
    names = [view.adjustment.epoch.points.ids[point] for point in route]
    if len(names) > _LONGEST_ROUTE:
        names[_LONGEST_ROUTE // 2 : -_LONGEST_ROUTE // 2] = ["…"]
    return " → ".join(names)


def loops_section(view: Presented, loops: Loops) -> Iterator[Block]:
    """The loops of vectors or of levelling, the worst first."""
    if not len(loops):
        return
    levelled = loops.misclosures.shape[1] == 1
    order = np.argsort(-loops.statistics, kind="stable")
    misclosures, sigmas = MILLIMETRES * loops.misclosures, MILLIMETRES * standard_deviations(loops.covariances)
    rows = (
        (
            route_text(view, loops.routes[row]),
            *(number(value, 1, sign=True) for value in misclosures[row]),
            *([] if levelled else [number(math.hypot(*misclosures[row]), 1)]),
            number(math.hypot(*sigmas[row]), 1),
            number(loops.statistics[row], 2),
        )
        for row in order
    )
    axes = [] if levelled else [f"{axis} [mm]" for axis in view.axis_names]
    headers = [tr("Loop"), *axes, tr("Misclosure [mm]"), tr("Expected σ [mm]"), tr("Statistic")]
    failed = int(loops.failed.sum())
    yield Heading(tr("Levelling loops") if levelled else tr("Vector loops"))
    yield Paragraph(
        tr(
            "Independent loops and lines between fixed points: {count}. Over the critical value {critical}: {failed}. "
            "The test uses the a priori covariances, without correlation between one line and another."
        ).format(count=len(loops), critical=number(loops.critical, 2), failed=failed)
    )
    yield Table(headers, rows, range(failed), len(loops), _MOST_LOOPS)
