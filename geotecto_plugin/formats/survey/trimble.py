"""Trimble Data Exchange (.asc): stations and GNSS vectors."""

from __future__ import annotations

import math
import re
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ...core.adjustment.network import Network, Vectors, rows_of
from ...core.arrays import Floats
from ...core.dates import decimal_year
from ...core.frames import GRS80
from ...core.points import Axes, CoordinateSystem, Points
from ...core.progress import Progress, part_of
from ...core.text import listing, tr
from ..correlations import SYMMETRIC, is_positive_definite
from .reading import Reading, numbered_lines, shortened
from .survey import Survey

_UNITS = {
    **dict.fromkeys(("meters", "metres", "meter", "metre", "m"), 1.0),
    **dict.fromkeys(("feet", "foot", "ft", "internationalfeet", "internationalfoot", "intfeet", "ift"), 0.3048),
    **dict.fromkeys(("ussurveyfeet", "ussurveyfoot", "surveyfeet", "usfeet", "usfoot", "usft", "sft"), 1200 / 3937),
}
_FIELDS = 27


class _Record(NamedTuple):
    """A line's fields, with an empty text for each missing one."""

    line: int
    fields: list[str]


def read_trimble(text: str, reading: Reading, progress: Progress) -> Survey:
    """The network in the text of a Trimble Data Exchange file."""
    general, records = _sections(text, reading, part_of(progress, 0, 0.5))
    vectors, date = None, None
    enabled = _enabled(records["vector"], reading)
    if enabled:
        vectors = _vectors(enabled, general, reading)
        starts = [_start(record) for record in enabled]
        years = [decimal_year(start) for start in starts if start]
        date = float(np.mean(years)) if years else None
    progress(0.9)
    points = _points(records["station"], records["llcoord"], _unit(general, "elevationheightunits", reading), reading)
    if points is None and vectors is None:
        raise reading.error(tr("The file holds no stations and no GNSS vectors."))
    if points is not None and vectors is not None:
        _check_scale(points, vectors, reading)
        reading.note(tr("No point is held fixed: the file's positions serve as starting coordinates."))
    network = Network(points, vectors=vectors, date=date, name=reading.name, notes=reading.notes())
    return Survey("Trimble Data Exchange", network)


def _sections(text: str, reading: Reading, progress: Progress) -> tuple[dict[str, str], dict[str, list[_Record]]]:
    """The settings in `[General]`, and the records that are understood."""
    general: dict[str, str] = {}
    found: dict[str, list[tuple[int, str]]] = {"station": [], "llcoord": [], "vector": []}
    section = ""
    for number, line in numbered_lines(text, progress):
        key, equals, value = (part.strip() for part in line.partition("="))
        if key.startswith("[") and key.endswith("]"):
            section = key
        elif equals and section.lower() == "[general]":
            if general.setdefault(key.lower(), value) != value and key.lower().endswith(
                ("units", "separator", "vectors")
            ):
                raise reading.error(tr("'{setting}' is set twice, to different values.").format(setting=key), number)
        elif equals and key.lower() in found:
            found[key.lower()].append((number, line.partition("=")[2]))
        else:
            reading.skip(f"{section} {key}".strip())
    # A tab as the separator has been trimmed away.
    separator, missing = general.get("separator", ":") or "\t", general.get("missingvalue", "?")

    def record(number: int, value: str) -> _Record:
        fields = ["" if (bare := field.strip()) == missing else bare for field in value.split(separator)]
        return _Record(number, fields + [""] * (_FIELDS - len(fields)))

    stated = {key: value for key, value in general.items() if value not in ("", missing)}
    return stated, {key: [record(*line) for line in lines] for key, lines in found.items()}


def _unit(general: dict[str, str], setting: str, reading: Reading) -> float:
    """Metres in the unit that this setting names."""
    name = general.get(setting, "meters")
    unit = _UNITS.get(re.sub("[^a-z]", "", name.lower()))
    if unit is None:
        problem = tr("The unit '{unit}' is not known. Export the file in metres.")
        raise reading.error(problem.format(unit=shortened(name)))
    return unit


def _label(record: _Record) -> str:
    return " → ".join(record.fields[2:4])


def _enabled(records: list[_Record], reading: Reading) -> list[_Record]:
    disabled = [_label(record) for record in records if record.fields[23].upper() == "D"]
    if disabled:
        text = tr("These vectors are disabled in the file and are left out: {vectors}.")
        reading.note(text.format(vectors=listing(disabled)), warning=True)
    return [record for record in records if record.fields[23].upper() != "D"]


def _start(record: _Record) -> datetime | None:
    parts = re.fullmatch(r"(\d\d?)\W(\d\d?)\W([12]\d{3})", record.fields[19])
    if parts is None:
        return None
    try:
        return datetime(int(parts[3]), int(parts[2]), int(parts[1]), 12)
    except ValueError:
        return None


