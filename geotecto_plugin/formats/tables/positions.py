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
from .forms import SAME, SWAPPED, TOLERANCE, Form, Kind, geometry_form, in_layer_unit, is_local, rounding, turned
from .heights import with_heights
from .table import Geometry

Preference = Union[Axes, Literal["jtsk", "local"], None]

_PREFERRED: dict[Preference, tuple[Kind, ...]] = {
    Axes.GEOCENTRIC: (Kind.GEOCENTRIC, Kind.GEOGRAPHIC),
    Axes.GEOGRAPHIC: (Kind.GEOGRAPHIC, Kind.GEOCENTRIC),
    Axes.PLANE: (Kind.JTSK, Kind.PLANE),
    "jtsk": (Kind.JTSK, Kind.PLANE),
    "local": (Kind.LOCAL,),
}
_SAME_SYSTEM = 30.0  # m; more than a careless datum shift, less than lies between two projections
_METRES_IN_DEGREE = 111_000.0


def choose_form(columns: Columns, forms: list[Form], prefer: Preference) -> Form:
    """The positions with their heights. Without any form they are NaN."""
    assigned = [form for form in forms if any(map(columns.assigned, form.keys[:2]))]
    if not assigned:
        _refuse_contradiction(columns, forms)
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
    return _without_halves(columns, with_heights(columns, chosen, forms))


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


def _unrounded(values: Floats, stored: Floats, axes: Axes) -> Floats:
    """The values of columns, with the geometry's digits wherever the columns are only the geometry rounded."""
    lost = rounding(values[:, :2], 4 if axes is Axes.GEOGRAPHIC else 2)
    return np.where(np.abs(values - stored) <= lost, stored, values)


def _refuse_contradiction(columns: Columns, forms: list[Form]) -> None:
    """Our outputs give S-JTSK twice, as east and north and as Y and X. Someone may have edited one of them."""
    by_key = {form.keys[0]: form for form in forms}
    if "east" not in by_key or "jtsk_x" not in by_key:
        return
    plane, jtsk = by_key["east"].coordinates, by_key["jtsk_x"].coordinates
    distances = _distances(plane, jtsk, Axes.PLANE)
    apart = distances > max(TOLERANCE, 2 * rounding(plane), 2 * rounding(jtsk))
    if _alike(distances) and apart.any():
        raise InputError(
            tr(
                "In '{name}', east and north contradict the S-JTSK columns in these rows: {rows}. Remove one pair, or "
                "choose in the advanced parameters: east={east} or jtsk_y={y}"
            ).format(
                name=columns.table.name,
                rows=listing(columns.rows[apart]),
                east=columns.header("east"),
                y=columns.header("jtsk_y"),
            )
        )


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
            merged = _merged(columns, geometry, form, local)
            if merged is not None:
                return merged, [other for other in forms if other is not form]
    # To a surveyor x points north or south, whatever the geometry calls it.
    return replace(geometry_form(columns, geometry, local), xy_axes=None), forms


def _merged(columns: Columns, geometry: Geometry, repeating: Form, local: bool) -> Form | None:
    """The geometry's form if the columns of this form repeat it; they then stand in where a feature has no geometry."""
    stored, axes, keys = geometry.coordinates, geometry.system.axes, repeating.keys
    values = np.column_stack([*(in_layer_unit(columns, key) / geometry.unit for key in keys), stored[:, 2]])
    fitting = [order for order in (SAME, SWAPPED) if _alike(_distances(turned(values, order), stored, axes))]
    if not fitting:
        return None
    order = min(fitting, key=lambda order: np.nanmedian(_distances(turned(values, order), stored, axes)))
    values = _unrounded(turned(values, order), stored, axes)
    filled = np.where(np.isnan(stored[:, :1]), values, stored)
    form = geometry_form(columns, replace(geometry, coordinates=filled), local)
    notes = _disagreement(columns, keys, geometry.unit * _distances(values, stored, axes), geometry_used=True)
    xy_axes = form.xy_axes @ order if keys == ("x", "y") and form.xy_axes is not None else repeating.xy_axes
    return replace(form, xy_axes=xy_axes, notes=(*form.notes, *notes))


def _disagreement(columns: Columns, keys: tuple[str, ...], distances: Floats, geometry_used: bool) -> list[Note]:
    apart = distances > TOLERANCE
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
            factor = geometry.unit if columns.unit(form.keys[0]) else 1
            declared = geometry_form(columns, replace(geometry, coordinates=form.coordinates / factor, axes=SAME), True)
            return replace(declared, keys=form.keys, xy_axes=form.xy_axes)
        same_axes = form.system.axes is geometry.system.axes is not Axes.PLANE
        return replace(form, system=geometry.system) if same_axes else form
    if geometry.unit != 1 and form.kind is Kind.PLANE and not columns.unit(form.keys[0]):
        scaled = replace(form, coordinates=form.coordinates * geometry.unit)
        form = scaled if _matches(scaled, drawn) else form
    if not _matches(form, drawn):
        return form
    coordinates = _unrounded(form.coordinates, drawn.coordinates, form.system.axes)
    distances = _distances(coordinates, drawn.coordinates, form.system.axes)
    return replace(
        form,
        coordinates=np.where(np.isnan(coordinates), drawn.coordinates, coordinates),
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
