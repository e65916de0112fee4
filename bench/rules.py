"""What is asked of every job. Each rule measures one thing and yields rows of the table."""

import os
import shlex
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from bench import memory
from bench.job import Job
from bench.report import Row, milliseconds
from bench.timing import best_times, trial

LEAST_GAIN_OF_TWO_THREADS = 1.5
SHORTEST_PARALLEL_SECONDS = 0.05
MOST_COST_OF_TEN_TIMES = 14
MOST_COST_OF_A_VARIANT = 3
MOST_COMPILE_SECONDS = 2

INCLUDE = Path(__file__).resolve().parent.parent / "include"


def answers(job: Job, size: int, _rounds: int) -> Iterator[Row]:
    data = job.make_input(size)
    ours = job.ours.answer(data, job.ours.run(job.ours.prepare(data)))
    for peer in job.peers:
        difference = job.difference(ours, peer.answer(data, peer.run(peer.prepare(data))))
        label = f"answer of {peer.name}" + ("" if peer.exact else " (inexact)")
        yield Row(label, difference or "agrees", wrong=peer.exact and difference is not None)


def speed(job: Job, size: int, rounds: int) -> Iterator[Row]:
    data = job.make_input(size)
    times = best_times({contender.name: trial(contender, data) for contender in job.contenders}, rounds)
    ours = times[job.ours.name]
    for peer in job.peers:
        must, goal = (job.must, job.goal) if peer is job.peers[0] else (None, None)
        theirs = times[peer.name]
        yield Row(f"{peer.name} / Gnomon", milliseconds(theirs, ours), theirs / ours, at_least=must, goal=goal)


def threads(job: Job, size: int, rounds: int) -> Iterator[Row]:
    data = job.make_input(size)
    one, two = best_times({"one": trial(job.ours, data), "two": trial(job.ours, data, threads=2)}, rounds).values()
    must = LEAST_GAIN_OF_TWO_THREADS if one > SHORTEST_PARALLEL_SECONDS else None
    yield Row("one thread / two", milliseconds(one, two), one / two, at_least=must)


def growth(job: Job, size: int, rounds: int) -> Iterator[Row]:
    trials = {"large": trial(job.ours, job.make_input(10 * size)), "usual": trial(job.ours, job.make_input(size))}
    large, usual = best_times(trials, rounds).values()
    yield Row("ten times the input", milliseconds(large, usual), large / usual, at_most=MOST_COST_OF_TEN_TIMES)


def variants(job: Job, size: int, rounds: int) -> Iterator[Row]:
    if not job.variants:
        return
    inputs = {"random": job.make_input, **job.variants}
    times = best_times({name: trial(job.ours, make_input(size)) for name, make_input in inputs.items()}, rounds)
    random = times.pop("random")
    for name, seconds in times.items():
        yield Row(f"{name} / random", milliseconds(seconds, random), seconds / random, at_most=MOST_COST_OF_A_VARIANT)


def peak_memory(job: Job, size: int, _rounds: int) -> Iterator[Row]:
    if not memory.AVAILABLE:
        yield Row("memory", "not measured: needs Linux and glibc")
        return
    ours = memory.peak_bytes(job.name, job.ours.name, size)
    peaks = {peer.name: max(1, memory.peak_bytes(job.name, peer.name, size)) for peer in job.peers}
    for name, theirs in peaks.items():
        must = 1 if theirs == min(peaks.values()) else None
        yield Row(
            f"memory, Gnomon / {name}", f"{ours / 1e6:,.1f} MB / {theirs / 1e6:,.1f} MB", ours / theirs, at_most=must
        )
    if job.most_bytes_each is not None:
        yield Row("bytes an element", "input and result included", ours / size, at_most=job.most_bytes_each)


def compile_time(header: str, rounds: int) -> Row:
    compiler = shlex.split(os.environ.get("CXX", "c++"))
    command = [*compiler, "-std=c++20", "-O2", f"-I{INCLUDE}", "-xc++", "-c", "-", "-o", os.devnull]
    program = f"#include <{header}>\nint main() {{}}\n"

    def run() -> float:
        start = time.perf_counter()
        subprocess.run(command, input=program, text=True, env=os.environ | {"CCACHE_DISABLE": "1"}, check=True)
        return time.perf_counter() - start

    return Row("seconds to compile", header, best_times({header: run}, rounds)[header], at_most=MOST_COMPILE_SECONDS)


RULES = (answers, speed, threads, growth, variants, peak_memory)
