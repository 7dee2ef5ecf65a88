"""A file to a table, whichever way it was saved."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from ...core.errors import InputError
from ...core.text import Note, tr
from .decoding import decode_text, read_bytes
from .delimited import text_rows
from .layout import Row, filled, table_from_rows
from .spreadsheets import workbook_sheets
from .table import Table

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_table_file(path: str | os.PathLike[str], sheet: str = "") -> Table:
    """The table in a text file, or in a sheet of an xlsx or ods workbook: the named one, or the first with a table."""
    name = Path(path).name
    rows, sheet, notes = file_rows(path, sheet)
    return replace(table_from_rows(name, rows, notes), source=str(path), layer_name=sheet)


def file_rows(path: str | os.PathLike[str], sheet: str = "") -> tuple[list[Row], str, tuple[Note, ...]]:
    """All rows that are not empty, the sheet that they are from, and what was decided."""
    name = Path(path).name
    data = read_bytes(path)
    if data.startswith(_OLD_OFFICE):
        raise InputError(
            tr("'{name}' is an old or password-protected workbook. Save it as xlsx, ods or CSV.").format(name=name)
        )
    if data.startswith(_ZIP):
        rows, sheet, notes = _sheet_rows(data, name, sheet)
    else:
        text, notes = decode_text(data, name)
        rows, sheet = text_rows(text, name), ""
    return _split_again(rows, name), sheet, notes


def _split_again(rows: list[Row], name: str) -> list[Row]:
    """A text file that a spreadsheet opened with the wrong separator has each whole line in its first cell."""
    if not rows or any(filled(cells) > 1 or not cells[0] for _, cells in rows):
        return rows
    lines = [""] * rows[-1][0]
    for number, cells in rows:
        lines[number - 1] = str(cells[0]).replace("\n", " ")
    return text_rows("\n".join(lines), name)


def _sheet_rows(data: bytes, name: str, wanted: str) -> tuple[list[Row], str, tuple[Note, ...]]:
    sheets = [
        (title, rows)
        for title, visible, rows in workbook_sheets(data, name)
        if (title == wanted if wanted else visible and rows)
    ]
    if not sheets:
        raise InputError(tr("'{name}' holds no rows of data.").format(name=name))
    tables = [sheet for sheet in sheets if sum(filled(cells) > 1 for _, cells in sheet[1]) > 1] or sheets
    title, rows = tables[0]
    if len(tables) == 1:
        return rows, title, ()
    message = tr("'{name}' has several sheets, and '{sheet}' was read. To read another, add it to QGIS as a layer.")
    return rows, title, (Note(message.format(name=name, sheet=title), warning=True),)
