"""Settling the datum of the displacements: on given reference points, or on the stable points that a search finds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Integers
from ..epoch import DatumParameter
from ..errors import InputError
from ..progress import Progress, part_of
from ..text import Note, listing, tr
from .differences import Differences
from .motion import Motion
from .options import Options, Reference
from .pairing import Pairing
from .results import Datum
from .search import eligible_points, find_stable_points
from .subtraction import Subtraction
from .weights import group_test

_NONE = np.zeros(0, dtype=np.intp)
_WEAK = 25  # times the median variance of the stable points


def listed_rows(pairing: Pairing, wanted: Sequence[str], notes: list[Note]) -> Integers:
    """The rows of the reference points, named as in either epoch; all rows if none are named."""
    if not wanted:
        return np.arange(len(pairing.first.points))
    index = {**pairing.second.points.index, **pairing.first.points.index}
    unknown = [point for point in wanted if point not in index]
    mistyped = [point for point in unknown if point not in pairing.only_first + pairing.only_second]
    if mistyped or len(unknown) == len(wanted):
        text = tr("These reference points are not among the points that the epochs share: {ids}. Check their ids.")
        raise InputError(text.format(ids=listing(mistyped or unknown)))
    if unknown:
        text = tr("These reference points are in one epoch only and are not used: {ids}.")
        notes.append(Note(text.format(ids=listing(unknown)), warning=True))
    return np.unique([index[point] for point in wanted if point in index])


def _require_datum(differences: Differences, rows: Integers, ids: Sequence[str]) -> None:
    if differences.redundancy() <= 0:
        raise InputError(
            tr(
                "The epochs share too few points to tell a movement from a change of datum: {ids}. "
                "If both epochs are in one datum, compare the coordinates as given."
            ).format(ids=listing(ids))
        )
    if differences.datum_rank(rows) < differences.datum_rank():
        raise InputError(
            tr(
                "The reference points {ids} determine only {found} of the {needed} free datum parameters. Add "
                "reference points: a rotation or a scale needs two, and a tilt three that are not on a line. If the "
                "epochs differ by a shift alone, choose that under the free datum parameters."
            ).format(
                ids=listing(ids[row] for row in rows),
                found=differences.datum_rank(rows),
                needed=differences.datum_rank(),
            )
        )


def _datum_weights(differences: Differences, rows: Integers) -> Floats | None:
    """Lower weights for points far less precise than the rest of a correlated group; None if it has none.

    Such a point always passes as stable, and would lend its errors to every displacement in a minimum-norm datum.
    """
    if differences.matrix is None:
        return None
    weights = None
    for _ in range(3):
        blocks = differences.in_datum(rows, weights, correlations=False).blocks[rows]
        variances = np.einsum("nii->n", blocks) / differences.known[rows].sum(axis=1)
        usual = float(np.median(variances))
        weak = variances > _WEAK * usual
        if usual <= 0 or not weak.any():
            break
        weights = np.where(weak, usual / np.maximum(variances, usual), 1.0)
    return weights


def _choose(
    differences: Differences,
    rows: Integers,
    parameters: frozenset[DatumParameter],
    options: Options,
    progress: Progress,
) -> Datum:
    if options.reference == Reference.GIVEN_POINTS or differences.redundancy(rows) <= 0:
        return Datum(Reference.GIVEN_POINTS, parameters, rows, _NONE)
    candidates = differences.take(rows)
    eligible = rows[eligible_points(candidates)]
    if differences.datum_rank(eligible) < differences.datum_rank() or differences.redundancy(eligible) <= 0:
        # The candidates are fixed points, which agree by decree: they can carry the datum but cannot be searched.
        return Datum(Reference.GIVEN_POINTS, parameters, rows, _NONE)
    groups = find_stable_points(candidates, options.alpha, options.method, progress)
    found = bool(len(groups.stable))
    stable = rows[groups.stable] if found else eligible
    return Datum(
        Reference.SEARCH,
        parameters,
        stable,
        rows[groups.rival],
        found=found,
        exact=groups.exact,
        weights=_datum_weights(differences, stable),
        fixed=tuple(np.setdiff1d(rows, eligible).tolist()),
    )


def _far_apart(first: Motion, second: Motion) -> bool:
    """Whether a linear S-transformation from one alignment to the other would misdirect displacements."""
    gap = first.apply(second.centre[None]) - second.apply(second.centre[None])
    return bool(np.abs(first.matrix - second.matrix).max() > 1e-4 or np.abs(gap).max() > 0.05)


def settle_datum(
    subtraction: Subtraction,
    rows: Integers,
    parameters: frozenset[DatumParameter],
    options: Options,
    progress: Progress,
) -> tuple[Differences, Datum]:
    """Align the epochs on the points in `rows`, choose the reference among them, and align again if that matters."""
    rows = rows[subtraction.known[rows].any(axis=1)]
    motion = subtraction.motion(parameters, rows)
    for attempt in range(2):
        stage = part_of(progress, 0.7 * attempt, 0.7 + 0.3 * attempt)
        differences = subtraction.differences(parameters, motion, part_of(stage, 0.0, 0.4))
        _require_datum(differences, rows, subtraction.anchor.points.ids)
        datum = _choose(differences, rows, parameters, options, part_of(stage, 0.4, 1.0))
        earlier, motion = motion, subtraction.motion(parameters, datum.rows)
        if not _far_apart(earlier, motion):
            break
        del differences  # It may be a matrix of hundreds of megabytes.
    else:
        differences = subtraction.differences(parameters, motion)
    return differences, replace(datum, test=group_test(differences.take(datum.rows), options.alpha))
