"""Several epochs in one height system, or else without heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..epoch import Epoch
from ..points import Axes, CoordinateSystem, Points
from ..text import Note, listing, number, tr
from .countries import main_country
from .grids import Grids
from .heights import in_heights
from .positions import ELLIPSOIDAL, has_geocentric, name_of, read_positions, rough_positions
from .proj import BPV
from .projections import with_heights

SAME_SYSTEM = 10.0
"""Metres within which most points of two epochs must agree for an unnamed system to pass as a named one."""


@dataclass(frozen=True, eq=False)
class Reconciled:
    """Epochs after a step towards a common system, with the words and notes of that step."""

    epochs: Sequence[Epoch]
    steps: Sequence[str] = ()
    notes: Sequence[Note] = ()


def typical_difference(first: Points, second: Points, axes: slice) -> float:
    """The median distance along these axes between points of the same id; NaN if there are none."""
    shared = [point for point in first.ids if point in second.index]
    one, other = (points.coordinates[[points.index[point] for point in shared], axes] for points in (first, second))
    distances = np.linalg.norm(one - other, axis=1)
    return float(np.nanmedian(distances)) if np.isfinite(distances).any() else np.nan


def common_heights(epochs: Sequence[Epoch], grids: Grids) -> Reconciled:
    """Plane epochs with Bpv heights if any has them and all can be given them, or else with ellipsoidal ones."""
    kinds = dict.fromkeys(filter(None, map(_kind, epochs)))
    if len(kinds) < 2:
        return _with_unnamed_checked(Reconciled(epochs))
    for kind in (BPV, ELLIPSOIDAL):
        converted = _all_in(epochs, kind, grids)
        if converted is not None:
            return _with_unnamed_checked(converted)
    text = tr(
        "The epochs are in different height systems, so heights are left out: {systems}. "
        "Between Bpv and ellipsoidal heights, 'Install grids' makes the comparison possible."
    )
    return _without_heights(epochs, text.format(systems=listing(kinds)))


def _kind(epoch: Epoch) -> str | None:
    """The height system; None if there are no heights."""
    return epoch.points.system.heights if np.isfinite(epoch.points.coordinates[:, 2]).any() else None


def _with_heights(epoch: Epoch, heights: Floats | float, kind: str) -> Epoch:
    coordinates, system = with_heights(epoch.points.coordinates, heights), replace(epoch.points.system, heights=kind)
    return replace(epoch, points=replace(epoch.points, coordinates=coordinates, system=system))


def _without_heights(epochs: Sequence[Epoch], reason: str) -> Reconciled:
    return Reconciled([_with_heights(epoch, np.nan, "") for epoch in epochs], notes=[Note(reason, warning=True)])


def _all_in(epochs: Sequence[Epoch], kind: str, grids: Grids) -> Reconciled | None:
    """None if any height would be lost."""
    converted: list[Epoch] = []
    steps: list[str] = []
    for epoch in epochs:
        if _kind(epoch) not in (None, "", kind):
            positions = read_positions([epoch if has_geocentric(epoch) else _roughly_geographic(epoch.points)], grids)
            positions = in_heights(positions, kind, main_country(positions.geographic), grids)
            heights = positions.geographic[:, 2]
            if (np.isnan(heights) & np.isfinite(epoch.points.coordinates[:, 2])).any():
                return None
            epoch = _with_heights(epoch, heights, kind)
            steps += positions.chain
        converted.append(epoch)
    return Reconciled(converted, steps)


def _roughly_geographic(points: Points) -> Epoch:
    """The quasigeoid changes by 0.1 mm at most over the metre that these positions may be off."""
    geographic = with_heights(rough_positions(points), points.coordinates[:, 2])
    system = CoordinateSystem(Axes.GEOGRAPHIC, heights=points.system.heights)
    return Epoch(replace(points, coordinates=geographic, system=system))


def _with_unnamed_checked(result: Reconciled) -> Reconciled:
    """Heights of no stated kind must agree with those that have one."""
    stated = next((epoch.points for epoch in result.epochs if _kind(epoch)), None)
    unnamed = [epoch.points for epoch in result.epochs if _kind(epoch) == ""]
    if stated is None or not unnamed:
        return result
    for points in unnamed:
        offset = typical_difference(points, stated, slice(2, 3))
        if offset > SAME_SYSTEM:
            text = tr(
                "The heights of '{first}' and '{second}' differ by about {offset} m, so they are not in one system "
                "and are left out. Name the height column 'bpv' or 'h_ell' to say which it is."
            ).format(first=name_of(points), second=name_of(stated), offset=number(offset, 0))
            return _without_heights(result.epochs, text)
    text = tr("'{first}' does not name its height system, and is taken to be in that of '{second}'.")
    return replace(result, notes=[Note(text.format(first=name_of(unnamed[0]), second=name_of(stated)))])
