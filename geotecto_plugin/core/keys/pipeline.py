"""A key as a PROJ pipeline, for other programs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..frames.proj import TO_RADIANS, pipeline_of, reversed_steps
from ..points import Axes
from .distribution import Distribution
from .families import Motion
from .key import Key
from .parameters import Linear
from .polynomial import Polynomial
from .sides import Side, Steps
from .spaces import SECONDS


@dataclass(frozen=True)
class Pipeline:
    """`text` takes X, Y, Z, or longitude and latitude in degrees, or east and north in m, as the key's layers did.

    Unless it transforms `heights`, it passes them on unchanged, and ends at longitude and latitude instead of X, Y, Z.
    """

    text: str
    heights: bool


def proj_pipeline(key: Key) -> Pipeline | None:
    """None for the spatial quadratic and for distributed residuals, which PROJ cannot express."""
    polynomial = key.position.polynomial
    if key.distribution is not Distribution.NONE or (
        polynomial.size == 3 and not isinstance(key.model.position, Motion)
    ):
        return None
    into, out_of = key.source.steps, reversed_steps(key.target.steps)
    heights = key.spatial
    if polynomial.size == 3:
        steps = (*into, _helmert(Linear.of(polynomial)), *out_of)
        steps = steps if key.spatial else _at_height_zero(steps)
    else:
        raising: Steps = ()
        if key.height is not None and key.height.polynomial.degree <= 1:
            heights, raising = True, (_height_plane(key.height.polynomial),)
        steps = (*_level(into), *raising, *_plane(polynomial), *_level(out_of))
    last = reversed_steps(_from_geocentric(key.target)) if heights else ()
    return Pipeline(pipeline_of(*_without_pairs((*_from_geocentric(key.source), *steps, *last))), heights)


def _from_geocentric(side: Side) -> Steps:
    if side.ellipsoid is None or side.system.axes is not Axes.GEOCENTRIC:
        return ()
    return reversed_steps((TO_RADIANS, f"+proj=cart {side.ellipsoid.proj}"))


def _level(steps: Steps) -> Steps:
    return _at_height_zero(steps) if any("+proj=cart" in step for step in steps) else steps


def _at_height_zero(steps: Steps) -> Steps:
    return ("+proj=push +v_3", "+proj=set +v_3=0", *steps, "+proj=set +v_3=0", "+proj=pop +v_3")


def _without_pairs(steps: Steps) -> list[str]:
    """A step that is followed by its inverse does nothing."""
    kept: list[str] = []
    for step in steps:
        if kept and reversed_steps(kept[-1:]) == (step,):
            kept.pop()
        else:
            kept.append(step)
    return kept


def _numbers(names: Iterable[str], values: Iterable[float]) -> str:
    return " ".join(f"+{name}={value + 0.0:.15g}" for name, value in zip(names, values))


def _helmert(linear: Linear) -> str:
    values = (*linear.origin_shifts()[0], *SECONDS * linear.angles()[0], round(1e6 * linear.scales()[0], 8))
    return (
        f"+proj=helmert +convention=coordinate_frame +exact {_numbers(('x', 'y', 'z', 'rx', 'ry', 'rz', 's'), values)}"
    )


def _affine(shift: Floats, matrix: Floats) -> str:
    return f"+proj=affine {_numbers(('xoff', 'yoff', 's11', 's12', 's21', 's22'), (*shift, *matrix.ravel()))}"


def _height_plane(polynomial: Polynomial) -> str:
    origin = np.zeros((1, 3))
    values = (polynomial(origin)[0, 0], *polynomial.gradients(origin)[0, 0, :2])
    return f"+proj=affine {_numbers(('zoff', 's31', 's32'), values)}"


def _plane(polynomial: Polynomial) -> Steps:
    if polynomial.degree == 1:
        linear = Linear.of(polynomial)
        return (_affine(linear.origin_shifts()[0], linear.matrices[0]),)
    axes, origin = polynomial.chart.axes[:, :2], polynomial.chart.origin[:2]
    coefficients = polynomial.coefficients.copy()
    coefficients[0] = 0.0
    coefficients[1:3] += np.linalg.inv(axes).T
    # PROJ lists the first output's terms with the power of U running fastest, and the second's with that of V.
    first, second = (
        ",".join(f"{value:.15g}" for value in coefficients[np.lexsort(powers), axis])
        for axis, powers in enumerate((polynomial.exponents.T, polynomial.exponents.T[::-1]))
    )
    series = f"+deg={polynomial.degree} +range=1e8 +fwd_origin=0,0 +fwd_u={first} +fwd_v={second} +inv_tolerance=1e-12"
    return (
        _affine(-axes @ origin, axes),
        f"+proj=horner {series}",
        _affine(origin + polynomial.coefficients[0], np.eye(2)),
    )
