"""From the displacements of each date: when a point first moved, and when it passed the limit or will."""

from __future__ import annotations

import numpy as np

from ...arrays import Booleans, Floats, Integers
from ..vectors import exceeds, lengths, on_three_axes, square
from ..verdicts import judge
from .results import DATES_SHARE, History
from .trends import Trends, Vectors

CONFIRMING_DATES = 3
"""In a long series, so many dates in a row must agree: its outliers are far more frequent than normal ones."""

FORECAST_YEARS = 100.0


def widened(vectors: Vectors, axes: tuple[int, ...], rows: Integers | slice = slice(None)) -> Vectors:
    """These rows on three axes."""
    return Vectors(on_three_axes(vectors.values[rows], axes), on_three_axes(vectors.covariances[rows], axes))


def trace_history(trends: Trends, moving: Booleans, alpha: float, limit: float, freedom: float | None) -> History:
    """Test every date of a point against its first, all of them together at α if its velocity shows it `moving`.

    Otherwise the velocity has used up α, and the dates get only a small share more. A long series needs no such
    caution, since its dates must confirm each other.
    """
    stack = trends.line.tracks.stack
    order = np.concatenate(stack.point_rows)
    point = stack.point[order]
    comparisons = np.maximum(np.bincount(point)[point] - 1, 1)
    # Šidák's level holds for correlated normal displacements too, and these all share the first date's error.
    level = -np.expm1(np.log1p(-np.where(moving | trends.robust, alpha, DATES_SHARE * alpha))[point] / comparisons)
    values, covariances = trends.displacements.values[order], trends.displacements.covariances[order]
    first = np.diff(point, prepend=-1) > 0
    test = judge(np.where(first[:, None], np.nan, trends.unseasonal[order]), covariances, level, freedom)
    return History(
        point=point,
        dates=stack.dates[order],
        displacements=widened(trends.displacements, stack.axes, order),
        trend=on_three_axes(trends.trend[order], stack.axes),
        test=test,
        moved=_confirmed(test.significant, point, trends.robust[point]),
        over_limit=_confirmed(exceeds(lengths(values), limit), point, trends.robust[point]),
    )


def _confirmed(flags: Booleans, point: Integers, doubtful: Booleans) -> Booleans:
    """Without the short runs of flags in `doubtful` rows. A run that lasts to the latest date always counts."""
    run = np.cumsum(np.diff(2 * point + flags, prepend=-1) != 0)
    lasting = np.bincount(run) >= CONFIRMING_DATES
    lasting[run[np.diff(point, append=-1) != 0]] = True
    return np.asarray(flags & (lasting[run] | ~doubtful))


def first_dates(history: History, flags: Booleans, count: int) -> Floats:
    """The first flagged date of each of `count` points; NaN if it has none."""
    dates = np.full(count, np.nan)
    np.fmin.at(dates, history.point[flags], history.dates[flags])
    return dates


def latest_displacements(trends: Trends) -> Vectors:
    """Each coordinate's last displacement. Position and height may come from different dates."""
    stack = trends.line.tracks.stack
    last, fitted = stack.ends(-1), trends.line.fitted
    values = stack.per_point(np.where(last, np.nan_to_num(trends.displacements.values), 0.0))
    covariances = stack.per_point(np.where(square(last), np.nan_to_num(trends.displacements.covariances), 0.0))
    return Vectors(np.where(fitted, values, np.nan), np.where(square(fitted), covariances, np.nan))


def years_to_limit(displacements: Floats, velocities: Floats, limit: float) -> Floats:
    """The time t at which |d + v t| reaches the limit; NaN if that is more than a century away."""
    speed = lengths(velocities)
    speed = np.where(speed > 0, speed, np.nan)
    ahead = np.nansum(displacements * velocities, axis=1) / speed
    years = (np.sqrt(np.maximum(ahead**2 + limit**2 - lengths(displacements) ** 2, 0.0)) - ahead) / speed
    return np.where(years <= FORECAST_YEARS, np.maximum(years, 0.0), np.nan)
