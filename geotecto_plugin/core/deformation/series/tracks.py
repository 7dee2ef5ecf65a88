"""The positions of every point in one stable datum, with the correlations in time and space that this brings.

Each epoch k is S-transformed to the stable points that it has: uₖ = (I - G Bₖᵀ) xₖ. Since those differ from epoch to
epoch, it is then laid on the least-squares mean x̄ of the stable points over all epochs: yₖ = uₖ + G Bₖᵀ x̄.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg

from ...arrays import Booleans, Floats
from ...epoch import DatumParameter
from ...errors import InputError
from ...text import tr
from ..differences import add_product, column_space, flatten
from ..vectors import square
from .alignment import Alignment, align, too_few_reference_points
from .stack import Stack

MOST_REFERENCE_POINTS = 2000
_MOST_CELLS = 5_000_000  # points times epochs, where a datum is removed
_MOST_LINKS = 20_000_000  # entries of the correlation through x̄


def transposed(matrices: Floats) -> Floats:
    """Each matrix of a stack, transposed."""
    return matrices.swapaxes(-1, -2)


def symmetric(left: Floats, right: Floats) -> Floats:
    """L Rᵀ + R Lᵀ for stacks of matrices."""
    product = left @ transposed(right)
    return np.asarray(product + transposed(product))


def floored_inverses(blocks: Floats, known: Booleans, floor: Floats | float) -> Floats:
    """Weights from covariances that may be singular: no direction gets a variance below `floor`."""
    values, vectors = np.linalg.eigh(blocks + ~known[:, :, None] * np.eye(known.shape[1]))
    return np.asarray((vectors / np.maximum(values, floor)[:, None, :]) @ transposed(vectors) * square(known))


@dataclass(frozen=True, eq=False)
class Tracks:
    """Offsets y, (N, d), in the rows of `stack`.

    Two rows a and b of one point have the covariance δ A + Jₐ X_bᵀ + Xₐ J_bᵀ, with `blocks` A (N, d, d) and with
    `loads` J and `links` X (N, d, r); r is 0 if all epochs have the same datum points. Within an epoch, the covariance
    C of the input becomes C - G Hᵀ - H Gᵀ, with `basis` G and `halves` H (N, d, p); `estimator` is B. An input x
    moves every row by J Pᵀ x, with `pulls` P (N, d, r). `exact` is False if J, X and P were too large to be kept.
    """

    alignment: Alignment
    offsets: Floats
    blocks: Floats
    basis: Floats
    halves: Floats
    estimator: Floats
    loads: Floats
    links: Floats
    pulls: Floats
    exact: bool = True

    @property
    def stack(self) -> Stack:
        return self.alignment.stack

    @property
    def independent(self) -> bool:
        """Whether different points have independent errors."""
        return not self.basis.shape[2] and not self.stack.correlated

    def covariance(self, gains: Floats) -> Floats:
        """The (n d, n d) covariance of each point's Σ L y, for `gains` L of (N, d, d)."""
        stack = self.stack
        count, size = len(stack.ids), len(stack.axes)
        matrix = np.zeros((count * size, count * size))
        turned = gains @ self.alignment.jacobians
        plain = np.array([each is None for each in stack.matrices])[stack.epoch, None, None]
        own = np.arange(count * size).reshape(count, size)
        matrix[own[:, :, None], own[:, None, :]] = stack.per_point(plain * turned @ stack.blocks @ transposed(turned))
        for full, rows in zip(stack.matrices, stack.epoch_rows):
            if full is not None:
                inner = own[stack.point[rows]].ravel()
                matrix[np.ix_(inner, inner)] += _by_blocks(turned[rows], _by_blocks(turned[rows], full).T)

        def spread(values: Floats) -> Floats:
            cells = np.zeros((count, size, len(stack.matrices), values.shape[2]))
            cells[stack.point, :, stack.epoch] = gains @ values
            return cells.reshape(count * size, -1)

        left = np.hstack([-spread(self.basis), flatten(stack.per_point(gains @ self.loads))])
        right = np.hstack([spread(self.halves), flatten(stack.per_point(gains @ self.links))])
        return add_product(add_product(matrix, left, right), right, left)


def _by_blocks(blocks: Floats, matrix: Floats) -> Floats:
    """A block-diagonal matrix times a full one."""
    return flatten(blocks @ matrix.reshape(*blocks.shape[:2], -1))


def tie(stack: Stack, parameters: frozenset[DatumParameter], stable: Booleans, noise: Floats) -> Tracks:
    """Bring all epochs into the datum of the `stable` points. `noise` multiplies the standard deviations by axis."""
    if parameters and (stable.sum() > MOST_REFERENCE_POINTS or len(stack.ids) * len(stack.matrices) > _MOST_CELLS):
        raise InputError(
            tr(
                "A common datum can rest on at most {most} points, and points times epochs may not exceed {cells}. "
                "Name the candidate reference points, or take the coordinates as given."
            ).format(most=MOST_REFERENCE_POINTS, cells=_MOST_CELLS)
        )
    alignment = align(stack, parameters, stable)
    alignment = replace(alignment, jacobians=noise[:, None] * alignment.jacobians)
    blocks = alignment.jacobians @ alignment.stack.blocks @ transposed(alignment.jacobians)
    none = np.zeros((*alignment.offsets.shape, 0))
    tracks = Tracks(alignment, alignment.offsets, blocks, none, none, none, none, none, none)
    return _Datum(tracks, alignment.basis(parameters), stable).tracks() if parameters else tracks


