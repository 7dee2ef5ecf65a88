"""Compute strain in the triangles of a network."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ..geotecto_plugin.core.deformation.strain import SLIVER_ANGLE, compute_strain
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.field_reading import read_vector_field
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.strain_layers import cross_layer, triangle_layer
from ..geotecto_plugin.reports.strain import strain_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._fields import field_input
from ._frames import grid_folder_parameter


class ComputeStrain(GeotectoAlgorithm):
    GROUP = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Compute strain")

    def explain(self) -> Iterable[str]:
        return [
            tr(
                "Joins the points into Delaunay triangles and gives, for each, the principal strains and their "
                "direction, the dilatation, the shear and the rotation, with standard deviations and tests."
            ),
            tr(
                "Strain is in millionths (1 mm in 1 km), and a year if the input has velocities. Extension is "
                "positive. Unlike displacements, strain does not depend on which points are taken as stable."
            ),
            tr("A thin triangle magnifies small errors. It is flagged as a sliver and gets no strain cross."),
        ]

    def declare(self) -> Iterable[Any]:
        return [
            *field_input(),
            *parameter.advanced(
                parameter.alpha(tr("The chance that a triangle without strain is called deformed, such as 0.05."))
            ),
            *parameter.advanced(
                parameter.number(
                    "SLIVER_ANGLE",
                    tr("Smallest angle of a triangle [°]"),
                    tr("A triangle with a smaller angle than this, in degrees, is a sliver."),
                    SLIVER_ANGLE,
                    minimum=0.0,
                    maximum=60.0,
                    decimals=1,
                ),
                parameter.number(
                    "CROSS_SCALE",
                    tr("Scale of the crosses (0 is automatic)"),
                    tr("The length on the map, in m, of an arm that stands for a strain of one millionth."),
                    0.0,
                    minimum=0.0,
                    decimals=3,
                ),
            ),
            grid_folder_parameter(),
            parameter.layer_output("OUTPUT", tr("Strain"), tr("Each triangle's strain and tests."), Shape.POLYGON),
            parameter.layer_output(
                "CROSSES",
                tr("Strain crosses"),
                tr("The principal strains: arrows point outward for extension and inward for compression."),
                Shape.MULTILINE,
            ),
            parameter.report(),
            parameter.number_result("DEFORMED_COUNT", tr("Deformed triangles")),
        ]

    def execute(self, run: Run) -> Mapping[str, Any]:
        field, chain = read_vector_field(run, "INPUT", read_grids(run))
        result = compute_strain(field, run.number("ALPHA"), run.number("SLIVER_ANGLE"), run.stage(0.2, 0.7))
        run.note(result.notes)
        run.write_layer("OUTPUT", triangle_layer(result))
        run.progress(0.85)
        if run.wants("CROSSES"):
            run.write_layer("CROSSES", cross_layer(result, run.number("CROSS_SCALE")))
        run.write_report("REPORT", strain_report(result, chain))
        return {"DEFORMED_COUNT": int(result.deformed.sum())}
