"""Coordinate systems and the stated chains between them."""
