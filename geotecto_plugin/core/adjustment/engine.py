"""The two things that the engine does: adjust a measured network, and predict what a planned one will give."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, standard_deviations
from ..ellipses import ellipses
from ..errors import InputError
from ..progress import Progress, no_progress, part_of
from ..text import listing, tr
from .assembly import Assembly
from .components import estimate_components, form_groups
from .determinacy import System, solvable
from .estimation import ConvergenceError, Solution, estimate, worst_misclosures
from .model import Ledger, Model, left_out
from .network import Network
from .outliers import Rejection, huber, observation_rows, snoop
from .preparation import prepare
from .results import Adjustment, Design, VarianceComponent
from .settings import Components, Outliers, Settings, SigmaScale
from .statistics import ObservationTests, Reliability, judge_observations, non_centrality

_DEFAULTS = Settings()
_MOST_GROSS_ERRORS = 10


def adjust(network: Network, settings: Settings = _DEFAULTS, progress: Progress = no_progress) -> Adjustment:
    """The least-squares adjustment of a network, with its tests, reliability and precision.

    Points that cannot be determined are set aside and listed. Input that cannot be used raises `InputError`, and an
    iteration that does not converge `ComputationError`.
    """
    return _Run(network, settings, progress, planned=False).result()


def design(network: Network, settings: Settings = _DEFAULTS, progress: Progress = no_progress) -> Design:
    """The precision and reliability of planned points and observations. Observed values are not needed."""
    settings = replace(settings, sigma_scale=SigmaScale.A_PRIORI, components=Components.NONE, outliers=Outliers.FLAG)
    plan = _Run(network, settings, progress, planned=True).result()
    # The difference of two such epochs has twice the covariance of one.
    doubled = 2 * np.asarray(plan.epoch.points.covariances)
    horizontal, vertical = (math.sqrt(non_centrality(settings.alpha, settings.power, rank)) for rank in (2, 1))
    return Design(plan, ellipses(doubled, horizontal).major, vertical * standard_deviations(doubled)[:, 2])


class _Run:
    """One adjustment: solve, reweight, test, and begin again for as long as something is rejected."""

    def __init__(self, network: Network, settings: Settings, progress: Progress, planned: bool) -> None:
        self.settings, self.planned = settings, planned
        self._report, self._reached, self._stages = progress, 0.0, 0
        self.ledger = Ledger(list(network.notes))
        self.prepared = prepare(network, settings, self.ledger, planned, self._stage())
        self.components: tuple[VarianceComponent, ...] = ()

    def _stage(self) -> Progress:
        """Progress for the next stage. Their number is not known, so each takes a share of what is left."""
        self._stages += 1
        return part_of(self._advance, 0.95 * (1 - 0.75 ** (self._stages - 1)), 0.95 * (1 - 0.75**self._stages))

    def _advance(self, fraction: float) -> None:
        self._reached = max(self._reached, fraction)
        self._report(self._reached)

    def result(self) -> Adjustment:
        model = self.prepared.model
        solution = self._first_solution(solvable(model, self.ledger, self._stage()))
        while True:
            solution = self._reweighted(solution)
            rejected = len(self.ledger.rejected)
            solution, reliability, tests = self._cleaned(solution)
            if self.settings.components is Components.NONE or len(self.ledger.rejected) == rejected:
                break
        result = Assembly(
            self.prepared, solution, reliability, tests, self.components, self.settings, self.ledger, self.planned
        ).result()
        self._advance(1.0)
        return result

    def _solve(self, system: System, coordinates: Floats) -> Solution:
        return estimate(system, system.model.covariance, coordinates, self._stage())

    def _first_solution(self, system: System) -> Solution:
        """A gross error can keep the iteration from converging. If rejecting is allowed, it goes before any test."""
        for _ in range(_MOST_GROSS_ERRORS):
            model = system.model
            try:
                return self._solve(system, model.start)
            except ConvergenceError as error:
                failure, worst = error, worst_misclosures(system)
            if self.settings.outliers is Outliers.FLAG or not len(worst):
                break
            reason = tr("It is far from the starting coordinates, and the adjustment did not converge with it.")
            gross = Rejection(observation_rows(model.rows, worst[0]), reason, worst[:0])
            system = self._without(model, [gross], self.ledger)
        if not len(worst):
            raise failure
        raise ConvergenceError(
            tr("{failure} Check their coordinates, and these observations, which fit worst: {observations}.").format(
                failure=failure, observations=listing(model.rows.names(worst, model.ids), 5)
            )
        )

    def _reweighted(self, solution: Solution) -> Solution:
        """The solution with variance components, estimated afresh from the a priori weights."""
        if self.settings.components is Components.NONE:
            return solution
        system, prior = solution.system, self.prepared.model
        model = replace(system.model, all_covariance=prior.all_covariance)
        groups = form_groups(prior, self.prepared.network, self.settings.components)
        solution = replace(solution, system=replace(system, model=model))
        covariance, self.components = estimate_components(solution, groups, self._stage())
        return self._solve(replace(system, model=replace(model, all_covariance=covariance)), solution.coordinates)

    def _cleaned(self, solution: Solution) -> tuple[Solution, Reliability, ObservationTests]:
        """The solution once nothing more is rejected, with its tests."""
        while True:
            reliability = Reliability(solution, self._stage())
            tests = judge_observations(solution, reliability, self.settings)
            rejections = []
            if self.settings.outliers is Outliers.SNOOPING:
                rejections = snoop(solution, tests)
            elif self.settings.outliers is Outliers.HUBER:
                rejections = huber(solution, reliability, self.settings, self._stage())
            if not rejections:
                return solution, reliability, tests
            if len(rejections) > 1 and not self._all_dispensable(solution.system, rejections):
                rejections = rejections[:1]
            solution = self._solve(self._without(solution.system.model, rejections, self.ledger), solution.coordinates)

    def _all_dispensable(self, system: System, rejections: list[Rejection]) -> bool:
        """Whether the network stands without all of them. Of observations in series, only one may go."""
        trial = Ledger()
        try:
            rest = self._without(system.model, rejections, trial)
        except InputError:
            return False
        return not (trial.points or trial.observations) and rest.defect.size == system.defect.size

    def _without(self, model: Model, rejections: list[Rejection], ledger: Ledger) -> System:
        dropped = np.zeros(len(model.rows), dtype=bool)
        for rejection in rejections:
            dropped[rejection.rows] = True
            names = model.rows.names(rejection.rows, model.ids)
            ledger.rejected += left_out(names, rejection.reason)
            if len(rejection.rivals):
                ledger.warn(
                    tr(
                        "No test can tell the rejected {observation} from these, and the error may lie there: {others}."
                    ).format(observation=names[0], others=listing(model.rows.names(rejection.rivals, model.ids), 10))
                )
        ledger.rejected_rows += model.kept[dropped].tolist()
        return solvable(model.without(dropped), ledger, self._stage())
