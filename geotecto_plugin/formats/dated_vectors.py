"""A table of GNSS vectors with the dates and the frame that a change of frame needs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..core.adjustment.network import Network
from ..core.errors import InputError
from ..core.frames.plates import DatedVectors
from ..core.text import listing, tr
from .networks.vectors import read_vectors
from .tables import DATE, Columns, Table
from .tables.vocabulary import FRAME


@dataclass(frozen=True, eq=False)
class VectorTable:
    """`network` holds the vectors with their precision, and `dated` their components for the change of frame."""

    network: Network
    dated: DatedVectors


def read_dated_vectors(table: Table) -> VectorTable:
    """The table's geocentric vectors; those on local axes are refused."""
    columns = Columns(replace(table, assigned=_assigned(table, own=True)), (DATE, FRAME))
    rest = columns.others()
    network = read_vectors(
        replace(table, headers=tuple(rest), columns=tuple(rest.values()), assigned=_assigned(table, own=False))
    )
    vectors = network.vectors
    if vectors is None or vectors.local or not len(vectors):
        raise InputError(tr("'{name}' holds no geocentric vectors.").format(name=table.name))
    frames = list(dict.fromkeys(filter(None, columns.texts("frame"))))
    if len(frames) > 1:
        message = tr("'{name}' mixes these reference frames: {frames}. Transform the rows of each frame apart.")
        raise InputError(message.format(name=table.name, frames=listing(frames)))
    labels = tuple(f"{start}–{end}" for start, end in zip(vectors.start, vectors.end))
    return VectorTable(
        replace(network, notes=(*network.notes, *columns.notes)),
        DatedVectors(labels, vectors.components, columns.dates("date"), "".join(frames), table.name),
    )


def _assigned(table: Table, *, own: bool) -> dict[str, str]:
    """The user's assignments of the date and the frame, or else all the others."""
    return {key: header for key, header in table.assigned.items() if (key.lower() in ("date", "frame")) == own}
