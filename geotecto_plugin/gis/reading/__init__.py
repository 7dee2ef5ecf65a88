"""An algorithm's input layers and files as tables and points."""

from .inputs import needed_table, read_points, read_table, read_tables

__all__ = ["needed_table", "read_points", "read_table", "read_tables"]
