"""A patch: points placed one after another on common plane axes, the best supported point first."""

from __future__ import annotations

import heapq
import math
from cmath import phase
from collections import ChainMap
from collections.abc import Iterable, MutableMapping
from dataclasses import replace
from itertools import count
from typing import Callable

from .loci import CLEAR_MARGIN, NOISE, Circle, Location, Loci, Verdict, consensus, locate
from .sights import NORTH, PLUMB, Sights

_MOST_VOTES = 4  # Enough sights to orient a bundle; more would only cost time.
_TRIAL_POINTS = 12  # How far the consequences of a mirror solution are followed.


class Patch:
    """Positions are north + i east. Without `scaled` distances are not used, without `handed` directions are not."""

    def __init__(self, sights: Sights, allowed: Callable[[int], bool], tick: Callable[[], None]) -> None:
        self.sights = sights
        self.allowed = allowed
        self.tick = tick
        self.scaled = self.handed = True
        self.positions: MutableMapping[int, complex] = {}
        self.orientations: MutableMapping[int, complex] = {}
        self.ambiguous: dict[int, Location] = {}
        self._votes: MutableMapping[int, tuple[complex, ...]] = {}
        self._support: MutableMapping[int, int] = {}
        self._tethers: dict[int, Circle] = {}
        self._doubtful: dict[int, None] = {}
        self._unchecked: list[tuple[int, int]] = []
        self._queue: list[tuple[float, int, int, int]] = []
        self._arrival = count()

    def face_north(self) -> None:
        """Declare that the patch's axes are the network's own."""
        self.orientations[NORTH] = 1 + 0j
        self._votes[NORTH] = (1 + 0j,) * _MOST_VOTES

    def borders(self, point: int) -> bool:
        """Whether a point is tied to one that is not placed."""
        return any(other not in self.positions for other in self.sights.links[point])

    def add(self, positions: dict[int, complex]) -> None:
        """Take in points whose positions are known."""
        every = {*self.positions, *positions}
        border = {point: at for point, at in positions.items() if not every.issuperset(self.sights.links[point])}
        self.positions.update({point: at for point, at in positions.items() if point not in border})
        for point, position in border.items():
            self._place(point, position, exact=True)

    def rescale(self, factor: float) -> None:
        """Give a patch of directions its scale, so that it can go on with distances."""
        self.positions = {point: position * factor for point, position in self.positions.items()}
        self.scaled = True
        self._wake([other for point in self.positions for other in self.sights.distances[point]])

    def tether(self, anchor: int, distances: dict[int, float]) -> None:
        """Go on with more distances from a placed point: those that follow from known coordinates."""
        self._tethers = {point: (self.positions[anchor], length) for point, length in distances.items()}
        self._wake(distances)

    def grow_firmly(self) -> None:
        """Place the points whose position is beyond doubt."""
        while (found := self._next_firm()) is not None:
            self._accept(*found)

    def grow(self, limit: float = math.inf) -> dict[int, float]:
        """Place every point that can be reached, or so many; return the cost of each."""
        costs: dict[int, float] = {}
        while len(costs) < limit:
            found = self._next_firm() or self._next_doubtful() or (self._next_by_trial() if limit == math.inf else None)
            if found is None:
                break
            costs[found[0]] = found[1].cost
            self._accept(*found)
        return costs

    def review(self) -> None:
        """Place again the points that rested on few observations, in case one of those was a blunder."""
        for point, support in self._unchecked:
            if support <= 4 and len(self.sights.links[point]) > support + 1:
                loci = self._loci(point)
                if max(map(abs, loci.misfits(self.positions[point])), default=0.0) > 20 * NOISE:
                    location = locate(loci)
                    if location is not None and location.verdict is Verdict.FIRM:
                        self.positions[point] = location.position
        self._unchecked.clear()

    def _accept(self, point: int, location: Location) -> None:
        self._unchecked.append((point, self._support[point]))
        self._place(point, location.position)
        self.tick()

    def _contested(self, point: int) -> bool:
        """Whether a sight to this point is oriented by two others that contradict each other."""
        votes = (self._votes.get(bundle, ()) for bundle, _, _ in self.sights.incoming[point])
        return any(len(pair) == 2 and abs(phase(pair[0] / pair[1])) > 20 * NOISE for pair in votes)

    def _loci(self, point: int) -> Loci:
        positions, loci = self.positions, Loci()
        if self.scaled:
            distances = self.sights.distances[point].items()
            loci.circles = [(positions[other], length) for other, length in distances if other in positions]
        if point in self._tethers:
            loci.circles.append(self._tethers[point])
        if self.handed:
            loci.rays = [
                (positions[station], direction * self.orientations[bundle])
                for bundle, station, direction in self.sights.incoming[point]
                if station in positions and bundle in self.orientations
            ]
            for _, readings in self.sights.outgoing[point]:
                fan = [(positions[target], direction) for target, direction in readings.items() if target in positions]
                if len(fan) > 1:
                    loci.fans.append(fan)
        return loci

    def _locate(self, point: int) -> Location | None:
        loci = self._loci(point)
        for centre, radius in loci.circles:
            if radius < PLUMB:
                return Location(centre, 0.0, Verdict.FIRM)
        location = locate(loci)
        if location and location.verdict is Verdict.FIRM and len(loci) == 2 and self._contested(point):
            return replace(location, verdict=Verdict.DOUBTFUL)
        return location

    def _next_firm(self) -> tuple[int, Location] | None:
        while self._queue:
            *_, point, support = heapq.heappop(self._queue)
            if point in self.positions or support != self._support[point]:
                continue
            location = self._locate(point)
            if location is None:
                continue
            if location.verdict is Verdict.FIRM:
                return point, location
            if location.verdict is Verdict.DOUBTFUL:
                self._doubtful[point] = None
            else:
                self.ambiguous[point] = location
        return None

    def _next_doubtful(self) -> tuple[int, Location] | None:
        while self._doubtful:
            point = max(self._doubtful, key=self._support.__getitem__)
            del self._doubtful[point]
            location = self._locate(point)
            if location is not None and location.verdict is not Verdict.AMBIGUOUS:
                return point, location
        return None

    def _next_by_trial(self) -> tuple[int, Location] | None:
        """Decide between two solutions by how well the points that follow from each of them fit."""
        for point in list(self.ambiguous):
            location = self.ambiguous[point] = self.ambiguous.pop(point)  # Next time, the others come first.
            first, second = self._trial(point, location.position), self._trial(point, location.rival)
            advantage = sum(second[other] - first[other] for other in first if other in second)
            if abs(advantage) > CLEAR_MARGIN:
                return point, Location(location.position if advantage > 0 else location.rival, 0.0, Verdict.FIRM)
        return None

    def _trial(self, point: int, position: complex) -> dict[int, float]:
        trial = Patch(self.sights, self.allowed, self.tick)
        trial.scaled, trial.handed = self.scaled, self.handed
        trial.positions, trial.orientations = ChainMap({}, self.positions), ChainMap({}, self.orientations)
        trial._votes, trial._support = ChainMap({}, self._votes), ChainMap({}, self._support)
        trial._place(point, position)
        costs = trial.grow(_TRIAL_POINTS)
        return {**{other: location.cost for other, location in trial.ambiguous.items()}, **costs}

    def _place(self, point: int, position: complex, exact: bool = False) -> None:
        positions = self.positions
        positions[point] = position
        self.ambiguous.pop(point, None)
        self._doubtful.pop(point, None)
        for bundle, readings in self.sights.outgoing[point]:
            sights = [(point, target, direction) for target, direction in readings.items() if target in positions]
            self._orient(bundle, sights, exact)
        for bundle, station, direction in self.sights.incoming[point]:
            if station in positions:
                self._orient(bundle, [(station, point, direction)], exact)
        self._wake(self.sights.links[point])

    def _orient(self, bundle: int, sights: list[tuple[int, int, complex]], exact: bool) -> None:
        """Let more sights between placed points vote on their bundle's orientation, unless that is settled."""
        earlier = self._votes.get(bundle, ())
        if len(earlier) >= _MOST_VOTES:
            return
        votes = [vote for sight in sights if abs(vote := self._vote(*sight, exact)) >= PLUMB]
        if votes:
            if not earlier:
                self._wake(self.sights.targets[bundle], gain=0)
            self._votes[bundle] = (*earlier, *sorted(votes, key=abs, reverse=True)[:_MOST_VOTES])
            self.orientations[bundle] = consensus(self._votes[bundle])

    def _vote(self, station: int, target: int, direction: complex, exact: bool) -> complex:
        vote = (self.positions[target] - self.positions[station]) / direction
        # As in a traverse, the sight back carries the orientation over without the errors of the positions.
        for other, readings in () if exact else self.sights.outgoing[target]:
            if station in readings and other in self.orientations:
                carried = -self.orientations[other] * readings[station] / direction
                if abs(phase(vote / carried)) < 20 * NOISE:
                    return carried * abs(vote)
        return vote

    def _wake(self, points: Iterable[int], gain: int = 1) -> None:
        """Queue points by the share of their observations that lead to placed points."""
        woken = {}
        for point in points:
            if point not in self.positions:
                woken[point] = self._support[point] = self._support.get(point, 0) + gain
        for point, support in woken.items():
            if support and self.allowed(point):
                share = support / len(self.sights.links[point])
                heapq.heappush(self._queue, (-share, next(self._arrival), point, support))
