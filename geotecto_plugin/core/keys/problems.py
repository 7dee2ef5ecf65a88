"""Sets up the fits of a model: which points, in which coordinates, with which covariances."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Booleans, Floats, inverses
from ..errors import InputError
from ..text import Note, tr
from .families import General
from .geometry import extents, on_one_line
from .identical import IdenticalPoints
from .key import Part
from .least_squares import UndeterminedError, solve
from .methods import Method, Model, Space
from .parts import Problem
from .polynomial import Chart
from .sides import Side, flattened
from .spaces import Workspace

_LARGEST_GAIN = 300.0  # of an error in the points, between them


def require_points(model: Model, count: int, *, heights: bool = False) -> None:
    """Refuse too few identical points."""
    needed = model.position.fewest_points
    if count >= needed:
        return
    if heights:
        text = tr("{method}: identical points with heights in both layers needed: {needed}; found: {count}.")
    else:
        text = tr("{method}: identical points needed: {needed}; found: {count}.")
    raise InputError(text.format(method=model.label, needed=needed, count=count))


def undetermined(model: Model) -> InputError:
    """The error for points that are enough in number, but badly placed."""
    return InputError(
        tr(
            "{method}: the identical points lie on too few lines, curves or levels to determine it. "
            "Points well spread over the area needed: {needed}. Add some, or choose a simpler method."
        ).format(method=model.label, needed=model.position.fewest_points)
    )


def require_firm(problem: Problem, side: Side, points: Floats, spatial: bool) -> None:
    """Refuse a polynomial that the points fix only where they stand, as a ring of points does a quadratic.

    Neither the residuals nor the leave-one-out errors show that, so it is tried between the points and their middle.
    """
    if problem.family.degree == 1:
        return
    points = points if spatial else flattened(points)
    away = points - points[0]
    if side.ellipsoid is not None:
        away[:, 0] = (away[:, 0] + 180) % 360 - 180
    probes = side.enter(points[0] + (away + away.mean(axis=0)) / 2)
    solution = solve(problem.family, problem.chart, problem.observations(np.eye(problem.family.size)))
    errors = inverses(problem.metric) @ np.tensordot(solution.polynomial.terms(probes), solution.roots, 1)
    if np.linalg.norm(errors, axis=2).max() > _LARGEST_GAIN:
        raise UndeterminedError(tr("The identical points do not determine every parameter."))


def require_unfolded(model: Model, part: Part, points: Floats) -> None:
    """Refuse a polynomial that folds the map among its own points: it would have no inverse there."""
    if model.position.degree > 1 and not np.allclose(part.solve(part.moved(points)), points, rtol=0, atol=1e-4):
        raise InputError(
            tr(
                "{method}: the key would fold the map, so some identical points are far off. "
                "Fit a similarity to see which."
            ).format(method=model.label)
        )


def position_problem(
    model: Model, identical: IdenticalPoints, space: Workspace, used: Booleans, *, spatial: bool
) -> Problem:
    """The fit of positions; if `spatial`, with their heights."""
    family, size = model.position, model.position.size
    before, after = identical.source.coordinates[used], identical.target.coordinates[used]
    if not spatial:
        before, after = flattened(before), flattened(after)
    source, target = space.source.enter(before), space.target.enter(after)
    lost = np.flatnonzero(used)[~np.isfinite(source + target).all(axis=1)]
    if len(lost):
        raise InputError(
            tr("These points lie beyond the reach of the projection: {ids}. Check their coordinates.").format(
                ids=identical.named(lost)
            )
        )
    for side, points in ((space.source, source), (space.target, target)):
        _require_spread(model, points if spatial else side.ground(points))
    measured = 3 if spatial else 2
    metric = space.target.metric(after)[:, :size, :size]
    covariances = np.zeros((len(source), size, size))
    covariances[:, :measured, :measured] = identical.target_covariances[used, :measured, :measured]
    chart = _chart(model, space.source, source)
    differences = (target - source)[:, :size]
    problem = Problem(
        family, chart, space.source.ground, np.flatnonzero(used), source, differences, metric, covariances, measured
    )
    carried = identical.source_covariances[used, :measured, :measured]
    if carried.any():
        # The source's errors reach the target through the key itself, for which a fit with equal weights will do.
        matrix = solve(family, chart, problem.observations(np.eye(size))).polynomial.matrix()
        jacobians = (inverses(metric) @ matrix @ space.source.metric(before)[:, :size, :size])[:, :measured]
        jacobians = jacobians[:, :, :measured]
        if spatial and not carried[:, 2, 2].any() and not covariances[:, 2, 2].any():
            jacobians = jacobians * np.array([[1.0], [1.0], [0.0]])
        covariances[:, :measured, :measured] += jacobians @ carried @ np.swapaxes(jacobians, 1, 2)
    return problem


def _require_spread(model: Model, points: Floats) -> None:
    needed = model.position.fewest_points
    if extents(points)[0] < 0.001:
        text = tr("{method}: the identical points all lie at one place. Points apart from each other needed: {needed}.")
    elif model.position.needs_area and on_one_line(points):
        text = tr("{method}: the identical points lie on one line. Points spread over an area needed: {needed}.")
    else:
        return
    raise InputError(text.format(method=model.label, needed=needed))


def _chart(model: Model, side: Side, points: Floats) -> Chart:
    if model.space is Space.ANGULAR:
        # U is the latitude and V the longitude, with one factor for both.
        return Chart(points[0], np.array([[0.0, 1.0, 0.0], [1.0, 0.0, 0.0]])).normalised(points)
    if model.method is Method.SPATIAL_QUADRATIC:
        east, north = side.ground.axes
        return Chart(points[0], np.array([east, north, np.cross(east, north)])).normalised(points, each_axis=True)
    return Chart(points[0], np.eye(model.position.variables, 3)).normalised(points)


def height_problem(model: Model, identical: IdenticalPoints, side: Side, degree: int, notes: list[Note]) -> Problem:
    """The fit of the differences in height, of this degree or of the highest that the points allow."""
    used = identical.with_height
    points = side.enter(identical.source.coordinates[used], flat=True)
    differences = (identical.target.coordinates - identical.source.coordinates)[used, 2:]
    variances = (identical.source_covariances + identical.target_covariances)[used, 2:, 2:]
    chart = _chart(model, side, points) if model.space is Space.ANGULAR else side.ground.normalised(points)
    rows, metric = np.flatnonzero(used), np.ones_like(variances)
    problem = Problem(General(degree, 1), chart, side.ground, rows, points, differences, metric, variances, 1)
    while problem.family.degree and not _determined(problem):
        problem = replace(problem, family=General(problem.family.degree - 1, 1))
    if problem.family.degree < degree:
        if problem.family.degree:
            text = tr("The points with heights ({count}) carry a surface of degree {degree} only.")
        else:
            text = tr("The points with heights ({count}) span no area, so heights get one constant shift.")
        notes.append(Note(text.format(count=len(rows), degree=problem.family.degree), warning=True))
    return problem


def _determined(problem: Problem) -> bool:
    try:
        solve(problem.family, problem.chart, problem.observations(np.eye(1)))
    except UndeterminedError:
        return False
    return not on_one_line(problem.ground(problem.points))
