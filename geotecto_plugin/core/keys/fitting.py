"""Fitting a key to the identical points of two layers, by one method or by the best of all."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Booleans, Floats
from ..errors import ComputationError, InputError
from ..frames import BPV
from ..points import Points
from ..progress import Progress, no_progress
from ..text import Note, tr
from .cautions import cautions
from .distribution import Distribution
from .identical import IdenticalPoints, match
from .key import Key, Part
from .least_squares import UndeterminedError
from .methods import Method, Model
from .options import Options
from .parts import fit_part
from .polynomial import Polynomial
from .problems import height_problem, position_problem, require_firm, require_points, require_unfolded, undetermined
from .ranking import MODELS, chosen, ranked
from .results import Fit, PartFit, Score, root_mean_square
from .sides import Side
from .spaces import Layer, workspace

_EVERY_DISTRIBUTION_UP_TO = 300  # identical points
_SAME, _SAME_IN_BPV = 0.0011, 0.1  # m, between the heights of an identical point


def fit_key(source: Points, target: Points, options: Options | None = None, progress: Progress = no_progress) -> Fit:
    """The key from the source's system to the target's, from the points whose ids are in both."""
    options = options or Options()
    identical = match(source, target, options)
    notes = list(identical.notes)
    ranking = () if options.model else ranked(_scores(identical, options, progress), options.distribution)
    model = options.model or chosen(ranking, options.distribution, notes)
    fit = _fit(model, identical, options, (), options.alpha)
    progress(1.0)
    return replace(fit, ranking=ranking, notes=(*notes, *fit.notes, *cautions(fit)))


def _scores(identical: IdenticalPoints, options: Options, progress: Progress) -> list[Score]:
    also = tuple(Distribution) if len(identical.ids) <= _EVERY_DISTRIBUTION_UP_TO else ()
    scores = []
    for done, model in enumerate(MODELS):
        progress(done / (len(MODELS) + 1))
        try:
            scores.append(_fit(model, identical, options, also, None).score)
        except (InputError, ComputationError) as error:
            scores.append(Score(model, parameters=model.position.parameters, reason=str(error)))
    return scores


def _fit(
    model: Model, identical: IdenticalPoints, options: Options, also: Collection[Distribution], alpha: float | None
) -> Fit:
    """One model. Leave-one-out errors are found `also` for these distributions; without `alpha` nothing is tested."""
    notes: list[Note] = []
    used, spatial = _points_for_position(model, identical, notes)
    before, after = identical.source.coordinates, identical.target.coordinates
    source, target = identical.systems
    space = workspace(model.space, Layer(source, before[used]), Layer(target, after[used]))
    heights_apart = model.height_degree is not None and identical.with_height.any()
    if alpha is not None and heights_apart:
        alpha /= 2
    fit = partial(fit_part, identical=identical, distribution=options.distribution, also=also, alpha=alpha, notes=notes)
    try:
        problem = position_problem(model, identical, space, used, spatial=spatial)
        require_firm(problem, space.source, before[used], spatial)
        position, position_fit = fit(problem)
    except UndeterminedError:
        raise undetermined(model) from None
    require_unfolded(model, position, problem.points)
    height, height_fit, levelled = None, None, used & spatial
    if model.height_degree is not None and identical.with_height.any():
        height, height_fit = fit(height_problem(model, identical, space.source, model.height_degree, notes))
        levelled = identical.with_height
    elif not spatial:
        height = _unchanged_heights(identical, space.source, notes)
    kept = (before - after)[identical.with_height & (height is not None), 2:]
    score = _score(model, position_fit, height_fit, kept)
    rows = np.flatnonzero(used | levelled)
    ids = tuple(identical.ids[row] for row in rows)
    given = np.where(np.column_stack([used, used, levelled]), after, np.nan)[rows]
    sides = replace(space.source, fathoms=options.fathoms), space.target
    key = Key(model, *sides, position, height, spatial, ids, before[rows], given, *score.error(options.distribution))
    errors = _errors(key, identical, (position_fit, height_fit), options.distribution)
    return Fit(key, identical, position_fit, height_fit, *errors, score, options.alpha, space.words, (), tuple(notes))


def _points_for_position(model: Model, identical: IdenticalPoints, notes: list[Note]) -> tuple[Booleans, bool]:
    """The rows that fix the position, and whether their heights take part."""
    used = identical.with_position
    require_points(model, int(used.sum()))
    if not model.method.is_spatial:
        return used, False
    complete = used & identical.with_height
    if not complete.any() and model.method is not Method.SPATIAL_QUADRATIC:
        notes.append(Note(tr("No point has a height in both layers, so both sets are taken at height zero.")))
        return used, False
    require_points(model, int(complete.sum()), heights=True)
    lacking = (used | identical.with_height) & ~complete
    if lacking.any():
        text = tr("A spatial method cannot use points that lack a coordinate: {ids}. One-step and two-step can.")
        notes.append(Note(text.format(ids=identical.named(lacking)), warning=True))
    return complete, True


def _unchanged_heights(identical: IdenticalPoints, side: Side, notes: list[Note]) -> Part | None:
    """A key of positions passes heights on only where both layers evidently have the same kind."""
    source, target = identical.source, identical.target
    differences = np.abs(target.coordinates - source.coordinates)[identical.with_height, 2]
    if source.system.heights == target.system.heights == BPV:
        same = differences.max(initial=0.0) <= _SAME_IN_BPV
    else:
        # Layers drawn at height zero agree too, and say nothing by it.
        same = source.coordinates[identical.with_height, 2].any() and differences.max() <= _SAME
    if same:
        notes.append(Note(tr("Both layers have the same kind of heights, so the key leaves heights as they are.")))
        return Part(Polynomial(side.ground, 0, np.zeros((1, 1)), np.zeros((1, 1, 1))))
    if len(differences):
        text = tr("This method transforms no heights. One-step, two-step, interpolation and the spatial methods do.")
    else:
        text = tr("The key gives no heights, as no identical point has a height in both layers.")
    notes.append(Note(text))
    return None


def _score(model: Model, position: PartFit, height: PartFit | None, kept: Floats) -> Score:
    """`kept` (n, 1) are the errors of heights that the key leaves as they are."""

    def both(errors: Floats, height_errors: Floats | None) -> tuple[float, float]:
        spatial = errors.shape[1] == 3
        vertical = height_errors if height_errors is not None else errors[:, 2:] if spatial else kept
        return root_mean_square(errors[:, :2]), root_mean_square(vertical)

    left_out = {
        distribution: both(errors, None if height is None else height.left_out[distribution])
        for distribution, errors in position.left_out.items()
    }
    fit = both(position.residuals, None if height is None else height.residuals)
    return Score(model, len(position.rows), position.parameters, fit, left_out)


def _errors(
    key: Key, identical: IdenticalPoints, parts: tuple[PartFit, PartFit | None], distribution: Distribution
) -> tuple[Floats, Floats]:
    residuals = np.full(identical.source.coordinates.shape, np.nan)
    checks = identical.checks
    if checks.any():
        given = identical.target.coordinates[checks]
        residuals[checks] = key.target.offsets(given, key.forward(identical.source.coordinates[checks]))
    left_out = residuals.copy()
    for part, first in zip(parts, (0, 2)):
        if part is not None:
            columns = slice(first, first + part.residuals.shape[1])
            residuals[part.rows, columns], left_out[part.rows, columns] = part.residuals, part.left_out[distribution]
    return residuals, left_out
