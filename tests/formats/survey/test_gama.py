import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.adjustment.network import AngleUnit, Kind, Role, Source
from geotecto.geotecto_plugin.core.adjustment.settings import SigmaScale
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.survey_samples import GAMA_BODY, gama_document, warnings_of, written

GON, CC, ARC_SECOND = math.pi / 200, math.pi / 2e6, math.pi / 648_000
POINTS = '<point id="A" adj="xyz"/><point id="B" adj="xyz"/><point id="C" adj="xyz"/>'


@pytest.fixture
def read(tmp_path):
    return lambda body, **attributes: read_survey(written(tmp_path, gama_document(body, **attributes))).network


@pytest.mark.parametrize(
    ("axes", "east", "north", "covariance"),
    [
        ("ne", 2, 1, [[9, 1, -2], [1, 4, 0.5], [-2, 0.5, 16]]),
        ("sw", -2, -1, [[9, 1, 2], [1, 4, -0.5], [2, -0.5, 16]]),
        ("es", 1, -2, [[4, -1, 0.5], [-1, 9, 2], [0.5, 2, 16]]),
        ("wn", -1, 2, [[4, -1, -0.5], [-1, 9, -2], [-0.5, -2, 16]]),
        ("en", 1, 2, [[4, 1, 0.5], [1, 9, -2], [0.5, -2, 16]]),
        ("nw", -2, 1, [[9, -1, 2], [-1, 4, 0.5], [2, 0.5, 16]]),
        ("se", 2, -1, [[9, -1, -2], [-1, 4, -0.5], [-2, -0.5, 16]]),
        ("ws", -1, -2, [[4, 1, -0.5], [1, 9, 2], [-0.5, 2, 16]]),
    ],
)
def test_axes_turn_coordinates_vectors_and_covariances(read, axes, east, north, covariance):
    network = read(
        '<point id="A" x="1" y="2" z="3" fix="xyz"/><vectors><vec from="A" to="B" dx="1" dy="2" dz="3"/>'
        '<cov-mat dim="3" band="2">4 1 0.5 9 -2 16</cov-mat></vectors>',
        network=f'axes-xy="{axes}"',
    )
    assert_allclose(network.points.coordinates[0], [east, north, 3])
    assert_allclose(network.vectors.components, [[east, north, 3]])
    assert_allclose(network.vectors.covariances[0] * 1e6, covariance)
    assert network.vectors.local


def test_units_are_chosen_by_each_value(read):
    network = read(GAMA_BODY)
    observations = network.observations
    assert_allclose(observations.values[:3], [0, math.pi / 2 + 1.5 * ARC_SECOND, 100.002])
    assert_allclose(observations.sigmas[:3], [10 * CC, 3 * ARC_SECOND, 0.002])
    group = next(group for group in network.correlated if group.source is Source.OBSERVATIONS)
    assert_allclose(group.covariance[1], [5 * CC * ARC_SECOND, 9 * ARC_SECOND**2, -2e-3 * ARC_SECOND])
    assert network.angle_unit is AngleUnit.GON


def test_mirrored_angles_mirror_their_covariances(read):
    network = read(
        POINTS + '<obs from="A"><direction to="B" val="30"/><distance to="B" val="10"/><z-angle to="B" val="310"/>'
        '<cov-mat dim="3" band="2">100 5 7 4 3 100</cov-mat></obs>',
        network='angles="right-handed"',
    )
    assert_allclose(network.observations.values, [370 * GON, 10, 90 * GON])
    assert_allclose(network.correlated[0].covariance[[0, 0, 1], [1, 2, 2]], [-5e-3 * CC, 7 * CC**2, -3e-3 * CC])


def test_implicit_standard_deviations(read):
    network = read(
        POINTS + '<obs from="A"><distance to="B" val="4000"/><s-distance to="B" val="250" stdev="7"/>'
        '<angle to="B" rs="C" val="-0-30-00"/><azimuth to="B" val="1"/></obs>'
        '<height-differences><dh from="A" to="B" val="1" dist="4"/></height-differences>',
        parameters='sigma-apr="3"',
        defaults='distance-stdev="2 3 0.5" angle-stdev="5"',
    )
    observations = network.observations
    assert_allclose(observations.sigmas, [0.008, 0.007, 5 * ARC_SECOND, np.nan, 0.006])
    assert (observations.back[2], observations.end[2]) == ("B", "C")
    assert observations.values[2] == pytest.approx(math.radians(359.5))
    assert observations.lengths[4] == 4000
    assert "no standard deviation" in warnings_of(network)


def test_each_element_has_its_own_orientation(read):
    directions = '<obs from="A"><direction to="B" val="0"/><direction to="C" val="9"/></obs>'
    assert read(POINTS + 2 * directions).observations.sets == ("1", "1", "2", "2")


def test_heights_act_on_slope_distances_and_zenith_angles_only(read):
    observations = read(GAMA_BODY).observations
    assert set(observations.kinds[np.isfinite(observations.instrument_heights)]) == {Kind.SLOPE, Kind.ZENITH}


