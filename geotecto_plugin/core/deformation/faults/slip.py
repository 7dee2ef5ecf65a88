"""The slip on a fault: along it, across it and vertically, with its tests."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np

from ...arrays import Booleans, Floats, propagate, standard_deviations
from ...drawing import network_size
from ...ellipses import require_probability
from ...errors import InputError
from ...progress import Progress, no_progress
from ...text import Note, tr
from ..field import VectorField
from ..verdicts import Verdicts, judge
from .blocks import BlockFit, fit_blocks
from .sides import Block, Boundary, Positions, as_complex, split_by_blocks, split_by_line

MOST_POINTS = 100_000
MOST_CORRELATED_POINTS = 2_000
MOST_STRAYS = 8


@dataclass(frozen=True, eq=False)
class Components:
    """Slip along the fault, across it and up, with standard deviations and p-values, each (k, 3).

    Left-lateral slip, opening and the rise of the block are positive.
    """

    values: Floats
    sigmas: Floats
    p_values: Floats


@dataclass(frozen=True, eq=False)
class Slip:
    """The motion of `boundary.block` against `boundary.against`, at the place `pivot` on the boundary.

    `mean` has one row, for the mean strike; `by_piece` has one for each piece of the boundary, with its own strike.
    `test` has one entry: whether there is any slip. `rigid` is False if the points do not move as two blocks.
    """

    boundary: Boundary
    pivot: complex
    fit: BlockFit
    mean: Components
    by_piece: Components
    test: Verdicts
    rigid: bool

    @property
    def moved(self) -> bool:
        """Whether the blocks slip or turn against each other."""
        return bool(self.test.significant[0]) or self.fit.turn

    @property
    def strike(self) -> float:
        """The azimuth of the boundary in degrees, with the block on the right."""
        return float((90 - np.angle(self.boundary.strike, deg=True)) % 360)


@dataclass(frozen=True, eq=False)
class FaultMotion:
    """The slip between each pair of sides. `field` holds the points that could be used."""

    field: VectorField
    slips: tuple[Slip, ...]
    alpha: float
    notes: tuple[Note, ...]

    @property
    def sides(self) -> list[str]:
        """The name of the side or block of each point; empty if it has none."""
        names = np.full(len(self.field.points), "", dtype=object)
        for slip in self.slips:
            names[slip.boundary.inside] = slip.boundary.block
            names[slip.boundary.outside] = slip.boundary.against
        return list(names)


def slip_on_line(
    field: VectorField, parts: Sequence[Floats], alpha: float = 0.05, progress: Progress = no_progress
) -> FaultMotion:
    """The slip on a fault line, given as one or more (k, 2) parts in the field's coordinates."""
    return _fault_motion(field, lambda plane: [split_by_line(plane, parts)], alpha, progress)


def slip_between_blocks(
    field: VectorField, blocks: Sequence[Block], alpha: float = 0.05, progress: Progress = no_progress
) -> FaultMotion:
    """The slip between each pair of blocks, or between one block and its surroundings."""
    return _fault_motion(field, lambda plane: split_by_blocks(plane, blocks), alpha, progress)


def _fault_motion(
    field: VectorField, split: Callable[[Floats], list[Boundary]], alpha: float, progress: Progress
) -> FaultMotion:
    require_probability(alpha, tr("The significance level"))
    field, notes = _usable(field)
    boundaries = split(field.plane)
    slips = []
    for index, boundary in enumerate(boundaries):
        if boundary.inside.any() and boundary.outside.any():
            slips.append(_slip(field, boundary, alpha, notes, partial(progress, index / len(boundaries))))
            continue
        empty = boundary.against if boundary.inside.any() else boundary.block
        notes.append(Note(tr("No usable point lies on the side '{name}'.").format(name=empty), warning=True))
    # A line far from the network would part it only by the accident of its direction.
    if not slips or (boundaries[0].beyond.all() and _far_away(field, slips[0].pivot)):
        raise InputError(
            tr(
                "The fault does not have points on both sides. "
                "Check that it runs through the network and that both layers have the right CRS."
            )
        )
    placed = np.any([boundary.inside | boundary.outside for boundary in boundaries], axis=0)
    text = tr("Points left out because they lie on the fault, in no block or in two blocks: {ids}.")
    notes += _naming(field, ~placed, text)
    text = tr("These points lie past the end of the fault, which was prolonged to place them: {ids}.")
    notes += _naming(field, boundaries[0].beyond & placed, text)
    return FaultMotion(field, tuple(slips), alpha, tuple(dict.fromkeys([field.correlation_note(), *notes])))


