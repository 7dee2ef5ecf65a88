"""Loads the Košice example into the open project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

from ..core.frames import Country
from ..core.text import Note, tr
from ..examples import KOSICE, kosice_caveat
from .basemap import national_orthophoto
from .frames import installed_grids
from .projects import Site, add_basemap, site_of


def load_kosice(project: QgsProject) -> tuple[Site | None, list[Note]]:
    """Test the two epochs and add the results over the orthophoto; return their place and what the user should know."""
    titles = {"OUTPUT": tr("Displacements"), "ARROWS": tr("Arrows"), "ELLIPSES": tr("Confidence ellipses")}
    parameters: dict[str, Any] = {"EPOCH1": str(KOSICE / "epoch_1997.csv"), "EPOCH2": str(KOSICE / "epoch_1999.csv")}
    parameters.update(dict.fromkeys(titles, "TEMPORARY_OUTPUT"))
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("geotecto:testdeformations")
    results, _ = algorithm.run(parameters, context, feedback, {}, False)

    group = project.layerTreeRoot().insertGroup(0, tr("Košice example, 1997 to 1999"))
    layers = [context.takeResultLayer(results[name]) for name in titles]
    for layer, title in zip(layers, titles.values()):
        layer.setName(title)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    site = site_of(layers)
    _, notes = add_basemap(project, national_orthophoto(Country.SLOVAKIA), site, installed_grids())
    return site, [Note(kosice_caveat()), *(note for note in notes if note.warning)]
