"""Which points lie on which side of a fault line, or in which block, and where the boundary between them runs.

Positions in this module are complex numbers, east + i north.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from ...arrays import Booleans, Floats
from ...errors import InputError
from ...text import tr

Positions = NDArray[np.complex128]

MOST_BLOCKS = 20
MOST_VERTICES = 20_000
ON_THE_LINE = 0.001
"""A point nearer to a fault line than this, in m, lies on neither side."""

_PAIRS_AT_ONCE = 1_000_000


@dataclass(frozen=True, eq=False)
class Block:
    """A named area. `rings` are the outlines of its parts and holes, each (k, 2) east and north."""

    name: str
    rings: Sequence[Floats]


@dataclass(frozen=True, eq=False)
class Boundary:
    """Two sides and the pieces of line between them.

    `inside` marks the points of `block`, and `outside` those of `against`. `pieces` is (s, 2), from and to, with
    `block` on the right. `beyond` marks the points that lie past the end of a fault line.
    """

    block: str
    against: str
    inside: Booleans
    outside: Booleans
    pieces: Positions
    beyond: Booleans

    @property
    def strike(self) -> complex:
        """The mean direction of the pieces as a unit vector; NaN if they close in a ring and so have none."""
        steps = self.pieces[:, 1] - self.pieces[:, 0]
        total = complex(steps.sum())
        return total / abs(total) if abs(total) > 0.1 * np.abs(steps).sum() else complex(np.nan, np.nan)

    def nearest(self, position: complex) -> complex:
        """The place on the boundary that is nearest to this position."""
        return complex(_project(np.array([position]), self.pieces)[2][0])


def as_complex(plane: Floats) -> Positions:
    """Positions from (n, 2) or (n, 3) east and north."""
    plane = np.asarray(plane, dtype=float)
    return np.asarray(plane[..., 0] + 1j * plane[..., 1])


def as_plane(positions: Positions) -> Floats:
    """East and north of positions, in one more dimension."""
    return np.stack([positions.real, positions.imag], axis=-1)


def split_by_line(plane: Floats, parts: Sequence[Floats]) -> Boundary:
    """The two sides of a fault line. Its parts may come in any order and direction; gaps are bridged."""
    require_few_vertices(parts)
    line = _join([part for part in (_distinct(as_complex(part)) for part in parts) if len(part) > 1])
    chord = line[-1] - line[0]
    if abs(chord) <= 0.1 * np.abs(np.diff(line)).sum():
        raise InputError(tr("The fault line closes on itself. Give the area inside it as a polygon."))
    # The side that is reported is the east or the south one, whichever way the line was drawn.
    if (chord * (1 - 1j)).real < 0:
        line, chord = line[::-1], -chord
    pieces = np.column_stack([line[:-1], line[1:]])
    positions = as_complex(plane)
    piece, along, foot = _project(positions, pieces)

    # At a vertex, the side is that of the bisector: either piece alone can be wrong at a sharp bend.
    directions = np.diff(line) / np.abs(np.diff(line))
    neighbour = np.clip(piece + (along >= 1) - (along <= 0).astype(int), 0, len(pieces) - 1)
    direction = directions[piece] + directions[neighbour]
    beyond = ((piece == 0) & (along < 0)) | ((piece == len(pieces) - 1) & (along > 1))
    # The last stroke of a drawn line says little about where the fault goes on, so the whole line is prolonged.
    left = ((positions - foot) * np.exp(-1j * np.angle(np.where(beyond, chord, direction)))).imag
    block, against = (tr("east"), tr("west")) if abs(chord.imag) >= abs(chord.real) else (tr("south"), tr("north"))
    return Boundary(block, against, left < -ON_THE_LINE, left > ON_THE_LINE, pieces, beyond)


def split_by_blocks(plane: Floats, blocks: Sequence[Block]) -> list[Boundary]:
    """Each block against each earlier one; a single block against all that lies outside it."""
    if len(blocks) > MOST_BLOCKS:
        raise InputError(
            tr("At most {most} blocks can be compared, not {count}. Select some of them.").format(
                most=MOST_BLOCKS, count=len(blocks)
            )
        )
    require_few_vertices([ring for block in blocks for ring in block.rings])
    positions = as_complex(plane)
    outlines = [_outline(block) for block in blocks]
    members = np.array([_contains(outline, positions) for outline in outlines])
    nowhere = np.zeros(len(positions), dtype=bool)
    if len(blocks) == 1:
        return [Boundary(blocks[0].name, tr("surroundings"), members[0], ~members[0], outlines[0], nowhere)]
    members &= members.sum(axis=0) == 1
    return [
        Boundary(
            blocks[later].name,
            blocks[earlier].name,
            members[later],
            members[earlier],
            _facing(outlines[later], outlines[earlier]),
            nowhere,
        )
        for earlier, later in combinations(range(len(blocks)), 2)
    ]


def require_few_vertices(lines: Sequence[Floats]) -> None:
    """Refuse a fault that is drawn in more detail than can be searched quickly."""
    count = sum(len(line) for line in lines)
    if count > MOST_VERTICES:
        raise InputError(
            tr("The fault may have at most {most} vertices, not {count}. Simplify it, or select a part.").format(
                most=MOST_VERTICES, count=count
            )
        )


def _distinct(line: Positions) -> Positions:
    return line[np.abs(np.diff(line, prepend=np.inf)) > ON_THE_LINE]


def _join(parts: list[Positions]) -> Positions:
    """One line from its parts, grown from the longest by the nearest free end."""
    if not parts:
        raise InputError(tr("The fault layer holds no line or polygon."))
    parts = sorted(parts, key=lambda part: abs(part[-1] - part[0]))
    line = parts.pop()
    ends = np.array([(part[0], part[-1]) for part in parts])
    while parts:
        gaps = np.abs(ends - np.array([line[-1], line[0]])[:, None, None])
        at_start, index, reverse = np.unravel_index(gaps.argmin(), gaps.shape)
        part, ends = parts.pop(index), np.delete(ends, index, axis=0)
        line, part = line[::-1] if at_start else line, part[::-1] if reverse else part
        if not _continues(line, part):
            raise InputError(
                tr(
                    "The lines branch, cross or run side by side, so they are not one fault. "
                    "Select the lines of one fault, or give the blocks as polygons."
                )
            )
        line = _distinct(np.concatenate([line, part]))
    return line


def _continues(line: Positions, part: Positions) -> bool:
    """Whether a part prolongs a line: it touches its end, or heads the same way and overlaps it only a little."""
    chord, step, bridge = line[-1] - line[0], part[-1] - part[0], part[0] - line[-1]
    if abs(bridge) <= max(0.02 * abs(step), ON_THE_LINE):
        return bool(np.abs(line[:-1] - part[-1]).min() > ON_THE_LINE or abs(part[-1] - line[0]) <= ON_THE_LINE)
    overlap = -(bridge * np.exp(-1j * np.angle(chord))).real
    return bool(abs(np.angle(step * np.conj(chord))) < np.radians(75) and overlap < abs(step) / 2)


def _batches(positions: Positions, pieces: Positions) -> list[Positions]:
    return np.array_split(positions[:, None], 1 + len(positions) * len(pieces) // _PAIRS_AT_ONCE)


def _project(positions: Positions, pieces: Positions) -> tuple[NDArray[np.intp], Floats, Positions]:
    """For each position: the nearest piece, how far along it the position lies (0 to 1 within), and the foot."""
    start, step = pieces[:, 0], pieces[:, 1] - pieces[:, 0]
    piece = np.concatenate(
        [
            np.abs(batch - start - np.clip(((batch - start) / step).real, 0, 1) * step).argmin(axis=1)
            for batch in _batches(positions, pieces)
        ]
    )
    along = ((positions - start[piece]) / step[piece]).real
    return piece, along, start[piece] + np.clip(along, 0, 1) * step[piece]


def _contains(outline: Positions, positions: Positions) -> Booleans:
    """By the number of crossings of a ray to the east, which serves for holes and parts alike."""
    start, end = outline.T
    inside = []
    for batch in _batches(positions, outline):
        crossed = (start.imag > batch.imag) != (end.imag > batch.imag)
        to_the_left = ((batch - start) * np.conj(end - start)).imag > 0
        inside.append((crossed & (to_the_left == (end.imag > start.imag))).sum(axis=1) % 2 == 1)
    return np.concatenate(inside)


def _outline(block: Block) -> Positions:
    """The edges of a block, (s, 2), each with the block on its right."""
    rings = [_distinct(as_complex(np.concatenate([ring, ring[:1]]))) for ring in block.rings]
    edges = [np.column_stack([ring[:-1], ring[1:]]) for ring in rings if len(ring) > 3]
    if not edges:
        raise InputError(tr("The block '{name}' has no area.").format(name=block.name))
    outline = np.concatenate(edges)
    for index, ring in enumerate(edges):
        start, end = ring[np.abs(ring[:, 1] - ring[:, 0]).argmax()]
        if not _contains(outline, np.array([(start + end) / 2 - 1e-6j * (end - start)]))[0]:
            edges[index] = ring[::-1, ::-1]
    return np.concatenate(edges)


def _facing(outline: Positions, other: Positions) -> Positions:
    """The stretch of an outline that faces the other block: their common edge, or else the nearest side."""
    short, spacing = _subdivided(outline)
    other_short, other_spacing = _subdivided(other)
    middles, other_middles = short.mean(axis=1), other_short.mean(axis=1)
    tree = cKDTree(as_plane(other_middles))
    distance, nearest = tree.query(as_plane(middles))
    # Facing edges run in opposite directions.
    turn = np.angle(-np.diff(short)[:, 0] / np.diff(other_short)[nearest, 0])
    facing = (np.abs(turn) < np.radians(45)) & (distance <= 1.5 * distance.min() + max(spacing, other_spacing))
    if not facing.any():
        return _across_the_gap(middles[distance.argmin()], middles, other_middles)
    short = short[facing]
    steps = short[:, 1] - short[:, 0]
    goes_on = (np.abs(short[1:, 0] - short[:-1, 1]) < 1e-6) & (np.abs(np.angle(steps[1:] / steps[:-1])) < 1e-6)
    return np.column_stack([short[np.append(True, ~goes_on), 0], short[np.append(~goes_on, True), 1]])


def _across_the_gap(place: complex, outline: Positions, other: Positions) -> Positions:
    """For blocks that meet corner to corner: a short line at right angles to the line between their centres."""
    half = 0.1j * (outline.mean() - other.mean())
    if abs(half) < ON_THE_LINE:
        raise InputError(tr("Two blocks cover the same ground. Draw them so that they do not overlap."))
    return np.array([[place - half, place + half]])


def _subdivided(outline: Positions) -> tuple[Positions, float]:
    """The outline in pieces no longer than a thousandth of it, and that length."""
    steps = outline[:, 1] - outline[:, 0]
    spacing = float(np.abs(steps).sum() / 1000)
    counts = np.ceil(np.abs(steps) / spacing).astype(int)
    edge = np.repeat(np.arange(len(outline)), counts)
    position = np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
    return outline[edge, :1] + (position[:, None] + np.arange(2)) * (steps / counts)[edge, None], spacing
