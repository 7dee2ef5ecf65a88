"""Whether two networks are the same, judged by their adjustments."""

import numpy as np
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.settings import Settings, SigmaScale


def assert_same_adjustment(network, other, *, shape_only=False):
    """Both networks give the same redundancy, sum of squares, coordinates and covariances."""
    first, second = (adjust(each, Settings(sigma_scale=SigmaScale.A_PRIORI)).epoch for each in (network, other))
    assert first.degrees_of_freedom == second.degrees_of_freedom
    assert_allclose(first.variance_factor or 0, second.variance_factor or 0, rtol=1e-4, atol=1e-9)
    assert sorted(first.points.ids) == sorted(second.points.ids)
    if not shape_only:
        rows = np.array([second.points.index[name] for name in first.points.ids])
        assert_allclose(first.points.coordinates, second.points.coordinates[rows], atol=1e-6, rtol=0)
        assert_allclose(first.points.covariances, second.points.covariances[rows], atol=1e-12, rtol=1e-4)
