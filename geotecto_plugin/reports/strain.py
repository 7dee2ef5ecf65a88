"""The report of a strain analysis."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.arrays import Floats, Integers
from ..core.deformation.strain import MICRO, Strain
from ..core.text import number, significant, tr
from .document import Block, Facts, Figure, Heading, Paragraph, Report, Table
from .movement_words import chance_words, false_alarm_words, movement_unit, plus_minus
from .plan import Plan, plan_plot


def strain_unit(rates: bool) -> str:
    """The unit of strain, in words."""
    return tr("µstrain/yr") if rates else tr("µstrain")


def _sizes(result: Strain) -> Floats:
    return np.maximum(np.abs(result.greatest.value), np.abs(result.least.value))


def _order(result: Strain) -> Integers:
    """Deformed triangles first and slivers last, the largest strain first within each class."""
    return np.lexsort((-_sizes(result), ~result.deformed, result.sliver))


def _corners(result: Strain, row: int) -> str:
    return " – ".join(result.field.points.ids[corner] for corner in result.triangles[row])


def _conclusion(result: Strain) -> Iterator[str]:
    tested = int(np.sum(result.test.tested & ~result.sliver))
    deformed, row = int(result.deformed.sum()), int(_order(result)[0])
    if result.sliver.all():
        yield tr("Every triangle is a sliver, so the points give no reliable strain.")
        return
    if not tested:
        yield tr("The strain could not be tested, for want of standard deviations.")
    elif deformed:
        yield tr("Significant strain in {count} of {total} tested triangles.").format(count=deformed, total=tested)
    else:
        yield tr("No significant strain in any tested triangle ({total} in all).").format(total=tested)
    if (deformed or not tested) and _sizes(result)[row] > 1e-13:
        stretched = abs(result.greatest.value[row]) >= abs(result.least.value[row])
        text = (
            tr("The largest is an extension of {strain} {unit} along the azimuth {azimuth}°, in the triangle {ids}.")
            if stretched
            else tr(
                "The largest is a compression of {strain} {unit} along the azimuth {azimuth}°, in the triangle {ids}."
            )
        )
        if np.isnan(result.azimuth[row]):
            text = tr("The largest is {strain} {unit}, equal in all directions, in the triangle {ids}.")
        size = result.greatest.value[row] if np.isnan(result.azimuth[row]) else _sizes(result)[row]
        yield text.format(
            strain=number(MICRO * size, _decimals(result)),
            unit=strain_unit(result.field.rates),
            azimuth=number((result.azimuth[row] + (0 if stretched else 90)) % 180, 0),
            ids=_corners(result, row),
        )
    if deformed:
        yield tr("False alarms to expect by chance: {alarms}.").format(alarms=false_alarm_words(result.alpha * tested))
    if result.sliver.any():
        yield tr("Slivers, which do not count: {count}.").format(count=int(result.sliver.sum()))


def _decimals(result: Strain) -> int:
    """Enough for two digits of a usual standard deviation, or three of a usual strain."""
    sigmas = result.dilatation.sigma[result.dilatation.sigma > 0]
    usual = MICRO * (np.median(sigmas) if len(sigmas) else np.median(_sizes(result)) / 10)
    return int(np.clip(1 - np.floor(np.log10(max(usual, 1e-3))), 0, 4))


def _table(result: Strain) -> Table:
    order, decimals, deformed = _order(result), _decimals(result), result.deformed
    quantities = (result.greatest, result.least, result.dilatation, result.shear, result.rotation)

    def cells(row: int) -> list[str]:
        verdict = tr("no strain shown") if result.test.rank[row] else tr("not tested")
        return [
            _corners(result, row),
            *(plus_minus(each.value[row], each.sigma[row], MICRO, decimals) for each in quantities),
            plus_minus(result.azimuth[row], result.azimuth_sigma[row], 1.0, 0).lstrip("+"),
            chance_words(result.test.p_value[row]),
            tr("sliver") if result.sliver[row] else tr("deformed") if deformed[row] else verdict,
        ]

    headers = [tr("Triangle"), "ε₁", "ε₂", tr("Dilatation"), tr("Shear"), tr("Rotation"), tr("Azimuth of ε₁ [°]")]
    return Table([*headers, tr("p-value"), tr("Result")], map(cells, order), range(int(deformed.sum())), len(order))


def _sketch(result: Strain) -> Figure:
    field, corners = result.field, result.corners
    edges = np.stack([corners, np.roll(corners, 1, axis=1)], axis=2)
    plan = Plan(
        field.points.ids,
        field.points.coordinates,
        arrows=field.vectors,
        lines=edges.reshape(-1, 2, 2),
        marked_lines=edges[result.deformed].reshape(-1, 2, 2),
        unit=movement_unit(field.rates),
    )
    return Figure(plan_plot(plan), tr("The triangles, and the movement of the points. Deformed triangles are red."))


def strain_report(result: Strain, chain: str = "") -> Report:
    """The whole report. `chain` tells how the points came onto the map."""
    facts = [
        (tr("Points"), str(len(result.field.points))),
        (tr("Triangles"), str(len(result.triangles))),
        (tr("Smallest angle of a triangle that is no sliver"), f"{significant(result.sliver_angle)}°"),
        (tr("Significance level of each triangle"), significant(result.alpha)),
    ]
    method = tr(
        "Strain is uniform within each Delaunay triangle. ε₁ and ε₂ are the greatest and the least principal strain, "
        "with extension positive. Dilatation is ε₁ + ε₂, and shear is ε₁ − ε₂. Rotation is anticlockwise, in "
        "microradians; it depends on the datum and is no part of the test. One µstrain is 1 mm in 1 km."
    )
    blocks: list[Block] = [
        _sketch(result),
        Heading(tr("Strain in {unit}, with standard deviations").format(unit=strain_unit(result.field.rates))),
        _table(result),
        Heading(tr("Method")),
        Facts(facts),
        *(Paragraph(text) for text in (method, chain) if text),
    ]
    return Report(tr("Strain"), list(_conclusion(result)), blocks, bool(result.deformed.any()))
