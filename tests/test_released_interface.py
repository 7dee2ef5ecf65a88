"""A model or script that ran on one release runs on every later one. Fields are checked where each algorithm runs."""

import pytest

from geotecto.tests.interface import assert_kept, describe_algorithm, describe_api, released


def test_algorithms_parameters_choices_and_results_are_kept(provider):
    offered = {algorithm.name(): describe_algorithm(algorithm) for algorithm in provider.algorithms()}
    assert_kept(released()["algorithms"], offered, "geotecto")


def test_the_api_is_kept():
    assert_kept(released()["api"], describe_api(), "api")


@pytest.mark.parametrize("offered", [{"a": {}}, {"a": {"b": 2}}, {"a": {"b": 1, "c": 1}}])
def test_a_removal_a_change_and_an_addition_are_all_noticed(offered):
    with pytest.raises(AssertionError):
        assert_kept({"a": {"b": 1}}, offered, "")
