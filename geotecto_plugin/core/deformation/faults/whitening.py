"""The change of variables that makes the errors of a field independent and of unit variance."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...arrays import Booleans, Floats, inverses
from ...covariance import coordinate_rows, not_a_covariance
from ..field import VectorField
from ..vectors import square
from ..verdicts import LEAST_NOISE


class Whitening:
    """W with Wᵀ W = C⁻¹, for the components `known` (n, 3). `added` is a further variance on each axis.

    Variance along the orthonormal `common` motions closes a datum defect. It changes no slip, and no test.
    """

    def __init__(self, field: VectorField, known: Booleans, added: Floats, common: Floats) -> None:
        self._known, self._correlated = known, field.covariance is not None
        blocks = np.nan_to_num(field.blocks) * square(known)
        own = np.diagonal(blocks, axis1=1, axis2=2)
        typical = float(own[own > 0].mean()) if own.any() else LEAST_NOISE**2
        # A fixed point has no variance; the small ridge gives it a great weight instead of an infinite one.
        ridge = np.where(known, added + 1e-8 * typical, 1.0)
        if field.covariance is None:
            self._root = inverses(np.linalg.cholesky(blocks + ridge[:, :, None] * np.eye(3)))
            return
        matrix = field.covariance.dense(coordinate_rows(np.arange(len(known)))[known.ravel()])
        matrix = np.nan_to_num(matrix, copy=False) + typical * common @ common.T
        matrix[np.diag_indices_from(matrix)] += ridge[known]
        factor, failed = linalg.lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)
        if failed:
            raise not_a_covariance()
        self._root = linalg.lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]

    def _by_point(self, columns: Floats) -> Floats:
        padded = np.zeros((*self._known.shape, columns.shape[1]))
        padded[self._known] = columns
        return padded

    def apply(self, columns: Floats) -> Floats:
        """W times columns that have a row for each known component."""
        return np.asarray(
            self._root @ columns if self._correlated else (self._root @ self._by_point(columns))[self._known]
        )

    def own_motions(self, residuals: Floats, basis: Floats) -> tuple[Floats, Floats]:
        """Evidence (n, 3) that each point moves on its own, and its covariance, which make Baarda's test.

        `residuals` are whitened, and `basis` is an orthonormal basis of the whitened model.
        """
        columns = np.hstack([residuals, basis])
        if self._correlated:
            back, roots = self._by_point(self._root.T @ columns), self._by_point(self._root.T)
        else:
            roots = self._root.swapaxes(1, 2) * self._known[:, :, None]
            back = roots @ self._by_point(columns)
        taken = back[:, :, 1:] @ back[:, :, 1:].swapaxes(1, 2)
        return back[:, :, 0], roots @ roots.swapaxes(1, 2) - taken
