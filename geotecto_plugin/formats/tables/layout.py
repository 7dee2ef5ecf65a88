"""Finds the table among the rows of a file or sheet: title, header, units, comments, data and footer."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...core.errors import InputError
from ...core.text import Note, listing, tr
from .angles import is_angle
from .columns import cell_text
from .dates import is_date
from .headers import simplified, unit_named
from .limits import check_shape
from .numbers import is_number
from .table import Cells, Table
from .vocabulary import is_known
from .wkt import is_point_text, with_text_geometry

SAMPLE_ROWS = 120
"""The header is looked for in so many rows."""

COMMENT_MARKS = ("#", "//", "%")
_TOTALS = {
    "total",
    "totals",
    "sum",
    "mean",
    "average",
    "spolu",
    "celkom",
    "celkem",
    "sucet",
    "soucet",
    "priemer",
    "prumer",
}
_RULE = re.compile(r"[-=_*+|: \t]*")
_DIGIT = re.compile("[0-9]")

Row = tuple[int, Cells]
"""A row's number and its cells. Texts are stripped, and an empty cell is an empty text."""


def is_value(cell: object) -> bool:
    """Whether the cell is a number, an angle, a date or a point."""
    if not isinstance(cell, str):
        return True
    if not _DIGIT.search(cell):
        return False
    # "N1" would pass for a latitude.
    return is_number(cell) or is_date(cell) or is_point_text(cell) or (is_angle(cell) and not cell.isalnum())


def filled(cells: Cells) -> int:
    """How many cells are not empty."""
    return len(cells) - cells.count("")


def usual(counts: Sequence[int]) -> int:
    """The most frequent count; the larger of equally frequent ones."""
    return max(Counter(counts).items(), key=lambda pair: pair[::-1])[0] if counts else 0


def is_comment(cells: Cells) -> bool:
    """Whether the row starts with a comment mark."""
    return isinstance(cells[0], str) and cells[0].startswith(COMMENT_MARKS)


def uncommented(cells: Cells) -> Cells:
    """The row without its comment mark."""
    return [str(cells[0]).lstrip("#/% "), *cells[1:]] if is_comment(cells) else cells


