"""Columns that the layers of movement, strain and slip have in common."""

from __future__ import annotations

from ..core.arrays import MILLIMETRES, Booleans, Floats
from ..core.deformation.verdicts import Verdicts
from .output.layer import Column, FieldType, Values


def flags(values: Booleans, known: Booleans) -> Column:
    """A column of yes or no, empty where the answer is not known."""
    return Column(
        FieldType.BOOLEAN, [value if given else None for value, given in zip(values.tolist(), known.tolist())]
    )


def verdict_columns(test: Verdicts) -> dict[str, Values]:
    """`statistic`, `critical` and `p_value`."""
    return {"statistic": test.statistic, "critical": test.critical, "p_value": test.p_value}


def millimetre_columns(names: str, values: Floats) -> dict[str, Values]:
    """The columns of an array in m or m/yr, in mm or mm/yr, under names that are separated by spaces."""
    return dict(zip(names.split(), MILLIMETRES * values.T))
