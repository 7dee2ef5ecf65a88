import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.dates import date_text
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.survey_samples import BASE, COVARIANCE, VECTOR, geocentric, trimble_text, warnings_of, written


@pytest.fixture
def read(tmp_path):
    return lambda text: read_survey(written(tmp_path, text)).network


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"separator": ";", "missing": "*"},
        {"separator": "\t"},
        {"unit": ("US survey feet", 1200 / 3937)},
        {"unit": ("International feet", 0.3048)},
    ],
)
def test_the_general_section_governs_the_records(read, options):
    network = read(trimble_text(**options))
    assert network.points.ids == ("BASE", "P 1", "P 2")
    assert_allclose(network.points.coordinates[0], [BASE[1], BASE[0], BASE[2]], atol=1e-4, rtol=0)
    assert network.vectors.end == ("P 1", "P 2")
    assert_allclose(network.vectors.components, [VECTOR / 2, VECTOR], rtol=1e-9)
    assert_allclose(network.vectors.covariances[1], COVARIANCE)
    assert date_text(network.date) == network.vectors.sessions[0] == "2025-04-02"
    assert bool(warnings_of(network)) == ("unit" in options)


def test_a_wrongly_stated_unit_is_noticed(read):
    assert "do not fit" in warnings_of(read(trimble_text(unit=("meters", 0.3048))))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("MarkToMark", "AntennaToAntenna", "mark to mark"),
        ("DistanceUnits=meters", "DistanceUnits=links", "'links' is not known"),
        ("48.700000000N", "148.700000000N", "line 9: .*no latitude"),
        ("BASE:P 2:", "BASE:?:", "line 15: .*two point ids"),
    ],
)
def test_refusals(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(trimble_text().replace(old, new))


def test_disabled_float_and_unknown_records_are_named(read):
    text = trimble_text().replace(":E:", ":D:", 1).replace("Fixed", "Float") + "[Terrestrial]\n" + "TerrObs=1:?\n" * 3
    network = read(text)
    assert network.vectors.end == ("P 2",)
    for words in ("left out: BASE → P 1", "ambiguities: BASE → P 2", "[Terrestrial] TerrObs (3×)"):
        assert words in warnings_of(network)


@pytest.mark.parametrize(("name", "hemisphere"), [("myrtleford_static", [1, -1]), ("salsa_rtk_excerpt", [-1, 1])])
def test_real_vectors_join_their_stations(reference, name, hemisphere):
    path = reference / "formats" / "trimble" / f"{name}.asc"
    network = read_survey(path).network
    points, vectors = network.points, network.vectors
    assert len(vectors) == path.read_text(encoding="utf-8").count("\nVector=")
    assert (np.sign(points.coordinates[:, :2]) == hemisphere).all()
    positions = dict(zip(points.ids, (geocentric(*row) for row in points.coordinates[:, [1, 0, 2]])))
    joined = [positions[end] - positions[start] for start, end in zip(vectors.start, vectors.end)]
    assert np.median(np.abs(joined - vectors.components)) < 0.1


def test_a_missing_variance_is_not_invented(reference):
    network = read_survey(reference / "formats" / "trimble" / "salsa_rtk_excerpt.asc").network
    assert np.isnan(network.vectors.covariances).any(axis=(1, 2)).tolist() == [True, False, False]
    assert "without a covariance" in warnings_of(network)
