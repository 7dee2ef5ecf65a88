"""Analyse many epochs: velocities, accelerations, and the dates on which points moved or pass the limit."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from ..geotecto_plugin.core.arrays import MILLIMETRES
from ..geotecto_plugin.core.deformation.series.analysis import analyse_epochs
from ..geotecto_plugin.core.deformation.series.results import SeriesOptions
from ..geotecto_plugin.core.deformation.series.trends import Rate
from ..geotecto_plugin.core.frames import common_map
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis import series_layers
from ..geotecto_plugin.gis.frames import read_grids, read_map_crs
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.series_reading import read_series
from ..geotecto_plugin.reports.series import series_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._deformation import advanced_options, main_options, read_options
from ._frames import grid_folder_parameter, map_crs_parameter
from ._inputs import tables_input


class AnalyseEpochs(GeotectoAlgorithm):
    GROUP = Group.ANALYSE

    def displayName(self) -> str:
        return tr("Analyse many epochs")

    def explain(self) -> Iterable[str]:
        return [
            tr(
                "Gives each point's velocity and acceleration with their tests, the first date of significant "
                "movement, and the date on which it passed the limit or, at this rate, will."
            ),
            tr(
                "Give any number of epochs, or one long table of id, date and position. Points may be missing from "
                "any epoch. Free networks are brought to the datum of the points that stay stable throughout. Plain "
                "layers are compared as given, unless you choose otherwise."
            ),
            tr(
                "Without standard deviations, the noise is estimated from the scatter, and the log states it. A point "
                "with 100 dates or more gets a robust rate that seasons and jumps do not bias."
            ),
            tr("To watch the displacements grow, switch on QGIS's Temporal Controller."),
        ]

    def declare(self) -> Iterable[Any]:
        return [
            *tables_input(
                "INPUT",
                tr("Epochs, or a long table"),
                tr(
                    "Outputs of adjustments, point layers or tables, in any order. A table with a date column may "
                    "hold many epochs. One without ids is the series of a single point."
                ),
            ),
            parameter.text(
                "DATES",
                tr("Dates of the epochs"),
                tr(
                    "For inputs that carry no date: one date each, in the order of the inputs, like this: "
                    "2024-05-14; 2024-10-02. Otherwise a date such as 2024-05-14 in the input's name is used."
                ),
            ),
            *main_options(),
            *parameter.advanced(
                parameter.choice(
                    "RATE",
                    tr("Method for velocities"),
                    tr("Automatic is robust for points with 100 dates or more, and least squares for the others."),
                    [tr("Automatic"), tr("Least squares"), tr("Robust (median of one-year differences)")],
                ),
                parameter.number(
                    "SIGMA_MM",
                    tr("Standard deviation where none is given [mm]"),
                    tr("Of one coordinate on one date, in mm. If empty, it is estimated from the scatter."),
                    minimum=0.001,
                    decimals=3,
                ),
                parameter.flag(
                    "RESCALE",
                    tr("Scale the standard deviations to the scatter"),
                    tr("For standard deviations that are too optimistic, as those of GNSS software often are."),
                ),
            ),
            *advanced_options(),
            map_crs_parameter(),
            grid_folder_parameter(),
            parameter.layer_output(
                "OUTPUT",
                tr("Velocities"),
                tr("Each point's velocity, tests and dates. Rates are in mm a year."),
                Shape.POINT,
            ),
            parameter.layer_output("ARROWS", tr("Arrows"), tr("Horizontal velocities, exaggerated."), Shape.LINE),
            parameter.layer_output(
                "ELLIPSES",
                tr("Confidence ellipses"),
                tr("Confidence ellipses of the velocities, exaggerated like the arrows."),
                Shape.POLYGON,
            ),
            parameter.layer_output(
                "DISPLACEMENTS",
                tr("Displacements through time"),
                tr("Each point's displacement on each date, for the Temporal Controller and for time plots."),
                Shape.POINT,
            ),
            parameter.report(),
            parameter.number_result("MOVED_COUNT", tr("Points that moved")),
            parameter.number_result("OVER_LIMIT_COUNT", tr("Points over the limit")),
        ]

    def execute(self, run: Run) -> Mapping[str, Any]:
        epochs = read_series(run, "INPUT", "DATES")
        sigma = run.optional_number("SIGMA_MM")
        options = SeriesOptions(
            test=read_options(run, {point for epoch in epochs for point in epoch.points.ids}),
            rate=Rate(run.choice("RATE")),
            sigma=None if sigma is None else sigma / MILLIMETRES,
            rescale=run.flag("RESCALE"),
        )
        mapped = common_map(epochs, read_map_crs(run), read_grids(run))
        run.note(mapped.notes)

        result = analyse_epochs(mapped.epochs, options, run.stage(0.15, 0.8))
        run.note(result.notes)

        report = series_report(result, mapped.chain, whole=run.wants("REPORT"))
        exaggeration = series_layers.velocity_exaggeration(result, run.number("EXAGGERATION"))
        run.write_layer("OUTPUT", series_layers.velocity_layer(result, report.conclusion, run.notes))
        run.write_layer("ARROWS", series_layers.velocity_arrows(result, exaggeration))
        if run.wants("ELLIPSES"):
            run.write_layer("ELLIPSES", series_layers.velocity_ellipses(result, exaggeration))
        run.progress(0.9)
        if run.wants("DISPLACEMENTS"):
            run.write_layer("DISPLACEMENTS", series_layers.history_layer(result, report.conclusion, run.notes))
        run.write_report("REPORT", report)
        return {"MOVED_COUNT": int(result.moved.sum()), "OVER_LIMIT_COUNT": int(result.over_limit.sum())}