def _far_away(field: VectorField, place: complex) -> bool:
    return bool(np.abs(as_complex(field.plane) - place).min() > network_size(field.plane))


def _naming(field: VectorField, points: Booleans, text: str) -> list[Note]:
    return [Note(text.format(ids=field.names(np.flatnonzero(points))), warning=True)] if points.any() else []


def _usable(field: VectorField) -> tuple[VectorField, list[Note]]:
    """The field without the components that cannot be weighted beside the others."""
    most = MOST_POINTS if field.covariance is None else MOST_CORRELATED_POINTS
    if len(field.points) > most:
        raise InputError(
            tr("A fault can be tested with at most {most} such points, not {count}. Select those near it.").format(
                most=most, count=len(field.points)
            )
        )
    known = np.isfinite(field.vectors)
    sigmas = standard_deviations(field.blocks)
    # In an adjusted network a zero belongs to a fixed point; in a plain table it is a gap.
    weighable = sigmas > 0 if field.covariance is None else sigmas >= 0
    stated = (sigmas > 0).any(axis=0)
    stated[:2] = stated[:2].any()
    unweighted = known & ~weighable & stated
    known &= ~unweighted
    known[:, :2] = known[:, :2].all(axis=1, keepdims=True)
    usable = known.any(axis=1) & np.isfinite(field.plane).all(axis=1)
    if usable.sum() < 2:
        raise InputError(tr("A fault test needs a point with a position and a movement on each side of the fault."))
    text = tr("Components with an empty or zero standard deviation were left out at these points: {ids}.")
    notes = _naming(field, unweighted.any(axis=1), text)
    text = tr("Points left out for want of a position or a movement: {ids}.")
    notes += _naming(field, ~usable & ~unweighted.any(axis=1), text)
    blocks = np.where(stated[:, None] & stated, field.blocks, np.nan)
    cleaned = replace(
        field, points=replace(field.points, covariances=blocks), vectors=np.where(known, field.vectors, np.nan)
    )
    return cleaned.take(np.flatnonzero(usable)), notes


def _slip(
    field: VectorField, boundary: Boundary, alpha: float, notes: list[Note], progress: Callable[[], None]
) -> Slip:
    positions = as_complex(field.plane)
    pivot = boundary.nearest((positions[boundary.inside].mean() + positions[boundary.outside].mean()) / 2)
    members = boundary.inside | boundary.outside
    fit, kept = _fit_without_strays(field, boundary, pivot, alpha, progress)
    text = tr("These points move on their own, not with their side of the fault, and were left out: {ids}.")
    notes += _naming(field, members & ~kept, text)
    notes += _fixed_point_notes(field, boundary)
    boundary = replace(boundary, inside=boundary.inside & kept, outside=boundary.outside & kept)
    steps = boundary.pieces[:, 1] - boundary.pieces[:, 0]
    slip = Slip(
        boundary=boundary,
        pivot=pivot,
        fit=fit,
        mean=_components(fit, np.zeros(1, dtype=complex), np.array([boundary.strike]), alpha),
        by_piece=_components(fit, boundary.pieces.mean(axis=1) - pivot, steps / np.abs(steps), alpha),
        test=judge(fit.motion[None, :3], fit.covariance[None, :3, :3], alpha, fit.degrees_of_freedom),
        rigid=not fit.rigid_p_value < alpha,
    )
    notes += [*fit.notes, *_pair_notes(slip, field, kept)]
    return slip


