"""The layers of a series of epochs: all results, velocity arrows and ellipses, and each date's displacement."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from functools import partial

import numpy as np

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.dates import calendar_date
from ..core.deformation.series.results import SeriesAnalysis
from ..core.deformation.vectors import azimuths, lengths
from ..core.drawing import choose_exaggeration
from ..core.text import Note, tr
from .epoch_file import precision_columns
from .exaggerated import arrow_layer, ellipse_columns, ellipse_layer
from .output.layer import Attachment, Column, FieldType, Geometry, OutputLayer, Shape, Values
from .result_columns import displacement_columns, flags, millimetre_columns, movement_record, verdict_columns
from .styles.history import style_history
from .styles.movement import movement_verdicts, style_movement_points

KIND = "velocities"
HISTORY_KIND = "displacement_history"


def _days(years: Floats) -> Column:
    days: list[date | None] = [None if np.isnan(year) else calendar_date(year).date() for year in years.tolist()]
    return Column(FieldType.DATE, days)


def _moments(years: Floats) -> Column:
    distinct, where = np.unique(years, return_inverse=True)
    moments = [calendar_date(year) for year in distinct.tolist()]
    return Column(FieldType.DATETIME, [moments[index] for index in where.tolist()])


def _velocity_columns(result: SeriesAnalysis) -> dict[str, Values]:
    vectors = result.velocities.vectors
    sizes = np.column_stack([vectors, lengths(vectors)])
    return {**millimetre_columns("v_east_mm v_north_mm v_up_mm speed_mm", sizes), "v_azimuth": azimuths(vectors)}


def _state_columns(result: SeriesAnalysis) -> dict[str, Values]:
    """A point without a test has no verdict, unless it holds the datum and so is stable by definition."""
    return {"moved": flags(result.moved, result.tested | result.reference), "over_limit": result.over_limit}


def _record(result: SeriesAnalysis, conclusion: Sequence[str], notes: Sequence[Note]) -> dict[str, object]:
    return {
        "epoch_count": result.epoch_count,
        "dates": [float(result.history.dates.min()), float(result.history.dates.max())],
        "point_alpha": result.alpha,
        "degrees_of_freedom": result.velocities.degrees_of_freedom,
        **movement_record(result.options.test, result.footing, result.axes, conclusion, notes),
    }


def velocity_layer(result: SeriesAnalysis, conclusion: Sequence[str], notes: Sequence[Note]) -> OutputLayer:
    """One feature for each point, with the settings and the covariance of the velocities attached."""
    field, accelerations, spans = result.velocities, result.accelerations, result.spans
    shapes = result.ellipses(field.blocks)
    columns = {
        "id": field.points.ids,
        **_velocity_columns(result),
        **verdict_columns(result.velocity_test),
        "moving": flags(result.velocity_test.significant, result.tested),
        **_state_columns(result),
        "reference": result.reference,
        "first_date": _days(result.first_dates),
        "limit_date": _days(result.limit_dates),
        "forecast": flags(result.forecast, np.isfinite(result.limit_dates)),
        **displacement_columns(result.latest.values, result.axes),
        "date_from": _days(spans[:, 0]),
        "date_to": _days(spans[:, 1]),
        "epochs": result.counts,
        "robust": result.robust,
        **millimetre_columns("sv_e_mm sv_n_mm sv_u_mm", standard_deviations(field.blocks)),
        "v_corr_en": precision_columns(field.blocks)["corr_en"],
        **{f"v_{name}": values for name, values in ellipse_columns(shapes).items()},
        **millimetre_columns("a_east_mm a_north_mm a_up_mm", accelerations.values),
        **millimetre_columns("sa_e_mm sa_n_mm sa_u_mm", standard_deviations(accelerations.covariances)),
        "a_p_value": result.acceleration_test.p_value,
        "a_signif": flags(result.acceleration_test.significant, result.acceleration_test.tested),
        "p_steady": result.steady_p_value,
        "mdv_mm": MILLIMETRES * result.detectable,
        **precision_columns(result.latest.covariances),
        **ellipse_columns(result.ellipses(result.latest.covariances)),
    }
    style = partial(
        style_movement_points,
        value="speed_mm" if 0 in result.axes else "v_up_mm",
        unit=tr("mm/yr"),
        vertical="v_up_mm" if 2 in result.axes else "",
        largest_vertical=MILLIMETRES * np.nanmax(np.abs(field.vectors[:, 2]), initial=0.0),
    )
    attachment = Attachment(KIND, _record(result, conclusion, notes), field.covariance, {"covariances": field.blocks})
    geometry = Geometry(Shape.POINT, field.points.coordinates)
    return OutputLayer(columns, geometry, field.points.system.crs, style, attachment)


def velocity_exaggeration(result: SeriesAnalysis, chosen: float) -> float:
    """The factor for a year's motion and its ellipse alike: the user's, or if that is 0 one that suits them."""
    field = result.velocities
    sizes = np.concatenate([np.hypot(*field.vectors[:, :2].T), result.ellipses(field.blocks).major])
    return choose_exaggeration(field.points.coordinates, sizes, chosen)


def velocity_arrows(result: SeriesAnalysis, exaggeration: float) -> OutputLayer:
    """Horizontal velocities as arrows."""
    field, columns = result.velocities, {**_velocity_columns(result), **_state_columns(result)}
    return arrow_layer(field.points, field.vectors, exaggeration, columns, movement_verdicts(), tr("mm/yr"))


def velocity_ellipses(result: SeriesAnalysis, exaggeration: float) -> OutputLayer:
    """Confidence ellipses of the horizontal velocities."""
    field = result.velocities
    return ellipse_layer(field.points, result.ellipses(field.blocks), exaggeration, result.options.test.confidence)


def history_layer(result: SeriesAnalysis, conclusion: Sequence[str], notes: Sequence[Note]) -> OutputLayer:
    """One feature for each point and date, shown by the temporal controller until the point's next date."""
    history, points = result.history, result.velocities.points
    values = history.displacements.values
    exaggeration = choose_exaggeration(points.coordinates, np.hypot(*result.latest.values[:, :2].T))
    last = np.diff(history.point, append=-1) != 0
    after_the_end = history.dates.max() + np.median(np.diff(history.dates)[~last[:-1]])
    columns = {
        "id": [points.ids[point] for point in history.point.tolist()],
        "date": _moments(history.dates),
        "date_end": _moments(np.where(last, after_the_end, np.roll(history.dates, -1))),
        **displacement_columns(values, result.axes),
        **verdict_columns(history.test),
        "moved": flags(history.moved, (result.tested | result.reference)[history.point]),
        "over_limit": history.over_limit,
        **precision_columns(history.displacements.covariances),
        **millimetre_columns("line_e_mm line_n_mm line_u_mm", history.trend),
        "exagg": np.full(len(values), exaggeration),
    }
    style = partial(
        style_history,
        horizontal=0 in result.axes,
        largest_vertical=MILLIMETRES * np.nanmax(np.abs(values[:, 2]), initial=0.0),
        exaggeration=exaggeration,
    )
    geometry = Geometry(Shape.POINT, points.coordinates[history.point])
    attachment = Attachment(HISTORY_KIND, _record(result, conclusion, notes))
    return OutputLayer(columns, geometry, points.system.crs, style, attachment)
