"""The parameters that say where grids are and which map to draw on, and those that transformations share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs

from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.output.layer import Shape
from . import _parameters as parameter
from ._inputs import points_input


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


def gnss_points_input(name: str, label: str, *, optional: bool = False) -> list[parameter.Parameter]:
    """An input of positions on the Earth."""
    help = tr(
        "An epoch, a layer with a CRS, or a table with id and either geocentric X, Y, Z in metres or lat and lon in "
        "degrees with the ellipsoidal height h in metres."
    )
    return points_input(name, label, help, optional=optional)


def geographic_output(label: str) -> parameter.Parameter:
    """`OUTPUT` for positions on the Earth."""
    help = tr(
        "The points with lat and lon in degrees, and the ellipsoidal height h and ecef_x, ecef_y, ecef_z in metres."
    )
    return parameter.layer_output("OUTPUT", label, help, Shape.POINT)
