"""The grids and the map CRS of a run."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProjUtils

from ..core.errors import InputError
from ..core.frames import Grids
from ..core.text import tr
from .crs import crs_text
from .run import Run


def profile_grid_folder() -> Path:
    """Where QGIS keeps the grids of the user's profile."""
    return Path(QgsApplication.qgisSettingsDirPath(), "proj")


def installed_grids() -> Grids:
    """The grids in the user's profile and wherever else QGIS looks for them."""
    return Grids((profile_grid_folder(), *QgsProjUtils.searchPaths()))


def read_grids(run: Run) -> Grids:
    """`GRID_FOLDER`, then the installed grids."""
    folder = run.path("GRID_FOLDER")
    if folder is None:
        return installed_grids()
    if not folder.is_dir():
        raise InputError(tr("The grid folder '{folder}' does not exist.").format(folder=folder))
    return Grids((folder, *installed_grids().folders))


def read_map_crs(run: Run) -> str:
    """`MAP_CRS` as an authority code or WKT; empty for the default map."""
    if not run.given("MAP_CRS"):
        return ""
    crs = run.algorithm.parameterAsCrs(run.parameters, "MAP_CRS", run.context)
    text, given = crs_text(crs), run.parameters["MAP_CRS"]
    # The dialog's empty choice is an invalid CRS object; a text that names none is a mistake.
    if not text and (crs.isValid() or isinstance(given, str)):
        raise InputError(tr("The map CRS '{crs}' is not known.").format(crs=crs.description() or given))
    return text
