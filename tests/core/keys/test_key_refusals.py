"""Identical points that carry no key, or a doubtful one, are answered in words."""

from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import CancelledError, InputError
from geotecto.geotecto_plugin.core.keys import Distribution, Method, Options, apply_key, fit_key
from geotecto.tests.key_support import GEOCENTRIC, JTSK, national, points, site

NEEDED = dict(zip(Method, (3, 3, 10, 2, 2, 3, 3, 6, 6, 2, 3, 3)))


def warnings(fit):
    return " ".join(note.text for note in fit.notes if note.warning)


@pytest.mark.parametrize(("method", "needed"), NEEDED.items())
def test_too_few_points(method, needed):
    with pytest.raises(InputError, match=f"needed: {needed}; found: {needed - 1}"):
        fit_key(*national(needed - 1, seed=2), Options(method))
    assert fit_key(*national(needed, seed=2), Options(method)).position.degrees_of_freedom < 4


@pytest.mark.parametrize("method", [Method.SPATIAL_SIMILARITY, Method.PLANE_AFFINE, Method.GENERAL_POLYNOMIAL])
def test_points_on_one_line(method):
    line = (np.outer(np.linspace(0, 900, 12), [0.6, 0.8, 0.01]) + 1000).round(3)
    with pytest.raises(InputError, match=f"on one line.*needed: {NEEDED[method]}"):
        fit_key(points(line), points(line + 5), Options(method))
    assert fit_key(points(line), points(line + 5), Options(Method.PLANE_SIMILARITY)).score.fit[0] < 1e-9


def test_points_at_one_place():
    with pytest.raises(InputError, match="all lie at one place"):
        fit_key(points(np.ones((3, 3))), points(site(3)))


def test_a_ring_of_points_carries_no_quadratic():
    turn = np.linspace(0, 6, 14)
    ring = (300 * np.column_stack([np.sin(turn), np.cos(turn)])).round(2)
    with pytest.raises(InputError, match="too few lines, curves or levels"):
        fit_key(points(ring), points(ring + 1), Options(Method.GENERAL_POLYNOMIAL))


def test_level_ground_carries_no_spatial_quadratic():
    level = site(20) * (1, 1, 0) + (0, 0, 100)
    with pytest.raises(InputError, match="too few lines, curves or levels"):
        fit_key(points(level), points(level + 1), Options(Method.SPATIAL_QUADRATIC))


def test_regression_needs_a_projection():
    with pytest.raises(InputError, match="needs the ellipsoid and projection"):
        fit_key(points(site(9)), points(site(9)), Options(Method.REGRESSION))


def test_ids_are_text():
    source = points(site(3))
    with pytest.raises(InputError, match=r"share no id.*0101"):
        fit_key(replace(source, ids=("0101", "0102", "0103")), replace(source, ids=("101", "102", "103")))


def test_a_misspelt_check_point_is_refused():
    with pytest.raises(InputError, match="check points are not in both layers: p1"):
        fit_key(points(site(4)), points(site(4)), Options(check_points=("p1",)))


@pytest.mark.parametrize("weight", [-1.0, np.nan])
def test_a_bad_weight_is_named(weight):
    with pytest.raises(InputError, match="weight of zero or more: P1"):
        fit_key(points(site(3)), points(site(3)), Options(point_weights={"P0": 1, "P1": weight, "P2": 1}))


@pytest.mark.parametrize("variance", [0.0, np.nan])
def test_a_zero_or_empty_sigma_is_named_and_the_fit_goes_on(variance):
    target = points(site(5) + 3, covariances=1e-4 * np.eye(3))
    target.covariances[2] = variance
    fit = fit_key(points(site(5)), target, Options(Method.SPATIAL_SIMILARITY))
    assert "P2" in warnings(fit)
    assert fit.score.fit[0] < 1e-9


def test_an_impossible_covariance_is_named():
    target = points(site(5), covariances=np.eye(3))
    target.covariances[4, 0, 1] = target.covariances[4, 1, 0] = 1.5
    with pytest.raises(InputError, match="not positive definite: P4"):
        fit_key(points(site(5)), target)


def test_swapped_axes_are_noticed():
    assert "mirror image" in warnings(fit_key(points(site(6)), points(site(6)[:, [1, 0, 2]])))


def test_fathoms_taken_for_metres_are_noticed():
    assert "fathoms and metres" in warnings(fit_key(points(site(6)[:, :2]), points(1.896483843 * site(6)[:, :2])))


