import re
from xml.etree import ElementTree

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.ellipses import ellipses
from geotecto.geotecto_plugin.core.text import Note
from geotecto.geotecto_plugin.reports.document import Code, Facts, Figure, Heading, Paragraph, Report, Table
from geotecto.geotecto_plugin.reports.html import render
from geotecto.geotecto_plugin.reports.plan import Plan, plan_plot
from geotecto.geotecto_plugin.reports.plots import Level, Series, bar_plot, histogram, line_plot

TEXT = "<script>a'b\"c&"


def plots(values):
    positions = np.column_stack([values, values[::-1]])
    names = [TEXT] * len(values)
    return [
        line_plot([Series(TEXT, values, values, errors=np.abs(values))], TEXT, TEXT, [Level(1, TEXT)]),
        bar_plot(names, values, TEXT, values > 1),
        histogram(values, TEXT, TEXT, standard_normal=True),
        plan_plot(
            Plan(names, positions, values > 1, positions / 1e3, ellipses(np.tile(np.eye(2), (len(values), 1, 1))))
        ),
    ]


def test_users_text_is_never_markup_and_nothing_is_fetched():
    blocks = [Heading(TEXT), Paragraph(TEXT), Code(TEXT), Facts([(TEXT, TEXT)]), Table([TEXT], [[TEXT]])]
    figures = [Figure(svg, TEXT) for svg in plots(np.arange(3.0))]
    page = render(Report(TEXT, [TEXT], blocks + figures), [Note(TEXT), Note(TEXT, warning=True)])
    assert "<script" not in page
    assert "&lt;script&gt;" in page
    assert not re.search(r"(src|href)=|url\(", page)


def test_the_conclusion_comes_first_and_warnings_next():
    page = render(Report("Title", ["It moved."], [Paragraph("Details.")]), [Note("Remark."), Note("Beware.", True)])
    assert page.index("It moved.") < page.index("Beware.") < page.index("Details.") < page.index("Remark.")


def test_a_long_table_is_cut_and_says_so():
    page = render(Report("", [], [Table(["id"], ([str(row)] for row in range(10**9)), total=10**9, limit=3)]))
    assert page.count("<td") == 3
    assert "The first 3 rows of 1000000000" in page


@pytest.mark.parametrize("values", [[], [0], [5, 5], [np.nan, 1, 2], [np.nan], [1e-9, 2e-9], [-3, 1e7]])
def test_plots_of_awkward_values_are_well_formed(values):
    for svg in filter(None, plots(np.array(values, dtype=float))):
        assert ElementTree.fromstring(svg).tag.endswith("svg")
        assert not re.search(r"\b(nan|inf)\b", svg)
