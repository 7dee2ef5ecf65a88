"""QGIS 4 and Qt 6 cannot be run here, so their spellings are checked in the text of the source."""

import ast
import importlib
import subprocess
import sys

import pytest

from geotecto.tests.support import ROOT
from geotecto.tools.translations import source_files

# PyQt6 has no QVariant.Type; QGIS puts these back, as the only spelling that 3.22 takes too.
RESTORED = {f"QVariant.{name}" for name in ("String", "Double", "LongLong", "Int", "Bool", "Date", "DateTime")}
GONE_IN_QT_6 = {"QRegExp", "QTextCodec", "QDesktopWidget", "exec_", "print_", "toTime_t", "qApp"}


def unscoped_enums(text):
    """Uses of Class.Value where Qt 6 needs Class.Enum.Value."""
    tree = ast.parse(text)
    classes = {
        alias.asname or alias.name: getattr(importlib.import_module(node.module), alias.name)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in classes:
            value = getattr(classes[node.value.id], node.attr, None)
            if isinstance(value, int) and type(value) not in (int, bool):
                yield f"{node.value.id}.{node.attr}"


def test_the_check_sees_an_unscoped_enum():
    text = "from qgis.PyQt.QtCore import Qt\nQt.AlignLeft\nQt.AlignmentFlag.AlignRight"
    assert list(unscoped_enums(text)) == ["Qt.AlignLeft"]


@pytest.mark.parametrize("folder", ["geotecto_plugin", "processing_algorithms"])
def test_enums_are_scoped_and_nothing_is_used_that_qt_6_dropped(folder):
    for path in (path for path in source_files() if path.is_relative_to(ROOT / folder)):
        text = path.read_text("utf-8")
        assert set(unscoped_enums(text)) <= RESTORED, path
        names = {getattr(node, "id", None) or getattr(node, "attr", None) for node in ast.walk(ast.parse(text))}
        assert not names & GONE_IN_QT_6, path


def test_flake8_qgis_finds_nothing():
    # The rules on imports and on Qt 6. QGS105 forbids the iface that QGIS itself passes, and QGS402 asks for
    # a spelling that QGIS 3.22 lacks.
    command = [sys.executable, "-m", "flake8", "--isolated", "--select=QGS1,QGS4", "--extend-ignore=QGS105,QGS402"]
    folders = ["geotecto_plugin/gis", "geotecto_plugin/plugin.py", "processing_algorithms"]
    done = subprocess.run([*command, *folders], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "")
