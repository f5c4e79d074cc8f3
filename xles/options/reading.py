"""The options of reading a file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xles.options.declaration import OptionSet, option

_READING = "Reading the file"


@dataclass(frozen=True)
class ReadOptions(OptionSet):
    sheet: str | None = option(
        _READING,
        "SHEET",
        "Sheet",
        'The sheet to read: its name or number, or "all" to join them.',
        choices={"all": "All sheets together"},
        question="Which sheet holds the data?",
    )
    date: Sequence[str] | None = option(
        _READING,
        "COLUMN",
        "Dates",
        'The dates: a heading, letter or number, or "none". Repeat for year and month.',
        choices={"none": "No dates"},
        question="Are these the right dates?",
    )
    value: Sequence[str] | None = option(
        _READING,
        "COLUMN",
        "What to forecast",
        'A column of values; repeat for more. "all" takes every one, "rows" counts the rows, '
        'and "Quantity*Price" or "Credit - Debit" combines two.',
        choices={"all": "Forecast all", "rows": "Count the rows"},
        question="Is this what you want to forecast?",
    )
    by: Sequence[str] | None = option(
        _READING,
        "COLUMN",
        "Split by",
        'A column that tells series apart. Repeat for more; "none" combines all rows.',
        choices={"none": "Do not split"},
        question="Is this how the rows should be split?",
    )
    driver: Sequence[str] | None = option(
        _READING, "COLUMN", "Drivers", "A column known in advance, such as a price. Repeat for more."
    )
    day_first: bool | None = option(
        _READING,
        "month_first",
        "Order of a date",
        "Whether 03/04/2024 is 3 April or March 4.",
        choices={"yes": "Day first", "no": "Month first"},
        question="Which comes first in a date, the day or the month?",
    )
    decimal: str | None = option(
        _READING,
        "MARK",
        "Decimal mark",
        "The decimal mark: point, comma, or none if both part thousands.",
        choices={"point": "Point (1,234.5)", "comma": "Comma (1.234,5)", "none": "None (1,234 and 1.234)"},
        question="Is the decimal mark a point or a comma?",
    )
    encoding: str | None = option(
        _READING,
        "NAME",
        "Text encoding",
        "The text encoding, such as utf-8 or cp1252.",
        choices={
            "utf-8": "Unicode (UTF-8)",
            "cp1252": "Western European",
            "cp1250": "Central European",
            "cp1251": "Cyrillic",
            "cp1253": "Greek",
            "cp1254": "Turkish",
            "cp1255": "Hebrew",
            "cp1256": "Arabic",
            "cp874": "Thai",
            "cp932": "Japanese",
            "cp949": "Korean",
            "gbk": "Simplified Chinese",
            "big5": "Traditional Chinese",
        },
        question="Do the names look right?",
    )
    frequency: str | None = option(
        _READING,
        "STEP",
        "Step",
        "hourly, daily, business-daily, weekly, monthly, quarterly or yearly.",
        choices={
            "hourly": "By hour",
            "daily": "By day",
            "business-daily": "By working day",
            "weekly": "By week",
            "monthly": "By month",
            "quarterly": "By quarter",
            "yearly": "By year",
        },
        question="Which step do you plan in?",
    )
    combine: str | None = option(
        _READING,
        "RULE",
        "Values in one period",
        "For values in one period: sum, mean, median, min, max, first, last or count.",
        choices={
            "sum": "Add them up",
            "mean": "Take the average",
            "median": "Take the median",
            "min": "Take the least",
            "max": "Take the most",
            "first": "Take the first",
            "last": "Take the last",
            "count": "Count them",
        },
        question="How should the values in one period be combined?",
    )
    gaps: str | None = option(
        _READING,
        "RULE",
        "Periods with no value",
        "For a period with no value: keep, zero, interpolate or previous.",
        choices={
            "keep": "Leave as unknown",
            "zero": "Count as 0",
            "interpolate": "Fill from both sides",
            "previous": "Repeat the one before",
        },
        question="What does a period with no value mean?",
    )
    only: Sequence[str] | None = option(
        _READING,
        "[COLUMN=]LABEL",
        "Read only",
        "Read only this series, column or period, or the rows with this label. Repeat for more.",
    )
    skip: Sequence[str] | None = option(
        _READING,
        "[COLUMN=]LABEL",
        "Leave out",
        "Leave out this series, column or period, or the rows with this label. Repeat for more.",
    )
    range: str | None = option(
        _READING, "CELLS", "Cells", "The cells to read, with their headings: A3:N40, or A3:N to the last row."
    )
    complete: bool | None = option(
        _READING,
        "",
        "Last period",
        "The last period is finished, though its last days have no rows.",
        choices={"yes": "It is finished"},
        question="Is the last period finished?",
    )
    add: bool | None = option(
        _READING,
        "no_add",
        "Add up",
        "Whether all lines, and records of every kind, are one amount.",
        choices={"yes": "Add everything up", "no": "Keep the series apart"},
        question="May these be added up?",
    )
    budget: str | None = option(
        "The outlook",
        "COLUMN|SHEET|FILE",
        "Budget",
        'The budget to set the outlook against, matched by name, or "none". It is not forecast.',
    )
    items: str | None = option(
        "Orders",
        "SHEET|FILE",
        "Table of items",
        'The table of each item\'s stock and terms, such as On hand, Lead time and Pack, or "none".',
    )
    year_starts: str | None = None
    """The forecast option of that name. Quarters and years that `frequency` gathers begin by it."""

    def joined(self, further: "ReadOptions") -> "ReadOptions":
        """As if the further flags were typed after these: a list grows, and any other value is replaced."""
        given = {name: value for name, value in vars(further).items() if value is not None}
        for name in given.keys() & {name for name, kind in self.kinds().items() if kind is list}:
            own = getattr(self, name) or []
            given[name] = [*([own] if isinstance(own, str) else own), *given[name]]
        return replace(self, **given)
