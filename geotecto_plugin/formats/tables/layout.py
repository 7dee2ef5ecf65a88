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
from .numbers import is_empty, is_number
from .table import Cells, Table
from .vocabulary import is_known
from .wkt import is_point_text, with_text_geometry

SAMPLE_ROWS = 120
"""The header is looked for in so many rows."""

COMMENT_MARKS = ("#", "//", ";", "% ", "! ", "* ", "-- ")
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
_RULE = re.compile(r"[-–=_*+|: \t]*|```\w*")
_SMALL_WHOLE = re.compile(r"[0-9]{1,4}\.?")
_LONGEST_HEADER = 200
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
    return [str(cells[0]).lstrip("#/;%!*- "), *cells[1:]] if is_comment(cells) else cells


def find_header(rows: Sequence[Cells]) -> int | None:
    """The index of the header among a table's first rows, if it has one."""
    values = [sum(map(is_value, cells)) for cells in rows]
    data = [index for index, cells in enumerate(rows) if values[index] and not is_comment(cells)]
    width = usual([filled(rows[index]) for index in data or range(len(rows))])
    start = next((index for index in data if filled(rows[index]) >= width), len(rows))
    # A title with a date in it can be as wide as the data, so names are looked for down to the first measured value.
    measured = next((index for index in data if index >= start and not is_prose(rows[index])), start)
    candidates: list[tuple[int, int, int]] = []
    for index, cells in enumerate(rows[: measured + 1]):
        if index > start and values[index]:
            continue
        names = uncommented(cells)
        known = [cell for cell in names if isinstance(cell, str) and is_known(cell)]
        wide = filled(names) >= width and not values[index] and not is_comment(cells) and index <= start
        if candidates and all(len(name) == 1 for name in known) and filled(rows[-candidates[-1][2]]) >= len(names):
            continue  # Under a header, B and E are ids.
        # A comment is the header only if it reads like one, and gives way to a real one.
        if len(known) > max(1, values[index], len(names) // 2 if is_comment(cells) else 0):
            candidates.append((len(known) - is_comment(cells), filled(names), -index))
        elif wide and (width > 1 or known):
            candidates.append((len(known), filled(names), -index))
    if not candidates:
        return None
    index = -max(candidates)[2]
    second_line = index + 1 < start < len(rows) and rows[index + 1][0] == "" and not _is_units(rows[index + 1])
    return index + (second_line and any(is_known(str(cell)) for cell in rows[index + 1]))


def table_from_rows(name: str, rows: Sequence[Row], notes: Sequence[Note] = ()) -> Table:
    """The table in these rows, none of which is empty."""
    check_shape(name, 1, max((len(cells) for _, cells in rows[:SAMPLE_ROWS] if not is_comment(cells)), default=0))
    position = find_header([cells for _, cells in rows[:SAMPLE_ROWS]])
    start = _first_data_row(rows) if position is None else position + 1
    headers: list[str] = []
    if position is not None:
        headers = _headers(rows, position)
        if start < len(rows) and _is_units(rows[start][1]):
            headers = _with_units(headers, rows[start][1])
            start += 1
    data, skipped = _data_rows(rows[start:], None if position is None else rows[position][1])
    if not data and sum(map(is_known, headers)) > 1:
        return Table(name, tuple(headers), ((),) * len(headers), notes=tuple(notes))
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
        notes=(*notes, *_skipped_notes(name, skipped, len(columns)), *_cut_off_notes(name, data, columns)),
        headed=position is not None,
    )
    return with_text_geometry(table)


def is_prose(cells: Cells) -> bool:
    """Whether a row has no numbers but dates and small whole ones, as a title has."""
    return all(
        _SMALL_WHOLE.fullmatch(cell_text(cell)) or (is_date(cell) and not is_number(str(cell)))
        for cell in cells
        if is_value(cell)
    )


def _first_data_row(rows: Sequence[Row]) -> int:
    """Where a list without a header begins: at the first row that is full or holds a measured value."""
    sample = [cells for _, cells in rows[:SAMPLE_ROWS]]
    width = usual([filled(cells) for cells in sample])
    for index, cells in enumerate(sample):
        full = filled(cells) >= width and all(is_value(cell) for cell in cells[max(1, width - 2) : width])
        if not is_comment(cells) and (full or (filled(cells) > 1 and not is_prose(cells))):
            return index
    return 0


def _headers(rows: Sequence[Row], position: int) -> list[str]:
    headers = [" ".join(cell_text(cell).split())[:_LONGEST_HEADER] for cell in uncommented(rows[position][1])]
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
    odd_starts = (*(() if numbered else COMMENT_MARKS), "-", "–", "=", "_", "*", "+", "`")
    data: list[Row] = []
    skipped: list[Row] = []
    for row in rows:
        cells = row[1]
        first = cells[0]
        if isinstance(first, str) and (not first or first.startswith(odd_starts)):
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
    under_numbers = [cell for cell, first in zip(cells[1:], first_row[1:]) if is_number(str(first))]
    words = [cell for cell in under_numbers if not is_empty(cell) and not is_number(str(cell))]
    signature = len(words) > 1 and len(words) == len(under_numbers) and not any(map(_DIGIT.match, map(str, words[:1])))
    remark = _is_remark(cells) and filled(first_row) > 1
    return simplified(text) in _TOTALS or text.endswith(":") or signature or remark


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


def _cut_off_notes(name: str, data: Sequence[Row], columns: Sequence[Cells]) -> list[Note]:
    """A copy that broke off leaves a short last row, whose last number may have lost digits."""
    number, last = data[-1]
    if len(data) == 1 or len(last) in (1, len(columns)) or any(len(cells) < len(columns) for _, cells in data[:-1]):
        return []
    message = tr("In '{name}', the last row, {row}, is shorter than all others. Check that the file is complete.")
    return [Note(message.format(name=name, row=number), warning=True)]


def _skipped_notes(name: str, skipped: Sequence[Row], width: int) -> list[Note]:
    like_data = {number for number, cells in skipped if sum(map(is_value, cells)) >= max(1 + (width > 2), width - 2)}
    others = {number for number, _ in skipped} - like_data
    titles = tr("In '{name}', these rows are titles or comments and were left out: {rows}.")
    data = tr("In '{name}', these rows hold numbers but were left out as comments, titles or totals: {rows}.")
    return [
        Note(message.format(name=name, rows=listing(sorted(numbers))), warning=numbers is like_data)
        for message, numbers in ((titles, others), (data, like_data))
        if numbers
    ]
