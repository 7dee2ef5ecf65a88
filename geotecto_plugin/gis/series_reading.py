"""The inputs of a series: epoch files, plain layers and long tables, each with its dates."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..core.dates import date_text
from ..core.deformation.series.campaigns import require_series_size
from ..core.epoch import Epoch
from ..core.errors import InputError
from ..core.text import Note, listing, tr
from ..formats.tables import ID, Columns, Table, dated_points, parse_date
from .epoch_file import stored_epoch
from .reading import read_tables
from .run import Run
from .threads import passing_layer

_DATE_IN_NAME = re.compile(r"(?<![0-9])((?:19|20)[0-9]{2})[-_]?(0[1-9]|1[0-2])[-_]?([0-3][0-9])(?![0-9])")


def read_series(run: Run, name: str, dates_name: str) -> list[Epoch]:
    """All epochs of an input that takes several layers. The text parameter `dates_name` may give their dates."""
    tables = read_tables(run, name)
    require_series_size(len(tables), sum(map(len, tables)))
    sources = []
    for index, table in enumerate(tables):
        run.progress(0.1 * index / len(tables))
        sources.append(_epochs(table))
        run.note(sources[-1][0].points.notes)
    given = _given_dates(run.text(dates_name), sources)
    for index, epochs in enumerate(sources):
        if index in given or not _is_dated(epochs[0]):
            points = epochs[0].points
            date = given[index] if index in given else _date_from_name(points.name)
            sources[index] = [replace(epochs[0], points=replace(points, dates=None), date=date)]
            text = tr("'{name}' was given the date {date}.").format(name=points.name, date=date_text(date))
            run.note(Note(text, warning=index not in given))
    return [epoch for epochs in sources for epoch in epochs]


def _epochs(table: Table) -> list[Epoch]:
    """An epoch file with its covariance, cut to the features that its layer shows; or the dates of a plain table."""
    stored = None
    if table.source.lower().endswith(".gpkg"):
        address = f"{table.source}|layername={table.layer_name}" if table.layer_name else table.source
        with passing_layer(address, table.name, "ogr") as layer:
            stored = stored_epoch(layer)
    if stored is None:
        return [Epoch(replace(points, name=table.name)) for points in dated_points(table)]
    if len(table) == len(stored.points):
        return [stored]
    shown = Columns(replace(table, assigned={}), [ID]).cells("id")
    return [stored.take(np.array([stored.points.index[str(point)] for point in shown]))]


def _is_dated(epoch: Epoch) -> bool:
    return epoch.date is not None or (epoch.points.dates is not None and bool(np.isfinite(epoch.points.dates).any()))


def _given_dates(text: str, sources: list[list[Epoch]]) -> dict[int, float]:
    """The user's date for each input that gets one: all of them, or those that have none of their own."""
    written = [part.strip() for part in re.split(r"[;\n]" if re.search(r"[;\n]", text) else ",", text) if part.strip()]
    if not written:
        return {}
    undated = [index for index, epochs in enumerate(sources) if not _is_dated(epochs[0])]
    every = len(written) == len(sources) and all(len(epochs) == 1 for epochs in sources)
    if not every and len(written) != len(undated):
        raise InputError(
            tr(
                "Dates given: {count}. Give one for each input, or one for each of those without a date: {names}."
            ).format(count=len(written), names=listing(sources[index][0].points.name for index in undated) or "–")
        )
    return dict(zip(range(len(sources)) if every else undated, map(_date, written)))


def _date(text: str) -> float:
    try:
        return parse_date(text)
    except ValueError as error:
        raise InputError(tr("The date '{text}' cannot be read. {reason}").format(text=text, reason=error)) from error


def _date_from_name(name: str) -> float:
    found = _DATE_IN_NAME.findall(name)
    if len(found) != 1:
        raise InputError(
            tr(
                "'{name}' has no date. Add a date column, or give the dates of the epochs in the order of the inputs, "
                "like this: 2024-05-14; 2024-10-02"
            ).format(name=name)
        )
    return _date("-".join(found[0]))
