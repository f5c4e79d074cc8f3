"""Series as they stand in a table, before they are made regular."""

from dataclasses import dataclass, field

from xles.periods.calendar import Integers
from xles.periods.placing import Dates
from xles.periods.regular import Floats
from xles.reading.result import NumberStyle


@dataclass
class Raw:
    name: str
    measure: str
    """The heading of its values, which suggests how they are combined."""
    moments: Integers
    values: Floats
    style: NumberStyle
    problem: str = ""
    """Why it cannot be used."""


@dataclass
class Found:
    series: list[Raw]
    dates: Dates
    facts: list[tuple[str, str]] = field(default_factory=list)
    records: bool = False
    """The rows are transactions."""
