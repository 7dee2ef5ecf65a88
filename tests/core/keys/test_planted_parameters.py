"""Each method finds the parameters that were planted, and the published examples hold."""

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.frames import GRS80, run_pipeline
from geotecto.geotecto_plugin.core.keys import Method, Options, apply_key, fit_key, parameter_sets, proj_pipeline
from geotecto.geotecto_plugin.core.keys.parameters import small_angle_error
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem
from geotecto.tests.key_support import ETRS89, GEOCENTRIC, czepos, frame_rotation, national, points, site, values
from geotecto.tests.support import csv_rows

ANGLES = [(0.001, -0.002, 0.003), (30, -50, 120), (-170, 80, -179.9), (0, 0, 180), (179, 1, -90)]


@pytest.mark.parametrize("angles", ANGLES)
@pytest.mark.parametrize(("method", "ppm"), [(Method.SPATIAL_RIGID, 0), (Method.SPATIAL_SIMILARITY, 250)])
def test_spatial_motion_of_any_size(angles, method, ppm):
    source, shift = site(6), np.array([120.0, -3400.0, 56.0])
    target = shift + (1 + ppm * 1e-6) * source @ frame_rotation(*angles).T
    fit = fit_key(points(source), points(target), Options(method))
    found, central = values(fit), values(fit, 1)
    for axis, angle, move, before, after in zip("XYZ", angles, shift, source.mean(axis=0), target.mean(axis=0)):
        assert (found[f"Rotation about {axis}"].value / 3600 - angle + 180) % 360 == pytest.approx(180, abs=1e-9)
        assert found[f"Shift in {axis}"].value == pytest.approx(move, abs=1e-7)
        assert central[f"{axis}₀"].value == pytest.approx(before)
        assert central[f"Shift in {axis}"].value == pytest.approx(after - before, abs=1e-7)
    if ppm:
        assert found["Change of scale"].value == pytest.approx(ppm, abs=1e-6)
    assert not fit.suspect.any()


@pytest.mark.parametrize("tilt", [90, -90, 89.9999999])
def test_a_quarter_turn_about_y_has_working_angles(tilt):
    source = site(5)
    target = source @ frame_rotation(25, tilt, -70).T
    key = fit_key(points(source), points(target), Options(Method.SPATIAL_SIMILARITY)).key
    assert run_pipeline(proj_pipeline(key).text, source) == pytest.approx(target, abs=1e-6)


@pytest.mark.parametrize("angle", [0.01, 47, 135, -179])
def test_plane_similarity(angle):
    source = site(4)[:, :2]
    target = (700, -900) + 0.9999 * source @ frame_rotation(0, 0, angle)[:2, :2].T
    fit = fit_key(points(source), points(target), Options(Method.PLANE_SIMILARITY))
    found = values(fit)
    assert found["Rotation, clockwise"].value == pytest.approx(3600 * angle, abs=1e-5)
    assert found["Change of scale"].value == pytest.approx(-100, abs=1e-6)
    assert found["Shift in E"].value == pytest.approx((target - source)[:, 0].mean())
    assert [found[f"Shift in {axis} at the source's origin"].value for axis in "EN"] == pytest.approx([700, -900])


def test_clockwise_takes_north_to_east():
    fit = fit_key(points([[0, 0], [0, 100]]), points([[0, 0], [100, 0]]), Options(Method.PLANE_RIGID))
    assert values(fit)["Rotation, clockwise"].value == pytest.approx(90 * 3600)


def test_a_rigid_key_keeps_lengths():
    source = site(5)
    fit = fit_key(points(source), points(1.001 * source), Options(Method.PLANE_RIGID))
    moved = apply_key(fit.key, points(source)).points.coordinates
    assert np.hypot(*(moved[0] - moved[1])[:2]) == pytest.approx(np.hypot(*(source[0] - source[1])[:2]), abs=1e-9)


def test_affine():
    source, matrix = site(5)[:, :2], np.array([[1.2, 0.3], [-0.1, 0.8]])
    found = values(fit_key(points(source), points(source @ matrix.T + 5), Options(Method.PLANE_AFFINE)))
    assert [found[name].value for name in ("A₁₁", "A₁₂", "A₂₁", "A₂₂")] == pytest.approx(matrix.ravel())


