"""The table that says which id of a second epoch is the same mark as an id of the first."""

from __future__ import annotations

from dataclasses import replace

from ..core.errors import InputError
from ..core.text import Note, tr
from .tables import Column, Columns, Table

_FIRST = Column("id1", "id 1, first, first id, epoch 1, old, old id, from, bod 1, epocha 1, povodne, puvodni, stare")
_SECOND = Column("id2", "id 2, second, second id, epoch 2, new, new id, to, bod 2, epocha 2, nove")


def pairs_from_table(table: Table) -> tuple[tuple[tuple[str, str], ...], tuple[Note, ...]]:
    """(first id, second id) of each row that has both, and notes. Two columns of other names are taken in order."""
    found = Columns(table, [_FIRST, _SECOND])
    headers = found.header("id1"), found.header("id2")
    if len(table.headers) == 2 and not all(headers):
        order = -1 if table.headers[1] == headers[0] or table.headers[0] == headers[1] else 1
        headers = table.headers[::order][0], table.headers[::order][1]
        table = replace(table, headers=("id1", "id2")[::order], assigned={})
    columns = Columns(table, [_FIRST.needed(), _SECOND.needed()])
    pairs = tuple(pair for pair in zip(columns.texts("id1"), columns.texts("id2")) if all(pair))
    if not pairs:
        raise InputError(tr("'{name}' holds no pair of ids.").format(name=table.name))
    text = tr("Pairs read from '{name}': {count}. The first epoch's ids are in '{first}', the second's in '{second}'.")
    note = Note(text.format(name=table.name, count=len(pairs), first=headers[0], second=headers[1]))
    return pairs, (*columns.notes, note)
