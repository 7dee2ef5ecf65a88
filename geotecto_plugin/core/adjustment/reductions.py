"""Sets up the two curved frames, and says what they assume."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..frames import BPV, ELLIPSOIDAL, GRS80, Grids, MapProjection, enu_rotations, map_projection
from ..frames.countries import main_country
from ..frames.projections import with_heights
from ..frames.sjtsk import TYPICAL_UNDULATION, SjtskProjection, height_grid, undulations
from ..points import Points
from ..text import listing, number, significant, tr
from .model import Ledger
from .results import Quantity
from .rows import Rows
from .settings import Settings
from .spaces import GeocentricSpace, Lift, ProjectedSpace, Undulations

_EARTH_RADIUS = 6_380_000.0
_ODD_DISTORTION = 0.0015
_IMPOSSIBLE_DISTORTION = 0.01


def geocentric_space(
    start: Floats, rows: Rows, settings: Settings, ledger: Ledger
) -> tuple[GeocentricSpace, list[str]]:
    """The geocentric frame around these X, Y, Z, and its description."""
    geographic = GRS80.to_geographic(start)
    text = [tr("Geocentric frame: the vertical of each point is its normal to GRS 80.")]
    text += _sight_words(rows, settings)
    geoid = _geoid_for_levelling(geographic, rows, settings.grids, ledger, text)
    centre = GRS80.to_geographic(start.mean(axis=0, keepdims=True))
    return GeocentricSpace(start, enu_rotations(geographic), enu_rotations(centre)[0], geoid, _bending(settings)), text


def projected_space(
    points: Points, rows: Rows, geocentric_vectors: bool, settings: Settings, ledger: Ledger
) -> tuple[ProjectedSpace, list[str]]:
    """The frame of the map that the points, at their starting coordinates, are on, and its description."""
    projection = map_projection(points.system.crs, points, settings.grids)
    heights = points.system.heights or (BPV if isinstance(projection, SjtskProjection) else "")
    text = [tr("Frame of the map projection {name}.").format(name=projection.name)]
    sights = vectors = geoid = None
    if rows.sights.any() or geocentric_vectors:
        _check_distortion(points, projection, ledger)
    if geocentric_vectors:
        sights, vectors = _gnss_lifts(points, projection, heights, settings.grids, ledger, text)
    elif rows.sights.any():
        sights = _classical_lift(projection, heights)
    if rows.sights.any():
        text.append(
            tr(
                "Observations are taken as measured, and are reduced here: distances for height and scale, directions "
                "from arc to chord, and azimuths for the meridian convergence."
            )
        )
        text += _sight_words(rows, settings)
    if heights == ELLIPSOIDAL:
        surface = _geoid_for_levelling(projection.locate(points.coordinates), rows, settings.grids, ledger, text)
        geoid = None if surface is None else lambda plane: surface(projection.locate(plane))
    return ProjectedSpace(sights if rows.sights.any() else None, vectors, geoid, _bending(settings)), text


def _bending(settings: Settings) -> float:
    return settings.refraction / (2 * _EARTH_RADIUS)


def _sight_words(rows: Rows, settings: Settings) -> list[str]:
    text = []
    if rows.of(Quantity.DISTANCE).any():
        text.append(tr("A horizontal distance lies at the mean height of its ends."))
    if rows.of(Quantity.ZENITH).any():
        text.append(
            tr(
                "Zenith angles allow for the Earth's curvature and a refraction coefficient of {k}, but not for "
                "deflections of the vertical."
            ).format(k=significant(settings.refraction))
        )
    return text


def _quasigeoid(geographic: Floats, grids: Grids) -> Undulations | None:
    """The national quasigeoid, if its grid is at hand and covers these positions."""
    country = main_country(geographic)
    if country is None or grids.find(height_grid(country)) is None:
        return None
    surface = partial(undulations, country=country, grids=grids)
    return surface if np.isfinite(surface(geographic)).all() else None


def _geoid_for_levelling(
    geographic: Floats, rows: Rows, grids: Grids, ledger: Ledger, text: list[str]
) -> Undulations | None:
    """What ties levelled differences to ellipsoidal heights."""
    if not rows.of(Quantity.DH).any():
        return None
    surface = _quasigeoid(geographic, grids)
    if surface is None:
        ledger.warn(
            tr(
                "Levelled height differences are taken as differences of ellipsoidal heights, as no quasigeoid grid "
                "covers the network. The slope of the geoid, often 20 to 50 mm a kilometre, is not allowed for."
            )
        )
    else:
        text.append(tr("Levelled height differences are tied to ellipsoidal heights by the national quasigeoid."))
    return surface


def _check_distortion(points: Points, projection: MapProjection, ledger: Ledger) -> None:
    """Local coordinates in a layer that merely has the project's CRS would be reduced by nonsense."""
    bare = MapProjection(projection.crs)
    distortions = np.nan_to_num(bare.distortion_at(bare.locate(points.coordinates)), nan=np.inf)
    astray = distortions > _IMPOSSIBLE_DISTORTION
    if astray.any():
        raise InputError(
            tr(
                "These points lie where {name} is unfit for reducing observations: {ids}. If their coordinates are "
                "local, choose the local frame; otherwise check the CRS, or choose the geocentric frame."
            ).format(name=projection.name, ids=listing(np.array(points.ids)[astray]))
        )
    if distortions.max() > _ODD_DISTORTION:
        ledger.warn(
            tr(
                "{name} changes lengths here by {change} m a kilometre, which is unusual. If the coordinates are "
                "local, choose the local frame."
            ).format(name=projection.name, change=number(1000 * distortions.max()))
        )


