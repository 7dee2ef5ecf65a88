"""One small, ordinary run of every algorithm and model, for the tests that all of them must pass."""

import json

import numpy as np

from geotecto.tests.simulated_monitoring import long_table
from geotecto.tests.support import EXAMPLES, csv_rows, write_csv

KOSICE, CIERNY_VAH = EXAMPLES / "kosice", EXAMPLES / "cierny_vah"
ORIGIN = {"ORIGIN": "6", "ORIGIN_Y": 262066.5466, "ORIGIN_X": 1237997.5879, "ORIGIN_H": 212.0736}
PLANTED = np.array([-0.020, 0.030, 0.010])
NO_BASEMAP = 3


def campaigns(folder):
    """The Čierny Váh vectors twice, with 1 mm of noise. In the second, 5004 has moved by PLANTED (X, Y, Z)."""
    points = csv_rows(CIERNY_VAH / "points.csv")
    truth = {row["id"]: np.array([float(row[axis]) for axis in "XYZ"]) for row in points}
    generator, given = np.random.default_rng(3), {"POINTS": CIERNY_VAH / "points.csv"}
    for number, shift in ((1, 0), (2, PLANTED)):
        places = {**truth, "5004": truth["5004"] + shift}
        rows = [
            [
                row["from"],
                row["to"],
                *(places[row["to"]] - places[row["from"]] + generator.normal(0, 0.001, 3)),
                1,
                1,
                1,
            ]
            for row in csv_rows(CIERNY_VAH / "vectors.csv")
        ]
        header = ["from", "to", "dx", "dy", "dz", "sx [mm]", "sy [mm]", "sz [mm]"]
        given[f"VECTORS{number}"] = write_csv(folder / f"campaign {number}.csv", header, rows)
    return given


def coordinate_lists(folder):
    """The Košice GNSS points twice, with 2 mm standard deviations. In the second, 29 has moved by PLANTED."""
    header, given = ["id", "X", "Y", "Z", "s_east_mm", "s_north_mm", "s_up_mm"], {}
    for number, shift in ((1, 0), (2, PLANTED)):
        rows = [
            [row["id"], *(np.array([float(row[axis]) for axis in "XYZ"]) + shift * (row["id"] == "29")), 2, 2, 2]
            for row in csv_rows(KOSICE / "gnss_points.csv")
        ]
        given[f"EPOCH{number}"] = write_csv(folder / f"list {number}.csv", header, rows)
    return given


def sample_runs(run, folder, grids):
    """Parameters by algorithm id. Inputs that are other algorithms' outputs are made in `folder`."""

    def made(algorithm, name, output="OUTPUT", **parameters):
        return run(algorithm, **parameters, **{output: folder / name})[output]

    gnss, epochs = (
        KOSICE / "gnss_points.csv",
        {"EPOCH1": KOSICE / "epoch_1997.csv", "EPOCH2": KOSICE / "epoch_1999.csv"},
    )
    network = {"POINTS": CIERNY_VAH / "points.csv", "VECTORS": CIERNY_VAH / "vectors.csv"}
    identical = {"SOURCE": epochs["EPOCH1"], "TARGET": epochs["EPOCH2"]}
    displacements, gama = made("testdeformations", "tested.gpkg", **epochs), made("exportgama", "net.gkf", **network)
    fault = folder / "fault.geojson"
    line = {"type": "LineString", "coordinates": [[-261000, -1241000], [-261000, -1231000]]}
    crs = {"type": "name", "properties": {"name": "EPSG:5514"}}
    fault.write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": [{"type": "Feature", "geometry": line}]})
    )
    return {
        "importsurvey": {"INPUT": gama},
        "exportgama": network,
        "exportcoordinates": {"INPUT": epochs["EPOCH1"]},
        "installgrids": {"SOURCE_FOLDER": grids, "TARGET_FOLDER": folder},
        "transformtosjtsk": {"INPUT": gnss, "GRID_FOLDER": grids},
        "transformfromsjtsk": {"INPUT": epochs["EPOCH1"], "GRID_FOLDER": grids},
        "transformtolocal": {"INPUT": gnss, **ORIGIN},
        "transformfromlocal": {
            "INPUT": made("transformtolocal", "local.gpkg", INPUT=gnss, **ORIGIN),
            "GNSS_POINTS": gnss,
            **ORIGIN,
        },
        "transformframe": {"INPUT": gnss, "DATE": "2026-05-31"},
        "fittransformation": identical,
        "applytransformation": {
            "INPUT": epochs["EPOCH1"],
            "KEY": made("fittransformation", "key.json", "KEY", **identical),
        },
        "adjustnetwork": network,
        "adjustfile": {"INPUT": gama},
        "designnetwork": network,
        "testdeformations": epochs,
        "analyseepochs": {"INPUT": [long_table(folder, 8)]},
        "computestrain": {"INPUT": displacements},
        "testfault": {"INPUT": displacements, "FAULT": fault},
        "addorthophoto": {"LAYERS": [displacements], "BASEMAP": NO_BASEMAP},
        "monitoringreport": {"INPUT": displacements, "BASEMAP": NO_BASEMAP},
        "monitorgnss": {**campaigns(folder), "BASEMAP": NO_BASEMAP},
        "monitorlists": {**coordinate_lists(folder), "TARGET": 1, "BASEMAP": NO_BASEMAP},
    }
