"""The points of a network and their roles."""

from __future__ import annotations

import unicodedata
from dataclasses import replace

import numpy as np

from ...core.adjustment.network import Network, Role, point_ids
from ...core.adjustment.settings import SigmaScale
from ...core.arrays import Integers
from ...core.errors import InputError
from ...core.points import Points
from ...core.text import Note, listing, tr
from ..tables import Columns, Table
from ..tables.headers import simplified
from ..tables.vocabulary import ROLE
from .words import EMPTY, HEIGHT_ROLE, ROLES, SIGMA_SCALE, SIGMA_SCALES

_ROLE = replace(
    ROLE,
    synonyms=f"{ROLE.synonyms}, type?, point type?, typ?, typ bodu?, druh?, druh bodu?, status?",
    test=lambda cell: simplified(str(cell)) in ROLES.meanings,
)


def _attributes(points: Points, table: Table) -> Table:
    attributes = Table.from_columns(table.name, points.attributes)
    return replace(attributes, rows=table.rows) if len(points) == len(table) else attributes


def read_sigma_scale(points: Points, table: Table) -> SigmaScale:
    """The scale of standard deviations that an import has noted with its points."""
    stated = set(SIGMA_SCALES.read(Columns(_attributes(points, table), [SIGMA_SCALE]), SIGMA_SCALE.key)) - {EMPTY}
    if len(stated) > 1:
        text = tr("In '{name}', the column sigma_act says both apriori and aposteriori. Keep one of them.")
        raise InputError(text.format(name=table.name))
    return SigmaScale(stated.pop()) if stated else SigmaScale.A_POSTERIORI


def read_roles(points: Points, table: Table) -> Integers | None:
    """Each axis's role; None if no point has one. The height has the position's, unless it has its own."""
    columns = Columns(_attributes(points, table), (_ROLE, HEIGHT_ROLE))
    position, height = ROLES.read(columns, ROLE.key), ROLES.read(columns, HEIGHT_ROLE.key)
    roles = np.column_stack([position, position, np.where(height == EMPTY, position, height)])
    return None if (roles == EMPTY).all() else np.where(roles == EMPTY, Role.FREE, roles)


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
