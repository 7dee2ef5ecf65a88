"""Correlations between the rows of a table, in two columns that survive sorting and deleting rows.

`corr_id` names a row. `corr` lists other rows with their correlation coefficients: "4(0.31) 7(-0.2)". For vectors a
bracket holds nine: this row's dx with the other's dx, dy and dz, then its dy, then its dz.
"""

from __future__ import annotations

from collections.abc import Container, Sequence

import numpy as np
from scipy import sparse

from ...core.adjustment.network import CorrelatedGroup, Source
from ...core.arrays import Floats, Integers, standard_deviations
from ...core.text import tr
from ..correlations import row_width, split_covariance
from ..tables import Column, Columns

TIES = (Column("corr_id"), Column("corr"))


def read_ties(
    columns: Columns, source: Source, blocks: Floats, place: Integers, elsewhere: Container[str] = ()
) -> tuple[Floats, tuple[CorrelatedGroup, ...]]:
    """Each row's own covariance and the correlated groups of one of a network's tables.

    `blocks` are the rows' covariances as the other columns give them. `place` holds, for each row of `columns`, the
    index of its first value among the table's values. `elsewhere` names rows that belong to another of the tables.
    """
    texts = columns.texts("corr")
    if not any(texts):
        return blocks, ()
    if "corr_id" not in columns:
        raise columns.error(
            "corr", next(row for row, text in enumerate(texts) if text), tr("The column corr_id is missing.")
        )
    width = 3 if source is Source.VECTORS else 1
    sigmas, offsets = standard_deviations(blocks).ravel(), np.indices((width, width)).reshape(2, -1)
    pairs, coefficients = _coefficients(columns, texts, width, elsewhere)
    places = place[pairs]
    first, second = (places[:, :1] + offsets[0]).ravel(), (places[:, 1:] + offsets[1]).ravel()
    values = coefficients.ravel() * sigmas[first] * sigmas[second]
    unweighted = np.flatnonzero(~(sigmas[first] * sigmas[second] > 0))
    if len(unweighted):
        reason = tr("Correlated rows need their standard deviations.")
        raise columns.error("corr", pairs[unweighted[0] // width**2, 0], reason)
    between = sparse.coo_matrix((values, (first, second)), shape=(len(sigmas),) * 2)
    own = sparse.bsr_matrix((np.nan_to_num(blocks), np.arange(len(blocks)), np.arange(len(blocks) + 1)))
    rows = np.zeros(len(blocks), dtype=np.intp)
    rows[place // row_width(source)] = columns.rows
    return split_covariance(source, (own + between + between.T).tocoo(), rows, columns.table.name)


def _coefficients(
    columns: Columns, texts: Sequence[str], width: int, elsewhere: Container[str]
) -> tuple[Integers, Floats]:
    """Pairs of rows and their coefficients. A row that was deleted takes its correlations with it."""
    named: dict[str, int] = {}
    for row, name in enumerate(columns.texts("corr_id")):
        if name and named.setdefault(name, row) != row:
            raise columns.error("corr_id", row, tr("Another row has this name."))
    found: dict[tuple[int, int], list[float]] = {}
    for row, text in enumerate(texts):
        entries = _entries(text, width**2)
        if entries is None:
            reason = tr("Write each other row's corr_id with the correlation in brackets, such as 4(0.31) 7(-0.2).")
            raise columns.error("corr", row, reason)
        for name, coefficients in entries:
            other = named.get(name)
            if name and name in elsewhere:
                raise columns.error("corr", row, tr("Observed coordinates cannot be correlated with other kinds."))
            if other == row or (row, other) in found or (other, row) in found:
                raise columns.error("corr", row, tr("Give each pair of rows one correlation."))
            if other is not None:
                found[row, other] = coefficients
    return np.array(list(found), dtype=np.intp).reshape(-1, 2), np.array(list(found.values()))


def _entries(text: str, count: int) -> list[tuple[str, list[float]]] | None:
    *entries, rest = text.split(")")
    try:
        pairs = (entry.split("(") for entry in entries)
        parsed = [(name.strip(), [float(word) for word in inside.replace(",", ".").split()]) for name, inside in pairs]
    except ValueError:
        return None
    valid = all(len(numbers) == count and all(abs(number) < 1 for number in numbers) for _, numbers in parsed)
    return parsed if valid and not rest.strip() else None


def tie_columns(covariance: sparse.csr_matrix, width: int) -> dict[str, list[str | None]]:
    """The two columns for a table whose rows hold `width` values with this joint covariance; none if not needed."""
    entries, sigmas = sparse.tril(covariance).tocoo(), np.sqrt(covariance.diagonal())
    between = entries.row // width != entries.col // width
    if not between.any():
        return {}
    first, second = entries.row[between], entries.col[between]
    coefficients = entries.data[between] / sigmas[first] / sigmas[second]
    tied: dict[int, dict[int, list[float]]] = {}
    for one, other, coefficient in zip(first.tolist(), second.tolist(), coefficients.tolist()):
        block = tied.setdefault(one // width, {}).setdefault(other // width, [0.0] * width**2)
        block[one % width * width + other % width] = coefficient
    count = covariance.shape[0] // width
    texts = [
        " ".join(f"{other + 1}({' '.join(f'{value:.12g}' for value in block)})" for other, block in tied[row].items())
        if row in tied
        else None
        for row in range(count)
    ]
    return {"corr_id": [str(row + 1) for row in range(count)], "corr": texts}
