"""Slip on a fault: analytic fields, the shape of the fault, and the level of the test."""

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.deformation.faults.sides import Block, split_by_line
from geotecto.geotecto_plugin.core.deformation.faults.slip import slip_between_blocks, slip_on_line
from geotecto.geotecto_plugin.core.epoch import DatumParameter
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.tests.simulated_series import MM, datum_change, network_covariance, places, vector_field

POSITIONS = places(16, seed=2)
EAST = POSITIONS[:, 0] > 500
NORTHWARD = np.array([[500, -100], [500, 1100.0]])
SLIP = EAST[:, None] * np.array([2, 5, -3]) * MM


def rigid(rotation, shift=(0.1, -0.2, 0.05), centre=(0, 0, 0)):
    return np.cross(rotation, POSITIONS - centre) + shift


def box(west, east, south=-10, north=1010):
    return np.array([[west, south], [east, south], [east, north], [west, north], [west, south]], dtype=float)


def warnings(result):
    return " ".join(note.text for note in result.notes if note.warning)


@pytest.mark.parametrize("line", [NORTHWARD, NORTHWARD[::-1]])
def test_slip_has_its_sense_whichever_way_the_line_is_drawn(line):
    """Seen from the west, the east side moves to the left, away and down."""
    (slip,) = slip_on_line(vector_field(POSITIONS, SLIP + rigid([0, 0, 4e-5])), [line]).slips
    assert (slip.boundary.block, slip.boundary.against, slip.strike) == ("east", "west", 0)
    assert slip.mean.values[0] / MM == pytest.approx([5, 2, -3])
    assert slip.mean.sigmas[0, 2] == pytest.approx(MM * np.sqrt(1 / EAST.sum() + 1 / (~EAST).sum()))
    assert slip.moved and slip.rigid


@pytest.mark.parametrize("degrees", [20, 80, 130, 200, 300])
def test_along_and_across_do_not_change_when_the_whole_map_is_turned(degrees):
    sine, cosine = np.sin(np.radians(degrees)), np.cos(np.radians(degrees))
    turn = np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])
    (slip,) = slip_on_line(vector_field(POSITIONS @ turn, SLIP @ turn), [NORTHWARD @ turn[:2, :2]]).slips
    assert slip.mean.values[0, :2] / MM == pytest.approx([5, 2])
    assert slip.strike % 180 == pytest.approx(degrees % 180)
    assert slip.mean.values[0, 2] / MM == pytest.approx(-3 if np.array_equal(slip.boundary.inside, EAST) else 3)


@pytest.mark.parametrize("rotation", [[0, 0, 1e-4], [3e-5, -5e-5, 1e-4]])
def test_a_rigid_motion_of_the_whole_network_is_no_slip(rotation):
    (slip,) = slip_on_line(vector_field(POSITIONS, rigid(rotation)), [NORTHWARD]).slips
    assert slip.mean.values[0] == pytest.approx([0, 0, 0], abs=1e-9)
    assert not slip.moved


def test_a_block_that_turns_slips_differently_along_the_fault():
    vectors = EAST[:, None] * rigid([0, 0, 3e-5], 0, (500, 500, 0))
    (slip,) = slip_on_line(vector_field(POSITIONS, vectors), [np.array([[500, 0], [500, 500], [500, 1000]])]).slips
    assert slip.fit.turn and slip.moved and slip.rigid
    assert slip.fit.motion[3] == pytest.approx(3e-5)
    assert slip.by_piece.values[:, 1] / MM == pytest.approx([7.5, -7.5])


def test_uniform_shear_is_not_two_rigid_blocks():
    shear = POSITIONS[:, :1] * [0, 4e-5, 0]
    assert not slip_on_line(vector_field(POSITIONS, shear), [NORTHWARD]).slips[0].rigid


@pytest.mark.parametrize("matrix", [None, network_covariance(POSITIONS)])
def test_points_on_a_landslide_are_named_and_do_not_bias_the_slip(matrix):
    vectors = SLIP.copy()
    vectors[[7, 12]] += np.array([[60, -30, -45], [0, 15, 0]]) * MM
    result = slip_on_line(vector_field(POSITIONS, vectors, matrix=matrix), [NORTHWARD])
    assert "were left out: P7, P12" in warnings(result)
    assert result.slips[0].mean.values[0] / MM == pytest.approx([5, 2, -3])
    assert result.sides[7] == ""


@pytest.mark.parametrize("free", [frozenset(), frozenset({DatumParameter.SCALE})])
def test_slip_and_its_test_do_not_depend_on_the_datum(free):
    matrix, change = network_covariance(POSITIONS), datum_change(POSITIONS, np.flatnonzero(EAST)[:2])
    vectors = SLIP + np.random.default_rng(0).multivariate_normal(np.zeros(48), matrix).reshape(16, 3)
    moved = (change @ vectors.ravel()).reshape(16, 3) + (1e-5 * POSITIONS if free else 0)
    one, other = (
        slip_on_line(vector_field(POSITIONS, values, matrix=covariance, free=free), [NORTHWARD]).slips[0]
        for values, covariance in ((vectors, matrix), (moved, change @ matrix @ change.T))
    )
    assert other.mean.values == pytest.approx(one.mean.values, rel=1e-5)
    assert other.test.statistic == pytest.approx(one.test.statistic, rel=1e-5)


