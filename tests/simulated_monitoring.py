"""Seeded sites with known movement, written as the tables that a user would bring."""

import numpy as np

from geotecto.tests.support import write_csv

HEADER = ["id", "date", "jtsk_y", "jtsk_x", "bpv", "s_east_mm", "s_north_mm", "s_up_mm"]
SIGMAS_MM = (1.0, 1.5, 2.0)


def landslide(count, dates, outlier=1.0, seed=0):
    """Rows for each date. A cluster of points slides south-east and down; P0 `outlier` times as fast."""
    generator = np.random.default_rng(seed)
    places = generator.random((count, 3)) * (1500, 1300, 60) + (-263000, -1238500, 220)
    sliding = max(3, count // 10)
    places[:sliding, :2] = (-262400, -1237900) + generator.normal(size=(sliding, 2)) * 90
    speeds = np.zeros((count, 3))
    speeds[:sliding] = generator.uniform(0.5, 1.2, (sliding, 1)) * (0.02, -0.02, -0.012) / (dates[-1] - dates[0])
    speeds[0] *= outlier
    epochs = []
    for date in dates:
        east, north, up = (places + speeds * (date - dates[0]) + generator.normal(size=(count, 3)) * SIGMAS_MM / 1e3).T
        epochs.append([[f"P{row}", date, -east[row], -north[row], up[row], *SIGMAS_MM] for row in range(count)])
    return epochs


def two_epochs(folder, count, outlier=1.0):
    epochs = landslide(count, [2025.3, 2026.3], outlier)
    return {
        f"EPOCH{number}": write_csv(folder / f"epoch{number}.csv", HEADER, rows)
        for number, rows in enumerate(epochs, 1)
    }


def long_table(folder, count):
    epochs = landslide(count, np.arange(2019.25, 2026.5, 0.5).tolist())
    return write_csv(folder / "series.csv", HEADER, [row for rows in epochs for row in rows])
