"""A table of displacements or velocities to points, vectors and the covariances of the vectors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.points import Axes, Points
from ..core.text import Note, listing, tr
from .tables import Column, Columns, Table, points_from_table
from .tables.headers import RATES, split_header

_AXES = {
    "east": ("east", "e", "východ"),
    "north": ("north", "n", "sever"),
    "up": ("up", "u", "h", "z", "height", "vertical", "výška"),
}
_DISPLACEMENT_WORDS = ("d", "delta", "displacement", "disp", "shift", "posun")
_VELOCITY_WORDS = ("v", "vel", "velocity", "rate", "rýchlosť", "rychlost")
_SIGMA_WORDS = ("sv", "s v", "sigma v", "sd v", "s vel", "sigma vel")
# Values without a unit are in metres if all stay below the first size, and in millimetres if most pass the second.
_SURELY_METRES, _SURELY_MILLIMETRES = 0.1, 0.5


def _by_axis(prefix: str, words: tuple[str, ...]) -> list[Column]:
    return [
        Column(f"{prefix}_{axis}", ", ".join(f"{word} {name}, {name} {word}" for word in words for name in names))
        for axis, names in _AXES.items()
    ]


_COLUMNS = (
    *_by_axis("d", _DISPLACEMENT_WORDS),
    *_by_axis("v", _VELOCITY_WORDS),
    *_by_axis("sv", _SIGMA_WORDS),
    Column("v_corr_en", "corr v, v corr"),
)
_KEYS = {split_header(column.key)[0] for column in _COLUMNS}


@dataclass(frozen=True, eq=False)
class Movements:
    """(n, 3) `vectors` on east, north and up in m, or in m a year if `rates`, and `points` with their covariances."""

    points: Points
    vectors: Floats
    rates: bool


def movements_from_table(table: Table) -> Movements:
    """The table's velocities if it has any, and otherwise its displacements."""
    own = {key: header for key, header in table.assigned.items() if split_header(key)[0] in _KEYS}
    columns = Columns(replace(table, assigned=own), _COLUMNS)
    keys = _vector_keys(columns)
    unit, notes = _unit(columns, keys)
    rates = keys[0].startswith("v") or any(columns.unit(key) in RATES for key in keys)

    assigned = {key: header for key, header in table.assigned.items() if key not in own}
    sigmas = _sigma_assignments(columns, keys, unit)
    rest = _without(replace(table, assigned={**sigmas, **assigned}), {columns.header(key) for key in keys})
    points = points_from_table(rest, prefer=Axes.PLANE)
    text = (
        tr("Velocities were read from these columns: {columns}.")
        if rates
        else tr("Displacements were read from these columns: {columns}.")
    )
    notes.append(Note(text.format(columns=listing(columns.header(key) for key in keys if key in columns))))
    vectors = np.column_stack([columns.lengths(key, unit) for key in keys])
    return Movements(replace(points, attributes={}, notes=(*points.notes, *notes)), vectors, rates)


def _without(table: Table, headers: set[str]) -> Table:
    """The table without these columns, unless the user counts columns by their number."""
    if not table.headed or any(header.split("[")[0].strip().isdigit() for header in table.assigned.values()):
        return table
    kept = [position for position, header in enumerate(table.headers) if header not in headers]
    return replace(
        table, headers=tuple(table.headers[each] for each in kept), columns=tuple(table.columns[each] for each in kept)
    )


def _vector_keys(columns: Columns) -> list[str]:
    forms = [[f"{prefix}_{axis}" for axis in _AXES] for prefix in ("v", "d")]
    present = [keys for keys in forms if (keys[0] in columns and keys[1] in columns) or keys[2] in columns]
    chosen = [keys for keys in present if any(map(columns.assigned, keys))] or present
    if not chosen:
        raise InputError(
            tr(
                "'{name}' has no displacements or velocities. It needs the columns d_east_mm, d_north_mm and d_up_mm, "
                "or v_east_mm, v_north_mm and v_up_mm in mm a year. It has: {headers}. The advanced parameters can "
                "assign columns like this: d_east=4 [mm]; d_north=5 [mm]"
            ).format(name=columns.table.name, headers=listing(columns.table.headers))
        )
    return chosen[0]


def _unit(columns: Columns, keys: list[str]) -> tuple[str, list[Note]]:
    """The unit of the columns that state none: that of the others, or else what their size leaves no doubt about."""
    stated = [columns.unit(key) for key in keys if columns.unit(key)]
    sizes = np.abs(np.concatenate([columns.numbers(key) for key in keys]))
    sizes = sizes[sizes > 0]
    if stated or not len(sizes):
        return (*stated, "m")[0], []
    name = columns.table.name
    if sizes.max() >= _SURELY_METRES and np.median(sizes) < _SURELY_MILLIMETRES:
        raise InputError(
            tr("In '{name}', the movements may be metres or millimetres. Add [m] or [mm] to their headers.").format(
                name=name
            )
        )
    unit = "m" if sizes.max() < _SURELY_METRES else "mm"
    text = tr("In '{name}', the movements state no unit. By their size they were read in {unit}.")
    return unit, [Note(text.format(name=name, unit=unit), warning=True)]


def _sigma_assignments(columns: Columns, keys: list[str], unit: str) -> dict[str, str]:
    """Where a table has velocities and displacements, the usual standard deviations belong to the displacements."""
    sigmas = {f"s_{axis}": f"sv_{axis}" for axis in _AXES}
    both = any(f"d_{axis}" in columns for axis in _AXES)
    if keys[0].startswith("d") or not (both or any(key in columns for key in sigmas.values())):
        return {}
    assigned = {
        usual: f"{columns.header(key)} [{columns.unit(key) or unit}]" if key in columns else ""
        for usual, key in sigmas.items()
    }
    return {**assigned, **({"corr_en": columns.header("v_corr_en")} if both or "v_corr_en" in columns else {})}
