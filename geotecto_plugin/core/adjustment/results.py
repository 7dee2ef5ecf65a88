"""What an adjustment or a design returns, in m and rad. A point is a row of `epoch.points`; -1 means none."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..arrays import Booleans, Floats, Integers
from ..ellipses import Ellipses
from ..epoch import Epoch
from ..text import Note, tr
from .settings import Frame, Settings


class Quantity(IntEnum):
    """What one scalar observation is. The first seven have the numbers of `Kind`."""

    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    DISTANCE = 3
    SLOPE = 4
    ZENITH = 5
    DH = 6
    VECTOR = 7  # one component
    COORDINATE = 8
    WEIGHTED_POINT = 9  # one coordinate

    @property
    def label(self) -> str:
        """Its name for the user."""
        return (
            tr("direction"),
            tr("angle"),
            tr("azimuth"),
            tr("horizontal distance"),
            tr("slope distance"),
            tr("zenith angle"),
            tr("height difference"),
            tr("vector"),
            tr("observed coordinate"),
            tr("weighted point"),
        )[self]


@dataclass(frozen=True, eq=False)
class Residuals:
    """One row for each scalar observation that was adjusted or rejected; every array is (m,).

    NaN marks what does not exist: the tests of an uncontrolled or rejected observation, and values in a design.
    """

    quantities: Integers
    index: Integers  # the position in the network's table of that quantity
    rows: Integers  # the row number that messages quote
    axes: Integers  # 0 to 2 for a vector or coordinate, else -1
    start: Integers
    end: Integers  # -1 for a coordinate
    back: Integers
    observed: Floats
    residuals: Floats  # v, adjusted minus observed
    sigmas: Floats  # a priori, as used: with centring and variance components
    adjusted_sigmas: Floats  # of the adjusted value, scaled as the points are
    redundancies: Floats  # (Q_vv P)ᵢᵢ
    normalised: Floats  # vᵢ / √(Q_vv)ᵢᵢ
    baarda: Floats  # w = (P v)ᵢ / √(P Q_vv P)ᵢᵢ, with its sign
    pope: Floats  # τ = w / s₀
    detectable_biases: Floats  # infinite if uncontrolled
    influences: Floats  # external reliability: how far that bias moves one end against the other, always in m
    suspect: Booleans  # fails its own test, and was kept
    rejected: Booleans

    def __len__(self) -> int:
        return len(self.quantities)


@dataclass(frozen=True, eq=False)
class VectorTests:
    """Each vector as a whole. Statistics are in F form."""

    members: Integers  # (k, 3), its rows in `Residuals`
    covariances: Floats  # (k, 3, 3), a priori, as used
    local_residuals: Floats  # (k, 3), east, north and up
    statistics: Floats
    critical: Floats
    p_values: Floats
    suspect: Booleans  # fails as a whole or in a component, and was kept


@dataclass(frozen=True)
class GlobalTest:
    """The two-sided test of the variance factor s₀² against 1."""

    statistic: float
    lower: float
    upper: float

    @property
    def passed(self) -> bool:
        """Whether residuals and a priori covariances agree."""
        return self.lower <= self.statistic <= self.upper


@dataclass(frozen=True, eq=False)
class Pairs:
    """Observed pairs of points, each once, with the (k, 3, 3) covariance of their difference on the map's axes."""

    start: Integers
    end: Integers
    covariances: Floats
    ellipses: Ellipses  # at the confidence level


@dataclass(frozen=True, eq=False)
class Precision:
    """Figures of each point, (n,), and of the network. Averages leave fixed points out."""

    ellipses: Ellipses  # at the confidence level; NaN for a point of a levelling network
    confidence_factor: float  # standard ellipse to confidence ellipse
    position_errors: Floats  # the root of the sum of a point's variances
    coordinate_errors: Floats  # the root of their mean
    volumes: Floats  # m³, of the confidence ellipsoid; NaN unless the point has three coordinates
    geocentric_sigmas: Floats | None  # (n, 3), along X, Y, Z
    mean_position_error: float
    mean_coordinate_error: float
    mean_volume: float
    trace: float  # m²
    rank: int  # h, of the covariance of all coordinates
    log_determinant: float  # ln of the product of its h positive eigenvalues in m²
    log_volume: float  # ln of the volume, in mʰ, of its standard hyperellipsoid


class Outcome(IntEnum):
    """How the estimation of a variance component ended. Unless it is estimated, the a priori weights stay."""

    ESTIMATED = 0
    NEGATIVE = 1
    NOT_ESTIMABLE = 2


@dataclass(frozen=True)
class VarianceComponent:
    """The factor on the a priori variances of one group, with its standard deviation.

    `variance` is the group's mean variance after scaling, in m², or rad² if `angular`; NaN if its units are mixed.
    """

    name: str
    count: int
    redundancy: float
    factor: float
    factor_sigma: float
    variance: float
    angular: bool
    outcome: Outcome


@dataclass(frozen=True)
class LeftOut:
    """A point or an observation that takes no part: its name in words, and why."""

    name: str
    reason: str


@dataclass(frozen=True, eq=False)
class Orientations:
    """The azimuth of each direction set's zero."""

    stations: Integers
    sets: tuple[str, ...]
    values: Floats
    sigmas: Floats


@dataclass(frozen=True, eq=False)
class Adjustment:
    """An adjusted network. `notes` begin with those of the network."""

    epoch: Epoch
    settings: Settings
    roles: Integers  # (n, 3) as applied on east, north and up; UNUSED where nothing was observed
    shifts: Floats  # (n, 3) adjusted minus given, on the map's axes; NaN if none was given
    frame: Frame
    frame_text: tuple[str, ...]  # sentences, with the chain to the map
    weights_text: tuple[str, ...]
    geocentric_rows: bool  # the axes of vectors and coordinates in `residuals` are X, Y, Z
    observation_count: int
    unknown_count: int
    defect: int
    degrees_of_freedom: int
    iterations: int
    sum_squares: float  # v'C⁻¹v
    sigma0: float | None  # None without degrees of freedom
    global_test: GlobalTest | None
    baarda_critical: float
    pope_critical: float  # NaN below two degrees of freedom
    tested_by_pope: bool  # which of the two decides what is suspect
    residuals: Residuals
    vectors: VectorTests
    pairs: Pairs
    precision: Precision
    orientations: Orientations
    components: tuple[VarianceComponent, ...]
    rejected: tuple[LeftOut, ...]  # by snooping or the robust mode, in order
    points_left_out: tuple[LeftOut, ...]
    observations_left_out: tuple[LeftOut, ...]
    notes: tuple[Note, ...]


@dataclass(frozen=True, eq=False)
class Design:
    """What a planned network will give. `plan` is a priori; its sum of squares is NaN and it has no tests.

    The smallest detectable movements, (n,), hold between two epochs measured to this plan; the horizontal one is for
    the point's weakest direction.
    """

    plan: Adjustment
    horizontal_movements: Floats
    vertical_movements: Floats
