"""Between the global frames, in which Europe drifts, and ETRF2000, which moves with it.

The parameters are EPSG's, written out because older PROJ databases lack some of them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..epoch import Epoch
from ..errors import InputError
from ..points import Axes, CoordinateSystem
from ..text import Note, listing, tr
from .ellipsoid import GRS80, enu_rotations
from .frame_names import ETRF2000, WGS84, frame_name, frame_of, is_tagged_wgs84
from .grids import DEFAULT_GRIDS, Grids
from .positions import ELLIPSOIDAL, Source, as_epoch
from .proj import pipeline_of, run_pipeline
from .projections import with_heights
from .views import geographic_view

_FIRST_YEAR, _LAST_YEAR = 1980, 2100


class ReferenceFrame(IntEnum):
    """A frame that can be transformed. The values are the algorithm's choice numbers."""

    ETRF2000 = 0
    WGS84 = 1
    ITRF2020 = 2
    ITRF2014 = 3
    ITRF2008 = 4
    ITRF2005 = 5
    ITRF2000 = 6
    ITRF97 = 7
    ETRF2014 = 8

    @property
    def text(self) -> str:
        """What a `frame` field says."""
        return WGS84 if self is ReferenceFrame.WGS84 else self.name


@dataclass(frozen=True)
class _Operation:
    """A time-dependent Helmert transformation in the position vector convention.

    `values` at `epoch`, and their `rates` a year, are three shifts in mm, three rotations in milliarcseconds and the
    scale in parts per billion.
    """

    code: int
    epoch: float
    values: tuple[float, ...]
    rates: tuple[float, ...]
    inverse: bool = False

    def reversed(self) -> _Operation:
        return replace(self, inverse=not self.inverse)

    @property
    def step(self) -> str:
        """PROJ's units are all a thousand times larger."""
        names = ("x", "y", "z", "rx", "ry", "rz", "s")
        terms = [
            f"+{name}={value / 1000:.9g} +d{name}={rate / 1000:.9g}"
            for name, value, rate in zip(names, self.values, self.rates)
        ]
        head = f"{'+inv ' * self.inverse}+proj=helmert +convention=position_vector +t_epoch={self.epoch}"
        return " ".join([head, *terms])


_EURASIA = (0.081, 0.49, -0.792)
_SINCE_1989 = (0.891, 5.39, -8.712)
_FROM_ITRF2014 = _Operation(8405, 2010, (54.7, 52.2, -74.1, 1.701, 10.29, -16.632, 2.12), (0.1, 0.1, -1.9, *_EURASIA, 0.11))
_FROM_ITRF2020 = (
    _Operation(9991, 2015, (1.4, 0.9, -1.4, 0, 0, 0, 0.42), (0, 0.1, -0.2, 0, 0, 0, 0), inverse=True),
    _FROM_ITRF2014,
)
_TO_ETRF2000: dict[ReferenceFrame, tuple[_Operation, ...]] = {
    ReferenceFrame.ETRF2000: (),
    ReferenceFrame.WGS84: _FROM_ITRF2020,
    ReferenceFrame.ITRF2020: _FROM_ITRF2020,
    ReferenceFrame.ITRF2014: (_FROM_ITRF2014,),
    ReferenceFrame.ITRF2008: (
        _Operation(7951, 2000, (52.1, 49.3, -58.5, *_SINCE_1989, 1.34), (0.1, 0.1, -1.8, *_EURASIA, 0.08)),
    ),
    ReferenceFrame.ITRF2005: (
        _Operation(7950, 2000, (54.1, 50.2, -53.8, *_SINCE_1989, 0.4), (-0.2, 0.1, -1.8, *_EURASIA, 0.08)),
    ),
    ReferenceFrame.ITRF2000: (_Operation(7941, 2000, (54, 51, -48, *_SINCE_1989, 0), (0, 0, 0, *_EURASIA, 0)),),
    ReferenceFrame.ITRF97: (
        _Operation(7949, 2000, (47.3, 46.7, -25.3, 0.891, 5.39, -8.772, -1.58), (0, 0.6, 1.4, 0.081, 0.49, -0.812, -0.01)),
    ),
    ReferenceFrame.ETRF2014: (
        _Operation(8366, 1989, (0,) * 7, (0, 0, 0, 0.085, 0.531, -0.77, 0), inverse=True),
        _FROM_ITRF2014,
    ),
}


