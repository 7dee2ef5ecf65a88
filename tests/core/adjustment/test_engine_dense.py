"""Every figure of the sparse engine against the textbook formulas on dense matrices."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from geotecto.geotecto_plugin.core.adjustment.engine import adjust, design
from geotecto.geotecto_plugin.core.adjustment.network import Kind, Role
from geotecto.geotecto_plugin.core.adjustment.settings import Settings, SigmaScale
from geotecto.geotecto_plugin.core.epoch import DatumParameter
from geotecto.geotecto_plugin.core.solver import ordering
from geotecto.tests.dense_adjustment import DenseAdjustment
from geotecto.tests.simulated_networks import mixed_network, roles_with

COUNT = 9
A_PRIORI = Settings(sigma_scale=SigmaScale.A_PRIORI)
PLANE, SPACE = (0, 1), (0, 1, 2)
SHIFTS = {"shift_east", "shift_north"}
CASES = {
    "all kinds, fixed": (tuple(Kind), True, SPACE, (Role.FIXED, [0, 8]), set()),
    "all kinds, free": (tuple(Kind), True, SPACE, None, {*SHIFTS, "shift_up"}),
    "levelling": ((Kind.DH,), False, (2,), (Role.DATUM, [1, 2, 5]), {"shift_up"}),
    "directions": ((Kind.DIRECTION,), False, PLANE, None, {*SHIFTS, "rotation", "scale"}),
    "angles and distances": ((Kind.ANGLE, Kind.DISTANCE), False, PLANE, (Role.DATUM, [0, 4, 7]), {*SHIFTS, "rotation"}),
    "azimuths": ((Kind.AZIMUTH,), False, PLANE, None, {*SHIFTS, "scale"}),
    "directions and levelling": (
        (Kind.DIRECTION, Kind.DH),
        False,
        SPACE,
        None,
        {*SHIFTS, "shift_up", "rotation", "plane_scale"},
    ),
    "total station": (
        (Kind.DIRECTION, Kind.SLOPE, Kind.ZENITH),
        False,
        SPACE,
        (Role.DATUM, [0, 2, 6, 8]),
        {*SHIFTS, "shift_up", "rotation"},
    ),
    "one fixed point": ((Kind.DIRECTION, Kind.DISTANCE), False, PLANE, (Role.FIXED, [3]), {"rotation"}),
}


@pytest.fixture(autouse=True)
def small_fronts(monkeypatch):
    monkeypatch.setattr(ordering, "_LEAF_UNKNOWNS", 4)


def close(found, expected):
    np.testing.assert_allclose(found, expected, rtol=0, atol=2e-5 * np.abs(expected).max())


@pytest.mark.parametrize("case", CASES)
def test_every_figure_equals_the_dense_one(case):
    kinds, vectors, axes, roles, free = CASES[case]
    network = mixed_network(COUNT, len(case), kinds, vectors)[0]
    network = replace(network, roles=roles and roles_with(COUNT, *roles))
    result = adjust(network, A_PRIORI)
    if case == "one fixed point":
        network = replace(network, roles=np.where(network.roles == Role.FREE, Role.DATUM, Role.FIXED))
    dense = DenseAdjustment(network, len(free), axes)
    table, epoch = result.residuals, result.epoch

    assert epoch.free == set(map(DatumParameter, free))
    assert result.degrees_of_freedom == dense.degrees_of_freedom
    assert result.sum_squares == pytest.approx(dense.sum_squares, rel=1e-6)
    np.testing.assert_allclose(epoch.points.coordinates, dense.coordinates, rtol=0, atol=1e-7)
    close(epoch.covariance.dense(np.arange(3 * COUNT)), dense.full)
    blocks = dense.full.reshape(COUNT, 3, COUNT, 3).transpose(0, 2, 1, 3)
    close(np.nan_to_num(epoch.points.covariances), blocks[range(COUNT), range(COUNT)])
    start, end = result.pairs.start, result.pairs.end
    relative = blocks[start, start] + blocks[end, end] - blocks[start, end] - blocks[end, start]
    close(np.nan_to_num(result.pairs.covariances), relative)
    if dense.stations:
        close(np.sort(result.orientations.sigmas), np.sort(np.sqrt(np.diag(dense.cofactors)[dense.count :])))

    control = np.sqrt(np.diag(dense.control))
    biases = (stats.norm.isf(0.0005) + stats.norm.ppf(0.8)) / control
    close(table.residuals / table.sigmas, dense.residuals / np.sqrt(np.diag(dense.covariance)))
    close(table.redundancies, np.diag(dense.residual_cofactors @ dense.weights))
    close(table.normalised, dense.residuals / np.sqrt(np.diag(dense.residual_cofactors)))
    close(table.baarda, dense.weights @ dense.residuals / control)
    close(table.pope, table.baarda / np.sqrt(dense.sum_squares / dense.degrees_of_freedom))
    close(table.detectable_biases / biases, np.ones(len(biases)))
    for members, statistic in zip(result.vectors.members, result.vectors.statistics):
        pulls = (dense.weights @ dense.residuals)[members]
        assert statistic == pytest.approx(
            pulls @ np.linalg.solve(dense.control[np.ix_(members, members)], pulls) / 3, 1e-4
        )

    eigenvalues = np.linalg.eigvalsh(dense.full)[-result.precision.rank :]
    assert result.precision.rank == dense.count - len(free)
    assert result.precision.trace == pytest.approx(eigenvalues.sum(), rel=1e-5)
    assert result.precision.log_determinant == pytest.approx(np.log(eigenvalues).sum(), abs=1e-3)


def test_the_influence_of_a_bias_is_how_far_it_moves_the_ends():
    """For a direction, against the weighted mean of its set's targets."""
    network = replace(mixed_network(COUNT, 1, (Kind.DIRECTION, Kind.DISTANCE), False)[0], correlated=())
    network = replace(network, roles=roles_with(COUNT, Role.FIXED, [0, 8]))
    result = adjust(network)
    table = result.residuals

    def lines(adjustment):
        plane = adjustment.epoch.points.coordinates[:, :2] @ np.array([1j, 1])
        return plane[table.end] - plane[table.start]

    for row in (3, 11, len(table) - 2):
        values = network.observations.values + table.detectable_biases * (np.arange(len(table)) == row)
        biased = adjust(replace(network, observations=replace(network.observations, values=values)))
        changes = np.log(lines(biased) / lines(result))
        change = changes[row].real
        if table.quantities[row] == Kind.DIRECTION:
            in_set = (table.quantities == Kind.DIRECTION) & (table.start == table.start[row])
            change = changes[row].imag - np.average(changes[in_set].imag, weights=table.sigmas[in_set] ** -2)
        assert table.influences[row] == pytest.approx(abs(change * lines(result)[row]), rel=1e-3)


