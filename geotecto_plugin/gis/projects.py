"""Puts results on a basemap in a QGIS project, with the right datum shift between them."""

from __future__ import annotations

import os
import uuid
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.errors import GeotectoError
from ..core.frames import Country, Grids, country_of, describe_crs
from ..core.frames.display import display_operation
from ..core.points import Axes, CoordinateSystem, Points
from ..core.text import Note, tr
from .basemap import Basemap, draws, open_basemap
from .crs import crs_text
from .output import geopackage
from .output.features import style_document
from .output.layer import OutputLayer
from .output.staging import writing

_USUAL_MAPS = ("EPSG:3857", "EPSG:4326", "EPSG:4258", "EPSG:5514", "EPSG:8353")
_SMALLEST_EXTENT = 20.0


@dataclass(frozen=True)
class Site:
    """Where the results lie."""

    extent: QgsRectangle
    crs: QgsCoordinateReferenceSystem

    @property
    def georeferenced(self) -> bool:
        """Whether the coordinates are tied to the Earth."""
        return bool(crs_text(self.crs))

    @property
    def referenced_extent(self) -> QgsReferencedRectangle:
        """The extent with its CRS."""
        return QgsReferencedRectangle(self.extent, self.crs)

    def country(self) -> Country | None:
        """Slovakia or Czechia, if the middle of the site lies there."""
        if not self.georeferenced:
            return None
        centre = self.extent.center()
        system = CoordinateSystem(Axes.GEOGRAPHIC if self.crs.isGeographic() else Axes.PLANE, crs_text(self.crs))
        try:
            return country_of(Points(("",), np.array([[centre.x(), centre.y(), 0.0]]), system))
        except GeotectoError:
            return None  # A datum with no stated way to ETRS89.


def site_of(layers: Sequence[QgsVectorLayer]) -> Site | None:
    """The extent, with a margin, of the layers that share the CRS of the first; S-JTSK layers count first."""
    placed = [layer for layer in layers if layer.isSpatial() and not layer.extent().isNull()]
    if not placed:
        return None
    first = next((layer for layer in placed if layer.crs().authid() in ("EPSG:5514", "EPSG:8353")), placed[0])
    extent = QgsRectangle(first.extent())
    for layer in placed:
        if layer.crs() == first.crs():
            extent.combineExtentWith(layer.extent())
    least = _SMALLEST_EXTENT / (1e5 if first.crs().isGeographic() else 1)
    extent.grow(0.15 * max(extent.width(), extent.height(), least))
    return Site(extent, first.crs())


def set_datum_shifts(project: QgsProject, site: Site | None, grids: Grids) -> list[Note]:
    """Have the project draw S-JTSK at this site on its own maps and the usual ones by the national parameters."""
    if site is None or not (site.georeferenced and describe_crs(crs_text(site.crs)).krovak):
        return []
    context, centre = project.transformContext(), site.extent.center()
    used = [project.crs(), *(layer.crs() for layer in project.mapLayers().values())]
    systems = {crs.authid() or crs.toWkt(): crs for crs in used if crs.isValid()}
    systems.update({code: QgsCoordinateReferenceSystem(code) for code in _USUAL_MAPS})
    notes = [Note(tr("The project now draws S-JTSK on other maps by the national parameters, not by QGIS's default."))]
    for source in ("EPSG:5514", "EPSG:8353"):
        for text, crs in systems.items():
            if text in (source, "EPSG:5514"):
                continue
            operation = display_operation(source, text, (centre.x(), centre.y()), grids)
            if operation:
                context.removeCoordinateOperation(crs, systems[source])
                context.addCoordinateOperation(systems[source], crs, operation, False)
            else:
                message = tr("There is no stated way from S-JTSK to {crs}. Layers in that CRS may be drawn metres off.")
                notes.append(Note(message.format(crs=crs.description()), warning=True))
    project.setTransformContext(context)
    return notes


