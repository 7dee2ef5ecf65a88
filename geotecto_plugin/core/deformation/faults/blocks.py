"""The least-squares model of two rigid blocks: a motion of the whole network, and one block's slip on top of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg

from ...arrays import MILLIMETRES, Booleans, Floats
from ...covariance import coordinate_rows
from ...ellipses import p_value
from ...epoch import DatumParameter
from ...text import Note, number, tr
from ..field import VectorField
from ..motion import datum_basis
from .sides import as_complex

_RIGID = frozenset(
    {DatumParameter.SHIFT_EAST, DatumParameter.SHIFT_NORTH, DatumParameter.SHIFT_UP, DatumParameter.ROTATION}
)
_TILTS = frozenset({DatumParameter.TILT_EAST, DatumParameter.TILT_NORTH})
_LEAST_NOISE = 1e-6
"""In m: exact test data would otherwise be judged against its rounding errors."""


@dataclass(frozen=True, eq=False)
class BlockFit:
    """How one block moves against the other.

    `motion` is its shift east, north and up at the pivot, then its anticlockwise rotation, which is zero unless the
    blocks `turn` against each other. `covariance` is (4, 4). Both hold NaN for what the points do not determine.
    `rigid_p_value` tests whether the blocks are rigid; `worst` is the row of the point that fits least.
    """

    motion: Floats
    covariance: Floats
    degrees_of_freedom: float | None
    turn: bool
    tilt: bool
    rigid_p_value: float
    worst: int
    notes: tuple[Note, ...]


@dataclass(frozen=True, eq=False)
class _Model:
    """Observed components and the columns that may explain them, one row for each component."""

    observed: Floats
    common: Floats
    tilt: Floats
    shift: Floats
    turn: Floats

    def columns(self) -> list[Floats]:
        return [self.observed, self.common, self.tilt, self.shift, self.turn]


def fit_blocks(field: VectorField, inside: Booleans, pivot: complex, alpha: float) -> BlockFit:
    """The motion of the points `inside` against the others.

    A tilt of the whole network and a rotation of one block against the other cost the slip much of its precision,
    so each joins the model only if it is significant at a tenth of `alpha`.
    """
    known = np.isfinite(field.vectors)
    model = _model(field, known, inside, pivot)
    point, axis = np.nonzero(known)
    variances, freedom, notes = _missing_variances(field, model, known)
    weighted = _whitened(model, field, known, np.nan_to_num(variances, nan=1.0))
    testable = not np.isnan(variances).any()

    def needed(name: str, others: str) -> bool:
        plain, white = (np.hstack([part.common, part.shift, getattr(part, others)]) for part in (model, weighted))
        # Tested beside the other term where the points tell the two apart.
        rank = _rank(np.hstack([plain, getattr(model, name)])) - _rank(plain)
        if not rank or not testable:
            return False
        before = _remainder(weighted.observed, white)
        after = _remainder(weighted.observed, np.hstack([white, getattr(weighted, name)]))
        return bool(p_value(np.sum((before - after) ** 2) / rank, rank, freedom) < alpha / 10)

    tilt, turn = needed("tilt", "turn"), needed("turn", "tilt")

    def split(part: _Model) -> tuple[Floats, Floats]:
        return np.hstack([part.common, part.tilt * tilt]), np.hstack([part.shift, part.turn * turn])

    common, own = split(weighted)
    determined = _determined(*split(model))
    reduced = _remainder(own, common)
    solver = np.zeros((4, len(reduced)))
    solver[determined] = np.linalg.pinv(_remainder(reduced[:, determined], reduced[:, ~determined], own))
    motion, covariance = (solver @ weighted.observed)[:, 0], solver @ solver.T
    scale = np.array([1, 1, 1, 1 / _size(field, pivot)])
    motion, covariance = motion * scale, covariance * np.outer(scale, scale)
    motion[:3][~determined[:3]] = np.nan
    unknown = np.isnan(motion) | np.isnan(variances[[0, 1, 2, 0]])
    covariance[unknown[:, None] | unknown] = np.nan

    design = np.hstack([common, own])
    redundancy = len(axis) - _rank(np.hstack(split(model)))
    residuals = _remainder(weighted.observed, design)[:, 0]
    rigid = p_value(residuals @ residuals / redundancy, redundancy, freedom) if redundancy and not notes else np.nan
    worst = int(np.bincount(point, residuals**2).argmax())
    return BlockFit(motion, covariance, freedom, turn, tilt, float(rigid), worst, tuple(notes))


def _size(field: VectorField, pivot: complex) -> float:
    return max(float(np.abs(as_complex(field.plane) - pivot).max()), 1.0)


def _model(field: VectorField, known: Booleans, inside: Booleans, pivot: complex) -> _Model:
    positions = field.points.coordinates.copy()
    if np.isnan(positions[:, 2]).any():
        positions[:, 2] = 0.0
    arm = (as_complex(field.plane) - pivot) / _size(field, pivot)
    turn = np.column_stack([-arm.imag, arm.real, np.zeros(len(arm))])[..., None]

    def basis(parameters: frozenset[DatumParameter]) -> Floats:
        return linalg.orth(datum_basis(positions, parameters)[known])

    return _Model(
        observed=field.vectors[known][:, None],
        common=basis(_RIGID | field.free),
        tilt=basis(_RIGID | _TILTS),
        shift=(inside[:, None, None] * np.eye(3))[known],
        turn=(inside[:, None, None] * turn)[known],
    )


def _span(columns: Floats, beside: Floats | None = None) -> Floats:
    """An orthonormal basis, without the directions that are mere rounding of these columns or those `beside`."""
    if not columns.size:
        return columns
    vectors, values, _ = np.linalg.svd(columns, full_matrices=False)
    return np.asarray(vectors[:, values > 1e-9 * np.linalg.norm(columns if beside is None else beside)])


def _rank(columns: Floats) -> int:
    return _span(columns).shape[1]


def _remainder(values: Floats, columns: Floats, beside: Floats | None = None) -> Floats:
    """What these columns leave unexplained."""
    basis = _span(columns, beside)
    return np.asarray(values - basis @ (basis.T @ values))


def _determined(common: Floats, own: Floats) -> Booleans:
    """Which of the block's own parameters no other column can imitate."""
    whole = _rank(np.hstack([common, own]))
    determined = np.array([_rank(np.hstack([common, np.delete(own, k, axis=1)])) < whole for k in range(4)])
    determined[:2] = determined[:2].all()
    return determined


