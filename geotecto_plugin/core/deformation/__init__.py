"""Congruence, stable points, velocities and strain."""
