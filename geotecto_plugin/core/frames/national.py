"""Points and epochs to and from S-JTSK and Bpv by a chosen official chain."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..points import Axes, CoordinateSystem
from ..text import tr
from .grids import DEFAULT_GRIDS, Grids
from .heights import in_heights, with_known_heights
from .mapping import checked_for, mapped_epochs, projected
from .positions import (
    Positions,
    Source,
    as_epoch,
    is_local,
    name_of,
    read_positions,
    rough_positions,
    without_lost,
)
from .proj import BPV
from .sjtsk import Chain, chain_for, is_sjtsk
from .views import Converted, as_geographic


@dataclass(frozen=True, eq=False)
class ChainResult(Converted):
    """A conversion by the `official` chain."""

    official: Chain = Chain.SLOVAK_JTSK


def to_sjtsk(source: Source, chain: Chain = Chain.SLOVAK_JTSK, grids: Grids = DEFAULT_GRIDS) -> ChainResult:
    """The points in S-JTSK and Bpv, as east = -Y, north = -X and height.

    A missing horizontal grid is an error. Heights without their grid, and points outside a grid, are NaN and named.
    """
    epoch, projection = as_epoch(source), Chain(chain).projection(grids)
    positions = checked_for(_with_coordinates(read_positions([epoch], grids)), projection, chosen=True)
    plane = projected(positions, projection)
    positions = with_known_heights(without_lost(positions, positions.placed & np.isnan(plane[:, 0]), projection))
    levelled = in_heights(positions, BPV, projection.chain.country, grids)
    plane[:, 2] = levelled.geographic[:, 2]
    system = CoordinateSystem(Axes.PLANE, projection.crs, heights=BPV)
    behind = epoch.covariance is not None or epoch.geocentric is not None
    (mapped,) = mapped_epochs([epoch], positions, plane, system, projection, behind=behind)
    return ChainResult(mapped, levelled.chain, levelled.notes, projection, projection.chain)


def from_sjtsk(source: Source, chain: Chain | None = None, grids: Grids = DEFAULT_GRIDS) -> ChainResult:
    """Points in S-JTSK and Bpv as ETRS89 longitude, latitude and ellipsoidal height.

    Without `chain`, the points' CRS and country decide. With it, points that have no CRS are taken to be in S-JTSK.
    """
    epoch, chosen = as_epoch(source), None if chain is None else Chain(chain)
    system, name = epoch.points.system, name_of(epoch.points)
    unnamed = chosen is not None and is_local(system)
    if chosen is not None and unnamed:
        system = replace(system, crs=chosen.projection().crs)
    if system.axes is not Axes.PLANE or not is_sjtsk(system.crs):
        raise InputError(
            tr(
                "'{name}' is not in S-JTSK. Give a layer in EPSG:5514 or EPSG:8353, or a table with the columns "
                "jtsk_y and jtsk_x. If it only lacks its CRS, choose the source system."
            ).format(name=name)
        )
    epoch = replace(epoch, points=replace(epoch.points, system=system), geocentric=None)
    stated = chain_for(system.crs, rough_positions(epoch.points))
    if stated is Chain.SLOVAK_JTSK03 and chosen not in (None, stated):
        raise InputError(tr("'{name}' is in JTSK03 (EPSG:8353). Choose that system as the source.").format(name=name))
    positions = _with_coordinates(read_positions([epoch], grids, chosen))
    official = stated if chosen is None else chosen
    if unnamed:
        text = tr("'{name}' has no CRS, and is taken to be in {system}. That is wrong for a local system.")
        positions = positions.noting(text.format(name=name, system=official.label), warning=True)
    view = as_geographic(epoch, positions, official.country, grids)
    return ChainResult(view.epoch, view.steps, view.notes, None, official)


def _with_coordinates(positions: Positions) -> Positions:
    if not positions.given.any():
        raise InputError(tr("'{name}' has no point with coordinates.").format(name=positions.name))
    if positions.given.all():
        return positions
    text = tr("These points have no coordinates, and stay empty: {ids}.")
    return positions.noting(text.format(ids=positions.named(~positions.given)), warning=True)
