"""One point from the lines and circles that it must lie on: polar point, intersection, resection or free station.

A position is the complex number north + i east, so its argument is an azimuth; a direction has modulus one.
Misfits have no unit: radians for directions, fractions of the length for distances.
"""

from __future__ import annotations

import math
from cmath import phase
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from itertools import combinations

NOISE = 1e-3
"""A misfit that measuring errors and the approximations made here can explain."""

CLEAR_MARGIN = 2.5
"""The difference in cost that decides between two solutions: one misfit of about three times the noise."""

_AGREEMENT = 10 * NOISE
_WEAK = 2e-3  # The squared ratio of the axes of an error ellipse, for a cut of about 5°.
_MOST_CURVES = 4  # Of each kind; pairs of these give enough candidates to get past a blunder.
_TINY = 1e-9

Ray = tuple[complex, complex]  # origin, direction
Circle = tuple[complex, float]  # centre, radius
Fan = list[tuple[complex, complex]]  # targets with their directions, read at the point itself with unknown orientation


class Verdict(Enum):
    """How far a position can be trusted."""

    FIRM = "firm"
    DOUBTFUL = "doubtful"  # a glancing cut, or observations that contradict each other
    AMBIGUOUS = "ambiguous"  # `rival` fits just as well


@dataclass(frozen=True)
class Location:
    """Where a point lies, and the cost of the misfits that remain."""

    position: complex
    cost: float
    verdict: Verdict
    rival: complex = 0j


def cost(misfits: Sequence[float]) -> float:
    """Cauchy's loss, under which one blunder costs less than several moderate misfits."""
    return sum([math.log1p((misfit / NOISE) ** 2) for misfit in misfits])


def consensus(votes: Sequence[complex]) -> complex:
    """The direction that most of these agree on. The modulus of a vote is its weight."""
    total = sum(votes)
    if not total or any(abs(phase(vote / total)) > _AGREEMENT / 2 for vote in votes):
        heaviest = sorted(votes, key=abs, reverse=True)[: 2 * _MOST_CURVES]
        best = min(heaviest, key=lambda one: round(cost([phase(vote / one) for vote in votes]), 6))
        total = sum(vote for vote in votes if abs(phase(vote / best)) <= _AGREEMENT)
    return total / abs(total)


