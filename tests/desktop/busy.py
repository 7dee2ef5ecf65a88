"""Runs algorithms in Processing's background thread while Python is busy in the main one, as with other plugins."""

import sys

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QTimer

from geotecto.tools.desktop import watch_for_a_freeze

# All objects share Qt's 131 connection locks, by their addresses. So many receivers meet nearly all of them.
RECEIVERS = 400


def run_beside_python(algorithm, parameters, receivers):
    """A list that holds the log if the run fails."""
    context, feedback, outcome = QgsProcessingContext(), QgsProcessingFeedback(), []
    context.setProject(QgsProject.instance())
    outputs = {output.name(): "TEMPORARY_OUTPUT" for output in algorithm.destinationParameterDefinitions()}
    task = QgsProcessingAlgRunnerTask(algorithm, {**outputs, **parameters}, context, feedback)
    task.executed.connect(lambda succeeded, _: outcome.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    watch_for_a_freeze()
    while not outcome:
        for receiver in receivers:
            QTimer.singleShot(1, receiver.stop)  # It takes a connection lock while it holds the GIL.
        QCoreApplication.processEvents()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return [] if outcome[0] else [feedback.textLog()]


def run_all(task):
    """The logs of each algorithm's failed runs."""
    sys.setswitchinterval(0.0005)
    receivers, failures = [QTimer() for _ in range(RECEIVERS)], {}
    for name, parameters in task["runs"]:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"geotecto:{name}")
        if not algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            failures.setdefault(name, []).extend(run_beside_python(algorithm, parameters, receivers))
    return failures
