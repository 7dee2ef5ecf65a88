"""The forms in which a table gives positions: geocentric, geographic, S-JTSK, east and north, or its geometry."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import Enum
from functools import partial
from typing import Callable

import numpy as np

from ...core.arrays import Booleans, Floats
from ...core.errors import InputError
from ...core.frames import JTSK03_CRS, JTSK_CRS, describe_crs, on_earth
from ...core.points import LOCAL, Axes, CoordinateSystem
from ...core.text import Note, listing, tr
from . import ranges
from .angles import hemisphere
from .columns import Columns
from .headers import simplified
from .table import Geometry

_EPSG = re.compile("epsg([0-9]{4,5})")

TOLERANCE = 0.001
"""Metres by which two statements of one position may differ without a word."""

_FINE = 1e-5  # Degrees come with more decimals than metres do.

SAME = np.eye(2)
SWAPPED = SAME[::-1]
SOUTH_WEST = -SWAPPED
"""From x to the south and y to the west, to east and north."""


class Kind(Enum):
    """A form of position. Of several in one table, the earlier is taken."""

    JTSK = "jtsk"
    PLANE = "plane"
    GEOCENTRIC = "geocentric"
    GEOGRAPHIC = "geographic"
    LOCAL = "local"
    UNCLEAR = "unclear"  # X and Y whose ranges do not tell


@dataclass(frozen=True, eq=False)
class Form:
    """Positions, (n, 3), on the axes of their system; the third column may still lack its heights.

    `keys` are the columns that they are from, none for the geometry. `xy_axes` takes what the table calls x and y to
    east and north, where that is known.
    """

    kind: Kind
    coordinates: Floats
    system: CoordinateSystem
    keys: tuple[str, ...] = ()
    xy_axes: Floats | None = None
    notes: tuple[Note, ...] = ()


def turned(coordinates: Floats, axes: Floats) -> Floats:
    """The coordinates with their first two columns swapped or negated by this matrix."""
    return np.column_stack([coordinates[:, :2] @ axes.T, coordinates[:, 2]])


def in_layer_unit(columns: Columns, key: str) -> Floats:
    """Metres from a column that is in the unit of the layer's CRS unless its header says otherwise."""
    geometry = columns.table.geometry
    if columns.unit(key) or geometry is None:
        return columns.lengths(key)
    return columns.lengths(key) * geometry.unit


def rounding(values: Floats, fewest_decimals: int = 2) -> float:
    """Half the last decimal place that these numbers have: what rounding may have taken from them."""
    known = values[np.isfinite(values)]
    decimals = next((count for count in range(fewest_decimals, 10) if np.array_equal(known.round(count), known)), 10)
    return 0.5001 * 10.0**-decimals


def column_forms(columns: Columns, expect_jtsk: bool = False) -> list[Form]:
    """Every complete form in the table's columns. With `expect_jtsk`, east and north are S-JTSK if they can be."""
    readers: dict[tuple[str, ...], Callable[[Columns, tuple[str, ...]], Form]] = {
        ("jtsk_x", "jtsk_y"): _named_jtsk,
        ("jtsk03_x", "jtsk03_y"): _named_jtsk,
        ("east", "north"): partial(_east_north, expect_jtsk=expect_jtsk),
        ("ecef_x", "ecef_y", "ecef_z"): _geocentric,
        ("lon", "lat"): _geographic,
        ("local_x", "local_y"): _local,
        ("x", "y"): _by_ranges,
    }
    forms = [read(columns, keys) for keys, read in readers.items() if all(key in columns for key in keys)]
    forms = [form for form in forms if np.isfinite(form.coordinates[:, 0]).any()]
    for keys in readers:
        missing = [key for key in keys if key not in columns]
        telling = [key for key in keys if key in columns and (columns.assigned(key) or not forms)]
        if missing and telling and (columns.table.geometry is None or any(map(columns.assigned, keys))):
            _refuse_half_form(columns, telling, missing)
    return sorted(forms, key=lambda form: list(Kind).index(form.kind))


