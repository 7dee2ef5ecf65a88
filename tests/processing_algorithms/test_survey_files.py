"""importsurvey, exportgama and exportcoordinates."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from geotecto.geotecto_plugin.gis.epoch_file import stored_epoch
from geotecto.tests import survey_samples as samples
from geotecto.tests.gama_support import GAMA_NAMES
from geotecto.tests.support import EXAMPLES, csv_rows
from geotecto.tests.survey_samples import written

TABLES = ("POINTS", "VECTORS", "OBSERVATIONS")
TEMPORARY = dict.fromkeys((*TABLES, "EPOCH"), "TEMPORARY_OUTPUT")
FIELDS = ("east", "north", "height", "s_east_mm", "s_north_mm", "s_up_mm")


def assert_layers_adjust_like_the_file(run, path, outputs=TEMPORARY):
    imported = run("importsurvey", INPUT=path, **outputs)
    layers = run("adjustnetwork", **{name: imported[name] for name in TABLES})
    file = run("adjustfile", INPUT=path)
    assert layers["DOF"] == file["DOF"]
    assert layers["SUM_SQUARES"] == pytest.approx(file["SUM_SQUARES"], rel=1e-5, abs=1e-9)
    found, expected = layers.by_id(), file.by_id()
    assert found.keys() == expected.keys()
    # Without redundancy, a Gama file asks for sigmas of zero.
    fields = FIELDS if file["DOF"] else FIELDS[:3]
    first, second = (
        np.array([[rows[name][key] for key in fields] for name in found], float) for rows in (found, expected)
    )
    assert_allclose(first[:, :3], second[:, :3], atol=1e-6, rtol=0)
    assert_allclose(first[:, 3:], second[:, 3:], atol=1e-4, rtol=1e-4)


@pytest.mark.parametrize("name", GAMA_NAMES)
def test_gamas_networks_adjust_alike_as_layers(run, reference, name):
    assert_layers_adjust_like_the_file(run, reference / "gama" / f"{name}.gkf")


LEVELLED_TWICE = """<point id="A" z="100" fix="z"/><point id="B" adj="z"/><height-differences>
<dh from="A" to="B" val="1" stdev="2"/><dh from="B" to="A" val="-1.003" stdev="2"/></height-differences>"""


@pytest.mark.parametrize("extension", ["gpkg", "csv", "shp"])
def test_the_files_scale_of_standard_deviations_holds_unless_the_user_chooses(run, tmp_path, extension):
    """The mean of two values of 2 mm has √2 mm a priori, and half their difference of 3 mm a posteriori."""
    path = written(tmp_path, samples.gama_document(LEVELLED_TWICE, parameters='sigma-act="apriori"'), "network.gkf")
    layers = {name: tmp_path / f"{name}.{extension}" for name in ("POINTS", "OBSERVATIONS")}
    run("importsurvey", INPUT=path, VECTORS="TEMPORARY_OUTPUT", **layers)
    exported = run("exportgama", **layers, OUTPUT=tmp_path / "again.gkf")["OUTPUT"]
    results = (
        run("adjustnetwork", **layers),
        run("adjustfile", INPUT=exported),
        run("adjustnetwork", **layers, SIGMA_SCALE=0),
    )
    assert [result.by_id()["B"]["s_up_mm"] for result in results] == pytest.approx([2**0.5, 2**0.5, 1.5])


def test_points_that_ask_for_both_scales_are_refused(run, tmp_path):
    points = written(tmp_path, "id,height,role,sigma_act\nA,100,fixed,a priori\nB,101,free,aposteriori", "points.csv")
    observations = written(tmp_path, "from,to,kind,value,sigma\nA,B,dh,1,2\nA,B,dh,1.003,2", "levelling.csv")
    with pytest.raises(QgsProcessingException, match=r"points.*sigma_act says both"):
        run("adjustnetwork", POINTS=points, OBSERVATIONS=observations)


@pytest.mark.parametrize("extension", ["gpkg", "csv", "shp", "xlsx"])
def test_a_local_network_that_looks_like_sjtsk_survives_every_format(run, tmp_path, extension):
    body = samples.GAMA_BODY.replace(' x="1', ' x="1231').replace(' y="2', ' y="262').replace('"C"', '"=007"')
    path = written(tmp_path, samples.gama_document(body), "network.gkf")
    assert_layers_adjust_like_the_file(run, path, {name: tmp_path / f"{name}.{extension}" for name in TABLES})


def test_a_table_that_the_file_leaves_empty_may_be_passed_on(run, tmp_path):
    path = written(tmp_path, samples.gama_document(LEVELLED_TWICE), "network.gkf")
    assert_layers_adjust_like_the_file(run, path, {name: tmp_path / f"{name}.csv" for name in TABLES})


@pytest.mark.parametrize("name", ["trimble/myrtleford_static.asc", "rtklib/gsi_static_enu.pos"])
def test_gnss_files_adjust_alike_as_layers(run, reference, name):
    assert_layers_adjust_like_the_file(run, reference / "formats" / name)


@pytest.mark.parametrize("parameter", ["INPUT", "FOLDER"])
def test_a_folder_of_solutions(run, tmp_path, parameter):
    written(tmp_path, samples.rtklib_text(), "a.pos")
    written(tmp_path, samples.rtklib_text("enu", epochs=[(-samples.VECTOR, 1)], inputs=()), "b.pos")
    result = run("importsurvey", **{parameter: tmp_path}, **TEMPORARY)
    vectors = result.rows("VECTORS")
    assert [row["to"] for row in vectors] == ["PIL1", "b"]
    assert vectors[0]["dy"] == pytest.approx(samples.VECTOR[1], abs=2e-4)
    assert vectors[0]["geometry"].asPolyline()[0].y() == pytest.approx(samples.BASE[0])
    assert result.rows("OBSERVATIONS") == result.rows("EPOCH") == []


def test_sinex_gives_an_epoch_with_its_covariance_date_and_frame(run, tmp_path):
    parameters, covariance = samples.sinex_solution([("KOSE", "A", 1), ("<b>", "A", 1)])
    path = written(tmp_path, samples.sinex_text(parameters, covariance), "solution.snx")
    result = run("importsurvey", INPUT=path, REPORT=tmp_path / "report.html", **TEMPORARY)
    epoch = stored_epoch(result.layer("EPOCH"))
    assert (epoch.date, epoch.points.system.frame) == (2024 + 182 / 366, "ITRF2014")
    geocentric = epoch.covariance.transformed(epoch.geocentric.rotations.transpose(0, 2, 1))
    assert_allclose(geocentric.dense(np.arange(6)), covariance, rtol=1e-9)
    assert result.by_id("EPOCH")["KOSE"]["ecef_x"] == pytest.approx(parameters[0][-1], abs=1e-6)
    assert "was read as SINEX" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_refused_file_leaves_no_output(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="line 6"):
        path = written(tmp_path, samples.gama_document("<point/>"))
        run("importsurvey", INPUT=path, POINTS=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


def test_an_exported_network_adjusts_as_published(run, tmp_path):
    folder = EXAMPLES / "cierny_vah"
    exported = run(
        "exportgama", POINTS=folder / "points.csv", VECTORS=folder / "vectors.csv", REPORT=tmp_path / "r.html"
    )
    assert "Points: 7. Vectors: 11." in (tmp_path / "r.html").read_text(encoding="utf-8")
    result = run("adjustfile", INPUT=exported["OUTPUT"])
    assert (result["DOF"], round(result["SIGMA0"], 3)) == (15, 1.196)


def test_an_epoch_exports_as_a_list(run, tmp_path):
    source = written(tmp_path, "Číslo bodu;Y;X;Bpv\n=1+1;262 066,5466;1 237 997,5879;212,07\n", "points.csv")
    run("exportcoordinates", INPUT=source, OUTPUT=tmp_path / "list.csv")
    assert [list(row.values()) for row in csv_rows(tmp_path / "list.csv")] == [
        ["'=1+1", "262066.5466", "1237997.5879", "212.0700"]
    ]
    run("exportcoordinates", INPUT=tmp_path / "list.csv", HEADER=False, OUTPUT=tmp_path / "list.txt")
    assert (tmp_path / "list.txt").read_text(encoding="utf-8").split()[1:] == [
        "262066.5466",
        "1237997.5879",
        "212.0700",
    ]


def test_a_local_system_keeps_its_y_and_x(run, tmp_path):
    origin = {"ORIGIN": "6", "ORIGIN_Y": 262066.5466, "ORIGIN_X": 1237997.5879, "ORIGIN_H": 212.0736}
    local = run("transformtolocal", INPUT=EXAMPLES / "kosice" / "gnss_points.csv", **origin)["OUTPUT"]
    run("exportcoordinates", INPUT=local, OUTPUT=tmp_path / "list.txt")
    rows = [line.split()[:4] for line in (tmp_path / "list.txt").read_text(encoding="utf-8").splitlines()]
    assert rows[0] == ["id", "local_y", "local_x", "local_h"]
    assert ["6", "262066.5466", "1237997.5879", "212.0736"] in rows
