"""Plane positions: grown outwards from the known points, or in local patches that are then fitted onto them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import combinations, filterfalse
from statistics import median
from typing import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from ...arrays import Booleans, Floats, Integers
from .loci import CLEAR_MARGIN, cost
from .patch import Patch
from .sights import NORTH, PLUMB, Sights

Positions = NDArray[np.complex128]

_ASSUMED_BASE = 100.0
"""The length in m of the first side of a patch that has no distance."""


class Choice(Enum):
    """What neither the observations nor the given coordinates decide."""

    AXES = "axes"
    SCALE = "scale"
    MIRROR = "mirror"
    HEIGHT = "height"


@dataclass(frozen=True, eq=False)
class Placed:
    """(n, 2) east and north, the points with two solutions, and what was chosen at will."""

    plane: Floats
    ambiguous: set[int]
    choices: frozenset[Choice] = frozenset()


def _seeds(world: Patch, points: list[int]) -> Iterator[tuple[int, int]]:
    """First sides for a patch at these points: sights with a distance, then sights, then distances alone."""
    sights = world.sights
    points = sorted(points, key=lambda point: -len(sights.links[point]))
    for with_distance in (True, False):
        for point in filterfalse(world.positions.__contains__, points):
            seen = [target for _, readings in sights.outgoing[point] for target in readings]
            seen += [station for _, station, _ in sights.incoming[point]]
            yield from ((point, other) for other in seen if (other in sights.distances[point]) == with_distance)
    for point in filterfalse(world.positions.__contains__, points):
        yield from ((point, other) for other in sights.distances[point])


def _patch(world: Patch, first: int, second: int) -> Patch:
    """Grow a patch from one side. Of the world's points it takes in only those that border on unplaced ones."""
    sights, placed = world.sights, world.positions
    patch = Patch(sights, lambda point: point not in placed or world.borders(point), world.tick)
    patch.scaled = second in sights.distances[first]
    patch.add({first: 0j, second: complex(sights.distances[first].get(second, _ASSUMED_BASE))})
    patch.grow()
    if not patch.scaled:
        factors = [
            length / abs(position - patch.positions[other])
            for point, position in patch.positions.items()
            for other, length in sights.distances[point].items()
            if patch.positions.get(other, position) != position
        ]
        if factors:
            patch.rescale(median(factors))
            patch.grow()
    elif len(patch.positions) == 2 and patch.ambiguous:
        # Distances cannot tell left from right. The fit onto known points will.
        point, location = max(patch.ambiguous.items(), key=lambda item: abs(item[1].position - item[1].rival))
        patch.handed = False
        patch.add({point: location.position})
        patch.grow()
    common = [point for point in patch.positions if point in placed]
    if patch.scaled and len(common) == 1:
        # A patch that turns about one known point is held by a single sight or distance to another.
        seen = {other for point in patch.positions for other in sights.links[point] if other in placed}
        lengths = {other: abs(placed[other] - placed[common[0]]) for other in sorted(seen)}
        patch.tether(common[0], {other: length for other, length in lengths.items() if length > PLUMB})
        patch.grow()
    patch.review()
    return patch


def _patches(world: Patch, points: list[int]) -> Iterator[Patch]:
    """Patches around those of these points that are still not placed, without growing the same one twice."""
    covered: dict[int, set[int]] = {}
    for number, (first, second) in enumerate(_seeds(world, points)):
        if first not in world.positions and covered.get(first, set()).isdisjoint(covered.get(second, ())):
            world.tick()
            patch = _patch(world, first, second)
            for point in patch.positions:
                covered.setdefault(point, set()).add(number)
            yield patch


