"""RTKLIB solutions joined into one network of vectors."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from pathlib import PurePath

import numpy as np

from ...core.adjustment.network import Network, Vectors
from ...core.arrays import Floats
from ...core.dates import decimal_year
from ...core.points import Axes, CoordinateSystem, Points
from ...core.progress import Progress
from ...core.text import listing, tr
from .reading import Reading
from .rtklib_solution import Baseline, read_baselines
from .survey import Survey

# A base position from a code solution is metres off, and takes its rover with it.
_SAME_POINT = 20.0
_DOUBTFUL = 0.3
_SAME_SOLUTION = 0.001


def read_rtklib(text: str, reading: Reading, progress: Progress) -> Survey:
    """The vector in the text of a .pos file."""
    return join_baselines(list(read_baselines(text, reading, progress)), reading)


def join_baselines(baselines: Sequence[Baseline], reading: Reading) -> Survey:
    """The network of these vectors. The format has no field for point ids, so they come from file names."""
    baselines = _without_repeats(baselines, reading)
    stations = _Stations()
    start, end = [], []
    for baseline in baselines:
        start.append(stations.base(baseline))
        end.append(stations.rover(baseline, start[-1]))
    reading.note(tr("The point ids come from the names of the observation files, or else of the solution files."))
    if stations.renamed:
        text = tr("Different points have the same name in the files. They were given these ids: {ids}.")
        reading.note(text.format(ids=listing(stations.renamed)), warning=True)
    if stations.doubtful:
        text = tr("The files give these points positions over 0.3 m apart: {ids}. Check that each id is one point.")
        reading.note(text.format(ids=listing(stations.doubtful)), warning=True)
    reading.note(tr("No point is held fixed: the file's positions serve as starting coordinates."))
    positions = np.array(list(stations.positions.values()))
    network = Network(
        points=Points(tuple(stations.positions), positions, CoordinateSystem(Axes.GEOCENTRIC), name=reading.name),
        vectors=Vectors(
            start=tuple(start),
            end=tuple(end),
            components=np.array([baseline.vector for baseline in baselines]),
            covariances=np.array([baseline.covariance for baseline in baselines]),
            sessions=tuple(baseline.time.date().isoformat() for baseline in baselines),
        ),
        date=float(np.mean([decimal_year(baseline.time) for baseline in baselines])),
        name=reading.name,
        notes=reading.notes(),
    )
    return Survey("RTKLIB", network)


def _without_repeats(baselines: Sequence[Baseline], reading: Reading) -> list[Baseline]:
    """One solution written in several forms is one measurement. The geocentric form is rounded least."""
    seen: dict[tuple[str, str, datetime], list[Baseline]] = {}
    repeats = {}
    for baseline in sorted(baselines, key=lambda baseline: not baseline.geocentric_form):
        alike = seen.setdefault((baseline.base_name, baseline.rover_name, baseline.time), [])
        if any(np.abs(other.vector - baseline.vector).max() < _SAME_SOLUTION for other in alike[-100:]):
            repeats[baseline] = baseline.file_name
        else:
            alike.append(baseline)
    if repeats:
        text = tr("These files repeat a solution that is already read, and are left out: {files}.")
        reading.note(text.format(files=listing(repeats.values())), warning=True)
    return [baseline for baseline in baselines if baseline not in repeats]


class _Stations:
    """Gives ids, so that no id stands for two places."""

    def __init__(self) -> None:
        self.positions: dict[str, Floats] = {}
        self.renamed: list[str] = []
        self.doubtful: dict[str, None] = {}
        self._namesakes: dict[str, list[str]] = {}

    def base(self, baseline: Baseline) -> str:
        # Nothing but the very same coordinates shows that two unnamed bases are one.
        reach = _SAME_POINT if baseline.base_name else _SAME_SOLUTION
        return self._identify(baseline.base_name or "base", baseline.base, reach, "")

    def rover(self, baseline: Baseline, base_id: str) -> str:
        name = baseline.rover_name or PurePath(baseline.file_name).stem
        return self._identify(name, baseline.base + baseline.vector, _SAME_POINT, base_id)

    def _identify(self, name: str, position: Floats, reach: float, other_end: str) -> str:
        namesakes = self._namesakes.setdefault(name, [])
        for known in namesakes[-100:]:
            distance = np.linalg.norm(self.positions[known] - position)
            if known != other_end and distance < reach:
                if distance > _DOUBTFUL:
                    self.doubtful[known] = None
                return known
        new, count = name, max(len(namesakes), 1)
        while new in self.positions:
            count += 1
            new = f"{name}_{count}"
        if new != name:
            self.renamed.append(new)
        namesakes.append(new)
        self.positions[new] = position
        return new
