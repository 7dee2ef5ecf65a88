"""The outputs of one run: checked before the work starts, written aside, and handed over together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.text import tr
from ..threads import open_layer
from . import geopackage, other_formats
from .destinations import Place, checked_destinations
from .features import cannot_write, fields_of, fill, geometry_type, style_document
from .layer import OutputLayer, Shape
from .staging import Staging, writing


def apply_style(layer: QgsMapLayer, style: str) -> None:
    """Give a layer the style in a QML text."""
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer when the desktop loads it; Processing does not read a file's default style."""

    # Without a reference from Python, the override is collected and silently never runs.
    waiting: ClassVar[list[_Styler]] = []

    def __init__(self, style: str) -> None:
        super().__init__()
        self._style = style
        self.waiting.append(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        layer.reload()  # If the project has this file already, QGIS hands over that layer.
        apply_style(layer, self._style)
        if self in self.waiting:
            self.waiting.remove(self)


class OutputWriter:
    """Collects a run's outputs. Nothing is visible at their destinations until `commit`."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._staging = Staging()
        self._destinations = checked_destinations(algorithm, parameters, context)
        self._written: dict[str, tuple[str, str, OutputLayer]] = {}  # With source and style, if they are files.
        self._sinks: dict[str, OutputLayer] = {}
        self._files: dict[str, str] = {}

    def wants(self, name: str) -> bool:
        """Whether the user asked for this output."""
        return name in self._destinations

    def keeps_attachment(self, name: str) -> bool:
        """Whether this output will be a GeoPackage."""
        place = self._destinations[name].place
        return self._destinations[name].temporary or (place is not None and place.path.suffix.lower() == ".gpkg")

    def _place(self, name: str, suffix: str) -> Place:
        place = self._destinations[name].place
        return place or Place(Path(QgsProcessingUtils.generateTempFilename(f"{name.lower()}.{suffix}")))

    @contextmanager
    def file(self, name: str) -> Iterator[Path]:
        """The path at which to write a file output."""
        target = self._place(name, self._algorithm.parameterDefinition(name).defaultFileExtension()).path
        with writing(target):
            yield self._staging.stand_in(target)
        self._files[name] = str(target)

    def add_layer(self, name: str, layer: OutputLayer) -> None:
        """Write a layer. A temporary one with an attachment is a GeoPackage too, as memory layers have one table."""
        destination = self._destinations[name]
        if destination.place is None and not (destination.temporary and layer.attachment):
            self._sinks[name] = layer
            return
        place, style = self._place(name, "gpkg"), style_document(layer)
        with writing(place.path):
            path = self._staging.stand_in(place.path, keep_tables=bool(place.table))
            if place.path.suffix.lower() == ".gpkg":
                geopackage.write_table(path, place.table or layer.table or _table_name(place.path), layer, style)
            elif place.table:
                raise OSError(tr("only a GeoPackage can take several tables"))
            else:
                other_formats.write_file(path, layer, style)
        self._written[name] = (
            f"{place.path}|layername={place.table}" if place.table else str(place.path),
            style,
            layer,
        )

    def commit(self) -> dict[str, str]:
        """Put everything in place, and return Processing's result for each output."""
        results = {name: self._fill_sink(name, layer) for name, layer in self._sinks.items()}
        self._staging.commit()
        for name, (source, style, layer) in self._written.items():
            results[name] = self._hand_over(name, source, style, layer)
        return {**results, **self._files}

    def discard(self) -> None:
        """Remove whatever was not committed."""
        self._staging.discard()

    def _fill_sink(self, name: str, layer: OutputLayer) -> str:
        sink, source = self._algorithm.parameterAsSink(
            self._parameters, name, self._context, fields_of(layer), geometry_type(layer), layer.reference_system()
        )
        if sink is None:
            raise cannot_write(self._destinations[name].title, self._algorithm.invalidSinkError(self._parameters, name))
        fill(sink, layer, self._destinations[name].title)
        opened = self._context.temporaryLayerStore().mapLayer(source)
        if opened is not None:
            opened.setCrs(layer.reference_system())  # QGIS 3.22 calls a memory layer without a CRS WGS 84.
        self._style_result(source, style_document(layer), layer)
        return str(source)

    def _hand_over(self, name: str, source: str, style: str, layer: OutputLayer) -> str:
        destination = self._destinations[name]
        if destination.temporary:
            opened = open_layer(source, destination.title, "ogr", self._context.transformContext())
            opened.setCrs(layer.reference_system())
            self._context.temporaryLayerStore().addMapLayer(opened)
            source = opened.id()
        if destination.project is not None:
            details = QgsProcessingContext.LayerDetails(destination.title, destination.project, name)
            details.forceName = destination.temporary
            self._context.addLayerToLoadOnCompletion(source, details)
        self._style_result(source, style, layer)
        return source

    def _style_result(self, source: str, style: str, layer: OutputLayer) -> None:
        if layer.geometry is not None and self._context.willLoadLayerOnCompletion(source):
            # Points above lines above polygons. QGIS heeds this from 3.32 on.
            order = {Shape.POINT: 3, Shape.POLYGON: 1}.get(layer.geometry.shape, 2)
            self._context.layerToLoadOnCompletionDetails(source).layerSortKey = order
        if not style:
            return
        opened = self._context.temporaryLayerStore().mapLayer(source)
        if opened is not None:
            apply_style(opened, style)
        elif self._context.willLoadLayerOnCompletion(source):
            self._context.layerToLoadOnCompletionDetails(source).setPostProcessor(_Styler(style))


def _table_name(path: Path) -> str:
    """The file's name, unless a GeoPackage reserves it or GDAL would refuse its first character."""
    reserved = path.stem.lower().startswith(("gpkg", "sqlite_", "rtree_", "layer_styles", "geotecto_"))
    return path.stem if path.stem[:1].isalnum() and not reserved else "layer"
