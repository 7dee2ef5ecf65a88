"""GNU Gama's local network (.gkf), brought to east, north and clockwise angles."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...core.adjustment.network import (
    ANGULAR_KINDS,
    AngleUnit,
    CorrelatedGroup,
    Kind,
    Network,
    Observations,
    ObservedCoordinates,
    Role,
    Source,
    Vectors,
)
from ...core.adjustment.settings import Settings, SigmaScale
from ...core.arrays import MILLIMETRES, Floats, Integers
from ...core.points import Points
from ...core.progress import Progress, part_of
from ...core.text import listing, tr
from ..correlations import row_width, split_covariance
from .gama_elements import (
    DEFAULT_SIGMAS,
    KINDS,
    angle,
    banded_matrix,
    choice,
    file_axes,
    known_children,
    optional_number,
    positive_number,
    required,
)
from .reading import Reading
from .survey import Survey
from .xml_tree import Element, parse_xml

_AXES = ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")
_ROLE_WORDS = ("xy", "z", "xyz")


def read_gama(text: str, reading: Reading, progress: Progress) -> Survey:
    """The network and the settings in the text of a .gkf file."""
    root = parse_xml(text, reading, part_of(progress, 0, 0.4))
    networks = known_children(root, reading)
    if len(networks) != 1:
        raise reading.error(tr("A Gama file needs exactly one 'network' element."), root.line)
    parts = known_children(networks[0], reading)
    parameters = Element("parameters", {}, root.line, [], [])
    for part in parts:
        if part.tag == "parameters":
            parameters = part._replace(attributes={**parameters.attributes, **part.attributes})
    settings = _settings(parameters, reading)
    collector = _Collector(reading, networks[0], positive_number(parameters, reading, "sigma-apr", 10.0))
    for part in parts:
        if part.tag == "points-observations":
            collector.read(part, part_of(progress, 0.4, 1))
    in_degrees = "360" in (parameters.attributes.get("angular"), parameters.attributes.get("angles"))
    year = optional_number(networks[0], reading, "epoch")
    network = collector.network(in_degrees, year if 1800 < year < 2200 else None)
    return Survey(
        format_name="GNU Gama",
        network=replace(network, sigma_scale=settings.sigma_scale),
        description="\n".join("".join(part.text).strip() for part in parts if part.tag == "description"),
        settings=settings,
    )


def _settings(parameters: Element, reading: Reading) -> Settings:
    confidence = positive_number(parameters, reading, "conf-pr", 0.95)
    if confidence >= 1:
        raise reading.error(tr("'conf-pr' must lie between 0 and 1."), parameters.line)
    a_priori = choice(parameters, reading, "sigma-act", ("aposteriori", "apriori")) == "apriori"
    return Settings(
        sigma_scale=SigmaScale.A_PRIORI if a_priori else SigmaScale.A_POSTERIORI,
        confidence=confidence,
        tolerance=positive_number(parameters, reading, "tol-abs", 1000.0) / MILLIMETRES,
        zero_sigmas_without_redundancy=True,
    )


class _Sight(NamedTuple):
    start: str
    end: str
    back: str
    kind: Kind
    value: float
    sigma: float
    set_name: str
    instrument_height: float
    target_height: float
    length: float
    line: int


class _Triple(NamedTuple):
    """A vector from `start`, or the observed coordinates of `end`."""

    start: str
    end: str
    values: list[float]
    line: int


@dataclass
class _Point:
    coordinates: list[float] = field(default_factory=lambda: [math.nan] * 3)
    roles: list[Role] = field(default_factory=lambda: [Role.UNUSED] * 3)


class _Collector:
    """Gathers the points and observations of one network."""

    def __init__(self, reading: Reading, network: Element, unit_sigma: float) -> None:
        self.reading = reading
        self.unit_sigma = unit_sigma
        self.axes_word = choice(network, reading, "axes-xy", _AXES)
        self.axes = file_axes(self.axes_word)
        self.clockwise = choice(network, reading, "angles", ("left-handed", "right-handed")) == "left-handed"
        self.points: dict[str, _Point] = {}
        self.sights: list[_Sight] = []
        self.triples: dict[Source, list[_Triple]] = {Source.VECTORS: [], Source.COORDINATES: []}
        self.entries: dict[Source, list[tuple[Integers, Integers, Floats]]] = {source: [] for source in Source}
        self.sets: Counter[str] = Counter()
        self.units: Counter[AngleUnit] = Counter()
        self.angle_sigmas: dict[Kind, float] = {}
        self.distance_terms = [0.0, 0.0, 1.0]

    def read(self, section: Element, progress: Progress) -> None:
        """Take in one `points-observations` element."""
        reading = self.reading
        self.angle_sigmas = {kind: optional_number(section, reading, name) for kind, name in DEFAULT_SIGMAS.items()}
        terms = [reading.number(word, section.line) for word in section.attributes.get("distance-stdev", "").split()]
        if len(terms) > 3 or (len(terms) == 3 and not 0 <= terms[2] <= 4):
            problem = tr("'distance-stdev' takes up to three numbers: mm, mm per km, and an exponent from 0 to 4.")
            raise reading.error(problem, section.line)
        self.distance_terms = terms + [0.0, 0.0, 1.0][len(terms) :]
        elements = known_children(section, reading)
        for done, element in enumerate(elements):
            if not done % 500:
                progress(done / len(elements))
            if element.tag == "point":
                self._point(element)
            else:
                self._group(element)

    def _turned(self, values: list[float]) -> list[float]:
        turned = [math.nan] * 3
        for value, (axis, sign) in zip(values, self.axes):
            turned[axis] = sign * value + 0.0
        return turned

    def _point(self, element: Element) -> _Triple:
        reading = self.reading
        name = required(element, reading, "id")
        for given, partner in ("xy", "yx"):
            if given in element.attributes:
                required(element, reading, partner)
        values = self._turned([optional_number(element, reading, axis) for axis in "xyz"])
        point = self.points.setdefault(name, _Point())
        point.coordinates = [old if math.isnan(new) else new for old, new in zip(point.coordinates, values)]
        for attribute in ("adj", "fix"):
            if attribute not in element.attributes:
                continue
            choice(element, reading, attribute, _ROLE_WORDS)
            for letter in element.attributes[attribute]:
                role = Role.FIXED if attribute == "fix" else Role.DATUM if letter.isupper() else Role.FREE
                point.roles[self.axes["xyz".index(letter.lower())][0]] = role
        return _Triple("", name, values, element.line)

    def _group(self, group: Element) -> None:
        elements = known_children(group, self.reading)
        matrices = [element for element in elements if element.tag == "cov-mat"]
        measured = [element for element in elements if element.tag != "cov-mat"]
        source = {"vectors": Source.VECTORS, "coordinates": Source.COORDINATES}.get(group.tag, Source.OBSERVATIONS)
        if len(matrices) > 1 or (measured and not matrices and source is not Source.OBSERVATIONS):
            problem = tr("The element '{element}' needs exactly one 'cov-mat'.").format(element=group.tag)
            raise self.reading.error(problem, group.line)
        # Each observed value, in the file's order: its index in the network, and the factor of its matrix row.
        members: list[tuple[int, float]] = []
        if source is Source.OBSERVATIONS:
            self.sets[group.attributes.get("from", "")] += any(element.tag == "direction" for element in measured)
            members = [self._sight(element, group, bool(matrices)) for element in measured]
        else:
            for element in measured:
                members += self._triple(element, source)
        if matrices:
            rows, columns, values = banded_matrix(matrices[0], self.reading, len(members))
            indices, factors = (np.array(column) for column in zip(*members))
            self.entries[source].append((indices[rows], indices[columns], values * factors[rows] * factors[columns]))

    def _triple(self, element: Element, source: Source) -> list[tuple[int, float]]:
        reading = self.reading
        if source is Source.COORDINATES:
            triple = self._point(element)
            if "x" not in element.attributes:
                required(element, reading, "z")
        else:
            values = [reading.number(required(element, reading, name), element.line) for name in ("dx", "dy", "dz")]
            start, end = required(element, reading, "from"), required(element, reading, "to")
            triple = _Triple(start, end, self._turned(values), element.line)
            for height in ("from_dh", "to_dh"):
                if optional_number(element, reading, height, 0.0):
                    reading.skip(f"<vec {height}=…>")
        first = 3 * len(self.triples[source])
        self.triples[source].append(triple)
        return [(first + axis, sign / MILLIMETRES) for axis, sign in self.axes if not math.isnan(triple.values[axis])]

    def _sight(self, element: Element, group: Element, has_matrix: bool) -> tuple[int, float]:
        reading, given, kind = self.reading, element.attributes, KINDS[element.tag]
        station = group.attributes.get("from", "")
        start, back = required(element, reading, "from", station), ""
        if kind is Kind.ANGLE:
            back = required(element, reading, "bs", given.get("to", ""))
            end = required(element, reading, "fs", given.get("rs", ""))
        else:
            end = required(element, reading, "to")
        if kind is Kind.DIRECTION and start != required(group, reading, "from"):
            raise reading.error(tr("A direction must start at the station of its set."), element.line)
        value, factor = self._value(element, kind)
        length = optional_number(element, reading, "dist") if kind is Kind.DH else math.nan
        sigma = math.nan
        if not has_matrix:
            sigma = abs(factor) * positive_number(element, reading, "stdev", self._default_sigma(kind, value, length))
        heights = (math.nan, math.nan)
        if kind in (Kind.SLOPE, Kind.ZENITH):
            inherited = optional_number(group, reading, "from_dh")
            heights = (
                optional_number(element, reading, "from_dh", inherited),
                optional_number(element, reading, "to_dh"),
            )
        set_name = str(self.sets[station]) if kind is Kind.DIRECTION else ""
        self.sights.append(
            _Sight(start, end, back, kind, value, sigma, set_name, *heights, length * 1000, element.line)
        )
        return len(self.sights) - 1, factor

    def _value(self, element: Element, kind: Kind) -> tuple[float, float]:
        """The value in m or rad, and the size of its mm, cc or arc second: negative if the value was mirrored."""
        text = required(element, self.reading, "val")
        if kind not in ANGULAR_KINDS:
            return self.reading.number(text, element.line), 1 / MILLIMETRES
        value, unit = angle(text, self.reading, element.line)
        self.units[unit] += 1
        mirrored = value % math.tau > math.pi if kind is Kind.ZENITH else not self.clockwise
        sign = -1 if mirrored else 1
        return sign * value % math.tau, sign * unit.second_radians

    def _default_sigma(self, kind: Kind, value: float, kilometres: float) -> float:
        if kind is Kind.DH:
            sigma = self.unit_sigma * math.sqrt(kilometres) if kilometres > 0 else math.nan
        elif kind in ANGULAR_KINDS:
            sigma = self.angle_sigmas[kind]
        else:
            constant, per_kilometre, exponent = self.distance_terms
            sigma = constant + per_kilometre * abs(value / 1000) ** exponent
        return sigma if sigma > 0 else math.nan

    def network(self, in_degrees: bool, date: float | None) -> Network:
        """All that was gathered."""
        self._declare_observed_points()
        self._hold_positions_for_zeniths()
        if not self.points:
            raise self.reading.error(tr("The file holds no points and no observations."))
        self.reading.note(
            tr("The file's axes are '{axes}'. Coordinates are given as east and north in a local system.").format(
                axes=self.axes_word
            )
        )
        if not self.clockwise:
            self.reading.note(tr("The file's angles run anticlockwise. They are given clockwise."))
        correlated: list[CorrelatedGroup] = []
        observations = self._observations(correlated) if self.sights else None
        vectors = coordinates = None
        if self.triples[Source.VECTORS]:
            start, end, values, covariances, lines = self._triple_columns(Source.VECTORS, correlated)
            vectors = Vectors(start, end, values, covariances, local=True, rows=lines)
        if self.triples[Source.COORDINATES]:
            coordinates = ObservedCoordinates(*self._triple_columns(Source.COORDINATES, correlated)[1:])
        in_degrees = in_degrees or self.units[AngleUnit.DEGREE] > self.units[AngleUnit.GON]
        positions = np.array([point.coordinates for point in self.points.values()])
        return Network(
            points=Points(tuple(self.points), positions, name=self.reading.name),
            roles=np.array([point.roles for point in self.points.values()], dtype=np.intp),
            observations=observations,
            vectors=vectors,
            coordinates=coordinates,
            correlated=tuple(correlated),
            angle_unit=AngleUnit.DEGREE if in_degrees else AngleUnit.GON,
            date=date,
            name=self.reading.name,
            notes=self.reading.notes(),
        )

    def _declare_observed_points(self) -> None:
        """In this format, a point that is observed but not declared takes no part."""
        observed = [name for sight in self.sights for name in sight[:3]]
        observed += [name for vector in self.triples[Source.VECTORS] for name in vector[:2]]
        undeclared = {name: _Point() for name in observed if name and name not in self.points}
        if undeclared:
            self.points.update(undeclared)
            text = tr("These points are observed but not declared, so they take no part: {ids}.")
            self.reading.note(text.format(ids=listing(undeclared)), warning=True)

    def _hold_positions_for_zeniths(self) -> None:
        """In trigonometric levelling only heights have a role, and the given positions serve as constants."""
        in_zeniths = {name for sight in self.sights if sight.kind is Kind.ZENITH for name in sight[:2]}
        in_plane = {name for sight in self.sights if sight.kind not in (Kind.ZENITH, Kind.DH) for name in sight[:3]}
        in_plane.update(name for triple in self.triples[Source.VECTORS] for name in triple[:2])
        in_plane.update(triple.end for triple in self.triples[Source.COORDINATES] if not math.isnan(triple.values[0]))
        for name in in_zeniths - in_plane:
            point = self.points[name]
            if point.roles[0] is Role.UNUSED is not point.roles[2] and not math.isnan(point.coordinates[0]):
                point.roles[:2] = Role.FIXED, Role.FIXED

    def _blocks(self, source: Source, lines: Integers, correlated: list[CorrelatedGroup]) -> Floats:
        rows, columns, values = (np.concatenate(parts) for parts in zip(*self.entries[source]))
        size = row_width(source) * len(lines)
        half = sparse.coo_matrix((np.where(rows == columns, values / 2, values), (rows, columns)), shape=(size, size))
        blocks, groups = split_covariance(source, (half + half.T).tocoo(), lines, self.reading.name)
        correlated.extend(groups)
        return blocks

    def _triple_columns(
        self, source: Source, correlated: list[CorrelatedGroup]
    ) -> tuple[tuple[str, ...], tuple[str, ...], Floats, Floats, Integers]:
        start, end, values, lines = zip(*self.triples[source])
        return start, end, np.array(values), self._blocks(source, np.array(lines), correlated), np.array(lines)

    def _observations(self, correlated: list[CorrelatedGroup]) -> Observations:
        start, end, back, kinds, values, given, sets, instrument, target, lengths, lines = zip(*self.sights)
        sigmas, rows = np.array(given), np.array(lines)
        if self.entries[Source.OBSERVATIONS]:
            sigmas = np.fmax(sigmas, np.sqrt(self._blocks(Source.OBSERVATIONS, rows, correlated)[:, 0, 0]))
        if np.isnan(sigmas).any():
            text = tr("The file gives no standard deviation for the observations in these lines: {lines}.")
            self.reading.note(text.format(lines=listing(rows[np.isnan(sigmas)])), warning=True)
        return Observations(
            start=start,
            end=end,
            kinds=np.array(kinds, dtype=np.intp),
            values=np.array(values),
            sigmas=sigmas,
            sets=sets,
            back=back,
            instrument_heights=np.array(instrument),
            target_heights=np.array(target),
            lengths=np.array(lengths),
            rows=rows,
        )
