"""The points of a network and their roles."""

from __future__ import annotations

import unicodedata
from dataclasses import replace

import numpy as np

from ...core.adjustment.network import Network, Role
from ...core.adjustment.rows import point_ids
from ...core.arrays import Floats, Integers
from ...core.points import LOCAL, Axes, CoordinateSystem, Points
from ...core.text import Note, listing, tr
from ..tables import Columns, Table
from ..tables.headers import simplified
from ..tables.vocabulary import ROLE
from .words import EMPTY, HEIGHT_ROLE, ROLES

_ROLE = replace(
    ROLE,
    synonyms=f"{ROLE.synonyms}, type?, point type?, typ?, typ bodu?, druh?, druh bodu?, status?",
    test=lambda cell: simplified(str(cell)) in ROLES.meanings,
)


def read_roles(points: Points, table: Table) -> Integers | None:
    """Each axis's role; None if no point has one. The height has the position's, unless it has its own."""
    attributes = Table.from_columns(table.name, points.attributes)
    if len(points) == len(table):
        attributes = replace(attributes, rows=table.rows)
    columns = Columns(attributes, (_ROLE, HEIGHT_ROLE))
    position, height = ROLES.read(columns, ROLE.key), ROLES.read(columns, HEIGHT_ROLE.key)
    roles = np.column_stack([position, position, np.where(height == EMPTY, position, height)])
    return None if (roles == EMPTY).all() else np.where(roles == EMPTY, Role.FREE, roles)


def every_point(network: Network) -> tuple[Points, Integers]:
    """The listed points and then the other observed ones, without coordinates; and the roles of them all."""
    ids = point_ids(network)
    system = CoordinateSystem(Axes.GEOCENTRIC) if network.vectors and not network.vectors.local else LOCAL
    listed = network.points or Points((), np.zeros((0, 3)), system)

    def padded(values: Floats) -> Floats:
        return np.concatenate([values, np.full((len(ids) - len(listed), *values.shape[1:]), np.nan)])

    covariances = None if listed.covariances is None else padded(listed.covariances)
    roles = np.full((len(ids), 3), Role.DATUM if network.roles is None else Role.FREE, dtype=np.intp)
    if network.roles is not None:
        roles[: len(listed)] = network.roles
    return Points(ids, padded(listed.coordinates), listed.system, covariances, name=listed.name), roles


def look_alike_ids(network: Network) -> tuple[Note, ...]:
    """A warning on ids that may be one point typed in two ways. They stay two points.

    Two ids that are both in the table of points are meant to differ.
    """
    listed = network.points.index if network.points else {}
    spellings: dict[str, list[str]] = {}
    for name in point_ids(network):
        spellings.setdefault(
            unicodedata.normalize("NFKC", name).casefold().lstrip("0").removesuffix(".0").rstrip("."), []
        ).append(name)
    alike = [
        " / ".join(names)
        for names in spellings.values()
        if len(names) > 1 and not all(name in listed for name in names)
    ]
    if not alike:
        return ()
    text = tr("These ids look alike, but are taken as different points: {ids}. Correct them if they are one.")
    return (Note(text.format(ids=listing(alike)), warning=True),)
