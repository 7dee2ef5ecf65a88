"""Reads what travels with an input layer, after checking that the layer is still the one it was written for."""

from __future__ import annotations

from collections import Counter
from contextlib import nullcontext
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFeatureSource, QgsProcessingFeatureSource, QgsVectorLayer

from ..core.arrays import Integers
from ..core.errors import InputError
from ..core.text import listing, tr
from . import attachment_store
from .attachment_store import Stored
from .output.destinations import layer_place
from .output.layer import Attachment
from .run import Run
from .threads import passing_layer


def read_attachment(run: Run, name: str) -> tuple[tuple[str, ...], Attachment] | None:
    """The ids of an input's (selected) features and its attachment in their order, or None for a plain layer."""
    layer = run.layer(name)
    return (
        None
        if layer is None
        else attachment_of(layer, run.algorithm.parameterAsSource(run.parameters, name, run.context))
    )


def attachment_of(
    layer: QgsVectorLayer, source: QgsFeatureSource | None = None
) -> tuple[tuple[str, ...], Attachment] | None:
    """As `read_attachment`, for a layer or for the part of it that `source` gives."""
    place = layer_place(layer)
    if place is None or not place.table:
        return None
    stored = attachment_store.read(place.path, place.table)
    if stored is None:
        return None
    ids, rows = _unchanged_rows(layer if source is None else source, stored, str(place.path))
    if len(rows) < len(stored.ids):
        _refuse_removed(layer, stored, str(place.path), place.table)
    attachment = stored.attachment
    if np.array_equal(rows, np.arange(len(stored.ids))):
        return ids, attachment
    return ids, replace(
        attachment,
        covariance=None if attachment.covariance is None else attachment.covariance.take(rows),
        arrays={key: array[rows] for key, array in attachment.arrays.items()},
    )


def _changed(path: str, names: list[str]) -> InputError:
    return InputError(
        tr(
            "'{path}' was changed after it was computed ({names}), so its stored covariance and description no "
            "longer fit. Restore it or compute it again. To leave points out, select or filter the others. To use "
            "the changed values without the covariance, export the layer to a new file."
        ).format(path=path, names=listing(names))
    )


def _features(source: QgsFeatureSource) -> Any:
    if isinstance(source, QgsProcessingFeatureSource):
        return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    return source.getFeatures()


def _numbers(feature: QgsFeature, values: list[Any]) -> list[float]:
    geometry = feature.geometry()
    point = None if geometry.isNull() else geometry.constGet()
    position = [point.x(), point.y()] if hasattr(point, "x") and point is not None else [np.nan, np.nan]
    return position + [value if isinstance(value, float) else np.nan for value in values]


def _unchanged_rows(source: QgsFeatureSource, stored: Stored, path: str) -> tuple[tuple[str, ...], Integers]:
    """The features' ids and their rows at the time of writing."""
    names = source.fields().names()
    lost = [field for field in ("id", *stored.fields) if field not in names]
    if lost:
        raise _changed(path, lost)
    id_column, columns = names.index("id"), [names.index(field) for field in stored.fields]
    ids, numbers = [], []
    for feature in _features(source):
        values = feature.attributes()
        ids.append(str(values[id_column]))
        numbers.append(_numbers(feature, [values[column] for column in columns]))
    checksums = attachment_store.row_checksums(np.array(numbers, dtype=float).reshape(len(ids), len(columns) + 2))
    # An id may stand in several rows, as in a series of dates, so a row is found by its id and its checksum.
    unused: dict[tuple[str, int], list[int]] = {}
    for row, key in enumerate(zip(stored.ids, stored.row_checksums.tolist())):
        unused.setdefault(key, []).append(row)
    rows = [unused[key].pop(0) if unused.get(key) else -1 for key in zip(ids, checksums.tolist())]
    edited = [point for point, row in zip(ids, rows) if row < 0]
    if edited:
        raise _changed(path, edited)
    return tuple(ids), np.array(rows, dtype=np.intp)


def _refuse_removed(layer: QgsVectorLayer, stored: Stored, path: str, table: str) -> None:
    """Fewer features may be a selection or a filter, which is fine, or a deletion."""
    unfiltered = passing_layer(f"{path}|layername={table}", table, "ogr")
    with unfiltered if layer.subsetString() else nullcontext(layer) as whole:
        removed = Counter(stored.ids) - Counter(str(feature["id"]) for feature in whole.getFeatures())
    if removed:
        raise _changed(path, list(removed))
