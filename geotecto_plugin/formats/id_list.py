"""Point ids as a user types them into one line."""

from __future__ import annotations

import re
from collections.abc import Container


def split_ids(text: str, known: Container[str]) -> tuple[str, ...]:
    """Commas, semicolons and line ends separate ids; so do spaces, except inside a known id."""
    pieces = [piece.strip() for piece in re.split(r"[,;\n]", text)] if text not in known else [text]
    return tuple(point for piece in pieces for point in ([piece] if piece in known else piece.split()))
