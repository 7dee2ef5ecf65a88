"""Roles, the datum, and what is set aside."""

import math
from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.adjustment.engine import adjust, design
from geotecto.geotecto_plugin.core.adjustment.network import Kind, Network, Role
from geotecto.geotecto_plugin.core.adjustment.settings import Datum, Outliers, Settings, SigmaScale, Weights
from geotecto.geotecto_plugin.core.epoch import DatumParameter
from geotecto.geotecto_plugin.core.errors import CancelledError, ComputationError, InputError
from geotecto.geotecto_plugin.core.points import Points
from geotecto.tests.simulated_networks import (
    every_sight,
    gnss_grid,
    levelling_grid,
    observed,
    roles_with,
    small_network,
    terrestrial_grid,
    warnings_of,
)

A_PRIORI = Settings(sigma_scale=SigmaScale.A_PRIORI)
CORE = {"A": (0, 0, 10), "B": (200, 10, 14), "C": (190, 220, 8), "D": (-20, 180, 30), "E": (90, 100, 17)}
TRUTH = {**CORE, "X": (330, 120, 12), "Y": (420, 260, 25), "Z": (400, 30, 5)}
PLAN = every_sight(CORE, Kind.DIRECTION, Kind.DISTANCE)
LOOSE_PARTS = {
    "one distance": ([(Kind.DISTANCE, "B", "X")], "X"),
    "one direction": ([(Kind.DIRECTION, "B", "X")], "X"),
    "a resection from two": ([(Kind.DIRECTION, "X", "B"), (Kind.DIRECTION, "X", "C")], "X"),
    "a hinged triangle": (every_sight("CXY", Kind.DISTANCE), "XY"),
    "a swinging link": ([(Kind.DISTANCE, *pair) for pair in ("BZ", "ZY", "YC")], "YZ"),
    "an island": (every_sight("XYZ", Kind.DIRECTION, Kind.DISTANCE), "XYZ"),
    "a part that can slide": (
        [*every_sight("XYZ", Kind.DISTANCE), (Kind.AZIMUTH, "X", "Y"), (Kind.DISTANCE, "B", "Z")],
        "XYZ",
    ),
}


def with_points(network, **moved):
    coordinates = network.points.coordinates.copy()
    for name, place in moved.items():
        coordinates[network.points.index[name]] = place
    return replace(network, points=replace(network.points, coordinates=coordinates))


@pytest.mark.parametrize("roles", [{"fixed": "AB"}, {"fixed": "A"}, {"datum": "ABD"}, {}], ids=str)
@pytest.mark.parametrize("part", LOOSE_PARTS)
def test_a_loose_part_is_named_and_the_rest_adjusted(part, roles):
    extra, lost = LOOSE_PARTS[part]
    truth = {name: TRUTH[name] for name in (*CORE, *lost)}
    result, alone = (
        adjust(small_network(truth, PLAN + extra, 1, **roles)),
        adjust(small_network(CORE, PLAN, 1, **roles)),
    )
    assert sorted(item.name for item in result.points_left_out) == list(lost)
    assert len(result.observations_left_out) == len(extra)
    assert "Points left out: " + ", ".join(lost) in warnings_of(result)
    assert (result.degrees_of_freedom, result.epoch.free) == (alone.degrees_of_freedom, alone.epoch.free)
    np.testing.assert_allclose(result.epoch.points.coordinates, alone.epoch.points.coordinates, atol=1e-9)
    np.testing.assert_allclose(result.epoch.points.covariances, alone.epoch.points.covariances, atol=1e-14)


def test_a_point_keeps_its_height_when_its_position_is_lost():
    plan = [*PLAN, (Kind.DISTANCE, "B", "X"), (Kind.DH, "A", "X")]
    result = adjust(small_network({**CORE, "X": TRUTH["X"]}, plan, fixed="AB"), A_PRIORI)
    assert [item.name for item in result.points_left_out] == ["X (position)"]
    np.testing.assert_allclose(np.diag(result.epoch.points.covariances[-1]), [np.nan, np.nan, 1e-6])


