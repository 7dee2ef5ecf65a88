"""The sheets of xlsx and ods workbooks, to rows of cells. Formulas give the values that were saved with them."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.parsers import expat

from ...core.errors import InputError
from ...core.text import tr
from .layout import Row
from .limits import check_bytes, check_shape

_DATE_FORMATS = {*range(14, 18), 22}
_TIME_FORMATS = {18, 19, 20, 21, 45, 46, 47}
_LITERALS = re.compile(r'"[^"]*"|\\.|\[(?!h+\])[^\]]*\]')
_CHUNK = 1 << 16
_UNSAVED = "#FORMULA"

Event = tuple[str, str, dict[str, str]]
"""("start", element, attributes), ("end", element, {}) or ("text", characters, {}); names have no prefix."""


def workbook_sheets(data: bytes, name: str) -> Iterator[tuple[str, bool, list[Row]]]:
    """Each sheet's name, whether it is visible, and its rows that are not empty."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_bytes(name, sum(member.file_size for member in archive.infolist()))
            reader = _ods_sheets if "content.xml" in archive.namelist() else _xlsx_sheets
            yield from reader(archive, name)
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        ArithmeticError,
        EOFError,
        LookupError,
        OSError,
        RuntimeError,
        ValueError,
    ) as error:
        raise InputError(
            tr("'{name}' is damaged or is not an xlsx or ods workbook. Save it again, or as CSV.").format(name=name)
        ) from error


def _events(archive: zipfile.ZipFile, member: str) -> Iterator[Event]:
    events: list[Event] = []

    def refuse(*declaration: object) -> None:
        raise ValueError("A workbook has no document type, and so no entities.")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda tag, attributes: events.append(("start", tag.rpartition(":")[2], attributes))
    parser.EndElementHandler = lambda tag: events.append(("end", tag.rpartition(":")[2], {}))
    parser.CharacterDataHandler = lambda text: events.append(("text", text, {}))
    with archive.open(member) as stream:
        while chunk := stream.read(_CHUNK):
            parser.Parse(chunk, False)
            yield from events
            events.clear()
    parser.Parse(b"", True)
    yield from events


def _unprefixed(attributes: dict[str, str]) -> dict[str, str]:
    return {key.rpartition(":")[2]: value for key, value in reversed(attributes.items())}


def _elements(archive: zipfile.ZipFile, member: str, wanted: str) -> list[dict[str, str]]:
    return [_unprefixed(found) for kind, tag, found in _events(archive, member) if (kind, tag) == ("start", wanted)]


def _xlsx_sheets(archive: zipfile.ZipFile, name: str) -> Iterator[tuple[str, bool, list[Row]]]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for link in links}
    by_kind = {link.get("Type", "").rpartition("/")[2]: targets[link["Id"]] for link in links}
    strings = _shared_strings(archive, by_kind["sharedStrings"]) if "sharedStrings" in by_kind else []
    formats = _cell_formats(archive, by_kind["styles"]) if "styles" in by_kind else []
    settings = _elements(archive, "xl/workbook.xml", "workbookPr")
    from_1904 = any(setting.get("date1904") in ("1", "true") for setting in settings)
    origin = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        rows = _xlsx_rows(_events(archive, targets[sheet["id"]]), strings, formats, origin, name)
        yield sheet["name"], sheet.get("state", "visible") == "visible", rows


def _shared_strings(archive: zipfile.ZipFile, member: str) -> list[str]:
    strings: list[str] = []
    pieces: list[str] = []
    inside = phonetic = False
    for kind, content, _ in _events(archive, member):
        if kind == "text":
            if inside and not phonetic:
                pieces.append(content)
        elif content == "t":
            inside = kind == "start"
        elif content == "rPh":
            phonetic = kind == "start"
        elif content == "si" and kind == "end":
            strings.append("".join(pieces).replace("_x000D_", "").strip())
            pieces = []
    return strings


def _cell_formats(archive: zipfile.ZipFile, member: str) -> list[str]:
    """For each cell style: "date", "time", the zeros that pad a whole number, or nothing."""
    codes = {**dict.fromkeys(_DATE_FORMATS, "d"), **dict.fromkeys(_TIME_FORMATS, "h")}
    formats, inside = [], False
    for kind, tag, attributes in _events(archive, member):
        if kind != "text" and tag == "cellXfs":
            inside = kind == "start"
        elif kind == "start" and tag == "numFmt":
            codes[int(attributes["numFmtId"])] = _LITERALS.sub("", attributes["formatCode"].lower())
        elif kind == "start" and tag == "xf" and inside:
            code = codes.get(int(attributes.get("numFmtId", 0)), "")
            padding = code if re.fullmatch("0{2,20}", code) else ""
            formats.append("date" if re.search("[dy]", code) else "time" if "h" in code else padding)
    return formats


def _column_index(reference: str) -> int:
    index = 0
    for letter in reference.rstrip("0123456789")[:4]:
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1


