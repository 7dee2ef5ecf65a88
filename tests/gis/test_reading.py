"""Layers as QGIS users have them give the points that a clean file gives."""

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QDate, QUrl, QVariant

from geotecto.geotecto_plugin.core.errors import CancelledError, InputError
from geotecto.geotecto_plugin.core.frames import describe_crs
from geotecto.geotecto_plugin.core.points import Axes
from geotecto.geotecto_plugin.formats.tables import points_from_table
from geotecto.geotecto_plugin.gis.reading import read_points, read_tables
from geotecto.geotecto_plugin.gis.run import Run
from geotecto.processing_algorithms._base import GeotectoAlgorithm, Group
from geotecto.processing_algorithms._inputs import points_input, tables_input
from geotecto.tests.tables_support import warnings_of
from geotecto.tests.workbooks import write_ods, write_xlsx

IDS = ("007", "1E5", "Žľab", "12")
Y_X_H = np.array(
    [
        [262066.532, 1237997.593, 212.081],
        [258830.025, 1232352.445, 219.398],
        [260111.5, 1235222.25, 301.75],
        [261000.125, 1236000.875, 250.5],
    ]
)
EXPECTED = Y_X_H * [-1, -1, 1]
CLEAN = "id,jtsk_y,jtsk_x,bpv\n" + "".join(f"{id},{y},{x},{h}\n" for id, (y, x, h) in zip(IDS, Y_X_H))
MESSY = "Zoznam súradníc\n\nČíslo bodu;Y [m];X [m];Výška\n" + "\n".join(
    f"{id};" + ";".join(f"{value:,.3f}".replace(",", " ").replace(".", ",") for value in row) + "\n"
    for id, row in zip(IDS, Y_X_H)
)
BARE = "".join(f"{id:<6}{y:12.3f}{x:13.3f}{h:9.3f}\n" for id, (y, x, h) in zip(IDS, Y_X_H))


class Probe(GeotectoAlgorithm):
    GROUP = Group.FILES

    def displayName(self):
        return "Probe"

    def declare(self):
        return [*points_input("INPUT", "Points"), *tables_input("LAYERS", "Epochs", "Help", optional=True)]


@pytest.fixture
def project(qgis_app):
    opened = QgsProject()
    yield opened
    opened.clear()


@pytest.fixture
def start(project):
    def new_run(feedback=None, **parameters):
        context = QgsProcessingContext()
        context.setProject(project)
        algorithm = Probe()
        algorithm.initAlgorithm()
        return Run(algorithm, parameters, context, feedback or QgsProcessingFeedback())

    return new_run


@pytest.fixture
def read(start):
    return lambda value, **more: read_points(
        start(INPUT=str(value) if hasattr(value, "__fspath__") else value, **more), "INPUT"
    )


@pytest.fixture
def folder(tmp_path):
    path = tmp_path / "Košice – meranie #2 & 50%"
    path.mkdir()
    return path