@pytest.mark.parametrize("level", [Role.FIXED, Role.FREE])
def test_heights_that_hang_on_nothing_still_reduce_slope_distances(level):
    """Two stations that share no target, of which the second has no height."""
    polar = (Kind.DIRECTION, Kind.SLOPE, Kind.ZENITH)
    plan = [(kind, *pair) for kind in polar for pair in ("AD", "AE", "BX")]
    plan += every_sight("AB", Kind.DIRECTION)
    network = small_network({name: TRUTH[name] for name in "ABDEX"}, plan, fixed="AB")
    network.roles[:2, 2] = level, Role.FREE
    result = adjust(with_points(network, B=(200, 10, np.nan), X=np.nan), A_PRIORI)
    assert [item.name for item in result.points_left_out] == ["B (height)", "X (height)"]
    np.testing.assert_allclose(result.epoch.points.coordinates[-1], [330, 120, np.nan], atol=1e-6)
    assert np.isnan(result.epoch.points.covariances[-1, 2, 2])


def test_every_listed_point_is_in_the_result_or_left_out():
    result = adjust(small_network(TRUTH, [*PLAN, (Kind.DISTANCE, "X", "Y")], 1, fixed="ABX"))
    assert sorted(item.name for item in result.points_left_out) == ["X", "Y", "Z"]


def test_a_plan_weights_levelling_by_the_distance_of_its_points():
    network = small_network({"A": (0, 0, np.nan), "B": (150, 200, np.nan)}, [(Kind.DH, "A", "B")], fixed="A")
    points = design(with_points(network, A=(0, 0, 100)), Settings(weights=Weights.INSTRUMENT)).plan.epoch.points
    assert points.covariances[1, 2, 2] == pytest.approx(0.25e-6)


def test_a_long_open_traverse_is_weak_but_determined():
    truth = {f"T{k}": (100.0 * k, 20 * math.sin(k), 0) for k in range(1500)}
    names = list(truth)
    plan = [(Kind.ANGLE, *row) for row in zip(names[1:], names[2:], names)]
    plan += [(Kind.DISTANCE, *row) for row in zip(names[1:], names[2:])]
    result = adjust(small_network(truth, plan, fixed=names[:2]), A_PRIORI)
    levers = 100.0 * np.arange(1, 1499)
    assert not result.points_left_out
    assert result.epoch.points.covariances[-1, 1, 1] == pytest.approx(
        (levers**2).sum() * (5 * math.pi / 2e6) ** 2, rel=1e-3
    )


def test_a_vector_island_is_named():
    network = gnss_grid(9)[0]
    vectors = network.vectors
    island = replace(
        vectors,
        start=(*vectors.start, "I1"),
        end=(*vectors.end, "I2"),
        components=np.vstack([vectors.components, [10, 20, 30]]),
        covariances=vectors.covariances[[*range(len(vectors)), 0]],
    )
    result = adjust(replace(network, vectors=island))
    assert "Points left out: I1, I2. No observation connects" in warnings_of(result)
    assert result.sum_squares == pytest.approx(adjust(network).sum_squares)


def test_a_missing_datum_names_the_points_and_the_way_out():
    network = small_network(CORE, PLAN, 1, free="A")
    with pytest.raises(InputError, match=r"datum is missing.*A, B, C, D, E.*Free on all points"):
        adjust(network)
    assert adjust(network, Settings(datum=Datum.FREE)).defect == 3
    with pytest.raises(InputError, match=r"datum is missing.*P0, P2"):
        adjust(Network(vectors=gnss_grid(4)[0].vectors))


def test_a_fixed_point_that_nothing_observes_is_no_datum():
    with pytest.raises(InputError, match="datum is missing"):
        adjust(small_network(TRUTH, PLAN, 1, fixed="X"))


def test_points_without_roles_make_a_stated_free_network():
    result = adjust(small_network(CORE, PLAN, 1))
    assert "free network on all points" in result.notes[0].text
    assert result.shifts[:, :2].sum(axis=0) == pytest.approx([0, 0], abs=1e-10)


