"""Ranking the methods by how well they predict a point that they have not seen."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ..errors import InputError
from ..text import Note, tr
from .distribution import Distribution
from .methods import Method, Model
from .results import Score

_DEGREES = {
    Method.CONFORMAL_POLYNOMIAL: (2, 3, 4),
    Method.GENERAL_POLYNOMIAL: (2, 3, 4),
    Method.REGRESSION: (1, 2, 3, 4),
}
MODELS = tuple(Model(method, degree) for method in Method for degree in _DEGREES.get(method, (2,)))
"""What is compared. Degree 1 of the polynomials is the plane similarity and the affine map."""

_RESOLUTION = 1e-4  # m; errors that differ by less are equal
_CLEARLY = 10.0  # times better


def ranked(scores: Iterable[Score], distribution: Distribution) -> tuple[Score, ...]:
    """By horizontal leave-one-out error; then those that have none, and last those that could not be fitted."""

    def order(score: Score) -> tuple[bool, float, int]:
        error = score.error(distribution)[0]
        return bool(score.reason), round(error / _RESOLUTION) if math.isfinite(error) else math.inf, score.parameters

    return tuple(sorted(scores, key=order))


def chosen(ranking: Sequence[Score], distribution: Distribution, notes: list[Note]) -> Model:
    """The simplest model whose error is within one standard error of the best; with heights, if any gives them."""
    fitted = [score for score in ranking if not score.reason]
    if any(math.isfinite(score.fit[1]) for score in fitted):
        fitted = [score for score in fitted if math.isfinite(score.fit[1])]
    # A method that had to leave points out was judged on an easier task.
    most = max((score.points for score in fitted), default=0)
    judged = [score for score in fitted if score.points == most and math.isfinite(score.error(distribution)[0])]
    if not judged:
        return _similarity(ranking, notes)
    # The root mean square of 2 n components has a relative standard error of 1 / √(4 n).
    good = _near_the_best(judged, [score.error(distribution)[0] for score in judged], 1 / math.sqrt(4 * most))
    heights = [score.error(distribution)[1] for score in good]
    if all(map(math.isfinite, heights)):
        good = _near_the_best(good, heights, 1 / math.sqrt(2 * most))
    best = min(good, key=lambda score: score.parameters)
    # Three points leave a spatial similarity no point to spare, yet they show a tilt that no other method can follow.
    spatial = next((score for score in fitted if score.model.method is Method.SPATIAL_SIMILARITY), None)
    if spatial and most == spatial.points == 3 and _CLEARLY * spatial.fit[0] + _RESOLUTION < best.fit[0]:
        notes.append(Note(tr("There are too few identical points to compare the methods."), warning=True))
        return spatial.model
    if best is not ranking[0]:
        if math.isfinite(best.fit[1]):
            text = tr("{first} ranks first. Chosen: {method}, the simplest of the best that also transform heights.")
        else:
            text = tr("{first} ranks first. Chosen: {method}, which is simpler and does as well within chance.")
        notes.append(Note(text.format(first=ranking[0].model.label, method=best.model.label)))
    return best.model


def _similarity(ranking: Sequence[Score], notes: list[Note]) -> Model:
    """What needs the fewest points and still follows a change of scale."""
    scores = {score.model.method: score for score in ranking}
    plane, with_heights = scores[Method.PLANE_SIMILARITY], scores[Method.ONE_STEP]
    if plane.reason:
        raise InputError(plane.reason)
    notes.append(Note(tr("There are too few identical points to compare the methods."), warning=True))
    return with_heights.model if math.isfinite(with_heights.fit[1]) else plane.model


def _near_the_best(scores: Sequence[Score], errors: Sequence[float], share: float) -> list[Score]:
    limit = min(errors) * (1 + share) + _RESOLUTION
    return [score for score, error in zip(scores, errors) if error <= limit]
