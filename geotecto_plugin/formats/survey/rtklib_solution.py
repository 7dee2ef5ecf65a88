"""One RTKLIB solution (.pos), in any of its three forms, as a geocentric vector from the base to the rover."""

from __future__ import annotations

import math
import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import PureWindowsPath

import numpy as np

from ...core.arrays import Floats, propagate
from ...core.errors import InputError
from ...core.frames import GRS80, enu_rotations, on_earth
from ...core.progress import Progress
from ...core.text import number, tr
from ..correlations import is_positive_definite
from .reading import Reading, numbered_lines

HEADING = re.compile(r"(x-ecef|e-baseline|latitude)\((m|deg|d)", re.IGNORECASE)

_FIXED, _FLOAT = 1, 2
_GPS_START = datetime(1980, 1, 6)
_HALF_LAST_DIGIT = 0.00005
_MOVED, _RESTLESS = 1.0, 0.05
_SHORT_RINEX = re.compile(r"(\w{4})(\d{3})[0a-x](?:\d\d)?\.(\d\d[od])?", re.IGNORECASE)
_LONG_RINEX = re.compile(r"(\w{4})\d\d[a-z]{3}_[rsu]_\d{11}_", re.IGNORECASE)
_NOT_OBSERVATIONS = re.compile(
    r"(\.(\d\d[nglpqhcfib]|[ghqlci]?nav|sp3|eph|clk|sbs|ems|ionex|inx|erp|bia|dcb)|_[a-z]n\.rnx)(\.(gz|z|zip))?$",
    re.IGNORECASE,
)


@dataclass(frozen=True, eq=False)
class Baseline:
    """A vector with its base's geocentric position. A name is empty if the header does not tell it."""

    file_name: str
    base_name: str
    rover_name: str
    base: Floats
    vector: Floats
    covariance: Floats
    time: datetime
    geocentric_form: bool


def read_baselines(text: str, reading: Reading, progress: Progress) -> Iterator[Baseline]:
    """The vector of each solution in the text; there are several if files were joined."""
    solution = _Solution(reading)
    for line_number, line in numbered_lines(text, progress):
        if not line.lstrip().startswith("%"):
            solution.add_epoch(line, line_number)
            continue
        if solution.epochs and (HEADING.search(line) or re.match(r"\s*%\s*(program|inp file|ref pos)", line)):
            yield solution.baseline()
            solution = _Solution(reading)
        solution.add_header(line.lstrip()[1:], line_number)
    yield solution.baseline()


