"""Where the identical points and their residuals are drawn."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..frames import Grids, describe_crs, enu_rotations, map_view
from ..frames.cadastre import cadastre_of
from ..points import LOCAL, Axes, Points
from .least_squares import times
from .results import Fit
from .sides import flattened


def residual_map(fit: Fit, grids: Grids) -> tuple[Points, Floats]:
    """The identical points on a map of the target, and their (n, 2) residuals on its axes.

    A classical datum that no official chain ties to ETRS89 gets no CRS: QGIS would draw it by a guessed shift.
    """
    given, arrows = fit.identical.target, fit.residuals[:, :2]
    computed = fit.key.forward(np.nan_to_num(fit.identical.source.coordinates))
    places = flattened(np.where(np.isnan(given.coordinates), computed, given.coordinates))
    points = Points(given.ids, places, given.system, name=given.name)
    if given.system.axes is Axes.PLANE:
        return replace(points, system=LOCAL) if cadastre_of(given.system) else points, arrows
    view = map_view(points, grids=grids) if not given.system.crs or describe_crs(given.system.crs).gnss_datum else None
    if view is None or view.rotations is None:
        return replace(points, coordinates=flattened(fit.key.target.places(places)), system=LOCAL), arrows
    return view.points, times((view.rotations @ np.swapaxes(enu_rotations(places), 1, 2))[:, :2, :2], arrows)
