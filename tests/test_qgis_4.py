"""QGIS 4 and Qt 6 cannot be run here, so their spellings are checked in the text of the source."""

import ast
import importlib
import subprocess
import sys
from enum import Enum

from geotecto.tests.support import ROOT
from geotecto.tools.translations import source_files

GONE_IN_QT_6 = {"QRegExp", "QTextCodec", "QDesktopWidget", "exec_", "print_", "toTime_t", "qApp"}

# Many enums have moved since QGIS 3.22, and keep these names only as aliases. Each one here was found in PyQt6, or in
# QGIS 4.2 as the package qgis-stubs 0.5 has it (_core.pyi, and core/__init__.py for the aliases). Look before adding.
FOUND_IN_QGIS_4 = {
    "QFont.StyleHint",
    "QMetaType.Type",
    "QUrl.ComponentFormattingOption",
    "Qgis.SymbolType",
    "Qgis.TextRenderFormat",
    "Qgis.VectorTemporalMode",
    "QgsBlockingNetworkRequest.ErrorCode",
    "QgsCoordinateReferenceSystem.WktVariant",
    "QgsFeatureSink.Flag",
    "QgsLayoutExporter.ExportResult",
    "QgsLayoutItemPicture.Format",
    "QgsLayoutItemShape.Shape",
    "QgsLegendStyle.Side",
    "QgsLegendStyle.Style",
    "QgsPalLayerSettings.Placement",
    "QgsPalLayerSettings.Property",
    "QgsProcessing.SourceType",
    "QgsProcessingAlgorithm.Flag",
    "QgsProcessingFeatureSource.Flag",
    "QgsProcessingParameterDefinition.Flag",
    "QgsProcessingParameterFile.Behavior",
    "QgsProcessingParameterNumber.Type",
    "QgsProcessingUtils.LayerHint",
    "QgsSymbolLayer.Property",
    "QgsUnitTypes.DistanceUnit",
    "QgsVectorFileWriter.WriterError",
    "QgsWkbTypes.GeometryType",
    "QgsWkbTypes.Type",
    "Qt.AlignmentFlag",
    "Qt.ConnectionType",
    "Qt.GlobalColor",
}


def uses_of_classes(text):
    """Each Class.name of QGIS or Qt in a source text, as the dotted name and what it stands for here."""
    tree = ast.parse(text)
    classes = {
        alias.asname or alias.name: (alias.name, getattr(importlib.import_module(node.module), alias.name))
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in classes:
            name, owner = classes[node.value.id]
            yield f"{name}.{node.attr}", getattr(owner, node.attr, None)


def unscoped_enums(text):
    """Uses of Class.Value where Qt 6 needs Class.Enum.Value."""
    uses = uses_of_classes(text)
    return {name for name, value in uses if isinstance(value, (int, Enum)) and type(value) not in (int, bool)}


def enums(text):
    """Uses of Class.Enum."""
    return {name for name, value in uses_of_classes(text) if isinstance(value, type) and issubclass(value, (int, Enum))}


def shipped_sources():
    folders = (ROOT / "geotecto_plugin", ROOT / "processing_algorithms")
    return {path: path.read_text("utf-8") for path in source_files() if any(map(path.is_relative_to, folders))}


def test_the_checks_tell_an_unscoped_enum_from_a_scoped_one():
    text = "from qgis.PyQt.QtCore import Qt as Q\nQ.AlignLeft\nQ.AlignmentFlag.AlignRight"
    assert (unscoped_enums(text), enums(text)) == ({"Qt.AlignLeft"}, {"Qt.AlignmentFlag"})


def test_enums_are_scoped_and_nothing_is_used_that_qt_6_dropped():
    for path, text in shipped_sources().items():
        assert not unscoped_enums(text), path
        names = {getattr(node, "id", None) or getattr(node, "attr", None) for node in ast.walk(ast.parse(text))}
        assert not names & GONE_IN_QT_6, path


def test_every_enum_was_looked_up_in_qgis_4():
    used = set().union(*map(enums, shipped_sources().values()))
    assert used - {"QVariant.Type"} == FOUND_IN_QGIS_4  # That one is reached only before QGIS 3.38.


def test_flake8_qgis_finds_nothing():
    # The rules on imports and on Qt 6. QGS105 forbids the iface that QGIS itself passes, and QGS402 asks for
    # a spelling that QGIS 3.22 lacks.
    command = [sys.executable, "-m", "flake8", "--isolated", "--select=QGS1,QGS4", "--extend-ignore=QGS105,QGS402"]
    folders = ["geotecto_plugin/gis", "geotecto_plugin/plugin.py", "processing_algorithms"]
    done = subprocess.run([*command, *folders], cwd=ROOT, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "")
