"""Fitted keys: comparing all methods on many identical points, and applying a key to many points."""

from __future__ import annotations

from functools import partial

from geotecto.benchmarks.measure import seconds, show
from geotecto.geotecto_plugin.core.keys import Distribution, Method, Options, apply_key, fit_key
from geotecto.tests.key_support import national


def main() -> bool:
    """These times have no target."""
    for count in (28, 1000):
        source, target = national(count)
        taken = seconds(partial(fit_key, source, target))
        show(f"keys: compare all methods, {count} identical points", f"{taken:.2f} s")
    (source, target), points = national(28), national(100_000, seed=1)[0]
    for distribution in (Distribution.NONE, Distribution.SPLINE):
        key = fit_key(source, target, Options(Method.SPATIAL_SIMILARITY, distribution=distribution)).key
        taken = seconds(partial(apply_key, key, points), repeats=2)
        show(f"keys: apply to 100,000 points, distribution: {distribution.label.lower()}", f"{taken:.2f} s")
    return True
