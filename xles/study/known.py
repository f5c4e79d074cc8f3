"""What a report knows in advance about a series: its dates, its holidays and its drivers."""

from collections.abc import Mapping, Sequence

import numpy as np

from xles.core.automatic.holiday_hint import holidays_would_help
from xles.core.calendar.exogenous import DAY, Exogenous, Stamps
from xles.core.errors import KindError
from xles.core.notes import Note, Notes, Weight
from xles.core.result import Forecast
from xles.options import Options
from xles.periods.holiday_regions import about_closures, about_regions
from xles.periods.holidays import holiday_days
from xles.reading import Series

_NAME_THE_COUNTRY = Note(
    "Some days stand out as holidays would.",
    "Name your country with {holidays}, such as US or GB-ENG, and the forecast allows for them.",
    Weight.GUESS,
)
_NAME_THE_REGION = "Name your region with {holidays}."


def holidays_of(options: Options, series: Sequence[Series], horizon: int) -> Mapping[str, Stamps]:
    """The days of each holiday, over every history and its horizon."""
    if not options.holidays and not options.holiday_list:
        return {}
    ends = [
        one.calendar.moments_at(np.array([0, len(one.values) + horizon])) for one in series if one.calendar
    ]
    if not ends:
        remedy = "Name the column of dates with {date}, or leave out {holidays}."
        raise KindError("Holidays need dates, and these periods have none.", remedy)
    if options.holiday_list:
        return {name: np.array(days, np.int64) for name, days in options.holiday_list.items()}
    return holiday_days(options.holidays or "", int(np.min(ends)) // DAY, int(np.max(ends)) // DAY)


def region_notes(options: Options) -> Notes:
    """Where a country was named whose regions differ."""
    sentence = about_regions(options.holidays) if options.holidays and not options.holiday_list else ""
    return Notes([Note(sentence, _NAME_THE_REGION, Weight.DETAIL)] if sentence else [])


def holiday_advice(options: Options, result: Forecast, known: Exogenous) -> Note | None:
    """Where the history asks for holidays, or for those of a region."""
    if not known.holidays:
        return _NAME_THE_COUNTRY if holidays_would_help(result, known.times) else None
    if options.holiday_list or not options.holidays:
        return None
    sentence = about_closures(options.holidays, result.values, known.times)
    return Note(sentence, _NAME_THE_REGION, Weight.GUESS) if sentence else None


def known_of(series: Series, horizon: int, holidays: Mapping[str, Stamps]) -> Exogenous:
    periods = len(series.values) + horizon
    if series.calendar is None:
        return Exogenous(drivers=series.drivers).between(0, periods)
    return Exogenous(series.calendar.moments(0, periods), holidays, series.drivers).between(0, periods)


def reach_of(series: Series, driver: str) -> int:
    """How many periods ahead a driver is known, up to its first blank."""
    ahead = series.drivers[driver][len(series.values) - series.unfinished :]
    return int(np.argmax(np.isnan(np.append(ahead, np.nan))))
