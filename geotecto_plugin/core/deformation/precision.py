"""The variance factor that epochs have in common, and the test of whether they have one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..ellipses import critical_value, p_value
from ..epoch import Epoch
from ..errors import InputError
from ..text import Note, significant, tr
from .weights import GroupTest

_PERFECT_FIT = 1e-6


@dataclass(frozen=True)
class Scale:
    """How the epochs' covariances enter a test.

    Each is multiplied by its entry in `factors`. `variance_factor` is the pooled s₀², None if they are not pooled.
    `separate` holds the degrees of freedom of each epoch's own scale, None where that is known a priori.
    """

    factors: tuple[float, ...]
    separate: tuple[int | None, ...]
    variance_factor: float | None
    homogeneity: GroupTest | None
    notes: tuple[Note, ...]

    def freedom(self, shares: Sequence[float]) -> float | None:
        """f of the tests, given what each epoch adds to the variance: the sum if pooled, else Satterthwaite's."""
        if self.variance_factor is not None:
            return sum(each or 0 for each in self.separate)
        uncertainty = sum(share**2 / each for share, each in zip(shares, self.separate) if each)
        effective = sum(shares) ** 2 / uncertainty if uncertainty else np.inf
        return effective if effective < 1e6 else None


def _homogeneity(factors: Sequence[float], freedoms: Sequence[int], alpha: float) -> GroupTest:
    """The two-sided F test of two variance factors, or Bartlett's test of more."""
    if len(factors) == 2:
        (small, below), (large, above) = sorted(zip(factors, freedoms))
        chance = min(1.0, 2 * float(p_value(large / small, above, below)))
        return GroupTest(large / small, above, float(critical_value(alpha / 2, above, below)), chance)
    weights, rank = np.asarray(freedoms, dtype=float), len(factors) - 1
    form = weights @ np.log(np.average(factors, weights=weights) / np.asarray(factors))
    statistic = max(float(form / (rank + (np.sum(1 / weights) - 1 / weights.sum()) / 3)), 0.0)
    return GroupTest(statistic, rank, float(critical_value(alpha, rank)), float(p_value(statistic, rank)))


def _fits_perfectly(epoch: Epoch) -> bool:
    """Whether the epoch was scaled by a variance factor that is only rounding, as computed observations give."""
    return epoch.a_posteriori and epoch.variance_factor is not None and epoch.variance_factor < _PERFECT_FIT


def _doubts(epoch: Epoch, alpha: float) -> list[Note]:
    """Warnings about standard deviations that the epoch's own residuals contradict."""
    factor, freedom = epoch.variance_factor, epoch.degrees_of_freedom
    if factor is None or not freedom:
        return []
    if _fits_perfectly(epoch) and not factor:
        raise InputError(
            tr(
                "The observations of '{name}' fit perfectly, so its a posteriori standard deviations are zero. "
                "Adjust it with a priori standard deviations."
            ).format(name=epoch.points.name)
        )
    if _fits_perfectly(epoch):
        text = tr(
            "The observations of '{name}' fit almost perfectly (variance factor {factor}), which says nothing of "
            "their precision. Its a priori standard deviations are used."
        )
    elif not epoch.a_posteriori and factor > critical_value(alpha, freedom):
        text = tr(
            "The a priori standard deviations of '{name}' are smaller than its residuals allow (variance factor "
            "{factor}), so too many points may seem to have moved."
        )
    else:
        return []
    return [Note(text.format(name=epoch.points.name, factor=significant(factor, 3)), warning=True)]


def common_scale(epochs: Sequence[Epoch], alpha: float) -> Scale:
    """Pool the variance factors if all epochs are a posteriori and agree; otherwise take each epoch as it stands."""
    notes = [note for epoch in epochs for note in _doubts(epoch, alpha)]
    perfect = [_fits_perfectly(epoch) for epoch in epochs]
    factors = [epoch.variance_factor or 0.0 for epoch in epochs]
    freedoms = [0 if rounding else epoch.degrees_of_freedom or 0 for epoch, rounding in zip(epochs, perfect)]
    separate = tuple(freedom if epoch.a_posteriori and freedom else None for epoch, freedom in zip(epochs, freedoms))
    homogeneity = _homogeneity(factors, freedoms, alpha) if len(epochs) > 1 and all(factors + freedoms) else None
    if homogeneity is not None and homogeneity.passed and all(separate):
        pooled = float(np.average(factors, weights=freedoms))
        return Scale(tuple(pooled / factor for factor in factors), separate, pooled, homogeneity, tuple(notes))
    if homogeneity is not None and not homogeneity.passed:
        text = tr(
            "The variance factors of the epochs differ significantly ({factors}), so they are not pooled: each epoch "
            "keeps its own standard deviations. Check the weights of the observations."
        )
        notes.append(Note(text.format(factors="; ".join(significant(each, 3) for each in factors)), warning=True))
    own = tuple(1 / factor if rounding and factor else 1.0 for factor, rounding in zip(factors, perfect))
    return Scale(own, separate, None, homogeneity, tuple(notes))
