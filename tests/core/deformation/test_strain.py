"""Strain on analytic fields, and its uncertainty against simulation."""

from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.deformation import strain
from geotecto.geotecto_plugin.core.deformation.strain import compute_strain
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.tests.simulated_series import MM, datum_change, network_covariance, places, vector_field

TRIANGLE = np.array([[0, 0], [1000, 0], [0, 1000.0]])


@pytest.mark.parametrize("azimuth", [0, 30, 90, 135, 170])
def test_a_uniform_field_gives_its_principal_strains(azimuth):
    along = np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
    across = along[::-1] * [1, -1]
    gradient = 20e-6 * np.outer(along, along) - 5e-6 * np.outer(across, across) + 3e-6 * np.array([[0, -1], [1, 0]])
    plane = places(15)[:, :2]
    result = compute_strain(vector_field(plane + np.array([-262_000, -1_238_000]), plane @ gradient.T + [0.3, -0.2]))
    quantities = (result.greatest, result.least, result.dilatation, result.shear, result.rotation)
    for quantity, expected in zip(quantities, (20e-6, -5e-6, 15e-6, 25e-6, 3e-6)):
        assert quantity.value == pytest.approx(expected, abs=1e-11)
    assert (result.azimuth - azimuth + 90) % 180 == pytest.approx(90, abs=1e-4)


def test_a_rigid_rotation_is_no_strain():
    result = compute_strain(vector_field(TRIANGLE, np.array([[0, 0], [0, 1], [-1, 0]]) * MM, rates=True))
    assert result.greatest.value == result.least.value == pytest.approx(0, abs=1e-18)
    assert result.rotation.value == pytest.approx(1e-6)
    assert np.isnan(result.azimuth[0]) and not result.deformed[0]


def test_a_sliver_is_flagged():
    result = compute_strain(vector_field([[0, 0], [10_000, 0], [5000, 1]], [[0, 0], [0, 0], [0, MM]], sigma=1e-5))
    assert result.sliver[0] and not result.deformed[0]


def test_sigmas_of_a_right_triangle():
    """Each slope is a difference of two displacements over 1 km: √2 millionths for 1 mm."""
    result = compute_strain(vector_field(TRIANGLE, [[0, 0], [10 * MM, 0], [0, 0]]))
    assert result.greatest.sigma == result.least.sigma == pytest.approx(2**0.5 * 1e-6)
    assert result.dilatation.sigma == pytest.approx(2e-6)
    assert result.rotation.sigma == pytest.approx(1e-6)


def test_sigmas_and_levels_agree_with_simulation_under_a_full_covariance():
    rng = np.random.default_rng(0)
    positions = np.array([[0, 0, 0], [400, 50, 0], [150, 300, 0.0]])
    matrix = network_covariance(positions)
    signal = positions @ np.array([[8e-5, 3e-5, 0], [3e-5, -2e-5, 0], [0, 0, 0]])
    values, chances = [], []
    for noise in rng.multivariate_normal(np.zeros(9), matrix, 600).reshape(-1, 3, 3):
        result, idle = (
            compute_strain(vector_field(positions, each, matrix=matrix)) for each in (signal + noise, noise)
        )
        values.append([result.greatest.value[0], result.least.value[0], result.shear.value[0], result.azimuth[0]])
        chances.append(
            [each.p_value[0] for each in (idle.test, idle.dilatation, idle.shear, idle.rotation, idle.greatest)]
        )
    stated = [result.greatest.sigma[0], result.least.sigma[0], result.shear.sigma[0], result.azimuth_sigma[0]]
    assert np.std(values, axis=0) == pytest.approx(stated, rel=0.12)
    *exact, principal = np.mean(np.less(chances, 0.05), axis=0)
    assert exact == pytest.approx([0.05] * 4, abs=0.028)
    assert principal <= 0.05


def test_strain_and_its_test_do_not_depend_on_the_datum():
    positions, vectors = places(8), np.random.default_rng(1).normal(size=(8, 3)) * 3 * MM
    matrix, change = network_covariance(positions), datum_change(positions, [0, 1])
    one = compute_strain(vector_field(positions, vectors, matrix=matrix))
    other = compute_strain(
        vector_field(positions, (change @ vectors.ravel()).reshape(8, 3), matrix=change @ matrix @ change.T)
    )
    assert other.greatest.value == pytest.approx(one.greatest.value)
    assert other.test.statistic == pytest.approx(one.test.statistic)


def test_points_that_cannot_be_used_are_named():
    plane = np.array([[0, 0], [100, 0], [0, 100], [110, 120], [100, 0], [50, 50.0]])
    field = vector_field(plane, np.where(np.arange(6)[:, None] == 5, np.nan, 0 * plane))
    field.points.covariances[3] = np.nan
    result = compute_strain(field)
    text = " ".join(note.text for note in result.notes if note.warning)
    assert "movement: P5" in text and "not tested: P3" in text and "on another point" in text
    assert sorted(result.test.rank) == [0, 3]


def test_a_large_rotation_of_the_datum_is_said():
    turn = np.array([[np.cos(0.01), np.sin(0.01)], [-np.sin(0.01), np.cos(0.01)]])
    field = vector_field(TRIANGLE, TRIANGLE @ turn - TRIANGLE)
    assert any("shows as compression" in note.text for note in compute_strain(field).notes)
    assert not any("shows as compression" in note.text for note in compute_strain(replace(field, rates=True)).notes)


def test_refusals(monkeypatch):
    with pytest.raises(InputError, match="one line"):
        compute_strain(vector_field([[0, 0], [1, 1], [2, 2], [5, 5]], np.zeros((4, 2))))
    with pytest.raises(InputError, match="three points"):
        compute_strain(vector_field(TRIANGLE[:2], np.zeros((2, 2))))
    monkeypatch.setattr(strain, "MOST_POINTS", 2)
    with pytest.raises(InputError, match="at most 2"):
        compute_strain(vector_field(TRIANGLE, np.zeros((3, 2))))


def test_tiny_triangles_do_not_shrink_every_cross():
    """A grid of 1 km with 10 µstrain, and a corner with as many triangles of 10 m: the usual arm is 200 m or more."""
    grid = np.array([[east, north] for east in range(4) for north in range(4)], dtype=float)
    plane = np.vstack([1000 * grid, 10 * grid + 100])
    assert 200 <= 10 * compute_strain(vector_field(plane, 10e-6 * plane)).cross_scale() <= 500
