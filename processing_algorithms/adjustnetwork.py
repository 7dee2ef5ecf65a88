"""Adjust network: GNSS vectors, total-station observations and levelling to an epoch."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..geotecto_plugin.core.adjustment.settings import SigmaScale
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.run import Run
from . import _adjustment as shared
from . import _network_inputs as inputs
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._inputs import points_input, table_input

_AUTOMATIC_SCALE = 2


class AdjustNetwork(GeotectoAlgorithm):
    GROUP = Group.ADJUST

    def displayName(self) -> str:
        return tr("Adjust network")

    def explain(self) -> list[str]:
        return [
            tr(
                "Adjusts GNSS vectors, total-station observations and levelling by least squares, alone or mixed. The "
                "result is an epoch: points with their full covariance, ready for 'Test deformations'."
            ),
            tr(
                "Only the known points need coordinates; starting coordinates for the others are found from the "
                "observations. The points' role column sets the datum: fixed, weighted, datum (a free network on these "
                "points) or free. Without roles, the network is free on all points."
            ),
            tr(
                "Every observation is tested, and the most suspect stands out in the residuals layer. A point that "
                "cannot be determined is named and left out. The report starts with the conclusion."
            ),
        ]

    def declare(self) -> list[Any]:
        points_help = tr(
            "Columns: id; geometry, or X, Y, Z, or lat, lon, h, or east, north, height, or jtsk_y, jtsk_x, bpv; role. "
            "Weighted points also need s_east_mm, s_north_mm and s_up_mm."
        )
        vectors_help = tr(
            "Columns: from, to, dx, dy, dz (geocentric, m). Optional: cxx, cxy, cxz, cyy, cyz, czz in m², or sx, sy, "
            "sz; rms; session."
        )
        observations_help = tr(
            "Columns: from, to, kind (direction, angle, azimuth, distance, slope, zenith, dh), value. Optional: sigma "
            "(mm, cc or arc seconds), set, back, hi, ht, length."
        )
        scale_help = tr(
            "A posteriori multiplies the result's standard deviations by s₀, which the residuals give. Choose a priori "
            "if the weights are well known or there are few degrees of freedom. Automatic is a posteriori, unless the "
            "points were imported from a file that asks for a priori."
        )
        return [
            *points_input("POINTS", tr("Points"), points_help, optional=True),
            *table_input("VECTORS", tr("GNSS vectors"), vectors_help, optional=True),
            *table_input("OBSERVATIONS", tr("Observations"), observations_help, optional=True),
            inputs.angle_unit_parameter(),
            inputs.weights_parameter(),
            *shared.estimation_parameters(),
            *parameter.advanced(
                inputs.datum_parameter(),
                parameter.choice(
                    "SIGMA_SCALE",
                    tr("Scale of the standard deviations"),
                    scale_help,
                    [tr("A posteriori"), tr("A priori"), tr("Automatic")],
                    default=_AUTOMATIC_SCALE,
                ),
            ),
            *inputs.frame_parameters(),
            *inputs.instrument_parameters(),
            *shared.significance_parameters(shared.global_test_help()),
            *parameter.advanced(parameter.confidence()),
            *shared.map_parameters(),
            *shared.adjustment_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings = shared.with_tests_and_map(run, inputs.read_model(run))
        network, chosen = inputs.read_network(run), run.choice("SIGMA_SCALE")
        scale = network.sigma_scale if chosen == _AUTOMATIC_SCALE else SigmaScale(chosen)
        return shared.adjust_and_write(run, network, replace(settings, sigma_scale=scale))
