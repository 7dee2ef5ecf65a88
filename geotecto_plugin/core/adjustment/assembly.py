"""Puts the result of an adjustment together."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Booleans, Floats, Integers, propagate, standard_deviations
from ..ellipses import critical_value, ellipses
from ..epoch import Epoch
from ..text import tr
from .datum import describe_datum
from .estimation import Solution
from .findings import note_findings
from .mapping import Mapped, onto_map
from .model import Ledger, left_out
from .network import Role
from .precision import Cofactors, summarise
from .preparation import Prepared
from .residuals import ResidualTables
from .results import Adjustment, LeftOut, Orientations, Pairs, Precision, VarianceComponent
from .settings import Settings, SigmaScale
from .statistics import ObservationTests, Reliability, global_test, pope_critical


@dataclass(frozen=True, eq=False)
class Assembly:
    """A final solution with all that was learnt on the way to it."""

    prepared: Prepared
    solution: Solution
    reliability: Reliability
    tests: ObservationTests
    components: tuple[VarianceComponent, ...]
    settings: Settings
    ledger: Ledger
    planned: bool

    @cached_property
    def _variance_factor(self) -> float | None:
        freedom = self.solution.system.degrees_of_freedom
        return self.solution.sum_squares / freedom if freedom and not self.planned else None

    @cached_property
    def _a_posteriori(self) -> bool:
        return self.settings.sigma_scale is SigmaScale.A_POSTERIORI and self._variance_factor is not None

    @cached_property
    def _scale(self) -> float:
        """What the a priori covariances are multiplied by."""
        if self.settings.sigma_scale is SigmaScale.A_PRIORI:
            return 1.0
        if self._variance_factor is None:
            return 0.0 if self.settings.zero_sigmas_without_redundancy else 1.0
        return self._variance_factor

    @cached_property
    def _shown(self) -> Integers:
        """The points of the model that the epoch holds."""
        return np.flatnonzero(self.solution.system.model.observed.any(axis=1))

    @cached_property
    def _renumbering(self) -> Integers:
        renumbering = np.full(len(self.solution.system.model.ids) + 1, -1)
        renumbering[self._shown] = np.arange(len(self._shown))
        return renumbering

    @cached_property
    def _cofactors(self) -> Cofactors:
        return Cofactors(self.solution, self.reliability.inverse)

    def result(self) -> Adjustment:
        """The adjustment as the user gets it."""
        solution, settings, ledger, shown = self.solution, self.settings, self.ledger, self._shown
        system, model = solution.system, solution.system.model
        freedom, variance_factor = system.degrees_of_freedom, self._variance_factor
        mapped = onto_map(solution, self.prepared, shown, settings.grids, ledger)
        blocks = self._scale * self._cofactors.of_points(shown, shown)
        covariances = _masked(propagate(mapped.turns, blocks), model.determined[shown])
        precision = self._precision(mapped, blocks, covariances)
        rejected = np.sort(ledger.rejected_rows)
        tables = ResidualTables(
            solution, self.reliability, self.tests, settings, rejected, self._renumbering, self._scale, self.planned
        )
        result = Adjustment(
            epoch=self._epoch(mapped, covariances),
            settings=settings,
            roles=np.where(model.determined, model.roles, Role.UNUSED)[shown],
            shifts=self._shifts(mapped),
            frame=model.space.frame,
            frame_text=tuple(dict.fromkeys((*self.prepared.framed.text, *mapped.steps))),
            weights_text=self.prepared.weights_text,
            geocentric_rows=solution.equations.geometry.geocentric_vectors,
            observation_count=len(model.rows),
            unknown_count=system.normal.unknowns.count,
            defect=system.defect.size,
            degrees_of_freedom=freedom,
            iterations=solution.iterations,
            sum_squares=math.nan if self.planned else solution.sum_squares if freedom else 0.0,
            sigma0=None if variance_factor is None else math.sqrt(variance_factor),
            global_test=None if variance_factor is None else global_test(variance_factor, freedom, settings.alpha),
            baarda_critical=math.sqrt(critical_value(settings.observation_alpha, 1)),
            pope_critical=pope_critical(settings.observation_alpha, freedom),
            tested_by_pope=self.tests.by_pope,
            residuals=tables.residuals(),
            vectors=tables.vectors(),
            pairs=self._pairs(mapped, np.nan_to_num(covariances), precision.confidence_factor),
            precision=precision,
            orientations=self._orientations(),
            components=self.components,
            rejected=tuple(
                LeftOut(model.all_rows.names(item.rows, model.ids)[0], item.reason) for item in ledger.rejected
            ),
            points_left_out=(*ledger.points, *self._unobserved()),
            observations_left_out=tuple(ledger.observations),
            notes=(),
        )
        note_findings(result, solution, self.reliability, ledger, self.planned)
        return replace(result, notes=tuple(dict.fromkeys(ledger.notes)))

    def _unobserved(self) -> list[LeftOut]:
        """Every other point that is missing from the result, but for those that were never meant to take part."""
        model, listed = self.solution.system.model, {item.name for item in self.ledger.points}
        missing = model.named(~model.observed.any(axis=1) & (model.roles != Role.UNUSED).any(axis=1))
        return left_out((point for point in missing if point not in listed), tr("It has no usable observation."))

    def _epoch(self, mapped: Mapped, covariances: Floats) -> Epoch:
        system, network = self.solution.system, self.prepared.network
        return Epoch(
            points=replace(mapped.points, covariances=covariances, name=network.name),
            covariance=self._cofactors.full(self._shown, mapped.turns, self._scale),
            geocentric=mapped.geocentric,
            free=system.defect.parameters,
            datum=describe_datum(system.model, system.defect, self.ledger),
            variance_factor=self._variance_factor,
            degrees_of_freedom=None if self.planned else system.degrees_of_freedom,
            a_posteriori=self._a_posteriori,
            date=network.date,
        )

    def _shifts(self, mapped: Mapped) -> Floats:
        model, shown = self.solution.system.model, self._shown
        offsets = model.space.offsets(self.solution.coordinates, model.start)[shown]
        return np.where((model.given & model.determined)[shown], (mapped.turns @ offsets[:, :, None])[:, :, 0], np.nan)

    def _precision(self, mapped: Mapped, blocks: Floats, covariances: Floats) -> Precision:
        system, shown = self.solution.system, self._shown
        geometry, sigmas = self.solution.equations.geometry, None
        if mapped.geocentric is not None and geometry.geocentric_vectors:
            sigmas = standard_deviations(propagate(geometry.vectors.tangents[shown], blocks))
            sigmas[~system.model.determined[shown].all(axis=1)] = np.nan
        rank = system.normal.unknowns.coordinate_count - system.defect.size
        log_determinant = self._cofactors.log_determinant() + rank * math.log(self._scale) if self._scale else -math.inf
        return summarise(
            covariances,
            system.model.adjusted[shown],
            sigmas,
            (rank, log_determinant),
            (self.settings.confidence, system.degrees_of_freedom if self._a_posteriori else None),
        )

    def _pairs(self, mapped: Mapped, own: Floats, factor: float) -> Pairs:
        model, count = self.solution.system.model, len(self._shown)
        points = self._renumbering[model.rows.points[model.rows.axes <= 0]]
        ends = np.sort(np.vstack([points[:, :2], points[:, ::2]]), axis=1)
        ends = ends[ends[:, 0] >= 0]
        start, end = np.divmod(np.unique(ends[:, 0] * count + ends[:, 1]), count)
        mixed = self._scale * self._cofactors.of_points(self._shown[start], self._shown[end])
        mixed = mapped.turns[start] @ mixed @ mapped.turns[end].transpose(0, 2, 1)
        observed = model.determined[self._shown]
        covariances = _masked(own[start] + own[end] - mixed - mixed.transpose(0, 2, 1), observed[start] & observed[end])
        return Pairs(start, end, covariances, ellipses(covariances, factor))

    def _orientations(self) -> Orientations:
        system, table = self.solution.system, self.prepared.network.observations
        unknowns = system.normal.unknowns
        firsts = system.model.rows.take(unknowns.first_directions)
        columns = np.arange(unknowns.coordinate_count, unknowns.count)[:, None]
        return Orientations(
            stations=self._renumbering[firsts.points[:, 0]],
            sets=tuple(table.sets[row] if table and table.sets else "" for row in firsts.index),
            values=self.solution.orientations % (2 * math.pi),
            sigmas=standard_deviations(self._scale * self._cofactors.between(columns, columns))[:, 0],
        )


def _masked(covariances: Floats, observed: Booleans) -> Floats:
    """NaN on the axes that nothing observed."""
    return np.where(observed[:, :, None] & observed[:, None, :], covariances, np.nan)
