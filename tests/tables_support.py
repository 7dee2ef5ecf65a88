"""Tables from text, for the tests of the table reader."""

from dataclasses import replace

from geotecto.geotecto_plugin.formats.tables import parse_assignments, points_from_table
from geotecto.geotecto_plugin.formats.tables.delimited import text_rows
from geotecto.geotecto_plugin.formats.tables.layout import table_from_rows


def table_of(text, assign=""):
    return replace(table_from_rows("a.csv", text_rows(text, "a.csv")), assigned=parse_assignments(assign))


def points_of(text, assign="", **options):
    return points_from_table(table_of(text, assign), **options)


def warnings_of(result):
    return " ".join(note.text for note in result.notes if note.warning)
