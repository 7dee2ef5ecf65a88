"""Symbols, rules and labels. Each has a light body and a dark edge, so it shows on forest, concrete and white paper."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...reports.palette import INK, WHITE

_CASING_MM = 0.45


def stacked(symbol: QgsSymbol, parts: Iterable[QgsSymbolLayer]) -> QgsSymbol:
    """A new symbol with these parts for its own. A list given to a constructor stays Python's, and QGIS crashes."""
    for part in parts:
        symbol.appendSymbolLayer(part)
    symbol.deleteSymbolLayer(0)
    return symbol


def marker(shape: str, colour: str, size: float = 3.0, angle: float = 0.0) -> QgsMarkerSymbol:
    """One of QGIS's simple shapes (circle, square, diamond, star, triangle ...), `size` mm wide."""
    edge = {"outline_color": INK, "outline_width": "0.3", "joinstyle": "miter"}
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "angle": str(angle), **edge}
    )


def _strokes(colour: str, width: float, dashed: bool) -> list[QgsSimpleLineSymbolLayer]:
    casing = {"line_color": INK, "line_width": str(width + _CASING_MM), "capstyle": "flat", "joinstyle": "round"}
    body = {**casing, "line_color": colour, "line_width": str(width), "line_style": "dash" if dashed else "solid"}
    return [QgsSimpleLineSymbolLayer.create(casing), QgsSimpleLineSymbolLayer.create(body)]


def line(colour: str, width: float = 0.4, *, dashed: bool = False) -> QgsLineSymbol:
    """A cased line, `width` mm wide."""
    return stacked(QgsLineSymbol(), _strokes(colour, width, dashed))


def outline(colour: str, width: float = 0.25, *, dashed: bool = False, opacity: float = 0.0) -> QgsFillSymbol:
    """A polygon's cased outline, over a fill of the same colour with this opacity."""
    symbol = QgsFillSymbol.createSimple({"outline_style": "no"})
    fill = QColor(colour)
    fill.setAlphaF(opacity)
    symbol.setColor(fill)
    for stroke in _strokes(colour, width, dashed):
        symbol.appendSymbolLayer(stroke)
    return symbol


def arrow(colour: str, width: float = 0.6, *, shrinking: bool = False) -> QgsLineSymbol:
    """A cased line with a head whose tip lies on the last vertex. The head follows the line, on a turned map too.

    A `shrinking` head is smaller on a very short arrow, where it would look like more movement than there is.
    """
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "placements": "LastVertex", "rotate": "1"})
    shape = {"name": "filled_arrowhead", "color": colour, "outline_color": INK, "outline_width": "0.22"}
    size = 2.4 + 3 * width
    tip = QgsMarkerSymbol.createSimple({**shape, "size": str(size), "joinstyle": "round"})
    if shrinking:
        share = "coalesce(length($geometry) / (0.015 * @map_extent_width), 1)"
        shrunk = QgsProperty.fromExpression(f"{size} * min(1, {share})")
        tip.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, shrunk)
    head.setSubSymbol(tip)
    return stacked(QgsLineSymbol(), [*_strokes(colour, width, False), head])


@dataclass(frozen=True)
class Rule:
    """One entry of the legend: its label, a QGIS expression (empty for all features), and the symbol."""

    label: str
    condition: str
    symbol: QgsSymbol


def set_rules(layer: QgsVectorLayer, rules: Iterable[Rule]) -> None:
    """Draw every rule that a feature meets; later rules lie on top of earlier ones, across features too."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, rule in enumerate(rules):
        for part in rule.symbol.symbolLayers():
            part.setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(rule.symbol, 0, 0, rule.condition, rule.label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def label_settings(expression: str, size: float = 8.5) -> QgsPalLayerSettings:
    """Dark bold text of `size` points with a white halo. A field's value is shown as it is, never as markup."""
    # The system's font. QGIS's default for labels is Open Sans, which it sets out to download where it is missing.
    text = QgsTextFormat()
    font = text.font()
    font.setBold(True)
    text.setFont(font)
    text.setSize(size)
    text.setColor(QColor(INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.8)
    halo.setColor(QColor(WHITE))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 2.0
    settings.setFormat(text)
    return settings


def set_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    """Label the layer."""
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
