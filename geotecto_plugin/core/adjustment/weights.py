"""The a priori covariance of the observations: from the data or the instrument, with centring errors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import MILLIMETRES, Booleans, Floats, Integers, diagonal_covariances, propagate
from ..errors import InputError
from ..text import listing, significant, tr
from .equations import Geometry, linearise, turned
from .model import Ledger
from .network import AngleUnit, Network, Observations, Source, Vectors
from .normal import block_matrix
from .results import Quantity
from .rows import Rows
from .settings import Components, Instrument, Settings, Weights

_PPM = 1e-6
_KILOMETRE = 1000.0
_LEAST_EIGENVALUE = 1e-12  # of a correlation matrix


@dataclass(frozen=True, eq=False)
class Prior:
    """The covariance C of all rows, and its description."""

    covariance: sparse.csr_matrix
    text: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Weigher:
    """Builds the covariance of `rows`, which are all rows of the `network`, from their starting `geometry`."""

    network: Network
    settings: Settings
    ids: Sequence[str]
    rows: Rows
    geometry: Geometry
    ledger: Ledger

    def prior(self, point_covariances: Floats) -> Prior:
        """`point_covariances` are (n, 3, 3) on east, north and up, for the weighted points."""
        network, rows = self.network, self.rows
        own: list[tuple[Integers, Floats]] = []
        centring: list[tuple[Integers, Floats]] = []
        modelled = np.zeros(len(rows), dtype=bool)
        if network.observations:
            members = np.arange(len(network.observations))[:, None]
            variances, added, modelled[members[:, 0]] = self._terrestrial(network.observations)
            own.append((members, variances[:, None, None]))
            centring.append((members, added[:, None, None]))
        if network.vectors:
            members = self._members(Quantity.VECTOR, len(network.vectors))
            covariances, added, missing = self._vectors(network.vectors, members)
            modelled[members[missing]] = True
            own.append((members, covariances))
            centring.append((members, added))
        if network.coordinates:
            own.append((self._members(Quantity.COORDINATE, len(network.coordinates)), network.coordinates.covariances))
        own.append((self._members(Quantity.WEIGHTED_POINT, len(self.ids)), point_covariances))

        groups = self._groups()
        for members, _ in groups:
            modelled[members[members >= 0]] = False
        covariance = self._matrix(own, groups)
        if centring and (self.settings.instrument.centring or self.settings.instrument.height):
            covariance = covariance + block_matrix(len(rows), *zip(*centring))
        return Prior(covariance, self._describe(modelled))

    def _members(self, quantity: Quantity, count: int) -> Integers:
        """(k, 3): the row of each component of a table, or -1."""
        members = np.full((count, 3), -1)
        chosen = np.flatnonzero(self.rows.quantities == quantity)
        members[self.rows.index[chosen], self.rows.axes[chosen]] = chosen
        return members

    def _terrestrial(self, table: Observations) -> tuple[Floats, Floats, Booleans]:
        """Variances, what centring adds, and which variances are the instrument's."""
        instrument, rows = self.settings.instrument, self.rows.take(np.arange(len(table)))
        sigmas = np.full(len(table), np.nan)
        if table.sigmas is not None and self.settings.weights is not Weights.INSTRUMENT:
            sigmas[:] = table.sigmas
        missing = np.isnan(sigmas)
        lengths = np.full(len(table), np.nan) if table.lengths is None else np.asarray(table.lengths, dtype=float)
        unmeasured = missing & rows.of(Quantity.DH) & ~(lengths > 0)
        if unmeasured.any():
            self.ledger.warn(
                tr("These height differences have no section length and are weighted as 1 km: {observations}.").format(
                    observations=listing(rows.names(np.flatnonzero(unmeasured), self.ids), 5)
                )
            )
        lengths = np.where(lengths > 0, lengths, _KILOMETRE)
        sigmas[missing] = instrument_sigmas(instrument, rows, lengths)[missing]
        added = np.zeros(len(table))
        if instrument.centring or instrument.height:
            squares = (linearise(rows, self.geometry)[1] ** 2).sum(axis=1)
            added = rows.sights * (squares @ _set_up_variances(instrument))
        # The sign survives squaring so that a negative standard deviation is refused.
        return sigmas * np.abs(sigmas), added, missing

    def _vectors(self, table: Vectors, members: Integers) -> tuple[Floats, Floats, Booleans]:
        """Covariances, what centring adds, and which covariances are the instrument's."""
        instrument, weights = self.settings.instrument, self.settings.weights
        covariances = np.full((len(table), 3, 3), np.nan)
        if table.covariances is not None and weights is not Weights.INSTRUMENT:
            covariances[:] = table.covariances
        missing = np.isnan(np.diagonal(covariances, axis1=1, axis2=2)).any(axis=1)
        if weights is Weights.DATA_OVER_RMS:
            covariances /= self._unit_variances(table, members, missing)[:, None, None]
        horizons = self.geometry.vector_horizons(self.rows.points[members[:, 0]])
        if missing.any():
            modelled = instrument_covariances(instrument, self.rows.values[members[missing]], horizons[missing])
            if self.settings.components is Components.GEOCENTRIC_AXES:
                # The model of Labant et al.: one variance for each axis, the same in every vector.
                modelled = np.eye(3) * np.trace(modelled, axis1=1, axis2=2).mean() / 3
            covariances[missing] = modelled
        added = horizons.transpose(0, 2, 1) @ (2 * _set_up_variances(instrument)[:, None] * horizons)
        return covariances, added, missing

    def _unit_variances(self, table: Vectors, members: Integers, missing: Booleans) -> Floats:
        rms = np.full(len(table), np.nan) if table.rms is None else np.asarray(table.rms, dtype=float)
        self._refuse(
            members[missing | ~(rms > 0) | np.isinf(rms)],
            tr(
                "These vectors lack a covariance or a positive RMS: {observations}. "
                "Fill them in, or choose other weights."
            ),
        )
        if any(group.source is Source.VECTORS for group in self.network.correlated):
            raise InputError(
                tr("Vectors that correlate with each other have no RMS of their own. Choose other weights.")
            )
        return rms

    def _groups(self) -> list[tuple[Integers, Floats]]:
        """The correlated groups that apply, as blocks on row numbers."""
        network = self.network
        row_numbers = {
            Source.OBSERVATIONS: np.arange(len(network.observations or ())),
            Source.VECTORS: self._members(Quantity.VECTOR, len(network.vectors or ())).ravel(),
            Source.COORDINATES: self._members(Quantity.COORDINATE, len(network.coordinates or ())).ravel(),
        }
        return [
            (row_numbers[group.source][np.asarray(group.members)][None], np.asarray(group.covariance)[None])
            for group in network.correlated
            if self.settings.weights is not Weights.INSTRUMENT or group.source is Source.COORDINATES
        ]

    def _matrix(self, own: list[tuple[Integers, Floats]], groups: list[tuple[Integers, Floats]]) -> sparse.csr_matrix:
        grouped = np.zeros(len(self.rows) + 1, dtype=bool)
        for members, _ in groups:
            grouped[members] = True
        parts = [(np.where(grouped[members], -1, members), blocks) for members, blocks in own] + groups
        return block_matrix(len(self.rows), [members for members, _ in parts], [self._checked(*part) for part in parts])

    def _checked(self, members: Integers, blocks: Floats) -> Floats:
        """The blocks with unknown correlations as zero, if they are positive definite."""
        used = members >= 0
        variances = np.where(used, np.diagonal(blocks, axis1=1, axis2=2), 1.0)
        self._refuse(
            members[~(np.isfinite(variances) & (variances > 0))],
            tr("These observations have a standard deviation that is not a positive number: {observations}."),
        )
        blocks = np.where(used[:, :, None] & used[:, None, :] & ~np.isnan(blocks), blocks, 0.0)
        blocks = (blocks + blocks.transpose(0, 2, 1)) / 2
        some = used.sum(axis=1) > 1
        scales, size = np.sqrt(variances[some]), members.shape[1]
        correlations = np.clip(blocks[some] / scales[:, :, None] / scales[:, None, :], -1.0, 1.0)
        correlations[:, range(size), range(size)] = 1.0
        self._refuse(
            members[some][np.linalg.eigvalsh(correlations)[:, 0] < _LEAST_EIGENVALUE],
            tr(
                "The covariance of these observations is not positive definite: {observations}. "
                "Check the order and the unit of its elements."
            ),
        )
        return blocks

    def _refuse(self, members: Integers, message: str) -> None:
        faulty = np.zeros(len(self.rows) + 1, dtype=bool)
        faulty[members] = True
        self.rows.refuse(faulty[:-1], self.ids, message)

    def _describe(self, modelled: Booleans) -> tuple[str, ...]:
        settings, instrument = self.settings, self.settings.instrument
        text = []
        if settings.weights is Weights.DATA_OVER_RMS and self.network.vectors:
            text.append(tr("The covariance of each vector is divided by its RMS, taken as the unit variance."))
        elif not modelled.all():
            text.append(tr("Standard deviations and covariances given with the data are used."))
        quantities = np.unique(self.rows.quantities[modelled])
        assumed = list(dict.fromkeys(_assumption(Quantity(q), settings, self.network.angle_unit) for q in quantities))
        if assumed and settings.weights is not Weights.INSTRUMENT:
            self.ledger.warn(
                tr(
                    "The data give no standard deviation for: {observations}. "
                    "The instrument's values are used. {values}"
                ).format(
                    observations=listing(self.rows.names(np.flatnonzero(modelled), self.ids), 3),
                    values=" ".join(assumed),
                )
            )
        text += assumed
        if instrument.centring or instrument.height:
            text.append(
                tr("Each end adds {centring} mm for centring and {height} mm for its height above the mark.").format(
                    centring=_millimetres(instrument.centring), height=_millimetres(instrument.height)
                )
            )
        return tuple(text)


