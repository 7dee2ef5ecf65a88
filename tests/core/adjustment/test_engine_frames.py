"""The curved frames on errorless observations, simulated from true positions over 10 km."""

import math
from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.network import Kind, Network, Observations, Role, Vectors
from geotecto.geotecto_plugin.core.adjustment.settings import Frame, Settings, SigmaScale
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import (
    BESSEL,
    BPV,
    ELLIPSOIDAL,
    GRS80,
    KROVAK,
    Chain,
    Grids,
    enu_rotations,
    map_view,
    run_pipeline,
    to_sjtsk,
)
from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem, Points
from geotecto.tests.simulated_networks import CC, ETRS89, gnss_grid, named, point_names, roles_with

COUNT = 6
IDS = point_names(COUNT)
OFFSETS = np.array([[0, 0], [10.0, 1], [4, 7], [9, 8], [1, 9], [5, 3]]) / [73.5, 111.2]
HEIGHTS = np.array([300.0, 950, 420, 610, 280, 1200])
SLOVAK = np.column_stack([OFFSETS + np.array([21.0, 48.8]), HEIGHTS])
CZECH = np.column_stack([OFFSETS + np.array([14.5, 49.5]), HEIGHTS])
START, END = np.nonzero(~np.eye(COUNT, dtype=bool))
A_PRIORI = Settings(sigma_scale=SigmaScale.A_PRIORI)
GEOGRAPHIC = CoordinateSystem(Axes.GEOGRAPHIC, "EPSG:4937")


def sights(geographic, ellipsoid, kinds, refraction=0.13):
    """Between all points, from an instrument 1.6 m and to a target 2.1 m above the marks."""

    def raised(points, heights):
        return ellipsoid.to_geocentric(np.column_stack([geographic[points, :2], heights]))

    heights = geographic[:, 2]
    lines = raised(END, heights[END] + 2.1) - raised(START, heights[START] + 1.6)
    east, north, up = np.einsum("nij,nj->in", enu_rotations(geographic[START]), lines)
    slope, middle = np.linalg.norm(lines, axis=1), (heights[START] + heights[END]) / 2
    readings = {
        Kind.DIRECTION: np.arctan2(east, north) - START,
        Kind.AZIMUTH: np.arctan2(east, north),
        Kind.DISTANCE: np.linalg.norm(raised(END, middle) - raised(START, middle), axis=1),
        Kind.SLOPE: slope,
        Kind.ZENITH: np.arccos(up / slope) - refraction * np.hypot(east, north) / (2 * 6_380_000),
        Kind.DH: heights[END] - heights[START],
    }
    column = np.repeat(kinds, len(START))
    return Observations(
        named(IDS, START) * len(kinds),
        named(IDS, END) * len(kinds),
        column,
        np.concatenate([readings[kind] for kind in kinds]),
        np.where(np.isin(column, (Kind.DISTANCE, Kind.SLOPE, Kind.DH)), 0.003, 3 * CC),
        instrument_heights=np.full(len(column), 1.6),
        target_heights=np.full(len(column), 2.1),
    )


def vectors(geographic):
    truth = GRS80.to_geocentric(geographic)
    covariances = np.tile(1e-6 * np.array([[20.0, 5, 12], [5, 9, 4], [12, 4, 25]]), (len(START), 1, 1))
    return Vectors(named(IDS, START), named(IDS, END), truth[END] - truth[START], covariances)


def on_fixed(points, count=2, **tables):
    """A network that knows only its first points."""
    return Network(points.take(np.arange(count)), roles_with(count, Role.FIXED, slice(None)), **tables)


def assert_at(result, truth, tolerance=1e-4, axes=slice(None)):
    rows = [result.epoch.points.index[name] for name in IDS]
    np.testing.assert_allclose(result.epoch.points.coordinates[rows, axes], truth[:, axes], rtol=0, atol=tolerance)


KINDS = [
    (Kind.DIRECTION, Kind.SLOPE, Kind.ZENITH),
    (Kind.DIRECTION, Kind.DISTANCE, Kind.DH),
    (Kind.AZIMUTH, Kind.ZENITH),
]


@pytest.mark.parametrize("kinds", KINDS)
@pytest.mark.parametrize("geographic_input", [False, True])
def test_geocentric_frame_recovers_the_truth(kinds, geographic_input):
    truth = Points(IDS, SLOVAK, GEOGRAPHIC) if geographic_input else Points(IDS, GRS80.to_geocentric(SLOVAK), ETRS89)
    result = adjust(on_fixed(truth, observations=sights(SLOVAK, GRS80, kinds)), A_PRIORI)
    assert result.frame is Frame.GEOCENTRIC
    assert_at(result, map_view(truth).points.coordinates)
    assert result.sigma0 < 0.01


@pytest.mark.parametrize("kinds", KINDS)
def test_projection_frame_recovers_the_truth_in_sjtsk(kinds):
    plane = np.column_stack([run_pipeline(KROVAK, SLOVAK)[:, :2], HEIGHTS])
    truth = Points(IDS, plane, CoordinateSystem(Axes.PLANE, "EPSG:5514", heights=BPV))
    network = on_fixed(truth, observations=sights(SLOVAK, BESSEL, kinds))
    result = adjust(network, A_PRIORI)
    assert result.frame is Frame.PROJECTION
    assert_at(result, plane)
    assert result.sigma0 < 0.01


