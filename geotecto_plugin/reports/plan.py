"""A north-up sketch of a network with its arrows and ellipses, as inline SVG."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.arrays import MILLIMETRES, Booleans, Floats
from ..core.drawing import choose_exaggeration, reference_length, round_down
from ..core.ellipses import Ellipses
from ..core.text import significant
from .palette import BLUE, GREY, INK, PALE, VERMILION
from .svg import FONT_SIZE, Canvas, text_width

_WIDTH, _MOST_HEIGHT, _MARGIN = 720, 560, 40
_MOST_POINTS = 1500


@dataclass(frozen=True, eq=False)
class Plan:
    """What to draw, in metres on east and north: (n, 2+) `positions` and `arrows`, (m, 2, 2) `lines`.

    `marked` points and `marked_lines` stand out. `unit` is that of arrows and ellipses, after multiplying by 1000.
    """

    ids: Sequence[str]
    positions: Floats
    marked: Booleans | None = None
    arrows: Floats | None = None
    ellipses: Ellipses | None = None
    lines: Floats | None = None
    marked_lines: Floats | None = None
    unit: str = "mm"


def plan_plot(plan: Plan) -> str:
    """The sketch, or an empty text if no point has a position. Of very many points, an even sample is drawn."""
    marked = np.zeros(len(plan.ids), dtype=bool) if plan.marked is None else np.asarray(plan.marked, dtype=bool)
    placed = np.flatnonzero(np.isfinite(plan.positions[:, :2]).all(axis=1))
    if not len(placed):
        return ""
    rows = np.concatenate([_sample(placed[marked[placed]]), _sample(placed[~marked[placed]])])
    positions, marked = plan.positions[rows, :2], marked[rows]
    arrows = np.full_like(positions, np.nan) if plan.arrows is None else plan.arrows[rows, :2]
    shapes = plan.ellipses and Ellipses(
        plan.ellipses.major[rows], plan.ellipses.minor[rows], plan.ellipses.azimuth[rows]
    )
    sizes = np.concatenate([np.hypot(*arrows.T), shapes.major if shapes else []])
    exaggeration = choose_exaggeration(positions, sizes)
    tips = positions + exaggeration * arrows
    rings = shapes.outlines(positions, exaggeration, 24) if shapes else np.empty((0, 2, 2))

    canvas = _Sheet(np.concatenate([positions, tips, rings.reshape(-1, 2)]))
    if plan.lines is not None and len(plan.lines) <= 4 * _MOST_POINTS:
        canvas.path(canvas.place(plan.lines), PALE if len(plan.lines) > 60 else GREY, 0.8)
    if plan.marked_lines is not None:
        canvas.path(canvas.place(_sample(plan.marked_lines)), VERMILION, 2)
    canvas.path(canvas.place(rings), GREY)
    for chosen, colour, corners in ((~marked, BLUE, 0), (marked, VERMILION, 4)):
        canvas.arrows(canvas.place(positions[chosen]), canvas.place(tips[chosen]), colour)
        canvas.markers(canvas.place(positions[chosen]), colour, 3.0 if len(rows) < 200 else 1.5, corners)
    named = np.arange(len(rows)) if len(rows) <= 100 else np.flatnonzero(marked)[:100]
    canvas.labels([plan.ids[row] for row in rows[named]], canvas.place(positions[named]), arrows[named, 0] > 0)
    span = round_down(150 / canvas.scale)
    canvas.scale_bar(_MARGIN, span, f"{significant(span, 7)} m")
    if np.nanmax(sizes, initial=0) > 0:
        length = reference_length(positions, exaggeration)
        canvas.scale_bar(_WIDTH / 2, length * exaggeration, f"{significant(MILLIMETRES * length)} {plan.unit}", BLUE)
    return canvas.svg()


def _sample(rows: np.ndarray) -> np.ndarray:
    if len(rows) <= _MOST_POINTS:
        return rows
    return rows[np.random.default_rng(0).choice(len(rows), _MOST_POINTS, replace=False)]


class _Sheet(Canvas):
    """A canvas that holds all of `places` at one scale."""

    def __init__(self, places: Floats, most_height: float = _MOST_HEIGHT) -> None:
        low, high = np.nanmin(places, axis=0), np.nanmax(places, axis=0)
        extent = np.maximum(high - low, 1e-3)
        self.scale = float(min((_WIDTH - 2 * _MARGIN) / extent[0], (most_height - 2 * _MARGIN) / extent[1]))
        super().__init__(_WIDTH, self.scale * extent[1] + 2 * _MARGIN + 10)
        self._middle = (low + high) / 2

    def place(self, places: Floats) -> Floats:
        centre = np.array([self.width / 2, self.height / 2 - 15])
        return np.asarray(centre + self.scale * (places[..., :2] - self._middle) * [1, -1])

    def arrows(self, starts: Floats, ends: Floats, colour: str) -> None:
        self.path(np.stack([starts, ends], axis=1), colour, 1.5)
        along = ends - starts
        length = np.hypot(*along.T)[:, None]
        along = along * np.minimum(0.4, 8 / np.maximum(length, 1e-9))
        across = 0.4 * along[:, ::-1] * [1, -1]
        self.path(np.stack([ends, ends - along + across, ends - along - across, ends], axis=1), colour, fill=colour)

    def labels(self, names: Sequence[str], places: Floats, on_the_left: Booleans) -> None:
        """Each name beside its point, away from the arrow, unless it would cover one drawn before."""
        taken: list[tuple[float, float, float]] = []
        for name, (x, y), left in zip(names, places.tolist(), on_the_left.tolist()):
            width = text_width(name)
            start = x - 6 - width if left else x + 6
            for line in (y - 5, y + 14):
                if not any(
                    start < end and begin < start + width and abs(line - at) < FONT_SIZE for begin, end, at in taken
                ):
                    taken.append((start, start + width, line))
                    self.text(x - 6 if left else x + 6, line, name, "end" if left else "start")
                    break

    def scale_bar(self, x: float, metres: float, text: str, colour: str = INK) -> None:
        y, end = self.height - 10, x + metres * self.scale
        self.path(np.array([[x, y - 5], [x, y], [end, y], [end, y - 5]]), colour, 1.5)
        self.text(end + 6, y + 1, text, colour=colour)


def target_plot(path: Floats, ellipse: Ellipses, limit: float) -> str:
    """One point seen from above: its (k, 2) displacements in m, its ellipse, and the limit as a dashed circle."""
    origin = np.zeros((1, 2))
    ring = ellipse.outlines(origin)
    circle = Ellipses(np.array([limit]), np.array([limit]), np.zeros(1)).outlines(origin)
    drawn = np.concatenate([origin, path, ring[0]])
    near_limit = limit < 8 * np.nanmax(np.abs(drawn))  # Else the circle would shrink all the rest to a dot.
    canvas = _Sheet(np.concatenate([drawn, circle[0]]) if near_limit else drawn, most_height=400)
    canvas.path(canvas.place(ring), GREY, fill=PALE)
    if near_limit:
        canvas.path(canvas.place(circle), INK, dashed=True)
    canvas.markers(canvas.place(_sample(path)), BLUE, 2.0 if len(path) < 150 else 0.8)
    canvas.arrows(canvas.place(origin), canvas.place(path[-1:]), VERMILION)
    span = round_down(120 / canvas.scale)
    canvas.scale_bar(_WIDTH / 2 - 60, span, f"{significant(MILLIMETRES * span)} mm")
    return canvas.svg()
