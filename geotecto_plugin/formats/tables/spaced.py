"""Lists whose values are set apart by spaces, where an empty cell leaves no trace and a name may be several words."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.errors import InputError
from ...core.text import tr
from .headers import unit_named
from .layout import SAMPLE_ROWS, Row, find_header, is_comment, is_value, usual
from .vocabulary import is_known

SPACES = "spaces"
"""Any run of spaces or tabs separates values."""

GAPS = "gaps"
"""Two or more spaces, or a tab, separate values; a single space is part of one."""

_QUOTED = r'"[^"]*"(?!\S)'
_ANGLE = r"(?:[NSEW] )?-?\d{1,3}[°º] ?\d\d?['′’] ?[\d.,]+(?:[\"″”]|'')?(?: ?[NSEW](?!\S))?"
_MOMENT = r"(?:\d\d?\. ?\d\d?\. ?\d{4}|\d{4}-\d\d-\d\d)(?: \d\d?:\d\d(?::[\d.]+)?)?(?!\S)"
_CELLS = {
    SPACES: re.compile(rf"{_QUOTED}|{_ANGLE}|{_MOMENT}|[^ \t]+"),
    GAPS: re.compile(rf"{_QUOTED}|[^ \t]+(?: [^ \t]+)*"),
}
_NEEDS_CARE = re.compile(r"[^ -~\t]|[\":]|\. ")
_SHORT_LIST = 4
_LONGEST_NAME = 3


def split_spaced(line: str, delimiter: str) -> list[str]:
    """The cells of a line."""
    if delimiter == SPACES and not _NEEDS_CARE.search(line):
        cells = line.split()
    else:
        cells = [_unquoted(cell).strip() for cell in _CELLS[delimiter].findall(line)]
    if len(cells) > 1 and cells[0] in ("#", "//", "%"):
        return [f"{cells[0]} {cells[1]}", *cells[2:]]
    return cells


def _unquoted(cell: str) -> str:
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def spaced_rows(lines: Sequence[str], delimiter: str, name: str) -> list[Row]:
    """The rows that are not empty, with each value in its column."""
    rows = [(number, cells) for number, line in enumerate(lines, 1) if any(cells := split_spaced(line, delimiter))]
    sample = [cells for _, cells in rows[:SAMPLE_ROWS]]
    header = find_header(sample)
    start = 0 if header is None else header + 1
    data = [row for row in rows[start : start + SAMPLE_ROWS] if _is_data(row[1])]
    if not data:
        return list(rows)
    width = usual([len(cells) for _, cells in data])
    if header is not None:
        names = _header_names(lines[rows[header][0] - 1], sample[header], width)
        if len(names) != width and sum(map(is_known, names)) < 2:
            header, names = None, [" ".join(names)]
        rows[start - 1] = (rows[start - 1][0], names)
        width = width if header is None else len(names)
    model = next((row for row in data if len(row[1]) == width), None if header is None else rows[header])
    if model is None:
        return list(rows)
    spans = _spans(lines[model[0] - 1], delimiter)
    numeric = [is_value(cell) for cell in model[1]] if model in data else [True] * width
    for index in range(start, len(rows)):
        number, cells = rows[index]
        if len(cells) == width or is_comment(cells):
            continue
        if header is not None and index == start and all(map(unit_named, cells)):
            rows[index] = (number, [""] * (width - len(cells)) + cells)
        elif _is_data(cells) or len(cells) == 1:
            placed = _placed(cells, _spans(lines[number - 1], delimiter), spans, numeric, header is not None)
            if placed is None:
                raise InputError(
                    tr(
                        "In '{name}', row {row} has {found} values where {expected} are expected, so their columns "
                        "are unclear. Separate the values by semicolons."
                    ).format(name=name, row=number, found=len(cells), expected=width)
                )
            rows[index] = (number, placed)
        else:
            rows[index] = (number, ["# " + " ".join(cells)])
    return list(rows)


def _is_data(cells: Sequence[str]) -> bool:
    """Whether a row is values with an id or a code, and not a sentence with a number in it."""
    values = sum(map(is_value, cells))
    worded = any(cell.endswith(":") for cell in cells[:3]) or (
        values == 1 and len(cells) > 2 and "." not in "".join(cells)
    )
    return bool(values) and not is_comment(cells) and not (worded and not any(is_known(cell) for cell in cells[2:]))


def _header_names(line: str, words: list[str], width: int) -> list[str]:
    """The header's words joined into names: "Číslo bodu Y [m]" is two."""
    by_gaps = split_spaced(line, GAPS)
    if len(by_gaps) == width:
        return by_gaps
    names: list[str] = []
    for word in words:
        if names and word.startswith(("[", "(")):
            names[-1] += " " + word
        else:
            names.append(word)
    for count in range(_LONGEST_NAME, 1, -1):
        for index in range(len(names)):
            joined = " ".join(names[index : index + count])
            if len(names) - count + 1 >= width and index + count <= len(names) and is_known(joined):
                names[index : index + count] = [joined]
    return names


def _spans(line: str, delimiter: str) -> list[tuple[int, int]]:
    return [cell.span() for cell in _CELLS[delimiter].finditer(line.expandtabs())]


def _placed(
    cells: list[str], spans: list[tuple[int, int]], model: list[tuple[int, int]], numeric: list[bool], headed: bool
) -> list[str] | None:
    """A row that is longer or shorter than the others, in their columns; None if it can be read in several ways."""
    width = len(numeric)
    if len(cells) > width:
        if not all(is_value(cell) for cell, number in zip(cells[1:], numeric[1:]) if number):
            return None
        if not numeric[-1] and not is_value(cells[width - 1]):
            return [*cells[: width - 1], " ".join(cells[width - 1 :])]
        # In a bare list "P 1 100.0 200.0" must not pass for a point P with a height.
        return cells if not headed and (not is_value(cells[width]) or "." in cells[1] or "," in cells[1]) else None
    under = [
        [column for column, (left, right) in enumerate(model) if start < right and left < end] for start, end in spans
    ]
    lined_up = all(
        len(columns) == 1 and (start == model[columns[0]][0] or end == model[columns[0]][1])
        for columns, (start, end) in zip(under, spans)
    )
    has_gap = any(after[0] - before[1] > 1 for before, after in zip(spans, spans[1:]))
    if lined_up and has_gap and len(model) == width and len({columns[0] for columns in under}) == len(cells):
        by_column = {columns[0]: cell for columns, cell in zip(under, cells)}
        return [by_column.get(column, "") for column in range(width)]
    only_texts_missing = not any(numeric[len(cells) :])
    only_height_missing = len(cells) == _SHORT_LIST - 1 and sum(numeric[1:]) == _SHORT_LIST - 1
    return cells if len(cells) == 1 or only_texts_missing or only_height_missing else None
