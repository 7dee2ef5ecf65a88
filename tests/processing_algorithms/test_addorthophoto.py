import math

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from geotecto.geotecto_plugin.core.frames import Country
from geotecto.geotecto_plugin.gis import basemap
from geotecto.tests.map_server import map_server
from geotecto.tests.support import csv_rows


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def point_layer(project, east, north, crs="EPSG:5514"):
    layer, feature = QgsVectorLayer(f"Point?crs={crs}", "points", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(east, north)))
    assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return project.addMapLayer(layer)


def mercator(row):
    latitude, longitude = math.radians(float(row["lat_deg"])), math.radians(float(row["lon_deg"]))
    return 6378137 * longitude, 6378137 * math.asinh(math.tan(latitude))


def disc_seen_from(project, layer, east, north):
    """Where the red disc is drawn on a map in S-JTSK, in metres from the given place."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:5514"))
    settings.setTransformContext(project.transformContext())
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(QgsRectangle(east - 20, north - 20, east + 20, north + 20))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    red = [
        (x, y)
        for x in range(200)
        for y in range(200)
        if image.pixelColor(x, y).red() > 230 > 60 > image.pixelColor(x, y).green()
    ]
    assert red
    return float(np.hypot(*(np.mean(red, axis=0) - 99.5) / 5))


@pytest.fixture
def presov(reference):
    row = next(row for row in csv_rows(reference / "sjtsk" / "sk_official_service.csv") if row["id"] == "Presov")
    return -float(row["Y_jtsk_m"]), -float(row["X_jtsk_m"]), mercator(row)


@pytest.mark.parametrize("path", ["/wms?LAYERS=1", "/tiles/{z}/{x}/{y}"])
def test_a_point_sits_on_its_mark_in_a_web_mercator_basemap(run, project, reference, presov, path):
    east, north, mark = presov
    point_layer(project, east, north)
    with map_server(mark) as address:
        result = run("addorthophoto", BASEMAP_ADDRESS=address + path, GRID_FOLDER=reference / "grids")
        layer = project.mapLayer(result["OUTPUT"])
        assert project.layerTreeRoot().layerOrder()[-1] is layer
        assert disc_seen_from(project, layer, east, north) < 0.3
        assert disc_seen_from(QgsProject(), layer, east, north) > 10  # QGIS's default.


@pytest.mark.parametrize(("with_grids", "tolerance"), [(True, 0.05), (False, 1.5)])
@pytest.mark.parametrize(
    ("file", "crs", "y", "x"),
    [
        ("sk_official_service.csv", "EPSG:5514", "Y_jtsk_m", "X_jtsk_m"),
        ("sk_official_service.csv", "EPSG:8353", "Y_jtsk03_m", "X_jtsk03_m"),
        ("cz_official_service.csv", "EPSG:5514", "Y_m", "X_m"),
    ],
)
def test_the_projects_datum_shift_meets_the_check_points(
    run, project, reference, file, crs, y, x, with_grids, tolerance
):
    for row in csv_rows(reference / "sjtsk" / file)[:3]:
        project.clear()
        layer = point_layer(project, -float(row[y]), -float(row[x]), crs)
        run("addorthophoto", BASEMAP=3, GRID_FOLDER=reference / "grids" if with_grids else None)
        to_web = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:3857"), project)
        drawn = to_web.transform(layer.extent().center())
        assert drawn.distance(*mercator(row)) * math.cos(math.radians(float(row["lat_deg"]))) < tolerance


@pytest.mark.parametrize(("east", "north", "credit"), [(-262000, -1238000, "GKÚ"), (-743000, -1043000, "ČÚZK")])
def test_the_national_orthophoto_follows_the_place_and_is_added_once(run, project, monkeypatch, east, north, credit):
    point_layer(project, east, north)
    with map_server((east, north)) as address:
        for country in Country:
            monkeypatch.setitem(
                basemap.NATIONAL_SERVICES, country, (f"{address}/wms", ("1",), basemap.NATIONAL_SERVICES[country][2])
            )
        layer = project.mapLayer(run("addorthophoto")["OUTPUT"])
        assert disc_seen_from(project, layer, east, north) < 0.2
        run("addorthophoto")
    assert credit in layer.metadata().rights()[0]
    assert len(project.mapLayers()) == 2


@pytest.mark.parametrize("path", ["/gone?LAYERS=1", "/gone/{z}/{x}/{y}"])
def test_an_unreachable_basemap_is_a_warning(run, project, path):
    point_layer(project, -262000, -1238000)
    with map_server() as address:
        assert "cannot be reached" in run("addorthophoto", BASEMAP_ADDRESS=address + path).warnings
    assert len(project.mapLayers()) == 1


def test_an_address_without_a_layer_is_refused(run, project):
    with pytest.raises(QgsProcessingException, match="LAYERS=name"):
        run("addorthophoto", BASEMAP_ADDRESS="http://127.0.0.1/wms")


def test_a_saved_project_can_move_with_its_data(run, project, tmp_path):
    (tmp_path / "first").mkdir()
    points, raster = tmp_path / "first" / "points.gpkg", tmp_path / "first" / "ground.asc"
    options = QgsVectorFileWriter.SaveVectorOptions()
    layer = point_layer(project, -262000, -1238000)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(points), project.transformContext(), options)
    raster.write_text("ncols 2\nnrows 2\nxllcorner -262100\nyllcorner -1238100\ncellsize 100\n1 2\n3 4\n")
    raster.with_suffix(".prj").write_text(layer.crs().toWkt())
    run(
        "addorthophoto",
        LAYERS=[points],
        BASEMAP_RASTER=raster,
        BASEMAP_CREDIT="Ours",
        PROJECT=points.with_suffix(".qgz"),
    )
    project.clear()
    moved = QgsProject()
    assert moved.read(str((tmp_path / "first").rename(tmp_path / "second") / "points.qgz"))
    assert [(layer.name(), layer.isValid()) for layer in moved.layerTreeRoot().layerOrder()] == [
        ("points", True),
        ("ground", True),
    ]
    assert moved.crs().authid() == "EPSG:5514"
    assert moved.transformContext().hasTransform(moved.crs(), QgsCoordinateReferenceSystem("EPSG:3857"))
    assert moved.readEntry("CopyrightLabel", "/Label")[0] == "Ours"
