"""Headers: the name that is compared with synonyms, and the unit that goes with it."""

from __future__ import annotations

import math
import re
import unicodedata
from functools import lru_cache

LENGTHS = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "ftus": 1200 / 3937}
RATES = {"m/yr": 1.0, "cm/yr": 0.01, "mm/yr": 0.001}
AREAS = {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}
ANGLES = {
    "rad": 1.0,
    "gon": math.pi / 200,
    "mgon": math.pi / 200e3,
    "cc": math.pi / 200e4,
    "deg": math.pi / 180,
    "dms": math.pi / 180,
    "arcsec": math.pi / 648e3,
}

_SPELLINGS = {
    **{unit: unit for unit in (*LENGTHS, *RATES, *AREAS, *ANGLES)},
    **dict.fromkeys(("metre", "metres", "meter", "meters", "metry", "mnm", "masl"), "m"),
    **dict.fromkeys(("millimetres", "millimeters", "milimetre", "milimetry"), "mm"),
    **dict.fromkeys(("feet", "foot"), "ft"),
    **dict.fromkeys(("usft", "us-ft"), "ftus"),
    **dict.fromkeys(("°", "o", "dd", "degree", "degrees", "stupne"), "deg"),
    **dict.fromkeys(("g", "gons", "gony", "grad", "grads"), "gon"),
    **dict.fromkeys(("d-m-s", "°'\"", "ddmmss"), "dms"),
    **dict.fromkeys(('"', "''", "′′", "sec"), "arcsec"),
    **{f"{length}/{year}": f"{length}/yr" for length in ("m", "cm", "mm") for year in ("y", "a", "year", "r", "rok")},
    **{f"{length}yr": f"{length}/yr" for length in ("m", "cm", "mm")},
}
# Without brackets these are more likely a part of the name.
_BRACKETED_ONLY = {"o", "g", "dd", "dm", "sec"}
_BRACKETS = re.compile(r"[\[({<]([^\[\](){}<>]*)[\])}>]")
_SUFFIXES = (
    re.compile(r"(.*?\S)(?:[ _](?:in|v))?[ _,]+(c?m?m[/_][a-z]+)"),
    re.compile(r"(.*?\S)(?:[ _](?:in|v))?[ _,/.-]+([^ _,/.-]+)/?"),
    re.compile(r"(.+)(°)"),
)
_LETTERS = str.maketrans({"σ": "s", "δ": "d", "∆": "d", "φ": "phi", "λ": "lambda", "ρ": "rho", "º": "°", "ł": "l"})
_LONGEST_HEADER = 100


def plain(text: str) -> str:
    """Lower case without diacritics."""
    letters = unicodedata.normalize("NFKD", text.replace("º", "°")).lower().translate(_LETTERS)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def simplified(name: str) -> str:
    """Only the letters and digits of a name."""
    return "".join(filter(str.isalnum, plain(name)))


def unit_named(text: str) -> str:
    """The unit that this text spells, in brackets or not; empty if it is none."""
    return _SPELLINGS.get(re.sub(r"[\s.^_\[\](){}]", "", plain(text)), "")


@lru_cache(maxsize=4096)
def split_header(header: str) -> tuple[str, str]:
    """The simplified name and the unit: "σx [mm]" gives ("sx", "mm")."""
    text = " ".join(plain(header[:_LONGEST_HEADER]).split())
    stated = ""
    for bracket in _BRACKETS.finditer(text):
        if stated := unit_named(bracket[1]):
            text = (text[: bracket.start()] + text[bracket.end() :]).strip()
            break
    for suffix in _SUFFIXES:
        parts = suffix.fullmatch(text)
        if parts and parts[2] not in _BRACKETED_ONLY and (unit := unit_named(parts[2])) and stated in ("", unit):
            return simplified(parts[1]), unit
    return simplified(text), stated
