import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.adjustment.network import AngleUnit, Kind, Role
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.networks import network_from_tables
from geotecto.geotecto_plugin.formats.tables import read_table_file
from geotecto.tests.survey_samples import mutated, warnings_of, written

GON, DEGREE, CC, ARC_SECOND = math.pi / 200, math.pi / 180, math.pi / 2e6, math.pi / 648_000


@pytest.fixture
def read(tmp_path):
    def network(points="", vectors="", observations="", **options):
        texts = {"points.csv": points, "vectors.csv": vectors, "observations.csv": observations}
        tables = [read_table_file(written(tmp_path, text, name)) if text else None for name, text in texts.items()]
        return network_from_tables(*tables, **options)

    return network


def test_roles(read):
    network = read("id;east;north;height;Úloha;role_h\nA;1;2;3;Pevný;volný\nB;4;5;6;;\nC;7;8;9;WEIGHTED;\nD;;;;datum;")
    fixed, free = Role.FIXED, Role.FREE
    assert network.roles.tolist() == [[fixed, fixed, free], [free] * 3, [Role.WEIGHTED] * 3, [Role.DATUM] * 3]
    assert read("id,east,north,role\nA,1,2,\nB,3,4,").roles is None


def test_an_unknown_role_is_named(read):
    with pytest.raises(InputError, match=r"row 3.*'fxed'.*fixed, weighted"):
        read("id,east,north,role\nA,1,2,fixed\nB,3,4,fxed")


@pytest.mark.parametrize(
    "text",
    [
        "from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz\n007,B,1.5,-2,3,4e-6,3e-6,0,9e-6,0,16e-6",
        "from,to,dx,dy,dz,sx,sy,sz,corr_xy\n007,B,1.5,-2,3,0.002,0.003,0.004,0.5",
        "Z bodu;Na bod;ΔX [km];ΔY;ΔZ;σx [mm];σy [mm];σz [mm];r xy\n007;B;0,0015;−2;3;2;3;4;0,5",
        "to,from,dz,dy,dx,cxx [mm²],cyy [mm²],czz [mm²],cxy [mm²],cxz [mm²],cyz [mm²]\nB,007,3,-2,1.5,4,9,16,3,0,",
    ],
)
def test_vectors_in_several_spellings(read, text):
    network = read(vectors=text)
    vectors = network.vectors
    assert (vectors.start, vectors.end, vectors.local) == (("007",), ("B",), False)
    assert_allclose(vectors.components, [[1.5, -2, 3]])
    assert_allclose(vectors.covariances * 1e6, [[[4, 3, 0], [3, 9, 0], [0, 0, 16]]])
    assert not warnings_of(network)


def test_a_zero_or_missing_sigma_is_named_and_spares_the_other_rows(read):
    network = read(vectors="from,to,dx,dy,dz,sx,sy,sz\nA,B,1,2,3,.01,.01,.01\nA,C,1,2,3,.01,0,.01\nA,D,1,2,3,.01,,.01")
    assert np.isnan(network.vectors.covariances).all(axis=(1, 2)).tolist() == [False, True, True]
    assert "is not used: A → C (row 3), A → D (row 4)" in warnings_of(network)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,dx,dy\nA,B,1,2", "lacks these columns: dz"),
        ("from,to,dx,dy,dz\nA,B,1,2,3\nA,C,1,,3", "'dy' is empty in these rows: 3"),
        ("from,to,dx,dy,dz,sx,sy\nA,B,1,2,3,1,1", "Add these columns: sz"),
        ("from,to,dx,dy,dz,sx,sy,sz\nA,B,1,2,3,1,-1,1", "row 2, column 'sy'.*negative"),
        ("from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz\nA,B,1,2,3,1,2,0,1,0,1", "not positive definite: A → B .row 2"),
        ("from,to,dx,dy,dz,system\nA,B,1,2,3,local\nA,C,1,2,3,", "cannot be mixed"),
    ],
)
def test_faulty_vectors(read, text, message):
    with pytest.raises(InputError, match=message):
        read(vectors=text)


