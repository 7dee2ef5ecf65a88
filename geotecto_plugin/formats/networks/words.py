"""The words for roles and kinds of observation in English, Slovak and Czech."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.adjustment.network import Kind, Role
from ...core.adjustment.settings import SigmaScale
from ...core.arrays import Integers
from ...core.text import listing, tr
from ..tables import Column, Columns
from ..tables.headers import simplified
from ..tables.numbers import is_empty

EMPTY = -1

LOCAL_WORD = "local"
"""In a column `system`: the numbers are east, north and up in a local Cartesian system, whatever they look like."""

COORDINATE_KINDS = {"east": 100, "north": 101, "height": 102}
"""Observed coordinates share the table of observations, under these kinds."""


class Words:
    """Numbered meanings, each with its synonyms separated by commas. The first is the one that is written."""

    def __init__(self, synonyms: Mapping[int, str]) -> None:
        self.names = {meaning: words.split(",")[0] for meaning, words in synonyms.items()}
        self.meanings = {simplified(word): meaning for meaning, words in synonyms.items() for word in words.split(",")}

    def read(self, columns: Columns, key: str, *, complete: bool = False) -> Integers:
        """The meaning of each cell of a column, or `EMPTY`."""
        texts, meanings = columns.texts(key, complete=complete), {}
        for text in dict.fromkeys(texts):
            meanings[text] = EMPTY if is_empty(text) and not complete else self.meanings.get(simplified(text))
            if meanings[text] is None:
                reason = tr("Use one of these words: {words}.").format(words=listing(self.names.values()))
                raise columns.error(key, texts.index(text), reason)
        return np.array([meanings[text] for text in texts], dtype=np.intp)


ROLES = Words(
    {
        Role.FIXED: "fixed, fix, held, known, pevný, pevný bod, daný, daný bod, fixný, fixní, fixovaný",
        Role.WEIGHTED: "weighted, vážený",
        Role.DATUM: "datum, dátumový, oporný, opěrný",
        Role.FREE: "free, adj, adjusted, new, unknown, voľný, voľný bod, určovaný, určovaný bod, nový, vyrovnávaný",
        Role.UNUSED: "unused, ignored, excluded, nepoužitý, vylúčený, vyloučený",
    }
)
KINDS = Words(
    {
        Kind.DIRECTION: "direction, dir, horizontal direction, hz, smer, vodorovný smer",
        Kind.ANGLE: "angle, horizontal angle, uhol, úhel, vodorovný uhol, vodorovný úhel",
        Kind.AZIMUTH: "azimuth, az, bearing, azimut, smerník",
        Kind.DISTANCE: "distance, dist, horizontal distance, hd, dĺžka, délka, vodorovná dĺžka, vodorovná délka, "
        "vzdialenosť, vzdálenost, vodorovná vzdialenosť, vodorovná vzdálenost",
        Kind.SLOPE: "slope, slope distance, s-distance, šikmá, šikmá dĺžka, šikmá délka, šikmá vzdialenosť, "
        "šikmá vzdálenost",
        Kind.ZENITH: "zenith, zenith angle, zenith distance, z-angle, zenit, zenitový uhol, zenitový úhel, "
        "zenitová vzdialenosť, zenitová vzdálenost, zenitka",
        Kind.DH: "dh, height difference, height diff, delta h, levelling, leveling, prevýšenie, převýšení, "
        "výškový rozdiel, výškový rozdíl, nivelácia, nivelace",
        **{meaning: word for word, meaning in COORDINATE_KINDS.items()},
    }
)
HEIGHT_ROLE = Column("role_h", "role height, height role, role up, role z, rola výšky, role výšky, úloha výšky")
SIGMA_SCALES = Words({SigmaScale.A_POSTERIORI: "aposteriori, a posteriori", SigmaScale.A_PRIORI: "apriori, a priori"})
SIGMA_SCALE = Column("sigma_act")
