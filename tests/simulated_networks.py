"""Seeded networks with known truth. Each function returns the network and the (n, 3) true coordinates."""

import math

import numpy as np

from geotecto.geotecto_plugin.core.adjustment.network import (
    ANGULAR_KINDS,
    CorrelatedGroup,
    Kind,
    Network,
    Observations,
    Role,
    Source,
    Vectors,
)
from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem, Points

CC = math.pi / 2_000_000
ETRS89 = CoordinateSystem(Axes.GEOCENTRIC, "EPSG:4936")


def point_names(count):
    return tuple(f"P{number}" for number in range(count))


def named(ids, numbers):
    return tuple(ids[number] for number in numbers)


def roles_with(count, role, points):
    roles = np.full((count, 3), int(Role.FREE))
    roles[points] = role
    return roles


def jittered_grid(count, generator, spacing, diagonals):
    """East and north around zero, and (k, 2) edges: all along the grid, and this share of the diagonals."""
    width = math.ceil(math.sqrt(count))
    number = np.arange(count)
    row, column = np.divmod(number, width)
    plane = spacing * (np.column_stack([column, row]) - width / 2 + generator.uniform(-0.3, 0.3, (count, 2)))
    inner = number[column < width - 1]
    slanted = inner[generator.random(len(inner)) < diagonals]
    steps = ((inner, 1), (number, width), (slanted, width + 1))
    edges = np.vstack([np.column_stack([start, start + step]) for start, step in steps])
    return plane, edges[edges[:, 1] < count]


def near_banska_bystrica(plane, heights):
    """Longitude, latitude and height of points given in metres east and north."""
    return np.column_stack([19.3 + plane[:, 0] / 73_500, 48.75 + plane[:, 1] / 111_200, heights])


def gnss_grid(count, seed=0, bases=0, spacing=200.0):
    """About 2.3 correlated vectors a point, and one to every point from each of the `bases`. The first is fixed."""
    generator = np.random.default_rng(seed)
    plane, edges = jittered_grid(count, generator, spacing, 0.3)
    geographic = near_banska_bystrica(plane, generator.uniform(400, 440, count))
    truth = GRS80.to_geocentric(geographic)
    for base in generator.choice(count, bases, replace=False):
        edges = np.vstack([edges, np.column_stack([np.full(count - 1, base), np.delete(np.arange(count), base)])])
    local = np.array([0.002, 0.003, 0.006])[:, None] * (np.eye(3) + generator.uniform(-0.2, 0.2, (len(edges), 3, 3)))
    roots = enu_rotations(geographic)[edges[:, 0]].transpose(0, 2, 1) @ local
    errors = (roots @ generator.standard_normal((len(edges), 3, 1)))[:, :, 0]
    ids = point_names(count)
    vectors = Vectors(
        named(ids, edges[:, 0]),
        named(ids, edges[:, 1]),
        truth[edges[:, 1]] - truth[edges[:, 0]] + errors,
        roots @ roots.transpose(0, 2, 1),
    )
    approximate = truth + generator.normal(0, 0.05, truth.shape) * (np.arange(count) > 0)[:, None]
    return Network(Points(ids, approximate, ETRS89), roles_with(count, Role.FIXED, [0]), vectors=vectors), truth


def terrestrial_grid(count, seed=0, spacing=200.0):
    """A set of directions at every point and a distance on every edge. The first and last points are fixed."""
    generator = np.random.default_rng(seed)
    plane, edges = jittered_grid(count, generator, spacing, 0.3)
    start, end = np.vstack([edges, edges[:, ::-1], edges]).T
    directions = np.arange(len(start)) < 2 * len(edges)
    east, north = (plane[end] - plane[start]).T
    readings = (np.arctan2(east, north) - generator.uniform(0, 2 * math.pi, count)[start]) % (2 * math.pi)
    sigmas = np.where(directions, 5 * CC, 0.002)
    values = np.where(directions, readings, np.hypot(east, north)) + sigmas * generator.standard_normal(len(start))
    ids = point_names(count)
    kinds = np.where(directions, Kind.DIRECTION, Kind.DISTANCE)
    truth = np.column_stack([plane, np.full(count, np.nan)])
    approximate = truth.copy()
    approximate[1:-1] += generator.normal(0, 0.05, (count - 2, 3))
    observations = Observations(named(ids, start), named(ids, end), kinds, values, sigmas)
    return Network(Points(ids, approximate), roles_with(count, Role.FIXED, [0, -1]), observations), truth


def levelling_grid(count, seed=0):
    """Height differences between benchmarks that have no position, listed in no order. The first is fixed."""
    generator = np.random.default_rng(seed)
    start, end = generator.permutation(count)[jittered_grid(count, generator, 1.0, 0.0)[1]].T
    truth = np.column_stack([np.full((count, 2), np.nan), generator.uniform(200, 300, count)])
    sigmas = generator.uniform(0.0003, 0.001, len(start))
    values = truth[end, 2] - truth[start, 2] + sigmas * generator.standard_normal(len(start))
    ids = point_names(count)
    observations = Observations(named(ids, start), named(ids, end), np.full(len(start), Kind.DH), values, sigmas)
    return Network(Points(ids[:1], truth[:1]), roles_with(1, Role.FIXED, [0]), observations), truth


