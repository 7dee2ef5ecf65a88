import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject
from scipy import sparse

from geotecto.geotecto_plugin.core.covariance import DenseCovariance, NormalCovariance
from geotecto.geotecto_plugin.core.epoch import DatumParameter, Epoch, Geocentric
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem, Points
from geotecto.geotecto_plugin.gis.epoch_file import epoch_layer, read_epoch
from geotecto.tests.processing_support import open_layer

RELEASED = Path(__file__).parent / "epoch_files"
IDS = ("0101", "101", "a'b\"c")
COORDINATES = np.array([[-262000.25, -1238000.5, 212.0], [-262100.0, -1238050.0, 215.5], [-262050.0, -1237900.0, 0.0]])
# A free loop of three equal vectors with 3 mm in each axis. Its covariance is the pseudo-inverse of the normal matrix.
LOOP = np.kron(3 * np.eye(3) - 1, np.eye(3)) / 0.003**2
COVARIANCE = 1.21 * np.linalg.pinv(LOOP)


def epoch(form="normal"):
    shifts = np.tile(np.eye(3), (3, 1))
    anchored = sparse.csr_matrix(LOOP + np.diag([1e5] * 3 + [0] * 6))
    forms = {
        "normal": NormalCovariance(anchored, sparse.identity(9, format="csr"), shifts, shifts / 3, 1.21),
        "dense": DenseCovariance(COVARIANCE),
    }
    system = CoordinateSystem(Axes.PLANE, "EPSG:5514", "ETRF2000", "Bpv")
    return Epoch(
        Points(IDS, COORDINATES, system, np.array([COVARIANCE[:3, :3]] * 3)),
        forms[form],
        Geocentric(COORDINATES + 4e6, np.array([np.eye(3)] * 3)),
        frozenset({DatumParameter.SHIFT_EAST, DatumParameter.SHIFT_NORTH, DatumParameter.SHIFT_UP}),
        datum="Free on all points",
        variance_factor=1.21,
        degrees_of_freedom=3,
        a_posteriori=True,
        date=2026.5,
    )


@pytest.fixture
def write(execute):
    return lambda target, form="normal": execute(
        lambda run: run.write_layer("FIRST", epoch_layer(epoch(form))), FIRST=target
    )


@pytest.fixture
def read(execute):
    def read_back(source):
        found = []
        execute(lambda run: found.append(read_epoch(run, "INPUT")), INPUT=source)
        return found[0]

    yield read_back
    QgsProject.instance().clear()


def assert_whole(found):
    assert found.points.ids == IDS
    assert found.points.system == CoordinateSystem(Axes.PLANE, "EPSG:5514", "ETRF2000", "Bpv")
    np.testing.assert_array_equal(found.points.coordinates, COORDINATES)
    np.testing.assert_array_equal(found.geocentric.coordinates, COORDINATES + 4e6)
    np.testing.assert_allclose(found.points.covariances[1], COVARIANCE[3:6, 3:6], atol=1e-16)
    np.testing.assert_allclose(found.covariance.dense(np.arange(9)), COVARIANCE, atol=1e-16)
    assert (found.date, found.variance_factor, found.degrees_of_freedom, found.a_posteriori) == (2026.5, 1.21, 3, True)
    assert (found.datum, found.free) == ("Free on all points", epoch().free)


@pytest.mark.parametrize("form", ["normal", "dense"])
@pytest.mark.parametrize("destination", ["e.gpkg", "TEMPORARY_OUTPUT", "memory:"])
def test_an_epoch_comes_back_whole(write, read, tmp_path, form, destination):
    assert_whole(read(write(tmp_path / destination if "." in destination else destination, form)["FIRST"]))


@pytest.mark.parametrize("name", ["version_1_normal.gpkg", "version_1_dense.gpkg"])
def test_every_released_format_version_opens(read, tmp_path, name):
    assert_whole(read(Path(shutil.copy(RELEASED / name, tmp_path))))


