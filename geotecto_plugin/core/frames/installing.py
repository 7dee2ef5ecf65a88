"""Putting the official grids into a folder: all of them checked first, each written in one step."""

from __future__ import annotations

import os
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

from ..errors import InputError
from ..progress import Progress, no_progress
from ..text import Note, listing, tr
from .grids import Grid

Supplier = Callable[[Grid], Optional[bytes]]
"""Gives the content of a grid's file, or None if it has no such file."""


@dataclass(frozen=True)
class Installation:
    """The grids that were `installed` in `folder`, were `present` there already, or are still `missing`."""

    folder: Path
    installed: tuple[Grid, ...]
    present: tuple[Grid, ...]
    missing: tuple[Grid, ...]
    notes: tuple[Note, ...]


def folder_supplier(folder: Path) -> Supplier:
    """The grid files of a folder."""
    if not folder.is_dir():
        raise InputError(tr("The grid folder '{folder}' does not exist.").format(folder=folder))

    def read(grid: Grid) -> bytes | None:
        path = folder / grid.name
        if not path.is_file():
            return None
        try:
            with path.open("rb") as file:
                return file.read(grid.size + 1)
        except OSError as error:
            message = tr("The grid '{path}' cannot be read: {reason}")
            raise InputError(message.format(path=path, reason=error.strerror)) from None

    return read


def install_grids(
    grids: Sequence[Grid], supplier: Supplier, folder: Path, progress: Progress = no_progress
) -> Installation:
    """Install those of the grids that the folder lacks or holds damaged. One wrong file stops all of them."""
    present = tuple(grid for grid in grids if grid.is_at(folder / grid.name))
    wanted = [grid for grid in grids if grid not in present]
    contents: dict[Grid, bytes] = {}
    for done, grid in enumerate(wanted, 1):
        content = supplier(grid)
        progress(done / len(wanted))
        if content is None:
            continue
        if not grid.matches(content):
            raise InputError(
                tr(
                    "The file received for {name} is not the official grid: its SHA-256 hash differs. "
                    "Nothing was installed. Try again, or copy the grids from a folder."
                ).format(name=grid.name)
            )
        contents[grid] = content
    missing = tuple(grid for grid in wanted if grid not in contents)
    lacking = tr("The source does not have these grids: {names}.").format(names=listing(grid.name for grid in missing))
    if missing and not contents:
        raise InputError(lacking)
    for grid, content in contents.items():
        _write(folder / grid.name, content)
    return Installation(folder, tuple(contents), present, missing, (Note(lacking, warning=True),) if missing else ())


def _write(path: Path, content: bytes) -> None:
    # Not through tempfile: on Windows, the grid would stay unreadable to other users.
    part = path.with_name(f".geotecto-{uuid.uuid4().hex[:8]}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            part.write_bytes(content)
            os.replace(part, path)
        finally:
            part.unlink(missing_ok=True)
    except OSError as error:
        message = tr("The grid cannot be written to '{path}': {reason}")
        raise InputError(message.format(path=path, reason=error.strerror)) from None
