"""What can be wrong with a key although it fits."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Floats
from ..frames.cadastre import FATHOM
from ..text import Note, number, tr
from .geometry import extents, mirrored
from .least_squares import UndeterminedError, solve
from .parts import Problem
from .pipeline import proj_pipeline
from .results import Fit
from .sides import Side, flattened

_LARGEST_GAIN = 300.0
_LARGEST_SCALE_CHANGE = 0.005
_NARROW = 0.03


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
    errors = np.linalg.inv(problem.metric) @ np.tensordot(solution.polynomial.terms(probes), solution.roots, 1)
    if np.linalg.norm(errors, axis=2).max() > _LARGEST_GAIN:
        raise UndeterminedError(tr("The identical points do not determine every parameter."))


def cautions(fit: Fit) -> Iterator[Note]:
    """Warnings about a fit."""
    key, identical, rows = fit.key, fit.identical, fit.position.rows
    if fit.suspect.any():
        text = tr(
            "These points do not agree with the others: {ids}. They are still in the key. "
            "Check them, or make them check points and fit again."
        )
        yield Note(text.format(ids=identical.named(fit.suspect)), warning=True)
    for part, text in (
        (fit.position, tr("There are too few identical points to test them: a wrong one would pass unnoticed.")),
        (fit.height, tr("There are too few heights to test them: a wrong one would pass unnoticed.")),
    ):
        if part is not None and np.isnan(fit.tests(part).statistic).all():
            yield Note(text, warning=True)
    untested = np.isnan(fit.tests(fit.position).statistic) & np.isin(np.arange(len(identical.ids)), rows)
    if 0 < untested.sum() < len(rows):
        text = tr("The other points do not control these, so they cannot be tested: {ids}.")
        yield Note(text.format(ids=identical.named(untested)), warning=True)
    if np.array_equal(identical.source.coordinates, identical.target.coordinates, equal_nan=True):
        text = tr("Both layers gave the same coordinates. If one table holds both systems, assign its columns.")
        yield Note(text, warning=True)
    source = key.source.places(identical.source.coordinates[rows])
    target = key.target.places(identical.target.coordinates[rows])
    if mirrored(source, target):
        text = tr("Seen from above, one layer is a mirror image of the other. Check the order and signs of their axes.")
        yield Note(text, warning=True)
    length, width = extents(source)
    if key.model.position.needs_area and width < _NARROW * length:
        yield Note(tr("The identical points lie in a narrow strip, so the key is weak across it."), warning=True)
    pipeline = proj_pipeline(key)
    if pipeline and key.has_heights and not pipeline.heights:
        yield Note(
            tr("The PROJ pipeline of this key transforms positions only. The key itself transforms heights too.")
        )
    across, upward = fit.score.fit
    if key.spatial and not fit.position.weighted and len(rows) > 4 and upward > max(2 * across, 0.001):
        text = tr(
            "Heights fit much worse than positions, and a spatial method has one variance for both. "
            "One-step and two-step judge them apart."
        )
        yield Note(text)
    if key.spatial:
        source = key.source.enter(identical.source.coordinates[rows])
        target = key.target.enter(identical.target.coordinates[rows])
    yield from _scale_cautions(math.hypot(*extents(target)) / math.hypot(*extents(source)))


def _scale_cautions(scale: float) -> Iterator[Note]:
    if abs(scale - 1) < _LARGEST_SCALE_CHANGE:
        return
    if abs(max(scale, 1 / scale) / FATHOM - 1) < _LARGEST_SCALE_CHANGE:
        text = tr("Lengths in the target are {scale} times those in the source: fathoms and metres are mixed up.")
    else:
        text = tr("Lengths in the target are {scale} times those in the source. Check the units and the points.")
    yield Note(text.format(scale=number(scale, 4)), warning=True)
