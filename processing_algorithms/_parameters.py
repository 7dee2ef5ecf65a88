"""Builders for parameters, each with its help, and the parameters that several algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.output.layer import Shape

_LAYER_TYPES = {
    Shape.POINT: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.LINE: QgsProcessing.SourceType.TypeVectorLine,
    Shape.MULTILINE: QgsProcessing.SourceType.TypeVectorLine,
    Shape.POLYGON: QgsProcessing.SourceType.TypeVectorPolygon,
    None: QgsProcessing.SourceType.TypeVector,
}


def explained(parameter: Parameter, help: str) -> Parameter:
    """The parameter, with its help."""
    parameter.setHelp(help)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    """The parameters, folded away in the dialog: `*advanced(a, b)`."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def number(
    name: str,
    label: str,
    help: str,
    default: float | None = None,
    *,
    minimum: float | None = None,
    maximum: float | None = None,
    decimals: int = 2,
    required: bool = False,
) -> Parameter:
    """A number; a whole one with no `decimals`. Without a default it is optional, unless `required`."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Double if decimals else kinds.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None and not required)
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return explained(parameter, help)


def choice(name: str, label: str, help: str, options: Sequence[str], default: int = 0) -> Parameter:
    """One of several options. Scripts rely on their numbers, so new ones go at the end."""
    return explained(QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), help)


def flag(name: str, label: str, help: str, default: bool = False) -> Parameter:
    """Yes or no."""
    return explained(QgsProcessingParameterBoolean(name, label, default), help)


def text(name: str, label: str, help: str, default: str | None = None, *, required: bool = False) -> Parameter:
    """A line of text."""
    return explained(QgsProcessingParameterString(name, label, default, optional=not required), help)


def file_input(name: str, label: str, help: str, file_filter: str = "", *, optional: bool = False) -> Parameter:
    """A file to read."""
    return explained(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter), help)


def folder_input(name: str, label: str, help: str) -> Parameter:
    """An optional folder."""
    behaviour: Any = QgsProcessingParameterFile.Behavior.Folder
    return explained(QgsProcessingParameterFile(name, label, behaviour, optional=True), help)


def layer_output(name: str, label: str, help: str, shape: Shape | None, *, by_default: bool = True) -> Parameter:
    """A result layer. Only `OUTPUT` must be given; the dialog makes the others if `by_default`."""
    sink = QgsProcessingParameterFeatureSink(name, label, _LAYER_TYPES[shape], None, name != "OUTPUT", by_default)
    return explained(sink, help)


def file_output(name: str, label: str, help: str, file_filter: str, *, optional: bool = False) -> Parameter:
    """A result file; `file_filter` is like "Key (*.json)"."""
    return explained(QgsProcessingParameterFileDestination(name, label, file_filter, None, optional), help)


def number_result(name: str, label: str) -> QgsProcessingOutputNumber:
    """A number that models and scripts can use."""
    return QgsProcessingOutputNumber(name, label)


def report() -> Parameter:
    """`REPORT`."""
    help = tr("An HTML file with the conclusion, the method, the figures and all that was left out.")
    return file_output("REPORT", tr("Report"), help, tr("HTML files (*.html)"), optional=True)


def alpha(help: str, default: float = 0.05) -> Parameter:
    """`ALPHA`; `help` says which tests it governs."""
    return number("ALPHA", tr("Significance level"), help, default, minimum=1e-9, maximum=0.5, decimals=4)


def confidence() -> Parameter:
    """`CONFIDENCE`."""
    help = tr("The probability that an ellipse covers the true value, as a fraction between 0 and 1, such as 0.95.")
    return number("CONFIDENCE", tr("Confidence level"), help, 0.95, minimum=0.01, maximum=0.999999, decimals=4)


def limit_mm() -> Parameter:
    """`LIMIT_MM`."""
    help = tr("The safety limit in mm. It is judged on the length of the displacement in the tested dimension.")
    return number("LIMIT_MM", tr("Displacement limit [mm]"), help, 25.0, minimum=0.0, decimals=1)


def exaggeration() -> Parameter:
    """`EXAGGERATION`."""
    help = tr("How many times arrows and ellipses are enlarged on the map. With 0, it is chosen to suit the network.")
    return number("EXAGGERATION", tr("Exaggeration (0 is automatic)"), help, 0.0, minimum=0.0, decimals=1)
