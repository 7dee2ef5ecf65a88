"""Files to bytes, and bytes to text in whichever encoding they were saved."""

from __future__ import annotations

import codecs
import os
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
}
# Slovak has these too, but they are far rarer than the à and å that share their bytes.
_RARE = "ŕĺ"
_ASCII = bytes(range(128))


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
        if wide or data.startswith(codecs.BOM_UTF8):
            raise _not_text(name) from error
        page = _code_page(data)
        text = data.decode(page, errors="replace")
        message = tr("'{name}' was read in the code page {page}. If letters look wrong, save it as UTF-8.")
        notes = (Note(message.format(name=name, page=page)),)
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


def _code_page(data: bytes) -> str:
    """The code page in which the bytes beyond ASCII come closest to one language's letters."""
    used = bytes(set(data.translate(None, _ASCII)))

    def strangeness(page: str) -> float:
        letters = [letter for letter in used.decode(page, errors="replace").lower() if letter not in _SIGNS]
        return min(
            sum(0.5 if letter in _RARE else 1.0 for letter in letters if letter not in alphabet)
            for alphabet in _CODE_PAGES[page]
        )

    return min(_CODE_PAGES, key=strangeness)
