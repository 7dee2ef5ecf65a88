"""A network as tables of points, vectors and observations, and back."""

from .reading import network_from_tables
from .writing import observation_columns, point_columns, vector_columns

__all__ = ["network_from_tables", "observation_columns", "point_columns", "vector_columns"]
