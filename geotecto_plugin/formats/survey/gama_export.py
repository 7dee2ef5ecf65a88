"""A network made fit for GNU Gama, which knows one Cartesian frame and needs every weight and role spelt out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.adjustment.network import Network, ObservedCoordinates, Role, every_point
from ...core.adjustment.rows import Rows, collect
from ...core.adjustment.settings import Instrument
from ...core.adjustment.weights import instrument_covariances, instrument_sigmas
from ...core.arrays import Booleans, Integers
from ...core.errors import InputError
from ...core.frames import Grids, geocentric_view, is_sjtsk
from ...core.points import Axes, Points
from ...core.text import Note, listing, tr
from .gama_writer import gama_text

_KILOMETRE = 1000.0


def export_gama(network: Network, grids: Grids) -> tuple[str, tuple[Note, ...]]:
    """The text of the .gkf file, and notes on where Gama's result will differ or what had to be filled in."""
    notes: list[Note] = []
    points, roles = every_point(network)
    rows = collect(network, points.ids, planned=False)
    points = _in_one_frame(network, points, roles, grids, notes)
    placed, observed = np.isfinite(points.coordinates), rows.observed_axes(len(points))
    roles = np.where(~placed & np.isin(roles, (Role.FIXED, Role.WEIGHTED)), Role.FREE, roles)
    roles = np.where(~observed & np.isin(roles, (Role.FREE, Role.DATUM)), Role.UNUSED, roles)
    network, roles = _weighted_as_observed(_with_all_weights(network, points, rows, notes), points, roles, observed)
    return gama_text(network, points, roles, south_west=is_sjtsk(points.system.crs)), tuple(notes)


def _in_one_frame(network: Network, points: Points, roles: Integers, grids: Grids, notes: list[Note]) -> Points:
    """The points on the axes of the observations."""
    geocentric_vectors = bool(network.vectors and not network.vectors.local)
    if geocentric_vectors and not (network.observations or network.coordinates):
        if (roles != roles[:, :1]).any():
            raise InputError(tr("With GNSS vectors, Gama cannot give a point's height another role than its position."))
        view = geocentric_view(points, grids)
        lost = np.isin(roles[:, 0], (Role.FIXED, Role.WEIGHTED)) & np.isnan(view.points.coordinates[:, 0])
        if lost.any():
            message = tr("These points need a position and a height to be held in Gama: {ids}.")
            raise InputError(message.format(ids=listing(np.array(points.ids)[lost])))
        notes += [*map(Note, view.steps), *view.notes, Note(tr("The file's x, y and z are geocentric X, Y and Z."))]
        return view.points
    if geocentric_vectors or points.system.axes is not Axes.PLANE:
        raise InputError(
            tr(
                "Gama has one flat Cartesian frame. Export either GNSS vectors alone, "
                "or the other observations with points in a plane system."
            )
        )
    if points.system.crs:
        text = tr(
            "Gama takes the map for a flat local system and reduces nothing for scale, height or curvature. "
            "To compare results, adjust in the local frame here too."
        )
        notes.append(Note(text, warning=True))
    return points


def _with_all_weights(network: Network, points: Points, rows: Rows, notes: list[Note]) -> Network:
    """The default instrument stands in where the data give no precision, as in the adjustment."""
    observations, vectors, filled = network.observations, network.vectors, 0
    if observations:
        count = len(observations)
        given = np.full(count, np.nan) if observations.sigmas is None else observations.sigmas
        sights = rows.take(np.arange(count))
        message = tr("These observations have a standard deviation that is not a positive number: {observations}.")
        sights.refuse(given <= 0, points.ids, message)
        lengths = np.zeros(count) if observations.lengths is None else observations.lengths
        modelled = instrument_sigmas(Instrument(), sights, np.where(lengths > 0, lengths, _KILOMETRE))
        observations = replace(observations, sigmas=np.where(np.isnan(given), modelled, given))
        filled += np.isnan(given).sum()
    if vectors:
        given = np.full((len(vectors), 3, 3), np.nan) if vectors.covariances is None else vectors.covariances
        missing = np.isnan(given).any(axis=(1, 2), keepdims=True)
        modelled = instrument_covariances(Instrument(), vectors.components, np.broadcast_to(np.eye(3), given.shape))
        vectors = replace(vectors, covariances=np.where(missing, modelled, given))
        filled += missing.sum()
    if filled:
        text = tr("Observations without a standard deviation: {count}. They get the defaults of 'Adjust network'.")
        notes.append(Note(text.format(count=filled), warning=True))
    return replace(network, observations=observations, vectors=vectors)


def _weighted_as_observed(
    network: Network, points: Points, roles: Integers, observed: Booleans
) -> tuple[Network, Integers]:
    """In Gama, a weighted point is a free one whose coordinates are observed."""
    weighted = (roles == Role.WEIGHTED) & observed
    roles = np.where(roles == Role.WEIGHTED, np.where(observed, Role.FREE, Role.UNUSED), roles)
    rows = np.flatnonzero(weighted.any(axis=1))
    if not len(rows):
        return network, roles
    covariances = np.full((len(points), 3, 3), np.nan) if points.covariances is None else points.covariances
    lacking = (weighted & ~(np.diagonal(covariances, axis1=1, axis2=2) > 0)).any(axis=1)
    if lacking.any():
        message = tr("These weighted points need standard deviations above zero: {ids}.")
        raise InputError(message.format(ids=listing(np.array(points.ids)[lacking])))
    before = network.coordinates or ObservedCoordinates((), np.zeros((0, 3)), np.zeros((0, 3, 3)))
    coordinates = ObservedCoordinates(
        (*before.ids, *(points.ids[row] for row in rows)),
        np.concatenate([before.values, np.where(weighted, points.coordinates, np.nan)[rows]]),
        np.concatenate([before.covariances, covariances[rows]]),
    )
    return replace(network, coordinates=coordinates), roles
