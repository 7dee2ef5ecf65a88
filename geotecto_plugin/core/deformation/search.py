"""The search for stable points: the largest congruent group, stepwise removal, and the iteratively weighted fit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..ellipses import critical_value, p_value
from ..progress import Progress, no_progress, part_of
from .differences import Differences, flatten
from .options import Method
from .weights import CorrelatedRemoval, IndependentRemoval, SubsetForms

EXACT_POINTS = 18
"""Up to so many candidates, every subset is considered."""

_POOL = 60  # points whose pairs seed a bounded search
_SEEDS = 30  # seeds that are grown
_ROUNDS = 3  # times that a group gathers points
_SAMPLE = 120  # points among which seeds are grown; only the best groups then gather the rest
_NONE = np.zeros(0, dtype=np.intp)


@dataclass(frozen=True, eq=False)
class Groups:
    """The rows of the `stable` group and of a `rival` that is about as good; either may be empty.

    `exact` says that no larger congruent group exists.
    """

    stable: Integers
    rival: Integers
    exact: bool


def find_stable_points(
    differences: Differences, alpha: float, method: Method = Method.LARGEST_GROUP, progress: Progress = no_progress
) -> Groups:
    """Find the points that have kept their shape, at the significance level α of the group's test."""
    rows = eligible_points(differences)
    if len(rows) < 2:
        return Groups(_NONE, _NONE, exact=True)
    candidates = differences.take(rows)
    if method == Method.STEPWISE:
        return Groups(rows[_remove_worst(candidates, alpha, 0.0, progress)[0]], _NONE, exact=False)
    if method == Method.IWST:
        return Groups(rows[_reweighted(candidates, alpha, progress)], _NONE, exact=False)
    stable, *equals = _largest(candidates, alpha, part_of(progress, 0.0, 0.8))
    rival = _other_block(candidates, stable, alpha, part_of(progress, 0.8, 1.0))
    if not len(rival) and equals:
        rival = equals[0]
    if len(rival) > len(stable):
        stable, rival = rival, stable
    return Groups(rows[stable], rows[rival], exact=len(rows) <= EXACT_POINTS)


def eligible_points(differences: Differences) -> Integers:
    """The points that can bear witness. Those held fixed beyond a minimal datum agree by decree, and cannot."""
    eligible = differences.known.any(axis=1)
    errorless = differences.known.sum(axis=1) - differences.point_weights[1]
    if errorless.any():
        held = flatten(differences.errorless @ differences.basis)
        minimal = differences.matrix is not None and held.size and np.linalg.matrix_rank(held, 1e-6) == errorless.sum()
        if not minimal:
            eligible &= errorless == 0
    return np.flatnonzero(eligible)


def _form_limit(alpha: float, ranks: Integers | int, differences: Differences) -> Floats:
    """The largest Ω that passes; NaN, which nothing passes, where there is no redundancy."""
    positive = np.maximum(ranks, 1)
    distinct, where = np.unique(positive, return_inverse=True)
    limits = (distinct * critical_value(alpha, distinct, differences.degrees_of_freedom))[where]
    return np.where(np.greater(ranks, 0), limits.reshape(positive.shape), np.nan)


def _largest(differences: Differences, alpha: float, progress: Progress) -> list[Integers]:
    """The best group, empty if there is none, followed by others that are about as good."""
    search = _exhaustive if len(differences) <= EXACT_POINTS else _bounded
    return search(differences, alpha, progress) or [_NONE]


def _other_block(differences: Differences, stable: Integers, alpha: float, progress: Progress) -> Integers:
    """The largest group among the points left over, if it is too large to have come about by chance."""
    rest = np.setdiff1d(np.arange(len(differences)), stable)
    if not len(stable) or len(rest) < 2 or differences.datum_rank(rest) < differences.datum_rank():
        return _NONE
    block = rest[_largest(differences.take(rest), alpha, progress)[0]]
    needed = max(min(3, len(stable) - 1), min(len(stable), len(rest)) / 2)
    return block if len(block) >= needed else _NONE


def _all_groups(count: int, size: int) -> Integers:
    return np.array(list(combinations(range(count), size)), dtype=np.intp).reshape(-1, size)


