"""The covariance of each point from its columns of standard deviations, correlations or covariances."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats, propagate
from ...core.errors import InputError
from ...core.frames import ELLIPSOIDAL, GRS80, enu_rotations
from ...core.points import Axes
from ...core.text import Note, tr
from .columns import Columns
from .forms import Form, Kind

_ENU = (("s_east", "s_north", "s_up"), "enu")
_XYZ = (("s_x", "s_y", "s_z"), "xyz")
_PAIRS = ((0, 1), (0, 2), (1, 2))
# A sigma without a unit is in metres up to the first value and in millimetres from the second.
_SURELY_METRES, _SURELY_MILLIMETRES = 0.1, 0.5
_LARGEST_CORRELATION = 1.001  # Rounded covariances may pass 1 by a little.


class Precision:
    """Reads the precision columns of a table, and keeps what it decided in `notes`."""

    def __init__(self, columns: Columns) -> None:
        self._columns = columns
        self._unit = ""
        self.notes: list[Note] = []
        self.used: list[str] = []

    def covariances(self, form: Form, forms: list[Form]) -> tuple[Form, Floats | None]:
        """The positions, and their covariances on the same axes if the table gives any."""
        columns, every = self._columns, (form, *forms)
        geocentric = next((other for other in every if other.kind is Kind.GEOCENTRIC), None)
        on_map = next(
            (other for other in every if other.system.axes is Axes.PLANE and other.kind is not Kind.UNCLEAR), None
        )
        along_xyz = self._has(_XYZ[0][:2], "xy") and not self._has(_ENU[0][:2], "en")
        # Three sigmas along X, Y and Z hide that heights are worse than positions, unless correlations come too.
        if form is geocentric and (
            (along_xyz and "s_z" in columns) or "cov_zz" in columns or self._is_correlated("xyz")
        ):
            return form, self._blocks(*_XYZ)
        if along_xyz and geocentric and ("s_z" in columns or "cov_zz" in columns):
            rotations = _convergence(geocentric, form) @ enu_rotations(_geographic(geocentric))
            return form, propagate(rotations, self._blocks(*_XYZ))
        blocks = self._completed(self._from_plane_xy(on_map or form) if along_xyz else self._blocks(*_ENU))
        if blocks is None or form is on_map:
            return form, blocks
        if on_map is not None:
            blocks = propagate(_convergence(form, on_map).T, blocks)
        return _to_geocentric(form, blocks) if form is geocentric else (form, blocks)

    def _has(self, sigmas: tuple[str, ...], letters: str) -> bool:
        return any(key in self._columns for key in (*sigmas, *(f"cov_{letter}{letter}" for letter in letters)))

    def _is_correlated(self, letters: str) -> bool:
        return any(f"{kind}_{letters[:2]}" in self._columns for kind in ("corr", "cov"))

    def _from_plane_xy(self, form: Form) -> Floats:
        blocks = self._blocks(*_XYZ)
        circular = np.array_equal(blocks[:, 0, 0], blocks[:, 1, 1], equal_nan=True) and not self._is_correlated("xyz")
        if form.xy_axes is None and not circular:
            raise self._unclear_axes()
        axes = np.eye(3)
        axes[:2, :2] = np.eye(2) if form.xy_axes is None else form.xy_axes
        return propagate(axes, blocks)

    def _unclear_axes(self) -> InputError:
        x, y = (self._columns.header(f"s_{axis}") or self._columns.header(f"cov_{axis}{axis}") for axis in "xy")
        return InputError(
            tr(
                "In '{name}', it is not clear which way the columns '{x}' and '{y}' point. Rename them to s_east_mm "
                "and s_north_mm, or assign them in the advanced parameters like this: s_east={y}; s_north={x}"
            ).format(name=self._columns.table.name, x=x, y=y)
        )

    def _completed(self, blocks: Floats) -> Floats | None:
        """The blocks with one sigma for several axes standing in where those have none; None if nothing is known."""
        for key, axes in (("s_plane", (0, 1)), ("s_up", (2,)), ("s_z", (2,)), ("sigma", (0, 1, 2))):
            lacking = [axis for axis in axes if np.isnan(blocks[:, axis, axis]).all()]
            if key in self._columns and lacking and (key != "s_z" or "s_x" not in self._columns):
                variances = self._sigmas(key) ** 2
                for axis in lacking:
                    blocks = _with_variance(blocks, axis, variances)
        return None if np.isnan(np.diagonal(blocks, axis1=1, axis2=2)).all() else blocks

    def _blocks(self, keys: tuple[str, ...], letters: str) -> Floats:
        columns = self._columns
        sigmas = np.column_stack([self._sigma_or_root(key, f"cov_{axis}{axis}") for key, axis in zip(keys, letters)])
        blocks = np.zeros((len(columns), 3, 3))
        blocks[:, range(3), range(3)] = sigmas**2
        for first, second in _PAIRS:
            pair, product = letters[first] + letters[second], sigmas[:, first] * sigmas[:, second]
            if (key := f"cov_{pair}") in columns:
                values = columns.variances(key, self._area_unit(key, keys[first], product))
            elif (key := f"corr_{pair}") in columns:
                values = columns.numbers(key) * product
            else:
                continue
            self.used.append(key)
            for index in np.flatnonzero(np.abs(values) > _LARGEST_CORRELATION * product)[:1]:
                raise columns.error(key, index, tr("This gives a correlation beyond -1 to 1. Check it and its unit."))
            blocks[:, first, second] = blocks[:, second, first] = np.nan_to_num(np.clip(values, -product, product))
        return blocks

    def _area_unit(self, key: str, sigma: str, products: Floats) -> str:
        """The unit of a covariance whose header states none: m² if it can be, or else the square of its sigmas' unit.

        Numbers that give possible correlations in m² would give a millionth of them in mm², which nobody writes down.
        """
        variance = f"cov_{sigma[2]}{sigma[2]}"
        if variance in self._columns or sigma not in self._columns:
            return self._columns.unit(variance) or "m2"
        in_metres = not (np.abs(self._columns.numbers(key)) > _LARGEST_CORRELATION * products).any()
        return "m2" if in_metres else (self._columns.unit(sigma) or self._unit) + "2"

    def _sigma_or_root(self, sigma: str, variance: str) -> Floats:
        if variance not in self._columns:
            return self._sigmas(sigma)
        return np.sqrt(self._not_negative(variance, self._columns.variances(variance)))

    def _sigmas(self, key: str) -> Floats:
        if key not in self._columns:
            return np.full(len(self._columns), np.nan)
        return self._not_negative(key, self._columns.lengths(key, self._columns.unit(key) or self._guessed_unit(key)))

    def _not_negative(self, key: str, values: Floats) -> Floats:
        for index in np.flatnonzero(values < 0)[:1]:
            raise self._columns.error(key, index, tr("A standard deviation or a variance cannot be negative."))
        self.used.append(key)
        return values

    def _guessed_unit(self, key: str) -> str:
        """One unit for all sigma columns that state none, from their size."""
        if self._unit:
            return self._unit
        columns = self._columns
        keys = [other for other in {key, *_ENU[0], *_XYZ[0]} if other in columns and not columns.unit(other)]
        values = np.concatenate([columns.numbers(other) for other in keys])
        values = values[values > 0]
        if not len(values):
            return "m"
        typical = np.median(values)
        fields = {"name": columns.table.name, "column": columns.header(key), "key": key}
        if _SURELY_METRES <= typical < _SURELY_MILLIMETRES:
            raise InputError(
                tr(
                    "In '{name}', the standard deviations in '{column}' may be metres or millimetres. Add [m] or [mm] "
                    "to their headers, or assign them in the advanced parameters like this: {key}={column} [mm]"
                ).format(**fields)
            )
        self._unit = "m" if typical < _SURELY_METRES else "mm"
        message = tr("In '{name}', the standard deviations state no unit. By their size they were read in {unit}.")
        self.notes.append(Note(message.format(name=columns.table.name, unit=self._unit), warning=True))
        return self._unit


def _with_variance(blocks: Floats, axis: int, variances: Floats) -> Floats:
    result = blocks.copy()
    result[:, axis, :] = result[:, :, axis] = 0.0
    result[:, axis, axis] = variances
    return result


def _to_geocentric(form: Form, blocks: Floats) -> tuple[Form, Floats]:
    geographic = _geographic(form)
    unknown = np.isnan(np.diagonal(blocks, axis1=1, axis2=2))
    if (unknown.any(axis=1) & ~unknown.all(axis=1)).any():
        # Along X, Y and Z an unknown height sigma would spoil the known horizontal ones.
        system = replace(form.system, axes=Axes.GEOGRAPHIC, crs="", heights=ELLIPSOIDAL)
        return replace(form, coordinates=geographic, system=system), blocks
    return form, propagate(np.swapaxes(enu_rotations(geographic), 1, 2), blocks)


def _geographic(form: Form) -> Floats:
    return GRS80.to_geographic(form.coordinates) if form.system.axes is Axes.GEOCENTRIC else form.coordinates


def _convergence(earthbound: Form, on_map: Form) -> Floats:
    """The (3, 3) turn from true east and north to the map's, as points that are given in both forms show it."""
    geographic = _geographic(earthbound)
    both = np.isfinite(geographic[:, 0] + on_map.coordinates[:, 0])
    if on_map.system.axes is not Axes.PLANE or both.sum() < 2:
        return np.eye(3)
    positions = GRS80.to_geocentric(np.column_stack([geographic[both, :2], np.zeros(both.sum())]))
    centre = positions.mean(axis=0, keepdims=True)
    true = (positions - centre) @ enu_rotations(GRS80.to_geographic(centre))[0, :2].T @ [1, 1j]
    angle = np.angle(
        np.vdot(true, (on_map.coordinates[both, :2] - on_map.coordinates[both, :2].mean(axis=0)) @ [1, 1j])
    )
    return np.array([[np.cos(angle), -np.sin(angle), 0.0], [np.sin(angle), np.cos(angle), 0.0], [0.0, 0.0, 1.0]])
