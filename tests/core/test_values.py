"""The small value objects that all parts share."""

from datetime import datetime

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.arrays import diagonal_covariances, inverses, propagate
from geotecto.geotecto_plugin.core.covariance import DenseCovariance
from geotecto.geotecto_plugin.core.dates import calendar_date, date_text, decimal_year
from geotecto.geotecto_plugin.core.drawing import choose_exaggeration, round_down
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.points import Points
from geotecto.geotecto_plugin.core.text import listing, number


def test_a_duplicate_id_is_named_and_a_leading_zero_is_not_one():
    assert len(Points(("0101", "101"), np.zeros((2, 3)))) == 2
    with pytest.raises(InputError, match=r"'spring'.*: B7\."):
        Points(("B7", "A", "B7"), np.zeros((3, 3)), name="spring")


def test_decimal_years():
    assert decimal_year(datetime(2024, 7, 2)) == 2024.5  # 183 of 366 days.
    assert calendar_date(decimal_year(datetime(2026, 12, 20))) == datetime(2026, 12, 20)
    assert (date_text(2024.5), date_text(float("nan")), date_text(1e6)) == ("2024-07-02", "–", "–")


def test_numbers_and_lists_in_messages():
    assert [number(-0.04), number(2.26, sign=True), number(float("nan"))] == ["0.0", "+2.3", "–"]
    assert listing("abcde", limit=2) == "a, b and 3 more"


def test_an_unknown_height_sigma_spoils_only_the_height():
    quarter_turn = np.array([[[0, 1, 0], [-1, 0, 0], [0, 0, 1.0]]])
    turned = propagate(quarter_turn, diagonal_covariances(np.array([[1, 5, np.nan]])))[0]
    np.testing.assert_array_equal(np.diag(turned), [25, 1, np.nan])


def test_a_turned_covariance_keeps_its_cross_terms():
    generator = np.random.default_rng(2)
    root, jacobians = generator.normal(size=(6, 6)), generator.normal(size=(2, 3, 3))
    matrix = root @ root.T
    turned = DenseCovariance(matrix).transformed(jacobians).take(np.array([1, 0])).dense(np.arange(6))
    np.testing.assert_allclose(turned[:3, 3:], jacobians[1] @ matrix[3:, :3] @ jacobians[0].T)


def test_round_factors():
    assert [round_down(value) for value in (0.001, 0.0499, 1, 7.3, 1999)] == pytest.approx([0.001, 0.02, 1, 5, 1000])


def test_an_outlier_stays_on_the_map_and_the_users_factor_wins():
    positions = np.random.default_rng(3).random((50, 2)) * 1000
    sizes = np.append(np.full(49, 0.005), 0.5)
    assert 200 < 0.5 * choose_exaggeration(positions, sizes) < 710
    assert choose_exaggeration(positions, sizes, 123.0) == 123


@pytest.mark.parametrize("size", [1, 2, 3, 6])
def test_a_stack_of_inverses_equals_lapacks(size):
    matrices = np.random.default_rng(size).normal(size=(200, size, size)) * np.logspace(-6, 3, size)
    matrices[0] = np.eye(size)[::-1]  # It needs pivoting.
    np.testing.assert_allclose(inverses(matrices), np.linalg.inv(matrices), rtol=1e-8)
    matrices[1] = 0
    with pytest.raises(np.linalg.LinAlgError):
        inverses(matrices)
