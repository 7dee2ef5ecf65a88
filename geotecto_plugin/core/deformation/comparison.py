"""The deformation test of two epochs, from matching their points to the test of each displacement."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..epoch import Epoch
from ..errors import InputError
from ..points import Points
from ..progress import Progress, no_progress, part_of
from ..text import tr
from .detectable import detectable_movements
from .differences import Differences
from .options import Options, Reference, datum_parameters, stated_parameters, tested_axes
from .pairing import pair_epochs
from .precision import common_scale
from .reference import listed_rows, settle_datum
from .remarks import epoch_notes, require_covariances, require_one_system, result_notes
from .results import Comparison, Datum, EpochSummary
from .subtraction import STILL, Subtraction, displacement_covariance
from .vectors import SAME_POSITION, lengths, on_three_axes, square
from .verdicts import Verdicts, judge_statistics
from .weights import GroupTest, group_test


def _named(first: Epoch, second: Epoch) -> tuple[Epoch, Epoch]:
    """The epochs under names that tell them apart in messages."""
    if first.points.name and second.points.name and first.points.name != second.points.name:
        return first, second
    return (
        replace(first, points=replace(first.points, name=tr("First epoch"))),
        replace(second, points=replace(second.points, name=tr("Second epoch"))),
    )


def _summary(epoch: Epoch) -> EpochSummary:
    return EpochSummary(epoch.points.name, epoch.date, epoch.datum, epoch.variance_factor, epoch.degrees_of_freedom)


def _test_points(referred: Differences, forced: Booleans, options: Options) -> tuple[Verdicts, float]:
    """The test of each point but the `forced` ones, and its level."""
    statistics, ranks = referred.point_tests()
    ranks = np.where(forced, 0, ranks)
    if not ranks.any():
        raise InputError(
            tr("No point that the epochs share has a standard deviation above zero, so nothing can be tested.")
        )
    alpha = options.point_alpha(np.count_nonzero(ranks))
    return judge_statistics(statistics, ranks, alpha, referred.degrees_of_freedom), alpha


def _map_points(epochs: Sequence[Epoch], anchor: Epoch, referred: Differences, axes: tuple[int, ...]) -> Points:
    """The points where the map shows them, with the covariances of their displacements."""
    first, second = (epoch.points for epoch in epochs)
    blocks = np.where(referred.point_weights[1][:, None, None] > 0, referred.blocks, 0.0)
    covariances = on_three_axes(np.where(square(referred.known), blocks, np.nan), axes)
    coordinates = anchor.points.coordinates
    for other in (first, second):
        coordinates = np.where(np.isfinite(coordinates), coordinates, other.coordinates)
    system = replace(anchor.points.system, crs=first.system.crs or second.system.crs)
    return Points(first.ids, coordinates, system, covariances)


def _refer(
    subtraction: Subtraction, epochs: Sequence[Epoch], rows: Integers, options: Options, progress: Progress
) -> tuple[Differences, Datum, GroupTest]:
    """The differences, their datum and the global test. `rows` are the reference points or candidates."""
    parameters = datum_parameters(epochs, options, subtraction.axes)
    if parameters:
        differences, datum = settle_datum(subtraction, rows, parameters, options, part_of(progress, 0.0, 0.9))
        whole = datum.test if len(datum.rows) == len(differences) else None
        return differences, datum, whole or group_test(differences, options.alpha)
    # Even as given, what a free network leaves open has no variance for the global test to hold it against.
    differences = subtraction.differences(stated_parameters(epochs, subtraction.axes), STILL, part_of(progress, 0, 0.7))
    datum = Datum(Reference.AS_GIVEN, parameters, rows[:0], rows[:0])
    return replace(differences, basis=differences.basis[:, :, :0]), datum, group_test(differences, options.alpha)


def _displacements(subtraction: Subtraction, datum: Datum, referred: Differences) -> Floats:
    """(n, 3). An axis that is not tested has no datum, unless coordinates are taken as given."""
    if datum.kind == Reference.AS_GIVEN:
        return subtraction.displacements(STILL)
    return on_three_axes(np.where(referred.known, referred.values, np.nan), subtraction.axes)


def _reference_points(epochs: Sequence[Epoch], datum: Datum, referred: Differences) -> Booleans:
    """The points of the datum; in adjusted epochs taken as given, those that both hold fixed."""
    if datum.kind == Reference.AS_GIVEN and all(epoch.free is not None for epoch in epochs):
        return np.asarray(referred.known.any(axis=1) & (referred.point_weights[1] == 0))
    return np.isin(np.arange(len(referred)), datum.rows) & datum.found


def compare_epochs(
    first: Epoch, second: Epoch, options: Options | None = None, progress: Progress = no_progress
) -> Comparison:
    """Test which points have moved between two epochs in one map system."""
    options = options or Options()
    require_one_system(first, second)
    pairing = pair_epochs(*_named(first, second), options.pairs)
    epochs = [pairing.first, pairing.second]
    for epoch in epochs:
        require_covariances(epoch)
    scale = common_scale(epochs if pairing.joint is None else epochs[:1], options.alpha)
    axes = tested_axes(epochs, options.dimension)
    subtraction = Subtraction(pairing, axes, scale)
    notes = [*pairing.notes, *epoch_notes(epochs, axes, options.dimension), *scale.notes]

    rows = listed_rows(pairing, () if options.reference == Reference.AS_GIVEN else options.reference_points, notes)
    differences, datum, global_test = _refer(subtraction, epochs, rows, options, part_of(progress, 0.0, 0.9))
    progress(0.9)
    referred = differences.in_datum(datum.rows, datum.weights)
    forced = np.abs(referred.errorless @ referred.values[:, :, None]).max(axis=(1, 2)) > SAME_POSITION
    displacements = _displacements(subtraction, datum, referred)
    tests, alpha = _test_points(referred, forced, options)
    detectable = detectable_movements(differences, datum, referred, alpha, options.power)
    result = Comparison(
        points=_map_points(epochs, subtraction.anchor, referred, axes),
        second_ids=pairing.second.points.ids,
        displacements=displacements,
        covariance=displacement_covariance(differences, datum.rows, referred, axes),
        axes=axes,
        lengths=lengths(displacements[:, axes]),
        tests=tests,
        alpha=alpha,
        detectable=np.where(tests.tested, detectable, np.nan),
        reference=_reference_points(epochs, datum, referred) & ~forced,
        datum=datum,
        global_test=global_test,
        scale=scale,
        degrees_of_freedom=referred.degrees_of_freedom,
        only_first=pairing.only_first,
        only_second=pairing.only_second,
        epochs=tuple(map(_summary, epochs)),
        options=options,
        notes=(),
    )
    progress(1.0)
    return replace(result, notes=(*notes, *result_notes(result, epochs, len(rows) - len(datum.fixed), forced)))
