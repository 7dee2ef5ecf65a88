"""Adjust survey file: a GNU Gama or GNSS file, adjusted as it is."""

from __future__ import annotations

from typing import Any

from ..geotecto_plugin.core.errors import InputError
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.survey import read_survey
from ..geotecto_plugin.gis.run import Run
from . import _adjustment as shared
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group


class AdjustFile(GeotectoAlgorithm):
    GROUP = Group.ADJUST

    def displayName(self) -> str:
        return tr("Adjust survey file")

    def explain(self) -> list[str]:
        return [
            tr(
                "Adjusts a GNU Gama file (.gkf) with its own datum, weights, confidence level and choice of a priori "
                "or a posteriori standard deviations. It also takes the vectors of a Trimble or RTKLIB file. A SINEX "
                "solution comes out unchanged, with its ellipses."
            ),
            tr(
                "The outputs are those of 'Adjust network'. East and north point east and north, whatever the file's "
                "axes. Unlike gama-local, it removes no observation without being asked, and lists all that it leaves "
                "out. To change the datum or the weights, import the file and use 'Adjust network'."
            ),
        ]

    def declare(self) -> list[Any]:
        help = tr("A GNU Gama (.gkf), Trimble Data Exchange (.asc), RTKLIB (.pos) or SINEX (.snx) file.")
        file_filter = tr("Survey files (*.gkf *.xml *.asc *.pos *.snx);;All files (*)")
        return [
            parameter.file_input("INPUT", tr("Survey file"), help, file_filter),
            *shared.estimation_parameters(),
            *shared.significance_parameters(shared.global_test_help()),
            *shared.map_parameters(),
            *shared.adjustment_outputs(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        path = run.path("INPUT")
        if path is None:
            raise InputError(tr("Choose a survey file."))
        survey = read_survey(path, run.stage(0.0, 0.1))
        network = survey.to_adjust()
        run.note(network.notes)
        settings = shared.with_tests_and_map(run, survey.settings)
        return shared.adjust_and_write(run, network, settings, survey.description)
