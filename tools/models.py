"""Writes the graphical models in processing_algorithms/models. Their inputs are copies of the algorithms' own.

Run it on QGIS 3.22: newer versions read its files and keep its names for the outputs, `step:NAME`.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from ..geotecto_plugin.core.text import tr
from ..processing_algorithms._models import FOLDER
from ..processing_algorithms.provider import GeotectoProvider

_COLUMN, _ROW = 240, 75


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"geotecto:{name}")


class Builder:
    """A model with its inputs on the left, its steps in the middle and its outputs on the right."""

    def __init__(self, title: str, help: str) -> None:
        self.model = QgsProcessingModelAlgorithm(title, "Geotecto")
        self.model.setHelpContent({"ALG_DESC": help})
        self._outputs = 0

    def ask(self, algorithm: str, parameter: str, name: str = "", label: str = "", required: bool = False) -> Source:
        """An input of the model that is like this parameter of this algorithm."""
        definition = _algorithm(algorithm).parameterDefinition(parameter).clone()
        definition.setName(name or parameter)
        definition.setDescription(label or definition.description())
        if required:
            definition.setFlags(definition.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
        component = QgsProcessingModelParameter(definition.name())
        component.setDescription(definition.description())
        component.setPosition(QPointF(130, 50 + _ROW * len(self.model.parameterComponents())))
        self.model.addModelParameter(definition, component)
        self.model.setParameterOrder([*(entry.parameterName() for entry in self.model.orderedParameters())])
        return Source.fromModelParameter(definition.name())

    def step(self, name: str, algorithm: str, inputs: dict[str, Source], outputs: dict[str, str]) -> Source:
        """Add a step whose `outputs` (name and label) are the model's too; return its `OUTPUT`."""
        child = QgsProcessingModelChildAlgorithm(f"geotecto:{algorithm}")
        child.setChildId(name)
        child.setDescription(_algorithm(algorithm).displayName())
        child.setPosition(QPointF(130 + 1.7 * _COLUMN, 90 + 2.4 * _ROW * len(self.model.childAlgorithms())))
        for parameter, source in inputs.items():
            child.addParameterSources(parameter, [source])
        child.setModelOutputs({output: self._output(name, output, label) for output, label in outputs.items()})
        self.model.addChildAlgorithm(child)
        return Source.fromChildOutput(name, "OUTPUT")

    def _output(self, step: str, name: str, label: str) -> QgsProcessingModelOutput:
        output = QgsProcessingModelOutput(name, label)
        output.setChildId(step)
        output.setChildOutputName(name)
        output.setPosition(QPointF(130 + 3.2 * _COLUMN, 130 + _ROW * self._outputs))
        self._outputs += 1
        return output

    def test_and_report(self, first: Source, second: Source, grids: Source) -> QgsProcessingModelAlgorithm:
        """The two last steps of both models."""
        settings = {name: self.ask("testdeformations", name) for name in ("REFERENCE", "DIMENSION", "LIMIT_MM")}
        layers = {"OUTPUT": tr("Displacements"), "ARROWS": tr("Arrows"), "ELLIPSES": tr("Confidence ellipses")}
        inputs = {"EPOCH1": first, "EPOCH2": second, "GRID_FOLDER": grids, **settings}
        tested = self.step("test", "testdeformations", inputs, layers)
        names = ("TITLE", "BASEMAP", "BASEMAP_ADDRESS", "BASEMAP_CREDIT")
        inputs = {"INPUT": tested, "GRID_FOLDER": grids, **{name: self.ask("monitoringreport", name) for name in names}}
        self.step("report", "monitoringreport", inputs, {"OUTPUT": tr("Monitoring report")})
        return self.model


def monitor_gnss() -> QgsProcessingModelAlgorithm:
    """Two campaigns of GNSS vectors, adjusted, tested and reported."""
    builder = Builder(
        tr("From two GNSS campaigns to the report"),
        tr(
            "Adjusts two campaigns of GNSS vectors, tests which points moved with the full covariance of both, and "
            "writes the report for the client. The points give the starting coordinates and the datum of both "
            "campaigns. Read the two adjustment reports before you hand the result on."
        ),
    )
    points = builder.ask("adjustnetwork", "POINTS", required=True)
    labels = (
        (tr("First campaign: vectors"), tr("First campaign: date")),
        (tr("Second campaign: vectors"), tr("Second campaign: date")),
    )
    campaigns = [
        {
            "VECTORS": builder.ask("adjustnetwork", "VECTORS", f"VECTORS{number}", vectors, required=True),
            "DATE": builder.ask("adjustnetwork", "DATE", f"DATE{number}", date),
        }
        for number, (vectors, date) in enumerate(labels, 1)
    ]
    grids = builder.ask("adjustnetwork", "GRID_FOLDER")
    reports = (tr("First campaign: adjustment report"), tr("Second campaign: adjustment report"))
    first, second = (
        builder.step(name, "adjustnetwork", {"POINTS": points, "GRID_FOLDER": grids, **campaign}, {"REPORT": report})
        for name, campaign, report in zip(("adjust1", "adjust2"), campaigns, reports)
    )
    return builder.test_and_report(first, second, grids)


def monitor_lists() -> QgsProcessingModelAlgorithm:
    """Two coordinate lists, taken to S-JTSK, tested and reported."""
    builder = Builder(
        tr("From two coordinate lists to the report"),
        tr(
            "Takes two lists of ETRS89 coordinates with standard deviations to S-JTSK, tests which points moved, and "
            "writes the report for the client."
        ),
    )
    lists = [
        builder.ask("transformtosjtsk", "INPUT", name, label)
        for name, label in (("EPOCH1", tr("First epoch")), ("EPOCH2", tr("Second epoch")))
    ]
    shared = {name: builder.ask("transformtosjtsk", name) for name in ("TARGET", "GRID_FOLDER")}
    first, second = (
        builder.step(name, "transformtosjtsk", {"INPUT": points, **shared}, {})
        for name, points in zip(("transform1", "transform2"), lists)
    )
    return builder.test_and_report(first, second, shared["GRID_FOLDER"])


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    provider = GeotectoProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    for stem, model in (("monitorgnss", monitor_gnss()), ("monitorlists", monitor_lists())):
        if not model.toFile(str(FOLDER / f"{stem}.model3")):
            raise OSError(stem)
