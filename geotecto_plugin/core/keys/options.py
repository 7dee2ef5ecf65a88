"""What the user chooses in fitting a key."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

from ..ellipses import require_probability
from ..text import tr
from .distribution import Distribution
from .methods import Method, Model


class Weights(IntEnum):
    """Where the weights come from. The numbers are the algorithm's choices."""

    STANDARD_DEVIATIONS = 0  # equal where the layers have none
    EQUAL = 1


@dataclass(frozen=True)
class Options:
    """Without a `method`, all are compared. `degree` counts for the polynomials and the regression.

    `point_weights` multiplies the weight of each id, and `check_points` stay out of the fit. `alpha` is the chance
    that any good point is called suspect. `fathoms` records that the source's list is in Vienna fathoms; the
    coordinates themselves are always metres.
    """

    method: Method | None = None
    degree: int = 2
    distribution: Distribution = Distribution.NONE
    weights: Weights = Weights.STANDARD_DEVIATIONS
    point_weights: Mapping[str, float] | None = None
    check_points: tuple[str, ...] = ()
    alpha: float = 0.05
    fathoms: bool = False

    def __post_init__(self) -> None:
        require_probability(self.alpha, tr("The significance level"))
        object.__setattr__(self, "method", Method(self.method) if self.method else None)
        object.__setattr__(self, "distribution", Distribution(self.distribution))
        object.__setattr__(self, "weights", Weights(self.weights))

    @property
    def model(self) -> Model | None:
        """The chosen method with its degree."""
        return None if self.method is None else Model(self.method, self.degree)