def _exhaustive(differences: Differences, alpha: float, progress: Progress) -> list[Integers]:
    """Every subset, largest first. Ω never falls when a point is added, so a bad pair rules out all that hold it."""
    count = len(differences)
    forms_of = SubsetForms(differences)
    bits = 1 << np.arange(count)
    sizes = np.zeros(1, dtype=np.int8)
    for _ in range(count):
        sizes = np.concatenate([sizes, sizes + 1])
    # With a free scale any two points are congruent, and triples are the smallest witnesses.
    witnesses = _all_groups(count, 2 if differences.redundancy(np.arange(2)) else 3)
    witness_forms = forms_of(witnesses)[0]
    for size in range(count, 1, -1):
        progress(1 - size / count)
        subsets = np.flatnonzero(sizes == size)
        bound = _form_limit(alpha, size * differences.values.shape[1], differences)
        for bad in bits[witnesses[witness_forms > bound]].sum(axis=1):
            subsets = subsets[subsets & bad != bad]
        groups = np.nonzero(subsets[:, None] & bits)[1].reshape(-1, size)
        forms, ranks = forms_of(groups)
        passed = np.flatnonzero(forms <= _form_limit(alpha, ranks, differences))
        if len(passed):
            return list(groups[passed[np.argsort(forms[passed] / ranks[passed], kind="stable")[:2]]])
    return []


def _remove_worst(
    differences: Differences, alpha: float, point_alpha: float, progress: Progress = no_progress
) -> tuple[Integers, float]:
    """Remove the worst point until the group passes at α and each member at `point_alpha`; the rows and their Ω."""
    independent = differences.matrix is None
    removal = IndependentRemoval(differences) if independent else CorrelatedRemoval(differences)
    sizes = differences.known.sum(axis=1)
    point_limits = _form_limit(point_alpha, sizes, differences) if point_alpha else np.full(len(sizes), np.inf)
    rows = np.arange(len(differences))
    needed = differences.datum_rank()
    while len(rows) > 1 and differences.datum_rank(rows) == needed and sizes[rows].sum() > needed:
        progress(1 - len(rows) / len(differences))
        form, shares = removal.shares(rows)
        excess = form - float(_form_limit(alpha, int(sizes[rows].sum()) - needed, differences))
        outliers = int(np.sum(shares > point_limits[rows]))
        if excess <= 0 and not outliers:
            return rows, form
        worst = np.argsort(-shares / sizes[rows], kind="stable")
        count = 1
        if independent and len(rows) > _SAMPLE:
            # One point barely moves the datum of so many: take a quarter of those that seem to have to go.
            count += max(outliers, int(np.searchsorted(np.cumsum(shares[worst] - sizes[rows][worst]) > excess, 1))) // 4
        for point in rows[worst[:count]]:
            removal.remove(point)
        rows = np.sort(rows[worst[count:]])
    return _NONE, np.inf


def _unmoved(differences: Differences, alpha: float) -> Integers:
    statistics, ranks = differences.point_tests()
    return np.flatnonzero(~(p_value(statistics, np.maximum(ranks, 1), differences.degrees_of_freedom) < alpha))


def _reweighted(differences: Differences, alpha: float, progress: Progress) -> Integers:
    """The points that do not move significantly in the datum with the least sum of displacement lengths."""
    rows = np.arange(len(differences))
    sigma = np.sqrt(differences.typical_variance)
    weights = np.ones(len(rows))
    residuals = differences.values
    for step in range(200):
        progress(step / 200)
        motion = flatten(differences.datum_estimator(rows, weights)).T @ differences.values.ravel()
        previous, residuals = residuals, differences.values - differences.basis @ motion
        weights = 1 / (np.linalg.norm(residuals, axis=1) / sigma + 0.01)
        if step and np.abs(residuals - previous).max() < 1e-5 * sigma:
            break
    # At α / n an undisturbed network stays whole as often as under the test of a group.
    stable = _unmoved(differences.in_datum(rows, weights, correlations=False), alpha / len(rows))
    determined = differences.datum_rank(stable) == differences.datum_rank() and differences.redundancy(stable) > 0
    return stable if determined else _NONE


def _sample(count: int, size: int) -> Integers:
    """At most `size` rows, drawn by a fixed rule that a pattern in their order does not upset."""
    return np.sort(np.random.default_rng(count).permutation(count)[:size])


