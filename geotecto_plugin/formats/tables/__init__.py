"""Tables as people save them: text files and workbooks to columns with a meaning, and to points."""

from .angles import parse_angle
from .columns import Columns
from .dates import parse_date
from .decoding import decode_text, read_bytes
from .files import read_table_file
from .matching import parse_assignments
from .points import dated_points, points_from_table
from .positions import Preference
from .table import Geometry, Table
from .vocabulary import DATE, FROM, ID, TO, Column

__all__ = [
    "DATE",
    "FROM",
    "ID",
    "TO",
    "Column",
    "Columns",
    "Geometry",
    "Preference",
    "Table",
    "dated_points",
    "decode_text",
    "parse_angle",
    "parse_assignments",
    "parse_date",
    "points_from_table",
    "read_bytes",
    "read_table_file",
]
