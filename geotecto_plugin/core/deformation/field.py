"""Displacements or velocities at points: what strain and the motion on a fault are computed from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Integers
from ..covariance import FullCovariance
from ..epoch import DatumParameter, Epoch
from ..errors import InputError
from ..frames import GRS80, Converted, Grids, enu_rotations, map_projection
from ..points import Axes, Points
from ..text import Note, listing, tr
from .remarks import require_covariances


@dataclass(frozen=True, eq=False)
class VectorField:
    """A vector at each point of a map.

    `vectors` is (n, 3) on the map's east and north and up, in m, or in m a year if `rates`; NaN where not known.
    `points.covariances` and `covariance` are those of the vectors, not of the positions. `free` holds the datum
    parameters that only a convention fixed. `degrees_of_freedom` is None if the variance is taken as known.
    """

    points: Points
    vectors: Floats
    rates: bool = False
    covariance: FullCovariance | None = None
    free: frozenset[DatumParameter] = frozenset()
    degrees_of_freedom: float | None = None

    def __post_init__(self) -> None:
        vectors = np.asarray(self.vectors, dtype=float)
        if vectors.shape != (len(self.points), 3) or self.points.system.axes is not Axes.PLANE:
            raise InputError(tr("Each point needs a position on a map and a vector of east, north and up."))
        object.__setattr__(self, "vectors", vectors)
        require_covariances(Epoch(self.points))

    @property
    def blocks(self) -> Floats:
        """Each vector's own covariance, (n, 3, 3); NaN where it is not known."""
        given = self.points.covariances
        return np.full((len(self.points), 3, 3), np.nan) if given is None else given

    @property
    def plane(self) -> Floats:
        """East and north of the points, (n, 2)."""
        return self.points.coordinates[:, :2]

    def take(self, rows: Integers) -> VectorField:
        """The field at the points in these rows."""
        return replace(
            self,
            points=self.points.take(rows),
            vectors=self.vectors[rows],
            covariance=None if self.covariance is None else self.covariance.take(rows),
        )

    def names(self, rows: Integers) -> str:
        """The ids in these rows, for a message."""
        return listing(self.points.ids[row] for row in rows)

    def correlation_note(self) -> Note:
        """Whether correlations between points enter the result."""
        if self.covariance is not None:
            return Note(tr("The full covariance was used, with the correlations between points."))
        return Note(tr("Correlations between points were not available and are taken as zero."))


def redrawn(points: Points, view: Converted) -> bool:
    """Whether the view shows the points in other coordinates than their own."""
    return not np.array_equal(points.coordinates[:, :2], view.points.coordinates[:, :2], equal_nan=True)


def on_map_axes(points: Points, vectors: Floats, view: Converted, grids: Grids) -> Floats:
    """The vectors on the axes of the view. Beside plane coordinates they come on that plane's, else on true ones."""
    if view.projection is None or not redrawn(points, view):
        return vectors
    if points.system.axes is Axes.PLANE:
        own = map_projection(points.system.crs, points, grids).rotations(points.coordinates)
    else:
        geocentric = points.system.axes is Axes.GEOCENTRIC
        own = enu_rotations(GRS80.to_geographic(points.coordinates) if geocentric else points.coordinates)
    turn = (view.projection.rotations(view.points.coordinates) @ own.swapaxes(1, 2))[:, :2, :2]
    return np.column_stack([np.einsum("nij,nj->ni", turn, vectors[:, :2]), vectors[:, 2]])
