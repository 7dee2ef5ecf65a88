"""The tables of a GeoPackage that hold a layer's attachment. docs/formats.md describes them."""

from __future__ import annotations

import json
import math
import sqlite3
import zlib
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from ..core.arrays import Floats
from ..core.covariance import DenseCovariance, FullCovariance, NormalCovariance
from ..core.errors import InputError
from ..core.text import tr
from .output.layer import Attachment, FieldType, OutputLayer, Shape

FORMAT_VERSION = 1

_TYPES = {"float64": "<f8", "int64": "<i8"}
_BYTES_IN_A_PART = 1 << 26  # SQLite refuses a value of a gigabyte.
_TABLES = (
    "CREATE TABLE IF NOT EXISTS geotecto_metadata "
    "(layer TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (layer, key))",
    "CREATE TABLE IF NOT EXISTS geotecto_arrays (layer TEXT NOT NULL, name TEXT NOT NULL, part INTEGER NOT NULL, "
    "data BLOB NOT NULL, PRIMARY KEY (layer, name, part))",
)


@dataclass(frozen=True, eq=False)
class Stored:
    """An attachment with what the layer held when it was written: ids, names of number fields, a checksum per row."""

    attachment: Attachment
    ids: Sequence[str]
    fields: Sequence[str]
    row_checksums: NDArray[np.int64]


def row_checksums(numbers: Floats) -> NDArray[np.int64]:
    """CRC-32 of each row's little-endian doubles. SQLite keeps neither the sign of zero nor the bits of a NaN."""
    canonical = np.ascontiguousarray(np.where(np.isnan(numbers), np.inf, numbers + 0.0), dtype="<f8")
    return np.array([zlib.crc32(row.tobytes()) for row in canonical], dtype=np.int64)


def _guarded_numbers(layer: OutputLayer) -> tuple[list[str], Floats]:
    """The number fields' names, and each row's east and north (of a point) followed by their values."""
    fields = [name for name, column in layer.plain_columns.items() if column.type is FieldType.REAL]
    positions = np.full((len(layer), 2), np.nan)
    if layer.geometry is not None and layer.geometry.shape is Shape.POINT:
        drawn = np.isfinite(layer.geometry.vertices[:, :2]).all(axis=1)
        positions[drawn] = layer.geometry.vertices[drawn, :2]
    values = [np.array(layer.plain_columns[name].values, dtype=float) for name in fields]
    return fields, np.column_stack([positions, *values])


def _covariance_arrays(covariance: FullCovariance | None) -> dict[str, NDArray[Any]]:
    if covariance is None:
        return {}
    if isinstance(covariance, DenseCovariance):
        return {"covariance": covariance.matrix}
    arrays = {"null_space": covariance.null_space, "datum": covariance.datum, "scale": np.array([covariance.scale])}
    for name, matrix in (("normal", covariance.normal.tocsr()), ("mapping", covariance.mapping.tocsr())):
        arrays.update({f"{name}.data": matrix.data, f"{name}.indices": matrix.indices, f"{name}.indptr": matrix.indptr})
    return arrays


def _covariance_from(arrays: Mapping[str, NDArray[Any]], points: int) -> FullCovariance | None:
    if "covariance" in arrays:
        return DenseCovariance(arrays["covariance"].reshape(3 * points, 3 * points))
    if "normal.data" not in arrays:
        return None
    unknowns = len(arrays["normal.indptr"]) - 1

    def matrix(name: str, rows: int) -> sparse.csr_matrix:
        parts = tuple(arrays[f"{name}.{part}"] for part in ("data", "indices", "indptr"))
        built = sparse.csr_matrix(parts, shape=(rows, unknowns))
        built.check_format(full_check=True)
        return built

    normal, mapping = matrix("normal", unknowns), matrix("mapping", 3 * points)
    return NormalCovariance(normal, mapping, arrays["null_space"], arrays["datum"], float(arrays["scale"][0]))


def _plain(value: Any) -> Any:
    """A value that strict JSON can hold."""
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(entry) for key, entry in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(entry) for entry in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _metadata_checksum(metadata: Mapping[str, str]) -> int:
    return zlib.crc32("\n".join(f"{key}={metadata[key]}" for key in sorted(metadata) if key != "checksum").encode())


def _has_tables(database: sqlite3.Connection) -> int:
    query = "SELECT count(*) FROM sqlite_master WHERE name IN ('geotecto_metadata', 'geotecto_arrays')"
    return int(database.execute(query).fetchone()[0])


