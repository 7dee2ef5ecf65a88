"""Nothing is lost: outputs appear whole or not at all, and never over an input."""

import resource
import signal
import sqlite3
from contextlib import closing, contextmanager
from datetime import date

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.gis.output.layer import Column, FieldType, Geometry, OutputLayer, Shape
from geotecto.geotecto_plugin.gis.styles.points import plain_points
from geotecto.tests.processing_support import Log, open_layer, rows
from geotecto.tests.support import csv_rows

AWKWARD_IDS = ["007", "<script>", "=1+1", "a'b\"c", "Čierny Váh"]


def sample(count=5, crs="EPSG:5514"):
    values = np.arange(count) / 4
    values[1] = np.nan
    positions = np.column_stack([-262000 - values, -1238000 + values])
    columns = {
        "id": (AWKWARD_IDS * count)[:count],
        "value": values,
        "count": np.arange(count),
        "moved": Column(FieldType.BOOLEAN, ([np.True_, None, False] * count)[:count]),
        "date": [date(2026, 12, 20)] * count,
    }
    return OutputLayer(columns, Geometry(Shape.POINT, positions), crs, plain_points)


def writes(*names, count=5):
    def work(run):
        for name in names:
            run.write_layer(name, sample(count))

    return work


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize("destination", ["memory:", "TEMPORARY_OUTPUT", "a.gpkg", "a.shp", "a.geojson", "a"])
def test_every_format_keeps_every_row_and_value(execute, tmp_path, destination):
    folder = tmp_path / "Košice 2026"
    result = execute(writes("FIRST"), FIRST=folder / destination if destination.startswith("a") else destination)
    found = result.rows("FIRST")
    assert [row["id"] for row in found] == AWKWARD_IDS
    assert [row["value"] for row in found] == [0, None, 0.5, 0.75, 1]
    assert [row["moved"] for row in found[:3]] == [True, None, False]
    assert found[0]["date"].toPyDate() == date(2026, 12, 20)
    assert found[1]["geometry"].isNull()
    assert found[2]["geometry"].asWkt() == "Point (-262000.5 -1237999.5)"
    assert result.layer("FIRST").crs().authid() == "EPSG:5514"
    assert destination == "a.geojson" or result.layer("FIRST").labelsEnabled()
    assert not list(tmp_path.rglob(".*"))


@pytest.mark.parametrize("destination", ["memory:", "a.gpkg"])
@pytest.mark.parametrize(
    ("shape", "vertices", "text"),
    [
        (Shape.LINE, [[0, 1], [2, 3]], "LineString (0 1, 2 3)"),
        (Shape.POLYGON, [[0, 0], [1, 0], [0, 1], [0, 0]], "Polygon ((0 0, 1 0, 0 1, 0 0))"),
        (Shape.MULTILINE, [[[0, 1], [2, 3]], [[4, 5], [6, 7]]], "MultiLineString ((0 1, 2 3),(4 5, 6 7))"),
    ],
)
def test_geometries(execute, tmp_path, destination, shape, vertices, text):
    layer = OutputLayer({"id": ["a", "b"]}, Geometry(shape, np.array([vertices] * 2, dtype=float)))
    target = tmp_path / destination if "." in destination else destination
    result = execute(lambda run: run.write_layer("FIRST", layer), FIRST=target)
    assert [row["geometry"].asWkt() for row in result.rows("FIRST")] == [text, text]
    assert not result.layer("FIRST").crs().isGeographic()


def test_an_empty_layer_keeps_its_fields(execute, tmp_path):
    layer = OutputLayer({"id": [], "value": np.empty(0)}, Geometry(Shape.LINE, np.empty((0, 2, 2))), "EPSG:5514")
    written = execute(lambda run: run.write_layer("FIRST", layer), FIRST=tmp_path / "a.gpkg").layer("FIRST")
    assert (written.featureCount(), written.fields().names()) == (0, ["fid", "id", "value"])


def test_field_names_of_the_user_stay_text(execute, tmp_path):
    names = ["fid", "geom", 'a"); DROP TABLE x; --']
    layer = OutputLayer({name: ["text"] for name in names}, Geometry(Shape.POINT, np.zeros((1, 2))))
    (row,) = execute(lambda run: run.write_layer("FIRST", layer), FIRST=tmp_path / "a.gpkg").rows("FIRST")
    assert [row[name] for name in names] == ["text"] * 3


def test_a_csv_holds_no_formula(execute, tmp_path):
    execute(writes("FIRST"), FIRST=tmp_path / "a.csv")
    assert [row["id"] for row in csv_rows(tmp_path / "a.csv")][:3] == ["007", "<script>", "'=1+1"]


