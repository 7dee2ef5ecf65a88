"""Several epochs on one map, in one frame and one height system, so that their differences are movements."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..epoch import Epoch
from ..errors import InputError
from ..points import Axes, CoordinateSystem
from ..text import Note, listing, tr
from .common_heights import SAME_SYSTEM, Reconciled, common_heights, typical_difference
from .frame_names import frame_of, is_global, is_tagged_wgs84
from .grids import DEFAULT_GRIDS, Grids
from .map_choice import choose_map
from .mapping import ellipsoidal_words, onto_map
from .positions import ELLIPSOIDAL, Source, as_epoch, has_geocentric, is_local, name_of, read_positions
from .projections import MapProjection
from .views import as_given_words, local_words, same_map, stays_on_map, unused_map_notes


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
    frame_notes = _frame_notes(epochs)
    named = _with_shared_crs(epochs, crs)
    mapped = _on_one_map(named.epochs, crs, grids)
    levelled = common_heights(mapped.epochs, grids)
    steps = dict.fromkeys([*named.steps, *mapped.steps, *levelled.steps])
    if all(epoch.points.system.heights != ELLIPSOIDAL for epoch in levelled.epochs):
        steps.pop(ellipsoidal_words(), None)
    notes = dict.fromkeys([*frame_notes, *named.notes, *mapped.notes, *levelled.notes])
    return CommonMap(tuple(levelled.epochs), " ".join(steps), tuple(notes))


def _has_positions(epoch: Epoch) -> bool:
    """Levelled heights alone fit any map."""
    return bool(np.isfinite(epoch.points.coordinates[:, :2]).any())


def _frame_notes(epochs: Sequence[Epoch]) -> list[Note]:
    """Notes on the reference frame; an error if the epochs state different ones."""
    names: dict[CoordinateSystem, str] = {}
    for epoch in epochs:
        names.setdefault(epoch.points.system, name_of(epoch.points))
    stated = list({frame_of(system): name for system, name in names.items() if frame_of(system)}.items())
    if len(stated) > 1:
        (first_frame, first), (second_frame, second) = stated[:2]
        raise InputError(
            tr(
                "'{first}' is in {first_frame}, but '{second}' is in {second_frame}. Their difference would pass for "
                "movement: ITRF and ETRS89 part by 2.5 cm a year. Bring them to one frame with 'Transform between "
                "ITRF and ETRS89' (geotecto:transformframe), or by a key fitted to identical points."
            ).format(first=first, first_frame=first_frame, second=second, second_frame=second_frame)
        )
    if not stated:
        return []
    frame, notes = stated[0][0], []
    silent = {system: name for system, name in names.items() if not is_local(system) and not frame_of(system)}
    if silent:
        text = tr(
            "These inputs name no exact reference frame, and are taken to be in {frame} like the others: {names}. If "
            "they are not, the difference of the frames passes for movement; see geotecto:transformframe."
        ).format(frame=frame, names=listing(silent.values()))
        notes.append(Note(text, warning=is_global(frame) or any(map(is_tagged_wgs84, silent))))
    if is_global(frame) and len(epochs) > 1:
        text = tr(
            "The epochs are in {frame}, in which the whole plate moves: Europe by 2.5 cm a year. Coordinates taken "
            "as given include that motion; geotecto:transformframe removes it."
        )
        notes.append(Note(text.format(frame=frame), warning=True))
    return notes


def _with_shared_crs(epochs: Sequence[Epoch], crs: str) -> Reconciled:
    """Give epochs with no CRS that of the others, if their coordinates show that they are in it."""
    tied = next((epoch.points for epoch in epochs if _has_positions(epoch) and not is_local(epoch.points.system)), None)
    if tied is None:
        return Reconciled(epochs, [local_words()], unused_map_notes(crs))
    adopted, names = [], []
    for epoch in epochs:
        points = epoch.points
        if is_local(points.system) and _has_positions(epoch):
            if tied.system.axes is not Axes.PLANE or not typical_difference(points, tied, slice(2)) < SAME_SYSTEM:
                raise InputError(
                    tr(
                        "'{local}' has local coordinates, but '{other}' has a coordinate system, so they cannot be "
                        "compared. Set the CRS of the first if it has one, or transform it by a key fitted to "
                        "identical points."
                    ).format(local=name_of(points), other=name_of(tied))
                )
            epoch = replace(epoch, points=replace(points, system=replace(points.system, crs=tied.system.crs)))
            names.append(name_of(points))
        adopted.append(epoch)
    if not names:
        return Reconciled(epochs)
    text = tr(
        "These inputs have no CRS: {names}. Their coordinates are close to those of '{other}', so they are taken to be "
        "in {system}. If they are in a local system, the difference of the systems passes for movement."
    ).format(names=listing(names), other=name_of(tied), system=MapProjection(tied.system.crs).name)
    return Reconciled(adopted, notes=[Note(text, warning=True)])


def _on_one_map(epochs: Sequence[Epoch], crs: str, grids: Grids) -> Reconciled:
    """Epochs of one system are transformed together, which is quick for thousands of them."""
    groups: dict[tuple[CoordinateSystem, bool], list[int]] = {}
    for place, epoch in enumerate(epochs):
        if _has_positions(epoch) and not is_local(epoch.points.system):
            groups.setdefault((epoch.points.system, has_geocentric(epoch)), []).append(place)
    leaders = [epochs[places[0]] for places in groups.values()]
    on_maps = [epoch for epoch in leaders if stays_on_map(epoch.points, "")]
    crs = crs or _own_map(on_maps)
    staying = [epoch for epoch in on_maps if crs and same_map(epoch.points.system.crs, crs)]
    moving = [places for places, leader in zip(groups.values(), leaders) if leader not in staying]
    steps = [as_given_words(MapProjection(epoch.points.system.crs)) for epoch in staying[:1]]
    if not moving:
        return Reconciled(epochs, steps)
    every = [read_positions([epochs[place] for place in places], grids) for places in moving]
    projection, notes = choose_map(every, crs, grids)
    moved: dict[int, Epoch] = {}
    for places, positions in zip(moving, every):
        mapped, positions = onto_map([epochs[place] for place in places], positions, projection, grids)
        moved.update(zip(places, mapped))
        steps += positions.chain
        notes += positions.notes
    return Reconciled([moved.get(place, epoch) for place, epoch in enumerate(epochs)], steps, notes)


def _own_map(epochs: Sequence[Epoch]) -> str:
    """The map that one of these plane epochs is on, or an empty text for the default one.

    An epoch with geocentric coordinates behind it can be drawn on any map, with no grid for its present one.
    """
    flat = [epoch for epoch in epochs if not has_geocentric(epoch)]
    maps = [epoch.points.system.crs for epoch in flat or epochs]
    return maps[0] if flat or (maps and all(same_map(maps[0], other) for other in maps)) else ""