def _refuse_half_form(columns: Columns, present: list[str], missing: list[str]) -> None:
    # A lone column N or L beside heights is a count or a length.
    if len(columns.header(present[0])) > 1 or present[0] in ("x", "y") or columns.assigned(present[0]):
        raise InputError(
            tr(
                "'{name}' has the column '{column}', but none for '{missing}'. Rename that column, or assign it in "
                "the advanced parameters like this: {missing}=header"
            ).format(name=columns.table.name, column=columns.header(present[0]), missing=missing[0])
        )


def _lengths(columns: Columns, keys: tuple[str, ...]) -> Floats:
    coordinates = np.full((len(columns), 3), np.nan)
    for axis, key in enumerate(keys):
        coordinates[:, axis] = columns.lengths(key)
    return coordinates


def _stated_system(columns: Columns) -> str:
    """What the column `system` says, simplified."""
    return simplified(columns.common_text("system"))


def is_local(columns: Columns) -> bool:
    """Whether the table says that its coordinates are local, however they look."""
    return _stated_system(columns) in ("local", "lokalny", "lokalni", "miestny", "mistni")


def _stated_crs(columns: Columns, axes: Axes) -> CoordinateSystem:
    """The system of these axes, with the CRS whose code the column `system` gives if that is one of them."""
    code = _EPSG.fullmatch(_stated_system(columns))
    description = describe_crs(f"EPSG:{code[1]}") if code else None
    fits = code and description and description.axes is axes and description.unit == 1 and not description.krovak
    return CoordinateSystem(axes, f"EPSG:{code[1]}" if code and fits else "")


def _stated_jtsk(columns: Columns) -> str:
    """JTSK or JTSK03 if the column `system` says either."""
    signs = {JTSK03_CRS: ("jtsk03", "8353", "8352"), JTSK_CRS: ("jtsk", "5514", "5513")}
    return next((crs for crs in signs if any(sign in _stated_system(columns) for sign in signs[crs])), "")


def _jtsk_system(columns: Columns, keys: tuple[str, ...]) -> CoordinateSystem:
    if "jtsk03_x" in columns and keys:
        return CoordinateSystem(Axes.PLANE, JTSK03_CRS if "jtsk03_x" in keys else JTSK_CRS)
    geometry, stated = columns.table.geometry, _stated_jtsk(columns)
    declared = geometry.system.crs if geometry and geometry.system.crs in (JTSK_CRS, JTSK03_CRS) else ""
    crs = (stated or declared) if keys else (declared or stated)
    return CoordinateSystem(
        Axes.PLANE, crs or JTSK_CRS, heights=geometry.system.heights if geometry and declared else ""
    )


def _jtsk(columns: Columns, given: Floats, keys: tuple[str, ...], expected: Floats | None) -> Form:
    """Coordinates in the ranges of S-JTSK, each row turned to east and north by its own sizes."""
    name, inside, axes = columns.table.name, ranges.in_jtsk(given), ranges.jtsk_axes(given)
    coordinates = turned(given, axes)
    right = -np.sort(np.abs(given[:, :2]), axis=1)
    slipped = inside & (coordinates[:, :2] != right).any(axis=1)
    coordinates[slipped, :2] = right[slipped]
    outside = ~inside & np.isfinite(given[:, :2]).all(axis=1)
    notes = []
    if expected is not None and not np.array_equal(axes, expected):
        message = tr(
            "In '{name}', the S-JTSK coordinates are swapped or have the other sign. They were recognised by their "
            "ranges: Y is the smaller number, X the larger."
        )
        notes.append(Note(message.format(name=name), warning=True))
    if slipped.any():
        message = tr(
            "In '{name}', Y and X are swapped or have the other sign in these rows, and were put right: {rows}."
        )
        notes.append(Note(message.format(name=name, rows=listing(columns.rows[slipped])), warning=True))
    if outside.any():
        message = tr("In '{name}', these rows lie outside the area of S-JTSK: {rows}. Check their coordinates.")
        notes.append(Note(message.format(name=name, rows=listing(columns.rows[outside])), warning=True))
    return Form(Kind.JTSK, coordinates, _jtsk_system(columns, keys), keys, axes, tuple(notes))


