"""Every option of reading and forecasting, declared once. Left unset, each is worked out or has a default."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, get_args, get_type_hints

from xles.core.notes import flag

_READING, _FORECAST, _NAMED = "Reading the file", "The forecast", "Settings of a named method"
_MANY = "Many series"
_WITH_ALPHA = ("ses", "holt", "holtwinters", "croston")


class Declaration(NamedTuple):
    group: str
    takes: str
    """A word for its value; for a switch, the name of its opposite."""
    label: str
    """What the app calls it."""
    help: str
    """For the command line."""
    choices: Mapping[str, str] = {}
    """The usual values, each with the app's words for it. Those of a switch are "yes" and "no"."""
    question: str = ""
    """What the app asks when the choice is in doubt."""
    methods: tuple[str, ...] = ()
    """The methods that take it, unless all do."""


def _option(group: str, takes: str, label: str, help_text: str, **rest: Any) -> Any:
    return field(default=None, metadata={"declaration": Declaration(group, takes, label, help_text, **rest)})


@dataclass(frozen=True)
class OptionSet:
    @classmethod
    def declared(cls) -> dict[str, Declaration]:
        return {option.name: option.metadata["declaration"] for option in fields(cls) if option.metadata}

    @classmethod
    def kinds(cls) -> dict[str, type]:
        """The type of each declared option's value: str, int, float, bool or list."""
        given = {name: get_args(hint)[0] for name, hint in get_type_hints(cls).items()}
        return {name: list if given[name] == Sequence[str] else given[name] for name in cls.declared()}

    def given(self) -> list[tuple[str, str]]:
        """The name and value of each flag that would set these options. A switch has no value."""
        pairs = []
        for name, declaration in self.declared().items():
            if isinstance(value := getattr(self, name), bool):
                pairs += [(name, "")] if value else [(declaration.takes, "")] * bool(declaration.takes)
            elif value not in (None, ""):
                pairs += [(name, str(one)) for one in (value if isinstance(value, list | tuple) else [value])]
        return pairs

    def flags(self) -> list[str]:
        """The options that are set, each as it is typed."""
        return [flag(*pair) for pair in self.given()]


@dataclass(frozen=True)
class Options(OptionSet):
    method: str | None = _option(
        _FORECAST,
        "NAME",
        "Method",
        "auto (default), ets, ses, holt, holtwinters, ma or croston.",
        choices={
            "auto": "Automatic",
            "ets": "ETS",
            "ses": "Single exponential smoothing",
            "holt": "Holt's trend method",
            "holtwinters": "Holt-Winters",
            "ma": "Moving average",
            "croston": "Croston's method",
        },
    )
    horizon: int | None = _option(
        _FORECAST, "N", "Periods ahead", "Periods to forecast. Default: from the calendar."
    )
    season: int | None = _option(
        _FORECAST, "N", "Season length", "Periods in a season; 1 for none. Default: from the calendar."
    )
    alpha: float | None = _option(
        _NAMED, "A", "Alpha", "The level's weight, 0 to 1. Default: fitted.", methods=_WITH_ALPHA
    )
    damping: float | None = _option(
        _NAMED, "D", "Damping factor", "The ToolPak's damping factor: 1 - alpha.", methods=_WITH_ALPHA
    )
    beta: float | None = _option(
        _NAMED, "B", "Beta", "The trend's weight. Default: fitted.", methods=("holt", "holtwinters")
    )
    gamma: float | None = _option(
        _NAMED, "G", "Gamma", "The season's weight. Default: fitted.", methods=("holtwinters",)
    )
    seasonal: str | None = _option(
        _NAMED,
        "FORM",
        "Kind of season",
        "For holtwinters: multiplicative (default) or additive.",
        choices={"multiplicative": "Multiplicative", "additive": "Additive"},
        methods=("holtwinters",),
    )
    window: int | None = _option(
        _NAMED, "K", "Periods averaged", "For ma: the values averaged. Default: 3.", methods=("ma",)
    )
    confidence: float | None = _option(
        _FORECAST,
        "C",
        "Interval",
        "Of the interval. Default: 0.95.",
        choices={"0.5": "50%", "0.8": "80%", "0.9": "90%", "0.95": "95%", "0.99": "99%"},
    )
    holidays: str | None = _option(
        _FORECAST,
        "CODE|FILE",
        "Holidays",
        "A country such as US or DE-BY, or a file of dates with optional names.",
    )
    min: float | None = _option(_FORECAST, "X", "Least possible", "The least that is possible.")
    max: float | None = _option(_FORECAST, "X", "Most possible", "The most that is possible.")
    separate: bool | None = _option(
        _MANY,
        "",
        "Many series",
        "Give each series the forecast that it would get alone.",
        choices={"yes": "Forecast each one alone"},
    )
    details: int | None = _option(
        _MANY, "N", "Series with their own sheets", "Series with sheets of their own. Default: 10."
    )
    holiday_list: Mapping[str, Sequence[int]] | None = None
    """The days since 1970 of each holiday, where `holidays` names a list. Only a front end opens a file."""


@dataclass(frozen=True)
class ReadOptions(OptionSet):
    sheet: str | None = _option(
        _READING,
        "SHEET",
        "Sheet",
        'The sheet to read: its name or number, or "all" to join them.',
        choices={"all": "All sheets together"},
        question="Which sheet holds the data?",
    )
    date: Sequence[str] | None = _option(
        _READING,
        "COLUMN",
        "Dates",
        'The dates: a heading, letter or number, or "none". Repeat for year and month.',
        choices={"none": "No dates"},
        question="Are these the right dates?",
    )
    value: Sequence[str] | None = _option(
        _READING,
        "COLUMN",
        "What to forecast",
        'A column of values; repeat for more. "all" takes every one, "rows" counts the rows.',
        choices={"all": "Forecast all", "rows": "Count the rows"},
        question="Is this what you want to forecast?",
    )
    by: Sequence[str] | None = _option(
        _READING,
        "COLUMN",
        "Split by",
        'A column that tells series apart. Repeat for more; "none" combines all rows.',
        choices={"none": "Do not split"},
        question="Is this how the rows should be split?",
    )
    driver: Sequence[str] | None = _option(
        _READING, "COLUMN", "Drivers", "A column known in advance, such as a price. Repeat for more."
    )
    day_first: bool | None = _option(
        _READING,
        "month_first",
        "Order of a date",
        "Whether 03/04/2024 is 3 April or March 4.",
        choices={"yes": "Day first", "no": "Month first"},
        question="Which comes first in a date, the day or the month?",
    )
    decimal: str | None = _option(
        _READING,
        "MARK",
        "Decimal mark",
        "The decimal mark: point or comma.",
        choices={"point": "Point (1,234.5)", "comma": "Comma (1.234,5)"},
        question="Is the decimal mark a point or a comma?",
    )
    encoding: str | None = _option(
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
    frequency: str | None = _option(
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
    combine: str | None = _option(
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
    gaps: str | None = _option(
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
