"""Velocities, accelerations and dates of movement from many epochs."""
