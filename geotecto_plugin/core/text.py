"""Text for the user: translation, numbers as the language writes them, and notes that travel with a result."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Callable

MISSING = "–"


@dataclass(frozen=True)
class Language:
    """How text and numbers are written."""

    code: str = "en"
    translate: Callable[[str], str] = str
    decimal_mark: str = "."


_language = Language()


def set_language(chosen: Language) -> None:
    """Choose the language of all later messages and reports."""
    global _language
    _language = chosen


def language() -> Language:
    """The language in use."""
    return _language


def tr(text: str) -> str:
    """Translate. The argument must be a string literal, or it is not extracted; fill it in with `.format(name=...)`."""
    return _language.translate(text)


def number(value: float | None, decimals: int = 1, *, sign: bool = False) -> str:
    """A number with fixed decimals and the language's decimal mark; a dash if it is missing."""
    if value is None or math.isnan(value):
        return MISSING
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    rounded = round(float(value), decimals) + 0.0  # Adding zero turns -0.0 into 0.0.
    return f"{rounded:{'+' if sign and rounded else ''}.{decimals}f}".replace(".", _language.decimal_mark)


def significant(value: float | None, digits: int = 4) -> str:
    """A number of any magnitude, to so many significant digits."""
    if value is None or not math.isfinite(value):
        return number(value)
    return f"{value + 0.0:.{digits}g}".replace(".", _language.decimal_mark)


def listing(names: Iterable[object], limit: int = 20) -> str:
    """Names joined for a message; a long list is cut and counted."""
    every = [str(name) for name in names]
    shown = ", ".join(every[:limit])
    if len(every) <= limit:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(every) - limit)


@dataclass(frozen=True)
class Note:
    """Something that was decided or left out. It goes into the log and the report."""

    text: str
    warning: bool = False
