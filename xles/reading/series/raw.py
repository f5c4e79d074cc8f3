"""Series as they stand in a table, before they are made regular."""

from dataclasses import dataclass, field, replace

from xles.core.notes import Notes
from xles.periods.calendar import Integers
from xles.periods.frequency import Frequency
from xles.periods.placing import Dates
from xles.periods.regular import Floats
from xles.periods.texts import Flags
from xles.reading.questions import Question
from xles.reading.result import ColumnRole, Derived, NumberStyle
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
    percent_drivers: frozenset[str] = frozenset()
    line: str = ""
    """Its name without `layer`."""
    layer: str = ""
    """The heading over its values, which the other lines of its table have too."""
    labels: dict[int | None, str] = field(default_factory=dict)
    """In long form, by the column of each key."""
    place: int = 0
    table: int = 0
    is_total: bool = False
    is_tied: bool = False

    def taking(self, rows: Flags) -> "Raw":
        return self if rows.all() else replace(self, moments=self.moments[rows], values=self.values[rows])

    @property
    def name(self) -> str:
        return self.identity.name


@dataclass
class Parsed:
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
    questions: list[Question] = field(default_factory=list)
    structure: list[Derived] = field(default_factory=list)
    rows: tuple[int, int] = (0, 0)
    """Those that are read, and all that have numbers."""
    end: int | None = None
    """The last moment of all the table's rows, before any were filtered out."""
    step: Frequency | None = None
    """For values that were spread over their days, the periods to gather them in."""
    is_long: bool = False
    """Each series has rows of its own, and so may lack some."""
    has_marks: bool = False
    """Some cells are marked as missing, and not just by a dash, which in accounts means none."""
    has_details: bool = False
    """The rows of one series differ in further labels, as events do."""
    counts_rows: bool = False
    rows_differ: bool = False
    """Two rows with the same labels and figures are two things, and no slip."""
