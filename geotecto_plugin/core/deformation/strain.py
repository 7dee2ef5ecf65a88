"""Infinitesimal plane strain in the Delaunay triangles of a field of displacements or velocities."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, QhullError

from ..arrays import Booleans, Floats, Integers, inverses, standard_deviations
from ..drawing import network_size, round_down
from ..ellipses import p_value, require_probability
from ..errors import InputError
from ..progress import Progress, no_progress
from ..text import Note, number, tr
from .field import VectorField
from .verdicts import Verdicts, judge

MICRO = 1e6
MOST_POINTS = 200_000
MOST_CORRELATED_POINTS = 5_000
SLIVER_ANGLE = 10.0
"""A triangle with a smaller angle than this, in degrees, is a sliver unless the caller says otherwise."""

# From the gradient ∂e/∂x, ∂e/∂y, ∂n/∂x, ∂n/∂y (x east, y north) to dilatation Δ, shears γ₁ and γ₂, and rotation ω.
_COMPONENTS = np.array([[1, 0, 0, 1], [1, 0, 0, -1], [0, 1, 1, 0], [0, -0.5, 0.5, 0]])


@dataclass(frozen=True, eq=False)
class Quantity:
    """One value for each triangle, its standard deviation, and the p-value of the hypothesis that it is zero."""

    value: Floats
    sigma: Floats
    p_value: Floats


@dataclass(frozen=True, eq=False)
class Strain:
    """Strain in each triangle, as a ratio, or a ratio a year if the field holds rates. Extension is positive.

    `triangles` is (t, 3), rows of `field`. `greatest` ε₁ and `least` ε₂ are the principal strains, `dilatation` is
    ε₁ + ε₂ and `shear` is ε₁ - ε₂. `azimuth` is that of ε₁, 0 to 180 degrees, and NaN where there is no shear.
    `rotation` is in radians, anticlockwise. `test` asks whether there is any strain; rotation is no part of it.
    """

    field: VectorField
    triangles: Integers
    smallest_angle: Floats
    sliver: Booleans
    greatest: Quantity
    least: Quantity
    dilatation: Quantity
    shear: Quantity
    rotation: Quantity
    azimuth: Floats
    azimuth_sigma: Floats
    test: Verdicts
    alpha: float
    sliver_angle: float
    notes: tuple[Note, ...]

    @property
    def corners(self) -> Floats:
        """East and north of the corners, (t, 3, 2), anticlockwise."""
        return self.field.plane[self.triangles]

    @property
    def deformed(self) -> Booleans:
        """The well-shaped triangles whose strain is significant."""
        return self.test.significant & ~self.sliver

    def cross_scale(self) -> float:
        """A round length in m for an arm of one millionth, at which most crosses stay within their triangles.

        A triangle counts by its size, or a few tiny ones would leave all other crosses too small to see.
        """
        strains = MICRO * np.maximum(np.abs(self.greatest.value), np.abs(self.least.value))
        drawn = ~self.sliver & (strains > 1e-7)
        if not drawn.any():
            return 1.0
        corners = self.corners[drawn]
        sizes = np.linalg.norm(corners - corners.mean(axis=1, keepdims=True), axis=2).min(axis=1)
        fitting = sizes / strains[drawn]
        order = np.argsort(fitting)
        chosen = order[np.searchsorted(np.cumsum(sizes[order]), 0.15 * sizes.sum())]
        return round_down(min(float(fitting[chosen]), 0.15 * network_size(self.field.plane) / strains[drawn].max()))

    def crosses(self, scale: float) -> Floats:
        """For ε₁ and ε₂, two arms from start to end, (t, 2, 2, 2, 2): outward for extension, in for compression."""
        angles = np.radians(np.nan_to_num(self.azimuth)[:, None] + [0, 90])
        strains = np.column_stack([self.greatest.value, self.least.value])
        reach = (scale * MICRO * np.abs(strains))[..., None] * np.stack([np.sin(angles), np.cos(angles)], axis=-1)
        # Inward arms stop short of the centre, so that their heads do not cover each other.
        shares = np.where(strains[..., None] > 0, [0.0, 1.0], [1.0, 0.08])
        arms = np.array([1, -1])[:, None, None] * shares[:, :, None, :, None] * reach[:, :, None, None, :]
        return np.asarray(self.corners.mean(axis=1)[:, None, None, None, :] + arms)


def compute_strain(
    field: VectorField, alpha: float = 0.05, sliver_angle: float = SLIVER_ANGLE, progress: Progress = no_progress
) -> Strain:
    """Strain in each Delaunay triangle, tested at `alpha` per triangle."""
    require_probability(alpha, tr("The significance level"))
    field, notes = _usable(field)
    triangles, left_out = _triangulate(field)
    progress(0.3)

    corners = field.plane[triangles]
    jacobians = _jacobians(corners)
    vectors = field.vectors[triangles, :2]
    # Without the common shift, which may be far larger than the differences, a rigid shift gives exactly zero.
    components = (jacobians @ (vectors - vectors[:, :1]).reshape(-1, 6, 1))[..., 0]
    covariances = jacobians @ _corner_covariances(field, triangles, progress) @ jacobians.swapaxes(1, 2)
    progress(0.8)

    def tested(part: slice) -> Verdicts:
        return judge(components[:, part], covariances[:, part, part], alpha, field.degrees_of_freedom)

    def sigma(*gradient: Floats | float) -> Floats:
        row = np.stack(np.broadcast_arrays(*gradient), axis=-1)[:, None, :]
        return standard_deviations(row @ covariances[:, :3, :3] @ row.swapaxes(1, 2))[:, 0]

    whole = tested(slice(0, 3))
    dilatation, first, second, rotation = components.T
    shear = np.hypot(first, second)
    double_angle = np.arctan2(second, first)
    cosine, sine = np.cos(double_angle), np.sin(double_angle)
    directed_shear = np.where(shear > 1e-9 * np.abs(components).max(axis=1), shear, np.nan)
    sigmas = standard_deviations(covariances)
    smallest_angle = _smallest_angles(corners)
    sliver = smallest_angle < sliver_angle

    def principal(sign: int) -> Quantity:
        value, deviation = (dilatation + sign * shear) / 2, sigma(0.5, sign * cosine / 2, sign * sine / 2)
        # The direction was picked for its extreme strain, so Scheffé's bound for all directions at once applies.
        rank = np.where(whole.rank > 0, whole.rank, np.nan)
        statistic = (value / np.where(deviation > 0, deviation, np.nan)) ** 2 / rank
        return Quantity(value, deviation, p_value(statistic, rank, field.degrees_of_freedom))

    notes += left_out + _precision_notes(field) + _shape_notes(sliver, sliver_angle)
    if any(parameter.value.endswith("scale") for parameter in field.free):
        notes.append(Note(tr("The scale was left free, so dilatation counts from that of the reference points.")))
    if not field.rates and np.any((rotation**2 / 2 > np.fmax(sigmas[:, 0] / 4, 1e-6)) & ~sliver):
        notes.append(
            Note(
                tr(
                    "Some triangles turn so far that their rotation shows as compression. "
                    "Check that both epochs are in one datum."
                ),
                warning=True,
            )
        )
    return Strain(
        field=field,
        triangles=triangles,
        smallest_angle=smallest_angle,
        sliver=sliver,
        greatest=principal(1),
        least=principal(-1),
        dilatation=Quantity(dilatation, sigmas[:, 0], tested(slice(0, 1)).p_value),
        shear=Quantity(shear, sigma(0.0, cosine, sine), tested(slice(1, 3)).p_value),
        rotation=Quantity(rotation, sigmas[:, 3], tested(slice(3, 4)).p_value),
        azimuth=np.where(np.isnan(directed_shear), np.nan, (90 - np.degrees(double_angle) / 2) % 180),
        azimuth_sigma=np.minimum(np.degrees(sigma(0.0, -sine, cosine) / (2 * directed_shear)), 90.0),
        test=whole,
        alpha=alpha,
        sliver_angle=sliver_angle,
        notes=tuple(notes),
    )


def _usable(field: VectorField) -> tuple[VectorField, list[Note]]:
    """The field at the points that have a position and a horizontal vector."""
    most = MOST_POINTS if field.covariance is None else MOST_CORRELATED_POINTS
    if len(field.points) > most:
        raise InputError(
            tr("Strain can be computed for at most {most} such points, not {count}. Select a part of the area.").format(
                most=most, count=len(field.points)
            )
        )
    usable = np.isfinite(field.plane).all(axis=1) & np.isfinite(field.vectors[:, :2]).all(axis=1)
    if usable.sum() < 3:
        raise InputError(
            tr("Strain needs at least three points with a position and a horizontal movement. Found: {count}.").format(
                count=int(usable.sum())
            )
        )
    if usable.all():
        return field, []
    text = tr("Points left out for want of a position or a horizontal movement: {ids}.")
    return field.take(np.flatnonzero(usable)), [Note(text.format(ids=field.names(np.flatnonzero(~usable))), True)]


def _triangulate(field: VectorField) -> tuple[Integers, list[Note]]:
    plane = field.plane - field.plane.mean(axis=0)
    try:
        triangles = Delaunay(plane).simplices.astype(np.intp)
    except QhullError:
        triangles = np.empty((0, 3), dtype=np.intp)
    # Points in a row along the edge of the network leave triangles without area.
    triangles = triangles[_smallest_angles(plane[triangles]) > 1e-5]
    if not len(triangles):
        raise InputError(tr("The points lie on one line, so they form no triangle. Add a point beside the line."))
    unused = np.setdiff1d(np.arange(len(plane)), triangles)
    text = tr("Points left out because they lie on another point: {ids}.")
    return triangles, [Note(text.format(ids=field.names(unused)), warning=True)] if len(unused) else []


def _smallest_angles(corners: Floats) -> Floats:
    sides = corners[..., 0] + 1j * corners[..., 1]
    angles = np.angle((np.roll(sides, 1, axis=1) - sides) * np.conj(np.roll(sides, -1, axis=1) - sides))
    return np.asarray(np.degrees(np.abs(angles)).min(axis=1))


def _jacobians(corners: Floats) -> Floats:
    """From the six components of the corners' vectors to Δ, γ₁, γ₂ and ω, as (t, 4, 6)."""
    slopes = inverses(corners[:, 1:] - corners[:, :1]) @ np.array([[-1.0, 1, 0], [-1, 0, 1]])
    gradient = np.zeros((len(corners), 4, 6))
    gradient[:, :2, 0::2] = gradient[:, 2:, 1::2] = slopes
    return np.asarray(_COMPONENTS @ gradient)


