"""The three ways to install, and the rules of the official plugin repository."""

import json
import shutil
import subprocess
import sys
import zipfile
from configparser import ConfigParser

import pytest

from geotecto.tests.processing_support import rows
from geotecto.tests.support import ROOT
from geotecto.tools.package import build
from geotecto.tools.profile import Profile

FOR_THE_OWNER = ("email", "repository", "tracker", "homepage")
INSTALL_FROM_ZIP = """
import os, pyplugin_installer, qgis.utils
from qgis.core import QgsSettings
pyplugin_installer.instance().installFromZipFile({archive!r})
QgsSettings().sync()
os._exit("geotecto" not in qgis.utils.active_plugins)
"""
SCRIPT_WITHOUT_QGIS = """
import sys
sys.modules["qgis"] = sys.modules["PyQt5"] = sys.modules["osgeo"] = None
sys.path.insert(0, sys.argv[1])
from pathlib import Path
from geotecto import api
examples = Path(api.__file__).parent / "geotecto_plugin" / "examples"
assert examples.is_relative_to(sys.argv[1])
points = api.to_sjtsk(api.read_points(examples / "kosice/gnss_points.csv"), api.Chain.SLOVAK_JTSK03)
network = api.read_network(points=examples / "cierny_vah/points.csv", vectors=examples / "cierny_vah/vectors.csv")
first, second = (api.read_points(examples / f"kosice/epoch_{year}.csv") for year in (1997, 1999))
print(len(points), round(api.adjust(network).sigma0, 3), api.compare(first, second).moved.sum())
"""


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build(tmp_path_factory.mktemp("zip"))


@pytest.fixture(scope="module")
def unpacked(archive):
    shutil.unpack_archive(archive, archive.parent)
    return archive.parent / "geotecto"


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the working tree, so that uncommitted work is tested too."""
    folder = tmp_path_factory.mktemp("git") / "origin"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "build", "__pycache__", "*.egg-info"))
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Test"]):
        call(*git, *arguments)
    return folder


def assert_main_job(profile, samples, folder):
    outputs = {"test:OUTPUT": folder / "moved.gpkg", "report:OUTPUT": folder / "report.pdf"}
    profile.run("geotecto:monitorgnss", {**samples["monitorgnss"], **outputs})
    assert [row["id"] for row in rows(folder / "moved.gpkg") if row["over_limit"]] == ["5004"]


def test_qgis_installs_the_zip_and_runs_the_main_job(archive, samples, tmp_path):
    profile = Profile(tmp_path / "profile", link=False)
    profile.run_in_desktop(INSTALL_FROM_ZIP.format(archive=str(archive)))
    assert_main_job(profile, samples, tmp_path)


def test_a_clone_in_the_plugin_folder_runs_the_main_job(repository, samples, tmp_path):
    profile = Profile(tmp_path / "profile", link=False)
    call("git", "clone", repository, profile.plugins / "geotecto")
    profile.qgis_process("plugins", "enable", "geotecto")
    assert_main_job(profile, samples, tmp_path)


def test_pip_installs_the_api_which_runs_without_qgis(repository, tmp_path):
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    call(sys.executable, "-m", "pip", "install", *offline, "--target", tmp_path, f"git+{repository.as_uri()}")
    assert call(sys.executable, "-I", "-c", SCRIPT_WITHOUT_QGIS, tmp_path, cwd=tmp_path).split() == ["12", "1.196", "6"]


def test_the_zip_has_the_shape_that_the_repository_asks_for(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert archive.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"geotecto"}
    assert {"geotecto/__init__.py", "geotecto/metadata.txt", "geotecto/LICENSE", "geotecto/README.md"} <= set(names)
    assert not [name for name in names if "/." in name or "/tests/" in name or name.endswith((".pyc", ".so", ".tif"))]


def test_the_metadata_lacks_only_the_owners_addresses(unpacked):
    parser = ConfigParser()
    parser.read(unpacked / "metadata.txt", encoding="utf-8")
    metadata = dict(parser["general"])  # With interpolation, as the repository reads it.
    assert all(metadata[key] for key in ("name", "description", "about", "version", "author", "qgisminimumversion"))
    assert set(FOR_THE_OWNER) <= set(metadata)
    assert metadata["qgismaximumversion"] == "4.99"
    assert (unpacked / metadata["icon"]).is_file()
    assert f'version = "{metadata["version"]}"' in (ROOT / "pyproject.toml").read_text("utf-8")


def test_bandit_finds_nothing(unpacked):
    report = json.loads(call(sys.executable, "-m", "bandit", "--quiet", "--exit-zero", "-f", "json", "-r", unpacked))
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert [(found["filename"], found["line_number"], found["test_id"]) for found in report["results"]] == []


def test_detect_secrets_finds_nothing(unpacked):
    report = json.loads(
        call(sys.executable, "-m", "detect_secrets", "scan", "--all-files", "--no-verify", cwd=unpacked)
    )
    assert report["plugins_used"]
    assert report["results"] == {}