def write(database: sqlite3.Connection, table: str, layer: OutputLayer) -> None:
    """Store the layer's attachment, and remove that of a table which it replaces."""
    attachment = layer.attachment
    if attachment is None and not _has_tables(database):
        return
    for statement in _TABLES:
        database.execute(statement)
    database.execute("DELETE FROM geotecto_metadata WHERE layer = ? COLLATE NOCASE", (table,))
    database.execute("DELETE FROM geotecto_arrays WHERE layer = ? COLLATE NOCASE", (table,))
    if attachment is None:
        return
    fields, numbers = _guarded_numbers(layer)
    arrays = {
        "row_checksums": row_checksums(numbers),
        **_covariance_arrays(attachment.covariance),
        **{f"row.{name}": array for name, array in attachment.arrays.items()},
    }
    entries = {
        "format_version": FORMAT_VERSION,
        "kind": attachment.kind,
        "ids": layer.plain_columns["id"].values,
        "fields": fields,
        "arrays": {name: _write_array(database, table, name, array) for name, array in arrays.items()},
        **{f"record.{key}": _plain(value) for key, value in attachment.record.items()},
    }
    metadata = {key: json.dumps(value, allow_nan=False) for key, value in entries.items()}
    metadata["checksum"] = str(_metadata_checksum(metadata))
    database.executemany("INSERT INTO geotecto_metadata VALUES (?, ?, ?)", [(table, *row) for row in metadata.items()])


def _write_array(database: sqlite3.Connection, table: str, name: str, array: NDArray[Any]) -> dict[str, Any]:
    kind = "float64" if array.dtype.kind == "f" else "int64"
    data = np.ascontiguousarray(array, dtype=_TYPES[kind]).reshape(-1).view(np.uint8).data
    for part, start in enumerate(range(0, len(data), _BYTES_IN_A_PART)):
        piece = data[start : start + _BYTES_IN_A_PART]
        database.execute("INSERT INTO geotecto_arrays VALUES (?, ?, ?, ?)", (table, name, part, piece))
    return {"type": kind, "shape": array.shape, "crc32": zlib.crc32(data)}


def _read_array(database: sqlite3.Connection, table: str, name: str, entry: Mapping[str, Any]) -> NDArray[Any]:
    data = bytearray()
    query = "SELECT data FROM geotecto_arrays WHERE layer = ? AND name = ? ORDER BY part"
    for (piece,) in database.execute(query, (table, name)):
        data += piece
    if zlib.crc32(data) != entry["crc32"]:
        raise ValueError(name)
    return np.frombuffer(data, dtype=_TYPES[entry["type"]]).reshape(entry["shape"])


def read(path: Path, table: str) -> Stored | None:
    """The attachment of a table, or None if it has none. A damaged or newer one is refused."""
    try:
        with closing(sqlite3.connect(path)) as database:
            return _read(database, path, table) if _has_tables(database) else None
    except (sqlite3.Error, ValueError, KeyError, TypeError, IndexError, AttributeError, RecursionError):
        raise InputError(
            tr(
                "'{path}' is damaged: its stored covariance or description cannot be read. Restore the file, or "
                "compute it again."
            ).format(path=path)
        ) from None


def _read(database: sqlite3.Connection, path: Path, table: str) -> Stored | None:
    metadata = dict(database.execute("SELECT key, value FROM geotecto_metadata WHERE layer = ?", (table,)))
    if not metadata and not database.execute("SELECT 1 FROM geotecto_arrays WHERE layer = ?", (table,)).fetchone():
        return None
    version = int(metadata["format_version"])
    if version > FORMAT_VERSION:
        raise InputError(
            tr(
                "'{path}' was written by a newer Geotecto (format version {version}; this one reads up to {known}). "
                "Update the plugin."
            ).format(path=path, version=version, known=FORMAT_VERSION)
        )
    if int(metadata["checksum"]) != _metadata_checksum(metadata):
        raise ValueError("checksum")
    entries = {key: json.loads(value) for key, value in metadata.items()}
    arrays = {name: _read_array(database, table, name, entry) for name, entry in entries["arrays"].items()}
    attachment = Attachment(
        kind=entries["kind"],
        record=_with_prefix(entries, "record."),
        covariance=_covariance_from(arrays, len(entries["ids"])),
        arrays=_with_prefix(arrays, "row."),
    )
    return Stored(attachment, entries["ids"], entries["fields"], arrays["row_checksums"])


def _with_prefix(entries: Mapping[str, Any], prefix: str) -> dict[str, Any]:
    return {key[len(prefix) :]: value for key, value in entries.items() if key.startswith(prefix)}
