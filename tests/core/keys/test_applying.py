"""Keys in use: both directions, covariances, the hull, other systems, and PROJ."""

from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.covariance import DenseCovariance
from geotecto.geotecto_plugin.core.epoch import Epoch
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations, run_pipeline
from geotecto.geotecto_plugin.core.keys import Distribution, Method, Options, apply_key, fit_key, proj_pipeline
from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem
from geotecto.tests.key_support import ETRS89, GEOCENTRIC, JTSK, frame_rotation, national, points, site

SQUARE = np.array([[0, 0, 0], [100, 0, 0], [100, 100, 5], [0, 100, 0.0]])


def forms(name, count=15, seed=0):
    gnss, jtsk = national(count, seed)
    geocentric = points(GRS80.to_geocentric(gnss.coordinates), GEOCENTRIC)
    local = points((jtsk.coordinates + np.array([6e5, 1.16e6, 0])) @ frame_rotation(0, 0, 130).T)
    return {
        "geographic to plane": (gnss, jtsk),
        "plane to geocentric": (jtsk, geocentric),
        "geocentric to local": (geocentric, local),
        "local to plane": (local, jtsk),
        "without heights": (gnss, points(jtsk.coordinates[:, :2], JTSK)),
    }[name]


CASES = [
    (name, method)
    for name in (
        "geographic to plane",
        "plane to geocentric",
        "geocentric to local",
        "local to plane",
        "without heights",
    )
    for method in Method
    if not ("local" in name and method is Method.REGRESSION)
    and not (name == "without heights" and method is Method.SPATIAL_QUADRATIC)
]


@pytest.mark.parametrize(("name", "method"), CASES)
def test_round_trip_and_pipeline(name, method):
    key = fit_key(*forms(name), Options(method, degree=3)).key
    fresh = forms(name, 6, seed=1)[0]
    there = apply_key(key, fresh).points
    back = apply_key(key, there, reverse=True).points
    start = fresh.coordinates if back.system.axes is fresh.system.axes else GRS80.to_geographic(fresh.coordinates)
    size = 3 if key.has_heights else 2
    assert (in_metres(back.coordinates - start, back.system)[:, :size]) == pytest.approx(0, abs=1e-5)

    pipeline = proj_pipeline(key)
    assert (pipeline is None) == (method is Method.SPATIAL_QUADRATIC)
    if pipeline is not None:
        found = run_pipeline(pipeline.text, fresh.coordinates)
        if key.target.system.axes is Axes.GEOCENTRIC and pipeline.heights:
            found = GRS80.to_geographic(found)
        difference = in_metres(found - there.coordinates, there.system)
        assert difference[:, : 3 if pipeline.heights else 2] == pytest.approx(0, abs=1e-5)


def in_metres(differences, system):
    return differences * ((7e4, 1.1e5, 1) if system.axes is Axes.GEOGRAPHIC else 1)


def test_distributed_residuals_have_no_pipeline():
    assert proj_pipeline(fit_key(*national(6), Options(Method.ONE_STEP, distribution=Distribution.JUNG)).key) is None


def test_an_ellipse_turns_and_grows_with_the_key():
    key = fit_key(points(SQUARE), points(2 * SQUARE @ frame_rotation(0, 0, 90).T), Options(Method.PLANE_SIMILARITY)).key
    given = points([[50, 50]], covariances=np.diag([1e-6, 25e-6, np.nan]))
    moved = apply_key(key, given).points
    assert moved.covariances[0, :2, :2] == pytest.approx(np.diag([100e-6, 4e-6]), abs=1e-12)
    assert apply_key(key, moved, reverse=True).points.covariances[0, :2, :2] == pytest.approx(np.diag([1e-6, 25e-6]))


