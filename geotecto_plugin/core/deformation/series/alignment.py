"""The exact motions that bring every epoch onto the stable points, whatever the size of their change of datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Booleans, Floats
from ...epoch import DatumParameter
from ...errors import InputError
from ...text import tr
from ..differences import column_space
from ..motion import fit_motion, mean_frame, tested_basis
from .stack import Stack


@dataclass(frozen=True, eq=False)
class Alignment:
    """The epochs that could be aligned, on the axes of the anchor epoch.

    `offsets` (N, d) count from `home` (n, 3), where each point was first seen; `plane` is that place on the map, and
    `rotations` its axes if it is geocentric. `jacobians` (N, d, d) turn each row's own axes into these.
    """

    stack: Stack
    offsets: Floats
    jacobians: Floats
    home: Floats
    plane: Floats
    rotations: Floats | None

    def basis(self, parameters: frozenset[DatumParameter], offsets: Floats | None = None) -> Floats:
        """G, (n, d, p), with orthonormal columns: at `home`, or (n, d) `offsets` away from it."""
        shift = np.zeros(self.home.shape)
        if offsets is not None:
            shift[:, self.stack.axes] = offsets
        if self.rotations is not None:
            shift = np.einsum("nji,nj->ni", self.rotations, shift)
        measured = self.stack.per_point(self.stack.known) > 0
        return tested_basis(self.home + shift, self.rotations, parameters, self.stack.axes, measured)


def _first_seen(stack: Stack, values: Floats, order: np.ndarray) -> Floats:
    """For each point and column, the first value that is not NaN when the rows are read in this order."""
    flat = values.reshape(len(values), -1)
    found = np.full((len(stack.ids), flat.shape[1]), np.nan)
    for column in range(flat.shape[1]):
        rows = order[np.isfinite(flat[order, column])]
        points, first = np.unique(stack.point[rows], return_index=True)
        found[points, column] = flat[rows[first], column]
    return found.reshape(len(stack.ids), *values.shape[1:])


def align(stack: Stack, parameters: frozenset[DatumParameter], stable: Booleans) -> Alignment:
    """Align the epochs on the `stable` points. An epoch that has too few of them is left out."""
    places, turns = stack.positions, np.tile(np.eye(3), (len(stack.matrices), 1, 1))
    rank = np.arange(len(turns), dtype=float)
    if parameters:
        places, turns, rank = _chain(stack, parameters, stable)
    kept = np.isfinite(rank)[stack.epoch]
    places, turns, rank = places[kept], turns[stack.epoch[kept]], rank[stack.epoch[kept]]
    stack, order = stack.take(kept), np.argsort(rank, kind="stable")

    home = _first_seen(stack, places, order)
    offsets, plane, rotations = places - home[stack.point], home, None
    if stack.rotations is not None:
        plane, rotations = (
            _first_seen(stack, stack.plane, order),
            np.nan_to_num(_first_seen(stack, stack.rotations, order)),
        )
        offsets = np.einsum("nij,nj->ni", rotations[stack.point], offsets)
        turns = rotations[stack.point] @ turns @ stack.rotations.swapaxes(1, 2)
    jacobians = turns[np.ix_(range(len(turns)), stack.axes, stack.axes)] * stack.known[:, :, None]
    return Alignment(stack, np.where(stack.known, offsets[:, stack.axes], 0.0), jacobians, home, plane, rotations)


def _chain(stack: Stack, parameters: frozenset[DatumParameter], stable: Booleans) -> tuple[Floats, Floats, Floats]:
    """Aligned positions, each epoch's matrix, and its place in the order of joining (infinite if it could not join).

    Each epoch is fitted to the stable points of all that joined before it, so no point need be in every epoch.
    """
    count = len(stack.matrices)
    places, turns, rank = stack.positions.copy(), np.tile(np.eye(3), (count, 1, 1)), np.full(count, np.inf)
    frame = None if stack.rotations is None else mean_frame(stack.rotations)
    home = np.full((len(stack.ids), 3), np.nan)
    held = np.zeros((len(stack.ids), len(stack.axes)), dtype=bool)
    bases = [
        tested_basis(
            places[rows],
            None if stack.rotations is None else stack.rotations[rows],
            parameters,
            stack.axes,
            stack.known[rows],
        )
        for rows in stack.epoch_rows
    ]
    # An epoch on fixed points has the true orientation, so it is the anchor if there is one.
    waiting, joined = np.argsort(stack.free, kind="stable").tolist(), 0
    while waiting:
        before = joined
        for index in waiting:
            rows, basis = stack.epoch_rows[index], bases[index]
            points = stack.point[rows]
            own = stack.known[rows] & stable[points, None]
            shared = own & held[points] if joined else own
            if column_space(basis[shared]).shape[1] < basis.shape[2] or not shared.any():
                continue
            if joined:
                chosen = shared.any(axis=1)
                motion = fit_motion(places[rows][chosen], home[points[chosen]], parameters, frame)
                places[rows], turns[index] = motion.apply(places[rows]), motion.matrix
            home[points] = np.where(np.isnan(home[points]), places[rows], home[points])
            held[points] |= own
            rank[index], joined = joined, joined + 1
        waiting = [index for index in waiting if np.isinf(rank[index])] if joined > before else []
    if joined < 2:
        raise too_few_reference_points(stack, stable)
    return places, turns, rank


def too_few_reference_points(stack: Stack, stable: Booleans) -> InputError:
    """The error for epochs that their reference points do not tie together."""
    return InputError(
        tr(
            "The reference points {ids} do not tie the epochs into one datum. Add reference points that several "
            "epochs share: a rotation needs two. If all epochs are in one datum, take the coordinates as given."
        ).format(ids=stack.names(stable))
    )
