"""The difference of two paired epochs, with its covariance, after an exact motion has brought them together."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ..arrays import Booleans, Floats, Integers, inverses, propagate
from ..covariance import DenseCovariance, FullCovariance, NormalCovariance
from ..epoch import DatumParameter
from ..errors import InputError
from ..progress import Progress, no_progress, part_of
from ..text import tr
from .differences import NEGLIGIBLE, Differences, diagonal_blocks, flatten
from .motion import Motion, fit_motion, mean_frame, positions, share_geocentric, tested_basis
from .options import usable_coordinates
from .pairing import Pairing
from .precision import Scale
from .vectors import square

MAXIMUM_COORDINATES = 9000
"""The most coordinates whose full covariance is held at once: 650 MB a matrix."""

STILL = Motion(np.eye(3), np.zeros(3), np.zeros(3))


class Subtraction:
    """Later minus earlier, on the tested `axes` of the `anchor`: the first epoch, unless it alone is free."""

    def __init__(self, pairing: Pairing, axes: Sequence[int], scale: Scale) -> None:
        self._pairing, self.axes, self._scale = pairing, list(axes), scale
        self._epochs = (pairing.first, pairing.second)
        self._still = 1 if pairing.first.free and not pairing.second.free else 0
        self.anchor = self._epochs[self._still]
        self._positions = positions(self._epochs)
        self._rotations = None
        if share_geocentric(self._epochs):
            self._rotations = [np.nan_to_num(each.geocentric.rotations) for each in self._epochs if each.geocentric]
        self._usable = usable_coordinates(pairing.first) & usable_coordinates(pairing.second)
        self._usable &= np.isfinite(self.displacements(STILL))
        self._correlated = any(epoch.covariance is not None for epoch in self._epochs)
        per_point = len(axes) * (1 if pairing.joint is None else 2)
        if self._correlated and len(self._usable) * per_point > MAXIMUM_COORDINATES:
            raise InputError(
                tr(
                    "The epochs have {count} points in common, but a test with full covariance takes at most {limit}. "
                    "Test a selection of the points, or export the points to a plain layer, which is tested without "
                    "correlations at any size."
                ).format(count=len(self._usable), limit=MAXIMUM_COORDINATES // per_point)
            )

    @property
    def known(self) -> Booleans:
        """(n, m): the tested coordinates that both epochs have with standard deviations."""
        return self._usable[:, self.axes]

    def motion(self, parameters: frozenset[DatumParameter], rows: Integers) -> Motion:
        """The motion that takes these points of the other epoch closest to the anchor's."""
        source, target = self._positions[1 - self._still][rows], self._positions[self._still][rows]
        if self._rotations is None:
            return fit_motion(np.where(self._usable[rows], source, np.nan), target, parameters)
        return fit_motion(source, target, parameters, mean_frame(self._rotations[self._still]))

    def _aligned(self, motion: Motion) -> list[Floats]:
        return [each if index == self._still else motion.apply(each) for index, each in enumerate(self._positions)]

    def displacements(self, motion: Motion) -> Floats:
        """(n, 3) differences on east, north and up, whether tested or not."""
        earlier, later = self._aligned(motion)
        if self._rotations is None:
            return later - earlier
        return np.asarray(np.einsum("nij,nj->ni", self._rotations[self._still], later - earlier))

    def differences(
        self, parameters: frozenset[DatumParameter], motion: Motion, progress: Progress = no_progress
    ) -> Differences:
        """The differences after `motion`, with these parameters still open."""
        known = self.known
        basis = self._basis(parameters, motion)
        jacobians = self._jacobians(motion)
        if self._correlated:
            matrix, shares = self._matrix(jacobians, flatten(basis), progress)
            blocks = diagonal_blocks(matrix, len(self.axes))
        else:
            parts = [self._blocks(index, jacobians[index]) for index in range(2)]
            matrix, blocks, shares = None, parts[0] + parts[1], [np.einsum("nii->", part) for part in parts]
        values = np.where(known, self.displacements(motion)[:, self.axes], 0.0)
        return Differences(values, blocks, matrix, known, basis, self._scale.freedom(shares))

    def _basis(self, parameters: frozenset[DatumParameter], motion: Motion) -> Floats:
        """G on the tested coordinates, with orthonormal columns."""
        earlier, later = self._aligned(motion)
        rotations = None if self._rotations is None else self._rotations[self._still]
        return tested_basis((earlier + later) / 2, rotations, parameters, self.axes, self.known)

    def _jacobians(self, motion: Motion) -> list[Floats]:
        """For each epoch, from its own axes to the anchor's, times the root of its share in the common scale."""
        turn = motion.matrix
        if self._rotations is not None:
            turn = self._rotations[self._still] @ turn @ np.swapaxes(self._rotations[1 - self._still], 1, 2)
        return [
            np.broadcast_to(np.eye(3) if index == self._still else turn, (len(self._usable), 3, 3)) * np.sqrt(factor)
            for index, factor in enumerate(np.broadcast_to(self._scale.factors, 2))
        ]

    def _blocks(self, index: int, jacobians: Floats) -> Floats:
        covariances = self._epochs[index].points.covariances
        mask = square(self.known)
        if covariances is None:
            return np.zeros(mask.shape)
        return propagate(jacobians[:, self.axes], np.nan_to_num(covariances)) * mask

    def _dense(self, covariance: FullCovariance, jacobians: Floats, progress: Progress) -> Floats:
        repeats = len(jacobians) // len(self._usable)
        rows = (3 * np.arange(len(jacobians))[:, None] + self.axes).ravel()
        factor = jacobians[0, 0, 0]
        if np.abs(jacobians - factor * np.eye(3)).max() < 1e-9 * abs(factor):
            matrix = covariance.dense(rows, progress)
            matrix *= factor**2
        else:
            matrix = covariance.transformed(jacobians).dense(rows, progress)
        missing = np.tile(~self.known.ravel(), repeats)
        matrix[missing] = matrix[:, missing] = 0.0
        return matrix

    def _matrix(self, jacobians: list[Floats], basis: Floats, progress: Progress) -> tuple[Floats, list[float]]:
        """The covariance of the differences, and each epoch's part of its trace outside the datum."""
        size = self.known.size
        if self._pairing.joint is not None:
            both = self._dense(self._pairing.joint, np.concatenate(jacobians), progress)
            return both[:size, :size] + both[size:, size:] - both[:size, size:] - both[size:, :size], [1.0]
        total = np.zeros((size, size))
        rows = np.arange(size).reshape(self.known.shape)
        traces = [0.0]
        for index, epoch in enumerate(self._epochs):
            if epoch.covariance is None:
                total[rows[:, :, None], rows[:, None, :]] += self._blocks(index, jacobians[index])
            else:
                total += self._dense(epoch.covariance, jacobians[index], part_of(progress, index / 2, (index + 1) / 2))
            traces.append(float(np.trace(total) - np.sum(basis * (total @ basis))))
        return total, list(np.diff(traces))


