"""The choices for a series of epochs, and its result."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...arrays import Booleans, Floats, Integers
from ...ellipses import Ellipses, confidence_factor, ellipses
from ...epoch import DatumParameter
from ...errors import InputError
from ...text import Note, tr
from ..field import VectorField
from ..footing import Footing
from ..options import Options, Reference
from ..verdicts import Verdicts
from .trends import Rate, Vectors

DATES_SHARE = 0.1
"""The share of α at which the dates of a point without a significant velocity can still show that it has moved."""


@dataclass(frozen=True)
class SeriesOptions:
    """`test` is as for two epochs. `sigma`, in m, stands in for missing standard deviations; without it they are
    estimated from the scatter. With `rescale`, the given ones are scaled to the scatter too.
    """

    test: Options = field(default_factory=Options)
    rate: Rate = Rate.AUTOMATIC
    sigma: float | None = None
    rescale: bool = False

    def __post_init__(self) -> None:
        if self.sigma is not None and not self.sigma > 0:
            raise InputError(tr("The standard deviation must be above zero."))


@dataclass(frozen=True, eq=False)
class History:
    """The displacement of each point on each of its dates, sorted by point and date.

    `point` numbers each row's point. `trend` is the line that the velocity draws. `test` is at a level that holds for
    all dates of a point together, and `moved` adds that one outlier in a long series is no movement.
    """

    point: Integers
    dates: Floats
    displacements: Vectors
    trend: Floats
    test: Verdicts
    moved: Booleans
    over_limit: Booleans

    def rows(self, point: int) -> slice:
        """The rows of one point."""
        return slice(*np.searchsorted(self.point, [point, point + 1]).tolist())


@dataclass(frozen=True, eq=False)
class SeriesDatum:
    """What the motion refers to: `parameters` were removed by a fit to the `stable` points.

    `kind` is never automatic. `found` is False if a search found no congruent group. `rival` is a second such group.
    `restless` marks given reference points that have not kept still.
    """

    kind: Reference
    parameters: frozenset[DatumParameter]
    stable: Booleans
    rival: Booleans
    restless: Booleans
    found: bool = True


@dataclass(frozen=True, eq=False)
class SeriesAnalysis:
    """The motion of n points, in m and decimal years on east, north and up; NaN on an axis that is not tested.

    `velocities` holds the points too. `latest` is each point's displacement from its first date to its last.
    `first_dates` are those of the first significant displacement. `limit_dates` are those on which the limit was first
    found passed or, where `forecast`, will be at this velocity. `alpha` is the level of each point's tests, and
    `detectable` the smallest steady speed that the test of its velocity finds.
    """

    velocities: VectorField
    axes: tuple[int, ...]
    velocity_test: Verdicts
    detectable: Floats
    accelerations: Vectors
    acceleration_test: Verdicts
    steady_p_value: Floats
    robust: Booleans
    history: History
    latest: Vectors
    over_limit: Booleans
    first_dates: Floats
    limit_dates: Floats
    forecast: Booleans
    datum: SeriesDatum
    epoch_count: int
    alpha: float
    options: SeriesOptions
    notes: tuple[Note, ...]

    @property
    def tested(self) -> Booleans:
        """Which points have a test."""
        return self.velocity_test.tested

    @property
    def moved(self) -> Booleans:
        """Which points have a significant velocity, or a significant displacement on some date."""
        return np.asarray(self.velocity_test.significant | np.isfinite(self.first_dates))

    @property
    def false_alarms(self) -> float:
        """How many points at most are expected to be called moved if none has."""
        return (1 + DATES_SHARE) * self.alpha * int(self.tested.sum())

    @property
    def footing(self) -> Footing:
        """What the velocities and displacements refer to."""
        datum = self.datum
        return Footing(
            kind=datum.kind,
            free=self.velocities.free,
            ids=self.ids(datum.stable),
            found=datum.found,
            rival=self.ids(datum.rival),
            checked=bool(self.tested[datum.stable].any()),
            restless=self.ids(datum.restless),
            doubtful=self.ids(self.moved & self.reference),
        )

    @property
    def reference(self) -> Booleans:
        """Which points hold the datum; none if a search found no stable group."""
        return self.datum.stable & self.datum.found

    @property
    def counts(self) -> Integers:
        """The number of dates of each point."""
        return np.bincount(self.history.point, minlength=len(self.robust))

    @property
    def spans(self) -> Floats:
        """The first and the last date of each point, (n, 2)."""
        last = np.cumsum(self.counts) - 1
        return np.asarray(self.history.dates[np.column_stack([last - self.counts + 1, last])])

    def confidence_factor(self, dimension: int) -> float:
        """From a standard interval (1) or ellipse (2) to the chosen confidence."""
        return confidence_factor(self.options.test.confidence, dimension, self.velocities.degrees_of_freedom)

    def ellipses(self, covariances: Floats) -> Ellipses:
        """Confidence ellipses of any of this result's covariances."""
        return ellipses(covariances, self.confidence_factor(2))

    def ids(self, chosen: Booleans) -> list[str]:
        """The ids of these points."""
        return [self.velocities.points.ids[row] for row in np.flatnonzero(chosen)]
