"""Test deformations: which points have moved between two epochs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..geotecto_plugin.core.deformation.comparison import compare_epochs
from ..geotecto_plugin.core.frames import common_map
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.pairs import pairs_from_table
from ..geotecto_plugin.gis.deformation_layers import (
    displacement_arrows,
    displacement_ellipses,
    displacement_layer,
    shared_exaggeration,
)
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import read_grids, read_map_crs
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.reading import read_table
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.deformation import deformation_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._deformation import advanced_options, main_options, read_options
from ._frames import grid_folder_parameter, map_crs_parameter
from ._inputs import points_input, table_input


class TestDeformations(GeotectoAlgorithm):
    GROUP = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Test deformations")

    def explain(self) -> Iterable[str]:
        return [
            tr(
                "Compares two epochs and tells which points have moved, by how much and which way, and whether they "
                "are over the safety limit. Displacements are the second epoch minus the first."
            ),
            tr(
                "An epoch is the output of an adjustment, whose full covariance is used, or any point layer or table "
                "with standard deviations (s_east_mm, s_north_mm, s_up_mm). Points are matched by id."
            ),
            tr(
                "Free networks are brought to the datum of their stable points: the largest group that has kept its "
                "shape. Plain layers and networks on fixed points are compared as given, unless you choose otherwise."
            ),
            tr(
                "Each point is tested at the significance level, so some stable points are called moved by chance. "
                "The report says how many to expect, and how large a movement each point's test would detect."
            ),
        ]

    def declare(self) -> Iterable[Any]:
        pairs = table_input(
            "PAIRS",
            tr("Table of pairs"),
            tr(
                "For marks that have another id in the second epoch: two columns, or columns named id1 and id2. For a "
                "joint adjustment of both dates, give the same layer as both epochs."
            ),
            optional=True,
        )
        return [
            *points_input("EPOCH1", tr("First epoch"), tr("The earlier coordinates, with standard deviations.")),
            *points_input("EPOCH2", tr("Second epoch"), tr("The later coordinates, with standard deviations.")),
            *main_options(),
            *parameter.advanced(*pairs),
            *advanced_options(),
            map_crs_parameter(),
            grid_folder_parameter(),
            parameter.layer_output(
                "OUTPUT", tr("Displacements"), tr("Each point's displacement, precision and test."), Shape.POINT
            ),
            parameter.layer_output("ARROWS", tr("Arrows"), tr("Horizontal displacements, exaggerated."), Shape.LINE),
            parameter.layer_output(
                "ELLIPSES",
                tr("Confidence ellipses"),
                tr("Confidence ellipses of the displacements, exaggerated like the arrows."),
                Shape.POLYGON,
            ),
            parameter.report(),
            parameter.number_result("GLOBAL_STATISTIC", tr("Statistic of the global test")),
            parameter.number_result("GLOBAL_CRITICAL", tr("Critical value of the global test")),
            parameter.number_result("MOVED_COUNT", tr("Points that moved")),
            parameter.number_result("OVER_LIMIT_COUNT", tr("Points over the limit")),
        ]

    def execute(self, run: Run) -> Mapping[str, Any]:
        epochs = [read_epoch(run, name) for name in ("EPOCH1", "EPOCH2")]
        run.note(note for epoch in epochs for note in epoch.points.notes)
        options = read_options(run, {point for epoch in epochs for point in epoch.points.ids})
        table = read_table(run, "PAIRS")
        if table is not None:
            pairs, notes = pairs_from_table(table)
            options = replace(options, pairs=pairs)
            run.note(notes)
        run.progress(0.1)
        mapped = common_map(epochs, read_map_crs(run), read_grids(run))
        run.note(mapped.notes)

        result = compare_epochs(mapped.epochs[0], mapped.epochs[1], options, run.stage(0.15, 0.8))
        run.note(result.notes)

        report = deformation_report(result, mapped.chain)
        exaggeration = shared_exaggeration(result, run.number("EXAGGERATION"))
        run.write_layer("OUTPUT", displacement_layer(result, report.conclusion, run.notes))
        run.progress(0.9)
        if run.wants("ARROWS"):
            run.write_layer("ARROWS", displacement_arrows(result, exaggeration))
        if run.wants("ELLIPSES"):
            run.write_layer("ELLIPSES", displacement_ellipses(result, exaggeration))
        run.write_report("REPORT", report)
        return {
            "GLOBAL_STATISTIC": result.global_test.statistic,
            "GLOBAL_CRITICAL": result.global_test.critical,
            "MOVED_COUNT": int(result.moved.sum()),
            "OVER_LIMIT_COUNT": int(result.over_limit.sum()),
        }
