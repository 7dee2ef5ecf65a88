"""Dates. The core counts time in decimal years."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

from .text import MISSING, tr


def _year_length(year: int) -> timedelta:
    return datetime(year + 1, 1, 1) - datetime(year, 1, 1)


def decimal_year(moment: datetime) -> float:
    """The year plus the part of it that has passed."""
    return moment.year + (moment.replace(tzinfo=None) - datetime(moment.year, 1, 1)) / _year_length(moment.year)


def calendar_date(year: float) -> datetime:
    """The inverse of `decimal_year`, to the second."""
    whole = math.floor(year)
    return datetime(whole, 1, 1) + timedelta(seconds=round((year - whole) * _year_length(whole).total_seconds()))


def date_text(year: float | None) -> str:
    """The day as the language writes it; a dash if it is missing or beyond the calendar."""
    if year is None or not 1 <= year < 9999:
        return MISSING
    day = calendar_date(year)
    return tr("{year}-{month:02d}-{day:02d}").format(year=day.year, month=day.month, day=day.day)
