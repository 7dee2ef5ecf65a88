"""What columns are called in English, Slovak and Czech."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable

from .angles import is_angle
from .dates import is_date
from .headers import simplified, split_header
from .numbers import is_number


@dataclass(frozen=True)
class Column:
    """A meaning that a column can have.

    `key` is its name in the documentation and in the user's assignments. `synonyms` are separated by commas, the
    likeliest first; case, diacritics, punctuation and units do not count. A synonym that ends in "?" has other
    meanings too, and counts only if the column's first value passes `test`.
    """

    key: str
    synonyms: str = ""
    required: bool = False
    test: Callable[[object], bool] = bool

    def needed(self) -> Column:
        """The same column, as one that the table must have."""
        return replace(self, required=True)

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Each simplified name with its spelling, the likeliest first."""
        written = [name.strip() for name in self.synonyms.split(",") if name.strip()]
        names = {split_header(self.key)[0]: self.key}
        for name in written:
            names.setdefault(simplified(name), name)
        return names


def _pairs(firsts: str, seconds: str) -> str:
    return ", ".join(f"{first} {second}" for first in firsts.split(",") for second in seconds.split(","))


def _either_order(firsts: str, seconds: str) -> str:
    return f"{_pairs(firsts, seconds)}, {_pairs(seconds, firsts)}"


def _is_number(cell: object) -> bool:
    return is_number(str(cell))


def _is_degrees(cell: object) -> bool:
    return is_angle(cell) if isinstance(cell, str) else isinstance(cell, float)


def _axis(letter: str) -> str:
    return f"{_either_order(letter, 'coordinate, coord, súradnica, souřadnice')}, point {letter}"


ID = Column(
    "id",
    "point id, id bodu, číslo bodu, č. bodu, čís. bodu, č. b., úplné číslo bodu, point, bod, point name, point number, "
    "point no, point nr, pt id, pt no, pt, pnt, názov bodu, název bodu, označenie bodu, označení bodu, station, "
    "station id, station name, site, mark, marker, benchmark, stanica, stanice, name, názov, název, označenie, "
    "označení, meno, jméno, číslo, number, no, nr, č., label",
)
FROM = Column(
    "from",
    "from id, from point, from station, start, station, standpoint, base, od, z bodu, od bodu, odkiaľ, odkud, "
    "stanovisko, stanoviště, začiatok, začátek, z",
)
TO = Column(
    "to", "to id, to point, to station, end, target, rover, do, na, na bod, do bodu, kam, cieľ, cíl, koniec, konec"
)
DATE = Column(
    "date",
    "dátum merania, datum měření, survey date, date time, timestamp, decimal year, mjd, dátum?, epoch?, epocha?, "
    "etapa?, time?, čas?, day?, deň?, year?, rok?, t?",
    test=is_date,
)
TIME = Column("clock", "time?, čas?, time utc?", test=lambda cell: ":" in str(cell) and not is_date(cell))
ROLE = Column("role", "rola, úloha")
SYSTEM = Column("system", "coordinate system, súradnicový systém, souřadnicový systém")
FRAME = Column("frame", "reference frame, rámec, referenčný rámec, referenční rámec")

_GEOCENTRIC = "ecef, geocentric, geoc"
_GLOBAL = "etrs89, etrs, etrf2000, wgs84, wgs, itrf"
_JTSK = "jtsk, s-jtsk"
_JTSK03 = "jtsk03, s-jtsk03"
_HEIGHT = "h, height, výška, z"
_EAST = "east, easting, e, východ"
_NORTH = "north, northing, n, sever"
_LATITUDE = "lat, latitude, phi, fi, B, šírka"
_LONGITUDE = "lon, longitude, lambda, L, dĺžka, délka"

LATITUDE = Column(
    "lat",
    "latitude, zemepisná šírka, zem. šírka, geodetická šírka, elipsoidická šírka, lat dd, "
    f"{_either_order(_LATITUDE, _GLOBAL)}, phi, fi, B?, šírka?",
    test=_is_degrees,
)
LONGITUDE = Column(
    "lon",
    "longitude, long, lng, zemepisná dĺžka, zeměpisná délka, zem. dĺžka, zem. délka, geodetická dĺžka, "
    "geodetická délka, elipsoidická dĺžka, elipsoidická délka, lon dd, "
    f"{_either_order(_LONGITUDE, _GLOBAL)}, lambda, L?, dĺžka?, délka?",
    test=_is_degrees,
)

