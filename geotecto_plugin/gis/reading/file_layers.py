"""Layers on text files and workbooks. QGIS often loads these badly, so the cells come from the file itself.

The layer still decides which rows count, and adds its unsaved edits, joined fields, geometry and CRS.
"""

from __future__ import annotations

import os
import re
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
from ...formats.tables.columns import cell_text
from ...formats.tables.files import file_rows
from ...formats.tables.headers import simplified
from ...formats.tables.layout import Row, table_from_rows
from .features import feature_table
from .systems import stored_geometry

TABLE_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".xyz", ".asc", ".stx", ".xlsx", ".xlsm", ".ods")

_WORDS = re.compile("[A-Za-z]+|[1-9](?:[0-9]*[1-9])?")
_SAMPLE = 300
_ENOUGH_LIKENESS = 0.6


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
    crs = QgsCoordinateReferenceSystem.fromWkt(decode_text(read_bytes(sidecar), sidecar.name)[0])
    return with_crs(table, crs) if crs.isValid() else table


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
    if not (partial or layer.subsetString() or own_geometry or changed):
        return table
    shown, ids = feature_table(source, name, check_cancelled, with_geometry=own_geometry)
    lines = _lines_of(shown, ids, rows, layer)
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


def _words(cells: object) -> set[str]:
    """What survives of a row however badly it was split, decoded or turned into numbers."""
    return set(_WORDS.findall(" ".join(map(cell_text, cells))))  # type: ignore[call-overload]


def _lines_of(shown: Table, ids: Integers, rows: list[Row], layer: QgsVectorLayer) -> Integers:
    """The row of the file that each feature is, 0 for none.

    A feature's id is its line or its count among the rows, with or without the header, by provider and version. The
    reading under which the features look like their rows is the right one.
    """
    by_line = dict(rows)
    numbers = np.array([0, *by_line, 0], dtype=np.intp)
    readings = [ids + shift for shift in (0, 1, -1)]
    readings += [numbers[np.clip(ids + shift, 0, len(numbers) - 1)] for shift in (0, 1)]
    saved = np.flatnonzero(ids >= 0)
    own = [shown.headers.index(field) for field in layer.dataProvider().fields().names() if field in shown.headers]
    sample = saved[np.linspace(0, len(saved) - 1, min(len(saved), _SAMPLE)).astype(int)]
    words = {index: found for index in sample if (found := _words([shown.columns[column][index] for column in own]))}

    def likeness(lines: Integers) -> Floats:
        shares = [len(found & _words(by_line.get(lines[index], ()))) / len(found) for index, found in words.items()]
        return np.array(shares)

    scores = np.array([likeness(lines) for lines in readings])
    best = int(np.argmax(scores.sum(axis=1)))
    rivals = [
        other
        for other, lines in enumerate(readings)
        if scores[other].sum() >= scores[best].sum() and not np.array_equal(lines[saved], readings[best][saved])
    ]
    # No reading may fit any one feature better than the chosen reading does.
    if len(saved) and (rivals or scores[best].mean() < _ENOUGH_LIKENESS or (scores[best] < scores).any()):
        raise _badly_loaded(layer)
    return np.where(ids >= 0, readings[best], 0)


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
