"""The engine against published adjustments and other programs."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from geotecto.geotecto_plugin.core.adjustment.engine import adjust
from geotecto.geotecto_plugin.core.adjustment.network import Kind, Network, Observations, Role, Vectors
from geotecto.geotecto_plugin.core.adjustment.settings import Components, Settings, SigmaScale, Weights
from geotecto.geotecto_plugin.core.arrays import standard_deviations
from geotecto.geotecto_plugin.core.points import Points
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.gama_support import GAMA_NAMES, gama_answer
from geotecto.tests.simulated_networks import ETRS89, roles_with
from geotecto.tests.support import EXAMPLES, csv_rows

PRINTED = 0.006
GON = math.pi / 200


def numbers(rows, *columns):
    return np.array([[float(row[column]) for column in columns] for row in rows]).squeeze()


def texts(rows, column):
    return tuple(row[column] for row in rows)


def gnss_network(folder):
    points, vectors = csv_rows(folder / "points.csv"), csv_rows(folder / "vectors.csv")
    covariances = None
    if "cxx" in vectors[0]:
        covariances = numbers(vectors, "cxx", "cxy", "cxz", "cxy", "cyy", "cyz", "cxz", "cyz", "czz").reshape(-1, 3, 3)
    return Network(
        Points(texts(points, "id"), numbers(points, "X", "Y", "Z"), replace(ETRS89, crs="")),
        roles_with(len(points), Role.FIXED, [texts(points, "role").index("fixed")]),
        vectors=Vectors(texts(vectors, "from"), texts(vectors, "to"), numbers(vectors, "dx", "dy", "dz"), covariances),
    )


@pytest.mark.parametrize(
    ("components", "sigma0", "position_error", "coordinate_error"),
    [(Components.NONE, 1.196, 7.683, 4.436), (Components.GEOCENTRIC_AXES, 1.0, 7.729, 4.462)],
)
def test_cierny_vah_network_figures(components, sigma0, position_error, coordinate_error):
    """Labant et al., table 4."""
    result = adjust(gnss_network(EXAMPLES / "cierny_vah"), Settings(weights=Weights.INSTRUMENT, components=components))
    assert result.degrees_of_freedom == 15
    assert result.sigma0 == pytest.approx(sigma0, abs=6e-4)
    assert 1000 * result.precision.mean_position_error == pytest.approx(position_error, abs=6e-4)
    assert 1000 * result.precision.mean_coordinate_error == pytest.approx(coordinate_error, abs=6e-4)


@pytest.mark.parametrize(("model", "components"), [(1, Components.NONE), (4, Components.GEOCENTRIC_AXES)])
def test_cierny_vah_to_the_printed_digit(reference, model, components):
    network = gnss_network(reference / "cierny_vah")
    result = adjust(network, Settings(weights=Weights.INSTRUMENT, components=components))
    points = csv_rows(reference / "cierny_vah" / "published_points.csv")
    observations = csv_rows(reference / "cierny_vah" / "published_observations.csv")
    table = result.residuals
    shifts = result.epoch.geocentric.coordinates - network.points.coordinates
    residuals = numbers(observations, f"v_mm_{model}")
    residuals[9] = numbers(points, f"shift_mm_{model}")[9]  # In table 2 it is printed with one decimal.
    for found, published in (
        (1000 * shifts[1:].ravel(), numbers(points, f"shift_mm_{model}")),
        (1000 * result.precision.geocentric_sigmas[1:].ravel(), numbers(points, f"s_mm_{model}")),
        (1e6 * table.sigmas**2, numbers(observations, f"q_{model}")),
        (1000 * table.residuals, residuals),
        (1000 * table.adjusted_sigmas, numbers(observations, f"s_mm_{model}")),
        (table.redundancies, numbers(observations, f"r_{model}")),
        (np.abs(table.pope), numbers(observations, f"tau_{model}")),
    ):
        np.testing.assert_allclose(found, published, rtol=0, atol=PRINTED)
    assert not table.suspect.any()


def test_gnss_43(reference):
    expected = json.loads((reference / "gnss_43" / "expected.json").read_text(encoding="utf-8"))
    result = adjust(gnss_network(reference / "gnss_43"), Settings(sigma_scale=SigmaScale.A_PRIORI))
    rows = [result.epoch.points.index[name] for name in expected["points"]]
    points, behind = list(expected["points"].values()), result.epoch.geocentric
    covariances = behind.rotations.transpose(0, 2, 1) @ result.epoch.points.covariances @ behind.rotations

    assert (result.degrees_of_freedom, result.defect) == (261, 0)
    assert result.sum_squares == pytest.approx(expected["sum_of_squares"], abs=1e-4)
    np.testing.assert_allclose(behind.coordinates[rows], numbers(points, "X", "Y", "Z"), rtol=0, atol=1e-6)
    np.testing.assert_allclose(result.precision.geocentric_sigmas[rows], numbers(points, "sX", "sY", "sZ"), atol=1e-8)
    upper = covariances[rows][(slice(None), *np.triu_indices(3))]
    np.testing.assert_allclose(upper, [point["cov"] for point in points], rtol=0, atol=1e-10)
    table = result.residuals
    found = {"v": table.residuals, "normalised": table.normalised, "w": table.baarda, "redundancy": table.redundancies}
    for name, values in found.items():
        published = np.ravel([vector[name] for vector in expected["residuals"]])
        np.testing.assert_allclose(values, published, rtol=0, atol=1e-7 if name == "v" else 2e-5)


def uelzen_network(folder):
    points, directions, distances = (csv_rows(folder / f"{name}.csv") for name in ("points", "directions", "distances"))
    rows = directions + distances
    observations = Observations(
        texts(rows, "from"),
        texts(rows, "to"),
        np.repeat([Kind.DIRECTION, Kind.DISTANCE], [len(directions), len(distances)]),
        np.append(GON * numbers(directions, "direction_gon"), numbers(distances, "reduced_horizontal_m")),
        np.append(GON * numbers(directions, "sd_mgon"), numbers(distances, "sd_mm")) / 1000,
        tuple(row.get("set", "") for row in rows),
    )
    coordinates = np.column_stack([numbers(points, "east_y_m", "north_x_m"), np.full(len(points), np.nan)])
    roles = roles_with(len(points), Role.DATUM, numbers(points, "datum") == 1)
    return Network(Points(texts(points, "id"), coordinates), roles, observations)


def test_uelzen(reference):
    """The listing rounds its standard deviations, which the next test allows for. Its δ₀ is 3.65."""
    folder = reference / "uelzen"
    result = adjust(uelzen_network(folder), Settings(observation_alpha=0.005))
    points, observations = csv_rows(folder / "answer_coordinates.csv"), csv_rows(folder / "answer_observations.csv")
    rows = [result.epoch.points.index[name] for name in texts(points, "id")]
    table, ellipses = result.residuals, result.precision.ellipses
    units = np.where(table.quantities == Kind.DIRECTION, 1000 / GON, 1000)

    assert (result.degrees_of_freedom, result.defect) == (244, 3)
    assert result.sum_squares == pytest.approx(255.61, abs=0.005)
    coordinates = result.epoch.points.coordinates[rows, :2]
    np.testing.assert_allclose(coordinates, numbers(points, "east_y_m", "north_x_m"), rtol=0, atol=1e-4)
    np.testing.assert_allclose(1000 * ellipses.major[rows], numbers(points, "a95_mm"), rtol=0, atol=0.05)
    np.testing.assert_allclose(1000 * ellipses.minor[rows], numbers(points, "b95_mm"), rtol=0, atol=0.05)
    np.testing.assert_allclose(ellipses.azimuth[rows] / 0.9, numbers(points, "bearing_gon") % 200, rtol=0, atol=1)
    np.testing.assert_allclose(table.redundancies, numbers(observations, "redundancy"), rtol=0, atol=0.011)
    np.testing.assert_allclose(np.abs(table.pope), numbers(observations, "w"), rtol=0, atol=0.1)
    # A standard deviation printed as 2.4 mm is known to 2 %.
    np.testing.assert_allclose(units * table.detectable_biases, numbers(observations, "mdb"), rtol=0.021, atol=0.05)


def test_uelzen_s_redundancies_differ_only_by_the_rounding_of_its_weights(reference):
    """Distance sigmas exist that round to the printed ones, and give the printed redundancy numbers."""
    network = uelzen_network(reference / "uelzen")
    published = numbers(csv_rows(reference / "uelzen" / "answer_observations.csv"), "redundancy")
    printed = network.observations
    sigmas, distances = printed.sigmas, printed.kinds == Kind.DISTANCE
    for _ in range(12):
        found = adjust(replace(network, observations=replace(printed, sigmas=sigmas))).residuals.redundancies
        # With all else unchanged, r / (1 - r) is proportional to the observation's variance.
        sigmas = sigmas * np.where(distances, np.sqrt(published / (1 - published) * (1 - found) / found), 1.0)
    np.testing.assert_allclose(sigmas, printed.sigmas, rtol=0, atol=0.00005)
    np.testing.assert_allclose(found, published, rtol=0, atol=0.0002)


@pytest.mark.parametrize("name", GAMA_NAMES)
def test_gama(reference, name):
    path = reference / "gama" / f"{name}.gkf"
    survey, answer = read_survey(path), gama_answer(path)
    result = adjust(survey.network, survey.settings)
    points = result.epoch.points.take([result.epoch.points.index[point] for point in answer.coordinates])
    expected, sigmas = np.array(list(answer.coordinates.values())), np.array(list(answer.sigmas.values()))
    adjusted = ~np.isnan(expected)

    assert (result.degrees_of_freedom, result.defect) == (answer.degrees_of_freedom, answer.defect)
    assert result.sum_squares == pytest.approx(answer.sum_of_squares, rel=1e-3, abs=1e-9)  # Some have no errors.
    if answer.shape_only:
        axes = adjusted.all(axis=0)
        np.testing.assert_allclose(pdist(points.coordinates[:, axes]), pdist(expected[:, axes]), rtol=0, atol=1e-4)
    else:
        np.testing.assert_allclose(points.coordinates[adjusted], expected[adjusted], rtol=0, atol=1e-4)
    np.testing.assert_allclose(standard_deviations(points.covariances)[adjusted], sigmas[adjusted], rtol=0, atol=2e-5)
