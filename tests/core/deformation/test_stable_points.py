"""The search for stable points and the datum that it gives, on simulated networks."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from scipy import stats

from geotecto.geotecto_plugin.core.deformation.comparison import compare_epochs
from geotecto.geotecto_plugin.core.deformation.options import Dimension, Freedom, Method, Options, Reference
from geotecto.geotecto_plugin.core.epoch import DatumParameter, Geocentric
from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.tests.simulated_epochs import (
    AXES,
    SHIFTS,
    SIGMA,
    error_roots,
    free_pair,
    full_epoch,
    in_other_datum,
    measured,
    plain_epoch,
    planted,
    scattered,
)

STRICT = Options(Reference.SEARCH, alpha=0.001)


def warnings(result):
    return " ".join(note.text for note in result.notes if note.warning)


def assert_same(one, other, tolerance=1e-3):
    """Equal to a thousandth of a millimetre, and in proportion otherwise."""
    assert one.ids(one.reference) == other.ids(other.reference)
    assert 1000 * one.displacements == pytest.approx(1000 * other.displacements, abs=tolerance, nan_ok=True)
    assert one.ellipses.major == pytest.approx(other.ellipses.major, rel=tolerance, nan_ok=True)
    assert one.tests.statistic == pytest.approx(other.tests.statistic, rel=tolerance, abs=tolerance)
    assert one.global_test.statistic == pytest.approx(other.global_test.statistic, rel=tolerance)


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("count", [9, 25])
@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_results_depend_on_neither_epochs_datum(dimension, count, method):
    """Also when datum points are missing from the other epoch."""
    random = np.random.default_rng([dimension, count])
    truth, movement = scattered(random, count), planted(random, count, 3, dimension)
    first, second = (
        measured(random, each, dimension, error_roots(random, count), freedom=40) for each in (truth, truth + movement)
    )
    results = [
        compare_epochs(
            in_other_datum(random, first, dimension, turn=0.0).take(np.arange(1, count)),
            in_other_datum(random, second, dimension).take(np.arange(count - 1)[::-1]),
            Options(method=method),
        )
        for _ in range(2)
    ]
    assert_same(*results)


@pytest.mark.parametrize("free_epoch", [0, 1])
def test_a_free_epoch_is_turned_to_a_fixed_one(free_epoch):
    random = np.random.default_rng(1)
    truth, movement = scattered(random, 8), planted(random, 8, 2, 2, (50, 60))
    epochs = [replace(measured(random, each, 2), free=frozenset()) for each in (truth, truth + movement)]
    epochs[free_epoch] = in_other_datum(random, measured(random, truth + free_epoch * movement, 2), 2)
    result = compare_epochs(*epochs, Options(alpha=0.001))
    assert result.displacements[:, :2] == pytest.approx(movement[:, :2], abs=6 * SIGMA)
    assert result.points.coordinates == pytest.approx(truth, abs=0.1)


def test_the_benchmark_that_held_a_levelling_network_can_be_found_to_have_moved():
    random = np.random.default_rng(2)
    truth, movement = scattered(random, 5), np.zeros((5, 3))
    movement[0, 2] = -0.03
    epochs = [in_other_datum(random, measured(random, each, 1), 1, [0]) for each in (truth, truth + movement)]
    result = compare_epochs(*(replace(epoch, free=frozenset()) for epoch in epochs), STRICT)
    assert result.ids(~result.reference) == ["0"]
    assert result.displacements[0, 2] == pytest.approx(-0.03, abs=5 * SIGMA)


def brute_force(first, second):
    """The largest congruent group of a plane network, with a pseudo-inverse for each subset."""
    count = len(first.points)
    for size in range(count, 1, -1):
        passed = []
        for group in map(list, combinations(range(count), size)):
            rows = (3 * np.array(group)[:, None] + [0, 1]).ravel()
            east, north = (first.points.coordinates[group, :2] - first.points.coordinates[:, :2].mean(axis=0)).T
            basis = np.column_stack([np.tile(np.eye(2), (size, 1)), np.column_stack([-north, east]).ravel()])
            shape = np.linalg.svd(basis)[0][:, 3:].T
            change = shape @ (second.points.coordinates - first.points.coordinates).ravel()[rows]
            covariance = shape @ (first.covariance.matrix + second.covariance.matrix)[np.ix_(rows, rows)] @ shape.T
            form = change @ np.linalg.solve(covariance, change)
            if form <= stats.chi2.isf(0.05, 2 * size - 3):
                passed.append((form, group))
        if passed:
            return min(passed)
    return np.nan, []


@pytest.mark.parametrize("seed", range(12))
def test_the_exact_search_agrees_with_brute_force_on_small_movements(seed):
    random = np.random.default_rng(seed)
    truth, movement = scattered(random, 8), planted(random, 8, seed % 7, 2, (2, 8))
    first, second = (measured(random, each, 2, error_roots(random, 8)) for each in (truth, truth + movement))
    form, group = brute_force(first, second)
    result = compare_epochs(first, second)
    assert result.datum.exact and result.datum.rows.tolist() == group
    assert result.datum.test.statistic * result.datum.test.rank == pytest.approx(form, rel=1e-3)


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize(("count", "moved", "dimension"), [(12, 8, 2), (40, 28, 2), (30, 10, 1), (160, 100, 3)])
def test_the_stable_minority_is_found(count, moved, dimension, correlated):
    random = np.random.default_rng(count)
    truth, movement = scattered(random, count), planted(random, count, moved, dimension)
    first, second = free_pair(random, truth, movement, dimension, error_roots(random, count))
    if not correlated:
        sigmas = np.where(np.isin(range(3), AXES[dimension]), SIGMA, np.nan)
        first, second = (plain_epoch(random.normal(each, SIGMA), sigmas) for each in (truth, truth + movement))
    result = compare_epochs(first, second, STRICT)
    assert result.reference.tolist() == (~movement.any(axis=1)).tolist()
    assert result.moved[movement.any(axis=1)].all()


@pytest.mark.parametrize("method", [Method.STEPWISE, Method.IWST])
@pytest.mark.parametrize("correlated", [False, True])
def test_the_other_methods_find_a_few_moved_points(method, correlated):
    random = np.random.default_rng(3)
    truth, movement = scattered(random, 14), planted(random, 14, 3, 2)
    first, second = (measured(random, each, 2) for each in (truth, truth + movement))
    if not correlated:
        first, second = replace(first, covariance=None), replace(second, covariance=None)
    result = compare_epochs(first, second, replace(STRICT, method=method))
    assert result.reference.tolist() == (~movement.any(axis=1)).tolist()


@pytest.mark.parametrize(("count", "block"), [(12, 8), (10, 5), (50, 35), (150, 80)])
def test_a_majority_that_moves_together_gives_both_groups(count, block):
    random = np.random.default_rng(count)
    movement = np.zeros((count, 3))
    movement[:block] = [0.04, 0.03, 0]
    result = compare_epochs(*free_pair(random, scattered(random, count), movement, 2), STRICT)
    groups = sorted([result.datum.rows.tolist(), result.datum.rival.tolist()])
    assert groups == [list(range(block)), list(range(block, count))]
    assert "second group" in warnings(result)


def test_candidates_keep_a_moving_majority_out_of_the_datum():
    random = np.random.default_rng(4)
    movement = np.zeros((12, 3))
    movement[4:] = [0.04, 0.03, 0]
    epochs = free_pair(random, scattered(random, 12), movement, 2)
    result = compare_epochs(*epochs, Options(alpha=0.001, reference_points=tuple("01234")))
    assert result.ids(result.reference) == list("0123") and result.moved[4:].all()
    forced = compare_epochs(*epochs, Options(Reference.GIVEN_POINTS, reference_points=tuple("01234")))
    assert forced.reference[4] and "have not kept their shape" in warnings(forced)


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("count", [6, 20])
def test_a_network_that_swells_has_no_stable_group_unless_the_scale_is_free(count, method):
    random = np.random.default_rng(5)
    truth = scattered(random, count)
    epochs = free_pair(random, truth, 1e-3 * (truth - truth.mean(axis=0)), 2)
    result = compare_epochs(*epochs, replace(STRICT, method=method))
    assert not result.reference.any() and "No group of points" in warnings(result)
    scaled = compare_epochs(*epochs, replace(STRICT, method=method, freedom=Freedom.SCALE))
    assert scaled.reference.all() and scaled.global_test.rank == 2 * count - 4


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("metres", [1, 30])
def test_movements_of_metres_do_not_bend_the_datum(dimension, metres):
    random = np.random.default_rng(6)
    truth, movement = scattered(random, 12, 200), planted(random, 12, 7, dimension, (500 * metres, 1000 * metres))
    result = compare_epochs(*free_pair(random, truth, movement, dimension), STRICT)
    assert result.reference.tolist() == (~movement.any(axis=1)).tolist()
    assert np.nanmax(np.abs(result.displacements - movement)) < 10 * SIGMA


def test_plain_layers_lose_a_shift_and_a_rotation_but_no_tilt():
    random = np.random.default_rng(7)
    truth = scattered(random, 8)
    result = compare_epochs(plain_epoch(truth), plain_epoch(truth[:, [1, 0, 2]] * [1, -1, 1] + 3), STRICT)
    assert result.datum.parameters == {*SHIFTS, DatumParameter.ROTATION} and result.lengths.max() < 1e-7


def test_an_imprecise_independent_point_does_not_spoil_the_datum():
    truth, sigmas = scattered(np.random.default_rng(8), 8), np.full((8, 3), SIGMA)
    later = truth.copy()
    sigmas[0], later[0] = 0.2, later[0] + 0.2
    result = compare_epochs(plain_epoch(truth, sigmas), plain_epoch(later, sigmas), STRICT)
    assert result.reference.all() and result.lengths[1:].max() < 1e-4 and result.ellipses.major[1:].max() < 0.006


@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_points_inside_and_outside_the_reference_are_rejected_at_alpha(dimension):
    random = np.random.default_rng(dimension)
    truth, roots = scattered(random, 6), error_roots(random, 6, 0.8)
    options = Options(Reference.GIVEN_POINTS, reference_points=("0", "1", "2"))
    chances = []
    for _ in range(150):
        result = compare_epochs(*free_pair(random, truth, 0.0, dimension, roots, freedom=8), options)
        chances.append([*result.tests.p_value[[0, 5]], result.global_test.p_value, result.datum.test.p_value])
    assert min(stats.kstest(column, "uniform").pvalue for column in np.transpose(chances)) > 0.002


def gnss_epoch(geographic, errors, offset, height_offset):
    """A free GNSS network on a crude map, with independent geocentric errors."""
    rotations = enu_rotations(geographic)
    geocentric = GRS80.to_geocentric(geographic) + errors + offset
    centred = np.kron(np.eye(len(errors)) - 1 / len(errors), np.eye(3)) * SIGMA**2
    on_map = GRS80.to_geographic(geocentric) * [73_000, 111_000, 1] + [0, 0, height_offset]
    epoch = full_epoch(on_map, centred, free=frozenset(SHIFTS), geocentric=Geocentric(geocentric, rotations))
    return replace(epoch, covariance=epoch.covariance.transformed(rotations))


@pytest.mark.parametrize("dimension", Dimension)
def test_gnss_epochs_are_compared_geocentrically(dimension):
    """Over 30 km, a datum shift of metres points another way at each point, and map heights may differ in kind."""
    random = np.random.default_rng(9)
    geographic = random.uniform([21.0, 48.5, 200], [21.4, 48.8, 900], (7, 3))
    errors = random.normal(size=(2, 7, 3)) * SIGMA / 100
    errors[1, 3] += enu_rotations(geographic)[3].T @ [0.02, -0.01, -0.03]
    first = gnss_epoch(geographic, errors[0], 0.0, 0.0)
    result = compare_epochs(first, gnss_epoch(geographic, errors[1], [8, -5, 6], -40.0), Options(dimension=dimension))
    expected = np.zeros((7, 3))
    expected[3] = [20, -10, -30]
    axes = list(result.axes)
    assert 1000 * result.displacements[:, axes] == pytest.approx(expected[:, axes], abs=0.05)
    assert result.global_test.rank == 6 * len(axes)


def test_a_weak_point_of_a_free_network_does_not_lend_its_errors_to_the_datum():
    random = np.random.default_rng(10)
    truth, movement = scattered(random, 12), np.zeros((12, 3))
    movement[5, 0] = 0.015
    roots = np.diag(np.repeat([200 * SIGMA] + [SIGMA] * 11, 3))
    first, second = (measured(random, each, 2, roots) for each in (truth, truth + movement))
    result = compare_epochs(in_other_datum(random, first, 2, turn=0.0), in_other_datum(random, second, 2), STRICT)
    assert result.ids(result.moved) == ["5"] and result.ellipses.major[1:].max() < 0.005
    assert_same(result, compare_epochs(first, second, STRICT), 0.02)


def test_a_free_scale_of_positions_leaves_heights_alone():
    truth = scattered(np.random.default_rng(11), 7)
    free = frozenset({*SHIFTS, DatumParameter.ROTATION, DatumParameter.PLANE_SCALE})
    first, second = (replace(plain_epoch(each), free=free) for each in (truth, truth * [1.01, 1.01, 1]))
    result = compare_epochs(first, second)
    assert result.reference.all() and result.lengths.max() < 1e-7


def test_heights_on_a_fixed_benchmark_stay_as_given_under_a_free_plane_datum():
    truth = scattered(np.random.default_rng(12), 6)
    later = truth + np.array([3, 4, 0])
    later[3:, 2] -= 0.02
    free = frozenset({*SHIFTS[:2], DatumParameter.ROTATION})
    result = compare_epochs(*(replace(plain_epoch(each), free=free) for each in (truth, later)))
    assert 1000 * result.displacements == pytest.approx(np.repeat([[0, 0, 0], [0, 0, -20]], 3, axis=0), abs=1e-4)
    assert not len(result.datum.rival) and any("stays as given" in note.text for note in result.notes)
