"""A network written as GNU Gama's .gkf.

Axes and angles always get the same handedness. Where they differ, Gama mirrors y but not its covariances.
"""

from __future__ import annotations

import html
import math
import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...core.adjustment.network import ANGULAR_KINDS, AngleUnit, Kind, Network, Observations, Role, Source
from ...core.adjustment.settings import SigmaScale
from ...core.arrays import MILLIMETRES, Floats, Integers
from ...core.errors import InputError
from ...core.points import Axes, Points
from ...core.text import tr
from ..correlations import joint_covariance
from .gama_elements import KINDS, file_axes

_TAGS = {kind: tag for tag, kind in KINDS.items()}
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
# In mm. Gama removes every observation that misses the starting coordinates by more.
_TOLERANCE = 1_000_000


def gama_text(network: Network, points: Points, roles: Integers, *, south_west: bool = False) -> str:
    """The file for a network in which every observation has its standard deviation.

    `points` and `roles` replace the network's own: they list every point, and none is weighted.
    Geocentric X, Y, Z are written as x, y, z. Otherwise x runs north and y east, or with `south_west` as in S-JTSK.
    """
    geocentric = points.system.axes is Axes.GEOCENTRIC
    word = "en" if geocentric else "sw" if south_west else "ne"
    order, signs = (np.array(column) for column in zip(*file_axes(word)))
    heading = {"axes-xy": word, "angles": "right-handed" if geocentric else "left-handed", "epoch": network.date}
    parameters = {
        "sigma-apr": 1,
        "sigma-act": "apriori" if network.sigma_scale is SigmaScale.A_PRIORI else "aposteriori",
        "tol-abs": _TOLERANCE,
        "angular": 360 if network.angle_unit is AngleUnit.DEGREE else None,
    }
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        _element("network", heading, ">"),
        f"<description>{html.escape(_NOT_IN_XML.sub(' ', network.name))}</description>",
        _element("parameters", parameters),
        "<points-observations>",
        # Observed coordinates overwrite a point's own, so these come after them.
        *_triples(network, Source.COORDINATES, order, signs),
        *(_point(*point) for point in zip(points.ids, points.coordinates[:, order] * signs, roles)),
        *(_observations(network, network.observations) if network.observations else ()),
        *_triples(network, Source.VECTORS, order, signs),
        "</points-observations>",
        "</network>",
        "</gama-local>",
    ]
    return "\n".join(lines) + "\n"


def _value(value: object) -> str:
    if not isinstance(value, str):
        return f"{value:.14g}"
    if _NOT_IN_XML.search(value):
        raise InputError(tr("The id {id} holds a control character. Rename the point.").format(id=ascii(value)))
    return html.escape(value)


def _element(tag: str, attributes: Mapping[str, object], end: str = "/>") -> str:
    given = (
        f'{name}="{_value(value)}"'
        for name, value in attributes.items()
        if value is not None and value != "" and not (isinstance(value, float) and math.isnan(value))
    )
    return f"<{' '.join([tag, *given])}{end}"


def _point(name: str, coordinates: Floats, roles: Integers) -> str:
    parts = (("xy", roles[0]), ("z", roles[2]))
    fixed = "".join(axes for axes, role in parts if role == Role.FIXED)
    adjusted = "".join({Role.FREE: axes, Role.DATUM: axes.upper()}.get(role, "") for axes, role in parts)
    return _element("point", {"id": name, **dict(zip("xyz", coordinates + 0.0)), "fix": fixed, "adj": adjusted})


def _clusters(count: int, together: Sequence[Integers]) -> list[Integers]:
    """Rows that must share an element, as they occur in one of the lists; in order of their first row."""
    first = np.concatenate([np.arange(count), *(np.full(len(rows), rows[0]) for rows in together)])
    second = np.concatenate([np.arange(count), *together])
    labels = connected_components(sparse.coo_matrix((np.ones(len(first)), (first, second))), directed=False)[1]
    return np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1])


def _matrix(covariance: sparse.csr_matrix, members: Integers, factors: Floats) -> Iterator[str]:
    # Picking pairs takes time by the group's size; picking columns would take time by the whole table's.
    matrix = covariance[members[:, None], members].toarray() * np.outer(factors, factors) + 0.0
    band = int(np.subtract(*np.nonzero(matrix)).max(initial=0))
    yield "  " + _element("cov-mat", {"dim": len(matrix), "band": band}, ">")
    for index, row in enumerate(matrix):
        yield "    " + " ".join(map(_value, row[index : index + band + 1]))
    yield "  </cov-mat>"


