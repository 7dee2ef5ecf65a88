"""Layers of arrows and ellipses. The geometry is enlarged by the field `exagg`; the other fields are true."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from ..core.arrays import MILLIMETRES, Floats
from ..core.drawing import network_size, reference_length
from ..core.ellipses import Ellipses
from ..core.points import Points
from ..core.text import significant, tr
from .output.layer import Geometry, OutputLayer, Shape, Values
from .styles.movement import ReferenceArrow, Verdict, style_arrows, style_ellipses, style_reference_ellipse


def _reference_arrow(starts: Floats, arrows: Floats, exaggeration: float, unit: str) -> ReferenceArrow:
    """It lies below the network's left edge."""
    corner = np.nanmin(np.vstack([starts, starts + exaggeration * arrows[:, :2]]), axis=0)
    length = reference_length(starts, exaggeration)
    south = corner[1] - 0.1 * network_size(starts)
    text = f"{significant(MILLIMETRES * length)} {unit}"
    return ReferenceArrow(float(corner[0]), float(south), length * exaggeration, text)


def arrow_layer(
    points: Points,
    arrows: Floats,
    exaggeration: float,
    columns: Mapping[str, Values],
    verdicts: Sequence[Verdict],
    unit: str = "mm",
) -> OutputLayer:
    """An arrow from each point along (n, 2+) `arrows` in m or m/yr, with `columns` for the verdicts' conditions."""
    starts = points.coordinates[:, :2]
    lines = np.stack([starts, starts + exaggeration * arrows[:, :2]], axis=1)
    drawn = np.flatnonzero(np.isfinite(lines).all(axis=(1, 2)))
    style = None
    if len(drawn):
        reference = _reference_arrow(starts, arrows, exaggeration, unit)
        nearest = drawn[np.hypot(*(starts[drawn] - [reference.east, reference.north]).T).argmin()]
        style = partial(style_arrows, verdicts=verdicts, reference=reference, first_id=points.ids[nearest])
    fields = {"id": points.ids, **columns, "exagg": np.full(len(points), float(exaggeration))}
    return OutputLayer(fields, Geometry(Shape.LINE, lines), points.system.crs, style)


def ellipse_columns(shapes: Ellipses) -> dict[str, Values]:
    """`major_mm`, `minor_mm` and `major_az`, the azimuth of the major axis in degrees."""
    return {"major_mm": MILLIMETRES * shapes.major, "minor_mm": MILLIMETRES * shapes.minor, "major_az": shapes.azimuth}


def ellipse_layer(
    points: Points,
    shapes: Ellipses,
    exaggeration: float,
    confidence: float,
    columns: Mapping[str, Values] | None = None,
) -> OutputLayer:
    """A confidence ellipse around each point: an arrow that leaves it is significant. An empty one has no geometry."""
    rings = shapes.outlines(points.coordinates, exaggeration)
    rings[~(shapes.major > 0)] = np.nan
    fields = {
        "id": points.ids,
        **ellipse_columns(shapes),
        **(columns or {}),
        "confidence": np.full(len(points), float(confidence)),
        "exagg": np.full(len(points), float(exaggeration)),
    }
    label = tr("{percent} % confidence ellipse, enlarged {times} times").format(
        percent=significant(100 * confidence), times=significant(exaggeration, 9)
    )
    return OutputLayer(fields, Geometry(Shape.POLYGON, rings), points.system.crs, partial(style_ellipses, label=label))


def reference_ellipse_layer(points: Points, arrows: Floats, exaggeration: float) -> OutputLayer:
    """One ellipse of a round size beside the reference arrow of these arrows."""
    starts = points.coordinates[:, :2]
    arrow = _reference_arrow(starts, arrows, exaggeration, "mm")
    major = arrow.length / 2
    centre = np.array([[arrow.east + 3 * major + 0.12 * network_size(starts), arrow.north]])
    ring = Ellipses(np.array([major]), np.array([major / 2]), np.array([90.0])).outlines(centre)
    first, second = (significant(MILLIMETRES * axis / exaggeration) for axis in (major, major / 2))
    text = tr("semi-axes {major} and {minor} mm").format(major=first, minor=second)
    return OutputLayer(
        {"text": [text]}, Geometry(Shape.POLYGON, ring), points.system.crs, partial(style_reference_ellipse, text=text)
    )
