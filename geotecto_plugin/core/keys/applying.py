"""Taking points through a key, in either direction, with their covariances."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Booleans, Floats, inverses, propagate
from ..epoch import Epoch
from ..errors import InputError
from ..frames import geographic_view
from ..frames.positions import moved_epoch
from ..points import Axes, Points
from ..progress import Progress, no_progress
from ..text import Note, listing, number, tr
from .geometry import hull, outside
from .key import Key
from .suitability import require_near, require_system
from .systems import on_surface, surface_system

_STEP = 0.1  # m, for derivatives
_CELLS_AT_ONCE = 4_000_000
_LEVEL = 1e-3  # the largest tilt of a key under which a point's position may do without its height


@dataclass(frozen=True, eq=False)
class Transformed:
    """Points in the other system: plane, or longitude, latitude and height, also where the key was geocentric.

    `key_covariances` (n, 3, 3) are the key's own share, on east, north and up. `outside` marks the points beyond the
    convex hull of the identical points, and `left_out` counts those that gave no result.
    """

    epoch: Epoch
    key_covariances: Floats
    outside: Booleans
    left_out: int
    notes: tuple[Note, ...]

    @property
    def points(self) -> Points:
        """The points alone."""
        return self.epoch.points


def apply_key(
    key: Key,
    source: Points | Epoch,
    *,
    reverse: bool = False,
    key_errors: bool = True,
    progress: Progress = no_progress,
) -> Transformed:
    """Transform points from the key's source to its target, or back.

    `key_errors` adds the key's own covariance to each point's, except in an epoch with a full covariance.
    """
    start, end = key.sides(reverse)
    epoch = source if isinstance(source, Epoch) else Epoch(source)
    if epoch.geocentric is not None and start.system.axes is not Axes.PLANE:
        epoch = geographic_view(epoch).epoch
    notes = list(require_system(epoch.points, start, end, key.has_heights))
    epoch = on_surface(epoch)
    given, ids = epoch.points.coordinates.copy(), np.array(epoch.points.ids)
    notes += require_near(epoch.points, key, reverse)
    no_height = np.isnan(given[:, 2])
    given[no_height, 2] = usual_height = key.identical_points(reverse)[:, 2].mean() if key.spatial else 0.0
    result, jacobians, own = _in_pieces(key, given, reverse, progress)
    done = _succeeded(given, result, jacobians, ids, notes)
    if key.spatial and (no_height & done).any():
        _require_level(jacobians[no_height & done], ids[no_height & done], usual_height, notes)
    if not key.has_heights and not no_height.all():
        notes.append(Note(tr("This key transforms no heights, so they are left empty."), warning=True))
    result[no_height, 2] = np.nan
    rows = np.flatnonzero(done)
    kept = epoch if done.all() else epoch.take(rows)
    moved = moved_epoch(kept, result[rows], surface_system(end.system), lambda: jacobians[rows])
    covariances = _covariances(moved, own[rows], key_errors, notes)
    beyond = _outside(key, (result if reverse else given)[rows], result[rows, 2], ids[rows], notes)
    progress(1.0)
    moved = replace(moved, points=replace(moved.points, covariances=covariances, notes=()))
    return Transformed(moved, own[rows], beyond, len(done) - len(rows), tuple(notes))


def _in_pieces(key: Key, points: Floats, reverse: bool, progress: Progress) -> list[Floats]:
    size = max(1, _CELLS_AT_ONCE // (len(key.ids) + 100))
    pieces = []
    for first in range(0, len(points), size):
        progress(first / len(points))
        pieces.append(_through(key, points[first : first + size], reverse))
    return [np.concatenate(arrays) for arrays in zip(*pieces)]


def _succeeded(given: Floats, result: Floats, jacobians: Floats, ids: np.ndarray, notes: list[Note]) -> Booleans:
    placed = np.isfinite(given[:, :2]).all(axis=1)
    done = np.isfinite(result[:, :2]).all(axis=1) & np.isfinite(jacobians).all(axis=(1, 2))
    for rows, text in (
        (~placed, tr("These points have no position, and are left out: {ids}.")),
        (placed & ~done, tr("The key gives no result so far from its identical points. Left out: {ids}.")),
    ):
        if rows.any():
            notes.append(Note(text.format(ids=listing(ids[rows])), warning=True))
    if not done.any():
        raise InputError(notes[-1].text)
    return np.asarray(done)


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
        jacobians[regular] = inverses(jacobians[regular])
        own[regular] = propagate(jacobians[regular], own[regular])
    return result, jacobians, own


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


def _covariances(epoch: Epoch, own: Floats, key_errors: bool, notes: list[Note]) -> Floats | None:
    carried = epoch.points.covariances
    if carried is None:
        return None
    if not key_errors or epoch.covariance is not None:
        text = tr("The standard deviations are the points' own. The key's uncertainty is given apart from them.")
        notes.append(Note(text))
    else:
        notes.append(_on_key_errors(bool(np.isnan(own[:, 0, 0]).any())))
        carried = carried + np.nan_to_num(own)
    unknown = np.isnan(epoch.points.coordinates)
    return np.where(unknown[:, :, None] | unknown[:, None, :], np.nan, carried)


def _on_key_errors(unknown: bool) -> Note:
    if unknown:
        text = tr("The key has no redundancy, so its uncertainty is not known and the standard deviations lack it.")
        return Note(text, warning=True)
    return Note(
        tr(
            "The standard deviations include the key's uncertainty. Leave it out to compare epochs "
            "that all go through this key: it cancels between them."
        )
    )


def _outside(key: Key, source: Floats, heights: Floats, ids: np.ndarray, notes: list[Note]) -> Booleans:
    """Judged in the source's plane, against the identical points as either layer gave them."""
    used = np.isfinite(key.target_points)
    returned = key.inverse(key.identical_points(target=True))
    corners = np.vstack([key.identical_points(target=False), returned[np.isfinite(returned[:, 0])]])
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
