"""GNSS positions to S-JTSK and Bpv by the official chains."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.frames import Chain, to_sjtsk
from ..geotecto_plugin.core.points import Axes
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.transformed import sjtsk_layer
from ..geotecto_plugin.reports.frames import to_sjtsk_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import gnss_points_input, grid_folder_parameter


class TransformToSjtsk(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Transform to S-JTSK")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Takes ETRS89 positions to S-JTSK and Bpv heights by the official Slovak or Czech chain. "
            "QGIS's own reprojection can be 12 m off."
        )
        yield tr(
            "JTSK03 needs no grid. The other two systems, and all heights, need the official grids: run "
            "'Install grids' once. Without the height grid, the heights stay empty."
        )
        yield tr(
            "Input tagged WGS 84 is taken as ETRS89, which is right for positions tied to SKPOS or CZEPOS. "
            "Standard deviations, dates and other attributes are kept, and an epoch keeps its full covariance."
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        yield from gnss_points_input("INPUT", tr("Points in ETRS89"))
        help = tr("In Slovakia, JTSK is binding for the cadastre, and JTSK03 keeps the accuracy of GNSS.")
        yield parameter.choice("TARGET", tr("Target system"), help, [chain.label for chain in Chain])
        yield grid_folder_parameter()
        help = tr("The points with their positive jtsk_y and jtsk_x, and bpv, in metres.")
        yield parameter.layer_output("OUTPUT", tr("Points in S-JTSK"), help, Shape.POINT)
        yield parameter.report()

    def execute(self, run: Run) -> None:
        epoch, chain = read_epoch(run, "INPUT", Axes.GEOCENTRIC, attributes=True), Chain(run.choice("TARGET"))
        run.note(epoch.points.notes)
        run.progress(0.3)
        result = to_sjtsk(epoch, chain, read_grids(run))
        run.progress(0.6)
        run.info(result.chain)
        run.note(result.notes)
        run.write_layer("OUTPUT", sjtsk_layer(result.epoch))
        run.write_report("REPORT", to_sjtsk_report(result))
