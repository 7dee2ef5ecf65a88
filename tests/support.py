"""Paths and small readers for tests that need no QGIS."""

import csv
import subprocess
import unicodedata
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT.parent / "shared" / "reference"
EXAMPLES = ROOT / "geotecto_plugin" / "examples"


def csv_rows(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, header, rows):
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def uelzen_tables(folder, target):
    """The lock's joint network as the inputs of `adjustnetwork`."""
    points = [
        (row["id"], row["east_y_m"], row["north_x_m"], "datum" if row["datum"] == "1" else "free")
        for row in csv_rows(folder / "points.csv")
    ]
    observations = [
        (row["from"], row["to"], "direction", row["direction_gon"], 10 * float(row["sd_mgon"]), row["set"])
        for row in csv_rows(folder / "directions.csv")
    ] + [
        (row["from"], row["to"], "distance", row["reduced_horizontal_m"], row["sd_mm"], "")
        for row in csv_rows(folder / "distances.csv")
    ]
    return {
        "POINTS": write_csv(target / "points.csv", ["id", "east", "north", "role"], points),
        "OBSERVATIONS": write_csv(target / "all.csv", ["from", "to", "kind", "value", "sigma", "set"], observations),
    }


def pages(path):
    """The text of each page of a PDF, on one line."""
    text = subprocess.run(["pdftotext", "-layout", str(path), "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(unicodedata.normalize("NFKC", page).split()) for page in text.split("\f")[:-1]]
