"""The pages after the map: tables, one page for each point that moved, and the method."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import MILLIMETRES
from ...core.dates import date_text
from ...core.ellipses import Ellipses
from ...core.epoch import DatumParameter
from ...core.text import listing, number, significant, tr
from ..document import Block, Facts, Figure, Heading, Paragraph, Table
from ..movement_words import (
    chance_words,
    dimension_words,
    millimetre_cells,
    parameter_words,
    series_rule,
    verdict_words,
)
from ..plan import target_plot
from ..time_plot import time_plot
from .findings import Findings
from .wording import certainty_words, direction_words, limit_text, limit_words, percent, period_fact

_PLOT_SIZE = (720, 290)
_MOST_IDS = 120


def _verdict(findings: Findings, row: int) -> str:
    tested = findings.tested[row] and np.isfinite(findings.fields["statistic"][row])
    return verdict_words(findings.moved[row], findings.over_limit[row], tested, findings.reference[row])


def _components(findings: Findings) -> list[str]:
    return [(tr("East [mm]"), tr("North [mm]"), tr("Up [mm]"))[axis] for axis in findings.axes]


def _with_sigmas(values: np.ndarray, sigmas: np.ndarray) -> list[str]:
    pairs = zip(millimetre_cells(values, sign=True), millimetre_cells(sigmas))
    return [f"{value} ± {sigma}" if sigma[0].isdigit() else value for value, sigma in pairs]


def _limit_date(findings: Findings, row: int) -> str:
    date = date_text(findings.fields["limit_date"][row])
    return tr("{date} (forecast)").format(date=date) if findings.fields["forecast"][row] == 1 else date


def _velocity_cells(findings: Findings, row: int) -> list[str]:
    names = (("v_east_mm", "sv_e_mm"), ("v_north_mm", "sv_n_mm"), ("v_up_mm", "sv_u_mm"))
    values, sigmas = np.array([[findings.fields[name][row] for name in names[axis]] for axis in findings.axes]).T
    return _with_sigmas(values / MILLIMETRES, sigmas / MILLIMETRES)


def tables(findings: Findings) -> Iterator[Block]:
    """All points, those that moved or are over the limit first."""
    fields, ids, axes = findings.fields, findings.points.ids, findings.axes
    order = np.concatenate([findings.flagged, np.setdiff1d(np.arange(len(ids)), findings.flagged)])
    marked = range(len(findings.flagged))

    def displacement(row: int) -> list[str]:
        return [
            ids[row],
            *_with_sigmas(findings.displacements[row, axes], findings.sigmas[row, axes]),
            number(fields["length_mm"][row]),
            *([] if findings.is_series else [number(fields["mdm_mm"][row]), chance_words(fields["p_value"][row])]),
            _verdict(findings, row),
        ]

    def velocity(row: int) -> list[str]:
        dates = [date_text(fields["first_date"][row]), _limit_date(findings, row)]
        return [ids[row], *_velocity_cells(findings, row), chance_words(fields["p_value"][row]), *dates]

    tests = [] if findings.is_series else [tr("Detectable [mm]"), tr("p-value")]
    headers = [tr("Point"), *_components(findings), tr("Length [mm]"), *tests, tr("Result")]
    yield Heading(tr("Displacements, with their standard deviations"))
    yield Table(headers, map(displacement, order), marked)
    if findings.is_series:
        names = [(tr("East"), tr("North"), tr("Up"))[axis] for axis in axes]
        yield Heading(tr("Velocities in mm a year, with their standard deviations"))
        headers = [tr("Point"), *names, tr("p-value"), tr("First moved"), tr("Limit passed")]
        yield Table(headers, map(velocity, order), marked)


def _point_facts(findings: Findings, row: int) -> Facts:
    fields, axes = findings.fields, findings.axes
    pairs = [
        (tr("Movement [mm]"), number(fields["length_mm"][row])),
        (tr("Which way"), direction_words(findings, row)),
        (tr("Limit of {limit} mm").format(limit=limit_text(findings)), limit_words(findings, row)),
        (tr("How sure"), certainty_words(findings, row)),
        *zip(_components(findings), _with_sigmas(findings.displacements[row, axes], findings.sigmas[row, axes])),
    ]
    if findings.is_series:
        pairs += [
            (tr("Speed [mm/yr]"), number(fields["speed_mm"][row], 2)),
            (tr("First moved"), date_text(fields["first_date"][row])),
            (tr("Limit passed"), _limit_date(findings, row)),
            *([(tr("The velocity has changed"), tr("yes"))] if fields["a_signif"][row] == 1 else []),
        ]
    return Facts(pairs)


def point_page(findings: Findings, row: int) -> Iterator[Block]:
    """One point's figures, its plot against time, and its path on the ground."""
    level, track = percent(findings.record["confidence"]), findings.track(row)
    yield Heading(tr("Point {id}: {result}").format(id=findings.points.ids[row], result=_verdict(findings, row)))
    yield _point_facts(findings, row)
    title = "" if track else tr("Epoch")
    track = track or findings.two_dates(row, np.array([1.0, 2.0]))
    yield Figure(
        time_plot(track, findings.axes, findings.limit, _PLOT_SIZE, title),
        tr("The point through time. The bars are {percent} % confidence intervals.").format(percent=level),
    )
    if np.isfinite(findings.displacements[row, :2]).all():
        every = findings.ellipses
        shape = Ellipses(every.major[[row]], every.minor[[row]], every.azimuth[[row]])
        path = np.vstack([track.displacements[:-1, :2], findings.displacements[row, :2]])
        caption = tr(
            "Seen from above, north up. Measuring errors alone keep the arrow inside the ellipse with a probability "
            "of {percent} %. The dashed circle is the limit."
        )
        yield Figure(target_plot(path, shape, findings.limit), caption.format(percent=level))


