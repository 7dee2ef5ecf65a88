"""The style of points that are only named."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...reports.palette import WHITE
from .symbols import label_settings, marker, set_labels


def plain_points(layer: QgsVectorLayer) -> None:
    """White discs labelled with the id."""
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", WHITE, 2.4)))
    set_labels(layer, label_settings('"id"'))
