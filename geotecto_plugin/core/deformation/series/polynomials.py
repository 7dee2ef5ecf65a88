"""A constant, a line or a parabola through the track of every point, with covariances propagated in full."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Booleans, Floats, inverses
from ..vectors import square
from .tracks import Tracks, floored_inverses, symmetric, transposed


def track_weights(tracks: Tracks) -> Floats:
    """The weight of each position, (N, d, d). Any weights give a true covariance; these give a small one."""
    stack = tracks.stack
    blocks = tracks.blocks + symmetric(tracks.loads, tracks.links)
    variances = np.trace(blocks, axis1=1, axis2=2)
    usual = stack.per_point(variances) / np.maximum(stack.per_point(stack.known).sum(axis=1), 1)
    # A point that carries the datum has directions without variance.
    floor = np.maximum(1e-4 * usual, 1e-8 * variances.mean() + 1e-24)
    return floored_inverses(blocks, stack.known, floor[stack.point, None])


@dataclass(frozen=True, eq=False)
class Polynomial:
    """Coefficients θ = Σ L y of each point, with `gains` L (N, q, d) and the fitted positions `design` D θ.

    The last d coefficients are the highest derivative in time: the velocity of a line, the acceleration of a parabola.
    `fitted` (n, d) marks the coordinates that have enough dates.
    """

    tracks: Tracks
    design: Floats
    gains: Floats
    fitted: Booleans

    @cached_property
    def _coefficients(self) -> Floats:
        return self._summed(self.tracks.offsets[:, :, None])

    @cached_property
    def _uncoupled(self) -> Floats:
        return self._summed(self.tracks.blocks @ transposed(self.gains))

    def _summed(self, values: Floats) -> Floats:
        return self.tracks.stack.per_point(self.gains @ values)

    @property
    def _last(self) -> slice:
        return slice(-self.fitted.shape[1], None)

    @property
    def derivative(self) -> Floats:
        """The highest derivative, (n, d); NaN where it is not determined."""
        return np.where(self.fitted, self._coefficients[:, self._last, 0], np.nan)

    @property
    def derivative_gains(self) -> Floats:
        """The rows of L that give the highest derivative."""
        return self.gains[:, self._last]

    @property
    def derivative_covariances(self) -> Floats:
        """(n, d, d)."""
        whole = self._uncoupled + symmetric(self._summed(self.tracks.loads), self._summed(self.tracks.links))
        return np.where(square(self.fitted), whole[:, self._last, self._last], np.nan)

    @property
    def used(self) -> Booleans:
        """(N, d): the coordinates that have a residual."""
        return np.asarray(self.tracks.stack.known & self.fitted[self.tracks.stack.point])

    @cached_property
    def residuals(self) -> Floats:
        """Measured minus fitted, (N, d); zero where there is none."""
        return np.asarray(self._left_over(self.tracks.offsets[:, :, None])[..., 0] * self.used)

    @cached_property
    def residual_covariances(self) -> Floats:
        """(N, d, d)."""
        tracks, design = self.tracks, self.design
        own = tracks.blocks - symmetric(tracks.blocks @ transposed(self.gains), design)
        own += design @ self._uncoupled[tracks.stack.point] @ transposed(design)
        own += symmetric(self._left_over(tracks.loads), self._left_over(tracks.links))
        return np.asarray(own * square(self.used))

    def _left_over(self, values: Floats) -> Floats:
        return np.asarray(values - self.design @ self._summed(values)[self.tracks.stack.point])


def fit_polynomial(tracks: Tracks, weights: Floats, degree: int) -> Polynomial:
    """A line (degree 1) or a parabola (2) by weighted least squares."""
    stack = tracks.stack
    fitted = stack.per_point(stack.known) > degree
    everywhere = np.ones(len(stack.dates), dtype=bool)
    start, end = stack.earliest(everywhere), stack.earliest(everywhere, -1)
    half = np.where(end > start, (end - start) / 2, 1.0)[stack.point]
    # Time runs from -1 to 1, so that a series of minutes is as well conditioned as one of decades.
    time = (stack.dates - start[stack.point]) / half - 1
    powers = np.column_stack([np.ones(len(time)), time, time**2 / 2])[:, : degree + 1]
    design = np.kron(powers[:, None, :], np.eye(fitted.shape[1])[None])
    weighted = transposed(design) @ (weights * square(fitted[stack.point]))
    normal = stack.per_point(weighted @ design)
    normal += np.tile(~fitted, degree + 1)[:, :, None] * np.eye(normal.shape[1])
    years = np.repeat(half[:, None] ** np.arange(degree + 1), fitted.shape[1], axis=1)
    gains = inverses(normal)[stack.point] @ weighted / years[:, :, None]
    return Polynomial(tracks, design * years[:, None, :], gains, fitted)


def first_positions(tracks: Tracks) -> Polynomial:
    """Each point's first position as a constant: its residuals are the displacements."""
    stack = tracks.stack
    identity = np.eye(len(stack.axes))
    design = np.broadcast_to(identity, tracks.blocks.shape)
    return Polynomial(tracks, design, stack.ends()[:, :, None] * identity, stack.per_point(stack.known) > 1)
