from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import MapProjection, common_map, geographic_view, map_view
from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem
from geotecto.tests.frames_support import (
    BRNO,
    ETRS89,
    KOSICE,
    MELBOURNE,
    NoGrids,
    cluster,
    gnss_epoch,
    points_of,
    warnings_of,
)


def flat_view(epoch, crs, grids):
    """The epoch on a map, with nothing behind it."""
    return replace(map_view(epoch, crs, grids).epoch, geocentric=None)


def with_system(points, **changes):
    return replace(points, system=replace(points.system, **changes))


def test_epochs_of_one_system_are_untouched_and_need_no_grid(grids):
    epochs = [flat_view(gnss_epoch(KOSICE, seed=seed), "", grids) for seed in (0, 1)]
    result = common_map(epochs, grids=NoGrids())
    assert result.epochs == tuple(epochs)
    assert not result.notes


@pytest.mark.parametrize(("place", "others"), [(KOSICE, ["EPSG:8353", "EPSG:25834"]), (BRNO, ["EPSG:25833"])])
@pytest.mark.parametrize("order", [1, -1])
def test_the_same_points_in_any_system_do_not_move(grids, place, others, order):
    epoch = gnss_epoch(place)
    sources = [flat_view(epoch, crs, grids) for crs in ("EPSG:5514", *others)]
    sources += [epoch, geographic_view(epoch).epoch, map_view(epoch, grids=NoGrids()).epoch]
    first, *rest = common_map(sources[::order], grids=grids).epochs
    for other in rest:
        assert other.points.system == first.points.system
        assert_allclose(other.points.coordinates, first.points.coordinates, rtol=0, atol=1e-4)
        assert_allclose(other.covariance.matrix, first.covariance.matrix, rtol=0, atol=1e-9)
        assert_allclose(other.points.covariances, first.points.covariances, rtol=0, atol=1e-9)


def test_gnss_epochs_made_with_and_without_grids_compare_without_them(grids):
    epochs = [map_view(gnss_epoch(KOSICE), grids=each).epoch for each in (grids, NoGrids())]
    first, second = common_map(epochs, grids=NoGrids()).epochs
    assert_allclose(first.points.coordinates, second.points.coordinates, rtol=0, atol=1e-5)


def test_jtsk_against_jtsk03_needs_the_grid(grids):
    epochs = [flat_view(gnss_epoch(KOSICE), crs, grids) for crs in ("EPSG:5514", "EPSG:8353")]
    with pytest.raises(InputError, match="installgrids"):
        common_map(epochs, grids=NoGrids())


def test_epochs_astride_a_zone_boundary_get_one_zone():
    epochs = [points_of([[longitude, -37.0, 0]]) for longitude in (143.9999, 144.0001)]
    first, second = common_map(epochs).epochs
    assert np.linalg.norm(first.points.coordinates - second.points.coordinates) == pytest.approx(17.8, abs=0.1)


def test_web_mercator_displacements_get_their_true_length():
    system, mercator = CoordinateSystem(Axes.PLANE, "EPSG:3857"), MapProjection("EPSG:3857")
    epochs = [points_of(mercator.to_map(np.array([[21.0, 48.0 + step, 0]])), system) for step in (0, 1e-5)]
    first, second = common_map(epochs, grids=NoGrids()).epochs
    assert np.linalg.norm(first.points.coordinates - second.points.coordinates) == pytest.approx(
        0.9996 * 1.1119, abs=0.0001
    )


@pytest.mark.parametrize(
    "systems",
    [
        (ETRS89, replace(ETRS89, crs="EPSG:7912")),
        (replace(ETRS89, crs="", frame="ETRS89"), replace(ETRS89, crs="", frame="WGS84")),
        (replace(ETRS89, crs="", frame="IGb08"), replace(ETRS89, crs="", frame="ITRF2014")),
    ],
)
def test_different_frames_are_refused_with_advice(systems):
    with pytest.raises(InputError, match="transformframe"):
        common_map([points_of([KOSICE], system) for system in systems])


def test_one_frame_by_two_names_compares_but_plate_motion_is_said():
    epochs = [points_of([KOSICE], replace(ETRS89, crs="", frame=frame)) for frame in ("IGS14", "ITRF2014")]
    assert "whole plate moves" in warnings_of(common_map(epochs))


def test_a_wgs84_tag_beside_etrs89_is_warned_of():
    result = common_map([points_of([MELBOURNE]), points_of([MELBOURNE], replace(ETRS89, crs="EPSG:4326"), name="B")])
    assert "like the others: B." in warnings_of(result)


def test_local_coordinates_pass_only_beside_matching_ones(grids):
    plane = map_view(points_of(cluster(KOSICE)), grids=grids).points
    local = replace(plane, system=replace(LOCAL, heights="Bpv"))
    result = common_map([local, plane])
    assert result.epochs[0].points.system == plane.system
    assert "no CRS" in warnings_of(result)
    for pair in ([replace(local, coordinates=local.coordinates + 1000), plane], [local, points_of(cluster(KOSICE))]):
        with pytest.raises(InputError, match="local coordinates"):
            common_map(pair, grids=grids)


def test_levelled_heights_alone_compare_with_any_map(grids):
    plane = map_view(points_of(cluster(KOSICE)), grids=grids).points
    levelled = points_of(plane.coordinates * (np.nan, np.nan, 1), LOCAL)
    assert common_map([levelled, plane]).epochs[0].points is levelled


def test_heights_that_cannot_be_reconciled_are_left_out(grids):
    bpv, ellipsoidal = (flat_view(gnss_epoch(KOSICE), "EPSG:8353", each).points for each in (grids, NoGrids()))
    for other in (ellipsoidal, with_system(ellipsoidal, heights="")):
        result = common_map([bpv, other], grids=NoGrids())
        assert all(np.isnan(epoch.points.coordinates[:, 2]).all() for epoch in result.epochs)
        assert_allclose(result.epochs[1].points.coordinates[:, :2], bpv.coordinates[:, :2])
        assert "left out" in warnings_of(result)
    unnamed = common_map([bpv, with_system(bpv, heights="")])
    assert np.isfinite(unnamed.epochs[1].points.coordinates).all()
    assert "height system" in unnamed.notes[0].text
