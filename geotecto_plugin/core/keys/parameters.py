"""A key's parameters as surveyors know them, each with its standard deviation."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..arrays import Floats
from ..ellipses import p_value
from ..text import tr
from .families import Conformal, Motion
from .methods import Space
from .polynomial import Polynomial
from .results import Fit, PartFit
from .spaces import SECONDS

_PPM = 1e6
_POWERS = ("", "", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹")


class Unit(Enum):
    """The values are the symbols."""

    METRE = "m"
    SECOND = "″"
    PPM = "ppm"
    NONE = ""


@dataclass(frozen=True)
class Parameter:
    """`p_value` is that of the test that a term is zero. It and `sigma` are NaN where they do not apply."""

    name: str
    value: float
    unit: Unit
    sigma: float = math.nan
    p_value: float = math.nan


@dataclass(frozen=True)
class ParameterSet:
    """Parameters that belong to one formula."""

    title: str
    formula: str
    parameters: tuple[Parameter, ...]


@dataclass(frozen=True, eq=False)
class Linear:
    """The map x' = x₀ + t + M (x - x₀) that a polynomial of the first degree makes.

    `shifts` (1 + p, k) and `matrices` (1 + p, k, k) hold t and M, then their changes by each of p independent errors.
    """

    centre: Floats
    shifts: Floats
    matrices: Floats

    @classmethod
    def of(cls, polynomial: Polynomial) -> Linear:
        """The map of a polynomial; without known errors, its changes are NaN."""
        size, stack = polynomial.size, _with_errors(polynomial)
        matrices = np.swapaxes(stack[:, 1:], 1, 2) @ polynomial.chart.axes[:, :size]
        matrices[0] += np.eye(size)
        return cls(polynomial.chart.origin[:size], stack[:, 0], matrices)

    def origin_shifts(self) -> Floats:
        """T in x' = T + M x, and its changes."""
        shifts = self.shifts - self.matrices @ self.centre
        shifts[0] += self.centre
        return shifts

    def scales(self) -> Floats:
        """The scale of a similarity less one, and its changes."""
        products = np.sum(self.matrices * self.matrices[0], axis=(1, 2)) / len(self.centre)
        scales = np.asarray(products / math.sqrt(products[0]))
        scales[0] -= 1
        return scales

    def angles(self) -> Floats:
        """Rotations in radians and their changes, in the coordinate frame convention: (1 + p, 1) or (1 + p, 3)."""
        matrices = self.matrices
        if len(self.centre) == 2:
            return _angle(matrices[:, 0, 1], matrices[:, 0, 0])[:, None]
        first = _angle(-matrices[:, 2, 1], matrices[:, 2, 2])
        # Undoing the first rotation leaves the others well defined, even when the second is a right angle.
        cosine, sine = math.cos(first[0]), math.sin(first[0])
        rest = matrices @ np.array([[1.0, 0.0, 0.0], [0.0, cosine, -sine], [0.0, sine, cosine]])
        third = _angle(-matrices[:, 1, 0], matrices[:, 0, 0])
        third[0] = math.atan2(rest[0, 0, 1], rest[0, 1, 1])
        return np.column_stack([first, _angle(rest[:, 2, 0], rest[:, 2, 2]), third])


def _with_errors(polynomial: Polynomial) -> Floats:
    """The coefficients, then their changes by each independent error, (1 + p, m, k)."""
    values = polynomial.coefficients[None]
    errors = values * np.nan if polynomial.errors is None else np.moveaxis(polynomial.errors, 2, 0)
    return np.concatenate([values, errors])


def _angle(sine: Floats, cosine: Floats) -> Floats:
    square = sine[0] ** 2 + cosine[0] ** 2
    angles = (cosine[0] * sine - sine[0] * cosine) / (square if square > 1e-20 else np.nan)
    angles[0] = math.atan2(sine[0], cosine[0])
    return np.asarray(angles)


