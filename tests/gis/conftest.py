import pytest


@pytest.fixture
def execute(provider):
    """`execute(work, **parameters)` runs `work(run)` as an algorithm with one input and four outputs."""
    import processing
    from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

    from geotecto.processing_algorithms import _parameters as parameter
    from geotecto.processing_algorithms._base import GeotectoAlgorithm, Group
    from geotecto.tests.processing_support import Log, Results

    def run_work(work, feedback=None, **parameters):
        class Probe(GeotectoAlgorithm):
            GROUP = Group.FILES

            def displayName(self):
                return "Probe"

            def declare(self):
                any_table = [QgsProcessing.SourceType.TypeVector]
                return [
                    QgsProcessingParameterFeatureSource("INPUT", "Input", any_table, optional=True),
                    parameter.confidence(),
                    *(parameter.layer_output(name, name.title(), "", None) for name in ("FIRST", "SECOND", "THIRD")),
                    parameter.report(),
                ]

            def execute(self, run):
                return work(run)

        log = feedback or Log()
        given = {name: str(value) if hasattr(value, "__fspath__") else value for name, value in parameters.items()}
        results = Results(processing.run(Probe().create(), given, feedback=log))
        results.log, results.warnings = "\n".join(log.lines), "\n".join(log.warnings)
        return results

    return run_work
