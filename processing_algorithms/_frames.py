"""The parameters that say where grids are and which map to draw on."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs

from ..geotecto_plugin.core.text import tr
from . import _parameters as parameter


def grid_folder_parameter() -> parameter.Parameter:
    """`GRID_FOLDER`, advanced."""
    help = tr(
        "A folder with the official Slovak or Czech grids. It is searched before your QGIS profile, where "
        "'Install grids' puts them, and before PROJ's own folders."
    )
    return parameter.advanced(parameter.folder_input("GRID_FOLDER", tr("Grid folder"), help))[0]


def map_crs_parameter() -> parameter.Parameter:
    """`MAP_CRS`, advanced."""
    help = tr(
        "A projected system in metres for the results. If empty, plane coordinates stay in their own, and GNSS "
        "positions are drawn in S-JTSK by the official chain in Slovakia and Czechia, and in UTM elsewhere."
    )
    crs = QgsProcessingParameterCrs("MAP_CRS", tr("Map CRS"), optional=True)
    return parameter.advanced(parameter.explained(crs, help))[0]
