"""Starting coordinates for the adjustment, found from the observations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count

import numpy as np

from ...arrays import Booleans, Floats
from ...points import Axes
from ...progress import Progress, no_progress
from ...text import Note, listing, tr
from ..network import Network, every_point, rows_of
from .geocentric import solve_geocentrically
from .local import solve_locally
from .measurements import Lines, measurements
from .plane import Choice


@dataclass(frozen=True, eq=False)
class Start:
    """The listed points, then all other observed ones, with (n, 3) coordinates on the axes of the network's points.

    NaN marks a coordinate that could not be reached, or that no observation bears on. `ambiguous` names the points
    that were not placed because two solutions fit. A part that the known points do not hold is placed on axes of its
    own, and `arbitrary` marks those coordinates.
    """

    ids: tuple[str, ...]
    coordinates: Floats
    arbitrary: Booleans
    ambiguous: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()


def _vectors(network: Network, index: Mapping[str, int]) -> Lines:
    table = network.vectors
    if not table:
        return Lines(rows_of((), index), rows_of((), index), np.zeros((0, 3)))
    lines = Lines(rows_of(table.start, index), rows_of(table.end, index), table.components)
    return lines.take(np.isfinite(lines.values).all(axis=1) & (lines.start != lines.end))


def _notes(ambiguous: tuple[str, ...], choices: set[Choice]) -> tuple[Note, ...]:
    two_solutions = tr(
        "The observations fit two positions, such as mirror images, for these points: {ids}. "
        "Give rough coordinates for them, or add an observation."
    )
    warnings = {
        Choice.AXES: tr(
            "Too few points have coordinates to place the network, so it lies on axes chosen at will. East and north "
            "in the result are true only if an azimuth or a vector orients it."
        ),
        Choice.SCALE: tr(
            "Nothing gives the network a scale, so one side is taken as 100 m. Lengths and standard deviations in the "
            "result are not true. Add a distance, or give rough coordinates for two points."
        ),
        Choice.MIRROR: tr(
            "Distances alone do not tell a network from its mirror image, so the result may be mirrored. "
            "Give rough coordinates for three points."
        ),
        Choice.HEIGHT: tr("No point has a height, so heights count from a zero chosen at will."),
    }
    texts = [two_solutions.format(ids=listing(ambiguous))] if ambiguous else []
    return tuple(Note(text, warning=True) for text in texts + [warnings[one] for one in Choice if one in choices])


def starting_coordinates(network: Network, progress: Progress = no_progress) -> Start:
    """Complete the points' coordinates, which are plane or geocentric. Vectors must be on the same axes."""
    every = every_point(network)[0]
    ids, index, known = every.ids, every.index, every.coordinates.copy()
    if network.coordinates:
        rows, axes = np.nonzero(~np.isnan(network.coordinates.values))
        points = rows_of(network.coordinates.ids, index)[rows]
        given = known[points, axes]
        known[points, axes] = np.where(np.isnan(given), network.coordinates.values[rows, axes], given)
    if not np.isnan(known).any():
        return Start(ids, known, np.zeros(known.shape, dtype=bool))

    steps = count(1)

    def tick() -> None:
        if (step := next(steps)) % 200 == 0:
            progress(min(1.0, step / len(ids)))

    solve = solve_geocentrically if every.system.axes is Axes.GEOCENTRIC else solve_locally
    solution = solve(measurements(network.observations, index, _vectors(network, index)), known, tick)
    coordinates = np.where(np.isnan(known), solution.coordinates, known)
    twofold = {row for row in solution.ambiguous if np.isnan(coordinates[row, 0])}
    twofold |= {row for row in solution.ambiguous_heights if np.isnan(coordinates[row, 2])}
    ambiguous = tuple(ids[row] for row in sorted(twofold))
    arbitrary = solution.arbitrary & ~np.isnan(coordinates)
    return Start(ids, coordinates, arbitrary, ambiguous, _notes(ambiguous, solution.choices))
