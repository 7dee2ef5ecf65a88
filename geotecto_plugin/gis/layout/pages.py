"""Sets a report's blocks on A4 pages, one below the other."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...reports.document import Block, Facts, Figure, Heading, Table, numeric_columns
from ...reports.palette import ALERT_TINT, BLUE, CALM_TINT, INK, MUTED, PALE, VERMILION
from .items import Ruler, label, picture, place, rectangle, text_format

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
LEFT, TOP, WIDTH, BOTTOM = 18.0, 18.0, 174.0, 277.0
TEXT_SIZE, SMALL_SIZE = 10.0, 8.0
_INDENT = "\u00a0" * 4
_CELL_MARGIN, _RULE, _CAPTION = 0.9, 0.15, 8.0


class Pages:
    """A print layout that is filled from the top. `page` and `top` tell where the next block goes."""

    def __init__(self, project: QgsProject) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.undoStack().blockCommands(True)
        self.page, self.top = -1, TOP

    def new_page(self) -> None:
        """Go on at the top of another page."""
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
        self.layout.pageCollection().addPage(page)
        self.page, self.top = self.page + 1, TOP

    def take(self, height: float, gap: float = 2.0, keep: float = 0.0) -> tuple[float, float, float, float]:
        """The box for a block, on a new page unless it fits with `keep` to spare."""
        if self.top + height + keep > BOTTOM and self.top > TOP:
            self.new_page()
        self.top += height + gap
        return LEFT, self.top - height - gap, WIDTH, height

    def text(self, text: str, size: float = TEXT_SIZE, bold: bool = False, colour: str = INK, keep: float = 0) -> None:
        """A paragraph."""
        if text:
            box = self.take(Ruler(size, bold).height(text, WIDTH), keep=keep)
            place(label(self.layout, text, size, bold, colour), self.page, box)

    def banner(self, sentences: Sequence[str], alert: bool) -> None:
        """The conclusion on a tinted ground, its first sentence large."""
        styles = [(14.0, True)] + [(11.0, False)] * (len(sentences) - 1)
        heights = [Ruler(*style).height(text, WIDTH - 10) + 1.5 for text, style in zip(sentences, styles)]
        _, top, _, height = box = self.take(sum(heights) + 5.5, gap=3)
        place(rectangle(self.layout, ALERT_TINT if alert else CALM_TINT), self.page, box)
        place(rectangle(self.layout, VERMILION if alert else BLUE), self.page, (LEFT, top, 1.8, height))
        for position, (text, style) in enumerate(zip(sentences, styles)):
            line = (LEFT + 6, top + 3.5 + sum(heights[:position]), WIDTH - 10, heights[position])
            place(label(self.layout, text, *style), self.page, line)

    def add(self, blocks: Iterable[Block]) -> None:
        """Set each block; a table goes on over as many pages as it needs."""
        for block in blocks:
            if isinstance(block, Heading):
                self.top += 3 if self.top > TOP else 0
                self.text(block.text, 13, bold=True, keep=20)
            elif isinstance(block, Table):
                self._table(list(block.headers), [list(row) for row in block.rows], block.marked)
            elif isinstance(block, Facts):
                self._facts(block)
            elif isinstance(block, Figure):
                box = self.take(_figure_height(block), gap=1, keep=_CAPTION)
                place(picture(self.layout, block.svg), self.page, box)
                self.text(block.caption, SMALL_SIZE, colour=MUTED)
            else:
                self.text(block.text)

    def fill_with(self, figure: Figure) -> None:
        """Add a figure only if this page has room for it."""
        if self.top + _figure_height(figure) + _CAPTION <= BOTTOM:
            self.add([figure])

    def _facts(self, facts: Facts) -> None:
        ruler, widths = Ruler(9), [62.0, WIDTH - 62.0 - 4 * _CELL_MARGIN]
        rows = [["\n".join(ruler.lines(text, width - 2)) for text, width in zip(pair, widths)] for pair in facts.pairs]
        self._rows([[_cell(name, colour=MUTED), _cell(value)] for name, value in rows], widths, 9, headed=False)

    def _table(self, headers: list[str], rows: list[list[str]], marked: Container[int]) -> None:
        right, size = numeric_columns(len(headers), rows), 9.0 if len(headers) < 7 else SMALL_SIZE
        ruler = Ruler(size, bold=True)
        room = WIDTH - 2 * _CELL_MARGIN * len(headers)
        for column in range(len(headers)):
            for row in rows:
                row[column] = "\n".join(ruler.lines(row[column], 44))
            words = [*headers[column].split(), *(line for row in rows for line in row[column].split("\n"))]
            headers[column] = "\n".join(ruler.lines(headers[column], max(30, *map(ruler.width, words))))
            if column and right[column - 1] and not right[column]:  # Else it would touch the number before it.
                for row in [headers, *rows]:
                    row[column] = _INDENT + row[column].replace("\n", f"\n{_INDENT}")
        widths = [
            max(ruler.width(line) for text in column for line in text.split("\n")) + 2 for column in zip(headers, *rows)
        ]
        cells = [[_cell(text, side, PALE, size) for text, side in zip(headers, right)]]
        for position, row in enumerate(rows):
            cells.append(
                [_cell(text, side, ALERT_TINT if position in marked else "") for text, side in zip(row, right)]
            )
        stretch = room / sum(widths)
        self._rows(cells, [stretch * width for width in widths], size * min(1.0, stretch), headed=True)

    def _rows(self, cells: list[list[QgsTableCell]], widths: list[float], size: float, headed: bool) -> None:
        """One table on each page, each with the header: a frame that is too small would drop rows unseen."""
        line = Ruler(size).line_height
        heights = [line * max(cell.content().count("\n") + 1 for cell in row) for row in cells]
        steps = [height + 2 * _CELL_MARGIN + _RULE for height in heights]
        head, waiting = list(range(headed)), list(range(headed, len(cells)))
        while waiting:
            self.take(0, gap=0, keep=sum(steps[row] for row in head + waiting[:2]))
            rows = [*head, waiting.pop(0)]
            while waiting and self.top + sum(steps[row] for row in [*rows, waiting[0]]) <= BOTTOM:
                rows.append(waiting.pop(0))
            table = self._empty_table(size)
            table.setTableContents([cells[row] for row in rows])
            table.setColumnWidths(widths)
            table.setRowHeights([heights[row] for row in rows])
            left, top, width, height = self.take(sum(steps[row] for row in rows), gap=3)
            frame = QgsLayoutFrame(self.layout, table)
            table.addFrame(frame)
            place(frame, self.page, (left, top, width, height + 2 * max(steps)))

    def _empty_table(self, size: float) -> QgsLayoutItemManualTable:
        table = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(table)
        table.setContentTextFormat(text_format(size))
        table.setCellMargin(_CELL_MARGIN)
        table.setVerticalGrid(False)
        table.setGridColor(QColor(PALE))
        table.setGridStrokeWidth(_RULE)
        table.setBackgroundColor(QColor(Qt.GlobalColor.transparent))
        return table

    def finish(self, footer: str) -> QgsPrintLayout:
        """The layout, with a footer and the number on each page."""
        count, line = self.page + 1, Ruler(SMALL_SIZE).lines(footer, WIDTH - 40)[0]
        for page in range(count):
            place(label(self.layout, line, SMALL_SIZE, colour=MUTED), page, (LEFT, BOTTOM + 6, WIDTH - 35, 5))
            text = tr("Page {page} of {count}").format(page=page + 1, count=count)
            number = label(self.layout, text, SMALL_SIZE, colour=MUTED)
            number.setHAlign(Qt.AlignmentFlag.AlignRight)
            place(number, page, (LEFT + WIDTH - 35, BOTTOM + 6, 35, 5))
        self.layout.undoStack().blockCommands(False)
        return self.layout


def _figure_height(figure: Figure) -> float:
    width, height = map(float, re.findall(r'(?:width|height)="(\d+)"', figure.svg)[:2])
    return WIDTH * height / width


def _cell(text: str, right: bool = False, tint: str = "", header_size: float = 0, colour: str = "") -> QgsTableCell:
    cell = QgsTableCell(text)
    cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
    if tint:
        cell.setBackgroundColor(QColor(tint))
    if header_size or colour:
        cell.setTextFormat(text_format(header_size or 9, bool(header_size), colour or INK))
    return cell
