"""Take points through a fitted key."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..geotecto_plugin.core.keys import apply_key
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.key_file import read_key
from ..geotecto_plugin.gis.key_inputs import read_for_side
from ..geotecto_plugin.gis.key_layers import applied_layer
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.keys import apply_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._inputs import points_input


class ApplyTransformation(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Apply transformation")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Takes points through a key from 'Fit transformation', in either direction, with their standard "
            "deviations. Points in another system than the key's are refused."
        )
        yield tr(
            "A key holds only among its identical points. Those outside them are marked in the field 'outside'. "
            "A key for the Stable Cadastre reads the columns y and x in the unit that it was fitted with."
        )

    def declare(self) -> Iterable[Any]:
        yield from points_input("INPUT", tr("Points"))
        help = tr("A file that 'Fit transformation' wrote.")
        yield parameter.file_input("KEY", tr("Key"), help, tr("Key files (*.json);;All files (*)"))
        help = tr("The way back is the exact inverse of the same key.")
        yield parameter.choice("DIRECTION", tr("Direction"), help, [tr("Source to target"), tr("Target to source")])
        help = tr(
            "Adds the uncertainty of the key to the points' standard deviations. Turn it off to compare epochs that "
            "all go through this key. An adjusted epoch always keeps its own covariance."
        )
        yield from parameter.advanced(parameter.flag("KEY_UNCERTAINTY", tr("Add the key's uncertainty"), help, True))
        help = tr("The points in the other system, with the key's own standard deviations in key_hz_mm and key_up_mm.")
        yield parameter.layer_output("OUTPUT", tr("Transformed points"), help, Shape.POINT)
        yield parameter.report()
        yield parameter.number_result("OUTSIDE_COUNT", tr("Number of points outside the identical points"))

    def execute(self, run: Run) -> dict[str, Any]:
        key, reverse = read_key(run.path("KEY") or ""), run.choice("DIRECTION") == 1
        epoch = read_for_side(run, "INPUT", key.sides(reverse)[0])
        run.note(epoch.points.notes)
        key_errors = run.flag("KEY_UNCERTAINTY")
        result = apply_key(key, epoch, reverse=reverse, key_errors=key_errors, progress=run.stage(0.2, 0.8))
        run.note(result.notes)
        run.write_layer("OUTPUT", applied_layer(result))
        run.write_report("REPORT", apply_report(key, result, reverse))
        return {"OUTSIDE_COUNT": result.outside.sum()}
