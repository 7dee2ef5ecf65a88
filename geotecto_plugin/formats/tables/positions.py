"""Which of a table's forms gives the positions, and which column the heights.

The user's assignment comes first, then the form that the algorithm works in. Otherwise columns that name their own
system (S-JTSK, geocentric) win over the geometry, which may have been reprojected for drawing; and the geometry wins
over columns that do not (east and north, X and Y), which may be left over from another system.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Literal, Union

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.points import LOCAL, Axes
from ...core.text import Note, listing, number, tr
from .columns import Columns
from .forms import SAME, SWAPPED, Form, Kind, geometry_form, is_local, turned
from .headers import split_header
from .table import Geometry

Preference = Union[Axes, Literal["local"], None]

_PREFERRED: dict[Preference, tuple[Kind, ...]] = {
    Axes.GEOCENTRIC: (Kind.GEOCENTRIC, Kind.GEOGRAPHIC),
    Axes.GEOGRAPHIC: (Kind.GEOGRAPHIC, Kind.GEOCENTRIC),
    Axes.PLANE: (Kind.JTSK, Kind.PLANE),
    "local": (Kind.LOCAL,),
}
_SAME_SYSTEM = 30.0  # m; more than a careless datum shift, less than lies between two projections
_ROUNDING = 0.001  # m
_METRES_IN_DEGREE = 111_000.0


def choose_form(columns: Columns, forms: list[Form], prefer: Preference) -> Form:
    """The positions with their heights. Without any form they are NaN."""
    assigned = [form for form in forms if any(map(columns.assigned, form.keys[:2]))]
    drawn, rest = _geometry(columns, forms)
    if assigned:
        chosen = _in_layer_system(columns, assigned[0], drawn)
    elif drawn is None:
        nowhere = Form(Kind.PLANE, np.full((len(columns), 3), np.nan), LOCAL)
        chosen = _in_layer_system(columns, next(iter(_preferred(forms, prefer) or forms), nowhere), None)
    else:
        chosen = _in_layer_system(
            columns, _against_geometry(columns, drawn, rest, prefer, len(rest) < len(forms)), drawn
        )
    if chosen.kind is Kind.UNCLEAR:
        raise _unclear(columns, chosen)
    return _without_halves(columns, _with_heights(columns, chosen, forms))


def _preferred(forms: list[Form], prefer: Preference) -> list[Form]:
    return [form for kind in _PREFERRED.get(prefer, ()) for form in forms if form.kind is kind]


def _distances(first: Floats, second: Floats, axes: Axes) -> Floats:
    size = 3 if axes is Axes.GEOCENTRIC else 2
    scale = _METRES_IN_DEGREE if axes is Axes.GEOGRAPHIC else 1.0
    return scale * np.linalg.norm(first[:, :size] - second[:, :size], axis=1)


def _alike(distances: Floats) -> bool:
    known = distances[np.isfinite(distances)]
    return bool(len(known) and np.median(known) < _SAME_SYSTEM)


def _matches(form: Form, drawn: Form) -> bool:
    axes = form.system.axes
    return axes is drawn.system.axes and _alike(_distances(form.coordinates, drawn.coordinates, axes))


def _geometry(columns: Columns, forms: list[Form]) -> tuple[Form | None, list[Form]]:
    """The geometry's form, completed from columns that repeat it; and the forms that say something else."""
    geometry = columns.table.geometry
    if geometry is None or np.isnan(geometry.coordinates[:, 0]).all():
        return None, forms
    declared_map = bool(geometry.system.crs) and geometry.system.axes is Axes.PLANE
    local = is_local(columns) or any(
        (form.kind is Kind.LOCAL or form.keys == ("east", "north"))
        and _alike(_distances(form.coordinates, geometry.coordinates, Axes.PLANE))
        for form in forms
    )
    for form in forms:
        if form.kind in (Kind.PLANE, Kind.UNCLEAR) or (form.keys == ("x", "y") and declared_map):
            merged = _merged(columns, geometry, form.keys, local)
            if merged is not None:
                return merged, [other for other in forms if other is not form]
    return geometry_form(columns, geometry, local), forms


