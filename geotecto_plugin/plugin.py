"""The plugin as QGIS sees it: the language, the provider and the menu."""

from __future__ import annotations

from importlib.util import find_spec
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingProvider, QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from .core.about import ICON
from .core.text import listing, tr
from .gis.translation import use_language

_MENU = "&Geotecto"


def require_libraries() -> None:
    """Say what to install, where a Linux package of QGIS comes without it."""
    missing = [name for name in ("numpy", "scipy", "pyproj") if find_spec(name) is None]
    if missing:
        use_language()
        message = tr("Geotecto needs these Python packages. Install them as you installed QGIS: {names}.")
        raise ImportError(message.format(names=listing(f"python3-{name}" for name in missing)))


class GeotectoPlugin:
    """Registers the provider that it is handed, and offers the example."""

    def __init__(self, iface: Any, make_provider: Callable[[], QgsProcessingProvider]) -> None:
        use_language()
        self._iface, self._make_provider = iface, make_provider
        self._provider: QgsProcessingProvider | None = None
        self._example: QAction | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = self._make_provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self._example = QAction(QIcon(ICON), tr("Load the Košice example"), self._iface.mainWindow())
        self._example.setObjectName("geotectoExample")
        self._example.triggered.connect(self._load_example)
        self._iface.addPluginToMenu(_MENU, self._example)

    def unload(self) -> None:
        if self._example is not None:
            self._iface.removePluginMenu(_MENU, self._example)
            self._example.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = self._example = None

    def _load_example(self) -> None:
        from .gis.example import load_kosice

        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        was_empty = not project.mapLayers()
        site, notes = load_kosice(project)
        if site is not None:
            if was_empty:
                project.setCrs(site.crs)
            canvas.setReferencedExtent(site.referenced_extent)
            canvas.refresh()
        bar = self._iface.messageBar()
        for note in notes:
            (bar.pushWarning if note.warning else bar.pushInfo)("Geotecto", note.text)
