"""Points and epochs seen in another system: on a map, as latitude and longitude, or geocentric."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..epoch import Epoch
from ..points import Axes, CoordinateSystem, Points
from ..text import Note, tr
from .countries import Country, main_country
from .ellipsoid import GRS80, enu_rotations
from .frame_names import ETRF2000, frame_of, stated_frame
from .grids import DEFAULT_GRIDS, Grids
from .heights import in_heights, with_known_heights
from .map_choice import choose_map, fit_for_measuring
from .mapping import no_shift, onto_map
from .positions import ELLIPSOIDAL, Positions, Source, as_epoch, is_local, map_projection, moved_epoch, read_positions
from .proj import describe_crs
from .projections import MapProjection


@dataclass(frozen=True, eq=False)
class Converted:
    """An epoch in a new system. `steps` name the way there, a sentence each, and `notes` are the new notes only.

    `rotations`, (n, 3, 3), turn geocentric vectors into the map's axes; they are None unless GNSS positions lie behind
    a map. `projection` is the map's, if there is one.
    """

    epoch: Epoch
    steps: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    projection: MapProjection | None = None

    @property
    def points(self) -> Points:
        """The epoch's points."""
        return self.epoch.points

    @property
    def chain(self) -> str:
        """The steps as one text."""
        return " ".join(self.steps)

    @property
    def rotations(self) -> Floats | None:
        """The rotations from geocentric vectors to the map's axes."""
        return None if self.epoch.geocentric is None else self.epoch.geocentric.rotations


def same_map(first: str, second: str) -> bool:
    """Whether two projected systems give the same east and north, however they are spelt."""
    if first == second:
        return True
    one, other = describe_crs(first), describe_crs(second)
    if one.krovak and other.krovak:
        return one.jtsk03 == other.jtsk03
    return bool(one.projection) and (one.projection, one.datum) == (other.projection, other.datum)


def stays_on_map(points: Points, crs: str) -> bool:
    """Whether plane points need no change to be on this map; an empty `crs` stands for any map fit for measuring."""
    if points.system.axes is not Axes.PLANE:
        return False
    if is_local(points.system) or np.isnan(points.coordinates[:, :2]).all():
        return True
    return (not crs or same_map(points.system.crs, crs)) and fit_for_measuring(points)


def map_view(source: Source, crs: str = "", grids: Grids = DEFAULT_GRIDS) -> Converted:
    """The points on the map of `crs`, or on a default one, with covariances turned to its axes.

    Plane points that are already there, or local, stay as they are. GNSS positions get Bpv heights in S-JTSK if the
    height grid is at hand, and otherwise keep theirs.
    """
    epoch = as_epoch(source)
    system = epoch.points.system
    if stays_on_map(epoch.points, crs):
        if is_local(system):
            return Converted(epoch, (local_words(),), unused_map_notes(crs))
        projection = map_projection(system.crs, epoch.points, grids)
        return Converted(epoch, (as_given_words(projection),), (), projection)
    positions = read_positions([epoch], grids)
    projection, notes = choose_map([positions], crs, grids)
    (mapped,), positions = onto_map([epoch], positions, projection, grids)
    return Converted(mapped, positions.chain, (*notes, *positions.notes), projection)


def local_words() -> str:
    """A sentence saying that coordinates are local."""
    return tr("Local coordinates, as given.")


def as_given_words(projection: MapProjection) -> str:
    """A sentence saying that coordinates were not transformed."""
    return tr("Coordinates in {name}, as given.").format(name=projection.name)


def unused_map_notes(crs: str) -> tuple[Note, ...]:
    """A warning if a map system was chosen for coordinates that cannot be placed on it."""
    text = tr("The coordinates are local, so the chosen map CRS is not used. If they have a CRS, set it on the layer.")
    return (Note(text, warning=True),) if crs else ()


def as_geographic(epoch: Epoch, positions: Positions, country: Country | None, grids: Grids) -> Converted:
    """The epoch at its positions, with heights made ellipsoidal by this country's quasigeoid."""
    if positions.classical is not None:
        raise no_shift(positions, "ETRS89")
    positions = in_heights(with_known_heights(positions), ELLIPSOIDAL, country, grids)
    crs = "EPSG:4937" if frame_of(positions.system) == ETRF2000 else "EPSG:4979" if positions.system.crs else ""
    system = CoordinateSystem(Axes.GEOGRAPHIC, crs, stated_frame(positions.system, crs), ELLIPSOIDAL)
    moved = moved_epoch(epoch, positions.geographic, system, positions.to_horizon)
    return Converted(moved, positions.chain, positions.notes)


def geographic_view(source: Source, grids: Grids = DEFAULT_GRIDS) -> Converted:
    """The points as longitude, latitude and ellipsoidal height on GRS 80, in the frame that they are in."""
    epoch = as_epoch(source)
    positions = read_positions([epoch], grids)
    return as_geographic(epoch, positions, main_country(positions.geographic), grids)


def geocentric_view(source: Source, grids: Grids = DEFAULT_GRIDS) -> Converted:
    """The points as geocentric X, Y and Z, in the frame that they are in; NaN for a point with no height."""
    epoch = as_epoch(source)
    if epoch.points.system.axes is Axes.GEOCENTRIC:
        return Converted(epoch)
    view = geographic_view(epoch, grids)
    geographic, system = view.points.coordinates, view.points.system
    crs = {"EPSG:4937": "EPSG:4936", "EPSG:4979": "EPSG:4978"}.get(system.crs, "")
    moved = moved_epoch(
        view.epoch,
        GRS80.to_geocentric(geographic),
        CoordinateSystem(Axes.GEOCENTRIC, crs, system.frame),
        lambda: np.swapaxes(enu_rotations(geographic), 1, 2),
    )
    return replace(view, epoch=moved)