def _numbers(records: list[_Record], first: int, last: int, reading: Reading) -> Floats:
    rows = [
        [reading.number(field, line) if field else math.nan for field in fields[first : last + 1]]
        for line, fields in records
    ]
    return np.array(rows)


def _vectors(records: list[_Record], general: dict[str, str], reading: Reading) -> Vectors:
    ends = general.get("gpsvectors")
    if ends is None:
        reading.note(tr("The file does not say that its vectors run mark to mark. This is assumed."), warning=True)
    elif re.sub("[^a-z]", "", ends.lower()) != "marktomark":
        problem = tr("The vectors do not run mark to mark ({setting}). Export them again with that option.")
        raise reading.error(problem.format(setting="GPSVectors=" + shortened(ends)))
    unit = _unit(general, "distanceunits", reading)
    if unit != 1:
        reading.note(tr("The vectors are read as feet and their covariances as square feet."), warning=True)
    for line, fields in records:
        if not all(fields[2:7]):
            raise reading.error(tr("A vector needs two point ids and three components."), line)
    covariances = _numbers(records, 7, 12, reading)[:, SYMMETRIC] * unit**2
    unusable = [row for row, covariance in enumerate(covariances) if not is_positive_definite(covariance)]
    if unusable:
        covariances[unusable] = np.nan
        text = tr("These vectors are read without a covariance, as theirs is incomplete or impossible: {vectors}.")
        reading.note(text.format(vectors=listing(_label(records[row]) for row in unusable)), warning=True)
    floating = [_label(record) for record in records if record.fields[26].lower() == "float"]
    if floating:
        text = tr("These vectors are float solutions, with unresolved ambiguities: {vectors}.")
        reading.note(text.format(vectors=listing(floating)), warning=True)
    return Vectors(
        start=tuple(record.fields[2] for record in records),
        end=tuple(record.fields[3] for record in records),
        components=_numbers(records, 4, 6, reading) * unit,
        covariances=covariances,
        rms=_numbers(records, 17, 17, reading)[:, 0] * unit,
        sessions=tuple(start.date().isoformat() if (start := _start(record)) else "" for record in records),
        rows=np.array([record.line for record in records]),
    )


def _degrees(text: str, hemispheres: str, limit: float, reading: Reading, line: int) -> float:
    """Decimal degrees with the letter of the positive or the negative hemisphere, or with a sign."""
    if not text:
        return math.nan
    letter = text[-1].upper()
    value = reading.number(text[:-1] if letter in hemispheres else text, line)
    if abs(value) > limit or (value < 0 and letter in hemispheres):
        raise reading.error(tr("'{text}' is no latitude or longitude.").format(text=shortened(text)), line)
    return -value if letter == hemispheres[1] else value


def _points(stations: list[_Record], keyed_in: list[_Record], height_unit: float, reading: Reading) -> Points | None:
    """The stations. A keyed-in position serves where a station has none."""
    positions: dict[str, tuple[float, float, float]] = {}
    for kind, records in (("[Stations] Station", stations), ("[Keyed In Coordinates] LLCoord", keyed_in)):
        for line, fields in records:
            name = fields[2]
            if not name:
                raise reading.error(tr("A station needs an id."), line)
            if name in positions and not math.isnan(positions[name][0]):
                reading.skip(kind)
                continue
            latitude = _degrees(fields[3], "NS", 90, reading, line)
            longitude = _degrees(fields[4], "EW", 360, reading, line)
            height = reading.number(fields[5], line) * height_unit if fields[5] else math.nan
            positions[name] = (math.nan,) * 3 if math.isnan(latitude + longitude) else (longitude, latitude, height)
    if not positions:
        return None
    unplaced = [name for name, position in positions.items() if math.isnan(position[0])]
    if unplaced:
        text = tr("These stations have no latitude and longitude; grid coordinates are not read: {ids}.")
        reading.note(text.format(ids=listing(unplaced)), warning=True)
    system = CoordinateSystem(Axes.GEOGRAPHIC, heights="ellipsoidal")
    return Points(tuple(positions), np.array(list(positions.values())), system, name=reading.name)


def _check_scale(points: Points, vectors: Vectors, reading: Reading) -> None:
    """Warn if most vectors miss their stations by far, as they do when a unit is not what the file says."""
    positions = np.vstack([GRS80.to_geocentric(points.coordinates), np.full(3, np.nan)])
    start, end = (rows_of(names, points.index) for names in (vectors.start, vectors.end))
    misfits = np.linalg.norm(positions[end] - positions[start] - vectors.components, axis=1)
    far = misfits > 10 + 0.05 * np.linalg.norm(vectors.components, axis=1)
    if far.sum() > np.isfinite(misfits).sum() / 2:
        reading.note(tr("Most vectors do not fit the stations' positions. Check the file's units."), warning=True)