def displacement_covariance(
    differences: Differences, datum: Integers, referred: Differences, axes: Sequence[int]
) -> FullCovariance | None:
    """The covariance between all displacements, once `differences` are `referred` to the `datum` points.

    None if they are independent, or too many to be held in full on three axes.
    """
    count, size = differences.known.shape
    rows = (3 * np.arange(count)[:, None] + list(axes)).ravel()
    if referred.matrix is not None:
        if size == 3:
            return DenseCovariance(referred.matrix)
        if 3 * count > MAXIMUM_COORDINATES:
            return None
        matrix = np.zeros((3 * count, 3 * count))
        matrix[np.ix_(rows, rows)] = referred.matrix
        return DenseCovariance(matrix)
    if not differences.basis.size:
        return None
    weights = inverses(differences.blocks + NEGLIGIBLE * differences.typical_variance * np.eye(size))
    normal = sparse.bsr_matrix((weights, np.arange(count), np.arange(count + 1)), shape=(len(rows), len(rows)))
    present = differences.known.ravel().astype(float)
    mapping = sparse.csr_matrix((present, (rows, np.arange(len(rows)))), shape=(3 * count, len(rows)))
    estimator = differences.datum_estimator(datum)
    return NormalCovariance(normal.tocsr(), mapping, flatten(differences.basis), flatten(estimator))
