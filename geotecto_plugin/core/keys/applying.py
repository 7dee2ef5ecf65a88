"""Taking points through a key, in either direction, with their covariances."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Booleans, Floats, propagate
from ..errors import InputError
from ..frames import BPV, ELLIPSOIDAL, enu_rotations
from ..points import Axes, CoordinateSystem, Points
from ..progress import Progress, no_progress
from ..text import Note, listing, number, tr
from .geometry import extents, hull, outside
from .key import Key
from .sides import Side
from .systems import on_surface, same_system, system_name

_STEP = 0.1  # m, for derivatives
_CELLS_AT_ONCE = 4_000_000
_LEVEL = 1e-3  # the largest tilt of a key under which a point's position may do without its height
_FAR = 50.0  # times the size of the identical points


@dataclass(frozen=True, eq=False)
class Transformed:
    """`points` in the other system, and the same points as they were `given`, row by row.

    `key_covariances` (n, 3, 3) are the key's own share, on east, north and up. `outside` marks the points beyond the
    convex hull of the identical points.
    """

    points: Points
    given: Points
    key_covariances: Floats
    outside: Booleans
    notes: tuple[Note, ...]


def apply_key(
    key: Key, points: Points, *, reverse: bool = False, key_errors: bool = True, progress: Progress = no_progress
) -> Transformed:
    """Transform points from the key's source to its target, or back. `key_errors` adds the key's covariance."""
    start, end = (key.target, key.source) if reverse else (key.source, key.target)
    notes: list[Note] = []
    _require_system(points, start, end, key.has_heights, notes)
    surface = on_surface(points)
    placed = np.isfinite(surface.coordinates[:, :2]).all(axis=1)
    if not placed.any():
        raise InputError(tr("No point of '{name}' has a position.").format(name=points.name))
    _require_near(surface.coordinates[placed], key, reverse, points)
    given = surface.coordinates.copy()
    no_height = np.isnan(given[:, 2])
    known_heights = (key.target_points if reverse else key.source_points)[:, 2]
    given[no_height, 2] = known_heights.mean() if key.spatial else 0.0
    size = max(1, _CELLS_AT_ONCE // (len(key.ids) + 100))
    pieces = []
    for first in range(0, len(given), size):
        progress(first / len(given))
        pieces.append(_through(key, given[first : first + size], reverse))
    result, jacobians, own = (np.concatenate(arrays) for arrays in zip(*pieces))
    done = np.isfinite(result[:, :2]).all(axis=1) & np.isfinite(jacobians).all(axis=(1, 2))
    ids = np.array(points.ids)
    if key.spatial and (no_height & done).any():
        _require_level(jacobians[no_height & done], ids[no_height & done], known_heights.mean(), notes)
    result[no_height, 2] = np.nan
    for rows, text in (
        (~placed, tr("These points have no position, and are left out: {ids}.")),
        (placed & ~done, tr("The key gives no result so far from its identical points. Left out: {ids}.")),
    ):
        if rows.any():
            notes.append(Note(text.format(ids=listing(ids[rows])), warning=True))
    if not done.any():
        raise InputError(notes[-1].text)
    if not key.has_heights and not no_height.all():
        notes.append(Note(tr("This key transforms no heights, so they are left empty."), warning=True))
    rows = np.flatnonzero(done)
    covariances = _covariances(surface, jacobians, own, rows, key_errors, notes)
    moved = replace(points.take(rows), notes=())
    beyond = _outside(key, (result if reverse else given)[rows], result[rows, 2], ids[rows], notes)
    progress(1.0)
    return Transformed(_in_system(moved, result[rows], covariances, end), moved, own[rows], beyond, tuple(notes))


def _through(key: Key, points: Floats, reverse: bool) -> tuple[Floats, Floats, Floats]:
    """The results, their Jacobians between the local axes, and the key's own covariances."""
    result = key.inverse(points) if reverse else key.forward(points)
    source = np.column_stack([result[:, :2], np.nan_to_num(result[:, 2])]) if reverse else points
    target = key.forward(source) if reverse else result
    slopes = [key.target.offsets(target, key.forward(key.source.displaced(source, step))) for step in _STEP * np.eye(3)]
    jacobians, own = np.stack(slopes, axis=-1) / _STEP, key.covariances(source)
    if not key.spatial:
        jacobians[:, :, 2] = (0.0, 0.0, 1.0)
    if not key.has_heights:
        jacobians[:, 2, :2] = 0.0
    regular = np.isfinite(jacobians).all(axis=(1, 2))
    regular[regular] = np.abs(np.linalg.det(jacobians[regular])) > 0
    jacobians[~regular] = np.nan
    if reverse:
        jacobians[regular] = np.linalg.inv(jacobians[regular])
        own[regular] = propagate(jacobians[regular], own[regular])
    return result, jacobians, own


