"""Misclosures of short, independent loops of GNSS vectors or levelled sections."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..arrays import Booleans, Floats, Integers, inverses
from ..ellipses import critical_value
from ..progress import Progress, no_progress, part_of
from .network import Role
from .results import Adjustment, Quantity

_MOST_NEIGHBOURS = 32
"""How many of a point's lines a search follows. A base station may have thousands."""

Step = tuple[int, int, int]  # the point reached, the line, and +1 or -1 for its sense


@dataclass(frozen=True, eq=False)
class Loops:
    """Loop i passes `routes[i]`: back to its first point, or from one fixed point to another.

    `lines` is (loops, m), +1 or -1 where a loop runs along or against a line. `misclosures` is (loops, k) in m, with
    (loops, k, k) `covariances` that take the lines as uncorrelated. `statistics` are in F form.
    """

    routes: tuple[tuple[int, ...], ...]
    lines: sparse.csr_matrix
    misclosures: Floats
    covariances: Floats
    statistics: Floats
    critical: float

    def __len__(self) -> int:
        return len(self.routes)

    @property
    def failed(self) -> Booleans:
        """The loops whose misclosure is too large for the precision of their lines."""
        return self.statistics > self.critical


def _shortest_path(neighbours: list[list[Step]], first: int, last: int) -> list[Step]:
    """Steps from one point to another, searched from both ends at once."""
    reached: tuple[dict[int, Step | None], ...] = ({first: None}, {last: None})
    fronts = [[first], [last]]
    side = 0
    while True:
        own, other, front = reached[side], reached[1 - side], []
        for point in fronts[side]:
            for neighbour, line, sense in neighbours[point][:_MOST_NEIGHBOURS]:
                if neighbour not in own:
                    own[neighbour] = (point, line, sense)
                    if neighbour in other:
                        return _joined(reached, neighbour)
                    front.append(neighbour)
        fronts[side], side = front, 1 - side


def _joined(reached: tuple[dict[int, Step | None], ...], middle: int) -> list[Step]:
    steps, point = [], middle
    while (step := reached[0][point]) is not None:
        steps.append((point, step[1], step[2]))
        point = step[0]
    steps.reverse()
    point = middle
    while (step := reached[1][point]) is not None:
        steps.append((step[0], step[1], -step[2]))
        point = step[0]
    return steps


def _spreading_order(count: int, start: Integers, end: Integers) -> tuple[Integers, Integers]:
    """The lines in the order in which a wave over the network meets them, and each point's connected part."""
    graph = sparse.csr_matrix((np.ones(len(start)), (start, end)), shape=(count + 1, count + 1))
    part = csgraph.connected_components(graph, directed=False)[1][:count]
    firsts = np.unique(part, return_index=True)[1]
    graph += sparse.csr_matrix((np.ones(len(firsts)), (np.full(len(firsts), count), firsts)), shape=graph.shape)
    rank = np.argsort(csgraph.breadth_first_order(graph, count, directed=False, return_predecessors=False))
    return np.lexsort((np.minimum(rank[start], rank[end]), np.maximum(rank[start], rank[end]))), part


def _cycles(count: int, lines: list[tuple[int, int, int]], progress: Progress) -> list[list[Step]]:
    """Each line that closes a loop, with the shortest way back over earlier lines; so the loops are independent."""
    neighbours: list[list[Step]] = [[] for _ in range(count)]
    cycles = []
    for done, (line, start, end) in enumerate(lines):
        if neighbours[start] and neighbours[end]:
            cycles.append([(end, line, 1), *_shortest_path(neighbours, end, start)])
        neighbours[start].append((end, line, 1))
        neighbours[end].append((start, line, -1))
        if done % 5000 == 0:
            progress(done / len(lines))
    return cycles


def loop_misclosures(
    start: Integers,
    end: Integers,
    differences: Floats,
    covariances: Floats,
    alpha: float,
    fixed: Floats | None = None,
    progress: Progress = no_progress,
) -> Loops:
    """Test every independent loop of (m, k) differences `end` minus `start`, with (m, k, k) covariances.

    `fixed` is (n, k), NaN but for the fixed points. Given that, the lines that run between them are tested too.
    """
    size, axes = differences.shape
    count = int(max(start.max(initial=0), end.max(initial=0))) + 1
    order, part = _spreading_order(count, start, end)
    order = order[start[order] != end[order]]
    lines = list(zip(order.tolist(), start[order].tolist(), end[order].tolist()))
    # Each part's fixed points hang on one imaginary point, by errorless lines that hold their coordinates.
    values = np.zeros((0, axes)) if fixed is None else fixed[:count]
    anchors = np.flatnonzero(~np.isnan(values).any(axis=1))
    lines += zip(range(size, size + len(anchors)), (count + part[anchors]).tolist(), anchors.tolist())
    cycles = _cycles(2 * count, lines, progress)

    steps = np.array([step for cycle in cycles for step in cycle], dtype=np.intp).reshape(-1, 3)
    bounds = np.cumsum([0, *map(len, cycles)])
    senses = sparse.csr_matrix((steps[:, 2].astype(float), steps[:, 1], bounds), (len(cycles), size + len(anchors)))
    misclosures = senses @ np.concatenate([differences, values[anchors]])
    senses = senses[:, :size]
    summed = (abs(senses) @ covariances.reshape(size, axes * axes)).reshape(-1, axes, axes)
    statistics = np.sum(misclosures * (inverses(summed) @ misclosures[..., None])[..., 0], axis=1) / axes
    routes = tuple(tuple(step[0] for step in (cycle[-1], *cycle) if step[0] < count) for cycle in cycles)
    return Loops(routes, senses, misclosures, summed, statistics, float(critical_value(alpha, axes)))


def network_loops(adjustment: Adjustment, progress: Progress = no_progress) -> tuple[Loops, Loops]:
    """The loops of an adjusted network's vectors, and those of its levelling, each tested like one observation."""
    table, alpha = adjustment.residuals, adjustment.settings.observation_alpha
    fixed = np.where(adjustment.roles == Role.FIXED, 0.0, np.nan)
    # Adjusted values close exactly, so observed minus adjusted ones sum to the misclosure, whatever the frame.
    errors = -table.residuals
    members = adjustment.vectors.members
    first = members[:, 0]
    vectors = table.start[first], table.end[first], errors[members], adjustment.vectors.covariances
    rows = np.flatnonzero(table.quantities == Quantity.DH)
    levelling = table.start[rows], table.end[rows], errors[rows, None], table.sigmas[rows, None, None] ** 2
    return (
        loop_misclosures(*vectors, alpha, fixed, part_of(progress, 0.0, 0.5)),
        loop_misclosures(*levelling, alpha, fixed[:, 2:], part_of(progress, 0.5, 1.0)),
    )
