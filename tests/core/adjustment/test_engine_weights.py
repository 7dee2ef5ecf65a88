"""A priori weights and variance components."""

import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import linalg

from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.network import Kind, Role
from geotecto.geotecto_plugin.core.adjustment.results import Outcome
from geotecto.geotecto_plugin.core.adjustment.settings import Components, Instrument, Settings, SigmaScale, Weights
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.tests.dense_adjustment import DenseAdjustment
from geotecto.tests.simulated_networks import (
    CC,
    every_sight,
    gnss_grid,
    mixed_network,
    roles_with,
    small_network,
    terrestrial_grid,
    warnings_of,
)

SQUARE = {"A": (0, 0, 0), "B": (400, 0, 0), "C": (400, 300, 0), "D": (0, 300, 0)}
PER_KIND = Settings(components=Components.KINDS)


def with_vectors(network, **columns):
    return replace(network, vectors=replace(network.vectors, **columns))


def with_observations(network, **columns):
    return replace(network, observations=replace(network.observations, **columns))


def local_sigmas(result, truth):
    horizon = enu_rotations(GRS80.to_geographic(truth))[0]
    return np.sqrt(np.diag(horizon @ result.vectors.covariances[0] @ horizon.T))


def test_centring_adds_variance():
    network, truth = gnss_grid(4)
    network = with_vectors(network, covariances=np.tile(0.0005**2 * np.eye(3), (len(network.vectors), 1, 1)))
    result = adjust(network, Settings(instrument=Instrument(centring=0.002)))
    assert local_sigmas(result, truth) == pytest.approx([0.00287, 0.00287, 0.0005], abs=5e-6)


def test_the_instrument_tells_horizontal_from_vertical():
    network, truth = gnss_grid(4, spacing=3000)
    instrument = Instrument(0.003, 0.5, 0.006, 2.0, ppm_of_length=True)
    result = adjust(network, Settings(weights=Weights.INSTRUMENT, instrument=instrument))
    length = 1e-6 * np.linalg.norm(network.vectors.components[0])
    assert local_sigmas(result, truth) == pytest.approx([0.003 + length / 2] * 2 + [0.006 + 2 * length], rel=1e-5)


def test_terrestrial_weights_from_the_instrument():
    plan = [(Kind.DIRECTION, "A", "B"), (Kind.DIRECTION, "A", "C"), (Kind.ANGLE, "A", "B", "D")]
    plan += [(Kind.DISTANCE, "A", "C"), (Kind.ZENITH, "A", "B"), (Kind.DH, "A", "D")]
    network = with_observations(small_network(SQUARE, plan, fixed="ABCD"), lengths=np.full(6, 250.0))
    instrument = Instrument(direction=3 * CC, zenith=4 * CC, levelling=0.0008, centring=0.001, height=0.002)
    sigmas = adjust(network, Settings(weights=Weights.INSTRUMENT, instrument=instrument)).residuals.sigmas
    expected = [
        (3 * CC) ** 2 + 2e-6 / 400**2,
        (3 * CC) ** 2 + 2e-6 / 500**2,
        2 * (3 * CC) ** 2 + 1e-6 * (1 / 400**2 + 1 / 300**2 + (500 / 400 / 300) ** 2),
        0.003**2 + 2e-6,
        (4 * CC) ** 2 + 8e-6 / 400**2,
        0.0004**2,
    ]
    np.testing.assert_allclose(sigmas**2, expected, rtol=1e-9)


def test_the_instrument_stands_in_for_missing_covariances_and_says_so():
    network = with_vectors(gnss_grid(4)[0], covariances=None)
    result = adjust(network)
    assert "5 mm + 1 ppm" in warnings_of(result)
    assert result.sum_squares == adjust(network, Settings(weights=Weights.INSTRUMENT)).sum_squares


def test_one_rms_for_all_vectors_changes_only_the_variance_factor():
    network = gnss_grid(9)[0]
    with pytest.raises(InputError, match=r"RMS: vector P0 → P1"):
        adjust(network, Settings(weights=Weights.DATA_OVER_RMS))
    network = with_vectors(network, rms=np.full(len(network.vectors), 10.5))
    plain, divided = adjust(network), adjust(network, Settings(weights=Weights.DATA_OVER_RMS))
    assert divided.sum_squares == pytest.approx(10.5 * plain.sum_squares)
    np.testing.assert_allclose(divided.epoch.points.covariances, plain.epoch.points.covariances, atol=1e-15)


@pytest.mark.parametrize(("entry", "value"), [((0, 1), 1e-3), ((1, 1), 0.0), ((2, 2), -1e-6), ((0, 2), np.inf)])
def test_a_covariance_that_is_not_positive_definite_names_its_vector(entry, value):
    network = gnss_grid(9)[0]
    network.vectors.covariances[2][entry] = network.vectors.covariances[2][entry[::-1]] = value
    with pytest.raises(InputError, match=r"positive.*: vector P3 → P4 \(row 3\)\."):
        adjust(network)


@pytest.mark.parametrize(
    ("column", "value", "words"),
    [
        ("sigmas", 0.0, "not a positive"),
        ("sigmas", -1.0, "not a positive"),
        ("values", np.nan, "no value"),
        ("values", -5, "not positive"),
    ],
)
def test_a_bad_number_names_its_observation(column, value, words):
    network = small_network(SQUARE, every_sight(SQUARE, Kind.DISTANCE))
    getattr(network.observations, column)[1] = value
    with pytest.raises(InputError, match=rf"{words}.*A → C \(row 2\)"):
        adjust(network)