@pytest.mark.parametrize("stated", [True, False])
def test_the_test_keeps_its_level(stated):
    rng = np.random.default_rng(1)
    matrix = network_covariance(POSITIONS) if stated else MM**2 * np.eye(48)
    precision = {"matrix": matrix} if stated else {"sigma": None}
    noises = rng.multivariate_normal(np.zeros(48), matrix, 500).reshape(-1, 16, 3)
    slips = [slip_on_line(vector_field(POSITIONS, noise, **precision), [NORTHWARD]).slips[0] for noise in noises]
    assert np.mean([slip.test.significant[0] for slip in slips]) == pytest.approx(0.05, abs=0.03)
    assert np.mean([slip.mean.p_values[0] < 0.05 for slip in slips]) == pytest.approx(0.05, abs=0.025)


def test_sides_of_a_sharply_bent_line_in_shuffled_parts():
    vertices = np.array([[500, -100], [500, 300], [900, 400], [150, 520], [500, 700], [520, 1100.0]])
    plane = places(500)[:, :2]
    expected = plane[:, 0] > np.interp(plane[:, 1], vertices[:, 1], vertices[:, 0])
    for parts in ([vertices], [vertices[4:], vertices[:3][::-1], vertices[2:5]]):
        assert np.array_equal(split_by_line(plane, parts).inside, expected)


def test_a_gap_is_bridged_and_points_past_the_end_are_named():
    parts = [np.array([[500, 200], [500, 450.0]]), np.array([[500, 1100], [500, 600.0]])]
    result = slip_on_line(vector_field(POSITIONS, SLIP), parts)
    assert result.slips[0].mean.values[0] / MM == pytest.approx([5, 2, -3])
    assert "past the end" in warnings(result)


@pytest.mark.parametrize(
    "other", [[[700, -100], [700, 1000]], [[500, 400], [900, 600]], [[0, 500], [1000, 500]], [[500, 400], [560, 900]]]
)
def test_several_faults_are_refused(other):
    with pytest.raises(InputError, match="not one fault"):
        slip_on_line(vector_field(POSITIONS, SLIP), [NORTHWARD, np.array(other, dtype=float)])


@pytest.mark.parametrize("gap", [0, 2])
@pytest.mark.parametrize("way", [1, -1])
def test_two_blocks_give_what_their_common_edge_gives(gap, way):
    blocks = [Block("W", [box(-10, 500 - gap)[::way]]), Block("E", [box(500 + gap, 1010, -300, 1500)])]
    (slip,) = slip_between_blocks(vector_field(POSITIONS, SLIP), blocks).slips
    assert (slip.boundary.block, slip.strike, len(slip.boundary.pieces)) == ("E", 0, 1)
    assert slip.mean.values[0] / MM == pytest.approx([5, 2, -3])


def test_one_block_with_a_hole_moves_against_its_surroundings():
    hole = np.flatnonzero(EAST)[0]
    east, north, _ = POSITIONS[hole]
    block = Block("Slide", [box(500, 1010), box(east - 1, east + 1, north - 1, north + 1)])
    vectors = np.where(np.arange(16)[:, None] == hole, 0, SLIP)
    (slip,) = slip_between_blocks(vector_field(POSITIONS, vectors), [block]).slips
    assert slip.fit.motion[:3] / MM == pytest.approx([2, 5, -3])
    assert np.isnan(slip.strike) and np.isnan(slip.mean.values[0, :2]).all()


def test_one_point_on_each_side_gives_only_the_vertical():
    result = slip_on_line(vector_field([[0, 0], [1000, 100]], [[0, 0, 0], [0, 9 * MM, 7 * MM]]), [NORTHWARD])
    assert result.slips[0].mean.values[0] / MM == pytest.approx([np.nan, np.nan, 7], nan_ok=True)
    assert "cannot tell horizontal slip from a rotation" in warnings(result)


def test_fixed_points_on_both_sides_are_said():
    free = np.repeat(~np.isin(np.arange(16), [EAST.argmax(), EAST.argmin()]), 3)
    field = vector_field(POSITIONS, 0 * SLIP, matrix=network_covariance(POSITIONS) * np.outer(free, free))
    assert "held fixed in both" in warnings(slip_on_line(field, [NORTHWARD]))


@pytest.mark.parametrize("variance", [0.0, np.nan])
def test_a_zero_or_empty_sigma_is_named_and_left_out(variance):
    field = vector_field(POSITIONS, SLIP + (np.arange(16) == 3)[:, None])
    field.points.covariances[3] *= variance
    result = slip_on_line(field, [NORTHWARD])
    assert "P3" in warnings(result)
    assert result.slips[0].mean.values[0] / MM == pytest.approx([5, 2, -3])


@pytest.mark.parametrize("offset", [[2000, 0], [0, 50_000]])
def test_a_fault_away_from_the_network_is_refused(offset):
    with pytest.raises(InputError, match="points on both sides"):
        slip_on_line(vector_field(POSITIONS, SLIP), [NORTHWARD + offset])
