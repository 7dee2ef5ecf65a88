"""A messy file gives what a clean one gives, or our own error."""

import itertools
import zipfile
from datetime import date

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.tables import (
    dated_points,
    decode_text,
    limits,
    points_from_table,
    read_table_file,
)
from geotecto.tests.tables_support import points_of, table_of, warnings_of
from geotecto.tests.workbooks import Raw, write_ods, write_xlsx, write_zip

ROWS = [
    ("007", 262066.532, 1237997.593, 212.081),
    ("1E5", 258830.025, 1232352.445, 1219.398),
    ("Žľab", 260111.5, 1235222.25, 301.75),
    ("12", 261000.125, 1236000.875, 250.5),
]
EXPECTED = np.array([row[1:] for row in ROWS]) * [-1, -1, 1]

NUMBERS = {
    "point": lambda value: f"{value:.3f}",
    "comma": lambda value: f"{value:.3f}".replace(".", ","),
    "spaces": lambda value: (
        f"{value:,.3f}".replace(",", " ").replace(".", ",") if value > 1e4 else f"{value:.3f}".replace(".", ",")
    ),
    "no-break": lambda value: f"{value:,.3f}".replace(",", "\u00a0").replace(".", ","),
}
JOINS = {
    "comma": lambda cells: ",".join(f'"{cell}"' if "," in cell else cell for cell in cells),
    "semicolon": ";".join,
    "padded": "; ".join,
    "tab": "\t".join,
    "space": " ".join,
    "columns": lambda cells: "".join(cell.rjust(16) for cell in cells),
}
HEADERS = [None, ("id", "jtsk_y", "jtsk_x", "bpv"), ("Číslo bodu", "Y [m]", "X [m]", "Výška"), ("# Bod", "Y", "X", "H")]
TITLES = [
    [],
    ["Zoznam súradníc bodov Košice"],
    ["Zoznam súradníc, etapa 2; merané 20.12.2026", "", '# palce " a čiarky, 1,5'],
    ["Dátum: 20.12.2026", "Etapa 2 1997"],
]
ENDINGS = [[], ["", "# koniec", "Vypracoval: Ing. Novák"]]


def assert_points(points):
    assert points.ids == tuple(row[0] for row in ROWS)
    np.testing.assert_array_equal(points.coordinates, EXPECTED)
    assert points.system.crs == "EPSG:5514"


def text_of(join, number, header, title=(), ending=()):
    lines = [JOINS[join]([id, *map(NUMBERS[number], values)]) for id, *values in ROWS]
    return "\n".join([*title, *([JOINS[join](header)] if header else []), *lines[:2], "", *lines[2:], *ending])


@pytest.mark.parametrize("number", NUMBERS)
@pytest.mark.parametrize("join", JOINS)
def test_every_combination_of_separator_number_header_title_and_footer(join, number):
    for header, title, ending in itertools.product(HEADERS, TITLES, ENDINGS):
        text = text_of(join, number, header, title, ending)
        try:
            assert_points(points_of(text))
        except (InputError, AssertionError) as error:
            pytest.fail(f"{error}\n{text}")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250", "iso-8859-2", "cp852"]
)
def test_encodings(tmp_path, encoding, line_end):
    path = tmp_path / "a.csv"
    path.write_bytes(text_of("semicolon", "comma", HEADERS[2]).replace("\n", line_end).encode(encoding))
    assert_points(points_from_table(read_table_file(path)))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Přehrada Šance, věž", "cp1250"),
        ("Łódź", "cp1250"),
        ("Château à Genève", "cp1252"),
        ("Peña, São João", "cp1252"),
        ("Ålesund sør", "cp1252"),
        ("cxx [m²]", "cp1252"),
        ("Ужгород", "cp1251"),
    ],
)
def test_the_code_page_is_told_by_its_letters_and_said(text, encoding):
    decoded, notes = decode_text(text.encode(encoding), "a.csv")
    assert decoded == text
    assert "code page" in notes[0].text


def test_an_id_that_fits_two_code_pages_is_shown_in_both():
    (note,) = decode_text("id;h\nSøren;1".encode("cp1252"), "a.csv")[1]
    assert note.warning and "'Sřren'" in note.text and "'Søren'" in note.text


@pytest.mark.parametrize("text", ["Bod č.;h\nA;1", "id;h\nKošice;1", "id;h\nPřehrada Šance;1"])
def test_no_warning_where_the_code_page_is_clear_or_changes_no_id(text):
    assert [note.warning for note in decode_text(text.encode("cp1250"), "a.csv")[1]] == [False]


def test_a_stray_byte_does_not_spoil_utf8():
    assert decode_text("Žľab, Košice ".encode() + b"\xe1", "a.csv")[0] == "Žľab, Košice á"