@dataclass(frozen=True)
class FrameChange:
    """The way from one frame to another. Coordinates stay at their own date: no station velocity is applied."""

    source: ReferenceFrame
    target: ReferenceFrame

    @property
    def _operations(self) -> list[_Operation]:
        there, back = list(_TO_ETRF2000[self.source]), list(_TO_ETRF2000[self.target])
        while there and back and there[-1] == back[-1]:
            del there[-1], back[-1]
        return there + [operation.reversed() for operation in reversed(back)]

    @property
    def pipeline(self) -> str:
        """PROJ's text, for geocentric coordinates with the decimal year as the fourth."""
        return pipeline_of(*([operation.step for operation in self._operations] or ["+proj=noop"]))

    def words(self) -> str:
        """A sentence that names the operations."""
        names = {"source": self.source.text, "target": self.target.text}
        if not self._operations:
            return tr("From {source} to {target}: the coordinates do not change.").format(**names)
        codes = listing(f"EPSG:{operation.code}" for operation in self._operations)
        return tr("From {source} to {target} at each date, by {codes}.").format(codes=codes, **names)

    def of_positions(self, geocentric: Floats, dates: Floats) -> Floats:
        """(n, 3) geocentric coordinates in the target frame, at (n,) decimal years."""
        return run_pipeline(self.pipeline, geocentric, dates=dates)

    def of_vectors(self, components: Floats, dates: Floats) -> Floats:
        """(n, 3) geocentric vectors in the target frame. They turn and scale, but do not shift."""
        return self.of_positions(components, dates) - self.of_positions(np.zeros_like(components), dates)


def choose_change(
    stated: str, source: ReferenceFrame | None, target: ReferenceFrame, name: str
) -> tuple[FrameChange, tuple[Note, ...]]:
    """The change for an input that states this frame, or none; a `source` that contradicts it is refused.

    "WGS 84" is said of many frames, so a source may override it.
    """
    stated, target = frame_name(stated), ReferenceFrame(target)
    notes: tuple[Note, ...] = ()
    if source is None and stated:
        # ITRF94 and ITRF96 have the parameters of ITRF97.
        known = {frame.text: frame for frame in ReferenceFrame} | dict.fromkeys(("ITRF94", "ITRF96"), ReferenceFrame.ITRF97)
        if stated not in known:
            raise InputError(
                tr("'{name}' is in {frame}, which cannot be transformed. These frames can: {frames}.").format(
                    name=name, frame=stated, frames=listing(known)
                )
            )
        source = known[stated]
    elif source is None:
        source = ReferenceFrame.WGS84 if target.name.startswith("ETRF") else ReferenceFrame.ETRF2000
        text = tr("'{name}' states no reference frame, and is taken to be in {frame}. If it is not, choose the source.")
        notes = (Note(text.format(name=name, frame=source.text), warning=True),)
    elif stated not in ("", WGS84, ReferenceFrame(source).text):
        raise InputError(
            tr(
                "'{name}' states that it is in {frame}, but the source frame chosen is {source}. "
                "Correct the choice, or the input's CRS or 'frame' column."
            ).format(name=name, frame=stated, source=ReferenceFrame(source).text)
        )
    change = FrameChange(ReferenceFrame(source), target)
    if ReferenceFrame.WGS84 in (change.source, change.target):
        text = tr(
            "WGS 84 is taken as ITRF2020, which it follows within a few centimetres. Positions tied to SKPOS or "
            "CZEPOS are already in ETRS89, even if a receiver calls them WGS 84: do not transform those."
        )
        notes += (Note(text),)
    return change, notes


