import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.survey_samples import COVARIANCE, VECTOR, rtklib_text, warnings_of, written


@pytest.fixture
def read(tmp_path):
    return lambda text: read_survey(written(tmp_path, text, "pillar.pos")).network


@pytest.mark.parametrize("base", [(48.7, 21.2, 250.0), (-0.4, -0.3, 10.0)])
@pytest.mark.parametrize("separator", [" ", ",", ";", "\t"])
@pytest.mark.parametrize(("form", "sexagesimal"), [("xyz", 0), ("enu", 0), ("enu", 1), ("llh", 0), ("llh", 1)])
def test_every_form_gives_the_last_fixed_vector(read, form, sexagesimal, separator, base):
    network = read(rtklib_text(form, base=base, separator=separator, sexagesimal=sexagesimal))
    vectors = network.vectors
    assert (vectors.start, vectors.end, vectors.sessions) == (("KOSI",), ("PIL1",), ("2025-04-02",))
    assert_allclose(vectors.components, [VECTOR], atol=3e-4, rtol=0)
    assert_allclose(vectors.covariances, [COVARIANCE], atol=1e-6)
    assert not warnings_of(network)


@pytest.mark.parametrize("form", ["enu", "llh"])
def test_covariances_of_a_long_vector_are_turned_at_the_right_end(read, form):
    covariance = 1e4 * COVARIANCE
    vector = np.array([-30_000.0, 77_000.0, 0.0])
    network = read(rtklib_text(form, epochs=[(vector, 1)], covariance=covariance))
    assert_allclose(network.vectors.covariances[0], covariance, atol=1e-4)


@pytest.mark.parametrize(
    ("inputs", "ids"),
    [
        (
            ("/a/PIL100SVK_R_20250920000_01D_30S_MO.crx.gz", "x.sp3", "KOSI00SVK_R_20250920000_01D_MO.rnx"),
            ("KOSI", "PIL1"),
        ),
        (("bod_1234.obs", "kosi0920.obs", "a.nav"), ("KOSI", "bod_1234")),
        (("bod12340.obs", "station.obs"), ("station", "bod12340")),
        (("rover.obs", "base.obs"), ("base", "pillar")),
        ((), ("base", "pillar")),
    ],
)
def test_names(read, inputs, ids):
    assert read(rtklib_text(inputs=inputs)).points.ids == ids


def test_a_float_solution_is_used_with_a_warning(read):
    network = read(rtklib_text(epochs=[(VECTOR + 3, 2), (VECTOR, 2), (VECTOR + 9, 5)]))
    assert_allclose(network.vectors.components, [VECTOR], atol=2e-4, rtol=0)
    assert "no fixed solution" in warnings_of(network)


def test_sigmas_rounded_to_zero_give_no_infinite_weight(read):
    network = read(rtklib_text(covariance=COVARIANCE * 1e-4))
    assert np.linalg.eigvalsh(network.vectors.covariances).min() >= 0.00005**2
    assert "too coarse" in warnings_of(network)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rtklib_text(epochs=[(VECTOR + step, 1) for step in range(5)]), "rover moves"),
        (rtklib_text(epochs=[(VECTOR, 5)]), "no fixed or float"),
        (rtklib_text("llh").replace("ellipsoidal", "geodetic"), "ellipsoidal heights"),
        (re.sub("% ref pos.*", "", rtklib_text()), "no base position"),
        (re.sub("% ref pos.*", "% ref pos : 0.0000 0.0000 0.0000", rtklib_text()), "not on the Earth"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_what_is_no_vector_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_cut_line_is_counted_and_not_used(read):
    text = rtklib_text(epochs=[(VECTOR, 1), (VECTOR + 0.01, 1)])
    network = read(text[: text.rindex(" 0.00 ") - 2])
    assert_allclose(network.vectors.components, [VECTOR], atol=2e-4, rtol=0)
    assert "no solution (1×)" in warnings_of(network)


def test_joined_files_give_a_vector_each(read):
    network = read(rtklib_text() + rtklib_text("enu", epochs=[(-VECTOR, 1)], inputs=("b.obs", "kosi0920.25o")))
    assert network.vectors.end == ("PIL1", "b")


def test_a_folder(tmp_path):
    written(tmp_path, rtklib_text(), "a.pos")
    written(tmp_path, rtklib_text("llh"), "a_again.POS")
    written(tmp_path, rtklib_text(epochs=[(VECTOR + 0.004, 1)]), "b.pos")
    written(tmp_path, rtklib_text(epochs=[(-VECTOR, 1)]), "c.pos")
    written(tmp_path, rtklib_text(epochs=[]), "c_events.pos")
    written(tmp_path, "", "notes.txt")
    network = read_survey(tmp_path).network
    assert network.vectors.end == ("PIL1", "PIL1", "PIL1_2")
    for words in ("left out: a_again.POS", "ids: PIL1_2", "c_events.pos", "notes.txt"):
        assert words in " ".join(note.text for note in network.notes)


def test_the_three_real_forms_are_one_vector(reference):
    paths = [reference / "formats" / "rtklib" / f"gsi_static_{form}.pos" for form in ("xyz", "enu", "llh")]
    first, *others = (read_survey(path).network.vectors for path in paths)
    assert np.linalg.norm(first.components) == pytest.approx(3335.39, abs=0.01)
    for other in others:
        assert (other.start, other.end) == (first.start, first.end)
        assert_allclose(other.components, first.components, atol=2e-4, rtol=0)
        assert_allclose(other.covariances, first.covariances, atol=3e-7)


def test_a_real_kinematic_run_is_not_passed_off_as_static(reference):
    network = read_survey(reference / "formats" / "rtklib" / "demo5_kinematic_first200.pos").network
    assert "not a static solution" in warnings_of(network)


def test_one_name_for_two_nearby_places_is_reported(read):
    network = read(rtklib_text() + rtklib_text(epochs=[(VECTOR + 2, 1)]))
    assert "over 0.3 m apart: PIL1." in warnings_of(network)
