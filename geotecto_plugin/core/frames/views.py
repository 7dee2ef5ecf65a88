"""Points and epochs seen in another system: on a map, as latitude and longitude, or geocentric."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ..arrays import Floats
from ..epoch import Epoch, Geocentric
from ..errors import InputError
from ..points import Axes, CoordinateSystem, Points
from ..text import Note, tr
from .countries import main_country
from .ellipsoid import GRS80, enu_rotations, vertical_rotations
from .frame_names import ETRF2000, WGS84, frame_of, is_tagged_wgs84
from .grids import DEFAULT_GRIDS, Grids
from .map_choice import choose_map, fit_for_measuring
from .positions import (
    BPV,
    ELLIPSOIDAL,
    Positions,
    Source,
    as_epoch,
    chain_input,
    in_heights,
    is_local,
    map_projection,
    moved_epoch,
    outside_words,
    read_positions,
    stated_frame,
    with_chain_notes,
)
from .proj import describe_crs
from .projections import MapProjection, with_heights
from .sjtsk import Chain, SjtskProjection, height_grid


@dataclass(frozen=True, eq=False)
class Converted:
    """An epoch in a new system. `chain` names the way there, a sentence a step, and `notes` are the new notes only.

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
        return ("JTSK03" in one.datum) == ("JTSK03" in other.datum)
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
            return Converted(epoch, (tr("Local coordinates, as given."),), unused_map_notes(crs))
        projection = map_projection(system.crs, epoch.points, grids)
        return Converted(epoch, (as_given_words(projection),), (), projection)
    positions = read_positions([epoch], grids)
    projection, notes = choose_map([positions], crs, grids)
    (mapped,), positions = onto_map([epoch], positions, projection, grids)
    return Converted(mapped, positions.chain, (*notes, *positions.notes), projection)


def as_given_words(projection: MapProjection) -> str:
    """A sentence saying that coordinates were not transformed."""
    return tr("Coordinates in {name}, as given.").format(name=projection.name)


def unused_map_notes(crs: str) -> tuple[Note, ...]:
    """A warning if a map system was chosen for coordinates that cannot be placed on it."""
    text = tr("The coordinates are local, so the chosen map CRS is not used. If they have a CRS, set it on the layer.")
    return (Note(text, warning=True),) if crs else ()


def onto_map(
    epochs: Sequence[Epoch], positions: Positions, projection: MapProjection, grids: Grids
) -> tuple[list[Epoch], Positions]:
    """Epochs of one system on a map, and their positions with the chain and notes added. No point may be lost."""
    positions = _checked_for(positions, projection, chosen=False)
    plane = projection.to_map(chain_input(positions))
    given = np.concatenate([np.isfinite(epoch.points.coordinates[:, :2]).all(axis=1) for epoch in epochs])
    lost = given & np.isnan(plane[:, 0])
    if epochs[0].points.system.axes is Axes.GEOCENTRIC:
        lost &= positions.placed
    if lost.any():
        raise InputError(outside_words(positions, lost, projection))
    shown = _in_map_heights(positions, projection, grids)
    return _mapped_epochs(
        epochs, positions, with_heights(plane, shown.geographic[:, 2]), shown.heights, projection
    ), shown


def _in_map_heights(positions: Positions, projection: MapProjection, grids: Grids) -> Positions:
    if positions.heights != ELLIPSOIDAL or np.isnan(positions.geographic[:, 2]).all():
        return positions
    if not isinstance(projection, SjtskProjection):
        return replace(positions, chain=(*positions.chain, tr("Heights are ellipsoidal.")))
    levelled = in_heights(positions, BPV, projection.chain.country, grids)
    if len(levelled.notes) == len(positions.notes):
        return levelled
    text = tr(
        "Heights are ellipsoidal, about 40 m more than Bpv, as the grid {name} is not installed or does not cover "
        "all points. 'Install grids' installs it."
    ).format(name=height_grid(projection.chain.country).name)
    return replace(positions.noting(text), chain=(*positions.chain, tr("Heights are ellipsoidal.")))