def _corner_covariances(field: VectorField, triangles: Integers, progress: Progress) -> Floats:
    """The covariance of the three corners' horizontal vectors, (t, 6, 6)."""
    if field.covariance is not None:
        horizontal = (3 * np.arange(len(field.points))[:, None] + np.arange(2)).ravel()
        matrix = field.covariance.dense(horizontal, lambda fraction: progress(0.3 + 0.5 * fraction))
        rows = (2 * triangles[..., None] + np.arange(2)).reshape(-1, 6)
        return np.asarray(matrix[rows[:, :, None], rows[:, None, :]])
    result = np.zeros((len(triangles), 6, 6))
    for corner in range(3):
        part = slice(2 * corner, 2 * corner + 2)
        result[:, part, part] = field.blocks[triangles[:, corner], :2, :2]
    return result


def _precision_notes(field: VectorField) -> list[Note]:
    sigmas = standard_deviations(field.blocks)[:, :2]
    unknown, errorless = np.isnan(sigmas).any(axis=1), (sigmas == 0).any(axis=1)
    if unknown.all():
        return [Note(tr("The input has no standard deviations, so the strain is not tested."), warning=True)]
    notes = [field.correlation_note()]
    if unknown.any():
        text = tr("These points have no standard deviation, so their triangles are not tested: {ids}.")
        notes.append(Note(text.format(ids=field.names(np.flatnonzero(unknown))), warning=True))
    if errorless.any():
        text = tr("These points have a standard deviation of zero and are taken as errorless: {ids}.")
        notes.append(Note(text.format(ids=field.names(np.flatnonzero(errorless))), warning=field.covariance is None))
    return notes


def _shape_notes(sliver: Booleans, sliver_angle: float) -> list[Note]:
    if not sliver.any():
        return []
    text = tr(
        "Slivers (triangles with an angle under {angle}°): {count}. "
        "They magnify small errors, so they get no cross and do not count as deformed."
    )
    return [Note(text.format(angle=number(sliver_angle), count=int(sliver.sum())), warning=bool(sliver.all()))]
