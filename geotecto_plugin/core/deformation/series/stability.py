"""The points that stay stable through all epochs.

Comparing epochs in pairs would let slow creep into the datum. So the search runs on the velocities, which gather the
evidence of all epochs, and each member of the group must then keep still in every other way too.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Booleans, Floats
from ...epoch import DatumParameter
from ...errors import InputError
from ...progress import Progress, no_progress
from ..differences import Differences
from ..options import Options
from ..search import Groups, find_stable_points
from ..vectors import square
from ..verdicts import judge
from .scatter import Noise
from .stack import Stack
from .tracks import tie
from .trends import Rate, Trends, fit_trends

_MOST_ROUNDS = 25
_SEED_EPOCHS = 12


@dataclass(frozen=True, eq=False)
class StableGroup:
    """The `stable` points and a `rival` group. If none was `found`, `stable` holds all candidates."""

    stable: Booleans
    rival: Booleans
    found: bool = True


def unrest(trends: Trends, among: Booleans, alpha: float, freedom: float | None) -> Floats:
    """How far each of these points is from keeping still: above 1, it fails a test that all together pass at α.

    The tests are those of its velocity, its acceleration, its line and each single date.
    """
    stack, line = trends.line.tracks.stack, trends.line
    level = alpha / (2 * max(among.sum(), 1))
    robust = trends.robust[stack.point]
    departures = np.where(robust[:, None], trends.unseasonal, np.where(line.used, line.residuals, np.nan))
    covariances = np.where(robust[:, None, None], trends.displacements.covariances, line.residual_covariances)
    counts = stack.per_point(np.ones(len(stack.point)))
    single = judge(departures, covariances, level / 2 / counts[stack.point], freedom)
    worst = np.zeros(len(stack.ids))
    np.fmax.at(worst, stack.point, single.statistic / single.critical)
    for vectors, share in ((trends.velocities, 1.0), (trends.accelerations, 0.25)):
        verdicts = judge(vectors.values, vectors.covariances, level * share, freedom)
        worst = np.fmax(worst, verdicts.statistic / verdicts.critical)
    unsteady = np.log(np.maximum(trends.steady_p_value, 1e-300)) / np.log(level / 4)
    return np.asarray(np.fmax(worst, unsteady) * among)


class StableSearch:
    """The search in a stack that holds the candidates alone."""

    def __init__(
        self, stack: Stack, parameters: frozenset[DatumParameter], options: Options, rate: Rate, noise: Noise
    ) -> None:
        self._stack, self._parameters, self._options, self._rate, self._noise = stack, parameters, options, rate, noise

    def run(self, progress: Progress = no_progress) -> StableGroup:
        """Alternate between the datum and the group until both agree."""
        everything = np.ones(len(self._stack.ids), dtype=bool)
        best = StableGroup(everything, ~everything, found=False)
        stable, allowed = self._seed(progress), everything.copy()
        trends = self._trends(self._stack, stable) or self._trends(self._stack, everything)
        for step in range(_MOST_ROUNDS):
            progress(1 - 0.7 ** (step + 1))
            if trends is None:
                break
            groups = self._groups(trends, allowed, self._options.alpha)
            found, rival = (np.isin(np.arange(len(allowed)), rows) for rows in (groups.stable, groups.rival))
            settled = np.array_equal(found, stable)
            stable, trends = found, trends if settled else self._trends(self._stack, found)
            if trends is None:
                break
            excess = unrest(trends, stable, self._options.alpha, self._noise.degrees_of_freedom)
            if excess.max() <= 1:
                again = best.found and np.array_equal(best.stable, stable)
                best = StableGroup(stable, rival)
                if settled or again:
                    break
                continue
            # One restless point disturbs the datum of the others, so only the worst go at a time.
            restless = excess >= (max(1.0, 0.7 * excess.max()) if stable.sum() > 20 else excess.max())
            allowed, stable = allowed & ~restless, stable & ~restless
            trends = self._trends(self._stack, stable)
        return best

    def _trends(self, stack: Stack, stable: Booleans) -> Trends | None:
        """The trends in the datum of these points, or None if they do not determine it."""
        try:
            tracks = tie(stack, self._parameters, stable, self._noise.factors)
        except InputError:
            return None
        return fit_trends(tracks, self._rate, self._noise.degrees_of_freedom)

    def _groups(self, trends: Trends, allowed: Booleans, alpha: float) -> Groups:
        """The congruent groups of the velocities."""
        tracks = trends.line.tracks
        stack, known = tracks.stack, trends.line.fitted
        middle = stack.per_point(tracks.offsets) / np.maximum(stack.per_point(stack.known), 1)
        velocities = Differences(
            values=np.nan_to_num(trends.velocities.values),
            blocks=np.nan_to_num(trends.velocities.covariances) * square(known),
            matrix=trends.velocity_covariance(),
            known=known,
            basis=tracks.alignment.basis(self._parameters, middle) * known[:, :, None],
            degrees_of_freedom=self._noise.degrees_of_freedom,
        )
        rows = np.flatnonzero(allowed & known.any(axis=1))
        groups = find_stable_points(velocities.take(rows), alpha, self._options.method)
        return Groups(rows[groups.stable], rows[groups.rival], groups.exact)

    def _seed(self, progress: Progress) -> Booleans:
        """The candidates without those that pairs of epochs show to have moved.

        Where points are missing, a point that moved far would bend a first datum of all candidates beyond repair.
        """
        stack = self._stack
        stable = np.ones(len(stack.ids), dtype=bool)
        sizes = stack.per_epoch(stack.known).sum(axis=1)
        if np.all(sizes == len(stable) * len(stack.axes)) and len(sizes) > 2:
            others, hub = np.array([len(sizes) - 1]), 0
        else:
            hub = int(sizes.argmax())
            others = np.unique(np.linspace(0, len(sizes) - 1, _SEED_EPOCHS).round().astype(int))
        for other in sorted(set(others.tolist()) - {hub}, key=lambda index: -abs(index - hub)):
            progress(0.0)
            pair = stack.take(np.isin(stack.epoch, (hub, other)))
            shared = stable & (pair.per_point(pair.known) > 1).any(axis=1)
            trends = self._trends(pair.take(shared[pair.point]), shared) if shared.sum() > 2 else None
            if trends is None:
                continue
            found = self._groups(trends, shared, self._options.alpha / len(others)).stable
            if len(found):
                stable &= ~shared
                stable[found] = True
        return stable
