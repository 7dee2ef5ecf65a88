"""The Stable Cadastre, on simulated points: no real ones are at hand."""

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.frames import MapProjection
from geotecto.geotecto_plugin.core.frames.cadastre import (
    GUSTERBERG,
    ST_STEPHEN,
    cadastre_of,
    to_cadastral,
)
from geotecto.geotecto_plugin.core.keys import Method, Options, apply_key, fit_key
from geotecto.tests.key_support import ETRS89, JTSK, ORIGINS, cassini, points, simulated_cadastre, to_jtsk
from geotecto.tests.support import csv_rows


@pytest.mark.parametrize("cadastre", [ST_STEPHEN, GUSTERBERG])
def test_the_projection_is_cassini_soldner_on_zach(cadastre):
    geographic = np.array([[0, 0, 0], [1.9, 1.7, 0], [-1.2, 2.5, 0]]) + np.array([*ORIGINS[cadastre.name], 0])
    plane = MapProjection(cadastre.crs).to_map(geographic)
    assert plane[:, :2] == pytest.approx(cassini(geographic, *ORIGINS[cadastre.name]), abs=0.001)
    assert cadastre_of(cadastre.system) is cadastre


@pytest.mark.parametrize("cadastre", [ST_STEPHEN, GUSTERBERG])
def test_sheet_corners_on_the_axes_are_located(cadastre):
    corners = np.array([[0, 0, 0], [100_000, 0, 0], [-50_000, 0, 0], [0, 150_000, 0.0]])
    geographic = MapProjection(cadastre.crs).from_map(corners)
    assert cassini(geographic, *ORIGINS[cadastre.name]) == pytest.approx(corners[:, :2], abs=0.001)


def test_the_formula_of_these_tests_gives_the_guidance_note_example(reference):
    example = next(row for row in csv_rows(reference / "sjtsk/epsg_gn72_examples.csv") if "Cassini" in row["method"])
    major, minor, link = 6378293.64520876, 6356617.98767984, 0.201166195164
    given = np.array([[float(example["in1"]), float(example["in2"])]])
    plane = cassini(given, -(61 + 20 / 60), 10 + 26.5 / 60, major, major / (major - minor))[0] / link + (430000, 325000)
    assert plane == pytest.approx([float(example["out1"]), float(example["out2"])], abs=0.005)


def test_fathoms_and_axes():
    plane = np.array([[-1896.483843, 3792.967686]])
    assert to_cadastral(plane, fathoms=True)[0] == pytest.approx([1000, -2000])
    assert cadastre_of(JTSK) is None


@pytest.mark.parametrize("cadastre", [ST_STEPHEN, GUSTERBERG])
@pytest.mark.parametrize("modern", [ETRS89, JTSK])
@pytest.mark.parametrize("method", [None, Method.TWO_STEP, Method.INTERPOLATION, Method.REGRESSION])
def test_to_and_from_a_modern_system(cadastre, modern, method):
    old, geographic = simulated_cadastre(cadastre.name, 40)
    new = points(geographic if modern is ETRS89 else to_jtsk(geographic), modern)
    key = fit_key(points(old[:20], cadastre.system), new, Options(method)).key
    there = apply_key(key, points(old, cadastre.system)).points.coordinates
    # Cassini's projection is not conformal: 20 km from its meridian an affine map misses by a centimetre.
    assert np.abs(key.target.offsets(new.coordinates, there)[:, :2]).max() < 0.02
    assert apply_key(key, new, reverse=True).points.coordinates[:, :2] == pytest.approx(old, abs=0.02)
