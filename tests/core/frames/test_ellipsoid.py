import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.frames import BESSEL, GRS80, Ellipsoid, enu_rotations, on_earth, run_pipeline
from geotecto.geotecto_plugin.core.frames.proj import TO_RADIANS, pipeline_of
from geotecto.tests.frames_support import columns


@pytest.mark.parametrize("ellipsoid", [GRS80, BESSEL])
def test_conversions_agree_with_proj_all_over_the_earth(ellipsoid):
    geographic = np.random.default_rng(1).uniform((-180, -90, -10_000), (180, 90, 10_000), (2000, 3))
    geocentric = run_pipeline(pipeline_of(TO_RADIANS, f"+proj=cart {ellipsoid.proj}"), geographic)
    assert_allclose(ellipsoid.to_geocentric(geographic), geocentric, rtol=0, atol=1e-7)
    assert_allclose(ellipsoid.to_geocentric(ellipsoid.to_geographic(geocentric)), geocentric, rtol=0, atol=2e-6)
    assert on_earth(geocentric).all()


def test_pole_and_equator_have_the_published_radii():
    # Moritz, Geodetic Reference System 1980: the semi-minor axis and the polar radius of curvature.
    assert_allclose(GRS80.to_geographic(np.array([[0, 0, 6356752.3141]])), [[0, 90, 0]], atol=1e-4)
    assert_allclose([GRS80.meridian_radius(90), GRS80.normal_radius(90)], 6399593.6259, rtol=0, atol=1e-4)
    assert GRS80.mean_radius(0) == pytest.approx(6356752.3141, abs=1e-4)


def test_horizon_gives_the_guidance_note_example(reference):
    examples = reference / "sjtsk" / "epsg_gn72_examples.csv"
    point, expected = columns(examples, "in1", "in2", "in3")[-1:], columns(examples, "out1", "out2", "out3")[-1]
    wgs84, origin = Ellipsoid("WGS 84", 6378137.0, 298.257223563), np.array([[5.0, 55.0, 200.0]])
    vector = wgs84.to_geocentric(point) - wgs84.to_geocentric(origin)
    assert_allclose(enu_rotations(origin)[0] @ vector[0], expected, rtol=0, atol=0.001)


def test_local_and_missing_coordinates_are_not_on_earth():
    assert not on_earth(np.array([[1000.0, 2000.0, 300.0], [np.nan, 0, 0]])).any()
