"""Tables to points: forms of position, heights, precision and dates."""

from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.points import Axes, CoordinateSystem
from geotecto.geotecto_plugin.formats.tables import Geometry, dated_points, points_from_table, read_table_file
from geotecto.tests.tables_support import points_of, table_of, warnings_of

JTSK = [-262066.5, -1237997.5]
XYZ = "3927761.5,1528741.5,4771351.5"


def layer(text, coordinates, crs="EPSG:5514", axes=Axes.PLANE, assign="", **options):
    geometry = Geometry(np.array(coordinates, dtype=float), CoordinateSystem(axes, crs))
    return points_from_table(replace(table_of(text, assign), geometry=geometry), **options)


def in_mm(points):
    return points.covariances[0] * 1e6


@pytest.mark.parametrize(
    ("values", "axes", "crs", "expected"),
    [
        (XYZ, Axes.GEOCENTRIC, "", [3927761.5, 1528741.5, 4771351.5]),
        ("1237997.5,262066.5,212", Axes.PLANE, "EPSG:5514", [*JTSK, 212]),
        ("262066.5,1237997.5,212", Axes.PLANE, "EPSG:5514", [*JTSK, 212]),
        ("-262066.5,-1237997.5,212", Axes.PLANE, "EPSG:5514", [*JTSK, 212]),
        ("5398000,519000,212", Axes.PLANE, "", [519000, 5398000, 212]),
        ("48.735311,21.272561,254", Axes.GEOGRAPHIC, "", [21.272561, 48.735311, 254]),
    ],
)
def test_x_and_y_are_decided_by_their_ranges_and_that_is_said(values, axes, crs, expected):
    points = points_of(f"id,X,Y,Z\nA,{values}")
    assert (points.system.axes, points.system.crs, points.coordinates[0].tolist()) == (axes, crs, expected)
    assert any("By their ranges" in note.text for note in points.notes)


@pytest.mark.parametrize("values", ["1000,2000,100", "20.5,50.125,100", "500000,6350000,100", "3927761,1528741,477135"])
def test_x_and_y_whose_ranges_do_not_tell_are_asked_about(values):
    with pytest.raises(InputError, match="east=Y; north=X"):
        points_of(f"id,X,Y,Z\nA,{values}")
    x, y, z = map(float, values.split(","))
    assert points_of(f"id,X,Y,Z\nA,{values}", "east=Y; north=X").coordinates[0].tolist() == [y, x, z]


def test_swapped_and_slipped_jtsk_rows_are_named():
    rows = [
        "A,262066.5,1237997.5",
        "B,1237997.5,262066.5",
        "C,262066.5,123799.75",
        "D,262067,1237998",
        "E,262068,1237999",
    ]
    points = points_of("\n".join(["id,jtsk_y,jtsk_x", *rows]))
    assert points.coordinates[1, :2].tolist() == JTSK
    assert "put right: 3" in warnings_of(points)
    assert "area of S-JTSK: 4" in warnings_of(points)


def test_east_and_north_stay_as_they_are_unless_a_system_is_stated():
    text = "id,east,north,system\nA,-262066.5,-1237997.5,{}"
    systems = {"": "", "local": "", "EPSG:5514": "EPSG:5514", "JTSK03": "EPSG:8353", "EPSG:32634": "EPSG:32634"}
    assert {stated: points_of(text.format(stated)).system.crs for stated in systems} == systems
    assert "crs=EPSG:5514" in warnings_of(points_of("id,east,north\nA,262066.5,1237997.5"))


def test_local_coordinates_point_west_and_south():
    points = points_of("id,local_x,local_y,local_h\nA,1237997.5,262066.5,3")
    assert (points.coordinates[0].tolist(), points.system.crs) == ([*JTSK, 3], "")


