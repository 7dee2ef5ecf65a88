"""The official chains between ETRS89 and S-JTSK, and the quasigeoids between ellipsoidal and Bpv heights."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Booleans, Floats
from ..text import tr
from . import czech_table
from .countries import Country, main_country
from .grids import CZECH_HEIGHTS, CZECH_TABLE, DEFAULT_GRIDS, SLOVAK_HEIGHTS, SLOVAK_SHIFT, Grid, Grids, grid_option
from .proj import TO_RADIANS, describe_crs, pipeline_of, reversed_steps, run_pipeline
from .projections import MapProjection, with_heights

JTSK_CRS = "EPSG:5514"
JTSK03_CRS = "EPSG:8353"

TYPICAL_UNDULATION = 45.0
"""Metres by which the Czech quasigeoid and Bessel's ellipsoid lie above GRS 80, within 3 m."""

_KROVAK_STEP = "+proj=krovak +lat_0=49.5 +lon_0=24.833333333333333 +k=0.9999 +ellps=bessel"
KROVAK = pipeline_of(TO_RADIANS, _KROVAK_STEP)
"""From longitude and latitude on Bessel's ellipsoid to east = -Y and north = -X."""

# EPSG:8365. GKÚ's service uses the full rotation matrix; the small-angle form is 5 mm off.
_TO_JTSK03 = (
    "+proj=helmert +convention=coordinate_frame +exact "
    "+x=-485.014055 +y=-169.473618 +z=-483.842943 +rx=7.78625453 +ry=4.39770887 +rz=4.10248899"
)
# EPSG:5226, reversed.
_TO_JTSK05 = (
    "+inv +proj=helmert +convention=coordinate_frame "
    "+x=572.213 +y=85.334 +z=461.94 +rx=-4.9732 +ry=-1.529 +rz=-5.2484 +s=3.5378"
)
# EPSG:4829 and EPSG:1622, reversed: each country's best shift to the original JTSK that needs no grid.
_TO_JTSK_FOR_DISPLAY = {
    Country.SLOVAKIA: "+inv +proj=molobadekas +convention=coordinate_frame +x=558.7 +y=68.8 +z=452.2 "
    "+rx=-8.025 +ry=-4.105 +rz=-4.295 +s=5.74 +px=3977358.114 +py=1407223.203 +pz=4765441.589",
    Country.CZECHIA: "+inv +proj=helmert +convention=position_vector "
    "+x=570.8 +y=85.7 +z=462.8 +rx=4.998 +ry=1.587 +rz=5.261 +s=3.56",
}

_CENTRE, _REACH = np.array([17.5, 49.5]), np.array([8.0, 4.0])
"""The box of longitude and latitude beyond which a result is surely a mistake, such as swapped columns."""


class Chain(IntEnum):
    """An official chain. The values are the algorithms' choice numbers."""

    SLOVAK_JTSK = 0
    SLOVAK_JTSK03 = 1
    CZECH = 2

    @property
    def label(self) -> str:
        """The name of the system that the chain leads to."""
        return (tr("Slovak S-JTSK (JTSK)"), tr("Slovak S-JTSK (JTSK03)"), tr("Czech S-JTSK"))[self]

    @property
    def country(self) -> Country:
        """Where the chain is valid."""
        return Country.CZECHIA if self is Chain.CZECH else Country.SLOVAKIA

    @property
    def grid(self) -> Grid | None:
        """The grid that positions need."""
        return (SLOVAK_SHIFT, None, CZECH_TABLE)[self]

    @property
    def accuracy(self) -> float:
        """In m, as EPSG states it: how well the chain agrees with the national network."""
        return (0.06, 0.001, 0.035)[self]

    def projection(self, grids: Grids = DEFAULT_GRIDS) -> SjtskProjection:
        """The chain as a map projection of ETRS89."""
        return SjtskProjection(JTSK03_CRS if self is Chain.SLOVAK_JTSK03 else JTSK_CRS, self, grids)


def _steps(shift: str, *on_bessel: str) -> list[str]:
    return [TO_RADIANS, "+proj=cart +ellps=GRS80", shift, "+inv +proj=cart +ellps=bessel", *on_bessel, _KROVAK_STEP]


def _invert(pipeline: str, plane: Floats, heights: Floats | float) -> Floats:
    """The position, at a given ellipsoidal height, that the pipeline takes to these east and north.

    PROJ's inverse alone misses by up to a millimetre: the height on Bessel's ellipsoid is only guessed, and a
    small-angle rotation is not undone by its transpose. One correction removes both errors.
    """
    start = with_heights(plane, heights - TYPICAL_UNDULATION)
    reached = run_pipeline(pipeline, with_heights(run_pipeline(pipeline, start, inverse=True), heights))
    start[:, :2] += (start - reached)[:, :2]
    return run_pipeline(pipeline, start, inverse=True)