def find_header(rows: Sequence[Cells]) -> int | None:
    """The index of the header among a table's first rows, if it has one."""
    values = [sum(map(is_value, cells)) for cells in rows]
    data = [index for index, cells in enumerate(rows) if values[index] and not is_comment(cells)]
    width = usual([filled(rows[index]) for index in data or range(len(rows))])
    start = next((index for index in data if filled(rows[index]) >= width), len(rows))
    candidates = []
    for index, cells in enumerate(rows[: start + 1]):
        names = uncommented(cells)
        known = sum(is_known(cell) for cell in names if isinstance(cell, str))
        wide = filled(names) >= width and not values[index]
        # A comment is the header only if it reads like one, and gives way to a real one.
        if known > max(1, values[index], len(names) // 2 if is_comment(cells) else 0):
            candidates.append((known - is_comment(cells), filled(names), -index))
        elif wide and not is_comment(cells) and (width > 1 or known):
            candidates.append((known, filled(names), -index))
    return -max(candidates)[2] if candidates else None


def table_from_rows(name: str, rows: Sequence[Row], notes: Sequence[Note] = ()) -> Table:
    """The table in these rows, none of which is empty."""
    position = find_header([cells for _, cells in rows[:SAMPLE_ROWS]])
    start = _first_data_row(rows) if position is None else position + 1
    headers: list[str] = []
    if position is not None:
        headers = _headers(rows, position)
        if start < len(rows) and _is_units(rows[start][1]):
            headers = _with_units(headers, rows[start][1])
            start += 1
    data, skipped = _data_rows(rows[start:], None if position is None else rows[position][1])
    if not data:
        raise InputError(tr("'{name}' holds no rows of data.").format(name=name))
    skipped = [*rows[: start if position is None else position], *skipped]
    columns = _columns(name, data, len(headers))
    headers += [""] * (len(columns) - len(headers))
    table = Table(
        name,
        tuple(header or str(number) for number, header in enumerate(headers, 1)),
        columns,
        np.array([number for number, _ in data], dtype=np.intp),
        notes=(*notes, *_skipped_note(name, skipped, len(columns))),
        headed=position is not None,
    )
    return with_text_geometry(table)


def _first_data_row(rows: Sequence[Row]) -> int:
    """Where a list without a header begins: a title has fewer numbers than the data, and more words."""
    sample = [cells for _, cells in rows[:SAMPLE_ROWS]]
    values = [sum(map(is_value, cells)) for cells in sample]
    needed = min(2, usual(values))
    return next((index for index, count in enumerate(values) if count >= needed), 0)


def _headers(rows: Sequence[Row], position: int) -> list[str]:
    headers = [" ".join(cell_text(cell).split()) for cell in uncommented(rows[position][1])]
    # In a header of two lines, a cell merged over both has its text in the upper one.
    for index, cell in enumerate(rows[position - 1][1] if position else ()):
        if is_known(str(cell)) and not any(headers[index : index + 1]):
            headers += [""] * (index + 1 - len(headers))
            headers[index] = str(cell)
    return headers


def _is_units(cells: Cells) -> bool:
    texts = [str(cell) for cell in uncommented(cells) if str(cell).strip("-–[]() ")]
    units = sum(bool(unit_named(text)) for text in texts)
    return units >= max(1, len(texts) - 1) and not any(map(is_value, cells))


def _with_units(headers: list[str], cells: Cells) -> list[str]:
    units = [unit_named(str(cell)) for cell in uncommented(cells)] + [""] * len(headers)
    return [f"{header} [{unit}]" if unit else header for header, unit in zip(headers, units)]


def _data_rows(rows: Sequence[Row], header: Cells | None) -> tuple[list[Row], list[Row]]:
    """The rows of data, and the comments, rules, repeated headers and footers among them."""
    numbered = all(is_comment(cells) for _, cells in rows)  # The ids are #1, #2 and so on.
    odd_starts = (*(() if numbered else COMMENT_MARKS), "--", "==", "__", "**")
    data: list[Row] = []
    skipped: list[Row] = []
    for row in rows:
        cells = row[1]
        first = cells[0]
        if isinstance(first, str) and first.startswith(odd_starts):
            is_data = not is_comment(cells) and not _RULE.fullmatch("".join(map(str, cells)))
        else:
            is_data = cells != header and (len(cells) > 1 or not _is_remark(cells) or len(header or cells) == 1)
        (data if is_data else skipped).append(row)
    while len(data) > 1 and _is_footer(data[-1][1], data[0][1]):
        skipped.append(data.pop())
    return data, skipped


def _is_remark(cells: Cells) -> bool:
    text = str(cells[0])
    return filled(cells) == 1 and (text.count(" ") > 1 or ":" in text) and not is_value(cells[0])


def _is_footer(cells: Cells, first_row: Cells) -> bool:
    text = str(cells[0])
    return simplified(text) in _TOTALS or text.endswith(":") or (_is_remark(cells) and filled(first_row) > 1)


def _columns(name: str, data: Sequence[Row], header_width: int) -> tuple[Cells, ...]:
    rows = [cells for _, cells in data]
    widths = set(map(len, rows))
    width = max(header_width, *widths)
    check_shape(name, len(rows), width)
    if header_width and width > header_width:
        for number, cells in data:
            if filled(cells[header_width:]):
                raise InputError(
                    tr(
                        "In '{name}', row {row} has more values than the header has names ({count}). Look for a "
                        "missing name, or for a separator inside a number or a text."
                    ).format(name=name, row=number, count=header_width)
                )
        rows, width = [cells[:header_width] for cells in rows], header_width
    if widths != {width}:
        rows = [[*cells, *[""] * (width - len(cells))] for cells in rows]
    return tuple([cells[index] for cells in rows] for index in range(width))


def _skipped_note(name: str, skipped: Sequence[Row], width: int) -> list[Note]:
    if not skipped:
        return []
    like_data = any(sum(map(is_value, cells)) >= max(2, width - 2) for _, cells in skipped)
    message = tr("In '{name}', these rows are titles, comments or totals and were left out: {rows}.")
    return [Note(message.format(name=name, rows=listing(sorted(number for number, _ in skipped))), like_data)]
