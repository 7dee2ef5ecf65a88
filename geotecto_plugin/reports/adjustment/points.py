"""The report's sections on points: the plan, coordinates, ellipses and the precision of the whole network."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...core.adjustment.network import Role
from ...core.adjustment.results import Adjustment
from ...core.adjustment.screening import Status
from ...core.arrays import MILLIMETRES, Floats, standard_deviations
from ...core.ellipses import Ellipses
from ...core.frames import is_sjtsk
from ...core.text import number, significant, tr
from ..document import Block, Facts, Figure, Heading, Paragraph, Table
from ..plan import Plan, plan_plot
from .wording import Presented, heights_only, point_roles, role_names

Figures = Mapping[str, tuple[Floats, int]]
"""Under each header, a column of numbers and its decimals."""


def figure_table(names: Mapping[str, list[str]], figures: Figures, limit: int = 600) -> Table:
    """Columns of names, then those columns of numbers that are not empty."""
    shown = {header: column for header, column in figures.items() if not np.isnan(column[0]).all()}
    rows = (
        (*texts, *(number(values[row], decimals) for values, decimals in shown.values()))
        for row, texts in enumerate(zip(*names.values()))
    )
    return Table([*names, *shown], rows, (), len(next(iter(names.values()))), limit)


def _millimetres(headers: list[str], values: Floats) -> Figures:
    return {header: (MILLIMETRES * column, 2) for header, column in zip(headers, values.T)}


def _metres(headers: list[str], values: Floats) -> Figures:
    return {header: (column, 4) for header, column in zip(headers, values.T)}


def sigma_figures(covariances: Floats | None) -> Figures:
    """Standard deviations east, north and up."""
    headers = [tr("σ east [mm]"), tr("σ north [mm]"), tr("σ up [mm]")]
    return {} if covariances is None else _millimetres(headers, standard_deviations(covariances))


def ellipse_figures(shapes: Ellipses) -> Figures:
    """Semi-axes and the azimuth of the major one."""
    semi_axes = _millimetres(["a [mm]", "b [mm]"], np.column_stack([shapes.major, shapes.minor]))
    return {**semi_axes, tr("Azimuth of a [°]"): (np.where(shapes.major > 0, shapes.azimuth, np.nan), 1)}


def plan_figure(view: Presented, marked: tuple[Status, ...], caption: str) -> Iterator[Block]:
    """The network with its ellipses; observations with a `marked` status stand out."""
    adjustment = view.adjustment
    points, pairs = adjustment.epoch.points, adjustment.pairs
    plan = Plan(
        points.ids,
        points.coordinates,
        marked=np.isin(point_roles(adjustment), (Role.FIXED, Role.WEIGHTED)),
        ellipses=adjustment.precision.ellipses,
        lines=points.coordinates[np.column_stack([pairs.start, pairs.end]), :2],
        marked_lines=view.lines[view.screening.rows(*marked)],
    )
    if svg := plan_plot(plan):
        yield Figure(svg, caption)


def coordinates_section(adjustment: Adjustment) -> Iterator[Block]:
    """Adjusted coordinates with their standard deviations, and how far they lie from the given ones."""
    points, behind, precision = adjustment.epoch.points, adjustment.epoch.geocentric, adjustment.precision
    ids, roles = {tr("Point"): list(points.ids)}, role_names()
    plane = _metres([tr("East [m]"), tr("North [m]")], points.coordinates[:, :2])
    if is_sjtsk(points.system.crs):
        plane = _metres(["Y [m]", "X [m]"], -points.coordinates[:, :2])
    figures = {**plane, tr("Height [m]"): (points.coordinates[:, 2], 4), **sigma_figures(points.covariances)}
    yield Heading(tr("Adjusted coordinates"))
    yield figure_table({**ids, tr("Role"): [roles[role] for role in point_roles(adjustment)]}, figures)
    if behind is not None and precision.geocentric_sigmas is not None:
        sigmas = _millimetres(["σ X [mm]", "σ Y [mm]", "σ Z [mm]"], precision.geocentric_sigmas)
        yield Heading(tr("Geocentric coordinates"))
        yield figure_table(ids, {**_metres(["X [m]", "Y [m]", "Z [m]"], behind.coordinates), **sigmas})
    held = np.flatnonzero(np.isin(adjustment.roles, (Role.DATUM, Role.WEIGHTED)).any(axis=1))
    if np.isfinite(adjustment.shifts[held]).any():
        shifts = _millimetres([tr("East [mm]"), tr("North [mm]"), tr("Up [mm]")], adjustment.shifts[held])
        yield Heading(tr("Datum points and weighted points: adjusted minus given"))
        yield figure_table({tr("Point"): [points.ids[row] for row in held]}, shifts, 200)


def _network_figures(adjustment: Adjustment) -> Facts:
    precision = adjustment.precision
    facts = [
        (tr("Average mean position error [mm]"), MILLIMETRES * precision.mean_position_error, 2),
        (tr("Average mean coordinate error [mm]"), MILLIMETRES * precision.mean_coordinate_error, 2),
        (tr("Average volume of the confidence ellipsoids [mm³]"), MILLIMETRES**3 * precision.mean_volume, 1),
        (tr("Trace of the covariance [mm²]"), MILLIMETRES**2 * precision.trace, 2),
        (tr("Rank of the covariance"), precision.rank, 0),
        (
            tr("Natural logarithm of its determinant, in mm²"),
            precision.log_determinant + 2 * precision.rank * np.log(MILLIMETRES),
            2,
        ),
        (
            tr("Natural logarithm of the volume of its hyperellipsoid, in mm"),
            precision.log_volume + precision.rank * np.log(MILLIMETRES),
            2,
        ),
    ]
    return Facts([(label, number(value, decimals)) for label, value, decimals in facts if np.isfinite(value)])


def precision_section(adjustment: Adjustment, more: Figures) -> Iterator[Block]:
    """The figures of the network, and of each point after the columns in `more`."""
    precision, ids = adjustment.precision, adjustment.epoch.points.ids
    yield Heading(tr("Precision"))
    yield _network_figures(adjustment)
    if np.isfinite(precision.ellipses.major).any():
        yield Paragraph(
            tr(
                "a and b are the semi-axes of the {percent} % confidence ellipse: the standard ones times {factor}."
            ).format(
                percent=significant(100 * adjustment.settings.confidence), factor=number(precision.confidence_factor, 3)
            )
        )
    errors = np.column_stack([precision.position_errors, precision.coordinate_errors])
    mean_errors = _millimetres([tr("Mean position error [mm]"), tr("Mean coordinate error [mm]")], errors)
    figures = more if heights_only(adjustment) else {**more, **ellipse_figures(precision.ellipses), **mean_errors}
    if figures:
        yield figure_table({tr("Point"): list(ids)}, figures)


def pairs_section(adjustment: Adjustment) -> Iterator[Block]:
    """Relative precision of the observed pairs, the weakest first."""
    pairs, ids = adjustment.pairs, adjustment.epoch.points.ids
    if not len(pairs.start):
        return
    order = np.argsort(-np.nansum(standard_deviations(pairs.covariances) ** 2, axis=1), kind="stable")
    figures = {**sigma_figures(pairs.covariances), **ellipse_figures(pairs.ellipses)}
    names = [f"{ids[start]} → {ids[end]}" for start, end in zip(pairs.start[order], pairs.end[order])]
    yield Heading(tr("Relative precision of observed pairs"))
    ordered = {header: (values[order], decimals) for header, (values, decimals) in figures.items()}
    yield figure_table({tr("Pair"): names}, ordered, 100)
