"""Run each job beside its peers, compare the answers and print the ratios. Exit with 1 on a wrong answer."""

import argparse
import sys
from collections.abc import Iterator

from bench import rules
from bench.job import Job
from bench.jobs import all_jobs
from bench.report import HEADING, Row

LEAST_SIZE = 100


def parse_options() -> tuple[list[Job], argparse.Namespace]:
    jobs = all_jobs()
    parser = argparse.ArgumentParser(prog="bench", description=__doc__, epilog=f"Jobs: {', '.join(jobs)}")
    parser.add_argument("jobs", nargs="*", metavar="JOB", help="a job's name, or its beginning (default: all)")
    parser.add_argument("--scale", type=float, default=1, help="multiplies each input's size; targets are meant for 1")
    parser.add_argument("--rounds", type=int, default=7, help="a time is the best of this many (default: 7)")
    parser.add_argument("--answers-only", action="store_true", help="compare the answers and time nothing")
    options = parser.parse_args()
    if not 0 < options.scale < float("inf") or options.rounds < 1:
        parser.error("--scale and --rounds must be positive")
    for prefix in options.jobs:
        if not any(name.startswith(prefix) for name in jobs):
            parser.error(f"no job begins with '{prefix}'; there are {', '.join(jobs)}")
    return [job for name, job in jobs.items() if name.startswith(tuple(options.jobs or [""]))], options


def table(jobs: list[Job], options: argparse.Namespace) -> Iterator[str | Row]:
    yield HEADING
    for job in jobs:
        size = max(LEAST_SIZE, round(job.size * options.scale))
        yield f"{job.name}, n = {size:,}"
        for rule in (rules.answers,) if options.answers_only else rules.RULES:
            yield from rule(job, size, options.rounds)
    if not options.answers_only:
        yield "a program with one header"
        for header in [*sorted({job.header for job in jobs}), "gnomon/gnomon.hpp"]:
            yield rules.compile_time(header, options.rounds)


def main() -> int:
    wrong = missed = 0
    for line in table(*parse_options()):
        print(line, flush=True)
        if isinstance(line, Row):
            wrong += line.wrong
            missed += line.missed
    print(f"\nWrong answers: {wrong}. Missed targets: {missed}.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
