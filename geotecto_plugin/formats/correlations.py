"""A joint covariance of observations, cut into what each row holds itself and the groups that tie rows together."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..core.adjustment.network import CorrelatedGroup, Network, Source
from ..core.arrays import Floats, Integers
from ..core.errors import InputError
from ..core.text import tr

MOST_CORRELATED = 6000
"""Correlated values have a dense matrix, which takes 0.3 GB at this size."""

SYMMETRIC = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])
"""Indexes the six values xx, xy, xz, yy, yz, zz into a symmetric matrix."""


def row_width(source: Source) -> int:
    """The number of values in one row of this table."""
    return 1 if source is Source.OBSERVATIONS else 3


def split_covariance(
    source: Source, covariance: sparse.coo_matrix, rows: Integers, name: str
) -> tuple[Floats, tuple[CorrelatedGroup, ...]]:
    """Each row's own (width, width) block, and a group for each set of rows that are correlated with one another.

    `covariance` holds both triangles, indexed like the members of a group, with no entry for a value that was not
    observed; its variance comes back as NaN. `rows` are the numbers that messages quote.
    """
    width, count = row_width(source), len(rows)
    covariance.eliminate_zeros()
    (first, first_axis), (second, second_axis) = np.divmod(covariance.row, width), np.divmod(covariance.col, width)
    own = first == second
    blocks = np.zeros((count, width, width))
    blocks[first[own], first_axis[own], second_axis[own]] = covariance.data[own]
    absent = np.diagonal(blocks, axis1=1, axis2=2) == 0
    absent_rows, absent_axes = np.nonzero(absent)
    blocks[absent_rows, absent_axes, absent_axes] = np.nan
    if own.all():
        return blocks, ()

    ties = sparse.coo_matrix((np.ones(len(first)), (first, second)), shape=(count, count))
    labels = connected_components(ties, directed=False)[1]
    members = np.flatnonzero(np.repeat(np.bincount(labels)[labels] > 1, width) & ~absent.ravel())
    members = members[np.argsort(labels[members // width], kind="stable")]
    sizes = np.unique(labels[members // width], return_counts=True)[1]
    if (sizes.astype(float) ** 2).sum() > MOST_CORRELATED**2:
        raise InputError(
            tr("In '{name}', too many values are correlated with one another: {count}. Split the group.").format(
                name=name, count=sizes.max()
            )
        )
    ordered = covariance.tocsr()[members][:, members]
    groups = []
    for end, size in zip(np.cumsum(sizes), sizes):
        part = slice(end - size, end)
        group = CorrelatedGroup(source, members[part], ordered[part, part].toarray())
        if not is_positive_definite(group.covariance):
            raise InputError(
                tr(
                    "In '{name}', the covariance matrix of the group that starts in row {row} is not positive "
                    "definite. Check its numbers."
                ).format(name=name, row=rows[group.members[0] // width])
            )
        groups.append(group)
    return blocks, tuple(groups)


def joint_covariance(network: Network, source: Source) -> sparse.csr_matrix:
    """The inverse of `split_covariance`, for one table of a network."""
    blocks = None
    if source is Source.OBSERVATIONS and network.observations and network.observations.sigmas is not None:
        blocks = network.observations.sigmas[:, None, None] ** 2
    elif source is not Source.OBSERVATIONS and (table := getattr(network, source.value)):
        blocks = table.covariances
    size = row_width(source) * len(getattr(network, source.value) or ())
    if blocks is None:
        blocks = np.zeros((size // row_width(source), row_width(source), row_width(source)))
    groups = [group for group in network.correlated if group.source is source]
    grouped = np.zeros(size, dtype=bool)
    for group in groups:
        grouped[group.members] = True
    row, first, second = np.nonzero(np.nan_to_num(blocks))
    rows, columns = row_width(source) * row + first, row_width(source) * row + second
    own = ~(grouped[rows] | grouped[columns])
    parts = [(blocks[row, first, second][own], rows[own], columns[own])]
    for group in groups:
        first, second = np.nonzero(group.covariance)
        parts.append((group.covariance[first, second], group.members[first], group.members[second]))
    values, rows, columns = (np.concatenate(part) for part in zip(*parts))
    return sparse.csr_matrix((values, (rows, columns)), shape=(size, size))


def is_positive_definite(matrix: Floats) -> bool:
    """Whether a symmetric matrix can be a covariance."""
    try:
        return bool(np.isfinite(np.linalg.cholesky(matrix)).all())
    except np.linalg.LinAlgError:
        return False