def saved(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path


def load(path, provider, options=""):
    source = (
        str(path) if provider == "ogr" else f"{QUrl.fromLocalFile(str(path)).toEncoded().data().decode()}?{options}"
    )
    layer = QgsVectorLayer(source, path.stem, provider)
    assert layer.isValid()
    return layer


def memory(uri, rows):
    layer = QgsVectorLayer(uri, "points", "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        assert layer.dataProvider().addFeature(feature)
    return layer


def selected(project, layer, ids):
    project.addMapLayer(layer)
    layer.selectByIds(ids)
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def assert_rows(points, rows=(0, 1, 2, 3)):
    assert points.ids == tuple(IDS[row] for row in rows)
    np.testing.assert_array_equal(points.coordinates, EXPECTED[list(rows)])
    assert points.system.crs == "EPSG:5514"


def text_file(folder, kind):
    cells = [["Zoznam"], [], ["Bod", "Y", "X", "H"], *([id, *row] for id, row in zip(IDS, Y_X_H.tolist()))]
    return {
        "clean": lambda: saved(folder / "a.csv", CLEAN),
        "messy": lambda: saved(folder / "a.csv", MESSY, "cp1250"),
        "utf16": lambda: saved(folder / "a.csv", MESSY, "utf-16"),
        "bare": lambda: saved(folder / "a.csv", BARE),
        "txt": lambda: saved(folder / "a.txt", BARE, "cp1250"),
        "unknown suffix": lambda: saved(folder / "a.sur", BARE),
        "xlsx": lambda: write_xlsx(folder / "a.xlsx", {"Body": cells}),
        "ods": lambda: write_ods(folder / "a.ods", {"Body": cells}),
    }[kind]()


@pytest.mark.parametrize("kind", ["clean", "messy", "utf16", "bare", "txt", "unknown suffix", "xlsx", "ods"])
def test_a_path_is_read_whatever_qgis_makes_of_it(read, folder, kind):
    assert_rows(read(text_file(folder, kind)))


LOADED = [
    *((kind, "ogr") for kind in ("clean", "messy", "bare", "xlsx", "ods")),
    *((kind, "delimitedtext") for kind in ("clean", "messy", "bare", "txt")),
]


@pytest.mark.parametrize(("kind", "provider"), [*LOADED, ("utf16", "delimitedtext")])
def test_a_badly_loaded_layer_gives_the_whole_file(read, folder, kind, provider):
    layer = load(text_file(folder, kind), provider, "type=csv&geomType=none")
    assert_rows(read(layer))


@pytest.mark.parametrize(("kind", "provider"), LOADED)
@pytest.mark.parametrize("start_of_row", ["1E5", "12"])
def test_a_selection_in_a_badly_loaded_layer_is_honoured(read, project, folder, kind, provider, start_of_row):
    layer = load(text_file(folder, kind), provider, "type=csv&geomType=none")
    chosen = [
        feature.id()
        for feature in layer.getFeatures()
        if any(str(value).startswith(start_of_row) for value in feature.attributes()[:1])
    ]
    assert_rows(read(selected(project, layer, chosen)), [IDS.index(start_of_row)])


@pytest.mark.parametrize(
    ("provider", "encoding"), [("ogr", "utf-8"), ("delimitedtext", "utf-8"), ("delimitedtext", "utf-16")]
)
def test_rows_that_look_alike_are_told_apart_in_a_selection(read, project, folder, provider, encoding):
    lines = ["id,east,north", "1,1,1", "", "2,1,1", ",,", "3,1,1", "# 3", "4,1,1", ""]
    layer = load(saved(folder / "a.csv", "\r\n".join(lines), encoding), provider, "type=csv&geomType=none")
    features = {str(feature.attributes()[0]).strip("\x00\n"): feature.id() for feature in layer.getFeatures()}
    if (provider, encoding, list(features)) == ("delimitedtext", "utf-16", [""]):
        # QGIS 3.40 shows every cell of this file as empty, so nothing tells which row is selected.
        with pytest.raises(InputError, match="cannot be matched to its rows"):
            read(selected(project, layer, [features[""]]))
    else:
        assert [read(selected(project, layer, [features[id]])).ids for id in "1234"] == [(id,) for id in "1234"]


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_filter_and_feature_limit(read, project, folder, provider):
    path = text_file(folder, "clean")
    layer = load(path, provider, "type=csv&geomType=none")
    project.addMapLayer(layer)
    assert_rows(read(QgsProcessingFeatureSourceDefinition(layer.id(), False, 2)), [0, 1])
    assert layer.setSubsetString("id = '12' OR id = '1E5'")
    assert_rows(read(layer.id()), [1, 3])


def test_a_layer_that_qgis_could_not_open(read, folder):
    layer = QgsVectorLayer(str(text_file(folder, "utf16")), "a", "ogr")
    assert_rows(read(layer))


def test_a_feature_limit_on_a_path(read, folder):
    assert_rows(read(QgsProcessingFeatureSourceDefinition(str(text_file(folder, "txt")), False, 3)), [0, 1, 2])


def test_an_empty_selection_is_refused(read, project, folder):
    with pytest.raises(InputError, match="selection"):
        read(selected(project, load(text_file(folder, "clean"), "ogr"), []))


def test_ids_that_qgis_took_for_numbers_keep_their_zeros(read, project, folder):
    path = saved(folder / "a.csv", "id,east,north\n0101,1.5,2.5\n101,3.5,4.5\n007,5.5,6.5\n")
    layer = load(path, "delimitedtext", "type=csv&detectTypes=yes&xField=east&yField=north&crs=EPSG:32634")
    points = read(selected(project, layer, [feature.id() for feature in layer.getFeatures()][:2]))
    assert points.ids == ("0101", "101")
    assert points.system.crs == "EPSG:32634"


def test_the_axes_and_crs_that_the_user_chose_settle_x_and_y(read, folder):
    path = saved(folder / "a.csv", "id;X;Y;sx [mm];sy [mm]\nA;1000,5;2000,5;1;5\nB;1010,5;2020,5;1;5\n")
    options = "type=csv&delimiter=;&decimalPoint=,&xField=Y&yField=X&crs=EPSG:32634"
    points = read(load(path, "delimitedtext", options))
    assert points.coordinates[0, :2].tolist() == [2000.5, 1000.5]
    np.testing.assert_allclose(points.covariances[0].diagonal()[:2], [25e-6, 1e-6])


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:5514", "EPSG:5513"])
def test_positive_coordinates_loaded_with_any_usual_crs(read, folder, crs):
    layer = load(text_file(folder, "clean"), "delimitedtext", f"type=csv&xField=jtsk_y&yField=jtsk_x&crs={crs}")
    assert_rows(read(layer))


def test_well_known_text_in_a_file(read, folder):
    text = "WKT,id\n" + "".join(f'"POINT Z ({e} {n} {h})",{id}\n' for id, (e, n, h) in zip(IDS, EXPECTED))
    path = saved(folder / "a.csv", text)
    assert_rows(read(path))
    assert_rows(read(load(path, "ogr")))


def test_unsaved_edits_count(read, folder):
    layer = load(text_file(folder, "clean"), "ogr")
    assert layer.startEditing()
    first, second, *_ = (feature.id() for feature in layer.getFeatures())
    layer.changeAttributeValue(first, 3, "200.5")
    layer.deleteFeature(second)
    new = QgsFeature(layer.fields())
    new.setAttributes(["new", "260000", "1230000", "100"])
    layer.addFeature(new)
    points = read(layer)
    layer.rollBack()
    assert dict(zip(points.ids, points.coordinates[:, 2])) == {"007": 200.5, "Žľab": 301.75, "12": 250.5, "new": 100}


def test_edits_in_a_badly_loaded_layer_are_refused(read, folder):
    layer = load(text_file(folder, "messy"), "ogr")
    assert layer.startEditing()
    layer.changeAttributeValue(max(feature.id() for feature in layer.getFeatures()), 0, "13")
    with pytest.raises(InputError, match="unsaved edits"):
        read(layer)
    layer.rollBack()


def test_joined_and_virtual_fields(read, project, folder):
    layer = load(text_file(folder, "clean"), "ogr")
    sigmas = memory("None?field=id:string&field=s_north_mm:double", [("", id, 1.0 + row) for row, id in enumerate(IDS)])
    project.addMapLayers([layer, sigmas])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(sigmas)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    join.setPrefix("")
    assert layer.addJoin(join)
    layer.addExpressionField("2 + 3", QgsField("s_east_mm", QVariant.Double))
    points = read(layer)
    assert_rows(points)
    np.testing.assert_allclose(points.covariances[3].diagonal()[:2], [25e-6, 16e-6])


def test_the_sheet_of_a_layer_is_the_one_read(read, folder):
    rows = [["id", "Y", "X", "H"], *([id, *row] for id, row in zip(IDS, Y_X_H.tolist()))]
    path = write_xlsx(folder / "a.xlsx", {"1997": rows[:3], "1999": rows})
    assert_rows(read(f"{path}|layername=1999"))
    assert "several sheets" in warnings_of(read(path))


@pytest.mark.parametrize(
    ("crs", "factors", "order", "warned"),
    [
        ("EPSG:5514", -1, (0, 1), False),
        ("EPSG:5514", 1, (0, 1), True),
        ("EPSG:5514", 1, (1, 0), True),
        ("EPSG:5514", -1, (1, 0), True),
        ("EPSG:5513", 1, (1, 0), False),
        ("EPSG:2065", 1, (1, 0), False),
        ("ESRI:102067", -1, (0, 1), False),
        ("", -1, (0, 1), True),
    ],
)
def test_jtsk_geometry_in_any_sign_and_order(read, crs, factors, order, warned):
    rows = [
        (f"PointZ({factors * row[order[0]]} {factors * row[order[1]]} {row[2]})", id) for id, row in zip(IDS, Y_X_H)
    ]
    layer = memory("PointZ?field=id:string", rows)
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    points = read(layer)
    assert_rows(points)
    assert bool(warnings_of(points)) == warned


@pytest.mark.parametrize(("crs", "expected"), [("EPSG:2046", [-100, -200]), ("EPSG:8045", [-200, -100])])
def test_axes_to_the_west_and_south(read, crs, expected):
    points = read(memory(f"Point?crs={crs}&field=id:string", [("Point(100 200)", "A")]))
    assert points.coordinates[0, :2].tolist() == expected


def test_feet_become_metres(read):
    uri = "Point?crs=EPSG:2263&field=id:string&field=height:double"
    points = read(memory(uri, [("Point(3937000 393700)", "A", 3937.0)]))
    np.testing.assert_allclose(points.coordinates[0], [1200000, 120000, 1200], rtol=1e-12)
    metric, original = describe_crs(points.system.crs), describe_crs("EPSG:2263")
    assert metric.unit == 1
    assert "x_0=300000" in metric.projection
    assert metric.datum == original.datum


def test_multipoints_null_geometry_and_null_values(read):
    uri = "MultiPointZ?crs=EPSG:32634&field=id:double&field=s_up_mm:double&field=date:date"
    rows = [("MultiPointZ((1 2 3))", 101.0, 2.0, QDate(2020, 1, 1)), ("", 102.0, None, None)]
    points = read(memory(uri, rows))
    assert points.ids == ("101", "102")
    np.testing.assert_array_equal(points.coordinates, [[1, 2, 3], [np.nan] * 3])
    np.testing.assert_array_equal(points.covariances[:, 2, 2], [4e-6, np.nan])
    np.testing.assert_array_equal(points.dates, [2020, np.nan])


def test_a_multipoint_of_several_points_is_refused(read):
    with pytest.raises(InputError, match="feature 1 has several points"):
        read(memory("MultiPoint?crs=EPSG:32634&field=id:string", [("MultiPoint((1 2),(3 4))", "A")]))


def test_geocentric_and_geographic_layers(read):
    points = read(memory("PointZ?crs=EPSG:4936&field=id:string", [("PointZ(3927761.5 1528741.5 4771351.5)", "A")]))
    assert (points.system.axes, points.coordinates[0, 2]) == (Axes.GEOCENTRIC, 4771351.5)
    points = read(memory("PointZ?crs=EPSG:4258&field=id:string", [("PointZ(21.25 48.75 250)", "A")]))
    assert (points.system.axes, points.coordinates[0].tolist()) == (Axes.GEOGRAPHIC, [21.25, 48.75, 250])


@pytest.mark.parametrize(("wkt", "column"), [("PointZ(21.25 48.75 212)", None), ("PointZ(21.25 48.75 0)", 212.0)])
def test_a_compound_crs_names_its_heights(read, wkt, column):
    points = read(memory("PointZ?crs=EPSG:8360&field=id:string&field=height:double", [(wkt, "A", column)]))
    assert (points.system.heights, points.coordinates[0, 2]) == ("Bpv", 212)


def test_field_names_that_a_shapefile_has_cut(read, folder):
    fields = "".join(f"&field={name}:double" for name in ("sigma_east_mm", "sigma_north_mm", "sigma_up_mm"))
    layer = memory(
        f"Point?crs=EPSG:5514&field=point_number:string{fields}", [("Point(-262066 -1237997)", "A", 1, 2, 3)]
    )
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(folder / "a.shp"), QgsCoordinateTransformContext(), options)
    points = read(folder / "a.shp")
    assert (points.ids, points.system.crs) == (("A",), "EPSG:5514")
    np.testing.assert_allclose(points.covariances[0].diagonal(), [1e-6, 4e-6, 9e-6])


def test_advanced_parameters_assign_id_columns_and_crs(read, folder):
    path = saved(folder / "a.csv", "id,mark,a,b\n1,P,10,20\n")
    points = read(path, INPUT_ID="mark", INPUT_COLUMNS="east=b; north=3 [km]; crs=EPSG:32634")
    assert (points.ids, points.coordinates[0, :2].tolist(), points.system.crs) == (("P",), [20, 10000], "EPSG:32634")


def test_a_prj_file_tells_jtsk03_from_jtsk(read, folder):
    saved(folder / "a.prj", QgsCoordinateReferenceSystem("EPSG:8353").toWkt())
    assert read(text_file(folder, "clean")).system.crs == "EPSG:8353"


def test_several_layers_and_paths(start, folder):
    layers = [str(text_file(folder, "txt")), load(text_file(folder, "messy"), "ogr")]
    for table in read_tables(start(LAYERS=layers), "LAYERS"):
        assert_rows(points_from_table(table))


def test_reading_can_be_cancelled(start):
    feedback = QgsProcessingFeedback()
    feedback.cancel()
    with pytest.raises(CancelledError):
        read_points(start(feedback, INPUT=memory("Point?field=id:string", [("Point(1 2)", "A")])), "INPUT")


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_a_compound_crs_without_a_code_keeps_its_heights(read, tmp_path, suffix):
    reference, path = osr.SpatialReference(), tmp_path / f"a.{suffix}"
    reference.SetFromUserInput("EPSG:25834+8357")
    if suffix == "csv":
        path.write_text("id,east,north,height\nA,519000,5398000,212\n", encoding="utf-8")
        path.with_suffix(".prj").write_text(reference.ExportToWkt(), encoding="utf-8")
    else:
        file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        layer = file.CreateLayer("a", reference, ogr.wkbPoint25D)
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT Z (519000 5398000 212)"))
        layer.CreateFeature(feature)
        del feature, layer, file
    points = read(str(path))
    assert (points.system.heights, points.coordinates[0].tolist()) == ("Bpv", [519000, 5398000, 212])
