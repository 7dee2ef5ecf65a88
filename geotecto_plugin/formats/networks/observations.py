"""The table of total-station and levelling observations, and of observed coordinates."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.adjustment.network import AngleUnit, Kind, Network, Observations, ObservedCoordinates, Source
from ...core.arrays import Booleans, Floats, Integers, diagonal_covariances
from ...core.text import Note, tr
from ..tables import DATE, FROM, TO, Column, Columns, Table
from ..tables.headers import split_header
from .extras import survey_date, unused_columns
from .ties import TIES, read_ties
from .units import read_measures
from .words import COORDINATE_KINDS, KINDS

_KIND = Column(
    "kind", "type, observation type, druh, typ, druh merania, druh měření, typ merania, typ měření, veličina"
)
_VALUE = Column(
    "value", "val, observed, measured, hodnota, meraná hodnota, měřená hodnota, nameraná hodnota, meranie, měření"
)
_LENGTH = Column(
    "length", "section length, dĺžka, délka, dĺžka oddielu, délka oddílu, distance, dist, vzdialenosť, vzdálenost"
)
_OTHERS = (
    Column("unit", "units, jednotka, jednotky"),
    Column(
        "sigma",
        "stdev, sd, std, stddev, std dev, standard deviation, s, smerodajná odchýlka, směrodatná odchylka, "
        "stredná chyba, střední chyba, presnosť, přesnost",
    ),
    Column("set", "direction set, round, osnova, skupina, séria, série"),
    Column("back", "backsight, bs, back id, vzad, zámera vzad, záměra vzad, orientácia, orientace"),
    Column(
        "hi", "ih, from dh, instrument height, výška prístroja, výška přístroje, výška stroja, výška stroje, vs, vp"
    ),
    Column(
        "ht",
        "th, hr, to dh, target height, reflector height, prism height, "
        "výška cieľa, výška cíle, výška hranola, výška hranolu, vc",
    ),
    _LENGTH,
    Column("group", "instrument, prístroj, přístroj"),
    DATE,
    *TIES,
)
_FIRST_COORDINATE = COORDINATE_KINDS["east"]
# In m. No levelled section is this short; kilometres without their unit look so.
_IMPLAUSIBLE_LENGTH = 3.0


def read_observations(table: Table, angle_unit: AngleUnit | None, *, planned: bool) -> Network:
    """A network of nothing but the observations in this table."""
    columns, kinds = _columns_and_kinds(table, planned)
    notes = [*columns.notes, *unused_columns(columns)]
    values, sigmas, unit = read_measures(columns, kinds, angle_unit, notes, planned=planned)
    sighted = kinds < _FIRST_COORDINATE
    names = np.array(columns.texts("corr_id"), dtype=object)
    network = Network(angle_unit=unit, date=survey_date(columns, notes))
    for rows, read in ((sighted, _with_sights), (~sighted, _with_coordinates)):
        if rows.any():
            part = columns if rows.all() else columns.take(rows)
            network = read(network, part, kinds[rows], values[rows], sigmas[rows], set(names[~rows]))
    return replace(network, notes=(*notes, *network.notes))


def _columns_and_kinds(table: Table, planned: bool) -> tuple[Columns, Integers]:
    """A table of one kind, such as from, to, dh, may name the kind in the header of its values."""
    ends = (FROM.needed(), TO.needed())
    if table.headed and _KIND.key not in (columns := Columns(table, (*ends, _KIND, _VALUE, *_OTHERS))):
        kinds = {header: KINDS.meanings.get(split_header(header)[0], _FIRST_COORDINATE) for header in table.headers}
        named = [header for header, kind in kinds.items() if kind < _FIRST_COORDINATE]
        if Kind.DH in kinds.values():
            named = [header for header in named if header != columns.header(_LENGTH.key)]
        if len(named) == 1 and _VALUE.key not in columns:
            chosen = replace(table, assigned={**table.assigned, _VALUE.key: named[0]})
            return Columns(chosen, (*ends, _KIND, _VALUE, *_OTHERS)), np.full(len(table), kinds[named[0]], np.intp)
    columns = Columns(table, (*ends, _KIND.needed(), _VALUE if planned else _VALUE.needed(), *_OTHERS))
    return columns, KINDS.read(columns, _KIND.key, complete=True)


def _refuse(columns: Columns, key: str, faulty: Booleans, reason: str) -> None:
    if faulty.any():
        raise columns.error(key, int(np.argmax(faulty)), reason)


def _with_sights(
    network: Network, columns: Columns, kinds: Integers, values: Floats, sigmas: Floats, elsewhere: set[str]
) -> Network:
    if (kinds == Kind.ANGLE).any():
        columns.take(kinds == Kind.ANGLE).texts("back", complete=True)
    lengths = np.where(kinds == Kind.DH, columns.lengths("length"), np.nan)
    _refuse(columns, "length", lengths < 0, tr("A length cannot be negative."))
    notes = []
    if (lengths > 0).any() and np.nanmax(lengths) < _IMPLAUSIBLE_LENGTH and not columns.unit("length"):
        text = tr(
            "In '{name}', section lengths are read in m and seem too short. For km, write the header length [km]."
        )
        notes.append(Note(text.format(name=columns.table.name), warning=True))

    own = sigmas[:, None, None] ** 2
    correlated = read_ties(columns, Source.OBSERVATIONS, own, np.arange(len(columns)), elsewhere)[1]
    # A reading in the second face is mirrored, and its covariances with it.
    signs = np.where((kinds == Kind.ZENITH) & (values > math.pi), -1, 1)
    correlated = tuple(
        replace(group, covariance=group.covariance * np.outer(signs[group.members], signs[group.members]))
        for group in correlated
    )
    observations = Observations(
        start=columns.texts("from", complete=True),
        end=columns.texts("to", complete=True),
        kinds=kinds,
        values=np.where(signs < 0, math.tau - values, values),
        sigmas=sigmas if "sigma" in columns else None,
        sets=columns.texts("set") if "set" in columns else None,
        back=tuple(name if kind == Kind.ANGLE else "" for name, kind in zip(columns.texts("back"), kinds.tolist())),
        instrument_heights=columns.lengths("hi") if "hi" in columns else None,
        target_heights=columns.lengths("ht") if "ht" in columns else None,
        lengths=lengths if "length" in columns else None,
        groups=columns.texts("group") if "group" in columns else None,
        rows=columns.rows,
    )
    return replace(network, observations=observations, correlated=correlated, notes=tuple(notes))


def _with_coordinates(
    network: Network, columns: Columns, kinds: Integers, values: Floats, sigmas: Floats, elsewhere: set[str]
) -> Network:
    """The n-th east, north and height of a point make its n-th observed position."""
    _refuse(columns, "sigma", ~(sigmas > 0), tr("An observed coordinate needs a standard deviation above zero."))
    positions: dict[tuple[str, int], int] = {}
    repeats: dict[tuple[str, int], int] = {}
    place = np.zeros(len(columns), dtype=np.intp)
    for row, key in enumerate(zip(columns.texts("from", complete=True), (kinds - _FIRST_COORDINATE).tolist())):
        repeats[key] = repeats.get(key, 0) + 1
        place[row] = 3 * positions.setdefault((key[0], repeats[key]), len(positions)) + key[1]
    spread = np.full((3, 3 * len(positions)), np.nan)
    spread[:, place] = values, sigmas, columns.rows
    coordinates, own, rows = spread.reshape(3, -1, 3)
    covariances, correlated = read_ties(columns, Source.COORDINATES, diagonal_covariances(own), place, elsewhere)
    ids = tuple(name for name, _ in positions)
    observed = ObservedCoordinates(ids, coordinates, covariances, np.nanmin(rows, axis=1).astype(np.intp))
    return replace(network, coordinates=observed, correlated=(*network.correlated, *correlated))
