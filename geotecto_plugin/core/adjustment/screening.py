"""The verdict on each observation, in the order in which a surveyor should look at them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import special

from ..arrays import Booleans, Floats, Integers
from .results import Adjustment


class Status(IntEnum):
    """The verdict on one observation, the gravest last. Its name in lower case is the word in a `status` field."""

    OK = 0
    UNCHECKED = 1  # no other observation controls it
    SUSPECT = 2
    WORST = 3  # a blunder spreads over its neighbours, but is most likely in the one that fails by most
    REJECTED = 4


@dataclass(frozen=True, eq=False)
class Screening:
    """For each row of `Residuals`, a `Status` and the absolute test statistic over its critical value."""

    statuses: Integers
    ratios: Floats

    @property
    def order(self) -> Integers:
        """The rows, rejected and suspect ones first, then by their statistic."""
        gravity = np.where(self.statuses >= Status.SUSPECT, self.statuses, 0)
        return np.lexsort((-np.nan_to_num(self.ratios), -gravity))

    def rows(self, *statuses: Status) -> Integers:
        """The rows that have one of these statuses."""
        return np.flatnonzero(np.isin(self.statuses, statuses))


def largest(ratios: Floats, among: Booleans) -> Booleans:
    """Those with the largest statistic. Observations that only check each other share it."""
    return np.asarray(among & (ratios >= (1 - 1e-4) * np.nanmax(ratios[among], initial=0.0)))


def screen(adjustment: Adjustment) -> Screening:
    """Judge every observation. A vector that fails only as a whole makes its worst component suspect."""
    table, vectors = adjustment.residuals, adjustment.vectors
    if adjustment.tested_by_pope:
        ratios = np.abs(table.pope) / adjustment.pope_critical
    else:
        ratios = np.abs(table.baarda) / adjustment.baarda_critical
    suspect = table.suspect.copy()
    members = vectors.members[vectors.suspect]
    suspect[members[np.arange(len(members)), np.nan_to_num(ratios[members]).argmax(axis=1)]] = True
    statuses = np.where(np.isinf(table.detectable_biases), Status.UNCHECKED, Status.OK)
    statuses[suspect] = Status.SUSPECT
    statuses[largest(ratios, suspect)] = Status.WORST
    statuses[table.rejected] = Status.REJECTED
    return Screening(statuses, ratios)


def false_alarms(adjustment: Adjustment) -> float:
    """How many tests, of single values and of whole vectors, fail on average if there is no blunder."""
    tests = np.isfinite(adjustment.residuals.baarda).sum() + np.isfinite(adjustment.vectors.statistics).sum()
    return float(adjustment.settings.observation_alpha * tests)


def explained_by_chance(adjustment: Adjustment, screening: Screening) -> bool:
    """Whether so many tests would give these failures, in number and in size, with no blunder at all."""
    failed, expected = screening.rows(Status.SUSPECT, Status.WORST), false_alarms(adjustment)
    if not len(failed):
        return True
    table, alpha, freedom = adjustment.residuals, adjustment.settings.alpha, adjustment.degrees_of_freedom
    if adjustment.tested_by_pope:
        # τ² / f follows a beta distribution, so τ stays below √f however large the blunder.
        chance = special.betainc((freedom - 1) / 2, 0.5, max(0.0, 1 - np.nanmax(table.pope[failed] ** 2) / freedom))
    else:
        chance = special.chdtrc(1, np.nanmax(table.baarda[failed] ** 2))
    # The three components of a vector tend to fail together, so each vector counts once.
    count = len(set(zip(table.quantities[failed].tolist(), table.index[failed].tolist())))
    return bool(special.pdtrc(count - 1, expected) > alpha and chance * len(table) > alpha)
