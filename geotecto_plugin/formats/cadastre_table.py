"""A list of Stable Cadastre coordinates: Y to the west and X to the south, in metres or Vienna fathoms."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.errors import InputError
from ..core.frames.cadastre import FATHOM, GUSTERBERG, ST_STEPHEN, Cadastre, cadastre_of
from ..core.keys.systems import system_name
from ..core.points import Axes, Points
from ..core.text import Note, tr
from .tables import Column, Columns, Table, points_from_table
from .tables.vocabulary import POINT_COLUMNS

_CADASTRAL = ("cad_y", "cad_x")
_FATHOMS = ("fathom_y", "fathom_x")
_PLAIN = (("y", "x"), ("local_y", "local_x"))
_OWN_COLUMNS = (
    *(Column(key, f"{key[-1]} cad, sk {key[-1]}, {key[-1]} sk") for key in _CADASTRAL),
    *(Column(key, f"{key[-1]} fathom, {key[-1]} sáh, {key[-1]} sáhy, {key[-1]} siaha") for key in _FATHOMS),
)


def cadastre_points(table: Table, cadastre: Cadastre, fathoms: bool) -> Points:
    """The table's points in metres. `fathoms` is the unit where no header states one; heights are always metres.

    Without columns Y and X, east and north or the geometry are read.
    """
    if not table.headed and not table.assigned:
        table = replace(table, assigned=dict(zip(("id", "y", "x"), table.headers)))
    columns = Columns(table, (*_OWN_COLUMNS, *POINT_COLUMNS))
    pairs = (_FATHOMS, _CADASTRAL, *_PLAIN) if fathoms else (_CADASTRAL, *_PLAIN, _FATHOMS)
    found = [pair for pair in pairs if all(key in columns for key in pair)]
    found.sort(key=lambda pair: not columns.assigned(pair[0]))
    if found and (columns.assigned(found[0][0]) or not columns.assigned("east")):
        fathoms = found[0] == _FATHOMS or (fathoms and not columns.unit(found[0][0]))
        points = _from_columns(table, columns, found[0])
    else:
        points = points_from_table(table, prefer=Axes.PLANE)
    _require_cadastre(points, columns, cadastre)
    if fathoms:
        text = tr("'{name}' was read as Stable Cadastre coordinates ({system}) in Vienna fathoms.")
    else:
        text = tr("'{name}' was read as Stable Cadastre coordinates ({system}) in metres.")
    stale = {columns.header(key) for pair in pairs for key in pair}
    return replace(
        points,
        coordinates=points.coordinates * (np.array([FATHOM, FATHOM, 1.0]) if fathoms else 1.0),
        system=replace(cadastre.system, heights=points.system.heights),
        attributes={header: cells for header, cells in points.attributes.items() if header not in stale},
        notes=(*points.notes, Note(text.format(name=table.name, system=cadastre.label))),
    )


def _from_columns(table: Table, columns: Columns, pair: tuple[str, str]) -> Points:
    """A local system has the same axes, and is read without any guess from the ranges of its numbers."""
    headers = [columns.header(key) for key in pair]
    assigned = {key: header for key, header in table.assigned.items() if key.lower() not in pair}
    assigned.update(local_y=headers[0], local_x=headers[1])
    return points_from_table(replace(table, assigned=assigned, geometry=None))


def _require_cadastre(points: Points, columns: Columns, cadastre: Cadastre) -> None:
    written = set(columns.texts("system"))
    stated = [other.name for other in (ST_STEPHEN, GUSTERBERG) if {other.name, other.crs} & written]
    geometry = columns.table.geometry
    if geometry is not None and (declared := cadastre_of(geometry.system)):
        stated.append(declared.name)
    if points.system.axes is not Axes.PLANE or (points.system.crs and not cadastre_of(points.system)):
        stated.append(system_name(points.system))
    others = [name for name in stated if name != cadastre.name]
    if others:
        raise InputError(
            tr(
                "'{name}' is in {found}, but Stable Cadastre coordinates ({system}) are needed, in columns y and x. "
                "Check the system and the direction."
            ).format(name=points.name, found=others[0], system=cadastre.label)
        )
