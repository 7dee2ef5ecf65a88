"""Mistakes that show only on the whole way from a user's file to the map."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from geotecto.tests.look import render_map
from geotecto.tests.support import write_csv

PLANE = ["id", "east", "north", "s_east_mm", "s_north_mm"]


@pytest.mark.parametrize(
    ("header", "value"), [("corr_en", 0.9), ("rho", 0.9), ("cov_en [mm²]", 3.6), ("cov_en", 3.6), ("cov_en", 3.6e-6)]
)
def test_a_correlation_counts_however_it_is_written(run, tmp_path, header, value):
    before = write_csv(tmp_path / "a.csv", PLANE, [["A", 100, 200, 0, 0]])
    after = write_csv(tmp_path / "b.csv", [*PLANE, header], [["A", 100.002, 199.998, 2, 2, value]])
    (point,) = run("testdeformations", EPOCH1=before, EPOCH2=after).rows()
    assert 2 * point["statistic"] == pytest.approx(20)


def painted(layer, rotation):
    """The columns and rows of the pixels that the layer covers."""
    image = render_map([layer], (400, 400), rotation, "#ffffff").convertToFormat(QImage.Format.Format_Grayscale8)
    rows, columns = np.nonzero(np.frombuffer(image.constBits().asstring(400 * 400), np.uint8).reshape(400, 400) < 200)
    return columns, rows


def test_an_arrow_to_the_east_turns_with_the_map(run, tmp_path):
    before = write_csv(tmp_path / "a.csv", PLANE, [["A", 0, 0, 1, 1], ["B", 500, 500, 1, 1]])
    after = write_csv(tmp_path / "b.csv", PLANE, [["A", 0, 0.001, 1, 1], ["B", 500.010, 500, 1, 1]])
    arrows = run("testdeformations", EPOCH1=before, EPOCH2=after, ARROWS=tmp_path / "arrows.gpkg").layer("ARROWS")
    arrows.setSubsetString("id = 'B'")  # The reference arrow goes with the first feature.
    arrows.setExtent(arrows.extent().buffered(1))
    # On a map turned clockwise by 90° the east is at the bottom.
    for along, across in (painted(arrows, 0), painted(arrows, 90)[::-1]):
        head = along[np.abs(across - np.median(across)) >= np.ptp(across) / 2 - 1]
        assert np.ptp(along) > 5 * np.ptp(across)
        assert head.min() > np.median(along)


@pytest.mark.parametrize("order", ["xField=Y&yField=X", "xField=X&yField=Y"])
def test_positive_or_swapped_sjtsk_in_a_layer_is_never_drawn_in_the_sea(run, tmp_path, order):
    path = write_csv(tmp_path / "a.csv", ["id", "Y", "X", "s_east_mm", "s_north_mm"], [["A", 262066, 1237997, 1, 1]])
    layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&{order}", "positive", "delimitedtext")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:5514"))
    result = run("testdeformations", EPOCH1=layer, EPOCH2=layer)
    assert result.rows()[0]["geometry"].asWkt() == "Point (-262066 -1237997)"
    assert "recognised by their ranges" in result.warnings


def test_a_local_system_is_not_saved_as_geojson_which_would_call_it_wgs84(run, tmp_path):
    points = write_csv(tmp_path / "a.csv", PLANE, [["A", 10, 20, 1, 1]])
    with pytest.raises(QgsProcessingException, match=r"a\.geojson.*GeoPackage"):
        run("testdeformations", EPOCH1=points, EPOCH2=points, OUTPUT=tmp_path / "a.geojson")
    assert list(tmp_path.iterdir()) == [points]


@pytest.mark.parametrize(("kind", "height"), [("pevný", 100), ("pilier", 99.9995)])
def test_a_column_of_types_gives_the_roles_if_it_holds_any(run, tmp_path, kind, height):
    points = write_csv(tmp_path / "p.csv", ["Bod", "Výška", "Typ"], [["A", 100, kind], ["B", 101, ""]])
    levelled = write_csv(tmp_path / "o.csv", ["from", "to", "kind", "value"], [["A", "B", "dh", 1.001]])
    vectors = write_csv(tmp_path / "v.csv", ["from", "to", "dx", "dy", "dz"], [])
    result = run("adjustnetwork", POINTS=points, OBSERVATIONS=levelled, VECTORS=vectors)
    assert result.by_id()["A"]["height"] == pytest.approx(height, abs=1e-6)
