"""Numbers as people write them: decimal commas, grouped digits, the typographic minus."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from numbers import Real
from typing import Callable

import numpy as np

from ...core.arrays import Floats
from ...core.text import tr
from .table import CellError, Cells

_EMPTY = {"", "-", "--", "---", ".", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "\\n"}
_TYPOGRAPHY = {
    **dict.fromkeys("−–—‐‑‒", "-"),
    **dict.fromkeys("\u00a0\u202f\u2009\u2007", " "),
    "\u200b": "",
    "±": "+",
}
_TO_SHAPE = bytes.maketrans(b"0123456789", b"1" * 10)
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?"
    r"(?:(?P<digits>[0-9]*)|(?P<grouped>[1-9][0-9]{0,2}(?P<group>[ '’.,])[0-9]{3}(?:(?P=group)[0-9]{3})*))"
    r"(?:(?P<mark>[.,])(?P<fraction>[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}))?"
    r"(?:[eEdD](?P<exponent>[-+]?[0-9]{1,3}))?"
)
_EITHER_WAY = re.compile(r"[-+]? ?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_LARGEST = 1e15

Habits = frozenset[tuple[str, str]]
"""What some cells show beyond doubt: ("decimal", ","), ("group", ".") and so on."""


def tidy(text: str) -> str:
    """The text with plain minus signs and spaces."""
    if not text.isascii():
        for typographic, simple in _TYPOGRAPHY.items():
            text = text.replace(typographic, simple)
    return text.strip(" \t")


def is_empty(cell: object) -> bool:
    """Whether the cell is blank, or holds one of the usual marks for a missing value."""
    if isinstance(cell, str):
        return tidy(cell).strip().lower() in _EMPTY
    return cell is None or (isinstance(cell, float) and math.isnan(cell))


def _parts(text: str) -> re.Match[str] | None:
    parts = _NUMBER.fullmatch(text)
    # A comma with no digits after it separates values.
    if parts is None or text.endswith(",") or not (parts["digits"] or parts["grouped"] or parts["fraction"]):
        return None
    return None if parts["group"] and parts["group"] == parts["mark"] else parts


def is_number(text: str) -> bool:
    """Whether the text is a number in some spelling."""
    return _parts(tidy(text)) is not None


def habits(cells: Iterable[object]) -> Habits:
    """The decimal marks and digit separators that these cells show beyond doubt."""
    found: set[tuple[str, str]] = set()
    for text in (tidy(cell) for cell in cells if isinstance(cell, str)):
        if not _EITHER_WAY.fullmatch(text) and (parts := _parts(text)):
            found.update((("decimal", parts["mark"]), ("group", parts["group"])))
    return frozenset(habit for habit in found if habit[1])


def parse_numbers(cells: Cells, table_habits: Callable[[], Habits] = frozenset) -> Floats:
    """The numbers of a column, NaN for empty cells. A cell such as "1,234" is read as its column or table shows."""
    values = _all_at_once(cells, table_habits)
    if values is None:
        values = _one_by_one(cells, table_habits)
    huge = np.flatnonzero(np.abs(values) > _LARGEST)
    if len(huge):
        raise CellError(int(huge[0]), tr("This number is too large."))
    return values


def _all_at_once(cells: Cells, table_habits: Callable[[], Habits]) -> Floats | None:
    """The quick way, for a column in one ordinary spelling; None for any other."""
    kinds = set(map(type, cells))
    if kinds <= {float, int, np.float64, type(None)}:
        return np.array(cells, dtype=float)
    if kinds != {str}:
        return None
    text = tidy("\n".join(cells))  # type: ignore[arg-type]
    # With every digit made a 1, a column has only a few shapes, and these are checked in place of its cells.
    shapes = set(text.encode("ascii", "replace").translate(_TO_SHAPE).decode().split("\n")) - {""}
    mark = "," if "," in text else "."
    shown = habits(shapes)
    if (
        not all(map(_parts, shapes))
        or not shown <= {("decimal", mark), ("group", " ")}
        or (mark == "," and "." in text)
    ):
        return None
    if mark in text and ("decimal", mark) not in shown and _role_of(mark, table_habits()) != "decimal":
        return None
    texts = text.replace(" ", "").replace(",", ".").split("\n")
    try:
        numbers = map(float, [text or "nan" for text in texts] if "" in texts else texts)
        return np.fromiter(numbers, dtype=float) if len(texts) == len(cells) else None
    except ValueError:
        return None


def _role_of(mark: str, *evidence: Habits) -> str:
    """Whether the mark in "1,234" is "decimal" or "group", by the first evidence that bears on it; empty if unclear."""
    for shown in evidence:
        roles = [role for role in ("decimal", "group") if (role, mark) in shown]
        if roles:
            return roles[0] if len(roles) == 1 else ""
        if ("decimal", "." if mark == "," else ",") in shown:
            grouped_elsewhere = any(("group", mark) in other for other in evidence)
            return "group" if grouped_elsewhere else ""
    return "decimal"


def _one_by_one(cells: Cells, table_habits: Callable[[], Habits]) -> Floats:
    roles: dict[str, str] = {}
    values = np.full(len(cells), np.nan)
    for index, cell in enumerate(cells):
        if is_empty(cell):
            continue
        if isinstance(cell, Real) and not isinstance(cell, bool):
            values[index] = float(cell)
            continue
        text = tidy(str(cell)).strip().removeprefix("'")
        parts = _parts(text)
        if parts is None:
            raise CellError(index, tr("This is not a number."))
        if doubtful := _EITHER_WAY.fullmatch(text):
            mark = doubtful[1]
            if mark not in roles:
                roles[mark] = _role_of(mark, habits(cells), table_habits())
            if not roles[mark]:
                raise CellError(
                    index, tr("This may be a decimal number or thousands. Use one decimal mark in the whole table.")
                )
            if roles[mark] == "group":
                values[index] = float(text.replace(mark, "").replace(" ", ""))
                continue
        whole = parts["digits"] or (parts["grouped"] or "0").replace(parts["group"] or " ", "")
        fraction = (parts["fraction"] or "").replace(" ", "")
        values[index] = float(f"{parts['sign']}{whole}.{fraction}e{parts['exponent'] or 0}")
    return values
