"""The adjustment engine on large seeded networks, with every ellipse, redundancy number and test included."""

from __future__ import annotations

import sys
from dataclasses import replace
from typing import Callable

from geotecto.benchmarks.measure import baseline, in_new_process, seconds, show
from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.network import Network
from geotecto.geotecto_plugin.core.adjustment.settings import Components, Datum, Outliers, Settings
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.simulated_networks import gnss_grid, levelling_grid, terrestrial_grid
from geotecto.tests.support import REFERENCE

RAILWAY = REFERENCE / "gama" / "extra-railway-survey.gkf"
NETWORKS: dict[str, Callable[[], Network]] = {
    "gnss": lambda: gnss_grid(10_000)[0],
    "large": lambda: gnss_grid(100_000)[0],
    "bases": lambda: gnss_grid(10_000, bases=2)[0],
    "terrestrial": lambda: terrestrial_grid(10_000)[0],
    "levelling": lambda: levelling_grid(10_000)[0],
    "railway": lambda: read_survey(RAILWAY).network,
}
PLAIN = Settings()
FREE = replace(PLAIN, datum=Datum.FREE)


def _timed(name: str, settings: Settings, repeats: int) -> float:
    network = NETWORKS[name]()
    return seconds(lambda: adjust(network, settings), repeats)


def _case(
    label: str,
    name: str,
    settings: Settings = PLAIN,
    limit: tuple[float, float, str] | None = None,
    memory: float | None = None,
    repeats: int = 3,
) -> tuple[float, bool]:
    """Seconds taken, and whether the targets hold. `limit` is a multiple of a time, and that time's name."""
    taken, peak = in_new_process(_timed, name, settings, repeats)
    times, unit, unit_name = limit or (0.0, baseline(), "baseline")
    measured = f"{taken:.2f} s = {taken / unit:.2f} x, {peak:.2f} GB"
    if limit is None:
        return taken, show(label, measured, f"(x {unit_name})")
    target = f"{times:g} x {unit_name}" + (f", {memory:g} GB" if memory else "")
    return taken, show(label, measured, target, taken <= times * unit and peak <= (memory or peak))


def main() -> bool:
    """Time every case, and return whether all targets are met."""
    base = baseline()
    gnss = _case("adjust 10,000 GNSS points", "gnss", limit=(0.6, base, "baseline"), memory=0.5)
    terrestrial = _case(
        "adjust 10,000 points, directions and distances", "terrestrial", limit=(1.5, base, "baseline"), memory=0.5
    )
    cases = [
        gnss,
        terrestrial,
        _case("adjust 10,000 GNSS points, free datum", "gnss", FREE, (1.5, gnss[0], "fixed")),
        _case(
            "adjust 10,000 points, directions and distances, free", "terrestrial", FREE, (1.5, terrestrial[0], "fixed")
        ),
        _case("adjust 100,000 GNSS points", "large", limit=(25, gnss[0], "10,000"), memory=3),
        _case("adjust 10,000 GNSS points, two bases tied to all", "bases"),
        _case("adjust 10,000 benchmarks without positions", "levelling"),
        _case(
            "adjust 10,000 GNSS points, two variance components",
            "gnss",
            replace(PLAIN, components=Components.HORIZONTAL_VERTICAL),
            repeats=1,
        ),
        _case(
            "adjust 10,000 GNSS points, data snooping", "gnss", replace(PLAIN, outliers=Outliers.SNOOPING), repeats=1
        ),
    ]
    label = "adjust the 833-point railway survey, no starting coordinates"
    if RAILWAY.is_file():
        cases.append(_case(label, "railway", limit=(1, base, "baseline")))
    else:
        show(label, "skipped: no reference data")
    return all(met for _, met in cases)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