def _reference_words(findings: Findings) -> str:
    methods = {
        "largest_group": tr("the largest group of points that has kept its shape"),
        "stepwise": tr("stepwise removal of the worst point"),
        "iwst": tr("iteratively weighted similarity transformation"),
    }
    kinds = {"as_given": tr("coordinates as given"), "given_points": tr("reference points chosen by the surveyor")}
    return kinds.get(findings.record["reference"]) or methods[findings.record["method"]]


def method(findings: Findings, crs_name: str) -> Iterator[Block]:
    """The settings, the conclusion in the surveyor's terms, and every note of the computation."""
    record = findings.record
    freedom, test = record["degrees_of_freedom"], record.get("global_test")
    comparison = tr("{statistic} against the critical value {critical}")
    facts = [
        period_fact(findings),
        (tr("Epochs"), str(record.get("epoch_count", 2))),
        (tr("Coordinate system"), crs_name),
        (tr("Dimension"), dimension_words(findings.axes)),
        (tr("Reference"), _reference_words(findings)),
        (tr("Removed between the epochs"), parameter_words(frozenset(map(DatumParameter, record["free"])))),
        (tr("Reference points"), listing(np.array(findings.points.ids)[findings.reference], _MOST_IDS)),
        (tr("Second congruent group"), listing(record["second_group"], _MOST_IDS)),
        (tr("Significance level of each point"), significant(record["point_alpha"])),
        (tr("Degrees of freedom"), "" if freedom is None else number(freedom, 0)),
        (
            tr("Congruence of all points"),
            comparison.format(statistic=number(test["statistic"], 2), critical=number(test["critical"], 2))
            if test
            else "",
        ),
    ]
    yield Heading(tr("Method"))
    yield Paragraph(
        tr(
            "A displacement is the later position minus the earlier one, on the axes of the map. Each was tested "
            "against its own covariance with an F test. The limit is judged on the length of the displacement in the "
            "tested dimension, whether or not the test proves it."
        )
    )
    if findings.is_series:
        yield Paragraph(series_rule())
    yield Facts([(label, value) for label, value in facts if value])
    sections = (
        (tr("Conclusion of the computation"), [" ".join(record["conclusion"])]),
        (tr("Warnings"), [text for text, warning in record["notes"] if warning]),
        (tr("Notes"), [text for text, warning in record["notes"] if not warning]),
    )
    for title, texts in sections:
        if texts:
            yield Heading(title)
            yield from map(Paragraph, texts)
