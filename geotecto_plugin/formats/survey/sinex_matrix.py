"""The matrix of a SINEX solution, in any of its six forms, as the covariance of the station positions."""

from __future__ import annotations

from array import array

import numpy as np
from scipy import linalg, sparse

from ...core.arrays import Floats, Integers
from ...core.text import number, tr
from ..correlations import MOST_CORRELATED, is_positive_definite
from .reading import Reading

# Relative error of a variance that printing with few digits may explain.
_ROUNDING = 1e-4


class MatrixBlock:
    """The block SOLUTION/MATRIX_ESTIMATE, whose title has `options` such as L and COVA."""

    def __init__(self, options: list[str], reading: Reading, line: int) -> None:
        if len(options) < 2 or options[0] not in ("L", "U") or options[1] not in ("COVA", "CORR", "INFO"):
            raise reading.error(tr("The matrix must be marked L or U, and COVA, CORR or INFO."), line)
        self._lower, self._content = options[0] == "L", options[1]
        self._reading, self._line = reading, line
        # Five numbers a line: row, first column and three values.
        self._numbers = array("d")

    def add(self, text: str, line: int) -> None:
        """Take in one line of the block."""
        words = text.split()
        if not 3 <= len(words) <= 5:
            raise self._reading.error(tr("A matrix line needs a row, a column and one to three values."), line)
        self._numbers.extend([self._reading.number(word, line) for word in words] + [0.0] * (5 - len(words)))

    def covariance(
        self, indices: Integers, sigmas: Floats, units: Floats, parameters: set[int]
    ) -> tuple[Floats, Floats | None]:
        """The (n, 3, 3) blocks and the full covariance, in m², of the parameters with these indices.

        `sigmas` are their printed standard deviations and `units` their units in m. The full covariance is None if
        the file correlates no two stations.
        """
        every = np.array(sorted(parameters))
        wanted = np.searchsorted(every, indices)
        matrix = self._symmetric(every)
        matrix = self._inverse(matrix, wanted) if self._content == "INFO" else matrix[wanted][:, wanted]
        if self._content == "CORR":
            # The diagonal holds standard deviations; some writers put ones there.
            diagonal = matrix.diagonal()
            scale = sparse.diags(sigmas if (diagonal == 1).all() else diagonal)
            matrix = scale @ (matrix - sparse.diags(diagonal) + sparse.identity(len(wanted))) @ scale
        self._compare(matrix.diagonal(), sigmas)
        entries = (sparse.diags(units) @ matrix @ sparse.diags(units)).tocoo()
        own = entries.row // 3 == entries.col // 3
        blocks = np.zeros((len(wanted) // 3, 3, 3))
        blocks[entries.row[own] // 3, entries.row[own] % 3, entries.col[own] % 3] = entries.data[own]
        full = None
        if not own.all() or len(blocks) == 1:
            self._check_size(len(wanted))
            full = entries.toarray()
        self._check_definite(blocks if full is None else full)
        return blocks, full

    def _symmetric(self, parameters: Integers) -> sparse.csr_matrix:
        lines = np.frombuffer(self._numbers).reshape(-1, 5)
        line, offset = np.nonzero(lines[:, 2:])
        rows, columns, values = lines[line, 0], lines[line, 1] + offset, lines[line, 2 + offset]
        if (rows < columns if self._lower else rows > columns).any():
            raise self._reading.error(
                tr("The matrix has values outside the triangle that its title names."), self._line
            )
        first, second = (np.searchsorted(parameters, index).clip(max=len(parameters) - 1) for index in (rows, columns))
        if (parameters[first] != rows).any() or (parameters[second] != columns).any():
            raise self._reading.error(tr("The matrix refers to a parameter that is not estimated."), self._line)
        size = len(parameters)
        half = sparse.csr_matrix((np.where(first == second, values / 2, values), (first, second)), shape=(size, size))
        if half.nnz < len(values):
            raise self._reading.error(tr("The matrix gives one of its values twice."), self._line)
        return half + half.T

    def _inverse(self, information: sparse.csr_matrix, wanted: Integers) -> sparse.csr_matrix:
        """The other parameters are inverted with the positions, or they would count as known."""
        self._check_size(information.shape[0])
        try:
            factor = linalg.cho_factor(information.toarray(), overwrite_a=True)
        except linalg.LinAlgError as error:
            problem = tr("The information matrix has no inverse. Give a solution with a datum.")
            raise self._reading.error(problem, self._line) from error
        inverse = linalg.cho_solve(factor, sparse.identity(information.shape[0]).tocsc()[:, wanted].toarray())[wanted]
        return sparse.csr_matrix((inverse + inverse.T) / 2)

    def _check_size(self, size: int) -> None:
        if size > MOST_CORRELATED:
            problem = tr("The matrix has {count} correlated parameters; the limit is {limit}. Export fewer stations.")
            raise self._reading.error(problem.format(count=size, limit=MOST_CORRELATED), self._line)

    def _compare(self, variances: Floats, sigmas: Floats) -> None:
        printed = sigmas > 0
        if not (variances[printed] > 0).all():
            raise self._reading.error(tr("The matrix lacks the variance of a coordinate."), self._line)
        ratios = np.sqrt(variances[printed]) / np.maximum(sigmas[printed], 1e-30)
        if (np.abs(ratios - 1) > 0.02).any():
            text = tr(
                "The matrix gives {smallest} to {largest} times the printed standard deviations. The matrix is used."
            )
            self._reading.note(
                text.format(smallest=number(ratios.min(), 2), largest=number(ratios.max(), 2)), warning=True
            )

    def _check_definite(self, covariance: Floats) -> None:
        """A fixed station or a minimal datum makes the matrix singular, which is legal."""
        padded, diagonal = covariance.copy(), np.arange(covariance.shape[-1])
        padded[..., diagonal, diagonal] = padded[..., diagonal, diagonal] * (1 + _ROUNDING) + 1e-20
        if not is_positive_definite(padded):
            problem = tr("The covariance matrix is not positive definite. Check its numbers.")
            raise self._reading.error(problem, self._line)
