"""`fittransformation` and `applytransformation`, as a user runs them."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsVectorLayer

from geotecto.geotecto_plugin.core.frames import GRS80, run_pipeline
from geotecto.geotecto_plugin.gis.epoch_file import stored_epoch
from geotecto.tests.key_support import czepos, national, simulated_cadastre, site, to_jtsk
from geotecto.tests.support import EXAMPLES, write_csv

FATHOM = 1.896483843


@pytest.fixture
def table(tmp_path):
    def write(name, header, *columns):
        rows = [[f"P{row}", *values] for row, values in enumerate(np.column_stack(columns).tolist())]
        return write_csv(tmp_path / f"{name}.csv", ["id", *header.split()], rows)

    return write


@pytest.fixture
def fit(run, tmp_path):
    return lambda **given: run("fittransformation", KEY=tmp_path / "key.json", **given)


def column(result, *names, output="OUTPUT"):
    return np.array([[row[name] for name in names] for row in result.rows(output)], dtype=float)


def test_czepos_there_and_back(run, fit, table, reference, tmp_path):
    gnss, jtsk = (layer.coordinates for layer in czepos(reference))
    source, target = table("gnss", "lon lat h", gnss), table("jtsk", "jtsk_y jtsk_x bpv", jtsk * (-1, -1, 1))
    fitted = fit(SOURCE=source, TARGET=target, METHOD=2, ARROWS=tmp_path / "arrows.gpkg", REPORT=tmp_path / "fit.html")
    assert fitted["FIT_MM"] == pytest.approx(210, abs=5)
    assert fitted["LEAVE_ONE_OUT_MM"] > fitted["FIT_MM"]
    assert fitted.layer("ARROWS").renderer().type() == "RuleRenderer"
    assert "Molodensky-Badekas" in (tmp_path / "fit.html").read_text(encoding="utf-8")

    there = run("applytransformation", INPUT=source, KEY=fitted["KEY"], OUTPUT=tmp_path / "there.gpkg")
    moved = column(there, "jtsk_y", "jtsk_x", "bpv") * (-1, -1, 1)
    assert there.layer().crs().authid() == "EPSG:5514"
    assert moved == pytest.approx(run_pipeline(fitted["PIPELINE"], gnss), abs=1e-5)
    assert 1000 * (moved - jtsk) == pytest.approx(column(fitted, "v_east_mm", "v_north_mm", "v_up_mm"), abs=0.01)
    back = run("applytransformation", INPUT=there["OUTPUT"], KEY=fitted["KEY"], DIRECTION=1)
    assert column(back, "ecef_x", "ecef_y", "ecef_z") == pytest.approx(GRS80.to_geocentric(gnss), abs=1e-5)


@pytest.mark.parametrize("method", range(13))
def test_every_method_runs_with_its_report(run, fit, table, tmp_path, method):
    gnss, jtsk = national(14, size=0.02)
    source = table("jtsk", "jtsk_y jtsk_x bpv", jtsk.coordinates * (-1, -1, 1))
    target = table("gnss", "X Y Z", GRS80.to_geocentric(gnss.coordinates))
    fitted = fit(SOURCE=source, TARGET=target, METHOD=method, REPORT=tmp_path / "fit.html")
    there = run("applytransformation", INPUT=source, KEY=fitted["KEY"], REPORT=tmp_path / "apply.html")
    assert column(there, "lon", "lat") == pytest.approx(gnss.coordinates[:, :2], abs=1e-6)
    for name in ("fit.html", "apply.html"):
        assert ">nan<" not in (tmp_path / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("geographic_target", [False, True])
def test_a_wrong_point_is_named_and_its_arrow_points_home(fit, table, geographic_target):
    gnss, jtsk = national(9, size=0.02, noise=0.002)
    layers = [table("gnss", "lon lat h", gnss.coordinates), None]
    jtsk.coordinates[4, 0] += 0.5
    layers[1] = table("jtsk", "jtsk_y jtsk_x bpv", jtsk.coordinates * (-1, -1, 1))
    source, target = layers[::-1] if geographic_target else layers
    fitted = fit(SOURCE=source, TARGET=target, METHOD=10)
    assert (fitted["SUSPECT_COUNT"], fitted.by_id()["P4"]["suspect"]) == (1, True)
    assert "P4" in fitted.warnings

    again = fit(SOURCE=source, TARGET=target, METHOD=10, CHECK_POINTS="P4", ARROWS="TEMPORARY_OUTPUT", EXAGGERATION=100)
    arrow = again.by_id("ARROWS")["P4"]
    start, end = arrow["geometry"].asPolyline()
    assert (again["SUSPECT_COUNT"], arrow["used"]) == (0, False)
    assert arrow["v_horiz_mm"] == pytest.approx(500, abs=6)
    if geographic_target:
        # Without the Czech grid the map is UTM, whose north differs from S-JTSK's by 7.4° in Brno.
        turn = 0 if again.layer("ARROWS").crs().authid() == "EPSG:5514" else np.radians(7.4)
        assert (end.x() - start.x(), end.y() - start.y()) == pytest.approx(
            50 * np.array([np.cos(turn), np.sin(turn)]), abs=0.6
        )
    else:
        assert (end.x() - start.x(), end.y() - start.y()) == pytest.approx((-50, 0), abs=0.6)


def test_a_weight_field(fit, table):
    source = site(4)[:, :2]
    target = source + np.outer([0, 0, 0, 1], [0.2, 0])
    layers = {
        "SOURCE": table("old", "east north p", source, [1, 2, 1, 0]),
        "TARGET": table("new", "east north", target),
    }
    fitted = fit(**layers, METHOD=5, WEIGHT_FIELD="p")
    assert column(fitted, "v_east_mm")[:, 0] == pytest.approx([0, 0, 0, -200], abs=1e-6)


def test_sigmas_attributes_and_the_hull(run, fit, table):
    square = np.array([[0, 0], [100, 0], [100, 100], [0, 100]])
    fitted = fit(
        SOURCE=table("old", "east north", square), TARGET=table("new", "east north", square[:, ::-1] * (1, -1))
    )
    given = table("points", "east north s_east_mm s_north_mm code", [[50, 20, 1, 5, 7], [150, 20, 1, 5, 8]])
    moved = run("applytransformation", INPUT=given, KEY=fitted["KEY"])
    assert column(moved, "east", "north", "s_east_mm", "s_north_mm", "code", "outside") == pytest.approx(
        np.array([[20, -50, 5, 1, 7, 0], [20, -150, 5, 1, 8, 1]])
    )
    assert moved["OUTSIDE_COUNT"] == 1
    assert not moved.layer().crs().isValid()


@pytest.mark.parametrize(
    ("choice", "name", "unit"), [(1, "St. Stephen", 1), (2, "St. Stephen", FATHOM), (4, "Gusterberg", FATHOM)]
)
@pytest.mark.parametrize("modern", ["lon lat", "jtsk_y jtsk_x"])
def test_stable_cadastre_on_simulated_points(run, fit, table, tmp_path, choice, name, unit, modern):
    old, geographic = simulated_cadastre(name, 20)
    new = (geographic if modern == "lon lat" else -to_jtsk(geographic))[:, :2]
    cadastral, known = table("old", "Y X", -old / unit), table("known", modern, new[:12])
    key = fit(SOURCE=cadastral, TARGET=known, CADASTRE=choice)["KEY"]
    assert json.loads(Path(key).read_text(encoding="utf-8"))["source"]["unit"] == ("metre" if unit == 1 else "fathom")
    tolerance = 0.02 / (111_000 if modern == "lon lat" else 1)
    there = run("applytransformation", INPUT=cadastral, KEY=key)
    assert column(there, *modern.split()) == pytest.approx(new, abs=tolerance)

    back = run("applytransformation", INPUT=table("new", modern, new), KEY=key, DIRECTION=1, OUTPUT=tmp_path / "b.gpkg")
    assert column(back, "cad_y", "cad_x") == pytest.approx(-old, abs=0.02)
    assert column(back, "fathom_y", "fathom_x") == pytest.approx(-old / FATHOM, abs=0.02)
    assert not back.layer().crs().authid()
    again = run("applytransformation", INPUT=back["OUTPUT"], KEY=key)
    assert column(again, *modern.split()) == pytest.approx(new, abs=tolerance / 1000)

    wrong_unit = table("wrong", "Y X", -old / (FATHOM if unit == 1 else 1))
    with pytest.raises(QgsProcessingException, match=r"Check the direction, the unit"):
        run("applytransformation", INPUT=wrong_unit, KEY=key)


def test_an_adjusted_epoch_stays_one(run, fit, table, tmp_path):
    folder = EXAMPLES / "cierny_vah"
    epoch = run(
        "adjustnetwork", POINTS=folder / "points.csv", VECTORS=folder / "vectors.csv", OUTPUT=tmp_path / "e.gpkg"
    )
    geocentric = column(epoch, "ecef_x", "ecef_y", "ecef_z")
    local = GRS80.to_geographic(geocentric)
    local = run_pipeline(f"+proj=topocentric +ellps=GRS80 +lon_0={local[0, 0]} +lat_0={local[0, 1]} +h_0=0", geocentric)
    fitted = fit(SOURCE=table("gnss", "X Y Z", geocentric), TARGET=table("site", "east north height", local), METHOD=1)
    moved = run("applytransformation", INPUT=epoch["OUTPUT"], KEY=fitted["KEY"], OUTPUT=tmp_path / "moved.gpkg")
    assert column(moved, "east", "north", "height") == pytest.approx(local, abs=1e-5)
    assert column(moved, "s_up_mm") == pytest.approx(column(epoch, "s_up_mm"), abs=0.01)
    assert stored_epoch(moved.layer()).covariance is not None


def test_refusals_reach_the_user(run, fit, table, tmp_path):
    gnss, jtsk = national(5)
    source, target = (
        table("gnss", "lon lat h", gnss.coordinates),
        table("jtsk", "jtsk_y jtsk_x", -jtsk.coordinates[:, :2]),
    )
    with pytest.raises(QgsProcessingException, match="needed: 6; found: 5"):
        fit(SOURCE=source, TARGET=target, METHOD=8)
    assert not (tmp_path / "key.json").exists()
    key = Path(fit(SOURCE=source, TARGET=target)["KEY"])
    with pytest.raises(QgsProcessingException, match="Choose the other direction"):
        run("applytransformation", INPUT=target, KEY=key)
    key.write_text(key.read_text(encoding="utf-8").replace("5514", "8353"), encoding="utf-8")
    with pytest.raises(QgsProcessingException, match=r"'key.json' is damaged"):
        run("applytransformation", INPUT=source, KEY=key)


def test_a_layer_in_the_cadastres_own_crs(run, fit, table):
    old, geographic = simulated_cadastre("St. Stephen", 8)
    layer = QgsVectorLayer("Point?crs=EPSG:8045&field=id:string", "cadastre", "memory")
    for row, (east, north) in enumerate(old.tolist()):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([f"P{row}"])
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(-north, -east)))
        assert layer.dataProvider().addFeature(feature)
    modern = table("etrs89", "lon lat", geographic[:, :2])
    key = fit(SOURCE=modern, TARGET=layer, METHOD=11)["KEY"]
    assert column(run("applytransformation", INPUT=modern, KEY=key), "cad_y", "cad_x") == pytest.approx(-old, abs=0.02)
    back = run("applytransformation", INPUT=layer, KEY=key, DIRECTION=1)
    assert column(back, "lon", "lat") == pytest.approx(geographic[:, :2], abs=2e-7)
