"""Lists of Stable Cadastre coordinates."""

from dataclasses import replace

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.core.frames.cadastre import GUSTERBERG, ST_STEPHEN
from geotecto.geotecto_plugin.formats.cadastre_table import cadastre_points
from geotecto.geotecto_plugin.formats.tables import Table, read_table_file

FATHOM = 1.896483843


def table(**columns):
    return Table.from_columns("list", {"id": ["A"], **{name: [value] for name, value in columns.items()}})


@pytest.mark.parametrize(
    ("columns", "fathoms", "unit"),
    [
        ({"Y": 100, "X": -200}, False, 1),
        ({"X": -200, "Y": 100}, True, FATHOM),
        ({"Y [m]": 100, "X [m]": -200}, True, 1),
        ({"fathom_y": 100, "fathom_x": -200}, False, FATHOM),
        ({"cad_y": 100 * FATHOM, "cad_x": -200 * FATHOM, "fathom_y": 100, "fathom_x": -200}, True, FATHOM),
        ({"cad_y": 100 * FATHOM, "cad_x": -200 * FATHOM, "fathom_y": 100, "fathom_x": -200}, False, FATHOM),
        ({"east": -100, "north": 200}, True, FATHOM),
        ({"y": 100, "x": -200, "jtsk_y": 598000, "jtsk_x": 1160000}, False, 1),
    ],
)
def test_y_is_west_and_x_is_south(columns, fathoms, unit):
    points = cadastre_points(table(**columns, height=250, code="k"), ST_STEPHEN, fathoms)
    assert points.coordinates[0] == pytest.approx([-100 * unit, 200 * unit, 250])
    assert points.system.crs == "EPSG:8045"
    assert list(points.attributes) == ["code"]


def test_sigmas_of_y_and_x():
    points = cadastre_points(table(y=100, x=-200, s_y_mm=100, s_x_mm=300), ST_STEPHEN, True)
    assert np.sqrt(np.diag(points.covariances[0]))[:2] == pytest.approx([0.1, 0.3])


def test_assigned_columns():
    given = replace(table(a=100, b=-200), assigned={"Y": "a", "x": "b"})
    assert cadastre_points(given, ST_STEPHEN, False).coordinates[0, :2] == pytest.approx([-100, 200])


def test_a_list_without_a_header(tmp_path):
    (tmp_path / "list.txt").write_text("1 100.5 -200.5\n2 110.5 -210.5\n", encoding="utf-8")
    points = cadastre_points(read_table_file(tmp_path / "list.txt"), GUSTERBERG, False)
    assert (points.ids, points.coordinates[1, :2].tolist()) == (("1", "2"), [-110.5, 210.5])


@pytest.mark.parametrize(
    "columns", [{"y": 1, "x": 2, "system": "Gusterberg"}, {"jtsk_y": 598000, "jtsk_x": 1160000}, {"lat": 49, "lon": 16}]
)
def test_another_system_is_refused(columns):
    with pytest.raises(InputError, match=r"but Stable Cadastre coordinates \(St. Stephen\) are needed"):
        cadastre_points(table(**columns), ST_STEPHEN, False)