def _named_jtsk(columns: Columns, keys: tuple[str, ...]) -> Form:
    given = _lengths(columns, keys)
    if ranges.mostly(ranges.in_jtsk(given), given):
        return _jtsk(columns, given, keys, SOUTH_WEST)
    message = tr(
        "In '{name}', the columns '{y}' and '{x}' lie outside the area of S-JTSK. They were read as a local system "
        "with Y to the west and X to the south."
    ).format(name=columns.table.name, y=columns.header(keys[1]), x=columns.header(keys[0]))
    return replace(_local(columns, keys), notes=(Note(message, warning=True),))


def _local(columns: Columns, keys: tuple[str, ...]) -> Form:
    return Form(Kind.LOCAL, turned(_lengths(columns, keys), SOUTH_WEST), LOCAL, keys, SOUTH_WEST)


def _east_north(columns: Columns, keys: tuple[str, ...], expect_jtsk: bool) -> Form:
    given = _lengths(columns, keys)
    letters = tuple("".join(set(simplified(columns.header(key))) & set("xy")) for key in keys)
    xy_axes = {("x", "y"): SAME, ("y", "x"): SWAPPED}.get((letters[0], letters[1]))
    notes, system = [], _stated_crs(columns, Axes.PLANE)
    undeclared = not (system.crs or is_local(columns) or columns.table.geometry)
    if undeclared and not columns.unit(keys[0]) and (degrees := _in_degrees(given, keys)):
        message = tr("By their ranges, east and north in '{name}' are degrees of longitude and latitude.")
        return replace(degrees, notes=(Note(message.format(name=columns.table.name), warning=True),))
    if undeclared and ranges.mostly(ranges.in_jtsk(given), given):
        if expect_jtsk or _stated_jtsk(columns):
            return replace(_jtsk(columns, given, keys, SAME), xy_axes=xy_axes)
        message = tr(
            "In '{name}', east and north were read as they stand, in a local system. If they are S-JTSK, enter this "
            "in the advanced parameters: crs=EPSG:5514"
        )
        notes.append(Note(message.format(name=columns.table.name), not np.array_equal(ranges.jtsk_axes(given), SAME)))
    return Form(Kind.PLANE, given, system, keys, xy_axes, tuple(notes))


def _geocentric(columns: Columns, keys: tuple[str, ...]) -> Form:
    return Form(Kind.GEOCENTRIC, _lengths(columns, keys), _stated_crs(columns, Axes.GEOCENTRIC), keys)


def _geographic(columns: Columns, keys: tuple[str, ...]) -> Form:
    coordinates = np.full((len(columns), 3), np.nan)
    for axis, (key, letters, limit) in enumerate(zip(keys, ("EW", "NS"), (360, 90))):
        coordinates[:, axis] = columns.degrees(key)
        for index in np.flatnonzero(np.abs(coordinates[:, axis]) > limit)[:1]:
            raise columns.error(key, index, tr("This is beyond the range of a latitude or longitude in degrees."))
        if hemisphere(str(columns.cells(key)[0])) not in letters:
            raise columns.error(key, 0, tr("The letter belongs to the other coordinate. Swap the two headers."))
    notes = []
    if ranges.in_czechia_or_slovakia(coordinates[:, 1::-1]).any():
        message = tr("In '{name}', latitude and longitude may be swapped. They were read as their headers say.")
        notes.append(Note(message.format(name=columns.table.name), warning=True))
    return Form(Kind.GEOGRAPHIC, coordinates, _stated_crs(columns, Axes.GEOGRAPHIC), keys, notes=tuple(notes))


