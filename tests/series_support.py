"""Input files for the algorithms of many epochs, strain and faults."""

import json

import numpy as np

from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.tests.support import write_csv

LONGITUDE, LATITUDE = 21.26, 48.72
EAST_SIDE = {"G3", "G7", "G11", "G10"}
VELOCITIES = np.array([0.0, 0.012, -0.004])
"""Of the east side, on true east, north and up, in m a year."""


def long_table(folder):
    """Five years of four points, without noise: two stay, one slides, and one sinks and is first seen a year late."""
    rows = []
    for year in range(5):
        day = f"1.1.{2020 + year}"
        rows += [("A", day, 0, 0, 100), ("B", day, 400, 50, 101)]
        rows += [("<b>slide", day, 200 + 0.006 * year, 300 - 0.008 * year, 110)]
        rows += [("007", day, 50, 250, 105 - 0.005 * year)] if year else []
    header = ["id", "date", "east", "north", "height", "s_east_mm", "s_north_mm", "s_up_mm"]
    return write_csv(folder / "series.csv", header, [(*row, 1, 1, 1) for row in rows])


def write_geojson(path, geometries, crs=None, names=None):
    features = [
        {
            "type": "Feature",
            "properties": {"name": names[index]} if names else {},
            "geometry": {"type": kind, "coordinates": vertices},
        }
        for index, (kind, vertices) in enumerate(geometries)
    ]
    declared = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    path.write_text(json.dumps({"type": "FeatureCollection", **declared, "features": features}), encoding="utf-8")
    return path


def grid_positions():
    """Twelve points near Košice as longitude, latitude and height; those of `EAST_SIDE` lie east of `LONGITUDE`."""
    rng = np.random.default_rng(0)
    east = np.tile([-0.04, -0.026, -0.01, 0.014], 3) + rng.uniform(-0.003, 0.003, 12)
    east[10], east[11] = 0.005, 0.025
    north = np.repeat([-0.012, 0, 0.012], 4) + rng.uniform(-0.002, 0.002, 12)
    return [f"G{row}" for row in range(12)], np.column_stack(
        [LONGITUDE + east, LATITUDE + north, rng.uniform(230, 330, 12)]
    )


def meridian_fault(folder):
    line = [[LONGITUDE, LATITUDE - 0.02], [LONGITUDE, LATITUDE + 0.02]]
    return write_geojson(folder / "fault.geojson", [("LineString", line)], "EPSG:4258")


def gnss_epoch_files(run, folder, years=5):
    """Free adjustments of yearly GNSS campaigns, each short of one point and in its own datum, and the fault."""
    rng = np.random.default_rng(1)
    ids, geographic = grid_positions()
    yearly = np.isin(ids, list(EAST_SIDE))[:, None] * (VELOCITIES @ enu_rotations(geographic))
    files = []
    for year in range(years):
        truth = GRS80.to_geocentric(geographic) + year * yearly
        present = [row for row in range(12) if row != 2 * year]
        rough = truth + rng.normal(size=(12, 3)) * 0.2
        points = write_csv(folder / "points.csv", ["id", "X", "Y", "Z"], [(ids[row], *rough[row]) for row in present])
        pairs = [(start, end) for start in present for end in present if 0 < end - start <= 5]
        vectors = write_csv(
            folder / "vectors.csv",
            ["from", "to", "dx", "dy", "dz", "cxx", "cyy", "czz", "cxy", "cxz", "cyz"],
            [
                (ids[a], ids[b], *(truth[b] - truth[a] + rng.normal(size=3) * 0.003), *[9e-6] * 3, 0, 0, 0)
                for a, b in pairs
            ],
        )
        files.append(folder / f"epoch{year}.gpkg")
        run("adjustnetwork", POINTS=points, VECTORS=vectors, DATE=f"{2015 + year}-05-01", OUTPUT=files[-1])
    return files, meridian_fault(folder)
