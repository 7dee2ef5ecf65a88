"""Angles in degrees, minutes and seconds, in their usual spellings."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Floats
from ...core.text import tr
from .numbers import tidy

_DECIMAL = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_SECOND_SIGNS = str.maketrans({**dict.fromkeys("′’‘´`", "'"), **dict.fromkeys("″”“˝", '"'), **dict.fromkeys("º˚", "°")})
_ANGLE = re.compile(
    rf"(?P<before>[NSEW])? ?(?P<sign>[-+])? ?(?P<degrees>{_DECIMAL})"
    rf"(?:(?: ?(?:°|d|deg|[:-]) ?| )(?P<minutes>{_DECIMAL})"
    rf"(?:(?: ?['m:-] ?| )(?P<seconds>{_DECIMAL})(?: ?\"|s)?| ?['m])?| ?(?:°|deg))?"
    r" ?(?P<after>[NSEWnew])?"
)
_SIGN_BEFORE_FRACTION = re.compile(r"\"([.,][0-9]+)")
# Slovak and Czech: northern and southern latitude, eastern and western longitude.
_LOCAL_HEMISPHERE = re.compile(r"([sjvzSJVZ])\. ?(?:z\. ?)?[šdŠD]\.?$")
_HEMISPHERES = {"s": "N", "j": "S", "v": "E", "z": "W"}
_LONGEST = 60


def _parts(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    simple = " ".join(tidy(text).translate(_SECOND_SIGNS).replace("''", '"').split())
    simple = _LOCAL_HEMISPHERE.sub(lambda words: _HEMISPHERES[words[1].lower()], simple)
    return _ANGLE.fullmatch(_SIGN_BEFORE_FRACTION.sub(r'\1"', simple))


def is_angle(text: str) -> bool:
    """Whether the text has the form of an angle in degrees."""
    return _parts(text) is not None


def hemisphere(text: str) -> str:
    """The letter N, S, E or W of an angle; empty if it has none."""
    parts = _parts(text)
    return (parts["before"] or parts["after"] or "").upper() if parts else ""


def parse_angle(text: str) -> float:
    """Degrees from 48°44'07.12"N, 48 44 07,12, 48-44-07.12, 48:44.1187 and the like. Raises `ValueError`."""
    parts = _parts(text)
    if parts is None or sum(bool(parts[name]) for name in ("before", "sign", "after")) > 1:
        raise ValueError(tr("This is not an angle."))
    numbers = [parts[name].replace(",", ".") for name in ("degrees", "minutes", "seconds") if parts[name]]
    if any("." in number for number in numbers[:-1]):
        raise ValueError(tr("This is not an angle."))
    negative = (parts["before"] or parts["sign"] or parts["after"]) in ("-", "S", "W", "w")
    return _degrees(negative, *map(float, numbers))


def unpack_degrees(packed: float) -> float:
    """Degrees from a calculator's D.MMSS, such as 48.440712. Raises `ValueError`."""
    whole, fraction = f"{abs(packed):.11f}".split(".")
    return _degrees(packed < 0, float(whole), float(fraction[:2]), float(f"{fraction[2:4]}.{fraction[4:]}"))


def may_be_packed(degrees: Floats) -> bool:
    """Whether every value can be D.MMSS, and some go on to decimals of a second as surveyed positions do."""
    digits = np.rint(np.abs(degrees[np.isfinite(degrees)]) * 1e10).astype(np.int64)
    minutes, seconds, rest = digits // 10**8 % 100, digits // 10**6 % 100, digits % 10**6
    return bool((minutes < 60).all() and (seconds < 60).all() and rest.any())


def _degrees(negative: bool, degrees: float, minutes: float = 0.0, seconds: float = 0.0) -> float:
    # Rounding for print gives 60.00 seconds now and then.
    if minutes >= 60 or seconds > 60:
        raise ValueError(tr("Minutes and seconds must be below 60."))
    return (-1 if negative else 1) * (degrees + minutes / 60 + seconds / 3600)
