from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial.distance import pdist

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import GRS80, Chain, enu_rotations, geocentric_view, to_sjtsk
from geotecto.geotecto_plugin.core.frames.local import Origin, from_local, to_local
from geotecto.geotecto_plugin.core.frames.topocentric import Reduction
from geotecto.geotecto_plugin.core.points import LOCAL
from geotecto.tests.frames_support import (
    BRNO,
    GEOCENTRIC,
    KOSICE,
    MELBOURNE,
    NoGrids,
    cluster,
    columns,
    gnss_epoch,
    numerical_jacobians,
    points_of,
    warnings_of,
)

ORIGIN = Origin("P0", 262066.5466, 1237997.5879, 212.0736)
PAPER = replace(
    ORIGIN,
    base_height=300,
    latitude=48 + 44 / 60 + 7.12 / 3600,
    longitude=21 + 16 / 60 + 21.22 / 3600,
    convergence=2 + 39 / 60 + (42.89 + 9.9) / 3600,
)


@pytest.fixture
def kosice(reference):
    return points_of(columns(reference / "kosice" / "gnss_points.csv", "X", "Y", "Z"), GEOCENTRIC)


def test_the_paper_is_reproduced(reference, kosice):
    published = columns(reference / "kosice" / "published_local.csv", "local_y", "local_x", "local_h") * (-1, -1, 1)
    result = to_local(kosice, PAPER)
    errors = np.abs(result.epoch.points.coordinates - published)
    assert errors[:, :2].max() < 0.0007
    # The printed heights hold a curvature term 0.75 % smaller than the paper's own equation gives.
    assert_allclose(errors[:, 2], 0.0075 * result.distances**2 / (2 * 6.38e6), rtol=0, atol=0.001)
    assert result.epoch.points.system == LOCAL
    assert "tilt" in warnings_of(result)


def test_the_default_convergence_follows_a_given_meridian(kosice):
    # The paper's meridian is turned by 16" against the point's own, which would be 0.5 m at the farthest point.
    own, given = (
        to_local(kosice, origin) for origin in (replace(ORIGIN, base_height=300), replace(PAPER, convergence=None))
    )
    assert np.abs(own.epoch.points.coordinates - given.epoch.points.coordinates)[:, :2].max() < 0.02
    assert (own.system.convergence - given.system.convergence) * 3600 == pytest.approx(21.09 * 0.7517, abs=0.1)


@pytest.mark.parametrize(("place", "chain"), [(KOSICE, Chain.SLOVAK_JTSK03), (BRNO, Chain.CZECH)])
def test_defaults_give_the_orientation_of_sjtsk_and_the_departure_from_it(grids, place, chain):
    points = points_of(cluster(place, 12))
    national = to_sjtsk(points, chain, grids).points.coordinates
    result = to_local(points, Origin("P0", -national[0, 0], -national[0, 1], national[0, 2]))
    local = result.epoch.points.coordinates
    ratios = ((local[1:] - local[0]) @ (1, 1j, 0)) / ((national[1:] - national[0]) @ (1, 1j, 0))
    assert np.abs(np.angle(ratios)).max() < 1e-5
    assert_allclose(result.departures, (local - national)[:, :2], rtol=0, atol=0.03)
    assert result.system.base_height == pytest.approx(local[:, 2].mean())
    assert not warnings_of(result)


@pytest.mark.parametrize(
    ("reduction", "tolerance"), [(Reduction.HEIGHT_AND_CURVATURE, 0.002), (Reduction.CONFORMAL, 0.001)]
)
@pytest.mark.parametrize("place", [KOSICE, MELBOURNE])
def test_distances_are_true_at_the_base_height(place, reduction, tolerance):
    geographic = np.vstack([place, cluster(place, 30, degrees=0.03)])
    origin = replace(ORIGIN, height=place[2] - 40, base_height=place[2] + 60, reduction=reduction)
    local = to_local(points_of(geographic), origin).epoch.points.coordinates
    chords = pdist(GRS80.to_geocentric(geographic * (1, 1, 0) + (0, 0, place[2] + 100)))
    assert_allclose(pdist(local[:, :2]), chords * (1 + (chords / 6.38e6) ** 2 / 24), rtol=0, atol=tolerance)
    assert_allclose(local[:, 2], geographic[:, 2] - 40, rtol=0, atol=0.004)


def test_the_conformal_variant_keeps_angles_far_out():
    system = to_local(points_of([KOSICE]), replace(ORIGIN, reduction=Reduction.CONFORMAL)).system
    far = np.array([[KOSICE[0] + 0.5, KOSICE[1] + 0.3, KOSICE[2]]])

    def shear(system):
        jacobian = system.jacobians(GRS80.to_geocentric(far))[0] @ enu_rotations(far)[0].T
        return np.ptp(np.linalg.svd(jacobian[:2, :2])[1])

    assert shear(system) < 2e-7
    assert shear(replace(system, reduction=Reduction.HEIGHT_AND_CURVATURE)) > 2e-5


@pytest.mark.parametrize("reduction", Reduction)
def test_covariances_follow_and_the_inverse_undoes_all(reduction):
    epoch, origin = gnss_epoch(KOSICE), replace(PAPER, reduction=reduction)
    result = to_local(epoch, origin)
    jacobians = numerical_jacobians(result.system.forward, epoch.points.coordinates, 10.0)
    assert_allclose(result.epoch.covariance.matrix, epoch.covariance.transformed(jacobians).matrix, rtol=0, atol=1e-13)
    back = geocentric_view(from_local(result.epoch, epoch, origin).epoch).epoch
    assert_allclose(back.points.coordinates, epoch.points.coordinates, rtol=0, atol=1e-6)
    assert_allclose(back.covariance.matrix, epoch.covariance.matrix, rtol=0, atol=1e-13)


def test_a_local_point_without_height_gets_its_position():
    gnss = points_of(cluster(KOSICE))
    local = to_local(gnss, ORIGIN).epoch.points
    back = from_local(replace(local, coordinates=local.coordinates * (1, 1, np.nan)), gnss, ORIGIN).epoch.points
    assert_allclose(back.coordinates[:, :2], gnss.coordinates[:, :2], rtol=0, atol=1e-8)
    assert np.isnan(back.coordinates[:, 2]).all()


def test_doubtful_input_is_named(kosice):
    assert "swapped" in warnings_of(to_local(kosice, replace(ORIGIN, y=ORIGIN.x, x=ORIGIN.y)))
    assert "empty: P1." in warnings_of(to_local(points_of([KOSICE, (21.26, 48.72, np.nan)]), ORIGIN, NoGrids()))
    assert "37 km" in warnings_of(to_local(points_of([KOSICE, (21.76, 48.72, 200)]), ORIGIN))
    with pytest.raises(InputError, match=r"no point '6'.*P0"):
        to_local(kosice, replace(ORIGIN, point="6"))
    with pytest.raises(InputError, match="needs a position"):
        to_local(points_of([(21.26, 48.72, np.nan)]), ORIGIN)


@pytest.mark.parametrize("far", [MELBOURNE, (KOSICE[0] - 180, -KOSICE[1], 0)])
def test_points_on_the_other_side_of_the_earth_are_refused(far):
    with pytest.raises(InputError, match="local system: P1"):
        to_local(points_of([KOSICE, far]), ORIGIN)
