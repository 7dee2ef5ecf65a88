"""The two systems of the Stable Cadastre (1817 to 1869) in the Czech lands.

Both are Cassini-Soldner projections of Zach's ellipsoid, with X to the south and Y to the west. No official shift
ties them to a modern datum, so they are only ever reached through a fitted key.
"""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats
from ..points import Axes, CoordinateSystem
from ..text import tr
from .proj import describe_crs

FATHOM = 1.896483843
"""The Vienna fathom in m, as Staňková found it in the Central Archives of Surveying, Mapping and Cadastre."""


@dataclass(frozen=True)
class Cadastre:
    """A system, by the name of its origin. Its projection is that of the EPSG dataset."""

    name: str
    crs: str

    @property
    def label(self) -> str:
        """The name for the user."""
        return tr("St. Stephen") if self is ST_STEPHEN else self.name

    @property
    def system(self) -> CoordinateSystem:
        """The system of its points: east = -Y and north = -X, in m."""
        return CoordinateSystem(Axes.PLANE, self.crs)


ST_STEPHEN = Cadastre("St. Stephen", "EPSG:8045")
GUSTERBERG = Cadastre("Gusterberg", "EPSG:8044")


def cadastre_of(system: CoordinateSystem) -> Cadastre | None:
    """The cadastral system that these coordinates are in, if any."""
    if system.axes is not Axes.PLANE or not system.crs:
        return None
    datum = describe_crs(system.crs).datum
    return next((cadastre for cadastre in (ST_STEPHEN, GUSTERBERG) if datum.startswith(cadastre.name)), None)


def to_cadastral(plane: Floats, *, fathoms: bool) -> Floats:
    """(n, 2) Y to the west and X to the south, from east and north in m."""
    return -plane[:, :2] / (FATHOM if fathoms else 1.0)
