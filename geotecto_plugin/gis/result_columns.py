"""The columns and the record that the layers of movement, strain and slip have in common."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import MILLIMETRES, Booleans, Floats
from ..core.deformation.footing import Footing
from ..core.deformation.options import Options, Reference
from ..core.deformation.vectors import azimuths, lengths
from ..core.deformation.verdicts import Verdicts
from ..core.text import Note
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


def displacement_columns(displacements: Floats, axes: Sequence[int]) -> dict[str, Values]:
    """The components, the length over the tested `axes`, and the horizontal length and direction."""
    sizes = np.column_stack([displacements, lengths(displacements[:, axes]), np.hypot(*displacements[:, :2].T)])
    return {
        **millimetre_columns("d_east_mm d_north_mm d_up_mm length_mm horiz_mm", sizes),
        "azimuth": azimuths(displacements),
    }


def movement_record(
    options: Options, footing: Footing, axes: Sequence[int], conclusion: Sequence[str], notes: Sequence[Note]
) -> dict[str, object]:
    """What a later report needs beside the fields. Other programs read it: keys are only ever added."""
    return {
        "axes": [("east", "north", "up")[axis] for axis in axes],
        "alpha": options.alpha,
        "limit_mm": MILLIMETRES * options.limit,
        "confidence": options.confidence,
        "power": options.power,
        "reference": footing.kind.name.lower(),
        "method": options.method.name.lower() if footing.kind == Reference.SEARCH else None,
        "free": sorted(parameter.value for parameter in footing.free),
        "second_group": list(footing.rival),
        "moving_reference": bool(footing.restless),
        "conclusion": list(conclusion),
        "notes": [[note.text, note.warning] for note in notes],
    }
