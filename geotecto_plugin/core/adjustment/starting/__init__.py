"""Starting coordinates for the adjustment, found from the observations."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain, count

import numpy as np

from ...arrays import Booleans, Floats
from ...points import Axes
from ...progress import Progress, no_progress
from ...text import Note, listing, tr
from ..network import Network
from .geocentric import solve_geocentrically
from .local import solve_locally
from .measurements import Lines, measurements, rows_of


@dataclass(frozen=True, eq=False)
class Start:
    """The listed points, then all other observed ones, with (n, 3) coordinates on the axes of the network's points.

    NaN marks a coordinate that could not be reached, or that no observation bears on. `given` marks the coordinates
    that came with the points, and `arbitrary` those that rest on an origin, rotation or scale chosen at will.
    `ambiguous` names the points that were not placed because two solutions fit.
    """

    ids: tuple[str, ...]
    coordinates: Floats
    given: Booleans
    arbitrary: Booleans
    ambiguous: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()


def _all_ids(network: Network) -> tuple[str, ...]:
    columns = [network.points.ids if network.points else ()]
    for table in (network.vectors, network.observations):
        if table:
            columns.append(tuple(chain.from_iterable(zip(table.start, table.end))))
    if network.observations and network.observations.back:
        columns.append(tuple(filter(None, network.observations.back)))
    if network.coordinates:
        columns.append(network.coordinates.ids)
    return tuple(dict.fromkeys(chain.from_iterable(columns)))


def _vectors(network: Network, index: dict[str, int]) -> Lines:
    table = network.vectors
    if not table:
        return Lines(rows_of((), index), rows_of((), index), np.zeros((0, 3)))
    lines = Lines(rows_of(table.start, index), rows_of(table.end, index), table.components)
    return lines.take(np.isfinite(lines.values).all(axis=1) & (lines.start != lines.end))


def _is_geocentric(network: Network) -> bool:
    if network.points is not None:
        return network.points.system.axes is Axes.GEOCENTRIC
    return network.vectors is not None and not network.vectors.local


def _notes(ambiguous: tuple[str, ...], mirror_chosen: bool) -> tuple[Note, ...]:
    texts = []
    if ambiguous:
        texts.append(
            tr(
                "The observations fit two positions, such as mirror images, for these points: {ids}. "
                "Give rough coordinates for them, or add an observation."
            ).format(ids=listing(ambiguous))
        )
    if mirror_chosen:
        texts.append(
            tr(
                "Distances alone do not tell a network from its mirror image, so the result may be mirrored. "
                "Give rough coordinates for three points."
            )
        )
    return tuple(Note(text, warning=True) for text in texts)


def starting_coordinates(network: Network, progress: Progress = no_progress) -> Start:
    """Complete the points' coordinates, which are plane or geocentric. Vectors must be on the same axes."""
    ids = _all_ids(network)
    index = {point: row for row, point in enumerate(ids)}
    known = np.full((len(ids), 3), np.nan)
    if network.points:
        known[: len(network.points)] = network.points.coordinates
    given = ~np.isnan(known)
    if network.coordinates:
        rows, axes = np.nonzero(~np.isnan(network.coordinates.values))
        points = rows_of(network.coordinates.ids, index)[rows]
        known[points, axes] = np.where(given[points, axes], known[points, axes], network.coordinates.values[rows, axes])
    if not np.isnan(known).any():
        return Start(ids, known, given, np.zeros_like(given))

    steps = count(1)

    def tick() -> None:
        if (step := next(steps)) % 200 == 0:
            progress(min(1.0, step / len(ids)))

    solve = solve_geocentrically if _is_geocentric(network) else solve_locally
    solution = solve(measurements(network.observations, index, _vectors(network, index)), known, tick)
    coordinates = np.where(np.isnan(known), solution.coordinates, known)
    unplaced = np.isnan(coordinates)
    ambiguous = tuple(ids[row] for row in sorted(solution.ambiguous) if unplaced[row, 0])
    ambiguous += tuple(ids[row] for row in sorted(solution.ambiguous_heights) if unplaced[row, 2])
    ambiguous = tuple(dict.fromkeys(ambiguous))
    notes = _notes(ambiguous, solution.mirror_chosen)
    return Start(ids, coordinates, given, solution.arbitrary & ~unplaced, ambiguous, notes)
