"""The Processing provider."""

from __future__ import annotations

import pkgutil
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geotecto_plugin.core.about import ICON, version
from ._base import GeotectoAlgorithm
from ._models import FOLDER, ShippedModel


def _algorithm_classes() -> Iterator[type[GeotectoAlgorithm]]:
    """The algorithm of each file in this folder; files whose names start with an underscore hold shared parts."""
    for found in pkgutil.iter_modules([str(Path(__file__).parent)]):
        if not found.name.startswith("_"):
            # Not importlib, which QGIS does not watch: the old modules would outlive a reload or an upgrade.
            module = __import__(f"{__package__}.{found.name}", fromlist=["*"])
            for member in vars(module).values():
                defined_here = isinstance(member, type) and member.__module__ == module.__name__
                if defined_here and issubclass(member, GeotectoAlgorithm):
                    yield member


class GeotectoProvider(QgsProcessingProvider):
    """Geotecto in the toolbox."""

    def __init__(self) -> None:
        super().__init__()
        self._registered = False
        QgsApplication.processingRegistry().providerAdded.connect(self._add_models)

    def _add_models(self, provider_id: str) -> None:
        """A model finds its steps in the registry, so it can be read only once the provider is there."""
        if provider_id == self.id():
            QgsApplication.processingRegistry().providerAdded.disconnect(self._add_models)
            self._registered = True
            self.refreshAlgorithms()

    def id(self) -> str:
        return "geotecto"

    def name(self) -> str:
        return "Geotecto"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        return "gpkg"

    def loadAlgorithms(self) -> None:
        for algorithm in _algorithm_classes():
            self.addAlgorithm(algorithm())
        for path in sorted(FOLDER.glob("*.model3")) if self._registered else ():
            self.addAlgorithm(ShippedModel(path))
