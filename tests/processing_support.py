"""Running algorithms and reading their outputs in tests."""

from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingFeedback,
    QgsVectorLayer,
)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)


class Results(dict):
    """Processing's results, with `log` and `warnings` as text."""

    log = warnings = ""

    def layer(self, name="OUTPUT"):
        return open_layer(self[name])

    def rows(self, name="OUTPUT"):
        return rows(self[name])

    def by_id(self, name="OUTPUT"):
        return {row["id"]: row for row in self.rows(name)}


def open_layer(source):
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "layer", "ogr")
    assert layer.isValid(), source
    return layer


def rows(source):
    """Each feature as a dictionary, with None for NULL and the QgsGeometry under "geometry"."""
    layer = open_layer(source)
    names = layer.fields().names()
    return [
        {"geometry": feature.geometry()}
        | {name: None if value == NULL else value for name, value in zip(names, feature.attributes())}
        for feature in layer.getFeatures()
    ]


def run_algorithm(name, feedback=None, context=None, **parameters):
    """Run by id. Paths may be Path objects, and OUTPUT and other needed outputs are temporary unless given."""
    import processing

    identifier = name if ":" in name else f"geotecto:{name}"
    given = {key: _plain(value) for key, value in parameters.items()}
    for output in QgsApplication.processingRegistry().algorithmById(identifier).destinationParameterDefinitions():
        if output.name() == "OUTPUT" or not output.flags() & output.Flag.FlagOptional:
            given.setdefault(output.name(), "TEMPORARY_OUTPUT")
    log = feedback or Log()
    results = Results(processing.run(identifier, given, feedback=log, context=context))
    results.log, results.warnings = "\n".join(log.lines), "\n".join(log.warnings)
    return results


def _plain(value):
    if isinstance(value, list):
        return [_plain(entry) for entry in value]
    return str(value) if hasattr(value, "__fspath__") else value
