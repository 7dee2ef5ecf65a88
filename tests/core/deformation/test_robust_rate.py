"""The robust rate of long series."""

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.deformation.options import Options, Reference
from geotecto.geotecto_plugin.core.deformation.series.analysis import analyse_epochs
from geotecto.geotecto_plugin.core.deformation.series.results import SeriesOptions
from geotecto.geotecto_plugin.core.deformation.series.robust import robust_rate
from geotecto.geotecto_plugin.core.deformation.series.trends import Rate
from geotecto.tests.simulated_series import MM, flicker, in_another_datum, places, simulate_series, steady


def days(years, step=1):
    return 2010 + np.arange(0, int(365.25 * years), step) / 365.25


def test_seasons_jumps_outliers_and_gaps_do_not_bias_the_rate():
    rng = np.random.default_rng(0)
    dates = days(8.5)
    values = 3 * (dates - 2010) + 6 * np.sin(2 * np.pi * dates) + 30 * (dates > 2013.2) + rng.normal(size=len(dates))
    values[rng.choice(len(dates), 60)] += 80
    kept = (rng.uniform(size=len(dates)) > 0.2) & ((dates < 2015) | (dates > 2015.6))
    assert np.polyfit(dates[kept], values[kept], 1)[0] > 7
    estimate = robust_rate(dates[kept], MM * values[kept])
    assert estimate.rate / MM == pytest.approx(3, abs=0.15)
    assert np.ptp(estimate.seasonal) / MM == pytest.approx(12, abs=0.5)


@pytest.mark.parametrize(("white", "coloured"), [(1, 0), (0, 1), (1, 0.7)])
def test_the_uncertainty_is_honest_under_white_and_flicker_noise(white, coloured):
    rng = np.random.default_rng(1)
    dates = days(6, step=3)
    series = [MM * (white * rng.normal(size=len(dates)) + coloured * flicker(rng, len(dates))) for _ in range(150)]
    estimates = [robust_rate(dates, values) for values in series]
    rates, sigmas = np.transpose([(each.rate, np.sqrt(each.rate_variance)) for each in estimates])
    assert np.mean(np.abs(rates) > 1.96 * sigmas) < 0.1
    assert 0.8 < np.median(sigmas) / rates.std() < 1.6
    assert np.mean([each.acceleration**2 > 3.84 * each.acceleration_variance for each in estimates]) < 0.1


def test_positions_rounded_to_millimetres_keep_a_slow_rate():
    rng = np.random.default_rng(2)
    dates = days(6)
    values = np.round(0.4 * (dates - 2010) + 0.5 * rng.normal(size=len(dates)))
    assert robust_rate(dates, MM * values).rate / MM == pytest.approx(0.4, abs=0.08)


def test_an_acceleration_is_recovered():
    dates = days(6)
    estimate = robust_rate(dates, MM * ((dates - 2010) ** 2 + np.random.default_rng(3).normal(size=len(dates))))
    assert estimate.acceleration / MM == pytest.approx(2, abs=0.15)
    assert estimate.acceleration**2 > 50 * estimate.acceleration_variance
    assert estimate.rate / MM == pytest.approx(6, abs=0.3)


def test_hourly_positions_cancel_the_daily_cycle():
    dates = 2020 + np.arange(24 * 40) / 24 / 365.25
    noise = 0.3 * np.random.default_rng(4).normal(size=len(dates))
    estimate = robust_rate(dates, MM * (50 * (dates - 2020) + 4 * np.sin(2 * np.pi * 365.25 * dates) + noise))
    assert not estimate.annual
    assert estimate.rate / MM == pytest.approx(50, abs=3)


def test_one_outlier_is_neither_movement_nor_over_the_limit():
    dates = days(3, step=5)
    truth = np.tile(places(2), (len(dates), 1, 1))
    truth[[0, 50], 0, 0] += 0.06
    truth[120:, 1, 0] += 0.06
    result = analyse_epochs(simulate_series(np.random.default_rng(5), truth, dates, sigmas=False))
    assert result.robust.all()
    assert result.first_dates == pytest.approx([np.nan, dates[120]], nan_ok=True)
    assert result.limit_dates == pytest.approx([np.nan, dates[120]], nan_ok=True)


def test_long_series_in_changing_datums():
    rng = np.random.default_rng(6)
    dates = days(3, step=9)
    velocities = np.zeros((6, 3))
    velocities[5] = [4 * MM, -3 * MM, 0]
    epochs = simulate_series(rng, steady(places(6), velocities, dates), dates, missing=0.05)
    moved = [epochs[0], *(in_another_datum(rng, epoch) for epoch in epochs[1:])]
    result = analyse_epochs(moved, SeriesOptions(Options(reference=Reference.SEARCH)))
    row = result.velocities.points.index["P5"]
    assert result.robust[row] and not result.datum.stable[row]
    assert result.velocities.vectors[row] == pytest.approx(velocities[5], abs=0.8 * MM)


def test_the_choice_of_rate_is_kept_or_explained():
    rng = np.random.default_rng(7)
    dates = days(3, step=9)
    epochs = simulate_series(rng, np.tile(places(1), (len(dates), 1, 1)), dates)
    plain = analyse_epochs(epochs, SeriesOptions(rate=Rate.LEAST_SQUARES))
    assert not plain.robust[0]
    assert any(note.warning and "less certain than they seem" in note.text for note in plain.notes)
    short = analyse_epochs(epochs[:10], SeriesOptions(rate=Rate.ROBUST))
    assert any(note.warning and "too few regular dates" in note.text for note in short.notes)


def test_a_jump_in_a_short_series_is_passed_over_but_a_yearly_surge_is_not():
    dates = days(3)
    noise = np.random.default_rng(8).normal(size=len(dates))
    jumping = robust_rate(dates, MM * (2 * (dates - 2010) + 40 * (dates > 2011.5) + noise))
    assert (jumping.rate / MM, jumping.jumps) == (pytest.approx(2, abs=0.3), 1)
    surging = robust_rate(dates, MM * (40 * np.floor(dates - 2009.7) + noise))
    assert (surging.rate / MM, surging.jumps) == (pytest.approx(40, abs=0.3), 0)


def test_a_slide_that_wakes_up_is_not_taken_for_noise():
    dates = days(4, step=2)
    truth = np.tile(places(1), (len(dates), 1, 1))
    truth[:, 0, 1] += 0.1 * np.clip(dates - 2012, 0, 0.5)
    result = analyse_epochs(simulate_series(np.random.default_rng(9), truth, dates, sigmas=False))
    assert 2012 < result.first_dates[0] < 2012.15
