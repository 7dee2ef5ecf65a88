"""GNSS points to and from the local system of one identical point, with its defaults and its departure from S-JTSK."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import MILLIMETRES, Floats
from ..epoch import Epoch
from ..errors import InputError
from ..points import Axes, CoordinateSystem, Points
from ..text import Note, listing, number, tr
from .countries import main_country
from .ellipsoid import GRS80, enu_rotations, on_earth
from .grids import DEFAULT_GRIDS, Grids
from .positions import Source, as_epoch, is_local, moved_epoch, name_of, named
from .sjtsk import JTSK_CRS, SjtskProjection, chain_for
from .topocentric import LocalSystem, Reduction
from .views import geocentric_view, geographic_view

_USUAL_REACH, _LARGEST_REACH = 20_000.0, 500_000.0
_ORIGIN_TOLERANCE = 200.0
"""Metres by which even an autonomous GNSS position agrees with the S-JTSK coordinates of its point."""


@dataclass(frozen=True)
class Origin:
    """The identical point: its id, its positive S-JTSK Y and X and its height in m, and the choices of `LocalSystem`.

    What is None is derived: the angles from the point's GNSS position, and the base height as the points' mean height.
    """

    point: str
    y: float
    x: float
    height: float
    base_height: float | None = None
    latitude: float | None = None
    longitude: float | None = None
    convergence: float | None = None
    reduction: Reduction = Reduction.HEIGHT_AND_CURVATURE


@dataclass(frozen=True, eq=False)
class LocalResult:
    """An epoch after the transformation, and the system that `origin` led to.

    `distances` (n,) are from the origin, in m. `departures` (n, 2) are the local minus the S-JTSK east and north when
    both agree at the origin, in m; None outside Slovakia and Czechia.
    """

    epoch: Epoch
    origin: Origin
    system: LocalSystem
    distances: Floats
    departures: Floats | None
    notes: tuple[Note, ...]


def to_local(source: Source, origin: Origin, grids: Grids = DEFAULT_GRIDS) -> LocalResult:
    """GNSS points in the local system of one of them. The result has no CRS, as it is not S-JTSK."""
    view = geocentric_view(source, grids)
    geocentric = view.points.coordinates
    system, notes = _define(view.points, origin)
    local = system.forward(geocentric)
    # The origin takes the same coordinates in every epoch, whatever the frame of the GNSS positions.
    epoch = moved_epoch(view.epoch, local, CoordinateSystem(Axes.PLANE), lambda: system.jacobians(geocentric))
    return _result(epoch, origin, system, local, geocentric, (*view.notes, *notes))


def from_local(source: Source, gnss: Source, origin: Origin, grids: Grids = DEFAULT_GRIDS) -> LocalResult:
    """Local points as longitude, latitude and ellipsoidal height. `gnss` and `origin` are as given to `to_local`."""
    epoch, known = as_epoch(source), geocentric_view(gnss, grids)
    if epoch.points.system.axes is not Axes.PLANE:
        raise InputError(
            tr("'{name}' has no local coordinates. Give the columns local_y, local_x and local_h.").format(
                name=name_of(epoch.points)
            )
        )
    system, notes = _define(known.points, origin)
    local = epoch.points.coordinates
    _require_near(epoch.points, local - system.plane)
    flat = np.isnan(local[:, 2])
    geocentric = system.inverse(np.where(flat[:, None] & [False, False, True], system.base_height, local))
    geographic = GRS80.to_geographic(geocentric)
    geographic[flat, 2] = np.nan
    target = geographic_view(known.epoch.take(np.array([known.points.index[origin.point]])), grids).points.system
    moved = moved_epoch(
        epoch, geographic, target, lambda: enu_rotations(geographic) @ system.inverse_jacobians(geocentric)
    )
    if not is_local(epoch.points.system):
        text = tr("'{name}' has a CRS, but its coordinates are taken as local. True S-JTSK coordinates are not local.")
        notes.append(Note(text.format(name=name_of(epoch.points)), warning=True))
    return _result(moved, origin, system, local, geocentric, (*known.notes, *notes))


def _define(points: Points, origin: Origin) -> tuple[LocalSystem, list[Note]]:
    """The system of geocentric points, and notes on its defaults."""
    centre = _origin_position(points, origin)
    _require_near(points, points.coordinates - centre)
    normal = GRS80.to_geographic(centre)
    system = LocalSystem(
        geocentric=(centre[0, 0], centre[0, 1], centre[0, 2]),
        plane=(-origin.y, -origin.x, origin.height),
        latitude=float(normal[0, 1]) if origin.latitude is None else origin.latitude,
        longitude=float(normal[0, 0]) if origin.longitude is None else origin.longitude,
        convergence=origin.convergence or 0.0,
        base_height=origin.height if origin.base_height is None else origin.base_height,
        reduction=Reduction(origin.reduction),
    )
    notes = _tilt_notes(system, normal)
    national = _national_map(normal)
    if national is not None:
        notes += _origin_notes(origin, national.project(normal)[0])
    if origin.convergence is None and national is None:
        notes.append(Note(tr("The origin lies outside Slovakia and Czechia, so the X axis points to true south.")))
    elif origin.convergence is None and national is not None:
        # The grid bearing of this horizon's north; another latitude and longitude give another north.
        east, north, _ = national.rotations(national.project(normal))[0] @ system.rotation[1]
        system = replace(system, convergence=math.degrees(math.atan2(east, north)))
    if origin.base_height is None:
        system = replace(system, base_height=float(np.nanmean(system.forward(points.coordinates)[:, 2])))
        text = tr(
            "The base height is {height} m, the mean height of the GNSS points. Give it as a parameter for other "
            "epochs of the same network: 6 m of base height change all lengths by 1 mm a kilometre."
        )
        notes.append(Note(text.format(height=number(system.base_height, 3))))
    return system, notes


def _origin_position(points: Points, origin: Origin) -> Floats:
    name = name_of(points)
    values = (origin.y, origin.x, origin.height, origin.base_height, origin.latitude, origin.longitude)
    if not all(math.isfinite(value or 0.0) for value in (*values, origin.convergence)):
        raise InputError(tr("The origin's coordinates and angles must be finite numbers."))
    if origin.point not in points.index:
        raise InputError(
            tr("'{name}' has no point '{origin}' to be the origin. Its points are: {ids}.").format(
                name=name, origin=origin.point, ids=listing(points.ids)
            )
        )
    centre = points.coordinates[[points.index[origin.point]]]
    if not on_earth(centre).all():
        raise InputError(
            tr("In '{name}', the origin '{origin}' needs a position on the Earth and an ellipsoidal height.").format(
                name=name, origin=origin.point
            )
        )
    return centre


def _national_map(geographic: Floats) -> SjtskProjection | None:
    return chain_for(JTSK_CRS, geographic).projection() if main_country(geographic) else None


def _tilt_notes(system: LocalSystem, normal: Floats) -> list[Note]:
    tilt = float(np.linalg.norm(system.rotation[2] - enu_rotations(normal)[0, 2]))
    if tilt < 1e-6:
        return []
    text = tr(
        "The given latitude and longitude are not those of the origin's GNSS position ({latitude}°, {longitude}°). "
        "They tilt the heights by {tilt} mm a kilometre."
    ).format(latitude=number(normal[0, 1], 7), longitude=number(normal[0, 0], 7), tilt=number(1e6 * tilt))
    return [Note(text, warning=True)]


def _origin_notes(origin: Origin, national: Floats) -> list[Note]:
    offset = math.hypot(origin.y + national[0], origin.x + national[1])
    if offset < _ORIGIN_TOLERANCE:
        return []
    text = tr(
        "The origin's GNSS position lies at about Y = {y} m, X = {x} m in S-JTSK, {offset} m from the given "
        "coordinates. Check the origin's id, and that Y and X are positive and not swapped."
    ).format(y=number(-national[0], 0), x=number(-national[1], 0), offset=number(offset, 0))
    return [Note(text, warning=True)]


def _require_near(points: Points, offsets: Floats) -> None:
    far = np.linalg.norm(np.nan_to_num(offsets), axis=1) > _LARGEST_REACH
    if far.any():
        raise InputError(
            tr(
                "These points are more than {limit} km from the origin, too far for a local system: {ids}. "
                "Check their coordinates and the origin's."
            ).format(limit=number(_LARGEST_REACH / 1000, 0), ids=named(points.ids, far))
        )


def _result(
    epoch: Epoch, origin: Origin, system: LocalSystem, local: Floats, geocentric: Floats, notes: tuple[Note, ...]
) -> LocalResult:
    distances = np.hypot(*(local - system.plane)[:, :2].T)
    if np.isnan(distances).any():
        text = tr("These points lack a position or an ellipsoidal height, and stay empty: {ids}.")
        notes += (Note(text.format(ids=named(epoch.points.ids, np.isnan(distances))), warning=True),)
    reach = float(np.nan_to_num(distances).max(initial=0.0))
    if reach > _USUAL_REACH:
        text = tr(
            "The method is meant for networks a few kilometres across. At {reach} km from the origin, lengths are "
            "up to {error} mm a kilometre too long, and heights can be off by decimetres or more."
        ).format(reach=number(reach / 1000, 0), error=number(1000 * MILLIMETRES * system.scale_error(reach)))
        notes += (Note(text, warning=True),)
    geographic = GRS80.to_geographic(np.vstack([system.geocentric, geocentric]))
    national, departures = _national_map(geographic[:1]), None
    if national is not None:
        plane = national.project(geographic)
        departures = (local - system.plane - (plane[1:] - plane[0]))[:, :2]
    return LocalResult(epoch, origin, system, distances, departures, notes)
