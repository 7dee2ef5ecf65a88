"""Reading survey files and network tables is linear: ten times the size takes about ten times the time and memory."""

from __future__ import annotations

import tempfile
import tracemalloc
from pathlib import Path
from typing import Callable

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.formats.networks import network_from_tables
from ..geotecto_plugin.formats.survey import read_survey
from ..geotecto_plugin.formats.tables import read_table_file
from ..geotecto_plugin.formats.tables.limits import MAXIMUM_BYTES
from ..tests import survey_samples as samples
from .measure import seconds, show

# How much faster than the file's size the time and the memory may grow.
_SLACK = 1.6


def _gama(count: int) -> str:
    stations = (
        f'<point id="{index}" x="{index}" y="0" adj="xy"/><obs from="{index}">'
        + "".join(
            f'<direction to="{index + step}" val="1.5"/><distance to="{index + step}" val="9"/>\n' for step in (1, 2, 3)
        )
        + "</obs>"
        for index in range(count)
    )
    return samples.gama_document("\n".join(stations), defaults='direction-stdev="5" distance-stdev="2 2"')


def _sinex(pairs: int) -> str:
    sites = [(f"{index:04d}", "A", 1) for index in range(round(pairs**0.5))]
    return samples.sinex_text(*samples.sinex_solution(sites))


def _rtklib(count: int) -> str:
    return samples.rtklib_text(epochs=[(samples.VECTOR, 1)] * count)


def _observations(count: int) -> str:
    rows = (
        f"P{row // 6},P{row // 6 + row % 3 + 1},{('direction', 'distance')[row % 2]},{row % 397}.25,3"
        for row in range(count)
    )
    return "\n".join(["from,to,kind,value,sigma", *rows])


def _read_observations(path: Path) -> object:
    return network_from_tables(None, None, read_table_file(path))


def _cost(path: Path, text: str, read: Callable[[Path], object]) -> tuple[float, float, float]:
    """The file's size in MB, the time in s and the peak memory in MB."""
    path.write_text(text, encoding="utf-8")
    taken = seconds(lambda: read(path))
    tracemalloc.start()
    read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return len(text) / 1e6, taken, peak / 1e6


def _refuse(path: Path) -> None:
    try:
        read_survey(path)
    except InputError:
        return
    raise RuntimeError("an oversized file was read")


def main() -> bool:
    cases = (
        ("Gama, 10,000 stations", _gama, 1000, read_survey),
        ("Trimble, 10,000 vectors", samples.trimble_text, 1000, read_survey),
        ("SINEX, 316 stations, full matrix", _sinex, 10_000, read_survey),
        ("RTKLIB, 36,000 epochs", _rtklib, 3600, read_survey),
        ("table of 60,000 observations", _observations, 6000, _read_observations),
    )
    met = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "survey.txt"
        for name, make, usual, read in cases:
            small, large = _cost(path, make(usual), read), _cost(path, make(10 * usual), read)
            size, time, memory = (after / before for before, after in zip(small, large))
            measured = f"{large[1]:.2f} s (x{time:.0f}), {large[2]:.0f} MB (x{memory:.0f})"
            linear = max(time, memory) <= _SLACK * size
            met.append(show(f"read {name}, {large[0]:.0f} MB", measured, f"growth <= x{_SLACK * size:.0f}", linear))
        with open(path, "wb") as file:
            file.truncate(MAXIMUM_BYTES + 1)
        taken = seconds(lambda: _refuse(path))
        met.append(show("refuse a survey file past the size limit", f"{taken:.4f} s", "<= 0.1 s", taken <= 0.1))
    return all(met)
