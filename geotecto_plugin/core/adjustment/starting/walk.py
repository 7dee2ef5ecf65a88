"""Values carried from point to point along measured differences: GNSS vectors and height differences."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Booleans, Floats, Integers


def _graph(count: int, start: Integers, end: Integers) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count, count))


def parts(count: int, start: Integers, end: Integers) -> Integers:
    """For each point, the number of the connected part that it lies in."""
    return np.asarray(csgraph.connected_components(_graph(count, start, end), directed=False)[1], dtype=np.intp)


def tied_to(known: Booleans, part: Integers) -> Booleans:
    """Which points lie in a part that holds a known point."""
    return np.isin(part, part[known])


def walk(values: Floats, start: Integers, end: Integers, differences: Floats) -> Floats:
    """(n, k) values with their NaN rows filled from the nearest known row, along (m, k) differences end - start."""
    count = len(values)
    known = np.flatnonzero(~np.isnan(values).any(axis=1))
    if not len(start) or len(known) in (0, count):
        return values.copy()
    # One root above all known points lets a single search start from all of them.
    start, end = np.append(start, np.full(len(known), count)), np.append(end, known)
    order, parent = csgraph.breadth_first_order(_graph(count + 1, start, end), count, directed=False)
    differences = np.concatenate([differences, values[known]])
    sums = np.full((count + 1, values.shape[1]), np.nan)
    sums[count] = 0.0
    forward, backward = parent[end] == start, parent[start] == end
    sums[start[backward]] = -differences[backward]
    sums[end[forward]] = differences[forward]
    above = np.where(parent < 0, count, parent)
    while (above[order] != count).any():  # Each pass doubles the length of the path that is summed.
        sums, above = sums + sums[above], above[above]
    return sums[:count]


def walk_from_zero(values: Floats, start: Integers, end: Integers, differences: Floats) -> Floats:
    """As `walk`, but each connected part without a known point starts from zero at its first point."""
    part = parts(len(values), start, end)
    loose = start[~tied_to(~np.isnan(values).any(axis=1), part)[start]]
    seeded = values.copy()
    seeded[loose[np.unique(part[loose], return_index=True)[1]]] = 0.0
    return walk(seeded, start, end, differences)
