"""The answers to GNU Gama's sample networks, turned from each file's own axes to east and north."""

import json
import math
from dataclasses import dataclass

from geotecto.tests.support import REFERENCE

GAMA_NAMES = sorted(path.stem for path in (REFERENCE / "gama").glob("*.gkf"))
_COMPASS = {"e": ("east", 1), "w": ("east", -1), "n": ("north", 1), "s": ("north", -1)}


@dataclass(frozen=True)
class GamaAnswer:
    """`coordinates` and `sigmas` map an adjusted point's id to east, north and height in m; NaN where not adjusted."""

    degrees_of_freedom: int
    defect: int
    sum_of_squares: float
    a_priori: bool
    shape_only: bool
    coordinates: dict
    sigmas: dict
    semi_axes: dict
    unused_observations: list


def gama_answer(path):
    """The answer that lies beside a .gkf file."""
    answer = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
    sources = {_COMPASS[letter][0]: (axis, _COMPASS[letter][1]) for axis, letter in zip("xy", answer["axes_xy"])}
    axes = (sources["east"], sources["north"], ("z", 1))
    points = answer["points"]
    return GamaAnswer(
        degrees_of_freedom=answer["dof"],
        defect=answer["defect"],
        sum_of_squares=answer["sum_of_squares"],
        a_priori=answer["sigma_used"] == "apriori",
        shape_only=answer["datum_depends_on_start"],
        coordinates={name: [sign * row.get(axis, math.nan) for axis, sign in axes] for name, row in points.items()},
        sigmas={name: [row.get("s" + axis, math.nan) for axis, _ in axes] for name, row in points.items()},
        semi_axes={name: (row["ellipse_a"], row["ellipse_b"]) for name, row in points.items() if "ellipse_a" in row},
        unused_observations=answer.get("unused_observations", []),
    )