def _merged(columns: Columns, geometry: Geometry, keys: tuple[str, ...], local: bool) -> Form | None:
    """The geometry's form if these two columns repeat it; they then stand in where a feature has no geometry."""
    stored, axes = geometry.coordinates, geometry.system.axes
    values = np.column_stack([*(_in_layer_unit(columns, key) / geometry.unit for key in keys), stored[:, 2]])
    fitting = [order for order in (SAME, SWAPPED) if _alike(_distances(turned(values, order), stored, axes))]
    if not fitting:
        return None
    order = min(fitting, key=lambda order: np.nanmedian(_distances(turned(values, order), stored, axes)))
    values = turned(values, order)
    filled = np.where(np.isnan(stored[:, :1]), values, stored)
    form = geometry_form(columns, replace(geometry, coordinates=filled), local)
    notes = _disagreement(columns, keys, geometry.unit * _distances(values, stored, axes), geometry_used=True)
    xy_axes = form.xy_axes @ order if keys == ("x", "y") and form.xy_axes is not None else None
    return replace(form, xy_axes=xy_axes, notes=(*form.notes, *notes))


def _in_layer_unit(columns: Columns, key: str) -> Floats:
    """Metres from a column that is in the unit of the layer's CRS unless its header says otherwise."""
    geometry = columns.table.geometry
    if columns.unit(key) or geometry is None:
        return columns.lengths(key)
    return columns.lengths(key) * geometry.unit


def _disagreement(columns: Columns, keys: tuple[str, ...], distances: Floats, geometry_used: bool) -> list[Note]:
    apart = distances > _ROUNDING
    if not apart.any():
        return []
    if geometry_used:
        message = tr(
            "In '{name}', the geometry and the columns {columns} differ by up to {distance} m in these rows: {rows}. "
            "The geometry was used. To use the columns, assign them in the advanced parameters."
        )
    else:
        message = tr(
            "In '{name}', the geometry and the columns {columns} differ by up to {distance} m in these rows: {rows}. "
            "The columns were used. To use the geometry, enter this in the advanced parameters: coordinates=geometry"
        )
    text = message.format(
        name=columns.table.name,
        columns=listing(map(columns.header, keys)),
        distance=number(distances[apart].max(), 3),
        rows=listing(columns.rows[apart]),
    )
    return [Note(text, warning=True)]


def _against_geometry(columns: Columns, drawn: Form, forms: list[Form], prefer: Preference, repeated: bool) -> Form:
    """The geometry or one of the other forms. `repeated` says that columns repeat the geometry."""
    telling = [form for form in forms if form.kind not in (Kind.PLANE, Kind.UNCLEAR)]
    if preferred := _preferred([*telling, drawn], prefer):
        return preferred[0]
    if matching := [form for form in telling if _matches(form, drawn)]:
        return matching[0]
    if repeated and drawn.kind is not Kind.UNCLEAR:
        return drawn
    # Degrees beside a map position are mostly rounded ones, kept for finding the point.
    on_map = drawn.system.axes is Axes.PLANE and bool(drawn.system.crs)
    better = [form for form in telling if form.kind is not Kind.LOCAL and not (on_map and form.kind is Kind.GEOGRAPHIC)]
    if better or (drawn.kind is Kind.UNCLEAR and forms):
        return (better or forms)[0]
    if not forms:
        return drawn
    message = tr(
        "In '{name}', the columns {columns} are in another system than the geometry, which was used. To use the "
        "columns, assign them in the advanced parameters."
    ).format(name=columns.table.name, columns=listing(columns.header(key) for form in forms for key in form.keys))
    return replace(drawn, notes=(*drawn.notes, Note(message, warning=len(telling) < len(forms))))


def _in_layer_system(columns: Columns, form: Form, drawn: Form | None) -> Form:
    """Columns with what the layer adds to them: its CRS, its Z, and its geometry where they are empty."""
    geometry = columns.table.geometry
    if geometry is None or not form.keys:
        return form
    if drawn is None:
        if form.kind is Kind.PLANE and geometry.system.axes is Axes.PLANE and geometry.system.crs:
            stored = replace(
                geometry, coordinates=form.coordinates / (geometry.unit if columns.unit(form.keys[0]) else 1)
            )
            declared = geometry_form(columns, stored, local=True)
            return replace(declared, keys=form.keys, xy_axes=form.xy_axes)
        same_axes = form.system.axes is geometry.system.axes is not Axes.PLANE
        return replace(form, system=geometry.system) if same_axes else form
    if geometry.unit != 1 and form.kind is Kind.PLANE and not columns.unit(form.keys[0]):
        scaled = replace(form, coordinates=form.coordinates * geometry.unit)
        form = scaled if _matches(scaled, drawn) else form
    if not _matches(form, drawn):
        return form
    distances = _distances(form.coordinates, drawn.coordinates, form.system.axes)
    return replace(
        form,
        coordinates=np.where(np.isnan(form.coordinates), drawn.coordinates, form.coordinates),
        system=form.system if form.kind in (Kind.JTSK, Kind.LOCAL) else drawn.system,
        notes=(*form.notes, *_disagreement(columns, form.keys, distances, geometry_used=False)),
    )


