"""Starting coordinates against simulated truth and against the answers to GNU Gama's networks."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import Delaunay
from scipy.spatial.distance import pdist

from geotecto.geotecto_plugin.core.adjustment.network import Kind, Network, Observations, Role, Vectors
from geotecto.geotecto_plugin.core.adjustment.starting import starting_coordinates
from geotecto.geotecto_plugin.core.errors import CancelledError
from geotecto.geotecto_plugin.core.frames import GRS80, enu_rotations
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem, Points
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.gama_support import GAMA_NAMES, gama_answer

SITE = {
    "A": (0, 0, 100),
    "B": (400, 30, 104),
    "C": (380, 420, 190),
    "D": (-40, 350, 95),
    "P": (150, 120, 130),
    "Q": (290, 150, 112),
    "R": (120, 290, 121),
}
KINDS = {"r": Kind.DIRECTION, "a": Kind.AZIMUTH, "d": Kind.DISTANCE, "s": Kind.SLOPE, "z": Kind.ZENITH, "h": Kind.DH}


def true_value(kind, sight, zero):
    east, north, up = sight
    return {
        Kind.DIRECTION: (np.arctan2(east, north) - zero) % (2 * np.pi),
        Kind.AZIMUTH: np.arctan2(east, north),
        Kind.DISTANCE: np.hypot(east, north),
        Kind.SLOPE: np.linalg.norm(sight),
        Kind.ZENITH: np.arctan2(np.hypot(east, north), up),
        Kind.DH: up,
    }[kind]


def simulate(site, known, sights, seed=0, lift=0.0):
    """A network from (from, to, letters of KINDS), with errors of 10 cc and 2 mm."""
    random = np.random.default_rng(seed)
    zeros = dict(zip(site, random.uniform(0, 2 * np.pi, len(site))))
    rows = []
    for start, end, letters in sights:
        for letter in letters:
            sight = np.subtract(site[end], site[start]) - (0, 0, lift if letter in "sz" else 0)
            error = random.normal(0, 1.6e-5 if letter in "raz" else 0.002)
            rows.append((start, end, KINDS[letter], true_value(KINDS[letter], sight, zeros[start]) + error))
    start, end, kinds, values = zip(*rows)
    observations = Observations(
        start, end, np.array(kinds), np.array(values), instrument_heights=np.full(len(rows), lift)
    )
    points = Points(tuple(known), np.array([site[name] for name in known], dtype=float)) if known else None
    return Network(points, observations=observations)


def spelled(text):
    return [(word[0], word[1], word[2:]) for word in text.split()]


def errors(start, site):
    return start.coordinates - np.array([site[name] for name in start.ids])


def mesh(side, letters, seed):
    """A jittered grid with 100 m between points, observed both ways along its triangles, and its four corners."""
    random = np.random.default_rng(seed)
    plane = 100 * (np.indices((side, side)).reshape(2, -1).T + random.uniform(-0.25, 0.25, (side * side, 2)))
    site = {str(row): (*position, random.uniform(0, 20)) for row, position in enumerate(plane)}
    pairs = {(one, other) for triangle in Delaunay(plane).simplices for one in triangle for other in triangle}
    sights = [(str(a), str(b), letters) for a, b in sorted(pairs) if a != b and np.hypot(*plane[a] - plane[b]) < 220]
    return site, sights, [str(row) for row in (0, side - 1, side * (side - 1), side * side - 1)]


@pytest.mark.parametrize(
    ("known", "sights"),
    [
        pytest.param("AB", "ABr APrd", id="polar point"),
        pytest.param("A", "APad", id="azimuth and distance"),
        pytest.param("AB", "PAa PBa", id="azimuths from the new point"),
        pytest.param("AB", "ABr APr BAr BPr", id="intersection"),
        pytest.param("AB", "ABr APr PAr PBr", id="lateral intersection"),
        pytest.param("ABC", "APd BPd CPd", id="three distances"),
        pytest.param("ABC", "PAr PBr PCr", id="resection"),
        pytest.param("AB", "PArd PBrd PQrd", id="free station"),
        pytest.param("AB", "PAr PBr PQr QAr QBr QPr", id="Hansen's problem"),
        pytest.param("AC", "PArd PQrd QPr QRrd RQr RCrd", id="traverse without orientation"),
        pytest.param("AC", "PArd PQrd QPr QCr", id="traverse oriented at its far end"),
        pytest.param("A", "PArd PQrd QPr QRrd QRa", id="traverse with an azimuth at its end"),
        pytest.param("A", "APr AQr PAr PQr QAr QPr PQd PQa", id="triangle with one side and its azimuth"),
        pytest.param("ABCD", "APd BPd CQd DQd PQd", id="mirror images decided by a later point"),
        pytest.param("AC", "PArd PQrd PRrd BQrd BRrd BCrd", id="free stations tied by their targets"),
    ],
)
def test_classical_plane_problems(known, sights):
    start = starting_coordinates(simulate(SITE, known, spelled(sights)))
    assert np.abs(errors(start, SITE)[:, :2]).max() < 0.1
    assert not start.notes and not start.arbitrary.any()
    assert np.isnan(start.coordinates[len(known) :, 2]).all()


@pytest.mark.parametrize(
    ("known", "sights"),
    [
        pytest.param("AB", "ABr APrsz", id="total station"),
        pytest.param("AB", "ABr APrz BAr BPr", id="zenith angle without a distance"),
        pytest.param("AB", "ABr APrsh", id="slope distance and levelling"),
        pytest.param("AB", "ABr APrzh", id="zenith angle and levelling"),
        pytest.param("ABCD", "APs BPs CPs DPs", id="four spheres"),
        pytest.param("ABC", "APs BPs CPs PQsz AQs BQs CQs APz", id="three spheres and a zenith angle"),
        pytest.param("ABC", "ABr APrs BAr BPr CPs", id="height from two slope distances"),
    ],
)
def test_spatial_problems_with_an_instrument_height(known, sights):
    start = starting_coordinates(simulate(SITE, known, spelled(sights), lift=1.6))
    assert np.abs(errors(start, SITE)).max() < 0.5


def test_angles_run_clockwise_from_the_back_sight():
    observations = Observations(
        ("A", "A"), ("P", "P"), np.array([Kind.ANGLE, Kind.DISTANCE]), np.array([np.pi / 2, 50]), back=("N", "")
    )
    points = Points(("A", "N"), np.array([[0, 0, np.nan], [0, 100, np.nan]]))
    start = starting_coordinates(Network(points, observations=observations))
    assert start.coordinates[2, :2] == pytest.approx([50, 0])


def test_a_target_on_the_plumb_line_gets_the_station_s_position():
    site = {**SITE, "P": (0, 0, 60)}
    start = starting_coordinates(simulate(site, "AB", spelled("APsz")))
    assert np.abs(errors(start, site)).max() < 0.01


@pytest.mark.parametrize(("known", "sights"), [("AB", "APd BPd"), ("ABC", "APs BPs CPs"), ("AB", "ABr APr BPd")])
def test_two_solutions_are_reported_and_neither_is_chosen(known, sights):
    start = starting_coordinates(simulate(SITE, known, spelled(sights)))
    assert start.ambiguous == ("P",)
    assert np.isnan(start.coordinates[-1]).all()
    assert ": P." in start.notes[0].text


def test_a_point_out_of_reach_stays_empty_and_the_rest_is_placed():
    start = starting_coordinates(simulate(SITE, "AB", spelled("ABr APrd AQr BRd")))
    assert [name for name, row in zip(start.ids, start.coordinates) if np.isnan(row[0])] == ["Q", "R"]


def test_levelling_without_a_known_height_starts_from_zero():
    start = starting_coordinates(simulate(SITE, "", spelled("ABh CBh CDh")))
    heights = dict(zip(start.ids, start.coordinates[:, 2]))
    assert heights == pytest.approx({"A": 0, "B": 4, "C": 90, "D": -5}, abs=0.02)
    assert ["zero chosen at will" in note.text for note in start.notes] == [True]


@pytest.mark.parametrize("letters", ["rd", "r", "d", "rsz"])
@pytest.mark.parametrize("seed", range(2))
def test_large_networks_are_hung_on_far_corners(letters, seed):
    site, sights, corners = mesh(20, letters, seed)
    if letters == "d":  # Triangles alone can fold along the rim; longer lines make the network stiff.
        names, plane = list(site), np.array(list(site.values()))[:, :2]
        close = np.transpose(np.triu_indices(len(names), 1))[pdist(plane) < 220]
        sights = [(names[one], names[other], "d") for one, other in close]
    start = starting_coordinates(simulate(site, corners, sights, seed))
    assert np.abs(errors(start, site)[:, :2]).max() < 2


@pytest.mark.parametrize("seed", range(25))
def test_one_blunder_does_not_throw_any_point(seed):
    site, sights, corners = mesh(5, "rd", seed)
    network = simulate(site, corners if seed % 2 else ["0", "1"], sights, seed)
    row = np.random.default_rng(seed).integers(len(network.observations))
    network.observations.values[row] += 30 if network.observations.kinds[row] == Kind.DISTANCE else 1.0 + seed / 10
    assert np.abs(errors(starting_coordinates(network), site)[:, :2]).max() < 2


@pytest.mark.parametrize(("letters", "seed", "sight", "error"), [("rd", 340, "16", np.pi), ("r", 157, "15", 0.157)])
def test_a_blunder_beside_the_only_known_points_is_outvoted(letters, seed, sight, error):
    site, sights, _ = mesh(5, letters, seed)
    network = simulate(site, ["0", "1"], sights, seed)
    table = network.observations
    table.values[list(zip(table.start, table.end)).index(tuple(sight))] += error
    assert np.abs(errors(starting_coordinates(network), site)[:, :2]).max() < 2


def test_a_long_traverse_stays_near_the_known_points_along_it():
    site = {str(number): (100.0 * number, 40.0 * (number % 3), 0.0) for number in range(1001)}
    names = list(site)
    sights = [(*ends, "rd") for pair in zip(names, names[1:]) for ends in (pair, pair[::-1])]
    assert np.abs(errors(starting_coordinates(simulate(site, names[::5], sights)), site)[:, :2]).max() < 0.5


def test_a_network_without_coordinates_keeps_its_shape():
    site, sights, _ = mesh(6, "rsz", 3)
    start = starting_coordinates(simulate(site, "", sights))
    assert start.arbitrary.all()
    assert "axes chosen at will" in start.notes[0].text
    assert pdist(start.coordinates) == pytest.approx(pdist([site[name] for name in start.ids]), abs=0.1)


def test_distances_without_coordinates_warn_of_the_mirror_image():
    start = starting_coordinates(simulate(SITE, "", spelled("ABd BCd CDd DAd ACd BDd")))
    assert pdist(start.coordinates[:, :2]) == pytest.approx(pdist([SITE[name][:2] for name in start.ids]), abs=0.05)
    assert "mirror" in start.notes[-1].text


def test_directions_without_coordinates_warn_of_the_assumed_scale():
    start = starting_coordinates(simulate(SITE, "", spelled("ABr ACr BAr BCr CAr CBr")))
    ratios = pdist(start.coordinates[:, :2]) / pdist([SITE[name][:2] for name in start.ids])
    assert ratios == pytest.approx(ratios[0], rel=1e-4)
    assert "scale" in start.notes[-1].text


def test_a_long_chain_of_vectors_in_either_sense():
    random = np.random.default_rng(1)
    truth = np.cumsum(random.normal(0, 100, (3000, 3)), axis=0)
    start, end = random.permuted(np.column_stack([np.arange(2999), np.arange(1, 3000)]), axis=1).T
    vectors = Vectors(tuple(map(str, start)), tuple(map(str, end)), truth[end] - truth[start], local=True)
    found = starting_coordinates(Network(Points(("1500",), truth[1500:1501]), vectors=vectors))
    assert found.coordinates == pytest.approx(truth[list(map(int, found.ids))], abs=1e-6)


def test_total_station_points_hang_on_vectors_at_sites_far_apart():
    origins = np.array([[21.2, 48.7, 300.0], [14.4, 50.1, 250.0]])
    truth, tables = {}, []
    for suffix, centre, rotation in zip("12", GRS80.to_geocentric(origins), enu_rotations(origins)):
        site = {name + suffix: position for name, position in SITE.items()}
        truth |= {name: centre + np.array(position) @ rotation for name, position in site.items()}
        sights = [(a + suffix, b + suffix, letters) for a, b, letters in spelled("ABr APrsz PAr PQrsz")]
        tables.append(simulate(site, "", sights).observations)
    first, second = tables
    observations = Observations(
        first.start + second.start,
        first.end + second.end,
        np.append(first.kinds, second.kinds),
        np.append(first.values, second.values),
    )
    ends = ("B1", "A2", "B2")
    vectors = Vectors(("A1",) * 3, ends, np.array([truth[name] - truth["A1"] for name in ends]))
    points = Points(("A1",), truth["A1"][None], CoordinateSystem(Axes.GEOCENTRIC))
    start = starting_coordinates(Network(points, observations=observations, vectors=vectors))
    assert np.abs(errors(start, truth)).max() < 0.1


def test_the_search_can_be_cancelled():
    def cancel(fraction):
        raise CancelledError

    site, sights, corners = mesh(16, "rd", 0)
    with pytest.raises(CancelledError):
        starting_coordinates(simulate(site, corners, sights), cancel)


@pytest.mark.parametrize("name", GAMA_NAMES)
def test_gama_networks_without_their_approximate_coordinates(reference, name):
    path = reference / "gama" / f"{name}.gkf"
    network, answer = read_survey(path).network, gama_answer(path)
    stripped = np.where(network.roles == Role.FREE, np.nan, network.points.coordinates)
    start = starting_coordinates(replace(network, points=replace(network.points, coordinates=stripped)))
    names = [point for point in answer.coordinates if point not in start.ambiguous]
    kinds = set(network.observations.kinds.tolist()) if network.observations else set()
    assert not start.ambiguous or kinds <= {Kind.DISTANCE, Kind.SLOPE}
    expected = np.array([answer.coordinates[point] for point in names]).reshape(-1, 3)
    found = start.coordinates[[start.ids.index(point) for point in names]]
    assert (np.abs(found - expected)[~np.isnan(expected)] < 3).all()