def conformal(xyz):
    z = xyz[:, 0] + 1j * xyz[:, 1]
    w = 100 + (0.6 + 0.8j) * z + (2 - 1j) * 1e-8 * z**2 + 1e-12j * z**3
    return np.column_stack([w.real, w.imag, xyz[:, 2]])


def cubic(xyz):
    x, y, z = xyz.T
    return np.column_stack([x + 1e-8 * x * y + 1e-12 * y**3, y - 40 + 1e-12 * x * x * y, z])


def quadratic(xyz):
    x, y, z = xyz.T
    return np.column_stack([x + 1e-7 * x * z, y + 2e-8 * x * y + 7, z + 1e-6 * z * z - 1e-8 * y * y])


@pytest.mark.parametrize(
    ("method", "truth"),
    [
        (Method.CONFORMAL_POLYNOMIAL, conformal),
        (Method.GENERAL_POLYNOMIAL, cubic),
        (Method.SPATIAL_QUADRATIC, quadratic),
    ],
)
def test_polynomials_predict_new_points(method, truth):
    source, fresh = site(25), site(10, seed=1)
    key = fit_key(points(source), points(truth(source)), Options(method, degree=3)).key
    assert apply_key(key, points(fresh)).points.coordinates == pytest.approx(truth(fresh), abs=1e-7)


def test_printed_conformal_coefficients_give_the_key():
    source = site(9)
    fit = fit_key(points(source), points(conformal(source)), Options(Method.CONFORMAL_POLYNOMIAL, degree=3))
    found, scaling = values(fit), values(fit, 1)
    z = (source[:, 0] - scaling["E₀"].value + 1j * (source[:, 1] - scaling["N₀"].value)) / scaling["d"].value
    change = sum((found[f"Re c{k}"].value + 1j * found[f"Im c{k}"].value) * z**n for n, k in enumerate("₀₁₂₃"))
    assert source[:, :2] + np.column_stack([change.real, change.imag]) == pytest.approx(conformal(source)[:, :2])


def test_regression_finds_its_terms_and_tells_them_from_noise():
    random = np.random.default_rng(3)
    source = random.uniform([15, 49, 200], [17, 50, 500], (60, 3))
    u, v = source[:, 1] - source[:, 1].mean(), source[:, 0] - source[:, 0].mean()
    change = np.column_stack([(4 + 0.05 * u * v) / 3600, (2.5 + 0.1 * u) / 3600, -45 + 0.8 * v**2])
    target = source + change + random.normal(size=(60, 3)) * (0.01 / 72500, 0.01 / 111200, 0.01)
    fit = fit_key(points(source, ETRS89), points(target, ETRS89), Options(Method.REGRESSION, degree=2))
    reach = values(fit, 3)["d"].value / 3600
    planted = [{"1": 4, "U V": 0.05 * reach**2}, {"1": 2.5, "U": 0.1 * reach}, {"1": -45, "V²": 0.8 * reach**2}]
    for terms, found in zip(planted, parameter_sets(fit)):
        assert {term.name for term in found.parameters if term.p_value < 0.001} == set(terms)
        for term in found.parameters:
            assert term.value == pytest.approx(terms.get(term.name, 0), abs=3.5 * term.sigma)


def test_regression_across_the_date_line():
    source = np.random.default_rng(0).uniform([179.5, -17, 0], [180.5, -16, 100], (12, 3))
    target = source + np.array([0.002, 0.001, 30])
    for layer in (source, target):
        layer[:, 0] = (layer[:, 0] + 180) % 360 - 180
    key = fit_key(points(source, ETRS89), points(target, ETRS89), Options(Method.REGRESSION)).key
    assert apply_key(key, points([[179.999, -16.5, 0]], ETRS89)).points.coordinates[0] == pytest.approx(
        [-179.999, -16.499, 30], abs=1e-9
    )


def test_national_parameters_from_latitude_and_longitude_against_the_plane():
    gnss, jtsk = national(8, noise=0)
    found = values(fit_key(jtsk, gnss, Options(Method.SPATIAL_SIMILARITY)))
    # The planted set is in the position vector convention, and linearised.
    assert [found[f"Rotation about {axis}"].value for axis in "XYZ"] == pytest.approx(
        [-4.998, -1.587, -5.261], abs=1e-3
    )
    assert [found[f"Shift in {axis}"].value for axis in "XYZ"] == pytest.approx([570.8, 85.7, 462.8], abs=0.02)
    assert found["Change of scale"].value == pytest.approx(3.56, abs=0.002)


