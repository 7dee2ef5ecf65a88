"""Vectors at points with their covariance and open datum: the S-transformation and the test of each point."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.linalg import blas

from ..arrays import Booleans, Floats, Integers

NEGLIGIBLE = 1e-8
"""A variance below this share of the typical one is zero but for rounding."""

_RANK_TOLERANCE = 1e-7


def column_space(columns: Floats, tolerance: float = _RANK_TOLERANCE) -> Floats:
    """Orthonormal columns that span the same space."""
    if not columns.size:
        return np.zeros((len(columns), 0))
    left, values, _ = np.linalg.svd(columns, full_matrices=False)
    return np.asarray(left[:, values > tolerance * values[0]])


def flatten(stack: Floats) -> Floats:
    """(n, m, k) as (n m, k)."""
    return stack.reshape(stack.shape[0] * stack.shape[1], stack.shape[2])


def diagonal_blocks(matrix: Floats, size: int) -> Floats:
    """The (n, m, m) blocks on the diagonal of an (n m, n m) matrix."""
    rows = np.arange(len(matrix)).reshape(-1, size)
    return matrix[rows[:, :, None], rows[:, None, :]]


def pseudo_inverses(blocks: Floats, threshold: float) -> tuple[Floats, Integers]:
    """Inverses and ranks of a stack of symmetric matrices, taking eigenvalues up to `threshold` as zero."""
    values, vectors = np.linalg.eigh(blocks)
    kept = values > threshold
    inverted = np.divide(1.0, values, out=np.zeros_like(values), where=kept)
    return (vectors * inverted[:, None, :]) @ np.swapaxes(vectors, 1, 2), kept.sum(axis=1)


def quadratic_forms(vectors: Floats, weights: Floats) -> Floats:
    """vᵀ P v for each of (n, m) vectors."""
    return np.maximum(np.einsum("ni,nij,nj->n", vectors, weights, vectors), 0.0)


def add_product(matrix: Floats, left: Floats, right: Floats) -> Floats:
    """A + L Rᵀ. It overwrites A where it can, which saves a second matrix of that size."""
    if not left.size:
        return matrix
    return np.asarray(blas.dgemm(1.0, right, left, 1.0, matrix.T, trans_b=True, overwrite_c=True).T)


@dataclass(frozen=True, eq=False)
class Differences:
    """Displacements or velocities d of n points on m axes, known up to a motion G t of the whole network.

    `values` is (n, m). `blocks` (n, m, m) are the diagonal blocks of the covariance `matrix` (n m, n m), which is None
    if the points are independent. `known` (n, m) marks the coordinates that a point has; everything is zero on the
    others. `basis` G is (n, m, k). `degrees_of_freedom` are those of the variance factor, None if it is known.
    """

    values: Floats
    blocks: Floats
    matrix: Floats | None
    known: Booleans
    basis: Floats
    degrees_of_freedom: float | None = None

    def __len__(self) -> int:
        return len(self.values)

    @cached_property
    def typical_variance(self) -> float:
        """The median of the variances that are not zero, on the best axis: levelled points may be placed roughly."""
        variances = np.diagonal(self.blocks, axis1=1, axis2=2)
        real = variances > max(1e-14 * variances.max(initial=0.0), 1e-26)
        medians = [np.median(axis[chosen]) for axis, chosen in zip(variances.T, real.T) if chosen.any()]
        return float(max(min(medians), 1e-6 * max(medians))) if medians else 1.0

    @cached_property
    def point_weights(self) -> tuple[Floats, Integers]:
        """The inverse and the rank of each point's own covariance."""
        return pseudo_inverses(self.blocks, NEGLIGIBLE * self.typical_variance)

    @cached_property
    def errorless(self) -> Floats:
        """(n, m, m) projections on the directions in which a point is known but has no variance."""
        return np.asarray(self.known[:, :, None] * np.eye(self.known.shape[1]) - self.point_weights[0] @ self.blocks)

    def matrix_rows(self, rows: Integers) -> Integers:
        """The rows of `matrix` that belong to these points, in one more dimension of length m."""
        size = self.values.shape[1]
        return np.asarray(size * np.asarray(rows)[..., None] + np.arange(size))

    def take(self, rows: Integers) -> Differences:
        """The points in these rows."""
        if np.array_equal(rows, np.arange(len(self))):
            return self
        inner = self.matrix_rows(rows).ravel()
        matrix = None if self.matrix is None else self.matrix[np.ix_(inner, inner)]
        return Differences(
            self.values[rows], self.blocks[rows], matrix, self.known[rows], self.basis[rows], self.degrees_of_freedom
        )

    def datum_rank(self, rows: Integers | slice = slice(None)) -> int:
        """How many datum parameters these points determine."""
        return column_space(flatten(self.basis[rows])).shape[1]

    def redundancy(self, rows: Integers | slice = slice(None)) -> int:
        """How many coordinates these points have beyond those that the datum takes."""
        return int(self.known[rows].sum()) - self.datum_rank(rows)

    def datum_estimator(self, rows: Integers, weights: Floats | None = None) -> Floats:
        """B, (n, m, k), such that Bᵀ d is the motion of these points, with one optional weight for each of them.

        Correlated points count equally (minimum norm): their variances depend on the datum that is to be replaced.
        Independent points count by the inverse of their covariance.
        """
        estimator = np.zeros_like(self.basis)
        basis = self.basis[rows]
        if not basis.size:
            return estimator
        roots = np.eye(basis.shape[1])[None]
        if weights is not None:
            roots = roots * np.sqrt(weights)[:, None, None]
        elif self.matrix is None:
            values, vectors = np.linalg.eigh(self.blocks[rows] / self.typical_variance)
            roots = np.swapaxes(vectors, 1, 2) / np.sqrt(np.maximum(values, NEGLIGIBLE))[:, :, None]
        solution = np.linalg.pinv(flatten(roots @ basis), rcond=1e-11)
        estimator[rows] = np.swapaxes(roots, 1, 2) @ solution.T.reshape(basis.shape)
        return estimator

    def in_datum(self, rows: Integers, weights: Floats | None = None, correlations: bool = True) -> Differences:
        """The S-transformation d' = (I - G Bᵀ) d to the datum of these points.

        Without `correlations`, and for independent points, the result has no `matrix` although its points are
        correlated by now: it serves for point tests only.
        """
        if not self.basis.size:
            return self
        estimator = self.datum_estimator(rows, weights)
        if self.matrix is None:
            spread = self.blocks @ estimator
        else:
            spread = (self.matrix @ flatten(estimator)).reshape(estimator.shape)
        # (I - G Bᵀ) C (I - G Bᵀ)ᵀ = C - G Hᵀ - H Gᵀ, with H = C B - G Bᵀ C B / 2.
        half = spread - self.basis @ (flatten(estimator).T @ flatten(spread)) / 2
        left, right = np.concatenate([self.basis, half], axis=2), -np.concatenate([half, self.basis], axis=2)
        matrix = None
        if correlations and self.matrix is not None:
            matrix = add_product(self.matrix.copy(), flatten(left), flatten(right))
        return replace(
            self,
            values=self.values - self.basis @ (flatten(estimator).T @ self.values.ravel()),
            blocks=self.blocks + left @ np.swapaxes(right, 1, 2),
            matrix=matrix,
        )

    def point_tests(self) -> tuple[Floats, Integers]:
        """Each point's statistic dᵀ C⁺ d / h and its rank h. A point without variance has NaN and 0."""
        weights, ranks = self.point_weights
        forms = quadratic_forms(self.values, weights)
        return np.divide(forms, ranks, out=np.full(len(self), np.nan), where=ranks > 0), ranks
