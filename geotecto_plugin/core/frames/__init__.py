"""Geodesy: ellipsoids, map projections, the national chains, the one-point local system and plate motion."""

from .common import CommonMap, common_map
from .countries import Country
from .ellipsoid import BESSEL, GRS80, Ellipsoid, enu_rotations, on_earth
from .frame_names import frame_of
from .grids import Grids
from .national import from_sjtsk, to_sjtsk
from .positions import ELLIPSOIDAL, country_of, map_projection
from .proj import BPV, CrsDescription, describe_crs, run_pipeline
from .projections import MapProjection
from .sjtsk import JTSK03_CRS, JTSK_CRS, KROVAK, Chain, display_pipeline, is_sjtsk
from .views import Converted, geocentric_view, geographic_view, map_view

__all__ = [
    "BESSEL",
    "BPV",
    "ELLIPSOIDAL",
    "GRS80",
    "JTSK03_CRS",
    "JTSK_CRS",
    "KROVAK",
    "Chain",
    "CommonMap",
    "Converted",
    "Country",
    "CrsDescription",
    "Ellipsoid",
    "Grids",
    "MapProjection",
    "common_map",
    "country_of",
    "describe_crs",
    "display_pipeline",
    "enu_rotations",
    "frame_of",
    "from_sjtsk",
    "geocentric_view",
    "geographic_view",
    "is_sjtsk",
    "map_projection",
    "map_view",
    "on_earth",
    "run_pipeline",
    "to_sjtsk",
]
