"""The look of displacements through time, and their tie to QGIS's temporal controller."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...core.text import significant, tr
from ...reports.palette import WHITE
from .movement import style_movement_points
from .symbols import arrow, stacked

_ARROW = 'make_line($geometry, translate($geometry, "exagg" * "d_east_mm" / 1000, "exagg" * "d_north_mm" / 1000))'


def style_history(layer: QgsVectorLayer, horizontal: bool, largest_vertical: float, exaggeration: float) -> None:
    """Points by the verdict of each date, each with the arrow of its displacement since its first date."""
    style_movement_points(
        layer,
        value="length_mm" if horizontal else "d_up_mm",
        vertical="d_up_mm" if largest_vertical else "",
        largest_vertical=largest_vertical,
    )
    if horizontal:
        shaft = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": _ARROW, "SymbolType": "Line"})
        shaft.setSubSymbol(arrow(WHITE, 0.4))
        label = tr("Displacement, enlarged {times} times").format(times=significant(exaggeration, 9))
        rule = QgsRuleBasedRenderer.Rule(stacked(QgsMarkerSymbol(), [shaft]), 0, 0, '"horiz_mm" > 0', label)
        layer.renderer().rootRule().insertChild(0, rule)
    time = layer.temporalProperties()
    time.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    time.setStartField("date")
    time.setEndField("date_end")
    time.setIsActive(True)
