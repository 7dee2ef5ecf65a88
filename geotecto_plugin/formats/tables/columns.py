"""Finds a table's columns by their meaning, and reads them as texts, lengths, angles or dates."""

from __future__ import annotations

import copy
import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import chain

import numpy as np

from ...core.arrays import Booleans, Floats, Integers
from ...core.errors import InputError
from ...core.text import Note, listing, tr
from ..spreadsheet_text import FORMULA_STARTS
from .angles import parse_angle, unpack_degrees
from .dates import is_day_number, julian_dates, parse_dates
from .headers import ANGLES, AREAS, LENGTHS, RATES, plain, simplified, unit_named
from .matching import match_columns
from .numbers import Habits, habits, is_empty, is_number, parse_numbers
from .table import CellError, Cells, Table
from .vocabulary import Column

_NOT_MEASURES = {"id", "from", "to", "back", "set", "session", "date"}
_WHOLE_WITH_DECIMALS = re.compile(r"[0-9]+[.,]0")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:[\u00a0\u202f][0-9]{3})+")
_WITH_UNIT = re.compile(r"(.*[0-9])\s?([a-z]{1,2})")
_SAMPLE = 200
_LONGEST_QUOTE = 60


def cell_text(cell: object) -> str:
    """A cell as an id: 101.0 is "101", and what protects a text from a spreadsheet is taken off."""
    if not isinstance(cell, str):
        if is_empty(cell):
            return ""
        return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)
    text = cell.strip()
    if not text.isascii():
        if _GROUPED.fullmatch(text):  # A spreadsheet has formatted the id as a number.
            return "".join(text.split())
        text = unicodedata.normalize("NFC", text.replace("\u00a0", " ").replace("\u200b", ""))
    if text.startswith("'") and text.lstrip("'").startswith(FORMULA_STARTS):
        return text[1:]
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


