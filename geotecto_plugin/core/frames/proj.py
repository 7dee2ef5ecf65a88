"""The only module that uses pyproj.

pyproj 3.7 keeps a PROJ context per thread and crashes when Qt reuses a worker thread. So every call runs in a fresh
Python thread, and nothing but numbers and text comes out of it.
"""

from __future__ import annotations

import math
import re
import sys
import warnings
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import lru_cache
from os import pathsep
from pathlib import Path
from typing import Callable, TypeVar

import numpy as np

from ..arrays import Floats
from ..errors import ComputationError, InputError
from ..points import Axes
from ..text import tr
from .ellipsoid import GRS80, Ellipsoid

with warnings.catch_warnings():
    # Debian's pyproj looks for its data under sys.prefix, which a virtual environment moves; mended just below.
    warnings.filterwarnings("ignore", message=".*PROJ (data directory|database path)")
    import pyproj

    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        pyproj.datadir.set_data_dir(Path(sys.base_prefix, "share", "proj"))

Result = TypeVar("Result")

BPV = "Bpv"
TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"

_GNSS_DATUM_TOLERANCE = 5.0
"""Metres by which a datum may differ from WGS 84 and still count as realised by GNSS."""


def _in_fresh_thread(work: Callable[[], Result]) -> Result:
    def offline() -> Result | ComputationError:
        online = pyproj.network.is_network_enabled()
        pyproj.network.set_network_enabled(False)
        try:
            return work()
        except pyproj.exceptions.ProjError as error:
            # Its traceback would carry pyproj's objects out of the thread.
            return ComputationError(tr("PROJ cannot do this transformation: {reason}").format(reason=error))
        finally:
            # Other plugins share the switch.
            pyproj.network.set_network_enabled(online)

    with ThreadPoolExecutor(1) as pool:
        result = pool.submit(offline).result()
    if isinstance(result, ComputationError):
        raise result
    return result


def pipeline_of(*steps: str) -> str:
    """PROJ's text for these steps, one after another."""
    return " +step ".join(["+proj=pipeline", *steps])


def reversed_steps(steps: Sequence[str]) -> tuple[str, ...]:
    """The steps that undo these."""
    swapped = {"+proj=push +v_3": "+proj=pop +v_3", "+proj=pop +v_3": "+proj=push +v_3"}
    return tuple(
        swapped.get(step) or (step.removeprefix("+inv ") if step.startswith("+inv ") else f"+inv {step}")
        for step in reversed(steps)
    )


def run_pipeline(pipeline: str, coordinates: Floats, *, inverse: bool = False, dates: Floats | None = None) -> Floats:
    """(n, 3) coordinates after a PROJ pipeline, with angles in degrees; a row of NaN where it gives no result.

    `dates` are the decimal years that a time-dependent step needs.
    """
    columns = np.array(np.transpose(coordinates), dtype=float, order="C")
    times = None if dates is None else np.array(dates, dtype=float)

    def work() -> None:
        transformer = pyproj.Transformer.from_pipeline(pipeline)
        direction = "INVERSE" if inverse else "FORWARD"
        if columns.shape[1] == 1:
            # pyproj takes a one-element array for a scalar, and then does not write in place.
            (x, y, z), time = columns[:, 0].tolist(), None if times is None else times.item()
            columns[:, 0] = transformer.transform(x, y, z, time, direction=direction)[:3]
        else:
            transformer.transform(columns[0], columns[1], columns[2], times, direction=direction, inplace=True)

    if columns.size:
        _in_fresh_thread(work)
    columns[:, np.isinf(columns).any(axis=0)] = np.nan
    return columns.T


@lru_cache(maxsize=1)
def data_folders() -> tuple[Path, ...]:
    """The folders in which PROJ keeps grids."""
    names = _in_fresh_thread(
        lambda: [pyproj.datadir.get_user_data_dir(), *pyproj.datadir.get_data_dir().split(pathsep)]
    )
    return tuple(map(Path, names))


