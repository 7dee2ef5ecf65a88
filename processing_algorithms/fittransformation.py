"""Fit a key to the identical points of two layers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterField

from ..geotecto_plugin.core.arrays import MILLIMETRES
from ..geotecto_plugin.core.frames.cadastre import GUSTERBERG, ST_STEPHEN
from ..geotecto_plugin.core.keys import Distribution, Method, Options, Weights, fit_key, proj_pipeline
from ..geotecto_plugin.core.keys.drawing import residual_map
from ..geotecto_plugin.core.keys.methods import HIGHEST_DEGREE
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.id_list import split_ids
from ..geotecto_plugin.formats.key_file import key_text
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import installed_grids
from ..geotecto_plugin.gis.key_inputs import read_cadastre, read_weights
from ..geotecto_plugin.gis.key_layers import identical_layer, residual_layer
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.keys import fit_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._inputs import points_input

# For each choice of CADASTRE: the system, and whether it is in fathoms.
_CADASTRES = ((None, False), (ST_STEPHEN, False), (ST_STEPHEN, True), (GUSTERBERG, False), (GUSTERBERG, True))


class FitTransformation(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Fit transformation")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Fits a key to the identical points of two layers: those with equal ids. Each layer may be geocentric, "
            "geographic or plane, with or without heights. 'Apply transformation' then takes other points through "
            "the key, in either direction."
        )
        yield tr(
            "By default all methods are compared by their leave-one-out error, and the simplest of the best is kept. "
            "Each point is tested against the others. A suspect one is named but stays in the key until you make it "
            "a check point."
        )
        yield tr(
            "The Stable Cadastre has no official transformation. Give its coordinates as the source, and the same "
            "points in S-JTSK or ETRS89 as the target."
        )

    def declare(self) -> Iterable[Any]:
        yield from points_input("SOURCE", tr("Source points"), tr("The identical points in the system to come from."))
        yield from points_input("TARGET", tr("Target points"), tr("The same points in the system to go to."))
        help = tr(
            "Plane methods and the two polynomials transform positions only. Spatial methods transform position and "
            "height together; regression, one-step, two-step and interpolation transform them apart."
        )
        yield parameter.choice("METHOD", tr("Method"), help, [tr("Compare all"), *(method.label for method in Method)])
        yield from parameter.advanced(*self._advanced())
        help = tr("The file that 'Apply transformation' takes.")
        yield parameter.file_output("KEY", tr("Key"), help, tr("Key files (*.json)"), optional=True)
        help = tr("The identical points with their residuals and leave-one-out errors in mm, and their tests.")
        yield parameter.layer_output("OUTPUT", tr("Identical points"), help, Shape.POINT)
        help = tr("Enlarged arrows from the given positions towards the transformed ones.")
        yield parameter.layer_output("ARROWS", tr("Residual arrows"), help, Shape.LINE)
        yield parameter.report()
        yield parameter.number_result("FIT_MM", tr("Root mean square of the residuals in position [mm]"))
        yield parameter.number_result("LEAVE_ONE_OUT_MM", tr("Leave-one-out error in position [mm]"))
        yield parameter.number_result("SUSPECT_COUNT", tr("Number of suspect points"))
        yield QgsProcessingOutputString("PIPELINE", tr("PROJ pipeline"))

    def _advanced(self) -> Iterable[parameter.Parameter]:
        help = tr("The degree of the conformal or general polynomial, or of the multiple regression.")
        yield parameter.number("DEGREE", tr("Degree"), help, 2, minimum=1, maximum=HIGHEST_DEGREE, decimals=0)
        help = tr("Spreads the residuals over the area, so that the identical points keep their given coordinates.")
        labels = [distribution.label for distribution in Distribution]
        yield parameter.choice("DISTRIBUTION", tr("Distribution of residuals"), help, labels)
        help = tr("Ids, separated by commas, of points that stay out of the fit. Their differences are still shown.")
        yield parameter.text("CHECK_POINTS", tr("Check points"), help)
        help = tr(
            "Reads the source's columns y (west) and x (south) as coordinates of the Stable Cadastre. "
            "A Vienna fathom is 1.896483843 m. Heights are always in metres."
        )
        labels = [
            tr("No"),
            tr("St. Stephen, metres"),
            tr("St. Stephen, fathoms"),
            tr("Gusterberg, metres"),
            tr("Gusterberg, fathoms"),
        ]
        yield parameter.choice("CADASTRE", tr("Source is in the Stable Cadastre"), help, labels)
        help = tr("The variances of both layers are added. If neither has any, the weights are equal.")
        yield parameter.choice("WEIGHTS", tr("Weights"), help, [tr("From the standard deviations"), tr("Equal")])
        field = QgsProcessingParameterField(
            "WEIGHT_FIELD", tr("Weight field"), parentLayerParameterName="SOURCE", optional=True
        )
        help = tr("A field of the source that multiplies each point's weight. A weight of 0 makes it a check point.")
        yield parameter.explained(field, help)
        yield parameter.alpha(tr("The chance that any of the good points is called suspect. It also tests each term."))
        yield parameter.exaggeration()

    def execute(self, run: Run) -> dict[str, Any]:
        cadastre, fathoms = _CADASTRES[run.choice("CADASTRE")]
        source = read_cadastre(run, "SOURCE", cadastre, fathoms) if cadastre else read_epoch(run, "SOURCE").points
        target = read_epoch(run, "TARGET").points
        run.note((*source.notes, *target.notes))
        options = Options(
            method=Method(run.choice("METHOD")) if run.choice("METHOD") else None,
            degree=run.integer("DEGREE"),
            distribution=Distribution(run.choice("DISTRIBUTION")),
            weights=Weights(run.choice("WEIGHTS")),
            point_weights=read_weights(run, "SOURCE", run.text("WEIGHT_FIELD"), source),
            check_points=split_ids(run.text("CHECK_POINTS"), source.ids),
            alpha=run.number("ALPHA"),
            fathoms=fathoms,
        )
        fit = fit_key(source, target, options, run.stage(0.1, 0.9))
        run.note(fit.notes)
        drawn, arrows = residual_map(fit, installed_grids())
        run.write_text("KEY", key_text(fit.key))
        run.write_layer("OUTPUT", identical_layer(fit, drawn))
        run.write_layer("ARROWS", residual_layer(fit, drawn, arrows, run.number("EXAGGERATION")))
        run.write_report("REPORT", fit_report(fit, drawn, arrows))
        pipeline = proj_pipeline(fit.key)
        return {
            "FIT_MM": MILLIMETRES * fit.score.fit[0],
            "LEAVE_ONE_OUT_MM": MILLIMETRES * fit.key.position_error,
            "SUSPECT_COUNT": fit.suspect.sum(),
            "PIPELINE": pipeline.text if pipeline else "",
        }
