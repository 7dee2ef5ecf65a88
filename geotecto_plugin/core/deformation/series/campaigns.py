"""Checks on a series of epochs, and their order in time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...epoch import Epoch, Geocentric
from ...errors import InputError
from ...points import Points
from ...text import Note, listing, tr
from ..remarks import require_one_system

MOST_EPOCHS = 200_000
MOST_POSITIONS = 1_000_000
CAMPAIGN_GAP_DAYS = 14
"""Dates of one table that lie further apart than this never belong to one epoch."""


def require_series_size(epochs: int, positions: int) -> None:
    """Refuse a series that would not fit in memory."""
    if epochs > MOST_EPOCHS or positions > MOST_POSITIONS:
        raise InputError(
            tr(
                "A series may have at most {most_epochs} dates and {most_positions} positions, but this one has "
                "{epochs} and {positions}. Analyse the points in groups, or average the positions by day."
            ).format(most_epochs=MOST_EPOCHS, most_positions=MOST_POSITIONS, epochs=epochs, positions=positions)
        )


def in_order(epochs: Sequence[Epoch]) -> list[Epoch]:
    """The epochs sorted by date, with a date at every point."""
    require_series_size(len(epochs), sum(len(epoch.points) for epoch in epochs))
    dated = [_dated(epoch, position) for position, epoch in enumerate(epochs, 1) if len(epoch.points)]
    if len({epoch.date for epoch in dated}) < 2:
        raise InputError(tr("A series needs at least two dates. Give more epochs, or a table with a date column."))
    for epoch in {epoch.points.system: epoch for epoch in dated}.values():
        require_one_system(dated[0], epoch)
    return sorted(dated, key=lambda epoch: epoch.date or 0.0)


def _dated(epoch: Epoch, position: int) -> Epoch:
    points = epoch.points
    name = points.name or tr("Epoch {number}").format(number=position)
    dates = np.full(len(points), np.nan) if points.dates is None else points.dates
    if epoch.date is not None:
        dates = np.where(np.isnan(dates), epoch.date, dates)
    if np.isnan(dates).any():
        raise InputError(
            tr("'{name}' has points without a date. Add a date column, or give the dates of the epochs.").format(
                name=name
            )
        )
    return replace(epoch, points=replace(points, dates=dates, name=name, attributes={}), date=float(dates.mean()))


def as_campaigns(epochs: Sequence[Epoch]) -> tuple[list[Epoch], list[Note]]:
    """Join the dates of a table on which one round of the network was measured: they share one datum.

    A round ends where a point comes again, or at a long gap. A table that names each point once is one round.
    """
    visits = Counter((epoch.points.name, point) for epoch in epochs for point in epoch.points.ids)
    repeating = {name for (name, _), count in visits.items() if count > 1}
    rounds: list[list[Epoch]] = []
    current: dict[str, tuple[list[Epoch], set[str]]] = {}
    for epoch in epochs:
        name = epoch.points.name
        members, seen = current.get(name, ([], set()))
        gap = 365.25 * ((epoch.date or 0.0) - (members[-1].date or 0.0)) if members else np.inf
        near = gap <= CAMPAIGN_GAP_DAYS or (members and name not in repeating)
        if not near or epoch.covariance is not None or not seen.isdisjoint(epoch.points.ids):
            members, seen = current[name] = ([], set())
            rounds.append(members)
        members.append(epoch)
        seen.update(epoch.points.ids)
    joined = listing(dict.fromkeys(f"'{members[0].points.name}'" for members in rounds if len(members) > 1))
    text = tr("In {names}, close dates on which no point comes twice are taken as one epoch, in one datum.")
    return [_joined(members) for members in rounds], [Note(text.format(names=joined))] if joined else []


def _joined(members: Sequence[Epoch]) -> Epoch:
    first = members[0]
    if len(members) == 1:
        return first
    parts = [epoch.points for epoch in members]
    unknown = np.full((3, 3), np.nan)
    points = Points(
        ids=tuple(point for part in parts for point in part.ids),
        coordinates=np.concatenate([part.coordinates for part in parts]),
        system=first.points.system,
        covariances=np.concatenate(
            [np.tile(unknown, (len(part), 1, 1)) if part.covariances is None else part.covariances for part in parts]
        ),
        dates=np.concatenate([np.asarray(part.dates) for part in parts]),
        name=first.points.name,
    )
    behind = [epoch.geocentric for epoch in members if epoch.geocentric is not None]
    geocentric = None
    if len(behind) == len(members):
        geocentric = Geocentric(
            np.concatenate([each.coordinates for each in behind]), np.concatenate([each.rotations for each in behind])
        )
    return replace(first, points=points, geocentric=geocentric)
