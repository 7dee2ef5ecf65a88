"""The normal equations of a set of rows, assembled block by block so that nothing large is ever dense."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Booleans, Floats, Integers
from ..solver.structure import Structure
from .rows import Rows


class Unknowns:
    """The numbering of unknowns: coordinates point by point, then orientations. -1 stands for none."""

    def __init__(self, rows: Rows, adjusted: Booleans) -> None:
        self.adjusted = adjusted
        self.coordinate_count = int(adjusted.sum())
        self.of_points = np.full((len(adjusted) + 1, 3), -1)
        self.of_points[:-1][adjusted] = np.arange(self.coordinate_count)
        self.directions = np.flatnonzero(rows.sets >= 0)
        _, firsts, self.sets = np.unique(rows.sets[self.directions], return_index=True, return_inverse=True)
        self.first_directions = self.directions[firsts]
        self.count = self.coordinate_count + len(firsts)
        self._slots = 9 if (rows.points[:, 2] >= 0).any() else 6
        self.columns = np.full((len(rows), self._slots + 1), -1)
        self.columns[:, :-1] = self.of_points[rows.points[:, : self._slots // 3]].reshape(len(rows), self._slots)
        self.columns[self.directions, -1] = self.coordinate_count + self.sets

    def coefficients(self, partials: Floats) -> Floats:
        """Each row's entries of the design matrix A, in the order of `columns`."""
        return np.column_stack([partials.reshape(-1, 9)[:, : self._slots], np.full(len(partials), -1.0)])

    def design(self, coefficients: Floats) -> sparse.csr_matrix:
        """The design matrix A."""
        used = self.columns >= 0
        starts = np.append(0, np.cumsum(used.sum(axis=1)))
        return sparse.csr_matrix((coefficients[used], self.columns[used], starts), shape=(len(used), self.count))

    def by_point(self, values: Floats) -> Floats:
        """Values of the unknowns (u, ...) as (n, 3, ...), with zeros where a coordinate is not adjusted."""
        result = np.zeros(self.adjusted.shape + values.shape[1:])
        result[self.adjusted] = values[: self.coordinate_count]
        return result


class Blocks:
    """The rows in sets that correlate only within themselves. Sets of one size form a batch, (k, s) row numbers."""

    def __init__(self, covariance: sparse.csr_matrix, vectors: Integers) -> None:
        self.size = covariance.shape[0]
        # The test of a whole vector needs its three rows together even if they do not correlate.
        ties = (np.ones(2 * len(vectors)), (vectors[:, :2].ravel(), vectors[:, 1:].ravel()))
        links = abs(covariance) + sparse.csr_matrix(ties, shape=covariance.shape)
        labels = csgraph.connected_components(links, directed=False)[1]
        order = np.argsort(labels, kind="stable")
        sizes = np.bincount(labels)[labels[order]]
        self.batches: list[Integers] = [order[sizes == size].reshape(-1, size) for size in np.unique(sizes)]

    def gather(self, matrix: sparse.csr_matrix) -> list[Floats]:
        """The (k, s, s) blocks of each batch."""
        return [blocks_of(matrix, members) for members in self.batches]

    def matrix(self, stacks: Sequence[Floats]) -> sparse.csr_matrix:
        """The sparse matrix that has these blocks."""
        return block_matrix(self.size, self.batches, stacks)


def blocks_of(matrix: sparse.csr_matrix, members: Integers) -> Floats:
    """The (k, s, s) blocks of a sparse matrix on (k, s) row numbers."""
    count, size = members.shape
    if not count:
        return np.zeros((0, size, size))
    part = matrix[members.ravel()][:, members.ravel()].tocoo()
    inside = part.row // size == part.col // size
    blocks = np.zeros((count * size, size))
    blocks[part.row[inside], part.col[inside] % size] = part.data[inside]
    return blocks.reshape(count, size, size)


def block_matrix(size: int, batches: Sequence[Integers], stacks: Sequence[Floats]) -> sparse.csr_matrix:
    """A square sparse matrix from (k, s, s) blocks on (k, s) row numbers. Rows numbered -1 are skipped."""
    rows = np.concatenate([np.repeat(members, members.shape[1], axis=1).ravel() for members in batches])
    columns = np.concatenate([np.tile(members, members.shape[1]).ravel() for members in batches])
    values = np.concatenate([stack.ravel() for stack in stacks])
    used = (rows >= 0) & (columns >= 0) & (values != 0)
    return sparse.csr_matrix((values[used], (rows[used], columns[used])), shape=(size, size))


