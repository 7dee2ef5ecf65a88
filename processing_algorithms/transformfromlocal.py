"""Points of a one-point local system back to GNSS positions."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.frames.local import from_local
from ..geotecto_plugin.core.points import Axes
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import installed_grids
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.transformed import geographic_layer
from ..geotecto_plugin.reports.frames import from_local_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import geographic_output, gnss_points_input
from ._inputs import points_input
from ._local import origin_parameters, read_origin


class TransformFromLocal(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Transform from a local system by one point")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Takes local coordinates back to latitude, longitude and geocentric coordinates, for instance to stake "
            "them out by GNSS. It undoes 'Transform to a local system by one point'."
        )
        yield tr(
            "Give the same GNSS points and the same values as there: they define the system. "
            "If the GNSS points are not all the same, also give the base height from that report."
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        help = tr("A layer or table with id, local_y, local_x and local_h in metres.")
        yield from points_input("INPUT", tr("Local points"), help)
        yield from gnss_points_input("GNSS_POINTS", tr("GNSS points that define the system"))
        yield from origin_parameters()
        yield geographic_output(tr("GNSS points"))
        yield parameter.report()

    def execute(self, run: Run) -> None:
        epoch = read_epoch(run, "INPUT", "local", attributes=True)
        gnss = read_epoch(run, "GNSS_POINTS", Axes.GEOCENTRIC)
        run.note((*epoch.points.notes, *gnss.points.notes))
        run.progress(0.3)
        result = from_local(epoch, gnss, read_origin(run), installed_grids())
        run.progress(0.6)
        run.note(result.notes)
        run.write_layer("OUTPUT", geographic_layer(result.epoch))
        run.write_report("REPORT", from_local_report(result))
