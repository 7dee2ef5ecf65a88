"""The report on an imported survey file."""

from __future__ import annotations

import numpy as np

from ..core.adjustment.network import Network, point_ids
from ..core.adjustment.results import Quantity
from ..core.dates import date_text
from ..core.text import MISSING, tr
from .document import Block, Facts, Heading, Paragraph, Report


def _coordinate_count(network: Network) -> int:
    return int(np.isfinite(network.coordinates.values).sum()) if network.coordinates else 0


def network_size(network: Network) -> str:
    """How much a network holds, in words."""
    return tr("Points: {points}. Vectors: {vectors}. Observations: {observations}.").format(
        points=len(point_ids(network)),
        vectors=len(network.vectors or ()),
        observations=len(network.observations or ()) + _coordinate_count(network),
    )


def survey_report(network: Network, format_name: str, description: str, *, solved: bool) -> Report:
    """What the file holds; `solved` says that it is a finished solution."""
    conclusion = [tr("The file was read as {format}.").format(format=format_name), network_size(network)]
    if solved:
        conclusion.append(tr("The file holds a finished solution, which is the epoch."))
    warned = any(note.warning for note in network.notes)
    if warned:
        conclusion.append(tr("Something was left out or assumed: see the warnings."))
    facts = [
        (tr("File"), network.name),
        (tr("Date"), date_text(network.date)),
        (tr("Reference frame"), (network.points and network.points.system.frame) or MISSING),
    ]
    if network.observations:
        kinds, counts = np.unique(network.observations.kinds, return_counts=True)
        facts += [(Quantity(kind).label.capitalize(), str(count)) for kind, count in zip(kinds, counts)]
    if network.coordinates:
        facts.append((tr("Observed coordinates"), str(_coordinate_count(network))))
    if network.correlated:
        facts.append((tr("Groups of correlated values"), str(len(network.correlated))))
    blocks: list[Block] = [Heading(tr("Content")), Facts(facts)]
    if description:
        blocks += [Heading(tr("The file's description")), Paragraph(description)]
    return Report(tr("Import of a survey file"), conclusion, blocks, alert=warned)
