"""Add orthophoto."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputRasterLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProject,
    QgsVectorLayer,
)

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.text import Note, listing, tr
from ..geotecto_plugin.gis.basemap import Basemap
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.projects import Site, add_basemap, add_copies, set_datum_shifts, show_site, site_of
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.document import Report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._basemap import basemap_parameters, project_output, read_basemap, write_project


class AddOrthophoto(GeotectoAlgorithm):
    GROUP = Group.PRESENT
    CHANGES_PROJECT = True

    def displayName(self) -> str:
        return tr("Add orthophoto")

    def explain(self) -> list[str]:
        return [
            tr(
                "Adds the Slovak or Czech national orthophoto with its credit, or your own WMS, XYZ tiles or raster, "
                "below the layers of the project."
            ),
            tr(
                "It also sets the project's datum shift for S-JTSK. QGIS's default is 12 m off in Košice and 10 m off "
                "in Prague. With the national grid installed the points are right to a few centimetres around the "
                "site, and without it to about a metre."
            ),
            tr("From qgis_process, give the layers and a project file to write."),
        ]

    def declare(self) -> list[Any]:
        layers = QgsProcessingParameterMultipleLayers(
            "LAYERS", tr("Layers to show"), QgsProcessing.SourceType.TypeVectorAnyGeometry, optional=True
        )
        return [
            parameter.explained(layers, tr("They tell where the site is. By default, all layers of the project.")),
            *basemap_parameters(),
            project_output(tr("A new project with these layers, first on top, over the basemap.")),
            parameter.report(),
            QgsProcessingOutputRasterLayer("OUTPUT", tr("Basemap")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        current = run.context.project()
        if current is None and not run.wants("PROJECT"):
            raise InputError(tr("No project is open. Give a project file to write."))
        layers = run.algorithm.parameterAsLayerList(run.parameters, "LAYERS", run.context)
        if not layers and current is not None:
            layers = [layer for layer in current.layerTreeRoot().layerOrder() if isinstance(layer, QgsVectorLayer)]
        site = site_of(layers)
        basemap = read_basemap(run, site)
        run.progress(0.2)
        saved = self._write_project(run, layers, basemap, site) if run.wants("PROJECT") else None
        run.progress(0.6)
        added = None if current is None else self._add(run, current, basemap, site)
        run.write_report("REPORT", self._report(basemap if saved or added else None))
        return {"OUTPUT": added}

    def _report(self, added: Basemap | None) -> Report:
        if added is None:
            return Report(self.displayName(), [tr("No basemap was added.")], alert=True)
        credit = [tr("Its credit: {credit}").format(credit=added.credit)] if added.credit else []
        return Report(self.displayName(), [tr("The basemap '{title}' was added.").format(title=added.title), *credit])

    def _add(self, run: Run, project: QgsProject, basemap: Basemap | None, site: Site | None) -> str | None:
        if basemap is None:
            run.note(set_datum_shifts(project, site, read_grids(run)))
            return None
        layer, notes = add_basemap(project, basemap, site, read_grids(run))
        run.note(notes)
        return None if layer is None else str(layer.id())

    def _write_project(
        self, run: Run, layers: Sequence[QgsVectorLayer], basemap: Basemap | None, site: Site | None
    ) -> str | None:
        project = QgsProject()
        fleeting = add_copies(project, layers)
        if fleeting:
            message = tr("These layers are temporary and will be missing from the saved project: {names}.")
            run.note(Note(message.format(names=listing(fleeting)), warning=True))
        if site is not None:
            show_site(project, site)
        added = self._add(run, project, basemap, site)
        write_project(run, project)
        return added
