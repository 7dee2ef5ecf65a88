"""Which row of a file each feature of a layer is, however badly the layer was split, decoded or typed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...core.arrays import Floats, Integers
from ...formats.tables import Table
from ...formats.tables.columns import cell_text
from ...formats.tables.layout import Row

# Zeros at either end of a number, and letters beyond ASCII, may not survive.
_WORDS = re.compile("[A-Za-z]+|[1-9](?:[0-9]*[1-9])?")
_CONTENT = re.compile("[A-Za-z0-9]")
_SAMPLE = 300
_ENOUGH_LIKENESS = 0.6


def _text(cells: Iterable[object]) -> str:
    return " ".join(map(cell_text, cells)).replace("\x00", "")


def lines_of_features(features: Table, ids: Integers, rows: Sequence[Row], wanted: Integers) -> Integers | None:
    """The row number of each wanted feature id, 0 if it has none; None if that cannot be told.

    `features` and their `ids` are all that the layer's provider has. By provider and version an id is a line number,
    give or take one, or only tells the order. The reading under which features look like their rows is the right one.
    """
    texts = {feature: _text(cells) for feature, cells in zip(ids.tolist(), zip(*features.columns))}
    filled = np.array(sorted(feature for feature, text in texts.items() if _CONTENT.search(text)), dtype=np.intp)
    by_line = {number: text for number, cells in rows if _CONTENT.search(text := _text(cells))}
    if not len(filled):
        return None
    # The layer may have used up the first rows for its header, so the order is counted from the end.
    in_order = np.array([0] * len(filled) + list(by_line), dtype=np.intp)[-len(filled) :]
    readings = np.array([filled, filled + 1, filled - 1, in_order])
    places = np.searchsorted(filled, wanted).clip(max=len(filled) - 1)
    found = filled[places] == wanted
    sample = np.union1d(_spread(np.arange(len(filled))), _spread(places[found]))
    scores = np.array([_likeness(texts[filled[place]], readings[:, place], by_line) for place in sample])
    totals = scores.sum(axis=0)
    best = int(np.argmax(totals))
    lines = readings[:, places[found]]
    disputed = (lines[totals == totals[best]] != lines[best]).any()
    if disputed or scores[:, best].mean() < _ENOUGH_LIKENESS or (scores[:, [best]] < scores).any():
        return None
    return np.where(found, readings[best, places], 0)


def _spread(places: Integers) -> Integers:
    return places[:: 1 + len(places) // _SAMPLE]


def _likeness(text: str, lines: Integers, by_line: dict[int, str]) -> Floats:
    """The share of a feature's words that each of these rows has."""
    words = set(_WORDS.findall(text))
    return np.array(
        [
            (line in by_line) * (len(words & set(_WORDS.findall(by_line.get(line, "")))) + 1) / (len(words) + 1)
            for line in lines.tolist()
        ]
    )
