"""Builds the plugin's zip: `package.py FOLDER`. It needs nothing but Python."""

from __future__ import annotations

import sys
import zipfile
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    "__init__.py",
    "api.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "docs/**/*",
    "geotecto_plugin/**/*",
    "processing_algorithms/**/*",
    "i18n/*",
)


def build(folder: Path) -> Path:
    """Write the zip, with everything under one folder `geotecto`, and return its path."""
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"geotecto-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(path for pattern in SHIPPED for path in ROOT.glob(pattern)):
            relative = path.relative_to(ROOT)
            if path.is_file() and not any(part == "__pycache__" or part.startswith(".") for part in relative.parts):
                archive.write(path, f"geotecto/{relative.as_posix()}")
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
