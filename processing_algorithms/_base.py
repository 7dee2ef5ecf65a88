"""What all algorithms share: their place in the toolbox, and how a run starts, fails and ends."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from enum import Enum
from html import escape
from typing import Any, ClassVar

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..geotecto_plugin.core.about import ICON
from ..geotecto_plugin.core.errors import GeotectoError
from ..geotecto_plugin.core.text import Note, listing, tr
from ..geotecto_plugin.gis.output.destinations import plain_value
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.threads import freeze_proof


class Group(Enum):
    """The toolbox's groups. Their titles are numbered, since the toolbox sorts them and not by the order of work."""

    FILES = "files"
    TRANSFORM = "transform"
    ADJUST = "adjust"
    ANALYSE = "analyse"
    PRESENT = "present"
    MODELS = "models"

    @property
    def title(self) -> str:
        """The name in the toolbox."""
        return {
            Group.FILES: tr("1 Import and export"),
            Group.TRANSFORM: tr("2 Transform"),
            Group.ADJUST: tr("3 Adjust"),
            Group.ANALYSE: tr("4 Analyse deformation"),
            Group.PRESENT: tr("5 Map and report"),
            Group.MODELS: tr("6 All steps in one"),
        }[self]


class GeotectoAlgorithm(QgsProcessingAlgorithm):
    """An algorithm, whose id is the name of its file. It has `displayName` and the methods below."""

    GROUP: ClassVar[Group]
    CHANGES_PROJECT: ClassVar[bool] = False  # Only the main thread may do that.

    def explain(self) -> Iterable[str]:
        """The help text, as paragraphs of plain text."""
        raise NotImplementedError

    def declare(self) -> Iterable[QgsProcessingParameterDefinition | QgsProcessingOutputDefinition]:
        """Inputs, options, advanced options, outputs and results, in that order."""
        raise NotImplementedError

    def execute(self, run: Run) -> Mapping[str, Any] | None:
        """Read, compute and write; return the results that are not layers or files."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.rpartition(".")[2]

    def createInstance(self) -> GeotectoAlgorithm:
        return type(self)()

    def group(self) -> str:
        return self.GROUP.title

    def groupId(self) -> str:
        return self.GROUP.value

    def flags(self) -> Any:
        flags = super().flags()
        return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.CHANGES_PROJECT else flags

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.explain())

    def initAlgorithm(self, configuration: Mapping[str, Any] | None = None) -> None:
        for definition in self.declare():
            (self.addOutput if isinstance(definition, QgsProcessingOutputDefinition) else self.addParameter)(definition)

    def checkParameterValues(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        return check_parameters(self, parameters, context)

    def processAlgorithm(
        self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            run = Run(self, parameters, context, feedback or freeze_proof(QgsProcessingFeedback()))
            try:
                return self._complete(run)
            finally:
                run.outputs.discard()
        except GeotectoError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            message = tr("There is not enough memory for this input. Close other programs, or use fewer points.")
            raise QgsProcessingException(message) from None

    def _complete(self, run: Run) -> dict[str, Any]:
        # Processing passes over a misspelt name and uses the default, which would change the result in silence.
        unknown = [name for name in run.parameters if self.parameterDefinition(name) is None or not name.isupper()]
        if unknown:
            message = tr("These are not parameters of this algorithm and have no effect: {names}.")
            run.note(Note(message.format(names=listing(unknown)), warning=True))
        run.progress(0.0)
        results = self.execute(run) or {}
        run.progress(1.0)
        return {**{name: _plain_result(value) for name, value in results.items()}, **run.outputs.commit()}


def check_parameters(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> tuple[bool, str]:
    """Whether the values can be used, and if not, why and what to do."""
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if value is None and definition.defaultValue() is not None:
            continue
        # We read text files and spreadsheets ourselves, also those that QGIS cannot open.
        if _names_files(definition, value, context) or definition.checkValueIsAcceptable(value, context):
            continue
        return False, _refusal(definition, plain_value(value, context))
    return True, ""


def _plain_result(value: Any) -> Any:
    """Models and JSON take neither numpy scalars nor NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and np.isnan(value) else value


def _names_files(definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext) -> bool:
    if definition.type() not in ("source", "vector", "multilayer"):
        return False
    entries = [plain_value(entry, context) for entry in (value if isinstance(value, list) else [value])]
    return bool(entries) and all(isinstance(entry, str) and os.path.isfile(entry) for entry in entries)


def _refusal(definition: QgsProcessingParameterDefinition, value: Any) -> str:
    names = {"label": definition.description(), "name": definition.name()}
    if value is None or value == "":
        return tr("'{label}' ({name}) is needed. Give it a value.").format(**names)
    if definition.type() in ("source", "vector", "multilayer", "file", "raster"):
        message = tr("'{label}' ({name}): '{value}' was not found or cannot be used here. Check the path or layer.")
        return message.format(value=value, **names)
    return tr("'{label}' ({name}) cannot be {value}. {help}").format(value=value, help=definition.help(), **names)
