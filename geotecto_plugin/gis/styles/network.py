"""The look of a network: points by their role, and observations by their verdict or their redundancy."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsMarkerLineSymbolLayer, QgsPalLayerSettings, QgsVectorLayer

from ...core.adjustment.network import Role
from ...core.adjustment.screening import Status
from ...core.text import significant, tr
from ...reports.adjustment.wording import role_names, status_names
from ...reports.palette import GREEN, ORANGE, PURPLE, SKY, VERMILION, WHITE, YELLOW
from .symbols import Rule, label_settings, line, marker, outline, set_labels, set_rules, stacked


def style_network_points(layer: QgsVectorLayer) -> None:
    """Points by role, labelled with their id."""
    symbols = {
        Role.FREE: marker("circle", WHITE, 2.4),
        Role.DATUM: marker("square", SKY, 2.6),
        Role.WEIGHTED: marker("diamond", GREEN, 3.6),
        Role.FIXED: marker("triangle", YELLOW, 4.2),
    }
    names = role_names()
    set_rules(layer, [Rule(names[role], f"\"role\" = '{role.name.lower()}'", symbols[role]) for role in symbols])
    set_labels(layer, label_settings('"id"'))


def style_relative_ellipses(layer: QgsVectorLayer, confidence: float, exaggeration: float) -> None:
    """Dashed, to tell them from the points' own."""
    label = tr("{percent} % relative ellipse, enlarged {times} times").format(
        percent=significant(100 * confidence), times=significant(exaggeration, 9)
    )
    set_rules(layer, [Rule(label, "", outline(ORANGE, dashed=True))])


def _disc(colour: str) -> QgsLineSymbol:
    """A disc around the start of a line, for an observation that has no second end."""
    part = QgsMarkerLineSymbolLayer.create({"placement": "firstvertex", "placements": "FirstVertex"})
    part.setSubSymbol(marker("circle", colour, 6.5))
    return stacked(QgsLineSymbol(), [part])


def style_residuals(layer: QgsVectorLayer) -> None:
    """Sound observations are thin and pale. The worse one is, the thicker its line, and the worst are labelled."""
    symbols = {
        Status.OK: line(WHITE, 0.22),
        Status.UNCHECKED: line(SKY, 0.3, dashed=True),
        Status.SUSPECT: line(YELLOW, 0.8),
        Status.REJECTED: line(PURPLE, 1.2, dashed=True),
        Status.WORST: line(VERMILION, 1.8),
    }
    names = status_names()
    rules = [Rule(names[status], f"\"status\" = '{status.name.lower()}'", symbols[status]) for status in symbols]
    condition = "\"to\" IS NULL AND \"status\" IN ('suspect', 'worst', 'rejected')"
    set_rules(layer, [*rules, Rule(tr("Suspect or rejected coordinate"), condition, _disc(VERMILION))])
    text = 'concat("kind", \' \' || "axis", \': \', format_number("residual", 1), \' \', "unit")'
    settings = label_settings(f"if(\"status\" IN ('worst', 'rejected'), {text}, NULL)")
    settings.placement = QgsPalLayerSettings.Placement.Line
    set_labels(layer, settings)


def style_reliability(layer: QgsVectorLayer) -> None:
    """The less an observation is controlled by the others, the more it stands out."""
    set_rules(
        layer,
        [
            Rule(tr("Well checked: redundancy from 0.3"), '"redundancy" >= 0.3', line(WHITE, 0.22)),
            Rule(tr("Checked: 0.1 to 0.3"), '"redundancy" >= 0.1 AND "redundancy" < 0.3', line(SKY, 0.4)),
            Rule(tr("Poorly checked: 0.01 to 0.1"), '"redundancy" >= 0.01 AND "redundancy" < 0.1', line(ORANGE, 0.8)),
            Rule(tr("Not checked: under 0.01"), '"redundancy" < 0.01', line(VERMILION, 1.4)),
        ],
    )
