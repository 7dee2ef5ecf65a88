import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.adjustment.network import Source
from geotecto.geotecto_plugin.core.points import LOCAL
from geotecto.geotecto_plugin.formats.correlations import joint_covariance
from geotecto.geotecto_plugin.formats.networks import (
    network_from_tables,
    observation_columns,
    point_columns,
    vector_columns,
)
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.geotecto_plugin.formats.tables import Table
from geotecto.tests.gama_support import GAMA_NAMES
from geotecto.tests.survey_samples import GAMA_BODY, gama_document, warnings_of, written

WRITERS = (point_columns, vector_columns, observation_columns)


def assert_survives_its_tables(network):
    again = network_from_tables(*(Table.from_columns("table", write(network)) for write in WRITERS))
    assert not warnings_of(again)
    assert (again.points.ids, again.points.system) == (network.points.ids, LOCAL)
    assert_allclose(again.points.coordinates, network.points.coordinates, rtol=1e-15)
    used = [0, 1, 2] if np.isfinite(network.points.coordinates[:, 0]).any() else [2]
    assert (again.roles[:, used] == network.roles[:, used]).all()
    for source in Source:
        assert_allclose(*(joint_covariance(each, source).data for each in (again, network)), rtol=1e-10)
        before, after = getattr(network, source.value), getattr(again, source.value)
        for field, values in vars(before).items() if before else ():
            if isinstance(values, tuple):
                assert (getattr(after, field) or ("",) * len(values)) == values
            elif values is not None and field not in ("rows", "covariances"):
                found = getattr(after, field)
                assert_allclose(np.nan if found is None else found, values, rtol=1e-12, atol=1e-14)


def test_every_kind_role_and_correlation_survives(tmp_path):
    network = read_survey(written(tmp_path, gama_document(GAMA_BODY, 'axes-xy="se"'))).network
    assert {group.source for group in network.correlated} == set(Source)
    assert_survives_its_tables(network)
    assert all(len(name) <= 10 for write in WRITERS for name in write(network))


@pytest.mark.parametrize("name", GAMA_NAMES)
def test_gamas_networks_survive(reference, name):
    assert_survives_its_tables(read_survey(reference / "gama" / f"{name}.gkf").network)
