"""A throwaway QGIS profile with the plugin in it, and the real `qgis_process` and desktop to use it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..geotecto_plugin.core.about import ROOT

# Nothing may reach the internet: no news feed (its key changed after QGIS 3.22), no fonts, no look for newer plugins.
_SETTINGS = """[PythonPlugins]
{plugin}
processing=true

[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true

[fonts]
downloadMissingFonts=false

[app]
plugin_installer\\checkOnStart=false

[plugin-manager]
automatically-check-for-updates=false

[locale]
overrideFlag=true
userLocale={locale}
"""
_SECONDS = 1200


class RunError(Exception):
    """QGIS ended with an error; the text is what it printed."""


class Profile:
    """A profile in `folder`. With `link`, this checkout is its plugin, and is enabled."""

    def __init__(self, folder: Path, *, locale: str = "en_US", link: bool = True) -> None:
        self.folder = folder.absolute()
        profile = self.folder / "profiles" / "default"
        self.plugins = profile / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        (profile / "QGIS").mkdir()
        settings = _SETTINGS.format(locale=locale, plugin="geotecto=true" if link else "")
        self.settings = profile / "QGIS" / "QGIS3.ini"
        self.settings.write_text(settings, encoding="utf-8")
        self.folder.chmod(0o700)
        if link:
            (self.plugins / "geotecto").symlink_to(ROOT)

    def _run(self, command: list[str], **variables: str) -> str:
        # QGIS embeds the first python3 on the path, which must be the system's.
        environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "QT_"))}
        environment.update(dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "QGIS_CUSTOM_CONFIG_PATH"), str(self.folder)))
        environment.update(variables, PATH=f"/usr/bin:{os.environ['PATH']}")
        # timeout(1) ends the whole process group, the virtual screen too.
        done = subprocess.run(
            ["timeout", str(_SECONDS), *command], env=environment, cwd=self.folder, capture_output=True
        )
        if done.returncode:
            raise RunError(f"exit {done.returncode}: {done.stderr.decode(errors='replace')[-4000:]}")
        return done.stdout.decode()

    def qgis_process(self, *arguments: str) -> str:
        """What `qgis_process` prints for these arguments, run in the profile's folder."""
        # Debian 12's wrapper script adds an option that the program refuses.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return self._run([program, *arguments], QT_QPA_PLATFORM="offscreen")

    def run(self, algorithm: str, parameters: Mapping[str, object]) -> dict[str, Any]:
        """The results of an algorithm or model. A list gives a parameter several values."""
        values = [
            f"{name}={entry}"
            for name, value in parameters.items()
            for entry in (value if isinstance(value, list) else [value])
        ]
        return dict(json.loads(self.qgis_process("--json", "run", algorithm, "--", *values))["results"])

    def run_in_desktop(self, code: str) -> None:
        """Start the real desktop on a virtual screen with this Python code, which must end it."""
        script = self.folder / "start.py"
        script.write_text(code, encoding="utf-8")
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1440x900x24"]
        desktop = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(self.folder), "--code", str(script)]
        self._run(screen + desktop)

    def desktop(self, work: str, task: Mapping[str, Any]) -> Any:
        """Call `work`, given as "module:function", with the task in the real desktop, and return its answer."""
        (self.folder / "task.json").write_text(json.dumps(task, default=str), encoding="utf-8")
        self.run_in_desktop(f"from geotecto.tools.desktop import start\nstart({work!r})\n")
        return json.loads((self.folder / "answer.json").read_text(encoding="utf-8"))