@pytest.mark.parametrize(
    ("text", "chosen", "value", "sigma"),
    [
        ("value,sigma\n50.5,10", None, 50.5 * GON, 10 * CC),
        ("value,sigma\n50.5,10", AngleUnit.DEGREE, 50.5 * DEGREE, 10 * ARC_SECOND),
        ("value [deg],sigma\n50.5,10", AngleUnit.GON, 50.5 * DEGREE, 10 * ARC_SECOND),
        ("value,sd_mgon\n50.5,1", None, 50.5 * GON, 10 * CC),
        ("value,sigma,unit\n50.5,10,°", AngleUnit.GON, 50.5 * DEGREE, 10 * ARC_SECOND),
        ("value [m],sigma\n50-30-00,10", AngleUnit.GON, 50.5 * DEGREE, 10 * ARC_SECOND),
        ("value,sigma\n50°30′00″,10", None, 50.5 * DEGREE, 10 * ARC_SECOND),
        ("value [dms],sigma\n50.3000,10", None, 50.5 * DEGREE, 10 * ARC_SECOND),
    ],
)
def test_angle_units(read, text, chosen, value, sigma):
    header, row = text.split("\n")
    text = f"from,to,kind,{header}\nA,B,direction,{row}\nA,B,distance,12.25"
    observations = read(observations=text, angle_unit=chosen).observations
    assert_allclose(observations.values, [value, 12.25])
    assert_allclose(observations.sigmas, [sigma, np.nan])


def test_slovak_and_czech_words(read):
    observations = read(
        observations="Stanovisko;Cieľ;Druh;Hodnota;Stredná chyba;Osnova;Vzad;Výška prístroja;Výška cieľa;Dĺžka [km]\n"
        "A;B;Směr;1,5;;2;;;;\nA;B;uhol;2,5;;;C;;;\nA;B;Šikmá dĺžka;30,25;2;;;1,55;1,3;\n"
        "A;B;zenitový úhel;301,5;;;;;;\nA;B;Prevýšenie;−0,5;;;;;;0,25"
    ).observations
    assert observations.kinds.tolist() == [Kind.DIRECTION, Kind.ANGLE, Kind.SLOPE, Kind.ZENITH, Kind.DH]
    assert_allclose(observations.values, [1.5 * GON, 2.5 * GON, 30.25, 98.5 * GON, -0.5])
    assert (observations.sets[0], observations.back[1], observations.sigmas[2]) == ("2", "C", 0.002)
    assert (observations.instrument_heights[2], observations.target_heights[2]) == (1.55, 1.3)
    assert observations.lengths[4] == 250


def test_a_table_of_one_kind_names_it_in_the_header(read):
    levelling = read(observations="from,to,dh [mm],distance\nA,B,125,80\nB,C,-5,60").observations
    assert levelling.kinds.tolist() == [Kind.DH] * 2
    assert_allclose([levelling.values, levelling.lengths], [[0.125, -0.005], [80, 60]])
    assert read(observations="from,to,distance\nA,B,12.5").observations.kinds.tolist() == [Kind.DISTANCE]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,kind,value\nA,B,dh,1\nA,B,gravity,2", "row 3.*'gravity'.*direction, angle"),
        ("from,to,kind,value\nA,B,dh,1\nA,B,slope,", "'value' is empty in these rows: 3"),
        ("from,to,kind,value\nA,B,direction,#REF!\nA,C,direction,45.5", "row 2.*not a number"),
        ("from,to,kind,value\nA,B,angle,1", "'back' is empty in these rows: 2"),
        ("from,to,kind,value\nA,B,direction,1-02-03\nA,C,direction,45.5", "row 3.*gon or degrees"),
        ("from,to,kind,value,unit\nA,B,distance,1,gon", "row 2.*m for a length"),
        ("from,to,kind,value\nA,,east,1", "row 2.*needs a standard deviation"),
        ("from,to,direction,slope\nA,B,1,2", "lacks these columns: kind, value"),
        ("from,to,kind,value,sigma,corr_id,corr\nA,B,dh,1,1,a,\nA,C,dh,1,1,b,a(0.5", "row 3.*in brackets"),
        ("from,to,kind,value,sigma,corr_id,corr\nA,B,dh,1,,a,\nA,C,dh,1,1,b,a(0.5)", "row 3.*standard deviations"),
        ("from,to,kind,value,sigma,corr_id,corr\nA,B,dh,1,1,a,b(0.1)\nA,C,dh,1,1,b,a(0.5)", "one correlation"),
        ("from,to,kind,value,sigma,corr_id,corr\nA,,height,1,1,a,\nA,C,dh,1,1,b,a(0.5)", "with other kinds"),
    ],
)
def test_faulty_observations(read, text, message):
    with pytest.raises(InputError, match=message):
        read(observations=text)


