"""Collects every `tr("...")` of the plugin into i18n/*.ts, keeping the translations, and compiles the .qm files.

pylupdate5 is not used: it files a bare `tr()` under a wrong context and skips some calls without a word.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree

from ..geotecto_plugin.core.about import ROOT

LANGUAGES = ("sk", "cs")
CONTEXT = "Geotecto"


def source_files() -> list[Path]:
    """The Python files that are shipped, and the one that writes the models."""
    folders = ("geotecto_plugin", "processing_algorithms")
    return [*sorted(path for folder in folders for path in (ROOT / folder).rglob("*.py")), ROOT / "tools" / "models.py"]


def calls(path: Path) -> list[ast.Call]:
    """The calls of `tr` in a file, in the order of the text."""
    nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
    found = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
    return sorted(found, key=lambda call: (call.lineno, call.col_offset))


def source_texts() -> dict[str, str]:
    """Each text, with the first file that uses it. A call without a literal cannot be extracted, and is an error."""
    texts: dict[str, str] = {}
    for path in source_files():
        for call in calls(path):
            literal = call.args[0]
            if not (isinstance(literal, ast.Constant) and isinstance(literal.value, str)):
                raise ValueError(f"{path}:{call.lineno}: tr() needs a string literal")
            texts.setdefault(literal.value, path.relative_to(ROOT).as_posix())
    return texts


def catalogue(language: str) -> Path:
    """The .ts file of a language."""
    return ROOT / "i18n" / f"geotecto_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    """The finished translations."""
    if not catalogue(language).exists():
        return {}
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(catalogue(language)).iter("message")
        if message.find("translation[@type='unfinished']") is None
    }


def write_catalogue(language: str, translations: Mapping[str, str]) -> int:
    """Write and compile the catalogue of today's texts, and return how many have no translation."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    texts = source_texts()
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        translated = translations.get(text)
        ElementTree.SubElement(message, "translation", {} if translated else {"type": "unfinished"}).text = translated
    ElementTree.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue(language).write_bytes(f"{head}{ElementTree.tostring(root, encoding='unicode')}\n".encode())
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([compiler, "-silent", str(catalogue(language))], check=True)
    return sum(not translations.get(text) for text in texts)


if __name__ == "__main__":
    missing = {language: write_catalogue(language, read_catalogue(language)) for language in LANGUAGES}
    for language, count in missing.items():
        print(f"{catalogue(language).name}: {count} texts to translate")
    sys.exit(any(missing.values()))
