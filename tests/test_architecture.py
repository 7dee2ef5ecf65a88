"""Imports run one way: algorithms -> gis -> reports, formats -> core."""

import ast
from importlib.util import resolve_name

import pytest

from geotecto.tests.support import ROOT

QGIS = {"qgis", "processing", "PyQt5", "PyQt6"}
MAY_IMPORT = {
    "core": {"core"},
    "formats": {"formats", "core"},
    "reports": {"reports", "core"},
    "examples": {"examples", "core"},
    "gis": {"gis", "formats", "reports", "examples", "core"},
    "plugin": {"gis", "examples", "core"},
    "processing_algorithms": {"processing_algorithms", "gis", "formats", "reports", "core"},
    "api": {"formats", "core"},
}
FILES = [
    *ROOT.glob("api.py"),
    *ROOT.glob("geotecto_plugin/plugin.py"),
    *ROOT.glob("geotecto_plugin/*/**/*.py"),
    *ROOT.glob("processing_algorithms/**/*.py"),
]


def module_name(path):
    return ".".join(("geotecto", *path.relative_to(ROOT).with_suffix("").parts))


def layer_of(module):
    return module.replace("geotecto_plugin.", "").split(".")[1]


def imports(path):
    """(module, whether it was named relatively) of every import, late ones too."""
    package = module_name(path).rpartition(".")[0]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((f"{base}.{alias.name}", node.level > 0) for alias in node.names)


def outside_packages(path):
    return {module.split(".")[0] for module, relative in imports(path) if not relative}


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    files = [path for path in FILES if layer_of(module_name(path)) == layer]
    assert files
    for path in files:
        assert {layer_of(module) for module, relative in imports(path) if relative} <= MAY_IMPORT[layer], path
        assert not outside_packages(path) & {"geotecto", "geotecto_plugin", "PyQt5", "PyQt6"}, path
        if layer in ("core", "formats", "reports", "api"):
            assert not outside_packages(path) & QGIS, path


def test_one_module_holds_all_of_pyproj():
    """pyproj 3.7 crashes QGIS unless it runs in a thread of its own, which that module sees to."""
    assert len([path for path in FILES if "pyproj" in outside_packages(path)]) == 1


def test_qt_objects_of_the_background_thread_are_freeze_proof():
    """`gis/threads.py` says why. The files that are named here run in the main thread alone."""
    import qgis.core
    from qgis.PyQt.QtCore import QObject

    main_thread = {"plugin", "example", "basemap", "projects", "addorthophoto", "monitoringreport"}
    guarded = 0
    for path in (path for path in FILES if path.stem not in main_thread and path.parent.name != "layout"):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        wrapped = [call.args[0] for call in calls if ast.unparse(call.func) == "freeze_proof"]
        for call in calls:
            name = ast.unparse(call.func)
            made = getattr(qgis.core, name, None)
            if (isinstance(made, type) and issubclass(made, QObject)) or name.endswith("createMemoryLayer"):
                assert call in wrapped, f"{path}:{call.lineno}"
                guarded += 1
    assert guarded


def test_the_source_parses_on_the_python_of_qgis_3_22():
    for path in FILES:
        assert ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9)).body, path
