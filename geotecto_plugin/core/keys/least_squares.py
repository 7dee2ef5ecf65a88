"""The least-squares fit of a family of polynomials, and what it predicts for a point that is left out."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Integers, inverses
from ..errors import ComputationError
from ..text import tr
from .distribution import Corrections
from .families import General, Motion
from .polynomial import Chart, Polynomial

_MOST_ITERATIONS = 200
_MOST_HALVINGS = 20
_SINGULAR = 1e-10


class UndeterminedError(ComputationError):
    """The points do not fix every parameter."""


@dataclass(frozen=True, eq=False)
class Observations:
    """Coordinate differences (n, k), target minus source, at the source's (n, 3) working coordinates.

    `whitening` W is (n, k, k): W times a difference has the unit matrix for its cofactors. Only the first `measured`
    components of that product are observations; a further one merely holds a surface at height zero.
    """

    points: Floats
    differences: Floats
    whitening: Floats
    measured: int

    def take(self, rows: Integers) -> Observations:
        """The observations of these points."""
        return Observations(self.points[rows], self.differences[rows], self.whitening[rows], self.measured)


@dataclass(frozen=True, eq=False)
class Solution:
    """A fit. `roots` (m, k, p) times its transpose is the cofactor matrix of the coefficients."""

    observations: Observations
    polynomial: Polynomial
    roots: Floats

    @cached_property
    def residuals(self) -> Floats:
        """Fitted minus given, (n, k) in working units."""
        return self.polynomial(self.observations.points) - self.observations.differences

    @cached_property
    def whitened(self) -> Floats:
        """The residuals with unit cofactors, (n, k)."""
        return times(self.observations.whitening, self.residuals)

    @cached_property
    def redundancy(self) -> Floats:
        """The cofactors of each point's whitened residuals, I - H, (n, k, k)."""
        design = self.observations.whitening @ self._sensitivity
        return np.eye(self.polynomial.size) - design @ np.swapaxes(design, 1, 2)

    @cached_property
    def degrees_of_freedom(self) -> float:
        """The redundancy of the measured components. It is a whole number unless a component is not measured."""
        measured = self.observations.measured
        return round(float(np.einsum("nii->", self.redundancy[:, :measured, :measured])), 3) + 0.0

    @cached_property
    def sum_of_squares(self) -> float:
        """v'Pv of the measured components."""
        return float(np.sum(self.whitened[:, : self.observations.measured] ** 2))

    def left_out_errors(self, corrections: Corrections | None = None) -> Floats:
        """Predicted minus given for each point by a fit without it, (n, k); NaN where the rest give no fit.

        Exact for a linear family, and right to the first order in the change of a rotation.
        """
        whitening = self.observations.whitening
        whitened = solve_where_regular(self.redundancy, self.whitened, _SINGULAR)
        errors = times(inverses(whitening), whitened)
        if corrections is None:
            return errors
        sensitivity, weights = self._sensitivity, corrections.weights_left_out()
        changes = np.einsum("nkp,nk->np", whitening @ sensitivity, whitened)
        return errors - weights @ self.residuals - times(np.tensordot(weights, sensitivity, 1), changes)

    @cached_property
    def _sensitivity(self) -> Floats:
        return np.tensordot(self.polynomial.terms(self.observations.points), self.roots, 1)


def times(matrices: Floats, vectors: Floats) -> Floats:
    """Each matrix of a stack times its own vector."""
    return np.asarray(np.einsum("nij,nj->ni", matrices, vectors))


def solve_where_regular(matrices: Floats, vectors: Floats, smallest: float) -> Floats:
    """Each vector divided by its symmetric matrix; NaN where that has an eigenvalue below `smallest`."""
    values, axes = np.linalg.eigh(matrices)
    return times(axes, times(np.swapaxes(axes, 1, 2), vectors) / np.where(values > smallest, values, np.nan))


def solve(family: General, chart: Chart, observations: Observations) -> Solution:
    """The member of the family that fits best, by Gauss-Newton steps."""
    points, whitening = observations.points, observations.whitening
    polynomial = family.start(chart, points, observations.differences)
    terms = polynomial.terms(points)
    for _ in range(_MOST_ITERATIONS):
        basis = family.basis(polynomial)
        design = (whitening @ np.tensordot(terms, basis, 1)).reshape(-1, family.parameters)
        lengths = np.maximum(np.linalg.norm(design, axis=0), np.finfo(float).tiny)
        left, values, right = np.linalg.svd(design / lengths, full_matrices=False)
        if len(values) < family.parameters or values[-1] <= _SINGULAR * values[0]:
            raise UndeterminedError(tr("The identical points do not determine every parameter."))
        roots = basis @ (right.T / lengths[:, None] / values)
        misfit = _misfit(observations, terms, polynomial)
        step = roots @ (left.T @ misfit)
        stepped = family.nearest(replace(polynomial, coefficients=polynomial.coefficients + step))
        settled = np.abs(terms @ step).max() < 1e-7 or np.linalg.norm(left.T @ misfit) < 1e-6 * np.linalg.norm(misfit)
        if settled or not isinstance(family, Motion):
            return Solution(observations, stepped, roots)
        # Beside a gross error, a full step turns too far.
        for _ in range(_MOST_HALVINGS):
            if np.linalg.norm(_misfit(observations, terms, stepped)) < np.linalg.norm(misfit):
                break
            step /= 2
            stepped = family.nearest(replace(polynomial, coefficients=polynomial.coefficients + step))
        else:
            return Solution(observations, polynomial, roots)  # Only rounding is left to gain.
        polynomial = stepped
    raise ComputationError(tr("The fit does not converge. Check that equal ids mean the same point in both layers."))


def _misfit(observations: Observations, terms: Floats, polynomial: Polynomial) -> Floats:
    return times(observations.whitening, observations.differences - terms @ polynomial.coefficients).ravel()
