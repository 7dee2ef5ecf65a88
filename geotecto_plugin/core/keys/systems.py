"""What a key needs to know of a coordinate system: its ellipsoid, its projection, and whether another is the same."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..epoch import Epoch
from ..errors import InputError
from ..frames import ELLIPSOIDAL, GRS80, Ellipsoid, describe_crs, enu_rotations, frame_of, on_earth
from ..frames.positions import moved_epoch
from ..frames.proj import TO_RADIANS
from ..points import Axes, CoordinateSystem
from ..text import listing, tr
from .sides import Steps


def ellipsoid_of(system: CoordinateSystem) -> Ellipsoid:
    """The system's ellipsoid; that of GNSS if it names none."""
    return describe_crs(system.crs).ellipsoid if system.crs else GRS80


def projection_of(system: CoordinateSystem) -> Steps | None:
    """The steps from longitude and latitude on the system's own datum to its coordinates; None if not known."""
    if system.axes is not Axes.PLANE:
        return ()
    projection = describe_crs(system.crs).projection if system.crs else ""
    return (TO_RADIANS, projection) if projection else None


def system_name(system: CoordinateSystem) -> str:
    """The system in words."""
    if system.crs:
        name = describe_crs(system.crs).name
    elif system.axes is Axes.PLANE:
        name = tr("a local system")
    else:
        name = tr("GNSS coordinates")
    return f"{name} ({system.frame})" if system.frame else name


def same_system(first: CoordinateSystem, second: CoordinateSystem) -> bool:
    """Whether nothing that they state tells two systems' positions apart. Geocentric and geographic are one form."""
    if (first.axes is Axes.PLANE) != (second.axes is Axes.PLANE):
        return False
    frames = {frame_of(first), frame_of(second)} - {""}
    if not first.crs or not second.crs:
        stated = first.crs or second.crs
        # Latitude and longitude with no stated system are those of GNSS.
        return len(frames) <= 1 and (not stated or first.axes is Axes.PLANE or describe_crs(stated).gnss_datum)
    one, other = describe_crs(first.crs), describe_crs(second.crs)
    if one.krovak and other.krovak:
        return one.jtsk03 == other.jtsk03
    # Plain WGS 84 names no frame, and passes for any datum of GNSS.
    same_datum = one.datum == other.datum or (one.gnss_datum and other.gnss_datum)
    return same_datum and len(frames) <= 1 and one.projection == other.projection


def surface_system(system: CoordinateSystem) -> CoordinateSystem:
    """The geographic form of a geocentric system; any other as it is."""
    return replace(system, axes=Axes.GEOGRAPHIC, heights=ELLIPSOIDAL) if system.axes is Axes.GEOCENTRIC else system


def on_surface(epoch: Epoch) -> Epoch:
    """Geocentric points as longitude, latitude and height on their own datum; any others as they are."""
    points = epoch.points
    if points.system.axes is not Axes.GEOCENTRIC:
        return epoch
    astray = ~on_earth(points.coordinates) & np.isfinite(points.coordinates).all(axis=1)
    if astray.any():
        raise InputError(
            tr(
                "In '{name}', these geocentric points are far from the Earth's surface: {ids}. "
                "Name the columns of a local system east, north and height."
            ).format(name=points.name, ids=listing(np.array(points.ids)[astray]))
        )
    geographic = ellipsoid_of(points.system).to_geographic(points.coordinates)
    return moved_epoch(epoch, geographic, surface_system(points.system), lambda: enu_rotations(geographic))
