"""Points of any system as longitude, latitude and height: the common middle of every change of system."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, Union

import numpy as np

from ..arrays import Booleans, Floats, propagate
from ..epoch import Epoch, Geocentric
from ..errors import InputError
from ..points import Axes, CoordinateSystem, Points
from ..text import Note, listing, tr
from .countries import Country, main_country
from .ellipsoid import GRS80, enu_rotations, on_earth, vertical_rotations
from .grids import DEFAULT_GRIDS, Grids
from .proj import CrsDescription, describe_crs, run_pipeline
from .projections import MapProjection, with_heights
from .sjtsk import (
    JTSK_CRS,
    KROVAK,
    TYPICAL_UNDULATION,
    Chain,
    SjtskProjection,
    chain_for,
)

ELLIPSOIDAL = "ellipsoidal"

Source = Union[Points, Epoch]


def as_epoch(source: Source) -> Epoch:
    """An epoch as it is, or plain points as one."""
    return source if isinstance(source, Epoch) else Epoch(source)


def name_of(points: Points) -> str:
    """What messages call these points."""
    return points.name or tr("Points")


def named(ids: Sequence[str], chosen: Booleans) -> str:
    """The chosen ids, each once, for a message."""
    return listing(dict.fromkeys(ids[row] for row in np.flatnonzero(chosen)))


@dataclass(frozen=True, eq=False)
class Positions:
    """The points of one or more epochs of one system, one after another.

    `geographic` is (n, 3), with heights of the kind `heights`; an empty kind is not known. `system` is the input's,
    and `classical` its datum if that is not one of GNSS. `to_horizon` computes the (n, 3, 3) rotations from the
    input's axes to east, north and up. `given` says which points came with coordinates, and `projection` is the
    input's map, if any. `chain` and `notes` tell the way so far.
    """

    ids: Sequence[str]
    geographic: Floats
    heights: str
    system: CoordinateSystem
    to_horizon: Callable[[], Floats]
    given: Booleans
    name: str
    projection: MapProjection | None = None
    classical: CrsDescription | None = None
    chain: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()

    @property
    def placed(self) -> Booleans:
        """Which points have a position."""
        return np.isfinite(self.geographic[:, 0] + self.geographic[:, 1])

    def named(self, chosen: Booleans) -> str:
        """The ids of these points, for a message."""
        return named(self.ids, chosen)

    def after(self, step: str) -> Positions:
        """The same positions with one more sentence in their chain."""
        return replace(self, chain=(*self.chain, step))

    def noting(self, text: str, *, warning: bool = False) -> Positions:
        """The same positions with one more note."""
        return replace(self, notes=(*self.notes, Note(text, warning)))


def has_geocentric(epoch: Epoch) -> bool:
    """Whether geocentric coordinates lie behind every position on the epoch's map."""
    if epoch.geocentric is None or epoch.points.system.axes is not Axes.PLANE:
        return False
    placed = np.isfinite(epoch.points.coordinates[:, 0])
    return bool(placed.any() and on_earth(epoch.geocentric.coordinates[placed]).all())


def is_local(system: CoordinateSystem) -> bool:
    """Whether nothing ties the system to the Earth."""
    return system.axes is Axes.PLANE and (not system.crs or describe_crs(system.crs).axes is not Axes.PLANE)


def rough_positions(points: Points) -> Floats:
    """Longitude and latitude with no grid and no checks, to tell where points are; NaN in a local system."""
    system, coordinates = points.system, points.coordinates
    if system.axes is Axes.GEOGRAPHIC:
        return coordinates
    if system.axes is Axes.GEOCENTRIC:
        return GRS80.to_geographic(np.where(on_earth(coordinates)[:, None], coordinates, np.nan))
    if is_local(system) or not describe_crs(system.crs).projection:
        return np.full_like(coordinates, np.nan)
    return _locate(system.crs, coordinates)


def _locate(crs: str, plane: Floats) -> Floats:
    return (Chain.SLOVAK_JTSK03.projection() if describe_crs(crs).krovak else MapProjection(crs)).locate(plane)


def country_of(points: Points) -> Country | None:
    """Slovakia or Czechia, if most of the points lie there."""
    return main_country(rough_positions(points))


