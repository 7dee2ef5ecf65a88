"""The options that the tests of two epochs and of many have in common."""

from __future__ import annotations

from collections.abc import Container

from ..geotecto_plugin.core.arrays import MILLIMETRES
from ..geotecto_plugin.core.deformation.options import Dimension, Freedom, Method, Options, Reference
from ..geotecto_plugin.core.text import tr
from ..geotecto_plugin.formats.id_list import split_ids
from ..geotecto_plugin.gis.run import Run
from . import _parameters as parameter
from ._parameters import Parameter


def main_options() -> list[Parameter]:
    """`REFERENCE`, `REFERENCE_POINTS`, `DIMENSION` and `LIMIT_MM`."""
    return [
        parameter.choice(
            "REFERENCE",
            tr("Reference"),
            tr(
                "What the displacements refer to. Automatic searches for stable points if an epoch is a free network "
                "or if you give reference points or free parameters; otherwise it compares the coordinates as given."
            ),
            [tr("Automatic"), tr("Coordinates as given"), tr("Search for stable points"), tr("The reference points")],
        ),
        parameter.text(
            "REFERENCE_POINTS",
            tr("Reference points"),
            tr("Point ids, separated by commas. A search for stable points is confined to them."),
        ),
        parameter.choice(
            "DIMENSION",
            tr("Dimension"),
            tr("Which coordinates are tested, and judged against the limit."),
            [tr("All that the epochs have"), tr("Horizontal"), tr("Vertical")],
        ),
        parameter.limit_mm(),
    ]


def advanced_options() -> list[Parameter]:
    """`ALPHA`, `METHOD`, `FREEDOM`, `FAMILY_WISE`, `CONFIDENCE` and `EXAGGERATION`, folded away."""
    return parameter.advanced(
        parameter.alpha(tr("The chance that a stable point is called moved, as a fraction such as 0.05.")),
        parameter.choice(
            "METHOD",
            tr("Search method"),
            tr(
                "How stable points are found. The largest congruent group stays right when many points have moved; "
                "the other methods are for comparison."
            ),
            [
                tr("Largest congruent group"),
                tr("Stepwise removal of the worst point"),
                tr("Iteratively weighted similarity transformation"),
            ],
        ),
        parameter.choice(
            "FREEDOM",
            tr("Free datum parameters"),
            tr(
                "The motion between the epochs that is no deformation. What a free network leaves open is always "
                "removed. For plain layers, the automatic choice is a shift and a rotation about the vertical."
            ),
            [tr("Automatic"), tr("Shift"), tr("Shift and rotation"), tr("Shift, rotation and scale")],
        ),
        parameter.flag(
            "FAMILY_WISE",
            tr("Apply the significance level to all points together"),
            tr(
                "Makes the significance level the chance of any false alarm in the whole network (Bonferroni). "
                "Movements must then be larger to be detected."
            ),
        ),
        parameter.confidence(),
        parameter.exaggeration(),
    )


def read_options(run: Run, ids: Container[str] = ()) -> Options:
    """The options above. `ids` are those of the epochs' points."""
    return Options(
        reference=Reference(run.choice("REFERENCE")),
        dimension=Dimension(run.choice("DIMENSION")),
        alpha=run.number("ALPHA"),
        limit=run.number("LIMIT_MM") / MILLIMETRES,
        confidence=run.number("CONFIDENCE"),
        reference_points=split_ids(run.text("REFERENCE_POINTS"), ids),
        method=Method(run.choice("METHOD")),
        freedom=Freedom(run.choice("FREEDOM")),
        family_wise=run.flag("FAMILY_WISE"),
    )