@pytest.mark.parametrize(
    "text",
    [
        "id,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec,h\nA,48,45,36,21,15,18.0,254.5",
        "Bod;B;;;L;;;h\nA;48;45;36;21;15;18,0;254,5",
        "id lat lon h\nA 48 45 36.0 21 15 18.0 254.5",
        "id lat lon h\nA 48° 45' 36\" N 21° 15' 18\" E 254.5",
        "A 48 45 36.0 21 15 18.0 254.5",
        "A 48 45 36.0 N 21 15 18.0 E 254.5",
        "A 48°45'36\" 21°15'18\" 254.5",
        "Bod;Zemepisná šírka;Zemepisná dĺžka;Elipsoidická výška\nA;48,76;21,255;254,5",
    ],
)
def test_latitudes_and_longitudes(text):
    points = points_of(text)
    assert (points.ids, points.system.axes) == (("A",), Axes.GEOGRAPHIC)
    np.testing.assert_allclose(points.coordinates, [[21.255, 48.76, 254.5]], atol=1e-12)


def test_swapped_latitude_and_longitude():
    assert "may be swapped" in warnings_of(points_of("id,lat,lon\nA,21.2,48.7"))
    with pytest.raises(InputError, match="other coordinate"):
        points_of("id,lat,lon\nA,21°12'E,48°42'N")


@pytest.mark.parametrize("heights", ["h,H", "h_ell_m,H_bpv_m", "h,Bpv", "h_el,Výška"])
def test_each_form_gets_its_own_heights(heights):
    text = f"id,lat,lon,Y,X,{heights}\nA,48.7,21.2,262066.5,1237997.5,254,212"
    assert points_of(text).coordinates[0].tolist() == [*JTSK, 212]
    assert points_of(text, prefer=Axes.GEOCENTRIC).coordinates[0].tolist() == [21.2, 48.7, 254]


def test_heights_above_sea_level_beside_degrees():
    assert points_of("id,lat,lon,bpv\nA,48.7,21.2,212").system.heights == "Bpv"
    assert "not above sea level" in warnings_of(points_of("id,lat,lon,elevation\nA,48.7,21.2,212"))


def test_heights_that_the_geocentric_columns_repeat_are_ellipsoidal():
    text = "id,east,north,height,ecef_x,ecef_y,ecef_z\nA,1,2,{},0,6378237,0"
    assert [points_of(text.format(height)).system.heights for height in (100, 60)] == ["ellipsoidal", ""]


def test_heights_alone_and_rows_without_coordinates():
    np.testing.assert_array_equal(points_of("id,H\nA,1.5\nB,").coordinates, [[np.nan, np.nan, 1.5], [np.nan] * 3])
    assert "no position: 3" in warnings_of(points_of("id,east,north\nA,1,2\nB,1,"))
    assert points_of("id,role\nA,fixed", need_coordinates=False).attributes == {"role": ("fixed",)}


def test_a_column_that_looks_like_heights_but_is_not_read_gets_a_warning():
    assert "H 1997" in warnings_of(points_of("id,east,north,H 1997\nA,1,2,3"))


def test_a_code_of_quality_is_no_height():
    assert np.isnan(points_of("1 262066.50 1237997.50 3\n2 262067.50 1237998.50 4").coordinates[:, 2]).all()


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("id,east,nroth,height\nA,1,2,3", "none for 'north'"),
        ("id,a,b\nA,1,2", "has no coordinates"),
        ("A 1000.5 2000.5", "no header"),
        ("1000.5 2000.5", "no header"),
        ("id,east,north\nA,1,2\nA,3,4", "more than once: A"),
        ("id,east,north\nA,1,2\n,3,4", "rows: 3"),
        ("id,east,north,frame\nA,1,2,ITRF2014\nB,3,4,ETRF2000", "ITRF2014, ETRF2000"),
        ("id,east,north,s_east_mm\nA,1,2,-1", "negative"),
        ("id,east,north,s_east_mm,s_north_mm,corr_en\nA,1,2,1,1,1.2", "correlation"),
        ("id,east,north,sx_mm,sy_mm\nA,1,2,1,5", "which way"),
        ("id,east,north,s_east,s_north\nA,1,2,0.2,0.3", "metres or millimetres"),
        ("id,east,north,jtsk_y,jtsk_x\nA,-262066.45,-1237997.5,262066.5,1237997.5", "contradict"),
        ("id,height,bpv\nA,212.05,212.0\nB,213.0,213.0", "contradict each other in these rows: 2\\."),
    ],
)
def test_refusals(text, reason):
    with pytest.raises(InputError, match=reason):
        points_of(text)


