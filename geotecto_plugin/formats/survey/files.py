"""Opens a survey file and hands it to the reader of its format."""

from __future__ import annotations

from pathlib import Path

from ...core.progress import Progress, no_progress
from .gama import read_gama
from .reading import Reading
from .survey import Survey


def read_survey(path: str | Path, progress: Progress = no_progress) -> Survey:
    """The content of a survey file."""
    path = Path(path)
    return read_gama(path.read_text(encoding="utf-8-sig"), Reading(path.name), progress)
