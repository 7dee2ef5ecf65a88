from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import (
    GRS80,
    MapProjection,
    geocentric_view,
    geographic_view,
    map_projection,
    map_view,
)
from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem
from geotecto.tests.frames_support import (
    BRNO,
    ETRS89,
    GEOCENTRIC,
    KOSICE,
    MELBOURNE,
    NoGrids,
    cluster,
    gnss_epoch,
    metres_apart,
    numerical_jacobians,
    points_of,
    warnings_of,
)

PLACES = [
    (KOSICE, "EPSG:8353"),
    (BRNO, "EPSG:25833"),
    (MELBOURNE, "EPSG:32755"),
    ((-118.2, 34.0, 100), "EPSG:32611"),
    ((179.999, -17.0, 10), "EPSG:327"),
    ((40.0, -88.0, 2800), "EPSG:5042"),
]


def on_map(crs, geographic, **more):
    return points_of(MapProjection(crs).to_map(geographic), CoordinateSystem(Axes.PLANE, crs), **more)


@pytest.mark.parametrize(("place", "crs"), PLACES)
def test_the_default_map_needs_no_grid_anywhere_and_turns_vectors_right(place, crs):
    epoch = gnss_epoch(place)
    view = map_view(epoch, grids=NoGrids())
    assert view.points.system.crs.startswith(crs)
    assert view.points.system.heights == "ellipsoidal"
    jacobians = numerical_jacobians(
        lambda xyz: view.projection.to_map(GRS80.to_geographic(xyz)), epoch.points.coordinates
    )
    directions = jacobians / np.linalg.norm(jacobians, axis=2, keepdims=True)
    assert_allclose(view.rotations, directions, rtol=0, atol=2e-5)
    assert_allclose(view.projection.rotations(view.points.coordinates), view.rotations, rtol=0, atol=1e-6)
    back = geocentric_view(replace(view.epoch, geocentric=None), NoGrids()).epoch
    assert_allclose(back.points.coordinates, epoch.points.coordinates, rtol=0, atol=1e-5)
    assert_allclose(back.covariance.matrix, epoch.covariance.matrix, rtol=0, atol=1e-10)


@pytest.mark.parametrize(("place", "words"), [(KOSICE, "Slovak"), (BRNO, "Czech")])
def test_with_grids_the_default_is_the_national_system_and_without_it_says_so(grids, place, words):
    view = map_view(points_of(cluster(place)), grids=grids)
    assert view.points.system == CoordinateSystem(Axes.PLANE, "EPSG:5514", heights="Bpv")
    assert words in view.chain
    assert "Install grids" in map_view(points_of(cluster(place)), grids=NoGrids()).notes[0].text


def test_a_chosen_sjtsk_never_falls_back():
    with pytest.raises(InputError, match="installgrids"):
        map_view(points_of([KOSICE]), "EPSG:5514", NoGrids())


def test_itrf_is_not_drawn_as_sjtsk_and_keeps_its_frame(grids):
    given = points_of([KOSICE], replace(ETRS89, crs="EPSG:7912"))
    system = map_view(given, grids=grids).points.system
    assert (system.crs, system.frame) == ("EPSG:32634", "ITRF2014")
    with pytest.raises(InputError, match="transformframe"):
        map_view(given, "EPSG:5514", grids)
    assert "no datum shift" in warnings_of(map_view(given, "EPSG:25834", grids))


def test_utm_has_its_textbook_scale_and_convergence():
    points = on_map("EPSG:25834", np.array([[21.0, 48.0, 0], [23.0, 48.0, 0]]))
    projection = map_projection("EPSG:25834", points)
    east = points.coordinates[1, 0] - 500_000
    scale = 0.9996 * np.cosh(east / 0.9996 / GRS80.mean_radius(48))
    distortions = projection.distortion_at(projection.locate(points.coordinates))
    assert_allclose(distortions, [1 - 0.9996, 1 - scale], rtol=0, atol=3e-7)
    convergence = np.arctan(np.tan(np.radians(2)) * np.sin(np.radians(48)))
    assert_allclose(projection.convergence(points.coordinates), [0, convergence], rtol=0, atol=3e-7)


def test_sjtsk_has_its_defined_scale_and_the_published_convergence():
    # The standard parallel is the circle of radius 1,298,039.0046 m. The convergence is that of Hurčíková et al.
    plane = np.array([[-262066.5466, -1237997.5879, 0], [-0.28 * 1298039.0046, -0.96 * 1298039.0046, 0]])
    projection = map_projection("EPSG:5514", points_of(plane, LOCAL), NoGrids())
    bare = MapProjection("EPSG:5514")
    assert bare.distortion_at(bare.locate(plane))[1] == pytest.approx(1 - 0.9999, abs=2e-7)
    assert -np.degrees(projection.convergence(plane)[0]) == pytest.approx(2 + 40 / 60, abs=20 / 3600)