def _require_system(points: Points, start: Side, end: Side, heights: bool, notes: list[Note]) -> None:
    found, wanted = points.system, start.system
    names = {"name": points.name, "found": _name(found), "wanted": _name(wanted)}
    stated_as_end = bool(found.crs and end.system.crs) and same_system(found, end.system)
    if not same_system(found, wanted) or (stated_as_end and not wanted.crs):
        if same_system(found, end.system):
            text = tr(
                "'{name}' holds {found}, but in this direction the key takes {wanted}. Choose the other direction."
            )
        else:
            text = tr(
                "'{name}' holds {found}, but the key takes {wanted}. Transform the points into that system first."
            )
        raise InputError(text.format(**names))
    kinds = tuple(ELLIPSOIDAL if system.axes is Axes.GEOCENTRIC else system.heights for system in (found, wanted))
    if heights and np.isfinite(points.coordinates[:, 2]).any():
        if kinds == (BPV, ELLIPSOIDAL):
            raise InputError(tr("'{name}' has heights in Bpv, but the key takes ellipsoidal heights.").format(**names))
        if kinds == (ELLIPSOIDAL, BPV):
            raise InputError(tr("'{name}' has ellipsoidal heights, but the key takes heights in Bpv.").format(**names))
    if bool(found.crs) != bool(wanted.crs):
        notes.append(
            Note(tr("'{name}' holds {found}. They are taken to be what the key takes: {wanted}.").format(**names))
        )


def _name(system: CoordinateSystem) -> str:
    return f"{system_name(system)} ({system.frame})" if system.frame else system_name(system)


def _require_near(points: Floats, key: Key, reverse: bool, layer: Points) -> None:
    """Where a system is not stated, only the numbers can show that it is another."""
    side, identical = (key.target, key.target_points) if reverse else (key.source, key.source_points)
    if layer.system.crs and side.system.crs:
        return
    places = side.places(identical[np.isfinite(identical[:, 0])])
    distances = np.linalg.norm(side.places(points) - places.mean(axis=0), axis=1)
    nearest = np.nan_to_num(distances, nan=np.inf).min()
    if nearest > _FAR * extents(places)[0]:
        raise InputError(
            tr(
                "The points of '{name}' lie {distance} km or more from the key's identical points, "
                "so they are in another system. Check the direction, the unit and the order of the axes."
            ).format(name=layer.name, distance=number(nearest / 1000))
        )


def _require_level(jacobians: Floats, ids: np.ndarray, height: float, notes: list[Note]) -> None:
    tilt = np.linalg.norm(jacobians[:, :2, 2], axis=1).max()
    if tilt > _LEVEL:
        raise InputError(
            tr("This key tilts the points, so it cannot place those without a height: {ids}.").format(ids=listing(ids))
        )
    text = tr(
        "These points have no height, and are taken at {height} m; "
        "each 100 m that they lie higher or lower moves them by {shift} mm: {ids}."
    )
    notes.append(Note(text.format(height=number(height, 0), shift=number(tilt * 1e5), ids=listing(ids)), warning=True))


def _covariances(
    points: Points, jacobians: Floats, own: Floats, rows: np.ndarray, key_errors: bool, notes: list[Note]
) -> Floats | None:
    if points.covariances is None:
        return None
    carried = propagate(jacobians[rows], points.covariances[rows])
    if not key_errors:
        notes.append(Note(tr("The standard deviations are the points' own, without the key's uncertainty.")))
        return carried
    if np.isnan(own[rows, 0, 0]).any():
        text = tr("The key has no redundancy, so its uncertainty is not known and the standard deviations lack it.")
        notes.append(Note(text, warning=True))
    else:
        text = tr(
            "The standard deviations include the key's uncertainty. Leave it out to compare epochs "
            "that all go through this key: it cancels between them."
        )
        notes.append(Note(text))
    return np.asarray(carried + np.nan_to_num(own[rows]))


def _outside(key: Key, source: Floats, heights: Floats, ids: np.ndarray, notes: list[Note]) -> Booleans:
    """Judged in the source's plane, against the identical points as either layer gave them."""
    used = np.isfinite(key.target_points)
    returned = key.inverse(key.target_points[used[:, 0]])
    corners = np.vstack([key.source_points[used[:, 0]], returned[np.isfinite(returned[:, 0])]])
    places = key.source.places(source)
    beyond = outside(hull(key.source.places(corners)), places)
    if beyond.any():
        text = tr("These points lie outside the identical points, where the key is only extrapolated: {ids}.")
        notes.append(Note(text.format(ids=listing(ids[beyond])), warning=True))
    if used[:, 2].any() and not used[used[:, 0], 2].all():
        levelled = hull(key.source.places(key.source_points[used[:, 2]]), margin=1.0)
        unlevelled = outside(levelled, places) & ~beyond & np.isfinite(heights)
        if unlevelled.any():
            text = tr("These points lie outside the identical points that have heights: {ids}.")
            notes.append(Note(text.format(ids=listing(ids[unlevelled])), warning=True))
    return beyond


def _in_system(points: Points, coordinates: Floats, covariances: Floats | None, side: Side) -> Points:
    system = side.system
    if covariances is not None:
        unknown = np.isnan(coordinates[:, 2])
        covariances[unknown, 2, :] = covariances[unknown, :, 2] = np.nan
    if side.ellipsoid is not None and system.axes is Axes.GEOCENTRIC:
        if np.isnan(coordinates).any():
            # Without a height there is no X, Y, Z.
            system = replace(system, axes=Axes.GEOGRAPHIC)
        else:
            if covariances is not None:
                covariances = propagate(np.swapaxes(enu_rotations(coordinates), 1, 2), covariances)
            coordinates = side.ellipsoid.to_geocentric(coordinates)
    return replace(points, coordinates=coordinates, covariances=covariances, system=system)