def _set_up_variances(instrument: Instrument) -> Floats:
    return np.array([instrument.centring, instrument.centring, instrument.height]) ** 2


def instrument_sigmas(instrument: Instrument, rows: Rows, section_lengths: Floats) -> Floats:
    """The standard deviations of terrestrial rows. Section lengths, in m, count only for levelling."""
    return np.select(
        [
            rows.of(Quantity.DIRECTION, Quantity.AZIMUTH),
            rows.of(Quantity.ANGLE),
            rows.of(Quantity.ZENITH),
            rows.of(Quantity.DH),
        ],
        [
            instrument.direction,
            math.sqrt(2) * instrument.direction,
            instrument.zenith,
            instrument.levelling * np.sqrt(section_lengths / _KILOMETRE),
        ],
        instrument.distance + _PPM * instrument.distance_ppm * rows.values,
    )


def _is_isotropic(instrument: Instrument) -> bool:
    horizontal = (instrument.vector_horizontal, instrument.vector_horizontal_ppm)
    return horizontal == (instrument.vector_vertical, instrument.vector_vertical_ppm)


def instrument_covariances(instrument: Instrument, components: Floats, horizons: Floats) -> Floats:
    """On the vectors' own axes, or on east, north and up where the instrument tells those apart."""
    if _is_isotropic(instrument):
        horizons = np.broadcast_to(np.eye(3), horizons.shape)
    spans = np.abs(turned(horizons, components))
    if instrument.ppm_of_length:
        spans = np.linalg.norm(components, axis=1, keepdims=True)
    constants = np.array([instrument.vector_horizontal] * 2 + [instrument.vector_vertical])
    rates = _PPM * np.array([instrument.vector_horizontal_ppm] * 2 + [instrument.vector_vertical_ppm])
    return propagate(horizons.transpose(0, 2, 1), diagonal_covariances(constants + rates * spans))


