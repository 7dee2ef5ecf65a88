"""Sets aside what the observations cannot determine, and finds the datum defect of the rest.

Rank is a matter of geometry alone. It is judged on flat axes with rows of unit length, where neither very unequal
weights nor the Earth's curvature blur the line between weak and undetermined.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, sparse

from ..arrays import Booleans, Floats, Integers
from ..errors import InputError
from ..progress import Progress
from ..solver.cholesky import Factor
from ..text import listing, tr
from .datum import (
    NULL,
    Defect,
    find_defect,
    holding_unknowns,
    require_datum,
    rigid_motions,
    singular_values,
    with_orientations,
)
from .equations import flat_geometry, linearise
from .model import Ledger, Model, left_out
from .network import Role
from .normal import Blocks, NormalEquations, Unknowns
from .results import Quantity
from .rows import Rows
from .starting.walk import parts as connected_parts

_FLAT_BLOCK = 1e-12  # the square of a cutting angle in radians
_GRAZING = 0.006
_SUSPECT_PIVOT = 1e-7
_SUSPECTS_AT_ONCE = 100
_STILL = 1e-6  # of the largest motion
_TRIALS = 200


@dataclass(frozen=True, eq=False)
class System:
    """A model that can be solved, with the pattern of its normal equations and its defect."""

    model: Model
    normal: NormalEquations
    defect: Defect

    @property
    def degrees_of_freedom(self) -> int:
        """f = m - u + d."""
        return len(self.model.rows) - self.normal.unknowns.count + self.defect.size


def solvable(model: Model, ledger: Ledger, progress: Progress) -> System:
    """The solvable part of a model. Losing a point may undo another, so the checks repeat until all pass."""
    flat = model.space.flat(model.start)
    while True:
        progress(0.0)
        model = _without_idle_sets(model, ledger)
        _require_rows(model, ledger)
        require_datum(model)
        lost, levels = _disconnected(model)
        if lost.any():
            model = _without_disconnected(model, lost, levels, ledger)
            continue
        partials = _unit_partials(model, flat)
        lost = _underobserved(model, partials)
        if not lost.any():
            system, lost = _examine(model, flat, partials, progress)
            if not lost.any():
                return system
        model = set_aside(model, lost, tr("The observations do not determine it."), ledger)


def set_aside(model: Model, lost: Booleans, reason: str, ledger: Ledger) -> Model:
    """The model without the (n, 3) lost coordinates and the rows that need them. East and north go together."""
    lost = lost.copy()
    lost[:, :2] = lost[:, :2].any(axis=1, keepdims=True)
    dropped = model.rows.needing(lost)
    ledger.observations += left_out(
        model.rows.names(np.flatnonzero(dropped), model.ids), tr("It needs a point that is left out.")
    )
    rest = model.without(dropped)
    gone = model.observed & ~rest.observed & (lost | model.adjusted)
    wholly = gone.any(axis=1) & ~rest.observed.any(axis=1)
    ledger.points += left_out(model.named(wholly), reason)
    for axis, name in ((0, tr("{id} (position)")), (2, tr("{id} (height)"))):
        ledger.points += left_out((name.format(id=point) for point in model.named(gone[:, axis] & ~wholly)), reason)
    return rest


def _require_rows(model: Model, ledger: Ledger) -> None:
    if ledger.points and not model.adjusted.any():
        raise InputError(
            tr(
                "No point can be determined: {ids}. {reason} Check the point ids, the roles and the observations."
            ).format(ids=listing(item.name for item in ledger.points), reason=ledger.points[0].reason)
        )
    if not len(model.rows):
        raise InputError(
            tr("No observation can be used: {observations}. {reason}").format(
                observations=listing((item.name for item in ledger.observations), 5),
                reason=ledger.observations[0].reason,
            )
        )


def _without_idle_sets(model: Model, ledger: Ledger) -> Model:
    """Directions to one target say nothing: the set's orientation absorbs them."""
    rows, count = model.rows, len(model.ids)
    directions = np.flatnonzero(rows.sets >= 0)
    targets = np.bincount(np.unique(rows.sets[directions] * count + rows.points[directions, 1]) // count)
    idle = np.zeros(len(rows), dtype=bool)
    idle[directions] = targets[rows.sets[directions]] < 2
    if not idle.any():
        return model
    ledger.observations += left_out(rows.names(np.flatnonzero(idle), model.ids), tr("Its set has only one target."))
    rest = model.without(idle)
    lost = model.adjusted & ~rest.observed
    ledger.points += left_out(model.named(lost), tr("The observations do not determine it."))
    return rest


def _anchors(model: Model) -> Booleans:
    """(n, 3): the coordinates that are fixed or observed directly."""
    rows = model.rows
    direct = rows.take(rows.of(Quantity.COORDINATE, Quantity.WEIGHTED_POINT))
    return np.asarray((model.observed & ~model.adjusted) | direct.observed_axes(len(model.ids)))


def _without_disconnected(model: Model, lost: Booleans, levels: Integers, ledger: Ledger) -> Model:
    """Heights that hang on nothing still reduce slope distances. They get an arbitrary level, and are not shown."""
    reason = tr("No observation connects it to the datum or the main network.")
    sloping = model.rows.take(model.rows.sights).observed_axes(len(model.ids))[:, 2]
    floating = np.isin(levels, levels[lost[:, 2] & sloping])
    if lost[:, :2].any() or not floating.any():
        lost[floating & ~lost[:, 0], 2] = False
        return set_aside(model, lost, reason, ledger)
    roles, points = model.roles.copy(), np.flatnonzero(floating)
    roles[points[np.unique(levels[points], return_index=True)[1]], 2] = Role.FIXED
    ledger.points += left_out((tr("{id} (height)").format(id=point) for point in model.named(floating)), reason)
    return replace(model, roles=roles, floating=model.floating | floating)


def _disconnected(model: Model) -> tuple[Booleans, Integers]:
    """Coordinates in parts that have no anchor, and the part that each point's height lies in.

    Where there is no anchor at all, the part with the most datum points stays.
    """
    rows, count = model.rows, len(model.ids)
    anchors, lost = _anchors(model), np.zeros((count, 3), dtype=bool)
    for axes in ([0, 1], [2]):
        points = rows.points[rows.bearing[:, axes].any(axis=1)]
        points = np.where(points < 0, points[:, :1], points)
        parts = connected_parts(count, np.repeat(points[:, 0], 2), points[:, 1:].ravel())
        held = np.bincount(parts, anchors[:, axes].any(axis=1)) > 0
        if not (anchors & model.determined)[:, axes].any():
            observed = model.determined[:, axes].any(axis=1)
            carriers = (model.roles[:, axes] == Role.DATUM).any(axis=1)
            held[np.argmax(np.bincount(parts, observed * (1.0 + count * carriers)))] = True
        lost[:, axes] = model.observed[:, axes] & ~held[parts, None]
    return lost, parts


def _unit_partials(model: Model, flat: Floats) -> Floats:
    """Derivatives on flat axes, from mark to mark, with the angles turned into offsets across their sights."""
    rows = model.rows
    partials = linearise(replace(rows, heights=np.zeros_like(rows.heights)), flat_geometry(flat))[1]
    return partials * rows.levers(flat)[:, None, None]


def _unit_coefficients(rows: Rows, unknowns: Unknowns, flat: Floats, partials: Floats) -> Floats:
    coefficients = unknowns.coefficients(partials)
    # An orientation is counted in metres at the mean length of its sights.
    lengths = rows.levers(flat)[unknowns.directions]
    means = np.bincount(unknowns.sets, lengths) / np.bincount(unknowns.sets)
    coefficients[unknowns.directions, -1] *= lengths / means[unknowns.sets]
    return coefficients


def nearly_loose(system: System, points: Sequence[int]) -> Booleans:
    """(n, 3): the coordinates of these points whose lines cut at under half a degree, as on a danger circle."""
    model, unknowns = system.model, system.normal.unknowns
    flat, lost = model.space.flat(model.start), np.zeros_like(model.adjusted)
    design = unknowns.design(_unit_coefficients(model.rows, unknowns, flat, _unit_partials(model, flat)))
    for point in points[:_SUSPECTS_AT_ONCE]:
        axes = np.flatnonzero(model.adjusted[point])
        motions = np.zeros((unknowns.coordinate_count, len(axes)))
        motions[unknowns.of_points[point, axes], range(len(axes))] = 1.0
        values, vectors = singular_values(design @ with_orientations(motions, design))
        lost[point, axes] = (np.abs(vectors[:, values < _GRAZING]) > 0.1).any(axis=1)
    return _heights_first(lost)


def _underobserved(model: Model, partials: Floats) -> Booleans:
    """Coordinates that would be loose even if every other point were fixed."""
    rows, adjusted = model.rows, model.adjusted
    lost = np.zeros_like(adjusted)
    # Two points in a free network can only turn together, which is the datum's business.
    if not rows.sights.any() or (adjusted.any(axis=1).sum() == 2 and not _anchors(model).any()):
        return lost
    used = rows.points >= 0
    points = rows.points[used]
    gradients = partials[used] * adjusted[points]
    blocks = np.eye(3) * ~adjusted[:, None, :]
    for first, second in zip(*np.tril_indices(3)):
        blocks[:, first, second] += np.bincount(points, gradients[:, first] * gradients[:, second], len(adjusted))
    values, vectors = np.linalg.eigh(blocks)
    loose = (np.abs(vectors) * (values < _FLAT_BLOCK)[:, None, :]).max(axis=2) > 1e-3
    return _heights_first(loose & adjusted)


def _heights_first(loose: Booleans) -> Booleans:
    """Where a height is loose, give that up first: the position may stand without the rows that need the height."""
    loose[:, :2] &= ~loose[:, 2:]
    return loose


def _examine(model: Model, flat: Floats, partials: Floats, progress: Progress) -> tuple[System, Booleans]:
    """The system, and the coordinates that can move against the rest of it."""
    rows = model.rows
    unknowns = Unknowns(rows, model.adjusted)
    coefficients = _unit_coefficients(rows, unknowns, flat, partials)
    design = unknowns.design(coefficients)
    defect = find_defect(model, flat, design)
    places = flat[:, :2] if model.located[model.observed.any(axis=1), :2].all() else None
    normal = NormalEquations(rows, unknowns, Blocks(model.covariance, rows.whole_vectors()), places)
    system, nothing = System(model, normal, defect), np.zeros_like(model.adjusted)
    anchors = _anchors(model)
    if not rows.sights.any() and (anchors[:, 0] == anchors[:, 1]).all():
        return system, nothing  # Differences of coordinates determine whatever they connect.

    motions = defect.flat_motions(flat, model.determined)[model.adjusted]
    loose = _loose_motion(normal, coefficients, design, motions, progress)
    if loose is None:
        return system, nothing
    loose, carriers = loose[: len(motions)], model.roles[model.adjusted] == Role.DATUM
    moving = _moving(loose, motions, carriers)
    if moving.mean() > 0.5:
        # The loose part may hold the only distance or azimuth, and so hide a defect of the rest.
        others = _moving(loose, rigid_motions(model, flat, anchors), carriers)
        moving = others if others.sum() < moving.sum() else moving
    return system, _heights_first(unknowns.by_point(moving.astype(float)) > 0)


def _loose_motion(
    normal: NormalEquations, coefficients: Floats, design: sparse.csr_matrix, motions: Floats, progress: Progress
) -> Floats | None:
    """A motion of the unknowns that no row sees and that is not the datum's, or None. It stirs every loose part."""
    structure = normal.structure
    values = normal.assemble(coefficients, None)
    diagonal = values[structure.diagonal]
    holding = holding_unknowns(motions, diagonal[: len(motions)])
    values[structure.diagonal[holding]] += 1.0
    factor = Factor(structure, values, _SUSPECT_PIVOT, progress)
    # A small pivot only raises the suspicion; the rows themselves tell it from a long, weak traverse.
    for first in range(0, len(factor.held), _SUSPECTS_AT_ONCE):
        suspects = factor.held[first : first + _SUSPECTS_AT_ONCE]
        pushes = np.zeros((structure.size, len(suspects)))
        pushes[suspects, range(len(suspects))] = 1.0
        responses = np.linalg.qr(factor.solve(pushes))[0]
        changes, combinations = singular_values(design @ responses)
        unseen = responses @ combinations[:, changes < NULL]
        if unseen.size:
            return np.asarray(unseen @ np.random.default_rng(0).uniform(1, 2, unseen.shape[1]))
    return None


def _moving(loose: Floats, motions: Floats, carriers: Booleans) -> Booleans:
    """Which unknowns move once the datum's motions are chosen to keep the largest part still."""
    limit = _STILL * np.abs(loose).max()
    best = np.abs(loose) > limit
    if not motions.size:
        return best
    generator, worth = np.random.default_rng(0), 1.0 + carriers
    for _ in range(_TRIALS):
        sample = generator.choice(len(loose), min(len(loose), 3 * motions.shape[1]), replace=False)
        # Falling weights make the pivoting take the first few unknowns that hold all motions.
        order = linalg.qr(motions[sample].T * np.geomspace(1, 1e-4, len(sample)), mode="r", pivoting=True)[1]
        sample = sample[order[: motions.shape[1]]]
        rest = loose - motions @ np.linalg.lstsq(motions[sample], loose[sample], rcond=None)[0]
        moving = np.abs(rest) > limit
        if 0 < worth @ moving < worth @ best:
            best = moving
    return best
