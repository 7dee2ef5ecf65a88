"""The key file: JSON that every later release must be able to open.

It holds numbers and PROJ steps, not recipes, so a key gives the same result whatever becomes of the fitting or of the
EPSG dataset. A change that an earlier release could misread needs a new `VERSION`; the old ones stay readable.
"""

from __future__ import annotations

import json
import math
import re
import zlib
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ..core.arrays import Floats
from ..core.errors import GeotectoError, InputError
from ..core.frames import Ellipsoid
from ..core.keys import Distribution, Key, Method, proj_pipeline
from ..core.keys.distribution import Corrections
from ..core.keys.key import Part
from ..core.keys.methods import HIGHEST_DEGREE, Model
from ..core.keys.polynomial import Chart, Polynomial, exponents_up_to
from ..core.keys.sides import Side
from ..core.points import Axes, CoordinateSystem
from ..core.text import tr
from .tables import read_bytes

FORMAT = "geotecto-key"
VERSION = 1

Record = dict[str, Any]
Value = TypeVar("Value")

_UNITS = {"metre": False, "fathom": True}
# Numbers and plain words only: a key must not make PROJ open a file.
_STEP = re.compile(r"(\+inv )?\+proj=\w+( \+(?!\w*(grids|file|init|model|step))\w+(=[\w.,+-]+)?)*", re.ASCII)
_LARGEST_NUMBER = 1e20
_EARTH = 4e7  # m


class _DamagedError(Exception):
    """Its argument is the name of the entry that is wrong."""


def key_text(key: Key) -> str:
    """The content of a key file."""
    pipeline = proj_pipeline(key)
    record = {
        "format": FORMAT,
        "version": VERSION,
        "method": key.model.method.name.lower(),
        "degree": key.model.position.degree,
        "spatial": key.spatial,
        "leave_one_out": _listed(np.array([key.position_error, key.height_error])),
        "proj": None if pipeline is None else {"pipeline": pipeline.text, "heights": pipeline.heights},
        "source": _side_record(key.source),
        "target": _side_record(key.target),
        "position": _part_record(key.position),
        "height": None if key.height is None else _part_record(key.height),
        "identical": {"ids": list(key.ids), "source": _listed(key.source_points), "target": _listed(key.target_points)},
    }
    return _layout({**record, "checksum": checksum(record)}) + "\n"


def checksum(record: Record) -> str:
    """CRC-32 of all other entries. It survives another layout, order of entries or spelling of numbers."""
    content = json.loads(
        json.dumps({name: value for name, value in record.items() if name != "checksum"}), parse_int=float
    )
    return f"{zlib.crc32(json.dumps(content, sort_keys=True, separators=(',', ':')).encode('ascii')):08x}"


def _layout(value: Any, indent: str = "") -> str:
    """JSON with a line for each entry and for each row of a table."""
    inner = indent + " "
    if isinstance(value, dict):
        entries = ",\n".join(f"{inner}{json.dumps(name)}: {_layout(entry, inner)}" for name, entry in value.items())
        return f"{{\n{entries}\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], list):
        return "[\n" + ",\n".join(inner + json.dumps(row, allow_nan=False) for row in value) + f"\n{indent}]"
    return json.dumps(value, allow_nan=False)


def _listed(values: Floats | None) -> Any:
    if values is None:
        return None
    # Adding zero turns -0.0 into 0.0, as some JSON tools would.
    cells = np.array(values + 0.0, dtype=object)
    cells[~np.isfinite(values)] = None
    return cells.tolist()


def _chart_record(chart: Chart) -> Record:
    return {"origin": _listed(chart.origin), "axes": _listed(chart.axes)}


def _side_record(side: Side) -> Record:
    shape = side.ellipsoid
    return {
        "axes": side.system.axes.value,
        "crs": side.system.crs,
        "frame": side.system.frame,
        "heights": side.system.heights,
        "unit": "fathom" if side.fathoms else "metre",
        "ellipsoid": shape
        and {"name": shape.name, "a_rf": _listed(np.array([shape.semi_major, shape.inverse_flattening]))},
        "steps": list(side.steps),
        "ground": _chart_record(side.ground),
    }


