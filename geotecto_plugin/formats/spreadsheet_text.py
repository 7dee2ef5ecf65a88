"""Text that a spreadsheet will not take for a formula."""

from __future__ import annotations

import re

_NUMBER = re.compile(r"-[0-9]+([.,][0-9]+)?")
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "#", "//", ";")  # The last three would start a comment.


def as_plain_text(text: str) -> str:
    """The text, behind an apostrophe if it would start a formula. Our table reader takes one apostrophe off again."""
    if _NUMBER.fullmatch(text):
        return text
    return f"'{text}" if text.lstrip("'").startswith(FORMULA_STARTS) else text
