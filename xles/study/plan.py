"""The plan that follows from the options and the data."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from xles.core import checks
from xles.core.calendar.exogenous import Stamps
from xles.core.errors import KindError, NumberError
from xles.core.limits import MAX_HORIZON, MAX_SEASON, MAX_VALUES
from xles.core.model import Seasonal
from xles.core.notes import Note, Notes, flag
from xles.core.phrases import listed
from xles.core.possible_range import NO_LIMITS
from xles.options import Options
from xles.periods.frequency import YEARLY
from xles.periods.windows import Step, first_month, same_step
from xles.reading import Series
from xles.reading.items.columns import LONGEST_LEAD_TIME
from xles.study.capacity import check_size
from xles.study.known import holidays_of, reach_of, region_notes
from xles.study.limits import Limit, Ranges, check_limits, resolve
from xles.study.outlook_windows import reach_for, steps_for

METHODS = {
    "auto": "Automatic",
    "ets": "ETS",
    "ses": "Single exponential smoothing",
    "holt": "Holt's trend method",
    "holtwinters": "Holt-Winters",
    "ma": "Moving average",
    "croston": "Croston's method",
}
CONFIDENCE = 0.95
WINDOW = 3
DETAILS = 10
MAX_DETAILS = 500

# The methods that take each option. Where no method is named, the first that takes all those given is used.
_TAKEN_BY = {
    "alpha": ("ses", "holt", "holtwinters", "croston"),
    "damping": ("ses", "holt", "holtwinters", "croston"),
    "beta": ("holt", "holtwinters"),
    "gamma": ("holtwinters",),
    "seasonal": ("holtwinters",),
    "window": ("ma",),
}
_HORIZONS = {
    "half-yearly": 4,
    "yearly": 5,
    "fortnightly": 13,
    "weekly": 13,
    "daily": 14,
    "business-daily": 10,
}
_PLAIN_HORIZON = 12
_YEARS_OF_ACCOUNTS = 2
"""The running year and the next. Five would be more months than most accounts have behind them."""


def check(options: Options, spell: Callable[[str], str] = flag) -> None:
    """Refuse whatever is wrong with any data. `spell` gives the front end's name for an option."""
    for name in "alpha", "damping", "beta", "gamma":
        checks.weight(spell(name), getattr(options, name))
    ranges = {
        "horizon": (1, MAX_HORIZON),
        "season": (1, MAX_SEASON),
        "window": (1, MAX_VALUES),
        "details": (0, MAX_DETAILS),
    }
    for name, limits in ranges.items():
        if (number := getattr(options, name)) is not None:
            checks.whole(spell(name), number, *limits)
    if options.confidence is not None and not 0 < options.confidence < 1:
        raise NumberError(
            f"{spell('confidence')} is {options.confidence:g}. Give a share below 1, such as 0.95."
        )
    if options.service is not None and not 0 < options.service < 1:
        raise NumberError(f"{spell('service')} is {options.service:g}. Give a share below 1, such as 0.95.")
    if options.lead_time is not None and not 0 <= options.lead_time <= LONGEST_LEAD_TIME:
        raise NumberError(
            f"{spell('lead_time')} is {options.lead_time:g}. Give days, from 0 to {LONGEST_LEAD_TIME:,}."
        )
    if options.alpha is not None and options.damping is not None:
        raise KindError("The damping factor is 1 - alpha.", "Give {alpha} or {damping}, not both.")
    check_limits(options)
    _year_starts(options, spell)
    _seasonal(options, spell)
    if _method(options, spell) == "holtwinters" and options.season == 1:
        raise NumberError(remedy="{season:1} means no season, which Holt-Winters needs. Use {method:holt}.")


@dataclass(frozen=True)
class Plan:
    """The options with every choice made that holds for all series."""

    asked: Options
    method: str
    horizon: int
    season: int | None
    """None where each series' season is detected."""
    alpha: float | None
    seasonal: Seasonal | None
    window: int
    confidence: float
    details: int
    notes: tuple[Note, ...]
    """Sentences on what was inferred from the options, and on those that change less than they seem to."""
    holidays: Mapping[str, Stamps]
    ranges: Ranges
    explicit_limits: Sequence[Limit]
    year_starts: int
    outlook_steps: tuple[Step, ...]
    reach: int
    """The periods that are forecast: the horizon, and any more that the outlook or the orders need."""
    tested: int
    """The most periods that are held out for the test."""
    years_back: int = 0
    """1 where the outlook starts with the year that is over, to set that against its budget."""

    @property
    def is_live(self) -> bool:
        """Whether cell formulas can give the forecast itself."""
        return self.method != "auto"

    def limits(self, series: Series) -> tuple[float, float]:
        """The least and the most that is possible."""
        return self.ranges.get(series.name, NO_LIMITS)


