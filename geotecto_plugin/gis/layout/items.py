"""Single items of a print layout. Lengths are millimetres on the page, and font sizes are points."""

from __future__ import annotations

import base64
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ...reports.palette import INK
from ..projects import literal

_MILLIMETRES_IN_A_POINT = 25.4 / 72
_MEASURING_PIXELS = 100


def font(size: float, bold: bool = False) -> QFont:
    """The report's typeface: the system's sans serif."""
    chosen = QFont("Arial")
    chosen.setStyleHint(QFont.StyleHint.SansSerif)
    chosen.setPointSizeF(size)
    chosen.setBold(bold)
    return chosen


def text_format(size: float, bold: bool = False, colour: str = INK) -> QgsTextFormat:
    """The same typeface for the items that take a text format."""
    text = QgsTextFormat()
    text.setFont(font(size, bold))
    text.setSize(size)
    text.setColor(QColor(colour))
    return text


class Ruler:
    """Measures text on the page."""

    def __init__(self, size: float, bold: bool = False) -> None:
        large = font(size, bold)
        large.setPixelSize(_MEASURING_PIXELS)
        self._metrics, self._scale = QFontMetricsF(large), size * _MILLIMETRES_IN_A_POINT / _MEASURING_PIXELS
        self.line_height = float(self._metrics.lineSpacing() * self._scale)

    def width(self, text: str) -> float:
        """The width of one line."""
        return float(self._metrics.horizontalAdvance(text) * self._scale)

    def lines(self, text: str, width: float) -> list[str]:
        """The text broken at spaces, and inside a word that is wider than a line."""
        lines = [""]
        for word in text.split():
            if lines[-1] and self.width(f"{lines[-1]} {word}") > width:
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".lstrip()
            while len(lines[-1]) > 1 and self.width(lines[-1]) > width:
                fits = max(1, int(0.9 * len(lines[-1]) * width / self.width(lines[-1])))
                lines[-1:] = [lines[-1][:fits], lines[-1][fits:]]
        return lines

    def height(self, text: str, width: float) -> float:
        """The height of a label that breaks the text itself, with a margin for other printers."""
        return len(self.lines(text, 0.97 * width)) * self.line_height


def place(item: QgsLayoutItem, page: int, box: tuple[float, float, float, float]) -> Any:
    """Add an item to its layout at left, top, width and height."""
    if item.scene() is None:  # A table adds its own frame.
        item.layout().addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(box[2], box[3]))
    item.attemptMove(QgsLayoutPoint(box[0], box[1]), page=page)
    return item


def label(layout: QgsLayout, text: str, size: float, bold: bool = False, colour: str = INK) -> QgsLayoutItemLabel:
    """A label that shows the text as it is."""
    item = QgsLayoutItemLabel(layout)
    item.setText(literal(text))
    item.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(item, "setTextFormat"):
        item.setTextFormat(text_format(size, bold, colour))
    else:  # QGIS 3.22
        item.setFont(font(size, bold))
        item.setFontColor(QColor(colour))
    return item


def rectangle(layout: QgsLayout, colour: str) -> QgsLayoutItemShape:
    """A filled rectangle."""
    item = QgsLayoutItemShape(layout)
    item.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    item.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
    return item


def picture(layout: QgsLayout, svg: str) -> QgsLayoutItemPicture:
    """A drawing that is stored in the layout itself."""
    item = QgsLayoutItemPicture(layout)
    item.setPicturePath(f"base64:{base64.b64encode(svg.encode()).decode()}", QgsLayoutItemPicture.Format.FormatSVG)
    return item
