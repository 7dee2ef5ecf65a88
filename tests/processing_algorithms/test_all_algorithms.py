"""What every algorithm owes its user: help, one vocabulary and order, progress, and a clean cancel."""

import re
from collections import defaultdict

import pytest
from qgis.core import QgsProcessingException, QgsProcessingParameterDefinition, QgsProject

from geotecto.tests.interface import assert_kept, files_in, released, written_fields
from geotecto.tests.processing_support import Log
from geotecto.tests.support import ROOT
from geotecto.tools.algorithm_reference import PAGE, reference_page

NAMES = sorted(path.stem for path in (ROOT / "processing_algorithms").glob("[!_]*.py") if path.stem != "provider")
Flag = QgsProcessingParameterDefinition.Flag


@pytest.fixture
def algorithm(provider, request):
    yield provider.algorithm(request.param)
    QgsProject.instance().clear()


every_algorithm = pytest.mark.parametrize("algorithm", NAMES, indirect=True)


def writing_into(folder, algorithm, samples):
    given = {**samples[algorithm.name()], **files_in(folder, algorithm)}
    return {**given, "TARGET_FOLDER": folder} if "TARGET_FOLDER" in given else given


@every_algorithm
def test_it_and_each_parameter_have_help_and_lengths_state_their_unit(algorithm):
    assert len(algorithm.shortHelpString()) > 80
    assert not algorithm.icon().isNull()
    for parameter in algorithm.parameterDefinitions():
        assert len(parameter.help()) > 10, parameter.name()
        assert not parameter.name().endswith("_MM") or "mm" in parameter.description(), parameter.name()


@every_algorithm
def test_inputs_come_first_then_options_then_outputs_and_the_report_last(algorithm):
    def rank(parameter):
        if parameter.isDestination():
            return 3 if parameter.name() == "REPORT" else 2
        return 0 if parameter.type() in ("source", "multilayer", "file") else 1

    ranks = [rank(entry) for entry in algorithm.parameterDefinitions() if not entry.flags() & Flag.FlagAdvanced]
    assert ranks == sorted(ranks)


def test_a_shared_name_means_the_same_everywhere(provider):
    labels = defaultdict(set)
    for name in NAMES:
        for parameter in provider.algorithm(name).parameterDefinitions():
            labels[parameter.name()].add((parameter.description(), parameter.type()))
    for name in (
        "ALPHA",
        "CONFIDENCE",
        "DIMENSION",
        "GRID_FOLDER",
        "LIMIT_MM",
        "MAP_CRS",
        "POWER",
        "REFERENCE",
        "REPORT",
    ):
        assert len(labels[name]) == 1, labels[name]


@every_algorithm
def test_it_reports_progress_and_writes_the_fields_that_were_released(algorithm, run, samples, tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    result = run(algorithm.name(), feedback=log, **writing_into(tmp_path, algorithm, samples))
    assert any(0 < percent < 100 for percent in seen)
    assert seen[-1] == 100
    if "REPORT" in result:
        assert re.search(r'</h1>\s*<div class="conclusion[^>]*><p>[^<]', (tmp_path / "REPORT.html").read_text("utf-8"))
    for fields in written_fields(tmp_path).values():
        assert len({name.lower() for name in fields}) == len(fields)
        assert max(map(len, fields), default=0) <= 10
    assert_kept(released()["fields"].get(algorithm.name(), {}), written_fields(tmp_path), algorithm.name())


@every_algorithm
def test_cancelling_half_way_writes_nothing(algorithm, run, samples, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 0 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(algorithm.name(), feedback=log, **writing_into(tmp_path, algorithm, samples))
    assert not list(tmp_path.iterdir())


def test_the_algorithm_reference_is_fresh(provider):
    assert PAGE.read_text("utf-8") == reference_page(provider), "run make docs"
