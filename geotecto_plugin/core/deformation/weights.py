"""The congruence test of a group of points, whose quadratic form Ω = min over t of |d - G t|² needs no datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import block_diag, lapack, solve_triangular

from ..arrays import Floats, Integers
from ..covariance import not_a_covariance
from ..ellipses import critical_value, p_value
from .differences import (
    NEGLIGIBLE,
    Differences,
    add_product,
    column_space,
    diagonal_blocks,
    flatten,
    pseudo_inverses,
    quadratic_forms,
)

_GROUPS_AT_ONCE = 2000


@dataclass(frozen=True)
class GroupTest:
    """Ω over its `rank` h, against F(1 - α; h, f). With h = 0 there is nothing to test, and the numbers are NaN."""

    statistic: float
    rank: int
    critical: float
    p_value: float

    @property
    def passed(self) -> bool:
        """Whether the group shows no significant deformation."""
        return not self.statistic > self.critical


def _regular_form(differences: Differences) -> tuple[Floats, Floats, Floats]:
    """The covariance with its datum replaced by an ordinary variance, d without its motion, and orthonormal G.

    Ω does not change, but the matrix is no longer singular. Coordinates that a point lacks get that variance too.
    """
    matrix = block_diag(*differences.blocks) if differences.matrix is None else differences.matrix.copy()
    basis = column_space(flatten(differences.basis))
    variance = differences.typical_variance
    spread = matrix @ basis
    half = spread - basis @ (basis.T @ spread + variance * np.eye(basis.shape[1])) / 2
    matrix = add_product(matrix, np.hstack([basis, half]), -np.hstack([half, basis]))
    matrix[np.diag_indices_from(matrix)] += variance * ~differences.known.ravel()
    values = differences.values.ravel()
    return matrix, values - basis @ (basis.T @ values), basis


def _correlated_form(differences: Differences) -> tuple[float, int]:
    matrix, values, basis = _regular_form(differences)
    variances = matrix.diagonal().copy()
    threshold = NEGLIGIBLE * differences.typical_variance
    # Pivoting finds the rank that fixed points leave.
    factor, order, rank, _ = lapack.dpstrf(matrix.T, tol=threshold, lower=1, overwrite_a=True)
    order = order - 1
    if np.any(variances[order[rank:]] - np.sum(factor[rank:, :rank] ** 2, axis=1) < -1e4 * threshold):
        raise not_a_covariance()
    whitened = solve_triangular(factor[:rank, :rank], values[order[:rank]], lower=True, check_finite=False)
    return float(whitened @ whitened), rank - basis.shape[1] - int((~differences.known).sum())


def _independent_form(differences: Differences) -> tuple[float, int]:
    weights, ranks = differences.point_weights
    residuals = differences.in_datum(np.arange(len(differences))).values
    # Datum parameters that errorless points hold cost no degree of freedom.
    held = (
        np.linalg.matrix_rank(flatten(differences.errorless @ differences.basis), 1e-6) if differences.basis.size else 0
    )
    return float(quadratic_forms(residuals, weights).sum()), int(ranks.sum() - differences.datum_rank() + held)


def group_test(differences: Differences, alpha: float) -> GroupTest:
    """Test that all these points together have kept their shape, and without free parameters their place too."""
    form, rank = _independent_form(differences) if differences.matrix is None else _correlated_form(differences)
    if rank <= 0:
        return GroupTest(np.nan, 0, np.nan, np.nan)
    freedom = differences.degrees_of_freedom
    return GroupTest(
        form / rank, rank, float(critical_value(alpha, rank, freedom)), float(p_value(form / rank, rank, freedom))
    )


class SubsetForms:
    """Ω of many subsets of a small network at once."""

    def __init__(self, differences: Differences) -> None:
        self._differences = differences
        self._matrix, values, basis = _regular_form(differences)
        self._matrix += NEGLIGIBLE * differences.typical_variance * np.eye(len(values))
        self._columns = np.column_stack([values, basis])

    def __call__(self, groups: Integers) -> tuple[Floats, Integers]:
        """Ω and its rank for each row of point indices. The rank is 0 if the group does not determine the datum."""
        parts = [self._batch(part) for part in np.array_split(groups, len(groups) // _GROUPS_AT_ONCE + 1)]
        return np.concatenate([forms for forms, _ in parts]), np.concatenate([ranks for _, ranks in parts])

    def _batch(self, groups: Integers) -> tuple[Floats, Integers]:
        known = self._differences.known
        rows = self._differences.matrix_rows(groups).reshape(len(groups), groups.shape[1] * known.shape[1])
        columns = self._columns[rows]
        solved = np.linalg.solve(self._matrix[rows[:, :, None], rows[:, None, :]], columns)
        normal = np.swapaxes(columns[:, :, 1:], 1, 2) @ solved
        inverse, determined = pseudo_inverses(normal[:, :, 1:], 1e-13 / self._differences.typical_variance)
        # Residuals first: a difference of two sums of squares would cancel after a movement of metres.
        combination = np.concatenate([np.ones((len(groups), 1, 1)), -inverse @ normal[:, :, :1]], axis=1)
        forms = np.sum((columns @ combination) * (solved @ combination), axis=(1, 2))
        ranks = known[groups].sum(axis=(1, 2)) - determined
        return np.maximum(forms, 0.0), np.where(determined == inverse.shape[1], ranks, 0)


class CorrelatedRemoval:
    """Ω of a group from which points are taken one by one (Pelzer's decomposition), with a single inversion."""

    def __init__(self, differences: Differences) -> None:
        matrix, values, basis = _regular_form(differences)
        variance = differences.typical_variance
        matrix[np.diag_indices_from(matrix)] += NEGLIGIBLE * variance
        factor, failed = lapack.dpotrf(matrix.T, overwrite_a=True)
        if failed:
            raise not_a_covariance()
        weights = lapack.dpotri(factor, overwrite_c=True)[0].T
        for row in range(len(weights)):
            weights[row, row + 1 :] = weights[row + 1 :, row]
        self._weights = add_product(weights, basis, -basis / ((1 + NEGLIGIBLE) * variance))
        self._size = differences.values.shape[1]
        self._threshold = 1e-10 / variance
        self._values = values
        self._weighted = self._weights @ values
        self._blocks = diagonal_blocks(self._weights, self._size)
        self._updates = np.empty((len(values), len(values)))
        self._used = 0

    def shares(self, rows: Integers) -> tuple[float, Floats]:
        """Ω of the points that are left, and by how much it falls without each of them."""
        weighted = self._weighted.reshape(-1, self._size)[rows]
        form = float(np.sum(weighted * self._values.reshape(-1, self._size)[rows]))
        return form, quadratic_forms(weighted, pseudo_inverses(self._blocks[rows], self._threshold)[0])

    def remove(self, point: int) -> None:
        """Let this point move freely. The weight matrix is not rewritten: its updates are kept beside it."""
        own = slice(point * self._size, (point + 1) * self._size)
        earlier = self._updates[: self._used]
        values, vectors = np.linalg.eigh(self._blocks[point])
        kept = values > self._threshold
        root = (vectors[:, kept] / np.sqrt(values[kept])).T
        update = root @ (self._weights[own] - earlier[:, own].T @ earlier)
        self._weighted -= update.T @ (root @ self._weighted[own])
        by_point = update.T.reshape(len(self._blocks), self._size, len(update))
        self._blocks -= by_point @ np.swapaxes(by_point, 1, 2)
        self._updates[self._used : self._used + len(update)] = update
        self._used += len(update)


class IndependentRemoval:
    """The same for independent points, where starting afresh is cheaper than an update."""

    def __init__(self, differences: Differences) -> None:
        self._differences = differences

    def shares(self, rows: Integers) -> tuple[float, Floats]:
        """Ω of these points, and by how much it falls without each of them."""
        group = self._differences.take(rows)
        residuals = group.in_datum(np.arange(len(rows)))
        form = float(quadratic_forms(residuals.values, self._differences.point_weights[0][rows]).sum())
        return form, quadratic_forms(residuals.values, residuals.point_weights[0])

    def remove(self, point: int) -> None:
        """Nothing is kept that would need an update."""
