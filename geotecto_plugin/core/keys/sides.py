"""One side of a key: its coordinate system, and the PROJ steps that lead from there into the working space."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..frames.ellipsoid import Ellipsoid, enu_rotations
from ..frames.proj import pipeline_of, reversed_steps, run_pipeline
from ..points import CoordinateSystem
from .polynomial import Chart

Steps = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Side:
    """`system` is that of the layer that the key was fitted on, and `fathoms` says that its unit was the fathom.

    With an `ellipsoid`, points are longitude, latitude and height on it; without, east, north and height.
    `steps` lead from those to the working coordinates, and `ground` from there to a horizontal plane in metres.
    """

    system: CoordinateSystem
    ellipsoid: Ellipsoid | None
    steps: Steps
    ground: Chart
    fathoms: bool = False

    def enter(self, points: Floats, *, flat: bool = False) -> Floats:
        """The working coordinates of (n, 3) points; if `flat`, of their places at height zero."""
        return run_steps(self.steps, flattened(points) if flat else points)

    def leave(self, working: Floats) -> Floats:
        """The inverse of `enter`."""
        return run_steps(reversed_steps(self.steps), working)

    def places(self, points: Floats) -> Floats:
        """Where (n, 3) points lie in the horizontal plane, (n, 2) in m."""
        return self.ground(self.enter(points, flat=True))

    def displaced(self, points: Floats, offset: Floats) -> Floats:
        """The points moved by an offset in m to the east, to the north and up."""
        if self.ellipsoid is None:
            return points + offset
        moved = self.ellipsoid.to_geographic(self.ellipsoid.to_geocentric(points) + offset @ enu_rotations(points))
        return np.asarray(moved)

    def offsets(self, start: Floats, end: Floats) -> Floats:
        """East, north and up in m from points to others nearby. An unknown height spoils only the third."""
        if self.ellipsoid is None:
            return end - start
        level = np.nan_to_num(start[:, 2])
        first, second = (self.ellipsoid.to_geocentric(np.column_stack([ends[:, :2], level])) for ends in (start, end))
        across = np.einsum("nij,nj->ni", enu_rotations(start)[:, :2], second - first)
        return np.column_stack([across, end[:, 2] - start[:, 2]])

    def metric(self, points: Floats) -> Floats:
        """The change of the working coordinates per metre to the east, to the north and up, (n, 3, 3)."""
        moved = self.enter(np.vstack([points, *(self.displaced(points, step) for step in np.eye(3))]))
        return np.stack(np.split(moved[len(points) :], 3), axis=-1) - moved[: len(points), :, None]


def flattened(points: Floats) -> Floats:
    """The same places at height zero."""
    return np.column_stack([points[:, :2], np.zeros(len(points))])


def run_steps(steps: Steps, points: Floats) -> Floats:
    """(n, 3) points after these PROJ steps, as a new array."""
    return run_pipeline(pipeline_of(*steps), points) if steps else points.copy()
