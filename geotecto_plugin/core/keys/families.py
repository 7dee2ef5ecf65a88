"""Families of polynomials: how a method ties the coefficients to its own, fewer parameters."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import comb

import numpy as np

from ..arrays import Floats
from .polynomial import Chart, Polynomial, exponents_up_to


@dataclass(frozen=True)
class General:
    """Every coefficient is free. `size` coordinates are changed, as a function of `variables`."""

    degree: int
    size: int = 2
    variables: int = 2

    @property
    def parameters(self) -> int:
        """The number of unknowns."""
        return self.size * comb(self.degree + self.variables, self.variables)

    @property
    def fewest_points(self) -> int:
        """The number of identical points that leaves no redundancy."""
        return -(-self.parameters // self.size)

    @property
    def needs_area(self) -> bool:
        """Whether points on one straight line are not enough."""
        return self.degree > 0

    def start(self, chart: Chart, source: Floats, differences: Floats) -> Polynomial:
        """A member of the family from which to iterate."""
        terms = comb(self.degree + self.variables, self.variables)
        return Polynomial(chart, self.degree, np.zeros((terms, self.size)))

    def basis(self, near: Polynomial) -> Floats:
        """The derivatives of the coefficients by the parameters, (m, k, p)."""
        return np.eye(self.parameters).reshape(-1, self.size, self.parameters)

    def nearest(self, polynomial: Polynomial) -> Polynomial:
        """The member of the family that is nearest after a step along the basis."""
        return polynomial


@dataclass(frozen=True)
class Conformal(General):
    """A power series in z = U + i V. The parameters are the real and imaginary parts of its coefficients."""

    @property
    def parameters(self) -> int:
        return 2 * (self.degree + 1)

    @property
    def needs_area(self) -> bool:
        return False

    def basis(self, near: Polynomial) -> Floats:
        basis = np.zeros((len(near.coefficients), 2, self.parameters))
        for term, (first, second) in enumerate(exponents_up_to(self.degree, 2).tolist()):
            power = first + second
            share = comb(power, second) * 1j**second
            basis[term, :, 2 * power : 2 * power + 2] = [[share.real, -share.imag], [share.imag, share.real]]
        return basis


@dataclass(frozen=True)
class Motion(General):
    """A shift and a rotation of any size, in the plane or in space, with one scale if `scaled`."""

    degree: int = 1
    scaled: bool = False

    @property
    def parameters(self) -> int:
        return self.size + comb(self.size, 2) + self.scaled

    @property
    def fewest_points(self) -> int:
        return self.size

    @property
    def needs_area(self) -> bool:
        return self.size == 3

    def start(self, chart: Chart, source: Floats, differences: Floats) -> Polynomial:
        # The closed solution for equal weights (Procrustes), which needs no small angles.
        before = (source - chart.origin)[:, : self.size]
        shift = differences.mean(axis=0)
        after = before + differences - shift
        matrix = _rotation(after.T @ before)
        if self.scaled:
            matrix *= np.sum(after * (before @ matrix.T)) / np.sum(before**2)
        return self._member(chart, shift, matrix)

    def basis(self, near: Polynomial) -> Floats:
        matrix, unit = near.matrix(), np.eye(self.size)
        changes = [
            (np.outer(unit[row], unit[column]) - np.outer(unit[column], unit[row])) @ matrix
            for row in range(self.size)
            for column in range(row)
        ]
        if self.scaled:
            changes.append(matrix)
        basis = np.zeros((self.size + 1, self.size, self.parameters))
        basis[0, :, : self.size] = unit
        # Each parameter is what it moves the outermost point by, so that all have one size.
        reach = np.linalg.norm(near.chart.axes[0])
        for column, change in enumerate(changes, start=self.size):
            basis[1:, :, column] = reach * self._linear_terms(near.chart, change)
        return basis

    def nearest(self, polynomial: Polynomial) -> Polynomial:
        matrix = polynomial.matrix()
        rotation = _rotation(matrix)
        scale = np.sum(rotation * matrix) / self.size if self.scaled else 1.0
        return replace(
            polynomial,
            coefficients=self._member(polynomial.chart, polynomial.coefficients[0], scale * rotation).coefficients,
        )

    def _member(self, chart: Chart, shift: Floats, matrix: Floats) -> Polynomial:
        return Polynomial(chart, 1, np.vstack([shift, self._linear_terms(chart, matrix - np.eye(self.size))]))

    def _linear_terms(self, chart: Chart, matrix: Floats) -> Floats:
        return np.linalg.solve(chart.axes[:, : self.size].T, matrix.T)


def _rotation(matrix: Floats) -> Floats:
    """The proper rotation nearest to a matrix."""
    left, _, right = np.linalg.svd(matrix)
    left[:, -1] *= np.sign(np.linalg.det(left @ right))
    return left @ right
