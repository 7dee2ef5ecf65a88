"""The two things that the engine does: adjust a measured network, and predict what a planned one will give."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, standard_deviations
from ..ellipses import ellipses, non_centrality
from ..progress import Progress, no_progress, part_of
from .assembly import Assembly
from .beginning import begin
from .components import estimate_components, form_groups
from .determinacy import System
from .estimation import Solution, estimate
from .model import Ledger
from .network import Network
from .outliers import huber, readmit, reject, snoop
from .preparation import Prepared
from .results import Adjustment, Design, VarianceComponent
from .settings import Components, Outliers, Settings, SigmaScale
from .statistics import ObservationTests, Reliability, judge_observations

_DEFAULTS = Settings()
_GROSS_ALPHA = 1e-6


def adjust(network: Network, settings: Settings = _DEFAULTS, progress: Progress = no_progress) -> Adjustment:
    """The least-squares adjustment of a network, with its tests, reliability and precision.

    Points that cannot be determined are set aside and listed. Input that cannot be used raises `InputError`, and an
    iteration that does not converge `ComputationError`.
    """
    return _Run(settings, progress).result(network, planned=False)


def design(network: Network, settings: Settings = _DEFAULTS, progress: Progress = no_progress) -> Design:
    """The precision and reliability of planned points and observations. Observed values are not needed."""
    settings = replace(settings, sigma_scale=SigmaScale.A_PRIORI, components=Components.NONE, outliers=Outliers.FLAG)
    plan = _Run(settings, progress).result(network, planned=True)
    # The difference of two such epochs has twice the covariance of one.
    doubled = 2 * np.asarray(plan.epoch.points.covariances)
    horizontal, vertical = (math.sqrt(non_centrality(settings.alpha, settings.power, rank)) for rank in (2, 1))
    return Design(plan, ellipses(doubled, horizontal).major, vertical * standard_deviations(doubled)[:, 2])


class _Run:
    """One adjustment: solve, reweight, test, and begin again for as long as something is rejected."""

    def __init__(self, settings: Settings, progress: Progress) -> None:
        self.settings = settings
        self._report, self._reached, self._stages = progress, 0.0, 0

    def _stage(self) -> Progress:
        """Progress for the next stage. Their number is not known, so each takes a share of what is left."""
        self._stages += 1
        return part_of(self._advance, 0.95 * (1 - 0.75 ** (self._stages - 1)), 0.95 * (1 - 0.75**self._stages))

    def _advance(self, fraction: float) -> None:
        self._reached = max(self._reached, fraction)
        self._report(self._reached)

    def result(self, network: Network, planned: bool) -> Adjustment:
        prepared, ledger, solution = begin(network, self.settings, planned, self._stage)
        if self.settings.components is not Components.NONE and self.settings.outliers is not Outliers.FLAG:
            # One gross error would take all weight from its group, and leave nothing to check the others by.
            coarse = replace(self.settings, sigma_scale=SigmaScale.A_POSTERIORI, observation_alpha=_GROSS_ALPHA)
            solution = self._cleaned(solution, coarse, ledger)[0]
        while True:
            solution, components = self._reweighted(solution, prepared)
            kept = solution.system.model.kept
            solution, reliability, tests = self._cleaned(solution, self.settings, ledger)
            if not components or np.array_equal(kept, solution.system.model.kept):
                break
        result = Assembly(prepared, solution, reliability, tests, components, self.settings, ledger, planned).result()
        self._advance(1.0)
        return result

    def _solve(self, system: System, coordinates: Floats) -> Solution:
        return estimate(system, system.model.covariance, coordinates, self._stage())

    def _reweighted(self, solution: Solution, prepared: Prepared) -> tuple[Solution, tuple[VarianceComponent, ...]]:
        """The solution with variance components, estimated afresh from the a priori weights."""
        if self.settings.components is Components.NONE:
            return solution, ()
        model = replace(solution.system.model, all_covariance=prepared.model.all_covariance)
        system = replace(solution.system, model=model)
        groups = form_groups(prepared.model, prepared.network, self.settings.components)
        covariance, components = estimate_components(replace(solution, system=system), groups, self._stage())
        system = replace(system, model=replace(model, all_covariance=covariance))
        return self._solve(system, solution.coordinates), components

    def _cleaned(
        self, solution: Solution, settings: Settings, ledger: Ledger
    ) -> tuple[Solution, Reliability, ObservationTests]:
        """The solution once nothing more is rejected, with its tests."""
        while True:
            reliability = Reliability(solution, self._stage())
            tests = judge_observations(solution, reliability, settings)
            rejections = []
            if settings.outliers is Outliers.SNOOPING:
                rejections = snoop(solution, reliability, tests)
            elif settings.outliers is Outliers.HUBER:
                rejections = huber(solution, reliability, settings, self._stage())
            system: System | None
            if rejections:
                ledger.remember_control(solution.system.model, reliability.shares)
                system = reject(solution.system.model, rejections, ledger, self._stage())
            else:
                system = readmit(solution, tests.by_pope, settings.observation_alpha, ledger, self._stage())
            if system is None:
                return solution, reliability, tests
            solution = self._solve(system, solution.coordinates)
