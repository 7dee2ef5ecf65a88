"""Renders a report as one printable HTML file that needs nothing else."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from itertools import islice

from ..core.about import version
from ..core.text import Note, language, tr
from .document import Block, Code, Facts, Figure, Heading, Paragraph, Report, Table, numeric_columns

_STYLE = """
body { font: 15px/1.45 "Segoe UI", "Helvetica Neue", "DejaVu Sans", Arial, sans-serif; color: #1b2733;
  background: #fff; max-width: 62em; margin: 2em auto; padding: 0 1.5em; }
h1 { font-size: 1.7em; margin: 0 0 .6em; }
h2 { font-size: 1.2em; margin: 1.7em 0 .5em; padding-bottom: .2em; border-bottom: 1px solid #c9d1d9;
  page-break-after: avoid; }
.conclusion { border-left: 6px solid #0072b2; background: #eef6fb; padding: .5em 1.1em; }
.conclusion.alert { border-color: #d55e00; background: #fdf2e9; }
.conclusion p { margin: .4em 0; }
.conclusion p:first-child { font-size: 1.15em; font-weight: bold; }
.warnings { border-left: 6px solid #e6c200; background: #fffbe3; padding: .5em 1.1em .5em 2.2em; margin: .8em 0; }
.wide { overflow-x: auto; }
table { border-collapse: collapse; margin: .7em 0; font-size: .9em; }
th, td { padding: .22em .6em; text-align: left; vertical-align: top; border-bottom: 1px solid #e3e8ed; }
thead th { border-bottom: 2px solid #1b2733; vertical-align: bottom; }
tr { page-break-inside: avoid; }
.facts th { font-weight: normal; color: #55616d; padding-left: 0; width: 20em; }
.n { text-align: right; font-variant-numeric: tabular-nums; }
td.n { white-space: nowrap; }
.marked td { background: #fdf2e9; font-weight: bold; }
figure { margin: 1em 0; page-break-inside: avoid; }
figure.small { display: inline-block; width: 49%; margin: .4em 0; vertical-align: top; }
figure.small svg { width: 100%; }
svg { max-width: 100%; height: auto; }
figcaption, footer, .cut { color: #55616d; font-size: .87em; }
pre { white-space: pre-wrap; word-wrap: break-word; background: #f3f5f7; padding: .7em; font-size: .85em; }
footer { margin-top: 2.5em; border-top: 1px solid #c9d1d9; padding-top: .5em; }
@page { margin: 15mm; }
@media print { body { font-size: 9.5pt; margin: 0; padding: 0; max-width: none; } .wide { overflow: visible; }
  th, td { padding: .15em .4em; } * { -webkit-print-color-adjust: exact; print-color-adjust: exact; } }
"""


def _tag(name: str, text: str, css_class: str = "") -> str:
    opening = f'{name} class="{css_class}"' if css_class else name
    return f"<{opening}>{escape(text)}</{name}>"


def _table(table: Table) -> str:
    total = len(table.rows) if table.total is None and isinstance(table.rows, Sequence) else table.total
    taken = list(islice(table.rows, table.limit + 1))
    rows = taken[: table.limit]
    classes = ["n" if numeric else "" for numeric in numeric_columns(len(table.headers), rows)]
    head = "".join(_tag("th", text, css_class) for text, css_class in zip(table.headers, classes))
    body = "\n".join(
        ('<tr class="marked">' if position in table.marked else "<tr>")
        + "".join(_tag("td", text, css_class) for text, css_class in zip(row, classes))
        + "</tr>"
        for position, row in enumerate(rows)
    )
    html = f'<div class="wide"><table><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table></div>'
    if len(taken) > len(rows) or (total or 0) > len(rows):
        cut = tr("The first {shown} rows of {total} are shown.").format(shown=len(rows), total=total or "…")
        html += _tag("p", cut, "cut")
    return html


def _block(block: Block) -> str:
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Facts):
        rows = "\n".join(f"<tr>{_tag('th', label)}{_tag('td', value)}</tr>" for label, value in block.pairs)
        return f'<table class="facts">\n{rows}\n</table>'
    if isinstance(block, Figure):
        opening = '<figure class="small">' if block.small else "<figure>"
        return f"{opening}{block.svg}{_tag('figcaption', block.caption)}</figure>"
    return _tag({Heading: "h2", Paragraph: "p", Code: "pre"}[type(block)], block.text)


def _items(texts: Sequence[str]) -> str:
    return "\n".join(_tag("li", text) for text in texts)


def render(report: Report, notes: Sequence[Note] = ()) -> str:
    """The page: conclusion, warnings, the report's blocks, and the other notes."""
    warnings = [note.text for note in notes if note.warning]
    remarks = [note.text for note in notes if not note.warning]
    conclusion = "".join(_tag("p", sentence) for sentence in report.conclusion)
    parts = [
        f'<!DOCTYPE html>\n<html lang="{language().code}"><head><meta charset="utf-8">',
        f"{_tag('title', report.title)}<style>{_STYLE}</style></head><body>",
        _tag("h1", report.title),
        f'<div class="conclusion{" alert" if report.alert else ""}">{conclusion}</div>',
        f'<ul class="warnings">{_items(warnings)}</ul>' if warnings else "",
        *map(_block, report.blocks),
        f"{_tag('h2', tr('Notes'))}<ul>{_items(remarks)}</ul>" if remarks else "",
        _tag("footer", f"Geotecto {version()}"),
        "</body></html>\n",
    ]
    return "\n".join(parts)
