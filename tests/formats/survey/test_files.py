import gzip
import re

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import CancelledError, InputError
from geotecto.geotecto_plugin.formats.networks import observation_columns, point_columns, vector_columns
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.geotecto_plugin.formats.survey.xml_tree import MOST_ELEMENTS
from geotecto.geotecto_plugin.formats.tables.limits import MAXIMUM_BYTES
from geotecto.tests.survey_samples import (
    GAMA_BODY,
    gama_document,
    mutated,
    rtklib_text,
    sinex_solution,
    sinex_text,
    trimble_text,
    written,
)

SOLUTION = sinex_solution([("KOSE", "A", 1), ("PRES", "A", 1)])
SAMPLES = {
    "gama": gama_document(GAMA_BODY, 'axes-xy="en" epoch="2020.5"', 'sigma-apr="2"', 'distance-stdev="2 2 1"'),
    "trimble": trimble_text(),
    **{f"sinex {content}": sinex_text(*SOLUTION, "L", content) for content in ("COVA", "CORR", "INFO")},
    **{f"rtklib {form}": rtklib_text(form, sexagesimal=form == "enu") for form in ("xyz", "enu", "llh")},
}


def content(path):
    network = read_survey(path).network
    return repr([columns(network) for columns in (point_columns, vector_columns, observation_columns)])


@pytest.mark.parametrize("sample", SAMPLES)
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", " \r\n\r\n"), ("cp1250", "\r")])
def test_the_way_a_file_was_saved_does_not_matter(tmp_path, sample, encoding, line_end):
    resaved = written(tmp_path, ("\n" + SAMPLES[sample]).replace("\n", line_end), "resaved.dat", encoding)
    assert content(resaved) == content(written(tmp_path, SAMPLES[sample]))


@pytest.mark.parametrize("sample", SAMPLES)
def test_a_mutated_file_gives_a_result_or_our_own_error(tmp_path, sample):
    generator, path, refused = np.random.default_rng(6), tmp_path / "mutated", 0
    for _ in range(150):
        path.write_bytes(mutated(SAMPLES[sample].encode(), generator))
        try:
            network = read_survey(path).network
        except InputError as error:
            assert "mutated" in str(error)
            refused += 1
            continue
        assert not network.vectors or np.isfinite(network.vectors.components).all()
        assert not network.observations or np.isfinite(network.observations.values).all()
        assert not network.points or not np.isinf(network.points.coordinates).any()
    assert 0 < refused < 150


@pytest.mark.parametrize(
    ("data", "message"),
    [(b"", "is no GNU Gama"), (b"id,X,Y,Z\n", "needs no import"), (gzip.compress(b"%=SNX"), "Unpack it")],
    ids=["empty", "table", "compressed"],
)
def test_other_files_are_refused(tmp_path, data, message):
    (tmp_path / "other.gkf").write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_survey(tmp_path / "other.gkf")


def test_missing_files_and_empty_folders_are_named(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        read_survey(tmp_path / "absent.gkf")
    with pytest.raises(InputError, match="this one holds 0"):
        read_survey(tmp_path)


def test_size_limits(tmp_path):
    with open(tmp_path / "huge.pos", "wb") as file:
        file.truncate(MAXIMUM_BYTES + 1)
    for path in (tmp_path / "huge.pos", tmp_path):
        with pytest.raises(InputError, match="which is the limit"):
            read_survey(path)
    with pytest.raises(InputError, match=re.escape(f"over {MOST_ELEMENTS} elements")):
        read_survey(written(tmp_path, gama_document("<a/>" * MOST_ELEMENTS)))
    with pytest.raises(InputError, match="nested too deeply"):
        read_survey(written(tmp_path, gama_document("<a>" * 200 + "</a>" * 200)))
    values = '<point id="A" z="1"/>' * 7000 + f'<cov-mat dim="7000" band="1">{"9 1 " * 6999} 9</cov-mat>'
    with pytest.raises(InputError, match="too many values are correlated"):
        read_survey(written(tmp_path, gama_document(f"<coordinates>{values}</coordinates>")))


@pytest.mark.parametrize("sample", SAMPLES)
def test_reading_can_be_cancelled(tmp_path, sample):
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        read_survey(written(tmp_path, SAMPLES[sample]), cancel)
