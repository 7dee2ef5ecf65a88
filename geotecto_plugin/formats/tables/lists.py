"""The surveyor's list without a header: an id, two or three coordinates, and perhaps a code."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.frames import on_earth
from ...core.text import Note, tr
from . import ranges
from .angles import parse_angle
from .columns import Columns, cell_text
from .numbers import is_empty, parse_numbers
from .table import Cells, Table
from .vocabulary import COORDINATES, POINT_COLUMNS

_SAMPLE = 200
_WIDEST_UNNAMED = 5
_LARGEST_CODE = 99


def with_headers(table: Table) -> Table:
    """A bare list with its columns named by their ranges; any other table as it is."""
    columns = Columns(table, POINT_COLUMNS)
    named = any(column.key in columns for column in COORDINATES)
    # A title of as many words as the list has columns passes for its header.
    if table.headed and (named or table.geometry or len(table.headers) > _WIDEST_UNNAMED):
        return table
    names = {} if named else _coordinate_names(table)
    if table.headed and len(names or ()) < 2:
        return table
    if names is None and table.geometry is None:
        raise InputError(
            tr(
                "'{name}' has no header, and the ranges of its numbers do not tell what they are. Add a header, or "
                "assign the columns in the advanced parameters like this: id=1; east=2; north=3; height=4"
            ).format(name=table.name)
        )
    names = names or {}
    taken = {columns.header(column.key) for column in POINT_COLUMNS}
    if "id" not in columns and 0 not in names and table.headers[0] not in taken:
        names[max(0, min(names, default=1) - 1)] = "id"
    assigned = {**{key: table.headers[position] for position, key in sorted(names.items())}, **table.assigned}
    unread = [header for header in columns.others() if header not in assigned.values()]
    if named:
        return replace(table, assigned=assigned)
    message = tr("'{name}' has no header that names its coordinates, so they were recognised by their ranges.")
    return replace(table, assigned=assigned, notes=(*table.notes, Note(message.format(name=table.name), bool(unread))))


def _values(cells: Cells) -> Floats:
    """The first numbers or angles of a column, NaN for all else."""
    values = np.full(min(len(cells), _SAMPLE), np.nan)
    for index, cell in enumerate(cells[:_SAMPLE]):
        for parse in (lambda cell: parse_numbers([cell])[0], lambda cell: parse_angle(cell_text(cell))):
            try:
                values[index] = np.nan if is_empty(cell) else parse(cell)
            except ValueError:
                continue
            break
    return values


def _coordinate_names(table: Table) -> dict[int, str] | None:
    """The meaning of the columns that hold coordinates, by position; None if their ranges do not tell."""
    values = [_values(cells) for cells in table.columns[:8]]
    values += [np.full_like(values[0], np.nan)] * 3
    for start in (1, 2, 0):
        given = np.column_stack(values[start : start + 3]) if start + 3 <= len(values) else None
        if given is None or np.isnan(given[:, :2]).any(axis=1).all():
            continue
        keys = _keys_by_ranges(given)
        if keys is not None:
            return dict(enumerate(keys if keys[2] == "z" or _are_heights(given[:, 2]) else keys[:2], start))
    if len(table.columns) == 2 and np.isfinite(values[1]).any() and not np.nan_to_num(values[0] % 1).any():
        return {1: "height"}
    return None


def _are_heights(values: Floats) -> bool:
    """Cadastral lists have a small whole number, the code of quality, where others have the height."""
    sizes = np.abs(values[np.isfinite(values)])
    return bool(
        len(sizes) and np.median(sizes) < ranges.HIGHEST_GROUND and (sizes.max() > _LARGEST_CODE or (sizes % 1).any())
    )


def _keys_by_ranges(given: Floats) -> tuple[str, str, str] | None:
    if ranges.mostly(on_earth(given), given):
        return "x", "y", "z"
    if ranges.mostly(ranges.in_jtsk(given), given):
        return ("y", "x", "height") if ranges.jtsk_axes(given)[0, 0] else ("x", "y", "height")
    for pairs, east_first in ((given, True), (given[:, 1::-1], False)):
        if ranges.mostly(ranges.in_czechia_or_slovakia(pairs), given):
            return ("lon", "lat", "h") if east_first else ("lat", "lon", "h")
        if ranges.mostly(ranges.like_utm(pairs), given):
            return ("east", "north", "height") if east_first else ("north", "east", "height")
    return None
