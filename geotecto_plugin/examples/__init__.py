"""Published data from Košice and Čierny Váh. README.md in this folder gives the sources."""

from __future__ import annotations

from pathlib import Path

from ..core.text import tr

KOSICE = Path(__file__).parent / "kosice"
CIERNY_VAH = Path(__file__).parent / "cierny_vah"


def kosice_caveat() -> str:
    """What must be said with any result from the Košice epochs."""
    return tr(
        "This example shows the method and claims nothing about the ground in Košice. The paper that printed these "
        "coordinates made no such test and concludes that nothing moved. Its one set of standard deviations is used "
        "for both epochs."
    )
