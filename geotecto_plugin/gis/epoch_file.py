"""An epoch as a layer with its covariance attached, and back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.dates import calendar_date
from ..core.epoch import DatumParameter, Epoch, Geocentric
from ..core.errors import InputError
from ..core.frames import describe_crs
from ..core.points import Axes, CoordinateSystem, Points
from ..core.text import Note, tr
from ..formats.tables import Preference, Table
from .attachments import attachment_of, read_attachment
from .output.layer import Attachment, Geometry, OutputLayer, Shape, Style, Values
from .reading import needed_table, read_points
from .run import Run
from .styles.points import plain_points

KIND = "epoch"


def precision_columns(covariances: Floats | None) -> dict[str, Values]:
    """`s_east_mm`, `s_north_mm`, `s_up_mm` and `corr_en` of (n, 3, 3) covariances; nothing if there are none."""
    if covariances is None:
        return {}
    sigmas = standard_deviations(covariances)
    product = sigmas[:, 0] * sigmas[:, 1]
    correlation = np.divide(covariances[:, 0, 1], product, out=0 * product, where=product > 0)
    return {**_columns(("s_east_mm", "s_north_mm", "s_up_mm"), MILLIMETRES * sigmas), "corr_en": correlation}


def _columns(names: tuple[str, ...], values: Floats) -> dict[str, Values]:
    return dict(zip(names, values.T))


def epoch_columns(epoch: Epoch) -> dict[str, Values]:
    """The fields that every epoch has, and for GNSS the geocentric ones."""
    points, behind = epoch.points, epoch.geocentric
    columns: dict[str, Values] = {"id": points.ids, **_columns(("east", "north", "height"), points.coordinates)}
    if points.system.crs and describe_crs(points.system.crs).krovak:
        columns.update(_columns(("jtsk_y", "jtsk_x"), -points.coordinates[:, :2]))
    columns.update(precision_columns(points.covariances))
    if behind is not None:
        columns.update(_columns(("ecef_x", "ecef_y", "ecef_z"), behind.coordinates))
        if points.covariances is not None:
            turned = behind.rotations.transpose(0, 2, 1) @ points.covariances @ behind.rotations
            columns.update(_columns(("s_x_mm", "s_y_mm", "s_z_mm"), MILLIMETRES * standard_deviations(turned)))
    if epoch.date is not None:
        columns["date"] = [calendar_date(epoch.date).date()] * len(points)
    if points.system.crs.startswith("EPSG:"):
        # A CSV file has no other place for it.
        columns["system"] = [points.system.crs] * len(points)
    if points.system.frame:
        columns["frame"] = [points.system.frame] * len(points)
    return columns


def epoch_attachment(epoch: Epoch) -> Attachment:
    """All of an epoch that its fields do not hold exactly."""
    points, behind = epoch.points, epoch.geocentric
    arrays = {
        "coordinates": points.coordinates,
        "covariances": points.covariances,
        "dates": points.dates,
        "geocentric": behind and behind.coordinates,
        "rotations": behind and behind.rotations,
    }
    record = {
        "axes": points.system.axes.value,
        "crs": points.system.crs,
        "frame": points.system.frame,
        "heights": points.system.heights,
        "date": epoch.date,
        "datum": epoch.datum,
        "free": None if epoch.free is None else sorted(parameter.value for parameter in epoch.free),
        "variance_factor": epoch.variance_factor,
        "degrees_of_freedom": epoch.degrees_of_freedom,
        "a_posteriori": epoch.a_posteriori,
    }
    given = {name: array for name, array in arrays.items() if isinstance(array, np.ndarray)}
    return Attachment(KIND, record, epoch.covariance, given)


def epoch_layer(epoch: Epoch, more: Mapping[str, Values] | None = None, style: Style = plain_points) -> OutputLayer:
    """An epoch on plane axes as a layer, with `more` fields after its own."""
    geometry = Geometry(Shape.POINT, epoch.points.coordinates)
    columns = {**epoch_columns(epoch), **(more or {})}
    return OutputLayer(columns, geometry, epoch.points.system.crs, style, epoch_attachment(epoch), table="points")


def _stored_epoch(ids: tuple[str, ...], attachment: Attachment, name: str) -> Epoch:
    record, arrays = attachment.record, attachment.arrays
    if not ids:
        raise InputError(tr("'{name}' has no points. Check its selection and filter.").format(name=name))
    system = CoordinateSystem(Axes(record["axes"]), record["crs"], record["frame"], record["heights"])
    return Epoch(
        points=Points(ids, arrays["coordinates"], system, arrays.get("covariances"), arrays.get("dates"), name=name),
        covariance=attachment.covariance,
        geocentric=Geocentric(arrays["geocentric"], arrays["rotations"]) if "geocentric" in arrays else None,
        free=None if record["free"] is None else frozenset(map(DatumParameter, record["free"])),
        datum=record["datum"],
        variance_factor=record["variance_factor"],
        degrees_of_freedom=record["degrees_of_freedom"],
        a_posteriori=record["a_posteriori"],
        date=record["date"],
    )


def stored_epoch(layer: QgsVectorLayer) -> Epoch | None:
    """The epoch in a layer of an epoch file, or None for any other layer."""
    found = attachment_of(layer)
    return _stored_epoch(*found, layer.name()) if found and found[1].kind == KIND else None


def _descriptive_fields(table: Table) -> dict[str, Sequence[object]]:
    """The fields of an epoch's layer, such as `role`, that stay true in another system. Its measures do not."""
    return {
        header: cells
        for header, cells in zip(table.headers, table.columns)
        if header not in ("id", "date", "system", "frame") and set(map(type, cells)) - {float, type(None)}
    }


def read_epoch(run: Run, name: str, prefer: Preference = None, *, attributes: bool = False) -> Epoch:
    """An input as an epoch: with its full covariance from an epoch file, or else as a plain list of points.

    An epoch file's other fields take a second reading, and come only with `attributes`.
    """
    layer, found = run.layer(name), read_attachment(run, name)
    if layer is not None and found and found[1].kind == KIND:
        epoch = _stored_epoch(*found, layer.name())
        if run.given(f"{name}_COLUMNS") or (run.given(f"{name}_ID") and run.text(f"{name}_ID") != "id"):
            message = tr("'{name}' is an epoch file and is read as it was stored. The assigned columns were not used.")
            run.note(Note(message.format(name=epoch.points.name), warning=True))
        fields = _descriptive_fields(needed_table(run, name)) if attributes else {}
        return replace(epoch, points=replace(epoch.points, attributes=fields))
    points = read_points(run, name, prefer=prefer)
    dates = () if points.dates is None else np.unique(points.dates[np.isfinite(points.dates)])
    return Epoch(points, date=float(np.mean(dates)) if len(dates) else None)
