"""XML as a tree of plain elements. No entity is expanded and nothing outside the text is opened."""

from __future__ import annotations

import re
from typing import NamedTuple
from xml.parsers import expat

from ...core.progress import Progress
from ...core.text import tr
from .reading import Reading

_DECLARATION = re.compile(r"\s*(<\?xml\s[^>]*>)?")
_CHARACTERS_AT_ONCE = 1 << 22
_DEEPEST = 100
MOST_ELEMENTS = 2_000_000


class Element(NamedTuple):
    """An element without its namespace. Attribute values have no surplus spaces, and empty ones left out."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element]
    text: list[str]


def parse_xml(text: str, reading: Reading, progress: Progress) -> Element:
    """The root element."""
    if text.count("<") - text.count("</") > MOST_ELEMENTS:
        raise reading.error(tr("The file has over {limit} elements. Split the network.").format(limit=MOST_ELEMENTS))
    parser = expat.ParserCreate()
    parser.buffer_text = True
    open_elements = [Element("", {}, 0, [], [])]

    def start(tag: str, attributes: dict[str, str]) -> None:
        trimmed = {name: bare for name, value in attributes.items() if (bare := " ".join(value.split()))}
        element = Element(tag.rpartition(":")[2], trimmed, parser.CurrentLineNumber, [], [])
        open_elements[-1].children.append(element)
        open_elements.append(element)
        if len(open_elements) > _DEEPEST:
            raise reading.error(tr("The XML elements are nested too deeply."), element.line)

    def characters(data: str) -> None:
        if open_elements[-1].text or not data.isspace():
            open_elements[-1].text.append(data)

    def refuse_definition(*_: object) -> None:
        problem = tr("The DOCTYPE defines entities or attributes, which are not expanded. Write their values out.")
        raise reading.error(problem, parser.CurrentLineNumber)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = refuse_definition
    parser.AttlistDeclHandler = refuse_definition

    # Unless the document is standalone, expat drops an unknown entity from an attribute without a word.
    declared = _DECLARATION.match(text)
    skipped = declared.end() if declared else 0
    try:
        parser.Parse('<?xml version="1.0" standalone="yes"?>' + "\n" * text.count("\n", 0, skipped))
        for position in range(skipped, len(text), _CHARACTERS_AT_ONCE):
            progress(position / len(text))
            parser.Parse(text[position : position + _CHARACTERS_AT_ONCE])
        parser.Parse("", True)
    except expat.ExpatError as error:
        problem = tr("The XML is damaged ({reason}).").format(reason=expat.ErrorString(error.code))
        raise reading.error(problem, error.lineno) from error
    return open_elements[0].children[0]
