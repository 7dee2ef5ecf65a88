"""The look of movement: points by verdict, arrows with their reference arrow, and confidence ellipses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsExpression,
    QgsFontMarkerSymbolLayer,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor, QFont

from ...core.text import language, tr
from ...reports.palette import GREY, INK, PURPLE, SKY, VERMILION, WHITE, YELLOW
from .symbols import Rule, arrow, label_settings, marker, outline, set_labels, set_rules, stacked

_ELLIPSE_OPACITY = 0.12
_OVER = 'coalesce("over_limit", false)'
_MOVED = 'coalesce("moved", false)'
_FLAGGED = f"({_MOVED} OR {_OVER})"


@dataclass(frozen=True)
class Verdict:
    """A class of points: its label, its condition as a QGIS expression, and its colour, marker and weight."""

    label: str
    condition: str
    colour: str
    shape: str = "circle"
    size: float = 2.6
    width: float = 0.5


def movement_verdicts() -> list[Verdict]:
    """The classes of a layer with the fields `moved` (NULL if not tested) and `over_limit`, the gravest last."""
    return [
        Verdict(tr("Not tested"), f'"moved" IS NULL AND NOT {_OVER}', GREY, "cross_fill", 2.8, 0.35),
        Verdict(tr("No movement shown"), f'NOT "moved" AND NOT {_OVER}', SKY, "circle", 2.6, 0.4),
        Verdict(tr("Over the limit, but not proven"), f"{_OVER} AND NOT {_MOVED}", PURPLE, "pentagon", 3.6, 0.55),
        Verdict(tr("Moved"), f"{_MOVED} AND NOT {_OVER}", YELLOW, "diamond", 3.8, 0.65),
        Verdict(tr("Moved, over the limit"), f"{_MOVED} AND {_OVER}", VERMILION, "star", 5.2, 0.8),
    ]


def _vertical_marker(field: str, largest: float, rising: bool, size: float) -> QgsMarkerSymbol:
    """A triangle beside the point that points up or down; its area grows with the value."""
    symbol = marker("triangle", WHITE if rising else INK, 3.0, 0 if rising else 180)
    part = symbol.symbolLayer(0)
    part.setStrokeColor(QColor(INK if rising else WHITE))
    part.setOffset(QPointF(size * (-4.2 if rising else 4.2), 0))  # The offset turns with the marker.
    width = f"{size!r} * (1.6 + 2.6 * min(1, sqrt(abs({field}) / {max(largest, 1e-9)!r})))"
    part.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(width))
    return symbol


def style_movement_points(
    layer: QgsVectorLayer,
    *,
    value: str = "",
    unit: str = "mm",
    vertical: str = "",
    largest_vertical: float = 1.0,
    size: float = 1.0,
) -> None:
    """Points by verdict, labelled with their id.

    Those that moved or passed the limit also show the field `value` with its `unit`, and a triangle for the field
    `vertical`, whose largest absolute value is `largest_vertical`. A true `reference` field draws a frame. A `size`
    below 1 is for a crowded page: it shrinks the symbols and shows fewer labels.
    """
    rules = [
        Rule(entry.label, entry.condition, marker(entry.shape, entry.colour, size * entry.size))
        for entry in movement_verdicts()
    ]
    if "reference" in layer.fields().names():
        rules.insert(0, Rule(tr("Reference point"), '"reference"', marker("square", WHITE, size * 3.8)))
    if vertical:
        field, largest = QgsExpression.quotedColumnRef(vertical), float(largest_vertical)
        rules.append(Rule(tr("Uplift"), f"{_FLAGGED} AND {field} > 0", _vertical_marker(field, largest, True, size)))
        rules.append(
            Rule(tr("Subsidence"), f"{_FLAGGED} AND {field} < 0", _vertical_marker(field, largest, False, size))
        )
    set_rules(layer, rules)
    set_labels(layer, _movement_labels(value, unit, size))


def _movement_labels(value: str, unit: str, size: float) -> QgsPalLayerSettings:
    """The id, and below it the value. The gravest points are placed first, and the largest value always."""
    crowded, text, largest = size < 1, '"id"', "false"
    if value:
        field = QgsExpression.quotedColumnRef(value)
        largest = f"({_FLAGGED} AND abs({field}) = maximum(abs({field})))"
        mark, suffix = QgsExpression.quotedString(language().decimal_mark), QgsExpression.quotedString(f" {unit}")
        amount = f"replace(to_string(round({field}, 1)), '.', {mark})"
        text = f"concat(\"id\", if({largest if crowded else _FLAGGED}, '\\n' || {amount} || {suffix}, ''))"
    settings = label_settings(f"if({_FLAGGED}, {text}, NULL)", 6.5) if crowded else label_settings(text)
    settings.dist = 2.6 * size
    properties, keys = settings.dataDefinedProperties(), QgsPalLayerSettings.Property
    properties.setProperty(keys.Priority, QgsProperty.fromExpression(f"2 + 4 * {_MOVED} + 4 * {_OVER}"))
    properties.setProperty(keys.AlwaysShow, QgsProperty.fromExpression(largest))
    return settings


@dataclass(frozen=True)
class ReferenceArrow:
    """An arrow of a round length that runs east from a place on the map, and the text above it."""

    east: float
    north: float
    length: float
    text: str


def _generated(expression: str, kind: str, symbol: QgsLineSymbol | QgsMarkerSymbol) -> QgsGeometryGeneratorSymbolLayer:
    part = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression, "SymbolType": kind})
    part.setSubSymbol(symbol)
    return part


def _caption(text: str, place: str) -> QgsGeometryGeneratorSymbolLayer:
    """Text with a halo above a place. It is a symbol, so that no label can push it away."""
    halo, letters = (QgsFontMarkerSymbolLayer(QFont().family(), text, 2.9, QColor(INK)) for _ in range(2))
    halo.setStrokeColor(QColor(WHITE))
    halo.setStrokeWidth(1.1)
    for part in (halo, letters):
        part.setOffset(QPointF(0, -3.6))
    return _generated(place, "Marker", stacked(QgsMarkerSymbol(), [halo, letters]))


def _reference_symbol(reference: ReferenceArrow) -> QgsLineSymbol:
    def point(share: float) -> str:
        return f"make_point({reference.east + share * reference.length!r}, {reference.north!r})"

    shaft = _generated(f"make_line({point(0)}, {point(1)})", "Line", arrow(WHITE))
    return stacked(QgsLineSymbol(), [shaft, _caption(reference.text, point(0.5))])


def style_arrows(layer: QgsVectorLayer, verdicts: Sequence[Verdict], reference: ReferenceArrow, first_id: str) -> None:
    """Arrows by verdict. The reference arrow is drawn with the feature `first_id`, so that it is no feature itself."""
    rules = [Rule(entry.label, entry.condition, arrow(entry.colour, entry.width, shrinking=True)) for entry in verdicts]
    label = tr("Reference arrow, {length}").format(length=reference.text)
    condition = f'"id" = {QgsExpression.quotedString(first_id)}'
    set_rules(layer, [*rules, Rule(label, condition, _reference_symbol(reference))])
    # No labels of their own, but the points' labels are to keep off the arrows.
    obstacles = label_settings("")
    obstacles.drawLabels = False
    set_labels(layer, obstacles)


def style_ellipses(layer: QgsVectorLayer, label: str) -> None:
    """Thin white outlines."""
    set_rules(layer, [Rule(label, "", outline(WHITE, opacity=_ELLIPSE_OPACITY))])


def style_reference_ellipse(layer: QgsVectorLayer, text: str) -> None:
    """As the other ellipses, with a text above it."""
    symbol = outline(WHITE, opacity=_ELLIPSE_OPACITY)
    symbol.appendSymbolLayer(_caption(text, "make_point(x(centroid($geometry)), y_max($geometry))"))
    set_rules(layer, [Rule(text, "", symbol)])
