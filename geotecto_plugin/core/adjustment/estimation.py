"""The least-squares solution, by Gauss-Newton iteration."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..arrays import Floats, Integers, inverses
from ..errors import ComputationError
from ..progress import Progress, part_of
from ..solver.cholesky import Factor
from ..text import listing, tr
from .datum import holding_unknowns, typical
from .determinacy import System
from .equations import Geometry, linearise, wrapped
from .normal import Unknowns
from .rows import Rows, joined

_MOST_ITERATIONS = 60
_SETTLED = 5e-5
"""In m. The step after so small a one is of the order of its square over the length of a sight."""
_EXACT = 1e-7
_LONGEST_EXACT_STEP = 100.0
_LONGEST_STEP = 0.7  # of the length of a sight
_SLIGHT_STEP = 2e-5  # of the length of a sight, and so of its derivatives
_LEAST_PIVOT = 1e-14


class ConvergenceError(ComputationError):
    """The iteration found no solution. `points` are the rows of those that it failed on."""

    def __init__(self, message: str, points: Sequence[int] = ()) -> None:
        super().__init__(message)
        self.points = points


@dataclass(frozen=True, eq=False)
class Equations:
    """The normal equations at one set of coordinates, factored. The defect is closed by weights on a few unknowns."""

    geometry: Geometry
    coefficients: Floats
    design: sparse.csr_matrix  # A
    values: Floats  # of N
    factor: Factor
    null_space: Floats  # G
    datum: Floats  # B
    holding: Integers
    holding_weights: Floats


@dataclass(frozen=True, eq=False)
class Solution:
    """Adjusted coordinates and orientations, the residuals v, and the equations of the last iteration."""

    system: System
    covariance: sparse.csr_matrix  # C
    weight_blocks: list[Floats]  # of P
    equations: Equations
    coordinates: Floats
    orientations: Floats
    residuals: Floats
    weighted_residuals: Floats  # P v
    iterations: int

    @property
    def sum_squares(self) -> float:
        """Ω = vᵀ P v."""
        return max(float(self.residuals @ self.weighted_residuals), 0.0)

    def predict(self, rows: Rows) -> tuple[Floats, sparse.csr_matrix]:
        """Residuals and the design matrix of rows that took no part; NaN if a point or set of theirs is gone."""
        model = self.system.model
        both = joined([model.rows.take(self.system.normal.unknowns.first_directions), rows])
        orphaned = both.needing(~model.observed) | ((both.sets >= 0) & ~np.isin(both.sets, model.rows.sets))
        both = replace(both, sets=np.where(orphaned, -1, both.sets))
        # With a direction of every set in front, the unknowns get the numbers that they have in the solution.
        unknowns = Unknowns(both, model.adjusted)
        computed, partials = linearise(both, model.space.geometry(self.coordinates))
        residuals = np.where(orphaned, np.nan, -misclosures(both, unknowns, computed, self.orientations))
        first = len(self.orientations)
        return residuals[first:], unknowns.design(unknowns.coefficients(partials))[first:]


def estimate(system: System, covariance: sparse.csr_matrix, coordinates: Floats, progress: Progress) -> Solution:
    """Iterate from these coordinates, with this covariance of the model's rows."""
    model, unknowns, blocks = system.model, system.normal.unknowns, system.normal.blocks
    rows, space = model.rows, model.space
    weight_blocks = [inverses(stack) for stack in blocks.gather(covariance)]
    weights = blocks.matrix(weight_blocks)
    geometry = space.geometry(coordinates)
    computed, partials = linearise(rows, geometry)
    orientations = starting_orientations(rows, unknowns, computed)
    reduced = misclosures(rows, unknowns, computed, orientations)
    for iteration in range(1, _MOST_ITERATIONS + 1):
        stage = part_of(progress, 1 - 0.5 ** (iteration - 1), 1 - 0.5**iteration)
        equations = _equations(system, coordinates, geometry, partials, weight_blocks, stage)
        step = equations.factor.solve(equations.design.T @ (weights @ reduced))
        residuals = equations.design @ step - reduced
        if system.defect.size:
            corrections = step.copy()
            corrections[: unknowns.coordinate_count] += space.offsets(coordinates, model.start)[model.adjusted]
            step -= equations.null_space @ (equations.datum.T @ corrections)
        moves = unknowns.by_point(step)
        longest = np.abs(moves).max()
        change = _largest_change(rows, space.flat(coordinates), moves)
        share = 1 / max(1.0, change / _LONGEST_STEP)
        coordinates = space.moved(coordinates, share * moves)
        orientations = orientations + share * step[unknowns.coordinate_count :]
        if longest >= _SETTLED:
            geometry = space.geometry(coordinates)
            computed, partials = linearise(rows, geometry)
            reduced = misclosures(rows, unknowns, computed, orientations)
        # Where the linearised equations still hold after the step, another one would only repeat the work.
        linear = change < _SLIGHT_STEP and longest < _LONGEST_EXACT_STEP and np.abs(residuals + reduced).max() < _EXACT
        if longest < _SETTLED or linear:
            return Solution(
                system, covariance, weight_blocks, equations, coordinates, orientations, residuals,
                weights @ residuals, iteration,
            )  # fmt: skip
        del equations  # Two factors at once would double the peak of memory.
    restless = (np.abs(moves) > longest / 10).any(axis=1)
    raise ConvergenceError(
        tr("The adjustment does not converge in {count} iterations. These points still move: {ids}.").format(
            count=_MOST_ITERATIONS, ids=listing(model.named(restless))
        ),
        np.flatnonzero(restless).tolist(),
    )


