"""Several epochs on one map, in one frame and one height system, so that their differences are movements."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..epoch import Epoch
from ..errors import InputError
from ..points import Axes, CoordinateSystem, Points
from ..text import Note, listing, number, tr
from .countries import main_country
from .frame_names import frame_of, is_global, is_tagged_wgs84
from .grids import DEFAULT_GRIDS, Grids
from .map_choice import choose_map
from .positions import (
    BPV,
    ELLIPSOIDAL,
    Source,
    as_epoch,
    has_geocentric,
    in_heights,
    is_local,
    read_positions,
    rough_positions,
)
from .projections import MapProjection, with_heights
from .views import as_given_words, onto_map, same_map, stays_on_map, unused_map_notes

_SAME_SYSTEM = 10.0
"""Metres within which most points of two epochs must agree for an unnamed system to pass as a named one."""


@dataclass(frozen=True, eq=False)
class CommonMap:
    """Epochs in one plane system, in the order given. `chain` names the way there; `notes` are the new notes only."""

    epochs: tuple[Epoch, ...]
    chain: str
    notes: tuple[Note, ...]


def common_map(sources: Sequence[Source], crs: str = "", grids: Grids = DEFAULT_GRIDS) -> CommonMap:
    """The epochs on the map of `crs`; without it on the first epoch's own map, or a default one.

    Epochs that are already there stay untouched. Different reference frames are refused, and so are local
    coordinates beside others that they do not match.
    """
    epochs = [as_epoch(source) for source in sources]
    notes = _frame_notes(epochs)
    groups: dict[tuple[CoordinateSystem, bool], list[int]] = {}
    for place, epoch in enumerate(epochs):
        groups.setdefault((epoch.points.system, has_geocentric(epoch)), []).append(place)
    placed = [places for places in groups.values() if _has_positions(epochs, places)]
    local = [places for places in placed if is_local(epochs[places[0]].points.system)]
    tied = [places for places in placed if places not in local]
    steps = [tr("Local coordinates, as given.")]
    if tied:
        for places in local:
            notes.append(_adopt_system(epochs, places, tied[0]))
        steps = _bring_to_one_map(epochs, tied + local, crs, grids, notes)
    else:
        notes += unused_map_notes(crs)
    _bring_to_one_height_system(epochs, grids, steps, notes)
    return CommonMap(tuple(epochs), " ".join(dict.fromkeys(steps)), tuple(dict.fromkeys(notes)))


def _name(epoch: Epoch) -> str:
    return epoch.points.name or tr("Points")


def _has_positions(epochs: Sequence[Epoch], places: Sequence[int]) -> bool:
    """Levelled heights alone fit any map."""
    return any(np.isfinite(epochs[place].points.coordinates[:, :2]).any() for place in places)


def _frame_notes(epochs: Sequence[Epoch]) -> list[Note]:
    systems = {epoch.points.system: epoch for epoch in reversed(epochs)}
    frames = {frame_of(system): epoch for system, epoch in reversed(systems.items())}
    stated = [(frame, epoch) for frame, epoch in frames.items() if frame]
    if len(stated) > 1:
        (first_frame, first), (second_frame, second) = stated[:2]
        raise InputError(
            tr(
                "'{first}' is in {first_frame}, but '{second}' is in {second_frame}. Their difference would pass for "
                "movement: ITRF and ETRS89 part by 2.5 cm a year. Bring them to one frame with 'Transform between "
                "ITRF and ETRS89' (geotecto:transformframe), or by a key fitted to identical points."
            ).format(first=_name(first), first_frame=first_frame, second=_name(second), second_frame=second_frame)
        )
    if not stated:
        return []
    frame, notes = stated[0][0], []
    vague = [_name(epoch) for system, epoch in systems.items() if is_tagged_wgs84(system) and not frame_of(system)]
    silent = [_name(epoch) for system, epoch in systems.items() if not is_local(system) and not frame_of(system)]
    if silent:
        text = tr(
            "These inputs name no reference frame, and are taken to be in {frame} like the others: {names}. If they "
            "are not, the difference of the frames passes for movement; see geotecto:transformframe."
        )
        notes.append(Note(text.format(frame=frame, names=listing(silent)), warning=bool(vague) or is_global(frame)))
    if is_global(frame) and len(epochs) > 1:
        text = tr(
            "The epochs are in {frame}, in which the whole plate moves: Europe by 2.5 cm a year. Coordinates taken "
            "as given include that motion; geotecto:transformframe removes it."
        )
        notes.append(Note(text.format(frame=frame), warning=True))
    return notes


def _typical_difference(first: Points, second: Points, axes: slice) -> float:
    """The median distance along these axes between points of the same id; NaN if there are none."""
    pairs = np.array([(row, second.index[point]) for point, row in first.index.items() if point in second.index], int)
    if not len(pairs):
        return np.nan
    distances = np.linalg.norm((first.coordinates[pairs[:, 0]] - second.coordinates[pairs[:, 1]])[:, axes], axis=1)
    return float(np.nanmedian(distances)) if np.isfinite(distances).any() else np.nan


def _with_system(epoch: Epoch, **changes: str) -> Epoch:
    return replace(epoch, points=replace(epoch.points, system=replace(epoch.points.system, **changes)))  # type: ignore[arg-type]


def _adopt_system(epochs: list[Epoch], places: Sequence[int], tied: Sequence[int]) -> Note:
    """Give epochs with no CRS that of others, if their coordinates show that they are in it."""
    local, other = epochs[places[0]], epochs[tied[0]]
    system = other.points.system
    if system.axes is not Axes.PLANE or not _typical_difference(local.points, other.points, slice(2)) < _SAME_SYSTEM:
        raise InputError(
            tr(
                "'{local}' has local coordinates, but '{other}' has a coordinate system, so they cannot be compared. "
                "Set the CRS of the first if it has one, or transform it by a key fitted to identical points."
            ).format(local=_name(local), other=_name(other))
        )
    for place in places:
        epochs[place] = _with_system(epochs[place], crs=system.crs)
    text = tr("'{local}' has no CRS. Its coordinates are close to those of '{other}', so it is taken to be in {name}.")
    return Note(text.format(local=_name(local), other=_name(other), name=MapProjection(system.crs).name), warning=True)


def _bring_to_one_map(
    epochs: list[Epoch], groups: Sequence[Sequence[int]], crs: str, grids: Grids, notes: list[Note]
) -> list[str]:
    """Replace the epochs that are not on the common map, a whole system at a time; return the words for it."""
    leaders = [next(epochs[place] for place in places if _has_positions(epochs, [place])) for places in groups]
    on_maps = [epoch for epoch in leaders if stays_on_map(epoch.points, "")]
    # A map with nothing behind it goes first: the others can be drawn on it from their geocentric coordinates.
    own = min(on_maps, key=has_geocentric).points.system.crs if on_maps else ""
    if not crs and all(map(has_geocentric, on_maps)) and any(not same_map(own, e.points.system.crs) for e in on_maps):
        own, staying = "", []
    else:
        staying = [epoch for epoch in on_maps if same_map(epoch.points.system.crs, crs or own)]
    moving = [places for places, leader in zip(groups, leaders) if leader not in staying]
    steps = [as_given_words(MapProjection(epoch.points.system.crs)) for epoch in staying[:1]]
    if not moving:
        return steps
    every = [read_positions([epochs[place] for place in places], grids) for places in moving]
    projection, choice = choose_map(every, crs or own, grids)
    notes += choice
    for places, positions in zip(moving, every):
        mapped, positions = onto_map([epochs[place] for place in places], positions, projection, grids)
        for place, epoch in zip(places, mapped):
            epochs[place] = epoch
        steps += positions.chain
        notes += positions.notes
    return steps


def _with_heights(epoch: Epoch, heights: np.ndarray | float, kind: str) -> Epoch:
    points = replace(epoch.points, coordinates=with_heights(epoch.points.coordinates, heights))
    return _with_system(replace(epoch, points=points), heights=kind)


def _in_height_system(epoch: Epoch, kind: str, grids: Grids) -> tuple[Epoch, tuple[str, ...]] | None:
    """The epoch with heights of this kind, and the words for the change; None if any would be lost."""
    points = epoch.points
    if points.system.heights == kind:
        return epoch, ()
    if has_geocentric(epoch):
        positions = read_positions([epoch], grids)
    else:
        # The quasigeoid changes by a tenth of a millimetre over the metre that these positions may be off.
        where = with_heights(rough_positions(points), points.coordinates[:, 2])
        flat = CoordinateSystem(Axes.GEOGRAPHIC, heights=points.system.heights)
        positions = read_positions([Epoch(replace(points, coordinates=where, system=flat))], grids)
    positions = in_heights(positions, kind, main_country(positions.geographic), grids)
    heights = positions.geographic[:, 2]
    if (np.isnan(heights) & np.isfinite(points.coordinates[:, 2])).any():
        return None
    return _with_heights(epoch, heights, kind), positions.chain


def _bring_to_one_height_system(epochs: list[Epoch], grids: Grids, steps: list[str], notes: list[Note]) -> None:
    levelled = [place for place, epoch in enumerate(epochs) if np.isfinite(epoch.points.coordinates[:, 2]).any()]
    stated = [place for place in levelled if epochs[place].points.system.heights]
    if len({epochs[place].points.system.heights for place in stated}) > 1:
        for kind in (BPV, ELLIPSOIDAL):
            results = [_in_height_system(epochs[place], kind, grids) for place in stated]
            if None not in results:
                steps[:] = [step for step in steps if step != tr("Heights are ellipsoidal.")]
                for place, (epoch, words) in zip(stated, filter(None, results)):
                    epochs[place] = epoch
                    steps += words
                break
        else:
            text = tr(
                "Some epochs have Bpv heights and others ellipsoidal ones, so heights are left out. To compare them, "
                "run 'Install grids'."
            )
            _leave_out_heights(epochs, text, notes)
            return
    unnamed = [place for place in levelled if place not in set(stated)] if stated else []
    if not unnamed:
        return
    one, other = epochs[unnamed[0]], epochs[stated[0]]
    offset = _typical_difference(one.points, other.points, slice(2, 3))
    if offset > _SAME_SYSTEM:
        text = tr(
            "The heights of '{first}' and '{second}' differ by about {offset} m, so they are not in one system and "
            "are left out. Name the height column 'bpv' or 'h_ell' to say which it is."
        )
        _leave_out_heights(epochs, text.format(first=_name(one), second=_name(other), offset=number(offset, 0)), notes)
    else:
        text = tr("'{first}' does not name its height system, and is taken to be in that of '{second}'.")
        notes.append(Note(text.format(first=_name(one), second=_name(other))))


def _leave_out_heights(epochs: list[Epoch], reason: str, notes: list[Note]) -> None:
    epochs[:] = [_with_heights(epoch, np.nan, "") for epoch in epochs]
    notes.append(Note(reason, warning=True))
