"""An output layer as QGIS fields and features, for memory layers, databases and the formats that GDAL writes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import repeat
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QVariant
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import GeotectoError
from ...core.text import tr
from ..threads import passing_layer
from .layer import Column, FieldType, OutputLayer, Shape

_FIELD_TYPES = {
    FieldType.TEXT: QMetaType.Type.QString,
    FieldType.REAL: QMetaType.Type.Double,
    FieldType.INTEGER: QMetaType.Type.LongLong,
    FieldType.BOOLEAN: QMetaType.Type.Bool,
    FieldType.DATE: QMetaType.Type.QDate,
    FieldType.DATETIME: QMetaType.Type.QDateTime,
}
_SHAPES = {
    Shape.POINT: QgsWkbTypes.Type.Point,
    Shape.LINE: QgsWkbTypes.Type.LineString,
    Shape.POLYGON: QgsWkbTypes.Type.Polygon,
    Shape.MULTILINE: QgsWkbTypes.Type.MultiLineString,
}


def fields_of(layer: OutputLayer) -> QgsFields:
    """The layer's fields."""
    fields = QgsFields()
    for name, column in layer.plain_columns.items():
        kind = _FIELD_TYPES[column.type]
        # QGIS takes QMetaType from 3.38 on, and warns of QVariant, whose numbers are the same.
        fields.append(QgsField(name, kind if Qgis.QGIS_VERSION_INT >= 33800 else QVariant.Type(kind)))
    return fields


def geometry_type(layer: OutputLayer) -> Any:
    """The layer's geometry type."""
    return QgsWkbTypes.Type.NoGeometry if layer.geometry is None else _SHAPES[layer.geometry.shape]


def _qt_values(column: Column) -> Sequence[Any]:
    convert = {FieldType.DATE: QDate, FieldType.DATETIME: QDateTime}.get(column.type)
    return column.values if convert is None else [None if value is None else convert(value) for value in column.values]


def fill(sink: QgsFeatureSink, layer: OutputLayer, destination: str) -> None:
    """Add every row, or raise an error: a sink reports a lost feature only by its return value."""
    shapes = repeat(None) if layer.geometry is None else layer.geometry.binary()
    fields, fast = fields_of(layer), QgsFeatureSink.Flag.FastInsert
    for shape, attributes in zip(shapes, layer.rows(_qt_values)):
        feature = QgsFeature(fields)
        feature.setAttributes(list(attributes))
        if shape is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shape)
            feature.setGeometry(geometry)
        if not sink.addFeature(feature, fast):
            raise cannot_write(destination, sink.lastError())
    if not sink.flushBuffer():
        raise cannot_write(destination, sink.lastError())


def cannot_write(destination: object, reason: object) -> GeotectoError:
    """The error for an output that could not be written."""
    return GeotectoError(
        tr("Could not write '{path}' ({reason}). Check the folder, its free space, and that the file is not in use.")
        .format(path=destination, reason=reason)
    )  # fmt: skip


def style_document(layer: OutputLayer) -> str:
    """The layer's style as QML, or an empty text. It is built on an empty copy, so no file is held open."""
    if layer.style is None:
        return ""
    document, shape = QDomDocument(), QgsWkbTypes.displayString(geometry_type(layer))
    with passing_layer(shape, "style", "memory") as empty:
        empty.dataProvider().addAttributes(fields_of(layer).toList())
        empty.updateFields()
        layer.style(empty)
        empty.exportNamedStyle(document)
    return str(document.toString())
