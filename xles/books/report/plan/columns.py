"""Where the Plan's rows and columns stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from xles.books.report.plan.typed import SPAN_HEADINGS

LEAD_ROW = 4
PERIOD_ROW = 5
HEADING_ROW = 6
FIRST_ROW = 7
AFTER_REASON = 6


@dataclass(frozen=True)
class Columns:
    """After the row's own figures come a pair for each period, the keys, the plan and the hidden columns.

    Where totals take numbers, the cells for a span and the recent actuals come before the pairs, and last
    year's figure before each pair.
    """

    periods: Sequence[int]
    keys: Sequence[str]
    kinds: Sequence[tuple[str, ...]]
    has_spans: bool = False
    recent: Sequence[int] = ()
    year_before: Sequence[int | None] = ()
    """For each of `periods`, or empty."""

    @property
    def spans(self) -> range:
        return range(AFTER_REASON, AFTER_REASON + (len(SPAN_HEADINGS) if self.has_spans else 0))

    @cached_property
    def forecasts(self) -> range:
        step = 3 if self.year_before else 2
        first = self.spans.stop + len(self.recent) + step - 2
        return range(first, first + step * (len(self.periods) - 1) + 2, step)

    @cached_property
    def plans(self) -> range:
        first = self.forecasts.stop + 1 + len(self.keys)
        return range(first, first + len(self.periods))

    def hidden(self, kind: tuple[str, ...]) -> int:
        return self.plans.stop + self.kinds.index(kind)

    @property
    def numbering(self) -> int:
        """By its number in this hidden column, the Outlook finds a series in the sorted list."""
        return self.plans.stop + len(self.kinds)

    @property
    def family(self) -> int:
        """The number of the total that a series takes its share from. It follows that of its units."""
        return self.numbering + 2

    @property
    def bases(self) -> range:
        """What revenue comes to at the planned units."""
        return range(self.family + 1, self.family + 1 + len(self.periods))