def test_a_grid_distance_follows_the_textbook_reduction():
    """On UTM's central meridian: d · 0.9996 · R / (R + h)."""
    system = CoordinateSystem(Axes.PLANE, "EPSG:25834")
    grid_length = 1000 * 0.9996 * 6_371_700 / (6_371_700 + 800)
    points = Points(("A", "B"), [[500_000, 5_400_000, 800], [500_000, 5_400_000 + grid_length, 800]], system)
    table = Observations(("A",), ("B",), np.array([Kind.DISTANCE]), np.array([1000.0]), np.array([0.001]))
    network = Network(points, roles_with(2, Role.FIXED, [0, 1]), table)
    assert adjust(network).residuals.residuals == pytest.approx([0], abs=2e-5)
    assert adjust(network, Settings(frame=Frame.LOCAL)).residuals.residuals == pytest.approx([grid_length - 1000])

    flat = replace(network, points=replace(points, coordinates=points.coordinates * [1, 1, np.nan]))
    assert adjust(flat, Settings(mean_height=800)).residuals.residuals == pytest.approx([0], abs=2e-5)
    assert any(note.warning and "zero height" in note.text for note in adjust(flat).notes)


@pytest.mark.parametrize("frame", [Frame.GEOCENTRIC, Frame.PROJECTION], ids=["third way", "fourth way"])
@pytest.mark.parametrize("chain", Chain)
def test_vectors_on_fixed_points_in_sjtsk(reference, chain, frame):
    grids, geographic = Grids((reference / "grids",)), CZECH if chain is Chain.CZECH else SLOVAK
    truth = to_sjtsk(Points(IDS, geographic, GEOGRAPHIC), chain, grids).points
    result = adjust(on_fixed(truth, vectors=vectors(geographic)), replace(A_PRIORI, frame=frame, grids=grids))
    assert_at(result, truth.coordinates)
    rows = [result.epoch.points.index[name] for name in IDS]
    np.testing.assert_allclose(
        result.epoch.geocentric.coordinates[rows], GRS80.to_geocentric(geographic), rtol=0, atol=1e-4
    )


@pytest.mark.parametrize("frame", [Frame.GEOCENTRIC, Frame.PROJECTION])
def test_levelling_joins_vectors_through_the_quasigeoid(reference, frame):
    grids = Grids((reference / "grids",))
    truth = to_sjtsk(Points(IDS, SLOVAK, GEOGRAPHIC), Chain.SLOVAK_JTSK, grids).points
    table = sights(SLOVAK, GRS80, (Kind.DH, Kind.DIRECTION, Kind.DISTANCE))
    table.values[: len(START)] = truth.coordinates[END, 2] - truth.coordinates[START, 2]
    network = on_fixed(truth, 1, vectors=vectors(SLOVAK), observations=table)
    assert_at(adjust(network, replace(A_PRIORI, frame=frame, grids=grids)), truth.coordinates, 2e-4)


def test_vectors_in_sjtsk_without_grids_say_what_is_lost(reference):
    truth = to_sjtsk(Points(IDS, SLOVAK, GEOGRAPHIC), Chain.SLOVAK_JTSK, Grids((reference / "grids",))).points
    network = on_fixed(truth, 1, vectors=vectors(SLOVAK))
    result = adjust(network, A_PRIORI)
    assert_at(result, truth.coordinates, 0.02 * 12, slice(2))
    assert result.epoch.geocentric is None
    assert sum(note.warning and "grid" in note.text for note in result.notes) == 2
    with pytest.raises(InputError, match=r"sk_gku_JTSK03_to_JTSK\.tif"):
        adjust(network, Settings(frame=Frame.GEOCENTRIC))


@pytest.mark.parametrize("roles", [None, roles_with(COUNT, Role.FIXED, [0])], ids=["free", "fixed"])
@pytest.mark.parametrize("kinds", [(), KINDS[0], KINDS[1]])
@pytest.mark.parametrize("with_vectors", [True, False])
def test_both_curved_frames_agree_on_noisy_data(roles, kinds, with_vectors):
    if not (kinds or with_vectors):
        kinds = KINDS[2]
    generator = np.random.default_rng(4)
    table, lines = sights(SLOVAK, GRS80, kinds) if kinds else None, vectors(SLOVAK) if with_vectors else None
    if table:
        table.values[:] += table.sigmas * generator.standard_normal(len(table))
    if lines:
        lines.components[:] += generator.normal(0, 0.003, lines.components.shape)
    points = Points(IDS, GRS80.to_geocentric(SLOVAK) + generator.normal(0, 0.02, (COUNT, 3)), ETRS89)
    settings = replace(A_PRIORI, map_crs="EPSG:25834")
    first, second = (
        adjust(Network(points, roles, table, lines), replace(settings, frame=frame))
        for frame in (Frame.GEOCENTRIC, Frame.PROJECTION)
    )
    assert (first.defect, first.epoch.free) == (second.defect, second.epoch.free)
    assert first.sum_squares == pytest.approx(second.sum_squares, rel=1e-3)
    assert first.residuals.redundancies.sum() == pytest.approx(first.degrees_of_freedom, abs=1e-3)
    assert_at(second, first.epoch.points.coordinates)
    expected = first.epoch.points.covariances
    np.testing.assert_allclose(second.epoch.points.covariances, expected, rtol=0, atol=0.01 * expected.max())


