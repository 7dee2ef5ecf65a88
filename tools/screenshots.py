"""Takes the manual's pictures in the real desktop: `python -m geotecto.tools.screenshots FOLDER [--every-dialog]`."""

from __future__ import annotations

import argparse
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from ..geotecto_plugin.examples import KOSICE
from .profile import Profile

_BACKGROUND = "#dde2e6"


def take(task: dict[str, Any]) -> None:
    """Inside the desktop: go through the tutorial, and save a picture of each step."""
    from qgis.core import QgsApplication
    from qgis.PyQt.QtGui import QColor
    from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit
    from qgis.utils import iface

    from .desktop import open_dialog, press_run, wait

    folder, data, window = Path(task["folder"]), Path(task["data"]), iface.mainWindow()

    def picture(algorithm: str, parameters: dict[str, Any], height: int) -> Any:
        dialog = open_dialog(f"geotecto:{algorithm}", parameters)
        dialog.resize(1000, height)
        wait()
        dialog.grab().save(str(folder / f"{algorithm}.png"))
        return dialog

    if task["every_dialog"]:
        for algorithm in QgsApplication.processingRegistry().providerById("geotecto").algorithms():
            picture(algorithm.name(), {}, 800).close()
        return
    window.setGeometry(0, 0, 1400, 860)
    toolbox = window.findChild(QDockWidget, "ProcessingToolbox")
    names = ("gnss_points", "epoch_1997", "epoch_1999")
    gnss, first, second = (iface.addVectorLayer(str(data / f"{name}.csv"), name, "ogr").id() for name in names)
    picture("transformtosjtsk", {"INPUT": gnss, "TARGET": 1}, 460).close()
    epochs = {"EPOCH1": first, "EPOCH2": second}
    dialog = picture("testdeformations", epochs, 760)
    press_run(dialog)
    dialog.close()
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock is toolbox or dock.objectName() == "Layers")
    toolbox.findChild(QLineEdit).setText("Geotecto")
    canvas = iface.mapCanvas()
    canvas.setCanvasColor(QColor(_BACKGROUND))
    iface.messageBar().clearWidgets()
    wait()
    iface.layerTreeView().collapseAllNodes()
    iface.layerTreeView().layerTreeModel().rootGroup().children()[0].setExpanded(True)
    canvas.zoomToFullExtent()
    canvas.zoomByFactor(1.25)
    for _ in range(20):
        wait(lambda: not canvas.isDrawing())
    window.grab().save(str(folder / "desktop.png"))


def _report_pages(profile: Profile, data: Path, folder: Path) -> None:
    tested, report = data / "moved.gpkg", data / "report.pdf"
    epochs = {"EPOCH1": data / "epoch_1997.csv", "EPOCH2": data / "epoch_1999.csv"}
    profile.run("geotecto:testdeformations", {**epochs, "OUTPUT": tested})
    profile.run(
        "geotecto:monitoringreport", {"INPUT": tested, "TITLE": "Košice example", "BASEMAP": 3, "OUTPUT": report}
    )
    map_frame = ["-r", "110", "-x", "70", "-y", "105", "-W", "770", "-H", "965"]
    for name, page, view in (("first_page", "1", ["-r", "80"]), ("map", "2", map_frame)):
        command = ["pdftoppm", "-png", "-singlefile", "-f", page, "-l", page, *view, str(report), str(folder / name)]
        subprocess.run(command, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--every-dialog", action="store_true", help="all dialogs in place of the tutorial's steps")
    parser.add_argument("--locale", default="en_US")
    arguments = parser.parse_args()
    folder = arguments.folder.absolute()
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as throwaway:
        profile, data = Profile(Path(throwaway), locale=arguments.locale), Path(throwaway, "kosice")
        shutil.copytree(KOSICE, data)
        task = {"folder": folder, "data": data, "every_dialog": arguments.every_dialog}
        profile.desktop("geotecto.tools.screenshots:take", task)
        if not arguments.every_dialog:
            _report_pages(profile, data, folder)


if __name__ == "__main__":
    main()
