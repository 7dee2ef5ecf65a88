"""Motions of a whole network: the exact one between two datums, and its linear form for the S-transformation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats
from ..epoch import DatumParameter, Epoch
from .differences import column_space, flatten
from .options import TILTS, parameters_on

_SHIFT_AXES = {DatumParameter.SHIFT_EAST: 0, DatumParameter.SHIFT_NORTH: 1, DatumParameter.SHIFT_UP: 2}
_ROTATION_AXES = {DatumParameter.TILT_EAST: 0, DatumParameter.TILT_NORTH: 1, DatumParameter.ROTATION: 2}
_WEAKEST_MOTION = 1e-4  # A datum parameter that moves the tested coordinates less, relative to the others, is dropped.


@dataclass(frozen=True, eq=False)
class Motion:
    """x' = M (x - c) + c + t, with `matrix` M a rotation times a scale, `centre` c and `shift` t."""

    matrix: Floats
    centre: Floats
    shift: Floats

    def apply(self, coordinates: Floats) -> Floats:
        """Moved (n, 3) coordinates; those that are missing stay so."""
        change = np.nan_to_num(coordinates - self.centre) @ (self.matrix - np.eye(3)).T
        return np.asarray(coordinates + (change + self.shift))


def share_geocentric(epochs: Sequence[Epoch]) -> bool:
    """Whether every epoch has geocentric coordinates for each of its points that has a position."""
    return all(
        epoch.geocentric is not None
        and np.isfinite(epoch.geocentric.coordinates[np.isfinite(epoch.points.coordinates).any(axis=1)]).all()
        for epoch in epochs
    )


def positions(epochs: Sequence[Epoch]) -> list[Floats]:
    """The coordinates to take differences in: geocentric if all have them, as map heights may differ in kind."""
    if share_geocentric(epochs):
        return [epoch.geocentric.coordinates for epoch in epochs if epoch.geocentric is not None]
    return [epoch.points.coordinates for epoch in epochs]


def mean_frame(rotations: Floats) -> Floats:
    """The rotation from geocentric axes to east, north and up in the middle of a network."""
    left, _, right = np.linalg.svd(np.nansum(rotations, axis=0))
    return np.asarray(left @ right)


def _mean(coordinates: Floats) -> Floats:
    """The mean of what each column has; zero for an empty one."""
    return np.asarray(np.nansum(coordinates, axis=0) / np.maximum(np.isfinite(coordinates).sum(axis=0), 1))


def _rotation_and_scale(source: Floats, target: Floats, parameters: frozenset[DatumParameter]) -> Floats:
    """The least-squares matrix in closed form (Procrustes). A tilt that is free alone is left to the linear step."""
    size = 3 if parameters >= TILTS | {DatumParameter.ROTATION} else 2
    complete = np.isfinite(source[:, :size]).all(axis=1)
    before, after = source[complete, :size], target[complete, :size]
    before, after = before - _mean(before), after - _mean(after)
    spread = np.sum(before**2)
    matrix = np.eye(3)
    if not spread or not after.any():
        return matrix
    if DatumParameter.ROTATION in parameters:
        # The trace of identity picks the smallest rotation where points on a line leave it open.
        left, _, right = np.linalg.svd(after.T @ before / spread + 1e-12 * np.eye(size))
        left[:, -1] *= np.sign(np.linalg.det(left @ right))
        matrix[:size, :size] = left @ right
    if DatumParameter.SCALE in parameters:
        matrix *= np.sqrt(np.sum(after**2) / spread)
    elif DatumParameter.PLANE_SCALE in parameters and size == 2:
        matrix[:2] *= np.sqrt(np.sum(after**2) / spread)
    return matrix


def fit_motion(
    source: Floats, target: Floats, parameters: frozenset[DatumParameter], frame: Floats | None = None
) -> Motion:
    """The motion within these parameters, of any size, that takes (n, 3) `source` closest to `target`.

    For geocentric coordinates, `frame` turns their axes into east, north and up at the network.
    """
    frame = np.eye(3) if frame is None else frame
    shared = np.isfinite(source) & np.isfinite(target)
    centre = _mean(np.where(shared, source, np.nan))
    before, after = (np.where(shared, np.nan_to_num(each - centre) @ frame.T, np.nan) for each in (source, target))
    matrix = _rotation_and_scale(before, after, parameters)
    gap = _mean(after - np.nan_to_num(before) @ matrix.T)
    shift = gap * [parameter in parameters for parameter in _SHIFT_AXES]
    return Motion(np.eye(3) + frame.T @ (matrix - np.eye(3)) @ frame, centre, frame.T @ shift)


def datum_basis(coordinates: Floats, parameters: frozenset[DatumParameter], rotations: Floats | None = None) -> Floats:
    """G, (n, 3, k): how each parameter moves each point, by about one unit. Geocentric points need their `rotations`.

    Taken midway between two epochs, G is exact for a rotation of any size (Cayley's form), not only a small one.
    """
    frame = np.eye(3) if rotations is None else mean_frame(rotations)
    offsets = np.nan_to_num(coordinates - _mean(coordinates)) @ frame.T
    offsets /= np.sqrt(np.mean(np.sum(offsets**2, axis=1))) or 1.0
    basis = np.zeros((len(offsets), 3, len(parameters)))
    for column, parameter in enumerate(each for each in DatumParameter if each in parameters):
        if parameter in _SHIFT_AXES:
            basis[:, _SHIFT_AXES[parameter], column] = 1.0
        elif parameter in _ROTATION_AXES:
            basis[:, :, column] = np.cross(np.eye(3)[_ROTATION_AXES[parameter]], offsets)
        else:
            basis[:, :, column] = offsets * [1, 1, parameter is DatumParameter.SCALE]
    return basis if rotations is None else np.nan_to_num(rotations) @ frame.T @ basis


def tested_basis(
    coordinates: Floats,
    rotations: Floats | None,
    parameters: frozenset[DatumParameter],
    axes: Sequence[int],
    known: Booleans,
) -> Floats:
    """G with orthonormal columns, (n, m, k), on those coordinates of the m tested `axes` that are `known`."""
    basis = datum_basis(coordinates, parameters_on(parameters, axes), rotations)[:, axes] * known[:, :, None]
    columns = column_space(flatten(basis), _WEAKEST_MOTION)
    return columns.reshape(*known.shape, columns.shape[1]) * known[:, :, None]
