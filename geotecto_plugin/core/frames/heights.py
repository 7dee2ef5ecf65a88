"""Between ellipsoidal and Bpv heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..text import tr
from .countries import Country
from .grids import Grids
from .positions import ELLIPSOIDAL, Positions
from .proj import BPV
from .projections import with_heights
from .sjtsk import SjtskProjection, height_grid, height_words, undulations


def with_known_heights(positions: Positions) -> Positions:
    """The positions, with heights of no stated kind taken as what is usual in their system."""
    if positions.heights:
        return positions
    in_sjtsk = isinstance(positions.projection, SjtskProjection)
    taken = replace(positions, heights=BPV if in_sjtsk else ELLIPSOIDAL)
    if np.isnan(positions.geographic[:, 2]).all():
        return taken
    if in_sjtsk:
        return taken.noting(tr("The heights of '{name}' are taken as Bpv.").format(name=positions.name))
    text = tr("The heights of '{name}' are taken as ellipsoidal. If they are Bpv, name their column 'bpv'.")
    return taken.noting(text.format(name=positions.name), warning=True)


def in_heights(positions: Positions, heights: str, country: Country | None, grids: Grids) -> Positions:
    """The positions with Bpv or ellipsoidal heights. Those that cannot be had are NaN, with a warning."""
    given = positions.geographic[:, 2]
    if positions.heights == heights or np.isnan(given).all():
        return replace(positions, heights=heights)
    if positions.heights not in (BPV, ELLIPSOIDAL):
        return _emptied(
            positions,
            heights,
            tr("They are in '{system}', which Geotecto cannot convert.").format(system=positions.heights),
        )
    if country is None:
        return _emptied(positions, heights, tr("Bpv is defined only in Slovakia and Czechia."))
    if grids.find(height_grid(country)) is None:
        return _emptied(positions, heights, grids.missing(height_grid(country)))
    undulation = undulations(positions.geographic, country, grids)
    geographic = with_heights(positions.geographic, given - undulation if heights == BPV else given + undulation)
    changed = replace(positions, geographic=geographic, heights=heights).after(height_words(country))
    zero = given == 0
    if zero.any():
        text = tr("These points have a height of exactly zero, which often stands for no height. Check them: {ids}.")
        changed = changed.noting(text.format(ids=positions.named(zero)), warning=True)
    lost = positions.placed & np.isfinite(given) & np.isnan(undulation)
    if lost.any():
        text = tr("These points lie outside the height grid, so their heights are left empty: {ids}.")
        return changed.noting(text.format(ids=positions.named(lost)), warning=True)
    return changed


def _emptied(positions: Positions, heights: str, reason: str) -> Positions:
    empty = replace(positions, geographic=with_heights(positions.geographic, np.nan), heights=heights)
    return empty.noting(tr("Heights are left empty. {reason}").format(reason=reason), warning=True)
