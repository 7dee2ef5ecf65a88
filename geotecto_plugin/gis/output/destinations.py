"""What Processing's parameter values point at: the files that are read, and where each output goes."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsProviderRegistry,
)

from ...core.errors import InputError
from ...core.text import tr

_READING_PARAMETERS = ("source", "vector", "raster", "layer", "multilayer", "file")


@dataclass(frozen=True)
class Place:
    """A file, or with `table` one table in it."""

    path: Path
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        """Whether writing one of the two would destroy the other."""
        both_exist = self.path.exists() and other.path.exists()
        same_file = self.path.samefile(other.path) if both_exist else self.path.resolve() == other.path.resolve()
        if not same_file and {self.path.suffix.lower(), other.path.suffix.lower()} == {".shp", ".dbf"}:
            return self.path.resolve().with_suffix("") == other.path.resolve().with_suffix("")
        return same_file and (not self.table or not other.table or self.table.lower() == other.table.lower())


@dataclass(frozen=True)
class Destination:
    """Where an output goes. Without a `place` it is temporary or in a database; `project` is where to load it."""

    text: str
    place: Place | None
    project: QgsProject | None
    title: str

    @property
    def temporary(self) -> bool:
        """Whether the user asked for no file of their own."""
        return self.text == QgsProcessing.TEMPORARY_OUTPUT or self.text.startswith("memory:")


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without the wrappers for selections, loading and expressions."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _destination_of(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> Destination | None:
    """The destination in an output parameter's value, or None if the output was not asked for."""
    text = str(plain_value(value, context) or "")
    if not text:
        return None
    loaded = isinstance(value, QgsProcessingOutputLayerDefinition)
    title = (value.destinationName if loaded else "") or definition.description()
    return Destination(text, _output_place(text, definition), value.destinationProject if loaded else None, title)


def _output_place(text: str, definition: QgsProcessingParameterDefinition) -> Place | None:
    provider, _, address = text.partition(":")
    if provider == "ogr":
        uri = QgsDataSourceUri(address)
        return Place(Path(uri.database() or address).absolute(), uri.table())
    if text == QgsProcessing.TEMPORARY_OUTPUT or provider in (
        "postgis",
        *QgsProviderRegistry.instance().providerList(),
    ):
        return None
    file, _, table = text.partition("|layername=")
    path = Path(file).absolute()
    suffix = "gpkg" if definition.type() == "sink" else definition.defaultFileExtension()
    return Place(path if path.suffix else path.with_name(f"{path.name}.{suffix}"), table)


def layer_place(layer: QgsMapLayer) -> Place | None:
    """The file behind a layer, if it has one."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    path, table = Path(parts["path"]), parts.get("layerName") or ""
    if path.suffix.lower() != ".gpkg":
        return Place(path)
    # A layer opened by the file's name alone still reads just one table: its sublayers are "index!!::!!name!!::!!...".
    provider = layer.dataProvider()
    tables = [] if table else [entry.split(provider.sublayerSeparator())[1] for entry in provider.subLayers()]
    return Place(path, table or next(iter(tables[parts.get("layerId") or 0 :]), ""))


def _input_places(
    definitions: list[QgsProcessingParameterDefinition], parameters: Mapping[str, Any], context: QgsProcessingContext
) -> Iterator[Place]:
    """Every file or table that the run reads."""
    for definition in definitions:
        if definition.type() not in _READING_PARAMETERS:
            continue
        given = parameters.get(definition.name())
        for entry in given if isinstance(given, list) else [given]:
            value = plain_value(entry, context)
            if isinstance(value, str) and value and definition.type() != "file" and not _is_plain_file(value):
                value = QgsProcessingUtils.mapLayerFromString(value, context) or value
            if isinstance(value, QgsMapLayer):
                yield from filter(None, [layer_place(value)])
            elif value and os.path.isdir(str(value)):
                yield from map(Place, Path(str(value)).glob("*.[pP][oO][sS]"))  # All that is read of a folder.
            elif value:
                yield Place(Path(str(value)))


def checked_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """The outputs that were asked for, by name. One that would overwrite an input or another output is refused."""
    destinations = {}
    for definition in algorithm.destinationParameterDefinitions():
        destination = _destination_of(definition, parameters.get(definition.name(), definition.defaultValue()), context)
        if destination is not None:
            destinations[definition.name()] = destination
    inputs = list(_input_places(algorithm.parameterDefinitions(), parameters, context))
    places = [destination.place for destination in destinations.values() if destination.place]
    for position, place in enumerate(places):
        if any(place.overlaps(read) for read in inputs):
            message = tr("The output '{path}' would overwrite an input. Choose another file.")
            raise InputError(message.format(path=place.path))
        if any(place.overlaps(other) for other in places[:position]):
            message = tr("Two outputs go to '{path}'. Give each its own file, or its own table in a GeoPackage.")
            raise InputError(message.format(path=place.path))
    return destinations


def _is_plain_file(text: str) -> bool:
    return os.path.isfile(text) and not text.lower().endswith(".gpkg")
