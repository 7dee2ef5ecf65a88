"""Points as a plain surveyor's list, under headers that the table reader knows."""

from __future__ import annotations

import csv
import io
import math
import re

from ..core.frames import BPV, ELLIPSOIDAL, describe_crs, is_sjtsk
from ..core.points import Axes, Points
from .spreadsheet_text import as_plain_text
from .tables import Table
from .tables.headers import split_header

_METRE_DECIMALS, _DEGREE_DECIMALS = 4, 10
_ONE_WORD = re.compile(r"\w[\w./+:-]*")


def coordinate_list(points: Points, *, commas: bool, header: bool = True, south_west: bool = False) -> str:
    """The list as CSV or in aligned columns. With `south_west`, a local system is written as Y and X."""
    columns = {"id": [as_plain_text(name) for name in points.ids]}
    for name, axis, sign in _axes(points, south_west):
        values = (sign * points.coordinates[:, axis]).tolist()
        decimals = _DEGREE_DECIMALS if name in ("lat", "lon") else _METRE_DECIMALS
        if not all(map(math.isnan, values)):
            columns[name] = [
                "" if math.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}" for value in values
            ]
    if header and points.system.frame:
        columns["frame"] = [as_plain_text(points.system.frame)] * len(points)
    if header and "east" in columns and _ONE_WORD.fullmatch(points.system.crs):
        columns["system"] = [points.system.crs] * len(points)
    rows = [tuple(columns), *zip(*columns.values())][0 if header else 1 :]
    if commas:
        # Without the byte-order mark, Excel reads the file in a local code page.
        return "\ufeff" + _delimited(rows, ",")
    if all(_ONE_WORD.fullmatch(text) for name in ("id", "frame") for text in columns.get(name, ())):
        return _aligned(rows)
    return _delimited(rows, "\t")


def is_south_west(table: Table | None) -> bool:
    """Whether the table holds a local system as Y and X, which its list should keep."""
    return table is not None and any(split_header(header)[0] == "localy" for header in table.headers)


def _axes(points: Points, south_west: bool) -> list[tuple[str, int, int]]:
    """Each column's header, axis and sign."""
    system = points.system
    height = {BPV: "bpv", ELLIPSOIDAL: "h_ell"}.get(system.heights, "height"), 2, 1
    if system.axes is Axes.GEOCENTRIC:
        return [("X", 0, 1), ("Y", 1, 1), ("Z", 2, 1)]
    if system.axes is Axes.GEOGRAPHIC:
        return [("lat", 1, 1), ("lon", 0, 1), height]
    if is_sjtsk(system.crs):
        name = "jtsk03" if describe_crs(system.crs).jtsk03 else "jtsk"
        return [(f"{name}_y", 0, -1), (f"{name}_x", 1, -1), height]
    if south_west and not system.crs:
        return [("local_y", 0, -1), ("local_x", 1, -1), ("local_h", 2, 1)]
    return [("east", 0, 1), ("north", 1, 1), height]


def _delimited(rows: list[tuple[str, ...]], delimiter: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def _aligned(rows: list[tuple[str, ...]]) -> str:
    first, *widths = (max(map(len, column)) for column in zip(*rows))
    lines = (
        "  ".join([name.ljust(first), *((cell or "-").rjust(width) for cell, width in zip(cells, widths))])
        for name, *cells in rows
    )
    return "".join(line + "\r\n" for line in lines)
