"""A budget in the form in which a report's record holds it."""

from dataclasses import asdict, replace
from typing import Any

import numpy as np

from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import Frequency
from xles.periods.windows import Windows
from xles.reading.budget.figures import Budget, BudgetLine


def to_stored(budget: Budget) -> dict[str, Any]:
    return {"source": budget.source, "periods": asdict(budget.periods), "lines": budget.lines}


def from_stored(stored: dict[str, Any]) -> Budget:
    """Raises a LookupError, a TypeError, an ArithmeticError or a ValueError if it is damaged."""
    fields = dict(stored["periods"])
    step = fields.pop("frequency")
    frequency = Frequency(**step | {"hours": tuple(step["hours"])})
    periods: Calendar | Counter
    if "cycle" in fields:
        periods = replace(Counter(frequency, **fields), pattern="{year} {part}")
    else:
        periods = Calendar(frequency, **fields)
    lines = [
        BudgetLine(str(name), str(measure), np.array(row, float)) for name, measure, row in stored["lines"]
    ]
    budget = Budget(str(stored["source"]), periods, lines)
    if not budget.length or any(line.values.shape != (budget.length,) for line in lines):
        raise ValueError("lines of different lengths")
    with np.errstate(all="raise"):
        windows = Windows(periods, "year")
        windows.stretch(windows.holding(0))
        periods.labels(0, budget.length)
    return budget
