"""Layers on text files and workbooks. QGIS often loads these badly, so the cells come from the file itself.

The layer still decides which rows count, and adds its unsaved edits, joined fields, geometry and CRS.
"""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureSource, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.arrays import Floats, Integers
from ...core.errors import InputError
from ...core.text import tr
from ...formats.tables import Column, Columns, Table, decode_text, read_bytes, read_table_file
from ...formats.tables.files import file_rows
from ...formats.tables.headers import simplified
from ...formats.tables.layout import table_from_rows
from ..threads import passing_layer
from .alignment import lines_of_features
from .features import feature_table
from .systems import stored_geometry, with_named_heights

TABLE_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".xyz", ".asc", ".stx", ".xlsx", ".xlsm", ".ods")


@dataclass(frozen=True)
class FileLayer:
    """A layer, the file and sheet that it shows, and the fields from which it makes its x, y and z."""

    layer: QgsVectorLayer
    path: Path
    sheet: str = ""
    axis_fields: tuple[str, ...] = ()


def table_of_file(path: Path) -> Table:
    """The table in a file, with the CRS of a .prj file beside it."""
    table, sidecar = read_table_file(path), path.with_suffix(".prj")
    if not sidecar.is_file():
        return table
    wkt = decode_text(read_bytes(sidecar), sidecar.name)[0]
    crs = QgsCoordinateReferenceSystem.fromWkt(wkt)
    return with_named_heights(with_crs(table, crs), wkt) if crs.isValid() else table


def with_crs(table: Table, crs: QgsCoordinateReferenceSystem) -> Table:
    """The table with its geometry, or else its columns of coordinates, declared to be in this CRS."""
    coordinates = np.full((len(table), 3), np.nan) if table.geometry is None else table.geometry.coordinates
    return replace(table, geometry=stored_geometry(coordinates, crs))


def file_layer(layer: QgsVectorLayer) -> FileLayer | None:
    """The text file or workbook behind a layer; None if there is none, or if the user has split its lines by hand."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    if not os.path.isfile(path):
        return None
    if layer.providerType() == "ogr":
        is_table = layer.storageType() in ("CSV", "XLSX", "ODS") or path.suffix.lower() in TABLE_SUFFIXES
        return FileLayer(layer, path, parts.get("layerName") or "") if is_table else None
    query = QUrlQuery(QUrl(layer.source()))
    if layer.providerType() != "delimitedtext" or query.queryItemValue("type") == "regexp":
        return None
    decoded = QUrl.ComponentFormattingOption.FullyDecoded
    fields = (query.queryItemValue(f"{axis}Field", decoded) for axis in "xyz")
    return FileLayer(layer, path, axis_fields=tuple(filter(None, fields)))


def file_layer_table(
    behind: FileLayer, source: QgsFeatureSource, partial: bool, check_cancelled: Callable[[], None]
) -> Table:
    """The file's table as the layer shows it. `partial` says that `source` may give only some of the features."""
    layer, name = behind.layer, behind.layer.name()
    rows, sheet, notes = file_rows(behind.path, behind.sheet)
    table = replace(table_from_rows(name, rows, notes), source=str(behind.path), layer_name=sheet)
    if len(table.headers) == 1 < layer.dataProvider().fields().count() and layer.providerType() == "delimitedtext":
        return feature_table(source, name, check_cancelled)[0]  # The user has chosen a delimiter of their own.
    axis_headers = [header_of_field(table, layer, field) for field in behind.axis_fields]
    if axis_headers and set(axis_headers) <= set(table.headers):
        table = replace(table, geometry=stored_geometry(_axis_columns(table, axis_headers, layer), layer.crs()))
    elif layer.crs().isValid():
        table = with_crs(table, layer.crs())
    own_geometry = layer.isSpatial() and not behind.axis_fields
    changed = layer.isModified() or layer.fields().names() != layer.dataProvider().fields().names()
    if not len(table) or not (partial or layer.subsetString() or own_geometry or changed):
        return table
    shown, ids = feature_table(source, name, check_cancelled, with_geometry=own_geometry)
    lines = lines_of_features(*_all_features(layer, check_cancelled), rows, ids)
    if lines is None:
        raise _badly_loaded(layer)
    known = np.isin(lines, table.rows)
    kept = known | (ids < 0)  # Features that are not saved yet have negative ids.
    shown, ids = shown.take(kept), ids[kept]
    table = table.take(np.searchsorted(table.rows, np.where(known, lines, table.rows[0])[kept]))
    if own_geometry:
        table = replace(table, geometry=shown.geometry)
    return _with_changes(table, shown, ids, layer) if changed else table


def header_of_field(table: Table, layer: QgsVectorLayer, field: str) -> str:
    """The header of the file's column that the layer shows as this field, whose name may be garbled or made up."""
    if field in table.headers:
        return field
    alike = [header for header in table.headers if simplified(header) == simplified(field)]
    if len(alike) == 1:
        return alike[0]
    fields = layer.dataProvider().fields().names()
    if field in fields and len(fields) == len(table.headers):
        return table.headers[fields.index(field)]
    return field


def _axis_columns(table: Table, headers: list[str], layer: QgsVectorLayer) -> Floats:
    assigned = dict(zip("xyz", headers))
    columns = Columns(replace(table, assigned=assigned), map(Column, assigned))
    in_degrees = layer.crs().isGeographic()
    pairs = [
        columns.degrees(key) if in_degrees and not columns.holds_numbers(key) else columns.numbers(key) for key in "xy"
    ]
    return np.column_stack([*pairs, columns.lengths("z")])


def _all_features(layer: QgsVectorLayer, check_cancelled: Callable[[], None]) -> tuple[Table, Integers]:
    """What the provider has, without the layer's filter and edits."""
    if not layer.subsetString():
        return feature_table(layer.dataProvider(), layer.name(), check_cancelled, with_geometry=False)
    with passing_layer(layer.source(), layer.name(), layer.providerType()) as whole:
        whole.setSubsetString("")
        return feature_table(whole, layer.name(), check_cancelled, with_geometry=False)


def _badly_loaded(layer: QgsVectorLayer) -> InputError:
    return InputError(
        tr(
            "QGIS has not loaded '{name}' as the file has it, so the layer's selection, filter or unsaved edits "
            "cannot be matched to its rows. Use the whole file, or load it with the right delimiter and encoding."
        ).format(name=layer.name())
    )


def _with_changes(table: Table, shown: Table, ids: Integers, layer: QgsVectorLayer) -> Table:
    """The table with the layer's unsaved edits, and with the fields that are joined, virtual or new."""
    stored, buffer = layer.dataProvider().fields().names(), layer.editBuffer()
    edits = buffer.changedAttributeValues() if buffer else {}
    own = [field for field in shown.headers if field in stored]
    if (edits or (ids < 0).any() or own != stored) and len(own) != len(table.headers):
        raise _badly_loaded(layer)
    columns = [list(cells) for cells in table.columns]
    for index, feature in enumerate(ids.tolist()):
        for field in range(len(own)) if feature < 0 else edits.get(feature, ()):
            if field < len(own):
                columns[field][index] = shown.columns[field][index]
    added = {field: cells for field, cells in zip(shown.headers, shown.columns) if field not in stored}
    rows = np.where(ids < 0, table.rows.max(initial=0) + np.cumsum(ids < 0), table.rows)
    return replace(table, headers=(*table.headers, *added), columns=(*columns, *added.values()), rows=rows)
