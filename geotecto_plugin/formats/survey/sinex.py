"""SINEX: a solution's station positions with their full covariance, date and frame."""

from __future__ import annotations

import calendar
import math
import re
from collections import Counter
from typing import NamedTuple

import numpy as np

from ...core.adjustment.network import Network
from ...core.arrays import Floats, diagonal_covariances
from ...core.covariance import DenseCovariance
from ...core.dates import date_text
from ...core.epoch import Epoch
from ...core.frames.frame_names import frame_name
from ...core.points import Axes, CoordinateSystem, Points
from ...core.progress import Progress
from ...core.text import listing, tr
from .reading import Reading, numbered_lines, shortened
from .sinex_matrix import MatrixBlock
from .survey import Survey

_POSITION = ("STAX", "STAY", "STAZ")
_UNITS = {"m": 1.0, "mm": 0.001, "km": 1000.0}
# Where the fields of an estimate start, up to its value.
_COLUMNS = (0, 6, 13, 18, 21, 26, 39, 44, 46)
_TIME = re.compile(r"(\d\d|[12]\d{3}):(\d{3}):(\d{5})")
# A frame's name, and the ending that makes it the name of an antenna model.
_FRAME = re.compile(
    r"\b((?:[IE]TRF[ _-]?|IG[SBC])(?:(?:20)?(?:00|05|08|14|20)|9[2-7])|ETRS89|GDA(?:94|2020)|NAD83)(_\d{4}|\.ATX)?\b",
    re.IGNORECASE,
)


class _Site(NamedTuple):
    code: str
    point: str
    solution: str


class _Estimate(NamedTuple):
    parameter: int
    value: float
    sigma: float
    unit: float
    date: float


