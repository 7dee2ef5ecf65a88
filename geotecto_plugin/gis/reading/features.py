"""A layer's features as a table, just as QGIS gives them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QVariant

from ...core.arrays import Integers
from ...core.errors import InputError
from ...core.text import tr
from ...formats.tables import Table
from ...formats.tables.limits import check_shape
from ...formats.tables.table import Cells
from .systems import stored_geometry

_NOWHERE = (math.nan, math.nan, math.nan)
_PLAIN = {str, float, int, bool, type(None)}
_FEATURES_BETWEEN_CHECKS = 10_000


def feature_table(
    source: QgsFeatureSource, name: str, check_cancelled: Callable[[], None], *, with_geometry: bool = True
) -> tuple[Table, Integers]:
    """The features in their order, and their feature ids. Lines and polygons give their attributes alone."""
    headers = tuple(source.fields().names())
    check_shape(name, max(0, source.featureCount()), len(headers))
    kind = QgsWkbTypes.geometryType(source.wkbType())
    has_points = with_geometry and kind in (
        QgsWkbTypes.GeometryType.PointGeometry,
        QgsWkbTypes.GeometryType.UnknownGeometry,
    )
    request = QgsFeatureRequest()
    if isinstance(source, QgsProcessingFeatureSource):
        features = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    else:
        features = source.getFeatures(request)
    ids: list[int] = []
    records, positions = [], []
    for feature in features:
        if not len(ids) % _FEATURES_BETWEEN_CHECKS:
            check_cancelled()
        ids.append(feature.id())
        records.append(feature.attributes())
        positions.append(_position(feature.geometry(), name, len(ids)) if has_points else _NOWHERE)
    columns = tuple(_plain_cells([record[index] for record in records]) for index in range(len(headers)))
    coordinates = np.array(positions, dtype=float).reshape(-1, 3)
    coordinates[~np.isfinite(coordinates)] = np.nan
    geometry = stored_geometry(coordinates, source.sourceCrs()) if has_points else None
    return Table(name, headers, columns, np.arange(1, len(ids) + 1), geometry), np.array(ids, dtype=np.intp)


def _position(geometry: QgsGeometry, name: str, row: int) -> tuple[float, float, float]:
    point = geometry.constGet()
    if not isinstance(point, QgsPoint):
        if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
            return _NOWHERE
        if point.nCoordinates() > 1:
            raise InputError(
                tr("In '{name}', feature {row} has several points. Give each point a feature of its own.").format(
                    name=name, row=row
                )
            )
        point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()


def _plain_cells(values: Sequence[Any]) -> Cells:
    return values if set(map(type, values)) <= _PLAIN else [_plain(value) for value in values]


def _plain(value: Any) -> object:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, QVariant) or (isinstance(value, (QDate, QDateTime, QTime)) and not value.isValid()):
        return None
    if isinstance(value, QDateTime):
        return value.toPyDateTime()
    if isinstance(value, QDate):
        return value.toPyDate()
    return value.toString("HH:mm:ss.zzz") if isinstance(value, QTime) else str(value)
