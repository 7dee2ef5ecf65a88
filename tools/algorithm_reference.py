"""Writes docs/algorithms.md from the provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsProcessingProvider

from ..geotecto_plugin.core.about import ROOT
from ..processing_algorithms.provider import GeotectoProvider

PAGE = ROOT / "docs" / "algorithms.md"
_HEAD = """# Algorithm reference

`make docs` writes this page from the algorithms' own help. The provider is `geotecto`, so an algorithm runs as
`geotecto:ID`. Parameters in *italics* are advanced. [Formats](formats.md) lists the columns of inputs and outputs.
"""
_TYPES = {
    "source": "layer or table",
    "multilayer": "layers",
    "sink": "output layer",
    "fileDestination": "output file",
    "folderDestination": "output folder",
    "enum": "choice",
    "string": "text",
    "boolean": "yes or no",
    "crs": "CRS",
}


def _cell(text: str) -> str:
    return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*").replace("\n", " ")


def _default(parameter: QgsProcessingParameterDefinition) -> str:
    value: Any = parameter.defaultValue()
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is not None and value != "":
        return f"{value:g}" if isinstance(value, float) else _cell(str(value))
    return "optional" if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional else "**required**"


def _row(parameter: QgsProcessingParameterDefinition) -> str:
    label, meaning = _cell(parameter.description()), _cell(parameter.help())
    if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced:
        label = f"*{label}*"
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{number}: {_cell(option)}" for number, option in enumerate(parameter.options()))
    kind = _TYPES.get(parameter.type(), parameter.type())
    return f"| `{parameter.name()}` | {label} | {kind} | {_default(parameter)} | {meaning} |"


def _section(algorithm: Any) -> str:
    lines = [f"## {algorithm.name()}", f"**{algorithm.displayName()}**", *map(_cell, algorithm.explain())]
    rows = ["| parameter | label | type | default | meaning |", "|---|---|---|---|---|"]
    lines.append("\n".join(rows + [_row(parameter) for parameter in algorithm.parameterDefinitions()]))
    results = [output for output in algorithm.outputDefinitions() if not algorithm.parameterDefinition(output.name())]
    if results:
        lines.append("Results: " + "; ".join(f"`{output.name()}` ({output.description()})" for output in results) + ".")
    return "\n\n".join(lines)


def reference_page(provider: QgsProcessingProvider) -> str:
    """The page, with the algorithms in the toolbox's order."""
    own = [algorithm for algorithm in provider.algorithms() if hasattr(algorithm, "explain")]
    algorithms = sorted(own, key=lambda algorithm: (algorithm.group(), algorithm.displayName()))
    index = ["| group | algorithm | id |", "|---|---|---|"] + [
        f"| {entry.group()} | {entry.displayName()} | [`{entry.name()}`](#{entry.name()}) |" for entry in algorithms
    ]
    return "\n\n".join([_HEAD.rstrip(), "\n".join(index), *map(_section, algorithms)]) + "\n"


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    geotecto = GeotectoProvider()
    QgsApplication.processingRegistry().addProvider(geotecto)
    PAGE.write_bytes(reference_page(geotecto).encode())
