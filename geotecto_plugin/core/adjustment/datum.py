"""The datum defect: which motions of the whole network the observations cannot see, and what holds them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ..arrays import Booleans, Floats, Integers
from ..epoch import DatumParameter
from ..errors import InputError
from ..text import listing, tr
from .equations import Geometry
from .model import Ledger, Model
from .network import Role
from .results import Quantity

NULL = 1e-9
"""A motion of unit length that changes rows of unit length by less is not seen by them. Rounding gives about 1e-13,
and the weakest bending of a traverse of a thousand legs 1e-6."""

_CANDIDATES = (
    DatumParameter.SHIFT_EAST,
    DatumParameter.SHIFT_NORTH,
    DatumParameter.SHIFT_UP,
    DatumParameter.ROTATION,
    DatumParameter.SCALE,  # of positions
    DatumParameter.TILT_EAST,
    DatumParameter.TILT_NORTH,
    DatumParameter.SCALE,  # of heights
)
_POSITION_SCALE, _HEIGHT_SCALE = 4, 7
_INDEPENDENT = 1e-7


@dataclass(frozen=True, eq=False)
class Defect:
    """The unseen motions, as (8, d) combinations of the candidates about `centre`.

    The datum points hold the first `carried` of them, and all points together hold the rest.
    """

    centre: Floats
    radius: float
    combinations: Floats
    carried: int
    parameters: frozenset[DatumParameter]

    @property
    def size(self) -> int:
        """The defect d."""
        return int(self.combinations.shape[1])

    def flat_motions(self, flat: Floats, determined: Booleans) -> Floats:
        """(n, 3, d): how the points move on flat axes."""
        return _candidate_motions(flat, determined, self.centre, self.radius) @ self.combinations

    def transformation(
        self, model: Model, coordinates: Floats, geometry: Geometry, design: sparse.csr_matrix
    ) -> tuple[Floats, Floats]:
        """The null space G and the datum B of the S-transformation I - G Bᵀ, each (u, d), with Bᵀ G = I."""
        datum = np.zeros((design.shape[1], self.size))
        if not self.size:
            return datum, datum
        motions = self.flat_motions(model.space.flat(coordinates), model.determined)
        motions = (model.space.from_flat(geometry) @ motions)[model.adjusted]
        datum[: len(motions)] = motions
        datum[np.flatnonzero(model.roles[model.adjusted] != Role.DATUM), : self.carried] = 0.0
        null_space = with_orientations(motions, design)
        return null_space, np.linalg.solve(datum.T @ null_space, datum.T).T


def _candidate_motions(flat: Floats, determined: Booleans, centre: Floats, radius: float) -> Floats:
    centred = (flat - centre) * determined / radius
    east, north, up = centred.T
    motions = np.zeros((len(centred), 3, len(_CANDIDATES)))
    motions[:, :, :3] = np.eye(3)
    motions[:, 0, 3], motions[:, 1, 3] = north, -east
    motions[:, 0, 4], motions[:, 1, 4] = east, north
    motions[:, 1, 5], motions[:, 2, 5] = -up, north
    motions[:, 0, 6], motions[:, 2, 6] = up, -east
    motions[:, 2, 7] = up
    motions[~determined] = 0.0
    return motions


def with_orientations(motions: Floats, design: sparse.csr_matrix) -> Floats:
    """Motions of the coordinate unknowns, followed by the turn of each direction set that best hides them."""
    count = len(motions)
    if count == design.shape[1]:
        return motions
    by_sets = design[:, count:]
    squares = np.asarray(by_sets.multiply(by_sets).sum(axis=0)).reshape(-1, 1)
    return np.vstack([motions, -(by_sets.T @ (design[:, :count] @ motions)) / squares])


def _triangle(matrix: Floats) -> Floats:
    """The square R of a tall or wide matrix's QR decomposition."""
    return np.asarray(np.linalg.qr(np.vstack([matrix, np.zeros((matrix.shape[1],) * 2)]), mode="r"))


def singular_values(matrix: Floats) -> tuple[Floats, Floats]:
    """A value for every column of a tall or wide matrix, largest first, and the right singular vectors as columns."""
    _, values, vectors = np.linalg.svd(_triangle(matrix))
    return values, vectors.T


def _centring(flat: Floats, observed: Booleans) -> tuple[Floats, float]:
    centre = (flat * observed).sum(axis=0) / np.maximum(observed.sum(axis=0), 1)
    return centre, float(np.abs((flat - centre) * observed).max()) or 1.0


def rigid_motions(model: Model, flat: Floats, anchors: Booleans) -> Floats:
    """(u, k): the candidate motions of the adjusted coordinates that leave the anchors where they are."""
    motions = _candidate_motions(flat, model.determined, *_centring(flat, model.determined))
    basis = _orthonormal_basis(motions[model.observed])
    values, vectors = singular_values(motions[anchors] @ basis)
    return np.asarray(motions[model.adjusted] @ basis @ vectors[:, values < NULL])


def find_defect(model: Model, flat: Floats, design: sparse.csr_matrix) -> Defect:
    """The defect of a design matrix with rows of unit length, on flat coordinates."""
    observed, adjusted = model.determined, model.adjusted
    centre, radius = _centring(flat, observed)
    motions = _candidate_motions(flat, observed, centre, radius)
    carriers = adjusted & (model.roles == Role.DATUM)
    # Unless datum points ask for it, a motion that would carry a fixed point along is a loose part, not a defect.
    pinned = observed & ~adjusted & ~carriers.any()
    basis = _orthonormal_basis(motions[adjusted | pinned])
    if basis.size:
        changes = design @ with_orientations(motions[adjusted] @ basis, design)
        values, vectors = singular_values(np.vstack([changes, motions[pinned] @ basis]))
        basis = basis @ vectors[:, values < NULL]
    if not basis.size:
        return Defect(centre, radius, basis, 0, frozenset())
    values, vectors = singular_values(motions[carriers] @ basis)
    parameters = _parameters(basis, with_heights=bool(adjusted[:, 2].any()))
    return Defect(centre, radius, basis @ vectors, int((values > NULL).sum()), parameters)


