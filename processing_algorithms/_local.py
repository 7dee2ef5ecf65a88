"""The parameters that define the local system of one identical point, in both directions."""

from __future__ import annotations

from collections.abc import Iterable

from ..geotecto_plugin.core.frames.local import Origin
from ..geotecto_plugin.core.frames.topocentric import Reduction
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.gis.run import Run
from . import _parameters as parameter


def origin_parameters() -> Iterable[parameter.Parameter]:
    """The origin, then the choices that have defaults."""
    help = tr("The id of the identical point, best near the middle of the network.")
    yield parameter.text("ORIGIN", tr("Origin"), help, required=True)
    for name, label, help in (
        ("ORIGIN_Y", tr("Y of the origin [m]"), tr("Its S-JTSK Y in metres: positive, and the smaller number.")),
        ("ORIGIN_X", tr("X of the origin [m]"), tr("Its S-JTSK X in metres: positive, and the larger number.")),
        ("ORIGIN_H", tr("Height of the origin [m]"), tr("Its Bpv height in metres.")),
    ):
        yield parameter.number(name, label, help, decimals=4, required=True)
    help = tr(
        "The height in metres at which lengths are true. If empty, the mean height of the GNSS points. "
        "Give the same value for every epoch of a network."
    )
    yield parameter.number("BASE_HEIGHT", tr("Base height [m]"), help, minimum=-12_000, maximum=9000, decimals=4)
    help = tr(
        "The first follows Hurčíková et al. The conformal one keeps angles, and has a quarter of its scale error."
    )
    labels = [tr("For height and curvature"), tr("Conformal, through the osculating sphere")]
    angle = tr("In decimal degrees. If empty, that of the origin's GNSS position.")
    bearing = tr(
        "The grid bearing of north in decimal degrees, positive in Slovakia and Czechia. If empty, that of the "
        "origin's meridian in S-JTSK."
    )
    yield from parameter.advanced(
        parameter.choice("REDUCTION", tr("Reduction to the plane"), help, labels),
        parameter.number("LATITUDE", tr("Latitude [°]"), angle, minimum=-90, maximum=90, decimals=9),
        parameter.number("LONGITUDE", tr("Longitude [°]"), angle, minimum=-180, maximum=360, decimals=9),
        parameter.number("CONVERGENCE", tr("Meridian convergence [°]"), bearing, minimum=-360, maximum=360, decimals=9),
    )


def read_origin(run: Run) -> Origin:
    """The values of `origin_parameters`."""
    return Origin(
        point=run.text("ORIGIN"),
        y=run.number("ORIGIN_Y"),
        x=run.number("ORIGIN_X"),
        height=run.number("ORIGIN_H"),
        base_height=run.optional_number("BASE_HEIGHT"),
        latitude=run.optional_number("LATITUDE"),
        longitude=run.optional_number("LONGITUDE"),
        convergence=run.optional_number("CONVERGENCE"),
        reduction=Reduction(run.choice("REDUCTION")),
    )
