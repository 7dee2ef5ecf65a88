"""Pairs meanings with a table's headers: the user's assignments first, then names and their synonyms."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.text import Note, listing, tr
from .headers import simplified, split_header, unit_named
from .numbers import is_empty
from .table import Table
from .vocabulary import Column

CUT_LENGTH = 10
"""The characters that a shapefile keeps of a field's name."""

_WITH_UNIT = re.compile(r"(.*)(\[[^\[\]]*\])")


@dataclass(frozen=True)
class Found:
    """Where a column is, the unit stated for it, and whether the user chose it."""

    position: int
    unit: str = ""
    assigned: bool = False


def parse_assignments(text: str) -> dict[str, str]:
    """Meaning -> header from a text such as "east=Y; north=X". An empty header means that there is no such column."""
    assigned = {}
    for part in re.split(r"[;\n]|,(?=[^,;=]*=)", text):
        key, equals, header = part.partition("=")
        if equals and key.strip():
            assigned[key.strip()] = header.strip().strip("\"'")
        elif part.strip():
            raise InputError(
                tr("'{text}' does not assign a column. Write it like this: east=Y; north=X").format(text=part.strip())
            )
    return assigned


def match_columns(table: Table, wanted: Sequence[Column]) -> tuple[dict[str, Found], list[Note]]:
    """The column of each meaning that the table has. No column gets two meanings by its name."""
    found, settled = _assigned(table, wanted)
    free = {position: _name(table, header, wanted) for position, header in enumerate(table.headers)}
    for chosen in found.values():
        free.pop(chosen.position, None)
    required = [column.key for column in wanted if column.required]
    if not table.headed and not settled and len(required) == len(free):
        found = {key: Found(position) for position, key in enumerate(required)}
        message = tr("'{name}' has no header. Its columns were read in this order: {columns}.")
        return found, [Note(message.format(name=table.name, columns=listing(required)), warning=True)]
    for column in wanted:
        if column.key not in settled and (position := _by_name(table, column, free)) is not None:
            found[column.key] = Found(position, _stated_unit(table, position))
            del free[position]
    missing = [key for key in required if key not in found]
    if missing:
        raise InputError(
            tr(
                "'{name}' lacks these columns: {missing}. It has: {headers}. Rename its columns, or assign them in "
                "the advanced parameters like this: {example}"
            ).format(
                name=table.name,
                missing=listing(missing),
                headers=listing(table.headers),
                example=f"{missing[0]}={table.headers[next(iter(free))] if free else 1}",
            )
        )
    return found, []


def _name(table: Table, header: str, wanted: Sequence[Column]) -> str:
    """The header's simplified name; for one that was cut, the whole name if only one meaning begins so."""
    name = split_header(header)[0]
    # A letter of two bytes that does not fit leaves nine.
    cut = table.cut_headers and len(header.encode()) >= CUT_LENGTH - (not header.isascii())
    if not cut or any(name in column.spellings for column in wanted):
        return name
    wholes = {column.key: whole for column in wanted for whole in reversed(column.spellings) if whole.startswith(name)}
    return wholes.popitem()[1] if len(wholes) == 1 else name


def _stated_unit(table: Table, position: int) -> str:
    header = table.headers[position]
    may_be_cut_from_mm = table.cut_headers and len(header) == CUT_LENGTH and header.lower().endswith("_m")
    return "" if may_be_cut_from_mm else split_header(header)[1]


def _assigned(table: Table, wanted: Sequence[Column]) -> tuple[dict[str, Found], set[str]]:
    """The columns that the user chose, and all meanings that the user settled."""
    found, settled = {}, set()
    for written, header in table.assigned.items():
        name, unit = split_header(written)
        meanings = [column for column in wanted if name == split_header(column.key)[0]]
        meanings += [column for column in wanted if name in column.spellings]
        if not meanings:
            raise InputError(
                tr("'{key}' cannot be assigned in '{name}'. Choose from: {keys}.").format(
                    key=written, name=table.name, keys=listing((column.key for column in wanted), 60)
                )
            )
        settled.add(meanings[0].key)
        if header:
            position, given_unit = _position(table, header)
            found[meanings[0].key] = Found(position, given_unit or _stated_unit(table, position) or unit, True)
    return found, settled


def _position(table: Table, header: str) -> tuple[int, str]:
    """The column that the user means by a header or a number, and the unit written after it."""
    if header in table.headers:
        return table.headers.index(header), ""
    parts = _WITH_UNIT.fullmatch(header)
    if parts and unit_named(parts[2]):
        return _position(table, parts[1].strip())[0], unit_named(parts[2])
    name = simplified(header)
    alike = [
        position for position, text in enumerate(table.headers) if name in (simplified(text), split_header(text)[0])
    ]
    if len(alike) == 1:
        return alike[0], ""
    if re.fullmatch("[0-9]{1,4}", header) and 1 <= int(header) <= len(table.headers):
        return int(header) - 1, ""
    raise InputError(
        tr("'{name}' has no column '{column}'. It has: {headers}.").format(
            name=table.name, column=header, headers=listing(table.headers)
        )
    )


def _by_name(table: Table, column: Column, free: dict[int, str]) -> int | None:
    """The free column with the likeliest name; one that is empty gives way to one that is not."""
    order = {name: rank for rank, name in enumerate(column.spellings)}
    ranked = []
    for position, name in free.items():
        header = table.headers[position]
        if name not in order:
            continue
        spelling = column.spellings[name]
        first = next((cell for cell in table.columns[position] if not is_empty(cell)), None)
        if not spelling.endswith("?") or (first is not None and column.test(first)):
            # Letter case decides only between headers such as h and H.
            ranked.append((first is None, order[name], header.strip()[:1] != spelling[:1], position))
    if not ranked:
        return None
    best, *others = sorted(ranked)
    for other in others:
        if other[:3] == best[:3] and list(table.columns[other[3]]) != list(table.columns[best[3]]):
            raise InputError(
                tr(
                    "In '{name}', both column {first} and column {second} may be '{key}'. Remove one, or choose in "
                    "the advanced parameters like this: {key}={first}"
                ).format(name=table.name, first=best[3] + 1, second=other[3] + 1, key=column.key)
            )
    return best[3]
