"""Fitting one part of a key, the positions or the heights, in its working space."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Integers, inverses, propagate
from ..errors import InputError
from ..text import Note, tr
from .distribution import MOST_POINTS, Corrections, Distribution
from .families import General
from .geometry import coincident, on_one_line, steepest_pair
from .identical import IdenticalPoints
from .identity import identity_tests
from .key import Part
from .least_squares import Observations, Solution, solve, times
from .polynomial import Chart
from .results import PartFit

_RESOLUTION = 2e-5  # m; smaller residuals are rounding
_STEEP = 0.2  # Jung's mean is twice as steep between two points, and the inverse needs less than 1


@dataclass(frozen=True, eq=False)
class Problem:
    """The identical points in `rows`, ready for a family of k coordinates.

    `points` (n, 3) and `differences` (n, k) are in working units. `metric` (n, k, k) is the change of those per metre
    along the target's axes, and `covariances` (n, k, k) are on these axes, zero where nothing is known. Only the first
    `measured` of them are observations. `ground` places the points in a horizontal plane.
    """

    family: General
    chart: Chart
    ground: Chart
    rows: Integers
    points: Floats
    differences: Floats
    metric: Floats
    covariances: Floats
    measured: int

    def observations(self, cofactors: Floats) -> Observations:
        """The differences with these cofactors on the target's axes."""
        whitening = inverses(self.metric @ np.linalg.cholesky(cofactors))
        return Observations(self.points, self.differences, whitening, self.measured)

    def in_metres(self, vectors: Floats) -> Floats:
        """The measured components of (n, k) vectors in working units, on the target's axes."""
        return times(inverses(self.metric), vectors)[:, : self.measured]


def fit_part(
    problem: Problem,
    identical: IdenticalPoints,
    distribution: Distribution,
    also: Collection[Distribution],
    alpha: float | None,
    notes: list[Note],
) -> tuple[Part, PartFit]:
    """Fit with one distribution, and find the leave-one-out errors `also` with others. No `alpha`, no tests."""
    weighted = bool(problem.covariances.any())
    cofactors = _cofactors(problem, identical, notes)
    solution = solve(problem.family, problem.chart, problem.observations(cofactors))
    freedom = solution.degrees_of_freedom
    sigma = float(np.sqrt(solution.sum_of_squares / freedom)) if freedom >= 0.5 else np.nan
    scale = 1.0 if weighted and np.isnan(sigma) else sigma
    known = not np.isnan(scale)
    corrections = _corrections(problem, solution, identical, distribution)
    if corrections is not None and known:
        corrections = replace(corrections, covariances=propagate(scale * problem.metric, cofactors))
    part = Part(replace(solution.polynomial, errors=scale * solution.roots if known else None), corrections)
    left_out = {distribution: problem.in_metres(solution.left_out_errors(corrections))}
    for other in set(also) - {distribution}:
        try:
            errors = solution.left_out_errors(_corrections(problem, solution, identical, other))
        except InputError:
            errors = np.full(problem.differences.shape, np.nan)
        left_out[other] = problem.in_metres(errors)
    identity = None
    if alpha is not None:
        identity = identity_tests(problem.family, solution, alpha, _RESOLUTION**2 / np.median(cofactors[:, 0, 0]))
    residuals = problem.in_metres(solution.residuals)
    statistics = PartFit(
        problem.rows, problem.family.parameters, residuals, left_out, freedom, sigma, weighted, identity
    )
    return part, statistics


def _cofactors(problem: Problem, identical: IdenticalPoints, notes: list[Note]) -> Floats:
    """Positive definite cofactors from covariances that may be zero in part."""
    size, weights = problem.family.size, identical.weights[problem.rows, None, None]
    if not problem.covariances.any():
        return np.eye(size) / weights
    cofactors = problem.covariances.copy()
    variances = np.diagonal(cofactors, axis1=1, axis2=2).copy()
    if size == 3 and not variances[:, 2].any():
        variances[:, 2] = variances[:, :2].mean(axis=1)
        if problem.measured == 3:
            notes.append(Note(tr("The heights have no standard deviations, and are weighted like the positions.")))
    given = variances > 1e-6 * np.median(variances[variances > 0])
    if not given.all():
        lacking = problem.rows[~given.all(axis=1)]
        text = tr("These points have a standard deviation of zero in both layers, and get the smallest found: {ids}.")
        notes.append(Note(text.format(ids=identical.named(lacking)), warning=True))
    # The trifle that is added keeps a perfect correlation from making the matrix singular.
    cofactors[:, range(size), range(size)] = np.where(given, variances, variances[given].min()) * (1 + 1e-5)
    return np.asarray(cofactors / weights)


def _corrections(
    problem: Problem, solution: Solution, identical: IdenticalPoints, distribution: Distribution
) -> Corrections | None:
    if distribution is Distribution.NONE:
        return None
    places = problem.ground(problem.points)
    if len(places) > MOST_POINTS:
        raise InputError(
            tr("Residuals can be distributed among {most} identical points at most, but there are {count}.").format(
                most=MOST_POINTS, count=len(places)
            )
        )
    together = problem.rows[coincident(places)]
    if len(together):
        raise InputError(
            tr(
                "Residuals cannot be distributed, as these identical points lie at one place in plan: {ids}. "
                "Keep one of each group, and make the others check points."
            ).format(ids=identical.named(together))
        )
    residuals = problem.in_metres(solution.residuals)
    steep = steepest_pair(places, residuals[:, :2], _STEEP if problem.family.size > 1 else np.inf)
    if len(steep):
        raise InputError(
            tr(
                "Residuals cannot be distributed: those of these points differ so much for their distance that the "
                "map could fold: {ids}. Fit without a distribution to see which point is wrong."
            ).format(ids=identical.named(problem.rows[steep]))
        )
    if distribution is Distribution.SPLINE and on_one_line(places):
        if problem.family.size > 1:
            raise InputError(tr("A thin-plate spline needs 3 identical points that do not lie on one line."))
        # So few heights carry no spline, but must not cost the positions theirs.
        distribution = Distribution.JUNG
    if len(places) == 1:
        return None
    return Corrections(distribution, problem.ground.normalised(problem.points), problem.points, -solution.residuals)