def _orthonormal_basis(motions: Floats) -> Floats:
    """Combinations of the candidates that are orthonormal. Of candidates that act alike, the earlier one is used."""
    triangle = _triangle(motions)
    chosen = _independent_rows(triangle.T / np.sqrt(max(len(motions), 1)))
    basis = np.zeros((len(_CANDIDATES), len(chosen)))
    if chosen:
        basis[chosen] = np.linalg.inv(_triangle(triangle[:, chosen]))
    return basis


def _independent_rows(matrix: Floats) -> list[int]:
    chosen: list[int] = []
    for row in range(len(matrix)):
        if np.linalg.matrix_rank(matrix[[*chosen, row]], tol=_INDEPENDENT) > len(chosen):
            chosen.append(row)
    return chosen


def _parameters(combinations: Floats, with_heights: bool) -> frozenset[DatumParameter]:
    """Names for the motions. A rotation about a fixed point is a rotation, although it shifts the centre."""
    order = [_POSITION_SCALE, 3, 5, 6, _HEIGHT_SCALE, 0, 1, 2]
    shares = np.linalg.qr(combinations)[0]
    names = list(_CANDIDATES)
    if with_heights and np.abs(shares[_HEIGHT_SCALE]).max() < _INDEPENDENT:
        names[_POSITION_SCALE] = DatumParameter.PLANE_SCALE
    return frozenset(names[order[row]] for row in _independent_rows(shares[order]))


def typical(strengths: Floats) -> float:
    """The size of most diagonal entries of a normal matrix. A coordinate across a lone distance has none."""
    return float(np.median(strengths[strengths > 1e-20 * strengths.max()]))


def holding_unknowns(motions: Floats, strengths: Floats) -> Integers:
    """As few well-observed unknowns as hold all of these (u, d) motions."""
    if not motions.size:
        return np.zeros(0, dtype=np.intp)
    # One very precise observation must not draw all of them to one spot, where they would hold a rotation badly.
    usual = typical(strengths)
    weights = np.sqrt(np.clip(strengths, usual / 100, usual))
    order = linalg.qr((motions * weights[:, None]).T, mode="r", pivoting=True)[1]
    return np.asarray(order[: motions.shape[1]], dtype=np.intp)


def _parameter_names(parameters: frozenset[DatumParameter]) -> str:
    names = {
        DatumParameter.SHIFT_EAST: tr("shift east"),
        DatumParameter.SHIFT_NORTH: tr("shift north"),
        DatumParameter.SHIFT_UP: tr("shift up"),
        DatumParameter.ROTATION: tr("rotation about the vertical"),
        DatumParameter.TILT_EAST: tr("tilt about the east axis"),
        DatumParameter.TILT_NORTH: tr("tilt about the north axis"),
        DatumParameter.SCALE: tr("scale"),
        DatumParameter.PLANE_SCALE: tr("horizontal scale"),
    }
    return listing(name for parameter, name in names.items() if parameter in parameters)


def require_datum(model: Model) -> None:
    """Refuse a network in which no observed point is fixed, weighted or a datum point."""
    if (model.determined & (model.roles != Role.FREE)).any() or model.rows.of(Quantity.COORDINATE).any():
        return
    raise InputError(
        tr(
            "The datum is missing: none of the observed points {ids} is fixed, weighted or a datum point. "
            "Give at least one of them such a role, or choose the datum 'Free on all points' in 'Adjust network'."
        ).format(ids=listing(model.named(model.observed)))
    )


def describe_datum(model: Model, defect: Defect, ledger: Ledger) -> str:
    """The datum in words. A part of it that the roles left open also gets a warning."""
    rows, text = model.rows, []
    fixed = model.named(model.determined & ~model.adjusted)
    if fixed:
        text.append(tr("Fixed points: {ids}.").format(ids=listing(fixed)))
    weighted = np.unique(rows.points[rows.of(Quantity.COORDINATE, Quantity.WEIGHTED_POINT), 0])
    if len(weighted):
        text.append(tr("Weighted points: {ids}.").format(ids=listing(model.ids[point] for point in weighted)))
    if not defect.size:
        return " ".join(text)
    names = _parameter_names(defect.parameters)
    text.append(
        tr("Free network with a defect of {defect}: {parameters}.").format(defect=defect.size, parameters=names)
    )
    carriers = model.adjusted & (model.roles == Role.DATUM)
    if (carriers == model.adjusted).all():
        text.append(tr("All adjusted points carry the datum: their corrections are as small as possible."))
    elif defect.carried:
        text.append(
            tr("These points carry the datum, with corrections as small as possible: {ids}.").format(
                ids=listing(model.named(carriers))
            )
        )
    if defect.carried < defect.size:
        text.append(tr("What the roles leave open is carried by all adjusted points."))
        ledger.warn(
            tr(
                "The roles of the points do not settle the whole datum (open: {parameters}). It is carried by all "
                "adjusted points: {ids}. To choose it yourself, add fixed or datum points."
            ).format(parameters=names, ids=listing(model.named(model.adjusted)))
        )
    return " ".join(text)