class _Content:
    """The blocks that matter, gathered line by line."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.sites: dict[_Site, dict[str, _Estimate]] = {}
        self.parameters: set[int] = set()
        self.matrix: MatrixBlock | None = None
        self.middle = math.nan
        self.unused_blocks: dict[str, None] = {}
        self.stated_frames: set[str] = set()
        self.antenna_frames: set[str] = set()

    def read(self, text: str, progress: Progress) -> None:
        block, ended = "", False
        for number, line in numbered_lines(text, progress):
            if line[0] in "+-" and line[1:2].isalpha():
                block = self._boundary(line, number, block)
            elif line.startswith("%=SNX"):
                if ended or self.parameters:
                    raise self.reading.error(tr("A second solution starts here. Give each its own file."), number)
                span = [year for time in _TIME.findall(line)[1:3] if (year := _year(":".join(time))) > 0]
                self.middle = float(np.mean(span)) if span else math.nan
            elif line.startswith("%ENDSNX"):
                ended = True
            elif line[0] == "*":
                continue
            elif block == "SOLUTION/MATRIX_ESTIMATE" and self.matrix is not None:
                self.matrix.add(line, number)
            elif block == "SOLUTION/ESTIMATE":
                self._estimate(line, number)
            elif block in ("FILE/COMMENT", "FILE/REFERENCE", "SITE/GPS_PHASE_CENTER"):
                self._frames(line, block)
            elif not block:
                self.reading.skip(line.strip())
        if block:
            raise self.reading.error(tr("The file is cut short in the block {block}.").format(block=block))
        if not ended:
            self.reading.note(tr("The closing line %ENDSNX is missing. The file may be cut short."), warning=True)

    def _boundary(self, line: str, number: int, block: str) -> str:
        """The block that is open after this line."""
        name, *options = line[1:].upper().split()
        if line[0] == "-":
            return ""
        if block.startswith("SOLUTION/"):
            raise self.reading.error(tr("The block {block} is not closed.").format(block=block), number)
        if name == "SOLUTION/MATRIX_ESTIMATE":
            if self.matrix is not None:
                raise self.reading.error(tr("The file has a second matrix of the estimates."), number)
            self.matrix = MatrixBlock(options, self.reading, number)
        elif name not in ("SOLUTION/ESTIMATE", "FILE/COMMENT", "FILE/REFERENCE"):
            self.unused_blocks[shortened(name)] = None
        return shortened(name)

    def _frames(self, line: str, block: str) -> None:
        for name, antenna_model in _FRAME.findall(line):
            of_antennas = antenna_model or block == "SITE/GPS_PHASE_CENTER"
            (self.antenna_frames if of_antennas else self.stated_frames).add(frame_name(name))

    def _estimate(self, line: str, number: int) -> None:
        reading, fields = self.reading, line.split()
        if len(fields) != 10 and all(line[column : column + 1] == " " for column in _COLUMNS[1:]):
            # A code may hold a space and a field may be blank; then only the columns tell the fields apart.
            fields = [line[start:end].strip() for start, end in zip(_COLUMNS, _COLUMNS[1:])]
            fields += line[_COLUMNS[-1] :].split()
        if len(fields) != 10:
            raise reading.error(tr("An estimate needs ten fields."), number)
        parameter, kind = reading.number(fields[0], number), fields[1].upper()
        if parameter != int(parameter) or not 0 < parameter < 1e6 or parameter in self.parameters:
            raise reading.error(tr("Each estimate needs an index of its own."), number)
        self.parameters.add(int(parameter))
        if kind not in _POSITION:
            reading.skip(kind)
            return
        unit = _UNITS.get(fields[6].lower())
        if unit is None:
            problem = tr("The unit '{unit}' is not known. Export the file in metres.")
            raise reading.error(problem.format(unit=shortened(fields[6])), number)
        date = _year(fields[5])
        if math.isnan(date):
            raise reading.error(
                tr("'{text}' is no time of the form yy:ddd:sssss.").format(text=shortened(fields[5])), number
            )
        site = self.sites.setdefault(_Site(*fields[2:5]), {})
        if kind in site:
            raise reading.error(tr("This coordinate of '{id}' is given twice.").format(id=fields[2]), number)
        value, sigma = reading.number(fields[8], number), reading.number(fields[9], number)
        site[kind] = _Estimate(int(parameter), value, sigma, unit, date or self.middle)


def read_sinex(text: str, reading: Reading, progress: Progress) -> Survey:
    """The epoch in the text of a SINEX file."""
    content = _Content(reading)
    content.read(text, progress)
    sites = [site for site, estimates in content.sites.items() if len(estimates) == 3]
    if not sites:
        raise reading.error(tr("The file holds no station positions (STAX, STAY, STAZ in SOLUTION/ESTIMATE)."))
    if len(sites) < len(content.sites):
        partial = listing(site.code for site, estimates in content.sites.items() if len(estimates) < 3)
        reading.note(tr("These sites lack a coordinate and are left out: {ids}.").format(ids=partial), warning=True)
    if content.unused_blocks:
        reading.note(tr("These blocks are not used: {blocks}.").format(blocks=listing(content.unused_blocks, 40)))
    indices, values, sigmas, units, years = np.array(
        [content.sites[site][kind] for site in sites for kind in _POSITION]
    ).T
    blocks, full = diagonal_covariances((sigmas * units).reshape(-1, 3)), None
    if content.matrix is None:
        reading.note(tr("The file has no covariance matrix. Its standard deviations are used alone."), warning=True)
    else:
        blocks, full = content.matrix.covariance(indices.astype(np.intp), sigmas, units, content.parameters)
    dates = years.reshape(-1, 3)[:, 0]
    system = CoordinateSystem(Axes.GEOCENTRIC, frame=_frame(content))
    points = Points(_ids(sites, reading), (values * units).reshape(-1, 3), system, blocks, dates, name=reading.name)
    date = _common_date(dates, reading)
    epoch = Epoch(
        points,
        covariance=None if full is None else DenseCovariance(full),
        datum=tr("As in the solution '{name}'.").format(name=reading.name),
        date=date,
    )
    return Survey("SINEX", Network(points, date=date, name=reading.name, notes=reading.notes()), epoch)


def _year(text: str) -> float:
    """A SINEX time as a decimal year; 0 for the time that stands for 'not given', NaN for anything else."""
    parts = _TIME.fullmatch(text)
    if parts is None:
        return math.nan
    year, day, seconds = map(int, parts.groups())
    if year == day == 0:
        return 0.0
    if year < 100:
        year += 2000 if year <= 50 else 1900
    if day > 366 or seconds > 86400:
        return math.nan
    return year + (day - 1 + seconds / 86400) / (365 + calendar.isleap(year))


def _ids(sites: list[_Site], reading: Reading) -> tuple[str, ...]:
    """The site's code. Of several solutions with one code, the newest of the first monument keeps it."""
    newest: dict[str, _Site] = {}
    for site in sorted(sites, key=lambda site: (len(site.solution), site.solution), reverse=True):
        if site.code not in newest or site.point < newest[site.code].point:
            newest[site.code] = site
    ids = tuple(site.code if newest[site.code] == site else "_".join(site) for site in sites)
    shared = [code for code, count in Counter(site.code for site in sites).items() if count > 1]
    if shared:
        text = tr(
            "These sites have several solutions: {ids}. The newest keeps the site's code, "
            "and the others are named code_monument_solution."
        )
        reading.note(text.format(ids=listing(shared)), warning=True)
    return ids


def _common_date(dates: Floats, reading: Reading) -> float | None:
    known = dates[np.isfinite(dates)]
    if not len(known):
        return None
    if np.ptp(known) > 31 / 365:
        text = tr("The positions refer to dates from {first} to {last}. They are not brought to one date.")
        reading.note(text.format(first=date_text(known.min()), last=date_text(known.max())), warning=True)
    return float(np.median(known))


def _frame(content: _Content) -> str:
    """The format has no field for the frame; comments and the antenna model are all that tell of it."""
    reading, frames = content.reading, sorted(content.stated_frames or content.antenna_frames)
    if len(frames) > 1:
        text = tr("The file names several reference frames ({frames}), so its frame is left open.")
        reading.note(text.format(frames=listing(frames)), warning=True)
        return ""
    if not frames:
        reading.note(tr("The file does not name its reference frame."), warning=True)
        return ""
    if content.stated_frames:
        reading.note(tr("The reference frame is {frame}, as the file's comments say.").format(frame=frames[0]))
    else:
        text = tr("The file does not name its reference frame. {frame} is assumed from its antenna model.")
        reading.note(text.format(frame=frames[0]), warning=True)
    return frames[0]
