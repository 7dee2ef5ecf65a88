"""Lists whose values are set apart by spaces, where an empty cell leaves no trace and a name may be several words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.text import tr
from .headers import split_header, unit_named
from .layout import COMMENT_MARKS, SAMPLE_ROWS, Row, find_header, is_comment, is_prose, is_value, usual
from .limits import check_shape
from .numbers import is_number
from .vocabulary import LATITUDE, LONGITUDE, is_known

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
_NEEDS_CARE = re.compile(r"[\":]|\. ")
_SINGLE_SPACE = re.compile(r" (?<=[^ \t] )[^ \t]")
_GROUPED = re.compile(r"(?<= )[-−]?(?:[1-9] [0-9]{3}|[1-9][0-9]{2}) [0-9]{3}[.,][0-9]+(?!\S)")
_FRACTION = re.compile(r"[0-9]{3}[.,][0-9]")
_LONE_MARKS = {mark.strip() for mark in COMMENT_MARKS}
_LONGEST_NAME = 3


Span = tuple[int, int]


@dataclass(frozen=True)
class _Model:
    """A full row, by which the others are judged: where its cells stand, and which are values."""

    spans: list[Span]
    numeric: list[bool]
    measures: int
    measured: bool
    headed: bool


def split_spaced(line: str, delimiter: str) -> list[str]:
    """The cells of a line."""
    line = line.rstrip(",; \t")
    if line.isascii() and not _NEEDS_CARE.search(line) and (delimiter == SPACES or not _SINGLE_SPACE.search(line)):
        cells = line.split()
    else:
        cells = [_unquoted(cell).strip() for cell in _CELLS[delimiter].findall(line)]
    if len(cells) > 1 and cells[0] in _LONE_MARKS:
        return [f"{cells[0]} {cells[1]}", *cells[2:]]
    return cells


def with_grouped_digits(lines: list[str], sample: Sequence[str]) -> list[str]:
    """The lines with no-break spaces inside numbers such as 1 237 997,59, if most lines hold two of those."""
    measured = [line.lstrip() for line in sample if _FRACTION.search(line)]
    if 2 * sum(len(_GROUPED.findall(line)) > 1 for line in measured) <= len(measured):
        return lines

    def bound(line: str) -> str:
        text = line.lstrip()
        return line[: len(line) - len(text)] + _GROUPED.sub(lambda number: number[0].replace(" ", "\u00a0"), text)

    return list(map(bound, lines))


def _unquoted(cell: str) -> str:
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell


def spaced_rows(lines: Sequence[str], delimiter: str, name: str) -> list[Row]:
    """The rows that are not empty, with each value in its column."""
    rows = [(number, cells) for number, line in enumerate(lines, 1) if any(cells := split_spaced(line, delimiter))]
    check_shape(name, len(rows), max((len(cells) for _, cells in rows if not is_comment(cells)), default=0))
    header = find_header([cells for _, cells in rows[:SAMPLE_ROWS]])
    start = 0 if header is None else header + 1
    data = [row for row in rows[start : start + SAMPLE_ROWS] if _measures(row[1]) and not is_comment(row[1])]
    data = [row for row in data if not is_prose(row[1])] or data
    if not data:
        return list(rows)
    width = usual([len(cells) for _, cells in data])
    if header is not None:
        number, words = rows[header]
        names = _header_names(lines[number - 1], words, width)
        if len(names) != width and sum(map(is_known, names)) < 2:
            header, names = None, _remark(names)
        rows[start - 1], width = (number, names), width if header is None else len(names)
    full = max((row for row in data if len(row[1]) == width), key=lambda row: _measures(row[1]), default=None)
    number, cells = full or rows[start - 1]
    model = _Model(
        _spans(lines[number - 1], delimiter),
        [is_value(cell) or not full for cell in cells],
        _measures((full or data[0])[1]),
        not is_prose(cells),
        header is not None,
    )
    for index, (number, cells) in enumerate(rows[start:], start):
        if len(cells) == width or is_comment(cells):
            continue
        placed = _placed(cells, _spans(lines[number - 1], delimiter), model)
        if placed is None:
            raise InputError(
                tr(
                    "In '{name}', row {row} has {found} values where {expected} are expected, so their columns are "
                    "unclear. Separate the values by semicolons."
                ).format(name=name, row=number, found=len(cells), expected=width)
            )
        rows[index] = (number, placed)
    return list(rows)


def _measures(cells: Sequence[str]) -> int:
    """How many cells after the first are numbers or angles: a title has few, though it may have a date."""
    return sum(is_number(cell) or ("°" in cell and is_value(cell)) for cell in cells[1:])


def _remark(words: Sequence[str]) -> list[str]:
    return ["# " + " ".join(words)]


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
    angles = [split_header(name)[0] in (*LATITUDE.spellings, *LONGITUDE.spellings) for name in names]
    if len(names) + 2 * sum(angles) == width:  # Minutes and seconds stand apart, with no names of their own.
        return [part for name, angle in zip(names, angles) for part in ([name, "", ""] if angle else [name])]
    return names


def _spans(line: str, delimiter: str) -> list[Span]:
    return [cell.span() for cell in _CELLS[delimiter].finditer(line.expandtabs())]


def _placed(cells: list[str], spans: list[Span], model: _Model) -> list[str] | None:
    """A row that is longer or shorter than the others, in their columns; None if it can be read in several ways."""
    width, measures = len(model.numeric), _measures(cells)
    if len(cells) < width and all(map(unit_named, cells)):
        return _lined_up(cells, spans, model) or [""] * (width - len(cells)) + cells
    if len(cells) == 1:
        return cells
    worded = sum(not is_value(cell) for cell in cells) > width - sum(model.numeric) + 1 or cells[0].endswith(":")
    few = measures < min(2, model.measures) and (worded or not measures)
    if few or (model.measured and is_prose(cells) and not is_value(cells[0])):
        return _lined_up(cells, spans, model) or _remark(cells)
    if len(cells) > width:
        return _longer(cells, model)
    only_texts_missing = not any(model.numeric[len(cells) :])
    only_height_missing = (len(cells), measures, model.measures) == (3, 2, 3)
    return _lined_up(cells, spans, model) or (cells if only_texts_missing or only_height_missing else None)


def _longer(cells: list[str], model: _Model) -> list[str] | None:
    width = len(model.numeric)
    if not all(is_value(cell) for cell, numeric in zip(cells[1:], model.numeric[1:]) if numeric):
        return None
    if not model.numeric[-1] and not is_value(cells[width - 1]):
        return [*cells[: width - 1], " ".join(cells[width - 1 :])]
    # In a bare list, "P 1 100.0 200.0" must not pass for a point P with a height.
    return None if model.headed or (cells[1].isdigit() and is_value(cells[width])) else cells


def _lined_up(cells: list[str], spans: list[Span], model: _Model) -> list[str] | None:
    """The cells under those of the full row, if the list is set in columns and each has one above it."""
    under = [
        [column for column, (left, right) in enumerate(model.spans) if start == left or end == right]
        for start, end in spans
    ]
    by_column = {columns[0]: cell for columns, cell in zip(under, cells) if len(columns) == 1}
    padded = any(after[0] - before[1] > 1 for before, after in zip(spans, spans[1:]))
    if not padded or len(by_column) < len(cells) or len(model.spans) != len(model.numeric):
        return None
    return [by_column.get(column, "") for column in range(len(model.spans))]