def test_the_first_table_is_an_ordinary_layer_of_points(write, tmp_path):
    rows = write(tmp_path / "e.gpkg").rows("FIRST")
    package = ogr.Open(str(tmp_path / "e.gpkg"))
    assert package.GetLayer(0).GetName() == "points"
    assert rows[0]["s_east_mm"] == pytest.approx(1.1 * 3 * np.sqrt(2) / 3)


@pytest.mark.parametrize("way", ["selection", "filter"])
def test_a_part_of_an_epoch_has_its_part_of_the_covariance(write, read, tmp_path, way):
    layer = source = QgsProject.instance().addMapLayer(write(tmp_path / "e.gpkg").layer("FIRST"))
    if way == "filter":
        layer.setSubsetString("fid <> 2")
    else:
        layer.selectByIds([1, 3])
        source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    found, rows = read(source), [0, 1, 2, 6, 7, 8]
    assert found.points.ids == (IDS[0], IDS[2])
    np.testing.assert_allclose(found.covariance.dense(np.arange(6)), COVARIANCE[np.ix_(rows, rows)], atol=1e-16)


def change(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement)


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("UPDATE points SET east = east + 0.0001 WHERE id = '101'", r"changed.*\(101\)"),
        ("UPDATE points SET s_up_mm = 9 WHERE id = '101'", r"changed.*\(101\)"),
        ("UPDATE points SET id = '102' WHERE id = '101'", r"changed.*\(102\)"),
        ("UPDATE points SET geom = (SELECT geom FROM points WHERE fid = 1) WHERE id = '101'", r"changed.*\(101\)"),
        ("DELETE FROM points WHERE id = '101'", r"changed.*\(101\)"),
        ("UPDATE geotecto_metadata SET value = '2' WHERE key = 'format_version'", "newer Geotecto"),
        ("UPDATE geotecto_metadata SET value = '2.21' WHERE key = 'record.variance_factor'", "damaged"),
        ("UPDATE geotecto_arrays SET data = zeroblob(length(data)) WHERE name = 'normal.data'", "damaged"),
        ("DELETE FROM geotecto_arrays WHERE name = 'datum'", "damaged"),
        ("DELETE FROM geotecto_metadata", "damaged"),
        ("DROP TABLE geotecto_arrays", "damaged"),
    ],
)
def test_a_changed_damaged_or_newer_epoch_is_refused_by_name(write, read, tmp_path, statement, message):
    write(tmp_path / "spring.gpkg")
    change(tmp_path / "spring.gpkg", statement)
    with pytest.raises(QgsProcessingException, match=rf"spring\.gpkg.*{message}"):
        read(tmp_path / "spring.gpkg")


def test_a_cut_off_file_is_refused_by_name(write, read, tmp_path):
    write(tmp_path / "whole.gpkg")
    (tmp_path / "spring.gpkg").write_bytes((tmp_path / "whole.gpkg").read_bytes()[:50_000])
    with pytest.raises(QgsProcessingException, match=r"spring\.gpkg"):
        read(tmp_path / "spring.gpkg")


def test_an_unsaved_edit_is_seen(write, read, tmp_path):
    layer = write(tmp_path / "e.gpkg").layer("FIRST")
    layer.startEditing()
    layer.changeAttributeValue(2, layer.fields().indexOf("height"), 1.0)
    with pytest.raises(QgsProcessingException, match=r"changed.*\(101\)"):
        read(layer)
    layer.rollBack()


def test_a_field_of_the_users_own_does_no_harm(write, read, tmp_path):
    write(tmp_path / "e.gpkg")
    change(tmp_path / "e.gpkg", "ALTER TABLE points ADD COLUMN remark TEXT DEFAULT 'pillar'")
    assert_whole(read(open_layer(tmp_path / "e.gpkg")))


def test_a_format_without_room_for_the_covariance_says_so(write, read, tmp_path):
    assert "Only a GeoPackage keeps the covariance" in write(tmp_path / "e.shp").warnings
    assert read(tmp_path / "e.shp").covariance is None
