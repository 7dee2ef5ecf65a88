"""Transformations fitted to identical points."""

from .applying import Transformed, apply_key
from .distribution import Distribution
from .fitting import fit_key
from .key import Key
from .methods import Method
from .options import Options, Weights
from .parameters import parameter_sets
from .pipeline import proj_pipeline
from .results import Fit

__all__ = [
    "Distribution",
    "Fit",
    "Key",
    "Method",
    "Options",
    "Transformed",
    "Weights",
    "apply_key",
    "fit_key",
    "parameter_sets",
    "proj_pipeline",
]
