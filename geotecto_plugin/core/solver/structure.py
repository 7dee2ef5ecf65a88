"""The pattern of a sparse symmetric matrix, and the tree of dense fronts in which it is factored."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers
from .ordering import dissect


@dataclass(eq=False)
class Front:
    """Unknowns that are eliminated together, and the later ones that they touch, in the order of elimination."""

    own: slice
    boundary: Integers
    entries: slice  # of the matrix's values
    cells: Integers  # where those lie in the front, counted by columns
    children: list[tuple[int, Integers]] = field(default_factory=list)  # each with its boundary's rows in this front

    @property
    def width(self) -> int:
        """The number of its own unknowns."""
        return int(self.own.stop - self.own.start)


class Structure:
    """Where the entries of a matrix lie. Its values are one array: the lower triangle, and a last, spare entry.

    Unknowns belong to nodes, such as a point. All unknowns of one node or of two adjacent nodes share entries.
    The unknown -1 stands for none; its entries are the spare one.
    """

    def __init__(self, adjacency: sparse.csr_matrix, nodes: Integers, places: Floats | None) -> None:
        """`nodes` gives the node of each unknown, and `places` the (n, 2) position of each node, if known."""
        self.size = len(nodes)
        count = adjacency.shape[0]
        adjacency = (adjacency + sparse.identity(count, dtype=bool)).astype(bool)
        fronts = dissect(adjacency, np.bincount(nodes, minlength=count), places)[nodes]
        self.order = np.argsort(fronts, kind="stable")
        self._positions = np.append(np.argsort(self.order), -1)
        ones = np.ones(self.size, dtype=bool)
        members = sparse.csr_matrix((ones, nodes[self.order], np.arange(self.size + 1)), shape=(self.size, count))
        lower = sparse.tril(members @ adjacency @ members.T, format="csc")
        lower.sort_indices()
        self._starts, self._rows = lower.indptr, lower.indices.astype(np.intp)
        self._columns = np.repeat(np.arange(self.size), np.diff(lower.indptr))
        self.length = len(self._rows) + 1
        self._numbers = sparse.csr_matrix((np.arange(len(self._rows)), lower.indices, lower.indptr), shape=lower.shape)
        self.diagonal = lower.indptr[self._positions[:-1]].astype(np.intp)
        self.fronts = self._tree(np.unique(fronts[self.order], return_inverse=True)[1])

    def locate(self, first: Integers, second: Integers) -> Integers:
        """Where the entries of these pairs of unknowns lie among the values. The pairs must be in the pattern."""
        first, second = self._positions[first], self._positions[second]
        columns = np.minimum(first, second)
        found, real = np.full(columns.shape, self.length - 1), columns >= 0
        if real.any():
            found[real] = np.asarray(self._numbers[columns[real], np.maximum(first, second)[real]]).ravel()
        return found

    def matrix(self, values: Floats) -> sparse.csr_matrix:
        """The matrix with both triangles, in the unknowns' own order."""
        places = (self.order[self._rows], self.order[self._columns])
        halved = values[:-1].copy()
        halved[self.diagonal] /= 2
        half = sparse.csr_matrix((halved, places), shape=(self.size, self.size))
        return (half + half.T).tocsr()

    def _tree(self, owners: Integers) -> list[Front]:
        limits = np.append(0, np.cumsum(np.bincount(owners))).tolist()
        fronts: list[Front] = []
        waiting: dict[int, list[int]] = {}
        local = np.empty(self.size, dtype=np.intp)
        for number, (start, stop) in enumerate(zip(limits, limits[1:])):
            entries = slice(self._starts[start], self._starts[stop])
            children = waiting.pop(number, [])
            rows = np.unique(np.concatenate([self._rows[entries], *(fronts[child].boundary for child in children)]))
            local[rows] = np.arange(len(rows))
            cells = (self._columns[entries] - start) * len(rows) + local[self._rows[entries]]
            placed = [(child, local[fronts[child].boundary]) for child in children]
            fronts.append(Front(slice(start, stop), rows[stop - start :], entries, cells, placed))
            if len(rows) > stop - start:
                waiting.setdefault(int(owners[rows[stop - start]]), []).append(number)
        return fronts
