"""The last two steps of the Czech chain, which PROJ has only from version 9.4: Modified Krovak and ČÚZK's table.

The table is a GeoTIFF that neither PROJ 9.1 nor numpy can read, and GDAL is absent outside QGIS. Its hash is checked
first, so only that one file's layout needs decoding: a single LZW strip with the floating-point predictor.
"""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

import numpy as np

from ..arrays import Floats

_ROWS, _COLUMNS, _BANDS, _STRIP_START = 152, 241, 2, 1511
_FIRST_NODE = np.array([-908_000.0, -930_000.0])
_SPACING = np.array([2000.0, -2000.0])
_NO_DATA = -9999.0

_CLEAR, _END = 256, 257


def _decompress(data: bytes) -> bytes:
    """TIFF's LZW: codes of 9 to 12 bits, most significant bit first, widened one code early."""
    roots = [bytes([value]) for value in range(256)] + [b"", b""]
    table, output, previous = list(roots), bytearray(), b""
    buffer = bits = 0
    for byte in data:
        buffer, bits = buffer << 8 | byte, bits + 8
        width = min((len(table) + 1).bit_length(), 12)
        if bits < width:
            continue
        bits -= width
        code, buffer = divmod(buffer, 1 << bits)
        if code == _END:
            break
        if code == _CLEAR:
            table, previous = list(roots), b""
            continue
        entry = table[code] if code < len(table) else previous + previous[:1]
        if previous:
            table.append(previous + entry[:1])
        output += entry
        previous = entry
    return bytes(output)


@lru_cache(maxsize=1)
def read_table(path: Path) -> Floats:
    """The table's (rows, columns, 2) offsets east and north in m, from north-west; NaN where it has none."""
    differences = np.frombuffer(_decompress(path.read_bytes()[_STRIP_START:]), dtype=np.uint8)
    # The predictor stores a row as differences of bytes, all the values' first bytes first.
    planes = np.cumsum(differences.reshape(_ROWS, -1, _BANDS), axis=1, dtype=np.uint8).reshape(_ROWS, 4, -1)
    values = np.ascontiguousarray(planes.transpose(0, 2, 1)).view(">f4").reshape(_ROWS, _COLUMNS, _BANDS)
    return np.where(values == _NO_DATA, np.nan, values.astype(float))


def _nearest_nodes(plane: Floats) -> Floats:
    return np.rint((plane - _FIRST_NODE) / _SPACING)


def _offsets(table: Floats, plane: Floats) -> Floats:
    """Biquadratic interpolation over the 3 x 3 nodes around the nearest one; NaN if any of them is missing."""
    nodes = _nearest_nodes(plane)
    inside = ((nodes >= 1) & (nodes <= (_COLUMNS - 2, _ROWS - 2))).all(axis=1)
    column, row = np.where(inside[:, None], nodes, 1).astype(np.intp).T
    rest = np.where(inside[:, None], (plane - _FIRST_NODE) / _SPACING - nodes, np.nan)
    weights = {-1: rest * (rest - 1) / 2, 0: 1 - rest * rest, 1: rest * (rest + 1) / 2}
    offsets = np.zeros_like(plane)
    for across in weights:
        for down in weights:
            offsets += (weights[across][:, 0] * weights[down][:, 1])[:, None] * table[row + down, column + across]
    return offsets


def modification(plane: Floats) -> Floats:
    """What Modified Krovak (EPSG method 1042) adds to plain Krovak's (n, 2) east and north, in m."""
    z = (-plane[:, 1] - 1_089_000) + 1j * (-plane[:, 0] - 654_000)
    cubic = [
        1.696780024e-18 + 4.408314235e-18j,
        9.233980362e-12 + 1.523735715e-12j,
        1.193845912e-7 - 4.668270147e-7j,
        2.946529277e-2 + 2.515965696e-2j,
    ]
    square = np.conj(z * z)
    change = np.polyval(cubic, z) + (-3.689471323e-24 - 8.331083518e-24j) * square * square
    return np.column_stack([change.imag, change.real])


def to_sjtsk(krovak: Floats, path: Path) -> Floats:
    """S-JTSK east and north, (n, 2), from plain Krovak on the datum of S-JTSK/05."""
    table, modified = read_table(path), krovak + modification(krovak)
    # The table is indexed by the result. It changes by under 0.1 mm a metre, so two rounds are exact.
    return modified - _offsets(table, modified - _offsets(table, modified))


def from_sjtsk(plane: Floats, path: Path) -> Floats:
    """The inverse of `to_sjtsk`."""
    modified = plane + _offsets(read_table(path), plane)
    return modified - modification(modified - modification(modified))
