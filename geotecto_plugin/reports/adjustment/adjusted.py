"""The report of an adjusted network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.adjustment.loops import Loops, network_loops
from ...core.adjustment.screening import Status
from ...core.progress import Progress, no_progress
from ...core.text import tr
from ..document import Block, Paragraph, Report
from .conclusion import conclusion, needs_attention
from .method import left_out_section, method_section
from .observations import all_observations, components_section, loops_section, orientations_section, screening_section
from .points import coordinates_section, pairs_section, plan_figure, precision_section
from .wording import Presented


def _blocks(view: Presented, all_loops: Sequence[Loops], description: str) -> Iterator[Block]:
    adjustment = view.adjustment
    if description:
        yield Paragraph(description)
    caption = tr(
        "The network with its confidence ellipses. Diamonds are fixed or weighted points; thick lines are suspect or "
        "rejected observations."
    )
    yield from plan_figure(view, (Status.SUSPECT, Status.WORST, Status.REJECTED), caption)
    yield from method_section(adjustment)
    yield from left_out_section(adjustment)
    yield from components_section(view)
    yield from screening_section(view)
    yield from coordinates_section(adjustment)
    yield from precision_section(adjustment, {})
    for loops in all_loops:
        yield from loops_section(view, loops)
    yield from pairs_section(adjustment)
    yield from orientations_section(view)
    yield from all_observations(view)


def adjustment_report(
    view: Presented, description: str = "", *, in_full: bool = True, progress: Progress = no_progress
) -> Report:
    """The whole report, or without `in_full` only its conclusion, which costs little."""
    alert = needs_attention(view)
    loops = network_loops(view.adjustment, progress) if in_full or alert else ()
    blocks = list(_blocks(view, loops, description)) if in_full else []
    return Report(tr("Network adjustment"), conclusion(view, loops), blocks, alert)
