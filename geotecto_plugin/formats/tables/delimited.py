"""Text with commas, semicolons, tabs or spaces between its values, to rows of cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from ...core.errors import InputError
from ...core.text import tr
from .layout import COMMENT_MARKS, SAMPLE_ROWS, Row, find_header, is_comment, is_value, usual
from .limits import check_shape
from .spaced import GAPS, SPACES, spaced_rows, split_spaced, with_grouped_digits

# Of two that fit equally well the earlier wins: "1 100,5 200,5" has decimal commas.
_DELIMITERS = ("\t", ";", "|", GAPS, SPACES, ",")
_DECLARATION = re.compile(r"\"?sep=(.)\"?[,;\t ]*", re.IGNORECASE)
_SEPARATOR = re.compile(r"[;\t|]|,(?! )|,$")
_LONGEST_SAMPLE = 20_000


def text_rows(text: str, name: str) -> list[Row]:
    """The rows of a text that are not empty, numbered by line."""
    check_shape(name, text.count("\n"), 1)
    lines = text.split("\n")
    if declared := _DECLARATION.fullmatch(lines[0]):
        lines[0] = ""
    lines = with_grouped_digits(lines, _sample(lines))
    sample = _sample(lines)
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda candidate: _fit(sample, candidate))
    if delimiter in (GAPS, SPACES):
        return spaced_rows(lines, delimiter, name)
    check_shape(name, 1, text.count(delimiter) // len(lines))
    check_shape(name, len(lines), usual([line.count(delimiter) for line in sample]))
    split = (
        _quoted_rows(lines, delimiter, name) if '"' in text else enumerate((line.split(delimiter) for line in lines), 1)
    )
    # Tuples of texts, unlike lists, cost the garbage collector nothing.
    return [(number, stripped) for number, cells in split if any(stripped := tuple(map(str.strip, cells)))]


def _sample(lines: Sequence[str]) -> list[str]:
    return [line[:_LONGEST_SAMPLE] for line in islice(filter(str.strip, lines), SAMPLE_ROWS)]


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter in (GAPS, SPACES):
        return split_spaced(line, delimiter)
    with suppress(csv.Error):
        return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    return [line]


def _digits(text: str) -> int:
    return sum(map(text.count, "0123456789"))


def _fit(sample: Sequence[str], delimiter: str) -> float:
    """How well a delimiter splits these lines: into whole values, evenly, and under a header of the same width."""
    rows = [cells for line in sample if any(cells := _split(line, delimiter))]
    body = [cells for cells in rows if not is_comment(cells)] or rows
    # Titles and footers, with their few digits, must not decide.
    digits = [_digits("".join(cells)) for cells in body]
    typical = sorted(digits)[len(digits) * 3 // 4] if digits else 0
    body = [cells for cells, count in zip(body, digits) if 3 * count >= 2 * typical]
    width = usual([len(cells) for cells in body if len(cells) > 1])
    if not width:
        return 0.0
    split = [cells for cells in body if len(cells) > 1]
    in_values = sum(_digits(cell) for cells in split for cell in cells if is_value(cell))
    whole = in_values / max(1, sum(_digits("".join(cells)) for cells in body))
    even = sum(len(cells) == width for cells in body) / len(body)
    header = find_header(rows)
    headed = header is not None and len(rows[header]) == width
    unsplit = sum(any(_SEPARATOR.search(cell) and not is_value(cell) for cell in cells) for cells in split) / len(split)
    return round(whole + 0.3 * even + 0.3 * headed - 0.3 * unsplit, 6)


def _quoted_rows(lines: Sequence[str], delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    # A quotation mark in a comment must not swallow the lines after it.
    ended = (
        (
            line.replace('"', "")
            if line.startswith(COMMENT_MARKS) and line[0] != delimiter and line.count('"') % 2
            else line
        )
        + "\n"
        for line in lines
    )
    reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=delimiter != " ")
    number, width = 1, 0
    try:
        for cells in reader:
            width = max(width, len(cells))
            if reader.line_num > number and any(_holds_rows(cell, delimiter, width) for cell in cells):
                raise _open_quote(name, number)
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise _open_quote(name, number) from error


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    return any(line.count(delimiter) >= max(1, width - 1) for line in cell.split("\n")[1:])


def _open_quote(name: str, number: int) -> InputError:
    return InputError(
        tr("In '{name}', a quotation mark in row {row} is not closed. Close it or remove it.").format(
            name=name, row=number
        )
    )
