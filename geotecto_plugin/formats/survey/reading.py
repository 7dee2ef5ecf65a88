"""What the readers of survey files share: strict numbers, errors that name the line, and a count of what is skipped."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import Note, listing, tr

LARGEST_NUMBER = 1e30
"""Far beyond anything measured, and small enough to be squared and multiplied without overflow."""

_CHARACTERS_AT_ONCE = 1 << 20


def shortened(text: str, length: int = 40) -> str:
    """A piece of the file, cut to fit a message."""
    return text if len(text) <= length else text[:length] + "…"


@dataclass
class Reading:
    """The reading of one file, which messages call `name`."""

    name: str
    _notes: list[Note] = field(default_factory=list)
    _skipped: Counter[str] = field(default_factory=Counter)

    def error(self, problem: str, line: int | None = None) -> InputError:
        """An error that names the file, and the line if one is at fault."""
        if line is None:
            return InputError(tr("'{name}': {problem}").format(name=self.name, problem=problem))
        return InputError(tr("'{name}', line {line}: {problem}").format(name=self.name, line=line, problem=problem))

    def number(self, text: str, line: int) -> float:
        """A finite number, with a decimal point or comma."""
        try:
            value = float(text)
        except ValueError:
            value = _unusual_number(text)
        if not abs(value) < LARGEST_NUMBER or "_" in text:
            raise self.error(tr("A number is expected where '{text}' stands.").format(text=shortened(text)), line)
        return value

    def note(self, text: str, *, warning: bool = False) -> None:
        """Tell the user of a decision."""
        self._notes.append(Note(text, warning))

    def skip(self, what: str) -> None:
        """Count one item that is not read, under its name in the file."""
        self._skipped[shortened(what)] += 1

    def notes(self) -> tuple[Note, ...]:
        """All that there is to say of this file."""
        if not self._skipped:
            return tuple(self._notes)
        items = listing(f"{what} ({count}×)" for what, count in self._skipped.items())
        text = tr("In '{name}', these items were not read: {items}.").format(name=self.name, items=items)
        return (*self._notes, Note(text, warning=True))


def _unusual_number(text: str) -> float:
    """A number with a decimal comma, a typographic minus or Fortran's exponent letter; NaN if it is none."""
    try:
        return float(text.replace(",", ".").replace("−", "-").upper().replace("D", "E"))
    except ValueError:
        return math.nan


def numbered_lines(text: str, progress: Progress) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, with their numbers and without trailing space. Lines end in a line feed."""
    number = position = 0
    while position < len(text):
        progress(position / len(text))
        end = text.find("\n", position + _CHARACTERS_AT_ONCE)
        end = len(text) if end < 0 else end
        for line in text[position:end].split("\n"):
            number += 1
            if bare := line.rstrip():
                yield number, bare
        position = end + 1
