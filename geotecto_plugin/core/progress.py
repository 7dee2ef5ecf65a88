"""The callback through which the core reports progress and hears of cancelling."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]
"""Takes the finished fraction, 0 to 1. It cancels the work by raising `CancelledError`."""


def no_progress(fraction: float) -> None:
    """Ignore progress."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """A callback for one stage, whose 0 to 1 is `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)
