import itertools
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import GRS80, common_map, enu_rotations, geocentric_view, proj
from geotecto.geotecto_plugin.core.frames.plate_operations import FrameChange, ReferenceFrame
from geotecto.geotecto_plugin.core.frames.plates import DatedVectors, FrameRequest, change_frame, change_vector_frame
from geotecto.tests.frames_support import (
    ETRS89,
    GEOCENTRIC,
    KOSICE,
    MELBOURNE,
    cluster,
    gnss_epoch,
    points_of,
    warnings_of,
)

ITRF2014 = replace(GEOCENTRIC, frame="ITRF2014")
POSITIONS = GRS80.to_geocentric(cluster(KOSICE, 4, degrees=5))
DATES = np.array([1995.0, 2008.5, 2020.25, 2035.0])


@pytest.mark.parametrize(
    ("source", "target", "code"),
    [
        ("ITRF2014", "ETRF2000", 8405),
        ("ITRF2008", "ETRF2000", 7951),
        ("ITRF2005", "ETRF2000", 7950),
        ("ITRF2000", "ETRF2000", 7941),
        ("ITRF97", "ETRF2000", 7949),
        ("ITRF97", "ETRF2000", 7948),
        ("ITRF97", "ETRF2000", 7947),
        ("ITRF2014", "ITRF2020", 9991),
        ("ITRF2014", "ETRF2014", 8880),
    ],
)
def test_operations_are_those_of_the_epsg_database(source, target, code):
    expected = proj.pyproj.Transformer.from_pipeline(f"EPSG:{code}").transform(*POSITIONS.T, DATES)[:3]
    found = FrameChange(ReferenceFrame[source], ReferenceFrame[target]).of_positions(POSITIONS, DATES)
    assert_allclose(found, np.transpose(expected), rtol=0, atol=1e-6)


def test_every_pair_of_frames_goes_there_and_back():
    for pair in itertools.combinations_with_replacement(ReferenceFrame, 2):
        there = FrameChange(*pair).of_positions(POSITIONS, DATES)
        assert_allclose(FrameChange(*pair[::-1]).of_positions(there, DATES), POSITIONS, rtol=0, atol=1e-5)


def test_a_point_riding_on_the_plate_stands_still_in_etrf2000():
    # Eurasia's rotation in the ITRF2014 plate motion model, in milliarcseconds a year.
    start = GRS80.to_geocentric(np.array([KOSICE]))
    velocity = np.cross(np.radians([-0.085, -0.531, 0.770]) / 3.6e6, start)
    assert np.linalg.norm(velocity) == pytest.approx(0.026, abs=0.001)
    results = [
        change_frame(points_of(start + years * velocity, ITRF2014), FrameRequest(date=2015 + years))
        for years in (0, 10)
    ]
    first, second = common_map([result.epoch for result in results]).epochs
    assert np.linalg.norm(second.points.coordinates - first.points.coordinates) / 10 < 0.0015
    # ETRS89 left ITRS in 1989, apart from an offset of under a decimetre.
    assert_allclose(results[1].shifts[0], enu_rotations(np.array([KOSICE]))[0] @ velocity[0] * -36, rtol=0, atol=0.1)
    assert first.points.system.frame == "ETRF2000"


def test_vectors_change_as_the_differences_of_their_ends():
    change = FrameChange(ReferenceFrame.ITRF2020, ReferenceFrame.ETRF2000)
    ends = change.of_positions(POSITIONS, np.full(4, 2026.0))
    given = DatedVectors(("a", "b", "c"), POSITIONS[1:] - POSITIONS[0], np.full(3, 2026.0), "IGS20")
    result = change_vector_frame(given, FrameRequest())
    assert_allclose(result.components, ends[1:] - ends[0], rtol=0, atol=1e-7)
    assert np.abs(result.shifts).max() > 0.01


def test_each_point_is_taken_at_its_own_date_unless_one_is_given():
    points = points_of(POSITIONS[[0, 0]], ITRF2014, dates=np.array([2010.0, 2020.0]))
    own, given = (change_frame(points, FrameRequest(date=date)) for date in (None, 2010.0))
    assert np.linalg.norm(own.shifts[1] - own.shifts[0]) == pytest.approx(0.25, abs=0.02)
    assert_allclose(given.shifts, own.shifts[[0, 0]], atol=1e-9)
    assert "instead" in warnings_of(given)
    with pytest.raises(InputError, match="none: P1"):
        change_frame(replace(points, dates=np.array([2010.0, np.nan])), FrameRequest())


def test_an_epoch_keeps_its_covariance_and_uses_its_date():
    epoch = gnss_epoch(KOSICE, system=ITRF2014)
    result = change_frame(epoch, FrameRequest())
    assert (result.dates == epoch.date).all()
    assert_allclose(geocentric_view(result.epoch).epoch.covariance.matrix, epoch.covariance.matrix, rtol=0, atol=1e-10)


def test_a_point_without_height_stays_without():
    points = points_of([KOSICE, (*KOSICE[:2], np.nan)], replace(ETRS89, crs="EPSG:7912"))
    known, flat = change_frame(points, FrameRequest(date=2026.0)).epoch.points.coordinates
    assert_allclose(flat, [*known[:2], np.nan], rtol=0, atol=1e-9)


def test_frames_are_never_guessed_in_silence():
    request = FrameRequest(date=2026.0)
    assert "taken to be in WGS 84" in warnings_of(change_frame(points_of(POSITIONS, GEOCENTRIC), request))
    assert not change_frame(points_of([KOSICE]), request).shifts.any()
    assert "elsewhere" in warnings_of(change_frame(points_of([MELBOURNE], replace(ETRS89, crs="EPSG:7912")), request))
    with pytest.raises(InputError, match="states that it is in ETRF2000"):
        change_frame(points_of([KOSICE]), replace(request, source=ReferenceFrame.ITRF2014))
    with pytest.raises(InputError, match="GDA2020"):
        change_frame(points_of(POSITIONS, replace(GEOCENTRIC, frame="GDA2020")), request)
