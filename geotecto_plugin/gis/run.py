"""One run of an algorithm: its parameters, its log, its progress and its outputs."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ..core.errors import CancelledError
from ..core.progress import Progress, part_of
from ..core.text import Note, tr
from ..reports.document import Report
from ..reports.html import render
from .output.destinations import plain_value
from .output.layer import OutputLayer
from .output.writer import OutputWriter


class Run:
    """All that an algorithm needs of Processing. The `write_` methods skip an output that was not asked for."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.outputs = OutputWriter(algorithm, parameters, context)
        self._notes: dict[Note, None] = {}

    def given(self, name: str) -> bool:
        """Whether the parameter has a value of the user's."""
        value = plain_value(self.parameters.get(name), self.context)
        return not (value is None or value == NULL or value in ("", []))

    def number(self, name: str) -> float:
        """A number parameter."""
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        """A number parameter that has no default, or None."""
        return self.number(name) if self.given(name) else None

    def integer(self, name: str) -> int:
        """A whole-number parameter."""
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        """The number of the chosen option."""
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        """A yes-or-no parameter."""
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        """A text or field parameter, trimmed; empty if not given. A script's list is joined with semicolons."""
        value = plain_value(self.parameters.get(name), self.context)
        if isinstance(value, (list, tuple)):
            return "; ".join(map(str, value))
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "").strip()

    def path(self, name: str) -> Path | None:
        """A file or folder parameter, or None."""
        text = self.algorithm.parameterAsFile(self.parameters, name, self.context)
        return Path(os.path.expanduser(text)) if text else None

    def layer(self, name: str) -> QgsVectorLayer | None:
        """The whole layer behind an input, whatever is selected; None if there is none that QGIS can open."""
        value = plain_value(self.parameters.get(name), self.context)
        return self.algorithm.parameterAsVectorLayer({name: value}, name, self.context) if value is not None else None

    def progress(self, fraction: float) -> None:
        """The core's `Progress` callback for the whole run."""
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. No output was written."))
        self.feedback.setProgress(100 * fraction)

    def stage(self, start: float, end: float) -> Progress:
        """A `Progress` callback for a part of the run."""
        return part_of(self.progress, start, end)

    def info(self, text: str) -> None:
        """A line for the log alone, such as the conclusion."""
        self.feedback.pushInfo(text)

    def note(self, notes: Note | Iterable[Note]) -> None:
        """Log notes, each once, and keep them for the report."""
        for note in [notes] if isinstance(notes, Note) else notes:
            if note not in self._notes:
                self._notes[note] = None
                (self.feedback.pushWarning if note.warning else self.feedback.pushInfo)(note.text)

    @property
    def notes(self) -> tuple[Note, ...]:
        """The notes so far."""
        return tuple(self._notes)

    def wants(self, name: str) -> bool:
        """Whether the user asked for this output."""
        return self.outputs.wants(name)

    def write_layer(self, name: str, layer: OutputLayer) -> None:
        """Write a layer with its style and attachment."""
        if not self.wants(name):
            return
        if layer.attachment and layer.attachment.covariance and not self.outputs.keeps_attachment(name):
            message = tr("Only a GeoPackage keeps the covariance between points. The output '{name}' is without it.")
            self.note(Note(message.format(name=self.algorithm.parameterDefinition(name).description()), warning=True))
        self.outputs.add_layer(name, layer)

    def file(self, name: str) -> AbstractContextManager[Path]:
        """`with run.file(name) as path:` gives the path at which to write a file output."""
        return self.outputs.file(name)

    def write_text(self, name: str, text: str) -> None:
        """Write a text file in UTF-8, with the line ends that the text has."""
        if self.wants(name):
            with self.file(name) as path:
                path.write_bytes(text.encode("utf-8"))

    def write_report(self, name: str, report: Report) -> None:
        """Log the report's conclusion, and write it as HTML with all notes of the run."""
        for sentence in report.conclusion:
            self.info(sentence)
        if self.wants(name):
            self.write_text(name, render(report, self.notes))
