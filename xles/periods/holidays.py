"""Public holidays by country and region, from the `holidays` package."""

import re
from collections import defaultdict
from datetime import date
from functools import lru_cache

import numpy as np

from xles.core.calendar.exogenous import Stamps
from xles.core.errors import KindError
from xles.core.phrases import listed, quoted

_EPOCH = date(1970, 1, 1).toordinal()
_EXAMPLES = 'Use a country code with an optional region, such as "US", "DE-BY" or "GB-ENG".'
# Days off in place of a holiday are too rare to be measured one by one, and too unlike it to count with it.
_IN_LIEU = re.compile(r".* \((?:observed|substituted).*")


def holiday_days(code: str, first_day: int, last_day: int) -> dict[str, Stamps]:
    """Each holiday's days in the years that hold `first_day` to `last_day`, and a year either side.
    All are counted from 1 January 1970."""
    first, last = (
        int(np.datetime64(int(day), "D").astype("M8[Y]").astype(int)) for day in (first_day, last_day)
    )
    found = _holidays(code.strip(), max(first + 1969, 1), min(last + 1971, 9999))
    return {name: np.array(days, dtype=np.int64) for name, days in found.items()}


@lru_cache(maxsize=16)
def _holidays(code: str, first_year: int, last_year: int) -> dict[str, list[int]]:
    try:
        import holidays
    except ImportError:
        raise KindError(
            "Holidays by country need the holidays package, which is not installed. Give a list of dates."
        ) from None

    country, region = (*re.split(r"\s*[-_/]\s*", code, maxsplit=1), "")[:2]
    country = country.upper()
    try:
        if not re.fullmatch("[A-Z]{2,4}", country):
            raise NotImplementedError
        national = holidays.country_holidays(country)
    except NotImplementedError:
        raise KindError(f"No holidays are known for {quoted(code)}. {_EXAMPLES}") from None
    regions = {name.casefold(): name for name in (*national.subdivisions, *national.subdivisions_aliases)}
    if region and region.casefold() not in regions:
        choices = listed(national.subdivisions, most=60, last="or")
        remedy = f'Use {choices}, or "{country}" alone.' if choices else f'Use "{country}" alone.'
        raise KindError(f"{country} has no region {quoted(region)}. {remedy}")

    years = range(max(first_year, national.start_year), min(last_year, national.end_year) + 1)
    if not years:
        raise KindError(
            f"The holidays of {country} are known from {national.start_year} to {national.end_year}, "
            "and the dates lie outside those years. Give a list of dates."
        )
    # Left to itself, the package would choose the language by the computer's settings.
    english = (national.default_language or "").startswith("en")
    calendar = holidays.country_holidays(
        country,
        regions.get(region.casefold()),
        years,
        language=national.default_language if english else "en_US",
    )
    days = defaultdict(list)
    for day in sorted(calendar):
        for name in {_IN_LIEU.sub("Day off in lieu", name) for name in calendar.get_list(day)}:
            days[name.removesuffix(" (estimated)")].append(day.toordinal() - _EPOCH)
    return dict(sorted(days.items()))
