"""An epoch: the points of one date with all that is known of their precision and datum."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

from .arrays import Floats, Integers
from .covariance import FullCovariance
from .points import Points


class DatumParameter(Enum):
    """A motion of the whole network that observations may leave open. The values are stored in epoch files."""

    SHIFT_EAST = "shift_east"
    SHIFT_NORTH = "shift_north"
    SHIFT_UP = "shift_up"
    ROTATION = "rotation"  # about the vertical
    TILT_EAST = "tilt_east"  # about the east axis
    TILT_NORTH = "tilt_north"
    SCALE = "scale"
    PLANE_SCALE = "plane_scale"  # of east and north alone


@dataclass(frozen=True, eq=False)
class Geocentric:
    """What lies behind the map positions of a GNSS epoch.

    `coordinates` is (n, 3) X, Y, Z in m. `rotations` is (n, 3, 3), orthonormal: it turns a geocentric vector into
    the map's east, the map's north and up at that point.
    """

    coordinates: Floats
    rotations: Floats


@dataclass(frozen=True, eq=False)
class Epoch:
    """One date of a network. A plain list of points is `Epoch(points)`.

    `points.covariances` are the diagonal blocks of `covariance`, on the same axes and at the same scale; without
    `covariance`, correlations between points are not known. Adjusted epochs have plane axes.

    `variance_factor` s₀² is v'C⁻¹v over `degrees_of_freedom` f, both None if not known. `a_posteriori` says that the
    covariances are already multiplied by s₀²; otherwise they are a priori.
    `free` holds the datum parameters that nothing but a convention fixed: empty in a network on fixed points, None
    if the input does not say. `datum` describes the datum in words, and `date` is a decimal year.
    """

    points: Points
    covariance: FullCovariance | None = None
    geocentric: Geocentric | None = None
    free: frozenset[DatumParameter] | None = None
    datum: str = ""
    variance_factor: float | None = None
    degrees_of_freedom: int | None = None
    a_posteriori: bool = False
    date: float | None = None

    def take(self, rows: Integers) -> Epoch:
        """The epoch with only the points in these rows, still in the datum of the whole."""
        behind = self.geocentric
        return replace(
            self,
            points=self.points.take(rows),
            covariance=None if self.covariance is None else self.covariance.take(rows),
            geocentric=None if behind is None else Geocentric(behind.coordinates[rows], behind.rotations[rows]),
        )
