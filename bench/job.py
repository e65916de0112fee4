"""What a benchmark is made of."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

Input = Callable[[int], Any]
"""Makes the input of a given size, the same each time."""


def unchanged(value: Any) -> Any:
    return value


@dataclass(frozen=True)
class Contender:
    """One library's way to do a job. Only `run` is on the clock."""

    name: str
    run: Callable[[Any], Any]
    """From the library's own input type to its result, in final form."""
    answer: Callable[[Any, Any], Any]
    """From the job's input and the result to what the job's `difference` takes."""
    prepare: Callable[[Any], Any] = unchanged
    """From the job's input to the library's own type."""
    exact: bool = True
    """If not, another answer than Gnomon's is noted, and is no failure."""


def native(name: str, prepare: Callable[[Any], Any]) -> Contender:
    """A peer from bench/peers. It keeps its own time, and its answer is an array of points."""
    return Contender(
        name,
        prepare=prepare,
        run=lambda prepared: prepared.run(),
        answer=lambda _, outcome: np.frombuffer(outcome.answer()).reshape(-1, 2),
    )


@dataclass(frozen=True)
class Job:
    """One input and one operation, with its targets."""

    name: str
    make_input: Input
    size: int
    ours: Contender
    peers: tuple[Contender, ...]
    """The targets refer to the first."""
    must: float
    goal: float
    """`must` and `goal` are the peer's time over ours."""
    difference: Callable[[Any, Any], str | None]
    """How our answer differs from a peer's, or None if both are right."""
    header: str
    """The public header of the operation."""
    variants: Mapping[str, Input] = field(default_factory=dict)
    """Other orders and spreads of the input, to be timed against `make_input`."""
    most_bytes_each: float | None = None
    """A limit on peak memory over `size`, besides that of the leanest peer."""

    @property
    def contenders(self) -> tuple[Contender, ...]:
        return (self.ours, *self.peers)