def _xlsx_rows(
    events: Iterator[Event], strings: list[str], formats: list[str], origin: datetime, name: str
) -> list[Row]:
    rows: list[Row] = []
    cells: list[object] = []
    cell: dict[str, str] = {}
    pieces: list[str] = []
    number, column, inside, formula = 0, -1, False, False
    for kind, content, attributes in events:
        if kind == "text":
            if inside:
                pieces.append(content)
        elif content in ("v", "t"):
            inside = kind == "start"
        elif content == "f":
            formula = True
        elif content == "c" and kind == "start":
            cell, pieces, formula = attributes, [], False
            column = _column_index(cell["r"]) if "r" in cell else column + 1
        elif content == "c":
            text = "".join(pieces).strip()
            if text or (formula and cell.get("t") != "str"):
                check_shape(name, len(rows), column + 1)
                style = formats[int(cell.get("s", 0))] if formats else ""
                cells += [""] * (column - len(cells))
                cells.append(_xlsx_value(text, cell.get("t", "n"), style, strings, origin) if text else _UNSAVED)
        elif content == "row" and kind == "start":
            number, column, cells = max(number + 1, int(attributes.get("r", 0))), -1, []
            check_shape(name, number, 1)
        elif content == "row" and len(cells) > cells.count(""):
            rows.append((number, cells))
    return rows


def _xlsx_value(text: str, kind: str, style: str, strings: list[str], origin: datetime) -> object:
    if kind == "s":
        return strings[int(text)]
    if kind != "n":
        return text
    value = float(text)
    if style == "date" and 0 < value < 1e6:
        return origin + timedelta(seconds=round(value * 86400))
    if style == "time":
        return _clock(value * 86400)
    return text.zfill(len(style)) if style.startswith("0") and text.isdigit() else value


def _clock(seconds: float) -> str:
    """A duration as h:mm:ss, which is also how spreadsheets hold degrees, minutes and seconds."""
    minutes, rest = divmod(round(abs(seconds), 6), 60)
    return f"{'-' if seconds < 0 else ''}{minutes // 60:.0f}:{minutes % 60:02.0f}:{rest:09.6f}"


def _ods_sheets(archive: zipfile.ZipFile, name: str) -> Iterator[tuple[str, bool, list[Row]]]:
    events = _events(archive, "content.xml")
    hidden, style = set(), ""
    for kind, tag, attributes in events:
        found = _unprefixed(attributes)
        if kind == "start" and tag == "style":
            style = found.get("name", "")
        elif kind == "start" and tag == "table-properties" and found.get("display") == "false":
            hidden.add(style)
        elif kind == "start" and tag == "table":
            yield found.get("name", ""), found.get("style-name") not in hidden, _ods_rows(events, name)


def _ods_rows(events: Iterator[Event], name: str) -> list[Row]:
    rows: list[Row] = []
    cells: list[object] = []
    number, column, repeats = 1, 0, 1
    for kind, tag, attributes in events:
        if kind == "start" and tag in ("table-cell", "covered-table-cell"):
            found = _unprefixed(attributes)
            value = _ods_value(found, _ods_text(events, tag))
            count = max(1, int(found.get("number-columns-repeated", 1)))
            if value != "":
                check_shape(name, len(rows), column + count)
                cells += [""] * (column - len(cells)) + [value] * count
            column += count
        elif kind == "start" and tag == "table-row":
            cells, column, repeats = [], 0, max(1, int(_unprefixed(attributes).get("number-rows-repeated", 1)))
        elif kind == "end" and tag == "table-row":
            if cells:
                check_shape(name, number + repeats, len(cells))
                rows += [(number + offset, cells) for offset in range(repeats)]
            number += repeats
        elif kind == "end" and tag == "table":
            break
    return rows


def _ods_text(events: Iterator[Event], cell_tag: str) -> str:
    """The text that a cell shows, without its comment."""
    pieces, comment = [], False
    for kind, content, _ in events:
        if kind == "end" and content == cell_tag:
            break
        if kind != "text" and content == "annotation":
            comment = kind == "start"
        elif not comment and (kind == "text" or (kind == "start" and content in ("s", "p", "tab", "line-break"))):
            pieces.append(content if kind == "text" else " ")
    return "".join(pieces).strip()


def _ods_value(attributes: dict[str, str], shown: str) -> object:
    kind = attributes.get("value-type")
    if kind in ("float", "percentage", "currency"):
        value = float(attributes["value"])
        padded = re.fullmatch("0[0-9]+", shown) and float(shown) == value
        return shown if padded else value
    if kind == "time" and (time := re.fullmatch(r"(-?)PT(\d+)H(\d+)M([\d.]+)S", attributes["time-value"])):
        return f"{time[1]}{int(time[2])}:{time[3]}:{time[4]}"
    if kind == "date":
        return attributes["date-value"]
    return attributes.get("boolean-value") or shown or attributes.get("string-value", "")
