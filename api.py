"""The main job for scripts, without QGIS. These names, and the results' attributes in docs/scripting.md, are kept.

Everything else in the package may change. Lengths are metres, and a choice may be given by its number.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Union

from .geotecto_plugin.core import frames as _frames
from .geotecto_plugin.core.adjustment import engine as _engine
from .geotecto_plugin.core.adjustment.network import Network
from .geotecto_plugin.core.adjustment.results import Adjustment
from .geotecto_plugin.core.adjustment.settings import Components, Settings, SigmaScale, Weights
from .geotecto_plugin.core.deformation.comparison import compare_epochs
from .geotecto_plugin.core.deformation.options import Dimension, Options, Reference
from .geotecto_plugin.core.deformation.results import Comparison
from .geotecto_plugin.core.epoch import Epoch
from .geotecto_plugin.core.errors import GeotectoError
from .geotecto_plugin.core.frames import Chain
from .geotecto_plugin.core.points import Points
from .geotecto_plugin.core.text import Note
from .geotecto_plugin.formats.networks import network_from_tables
from .geotecto_plugin.formats.tables import points_from_table, read_table_file

__all__ = [
    "Chain",
    "Components",
    "Dimension",
    "GeotectoError",
    "Reference",
    "SigmaScale",
    "Weights",
    "adjust",
    "compare",
    "read_network",
    "read_points",
    "to_sjtsk",
]

_File = Union[str, "PathLike[str]"]


def _grids(folder: _File | None) -> _frames.Grids:
    return _frames.Grids(() if folder is None else (Path(folder),))


def read_points(path: _File) -> Points:
    """The points in a text file or spreadsheet. Their `notes` say how the columns were understood."""
    return points_from_table(read_table_file(Path(path)))


def read_network(
    *, points: _File | None = None, vectors: _File | None = None, observations: _File | None = None
) -> Network:
    """A network from its tables. Angles are in gon unless the table states another unit."""
    tables = (None if path is None else read_table_file(Path(path)) for path in (points, vectors, observations))
    return network_from_tables(*tables)


def to_sjtsk(points: Points, target: Chain | int = Chain.SLOVAK_JTSK, *, grid_folder: _File | None = None) -> Points:
    """ETRS89 points in S-JTSK and Bpv, as east = -Y, north = -X and height. Their `notes` name the chain."""
    result = _frames.to_sjtsk(points, Chain(target), _grids(grid_folder))
    return replace(result.points, notes=(*points.notes, Note(result.chain), *result.notes))


def adjust(
    network: Network,
    *,
    weights: int = Weights.DATA,
    components: int = Components.NONE,
    sigma_scale: int | None = None,
    map_crs: str = "",
    grid_folder: _File | None = None,
) -> Adjustment:
    """Adjust a network by least squares. The result's `epoch` holds the points with their full covariance."""
    settings = Settings(
        weights=Weights(weights),
        components=Components(components),
        sigma_scale=network.sigma_scale if sigma_scale is None else SigmaScale(sigma_scale),
        map_crs=map_crs,
        grids=_grids(grid_folder),
    )
    return _engine.adjust(network, settings)


def compare(
    first: Epoch | Points,
    second: Epoch | Points,
    *,
    reference: int = Reference.AUTOMATIC,
    reference_points: Iterable[str] = (),
    dimension: int = Dimension.ALL,
    alpha: float = 0.05,
    limit: float = 0.025,
    grid_folder: _File | None = None,
) -> Comparison:
    """Test which points moved between two adjusted epochs, or two lists of points with standard deviations."""
    mapped = _frames.common_map([first, second], grids=_grids(grid_folder))
    options = Options(
        Reference(reference), Dimension(dimension), alpha, limit, reference_points=tuple(reference_points)
    )
    result = compare_epochs(mapped.epochs[0], mapped.epochs[1], options)
    return replace(result, notes=(*mapped.notes, *result.notes))
