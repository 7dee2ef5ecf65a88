"""S-JTSK and Bpv to ETRS89 by the official chains."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.frames import Chain, from_sjtsk
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.transformed import geographic_layer
from ..geotecto_plugin.reports.frames import from_sjtsk_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import geographic_output, grid_folder_parameter
from ._inputs import points_input


class TransformFromSjtsk(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Transform from S-JTSK")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Takes S-JTSK coordinates and Bpv heights to ETRS89 by the official Slovak or Czech chain. "
            "It undoes 'Transform to S-JTSK'."
        )
        yield tr(
            "JTSK03 needs no grid. The other two systems, and all heights, need the official grids: run "
            "'Install grids' once. Without the height grid, the heights stay empty."
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        help = tr("A layer in EPSG:5514 or EPSG:8353, or a table with id, jtsk_y, jtsk_x and bpv in metres.")
        yield from points_input("INPUT", tr("Points in S-JTSK"), help)
        help = tr(
            "By default, the layer's CRS and the country of the points decide. Coordinates do not show whether they "
            "are JTSK or JTSK03, which differ by about a metre: for a plain table in JTSK03, choose it here."
        )
        labels = [*(chain.label for chain in Chain), tr("By the CRS and the country")]
        yield parameter.choice("SOURCE", tr("Source system"), help, labels, len(Chain))
        yield grid_folder_parameter()
        yield geographic_output(tr("Points in ETRS89"))
        yield parameter.report()

    def execute(self, run: Run) -> None:
        epoch, choice = read_epoch(run, "INPUT", "jtsk", attributes=True), run.choice("SOURCE")
        run.note(epoch.points.notes)
        run.progress(0.3)
        result = from_sjtsk(epoch, Chain(choice) if choice < len(Chain) else None, read_grids(run))
        run.progress(0.6)
        run.info(result.chain)
        run.note(result.notes)
        run.write_layer("OUTPUT", geographic_layer(result.epoch))
        run.write_report("REPORT", from_sjtsk_report(result))
