"""What every benchmark shares: the baseline, timing, peak memory and the table of results."""

from __future__ import annotations

import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from typing import Any, Callable, TypeVar

import numpy as np
from scipy.linalg import lapack

Result = TypeVar("Result")


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest of several wall-clock times."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


@cache
def baseline() -> float:
    """Seconds for LAPACK's Cholesky inverse of a dense 6000 x 6000 matrix."""
    matrix = np.asfortranarray(np.random.default_rng(0).random((6000, 6000)) + 6000 * np.eye(6000))
    taken = seconds(lambda: lapack.dpotri(lapack.dpotrf(matrix)[0], overwrite_c=True), repeats=2)
    show("baseline: dense 6000 x 6000 Cholesky inverse", f"{taken:.2f} s")
    return taken


def _with_peak(work: Callable[..., Result], arguments: tuple[Any, ...]) -> tuple[Result, float]:
    result = work(*arguments)
    unit = 1 if sys.platform == "darwin" else 1024
    return result, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e9


def in_new_process(work: Callable[..., Result], *arguments: Any) -> tuple[Result, float]:
    """What a module-level function returns in a process of its own, and that process's peak memory in GB."""
    # A fork server's children start small; a spawned child would inherit this process's peak.
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("forkserver")) as pool:
        return pool.submit(_with_peak, work, arguments).result()


def show(case: str, measured: str, target: str = "", met: bool | None = None) -> bool:
    """Print one line of results, and return whether its target, if any, was met."""
    verdict = "" if met is None else "met" if met else "MISSED"
    print(f"{case:<62} {measured:<34} {target:<24} {verdict}".rstrip(), flush=True)
    return met is None or bool(met)