def test_covariances_are_turned_by_the_meridian_convergence():
    """A vector that is weak only to true north. At Košice the grid's north lies about 2.9° west of it."""
    geographic = SLOVAK[:2]
    horizon, truth = enu_rotations(geographic)[1], GRS80.to_geocentric(geographic)
    covariance = horizon.T @ np.diag([1e-6, 25e-6, 4e-6]) @ horizon
    table = Vectors(("A",), ("B",), truth[1:] - truth[:1], covariance[None])
    network = Network(Points(("A", "B"), truth, ETRS89), roles_with(2, Role.FIXED, [0]), vectors=table)
    east, north, _ = np.diff(run_pipeline(KROVAK, geographic[[1, 1]] + [[0, 0, 0], [0, 1e-4, 0]]), axis=0)[0]
    in_sjtsk = adjust(network, replace(A_PRIORI, map_crs="EPSG:8353"))
    assert in_sjtsk.precision.ellipses.azimuth[1] == pytest.approx(math.degrees(math.atan2(east, north)), abs=0.01)
    assert in_sjtsk.precision.ellipses.major[1] == pytest.approx(0.005 * 2.4477, rel=1e-4)

    in_utm = adjust(network, replace(A_PRIORI, map_crs="EPSG:25834"))
    on_map = replace(network, points=replace(in_utm.epoch.points, covariances=None))
    moved = adjust(on_map, replace(A_PRIORI, map_crs="EPSG:8353"))
    assert moved.precision.ellipses.azimuth[1] == pytest.approx(in_sjtsk.precision.ellipses.azimuth[1], abs=0.01)
    assert moved.pairs.ellipses.azimuth == pytest.approx(in_sjtsk.pairs.ellipses.azimuth, abs=0.01)
    np.testing.assert_allclose(moved.epoch.points.coordinates, in_sjtsk.epoch.points.coordinates, rtol=0, atol=1e-4)


def test_a_benchmark_without_position_joins_a_geocentric_network():
    truth = Points(IDS, GRS80.to_geocentric(SLOVAK), ETRS89)
    table = Observations(("P2", "P3"), ("B", "B"), np.full(2, Kind.DH), np.array([80.0, -110.0]), np.full(2, 0.001))
    points = adjust(on_fixed(truth, vectors=vectors(SLOVAK), observations=table), A_PRIORI).epoch.points
    np.testing.assert_allclose(points.coordinates[points.index["B"]], [np.nan, np.nan, 500], atol=1e-5)


def test_a_fixed_height_stays_while_its_position_moves_far():
    given = SLOVAK + np.array([0.002, 0.002, 0]) * (np.arange(COUNT) == 3)[:, None]
    roles = roles_with(COUNT, Role.FIXED, [0])
    roles[3, 2] = Role.FIXED
    result = adjust(Network(Points(IDS, given, GEOGRAPHIC), roles, vectors=vectors(SLOVAK)), A_PRIORI)
    assert result.epoch.points.system.heights == ELLIPSOIDAL
    assert_at(result, SLOVAK, 1e-5, slice(2, 3))
    assert result.epoch.points.covariances[3, 2, 2] == 0


def test_local_vectors_on_geocentric_points_are_refused():
    network, truth = gnss_grid(16)
    local = network.vectors.components @ enu_rotations(GRS80.to_geographic(truth))[0].T
    network = replace(network, vectors=replace(network.vectors, components=local))
    with pytest.raises(InputError, match=r"not in the frame of the points.*P0 → P1"):
        adjust(network)
    alone = adjust(replace(network, points=network.points.take(np.arange(1)), roles=network.roles[:1]))
    assert any(note.warning and "local frame" in note.text for note in alone.notes)


def test_geocentric_vectors_on_local_points_are_refused():
    network, truth = gnss_grid(16)
    rotation = enu_rotations(GRS80.to_geographic(truth))[0]
    network = replace(network, points=Points(network.points.ids, (truth - truth[0]) @ rotation.T, LOCAL))
    with pytest.raises(InputError, match="one frame"):
        adjust(network)
    turned = replace(network.vectors, components=network.vectors.components @ rotation.T)
    assert adjust(replace(network, vectors=turned)).frame is Frame.LOCAL


def test_local_coordinates_tagged_with_a_crs_are_not_reduced():
    points = Points(("A", "B"), [[100, 100, 0], [100, 200, 0]], CoordinateSystem(Axes.PLANE, "EPSG:5514"))
    table = Observations(("A",), ("B",), np.array([Kind.DISTANCE]), np.array([100.0]), np.array([0.001]))
    with pytest.raises(InputError, match=r"A, B.*local frame"):
        adjust(Network(points, None, table))
