"""A key: from the source's coordinates into a working space, a polynomial there, and out into the target's."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, inverses
from .distribution import Corrections, Distribution
from .methods import Model
from .polynomial import Polynomial
from .sides import Side

_MOST_ITERATIONS = 60
_CONVERGED = 1e-8  # in working units: metres or arc seconds


@dataclass(frozen=True, eq=False)
class Part:
    """What a key adds to the positions or to the heights, as a function of the source's working coordinates."""

    polynomial: Polynomial
    corrections: Corrections | None = None

    def __call__(self, points: Floats) -> Floats:
        """The values at (n, 3) points, (n, k)."""
        values = self.polynomial(points)
        return values if self.corrections is None else values + self.corrections(points)

    def moved(self, points: Floats) -> Floats:
        """The points with these values added to their first k coordinates."""
        moved = points.copy()
        moved[:, : self.polynomial.size] += self(points)
        return moved

    def covariances(self, points: Floats) -> Floats:
        """The covariances of those values that come from the identical points, (n, k, k); NaN if not known."""
        polynomial, corrections = self.polynomial, self.corrections
        if polynomial.errors is None:
            return np.full((len(points), polynomial.size, polynomial.size), np.nan)
        fitted = _outer(np.tensordot(polynomial.terms(points), polynomial.errors, 1))
        if corrections is None or corrections.covariances is None:
            return fitted
        # Residuals do not correlate with the parameters, and their covariance is that of the data less the fit's.
        weights = corrections.weights(points)
        absorbed = np.tensordot(weights @ polynomial.terms(corrections.nodes), polynomial.errors, 1)
        return np.asarray(fitted - _outer(absorbed) + np.tensordot(weights**2, corrections.covariances, 1))

    @np.errstate(invalid="ignore", over="ignore")
    def solve(self, results: Floats) -> Floats:
        """The (n, 3) points that this part moves to these results; NaN where there is none on the fitted sheet."""
        polynomial, size = self.polynomial, self.polynomial.size
        origin, central = polynomial.chart.origin, polynomial.matrix()
        points = results.copy()
        away = (results - origin)[:, :size] - polynomial.coefficients[0]
        points[:, :size] = origin[:size] + away @ inverses(central).T
        rows = np.flatnonzero(np.isfinite(points).all(axis=1))
        for _ in range(_MOST_ITERATIONS):
            misfit = (points[rows] - results[rows])[:, :size] + self(points[rows])
            jacobians = np.eye(size) + polynomial.gradients(points[rows])[:, :, :size]
            # Far from the identical points a polynomial folds over, and a root beyond the fold is a wrong one.
            unfolded = np.linalg.det(jacobians) / np.linalg.det(central) > 1e-3
            points[rows[~unfolded]] = np.nan
            rows, misfit = rows[unfolded], misfit[unfolded]
            points[rows, :size] -= (inverses(jacobians[unfolded]) @ misfit[:, :, None])[:, :, 0]
            rows = rows[np.abs(misfit).max(axis=1) > _CONVERGED]
            if not len(rows):
                break
        points[rows] = np.nan
        return points


def _outer(factors: Floats) -> Floats:
    return factors @ np.swapaxes(factors, -1, -2)


@dataclass(frozen=True, eq=False)
class Key:
    """A fitted transformation. Its arrays hold longitude, latitude and height, or east, north and height.

    If `spatial`, `position` moves all three coordinates together. Otherwise positions are transformed at height
    zero, and `height`, if there is one, is added to the height.
    `ids`, `source_points` and `target_points` are the identical points; NaN marks what was not used.
    `position_error` and `height_error` are the root mean square leave-one-out errors in m, NaN if not known.
    """

    model: Model
    source: Side
    target: Side
    position: Part
    height: Part | None
    spatial: bool
    ids: tuple[str, ...]
    source_points: Floats
    target_points: Floats
    position_error: float = np.nan
    height_error: float = np.nan

    @property
    def distribution(self) -> Distribution:
        """How the residuals are spread."""
        corrections = self.position.corrections
        return Distribution.NONE if corrections is None else corrections.distribution

    @property
    def has_heights(self) -> bool:
        """Whether it gives heights."""
        return self.spatial or self.height is not None

    def sides(self, reverse: bool) -> tuple[Side, Side]:
        """Where points start and where they end."""
        return (self.target, self.source) if reverse else (self.source, self.target)

    def identical_points(self, target: bool) -> Floats:
        """The points that fixed the position, in the target's system or in the source's."""
        return (self.target_points if target else self.source_points)[np.isfinite(self.target_points[:, 0])]

    def forward(self, points: Floats) -> Floats:
        """The target's coordinates of (n, 3) points of the source."""
        working = self.source.enter(points, flat=not self.spatial)
        result = self.target.leave(self.position.moved(working))
        if not self.spatial:
            result[:, 2] = points[:, 2] + self._height_change(working)
        return result

    def inverse(self, points: Floats) -> Floats:
        """The source's coordinates of (n, 3) points of the target: the exact inverse, not a second fit."""
        if self.spatial:
            return self.source.leave(self.position.solve(self.target.enter(points)))
        working = self.position.solve(self.target.enter(points, flat=True))
        if self.position.polynomial.size == 3:
            # The point lies where the target's vertical, carried back, meets the source's surface of height zero.
            raised = self.position.solve(self.target.enter(np.column_stack([points[:, :2], np.ones(len(points))])))
            low, high = self.source.leave(working)[:, 2:], self.source.leave(raised)[:, 2:]
            working += (raised - working) * low / (low - high)
        result = self.source.leave(working)
        result[:, 2] = points[:, 2] - self._height_change(working)
        return result

    def covariances(self, points: Floats) -> Floats:
        """What the key's own uncertainty adds at (n, 3) points of the source: (n, 3, 3) m² on the target's axes."""
        working = self.source.enter(points, flat=not self.spatial)
        size = self.position.polynomial.size
        metric = self.target.metric(self.target.leave(self.position.moved(working)))
        to_metres = inverses(np.where(np.isfinite(metric), metric, np.eye(3))[:, :size, :size])
        result = np.zeros((len(points), 3, 3))
        result[:, :size, :size] = to_metres @ self.position.covariances(working) @ np.swapaxes(to_metres, 1, 2)
        if not self.spatial:
            result[:, 2, :] = result[:, :, 2] = 0.0
            result[:, 2, 2] = np.nan if self.height is None else self.height.covariances(working)[:, 0, 0]
        return result

    def _height_change(self, working: Floats) -> Floats:
        return np.full(len(working), np.nan) if self.height is None else self.height(working)[:, 0]
