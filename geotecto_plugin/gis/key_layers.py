"""The layers of a fitted key, and the points that a key takes and gives."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.drawing import choose_exaggeration
from ..core.frames import BPV, ELLIPSOIDAL, describe_crs, frame_of
from ..core.frames.cadastre import cadastre_of, to_cadastral
from ..core.keys import Fit, Transformed
from ..core.keys.identity import Identity
from ..core.keys.systems import ellipsoid_of
from ..core.points import Axes, Points
from ..core.text import tr
from ..reports.palette import GREY, ORANGE, SKY, VERMILION, WHITE
from .exaggerated import arrow_layer
from .output.layer import Geometry, OutputLayer, Shape, Values
from .styles.movement import Verdict
from .styles.symbols import Rule, label_settings, marker, set_labels, set_rules
from .transformed import transformed_layer


def _verdicts() -> list[Verdict]:
    return [
        Verdict(tr("Check point"), 'NOT "used"', GREY, "square", 2.8, 0.4),
        Verdict(tr("Identical point"), '"used" AND NOT "suspect"', SKY, "circle", 2.8, 0.5),
        Verdict(tr("Suspect point"), '"suspect"', VERMILION, "star", 5.2, 0.8),
    ]


def _style(layer: QgsVectorLayer, verdicts: list[Verdict]) -> None:
    set_rules(
        layer, [Rule(kind.label, kind.condition, marker(kind.shape, kind.colour, kind.size)) for kind in verdicts]
    )
    set_labels(layer, label_settings('"id"'))


def _test_columns(tests: Identity, names: tuple[str, str, str]) -> dict[str, Values]:
    return dict(zip(names, (tests.statistic, tests.critical, tests.p_value)))


def _residual_columns(fit: Fit) -> dict[str, Values]:
    residuals, left_out = MILLIMETRES * fit.residuals, MILLIMETRES * fit.left_out
    return {
        **dict(zip(("v_east_mm", "v_north_mm", "v_up_mm"), residuals.T)),
        "v_horiz_mm": np.hypot(residuals[:, 0], residuals[:, 1]),
        "loo_hz_mm": np.hypot(left_out[:, 0], left_out[:, 1]),
        "loo_up_mm": left_out[:, 2],
        **_test_columns(fit.tests(fit.position), ("statistic", "critical", "p_value")),
        **_test_columns(fit.tests(fit.height), ("h_stat", "h_critical", "h_p_value")),
        "suspect": fit.suspect,
        "used": np.isin(np.array(fit.identical.ids), fit.key.ids),
    }


def identical_layer(fit: Fit, drawn: Points) -> OutputLayer:
    """The identical points with their residuals and tests."""
    columns = {"id": drawn.ids, **_residual_columns(fit)}
    style = partial(_style, verdicts=_verdicts())
    return OutputLayer(columns, Geometry(Shape.POINT, drawn.coordinates), drawn.system.crs, style)


def residual_layer(fit: Fit, drawn: Points, arrows: Floats, exaggeration: float) -> OutputLayer:
    """An arrow from each given position towards the transformed one; `exaggeration` 0 is automatic."""
    times = choose_exaggeration(drawn.coordinates, np.hypot(*arrows.T), exaggeration)
    return arrow_layer(drawn, arrows, times, _residual_columns(fit), _verdicts())


def applied_layer(result: Transformed) -> OutputLayer:
    """The transformed points, with the fields of their kind of system, the key's uncertainty and `outside`."""
    epoch, system = result.epoch, result.points.system
    sigmas = MILLIMETRES * standard_deviations(result.key_covariances)
    more = {"key_hz_mm": np.hypot(sigmas[:, 0], sigmas[:, 1]), "key_up_mm": sigmas[:, 2], "outside": result.outside}
    columns = {**_coordinate_columns(result.points), **more}
    cadastre = cadastre_of(system)
    if cadastre:
        # With its CRS, QGIS would draw the layer by a guessed datum shift.
        layer = transformed_layer(epoch, columns, "", cadastre.name)
    elif system.axes is Axes.PLANE:
        stated = system.crs if system.crs.startswith("EPSG:") else "" if system.crs else "local"
        layer = transformed_layer(epoch, columns, system.crs, stated)
    elif system.crs and not describe_crs(system.crs).gnss_datum:
        layer = transformed_layer(epoch, columns, system.crs)
    else:
        # These flat systems draw any frame of GNSS in place, and the field `frame` says which it is.
        framed = replace(result.points, system=replace(system, frame=frame_of(system)))
        layer = transformed_layer(
            replace(epoch, points=framed),
            columns,
            "EPSG:4258" if framed.system.frame.startswith("ETRF") else "EPSG:4326",
        )
    verdicts = [
        Verdict(tr("Inside the identical points"), 'NOT "outside"', WHITE, "circle", 2.4),
        Verdict(tr("Outside the identical points"), '"outside"', ORANGE, "diamond", 3.4),
    ]
    return replace(layer, style=partial(_style, verdicts=verdicts))


def _coordinate_columns(points: Points) -> dict[str, Values]:
    coordinates, system = points.coordinates, points.system
    height = {{BPV: "bpv", ELLIPSOIDAL: "h"}.get(system.heights, "height"): coordinates[:, 2]}
    if system.axes is Axes.GEOGRAPHIC:
        columns = {"lat": coordinates[:, 1], "lon": coordinates[:, 0], **height}
        if system.heights != BPV and np.isfinite(coordinates[:, 2]).all():
            columns.update(zip(("ecef_x", "ecef_y", "ecef_z"), ellipsoid_of(system).to_geocentric(coordinates).T))
        return dict(columns)
    if cadastre_of(system):
        both = np.hstack([to_cadastral(coordinates, fathoms=False), to_cadastral(coordinates, fathoms=True)])
        return {**dict(zip(("cad_y", "cad_x", "fathom_y", "fathom_x"), both.T)), **height}
    if system.crs and describe_crs(system.crs).krovak:
        return {"jtsk_y": -coordinates[:, 0], "jtsk_x": -coordinates[:, 1], **height}
    return {"east": coordinates[:, 0], "north": coordinates[:, 1], **height}
