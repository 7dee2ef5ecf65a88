"""The reports of the national chains, the local system, the change of frame and the installation of grids."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import MILLIMETRES, Floats, standard_deviations
from ..core.dates import date_text
from ..core.frames.installing import Installation
from ..core.frames.local import LocalResult
from ..core.frames.national import ChainResult
from ..core.frames.plates import Reframed, ReframedVectors
from ..core.frames.topocentric import Reduction
from ..core.points import Axes, Points
from ..core.text import Note, number, tr
from .document import Block, Code, Facts, Figure, Heading, Paragraph, Report, Table
from .plan import Plan, plan_plot

_Column = tuple[str, Floats, int]
"""A header, its values and their decimals."""


def _table(points: Points, more: Sequence[_Column] = ()) -> Table:
    """The coordinates as a surveyor lists them, with their standard deviations; incomplete rows are marked."""
    first, second, height = points.coordinates.T
    if points.system.axes is Axes.GEOGRAPHIC:
        columns = [(tr("Latitude [°]"), second, 9), (tr("Longitude [°]"), first, 9), (tr("h [m]"), height, 4)]
    else:
        level = tr("Bpv [m]") if points.system.crs else tr("h [m]")
        columns = [(tr("Y [m]"), -first, 4), (tr("X [m]"), -second, 4), (level, height, 4)]
    if points.covariances is not None:
        headers = (tr("σ east [mm]"), tr("σ north [mm]"), tr("σ up [mm]"))
        sigmas = MILLIMETRES * standard_deviations(points.covariances)
        columns += [(header, values, 1) for header, values in zip(headers, sigmas.T)]
    columns += more
    rows = (
        [point, *(number(values[row], decimals) for _, values, decimals in columns)]
        for row, point in enumerate(points.ids)
    )
    marked = set(np.flatnonzero(np.isnan(first)).tolist())
    return Table([tr("Point"), *(header for header, _, _ in columns)], rows, marked, total=len(points))


def _count(values: Floats) -> int:
    return int(np.isfinite(values).sum())


def _largest(values: Floats) -> float:
    return float(np.nan_to_num(values).max(initial=0.0))


def _warned(notes: Sequence[Note]) -> bool:
    return any(note.warning for note in notes)


def _chain_report(title: str, conclusion: str, result: ChainResult) -> Report:
    points, chain = result.points, result.official
    counts = {"count": _count(points.coordinates[:, 0]), "total": len(points), "system": chain.label}
    heights = tr("Points with a height: {count}.").format(count=_count(points.coordinates[:, 2]))
    accuracy = tr(
        "EPSG states an accuracy of {position} m for this chain and 0.03 m for the quasigeoid. These errors are "
        "nearly the same for neighbouring points, and the standard deviations below do not include them."
    ).format(position=number(chain.accuracy, 3))
    blocks: list[Block] = [Heading(tr("Chain")), *map(Paragraph, result.steps), Paragraph(accuracy)]
    if points.covariances is not None:
        blocks.append(Paragraph(tr("Covariances are turned by the meridian convergence.")))
    blocks += [Heading(tr("Coordinates")), _table(points)]
    return Report(title, [conclusion.format(**counts), heights], blocks, _warned(result.notes))


def to_sjtsk_report(result: ChainResult) -> Report:
    """The report of `to_sjtsk`."""
    conclusion = tr("Points transformed to {system}: {count} of {total}.")
    return _chain_report(tr("Transformation to S-JTSK"), conclusion, result)


def from_sjtsk_report(result: ChainResult) -> Report:
    """The report of `from_sjtsk`."""
    conclusion = tr("Points transformed from {system} to ETRS89: {count} of {total}.")
    return _chain_report(tr("Transformation from S-JTSK"), conclusion, result)


def _system_blocks(result: LocalResult) -> list[Block]:
    origin, system = result.origin, result.system

    def setting(value: float, decimals: int, given: float | None) -> str:
        template = tr("{value} (derived)") if given is None else tr("{value} (given)")
        return template.format(value=number(value, decimals))

    if system.reduction == Reduction.CONFORMAL:
        method = tr(
            "Vectors from the origin are turned into its horizon by full rotation matrices. The osculating sphere is "
            "then projected stereographically, which keeps angles."
        )
    else:
        method = tr(
            "Vectors from the origin are turned into its horizon by full rotation matrices, and reduced for height "
            "and for the Earth's curvature."
        )
    heights = tr(
        "Height differences are ellipsoidal. They part from levelled ones by the slope of the quasigeoid, often "
        "some centimetres a kilometre."
    )
    scale_error = 1000 * MILLIMETRES * system.scale_error(_largest(result.distances))
    facts = [
        (tr("Origin"), origin.point),
        (tr("Y, X and height of the origin [m]"), "; ".join(number(v, 4) for v in (origin.y, origin.x, origin.height))),
        (tr("Geocentric X, Y and Z of the origin [m]"), "; ".join(number(v, 4) for v in system.geocentric)),
        (tr("Latitude [°]"), setting(system.latitude, 9, origin.latitude)),
        (tr("Longitude [°]"), setting(system.longitude, 9, origin.longitude)),
        (tr("Meridian convergence [°]"), setting(system.convergence, 9, origin.convergence)),
        (tr("Base height [m]"), setting(system.base_height, 4, origin.base_height)),
        (tr("Radius of the sphere [m]"), number(system.radius, 0)),
        (tr("Largest scale error at the base height [mm/km]"), number(scale_error, 2)),
    ]
    return [Heading(tr("The local system")), Paragraph(method), Paragraph(heights), Facts(facts)]


def to_local_report(result: LocalResult) -> Report:
    """The report of `to_local`, which says how far the result is from S-JTSK."""
    points, departures = result.epoch.points, result.departures
    conclusion = [
        tr("Points transformed to the local system of point {origin}: {count} of {total}.").format(
            origin=result.origin.point, count=_count(result.distances), total=len(points)
        ),
        tr("These are not S-JTSK coordinates: do not file them with the cadastre."),
    ]
    blocks, more = _system_blocks(result), [(tr("From the origin [m]"), result.distances, 1)]
    if departures is not None and _largest(result.distances):
        lengths = np.hypot(*departures.T)
        worst = int(np.nanargmax(lengths))
        conclusion.append(
            tr("They depart from S-JTSK by up to {departure} m, at point {point}: {rate} m a kilometre.").format(
                departure=number(lengths[worst], 3),
                point=points.ids[worst],
                rate=number(1000 * lengths[worst] / max(result.distances[worst], 1e-3), 3),
            )
        )
        more.append((tr("From S-JTSK [mm]"), MILLIMETRES * lengths, 0))
        caption = tr("Local minus S-JTSK coordinates, when both agree at the origin.")
        plot = plan_plot(Plan(points.ids, points.coordinates, arrows=departures))
        blocks += [Heading(tr("Departure from S-JTSK")), Figure(plot, caption)]
    blocks += [Heading(tr("Coordinates")), _table(points, more)]
    return Report(tr("Transformation to a local system"), conclusion, blocks, _warned(result.notes))


def from_local_report(result: LocalResult) -> Report:
    """The report of `from_local`."""
    points = result.epoch.points
    conclusion = [
        tr("Points transformed from the local system of point {origin}: {count} of {total}.").format(
            origin=result.origin.point, count=_count(result.distances), total=len(points)
        ),
        tr("They are in the frame of the origin's GNSS position, and share any error of that position."),
    ]
    blocks = [*_system_blocks(result), Heading(tr("Coordinates")), _table(points)]
    return Report(tr("Transformation from a local system"), conclusion, blocks, _warned(result.notes))


def frame_report(points: Reframed | None, vectors: ReframedVectors | None) -> Report:
    """The report of `change_frame` and `change_vector_frame`."""
    conclusion: list[str] = []
    blocks: list[Block] = []
    if points is not None:
        moved = points.epoch.points
        text = tr(
            "Points transformed from {source} to {target}: {count}. Their coordinates changed by up to {shift} m."
        )
        conclusion.append(_frame_conclusion(text, points, np.linalg.norm(points.shifts, axis=1), 3))
        headers = (tr("Change east [mm]"), tr("Change north [mm]"), tr("Change up [mm]"))
        shifts = [(header, MILLIMETRES * values, 1) for header, values in zip(headers, points.shifts.T)]
        blocks += [Heading(tr("Points")), *_frame_blocks(points), _table(moved, shifts)]
    if vectors is not None:
        text = tr("Vectors transformed from {source} to {target}: {count}. They changed by up to {shift} mm.")
        conclusion.append(_frame_conclusion(text, vectors, MILLIMETRES * np.linalg.norm(vectors.shifts, axis=1), 2))
        blocks += [Heading(tr("Vectors")), *_frame_blocks(vectors)]
    conclusion.append(
        tr("Each coordinate stays at its own date: only the motion of the frames is taken out or put in.")
    )
    alert = any(_warned(result.notes) for result in (points, vectors) if result is not None)
    return Report(tr("Transformation between reference frames"), conclusion, blocks, alert)


def _frame_conclusion(text: str, result: Reframed | ReframedVectors, shifts: Floats, decimals: int) -> str:
    frames = {"source": result.change.source.text, "target": result.change.target.text}
    return text.format(count=_count(shifts), shift=number(_largest(shifts), decimals), **frames)


def _frame_blocks(result: Reframed | ReframedVectors) -> list[Block]:
    dates = [(tr("First date"), date_text(result.dates.min())), (tr("Last date"), date_text(result.dates.max()))]
    return [Paragraph(result.chain), Code(result.change.pipeline), Facts(dates)]


def installation_report(result: Installation) -> Report:
    """The report of `install_grids`."""
    states = (
        (result.installed, tr("installed")),
        (result.present, tr("already there")),
        (result.missing, tr("missing")),
    )
    rows = [[grid.name, state, grid.credit] for grids, state in states for grid in grids]
    conclusion = tr("Grids installed in '{folder}': {installed}. Already there: {present}.").format(
        folder=result.folder, installed=len(result.installed), present=len(result.present)
    )
    licence = tr("Each file was checked against its SHA-256 hash. The grids are licensed under CC BY 4.0.")
    blocks: list[Block] = [Table([tr("Grid"), tr("State"), tr("Credit")], rows), Paragraph(licence)]
    return Report(tr("Installation of grids"), [conclusion], blocks, bool(result.missing))
