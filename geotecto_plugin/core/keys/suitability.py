"""Whether points are in the system that a key takes."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..frames import BPV, ELLIPSOIDAL
from ..frames.cadastre import cadastre_of
from ..points import Points
from ..text import Note, number, tr
from .geometry import extents
from .key import Key
from .sides import Side
from .systems import same_system, surface_system, system_name

_AMONG, _FAR = 2.5, 20.0  # times the size of the identical points
_ALWAYS_NEAR = 3000.0  # m


def require_system(points: Points, start: Side, end: Side, heights: bool) -> Iterable[Note]:
    """Refuse points that state another system than the side where they start, or other `heights`."""
    found, wanted = points.system, start.system
    names = {"name": points.name, "found": system_name(found), "wanted": system_name(wanted)}
    as_end = same_system(found, end.system)
    if not same_system(found, wanted) or (as_end and found.crs and end.system.crs and not wanted.crs):
        if as_end:
            text = tr("'{name}' is in {found}, but this direction takes {wanted}. Choose the other direction.")
        else:
            text = tr("'{name}' is in {found}, but the key takes {wanted}. Bring the points into that system first.")
        raise InputError(text.format(**names))
    if heights and np.isfinite(points.coordinates[:, 2]).any():
        kinds = (surface_system(found).heights, surface_system(wanted).heights)
        if kinds == (BPV, ELLIPSOIDAL):
            raise InputError(tr("'{name}' has heights in Bpv, but the key takes ellipsoidal heights.").format(**names))
        if kinds == (ELLIPSOIDAL, BPV):
            raise InputError(tr("'{name}' has ellipsoidal heights, but the key takes heights in Bpv.").format(**names))
    if bool(found.crs) == bool(wanted.crs):
        return ()
    return (Note(tr("'{name}' is in {found}. That is taken to be the key's system: {wanted}.").format(**names)),)


def require_near(points: Points, key: Key, reverse: bool) -> Iterable[Note]:
    """Where a system or unit is not stated, only the numbers can show that it is another."""
    start, end = key.sides(reverse)
    placed = points.coordinates[np.isfinite(points.coordinates[:, :2]).all(axis=1)]
    if not len(placed):
        raise InputError(tr("No point of '{name}' has a position.").format(name=points.name))
    if points.system.crs and start.system.crs and not cadastre_of(start.system):
        return ()
    nearest, size = _nearest(placed, start, key.identical_points(reverse))
    if nearest > max(_FAR * size, _ALWAYS_NEAR):
        raise InputError(
            tr(
                "The points of '{name}' lie {distance} km or more from the key's identical points, "
                "so they are in another system. Check the direction, the unit and the order of the axes."
            ).format(name=points.name, distance=number(nearest / 1000))
        )
    if nearest > _AMONG * size and same_system(points.system, end.system):
        nearest, size = _nearest(placed, end, key.identical_points(not reverse))
        if nearest < _AMONG * size:
            text = tr("The points of '{name}' look as if they were in the key's other system. Check the direction.")
            return (Note(text.format(name=points.name), warning=True),)
    return ()


def _nearest(points: Floats, side: Side, identical: Floats) -> tuple[float, float]:
    """The least distance from the middle of the identical points, and the size of those; both in m."""
    places = side.places(identical)
    distances = np.linalg.norm(side.places(points) - places.mean(axis=0), axis=1)
    return float(np.where(np.isnan(distances), np.inf, distances).min()), float(extents(places)[0])