def _seeds(differences: Differences, alpha: float) -> Iterator[Integers]:
    """Congruent triples, first those that agree with most other points; then congruent pairs."""
    pool = _sample(len(differences), _POOL)
    forms_of = SubsetForms(differences.take(pool))
    pairs, triples = _all_groups(len(pool), 2), _all_groups(len(pool), 3)
    pair_forms, pair_ranks = forms_of(pairs)
    pair_limits = _form_limit(alpha, pair_ranks, differences)
    agree: Booleans = np.eye(len(pool), dtype=bool)
    agree[pairs[:, 0], pairs[:, 1]] = agree[pairs[:, 1], pairs[:, 0]] = ~(pair_forms > 2 * pair_limits)
    triples = triples[agree[triples, np.roll(triples, 1, axis=1)].all(axis=1)]
    forms, ranks = forms_of(triples)
    triples = triples[forms <= _form_limit(alpha, ranks, differences)]
    # A pair inside a stable block forms a congruent triple with nearly every other member of it.
    partners = np.zeros(agree.shape)
    sides = (triples[:, [0, 0, 1]], triples[:, [1, 2, 2]])
    np.add.at(partners, sides, 1)
    yield from pool[triples[np.argsort(-partners[sides].min(axis=1), kind="stable")]]
    order = np.argsort(pair_forms, kind="stable")
    yield from pool[pairs[order[(pair_forms <= pair_limits)[order]]]]


def _member_alpha(alpha: float, count: int) -> float:
    """The level at which the members of a large group are tested one by one.

    The group's own test would swallow a point that moved by ten sigmas. This level costs an undisturbed network a
    point a tenth as often as that test does.
    """
    return alpha / (10 * count)


def _grow(
    differences: Differences, seed: Integers, alpha: float, progress: Progress = no_progress
) -> tuple[Integers, float]:
    """Gather the points that agree with a group and cut them back to a congruent group, until that settles."""
    point_alpha = _member_alpha(alpha, len(differences))
    gathered, group, form = _NONE, _NONE, np.inf
    for step in range(_ROUNDS):
        agreeing = _unmoved(differences.in_datum(group if step else seed, correlations=False), point_alpha)
        settled = np.array_equal(agreeing, gathered) or np.array_equal(agreeing, group)
        if settled or differences.datum_rank(agreeing) < differences.datum_rank():
            break
        stage = part_of(progress, step / _ROUNDS, (step + 1) / _ROUNDS)
        kept, kept_form = _remove_worst(differences.take(agreeing), alpha, point_alpha, stage)
        if (len(kept), -kept_form) <= (len(group), -form):
            break
        gathered, group, form = agreeing, agreeing[kept], kept_form
    return group, form


def _grow_seeds(differences: Differences, alpha: float, progress: Progress) -> list[tuple[Integers, float]]:
    """The groups that grow from the best seeds, and the one that stepwise removal leaves; each with its Ω."""
    count = len(differences)
    found = [_remove_worst(differences, alpha, _member_alpha(alpha, count))]
    if len(found[0][0]) == count:
        return found
    covered = np.zeros((_SEEDS, count), dtype=bool)
    for seed in _seeds(differences, alpha):
        if covered[:, seed].all(axis=1).any():
            continue
        tried = len(found) - 1
        progress(tried / _SEEDS)
        found.append(_grow(differences, seed, alpha))
        covered[tried, found[-1][0]] = True
        # No separate group can outnumber a majority, so that a few seeds are enough then.
        if tried + 1 >= (_SEEDS if 2 * covered.sum(axis=1).max() <= count else _SEEDS // 5):
            break
    return found


def _distinct(found: list[tuple[Integers, float]], share: float) -> list[Integers]:
    """The best group, and those of at least this share of its size that are more than variants of it."""
    groups = [group for group, _ in sorted(found, key=lambda each: (-len(each[0]), each[1])) if len(group)]
    others = [each for each in groups if len(each) >= share * len(groups[0]) and np.isin(each, groups[0]).mean() < 0.7]
    return groups[:1] + others[:1]


def _bounded(differences: Differences, alpha: float, progress: Progress) -> list[Integers]:
    """Grow a bounded number of seeds. Not certain to find the largest group, but not misled by a moved majority."""
    rows = _sample(len(differences), _SAMPLE)
    found = _grow_seeds(differences.take(rows), alpha, part_of(progress, 0.0, 0.3))
    if len(rows) < len(differences):
        found = [
            _grow(differences, rows[group], alpha, part_of(progress, 0.3 + 0.35 * place, 0.65 + 0.35 * place))
            for place, group in enumerate(_distinct(found, 0.7))
        ]
    return _distinct(found, 0.9)
