"""Multifrontal Cholesky factorisation, and the inverse on the matrix's own pattern by Takahashi's recurrence.

Every product goes through scipy's BLAS: where numpy brings a copy of its own, the two thread pools fight.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas, lapack

from ..arrays import Floats
from ..progress import Progress, no_progress
from .structure import Front, Structure

_FRONTS_PER_REPORT = 64
_STRIP = 64


class Factor:
    """N = L Lᵀ. Each front keeps its block L₁₁, and M = N₂₁ N₁₁⁻¹ for its boundary.

    An unknown whose pivot falls below `tolerance` times its diagonal entry is held: that entry is added to the pivot,
    and the unknown is listed in `held`. The factor is that of N itself only if this list is empty.
    """

    def __init__(self, structure: Structure, values: Floats, tolerance: float, progress: Progress = no_progress):
        self.structure = structure
        self.held: list[int] = []
        self._blocks: list[tuple[Floats, Floats]] = []
        diagonal = values[structure.diagonal][structure.order]
        diagonal = np.where(diagonal > 0, diagonal, 1.0)
        updates: dict[int, Floats] = {}
        for number, front in enumerate(structure.fronts):
            if number % _FRONTS_PER_REPORT == 0:
                progress(number / len(structure.fronts))
            width = front.width
            dense = _assemble(front, values, updates)
            pivots = self._pivots(dense[:width, :width], diagonal[front.own], tolerance, front.own.start)
            below = np.zeros((0, width))
            if len(front.boundary):
                below = blas.dtrsm(1.0, pivots, dense[width:, :width], side=1, lower=1, trans_a=1)
                updates[number] = blas.dsyrk(-1.0, below, 1.0, dense[width:, width:], lower=1)
                below = blas.dtrsm(1.0, pivots, below, side=1, lower=1, overwrite_b=1)
            self._blocks.append((pivots, below))

    def _pivots(self, block: Floats, diagonal: Floats, tolerance: float, start: int) -> Floats:
        checked = 0
        while True:
            lower, failed = lapack.dpotrf(block, lower=1)
            sound = lower.diagonal() ** 2 > tolerance * diagonal
            if failed:
                sound[failed - 1 :] = False
            if sound[checked:].all():
                return np.asarray(lower)
            weak = checked + int(np.argmin(sound[checked:]))
            block[weak, weak] = abs(block[weak, weak]) + diagonal[weak]
            self.held.append(int(self.structure.order[start + weak]))
            checked = weak + 1

    def log_determinant(self) -> float:
        """ln det N."""
        return 2 * sum(float(np.log(pivots.diagonal()).sum()) for pivots, _ in self._blocks)

    def solve(self, right: Floats) -> Floats:
        """N⁻¹ B for a vector or the columns of a matrix."""
        result = np.zeros(right.shape)
        if not right.size:
            return result
        work = right.reshape(len(right), -1)[self.structure.order]
        steps = list(zip(self.structure.fronts, self._blocks))
        for front, (_, below) in steps:
            if below.size:
                work[front.boundary] -= blas.dgemm(1.0, below, work[front.own])
        for front, (pivots, below) in reversed(steps):
            work[front.own] = lapack.dpotrs(pivots, work[front.own], lower=1)[0]
            if below.size:
                work[front.own] -= blas.dgemm(1.0, below, work[front.boundary], trans_a=1)
        result[self.structure.order] = work.reshape(right.shape)
        return result

    def selected_inverse(self, progress: Progress = no_progress) -> Floats:
        """The entries of N⁻¹ where N has its own. The spare entry is zero."""
        fronts = self.structure.fronts
        values = np.zeros(self.structure.length)
        inherited: dict[int, Floats] = {}
        for number in reversed(range(len(fronts))):
            if number % _FRONTS_PER_REPORT == 0:
                progress(1 - number / len(fronts))
            front, (pivots, below) = fronts[number], self._blocks[number]
            width = front.width
            # Only lower triangles are read and kept up; the rows of a child ascend, so its triangle stays the lower.
            dense = np.zeros((width + len(front.boundary),) * 2, order="F")
            own = lapack.dpotri(pivots, lower=1)[0]
            if below.size:
                outer = inherited.pop(number)
                mixed = blas.dsymm(-1.0, outer, below, lower=1)
                own = blas.dgemm(-1.0, below, mixed, 1.0, own, trans_a=1, overwrite_c=1)
                dense[width:, :width] = mixed
                if front.children:
                    dense[width:, width:] = outer
            dense[:width, :width] = own
            values[front.entries] = dense.ravel(order="F")[front.cells]
            for child, rows in front.children:
                inherited[child] = dense.T.take(rows, axis=0).take(rows, axis=1).T
        return values


def _assemble(front: Front, values: Floats, updates: dict[int, Floats]) -> Floats:
    """The lower triangle of a front: the matrix's own entries and what eliminating its children left."""
    size = front.width + len(front.boundary)
    cells = np.zeros(size * size)
    cells[front.cells] = values[front.entries]
    for child, rows in front.children:
        update = updates.pop(child).T
        # Strips skip most of the upper triangle and stay in the cache, which is four times as fast in a large front.
        for first in range(0, len(rows), _STRIP):
            strip = slice(first, first + _STRIP)
            cells[(rows[strip, None] * size + rows[first:]).ravel()] += update[strip, first:].ravel()
    return cells.reshape((size, size), order="F")
