"""The tables of observations in a result: those that were adjusted, and among them those that were rejected."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Booleans, Floats, Integers
from ..ellipses import non_centrality
from .equations import turned
from .estimation import Solution
from .normal import blocks_of
from .results import Quantity, Residuals, VectorTests
from .rows import Rows
from .settings import Settings
from .statistics import ObservationTests, Reliability, is_errorless


@dataclass(frozen=True, eq=False)
class ResidualTables:
    """`rejected` are ascending rows of the model's `all_rows`. `renumbering` gives each point's row in the epoch.

    `scale` is the variance factor of the result. A `planned` network has no values and no tests.
    """

    solution: Solution
    reliability: Reliability
    tests: ObservationTests
    settings: Settings
    rejected: Integers
    renumbering: Integers
    scale: float
    planned: bool

    @cached_property
    def _predicted(self) -> Floats:
        """The residuals of the rejected rows."""
        if not len(self.rejected):
            return np.zeros(0)
        return self.solution.predict(self.solution.system.model.all_rows.take(self.rejected))[0]

    @cached_property
    def _listed(self) -> Integers:
        """The rows to list. A rejected one has no residual once its point or its set is gone."""
        return np.sort(np.append(self.solution.system.model.kept, self.rejected[~np.isnan(self._predicted)]))

    @cached_property
    def _kept(self) -> Booleans:
        return ~np.isin(self._listed, self.rejected)

    @cached_property
    def _rows(self) -> Rows:
        model = self.solution.system.model
        return model.rows if self._kept.all() else model.all_rows.take(self._listed)

    @cached_property
    def _residuals(self) -> Floats:
        residuals = self._spread(self._measured(self.solution.residuals))
        residuals[~self._kept] = self._predicted[~np.isnan(self._predicted)]
        return residuals

    def _spread(self, values: Floats, among: Booleans | None = None) -> Floats:
        """Values of the kept rows, with NaN for the rejected."""
        among = self._kept if among is None else among
        result = np.full(len(among), np.nan)
        result[among] = values
        return result

    def _measured(self, values: Floats) -> Floats:
        return np.full(values.shape, np.nan) if self.planned else values

    def residuals(self) -> Residuals:
        """One row for each scalar observation."""
        solution, reliability, rows = self.solution, self.reliability, self._rows
        model, freedom = solution.system.model, solution.system.degrees_of_freedom
        variances = solution.covariance.diagonal()
        left = variances - reliability.adjusted_variances
        normalised = solution.residuals / np.sqrt(np.where(reliability.controlled & (left > 0), left, np.nan))
        sigma0 = math.nan if not freedom or is_errorless(solution) else math.sqrt(solution.sum_squares / freedom)
        biases, influences = self._reliability_figures()
        start, end, back = self.renumbering[rows.points].T
        return Residuals(
            quantities=rows.quantities,
            index=rows.index,
            rows=rows.numbers,
            axes=rows.axes,
            start=start,
            end=end,
            back=back,
            observed=self._measured(rows.values),
            residuals=self._residuals,
            sigmas=np.sqrt(model.all_covariance.diagonal()[self._listed]),
            adjusted_sigmas=self._spread(np.sqrt(self.scale * reliability.adjusted_variances)),
            redundancies=self._spread(np.where(np.abs(reliability.redundancies) < 1e-9, 0.0, reliability.redundancies)),
            normalised=self._spread(self._measured(normalised)),
            baarda=self._spread(self._measured(self.tests.baarda)),
            pope=self._spread(self.tests.baarda / sigma0),
            detectable_biases=self._spread(biases),
            influences=self._spread(influences),
            suspect=self._spread(self.tests.rows.failed.astype(float)) == 1,
            rejected=~self._kept,
        )

    def _reliability_figures(self) -> tuple[Floats, Floats]:
        """The minimal detectable bias δ₀ / √Wᵢᵢ, and the shift (1 - r) times that."""
        reliability, model = self.reliability, self.solution.system.model
        rows, flat = model.rows, model.space.flat(self.solution.coordinates)
        bound = math.sqrt(non_centrality(self.settings.observation_alpha, self.settings.power))
        biases = np.where(reliability.controlled, bound / reliability.control_sigmas, np.inf)
        # What a direction's bias turns the orientation by moves no point.
        absorbed = 1 - reliability.redundancies
        directions = rows.of(Quantity.DIRECTION)
        weights, sets = reliability.weights[directions], rows.sets[directions]
        absorbed[directions] -= weights / np.bincount(sets, weights)[sets]
        bounded = np.where(reliability.controlled, biases, 1.0)
        return biases, np.where(reliability.controlled, np.abs(absorbed) * rows.levers(flat) * bounded, np.inf)

    def vectors(self) -> VectorTests:
        """One row for each vector."""
        model, tests = self.solution.system.model, self.tests
        members = self._rows.whole_vectors()
        kept = self._kept[members[:, 0]]
        horizons = self.solution.equations.geometry.vector_horizons(self._rows.points[members[:, 0]])
        failed = tests.vectors.failed | tests.rows.failed[tests.members].any(axis=1)
        return VectorTests(
            members=members,
            covariances=blocks_of(model.all_covariance, self._listed[members]),
            local_residuals=turned(horizons, self._residuals[members]),
            statistics=self._spread(self._measured(tests.vectors.statistics), kept),
            critical=self._spread(tests.vectors.critical, kept),
            p_values=self._spread(self._measured(tests.vectors.p_values(np.ones(len(failed), dtype=bool))), kept),
            suspect=self._spread(failed.astype(float), kept) == 1,
        )