COORDINATES = (
    *(Column(f"ecef_{axis}", _either_order(_GEOCENTRIC, axis)) for axis in "xyz"),
    *(Column(axis, f"{_axis(axis.upper())}, {_either_order(_GLOBAL, axis)}") for axis in "xyz"),
    *(Column(f"jtsk_{axis}", _either_order(_JTSK, axis)) for axis in "yx"),
    *(Column(f"jtsk03_{axis}", _either_order(_JTSK03, axis)) for axis in "yx"),
    *(Column(f"local_{axis}", f"{axis} local") for axis in "yxh"),
    Column("east", f"{_EAST}, {_either_order('east, easting, e', 'y, x, utm')}"),
    Column("north", f"{_NORTH}, {_either_order('north, northing, n', 'x, y, utm')}"),
    LATITUDE,
    LONGITUDE,
    Column("bpv", f"{_either_order(_HEIGHT, 'bpv')}, výška v Bpv, H m Bpv, výška m Bpv, nadmorská výška Bpv"),
    Column(
        "height",
        "H, výška, výška bodu, výška H, up, u?, ht, hgt, elevation, elev, altitude, alt, nadmorská výška, nadm. výška, "
        "normal height, normálna výška, normální výška, orthometric height, ortho height, kóta, level?, vertical?",
        test=_is_number,
    ),
    Column(
        "h",
        _either_order("h, height, výška, ht", f"ell, el, elips, ellipsoid, ellipsoidal, elipsoidická, {_GLOBAL}"),
    ),
)

_SIGMA = "s, sigma, sd, std, stdev, stddev, sig, m, rms, smerodajná odchýlka, směrodatná odchylka, stredná chyba"
_SIGMA += ", střední chyba, standard deviation"


# In receivers' exports these are the number of satellites and the horizontal error.
_NO_SIGMAS = {"sv", "hrms", "rmsh"}


def _sigma(key: str, axes: str) -> Column:
    names = f"{_pairs(_SIGMA, axes)}, {_pairs(axes, 'sigma, sd, std, stdev, std deviation, rms')}".split(",")
    return Column(key, ",".join(name for name in names if simplified(name) not in _NO_SIGMAS))


_ENU_PAIRS = ("en", "eu", "nu")
_XYZ_PAIRS = ("xy", "xz", "yz")

PRECISION = (
    _sigma("s_east", f"{_EAST}, lon"),
    _sigma("s_north", f"{_NORTH}, lat"),
    _sigma("s_up", "up, u, v, vertical, height, h, výška, výšky, bpv, elevation"),
    *(_sigma(f"s_{axis}", axis) for axis in "xyz"),
    Column("s_plane", "mxy, sigma xy"),
    Column("sigma", "sd, std, stdev, s, standard deviation, smerodajná odchýlka, směrodatná odchylka"),
    *(Column(f"corr_{pair}", _pairs("corr, r, rho, correlation", f"{pair}, {pair[::-1]}")) for pair in _XYZ_PAIRS),
    Column("corr_en", _pairs("corr, r, rho, correlation", "en, ne") + ", corr, rho, correlation, korelácia, korelace"),
    *(Column(f"corr_{pair}", _pairs("corr, r, rho, correlation", f"{pair}, {pair[::-1]}")) for pair in ("eu", "nu")),
    *(
        Column(f"cov_{pair}", _pairs("cov, c, covariance", f"{pair}, {pair[::-1]}"))
        for pair in (*_ENU_PAIRS, *_XYZ_PAIRS, "ee", "nn", "uu", "xx", "yy", "zz")
    ),
)

POINT_COLUMNS = (ID, DATE, TIME, ROLE, SYSTEM, FRAME, *COORDINATES, *PRECISION)

_OTHERS = Column("kind", "value, druh, typ, hodnota, dx, dy, dz, dh, code, kód, note, poznámka, description, popis")
_KNOWN = {name for column in (*POINT_COLUMNS, FROM, TO, _OTHERS) for name in column.spellings}


def is_known(header: str) -> bool:
    """Whether this is a usual name of a column, which helps to tell a header from a title."""
    return split_header(header)[0] in _KNOWN
