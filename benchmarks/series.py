"""Many epochs, strain and faults: whether the tests keep their level, and how long large inputs take."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from geotecto.benchmarks.measure import seconds, show
from geotecto.geotecto_plugin.core.deformation.faults.slip import slip_on_line
from geotecto.geotecto_plugin.core.deformation.series.analysis import analyse_epochs
from geotecto.geotecto_plugin.core.deformation.series.results import DATES_SHARE
from geotecto.geotecto_plugin.core.deformation.series.robust import robust_rate
from geotecto.geotecto_plugin.core.deformation.strain import compute_strain
from geotecto.geotecto_plugin.core.epoch import Epoch
from geotecto.geotecto_plugin.core.points import Points
from geotecto.tests import simulated_series as simulated

ALPHA = 0.05
RUNS = 300
MM = simulated.MM


def levels() -> bool:
    """Free networks of 12 points in 8 datums, with 15 % of the positions missing and 4 points creeping."""
    random = np.random.default_rng(0)
    dates, velocities = 2010 + np.arange(8) / 2, np.zeros((12, 3))
    rates = []
    for run in range(RUNS):
        angles = random.uniform(0, 2 * np.pi, 4)
        velocities[8:, :2] = 4 * MM * np.column_stack([np.cos(angles), np.sin(angles)])
        truth = simulated.steady(simulated.places(12, run), velocities, dates)
        epochs = simulated.simulate_series(random, truth, dates, missing=0.15, correlated=True)
        result = analyse_epochs(
            [simulated.in_another_datum(random, each, index > 0) for index, each in enumerate(epochs)]
        )
        rows = np.array([int(name[1:]) for name in result.velocities.points.ids])
        errors, still = (result.velocities.vectors - velocities[rows])[:, :2, None], rows < 8
        forms = errors.swapaxes(1, 2) @ np.linalg.solve(result.velocities.blocks[:, :2, :2], errors)
        rates.append(
            [
                result.velocity_test.significant[still].mean(),
                result.acceleration_test.significant.mean(),
                np.mean(forms > result.confidence_factor(2) ** 2),
                result.moved[still].mean(),
                result.datum.stable[~still].any(),
            ]
        )
    means, spreads = np.mean(rates, axis=0), 3 * np.std(rates, axis=0) / np.sqrt(RUNS)
    met = True
    for case, mean, spread in zip(
        ("velocity test rejects", "acceleration test rejects", "ellipse misses"), means, spreads
    ):
        met &= show(f"series: {case}", f"{100 * mean:.1f} %", f"5 ± {100 * spread:.1f} %", abs(mean - ALPHA) <= spread)
    most = (1 + DATES_SHARE) * ALPHA
    target = f"<= {100 * most:.1f} + {100 * spreads[3]:.1f} %"
    met &= show(
        "series: a stable point is called moved", f"{100 * means[3]:.1f} %", target, means[3] <= most + spreads[3]
    )
    return met & show("series: a creeping point enters the datum", f"{100 * means[4]:.1f} % of runs")


def robust_levels() -> bool:
    """Ten years of daily positions with a yearly wave. Sizes are those of one day's step of each kind of noise."""
    random = np.random.default_rng(1)
    dates = 2010 + np.arange(3652, dtype=float) / 365.25
    met = True
    for name, sizes in {
        "white": (1, 0, 0),
        "flicker": (0, 1, 0),
        "white and flicker": (1, 0.7, 0),
        "with a weak random walk": (1, 0.7, 0.1),
    }.items():
        ratios = []
        for _ in range(RUNS):
            white, steps = random.normal(size=(2, len(dates)))
            noise = np.dot(sizes, [white, simulated.flicker(random, len(dates)), steps.cumsum()])
            estimate = robust_rate(dates, MM * (noise + 3 * np.sin(2 * np.pi * dates)))
            ratios.append(np.inf if estimate is None else abs(estimate.rate) / np.sqrt(estimate.rate_variance))
        covered = 100 * np.mean(np.less(ratios, 1.96))
        target = ("", None) if sizes[2] else (">= 91 %", covered >= 91)
        met &= show(f"robust rate, {name}: 95 % interval covers", f"{covered:.1f} %", *target)
    return met


def sizes() -> bool:
    """Seconds in the core."""
    random = np.random.default_rng(2)

    def plain(count: int, dates: np.ndarray) -> list[Epoch]:
        ids, places = simulated.names(count), simulated.places(count)
        return [Epoch(Points(ids, places + MM * random.normal(size=(count, 3))), date=date) for date in dates]

    campaigns = 2000 + np.arange(38) / 2
    truth = np.tile(simulated.places(200), (len(campaigns), 1, 1))
    free = simulated.simulate_series(random, truth, campaigns, missing=0.1, correlated=True)
    field = simulated.vector_field(simulated.places(100_000), MM * random.normal(size=(100_000, 3)))
    cases: dict[str, Callable[[], object]] = {
        "38 free epochs of 200 points, full covariance, search": partial(analyse_epochs, free),
        "20 plain epochs of 10,000 points": partial(analyse_epochs, plain(10_000, campaigns[:20])),
        "ten years of daily positions of 50 points": partial(
            analyse_epochs, plain(50, 2010 + np.arange(3652) / 365.25)
        ),
        "strain of 100,000 points": partial(compute_strain, field),
        "fault test of 100,000 points": partial(slip_on_line, field, [np.array([[500, -1], [500, 1001.0]])]),
    }
    return all(show(case, f"{seconds(work, repeats=1):.1f} s") for case, work in cases.items())


def main() -> bool:
    return levels() & robust_levels() & sizes()
