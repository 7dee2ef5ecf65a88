"""Renders layers or an HTML report to PNG: `python -m geotecto.tests.look out.png top.gpkg below.gpkg`."""

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsMapRendererSequentialJob, QgsMapSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QSize, QUrl
from qgis.PyQt.QtGui import QColor, QImage, QPainter


def render_map(layers, size=(1200, 900), rotation=0.0, background="#5b6b4a"):
    """The layers, first on top, in the first one's CRS."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(*size))
    settings.setOutputDpi(120)
    settings.setBackgroundColor(QColor(background))
    settings.setRotation(rotation)
    extent = settings.fullExtent()
    extent.scale(1.3)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def render_page(path, most_height=2600):
    from qgis.PyQt.QtWebKitWidgets import QWebPage

    page, waiting = QWebPage(), QEventLoop()
    page.setViewportSize(QSize(1000, 600))
    page.loadFinished.connect(waiting.quit)
    page.mainFrame().load(QUrl.fromLocalFile(str(Path(path).resolve())))
    waiting.exec()
    page.setViewportSize(page.mainFrame().contentsSize())
    image = QImage(1000, min(most_height, page.viewportSize().height()), QImage.Format.Format_RGB32)
    painter = QPainter(image)
    page.mainFrame().render(painter)
    painter.end()
    return image


def main(target, *sources):
    if sources[0].endswith(".html"):
        render_page(sources[0]).save(target)
    else:
        render_map([QgsVectorLayer(source, source, "ogr") for source in sources]).save(target)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main(*sys.argv[1:])
