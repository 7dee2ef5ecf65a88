"""What a table of measurements holds besides them: its date, and columns that mean nothing here."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.text import Note, listing, tr
from ..tables import DATE, Columns


def middle_date(dates: Floats | None) -> float | None:
    """The median of the dates that are known."""
    return None if dates is None or np.isnan(dates).all() else float(np.nanmedian(dates))


def survey_date(columns: Columns, notes: list[Note]) -> float | None:
    """When a table was measured. The adjustment needs no date, so one that cannot be read is only noted."""
    try:
        return middle_date(columns.dates(DATE.key)) if DATE.key in columns else None
    except InputError as error:
        notes.append(Note(tr("The dates were not used. {reason}").format(reason=error), warning=True))
        return None


def unused_columns(columns: Columns) -> tuple[Note, ...]:
    """A note on the columns that were not recognised, since one of them may hold the weights."""
    headers = [header for header in columns.others() if header.lower() != "fid"]
    if not headers:
        return ()
    text = tr("In '{name}', these columns are not used: {columns}.")
    return (Note(text.format(name=columns.table.name, columns=listing(headers))),)