def _parameter(name: str, stack: Floats, unit: Unit, freedom: float = 0.0) -> Parameter:
    value, sigma = float(stack[0]), float(np.linalg.norm(stack[1:]))
    chance = float(p_value((value / sigma) ** 2, 1, freedom)) if freedom >= 0.5 and sigma > 0 else math.nan
    return Parameter(name, value, unit, sigma, chance)


def parameter_sets(fit: Fit) -> tuple[ParameterSet, ...]:
    """Every form in which the key's parameters are usually given."""
    key, family = fit.key, fit.key.model.position
    polynomial, angular = key.position.polynomial, key.model.space is Space.ANGULAR
    if isinstance(family, Motion):
        sets = _spatial(Linear.of(polynomial), family) if family.size == 3 else _plane(Linear.of(polynomial), family)
    elif isinstance(family, Conformal):
        sets = [_conformal(polynomial, fit.position)]
    elif angular:
        sets = _terms(
            polynomial, fit.position, (tr("Difference in longitude"), tr("Difference in latitude")), Unit.SECOND
        )
    elif family.degree == 1:
        sets = _plane(Linear.of(polynomial), None)
    else:
        axes = "XYZ" if family.size == 3 else "EN"
        titles = tuple(tr("Difference in {axis}").format(axis=axis) for axis in axes)
        sets = _terms(polynomial, fit.position, titles, Unit.METRE)
    if fit.height is not None and key.height is not None:
        surface = key.height.polynomial
        sets += _terms(surface, fit.height, (tr("Difference in height"),), Unit.METRE) if angular else [_slope(surface)]
    if angular or family.degree > 1:
        sets.append(_normalisation(polynomial, angular))
    return tuple(sets)


def _shifts(linear: Linear, axes: str, *, central: bool) -> list[Parameter]:
    shifts = linear.shifts if central else linear.origin_shifts()
    found = [
        _parameter(tr("Shift in {axis}").format(axis=axis), column, Unit.METRE) for axis, column in zip(axes, shifts.T)
    ]
    if central:
        found += [Parameter(f"{axis}₀", float(value), Unit.METRE) for axis, value in zip(axes, linear.centre)]
    return found


def _scale(linear: Linear, family: Motion) -> list[Parameter]:
    return [_parameter(tr("Change of scale"), _PPM * linear.scales(), Unit.PPM)] if family.scaled else []


def _spatial(linear: Linear, family: Motion) -> list[ParameterSet]:
    common = [
        _parameter(tr("Rotation about {axis}").format(axis=axis), SECONDS * column, Unit.SECOND)
        for axis, column in zip("XYZ", linear.angles().T)
    ] + _scale(linear, family)
    return [
        ParameterSet(
            tr("Bursa-Wolf form, coordinate frame convention"),
            "x' = T + (1 + m) Rz Ry Rx x",
            (*_shifts(linear, "XYZ", central=False), *common),
        ),
        ParameterSet(
            tr("Molodensky-Badekas form, coordinate frame convention"),
            "x' = x₀ + T + (1 + m) Rz Ry Rx (x - x₀)",
            (*_shifts(linear, "XYZ", central=True), *common),
        ),
    ]


def _plane(linear: Linear, family: Motion | None) -> list[ParameterSet]:
    if family is None:
        formula = "x' = x₀ + T + A (x - x₀)"
        rest = [
            _parameter(f"A{'₁₂'[row]}{'₁₂'[column]}", linear.matrices[:, row, column], Unit.NONE)
            for row, column in np.ndindex(2, 2)
        ]
    else:
        formula = "x' = x₀ + T + (1 + m) R (x - x₀)"
        rotation = _parameter(tr("Rotation, clockwise"), SECONDS * linear.angles()[:, 0], Unit.SECOND)
        rest = [rotation, *_scale(linear, family)]
    title = tr("Position, in east (E) and north (N)")
    rest += [
        _parameter(tr("Shift in {axis} at the source's origin").format(axis=axis), column, Unit.METRE)
        for axis, column in zip("EN", linear.origin_shifts().T)
    ]
    return [ParameterSet(title, formula, (*_shifts(linear, "EN", central=True), *rest))]


