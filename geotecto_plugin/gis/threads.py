"""Qt objects that are safe to make in Processing's background thread. Two races lie in wait there.

A freeze: when a connection ends, Qt calls the sender's `disconnectNotify` under a lock. For an object made in Python,
the first such call waits for the GIL, to look for an override. Python in the main thread may hold the GIL and wait for
that same lock.

A false "has been deleted": PyQt hears of the end of an object made in C++, such as a layer's provider, only later and
in the main thread. It then disowns whatever has taken that address meanwhile.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QObject

Object = TypeVar("Object", bound=QObject)


def freeze_proof(made: Object) -> Object:
    """The object, after one disconnection outside Qt's lock. PyQt then knows that there is no override."""
    made.objectNameChanged.connect(made.deleteLater)
    made.objectNameChanged.disconnect(made.deleteLater)
    return made


def open_layer(
    source: str, name: str, provider: str, transforms: QgsCoordinateTransformContext | None = None
) -> QgsVectorLayer:
    """A layer without its default style, which never asks the user for a CRS."""
    options = QgsVectorLayer.LayerOptions(transforms or QgsCoordinateTransformContext(), False)
    options.skipCrsValidation = True
    return freeze_proof(QgsVectorLayer(source, name, provider, options))


@contextmanager
def passing_layer(source: str, name: str, provider: str) -> Iterator[QgsVectorLayer]:
    """A layer for the length of a `with` block. It is then left to the main thread, to be deleted there."""
    layer = open_layer(source, name, provider)
    try:
        yield layer
    finally:
        layer.moveToThread(QCoreApplication.instance().thread())
