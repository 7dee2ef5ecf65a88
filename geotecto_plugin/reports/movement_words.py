"""Words that the reports of movement, strain and slip have in common."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ..core.arrays import MILLIMETRES
from ..core.deformation.footing import Footing
from ..core.deformation.options import SHIFTS, TILTS, Reference
from ..core.epoch import DatumParameter
from ..core.text import listing, number, significant, tr


def movement_unit(rates: bool) -> str:
    """The unit of a displacement or a velocity."""
    return tr("mm/yr") if rates else tr("mm")


def plus_minus(value: float, sigma: float, factor: float = MILLIMETRES, decimals: int = 2) -> str:
    """A value with its standard deviation, both multiplied by `factor`."""
    text = number(factor * value, decimals, sign=True)
    return text if np.isnan(value) or np.isnan(sigma) else f"{text} ± {number(factor * sigma, decimals)}"


def dimension_words(axes: Sequence[int]) -> str:
    """The tested dimension."""
    return {1: tr("vertical (1D)"), 2: tr("horizontal (2D)"), 3: tr("horizontal and vertical (3D)")}[len(axes)]


def parameter_words(parameters: frozenset[DatumParameter]) -> str:
    """The datum parameters that were removed; empty if none."""
    names = (
        (SHIFTS, tr("shift")),
        ({DatumParameter.ROTATION}, tr("rotation about the vertical")),
        (TILTS, tr("tilt")),
        ({DatumParameter.SCALE, DatumParameter.PLANE_SCALE}, tr("scale")),
    )
    return listing(name for group, name in names if parameters & group)


def millimetre_cells(values: Iterable[float], sign: bool = False, decimals: int = 1) -> list[str]:
    """Metres as table cells in mm."""
    return [number(MILLIMETRES * value, decimals, sign=sign) for value in values]


def verdict_words(moved: bool, over: bool, tested: bool, reference: bool) -> str:
    """The result for one point."""
    if over:
        return tr("moved, over the limit") if moved else tr("over the limit, not proven")
    if moved:
        return tr("moved, reference point") if reference else tr("moved")
    if reference:
        return tr("reference point")
    return tr("stable") if tested else tr("not tested")


def chance_words(value: float) -> str:
    """A p-value."""
    return "< " + number(0.001, 3) if value < 0.001 else number(value, 3)


def false_alarm_words(expected: float) -> str:
    """An expected number of false alarms."""
    return significant(expected, 2) if expected < 10 else number(expected, 0)


def reference_sentences(footing: Footing) -> Iterator[str]:
    """What the displacements refer to, and what casts doubt on it."""
    if footing.kind == Reference.AS_GIVEN:
        reference = tr("The coordinates were compared as given.")
    elif footing.kind == Reference.GIVEN_POINTS:
        reference = tr("Displacements refer to the reference points: {ids}.")
    elif footing.found:
        reference = tr("Displacements refer to the stable points that the search found: {ids}.")
    else:
        reference = tr("No stable group of points was found, so the displacements have no firm reference.")
    yield reference.format(ids=listing(footing.ids, 12))
    if footing.restless:
        yield tr("These points have not kept their shape, so the displacements are distorted.")
    elif footing.doubtful:
        text = tr("These points fit that group but fail their own test, which may be a false alarm: {ids}.")
        yield text.format(ids=listing(footing.doubtful, 12))
    if footing.rival:
        yield tr("Another group could equally be the stable one: {ids}.").format(ids=listing(footing.rival, 12))


def detectable_words(power: float) -> str:
    """What "stable" rules out."""
    return tr(
        "'Stable' means that no movement was shown. The detectable movement is the smallest that the test finds "
        "with a probability of {power} %, in the least favourable direction."
    ).format(power=significant(100 * power))


def blind_words(limit: str, ids: str) -> str:
    """The caution for stable points whose detectable movement is over the limit."""
    text = tr("The survey is not precise enough to be sure of detecting a movement of {limit} mm at: {ids}.")
    return text.format(limit=limit, ids=ids)


def series_rule() -> str:
    """When a point of a series counts as moved."""
    return tr(
        "A point has moved if its velocity is significant, or its displacement from its first date is on any later "
        "date. All dates of a point are tested together (Šidák): at the significance level if the velocity is "
        "significant or robust, and otherwise at a tenth of it."
    )
