"""Writes a layer into a GeoPackage. GDAL makes the table; the rows go in through SQLite, which is many times faster."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem

from .. import attachment_store
from .layer import Column, FieldType, OutputLayer

_FIELD_TYPES = {
    FieldType.TEXT: ogr.OFTString,
    FieldType.REAL: ogr.OFTReal,
    FieldType.INTEGER: ogr.OFTInteger64,
    FieldType.BOOLEAN: ogr.OFTInteger,
    FieldType.DATE: ogr.OFTDate,
    FieldType.DATETIME: ogr.OFTDateTime,
}
_STYLE_TEXT_FIELDS = ("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName")
_STYLE_FIELDS = {
    **dict.fromkeys((*_STYLE_TEXT_FIELDS, "styleQML", "styleSLD"), FieldType.TEXT),
    "useAsDefault": FieldType.BOOLEAN,
    **dict.fromkeys(("description", "owner", "ui"), FieldType.TEXT),
    "update_time": FieldType.DATETIME,
}
_UNDEFINED_CARTESIAN = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'


def write_table(path: Path, table: str, layer: OutputLayer, style: str) -> None:
    """Add or replace one table, with its default style (QML) and attachment. Other tables stay."""
    geometry_column = _create_table(path, table, layer)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("PRAGMA synchronous = OFF")  # The finished file is flushed once, as it is put in place.
        _insert_rows(database, table, geometry_column, layer)
        database.execute("DELETE FROM layer_styles WHERE f_table_name = ?", (table,))
        if style:
            database.execute(
                "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, "
                "styleName, styleQML, useAsDefault) VALUES ('', '', ?, ?, 'Geotecto', ?, 1)",
                (table, geometry_column, style),
            )
        attachment_store.write(database, table, layer)


def _required(made: Any) -> Any:
    """GDAL returns None or raises, as some other plugin may have chosen."""
    if made is None:
        raise OSError(gdal.GetLastErrorMsg())
    return made


def _add_fields(table: ogr.Layer, fields: dict[str, FieldType]) -> None:
    for name, kind in fields.items():
        definition = ogr.FieldDefn(name, _FIELD_TYPES[kind])
        if kind is FieldType.BOOLEAN:
            definition.SetSubType(ogr.OFSTBoolean)
        if table.CreateField(definition) != ogr.OGRERR_NONE:
            raise OSError(gdal.GetLastErrorMsg())
    table.SyncToDisk()


def _spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    if crs.authid().startswith("EPSG:"):
        reference.SetFromUserInput(crs.authid())
    elif crs.isValid():
        reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    else:
        # Without this, GDAL before 3.9 files local metres as undefined *geographic* coordinates.
        reference.ImportFromWkt(_UNDEFINED_CARTESIAN)
    return reference


def _unused_name(name: str, layer: OutputLayer) -> str:
    taken = {field.lower() for field in layer.columns}
    while name in taken:
        name += "_"
    return name


def _create_table(path: Path, table: str, layer: OutputLayer) -> str:
    """Make the empty table and the table of styles, and return the geometry column's name."""
    driver = ogr.GetDriverByName("GPKG")
    package = _required(driver.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path)))
    geometry_column = "" if layer.geometry is None else _unused_name("geom", layer)
    options = ["OVERWRITE=YES", "SPATIAL_INDEX=NO", f"FID={_unused_name('fid', layer)}"]
    if layer.geometry is None:
        created = package.CreateLayer(table, None, ogr.wkbNone, options)
    else:
        options.append(f"GEOMETRY_NAME={geometry_column}")
        reference = _spatial_reference(layer.reference_system())
        created = package.CreateLayer(table, reference, layer.geometry.shape.value, options)
    _add_fields(_required(created), {name: column.type for name, column in layer.plain_columns.items()})
    if "layer_styles" not in {package.GetLayer(index).GetName() for index in range(package.GetLayerCount())}:
        _add_fields(_required(package.CreateLayer("layer_styles", None, ogr.wkbNone, ["FID=id"])), _STYLE_FIELDS)
    return geometry_column


def _sqlite_values(column: Column) -> Sequence[Any]:
    if column.type is FieldType.DATE:
        return [None if value is None else value.isoformat() for value in column.values]
    if column.type is FieldType.DATETIME:
        return [None if value is None else value.isoformat(timespec="milliseconds") for value in column.values]
    return column.values


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _insert_rows(database: sqlite3.Connection, table: str, geometry_column: str, layer: OutputLayer) -> None:
    names, rows = list(layer.columns), layer.rows(_sqlite_values)
    if layer.geometry is not None:
        (system,) = database.execute("SELECT srs_id FROM gpkg_contents WHERE table_name = ?", (table,)).fetchone()
        shapes = layer.geometry.binary(prefix=b"GP\x00\x01" + struct.pack("<i", system))
        names, rows = [*names, geometry_column], ((*row, shape) for row, shape in zip(rows, shapes))
        corners = layer.geometry.vertices[..., :2].reshape(-1, 2)
        corners = corners[np.isfinite(corners).all(axis=1)]
        if len(corners):
            database.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                (*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist(), table),
            )
    # Names cannot be bound, so they are quoted; every value is bound.
    columns, marks = ", ".join(map(_quoted, names)), ", ".join("?" * len(names))
    database.executemany(f"INSERT INTO {_quoted(table)} ({columns}) VALUES ({marks})", rows)  # nosec B608
