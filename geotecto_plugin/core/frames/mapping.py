"""From positions onto a map: the checks of datum and frame, the heights, and the turning of covariances."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ..arrays import Floats
from ..epoch import Epoch, Geocentric
from ..errors import InputError
from ..points import Axes, CoordinateSystem
from ..text import tr
from .ellipsoid import GRS80, enu_rotations, vertical_rotations
from .frame_names import ETRF2000, WGS84, frame_of, is_tagged_wgs84, stated_frame
from .grids import Grids
from .heights import in_heights
from .positions import ELLIPSOIDAL, Positions, moved_epoch, outside_words, with_chain_notes
from .proj import BPV
from .projections import MapProjection, with_heights
from .sjtsk import TYPICAL_UNDULATION, SjtskProjection, height_grid


def onto_map(
    epochs: Sequence[Epoch], positions: Positions, projection: MapProjection, grids: Grids
) -> tuple[list[Epoch], Positions]:
    """Epochs of one system on a map, and their positions with the chain and notes added. No point may be lost."""
    positions = checked_for(positions, projection, chosen=False)
    plane = projected(positions, projection)
    lost = positions.given & np.isnan(plane[:, 0])
    if lost.any():
        raise InputError(outside_words(positions, lost, projection))
    shown = _in_map_heights(positions, projection, grids)
    plane[:, 2] = shown.geographic[:, 2]
    system = CoordinateSystem(Axes.PLANE, projection.crs, stated_frame(positions.system, projection.crs), shown.heights)
    return mapped_epochs(epochs, positions, plane, system, projection, behind=True), shown


def projected(positions: Positions, projection: MapProjection) -> Floats:
    """The positions on the map. They never depend on whether a height grid is at hand."""
    geographic = positions.geographic
    if positions.heights != ELLIPSOIDAL:
        geographic = with_heights(geographic, geographic[:, 2] + TYPICAL_UNDULATION)
    return projection.to_map(geographic)


def _in_map_heights(positions: Positions, projection: MapProjection, grids: Grids) -> Positions:
    if positions.heights != ELLIPSOIDAL or np.isnan(positions.geographic[:, 2]).all():
        return positions
    if isinstance(projection, SjtskProjection):
        levelled = in_heights(positions, BPV, projection.chain.country, grids)
        if np.array_equal(np.isnan(levelled.geographic), np.isnan(positions.geographic)):
            return levelled
        text = tr(
            "Heights are ellipsoidal, about 40 m more than Bpv, as the grid {name} is not installed or does not cover "
            "all points. 'Install grids' installs it."
        )
        positions = positions.noting(text.format(name=height_grid(projection.chain.country).name))
    return positions.after(ellipsoidal_words())


def ellipsoidal_words() -> str:
    """A sentence saying that heights were left as GNSS gives them."""
    return tr("Heights are ellipsoidal.")


def checked_for(positions: Positions, projection: MapProjection, *, chosen: bool) -> Positions:
    """The positions with the map's words and notes; an error if their datum has no known way to it."""
    datum = positions.classical.datum if positions.classical else ""
    if datum != ("" if projection.tied else projection.description.datum):
        raise no_shift(positions, projection.name)
    frame = frame_of(positions.system)
    if isinstance(projection, SjtskProjection):
        positions = with_chain_notes(_taken_as_etrs89(positions), projection, chosen=chosen)
    elif frame and projection.tied and frame_of(CoordinateSystem(Axes.PLANE, projection.crs)) not in ("", frame):
        text = tr(
            "'{name}' is in {frame} and is drawn in {system} with no datum shift. Differences between points are "
            "right, but the positions can be a metre or two from their official coordinates in that system."
        ).format(name=positions.name, frame=frame, system=projection.name)
        positions = positions.noting(text, warning=True)
    return positions.after(projection.words())


def no_shift(positions: Positions, target: str) -> InputError:
    """The refusal to guess a datum shift."""
    return InputError(
        tr(
            "'{name}' and {system} are on different datums, and Geotecto knows no official shift between them. "
            "Stay on the datum of the points, or fit a key to identical points (geotecto:fittransformation)."
        ).format(name=positions.name, system=target)
    )


def _taken_as_etrs89(positions: Positions) -> Positions:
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


def mapped_epochs(
    epochs: Sequence[Epoch],
    positions: Positions,
    plane: Floats,
    system: CoordinateSystem,
    projection: MapProjection,
    *,
    behind: bool,
) -> list[Epoch]:
    """The epochs with their shares of `plane`. With `behind`, GNSS positions are kept behind the map."""
    geographic = positions.geographic
    turn = cache(lambda: vertical_rotations(projection.convergence_at(geographic)))
    jacobians = cache(lambda: turn() @ positions.to_horizon())
    whole = None
    spatial = positions.heights == ELLIPSOIDAL and positions.classical is None
    if behind and spatial and np.isfinite(geographic[positions.placed, 2]).all():
        whole = Geocentric(GRS80.to_geocentric(geographic), turn() @ enu_rotations(geographic))

    def share(epoch: Epoch, rows: slice) -> Epoch:
        geocentric = None if whole is None else Geocentric(whole.coordinates[rows], whole.rotations[rows])
        return moved_epoch(epoch, plane[rows], system, lambda: jacobians()[rows], geocentric)

    ends = np.cumsum([len(epoch.points) for epoch in epochs])
    return [share(epoch, slice(end - len(epoch.points), end)) for epoch, end in zip(epochs, ends)]
