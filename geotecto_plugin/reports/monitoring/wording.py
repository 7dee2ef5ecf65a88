"""Results in words that need no knowledge of surveying."""

from __future__ import annotations

import math

from ...core.arrays import MILLIMETRES
from ...core.dates import date_text
from ...core.text import MISSING, listing, number, significant, tr
from .findings import Findings

_NOTABLE_SHARE = 0.3
"""A horizontal or vertical part below this share of a displacement does not enter its direction."""


def direction_words(findings: Findings, row: int) -> str:
    """Which way the point went, such as "south-east, down"."""
    east, north, up = findings.displacements[row]
    least = _NOTABLE_SHARE * findings.fields["length_mm"][row] / MILLIMETRES
    words = []
    if math.hypot(east, north) > least:
        compass = (
            *(tr("north"), tr("north-east"), tr("east"), tr("south-east")),
            *(tr("south"), tr("south-west"), tr("west"), tr("north-west")),
        )
        words.append(compass[round(math.degrees(math.atan2(east, north)) / 45) % 8])
    if abs(up) > least:
        words.append(tr("upwards") if up > 0 else tr("downwards"))
    return listing(words) or MISSING


def certainty_words(findings: Findings, row: int) -> str:
    """How surely the movement is more than measuring error."""
    if not findings.moved[row]:
        return tr("not proven")
    return tr("very probable") if findings.fields["p_value"][row] < 1e-3 else tr("probable")


def limit_words(findings: Findings, row: int) -> str:
    """How the displacement stands against the limit."""
    excess = findings.fields["length_mm"][row] - findings.record["limit_mm"]
    text = tr("{amount} mm over") if findings.over_limit[row] else tr("{amount} mm under")
    return text.format(amount=number(abs(excess)))


def period_fact(findings: Findings) -> tuple[str, str]:
    """The time that the report covers, or else the names of its two epochs; no value if those tell nothing."""
    dates = findings.record["dates"]
    if None in dates:
        names = findings.record["epochs"]
        return tr("Compared"), "" if names[0] == names[1] else " → ".join(names)
    return tr("Period"), tr("{start} to {end}").format(start=date_text(dates[0]), end=date_text(dates[1]))


def limit_text(findings: Findings) -> str:
    """The limit in mm."""
    return significant(findings.record["limit_mm"], 6)


def percent(fraction: float) -> str:
    """A fraction as a number of per cent."""
    return significant(100 * fraction, 4)
