"""The report's sections on how the result came about, and on what took no part in it."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.adjustment.results import Adjustment
from ...core.adjustment.settings import Outliers
from ...core.dates import date_text
from ...core.text import number, significant, tr
from ..document import Block, Facts, Heading, Table

_MOST_LISTED = 5000


def model_facts(adjustment: Adjustment) -> list[tuple[str, str]]:
    """Frame, datum, weights and the size of the problem."""
    epoch = adjustment.epoch
    return [
        *([] if epoch.date is None else [(tr("Date"), date_text(epoch.date))]),
        (tr("Frame"), " ".join(adjustment.frame_text)),
        (tr("Datum"), epoch.datum),
        (tr("Weights"), " ".join(adjustment.weights_text)),
        (tr("Observed values"), str(adjustment.observation_count)),
        (tr("Unknowns"), str(adjustment.unknown_count)),
        (tr("Datum defect"), str(adjustment.defect)),
        (tr("Degrees of freedom"), str(adjustment.degrees_of_freedom)),
    ]


def bias_fact(adjustment: Adjustment) -> tuple[str, str]:
    """What a minimal detectable bias stands for."""
    settings = adjustment.settings
    text = tr("Found with the probability {power} by Baarda's test at the significance level {alpha}.")
    words = text.format(power=significant(settings.power), alpha=significant(settings.observation_alpha))
    return tr("Minimal detectable bias"), words


def _test_facts(adjustment: Adjustment) -> Iterator[tuple[str, str]]:
    settings, test = adjustment.settings, adjustment.global_test
    if test is None:
        return
    text = tr("s₀² = {statistic}; accepted from {lower} to {upper} (χ², two-sided, significance level {alpha}).")
    figures = {name: number(getattr(test, name), 3) for name in ("statistic", "lower", "upper")}
    yield tr("Global model test"), text.format(alpha=significant(settings.alpha), **figures)
    if adjustment.tested_by_pope:
        text = tr("Pope's τ decides, with the critical value {pope}; that of Baarda's w is {baarda}.")
    else:
        text = tr("Baarda's w decides, with the critical value {baarda}; that of Pope's τ is {pope}.")
    critical = text.format(pope=number(adjustment.pope_critical, 2), baarda=number(adjustment.baarda_critical, 2))
    yield tr("Test of each observation"), critical
    yield tr("Significance level of that test"), significant(settings.observation_alpha)
    yield bias_fact(adjustment)
    handling = {
        Outliers.FLAG: tr("They are flagged and stay in the adjustment."),
        Outliers.SNOOPING: tr("Data snooping rejects the worst and adjusts again, until none fails."),
        Outliers.HUBER: tr("Those that stand out of Huber's robust estimate are rejected, and the rest is adjusted."),
    }
    yield tr("Observations that fail"), handling[settings.outliers]


def method_section(adjustment: Adjustment) -> Iterator[Block]:
    """The model, its fit and the tests."""
    scale = tr("a posteriori: multiplied by s₀") if adjustment.epoch.a_posteriori else tr("a priori")
    fit = [
        (tr("Iterations"), str(adjustment.iterations)),
        (tr("Sum of squares v'C⁻¹v"), number(adjustment.sum_squares, 3)),
        (tr("Standard deviation of unit weight s₀"), number(adjustment.sigma0, 3)),
        (tr("Standard deviations of the result"), scale),
    ]
    yield Heading(tr("Method"))
    yield Facts([*model_facts(adjustment), *fit, *_test_facts(adjustment)])


def left_out_section(adjustment: Adjustment) -> Iterator[Block]:
    """Every point and observation that takes no part, with the reason."""
    for title, header, entries in (
        (tr("Points left out"), tr("Point"), adjustment.points_left_out),
        (tr("Observations left out"), tr("Observation"), adjustment.observations_left_out),
        (tr("Observations rejected"), tr("Observation"), adjustment.rejected),
    ):
        if entries:
            yield Heading(title)
            yield Table([header, tr("Reason")], [(entry.name, entry.reason) for entry in entries], limit=_MOST_LISTED)
