"""Between the global frames, in which Europe drifts, and ETRF2000, which moves with it.

The parameters are EPSG's, written out because older PROJ databases lack some of them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..text import listing, tr
from .frame_names import WGS84
from .proj import pipeline_of, run_pipeline


class ReferenceFrame(IntEnum):
    """A frame that can be transformed. The values are the algorithm's choice numbers."""

    ETRF2000 = 0
    WGS84 = 1
    ITRF2020 = 2
    ITRF2014 = 3
    ITRF2008 = 4
    ITRF2005 = 5
    ITRF2000 = 6
    ITRF97 = 7
    ETRF2014 = 8

    @property
    def text(self) -> str:
        """What a `frame` field says."""
        return WGS84 if self is ReferenceFrame.WGS84 else self.name

    @property
    def european(self) -> bool:
        """Whether the frame moves with the Eurasian plate."""
        return self.name.startswith("ETRF")


@dataclass(frozen=True)
class _Operation:
    """A time-dependent Helmert transformation in the position vector convention.

    `values` at `epoch`, and their `rates` a year, are three shifts in mm, three rotations in milliarcseconds and the
    scale in parts per billion.
    """

    code: int
    epoch: float
    values: tuple[float, ...]
    rates: tuple[float, ...]
    inverse: bool = False

    def reversed(self) -> _Operation:
        return replace(self, inverse=not self.inverse)

    @property
    def step(self) -> str:
        """PROJ's units are all a thousand times larger."""
        names = ("x", "y", "z", "rx", "ry", "rz", "s")
        terms = [
            f"+{name}={value / 1000:.9g} +d{name}={rate / 1000:.9g}"
            for name, value, rate in zip(names, self.values, self.rates)
        ]
        head = f"{'+inv ' * self.inverse}+proj=helmert +convention=position_vector +t_epoch={self.epoch}"
        return " ".join([head, *terms])


_EURASIA = (0.081, 0.49, -0.792)
_SINCE_1989 = (0.891, 5.39, -8.712)
_FROM_ITRF2014 = _Operation(
    8405, 2010, (54.7, 52.2, -74.1, 1.701, 10.29, -16.632, 2.12), (0.1, 0.1, -1.9, *_EURASIA, 0.11)
)
_FROM_ITRF2020 = (
    _Operation(9991, 2015, (1.4, 0.9, -1.4, 0, 0, 0, 0.42), (0, 0.1, -0.2, 0, 0, 0, 0), inverse=True),
    _FROM_ITRF2014,
)
_TO_ETRF2000: dict[ReferenceFrame, tuple[_Operation, ...]] = {
    ReferenceFrame.ETRF2000: (),
    ReferenceFrame.WGS84: _FROM_ITRF2020,
    ReferenceFrame.ITRF2020: _FROM_ITRF2020,
    ReferenceFrame.ITRF2014: (_FROM_ITRF2014,),
    ReferenceFrame.ITRF2008: (
        _Operation(7951, 2000, (52.1, 49.3, -58.5, *_SINCE_1989, 1.34), (0.1, 0.1, -1.8, *_EURASIA, 0.08)),
    ),
    ReferenceFrame.ITRF2005: (
        _Operation(7950, 2000, (54.1, 50.2, -53.8, *_SINCE_1989, 0.4), (-0.2, 0.1, -1.8, *_EURASIA, 0.08)),
    ),
    ReferenceFrame.ITRF2000: (_Operation(7941, 2000, (54, 51, -48, *_SINCE_1989, 0), (0, 0, 0, *_EURASIA, 0)),),
    ReferenceFrame.ITRF97: (
        _Operation(
            7949, 2000, (47.3, 46.7, -25.3, 0.891, 5.39, -8.772, -1.58), (0, 0.6, 1.4, 0.081, 0.49, -0.812, -0.01)
        ),
    ),
    ReferenceFrame.ETRF2014: (
        _Operation(8366, 1989, (0,) * 7, (0, 0, 0, 0.085, 0.531, -0.77, 0), inverse=True),
        _FROM_ITRF2014,
    ),
}


@dataclass(frozen=True)
class FrameChange:
    """The way from one frame to another. Coordinates stay at their own date: no station velocity is applied."""

    source: ReferenceFrame
    target: ReferenceFrame

    @property
    def _operations(self) -> list[_Operation]:
        there, back = list(_TO_ETRF2000[self.source]), list(_TO_ETRF2000[self.target])
        while there and back and there[-1] == back[-1]:
            del there[-1], back[-1]
        return there + [operation.reversed() for operation in reversed(back)]

    @property
    def pipeline(self) -> str:
        """PROJ's text, for geocentric coordinates with the decimal year as the fourth."""
        return pipeline_of(*([operation.step for operation in self._operations] or ["+proj=noop"]))

    def words(self) -> str:
        """A sentence that names the operations."""
        names = {"source": self.source.text, "target": self.target.text}
        if not self._operations:
            return tr("From {source} to {target}: the coordinates do not change.").format(**names)
        codes = listing(f"EPSG:{operation.code}" for operation in self._operations)
        return tr("From {source} to {target} at each date, by {codes}.").format(codes=codes, **names)

    def of_positions(self, geocentric: Floats, dates: Floats) -> Floats:
        """(n, 3) geocentric coordinates in the target frame, at (n,) decimal years."""
        return run_pipeline(self.pipeline, geocentric, dates=dates)

    def of_vectors(self, components: Floats, dates: Floats) -> Floats:
        """(n, 3) geocentric vectors in the target frame. They turn and scale, but do not shift."""
        return self.of_positions(components, dates) - self.of_positions(np.zeros_like(components), dates)
