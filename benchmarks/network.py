"""A large network through the algorithm, from CSV files to GeoPackages; starting coordinates; loops."""

from __future__ import annotations

import sys
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from geotecto.benchmarks.measure import baseline, in_new_process, seconds, show
from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.loops import network_loops
from geotecto.geotecto_plugin.core.adjustment.network import Network, Role
from geotecto.geotecto_plugin.core.adjustment.starting import starting_coordinates
from geotecto.tests.simulated_networks import gnss_grid, terrestrial_grid
from geotecto.tests.support import write_csv

COUNT = 10_000


def _tables(folder: Path) -> dict[str, str]:
    network = gnss_grid(COUNT)[0]
    points, vectors = network.points, network.vectors
    roles = [Role(role).name.lower() for role in network.roles[:, 0]]
    point_rows = zip(points.ids, *points.coordinates.round(4).T.tolist(), roles)
    covariances = vectors.covariances[(slice(None), *np.triu_indices(3))].round(12)
    vector_rows = zip(vectors.start, vectors.end, *vectors.components.round(4).T.tolist(), *covariances.T.tolist())
    header = ["from", "to", "dx", "dy", "dz", "cxx", "cxy", "cxz", "cyy", "cyz", "czz"]
    return {
        "POINTS": str(write_csv(folder / "points.csv", ["id", "X", "Y", "Z", "role"], point_rows)),
        "VECTORS": str(write_csv(folder / "vectors.csv", header, vector_rows)),
    }


def _through_the_algorithm(outputs: tuple[str, ...]) -> float:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    from geotecto.processing_algorithms.adjustnetwork import AdjustNetwork

    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as name:
        parameters = _tables(Path(name))
        for output in outputs:
            parameters[output] = str(Path(name, f"{output}.{'html' if output == 'REPORT' else 'gpkg'}"))

        def work() -> None:
            algorithm = AdjustNetwork().create()
            algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)

        return seconds(work)


def _only_fixed_points(network: Any) -> Network:
    coordinates = np.where(network.roles == Role.FIXED, network.points.coordinates, np.nan)
    return replace(network, points=replace(network.points, coordinates=coordinates))


def main() -> bool:
    """Time every case, and return whether the target is met."""
    base = baseline()

    def line(label: str, taken: float, limit: float | None = None) -> bool:
        target = "(x baseline)" if limit is None else f"{limit:g} x baseline"
        return show(
            label, f"{taken:.2f} s = {taken / base:.2f} x", target, None if limit is None else taken <= limit * base
        )

    taken, _ = in_new_process(_through_the_algorithm, ("OUTPUT", "RESIDUALS"))
    met = line("adjustnetwork, 10,000 GNSS points, CSV to points and residuals", taken, 1.5)
    taken, _ = in_new_process(_through_the_algorithm, ("OUTPUT", "RESIDUALS", "ELLIPSES", "REPORT"))
    line("the same with ellipses, loops and the report", taken)
    adjustment = adjust(gnss_grid(COUNT)[0])
    line("loop misclosures, 10,000 GNSS points", seconds(lambda: network_loops(adjustment)))
    for label, network in (
        ("starting coordinates, 100,000 GNSS points", _only_fixed_points(gnss_grid(10 * COUNT)[0])),
        (
            "starting coordinates, 10,000 points, directions and distances",
            _only_fixed_points(terrestrial_grid(COUNT)[0]),
        ),
    ):
        line(label, seconds(partial(starting_coordinates, network), 1))
    return met


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
