"""The three frames in which a network is adjusted. In each, a point's unknowns run east, north and up.

A space turns its coordinates into the `Geometry` that the observations see. The projection does so through the
ellipsoid, which reduces for height, scale, arc-to-chord and convergence at once and with no series to cut short.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, ClassVar

import numpy as np

from ..arrays import Floats, inverses
from ..frames import GRS80, Ellipsoid, enu_rotations
from .equations import Geometry, Placement, flat_geometry, identities, turned
from .settings import Frame

_STEP = 1.0
"""Metres over which a map's derivatives are taken."""

Undulations = Callable[[Floats], Floats]
"""The height of the level surface above the ellipsoid, at map or geographic positions."""


@dataclass(frozen=True, eq=False)
class Space:
    """Local Cartesian east, north and up, with parallel verticals. The other frames build on it."""

    frame: ClassVar[Frame] = Frame.LOCAL

    def geometry(self, coordinates: Floats) -> Geometry:
        """What the observations see of these (n, 3) coordinates."""
        return flat_geometry(coordinates)

    def moved(self, coordinates: Floats, moves: Floats) -> Floats:
        """The coordinates after (n, 3) steps of the unknowns."""
        return coordinates + moves

    def offsets(self, coordinates: Floats, origins: Floats) -> Floats:
        """The steps that lead from `origins` to the coordinates."""
        return coordinates - origins

    def flat(self, coordinates: Floats) -> Floats:
        """The coordinates on flat axes that run east, north and up in the middle of the network."""
        return coordinates

    def from_flat(self, geometry: Geometry) -> Floats:
        """(n, 3, 3): a motion on the flat axes as steps of each point's unknowns."""
        return identities(len(geometry.heights))


@dataclass(frozen=True, eq=False)
class Lift:
    """The way from a map's east, north and height to longitude, latitude and height on an ellipsoid.

    Unless it is `absolute`, it is right in differences only.
    """

    ellipsoid: Ellipsoid
    geographic: Callable[[Floats], Floats]
    absolute: bool = False

    def place(self, coordinates: Floats) -> tuple[Placement, Floats]:
        """Cartesian positions with their derivatives, and the geographic positions."""
        steps = _STEP * np.eye(3)
        geographic = self.geographic(np.vstack([coordinates, coordinates + steps[0], coordinates + steps[1]]))
        here, east, north = np.split(self.ellipsoid.to_geocentric(geographic), 3)
        geographic = geographic[: len(coordinates)]
        tangents = np.stack([(east - here) / _STEP, (north - here) / _STEP, enu_rotations(geographic)[:, 2]], axis=2)
        return Placement(here, tangents), geographic


@dataclass(frozen=True, eq=False)
class ProjectedSpace(Space):
    """East, north and height on a map. Without a lift, sights or vectors are taken on the map's own axes.

    `undulations` are given if the heights are ellipsoidal and levelling has to be told from them.
    """

    frame: ClassVar[Frame] = Frame.PROJECTION
    sights: Lift | None
    vectors: Lift | None
    undulations: Undulations | None
    bending: float

    def geometry(self, coordinates: Floats) -> Geometry:
        geometry = flat_geometry(coordinates)
        if self.sights:
            placement, geographic = self.sights.place(coordinates)
            geometry = replace(geometry, sights=placement, horizons=enu_rotations(geographic), bending=self.bending)
        if self.vectors:
            geometry = replace(geometry, vectors=self.vectors.place(coordinates)[0], geocentric_vectors=True)
        if self.undulations:
            geometry = replace(geometry, heights=coordinates[:, 2] - self.undulations(coordinates))
        return geometry

    def from_flat(self, geometry: Geometry) -> Floats:
        tangents = geometry.vectors.tangents
        return np.asarray(inverses(tangents) @ tangents.mean(axis=0))


@dataclass(frozen=True, eq=False)
class GeocentricSpace(Space):
    """Geocentric X, Y, Z, where each point's vertical is its normal to GRS 80.

    Weighted points are observed as east, north and up from their `origins`. `horizon` (3, 3) gives the flat axes.
    """

    frame: ClassVar[Frame] = Frame.GEOCENTRIC
    origins: Floats
    origin_horizons: Floats
    horizon: Floats
    undulations: Undulations | None
    bending: float

    def geometry(self, coordinates: Floats) -> Geometry:
        geographic = GRS80.to_geographic(coordinates)
        horizons = enu_rotations(geographic)
        placement = Placement(coordinates, horizons.transpose(0, 2, 1))
        weighted = Placement(
            turned(self.origin_horizons, coordinates - self.origins), self.origin_horizons @ placement.tangents
        )
        heights = geographic[:, 2] - (self.undulations(geographic) if self.undulations else 0.0)
        return Geometry(placement, horizons, heights, placement, placement, weighted, self.bending, True)

    def moved(self, coordinates: Floats, moves: Floats) -> Floats:
        before = GRS80.to_geographic(coordinates)
        result = coordinates + turned(enu_rotations(before).transpose(0, 2, 1), moves)
        # A step along the horizon climbs away from the ellipsoid, which a fixed height must not.
        level = (moves[:, 2] == 0) & moves[:, :2].any(axis=1)
        after = GRS80.to_geographic(result[level])
        result[level] -= (after[:, 2:] - before[level, 2:]) * enu_rotations(after)[:, 2]
        return result

    def offsets(self, coordinates: Floats, origins: Floats) -> Floats:
        return turned(enu_rotations(GRS80.to_geographic(coordinates)), coordinates - origins)

    def flat(self, coordinates: Floats) -> Floats:
        return (coordinates - self.origins[0]) @ self.horizon.T

    def from_flat(self, geometry: Geometry) -> Floats:
        return geometry.horizons @ self.horizon.T
