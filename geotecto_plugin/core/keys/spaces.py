"""The working space of a method for a pair of systems: the two sides of the key, and how to say what they are."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..frames import enu_rotations
from ..frames.proj import TO_RADIANS, reversed_steps
from ..points import Axes, CoordinateSystem
from ..text import number, tr
from .methods import Space
from .polynomial import Chart
from .sides import Side, Steps, flattened, run_steps
from .systems import ellipsoid_of, projection_of, system_name

SECONDS = 3600 * 180 / math.pi
"""Arc seconds in a radian."""

_LEVEL = np.eye(2, 3)


@dataclass(frozen=True, eq=False)
class Workspace:
    """The sides of a key, and sentences that say what the method works on."""

    source: Side
    target: Side
    words: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Layer:
    """A system, and (n, 3) identical points in it."""

    system: CoordinateSystem
    points: Floats

    @property
    def is_plane(self) -> bool:
        """Whether the points are east, north and height."""
        return self.system.axes is Axes.PLANE

    @property
    def projection(self) -> Steps | None:
        """The steps from its own longitude and latitude, if they are known."""
        return projection_of(self.system)

    def to_geographic(self) -> Steps:
        """The steps to its own longitude and latitude."""
        if self.projection is None:
            raise InputError(
                tr(
                    "This method needs the ellipsoid and projection of both layers, but one is in {system}. "
                    "Give the layer its coordinate system, or choose a plane method, one-step or interpolation."
                ).format(system=system_name(self.system))
            )
        return reversed_steps(self.projection)

    def centre(self) -> Floats:
        """Longitude and latitude, to 0.01°, and height of the middle of the points, (1, 3)."""
        geographic = run_steps(self.to_geographic(), flattened(self.points))
        east, north, up = np.nansum(enu_rotations(geographic)[:, 2], axis=0)
        angles = np.degrees([math.atan2(north, east), math.atan2(up, math.hypot(east, north))])
        heights = self.points[np.isfinite(self.points[:, 2]), 2]
        return np.array([[*angles.round(2), heights.mean() if len(heights) else 0.0]])

    def side(self, steps: Steps = (), ground: Floats = _LEVEL) -> Side:
        """The side that these steps make. `ground` turns working coordinates into metres to the east and north."""
        origin = np.nan_to_num(run_steps(steps, flattened(self.points))).mean(axis=0)
        return Side(self.system, None if self.is_plane else ellipsoid_of(self.system), steps, Chart(origin, ground))


def workspace(space: Space, source: Layer, target: Layer) -> Workspace:
    """Where a method of this space works between these layers."""
    if space is Space.ANGULAR:
        longitude = float(source.centre()[0, 0])
        chosen = [_angular(layer, longitude) for layer in (source, target)]
    elif space is Space.CARTESIAN:
        # Two sets of plane coordinates go to their ellipsoids only if they state different projections.
        as_given = (
            source.is_plane
            and target.is_plane
            and (not source.projection or not target.projection or source.projection == target.projection)
        )
        chosen = [_cartesian(layer, as_given) for layer in (source, target)]
    else:
        chosen = [_plane(source, target, space), _plane(target, source, space)]
    (source_side, source_words), (target_side, target_words) = chosen
    words = (tr("Source: {how}").format(how=source_words), tr("Target: {how}").format(how=target_words))
    return Workspace(source_side, target_side, words)


def _cart(system: CoordinateSystem) -> str:
    return f"+proj=cart {ellipsoid_of(system).proj}"


def _cartesian(layer: Layer, as_given: bool) -> tuple[Side, str]:
    if as_given or layer.projection is None:
        return layer.side(), tr("east, north and height as given, taken as Cartesian coordinates.")
    side = layer.side((*layer.to_geographic(), TO_RADIANS, _cart(layer.system)), enu_rotations(layer.centre())[0, :2])
    if layer.is_plane:
        words = tr(
            "geocentric coordinates on {ellipsoid}, by the inverse projection, with heights taken as ellipsoidal."
        )
    else:
        words = tr("geocentric coordinates on {ellipsoid}.")
    return side, words.format(ellipsoid=ellipsoid_of(layer.system).name)


def _angular(layer: Layer, longitude: float) -> tuple[Side, str]:
    ellipsoid, latitude = ellipsoid_of(layer.system), float(layer.centre()[0, 1])
    # This "projection" gives arc seconds from one meridian, and so has no jump at 180°.
    seconds = f"+proj=eqc +lon_0={longitude!r} +R={SECONDS!r}"
    radii = [ellipsoid.normal_radius(latitude) * math.cos(math.radians(latitude)), ellipsoid.meridian_radius(latitude)]
    side = layer.side((*layer.to_geographic(), TO_RADIANS, seconds), _LEVEL * np.array(radii)[:, None] / SECONDS)
    words = tr("latitude and longitude on {ellipsoid} in arc seconds, the longitude from {longitude}°.")
    return side, words.format(ellipsoid=ellipsoid.name, longitude=number(longitude, 2))


def _plane(layer: Layer, other: Layer, space: Space) -> tuple[Side, str]:
    if layer.is_plane:
        return layer.side(), tr("east and north as given.")
    centre, ellipsoid = layer.centre(), ellipsoid_of(layer.system)
    longitude, latitude, height = centre[0].tolist()
    if space is Space.PROJECTED and other.projection:
        words = tr(
            "put into the projection of {system}, with the two ellipsoids touching at {latitude}°, {longitude}°."
        )
        return layer.side((*_to_touching_ellipsoid(layer, other), *other.projection)), words.format(
            system=system_name(other.system), latitude=number(latitude, 2), longitude=number(longitude, 2)
        )
    # A local system measures lengths on the ground, and a rigid key cannot make up for that.
    height = round(height) if other.is_plane and not other.system.crs else 0
    scale = round(1 + height / float(ellipsoid.mean_radius(latitude)), 12)
    mercator = f"+proj=tmerc +lat_0={latitude!r} +lon_0={longitude!r} +k_0={scale!r} {ellipsoid.proj}"
    words = tr(
        "a transverse Mercator projection from {latitude}°, {longitude}°, true to scale at a height of {height} m."
    )
    return layer.side((TO_RADIANS, mercator)), words.format(
        latitude=number(latitude, 2), longitude=number(longitude, 2), height=height
    )


def _to_touching_ellipsoid(layer: Layer, other: Layer) -> Steps:
    """Reading latitude and longitude on another ellipsoid would shear by 10 mm a kilometre; this does not."""
    centre = flattened(layer.centre())
    shift = ellipsoid_of(other.system).to_geocentric(centre) - ellipsoid_of(layer.system).to_geocentric(centre)
    x, y, z = shift[0].round(4).tolist()
    return (
        TO_RADIANS,
        _cart(layer.system),
        f"+proj=helmert +x={x!r} +y={y!r} +z={z!r}",
        *reversed_steps((TO_RADIANS, _cart(other.system))),
    )
