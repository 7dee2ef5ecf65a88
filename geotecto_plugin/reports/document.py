"""A report as plain blocks of text. Renderers escape every text, so none of it is ever markup."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass
from typing import Union

from ..core.text import MISSING

_NUMERIC = re.compile(rf"([<>≤≥±] ?)?[-+−]?[\d∞][\d.,e+\- ±]*%?|{MISSING}|")


@dataclass(frozen=True)
class Heading:
    """Starts a section."""

    text: str


@dataclass(frozen=True)
class Paragraph:
    """Running text."""

    text: str


@dataclass(frozen=True)
class Code:
    """Text to be copied, such as a PROJ pipeline."""

    text: str


@dataclass(frozen=True)
class Facts:
    """Pairs of a label and a value."""

    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Table:
    """Rows of formatted cells; `marked` holds the numbers of the rows that stand out, from 0.

    Only the first `limit` rows are shown, so sort what matters to the top. For a long table give `rows` as a generator
    and its length as `total`: the rest is then never formatted.
    """

    headers: Sequence[str]
    rows: Iterable[Sequence[str]]
    marked: Container[int] = ()
    total: int | None = None
    limit: int = 600


def numeric_columns(count: int, rows: Sequence[Sequence[str]]) -> list[bool]:
    """Which columns hold numbers alone. The first names the row, even where the names are digits."""
    return [column > 0 and all(_NUMERIC.fullmatch(row[column]) for row in rows) for column in range(count)]


@dataclass(frozen=True)
class Figure:
    """A plot from `plots` or `plan`. Small figures that follow each other stand side by side."""

    svg: str
    caption: str = ""
    small: bool = False


Block = Union[Heading, Paragraph, Code, Facts, Table, Figure]


@dataclass(frozen=True)
class Report:
    """`conclusion` is a few sentences, the main one first; `alert` says that it calls for attention."""

    title: str
    conclusion: Sequence[str]
    blocks: Sequence[Block] = ()
    alert: bool = False
