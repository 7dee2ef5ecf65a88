"""Design network: what a planned survey will give, before anyone goes into the field."""

from __future__ import annotations

from typing import Any

from ..geotecto_plugin.core.adjustment.engine import design
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.network_layers import planned_points, reliability_lines
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.adjustment.planned import design_report
from ..geotecto_plugin.reports.adjustment.wording import Presented
from . import _adjustment as shared
from . import _network_inputs as inputs
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._inputs import points_input, table_input


class DesignNetwork(GeotectoAlgorithm):
    GROUP = Group.ADJUST

    def displayName(self) -> str:
        return tr("Design network")

    def explain(self) -> list[str]:
        return [
            tr(
                "Shows what a planned network will give: each point's confidence ellipse, the smallest movement that "
                "two epochs can detect there, and how well each observation is checked by the others."
            ),
            tr(
                "It takes the tables of 'Adjust network', but the observations need no values. Every point needs rough "
                "coordinates. Precision comes from the tables, or from the instrument under the advanced parameters."
            ),
        ]

    def declare(self) -> list[Any]:
        points_help = tr("The planned points with rough coordinates, and their role: fixed, weighted, datum or free.")
        vectors_help = tr("The planned vectors. Columns: from, to. Optional: sx, sy, sz.")
        observations_help = tr("The planned observations. Columns: from, to, kind. Optional: sigma, set, back, length.")
        alpha_help = tr("The chance that a stable point is found to have moved, as a fraction.")
        output_help = tr("The points with their expected precision and the smallest detectable movement in mm.")
        lines_help = tr("A line for each planned value, with its redundancy number and minimal detectable bias.")
        return [
            *points_input("POINTS", tr("Points"), points_help),
            *table_input("VECTORS", tr("GNSS vectors"), vectors_help, optional=True),
            *table_input("OBSERVATIONS", tr("Observations"), observations_help, optional=True),
            inputs.angle_unit_parameter(),
            inputs.weights_parameter(),
            *parameter.advanced(inputs.datum_parameter()),
            *inputs.frame_parameters(),
            *inputs.instrument_parameters(),
            *shared.significance_parameters(alpha_help),
            *parameter.advanced(parameter.confidence()),
            *shared.map_parameters(),
            parameter.layer_output("OUTPUT", tr("Planned points"), output_help, Shape.POINT),
            *shared.ellipse_outputs(),
            parameter.layer_output("RELIABILITY", tr("Reliability"), lines_help, Shape.LINE),
            parameter.report(),
            parameter.number_result("DOF", tr("Degrees of freedom")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings = shared.with_tests_and_map(run, inputs.read_model(run))
        network = inputs.read_network(run, planned=True)
        planned = design(network, settings, run.stage(0.1, 0.8))
        run.note(planned.plan.notes)
        view = Presented(planned.plan, network.angle_unit)
        run.write_layer("OUTPUT", planned_points(planned))
        shared.write_ellipses(run, planned.plan)
        if run.wants("RELIABILITY"):
            run.write_layer("RELIABILITY", reliability_lines(view))
        run.write_report("REPORT", design_report(planned, view, in_full=run.wants("REPORT")))
        return {"DOF": planned.plan.degrees_of_freedom}
