import re
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.network import CorrelatedGroup, Source
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import Grids
from geotecto.geotecto_plugin.formats.networks import network_from_tables
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.geotecto_plugin.formats.survey.gama_export import export_gama
from geotecto.geotecto_plugin.formats.tables import read_table_file
from geotecto.tests.gama_support import GAMA_NAMES, gama_answer
from geotecto.tests.network_comparison import assert_same_adjustment
from geotecto.tests.support import EXAMPLES
from geotecto.tests.survey_samples import GAMA_BODY, gama_document, written

TRIANGLE = "from,to,kind,value\nA,B,direction,0\nA,C,direction,100.001\nA,C,distance,100.002\nB,C,distance,141.42"


@pytest.fixture
def again(tmp_path):
    return lambda network: read_survey(written(tmp_path, export_gama(network, Grids())[0], "again.gkf")).network


@pytest.fixture
def from_text(tmp_path):
    def network(*texts):
        paths = [text and written(tmp_path, text, f"{index}.csv") for index, text in enumerate(texts)]
        return network_from_tables(*(path and read_table_file(path) for path in paths))

    return network


@pytest.mark.parametrize("axes", ["ne", "en", "se"])
def test_every_kind_and_correlation_goes_round(tmp_path, again, axes):
    body = GAMA_BODY.replace('"C"', '"&lt;a\'b&quot;c&gt; ž"')
    if axes != "ne":
        # The sample's angles fit only its own axes.
        body = re.sub("<obs.*</obs>", "", body, flags=re.DOTALL)
    network = read_survey(written(tmp_path, gama_document(body, f'axes-xy="{axes}"'))).network
    assert_same_adjustment(network, again(network))


@pytest.mark.parametrize("name", [name for name in GAMA_NAMES if "railway" not in name])
def test_gamas_networks_go_round(reference, again, name):
    path = reference / "gama" / f"{name}.gkf"
    network = read_survey(path).network
    assert_same_adjustment(network, again(network), shape_only=gama_answer(path).shape_only)


def test_gnss_is_written_right_handed_with_the_default_weights(again):
    tables = [read_table_file(EXAMPLES / "cierny_vah" / f"{name}.csv") for name in ("points", "vectors")]
    network = network_from_tables(*tables, None)
    text, notes = export_gama(network, Grids())
    assert 'axes-xy="en" angles="right-handed"' in text
    assert "without a standard deviation: 11" in notes[-1].text
    epoch = adjust(again(network)).epoch
    assert epoch.variance_factor**0.5 == pytest.approx(1.196, abs=0.001)  # Labant et al., model 1
    assert_allclose(epoch.points.coordinates, adjust(network).epoch.geocentric.coordinates, atol=1e-6, rtol=0)


def test_weighted_points_become_observed_coordinates(from_text, again):
    points = "id,east,north,s_east_mm,s_north_mm,corr_en,role\nA,0,0,2,3,0.5,weighted\nB,0,100,1,4,-0.3,weighted"
    network = from_text(points, None, TRIANGLE)
    assert_same_adjustment(network, again(network))


def test_sjtsk_is_written_as_surveyors_know_it(from_text):
    points = "id,jtsk_y,jtsk_x,role\nA,262000,1238000,fixed\nB,262000,1237900,fixed"
    text, notes = export_gama(from_text(points, None, TRIANGLE), Grids())
    assert 'axes-xy="sw" angles="left-handed"' in text
    assert '<point id="A" x="1238000" y="262000" fix="xy"/>\n' in text
    assert '<point id="C" adj="xy"/>' in text
    assert "reduces nothing" in notes[0].text


def test_what_gama_cannot_hold_is_refused(from_text):
    with pytest.raises(InputError, match="one flat Cartesian frame"):
        export_gama(from_text(None, "from,to,dx,dy,dz\nA,B,1,2,3", TRIANGLE), Grids())
    network = from_text(None, None, TRIANGLE + "\nB,A,direction,0")
    across_sets = CorrelatedGroup(Source.OBSERVATIONS, np.array([0, 4]), 1e-10 * np.array([[2, 1], [1, 2]]))
    with pytest.raises(InputError, match="two sets of directions"):
        export_gama(replace(network, correlated=(across_sets,)), Grids())
