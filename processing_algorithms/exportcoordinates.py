"""Export coordinate list."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.coordinate_list import coordinate_list, is_south_west
from ..geotecto_plugin.gis.epoch_file import read_epoch
from ..geotecto_plugin.gis.reading import read_table
from ..geotecto_plugin.gis.run import Run
from ..geotecto_plugin.reports.document import Report
from . import _parameters as parameter
from ._base import GeotectoAlgorithm, Group
from ._inputs import points_input


class ExportCoordinates(GeotectoAlgorithm):
    GROUP = Group.FILES

    def displayName(self) -> str:
        return tr("Export coordinate list")

    def explain(self) -> Iterable[str]:
        return (
            tr(
                "Writes a plain list of ids and coordinates, to 0.1 mm, in the system that the points are in. "
                "S-JTSK is written as positive Y and X."
            ),
            tr(
                "A .csv file has commas, and any other has aligned columns. An id that a spreadsheet would take for "
                "a formula gets an apostrophe before it, which Geotecto takes off again when it reads the list."
            ),
        )

    def declare(self) -> Iterable[parameter.Parameter]:
        return (
            *points_input("INPUT", tr("Points"), tr("Any layer or table of points, such as an epoch.")),
            parameter.flag(
                "HEADER", tr("Write a header line"), tr("Some survey programs take only the bare list."), True
            ),
            parameter.file_output(
                "OUTPUT",
                tr("Coordinate list"),
                tr("A text file in UTF-8."),
                tr("Text files (*.txt);;CSV files (*.csv)"),
            ),
            parameter.report(),
        )

    def execute(self, run: Run) -> None:
        points = read_epoch(run, "INPUT").points
        run.note(points.notes)
        run.progress(0.4)
        south_west = is_south_west(read_table(run, "INPUT"))
        run.progress(0.7)
        with run.file("OUTPUT") as path:
            commas = path.suffix.lower() == ".csv"
            text = coordinate_list(points, commas=commas, header=run.flag("HEADER"), south_west=south_west)
            path.write_bytes(text.encode("utf-8"))
        conclusion = tr("Points written: {count}.").format(count=len(points))
        run.write_report("REPORT", Report(self.displayName(), [conclusion]))
