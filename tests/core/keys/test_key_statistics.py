"""Standard deviations, tests and leave-one-out errors, against simulation and brute force."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.optimize import least_squares

from geotecto.geotecto_plugin.core.keys import Distribution, Method, Options, Weights, apply_key, fit_key, parts
from geotecto.tests.key_support import frame_rotation, national, points, site, values

TURN = frame_rotation(0, 0, 60)


def noisy(coordinates, seed, sigma=0.01):
    return coordinates + np.random.default_rng(seed).normal(0, sigma, coordinates.shape)


@pytest.mark.parametrize("distribution", Distribution)
@pytest.mark.parametrize("method", Method)
def test_leave_one_out_equals_brute_force(method, distribution):
    gnss, jtsk = national(16, noise=0.05, size=0.05)
    sigmas = np.random.default_rng(1).uniform(0.01, 0.05, (16, 3))
    jtsk = replace(jtsk, covariances=sigmas[:, :, None] ** 2 * np.eye(3))
    options = Options(method, distribution=distribution)
    left_out = fit_key(gnss, jtsk, options).left_out
    for row in (0, 9):
        key = fit_key(gnss.take(np.delete(np.arange(16), row)), jtsk, options).key
        error = key.forward(gnss.coordinates[[row]])[0] - jtsk.coordinates[row]
        assert left_out[row] == pytest.approx(error, abs=2e-4, nan_ok=True)


@pytest.mark.parametrize("distribution", [Distribution.JUNG, Distribution.SPLINE])
@pytest.mark.parametrize("method", Method)
def test_identical_points_keep_their_coordinates(method, distribution):
    gnss, jtsk = national(14, noise=0.1)
    key = fit_key(gnss, jtsk, Options(method, distribution=distribution)).key
    size = 3 if key.has_heights else 2
    assert apply_key(key, gnss).points.coordinates[:, :size] == pytest.approx(jtsk.coordinates[:, :size], abs=1e-5)
    back = apply_key(key, jtsk, reverse=True).points.coordinates
    assert np.abs(key.source.offsets(gnss.coordinates, back)[:, :size]).max() < 1e-5


def test_distributions_follow_their_textbook_formulas():
    source, fresh = site(9)[:, :2], site(5, seed=4)[:, :2]
    target = noisy(source, 1, 0.1)

    def moved(distribution, places):
        key = fit_key(points(source), points(target), Options(Method.PLANE_SIMILARITY, distribution=distribution)).key
        return apply_key(key, points(places)).points.coordinates[:, :2]

    rest = target - moved(Distribution.NONE, source)
    weights = 1 / np.sum((fresh[:, None] - source) ** 2, axis=2)
    plain = moved(Distribution.NONE, fresh)
    assert moved(Distribution.JUNG, fresh) - plain == pytest.approx(weights @ rest / weights.sum(axis=1)[:, None])
    spline = RBFInterpolator(source, rest, kernel="thin_plate_spline")
    assert moved(Distribution.SPLINE, fresh) - plain == pytest.approx(spline(fresh), abs=1e-8)


def test_full_covariances_give_the_weighted_minimum():
    random, source = np.random.default_rng(5), site(7)
    roots = random.normal(0, 0.02, (7, 3, 3)) + 0.03 * np.eye(3)
    target = source @ frame_rotation(20, 30, 40).T + np.einsum("nij,nj->ni", roots, random.normal(size=(7, 3)))

    def whitened(x):
        misfit = x[:3] + (1 + 1e-6 * x[6]) * source @ frame_rotation(*x[3:6] / 3600).T - target
        return np.linalg.solve(roots, misfit[:, :, None]).ravel()

    best = least_squares(
        whitened, [0, 0, 0, 72000, 108000, 144000, 0], "3-point", x_scale="jac", xtol=1e-15, ftol=1e-15
    )
    sigmas = np.sqrt(np.diag(np.linalg.inv(best.jac.T @ best.jac)) * 2 * best.cost / 14)
    layer = points(target, covariances=roots @ roots.transpose(0, 2, 1))
    found = values(fit_key(points(source), layer, Options(Method.SPATIAL_SIMILARITY))).values()
    assert ([parameter.value for parameter in found] - best.x) / sigmas == pytest.approx(0, abs=1e-3)
    assert [parameter.sigma for parameter in found] == pytest.approx(sigmas, rel=1e-3)


def test_the_sources_covariances_are_turned_by_the_key():
    source = site(6)
    target = noisy(source @ TURN.T, 2)
    covariances = np.random.default_rng(2).uniform(1e-6, 1e-4, (6, 3, 1)) * np.eye(3)
    options = Options(Method.PLANE_SIMILARITY)
    before = fit_key(points(source, covariances=covariances), points(target), options)
    after = fit_key(points(source), points(target, covariances=TURN @ covariances @ TURN.T), options)
    assert before.residuals[:, :2] == pytest.approx(after.residuals[:, :2], abs=1e-6)


def test_a_weight_of_two_counts_a_point_twice():
    source = site(5)
    target = noisy(source, 3)
    weights = {f"P{row}": 2.0 if row == 0 else 1.0 for row in range(5)}
    weighted = fit_key(points(source), points(target), Options(Method.PLANE_AFFINE, point_weights=weights))
    twice = fit_key(
        points(source[[0, 1, 2, 3, 4, 0]]), points(target[[0, 1, 2, 3, 4, 0]]), Options(Method.PLANE_AFFINE)
    )
    assert weighted.residuals[:, :2] == pytest.approx(twice.residuals[:5, :2], abs=1e-9)


def test_equal_weights_ignore_the_standard_deviations():
    source = site(5)
    layer = points(noisy(source, 3), covariances=np.arange(1, 6)[:, None, None] * np.eye(3))
    fit = fit_key(points(source), layer, Options(Method.PLANE_SIMILARITY, weights=Weights.EQUAL))
    assert fit.residuals[:, :2].sum(axis=0) == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize(
    ("method", "distribution", "heights"),
    [
        (Method.SPATIAL_SIMILARITY, Distribution.NONE, True),
        (Method.SPATIAL_SIMILARITY, Distribution.NONE, False),
        (Method.GENERAL_POLYNOMIAL, Distribution.NONE, False),
        (Method.ONE_STEP, Distribution.JUNG, True),
        (Method.INTERPOLATION, Distribution.SPLINE, True),
    ],
)
def test_standard_deviations_match_the_scatter_of_repeated_fits(method, distribution, heights, monkeypatch):
    monkeypatch.setattr(parts, "identity_tests", lambda *arguments: None)  # They take most of the time.
    size = 3 if heights else 2
    source, fresh = site(10), site(4, seed=7, size=1500)
    errors, variances = [], []
    for seed in range(200):
        target = points(noisy(source @ TURN.T, seed)[:, :size])
        key = fit_key(points(source), target, Options(method, distribution=distribution)).key
        errors.append((key.forward(fresh) - fresh @ TURN.T)[:, :size])
        variances.append(np.diagonal(key.covariances(fresh), axis1=1, axis2=2)[:, :size])
    ratios = np.sqrt(np.mean(np.square(errors), axis=0) / np.mean(variances, axis=0))
    # One ratio from 200 fits has a standard error of 5 %.
    assert ratios == pytest.approx(1, abs=0.17)
    assert ratios.mean() == pytest.approx(1, abs=0.07)


@pytest.mark.parametrize("method", Method)
def test_a_planted_wrong_point_is_named(method):
    gnss, jtsk = national(22, size=0.02)
    jtsk.coordinates[5, :2] += (0.2, -0.15)
    fit = fit_key(gnss, jtsk, Options(method))
    assert list(np.flatnonzero(fit.suspect)) == [5]
    assert any(note.warning and "P5." in note.text for note in fit.notes)


def test_two_swapped_ids_do_not_hide_each_other():
    source = site(9)
    target = noisy(source @ TURN.T, 0)
    target[[2, 6]] = target[[6, 2]]
    fit = fit_key(points(source), points(target), Options(Method.PLANE_SIMILARITY))
    assert list(np.flatnonzero(fit.suspect)) == [2, 6]


def test_good_points_raise_an_alarm_as_often_as_alpha_says():
    source, options = site(8), Options(Method.PLANE_AFFINE, alpha=0.1)
    alarms = [fit_key(points(source), points(noisy(source, seed)), options).suspect.any() for seed in range(400)]
    assert np.mean(alarms) == pytest.approx(0.1, abs=0.04)


def test_a_check_point_stays_out_and_shows_its_error():
    source = site(6)
    target = source.copy()
    target[3] += (0.3, 0.0, -0.1)
    fit = fit_key(points(source), points(target), Options(Method.ONE_STEP, check_points=("P3",)))
    assert fit.residuals[3] == pytest.approx([-0.3, 0, 0.1], abs=1e-9)
    assert "P3" not in fit.key.ids
    assert fit.score.fit[0] < 1e-9


def test_without_redundancy_the_sigmas_come_from_the_layers_or_are_unknown():
    source, options = np.array([[0, 0], [100.0, 0]]), Options(Method.PLANE_SIMILARITY)
    assert np.isnan(values(fit_key(points(source), points(source), options))["Change of scale"].sigma)
    weighted = fit_key(points(source), points(source, covariances=0.001**2 * np.eye(3)), options)
    assert values(weighted)["Change of scale"].sigma == pytest.approx(np.sqrt(2) * 0.001 / 100 * 1e6, rel=1e-4)
    assert any("too few identical points to test" in note.text for note in weighted.notes)


@pytest.mark.parametrize(
    ("bend", "parameters"), [(lambda x, y: 0 * x, 3), (lambda x, y: 1e-4 * x, 6), (lambda x, y: 2e-7 * x * y, 12)]
)
def test_comparing_chooses_the_simplest_method_that_predicts_well(bend, parameters):
    source = site(30)[:, :2]
    target = noisy(source + np.outer(bend(*(source - source.mean(axis=0)).T), [0, 1]), 1, 0.003)
    fit = fit_key(points(source), points(target))
    assert fit.score.parameters == parameters
    errors = [score.error(Distribution.NONE)[0] for score in fit.ranking if not score.reason]
    assert np.all(np.diff(errors) > -1e-4)


def test_comparing_three_points_finds_a_tilt():
    source = site(3)
    fit = fit_key(points(source), points(noisy(source @ frame_rotation(20, 5, 40).T, 0)))
    assert fit.key.model.method is Method.SPATIAL_SIMILARITY


def test_comparing_counts_heights_that_stay_as_transformed():
    source = site(30)
    target = source + np.outer(2e-7 * source[:, 0] * source[:, 1], [1, 0, 0])
    fit = fit_key(points(source), points(target))
    assert (fit.key.model.method, fit.key.has_heights) == (Method.GENERAL_POLYNOMIAL, True)
