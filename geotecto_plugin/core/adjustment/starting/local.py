"""East, north and height in turn, each helping the other, until nothing more can be reached."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ...arrays import Booleans, Floats, Integers
from .measurements import Lines, Measurements, azimuths, height_differences, horizontal_distances, joined
from .plane import Choice, place, place_at_will
from .sights import Sights, sights
from .spheres import intersect_spheres
from .walk import parts, tied_to, walk, walk_from_zero


@dataclass(eq=False)
class Solution:
    """(n, 3) coordinates, the points with two positions or two heights, and what was chosen at will."""

    coordinates: Floats
    arbitrary: Booleans
    ambiguous: set[int] = field(default_factory=set)
    ambiguous_heights: set[int] = field(default_factory=set)
    choices: set[Choice] = field(default_factory=set)


def plane_ties(measured: Measurements) -> Lines:
    """The lines that bear on east and north."""
    every = (measured.directions, measured.azimuths, measured.distances, measured.slopes, measured.zeniths)
    return joined(*every, measured.vector_axis(0))


def height_ties(measured: Measurements) -> Lines:
    """The lines that bear on heights."""
    return joined(measured.levelling, measured.slopes, measured.zeniths, measured.vector_axis(2))


def touched(count: int, lines: Lines) -> Booleans:
    """Which points lie at an end of a line."""
    return np.bincount(np.append(lines.start, lines.end), minlength=count) > 0


class _Search:
    def __init__(self, measured: Measurements, given: Floats, tick: Callable[[], None]) -> None:
        self.measured, self.tick, self.count = measured, tick, len(given)
        self.solution = Solution(given.copy(), np.zeros(given.shape, dtype=bool))
        self.plane, self.heights = self.solution.coordinates[:, :2], self.solution.coordinates[:, 2:]
        self.plane_ties, self.height_ties = plane_ties(measured), height_ties(measured)
        self.needed = np.column_stack(
            [touched(self.count, self.plane_ties)] * 2 + [touched(self.count, self.height_ties)]
        )

    def missing(self) -> Booleans:
        return self.needed & np.isnan(self.solution.coordinates)

    def _rises(self) -> tuple[Integers, Integers, Floats]:
        lines = height_differences(self.measured, self.plane)
        return lines.start, lines.end, lines.values[:, None]

    def _sights(self) -> Sights:
        # A slope distance is reduced with height differences, so heights need not be tied to a known one yet.
        rises = self._rises()
        part = parts(self.count, *rises[:2])
        part[tied_to(~np.isnan(self.heights[:, 0]), part)] = -1
        distances = horizontal_distances(self.measured, walk_from_zero(self.heights, *rises)[:, 0], part)
        measured = self.measured
        return sights(measured.directions, measured.bundles, azimuths(measured), distances, self.missing()[:, 0])

    def advance(self) -> None:
        """Reach all that follows from the coordinates known so far."""
        vectors, coordinates = self.measured.vectors, self.solution.coordinates
        stuck_at = -1
        while left := self.missing().sum():
            self.plane[:] = walk(self.plane, vectors.start, vectors.end, vectors.values[:, :2])
            if self.missing()[:, 0].any() and self.missing().sum() != stuck_at and not np.isnan(self.plane).all():
                placed = place(self._sights(), self.plane, self.tick)
                self.plane[:] = placed.plane
                self.solution.ambiguous |= placed.ambiguous
                stuck_at = self.missing().sum()
            if self.missing()[:, 2].any():
                self.heights[:] = walk(self.heights, *self._rises())
            if self.missing().sum() == left:
                coordinates[:], ambiguous = intersect_spheres(self.measured, coordinates)
                self.solution.ambiguous_heights |= ambiguous
                if self.missing().sum() == left:
                    return

    def choose_plane_axes(self) -> None:
        """Give an origin, and if need be a rotation and a scale, to each part with fewer than two known points."""
        if not self.missing()[:, 0].any():
            return
        part = parts(self.count, self.plane_ties.start, self.plane_ties.end)
        known = np.bincount(part, ~np.isnan(self.plane[:, 0]))
        loose = self.missing()[:, 0] & (known[part] < 2)
        if not loose.any():
            return
        # Beside a part that lies on known points, a loose one is merely disconnected, and the adjustment says so.
        alone = known.max() < 2
        vectors, choices = self.measured.vectors, {Choice.AXES}
        if len(vectors) == len(self.plane_ties):
            self.plane[:] = walk_from_zero(self.plane, vectors.start, vectors.end, vectors.values[:, :2])
        else:
            placed = place_at_will(self._sights(), self.plane, part, loose, self.tick)
            self.plane[:] = placed.plane
            choices |= placed.choices
        self.solution.arbitrary[loose, :2] = True
        if alone:
            self.solution.choices |= choices
        self.advance()

    def choose_height_origins(self) -> None:
        """Start from zero in each part that has no known height, at a point of its largest levelled piece."""
        if not self.missing()[:, 2].any():
            return
        part = parts(self.count, self.height_ties.start, self.height_ties.end)
        loose = np.flatnonzero(self.missing()[:, 2] & ~tied_to(~np.isnan(self.heights[:, 0]), part))
        if np.isnan(self.heights[self.needed[:, 2]]).all():
            self.solution.choices.add(Choice.HEIGHT)
        if len(loose):
            piece = parts(self.count, *self._rises()[:2])
            loose = loose[np.argsort(-np.bincount(piece)[piece[loose]], kind="stable")]
            self.heights[loose[np.unique(part[loose], return_index=True)[1]]] = 0.0
            self.solution.arbitrary[loose, 2] = True
            self.advance()


def solve_locally(measured: Measurements, given: Floats, tick: Callable[[], None]) -> Solution:
    """Fill in (n, 3) east, north and height."""
    search = _Search(measured, given, tick)
    search.advance()
    search.choose_plane_axes()
    search.choose_height_origins()
    return search.solution
