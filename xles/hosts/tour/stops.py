"""What the tour shows of each function."""

from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from xles.books import series, style
from xles.study.number_formats import PERCENT, decimals
from xles.study.period_names import Value

MOST_AHEAD = 8
"""The rows that a sheet keeps free for forecasts."""
TEXT = "General"
DATE = "d mmm yyyy"
ONE, TWO, FOUR = decimals(1), decimals(2), decimals(4)


@dataclass(frozen=True)
class Call:
    """A formula in the table. In its text, `{Label}` is the input or the column of data with that label."""

    formula: str
    columns: dict[str, str]
    """The heading and number format of each column of the result."""
    stands: Literal["beside", "below", "apart", "apart with headings"] = "beside"
    """Whether the result has a row for each period, follows the last one, or is a table of its own."""
    rows: int = MOST_AHEAD
    """The length of a result that does not stand beside the data."""


@dataclass(frozen=True)
class Stop:
    function: str
    data: dict[str, tuple[Value, ...]]
    inputs: dict[str, float | str]
    calls: tuple[Call, ...]
    remark: str
    charted: tuple[str, ...] | None = None
    """The headings of the results that are drawn over the first column of data, if there is a chart."""
    counts: str = "Period"
    """The heading of the column that numbers the rows."""
    choices: dict[str, tuple[str, ...]] = field(default_factory=dict)


def _history(formula: str, heading: str = "Smoothed") -> Call:
    return Call(formula, {heading: ONE})


def _forecast(formula: str) -> Call:
    return Call(formula, {"Forecast": ONE}, "below")


def _interval(formula: str) -> Call:
    return Call(formula, dict.fromkeys(("Forecast", "Lower", "Upper"), ONE), "below")


_SAWS: dict[str, tuple[Value, ...]] = {"Sales": series.SAWS}
_SALES: dict[str, tuple[Value, ...]] = {"Sales": series.SALES}
_WEEKS: dict[str, tuple[Value, ...]] = {"Sales": series.WEEKLY_SALES}
_PARTS = (0, 0, 3, 0, 0, 0, 5, 0, 2, 0, 0, 0, 0, 4, 0, 0, 6, 0, 0, 3)
_ORDER_DAYS = ((3, 18), (1, 9), (1, 23), (2, 14), (5, 2), (3, 4), (5, 27), (6, 11), (2, 28), (6, 30))
_MEASURES = {"MAE": ONE, "RMSE": ONE, "MAPE": PERCENT, "sMAPE": PERCENT, "MASE": TWO, "ME": ONE}
_BOTH = ("Smoothed", "Forecast")
_BANDED = ("Forecast", "Lower", "Upper")

