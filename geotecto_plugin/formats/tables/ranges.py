"""What the size of coordinates says about their system."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Booleans, Floats

# Czechia and Slovakia with a margin. Y is below X everywhere, which is what tells them apart.
_JTSK_Y = (140_000.0, 920_000.0)
_JTSK_X = (925_000.0, 1_360_000.0)
_LONGITUDES = (11.5, 23.0)
_LATITUDES = (47.0, 51.5)
_UTM_EAST = (100_000.0, 900_000.0)
_UTM_NORTH = (1_400_000.0, 10_000_000.0)
HIGHEST_GROUND = 9_000.0


def _within(values: Floats, limits: tuple[float, float]) -> Booleans:
    return (limits[0] <= values) & (values <= limits[1])


def mostly(fits: Booleans, coordinates: Floats) -> bool:
    """Whether more than half of the rows that have coordinates fit, so that one slip does not decide."""
    return bool(2 * fits.sum() > np.isfinite(coordinates[:, 0]).sum())


def in_jtsk(pairs: Floats) -> Booleans:
    """Which pairs are S-JTSK coordinates, in either order and with either sign."""
    sizes = np.sort(np.abs(pairs[:, :2]), axis=1)
    return _within(sizes[:, 0], _JTSK_Y) & _within(sizes[:, 1], _JTSK_X)


def jtsk_axes(pairs: Floats) -> Floats:
    """The (2, 2) matrix that takes most of these S-JTSK pairs to east = -Y and north = -X."""
    typical = np.median(pairs[in_jtsk(pairs), :2], axis=0)
    axes = np.diag(np.where(typical > 0, -1.0, 1.0))
    return axes[::-1] if abs(typical[0]) > abs(typical[1]) else axes


def in_degrees(pairs: Floats) -> Booleans:
    """Which pairs can be a longitude and a latitude."""
    return _within(pairs[:, 0], (-180.0, 360.0)) & _within(pairs[:, 1], (-90.0, 90.0))


def in_czechia_or_slovakia(pairs: Floats) -> Booleans:
    """Which pairs are a longitude and a latitude in or next to the two countries."""
    return _within(pairs[:, 0], _LONGITUDES) & _within(pairs[:, 1], _LATITUDES)


def like_utm(pairs: Floats) -> Booleans:
    """Which pairs are an easting of six digits and a northing of seven, as in UTM and many national grids."""
    return _within(pairs[:, 0], _UTM_EAST) & _within(pairs[:, 1], _UTM_NORTH)
