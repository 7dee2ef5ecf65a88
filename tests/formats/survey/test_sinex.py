import re

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotecto.geotecto_plugin.core.dates import date_text
from geotecto.geotecto_plugin.core.errors import InputError
from geotecto.geotecto_plugin.formats.survey import read_survey
from geotecto.tests.survey_samples import sinex_solution, sinex_text, warnings_of, written

SITES = [("KOSE", "A", 1), ("PE S", "A", 1), ("0101", "A", 1)]
PARAMETERS, COVARIANCE = sinex_solution(SITES)
TEXT = sinex_text(PARAMETERS, COVARIANCE)


@pytest.fixture
def read(tmp_path):
    return lambda text: read_survey(written(tmp_path, text))


@pytest.mark.parametrize("triangle", "LU")
@pytest.mark.parametrize("content", ["COVA", "CORR", "INFO"])
def test_every_form_gives_the_marginal_covariance_of_the_positions(read, triangle, content):
    parameters, covariance = sinex_solution(SITES, ("STAZ", "VELZ", "STAX", "VELX", "STAY", "VELY"))
    survey = read(sinex_text(parameters, covariance, triangle, content))
    rows = [6 * site + place for site in range(3) for place in (2, 4, 0)]
    points = survey.epoch.points
    assert points.ids == ("KOSE", "PE S", "0101")
    assert_allclose(points.coordinates.ravel(), [parameters[row][-1] for row in rows], atol=1e-7, rtol=0)
    assert_allclose(survey.epoch.covariance.matrix, covariance[np.ix_(rows, rows)], rtol=1e-8)
    assert_allclose(points.covariances[1], covariance[np.ix_(rows[3:6], rows[3:6])], rtol=1e-8)
    assert (survey.epoch.date, points.system.frame) == (2024 + 182 / 366, "ITRF2014")
    assert "VELZ (3×), VELX (3×), VELY (3×)" in warnings_of(survey.network)


def test_several_solutions_of_a_site_stay_apart(read):
    survey = read(sinex_text(*sinex_solution([("KOSE", "A", 9), ("KOSE", "B", 11), ("KOSE", "A", 10)])))
    assert survey.epoch.points.ids == ("KOSE_A_9", "KOSE_B_11", "KOSE")
    assert "several solutions: KOSE" in warnings_of(survey.network)


def test_fortran_exponents(read):
    assert_allclose(read(re.sub(r"E([-+])", r"D\1", TEXT)).epoch.covariance.matrix, COVARIANCE)


@pytest.mark.parametrize(("time", "day"), [("97:032:00000", "1997-02-01"), ("00:000:00000", "2024-04-10")])
def test_dates(read, time, day):
    assert date_text(read(sinex_text(PARAMETERS, COVARIANCE, time=time)).epoch.date + 1e-6) == day


@pytest.mark.parametrize(
    ("comment", "frame"),
    [
        ("ETRF2000 by igs14.atx", "ETRF2000"),
        ("ITRF 2020, IGS20", "ITRF2020"),
        ("ITRF2014 to ETRF2000", ""),
        ("IGS 14 sites", ""),
        ("GDA2020, igs20.atx", "GDA2020"),
    ],
)
def test_frames(read, comment, frame):
    assert read(sinex_text(PARAMETERS, COVARIANCE, comment=comment)).epoch.points.system.frame == frame


def test_a_fixed_station_keeps_its_zero_variance(read):
    covariance = COVARIANCE.copy()
    covariance[:3] = covariance[:, :3] = 0
    assert_allclose(read(sinex_text(PARAMETERS, covariance)).epoch.covariance.matrix, covariance)


def test_without_a_matrix_the_sigmas_serve(read):
    survey = read(TEXT.partition("+SOLUTION/MATRIX")[0] + "%ENDSNX\n")
    assert survey.epoch.covariance is None
    assert_allclose(survey.epoch.points.covariances[0], np.diag(np.diag(COVARIANCE)[:3]), rtol=1e-4)
    assert "no covariance matrix" in warnings_of(survey.network)


def test_a_matrix_at_another_scale_than_the_sigmas_is_reported(read):
    scaled = sinex_text(PARAMETERS, 4 * COVARIANCE)
    mixed = TEXT.partition("+SOLUTION/MATRIX")[0] + "".join(scaled.partition("+SOLUTION/MATRIX")[1:])
    assert "2.00 to 2.00 times" in warnings_of(read(mixed).network)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXT[: TEXT.index("     9     1")], "cut short"),
        (re.sub(r"     9     7 .*\n", "", TEXT), "lacks the variance"),
        (re.sub(r"(     9     7 .*\n)", r"\1\1", TEXT), "twice"),
        (re.sub(r"     2     1 +\S+", "     2     1 1.0E-02", TEXT), "not positive definite"),
        (TEXT.replace("     9     7", "    10     7"), "not estimated"),
        (TEXT.replace("L COVA", "U COVA"), "outside the triangle"),
        (TEXT + TEXT, "second solution"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_damage_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("name", "count", "day", "frame"),
    [("auspos_bernese52", 15, "2025-11-29", "ITRF2020"), ("ign_local_tie", 3, "2008-06-25", "")],
)
def test_real_matrices_match_their_printed_sigmas(reference, name, count, day, frame):
    path = reference / "formats" / "sinex" / f"{name}.snx"
    epoch = read_survey(path).epoch
    printed = np.array([line.split()[-2:] for line in re.findall(r" STA[XYZ] .*", path.read_text("utf-8"))], float)
    assert (len(epoch.points), date_text(epoch.date), epoch.points.system.frame) == (count, day, frame)
    assert (epoch.points.coordinates.ravel() == printed[: 3 * count, 0]).all()
    assert_allclose(np.sqrt(np.diag(epoch.covariance.matrix)), printed[: 3 * count, 1], rtol=1e-4)