def _similarity(local: Positions, known: Positions) -> tuple[float, complex, complex] | None:
    """The cost, factor and shift of known = factor · local + shift, from the pair of points that suits all best."""
    spread = np.argsort(np.angle(known - known.mean()))[:: max(1, len(known) // 6)]
    size = np.abs(known - known.mean()).max()
    fits = []
    for first, second in combinations(spread, 2):
        if min(abs(local[second] - local[first]), abs(known[second] - known[first])) > PLUMB:
            factor = (known[second] - known[first]) / (local[second] - local[first])
            shift = known[first] - factor * local[first]
            fits.append((cost((np.abs(factor * local + shift - known) / size).tolist()), factor, shift))
    return min(fits, key=lambda fit: fit[0], default=None)


def _spread(known: Positions, gaps: Positions, positions: Positions) -> Positions:
    """The gaps left at the known points, carried over to nearby positions. A gross one is not."""
    sound = np.abs(gaps) <= 10 * np.median(np.abs(gaps))
    known, gaps = known[sound], gaps[sound]
    nearest = list(range(1, min(3, len(known)) + 1))
    distances, rows = KDTree(_plane(known)).query(_plane(positions), nearest)
    weights = 1 / (distances + PLUMB) ** 2
    return np.asarray(np.sum(weights * gaps[rows], axis=1) / weights.sum(axis=1))


def _plane(positions: Positions) -> Floats:
    return np.column_stack([positions.imag, positions.real])


def _fitted(patch: Patch, world: Patch, ambiguous: set[int]) -> dict[int, complex]:
    """The patch's new points on the world's axes; none if the common points do not fix it."""
    common = [point for point in patch.positions if point in world.positions]
    new = [point for point in patch.positions if point not in world.positions]
    if not (common and new):
        return {}
    positions = np.array([patch.positions[point] for point in new])
    local = np.array([patch.positions[point] for point in common])
    known = np.array([world.positions[point] for point in common])
    fit = _similarity(local, known)
    if fit is None:
        if not (patch.scaled and patch.handed and NORTH in patch.orientations):
            return {}
        fit = 0.0, 1 / patch.orientations[NORTH], known[0] - local[0] / patch.orientations[NORTH]
    if not patch.handed:
        mirrored = _similarity(local.conj(), known) or fit
        if abs(mirrored[0] - fit[0]) < CLEAR_MARGIN:
            ambiguous.update(new)
            return {}
        if mirrored[0] < fit[0]:
            fit, local, positions = mirrored, local.conj(), positions.conj()
    _, factor, shift = fit
    positions = factor * positions + shift
    return dict(zip(new, (positions + _spread(known, known - factor * local - shift, positions)).tolist()))


def _unplaced(world: Patch) -> list[int]:
    return [point for point, links in world.sights.links.items() if links and point not in world.positions]


def _world(sights: Sights, plane: Floats, tick: Callable[[], None]) -> Patch:
    world = Patch(sights, lambda point: True, tick)
    world.face_north()
    known = [point for point in np.flatnonzero(~np.isnan(plane).any(axis=1)).tolist() if point in sights.links]
    world.add(dict(zip(known, (plane[known, 1] + 1j * plane[known, 0]).tolist())))
    return world


def _filled(plane: Floats, world: Patch) -> Floats:
    result = plane.copy()
    result[list(world.positions)] = _plane(np.array(list(world.positions.values()), dtype=complex))
    return result


def place(sights: Sights, plane: Floats, tick: Callable[[], None]) -> Placed:
    """Fill in the (n, 2) positions that follow from the known ones."""
    world = _world(sights, plane, tick)
    world.grow_firmly()
    ambiguous: set[int] = set()
    before = 0
    while len(world.positions) > before:
        before = len(world.positions)
        # A point among placed ones alone has been tried with all that it has.
        for patch in _patches(world, list(filter(world.borders, _unplaced(world)))):
            if new := _fitted(patch, world, ambiguous):
                world.add(new)
                world.grow_firmly()
        if len(world.positions) == before:
            # A doubtful point comes last: a patch that starts elsewhere may reach it past a blunder.
            world.grow()
    world.review()
    return Placed(_filled(plane, world), ambiguous | world.ambiguous.keys())


def place_at_will(sights: Sights, plane: Floats, part: Integers, loose: Booleans, tick: Callable[[], None]) -> Placed:
    """Lay down the largest patch of each `loose` part, which has one known point or none, on axes of its own."""
    world = _world(sights, plane, tick)
    anchored = set(part[list(world.positions)].tolist())
    largest: dict[int, Patch] = {}
    for patch in _patches(world, [point for point in _unplaced(world) if loose[point]]):
        label = int(part[next(iter(patch.positions))])
        fits = label not in anchored or any(point in world.positions for point in patch.positions)
        if fits and (label not in largest or len(patch.positions) > len(largest[label].positions)):
            largest[label] = patch
    for patch in largest.values():
        anchor = next((point for point in patch.positions if point in world.positions), next(iter(patch.positions)))
        origin, turn = world.positions.get(anchor, 0j), patch.orientations.get(NORTH, 1)
        for point, position in patch.positions.items():
            world.positions[point] = origin + (position - patch.positions[anchor]) / turn
    choices = {Choice.SCALE for patch in largest.values() if not patch.scaled}
    choices |= {Choice.MIRROR for patch in largest.values() if not patch.handed}
    return Placed(_filled(plane, world), set(), frozenset(choices))