def _checked_for(positions: Positions, projection: MapProjection, *, chosen: bool) -> Positions:
    """The positions with the map's words and notes; an error if their datum has no known way to it."""
    datum = positions.classical.datum if positions.classical else ""
    if datum != ("" if projection.tied else projection.description.datum):
        raise _no_shift(positions, projection.name)
    frame = frame_of(positions.system)
    if isinstance(projection, SjtskProjection):
        positions = with_chain_notes(taken_as_etrs89(positions), projection, chosen=chosen)
    elif frame and frame_of(CoordinateSystem(Axes.PLANE, projection.crs)) not in ("", frame) and projection.tied:
        text = tr(
            "'{name}' is in {frame} and is drawn in {system} with no datum shift. Differences between points are "
            "right, but the positions can be a metre or two from their official coordinates in that system."
        )
        positions = positions.noting(
            text.format(name=positions.name, frame=frame, system=projection.name), warning=True
        )
    return replace(positions, chain=(*positions.chain, projection.words()))


def _no_shift(positions: Positions, target: str) -> InputError:
    return InputError(
        tr(
            "'{name}' and {system} are on different datums, and Geotecto knows no official shift between them. "
            "Stay on the datum of the points, or transform them by a key fitted to identical points."
        ).format(name=positions.name, system=target)
    )


def taken_as_etrs89(positions: Positions) -> Positions:
    """The positions with a note on what it means to take them as ETRS89; an error if they state another frame."""
    frame = frame_of(positions.system)
    if frame == ETRF2000:
        return positions
    if frame not in ("", WGS84):
        raise InputError(
            tr(
                "'{name}' is in {frame}, but S-JTSK is tied to ETRS89 (ETRF2000). "
                "Run 'Transform between ITRF and ETRS89' (geotecto:transformframe) first."
            ).format(name=positions.name, frame=frame)
        )
    if not frame and not is_tagged_wgs84(positions.system):
        text = tr("'{name}' states no reference frame, and is taken as ETRS89 (ETRF2000).")
        return positions.noting(text.format(name=positions.name))
    text = tr(
        "'{name}' is tagged WGS 84, and is taken as ETRS89 (ETRF2000). That is right for positions tied to SKPOS, "
        "CZEPOS or the national network. True WGS 84 or ITRF positions are about 1 m off, and 2.5 cm more each year: "
        "run 'Transform between ITRF and ETRS89' (geotecto:transformframe) on them first."
    )
    return positions.noting(text.format(name=positions.name), warning=True)


def _mapped_epochs(
    epochs: Sequence[Epoch],
    positions: Positions,
    plane: Floats,
    heights: str,
    projection: MapProjection,
    *,
    behind: bool = True,
) -> list[Epoch]:
    """The epochs with their shares of `plane`. With `behind`, GNSS positions are kept behind the map."""
    system = CoordinateSystem(Axes.PLANE, projection.crs, stated_frame(positions.system, projection.crs), heights)
    turn = cache(lambda: vertical_rotations(projection.convergence_at(positions.geographic)))
    jacobians = cache(lambda: turn() @ positions.to_horizon())
    whole = None
    if behind and positions.heights == ELLIPSOIDAL and positions.classical is None:
        whole = Geocentric(GRS80.to_geocentric(positions.geographic), turn() @ enu_rotations(positions.geographic))
        if np.isnan(whole.coordinates[positions.placed]).any():
            whole = None

    def share(epoch: Epoch, rows: slice) -> Epoch:
        geocentric = None if whole is None else Geocentric(whole.coordinates[rows], whole.rotations[rows])
        return moved_epoch(epoch, plane[rows], system, lambda: jacobians()[rows], geocentric)

    ends = np.cumsum([len(epoch.points) for epoch in epochs])
    return [share(epoch, slice(end - len(epoch.points), end)) for epoch, end in zip(epochs, ends)]


def to_sjtsk(source: Source, chain: Chain = Chain.SLOVAK_JTSK, grids: Grids = DEFAULT_GRIDS) -> Converted:
    """The points in S-JTSK and Bpv by an official chain, as east = -Y, north = -X and height.

    A missing horizontal grid is an error. Heights without their grid, and points outside a grid, are NaN and named.
    """
    epoch, projection = as_epoch(source), Chain(chain).projection(grids)
    positions = _checked_for(_require_positions(read_positions([epoch], grids)), projection, chosen=True)
    plane = projection.to_map(chain_input(positions))
    lost = positions.placed & np.isnan(plane[:, 0])
    if lost.any():
        if np.isnan(plane[:, 0]).all():
            raise InputError(outside_words(positions, lost, projection))
        positions = positions.noting(outside_words(positions, lost, projection), warning=True)
        positions = replace(positions, geographic=np.where(lost[:, None], np.nan, positions.geographic))
    positions = replace(_with_known_heights(positions), system=CoordinateSystem(Axes.PLANE, projection.crs))
    levelled = in_heights(positions, BPV, projection.chain.country, grids)
    plane[:, 2] = levelled.geographic[:, 2]
    behind = epoch.covariance is not None or epoch.geocentric is not None
    (mapped,) = _mapped_epochs([epoch], positions, plane, BPV, projection, behind=behind)
    return Converted(mapped, levelled.chain, levelled.notes, projection)


