"""The options of a forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from xles.options.declaration import OptionSet, option

_FORECAST = "The forecast"
_NAMED = "Settings of a named method"
_MANY = "Many series"
_OUTLOOK = "The outlook"
_ORDERS = "Orders"
_MONTHS = "January February March April May June July August September October November December"
_WITH_ALPHA = ("ses", "holt", "holtwinters", "croston")


@dataclass(frozen=True)
class Options(OptionSet):
    method: str | None = option(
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
    horizon: int | None = option(
        _FORECAST, "N", "Periods ahead", "Periods to forecast. Default: from the calendar."
    )
    season: int | None = option(
        _FORECAST, "N", "Season length", "Periods in a season; 1 for none. Default: from the calendar."
    )
    alpha: float | None = option(
        _NAMED, "A", "Alpha", "The level's weight, 0 to 1. Default: fitted.", methods=_WITH_ALPHA
    )
    damping: float | None = option(
        _NAMED, "D", "Damping factor", "The ToolPak's damping factor: 1 - alpha.", methods=_WITH_ALPHA
    )
    beta: float | None = option(
        _NAMED, "B", "Beta", "The trend's weight. Default: fitted.", methods=("holt", "holtwinters")
    )
    gamma: float | None = option(
        _NAMED, "G", "Gamma", "The season's weight. Default: fitted.", methods=("holtwinters",)
    )
    seasonal: str | None = option(
        _NAMED,
        "FORM",
        "Kind of season",
        "For holtwinters: multiplicative (default) or additive.",
        choices={"multiplicative": "Multiplicative", "additive": "Additive"},
        methods=("holtwinters",),
    )
    window: int | None = option(
        _NAMED, "K", "Periods averaged", "For ma: the values averaged. Default: 3.", methods=("ma",)
    )
    confidence: float | None = option(
        _FORECAST,
        "C",
        "Interval",
        "Of the interval. Default: 0.95.",
        choices={"0.5": "50%", "0.8": "80%", "0.9": "90%", "0.95": "95%", "0.99": "99%"},
    )
    holidays: str | None = option(
        _FORECAST,
        "CODE|FILE",
        "Holidays",
        "A country such as US or DE-BY, or a file of dates with optional names.",
    )
    min: Sequence[str] | float | None = option(
        _FORECAST, "[NAME=]X", "Least possible", "The least that is possible: 0, 65% or Units=10. Repeatable."
    )
    max: Sequence[str] | float | None = option(
        _FORECAST, "[NAME=]X", "Most possible", "The most that is possible: 85% or Units=2000. Repeatable."
    )
    separate: bool | None = option(
        _MANY,
        "",
        "Many series",
        "Give each series the forecast that it would get alone.",
        choices={"yes": "Forecast each one alone"},
    )
    details: int | None = option(
        _MANY,
        "N",
        "Series with their own sheets",
        "Series with sheets of their own. Default: 0, or 10 for a named method.",
    )
    waiting_min: Sequence[str] | None = None
    waiting_max: Sequence[str] | None = None
    """An earlier report's limits for series that the data lack. They are only passed on to the next."""
    holiday_list: Mapping[str, Sequence[int]] | None = None
    """The days since 1970 of each holiday, where `holidays` names a list. Only a front end opens a file."""
    year_starts: str | None = option(
        _OUTLOOK,
        "MONTH",
        "Year starts in",
        "The first month of the financial year, such as April or 4. Default: January.",
        choices={month: month for month in _MONTHS.split()},
    )
    service: float | None = option(
        _ORDERS,
        "S",
        "Service",
        "The chance of not running out, for items that have none of their own. Default: 0.95.",
        choices={"0.8": "80%", "0.9": "90%", "0.95": "95%", "0.98": "98%", "0.99": "99%"},
    )
    lead_time: float | None = option(
        _ORDERS, "DAYS", "Lead time in days", "From order to delivery, for items that have none of their own."
    )
