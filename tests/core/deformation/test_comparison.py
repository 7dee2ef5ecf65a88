"""Two epochs against published answers, closed forms and awkward input."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from geotecto.geotecto_plugin.core.covariance import DenseCovariance, coordinate_rows
from geotecto.geotecto_plugin.core.deformation.comparison import compare_epochs
from geotecto.geotecto_plugin.core.deformation.options import Dimension, Options, Reference
from geotecto.geotecto_plugin.core.deformation.precision import common_scale
from geotecto.geotecto_plugin.core.epoch import Epoch
from geotecto.geotecto_plugin.core.errors import CancelledError, InputError
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem, Points
from geotecto.tests.simulated_epochs import (
    FREE,
    SIGMA,
    error_roots,
    free_pair,
    full_epoch,
    measured,
    plain_epoch,
    planted,
    scattered,
)

SQUARE = np.array([[0, 0, 10], [100, 0, 11], [100, 100, 12], [0, 100, 13], [50, 40, 14]], dtype=float)
SEARCH = Options(reference=Reference.SEARCH)


def warnings(result):
    return " ".join(note.text for note in result.notes if note.warning)


def shifted(row, millimetres):
    later = SQUARE.copy()
    later[row] += np.divide(millimetres, 1000)
    return later


def wall_crown_epoch(folder, number, sigma):
    table = np.loadtxt(folder / f"Koord{number}.dat")
    lower = np.loadtxt(folder / f"Qxx{number}.dat")
    rows = coordinate_rows(np.arange(5)).reshape(5, 3)[:, :2].ravel()
    matrix = np.zeros((15, 15))
    matrix[np.ix_(rows, rows)] = (lower + np.tril(lower, -1).T) * (sigma / 1000) ** 2
    details = {"variance_factor": sigma**2, "degrees_of_freedom": 146, "a_posteriori": True, "free": frozenset()}
    return full_epoch(np.column_stack([table[:, 1:], np.full(5, np.nan)]), matrix, 2, **details)


def test_wall_crown_gives_the_published_forms(reference):
    """The publication scales each epoch by its own s0, but takes the degrees of freedom of the pooled one."""
    epochs = wall_crown_epoch(reference / "wall_crown", 1, 1.08), wall_crown_epoch(reference / "wall_crown", 2, 1.01)
    as_stated = compare_epochs(*(replace(epoch, variance_factor=None) for epoch in epochs))
    # It cuts its forms off after three decimals.
    assert np.floor(2000 * as_stated.tests.statistic).tolist() == [1194, 733, 158, 614, 881]
    pooled = compare_epochs(*epochs)
    assert 2 * pooled.tests.critical == pytest.approx([6.053] * 5, abs=6e-4)
    assert pooled.scale.variance_factor == pytest.approx((1.08**2 + 1.01**2) / 2)
    for result in (as_stated, pooled):
        assert result.global_test.passed and result.global_test.rank == 10 and not result.moved.any()


@pytest.mark.parametrize("errorless", [None, np.zeros((1, 3, 3)), np.full((1, 3, 3), np.nan)])
def test_correlation_counts_against_an_errorless_epoch(errorless):
    covariance = np.array([[[4, 3.6, np.nan], [3.6, 4, np.nan], [np.nan] * 3]]) * 1e-6
    first = Epoch(Points(("A",), [[0, 0, np.nan]], covariances=errorless))
    result = compare_epochs(first, Epoch(Points(("A",), [[0.002, -0.002, np.nan]], covariances=covariance)))
    assert 2 * result.tests.statistic[0] == pytest.approx(20)
    assert result.tests.p_value[0] == pytest.approx(np.exp(-10))
    assert any("errorless" in note.text for note in result.notes)


def test_known_variance_gives_the_textbook_circle_and_detectable_movement():
    result = compare_epochs(plain_epoch(SQUARE, 0.0), plain_epoch(SQUARE + 1e-4, [0.002, 0.002, np.nan]))
    assert result.ellipses.major == pytest.approx([0.00490] * 5, abs=5e-6)
    chance = stats.ncx2.sf(stats.chi2.isf(0.05, 2), 2, (result.detectable / 0.002) ** 2)
    assert chance == pytest.approx([0.8] * 5, abs=1e-5)


@pytest.mark.parametrize("row", [0, 7])
def test_a_movement_of_the_detectable_size_has_the_stated_power(row):
    """Inside the reference group too, where the datum follows the point."""
    random = np.random.default_rng(row)
    truth, roots = scattered(random, 8), error_roots(random, 8)
    options = Options(Reference.GIVEN_POINTS, reference_points=("0", "1", "2"))
    first = measured(random, truth, 1, roots, freedom=5)
    size = compare_epochs(first, first, options).detectable[row]
    later = first.points.coordinates.copy()
    later[row, 2] += size
    result = compare_epochs(first, replace(first, points=replace(first.points, coordinates=later)), options)
    assert stats.ncf.sf(stats.f.isf(0.05, 1, 10), 1, 10, result.tests.statistic[row]) == pytest.approx(0.8, abs=1e-4)


@pytest.mark.parametrize(
    ("dimension", "length", "over"), [(Dimension.ALL, 26, True), (Dimension.HORIZONTAL, 10, False), (2, 24, False)]
)
def test_the_limit_is_judged_in_the_tested_dimension(dimension, length, over):
    result = compare_epochs(plain_epoch(SQUARE), plain_epoch(shifted(4, [6, 8, -24])), Options(dimension=dimension))
    assert 1000 * result.lengths[4] == pytest.approx(length)
    assert result.over_limit.tolist() == [False] * 4 + [over]


def test_a_displacement_equal_to_the_limit_is_not_over_it():
    first = np.array([[-262066.532, -1237997.593, 0], [5_400_000.111, 500_000.222, 0]])
    later = np.round(first + np.array([0.015, 0.020, 0]), 3)
    assert not compare_epochs(plain_epoch(first), plain_epoch(later)).over_limit.any()


@pytest.mark.parametrize("options", [Options(), SEARCH])
@pytest.mark.parametrize("bad", [0.0, np.nan])
def test_a_zero_or_empty_sigma_is_named_and_spares_the_others(bad, options):
    sigmas = np.full((5, 3), SIGMA)
    sigmas[1] = bad
    later = shifted(4, [20, 0, 0])
    later[1, 0] += 0.003
    ids = ("A", "odd", "C", "D", "E")
    result = compare_epochs(plain_epoch(SQUARE, sigmas, ids), plain_epoch(later, sigmas, ids), options)
    assert "odd" in warnings(result)
    assert result.ids(result.moved)[-1] == "E" and not result.moved[[0, 2, 3]].any()
    assert 1000 * result.displacements[4] == pytest.approx([20, 0, 0], abs=1e-3)
    assert result.tests.tested[[0, 2, 3, 4]].all() and np.isfinite(result.global_test.statistic)


def test_each_point_is_tested_in_the_coordinates_that_it_has():
    first, later = SQUARE.copy(), shifted(0, [0, 0, 10])
    first[0, :2] = later[1, 2] = np.nan
    result = compare_epochs(plain_epoch(first), plain_epoch(later))
    assert result.tests.critical[:3] == pytest.approx(stats.chi2.isf(0.05, [1, 2, 3]) / [1, 2, 3])
    assert result.tests.statistic[0] == pytest.approx(50)
    assert result.global_test.rank == 12


def on_fixed_points(random, coordinates, fixed):
    roots = error_roots(random, len(coordinates))
    roots[coordinate_rows(np.array(fixed))] = 0
    errors = (roots @ random.normal(size=roots.shape[1])).reshape(-1, 3)
    return full_epoch(coordinates + errors, roots @ roots.T, free=frozenset())


def test_fixed_points_are_the_reference_and_take_no_rank():
    random = np.random.default_rng(1)
    first, second = on_fixed_points(random, SQUARE, [0, 1]), on_fixed_points(random, shifted(4, [0, 20, 0]), [0, 1])
    result = compare_epochs(first, second)
    difference = (second.points.coordinates - first.points.coordinates).ravel()[6:]
    form = difference @ np.linalg.solve((first.covariance.matrix + second.covariance.matrix)[6:, 6:], difference)
    assert (result.global_test.statistic, result.global_test.rank) == pytest.approx((form / 9, 9))
    assert result.ids(result.reference) == ["0", "1"] and result.ids(~result.tests.tested) == ["0", "1"]
    assert not warnings(result)
    named = compare_epochs(first, second, Options(Reference.GIVEN_POINTS, reference_points=("0", "1")))
    assert named.tests.statistic[2:] == pytest.approx(result.tests.statistic[2:])


def test_fixed_points_with_changed_coordinates_are_not_called_stable():
    random = np.random.default_rng(2)
    result = compare_epochs(on_fixed_points(random, SQUARE, [0]), on_fixed_points(random, SQUARE + 0.01, [0]))
    assert "not in one datum" in warnings(result) and not result.reference.any()


def test_different_fixed_points_get_a_warning():
    random = np.random.default_rng(3)
    result = compare_epochs(on_fixed_points(random, SQUARE, [0]), on_fixed_points(random, SQUARE, [1]))
    assert "not fixed in every epoch: 0, 1" in warnings(result)


def test_free_networks_as_given_keep_a_global_test_without_datum():
    random = np.random.default_rng(4)
    first, second = free_pair(random, scattered(random, 6), 0.0, 1, error_roots(random, 6))
    result = compare_epochs(first, second, Options(Reference.AS_GIVEN))
    assert result.global_test.statistic == pytest.approx(compare_epochs(first, second).global_test.statistic)
    assert "depend on its datum" in warnings(result)


def test_family_wise_control_divides_alpha():
    result = compare_epochs(plain_epoch(SQUARE), plain_epoch(shifted(0, [1, 0, 0])), Options(family_wise=True))
    assert result.tests.critical[0] == pytest.approx(stats.chi2.isf(0.01, 3) / 3)
    assert result.false_alarms == pytest.approx(0.05)


def adjusted(factor, freedom, a_posteriori=True, coordinates=SQUARE):
    epoch = plain_epoch(coordinates, SIGMA * np.sqrt(factor if a_posteriori else 1))
    return replace(epoch, variance_factor=factor, degrees_of_freedom=freedom, a_posteriori=a_posteriori)


def test_variance_factors_are_pooled_by_their_degrees_of_freedom():
    result = compare_epochs(adjusted(1.0, 10), adjusted(2.0, 30, coordinates=shifted(0, [7, 0, 0])))
    assert result.tests.statistic[0] == pytest.approx(49 / (2 * 1.75) / 3)
    assert result.tests.critical[0] == pytest.approx(stats.f.isf(0.05, 3, 40))
    assert result.scale.homogeneity.critical == pytest.approx(stats.f.isf(0.025, 30, 10))


def test_unequal_variance_factors_stay_apart_with_welchs_degrees_of_freedom():
    result = compare_epochs(adjusted(1.0, 100), adjusted(9.0, 10, coordinates=shifted(0, [7, 0, 0])))
    assert result.tests.statistic[0] == pytest.approx(49 / 10 / 3)
    assert result.degrees_of_freedom == pytest.approx(100 / (1 / 100 + 81 / 10))
    assert "not pooled" in warnings(result)


def test_a_priori_epochs_keep_their_scale_but_are_doubted_when_it_is_too_small():
    result = compare_epochs(adjusted(4.0, 50, False), adjusted(4.0, 50, False, shifted(0, [7, 0, 0])))
    assert result.tests.statistic[0] == pytest.approx(49 / 2 / 3) and result.degrees_of_freedom is None
    assert "smaller than its residuals allow" in warnings(result)


def test_many_variance_factors_get_bartletts_test():
    samples = [np.random.default_rng(size).normal(size=size) for size in (8, 15, 30)]
    scale = common_scale([adjusted(np.var(each, ddof=1), len(each) - 1) for each in samples], 0.05)
    assert scale.homogeneity.p_value == pytest.approx(stats.bartlett(*samples).pvalue)


def test_points_are_matched_by_pairs_then_by_id_and_the_rest_is_listed():
    first = plain_epoch(SQUARE, ids=("A", "B", "0101", "D", "lost"))
    second = plain_epoch(shifted(2, [9, 0, 0])[::-1], ids=("new", "D", "101", "B", "A"))
    assert compare_epochs(first, second).only_first == ("0101", "lost")
    result = compare_epochs(first, second, Options(pairs=(("0101", "101"),)))
    assert (result.only_first, result.only_second) == (("lost",), ("new",))
    assert result.ids(result.moved) == ["0101"] and result.second_ids[2] == "101"


def test_a_joint_adjustment_uses_the_correlation_between_its_dates():
    matrix = np.kron([[1, 0.9, 0], [0.9, 1, 0], [0, 0, 1]], np.eye(3)) * 1e-6
    joint = full_epoch(np.array([[0, 0, 0], [0.002, 0, 0], [9, 9, 9]]), matrix, ids=("a", "b", "c"), free=FREE[3])
    result = compare_epochs(joint, joint, Options(pairs=(("a", "b"),)))
    assert result.points.ids == ("a",) and 3 * result.tests.statistic[0] == pytest.approx(4 / 0.2)


def test_an_epoch_against_itself_has_not_moved():
    random = np.random.default_rng(5)
    epoch = measured(random, scattered(random, 6), 2, freedom=9)
    result = compare_epochs(epoch, epoch)
    assert result.reference.all() and np.nanmax(result.lengths) < 1e-8 and "same coordinates" in warnings(result)


@pytest.mark.parametrize("full", [False, True])
def test_the_covariance_between_displacements_is_that_of_the_s_transformation(full):
    random = np.random.default_rng(6)
    truth = scattered(random, 7)
    first, second = (plain_epoch(each, [SIGMA, SIGMA, np.nan]) for each in (truth, truth + planted(random, 7, 2, 2)))
    if full:
        first = replace(first, covariance=DenseCovariance(np.diag(np.tile([SIGMA**2, SIGMA**2, 0], 7))))
    result = compare_epochs(first, second, SEARCH)
    east, north = (truth[:, :2] - truth[:, :2].mean(axis=0)).T
    basis = np.column_stack([np.tile(np.eye(2), (7, 1)), np.column_stack([-north, east]).ravel()])
    change = np.eye(14) - basis @ np.linalg.pinv(basis * np.repeat(result.reference, 2)[:, None])
    rows = coordinate_rows(np.arange(7)).reshape(7, 3)[:, :2].ravel()
    assert result.covariance.dense(rows) / SIGMA**2 == pytest.approx(2 * change @ change.T, abs=1e-3)


INDEFINITE = Epoch(Points(tuple("01234"), SQUARE, covariances=np.tile([[1, 2, 0], [2, 1, 0], [0, 0, 1.0]], (5, 1, 1))))
GEOCENTRIC = Epoch(replace(plain_epoch(SQUARE).points, system=CoordinateSystem(Axes.GEOCENTRIC)))


@pytest.mark.parametrize(
    ("second", "options", "message"),
    [
        (plain_epoch(SQUARE, ids="abcde"), {}, "no point id in common"),
        (plain_epoch(SQUARE, [SIGMA, SIGMA, np.nan]), {"dimension": Dimension.VERTICAL}, "s_up_mm"),
        (plain_epoch(SQUARE), {"reference": 3, "reference_points": ("0", "9")}, "share: 9"),
        (plain_epoch(SQUARE), {"reference": 3, "reference_points": ("0",)}, "only 3 of the 4"),
        (plain_epoch(SQUARE), {"reference": 3}, "Give the ids"),
        (plain_epoch(SQUARE[:1]), {"reference": 2}, "too few points"),
        (plain_epoch(SQUARE), {"confidence": 5}, "between 0 and 1"),
        (plain_epoch(SQUARE), {"pairs": (("0", "1"), ("2", "1"))}, "more than one partner: 1"),
        (plain_epoch(SQUARE), {"pairs": (("x", "y"),)}, "x = y"),
        (INDEFINITE, {}, "not positive definite: 0, 1"),
        (GEOCENTRIC, {}, "one map system"),
    ],
)
def test_bad_input_is_refused_with_advice(second, options, message):
    with pytest.raises(InputError, match=message):
        compare_epochs(plain_epoch(SQUARE), second, Options(**options))


def test_epochs_without_any_sigma_are_refused():
    bare = Epoch(Points(tuple("01234"), SQUARE))
    with pytest.raises(InputError, match="s_east_mm"):
        compare_epochs(bare, bare)


def test_an_impossible_correlation_between_points_is_refused():
    epoch = full_epoch(SQUARE[:2], np.kron([[1, 3], [3, 1]], np.eye(3)) * 1e-6, free=frozenset())
    with pytest.raises(InputError, match="between the points"):
        compare_epochs(epoch, plain_epoch(SQUARE[:2]))


def test_too_large_a_full_covariance_is_refused_before_it_is_read():
    epoch = replace(plain_epoch(np.zeros((3001, 3))), covariance=DenseCovariance(np.zeros((0, 0))))
    with pytest.raises(InputError, match="at most 3000"):
        compare_epochs(epoch, epoch)


def test_the_search_can_be_cancelled():
    def cancel(fraction):
        if 0.25 < fraction < 0.6:
            raise CancelledError

    with pytest.raises(CancelledError):
        compare_epochs(plain_epoch(SQUARE), plain_epoch(shifted(0, [30, 0, 0])), SEARCH, cancel)


@pytest.mark.parametrize("options", [Options(), SEARCH])
def test_levelled_heights_are_tested_beside_rough_positions(options):
    sigmas = [3.0, 3.0, 0.0001]
    result = compare_epochs(plain_epoch(SQUARE, sigmas), plain_epoch(shifted(4, [0, 0, 2]), sigmas), options)
    assert result.ids(result.moved) == ["4"] and result.tests.tested.all()


def test_a_perfect_fit_falls_back_on_a_priori_standard_deviations():
    result = compare_epochs(adjusted(1e-18, 10), adjusted(1e-15, 10, coordinates=shifted(0, [7, 0, 0])))
    assert result.tests.statistic[0] == pytest.approx(49 / 2 / 3) and result.degrees_of_freedom is None
    with pytest.raises(InputError, match="fit perfectly"):
        compare_epochs(adjusted(0.0, 10), adjusted(1.0, 10))
