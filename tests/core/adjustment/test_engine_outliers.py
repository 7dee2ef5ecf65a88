"""Tests of observations, data snooping and Huber's estimate."""

import math
import re
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from geotecto.geotecto_plugin.core.adjustment import outliers
from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.network import Kind
from geotecto.geotecto_plugin.core.adjustment.settings import Components, Outliers, Settings, SigmaScale
from geotecto.tests.simulated_networks import gnss_grid, small_network, terrestrial_grid, warnings_of

REJECTING = (Outliers.SNOOPING, Outliers.HUBER)


def test_critical_values():
    result = adjust(gnss_grid(9)[0], Settings(observation_alpha=0.01))
    freedom = result.degrees_of_freedom
    assert result.baarda_critical == pytest.approx(2.5758, abs=1e-4)
    assert result.pope_critical**2 / freedom == pytest.approx(stats.beta.isf(0.01, 0.5, (freedom - 1) / 2))
    assert result.global_test.upper == pytest.approx(stats.chi2.isf(0.025, freedom) / freedom)
    assert result.global_test.lower == pytest.approx(stats.chi2.ppf(0.025, freedom) / freedom)
    np.testing.assert_array_equal(result.residuals.suspect, np.abs(result.residuals.pope) > result.pope_critical)


@pytest.mark.parametrize("scale", SigmaScale)
def test_false_alarms_come_at_the_stated_rate(scale):
    result = adjust(gnss_grid(900)[0], Settings(observation_alpha=0.05, sigma_scale=scale))
    assert result.residuals.suspect.mean() == pytest.approx(0.05, abs=0.012)
    assert (result.vectors.p_values < 0.05).mean() == pytest.approx(0.05, abs=0.02)


def test_only_failures_beyond_chance_get_a_warning():
    network = gnss_grid(900)[0]
    sound = adjust(network)
    assert sound.residuals.suspect.any()
    assert "fail their test" not in warnings_of(sound)
    network.vectors.components[700] += 0.1
    assert re.search(r"the worst first: vector \S+ → \S+ \(row 701\)", warnings_of(adjust(network)))


def test_a_vector_as_a_whole_is_tested_by_what_its_removal_saves():
    network = gnss_grid(16)[0]
    network.vectors.components[5] += 0.03
    whole, cleaned = adjust(network), adjust(network, Settings(outliers=Outliers.SNOOPING))
    assert np.flatnonzero(cleaned.residuals.rejected).tolist() == [15, 16, 17]
    expected = (whole.sum_squares - cleaned.sum_squares) / 3 / cleaned.sigma0**2
    assert whole.vectors.statistics[5] == pytest.approx(expected)
    assert whole.vectors.suspect[5]


@pytest.mark.parametrize("components", [Components.NONE, Components.KINDS])
@pytest.mark.parametrize("method", REJECTING)
def test_planted_errors_are_rejected_and_keep_their_residuals(method, components):
    network, truth = terrestrial_grid(36)
    errors = {20: 2e-4, 90: -0.3, len(network.observations) - 30: 0.05, len(network.observations) - 60: -2.0}
    network.observations.values[list(errors)] += list(errors.values())
    result = adjust(network, Settings(outliers=method, components=components, observation_alpha=1e-4))
    table = result.residuals
    assert set(np.flatnonzero(table.rejected)) == set(errors)
    assert len(result.rejected) == 4
    assert table.residuals[list(errors)] == pytest.approx(-np.array(list(errors.values())), rel=0.2)
    assert np.isnan(table.baarda[table.rejected]).all()
    np.testing.assert_allclose(result.epoch.points.coordinates, truth, atol=0.01)


@pytest.mark.parametrize("method", REJECTING)
def test_a_direction_read_in_the_other_face_is_rejected(method):
    network = terrestrial_grid(16)[0]
    network.observations.values[10] += math.pi
    assert np.flatnonzero(adjust(network, Settings(outliers=method)).residuals.rejected).tolist() == [10]


@pytest.mark.parametrize("method", REJECTING)
def test_errors_in_series_cannot_be_told_apart(method):
    truth = {name: (0, 0, height) for height, name in enumerate("ABCD")}
    plan = [(Kind.DH, *pair) for pair in ("AB", "BC", "CA") * 6] + [(Kind.DH, "A", "D"), (Kind.DH, "D", "B")]
    network = small_network(truth, plan, 1, fixed="A")
    network.observations.values[-1] += 0.05
    result = adjust(network, Settings(outliers=method))
    assert len(result.rejected) == 1
    assert not result.points_left_out
    assert "No test can tell" in warnings_of(result)


@pytest.mark.parametrize("method", REJECTING)
def test_of_two_vectors_in_series_one_stays(method):
    network = gnss_grid(25)[0]
    network.vectors.components[network.vectors.end.index("P4"), 2] += 1.0
    result = adjust(network, Settings(outliers=method))
    assert "P4" in result.epoch.points.ids
    assert re.search(r"No test can tell[^.]*P4", warnings_of(result))


def test_rejecting_several_at_once_equals_one_by_one(monkeypatch):
    network = gnss_grid(300)[0]
    generator = np.random.default_rng(0)
    network.vectors.components[generator.choice(600, 10)] += generator.normal(0, 0.02, (10, 3))
    settings = Settings(outliers=Outliers.SNOOPING)
    together = adjust(network, settings)
    monkeypatch.setattr(outliers, "_MOST_AT_ONCE", 1)
    assert len(together.rejected) >= 8
    np.testing.assert_array_equal(together.residuals.rejected, adjust(network, settings).residuals.rejected)


def test_errorless_observations_are_not_suspect():
    network, truth = gnss_grid(16)
    ends = [[network.points.index[name] for name in names] for names in (network.vectors.start, network.vectors.end)]
    exact = replace(network.vectors, components=truth[ends[1]] - truth[ends[0]])
    result = adjust(replace(network, vectors=exact), Settings(outliers=Outliers.SNOOPING))
    assert not result.rejected
    assert "without error" in warnings_of(result)
