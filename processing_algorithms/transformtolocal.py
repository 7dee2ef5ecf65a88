"""GNSS positions to a local plane system, through one identical point."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.frames.local import to_local
from ..geotecto_plugin.core.points import Axes
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import installed_grids
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.transformed import local_layer
from ..geotecto_plugin.reports.frames import to_local_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import gnss_points_input
from ._local import origin_parameters, read_origin


class TransformToLocal(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Transform to a local system by one point")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Takes GNSS positions to a plane system that agrees with S-JTSK at one identical point, the origin. It "
            "keeps the relative accuracy of GNSS, needs no grid, and works even if all positions are metres off."
        )
        yield tr(
            "Lengths are true at the base height, so the result is not S-JTSK: the two part by about 0.1 m a "
            "kilometre, and the report says by how much. For that reason the layer has no CRS."
        )
        yield tr("The method is meant for networks a few kilometres across. Standard deviations are carried along.")

    def declare(self) -> Iterable[parameter.Parameter]:
        yield from gnss_points_input("INPUT", tr("GNSS points"))
        yield from origin_parameters()
        help = tr("The points with local_y, local_x and local_h in metres.")
        yield parameter.layer_output("OUTPUT", tr("Local points"), help, Shape.POINT)
        yield parameter.report()

    def execute(self, run: Run) -> None:
        epoch = read_epoch(run, "INPUT", Axes.GEOCENTRIC, attributes=True)
        run.note(epoch.points.notes)
        run.progress(0.3)
        result = to_local(epoch, read_origin(run), installed_grids())
        run.progress(0.6)
        run.note(result.notes)
        run.write_layer("OUTPUT", local_layer(result.epoch))
        run.write_report("REPORT", to_local_report(result))
