"""Plots of values against time, names or classes, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Booleans, Floats
from ..core.drawing import round_down
from ..core.text import number
from .palette import BLUE, GREY, INK, PALE, VERMILION
from .svg import Canvas, text_width

_MOST_ERROR_BARS = 150
_LONGEST_NAME = 24
_FEWEST_SLOTS = 6  # Else a single bar would fill the plot.


@dataclass(frozen=True, eq=False)
class Series:
    """Values y at x, with error bars of ± `errors`. `corners` is the marker: 0 a disc, 3 a triangle, 4 a diamond.

    A series without `markers` is a line, such as a trend. One with an empty `label` is not in the legend.
    """

    label: str
    x: Floats
    y: Floats
    colour: str = BLUE
    errors: Floats | None = None
    markers: bool = True
    corners: int = 0


@dataclass(frozen=True)
class Level:
    """A dashed line at a limit or critical value."""

    value: float
    label: str = ""


class _Axis:
    """Maps a range of values onto a range of pixels, and finds round ticks."""

    def __init__(self, values: Floats, start: float, end: float, margin: float = 0.04) -> None:
        known = values[np.isfinite(values)]
        low, high = (float(known.min()), float(known.max())) if known.size else (0.0, 1.0)
        spare = margin * (high - low) if high - low > 1e-9 * max(abs(low), abs(high), 1e-9) else 1.0
        self._whole = high > low and bool((known % 1 == 0).all())  # Counts and numbered epochs have no halves.
        self.low, self.high, self._start, self._end = low - (spare if low else 0), high + spare, start, end

    def pixels(self, values: Floats | float) -> Floats:
        return np.asarray(self._start + (self._end - self._start) * (values - self.low) / (self.high - self.low))

    def ticks(self, pixels_apart: float) -> list[tuple[float, str]]:
        step = round_down(2.5 * (self.high - self.low) * pixels_apart / abs(self._end - self._start))
        step = max(step, 1.0) if self._whole else step
        decimals = max(0, -math.floor(math.log10(step)))
        values = step * np.arange(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        return [(float(self.pixels(value)), number(value, decimals)) for value in values]


class _Chart(Canvas):
    """A canvas with a grid, the ticks and titles of both axes, and room for a legend on top."""

    def __init__(self, x: Floats, y: Floats, size: tuple[float, float], top: float = 14, bottom: float = 42) -> None:
        super().__init__(*size)
        self.top, self.bottom, self.right = top, self.height - bottom, self.width - 14
        self.y = _Axis(y, self.bottom, top)
        ticks = self.y.ticks(24)
        self.left = 30 + max((text_width(text) for _, text in ticks), default=0)
        self.x = _Axis(x, self.left, self.right)
        for position, text in ticks:
            self.line(self.left, position, self.right, position, GREY if set(text) <= set("0.,") else PALE)
            self.text(self.left - 5, position + 4, text, "end")

    def x_ticks(self) -> None:
        self.line(self.left, self.bottom, self.right, self.bottom, INK)
        for position, text in self.x.ticks(62):
            self.line(position, self.bottom, position, self.bottom + 4, INK)
            self.text(position, self.bottom + 17, text, "middle")

    def titles(self, x_title: str, y_title: str) -> None:
        self.text((self.left + self.right) / 2, self.height - 7, x_title, "middle")
        self.text(14, (self.top + self.bottom) / 2, y_title, "middle", angle=-90)

    def place(self, x: Floats, y: Floats) -> Floats:
        return np.stack([self.x.pixels(x), self.y.pixels(y)], axis=-1)

    def bars(self, left: Floats, right: Floats, heights: Floats, colour: str) -> None:
        zero = np.zeros_like(heights)
        corners = self.place(
            np.column_stack([left, left, right, right]), np.column_stack([zero, heights, heights, zero])
        )
        self.path(corners, "none", fill=colour)

    def levels(self, levels: Sequence[Level]) -> None:
        for level in levels:
            position = float(self.y.pixels(level.value))
            self.line(self.left, position, self.right, position, INK, dashed=True)
            self.text(self.right - 2, position - 4, level.label, "end")


def line_plot(
    series: Sequence[Series],
    x_title: str,
    y_title: str,
    levels: Sequence[Level] = (),
    size: tuple[float, float] = (720, 300),
) -> str:
    """Series with error bars and trend lines, over decimal years or any other x. (460, 250) suits a small figure."""
    spans = [
        entry.y + side * np.nan_to_num(0 if entry.errors is None else entry.errors)
        for entry in series
        for side in (-1, 1)
    ]
    heights = np.concatenate([*spans, [level.value for level in levels]])
    chart = _Chart(np.concatenate([[], *(entry.x for entry in series)]), heights, size, top=32)
    chart.x_ticks()
    chart.titles(x_title, y_title)
    chart.levels(levels)
    legend = chart.left
    for entry in series:
        _draw_series(chart, entry)
        if entry.label:
            if entry.markers:
                chart.markers(np.array([[legend + 6, 11]]), entry.colour, corners=entry.corners)
            else:
                chart.path(np.array([[legend, 11], [legend + 12, 11]]), entry.colour, 1.5)
            chart.text(legend + 16, 15, entry.label)
            legend += 26 + text_width(entry.label)
    return chart.svg()


def _draw_series(chart: _Chart, series: Series) -> None:
    centres = chart.place(series.x, series.y)
    if not series.markers:
        chart.path(centres[np.isfinite(centres).all(axis=1)], series.colour, 1.5)
    elif len(centres) > _MOST_ERROR_BARS:
        chart.markers(np.unique(np.round(centres), axis=0), series.colour, 1.0)
    else:
        if series.errors is not None:
            ends = [chart.place(series.x, series.y + side * series.errors) for side in (-1, 1)]
            chart.path(np.stack(ends, axis=1), series.colour, 0.8)
        chart.markers(centres, series.colour, corners=series.corners)


def bar_plot(
    names: Sequence[str],
    values: Floats,
    title: str,
    marked: Booleans | None = None,
    levels: Sequence[Level] = (),
    height: float = 240,
) -> str:
    """One bar for each name, for up to about 45; `marked` bars stand out."""
    shown = [name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…" for name in names]
    widest = max(map(text_width, shown), default=0)
    level_names = widest < 620 / max(len(names), _FEWEST_SLOTS)
    bottom = 26 if level_names else 16 + widest
    positions = np.arange(len(names), dtype=float)
    heights = np.concatenate([values, [0], [level.value for level in levels]])
    slots = max(len(names), _FEWEST_SLOTS)
    chart = _Chart(np.array([-0.5, slots - 0.5]), heights, (720, height + bottom), bottom=bottom)
    chart.titles("", title)
    marked = np.zeros(len(names), dtype=bool) if marked is None else np.asarray(marked, dtype=bool)
    for chosen, colour in ((~marked, BLUE), (marked, VERMILION)):
        chart.bars(positions[chosen] - 0.36, positions[chosen] + 0.36, values[chosen], colour)
    for position, name in zip(chart.x.pixels(positions).tolist(), shown):
        if level_names:
            chart.text(position, chart.bottom + 16, name, "middle")
        else:
            chart.text(position + 4, chart.bottom + 6, name, "end", angle=-90)
    chart.levels(levels)
    return chart.svg()


def histogram(values: Floats, x_title: str, y_title: str, *, standard_normal: bool = False) -> str:
    """Counts in classes, with the curve that standard normal values would follow if asked for."""
    known = values[np.isfinite(values)]
    reach = max(4.0, float(np.abs(known).max(initial=0)))
    classes = int(np.clip(2 * np.sqrt(len(known)), 9, 41)) | 1
    counts, edges = np.histogram(known, classes, (-reach, reach) if standard_normal else None)
    x = np.linspace(edges[0], edges[-1], 200)
    curve = len(known) * (edges[1] - edges[0]) * np.exp(-(x**2) / 2) / math.sqrt(2 * math.pi) * standard_normal
    chart = _Chart(edges, np.concatenate([counts, curve, [0]]), (720, 260))
    gap = 0.04 * (edges[1] - edges[0])
    chart.bars(edges[:-1] + gap, edges[1:] - gap, counts.astype(float), BLUE)
    if standard_normal:
        chart.path(chart.place(x, curve), VERMILION, 1.5)
    chart.x_ticks()
    chart.titles(x_title, y_title)
    return chart.svg()
