"""The monitoring report as a print layout, and as a PDF."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProject,
)

from ...core.about import version
from ...core.errors import InputError
from ...core.frames import Grids
from ...core.progress import Progress
from ...core.text import Note, tr
from ...reports.document import Facts, Heading, Paragraph
from ...reports.monitoring.details import method, point_page, tables
from ...reports.monitoring.findings import Findings
from ...reports.monitoring.summary import headline, overview, summary
from ...reports.monitoring.wording import period_fact
from ..basemap import Basemap
from ..projects import Site, add_basemap, add_own_layers, show_site, site_of
from .map_layers import map_layers, map_views
from .map_page import add_map
from .pages import Pages

MOST_POINTS = 10_000
MOST_POINT_PAGES = 200
_DOTS_PER_INCH = 200


@dataclass(frozen=True)
class Choices:
    """What the user chose. `basemap` gives the basemap for a site, and an `exaggeration` of 0 is automatic."""

    title: str
    client: str
    author: str
    remark: str
    exaggeration: float
    basemap: Callable[[Site | None], Basemap | None]
    grids: Grids


def _first_page(pages: Pages, findings: Findings, choices: Choices) -> None:
    facts = [period_fact(findings), (tr("Client"), choices.client), (tr("Surveyor"), choices.author)]
    pages.new_page()
    pages.text(choices.title, 20, bold=True)
    pages.add([Facts([(name, value) for name, value in facts if value])])
    pages.banner(headline(findings), alert=bool(len(findings.flagged)))
    pages.add([*map(Paragraph, choices.remark.splitlines()), *summary(findings)])
    pages.fill_with(overview(findings))


def _map_pages(pages: Pages, findings: Findings, choices: Choices, group: QgsLayerTreeGroup) -> list[Note]:
    project, views = pages.layout.project(), list(map_views(findings, automatic=not choices.exaggeration))
    maps = [
        add_own_layers(project, group.addGroup(view.title), map_layers(view, choices.exaggeration)) for view in views
    ]
    site = site_of(maps[0])
    if site is not None and not project.crs().isValid():
        show_site(project, site)
    wanted = choices.basemap(site)
    basemap, notes = (None, []) if wanted is None else add_basemap(project, wanted, site, choices.grids, group)
    for view, layers in zip(views, maps):
        pages.new_page()
        pages.add([Heading(view.title)])
        add_map(pages, layers, basemap, view.caption)
    return notes


def _point_pages(pages: Pages, findings: Findings, progress: Progress) -> list[Note]:
    rows, notes = findings.flagged[:MOST_POINT_PAGES], []
    if len(rows) < len(findings.flagged):
        text = tr("Only the {shown} largest of {total} movements have a page of their own.")
        notes.append(Note(text.format(shown=len(rows), total=len(findings.flagged)), warning=True))
    if len(rows) and findings.is_series and not findings.tracks:
        text = tr("The displacements through time were not given, so the plots show only the first and last date.")
        notes.append(Note(text, warning=True))
    pages.add(Paragraph(note.text) for note in notes)
    for position, row in enumerate(rows):
        progress(position / len(rows))
        pages.new_page()
        pages.add(point_page(findings, row))
    return notes


def build_layout(
    project: QgsProject, findings: Findings, choices: Choices, progress: Progress
) -> tuple[QgsPrintLayout, list[Note]]:
    """Add the layout to the project, and the layers of its maps in a group of their own."""
    if len(findings.points) > MOST_POINTS:
        text = tr("A report can list {most} points, and this layer has {count}. Select the points that matter.")
        raise InputError(text.format(most=MOST_POINTS, count=len(findings.points)))
    manager, name, copy = project.layoutManager(), choices.title, 1
    while manager.layoutByName(name) is not None:
        copy += 1
        name = f"{choices.title} ({copy})"
    pages = Pages(project)
    _first_page(pages, findings, choices)
    if np.isfinite(findings.points.coordinates[:, 0]).any():
        notes = _map_pages(pages, findings, choices, project.layerTreeRoot().insertGroup(0, name))
    else:
        notes = [Note(tr("The points have no positions, so the report has no map."))]
    pages.new_page()
    pages.add(tables(findings))
    notes += _point_pages(pages, findings, progress)
    crs = QgsCoordinateReferenceSystem(findings.points.system.crs) if findings.points.system.crs else None
    pages.new_page()
    pages.add(method(findings, tr("local") if crs is None else f"{crs.description()} {crs.authid()}"))
    layout = pages.finish(f"{choices.title} · Geotecto {version()}")
    layout.setName(name)
    layout.renderContext().setDpi(_DOTS_PER_INCH)
    manager.addLayout(layout)
    return layout, notes


def export_pdf(layout: QgsPrintLayout, path: Path) -> None:
    """Write the layout as a PDF whose text can be searched."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.appendGeoreference = settings.exportMetadata = False
    succeeded = QgsLayoutExporter(layout).exportToPdf(str(path), settings) == QgsLayoutExporter.ExportResult.Success
    # Qt does not report a full disk.
    if not succeeded or b"%%EOF" not in path.read_bytes()[-32:]:
        raise OSError(tr("the file is incomplete"))