@dataclass
class _Solution:
    reading: Reading
    settings: dict[str, tuple[int, str]] = field(default_factory=dict)
    inputs: list[str] = field(default_factory=list)
    legend: str = ""
    form: str = ""
    separator: str = ""
    # Fields that the position takes: seven if it is in degrees, minutes and seconds.
    width: int = 3
    fields: int = 0
    epochs: int = 0
    positions: dict[int, array[float]] = field(default_factory=dict)
    last: dict[int, tuple[datetime, list[float]]] = field(default_factory=dict)

    def add_header(self, line: str, line_number: int) -> None:
        key, _, value = (part.strip() for part in line.partition(":"))
        if key == "inp file":
            self.inputs.append(value)
        elif "lat/lon/height=" in line:
            self.legend = line.lower()
        elif heading := HEADING.search(line):
            self.form = heading[1].lower()
            self.width = 7 if heading[2].lower() == "d" else 3
            between = re.search(r"Q(\W+)ns\W+sd", line)
            if between is None:
                problem = tr("The columns after the position are not Q, ns and the standard deviations.")
                raise self.reading.error(problem, line_number)
            self.separator = between[1].strip()
            # A field after the covariances, if the heading has one, shows that they are not cut short.
            self.fields = self.width + 10 + ("age" in line)
        else:
            self.settings[key] = (line_number, value)

    def _words(self, line: str) -> list[str]:
        return (line.replace(self.separator, " ") if self.separator else line).split()

    def add_epoch(self, line: str, line_number: int) -> None:
        words = self._words(line)
        try:
            time = _time(*words[:2]) if self.form and len(words) >= self.fields else None
            values = [self.reading.number(word, line_number) for word in words[2 : self.width + 10]]
        except InputError:
            time = None
        if time is None:
            self.reading.skip(tr("line that is no solution"))
            return
        self.epochs += 1
        quality = int(values[self.width])
        position = _sexagesimal(values) if self.width == 7 else values[:3]
        self.positions.setdefault(quality, array("d")).extend(position)
        self.last[quality] = (time, values[-6:])

    def baseline(self) -> Baseline:
        """The last fixed epoch: in a static run each epoch holds all the data before it."""
        reading = self.reading
        base = self._base()
        quality = _FIXED if _FIXED in self.last else _FLOAT
        if quality not in self.last:
            raise reading.error(tr("The file has no fixed or float solution."))
        if quality == _FLOAT:
            text = tr("'{name}' has no fixed solution. Its last float solution is used, which may be decimetres off.")
            reading.note(text.format(name=reading.name), warning=True)
        positions = np.frombuffer(self.positions[quality]).reshape(-1, 3)
        time, roots = self.last[quality]
        covariance = self._covariance(roots)
        if self.form == "x-ecef":
            vectors = positions - base
        elif self.form == "e-baseline":
            rotation = enu_rotations(GRS80.to_geographic(base[None]))[0]
            vectors, covariance = positions @ rotation, propagate(rotation.T, covariance)
        else:
            geographic, swap = positions[:, [1, 0, 2]], np.ix_([1, 0, 2], [1, 0, 2])
            vectors = GRS80.to_geocentric(geographic) - base
            covariance = propagate(enu_rotations(geographic[-1:])[0].T, covariance[swap])
        if not on_earth(base + vectors[-1:])[0]:
            raise reading.error(tr("The rover's position is not on the Earth's surface."))
        self._check_static(vectors, quality)
        text = tr("'{name}': the solution of {time} is used. Epochs: {count}, fixed: {fixed}.")
        fixed = len(positions) if quality == _FIXED else 0
        reading.note(
            text.format(name=reading.name, time=time.isoformat(" ", "seconds"), count=self.epochs, fixed=fixed)
        )
        observed = [name for name in self.inputs if not _NOT_OBSERVATIONS.search(name)]
        rover, base_name, *_ = [_station(name, time) for name in observed] + ["", ""]
        return Baseline(
            reading.name, base_name, rover, base, vectors[-1].copy(), covariance, time, self.form == "x-ecef"
        )

    def _base(self) -> Floats:
        reading = self.reading
        if not self.form:
            raise reading.error(tr("The heading of the columns is missing. Let RTKLIB write its header."))
        if "ref pos" not in self.settings:
            raise reading.error(tr("The header gives no base position ('ref pos'), so the file holds no vector."))
        if self.form == "latitude" and ("geodetic" in self.legend or "tokyo" in self.legend):
            # The base is still printed with its ellipsoidal height, and the geoid is not named.
            problem = tr("The positions are not WGS84 with ellipsoidal heights. Let RTKLIB write X/Y/Z-ECEF instead.")
            raise reading.error(problem)
        line, text = self.settings["ref pos"]
        values = [reading.number(word, line) for word in self._words(text.replace(", ", " "))]
        position = np.array([_sexagesimal(values) if len(values) == 7 else values])
        if position.shape == (1, 3) and abs(position[0, 0]) <= 90 and abs(position[0, 1]) <= 360:
            position = GRS80.to_geocentric(position[:, [1, 0, 2]]) if position.any() else position
        if position.shape != (1, 3) or not on_earth(position)[0]:
            raise reading.error(tr("The base position is not on the Earth's surface."), line)
        return position[0]

    def _covariance(self, roots: list[float]) -> Floats:
        """From three sigmas and the signed roots of the covariances 12, 23 and 31, all rounded to 0.1 mm."""
        signed = np.array(roots) * np.abs(roots)
        covariance: Floats = signed[[[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
        if is_positive_definite(covariance):
            return covariance
        text = tr("In '{name}', the printed covariance is too coarse to be valid. Its correlations are left out.")
        self.reading.note(text.format(name=self.reading.name), warning=True)
        return np.diag(np.maximum(signed[:3], _HALF_LAST_DIGIT**2))

    def _check_static(self, vectors: Floats, quality: int) -> None:
        """The header need not state the mode, so the positions have to tell."""
        mode = self.settings.get("pos mode", (0, ""))[1].lower()
        if mode == "static":
            return
        if mode == "fixed":
            raise self.reading.error(tr("The rover was held fixed in this solution, so it measures no vector."))
        # A float solution starts far off, and settles.
        distances = np.linalg.norm(vectors[0 if quality == _FIXED else len(vectors) // 2 :] - vectors[-1], axis=1)
        if np.quantile(distances, 0.95) > _MOVED:
            problem = tr("The rover moves by {distance} m. Process each point on its own, in static mode.")
            raise self.reading.error(problem.format(distance=number(distances.max())))
        if mode or np.median(distances) > _RESTLESS:
            text = tr("'{name}' is not a static solution: its vector rests on one epoch. Process it in static mode.")
            self.reading.note(text.format(name=self.reading.name), warning=True)


def _sexagesimal(values: list[float]) -> list[float]:
    """Latitude, longitude and height from seven numbers. The sign is on the degrees, even if they are zero."""
    angles = [math.copysign(abs(values[at]) + values[at + 1] / 60 + values[at + 2] / 3600, values[at]) for at in (0, 3)]
    return [*angles, values[6]]


def _time(day: str, clock: str) -> datetime | None:
    """From a date and a time of day, or a GPS week and its seconds."""
    try:
        if ":" not in clock:
            time = _GPS_START + timedelta(weeks=int(day), seconds=float(clock.replace(",", ".")))
        else:
            year, month, date = map(int, day.replace("-", "/").split("/"))
            hours, minutes, seconds = map(float, clock.replace(",", ".").split(":"))
            time = datetime(year, month, date) + timedelta(hours=hours, minutes=minutes, seconds=seconds)
    except (ValueError, OverflowError):
        return None
    return time if 1980 <= time.year < 3000 else None


def _station(path: str, time: datetime) -> str:
    """The station's code in a standard RINEX file name; any other name without its extensions."""
    name = re.sub(r"\.(gz|z|zip)$", "", PureWindowsPath(path).name, flags=re.IGNORECASE)
    short, long = _SHORT_RINEX.match(name), _LONG_RINEX.match(name)
    if short and (short[3] or abs(int(short[2]) - time.timetuple().tm_yday) <= 1):
        return short[1].upper()
    if long:
        return long[1].upper()
    stem = PureWindowsPath(name).stem
    return "" if stem.lower() in ("rover", "rov", "base", "ref", "reference") else stem