@dataclass
class Loci:
    """All that the points placed so far say about one more point."""

    rays: list[Ray] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    fans: list[Fan] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.rays) + len(self.circles) + sum(len(fan) - 1 for fan in self.fans)

    def misfits(self, position: complex) -> list[float]:
        """By how much a position misses each ray, circle and direction of a fan."""
        result = [phase((position - origin) / direction) for origin, direction in self.rays]
        result += [abs(position - centre) / radius - 1 for centre, radius in self.circles]
        for fan in self.fans:
            votes = [(target - position) / direction or _TINY for target, direction in fan]
            orientation = consensus(votes)
            result += [phase(vote / orientation) for vote in votes]
        return result

    def reach(self, position: complex) -> float:
        """The distance to the nearest point that takes part in a direction, or the smallest radius."""
        ends = [origin for origin, _ in self.rays] + [target for fan in self.fans for target, _ in fan]
        return min([abs(position - end) for end in ends] + [radius for _, radius in self.circles])

    def improved(self, position: complex, misfits: list[float]) -> tuple[complex, bool]:
        """The position after one robustly weighted Gauss-Newton step, and whether the geometry is strong."""
        scale = max(_AGREEMENT, 2 * sorted(map(abs, misfits))[(len(misfits) - 1) // 2])
        weights = [1 / (1 + (misfit / scale) ** 2) ** 2 for misfit in misfits]
        gradients = [1j / ((position - origin).conjugate() or _TINY) for origin, _ in self.rays]
        gradients += [(position - centre) / (abs(position - centre) * radius or 1) for centre, radius in self.circles]
        for fan in self.fans:
            own = [1j / ((position - target).conjugate() or _TINY) for target, _ in fan]
            shares = weights[len(gradients) : len(gradients) + len(fan)]
            mean = sum(share * gradient for share, gradient in zip(shares, own)) / sum(shares)
            gradients += [gradient - mean for gradient in own]  # This eliminates the orientation.
        trace, skew, pull = 0.0, 0j, 0j
        for weight, gradient, misfit in zip(weights, gradients, misfits):
            weighted = weight * gradient
            trace += (weighted * gradient.conjugate()).real
            skew += weighted * gradient
            pull += weighted * misfit
        smallest, largest = trace - abs(skew), trace + abs(skew)
        if smallest <= _TINY * largest:
            return position, False
        step = 2 * (trace * pull - skew * pull.conjugate()) / (smallest * largest)
        return position - step, smallest > _WEAK * largest


def _direct_solutions(loci: Loci) -> Iterator[complex]:
    """Polar points and free stations, which have no second solution."""
    radii = dict(loci.circles)
    for origin, direction in loci.rays[: 2 * _MOST_CURVES]:
        if origin in radii:
            yield origin + radii[origin] * direction
    for fan in loci.fans:
        polar = [(target, radii[target] * direction) for target, direction in fan if target in radii]
        pairs = combinations(polar[: 2 * _MOST_CURVES], 2)
        for (first, to_first), (second, to_second) in sorted(pairs, key=lambda pair: -abs(pair[0][0] - pair[1][0])):
            if first != second and to_first != to_second:
                turn = (second - first) / (to_second - to_first)
                yield (first + second - (to_first + to_second) * turn / abs(turn)) / 2


def _cut_rays(first: Ray, second: Ray) -> list[complex]:
    sine = (first[1] / second[1]).imag
    return [first[0] + first[1] * ((second[0] - first[0]) / second[1]).imag / sine] if abs(sine) > _TINY else []


def _cut_ray_and_circle(ray: Ray, circle: Circle) -> list[complex]:
    centre = (circle[0] - ray[0]) / ray[1]
    half_chord = math.sqrt(max(circle[1] ** 2 - centre.imag**2, 0.0))
    return [ray[0] + ray[1] * along for along in (centre.real + half_chord, centre.real - half_chord) if along > 0]


def _cut_circles(first: Circle, second: Circle) -> list[complex]:
    base = second[0] - first[0]
    if abs(base) <= _TINY * first[1]:
        return []
    along = (first[1] ** 2 - second[1] ** 2 + abs(base) ** 2) / (2 * abs(base))
    across = math.sqrt(max(first[1] ** 2 - along**2, 0.0))
    return [first[0] + base / abs(base) * complex(along, side) for side in (across, -across)]


def _intersections(loci: Loci) -> Iterator[complex]:
    rays, circles = loci.rays[:_MOST_CURVES], loci.circles[:_MOST_CURVES]
    pairs = [pair for fan in loci.fans for pair in combinations(fan[:_MOST_CURVES], 2)]
    for (first, to_first), (second, to_second) in pairs[: 2 * _MOST_CURVES]:
        angle, chord = to_second / to_first, second - first
        if abs(angle.imag) > 1e-6:  # An angle puts its vertex on a circle through both targets.
            centre = (first + second) / 2 + 0.5j * chord * angle.real / angle.imag
            circles.append((centre, abs(first - centre)))
        elif chord:
            rays += [(first, chord / abs(chord)), (second, -chord / abs(chord))]
    for two_rays in combinations(rays, 2):
        yield from _cut_rays(*two_rays)
    for ray in rays:
        for circle in circles:
            yield from _cut_ray_and_circle(ray, circle)
    for two_circles in combinations(circles, 2):
        yield from _cut_circles(*two_circles)


def _settled(loci: Loci, position: complex) -> tuple[complex, list[float], bool]:
    misfits, strong = loci.misfits(position), False
    for _ in range(4):
        moved, strong = loci.improved(position, misfits)
        if abs(moved - position) > 0.3 * loci.reach(position):
            return position, misfits, False
        position, misfits = moved, loci.misfits(moved)
    return position, misfits, strong


def locate(loci: Loci) -> Location | None:
    """The position that fits most loci, or None if they do not cut."""
    if len(loci) < 2:
        return None
    direct = next(_direct_solutions(loci), None)
    if direct is not None:
        misfits = loci.misfits(direct)
        if max(map(abs, misfits)) < _AGREEMENT:
            position, strong = loci.improved(direct, misfits)
            return Location(position if strong else direct, cost(misfits), Verdict.FIRM if strong else Verdict.DOUBTFUL)
    return _best_candidate(loci)


def _best_candidate(loci: Loci) -> Location | None:
    # Every circle of an angle passes through its targets, but the point cannot stand on one of them.
    ends = [origin for origin, _ in loci.rays] + [target for fan in loci.fans for target, _ in fan]
    size = max([abs(end - ends[0]) for end in ends], default=0.0)
    candidates = [one for one in _intersections(loci) if loci.reach(one) > 1e-5 * size + _TINY]
    scored = sorted(
        ((cost(loci.misfits(one)), one) for one in [*_direct_solutions(loci), *candidates]), key=lambda pair: pair[0]
    )
    if not scored:
        return None
    position, misfits, strong = _settled(loci, scored[0][1])
    if min(map(abs, misfits)) > 0.3:
        return None  # Rays that meet only behind their stations.
    reach = loci.reach(position)
    for rival_cost, candidate in scored[1:]:
        if rival_cost > scored[0][0] + CLEAR_MARGIN:
            break
        if abs(candidate - position) > NOISE * reach:
            rival, rival_misfits, _ = _settled(loci, candidate)
            if abs(rival - position) > reach * (2 * NOISE if len(loci) == 2 else _AGREEMENT):
                alike = max(abs(one - other) for one, other in zip(misfits, rival_misfits)) < 4 * NOISE
                return Location(position, cost(misfits), Verdict.AMBIGUOUS if alike else Verdict.DOUBTFUL, rival)
    return Location(position, cost(misfits), Verdict.FIRM if strong else Verdict.DOUBTFUL)