def projection_at(crs: str, geographic: Floats, grids: Grids) -> MapProjection:
    """The projection of a system; for S-JTSK, with the chain that is valid at these positions."""
    return chain_for(crs, geographic).projection(grids) if describe_crs(crs).krovak else MapProjection(crs)


def map_projection(crs: str, near: Points, grids: Grids = DEFAULT_GRIDS) -> MapProjection:
    """The projection of a system, for use around these points. Local points are taken to be in that system."""
    return projection_at(crs, _locate(crs, near.coordinates) if is_local(near.system) else rough_positions(near), grids)


def _joined(arrays: Sequence[Floats]) -> Floats:
    return arrays[0] if len(arrays) == 1 else np.concatenate(arrays)


def read_positions(epochs: Sequence[Epoch], grids: Grids, chain: Chain | None = None) -> Positions:
    """The positions of epochs that share a system. `chain` overrides the choice for points in S-JTSK.

    Points that have coordinates but lie outside the chain's grid are left without a position, with a warning.
    """
    first = epochs[0].points
    ids = first.ids if len(epochs) == 1 else [point for epoch in epochs for point in epoch.points.ids]
    coordinates = _joined([epoch.points.coordinates for epoch in epochs])
    raw = Positions(
        ids,
        coordinates,
        first.system.heights or (describe_crs(first.system.crs).heights if first.system.crs else ""),
        first.system,
        lambda: np.broadcast_to(np.eye(3), (len(ids), 3, 3)),
        np.isfinite(coordinates[:, : 3 if first.system.axes is Axes.GEOCENTRIC else 2].sum(axis=1)),
        name_of(first),
    )
    if all(map(has_geocentric, epochs)):
        behind = [epoch.geocentric for epoch in epochs if epoch.geocentric]
        found = _from_geocentric(replace(raw, geographic=_joined([part.coordinates for part in behind])))
        to_map = _joined([part.rotations for part in behind])
        return replace(found, to_horizon=lambda: found.to_horizon() @ np.swapaxes(to_map, 1, 2))
    if first.system.axes is Axes.GEOCENTRIC:
        return _from_geocentric(raw)
    if first.system.axes is Axes.GEOGRAPHIC:
        return _from_geographic(raw, grids)
    if is_local(first.system):
        raise InputError(
            tr(
                "'{name}' has local coordinates with no coordinate system. Set the layer's CRS if it has one, or "
                "transform it by a key fitted to identical points."
            ).format(name=raw.name)
        )
    return _from_plane(raw, first.system.crs, grids, chain)


def _classical_datum(system: CoordinateSystem) -> CrsDescription | None:
    description = describe_crs(system.crs) if system.crs else None
    return None if description is None or description.gnss_datum else description


def _from_geocentric(raw: Positions) -> Positions:
    astray = raw.given & ~on_earth(raw.geographic)
    if astray.any():
        raise InputError(
            tr(
                "In '{name}', these points are not near the Earth's surface: {ids}. "
                "Check that X, Y and Z are geocentric coordinates in metres."
            ).format(name=raw.name, ids=raw.named(astray))
        )
    classical = _classical_datum(raw.system) if raw.system.axes is Axes.GEOCENTRIC else None
    geographic = (classical.ellipsoid if classical else GRS80).to_geographic(raw.geographic)
    return replace(
        raw,
        geographic=geographic,
        heights=ELLIPSOIDAL,
        classical=classical,
        to_horizon=lambda: enu_rotations(geographic),
    )


def _from_geographic(raw: Positions, grids: Grids) -> Positions:
    astray = (np.abs(raw.geographic[:, 1]) > 90) | (np.abs(raw.geographic[:, 0]) > 360)
    if astray.any():
        raise InputError(
            tr(
                "In '{name}', these points have an impossible latitude or longitude: {ids}. "
                "Check the columns and the layer's CRS."
            ).format(name=raw.name, ids=raw.named(astray))
        )
    classical = _classical_datum(raw.system)
    if classical is None:
        return replace(raw, heights=raw.heights or ELLIPSOIDAL)
    geographic = raw.geographic + np.array([classical.prime_meridian, 0.0, 0.0])
    if "Unified Trigonometrical" not in classical.datum or "/05" in classical.datum:
        return replace(raw, geographic=geographic, classical=classical)
    # Latitude and longitude on S-JTSK's own datum take the official chain from the plane.
    plane = with_heights(run_pipeline(KROVAK, with_heights(geographic, 0.0)), geographic[:, 2])
    chain = chain_for(raw.system.crs, geographic)
    return replace(_from_plane(replace(raw, geographic=plane), JTSK_CRS, grids, chain), to_horizon=raw.to_horizon)


