from concurrent.futures import ThreadPoolExecutor
from queue import Queue

import numpy as np
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from geotecto.geotecto_plugin.gis.output.features import style_document
from geotecto.geotecto_plugin.gis.output.layer import Geometry, OutputLayer, Shape
from geotecto.geotecto_plugin.gis.styles.points import plain_points

STYLES = 30


def test_news_of_an_earlier_layers_end_does_not_disown_the_next(qgis_app):
    """The main thread gets to its events at the worst moment: when the background one has just made a new layer."""
    turns = Queue()

    def style(layer):
        parts = layer.dataProvider(), layer.temporalProperties()
        turns.put(True)
        turns.join()
        plain_points(layer)
        assert [part.parent() for part in parts] == [layer, layer]

    def work():
        layer = OutputLayer({"id": ["A"]}, Geometry(Shape.POINT, np.zeros((1, 2))), "EPSG:5514", style)
        try:
            return [style_document(layer) for _ in range(STYLES)]
        finally:
            turns.put(False)

    with ThreadPoolExecutor(1) as pool:
        documents = pool.submit(work)
        while turns.get():
            QCoreApplication.processEvents()
            turns.task_done()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert ['labelsEnabled="1"' in document for document in documents.result()] == [True] * STYLES
