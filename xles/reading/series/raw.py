"""Series as they stand in a table, before they are made regular."""

from dataclasses import dataclass, field

from xles.core.notes import Notes
from xles.periods.calendar import Integers
from xles.periods.placing import Dates
from xles.periods.regular import Floats
from xles.reading.result import ColumnRole, NumberStyle
from xles.reading.series.identities import Identity


@dataclass
class Raw:
    identity: Identity
    moments: Integers
    values: Floats
    style: NumberStyle
    problem: str = ""
    """Why it cannot be used."""
    rule: str = "sum"
    """How several of its values in one period go together."""
    drivers: dict[str, tuple[Integers, Floats]] = field(default_factory=dict)
    """The moments and values of each."""

    @property
    def name(self) -> str:
        return self.identity.name


@dataclass
class Found:
    series: list[Raw]
    dates: Dates
    facts: list[tuple[str, str]]
    columns: list[ColumnRole]
    records: bool = False
    """The rows are transactions."""
    notes: Notes = field(default_factory=Notes)
    """On the choice of columns."""
    spans: list[tuple[int, int]] = field(default_factory=list)
    """Where several tables were joined, the first and last moment of each."""
