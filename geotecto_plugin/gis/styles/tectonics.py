"""The look of strain triangles and crosses, and of a fault with its two sides."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle

from qgis.core import QgsExpression, QgsProperty, QgsSymbolLayer, QgsVectorLayer

from ...core.text import tr
from ...reports.palette import BLUE, GREEN, GREY, ORANGE, PURPLE, SKY, VERMILION, WHITE, YELLOW
from .movement import ReferenceArrow, Verdict, style_arrows
from .symbols import Rule, label_settings, line, marker, outline, set_labels, set_rules

_DEFORMED = 'coalesce("deformed", false)'
_MOVED = 'coalesce("moved", false)'


def style_triangles(layer: QgsVectorLayer) -> None:
    """Deformed triangles are tinted, and slivers dashed."""
    set_rules(
        layer,
        [
            Rule(tr("Sliver"), '"sliver"', outline(GREY, 0.15, dashed=True)),
            Rule(tr("Not tested"), '"deformed" IS NULL AND NOT "sliver"', outline(GREY, 0.15)),
            Rule(tr("No strain shown"), 'NOT "deformed" AND NOT "sliver"', outline(WHITE, 0.25)),
            Rule(tr("Deformed"), _DEFORMED, outline(YELLOW, 0.35, opacity=0.22)),
        ],
    )


def style_crosses(layer: QgsVectorLayer, reference: ReferenceArrow, first_id: str) -> None:
    """Arms by their sign, thin and white if not significant. A short arm gets a small head, or it would be all head."""
    shown = 'coalesce("signif", true)'
    verdicts = [
        Verdict(tr("Not significant"), f"NOT {shown}", WHITE, width=0.2),
        Verdict(tr("Extension"), f'{shown} AND "strain" > 0', VERMILION, width=0.55),
        Verdict(tr("Compression"), f'{shown} AND "strain" < 0', SKY, width=0.55),
    ]
    style_arrows(layer, verdicts, reference, first_id)
    for rule in layer.renderer().rootRule().children()[: len(verdicts)]:
        head = rule.symbol().symbolLayers()[-1].subSymbol().symbolLayer(0)
        size = QgsProperty.fromExpression(f"{head.size()!r} * min(1, length($geometry) / {reference.length!r})")
        head.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)


def slip_verdicts() -> list[Verdict]:
    """The classes of a layer with the field `moved`, NULL if not tested."""
    return [
        Verdict(tr("Not tested"), '"moved" IS NULL', GREY, "cross_fill", 3.0, 0.4),
        Verdict(tr("No slip shown"), 'NOT "moved"', SKY, "circle", 3.0, 0.5),
        Verdict(tr("Slip"), _MOVED, VERMILION, "diamond", 4.4, 1.0),
    ]


def style_slip(layer: QgsVectorLayer) -> None:
    """The place on the fault to which the slip refers, with the slip in words."""
    rules = [Rule(each.label, each.condition, marker(each.shape, each.colour, each.size)) for each in slip_verdicts()]
    set_rules(layer, rules)
    settings = label_settings("replace(summary, '; ', '\\n')")
    settings.dist = 4.0
    set_labels(layer, settings)


def style_trace(layer: QgsVectorLayer) -> None:
    """The fault, solid where it slips."""
    rules = [
        Rule(tr("No slip shown"), f"NOT {_MOVED}", line(WHITE, 0.6, dashed=True)),
        Rule(tr("Slip"), _MOVED, line(YELLOW, 0.9)),
    ]
    set_rules(layer, rules)


def style_sides(layer: QgsVectorLayer, sides: Sequence[str]) -> None:
    """Points by their side or block."""
    colours = cycle((ORANGE, SKY, GREEN, PURPLE, YELLOW, BLUE, WHITE))
    shapes = cycle(("circle", "square", "triangle", "pentagon"))
    rules = [
        Rule(side, f'"side" = {QgsExpression.quotedString(side)}', marker(shape, colour, 2.6))
        for side, colour, shape in zip(sides, colours, shapes)
    ]
    set_rules(layer, [Rule(tr("Left out"), '"side" IS NULL', marker("cross_fill", GREY, 2.6)), *rules])
    set_labels(layer, label_settings('"id"'))