@pytest.mark.parametrize(
    "top",
    [
        "sep=;\nid;Y;X;H",
        "id;Y;X;H\n;m;m;m",
        "id;Y;X;H\n-;[m];[m];[m]\n----;----;----;----",
        "Bod;Súradnice;;Výška\n;Y;X;",
        "Etapa;1997;;\nid;Y;X;H;;",
    ],
)
def test_headers_of_more_than_one_line(top):
    assert_points(points_of(top + "\n" + text_of("semicolon", "comma", None)))


@pytest.mark.parametrize("text", ["id, height\n10, 1.5\n11, 2.5", "id, height\n10, 1\n11, 2", "10, 1.5\n11, 2.5"])
def test_a_space_after_each_comma(text):
    assert points_of(text).ids == ("10", "11")


def test_a_row_of_units_counts():
    assert points_of("id,east,north\n,km,mm\nA,1,2").coordinates[0, :2].tolist() == [1000, 0.002]


def test_rows_keep_their_line_numbers():
    with pytest.raises(InputError, match="row 7, column 'north' holds 'x'"):
        points_of('title\n\nid,east,north,note\nA,1,2,"two\nlines"\n# comment\nB,1,x,')


def test_rows_of_numbers_that_are_left_out_get_a_warning():
    points = points_of("id,east,north\nA,1,2\n#B,3,4\nid,east,north\nC,5,6\nTotal,9,12")
    assert points.ids == ("A", "C")
    assert "3, 6" in warnings_of(points)


@pytest.mark.parametrize("mark", ["#", "// ", "; ", "% ", "! ", "* ", "-- "])
def test_comment_marks(mark):
    text = f"{mark}one, two 1,5\nid,east,north\nA,1.5,2.5\n{mark}three\nB,3.5,4.5"
    assert points_of(text).ids == ("A", "B")


def test_a_file_that_breaks_off_gets_a_warning():
    assert "last row, 3" in warnings_of(points_of("id,east,north,height\nA,1.5,1000.5,3\nB,1.5,10"))


def test_a_gap_in_a_list_set_in_columns():
    lines = [
        "id     east   north  height  s_up_mm",
        "A     10.10   20.20   30.30      1.0",
        "B     11.10   21.20              2.0",
    ]
    points = points_of("\n".join(lines))
    np.testing.assert_array_equal(points.coordinates[1], [11.1, 21.2, np.nan])
    assert points.covariances[1, 2, 2] == 4e-6


def test_codes_of_several_words_and_missing_heights_in_a_bare_list():
    text = text_of("space", "point", None).replace("212.081", "212.081 roh budovy").replace(" 301.750", "")
    np.testing.assert_array_equal(points_of(text).coordinates[:, 2], [212.081, 1219.398, np.nan, 250.5])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("id,east,north\nA,1,5,2,5\nB,3,5,4,5", "row 2 has more values"),
        ("id east north height s_up_mm\nA 1.5 2.5 3.5 1.0\nB 1.5 2.5 1.0", "row 3 has 4 values"),
        ("id east north\nA 1.5 2.5\nB 2.5 3.5\nP 1 1.5 2.5", "row 4 has 4 values"),
        ('id,east,north\nA,1,2\n"B,3,4\nC,5,6', "quotation mark in row 3"),
        ("Survey of the dam", "no rows"),
        ("", "no rows"),
    ],
)
def test_what_cannot_be_split_with_certainty_is_refused(text, reason):
    with pytest.raises(InputError, match=reason):
        table_of(text)


def test_a_table_of_texts_alone():
    assert list(table_of("id1,id2\nA,B\nB,E\n1,2").columns[1]) == ["B", "E", "2"]
    assert list(table_of("first,second\nP 1,Q 1\nP 2,Q 2").columns[1]) == ["Q 1", "Q 2"]


WRITERS = pytest.mark.parametrize("write", [write_xlsx, write_ods])


@WRITERS
def test_workbooks(tmp_path, write):
    rows = [["Zoznam"], [], [None, *HEADERS[2], "Dátum"], *([None, *row, date(2020, 1, 1)] for row in ROWS)]
    rows[-1][1] = 12
    points = points_from_table(read_table_file(write(tmp_path / "a.bin", {"Cover": [["Report"]], "Body": rows})))
    assert_points(points)
    assert points.dates.tolist() == [2020] * 4


@WRITERS
def test_whole_lines_in_one_column(tmp_path, write):
    rows = [[line] if line else [] for line in text_of("semicolon", "comma", HEADERS[1]).split("\n")]
    assert_points(points_from_table(read_table_file(write(tmp_path / "a.bin", {"Body": rows}))))


def test_xlsx_formats_formulas_and_hidden_sheets(tmp_path):
    rows = [["id", "east", "north"], [Raw('<c r="A2" s="2"><v>7</v></c>'), Raw('<c r="B2"><f>1+1</f><v>2</v></c>'), 3]]
    path = write_xlsx(tmp_path / "a.xlsx", {"Old": [rows[0], ["A", 0, 0]], "New": rows}, hidden=["Old"])
    points = points_from_table(read_table_file(path))
    assert (points.ids, points.coordinates[0, 0]) == (("007",), 2)
    rows[1][1] = Raw('<c r="B2"><f>1+1</f></c>')
    with pytest.raises(InputError, match="row 2, column 'east'"):
        points_from_table(read_table_file(write_xlsx(path, {"New": rows})))


