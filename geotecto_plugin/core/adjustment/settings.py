"""The choices of an adjustment. Each `IntEnum` is numbered as the choices of the algorithms are."""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass
from enum import IntEnum

from ..ellipses import require_probability
from ..errors import InputError
from ..frames.grids import DEFAULT_GRIDS, Grids
from ..text import tr

_CC = math.pi / 2_000_000


class Weights(IntEnum):
    """Where the a priori covariances come from."""

    DATA = 0  # the instrument stands in where the data give none
    INSTRUMENT = 1
    DATA_OVER_RMS = 2  # each vector's covariance divided by its unit variance


class Components(IntEnum):
    """Which variance components are estimated."""

    NONE = 0
    GEOCENTRIC_AXES = 1
    HORIZONTAL_VERTICAL = 2
    KINDS = 3
    GROUPS = 4  # `Observations.groups` and `Vectors.sessions`, within each kind


class SigmaScale(IntEnum):
    """Whether the covariances of the result are multiplied by the estimated variance factor."""

    A_POSTERIORI = 0
    A_PRIORI = 1


class Frame(IntEnum):
    """The space in which observations are modelled."""

    AUTOMATIC = 0  # by the points: local without a CRS, projection with a projected one, otherwise geocentric
    LOCAL = 1
    PROJECTION = 2
    GEOCENTRIC = 3


class Datum(IntEnum):
    """What holds the network in place."""

    ROLES = 0  # points without any role make a free network
    FREE = 1  # all points carry the datum, whatever their roles


class Outliers(IntEnum):
    """What happens to observations that fail their test."""

    FLAG = 0
    SNOOPING = 1
    HUBER = 2


@dataclass(frozen=True)
class Instrument:
    """Standard deviations in m and rad. A constant and its ppm part are summed, as manufacturers state them.

    The ppm part of a vector is taken of each component, as Labant et al. do, or with `ppm_of_length` of its length.
    `levelling` holds for 1 km and grows with the root of the length. `centring` (along each horizontal axis) and
    `height` (of instrument, target or antenna) hold for each end; they add variance under every choice of weights.
    """

    vector_horizontal: float = 0.005
    vector_horizontal_ppm: float = 1.0
    vector_vertical: float = 0.005
    vector_vertical_ppm: float = 1.0
    ppm_of_length: bool = False
    direction: float = 10 * _CC  # also an azimuth; an angle has √2 times as much
    zenith: float = 10 * _CC
    distance: float = 0.002
    distance_ppm: float = 2.0
    levelling: float = 0.001
    centring: float = 0.0
    height: float = 0.0

    def __post_init__(self) -> None:
        if not all(0 <= value < math.inf for value in astuple(self)):
            raise InputError(tr("The standard deviations of the instrument must be zero or positive numbers."))


@dataclass(frozen=True)
class Settings:
    """How to adjust.

    `alpha` is the significance level of the global test and of a point's movement in a design, `observation_alpha`
    that of each observation's test. `power` is the chance of finding a minimal detectable bias or movement.
    `refraction` is the coefficient k. `mean_height` in m stands in where no point has a height. Neither acts in the
    local frame. `map_crs` is the system of the result, or empty for the default.
    `zero_sigmas_without_redundancy` follows GNU Gama, whose a posteriori factor is 0 with no degrees of freedom.
    An observation that misses the starting coordinates by more than `tolerance`, in m, is named in a warning.
    """

    weights: Weights = Weights.DATA
    instrument: Instrument = Instrument()
    components: Components = Components.NONE
    sigma_scale: SigmaScale = SigmaScale.A_POSTERIORI
    frame: Frame = Frame.AUTOMATIC
    datum: Datum = Datum.ROLES
    outliers: Outliers = Outliers.FLAG
    alpha: float = 0.05
    observation_alpha: float = 0.001
    power: float = 0.8
    confidence: float = 0.95
    refraction: float = 0.13
    mean_height: float | None = None
    map_crs: str = ""
    grids: Grids = DEFAULT_GRIDS
    zero_sigmas_without_redundancy: bool = False
    tolerance: float | None = None

    def __post_init__(self) -> None:
        choices = {
            "weights": Weights,
            "components": Components,
            "sigma_scale": SigmaScale,
            "frame": Frame,
            "datum": Datum,
            "outliers": Outliers,
        }
        for name, choice in choices.items():
            object.__setattr__(self, name, choice(getattr(self, name)))
        require_probability(self.alpha, tr("The significance level"))
        require_probability(self.observation_alpha, tr("The significance level of an observation"))
        require_probability(self.power, tr("The power of the test"))
        require_probability(self.confidence, tr("The confidence level"))
        if not abs(self.refraction) <= 10 or not abs(self.mean_height or 0.0) <= 10_000:
            raise InputError(
                tr("The refraction coefficient must lie within ±10, and the mean height within ±10 000 m.")
            )
        if self.power <= max(self.alpha, self.observation_alpha):
            raise InputError(tr("The power of the test must be larger than its significance level."))