@pytest.mark.parametrize("method", [Method.SPATIAL_SIMILARITY, Method.REGRESSION, Method.TWO_STEP, Method.ONE_STEP])
@pytest.mark.parametrize("reverse", [False, True])
def test_covariances_match_a_cloud_of_points(method, reverse):
    plane, geocentric = forms("plane to geocentric")
    key, layer = fit_key(plane, geocentric, Options(method)).key, geocentric if reverse else plane
    root = np.array([[0.03, 0, 0], [0.02, 0.01, 0], [-0.01, 0.02, 0.05]])
    cloud = points(layer.coordinates[0] + np.vstack([root.T, -root.T]), layer.system)
    spread = apply_key(key, cloud, reverse=reverse).points.coordinates
    if not reverse:
        spread = GRS80.to_geocentric(spread) @ enu_rotations(spread)[0].T
    scatter = np.cov(spread.T, bias=True) * 3
    single = points(layer.coordinates[:1], layer.system, root @ root.T)
    carried = apply_key(key, single, reverse=reverse, key_errors=False).points.covariances[0]
    assert carried == pytest.approx(scatter, abs=1e-8)


def test_an_epoch_keeps_its_full_covariance():
    turn = frame_rotation(10, 20, 30)
    key = fit_key(points(SQUARE), points((SQUARE @ turn.T).round(2)), Options(Method.SPATIAL_RIGID)).key
    root = np.random.default_rng(0).normal(0, 0.001, (6, 6))
    full = root @ root.T
    epoch = Epoch(points(SQUARE[:2], covariances=[full[:3, :3], full[3:, 3:]]), DenseCovariance(full))
    moved = apply_key(key, epoch).epoch
    both = np.kron(np.eye(2), turn)
    assert moved.covariance.matrix == pytest.approx(both @ full @ both.T, abs=1e-8)
    assert moved.points.covariances[1] == pytest.approx(moved.covariance.matrix[3:, 3:])


def test_the_keys_own_error_is_added_and_grows_outwards():
    target = points(SQUARE + np.random.default_rng(0).normal(0, 0.01, (4, 3)))
    fit = fit_key(points(SQUARE), target, Options(Method.PLANE_SIMILARITY))
    moved = apply_key(fit.key, points([[50, 50], [350, 50]], covariances=1e-4 * np.eye(3)))
    # The textbook result for a plane similarity: s₀² (1 / n + r² / Σ r²).
    expected = fit.position.sigma**2 * (1 / 4 + np.array([0, 300**2]) / 20000)
    assert moved.key_covariances[:, 0, 0] == pytest.approx(expected)
    assert moved.points.covariances[:, 1, 1] == pytest.approx(1e-4 + expected, rel=1e-3)


def test_the_keys_own_error_is_the_same_on_the_ground_in_both_directions():
    gnss, jtsk = national(6)
    key = fit_key(gnss, jtsk, Options(Method.TWO_STEP)).key
    there, back = apply_key(key, gnss).key_covariances, apply_key(key, jtsk, reverse=True).key_covariances
    assert np.trace(back, axis1=1, axis2=2) == pytest.approx(np.trace(there, axis1=1, axis2=2), rel=1e-3)


@pytest.mark.parametrize("reverse", [False, True])
def test_points_outside_the_hull_are_flagged(reverse):
    key = fit_key(points(SQUARE), points(SQUARE + 1000), Options(Method.PLANE_RIGID)).key
    given = np.array([[50, 50], [0, 0], [100, 40], [100.1, 40], [-5, -5]]) + 1000 * reverse
    moved = apply_key(key, points(given), reverse=reverse)
    assert list(moved.outside) == [False, False, False, True, True]
    assert any(note.warning and "P3, P4" in note.text for note in moved.notes)


def test_identical_points_are_inside_in_both_directions():
    gnss, jtsk = national(8, noise=0.3)
    key = fit_key(gnss, jtsk, Options(Method.SPATIAL_SIMILARITY)).key
    there = apply_key(key, gnss)
    for moved in (there, apply_key(key, jtsk, reverse=True), apply_key(key, there.points, reverse=True)):
        assert not moved.outside.any()


@pytest.fixture(scope="module")
def national_key():
    return fit_key(*national(8), Options(Method.SPATIAL_SIMILARITY)).key