def dense_minque(network, groups, covariance):
    """The next factors of MINQUE and their standard deviations, for uncorrelated groups."""
    dense = DenseAdjustment(network, covariance=covariance)
    parts = [covariance * np.outer(group, group) for group in groups]
    pulls = dense.weights @ dense.residuals
    traces = np.array([[np.trace(dense.control @ one @ dense.control @ other) for one in parts] for other in parts])
    return np.linalg.solve(traces, [pulls @ part @ pulls for part in parts]), np.sqrt(
        np.diag(2 * np.linalg.inv(traces))
    )


def test_components_are_a_fixed_point_of_the_dense_minque():
    kinds = (Kind.DIRECTION, Kind.SLOPE, Kind.ZENITH)
    network = replace(mixed_network(9, 5, kinds, False)[0], correlated=(), roles=roles_with(9, Role.FIXED, [0, 8]))
    table = network.observations
    network = with_observations(network, sigmas=table.sigmas * np.where(table.kinds == Kind.SLOPE, 30, 0.2))
    result = adjust(network, PER_KIND)
    factors, sigmas = dense_minque(
        network, [table.kinds == kind for kind in kinds], np.diag(result.residuals.sigmas**2)
    )
    assert factors == pytest.approx([1, 1, 1], abs=1e-4)
    assert [part.factor_sigma / part.factor for part in result.components] == pytest.approx(sigmas, rel=1e-3)
    assert sum(part.redundancy for part in result.components) == pytest.approx(result.degrees_of_freedom)
    assert result.sigma0 == pytest.approx(1, abs=1e-5)


def test_components_of_correlated_axes_solve_the_dense_equations():
    network = gnss_grid(12, seed=2)[0]
    result = adjust(network, Settings(components=Components.GEOCENTRIC_AXES))
    dense = DenseAdjustment(network, covariance=linalg.block_diag(*result.vectors.covariances))
    axes = np.tile(np.eye(3), len(network.vectors))
    parts = [dense.covariance * (axis[:, None] + axis) / 2 for axis in axes]
    pulls = dense.weights @ dense.residuals
    traces = np.array([[np.trace(dense.control @ one @ dense.control @ other) for one in parts] for other in parts])
    sigmas = np.sqrt(np.diag(2 * np.linalg.inv(traces)))
    for component, part, sigma in zip(result.components, parts, sigmas):
        assert pulls @ part @ pulls == pytest.approx(np.trace(dense.control @ part), rel=1e-4)
        assert component.factor_sigma / component.factor == pytest.approx(sigma, rel=1e-3)


def test_horizontal_and_vertical_components_find_the_true_factors():
    network, truth = gnss_grid(400)
    up = enu_rotations(GRS80.to_geographic(truth))[200, 2]
    scaling = np.eye(3) / 2 + (1 / 5 - 1 / 2) * np.outer(up, up)
    network = with_vectors(network, covariances=scaling @ network.vectors.covariances @ scaling)
    result = adjust(network, Settings(components=Components.HORIZONTAL_VERTICAL))
    for part, factor, dimensions in zip(result.components, (4, 25), (2, 1)):
        assert part.factor == pytest.approx(factor, abs=3 * part.factor_sigma)
        assert part.factor_sigma / part.factor == pytest.approx(
            math.sqrt(6 / dimensions / result.degrees_of_freedom), rel=0.05
        )


def test_groups_get_a_component_each():
    network = terrestrial_grid(150)[0]
    table = network.observations
    old = (table.kinds == Kind.DISTANCE) & (np.arange(len(table)) % 2 == 0)
    network = with_observations(
        network, sigmas=table.sigmas / np.where(old, 3, 1), groups=tuple(np.where(old, "old", ""))
    )
    components = {part.name: part for part in adjust(network, Settings(components=Components.GROUPS)).components}
    for name, factor in {"direction": 1, "horizontal distance": 1, "horizontal distance: old": 9}.items():
        assert components[name].factor == pytest.approx(factor, abs=3 * components[name].factor_sigma)


def test_a_negative_component_keeps_its_weights_and_is_named():
    """Errorless distances that only the directions can check."""
    plan = every_sight(SQUARE, Kind.DIRECTION) + [(Kind.DISTANCE, *pair) for pair in ("AB", "BC", "CD")]
    network = small_network(SQUARE, plan, 3)
    shape = adjust(small_network(SQUARE, plan[:-3], 3)).epoch.points.coordinates
    network.observations.values[-3:] = np.linalg.norm(np.diff(shape, axis=0), axis=1)
    result = adjust(network, PER_KIND)
    assert [part.outcome for part in result.components] == [Outcome.ESTIMATED, Outcome.NEGATIVE]
    assert result.residuals.sigmas[-1] == pytest.approx(0.001)
    assert "turn negative, so their a priori weights are kept: horizontal distance" in warnings_of(result)


def test_a_component_without_redundancy_is_not_estimated():
    network = small_network(SQUARE, [*every_sight(SQUARE, Kind.DIRECTION), (Kind.DISTANCE, "A", "B")], 3)
    result = adjust(network, replace(PER_KIND, sigma_scale=SigmaScale.A_PRIORI))
    assert [part.outcome for part in result.components] == [Outcome.ESTIMATED, Outcome.NOT_ESTIMABLE]
    assert result.sigma0 == pytest.approx(1)
