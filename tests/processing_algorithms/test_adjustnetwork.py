"""Adjust network against published results, and what it says of bad input."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from geotecto.tests.processing_support import Log
from geotecto.tests.support import EXAMPLES, csv_rows, uelzen_tables, write_csv

VAH = {"POINTS": EXAMPLES / "cierny_vah" / "points.csv", "VECTORS": EXAMPLES / "cierny_vah" / "vectors.csv"}
TEMPORARY = "TEMPORARY_OUTPUT"
GEOCENTRIC = ("ecef_x", "ecef_y", "ecef_z")
PRINTED = 0.006


def changed(tmp_path, source, change):
    rows = change(csv_rows(source))
    return write_csv(tmp_path / source.name, list(rows[0]), [row.values() for row in rows])


def with_roles(tmp_path, role):
    return changed(tmp_path, VAH["POINTS"], lambda rows: [row | {"role": role(row["id"])} for row in rows])


def report_text(result):
    return Path(result["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize(("model", "components", "sigma0"), [(1, 0, 1.196), (4, 1, 1.0)])
def test_cierny_vah_to_the_printed_digit(run, reference, model, components, sigma0):
    result = run("adjustnetwork", **VAH, WEIGHTS=1, VARIANCE_COMPONENTS=components, RESIDUALS=TEMPORARY)
    assert result["DOF"] == 15
    assert result["SIGMA0"] == pytest.approx(sigma0, abs=0.0006)
    points, given = result.by_id(), {row["id"]: row for row in csv_rows(VAH["POINTS"])}
    for row in csv_rows(reference / "cierny_vah" / "published_points.csv"):
        point, axis = points[row["id"]], row["axis"].lower()
        shift = 1000 * (point[f"ecef_{axis}"] - float(given[row["id"]][row["axis"]]))
        assert shift == pytest.approx(float(row[f"shift_mm_{model}"]), abs=PRINTED)
        assert point[f"s_{axis}_mm"] == pytest.approx(float(row[f"s_mm_{model}"]), abs=PRINTED)
    residuals = {(row["from"], row["to"], row["axis"]): row for row in result.rows("RESIDUALS")}
    for row in csv_rows(reference / "cierny_vah" / "published_observations.csv"):
        found = residuals[key := (row["from"], row["to"], row["axis"])]
        misprinted = model == 4 and key == ("5001", "5005", "X")
        assert found["residual"] == pytest.approx(float(row[f"v_mm_{model}"]), abs=0.05 if misprinted else PRINTED)
        ours = (found["sigma"] ** 2, found["s_adjusted"], found["redundancy"], abs(found["tau"]))
        assert ours == pytest.approx([float(row[f"{name}_{model}"]) for name in ("q", "s_mm", "r", "tau")], abs=PRINTED)
        assert found["status"] == "ok"


def test_43_gnss_points_with_full_covariances(run, reference):
    folder = reference / "gnss_43"
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    tables = {"POINTS": folder / "points.csv", "VECTORS": folder / "vectors.csv"}
    result = run("adjustnetwork", **tables, SIGMA_SCALE=1, RESIDUALS=TEMPORARY)
    assert (result["DOF"], result["SUM_SQUARES"]) == (261, pytest.approx(315.298, abs=0.001))
    assert result.layer().crs().authid() == "EPSG:32755"
    points = result.by_id()
    for name, answer in expected["points"].items():
        assert [points[name][field] for field in GEOCENTRIC] == pytest.approx([answer[a] for a in "XYZ"], abs=1e-5)
        assert [points[name][f"s_{a}_mm"] / 1000 for a in "xyz"] == pytest.approx(
            [answer.get(f"s{a}", 0) for a in "XYZ"], abs=1e-6
        )
    rows = result.rows("RESIDUALS")
    for field, key, factor in (("residual", "v", 1000), ("w", "w", 1), ("redundancy", "redundancy", 1)):
        answers = factor * np.ravel([vector[key] for vector in expected["residuals"]])
        assert [row[field] for row in rows] == pytest.approx(answers, abs=1e-3)


def test_the_uelzen_lock(run, reference, tmp_path):
    folder = reference / "uelzen"
    result = run(
        "adjustnetwork",
        **uelzen_tables(folder, tmp_path),
        OBSERVATION_ALPHA=0.005,  # The listing's biases imply δ₀ = 3.65.
        RESIDUALS=TEMPORARY,
        ELLIPSES=TEMPORARY,
    )
    assert (result["DOF"], result["SUM_SQUARES"]) == (244, pytest.approx(255.61, abs=0.01))
    found, ellipses = result.by_id(), result.by_id("ELLIPSES")
    for row in csv_rows(folder / "answer_coordinates.csv"):
        point, ellipse = found[row["id"]], ellipses[row["id"]]
        assert (point["east"], point["north"]) == pytest.approx(
            (float(row["east_y_m"]), float(row["north_x_m"])), abs=1e-4
        )
        assert (ellipse["major_mm"], ellipse["minor_mm"]) == pytest.approx(
            (float(row["a95_mm"]), float(row["b95_mm"])), abs=0.06
        )
        # The rounder an ellipse, the less its bearing means; so compare what the turn does to its outline.
        turn = np.radians(ellipse["major_az"] - 0.9 * float(row["bearing_gon"]))
        assert abs(np.sin(turn)) * (ellipse["major_mm"] - ellipse["minor_mm"]) < 0.005
    # The listing prints sigmas and biases to 0.1 mm. A sigma of 2.4 mm is so known to 2.1 %, and with it its bias.
    # The engine's tests show that this rounding also explains the difference in the redundancy numbers.
    found, listed = result.rows("RESIDUALS"), csv_rows(folder / "answer_observations.csv")
    assert [row["redundancy"] for row in found] == pytest.approx(
        [float(row["redundancy"]) for row in listed], abs=0.011
    )
    biases = [row["mdb"] / (10 if row["unit"] == "cc" else 1) for row in found]
    np.testing.assert_allclose(biases, [float(row["mdb"]) for row in listed], rtol=0.021, atol=0.05)


def test_vectors_alone_ask_for_one_point(run):
    with pytest.raises(QgsProcessingException, match=r"datum is missing.*5001.*at least one point"):
        run("adjustnetwork", VECTORS=VAH["VECTORS"])


def test_only_the_fixed_point_needs_coordinates(run, tmp_path):
    one = run("adjustnetwork", POINTS=changed(tmp_path, VAH["POINTS"], lambda rows: rows[:1]), VECTORS=VAH["VECTORS"])
    for name, point in run("adjustnetwork", **VAH).by_id().items():
        assert [one.by_id()[name][field] for field in GEOCENTRIC] == pytest.approx(
            [point[field] for field in GEOCENTRIC], abs=1e-6
        )


@pytest.mark.parametrize("chosen", [("5001", "5003", "5006"), ()])
def test_a_free_network_does_not_shift_its_datum_points_as_a_whole(run, tmp_path, chosen):
    points = with_roles(tmp_path, lambda name: "datum" if name in chosen else "free")
    result = run("adjustnetwork", POINTS=points, VECTORS=VAH["VECTORS"], DATUM=0 if chosen else 1)
    found = result.by_id()
    rows = [row for row in csv_rows(points) if row["id"] in chosen or not chosen]
    shifts = [[found[row["id"]][f"ecef_{axis.lower()}"] - float(row[axis]) for axis in "XYZ"] for row in rows]
    assert np.sum(shifts, axis=0) == pytest.approx([0, 0, 0], abs=1e-7)
    assert {found[row["id"]]["role"] for row in rows} == {"datum"}


def test_centring_adds_variance_at_both_ends(run, tmp_path):
    points = changed(tmp_path, VAH["POINTS"], lambda rows: rows[:1])
    vectors = changed(tmp_path, VAH["VECTORS"], lambda rows: rows[:1])
    instrument = {"VECTOR_MM": 0.5, "VECTOR_PPM": 0, "CENTRING_MM": 2}
    point = run("adjustnetwork", POINTS=points, VECTORS=vectors, WEIGHTS=1, **instrument).by_id()["5002"]
    assert [point[f"s_{axis}_mm"] for axis in ("east", "north", "up")] == pytest.approx([2.87, 2.87, 0.5], abs=0.005)


def test_a_levelling_loop_is_reported_with_its_misclosure(run, tmp_path):
    rows = [("A", "B", "dh", 1.0, 1), ("B", "C", "dh", 2.0, 1), ("C", "A", "dh", -2.95, 1)]
    result = run(
        "adjustnetwork",
        POINTS=write_csv(tmp_path / "points.csv", ["id", "height", "role"], [("A", 100, "fixed")]),
        OBSERVATIONS=write_csv(tmp_path / "levelling.csv", ["from", "to", "kind", "value", "sigma"], rows),
        REPORT=tmp_path / "report.html",
        RESIDUALS=TEMPORARY,
        ELLIPSES=TEMPORARY,
    )
    point = result.by_id()["B"]
    assert (point["east"], point["s_east_mm"], point["height"]) == (None, None, pytest.approx(101 - 0.05 / 3))
    assert "misclosure of 50.0 mm, 28.9 times the size expected" in result.log
    assert "Levelling loops" in report_text(result)
    assert "fails the global test" in report_text(result)


@pytest.fixture
def blunder(tmp_path):
    """The Čierny Váh vectors, with 12 cm added to one component."""

    def spoil(rows):
        rows[3]["dz"] = float(rows[3]["dz"]) + 0.12
        return rows

    vectors = changed(tmp_path, VAH["VECTORS"], spoil)
    return vectors, tuple(csv_rows(vectors)[3][end] for end in ("from", "to"))


def test_the_bad_observation_stands_out(run, blunder):
    vectors, ends = blunder
    result = run("adjustnetwork", POINTS=VAH["POINTS"], VECTORS=vectors, RESIDUALS=TEMPORARY)
    worst = [row for row in result.rows("RESIDUALS") if row["status"] == "worst"]
    assert [(row["from"], row["to"], row["axis"]) for row in worst] == [(*ends, "Z")]
    assert f"Check first: vector {ends[0]} → {ends[1]} (Z)" in result.log
    start = result.by_id()[ends[0]]
    assert tuple(worst[0]["geometry"].asPolyline()[0]) == pytest.approx((start["east"], start["north"]))


def test_observations_in_series_share_the_blame(run, tmp_path):
    def spoil(rows):
        return [row | {"dz": float(row["dz"]) + 0.12 * (number == 0)} for number, row in enumerate(rows)]

    result = run("adjustnetwork", POINTS=VAH["POINTS"], VECTORS=changed(tmp_path, VAH["VECTORS"], spoil))
    assert "tell them apart: vector 5001 → 5002 (Z), vector 5002 → 5003 (Z)." in result.log


def test_estimated_weights_do_not_hide_a_blunder(run, blunder, tmp_path):
    tables = {"POINTS": VAH["POINTS"], "VECTORS": blunder[0]}
    result = run("adjustnetwork", **tables, VARIANCE_COMPONENTS=1, REPORT=tmp_path / "report.html")
    assert result["SIGMA0"] == pytest.approx(1)
    assert 'class="conclusion alert"' in report_text(result)


@pytest.mark.parametrize("mode", [1, 2])
def test_what_is_rejected_is_listed(run, blunder, tmp_path, mode):
    vectors, ends = blunder
    outputs = {"RESIDUALS": TEMPORARY, "REPORT": tmp_path / "report.html"}
    result = run("adjustnetwork", POINTS=VAH["POINTS"], VECTORS=vectors, OUTLIERS=mode, **outputs)
    assert {(row["from"], row["to"]) for row in result.rows("RESIDUALS") if row["status"] == "rejected"} == {ends}
    assert "Observations rejected" in report_text(result)
    assert result["SIGMA0"] < 1.6


def test_ellipses_share_one_exaggeration_and_match_the_points(run):
    result = run("adjustnetwork", **VAH, ELLIPSES=TEMPORARY, RELATIVE_ELLIPSES=TEMPORARY, EXAGGERATION=2000)
    own = result.by_id("ELLIPSES")["5002"]
    assert own["geometry"].area() == pytest.approx(np.pi * 4 * own["major_mm"] * own["minor_mm"], rel=0.01)
    pairs = {frozenset((row["from"], row["to"])): row for row in result.rows("RELATIVE_ELLIPSES")}
    assert len(pairs) == 11
    # Against the fixed point, a relative ellipse is the point's own.
    relative = pairs[frozenset(("5001", "5002"))]
    assert (relative["major_mm"], relative["exagg"]) == (pytest.approx(own["major_mm"]), 2000)


def test_the_report_starts_with_its_conclusion_and_keeps_ids_as_text(run, tmp_path):
    def rename(rows):
        return [{key: "<b>2" if cell == "5002" else cell for key, cell in row.items()} for row in rows]

    tables = {name: changed(tmp_path, path, rename) for name, path in VAH.items()}
    text = report_text(run("adjustnetwork", **tables, DATE="2004-04-20", REPORT=tmp_path / "report.html"))
    assert text.index("passes the global test (s₀ = 1.196)") < text.index("<h2>")
    assert all(words in text for words in ("Frame", "Datum", "Weights", "2004-04-20", "Vector loops", "&lt;b&gt;2"))
    assert "<b>" not in text


def test_a_point_that_cannot_be_determined_is_named_and_the_rest_adjusted(run, tmp_path):
    points = [("A", 0, 0, "fixed"), ("B", 100, 0, "fixed")]
    rows = [("A", "B", "direction", 100), ("A", "P", "direction", 0), ("A", "P", "distance", 50)]
    rows += [("B", "P", "distance", 111.803), ("A", "lost", "direction", 30)]
    result = run(
        "adjustnetwork",
        POINTS=write_csv(tmp_path / "points.csv", ["id", "east", "north", "role"], points),
        OBSERVATIONS=write_csv(tmp_path / "observations.csv", ["from", "to", "kind", "value"], rows),
    )
    assert result.by_id()["P"]["north"] == pytest.approx(50, abs=0.001)
    assert "lost" not in result.by_id()
    assert "Points left out: lost." in result.log


def test_a_height_with_a_role_of_its_own_keeps_it_in_the_epoch(run, tmp_path):
    points = [("A", 0, 0, 100, "fixed", "fixed"), ("B", 100, 0, 105, "fixed", "free")]
    rows = [("A", "B", "distance", 100.001), ("A", "B", "dh", 5.01), ("B", "A", "dh", -5.012)]
    header = ["id", "east", "north", "height", "role", "role_h"]
    observations = write_csv(tmp_path / "observations.csv", ["from", "to", "kind", "value"], rows)
    given = write_csv(tmp_path / "points.csv", header, points)
    first = run("adjustnetwork", POINTS=given, OBSERVATIONS=observations, OUTPUT=tmp_path / "first.gpkg")
    again = run("adjustnetwork", POINTS=first["OUTPUT"], OBSERVATIONS=observations)
    assert (again["DOF"], again.by_id()["B"]["height"]) == (2, pytest.approx(105.011))


def test_saved_layers_open_with_their_styles(run, blunder, tmp_path):
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS")}
    result = run("adjustnetwork", POINTS=VAH["POINTS"], VECTORS=blunder[0], **outputs)
    for name, label in (("OUTPUT", "Fixed point"), ("RESIDUALS", "Most suspect")):
        layer = result.layer(name)
        conditions = {rule.label(): rule.filterExpression() for rule in layer.renderer().rootRule().children()}
        assert len(list(layer.getFeatures(conditions[label]))) == 1


def test_a_disconnected_part_is_named(run, tmp_path):
    vectors = changed(tmp_path, VAH["VECTORS"], lambda rows: [*rows, rows[0] | {"from": "far1", "to": "far2"}])
    result = run("adjustnetwork", POINTS=VAH["POINTS"], VECTORS=vectors)
    assert "far1, far2" in result.warnings
    assert (len(result.rows()), result["DOF"]) == (7, 15)


def test_a_missing_datum_names_the_points(run, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"(?s)datum.*5001|5001.*datum"):
        run("adjustnetwork", POINTS=with_roles(tmp_path, lambda name: "free"), VECTORS=VAH["VECTORS"])


def test_a_duplicate_id_is_named(run, tmp_path):
    points = changed(tmp_path, VAH["POINTS"], lambda rows: [*rows, rows[2] | {"X": 3940897}])
    with pytest.raises(QgsProcessingException, match="5003"):
        run("adjustnetwork", POINTS=points, VECTORS=VAH["VECTORS"])


def test_a_covariance_that_is_not_positive_definite_is_named(run, tmp_path):
    def with_covariances(rows):
        sound = {"cxx": 1e-5, "cxy": 0, "cxz": 0, "cyy": 1e-5, "cyz": 0, "czz": 1e-5}
        return [row | sound | {"cxy": 2e-5 * (number == 1)} for number, row in enumerate(rows)]

    with pytest.raises(QgsProcessingException, match=r"(?s)5001.*5003"):
        run("adjustnetwork", POINTS=VAH["POINTS"], VECTORS=changed(tmp_path, VAH["VECTORS"], with_covariances))


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"POINTS": VAH["POINTS"]}, "observations"),
        ({**VAH, "DATE": "spring"}, "spring"),
        ({**VAH, "CONFIDENCE": 5}, "5"),
    ],
)
def test_unusable_parameters_are_refused(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("adjustnetwork", **parameters)


def test_cancelling_leaves_no_output(run, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("adjustnetwork", feedback=log, **VAH, OUTPUT=tmp_path / "epoch.gpkg")
    assert not list(tmp_path.iterdir())