def starting_orientations(rows: Rows, unknowns: Unknowns, computed: Floats) -> Floats:
    """The median of each set's azimuths less directions, which one wrong target does not spoil."""
    sets, turns = unknowns.sets, (computed - rows.values)[unknowns.directions]
    means = np.arctan2(np.bincount(sets, np.sin(turns)), np.bincount(sets, np.cos(turns)))
    deviations = wrapped(turns - means[sets])
    counts = np.bincount(sets)
    return np.asarray(means + deviations[np.lexsort((deviations, sets))][np.cumsum(counts) - (counts + 1) // 2])


def misclosures(rows: Rows, unknowns: Unknowns, computed: Floats, orientations: Floats) -> Floats:
    """Observed minus computed."""
    reduced = rows.values - computed
    reduced[unknowns.directions] += orientations[unknowns.sets]
    return np.where(rows.angular, wrapped(reduced), reduced)


def _equations(
    system: System, coordinates: Floats, geometry: Geometry, partials: Floats, weights: list[Floats], progress: Progress
) -> Equations:
    model, normal = system.model, system.normal
    unknowns, diagonal = normal.unknowns, normal.structure.diagonal
    coefficients = unknowns.coefficients(partials)
    design = unknowns.design(coefficients)
    values = normal.assemble(coefficients, weights)
    null_space, datum = system.defect.transformation(model, coordinates, geometry, design)
    count = unknowns.coordinate_count
    holding = holding_unknowns(null_space[:count], values[diagonal[:count]])
    strengths = values[diagonal[holding]]
    holding_weights = np.maximum(strengths, typical(values[diagonal[:count]])) if len(holding) else strengths
    values[diagonal[holding]] += holding_weights
    factor = Factor(normal.structure, values, _LEAST_PIVOT, progress)
    if factor.held:
        singular = np.isin(unknowns.of_points[:-1], factor.held)
        singular[model.rows.points[np.isin(unknowns.columns[:, -1], factor.held), 0]] = True
        raise ConvergenceError(
            tr(
                "The normal equations are singular at these points: {ids}. "
                "Their geometry is too weak, or the standard deviations differ too widely."
            ).format(ids=listing(model.named(singular))),
            np.flatnonzero(singular.any(axis=1)).tolist(),
        )
    return Equations(geometry, coefficients, design, values, factor, null_space, datum, holding, holding_weights)


def _largest_change(rows: Rows, flat: Floats, moves: Floats) -> float:
    """The most that a step changes any sight, as a share of its length."""
    start, end, back = rows.points[rows.sights].T
    start, end = np.append(start, start[back >= 0]), np.append(end, back[back >= 0])
    lengths = np.linalg.norm(flat[end] - flat[start], axis=1)
    changes = np.linalg.norm(moves[end] - moves[start], axis=1)
    # Marks on one plumb line may coincide while the instrument and the target do not.
    return float((changes / np.maximum(lengths, 1.0)).max(initial=0.0))