@pytest.mark.parametrize(
    ("reverse", "system", "message"),
    [
        (False, JTSK, "Choose the other direction"),
        (True, CoordinateSystem(Axes.PLANE, "EPSG:8353"), "JTSK03.*but the key takes"),
        (True, CoordinateSystem(Axes.PLANE, "EPSG:32633"), "UTM.*but the key takes"),
        (True, replace(JTSK, heights="ellipsoidal"), "ellipsoidal heights, but"),
        (False, replace(ETRS89, heights="Bpv"), "heights in Bpv, but"),
        (False, replace(ETRS89, frame="ITRF2020"), "ITRF2020"),
        (False, CoordinateSystem(Axes.GEOGRAPHIC, "EPSG:4156"), "S-JTSK.*but the key takes"),
    ],
)
def test_points_in_another_system_are_refused(national_key, reverse, system, message):
    with pytest.raises(InputError, match=message):
        apply_key(national_key, replace(national(3)[system.axes is Axes.PLANE], system=system), reverse=reverse)


def test_without_a_stated_system_the_numbers_decide(national_key):
    jtsk = national(3)[1]
    assert len(apply_key(national_key, replace(jtsk, system=LOCAL), reverse=True).points) == 3
    with pytest.raises(InputError, match="in another system"):
        apply_key(national_key, points(site(3)), reverse=True)


@pytest.mark.parametrize("crs", ["EPSG:4258", "EPSG:4326", ""])
def test_other_spellings_of_the_system_pass(national_key, crs):
    gnss = national(3)[0]
    moved = apply_key(national_key, replace(gnss, system=replace(ETRS89, crs=crs))).points
    assert moved.coordinates == pytest.approx(apply_key(national_key, gnss).points.coordinates)


def test_geocentric_points_pass_for_geographic_ones(national_key):
    gnss = replace(national(3)[0], covariances=np.tile(np.diag([1e-6, 4e-6, 9e-6]), (3, 1, 1)))
    turn = enu_rotations(gnss.coordinates)
    geocentric = points(
        GRS80.to_geocentric(gnss.coordinates), GEOCENTRIC, turn.transpose(0, 2, 1) @ gnss.covariances @ turn
    )
    one, other = (apply_key(national_key, layer).points for layer in (gnss, geocentric))
    assert other.coordinates == pytest.approx(one.coordinates, abs=1e-6)
    assert other.covariances == pytest.approx(one.covariances, abs=1e-10)


def test_a_point_without_a_height_gets_a_position_and_a_warning(national_key):
    gnss = national(3)[0]
    whole = apply_key(national_key, gnss).points.coordinates
    gnss.coordinates[1, 2] = np.nan
    moved = apply_key(national_key, gnss)
    assert moved.points.coordinates[1, :2] == pytest.approx(whole[1, :2], abs=0.01)
    assert np.isnan(moved.points.coordinates[:, 2]).tolist() == [False, True, False]
    assert any("no height" in note.text and "P1" in note.text for note in moved.notes)


def test_a_tilting_key_refuses_points_without_a_height():
    key = fit_key(points(SQUARE), points(SQUARE @ frame_rotation(10, 0, 0).T), Options(Method.SPATIAL_RIGID)).key
    with pytest.raises(InputError, match=r"tilts.*P0"):
        apply_key(key, points([[5, 5]]))


def test_a_point_that_the_inverse_cannot_reach_is_left_out_by_name():
    source = site(12)[:, :2] - (5000, 3000)
    key = fit_key(
        points(source), points(source + np.outer(1e-4 * source[:, 0] ** 2, [1, 0])), Options(Method.GENERAL_POLYNOMIAL)
    ).key
    moved = apply_key(key, points([[0, 0], [-3000, 0], [np.nan, 0]]), reverse=True)
    assert moved.points.ids == ("P0",)
    assert [note.text[-3:] for note in moved.notes[:2]] == ["P2.", "P1."]


def test_the_wrong_direction_between_two_local_systems_is_noticed():
    key = fit_key(points(SQUARE), points(SQUARE + 1000), Options(Method.PLANE_RIGID)).key
    assert any("Check the direction" in note.text for note in apply_key(key, points(SQUARE + 1000)).notes)
