"""The declaration of inputs that are tables or points, each with the advanced parameters that assign its columns."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
)

from ..geotecto_plugin.core.text import tr
from . import _parameters as parameter
from ._parameters import Parameter

_ANY_TABLE = QgsProcessing.SourceType.TypeVector


def points_input(name: str, label: str, help: str = "", optional: bool = False) -> list[Parameter]:
    """A layer or table of points, with `NAME_ID` and `NAME_COLUMNS`."""
    forms = tr(
        "A point layer, or a text file or spreadsheet with the columns id and X, Y, Z (geocentric); lat, lon, h; "
        "east, north, height; or jtsk_y, jtsk_x, bpv. Standard deviations go in s_east_mm, s_north_mm and s_up_mm. "
        "The usual English, Slovak and Czech names of columns are recognised."
    )
    id_field = QgsProcessingParameterField(
        f"{name}_ID", tr("{label}: id field").format(label=label), parentLayerParameterName=name, optional=True
    )
    id_help = tr("The field with the point ids, if it is not recognised by its name.")
    return [
        _source(name, label, f"{help} {forms}".strip(), optional),
        *parameter.advanced(parameter.explained(id_field, id_help), _columns(name, label, _points_help())),
    ]


def table_input(name: str, label: str, help: str, optional: bool = False) -> list[Parameter]:
    """A layer or table of any other content, with `NAME_COLUMNS`."""
    columns_help = tr(
        "Assigns columns that are not recognised by their names, by header or number and with a unit if needed, "
        "like this: from=Station; to=2"
    )
    return [_source(name, label, help, optional), *parameter.advanced(_columns(name, label, columns_help))]


def tables_input(name: str, label: str, help: str, optional: bool = False) -> list[Parameter]:
    """Several layers or tables of points, with one `NAME_COLUMNS` for all."""
    layers = QgsProcessingParameterMultipleLayers(name, label, _ANY_TABLE, optional=optional)
    return [parameter.explained(layers, help), *parameter.advanced(_columns(name, label, _points_help()))]


def _points_help() -> str:
    return tr(
        "Assigns columns that are not recognised by their names, by header or number and with a unit if needed, like "
        "this: east=Y; north=X; s_up=5 [mm]. With nothing after the equals sign, a column is passed over. "
        "crs=EPSG:8353 declares the coordinate system, and coordinates=geometry passes over all columns of position."
    )


def _source(name: str, label: str, help: str, optional: bool) -> Parameter:
    return parameter.explained(QgsProcessingParameterFeatureSource(name, label, [_ANY_TABLE], optional=optional), help)


def _columns(name: str, label: str, help: str) -> Parameter:
    return parameter.text(f"{name}_COLUMNS", tr("{label}: columns").format(label=label), help)
