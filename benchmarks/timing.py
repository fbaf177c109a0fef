"""Timing and reporting."""

import statistics
import timeit
from collections.abc import Callable


def seconds(work: Callable[[], object], repeats: int = 7) -> float:
    """The median of several runs, after one that warms the caches."""
    work()
    return statistics.median(timeit.repeat(work, number=1, repeat=repeats))


def report(what: str, figure: str, target: str = "", met: bool = True) -> None:
    verdict = f"  [{'meets' if met else 'MISSES'} {target}]" if target else ""
    print(f"  {what}: {figure}{verdict}", flush=True)
