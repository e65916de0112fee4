"""One module for each topic. Each has a list `JOBS`."""

import importlib
import pkgutil

from bench.job import Job


def all_jobs() -> dict[str, Job]:
    topics = [importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
    return {job.name: job for topic in topics for job in topic.JOBS}
