import numpy as np
import pytest
from scipy import stats

from geotecto.geotecto_plugin.core.ellipses import confidence_factor, critical_value, ellipses, p_value
from geotecto.geotecto_plugin.core.errors import InputError


def test_a_negative_covariance_turns_the_ellipse_south_east():
    found = ellipses(np.array([[[4, -3.24], [-3.24, 4]]]))
    assert (found.major[0], found.minor[0], found.azimuth[0]) == pytest.approx((2.69, 0.87, 135), abs=0.005)


def test_the_major_axis_of_a_weak_north_runs_north():
    found = ellipses(np.array([np.diag([1.0, 25.0])]))
    assert found.azimuth[0] == 0
    assert np.ptp(found.outlines(np.zeros((1, 2)))[0], axis=0) == pytest.approx([2, 10])


def test_the_95_percent_circle_of_known_variance():
    assert 2 * confidence_factor(0.95) == pytest.approx(4.90, abs=0.005)
    with pytest.raises(InputError, match="between 0 and 1"):
        confidence_factor(5)


def test_every_vertex_of_an_outline_has_the_same_quadratic_form():
    roots = np.random.default_rng(1).normal(size=(50, 2, 2))
    covariances = roots @ roots.transpose(0, 2, 1)
    rings = ellipses(covariances, 2.0).outlines(np.zeros((50, 2)), exaggeration=10)
    np.testing.assert_allclose(np.einsum("nki,nij,nkj->nk", rings, np.linalg.inv(covariances), rings), 400, rtol=1e-6)


@pytest.mark.parametrize("alpha", [0.05, 1e-3, 1e-7, 1e-10])
@pytest.mark.parametrize("rank", [1, 3, 600])
@pytest.mark.parametrize("freedom", [None, 1, 6, 292, 400_000])
def test_quantiles_invert_the_distribution(alpha, rank, freedom):
    critical = critical_value(alpha, rank, freedom)
    tail = stats.chi2.sf(rank * critical, rank) if freedom is None else stats.f.sf(critical, rank, freedom)
    assert (tail, p_value(critical, rank, freedom)) == pytest.approx((alpha, alpha), rel=1e-5, abs=0)