def test_ids_from_another_column_or_the_order_are_said():
    points = points_of("fid,pillar,east,north\n1,A,1,2\n2,B,3,4")
    assert points.ids == ("A", "B")
    assert "'pillar'" in warnings_of(points)
    assert "numbered" in warnings_of(points_of("east,north\n1,2"))
    assert points_of("id,name,east,north\n,A,1,2").ids == ("A",)


@pytest.mark.parametrize(
    ("headers", "values"),
    [
        ("s_east_mm,s_north_mm,s_up_mm,corr_en", "1,5,3,-0.4"),
        ("σy [mm],σx [mm],σH [mm],cov_xy", "1,5,3,-2"),
        ("my,mx,mz,corr_xy", "0.001,0.005,0.003,-0.4"),
        ("sigma E (cm),sigma N (cm),sigma U (cm),cov_en_mm2", "0.1,0.5,0.3,-2"),
        ("cyy,cxx,czz,cxy", "1e-6,25e-6,9e-6,-2e-6"),
    ],
)
def test_precision_in_jtsk(headers, values):
    points = points_of(f"id,Y,X,H,{headers}\nA,262066.5,1237997.5,212,{values}")
    np.testing.assert_allclose(in_mm(points), [[1, -2, 0], [-2, 25, 0], [0, 0, 9]], atol=1e-12)


def test_names_that_only_begin_like_known_ones_are_not_taken_for_cut_ones():
    table = table_of("id,east,north,ellipsoida,reference,standard_d\nA,1,2,3,1,5\nB,1,2,3,0,5")
    points = points_from_table(replace(table, cut_headers=True))
    assert (points.coordinates[0, 2], list(points.attributes)) == (3, ["reference", "standard_d"])


def test_sx_follows_the_column_x():
    points = points_of("id,X,Y,sx_mm,sy_mm\nA,-262066.5,-1237997.5,1,5")
    np.testing.assert_allclose(in_mm(points).diagonal()[:2], [1, 25])
    with pytest.raises(InputError, match="which way"):
        layer("id,sx_mm,sy_mm\nA,1,5", [[*JTSK, 0]])


def test_a_missing_or_zero_sigma_stays_with_its_point():
    points = points_of("id,east,north,s_east_mm,s_north_mm,corr_en\nA,1,2,0,2,\nB,3,4,,2,\nC,5,6,2,2,0.9")
    np.testing.assert_allclose(points.covariances[:, 0, :2] * 1e6, [[0, 0], [np.nan, 0], [4, 3.6]])


def test_the_columns_of_a_receiver_are_not_taken_for_height_sigmas():
    assert points_of("id,east,north,height,HRMS,SV\nA,1,2,3,0.01,12").covariances is None


def test_local_sigmas_of_geocentric_points_are_turned():
    # At latitude 0 and longitude 90°, east is -X, north is Z and up is Y.
    points = points_of("id,ecef_x,ecef_y,ecef_z,s_east_mm,s_north_mm,s_up_mm,corr_en\nA,0,6378137,0,1,2,3,0.5")
    np.testing.assert_allclose(in_mm(points), [[1, 0, -1], [0, 9, 0], [-1, 0, 4]], atol=1e-9)


def test_horizontal_sigmas_of_geocentric_points_survive_without_one_for_height():
    points = points_of("id,ecef_x,ecef_y,ecef_z,s_east_mm,s_north_mm\nA,0,6378137,0,1,2")
    assert points.system.axes is Axes.GEOGRAPHIC
    np.testing.assert_allclose(in_mm(points).diagonal(), [1, 4, np.nan])


