import pytest

from geotecto.geotecto_plugin.core.frames import Grids


@pytest.fixture(scope="session")
def grids(reference):
    return Grids((reference / "grids",))