@dataclass(frozen=True)
class CrsDescription:
    """What Geotecto needs to know of a coordinate reference system.

    `axes` is None for a system that is not tied to the Earth. `unit` is the metres, or for a geographic system the
    degrees, in one unit of its axes. `projection` is PROJ's step from Greenwich longitude and latitude in radians, on
    the system's own datum, to east and north in metres; `method` names it. `prime_meridian` is in degrees.
    `gnss_datum` says that the datum lies within a few metres of WGS 84. `heights` names the height system of a
    compound CRS.
    """

    name: str
    axes: Axes | None
    datum: str = ""
    ellipsoid: Ellipsoid = GRS80
    unit: float = 1.0
    east_north: bool = True
    method: str = ""
    projection: str = ""
    prime_meridian: float = 0.0
    gnss_datum: bool = False
    heights: str = ""

    @property
    def krovak(self) -> bool:
        """Whether this is one of the many spellings of S-JTSK or JTSK03. S-JTSK/05 is not."""
        standard = ("+proj=krovak ", "+lat_0=49.5 ", "+k=0.9999 ", "+x_0=0 ", "+y_0=0 ")
        return all(term in self.projection for term in standard)

    @property
    def jtsk03(self) -> bool:
        """Whether the datum is JTSK03, and not the original JTSK."""
        return "JTSK03" in self.datum


@lru_cache(maxsize=64)
def describe_crs(crs: str) -> CrsDescription:
    """The description of a system given by an authority code or as WKT."""
    try:
        return _in_fresh_thread(lambda: _describe(pyproj.CRS.from_user_input(crs)))
    except ComputationError:
        raise InputError(
            tr("PROJ does not know the coordinate system '{crs}'. Choose another.").format(crs=crs[:80])
        ) from None


def _describe(crs: pyproj.CRS) -> CrsDescription:
    if crs.is_bound and crs.source_crs is not None:
        return _describe(crs.source_crs)
    if crs.is_compound:
        horizontal, vertical = crs.sub_crs_list[:2]
        return replace(_describe(horizontal), heights=BPV if "Baltic 1957" in vertical.name else vertical.name)
    base, shape, meridian = crs.geodetic_crs, crs.ellipsoid, crs.prime_meridian
    if base is None or base.datum is None or shape is None or meridian is None:
        return CrsDescription(crs.name, None)
    axes = Axes.PLANE if crs.is_projected else Axes.GEOCENTRIC if crs.is_geocentric else Axes.GEOGRAPHIC
    unit = crs.axis_info[0].unit_conversion_factor
    directions = {axis.direction for axis in crs.axis_info[:2]}
    method = crs.coordinate_operation.method_name if axes is Axes.PLANE and crs.coordinate_operation else ""
    return CrsDescription(
        name=crs.name,
        axes=axes,
        datum=base.datum.name,
        ellipsoid=Ellipsoid(shape.name, shape.semi_major_metre, shape.inverse_flattening or math.inf),
        unit=round(math.degrees(unit), 12) if axes is Axes.GEOGRAPHIC else unit,
        # Both axes of a polar map point north, or both south.
        east_north=directions == {"east", "north"} or len(directions) == 1,
        method=method,
        projection=_projection(base, crs) if method else "",
        prime_meridian=math.degrees(meridian.longitude * float(meridian.unit_conversion_factor)),
        gnss_datum=_is_gnss_datum(base, shape.semi_major_metre),
    )


def _projection(base: pyproj.CRS, crs: pyproj.CRS) -> str:
    """Both systems share a datum, so PROJ has no shift to choose. Empty if this PROJ lacks the method."""
    try:
        definition = pyproj.Transformer.from_crs(base, crs, always_xy=True).definition
    except pyproj.exceptions.ProjError:
        return ""
    steps = [step for step in definition.split(" step ")[1:] if not re.search("=(unitconvert|axisswap|longlat)", step)]
    return " +step ".join(" ".join(f"+{word}" for word in step.split() if "axis=" not in word) for step in steps)


def _is_gnss_datum(base: pyproj.CRS, semi_major: float) -> bool:
    if abs(semi_major - GRS80.semi_major) > 0.01:
        return False
    if base.is_geocentric or base.area_of_use is None:
        return True
    # A few classical datums use GRS 80 too (Greece, Israel). PROJ's shift is only measured here, never applied.
    west, south, east, north = base.area_of_use.bounds
    centre = ((west + east) / 2 if west < east else west, (south + north) / 2)
    moved = pyproj.Transformer.from_crs(base, "EPSG:4326", always_xy=True).transform(*centre)
    return math.radians(math.dist(centre, moved)) * semi_major < _GNSS_DATUM_TOLERANCE
