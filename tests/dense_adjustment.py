"""The textbook adjustment with dense matrices and numerical derivatives. It shares no code with the engine."""

import math

import numpy as np
from scipy import linalg

from geotecto.geotecto_plugin.core.adjustment.network import ANGULAR_KINDS, Kind, Role, Source
from geotecto.tests.simulated_networks import reading


class DenseAdjustment:
    """A local network whose points all have coordinates. `axes` are those observed, and `defect` must be known."""

    def __init__(self, network, defect=0, axes=(0, 1, 2), covariance=None):
        self.network, table = network, network.observations
        start = np.nan_to_num(network.points.coordinates)
        roles = np.full(start.shape, Role.DATUM) if network.roles is None else network.roles
        self.adjusted = (roles != Role.FIXED) & np.isin(np.arange(3), axes)
        self.count = count = int(self.adjusted.sum())
        firsts = {table.start[row]: row for row in np.flatnonzero(table.kinds == Kind.DIRECTION)} if table else {}
        self.stations = list(firsts)
        self.covariance = _covariance(network) if covariance is None else covariance
        self.weights = weights = np.linalg.inv(self.covariance)
        self.start, unknowns = start, np.zeros(count + len(firsts))
        unknowns[count:] = self._residuals(unknowns)[list(firsts.values())]
        for _ in range(3):
            self.design = design = self._derivatives(unknowns)
            normal = design.T @ weights @ design
            sizes = np.linalg.norm(design, axis=0)
            null_space = (np.linalg.svd(design / sizes, full_matrices=False)[2] / sizes)[len(sizes) - defect :].T
            datum = np.zeros_like(null_space)
            datum[:count] = null_space[:count] * (roles[self.adjusted] == Role.DATUM)[:, None]
            datum = 1e6 * np.linalg.qr(datum)[0] if defect else datum
            inverse = np.linalg.inv(np.block([[normal, datum], [datum.T, np.zeros((defect, defect))]]))
            right = np.append(design.T @ weights @ self._residuals(unknowns), datum.T @ unknowns)
            unknowns -= (inverse @ right)[: len(unknowns)]
        self.cofactors = inverse[: len(unknowns), : len(unknowns)]
        self.coordinates = self._coordinates(unknowns)
        self.residuals = self._residuals(unknowns)
        self.residual_cofactors = self.covariance - design @ self.cofactors @ design.T
        self.control = weights @ self.residual_cofactors @ weights
        self.sum_squares = self.residuals @ weights @ self.residuals
        self.degrees_of_freedom = len(self.residuals) - len(unknowns) + defect
        self.full = np.zeros((start.size, start.size))
        self.full[np.ix_(self.adjusted.ravel(), self.adjusted.ravel())] = self.cofactors[:count, :count]

    def _coordinates(self, unknowns):
        coordinates = self.start.copy()
        coordinates[self.adjusted] += unknowns[: self.count]
        return coordinates

    def _row(self, row, at, unknowns):
        table, index = self.network.observations, self.network.points.index
        kind, back = table.kinds[row], at[index[table.back[row]]] if table.back and table.back[row] else None
        heights = (0, 0) if table.target_heights is None else (table.instrument_heights[row], table.target_heights[row])
        value = reading(kind, at[index[table.start[row]]], at[index[table.end[row]]], back, heights) - table.values[row]
        if kind == Kind.DIRECTION:
            value -= unknowns[self.count + self.stations.index(table.start[row])]
        return math.remainder(value, 2 * math.pi) if kind in ANGULAR_KINDS else value

    def _residuals(self, unknowns):
        at, index, vectors = self._coordinates(unknowns), self.network.points.index, self.network.vectors
        values = [self._row(row, at, unknowns) for row in range(len(self.network.observations or ()))]
        for row in range(len(vectors or ())):
            values.extend(at[index[vectors.end[row]]] - at[index[vectors.start[row]]] - vectors.components[row])
        return np.array(values)

    def _derivatives(self, unknowns):
        steps = 1e-3 * np.eye(len(unknowns))
        return np.column_stack([self._residuals(unknowns + s) - self._residuals(unknowns - s) for s in steps]) / 2e-3


def _covariance(network):
    variances = network.observations.sigmas**2 if network.observations else []
    covariance = linalg.block_diag(np.diag(variances), *(network.vectors.covariances if network.vectors else ()))
    for group in network.correlated:
        members = group.members + (len(variances) if group.source is Source.VECTORS else 0)
        covariance[np.ix_(members, members)] = group.covariance
    return covariance
