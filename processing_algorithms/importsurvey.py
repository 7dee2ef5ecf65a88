"""Import survey file."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.frames import map_view
from ..geotecto_plugin.core.text import Note, tr
from ..geotecto_plugin.formats.survey import Survey, read_survey
from ..geotecto_plugin.gis.epoch_file import epoch_layer
from ..geotecto_plugin.gis.frames import read_grids, read_map_crs
from ..geotecto_plugin.gis.output.layer import Shape
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.gis.survey_layers import network_layers, no_epoch_layer
from ..geotecto_plugin.reports.survey import survey_report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._frames import grid_folder_parameter, map_crs_parameter


class ImportSurvey(GeotectoAlgorithm):
    GROUP = Group.FILES

    def displayName(self) -> str:
        return tr("Import survey file")

    def explain(self) -> Iterable[str]:
        return (
            tr(
                "Reads a GNU Gama network (.gkf), a Trimble Data Exchange file (.asc), a SINEX solution (.snx), or "
                "RTKLIB solutions (.pos). The format is recognised from the content."
            ),
            tr(
                "Points, vectors and observations become layers for 'Adjust network'. A SINEX solution becomes an "
                "epoch with its full covariance. An output for which the file holds nothing stays empty."
            ),
            tr("Whatever is not read is counted and named in the log and the report."),
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        return (
            parameter.file_input(
                "INPUT",
                tr("Survey file"),
                tr("A Gama, Trimble, SINEX or RTKLIB file. The path of a folder of RTKLIB solutions works too."),
                tr("All files (*);;Survey files (*.gkf *.xml *.asc *.snx *.pos)"),
                optional=True,
            ),
            parameter.folder_input(
                "FOLDER",
                tr("Or a folder of RTKLIB solutions"),
                tr("Each .pos file in the folder gives one vector. Subfolders are not read."),
            ),
            map_crs_parameter(),
            grid_folder_parameter(),
            parameter.layer_output("POINTS", tr("Points"), tr("The points with their roles."), Shape.POINT),
            parameter.layer_output(
                "VECTORS", tr("GNSS vectors"), tr("The vectors with their covariances."), Shape.LINE
            ),
            parameter.layer_output(
                "OBSERVATIONS", tr("Observations"), tr("Total-station and levelling observations."), Shape.LINE
            ),
            parameter.layer_output(
                "EPOCH", tr("Epoch"), tr("A finished solution with its covariance, on the map CRS."), Shape.POINT
            ),
            parameter.report(),
        )

    def execute(self, run: Run) -> None:
        paths = [path for name in ("INPUT", "FOLDER") if (path := run.path(name))]
        if len(paths) != 1:
            raise InputError(tr("Give either a survey file (INPUT) or a folder (FOLDER)."))
        survey = read_survey(paths[0], run.stage(0, 0.7))
        run.note(survey.network.notes)
        for name, layer in zip(("POINTS", "VECTORS", "OBSERVATIONS"), network_layers(survey.network)):
            run.write_layer(name, layer)
        if run.wants("EPOCH"):
            _write_epoch(run, survey)
        report = survey_report(survey.network, survey.format_name, survey.description, solved=survey.epoch is not None)
        run.write_report("REPORT", report)


def _write_epoch(run: Run, survey: Survey) -> None:
    if survey.epoch is None:
        run.note(Note(tr("The file holds no finished solution, so the epoch is empty. 'Adjust network' makes one.")))
        run.write_layer("EPOCH", no_epoch_layer())
        return
    mapped = map_view(survey.epoch, read_map_crs(run), read_grids(run))
    run.note([Note(mapped.chain), *mapped.notes])
    run.write_layer("EPOCH", epoch_layer(mapped.epoch))
