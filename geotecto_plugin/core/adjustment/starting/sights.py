"""Who sees and measures whom: the plane observations arranged by point, with repeated ones merged."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from statistics import median_low

import numpy as np

from ...arrays import Booleans, Integers
from .loci import consensus
from .measurements import Lines

NORTH = -1
"""The bundle of all azimuths. Its orientation is zero on the network's own axes."""

PLUMB = 1e-3
"""Points less than so many metres apart in the plane lie on one plumb line."""

Readings = dict[int, complex]  # The direction to each target.


@dataclass(frozen=True, eq=False)
class Sights:
    """`outgoing[station]` lists (bundle, readings); `incoming[target]` lists (bundle, station, direction)."""

    outgoing: dict[int, list[tuple[int, Readings]]]
    incoming: dict[int, list[tuple[int, int, complex]]]
    distances: dict[int, dict[int, float]]
    targets: dict[int, list[int]]
    links: dict[int, list[int]]
    """The other end of each of a point's sights and distances."""


def _merged(bundles: list[dict[int, list[complex]]]) -> list[Readings]:
    """One station's sets and angles, with those that share a target turned into one bundle."""
    result = []
    while bundles:
        joint = bundles.pop(0)
        while (other := next((one for one in bundles if not joint.keys().isdisjoint(one)), None)) is not None:
            bundles.remove(other)
            turn = consensus([joint[target][0] / other[target][0] for target in other if target in joint])
            for target, readings in other.items():
                joint.setdefault(target, []).extend(reading * turn for reading in readings)
        if len(joint) > 1:
            result.append({target: consensus(many) if len(many) > 1 else many[0] for target, many in joint.items()})
    return result


def _rows(lines: Lines) -> zip[tuple[int, int, complex]]:
    return zip(lines.start.tolist(), lines.end.tolist(), np.exp(1j * lines.values).tolist())


def _distances(lines: Lines) -> dict[int, dict[int, float]]:
    repeated = defaultdict(list)
    ends = zip(np.minimum(lines.start, lines.end).tolist(), np.maximum(lines.start, lines.end).tolist())
    for line, length in zip(ends, lines.values.tolist()):
        repeated[line].append(length)
    result: dict[int, dict[int, float]] = defaultdict(dict)
    for (first, second), lengths in repeated.items():
        result[first][second] = result[second][first] = max(median_low(lengths), PLUMB / 2)
    return result


def sights(directions: Lines, bundles: Integers, azimuths: Lines, distances: Lines, wanted: Booleans) -> Sights:
    """Arrange those observations that can help to place the wanted points."""
    near = wanted.copy()
    for lines in (directions, azimuths, distances):
        touching = wanted[lines.start] | wanted[lines.end]
        near[lines.start[touching]] = near[lines.end[touching]] = True

    stations: dict[int, dict[int, dict[int, list[complex]]]] = defaultdict(lambda: defaultdict(dict))
    useful = near[directions.start]
    for bundle, (station, target, direction) in zip(bundles[useful].tolist(), _rows(directions.take(useful))):
        stations[station][bundle].setdefault(target, []).append(direction)
    from_north: dict[int, Readings] = defaultdict(dict)
    for station, target, direction in _rows(azimuths.take(near[azimuths.start] & near[azimuths.end])):
        from_north[station][target], from_north[target][station] = direction, -direction

    lengths = _distances(distances.take(near[distances.start] & near[distances.end]))
    result = Sights(defaultdict(list), defaultdict(list), lengths, defaultdict(list), defaultdict(list))
    merged = [(station, readings) for station, own in stations.items() for readings in _merged(list(own.values()))]
    for bundle, (station, readings) in [*enumerate(merged), *((NORTH, item) for item in from_north.items())]:
        if bundle != NORTH:
            result.outgoing[station].append((bundle, readings))
            result.links[station].extend(readings)
        result.targets[bundle].extend(readings)
        for target, direction in readings.items():
            result.incoming[target].append((bundle, station, direction))
            result.links[target].append(station)
    for point, others in lengths.items():
        result.links[point].extend(others)
    return result
