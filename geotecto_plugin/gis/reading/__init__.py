"""An algorithm's input layers and files as tables and points."""

from .inputs import read_points, read_table, read_tables

__all__ = ["read_points", "read_table", "read_tables"]
