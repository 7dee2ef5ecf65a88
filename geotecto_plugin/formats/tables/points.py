"""A table to points: of one date, or of many in one long table."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import PurePath

import numpy as np

from ...core.arrays import Floats, Integers
from ...core.dates import date_text
from ...core.errors import InputError
from ...core.points import CoordinateSystem, Points
from ...core.text import MISSING, Note, listing, tr
from .angles import may_be_packed
from .columns import Columns, cell_text
from .forms import Form, column_forms
from .headers import plain
from .joining import joined
from .lists import with_headers
from .positions import Preference, choose_form
from .precision import Precision
from .table import Cells, Table
from .vocabulary import POINT_COLUMNS
from .wkt import holds_point_texts

_HEIGHT = re.compile("(?:h|z|height|vyska|elevation|bpv)(?![a-z])")
_FRACTION = re.compile(r"[-+]?[0-9 ]*[.,][0-9]{2,}")


@dataclass(frozen=True, eq=False)
class _Rows:
    """What each row of a table says, before ids have to be unique."""

    columns: Columns
    coordinates: Floats
    system: CoordinateSystem
    covariances: Floats | None
    notes: tuple[Note, ...]


def points_from_table(table: Table, *, prefer: Preference = None, need_coordinates: bool = True) -> Points:
    """The table's points. Where it has positions in several forms, `prefer` says which suits the work best."""
    rows = _read_rows(table, prefer, need_coordinates)
    columns, attributes = rows.columns, _attributes(rows.columns)
    ids, notes = _ids(columns, attributes)
    if ids is None:
        ids = tuple(map(str, range(1, len(columns) + 1)))
        message = tr("'{name}' has no column of ids, so its points were numbered in their order.")
        notes = [Note(message.format(name=table.name), warning=True)]
    try:
        dates = _dates(columns, complete=False)
    except InputError as error:  # Most work needs no date, and the work that does asks for it.
        dates = None
        attributes[columns.header("date")] = columns.cells("date")
        notes.append(Note(tr("The dates were not used. {reason}").format(reason=error), warning=True))
    return Points(
        ids, rows.coordinates, rows.system, rows.covariances, dates, attributes, table.name, (*rows.notes, *notes)
    )


def dated_points(table: Table, *, prefer: Preference = None) -> list[Points]:
    """The points of each date in a table of id, date and position, in order of time; the first holds the notes.

    Without ids, and with each date once, the table is the series of one point that is named after it.
    """
    rows = _read_rows(table, prefer, need_coordinates=True)
    columns, attributes = rows.columns, _attributes(rows.columns)
    dates = _dates(columns, complete=True)
    if dates is None:
        return [points_from_table(table, prefer=prefer)]
    if "id" in columns:
        ids = columns.texts("id", complete=True)
    elif len(np.unique(dates)) == len(dates):
        ids = (PurePath(table.name).name.split(".")[0] or table.name,) * len(dates)
    elif len(np.unique(dates)) == 1:
        return [points_from_table(table, prefer=prefer)]
    else:
        message = tr("'{name}' has several rows for one date, but no column of ids. Name that column id.")
        raise InputError(message.format(name=table.name))

    def points(chosen: Integers, notes: tuple[Note, ...]) -> Points:
        positions = chosen.tolist()
        return Points(
            tuple(ids[position] for position in positions),
            rows.coordinates[chosen],
            rows.system,
            None if rows.covariances is None else rows.covariances[chosen],
            dates[chosen],
            {header: [cells[position] for position in positions] for header, cells in attributes.items()},
            table.name if len(chosen) == len(ids) else f"{table.name}, {date_text(dates[chosen[0]])}",
            notes,
        )

    order = np.argsort(dates, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(dates[order])) + 1)
    return [points(chosen, () if index else rows.notes) for index, chosen in enumerate(groups)]


