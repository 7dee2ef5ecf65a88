"""The inputs that only keys have: cadastral lists, weights, and points in a key's own system."""

from __future__ import annotations

from dataclasses import replace

from ..core.epoch import Epoch
from ..core.frames.cadastre import Cadastre, cadastre_of
from ..core.keys.sides import Side
from ..core.points import Axes, Points
from ..formats.cadastre_table import cadastre_points
from ..formats.tables import Column, Columns
from .epoch_file import read_epoch
from .reading import needed_table
from .run import Run


def read_cadastre(run: Run, name: str, cadastre: Cadastre, fathoms: bool) -> Points:
    """An input as coordinates of the Stable Cadastre."""
    return cadastre_points(needed_table(run, name), cadastre, fathoms)


def read_for_side(run: Run, name: str, side: Side) -> Epoch:
    """An input in the form that this side of a key takes, if it has that form."""
    system, cadastre = side.system, cadastre_of(side.system)
    if cadastre:
        return Epoch(read_cadastre(run, name, cadastre, side.fathoms))
    prefer = system.axes if system.crs or system.axes is not Axes.PLANE else None
    return read_epoch(run, name, prefer, attributes=True)


def read_weights(run: Run, name: str, field: str, points: Points) -> dict[str, float] | None:
    """The weight of each of the points, which were read from the input `name`; None without a `field`."""
    if not field:
        return None
    columns = Columns(replace(needed_table(run, name), assigned={"weight": field}), [Column("weight")])
    return dict(zip(points.ids, columns.numbers("weight").tolist()))
