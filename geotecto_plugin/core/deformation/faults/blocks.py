"""The least-squares model of two rigid blocks: a motion of the whole network, and one block's slip on top of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ...arrays import MILLIMETRES, Booleans, Floats
from ...ellipses import p_value
from ...epoch import DatumParameter
from ...text import Note, number, tr
from ..field import VectorField
from ..motion import datum_basis
from ..options import SHIFTS, TILTS
from ..verdicts import LEAST_NOISE, judge
from .sides import as_complex
from .whitening import Whitening

_RIGID = SHIFTS | {DatumParameter.ROTATION}


@dataclass(frozen=True, eq=False)
class BlockFit:
    """How one block moves against the other.

    `motion` is its shift east, north and up at the pivot, then its anticlockwise rotation, which is zero unless the
    blocks `turn` against each other. `covariance` is (4, 4). Both hold NaN for what the points do not determine.
    `rigid_p_value` tests whether the blocks are rigid; `worst` is the row of the point that fits least, and
    `worst_stands_out` says that it fails a test which holds for all points together.
    """

    motion: Floats
    covariance: Floats
    degrees_of_freedom: float | None
    turn: bool
    tilt: bool
    rigid_p_value: float
    worst: int
    worst_stands_out: bool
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

    def design(self, tilt: bool, turn: bool) -> Floats:
        """The columns of the whole network, then the block's four. Those of a term that is left out are zero."""
        return np.hstack([self.common, self.tilt * tilt, self.shift, self.turn * turn])


def fit_blocks(field: VectorField, inside: Booleans, pivot: complex, alpha: float) -> BlockFit:
    """The motion of the points `inside` against the others.

    A tilt of the whole network and a rotation of one block against the other cost the slip much of its precision,
    so each joins the model only if it is significant at a tenth of `alpha`.
    """
    known = np.isfinite(field.vectors)
    model = _model(field, known, inside, pivot)
    variances, freedom, notes = _missing_variances(field, model, known)
    whitening = Whitening(field, known, np.nan_to_num(variances, nan=1.0), model.common)
    weighted = _Model(*map(whitening.apply, model.columns()))
    testable = not np.isnan(variances).any()
    tilt = testable and _improvement(model, weighted, (False, True), freedom) < alpha / 10
    turn = testable and _improvement(model, weighted, (True, False), freedom) < alpha / 10

    motion, covariance = _solve(model, weighted, tilt, turn)
    scale = np.array([1, 1, 1, 1 / _size(field, pivot)])
    motion, covariance = motion * scale, covariance * np.outer(scale, scale)
    unknown = np.isnan(motion) | np.isnan(variances[[0, 1, 2, 0]])
    covariance[unknown[:, None] | unknown] = np.nan

    basis = _span(weighted.design(tilt, turn))
    residuals = _remainder(weighted.observed, basis)
    redundancy = len(residuals) - _rank(model.design(tilt, turn))
    # A noise that was taken from the residuals cannot test them.
    rigid = p_value(np.sum(residuals**2) / redundancy, redundancy, freedom) if redundancy and not notes else np.nan
    own = judge(*whitening.own_motions(residuals, basis), alpha / len(known), freedom)
    worst = int(np.nan_to_num(own.statistic / own.critical).argmax())
    return BlockFit(motion, covariance, freedom, turn, tilt, float(rigid), worst, own.significant[worst], tuple(notes))


def _improvement(model: _Model, weighted: _Model, terms: tuple[bool, bool], freedom: float | None) -> float:
    """The p-value of the one of tilt and turn that `terms` leaves out; 1 if the points cannot show it."""
    rank = _rank(model.design(True, True)) - _rank(model.design(*terms))
    if not rank:
        return 1.0
    before, after = (_remainder(weighted.observed, weighted.design(*each)) for each in (terms, (True, True)))
    return float(p_value(np.sum((before - after) ** 2) / rank, rank, freedom))


def _solve(model: _Model, weighted: _Model, tilt: bool, turn: bool) -> tuple[Floats, Floats]:
    """The block's shift and turn and their covariance, after the common motion is eliminated."""
    determined = _determined(*np.split(model.design(tilt, turn), [-4], axis=1))
    common, own = np.split(weighted.design(tilt, turn), [-4], axis=1)
    reduced = _remainder(own, common)
    solver = np.zeros((4, len(reduced)))
    solver[determined] = np.linalg.pinv(_remainder(reduced[:, determined], reduced[:, ~determined], own))
    motion = (solver @ weighted.observed)[:, 0]
    motion[:3][~determined[:3]] = np.nan
    return motion, solver @ solver.T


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
        tilt=basis(_RIGID | TILTS),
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
        design = model.design(True, True)[rows]
        redundancy = int(rows.sum()) - _rank(design)
        if not redundancy:
            variances[axes] = np.nan
            notes.append(Note(tr("There are no standard deviations, and too few points to estimate them."), True))
            continue
        sigma = max(float(np.linalg.norm(_remainder(model.observed[rows], design))) / redundancy**0.5, LEAST_NOISE)
        variances[axes] = sigma**2
        freedom = redundancy if freedom is None else min(freedom, redundancy)
        unit = tr("mm/yr") if field.rates else tr("mm")
        notes.append(Note(text.format(sigma=number(sigma * MILLIMETRES, 2), unit=unit)))
    return variances, freedom, notes
