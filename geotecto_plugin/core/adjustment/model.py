"""A network made ready for adjusting, and the record of what is decided on the way."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import Booleans, Floats, Integers
from ..text import Note
from .network import Role
from .results import LeftOut
from .rows import Rows
from .spaces import Space


@dataclass(frozen=True, eq=False)
class Model:
    """Points, rows and their a priori covariance. Of `all_rows`, those in `kept` take part.

    `start` holds finite starting coordinates in the `space`; the datum of a free network refers to them.
    `given` and `located` are (n, 3): which of them the user gave, and which are more than a filler.
    `floating` marks the (n,) points whose heights hang on nothing, and serve only to reduce slope distances.
    """

    ids: tuple[str, ...]
    roles: Integers
    space: Space
    start: Floats
    given: Booleans
    located: Booleans
    all_rows: Rows
    all_covariance: sparse.csr_matrix
    kept: Integers
    floating: Booleans

    @cached_property
    def rows(self) -> Rows:
        """The rows that take part."""
        return self.all_rows if len(self.kept) == len(self.all_rows) else self.all_rows.take(self.kept)

    @cached_property
    def covariance(self) -> sparse.csr_matrix:
        """Their covariance C."""
        return self.among_kept(self.all_covariance)

    @cached_property
    def observed(self) -> Booleans:
        """(n, 3): the coordinates on which they depend."""
        return self.rows.observed_axes(len(self.ids))

    @cached_property
    def adjusted(self) -> Booleans:
        """(n, 3): the coordinates that are unknowns."""
        return np.asarray(self.observed & (self.roles != Role.FIXED))

    @cached_property
    def determined(self) -> Booleans:
        """(n, 3): the coordinates that are results."""
        return np.asarray(self.observed & ~np.outer(self.floating, np.arange(3) == 2))

    def among_kept(self, matrix: sparse.csr_matrix) -> sparse.csr_matrix:
        """The part of a matrix on all rows that belongs to those kept."""
        return matrix if len(self.kept) == len(self.all_rows) else matrix[self.kept][:, self.kept]

    def without(self, dropped: Booleans) -> Model:
        """The model less some of its kept rows."""
        return replace(self, kept=self.kept[~dropped])

    def named(self, points: Booleans) -> list[str]:
        """The ids of the points marked in an (n,) or (n, 3) array."""
        return [self.ids[point] for point in np.flatnonzero(points.reshape(len(self.ids), -1).any(axis=1))]


@dataclass(frozen=True, eq=False)
class Rejection:
    """One observation, a vector whole, and why it goes. The rows are those of `Model.all_rows`."""

    rows: Integers
    reason: str


@dataclass
class Ledger:
    """What was left out, rejected or decided so far."""

    notes: list[Note] = field(default_factory=list)
    points: list[LeftOut] = field(default_factory=list)
    observations: list[LeftOut] = field(default_factory=list)
    rejected: list[Rejection] = field(default_factory=list)
    readmitted: set[int] = field(default_factory=set)  # rows that were rejected once and had a second chance
    first_shares: Floats | None = None  # how well each row was controlled before anything was rejected

    @property
    def rejected_rows(self) -> Integers:
        """The rows of all rejected observations."""
        return np.array([row for rejection in self.rejected for row in rejection.rows], dtype=np.intp)

    def remember_control(self, model: Model, shares: Floats) -> None:
        """Keep the shares of a model's rows, unless earlier ones are kept."""
        if self.first_shares is None:
            self.first_shares = np.zeros(len(model.all_rows))
            self.first_shares[model.kept] = shares

    def say(self, text: str) -> None:
        """Note a decision."""
        self.notes.append(Note(text))

    def warn(self, text: str) -> None:
        """Note something that the user should look into."""
        self.notes.append(Note(text, warning=True))


def left_out(names: Iterable[str], reason: str) -> list[LeftOut]:
    """Several items with one reason."""
    return [LeftOut(name, reason) for name in names]
