"""Distribution of the residuals, so that the identical points keep their given coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import xlogy

from ..arrays import Floats
from ..text import tr
from .polynomial import Chart

MOST_POINTS = 3000
"""The weights between all pairs of identical points are held at once."""


class Distribution(IntEnum):
    """How residuals are spread. The numbers are the algorithm's choices."""

    NONE = 0
    JUNG = 1
    SPLINE = 2

    @property
    def label(self) -> str:
        """What the user calls it."""
        return (tr("None"), tr("Jung's weighted mean"), tr("Thin-plate spline"))[self]


@dataclass(frozen=True, eq=False)
class Corrections:
    """A field of corrections that is linear in its values at the identical points.

    `nodes` (n, 3) are those points, and `chart` places them in a plane. `values` (n, k) are given minus fitted
    coordinates, and `covariances` (n, k, k) are those of the given coordinates, None if they are not known.
    """

    distribution: Distribution
    chart: Chart
    nodes: Floats
    values: Floats
    covariances: Floats | None = None

    def weights(self, points: Floats) -> Floats:
        """The share of each node in the correction at each of (q, 3) points, (q, n)."""
        places = self.chart(points)
        if self.distribution is Distribution.JUNG:
            return _inverse_square_shares(self._squares(places))
        return self._spline_rows(places) @ self._spline_inverse[:, : len(self.nodes)]

    def weights_left_out(self) -> Floats:
        """The share of each other node in the correction at a node that is left out, (n, n)."""
        count = len(self.nodes)
        if self.distribution is Distribution.JUNG:
            return _inverse_square_shares(self._squares(self.chart(self.nodes)) + np.diag(np.full(count, np.inf)))
        inverse = self._spline_inverse[:count, :count]
        # Without a node whose pivot vanishes, the others lie on one line and carry no spline.
        pivots = np.diagonal(inverse)
        return np.eye(count) - inverse / np.where(pivots > 1e-9, pivots, np.nan)[:, None]

    def __call__(self, points: Floats) -> Floats:
        """The corrections at (q, 3) points, (q, k)."""
        if self.distribution is Distribution.JUNG:
            return self.weights(points) @ self.values
        return self._spline_rows(self.chart(points)) @ self._spline_coefficients

    def _squares(self, places: Floats) -> Floats:
        return np.asarray(cdist(places, self.chart(self.nodes), "sqeuclidean"))

    def _spline_rows(self, places: Floats) -> Floats:
        squares = self._squares(places)
        return np.hstack([xlogy(squares, squares), np.ones((len(places), 1)), places])

    @cached_property
    def _spline_system(self) -> Floats:
        rows = self._spline_rows(self.chart(self.nodes))
        return np.vstack([rows, np.hstack([rows[:, -3:].T, np.zeros((3, 3))])])

    @cached_property
    def _spline_inverse(self) -> Floats:
        return np.asarray(np.linalg.inv(self._spline_system))

    @cached_property
    def _spline_coefficients(self) -> Floats:
        values = np.vstack([self.values, np.zeros((3, self.values.shape[1]))])
        return np.asarray(np.linalg.solve(self._spline_system, values))


def _inverse_square_shares(squares: Floats) -> Floats:
    # The floor gives a point on a node that node's value alone.
    weights = 1 / np.maximum(squares, 1e-40)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))
