"""A result layer as plain columns, before it has a format or a place."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from enum import Enum
from functools import cached_property
from typing import Any, Callable, Union

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...core.arrays import Floats
from ...core.covariance import FullCovariance

Style = Callable[[QgsVectorLayer], None]
"""Sets the renderer, labels and the like on a layer that has the fields but may have no features."""


class FieldType(Enum):
    """The types that every output format can hold."""

    TEXT = "text"
    REAL = "real"
    INTEGER = "integer"
    BOOLEAN = "boolean"
    DATE = "date"
    DATETIME = "datetime"


@dataclass(frozen=True, eq=False)
class Column:
    """Values with a stated type, for a column that may be empty or hold nothing but None."""

    type: FieldType
    values: Sequence[Any]


Values = Union[Column, Sequence[Any], NDArray[Any]]

# In the order of testing: a bool is an int, and a datetime is a date.
_PYTHON_TYPES = (
    (bool, FieldType.BOOLEAN),
    (int, FieldType.INTEGER),
    (float, FieldType.REAL),
    (datetime, FieldType.DATETIME),
    (date, FieldType.DATE),
)
_ARRAY_TYPES = {"f": FieldType.REAL, "i": FieldType.INTEGER, "u": FieldType.INTEGER, "b": FieldType.BOOLEAN}


def _common_type(values: Sequence[Any]) -> FieldType:
    found = {
        next((ours for python, ours in _PYTHON_TYPES if issubclass(kind, python)), FieldType.TEXT)
        for kind in set(map(type, values)) - {type(None)}
    }
    if found == {FieldType.INTEGER, FieldType.REAL}:
        return FieldType.REAL
    return found.pop() if len(found) == 1 else FieldType.TEXT


def _plain_column(values: Values) -> Column:
    """Python's own types, with None for NaN: QGIS silently drops a feature that holds a numpy scalar."""
    stated = values.type if isinstance(values, Column) else None
    given = values.values if isinstance(values, Column) else values
    if isinstance(given, np.ndarray) and given.dtype.kind in _ARRAY_TYPES and stated is None:
        plain = given.tolist()
        if given.dtype.kind == "f":
            for row in np.flatnonzero(np.isnan(given)).tolist():
                plain[row] = None
        return Column(_ARRAY_TYPES[given.dtype.kind], plain)
    plain = given.tolist() if isinstance(given, np.ndarray) else list(given)
    if set(map(type, plain)) <= {str} and stated in (None, FieldType.TEXT):
        return Column(FieldType.TEXT, plain)
    plain = [value.item() if isinstance(value, np.generic) else value for value in plain]
    kind = stated or _common_type(plain)
    convert = {FieldType.TEXT: str, FieldType.REAL: float, FieldType.INTEGER: int, FieldType.BOOLEAN: bool}.get(kind)
    plain = [None if isinstance(value, float) and math.isnan(value) else value for value in plain]
    return Column(kind, [value if value is None or convert is None else convert(value) for value in plain])


class Shape(Enum):
    """A geometry type, by its code in well-known binary."""

    POINT = 1
    LINE = 2
    POLYGON = 3
    MULTILINE = 5


@dataclass(frozen=True, eq=False)
class Geometry:
    """East and north of n features with equally many vertices; a feature with a NaN gets no geometry.

    `vertices` is (n, 2) for points, (n, k, 2) for lines and closed rings, (n, parts, k, 2) for multilines. A third
    coordinate is ignored.
    """

    shape: Shape
    vertices: Floats

    def binary(self, prefix: bytes = b"") -> list[bytes | None]:
        """Each feature as well-known binary behind `prefix`, built for all features at once."""
        vertices = np.ascontiguousarray(self.vertices[..., :2], dtype="<f8")
        count = len(vertices)
        if not count:
            return []
        head = prefix + struct.pack("<BI", 1, self.shape.value)
        part_head, parts = b"", 1
        if self.shape is Shape.LINE:
            head += struct.pack("<I", vertices.shape[1])
        elif self.shape is Shape.POLYGON:
            head += struct.pack("<II", 1, vertices.shape[1])
        elif self.shape is Shape.MULTILINE:
            parts = vertices.shape[1]
            head += struct.pack("<I", parts)
            part_head = struct.pack("<BII", 1, Shape.LINE.value, vertices.shape[2])
        body = _behind(part_head, vertices.reshape(count * parts, -1).view(np.uint8))
        rows = _behind(head, body.reshape(count, -1))
        whole, size = rows.tobytes(), rows.shape[1]
        known = np.isfinite(vertices.reshape(count, -1)).all(axis=1).tolist()
        return [whole[row * size : (row + 1) * size] if known[row] else None for row in range(count)]


def _behind(head: bytes, rows: NDArray[np.uint8]) -> NDArray[np.uint8]:
    return np.hstack([np.tile(np.frombuffer(head, dtype=np.uint8), (len(rows), 1)), rows])


@dataclass(frozen=True, eq=False)
class Attachment:
    """What travels with a layer in further tables of its GeoPackage. The layer needs an `id` column.

    `kind` says what the layer is, such as "epoch". `record` is anything that JSON can hold. `covariance` and each of
    `arrays` have one entry for each row of the layer, so that they can follow a selection.
    """

    kind: str
    record: Mapping[str, Any] = field(default_factory=dict)
    covariance: FullCovariance | None = None
    arrays: Mapping[str, Floats] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class OutputLayer:
    """Columns by field name, as arrays, lists or `Column`s; None and NaN are written as NULL.

    `crs` is an authority code or WKT, empty for a local system. `table` names the table in a GeoPackage of its own;
    by default that is the file's name.
    """

    columns: Mapping[str, Values]
    geometry: Geometry | None = None
    crs: str = ""
    style: Style | None = None
    attachment: Attachment | None = None
    table: str = ""

    @cached_property
    def plain_columns(self) -> dict[str, Column]:
        """The columns, typed and in Python's own types."""
        columns = {name: _plain_column(values) for name, values in self.columns.items()}
        lengths = {len(column.values) for column in columns.values()}
        if self.geometry is not None:
            lengths.add(len(self.geometry.vertices))
        if len(lengths) > 1:
            raise ValueError(f"columns of different lengths: {sorted(lengths)}")
        return columns

    def rows(self, encode: Callable[[Column], Sequence[Any]]) -> Iterator[tuple[Any, ...]]:
        """The rows, after `encode` has put each column into the form that a format needs."""
        return zip(*map(encode, self.plain_columns.values()))

    def __len__(self) -> int:
        return len(next(iter(self.plain_columns.values())).values)

    def reference_system(self) -> QgsCoordinateReferenceSystem:
        """The CRS as QGIS knows it; not valid for a local system."""
        return QgsCoordinateReferenceSystem(self.crs) if self.crs else QgsCoordinateReferenceSystem()