def _term_name(powers: list[int]) -> str:
    return " ".join(letter + _POWERS[power] for letter, power in zip("UVW", powers) if power) or "1"


def _terms(polynomial: Polynomial, part: PartFit, titles: tuple[str, ...], unit: Unit) -> list[ParameterSet]:
    stack, names = _with_errors(polynomial), [_term_name(powers) for powers in polynomial.exponents.tolist()]
    freedom = part.degrees_of_freedom
    return [
        ParameterSet(
            title, "", tuple(_parameter(name, stack[:, term, axis], unit, freedom) for term, name in enumerate(names))
        )
        for axis, title in enumerate(titles)
    ]


def _conformal(polynomial: Polynomial, part: PartFit) -> ParameterSet:
    # Along V = 0 the series is its own coefficients times the powers of U.
    stack = _with_errors(polynomial)[:, polynomial.exponents[:, 1] == 0]
    parameters = [
        _parameter(f"{side} c{'₀₁₂₃₄₅₆₇₈₉'[power]}", stack[:, power, axis], Unit.METRE, part.degrees_of_freedom)
        for power in range(polynomial.degree + 1)
        for axis, side in enumerate(("Re", "Im"))
    ]
    return ParameterSet(tr("Position, in east (E) and north (N)"), "ΔE + i ΔN = Σ cₖ (U + i V)ᵏ", tuple(parameters))


def _slope(polynomial: Polynomial) -> ParameterSet:
    stack = _with_errors(polynomial)[:, :, 0]
    parameters = [_parameter(tr("Shift at the middle of the points with heights"), stack[:, 0], Unit.METRE)]
    if polynomial.degree:
        slopes = _PPM * stack[:, 1:] * np.linalg.norm(polynomial.chart.axes, axis=1)
        parameters += [
            _parameter(name, column, Unit.PPM)
            for name, column in zip((tr("Slope to the source's east"), tr("Slope to the source's north")), slopes.T)
        ]
    return ParameterSet(tr("Difference in height"), "", tuple(parameters))


def _normalisation(polynomial: Polynomial, angular: bool) -> ParameterSet:
    chart = polynomial.chart
    lengths = 1 / np.linalg.norm(chart.axes, axis=1)
    if angular:
        formula, unit = "U = (B - B₀) / d, V = (L - L₀) / d", Unit.SECOND
        values = {"B₀": chart.origin[1], "L₀": chart.origin[0], "d": lengths[0]}
    elif len(lengths) == 2:
        formula, unit = "U = (E - E₀) / d, V = (N - N₀) / d", Unit.METRE
        values = {"E₀": chart.origin[0], "N₀": chart.origin[1], "d": lengths[0]}
    else:
        formula, unit = tr("U, V and W are east, north and up from X₀, Y₀, Z₀, over d₁, d₂ and d₃."), Unit.METRE
        values = dict(zip(("X₀", "Y₀", "Z₀", "d₁", "d₂", "d₃"), (*chart.origin, *lengths)))
    parameters = tuple(Parameter(name, float(value), unit) for name, value in values.items())
    return ParameterSet(tr("Normalised coordinates of the source"), formula, parameters)


def small_angle_error(fit: Fit) -> float:
    """How far in m a program that linearises the rotation would miss with the Bursa-Wolf parameters; NaN if none."""
    family = fit.key.model.position
    if not isinstance(family, Motion) or family.size != 3:
        return math.nan
    linear = Linear.of(fit.key.position.polynomial)
    x, y, z = linear.angles()[0]
    linearised = (1 + linear.scales()[0]) * np.array([[1, z, -y], [-z, 1, x], [y, -x, 1]])
    points = fit.key.source.enter(fit.identical.source.coordinates[fit.position.rows], flat=not fit.key.spatial)
    return float(np.linalg.norm(points @ (linearised - linear.matrices[0]).T, axis=1).max())