def _part_record(part: Part) -> Record:
    polynomial, corrections = part.polynomial, part.corrections
    return {
        "chart": _chart_record(polynomial.chart),
        "degree": polynomial.degree,
        "coefficients": _listed(polynomial.coefficients),
        "errors": _listed(polynomial.errors),
        "corrections": corrections
        and {
            "distribution": corrections.distribution.name.lower(),
            "chart": _chart_record(corrections.chart),
            "nodes": _listed(corrections.nodes),
            "values": _listed(corrections.values),
            "covariances": _listed(corrections.covariances),
        },
    }


def read_key(path: str | Path) -> Key:
    """The key in a file. A damaged file, or one of a later version, is refused."""
    return parse_key(read_bytes(path), Path(path).name)


def parse_key(content: bytes, name: str) -> Key:
    """The key in the content of the file called `name`."""
    try:
        record = json.loads(content)
        whole = isinstance(record, dict) and record.get("checksum") == checksum(record)
    except (ValueError, RecursionError):
        record, whole = None, False
    if not isinstance(record, dict) or record.get("format") != FORMAT:
        raise InputError(tr("'{name}' is not a key file of Geotecto, or it is damaged.").format(name=name))
    try:
        version = _whole(record, "version", 1, math.inf)
        if version > VERSION:
            raise InputError(
                tr(
                    "The key '{name}' has version {found}, but this release reads up to {known}. Update Geotecto."
                ).format(name=name, found=version, known=VERSION)
            )
        if not whole:
            raise _DamagedError("checksum")
        return _key(record)
    except _DamagedError as error:
        text = tr(
            "The key '{name}' is damaged or was edited: its entry '{entry}' is wrong. Use a copy, or fit it again."
        )
        raise InputError(text.format(name=name, entry=error.args[0])) from None


def _entry(record: Record, name: str, kind: type[Value]) -> Value:
    value = record.get(name)
    if not isinstance(value, kind):
        raise _DamagedError(name)
    return value


def _is_null(record: Record, name: str) -> bool:
    """An entry that may be null must still be there."""
    if name not in record:
        raise _DamagedError(name)
    return record[name] is None


def _whole(record: Record, name: str, lowest: float, highest: float) -> int:
    value = float(_array(record, name, ()))
    if not (value.is_integer() and lowest <= value <= highest):
        raise _DamagedError(name)
    return int(value)


def _choice(record: Record, name: str, choices: dict[str, Value]) -> Value:
    word = _entry(record, name, str)
    if word not in choices:
        raise _DamagedError(name)
    return choices[word]


def _array(record: Record, name: str, shape: tuple[int | None, ...], *, gaps: bool = False) -> Floats:
    """An array of numbers; None in `shape` is any length but zero, and with `gaps` null is read as NaN."""
    try:
        cells = np.array(record.get(name), dtype=object)
    except ValueError:
        raise _DamagedError(name) from None
    fits = (
        cells.ndim == len(shape)
        and cells.size
        and all(wanted in (None, found) for wanted, found in zip(shape, cells.shape))
    )
    numeric = all(
        (type(cell) in (int, float) and abs(cell) < _LARGEST_NUMBER) or (gaps and cell is None)
        for cell in cells.ravel()
    )
    if not (fits and numeric):
        raise _DamagedError(name)
    return cells.astype(float)


def _chart(record: Record, name: str, variables: int) -> Chart:
    chart = _entry(record, name, dict)
    axes = _array(chart, "axes", (variables, 3))
    if np.linalg.matrix_rank(axes) < variables:
        raise _DamagedError("axes")
    return Chart(_array(chart, "origin", (3,)), axes)


