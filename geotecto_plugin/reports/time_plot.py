"""The plot of one point's displacements against time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import MILLIMETRES, Floats
from ..core.dates import date_text
from ..core.deformation.vectors import lengths
from ..core.text import tr
from .palette import BLUE, GREEN, INK, VERMILION
from .plots import Level, Series, line_plot


@dataclass(frozen=True, eq=False)
class Track:
    """One point through time: (k,) decimal years, and (k, 3) arrays in m on east, north and up.

    `errors` are the half-widths of confidence intervals, and `trend` is the line that the velocity draws.
    """

    dates: Floats
    displacements: Floats
    errors: Floats
    trend: Floats


def time_plot(track: Track, axes: Sequence[int], limit: float, size: tuple[float, float], title: str = "") -> str:
    """The components on these axes, and the `limit` (m) where it comes near. `title` replaces that of the time axis."""
    time, dates = track.dates, track.dates
    if not title and dates[-1] - dates[0] < 1:
        time, title = 365.25 * (dates - dates[0]), tr("Days from {date}").format(date=date_text(dates[0]))
    values, errors, trend = (MILLIMETRES * array for array in (track.displacements, track.errors, track.trend))
    looks = ((tr("East"), BLUE, 0), (tr("North"), VERMILION, 3), (tr("Up"), GREEN, 4))
    series = []
    for axis in axes:
        label, colour, corners = looks[axis]
        known = np.flatnonzero(np.isfinite(values[:, axis]))
        if len(known):
            series.append(Series(label, time, values[:, axis], colour, errors[:, axis], corners=corners))
            series.append(Series("", time[known[[0, -1]]], trend[known[[0, -1]], axis], colour, markers=False))
    tested, limit_mm = values[:, list(axes)], MILLIMETRES * limit
    if len(axes) > 1:  # The limit is on the length.
        tested = lengths(tested)
    sides = [side for side in (1, -1) if np.nanmax(side * tested, initial=0) > limit_mm / 2]
    if sides and len(axes) > 1:
        series.append(Series(tr("Length"), time, tested, INK, markers=False))
    levels = [Level(side * limit_mm, tr("Limit")) for side in sides]
    return line_plot(series, title or tr("Year"), tr("Displacement [mm]"), levels, size)
