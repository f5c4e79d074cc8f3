"""What reading a file gives."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from xles.core.notes import Notes
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import Frequency
from xles.reading.budget.figures import Budget
from xles.reading.item_rows import ItemRow
from xles.reading.items.table import ItemTable
from xles.reading.questions import Question

Role: TypeAlias = Literal["period", "key", "measure", "driver", "unused"]
Form: TypeAlias = Literal["sum", "difference", "mean", "ratio", "running total", "copy"]
Named: TypeAlias = Literal["records", "column", "series", "period"]


@dataclass(frozen=True)
class NumberStyle:
    """How the source wrote its numbers."""

    decimals: int = 0
    """The decimal places that show every value, at most 6; for a percentage, those of the percentage."""
    percent: bool = False
    """The source had percent signs. The values are fractions: 12% is 0.12."""
    currency: str = ""
    """The sign or code that stood beside the numbers, such as `$` or `EUR`."""


@dataclass(frozen=True, eq=False)
class Series:
    """A regular series, oldest first. Its first and last values are numbers; NaN between them is a gap."""

    name: str
    values: NDArray[np.float64]
    periods: Calendar | Counter
    unfinished: bool = False
    """The last value covers only part of its period. It is still in `values`."""
    style: NumberStyle = NumberStyle()
    keys: tuple[tuple[str, str], ...] = ()
    """What tells it from its fellows, and the groups that it is in, as (heading, label): Region, North."""
    measure: str = ""
    """The heading of its values. Only series with one measure and one `unit` can be added together."""
    unit: str = ""
    """Its label under a key that must stay apart, such as a currency."""
    adds_up: bool = False
    """It is an amount, not a price, a rate or a balance."""
    is_total: bool = False
    """The source has it as a total of other series."""
    drivers: Mapping[str, NDArray[np.float64]] = field(default_factory=dict)
    """From its first period to as far beyond its last as the source goes. NaN is a blank."""
    is_tied: bool = False
    """The source's own arithmetic has it in a total, or works it out."""
    place: int = 0
    """Its row in the source, or its column, by which a statement's lines can be put back in order."""
    flag_drivers: frozenset[str] = frozenset()
    """Those that are only 0 or 1 in the source. Over a longer period each is the share of rows with a 1."""
    percent_drivers: frozenset[str] = frozenset()
    finer: "Series | None" = None
    """Where a longer step was asked for: the same figures at the next shorter one, which may have one too."""
    elapsed: float | None = None
    """Where an amount's unfinished period was gathered from dates: the share that has usually come by now."""

    @property
    def calendar(self) -> Calendar | None:
        return self.periods if isinstance(self.periods, Calendar) else None

    @property
    def frequency(self) -> Frequency | None:
        """None for a plain count. Months of fiscal or numbered years have a frequency but no calendar."""
        return self.periods.frequency

    @property
    def season(self) -> int | None:
        """The season length that the frequency suggests (1 for none), or None where there is no frequency."""
        return self.frequency.season if self.frequency else None

    def dates(self) -> list[dt.date] | None:
        """A date for each value (datetimes for steps within a day), or None where there is no calendar."""
        return self.calendar.dates(0, len(self.values)) if self.calendar else None

    def labels(self) -> list[str]:
        """A label for each value, with or without a calendar: `Mar 2024`, `FY2024 Q1`, `17`."""
        return self.periods.labels(0, len(self.values))


class Derived(NamedTuple):
    """A line that the source works out from others. In a statement, it and its terms are all series.

    Elsewhere a total that says nothing beyond its parts is no series, and nor is a step in someone's working.
    """

    name: str
    form: Form
    terms: tuple[tuple[str, float], ...]
    """The name and weight of each. A ratio is its first term times its weight, 1 or 100, over its second."""


@dataclass(frozen=True)
class ColumnRole:
    column: int
    """Counted from 0."""
    heading: str
    role: Role
    """A driver is only offered as one, until an option names it."""
    reason: str
    word: str = ""
    """What names this column, and no other, in an option."""
    exclusion: str = ""
    """What --skip takes for it, and will take for it in a later export if anything can."""


@dataclass(frozen=True)
class Reading:
    """At least one series, with distinct names, and a note on all that was skipped, assumed or filled."""

    series: list[Series]
    notes: Notes
    facts: list[tuple[str, str]]
    """How the source was understood, as (label, text): its format, layout and column of dates."""
    skipped: list[tuple[str, str]] = field(default_factory=list)
    """The name of each series that is empty or could not be read, and the reason. The notes say so too."""
    source: str = ""
    """The file's name."""
    columns: Sequence[ColumnRole] = ()
    preview: Sequence[Sequence[str]] = ()
    """The first rows of the table's body, with a cell for each of `columns`."""
    sheets: Sequence[str] = ()
    """The names of a workbook's sheets."""
    selected: Mapping[str, Named] = field(default_factory=dict)
    """What each word of --only and --skip was found to name."""
    is_across: bool = False
    """The periods run across the table."""
    sheet: str = ""
    """The one sheet that was read, if it was one."""
    questions: Sequence[Question] = ()
    """The open doubts, weightiest first."""
    structure: Sequence[Derived] = ()
    """In the order of the source. A term may be derived too, and stand further on, but never in a circle."""
    rows: tuple[int, int] = (0, 0)
    """The rows that the series were made from, and all that have numbers."""
    budget: Budget | None = None
    items: ItemTable | None = None
    item_rows: Sequence[ItemRow] = ()
    """What was typed on the sheet Items of the earlier report."""
