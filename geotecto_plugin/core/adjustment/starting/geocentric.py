"""Geocentric starting coordinates: vectors are followed in X, Y, Z, and the rest in a plane that touches the Earth."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...arrays import Floats
from ...frames import GRS80, enu_rotations
from .local import Solution, height_ties, plane_ties, solve_locally
from .measurements import Measurements, joined
from .walk import parts, walk, walk_from_zero

_REACH = 50_000.0
"""Groups of new points that start within so many metres of each other share one plane."""


def _solve_around(centre: Floats, measured: Measurements, known: Floats, tick: Callable[[], None]) -> Solution:
    geographic = GRS80.to_geographic(centre[None])
    rotation, radius = enu_rotations(geographic)[0], GRS80.mean_radius(geographic[:, 1])[0]

    def drop(local: Floats) -> Floats:
        return np.asarray(np.sum(local[:, :2] ** 2, axis=1) / (2 * radius))

    local = (known - centre) @ rotation.T
    local[:, 2] += drop(local)
    turned = replace(measured.vectors, values=measured.vectors.values @ rotation.T)
    solution = solve_locally(replace(measured, vectors=turned), local, tick)
    local, ties = solution.coordinates, plane_ties(measured)
    heights = walk_from_zero(local[:, 2:], ties.start, ties.end, np.zeros((len(ties), 1)))[:, 0]
    local[:, 2] = heights - drop(local)
    solution.coordinates = centre + local @ rotation
    solution.arbitrary[:] = solution.arbitrary[:, :1]
    return solution


def solve_geocentrically(measured: Measurements, given: Floats, tick: Callable[[], None]) -> Solution:
    """Fill in (n, 3) X, Y, Z. A point whose height nothing gives gets that of a neighbour."""
    vectors = measured.vectors
    coordinates = walk(given, vectors.start, vectors.end, vectors.values)
    result = Solution(coordinates, np.zeros(given.shape, dtype=bool))
    known = ~np.isnan(coordinates).any(axis=1)
    ties = joined(plane_ties(measured), height_ties(measured))
    ties = ties.take(~known[ties.start] | ~known[ties.end])
    part = parts(len(given), ties.start, ties.end)
    ends = np.union1d(ties.start, ties.end)
    anchors = ends[known[ends]]
    while len(anchors):
        centre = coordinates[anchors[0]]
        near = np.isin(part, part[anchors[np.linalg.norm(coordinates[anchors] - centre, axis=1) < _REACH]])
        solution = _solve_around(centre, measured, np.where(known[:, None], coordinates, np.nan), tick)
        new = near & ~known
        coordinates[new], result.arbitrary[new] = solution.coordinates[new], solution.arbitrary[new]
        result.ambiguous |= {point for point in solution.ambiguous | solution.ambiguous_heights if new[point]}
        result.choices |= solution.choices
        anchors = anchors[~near[anchors]]
    loose = np.isnan(coordinates).any(axis=1)
    # A part that hangs on nothing starts at a known point, if there is one, so that it lies on the Earth.
    origin = coordinates[~loose][0] if not loose.all() else np.zeros(3)
    coordinates[loose] = origin + walk_from_zero(coordinates, vectors.start, vectors.end, vectors.values)[loose]
    result.arbitrary[loose] = True
    return result