def from_sjtsk(source: Source, chain: Chain | None = None, grids: Grids = DEFAULT_GRIDS) -> Converted:
    """Points in S-JTSK and Bpv as ETRS89 longitude, latitude and ellipsoidal height.

    Without `chain`, the points' CRS and country decide. With it, points that have no CRS are taken to be in S-JTSK.
    """
    epoch = as_epoch(source)
    system, name = epoch.points.system, epoch.points.name or tr("Points")
    if chain is not None and is_local(system):
        system = replace(system, crs=Chain(chain).projection().crs)
    if system.axes is not Axes.PLANE or is_local(system) or not describe_crs(system.crs).krovak:
        raise InputError(
            tr(
                "'{name}' is not in S-JTSK. Give a layer in EPSG:5514 or EPSG:8353, or a table with the columns "
                "jtsk_y and jtsk_x."
            ).format(name=name)
        )
    if chain not in (None, Chain.SLOVAK_JTSK03) and "JTSK03" in describe_crs(system.crs).datum:
        raise InputError(tr("'{name}' is in JTSK03 (EPSG:8353). Choose that system as the source.").format(name=name))
    epoch = replace(epoch, points=replace(epoch.points, system=system), geocentric=None)
    positions = read_positions([epoch], grids, None if chain is None else Chain(chain))
    return _geographic(epoch, _require_positions(positions), grids, chain)


def _require_positions(positions: Positions) -> Positions:
    placed = positions.placed
    if not placed.any():
        raise InputError(tr("'{name}' has no point with coordinates.").format(name=positions.name))
    if placed.all() or (positions.system.axes is Axes.PLANE and positions.notes):
        return positions
    text = tr("These points have no coordinates, and stay empty: {ids}.")
    return positions.noting(text.format(ids=positions.named(~placed)), warning=True)


def _with_known_heights(positions: Positions) -> Positions:
    """Heights of no stated kind are taken as what is usual in their system."""
    if positions.heights:
        return positions
    in_sjtsk = frame_of(positions.system) == ETRF2000 and not describe_crs(positions.system.crs).gnss_datum
    taken = replace(positions, heights=BPV if in_sjtsk else ELLIPSOIDAL)
    if np.isnan(positions.geographic[:, 2]).all():
        return taken
    if in_sjtsk:
        return taken.noting(tr("The heights of '{name}' are taken as Bpv.").format(name=positions.name))
    text = tr("The heights of '{name}' are taken as ellipsoidal. If they are Bpv, name their column 'bpv'.")
    return taken.noting(text.format(name=positions.name), warning=True)


def _geographic(epoch: Epoch, positions: Positions, grids: Grids, chain: Chain | None = None) -> Converted:
    if positions.classical is not None:
        raise _no_shift(positions, "ETRS89")
    country = main_country(positions.geographic) if chain is None else Chain(chain).country
    positions = in_heights(_with_known_heights(positions), ELLIPSOIDAL, country, grids)
    crs = "EPSG:4937" if frame_of(positions.system) == ETRF2000 else "EPSG:4979" if positions.system.crs else ""
    system = CoordinateSystem(Axes.GEOGRAPHIC, crs, stated_frame(positions.system, crs), ELLIPSOIDAL)
    moved = moved_epoch(epoch, positions.geographic, system, positions.to_horizon)
    return Converted(moved, positions.chain, positions.notes)


def geographic_view(source: Source, grids: Grids = DEFAULT_GRIDS) -> Converted:
    """The points as longitude, latitude and ellipsoidal height on GRS 80, in the frame that they are in."""
    epoch = as_epoch(source)
    return _geographic(epoch, read_positions([epoch], grids), grids)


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
