"""`analyseepochs` as a user runs it."""

from datetime import date

import numpy as np
import pytest
from qgis.core import QgsDateTimeRange, QgsFeatureRequest, QgsProcessingException, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from geotecto.geotecto_plugin.gis.attachments import attachment_of
from geotecto.tests import simulated_monitoring
from geotecto.tests.processing_support import open_layer
from geotecto.tests.series_support import EAST_SIDE, VELOCITIES, gnss_epoch_files, long_table
from geotecto.tests.support import EXAMPLES, pages, write_csv

KOSICE = [EXAMPLES / "kosice" / f"epoch_{year}.csv" for year in (1997, 1999)]


@pytest.mark.parametrize(
    ("station", "north", "east"), [("P306", 8.76, -10.55), ("P571", 10.22, -9.38), ("P092", 3.57, -4.30)]
)
def test_published_rates_of_daily_series(run, reference, station, north, east):
    result = run("analyseepochs", INPUT=[reference / "series" / f"{station}.cwu.nam14.csv"])
    row = result.by_id()[station]
    assert (row["v_north_mm"], row["v_east_mm"]) == pytest.approx((north, east), abs=0.6)
    assert row["robust"] and row["moved"] and row["v_up_mm"] is None
    # White noise would give about 0.003 mm/yr.
    assert 0.03 < row["sv_n_mm"] < 0.6


def test_a_long_table_with_all_outputs(run, tmp_path):
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "ARROWS", "ELLIPSES", "DISPLACEMENTS")}
    result = run("analyseepochs", INPUT=[long_table(tmp_path)], REPORT=tmp_path / "report.html", **outputs)
    rows = result.by_id()
    slide, late = rows["<b>slide"], rows["007"]
    assert [slide[name] for name in ("v_east_mm", "v_north_mm", "v_up_mm")] == pytest.approx([6, -8, 0], abs=0.01)
    assert slide["limit_date"].toPyDate() == date(2023, 1, 1) and slide["forecast"] is False
    assert late["date_from"].toPyDate() == date(2021, 1, 1) and late["epochs"] == 4
    assert late["limit_date"].toPyDate() == date(2026, 1, 1) and late["forecast"] is True
    assert (result["MOVED_COUNT"], result["OVER_LIMIT_COUNT"]) == (2, 1)

    arrow = result.by_id("ARROWS")["<b>slide"]
    start, end = arrow["geometry"].asPolyline()
    assert (end.x() - start.x(), end.y() - start.y()) == pytest.approx(arrow["exagg"] * np.array([0.006, -0.008]))
    assert result.by_id("ELLIPSES")["007"]["major_mm"] == pytest.approx(2.4477 / 5**0.5, rel=1e-3)
    record = attachment_of(result.layer())[1].record
    assert (record["limit_mm"], record["dates"]) == (25, [2020, 2024]) and "significant movement" in record[
        "conclusion"
    ][0]
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert report.count("<svg") == 5 and "<b>slide" not in report


@pytest.mark.parametrize(("limit", "blind"), [(25, True), (40, False)])
def test_a_series_too_coarse_for_the_limit_says_so_to_the_client(run, tmp_path, limit, blind):
    """Three yearly heights of 8 mm: 2.80 standard deviations of 8 / √2 mm a year, or 31.7 mm in two years."""
    rows = [["A", year, 100.0, 500.0, 200.0, 8] for year in (2020.0, 2021.0, 2022.0)]
    table = write_csv(tmp_path / "coarse.csv", ["id", "date", "east", "north", "height", "s_up_mm"], rows)
    outputs = {"OUTPUT": tmp_path / "velocities.gpkg", "REPORT": tmp_path / "report.html"}
    result = run("analyseepochs", INPUT=[table], DIMENSION=2, LIMIT_MM=limit, **outputs)
    assert result.by_id()["A"]["mdv_mm"] == pytest.approx(2.8016 * 8 / 2**0.5, rel=1e-3)
    run("monitoringreport", INPUT=outputs["OUTPUT"], BASEMAP=3, OUTPUT=tmp_path / "report.pdf")
    client = pages(tmp_path / "report.pdf")[0]
    assert "would detect 31.7 mm" in client
    assert ["not precise enough" in text for text in (client, outputs["REPORT"].read_text("utf-8"))] == [blind] * 2


def test_the_temporal_controller_shows_each_point_once(run, tmp_path):
    run("analyseepochs", INPUT=[long_table(tmp_path)], DISPLACEMENTS=tmp_path / "history.gpkg")
    layer = open_layer(tmp_path / "history.gpkg")
    layer.loadDefaultStyle()  # As the desktop does; the constructor of QGIS 3.22 resets the time settings.
    assert layer.temporalProperties().isActive()
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)

    def shown(year, month):
        start = QDateTime(QDate(year, month, 1), QTime(0, 0))
        condition = layer.temporalProperties().createFilterString(context, QgsDateTimeRange(start, start.addDays(1)))
        features = layer.getFeatures(QgsFeatureRequest().setFilterExpression(condition))
        return sorted(round(feature["length_mm"]) for feature in features)

    assert shown(2020, 6) == [0, 0, 0]
    assert shown(2022, 1) == [0, 0, 5, 20]
    assert shown(2024, 6) == [0, 0, 15, 40]


