"""A table as it was read, before its columns are given a meaning."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.arrays import Booleans, Floats, Integers
from ...core.points import LOCAL, CoordinateSystem
from ...core.text import Note

Cells = Sequence[object]
"""One column: texts, numbers, dates, or None."""


@dataclass(frozen=True, eq=False)
class Geometry:
    """A layer's points as it stores them: (n, 3), NaN where there is none.

    `unit` is the metres in one stored unit, and the matrix `axes` takes the stored x and y to east and north.
    """

    coordinates: Floats
    system: CoordinateSystem = LOCAL
    unit: float = 1.0
    axes: Floats = field(default_factory=lambda: np.eye(2))


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of cells under their headers.

    `name` is what messages call the table, and `rows` are the row numbers that they quote. `assigned` holds the
    user's choice of columns, as meaning -> header. Without a header line (`headed` is false) the headers are "1",
    "2" and so on. `cut_headers` says that the format cuts headers to ten characters. `source` is the file and
    `layer_name` the sheet or layer in it.
    """

    name: str
    headers: tuple[str, ...]
    columns: tuple[Cells, ...]
    rows: Integers = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    geometry: Geometry | None = None
    assigned: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[Note, ...] = ()
    headed: bool = True
    cut_headers: bool = False
    source: str = ""
    layer_name: str = ""

    def __post_init__(self) -> None:
        if self.columns and not len(self.rows):
            object.__setattr__(self, "rows", np.arange(1, len(self.columns[0]) + 1))

    @classmethod
    def from_columns(cls, name: str, columns: Mapping[str, Cells], geometry: Geometry | None = None) -> Table:
        """A table from its columns by header."""
        return cls(name, tuple(columns), tuple(columns.values()), geometry=geometry)

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, indices: Integers | Booleans | slice) -> Table:
        """The table with only these rows, given as indices from zero or as a mask."""
        chosen = np.arange(len(self))[indices]
        positions = chosen.tolist()
        return replace(
            self,
            columns=tuple([cells[position] for position in positions] for cells in self.columns),
            rows=self.rows[chosen],
            geometry=self.geometry and replace(self.geometry, coordinates=self.geometry.coordinates[chosen]),
        )


class CellError(ValueError):
    """A cell that cannot be read. Whoever knows the table and the column turns it into a message."""

    def __init__(self, index: int, reason: str) -> None:
        super().__init__(reason)
        self.index = index
        self.reason = reason