def _millimetres(metres: float) -> str:
    return significant(MILLIMETRES * metres)


def _assumption(quantity: Quantity, settings: Settings, unit: AngleUnit) -> str:
    """The instrument's precision for one quantity, in a sentence."""
    instrument = settings.instrument
    if quantity is Quantity.VECTOR:
        return _vector_assumption(settings)
    if quantity is Quantity.DH:
        return tr("Levelling: {sigma} mm per root kilometre.").format(sigma=_millimetres(instrument.levelling))
    if quantity in (Quantity.DISTANCE, Quantity.SLOPE):
        return tr("Distances: {sigma} mm + {ppm} ppm.").format(
            sigma=_millimetres(instrument.distance), ppm=significant(instrument.distance_ppm)
        )
    radians = instrument.zenith if quantity is Quantity.ZENITH else instrument.direction
    sigma = significant(radians / unit.second_radians) + (" cc" if unit is AngleUnit.GON else "″")
    if quantity is Quantity.ZENITH:
        return tr("Zenith angles: {sigma}.").format(sigma=sigma)
    return tr("Directions and azimuths: {sigma}; angles √2 times as much.").format(sigma=sigma)


def _vector_assumption(settings: Settings) -> str:
    instrument = settings.instrument
    if settings.components is Components.GEOCENTRIC_AXES:
        return tr("Vectors: one variance for each axis, the same in every vector.")
    if instrument.ppm_of_length:
        sentence = tr(
            "Vectors: {flat} mm + {flat_ppm} ppm horizontally, {up} mm + {up_ppm} ppm vertically, of the length."
        )
    else:
        sentence = tr(
            "Vectors: {flat} mm + {flat_ppm} ppm horizontally, {up} mm + {up_ppm} ppm vertically, of each component."
        )
    return sentence.format(
        flat=_millimetres(instrument.vector_horizontal),
        flat_ppm=significant(instrument.vector_horizontal_ppm),
        up=_millimetres(instrument.vector_vertical),
        up_ppm=significant(instrument.vector_vertical_ppm),
    )
