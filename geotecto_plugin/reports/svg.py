"""A drawing surface. It keeps to the part of SVG that browsers and QGIS's layouts both draw: no CSS, no clipping."""

from __future__ import annotations

from html import escape

import numpy as np

from ..core.arrays import Floats
from .palette import INK

FONT_SIZE = 12


def text_width(text: str) -> float:
    """A generous estimate, in pixels."""
    return 0.6 * FONT_SIZE * len(text)


class Canvas:
    """Collects shapes in pixels, x to the right and y down."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._shapes: list[str] = []

    def path(self, lines: Floats, colour: str, width: float = 1.0, *, fill: str = "none", dashed: bool = False) -> None:
        """One line (k, 2) or many (n, k, 2). A line with a NaN is left out."""
        lines = np.asarray(lines, dtype=float)
        lines = lines[None] if lines.ndim == 2 else lines
        drawn = lines[np.isfinite(lines).all(axis=(1, 2))]
        if not drawn.size:
            return
        steps = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in line) for line in drawn.tolist())
        dashes = ' stroke-dasharray="6 4"' if dashed else ""
        self._shapes.append(f'<path d="{steps}" fill="{fill}" stroke="{colour}" stroke-width="{width}"{dashes}/>')

    def line(self, x1: float, y1: float, x2: float, y2: float, colour: str, *, dashed: bool = False) -> None:
        """A thin straight line."""
        self.path(np.array([[x1, y1], [x2, y2]]), colour, dashed=dashed)

    def markers(self, centres: Floats, colour: str, radius: float = 3.0, corners: int = 0) -> None:
        """Discs, or regular polygons with so many corners, one of them on top."""
        if not corners:
            for x, y in centres[np.isfinite(centres).all(axis=1)].tolist():
                self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>')
            return
        turn = np.linspace(0, 2 * np.pi, corners + 1)
        ring = 1.3 * radius * np.column_stack([np.sin(turn), -np.cos(turn)])
        self.path(centres[:, None, :] + ring, colour, 0.5, fill=colour)

    def text(self, x: float, y: float, text: str, anchor: str = "start", colour: str = INK, angle: float = 0) -> None:
        """A line of text with its baseline at y; `anchor` is start, middle or end."""
        place = f'transform="translate({x:.1f} {y:.1f}) rotate({angle})"' if angle else f'x="{x:.1f}" y="{y:.1f}"'
        self._shapes.append(f'<text {place} text-anchor="{anchor}" fill="{colour}">{escape(text)}</text>')

    def svg(self) -> str:
        """The finished drawing."""
        width, height = round(self.width), round(self.height)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
            f'font-family="sans-serif" font-size="{FONT_SIZE}">{"".join(self._shapes)}</svg>'
        )