STOPS = (
    Stop(
        "AUTOFORECAST",
        _SAWS,
        {"Horizon": 8, "Season": 4},
        (_interval('AUTOFORECAST({Sales}, {Horizon}, {Season}, "interval")'),),
        'Start here. Leave the season out to have it detected, and ask for "stats" to see what was combined.',
        _BANDED,
    ),
    Stop(
        "BACKTEST",
        _SAWS,
        {"Horizon": 4, "Season": 4},
        (
            Call(
                "BACKTEST({Sales}, {Horizon}, {Season})",
                {"Method": TEXT, **_MEASURES},
                "apart with headings",
                7,
            ),
        ),
        "Each method forecasts periods that it has not seen. The smallest mean absolute error comes first.",
    ),
    Stop(
        "SES",
        _SALES,
        {"Alpha": 0.2, "Horizon": 8},
        (_history("SES({Sales}, {Alpha})"), _forecast("SES({Sales}, {Alpha}, {Horizon})")),
        "A higher alpha follows the data more closely. Clear its cell, and alpha is fitted.",
        _BOTH,
    ),
    Stop(
        "SINGLESMOOTH",
        _SALES,
        {"Alpha": 0.2, "Horizon": 8},
        (_history("SINGLESMOOTH({Sales}, {Alpha})"), _forecast("SINGLESMOOTH({Sales}, {Alpha}, {Horizon})")),
        "The same as SES. In Brazilian and Turkish Excel, SES is a built-in function, so use this name.",
        _BOTH,
    ),
    Stop(
        "HOLT",
        _SAWS,
        {"Alpha": 0.3, "Beta": 0.1, "Horizon": 8},
        (_history("HOLT({Sales}, {Alpha}, {Beta})"), _forecast("HOLT({Sales}, {Alpha}, {Beta}, {Horizon})")),
        "The forecast follows the trend but not the season. Compare it with HOLTWINTERS on the same data.",
        _BOTH,
    ),
    Stop(
        "HOLTWINTERS",
        _SAWS,
        {"Alpha": 0.4, "Beta": 0.1, "Gamma": 0.3, "Season": 4, "Horizon": 8, "Form": "multiplicative"},
        (
            _history('HOLTWINTERS({Sales}, {Alpha}, {Beta}, {Gamma}, {Season}, , {Form}, "level")', "Level"),
            _forecast("HOLTWINTERS({Sales}, {Alpha}, {Beta}, {Gamma}, {Season}, {Horizon}, {Form})"),
        ),
        "The level is #N/A until the first season is complete. Two commas in a row skip an argument.",
        ("Level", "Forecast"),
        choices={"Form": ("multiplicative", "additive", "multiplicative-ets", "additive-ets")},
    ),
    Stop(
        "ETS",
        _SAWS,
        {"Horizon": 8, "Season": 4, "Model": "AAA"},
        (_interval('ETS({Sales}, {Horizon}, {Season}, {Model}, "interval")'),),
        "The letters are the error, the trend and the season. ZZZ chooses all three.",
        _BANDED,
        choices={"Model": ("ZZZ", "ANN", "AAN", "ANA", "AAA", "MAM", "MAdM")},
    ),
    Stop(
        "CROSTON",
        {"Demand": _PARTS},
        {"Alpha": 0.1, "Horizon": 8, "Variant": "sba"},
        (Call("CROSTON({Demand}, {Alpha}, {Horizon}, , {Variant})", {"Forecast": TWO}, "below"),),
        "The forecast is the average demand per period, not the size of the next order.",
        ("Forecast",),
        choices={"Variant": ("sba", "classic", "tsb")},
    ),
    Stop(
        "MOVINGAVERAGE",
        _WEEKS,
        {"Window": 3, "Horizon": 8},
        (
            _history("MOVINGAVERAGE({Sales}, {Window})"),
            _forecast("MOVINGAVERAGE({Sales}, {Window}, {Horizon})"),
        ),
        "The average is #N/A until the window is full.",
        _BOTH,
    ),
    Stop(
        "RUNNINGMEAN",
        _WEEKS,
        {"Horizon": 8},
        (_history("RUNNINGMEAN({Sales})"), _forecast("RUNNINGMEAN({Sales}, {Horizon})")),
        "Every value counts the same, so the mean moves less and less.",
        _BOTH,
    ),
    Stop(
        "NAIVE",
        _SAWS,
        {"Horizon": 8, "Season": 4},
        (_forecast("NAIVE({Sales}, {Horizon}, , {Season})"),),
        "Clear the season cell to repeat only the last value.",
        ("Forecast",),
    ),
    Stop(
        "EXPSMOOTH",
        _SALES,
        {"Damping factor": 0.3},
        (Call("EXPSMOOTH({Sales}, {Damping factor}, TRUE)", {"Forecast": TWO, "Standard error": TWO}),),
        "The #N/A cells stand where the ToolPak puts them. Unlike its table, this one is live.",
        ("Forecast",),
    ),
    Stop(
        "SESWEIGHTS",
        {},
        {"Alpha": 0.3},
        (Call("SESWEIGHTS({Alpha}, 12)", {"Weight": FOUR}, "below", 12),),
        "The first weight is that of the newest value. Each is the one before it times the damping factor.",
        counts="Newest first",
    ),
    Stop(
        "ALPHAGRID",
        _SALES,
        {},
        (
            Call(
                "ALPHAGRID({Sales})",
                {"Alpha": ONE, "Damping factor": ONE, "SSE": ONE, "RMSE": TWO, "Best": TEXT},
                "apart with headings",
                9,
            ),
        ),
        "The best alpha is the one with the smallest RMSE.",
    ),
    Stop(
        "ACCURACY",
        _SALES,
        {"Alpha": 0.2},
        (
            _history('SES({Sales}, {Alpha}, , "fitted")', "Fitted"),
            Call("ACCURACY({Sales}, {Fitted}, {Sales})", {"Measure": TEXT, "Value": decimals(3)}, "apart", 7),
        ),
        "The first period has no forecast, so it is not scored. MAPE and sMAPE are fractions: 0.25 is 25%.",
    ),
    Stop(
        "SEASONLENGTH",
        _SAWS,
        {},
        (Call("SEASONLENGTH({Sales})", {"Season length": style.WHOLE}, "apart", 1),),
        "These sales are quarterly, and the function finds that from the values alone.",
        charted=(),
    ),
    Stop(
        "TIMESERIES",
        {
            "Date": tuple(date(2025, month, day) for month, day in _ORDER_DAYS),
            "Amount": (70, 120, 45, 90, 150, 60, 35, 110, 40, 95),
        },
        {},
        (
            Call(
                'TIMESERIES({Date}, {Amount}, "sum", "zero", "monthly")',
                {"Month": DATE, "Total": "#,##0"},
                "apart",
                10,
            ),
        ),
        "Orders in no order become a total for each month. April had none, and keeps its place as 0.",
        counts="Order",
    ),
    Stop(
        "FUTUREDATES",
        {"Date": (date(2025, 7, 31), date(2025, 8, 31), date(2025, 9, 30), date(2025, 10, 31))},
        {"Horizon": 8},
        (Call("FUTUREDATES({Date}, {Horizon})", {"Next dates": DATE}, "below"),),
        "Month ends stay month ends. Put these beside a forecast to give it dates.",
    ),
)
