"""Operations with which QGIS draws S-JTSK on other maps. Left to itself it is 12 m off in Košice."""

from __future__ import annotations

import numpy as np

from ..errors import GeotectoError
from ..points import Axes, CoordinateSystem, Points
from .grids import Grids
from .positions import map_projection
from .proj import TO_RADIANS, describe_crs, pipeline_of, reversed_steps, run_pipeline
from .sjtsk import display_pipeline


def _local_correction(crs: str, rough: str, place: tuple[float, float], grids: Grids) -> list[str]:
    """The shift that makes the rough pipeline agree with the official chain at this place, if its grid is at hand.

    A project must not name the grid itself: on a computer without it, QGIS would fall back on its default unseen.
    """
    position = np.array([[*place, 0.0]])
    near = Points(("",), position, CoordinateSystem(Axes.PLANE, crs))
    try:
        exact = map_projection(crs, near, grids).from_map(position)
    except GeotectoError:
        return []
    east, north, _ = (run_pipeline(rough, exact, inverse=True) - position)[0]
    return [f"+proj=affine +xoff={east:.3f} +yoff={north:.3f}"] if np.isfinite(east) else []


def _to_geographic(crs: str, place: tuple[float, float], grids: Grids) -> list[str] | None:
    """The steps from a map's x and y to ETRS89 or WGS 84 degrees; None if there is no stated way."""
    rough = display_pipeline(crs, *place)
    if rough:
        return _local_correction(crs, rough, place, grids) + rough.split(" +step ")[1:]
    system = describe_crs(crs)
    if not system.gnss_datum or system.unit != 1:
        return None
    if system.axes is Axes.GEOGRAPHIC:
        return []
    return [*reversed_steps([TO_RADIANS, system.projection])] if system.projection and system.east_north else None


def display_operation(source: str, target: str, place: tuple[float, float], grids: Grids) -> str:
    """PROJ's text from S-JTSK around `place` (east, north) to another map; empty if there is no stated way."""
    there, back = _to_geographic(source, place, grids), _to_geographic(target, place, grids)
    return "" if there is None or back is None else pipeline_of(*there, *reversed_steps(back))