def test_sigmas_on_a_turned_map_come_to_true_north():
    # B is due north of A, and the map's east points that way.
    rows = "A,0,0,0,0,5,1,3\nB,0.001,0,110.6,0,5,1,3"
    points = points_of(f"id,lat,lon,east,north,s_east_mm,s_north_mm,s_up_mm\n{rows}", prefer=Axes.GEOGRAPHIC)
    np.testing.assert_allclose(in_mm(points), np.diag([1, 25, 9]), atol=1e-6)


def test_geocentric_sigmas_of_map_points_are_turned():
    points = points_of("id,east,north,ecef_x,ecef_y,ecef_z,s_x_mm,s_y_mm,s_z_mm\nA,1,2,0,6378137,0,1,2,3")
    np.testing.assert_allclose(in_mm(points), np.diag([1, 9, 4]), atol=1e-9)


def test_jtsk_columns_win_over_a_geometry_that_differs_and_that_is_said():
    text, moved = "id,jtsk_y,jtsk_x,bpv\nA,262066.5,1237997.5,212", [[-262066.0, -1237997.5, np.nan]]
    points = layer(text, moved, "EPSG:8353")
    assert (points.coordinates[0].tolist(), points.system.crs) == ([*JTSK, 212], "EPSG:8353")
    assert "0.500 m" in warnings_of(points)
    assert layer(text, moved, assign="coordinates=geometry").coordinates[0].tolist() == [-262066.0, -1237997.5, 212]


def test_the_geometry_wins_over_east_and_north_and_that_is_said():
    points = layer("id,east,north\nA,10,20\nB,30,40", [[10.5, 20, np.nan], [np.nan] * 3], "EPSG:32634")
    assert points.coordinates[:, :2].tolist() == [[10.5, 20], [30, 40]]
    assert "The geometry was used" in warnings_of(points)
    assert "another system" in warnings_of(layer("id,east,north\nA,10,20", [[5e5, 5e6, 0]], "EPSG:32634"))


def test_rounded_columns_leave_the_geometry_its_digits():
    exact = [[-262066.5123, -1237997.5049, 212.0812]]
    points = layer("id,jtsk_y,jtsk_x,bpv\nA,262066.51,1237997.50,212.08", exact)
    assert (points.coordinates.tolist(), points.system.heights, warnings_of(points)) == (exact, "Bpv", "")


def test_a_geometry_for_drawing_gives_way_to_measured_columns():
    drawn = {"coordinates": [[21.2, 48.7, np.nan]], "crs": "EPSG:4326", "axes": Axes.GEOGRAPHIC}
    assert layer(f"id,X,Y,Z\nA,{XYZ}", **drawn).system.axes is Axes.GEOCENTRIC
    assert layer("id,jtsk_y,jtsk_x\nA,262066.5,1237997.5", **drawn).coordinates[0, :2].tolist() == JTSK
    assert layer(f"id,X,Y,Z\nA,{XYZ}", [[3927761.5, 1528741.5, np.nan]]).system.axes is Axes.GEOCENTRIC
    assert layer("id,lat,lon\nA,48.7,21.2", [[*JTSK, 0]]).coordinates[0, :2].tolist() == JTSK


def test_a_jtsk_geometry_keeps_the_heights_that_its_crs_names():
    geometry = Geometry(np.array([[*JTSK, 212]]), CoordinateSystem(Axes.PLANE, "EPSG:5514", heights="Bpv"))
    assert points_from_table(replace(table_of("id\nA"), geometry=geometry)).system == geometry.system


def test_a_z_of_zero_is_no_height():
    assert np.isnan(layer("id\nA", [[*JTSK, 0]]).coordinates[0, 2])


