"""Many epochs: exact values, datum independence, the levels of the tests, and the dates."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from geotecto.geotecto_plugin.core.covariance import DenseCovariance
from geotecto.geotecto_plugin.core.deformation.comparison import compare_epochs
from geotecto.geotecto_plugin.core.deformation.options import Dimension, Freedom, Options, Reference
from geotecto.geotecto_plugin.core.deformation.series import campaigns
from geotecto.geotecto_plugin.core.deformation.series.analysis import analyse_epochs
from geotecto.geotecto_plugin.core.deformation.series.results import SeriesOptions
from geotecto.geotecto_plugin.core.epoch import Epoch
from geotecto.geotecto_plugin.core.errors import CancelledError, InputError
from geotecto.geotecto_plugin.core.points import Points
from geotecto.tests.simulated_series import MM, blocks_of, in_another_datum, names, places, simulate_series, steady

DATES = 2010 + np.arange(8) / 2


def options(sigma=None, rescale=False, **test):
    return SeriesOptions(Options(**test), sigma=sigma, rescale=rescale)


def exact_epochs(truth, dates, sigma=MM, absent=()):
    """Errorless positions with a stated standard deviation; `absent` holds pairs of epoch and point."""
    epochs = []
    for index, (positions, date) in enumerate(zip(truth, dates)):
        blocks = None if sigma is None else np.tile(sigma**2 * np.eye(3), (len(positions), 1, 1))
        epoch = Epoch(Points(names(len(positions)), positions, covariances=blocks), date=float(date))
        epochs.append(epoch.take(np.array([row for row in range(len(positions)) if (index, row) not in absent])))
    return epochs


def in_order(result, values):
    """Values in the order P0, P1, ..., whichever point the first epoch lacked."""
    return values[np.argsort([int(name[1:]) for name in result.velocities.points.ids])]


def notes(result):
    return " ".join(note.text for note in result.notes)


def still(count, dates=DATES):
    return np.tile(places(count), (len(dates), 1, 1))


def test_line_and_parabola_are_those_of_weighted_least_squares():
    rng = np.random.default_rng(1)
    epochs = simulate_series(rng, steady(places(2), [[3 * MM, 0, -MM]] * 2, DATES), DATES)
    result = analyse_epochs(epochs[::-1])
    east = [epoch.points.coordinates[0, 0] for epoch in epochs]
    weights = [epoch.points.covariances[0, 0, 0] ** -0.5 for epoch in epochs]
    line, line_covariance = np.polyfit(DATES - 2010, east, 1, w=weights, cov="unscaled")
    parabola, parabola_covariance = np.polyfit(DATES - 2010, east, 2, w=weights, cov="unscaled")
    assert result.velocities.vectors[0, 0] == pytest.approx(line[0], rel=1e-6)
    assert result.velocities.blocks[0, 0, 0] == pytest.approx(line_covariance[0, 0])
    assert result.accelerations.values[0, 0] == pytest.approx(2 * parabola[0], rel=1e-6)
    assert result.accelerations.covariances[0, 0, 0] == pytest.approx(4 * parabola_covariance[0, 0])
    assert result.latest.covariances[0, 0, 0] == pytest.approx(weights[0] ** -2 + weights[-1] ** -2)


@pytest.mark.parametrize("correlated", [False, True])
def test_two_epochs_agree_with_the_deformation_test(correlated):
    rng = np.random.default_rng(2)
    velocities = np.zeros((7, 3))
    velocities[5] = [20 * MM, -10 * MM, 5 * MM]
    epochs = simulate_series(rng, steady(places(7), velocities, [2010, 2012]), [2010, 2012], correlated=correlated)
    chosen = options(reference=Reference.GIVEN_POINTS, reference_points=names(4))
    series, pair = analyse_epochs(epochs, chosen), compare_epochs(*epochs, chosen.test)
    assert series.latest.values == pytest.approx(pair.displacements, abs=1e-6)
    assert 2 * series.velocities.vectors == pytest.approx(pair.displacements, abs=1e-6)
    assert series.velocity_test.statistic == pytest.approx(pair.tests.statistic, rel=1e-3)


@pytest.mark.parametrize("correlated", [False, True])
def test_covariances_are_exact_when_reference_points_are_missing(correlated):
    """The results are linear in the positions, so nudging each coordinate gives their Jacobian."""
    rng = np.random.default_rng(3)
    whole = simulate_series(rng, still(5, DATES[:4]), DATES[:4], correlated=correlated)
    epochs = [epoch.take(np.delete(np.arange(5), gone)) for epoch, gone in zip(whole, ([0], [1, 4], [2, 3], []))]
    chosen = options(reference=Reference.GIVEN_POINTS, reference_points=names(4))

    def outcome(changed):
        result = analyse_epochs(changed, chosen)
        return np.concatenate([result.velocities.vectors, result.latest.values, result.accelerations.values]).ravel()

    base, expected = outcome(epochs), 0
    for index, epoch in enumerate(epochs):
        columns = []
        for nudge in 1e-5 * np.eye(3 * len(epoch.points)):
            moved = replace(epoch.points, coordinates=epoch.points.coordinates + nudge.reshape(-1, 3))
            columns.append(
                (outcome([*epochs[:index], replace(epoch, points=moved), *epochs[index + 1 :]]) - base) / 1e-5
            )
        given = epoch.covariance.matrix if correlated else epoch.points.covariances[0, 0, 0] * np.eye(len(columns))
        expected = expected + np.transpose(columns) @ given @ columns
    result = analyse_epochs(epochs, chosen)
    assert result.velocities.covariance.matrix == pytest.approx(expected[:15, :15], abs=1e-9)
    found = np.concatenate([result.velocities.blocks, result.latest.covariances, result.accelerations.covariances])
    assert found == pytest.approx(blocks_of(expected), abs=1e-9, rel=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_results_do_not_depend_on_the_datums_of_the_epochs(seed):
    rng = np.random.default_rng(seed)
    velocities = np.zeros((9, 3))
    velocities[6:] = rng.normal(size=(3, 3)) * 30 * MM
    epochs = simulate_series(rng, steady(places(9), velocities, DATES), DATES, missing=0.15, correlated=True)
    one = analyse_epochs(epochs)
    other = analyse_epochs([in_another_datum(rng, epoch, turn=index > 0) for index, epoch in enumerate(epochs)])
    assert one.ids(one.datum.stable) == other.ids(other.datum.stable)
    assert not {"P6", "P7", "P8"} & set(one.ids(one.datum.stable))
    assert other.velocities.vectors == pytest.approx(one.velocities.vectors, abs=1e-6)
    assert other.velocities.blocks == pytest.approx(one.velocities.blocks, abs=1e-9)
    assert other.history.displacements.values == pytest.approx(one.history.displacements.values, abs=2e-6)
    assert in_order(one, one.velocities.vectors) == pytest.approx(velocities, abs=2.5 * MM)


@pytest.mark.parametrize("axes", [(2,), (0, 1), (0, 1, 2)])
def test_the_tests_keep_their_level(axes):
    rng = np.random.default_rng(len(axes))
    rates = []
    for _ in range(8):
        result = analyse_epochs(simulate_series(rng, still(200), DATES, missing=0.15, axes=axes))
        tests = (result.velocity_test.significant, result.acceleration_test.significant, result.steady_p_value < 0.05)
        rates.append([*map(np.mean, tests), result.moved.mean()])
    *exact, moved = np.mean(rates, axis=0)
    error = 3.3 * np.sqrt(0.05 * 0.95 / 1600)
    assert exact == pytest.approx([0.05] * 3, abs=error)
    assert exact[0] <= moved <= exact[0] + 0.005 + 3.3 * np.sqrt(0.005 / 1600)


def test_ellipses_cover_the_true_velocity_with_an_estimated_noise():
    rng = np.random.default_rng(4)
    covered = []
    for _ in range(40):
        velocities = rng.normal(size=(30, 3)) * 10 * MM
        result = analyse_epochs(simulate_series(rng, steady(places(30), velocities, DATES), DATES, sigmas=False))
        east, north, _ = (result.velocities.vectors - velocities).T
        shapes = result.ellipses(result.velocities.blocks)
        turned = (north + 1j * east) * np.exp(-1j * np.radians(shapes.azimuth))
        covered.append(np.hypot(turned.real / shapes.major, turned.imag / shapes.minor) <= 1)
    assert np.mean(covered) == pytest.approx(0.95, abs=0.02)
    assert "estimated from the scatter" in notes(result)


def test_creep_that_no_pair_of_epochs_shows_stays_out_of_the_datum():
    """Three points creep 2.9 mm in all, two sigmas of a difference: no pair of epochs is significant."""
    dates = 2000 + np.arange(60) / 2
    velocities = np.zeros((9, 3))
    velocities[6:, :2] = 0.1 * MM * np.array([[1, 0], [0, -1], [-0.6, 0.8]])
    epochs = exact_epochs(steady(places(9), velocities, dates), dates)
    chosen = options(reference=Reference.SEARCH)
    assert compare_epochs(epochs[0], epochs[-1], chosen.test).reference.all()
    result = analyse_epochs(epochs, chosen)
    assert result.ids(result.datum.stable) == list(names(6))
    assert result.velocities.vectors == pytest.approx(velocities, abs=1e-8)


def test_a_point_that_goes_out_and_comes_back_is_not_stable():
    truth = still(7)
    truth[3:5, 6, 0] += 40 * MM
    result = analyse_epochs(exact_epochs(truth, DATES), options(reference=Reference.SEARCH))
    assert result.ids(~result.datum.stable) == result.ids(result.moved) == ["P6"]
    assert not result.velocity_test.significant[6]
    assert result.first_dates[6] == result.limit_dates[6] == DATES[3]
    assert not result.over_limit[6]
    assert "do not follow a line" in notes(result)


def test_a_jump_on_the_latest_date_is_found_without_a_significant_velocity():
    dates = 2000 + np.arange(40) / 2
    truth = still(1, dates)
    truth[-1, 0, 0] += 7 * MM
    result = analyse_epochs(exact_epochs(truth, dates))
    assert result.moved[0] and not result.velocity_test.significant[0]
    assert result.first_dates[0] == dates[-1]


def test_a_moved_majority_and_metres_of_movement_with_gaps():
    rng = np.random.default_rng(5)
    velocities = np.zeros((12, 3))
    velocities[5:] = rng.normal(size=(7, 3))
    epochs = simulate_series(rng, steady(places(12), velocities, DATES), DATES, missing=0.1, correlated=True)
    result = analyse_epochs([epochs[0], *(in_another_datum(rng, epoch) for epoch in epochs[1:])])
    assert sorted(result.ids(result.datum.stable)) == list(names(5))
    assert in_order(result, result.velocities.vectors) == pytest.approx(velocities, abs=6 * MM)


def test_two_blocks_are_both_reported():
    velocities = np.zeros((9, 3))
    velocities[5:, 1] = 8 * MM
    result = analyse_epochs(
        exact_epochs(steady(places(9), velocities, DATES), DATES), options(reference=Reference.SEARCH)
    )
    assert result.ids(result.datum.stable) == list(names(5))
    assert result.ids(result.datum.rival) == ["P5", "P6", "P7", "P8"]


def test_dates_of_movement_and_of_the_limit():
    velocities = np.array([[6, 8, 0], [0, 0, -4], [0.1, 0, 0], [6, 8, 0]]) * MM
    result = analyse_epochs(exact_epochs(steady(places(4), velocities, DATES), DATES, absent={(0, 3), (1, 3)}))
    # 10 mm/yr equals 25 mm after 2.5 years and is first found over it at 3; 4 mm/yr needs 6.25 years.
    assert result.limit_dates == pytest.approx([2013, 2016.25, np.nan, 2013.5], nan_ok=True)
    assert result.forecast.tolist() == [False, True, False, True]
    assert result.over_limit.tolist() == [True, False, False, False]
    # Seven dates at 5 % need χ² > 11.97 with a variance of 2 mm², so 4.9 mm.
    assert result.first_dates == pytest.approx([2010.5, 2011.5, np.nan, 2011.5], nan_ok=True)
    assert result.spans[3].tolist() == [2011, 2013.5]
    assert "count from their own first date: P3" in notes(result)


def test_an_acceleration_is_found_and_qualifies_the_forecast():
    truth = still(1)
    truth[:, 0, 2] -= 3 * MM * (DATES - 2010) ** 2 / 2
    result = analyse_epochs(exact_epochs(truth, DATES))
    assert result.accelerations.values[0] == pytest.approx([0, 0, -3 * MM], abs=1e-9)
    assert "speeding up" in notes(result)


def test_heights_may_be_missing_where_positions_are_not():
    truth = steady(places(2), np.array([[2, 0, -3], [0, 1, 0]]) * MM, DATES)
    truth[[0, 7], 0, 2] = truth[:, 1, 2] = np.nan
    result = analyse_epochs(exact_epochs(truth, DATES))
    assert result.velocities.vectors / MM == pytest.approx(
        np.array([[2, 0, -3], [0, 1, np.nan]]), abs=1e-6, nan_ok=True
    )
    assert result.latest.values[0] / MM == pytest.approx([7, 0, -7.5], abs=1e-6)
    assert result.velocity_test.rank.tolist() == [3, 2]


def test_levelling_without_positions_finds_its_stable_marks():
    rng = np.random.default_rng(6)
    velocities = np.zeros((6, 3))
    velocities[4:, 2] = [-5 * MM, -9 * MM]
    truth = steady(places(6), velocities, DATES) + rng.normal(size=(8, 1, 1))
    result = analyse_epochs(simulate_series(rng, truth, DATES, axes=(2,)), options(reference=Reference.SEARCH))
    assert result.axes == (2,)
    assert result.ids(result.datum.stable) == list(names(4))
    assert result.velocities.vectors[:, 2] == pytest.approx(velocities[:, 2], abs=MM)


def test_an_epoch_without_reference_points_is_left_out_by_name():
    absent = {(2, 0), (2, 1), (2, 2)} | {(index, 4) for index in range(3, 8)} | {(1, 4)}
    chosen = options(reference=Reference.GIVEN_POINTS, reference_points=names(3))
    result = analyse_epochs(exact_epochs(still(5), DATES, absent=absent), chosen)
    assert result.epoch_count == 7
    assert "too few of the reference points: 2011-01-01" in notes(result)
    assert "not measured on two dates: P4" in notes(result)


def test_a_given_reference_point_that_moves_is_named():
    velocities = np.zeros((7, 3))
    velocities[2, 0] = 5 * MM
    chosen = options(reference=Reference.GIVEN_POINTS, reference_points=names(6))
    result = analyse_epochs(exact_epochs(steady(places(7), velocities, DATES), DATES), chosen)
    assert result.ids(result.datum.restless) == ["P2"]


def test_rounds_that_take_several_days_share_a_datum():
    rng = np.random.default_rng(7)
    epochs = []
    for epoch in exact_epochs(still(6), DATES):
        shifted = in_another_datum(rng, replace(epoch, points=replace(epoch.points, name="table")))
        epochs += [replace(shifted.take(np.array([row])), date=epoch.date + row / 365) for row in range(6)]
    result = analyse_epochs(epochs, options(reference=Reference.SEARCH))
    assert result.epoch_count == 8
    assert np.abs(result.velocities.vectors).max() < 1e-8


def test_optimistic_sigmas_are_said_and_can_be_scaled():
    rng = np.random.default_rng(8)
    epochs = simulate_series(rng, still(20), DATES, correlated=True)
    for index, epoch in enumerate(epochs):
        points = replace(epoch.points, covariances=epoch.points.covariances / 16)
        epochs[index] = replace(epoch, points=points, covariance=DenseCovariance(epoch.covariance.matrix / 16))
    assert "scale them to the scatter" in notes(analyse_epochs(epochs)).lower()
    result = analyse_epochs(epochs, options(rescale=True))
    assert result.datum.stable.sum() >= 18
    assert result.velocity_test.significant.sum() <= 3


def test_a_jump_does_not_inflate_the_estimated_noise():
    rng = np.random.default_rng(9)
    truth = still(10)
    truth[5:, 0] += 0.5
    result = analyse_epochs(simulate_series(rng, truth, DATES, sigmas=False))
    assert np.sqrt(np.diag(result.latest.covariances[3]) / 2) == pytest.approx([MM] * 3, rel=0.25)
    assert result.first_dates[0] == DATES[5]


@pytest.mark.parametrize("variance", [0.0, np.nan])
def test_a_zero_or_empty_sigma_is_named_and_spares_the_others(variance):
    epochs = simulate_series(np.random.default_rng(10), still(4), DATES)
    before = analyse_epochs(epochs)
    for epoch in epochs:
        epoch.points.covariances[2] *= variance
    after = analyse_epochs(epochs)
    assert any(note.warning and "P2" in note.text for note in after.notes)
    assert after.velocity_test.statistic[[0, 1, 3]] == pytest.approx(before.velocity_test.statistic[[0, 1, 3]])


def test_a_stated_sigma_serves_two_epochs_without_any():
    epochs = exact_epochs(still(3, DATES[:2]), DATES[:2], sigma=None)
    with pytest.raises(InputError, match="no point has three dates"):
        analyse_epochs(epochs)
    assert analyse_epochs(epochs, options(sigma=2 * MM)).latest.covariances[0, 0, 0] == pytest.approx(8e-6)


def test_refusals(monkeypatch):
    epochs = exact_epochs(still(3), DATES)
    offsets = exact_epochs(0 * still(3), DATES)
    cases = {
        "at least two dates": (epochs[:1], options()),
        "without a date": ([epochs[0], replace(epochs[1], date=None)], options()),
        "P0 has two positions dated 2010-01-01": ([*epochs, epochs[0]], options()),
        "not measured on two dates: Q": (epochs, options(reference_points=("P0", "Q"))),
        "do not tie the epochs": (epochs, options(reference=Reference.GIVEN_POINTS, reference_points=("P0",))),
        "nearly one place": (offsets, options(reference=Reference.SEARCH)),
        "chosen dimension": (exact_epochs(still(3) * [1, 1, np.nan], DATES), options(dimension=Dimension.VERTICAL)),
    }
    for message, arguments in cases.items():
        with pytest.raises(InputError, match=message):
            analyse_epochs(*arguments)
    assert analyse_epochs(offsets, options(freedom=Freedom.SHIFT)).datum.stable.all()
    monkeypatch.setattr(campaigns, "MOST_POSITIONS", 10)
    with pytest.raises(InputError, match="at most"):
        analyse_epochs(epochs)


def test_it_can_be_cancelled_during_the_search():
    def cancel(fraction):
        if fraction > 0.2:
            raise CancelledError

    with pytest.raises(CancelledError):
        analyse_epochs(exact_epochs(still(5), DATES), options(reference=Reference.SEARCH), cancel)


def test_weights_that_are_estimates_do_not_raise_false_alarms():
    """Each epoch has its own a posteriori scale from only six degrees of freedom; uncorrected, about 18 % reject."""
    rng = np.random.default_rng(11)
    rates = []
    for _ in range(100):
        epochs = []
        for date, scale in zip(DATES, [1, 6, 1, 0.5, 1, 4, 1, 1]):
            factor = scale**2 * rng.chisquare(6) / 6
            positions = places(20) + scale * MM * rng.normal(size=(20, 3))
            points = Points(names(20), positions, covariances=np.tile(factor * MM**2 * np.eye(3), (20, 1, 1)))
            epochs.append(Epoch(points, variance_factor=factor, degrees_of_freedom=6, a_posteriori=True, date=date))
        rates.append(analyse_epochs(epochs).velocity_test.significant.mean())
    assert 0.02 < np.mean(rates) < 0.075


@pytest.mark.parametrize(("point", "absent"), [(5, ()), (0, ()), (5, {(0, 5), (1, 5), (3, 1)}), (0, {(0, 0), (7, 1)})])
def test_the_smallest_detectable_velocity_is_found_with_the_stated_power(point, absent):
    """Planted in errorless data, it gives the test's non-centrality. Point 0 carries the datum, and 5 does not."""
    chosen = options(reference=Reference.GIVEN_POINTS, reference_points=names(4), dimension=Dimension.HORIZONTAL)
    quiet = analyse_epochs(exact_epochs(still(6), DATES, absent=absent), chosen)
    speed, powers = in_order(quiet, quiet.detectable)[point], []
    for azimuth in np.radians(np.arange(0, 180, 10)):
        velocities = np.zeros((6, 3))
        velocities[point, :2] = speed * np.sin(azimuth), speed * np.cos(azimuth)
        result = analyse_epochs(exact_epochs(steady(places(6), velocities, DATES), DATES, absent=absent), chosen)
        form = 2 * in_order(result, result.velocity_test.statistic)[point]
        powers.append(stats.ncx2.sf(stats.chi2.isf(0.05, 2), 2, form))
    assert min(powers) == pytest.approx(0.8, abs=0.005)


def test_two_reference_points_hide_a_velocity_across_their_line():
    chosen = options(reference=Reference.GIVEN_POINTS, reference_points=names(2), dimension=Dimension.HORIZONTAL)
    result = analyse_epochs(exact_epochs(still(4), DATES), chosen)
    assert np.isfinite(result.detectable).tolist() == [False, False, True, True]
