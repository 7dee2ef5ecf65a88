"""Writes a layer as CSV, or in any format but GeoPackage that GDAL offers."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...core.errors import InputError
from ...core.text import tr
from ...formats.spreadsheet_text import as_plain_text
from .features import fields_of, fill, geometry_type
from .layer import Column, FieldType, OutputLayer

# These hold WGS 84 only, and GDAL would choose the datum shift.
_REPROJECTING = (".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons")


def _csv_values(column: Column) -> Sequence[Any]:
    if column.type is FieldType.TEXT:
        return [value and as_plain_text(value) for value in column.values]
    if column.type is FieldType.BOOLEAN:
        return [None if value is None else int(value) for value in column.values]
    return column.values


def write_file(path: Path, layer: OutputLayer, style: str) -> None:
    """Write the layer in the format of the path's suffix, and its style as a QML file beside it."""
    suffix = path.suffix.lower()
    if suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(map(as_plain_text, layer.columns))
            writer.writerows(layer.rows(_csv_values))
        return
    driver = QgsVectorFileWriter.driverForExtension(suffix)
    # GeoJSON names a CRS only by its code, and without one it means WGS 84.
    mislabelled = driver == "GeoJSON" and layer.geometry is not None and not layer.crs.startswith("EPSG:")
    if not driver or suffix in _REPROJECTING or mislabelled:
        raise InputError(
            tr("'{name}' is not in a format that keeps the coordinates as computed. Use GeoPackage (.gpkg).").format(
                name=path.name
            )
        )
    _write_with_gdal(path, driver, layer)
    if style and suffix not in (".xlsx", ".ods"):
        path.with_suffix(".qml").write_text(style, encoding="utf-8")


def _write_with_gdal(path: Path, driver: str, layer: OutputLayer) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(driver)
    context = QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(
        str(path), fields_of(layer), geometry_type(layer), layer.reference_system(), context, options
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(writer.errorMessage())
        fill(writer, layer, path.name)
    finally:
        del writer  # This closes the file.
    # An error on closing, such as a full disk, is not reported; only reading back shows it.
    written = ogr.Open(str(path))
    if len(layer) and (written is None or sum(1 for _ in written.GetLayer(0)) != len(layer)):
        raise OSError(tr("the file is incomplete"))