def _missing_variances(field: VectorField, model: _Model, known: Booleans) -> tuple[Floats, float | None, list[Note]]:
    """For each axis: zero if the input gives variances, else one from the scatter, or NaN if nothing is redundant."""
    variances, freedom, notes = np.zeros(3), field.degrees_of_freedom, []
    axis = np.nonzero(known)[1]
    given = np.isfinite(np.diagonal(field.blocks, axis1=1, axis2=2))[known]
    horizontal = tr("Without standard deviations, the horizontal noise was taken from the scatter: {sigma} {unit}.")
    vertical = tr("Without standard deviations, the vertical noise was taken from the scatter: {sigma} {unit}.")
    for axes, text in (([0, 1], horizontal), ([2], vertical)):
        rows = np.isin(axis, axes)
        if not rows.any() or given[rows].any():
            continue
        design = np.hstack(model.columns()[1:])[rows]
        redundancy = int(rows.sum()) - _rank(design)
        if not redundancy:
            variances[axes] = np.nan
            notes.append(Note(tr("There are no standard deviations, and too few points to estimate them."), True))
            continue
        sigma = max(float(np.linalg.norm(_remainder(model.observed[rows], design))) / redundancy**0.5, _LEAST_NOISE)
        variances[axes] = sigma**2
        freedom = redundancy if freedom is None else min(freedom, redundancy)
        unit = tr("mm/yr") if field.rates else tr("mm")
        notes.append(Note(text.format(sigma=number(sigma * MILLIMETRES, 2), unit=unit)))
    return variances, freedom, notes


def _whitened(model: _Model, field: VectorField, known: Booleans, added: Floats) -> _Model:
    """The model with errors that are independent and of unit variance. `added` is a variance for each axis."""
    stacked = np.hstack(model.columns())
    blocks = np.nan_to_num(field.blocks) * (known[:, :, None] & known[:, None, :])
    own = np.diagonal(blocks, axis1=1, axis2=2)
    # A fixed point has no variance; the small ridge gives it a great weight instead of an infinite one.
    typical = float(own[own > 0].mean()) if own.any() else _LEAST_NOISE**2
    ridge = np.where(known, added + 1e-8 * typical, 1.0)
    if field.covariance is None:
        padded = np.zeros((*known.shape, stacked.shape[1]))
        padded[known] = stacked
        white = np.linalg.solve(np.linalg.cholesky(blocks + ridge[:, :, None] * np.eye(3)), padded)[known]
    else:
        matrix = np.nan_to_num(field.covariance.dense(coordinate_rows(np.arange(len(known)))[known.ravel()]))
        # Variance along the common motions closes a datum defect and leaves the slip and its covariance unchanged.
        matrix += typical * model.common @ model.common.T
        matrix[np.diag_indices_from(matrix)] += ridge[known]
        white = linalg.solve_triangular(linalg.cholesky(matrix, lower=True, overwrite_a=True), stacked, lower=True)
    observed, common, tilt, shift, turn = np.split(white, np.cumsum([c.shape[1] for c in model.columns()])[:-1], axis=1)
    return replace(model, observed=observed, common=common, tilt=tilt, shift=shift, turn=turn)
