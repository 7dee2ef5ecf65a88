"""A network's observations by kind, with points as row numbers, and what they imply for distances and heights."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...arrays import Booleans, Floats, Integers
from ..network import Kind, Observations, rows_of

_STEEP = 0.05
"""The least slope at which a zenith angle and a height difference give a usable distance."""


@dataclass(frozen=True, eq=False)
class Lines:
    """One value for each line from `start` to `end`."""

    start: Integers
    end: Integers
    values: Floats

    def __len__(self) -> int:
        return len(self.start)

    def take(self, chosen: Booleans) -> Lines:
        """The chosen lines."""
        return Lines(self.start[chosen], self.end[chosen], self.values[chosen])


def joined(*tables: Lines) -> Lines:
    """All lines of these tables that have a value."""
    every = Lines(
        np.concatenate([table.start for table in tables]),
        np.concatenate([table.end for table in tables]),
        np.concatenate([table.values for table in tables]),
    )
    return every.take(np.isfinite(every.values))


@dataclass(frozen=True, eq=False)
class Measurements:
    """Directions come in numbered `bundles` that share an orientation; an angle is a bundle of two.

    `slope_lifts` and `zenith_lifts` are instrument height minus target height. `vectors` holds east, north and up.
    """

    directions: Lines
    bundles: Integers
    azimuths: Lines
    distances: Lines
    slopes: Lines
    slope_lifts: Floats
    zeniths: Lines
    zenith_lifts: Floats
    levelling: Lines
    vectors: Lines

    def vector_axis(self, axis: int) -> Lines:
        """One component of the vectors."""
        return Lines(self.vectors.start, self.vectors.end, self.vectors.values[:, axis])


def measurements(observations: Observations | None, index: Mapping[str, int], vectors: Lines) -> Measurements:
    """Sort the usable observations by kind."""
    table = observations or Observations((), (), np.zeros(0, dtype=np.intp), np.zeros(0))
    count = len(table)
    start, end = rows_of(table.start, index), rows_of(table.end, index)
    every = Lines(start, end, np.asarray(table.values, dtype=float))
    usable = np.isfinite(every.values) & (start != end) & (start >= 0) & (end >= 0)
    of = {kind: usable & (table.kinds == kind) for kind in Kind}
    for kind in (Kind.DISTANCE, Kind.SLOPE):
        of[kind] &= every.values > 0
    back = rows_of(table.back or ("",) * count, index)
    angles = of[Kind.ANGLE] & (back >= 0) & (back != start)

    set_names = table.sets or ("",) * count
    sets = rows_of(set_names, {name: row for row, name in enumerate(dict.fromkeys(set_names))})
    set_numbers = np.unique((start * (count + 1) + sets)[of[Kind.DIRECTION]], return_inverse=True)[1]
    angle_numbers = count + np.flatnonzero(angles)
    backsights = Lines(start, back, np.zeros(count)).take(angles)

    lifts = np.zeros(count)
    for heights, sign in ((table.instrument_heights, 1), (table.target_heights, -1)):
        if heights is not None:
            lifts += sign * np.nan_to_num(heights)
    return Measurements(
        directions=joined(every.take(of[Kind.DIRECTION]), backsights, every.take(angles)),
        bundles=np.concatenate([set_numbers, angle_numbers, angle_numbers]),
        azimuths=every.take(of[Kind.AZIMUTH]),
        distances=every.take(of[Kind.DISTANCE]),
        slopes=every.take(of[Kind.SLOPE]),
        slope_lifts=lifts[of[Kind.SLOPE]],
        zeniths=every.take(of[Kind.ZENITH]),
        zenith_lifts=lifts[of[Kind.ZENITH]],
        levelling=every.take(of[Kind.DH]),
        vectors=vectors,
    )


def _matching(wanted: Lines, offered: Lines) -> Integers:
    """For each wanted line, a row of `offered` between the same points, in the same sense if possible; else -1."""
    rows = {line: row for row, line in enumerate(zip(offered.start.tolist(), offered.end.tolist()))}
    lines = zip(wanted.start.tolist(), wanted.end.tolist())
    return np.array([rows.get(line, rows.get(line[::-1], -1)) for line in lines], dtype=np.intp)


def _at(values: Floats, rows: Integers) -> Floats:
    return np.append(values, np.nan)[rows]


def height_differences(measured: Measurements, plane: Floats) -> Lines:
    """Levelled, GNSS and trigonometric height differences; (n, 2) plane coordinates stand in for missing distances."""
    zeniths = measured.zeniths
    horizontal = _at(measured.distances.values, _matching(zeniths, measured.distances))
    computed = np.linalg.norm(plane[zeniths.end] - plane[zeniths.start], axis=1)
    sine, cosine = np.abs(np.sin(zeniths.values)), np.cos(zeniths.values)
    from_horizontal = np.where(np.isnan(horizontal), computed, horizontal) / np.where(sine > 1e-3, sine, np.nan)
    slope = _at(measured.slopes.values, _matching(zeniths, measured.slopes))
    rises = np.where(np.isnan(slope), from_horizontal, slope) * cosine + measured.zenith_lifts
    return joined(measured.levelling, measured.vector_axis(2), Lines(zeniths.start, zeniths.end, rises))


def horizontal_distances(measured: Measurements, heights: Floats, height_parts: Integers) -> Lines:
    """Every horizontal distance that follows from the observations. Heights compare only within one part."""

    def rises(lines: Lines, lifts: Floats) -> Floats:
        comparable = height_parts[lines.start] == height_parts[lines.end]
        return np.where(comparable, heights[lines.end] - heights[lines.start] - lifts, np.nan)

    slopes, zeniths, vectors = measured.slopes, measured.zeniths, measured.vectors
    by_zenith = slopes.values * np.abs(np.sin(_at(zeniths.values, _matching(slopes, zeniths))))
    by_heights = np.sqrt(np.maximum(slopes.values**2 - rises(slopes, measured.slope_lifts) ** 2, 0.0))
    reduced = joined(
        measured.distances,
        Lines(slopes.start, slopes.end, np.where(np.isnan(by_zenith), by_heights, by_zenith)),
        Lines(vectors.start, vectors.end, np.hypot(vectors.values[:, 0], vectors.values[:, 1])),
    )
    steep = (np.abs(np.cos(zeniths.values)) > _STEEP) & (_matching(zeniths, reduced) < 0)
    by_angle = np.abs(rises(zeniths, measured.zenith_lifts) * np.tan(zeniths.values))
    return joined(reduced, Lines(zeniths.start, zeniths.end, by_angle).take(steep))


def azimuths(measured: Measurements) -> Lines:
    """Observed azimuths and those of the vectors."""
    vectors = measured.vectors
    of_vectors = np.arctan2(vectors.values[:, 0], vectors.values[:, 1])
    return joined(measured.azimuths, Lines(vectors.start, vectors.end, of_vectors))
