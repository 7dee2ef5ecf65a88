"""An imported network as layers of points, vectors and observations."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.adjustment.network import Network, every_point, rows_of
from ..core.frames import GRS80
from ..core.points import Axes
from ..core.text import tr
from ..formats.networks import observation_columns, point_columns, vector_columns
from ..reports.palette import ORANGE, SKY, VERMILION, WHITE, YELLOW
from .output.layer import Geometry, OutputLayer, Shape
from .styles.symbols import Rule, label_settings, line, marker, set_labels, set_rules


def network_layers(network: Network) -> tuple[OutputLayer, OutputLayer, OutputLayer]:
    """Points, vectors and observations. GNSS positions are drawn in degrees; their columns keep the file's numbers."""
    points = every_point(network)[0]
    system = points.system
    crs = system.crs if system.axes is Axes.PLANE else "EPSG:4326"
    drawn = GRS80.to_geographic(points.coordinates) if system.axes is Axes.GEOCENTRIC else points.coordinates
    padded = np.vstack([drawn, np.full(3, np.nan)])

    def lines(columns: dict, label: str, colour: str) -> OutputLayer:
        ends = np.array([rows_of(columns[end], points.index) for end in ("from", "to")])
        style = partial(_style_lines, label=label, colour=colour)
        return OutputLayer(columns, Geometry(Shape.LINE, padded[ends.T]), crs, style)

    return (
        OutputLayer(point_columns(network), Geometry(Shape.POINT, drawn), crs, _style_roles),
        lines(vector_columns(network), tr("Vector"), SKY),
        lines(observation_columns(network), tr("Observation"), YELLOW),
    )


def no_epoch_layer() -> OutputLayer:
    """What stands in for the epoch of a file that holds none."""
    return OutputLayer({"id": ()}, Geometry(Shape.POINT, np.zeros((0, 2))), table="points")


def _style_lines(layer: QgsVectorLayer, label: str, colour: str) -> None:
    set_rules(layer, [Rule(label, "", line(colour, 0.25))])


def _style_roles(layer: QgsVectorLayer) -> None:
    rules = [
        Rule(tr("Other point"), "coalesce(\"role\", '') NOT IN ('fixed', 'datum')", marker("circle", WHITE, 2.4)),
        Rule(tr("Datum point"), "\"role\" = 'datum'", marker("square", ORANGE, 2.4)),
        Rule(tr("Fixed point"), "\"role\" = 'fixed'", marker("triangle", VERMILION, 3.6)),
    ]
    set_rules(layer, rules)
    set_labels(layer, label_settings('"id"'))
