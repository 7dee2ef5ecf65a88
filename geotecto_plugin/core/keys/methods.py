"""The methods on offer. Each is a family of polynomials, a space to fit it in, and a rule for heights."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, IntEnum

from ..errors import InputError
from ..text import tr
from .families import Conformal, General, Motion

HIGHEST_DEGREE = 9


class Space(Enum):
    """The coordinates that a method works on."""

    CARTESIAN = "cartesian"  # geocentric, or east, north and height where no ellipsoid is known
    PROJECTED = "projected"  # a plane: the other layer's projection if it has one
    TANGENT = "tangent"  # a plane that needs nothing from the other layer
    ANGULAR = "angular"  # longitude and latitude


class Method(IntEnum):
    """The numbers are the algorithm's choices, where 0 compares them all. The names are stored in key files."""

    SPATIAL_RIGID = 1
    SPATIAL_SIMILARITY = 2
    SPATIAL_QUADRATIC = 3
    PLANE_RIGID = 4
    PLANE_SIMILARITY = 5
    PLANE_AFFINE = 6
    CONFORMAL_POLYNOMIAL = 7
    GENERAL_POLYNOMIAL = 8
    REGRESSION = 9
    ONE_STEP = 10
    TWO_STEP = 11
    INTERPOLATION = 12

    @property
    def label(self) -> str:
        """What the user calls it."""
        return (
            tr("Spatial rigid (6 parameters)"),
            tr("Spatial similarity (7 parameters)"),
            tr("Spatial quadratic"),
            tr("Plane rigid"),
            tr("Plane similarity"),
            tr("Plane affine"),
            tr("Conformal polynomial"),
            tr("General polynomial"),
            tr("Multiple regression"),
            tr("One-step"),
            tr("Two-step"),
            tr("Interpolation"),
        )[self - 1]

    @property
    def definition(self) -> str:
        """What it does, in a sentence."""
        return (
            tr("Three shifts and three rotations of any size. Lengths do not change."),
            tr("Three shifts, three rotations of any size and one scale (Bursa-Wolf, Molodensky-Badekas)."),
            tr("Each coordinate difference is a quadratic function of the three coordinates."),
            tr("Two shifts and a rotation. Lengths do not change."),
            tr("Two shifts, a rotation and one scale."),
            tr("Two shifts and a general linear map."),
            tr("The difference east + i north is a polynomial of U + i V. Angles do not change."),
            tr("The differences in east and north are polynomials of U and V."),
            tr("The differences in latitude, longitude and height are polynomials of latitude and longitude."),
            tr("Positions by a plane similarity, with no projection known; heights by an inclined plane."),
            tr("Positions by a spatial similarity between the ellipsoids; heights by an inclined plane."),
            tr("Positions by a plane affine map, with no projection known; heights by an inclined plane."),
        )[self - 1]

    @property
    def has_degree(self) -> bool:
        """Whether the user chooses its degree."""
        return self in (Method.CONFORMAL_POLYNOMIAL, Method.GENERAL_POLYNOMIAL, Method.REGRESSION)

    @property
    def is_spatial(self) -> bool:
        """Whether it transforms position and height together."""
        return self in (Method.SPATIAL_RIGID, Method.SPATIAL_SIMILARITY, Method.SPATIAL_QUADRATIC)


@dataclass(frozen=True)
class Model:
    """A method with its degree, which counts only where the method has one."""

    method: Method
    degree: int = 2

    def __post_init__(self) -> None:
        if not 1 <= self.degree <= HIGHEST_DEGREE:
            raise InputError(
                tr("The degree must lie between 1 and {highest}, but is {degree}.").format(
                    highest=HIGHEST_DEGREE, degree=self.degree
                )
            )

    @property
    def label(self) -> str:
        """What the user calls it."""
        if self.method.has_degree:
            return tr("{method}, degree {degree}").format(method=self.method.label, degree=self.degree)
        return self.method.label

    @property
    def space(self) -> Space:
        """The coordinates that it works on."""
        return self._recipe[0]

    @property
    def position(self) -> General:
        """The family that transforms positions."""
        return self._recipe[1]

    @property
    def height_degree(self) -> int | None:
        """The degree of the surface that transforms heights apart; None if there is no such surface."""
        return self._recipe[2]

    @property
    def _recipe(self) -> tuple[Space, General, int | None]:
        spatial_similarity = Motion(size=3, variables=3, scaled=True)
        return {
            Method.SPATIAL_RIGID: (Space.CARTESIAN, Motion(size=3, variables=3), None),
            Method.SPATIAL_SIMILARITY: (Space.CARTESIAN, spatial_similarity, None),
            Method.SPATIAL_QUADRATIC: (Space.CARTESIAN, General(2, size=3, variables=3), None),
            Method.PLANE_RIGID: (Space.PROJECTED, Motion(), None),
            Method.PLANE_SIMILARITY: (Space.PROJECTED, Motion(scaled=True), None),
            Method.PLANE_AFFINE: (Space.PROJECTED, General(1), None),
            Method.CONFORMAL_POLYNOMIAL: (Space.PROJECTED, Conformal(self.degree), None),
            Method.GENERAL_POLYNOMIAL: (Space.PROJECTED, General(self.degree), None),
            Method.REGRESSION: (Space.ANGULAR, General(self.degree), self.degree),
            Method.ONE_STEP: (Space.TANGENT, Motion(scaled=True), 1),
            Method.TWO_STEP: (Space.CARTESIAN, spatial_similarity, 1),
            Method.INTERPOLATION: (Space.TANGENT, General(1), 1),
        }[self.method]