def _by_ranges(columns: Columns, keys: tuple[str, ...]) -> Form:
    """Columns that are only called X and Y."""
    if not all(map(columns.holds_numbers, keys)) and all("°" in str(columns.cells(key)[0]) for key in keys):
        given = np.column_stack([*(columns.degrees(key) for key in keys), np.full(len(columns), np.nan)])
    else:
        given = _lengths(columns, keys)
    triples = _lengths(columns, (*keys, "z")) if "z" in columns else given
    form = Form(Kind.UNCLEAR, given, LOCAL, keys)
    if is_local(columns):
        return form
    if ranges.mostly(on_earth(triples), triples):
        # A northing of 6,370 km with a height passes for a point on the equator.
        if not (np.abs(triples[:, 2]) > ranges.HIGHEST_GROUND).any():
            return form
        form, message = _geocentric(columns, (*keys, "z")), tr("By their ranges, X and Y in '{name}' are geocentric.")
    elif ranges.mostly(ranges.in_jtsk(given), given):
        form, message = _jtsk(columns, given, keys, None), tr("By their ranges, X and Y in '{name}' are S-JTSK.")
    elif (np.abs(triples[:, 2]) > ranges.HIGHEST_GROUND).any():
        return form
    elif degrees := _in_degrees(given, keys):
        form, message = degrees, tr("By their ranges, X and Y in '{name}' are degrees of latitude and longitude.")
    elif (axes := _order_that_fits(given, ranges.like_utm)) is not None:
        form = Form(Kind.PLANE, turned(given, axes), LOCAL, keys, axes)
        message = tr("By their ranges, X and Y in '{name}' are map coordinates, and the smaller number is east.")
    else:
        return form
    return replace(form, notes=(Note(message.format(name=columns.table.name)), *form.notes))


def _in_degrees(given: Floats, keys: tuple[str, ...]) -> Form | None:
    """The geographic form of numbers that can hardly be anything else."""
    axes = _order_that_fits(given, ranges.in_czechia_or_slovakia)
    if axes is None or rounding(given) >= _FINE:
        return None
    return Form(Kind.GEOGRAPHIC, turned(given, axes), CoordinateSystem(Axes.GEOGRAPHIC), keys, axes)


def _order_that_fits(given: Floats, test: Callable[[Floats], Booleans]) -> Floats | None:
    known = given[np.isfinite(given[:, :2]).all(axis=1)]
    return next((axes for axes in (SAME, SWAPPED) if test(turned(known, axes)).all()), None)


def geometry_form(columns: Columns, geometry: Geometry, local: bool) -> Form:
    """The layer's geometry on east and north in metres. `local` keeps one without a CRS from passing for S-JTSK."""
    given, system, name = geometry.coordinates, geometry.system, columns.table.name
    if system.axes is Axes.GEOCENTRIC:
        return Form(Kind.GEOCENTRIC, given, system)
    fits = ranges.mostly(ranges.in_jtsk(given), given)
    undeclared = not system.crs and not local
    if system.axes is Axes.GEOGRAPHIC:
        if ranges.mostly(ranges.in_degrees(given), given):
            return Form(Kind.GEOGRAPHIC, given, system, xy_axes=SAME)
        if not fits:
            return Form(Kind.UNCLEAR, given, system)
        undeclared = True
    if fits and system.crs in (JTSK_CRS, JTSK03_CRS):
        return _jtsk(columns, given, (), geometry.axes)
    if fits and undeclared:
        form = _jtsk(columns, given, (), None)
        message = tr("'{name}' has no CRS, or one that does not suit its coordinates. By their ranges they are S-JTSK.")
        return replace(form, notes=(Note(message.format(name=name), warning=True), *form.notes))
    return _plane_geometry(geometry, name)


def _plane_geometry(geometry: Geometry, name: str) -> Form:
    given, crs = geometry.coordinates * geometry.unit, geometry.system.crs
    notes = []
    if geometry.unit != 1:
        message = tr("The coordinates and heights of '{name}' were converted from the unit of its CRS to metres.")
        notes.append(Note(message.format(name=name)))
    if crs in (JTSK_CRS, JTSK03_CRS):
        message = tr("'{name}' is declared as S-JTSK, but lies outside its area. Check the layer's CRS.")
        notes.append(Note(message.format(name=name), warning=True))
    return Form(Kind.PLANE, turned(given, geometry.axes), geometry.system, xy_axes=geometry.axes, notes=tuple(notes))