def dates_to_use(own: Floats, given: float | None, labels: tuple[str, ...], name: str) -> tuple[Floats, tuple[Note, ...]]:
    """The `given` decimal year for every row, or else each row's own. `labels` name the rows in messages."""
    dates = own if given is None else np.full(len(own), given)
    unusable = ~((dates >= _FIRST_YEAR) & (dates <= _LAST_YEAR))
    if unusable.any():
        raise InputError(
            tr(
                "The frames move apart, so a date between {first} and {last} is needed. In '{name}', these have none: "
                "{ids}. Give the date as a parameter, or in a 'date' column."
            ).format(
                first=_FIRST_YEAR, last=_LAST_YEAR, name=name, ids=listing(labels[row] for row in np.flatnonzero(unusable))
            )
        )
    if (np.abs(own - dates) > 0.01).any():
        text = tr("The date given as a parameter is used instead of the dates in '{name}'.")
        return dates, (Note(text.format(name=name), warning=True),)
    return dates, ()


@dataclass(frozen=True, eq=False)
class Reframed:
    """An epoch in another frame, on geographic axes. `shifts` (n, 3) are new minus old east, north and up, in m."""

    epoch: Epoch
    change: FrameChange
    shifts: Floats
    chain: str
    notes: tuple[Note, ...]


def change_frame(
    points: Source,
    target: ReferenceFrame = ReferenceFrame.ETRF2000,
    source: ReferenceFrame | None = None,
    date: float | None = None,
    grids: Grids = DEFAULT_GRIDS,
) -> Reframed:
    """The points in the target frame, each at its date or all at the decimal year `date`.

    Without `source`, the frame is the one that the points state. Covariances stay as they are: the frames' axes differ
    by less than 0.05 seconds of arc.
    """
    system = as_epoch(points).points.system
    view = geographic_view(points, grids)
    epoch, given = view.epoch, view.points
    name = given.name or tr("Points")
    stated = frame_of(system) or (WGS84 if is_tagged_wgs84(system) and target == ReferenceFrame.ETRF2000 else "")
    change, frame_notes = choose_change(stated, source, target, name)
    own = np.full(len(given), np.nan if epoch.date is None else epoch.date) if given.dates is None else given.dates
    dates, date_notes = dates_to_use(own, date, given.ids, name)

    heights = given.coordinates[:, 2]
    before = GRS80.to_geocentric(with_heights(given.coordinates, np.nan_to_num(heights)))
    after = change.of_positions(before, dates)
    geographic = GRS80.to_geographic(after)
    geographic[np.isnan(heights), 2] = np.nan
    crs = "EPSG:4937" if change.target.name.startswith("ETRF") else "EPSG:4979"
    new_system = CoordinateSystem(Axes.GEOGRAPHIC, crs, change.target.text, ELLIPSOIDAL)
    moved = replace(given, coordinates=geographic, system=new_system, dates=dates)
    return Reframed(
        epoch=replace(epoch, points=moved, date=epoch.date if date is None else date),
        change=change,
        shifts=np.einsum("nij,nj->ni", enu_rotations(geographic), after - before),
        chain=" ".join([*view.steps, change.words()]),
        notes=(*view.notes, *frame_notes, *date_notes, *_place_notes(moved.ids, geographic, change)),
    )


def _place_notes(ids: tuple[str, ...], geographic: Floats, change: FrameChange) -> list[Note]:
    notes = []
    longitude, latitude = geographic[:, 0], geographic[:, 1]
    if np.isnan(longitude).any():
        text = tr("These points have no coordinates, and stay empty: {ids}.")
        notes.append(Note(text.format(ids=listing(ids[row] for row in np.flatnonzero(np.isnan(longitude)))), True))
    # EPSG's area of use of ETRS89.
    outside = (longitude < -16.1) | (longitude > 40.18) | (latitude < 32.88) | (latitude > 84.73)
    if outside.any() and "ETRF" in change.source.name + change.target.name:
        text = tr("{frame} moves with Europe. At these points, which lie elsewhere, it does not remove plate motion: {ids}.")
        notes.append(Note(text.format(frame=ETRF2000, ids=listing(ids[row] for row in np.flatnonzero(outside))), True))
    return notes
