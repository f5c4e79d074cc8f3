"""The reading options, checked and understood."""

from dataclasses import dataclass, replace

from xles.core.errors import KindError
from xles.options import ReadOptions
from xles.periods.frequency import Frequency, frequency_named
from xles.periods.regular import COMBINE_RULES, GAP_RULES, rule_named
from xles.periods.windows import first_month
from xles.reading.selection import Selection

ALL = "all"
ROWS = "rows"
"""The words that --value and --sheet take, unless a column or sheet is called so."""

_DECIMAL_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ",", "none": "none"}


@dataclass(frozen=True)
class Settings:
    options: ReadOptions
    decimal: str | None
    frequency: Frequency | None
    combine: str | None
    gaps: str | None
    selection: Selection
    year_starts: int

    @classmethod
    def of(cls, options: ReadOptions | None) -> "Settings":
        options = options or ReadOptions()
        single = {
            name: [given]
            for name in ("date", "value", "by", "driver", "only", "skip")
            if isinstance(given := vars(options)[name], str)
        }
        options = replace(options, **single)  # type: ignore[arg-type]
        decimal = options.decimal and _DECIMAL_MARKS.get(options.decimal.strip().lower())
        if options.decimal and not decimal:
            raise KindError(
                f'"{options.decimal}" is no decimal mark.', "Use {decimal:point} or {decimal:comma}."
            )
        return cls(
            options,
            decimal,
            frequency_named(options.frequency) if options.frequency else None,
            options.combine and rule_named(options.combine, COMBINE_RULES, "combining values"),
            options.gaps and rule_named(options.gaps, GAP_RULES, "gaps"),
            Selection(options),
            first_month(options.year_starts or 1, "The start of the year"),
        )