def _from_plane(raw: Positions, crs: str, grids: Grids, chain: Chain | None) -> Positions:
    plane = raw.geographic
    projection = projection_at(crs, _locate(crs, plane), grids) if chain is None else chain.projection(grids)
    above = raw.heights == ELLIPSOIDAL or not isinstance(projection, SjtskProjection)
    geographic = projection.from_map(with_heights(plane, plane[:, 2] + (0.0 if above else TYPICAL_UNDULATION)))
    found = replace(
        raw,
        geographic=with_heights(geographic, plane[:, 2]),
        projection=projection,
        classical=None if projection.tied else projection.description,
        to_horizon=lambda: vertical_rotations(-projection.convergence_at(geographic)),
        chain=(projection.words(),),
    )
    found = with_chain_notes(found, projection, chosen=chain is not None)
    return without_lost(found, raw.given & ~found.placed, projection)


def without_lost(positions: Positions, lost: Booleans, projection: MapProjection) -> Positions:
    """The positions without those that a projection does not cover, which are named; an error if none is left."""
    if not lost.any():
        return positions
    if not (positions.placed & ~lost).any():
        raise InputError(outside_words(positions, lost, projection))
    kept = replace(positions, geographic=np.where(lost[:, None], np.nan, positions.geographic))
    return kept.noting(outside_words(positions, lost, projection), warning=True)


def outside_words(positions: Positions, lost: Booleans, projection: MapProjection) -> str:
    """Words naming the points that a projection or its grid does not cover."""
    return tr(
        "In '{name}', these points lie outside the area of {system} and cannot be transformed: {ids}. "
        "Check their coordinates, the order of the columns and the choice of system."
    ).format(
        name=positions.name,
        system=projection.chain.label if isinstance(projection, SjtskProjection) else projection.name,
        ids=positions.named(lost),
    )


def with_chain_notes(positions: Positions, projection: MapProjection, *, chosen: bool) -> Positions:
    """The positions with warnings on where an official chain may not apply. `chosen` says that the user picked it."""
    if not isinstance(projection, SjtskProjection):
        return positions
    country, geographic, placed = projection.chain.country, positions.geographic, positions.placed
    foreign = placed & (country.neighbour.holds(geographic) | ~country.holds(geographic, widened=True))
    if foreign.any():
        text = tr(
            "The chain to {system} is valid only in its own country, {country}. These points seem to lie outside "
            "it, where the chain can be wrong by decimetres or more: {ids}."
        )
        positions = positions.noting(
            text.format(system=projection.chain.label, country=country.label, ids=positions.named(foreign)),
            warning=True,
        )
    elif not chosen and placed.any() and country.neighbour.holds(geographic[placed], widened=True).all():
        text = tr("The points lie near the Czech-Slovak border. Check that {system} is the right system for them.")
        positions = positions.noting(text.format(system=projection.chain.label), warning=True)
    flat = placed & np.isnan(geographic[:, 2])
    if projection.chain is Chain.CZECH and flat.any():
        text = tr(
            "The Czech chain depends on the height, by 16 mm for 1000 m. Zero was used for these points, which "
            "have none: {ids}."
        )
        positions = positions.noting(text.format(ids=positions.named(flat)), warning=True)
    return positions


def moved_epoch(
    epoch: Epoch,
    coordinates: Floats,
    system: CoordinateSystem,
    jacobians: Callable[[], Floats],
    geocentric: Geocentric | None = None,
) -> Epoch:
    """The epoch with new coordinates, and its covariances carried by (n, 3, 3) Jacobians, computed only if needed."""
    covariances, covariance = epoch.points.covariances, epoch.covariance
    if covariances is not None or covariance is not None:
        change = jacobians()
        change = np.where(np.isfinite(change).all(axis=(1, 2), keepdims=True), change, np.eye(3))
        covariances = None if covariances is None else propagate(change, covariances)
        covariance = None if covariance is None else covariance.transformed(change)
    points = replace(epoch.points, coordinates=coordinates, system=system, covariances=covariances)
    return replace(epoch, points=points, covariance=covariance, geocentric=geocentric)
