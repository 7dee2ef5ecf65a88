"""All observations of a network as one table of scalar rows."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..errors import InputError
from ..text import listing, tr
from .network import ANGULAR_KINDS, Network, Observations, ObservedCoordinates, Vectors, rows_of
from .results import Quantity

_HORIZONTAL = (Quantity.DIRECTION, Quantity.ANGLE, Quantity.AZIMUTH, Quantity.DISTANCE)
_NAMES_SHOWN = 10

LARGEST_VALUE = 1e9
"""No coordinate or observation on Earth comes near it, but the marks that some programs write for "none" do."""


@dataclass(frozen=True, eq=False)
class Rows:
    """One scalar observation a row: terrestrial ones first, then vectors, observed coordinates and weighted points."""

    quantities: Integers
    index: Integers  # the position in the network's table
    numbers: Integers  # the row that messages quote
    points: Integers  # (m, 3) start, end and back; -1 for none
    axes: Integers
    sets: Integers  # the direction set, or -1
    values: Floats
    heights: Floats  # (m, 2) of instrument and target
    bearing: Booleans  # (m, 3) whether it depends on the east, north and up of its points

    def __len__(self) -> int:
        return len(self.quantities)

    def take(self, chosen: Integers | Booleans) -> Rows:
        """These rows alone."""
        return Rows(*(getattr(self, column.name)[chosen] for column in fields(self)))

    def of(self, *quantities: int) -> Booleans:
        """Which rows are of these quantities."""
        wanted = np.zeros(len(Quantity), dtype=bool)
        wanted[list(quantities)] = True
        return wanted[self.quantities]

    @property
    def angular(self) -> Booleans:
        """Which rows are in radians."""
        return self.of(*ANGULAR_KINDS)

    @property
    def sights(self) -> Booleans:
        """Which rows are measured along a line of sight. All others are linear in the coordinates."""
        return np.asarray(self.quantities < Quantity.DH)

    def observed_axes(self, count: int) -> Booleans:
        """(n, 3): the coordinates that some row depends on."""
        observed = np.zeros((3, count + 1), dtype=bool)
        for axis in range(3):
            for points in self.points.T:
                observed[axis, points[self.bearing[:, axis]]] = True
        return observed[:, :-1].T.copy()

    def needing(self, coordinates: Booleans) -> Booleans:
        """Which rows depend on any of these (n, 3) coordinates."""
        if not coordinates.any():
            return np.zeros(len(self), dtype=bool)
        padded = np.vstack([coordinates, np.zeros(3, dtype=bool)])
        return np.asarray((padded[self.points] & self.bearing[:, None, :]).any(axis=(1, 2)))

    def levers(self, flat: Floats) -> Floats:
        """What turns each row into metres: for an angle the length of its sight, the shorter of two; else 1."""
        angular, levers = self.angular, np.ones(len(self))
        start, end, back = self.points[angular].T
        spans = [(flat[far] - flat[start]) * self.bearing[angular] for far in (end, np.where(back < 0, end, back))]
        levers[angular] = np.linalg.norm(spans, axis=2).min(axis=0)
        return levers

    def whole_vectors(self) -> Integers:
        """(k, 3): the rows of each vector that has all of its components."""
        firsts = np.flatnonzero(self.of(Quantity.VECTOR)[:-2] & (self.axes[:-2] == 0))
        same = (self.index[firsts + 2] == self.index[firsts]) & (self.quantities[firsts + 2] == Quantity.VECTOR)
        return np.asarray(firsts[same, None] + np.arange(3))

    def names(self, chosen: Integers, ids: Sequence[str]) -> list[str]:
        """These observations in words. The components of one vector or point share a name."""
        return list(dict.fromkeys(self._name(row, ids) for row in chosen))

    def refuse(self, faulty: Booleans, ids: Sequence[str], message: str) -> None:
        """Raise if any row is faulty; the message has a field for the `observations`."""
        if faulty.any():
            raise InputError(
                message.format(observations=listing(self.names(np.flatnonzero(faulty), ids), _NAMES_SHOWN))
            )

    def _name(self, row: int, ids: Sequence[str]) -> str:
        start, end, back = self.points[row]
        points = " → ".join(ids[point] for point in (back, start, end) if point >= 0)
        kind = Quantity(self.quantities[row]).label
        if self.quantities[row] == Quantity.WEIGHTED_POINT:
            return f"{kind} {points}"
        return tr("{kind} {points} (row {row})").format(kind=kind, points=points, row=self.numbers[row])


def collect(network: Network, ids: Sequence[str], planned: bool) -> Rows:
    """The rows of a network's three tables, checked. Values may be missing only if it is `planned`."""
    index = {point: row for row, point in enumerate(ids)}
    parts = []
    if network.observations:
        parts.append(_terrestrial_rows(network.observations, index))
    if network.vectors:
        parts.append(_vector_rows(network.vectors, index))
    if network.coordinates:
        parts.append(_coordinate_rows(network.coordinates, index))
    if not parts:
        raise InputError(tr("There is nothing to adjust. Give GNSS vectors, observations or both."))
    rows = joined(parts)
    _check_points(rows, ids)
    if not planned:
        _check_values(rows, ids)
    return rows


