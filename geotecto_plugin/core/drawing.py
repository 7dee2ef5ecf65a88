"""How much millimetres are enlarged to be seen on a map of kilometres."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Floats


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
