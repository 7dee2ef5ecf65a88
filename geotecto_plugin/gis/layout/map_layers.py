"""The layers of the monitoring report's maps."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...core.arrays import MILLIMETRES, Booleans
from ...core.drawing import choose_exaggeration
from ...core.text import tr
from ...reports.monitoring.findings import Findings
from ..exaggerated import arrow_layer, ellipse_layer, reference_ellipse_layer
from ..output.layer import Column, FieldType, Geometry, OutputLayer, Shape, Values
from ..styles.movement import movement_verdicts, style_movement_points

_CROWD = 80
_DOMINANT = 8.0


def is_crowded(findings: Findings) -> bool:
    """Whether there are so many points that the map shows only those that moved in full."""
    return len(findings.points) > _CROWD


def dominant_arrows(findings: Findings) -> Booleans:
    """The few arrows so much longer than the rest that one scale cannot show both."""
    lengths = np.nan_to_num(np.hypot(*findings.displacements[:, :2].T))
    usual = np.quantile(np.fmax(lengths, findings.ellipses.major), 0.85, method="lower")
    return np.asarray((lengths > _DOMINANT * usual) & (usual > 0))


def _verdict_columns(findings: Findings) -> dict[str, Values]:
    def flags(name: str) -> Column:
        return Column(FieldType.BOOLEAN, findings.fields[name].tolist())

    numbers = {name: findings.fields[name] for name in ("d_east_mm", "d_north_mm", "d_up_mm", "length_mm")}
    return {**numbers, **{name: flags(name) for name in ("moved", "over_limit", "reference")}}


def map_layers(findings: Findings, chosen: float, hidden: Booleans) -> dict[str, OutputLayer]:
    """The layers by title, first on top. `chosen` is the user's exaggeration, and `hidden` arrows are left out."""
    points, columns, horizontal = findings.points, _verdict_columns(findings), 0 in findings.axes
    size = 0.6 if is_crowded(findings) else 1.0
    style = partial(
        style_movement_points,
        value="length_mm" if horizontal else "d_up_mm",
        vertical="d_up_mm" if 2 in findings.axes else "",
        largest_vertical=MILLIMETRES * np.nanmax(np.abs(findings.displacements[~hidden, 2]), initial=0.0),
        size=size,
    )
    geometry = Geometry(Shape.POINT, points.coordinates)
    layers = {tr("Points"): OutputLayer({"id": points.ids, **columns}, geometry, points.system.crs, style)}
    arrows = np.where(hidden[:, None], np.nan, findings.displacements[:, :2])
    shapes = findings.ellipses
    sizes = np.concatenate([np.hypot(*arrows.T), shapes.major])
    exaggeration = choose_exaggeration(points.coordinates, sizes, chosen)
    if is_crowded(findings):
        quiet = ~findings.moved & ~findings.over_limit
        arrows[quiet], shapes = np.nan, replace(shapes, major=np.where(quiet, np.nan, shapes.major))
    if not np.isfinite(arrows).any():
        return layers
    verdicts = [replace(verdict, width=size * verdict.width) for verdict in movement_verdicts()]
    return {
        **layers,
        tr("Arrows"): arrow_layer(points, arrows, exaggeration, columns, verdicts),
        tr("Confidence ellipses"): ellipse_layer(points, shapes, exaggeration, findings.record["confidence"]),
        tr("Reference ellipse"): reference_ellipse_layer(points, arrows, exaggeration),
    }