@dataclass(frozen=True)
class SjtskProjection(MapProjection):
    """S-JTSK, reached from ETRS89 by an official chain. Only `to_map` and `from_map` need its grid."""

    chain: Chain
    grids: Grids

    @property
    def tied(self) -> bool:
        return True

    def words(self) -> str:
        return (
            tr(
                "Official Slovak chain between ETRS89 and JTSK (EPSG:5514): the seven parameters of EPSG:8365 with "
                "the full rotation matrix, GKÚ's grid between JTSK03 and JTSK (EPSG:8364), and Křovák's projection."
            ),
            tr(
                "Official Slovak chain between ETRS89 and JTSK03 (EPSG:8353): the seven parameters of EPSG:8365 with "
                "the full rotation matrix, and Křovák's projection."
            ),
            tr(
                "Official Czech chain between ETRS89 and S-JTSK (EPSG:5514): the seven parameters of EPSG:5226, "
                "the modified Křovák projection, and ČÚZK's correction table, version 1710."
            ),
        )[self.chain]

    def to_map(self, geographic: Floats) -> Floats:
        plane = run_pipeline(self._exact_pipeline(), with_heights(geographic, self._heights_used(geographic)))
        if self.chain is Chain.CZECH:
            plane[:, :2] = czech_table.to_sjtsk(plane[:, :2], self.grids.require(CZECH_TABLE))
        plane[_is_far(geographic)] = np.nan
        plane[:, 2] = geographic[:, 2]
        return plane

    def from_map(self, plane: Floats) -> Floats:
        krovak = plane[:, :2]
        if self.chain is Chain.CZECH:
            krovak = czech_table.from_sjtsk(krovak, self.grids.require(CZECH_TABLE))
        geographic = _invert(self._exact_pipeline(), krovak, self._heights_used(plane))
        geographic[_is_far(geographic)] = np.nan
        return with_heights(geographic, plane[:, 2])

    def _heights_used(self, coordinates: Floats) -> Floats | float:
        """The Czech chain takes the real height, the Slovak one zero."""
        return np.nan_to_num(coordinates[:, 2]) if self.chain is Chain.CZECH else 0.0

    def _exact_pipeline(self) -> str:
        if self.chain is Chain.SLOVAK_JTSK:
            return pipeline_of(*_steps(_TO_JTSK03, f"+proj=hgridshift {grid_option(self.grids.require(SLOVAK_SHIFT))}"))
        return self._pipeline()

    def _pipeline(self) -> str:
        return pipeline_of(*_steps(_TO_JTSK05 if self.chain is Chain.CZECH else _TO_JTSK03))


def _is_far(geographic: Floats) -> Booleans:
    return (np.abs(geographic[:, 0] - _CENTRE[0]) > _REACH[0]) | (np.abs(geographic[:, 1] - _CENTRE[1]) > _REACH[1])


def is_sjtsk(crs: str) -> bool:
    """Whether a CRS, which may be empty, is the plane of JTSK or JTSK03."""
    return bool(crs) and describe_crs(crs).krovak


def chain_for(crs: str, geographic: Floats) -> Chain:
    """The chain to a Křovák system at these positions: that of their country, or outside both, of the nearer one."""
    if describe_crs(crs).jtsk03:
        return Chain.SLOVAK_JTSK03
    country = main_country(geographic)
    if country is None:
        west = np.sum(geographic[:, 0] < _CENTRE[0]) > np.sum(geographic[:, 0] >= _CENTRE[0])
        country = Country.CZECHIA if west else Country.SLOVAKIA
    return Chain.CZECH if country is Country.CZECHIA else Chain.SLOVAK_JTSK


def height_grid(country: Country) -> Grid:
    """The country's quasigeoid."""
    return SLOVAK_HEIGHTS if country is Country.SLOVAKIA else CZECH_HEIGHTS


def height_words(country: Country) -> str:
    """A sentence that names the quasigeoid."""
    if country is Country.SLOVAKIA:
        return tr("Bpv heights and ellipsoidal heights differ by GKÚ's quasigeoid DVRM05 (EPSG:8361).")
    return tr("Bpv heights and ellipsoidal heights differ by ČÚZK's quasigeoid CR-2005 (EPSG:10567).")


def undulations(geographic: Floats, country: Country, grids: Grids) -> Floats:
    """ζ in m, the ellipsoidal minus the Bpv height, at positions in ETRS89; NaN outside the grid."""
    shift = f"+proj=vgridshift +multiplier=1 {grid_option(grids.require(height_grid(country)))}"
    return run_pipeline(pipeline_of(TO_RADIANS, shift), with_heights(geographic, 0.0))[:, 2]


def display_pipeline(crs: str, east: float, north: float) -> str:
    """PROJ's text from an S-JTSK layer near this position to ETRS89 longitude and latitude; empty for other systems.

    It needs no grid and is good to about a metre, so it is for drawing only.
    """
    if not (is_sjtsk(crs) and describe_crs(crs).east_north):
        return ""
    chain = chain_for(crs, Chain.SLOVAK_JTSK03.projection().locate(np.array([[east, north]])))
    shift = _TO_JTSK03 if chain is Chain.SLOVAK_JTSK03 else _TO_JTSK_FOR_DISPLAY[chain.country]
    return pipeline_of(*reversed_steps(["+proj=push +v_3", *_steps(shift), "+proj=pop +v_3"]))
