import shutil
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames import (
    GRS80,
    Chain,
    Country,
    Grids,
    country_of,
    display_pipeline,
    from_sjtsk,
    run_pipeline,
    to_sjtsk,
)
from geotecto.geotecto_plugin.core.frames.czech_table import modification, read_table
from geotecto.geotecto_plugin.core.frames.grids import CZECH_TABLE, SLOVAK_SHIFT
from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem
from geotecto.tests.frames_support import (
    BRNO,
    ETRS89,
    GEOCENTRIC,
    KOSICE,
    MELBOURNE,
    NoGrids,
    cluster,
    columns,
    gnss_epoch,
    metres_apart,
    numerical_jacobians,
    points_of,
    warnings_of,
)

SIGNS = np.array([-1, -1, 1])


class OnlyHorizontal(Grids):
    def find(self, grid):
        return super().find(grid) if grid in (SLOVAK_SHIFT, CZECH_TABLE) else None


def errors(path, chain, grids, y, x):
    given = points_of(columns(path, "lon_deg", "lat_deg", "h_ell_m"))
    return to_sjtsk(given, chain, grids).points.coordinates - columns(path, y, x, "H_bpv_m") * SIGNS


def all_over(country, count=3000):
    geographic = np.random.default_rng(2).uniform((12, 47.5, 100), (23, 51.2, 2600), (count, 3))
    return geographic[country.holds(geographic)]


@pytest.mark.parametrize(("chain", "name"), [(Chain.SLOVAK_JTSK, "jtsk"), (Chain.SLOVAK_JTSK03, "jtsk03")])
def test_slovak_chains_match_the_official_service(reference, grids, chain, name):
    found = errors(reference / "sjtsk" / "sk_official_service.csv", chain, grids, f"Y_{name}_m", f"X_{name}_m")
    assert np.linalg.norm(found, axis=1).max() < 0.001


def test_czech_chain_matches_the_computed_points(reference, grids):
    found = errors(reference / "sjtsk" / "cz_official_service.csv", Chain.CZECH, grids, "Y_m", "X_m")
    assert np.hypot(*found[:3, :2].T).max() < 0.0035
    assert np.abs(found[:, 2]).max() < 0.003


def test_czech_chain_leaves_the_known_residuals_at_czepos(reference, grids):
    path = reference / "sjtsk" / "cz_czepos_identical_points.csv"
    found = 1000 * errors(path, Chain.CZECH, grids, "Y_m", "X_m") * SIGNS
    assert_allclose(found, columns(path, "dY_mm", "dX_mm", "dH_mm"), rtol=0, atol=0.1)


def test_modified_krovak_gives_the_guidance_note_example(reference):
    plain, modified = columns(reference / "sjtsk" / "epsg_gn72_examples.csv", "out1", "out2")[:2]
    assert_allclose(plain + modification(plain[None])[0] - 5e6, modified, rtol=0, atol=0.011)


def test_czech_table_is_decoded_as_gdal_does(grids):
    gdal = pytest.importorskip("osgeo.gdal")
    path = grids.require(CZECH_TABLE)
    expected = np.frombuffer(gdal.Open(str(path)).ReadRaster(), np.float32).reshape(2, 152, 241).transpose(1, 2, 0)
    assert_array_equal(np.nan_to_num(read_table(path), nan=-9999), expected)


@pytest.mark.parametrize("chain", Chain)
def test_round_trips_close_all_over_the_country(grids, chain):
    geographic = all_over(chain.country)
    there = to_sjtsk(points_of(geographic), chain, grids)
    back = from_sjtsk(there.points, grids=grids)
    assert back.official is chain
    assert not there.notes
    assert metres_apart(back.points.coordinates, geographic).max() < 0.0001


@pytest.mark.parametrize("chain", Chain)
def test_asking_for_heights_does_not_change_the_horizontal_result(grids, chain):
    given, flat_grids = points_of(all_over(chain.country, 200)), OnlyHorizontal(grids.folders)
    full, flat = to_sjtsk(given, chain, grids), to_sjtsk(given, chain, flat_grids)
    assert_array_equal(full.points.coordinates[:, :2], flat.points.coordinates[:, :2])
    assert np.isnan(flat.points.coordinates[:, 2]).all()
    assert "installgrids" in warnings_of(flat)
    back = [from_sjtsk(full.points, chain, each).points.coordinates[:, :2] for each in (grids, flat_grids)]
    assert_array_equal(*back)