@pytest.mark.parametrize("roles", [{"fixed": "A"}, {"datum": "A"}], ids=str)
def test_what_one_point_leaves_open_is_carried_by_all(roles):
    result = adjust(small_network(CORE, PLAN, 1, **roles))
    assert DatumParameter.ROTATION in result.epoch.free
    assert "do not settle the whole datum" in warnings_of(result)
    assert result.shifts[0, :2] == pytest.approx([0, 0], abs=1e-10)
    assert result.sum_squares == pytest.approx(adjust(small_network(CORE, PLAN, 1)).sum_squares)


def test_slope_distances_alone_leave_the_tilts_open():
    result = adjust(small_network({**CORE, "E": (90, 100, 150)}, every_sight(CORE, Kind.SLOPE), 1))
    assert (result.defect, result.degrees_of_freedom) == (6, 20 - 15 + 6)
    assert result.epoch.free == set(DatumParameter) - {DatumParameter.SCALE, DatumParameter.PLANE_SCALE}


def test_a_network_without_any_coordinates_keeps_its_shape():
    result = adjust(Network(observations=observed(CORE, PLAN, 1)))
    assert result.sum_squares == pytest.approx(adjust(small_network(CORE, PLAN, 1)).sum_squares)


def test_levelling_needs_no_positions():
    network, truth = levelling_grid(400)
    points = adjust(network).epoch.points
    errors = points.coordinates[[points.index[f"P{k}"] for k in range(400)]] - truth
    assert np.isnan(points.coordinates[:, :2]).all()
    assert np.abs(errors[:, 2]).max() < 4 * math.sqrt(points.covariances[:, 2, 2].max())


def test_weighted_points_are_observations():
    """Two heights of 3 mm and 4 mm, tied by a difference of 1 mm that misses by 13 mm."""
    points = Points(("A", "B"), [[0, 0, 10.0], [5, 5, 11.013]], covariances=np.eye(3) * [[[9e-6]], [[16e-6]]])
    table = observed({"A": (0, 0, 10), "B": (5, 5, 11)}, [(Kind.DH, "A", "B")])
    result = adjust(Network(points, roles_with(2, Role.WEIGHTED, [0, 1]), table), A_PRIORI)
    assert (result.degrees_of_freedom, result.epoch.free) == (1, frozenset())
    assert result.residuals.residuals == pytest.approx(np.array([1, 9, -16]) * 0.013 / 26)


def test_a_weighted_geocentric_point_passes_its_covariance_on():
    network = gnss_grid(9)[0]
    own = np.array([[9.0, 2, 3], [2, 4, -1], [3, -1, 16]]) * 1e-6
    points = replace(network.points, covariances=np.tile(own, (9, 1, 1)))
    weighted = adjust(replace(network, points=points, roles=roles_with(9, Role.WEIGHTED, [0])), A_PRIORI)
    fixed = adjust(network, A_PRIORI)
    assert weighted.sum_squares == pytest.approx(fixed.sum_squares)
    np.testing.assert_allclose(
        weighted.precision.geocentric_sigmas**2, fixed.precision.geocentric_sigmas**2 + np.diag(own), rtol=1e-6
    )


@pytest.mark.parametrize(("variance", "role"), [(0.0, Role.FIXED), (np.nan, Role.FREE)])
def test_a_weighted_point_with_a_zero_or_empty_sigma_is_named(variance, role):
    network = small_network(CORE, PLAN, 1, weighted="ABC")
    covariances = np.tile(1e-6 * np.eye(3), (5, 1, 1))
    covariances[2] *= variance
    result = adjust(replace(network, points=replace(network.points, covariances=covariances)))
    assert result.roles[2, 0] == role
    assert ": C." in warnings_of(result)


def test_without_redundancy_the_sigmas_are_a_priori():
    result = adjust(small_network({"A": CORE["A"], "B": CORE["B"]}, [(Kind.DH, "A", "B")], 1, fixed="A"))
    assert (result.degrees_of_freedom, result.sigma0, result.global_test) == (0, None, None)
    assert result.epoch.points.covariances[1, 2, 2] == pytest.approx(1e-6)
    assert not result.epoch.a_posteriori
    assert np.isinf(result.residuals.detectable_biases).all()
    assert "No observation is redundant" in warnings_of(result)