def test_plane_points_stay_untouched():
    for points in (points_of([[1.0, 2.0, 3.0]], LOCAL), on_map("EPSG:27700", np.array([[-1.0, 52.0, 0]]))):
        assert map_view(points).points is points
    krovak = points_of([[-262066.0, -1237997.0, 212]], CoordinateSystem(Axes.PLANE, "EPSG:5514"))
    assert map_view(krovak, "EPSG:5513", NoGrids()).points is krovak
    assert "not used" in warnings_of(map_view(replace(krovak, system=LOCAL), "EPSG:5514"))


def test_web_mercator_input_is_put_on_a_true_map():
    geographic = cluster(MELBOURNE) * (1, 1, 0)
    view = map_view(on_map("EPSG:3857", geographic))
    assert_allclose(view.points.coordinates, on_map("EPSG:32755", geographic).coordinates, rtol=0, atol=1e-6)
    assert "not fit for measuring" in view.notes[0].text


@pytest.mark.parametrize(
    ("crs", "reason"),
    [
        ("EPSG:4326", "in metres"),
        ("EPSG:4936", "in metres"),
        ("EPSG:2263", "in metres"),
        ("EPSG:3857", "distorts lengths by 5"),
        ("EPSG:32628", "distorts"),
        ("EPSG:23700", "different datums"),
        ("EPSG:8045", "east and north"),
    ],
)
def test_unfit_maps_are_refused(crs, reason):
    with pytest.raises(InputError, match=reason):
        map_view(points_of([KOSICE]), crs)


def test_a_map_that_cannot_show_the_points_is_refused():
    with pytest.raises(InputError, match="P0"):
        map_view(points_of([MELBOURNE]), "EPSG:8353")


def test_a_classical_datum_is_projected_but_never_shifted():
    # The worked example of the Ordnance Survey's guide to coordinate systems.
    given = [[1 + 43 / 60 + 4.5177 / 3600, 52 + 39 / 60 + 27.2531 / 3600, np.nan]]
    points = points_of(given, replace(ETRS89, crs="EPSG:4277"))
    plane = map_view(points, "EPSG:27700").points
    assert_allclose(plane.coordinates[0, :2], [651409.903, 313177.270], rtol=0, atol=0.001)
    for attempt in (lambda: map_view(points), lambda: map_view(plane, "EPSG:25831"), lambda: geographic_view(plane)):
        with pytest.raises(InputError, match="datum"):
            attempt()


def test_degrees_on_the_sjtsk_datum_take_the_official_chain(grids):
    plane = map_view(points_of([KOSICE]), grids=grids).points
    bessel = MapProjection("EPSG:5514").from_map(plane.coordinates)
    back = geographic_view(points_of(bessel, replace(ETRS89, crs="EPSG:4156")), grids).points
    assert metres_apart(back.coordinates, np.array([KOSICE])).max() < 1e-4


def test_an_unknown_height_sigma_does_not_erase_the_others():
    covariances = np.diag([1e-6, 25e-6, np.nan])[None]
    turned = map_view(points_of([KOSICE], covariances=covariances), grids=NoGrids()).points.covariances[0]
    assert np.trace(turned[:2, :2]) == pytest.approx(26e-6)
    # True north lies 2.7° east of the map's north, and the major axis with it.
    assert np.degrees(np.arctan2(2 * turned[0, 1], turned[1, 1] - turned[0, 0]) / 2) == pytest.approx(2.68, abs=0.02)
    assert np.isnan(turned[2, 2])


def test_points_without_coordinates_stay_without():
    epoch = gnss_epoch(KOSICE)
    epoch.points.coordinates[2] = np.nan
    view = map_view(epoch, grids=NoGrids())
    assert_array_equal(np.isnan(view.points.coordinates).any(axis=1), np.arange(6) == 2)
    assert np.isfinite(view.epoch.covariance.matrix).all()


def test_coordinates_that_are_not_geocentric_are_named():
    with pytest.raises(InputError, match="surface: P0"):
        map_view(points_of([[1237997.0, 262066.0, 212.0]], GEOCENTRIC))


def test_a_network_round_the_globe_is_drawn_with_a_warning():
    view = map_view(points_of([KOSICE, MELBOURNE, (-118.2, 34.0, 100)]))
    assert np.isfinite(view.points.coordinates).all()
    assert "distorts" in warnings_of(view)
