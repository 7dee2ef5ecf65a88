"""The first page: what moved, by how much, which way, against which limit, and how sure that is."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.dates import date_text
from ...core.deformation.series.results import DATES_SHARE
from ...core.text import listing, number, significant, tr
from ..document import Block, Figure, Heading, Paragraph, Table
from ..movement_words import blind_words
from ..plots import Level, bar_plot
from .findings import Findings
from .wording import certainty_words, direction_words, limit_text, limit_words, percent

_MOST_ROWS = 10
_MOST_IDS = 8
_MOST_BARS = 15


def headline(findings: Findings) -> list[str]:
    """The answer in a few sentences, the main one first."""
    moved, over, limit = findings.moved, findings.over_limit, limit_text(findings)
    counts = {"count": int(moved.sum()), "total": int(findings.tested.sum())}
    if moved.any():
        sentences = [tr("Movement was found at {count} of {total} points.").format(**counts)]
    else:
        sentences = [tr("No movement was found. Points tested: {total}.").format(**counts)]
    if over.any():
        text = tr("Points over the limit of {limit} mm: {count} ({ids}).")
        sentences.append(text.format(limit=limit, count=int(over.sum()), ids=listing(findings.ids(over), _MOST_IDS)))
    else:
        sentences.append(tr("No displacement is over the limit of {limit} mm.").format(limit=limit))
    if moved.any():
        row = findings.points.index[findings.ids(moved)[0]]
        sentences.append(
            tr("The largest movement is {length} mm at point {id}; its direction is {direction}.").format(
                length=number(findings.fields["length_mm"][row]),
                id=findings.points.ids[row],
                direction=direction_words(findings, row),
            )
        )
    return [*sentences, *_forecast(findings), *_doubts(findings)]


def _forecast(findings: Findings) -> Iterator[str]:
    if findings.is_series and (findings.fields["forecast"] == 1).any():
        row = np.where(findings.fields["forecast"] == 1, findings.fields["limit_date"], np.inf).argmin()
        yield tr("At its mean speed, point {id} will be the next to reach the limit, around {date}.").format(
            id=findings.points.ids[row], date=date_text(findings.fields["limit_date"][row])
        )


def _doubts(findings: Findings) -> Iterator[str]:
    """What would make the answer wrong belongs beside it."""
    record = findings.record
    if record["reference"] != "as_given" and not findings.reference.any():
        yield tr("Caution: no group of points stayed still, so the movements have no firm reference.")
    elif record["moving_reference"]:
        yield tr("Caution: the reference points have moved against each other, which distorts the other movements.")
    whole = record.get("global_test")
    if whole and whole["statistic"] > whole["critical"] and not findings.moved.any():
        yield tr("The network as a whole has deformed significantly, although no single point stands out.")
    if record["second_group"]:
        yield tr("Caution: the measurements cannot tell which of two groups of points stayed still.")


def _moved_points(findings: Findings) -> Iterator[Block]:
    def cells(row: int) -> list[str]:
        return [
            findings.points.ids[row],
            number(findings.fields["length_mm"][row]),
            *([number(findings.fields["speed_mm"][row])] if findings.is_series else []),
            direction_words(findings, row),
            limit_words(findings, row),
            certainty_words(findings, row),
        ]

    rows = findings.flagged[:_MOST_ROWS]
    speed = [tr("Speed [mm/yr]")] if findings.is_series else []
    limit = tr("Limit of {limit} mm").format(limit=limit_text(findings))
    headers = [tr("Point"), tr("Movement [mm]"), *speed, tr("Which way"), limit, tr("How sure")]
    yield Heading(tr("What moved"))
    yield Table(headers, [cells(row) for row in rows], set(np.flatnonzero(findings.over_limit[rows]).tolist()))
    if len(findings.flagged) > len(rows):
        text = tr("These are the {shown} largest of {total}. The table after the map lists all points.")
        yield Paragraph(text.format(shown=len(rows), total=len(findings.flagged)))


def _certainty(findings: Findings) -> Iterator[str]:
    alpha, tested = findings.record["point_alpha"], findings.tested
    # A series tests each point twice: its velocity, and its displacements.
    chance = min(1.0, (1 + DATES_SHARE) * alpha) if findings.is_series else alpha
    yield tr(
        "Every measurement has small errors, so a point counts as moved only if they can hardly explain its change. "
        "A point that stood still has a chance of at most {percent} % of being called moved, which makes {alarms} "
        "false alarms on average among these points. 'Very probable' means that measuring errors would cause "
        "such a change less than once in a thousand times."
    ).format(percent=percent(chance), alarms=significant(chance * tested.sum(), 2))
    fields = findings.fields
    # In a series it is the way that the smallest detectable velocity covers from the point's first date to its last.
    detectable = (
        fields["mdv_mm"] * (fields["date_to"] - fields["date_from"]) if findings.is_series else fields["mdm_mm"]
    )
    if (detectable > 0).any():
        sentence = tr(
            "A small movement may go unnoticed. At a typical point these measurements would detect "
            "{typical} mm, and at the weakest {weakest} mm, with a probability of {power} %."
        )
        if findings.is_series:
            sentence += " " + tr("That holds for a steady movement over the whole period.")
        yield sentence.format(
            typical=number(float(np.median(detectable[detectable > 0]))),
            weakest=number(float(np.nanmax(detectable))),
            power=percent(findings.record["power"]),
        )
        blind = (detectable > findings.record["limit_mm"]) & ~findings.moved & ~findings.over_limit
        if blind.any():
            yield blind_words(limit_text(findings), listing(findings.ids(blind), _MOST_IDS))


def _scope(findings: Findings) -> Iterator[str]:
    if findings.reference.any():
        text = tr("Movements are measured against the reference points, which are taken to stand still: {ids}.")
        yield text.format(ids=listing(np.array(findings.points.ids)[findings.reference], _MOST_IDS))
        if (findings.moved & findings.reference).any() and not findings.record["moving_reference"]:
            text = tr("These points fit that group but fail their own test, which may be a false alarm: {ids}.")
            yield text.format(ids=listing(findings.ids(findings.moved & findings.reference), _MOST_IDS))
    elif findings.record["reference"] == "as_given":
        yield tr(
            "The coordinates were compared as given, so the points that the surveys started from must stand still."
        )
    if len(findings.axes) < 3:
        yield tr("Only horizontal movement was tested.") if 0 in findings.axes else tr("Only heights were tested.")
    if not findings.tested.all():
        yield tr("Not tested: {ids}.").format(ids=listing(findings.ids(~findings.tested), _MOST_IDS))
    missed = [*findings.record.get("only_first", ()), *findings.record.get("only_second", ())]
    if missed:
        yield tr("Measured only once, and so not compared: {ids}.").format(ids=listing(missed, _MOST_IDS))
    if any(warning for _, warning in findings.record["notes"]):
        yield tr("The computation gave warnings. They are listed at the end of this report.")


def overview(findings: Findings) -> Figure:
    """The largest movements against the limit."""
    names = findings.ids(np.isfinite(findings.fields["length_mm"]))[:_MOST_BARS]
    rows = [findings.points.index[name] for name in names]
    limit = [Level(findings.record["limit_mm"], tr("Limit"))]
    bars = bar_plot(names, findings.fields["length_mm"][rows], tr("Movement [mm]"), findings.moved[rows], limit, 170)
    return Figure(bars, tr("The largest movements. The red ones are more than measuring errors can explain."))


def summary(findings: Findings) -> Iterator[Block]:
    """The first page below its headline."""
    if len(findings.flagged):
        yield from _moved_points(findings)
    yield Heading(tr("How sure this is"))
    yield from map(Paragraph, _certainty(findings))
    yield Paragraph(" ".join(_scope(findings)))
