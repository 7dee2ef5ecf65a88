"""The analysis of many epochs, from their common datum to the velocity and the dates of each point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Booleans
from ...covariance import DenseCovariance, FullCovariance
from ...epoch import DatumParameter, Epoch
from ...errors import InputError
from ...points import Points
from ...progress import Progress, no_progress, part_of
from ...text import Note, listing, number, tr
from ..field import VectorField
from ..footing import standing_out
from ..options import SHIFTS, Dimension, Reference, datum_parameters, parameters_on
from ..precision import Scale, common_scale
from ..vectors import exceeds, lengths
from ..verdicts import judge
from .campaigns import as_campaigns, in_order
from .history import first_dates, latest_displacements, trace_history, widened, years_to_limit
from .remarks import noise_notes, series_notes
from .results import SeriesAnalysis, SeriesDatum, SeriesOptions
from .scatter import Noise, estimate_noise
from .stability import StableSearch, unrest
from .stack import Stack, stack_epochs
from .tracks import Tracks, tie
from .trends import Trends, fit_trends, robust_candidates

MOST_CORRELATED_POINTS = 2000
"""Beyond this, the covariance between the velocities is not kept."""

_SMALLEST_NETWORK = 0.2  # m


def analyse_epochs(
    epochs: Sequence[Epoch], options: SeriesOptions | None = None, progress: Progress = no_progress
) -> SeriesAnalysis:
    """Velocities, accelerations and dates of movement from dated epochs in one map system, in any order."""
    options = options or SeriesOptions()
    epochs = in_order(epochs)
    notes: list[Note] = []
    asked = (2,) if options.test.dimension == Dimension.VERTICAL else (0, 1, 2)
    if datum_parameters(epochs, options.test, asked):
        epochs, notes = as_campaigns(epochs)
    scale = _widened_if_unpooled(common_scale(epochs, options.test.alpha))
    stack, unstated, remarks = stack_epochs(
        epochs, scale.factors, options.test.dimension, options.sigma, part_of(progress, 0.0, 0.2)
    )
    notes += [*scale.notes, *remarks]
    parameters = datum_parameters(epochs, options.test, stack.axes)
    _require_positions(stack, parameters)
    # The first and the last epoch weigh most in a velocity, so unpooled scales give fewer degrees of freedom.
    dates = np.array([epoch.date for epoch in epochs], dtype=float)
    given = Noise(np.ones(len(stack.axes)), scale.freedom(((dates - dates.mean()) ** 2).tolist()))

    groups = _noise_groups(stack, unstated, options.rescale)
    datum, noise, tracks = _settle(stack, parameters, groups, given, options, part_of(progress, 0.2, 0.6))
    datum, tracks = _without_lone_points(datum, tracks, noise)
    trends = fit_trends(tracks, options.rate, noise.degrees_of_freedom, part_of(progress, 0.6, 0.9))
    if trends.robust.all():
        noise = replace(noise, degrees_of_freedom=None)
    else:
        notes += noise_notes(stack.axes, noise, groups, unstated)
    if datum.kind == Reference.AS_GIVEN and all(epoch.free is not None for epoch in epochs):
        datum = replace(datum, stable=tracks.stack.per_point(np.trace(tracks.blocks, axis1=1, axis2=2)) == 0)
    if datum.kind == Reference.GIVEN_POINTS:
        excess = unrest(trends, datum.stable, options.test.alpha / 2, noise.degrees_of_freedom)
        datum = replace(datum, restless=standing_out(excess) & (excess > 1))
    result = _result(trends, datum, epochs[0].points, noise.degrees_of_freedom, options)
    progress(1.0)
    return replace(result, notes=(*notes, *series_notes(result, trends, stack, epochs, bool(groups))))


def _widened_if_unpooled(scale: Scale) -> Scale:
    """An epoch whose variance came out too small by chance also gets too much weight, which a plain fit ignores.

    That raises the variance by about 4 (1 - h) / (f - 2), where h = 2 / m is an epoch's share in fitting a line.
    """
    share = 1 - 2 / len(scale.factors)
    if scale.variance_factor is not None or not any(scale.separate) or share <= 0:
        return scale
    growths = [1 + 4 * share / max(freedom - 2, 1) if freedom else 1.0 for freedom in scale.separate]
    text = tr("As the weights of the epochs are estimates, their standard deviations were raised by up to {percent} %.")
    note = Note(text.format(percent=number(100 * (max(growths) ** 0.5 - 1), 0)))
    return replace(scale, factors=tuple(np.multiply(scale.factors, growths)), notes=(*scale.notes, note))


def _require_positions(stack: Stack, parameters: frozenset[DatumParameter]) -> None:
    """Series of offsets all start near zero. A rotation or a scale fitted to them would swallow the movement."""
    first = stack.plane[stack.ends()[:, 0], :2]
    if 0 in stack.axes and parameters - SHIFTS and np.ptp(first, axis=0).max() < _SMALLEST_NETWORK:
        raise InputError(
            tr(
                "All points start at nearly one place, so a rotation of the network cannot be found. Take the "
                "coordinates as given, or free the shift alone."
            )
        )


def _noise_groups(stack: Stack, unstated: Booleans, rescale: bool) -> list[list[int]]:
    """The columns that share a noise factor. Given covariances keep their horizontal shape."""
    groups = [[int(column)] for column in np.flatnonzero(unstated)]
    for axes in ((0, 1), (2,)) if rescale else ():
        groups.append([column for column, axis in enumerate(stack.axes) if axis in axes and not unstated[column]])
    return [group for group in groups if group]


def _listed(stack: Stack, wanted: Sequence[str]) -> Booleans:
    unknown = sorted(set(wanted) - set(stack.ids))
    if unknown:
        text = tr("These reference points were not measured on two dates: {ids}. Check their ids.")
        raise InputError(text.format(ids=listing(unknown)))
    return np.isin(stack.ids, wanted) if wanted else np.ones(len(stack.ids), dtype=bool)


def _settle(
    stack: Stack,
    parameters: frozenset[DatumParameter],
    groups: list[list[int]],
    given: Noise,
    options: SeriesOptions,
    progress: Progress,
) -> tuple[SeriesDatum, Noise, Tracks]:
    """The datum and the noise, which depend on each other if both are sought, and the tracks that they give."""
    nowhere = np.zeros(len(stack.ids), dtype=bool)
    datum = SeriesDatum(Reference.AS_GIVEN, parameters, nowhere, nowhere, nowhere)
    if parameters:
        datum = replace(datum, kind=Reference.GIVEN_POINTS, stable=_listed(stack, options.test.reference_points))
    candidates, noise = datum.stable, given
    tracks = tie(stack, parameters, candidates, noise.factors)
    searching = bool(parameters) and options.test.reference != Reference.GIVEN_POINTS and _redundant(tracks, candidates)
    among = ~robust_candidates(stack, options.rate)
    for step in range(8 if groups else 1):
        if groups:
            before, noise = noise, estimate_noise(tracks, noise, groups, among)
            if step and np.allclose(noise.factors, before.factors, rtol=0.03, atol=0):
                tracks = tie(stack, parameters, datum.stable, noise.factors)
                break
        if searching:
            search = StableSearch(stack.of_points(candidates), parameters, options.test, options.rate, noise)
            group = search.run(part_of(progress, 1 - 0.5**step, 1 - 0.5 ** (step + 1)))
            stable, rival = nowhere.copy(), nowhere.copy()
            stable[candidates], rival[candidates] = group.stable, group.rival
            datum = replace(datum, kind=Reference.SEARCH, stable=stable, rival=rival, found=group.found)
        if searching or groups:
            tracks = tie(stack, parameters, datum.stable, noise.factors)
    if sum(map(len, groups)) < len(stack.axes) and groups and given.degrees_of_freedom:
        noise = replace(noise, degrees_of_freedom=min(noise.degrees_of_freedom or np.inf, given.degrees_of_freedom))
    return datum, noise, tracks


def _without_lone_points(datum: SeriesDatum, tracks: Tracks, noise: Noise) -> tuple[SeriesDatum, Tracks]:
    """Without the points that the loss of an epoch has left with a single date."""
    while not (kept := (tracks.stack.per_point(tracks.stack.known) > 1).any(axis=1)).all():
        datum = replace(datum, stable=datum.stable[kept], rival=datum.rival[kept], restless=datum.restless[kept])
        tracks = tie(tracks.stack.of_points(kept), datum.parameters, datum.stable, noise.factors)
    return datum, tracks


def _redundant(tracks: Tracks, points: Booleans) -> bool:
    """Whether these points have more coordinates than the datum takes."""
    stack = tracks.stack
    return bool((stack.per_point(stack.known)[points] > 1).sum() > tracks.basis.shape[2])


def _full_covariance(trends: Trends) -> FullCovariance | None:
    tracks = trends.line.tracks
    count = len(tracks.stack.ids)
    if tracks.independent or trends.robust.any() or count > MOST_CORRELATED_POINTS:
        return None
    rows = (3 * np.arange(count)[:, None] + tracks.stack.axes).ravel()
    matrix = np.zeros((3 * count, 3 * count))
    matrix[np.ix_(rows, rows)] = trends.velocity_covariance()
    return DenseCovariance(matrix)


def _result(
    trends: Trends, datum: SeriesDatum, template: Points, freedom: float | None, options: SeriesOptions
) -> SeriesAnalysis:
    tracks, test = trends.line.tracks, options.test
    stack, count = tracks.stack, len(tracks.stack.ids)
    alpha = test.point_alpha(count)
    velocities, accelerations = widened(trends.velocities, stack.axes), widened(trends.accelerations, stack.axes)
    velocity_test = judge(velocities.values, velocities.covariances, alpha, freedom)
    # Rounding leaves a point that carries the whole datum with a variance of either sign.
    velocities.covariances[velocity_test.rank == 0] *= 0.0
    detectable = trends.detectable_velocities(datum.stable, alpha, test.power, freedom)
    history = trace_history(trends, velocity_test.significant, alpha, test.limit, freedom)
    latest = widened(latest_displacements(trends), stack.axes)
    over_limit = exceeds(lengths(latest.values), test.limit)

    last_dates = stack.earliest(np.ones(len(stack.dates), dtype=bool), -1)
    passed = np.fmin(first_dates(history, history.over_limit, count), np.where(over_limit, last_dates, np.nan))
    due = last_dates + years_to_limit(latest.values, velocities.values, test.limit)
    # A member of the stable group that fails its own test is most likely a false alarm: nothing to extrapolate.
    stable = datum.stable & (datum.found and datum.kind == Reference.SEARCH)
    forecast = np.isnan(passed) & np.isfinite(due) & velocity_test.significant & ~stable
    points = Points(stack.ids, tracks.alignment.plane, template.system, velocities.covariances)
    free = parameters_on(datum.parameters, stack.axes)
    return SeriesAnalysis(
        velocities=VectorField(points, velocities.values, True, _full_covariance(trends), free, freedom),
        axes=stack.axes,
        velocity_test=velocity_test,
        detectable=np.where(velocity_test.tested, detectable, np.nan),
        accelerations=accelerations,
        acceleration_test=judge(accelerations.values, accelerations.covariances, alpha, freedom),
        steady_p_value=trends.steady_p_value,
        robust=trends.robust,
        history=history,
        latest=latest,
        over_limit=over_limit,
        first_dates=first_dates(history, history.moved, count),
        limit_dates=np.where(forecast, due, passed),
        forecast=forecast,
        datum=datum,
        epoch_count=len(stack.matrices),
        alpha=alpha,
        options=options,
        notes=(),
    )