def _unclear(columns: Columns, form: Form) -> InputError:
    if not form.keys:
        message = tr("The CRS of '{name}' is in degrees, but its coordinates are not. Set the layer's true CRS.")
        return InputError(message.format(name=columns.table.name))
    return InputError(
        tr(
            "The ranges of the columns '{x}' and '{y}' in '{name}' do not tell which way they point. Rename them to "
            "east and north (or lon and lat), or assign them in the advanced parameters, either as "
            "east={x}; north={y} or as east={y}; north={x}"
        ).format(name=columns.table.name, x=columns.header("x"), y=columns.header("y"))
    )


def _height_key(columns: Columns, form: Form, forms: list[Form]) -> tuple[str, str]:
    """The column with this form's heights, and their system if it is known."""
    geographic = form.system.axes is Axes.GEOGRAPHIC
    keys = ["h", "height", "z", "bpv"] if geographic else ["bpv", "height", "z", "h"]
    keys.insert(0 if form.kind is Kind.LOCAL else len(keys), "local_h")
    if any("z" in other.keys for other in forms):
        keys.remove("z")
    # With both a map position and degrees in the table, a small h goes with the degrees and any other with the map.
    small_h = split_header(columns.header("height"))[0] == "h" and "h" in columns.header("height")
    mixed = {Axes.PLANE, Axes.GEOGRAPHIC} <= {other.system.axes for other in (form, *forms)}
    if mixed and geographic and not small_h and not columns.assigned("height"):
        keys.remove("height")
    present = [key for key in keys if key in columns]
    key = next(iter([*filter(columns.assigned, present), *present]), "")
    ellipsoidal = key == "h" or (geographic and key != "local_h") or (mixed and small_h and key == "height")
    return key, "Bpv" if key == "bpv" else "ellipsoidal" if ellipsoidal else ""


def _with_heights(columns: Columns, form: Form, forms: list[Form]) -> Form:
    if form.system.axes is Axes.GEOCENTRIC:
        return form
    coordinates, notes = form.coordinates.copy(), list(form.notes)
    drawn = coordinates[:, 2].copy()
    if not np.nan_to_num(drawn).any():
        drawn[:] = np.nan  # Many formats write Z = 0 where they have no height.
    key, heights = _height_key(columns, form, forms)
    given = columns.lengths(key) if form.kind is not Kind.PLANE else _in_layer_unit(columns, key)
    if np.isnan(given).all() and np.isfinite(drawn).any():
        key, heights = "", form.system.heights
    coordinates[:, 2] = given if key else drawn
    apart = np.abs(given - drawn) > _ROUNDING
    if apart.any():
        message = tr(
            "In '{name}', the geometry's Z differs from the column '{column}', which was used, in rows {rows}."
        )
        text = message.format(name=columns.table.name, column=columns.header(key), rows=listing(columns.rows[apart]))
        notes.append(Note(text, warning=True))
    header = split_header(columns.header(key))[0]
    if form.system.axes is Axes.GEOGRAPHIC and heights != "Bpv" and key != "h" and header not in ("", "h", "height"):
        message = tr("In '{name}', '{column}' was taken as the height above the ellipsoid, not above sea level.")
        notes.append(Note(message.format(name=columns.table.name, column=columns.header(key)), warning=True))
    return replace(
        form,
        coordinates=coordinates,
        system=replace(form.system, heights=heights or form.system.heights),
        keys=(*form.keys, key) if key else form.keys,
        notes=tuple(notes),
    )


def _without_halves(columns: Columns, form: Form) -> Form:
    size = 3 if form.system.axes is Axes.GEOCENTRIC else 2
    missing = np.isnan(form.coordinates[:, :size])
    halves = missing.any(axis=1) & ~missing.all(axis=1)
    if not halves.any():
        return form
    coordinates = form.coordinates.copy()
    coordinates[halves, :size] = np.nan
    message = tr("In '{name}', these rows lack one of their coordinates and so have no position: {rows}.")
    note = Note(message.format(name=columns.table.name, rows=listing(columns.rows[halves])), warning=True)
    return replace(form, coordinates=coordinates, notes=(*form.notes, note))
