"""Points as well-known text, which is how GIS programs put geometry into a text file."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.text import tr
from .table import Cells, Geometry, Table

_NUMBER = r"[-+]?[0-9]+(?:\.[0-9]*)?(?:e[-+]?[0-9]{1,2})?"
_POINT = re.compile(
    rf"(?:multi)?point ?(?P<extra>z?m?) ?\(\(?(?P<x>{_NUMBER}) (?P<y>{_NUMBER})"
    rf"(?: (?P<z>{_NUMBER}|nan))?(?: \S+?)?\)\)?",
    re.IGNORECASE,
)


def is_point_text(cell: object) -> bool:
    """Whether the cell is a text such as "POINT Z (1 2 3)"."""
    return isinstance(cell, str) and _POINT.fullmatch(cell) is not None


def holds_point_texts(cells: Cells) -> bool:
    """Whether the column's first value is such a text."""
    return is_point_text(next(filter(None, cells), ""))


def with_text_geometry(table: Table) -> Table:
    """The table with its first column of such texts, if it has one, as its geometry too."""
    for cells in table.columns:
        if holds_point_texts(cells):
            coordinates = np.full((len(table), 3), np.nan)
            for index, cell in enumerate(map(str, cells)):
                if point := _POINT.fullmatch(cell):
                    z = point["z"] if point["z"] and point["extra"].lower() != "m" else "nan"
                    coordinates[index] = float(point["x"]), float(point["y"]), float(z)
                elif cell and not cell.lower().endswith("empty"):
                    message = tr("In '{name}', the geometry in row {row} is not a single point.")
                    raise InputError(message.format(name=table.name, row=table.rows[index]))
            return replace(table, geometry=Geometry(coordinates))
    return table
