"""The deformation test of two epochs, from matching their points to the test of each displacement."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Booleans, Floats
from ..ellipses import critical_value, p_value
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
from .results import Comparison, Datum, PointTests
from .subtraction import STILL, Subtraction, displacement_covariance
from .weights import group_test

_SAME_POSITION = 5e-5  # m; fixed coordinates that differ by less are the same, rounded to 0.1 mm.


def _named(epoch: Epoch, name: str) -> Epoch:
    return epoch if epoch.points.name else replace(epoch, points=replace(epoch.points, name=name))


def _date(epoch: Epoch) -> float | None:
    dates = epoch.points.dates
    if epoch.date is not None or dates is None or np.isnan(dates).all():
        return epoch.date
    return float(np.nanmedian(dates))


def _test_points(
    differences: Differences, datum: Datum, referred: Differences, forced: Booleans, options: Options
) -> PointTests:
    statistics, ranks = referred.point_tests()
    statistics[forced] = np.nan
    tested = np.isfinite(statistics)
    if not tested.any():
        raise InputError(
            tr("No point that the epochs share has a standard deviation above zero, so nothing can be tested.")
        )
    # Bonferroni's division holds whatever the correlation between the points.
    alpha = options.alpha / int(tested.sum()) if options.family_wise else options.alpha
    freedom = referred.degrees_of_freedom
    criticals = critical_value(alpha, np.arange(1, 4), freedom)[ranks - 1]
    detectable = detectable_movements(differences, datum.rows, referred, alpha, options.power)
    return PointTests(
        alpha,
        statistics,
        np.where(tested, criticals, np.nan),
        p_value(statistics, np.maximum(ranks, 1), freedom),
        np.where(tested, detectable, np.nan),
    )


def _map_points(first: Points, other: Points, anchor: Points, referred: Differences, axes: tuple[int, ...]) -> Points:
    """The points where the map shows them, with the covariances of their displacements."""
    covariances = np.full((len(first), 3, 3), np.nan)
    known = referred.known[:, :, None] & referred.known[:, None, :]
    blocks = np.where(referred.point_weights[1][:, None, None] > 0, referred.blocks, 0.0)
    covariances[np.ix_(range(len(first)), axes, axes)] = np.where(known, blocks, np.nan)
    coordinates = np.where(np.isfinite(anchor.coordinates), anchor.coordinates, other.coordinates)
    return Points(first.ids, coordinates, anchor.system, covariances)


def _lengths(displacements: Floats) -> Floats:
    lengths = np.sqrt(np.nansum(displacements**2, axis=1))
    return np.where(np.isnan(displacements).all(axis=1), np.nan, lengths)


def compare_epochs(
    first: Epoch, second: Epoch, options: Options | None = None, progress: Progress = no_progress
) -> Comparison:
    """Test which points have moved between two epochs in one map system."""
    options = options or Options()
    require_one_system(first, second)
    pairing = pair_epochs(_named(first, tr("First epoch")), _named(second, tr("Second epoch")), options.pairs)
    epochs = [pairing.first, pairing.second]
    for epoch in epochs:
        require_covariances(epoch)
    axes = tested_axes(epochs, options.dimension)
    scale = common_scale(epochs[:1] if pairing.joint is not None else epochs, options.alpha)
    subtraction = Subtraction(pairing, axes, scale)
    notes = [*pairing.notes, *epoch_notes(epochs, axes, options.dimension), *scale.notes]

    parameters = datum_parameters(epochs, options, axes)
    rows = listed_rows(pairing, options.reference_points, notes) if parameters else np.zeros(0, dtype=np.intp)
    if parameters:
        differences, datum = settle_datum(subtraction, rows, parameters, options, part_of(progress, 0.0, 0.8))
    else:
        # Even as given, what a free network leaves open has no variance to be tested against.
        differences = subtraction.differences(stated_parameters(epochs, axes), STILL, part_of(progress, 0.0, 0.6))
        datum = Datum(Reference.AS_GIVEN, parameters, rows, rows)
    whole = datum.test if len(datum.rows) == len(differences) else None
    global_test = whole or group_test(differences, options.alpha)
    progress(0.9)
    if not parameters:
        differences = replace(differences, basis=differences.basis[:, :, :0])

    referred = differences.in_datum(datum.rows)
    forced = np.abs(referred.errorless @ referred.values[:, :, None]).max(axis=(1, 2)) > _SAME_POSITION
    reference = np.isin(np.arange(len(referred)), datum.rows) & datum.found
    if parameters:
        displacements = np.full((len(referred), 3), np.nan)
        displacements[:, axes] = np.where(referred.known, referred.values, np.nan)
    else:
        displacements = subtraction.displacements(STILL)
        if all(epoch.free is not None for epoch in epochs):
            reference = referred.known.any(axis=1) & (referred.point_weights[1] == 0) & ~forced
    other = pairing.second if subtraction.anchor is pairing.first else pairing.first
    result = Comparison(
        points=_map_points(pairing.first.points, other.points, subtraction.anchor.points, referred, axes),
        second_ids=pairing.second.points.ids,
        displacements=displacements,
        covariance=displacement_covariance(differences, datum.rows, referred, axes),
        axes=axes,
        lengths=_lengths(displacements[:, axes]),
        tests=_test_points(differences, datum, referred, forced, options),
        reference=reference,
        datum=datum,
        global_test=global_test,
        scale=scale,
        degrees_of_freedom=referred.degrees_of_freedom,
        only_first=pairing.only_first,
        only_second=pairing.only_second,
        names=(pairing.first.points.name, pairing.second.points.name),
        dates=(_date(pairing.first), _date(pairing.second)),
        options=options,
        notes=(),
    )
    progress(1.0)
    return replace(result, notes=(*notes, *result_notes(result, epochs, len(rows), forced)))
