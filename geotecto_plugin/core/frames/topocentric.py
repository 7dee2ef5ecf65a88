"""A local plane system tied to S-JTSK at one identical point (Melicher and Flassik; Hurčíková et al., 1998)."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats, inverses
from .ellipsoid import BESSEL, enu_rotations, vertical_rotations


class Reduction(IntEnum):
    """How the horizon's coordinates are brought to the base plane. The values are the algorithms' choice numbers."""

    HEIGHT_AND_CURVATURE = 0  # the paper's equations 11 to 15: a gnomonic projection
    CONFORMAL = 1  # a stereographic projection of the osculating sphere


@dataclass(frozen=True)
class LocalSystem:
    """The system's definition. Its arrays are east = -Y, north = -X and height, as in S-JTSK.

    The origin D has the `geocentric` coordinates X, Y, Z and the given `plane` ones. `latitude` B and `longitude` L
    set the horizon, and `convergence` C is the grid bearing of its north, all in degrees. Lengths are true at
    `base_height` z₀, in m above the same level as the origin's height.
    """

    geocentric: tuple[float, float, float]
    plane: tuple[float, float, float]
    latitude: float
    longitude: float
    convergence: float
    base_height: float
    reduction: Reduction = Reduction.HEIGHT_AND_CURVATURE

    @property
    def radius(self) -> float:
        """R = √(M N) of Bessel's ellipsoid at the origin, in m."""
        return float(BESSEL.mean_radius(self.latitude))

    @property
    def rotation(self) -> Floats:
        """(3, 3), from geocentric vectors to the system's axes at the origin."""
        horizon = enu_rotations(np.array([[self.longitude, self.latitude]]))
        return np.asarray(vertical_rotations(np.radians([-self.convergence])) @ horizon)[0]

    def forward(self, geocentric: Floats) -> Floats:
        """Local coordinates of (n, 3) geocentric ones."""
        return self._reduce((geocentric - self.geocentric) @ self.rotation.T) + self.plane

    def inverse(self, local: Floats) -> Floats:
        """Geocentric coordinates of (n, 3) local ones."""
        wanted = local - self.plane
        horizon = wanted.copy()
        # Newton's method: the error is squared in each round, so four are exact even 500 km out.
        for _ in range(4):
            step = _inverses(self._derivatives(horizon)) @ (wanted - self._reduce(horizon))[:, :, None]
            horizon += step[:, :, 0]
        return horizon @ self.rotation + self.geocentric

    def jacobians(self, geocentric: Floats) -> Floats:
        """(n, 3, 3) derivatives of `forward`."""
        return self._derivatives((geocentric - self.geocentric) @ self.rotation.T) @ self.rotation

    def inverse_jacobians(self, geocentric: Floats) -> Floats:
        """(n, 3, 3) derivatives of `inverse`, at its results."""
        return _inverses(self.jacobians(geocentric))

    def scale_error(self, distance: float) -> float:
        """The largest relative error of a length at the base height, this many metres from the origin."""
        return (distance / self.radius) ** 2 / (4 if self.reduction == Reduction.CONFORMAL else 1)

    def _reduce(self, horizon: Floats) -> Floats:
        """From east, north and up at the origin to the base plane and heights, still counted from the origin."""
        radius, origin_height = self.radius, self.plane[2]
        distance, up = np.hypot(horizon[:, 0], horizon[:, 1]), horizon[:, 2]
        if self.reduction == Reduction.CONFORMAL:
            along_normal = radius + origin_height + up
            from_centre = np.hypot(distance, along_normal)
            factor = 2 * (radius + self.base_height) / (from_centre + along_normal)
            rise = from_centre - radius - origin_height
        else:
            factor = 1 - (origin_height + up - self.base_height) / radius
            rise = up + 2 * radius * np.sin(distance / (2 * radius)) ** 2  # R (1 - cos(s/R)), without cancellation
        return np.column_stack([factor * horizon[:, 0], factor * horizon[:, 1], rise])

    def _derivatives(self, horizon: Floats) -> Floats:
        """Central differences over a metre, in which the reduction is linear to 1e-13."""
        return np.stack([(self._reduce(horizon + step) - self._reduce(horizon - step)) / 2 for step in np.eye(3)], 2)


def _inverses(matrices: Floats) -> Floats:
    """Points without coordinates have NaN here, which LAPACK need not accept."""
    known = np.isfinite(matrices).all(axis=(1, 2), keepdims=True)
    return inverses(np.where(known, matrices, np.eye(3)))
