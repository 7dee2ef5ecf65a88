"""The report of a fault test."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.arrays import MILLIMETRES
from ..core.deformation.faults.sides import as_plane
from ..core.deformation.faults.slip import FaultMotion, Slip
from ..core.deformation.strain import MICRO
from ..core.ellipses import confidence_factor
from ..core.text import listing, number, significant, tr
from .document import Block, Facts, Figure, Heading, Paragraph, Report, Table
from .movement_words import chance_words, movement_unit, plus_minus
from .plan import Plan, plan_plot


def _components(slip: Slip) -> Iterator[tuple[str, float, float, float]]:
    """The sense, the size, the standard deviation and the p-value of each component that is determined."""
    senses = [(tr("left-lateral"), tr("right-lateral")), (tr("opening"), tr("closing")), (tr("up"), tr("down"))]
    values, sigmas, chances = slip.mean.values[0].copy(), slip.mean.sigmas[0].copy(), slip.mean.p_values[0].copy()
    if np.isnan(slip.strike):
        senses[:2] = [(tr("east"), tr("west")), (tr("north"), tr("south"))]
        values[:2], sigmas[:2], chances[:2] = slip.fit.motion[:2], np.sqrt(slip.fit.covariance.diagonal()[:2]), np.nan
    for (positive, negative), value, sigma, chance in zip(senses, values, sigmas, chances):
        if np.isfinite(value):
            yield positive if value >= 0 else negative, abs(value), sigma, chance


def slip_words(slip: Slip, rates: bool) -> str:
    """The slip of a block in a few words, such as "left-lateral 4.10 ± 0.30 mm; up 1.20 ± 0.50 mm"."""
    return "; ".join(
        f"{sense} {plus_minus(size, sigma).lstrip('+')} {movement_unit(rates)}"
        for sense, size, sigma, _ in _components(slip)
    )


def _sentences(slip: Slip, result: FaultMotion) -> Iterator[str]:
    rates = result.field.rates
    names = {"block": slip.boundary.block, "against": slip.boundary.against, "slip": slip_words(slip, rates)}
    if not names["slip"]:
        yield tr("The points do not determine the motion of the side '{block}' against '{against}'.").format(**names)
    elif not slip.test.rank[0]:
        yield tr("The motion of the side '{block}' against '{against}' could not be tested: {slip}.").format(**names)
    elif slip.test.significant[0]:
        yield tr("The side '{block}' moves significantly against '{against}': {slip}.").format(**names)
    else:
        factor = confidence_factor(1 - result.alpha, 1, slip.fit.degrees_of_freedom)
        bound = np.nanmax([size + factor * sigma for _, size, sigma, _ in _components(slip)])
        yield tr("No significant slip of the side '{block}' against '{against}'.").format(**names)
        yield tr("A slip of up to {bound} {unit} in a tested direction could have gone unnoticed.").format(
            bound=number(MILLIMETRES * bound, 2), unit=movement_unit(rates)
        )
    if np.isnan(slip.fit.motion[0]) and np.isfinite(slip.fit.motion[2]):
        yield tr("Only the vertical slip is determined.")
    if slip.fit.turn:
        yield tr("The two sides turn against each other.")
    if not slip.rigid:
        yield tr("The sides do not move as rigid blocks, so this result may mislead: see the notes.")


def _section(slip: Slip, result: FaultMotion) -> Iterator[Block]:
    boundary, fit, ids = slip.boundary, slip.fit, np.array(result.field.points.ids, dtype=object)
    unit = movement_unit(result.field.rates)
    names = (tr("Along the fault (left-lateral +)"), tr("Across the fault (opening +)"), tr("Vertical (up +)"))
    rows = [
        [name, plus_minus(value, sigma), chance_words(chance)]
        for name, value, sigma, chance in zip(names, slip.mean.values[0], slip.mean.sigmas[0], slip.mean.p_values[0])
    ]
    sigmas = np.sqrt(fit.covariance.diagonal())
    rows += [
        [name, plus_minus(fit.motion[axis], sigmas[axis]), ""] for axis, name in enumerate((tr("East"), tr("North")))
    ]
    facts = [
        (tr("Statistic"), number(slip.test.statistic[0], 2)),
        (tr("Critical value"), number(slip.test.critical[0], 2)),
        (tr("p-value"), chance_words(slip.test.p_value[0])),
        (tr("p-value of the test that both sides are rigid"), chance_words(fit.rigid_p_value)),
        (tr("Mean strike [°]"), number(slip.strike, 1)),
        (tr("Place on the fault (east, north)"), f"{number(slip.pivot.real, 0)}; {number(slip.pivot.imag, 0)}"),
        (tr("Points of '{name}'").format(name=boundary.block), listing(ids[boundary.inside], 100)),
        (tr("Points of '{name}'").format(name=boundary.against), listing(ids[boundary.outside], 100)),
    ]
    if fit.turn:
        label = tr("Anticlockwise rotation [µrad/yr]") if result.field.rates else tr("Anticlockwise rotation [µrad]")
        facts.insert(4, (label, plus_minus(fit.motion[3], sigmas[3], MICRO, 3)))
    yield Heading(tr("'{block}' against '{against}'").format(block=boundary.block, against=boundary.against))
    marked = set(np.flatnonzero(slip.mean.p_values[0] < result.alpha).tolist())
    yield Table([tr("Component"), tr("Slip [{unit}]").format(unit=unit), tr("p-value")], rows, marked)
    yield Facts(facts)


def _sketch(result: FaultMotion) -> Figure:
    field, first = result.field, result.slips[0].boundary
    pieces = as_plane(np.concatenate([slip.boundary.pieces for slip in result.slips]))
    unit = movement_unit(field.rates)
    plan = Plan(field.points.ids, field.points.coordinates, first.inside, field.vectors, marked_lines=pieces, unit=unit)
    caption = tr("The fault and the movement of the points. Those of the side '{block}' are red diamonds.")
    return Figure(plan_plot(plan), caption.format(block=first.block))


def fault_report(result: FaultMotion, chain: str = "") -> Report:
    """The whole report. `chain` tells how the points came onto the map."""
    slips = sorted(result.slips, key=lambda slip: not slip.moved)
    method = tr(
        "The slip is the shift of one side against the other, fitted by least squares together with a shift and a "
        "rotation of the whole network, so it does not depend on the datum. A tilt of the network and a rotation of "
        "one side against the other join the fit only where they are clearly significant. Values are given with "
        "their standard deviations, and tested at the significance level {alpha}."
    ).format(alpha=significant(result.alpha))
    blocks: list[Block] = [
        _sketch(result),
        *(block for slip in slips for block in _section(slip, result)),
        Heading(tr("Method")),
        *(Paragraph(text) for text in (method, chain) if text),
    ]
    conclusion = [sentence for slip in slips for sentence in _sentences(slip, result)]
    return Report(tr("Fault test"), conclusion, blocks, any(slip.moved or not slip.rigid for slip in slips))
