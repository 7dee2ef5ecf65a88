"""All positions of a series as one long table, with the precision that each is given or has to borrow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import MILLIMETRES, Booleans, Floats, Integers
from ...dates import date_text
from ...epoch import Epoch
from ...errors import InputError
from ...points import Points
from ...progress import Progress
from ...text import Note, listing, number, tr
from ..motion import positions, share_geocentric
from ..options import Dimension
from ..remarks import require_covariances
from ..vectors import square

MOST_COVARIANCES = 150_000_000
"""The most entries of all epochs' full covariances together: 1.2 GB."""

NOMINAL_SIGMA = 0.001
"""In m: stands in on an axis without standard deviations until the noise has been estimated."""


def _summation(groups: Integers, count: int) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(groups)), (groups, np.arange(len(groups)))), shape=(count, len(groups)))


def _sums(summation: sparse.csr_matrix, values: np.ndarray) -> Floats:
    flat = values.reshape(len(values), int(np.prod(values.shape[1:])))
    return np.asarray(summation @ flat).reshape(summation.shape[0], *values.shape[1:])


@dataclass(frozen=True, eq=False)
class Stack:
    """N positions of n points in m epochs, epoch after epoch, on the d tested `axes`.

    `point` and `epoch` number each row's point and epoch. `positions` (N, 3) are geocentric if there are `rotations`,
    else equal to `plane`. `known` (N, d) marks what was measured, and `blocks` (N, d, d) are zero elsewhere.
    `matrices` holds each epoch's full covariance, or None. `free` marks the epochs that have a datum of their own.
    """

    ids: tuple[str, ...]
    axes: tuple[int, ...]
    point: Integers
    epoch: Integers
    dates: Floats
    positions: Floats
    plane: Floats
    rotations: Floats | None
    known: Booleans
    blocks: Floats
    matrices: tuple[Floats | None, ...]
    free: Booleans

    @property
    def correlated(self) -> bool:
        """Whether any epoch has a full covariance."""
        return any(matrix is not None for matrix in self.matrices)

    @cached_property
    def epoch_rows(self) -> list[slice]:
        """The rows of each epoch."""
        bounds = np.searchsorted(self.epoch, np.arange(len(self.matrices) + 1)).tolist()
        return [slice(start, end) for start, end in zip(bounds, bounds[1:])]

    @cached_property
    def point_rows(self) -> list[Integers]:
        """The rows of each point, in the order of time."""
        order = np.lexsort((self.dates, self.point))
        return np.split(order, np.searchsorted(self.point[order], np.arange(1, len(self.ids))))

    @cached_property
    def _summations(self) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
        return _summation(self.point, len(self.ids)), _summation(self.epoch, len(self.matrices))

    def per_point(self, values: np.ndarray) -> Floats:
        """Sums over the rows of each point."""
        return _sums(self._summations[0], values)

    def per_epoch(self, values: np.ndarray) -> Floats:
        """Sums over the rows of each epoch."""
        return _sums(self._summations[1], values)

    def earliest(self, chosen: Booleans, sign: int = 1) -> Floats:
        """Each point's first date among these rows, or with `sign` -1 its last; NaN if it has none."""
        found = np.full(len(self.ids), np.inf)
        np.minimum.at(found, self.point[chosen], sign * self.dates[chosen])
        return np.where(np.isfinite(found), sign * found, np.nan)

    def ends(self, sign: int = 1) -> Booleans:
        """(N, d): the row in which each coordinate of each point is first measured, or with `sign` -1 last."""
        return np.column_stack(
            [known & (self.dates == self.earliest(known, sign)[self.point]) for known in self.known.T]
        )

    def names(self, points: Booleans) -> str:
        """The ids of these points, for a message."""
        return listing(self.ids[row] for row in np.flatnonzero(points))

    def take(self, kept: Booleans) -> Stack:
        """These rows alone. Points keep their numbers; epochs that are left empty go."""
        if kept.all():
            return self
        epochs, epoch = np.unique(self.epoch[kept], return_inverse=True)

        def cut(index: int) -> Floats | None:
            matrix, inner = self.matrices[index], np.repeat(kept[self.epoch_rows[index]], len(self.axes))
            return matrix if matrix is None or inner.all() else matrix[np.ix_(inner, inner)]

        columns = ("point", "dates", "positions", "plane", "known", "blocks")
        return replace(
            self,
            **{name: getattr(self, name)[kept] for name in columns},
            epoch=epoch,
            rotations=None if self.rotations is None else self.rotations[kept],
            matrices=tuple(cut(index) for index in epochs),
            free=self.free[epochs],
        )

    def of_points(self, points: Booleans) -> Stack:
        """These points alone, numbered anew."""
        part = self.take(points[self.point])
        ids = tuple(self.ids[row] for row in np.flatnonzero(points))
        return replace(part, ids=ids, point=(np.cumsum(points) - 1)[part.point])


