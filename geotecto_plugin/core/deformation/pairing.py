"""Which point of one epoch is which of the other, and whether both epochs come from one joint adjustment."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Integers
from ..covariance import FullCovariance, NormalCovariance
from ..epoch import Epoch
from ..errors import InputError
from ..points import Points
from ..text import Note, listing, tr

Pairs = Sequence[tuple[str, str]]


@dataclass(frozen=True, eq=False)
class Pairing:
    """Two epochs cut down to the same marks, row by row, and the ids that found no partner.

    `joint` is the covariance of the first epoch's points followed by the second's, if they were adjusted together.
    """

    first: Epoch
    second: Epoch
    joint: FullCovariance | None
    only_first: tuple[str, ...]
    only_second: tuple[str, ...]
    notes: tuple[Note, ...]


def _listed_partners(first: Points, second: Points, pairs: Pairs, notes: list[Note]) -> dict[str, str]:
    distinct = list(dict.fromkeys(pairs))
    repeated = [point for side in zip(*distinct) for point, times in Counter(side).items() if times > 1]
    if repeated:
        raise InputError(
            tr("In the table of pairs, these ids have more than one partner: {ids}. Give each one row.").format(
                ids=listing(repeated)
            )
        )
    partners = {one: other for one, other in distinct if one in first.index and other in second.index}
    unknown = listing(f"{one} = {other}" for one, other in distinct if one not in partners)
    if distinct and not partners:
        raise InputError(
            tr(
                "None of the pairs names a point of the first epoch and one of the second: {pairs}. "
                "Check the ids and the order of the two columns."
            ).format(pairs=unknown)
        )
    if unknown:
        text = tr("These pairs are left out, as an epoch lacks their point: {pairs}.")
        notes.append(Note(text.format(pairs=unknown), warning=True))
    return partners


def _identical(first: Points, second: Points) -> bool:
    return first.ids == second.ids and np.array_equal(first.coordinates, second.coordinates, equal_nan=True)


def _one_adjustment(first: Epoch, second: Epoch) -> FullCovariance | None:
    """The covariance of two separate selections from one adjustment; None if the epochs are anything else."""
    one, other = first.covariance, second.covariance
    if not (isinstance(one, NormalCovariance) and isinstance(other, NormalCovariance)):
        return None
    same = (
        (first.variance_factor, first.degrees_of_freedom) == (second.variance_factor, second.degrees_of_freedom)
        and one.normal.shape == other.normal.shape
        and not (one.normal != other.normal).nnz
        and not np.intersect1d(one.mapping.nonzero()[1], other.mapping.nonzero()[1]).size
    )
    return replace(one, mapping=sparse.vstack([one.mapping, other.mapping]).tocsr()) if same else None


def _select(epoch: Epoch, rows: Integers) -> Epoch:
    bare = replace(epoch, points=replace(epoch.points, attributes={}))
    return bare if np.array_equal(rows, np.arange(len(epoch.points))) else bare.take(rows)


def pair_epochs(first: Epoch, second: Epoch, pairs: Pairs = ()) -> Pairing:
    """Match points through the table of pairs, and the rest by equal ids."""
    notes: list[Note] = []
    partners = _listed_partners(first.points, second.points, pairs, notes)
    renamed = {one: other for one, other in partners.items() if one != other}
    identical = _identical(first.points, second.points)
    if identical and renamed:
        # The other points have one position for both dates: there is nothing to compare.
        partners = renamed
    else:
        spoken_for = ({one for one, _ in pairs}, {other for _, other in pairs})
        partners.update((point, point) for point in second.points.index.keys() - spoken_for[0] - spoken_for[1])
    if identical and not renamed:
        text = tr(
            "Both epochs have exactly the same coordinates. If the layer is a joint adjustment of two dates, give a "
            "table of pairs."
        )
        notes.append(Note(text, warning=True))
    rows = np.array([row for row, point in enumerate(first.points.ids) if point in partners], dtype=np.intp)
    if not len(rows):
        raise InputError(
            tr(
                "The epochs have no point id in common: the first has {first}, the second {second}. "
                "Check the id fields, or give a table of pairs."
            ).format(first=listing(first.points.ids, 5), second=listing(second.points.ids, 5))
        )
    other_rows = np.array([second.points.index[partners[first.points.ids[row]]] for row in rows], dtype=np.intp)
    earlier, later = _select(first, rows), _select(second, other_rows)
    joint = _one_adjustment(earlier, later) if renamed else None
    if identical and renamed and first.covariance is not None:
        joint = first.covariance.take(np.concatenate([rows, other_rows]))
    if joint is not None:
        # Both dates share one datum, whatever it is, and it drops out of their differences.
        earlier, later = replace(earlier, free=frozenset()), replace(later, free=frozenset())
        notes.append(Note(tr("Both epochs come from one joint adjustment, and the correlation between them is used.")))
    only_first = tuple(point for point in first.points.ids if point not in earlier.points.index)
    only_second = tuple(point for point in second.points.ids if point not in later.points.index)
    if identical:
        unpaired = [point for point in only_first if point not in later.points.index]
        only_first = only_second = ()
        if unpaired:
            notes.append(
                Note(tr("Not in the table of pairs, and so not compared: {ids}.").format(ids=listing(unpaired)))
            )
    for epoch, alone in ((first, only_first), (second, only_second)):
        if alone:
            text = tr("Only in '{name}', and so not compared: {ids}.")
            notes.append(Note(text.format(name=epoch.points.name, ids=listing(alone)), warning=True))
    return Pairing(earlier, later, joint, only_first, only_second, tuple(notes))