def test_marks_above_each_other_carry_no_distribution():
    source = site(6)
    source[5, :2] = source[1, :2]
    with pytest.raises(InputError, match="one place in plan: P1, P5"):
        fit_key(points(source), points(source), Options(Method.SPATIAL_RIGID, distribution=Distribution.JUNG))


def test_local_coordinates_called_geocentric():
    with pytest.raises(InputError, match="far from the Earth's surface"):
        fit_key(points(site(4), GEOCENTRIC), points(site(4)))


def test_bench_marks_without_a_position_fix_the_heights():
    source = site(8)
    target = source + np.outer(1e-5 * source[:, 0], [0, 0, 1])
    given = target.copy()
    given[:4, 2] = given[4:, :2] = np.nan
    key = fit_key(points(source), points(given), Options(Method.ONE_STEP)).key
    assert apply_key(key, points(source)).points.coordinates == pytest.approx(target, abs=1e-8)


def test_two_heights_give_a_constant_shift():
    target = site(5) + 2
    target[2:, 2] = np.nan
    fit = fit_key(points(site(5)), points(target), Options(Method.ONE_STEP))
    assert "one constant shift" in warnings(fit)
    assert apply_key(fit.key, points(site(5))).points.coordinates == pytest.approx(site(5) + 2)


def test_a_spatial_method_names_the_points_without_a_height():
    gnss, jtsk = national(6)
    jtsk.coordinates[1, 2] = np.nan
    assert "lack a coordinate: P1" in warnings(fit_key(gnss, jtsk, Options(Method.SPATIAL_SIMILARITY)))


def test_a_plane_key_never_passes_ellipsoidal_heights_off_as_bpv():
    gnss, jtsk = national(6)
    moved = apply_key(fit_key(gnss, jtsk, Options(Method.PLANE_SIMILARITY)).key, gnss)
    assert np.isnan(moved.points.coordinates[:, 2]).all()
    assert "no heights" in warnings(moved)


def test_a_plane_key_keeps_heights_that_are_the_same():
    source = points(site(4), JTSK)
    key = fit_key(source, points(site(4) + np.array([5, 5, 0]), JTSK), Options(Method.PLANE_RIGID)).key
    assert apply_key(key, source).points.coordinates[:, 2] == pytest.approx(site(4)[:, 2])


def test_comparing_can_be_cancelled():
    def cancel(fraction):
        if fraction > 0.2:
            raise CancelledError

    with pytest.raises(CancelledError):
        fit_key(*national(6), progress=cancel)


def test_three_points_that_miss_their_standard_deviations_are_noticed():
    target = points(site(3) + np.outer([0, 0, 1], [0.3, 0, 0]), covariances=0.005**2 * np.eye(3))
    fit = fit_key(points(site(3)), target, Options(Method.PLANE_SIMILARITY))
    assert "times what the layers' standard deviations allow" in warnings(fit)


def test_heights_along_a_road_are_called_weak():
    road = site(8) * (1, 0.005, 1)
    assert "heights are weak across it" in warnings(fit_key(points(road), points(road + 1), Options(Method.ONE_STEP)))


def test_a_distribution_that_would_fold_the_map():
    source = site(6)
    source[5] = source[1] + 0.3
    target = source + np.outer(np.arange(6) == 5, [-0.4, 0, 0])
    with pytest.raises(InputError, match="could fold: P1, P5"):
        fit_key(points(source), points(target), Options(Method.PLANE_SIMILARITY, distribution=Distribution.JUNG))


@pytest.mark.parametrize("method", [Method.SPATIAL_RIGID, Method.SPATIAL_SIMILARITY, Method.PLANE_RIGID])
@pytest.mark.parametrize("slip", [1e3, 1e5])
def test_a_slipped_digit_is_named_with_unequal_weights(method, slip):
    random = np.random.default_rng(0)
    target = site(8) + random.normal(0, 0.01, (8, 3)) + np.outer(np.arange(8) == 3, [slip, 0, 0])
    covariances = random.uniform(5e-5, 2e-4, (8, 3, 1)) * np.eye(3)
    fit = fit_key(points(site(8)), points(target, covariances=covariances), Options(method))
    assert list(np.flatnonzero(fit.suspect)) == [3]


def test_a_polynomial_that_would_fold_the_map():
    source = site(6)
    with pytest.raises(InputError, match="would fold the map"):
        fit_key(points(source), points(source[[1, 0, 3, 2, 5, 4]]), Options(Method.GENERAL_POLYNOMIAL))
