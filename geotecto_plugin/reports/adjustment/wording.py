"""Names and units of observations and points, the same in layers and reports."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.adjustment.network import ANGULAR_KINDS, AngleUnit, Role
from ...core.adjustment.results import Adjustment, Quantity
from ...core.adjustment.screening import Screening, Status, screen
from ...core.arrays import Booleans, Floats, Integers
from ...core.text import tr

_GEOCENTRIC_AXES, _LOCAL_AXES = ("X", "Y", "Z"), ("E", "N", "U")


def angle_name(unit: AngleUnit) -> str:
    """The unit of angles."""
    return "gon" if unit is AngleUnit.GON else "°"


def second_name(unit: AngleUnit) -> str:
    """The unit of angular residuals and standard deviations."""
    return "cc" if unit is AngleUnit.GON else "arcsec"


def status_names() -> dict[Status, str]:
    """Each verdict on an observation, for the user."""
    return {
        Status.OK: tr("Passes its test"),
        Status.UNCHECKED: tr("Not checked by others"),
        Status.SUSPECT: tr("Suspect"),
        Status.WORST: tr("Most suspect"),
        Status.REJECTED: tr("Rejected"),
    }


def role_names() -> dict[Role, str]:
    """Each role of a point, for the user."""
    return {
        Role.FREE: tr("Adjusted point"),
        Role.DATUM: tr("Datum point"),
        Role.WEIGHTED: tr("Weighted point"),
        Role.FIXED: tr("Fixed point"),
    }


def heights_only(adjustment: Adjustment) -> bool:
    """Whether no observation bears on a position, as in a levelling network."""
    return bool((adjustment.roles[:, :2] == Role.UNUSED).all())


def point_roles(adjustment: Adjustment) -> Integers:
    """One `Role` for each point: that of its position, or if that takes no part, that of its height."""
    plane, height = adjustment.roles[:, 0], adjustment.roles[:, 2]
    return np.where(plane != Role.UNUSED, plane, np.where(height != Role.UNUSED, height, Role.FREE))


@dataclass(frozen=True, eq=False)
class Presented:
    """An adjustment with its observations in the user's units: m and mm, gon and cc, or degrees and arc seconds."""

    adjustment: Adjustment
    angle_unit: AngleUnit

    @cached_property
    def screening(self) -> Screening:
        """The verdict on each observation."""
        return screen(self.adjustment)

    @cached_property
    def angular(self) -> Booleans:
        """Which observations are angles."""
        return np.isin(self.adjustment.residuals.quantities, ANGULAR_KINDS)

    @cached_property
    def observed(self) -> Floats:
        """The observed values in m, gon or degrees."""
        return self.adjustment.residuals.observed / np.where(self.angular, self.angle_unit.radians, 1.0)

    @cached_property
    def fine(self) -> Floats:
        """What turns each observation's residual from m or rad into its `units`."""
        return self.angle_unit.fine_units(self.angular)

    @cached_property
    def units(self) -> list[str]:
        """The unit of each observation's residual."""
        return picked(("mm", second_name(self.angle_unit)), self.angular.astype(np.intp))

    @property
    def axis_names(self) -> tuple[str, str, str]:
        """The axes of vectors and observed coordinates."""
        return _GEOCENTRIC_AXES if self.adjustment.geocentric_rows else _LOCAL_AXES

    @cached_property
    def axes(self) -> list[str | None]:
        """The axis of each component of a vector or coordinate. Weighted points are always on the local axes."""
        table = self.adjustment.residuals
        positions = table.axes + 3 * (table.quantities == Quantity.WEIGHTED_POINT)
        return picked((*self.axis_names, *_LOCAL_AXES), positions)

    @cached_property
    def lines(self) -> Floats:
        """(m, 2, 2) ends of each observation on the map; an observed coordinate begins and ends at its point."""
        table, positions = self.adjustment.residuals, self.adjustment.epoch.points.coordinates[:, :2]
        return positions[np.column_stack([table.start, np.where(table.end < 0, table.start, table.end)])]

    def name(self, row: int) -> str:
        """An observation in words, such as "vector 5001 → 5002 (Z)"."""
        table, ids = self.adjustment.residuals, self.adjustment.epoch.points.ids
        ends = " → ".join(ids[point] for point in (table.back[row], table.start[row], table.end[row]) if point >= 0)
        axis = f" ({self.axes[row]})" if self.axes[row] else ""
        return f"{Quantity(table.quantities[row]).label} {ends}{axis}"


def picked(names: tuple[str, ...], rows: Integers) -> list[Any]:
    """The name at each of these positions; None for -1."""
    return list(np.array([*names, None], dtype=object)[rows].tolist())