class Columns:
    """The columns of a table that have these meanings.

    Every reader takes a column's key. An absent column or an empty cell gives NaN or an empty text, unless `complete`
    is set; a cell that cannot be read raises an `InputError` that names it. `unit` applies if the header states none.
    """

    def __init__(self, table: Table, wanted: Iterable[Column]) -> None:
        self.table = table
        self._whole = table
        self._parsed: dict[str, Floats] = {}
        self._found, notes = match_columns(table, tuple(wanted))
        self.notes: tuple[Note, ...] = (*table.notes, *notes, *self._on_day_numbers())

    def __contains__(self, key: str) -> bool:
        return key in self._found

    def __len__(self) -> int:
        return len(self.table)

    @property
    def rows(self) -> Integers:
        """The row numbers that messages quote."""
        return self.table.rows

    def header(self, key: str) -> str:
        """The column's header as it is written; empty if there is no such column."""
        return self.table.headers[self._found[key].position] if key in self else ""

    def unit(self, key: str) -> str:
        """The unit that the header or the user states; empty if none."""
        return self._found[key].unit if key in self else ""

    def assigned(self, key: str) -> bool:
        """Whether the user chose this column."""
        return key in self and self._found[key].assigned

    def cells(self, key: str) -> Cells:
        """The column's cells as they were read."""
        return self.table.columns[self._found[key].position] if key in self else [None] * len(self)

    def others(self) -> dict[str, Cells]:
        """The columns that have none of the meanings, by header."""
        used = {found.position for found in self._found.values()}
        pairs = enumerate(zip(self.table.headers, self.table.columns))
        return {header: cells for position, (header, cells) in pairs if position not in used}

    def take(self, indices: Integers | Booleans) -> Columns:
        """The same columns with only these rows, given as indices from zero or as a mask."""
        part = copy.copy(self)
        part.table, part._parsed = self.table.take(indices), {}
        return part

    def error(self, key: str, index: int, reason: str) -> InputError:
        """An error about one cell; `reason` is a whole sentence."""
        return InputError(
            tr("In '{name}', row {row}, column '{column}' holds '{value}'. {reason}").format(
                name=self.table.name,
                row=self.rows[index],
                column=self.header(key) or key,
                value=cell_text(self.cells(key)[index])[:_LONGEST_QUOTE],
                reason=reason,
            )
        )

    def texts(self, key: str, *, complete: bool = False) -> tuple[str, ...]:
        """Ids and other texts, the same whether the cells hold texts or numbers."""
        texts = tuple(map(cell_text, self.cells(key)))
        if complete and not all(texts):
            self._refuse_empty(key, np.array([not text for text in texts]))
        if all(_WHOLE_WITH_DECIMALS.fullmatch(text) for text in texts if text):
            return tuple(text[:-2] for text in texts)  # A program has saved whole numbers as 101.0.
        return texts

    def common_text(self, key: str) -> str:
        """The one text that a column holds in all rows that are not empty."""
        distinct = {plain(text): text for cell in dict.fromkeys(self.cells(key)) if (text := cell_text(cell))}
        if len(distinct) > 1:
            raise InputError(
                tr("In '{name}', column '{column}' must be the same in all rows, but holds: {values}.").format(
                    name=self.table.name, column=self.header(key), values=listing(distinct.values())
                )
            )
        return next(iter(distinct.values()), "")

    def numbers(self, key: str, *, complete: bool = False) -> Floats:
        """The numbers as they stand, whatever their unit."""
        if key not in self._parsed:
            with self._naming(key):
                self._parsed[key] = parse_numbers(self.cells(key), self._habits)
        return self._checked(key, self._parsed[key].copy(), complete)

    def holds_numbers(self, key: str) -> bool:
        """Whether every cell is a number or empty."""
        try:
            self.numbers(key)
        except InputError:
            return False
        return True

    def lengths(self, key: str, unit: str = "m", *, complete: bool = False) -> Floats:
        """Lengths in metres, or rates in metres a year."""
        factor = self._factor(key, unit, {**LENGTHS, **RATES})
        try:
            return self.numbers(key, complete=complete) * factor
        except InputError:
            # A spreadsheet's number format, or a hand, may have put the unit beside each number.
            cells = self.cells(key)
            parts = [_WITH_UNIT.fullmatch(cell) if isinstance(cell, str) else None for cell in cells]
            factors = np.array([LENGTHS.get(unit_named(part[2]), np.nan) if part else factor for part in parts])
            if not any(parts) or np.isnan(factors).any():
                raise
        with self._naming(key):
            values = parse_numbers([part[1] if part else cell for part, cell in zip(parts, cells)], self._habits)
        return self._checked(key, values * factors, complete)

    def variances(self, key: str, unit: str = "m2", *, complete: bool = False) -> Floats:
        """Variances or covariances in m²."""
        return self.numbers(key, complete=complete) * self._factor(key, unit, AREAS)

    def angles(self, key: str, unit: str = "gon", *, complete: bool = False) -> Floats:
        """Angles in radians. Degrees, minutes and seconds are read as such whatever the unit."""
        factor = self._factor(key, unit, ANGLES)
        packed = (self.unit(key) or unit) == "dms"
        if not packed and self.holds_numbers(key):
            return self.numbers(key, complete=complete) * factor
        cells = self.cells(key)
        written = [isinstance(cell, str) and not is_empty(cell) and not is_number(cell) for cell in cells]
        with self._naming(key):
            values = parse_numbers([None if flag else cell for cell, flag in zip(cells, written)], self._habits)
        for index, value in enumerate(values.tolist()):
            try:
                if written[index]:
                    values[index] = math.radians(parse_angle(cell_text(cells[index])))
                else:
                    values[index] = factor * (unpack_degrees(value) if packed and not math.isnan(value) else value)
            except ValueError as error:
                raise self.error(key, index, str(error)) from error
        return self._checked(key, values, complete)

    def degrees(self, key: str) -> Floats:
        """Latitudes or longitudes in degrees."""
        if self.unit(key) in ("", "deg") and self.holds_numbers(key):
            return self.numbers(key)  # The way through radians would change the last digit.
        return np.degrees(self.angles(key, "deg"))

    def dates(self, key: str, *, time: str = "", complete: bool = False) -> Floats:
        """Dates in decimal years. `time` is the key of a column with the time of day."""
        cells, julian = self.cells(key), self._is_julian(key)
        if time in self:
            days = (text.removesuffix(" 00:00:00") for text in self.texts(key))
            cells = [f"{day} {clock}" if day and ":" not in day else day for day, clock in zip(days, self.texts(time))]
        with self._naming(key):
            return self._checked(key, julian_dates(self.numbers(key)) if julian else parse_dates(cells), complete)

    def _is_julian(self, key: str) -> bool:
        return simplified(self.header(key)) == "mjd"

    def _on_day_numbers(self) -> list[Note]:
        if "date" not in self or self._is_julian("date") or not any(map(is_day_number, self.cells("date")[:_SAMPLE])):
            return []
        message = tr(
            "In '{name}', the numbers in '{column}' were read as a spreadsheet's dates. "
            "If they are modified Julian dates, name the column mjd."
        )
        return [Note(message.format(name=self.table.name, column=self.header("date")), warning=True)]

    @contextmanager
    def _naming(self, key: str) -> Iterator[None]:
        try:
            yield
        except CellError as error:
            raise self.error(key, error.index, error.reason) from error

    def _habits(self) -> Habits:
        measures = (
            self._whole.columns[found.position] for key, found in self._found.items() if key not in _NOT_MEASURES
        )
        return habits(chain.from_iterable(cells[:_SAMPLE] for cells in measures))

    def _factor(self, key: str, default: str, factors: Mapping[str, float]) -> float:
        unit = self.unit(key) or default
        if unit not in factors:
            raise InputError(
                tr("In '{name}', column '{column}' is in {unit}, but must be in one of these units: {units}.").format(
                    name=self.table.name, column=self.header(key), unit=unit, units=listing(factors)
                )
            )
        return factors[unit]

    def _checked(self, key: str, values: Floats, complete: bool) -> Floats:
        if complete and np.isnan(values).any():
            self._refuse_empty(key, np.isnan(values))
        return values

    def _refuse_empty(self, key: str, empty: Booleans) -> None:
        raise InputError(
            tr("In '{name}', column '{column}' is empty in these rows: {rows}. Fill them in or remove them.").format(
                name=self.table.name, column=self.header(key) or key, rows=listing(self.rows[empty])
            )
        )