def test_a_format_that_would_choose_its_own_datum_shift_is_refused(execute, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"a\.kml.*GeoPackage"):
        execute(writes("FIRST"), FIRST=tmp_path / "a.kml")
    assert not list(tmp_path.iterdir())


def test_tables_are_added_to_a_geopackage_that_is_open(execute, tmp_path):
    path = tmp_path / "site.gpkg"
    execute(writes("FIRST", "SECOND"), FIRST=table(path, "one"), SECOND=table(path, "two"))
    opened = open_layer(f"{path}|layername=one")
    execute(writes("FIRST", "SECOND", count=7), INPUT=opened, FIRST=table(path, "two"), SECOND=table(path, "three"))
    assert [len(rows(f"{path}|layername={name}")) for name in ("one", "two", "three")] == [5, 7, 7]
    assert open_layer(f"{path}|layername=three").labelsEnabled()
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)


@pytest.mark.parametrize("form", ["path", "layer", "selection", "link", "table"])
def test_an_output_never_overwrites_an_input(execute, tmp_path, form):
    path = target = tmp_path / "a.gpkg"
    execute(writes("FIRST"), FIRST=path)
    given = path if form in ("path", "link", "table") else open_layer(path)
    if form == "selection":
        given = QgsProcessingFeatureSourceDefinition(QgsProject.instance().addMapLayer(given).id(), True)
    if form == "link":
        target = tmp_path / "b.gpkg"
        target.symlink_to(path)
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        execute(writes("FIRST", count=7), INPUT=given, FIRST=table(path, "a") if form == "table" else target)
    assert len(rows(path)) == 5
    QgsProject.instance().clear()


def test_two_outputs_cannot_share_a_file(execute, tmp_path):
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        execute(writes("FIRST", "SECOND"), FIRST=tmp_path / "a.gpkg", SECOND=tmp_path / "a.gpkg")


@contextmanager
def full_disk(size):
    """No file can grow past `size` bytes."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "shp"])
@pytest.mark.parametrize("mishap", ["error", "cancel", "full disk"])
def test_a_run_that_fails_leaves_the_old_outputs(execute, tmp_path, suffix, mishap):
    outputs = {"FIRST": tmp_path / f"a.{suffix}", "REPORT": tmp_path / "a.html"}
    execute(lambda run: (run.write_layer("FIRST", sample()), run.write_text("REPORT", "old"))[0], **outputs)
    before, log = {path: path.read_bytes() for path in tmp_path.iterdir()}, Log()

    def work(run):
        run.write_text("REPORT", "new")
        if mishap == "full disk":
            with full_disk(300_000):
                run.write_layer("FIRST", sample(20_000))
        run.write_layer("FIRST", sample(7))
        if mishap == "error":
            raise InputError("Point 7 is wrong.")
        log.cancel()

    expected = {"error": "Point 7", "cancel": "Cancelled", "full disk": "Could not write"}[mishap]
    with pytest.raises(QgsProcessingException, match=expected):
        execute(work, feedback=log, **outputs)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_shapefile_with_one_part_in_use_stays_whole(execute, tmp_path, monkeypatch):
    def rename_as_on_windows(path, target):
        if path.suffix == ".dbf":
            raise PermissionError(13, "in use")

    execute(writes("FIRST"), FIRST=str(tmp_path / "a.shp"))
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    monkeypatch.setattr(type(tmp_path), "rename", rename_as_on_windows)
    with pytest.raises(QgsProcessingException, match="in use"):
        execute(writes("FIRST", count=9), FIRST=str(tmp_path / "a.shp"))
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_folder_that_cannot_be_made_is_named(execute, tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(QgsProcessingException, match=r"Could not write.*file"):
        execute(writes("FIRST"), FIRST=tmp_path / "file" / "a.gpkg")


def test_a_misspelt_parameter_is_named(execute):
    assert "CONFIDENSE" in execute(writes(), CONFIDENSE=0.99).warnings


def test_a_confidence_of_five_is_refused(execute):
    with pytest.raises(QgsProcessingException, match=r"CONFIDENCE.*between 0 and 1"):
        execute(writes(), CONFIDENCE=5)


def test_a_missing_input_is_named(execute, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"absent\.csv"):
        execute(writes(), INPUT=tmp_path / "absent.csv")


def test_a_file_opened_later_has_its_style(execute, tmp_path):
    execute(writes("FIRST"), FIRST=tmp_path / "a.gpkg")
    assert QgsVectorLayer(str(tmp_path / "a.gpkg")).labeling().settings().format().buffer().enabled()


def test_a_list_given_for_a_text_is_not_lost(execute):
    seen = []
    execute(lambda run: seen.append(run.text("IDS")), IDS=["A", 7])
    assert seen == ["A; 7"]
