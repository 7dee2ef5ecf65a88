"""The layers of the monitoring report's maps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...core.arrays import MILLIMETRES, Booleans
from ...core.drawing import choose_exaggeration, crowded_spots
from ...core.text import listing, tr
from ...reports.monitoring.findings import Findings
from ..exaggerated import arrow_layer, ellipse_layer, reference_ellipse_layer
from ..output.layer import Column, FieldType, Geometry, OutputLayer, Shape, Values
from ..styles.movement import movement_verdicts, style_movement_points

_CROWD = 80
_DOMINANT = 8.0
_MOST_DETAILS = 4


@dataclass(frozen=True, eq=False)
class View:
    """One map: its points, and the arrows that it leaves out. A `crowded` one shows in full only what moved."""

    title: str
    findings: Findings
    hidden: Booleans
    crowded: bool
    caption: str


def _dominant_arrows(findings: Findings) -> Booleans:
    """The few arrows so much longer than the rest that one scale cannot show both."""
    lengths = np.nan_to_num(np.hypot(*findings.displacements[:, :2].T))
    usual = np.quantile(np.fmax(lengths, findings.ellipses.major), 0.85, method="lower")
    return np.asarray((lengths > _DOMINANT * usual) & (usual > 0))


def _left_out(findings: Findings, hidden: Booleans) -> str:
    text = tr("These arrows are too long for this scale and are left out: {ids}.")
    return text.format(ids=listing(findings.ids(hidden), 8)) if hidden.any() else ""


def map_views(findings: Findings, automatic: bool) -> Iterator[View]:
    """The whole site, and its crowded spots. At an `automatic` scale, also one without arrows that dwarf the rest."""
    crowded, dominant = len(findings.points) > _CROWD, _dominant_arrows(findings) & automatic
    caption = tr("Arrows show the horizontal movement, enlarged like the ellipses. The top of the map is grid north.")
    if crowded:
        caption += " " + tr("Only the points that moved or are over the limit have a label, an arrow and an ellipse.")
    caption = caption if 0 in findings.axes else ""
    yield View(tr("Map of the movements"), findings, np.zeros_like(dominant), crowded, caption)
    if dominant.any():
        yield View(tr("Map of the smaller movements"), findings, dominant, crowded, _left_out(findings, dominant))
    for spot in crowded_spots(findings.points.coordinates, findings.moved | findings.over_limit)[:_MOST_DETAILS]:
        part = findings.take(spot)
        title = tr("Detail around point {id}").format(id=part.points.ids[part.flagged[0]])
        hidden = _dominant_arrows(part) & automatic
        sentences = (tr("The points around this area are on the first map only."), caption, _left_out(part, hidden))
        yield View(title, part, hidden, crowded, " ".join(filter(None, sentences)))


def _verdict_columns(findings: Findings) -> dict[str, Values]:
    def flags(name: str) -> Column:
        return Column(FieldType.BOOLEAN, findings.fields[name].tolist())

    numbers = {name: findings.fields[name] for name in ("d_east_mm", "d_north_mm", "d_up_mm", "length_mm")}
    return {**numbers, **{name: flags(name) for name in ("moved", "over_limit", "reference")}}


def map_layers(view: View, chosen: float) -> dict[str, OutputLayer]:
    """The layers by title, first on top. `chosen` is the user's exaggeration."""
    findings, hidden = view.findings, view.hidden
    points, columns, horizontal = findings.points, _verdict_columns(findings), 0 in findings.axes
    size = 0.6 if view.crowded else 1.0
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
    if view.crowded:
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
