"""What every reader of a survey file returns."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...core.adjustment.network import Network
from ...core.adjustment.settings import Settings
from ...core.epoch import Epoch


@dataclass(frozen=True, eq=False)
class Survey:
    """The content of a survey file. `network.notes` say what was decided or not understood.

    A file that holds a finished solution has an `epoch`, and its network has only the points.
    `settings` are what the file asks of an adjustment.
    """

    format_name: str
    network: Network
    epoch: Epoch | None = None
    description: str = ""
    settings: Settings = field(default_factory=Settings)