def stack_epochs(
    epochs: Sequence[Epoch], factors: Sequence[float], dimension: Dimension, sigma: float | None, progress: Progress
) -> tuple[Stack, Booleans, list[Note]]:
    """The stack, which of its axes have no standard deviations at all, and what was decided.

    Each epoch's covariance is multiplied by its factor. `sigma` stands in for standard deviations that are missing.
    """
    index: dict[str, int] = {}
    point = np.array([index.setdefault(name, len(index)) for each in epochs for name in each.points.ids], dtype=np.intp)
    epoch = np.repeat(np.arange(len(epochs)), [len(each.points) for each in epochs])
    places = np.concatenate(positions(epochs))
    geocentric = share_geocentric(epochs)
    known = np.isfinite(places)
    known[:, : 3 if geocentric else 2] = known[:, : 3 if geocentric else 2].all(axis=1, keepdims=True)
    known &= (_sums(_summation(point, len(index)), known) > 1)[point]
    blocks = np.concatenate([_blocks(each.points) * factor for each, factor in zip(epochs, factors)])
    axes, notes = _axes(known, dimension), []
    stated = (np.diagonal(blocks, axis1=1, axis2=2) > 0).any(axis=0)
    if len(axes) == 3 and stated[0] and not stated[2] and sigma is None and np.bincount(point, known[:, 2]).max() < 3:
        axes = (0, 1)
        notes.append(Note(tr("Heights are not tested: standard deviations for them are missing.")))
    stack = Stack(
        ids=tuple(index),
        axes=axes,
        point=point,
        epoch=epoch,
        dates=np.concatenate([np.asarray(each.points.dates) for each in epochs]),
        positions=places,
        plane=np.concatenate([each.points.coordinates for each in epochs]),
        rotations=np.concatenate([each.geocentric.rotations for each in epochs if each.geocentric])
        if geocentric
        else None,
        known=known[:, axes],
        blocks=blocks[np.ix_(range(len(blocks)), axes, axes)],
        matrices=(None,) * len(epochs),
        free=np.array([bool(each.free) for each in epochs]),
    )
    _require_distinct_dates(stack)
    _require_positive(epochs, blocks, epoch)
    stack, unstated, remarks = _with_precision(stack, epochs, sigma)
    notes += remarks
    stack = replace(stack, matrices=_matrices(stack, epochs, factors, progress))
    repeated = stack.per_point(stack.known).any(axis=1)
    if not repeated.all():
        text = tr("Points left out because they were not measured on two dates: {ids}.")
        notes.append(Note(text.format(ids=stack.names(~repeated)), warning=True))
    return stack.take(stack.known.any(axis=1)).of_points(repeated), unstated, notes


def _blocks(points: Points) -> Floats:
    return np.full((len(points), 3, 3), np.nan) if points.covariances is None else points.covariances


def _axes(known: Booleans, dimension: Dimension) -> tuple[int, ...]:
    asked = {Dimension.ALL: (0, 1, 2), Dimension.HORIZONTAL: (0, 1), Dimension.VERTICAL: (2,)}[dimension]
    axes = tuple(axis for axis in asked if known[:, axis].any())
    if not axes:
        raise InputError(
            tr("No point has coordinates of the chosen dimension on two dates. Check the ids and the dimension.")
        )
    return axes


