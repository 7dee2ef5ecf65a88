"""How much millimetres are enlarged to be seen on a map of kilometres."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from .arrays import Booleans, Floats

_CELLS = 40  # along the network's diagonal: one cell is about the size of a label on a page
_FEWEST_IN_A_CROWD = 8


def round_down(value: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that does not exceed a positive value."""
    power = 10.0 ** math.floor(math.log10(value) + 1e-9)
    return max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-8)) * power


def network_size(positions: Floats) -> float:
    """The diagonal of the points' bounding box in m; 100 if they have no extent."""
    placed = positions[np.isfinite(positions[:, :2]).all(axis=1), :2]
    return (float(np.hypot(*np.ptp(placed, axis=0))) if len(placed) else 0.0) or 100.0


def choose_exaggeration(positions: Floats, sizes: Floats, chosen: float = 0.0) -> float:
    """The user's `chosen` factor, or if that is 0 a round one that suits the network.

    `sizes` are the lengths of all arrows and semi-major axes, in m. Most of them stay shorter than the spacing of the
    points, and the longest shorter than half the network, however far it stands out.
    """
    if chosen > 0:
        return chosen
    drawn = sizes[np.isfinite(sizes) & (sizes > 1e-9)]
    if not len(drawn):
        return 1.0
    size = network_size(positions)
    usual = size * min(0.14, 0.6 / math.sqrt(len(positions)))
    return round_down(min(usual / float(np.quantile(drawn, 0.9)), 0.5 * size / float(drawn.max())))


def reference_length(positions: Floats, exaggeration: float) -> float:
    """A round length in m that, exaggerated, makes a reference arrow of a good size."""
    return round_down(0.15 * network_size(positions) / exaggeration)


def crowded_spots(positions: Floats, labelled: Booleans) -> list[Booleans]:
    """The points in each small area where the `labelled` ones are too close for a map of the whole; largest first."""
    plane, size = positions[:, :2], network_size(positions)
    marks = plane[labelled & np.isfinite(plane).all(axis=1)]
    if not len(marks):
        return []
    cells = tuple((_CELLS * (marks - marks.min(axis=0)) / size).astype(int).T)
    taken = np.zeros((_CELLS + 1, _CELLS + 1), dtype=bool)
    taken[cells] = True
    groups = ndimage.label(taken, np.ones((3, 3)))[0][cells]
    counts, spots = np.bincount(groups), []
    for group in np.argsort(-counts, kind="stable")[: int((counts >= _FEWEST_IN_A_CROWD).sum())]:
        members = marks[groups == group]
        if 0 < np.hypot(*np.ptp(members, axis=0)) < 0.4 * size:
            spots.append(((plane >= members.min(axis=0)) & (plane <= members.max(axis=0))).all(axis=1))
    return spots
