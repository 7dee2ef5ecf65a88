"""The report of a planned network."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.adjustment.results import Design
from ...core.adjustment.screening import Status
from ...core.arrays import MILLIMETRES
from ...core.text import number, significant, tr
from ..document import Block, Facts, Figure, Heading, Report
from ..plots import bar_plot
from .conclusion import omissions, size_and_precision
from .method import bias_fact, left_out_section, model_facts
from .observations import planned_observations
from .points import pairs_section, plan_figure, precision_section, sigma_figures
from .wording import Presented

_MOST_BARS = 40


def _conclusion(design: Design, view: Presented) -> Iterator[str]:
    ids = design.plan.epoch.points.ids
    horizontal = tr("Two epochs of this plan detect a horizontal movement of {size} mm at the weakest point, {id}.")
    vertical = tr("Two epochs of this plan detect a vertical movement of {size} mm at the weakest point, {id}.")
    for text, movements in ((horizontal, design.horizontal_movements), (vertical, design.vertical_movements)):
        if np.nanmax(movements, initial=0.0) > 0:
            weakest = int(np.nanargmax(movements))
            yield text.format(size=number(MILLIMETRES * movements[weakest], 1), id=ids[weakest])
    if not design.plan.degrees_of_freedom:
        yield tr("The plan has no redundancy: no blunder could be found.")
    yield from size_and_precision(design.plan)
    yield from omissions(view)


def _blocks(design: Design, view: Presented) -> Iterator[Block]:
    plan, settings = design.plan, design.plan.settings
    caption = tr(
        "The plan with its confidence ellipses. Diamonds are fixed or weighted points; thick lines are observations "
        "that no others check."
    )
    yield from plan_figure(view, (Status.UNCHECKED,), caption)
    movements = {
        tr("Detectable horizontal movement [mm]"): (MILLIMETRES * design.horizontal_movements, 1),
        tr("Detectable vertical movement [mm]"): (MILLIMETRES * design.vertical_movements, 1),
    }
    for title, (sizes, _) in movements.items():
        weakest = [row for row in np.argsort(-np.nan_to_num(sizes), kind="stable")[:_MOST_BARS] if sizes[row] > 0]
        if weakest:
            yield Figure(bar_plot([plan.epoch.points.ids[row] for row in weakest], sizes[weakest], "mm"), title)
    detection = tr(
        "Found with the probability {power} by the test of one point at the significance level {alpha}, between two "
        "independent epochs on the same datum. Horizontally it holds for the point's weakest direction."
    ).format(power=significant(settings.power), alpha=significant(settings.alpha))
    yield Heading(tr("Method"))
    yield Facts([*model_facts(plan), (tr("Smallest detectable movement"), detection), bias_fact(plan)])
    yield from left_out_section(plan)
    yield from precision_section(plan, {**movements, **sigma_figures(plan.epoch.points.covariances)})
    yield from pairs_section(plan)
    yield from planned_observations(view)


def design_report(design: Design, view: Presented, *, in_full: bool = True) -> Report:
    """The whole report, or without `in_full` only its conclusion. `view` presents the design's plan."""
    alert = bool(design.plan.points_left_out) or len(view.screening.rows(Status.UNCHECKED)) > 0
    blocks = list(_blocks(design, view)) if in_full else []
    return Report(tr("Network design"), list(_conclusion(design, view)), blocks, alert)