def test_geocentric_input_gives_the_same(grids):
    geographic = cluster(BRNO)
    both = points_of(geographic), points_of(GRS80.to_geocentric(geographic), GEOCENTRIC)
    assert_allclose(*(to_sjtsk(given, Chain.CZECH, grids).points.coordinates for given in both), rtol=0, atol=1e-6)


@pytest.mark.parametrize(("chain", "place"), [(Chain.SLOVAK_JTSK, KOSICE), (Chain.CZECH, BRNO)])
def test_a_missing_grid_is_an_error_that_says_how_to_get_it(chain, place):
    with pytest.raises(InputError, match=f"{chain.grid.name}.*installgrids"):
        to_sjtsk(points_of([place]), chain, NoGrids())


def test_jtsk03_needs_no_grid():
    assert np.isfinite(to_sjtsk(points_of([KOSICE]), Chain.SLOVAK_JTSK03, NoGrids()).points.coordinates[0, :2]).all()


def test_grids_work_from_a_folder_with_spaces_and_diacritics(grids, tmp_path):
    folder = shutil.copytree(grids.folders[0], tmp_path / "mriežky + Košice")
    found, expected = (to_sjtsk(points_of([KOSICE]), grids=each).points for each in (Grids((folder,)), grids))
    assert_array_equal(found.coordinates, expected.coordinates)


def test_a_damaged_grid_is_refused(grids, tmp_path):
    content = bytearray(grids.require(SLOVAK_SHIFT).read_bytes())
    content[90_000] ^= 1
    (tmp_path / SLOVAK_SHIFT.name).write_bytes(content)
    with pytest.raises(InputError, match="damaged"):
        to_sjtsk(points_of([KOSICE]), grids=Grids((tmp_path,)))


@pytest.mark.parametrize("chain", [Chain.SLOVAK_JTSK, Chain.SLOVAK_JTSK03])
def test_a_czech_point_on_the_slovak_chain_is_warned_of(grids, chain):
    result = to_sjtsk(points_of([KOSICE, BRNO]), chain, grids)
    assert np.isfinite(result.points.coordinates).all()
    assert warnings_of(result).endswith("more: P1.")


@pytest.mark.parametrize(
    ("longitude", "latitude", "country"),
    [
        (17.129, 48.850, Country.CZECHIA),  # Hodonín and Holíč face each other across the Morava.
        (17.162, 48.811, Country.SLOVAKIA),
        (17.543, 47.880, Country.SLOVAKIA),  # Gabčíkovo
        (22.52, 49.05, Country.SLOVAKIA),
        (12.19, 50.22, Country.CZECHIA),  # Aš
        (16.37, 48.21, None),  # Vienna
        (19.94, 50.06, None),  # Kraków
        (np.nan, np.nan, None),
    ],
)
def test_countries(longitude, latitude, country):
    assert country_of(points_of([(longitude, latitude, 0)])) is country


@pytest.mark.parametrize(("chain", "place"), [(0, KOSICE), (1, KOSICE), (2, BRNO)])
def test_points_outside_are_named_and_the_others_kept(grids, chain, place):
    result = to_sjtsk(points_of([place, MELBOURNE, [np.nan] * 3, (place[1], place[0], 0)]), chain, grids)
    assert np.isfinite(result.points.coordinates[0]).all()
    assert np.isnan(result.points.coordinates[1:]).all()
    assert "transformed: P1, P3." in warnings_of(result)
    assert "stay empty: P2." in warnings_of(result)
    with pytest.raises(InputError, match="P0"):
        to_sjtsk(points_of([MELBOURNE]), chain, grids)


def test_the_czech_table_ends_near_the_border(grids):
    assert "transformed: P1." in warnings_of(to_sjtsk(points_of([BRNO, (18.5, 48.8, 200)]), Chain.CZECH, grids))


def test_a_point_without_height_gets_a_position_only(grids):
    result = to_sjtsk(points_of([BRNO, (*BRNO[:2], np.nan)]), Chain.CZECH, grids)
    known, flat = result.points.coordinates
    assert np.isnan(flat[2])
    assert np.hypot(*(known - flat)[:2]) == pytest.approx(0.016 * 0.32, abs=0.002)
    assert "none: P1." in warnings_of(result)