def _triples(network: Network, source: Source, order: Integers, signs: Floats) -> Iterator[str]:
    """The vectors or the observed coordinates. `order` and `signs` lead from east, north, up to the file's axes."""
    rows: list[dict[str, object]]
    if source is Source.VECTORS and network.vectors:
        tag, names, values = "vec", ("dx", "dy", "dz"), network.vectors.components[:, order] * signs
        rows = [{"from": start, "to": end} for start, end in zip(network.vectors.start, network.vectors.end)]
    elif source is Source.COORDINATES and network.coordinates:
        tag, names, values = "point", ("x", "y", "z"), network.coordinates.values[:, order] * signs
        rows = [{"id": name} for name in network.coordinates.ids]
    else:
        return
    if (np.isnan(values[:, 0]) != np.isnan(values[:, 1])).any():
        raise InputError(tr("Gama cannot hold an observed east without its north, or north without its east."))
    covariance = joint_covariance(network, source)
    for cluster in _clusters(len(rows), [group.members // 3 for group in network.correlated if group.source is source]):
        yield f"<{source.value}>"
        for row in cluster:
            yield "  " + _element(tag, {**rows[row], **dict(zip(names, values[row] + 0.0))})
        places, axes = np.nonzero(np.isfinite(values[cluster]))
        yield from _matrix(covariance, 3 * cluster[places] + order[axes], signs[axes] * MILLIMETRES)
        yield f"</{source.value}>"


def _observations(network: Network, observations: Observations) -> Iterator[str]:
    """One element for each set of directions, each correlated group, and the rest of each station."""
    kinds, count = observations.kinds, len(observations)
    correlated = [group.members for group in network.correlated if group.source is Source.OBSERVATIONS]
    tied = np.isin(np.arange(count), np.concatenate([np.zeros(0), *correlated]))
    sets = list(zip(observations.start, observations.sets or [""] * count))
    shared: dict[object, list[int]] = {}
    for row in np.flatnonzero(~tied | (kinds == Kind.DIRECTION)):
        key = sets[row] if kinds[row] == Kind.DIRECTION else None if kinds[row] == Kind.DH else observations.start[row]
        shared.setdefault(key, []).append(row)
    covariance = joint_covariance(network, Source.OBSERVATIONS)
    factors = AngleUnit.GON.fine_units(np.isin(kinds, ANGULAR_KINDS))
    sigmas = np.sqrt(covariance.diagonal()) * factors
    for cluster in _clusters(count, [*correlated, *map(np.array, shared.values())]):
        oriented = {sets[row] for row in cluster if kinds[row] == Kind.DIRECTION}
        levelled = kinds[cluster] == Kind.DH
        if len(oriented) > 1 or levelled.any() != levelled.all():
            raise InputError(
                tr("Gama cannot hold correlations between two sets of directions, or between levelling and sights.")
            )
        tag, station = "height-differences" if levelled[0] else "obs", "" if not oriented else oriented.pop()[0]
        yield _element(tag, {"from": station}, ">")
        for row in cluster:
            yield "  " + _observation(observations, row, station, sigmas[row])
        if tied[cluster].any():
            yield from _matrix(covariance, cluster, factors[cluster])
        yield f"</{tag}>"


def _observation(observations: Observations, row: int, station: str, sigma: float) -> str:
    kind, start, end = Kind(observations.kinds[row]), observations.start[row], observations.end[row]
    attributes: dict[str, object] = {"from": None if start == station else start}
    attributes |= {"bs": observations.back[row], "fs": end} if kind is Kind.ANGLE and observations.back else {"to": end}
    value = observations.values[row]
    # Fixed notation: a minus sign in an exponent could be taken for a d-m-s angle.
    attributes["val"] = f"{value % math.tau / AngleUnit.GON.radians:.10f}" if kind in ANGULAR_KINDS else value
    attributes["stdev"] = sigma
    if kind in (Kind.SLOPE, Kind.ZENITH):
        heights = {"from_dh": observations.instrument_heights, "to_dh": observations.target_heights}
        attributes |= {name: column[row] for name, column in heights.items() if column is not None}
    if kind is Kind.DH and observations.lengths is not None:
        attributes["dist"] = observations.lengths[row] / 1000
    return _element(_TAGS[kind], attributes)
