"""Values that are spread over several columns: degrees, minutes and seconds; year, month and day."""

from __future__ import annotations

import re
from dataclasses import replace

from .columns import cell_text
from .headers import plain, simplified, split_header
from .table import Cells, Table
from .vocabulary import LATITUDE, LONGITUDE

_WHOLE = re.compile(r"[-+−]?[0-9]{1,3}°?")
_SIXTIETHS = re.compile(r"[0-5]?[0-9](?:[.,][0-9]*)?['′\"″]?")
_PART_OF_ANGLE = re.compile(r"min|sec|sek|vter|['′\"]|^[0-9]+$|(?:^|[ _])[ms]$")
_HEMISPHERES = {"N", "S", "E", "W"}
_DATE_PARTS = (("year", "rok"), ("month", "mesiac", "mesic"), ("day", "den"))
_SAMPLE = 200


def joined(table: Table) -> Table:
    """The table with each such value in one column."""
    position = 0
    while position < len(table.headers):
        if count := _angle_columns(table, position):
            header = _angle_name(table.headers[position]) or table.headers[position]
            table = _join(table, list(range(position, position + count)), " ", header)
        position += 1
    return _joined_date(table)


def _angle_name(header: str) -> str:
    """The key of the latitude or longitude whose whole degrees this header names; empty for any other."""
    name = re.sub("(?:deg|st|d)$", "", split_header(header)[0])
    return next((column.key for column in (LATITUDE, LONGITUDE) if name in column.spellings), "")


def _all(pattern: re.Pattern[str], cells: Cells) -> bool:
    texts = [text for text in map(cell_text, cells[:_SAMPLE]) if text]
    return bool(texts) and all(map(pattern.fullmatch, texts))


def _angle_columns(table: Table, position: int) -> int:
    """How many columns from this one on make up a latitude or longitude; 0 if there are no such."""
    # In a bare list the two angles follow the id.
    in_bare_list = not table.headed and (position, table.headers[position]) in ((1, "2"), (2, "5"), (2, "6"))
    if not (in_bare_list or _angle_name(table.headers[position])):
        return 0
    count, columns = 1, table.columns
    while count < 3 and position + count < len(columns) and _all(_WHOLE, columns[position + count - 1]):
        part = position + count
        if not (_PART_OF_ANGLE.search(plain(table.headers[part])) and _all(_SIXTIETHS, columns[part])):
            break
        count += 1
    if count < (2 if table.headed else 3):
        return 0
    after = {cell_text(cell) for cells in columns[position + count :][:1] for cell in cells[:_SAMPLE]} - {""}
    return count + bool(after and after <= _HEMISPHERES)


def _joined_date(table: Table) -> Table:
    names = [simplified(header) for header in table.headers]
    found = [next((position for position, name in enumerate(names) if name in part), None) for part in _DATE_PARTS]
    if None in found[:2] or "date" in names:
        return table
    return _join(table, [position for position in found if position is not None], "/", "date")


def _join(table: Table, positions: list[int], separator: str, header: str) -> Table:
    headers, columns = list(table.headers), list(table.columns)
    parts = zip(*(map(cell_text, columns[position]) for position in positions))
    # A part that is missing between others must make the value unreadable, not shift the rest.
    columns[positions[0]] = [separator.join(text or "?" for text in texts) if any(texts) else "" for texts in parts]
    headers[positions[0]] = header
    kept = [position for position in range(len(headers)) if position not in positions[1:]]
    return replace(
        table,
        headers=tuple(headers[position] for position in kept),
        columns=tuple(columns[position] for position in kept),
    )
