"""Test a fault: whether one side moves against the other."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ..geotecto_plugin.core.deformation.faults.slip import slip_between_blocks, slip_on_line
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.fault_layers import side_layer, slip_arrows, slip_layer, trace_layer
from ..geotecto_plugin.gis.field_reading import read_fault, read_vector_field
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.fault import fault_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._fields import field_input
from ._frames import grid_folder_parameter


class TestFault(GeotectoAlgorithm):
    GROUP = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Test a fault")

    def explain(self) -> Iterable[str]:
        return [
            tr(
                "Gives the motion of one side of a fault against the other, along the fault, across it and "
                "vertically, and tests it. A shift or a rotation of the whole network does not count as slip."
            ),
            tr(
                "The fault is a line, which may be bent or in several parts, or polygons that outline blocks. Each "
                "pair of blocks is compared; a single block is compared with all points outside it."
            ),
            tr(
                "Left-lateral slip and opening are positive. The vertical slip is that of the east or south side of "
                "a line, or of the later block of a pair. The report says if the sides do not move as rigid blocks."
            ),
        ]

    def declare(self) -> Iterable[Any]:
        shapes = [QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPolygon]
        return [
            *field_input(),
            parameter.explained(
                QgsProcessingParameterFeatureSource("FAULT", tr("Fault line or blocks"), shapes),
                tr("The lines of one fault, or a polygon for each block, named in a field 'name'. Any CRS will do."),
            ),
            *parameter.advanced(
                parameter.alpha(tr("The chance that a fault at rest is said to slip, as a fraction such as 0.05."))
            ),
            *parameter.advanced(parameter.exaggeration()),
            grid_folder_parameter(),
            parameter.layer_output(
                "OUTPUT", tr("Slip"), tr("The slip and its tests, for each pair of sides."), Shape.POINT
            ),
            parameter.layer_output(
                "ARROWS",
                tr("Arrows"),
                tr("The horizontal motion of one side against the other, exaggerated."),
                Shape.LINE,
            ),
            parameter.layer_output(
                "TRACE", tr("Slip along the fault"), tr("The slip along and across each straight piece."), Shape.LINE
            ),
            parameter.layer_output("SIDES", tr("Sides"), tr("The side or block of each point."), Shape.POINT),
            parameter.report(),
            parameter.number_result("MOVED_COUNT", tr("Pairs of sides that move against each other")),
        ]

    def execute(self, run: Run) -> Mapping[str, Any]:
        grids = read_grids(run)
        field, chain = read_vector_field(run, "INPUT", grids)
        lines, blocks = read_fault(run, "FAULT", field.points.system.crs, grids)
        alpha, progress = run.number("ALPHA"), run.stage(0.2, 0.8)
        result = (
            slip_between_blocks(field, blocks, alpha, progress)
            if blocks
            else slip_on_line(field, lines, alpha, progress)
        )
        run.note(result.notes)
        run.write_layer("OUTPUT", slip_layer(result))
        run.write_layer("ARROWS", slip_arrows(result, run.number("EXAGGERATION")))
        run.write_layer("TRACE", trace_layer(result))
        run.write_layer("SIDES", side_layer(result))
        run.write_report("REPORT", fault_report(result, chain))
        return {"MOVED_COUNT": sum(slip.moved for slip in result.slips)}
