"""Which country a position lies in. The grids cannot tell: both countries' reach over the border."""

from __future__ import annotations

from enum import Enum
from functools import cache

import numpy as np

from ..arrays import Booleans, Floats
from ..text import tr
from . import outlines

_CELLS_PER_DEGREE = 100
_WEST, _SOUTH, _COLUMNS, _ROWS = 1150, 4700, 1200, 450
_MARGIN = 5
"""Cells by which an outline is widened to be sure of holding its whole country: 3.5 to 5.5 km."""


class Country(Enum):
    """A country with an official chain to S-JTSK."""

    SLOVAKIA = "SK"
    CZECHIA = "CZ"

    @property
    def label(self) -> str:
        """The country's name."""
        return tr("Slovakia") if self is Country.SLOVAKIA else tr("Czechia")

    @property
    def neighbour(self) -> Country:
        """The other of the two."""
        return Country.CZECHIA if self is Country.SLOVAKIA else Country.SLOVAKIA

    def holds(self, geographic: Floats, *, widened: bool = False) -> Booleans:
        """Which positions lie inside the outline, or if `widened`, at most a few kilometres outside it."""
        # fmin and fmax send NaN to the raster's edge, which is outside both countries.
        column = np.fmax(np.fmin(geographic[:, 0] * _CELLS_PER_DEGREE - _WEST, _COLUMNS - 1), 0).astype(np.intp)
        row = np.fmax(np.fmin(geographic[:, 1] * _CELLS_PER_DEGREE - _SOUTH, _ROWS - 1), 0).astype(np.intp)
        return _raster(self, widened)[row, column]


@cache
def _raster(country: Country, widened: bool) -> Booleans:
    if widened:
        raster = _raster(country, False)
        for axis in (0, 1):
            raster = np.any([np.roll(raster, shift, axis) for shift in range(-_MARGIN, _MARGIN + 1)], axis=0)
        return raster
    text = outlines.SLOVAKIA if country is Country.SLOVAKIA else outlines.CZECHIA
    corners = np.array([corner.split(",") for corner in text.split()], dtype=int) - (_WEST, _SOUTH)
    # A cell is inside if the outline crosses its row an odd number of times to the west of it.
    crossings = np.zeros((_ROWS, _COLUMNS), dtype=int)
    for (column, row), (next_column, next_row) in zip(corners, np.roll(corners, 1, axis=0)):
        if row != next_row:
            rows = np.arange(min(row, next_row), max(row, next_row))
            columns = column + (rows + 0.5 - row) * (next_column - column) / (next_row - row)
            crossings[rows, np.rint(columns).astype(int)] += 1
    return np.asarray(np.cumsum(crossings, axis=1) % 2 == 1)


def main_country(geographic: Floats) -> Country | None:
    """The one of the two countries that holds more of these positions; None if most lie in neither."""
    near = {country: country.holds(geographic, widened=True) for country in Country}
    if 2 * np.logical_or(*near.values()).sum() <= np.isfinite(geographic[:, 0]).sum():
        return None
    return max(Country, key=lambda country: (country.holds(geographic).sum(), near[country].sum()))