def test_equal_starting_coordinates_give_a_result_or_name_both_points():
    fixed, free = small_network(CORE, PLAN, 1, fixed="AB"), small_network(CORE, PLAN, 1)
    result = adjust(with_points(fixed, E=CORE["C"]))
    np.testing.assert_allclose(result.epoch.points.coordinates[4, :2], CORE["E"][:2], atol=0.005)
    with pytest.raises(InputError, match=r"equal starting coordinates.*C → E"):
        adjust(with_points(free, E=CORE["C"]))


@pytest.mark.parametrize("outliers", Outliers)
def test_wrong_approximate_coordinates_do_not_lead_to_a_false_solution(outliers):
    network, truth = terrestrial_grid(25)
    swapped = network.points.coordinates.copy()
    swapped[[6, 18]] = swapped[[18, 6]]
    result = adjust(replace(network, points=replace(network.points, coordinates=swapped)), Settings(outliers=outliers))
    np.testing.assert_allclose(result.epoch.points.coordinates, truth, atol=0.01)


@pytest.mark.parametrize("fixed", [True, False])
def test_a_mirror_image_is_refused(fixed):
    network = terrestrial_grid(16)[0]
    swapped = replace(network.points, coordinates=network.points.coordinates[:, [1, 0, 2]])
    with pytest.raises(InputError, match="mirror image"):
        adjust(replace(network, points=swapped, roles=network.roles if fixed else None))


def test_a_point_far_from_its_given_place_is_named():
    network = gnss_grid(9)[0]
    assert "m from their given coordinates: P4." in warnings_of(
        adjust(with_points(network, P4=network.points.coordinates[0]))
    )


@pytest.mark.parametrize("kind", [Kind.DISTANCE, Kind.DIRECTION])
def test_a_point_on_a_line_or_the_danger_circle_does_not_sink_the_rest(kind):
    truth = {name: (100 * math.cos(turn), 100 * math.sin(turn), 0) for name, turn in zip("ABCX", (0, 1, 2, 4))}
    if kind == Kind.DISTANCE:
        truth["X"] = np.add(truth["A"], truth["B"]) / 2
    plan = [(Kind.DISTANCE, name, "E") for name in "ABC"]
    plan += [(kind, "X", name) for name in ("AB" if kind == Kind.DISTANCE else "ABC")]
    network = small_network({**truth, "E": (300, 0, 0)}, plan, 1, fixed="ABC")
    result = adjust(with_points(network, X=np.add(truth["X"], 0.05)))
    assert [item.name for item in result.points_left_out] == ["X"]
    assert result.degrees_of_freedom == 1


def test_two_points_and_their_distance_make_a_free_network():
    truth = {"A": (0, 0, 0), "B": (100, 0, 0)}
    result = adjust(small_network(truth, every_sight(truth, Kind.DISTANCE), 1), A_PRIORI)
    assert (result.defect, result.degrees_of_freedom) == (3, 1)
    assert result.pairs.covariances[0, 0, 0] == pytest.approx(0.5e-6)


def test_no_convergence_is_an_error():
    """Two circles that do not meet."""
    network = small_network(
        {"A": (0, 0, 0), "B": (100, 0, 0), "X": (50, 10, 0)}, [(Kind.DISTANCE, n, "X") for n in "AB"], fixed="AB"
    )
    network.observations.values[:] = 45.0
    with pytest.raises(ComputationError, match="X"):
        adjust(network)


def test_observations_beyond_the_tolerance_are_named_and_kept():
    network = small_network(CORE, PLAN, 1, fixed="AB")
    network.observations.values[0] += 1.5 / 200
    result = adjust(network, Settings(tolerance=1.0))
    assert "tolerance of 1 m: direction A → B (row 1). They are kept" in warnings_of(result)
    assert result.observation_count == len(PLAN)


def test_a_plan_needs_its_coordinates():
    with pytest.raises(InputError, match="no coordinates: E"):
        design(with_points(small_network(CORE, PLAN), E=np.nan))


def test_progress_rises_to_one_and_can_cancel():
    network, fractions = terrestrial_grid(200)[0], []
    adjust(network, progress=fractions.append)
    assert fractions == sorted(fractions)
    assert fractions[-1] == 1

    def cancel(fraction):
        if fraction > 0.5:
            raise CancelledError

    with pytest.raises(CancelledError):
        adjust(network, progress=cancel)