class _Datum:
    """The S-transformation of each epoch, and the mean of the stable points that joins them."""

    def __init__(self, given: Tracks, basis: Floats, stable: Booleans) -> None:
        self.given, self.stack, self.stable = given, given.stack, stable
        stack = self.stack
        self.carrying = stable[stack.point]
        self.slot = (np.cumsum(stable) - 1)[stack.point[self.carrying]]
        self.stable_basis = column_space(flatten(basis[stable]))
        self.basis = basis[stack.point] * stack.known[:, :, None]
        self.weights = self._weights()
        self.weighted = self.weights @ self.basis
        normals = stack.per_epoch(transposed(self.basis) @ self.weighted)
        self.estimator = self.weighted @ np.linalg.pinv(normals, 1e-13, hermitian=True)[stack.epoch]

    def _weights(self) -> Floats:
        """As for two epochs: correlated points count equally, since their variances depend on the old datum."""
        known, blocks = self.stack.known & self.carrying[:, None], self.given.blocks
        variances = np.diagonal(blocks, axis1=1, axis2=2)
        if self.stack.correlated or not variances.any():
            return np.asarray(known[:, :, None] * np.eye(known.shape[1]))
        return floored_inverses(blocks * square(known) / np.median(variances[variances > 0]), known, 1e-4)

    def _epoch_products(self, left: Floats, right: Floats) -> Floats:
        """Lᵀ R summed over the epoch of each row."""
        return np.asarray(self.stack.per_epoch(transposed(left) @ right)[self.stack.epoch])

    def _times_covariance(self, columns: Floats) -> Floats:
        product = self.given.blocks @ columns
        for full, rows in zip(self.stack.matrices, self.stack.epoch_rows):
            if full is not None:
                turn = self.given.alignment.jacobians[rows]
                product[rows] = turn @ (full @ flatten(transposed(turn) @ columns[rows])).reshape(columns[rows].shape)
        return np.asarray(product)

    def _by_stable_point(self, values: Floats) -> Floats:
        """(N, d, p) as (s d, m p): the stable coordinates against the parameters of all epochs."""
        cells = np.zeros((self.stable.sum(), values.shape[1], len(self.stack.matrices), values.shape[2]))
        cells[self.slot, :, self.stack.epoch[self.carrying]] = values[self.carrying]
        return cells.reshape(len(self.stable_basis), -1)

    def _solve(self, estimators: Floats, columns: Floats) -> Floats:
        """Solve the normal equations of x̄, from which the epochs' datum parameters are eliminated."""
        own = self.stack.per_point(self.weights)[self.stable]
        own += (np.diagonal(own, axis1=1, axis2=2) == 0)[:, :, None] * np.eye(own.shape[1])
        size = np.median(np.diagonal(own, axis1=1, axis2=2))
        left = np.hstack([-self._by_stable_point(self.weighted), size * self.stable_basis])
        normal = add_product(linalg.block_diag(*own), left, np.hstack([estimators, self.stable_basis]))
        factor, failed = linalg.lapack.dpotrf(normal, overwrite_a=True)
        if failed or factor.diagonal().min() ** 2 < 1e-10 * size:
            raise too_few_reference_points(self.stack, self.stable)
        return np.asarray(linalg.cho_solve((factor, False), columns))

    def tracks(self) -> Tracks:
        stack, basis, estimator = self.stack, self.basis, self.estimator
        epochs, parameters = len(stack.matrices), basis.shape[2]
        spread = self._times_covariance(estimator)
        halves = spread - basis @ self._epoch_products(estimator, spread) / 2
        offsets = self.given.offsets[:, :, None]
        offsets = offsets - basis @ self._epoch_products(estimator, offsets)
        tracks = replace(
            self.given,
            offsets=offsets[..., 0],
            blocks=self.given.blocks - symmetric(basis, halves),
            basis=basis,
            halves=halves,
            estimator=estimator,
        )

        # What all epochs' Bₖ have in common adds the same offset to every date of a point, and so drops out.
        estimators = self._by_stable_point(estimator)
        changes = estimators - np.tile(estimators[:, :parameters], epochs)
        if np.abs(changes).max() <= 1e-10 * np.abs(estimators).max():
            return tracks
        directions = column_space(changes, 1e-9)
        solved = self._solve(estimators, directions)
        mean = solved.T @ stack.per_point(self.weights @ offsets)[self.stable].ravel()
        by_epoch = (changes.T @ directions).reshape(epochs, parameters, -1)
        tracks = replace(tracks, offsets=(offsets + basis @ (by_epoch @ mean)[stack.epoch, :, None])[..., 0])
        if offsets.size * len(mean) > _MOST_LINKS:
            return replace(tracks, exact=False)

        shares = np.zeros((*stack.known.shape, len(mean)))
        shares[self.carrying] = (
            self.weights[self.carrying] @ solved.reshape(self.stable.sum(), -1, len(mean))[self.slot]
        )
        links = self._times_covariance(shares)
        links -= basis @ self._epoch_products(halves, shares) + halves @ self._epoch_products(basis, shares)
        loads = basis @ by_epoch[stack.epoch]
        links += loads @ (flatten(shares).T @ flatten(links)) / 2
        return replace(tracks, loads=loads, links=links, pulls=shares - estimator @ self._epoch_products(basis, shares))
