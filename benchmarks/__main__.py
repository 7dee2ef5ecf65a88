"""Runs the benchmarks that are named, or all. Exits with 1 if a target is missed."""

from __future__ import annotations

import importlib
import pkgutil
import sys
from pathlib import Path


def main(names: list[str]) -> int:
    every = [found.name for found in pkgutil.iter_modules([str(Path(__file__).parent)])]
    met = True
    for name in names or [name for name in every if name not in ("__main__", "measure")]:
        module = importlib.import_module(f".{name}", __package__)
        if hasattr(module, "main"):
            print(f"\n{name}", flush=True)
            met &= bool(module.main())
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
