import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.points import LOCAL, Axes, CoordinateSystem, Points
from geotecto.geotecto_plugin.formats.coordinate_list import coordinate_list
from geotecto.geotecto_plugin.formats.tables import points_from_table, read_table_file
from geotecto.tests.survey_samples import written

KOSICE = [-262066.5466, -1237997.5879, 212.0736]
JTSK = CoordinateSystem(Axes.PLANE, "EPSG:5514", heights="Bpv")


def read_back(folder, points, **options):
    return points_from_table(read_table_file(written(folder, coordinate_list(points, **options))))


def test_the_surveyors_list():
    points = Points(("6", "A10"), np.array([KOSICE, [-262000, -1238000, np.nan]]), JTSK)
    assert coordinate_list(points, commas=False, header=False).splitlines() == [
        "6    262066.5466  1237997.5879  212.0736",
        "A10  262000.0000  1238000.0000         -",
    ]


@pytest.mark.parametrize("commas", [True, False])
@pytest.mark.parametrize(
    ("system", "position", "south_west"),
    [
        (JTSK, KOSICE, False),
        (CoordinateSystem(Axes.PLANE, "EPSG:8353", heights="ellipsoidal"), KOSICE, False),
        (LOCAL, KOSICE, False),
        (LOCAL, KOSICE, True),
        (CoordinateSystem(Axes.GEOCENTRIC, frame="ITRF2020"), [3941102.006, 1427232.795, 4792906.436], False),
        (CoordinateSystem(Axes.GEOGRAPHIC, heights="ellipsoidal"), [21.2667027778, 48.7350555556, 252.5], False),
    ],
)
def test_every_system_reads_back(tmp_path, system, position, south_west, commas):
    points = Points(("007", "7", "1E5"), np.array([position, [np.nan] * 3, position]), system)
    found = read_back(tmp_path, points, commas=commas, south_west=south_west)
    assert (found.ids, found.system) == (points.ids, system)
    assert_allclose(found.coordinates, points.coordinates, rtol=1e-14)


@pytest.mark.parametrize("commas", [True, False])
@pytest.mark.parametrize("name", ["=1+1", "'=1", "-5+1", "@x", "<script>", "a'b\"c", "Žľab 2", "a,b;c", "NA", "id"])
def test_any_id_stays_text(tmp_path, name, commas):
    points = Points((name, "B", name + "2"), np.array([KOSICE] * 3), JTSK)
    lines = coordinate_list(points, commas=commas).splitlines()
    assert not any(line.lstrip('"').startswith(("=", "+", "-", "@")) for line in lines)
    assert read_back(tmp_path, points, commas=commas).ids == points.ids
