"""Monitoring report: the PDF for the client."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource, QgsProject

from ..geotecto_plugin.core.progress import no_progress
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.findings import read_findings
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.layout.monitoring import Choices, build_layout, export_pdf
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.monitoring.summary import headline
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._basemap import basemap_parameters, project_output, read_basemap, write_project


class MonitoringReport(GeotectoAlgorithm):
    GROUP = Group.PRESENT
    CHANGES_PROJECT = True

    def displayName(self) -> str:
        return tr("Monitoring report")

    def explain(self) -> list[str]:
        return [
            tr(
                "Makes one PDF for the client from the output of 'Test deformations' or 'Analyse many epochs': a first "
                "page in plain words, the map over the orthophoto, tables, a page with a time plot for each point "
                "that moved, and the method."
            ),
            tr(
                "The report is a print layout. To edit it, have it added to the open project and find it under "
                "Project > Layouts, or save it as a project of its own."
            ),
            tr("If the basemap cannot be reached, the map is drawn without it and the log warns."),
        ]

    def declare(self) -> list[Any]:
        def points(name: str, label: str, help: str, optional: bool) -> parameter.Parameter:
            types = [QgsProcessing.SourceType.TypeVectorPoint]
            return parameter.explained(QgsProcessingParameterFeatureSource(name, label, types, optional=optional), help)

        return [
            points(
                "INPUT",
                tr("Displacements or velocities"),
                tr("Give the displacements of 'Test deformations', or the velocities of 'Analyse many epochs'."),
                optional=False,
            ),
            points(
                "DISPLACEMENTS",
                tr("Displacements through time"),
                tr("Give this output of 'Analyse many epochs' to have every date in the time plots."),
                optional=True,
            ),
            parameter.text("TITLE", tr("Title"), tr("The name of the site or the job, for the first page.")),
            parameter.flag(
                "ADD_LAYOUT",
                tr("Add the layout to the open project"),
                tr("Its map layers are added in a group, and are stored inside the project's .qgz file."),
            ),
            *basemap_parameters(),
            *parameter.advanced(
                parameter.text("CLIENT", tr("Client"), tr("Whom the report is for.")),
                parameter.text("AUTHOR", tr("Surveyor"), tr("Who made the report.")),
                parameter.text("REMARK", tr("Remark"), tr("Your own paragraph for the first page.")),
                parameter.exaggeration(),
            ),
            parameter.file_output("OUTPUT", tr("Monitoring report"), tr("The report, A4."), tr("PDF files (*.pdf)")),
            project_output(tr("A project of its own with the layout and its layers, to be opened and edited.")),
        ]

    def execute(self, run: Run) -> None:
        findings = read_findings(run, "INPUT", "DISPLACEMENTS")
        choices = Choices(
            title=run.text("TITLE") or tr("Deformation monitoring"),
            client=run.text("CLIENT"),
            author=run.text("AUTHOR"),
            remark=run.text("REMARK"),
            exaggeration=run.number("EXAGGERATION"),
            basemap=partial(read_basemap, run),
            grids=read_grids(run),
        )
        project = QgsProject()
        layout, notes = build_layout(project, findings, choices, run.stage(0.05, 0.5))
        run.note(note for note in notes if note.warning)
        with run.file("OUTPUT") as path:
            export_pdf(layout, path)
        run.progress(0.8)
        if run.wants("PROJECT"):
            write_project(run, project)
        if run.flag("ADD_LAYOUT") and run.context.project() is not None:
            run.note(build_layout(run.context.project(), findings, choices, no_progress)[1])
        for sentence in headline(findings):
            run.info(sentence)
