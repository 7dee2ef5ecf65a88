"""From a network as it was read to a model: points, roles, frame, starting coordinates and weights."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Booleans, Integers
from ..errors import InputError
from ..points import Points
from ..progress import Progress
from ..text import listing, tr
from .determinacy import set_aside
from .equations import Geometry, linearise
from .framing import Framed, Placer, with_frame
from .model import Ledger, Model, left_out
from .network import Network, Role, every_point
from .results import Quantity
from .rows import LARGEST_VALUE, Rows, axis_rows, collect, joined
from .settings import Datum, Frame, Settings
from .weights import Weigher


@dataclass(frozen=True, eq=False)
class Prepared:
    """The model, with the network on the axes of its frame and what the result has to say about both."""

    model: Model
    network: Network
    framed: Framed
    weights_text: tuple[str, ...]


def prepare(network: Network, settings: Settings, ledger: Ledger, planned: bool, progress: Progress) -> Prepared:
    """Check a network and make its model. The values of a `planned` one are computed from its points."""
    network, frame = with_frame(network, settings, ledger, planned)
    points, roles = every_point(network)
    ids = points.ids
    rows = collect(network, ids, planned)
    if frame is Frame.GEOCENTRIC:
        rows.bearing[rows.of(Quantity.COORDINATE)] = True
    _check_coordinates(points)
    if settings.datum is Datum.FREE:
        roles[roles != Role.UNUSED] = Role.DATUM
    elif network.roles is None and not network.coordinates:
        ledger.say(tr("No point has a role, so the network is adjusted as a free network on all points."))
    network = replace(network, points=points, roles=roles)
    framed = Placer(network, points, rows, settings, ledger, planned, progress).place(frame)
    geometry = framed.space.geometry(framed.start)
    if planned:
        rows = replace(rows, values=linearise(rows, geometry)[0])
        network = _with_section_lengths(network, rows, framed)

    unused = rows.needing(roles == Role.UNUSED)
    observed = (rows.take(~unused) if unused.any() else rows).observed_axes(len(ids))
    roles = _possible_roles(roles, observed, framed, ids, ledger)
    weighted = _weighted_rows(roles == Role.WEIGHTED, geometry)
    rows = joined([rows, weighted]) if len(weighted) else rows
    prior = Weigher(network, settings, ids, rows, geometry, ledger).prior(framed.covariances)
    located = framed.located | (planned & (np.arange(3) == 2) & observed)
    kept = np.flatnonzero(~np.append(unused, np.zeros(len(weighted), dtype=bool)))
    model = Model(
        ids,
        roles,
        framed.space,
        framed.start,
        framed.given,
        located,
        rows,
        prior.covariance,
        kept,
        np.zeros(len(ids), dtype=bool),
    )

    ledger.observations += left_out(rows.names(np.flatnonzero(unused), ids), tr("It needs a point that has no role."))
    model = _without_unplaced(model, planned, ledger)
    return Prepared(model, network, framed, prior.text)


def _check_coordinates(points: Points) -> None:
    absurd = (np.abs(points.coordinates) > LARGEST_VALUE).any(axis=1)
    if absurd.any():
        raise InputError(
            tr("These points have an impossibly large coordinate: {ids}.").format(
                ids=listing(np.array(points.ids)[absurd])
            )
        )


def _possible_roles(
    roles: Integers, observed: Booleans, framed: Framed, ids: tuple[str, ...], ledger: Ledger
) -> Integers:
    """The roles, changed where the coordinate or standard deviation that they need is missing."""
    variances = np.diagonal(framed.covariances, axis1=1, axis2=2)
    roles = np.where(observed | (roles != Role.WEIGHTED), roles, Role.FREE)
    lacking = observed & np.isin(roles, (Role.FIXED, Role.WEIGHTED)) & ~framed.given
    weighted = (roles == Role.WEIGHTED) & ~lacking
    changes = (
        (lacking, Role.FREE, tr("These fixed or weighted points lack a coordinate, which is adjusted freely: {ids}.")),
        (
            weighted & np.isnan(variances),
            Role.FREE,
            tr("These weighted points lack a standard deviation, so that coordinate is adjusted freely: {ids}."),
        ),
        (
            weighted & (variances == 0),
            Role.FIXED,
            tr("These weighted points have a standard deviation of zero, so that coordinate is fixed: {ids}."),
        ),
    )
    for changed, role, text in changes:
        if changed.any():
            roles[changed] = role
            ledger.warn(text.format(ids=listing(ids[point] for point in np.flatnonzero(changed.any(axis=1)))))
    return roles


def _weighted_rows(weighted: Booleans, geometry: Geometry) -> Rows:
    rows = axis_rows(Quantity.WEIGHTED_POINT, np.arange(len(weighted)), None, geometry.weighted.positions)
    return rows.take(weighted.ravel())


def _with_section_lengths(network: Network, rows: Rows, framed: Framed) -> Network:
    """The plan, with the straight distance as the length of each levelling section that states none."""
    table = network.observations
    if not table:
        return network
    ends = rows.points[: len(table), :2]
    straight = np.linalg.norm(np.diff(framed.space.flat(framed.start)[ends, :2], axis=1)[:, 0], axis=1)
    straight[~framed.given[ends, 0].all(axis=1)] = np.nan
    lengths = straight if table.lengths is None else np.where(np.isnan(table.lengths), straight, table.lengths)
    return replace(network, observations=replace(table, lengths=lengths))


def _without_unplaced(model: Model, planned: bool, ledger: Ledger) -> Model:
    lost = model.observed & ~model.located
    if not lost.any():
        return model
    if planned:
        raise InputError(tr("These planned points have no coordinates: {ids}.").format(ids=listing(model.named(lost))))
    reason = tr("No starting coordinates follow from the observations. Add an observation, or give rough coordinates.")
    return set_aside(model, lost, reason, ledger)
