"""Recognises vectors that are not on the axes they are said to be on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Booleans, Floats
from ..errors import InputError
from ..text import listing, tr
from .equations import Geometry, turned
from .model import Ledger
from .network import Network, rows_of
from .rows import Rows

_ROUGH = 0.5
"""Metres by which approximate coordinates may miss without saying anything about axes."""
_ASKEW = 0.1  # of a vector's length


def _misfits(components: Floats, differences: Floats) -> tuple[Booleans, Booleans]:
    """Which vectors point elsewhere than the differences of their points, and which of those have the right length."""
    lengths = np.linalg.norm(components, axis=1)
    gaps = np.linalg.norm(components - differences, axis=1)
    askew = gaps > np.maximum(_ASKEW * lengths, _ROUGH)
    return askew, askew & (np.abs(lengths - np.linalg.norm(differences, axis=1)) < 0.1 * gaps)


def taken_as_local(network: Network, ledger: Ledger, planned: bool, asked: bool) -> Network:
    """The network with its vectors on the points' own plane axes, unless their values speak against it.

    Where no two points can confirm it, the user must have `asked` for it.
    """
    vectors, points = network.vectors, network.points
    if not vectors or vectors.local or not points:
        return network
    padded = np.vstack([points.coordinates, np.full(3, np.nan)])
    start, end = (padded[rows_of(names, points.index)] for names in (vectors.start, vectors.end))
    differences = np.where(np.isnan(end - start) & (np.arange(3) == 2), vectors.components, end - start)
    known = np.isfinite(differences + vectors.components).all(axis=1)
    askew = _misfits(vectors.components[known], differences[known])[0]
    accepted = askew.mean() <= 0.5 if known.any() else asked
    if not (planned or accepted):
        raise InputError(
            tr(
                "The vectors and the points {ids} are not known to be in one frame: vectors are geocentric, but the "
                "points have plane coordinates. Set the CRS of the points and choose the automatic frame. If the "
                "vectors run east, north and up, choose the local frame."
            ).format(ids=listing(points.ids, 10))
        )
    ledger.say(tr("The components of the vectors are taken as east, north and up on the points' own axes."))
    return replace(network, vectors=replace(vectors, local=True))


def check_geocentric_vectors(
    rows: Rows, geometry: Geometry, given: Booleans, ids: Sequence[str], ledger: Ledger
) -> None:
    """Refuse vectors that have the lengths of their `given` points' differences, but other directions."""
    members = rows.whole_vectors()
    ends, components = rows.points[members[:, 0], :2], rows.values[members]
    known = given[ends].all(axis=1)
    positions = geometry.vectors.positions
    turned_away = _misfits(components[known], positions[ends[known, 1]] - positions[ends[known, 0]])[1]
    if known.any() and turned_away.mean() > 0.5:
        raise InputError(
            tr(
                "The vectors are not in the frame of the points: their lengths fit, but their directions do not, as in "
                "{observations}. Vectors must be geocentric X, Y, Z from start to end, not local east, north and up."
            ).format(observations=listing(rows.names(members[known][turned_away, 0][:3], ids)))
        )
    if known.any():
        return
    # With nothing to compare, the only sign is that real vectors run roughly along the ground.
    rises = np.abs(turned(geometry.vector_horizons(ends), components)[:, 2]).sum()
    if rises > 0.2 * np.linalg.norm(components, axis=1).sum() and np.abs(components[:, 2]).sum() < 0.5 * rises:
        ledger.warn(
            tr(
                "Taken as geocentric, the vectors climb steeply, while their third component is small. They may be in "
                "a local frame of east, north and up, and the result would then be wrong."
            )
        )
