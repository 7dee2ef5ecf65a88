"""The table of GNSS vectors."""

from __future__ import annotations

import numpy as np

from ...core.adjustment.network import Network, Source, Vectors
from ...core.arrays import Floats, Integers
from ...core.errors import InputError
from ...core.text import Note, listing, tr
from ..correlations import SYMMETRIC
from ..tables import DATE, FROM, TO, Column, Columns, Table
from ..tables.vocabulary import PRECISION
from .extras import survey_date, unused_columns
from .ties import TIES, read_ties
from .words import LOCAL_WORD, Words

PAIRS = ("xx", "xy", "xz", "yy", "yz", "zz")

_COMPONENTS = [
    Column(f"d{axis}", f"delta {axis}, d{axis} ecef, ecef d{axis}, {axis} diff, rozdiel {axis}, rozdíl {axis}, {axis}")
    for axis in "xyz"
]
_SIGMAS = [
    Column(f"s{axis}", f"{column.synonyms}, s d{axis}, sigma d{axis}, sd d{axis}, m d{axis}")
    for axis in "xyz"
    for column in PRECISION
    if column.key == f"s_{axis}"
]
_COLUMNS = (
    FROM.needed(),
    TO.needed(),
    *(component.needed() for component in _COMPONENTS),
    *_SIGMAS,
    *(Column(f"c{pair}", f"cov {pair}, covariance {pair}, c{pair[::-1]}, cov {pair[::-1]}") for pair in PAIRS),
    *(column for column in PRECISION if column.key in ("corr_xy", "corr_xz", "corr_yz")),
    Column("rms"),
    Column("session", "seansa, seance, relácia, relace"),
    Column("system"),
    DATE,
    *TIES,
)
_SYSTEMS = Words({0: "geocentric, ecef", 1: LOCAL_WORD})
# No GNSS vector in a network is this poor, in m; millimetres without their unit look so.
_IMPLAUSIBLE_SIGMA = 0.3


def read_vectors(table: Table) -> Network:
    """A network of nothing but the vectors in this table."""
    return _read(Columns(table, _COLUMNS), complete=True)


def read_planned_vectors(table: Table) -> Network:
    """The same for vectors that are not measured yet, and may have no components."""
    optional = {component.key: component for component in _COMPONENTS}
    return _read(Columns(table, [optional.get(column.key, column) for column in _COLUMNS]), complete=False)


def _read(columns: Columns, *, complete: bool) -> Network:
    notes = [*columns.notes, *unused_columns(columns)]
    start, end = columns.texts("from", complete=True), columns.texts("to", complete=True)
    components = np.column_stack([columns.lengths(axis.key, complete=complete) for axis in _COMPONENTS])
    local = _SYSTEMS.read(columns, "system") == 1
    if local.any() != local.all():
        raise columns.error("system", int(np.argmin(local)), tr("Local and geocentric vectors cannot be mixed."))
    given = _covariances(columns, notes)
    covariances, correlated = read_ties(columns, Source.VECTORS, given, 3 * np.arange(len(columns)))
    vectors = Vectors(
        start=start,
        end=end,
        components=components,
        covariances=covariances if np.isfinite(covariances).any() else None,
        rms=columns.numbers("rms") if "rms" in columns else None,
        sessions=columns.texts("session") if "session" in columns else None,
        local=bool(local.any()),
        rows=columns.rows,
    )
    date = survey_date(columns, notes)
    return Network(vectors=vectors, correlated=correlated, date=date, notes=tuple(notes))


def _covariances(columns: Columns, notes: list[Note]) -> Floats:
    """From variances where a row has them, or else from standard deviations; NaN where it has neither."""
    name = columns.table.name
    for keys in ([sigma.key for sigma in _SIGMAS], ["cxx", "cyy", "czz"], ["cxy", "cxz", "cyz"]):
        missing = [key for key in keys if key not in columns]
        if 0 < len(missing) < len(keys):
            message = tr("'{name}' gives only a part of the precision. Add these columns: {columns}.")
            raise InputError(message.format(name=name, columns=listing(missing)))
    stated = np.column_stack([columns.variances(f"c{pair}") for pair in PAIRS])[:, SYMMETRIC]
    sigmas = np.column_stack([columns.lengths(sigma.key) for sigma in _SIGMAS])
    variances = np.diagonal(stated, axis1=1, axis2=2)
    for values, keys in ((sigmas, ["sx", "sy", "sz"]), (variances, ["cxx", "cyy", "czz"])):
        for row, axis in np.argwhere(values < 0)[:1]:
            raise columns.error(keys[axis], row, tr("A standard deviation or a variance cannot be negative."))
    sigmas = np.where(np.isnan(variances), sigmas, np.sqrt(variances))
    correlations = [np.ones(len(columns)) if pair[0] == pair[1] else columns.numbers(f"corr_{pair}") for pair in PAIRS]
    derived = np.nan_to_num(np.column_stack(correlations))[:, SYMMETRIC] * sigmas[:, :, None] * sigmas[:, None, :]
    covariances: Floats = np.where(np.isnan(stated), derived, stated)

    usable = (sigmas > 0).all(axis=1)
    partial = ~usable & np.isfinite(sigmas).any(axis=1)
    covariances[~usable] = np.nan
    if partial.any():
        text = tr("In '{name}', the precision of these vectors is partly zero or missing, and is not used: {vectors}.")
        notes.append(Note(text.format(name=name, vectors=_named(columns, np.flatnonzero(partial))), warning=True))
    impossible = np.flatnonzero(usable)[np.linalg.eigvalsh(covariances[usable])[:, 0] <= 0]
    if len(impossible):
        message = tr("In '{name}', the covariance of these vectors is not positive definite: {vectors}.")
        raise InputError(message.format(name=name, vectors=_named(columns, impossible)))
    if (
        usable.any()
        and np.median(sigmas[usable]) > _IMPLAUSIBLE_SIGMA
        and not (columns.unit("sx") or columns.unit("cxx"))
    ):
        text = tr(
            "In '{name}', the precision is read in m and m², and seems far too poor. "
            "If it is in mm, say so in the headers, such as sx [mm] or cxx [mm2]."
        )
        notes.append(Note(text.format(name=name), warning=True))
    return covariances


def _named(columns: Columns, indices: Integers) -> str:
    start, end, name = columns.texts("from"), columns.texts("to"), tr("{start} → {end} (row {row})")
    return listing(name.format(start=start[index], end=end[index], row=columns.rows[index]) for index in indices)
