import shutil

import pytest
from qgis.core import QgsProcessingException

from geotecto.geotecto_plugin.core.frames.grids import CZECH_TABLE, SLOVAK_HEIGHTS, SLOVAK_SHIFT
from geotecto.geotecto_plugin.gis import frames
from geotecto.tests.grid_server import grid_server
from geotecto.tests.processing_support import Log
from geotecto.tests.support import EXAMPLES


@pytest.fixture
def server(reference):
    with grid_server(reference) as served:
        yield served


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*")}


def test_grids_are_downloaded_once_and_a_damaged_one_again(run, server, tmp_path):
    folder = tmp_path / "mriežky 1"
    assert run("installgrids", SERVER=server.address, TARGET_FOLDER=folder)["FOLDER"] == str(folder)
    assert contents(folder) == server.files
    (folder / CZECH_TABLE.name).write_bytes(b"cut short")
    run("installgrids", SERVER=server.address, TARGET_FOLDER=folder)
    assert contents(folder) == server.files
    assert server.asked[4:] == [CZECH_TABLE.name]


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"<html>Log in</html>", "hash differs"), (bytes(3_000_000), "hash differs"), (None, "could not be downloaded")],
    ids=["wrong", "too long", "absent"],
)
def test_one_bad_file_installs_nothing(run, server, tmp_path, content, message):
    server.files[CZECH_TABLE.name] = content
    with pytest.raises(QgsProcessingException, match=message):
        run("installgrids", SERVER=server.address, TARGET_FOLDER=tmp_path)
    assert not contents(tmp_path)


def test_cancelling_installs_nothing(run, server, tmp_path):
    log = Log()
    server.on_request = log.cancel
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("installgrids", feedback=log, SERVER=server.address, TARGET_FOLDER=tmp_path)
    assert not contents(tmp_path)
    assert len(server.asked) == 1


def test_grids_copied_into_the_profile_are_found(run, reference, server, tmp_path, monkeypatch):
    monkeypatch.setattr(frames.QgsApplication, "qgisSettingsDirPath", lambda: str(tmp_path))
    run("installgrids", SOURCE_FOLDER=reference / "grids", SERVER=server.address, COUNTRY=1)
    assert set(contents(tmp_path / "proj")) == {SLOVAK_SHIFT.name, SLOVAK_HEIGHTS.name}
    assert not server.asked
    assert all(row["bpv"] for row in run("transformtosjtsk", INPUT=EXAMPLES / "kosice" / "gnss_points.csv").rows())


def test_grids_that_a_folder_lacks_are_named(run, reference, server, tmp_path):
    choices = {"SOURCE_FOLDER": tmp_path, "TARGET_FOLDER": tmp_path / "target", "SERVER": server.address}
    with pytest.raises(QgsProcessingException, match=SLOVAK_SHIFT.name):
        run("installgrids", **choices)
    shutil.copy(reference / "grids" / SLOVAK_SHIFT.name, tmp_path)
    assert SLOVAK_HEIGHTS.name in run("installgrids", **choices).warnings
    assert set(contents(tmp_path / "target")) == {SLOVAK_SHIFT.name}


def test_only_web_addresses_are_taken(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="must begin with"):
        run("installgrids", SERVER=tmp_path.as_uri(), TARGET_FOLDER=tmp_path)
