"""Dates as people write them, to decimal years."""

from __future__ import annotations

import math
import re
from datetime import date, datetime, timedelta

import numpy as np

from ...core.arrays import Floats
from ...core.dates import decimal_year
from ...core.text import tr
from .headers import plain
from .numbers import is_empty, tidy
from .table import CellError, Cells

_TIME = (
    r"(?:(?:t|,? )(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))? ?(?P<half>am|pm)?"
    r" ?(?:z|utc|gmt|(?P<zone>[-+]\d\d):?(?P<zone_minutes>\d\d)?)?)?"
)
_YEAR = r"(?P<year>\d{4}|\d\d)"
_FORMS = tuple(
    re.compile(form + _TIME, re.ASCII)
    for form in (
        r"(?P<year>\d{4})(?P<mark>[-/.]) ?(?P<month>\d\d?)(?P=mark) ?(?P<day>\d\d?)\.?",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        r"(?P<year>\d{4})[-/](?P<month>\d\d?)",
        r"(?P<month>\d\d?)[/.] ?(?P<year>(?:19|20)\d\d)",
        rf"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?{_YEAR}",
        rf"(?P<first>\d\d?)/(?P<next>\d\d?)/{_YEAR}",
        r"(?P<first>\d\d?)-(?P<next>\d\d?)-(?P<year>\d{4})",
        rf"(?:[a-z]+, )?(?P<day>\d\d?)(?:st|nd|rd|th)?[-. ]*(?P<month>[a-z]+)[-., ]*{_YEAR}",
        r"(?:[a-z]+, )?(?P<month>[a-z]+)\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
    )
)
_DECIMAL_YEAR = re.compile(r"[12] ?\d{3}(?:[.,]\d*)?", re.ASCII)
_DAY_COUNT = re.compile(r"\d{5}(?:[.,]\d*)?", re.ASCII)
# In a spreadsheet these days are the years 1982 to 2036. As Julian dates they would all lie before 1996.
_DAY_NUMBER = re.compile(r"[34]\d{4}(?:[.,]\d*)?", re.ASCII)
_SPREADSHEET_ZERO = datetime(1899, 12, 30)
_MJD_ZERO = datetime(1858, 11, 17)
# How the names of the months begin in English, Slovak and Czech; July is tried before June for červenec.
_MONTHS = {
    1: ("jan", "led"), 2: ("feb", "uno"), 3: ("mar", "bre"), 4: ("apr", "dub"), 5: ("may", "maj", "kve"),
    7: ("jul", "cervenc", "cervenec"), 6: ("jun", "cerv"), 8: ("aug", "srp"), 9: ("sep", "zar"),
    10: ("oct", "okt", "rij"), 11: ("nov", "lis"), 12: ("dec", "pro"),
}  # fmt: skip
_FIRST_YEAR, _LAST_YEAR = 1700, 2200
_CENTURY_TURN = 70
_LONGEST = 60


def _simple(text: str) -> str:
    return " ".join(plain(tidy(text[:_LONGEST])).split())


def _parts(text: str) -> dict[str, str] | None:
    simple = _simple(text)
    return next((parts.groupdict("") for form in _FORMS if (parts := form.fullmatch(simple))), None)


def is_date(cell: object) -> bool:
    """Whether the cell has the form of a date or of a decimal year."""
    if isinstance(cell, date):
        return True
    text = _simple(str(cell))
    if _DECIMAL_YEAR.fullmatch(text):
        return _FIRST_YEAR <= int(text.replace(" ", "")[:4]) <= _LAST_YEAR
    return _parts(text) is not None


def is_day_number(cell: object) -> bool:
    """Whether the cell is what a spreadsheet shows of a date that has lost its format."""
    return _DAY_NUMBER.fullmatch(str(cell).strip()) is not None


def parse_date(cell: object, day_first: bool | None = None) -> float:
    """The decimal year of a date; NaN if it is empty. `day_first` settles 01/02/2024. Raises `ValueError`."""
    if is_empty(cell):
        return math.nan
    if isinstance(cell, date):
        year = decimal_year(cell if isinstance(cell, datetime) else datetime(cell.year, cell.month, cell.day))
    elif _DECIMAL_YEAR.fullmatch(text := _simple(str(cell))):
        year = float(text.replace(" ", "").replace(",", "."))
    elif is_day_number(text):
        year = decimal_year(_SPREADSHEET_ZERO + timedelta(float(text.replace(",", "."))))
    elif _DAY_COUNT.fullmatch(text):
        raise ValueError(
            tr("This may be a spreadsheet's day number or a Julian date. Format it as a date, or name the column mjd.")
        )
    else:
        year = _written_date(text, day_first)
    if not _FIRST_YEAR <= year <= _LAST_YEAR:
        raise _no_date()
    return year


def _no_date() -> ValueError:
    return ValueError(tr("This is not a date. Write it as 2026-12-20, 20.12.2026 or 2026.97."))


def _written_date(text: str, day_first: bool | None) -> float:
    parts = _parts(text)
    if parts is None:
        raise _no_date()
    if "first" in parts:
        first, second = int(parts["first"]), int(parts["next"])
        if day_first is None and first != second and max(first, second) <= 12:
            raise ValueError(tr("Either number may be the month. Write the date as 2026-12-20 or 20.12.2026."))
        day, month = (first, second) if (first > 12 if day_first is None else day_first) else (second, first)
    else:
        day, month = int(parts.get("day", 1)), _month(parts["month"])
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        year += 1900 if year >= _CENTURY_TURN else 2000
    try:
        return decimal_year(_at_time(datetime(year, month, day), parts))
    except (ValueError, OverflowError) as error:
        raise _no_date() from error


def _month(text: str) -> int:
    return int(text) if text.isdigit() else next((month for month in _MONTHS if text.startswith(_MONTHS[month])), 0)


def _at_time(day: datetime, parts: dict[str, str]) -> datetime:
    if not parts["hour"]:
        return day
    hour = int(parts["hour"])
    if parts["half"]:
        hour = hour % 12 + (12 if parts["half"] == "pm" else 0)
    moment = day.replace(hour=hour, minute=int(parts["minute"]))
    zone = timedelta(hours=int(parts["zone"] or 0), minutes=int(parts["zone"][:1] + (parts["zone_minutes"] or "0")))
    return moment + timedelta(seconds=float(parts["second"].replace(",", ".") or 0)) - zone


def julian_dates(days: Floats) -> Floats:
    """The decimal years of modified Julian dates."""
    for index in np.flatnonzero((days < 0) | (days >= 100_000))[:1]:
        raise CellError(int(index), str(_no_date()))
    return np.array([day if math.isnan(day) else decimal_year(_MJD_ZERO + timedelta(day)) for day in days.tolist()])


def parse_dates(cells: Cells) -> Floats:
    """The decimal years of a column. One date such as 20/12/2026 tells the order of day and month in all."""
    distinct = dict.fromkeys(cells)
    slashed = [parts for cell in distinct if (parts := _parts(str(cell))) and "first" in parts]
    day_first = next(
        (int(parts["first"]) > 12 for parts in slashed if max(int(parts["first"]), int(parts["next"])) > 12), None
    )
    for cell in distinct:
        try:
            distinct[cell] = parse_date(cell, day_first)
        except ValueError as error:
            raise CellError(list(cells).index(cell), str(error)) from error
    return np.array([distinct.get(cell, math.nan) for cell in cells], dtype=float)
