"""Which map to measure on: the default one, and whether a given one is fit for it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..points import Axes, Points
from ..text import Note, number, tr
from .countries import Country, main_country
from .frame_names import ETRF2000, WGS84, frame_of
from .grids import Grids
from .positions import Positions, projection_at
from .proj import describe_crs
from .projections import MapProjection
from .sjtsk import Chain

_LARGEST_DISTORTION = 0.01
"""National maps and UTM stay well below this relative error of a length; Web Mercator in Slovakia is at 0.5."""

_SAMPLE = 1000


def _distortion(projection: MapProjection, geographic: Floats) -> float:
    """The largest among a sample of the positions; zero if none can be projected."""
    distortions = projection.distortion_at(geographic[:: len(geographic) // _SAMPLE + 1])
    return float(np.nan_to_num(distortions).max(initial=0.0))


def fit_for_measuring(points: Points) -> bool:
    """Whether plane points with a CRS are on a map that is nearly true to scale."""
    description = describe_crs(points.system.crs)
    if "krovak" in description.method.lower() or not description.projection:
        return True
    projection = MapProjection(points.system.crs)
    sample = projection.locate(points.coordinates[:: len(points) // _SAMPLE + 1])
    return _distortion(projection, sample) <= _LARGEST_DISTORTION


def choose_map(every: Sequence[Positions], crs: str, grids: Grids) -> tuple[MapProjection, tuple[Note, ...]]:
    """The map of `crs` if it is fit for these positions, or without `crs` the default one; and notes on the choice."""
    geographic = np.concatenate([positions.geographic[positions.placed] for positions in every])
    if not len(geographic):
        raise InputError(tr("'{name}' has no point with coordinates.").format(name=every[0].name))
    if crs:
        return _chosen_map(crs, geographic, grids), ()
    for positions in every:
        if positions.classical is not None:
            raise InputError(
                tr(
                    "'{name}' is on the datum {datum}, for which there is no default map. "
                    "Choose a map CRS in metres on that datum."
                ).format(name=positions.name, datum=positions.classical.datum)
            )
    projection, notes = _default_map(geographic, {frame_of(positions.system) for positions in every}, grids)
    unfit = tr("The CRS of '{name}' is not fit for measuring, so its points are shown in {system}.")
    return projection, (
        *(
            Note(unfit.format(name=positions.name, system=projection.name))
            for positions in every
            if positions.system.axes is Axes.PLANE and positions.projection
        ),
        *notes,
    )


def _chosen_map(crs: str, geographic: Floats, grids: Grids) -> MapProjection:
    description = describe_crs(crs)
    if description.krovak:
        return projection_at(crs, geographic, grids)
    projection = MapProjection(crs)
    if description.axes is not Axes.PLANE or description.unit != 1 or not description.east_north:
        raise InputError(
            tr(
                "{name} cannot be the map CRS: its axes are not east and north in metres. "
                "Choose another, or leave the map CRS empty."
            ).format(name=projection.name)
        )
    distortion = _distortion(projection, geographic)
    if distortion > _LARGEST_DISTORTION:
        raise InputError(
            tr(
                "{name} cannot be the map CRS: at these points it distorts lengths by {percent} %. "
                "Choose another, or leave the map CRS empty."
            ).format(name=projection.name, percent=number(100 * distortion))
        )
    return projection


def _default_map(geographic: Floats, frames: set[str], grids: Grids) -> tuple[MapProjection, tuple[Note, ...]]:
    country = main_country(geographic) if frames <= {"", ETRF2000, WGS84} else None
    if country is None or not (country.holds(geographic, widened=True) | country.neighbour.holds(geographic)).all():
        projection = MapProjection(_world_map(geographic, ETRF2000 in frames))
        distortion = _distortion(projection, geographic)
        text = tr("The points spread so far that the map distorts lengths by up to {percent} %.")
        wide = Note(text.format(percent=number(100 * distortion)), warning=True)
        return projection, (wide,) if distortion > _LARGEST_DISTORTION else ()
    chain = Chain.SLOVAK_JTSK if country is Country.SLOVAKIA else Chain.CZECH
    official = chain.projection(grids)
    if chain.grid and grids.find(chain.grid) and np.isfinite(official.to_map(geographic)[:, 0]).all():
        return official, ()
    if country is Country.SLOVAKIA:
        text = tr(
            "The map is in JTSK03 (EPSG:8353), which needs no grid and differs from the cadastre's JTSK by up to "
            "1.7 m. For JTSK, run 'Install grids'."
        )
        return Chain.SLOVAK_JTSK03.projection(grids), (Note(text),)
    text = tr(
        "The map is in UTM, as the Czech grid is not installed or does not cover all points. "
        "For S-JTSK, run 'Install grids'."
    )
    return MapProjection(_world_map(geographic, european=True)), (Note(text),)


def _world_map(geographic: Floats, european: bool) -> str:
    """The UTM zone of the positions' middle, a polar map near a pole, or Mercator's for a network round the globe."""
    turns = np.exp(1j * np.radians(geographic[:, 0]))
    middle, latitude = turns.mean(), geographic[:, 1].mean()
    if not -80 <= latitude <= 84:
        return "EPSG:5041" if latitude > 0 else "EPSG:5042"
    if np.abs(np.angle(turns * np.conj(middle), deg=True)).max() > 60:
        return "EPSG:3395"
    zone = int((np.angle(middle, deg=True) + 180) // 6) % 60 + 1
    first = 25800 if european and latitude > 0 and 28 <= zone <= 37 else 32600 if latitude >= 0 else 32700
    return f"EPSG:{first + zone}"
