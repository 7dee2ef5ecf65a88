"""Export network for GNU Gama."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.survey.gama_export import export_gama
from ..geotecto_plugin.gis.frames import read_grids
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.document import Report
from ..geotecto_plugin.reports.survey import network_size
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import grid_folder_parameter
from ._inputs import points_input, table_input
from ._network_inputs import angle_unit_parameter, read_network


class ExportGama(GeotectoAlgorithm):
    GROUP = Group.FILES

    def displayName(self) -> str:
        return tr("Export network for GNU Gama")

    def explain(self) -> Iterable[str]:
        return (
            tr(
                "Writes the inputs of 'Adjust network' as a .gkf file, so that GNU Gama can check the adjustment. "
                "Roles, standard deviations and correlations go with them."
            ),
            tr(
                "Gama works in one flat Cartesian frame. A network of GNSS vectors is written in geocentric X, Y and "
                "Z, and any other in its plane coordinates. The two cannot be mixed."
            ),
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        return (
            *points_input("POINTS", tr("Points"), tr("Known and approximate points, with their roles."), optional=True),
            *table_input("VECTORS", tr("GNSS vectors"), tr("A table of from, to, dx, dy, dz in m."), optional=True),
            *table_input("OBSERVATIONS", tr("Observations"), tr("A table of from, to, kind, value."), optional=True),
            angle_unit_parameter(),
            grid_folder_parameter(),
            parameter.file_output(
                "OUTPUT", tr("Gama file"), tr("The input for gama-local."), tr("GNU Gama files (*.gkf)")
            ),
            parameter.report(),
        )

    def execute(self, run: Run) -> None:
        network = read_network(run)
        run.progress(0.5)
        text, notes = export_gama(network, read_grids(run))
        run.note(notes)
        run.write_text("OUTPUT", text)
        conclusion = [tr("The network was written for GNU Gama."), network_size(network)]
        run.write_report("REPORT", Report(self.displayName(), conclusion))
