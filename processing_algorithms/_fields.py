"""The input that strain and the fault test have in common."""

from __future__ import annotations

from ..geotecto_plugin.core.text import tr
from ._inputs import table_input
from ._parameters import Parameter


def field_input() -> list[Parameter]:
    """`INPUT` and `INPUT_COLUMNS`."""
    help = tr(
        "The main output of 'Test deformations' or 'Analyse many epochs', whose full covariance is used. Or any points "
        "with d_east_mm, d_north_mm and d_up_mm, or with v_east_mm, v_north_mm and v_up_mm in mm a year; their "
        "standard deviations go in s_east_mm, s_north_mm and s_up_mm."
    )
    return table_input("INPUT", tr("Displacements or velocities"), help)
