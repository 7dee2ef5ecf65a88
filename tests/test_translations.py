"""Every text that a user sees is extracted, and translated into Slovak and Czech."""

import ast
import json
import re
from string import Formatter

import pytest

from geotecto.geotecto_plugin.core.text import language, number, tr
from geotecto.geotecto_plugin.gis.translation import use_language
from geotecto.tests.sample_runs import KOSICE
from geotecto.tests.support import ROOT
from geotecto.tools.profile import Profile
from geotecto.tools.translations import LANGUAGES, calls, read_catalogue, source_files, source_texts

# What is handed to these reaches the user.
SHOWN = {"InputError", "ComputationError", "GeotectoError", "CancelledError", "Note", "Heading", "Paragraph", "Report"}
SHOWN |= {"Table", "Facts", "Figure", "Rule", "Verdict", "Level", "Series", "info", "explained"}
ENGLISH = re.compile(r"\b(the|is|are|of|and|not|with|for)\b")


@pytest.fixture(params=LANGUAGES)
def code(request, qgis_app):
    use_language(request.param)
    yield request.param
    use_language("en")


def placeholders(text):
    return sorted({(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None})


def test_every_text_is_translated_and_compiled(code):
    catalogue = read_catalogue(code)
    assert set(catalogue) == set(source_texts()), "run make translations, and translate what is new"
    for text, translation in catalogue.items():
        assert tr(text) == translation, "run make translations"
        assert [name for name, _ in placeholders(translation)] == [name for name, _ in placeholders(text)], text
        assert translation != text or not ENGLISH.search(text), text


def untranslated(path):
    """Sentences outside tr(), docstrings and errors for programmers; and any words handed to what shows them."""
    tree, inside = (
        ast.parse(path.read_text("utf-8")),
        {(call.args[0].lineno, call.args[0].col_offset) for call in calls(path)},
    )
    for node in ast.walk(tree):
        if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
            inside.add((node.lineno, node.col_offset))
    for node in ast.walk(tree):
        shown = isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in SHOWN
        for argument in node.args if shown else [node]:
            for part in getattr(argument, "elts", None) or getattr(argument, "values", None) or [argument]:
                text = getattr(part, "value", None) if isinstance(part, ast.Constant) else None
                pattern = r"[A-Z][a-z]{2,}" if shown else r"^[A-Z][a-z]+( [a-z]+){2,}"
                if isinstance(text, str) and (part.lineno, part.col_offset) not in inside and re.search(pattern, text):
                    yield text


def test_no_text_escapes_extraction(tmp_path):
    planted = tmp_path / "planted.py"
    planted.write_text(
        'Heading("Method")\nmessage = f"Point {a} is lost"\nlabel = "The grid is missing"\ntr("It is fine")'
    )
    assert set(untranslated(planted)) == {"Method", "The grid is missing"}
    found = {path.relative_to(ROOT).as_posix(): set(untranslated(path)) for path in source_files()}
    assert {name: texts for name, texts in found.items() if texts} == {}


def test_nothing_is_translated_at_import_before_the_language_is_known():
    for path in source_files():
        functions = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.FunctionDef)]
        for call in calls(path):
            assert any(node.body[0].lineno <= call.lineno <= node.end_lineno for node in functions), (path, call.lineno)


def test_reports_write_numbers_as_the_language_does(code, run, tmp_path):
    assert (language().code, number(1.25, 2)) == (code, "1,25")
    run(
        "testdeformations",
        EPOCH1=KOSICE / "epoch_1997.csv",
        EPOCH2=KOSICE / "epoch_1999.csv",
        REPORT=tmp_path / "a.html",
    )
    page = (tmp_path / "a.html").read_text("utf-8")
    words = re.sub(r"<style>.*?</style>|<[^>]*>", " ", page, flags=re.DOTALL)
    assert f'lang="{code}"' in page
    assert "44,4" in words and "44.4" not in words
    assert not ENGLISH.search(words)


def test_qgis_in_slovak_gets_the_plugin_and_its_models_in_slovak(tmp_path):
    listed = json.loads(Profile(tmp_path / "profile", locale="sk_SK").qgis_process("--json", "list"))
    listed = listed["providers"]["geotecto"]["algorithms"]
    slovak = read_catalogue("sk")
    assert listed["geotecto:testdeformations"]["name"] == slovak["Test deformations"]
    assert listed["geotecto:monitorgnss"]["name"] == slovak["From two GNSS campaigns to the report"]