def test_a_long_table_gives_the_points_of_each_date():
    text = "Dátum;Bod;east;north;note\n1.1.2021;A;3;4;c\n1.1.2020;A;1;2;a\n2020-01-01;B;5;6;b"
    first, second = dated_points(table_of(text))
    assert (first.ids, first.dates.tolist(), list(first.attributes["note"])) == (("A", "B"), [2020, 2020], ["a", "b"])
    assert (second.ids, second.dates.tolist(), second.coordinates[0, 0]) == (("A",), [2021], 3)
    with pytest.raises(InputError, match="2020-01-01"):
        dated_points(table_of(text.replace(";B;", ";A;")))


@pytest.mark.parametrize("date", ["date,time|2.7.2021,12:00", "year,month,day,time|2021,7,2,12:00:00", "epoch|2021.5"])
def test_dates_in_several_columns(date):
    headers, values = date.split("|")
    assert points_of(f"id,height,{headers}\nA,1.5,{values}").dates[0] == 2021.5


def test_columns_that_only_sound_like_dates_stay_attributes():
    points = points_of("id,east,north,datum,epoch\nA,1,2,0,2")
    assert (points.dates, list(points.attributes)) == (None, ["datum", "epoch"])


def test_an_unclear_date_stops_only_work_that_needs_it():
    text = "id,height,date\nA,1.5,01/02/2020"
    assert "dates were not used" in warnings_of(points_of(text))
    with pytest.raises(InputError, match="month"):
        dated_points(table_of(text))


def test_a_daily_series_of_offsets(reference):
    path = reference / "series" / "P092.cwu.nam14.csv"
    days = dated_points(read_table_file(path))
    north, east = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2), unpack=True)
    assert {day.ids for day in days} == {("P092",)}
    np.testing.assert_allclose([day.coordinates[0, :2] * 1000 for day in days], np.column_stack([east, north]))


@pytest.mark.parametrize(
    ("text", "warned"),
    [
        ("id,lat,lon\nA,48.440712,21.162122\nB,48.435901,21.170003", True),
        ("id,lat,lon\nA,48.440712,21.162122\nB,48.436001,21.170003", False),
        ("id,lat,lon\nA,48.5,21.25", False),
        ("id,lat [deg],lon [deg]\nA,48.440712,21.162122", False),
        ("id,lat [dms],lon [dms]\nA,48.265856,21.094364", False),
    ],
)
def test_degrees_that_may_all_be_packed_get_a_warning(text, warned):
    assert ("[dms]" in warnings_of(points_of(text))) == warned


def test_a_spreadsheet_s_day_numbers_are_dates_and_that_is_said():
    points = points_of("id,height,date\nA,1,46023\nB,2,46023.5")
    assert points.dates == pytest.approx([2026, 2026 + 0.5 / 365], abs=1e-9)
    assert "spreadsheet's dates" in warnings_of(points)
    julian = points_of("id,height,mjd\nA,1,46066")
    assert (julian.dates.tolist(), warnings_of(julian)) == ([1985], "")


def test_a_title_with_a_date_and_as_many_commas_as_the_data_hides_no_header():
    points = points_of("Košice, 20.12.2026, S-JTSK, Bpv\nid,Y,X,σy [mm]\nA,262066.5,1237997.5,±1.5")
    assert np.isnan(points.coordinates[0, 2])
    assert in_mm(points)[0, 0] == pytest.approx(2.25)


def test_east_and_north_in_degrees_do_not_pass_for_metres():
    points = points_of("id,N,E,h\nA,48.735311,21.272561,254")
    assert (points.system.axes, points.coordinates[0].tolist()) == (Axes.GEOGRAPHIC, [21.272561, 48.735311, 254])
    assert "degrees" in warnings_of(points)
    assert points_of("id,N,E\nA,48.7353,21.2725").system.axes is Axes.PLANE


def test_a_header_without_rows_is_an_empty_table_but_no_points():
    assert len(table_of("from,to,dx,dy,dz\n")) == 0
    with pytest.raises(InputError, match="no rows"):
        points_of("id,east,north\n")
