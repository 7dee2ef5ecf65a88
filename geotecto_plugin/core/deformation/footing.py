"""What the displacements of two epochs or of many refer to, and how far that can be trusted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Booleans, Floats
from ..epoch import DatumParameter
from ..text import Note, listing, tr
from .options import Method, Options, Reference
from .verdicts import Verdicts


@dataclass(frozen=True)
class Footing:
    """The `free` parameters were removed by a fit to the points `ids`. `kind` is never automatic.

    `found` is False if a search found no congruent group, and `rival` is a second such group. `checked` says that the
    stability of the points could be tested. If they have not kept their shape, the `restless` ones stand out.
    `doubtful` are those whose own test finds a movement.
    """

    kind: Reference
    free: frozenset[DatumParameter]
    ids: Sequence[str]
    found: bool
    rival: Sequence[str]
    checked: bool
    restless: Sequence[str]
    doubtful: Sequence[str]


def standing_out(excess: Floats) -> Booleans:
    """The points that are at least half as far from keeping still as the worst, which drags the others along."""
    return np.asarray(excess >= excess.max() / 2)


def reference_notes(footing: Footing, candidates: int, method: Method) -> Iterator[Note]:
    """The doubts about reference points that were given, or found among so many candidates."""
    searched = footing.kind == Reference.SEARCH
    if not footing.found:
        text = tr(
            "No group of points has kept its shape. The displacements refer to the mean of all candidates, which "
            "spreads the movement over the network. Check the standard deviations, or name the reference points."
        )
        yield Note(text, warning=True)
    elif not footing.checked:
        yield Note(tr("The reference points are too few or fixed, so their stability cannot be tested."), warning=True)
    elif footing.restless:
        text = tr(
            "The reference points have not kept their shape, so all displacements are distorted. These stand out: "
            "{ids}. Search for the largest congruent group among them."
        )
        yield Note(text.format(ids=listing(footing.restless)), warning=True)
    elif searched and 2 * len(footing.ids) <= candidates:
        text = tr(
            "Only {count} of {candidates} candidates form the stable group. So few can agree by chance: check on the "
            "ground that they are stable."
        )
        yield Note(text.format(count=len(footing.ids), candidates=candidates), warning=True)
    if footing.rival:
        text = tr(
            "A second group is congruent too: {rival}. The displacements refer to the first: {stable}. No test can "
            "tell which of them is stable; if it is the second, give it as the reference points."
        )
        yield Note(text.format(rival=listing(footing.rival), stable=listing(footing.ids)), warning=True)
    if searched and method != Method.LARGEST_GROUP:
        yield Note(tr("This search method is offered for comparison. It can fail once many points have moved."))


def as_given_notes(options: Options, test: Verdicts, free: bool, partly_fixed: Sequence[str]) -> Iterator[Note]:
    """The doubts about coordinates as given: of a `free` network, or with points that only some epochs hold fixed."""
    tested = int(test.tested.sum())
    if free:
        text = tr(
            "A free network is compared as given, so the displacements depend on its datum and are wrong if a datum "
            "point has moved. The search for stable points avoids that."
        )
        yield Note(text, warning=True)
    elif partly_fixed:
        text = tr(
            "These points are not fixed in every epoch: {ids}. The displacements are right only if all fixed "
            "coordinates agree; the search for stable points does not depend on them."
        )
        yield Note(text.format(ids=listing(partly_fixed)), warning=True)
    elif tested >= 4 and test.significant.sum() > 0.75 * tested:
        text = tr(
            "Most points have moved. If the epochs may differ in datum, or a fixed point may have moved, run the "
            "search for stable points."
        )
        yield Note(text)
    if options.reference_points or options.freedom or options.method:
        text = tr(
            "Coordinates are compared as given: reference points, search method and free parameters are not used."
        )
        yield Note(text, warning=True)
