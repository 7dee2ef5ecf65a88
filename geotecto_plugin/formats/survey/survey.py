"""What every reader of a survey file returns."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.adjustment.network import Network
from ...core.epoch import Epoch


@dataclass(frozen=True, eq=False)
class Survey:
    """The content of a survey file. `network.notes` say what was decided or not understood.

    A file that holds a finished solution has an `epoch`, and its network has only the points.
    The rest is what the file asks of an adjustment: sigmas `a_priori` or a posteriori, the `confidence` level, and
    the misclosure at the starting coordinates, `tolerance` in m, beyond which an observation is to be flagged.
    """

    format_name: str
    network: Network
    epoch: Epoch | None = None
    description: str = ""
    a_priori: bool = False
    confidence: float = 0.95
    tolerance: float | None = None
