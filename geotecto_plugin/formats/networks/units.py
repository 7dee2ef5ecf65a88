"""The values and standard deviations of a table of observations, whose rows differ in their units."""

from __future__ import annotations

import math

import numpy as np

from ...core.adjustment.network import ANGULAR_KINDS, AngleUnit, Kind
from ...core.arrays import Booleans, Floats, Integers
from ...core.text import Note, tr
from ..tables import Column, Columns, Table
from ..tables.angles import is_angle
from ..tables.headers import ANGLES, LENGTHS, unit_named
from ..tables.numbers import is_empty, is_number

_UNITS = {AngleUnit.GON: "gon", AngleUnit.DEGREE: "deg"}
_DEGREES = ("deg", "dms", "arcsec")
# So many angles in gon all stay below 360 by chance once in a thousand times.
_TELLING_COUNT = 66


def read_measures(
    columns: Columns, kinds: Integers, chosen: AngleUnit | None, notes: list[Note], *, planned: bool
) -> tuple[Floats, Floats, AngleUnit]:
    """Values and standard deviations in m and rad, and the unit that most angles are written in.

    A row's unit comes from its own text if that is d-m-s, then from the column `unit`, then from the header of
    `value`, and last from the user's choice.
    """
    angular = np.isin(kinds, ANGULAR_KINDS)
    units = _row_units(columns, angular)
    spelt = np.array(
        [
            is_angular and isinstance(cell, str) and not is_number(cell) and is_angle(cell)
            for cell, is_angular in zip(columns.cells("value"), angular.tolist())
        ],
        dtype=bool,
    )
    units[spelt] = "deg"
    unstated = angular & (units == "")
    if chosen is None:
        chosen = _unit_by_others(columns, units, unstated, spelt, notes)
    units[unstated] = _UNITS[chosen]
    units[units == ""] = "m"

    values = _values(columns, units, spelt | (units == "dms"), complete=not planned)
    in_degrees = np.isin(units, _DEGREES)
    if not planned:
        _check_unit(values, kinds, unstated, chosen, columns.table.name, notes)
    usual = chosen if not angular.any() else AngleUnit.DEGREE if 2 * in_degrees.sum() > angular.sum() else AngleUnit.GON
    return values, _sigmas(columns, angular, in_degrees, notes), usual


def _values(columns: Columns, units: np.ndarray, sexagesimal: Booleans, *, complete: bool) -> Floats:
    factors, values = {**LENGTHS, **ANGLES}, np.zeros(len(columns))
    plain = columns.take(~sexagesimal) if sexagesimal.any() else columns
    values[~sexagesimal] = plain.numbers("value", complete=complete) * [factors[unit] for unit in units[~sexagesimal]]
    if sexagesimal.any():
        # Alone, so that a unit of length in the header does not apply to them.
        rows = columns.take(sexagesimal)
        alone = Table(columns.table.name, ("value",), (rows.cells("value"),), rows.rows)
        values[sexagesimal] = Columns(alone, [Column("value")]).angles("value", "dms", complete=complete)
    return values


def _row_units(columns: Columns, angular: Booleans) -> np.ndarray:
    """The unit that the table states for each value, or an empty text."""
    texts, header = columns.texts("unit"), columns.unit("value")
    named = {text: unit_named(text) for text in set(texts)}
    units = np.array([named[text] for text in texts], dtype=object)
    stated = np.array([not is_empty(text) for text in texts] if any(texts) else np.zeros(len(texts)), dtype=bool)
    fitting = np.where(angular, np.isin(units, list(ANGLES)), np.isin(units, list(LENGTHS)))
    for row in np.flatnonzero(stated & ~fitting)[:1]:
        raise columns.error("unit", row, tr("Use gon or deg for an angle, and m for a length."))
    units[~stated & (angular if header in ANGLES else ~angular)] = header
    return units


def _unit_by_others(
    columns: Columns, units: np.ndarray, unstated: Booleans, spelt: Booleans, notes: list[Note]
) -> AngleUnit:
    """The unit of the angles for which neither the table nor the user states one."""
    if not unstated.any():
        return AngleUnit.GON
    if spelt.any() or np.isin(units, _DEGREES).any():
        plain = columns.take(unstated)
        for row in np.flatnonzero(np.abs(plain.numbers("value")) > 0)[:1]:
            reason = tr("Other angles are in degrees, so this may be gon or degrees. Choose the angle unit.")
            raise plain.error("value", row, reason)
        return AngleUnit.DEGREE
    if columns.unit("sigma") == "arcsec":
        text = tr("In '{name}', angles are read as degrees, as their standard deviations are in arc seconds.")
        notes.append(Note(text.format(name=columns.table.name)))
        return AngleUnit.DEGREE
    notes.append(Note(tr("In '{name}', angles are read as gon.").format(name=columns.table.name)))
    return AngleUnit.GON


def _check_unit(
    values: Floats, kinds: Integers, unstated: Booleans, unit: AngleUnit, name: str, notes: list[Note]
) -> None:
    """Warn if the angles that took the chosen unit look like the other one."""
    written, zenith = values / unit.radians, kinds == Kind.ZENITH
    around, zeniths = written[unstated & ~zenith], written[unstated & zenith]
    level = np.median(zeniths[zeniths < 180]) if (zeniths < 180).sum() > 2 else math.nan
    if (written[unstated] > 360.5).any():
        looks = AngleUnit.GON
    elif min(abs(level - 90), abs(level - 100)) < 2:
        looks = AngleUnit.DEGREE if level < 95 else AngleUnit.GON
    elif len(around) >= _TELLING_COUNT and around.max() > 345:
        looks = AngleUnit.DEGREE
    else:
        return
    if looks is not unit:
        text = (
            tr("In '{name}', the angles are read as gon, but look like degrees. Check the angle unit.")
            if unit is AngleUnit.GON
            else tr("In '{name}', the angles are read as degrees, but look like gon. Check the angle unit.")
        )
        notes.append(Note(text.format(name=name), warning=True))


def _sigmas(columns: Columns, angular: Booleans, in_degrees: Booleans, notes: list[Note]) -> Floats:
    """In mm, cc or arc seconds, unless the header names another unit of length or of angle."""
    given, header = columns.numbers("sigma"), columns.unit("sigma")
    for row in np.flatnonzero(given < 0)[:1]:
        raise columns.error("sigma", row, tr("A standard deviation or a variance cannot be negative."))
    seconds = np.where(in_degrees, AngleUnit.DEGREE.second_radians, AngleUnit.GON.second_radians)
    sigmas: Floats = given * np.where(angular, ANGLES.get(header, seconds), LENGTHS.get(header, LENGTHS["mm"]))
    if header and np.isfinite(given[~angular if header in ANGLES else angular]).any():
        text = tr(
            "In '{name}', the unit of '{column}' does not suit every kind. "
            "The other standard deviations are read as mm, cc or arc seconds."
        )
        notes.append(Note(text.format(name=columns.table.name, column=columns.header("sigma")), warning=True))
    return sigmas
