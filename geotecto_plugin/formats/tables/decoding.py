"""Files to bytes, and bytes to text in whichever encoding they were saved."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from ...core.errors import InputError
from ...core.text import Note, tr
from .limits import check_bytes

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNS = "°²±–—‘’“”„´µ·§…€\u00a0"
_CZECH_AND_SLOVAK = "áäčďéěíľňóôřšťúůýž"
# Each code page with the alphabets written in it. Of two that fit equally well, the earlier wins.
_CODE_PAGES = {
    "Windows-1250": (_CZECH_AND_SLOVAK + "öü", "ąćęłńóśźż", "áéíóöőúüű", "äöüß"),
    "Windows-1252": ("àâçéèêëîïôùûüœº", "áéíñóúüçãõâêôàºª", "åäöæøéüß", "àèéìòù"),
    "ISO-8859-2": (_CZECH_AND_SLOVAK,),
    "CP852": (_CZECH_AND_SLOVAK,),
    "Windows-1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ",),
}
# Slovak has these too, but they are far rarer than the à and å that share their bytes.
_RARE = "ŕĺ"
_ASCII = bytes(range(128))
_UNDECODED = re.compile("[\udc80-\udcff]")
_ACCENTED_WORD = re.compile(b"[A-Za-z]{0,15}[\x80-\xff][A-Za-z\x80-\xff]{0,15}")
_CYRILLIC_WORD = re.compile(b"[\xc0-\xff]{4}")


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a file that is within the size limit."""
    file = Path(path)
    try:
        if not file.is_file():
            raise InputError(tr("The file '{path}' does not exist.").format(path=file))
        check_bytes(file.name, file.stat().st_size)
        return file.read_bytes()
    except OSError as error:
        raise InputError(
            tr("The file '{path}' cannot be read: {reason}.").format(path=file, reason=error.strerror)
        ) from error


def decode_text(data: bytes, name: str) -> tuple[str, tuple[Note, ...]]:
    """The text, with "\\n" ending its lines, and a note if its code page had to be guessed."""
    notes: tuple[Note, ...] = ()
    wide = _wide_encoding(data)
    try:
        text = data.decode(wide or "utf-8")
    except UnicodeDecodeError as error:
        if wide:
            raise _not_text(name) from error
        text, page, sure = _decode_legacy(data)
        message = tr("'{name}' was read in the code page {page}. If letters look wrong, save it as UTF-8.")
        notes = (Note(message.format(name=name, page=page), warning=not sure),)
        if sure and (doubt := _rival_reading(data, page)):
            message = tr(
                "'{name}' fits two code pages. It was read in {page}, with '{word}'; in {other} that is '{rival}'. "
                "If the second is right, save the file as UTF-8."
            )
            notes = (Note(message.format(name=name, page=page, **doubt), warning=True),)
    # DOS ends a file with Ctrl+Z, and files joined end to end have byte-order marks inside.
    text = text.rstrip("\x1a\x00").replace("\ufeff", "")
    if "\x00" in text:
        raise _not_text(name)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), notes


def _not_text(name: str) -> InputError:
    return InputError(tr("'{name}' is damaged or is not a text file. Save it again as UTF-8 text.").format(name=name))


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _decode_legacy(data: bytes) -> tuple[str, str, bool]:
    """The text, its code page, and whether all its letters belong to one language."""
    partly = data.decode("utf-8", errors="surrogateescape")
    stray = "".join(_UNDECODED.findall(partly)).encode("utf-8", errors="surrogateescape")
    # An editor that knows no UTF-8 leaves a few bytes of its code page in a file that is otherwise sound.
    mixed = data.startswith(codecs.BOM_UTF8) or 2 * len(stray) < len(data.translate(None, _ASCII))
    used = bytes(set(stray if mixed else data.translate(None, _ASCII)))
    pages = [page for page in _CODE_PAGES if page != "Windows-1251" or _CYRILLIC_WORD.search(data)]
    page = min(pages, key=lambda page: _strangeness(used, page))
    if mixed:
        return partly.translate({0xDC00 + byte: bytes([byte]).decode(page, "replace") for byte in used}), page, False
    return data.decode(page, errors="replace"), page, _strangeness(used, page) < 1


def _rival_reading(data: bytes, page: str) -> dict[str, str]:
    """A word below the header that the other of the two usual code pages, fitting as well, reads differently."""
    other, used = "Windows-1252", bytes(set(data.translate(None, _ASCII)))
    if page != "Windows-1250" or _strangeness(used, other) > _strangeness(used, page):
        return {}
    for found in _ACCENTED_WORD.finditer(data, data.find(b"\n") + 1):
        word, rival = (found[0].decode(each, errors="replace") for each in (page, other))
        if word != rival:
            return {"word": word, "other": other, "rival": rival}
    return {}


def _strangeness(used: bytes, page: str) -> float:
    """How many of these bytes are, in this code page, foreign to the language that fits best."""
    letters = [letter for letter in used.decode(page, errors="replace").lower() if letter not in _SIGNS]
    return min(
        sum(0.4 if letter in _RARE else 1.0 for letter in letters if letter not in alphabet)
        for alphabet in _CODE_PAGES[page]
    )
