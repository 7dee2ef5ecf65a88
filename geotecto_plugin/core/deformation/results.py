"""The result of comparing two epochs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..covariance import FullCovariance
from ..ellipses import Ellipses, confidence_factor, ellipses
from ..epoch import DatumParameter
from ..points import Points
from ..text import Note
from .footing import Footing, standing_out
from .options import Options, Reference, parameters_on
from .precision import Scale
from .vectors import exceeds
from .verdicts import Verdicts
from .weights import GroupTest


@dataclass(frozen=True, eq=False)
class Datum:
    """What the displacements refer to.

    `kind` is never automatic. `parameters` were removed between the epochs, by a fit to the points in `rows`. `test` is
    the congruence test of those points. `found` is False if a search found no congruent group, and `rows` are then all
    its candidates. `rival` is a second congruent group, and `exact` says that the search left out no subset.
    `weights` are those of `rows` in the fit, if some had to be lowered. `fixed` were kept out of the search.
    """

    kind: Reference
    parameters: frozenset[DatumParameter]
    rows: Integers
    rival: Integers
    test: GroupTest | None = None
    found: bool = True
    exact: bool = False
    weights: Floats | None = None
    fixed: tuple[int, ...] = ()


@dataclass(frozen=True)
class EpochSummary:
    """What a report says of an input epoch; the meanings are those of `Epoch`."""

    name: str
    date: float | None
    datum: str
    variance_factor: float | None
    degrees_of_freedom: int | None


@dataclass(frozen=True, eq=False)
class Comparison:
    """Displacements of the points that two epochs share, later minus earlier, and their tests.

    `points` has the first epoch's ids, the map positions, and the covariance of each displacement, NaN on an axis
    that is not tested; `covariance` is that between all displacements, None if they are independent. `displacements`
    is (n, 3) in m, and `lengths` are taken over the tested `axes`. `reference` marks the points that hold the datum.
    `alpha` is the level of each point's test, and `detectable` the smallest movement in m that it finds.
    `degrees_of_freedom` are None if the variance is known.
    """

    points: Points
    second_ids: tuple[str, ...]
    displacements: Floats
    covariance: FullCovariance | None
    axes: tuple[int, ...]
    lengths: Floats
    tests: Verdicts
    alpha: float
    detectable: Floats
    reference: Booleans
    datum: Datum
    global_test: GroupTest
    scale: Scale
    degrees_of_freedom: float | None
    only_first: tuple[str, ...]
    only_second: tuple[str, ...]
    epochs: tuple[EpochSummary, ...]
    options: Options
    notes: tuple[Note, ...]

    @property
    def moved(self) -> Booleans:
        """Which displacements are significant."""
        return self.tests.significant

    @property
    def over_limit(self) -> Booleans:
        """Which displacements are longer than the limit, significant or not."""
        return exceeds(self.lengths, self.options.limit)

    @property
    def false_alarms(self) -> float:
        """How many points are expected to be called moved if none has."""
        return self.alpha * int(self.tests.tested.sum())

    @property
    def footing(self) -> Footing:
        """What the displacements refer to."""
        datum, test = self.datum, self.datum.test
        distorted = datum.found and test is not None and not test.passed
        excess = np.where(self.reference, np.nan_to_num(self.tests.statistic / self.tests.critical), -1.0)
        return Footing(
            kind=datum.kind,
            free=parameters_on(datum.parameters, self.axes),
            ids=self.ids(datum.rows),
            found=datum.found,
            rival=self.ids(datum.rival),
            checked=test is not None and test.rank > 0,
            restless=self.ids(standing_out(excess) & distorted),
            doubtful=self.ids(self.moved & self.reference),
        )

    @property
    def covariances(self) -> Floats:
        """(n, 3, 3) covariances of the displacements."""
        return np.asarray(self.points.covariances)

    @property
    def ellipses(self) -> Ellipses:
        """Confidence ellipses of the horizontal displacements."""
        return ellipses(self.covariances, confidence_factor(self.options.confidence, 2, self.degrees_of_freedom))

    def ids(self, chosen: Booleans | Integers) -> list[str]:
        """The ids of the points with this mask or in these rows."""
        return [self.points.ids[row] for row in np.arange(len(self.points))[chosen]]
