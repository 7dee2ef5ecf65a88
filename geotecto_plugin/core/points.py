"""Named points and the system that their coordinates are in."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property

import numpy as np

from .arrays import Floats, Integers
from .errors import InputError
from .text import Note, listing, tr


class Axes(Enum):
    """What the three columns of a coordinate array are."""

    GEOCENTRIC = "geocentric"  # X, Y, Z in m
    GEOGRAPHIC = "geographic"  # longitude and latitude in degrees, ellipsoidal height in m
    PLANE = "plane"  # east, north, height in m; S-JTSK is east = -Y, north = -X


@dataclass(frozen=True)
class CoordinateSystem:
    """Where coordinates belong. An empty text means that the input did not say.

    `crs` is an authority code such as "EPSG:5514", or WKT; a plane system without one is local.
    `frame` is the terrestrial reference frame, such as "ETRF2000" or "ITRF2014".
    `heights` is "Bpv" or "ellipsoidal".
    """

    axes: Axes
    crs: str = ""
    frame: str = ""
    heights: str = ""


LOCAL = CoordinateSystem(Axes.PLANE)


@dataclass(frozen=True, eq=False)
class Points:
    """Points with unique text ids. NaN marks a coordinate, variance or date that is not known.

    `coordinates` is (n, 3). `covariances` is (n, 3, 3) in m², along the same axes (east, north, up for geographic
    coordinates). `dates` is (n,) in decimal years. `attributes` holds the input's other columns, `name` is what
    messages call the input, and `notes` say what was decided in reading it.
    """

    ids: tuple[str, ...]
    coordinates: Floats
    system: CoordinateSystem = LOCAL
    covariances: Floats | None = None
    dates: Floats | None = None
    attributes: Mapping[str, Sequence[object]] = field(default_factory=dict)
    name: str = ""
    notes: tuple[Note, ...] = ()

    def __post_init__(self) -> None:
        count = len(self.ids)
        object.__setattr__(self, "ids", tuple(map(str, self.ids)))
        for attribute, shape in (("coordinates", (count, 3)), ("covariances", (count, 3, 3)), ("dates", (count,))):
            if getattr(self, attribute) is None:
                continue
            values = np.asarray(getattr(self, attribute), dtype=float)
            if values.shape != shape:
                raise InputError(
                    tr("The array '{name}' has the shape {found}, but needs {shape}.").format(
                        name=attribute, found=values.shape, shape=shape
                    )
                )
            object.__setattr__(self, attribute, values)
        if len(set(self.ids)) < count:
            repeated = [point for point, times in Counter(self.ids).items() if times > 1]
            raise InputError(
                tr("In '{name}', these point ids occur more than once: {ids}. Give each point one row.").format(
                    name=self.name or tr("Points"), ids=listing(repeated)
                )
            )

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def index(self) -> Mapping[str, int]:
        """The row of each id."""
        return {point: row for row, point in enumerate(self.ids)}

    def take(self, rows: Integers) -> Points:
        """The points in these rows."""
        return replace(
            self,
            ids=tuple(self.ids[row] for row in rows),
            coordinates=self.coordinates[rows],
            covariances=None if self.covariances is None else self.covariances[rows],
            dates=None if self.dates is None else self.dates[rows],
            attributes={name: [values[row] for row in rows] for name, values in self.attributes.items()},
        )
