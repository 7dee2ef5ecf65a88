"""What can be wrong with a key although it fits."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Floats
from ..ellipses import critical_value
from ..frames.cadastre import FATHOM
from ..text import Note, number, tr
from .geometry import extents, mirrored
from .pipeline import proj_pipeline
from .results import Fit

_LARGEST_SCALE_CHANGE = 0.005
_NARROW = 0.03


def cautions(fit: Fit) -> Iterator[Note]:
    """Warnings about a fit."""
    for check in (_on_tests, _on_weights, _on_layout, _on_scale, _on_heights):
        yield from check(fit)


def _on_tests(fit: Fit) -> Iterator[Note]:
    identical = fit.identical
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
        if part is None:
            continue
        untested = part.rows[np.isnan(fit.tests(part).statistic[part.rows])]
        if len(untested) == len(part.rows):
            yield Note(text, warning=True)
        elif len(untested):
            text = tr("The other points do not control these, so they cannot be tested: {ids}.")
            yield Note(text.format(ids=identical.named(untested)), warning=True)


def _on_weights(fit: Fit) -> Iterator[Note]:
    for part in (fit.position, fit.height):
        if part is None or not part.weighted or math.isnan(part.sigma):
            continue
        if part.sigma**2 > critical_value(fit.alpha, part.degrees_of_freedom):
            text = tr(
                "The residuals are {times} times what the layers' standard deviations allow: "
                "a point is wrong, or the method cannot follow how the systems differ."
            )
            yield Note(text.format(times=number(part.sigma)), warning=True)


def _on_layout(fit: Fit) -> Iterator[Note]:
    key = fit.key
    before, after = key.identical_points(target=False), key.identical_points(target=True)
    if np.array_equal(before[:, :2], after[:, :2]):
        text = tr("Both layers gave the same positions. If one table holds both systems, assign its columns.")
        yield Note(text, warning=True)
    source = key.source.places(before)
    if mirrored(source, key.target.places(after)):
        text = tr("Seen from above, one layer is a mirror image of the other. Check the order and signs of their axes.")
        yield Note(text, warning=True)
    if key.model.position.needs_area and _narrow(key.source.enter(before) if key.spatial else source):
        yield Note(tr("The identical points lie in a narrow strip, so the key is weak across it."), warning=True)
    if fit.height is not None and fit.height.parameters > 1:
        levelled = key.source.places(fit.identical.source.coordinates[fit.height.rows])
        if _narrow(levelled):
            yield Note(
                tr("The points with heights lie in a narrow strip, so heights are weak across it."), warning=True
            )


def _narrow(points: Floats) -> bool:
    length, width = extents(points)[:2]
    return bool(width < _NARROW * length)


def _on_scale(fit: Fit) -> Iterator[Note]:
    key, sizes = fit.key, []
    for target, side in ((False, key.source), (True, key.target)):
        points = key.identical_points(target)
        sizes.append(math.hypot(*extents(side.enter(points) if key.spatial else side.places(points))))
    scale = sizes[1] / sizes[0]
    if abs(scale - 1) < _LARGEST_SCALE_CHANGE:
        return
    if abs(max(scale, 1 / scale) / FATHOM - 1) < _LARGEST_SCALE_CHANGE:
        text = tr("Lengths in the target are {scale} times those in the source: fathoms and metres are mixed up.")
    else:
        text = tr("Lengths in the target are {scale} times those in the source. Check the units and the points.")
    yield Note(text.format(scale=number(scale, 4)), warning=True)


def _on_heights(fit: Fit) -> Iterator[Note]:
    key, pipeline = fit.key, proj_pipeline(fit.key)
    if pipeline and key.has_heights and not pipeline.heights:
        yield Note(tr("The key transforms heights, but its PROJ pipeline transforms positions only."))
    across, upward = fit.score.fit
    if key.spatial and not fit.position.weighted and len(key.ids) > 4 and upward > max(2 * across, 0.001):
        text = tr(
            "Heights fit much worse than positions, and a spatial method has one variance for both. "
            "One-step and two-step judge them apart."
        )
        yield Note(text)
