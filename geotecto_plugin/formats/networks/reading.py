"""The three tables joined into one network."""

from __future__ import annotations

from dataclasses import replace

from ...core.adjustment.network import AngleUnit, Network
from ...core.errors import InputError
from ...core.points import Axes
from ...core.text import Note, tr
from ..tables import Table, points_from_table
from .extras import middle_date
from .observations import read_observations
from .points import look_alike_ids, read_roles, read_sigma_scale
from .vectors import read_planned_vectors, read_vectors


def network_from_tables(
    points: Table | None,
    vectors: Table | None,
    observations: Table | None,
    *,
    angle_unit: AngleUnit | None = None,
    planned: bool = False,
) -> Network:
    """The network in these tables; one without rows counts as not given.

    `angle_unit` holds for angles whose unit the table does not state. `planned` observations need no values.
    """
    measured = read_observations(observations, angle_unit, planned=planned) if observations else Network()
    between = (read_planned_vectors if planned else read_vectors)(vectors) if vectors else Network()
    network = replace(
        measured,
        vectors=between.vectors,
        correlated=(*measured.correlated, *between.correlated),
        angle_unit=measured.angle_unit if observations else angle_unit or AngleUnit.GON,
        date=measured.date or between.date,
        name=next((table.name for table in (observations, vectors, points) if table), ""),
        notes=(*between.notes, *measured.notes, *_on_empty([points, vectors, observations])),
    )
    if points:
        network = _with_points(network, points)
    return replace(network, notes=(*network.notes, *look_alike_ids(network)))


def _on_empty(tables: list[Table | None]) -> list[Note]:
    """No warning: an import writes an empty table for what its file lacks."""
    text = tr("'{name}' has no rows and was not used.")
    return [Note(text.format(name=table.name)) for table in tables if table is not None and not len(table)]


def _with_points(network: Network, points: Table) -> Network:
    known = points_from_table(points, need_coordinates=False)
    if network.coordinates and known.system.axes is not Axes.PLANE:
        message = tr("Observed east, north and height need points in a plane system, but '{name}' is in none.")
        raise InputError(message.format(name=points.name))
    return replace(
        network,
        points=known,
        roles=read_roles(known, points),
        sigma_scale=read_sigma_scale(known, points),
        date=network.date or middle_date(known.dates),
        notes=(*known.notes, *network.notes),
    )
