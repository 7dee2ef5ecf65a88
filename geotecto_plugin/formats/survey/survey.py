"""What every reader of a survey file returns."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...core.adjustment.network import CorrelatedGroup, Network, ObservedCoordinates, Source
from ...core.adjustment.settings import Settings
from ...core.covariance import DenseCovariance
from ...core.epoch import Epoch
from ...core.text import Note, tr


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

    def to_adjust(self) -> Network:
        """The network. The positions of a finished solution are its observations, and come out as they went in."""
        if self.epoch is None:
            return self.network
        points, full = self.epoch.points, self.epoch.covariance
        members = np.arange(3 * len(points))
        note = Note(tr("The file holds a finished solution. Its positions and their covariance are taken as they are."))
        return replace(
            self.network,
            coordinates=ObservedCoordinates(points.ids, points.coordinates, np.asarray(points.covariances)),
            correlated=(CorrelatedGroup(Source.COORDINATES, members, full.matrix),)
            if isinstance(full, DenseCovariance)
            else (),
            notes=(*self.network.notes, note),
        )
