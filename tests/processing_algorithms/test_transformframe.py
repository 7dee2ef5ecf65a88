import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException

from geotecto.tests.support import write_csv

POSITION = np.array([3927761.7721, 1528741.4010, 4771351.2319])
# EPSG:8405 at 2010.0: shifts in m, rotations in milliarcseconds, and the scale.
SHIFT, ROTATION, SCALE = np.array([0.0547, 0.0522, -0.0741]), np.radians([1.701, 10.29, -16.632]) / 3.6e6, 2.12e-9


def turned(vector):
    return vector + np.cross(ROTATION, vector) + SCALE * vector


def point_list(path, frame):
    header = ["id", "X", "Y", "Z", "s_east_mm", "s_north_mm", "s_up_mm", "date", "frame"]
    return write_csv(path, header, [["A", *POSITION, 1, 2, 3, "2010-01-01", frame]])


def geocentric(result):
    return [result.rows()[0][f"ecef_{axis}"] for axis in "xyz"]


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_points_go_to_etrf2000_and_back(run, tmp_path, suffix):
    source = point_list(tmp_path / "in.csv", "IGb14")
    there = run("transformframe", INPUT=source, OUTPUT=tmp_path / f"out.{suffix}", REPORT=tmp_path / "report.html")
    assert_allclose(np.array(geocentric(there), float), turned(POSITION) + SHIFT, rtol=0, atol=1e-4)
    assert there.rows()[0]["frame"] == "ETRF2000"
    back = run("transformframe", INPUT=there["OUTPUT"], TARGET=3)
    assert_allclose(geocentric(back), POSITION, rtol=0, atol=1e-4)
    assert (back.rows()[0]["frame"], back.rows()[0]["s_north_mm"]) == ("ITRF2014", pytest.approx(2))
    assert "EPSG:8405" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_vectors_turn_without_a_shift(run, tmp_path):
    vector = np.array([30_000.0, -50_000.0, 10_000.0])
    source = write_csv(
        tmp_path / "in.csv", ["from", "to", "dx", "dy", "dz", "sx", "sy", "sz"], [["A", "B", *vector, *[0.002] * 3]]
    )
    (row,) = run("transformframe", VECTORS=source, SOURCE=4, DATE="2010.0").rows()
    assert_allclose([row["dx"], row["dy"], row["dz"]], turned(vector), rtol=0, atol=1e-6)
    assert (row["frame"], row["cxx"]) == ("ETRF2000", pytest.approx(4e-6))
    with pytest.raises(QgsProcessingException, match="date"):
        run("transformframe", VECTORS=source)


def test_epochs_in_different_frames_compare_only_after_it(run, tmp_path):
    itrf = point_list(tmp_path / "itrf.csv", "ITRF2014")
    etrf = run("transformframe", INPUT=itrf, OUTPUT=tmp_path / "etrf.gpkg")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="transformframe"):
        run("testdeformations", EPOCH1=itrf, EPOCH2=etrf)
    with pytest.raises(QgsProcessingException, match="transformframe"):
        run("transformtosjtsk", INPUT=itrf, TARGET=1)
    assert "taken as ETRS89" not in run("transformtosjtsk", INPUT=etrf, TARGET=1).log


def test_a_sinex_epoch_brings_its_own_frame_and_date(run, reference, tmp_path):
    epoch = run("importsurvey", INPUT=reference / "formats/sinex/auspos_bernese52.snx", EPOCH=tmp_path / "epoch.gpkg")
    assert "does not remove plate motion" in run("transformframe", INPUT=epoch["EPOCH"]).warnings


def test_bad_requests_say_what_to_do(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="points, GNSS vectors or both"):
        run("transformframe")
    with pytest.raises(QgsProcessingException, match="cannot be read"):
        run("transformframe", INPUT=point_list(tmp_path / "in.csv", "ITRF2014"), DATE="spring")
