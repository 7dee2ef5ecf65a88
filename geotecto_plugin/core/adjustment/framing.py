"""Chooses the frame for a network, and brings its points into it with starting coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Booleans, Floats, propagate
from ..errors import InputError
from ..frames import ELLIPSOIDAL, GRS80, enu_rotations, geographic_view, map_projection, map_view, on_earth
from ..frames.map_choice import fit_for_measuring
from ..frames.positions import is_local
from ..points import Axes, CoordinateSystem, Points
from ..progress import Progress
from ..text import listing, number, tr
from .model import Ledger
from .network import Network
from .reductions import geocentric_space, projected_space
from .results import Quantity
from .rows import Rows
from .settings import Frame, Settings
from .spaces import Space
from .starting import starting_coordinates
from .vector_axes import check_geocentric_vectors, taken_as_local


@dataclass(frozen=True, eq=False)
class Framed:
    """Every point of a network in its space; the arrays are (n, 3) on east, north and up unless said otherwise."""

    space: Space
    system: CoordinateSystem  # of `start`
    start: Floats  # finite, on the space's own axes
    given: Booleans
    located: Booleans
    covariances: Floats  # (n, 3, 3) as given, or NaN
    map_crs: str
    text: tuple[str, ...]


def with_frame(network: Network, settings: Settings, ledger: Ledger, planned: bool) -> tuple[Network, Frame]:
    """The frame to use, and the network with its points and vectors on axes that suit it."""
    points, frame, vectors = network.points, settings.frame, network.vectors
    if vectors and not vectors.local and (not points or np.isnan(points.coordinates[:, :2]).all()):
        raise InputError(
            tr(
                "The datum is missing: none of the points {ids} has coordinates, and vectors do not tell where on "
                "Earth they are. Give the coordinates of at least one point."
            ).format(ids=listing(dict.fromkeys(vectors.start + vectors.end)))
        )
    if not points or is_local(points.system) or np.isnan(points.coordinates[:, :2]).all():
        if frame in (Frame.PROJECTION, Frame.GEOCENTRIC):
            raise InputError(
                tr("This frame needs points with coordinates and a CRS. Set the CRS, or choose the local frame.")
            )
        if points and points.system.axes is not Axes.PLANE:
            network = replace(network, points=replace(points, system=CoordinateSystem(Axes.PLANE)))
        return taken_as_local(network, ledger, planned, asked=frame is Frame.LOCAL), Frame.LOCAL
    plane = points.system.axes is Axes.PLANE
    # Web Mercator and its like are no use for lengths, unless the user says that the coordinates are local.
    on_map = plane and (frame is Frame.LOCAL or fit_for_measuring(points))
    if frame is Frame.AUTOMATIC:
        frame = Frame.PROJECTION if plane else Frame.GEOCENTRIC
        if planned and on_map and not (vectors and vectors.covariances is not None):
            frame = Frame.LOCAL
    suited = points.system.axes is Axes.GEOCENTRIC if frame is Frame.GEOCENTRIC else on_map
    if network.coordinates and not suited:
        raise InputError(tr("Observed coordinates must be on the axes of the frame. Choose the automatic frame."))
    if frame is not Frame.GEOCENTRIC and not on_map:
        view = map_view(points, settings.map_crs, settings.grids)
        ledger.notes += view.notes
        ledger.say(view.chain)
        network = replace(network, points=view.points)
    if frame is Frame.LOCAL:
        network = taken_as_local(network, ledger, planned, asked=False)
    return network, frame


@dataclass(frozen=True, eq=False)
class Placer:
    """Places `points`, which are all points of the `network`. A `planned` network has no values to start from."""

    network: Network
    points: Points
    rows: Rows
    settings: Settings
    ledger: Ledger
    planned: bool
    progress: Progress

    def place(self, frame: Frame) -> Framed:
        """The points in this frame."""
        return self._geocentric() if frame is Frame.GEOCENTRIC else self._plane(frame)

    def _plane(self, frame: Frame) -> Framed:
        points, network = self.points, self.network
        given = np.isfinite(points.coordinates)
        vectors = network.vectors if network.vectors and not network.vectors.local else None
        reduced = frame is Frame.PROJECTION and (vectors is not None or self.rows.sights.any())
        if vectors is not None:
            network = replace(
                network, vectors=replace(vectors, components=self._on_map(vectors.components), local=True)
            )
        start, arbitrary = self._start(network)
        located = np.isfinite(start)
        if reduced and not given[:, 2].any():
            start[:, 2] += self._mean_height()
        elif reduced:
            start[arbitrary[:, 2], 2] += points.coordinates[given[:, 2], 2].mean()
            self._say_heights_filled(~located[:, 2] | arbitrary[:, 2])
        start = _filled(start, self.settings.mean_height or 0.0)
        space, text = Space(), [tr("Local Cartesian frame: verticals are parallel, and nothing is reduced.")]
        if frame is Frame.PROJECTION:
            placed = replace(points, coordinates=start)
            space, text = projected_space(placed, self.rows, vectors is not None, self.settings, self.ledger)
        if vectors is not None and not self.planned:
            check_geocentric_vectors(self.rows, space.geometry(start), given.all(axis=1), points.ids, self.ledger)
        covariances = _covariances(points)
        return Framed(space, points.system, start, given, located, covariances, self.settings.map_crs, tuple(text))

    def _on_map(self, components: Floats) -> Floats:
        """Geocentric vectors turned roughly to the map's axes, which is enough to start from."""
        projection = map_projection(self.points.system.crs, self.points, self.settings.grids)
        centre = _filled(self.points.coordinates, 0.0).mean(axis=0, keepdims=True)
        return components @ projection.rotations(centre)[0].T

    def _geocentric(self) -> Framed:
        points, settings = self.points, self.settings
        if self.network.vectors and self.network.vectors.local:
            raise InputError(
                tr("The vectors are in a local frame, but the points are in a geocentric one. Give both in one frame.")
            )
        given = np.isfinite(points.coordinates)
        given[:, :2] = given[:, :2].all(axis=1, keepdims=True)
        text: list[str] = []
        if points.system.axes is Axes.GEOCENTRIC:
            given[:] = given.all(axis=1, keepdims=True)
            known, system = np.where(given, points.coordinates, np.nan), points.system
            self._require_on_earth(known, given[:, 0])
            covariances = _covariances(points)
            if points.covariances is not None:
                covariances = propagate(enu_rotations(GRS80.to_geographic(_filled(known, 0.0))), covariances)
        else:
            known, system, covariances, text = self._from_other_axes(given)
        wanted = np.where(given[:, :1], known, np.nan)
        start = self._start(replace(self.network, points=Points(points.ids, wanted, system)))[0]
        located = np.repeat(np.isfinite(start).all(axis=1, keepdims=True), 3, axis=1)
        # A benchmark needs no position: levelling is linear, so any place near the others will do.
        needs = self.rows.observed_axes(len(points))
        located[:, 2] = given[:, 2] | (needs[:, 2] & (located[:, 2] | ~needs[:, 0]))
        if given[:, 2].any():
            self._say_heights_filled(~located[:, 2])
        start = self._at_given_heights(np.where(located[:, :1], start, known[given[:, 0]][0]), known, given)
        space, words = geocentric_space(start, self.rows, settings, self.ledger)
        if self.network.vectors and not self.planned:
            check_geocentric_vectors(self.rows, space.geometry(start), given.all(axis=1), points.ids, self.ledger)
        map_crs = settings.map_crs or (
            points.system.crs if points.system.axes is Axes.PLANE and fit_for_measuring(points) else ""
        )
        return Framed(space, system, start, given, located, covariances, map_crs, (*words, *text))

    def _from_other_axes(self, given: Booleans) -> tuple[Floats, CoordinateSystem, Floats, list[str]]:
        """Geographic or map points as X, Y, Z, with a stand-in for whatever coordinate they lack."""
        points = self.points
        coordinates, system = points.coordinates.copy(), points.system
        coordinates[~given[:, 0], :2] = coordinates[given[:, 0], :2][0]
        if not given[:, 2].any():
            coordinates[:, 2], system = self._mean_height(), replace(system, heights=ELLIPSOIDAL)
        view = geographic_view(
            replace(points, coordinates=_filled(coordinates, 0.0), system=system), self.settings.grids
        )
        lost = ~np.isfinite(view.points.coordinates).all(axis=1)
        if lost.any():
            raise InputError(
                tr("These points cannot be made geocentric: {ids}. {reason}").format(
                    ids=listing(np.array(points.ids)[lost]), reason=" ".join(note.text for note in view.notes)
                )
            )
        self.ledger.notes += view.notes
        geocentric = replace(view.points.system, axes=Axes.GEOCENTRIC, heights="")
        return GRS80.to_geocentric(view.points.coordinates), geocentric, _covariances(view.points), list(view.steps)

    @staticmethod
    def _at_given_heights(start: Floats, known: Floats, given: Booleans) -> Floats:
        """The start, with points that came with only a height moved to that height."""
        chosen = given[:, 2] & ~given[:, 0]
        geographic = GRS80.to_geographic(start[chosen])
        geographic[:, 2] = GRS80.to_geographic(known[chosen])[:, 2]
        start[chosen] = GRS80.to_geocentric(geographic)
        return start

    def _require_on_earth(self, coordinates: Floats, given: Booleans) -> None:
        astray = given & ~on_earth(coordinates)
        if astray.any() or not given.any():
            raise InputError(
                tr(
                    "These points are not near the Earth's surface: {ids}. Check that X, Y and Z are geocentric "
                    "coordinates in metres, or name the columns east, north and height."
                ).format(ids=listing(np.array(self.points.ids)[astray if astray.any() else ~given]))
            )

    def _start(self, network: Network) -> tuple[Floats, Booleans]:
        """Starting coordinates, NaN where none were found, and which of them rest on an arbitrary zero."""
        if self.planned and network.points is not None:
            return network.points.coordinates.copy(), np.zeros((len(self.points), 3), dtype=bool)
        found = starting_coordinates(network, self.progress)
        self.ledger.notes += found.notes
        return found.coordinates[: len(self.points)].copy(), found.arbitrary[: len(self.points)]

    def _mean_height(self) -> float:
        height = self.settings.mean_height
        if height is not None:
            self.ledger.say(
                tr("No point has a height, so the mean height {height} m is used.").format(height=number(height))
            )
        elif self.rows.of(Quantity.DISTANCE, Quantity.SLOPE, Quantity.VECTOR).any() and not self.planned:
            self.ledger.warn(
                tr(
                    "No point has a height, so lengths are reduced as if measured at zero height. Each 100 m of real "
                    "height makes them 16 mm a kilometre too long. Give heights, or the mean height of the site."
                )
            )
        return height or 0.0

    def _say_heights_filled(self, lacking: Booleans) -> None:
        lengths = self.rows.take(self.rows.of(Quantity.DISTANCE, Quantity.SLOPE))
        lacking = lacking & lengths.observed_axes(len(self.points))[:, 0] & (not self.planned)
        if lacking.any():
            self.ledger.warn(
                tr(
                    "These points have no height, so their distances are reduced at the height of the other points: "
                    "{ids}. Each 100 m of error in that height is 16 mm a kilometre."
                ).format(ids=listing(np.array(self.points.ids)[lacking]))
            )


def _filled(coordinates: Floats, height: float) -> Floats:
    """The coordinates with each gap set to the mean of its column, or where all lack, to zero and this height."""
    known = np.isfinite(coordinates)
    means = np.where(known, coordinates, 0.0).sum(axis=0) / np.maximum(known.sum(axis=0), 1)
    return np.where(known, coordinates, np.where(known.any(axis=0), means, (0.0, 0.0, height)))


def _covariances(points: Points) -> Floats:
    return np.full((len(points), 3, 3), np.nan) if points.covariances is None else points.covariances