def test_ods_repeats_and_comments(tmp_path):
    twice = Raw(
        '<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="5.25">'
        "<text:p>5,3</text:p></table:table-cell>"
    )
    commented = Raw(
        '<table:table-cell office:value-type="string"><office:annotation><text:p>check</text:p></office:annotation>'
        "<text:p>A<text:s/>1</text:p></table:table-cell>"
    )
    path = write_ods(tmp_path / "a.ods", {"Body": [["id", "east", "north"], [commented, twice]]})
    points = points_from_table(read_table_file(path))
    assert (points.ids, points.coordinates[0, :2].tolist()) == (("A 1",), [5.25, 5.25])


def test_entities_are_not_expanded(tmp_path):
    cell = Raw("<table:table-cell><text:p>&word;</text:p></table:table-cell>")
    path = write_ods(tmp_path / "a.ods", {"Body": [[cell, 1, 2]]}, prologue='<!DOCTYPE a [<!ENTITY word "A">]>')
    with pytest.raises(InputError, match="damaged"):
        read_table_file(path)


def test_size_limits(tmp_path, monkeypatch):
    wide = Raw('<table:table-cell table:number-columns-repeated="999999999"><text:p>a</text:p></table:table-cell>')
    with pytest.raises(InputError, match="too large"):
        read_table_file(write_ods(tmp_path / "a.ods", {"Body": [[wide]]}))
    with pytest.raises(InputError, match="too large"):
        table_of("1;" * 2000)
    monkeypatch.setattr(limits, "MAXIMUM_BYTES", 10_000)
    (tmp_path / "a.csv").write_bytes(b"1" * 10_001)
    for path in (tmp_path / "a.csv", write_zip(tmp_path / "a.xlsx", {"content.xml": " " * 10_001})):
        with pytest.raises(InputError, match="the limit"):
            read_table_file(path)


def mutated(data, generator):
    pieces = [b",", b";", b"\t", b" ", b"\n", b'"', b"-", b".", b"#", b"e9", b"0", b"\xb0", b"\xff", b"[mm]", b"<", b""]
    for _ in range(generator.integers(1, 6)):
        start = generator.integers(len(data) + 1)
        source = generator.integers(len(data) + 1)
        piece = data[source : source + 30] if generator.random() < 0.2 else pieces[generator.integers(len(pieces))]
        data = data[:start] + piece + data[start + generator.choice([0, 0, 1, 2, 20]) :]
    return data


def outcome(path):
    try:
        return all(not np.isinf(points.coordinates).any() for points in dated_points(read_table_file(path)))
    except InputError:
        return None


SAMPLES = [
    text_of("semicolon", "spaces", HEADERS[2], TITLES[2], ENDINGS[1]),
    text_of("columns", "point", None, TITLES[3]),
    text_of("space", "comma", HEADERS[2]),
    "id,date,X,Y,Z,s_east_mm,s_north_mm,corr_en\nA,1.2.2020,3927761.7,1528741.4,4771351.2,1,2,0.5\n"
    "A,2021-02-01T10:00,3927761.8,1528741.4,4771351.2,1,2,0.5",
    "Bod B L h Y X mx my\nA 48°44'07.12\" 21°16'21.22\" 254.1 262066.5 1237997.5 0.002 0.003\n"
    "B 48°45'07.12\" 21°17'21.22\" 254.1 260766.5 1236197.5 0.002 0.003",
    'WKT,id,east,north,system\n"POINT Z (1 2 3)",A,1,2,EPSG:32634\n"POINT Z (4 5 6)",B,4,5,EPSG:32634',
]


@pytest.mark.parametrize("seed", range(len(SAMPLES)))
def test_damaged_text_gives_points_or_our_error(tmp_path, seed):
    generator, path, outcomes = np.random.default_rng(seed), tmp_path / "a.csv", set()
    for _ in range(100):
        path.write_bytes(mutated(SAMPLES[seed].encode(), generator))
        outcomes.add(outcome(path))
    assert outcomes == {True, None}


@WRITERS
def test_damaged_workbooks_give_points_or_our_error(tmp_path, write):
    generator, outcomes = np.random.default_rng(1), set()
    whole = write(
        tmp_path / "whole.bin", {"Body": [[*HEADERS[1], "date"], *([*row, date(2020, 1, 1)] for row in ROWS)]}
    )
    with zipfile.ZipFile(whole) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    for name in generator.choice(list(members), 100):
        outcomes.add(outcome(write_zip(tmp_path / "a.bin", {**members, name: mutated(members[name], generator)})))
        (tmp_path / "a.bin").write_bytes(mutated(whole.read_bytes(), generator))
        outcomes.add(outcome(tmp_path / "a.bin"))
    assert outcomes == {True, None}
