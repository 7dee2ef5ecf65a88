"""Numbers, angles, dates, ids and units in their spellings."""

import math
from datetime import date

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.spreadsheet_text import as_plain_text
from geotecto.geotecto_plugin.formats.tables import FROM, TO, Column, Columns, Table, parse_assignments
from geotecto.geotecto_plugin.formats.tables.headers import split_header
from geotecto.tests.tables_support import table_of, warnings_of


def column(*cells, header="a", beside=None):
    table = Table.from_columns("a.csv", {header: cells, "b": [beside] * len(cells)})
    return Columns(table, [Column("a", "mjd"), Column("b")])


@pytest.mark.parametrize(
    "text",
    [
        "-1237997.5879",
        "-1237997,5879",
        "-1 237 997,5879",
        "−1\u00a0237\u00a0997,5879",
        "–1\u202f237\u202f997.5879",
        "-1,237,997.5879",
        "-1.237.997,5879",
        "-1'237'997.5879",
        "-1 237 997,587 9",
        "- 1237997.5879",
        "-1.2379975879E+06",
        "-1,2379975879D6",
        "'-1237997.5879",
        -1237997.5879,
    ],
)
def test_spellings_of_one_number(text):
    assert column(text).numbers("a").tolist() == [-1237997.5879]
    assert column(text, "n/a", 2).numbers("a")[[0, 2]].tolist() == [-1237997.5879, 2]


@pytest.mark.parametrize(
    "text",
    ["12 34", "48 44 07.12", "1234 567", "1_000", "inf", "1e999", "1.2.3", "1,23,456", "#REF!", "5e", "1-2", True],
)
def test_what_is_no_number_is_named(text):
    with pytest.raises(InputError, match="row 2, column 'a'"):
        column("1.5", text).numbers("a")


@pytest.mark.parametrize(
    ("cells", "beside", "expected"),
    [
        (["1,234"], None, 1.234),
        (["1,234"], "0,5", 1.234),
        (["1,234", "12,5"], "0.5", 1.234),
        (["1,234", "1,234,567"], None, 1234),
        (["1,234"], "1,000.5", 1234),
        (["1.234"], "1.000,5", 1234),
        (["1.234"], "0.5", 1.234),
    ],
)
def test_a_mark_before_three_digits_is_read_as_the_table_shows(cells, beside, expected):
    assert column(*cells, beside=beside).numbers("a")[0] == expected


@pytest.mark.parametrize(("cells", "beside"), [(["1,234"], "0.5"), (["1.234"], "0,5"), (["1,234", "997.5"], None)])
def test_a_mark_that_may_be_either_is_refused(cells, beside):
    with pytest.raises(InputError, match="decimal number or thousands"):
        column(*cells, beside=beside).numbers("a")


@pytest.mark.parametrize(
    "text",
    [
        "48°44'07.12\"",
        "48°44'07,12\"N",
        "N 48° 44′ 07.12″",
        "48º44’07.12”",
        "48°44'07.12''",
        "48°44'07\".12",
        "48 44 07.12",
        "48-44-07.12",
        "48:44:07.12",
        "48d44m07.12s",
        "48°44'07,12\" s. š.",
        "48°44.118666666667'",
        "48.73531111111111°",
        "48,73531111111111",
    ],
)
def test_spellings_of_one_latitude(text):
    assert column(text).degrees("a")[0] == pytest.approx(48 + 44 / 60 + 7.12 / 3600, abs=1e-12)


@pytest.mark.parametrize("text", ["-0°30'00\"", "0°30'S", "W 0 30 0", "−0 30 00"])
def test_a_negative_angle_below_one_degree(text):
    assert column(text).degrees("a")[0] == pytest.approx(-0.5)


@pytest.mark.parametrize("text", ["48°61'00\"", "48°44'75\"", "48.5°30'", "-48°30'S", "north"])
def test_impossible_angles_are_refused(text):
    with pytest.raises(InputError, match="row 1"):
        column(text).degrees("a")


def test_units_of_angles():
    assert column("100").angles("a")[0] == pytest.approx(math.pi / 2)
    assert column("90", header="a [°]").angles("a")[0] == pytest.approx(math.pi / 2)
    assert column("90 00 00").angles("a", "gon")[0] == pytest.approx(math.pi / 2)
    assert column("48.440712", header="a [dms]").degrees("a")[0] == pytest.approx(48 + 44 / 60 + 7.12 / 3600)
    assert column(10.3, header="a [dms]").degrees("a")[0] == pytest.approx(10.5)


