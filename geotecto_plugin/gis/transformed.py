"""Transformed points as layers, with their precision, dates and other attributes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time

import numpy as np

from ..core.adjustment.network import Network
from ..core.arrays import Floats, standard_deviations
from ..core.dates import calendar_date
from ..core.epoch import Epoch
from ..core.frames import GRS80
from ..core.frames.plates import ReframedVectors
from ..formats.networks import vector_columns
from .epoch_file import epoch_attachment, precision_columns
from .output.layer import Geometry, OutputLayer, Shape, Values
from .styles.points import plain_points

# QGIS draws flat geometry in these systems, and not in their three-dimensional twins on every version.
_FLAT_CRS = {"EPSG:4937": "EPSG:4258", "EPSG:4979": "EPSG:4326", "": "EPSG:4326"}


def sjtsk_layer(epoch: Epoch) -> OutputLayer:
    """`jtsk_y`, `jtsk_x` and `bpv`; `system` keeps JTSK03 from passing for JTSK in a format without a CRS."""
    east, north, height = epoch.points.coordinates.T
    crs = epoch.points.system.crs
    return transformed_layer(epoch, {"jtsk_y": -east, "jtsk_x": -north, "bpv": height}, crs, system=crs)


def local_layer(epoch: Epoch) -> OutputLayer:
    """`local_y`, `local_x` and `local_h`, with no CRS."""
    east, north, height = epoch.points.coordinates.T
    return transformed_layer(epoch, {"local_y": -east, "local_x": -north, "local_h": height}, "", system="local")


def geographic_layer(epoch: Epoch) -> OutputLayer:
    """`lat`, `lon`, `h` and the geocentric coordinates."""
    geographic = epoch.points.coordinates
    columns = dict(zip(("lat", "lon", "h"), geographic[:, [1, 0, 2]].T))
    columns.update(zip(("ecef_x", "ecef_y", "ecef_z"), GRS80.to_geocentric(geographic).T))
    return transformed_layer(epoch, columns, _FLAT_CRS[epoch.points.system.crs])


def vector_layer(network: Network, result: ReframedVectors) -> OutputLayer:
    """The network's vectors with their new components, dates and frame."""
    columns: dict[str, Values] = {**vector_columns(network), **dict(zip(("dx", "dy", "dz"), result.components.T))}
    columns.update(date=date_values(result.dates), frame=[result.change.target.text] * len(result.dates))
    return OutputLayer(columns)


def transformed_layer(epoch: Epoch, coordinates: Mapping[str, Values], crs: str, system: str = "") -> OutputLayer:
    """The points with these coordinate fields. What was an epoch stays one; a plain list stays free to edit."""
    points = epoch.points
    columns = {"id": points.ids, **coordinates, **precision_columns(points.covariances)}
    if points.covariances is not None:
        columns.update(_vertical_correlations(points.covariances))
    if points.dates is not None or epoch.date is not None:
        columns["date"] = date_values(np.full(len(points), epoch.date) if points.dates is None else points.dates)
    for name, text in (("frame", points.system.frame), ("system", system)):
        if text:
            columns[name] = [text] * len(points)
    adjusted = any(part is not None for part in (epoch.covariance, epoch.free, epoch.degrees_of_freedom))
    return OutputLayer(
        with_attributes(columns, points.attributes),
        Geometry(Shape.POINT, points.coordinates),
        crs,
        plain_points,
        epoch_attachment(epoch) if adjusted else None,
        table="points" if adjusted else "",
    )


def _vertical_correlations(covariances: Floats) -> dict[str, Values]:
    sigmas = standard_deviations(covariances)
    products = sigmas[:, :2] * sigmas[:, 2:]
    correlations = np.divide(covariances[:, :2, 2], products, out=0 * products, where=products > 0)
    return dict(zip(("corr_eu", "corr_nu"), correlations.T))


def date_values(years: Floats) -> list[date | datetime | None]:
    """Decimal years as dates, or with their times of day if any has one."""
    distinct, places = np.unique(np.nan_to_num(years), return_inverse=True)
    moments = [calendar_date(year) if year else None for year in distinct.tolist()]
    whole_days = all(moment.time() == time() for moment in moments if moment)
    values = [moment.date() if moment and whole_days else moment for moment in moments]
    return [values[place] for place in places.tolist()]


def with_attributes(columns: Mapping[str, Values], attributes: Mapping[str, Sequence[object]]) -> dict[str, Values]:
    """The columns, then the input's other attributes; one whose name is taken gets "_in" added."""
    result = dict(columns)
    for name, values in attributes.items():
        # A GeoPackage numbers its own features, and has its geometry in a column.
        if name.lower() == "fid":
            continue
        while name.lower() in {"geom", *map(str.lower, result)}:
            name += "_in"
        result[name] = values
    return result
