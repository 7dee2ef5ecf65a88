"""The adjusted points on the map."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Integers
from ..epoch import Epoch, Geocentric
from ..errors import InputError
from ..frames import Grids, map_projection, map_view
from ..frames.ellipsoid import vertical_rotations
from ..frames.views import stays_on_map
from ..points import Axes, Points
from ..text import tr
from .equations import identities
from .estimation import Solution
from .model import Ledger
from .preparation import Prepared
from .spaces import ProjectedSpace


@dataclass(frozen=True, eq=False)
class Mapped:
    """Points without covariances. `turns`, (n, 3, 3), take each point's unknowns to the map's axes."""

    points: Points
    geocentric: Geocentric | None
    turns: Floats
    steps: tuple[str, ...]


def onto_map(solution: Solution, prepared: Prepared, shown: Integers, grids: Grids, ledger: Ledger) -> Mapped:
    """These points of the model. A coordinate that was neither given nor determined is NaN."""
    model, framed, given = solution.system.model, prepared.framed, prepared.network.points
    known = ((model.given & ~model.observed) | model.determined)[shown]
    points = Points(
        tuple(model.ids[point] for point in shown),
        solution.coordinates[shown],
        framed.system,
        name=given.name if given else "",
    )
    if framed.system.axes is Axes.GEOCENTRIC:
        view = map_view(points, framed.map_crs, grids)
        behind = view.epoch.geocentric
        if behind is None:
            raise InputError(tr("Geocentric coordinates must be in a GNSS frame such as ETRS89. Check their CRS."))
        turns = behind.rotations @ solution.equations.geometry.vectors.tangents[shown]
    else:
        behind = _behind_map(solution, points, grids)
        coordinates = np.where(known, points.coordinates, np.nan)
        view = map_view(Epoch(replace(points, coordinates=coordinates), geocentric=behind), framed.map_crs, grids)
        behind, turns = view.epoch.geocentric, identities(len(shown))
        if view.projection is not None and not stays_on_map(points, framed.map_crs):
            before = map_projection(points.system.crs, points, grids).convergence(points.coordinates)
            turns = vertical_rotations(np.nan_to_num(view.projection.convergence(view.points.coordinates) - before))
    ledger.notes += view.notes
    if behind is not None:
        behind = replace(behind, coordinates=np.where(known.all(axis=1, keepdims=True), behind.coordinates, np.nan))
    # Rounding in the turn must not lend a fixed height or position a trace of variance.
    adjusted = (model.adjusted & model.determined)[shown]
    adjusted[:, :2] = adjusted[:, :2].any(axis=1, keepdims=True)
    mapped = replace(view.points, coordinates=np.where(known, view.points.coordinates, np.nan))
    return Mapped(mapped, behind, turns * adjusted[:, :, None], view.steps)


def _behind_map(solution: Solution, points: Points, grids: Grids) -> Geocentric | None:
    """The geocentric positions of map points, where vectors were reduced by a chain that gives them."""
    space = solution.system.model.space
    if not (isinstance(space, ProjectedSpace) and space.vectors and space.vectors.absolute):
        return None
    rotations = map_projection(points.system.crs, points, grids).rotations(points.coordinates)
    return Geocentric(space.vectors.place(points.coordinates)[0].positions, rotations)