def _side(record: Record, name: str) -> Side:
    side = _entry(record, name, dict)
    axes = _choice(side, "axes", {axes.value: axes for axes in Axes})
    system = CoordinateSystem(axes, *(_entry(side, entry, str) for entry in ("crs", "frame", "heights")))
    steps = tuple(_entry(side, "steps", list))
    if not all(isinstance(step, str) and _STEP.fullmatch(step) for step in steps):
        raise _DamagedError("steps")
    ellipsoid = None
    if axes is not Axes.PLANE:
        shape = _entry(side, "ellipsoid", dict)
        major, inverse_flattening = np.nan_to_num(_array(shape, "a_rf", (2,), gaps=True), nan=math.inf).tolist()
        if not (6e6 < major < 7e6 and inverse_flattening > 100 and steps):
            raise _DamagedError("ellipsoid")
        ellipsoid = Ellipsoid(_entry(shape, "name", str), major, inverse_flattening)
    return Side(system, ellipsoid, steps, _chart(side, "ground", 2), _choice(side, "unit", _UNITS))


def _part(record: Record, name: str, size: int, variables: int) -> Part:
    part = _entry(record, name, dict)
    degree = _whole(part, "degree", 0, HIGHEST_DEGREE)
    shape = (len(exponents_up_to(degree, variables)), size)
    errors = None if _is_null(part, "errors") else _array(part, "errors", (*shape, None))
    polynomial = Polynomial(_chart(part, "chart", variables), degree, _array(part, "coefficients", shape), errors)
    return Part(polynomial, None if _is_null(part, "corrections") else _corrections(part, size))


def _corrections(part: Record, size: int) -> Corrections:
    record = _entry(part, "corrections", dict)
    nodes = _array(record, "nodes", (None, 3))
    return Corrections(
        _choice(record, "distribution", {"jung": Distribution.JUNG, "spline": Distribution.SPLINE}),
        _chart(record, "chart", 2),
        nodes,
        _array(record, "values", (len(nodes), size)),
        None if _is_null(record, "covariances") else _array(record, "covariances", (len(nodes), size, size)),
    )


def _key(record: Record) -> Key:
    method = _choice(record, "method", {method.name.lower(): method for method in Method})
    model = Model(method, _whole(record, "degree", 1, HIGHEST_DEGREE))
    family, spatial = model.position, _entry(record, "spatial", bool)
    identical = _entry(record, "identical", dict)
    ids = tuple(_entry(identical, "ids", list))
    source, target = (_array(identical, name, (len(ids), 3), gaps=True) for name in ("source", "target"))
    if not all(isinstance(point, str) for point in ids):
        raise _DamagedError("ids")
    position_error, height_error = _array(record, "leave_one_out", (2,), gaps=True).tolist()
    key = Key(
        model,
        _side(record, "source"),
        _side(record, "target"),
        _part(record, "position", family.size, family.variables),
        None if _is_null(record, "height") else _part(record, "height", 1, 2),
        spatial,
        ids,
        source,
        target,
        position_error,
        height_error,
    )
    if (spatial and (family.size != 3 or key.height is not None)) or key.position.polynomial.degree != family.degree:
        raise _DamagedError("method")
    _require_working(key)
    return key


def _require_working(key: Key) -> None:
    """A key that is whole takes its own identical points there and back, and their covariances too."""
    used = slice(3 if key.spatial else 2)
    placed = np.isfinite(key.target_points[:, used]).all(axis=1)
    if not placed.any() or (placed != np.isfinite(key.target_points[:, :2]).any(axis=1)).any():
        raise _DamagedError("identical")
    try:
        with np.errstate(all="ignore"):
            results, places = key.forward(key.source_points), key.source.places(key.source_points)
            key.covariances(key.source_points)
            key.inverse(results)
            returned = key.source.places(key.inverse(key.identical_points(target=True)))
        works = (
            np.isfinite(results[:, used]).all() and np.abs(places).max() < _EARTH and not (abs(returned) > _EARTH).any()
        )
    except (GeotectoError, np.linalg.LinAlgError):
        works = False
    if not works:
        raise _DamagedError("position")