class _Batch:
    """The unknowns (k, c) that each block of a batch touches, and where its products lie in the normal matrix."""

    def __init__(self, members: Integers, columns: Integers, structure: Structure) -> None:
        self.members = members
        touched = columns[members].reshape(len(members), -1)
        order = np.argsort(touched, axis=1)
        ordered = np.take_along_axis(touched, order, axis=1)
        ranks = np.cumsum(
            np.diff(ordered, axis=1, prepend=-1) > 0, axis=1, dtype=np.intp
        )  # 0 is none, and is cut off again
        self.width = int(ranks.max())
        unknowns = np.full((len(members), self.width + 1), -1)
        np.put_along_axis(unknowns, ranks, ordered, axis=1)
        slots = np.empty_like(ranks)
        np.put_along_axis(slots, order, ranks, axis=1)
        self._cells = slots.reshape(members.size, -1) + (self.width + 1) * np.arange(members.size)[:, None]
        self.lower = np.tril_indices(self.width)
        self.entries = structure.locate(unknowns[:, 1 + self.lower[0]], unknowns[:, 1 + self.lower[1]])

    def design(self, coefficients: Floats) -> Floats:
        """The blocks (k, s, c) of the design matrix."""
        blocks = np.zeros(self.members.size * (self.width + 1))
        blocks[self._cells] = coefficients[self.members.ravel()]
        return np.ascontiguousarray(blocks.reshape(*self.members.shape, -1)[:, :, 1:])


class NormalEquations:
    """N = Aᵀ P A for any coefficients and weights on one pattern, and A Q Aᵀ from the selected inverse Q."""

    def __init__(self, rows: Rows, unknowns: Unknowns, blocks: Blocks, places: Floats | None) -> None:
        """`places` are the (n, 2) positions of the points, if all are known."""
        self.unknowns, self.blocks = unknowns, blocks
        stations = rows.points[unknowns.first_directions, 0]
        points, owners = np.unique(np.nonzero(unknowns.adjusted)[0], return_inverse=True)
        nodes = np.concatenate([owners, len(points) + np.arange(len(stations))])
        places = None if places is None else places[np.concatenate([points, stations])]
        self.structure = Structure(self._adjacency(nodes, len(points) + len(stations)), nodes, places)
        self._batches = [_Batch(members, unknowns.columns, self.structure) for members in blocks.batches]

    def _adjacency(self, nodes: Integers, count: int) -> sparse.csr_matrix:
        firsts = np.empty(self.blocks.size, dtype=np.intp)
        for members in self.blocks.batches:
            firsts[members] = members[:, :1]
        rows, slots = np.nonzero(self.unknowns.columns >= 0)
        touches = (np.ones(len(rows), dtype=bool), (firsts[rows], nodes[self.unknowns.columns[rows, slots]]))
        incidence = sparse.csr_matrix(touches, shape=(self.blocks.size, count))
        return (incidence.T @ incidence).tocsr()

    def assemble(self, coefficients: Floats, weights: Sequence[Floats] | None) -> Floats:
        """The values of N, from the blocks of P, or with unit weights."""
        values = np.zeros(self.structure.length)
        for number, batch in enumerate(self._batches):
            design = batch.design(coefficients)
            weighted = design if weights is None else weights[number] @ design
            products = (design.transpose(0, 2, 1) @ weighted)[:, batch.lower[0], batch.lower[1]]
            values += np.bincount(batch.entries.ravel(), products.ravel(), len(values))
        return values

    def propagate(self, coefficients: Floats, inverse: Floats) -> list[Floats]:
        """The blocks of A Q Aᵀ."""
        result = []
        for batch in self._batches:
            cofactors = np.empty((len(batch.members), batch.width, batch.width))
            rows, columns = batch.lower
            cofactors[:, rows, columns] = cofactors[:, columns, rows] = inverse[batch.entries]
            design = batch.design(coefficients)
            result.append(design @ cofactors @ design.transpose(0, 2, 1))
        return result