def _read_rows(table: Table, prefer: Preference, need_coordinates: bool) -> _Rows:
    if not len(table):
        raise InputError(tr("'{name}' holds no rows of data.").format(name=table.name))
    assigned = {key: header for key, header in table.assigned.items() if key.lower() != "coordinates"}
    geometry_only = len(assigned) < len(table.assigned)
    columns = Columns(with_headers(joined(replace(table, assigned=assigned))), POINT_COLUMNS)
    forms = [] if geometry_only else column_forms(columns, expect_jtsk=prefer == "jtsk")
    form = choose_form(columns, forms, prefer)
    if need_coordinates and np.isnan(form.coordinates).all():
        raise InputError(
            tr(
                "'{name}' has no coordinates. It needs point geometry, or columns such as X, Y, Z; lat, lon, h; east, "
                "north, height; or jtsk_y, jtsk_x, bpv. It has: {headers}. The advanced parameters can assign columns "
                "like this: east=2; north=3"
            ).format(name=table.name, headers=listing(table.headers))
        )
    precision = Precision(columns)
    form, covariances = precision.covariances(form, forms)
    summary = [*_summary(columns, form, precision.used), *_on_packed_degrees(columns, form, forms)]
    system = replace(form.system, frame=columns.common_text("frame") or form.system.frame)
    return _Rows(
        columns, form.coordinates, system, covariances, (*columns.notes, *summary, *form.notes, *precision.notes)
    )


def _summary(columns: Columns, form: Form, precision_keys: list[str]) -> list[Note]:
    keys = [key for key in dict.fromkeys(("id", *form.keys, *precision_keys, "date")) if key in columns]
    read = "; ".join(key if key == columns.header(key) else f"{key}={columns.header(key)}" for key in keys)
    if len(form.keys) < 2 and np.isfinite(form.coordinates[:, 0]).any():
        message = tr("'{name}' was read from its geometry and these columns: {columns}.")
    else:
        message = tr("'{name}' was read from these columns: {columns}.")
    text = message.format(name=columns.table.name, columns=read or MISSING)
    if others := columns.others():
        text += " " + tr("Its other columns are: {columns}.").format(columns=listing(others))
    notes = [Note(text)]
    like_heights = [header for header in others if _HEIGHT.match(plain(header))]
    if like_heights and np.isnan(form.coordinates[:, 2]).all():
        message = tr(
            "No heights were read from '{name}'. If '{column}' holds them, enter this in the advanced parameters: "
            "height={column}"
        )
        notes.append(Note(message.format(name=columns.table.name, column=like_heights[0]), warning=True))
    return notes


def _on_packed_degrees(columns: Columns, form: Form, forms: list[Form]) -> list[Note]:
    """A warning if nothing in the table tells decimal degrees from a calculator's D.MMSS."""
    alone = form.keys[:2] == ("lon", "lat") and len(forms) == 1 and columns.table.geometry is None
    if not alone or any(columns.unit(key) or not columns.holds_numbers(key) for key in form.keys[:2]):
        return []
    if not may_be_packed(form.coordinates[:, :2]):
        return []
    message = tr(
        "In '{name}', '{latitude}' and '{longitude}' were read as decimal degrees. If 48.440712 stands for "
        "48°44'07.12\", add [dms] to both headers; if not, [deg] ends this warning."
    ).format(name=columns.table.name, latitude=columns.header("lat"), longitude=columns.header("lon"))
    return [Note(message, warning=True)]


def _attributes(columns: Columns) -> dict[str, Cells]:
    """The columns that say nothing of position or precision: those would be stale after any transformation."""
    attributes = {header: cells for header, cells in columns.others().items() if not holds_point_texts(cells)}
    if "role" in columns:
        attributes["role"] = columns.texts("role")
    if "clock" in columns and "date" not in columns:
        attributes[columns.header("clock")] = columns.cells("clock")
    return attributes


def _ids(columns: Columns, attributes: dict[str, Cells]) -> tuple[tuple[str, ...] | None, list[Note]]:
    """The ids; without a column of that name, the first whose values are unique. That one leaves `attributes`."""
    if "id" in columns and any(map(cell_text, columns.cells("id"))):
        return columns.texts("id", complete=True), []
    for header in sorted(attributes, key=lambda header: header.lower() in ("fid", "objectid", "ogc_fid")):
        texts = tuple(map(cell_text, attributes[header]))
        if all(texts) and len(set(texts)) == len(texts) and not any(map(_FRACTION.fullmatch, texts)):
            del attributes[header]
            message = tr("'{name}' has no column called id, so the ids were taken from '{column}'.")
            return texts, [Note(message.format(name=columns.table.name, column=header), warning=True)]
    return None, []


def _dates(columns: Columns, complete: bool) -> Floats | None:
    if "date" not in columns or np.isnan(dates := columns.dates("date", time="clock")).all():
        return None
    return columns.dates("date", complete=True) if complete and np.isnan(dates).any() else dates