def reading(kind, start, end, back=None, heights=(0.0, 0.0)):
    """What an instrument reads between local Cartesian points."""
    east, north, up = end - start
    sight = up + heights[1] - heights[0]
    if kind == Kind.ANGLE:
        return (reading(Kind.AZIMUTH, start, end) - reading(Kind.AZIMUTH, start, back)) % (2 * math.pi)
    return {
        Kind.DIRECTION: math.atan2(east, north) % (2 * math.pi),
        Kind.AZIMUTH: math.atan2(east, north) % (2 * math.pi),
        Kind.DISTANCE: math.hypot(east, north),
        Kind.SLOPE: math.hypot(east, north, sight),
        Kind.ZENITH: math.atan2(math.hypot(east, north), sight),
        Kind.DH: up,
    }[kind]


def observed(truth, plan, seed=None):
    """Observations of (kind, start, end[, back]) between named points: 5 cc and 1 mm, errorless without a seed."""
    kinds = np.array([row[0] for row in plan])
    sigmas = np.where(np.isin(kinds, ANGULAR_KINDS), 5 * CC, 0.001)
    values = np.array([reading(row[0], *(np.array(truth[name], dtype=float) for name in row[1:])) for row in plan])
    if seed is not None:
        values += sigmas * np.random.default_rng(seed).standard_normal(len(plan))
    start, end, back = zip(*((*row[1:], "")[:3] for row in plan))
    return Observations(start, end, kinds, values, sigmas, back=back)


def every_sight(names, *kinds):
    """A plan of these kinds between all points, in both directions."""
    return [(kind, start, end) for kind in kinds for start in names for end in names if start != end]


def small_network(truth, plan, seed=None, **roles):
    """A network on the true coordinates, with roles given as `fixed="AB"` and the like."""
    ids = tuple(truth)
    table = np.full((len(ids), 3), int(Role.FREE)) if roles else None
    for role, names in roles.items():
        table[[ids.index(name) for name in names]] = Role[role.upper()]
    return Network(Points(ids, np.array(list(truth.values()), dtype=float)), table, observed(truth, plan, seed))


def mixed_network(count, seed, kinds=tuple(Kind), vectors=True):
    """Local points in 3D with these kinds on every edge, set-up heights, two correlated groups and no roles."""
    generator = np.random.default_rng(seed)
    plane, edges = jittered_grid(count, generator, 100.0, 1.0)
    truth, ids = np.column_stack([plane, generator.uniform(0, 30, count)]), point_names(count)
    edges = np.vstack([edges, edges[:, ::-1]])
    plan = [
        (kind, start, end, generator.choice(np.setdiff1d(edges[edges[:, 0] == start, 1], [end])))
        for kind in kinds
        for start, end in edges
        if (edges[:, 0] == start).sum() > 1
    ]
    kinds, start, end, back = np.array(plan).T
    heights = generator.uniform(1.2, 1.8, (len(plan), 2))
    values = np.array([reading(row[0], *truth[list(row[1:])], lifts) for row, lifts in zip(plan, heights)])
    sigmas = np.where(np.isin(kinds, ANGULAR_KINDS), 5 * CC, 0.001) * generator.uniform(0.5, 2, len(plan))
    values += sigmas * generator.standard_normal(len(plan)) - start * (kinds == Kind.DIRECTION)
    tied = generator.choice(len(plan), 7, replace=False)
    groups = [CorrelatedGroup(Source.OBSERVATIONS, tied, np.outer(sigmas[tied], sigmas[tied]) * (np.eye(7) + 0.4))]
    table = None
    if vectors:
        lines = edges[::5]
        roots = 0.003 * (np.eye(3) + generator.uniform(-0.3, 0.3, (len(lines), 3, 3)))
        components = np.diff(truth[lines], axis=1)[:, 0] + generator.normal(0, 0.003, (len(lines), 3))
        covariances = roots @ roots.transpose(0, 2, 1)
        table = Vectors(named(ids, lines[:, 0]), named(ids, lines[:, 1]), components, covariances, local=True)
        groups.append(CorrelatedGroup(Source.VECTORS, np.arange(3, 9), 6e-6 * (np.eye(6) + 0.5)))
    observations = Observations(
        named(ids, start), named(ids, end), kinds, values, sigmas, None, named(ids, back), *heights.T
    )
    points = Points(ids, truth + generator.normal(0, 0.03, truth.shape))
    return Network(points, None, observations, table, correlated=tuple(groups)), truth


def warnings_of(result):
    return " ".join(note.text for note in result.notes if note.warning)
