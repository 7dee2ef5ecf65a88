"""Finishes files beside their destinations, so that a failed or cancelled run changes nothing."""

from __future__ import annotations

import errno
import os
import shutil
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from .features import cannot_write

_SHAPEFILE_LEFTOVERS = (".prj", ".qix", ".sbn", ".sbx")
_SECONDS_TO_WAIT_FOR_A_LOCK = 5


@contextmanager
def writing(target: Path) -> Iterator[None]:
    """Turn whatever the file system, SQLite or GDAL raise into an error that names the file."""
    try:
        yield
    except (OSError, sqlite3.Error, RuntimeError) as error:
        raise cannot_write(target, getattr(error, "strerror", None) or error) from None


class Staging:
    """Hands out a stand-in path for each file, and puts all of them in place together."""

    def __init__(self) -> None:
        self._stand_ins: dict[Path, Path] = {}

    def stand_in(self, target: Path, *, keep_tables: bool = False) -> Path:
        """Where to write in place of `target`. With `keep_tables` it starts as a copy of an existing GeoPackage."""
        if target not in self._stand_ins:
            if target.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
            # Not tempfile's folder: on Windows, a file moved out of it stays unreadable to other users.
            folder = target.with_name(f".geotecto-{uuid.uuid4().hex[:8]}.part")
            folder.mkdir(parents=True)
            path = self._stand_ins[target] = folder / target.name
            if keep_tables and target.exists():
                _copy_database(target, path)
        return self._stand_ins[target]

    def commit(self) -> None:
        """Put every file in place. Databases that exist go first, as only they can still run out of space."""
        databases = [target for target, path in self._stand_ins.items() if _is_database(path) and _is_database(target)]
        for target in self._stand_ins:
            with writing(target):
                self._prepare(target, target in databases)
        for target in databases:
            with writing(target):
                # Copying page by page is one transaction, and safe while QGIS has the file open.
                _copy_database(self._stand_ins[target], target)
        for target, path in self._stand_ins.items():
            if target not in databases:
                with writing(target):
                    _move_into_place(path, target)

    def _prepare(self, target: Path, is_database: bool) -> None:
        """Find what would fail half way: data not yet on the disk, a file in use."""
        files = list(self._stand_ins[target].parent.iterdir())
        for file in files:
            with file.open("rb+") as written:
                os.fsync(written.fileno())
        if is_database:
            with closing(sqlite3.connect(target, timeout=_SECONDS_TO_WAIT_FOR_A_LOCK)) as database:
                database.execute("BEGIN IMMEDIATE")
            return
        for old in filter(Path.exists, (target.with_name(file.name) for file in files)):
            old.open("rb+").close()
            old.rename(old)  # Windows refuses this, as it would the replacing, while a layer has the file open.

    def discard(self) -> None:
        """Remove what is left of the stand-ins."""
        for path in self._stand_ins.values():
            shutil.rmtree(path.parent, ignore_errors=True)
        self._stand_ins.clear()


def _is_database(path: Path) -> bool:
    """Whether SQLite can read it. It is not opened directly: closing it would drop QGIS's locks on the file."""
    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        with closing(sqlite3.connect(path, timeout=0)) as database:
            database.execute("SELECT count(*) FROM sqlite_master")
    except sqlite3.OperationalError:
        return True  # Locked.
    except sqlite3.DatabaseError:
        return False
    return True


def _copy_database(source: Path, target: Path) -> None:
    def give_up_if_locked(status: int, remaining: int, total: int) -> None:
        if status in (5, 6):  # SQLITE_BUSY and SQLITE_LOCKED, on which Python would retry for ever.
            raise sqlite3.OperationalError("database is locked")

    with closing(sqlite3.connect(source)) as reader, closing(sqlite3.connect(target)) as writer:
        reader.backup(writer, progress=give_up_if_locked)


def _move_into_place(stand_in: Path, target: Path) -> None:
    if target.suffix.lower() == ".shp":
        for suffix in _SHAPEFILE_LEFTOVERS:
            target.with_suffix(suffix).unlink(missing_ok=True)
    for file in list(stand_in.parent.iterdir()):
        os.replace(file, target.with_name(file.name))
