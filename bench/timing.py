"""Times calls side by side."""

import math
import time
from collections.abc import Callable, Mapping
from typing import Any

import native_peers

import gnomon
from bench.job import Contender

Trial = Callable[[], float]
"""Runs something once and returns the seconds that it took."""

SECONDS_EACH = 20
"""A trial that has used this much time sits out the remaining rounds."""


def trial(contender: Contender, data: Any, threads: int = 1) -> Trial:
    prepared = contender.prepare(data)

    def run() -> float:
        gnomon.set_threads(threads)
        start = time.perf_counter()
        result = contender.run(prepared)
        seconds = time.perf_counter() - start
        return result.seconds if isinstance(result, native_peers.Outcome) else seconds

    return run


def best_times(trials: Mapping[str, Trial], rounds: int) -> dict[str, float]:
    """The least time of each trial. They take turns, so that a slow spell of the machine hits them all."""
    times: dict[str, list[float]] = {name: [] for name in trials}
    for _ in range(rounds):
        for name, run in trials.items():
            if math.fsum(times[name]) < SECONDS_EACH:
                times[name].append(run())
    return {name: min(seconds) for name, seconds in times.items()}
