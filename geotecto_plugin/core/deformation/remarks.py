"""Checks on the epochs that enter a deformation test, and what must be said beside its result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Booleans
from ..epoch import Epoch
from ..errors import InputError
from ..points import Axes
from ..text import Note, listing, tr
from .footing import as_given_notes, reference_notes
from .motion import share_geocentric
from .options import SHIFTS, Dimension, Reference, stated_parameters, states_precision, usable_coordinates
from .results import Comparison


def require_one_system(first: Epoch, second: Epoch) -> None:
    """Refuse epochs that were not brought into one map system."""
    one, other = first.points.system, second.points.system
    stated = [(one.crs, other.crs), (one.frame, other.frame)]
    if not share_geocentric([first, second]):
        stated.append((one.heights, other.heights))
    if {one.axes, other.axes} != {Axes.PLANE} or any(a and b and a != b for a, b in stated):
        raise InputError(tr("The epochs are not in one map system. Transform them to one before comparing them."))


def _ids(epoch: Epoch, chosen: Booleans) -> str:
    return listing(epoch.points.ids[row] for row in np.flatnonzero(chosen))


def require_covariances(epoch: Epoch) -> None:
    """Refuse a point whose own covariance has a negative variance in some direction."""
    if epoch.points.covariances is None:
        return
    values = np.linalg.eigvalsh(np.nan_to_num(epoch.points.covariances))
    wrong = values[:, 0] < -1e-6 * values[:, 2] - 1e-14
    if wrong.any():
        raise InputError(
            tr(
                "In '{name}', the covariance of these points is not positive definite: {ids}. "
                "Check their standard deviations and correlations."
            ).format(name=epoch.points.name, ids=_ids(epoch, wrong))
        )


def _without_variance(epoch: Epoch, axes: Sequence[int]) -> Booleans:
    """(n, m): the tested coordinates whose variance is zero."""
    if epoch.points.covariances is None:
        return np.zeros((len(epoch.points), len(axes)), dtype=bool)
    return np.asarray(np.diagonal(epoch.points.covariances, axis1=1, axis2=2)[:, axes] == 0)


def _precision_notes(epoch: Epoch, axes: Sequence[int]) -> Iterator[Note]:
    name = epoch.points.name
    usable = usable_coordinates(epoch)[:, axes]
    zero = _without_variance(epoch, axes) & usable
    if not states_precision(epoch):
        text = tr("'{name}' has no standard deviations and is taken as errorless.")
        yield Note(text.format(name=name), warning=True)
    elif np.array_equal(zero, usable):
        yield Note(tr("All standard deviations of '{name}' are zero: it is taken as errorless.").format(name=name))
    elif epoch.covariance is None:
        text = tr("Correlations between points were not available for '{name}': its points are taken as independent.")
        yield Note(text.format(name=name))
        if zero.any():
            text = tr(
                "In '{name}', these points have a standard deviation of zero and are taken as errorless: {ids}. "
                "A coordinate that is errorless in both epochs cannot be tested."
            )
            yield Note(text.format(name=name, ids=_ids(epoch, zero.any(axis=1))), warning=True)
    if not usable.all():
        text = tr(
            "In '{name}', these points lack a coordinate or its standard deviation, and are tested only in what they "
            "have, if anything: {ids}."
        )
        yield Note(text.format(name=name, ids=_ids(epoch, ~usable.all(axis=1))), warning=True)


def epoch_notes(epochs: Sequence[Epoch], axes: Sequence[int], dimension: Dimension) -> Iterator[Note]:
    """What the precision of the epochs lacks, and what is not tested because of it."""
    for epoch in epochs:
        yield from _precision_notes(epoch, axes)
    present = np.all([np.isfinite(epoch.points.coordinates).any(axis=0) for epoch in epochs], axis=0)
    if dimension == Dimension.ALL and present[2] and 2 not in axes:
        yield Note(tr("Heights are not tested: standard deviations for them are missing."))
    if dimension == Dimension.ALL and present[0] and 0 not in axes:
        yield Note(tr("Positions are not tested: standard deviations for them are missing."))


def _as_given_notes(result: Comparison, epochs: Sequence[Epoch]) -> Iterator[Note]:
    fixed = [_without_variance(epoch, result.axes).any(axis=1) for epoch in epochs]
    adjusted = all(epoch.free is not None for epoch in epochs)
    free = bool(stated_parameters(epochs, result.axes))
    return as_given_notes(result.options, result.tests, free, result.ids((fixed[0] ^ fixed[1]) & adjusted))


def _datum_notes(result: Comparison, candidates: int) -> Iterator[Note]:
    datum = result.datum
    yield from reference_notes(result.footing, candidates, result.options.method)
    if len(result.axes) == 3 and not datum.parameters >= SHIFTS:
        text = tr(
            "The epochs are free in position or in height, but not in both, and the other stays as given. To search "
            "in both, choose the search for stable points."
        )
        yield Note(text)
    if datum.fixed:
        text = tr(
            "These points are errorless in both epochs, so the search cannot judge them and leaves them out: {ids}."
        )
        yield Note(text.format(ids=listing(result.points.ids[row] for row in datum.fixed)))
    if datum.weights is not None:
        text = tr("These stable points are far less precise than the others, and count for less in the datum: {ids}.")
        yield Note(text.format(ids=listing(result.ids(datum.rows[datum.weights < 1]))))


def result_notes(result: Comparison, epochs: Sequence[Epoch], candidates: int, forced: Booleans) -> Iterator[Note]:
    """How far the result can be trusted. `forced` marks points that differ where neither epoch has a variance."""
    if result.datum.kind == Reference.AS_GIVEN:
        yield from _as_given_notes(result, epochs)
    else:
        yield from _datum_notes(result, candidates)
    if forced.any():
        text = tr(
            "These points are errorless in both epochs but their coordinates differ, so they cannot be tested: {ids}. "
            "If they are fixed points, the epochs are not in one datum."
        )
        yield Note(text.format(ids=listing(result.ids(forced))), warning=True)
    earlier, later = (epoch.date for epoch in epochs)
    if earlier is not None and later is not None and later < earlier:
        text = tr("The second epoch is older than the first. Displacements are the second minus the first.")
        yield Note(text, warning=True)
