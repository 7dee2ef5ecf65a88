"""The key file. Those in keys_version_1 are never written again: each later release must give their results."""

import copy
import json
from pathlib import Path

import numpy as np
import pytest

from geotecto.geotecto_plugin.core.errors import GeotectoError, InputError
from geotecto.geotecto_plugin.core.keys import Distribution, Method, Options, apply_key, fit_key
from geotecto.geotecto_plugin.core.keys.systems import surface_system
from geotecto.geotecto_plugin.formats.key_file import checksum, key_text, parse_key, read_key
from geotecto.tests.key_support import national, points

FOLDER = Path(__file__).with_name("keys_version_1")
RESULTS = [json.loads(line) for line in (FOLDER / "results.txt").read_text(encoding="utf-8").splitlines()]
NAMES = [result["key"] for result in RESULTS]


def content(name):
    return (FOLDER / f"{name}.json").read_bytes()


def signed(record):
    return json.dumps({**record, "checksum": checksum(record)}).encode()


@pytest.mark.parametrize("stored", RESULTS, ids=NAMES)
def test_version_1_gives_what_it_gave_when_it_was_written(stored):
    key = read_key(FOLDER / f"{stored['key']}.json")
    source, target, sigmas = (np.array([stored[name]], dtype=float) for name in ("source", "target", "sigmas"))
    assert np.nanmax(np.abs(key.target.offsets(target, key.forward(source)))) < 1e-5
    assert np.isnan(key.forward(source)).tolist() == np.isnan(target).tolist()
    assert np.sqrt(np.diag(key.covariances(source)[0])) == pytest.approx(sigmas[0], abs=1e-6, nan_ok=True)
    # The identical points were simulated with 10 mm of noise; a regression of the first degree bends them a little.
    assert np.nanmax(np.abs(key.target.offsets(key.target_points, key.forward(key.source_points)))) < 0.05
    assert key.source.fathoms == stored["key"].startswith("cadastre")


@pytest.mark.parametrize("method", Method)
def test_a_written_key_is_the_same_key(method):
    gnss, jtsk = national(14)
    key = fit_key(gnss, jtsk, Options(method, distribution=Distribution(method % 3))).key
    text = key_text(key)
    read = parse_key(text.encode(), "key.json")
    assert key_text(read) == text
    for reverse, layer in enumerate(national(3, seed=1)):
        one, other = (apply_key(each, layer, reverse=reverse) for each in (key, read))
        assert other.points.system == one.points.system
        assert other.points.coordinates == pytest.approx(one.points.coordinates, abs=1e-9, nan_ok=True)
        assert other.key_covariances == pytest.approx(one.key_covariances, nan_ok=True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_another_layout_does_no_harm(encoding):
    text = json.dumps(json.loads(content("regression")), indent=4, sort_keys=True)
    text = text.replace(".0,", ",").replace("\n", "\r\n")
    assert parse_key(text.encode(encoding), "key.json").model.method is Method.REGRESSION


def test_a_newer_key_is_refused_by_name():
    with pytest.raises(InputError, match=r"'later.json' has version 2.*Update"):
        parse_key(b'{"format": "geotecto-key", "version": 2, "anything": []}', "later.json")


@pytest.mark.parametrize("junk", [b"", b"[]", b"\xff\x00", b"id,x,y\n", b'{"type": "FeatureCollection"}', b"[" * 9999])
def test_other_files_are_refused_by_name(junk):
    with pytest.raises(InputError, match=r"'other.json' is not a key file"):
        parse_key(junk, "other.json")


@pytest.mark.parametrize("step", ["+proj=hgridshift +grids=local.tif", "+proj=tinshift +file=tin", "+init=epsg:4326"])
def test_a_key_cannot_make_proj_open_a_file(step):
    record = json.loads(content("regression"))
    record["source"]["steps"].append(step)
    with pytest.raises(InputError, match="'steps' is wrong"):
        parse_key(signed(record), "key.json")


@pytest.mark.parametrize("name", NAMES)
def test_damaged_bytes_are_refused_or_change_nothing(name):
    whole, random = content(name), np.random.default_rng(0)
    original, refused = key_text(parse_key(whole, "key.json")), 0
    for _ in range(150):
        place = random.integers(len(whole))
        middle = [b"", bytes([random.integers(256)]), b"%d" % random.integers(10), b"-"][random.integers(4)]
        damaged = whole[:place] + middle + whole[place + random.choice([0, 1, 1, 40, len(whole)]) :]
        try:
            assert key_text(parse_key(damaged, "key.json")) == original
        except InputError as error:
            assert "'key.json'" in str(error)
            refused += 1
    assert refused > 100


def entries(value):
    """Every container in a record with each of its indices, but only the first two of a list."""
    for index in list(value) if isinstance(value, dict) else range(min(len(value), 2)):
        yield value, index
        if isinstance(value[index], (dict, list)):
            yield from entries(value[index])


@pytest.mark.parametrize("name", NAMES)
def test_a_wrong_structure_with_a_right_checksum_gives_a_message_or_a_key(name):
    whole, random = json.loads(content(name)), np.random.default_rng(1)
    substitutes = [None, True, "", "text", [], {}, [[]], [1, [2]], 0, -1, 3, 1e15, 10**400, float("nan")]
    refused = 0
    for _ in range(100):
        record = copy.deepcopy(whole)
        places = list(entries(record))
        container, index = places[random.integers(len(places))]
        if random.random() < 0.2:
            del container[index]
        else:
            container[index] = substitutes[random.integers(len(substitutes))]
        try:
            key = parse_key(signed(record), "key.json")
            there = apply_key(key, points(key.source_points, surface_system(key.source.system))).points
            apply_key(key, there, reverse=True)
        except GeotectoError:
            refused += 1
    assert refused > 50