def test_correlations_survive_sorting_and_deleting(read):
    text = "from,to,kind,value,sigma,corr_id,corr\nA,D,dh,1,3,3,1(0.5) 2(0.2)\nA,E,dh,1,1,4,\nA,B,dh,1,2,1,"
    (group,) = read(observations=text).correlated
    assert group.members.tolist() == [0, 2]
    assert_allclose(group.covariance * 1e6, [[9, 3], [3, 4]])


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"observations": "from,to,kind,value\n" + "A,B,zenith,90.4\n" * 3}, "look like degrees"),
        ({"observations": "from,to,kind,value\nA,B,direction,380", "angle_unit": AngleUnit.DEGREE}, "look like gon"),
        ({"observations": "from,to,kind,value,length\nA,B,dh,1,0.4"}, "length [km]"),
        ({"vectors": "from,to,dx,dy,dz,sx,sy,sz\nA,B,1,2,3,2,2,4"}, "sx [mm]"),
    ],
)
def test_a_unit_that_looks_wrong_is_reported(read, tables, words):
    assert words in warnings_of(read(**tables))


def test_planned_observations_need_no_values(read):
    network = read(vectors="from,to\nA,B", observations="from,to,kind,sigma\nA,B,direction,5", planned=True)
    assert np.isnan([*network.vectors.components[0], *network.observations.values]).all()
    assert_allclose(network.observations.sigmas, [5 * CC])


def test_ids_that_look_alike_stay_apart_with_a_warning(read):
    network = read("id,east,north\n007,1,2\n0101,3,4\n101,5,6", observations="from,to,dh\n7,pil,1\n0101,PIL,2")
    assert "different points: 007 / 7, pil / PIL." in warnings_of(network)


def test_mutated_tables_give_a_result_or_our_own_error(tmp_path):
    samples = (
        b"id,east,north,height,role,role_h\nA,1.5,2.5,3.5,fixed,free\nB,4.5,5.5,6.5,datum,\n",
        b"from,to,dx,dy,dz,sx,sy,sz,corr_id,corr\nA,B,1.5,2.5,3.5,.01,.01,.02,1,\n"
        b"A,C,4.5,5.5,6.5,.01,.01,.02,2,1(.1 0 0 0 .1 0 0 0 .1)\n",
        b"from,to,kind,value,unit,sigma,back,length,corr_id,corr\nA,B,angle,1-02-03,,5,C,,1,\nA,B,dh,1.5,m,1,,90,2,\n"
        b"A,C,zenith,301.5,gon,8,,,3,1(0.3)\nB,,east,4.5,m,2,,,4,\nB,,north,5.5,m,2,,,5,4(-0.2)\n",
    )
    generator, refused = np.random.default_rng(3), 0
    for turn in range(150):
        for index, sample in enumerate(samples):
            (tmp_path / f"{index}.csv").write_bytes(mutated(sample, generator) if index == turn % 3 else sample)
        try:
            network = network_from_tables(*(read_table_file(tmp_path / f"{index}.csv") for index in range(3)))
        except InputError:
            refused += 1
            continue
        if network.vectors is None:
            assert any("'1.csv' has no rows" in note.text for note in network.notes)
        else:
            assert np.isfinite(network.vectors.components).all()
        assert not network.observations or np.isfinite(network.observations.values).all()
    assert 0 < refused < 150


def test_the_date_of_the_measurements_wins_over_that_of_the_points(read):
    points = "id,height,date\nA,100,2020-01-01"
    assert read(points, observations="from,to,dh\nA,B,1").date == 2020
    assert read(points, observations="from,to,dh,Dátum\nA,B,1,1.1.2026").date == 2026