@pytest.mark.parametrize("method", [Method.ONE_STEP, Method.TWO_STEP, Method.INTERPOLATION])
def test_a_wrong_height_does_not_touch_positions(method):
    gnss, jtsk = national(8, size=0.02)
    spoiled = points(jtsk.coordinates + np.outer(np.arange(8) == 2, [0, 0, 25.0]), jtsk.system)
    good, bad = (fit_key(gnss, target, Options(method)) for target in (jtsk, spoiled))
    assert bad.key.forward(gnss.coordinates)[:, :2] == pytest.approx(
        good.key.forward(gnss.coordinates)[:, :2], abs=1e-8
    )
    assert list(np.flatnonzero(bad.tests(bad.height).suspect)) == [2]
    assert good.score.fit[0] < 0.02


def test_inclined_plane_of_heights():
    source = site(6)
    target = source + np.outer(44 + 2e-5 * (source[:, 0] - source[:, 0].mean()), [0, 0, 1])
    shift, east, north = values(fit_key(points(source), points(target), Options(Method.ONE_STEP)), 1).values()
    assert (shift.value, east.value, north.value) == pytest.approx((44, 20, 0), abs=1e-6)


def test_rigid_key_to_a_local_system_has_ground_scale():
    geographic = np.array([[20, 49, 1500], [20.01, 49.004, 1500], [20.003, 49.009, 1500.0]])
    local = run_pipeline(
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=GRS80 "
        "+step +proj=topocentric +ellps=GRS80 +lon_0=20 +lat_0=49 +h_0=1500",
        geographic,
    )
    # One scale cannot suit both radii of curvature: 0.14 % of 235 ppm over 500 m is 0.17 mm. Sea level leaves 0.1 m.
    assert fit_key(points(geographic, ETRS89), points(local), Options(Method.PLANE_RIGID)).score.fit[0] < 2e-4


def test_plane_methods_keep_angles_between_ellipsoids():
    gnss, jtsk = national(10, size=0.1, noise=0)
    # Reading GRS 80's latitude and longitude on Bessel's ellipsoid would leave 0.04 m.
    assert fit_key(gnss, jtsk, Options(Method.PLANE_SIMILARITY)).score.fit[0] < 0.01


@pytest.mark.parametrize("name", ["Molodensky-Badekas", "Helmert position vector"])
def test_guidance_note_examples(reference, name):
    example = next(row for row in csv_rows(reference / "sjtsk/epsg_gn72_examples.csv") if name in row["method"])
    given, published = (np.array([[float(example[f"{side}{k}"]) for k in "123"]]) for side in ("in", "out"))
    around = GRS80.to_geocentric(
        GRS80.to_geographic(given) + np.random.default_rng(0).uniform([-2, -2, 0], [2, 2, 900], (8, 3))
    )
    target = points(run_pipeline(example["pipeline"], around), CoordinateSystem(Axes.GEOCENTRIC))
    fit = fit_key(points(around, GEOCENTRIC), target, Options(Method.SPATIAL_SIMILARITY))
    # The Guidance Note prints centimetres.
    moved = apply_key(fit.key, points(given, GEOCENTRIC)).points
    assert GRS80.to_geocentric(moved.coordinates) == pytest.approx(published, abs=0.01)
    found = [parameter.value for parameter in values(fit).values()][3:]
    expected = [-5.266, -1.238, 2.381, -5.109] if name.startswith("Molo") else [0, 0, -0.554, 0.219]
    assert found == pytest.approx(expected, abs=1e-3)


def test_seven_parameters_leave_21_cm_on_czepos(reference):
    fit = fit_key(*czepos(reference), Options(Method.SPATIAL_SIMILARITY))
    assert fit.score.fit[0] == pytest.approx(0.21, abs=0.005)
    assert 0.002 < small_angle_error(fit) < 0.01


def test_a_higher_degree_fits_czepos_better_and_predicts_it_worse(reference):
    ranking = fit_key(*czepos(reference)).ranking
    assert {score.model.method for score in ranking if not score.reason} == set(Method)
    general = {s.model.degree: s for s in ranking if s.model.method is Method.GENERAL_POLYNOMIAL}
    assert general[4].fit[0] < general[2].fit[0]
    assert ranking.index(general[2]) < ranking.index(general[4])
