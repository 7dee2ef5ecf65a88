"""A million points through the Slovak chain, against one bare PROJ call that does the same."""

from __future__ import annotations

import os
from pathlib import Path

import numpy as np

from ..geotecto_plugin.core.frames import GRS80, Chain, Grids, proj, to_sjtsk
from ..geotecto_plugin.core.frames.grids import SLOVAK_HEIGHTS, SLOVAK_SHIFT, grid_option
from ..geotecto_plugin.core.points import Axes, CoordinateSystem, Points
from .measure import seconds, show

COUNT = 1_000_000
LIMIT = 1.5


def _bare_pipeline(grids: Grids, geocentric: bool) -> str:
    return proj.pipeline_of(
        "+inv +proj=cart +ellps=GRS80" if geocentric else proj.TO_RADIANS,
        f"+proj=vgridshift {grid_option(grids.require(SLOVAK_HEIGHTS))}",
        "+proj=push +v_3",
        "+proj=set +v_3=0",
        "+proj=cart +ellps=GRS80",
        "+proj=helmert +convention=coordinate_frame +exact +x=-485.014055 +y=-169.473618 +z=-483.842943 "
        "+rx=7.78625453 +ry=4.39770887 +rz=4.10248899",
        "+inv +proj=cart +ellps=bessel",
        "+proj=pop +v_3",
        f"+proj=hgridshift {grid_option(grids.require(SLOVAK_SHIFT))}",
        "+proj=krovak +lat_0=49.5 +lon_0=24.833333333333333 +k=0.9999 +ellps=bessel",
    )


def _case(label: str, points: Points, grids: Grids) -> bool:
    transformer = proj.pyproj.Transformer.from_pipeline(_bare_pipeline(grids, points.system.axes is Axes.GEOCENTRIC))
    x, y, z = points.coordinates.T.copy()
    ours = to_sjtsk(points, Chain.SLOVAK_JTSK, grids).points.coordinates
    agree = np.abs(ours - np.transpose(transformer.transform(x, y, z))).max() < 1e-5
    bare, taken = seconds(lambda: transformer.transform(x, y, z)), seconds(lambda: to_sjtsk(points, grids=grids))
    measured = f"{taken:.2f} s, {taken / bare:.2f} x PROJ's {bare:.2f} s"
    return show(label, measured, f"{LIMIT} x, same result", agree and taken <= LIMIT * bare)


def main() -> bool:
    """The grids are taken from the folder in GEOTECTO_GRIDS, the reference data or PROJ's own folders."""
    reference = Path(__file__).resolve().parents[2] / "shared" / "reference" / "grids"
    grids = Grids((os.environ.get("GEOTECTO_GRIDS", reference),))
    if not (grids.find(SLOVAK_SHIFT) and grids.find(SLOVAK_HEIGHTS)):
        return show("Slovak chain", "not run: set GEOTECTO_GRIDS to a folder with the Slovak grids")
    geographic = np.random.default_rng(0).uniform((18.3, 48.65, 100), (22.0, 49.1, 2000), (COUNT, 3))
    ids = tuple(map(str, range(COUNT)))
    angles = Points(ids, geographic, CoordinateSystem(Axes.GEOGRAPHIC, "EPSG:4937"))
    geocentric = Points(ids, GRS80.to_geocentric(geographic), CoordinateSystem(Axes.GEOCENTRIC, "EPSG:4936"))
    met = [
        _case("1,000,000 geographic points to JTSK and Bpv", angles, grids),
        _case("1,000,000 geocentric points to JTSK and Bpv", geocentric, grids),
    ]
    return all(met)
