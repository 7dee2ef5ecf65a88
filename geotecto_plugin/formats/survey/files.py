"""Opens a survey file or a folder of RTKLIB solutions, and hands the text to the reader of its format."""

from __future__ import annotations

import codecs
import gc
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

from ...core.errors import InputError
from ...core.progress import Progress, no_progress, part_of
from ...core.text import listing, tr
from ..tables.decoding import decode_text, read_bytes
from ..tables.limits import check_bytes
from .gama import read_gama
from .reading import Reading
from .rtklib import join_baselines, read_rtklib
from .rtklib_solution import HEADING, Baseline, read_baselines
from .sinex import read_sinex
from .survey import Survey
from .trimble import read_trimble

Reader = Callable[[str, Reading, Progress], Survey]

# Each format by a mark near the start of its text.
_FORMATS: tuple[tuple[re.Pattern[str], Reader], ...] = (
    (re.compile(r"<(\w{1,20}:)?gama-(local|xml)[\s>]"), read_gama),
    (re.compile(r"^(%=SNX|\+SOLUTION/ESTIMATE)", re.MULTILINE), read_sinex),
    (re.compile(r"^[ \t]*\[General\]", re.MULTILINE | re.IGNORECASE), read_trimble),
    (re.compile(rf"^% ?(program|ref pos) +:|^%.{{0,60}}{HEADING.pattern}", re.MULTILINE), read_rtklib),
)
_START = 100_000
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([\w.-]{1,30})""")
_CODE_PAGES = ("cp", "iso8859", "koi8", "mac-")
MOST_FILES = 50_000


def read_survey(path: str | os.PathLike[str], progress: Progress = no_progress) -> Survey:
    """The content of a Gama, Trimble, SINEX or RTKLIB file, or of a folder of RTKLIB solutions."""
    path = Path(path)
    if os.path.isdir(path):
        return _read_folder(path, progress)
    reading = Reading(path.name)
    text = _text(path, reading)
    for mark, reader in _FORMATS:
        if mark.search(text, 0, _START):
            with _without_cycle_collection():
                return reader(text, reading, progress)
    raise reading.error(
        tr(
            "This is no GNU Gama network, Trimble Data Exchange file, SINEX solution or RTKLIB solution with its "
            "header. A plain table needs no import: give it to the algorithm as it is."
        )
    )


@contextmanager
def _without_cycle_collection() -> Iterator[None]:
    """Python would search a large file's elements for cycles again and again, which doubles the time of reading."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _text(path: Path, reading: Reading) -> str:
    data = read_bytes(path)
    if data.startswith((b"\x1f\x8b", b"\x1f\x9d", b"PK\x03\x04")):
        raise reading.error(tr("The file is compressed. Unpack it first."))
    text, notes = decode_text(_as_declared(data), path.name)
    for note in notes:
        reading.note(note.text, warning=note.warning)
    return text


def _as_declared(data: bytes) -> bytes:
    """XML in the code page that it declares, as UTF-8. An editor may have saved it as UTF-8 and left the name."""
    declared = _DECLARED.match(data[:_START])
    if declared is None or data.decode("utf-8", errors="replace").encode("utf-8") == data:
        return data
    try:
        page = codecs.lookup(declared[1].decode("ascii").lower().replace("cp-", "cp")).name
        return data.decode(page).encode("utf-8") if page.startswith(_CODE_PAGES) else data
    except (LookupError, UnicodeError):
        return data


def _read_folder(folder: Path, progress: Progress) -> Survey:
    """A file that gives no vector is named and left out: RTKLIB writes such files beside its solutions."""
    whole = Reading(folder.resolve().name)
    solutions = _solution_files(folder, whole)
    baselines: list[Baseline] = []
    refusals = []
    for done, path in enumerate(solutions):
        reading, stage = Reading(path.name), part_of(progress, done / len(solutions), (done + 1) / len(solutions))
        try:
            baselines += list(read_baselines(_text(path, reading), reading, stage))
        except InputError as error:
            refusals.append(error)
            whole.note(tr("A file is left out. {reason}").format(reason=error), warning=True)
        else:
            for note in reading.notes():
                whole.note(note.text, warning=note.warning)
    if not baselines:
        raise refusals[0]
    return join_baselines(baselines, whole)


def _solution_files(folder: Path, reading: Reading) -> list[Path]:
    try:
        entries = sorted(folder.iterdir())
        solutions = [path for path in entries if path.suffix.lower() == ".pos" and path.is_file()]
        size = sum(path.stat().st_size for path in solutions)
    except OSError as error:
        raise reading.error(tr("The folder cannot be read: {reason}.").format(reason=error.strerror)) from error
    if not 0 < len(solutions) <= MOST_FILES:
        problem = tr("A folder must hold from 1 to {limit} RTKLIB solutions (.pos); this one holds {count}.")
        raise reading.error(problem.format(limit=MOST_FILES, count=len(solutions)))
    check_bytes(reading.name, size)
    if len(solutions) < len(entries):
        others = listing(path.name for path in sorted(set(entries) - set(solutions)))
        reading.note(
            tr("These entries of the folder are no .pos files and are not read: {names}.").format(names=others)
        )
    return solutions
