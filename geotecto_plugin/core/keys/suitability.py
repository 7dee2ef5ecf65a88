"""Whether points are in the system that a key takes."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..frames import BPV, ELLIPSOIDAL
from ..points import Points
from ..text import Note, number, tr
from .geometry import extents
from .sides import Side
from .systems import same_system, surface_system, system_name

_FAR = 50.0  # times the size of the identical points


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


def require_near(points: Points, side: Side, identical: Floats) -> None:
    """Where a system is not stated, only the numbers can show that it is another."""
    placed = points.coordinates[np.isfinite(points.coordinates[:, :2]).all(axis=1)]
    if not len(placed):
        raise InputError(tr("No point of '{name}' has a position.").format(name=points.name))
    if points.system.crs and side.system.crs:
        return
    places = side.places(identical)
    distances = np.linalg.norm(side.places(placed) - places.mean(axis=0), axis=1)
    nearest = np.nan_to_num(distances, nan=np.inf, posinf=np.inf).min()
    if nearest > _FAR * extents(places)[0]:
        raise InputError(
            tr(
                "The points of '{name}' lie {distance} km or more from the key's identical points, "
                "so they are in another system. Check the direction, the unit and the order of the axes."
            ).format(name=points.name, distance=number(nearest / 1000))
        )
