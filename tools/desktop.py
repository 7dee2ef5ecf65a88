"""Drives the real desktop from inside, for tests and screenshots. `Profile.desktop` starts it."""

from __future__ import annotations

import faulthandler
import json
import os
import pkgutil
import sys
import time
import traceback
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

import processing
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QTextEdit, QWidget

_SECONDS = 120


def watch_for_a_freeze() -> None:
    """Unless called again in time, print where each thread stands and quit. It works in a deadlock or a modal box."""
    faulthandler.dump_traceback_later(2 * _SECONDS, exit=True, file=2)


def wait(until: Callable[[], object] = lambda: True) -> None:
    """Let the desktop work for a moment, and then until the condition holds."""
    deadline = time.monotonic() + _SECONDS
    while True:
        watch_for_a_freeze()
        pause = QEventLoop()
        QTimer.singleShot(30, pause.quit)
        pause.exec()
        if until():
            return
        if time.monotonic() > deadline:
            raise TimeoutError


def open_dialog(algorithm: str, parameters: Mapping[str, Any]) -> QWidget:
    """The algorithm's dialog, filled in. Layers that it makes are temporary and loaded, as by default."""
    filled = dict(parameters)
    for output in QgsApplication.processingRegistry().algorithmById(algorithm).destinationParameterDefinitions():
        if output.type() == "sink" and output.createByDefault():
            filled[output.name()] = QgsProcessingOutputLayerDefinition(
                filled.get(output.name(), "TEMPORARY_OUTPUT"), QgsProject.instance()
            )
    dialog = processing.createAlgorithmDialog(algorithm, filled)
    dialog.show()
    wait()
    return dialog


def press_run(dialog: QWidget) -> dict[str, Any]:
    """Press Run and wait for the end; return the results, or raise with the log if there are none."""
    dialog.setResults({})
    dialog.clearLog()
    dialog.runButton().click()
    wait(lambda: dialog.runButton().isEnabled() and not QgsApplication.taskManager().countActiveTasks())
    if not dialog.results():
        messages = [item.text() for item in dialog.messageBar().items()]
        raise RuntimeError(f"{dialog.algorithm().id()}: {messages} {log_of(dialog)}")
    return dict(dialog.results())


def log_of(dialog: QWidget) -> str:
    """The text of the dialog's log."""
    return str(dialog.findChild(QTextEdit, "txtLog").toPlainText())


def start(work: str) -> None:
    """Once the desktop is up, answer the profile's task with the function "module:function", and quit."""
    folder = Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"])

    def fail(kind: Any, error: Any, trace: Any) -> None:
        traceback.print_exception(kind, error, trace, file=sys.__stderr__)
        os._exit(1)

    def answer() -> None:
        sys.excepthook = fail  # In place of QGIS's dialog, which would wait for a click.
        result = pkgutil.resolve_name(work)(json.loads((folder / "task.json").read_text(encoding="utf-8")))
        (folder / "answer.json").write_text(json.dumps(result, default=str), encoding="utf-8")
        os._exit(0)

    watch_for_a_freeze()
    QTimer.singleShot(300, answer)
