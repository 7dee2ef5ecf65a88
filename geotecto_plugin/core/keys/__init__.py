"""Transformations fitted to identical points."""
