"""The layers of a strain analysis: triangles with all results, and strain crosses."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..core.arrays import Floats
from ..core.deformation.strain import MICRO, Strain
from ..core.drawing import network_size, round_down
from ..core.text import significant
from ..reports.strain import strain_unit
from .output.layer import Geometry, OutputLayer, Shape, Values
from .result_columns import flags, verdict_columns
from .styles.movement import ReferenceArrow
from .styles.tectonics import style_crosses, style_triangles


def _numbers(result: Strain) -> list[str]:
    return [str(number) for number in range(1, len(result.triangles) + 1)]


def triangle_layer(result: Strain) -> OutputLayer:
    """One feature for each triangle. Strain is in millionths and rotation in microradians, a year for velocities."""
    ids, count = np.array(result.field.points.ids, dtype=object), len(result.triangles)
    quantities = {
        ("e1", "e1"): result.greatest,
        ("e2", "e2"): result.least,
        ("dilatation", "dilat"): result.dilatation,
        ("shear", "shear"): result.shear,
        ("rotation", "rotation"): result.rotation,
    }
    columns: dict[str, Values] = {
        "id": _numbers(result),
        **{f"point{corner + 1}": ids[result.triangles[:, corner]].tolist() for corner in range(3)},
        **{name: MICRO * quantity.value for (name, _), quantity in quantities.items()},
        "e1_azimuth": result.azimuth,
        "unit": ["1e-6/yr" if result.field.rates else "1e-6"] * count,
        **verdict_columns(result.test),
        "deformed": flags(result.deformed, result.test.tested & ~result.sliver),
        "sliver": result.sliver,
        "min_angle": result.smallest_angle,
        **{f"s_{short}": MICRO * quantity.sigma for (_, short), quantity in quantities.items()},
        "s_azimuth": result.azimuth_sigma,
        **{f"p_{short}": quantity.p_value for (_, short), quantity in quantities.items()},
    }
    rings = Geometry(Shape.POLYGON, result.corners[:, [0, 1, 2, 0]])
    return OutputLayer(columns, rings, result.field.points.system.crs, style_triangles)


def cross_layer(result: Strain, chosen_scale: float) -> OutputLayer:
    """A feature for each principal strain of each triangle that is no sliver. The scale is in m for a millionth."""
    scale = chosen_scale or result.cross_scale()
    rows = np.flatnonzero(~result.sliver)
    strains = np.column_stack([result.greatest.value, result.least.value])[rows].ravel()
    chances = np.column_stack([result.greatest.p_value, result.least.p_value])[rows].ravel()
    arms = result.crosses(scale)[rows].reshape(-1, 2, 2, 2)
    arms[np.abs(strains) < 1e-13] = np.nan
    ids = [f"{row + 1}/e{axis}" for row in rows.tolist() for axis in (1, 2)]
    columns = {
        "id": ids,
        "triangle": [str(row + 1) for row in np.repeat(rows, 2).tolist()],
        "strain": MICRO * strains,
        "azimuth": ((result.azimuth[rows, None] + [0, 90]) % 180).ravel(),
        "p_value": chances,
        "signif": flags(chances < result.alpha, np.isfinite(chances)),
        "scale": np.full(len(ids), float(scale)),
    }
    drawn = np.flatnonzero(np.isfinite(arms).all(axis=(1, 2, 3)))
    style = None
    if len(drawn):
        reference = _reference(result, scale)
        distances: Floats = np.hypot(*(arms[drawn, 0, 0] - [reference.east, reference.north]).T)
        first = ids[drawn[distances.argmin()]]
        style = partial(style_crosses, reference=reference, first_id=first)
    return OutputLayer(columns, Geometry(Shape.MULTILINE, arms), result.field.points.system.crs, style)


def _reference(result: Strain, scale: float) -> ReferenceArrow:
    size = network_size(result.field.plane)
    west, south = result.field.plane.min(axis=0) - [0, 0.07 * size]
    strain = round_down(0.12 * size / scale)
    text = f"{significant(strain)} {strain_unit(result.field.rates)}"
    return ReferenceArrow(float(west), float(south), strain * scale, text)
