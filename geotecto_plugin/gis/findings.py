"""Reads the output of a deformation test or a series of epochs back, for the monitoring report."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import datetime, time
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime

from ..core.arrays import MILLIMETRES, Floats
from ..core.dates import decimal_year
from ..core.errors import InputError
from ..core.points import Axes, CoordinateSystem, Points
from ..core.text import tr
from ..reports.monitoring.findings import Findings, interval_factor
from ..reports.time_plot import Track
from . import deformation_layers, series_layers
from .attachments import read_attachment
from .crs import crs_text
from .run import Run


def _number(value: Any) -> float:
    if isinstance(value, QDateTime) and value.isValid():
        return decimal_year(value.toPyDateTime())
    if isinstance(value, QDate) and value.isValid():
        return decimal_year(datetime.combine(value.toPyDate(), time()))
    return float(value) if isinstance(value, (int, float)) else np.nan


def _read(run: Run, name: str, kinds: tuple[str, ...]) -> tuple[tuple[str, ...], dict[str, Floats], Mapping[str, Any]]:
    """Ids, fields (with the geometry as `east` and `north`) and record of a layer of one of these kinds."""
    found = read_attachment(run, name)
    label = run.algorithm.parameterDefinition(name).description()
    if found is None or found[1].kind not in kinds or not found[0]:
        raise InputError(
            tr(
                "'{label}' ({name}) is not the output that is needed here, or has no features. {help} It must be a "
                "GeoPackage or a temporary layer, as other formats lose the settings of the test."
            ).format(label=label, name=name, help=run.algorithm.parameterDefinition(name).help())
        )
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    rows = []
    for feature in source.getFeatures():
        place = feature.geometry().asPoint() if feature.hasGeometry() else None
        rows.append(
            [*map(_number, feature.attributes()), *((np.nan, np.nan) if place is None else (place.x(), place.y()))]
        )
    return found[0], dict(zip([*source.fields().names(), "east", "north"], np.array(rows).T)), found[1].record


def _tracks(run: Run, name: str, record: Mapping[str, Any]) -> dict[str, Track]:
    ids, fields, own_record = _read(run, name, (series_layers.HISTORY_KIND,))
    if own_record != record:
        raise InputError(tr("The two layers come from different runs. Give both outputs of the same analysis."))

    def metres(*names: str) -> Floats:
        return np.column_stack([fields[field] for field in names]) / MILLIMETRES

    displacements, trend = metres("d_east_mm", "d_north_mm", "d_up_mm"), metres("line_e_mm", "line_n_mm", "line_u_mm")
    errors = interval_factor(record) * metres("s_east_mm", "s_north_mm", "s_up_mm")
    rows_of: dict[str, list[int]] = {}
    for row in np.argsort(fields["date"], kind="stable").tolist():
        rows_of.setdefault(ids[row], []).append(row)
    return {
        point: Track(fields["date"][rows], displacements[rows], errors[rows], trend[rows])
        for point, rows in rows_of.items()
    }


def read_findings(run: Run, name: str, history_name: str) -> Findings:
    """The findings in an input, with the history of each point if the second input is given."""
    ids, fields, record = _read(run, name, (deformation_layers.KIND, series_layers.KIND))
    source = run.algorithm.parameterAsSource(run.parameters, name, run.context)
    system = CoordinateSystem(Axes.PLANE, crs_text(source.sourceCrs()))
    positions = np.column_stack([fields["east"], fields["north"], np.full(len(ids), np.nan)])
    tracks = _tracks(run, history_name, record) if run.given(history_name) else {}
    return Findings(Points(ids, positions, system, name=source.sourceName()), fields, record, tracks)
