"""The graphical models that come with the plugin."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.text import language
from ..geotecto_plugin.gis.output.destinations import checked_destinations
from ..geotecto_plugin.gis.threads import freeze_proof
from ._base import Group, check_parameters

FOLDER = Path(__file__).parent / "models"
_SHOWN = ("model_name", "description", "help", "component_description", "options", "ALG_DESC")


def _translated(value: Any, shown: bool = False) -> Any:
    """The model's definition, with the texts that the user sees in the user's language."""
    if isinstance(value, dict):
        return {key: _translated(entry, key in _SHOWN) for key, entry in value.items()}
    if isinstance(value, list) and shown:
        return [_translated(entry, shown) for entry in value]
    return language().translate(value) if shown and isinstance(value, str) else value


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model file. Its id is the file's name, in every language."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        document = QDomDocument()
        document.setContent(path.read_text(encoding="utf-8"))
        self.loadVariant(_translated(QgsXmlUtils.readVariant(document.firstChildElement())))

    def name(self) -> str:
        return self._path.stem

    def group(self) -> str:
        return Group.MODELS.title

    def groupId(self) -> str:
        return Group.MODELS.value

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._path)

    def checkParameterValues(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            # Each step knows only its own inputs, so a later one could overwrite those of an earlier one.
            checked_destinations(self, parameters, context)
        except InputError as error:
            return False, str(error)
        return check_parameters(self, parameters, context)

    def prepareAlgorithm(
        self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        if feedback is not None:
            freeze_proof(feedback)  # A script makes its own, and QGIS connects each step of the model to it.
        return True
