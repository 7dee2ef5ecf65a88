"""How the identical points lie: whether they can carry a key, and which points they enclose."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull, cKDTree
from scipy.spatial.distance import pdist, squareform

from ..arrays import Booleans, Floats, Integers

COLLINEAR = 1e-3
"""Points whose width is less than this part of their length lie on one line."""

_CORNERS = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])


def extents(points: Floats) -> Floats:
    """The root mean square distances from the centroid along the principal axes, longest first."""
    reduced = points - points.mean(axis=0)
    return np.sqrt(np.maximum(np.linalg.eigvalsh(reduced.T @ reduced / len(points))[::-1], 0.0))


def on_one_line(points: Floats) -> bool:
    """Whether (n, 2) or (n, 3) points span no area."""
    length, width = extents(points)[:2]
    return bool(width <= COLLINEAR * length)


def coincident(places: Floats, distance: float = 0.001) -> Booleans:
    """Which points have another within this distance."""
    pairs = cKDTree(places).query_pairs(distance, output_type="ndarray")
    return np.isin(np.arange(len(places)), pairs)


def steepest_pair(places: Floats, values: Floats, limit: float) -> Integers:
    """The two points whose values differ most for their distance, if by more than `limit`; otherwise none."""
    slopes = squareform(pdist(values) / pdist(places))
    return np.array(np.unravel_index(slopes.argmax(), slopes.shape) if slopes.max() > limit else [], dtype=np.intp)


def mirrored(source: Floats, target: Floats) -> bool:
    """Whether the same (n, 2) points run the other way round in the target."""
    if on_one_line(source) or on_one_line(target):
        return False
    return bool(np.linalg.det((source - source.mean(axis=0)).T @ (target - target.mean(axis=0))) < 0)


def hull(places: Floats, margin: float = 0.01) -> ConvexHull:
    """The convex hull of (n, 2) points, widened by a margin in m so that even one point has one."""
    return ConvexHull((places[:, None] + margin * _CORNERS).reshape(-1, 2))


def outside(polygon: ConvexHull, places: Floats) -> Booleans:
    """Which of (q, 2) points lie outside a hull."""
    beyond = np.zeros(len(places), dtype=bool)
    for side in polygon.equations:
        beyond |= places @ side[:2] + side[2] > 0
    return beyond
