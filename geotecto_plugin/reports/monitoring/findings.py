"""What a deformation test or a series of epochs found, as its output layer tells it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import MILLIMETRES, Booleans, Floats, Integers
from ...core.ellipses import Ellipses, confidence_factor
from ...core.points import Points
from ..time_plot import Track


@dataclass(frozen=True, eq=False)
class Findings:
    """The layer's points, its `fields` as numbers (dates in decimal years, NaN for NULL), and its stored `record`.

    `tracks` holds the history of each point of a series, if it was given.
    """

    points: Points
    fields: Mapping[str, Floats]
    record: Mapping[str, Any]
    tracks: Mapping[str, Track] = field(default_factory=dict)

    @property
    def is_series(self) -> bool:
        """Whether there are velocities."""
        return "speed_mm" in self.fields

    @cached_property
    def axes(self) -> list[int]:
        """The tested axes: 0 east, 1 north, 2 up."""
        return [("east", "north", "up").index(axis) for axis in self.record["axes"]]

    @property
    def limit(self) -> float:
        """The safety limit in m."""
        return float(self.record["limit_mm"]) / MILLIMETRES

    def _tested_axes(self, *names: str) -> Floats:
        values = np.column_stack([self.fields[name] for name in names]) / MILLIMETRES
        return np.where(np.isin(range(3), self.axes), values, np.nan)

    @cached_property
    def displacements(self) -> Floats:
        """(n, 3) in m; NaN on an axis that was not tested."""
        return self._tested_axes("d_east_mm", "d_north_mm", "d_up_mm")

    @cached_property
    def sigmas(self) -> Floats:
        """(n, 3) standard deviations of the displacements in m."""
        return self._tested_axes("s_east_mm", "s_north_mm", "s_up_mm")

    @cached_property
    def ellipses(self) -> Ellipses:
        """Confidence ellipses of the displacements."""
        major, minor = (self.fields[name] / MILLIMETRES for name in ("major_mm", "minor_mm"))
        return Ellipses(major, minor, self.fields["major_az"])

    @property
    def tested(self) -> Booleans:
        """Which points have a verdict."""
        return np.isfinite(self.fields["moved"])

    @property
    def moved(self) -> Booleans:
        """Which points moved significantly."""
        return np.asarray(self.fields["moved"] == 1)

    @property
    def over_limit(self) -> Booleans:
        """Which points are over the limit, proven or not."""
        return np.asarray(self.fields["over_limit"] == 1)

    @property
    def reference(self) -> Booleans:
        """Which points the displacements refer to."""
        return np.asarray(self.fields["reference"] == 1)

    @cached_property
    def flagged(self) -> Integers:
        """The rows that moved or are over the limit, the largest displacement first."""
        rows = np.flatnonzero(self.moved | self.over_limit)
        return rows[np.argsort(-np.nan_to_num(self.fields["length_mm"][rows]), kind="stable")]

    def ids(self, chosen: Booleans) -> list[str]:
        """The ids of these points, the largest displacement first."""
        rows = np.argsort(-np.nan_to_num(self.fields["length_mm"]), kind="stable")
        return [self.points.ids[row] for row in rows[chosen[rows]]]

    def take(self, chosen: Booleans) -> Findings:
        """The findings at these points."""
        fields = {name: values[chosen] for name, values in self.fields.items()}
        return replace(self, points=self.points.take(np.flatnonzero(chosen)), fields=fields)

    def track(self, row: int) -> Track | None:
        """The point's history, or else its first and last date; None if those are not known."""
        if self.points.ids[row] in self.tracks:
            return self.tracks[self.points.ids[row]]
        dates = (
            [self.fields[name][row] for name in ("date_from", "date_to")] if self.is_series else self.record["dates"]
        )
        return None if None in dates or not dates[0] < dates[1] else self.two_dates(row, np.array(dates))

    def two_dates(self, row: int, dates: Floats) -> Track:
        """The displacement as a step between two dates."""
        values = np.array([[0.0], [1.0]]) * self.displacements[row]
        return Track(dates, values, np.array([[0.0], [interval_factor(self.record)]]) * self.sigmas[row], values)


def interval_factor(record: Mapping[str, Any]) -> float:
    """What a standard deviation is multiplied by to give the confidence interval."""
    return confidence_factor(record["confidence"], 1, record["degrees_of_freedom"])