def test_a_height_of_zero_is_doubted(grids):
    assert warnings_of(to_sjtsk(points_of([KOSICE, (*KOSICE[:2], 0)]), grids=grids)).endswith("Check them: P1.")


def test_bpv_heights_of_the_input_pass_through(grids):
    given = points_of([KOSICE], replace(ETRS89, heights="Bpv"))
    assert to_sjtsk(given, grids=grids).points.coordinates[0, 2] == KOSICE[2]


def test_a_compound_crs_names_the_height_system(grids):
    bpv, other = (points_of([KOSICE], replace(ETRS89, crs=crs)) for crs in ("EPSG:8360", "EPSG:4258+5621"))
    assert to_sjtsk(bpv, grids=grids).points.coordinates[0, 2] == KOSICE[2]
    result = to_sjtsk(other, grids=grids)
    assert np.isnan(result.points.coordinates[0, 2])
    assert "EVRF2007" in warnings_of(result)


def test_wgs84_is_taken_as_etrs89_and_itrf_is_refused(grids):
    tagged = to_sjtsk(points_of([KOSICE], replace(ETRS89, crs="EPSG:4326")), grids=grids)
    assert_array_equal(tagged.points.coordinates, to_sjtsk(points_of([KOSICE]), grids=grids).points.coordinates)
    assert "taken as ETRS89" in warnings_of(tagged)
    for system in (replace(ETRS89, crs="EPSG:7912"), replace(ETRS89, crs="", frame="IGb14")):
        with pytest.raises(InputError, match=r"ITRF2014.*transformframe"):
            to_sjtsk(points_of([KOSICE], system), grids=grids)


def test_jtsk03_goes_to_jtsk_through_the_grid(reference, grids):
    path = reference / "sjtsk" / "sk_official_service.csv"
    given = columns(path, "Y_jtsk03_m", "X_jtsk03_m", "H_bpv_m") * SIGNS
    found = to_sjtsk(points_of(given, CoordinateSystem(Axes.PLANE, "EPSG:8353")), grids=grids).points.coordinates
    assert_allclose(found, columns(path, "Y_jtsk_m", "X_jtsk_m", "H_bpv_m") * SIGNS, rtol=0, atol=0.001)


def test_the_way_back_refuses_what_is_not_its_input(grids):
    plane = to_sjtsk(points_of([KOSICE]), Chain.SLOVAK_JTSK03, grids).points
    for given in (points_of([KOSICE]), replace(plane, system=LOCAL)):
        with pytest.raises(InputError, match="not in S-JTSK"):
            from_sjtsk(given, grids=grids)
    with pytest.raises(InputError, match="JTSK03"):
        from_sjtsk(plane, Chain.SLOVAK_JTSK, grids)
    assert "has no CRS" in warnings_of(from_sjtsk(replace(plane, system=LOCAL), Chain.SLOVAK_JTSK03, grids))


@pytest.mark.parametrize(("chain", "place"), [(0, KOSICE), (1, KOSICE), (2, BRNO)])
def test_the_full_covariance_follows_the_derivative_of_the_chain(grids, chain, place):
    epoch = gnss_epoch(place)
    jacobians = numerical_jacobians(
        lambda xyz: to_sjtsk(points_of(xyz, GEOCENTRIC), chain, grids).points.coordinates, epoch.points.coordinates
    )
    result = to_sjtsk(epoch, chain, grids).epoch
    # The map's scale, 1e-4 from one, is not applied to variances of about 2e-5 m².
    assert_allclose(result.covariance.matrix, epoch.covariance.transformed(jacobians).matrix, rtol=0, atol=1e-8)
    assert_allclose(result.points.covariances[1], result.covariance.matrix[3:6, 3:6], atol=1e-15)
    assert (result.degrees_of_freedom, result.date) == (12, 2024.5)


@pytest.mark.parametrize(("chain", "limit"), [(0, 1.2), (1, 0.01), (2, 0.8)])
def test_display_pipelines_are_near_the_official_chains(grids, chain, limit):
    geographic = all_over(Chain(chain).country)
    plane = to_sjtsk(points_of(geographic), chain, grids).points
    pipeline = display_pipeline(plane.system.crs, *plane.coordinates.mean(axis=0)[:2])
    shown = run_pipeline(pipeline, plane.coordinates * (1, 1, 0))
    assert metres_apart(shown, geographic * (1, 1, 0)).max() < limit
    assert display_pipeline("EPSG:25834", 0, 0) == ""
