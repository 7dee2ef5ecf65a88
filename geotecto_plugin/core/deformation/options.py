"""The choices of a deformation test, and what they come to for given epochs: the axes and the free datum parameters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Booleans
from ..ellipses import require_probability
from ..epoch import DatumParameter, Epoch
from ..errors import InputError
from ..text import listing, tr

HORIZONTAL_SHIFTS = frozenset({DatumParameter.SHIFT_EAST, DatumParameter.SHIFT_NORTH})
SHIFTS = HORIZONTAL_SHIFTS | {DatumParameter.SHIFT_UP}
TILTS = frozenset({DatumParameter.TILT_EAST, DatumParameter.TILT_NORTH})


class Reference(IntEnum):
    """What the displacements refer to."""

    AUTOMATIC = 0
    AS_GIVEN = 1
    SEARCH = 2
    GIVEN_POINTS = 3


class Dimension(IntEnum):
    """Which coordinates are tested."""

    ALL = 0
    HORIZONTAL = 1
    VERTICAL = 2


class Method(IntEnum):
    """How stable points are searched for."""

    LARGEST_GROUP = 0
    STEPWISE = 1
    IWST = 2


class Freedom(IntEnum):
    """The motion between the epochs that is not deformation. Each choice includes those before it."""

    AS_STATED = 0
    SHIFT = 1
    ROTATION = 2
    SCALE = 3


@dataclass(frozen=True)
class Options:
    """The settings of a deformation test.

    `alpha` α holds for each point, or with `family_wise` for all of them together. `limit` is in m. `confidence` is
    that of the ellipses, and `power` the chance of detecting the smallest detectable movement. `reference_points` are
    ids: the reference itself, or the candidates of a search. `pairs` holds (first id, second id) of renamed marks.
    """

    reference: Reference = Reference.AUTOMATIC
    dimension: Dimension = Dimension.ALL
    alpha: float = 0.05
    limit: float = 0.025
    confidence: float = 0.95
    reference_points: tuple[str, ...] = ()
    method: Method = Method.LARGEST_GROUP
    freedom: Freedom = Freedom.AS_STATED
    family_wise: bool = False
    power: float = 0.8
    pairs: tuple[tuple[str, str], ...] = ()

    def __post_init__(self) -> None:
        require_probability(self.alpha, tr("The significance level"))
        require_probability(self.confidence, tr("The confidence level"))
        require_probability(self.power, tr("The power of the test"))
        if not self.limit >= 0:
            raise InputError(tr("The limit must not be negative."))
        if self.reference == Reference.GIVEN_POINTS and not self.reference_points:
            raise InputError(tr("Give the ids of the reference points, or choose another reference."))

    def point_alpha(self, count: int) -> float:
        """The level of each of so many tests. Bonferroni's division holds whatever the correlation between them."""
        return self.alpha / max(count, 1) if self.family_wise else self.alpha


def states_precision(epoch: Epoch) -> bool:
    """Whether the epoch has any standard deviation at all. One that has none counts as errorless."""
    covariances = epoch.points.covariances
    return covariances is not None and bool(np.isfinite(covariances).any())


def usable_coordinates(epoch: Epoch) -> Booleans:
    """(n, 3): which coordinates are there with a standard deviation. East and north count only together."""
    usable = np.isfinite(epoch.points.coordinates)
    if epoch.geocentric is not None:
        usable |= np.isfinite(epoch.geocentric.coordinates).all(axis=1, keepdims=True)
    if epoch.points.covariances is not None and states_precision(epoch):
        usable &= np.isfinite(np.diagonal(epoch.points.covariances, axis1=1, axis2=2))
    usable[:, :2] = usable[:, :2].all(axis=1, keepdims=True)
    return usable


def tested_axes(epochs: Sequence[Epoch], dimension: Dimension) -> tuple[int, ...]:
    """Those of east (0), north (1) and up (2) that are asked for and that every epoch has with standard deviations."""
    present = np.all([usable_coordinates(epoch).any(axis=0) for epoch in epochs], axis=0)
    uncertain = np.zeros(3, dtype=bool)
    for epoch in epochs:
        if epoch.points.covariances is not None:
            uncertain |= (np.diagonal(epoch.points.covariances, axis1=1, axis2=2) > 0).any(axis=0)
    horizontal = dimension != Dimension.VERTICAL and present[0] and uncertain[:2].any()
    vertical = dimension != Dimension.HORIZONTAL and present[2] and uncertain[2]
    axes = ((0, 1) if horizontal else ()) + ((2,) if vertical else ())
    if axes:
        return axes
    message = {
        Dimension.ALL: tr(
            "The epochs {names} share no coordinates with standard deviations, so nothing can be tested. "
            "Add the columns s_east_mm and s_north_mm for positions, or s_up_mm for heights."
        ),
        Dimension.HORIZONTAL: tr(
            "A horizontal test needs positions with standard deviations in the epochs {names}. "
            "Add the columns s_east_mm and s_north_mm, or choose another dimension."
        ),
        Dimension.VERTICAL: tr(
            "A vertical test needs heights with standard deviations in the epochs {names}. "
            "Add the column s_up_mm, or choose another dimension."
        ),
    }[dimension]
    raise InputError(message.format(names=listing(f"'{epoch.points.name}'" for epoch in epochs)))


def parameters_on(parameters: frozenset[DatumParameter], axes: Sequence[int]) -> frozenset[DatumParameter]:
    """Those datum parameters that move points along these axes."""
    if 0 not in axes:
        return parameters - HORIZONTAL_SHIFTS - {DatumParameter.ROTATION, DatumParameter.PLANE_SCALE}
    return parameters if 2 in axes else parameters - {DatumParameter.SHIFT_UP}


def stated_parameters(epochs: Sequence[Epoch], axes: Sequence[int]) -> frozenset[DatumParameter]:
    """What any of the epochs leaves free; empty if none of it bears on these axes."""
    free = frozenset(parameter for epoch in epochs for parameter in epoch.free or ())
    if not parameters_on(free, axes):
        return frozenset()
    # The centre of a free rotation or scale is not known here, and any centre is the same but for a shift.
    if free & (TILTS | {DatumParameter.SCALE}):
        return free | SHIFTS
    return free | HORIZONTAL_SHIFTS if free - SHIFTS else free


def datum_parameters(epochs: Sequence[Epoch], options: Options, axes: Sequence[int]) -> frozenset[DatumParameter]:
    """The motion to remove between the epochs. Empty means that coordinates are compared as given."""
    if options.reference == Reference.AS_GIVEN:
        return frozenset()
    stated = stated_parameters(epochs, axes)
    asked = options.reference != Reference.AUTOMATIC or options.reference_points or options.freedom
    unstated = any(epoch.free is None for epoch in epochs)
    if not asked and not (stated and unstated):
        return stated
    freedom = options.freedom
    if freedom == Freedom.AS_STATED:
        # Fixed points may be all that orients a terrestrial network; GNSS vectors bring their own orientation.
        oriented = stated & HORIZONTAL_SHIFTS or all(epoch.geocentric is not None for epoch in epochs)
        freedom = Freedom.SHIFT if oriented and not unstated else Freedom.ROTATION
    added = (DatumParameter.ROTATION, DatumParameter.SCALE)[: freedom - Freedom.SHIFT] if 0 in axes else ()
    return stated | SHIFTS | frozenset(added)
