"""A page with the map, its legend, scale bar, north arrow and credits."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsGeometry,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendPatchShape,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.drawing import round_down
from ...reports.palette import INK, MUTED, WHITE
from .items import font, picture, place, text_format
from .pages import SMALL_SIZE, WIDTH, Pages

_HEIGHT = 200.0
_LEGEND_HEIGHT = 29.0
_NO_BASEMAP = "#dde2e6"
_NORTH_ARROW = (
    f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 64" stroke="{INK}" stroke-width="2" '
    f'stroke-linejoin="round"><rect width="40" height="64" rx="4" fill="{WHITE}" stroke="none"/>'
    f'<path d="M20 6 32 56 20 46Z" fill="{INK}"/><path d="M20 6 8 56 20 46Z" fill="{WHITE}"/></svg>'
)


def _extent(layers: Sequence[QgsVectorLayer]) -> QgsRectangle:
    """All features, with room for labels and for the scale bar, in the shape of the frame."""
    extent = QgsRectangle(layers[0].extent())
    for layer in layers[1:]:
        if not layer.extent().isNull():
            extent.combineExtentWith(layer.extent())
    scale = 1.16 * max(extent.width() / WIDTH, extent.height() / _HEIGHT, 1e-3)
    centre = extent.center()
    return QgsRectangle.fromCenterAndSize(centre, scale * WIDTH, scale * _HEIGHT)


def add_map(pages: Pages, layers: Sequence[QgsVectorLayer], basemap: QgsRasterLayer | None, caption: str) -> None:
    """The map of these layers, first on top, with all that belongs to it. The first layer holds the points."""
    left, top, _, _ = box = pages.take(_HEIGHT)
    frame = place(QgsLayoutItemMap(pages.layout), pages.page, box)
    frame.setCrs(layers[0].crs())
    frame.setLayers([*layers, *([] if basemap is None else [basemap])])
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(_extent(layers))
    frame.setBackgroundColor(QColor(_NO_BASEMAP))
    frame.setFrameEnabled(True)

    north = place(picture(pages.layout, _NORTH_ARROW), pages.page, (left + WIDTH - 11, top + 3, 8, 12.8))
    north.setLinkedMap(frame)
    bar = place(_scale_bar(pages, frame), pages.page, (left + 3, top + 3, 0, 0))  # It grows to what it needs.
    for item in (north, bar):
        frame.addLabelBlockingItem(item)

    credit = "" if basemap is None else "; ".join(basemap.metadata().rights())
    pages.text(credit, SMALL_SIZE, colour=MUTED)
    place(_legend(pages, frame, layers), pages.page, pages.take(_LEGEND_HEIGHT, gap=0))
    pages.text(caption, SMALL_SIZE, colour=MUTED)


def _scale_bar(pages: Pages, frame: QgsLayoutItemMap) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(pages.layout)
    bar.setLinkedMap(frame)
    # Map units are metres. Taken as they are, they also serve a local system, which has no ellipsoid to measure on.
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setUnitLabel("m")
    bar.setUnitsPerSegment(round_down(frame.extent().width() / 7))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1.0)
    bar.setTextFormat(text_format(SMALL_SIZE))
    bar.setBackgroundEnabled(True)
    numbers = QgsBasicNumericFormat()
    numbers.setShowThousandsSeparator(False)  # A comma would read as a decimal mark.
    bar.setNumericFormat(numbers)
    return bar


def _legend(pages: Pages, frame: QgsLayoutItemMap, layers: Sequence[QgsVectorLayer]) -> QgsLayoutItemLegend:
    """The classes of points and the ellipses. Arrows share the points' colours, and need no entries of their own."""
    legend = QgsLayoutItemLegend(pages.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in [layers[0], *layers[2:3]]:
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
        circle = QgsGeometry.fromWkt("POINT (0 0)").buffer(1, 12)
        QgsMapLayerLegendUtils.setLegendNodePatchShape(
            node, 0, QgsLegendPatchShape(Qgis.SymbolType.Fill, circle, False)
        )
        legend.model().refreshLayerLegend(node)
    legend.setLinkedMap(frame)
    legend.setLegendFilterByMapEnabled(True)
    legend.setColumnCount(2)
    legend.setSplitLayer(True)
    legend.setSymbolHeight(3.5)
    legend.setSymbolWidth(9)
    legend.setColumnSpace(8)
    legend.setBoxSpace(0)
    labels = legend.rstyle(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(labels, "setTextFormat"):
        labels.setTextFormat(text_format(9))
    else:  # Before QGIS 3.30.
        labels.setFont(font(9))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.0)
    legend.setBackgroundEnabled(False)
    return legend
