"""The plugin's own folder, icon and version."""

from __future__ import annotations

from configparser import ConfigParser
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ICON = str(ROOT / "geotecto_plugin" / "icon.svg")


@cache
def version() -> str:
    """The version in metadata.txt."""
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]
