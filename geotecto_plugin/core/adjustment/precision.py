"""Covariances of points and pairs in the network's datum, and the figures that sum them up."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse, special
from scipy.sparse.linalg import splu

from ..arrays import Booleans, Floats, Integers
from ..covariance import NormalCovariance
from ..ellipses import confidence_factor, ellipses
from .estimation import Solution
from .results import Precision


class Cofactors:
    """Entries of S Q Sᵀ, the a priori covariance of the unknowns in the datum, where the normal matrix has its own.

    With S = I - G Bᵀ it is Q - G Yᵀ - Y Gᵀ, where Y = Q B - G Bᵀ Q B / 2 takes only d solutions.
    """

    def __init__(self, solution: Solution, inverse: Floats) -> None:
        equations, self._normal = solution.equations, solution.system.normal
        self._equations, self._inverse = equations, inverse
        solved = equations.factor.solve(equations.datum)
        halved = solved - equations.null_space @ (equations.datum.T @ solved) / 2
        none = np.zeros((1, solved.shape[1]))
        self._null_space, self._halved = np.vstack([equations.null_space, none]), np.vstack([halved, none])

    def between(self, first: Integers, second: Integers) -> Floats:
        """The (k, a, b) blocks between (k, a) and (k, b) unknowns; zero for the unknown -1."""
        blocks = self._inverse[self._normal.structure.locate(first[:, :, None], second[:, None, :])]
        if self._null_space.shape[1]:
            blocks -= self._null_space[first] @ self._halved[second].transpose(0, 2, 1)
            blocks -= self._halved[first] @ self._null_space[second].transpose(0, 2, 1)
        return blocks

    def of_points(self, first: Integers, second: Integers) -> Floats:
        """The (k, 3, 3) blocks between points that are the same or share an observation."""
        unknowns = self._normal.unknowns.of_points
        return self.between(unknowns[first], unknowns[second])

    def full(self, points: Integers, turns: Floats, scale: float) -> NormalCovariance:
        """The covariance of all these points, each turned by its (3, 3) matrix."""
        unknowns, equations = self._normal.unknowns, self._equations
        columns = np.broadcast_to(unknowns.of_points[points, None, :], turns.shape)
        used = (columns >= 0) & (turns != 0)
        rows = np.nonzero(used.reshape(-1, 3))[0]
        mapping = sparse.csr_matrix((turns[used], (rows, columns[used])), shape=(3 * len(points), unknowns.count))
        normal = self._normal.structure.matrix(equations.values)
        return NormalCovariance(normal, mapping, equations.null_space, equations.datum, scale)

    def log_determinant(self) -> float:
        """ln of the product of the positive eigenvalues of the coordinates' part."""
        equations, count = self._equations, self._normal.unknowns.coordinate_count
        total = -equations.factor.log_determinant()
        if count < self._normal.unknowns.count:
            of_sets = self._normal.structure.matrix(equations.values)[count:, count:]
            total += np.log(np.abs(splu(of_sets.tocsc()).U.diagonal())).sum()
        if len(equations.holding):
            # The weights that closed the defect, and the datum's slant against the null space.
            total += np.log(equations.holding_weights).sum()
            total += 2 * np.linalg.slogdet(equations.null_space[equations.holding])[1]
            total += np.linalg.slogdet(equations.datum.T @ equations.datum)[1]
        return float(total)


def _log_unit_ball(dimension: int) -> float:
    return float(dimension / 2 * math.log(math.pi) - special.gammaln(dimension / 2 + 1))


def _mean(values: Floats) -> float:
    known = values[~np.isnan(values)]
    return float(known.mean()) if len(known) else math.nan


def summarise(
    covariances: Floats,
    adjusted: Booleans,
    geocentric_sigmas: Floats | None,
    spread: tuple[int, float],
    confidence: tuple[float, int | None],
) -> Precision:
    """The figures of (n, 3, 3) covariances, NaN on unobserved axes, of which the (n, 3) `adjusted` ones vary.

    `spread` is the rank and log-determinant of the whole; `confidence` the level and its degrees of freedom.
    """
    level, freedom = confidence
    rank, log_determinant = spread
    variances = np.diagonal(covariances, axis1=1, axis2=2)
    dimensions = (~np.isnan(variances)).sum(axis=1)
    position_errors = np.sqrt(np.nansum(np.maximum(variances, 0.0), axis=1))
    coordinate_errors = position_errors / np.sqrt(dimensions)
    determinants = np.where(dimensions == 3, np.linalg.det(np.nan_to_num(covariances)), np.nan)
    volumes = 4 / 3 * math.pi * confidence_factor(level, 3, freedom) ** 3 * np.sqrt(np.maximum(determinants, 0.0))
    factor, moving = confidence_factor(level, 2, freedom), adjusted.any(axis=1)
    return Precision(
        ellipses=ellipses(covariances, factor),
        confidence_factor=factor,
        position_errors=position_errors,
        coordinate_errors=coordinate_errors,
        volumes=volumes,
        geocentric_sigmas=geocentric_sigmas,
        mean_position_error=_mean(position_errors[moving]),
        mean_coordinate_error=_mean(coordinate_errors[moving]),
        mean_volume=_mean(volumes[moving]),
        trace=float((position_errors**2).sum()),
        rank=rank,
        log_determinant=log_determinant,
        log_volume=_log_unit_ball(rank) + log_determinant / 2,
    )
