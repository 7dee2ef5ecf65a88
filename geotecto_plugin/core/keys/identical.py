"""The identical points of two layers, and the covariances that they are weighted by."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..epoch import Epoch
from ..errors import InputError
from ..points import CoordinateSystem, Points
from ..text import Note, listing, tr
from .options import Options, Weights
from .systems import on_surface


@dataclass(frozen=True, eq=False)
class IdenticalPoints:
    """The points of both layers with equal ids, row by row; `systems` are those of the layers as given.

    `source` and `target` are never geocentric. The covariances are zero where none is known or wanted.
    `checks` marks the points that stay out of the fit, and `weights` divides each point's covariance.
    """

    systems: tuple[CoordinateSystem, CoordinateSystem]
    source: Points
    target: Points
    source_covariances: Floats
    target_covariances: Floats
    weights: Floats
    checks: Booleans
    notes: tuple[Note, ...]

    @property
    def ids(self) -> tuple[str, ...]:
        """The id of each row."""
        return self.source.ids

    @property
    def with_position(self) -> Booleans:
        """Which points can fix positions."""
        return np.asarray(np.isfinite(self.target.coordinates[:, :2]).all(axis=1) & ~self.checks)

    @property
    def with_height(self) -> Booleans:
        """Which points can fix heights. A bench mark needs no position in the target."""
        return np.isfinite(self.source.coordinates[:, 2] + self.target.coordinates[:, 2]) & ~self.checks

    def named(self, rows: Booleans | Integers) -> str:
        """The ids of these rows, for a message."""
        return listing(np.array(self.ids)[rows])


def match(source: Points, target: Points, options: Options) -> IdenticalPoints:
    """Pair two layers by id."""
    common = [point for point in source.ids if point in target.index]
    if not common:
        raise InputError(
            tr("The layers share no id. The source has {source}; the target has {target}.").format(
                source=listing(source.ids, 5), target=listing(target.ids, 5)
            )
        )
    unknown = [point for point in options.check_points if point not in common]
    if unknown:
        raise InputError(tr("These check points are not in both layers: {ids}.").format(ids=listing(unknown)))
    notes = []
    for layer, other in ((source, target), (target, source)):
        alone = [point for point in layer.ids if point not in other.index]
        if alone:
            text = tr("These points are only in '{name}', and are not used: {ids}.")
            notes.append(Note(text.format(name=layer.name, ids=listing(alone))))
    first, second = (
        on_surface(Epoch(layer.take(np.array([layer.index[point] for point in common])))).points
        for layer in (source, target)
    )
    known, wanted = np.isfinite(first.coordinates), np.isfinite(second.coordinates)
    usable = known[:, :2].all(axis=1) & (wanted[:, :2].all(axis=1) | (known & wanted)[:, 2])
    if not usable.all():
        text = tr("These points lack coordinates in one layer, and are not used: {ids}.")
        notes.append(Note(text.format(ids=listing(np.array(common)[~usable])), warning=True))
    first, second = first.take(np.flatnonzero(usable)), second.take(np.flatnonzero(usable))
    weights = _weights(first, options)
    checks = np.isin(np.array(first.ids, dtype=str), list(options.check_points)) | (weights == 0)
    if checks.any():
        text = tr("These check points stay out of the fit: {ids}.")
        notes.append(Note(text.format(ids=listing(np.array(first.ids)[checks]))))
    before, after = (_covariances(points, options, notes) for points in (first, second))
    systems = source.system, target.system
    return IdenticalPoints(systems, first, second, before, after, weights, checks, tuple(notes))


def _weights(points: Points, options: Options) -> Floats:
    if options.point_weights is None:
        return np.ones(len(points))
    weights = np.array([options.point_weights.get(point, np.nan) for point in points.ids], dtype=float)
    bad = ~(np.isfinite(weights) & (weights >= 0))
    if bad.any():
        raise InputError(
            tr("These identical points need a weight of zero or more: {ids}.").format(
                ids=listing(np.array(points.ids)[bad])
            )
        )
    return weights


def _covariances(points: Points, options: Options, notes: list[Note]) -> Floats:
    """An axis without any standard deviation counts as errorless; a single gap gets the layer's largest."""
    if points.covariances is None or options.weights is Weights.EQUAL:
        return np.zeros((len(points), 3, 3))
    variances = np.diagonal(points.covariances, axis1=1, axis2=2)
    largest = np.nan_to_num(variances).max(axis=0, initial=0.0)
    covariances = np.nan_to_num(points.covariances)
    covariances[:, range(3), range(3)] = np.where(np.isnan(variances), largest, variances)
    lacking = (np.isnan(variances) & np.isfinite(points.coordinates) & (largest > 0)).any(axis=1)
    if lacking.any():
        text = tr("In '{name}', these points lack a standard deviation, and get the layer's largest: {ids}.")
        notes.append(Note(text.format(name=points.name, ids=listing(np.array(points.ids)[lacking])), warning=True))
    impossible = np.linalg.eigvalsh(covariances)[:, 0] < -1e-6 * np.trace(covariances, axis1=1, axis2=2)
    if impossible.any():
        raise InputError(
            tr("In '{name}', the covariance of these points is not positive definite: {ids}.").format(
                name=points.name, ids=listing(np.array(points.ids)[impossible])
            )
        )
    return covariances
