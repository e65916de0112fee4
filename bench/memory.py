"""Peak memory of one run, in a fresh process. It needs Linux and glibc."""

import ctypes
import multiprocessing
import platform
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import gnomon
from bench.jobs import all_jobs

AVAILABLE = platform.libc_ver()[0] == "glibc" and Path("/proc/self/clear_refs").exists()


def status_bytes(field: str) -> int:
    status = dict(line.split(":", 1) for line in Path("/proc/self/status").read_text().splitlines())
    return int(status[field].split()[0]) * 1024


def forget_freed_memory() -> None:
    """Hand free pages back to the system, and restart the record of the peak."""
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")


def measure_here(job_name: str, contender_name: str, size: int) -> int:
    job = all_jobs()[job_name]
    contender = next(contender for contender in job.contenders if contender.name == contender_name)
    gnomon.set_threads(1)
    # A tiny run loads the library's code, which is not to be counted.
    contender.run(contender.prepare(job.make_input(min(size, 100))))
    forget_freed_memory()
    before = status_bytes("VmRSS")
    prepared = contender.prepare(job.make_input(size))
    forget_freed_memory()
    result = contender.run(prepared)
    peak = status_bytes("VmHWM")
    del result
    return peak - before


def peak_bytes(job_name: str, contender_name: str, size: int) -> int:
    """The most that the contender holds at once: its input in its own type, its work space and its result."""
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as process:
        return process.submit(measure_here, job_name, contender_name, size).result()
