"""Which column gives the heights that go with a form of position, and what kind of heights they are."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.frames import BPV, ELLIPSOIDAL, GRS80
from ...core.points import Axes
from ...core.text import Note, listing, tr
from .columns import Columns
from .forms import TOLERANCE, Form, Kind, in_layer_unit, rounding
from .headers import split_header
from .ranges import mostly

_SAME_HEIGHT_SYSTEM = 5.0  # m; the geoid is some 40 m above the ellipsoid wherever Bpv is used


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
    if form.system.heights not in ("", ELLIPSOIDAL) and key not in ("h", "bpv") and not (small_h and geographic):
        return key, form.system.heights  # The layer's CRS names its heights.
    ellipsoidal = key == "h" or (geographic and key != "local_h") or (mixed and small_h and key == "height")
    return key, BPV if key == "bpv" else ELLIPSOIDAL if ellipsoidal else ""


def _are_ellipsoidal(heights: Floats, forms: list[Form]) -> bool:
    """Whether geocentric coordinates in the same table have these very heights."""
    geocentric = next((form for form in forms if form.kind is Kind.GEOCENTRIC), None)
    if geocentric is None:
        return False
    return mostly(np.abs(GRS80.to_geographic(geocentric.coordinates)[:, 2] - heights) < 0.01, heights[:, None])


def _refuse_contradiction(columns: Columns, bpv: Floats) -> None:
    """Our outputs give Bpv twice, as height and as bpv. Someone may have edited one of them."""
    if columns.header("height") != "height" or columns.assigned("bpv"):
        return
    heights = columns.lengths("height")
    differences = np.abs(heights - bpv)
    apart = differences > max(TOLERANCE, rounding(heights), rounding(bpv))
    if apart.any() and mostly(differences < _SAME_HEIGHT_SYSTEM, bpv[:, None]):
        raise InputError(
            tr(
                "In '{name}', the columns height and '{column}' contradict each other in these rows: {rows}. Remove "
                "one, or choose in the advanced parameters: height=height or bpv={column}"
            ).format(name=columns.table.name, column=columns.header("bpv"), rows=listing(columns.rows[apart]))
        )


def with_heights(columns: Columns, form: Form, forms: list[Form]) -> Form:
    """The form with the heights of its column, or else of the geometry's Z."""
    if form.system.axes is Axes.GEOCENTRIC:
        return form
    coordinates, notes = form.coordinates.copy(), list(form.notes)
    drawn = coordinates[:, 2].copy()
    if not np.nan_to_num(drawn).any():
        drawn[:] = np.nan  # Many formats write Z = 0 where they have no height.
    key, heights = _height_key(columns, form, forms)
    given = columns.lengths(key) if form.kind is not Kind.PLANE else in_layer_unit(columns, key)
    if np.isnan(given).all() and np.isfinite(drawn).any():
        key, heights = "", form.system.heights
    if key == "bpv":
        _refuse_contradiction(columns, given)
    if key and not heights and _are_ellipsoidal(given, forms):
        heights = ELLIPSOIDAL
    coordinates[:, 2] = np.where(np.abs(given - drawn) <= rounding(given), drawn, given) if key else drawn
    apart = np.abs(given - drawn) > max(TOLERANCE, rounding(given))
    if apart.any():
        message = tr(
            "In '{name}', the geometry's Z differs from the column '{column}', which was used, in rows {rows}."
        )
        text = message.format(name=columns.table.name, column=columns.header(key), rows=listing(columns.rows[apart]))
        notes.append(Note(text, warning=True))
    header = split_header(columns.header(key))[0]
    if (
        form.system.axes is Axes.GEOGRAPHIC
        and heights == ELLIPSOIDAL
        and key != "h"
        and header not in ("", "h", "height")
    ):
        message = tr("In '{name}', '{column}' was taken as the height above the ellipsoid, not above sea level.")
        notes.append(Note(message.format(name=columns.table.name, column=columns.header(key)), warning=True))
    return replace(
        form,
        coordinates=coordinates,
        system=replace(form.system, heights=heights or form.system.heights),
        keys=(*form.keys, key) if key else form.keys,
        notes=tuple(notes),
    )
