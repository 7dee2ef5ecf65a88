"""Words that the reports of movement, strain and slip have in common."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import MILLIMETRES
from ..core.deformation.options import Reference
from ..core.text import listing, number, tr


def movement_unit(rates: bool) -> str:
    """The unit of a displacement or a velocity."""
    return tr("mm/yr") if rates else tr("mm")


def plus_minus(value: float, sigma: float, factor: float = MILLIMETRES, decimals: int = 2) -> str:
    """A value with its standard deviation, both multiplied by `factor`."""
    text = number(factor * value, decimals, sign=True)
    return text if np.isnan(value) or np.isnan(sigma) else f"{text} ± {number(factor * sigma, decimals)}"


def reference_sentence(kind: Reference, found: bool, ids: Sequence[str]) -> str:
    """What displacements refer to. `found` is False if a search found no stable group."""
    if kind == Reference.AS_GIVEN:
        return tr("The coordinates were compared as given.")
    if kind == Reference.GIVEN_POINTS:
        return tr("Displacements refer to the reference points: {ids}.").format(ids=listing(ids, 12))
    if found:
        return tr("Displacements refer to the stable points that the search found: {ids}.").format(ids=listing(ids, 12))
    return tr("No stable group of points was found, so the displacements have no firm reference.")
