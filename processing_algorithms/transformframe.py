"""Points and vectors between ITRF or WGS 84 and ETRS89, at their dates."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingParameterDefinition

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.frames.plates import (
    FrameRequest,
    ReferenceFrame,
    Reframed,
    ReframedVectors,
    change_frame,
    change_vector_frame,
)
from ..geotecto_plugin.core.points import Axes
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.dated_vectors import read_dated_vectors
from ..geotecto_plugin.formats.tables import Table, parse_date
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.frames import installed_grids
from ..geotecto_plugin.gis.reading import read_table
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.transformed import geographic_layer, vector_layer
from ..geotecto_plugin.reports.frames import frame_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import geographic_output, gnss_points_input
from ._inputs import table_input


class TransformFrame(GeotectoAlgorithm):
    GROUP = Group.TRANSFORM

    def displayName(self) -> str:
        return tr("Transform between ITRF and ETRS89")

    def explain(self) -> Iterable[str]:
        yield tr(
            "Takes points and GNSS vectors from ITRF or current WGS 84 to ETRS89 (ETRF2000), or back. The frames "
            "part by 2.5 cm a year as Europe drifts, which would pass for deformation, so the date is needed."
        )
        yield tr(
            "Use it for results of precise point positioning and of global networks. Positions tied to SKPOS or "
            "CZEPOS are in ETRS89 already, even if the receiver calls them WGS 84."
        )
        yield tr("The output states its frame, and epochs that state different frames are not compared.")

    def declare(self) -> Iterable[parameter.Parameter]:
        yield from gnss_points_input("INPUT", tr("Points"), optional=True)
        help = tr("A table of from, to and the geocentric dx, dy, dz in metres.")
        yield from table_input("VECTORS", tr("GNSS vectors"), help, optional=True)
        frames = [tr("ETRS89 (ETRF2000)"), *(frame.text for frame in list(ReferenceFrame)[1:])]
        help = tr("By default, the frame that the input's 'frame' column or CRS states.")
        yield parameter.choice("SOURCE", tr("Source frame"), help, [tr("As the input states"), *frames])
        yield parameter.choice("TARGET", tr("Target frame"), tr("S-JTSK is tied to ETRF2000."), frames)
        help = tr(
            "The date at which the coordinates hold, such as 2026-05-31 or 2026.41. "
            "If empty, each row's own, from its 'date' column."
        )
        yield parameter.text("DATE", tr("Date"), help)
        points = geographic_output(tr("Transformed points"))
        points.setFlags(points.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        yield points
        help = tr("The vectors with their precision, date and new frame.")
        yield parameter.layer_output("OUTPUT_VECTORS", tr("Transformed vectors"), help, None)
        yield parameter.report()

    def execute(self, run: Run) -> None:
        source = ReferenceFrame(run.choice("SOURCE") - 1) if run.choice("SOURCE") else None
        request = FrameRequest(ReferenceFrame(run.choice("TARGET")), source, _date(run))
        points = _transform_points(run, request) if run.given("INPUT") else None
        run.progress(0.5)
        table = read_table(run, "VECTORS")
        vectors = None if table is None else _transform_vectors(run, table, request)
        if points is None and vectors is None:
            raise InputError(tr("Give points, GNSS vectors or both."))
        run.write_report("REPORT", frame_report(points, vectors))


def _date(run: Run) -> float | None:
    text = run.text("DATE")
    try:
        return parse_date(text) if text else None
    except ValueError:
        raise InputError(tr("The date '{date}' cannot be read. Write it like 2026-05-31.").format(date=text)) from None


def _transform_points(run: Run, request: FrameRequest) -> Reframed:
    epoch = read_epoch(run, "INPUT", Axes.GEOCENTRIC, attributes=True)
    run.note(epoch.points.notes)
    result = change_frame(epoch, request, installed_grids())
    run.info(result.chain)
    run.note(result.notes)
    run.write_layer("OUTPUT", geographic_layer(result.epoch))
    return result


def _transform_vectors(run: Run, table: Table, request: FrameRequest) -> ReframedVectors:
    given = read_dated_vectors(table)
    run.note(given.network.notes)
    result = change_vector_frame(given.dated, request)
    run.info(result.chain)
    run.note(result.notes)
    # Without points, the main output is free to take the vectors.
    name = "OUTPUT_VECTORS" if run.wants("OUTPUT_VECTORS") or run.given("INPUT") else "OUTPUT"
    run.write_layer(name, vector_layer(given.network, result))
    return result
