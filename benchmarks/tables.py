"""Reading tables: time and memory at the usual largest size and at ten times that."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

import numpy as np

from ..geotecto_plugin.formats.tables import points_from_table, read_table_file
from .measure import in_new_process, show

_USUAL_ROWS = 100_000
_MOST_GROWTH = 15.0

# Each kind of file: its header, the format of a row, and its encoding.
_KINDS = {
    "clean CSV": ("id,jtsk_y,jtsk_x,bpv,s_east_mm,s_north_mm", "P{},{:.4f},{:.4f},{:.4f},{:.2f},{:.2f}", "utf-8"),
    "messy CSV": (
        "Zoznam bodov\n\nČíslo bodu;Y [m];X [m];Výška;my [mm];mx [mm]",
        "P{}; {:_.4f}; {:_.4f}; {:.4f}; {:.2f}; {:.2f}",
        "cp1250",
    ),
    "bare list": ("", "P{:<9} {:14.4f} {:14.4f} {:10.4f}", "utf-8"),
}


def _write(path: Path, kind: str, count: int) -> None:
    header, row, encoding = _KINDS[kind]
    values = np.random.default_rng(0).uniform([250e3, 1230e3, 200, 1, 1], [270e3, 1250e3, 400, 5, 5], (count, 5))
    body = "\n".join(row.format(number, *cells) for number, cells in enumerate(values.tolist()))
    if ";" in row:
        body = body.replace("_", " ").replace(".", ",")
    path.write_text(f"{header}\n{body}", encoding=encoding)


def _read(path: Path, count: int) -> float:
    start = time.process_time()
    points = points_from_table(read_table_file(path))
    taken = time.process_time() - start
    if len(points) != count or np.isnan(points.coordinates).any():
        raise RuntimeError(f"{path.name} was misread")
    return taken


def main() -> bool:
    """Print the figures, and return whether every target was met."""
    met = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "points.csv")
        for kind in _KINDS:
            figures = []
            for count in (_USUAL_ROWS, 10 * _USUAL_ROWS):
                _write(path, kind, count)
                figures.append(in_new_process(_read, path, count))
            (small, small_memory), (large, large_memory) = figures
            measured = f"{small:.2f} s, {small_memory:.2f} GB"
            met.append(show(f"{kind} to points, 100,000 rows", measured, "2 s", small <= 2))
            linear = large <= _MOST_GROWTH * small and large_memory <= _MOST_GROWTH * small_memory
            measured = f"{large:.2f} s ({large / small:.1f} x), {large_memory:.2f} GB"
            met.append(show(f"{kind} to points, 1,000,000 rows", measured, f"{_MOST_GROWTH:.0f} x", linear))
    return all(met)
