"""Points in space from slope distances that have no zenith angle."""

from __future__ import annotations

from collections import defaultdict
from itertools import combinations

import numpy as np

from ...arrays import Floats
from .loci import CLEAR_MARGIN, NOISE, cost
from .measurements import Measurements

_MOST_SPHERES = 6


def _cut_spheres(centres: Floats, radii: Floats) -> list[Floats]:
    """The two points on three spheres."""
    sides = centres[1:] - centres[0]
    normal = np.cross(sides[0], sides[1])
    area = np.linalg.norm(normal)
    if area <= 1e-6 * np.sum(sides**2):
        return []
    foot = sides.T @ np.linalg.solve(sides @ sides.T, (radii[0] ** 2 - radii[1:] ** 2 + np.sum(sides**2, axis=1)) / 2)
    across = np.sqrt(max(radii[0] ** 2 - foot @ foot, 0.0)) * normal / area
    return [centres[0] + foot + across, centres[0] + foot - across]


def _candidates(point: Floats, centres: Floats, radii: Floats) -> list[Floats]:
    chosen = range(min(len(radii), _MOST_SPHERES))
    if np.isnan(point[:2]).any():
        triples = [list(triple) for triple in combinations(chosen, 3)]
        return [one for triple in triples for one in _cut_spheres(centres[triple], radii[triple])]
    rises = np.sqrt(np.maximum(radii**2 - np.sum((centres[:, :2] - point[:2]) ** 2, axis=1), 0.0))
    return [np.append(point[:2], centres[row, 2] + sign * rises[row]) for row in chosen for sign in (1, -1)]


def _solutions(point: Floats, centres: Floats, radii: Floats, zeniths: list[tuple[Floats, float]]) -> list[Floats]:
    """The best position, followed by its mirror image if that fits as well."""

    def misfits(position: Floats) -> Floats:
        sights = [(position - station, cosine) for station, cosine in zeniths]
        angular = [sight[2] / (np.linalg.norm(sight) or 1.0) - cosine for sight, cosine in sights]
        return np.append(np.linalg.norm(position - centres, axis=1) / radii - 1, angular)

    scored = sorted(
        ((cost(misfits(one).tolist()), one) for one in _candidates(point, centres, radii)), key=lambda pair: pair[0]
    )
    close = [one for score, one in scored if score < scored[0][0] + CLEAR_MARGIN]
    # Candidates from different spheres scatter around one solution; the only two that there are do not.
    apart = (2 if len(scored) == 2 else 20) * NOISE * radii.min()
    return close[:1] + [one for one in close if np.linalg.norm(one - close[0]) > apart][:1]


def intersect_spheres(measured: Measurements, coordinates: Floats) -> tuple[Floats, set[int]]:
    """(n, 3) coordinates with more heights and positions filled in, and the points that have two solutions."""
    result = coordinates.copy()
    ties: dict[int, dict[bool, list[tuple[int, float, float]]]] = defaultdict(lambda: {True: [], False: []})
    for is_slope, lines, lifts in (
        (True, measured.slopes, measured.slope_lifts),
        (False, measured.zeniths, measured.zenith_lifts),
    ):
        values = lines.values if is_slope else np.cos(lines.values)
        for row in np.flatnonzero(np.isnan(result[lines.start, 2] + result[lines.end, 2])):
            start, end = int(lines.start[row]), int(lines.end[row])
            ties[end][is_slope].append((start, lifts[row], values[row]))
            ties[start][is_slope].append((end, -lifts[row], values[row] if is_slope else -values[row]))

    def placed(rows: list[tuple[int, float, float]]) -> list[tuple[Floats, float]]:
        ends = [(result[other] + (0, 0, lift), value) for other, lift, value in rows]
        return [(end, value) for end, value in ends if not np.isnan(end).any()]

    ambiguous = set()
    waiting = dict.fromkeys(ties)
    while waiting:
        point = next(iter(waiting))
        del waiting[point]
        spheres = placed(ties[point][True])
        if not spheres or not np.isnan(result[point, 2]):
            continue
        centres, radii = (np.array(column) for column in zip(*spheres))
        solutions = _solutions(result[point], centres, radii, placed(ties[point][False]))
        if len(solutions) == 1:
            result[point] = solutions[0]
            waiting.update(dict.fromkeys(other for other, _, _ in ties[point][True]))
        elif solutions:
            ambiguous.add(point)
    return result, ambiguous
