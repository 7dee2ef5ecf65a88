"""What the desktop tests do inside the real QGIS. Each function takes a task and returns what it saw."""

import re

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsMapLayerStyle,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime
from qgis.PyQt.QtGui import QFont
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import iface, loadPlugin, startPlugin, unloadPlugin

from geotecto.geotecto_plugin.core.frames import Country
from geotecto.geotecto_plugin.gis.basemap import NATIONAL_SERVICES
from geotecto.tools.desktop import log_of, open_dialog, press_run, wait


def loaded_layers():
    """Each layer's name, and whether it has another style than QGIS's default."""
    return [
        [layer.name(), not layer.isSpatial() or layer.labelsEnabled() or layer.renderer().type() != "singleSymbol"]
        for layer in QgsProject.instance().layerTreeRoot().layerOrder()
        if isinstance(layer, QgsVectorLayer)
    ]


def label_fonts():
    layers = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    styles = [QgsMapLayerStyle() for _ in layers]
    for style, layer in zip(styles, layers):
        style.readFromLayer(layer)
    return [font for style in styles for font in re.findall('fontFamily="([^"]*)"', style.xmlData())]


def run_dialogs(task):
    iface.mapCanvas().freeze(True)
    seen = {}
    for name, parameters in task["runs"].items():
        dialog = open_dialog(f"geotecto:{name}", parameters)
        before = {layer for layer, _ in loaded_layers()}
        for _ in range(task["times"]):
            press_run(dialog)
        seen[name] = {"layers": [entry for entry in loaded_layers() if entry[0] not in before], "log": log_of(dialog)}
        seen[name].update(fonts=label_fonts(), system_font=QFont().family())
        dialog.close()
        QgsProject.instance().removeAllMapLayers()
    return seen


def rewrite_loaded_file(task):
    """The number of points over the limit that the loaded layer shows after each run."""
    counts = []
    for limit in task["limits"]:
        dialog = open_dialog("geotecto:testdeformations", {**task["parameters"], "LIMIT_MM": limit})
        press_run(dialog)
        dialog.close()
        for layer in QgsProject.instance().mapLayers().values():
            if layer.source().startswith(task["parameters"]["OUTPUT"]):
                counts.append([sum(feature["over_limit"] for feature in layer.getFeatures()), layer.labelsEnabled()])
    QgsProject.instance().removeAllMapLayers()
    return counts


def play_series(task):
    """The dates of the labelled features at each of these days, as the temporal controller shows the loaded output."""
    dialog = open_dialog("geotecto:analyseepochs", task["parameters"])
    press_run(dialog)
    dialog.close()
    project, canvas, shown = QgsProject.instance(), iface.mapCanvas(), []
    (history,) = (layer for layer in project.mapLayers().values() if "date_end" in layer.fields().names())
    project.removeMapLayers([name for name in project.mapLayers() if name != history.id()])
    wait()
    canvas.freeze(False)
    canvas.setDestinationCrs(history.crs())
    canvas.setExtent(history.extent().buffered(300))
    controller = canvas.temporalController()
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.FixedRange)
    for day in task["days"]:
        start = QDateTime.fromString(day, "yyyy-MM-dd")
        controller.setTemporalExtents(QgsDateTimeRange(start, start.addDays(1)))
        canvas.refresh()
        wait()
        wait(lambda: not canvas.isDrawing())
        labels = canvas.labelingResults().labelsWithinRect(canvas.extent())
        shown.append([history.getFeature(label.featureId)["date"].toString("yyyy-MM") for label in labels])
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.NavigationOff)
    project.clear()
    return shown


def run_batch(task):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(task["algorithm"])
    dialog = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    while panel.batchRowCount() < len(task["rows"]):
        panel.addRow()
    for row, values in enumerate(task["rows"]):
        for name, value in values.items():
            definition = algorithm.parameterDefinition(name)
            if definition.isDestination():
                panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name]).setValue(value)
            else:
                panel.wrappers[row][panel.parameter_to_column[name]].setParameterValue(value, createContext())
    dialog.runButton().click()
    wait(lambda: "Batch execution completed" in log_of(dialog) or dialog.messageBar().items())
    return [log_of(dialog), *(item.text() for item in dialog.messageBar().items())]


def load_example(task):
    NATIONAL_SERVICES[Country.SLOVAKIA] = (task["address"], *NATIONAL_SERVICES[Country.SLOVAKIA][1:])
    iface.mainWindow().findChild(QAction, "geotectoExample").trigger()
    wait(lambda: not iface.mapCanvas().isDrawing())
    project, extent = QgsProject.instance(), iface.mapCanvas().extent()
    seen = {
        "layers": [layer.name() for layer in project.layerTreeRoot().layerOrder()],
        "styled": [styled for _, styled in loaded_layers()],
        "crs": project.crs().authid(),
        "centre": [extent.center().x(), extent.center().y()],
        "messages": [item.text() for item in iface.messageBar().items()],
    }
    counts = [len(QgsApplication.processingRegistry().providerById("geotecto").algorithms())]
    unloadPlugin("geotecto")
    counts.append(QgsApplication.processingRegistry().providerById("geotecto") is not None)
    assert loadPlugin("geotecto") and startPlugin("geotecto")
    return {**seen, "counts": [*counts, len(QgsApplication.processingRegistry().providerById("geotecto").algorithms())]}


def in_turn(task):
    """Several actions in one desktop, which takes long to start."""
    return {name: globals()[action](own_task) for name, (action, own_task) in task.items()}
