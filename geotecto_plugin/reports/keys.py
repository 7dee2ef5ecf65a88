"""The reports of fitting a key and of applying it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.frames.cadastre import cadastre_of
from ..core.keys import Distribution, Fit, Key, Transformed, parameter_sets, proj_pipeline
from ..core.keys.parameters import Parameter, Unit, small_angle_error
from ..core.keys.results import PartFit
from ..core.keys.sides import Side
from ..core.keys.systems import system_name
from ..core.points import Points
from ..core.text import MISSING, number, significant, tr
from .document import Block, Code, Facts, Figure, Heading, Paragraph, Report, Table
from .plan import Plan, plan_plot

_DECIMALS = {Unit.METRE: 4, Unit.SECOND: 6, Unit.PPM: 4, Unit.NONE: 10}


def _mm(metres: float) -> str:
    return number(MILLIMETRES * metres)


def _side_name(side: Side) -> str:
    cadastre = cadastre_of(side.system)
    return tr("Stable Cadastre ({system})").format(system=cadastre.label) if cadastre else system_name(side.system)


def _key_facts(key: Key) -> list[tuple[str, str]]:
    return [
        (tr("Source system"), _side_name(key.source)),
        (tr("Target system"), _side_name(key.target)),
        (tr("Method"), key.model.label),
        (tr("Distribution of residuals"), key.distribution.label),
        (tr("Identical points"), str(len(key.ids))),
    ]


def _expected_error(key: Key) -> str:
    if math.isnan(key.position_error):
        return tr("There are too few identical points to tell how well the key predicts a new one.")
    if math.isnan(key.height_error):
        text = tr("Inside the key's area, expect a new point to be off by about {position} mm in position.")
    else:
        text = tr(
            "Inside the key's area, expect a new point to be off by about {position} mm in position "
            "and {height} mm in height."
        )
    return text.format(position=_mm(key.position_error), height=_mm(key.height_error))


def fit_report(fit: Fit, drawn: Points, arrows: Floats) -> Report:
    """`drawn` and `arrows` are the identical points and their residuals on a map."""
    key = fit.key
    conclusion = [
        tr("{method}: the key fits its {count} identical points to {rms} mm in position (root mean square).").format(
            method=key.model.label, count=len(fit.position.rows), rms=_mm(fit.score.fit[0])
        ),
        _expected_error(key),
    ]
    if fit.suspect.any():
        conclusion.append(
            tr("These points fail the test of identity: {ids}.").format(ids=fit.identical.named(fit.suspect))
        )
    elif np.isfinite(fit.tests(fit.position).statistic).any():
        conclusion.append(tr("No point fails the test of identity."))
    blocks = [*_method(fit), *_ranking(fit), *_residuals(fit, drawn, arrows), *_parameters(fit), *_pipeline(key)]
    return Report(tr("Fitted transformation"), conclusion, blocks, alert=any(note.warning for note in fit.notes))


def _method(fit: Fit) -> Iterator[Block]:
    key = fit.key
    yield Heading(tr("Method"))
    yield Paragraph(" ".join((key.model.method.definition, *fit.words)))
    yield Facts([*_key_facts(key), (tr("Significance level, for all points together"), significant(fit.alpha))])
    parts = [(tr("Position and height") if key.spatial else tr("Position"), fit.position), (tr("Height"), fit.height)]
    yield Table(
        (tr("Fit"), tr("Points"), tr("Parameters"), tr("Degrees of freedom"), tr("Weights"), "s₀"),
        [(name, *_part_cells(part)) for name, part in parts if part is not None],
    )
    yield Table(
        (tr("Root mean square"), tr("Position [mm]"), tr("Height [mm]")),
        [
            (tr("Residuals of the fit"), *map(_mm, fit.score.fit)),
            (tr("Leave-one-out error"), _mm(key.position_error), _mm(key.height_error)),
        ],
    )


def _part_cells(part: PartFit) -> tuple[str, ...]:
    counts = (str(len(part.rows)), str(part.parameters), number(part.degrees_of_freedom, 0))
    if part.weighted:
        return (*counts, tr("From the standard deviations"), number(part.sigma, 2))
    return (*counts, tr("Without standard deviations"), MISSING if math.isnan(part.sigma) else f"{_mm(part.sigma)} mm")


def _ranking(fit: Fit) -> Iterator[Block]:
    if not fit.ranking:
        return
    chosen = fit.key.distribution
    fitted = [score for score in fit.ranking if not score.reason]
    others = [other for other in Distribution if other is not chosen and other in (fitted[0].left_out or {})]
    other_titles = (tr("Undistributed [mm]"), tr("With Jung [mm]"), tr("With spline [mm]"))
    yield Heading(tr("Comparison of the methods"))
    yield Paragraph(
        tr(
            "Each point in turn is left out and predicted from the rest. The methods are ranked by that error in "
            "position, since more parameters always fit better and often predict worse. The marked one is the key."
        )
    )
    yield Table(
        (
            tr("Method"),
            tr("Parameters"),
            tr("Fit [mm]"),
            tr("Left out [mm]"),
            *(other_titles[other] for other in others),
            tr("Height fit [mm]"),
            tr("Height left out [mm]"),
        ),
        [
            (
                score.model.label,
                str(score.parameters),
                *map(_mm, (score.fit[0], *(score.error(kind)[0] for kind in (chosen, *others)))),
                *map(_mm, (score.fit[1], score.error(chosen)[1])),
            )
            for score in fitted
        ],
        {row for row, score in enumerate(fitted) if score.model == fit.key.model},
    )
    refused = [(score.model.label, score.reason) for score in fit.ranking if score.reason]
    if refused:
        yield Table((tr("Not fitted"), tr("Reason")), refused)


def _residuals(fit: Fit, drawn: Points, arrows: Floats) -> Iterator[Block]:
    yield Heading(tr("Identical points"))
    caption = tr("Residuals: transformed minus given, before any distribution. Suspect points stand out.")
    yield Figure(plan_plot(Plan(drawn.ids, drawn.coordinates, fit.suspect, arrows)), caption)
    lengths = np.hypot(fit.left_out[:, 0], fit.left_out[:, 1])
    columns = [
        (tr("East [mm]"), MILLIMETRES * fit.residuals[:, 0], 1),
        (tr("North [mm]"), MILLIMETRES * fit.residuals[:, 1], 1),
        (tr("Up [mm]"), MILLIMETRES * fit.residuals[:, 2], 1),
        (tr("Left out [mm]"), MILLIMETRES * lengths, 1),
        (tr("Height left out [mm]"), MILLIMETRES * fit.left_out[:, 2], 1),
        (tr("Statistic"), fit.tests(fit.position).statistic, 2),
        (tr("Critical value"), fit.tests(fit.position).critical, 2),
        (tr("Statistic of height"), fit.tests(fit.height).statistic, 2),
        (tr("Critical value"), fit.tests(fit.height).critical, 2),
    ]
    shown = [column for column in columns if np.isfinite(column[1]).any()]
    order = np.lexsort((-np.nan_to_num(lengths), ~fit.suspect))
    checks = fit.identical.checks
    names = [tr("{id} (check)").format(id=point) if check else point for point, check in zip(drawn.ids, checks)]
    yield Table(
        (tr("Point"), *(title for title, _, _ in shown)),
        ((names[row], *(number(values[row], decimals) for _, values, decimals in shown)) for row in order),
        range(int(fit.suspect.sum())),
        len(order),
    )


def _parameters(fit: Fit) -> Iterator[Block]:
    yield Heading(tr("Parameters"))
    sets = parameter_sets(fit)
    if any(math.isfinite(parameter.p_value) for found in sets for parameter in found.parameters):
        yield Paragraph(
            tr(
                "Each term is tested against zero, and the significant ones are marked. All stay in the key: "
                "if no term of the highest degree is marked, choose a lower degree."
            )
        )
    for found in sets:
        tested = any(math.isfinite(parameter.p_value) for parameter in found.parameters)
        headers = (found.title, tr("Value"), tr("Standard deviation"), tr("Unit"), tr("p-value"))
        marked = {row for row, parameter in enumerate(found.parameters) if parameter.p_value < fit.alpha}
        if found.formula:
            yield Code(found.formula)
        yield Table(headers[: 4 + tested], [_cells(parameter)[: 4 + tested] for parameter in found.parameters], marked)
    missed = small_angle_error(fit)
    if missed > 0.0005:
        text = tr(
            "These rotations need the full matrix. A program that takes them for small angles, as PROJ does "
            "without +exact, misses by up to {distance} mm with the Bursa-Wolf parameters."
        )
        yield Paragraph(text.format(distance=_mm(missed)))


def _cells(parameter: Parameter) -> tuple[str, ...]:
    decimals = _DECIMALS[parameter.unit]
    value, sigma = number(parameter.value, decimals), number(parameter.sigma, decimals)
    return parameter.name, value, sigma, parameter.unit.value, number(parameter.p_value, 4)


def _pipeline(key: Key) -> Iterator[Block]:
    yield Heading(tr("PROJ pipeline"))
    pipeline = proj_pipeline(key)
    if pipeline is None:
        yield Paragraph(tr("PROJ cannot express the spatial quadratic or distributed residuals."))
        return
    sentences = [tr("It takes X, Y, Z, or longitude and latitude in degrees, or east and north in metres.")]
    if not pipeline.heights:
        sentences.append(tr("It transforms positions only: heights pass unchanged, and it never ends at X, Y, Z."))
    yield Paragraph(" ".join(sentences))
    yield Code(pipeline.text)


def apply_report(key: Key, result: Transformed, reverse: bool) -> Report:
    """What was transformed, by which key, and how far it can be trusted."""
    points, outside = result.points, result.outside
    start, end = key.sides(reverse)
    conclusion = [
        tr("Points transformed from {start} to {end}: {count}.").format(
            start=_side_name(start), end=_side_name(end), count=len(points)
        ),
        _expected_error(key),
    ]
    if outside.any():
        text = tr("Points outside that area, where the error may be far larger: {count}.")
        conclusion.append(text.format(count=int(outside.sum())))
    sigmas = standard_deviations(result.key_covariances)
    across = np.hypot(sigmas[:, 0], sigmas[:, 1])
    order = np.lexsort((-np.nan_to_num(across), ~outside))
    blocks: list[Block] = [
        Heading(tr("Key")),
        Paragraph(key.model.method.definition),
        Facts([*_key_facts(key), (tr("Direction"), tr("Target to source") if reverse else tr("Source to target"))]),
        Heading(tr("The key's uncertainty at each point")),
        Paragraph(
            tr(
                "These standard deviations follow from the scatter of the identical points. They hold if the method "
                "suits the two systems, and leave out the target's local distortion at the point itself."
            )
        ),
        Table(
            (tr("Point"), tr("Position [mm]"), tr("Height [mm]"), tr("Outside")),
            (
                (points.ids[row], _mm(across[row]), _mm(sigmas[row, 2]), tr("yes") if outside[row] else tr("no"))
                for row in order
            ),
            range(int(outside.sum())),
            len(order),
        ),
    ]
    return Report(tr("Applied transformation"), conclusion, blocks, alert=any(note.warning for note in result.notes))
