"""Terrestrial reference frames: one name for each, whatever the input calls it."""

from __future__ import annotations

import re
from dataclasses import replace

from ..points import CoordinateSystem
from .proj import describe_crs

ETRF2000 = "ETRF2000"
"""The realisation of ETRS89 that both national chains start from. A plain "ETRS89" is taken to mean it."""

WGS84 = "WGS 84"

_ABBREVIATIONS = {
    "INTERNATIONALTERRESTRIALREFERENCEFRAME": "ITRF",
    "EUROPEANTERRESTRIALREFERENCEFRAME": "ETRF",
    "EUROPEANTERRESTRIALREFERENCESYSTEM19": "ETRS",
    "WORLDGEODETICSYSTEM19": "WGS",
    "SYSTEMOFTHEUNIFIEDTRIGONOMETRICALCADASTRALNETWORK": "JTSK",
}


def frame_name(text: str) -> str:
    """The usual name of a frame: "IGb14", "itrf 14" and "ITRF2014" are all "ITRF2014". Others come in capitals."""
    compact = re.sub(r"[\W_]", "", text).upper()
    for words, abbreviation in _ABBREVIATIONS.items():
        compact = compact.replace(words, abbreviation)
    dated = re.search(r"(ITRF?|IG[SBC]|ETRF)(?:19|20(?=\d\d))?(\d\d)", compact)
    if dated:
        family, year = "ETRF" if dated[1] == "ETRF" else "ITRF", dated[2]
        return family + (year if year >= "88" else f"20{year}")
    if re.match(r"ETRS|S?JTSK|SKTRF", compact):
        return ETRF2000
    return WGS84 if re.match(r"WGS(19)?84", compact) else text.strip().upper()


def is_tagged_wgs84(system: CoordinateSystem) -> bool:
    """Whether the CRS is plain WGS 84, which people put on any GNSS coordinates and which names no frame."""
    datum = describe_crs(system.crs).datum if system.crs else ""
    return frame_name(datum) == WGS84 and "(" not in datum


def frame_of(system: CoordinateSystem) -> str:
    """The frame that a system states, or that its CRS implies; empty if neither tells."""
    if system.frame.strip():
        return frame_name(system.frame)
    if not system.crs or is_tagged_wgs84(system):
        return ""
    description = describe_crs(system.crs)
    # Newer EPSG data give each country's realisation of ETRS89 a datum of its own.
    if description.krovak or description.name.startswith("ETRS89"):
        return ETRF2000
    return "" if description.datum.lower().startswith("unknown") else frame_name(description.datum)


def is_global(frame: str) -> bool:
    """Whether the plates move in this frame."""
    return frame == WGS84 or frame.startswith("ITRF")


def stated_frame(system: CoordinateSystem, crs: str) -> str:
    """What `frame` must say so that nothing is lost when points of this system are given another CRS."""
    frame = frame_of(system)
    return system.frame or ("" if frame == frame_of(replace(system, crs=crs)) else frame)
