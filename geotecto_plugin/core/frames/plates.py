"""Points and vectors from one reference frame to another, at their dates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..epoch import Epoch
from ..errors import InputError
from ..points import Axes, CoordinateSystem
from ..text import Note, listing, tr
from .ellipsoid import GRS80, enu_rotations
from .frame_names import ETRF2000, WGS84, frame_name, frame_of
from .grids import DEFAULT_GRIDS, Grids
from .plate_operations import FrameChange, ReferenceFrame
from .positions import ELLIPSOIDAL, Source, as_epoch, name_of, named
from .projections import with_heights
from .views import geographic_view

_FIRST_YEAR, _LAST_YEAR = 1980, 2100

# ITRF94 and ITRF96 have the parameters of ITRF97.
_FRAMES = {frame.text: frame for frame in ReferenceFrame} | dict.fromkeys(("ITRF96", "ITRF94"), ReferenceFrame.ITRF97)


@dataclass(frozen=True)
class FrameRequest:
    """Where to. Without `source`, the input's stated frame counts; without `date`, a decimal year, each row's own."""

    target: ReferenceFrame = ReferenceFrame.ETRF2000
    source: ReferenceFrame | None = None
    date: float | None = None


@dataclass(frozen=True, eq=False)
class Reframed:
    """An epoch in another frame, on geographic axes. `shifts` (n, 3) are new minus old east, north and up, in m."""

    epoch: Epoch
    change: FrameChange
    dates: Floats
    shifts: Floats
    chain: str
    notes: tuple[Note, ...]


@dataclass(frozen=True, eq=False)
class DatedVectors:
    """(n, 3) geocentric `components` in m with (n,) decimal years, NaN if not known. `labels` name them in messages."""

    labels: tuple[str, ...]
    components: Floats
    dates: Floats
    frame: str = ""
    name: str = ""


@dataclass(frozen=True, eq=False)
class ReframedVectors:
    """Vectors in another frame. `shifts` are the new minus the old `components`."""

    components: Floats
    change: FrameChange
    dates: Floats
    shifts: Floats
    chain: str
    notes: tuple[Note, ...]


def change_frame(source: Source, request: FrameRequest, grids: Grids = DEFAULT_GRIDS) -> Reframed:
    """The points in another frame. Covariances stay: the frames' axes differ by less than 0.1 seconds of arc."""
    view = geographic_view(source, grids)
    epoch, given = view.epoch, view.points
    change, frame_notes = _choose_change(frame_of(as_epoch(source).points.system), request, name_of(given))
    own = np.full(len(given), np.nan if epoch.date is None else epoch.date) if given.dates is None else given.dates
    dates, date_notes = _choose_dates(own, request.date, given.ids, name_of(given))

    heights = given.coordinates[:, 2]
    before = GRS80.to_geocentric(with_heights(given.coordinates, np.nan_to_num(heights)))
    after = change.of_positions(before, dates)
    geographic = GRS80.to_geographic(after)
    geographic[np.isnan(heights), 2] = np.nan
    crs = "EPSG:4937" if change.target.european else "EPSG:4979"
    system = CoordinateSystem(Axes.GEOGRAPHIC, crs, change.target.text, ELLIPSOIDAL)
    moved = replace(given, coordinates=geographic, system=system, dates=dates)
    return Reframed(
        epoch=replace(epoch, points=moved, date=epoch.date if request.date is None else request.date),
        change=change,
        dates=dates,
        shifts=np.einsum("nij,nj->ni", enu_rotations(geographic), after - before),
        chain=" ".join([*view.steps, change.words()]),
        notes=(*view.notes, *frame_notes, *date_notes, *_plate_notes(moved.ids, geographic, change)),
    )


def change_vector_frame(vectors: DatedVectors, request: FrameRequest) -> ReframedVectors:
    """The vectors in another frame."""
    change, frame_notes = _choose_change(frame_name(vectors.frame), request, vectors.name)
    dates, date_notes = _choose_dates(vectors.dates, request.date, vectors.labels, vectors.name)
    components = change.of_vectors(vectors.components, dates)
    shifts = components - vectors.components
    return ReframedVectors(components, change, dates, shifts, change.words(), (*frame_notes, *date_notes))


def _choose_change(stated: str, request: FrameRequest, name: str) -> tuple[FrameChange, list[Note]]:
    """A source that contradicts the stated frame is refused, unless that is WGS 84, which is said of many frames."""
    target, notes = ReferenceFrame(request.target), []
    if request.source is not None:
        source = ReferenceFrame(request.source)
        if stated not in ("", WGS84) and _FRAMES.get(stated) is not source:
            raise InputError(
                tr(
                    "'{name}' states that it is in {frame}, but the source frame chosen is {source}. "
                    "Correct the choice, or the input's CRS or 'frame' column."
                ).format(name=name, frame=stated, source=source.text)
            )
    elif stated in _FRAMES:
        source = _FRAMES[stated]
    elif stated:
        message = tr("'{name}' is in {frame}, which cannot be transformed. These frames can: {frames}.")
        raise InputError(message.format(name=name, frame=stated, frames=listing(_FRAMES)))
    else:
        source = ReferenceFrame.WGS84 if target.european else ReferenceFrame.ETRF2000
        text = tr("'{name}' states no exact frame, and is taken to be in {frame}. If it is not, choose the source.")
        notes.append(Note(text.format(name=name, frame=source.text), warning=True))
    if ReferenceFrame.WGS84 in (source, target):
        text = tr(
            "WGS 84 is taken as ITRF2020, which it follows within a few centimetres. Positions tied to SKPOS or "
            "CZEPOS are in ETRS89, even if a receiver calls them WGS 84."
        )
        notes.append(Note(text))
    return FrameChange(source, target), notes


def _choose_dates(own: Floats, given: float | None, labels: Sequence[str], name: str) -> tuple[Floats, list[Note]]:
    dates = own if given is None else np.full(len(own), given)
    unusable = ~((dates >= _FIRST_YEAR) & (dates <= _LAST_YEAR))
    if unusable.any():
        raise InputError(
            tr(
                "The frames move apart, so a date between {first} and {last} is needed. In '{name}', these have none: "
                "{ids}. Give the date as a parameter, or in a 'date' column."
            ).format(first=_FIRST_YEAR, last=_LAST_YEAR, name=name, ids=named(labels, unusable))
        )
    if (np.abs(own - dates) > 0.01).any():
        text = tr("The date given as a parameter is used instead of the dates in '{name}'.")
        return dates, [Note(text.format(name=name), warning=True)]
    return dates, []


def _plate_notes(ids: Sequence[str], geographic: Floats, change: FrameChange) -> list[Note]:
    longitude, latitude = geographic[:, 0], geographic[:, 1]
    # EPSG's area of use of ETRS89.
    outside = (longitude < -16.1) | (longitude > 40.18) | (latitude < 32.88) | (latitude > 84.73)
    if not outside.any() or not (change.source.european or change.target.european):
        return []
    text = tr(
        "{frame} moves with Europe. At these points, which lie elsewhere, it does not remove plate motion: {ids}."
    )
    return [Note(text.format(frame=ETRF2000, ids=named(ids, outside)), warning=True)]
