"""Downloads or copies the official grids."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingOutputFolder

from ..geotecto_plugin.core.frames.countries import Country
from ..geotecto_plugin.core.frames.grids import GRID_SERVER, OFFICIAL_GRIDS
from ..geotecto_plugin.core.frames.installing import folder_supplier, install_grids
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.frames import profile_grid_folder
from ..geotecto_plugin.gis.grid_download import server_supplier
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.frames import installation_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group

_COUNTRIES = (tuple(Country), (Country.SLOVAKIA,), (Country.CZECHIA,))


class InstallGrids(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Install grids")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Installs the official Slovak and Czech grids for S-JTSK and Bpv into your QGIS profile: four files, "
            "1 MB in all. They are downloaded from PROJ's public grid server, or copied from a folder."
        )
        yield tr(
            "Each file is checked against its known hash, and one that is already installed is not fetched again. "
            "The grids are © GKÚ Bratislava and © ČÚZK, under CC BY 4.0."
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        help = tr("A folder that holds the grid files. If it is given, nothing is downloaded.")
        yield parameter.folder_input("SOURCE_FOLDER", tr("Copy from a folder"), help)
        labels = [tr("Slovakia and Czechia"), Country.SLOVAKIA.label, Country.CZECHIA.label]
        yield parameter.choice("COUNTRY", tr("Country"), tr("Whose grids to install."), labels)
        server = tr("The address under which the grid files lie: PROJ's server, or a mirror of it.")
        target = tr("Where to put the grids. If empty, in your QGIS profile, where all algorithms find them.")
        yield from parameter.advanced(
            parameter.text("SERVER", tr("Server"), server, GRID_SERVER),
            parameter.folder_input("TARGET_FOLDER", tr("Install into"), target),
        )
        yield parameter.report()
        yield QgsProcessingOutputFolder("FOLDER", tr("Grid folder"))

    def execute(self, run: Run) -> dict[str, str]:
        grids = [grid for grid in OFFICIAL_GRIDS if grid.country in _COUNTRIES[run.choice("COUNTRY")]]
        source, target = run.path("SOURCE_FOLDER"), run.path("TARGET_FOLDER") or profile_grid_folder()
        supplier = (
            folder_supplier(source) if source else server_supplier(run.text("SERVER") or GRID_SERVER, run.feedback)
        )
        result = install_grids(grids, supplier, target, run.progress)
        run.note(result.notes)
        run.write_report("REPORT", installation_report(result))
        return {"FOLDER": str(target)}