def add_basemap(
    project: QgsProject, basemap: Basemap, site: Site | None, grids: Grids, group: QgsLayerTreeGroup | None = None
) -> tuple[QgsRasterLayer | None, list[Note]]:
    """Add the basemap below all layers of the project or group. One that does not draw is left out with a warning."""
    if site is not None and not site.georeferenced:
        return None, [Note(tr("The points are in a local system, so they cannot be drawn on a basemap."), warning=True)]
    tree = project.layerTreeRoot() if group is None else group
    shown = (node.layer() for node in tree.findLayers() if node.layer() is not None)
    known = next((other for other in shown if other.source() == basemap.source), None)
    if known is not None:
        return known, set_datum_shifts(project, site, grids)
    layer = open_basemap(basemap)
    if layer is not None:
        project.addMapLayer(layer, False)
    notes = set_datum_shifts(project, site, grids)
    if layer is None or (site is not None and not draws(layer, site.extent, site.crs, project)):
        if layer is not None:
            project.removeMapLayer(layer)
        message = tr("The basemap '{title}' cannot be reached or shows nothing here. The map is without it.")
        return None, [*notes, Note(message.format(title=basemap.title), warning=True)]
    tree.addLayer(layer).setExpanded(False)
    if basemap.credit and group is None:
        _show_credit(project, basemap.credit)
    return layer, notes


def _show_credit(project: QgsProject, credit: str) -> None:
    """Write the credit into the map's corner, as the desktop's copyright decoration, unless the user has one."""
    if not project.readBoolEntry("CopyrightLabel", "/Enabled")[0]:
        project.writeEntry("CopyrightLabel", "/Label", literal(credit))
        project.writeEntryBool("CopyrightLabel", "/Enabled", True)


def literal(text: str) -> str:
    """Text for a label, which would otherwise evaluate what stands between [% and %]."""
    return text.replace("[%", "[\u2060%")


def add_copies(project: QgsProject, layers: Sequence[QgsVectorLayer]) -> list[str]:
    """Add copies of the layers, first on top, and return the names of those whose data will not last."""
    for layer in layers:
        copy = layer.clone()
        if not QgsProject.instance().mapLayer(layer.id()):
            copy.loadDefaultStyle()  # Processing opens files without their style.
        project.addMapLayer(copy, False)
        project.layerTreeRoot().addLayer(copy)
    return [layer.name() for layer in layers if layer.isTemporary()]


def show_site(project: QgsProject, site: Site) -> None:
    """Make the site's CRS the project's, and have the project open at the site."""
    project.setCrs(site.crs)
    project.viewSettings().setDefaultViewExtent(site.referenced_extent)


def add_own_layers(
    project: QgsProject, group: QgsLayerTreeGroup, layers: Mapping[str, OutputLayer]
) -> list[QgsVectorLayer]:
    """Add layers by title, first on top. Their data is stored inside the project's .qgz, so it cannot go missing."""
    path = Path(project.createAttachedFile("geotecto.gpkg"))
    path.unlink()
    tables = {title: f"layer_{position}" for position, title in enumerate(layers, 1)}
    with writing(path):
        for title, layer in layers.items():
            geopackage.write_table(path, tables[title], layer, style_document(layer))
    options = QgsVectorLayer.LayerOptions(project.transformContext())
    options.skipCrsValidation = True
    file = path.as_posix()  # A project knows its own files by their text, with forward slashes on Windows too.
    opened = [QgsVectorLayer(f"{file}|layername={table}", title, "ogr", options) for title, table in tables.items()]
    for vector, layer in zip(opened, layers.values()):
        vector.setCrs(layer.reference_system())  # None at all for a local system, or QGIS tries to transform it.
        project.addMapLayer(vector, False)
        group.addLayer(vector)
    return opened


def save_project(project: QgsProject, stand_in: Path) -> None:
    """Write the project at a stand-in from `Run.file`, with paths relative to where it will end up."""
    beside_target = stand_in.parent.with_name(f"{stand_in.stem}-{uuid.uuid4().hex[:6]}{stand_in.suffix}")
    try:
        if not project.write(str(beside_target)):
            raise OSError(project.error())
        os.replace(beside_target, stand_in)
    finally:
        beside_target.unlink(missing_ok=True)
