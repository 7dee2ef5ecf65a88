"""Nested dissection: cut a graph in halves again and again, and eliminate each cut after both of its halves.

All regions of one level are cut at once, so the work in Python grows only with the depth of the tree.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Booleans, Floats, Integers

_LEAF_UNKNOWNS = 96
_HUB_DEGREES = 10  # times the mean degree


def dissect(adjacency: sparse.csr_matrix, sizes: Integers, places: Floats | None) -> Integers:
    """The front of each node, numbered in the order of elimination.

    `sizes` are the nodes' numbers of unknowns. `places` are their (n, 2) positions; without them the graph is cut by
    its own distances.
    """
    count = len(sizes)
    upper = sparse.triu(adjacency, 1, format="coo")
    edges = np.stack([upper.row, upper.col])
    degrees = np.diff(adjacency.indptr)
    hubs = degrees > _HUB_DEGREES * degrees.sum() / max(count, 1)
    regions, depths = np.zeros(count, dtype=np.intp), np.zeros(count, dtype=np.intp)
    uncut = np.ones(count, dtype=bool)
    while True:
        load = np.bincount(regions[uncut], sizes[uncut], regions.max(initial=0) + 1)
        uncut &= (load[regions] > _LEAF_UNKNOWNS) & (sizes < load[regions])
        if not uncut.any():
            break
        edges = edges[:, uncut[edges].all(axis=0)]
        nodes = np.flatnonzero(uncut)
        if places is None:
            along = _graph_order(edges[:, ~hubs[edges].any(axis=0)], count)[nodes]
        else:
            along = _longer_axis(places[nodes], regions[nodes])
        sides = np.zeros(count, dtype=bool)
        sides[nodes] = _upper_halves(along, regions[nodes])
        uncut[_smallest_cover(edges[:, sides[edges[0]] != sides[edges[1]]], sides)] = False
        regions[uncut] = 2 * regions[uncut] + sides[uncut]
        depths[uncut] += 1
    # A region spans an interval of the deepest level. By its right end, and deeper first, children precede parents.
    heights = depths.max(initial=0) - depths
    return np.unique(((regions + 1) << heights) * 64 + heights, return_inverse=True)[1]


def _longer_axis(places: Floats, regions: Integers) -> Floats:
    """Each node's coordinate along the axis on which its region spreads more."""
    counts = np.maximum(np.bincount(regions), 1)
    spreads = [np.bincount(regions, (x - (np.bincount(regions, x) / counts)[regions]) ** 2) for x in places.T]
    return np.where((spreads[0] >= spreads[1])[regions], places[:, 0], places[:, 1])


def _graph_order(edges: Integers, count: int) -> Floats:
    """A stand-in for a coordinate: the connected part, then the number of steps from a far end of it."""
    graph = sparse.csr_matrix((np.ones(edges.shape[1]), (edges[0], edges[1])), shape=(count, count))
    parts = csgraph.connected_components(graph, directed=False)[1]
    steps = np.zeros(count)
    for _ in range(2):
        order = np.lexsort((steps, parts))
        ends = order[np.cumsum(np.bincount(parts)) - 1]
        steps = csgraph.dijkstra(graph, directed=False, indices=ends, min_only=True)
    return np.asarray(parts * float(count) + steps)


def _upper_halves(along: Floats, regions: Integers) -> Booleans:
    counts = np.bincount(regions)
    ranks = np.empty(len(along), dtype=np.intp)
    ranks[np.lexsort((along, regions))] = np.arange(len(along))
    return np.asarray(ranks >= (np.cumsum(counts) - counts // 2)[regions])


def _smallest_cover(cut: Integers, sides: Booleans) -> Integers:
    """The fewest nodes that touch every cut edge, by König's theorem. A base station tied to all is one of them."""
    if not cut.size:
        return np.zeros(0, dtype=np.intp)
    cut = np.where(sides[cut[0]], cut[::-1], cut)
    (left, rows), (right, columns) = (np.unique(ends, return_inverse=True) for ends in cut)
    links = sparse.csr_matrix((np.ones(len(rows)), (rows, columns)))
    partners = csgraph.maximum_bipartite_matching(links, perm_type="column")
    matched, single = np.flatnonzero(partners >= 0), np.flatnonzero(partners < 0)
    source = len(left) + len(right)
    tails = np.concatenate([rows, len(left) + partners[matched], np.full(len(single), source)])
    heads = np.concatenate([len(left) + columns, matched, single])
    alternating = sparse.csr_matrix((np.ones(len(tails)), (tails, heads)), shape=(source + 1, source + 1))
    reached = np.zeros(source + 1, dtype=bool)
    reached[csgraph.breadth_first_order(alternating, source, return_predecessors=False)] = True
    return np.concatenate([left[~reached[: len(left)]], right[reached[len(left) : source]]])
