"""Makes the checkout importable as `geotecto`, whatever its folder is called, and holds the common fixtures."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

if "geotecto" not in sys.modules:
    specification = importlib.util.spec_from_file_location(
        "geotecto", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["geotecto"] = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(sys.modules["geotecto"])


@pytest.fixture(scope="session", autouse=True)
def _close_layers_before_qgis_ends():
    """pytest keeps the last fixtures and failures longer than QGIS keeps GDAL; closing a layer then would crash."""
    yield
    if "qgis.core" in sys.modules:
        from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
        from qgis.PyQt import sip

        for kept in gc.get_objects():
            has_layers = issubclass(type(kept), (QgsMapLayer, QgsProcessingContext, QgsProject))
            if has_layers and not sip.isdeleted(kept) and sip.ispyowned(kept):
                sip.delete(kept)


@pytest.fixture(scope="session")
def reference():
    """The folder of others' data with known answers."""
    from geotecto.tests.support import REFERENCE

    if not REFERENCE.is_dir():
        reason = "the reference data is not at ../shared/reference"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return REFERENCE


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    from qgis.core import QgsApplication

    from geotecto.geotecto_plugin.gis.basemap import NATIONAL_SERVICES
    from geotecto.processing_algorithms.provider import GeotectoProvider

    # No test reaches the real orthophotos, even by a default.
    for country, (_, *rest) in NATIONAL_SERVICES.items():
        NATIONAL_SERVICES[country] = ("file:///no-such-service", *rest)
    registered = GeotectoProvider()
    QgsApplication.processingRegistry().addProvider(registered)
    return registered


@pytest.fixture(scope="session")
def run(provider):
    """`run("testdeformations", EPOCH1=...)` runs an algorithm by its id, as a user's script would."""
    from geotecto.tests.processing_support import run_algorithm

    return run_algorithm


@pytest.fixture(scope="session")
def samples(run, reference, tmp_path_factory):
    """The parameters of one ordinary run of each algorithm and model, by id."""
    from geotecto.tests.sample_runs import sample_runs

    return sample_runs(run, tmp_path_factory.mktemp("Košice 2026"), reference / "grids")
