"""The report of a large network: its size, and whether it tells chance from blunders."""

from dataclasses import replace

import pytest

from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.settings import Settings, SigmaScale
from geotecto.geotecto_plugin.reports.adjustment.adjusted import adjustment_report
from geotecto.geotecto_plugin.reports.adjustment.wording import Presented
from geotecto.geotecto_plugin.reports.html import render
from geotecto.tests.simulated_networks import gnss_grid


def report_of(network, **settings):
    return adjustment_report(Presented(adjust(network, Settings(**settings)), network.angle_unit))


def with_blunder(network, row, size):
    components = network.vectors.components.copy()
    components[row, 0] += size
    return replace(network, vectors=replace(network.vectors, components=components))


def test_chance_failures_in_a_large_network_raise_no_alert_and_its_report_stays_small():
    report = report_of(gnss_grid(1600)[0])
    assert "Chance can explain" in report.conclusion[1]
    assert not report.alert
    assert len(render(report)) < 1_500_000


@pytest.mark.parametrize("scale", SigmaScale)
def test_a_blunder_that_the_global_test_misses_raises_the_alert(scale):
    network = with_blunder(gnss_grid(900)[0], 500, 0.04)
    report = report_of(network, sigma_scale=scale)
    assert "passes the global test" in report.conclusion[0]
    assert report.alert
    assert f"Check first: vector {network.vectors.start[500]} → {network.vectors.end[500]}" in report.conclusion[2]


def test_a_blunder_among_few_observations_is_not_put_down_to_chance():
    network = with_blunder(gnss_grid(9)[0], 2, 1.0)
    vague = replace(network, vectors=replace(network.vectors, covariances=3000 * network.vectors.covariances))
    assert "still in the result" in report_of(vague).conclusion[1]
