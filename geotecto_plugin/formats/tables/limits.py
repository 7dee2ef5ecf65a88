"""How large an input may be. Past a limit the refusal comes before the work."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.text import tr

MAXIMUM_BYTES = 500_000_000
MAXIMUM_ROWS = 5_000_000
MAXIMUM_COLUMNS = 1_000
MAXIMUM_CELLS = 25_000_000


def check_bytes(name: str, size: int) -> None:
    """Refuse a file, or an unpacked part of one, that is too large."""
    if size > MAXIMUM_BYTES:
        raise InputError(
            tr("'{name}' holds more than {limit} MB of data, which is the limit. Split it into parts.").format(
                name=name, limit=MAXIMUM_BYTES // 1_000_000
            )
        )


def check_shape(name: str, rows: int, columns: int) -> None:
    """Refuse a table that is too long or too wide."""
    if rows > MAXIMUM_ROWS or columns > MAXIMUM_COLUMNS or rows * columns > MAXIMUM_CELLS:
        raise InputError(
            tr(
                "'{name}' is too large: the limits are {rows} rows, {columns} columns and {cells} cells. "
                "Split it into parts."
            ).format(name=name, rows=MAXIMUM_ROWS, columns=MAXIMUM_COLUMNS, cells=MAXIMUM_CELLS)
        )
