"""Processing's background thread, beside a busy main thread."""

from geotecto.tests.grid_server import grid_server
from geotecto.tools.profile import Profile


def test_no_run_freezes_or_fails_while_python_works_in_the_main_thread(samples, reference, tmp_path):
    with grid_server(reference) as server:
        downloads = [("installgrids", {"SERVER": server.address, "TARGET_FOLDER": tmp_path / name}) for name in "ab"]
        task = {"runs": [*samples.items(), *samples.items(), *downloads]}
        failures = Profile(tmp_path / "profile").desktop("geotecto.tests.desktop.busy:run_all", task)
    assert {"adjustnetwork", "testdeformations", "analyseepochs", "installgrids"} <= set(failures)
    assert not any(failures.values()), failures
    assert len(server.asked) == 2 * len(server.files)
