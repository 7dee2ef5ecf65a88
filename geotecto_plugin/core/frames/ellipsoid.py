"""Ellipsoids and the local horizon. Geographic arrays are (n, 3): longitude and latitude in degrees, height in m."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Booleans, Floats


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution, by its semi-major axis a in m and its inverse flattening 1/f."""

    name: str
    semi_major: float
    inverse_flattening: float

    @property
    def eccentricity_squared(self) -> float:
        """e² = f (2 - f)."""
        return (2 - 1 / self.inverse_flattening) / self.inverse_flattening

    @property
    def proj(self) -> str:
        """The ellipsoid as parameters of a PROJ step."""
        return f"+a={self.semi_major!r} +rf={self.inverse_flattening!r}"

    def normal_radius(self, latitude: ArrayLike) -> Floats:
        """N, the radius of curvature across the meridian, in m, at a latitude in degrees."""
        return np.asarray(self.semi_major / np.sqrt(1 - self.eccentricity_squared * np.sin(np.radians(latitude)) ** 2))

    def meridian_radius(self, latitude: ArrayLike) -> Floats:
        """M, the radius of curvature along the meridian, in m."""
        return self.normal_radius(latitude) ** 3 * (1 - self.eccentricity_squared) / self.semi_major**2

    def mean_radius(self, latitude: ArrayLike) -> Floats:
        """R = √(M N), the radius of the osculating sphere, in m."""
        return np.sqrt(self.meridian_radius(latitude) * self.normal_radius(latitude))

    def to_geocentric(self, geographic: Floats) -> Floats:
        """X, Y, Z in m."""
        longitude, latitude, height = np.radians(geographic[:, 0]), np.radians(geographic[:, 1]), geographic[:, 2]
        normal = self.normal_radius(geographic[:, 1])
        from_axis = (normal + height) * np.cos(latitude)
        along_axis = (normal * (1 - self.eccentricity_squared) + height) * np.sin(latitude)
        return np.column_stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), along_axis])

    def to_geographic(self, geocentric: Floats) -> Floats:
        """Longitude, latitude and height, by Bowring's formula: within 0.001 mm up to 10 km from the surface."""
        x, y, z = geocentric.T
        major, squared = self.semi_major, self.eccentricity_squared
        minor = major * np.sqrt(1 - squared)
        from_axis = np.hypot(x, y)
        reduced = np.arctan2(z * major, from_axis * minor)
        reduced_sine, reduced_cosine = np.sin(reduced), np.cos(reduced)
        latitude = np.arctan2(
            z + squared / (1 - squared) * minor * reduced_sine * reduced_sine * reduced_sine,
            from_axis - squared * major * reduced_cosine * reduced_cosine * reduced_cosine,
        )
        sine = np.sin(latitude)
        height = from_axis * np.cos(latitude) + z * sine - major * np.sqrt(1 - squared * sine * sine)
        return np.column_stack([np.degrees(np.arctan2(y, x)), np.degrees(latitude), height])


GRS80 = Ellipsoid("GRS 1980", 6378137.0, 298.257222101)
"""The ellipsoid of ETRS89 and ITRF. That of WGS 84 differs from it by 0.1 mm at most."""

BESSEL = Ellipsoid("Bessel 1841", 6377397.155, 299.1528128)
"""The ellipsoid of S-JTSK."""


def enu_rotations(geographic: Floats) -> Floats:
    """(n, 3, 3) rotations that turn a geocentric vector into east, north and up at each position."""
    longitude, latitude = np.radians(geographic[:, 0]), np.radians(geographic[:, 1])
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros_like(longitude)])
    up = np.column_stack([np.cos(latitude) * east[:, 1], -np.cos(latitude) * east[:, 0], np.sin(latitude)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def vertical_rotations(convergence: Floats) -> Floats:
    """(n, 3, 3) rotations from true east, north and up to a map's, whose north has this azimuth in radians."""
    rotations = np.zeros((len(convergence), 3, 3))
    rotations[:, 0, 0] = rotations[:, 1, 1] = np.cos(convergence)
    rotations[:, 1, 0] = np.sin(convergence)
    rotations[:, 0, 1] = -rotations[:, 1, 0]
    rotations[:, 2, 2] = 1.0
    return rotations


def on_earth(geocentric: Floats) -> Booleans:
    """Which geocentric positions lie within a few tens of kilometres of the Earth's surface."""
    distance = np.sqrt(np.einsum("ij,ij->i", geocentric, geocentric))
    return np.asarray((distance > 6.33e6) & (distance < 6.41e6))
