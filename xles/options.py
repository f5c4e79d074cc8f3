"""Every option of reading and forecasting, declared once. Left unset, each is worked out or has a default."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from xles.core.notes import flag

_READING, _FORECAST, _NAMED = "Reading the file", "The forecast", "Settings of a named method"


class Declaration(NamedTuple):
    group: str
    takes: str
    """A word for its value; for a switch, the name of its opposite."""
    help: str


def _option(group: str, takes: str, help_text: str) -> Any:
    return field(default=None, metadata={"declaration": Declaration(group, takes, help_text)})


@dataclass(frozen=True)
class OptionSet:
    @classmethod
    def declared(cls) -> dict[str, Declaration]:
        return {option.name: option.metadata["declaration"] for option in fields(cls) if option.metadata}

    def flags(self) -> list[str]:
        """The options that are set, each as it is typed."""
        typed = []
        for name, declaration in self.declared().items():
            if isinstance(given := getattr(self, name), bool):
                typed.append(flag(name if given else declaration.takes))
            elif given not in (None, ""):
                typed += [
                    flag(name, str(one)) for one in (given if isinstance(given, list | tuple) else [given])
                ]
        return typed


@dataclass(frozen=True)
class Options(OptionSet):
    method: str | None = _option(
        _FORECAST, "NAME", "auto (default), ets, ses, holt, holtwinters, ma or croston."
    )
    horizon: int | None = _option(_FORECAST, "N", "Periods to forecast. Default: from the calendar.")
    season: int | None = _option(
        _FORECAST, "N", "Periods in a season; 1 for none. Default: from the calendar."
    )
    alpha: float | None = _option(_NAMED, "A", "The level's weight, 0 to 1. Default: fitted.")
    damping: float | None = _option(_NAMED, "D", "The ToolPak's damping factor: 1 - alpha.")
    beta: float | None = _option(_NAMED, "B", "The trend's weight. Default: fitted.")
    gamma: float | None = _option(_NAMED, "G", "The season's weight. Default: fitted.")
    seasonal: str | None = _option(_NAMED, "FORM", "For holtwinters: multiplicative (default) or additive.")
    window: int | None = _option(_NAMED, "K", "For ma: the values averaged. Default: 3.")
    confidence: float | None = _option(_FORECAST, "C", "Of the interval. Default: 0.95.")
    holidays: str | None = _option(
        _FORECAST, "CODE|FILE", "A country such as US or DE-BY, or a file of dates with optional names."
    )
    min: float | None = _option(_FORECAST, "X", "The least that is possible.")
    max: float | None = _option(_FORECAST, "X", "The most that is possible.")
    separate: bool | None = _option(
        "Many series", "", "Give each series the forecast that it would get alone."
    )
    details: int | None = _option("Many series", "N", "Series with sheets of their own. Default: 10.")
    holiday_list: Mapping[str, Sequence[int]] | None = None
    """The days since 1970 of each holiday, where `holidays` names a list. Only a front end opens a file."""


@dataclass(frozen=True)
class ReadOptions(OptionSet):
    sheet: str | None = _option(
        _READING, "SHEET", 'The sheet to read: its name or number, or "all" to join them.'
    )
    date: Sequence[str] | None = _option(
        _READING, "COLUMN", 'The dates: a heading, letter or number, or "none". Repeat for year and month.'
    )
    value: Sequence[str] | None = _option(
        _READING,
        "COLUMN",
        'A column of values; repeat for more. "all" takes every one, "rows" counts the rows.',
    )
    by: Sequence[str] | None = _option(
        _READING, "COLUMN", 'A column that tells series apart. Repeat for more; "none" combines all rows.'
    )
    driver: Sequence[str] | None = _option(
        _READING, "COLUMN", "A column known in advance, such as a price. Repeat for more."
    )
    day_first: bool | None = _option(_READING, "month_first", "Whether 03/04/2024 is 3 April or March 4.")
    decimal: str | None = _option(_READING, "MARK", "The decimal mark: point or comma.")
    encoding: str | None = _option(_READING, "NAME", "The text encoding, such as utf-8 or cp1252.")
    frequency: str | None = _option(
        _READING, "STEP", "hourly, daily, business-daily, weekly, monthly, quarterly or yearly."
    )
    combine: str | None = _option(
        _READING, "RULE", "For values in one period: sum, mean, median, min, max, first, last or count."
    )
    gaps: str | None = _option(
        _READING, "RULE", "For a period with no value: keep, zero, interpolate or previous."
    )