def make_plan(
    options: Options,
    series: Sequence[Series],
    wants_years: bool = False,
    least_reach: int = 0,
    is_accounts: bool = False,
) -> Plan:
    """`is_accounts` says that the series are a statement or have a budget."""
    check(options)
    method = _method(options)
    horizon = options.horizon or _horizon(options, series, is_accounts)
    details = 1 if len(series) == 1 else _details(options, method)
    check_size(len(series), horizon, details)
    limits = resolve(options, series)
    year_starts = _first_month_of_years(series[0]) or _year_starts(options)
    outlook_steps = steps_for(series[0].periods, wants_years or options.year_starts is not None)
    if (is_accounts or series[0].finer) and same_step(series[0].periods, year_starts):
        outlook_steps = ("quarter", "year")
    reach = max(horizon, least_reach, reach_for(series, outlook_steps, year_starts))
    return Plan(
        asked=options,
        method=method,
        horizon=horizon,
        season=options.season or series[0].season,
        alpha=options.alpha if options.damping is None else round(1 - options.damping, 15),
        seasonal=_seasonal(options),
        window=options.window or WINDOW,
        confidence=options.confidence or CONFIDENCE,
        details=details,
        notes=(*_notes(options, method, series), *limits.notes),
        holidays=holidays_of(options, series, reach),
        ranges=limits.ranges,
        explicit_limits=limits.explicit,
        year_starts=year_starts,
        outlook_steps=outlook_steps,
        reach=reach,
        tested=horizon,
    )


def _details(options: Options, method: str) -> int:
    """A named method is live only for the series that have sheets of their own."""
    if options.details is not None:
        return options.details
    return 0 if method == "auto" else DETAILS


def _settings(options: Options) -> list[str]:
    """The options given that only some methods take."""
    return [name for name in _TAKEN_BY if getattr(options, name) is not None]


def _method(options: Options, spell: Callable[[str], str] = flag) -> str:
    given = _settings(options)
    if options.method is None:
        for method in METHODS:
            if all(method in _TAKEN_BY[name] for name in given):
                return method
        raise KindError(remedy=f"No method takes both {{{given[0]}}} and {{window}}. Leave one of them out.")
    method = checks.word(spell("method"), options.method, tuple(METHODS))
    for name in given:
        if method not in (takers := _TAKEN_BY[name]):
            choices = listed(takers, last="or")
            raise KindError(
                remedy=f"{{method:{method}}} takes no {{{name}}}. Leave it out, or use {{method}} {choices}."
            )
    return method


def _seasonal(options: Options, spell: Callable[[str], str] = flag) -> Seasonal | None:
    if options.seasonal is None:
        return None
    return Seasonal(checks.word(spell("seasonal"), options.seasonal, tuple(Seasonal)))


def _year_starts(options: Options, spell: Callable[[str], str] = flag) -> int:
    return 1 if options.year_starts is None else first_month(options.year_starts, spell("year_starts"))


def _first_month_of_years(series: Series) -> int | None:
    """Yearly figures bring their own financial year."""
    calendar = series.calendar
    return calendar.phase + 1 if calendar and calendar.frequency == YEARLY else None


def _horizon(options: Options, series: Sequence[Series], is_accounts: bool) -> int:
    longest = max(len(one.values) for one in series)
    if reaches := [reach for one in series for name in one.drivers if (reach := reach_of(one, name))]:
        return min(*reaches, MAX_HORIZON)
    if frequency := series[0].frequency:
        if is_accounts and frequency == YEARLY and series[0].finer:
            return _YEARS_OF_ACCOUNTS
        if frequency.name in _HORIZONS:
            return _HORIZONS[frequency.name]
        if frequency.season > 1 and (frequency.unit != "second" or frequency.season <= longest):
            return frequency.season
    if options.season and 1 < options.season <= longest:
        return options.season
    return max(1, min(_PLAIN_HORIZON, longest // 3))


def _notes(options: Options, method: str, series: Sequence[Series]) -> Notes:
    notes = Notes()
    if options.method is None and (given := _settings(options)):
        named = " and ".join(f"{{{name}}}" for name in given)
        notes.detail("", f"With {named} and no {{method}}, the method is {method} ({METHODS[method]}).")
    if options.season and options.season > 1 and method in ("ses", "holt", "ma", "croston"):
        remedy = "For a seasonal forecast use {method:holtwinters} or auto."
        notes.detail(
            "", f"{{method:{method}}} has no season, so {{season}} serves only the evidence. {remedy}"
        )
    if method != "auto" and (options.holidays or options.holiday_list or any(one.drivers for one in series)):
        notes.warning(
            f"{METHODS[method]} takes no holidays or drivers, so they are not used.",
            "{method:auto} uses them.",
        )
    if method == "auto":
        notes += region_notes(options)
    if method == "ma" and options.window is None:
        notes.detail(f"The moving average takes the last {WINDOW} values.", "Change that with {window}.")
    if options.year_starts is not None and not series[0].calendar:
        notes.warning("", "These periods have no dates, so {year_starts} is not used.")
    elif options.year_starts and _first_month_of_years(series[0]) not in (None, _year_starts(options)):
        notes.warning("", "These years start in another month, so {year_starts} is not used.")
    if options.details is not None and len(series) == 1:
        notes.detail("", "{details} applies to several series. A single one always has all its sheets.")
    return notes
