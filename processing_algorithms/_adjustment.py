"""The options, outputs and results that the algorithms on networks share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..geotecto_plugin.core.adjustment.engine import adjust
from ..geotecto_plugin.core.adjustment.network import Network
from ..geotecto_plugin.core.adjustment.results import Adjustment
from ..geotecto_plugin.core.adjustment.settings import Components, Outliers, Settings
from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.tables import parse_date
from ..geotecto_plugin.gis import network_layers as layers
from ..geotecto_plugin.gis.frames import read_grids, read_map_crs
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.adjustment.adjusted import adjustment_report
from ..geotecto_plugin.reports.adjustment.wording import Presented
from . import _parameters as parameter
from ._frames import grid_folder_parameter, map_crs_parameter
from ._parameters import Parameter


def estimation_parameters() -> list[Parameter]:
    """`DATE`, and the advanced `VARIANCE_COMPONENTS` and `OUTLIERS`."""
    components_help = tr(
        "Estimates the precision of each group of observations from the residuals (iterated MINQUE), and adjusts with "
        "those weights. Each group needs about ten degrees of freedom or more."
    )
    components = [
        tr("None"),
        tr("Per geocentric axis"),
        tr("Horizontal and vertical"),
        tr("Per kind of observation"),
        tr("Per group or session"),
    ]
    outliers_help = tr(
        "What happens to observations that fail their test. Data snooping rejects the worst and adjusts again; the "
        "robust mode finds several at once. The report lists each one."
    )
    outliers = [tr("Flag them and keep them"), tr("Reject them one by one (data snooping)"), tr("Robust (Huber)")]
    date_help = tr("The day of the survey, such as 2026-05-31. It is stored with the epoch, for velocities.")
    return [
        parameter.text("DATE", tr("Date"), date_help),
        *parameter.advanced(
            parameter.choice("VARIANCE_COMPONENTS", tr("Variance components"), components_help, components),
            parameter.choice("OUTLIERS", tr("Outliers"), outliers_help, outliers),
        ),
    ]


def significance_parameters(alpha_help: str) -> list[Parameter]:
    """`ALPHA`, `OBSERVATION_ALPHA` and `POWER`, advanced."""
    defaults = Settings()
    return parameter.advanced(
        parameter.alpha(alpha_help, defaults.alpha),
        parameter.number(
            "OBSERVATION_ALPHA",
            tr("Significance level of an observation"),
            tr("The chance that a sound observation, vector or loop fails its test, as a fraction."),
            defaults.observation_alpha,
            minimum=1e-9,
            maximum=0.5,
            decimals=5,
        ),
        parameter.number(
            "POWER",
            tr("Power of the tests"),
            tr("The chance of finding a minimal detectable bias or movement, as a fraction."),
            defaults.power,
            minimum=0.5,
            maximum=0.9999,
            decimals=4,
        ),
    )


def global_test_help() -> str:
    """The help of `ALPHA` in an adjustment."""
    return tr("The chance that a sound network fails the global model test, as a fraction.")


def map_parameters() -> list[Parameter]:
    """`MAP_CRS`, `GRID_FOLDER` and `EXAGGERATION`, advanced."""
    return [map_crs_parameter(), grid_folder_parameter(), *parameter.advanced(parameter.exaggeration())]


def ellipse_outputs() -> list[Parameter]:
    """`ELLIPSES` and `RELATIVE_ELLIPSES`."""
    own_help = tr("The confidence ellipse of each point, enlarged to be seen.")
    relative_help = tr("The confidence ellipse of each observed pair's difference, drawn midway between its points.")
    return [
        parameter.layer_output("ELLIPSES", tr("Confidence ellipses"), own_help, Shape.POLYGON),
        parameter.layer_output(
            "RELATIVE_ELLIPSES", tr("Relative ellipses"), relative_help, Shape.POLYGON, by_default=False
        ),
    ]


def adjustment_outputs() -> list[Any]:
    """The layers, the report and the results of an adjustment."""
    epoch_help = tr("The adjusted points. As a GeoPackage they keep their full covariance for the deformation tests.")
    residuals_help = tr("A line for each observed value, with its residual, tests and reliability.")
    return [
        parameter.layer_output("OUTPUT", tr("Adjusted points"), epoch_help, Shape.POINT),
        *ellipse_outputs(),
        parameter.layer_output("RESIDUALS", tr("Residuals"), residuals_help, Shape.LINE),
        parameter.report(),
        parameter.number_result("DOF", tr("Degrees of freedom")),
        parameter.number_result("SUM_SQUARES", tr("Sum of squares v'C⁻¹v")),
        parameter.number_result("SIGMA0", tr("Standard deviation of unit weight s₀")),
    ]


def with_tests_and_map(run: Run, settings: Settings) -> Settings:
    """The settings with the chosen levels of the tests, and the map."""
    return replace(
        settings,
        alpha=run.number("ALPHA"),
        observation_alpha=run.number("OBSERVATION_ALPHA"),
        power=run.number("POWER"),
        map_crs=read_map_crs(run),
        grids=read_grids(run),
    )


def _dated(run: Run, network: Network) -> Network:
    if not (text := run.text("DATE")):
        return network
    try:
        return replace(network, date=parse_date(text))
    except ValueError:
        raise InputError(tr("The date '{date}' cannot be read. Write it like 2026-05-31.").format(date=text)) from None


def write_ellipses(run: Run, adjustment: Adjustment) -> None:
    """The ellipses that were asked for, at one exaggeration."""
    for name, layer in (("ELLIPSES", layers.point_ellipses), ("RELATIVE_ELLIPSES", layers.relative_ellipses)):
        if run.wants(name):
            run.write_layer(name, layer(adjustment, layers.shared_exaggeration(adjustment, run.number("EXAGGERATION"))))


def adjust_and_write(run: Run, network: Network, settings: Settings, description: str = "") -> dict[str, Any]:
    """Adjust with the chosen estimation, write all that was asked for, and return the results."""
    components, outliers = Components(run.choice("VARIANCE_COMPONENTS")), Outliers(run.choice("OUTLIERS"))
    settings = replace(settings, components=components, outliers=outliers)
    adjustment = adjust(_dated(run, network), settings, run.stage(0.1, 0.75))
    run.note(adjustment.notes)
    view = Presented(adjustment, network.angle_unit)
    run.write_layer("OUTPUT", layers.adjusted_points(adjustment))
    write_ellipses(run, adjustment)
    run.progress(0.8)
    if run.wants("RESIDUALS"):
        run.write_layer("RESIDUALS", layers.residual_lines(view))
    report = adjustment_report(view, description, in_full=run.wants("REPORT"), progress=run.stage(0.9, 0.97))
    run.write_report("REPORT", report)
    return {"DOF": adjustment.degrees_of_freedom, "SUM_SQUARES": adjustment.sum_squares, "SIGMA0": adjustment.sigma0}
