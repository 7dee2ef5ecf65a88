"""The four official grids, and where they are looked for."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..text import listing, tr
from .countries import Country
from .proj import data_folders

GRID_SERVER = "https://cdn.proj.org/"


@dataclass(frozen=True)
class Grid:
    """A grid file as PROJ-data 1.24 publishes it, under CC BY 4.0. `digest` is its SHA-256, in groups."""

    name: str
    country: Country
    size: int
    digest: str

    @property
    def credit(self) -> str:
        """The agency to be credited."""
        return "© GKÚ Bratislava" if self.country is Country.SLOVAKIA else "© ČÚZK"

    def matches(self, content: bytes) -> bool:
        """Whether these bytes are the published file."""
        return hashlib.sha256(content).digest() == bytes.fromhex(self.digest)

    def is_at(self, path: Path) -> bool:
        """Whether this path holds the published file."""
        try:
            return path.stat().st_size == self.size and self.matches(path.read_bytes())
        except OSError:
            return False


SLOVAK_SHIFT = Grid(
    "sk_gku_JTSK03_to_JTSK.tif",
    Country.SLOVAKIA,
    183_132,
    "e51fea1d e2103b80 cb843a01 b168e461 3f9ec016 5d4aecbb 93c389db 6946078e",
)
SLOVAK_HEIGHTS = Grid(
    "sk_gku_Slovakia_ETRS89h_to_Baltic1957.tif",
    Country.SLOVAKIA,
    489_881,
    "d280e6f7 f6c84714 d4c06051 9cf2213a 43c0f906 4f2cd3de 23265a26 71c7e865",
)
CZECH_TABLE = Grid(
    "cz_cuzk_table_-y-x_3_v1710.tif",
    Country.CZECHIA,
    198_710,
    "9f7b519e 8928ec96 63b916c0 7708d956 821d09a0 e25b61c7 42e31995 d183148c",
)
CZECH_HEIGHTS = Grid(
    "cz_cuzk_CR-2005.tif",
    Country.CZECHIA,
    106_664,
    "2fba4e5b cd3e48f7 37b3655d 5a7c196d e1c56e19 9967f7e1 23117106 46d4f0a1",
)
OFFICIAL_GRIDS = (SLOVAK_SHIFT, SLOVAK_HEIGHTS, CZECH_TABLE, CZECH_HEIGHTS)


@dataclass(frozen=True)
class Grids:
    """The folders to search for grids, in order. PROJ's own folders are searched after them."""

    folders: tuple[Path | str, ...] = ()

    def find(self, grid: Grid) -> Path | None:
        """The first file of the grid's name. A damaged one is refused, as PROJ would make wrong numbers of it."""
        for folder in self._searched():
            path = Path(folder, grid.name).absolute()
            if not path.is_file():
                continue
            if not grid.is_at(path):
                raise InputError(
                    tr(
                        "The file '{path}' is not the official grid: it is damaged or of another version. "
                        "Delete it, or replace it by running 'Install grids'."
                    ).format(path=path)
                )
            return path
        return None

    def require(self, grid: Grid) -> Path:
        """The grid's file, or an error that says how to get it."""
        path = self.find(grid)
        if path is None:
            raise InputError(self.missing(grid))
        return path

    def missing(self, grid: Grid) -> str:
        """Words saying that the grid was not found, and how to get it."""
        return tr(
            "The grid {name} was not found. Run 'Install grids' (geotecto:installgrids), or download {address} and "
            "give its folder as the grid folder. Folders searched: {folders}."
        ).format(name=grid.name, address=GRID_SERVER + grid.name, folders=listing(self._searched()))

    def _searched(self) -> list[Path]:
        return list(dict.fromkeys([*map(Path, self.folders), *data_folders()]))


DEFAULT_GRIDS = Grids()


def grid_option(path: Path) -> str:
    """The `+grids` option of a PROJ step, quoted because a path may hold spaces."""
    if "," in str(path):
        raise InputError(
            tr("PROJ cannot read grids from a path with a comma: '{path}'. Move them to another folder.").format(
                path=path
            )
        )
    quoted = path.as_posix().replace('"', '""')
    return f'+grids="{quoted}"'
