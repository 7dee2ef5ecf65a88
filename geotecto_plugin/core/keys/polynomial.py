"""The one form that every fitted transformation takes: a polynomial of normalised coordinates.

A rotation, an affine map and a conformal series are polynomials whose coefficients are tied to each other.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from ..arrays import Floats, Integers


@cache
def exponents_up_to(degree: int, variables: int) -> Integers:
    """The powers of every term up to this degree, lowest first: 1, U, V, U², UV, V², ..."""
    terms = [powers for powers in product(range(degree + 1), repeat=variables) if sum(powers) <= degree]
    terms.sort(key=lambda powers: (sum(powers), [-power for power in powers]))
    exponents = np.array(terms, dtype=np.intp)
    exponents.setflags(write=False)
    return exponents


@dataclass(frozen=True, eq=False)
class Chart:
    """Reduced coordinates (U, V) or (U, V, W) = A (x - x₀). `origin` x₀ is (3,) and `axes` A is (d, 3)."""

    origin: Floats
    axes: Floats

    def __call__(self, points: Floats) -> Floats:
        """The reduced coordinates (n, d) of (n, 3) points."""
        return (points - self.origin) @ self.axes.T

    def normalised(self, points: Floats, *, each_axis: bool = False) -> Chart:
        """The chart with the same directions, centred on these points and scaled so that they fill -1 to 1."""
        centred = Chart(points.mean(axis=0), self.axes)
        reach = np.abs(centred(points)).max(axis=0 if each_axis else None)
        return Chart(centred.origin, self.axes / np.reshape(np.where(reach > 0, reach, 1.0), (-1, 1)))


@dataclass(frozen=True, eq=False)
class Polynomial:
    """What is added to k coordinates of a point, as a function of its place in `chart`.

    `coefficients` is (m, k) for the m terms of `exponents_up_to(degree, d)`. `errors` F is (m, k, p): the covariance
    of the coefficients is F Fᵀ. It is None if the fit had no redundancy and no standard deviations.
    """

    chart: Chart
    degree: int
    coefficients: Floats
    errors: Floats | None = None

    @property
    def exponents(self) -> Integers:
        """The powers of each term, (m, d)."""
        return exponents_up_to(self.degree, len(self.chart.axes))

    @property
    def size(self) -> int:
        """The number of coordinates that it changes, k."""
        return int(self.coefficients.shape[1])

    def terms(self, points: Floats) -> Floats:
        """The value of each term at (n, 3) points, (n, m)."""
        return _monomials(self.chart(points), self.exponents)

    def __call__(self, points: Floats) -> Floats:
        """The values at (n, 3) points, (n, k)."""
        return self.terms(points) @ self.coefficients

    def gradients(self, points: Floats) -> Floats:
        """The derivatives by the three coordinates, (n, k, 3)."""
        reduced, exponents = self.chart(points), self.exponents
        slopes = [
            (_monomials(reduced, np.maximum(exponents - step, 0)) * (exponents @ step)) @ self.coefficients
            for step in np.eye(reduced.shape[1], dtype=np.intp)
        ]
        return np.stack(slopes, axis=-1) @ self.chart.axes

    def matrix(self) -> Floats:
        """The Jacobian of point + polynomial at the chart's origin, (k, k)."""
        linear = self.coefficients[1 : 1 + len(self.chart.axes)]
        return np.eye(self.size) + linear.T @ self.chart.axes[:, : self.size]


def _monomials(reduced: Floats, exponents: Integers) -> Floats:
    values = np.ones((len(reduced), len(exponents)))
    for variable, powers in zip(reduced.T, exponents.T):
        values *= np.vander(variable, powers.max() + 1, increasing=True)[:, powers]
    return values
