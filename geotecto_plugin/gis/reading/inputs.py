"""From an input parameter, with its advanced parameters NAME_ID and NAME_COLUMNS, to a table."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.errors import CancelledError, InputError
from ...core.points import Points
from ...core.text import tr
from ...formats.tables import Preference, Table, parse_assignments, points_from_table
from ..output.destinations import plain_value
from ..run import Run
from .features import feature_table
from .file_layers import TABLE_SUFFIXES, file_layer, file_layer_table, header_of_field, table_of_file, with_crs
from .systems import compound_crs_in_file, with_named_heights


def read_table(run: Run, name: str) -> Table | None:
    """The table of an input, or None if the input is not given."""
    return _read(run, name, run.parameters[name]) if run.given(name) else None


def read_tables(run: Run, name: str) -> list[Table]:
    """The tables of an input that takes several layers."""
    value = plain_value(run.parameters.get(name), run.context) if run.given(name) else []
    if isinstance(value, str) and not os.path.isfile(value):
        value = value.split(";")
    return [_read(run, name, entry) for entry in (value if isinstance(value, (list, tuple)) else [value])]


def needed_table(run: Run, name: str) -> Table:
    """The table of an input that must be given."""
    table = read_table(run, name)
    if table is None:
        label = run.algorithm.parameterDefinition(name).description()
        raise InputError(tr("'{label}' ({name}) is needed. Give it a value.").format(label=label, name=name))
    return table


def read_points(run: Run, name: str, *, prefer: Preference = None, need_coordinates: bool = True) -> Points:
    """The points of an input; see `points_from_table`."""
    return points_from_table(needed_table(run, name), prefer=prefer, need_coordinates=need_coordinates)


def _read(run: Run, name: str, value: Any) -> Table:
    assigned = _assignments(run, name)
    crs = next((assigned.pop(key) for key in list(assigned) if key.lower() == "crs"), "")
    table, layer = _table(run, value)
    if layer is not None:
        assigned = {key: header and header_of_field(table, layer, header) for key, header in assigned.items()}
    if crs:
        declared = QgsCoordinateReferenceSystem(crs)
        if not declared.isValid():
            raise InputError(tr("The CRS '{crs}' is not known. Write it like EPSG:5514.").format(crs=crs))
        table = with_crs(table, declared)
    return replace(table, assigned=assigned)


def _assignments(run: Run, name: str) -> dict[str, str]:
    def text(parameter: str) -> str:
        return run.text(parameter) if run.algorithm.parameterDefinition(parameter) else ""

    field = text(f"{name}_ID")
    return {**({"id": field} if field else {}), **parse_assignments(text(f"{name}_COLUMNS"))}


def _table(run: Run, value: Any) -> tuple[Table, QgsVectorLayer | None]:
    """The table of a layer, a layer's id or name, or a path; and the layer, if it has one."""
    given = plain_value(value, run.context)
    partial = isinstance(value, QgsProcessingFeatureSourceDefinition) and _is_partial(value)
    layer = _layer_named(run, given, partial) if isinstance(given, str) else given
    if _is_open(layer):
        return _layer_table(run, layer, value if partial else layer, partial), layer
    source = (_place(layer).get("path") or layer.source()) if isinstance(layer, QgsVectorLayer) else str(given)
    if not os.path.isfile(source):
        raise InputError(tr("'{name}' cannot be opened as a vector layer or a table.").format(name=source))
    table = table_of_file(Path(source))
    if partial and (value.selectedFeaturesOnly or getattr(value, "filterExpression", "")):
        message = tr("QGIS cannot open '{name}', so no selection or filter can apply to it. Use the whole file.")
        raise InputError(message.format(name=table.name))
    return (table.take(slice(value.featureLimit)) if partial else table), None


def _layer_named(run: Run, text: str, partial: bool) -> QgsMapLayer | None:
    """The layer that a text means. The path of a table needs none, unless the project has one for it."""
    if partial or Path(text).suffix.lower() not in TABLE_SUFFIXES or not os.path.isfile(text):
        return QgsProcessingUtils.mapLayerFromString(text, run.context, True, QgsProcessingUtils.LayerHint.Vector)
    layer, project = QgsProcessingUtils.mapLayerFromString(text, run.context, False), run.context.project()
    return layer if layer is not None and project is not None and project.mapLayer(layer.id()) else None


def _place(layer: QgsVectorLayer) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def _is_open(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.isValid()


def _is_partial(definition: QgsProcessingFeatureSourceDefinition) -> bool:
    return bool(
        definition.selectedFeaturesOnly or definition.featureLimit >= 0 or getattr(definition, "filterExpression", "")
    )


def _layer_table(run: Run, layer: QgsVectorLayer, value: Any, partial: bool) -> Table:
    def check_cancelled() -> None:
        if run.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No output was written."))

    source = QgsProcessingUtils.variantToSource(value, run.context)
    if behind := file_layer(layer):
        table = file_layer_table(behind, source, partial, check_cancelled)
    else:
        place = _place(layer)
        table = replace(
            feature_table(source, layer.name(), check_cancelled)[0],
            cut_headers=layer.storageType() == "ESRI Shapefile",
            source=place.get("path") or "",
            layer_name=place.get("layerName") or "",
        )
    if not len(table) and (partial or layer.subsetString()):
        raise InputError(tr("'{name}' has no features. Check its selection and filter.").format(name=layer.name()))
    return with_named_heights(table, compound_crs_in_file(layer))