def _require_distinct_dates(stack: Stack) -> None:
    order = np.lexsort((stack.dates, stack.point))
    twice = order[1:][(np.diff(stack.point[order]) == 0) & (np.diff(stack.dates[order]) < 1e-8)]
    if len(twice):
        raise InputError(
            tr("Point {id} has two positions dated {date}. Give each epoch its own date, or remove the copy.").format(
                id=stack.ids[stack.point[twice[0]]], date=date_text(stack.dates[twice[0]])
            )
        )


def _require_positive(epochs: Sequence[Epoch], blocks: Floats, epoch: Integers) -> None:
    """Only the suspect epochs are looked at one by one: there may be thousands."""
    for index in np.unique(epoch[np.linalg.eigvalsh(np.nan_to_num(blocks))[:, 0] < -1e-14]):
        require_covariances(epochs[index])


def _with_precision(stack: Stack, epochs: Sequence[Epoch], sigma: float | None) -> tuple[Stack, Booleans, list[Note]]:
    """Fill in the variances that are missing."""
    variances = np.diagonal(stack.blocks, axis1=1, axis2=2)
    stated = np.where(stack.known & (variances > 0), variances, 0.0).max(axis=0)
    missing = stack.known & (np.isnan(variances) | (stated == 0))
    plain = np.array([each.covariance is None for each in epochs])[stack.epoch, None]
    filling = np.where(stated > 0, stated, NOMINAL_SIGMA**2) if sigma is None else np.full(len(stated), sigma**2)
    blocks = np.nan_to_num(stack.blocks) * square(stack.known & ~missing)
    blocks += (missing * filling)[:, :, None] * np.eye(len(filling))

    notes = []
    borrowing = stack.per_point(missing & (stated > 0)).any(axis=1)
    if sigma is not None and missing.any():
        text = tr("Coordinates without a standard deviation were given {sigma} mm.")
        notes.append(Note(text.format(sigma=number(MILLIMETRES * sigma, 2))))
    elif borrowing.any():
        text = tr("These points lack a standard deviation on some dates and get the largest one of the series: {ids}.")
        notes.append(Note(text.format(ids=stack.names(borrowing)), warning=True))
    errorless = stack.per_point(stack.known & plain & ~missing & (variances == 0)).any(axis=1)
    if errorless.any():
        text = tr("These points have a standard deviation of zero on some dates, and are errorless there: {ids}.")
        notes.append(Note(text.format(ids=stack.names(errorless)), warning=True))
    return replace(stack, blocks=blocks), (stated == 0) & (sigma is None), notes


def _matrices(
    stack: Stack, epochs: Sequence[Epoch], factors: Sequence[float], progress: Progress
) -> tuple[Floats | None, ...]:
    size = len(stack.axes)
    entries = sum((size * len(each.points)) ** 2 for each in epochs if each.covariance is not None)
    if entries > MOST_COVARIANCES:
        raise InputError(
            tr(
                "With full covariances, {epochs} epochs may have at most about {most} points. Analyse a selection "
                "of the points, or export the epochs to plain layers, which are analysed without correlations."
            ).format(epochs=len(epochs), most=int((MOST_COVARIANCES / len(epochs)) ** 0.5 / size))
        )
    matrices: list[Floats | None] = []
    for index, (each, rows) in enumerate(zip(epochs, stack.epoch_rows)):
        progress(index / len(epochs))
        if each.covariance is None:
            matrices.append(None)
            continue
        known = stack.known[rows].ravel()
        inner = (3 * np.arange(len(each.points))[:, None] + stack.axes).ravel()
        matrix = factors[index] * np.nan_to_num(each.covariance.dense(inner)) * np.outer(known, known)
        np.fill_diagonal(matrix, np.diagonal(stack.blocks[rows], axis1=1, axis2=2).ravel())
        matrices.append(matrix)
    return tuple(matrices)