def joined(parts: Sequence[Rows]) -> Rows:
    """Several tables, one after another."""
    return Rows(*(np.concatenate([getattr(part, column.name) for part in parts]) for column in fields(Rows)))


def axis_rows(
    quantity: Quantity, start: Integers, end: Integers | None, values: Floats, numbers: Integers | None = None
) -> Rows:
    """Three rows for each entry of a table of (k, 3) values, each bearing on its own axis."""
    count = len(start)
    points = np.full((count, 3), -1)
    points[:, 0] = start
    points[:, 1] = -1 if end is None else end
    index = np.repeat(np.arange(count), 3)
    axes = np.tile(np.arange(3), count)
    return Rows(
        quantities=np.full(3 * count, int(quantity)),
        index=index,
        numbers=_numbers(numbers, count)[index],
        points=points[index],
        axes=axes,
        sets=np.full(3 * count, -1),
        values=np.asarray(values, dtype=float).ravel(),
        heights=np.zeros((3 * count, 2)),
        bearing=np.eye(3, dtype=bool)[axes],
    )


def _numbers(numbers: Integers | None, count: int) -> Integers:
    return np.arange(1, count + 1) if numbers is None else np.asarray(numbers, dtype=np.intp)


def _vector_rows(vectors: Vectors, index: Mapping[str, int]) -> Rows:
    start, end = rows_of(vectors.start, index), rows_of(vectors.end, index)
    rows = axis_rows(Quantity.VECTOR, start, end, vectors.components, vectors.rows)
    rows.bearing[:] |= not vectors.local
    return rows


def _coordinate_rows(coordinates: ObservedCoordinates, index: Mapping[str, int]) -> Rows:
    points = rows_of(coordinates.ids, index)
    rows = axis_rows(Quantity.COORDINATE, points, None, coordinates.values, coordinates.rows)
    return rows.take(~np.isnan(rows.values))


def _terrestrial_rows(table: Observations, index: Mapping[str, int]) -> Rows:
    count, kinds = len(table), np.asarray(table.kinds, dtype=np.intp)
    points = np.column_stack([rows_of(names or ("",) * count, index) for names in (table.start, table.end, table.back)])
    points[kinds != Quantity.ANGLE, 2] = -1
    labels = np.unique(table.sets, return_inverse=True)[1] if table.sets else 0
    sets = np.unique(points[:, 0] * count + labels, return_inverse=True)[1]
    given = (table.instrument_heights, table.target_heights)
    heights = np.column_stack([np.zeros(count) if column is None else column for column in given])
    sloping = np.isin(kinds, (Quantity.SLOPE, Quantity.ZENITH))
    return Rows(
        quantities=kinds,
        index=np.arange(count),
        numbers=_numbers(table.rows, count),
        points=points,
        axes=np.full(count, -1),
        sets=np.where(kinds == Quantity.DIRECTION, sets, -1),
        values=np.array(table.values, dtype=float),
        heights=np.where(sloping[:, None] & ~np.isnan(heights), heights, 0.0),
        bearing=np.column_stack([kinds != Quantity.DH] * 2 + [~np.isin(kinds, _HORIZONTAL)]),
    )


def _check_points(rows: Rows, ids: Sequence[str]) -> None:
    start, end, back = rows.points.T
    angles = rows.of(Quantity.ANGLE)
    rows.refuse(
        (start < 0) | ((end < 0) & ~rows.of(Quantity.COORDINATE)) | (angles & (back < 0)),
        ids,
        tr("These observations lack a point id: {observations}. An angle also needs its back sight."),
    )
    rows.refuse(
        (start == end) | (angles & ((back == start) | (back == end))),
        ids,
        tr("These observations name the same point twice: {observations}. Correct the ids."),
    )


def _check_values(rows: Rows, ids: Sequence[str]) -> None:
    rows.refuse(
        ~(np.abs(rows.values) < LARGEST_VALUE) | (np.abs(rows.heights) > LARGEST_VALUE).any(axis=1),
        ids,
        tr("These observations have no value, or an impossible one: {observations}. Correct them or delete the rows."),
    )
    rows.refuse(
        rows.of(Quantity.DISTANCE, Quantity.SLOPE) & (rows.values <= 0),
        ids,
        tr("These distances are not positive: {observations}. Correct them or delete the rows."),
    )
    rows.refuse(
        rows.of(Quantity.ZENITH) & ((rows.values < 0) | (rows.values > math.pi)),
        ids,
        tr("These zenith angles lie outside the circle: {observations}. Check the angle unit."),
    )
