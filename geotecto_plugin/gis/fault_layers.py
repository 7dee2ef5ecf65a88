"""The layers of a fault test: the slip of each pair of sides, its arrow, its course along the fault, and the sides."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.deformation.faults.sides import as_plane
from ..core.deformation.faults.slip import Components, FaultMotion
from ..core.deformation.strain import MICRO
from ..core.drawing import choose_exaggeration, network_size, reference_length
from ..core.text import significant
from ..reports.fault import slip_words
from ..reports.movement_words import movement_unit
from .output.layer import Column, FieldType, Geometry, OutputLayer, Shape, Values
from .result_columns import flags, millimetre_columns
from .styles.movement import ReferenceArrow, style_arrows
from .styles.tectonics import slip_verdicts, style_sides, style_slip, style_trace


def _pair_columns(result: FaultMotion, repeats: list[int] | int = 1) -> dict[str, Values]:
    rows = np.repeat(np.arange(len(result.slips)), repeats).tolist()
    slips = [result.slips[row] for row in rows]
    return {
        "id": [str(row + 1) for row in rows],
        "block": [slip.boundary.block for slip in slips],
        "against": [slip.boundary.against for slip in slips],
        "moved": flags(np.array([slip.moved for slip in slips]), np.array([slip.test.tested[0] for slip in slips])),
        "unit": ["mm/yr" if result.field.rates else "mm"] * len(slips),
    }


def _component_columns(parts: list[Components]) -> dict[str, Values]:
    return {
        **millimetre_columns("along_mm across_mm up_mm", np.concatenate([part.values for part in parts])),
        **millimetre_columns("s_along_mm s_cross_mm s_up_mm", np.concatenate([part.sigmas for part in parts])),
        **dict(zip(("p_along", "p_across", "p_up"), np.concatenate([part.p_values for part in parts]).T)),
    }


def _motions(result: FaultMotion) -> Floats:
    return np.array([slip.fit.motion for slip in result.slips])


def slip_layer(result: FaultMotion) -> OutputLayer:
    """One point for each pair of sides, at the place on the fault to which its slip refers."""
    slips = result.slips
    sigmas = standard_deviations(np.array([slip.fit.covariance for slip in slips]))
    turning = np.where([slip.fit.turn for slip in slips], MICRO, np.nan)
    rigid = np.array([slip.fit.rigid_p_value for slip in slips])
    columns = {
        **_pair_columns(result),
        "strike": np.array([slip.strike for slip in slips]),
        **_component_columns([slip.mean for slip in slips]),
        **{
            name: np.concatenate([getattr(slip.test, name) for slip in slips])
            for name in ("statistic", "critical", "p_value")
        },
        **millimetre_columns("east_mm north_mm", _motions(result)),
        **millimetre_columns("s_east_mm s_north_mm", sigmas),
        "rotation": turning * _motions(result)[:, 3],
        "s_rotation": turning * sigmas[:, 3],
        "rigid": flags(np.array([slip.rigid for slip in slips]), np.isfinite(rigid)),
        "p_rigid": rigid,
        "n_block": [int(slip.boundary.inside.sum()) for slip in slips],
        "n_against": [int(slip.boundary.outside.sum()) for slip in slips],
        "summary": [slip_words(slip, result.field.rates) for slip in slips],
    }
    geometry = Geometry(Shape.POINT, as_plane(np.array([slip.pivot for slip in slips])))
    return OutputLayer(columns, geometry, result.field.points.system.crs, style_slip)


def slip_arrows(result: FaultMotion, chosen: float) -> OutputLayer:
    """The horizontal motion of each block against the other, drawn from the middle of the block's points."""
    plane, motions = result.field.plane, _motions(result)[:, :2]
    starts = np.array([plane[slip.boundary.inside].mean(axis=0) for slip in result.slips])
    # A slip within its uncertainty must look small, so the uncertainty has a say in the scale.
    doubts = [3 * np.sqrt(np.trace(slip.fit.covariance[:2, :2])) for slip in result.slips]
    exaggeration = choose_exaggeration(plane, np.fmax(np.hypot(*motions.T), doubts), chosen)
    length = reference_length(plane, exaggeration)
    west, south = plane.min(axis=0) - [0, 0.07 * network_size(plane)]
    text = f"{significant(MILLIMETRES * length)} {movement_unit(result.field.rates)}"
    reference = ReferenceArrow(float(west), float(south), length * exaggeration, text)
    columns = {
        **_pair_columns(result),
        **millimetre_columns("east_mm north_mm", motions),
        "exagg": np.full(len(starts), float(exaggeration)),
    }
    lines = Geometry(Shape.LINE, np.stack([starts, starts + exaggeration * motions], axis=1))
    style = partial(style_arrows, verdicts=slip_verdicts(), reference=reference, first_id="1")
    return OutputLayer(columns, lines, result.field.points.system.crs, style)


def trace_layer(result: FaultMotion) -> OutputLayer:
    """Each straight piece of the fault, with the slip along and across that piece."""
    pieces = np.concatenate([slip.boundary.pieces for slip in result.slips])
    columns = {
        **_pair_columns(result, [len(slip.boundary.pieces) for slip in result.slips]),
        "strike": (90 - np.angle(pieces[:, 1] - pieces[:, 0], deg=True)) % 360,
        **_component_columns([slip.by_piece for slip in result.slips]),
    }
    return OutputLayer(columns, Geometry(Shape.LINE, as_plane(pieces)), result.field.points.system.crs, style_trace)


def side_layer(result: FaultMotion) -> OutputLayer:
    """The points, each with the side or block that it was counted in."""
    points, sides = result.field.points, result.sides
    columns: dict[str, Values] = {"id": points.ids, "side": Column(FieldType.TEXT, [side or None for side in sides])}
    style = partial(style_sides, sides=sorted(set(sides) - {""}))
    return OutputLayer(columns, Geometry(Shape.POINT, points.coordinates), points.system.crs, style)
