"""Loop misclosures: their values, their number and their independence."""

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.adjustment.loops import loop_misclosures


def levelling(lines, fixed=None):
    start, end, differences = map(np.array, zip(*lines))
    return loop_misclosures(start, end, differences[:, None], np.full((len(lines), 1, 1), 1e-6), 0.001, fixed)


def test_a_levelling_loop_of_fifty_millimetres():
    loops = levelling([(0, 1, 1.0), (1, 2, 2.0), (2, 0, -2.95)])
    assert sorted(loops.routes[0][1:]) == [0, 1, 2]
    assert abs(loops.misclosures[0, 0]) == pytest.approx(0.05)
    assert loops.statistics[0] == pytest.approx(50**2 / 3)
    assert loops.critical == pytest.approx(3.2905**2, rel=1e-4)
    assert loops.failed.tolist() == [True]


def test_a_section_levelled_there_and_back_is_a_loop():
    loops = levelling([(0, 1, 1.0), (1, 0, -1.001), (1, 2, 5.0)])
    assert [len(route) for route in loops.routes] == [3]
    assert abs(loops.misclosures[0, 0]) == pytest.approx(0.001)
    assert not loops.failed.any()


def test_a_line_between_fixed_points_is_tested_against_their_heights():
    fixed = np.array([[100.0], [np.nan], [103.01], [np.nan], [7.0]])
    loops = levelling([(0, 1, 1.0), (2, 1, -2.0), (3, 4, 1.0)], fixed)
    assert loops.routes == ((2, 1, 0),)
    assert loops.misclosures[0, 0] == pytest.approx(0.01)
    assert loops.covariances[0, 0, 0] == pytest.approx(2e-6)


def test_a_tree_has_no_loops():
    assert len(levelling([(0, 1, 1.0), (1, 2, 2.0)])) == 0


@pytest.mark.parametrize("bases", [0, 2])
def test_loops_of_a_grid_are_short_independent_and_complete(bases):
    random = np.random.default_rng(bases)
    grid = random.permutation(144).reshape(12, 12)
    pairs = [*zip(grid[:-1].flat, grid[1:].flat), *zip(grid[:, :-1].flat, grid[:, 1:].flat)]
    pairs += [(144 + base, point) for base in range(bases) for point in range(144)]
    start, end = random.permuted(random.permutation(pairs), axis=1).T
    truth = random.normal(0, 1000, (144 + bases, 3))
    covariance = 1e-6 * np.array([[4, 3, 0], [3, 4, 1], [0, 1, 9.0]])
    noise = random.multivariate_normal(np.zeros(3), covariance, len(start))
    loops = loop_misclosures(
        start, end, truth[end] - truth[start] + noise, np.tile(covariance, (len(start), 1, 1)), 0.05
    )

    assert len(loops) == len(start) - len(truth) + 1 == np.linalg.matrix_rank(loops.lines.toarray())
    assert np.mean([len(route) - 1 for route in loops.routes]) < 4.3
    assert loops.misclosures == pytest.approx(loops.lines @ noise, abs=1e-9)
    assert loops.statistics.mean() == pytest.approx(1, abs=0.3)
    for route, senses in zip(loops.routes, loops.lines):
        walked = {(start[line], end[line])[:: int(sense)] for line, sense in zip(senses.indices, senses.data)}
        assert walked == set(zip(route, route[1:]))
