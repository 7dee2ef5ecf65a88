"""What fitting a key returns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..text import Note
from .distribution import Distribution
from .identical import IdenticalPoints
from .identity import Identity
from .key import Key
from .methods import Model


def root_mean_square(errors: Floats) -> float:
    """Of the lengths of (n, k) vectors; NaN if there is none, or if one is not known."""
    return float(np.sqrt(np.mean(np.sum(errors**2, axis=1)))) if len(errors) else np.nan


@dataclass(frozen=True, eq=False)
class PartFit:
    """The statistics of the fit of positions, or of heights apart, for the identical points in `rows`.

    `residuals` are fitted minus given, before any distribution, and `left_out` are predicted minus given with each
    distribution that was tried; all (n, k) in m on the target's axes. `sigma` s₀ is a factor on the standard
    deviations if `weighted`, and otherwise the standard deviation in m of a coordinate of unit weight.
    """

    rows: Integers
    parameters: int
    residuals: Floats
    left_out: Mapping[Distribution, Floats]
    degrees_of_freedom: float
    sigma: float
    weighted: bool
    identity: Identity | None


@dataclass(frozen=True)
class Score:
    """How a model does, as root mean squares in m: horizontal, and in height. NaN if it cannot be told.

    The leave-one-out errors are given per distribution. `reason` says why a model could not be fitted.
    """

    model: Model
    points: int = 0
    parameters: int = 0
    fit: tuple[float, float] = (np.nan, np.nan)
    left_out: Mapping[Distribution, tuple[float, float]] | None = None
    reason: str = ""

    def error(self, distribution: Distribution) -> tuple[float, float]:
        """The leave-one-out errors with this distribution."""
        return (self.left_out or {}).get(distribution, (np.nan, np.nan))


@dataclass(frozen=True, eq=False)
class Fit:
    """A key with all that is known of its quality.

    `residuals` and `left_out` are (n, 3) in m for every row of `identical`. A check point has the same in both: what
    the key gives minus what was given. `words` say what the method worked on, and `ranking` is best first.
    """

    key: Key
    identical: IdenticalPoints
    position: PartFit
    height: PartFit | None
    residuals: Floats
    left_out: Floats
    score: Score
    alpha: float
    words: tuple[str, ...]
    ranking: tuple[Score, ...]
    notes: tuple[Note, ...]

    def tests(self, part: PartFit | None) -> Identity:
        """The identity tests of a part, for every row of `identical`."""
        table = np.full((3, len(self.residuals)), np.nan)
        if part is not None and part.identity is not None:
            table[:, part.rows] = part.identity.statistic, part.identity.critical, part.identity.p_value
        return Identity(*table)

    @property
    def suspect(self) -> Booleans:
        """Which points fail the test of position or of height."""
        return self.tests(self.position).suspect | self.tests(self.height).suspect
