"""The plugin as QGIS sees it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingProvider


class GeotectoPlugin:
    """Registers the provider that it is handed."""

    def __init__(self, iface: Any, make_provider: Callable[[], QgsProcessingProvider]) -> None:
        self._iface, self._make_provider = iface, make_provider
        self._provider: QgsProcessingProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = self._make_provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = None
