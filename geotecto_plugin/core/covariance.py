"""The covariance between all points of an epoch. Row 3 i + k belongs to axis k of point i; the unit is m²."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Union

import numpy as np
from scipy import sparse

from .arrays import Floats, Integers
from .errors import InputError
from .progress import Progress, no_progress
from .solver.cholesky import Factor
from .solver.structure import Structure
from .text import tr

_ENTRIES_AT_ONCE = 400_000  # of the right-hand sides: so few stay in the cache


def coordinate_rows(points: Integers) -> Integers:
    """The three matrix rows of each of these points."""
    return (3 * np.asarray(points, dtype=np.intp)[:, None] + np.arange(3)).ravel()


def not_a_covariance() -> InputError:
    """The error for a full covariance with a negative variance in some direction."""
    return InputError(
        tr("The covariance between the points is not positive semi-definite. Adjust or import the epochs again.")
    )


def _factor(normal: sparse.csr_matrix) -> Factor:
    lower = sparse.tril(normal, format="csr").tocoo()
    pattern = sparse.csr_matrix((np.ones(lower.nnz, dtype=bool), (lower.row, lower.col)), shape=normal.shape)
    structure = Structure(pattern + pattern.T, np.arange(normal.shape[0]), None)
    values = np.zeros(structure.length)
    values[structure.locate(lower.row, lower.col)] = lower.data
    factor = Factor(structure, values, 0.0)
    if factor.held:
        raise not_a_covariance()
    return factor


def _block_diagonal(blocks: Floats) -> sparse.csr_matrix:
    count = len(blocks)
    return sparse.bsr_matrix((blocks, np.arange(count), np.arange(count + 1)), shape=(3 * count, 3 * count)).tocsr()


@dataclass(frozen=True, eq=False)
class DenseCovariance:
    """A covariance given in full, (3 n, 3 n). The rows of a coordinate that was not determined are zero."""

    matrix: Floats

    def dense(self, rows: Integers, progress: Progress = no_progress) -> Floats:
        """The covariance of these matrix rows, as a new array."""
        return self.matrix[np.ix_(rows, rows)]

    def take(self, points: Integers) -> DenseCovariance:
        """The covariance of these points alone."""
        return DenseCovariance(self.dense(coordinate_rows(points)))

    def transformed(self, jacobians: Floats) -> DenseCovariance:
        """The covariance after each point's axes are changed by its (3, 3) Jacobian."""
        change = _block_diagonal(jacobians)
        return DenseCovariance(change @ (change @ self.matrix).T)


@dataclass(frozen=True, eq=False)
class NormalCovariance:
    """A covariance kept as the sparse system it came from: C = scale · T N⁻¹ Tᵀ, with T = J (I - G Bᵀ).

    `normal` N is (u, u), symmetric with both triangles stored, and positive definite: a datum defect is already closed
    by some minimal constraint. `null_space` G and `datum` B are (u, d), with Bᵀ G = I; they are the S-transformation
    to the epoch's datum, and d is 0 if there is no defect. `mapping` J is (3 n, u), from unknowns to coordinates.
    """

    normal: sparse.csr_matrix
    mapping: sparse.csr_matrix
    null_space: Floats
    datum: Floats
    scale: float = 1.0

    def dense(self, rows: Integers, progress: Progress = no_progress) -> Floats:
        """The covariance of these matrix rows, as a new array."""
        result = np.zeros((len(rows), len(rows)))
        if not self.normal.shape[0]:
            return result
        mapping = self.mapping[rows]
        factor, step = _factor(self.normal), max(16, _ENTRIES_AT_ONCE // self.normal.shape[0])
        moved = mapping @ self.null_space
        for start in range(0, len(rows), step):
            part = slice(start, start + step)
            solved = factor.solve(mapping[part].toarray().T - self.datum @ moved[part].T)
            result[part] = (self.scale * (mapping @ solved - moved @ (self.datum.T @ solved))).T
            progress(min(1.0, part.stop / len(rows)))
        return result

    def take(self, points: Integers) -> NormalCovariance:
        """The covariance of these points alone."""
        return replace(self, mapping=self.mapping[coordinate_rows(points)])

    def transformed(self, jacobians: Floats) -> NormalCovariance:
        """The covariance after each point's axes are changed by its (3, 3) Jacobian."""
        return replace(self, mapping=(_block_diagonal(jacobians) @ self.mapping).tocsr())


FullCovariance = Union[DenseCovariance, NormalCovariance]
