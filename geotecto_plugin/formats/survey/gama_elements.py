"""The vocabulary of GNU Gama's network files, and their attributes and banded matrices as numbers."""

from __future__ import annotations

import math
import re

import numpy as np
from scipy.linalg import lapack

from ...core.adjustment.network import AngleUnit, Kind
from ...core.arrays import Floats, Integers
from ...core.text import tr
from .reading import Reading, shortened
from .xml_tree import Element

KINDS = {
    "direction": Kind.DIRECTION,
    "angle": Kind.ANGLE,
    "azimuth": Kind.AZIMUTH,
    "distance": Kind.DISTANCE,
    "s-distance": Kind.SLOPE,
    "z-angle": Kind.ZENITH,
    "dh": Kind.DH,
}
DEFAULT_SIGMAS = {
    Kind.DIRECTION: "direction-stdev",
    Kind.ANGLE: "angle-stdev",
    Kind.AZIMUTH: "azimuth-stdev",
    Kind.ZENITH: "zenith-angle-stdev",
}

_SIGHT = {"from", "to", "val", "stdev", "from_dh", "to_dh", "extern"}
# Attributes that are used, or that only steer Gama's own solver and printing.
_ATTRIBUTES = {
    **dict.fromkeys(KINDS, _SIGHT),
    "angle": _SIGHT | {"bs", "fs", "rs", "bs_dh", "fs_dh"},
    "dh": {"from", "to", "val", "stdev", "dist", "extern"},
    "vec": {"from", "to", "dx", "dy", "dz", "from_dh", "to_dh", "extern"},
    "point": {"id", "x", "y", "z", "fix", "adj", "extern"},
    "obs": {"from", "orientation", "from_dh", "extern"},
    "cov-mat": {"dim", "band"},
    "network": {"axes-xy", "angles", "epoch"},
    "parameters": {"sigma-apr", "sigma-act", "conf-pr", "tol-abs", "angular", "angles", "algorithm", "cov-band"}
    | {"update-constrained-coordinates", "language", "encoding"},
    "points-observations": {"distance-stdev", *DEFAULT_SIGMAS.values()},
}
_CHILDREN = {
    "gama-local": {"network"},
    "gama-xml": {"network"},
    "network": {"description", "parameters", "points-observations"},
    "points-observations": {"point", "obs", "height-differences", "vectors", "coordinates"},
    "obs": {*KINDS, "cov-mat"},
    "height-differences": {"dh", "cov-mat"},
    "vectors": {"vec", "cov-mat"},
    "coordinates": {"point", "cov-mat"},
}
_COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}
_SEXAGESIMAL = re.compile(r"([-+]?)\s*(\d{1,9})-(\d{1,2})-(\d{1,2}(?:\.\d*)?)")


def file_axes(word: str) -> tuple[tuple[int, float], ...]:
    """For x, y and z under `axes-xy`: which of east, north and up each is, and with which sign."""
    return _COMPASS[word[0]], _COMPASS[word[1]], (2, 1.0)


def known_children(parent: Element, reading: Reading) -> list[Element]:
    """The children that belong here. Other elements, unknown attributes and stray text are counted."""
    known = []
    for child in parent.children:
        if child.tag not in _CHILDREN.get(parent.tag, ()):
            reading.skip(f"<{child.tag}>")
            continue
        known.append(child)
        for attribute in sorted(child.attributes.keys() - _ATTRIBUTES.get(child.tag, {"extern"})):
            reading.skip(f"<{child.tag} {attribute}=…>")
        if child.text and child.tag not in ("description", "cov-mat"):
            reading.skip("".join(child.text).strip())
        if child.children and child.tag not in _CHILDREN:
            known_children(child, reading)
    return known


def required(element: Element, reading: Reading, attribute: str, inherited: str = "") -> str:
    """The text of an attribute that must be there."""
    text = element.attributes.get(attribute, inherited)
    if not text:
        problem = tr("The element '{element}' needs the attribute '{attribute}'.")
        raise reading.error(problem.format(element=element.tag, attribute=attribute), element.line)
    return text


def optional_number(element: Element, reading: Reading, attribute: str, default: float = math.nan) -> float:
    """The value of a numeric attribute."""
    text = element.attributes.get(attribute)
    return default if text is None else reading.number(text, element.line)


def positive_number(element: Element, reading: Reading, attribute: str, default: float = math.nan) -> float:
    """The value of an attribute that must be above zero if it is there."""
    value = optional_number(element, reading, attribute, default)
    if value <= 0:
        raise reading.error(tr("'{attribute}' must be above zero.").format(attribute=attribute), element.line)
    return value


def choice(element: Element, reading: Reading, attribute: str, allowed: tuple[str, ...]) -> str:
    """One of the `allowed` words; the first is the default."""
    word = element.attributes.get(attribute, allowed[0])
    if word.lower() not in allowed:
        problem = tr("'{attribute}' cannot be '{text}'. Use one of: {allowed}.")
        raise reading.error(
            problem.format(attribute=attribute, text=shortened(word), allowed=", ".join(allowed)), element.line
        )
    return word.lower()


def angle(text: str, reading: Reading, line: int) -> tuple[float, AngleUnit]:
    """Radians, and the unit they were written in: d-m-s is degrees and a plain number gon."""
    parts = _SEXAGESIMAL.fullmatch(text)
    if parts is None:
        return reading.number(text, line) * AngleUnit.GON.radians, AngleUnit.GON
    degrees, minutes, seconds = map(float, parts.groups()[1:])
    if minutes > 60 or seconds > 60:
        raise reading.error(tr("The angle '{text}' has over 60 minutes or seconds.").format(text=shortened(text)), line)
    sign = -1 if parts[1] == "-" else 1
    return sign * (degrees + minutes / 60 + seconds / 3600) * AngleUnit.DEGREE.radians, AngleUnit.DEGREE


def banded_matrix(element: Element, reading: Reading, size: int) -> tuple[Integers, Integers, Floats]:
    """Rows, columns and values of the upper triangle in a `cov-mat` for `size` observed values."""
    dimension, band = (reading.number(required(element, reading, name), element.line) for name in ("dim", "band"))
    if dimension != size or band != int(band) or not 0 <= band < size:
        problem = tr("The group has {size} observed values, so its matrix needs dim={size} and a smaller band.")
        raise reading.error(problem.format(size=size), element.line)
    lengths = np.minimum(int(band) + 1, np.arange(size, 0, -1))
    words = "".join(element.text).split()
    if len(words) != lengths.sum():
        problem = tr("The covariance matrix needs {needed} numbers, but has {found}.")
        raise reading.error(problem.format(needed=lengths.sum(), found=len(words)), element.line)
    values = np.array([reading.number(word, element.line) for word in words])
    rows = np.repeat(np.arange(size), lengths)
    offsets = np.arange(len(words)) - (np.cumsum(lengths) - lengths)[rows]
    packed = np.zeros((int(band) + 1, size))
    packed[offsets, rows] = values
    if lapack.dpbtrf(packed, lower=True)[1]:
        raise reading.error(tr("The covariance matrix is not positive definite. Check its numbers."), element.line)
    return rows, rows + offsets, values
