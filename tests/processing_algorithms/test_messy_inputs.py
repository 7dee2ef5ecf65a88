"""Through the algorithms, messy files and badly loaded layers give the results of clean files."""

import re

import pytest
from qgis.core import QgsVectorLayer

from geotecto.tests.support import EXAMPLES, csv_rows
from geotecto.tests.workbooks import write_ods, write_xlsx

HEADERS = {
    "id": "Číslo bodu",
    "jtsk_x": "X [m]",
    "jtsk_y": "Y [m]",
    "bpv": "Bpv",
    "s_north_mm": "mx [mm]",
    "s_east_mm": "my [mm]",
    "from": "Od",
    "to": "Do",
}
JOBS = {
    "transformtosjtsk": ({"INPUT": "kosice/gnss_points.csv"}, {"TARGET": 1}, "jtsk_y"),
    "testdeformations": ({"EPOCH1": "kosice/epoch_1997.csv", "EPOCH2": "kosice/epoch_1999.csv"}, {}, "statistic"),
    "adjustnetwork": ({"POINTS": "cierny_vah/points.csv", "VECTORS": "cierny_vah/vectors.csv"}, {}, "ecef_x"),
}


def typed(text):
    """A number as a Slovak spreadsheet prints it."""
    if "." not in text:
        return text
    whole, fraction = text.split(".")
    return re.sub(r"(?<=\d)(?=(\d{3})+$)", "\u00a0", whole) + "," + fraction


def messy(example, folder, form):
    records = csv_rows(EXAMPLES / example)
    header = [HEADERS.get(name, name) for name in records[0]]
    path = folder / example.split("/")[1]
    if form in ("xlsx", "ods"):
        rows = [[float(text) if re.fullmatch(r"[-\d.]+", text) else text for text in row.values()] for row in records]
        sheets = {"Obal": [["Správa"]], "Body": [["Meranie"], [], header, *rows]}
        return {"xlsx": write_xlsx, "ods": write_ods}[form](path.with_suffix(f".{form}"), sheets)
    separator, encoding, suffix = ("\t", "utf-16", ".txt") if form == "utf-16" else (";", "cp1250", ".csv")
    lines = [separator.join(map(typed, row.values())) for row in records]
    path = path.with_suffix(suffix)
    path.write_bytes("\r\n".join(["Meranie Košice", "", separator.join(header), *lines, ""]).encode(encoding))
    return QgsVectorLayer(str(path), path.stem, "ogr") if form == "layer" else path


@pytest.mark.parametrize("algorithm", JOBS)
def test_messy_inputs_give_the_clean_result(run, tmp_path, algorithm):
    inputs, options, field = JOBS[algorithm]
    folder = tmp_path / "Čierny Váh 2026"
    folder.mkdir()

    def result(files):
        return {row["id"]: row[field] for row in run(algorithm, **files, **options).rows()}

    clean = result({name: EXAMPLES / example for name, example in inputs.items()})
    for form in ("cp1250", "utf-16", "layer", "xlsx", "ods"):
        assert result({name: messy(example, folder, form) for name, example in inputs.items()}) == clean, form


@pytest.mark.parametrize("suffix", ["csv", "shp", "xlsx"])
def test_a_result_saved_without_its_covariance_reads_back_unmoved(run, tmp_path, suffix):
    files = {name: EXAMPLES / example for name, example in JOBS["adjustnetwork"][0].items()}
    epoch, export = tmp_path / "epoch.gpkg", tmp_path / f"export.{suffix}"
    for output in (epoch, export):
        run("adjustnetwork", **files, OUTPUT=output)
    rows = run("testdeformations", EPOCH1=epoch, EPOCH2=export, REFERENCE=1).rows()
    assert len(rows) == 7
    assert max(abs(row[field]) for row in rows for field in ("d_east_mm", "d_north_mm", "d_up_mm")) < 1e-3


def test_a_messy_long_table_gives_the_planted_velocity(run, tmp_path):
    lines = ["Sledovanie zosuvu", "Bod;Dátum;Y;X;my [mm];mx [mm]"]
    for year in range(2020, 2024):
        for point, (y, x, rate) in {"007": (0, 0, 0), "7": (500, 0, 0), "Žľab": (0, 500, 0.01)}.items():
            position = (typed(f"{value:.3f}") for value in (262000 + y + rate * (year - 2020), 1237000 + x))
            lines.append(";".join([point, f"1. 1. {year}", *position, "1,0", "1,0"]))
    path = tmp_path / "zosuv.txt"
    path.write_bytes("\r\n".join(lines).encode("cp1250"))
    rates = {id: row["v_east_mm"] for id, row in run("analyseepochs", INPUT=[path], REFERENCE=1).by_id().items()}
    assert rates == pytest.approx({"007": 0, "7": 0, "Žľab": -10}, abs=1e-4)
