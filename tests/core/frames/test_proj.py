import threading

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.errors import ComputationError, InputError
from geotecto.geotecto_plugin.core.frames import KROVAK, describe_crs, frame_of, is_sjtsk, proj, run_pipeline
from geotecto.geotecto_plugin.core.frames.frame_names import frame_name
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem
from geotecto.tests.frames_support import columns


@pytest.mark.parametrize("count", [0, 1, 2])
def test_pipeline_runs_on_any_number_of_points_and_keeps_its_input(count):
    given = np.ones((count, 3))
    assert_allclose(run_pipeline("+proj=affine +xoff=2", given), np.tile([3, 1, 1], (count, 1)))
    assert (given == 1).all()


def test_krovak_gives_the_guidance_note_example(reference):
    example = columns(reference / "sjtsk" / "epsg_gn72_examples.csv", "in1", "in2", "out1", "out2")[0]
    assert_allclose(run_pipeline(KROVAK, np.array([[*example[:2], 0]]))[0, :2], example[2:], rtol=0, atol=0.01)


def test_failed_rows_are_nan_and_the_others_stay():
    result = run_pipeline(KROVAK, np.array([[17.0, 49.0, 0], [17.0, 100.0, 0]]))
    assert np.isfinite(result[0]).all()
    assert np.isnan(result[1]).all()


def test_errors_are_our_own():
    with pytest.raises(ComputationError, match="PROJ"):
        run_pipeline("+proj=nothing", np.zeros((2, 3)))
    with pytest.raises(InputError, match="EPSG:0"):
        describe_crs("EPSG:0")


def test_each_call_has_a_fresh_thread_and_no_network(monkeypatch):
    seen, build = [], proj.pyproj.Transformer.from_pipeline

    def spy(text):
        seen.append((threading.current_thread(), proj.pyproj.network.is_network_enabled()))
        return build(text)

    monkeypatch.setattr(proj.pyproj.Transformer, "from_pipeline", spy)
    for _ in range(2):
        run_pipeline("+proj=noop", np.zeros((2, 3)))
    assert len({threading.current_thread(), *(thread for thread, _ in seen)}) == 3
    assert not any(online for _, online in seen)


@pytest.mark.parametrize(
    ("crs", "expected"),
    [("EPSG:25834", True), ("EPSG:7855", True), ("EPSG:27700", False), ("EPSG:2100", False), ("EPSG:8045", False)],
)
def test_classical_datums_are_told_even_on_grs80(crs, expected):
    assert describe_crs(crs).gnss_datum is expected


def test_sjtsk_is_known_by_all_its_codes():
    assert all(map(is_sjtsk, ["EPSG:5514", "EPSG:5513", "EPSG:2065", "EPSG:8353", "ESRI:102067", "EPSG:5514+8357"]))
    assert not any(map(is_sjtsk, ["", "EPSG:5516", "EPSG:4156", "EPSG:25834", "+proj=krovak +x_0=1000 +ellps=bessel"]))


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("ITRF2014", ["IGb14", "igs14", "ITRF 2014", "ITRF14", "ITRF2014 @ 2020.5", "ITRF2014 (2021.0)"]),
        ("ITRF2020", ["IGS20", "ITRF20", "ITRF2020", "ITRF20 2024.5"]),
        ("ITRF97", ["ITRF97", "ITRF1997"]),
        ("ETRF2000", ["ETRS89", "ETRS-89", "ETRF00", "etrf2000", "ETRS89 (ETRF2000)", "S-JTSK"]),
        ("ETRF2014", ["ETRS89/ETRF2014"]),
        ("WGS 84", ["WGS84", "WGS-84", "WGS 84 (G2139)"]),
        ("GDA2020", ["gda2020"]),
    ],
)
def test_frames_have_one_name(name, spellings):
    assert {frame_name(spelling) for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("crs", "frame"),
    [("EPSG:4326", ""), ("EPSG:4258", "ETRF2000"), ("EPSG:8353", "ETRF2000"), ("EPSG:7912", "ITRF2014"), ("", "")],
)
def test_a_crs_implies_its_frame(crs, frame):
    assert frame_of(CoordinateSystem(Axes.GEOGRAPHIC, crs)) == frame