def test_adjusted_free_networks_give_velocities_strain_and_slip(run, tmp_path):
    files, fault = gnss_epoch_files(run, tmp_path)
    result = run("analyseepochs", INPUT=files[::-1], OUTPUT=tmp_path / "velocities.gpkg")
    rows = result.by_id()
    assert not any(rows[name]["reference"] for name in EAST_SIDE)
    assert "Correlations between points were not available" not in result.log
    for name, row in rows.items():
        speed = 1000 * np.linalg.norm(VELOCITIES) * (name in EAST_SIDE)
        assert row["speed_mm"] == pytest.approx(speed, abs=4 * row["sv_u_mm"])

    slip = run("testfault", INPUT=result["OUTPUT"], FAULT=fault)
    (row,) = slip.rows()
    assert "full covariance was used" in slip.log and row["unit"] == "mm/yr"
    for name, sigma, expected in (
        ("along_mm", "s_along_mm", 12),
        ("across_mm", "s_cross_mm", 0),
        ("up_mm", "s_up_mm", -4),
    ):
        assert row[name] == pytest.approx(expected, abs=3.5 * row[sigma]) and row[sigma] < 0.7
    strain = run("computestrain", INPUT=result["OUTPUT"])
    assert "full covariance was used" in strain.log
    for triangle in strain.rows():
        crossing = len({triangle[f"point{corner}"] in EAST_SIDE for corner in (1, 2, 3)}) == 2
        assert triangle["sliver"] or (triangle["p_value"] < 1e-4) == crossing


def test_false_alarms_among_the_stable_points_are_called_so_and_get_no_forecast(run, tmp_path):
    """P0 to P2 slide. Of the twelve that stay, two have a significant velocity by chance."""
    result = run("analyseepochs", INPUT=[simulated_monitoring.long_table(tmp_path, 15)], REFERENCE=2)
    stable = [row for row in result.rows() if row["reference"]]
    assert [row["id"] for row in stable] == [f"P{number}" for number in range(3, 15)]
    assert "may be a false alarm: P3, P6." in result.log
    assert not any(row["limit_date"] for row in stable)
    assert attachment_of(result.layer())[1].record["moving_reference"] is False


def test_a_reference_point_that_slides_is_named_and_recorded(run, tmp_path):
    table = simulated_monitoring.long_table(tmp_path, 15)
    result = run("analyseepochs", INPUT=[table], REFERENCE=3, REFERENCE_POINTS="P1 P4 P5 P7 P8 P9 P12")
    assert "These stand out: P1." in result.warnings
    assert attachment_of(result.layer())[1].record["moving_reference"] is True


def test_dates_are_given_for_layers_without_any(run):
    with pytest.raises(QgsProcessingException, match="has no date"):
        run("analyseepochs", INPUT=KOSICE)
    with pytest.raises(QgsProcessingException, match="one for each"):
        run("analyseepochs", INPUT=KOSICE, DATES="1997")
    rows = run("analyseepochs", INPUT=KOSICE[::-1], DATES="1.1.1999; 1997-01-01", DIMENSION=1).by_id()
    assert {name for name, row in rows.items() if row["moved"]} == {"29", "A1", "B10", "7D", "11V", "KN2"}
    assert 2 * rows["11V"]["statistic"] == pytest.approx(15.54, abs=0.01)
    assert 2 * rows["A1"]["v_east_mm"] == pytest.approx(rows["A1"]["d_east_mm"])


def test_heights_without_sigmas_are_left_out_of_two_epochs(run):
    result = run("analyseepochs", INPUT=KOSICE, DATES="1997, 1999")
    assert result["MOVED_COUNT"] == 6 and "Heights are not tested" in result.log


def test_levelling_lists_dated_by_their_names(run, tmp_path):
    files = [
        write_csv(
            tmp_path / f"level_{year}-01-01.csv",
            ["id", "height"],
            [("A", 100 + noise), ("B", 120 - 0.004 * (year - 2020))],
        )
        for year, noise in ((2020, 0), (2021, 0.0002), (2022, -0.0001), (2023, 0.0001))
    ]
    result = run("analyseepochs", INPUT=files, SIGMA_MM=0.3, ARROWS="TEMPORARY_OUTPUT", REPORT=tmp_path / "report.html")
    rows = result.by_id()
    assert rows["B"]["v_up_mm"] == pytest.approx(-4) and rows["B"]["moved"] and not rows["A"]["moved"]
    assert "was given the date 2021-01-01" in result.warnings