def test_a_design_predicts_the_adjustment():
    network = mixed_network(COUNT, 2)[0]
    measured = adjust(network, A_PRIORI)
    planned = replace(
        network,
        points=replace(network.points, coordinates=measured.epoch.points.coordinates),
        observations=replace(network.observations, values=np.full(len(network.observations), np.nan)),
        vectors=replace(network.vectors, components=np.full((len(network.vectors), 3), np.nan)),
    )
    plan = design(planned).plan
    close(plan.epoch.points.covariances, measured.epoch.points.covariances)
    close(plan.residuals.redundancies, measured.residuals.redundancies)
    assert plan.sigma0 is None
    assert np.isnan(plan.residuals.residuals).all()


def test_the_smallest_detectable_movement_is_found_with_the_stated_power():
    network = replace(mixed_network(COUNT, 3)[0], roles=roles_with(COUNT, Role.FIXED, [0]))
    result = design(network, Settings(alpha=0.01, power=0.9))
    covariance = 2 * result.plan.epoch.points.covariances[5]
    shifts = (
        result.horizontal_movements[5] ** 2 / np.linalg.eigvalsh(covariance[:2, :2])[1],
        result.vertical_movements[5] ** 2 / covariance[2, 2],
    )
    for rank, shift in zip((2, 1), shifts):
        assert stats.ncx2.sf(stats.chi2.isf(0.01, rank), rank, shift) == pytest.approx(0.9)
