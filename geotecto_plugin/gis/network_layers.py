"""The layers of an adjusted or planned network."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from ..core.adjustment.network import Role
from ..core.adjustment.results import Adjustment, Design, Quantity
from ..core.adjustment.screening import Status
from ..core.arrays import MILLIMETRES, Floats
from ..core.drawing import choose_exaggeration
from ..core.frames import BPV
from ..core.points import Points
from ..reports.adjustment.wording import Presented, picked, point_roles
from .epoch_file import epoch_layer, precision_columns
from .exaggerated import ellipse_columns, ellipse_layer
from .output.layer import Geometry, OutputLayer, Shape, Values
from .styles.network import style_network_points, style_relative_ellipses, style_reliability, style_residuals


def _words(members: type[Role | Quantity | Status]) -> tuple[str, ...]:
    return tuple(member.name.lower() for member in members)


def _point_columns(adjustment: Adjustment) -> dict[str, Values]:
    precision, roles = adjustment.precision, point_roles(adjustment)
    height_roles = np.where(adjustment.roles[:, 2] == Role.UNUSED, roles, adjustment.roles[:, 2])
    return {
        "role": picked(_words(Role), roles),
        **({"role_h": picked(_words(Role), height_roles)} if (height_roles != roles).any() else {}),
        **ellipse_columns(precision.ellipses),
        "pos_err_mm": MILLIMETRES * precision.position_errors,
        "crd_err_mm": MILLIMETRES * precision.coordinate_errors,
    }


def adjusted_points(adjustment: Adjustment) -> OutputLayer:
    """The epoch, with each point's role, confidence ellipse and mean errors."""
    points = adjustment.epoch.points
    levelled = {"bpv": points.coordinates[:, 2]} if points.system.heights == BPV else {}
    return epoch_layer(adjustment.epoch, {**levelled, **_point_columns(adjustment)}, style_network_points)


def planned_points(design: Design) -> OutputLayer:
    """The planned points with their precision and smallest detectable movements. It is no epoch."""
    points = design.plan.epoch.points
    columns = {
        "id": points.ids,
        **dict(zip(("east", "north", "height"), points.coordinates.T)),
        **precision_columns(points.covariances),
        **_point_columns(design.plan),
        "mdm_h_mm": MILLIMETRES * design.horizontal_movements,
        "mdm_v_mm": MILLIMETRES * design.vertical_movements,
    }
    return OutputLayer(columns, Geometry(Shape.POINT, points.coordinates), points.system.crs, style_network_points)


def shared_exaggeration(adjustment: Adjustment, chosen: float) -> float:
    """The one factor of the points' ellipses and the relative ones."""
    sizes = np.append(adjustment.precision.ellipses.major, adjustment.pairs.ellipses.major)
    # An ellipse spreads to both sides of its point, and relative ones lie between the points.
    return choose_exaggeration(adjustment.epoch.points.coordinates, 2 * sizes, chosen)


def point_ellipses(adjustment: Adjustment, exaggeration: float) -> OutputLayer:
    """The confidence ellipse of each point."""
    points, shapes = adjustment.epoch.points, adjustment.precision.ellipses
    return ellipse_layer(points, shapes, exaggeration, adjustment.settings.confidence)


def relative_ellipses(adjustment: Adjustment, exaggeration: float) -> OutputLayer:
    """The confidence ellipse of each observed pair's difference, midway between its points."""
    points, pairs = adjustment.epoch.points, adjustment.pairs
    middles = (points.coordinates[pairs.start] + points.coordinates[pairs.end]) / 2
    numbered = Points(tuple(str(number + 1) for number in range(len(middles))), middles, points.system)
    ends = {"from": picked(points.ids, pairs.start), "to": picked(points.ids, pairs.end)}
    columns = {**ends, **precision_columns(pairs.covariances)}
    confidence = adjustment.settings.confidence
    layer = ellipse_layer(numbered, pairs.ellipses, exaggeration, confidence, columns)
    return replace(layer, style=partial(style_relative_ellipses, confidence=confidence, exaggeration=exaggeration))


def _finite(values: Floats) -> Floats:
    return np.where(np.isinf(values), np.nan, values)


def _observation_columns(view: Presented, measured: Mapping[str, Values]) -> dict[str, Values]:
    table, ids = view.adjustment.residuals, view.adjustment.epoch.points.ids
    return {
        "from": picked(ids, table.start),
        "to": picked(ids, table.end),
        "back": picked(ids, table.back),
        "kind": picked(_words(Quantity), table.quantities),
        "axis": view.axes,
        "row": table.rows,
        "unit": view.units,
        "sigma": view.fine * table.sigmas,
        **measured,
        "redundancy": table.redundancies,
        "mdb": _finite(view.fine * table.detectable_biases),
        "effect_mm": _finite(MILLIMETRES * table.influences),
    }


def residual_lines(view: Presented) -> OutputLayer:
    """One line for each observed value, with its residual, tests and reliability."""
    table, vectors = view.adjustment.residuals, view.adjustment.vectors
    whole = np.full(len(table), np.nan)
    whole[vectors.members] = vectors.statistics[:, None]
    measured: dict[str, Values] = {
        "observed": view.observed,
        "residual": view.fine * table.residuals,
        "s_adjusted": view.fine * table.adjusted_sigmas,
        "w": table.baarda,
        "tau": table.pope,
        "vector_f": whole,
        "status": picked(_words(Status), view.screening.statuses),
    }
    crs = view.adjustment.epoch.points.system.crs
    return OutputLayer(_observation_columns(view, measured), Geometry(Shape.LINE, view.lines), crs, style_residuals)


def reliability_lines(view: Presented) -> OutputLayer:
    """One line for each planned value, with its reliability."""
    crs = view.adjustment.epoch.points.system.crs
    return OutputLayer(_observation_columns(view, {}), Geometry(Shape.LINE, view.lines), crs, style_reliability)