def _fit_without_strays(
    field: VectorField, boundary: Boundary, pivot: complex, alpha: float, progress: Callable[[], None]
) -> tuple[BlockFit, Booleans]:
    """The fit and its points. A few that slide on their own are left out, but only if the rest is then rigid."""

    def fitted(points: Booleans) -> BlockFit:
        progress()
        return fit_blocks(field.take(np.flatnonzero(points)), boundary.inside[points], pivot, alpha)

    members = boundary.inside | boundary.outside
    whole = fitted(members)
    fit, kept = whole, members.copy()
    for _ in range(min(MOST_STRAYS, int(members.sum()) // 4)):
        if not (fit.rigid_p_value < alpha and fit.worst_stands_out):
            break
        kept[np.flatnonzero(kept)[fit.worst]] = False
        if any(2 * (kept & side).sum() <= side.sum() for side in (boundary.inside, boundary.outside)):
            return whole, members
        fit = fitted(kept)
    return (fit, kept) if fit.rigid_p_value >= alpha / 10 else (whole, members)


def _components(fit: BlockFit, arms: Positions, strikes: Positions, alpha: float) -> Components:
    """The slip at places `arms` away from the pivot, where the boundary has these directions."""
    directed = np.isfinite(strikes)
    directions = np.where(directed, strikes, 1)[:, None] * np.array([1, -1j])
    jacobians = np.zeros((len(arms), 3, 4))
    jacobians[:, :2, 0], jacobians[:, :2, 1] = directions.real, directions.imag
    jacobians[:, :2, 3] = (1j * arms[:, None] * directions.conj()).real * fit.turn
    jacobians[:, 2, 2] = 1
    values = jacobians @ np.nan_to_num(fit.motion)
    values[:, np.isnan(fit.motion[:3])] = np.nan
    values[~directed, :2] = np.nan
    sigmas = standard_deviations(propagate(jacobians, np.broadcast_to(fit.covariance, (len(arms), 4, 4))))
    sigmas[np.isnan(values)] = np.nan
    verdicts = judge(values.reshape(-1, 1), sigmas.reshape(-1, 1, 1) ** 2, alpha, fit.degrees_of_freedom)
    return Components(values, sigmas, verdicts.p_value.reshape(-1, 3))


def _fixed_point_notes(field: VectorField, boundary: Boundary) -> list[Note]:
    fixed = (standard_deviations(field.blocks) == 0) & np.isfinite(field.vectors)
    if not (fixed[boundary.inside].any(axis=0) & fixed[boundary.outside].any(axis=0)).any():
        return []
    text = tr(
        "Points were held fixed in both '{block}' and '{against}', which hides any slip between them. "
        "Adjust the epochs as free networks."
    )
    return [Note(text.format(block=boundary.block, against=boundary.against), warning=True)]


def _pair_notes(slip: Slip, field: VectorField, kept: Booleans) -> list[Note]:
    fit, measured = slip.fit, np.isfinite(field.vectors[kept]).any(axis=0)
    worst = field.points.ids[np.flatnonzero(kept)[fit.worst]]
    cases = [
        (
            measured[0] and np.isnan(fit.motion[0]),
            tr(
                "Between '{block}' and '{against}', the points cannot tell horizontal slip from a rotation of the "
                "whole network. Add a point on either side."
            ),
        ),
        (
            measured[2] and np.isnan(fit.motion[2]),
            tr("Between '{block}' and '{against}', the points do not determine the vertical slip."),
        ),
        (
            not slip.rigid,
            tr(
                "The points of '{block}' and '{against}' do not move as two rigid blocks, so strain or a local "
                "movement may pass for slip. The point that fits least is {id}."
            ),
        ),
    ]
    names = {"block": slip.boundary.block, "against": slip.boundary.against, "id": worst}
    notes = [Note(text.format(**names), warning=True) for applies, text in cases if applies]
    if fit.turn:
        text = tr("'{block}' turns against '{against}', so the slip changes from place to place along the fault.")
        notes.append(Note(text.format(**names)))
    if fit.tilt:
        notes.append(Note(tr("The network is tilted as a whole. The tilt was removed and does not count as slip.")))
    return notes
