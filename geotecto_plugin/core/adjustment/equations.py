"""The observation equations: what each row would read at given coordinates, and its derivatives."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Integers
from ..frames import GRS80, enu_rotations
from .results import Quantity
from .rows import Rows

_SHORTEST = 1e-9
"""In m. It keeps a plumb sight, whose azimuth has no derivative, from dividing by zero."""


@dataclass(frozen=True, eq=False)
class Placement:
    """Cartesian positions (n, 3), with their (n, 3, 3) derivatives by each point's unknowns east, north and up."""

    positions: Floats
    tangents: Floats


@dataclass(frozen=True, eq=False)
class Geometry:
    """The points as each kind of observation sees them.

    `horizons` (n, 3, 3) turn a difference of `sights` positions into a station's east, north and up. `heights` are
    what levelling measures. `bending` is the angle by which refraction lifts a sight, per metre of its length.
    """

    sights: Placement
    horizons: Floats
    heights: Floats
    vectors: Placement
    coordinates: Placement
    weighted: Placement
    bending: float = 0.0
    geocentric_vectors: bool = False

    def vector_horizons(self, points: Integers) -> Floats:
        """(k, 3, 3): from the axes of vectors, given by their start and end, to east, north and up at their middles."""
        if not self.geocentric_vectors:
            return identities(len(points))
        return enu_rotations(GRS80.to_geographic(self.vectors.positions[points[:, :2]].mean(axis=1)))


def identities(count: int) -> Floats:
    """A read-only stack of unit matrices."""
    return np.broadcast_to(np.eye(3), (count, 3, 3))


def flat_geometry(coordinates: Floats) -> Geometry:
    """Cartesian east, north and up with parallel verticals."""
    placement = Placement(coordinates, identities(len(coordinates)))
    return Geometry(placement, placement.tangents, coordinates[:, 2], placement, placement, placement)


def turned(matrices: Floats, vectors: Floats) -> Floats:
    """Each of (n, 3) vectors times its own matrix."""
    return np.asarray(np.einsum("nij,nj->ni", matrices, vectors))


def wrapped(angles: Floats) -> Floats:
    """Angles brought to between -π and π."""
    return np.asarray(angles - 2 * math.pi * np.round(angles / (2 * math.pi)))


def linearise(rows: Rows, geometry: Geometry) -> tuple[Floats, Floats]:
    """Computed values (m,), and derivatives (m, 3, 3) by east, north and up of start, end and back.

    A direction is computed as an azimuth; its orientation is the caller's to subtract.
    """
    values, partials = np.zeros(len(rows)), np.zeros((len(rows), 3, 3))
    placements = {
        Quantity.VECTOR: geometry.vectors,
        Quantity.COORDINATE: geometry.coordinates,
        Quantity.WEIGHTED_POINT: geometry.weighted,
    }
    for quantity in map(Quantity, np.flatnonzero(np.bincount(rows.quantities))):
        chosen = np.flatnonzero(rows.quantities == quantity)
        start, end, back = rows.points[chosen].T
        if quantity is Quantity.DH:
            values[chosen] = geometry.heights[end] - geometry.heights[start]
            partials[chosen, :2, 2] = -1.0, 1.0
        elif quantity in placements:
            placement, axes = placements[quantity], rows.axes[chosen]
            values[chosen], partials[chosen, 0] = placement.positions[start, axes], placement.tangents[start, axes]
            if quantity is Quantity.VECTOR:
                values[chosen] = placement.positions[end, axes] - values[chosen]
                partials[chosen, 0] *= -1
                partials[chosen, 1] = placement.tangents[end, axes]
        else:
            heights = rows.heights[chosen]
            values[chosen], partials[chosen, 0], partials[chosen, 1] = _sight(quantity, geometry, start, end, heights)
            if quantity is Quantity.ANGLE:
                azimuths, by_start, by_back = _sight(quantity, geometry, start, back, heights)
                values[chosen] -= azimuths
                partials[chosen, 0] -= by_start
                partials[chosen, 2] = -by_back
    return values, partials


def _sight(
    quantity: Quantity, geometry: Geometry, start: Integers, end: Integers, heights: Floats
) -> tuple[Floats, Floats, Floats]:
    """Values, and derivatives by both ends. The turning of the verticals, 1 / R a metre, is left out of those."""
    positions, tangents = geometry.sights.positions, geometry.sights.tangents
    horizons, target_up = geometry.horizons[start], geometry.horizons[end, 2]
    line = turned(horizons, positions[end] - positions[start] + heights[:, 1:] * target_up)
    line[:, 2] -= heights[:, 0]
    if quantity is Quantity.DISTANCE:
        # Square to the mean vertical, which gives the chord at the mean height of both ends.
        middle = turned(horizons, target_up) + np.array([0.0, 0.0, 1.0])
        line -= middle * ((line * middle).sum(axis=1) / (middle**2).sum(axis=1))[:, None]
    values, gradients = _measure(quantity, line, geometry.bending)
    gradients = turned(horizons.transpose(0, 2, 1), gradients)
    by_start, by_end = (turned(tangents[points].transpose(0, 2, 1), gradients) for points in (start, end))
    return values, -by_start, by_end


def _measure(quantity: Quantity, line: Floats, bending: float) -> tuple[Floats, Floats]:
    """What is read along lines given as east, north and up, and its gradient."""
    east, north, up = line.T
    level = np.maximum(np.hypot(east, north), _SHORTEST)
    slope = np.hypot(level, up)
    if quantity in (Quantity.DISTANCE, Quantity.SLOPE):
        return slope, line / slope[:, None]
    if quantity is Quantity.ZENITH:
        gradients = np.column_stack([east * up / level, north * up / level, -level]) / slope[:, None] ** 2
        return np.arctan2(level, up) - bending * level, gradients
    return np.arctan2(east, north), np.column_stack([north, -east, np.zeros(len(line))]) / level[:, None] ** 2
