"""The layers of a deformation test: points with all results, arrows, and confidence ellipses."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..core.arrays import MILLIMETRES
from ..core.deformation.results import Comparison
from ..core.deformation.weights import GroupTest
from ..core.drawing import choose_exaggeration
from ..core.text import Note
from .epoch_file import precision_columns
from .exaggerated import arrow_layer, ellipse_columns, ellipse_layer
from .output.layer import Attachment, Geometry, OutputLayer, Shape, Values
from .result_columns import displacement_columns, flags, movement_record, verdict_columns
from .styles.movement import movement_verdicts, style_movement_points

KIND = "deformation"


def shared_exaggeration(result: Comparison, chosen: float) -> float:
    """The factor for arrows and ellipses alike: the user's, or if that is 0 one that suits them."""
    sizes = np.concatenate([np.hypot(*result.displacements[:, :2].T), result.ellipses.major])
    return choose_exaggeration(result.points.coordinates, sizes, chosen)


def _state_columns(result: Comparison) -> dict[str, Values]:
    """A point without a test has no verdict, unless it holds the datum and so is stable by definition."""
    return {
        "moved": flags(result.moved, result.tests.tested | result.reference),
        "over_limit": flags(result.over_limit, np.isfinite(result.lengths)),
    }


def _test_record(test: GroupTest | None) -> dict[str, float] | None:
    if test is None or not test.rank:
        return None
    return {"statistic": test.statistic, "critical": test.critical, "rank": test.rank, "p_value": test.p_value}


def _record(result: Comparison, conclusion: Sequence[str], notes: Sequence[Note]) -> dict[str, object]:
    return {
        "epochs": [epoch.name for epoch in result.epochs],
        "dates": [epoch.date for epoch in result.epochs],
        "point_alpha": result.alpha,
        "degrees_of_freedom": result.degrees_of_freedom,
        "global_test": _test_record(result.global_test),
        "reference_test": _test_record(result.datum.test if result.datum.found else None),
        "only_first": list(result.only_first),
        "only_second": list(result.only_second),
        **movement_record(result.options, result.footing, result.axes, conclusion, notes),
    }


def displacement_layer(result: Comparison, conclusion: Sequence[str], notes: Sequence[Note]) -> OutputLayer:
    """One point for each mark that the epochs share, with the settings and the full covariance attached."""
    points = result.points
    columns = {
        "id": points.ids,
        **({} if result.second_ids == points.ids else {"id2": result.second_ids}),
        **displacement_columns(result.displacements, result.axes),
        **verdict_columns(result.tests),
        **_state_columns(result),
        "reference": result.reference,
        "mdm_mm": MILLIMETRES * result.detectable,
        **precision_columns(result.covariances),
        **ellipse_columns(result.ellipses),
    }
    style = partial(
        style_movement_points,
        value="length_mm" if 0 in result.axes else "d_up_mm",
        vertical="d_up_mm" if 2 in result.axes else "",
        largest_vertical=MILLIMETRES * np.nanmax(np.abs(result.displacements[:, 2]), initial=0.0),
    )
    # The fields do not hold the correlation of heights with positions.
    arrays = {"covariances": result.covariances} if len(result.axes) == 3 else {}
    attachment = Attachment(KIND, _record(result, conclusion, notes), result.covariance, arrays)
    return OutputLayer(columns, Geometry(Shape.POINT, points.coordinates), points.system.crs, style, attachment)


def displacement_arrows(result: Comparison, exaggeration: float) -> OutputLayer:
    """Horizontal displacements as arrows; none are drawn after a vertical test."""
    arrows = result.displacements if 0 in result.axes else np.full_like(result.displacements, np.nan)
    columns = {**displacement_columns(result.displacements, result.axes), **_state_columns(result)}
    return arrow_layer(result.points, arrows, exaggeration, columns, movement_verdicts())


def displacement_ellipses(result: Comparison, exaggeration: float) -> OutputLayer:
    """Confidence ellipses of the horizontal displacements."""
    return ellipse_layer(result.points, result.ellipses, exaggeration, result.options.confidence)
