"""A network as the columns of its three tables. A column that no row needs is left out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Union

import numpy as np
from scipy import sparse

from ...core.adjustment.network import ANGULAR_KINDS, AngleUnit, Network, Observations, Role, Source, every_point
from ...core.adjustment.settings import SigmaScale
from ...core.arrays import Floats
from ...core.dates import calendar_date
from ...core.points import Axes
from ..correlations import joint_covariance
from .ties import tie_columns
from .vectors import PAIRS
from .words import COORDINATE_KINDS, KINDS, LOCAL_WORD, ROLES, SIGMA_SCALE, SIGMA_SCALES

ColumnsByName = dict[str, Union[Floats, Sequence[Any]]]

_NAMES = {
    Axes.GEOCENTRIC: ("X", "Y", "Z"),
    Axes.GEOGRAPHIC: ("lon", "lat", "h"),
    Axes.PLANE: ("east", "north", "height"),
}
_NO_OBSERVATIONS = Observations((), (), np.zeros(0, dtype=np.intp), np.zeros(0))


def point_columns(network: Network) -> ColumnsByName:
    """`id`, coordinates and `role` of every point. A network without roles is free on all its points."""
    points, roles = every_point(network)
    system, count = points.system, len(points)
    columns: ColumnsByName = {"id": points.ids, **dict(zip(_NAMES[system.axes], points.coordinates.T))}
    position, height = roles.T[[0, 2]]
    # An axis that takes no part in the whole network needs no role of its own.
    if (position == Role.UNUSED).all() and np.isnan(points.coordinates[:, :2]).all():
        position = height
    columns["role"] = [ROLES.names[role] for role in position.tolist()]
    if (position != height).any():
        columns["role_h"] = [ROLES.names[role] for role in height.tolist()]
    if system.axes is Axes.GEOCENTRIC:
        columns.update(_covariance_columns(points.covariances))
    if system.axes is Axes.PLANE and not system.crs:
        columns["system"] = [LOCAL_WORD] * count
    if system.frame:
        columns["frame"] = [system.frame] * count
    if network.date is not None:
        columns["date"] = [calendar_date(network.date).date()] * count
    if network.sigma_scale is SigmaScale.A_PRIORI:
        columns[SIGMA_SCALE.key] = [SIGMA_SCALES.names[network.sigma_scale]] * count
    return columns


def vector_columns(network: Network) -> ColumnsByName:
    """The table of vectors; it has its columns even without a row."""
    vectors = network.vectors
    if vectors is None:
        return {"from": (), "to": (), **{name: np.zeros(0) for name in ("dx", "dy", "dz")}}
    columns: ColumnsByName = {"from": vectors.start, "to": vectors.end}
    columns.update(zip(("dx", "dy", "dz"), vectors.components.T))
    columns.update(_covariance_columns(vectors.covariances))
    columns.update(_filled({"rms": vectors.rms, "session": vectors.sessions}, 0))
    if vectors.local:
        columns["system"] = [LOCAL_WORD] * len(vectors)
    return {**columns, **tie_columns(joint_covariance(network, Source.VECTORS), 3)}


def observation_columns(network: Network) -> ColumnsByName:
    """The table of observations, with the observed coordinates after the others."""
    sights = network.observations or _NO_OBSERVATIONS
    ids, observed = (
        ((), np.zeros((0, 3))) if not network.coordinates else (network.coordinates.ids, network.coordinates.values)
    )
    rows, axes = np.nonzero(np.isfinite(observed))
    members = 3 * rows + axes
    parts = [
        joint_covariance(network, Source.OBSERVATIONS),
        joint_covariance(network, Source.COORDINATES)[members][:, members],
    ]
    covariance = sparse.block_diag(parts, format="csr")
    kinds = np.concatenate([sights.kinds, COORDINATE_KINDS["east"] + axes])
    angular, unit = np.isin(kinds, ANGULAR_KINDS), network.angle_unit
    sigmas = np.sqrt(covariance.diagonal()) * unit.fine_units(angular)
    values = np.concatenate([sights.values, observed[rows, axes]]) / np.where(angular, unit.radians, 1)
    optional = {
        "set": sights.sets,
        "back": sights.back,
        "hi": sights.instrument_heights,
        "ht": sights.target_heights,
        "length": sights.lengths,
        "group": sights.groups,
    }
    return {
        "from": [*sights.start, *(ids[row] for row in rows)],
        "to": [*sights.end, *[None] * len(rows)],
        "kind": [KINDS.names[kind] for kind in kinds.tolist()],
        "value": _tidied(values),
        "unit": np.where(angular, "gon" if unit is AngleUnit.GON else "deg", "m").tolist(),
        "sigma": _tidied(np.where(sigmas > 0, sigmas, np.nan)),
        **_filled(optional, len(rows)),
        **tie_columns(covariance, 1),
    }


def _covariance_columns(covariances: Floats | None) -> ColumnsByName:
    if covariances is None:
        return {}
    return {f"c{pair}": covariances[:, "xyz".index(pair[0]), "xyz".index(pair[1])] for pair in PAIRS}


def _tidied(values: Floats) -> Floats:
    """Without the last digits' noise from the change of unit."""
    return np.array([float(f"{value:.14g}") for value in values.tolist()])


def _filled(optional: dict[str, Floats | tuple[str, ...] | None], more_rows: int) -> ColumnsByName:
    """The columns that hold anything, with so many empty rows added."""
    columns: ColumnsByName = {}
    for name, values in optional.items():
        if isinstance(values, tuple) and any(values):
            columns[name] = [text or None for text in values] + [None] * more_rows
        elif isinstance(values, np.ndarray) and np.isfinite(values).any():
            columns[name] = np.concatenate([values, np.full(more_rows, np.nan)])
    return columns
