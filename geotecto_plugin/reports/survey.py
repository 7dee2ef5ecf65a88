"""The report on an imported survey file."""

from __future__ import annotations

import numpy as np

from ..core.adjustment.network import Network
from ..core.adjustment.results import Quantity
from ..core.adjustment.rows import point_ids
from ..core.dates import date_text
from ..core.text import MISSING, tr
from .document import Block, Facts, Heading, Paragraph, Report


def survey_report(network: Network, format_name: str, description: str, *, solved: bool) -> Report:
    """What the file holds; `solved` says that it is a finished solution."""
    observed_coordinates = np.isfinite(network.coordinates.values).sum() if network.coordinates else 0
    conclusion = [
        tr("'{name}' was read as {format}.").format(name=network.name, format=format_name),
        tr("Points: {points}. Vectors: {vectors}. Observations: {observations}.").format(
            points=len(point_ids(network)),
            vectors=len(network.vectors or ()),
            observations=len(network.observations or ()) + observed_coordinates,
        ),
    ]
    if solved:
        conclusion.append(tr("The file holds a finished solution, which is the epoch."))
    warned = any(note.warning for note in network.notes)
    if warned:
        conclusion.append(tr("Something was left out or assumed: see the warnings."))
    facts = [
        (tr("Date"), date_text(network.date)),
        (tr("Reference frame"), (network.points and network.points.system.frame) or MISSING),
    ]
    if network.observations:
        kinds, counts = np.unique(network.observations.kinds, return_counts=True)
        facts += [(Quantity(kind).label.capitalize(), str(count)) for kind, count in zip(kinds, counts)]
    if network.coordinates:
        facts.append((tr("Observed coordinates"), str(observed_coordinates)))
    if network.correlated:
        facts.append((tr("Groups of correlated values"), str(len(network.correlated))))
    blocks: list[Block] = [Heading(tr("Content")), Facts(facts)]
    if description:
        blocks += [Heading(tr("The file's description")), Paragraph(description)]
    return Report(tr("Import of a survey file"), conclusion, blocks, alert=warned)