@pytest.mark.parametrize(
    "cell",
    [
        "20.12.2026",
        "20. 12. 2026",
        "20.12.26",
        "2026-12-20",
        "2026/12/20",
        "20261220",
        "2026-12-20T00:00:00Z",
        "2026-12-20T01:30:00+01:30",
        "2026-12-19 23:30 -00:30",
        "12/20/2026 12:00 AM",
        "20/12/2026",
        "20 Dec 2026",
        "December 20, 2026",
        "20. prosince 2026",
        "2026,967123287671",
        date(2026, 12, 20),
    ],
)
def test_spellings_of_one_date(cell):
    assert column(cell).dates("a")[0] == pytest.approx(2026 + 353 / 365, abs=1e-11)


def test_one_date_tells_the_order_of_day_and_month():
    assert column("01/02/2023", "13/02/2023").dates("a")[0] == pytest.approx(2023 + 31 / 365)
    assert column("01/02/2023", "02/13/2023").dates("a")[0] == pytest.approx(2023 + 1 / 365)


@pytest.mark.parametrize(
    ("cell", "reason"),
    [("01/02/2023", "month"), ("31.2.2023", "not a date"), ("61394", "day number"), ("1", "not a date")],
)
def test_unclear_dates_are_refused(cell, reason):
    with pytest.raises(InputError, match=reason):
        column(cell).dates("a")


def test_modified_julian_dates():
    assert column("51544", header="MJD").dates("a")[0] == 2000


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["007", "1E5", " 7 ", "1.10"], ("007", "1E5", "7", "1.10")),
        ([101.0, 102, None, 1.5], ("101", "102", "", "1.5")),
        (["101.0", "102.0"], ("101", "102")),
        (["1.0", "1.1"], ("1.0", "1.1")),
        (['="007"', "C\u030c1", "5\u00a0001"], ("007", "Č1", "5001")),
    ],
)
def test_ids_are_text(cells, expected):
    assert column(*cells).texts("a") == expected


@pytest.mark.parametrize("text", ["=1+1", "-5", "'=1", "'a", "a'b\"c", "<script>", '="x"'])
def test_text_protected_from_spreadsheets_reads_back(text):
    assert column(as_plain_text(text)).texts("a") == (text,)


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("X [m]", ("x", "m")),
        ("σx [mm]", ("sx", "mm")),
        ("s_east_mm", ("seast", "mm")),
        ("s_east_mm [mm]", ("seast", "mm")),
        ("Výška (Bpv) [m n. m.]", ("vyskabpv", "m")),
        ("North (mm)", ("north", "mm")),
        ("Δh v mm", ("dh", "mm")),
        ("cxx [m²]", ("cxx", "m2")),
        ("v_east_mm_yr", ("veast", "mm/yr")),
        ("B [°]", ("b", "deg")),
        ("m", ("m", "")),
        ("height [yd]", ("heightyd", "")),
    ],
)
def test_units_in_headers(header, expected):
    assert split_header(header) == expected


def test_lengths_come_in_metres():
    assert column("5", header="a [cm]").lengths("a", "mm")[0] == 0.05
    assert column("5").lengths("a", "mm")[0] == 0.005
    np.testing.assert_allclose(column("5 mm", "1,5cm", "2").lengths("a"), [0.005, 0.015, 2])
    with pytest.raises(InputError, match="is in gon"):
        column("5", header="a [gon]").lengths("a")


def test_empty_cells_are_named_where_values_are_needed():
    with pytest.raises(InputError, match="rows: 2, 3"):
        column("1", "", "NULL").lengths("a", complete=True)


VECTOR = [FROM.needed(), TO.needed(), Column("dh", required=True)]


def test_a_missing_column_is_named_with_the_way_to_assign_it():
    with pytest.raises(InputError, match=r"lacks these columns: dh.*dh=rise"):
        Columns(table_of("od,do,rise\nA,B,1.5"), VECTOR)
    assert Columns(table_of("od,do,rise\nA,B,1.5", "dh=Rise [mm]"), VECTOR).lengths("dh")[0] == 0.0015


def test_a_bare_table_is_read_in_the_documented_order_and_says_so():
    columns = Columns(table_of("A B 1.5\nB C 2.5"), VECTOR)
    assert columns.texts("to") == ("B", "C")
    assert "from, to, dh" in warnings_of(columns)


def test_two_columns_of_one_name_are_refused():
    with pytest.raises(InputError, match="column 3 and column 4"):
        Columns(table_of("from,to,dh,dh\nA,B,1,2"), VECTOR)


@pytest.mark.parametrize(("assign", "reason"), [("dh=none", "no column 'none'"), ("rise=dh", "cannot be assigned")])
def test_wrong_assignments_are_refused(assign, reason):
    with pytest.raises(InputError, match=reason):
        Columns(table_of("from,to,dh\nA,B,1", assign), VECTOR)


def test_assignments():
    assert parse_assignments(" east = Y, north=X; h= ;") == {"east": "Y", "north": "X", "h": ""}
    with pytest.raises(InputError, match="does not assign"):
        parse_assignments("east Y")
