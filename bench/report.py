"""The table that the benchmarks print."""

from dataclasses import dataclass

COLUMNS = "  {:<26} {:<40} {:>7} {:>7} {:>7}  {}"
HEADING = COLUMNS.format("", "", "result", "must", "goal", "").rstrip()


@dataclass(frozen=True)
class Row:
    label: str
    detail: str
    result: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    goal: float | None = None
    wrong: bool = False

    @property
    def missed(self) -> bool:
        if self.result is None:
            return False
        too_low = self.at_least is not None and self.result < self.at_least
        return too_low or (self.at_most is not None and self.result > self.at_most)

    @property
    def verdict(self) -> str:
        if self.wrong:
            return "WRONG"
        if self.missed:
            return "MISSED"
        if self.result is not None and self.goal is not None and self.result < self.goal:
            return "ok, short of the goal"
        return "" if self.at_least is None and self.at_most is None else "ok"

    def __str__(self) -> str:
        must = cell(">= {:g}", self.at_least) + cell("<= {:g}", self.at_most)
        result, goal = cell("{:.2f}", self.result), cell(">= {:g}", self.goal)
        return COLUMNS.format(self.label, self.detail, result, must, goal, self.verdict).rstrip()


def cell(template: str, value: float | None) -> str:
    return "" if value is None else template.format(value)


def milliseconds(numerator: float, denominator: float) -> str:
    return f"{numerator * 1e3:,.1f} ms / {denominator * 1e3:,.1f} ms"
