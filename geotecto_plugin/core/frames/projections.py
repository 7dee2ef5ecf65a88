"""Map projections: to and from the plane, distortion and meridian convergence."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..text import tr
from .ellipsoid import Ellipsoid, enu_rotations, vertical_rotations
from .proj import TO_RADIANS, CrsDescription, describe_crs, pipeline_of, run_pipeline

_STEP = 1e-5
"""Degrees over which derivatives are taken. About a metre: they are then good to 1e-7."""


def with_heights(coordinates: Floats, heights: Floats | float) -> Floats:
    """A new (n, 3) array of the first two columns and these heights."""
    result = np.empty((len(coordinates), 3))
    result[:, :2], result[:, 2] = coordinates[:, :2], heights
    return result


@dataclass(frozen=True)
class MapProjection:
    """A projected system, reached from longitude and latitude on its own datum with no shift.

    Plane arrays are (n, 2) or (n, 3), east and north first. Rows that cannot be computed are NaN.
    """

    crs: str

    @property
    def description(self) -> CrsDescription:
        """What PROJ knows of the system."""
        return describe_crs(self.crs)

    @property
    def name(self) -> str:
        """The system's name, with its code if it has one."""
        return f"{self.description.name} ({self.crs})" if len(self.crs) < 20 else self.description.name

    @property
    def ellipsoid(self) -> Ellipsoid:
        """The ellipsoid that is projected."""
        return self.description.ellipsoid

    @property
    def tied(self) -> bool:
        """Whether its geographic coordinates are those of GNSS, and not of a classical datum."""
        return self.description.gnss_datum

    def words(self) -> str:
        """A sentence that names the way to this map."""
        return tr("Map projection {name}, with no datum shift.").format(name=self.name)

    def to_map(self, geographic: Floats) -> Floats:
        """East and north. The third column, the ellipsoidal height, passes through."""
        return with_heights(self.project(geographic), geographic[:, 2])

    def from_map(self, plane: Floats) -> Floats:
        """The inverse of `to_map`, for (n, 3) arrays."""
        return with_heights(self.locate(plane), plane[:, 2])

    def locate(self, plane: Floats) -> Floats:
        """Longitude, latitude and zero, with no grid: for S-JTSK good to a metre or two."""
        level = with_heights(plane, 0.0)
        geographic = run_pipeline(self._pipeline(), level, inverse=True)
        # PROJ 9.1.1 cannot invert Cassini-Soldner exactly on an axis (its issue 4385), but can just beside it.
        failed = np.isnan(geographic[:, 0]) & np.isfinite(level).all(axis=1)
        geographic[failed] = run_pipeline(self._pipeline(), level[failed] + 1e-7, inverse=True)
        return with_heights(geographic, 0.0)

    def convergence(self, plane: Floats) -> Floats:
        """γ in radians, the azimuth of the map's north: a grid bearing is the azimuth minus γ."""
        return self.convergence_at(self.locate(plane))

    def rotations(self, plane: Floats) -> Floats:
        """(n, 3, 3) rotations that turn a geocentric vector into the map's east, the map's north and up."""
        geographic = self.locate(plane)
        return vertical_rotations(self.convergence_at(geographic)) @ enu_rotations(geographic)

    def convergence_at(self, geographic: Floats) -> Floats:
        """`convergence` at geographic positions. In a map that is not conformal, the mean over all directions."""
        change = self._derivatives(geographic)
        return np.arctan2(change[:, 1, 0] - change[:, 0, 1], change[:, 0, 0] + change[:, 1, 1])

    def distortion_at(self, geographic: Floats) -> Floats:
        """The largest relative error of a map length, over all directions, at geographic positions."""
        change = self._derivatives(geographic)
        # Half the sum and half the difference of the semi-axes of Tissot's ellipse.
        mean = np.hypot(change[:, 0, 0] + change[:, 1, 1], change[:, 1, 0] - change[:, 0, 1]) / 2
        shear = np.hypot(change[:, 0, 0] - change[:, 1, 1], change[:, 1, 0] + change[:, 0, 1]) / 2
        return np.abs(mean - 1) + shear

    def _pipeline(self) -> str:
        if not self.description.projection:
            raise InputError(
                tr("'{name}' is not a map projection that PROJ can compute here. Choose another.").format(
                    name=self.name
                )
            )
        return pipeline_of(TO_RADIANS, self.description.projection)

    def project(self, geographic: Floats) -> Floats:
        """The inverse of `locate`: the part of the way to the map that needs no grid."""
        return run_pipeline(self._pipeline(), with_heights(geographic, 0.0))

    def _derivatives(self, geographic: Floats) -> Floats:
        """(n, 2, 2): map east and north by metres east and north on the ellipsoid."""
        start = with_heights(geographic, 0.0)
        start[:, 1] = np.clip(start[:, 1], -89.99, 89.99)
        # Stepping towards Greenwich never crosses the edge of a world map.
        eastward = np.where(start[:, 0] > 0, -_STEP, _STEP)
        along_parallel, along_meridian = start.copy(), start.copy()
        along_parallel[:, 0] += eastward
        along_meridian[:, 1] += _STEP
        here, east, north = np.split(self.project(np.vstack([start, along_parallel, along_meridian])), 3)
        latitude = start[:, 1]
        east_step = np.radians(eastward) * self.ellipsoid.normal_radius(latitude) * np.cos(np.radians(latitude))
        north_step = np.radians(_STEP) * self.ellipsoid.meridian_radius(latitude)
        return np.stack([(east - here)[:, :2] / east_step[:, None], (north - here)[:, :2] / north_step[:, None]], 2)
