"""A survey network as the adjustment takes it: metres and radians, angles clockwise, azimuths from north.

Every table holds one array per column, and NaN or an empty text where a value is not given.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum
from itertools import chain, repeat

import numpy as np

from ..arrays import MILLIMETRES, Booleans, Floats, Integers
from ..points import LOCAL, Axes, CoordinateSystem, Points
from ..text import Note
from .settings import SigmaScale


class Kind(IntEnum):
    """A kind of terrestrial observation. Its name in lower case is the word in a table's `kind` column."""

    DIRECTION = 0
    ANGLE = 1  # at `start`, from `back` to `end`
    AZIMUTH = 2
    DISTANCE = 3  # horizontal
    SLOPE = 4
    ZENITH = 5  # 0 to π
    DH = 6  # `end` minus `start`


ANGULAR_KINDS = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.ZENITH)


class Role(IntEnum):
    """What one coordinate of a point does in the adjustment."""

    FREE = 0  # adjusted if any observation bears on it
    FIXED = 1
    WEIGHTED = 2  # the given value is an observation, with the point's covariance
    DATUM = 3  # adjusted, and carries the datum if a defect is left
    UNUSED = 4  # takes no part; observations that need it are left out and listed


class AngleUnit(Enum):
    """The unit in which the user writes angles. Their sigmas and residuals are in cc or arc seconds."""

    GON = "gon"
    DEGREE = "degree"

    @property
    def radians(self) -> float:
        """Radians in one gon or degree."""
        return math.pi / (200 if self is AngleUnit.GON else 180)

    @property
    def second_radians(self) -> float:
        """Radians in one cc or arc second."""
        return self.radians / (10_000 if self is AngleUnit.GON else 3600)

    def fine_units(self, angular: Booleans | bool) -> Floats:
        """How many cc or arc seconds make a radian where a value is `angular`, and elsewhere how many mm a metre."""
        return np.where(angular, 1 / self.second_radians, MILLIMETRES)


@dataclass(frozen=True, eq=False)
class Observations:
    """Total-station and levelling observations, one a row. A column that is None is not given at all.

    Directions with the same `start` and `sets` entry share one orientation unknown. `lengths` are levelled section
    lengths in m. `groups` name the groups for variance components. `rows` are the row numbers that messages quote.
    """

    start: tuple[str, ...]
    end: tuple[str, ...]
    kinds: Integers
    values: Floats
    sigmas: Floats | None = None
    sets: tuple[str, ...] | None = None
    back: tuple[str, ...] | None = None
    instrument_heights: Floats | None = None
    target_heights: Floats | None = None
    lengths: Floats | None = None
    groups: tuple[str, ...] | None = None
    rows: Integers | None = None

    def __len__(self) -> int:
        return len(self.start)


@dataclass(frozen=True, eq=False)
class Vectors:
    """Coordinate differences `end` minus `start`, (n, 3), with (n, 3, 3) covariances in m².

    They are geocentric GNSS vectors, or with `local` set, differences along the points' own east, north and up.
    `rms` is the processing software's unit variance of each vector.
    """

    start: tuple[str, ...]
    end: tuple[str, ...]
    components: Floats
    covariances: Floats | None = None
    rms: Floats | None = None
    sessions: tuple[str, ...] | None = None
    local: bool = False
    rows: Integers | None = None

    def __len__(self) -> int:
        return len(self.start)


@dataclass(frozen=True, eq=False)
class ObservedCoordinates:
    """Coordinates as observations, on the points' axes: (n, 3), NaN where not observed. An id may repeat."""

    ids: tuple[str, ...]
    values: Floats
    covariances: Floats
    rows: Integers | None = None

    def __len__(self) -> int:
        return len(self.ids)


class Source(Enum):
    """One of a network's three tables of observations."""

    OBSERVATIONS = "observations"
    VECTORS = "vectors"
    COORDINATES = "coordinates"


@dataclass(frozen=True, eq=False)
class CorrelatedGroup:
    """Observations of one table with a joint covariance, in m and rad, which replaces their own.

    `members` are rows of `Observations`, or 3 · row + axis for vectors and observed coordinates.
    """

    source: Source
    members: Integers
    covariance: Floats


@dataclass(frozen=True, eq=False)
class Network:
    """All that was measured on one date.

    `points` need not list every observed point, and may lack coordinates. `roles` is (n, 3) of `Role`, per axis; None
    means that all are free. `date` is a decimal year, and `notes` say what was decided or left out in reading.
    `sigma_scale` is what the network's file asks for, and holds unless the user chooses.
    """

    points: Points | None = None
    roles: Integers | None = None
    observations: Observations | None = None
    vectors: Vectors | None = None
    coordinates: ObservedCoordinates | None = None
    correlated: tuple[CorrelatedGroup, ...] = ()
    angle_unit: AngleUnit = AngleUnit.GON
    date: float | None = None
    name: str = ""
    notes: tuple[Note, ...] = ()
    sigma_scale: SigmaScale = SigmaScale.A_POSTERIORI


def point_ids(network: Network) -> tuple[str, ...]:
    """The listed points, then every other that is observed."""
    columns: list[Sequence[str]] = [network.points.ids] if network.points else []
    for table in (network.observations, network.vectors):
        if table:
            columns += [table.start, table.end]
    if network.observations and network.observations.back:
        angles = np.flatnonzero(np.asarray(network.observations.kinds) == Kind.ANGLE)
        columns.append([network.observations.back[row] for row in angles])
    if network.coordinates:
        columns.append(network.coordinates.ids)
    return tuple(filter(None, dict.fromkeys(chain.from_iterable(columns))))


def every_point(network: Network) -> tuple[Points, Integers]:
    """The listed points and then the other observed ones, without coordinates; and the roles of them all.

    A network without roles is free on all its points.
    """
    ids = point_ids(network)
    system = CoordinateSystem(Axes.GEOCENTRIC) if network.vectors and not network.vectors.local else LOCAL
    listed = network.points or Points((), np.zeros((0, 3)), system)

    def padded(values: Floats) -> Floats:
        return np.concatenate([values, np.full((len(ids) - len(listed), *values.shape[1:]), np.nan)])

    covariances = None if listed.covariances is None else padded(listed.covariances)
    roles = np.full((len(ids), 3), Role.DATUM if network.roles is None else Role.FREE, dtype=np.intp)
    if network.roles is not None:
        roles[: len(listed)] = network.roles
    return Points(ids, padded(listed.coordinates), listed.system, covariances, name=listed.name), roles


def rows_of(ids: Sequence[str], index: Mapping[str, int]) -> Integers:
    """The row of each id, or -1."""
    return np.fromiter(map(index.get, ids, repeat(-1)), np.intp, len(ids))
