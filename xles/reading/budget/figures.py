"""What reading a budget gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xles.core.model import Array
from xles.periods.calendar import Calendar, Counter


class BudgetLine(NamedTuple):
    name: str
    """As a series would be named: its labels and perhaps its measure, joined by slashes."""
    measure: str
    values: Array
    """One for each period of the budget. NaN is a blank."""


@dataclass(frozen=True, eq=False)
class Budget:
    source: str
    """As a sentence names it: `the sheet "Budget"`."""
    periods: Calendar | Counter
    lines: Sequence[BudgetLine]

    @property
    def length(self) -> int:
        return len(self.lines[0].values)
