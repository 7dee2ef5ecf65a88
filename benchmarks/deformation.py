"""The two-epoch test: how often each search finds the stable points, whether α holds, and large networks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import stats

from geotecto.benchmarks.measure import baseline, in_new_process, seconds, show
from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.deformation.comparison import compare_epochs
from geotecto.geotecto_plugin.core.deformation.options import Method, Options, Reference
from geotecto.geotecto_plugin.core.deformation.vectors import azimuths
from geotecto.geotecto_plugin.core.epoch import Epoch
from geotecto.tests import simulated_epochs as simulated
from geotecto.tests.simulated_networks import gnss_grid

POINTS = 12
SEARCH_RUNS = 300
LEVEL_RUNS = 1000
ALPHA = 0.05


def stable_sets() -> bool:
    """The share of runs in which each method finds exactly the points that stayed."""
    met = True
    for moved in range(9):
        random = np.random.default_rng(moved)
        hits = np.zeros(len(Method))
        for _ in range(SEARCH_RUNS):
            movement = simulated.planted(random, POINTS, moved, 2)
            first, second = simulated.free_pair(random, simulated.scattered(random, POINTS), movement, 2)
            for method in Method:
                found = compare_epochs(first, second, Options(method=method)).reference
                hits[method] += np.array_equal(found, ~movement.any(axis=1))
        largest, stepwise, weighted = 100 * hits / SEARCH_RUNS
        met &= show(
            f"stable set, {moved} of {POINTS} moved: largest group, stepwise, IWST",
            f"{largest:.1f} %, {stepwise:.1f} %, {weighted:.1f} %",
            "largest group >= 90 %",
            largest >= 90,
        )
    return met


def levels(dimension: int) -> bool:
    """With nothing moved: the rejections of the global and the point tests, and the cover of the ellipses."""
    random = np.random.default_rng(100 + dimension)
    rates = []
    for _ in range(LEVEL_RUNS):
        truth, roots = simulated.scattered(random, POINTS), simulated.error_roots(random, POINTS)
        result = compare_epochs(*simulated.free_pair(random, truth, 0.0, dimension, roots, freedom=15))
        if dimension == 1:
            reach = stats.t.ppf(1 - ALPHA / 2, result.degrees_of_freedom) * np.sqrt(result.covariances[:, 2, 2])
            outside = np.abs(result.displacements[:, 2]) > reach
        else:
            shapes = result.ellipses
            angle = np.radians(azimuths(result.displacements) - shapes.azimuth)
            radius = np.hypot(np.cos(angle) / shapes.major, np.sin(angle) / shapes.minor)
            outside = np.hypot(*result.displacements[:, :2].T) * radius > 1
        rates.append([not result.global_test.passed, result.moved.mean(), outside.mean()])
    means, errors = np.mean(rates, axis=0), np.std(rates, axis=0) / np.sqrt(LEVEL_RUNS)
    return show(
        f"nothing moved, {dimension}D: global test, point tests, outside ellipse",
        ", ".join(f"{100 * mean:.1f} ± {100 * error:.1f}" for mean, error in zip(means, errors)),
        "5 % within 3 errors",
        bool(np.all(np.abs(means - ALPHA) <= 3 * errors)),
    )


def _correlated_epoch(random: np.random.Generator, truth: np.ndarray) -> Epoch:
    """Errors of each point's own, and a smooth field of 60 waves that neighbours share."""
    phases = truth[:, :2] @ random.normal(size=(2, 60)) / 2000 + random.uniform(0, 2 * np.pi, 60)
    roots = np.kron(np.cos(phases), np.eye(3)) * simulated.SIGMA / np.sqrt(60)
    matrix = roots @ roots.T
    matrix[np.diag_indices_from(matrix)] += simulated.SIGMA**2 / 2
    errors = roots @ random.normal(size=180) + random.normal(size=truth.size) * simulated.SIGMA / np.sqrt(2)
    shift = random.uniform(-5, 5, 3)
    return simulated.full_epoch(truth + errors.reshape(-1, 3) + shift, matrix, free=simulated.FREE[3])


def _adjusted_epoch(random: np.random.Generator, movement: np.ndarray) -> Epoch:
    """A free GNSS network, measured anew after this geocentric movement."""
    network, truth = gnss_grid(len(movement))
    vectors, index, later = network.vectors, network.points.index, truth + movement
    start, end = ([index[point] for point in ids] for ids in (vectors.start, vectors.end))
    errors = np.linalg.cholesky(vectors.covariances) @ random.normal(size=(len(start), 3, 1))
    vectors = replace(vectors, components=later[end] - later[start] + errors[:, :, 0])
    return adjust(replace(network, roles=None, vectors=vectors)).epoch


def _full_covariance(count: int, moved: int, adjusted: bool) -> tuple[float, int]:
    """Seconds, and the points that are put on the wrong side of the stable group."""
    random = np.random.default_rng(1)
    movement = simulated.planted(random, count, moved, 3)
    if adjusted:
        # A difference has about 6 mm here, so this is again 10 to 25 sigmas.
        first, second = (_adjusted_epoch(random, times * movement) for times in (0, 4))
    else:
        truth = simulated.scattered(random, count, 10_000)
        first, second = _correlated_epoch(random, truth), _correlated_epoch(random, truth + movement)
    found = []
    taken = seconds(lambda: found.append(compare_epochs(first, second).reference), repeats=1)
    return taken, int(np.sum(found[0] == movement.any(axis=1)))


def _own_sigmas(count: int, reference: Reference) -> float:
    random = np.random.default_rng(2)
    truth, sigmas = simulated.scattered(random, count, 50_000), random.uniform(0.5, 1.5, (count, 3)) * simulated.SIGMA
    later = truth + simulated.planted(random, count, count // 10, 3)
    first, second = (simulated.plain_epoch(random.normal(each, sigmas), sigmas) for each in (truth, later))
    return seconds(lambda: compare_epochs(first, second, Options(reference=reference)), repeats=1)


def sizes() -> bool:
    """Time against the dense baseline, and peak memory with the two input epochs included."""
    unit, met = baseline(), True
    for case, moved, adjusted in (("adjusted", 200, True), ("dense", 200, False), ("dense", 1200, False)):
        (taken, wrong), memory = in_new_process(_full_covariance, 2000, moved, adjusted)
        met &= show(
            f"2,000 3D points, full covariance ({case}), search, {moved} moved",
            f"{taken:.1f} s, {taken / unit:.1f} x, {memory:.1f} GB, {wrong} wrong",
            "<= 15 x, 3 GB, 20 wrong",
            taken <= 15 * unit and memory <= 3 and wrong <= 20,
        )
    taken, memory = in_new_process(_own_sigmas, 100_000, Reference.AS_GIVEN)
    figures = f"{taken:.1f} s, {taken / unit:.1f} x, {memory:.1f} GB"
    met &= show("100,000 3D points with their own sigmas, as given", figures, "<= 10 x", taken <= 10 * unit)
    taken, memory = in_new_process(_own_sigmas, 100_000, Reference.SEARCH)
    show("100,000 3D points with their own sigmas, search", f"{taken:.1f} s, {taken / unit:.1f} x, {memory:.1f} GB")
    return met


def main() -> bool:
    """Run every case, and return whether all targets were met."""
    return all([stable_sets(), *map(levels, (1, 2, 3)), sizes()])