def _classical_lift(projection: MapProjection, heights: str) -> Lift:
    """Onto the projection's own ellipsoid. That of a classical datum lies at sea level, and GRS 80 below it."""
    bare = MapProjection(projection.crs)
    shift = TYPICAL_UNDULATION if heights == BPV and bare.tied else 0.0
    if heights == ELLIPSOIDAL and isinstance(projection, SjtskProjection):
        shift = -TYPICAL_UNDULATION
    return Lift(bare.ellipsoid, lambda plane: with_heights(bare.locate(plane), plane[:, 2] + shift))


def _gnss_lifts(
    points: Points, projection: MapProjection, heights: str, grids: Grids, ledger: Ledger, text: list[str]
) -> tuple[Lift, Lift]:
    """Onto GRS 80, for sights and for vectors. Both take the same chain, so that they agree in scale.

    Sights follow the plumb line, so for them the quasigeoid is taken as parallel to the ellipsoid.
    """
    if not projection.tied:
        raise InputError(
            tr(
                "GNSS vectors cannot be reduced into {name}, as Geotecto knows no official way to its datum. "
                "Give the points in ETRS89 or in a projection of it, and fit a key afterwards."
            ).format(name=projection.name)
        )
    text.append(tr("GNSS vectors are reduced into the plane."))
    grid = projection.chain.grid if isinstance(projection, SjtskProjection) else None
    exact = grid is None or grids.find(grid) is not None
    if grid is not None and not exact:
        ledger.warn(
            tr(
                "Vectors are reduced without the local distortions of S-JTSK, which can reach 20 mm a kilometre. "
                "{reason}"
            ).format(reason=grids.missing(grid))
        )
    else:
        text.append(projection.words())
    surface = _quasigeoid(projection.locate(points.coordinates), grids) if heights == BPV else None
    mean = _mean_undulation(points, projection, heights, surface, ledger)

    def for_sights(plane: Floats) -> Floats:
        raised = with_heights(plane, plane[:, 2] + mean)
        return projection.from_map(raised) if exact else with_heights(projection.locate(plane), raised[:, 2])

    def for_vectors(plane: Floats) -> Floats:
        geographic = for_sights(plane)
        return geographic if surface is None else with_heights(geographic, plane[:, 2] + surface(geographic))

    outside = ~np.isfinite(for_vectors(points.coordinates)).all(axis=1)
    if outside.any():
        raise InputError(
            tr("These points lie outside the area of {name}: {ids}. Check their coordinates and vectors.").format(
                name=projection.name, ids=listing(np.array(points.ids)[outside])
            )
        )
    return Lift(GRS80, for_sights), Lift(GRS80, for_vectors, exact and (surface is not None or heights != BPV))


def _mean_undulation(
    points: Points, projection: MapProjection, heights: str, surface: Undulations | None, ledger: Ledger
) -> float:
    """What turns the points' heights into ellipsoidal ones, on average."""
    if surface is not None:
        return float(surface(projection.locate(points.coordinates)).mean())
    if heights == BPV:
        ledger.warn(
            tr(
                "No quasigeoid grid covers the network, so the vectors' height differences are taken as Bpv. The slope "
                "of the geoid, often 20 to 50 mm a kilometre, is not allowed for. 'Install grids' installs the grid."
            )
        )
        return TYPICAL_UNDULATION
    if not heights:
        ledger.warn(tr("The heights of the points are taken as ellipsoidal. If they are Bpv, name their column 'bpv'."))
    return 0.0
