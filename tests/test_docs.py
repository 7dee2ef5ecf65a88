"""The manual's examples run, its links lead somewhere, and the attributes that it promises exist."""

import doctest
import re
import shlex
import shutil
from operator import attrgetter

import pytest

from geotecto import api
from geotecto.geotecto_plugin.core.about import version
from geotecto.tests.support import EXAMPLES, ROOT
from geotecto.tools.profile import Profile

PAGES = [ROOT / "README.md", EXAMPLES / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pages_with("sh")
def test_the_commands_run_and_print_what_the_page_says(page, tmp_path):
    profile = Profile(tmp_path / "profile")
    shutil.copytree(EXAMPLES, profile.folder, dirs_exist_ok=True)
    for block in blocks(page, "sh"):
        program, *arguments = shlex.split(block.replace("\\\n", ""), comments=True)
        assert program == "qgis_process"
        printed = profile.qgis_process(*arguments)
        for expected in re.findall(r"^# prints: (.*)", block, re.MULTILINE):
            assert expected in printed


@pages_with("python")
def test_the_python_examples_give_what_the_page_says(page, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "python")), {}, page.name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for target in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', page.read_text("utf-8")):
        file, _, anchor = target.partition("#")
        path = page.parent / file if file else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings], target


def test_the_readme_names_todays_zip():
    assert f"geotecto-{version()}.zip" in (ROOT / "README.md").read_text("utf-8")


def test_the_results_have_the_attributes_that_scripts_are_promised():
    network = api.read_network(points=EXAMPLES / "cierny_vah/points.csv", vectors=EXAMPLES / "cierny_vah/vectors.csv")
    adjustment = api.adjust(network)
    results = {
        "points": adjustment.epoch.points,
        "adjustment": adjustment,
        "comparison": api.compare(adjustment.epoch, api.adjust(network, components=1).epoch),
        "each note": adjustment.notes[0],
    }
    page = (ROOT / "docs" / "scripting.md").read_text("utf-8")
    for name, result in results.items():
        promised = re.findall(r"`([\w.]+)`", re.search(rf"^\| {name} \|(.*)", page, re.MULTILINE)[1])
        assert len(attrgetter(*promised)(result)) == len(promised) > 1