def test_roles_add_up_and_later_values_win(read):
    network = read(
        '<point id=" A " x="1" y="1" adj="XYz" fix="Z"/><point id="A" x="2" y="3"/><point id="B" z="5" fix="z"/>'
        '<coordinates><point id="B" z="6"/><cov-mat dim="1" band="0">1</cov-mat></coordinates>'
        '<obs from="A"><distance to="X" val="1" stdev="1"/></obs>'
    )
    assert network.points.ids == ("A", "B", "X")
    assert_allclose(network.points.coordinates[:2], [[3, 2, np.nan], [np.nan, np.nan, 6]])
    assert network.roles.tolist() == [
        [Role.DATUM, Role.DATUM, Role.FIXED],
        [Role.UNUSED, Role.UNUSED, Role.FIXED],
        [Role.UNUSED] * 3,
    ]
    assert "not declared, so they take no part: X" in warnings_of(network)


def test_trigonometric_levelling_uses_positions_without_a_role(read):
    network = read(
        '<point id="A" x="0" y="0" z="1" fix="z"/><point id="B" x="90" y="0" adj="z"/>'
        '<obs from="A"><z-angle to="B" val="99" stdev="5"/></obs>'
    )
    assert network.roles[1].tolist() == [Role.FIXED, Role.FIXED, Role.FREE]


def test_settings(tmp_path):
    text = gama_document(POINTS, 'epoch="2019.5"', 'sigma-act="apriori" conf-pr=" 0.9 " tol-abs="250" angular="360"')
    survey = read_survey(written(tmp_path, text))
    asked = survey.settings
    assert (asked.sigma_scale, asked.confidence, asked.tolerance) == (SigmaScale.A_PRIORI, 0.9, 0.25)
    assert (survey.network.date, survey.network.angle_unit) == (2019.5, AngleUnit.DEGREE)


def test_what_is_not_understood_is_counted_and_named(read):
    network = read(POINTS + '<obs from="A"><gravity/><gravity/><distance to="B" val="1" stdev="1" ppm="2"/></obs>')
    assert "<gravity> (2×), <distance ppm=…> (1×)" in warnings_of(network)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<point id="A" x="1"/>', "needs the attribute 'y'"),
        ('<point id="A" x="nan" y="1"/>', "number is expected where 'nan'"),
        ('<point id="A" adj="x"/>', "'adj' cannot be 'x'"),
        ('<obs><direction to="B" val="1"/></obs>', "needs the attribute 'from'"),
        ('<obs from="A"><direction to="B" val="1-75-00"/></obs>', "over 60 minutes"),
        ('<obs from="A"><distance to="B" val="1" stdev="-1"/></obs>', "above zero"),
        ('<vectors><vec from="A" to="B" dx="1" dy="1" dz="1"/></vectors>', "exactly one 'cov-mat'"),
        ('<coordinates><point id="A" z="1"/><cov-mat dim="99999999999" band="0"/></coordinates>', "dim=1"),
        ('<coordinates><point id="A" z="1"/><cov-mat dim="1" band="0">1 2</cov-mat></coordinates>', "needs 1 numbers"),
        ('<coordinates><point id="A" x="1" y="1"/><cov-mat dim="2" band="1">1 2 1</cov-mat></coordinates>', "definite"),
    ],
)
def test_faults_are_named_with_their_line(read, body, message):
    with pytest.raises(InputError, match=f"line 6: .*{message}"):
        read(body)


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("cp-1250", "cp1250"),
        ("ISO-8859-2", "iso8859_2"),
        ("UTF-16", "utf-16"),
        ("utf-8", "cp1250"),
        ("utf-8", "utf-16"),
    ],
)
def test_encodings(tmp_path, declared, encoding):
    text = gama_document('<point id="Šťastný žľab" z="1" fix="z"/>').replace("?>", f' encoding="{declared}"?>')
    assert read_survey(written(tmp_path, text, encoding=encoding)).network.points.ids == ("Šťastný žľab",)


def with_doctype(doctype, body):
    return gama_document(body).replace("?>", f"?>\n<!DOCTYPE gama-local {doctype}>")


def test_a_doctype_loads_and_its_file_is_not_opened(tmp_path):
    definitions = written(tmp_path, '<!ATTLIST point z CDATA "5">', "gama.dtd")
    text = with_doctype(f'SYSTEM "{definitions.as_uri()}"', '<point id="a&amp;b" adj="z"/>')
    points = read_survey(written(tmp_path, text)).network.points
    assert points.ids == ("a&b",)
    assert np.isnan(points.coordinates).all()


@pytest.mark.parametrize("doctype", ['[<!ENTITY e "0">]', '[<!ENTITY e SYSTEM "other.txt">]', 'SYSTEM "gama.dtd"'])
def test_entities_are_neither_expanded_nor_dropped(tmp_path, doctype):
    with pytest.raises(InputError, match="entit"):
        read_survey(written(tmp_path, with_doctype(doctype, '<point id="A" z="1&e;5" fix="z"/>')))
