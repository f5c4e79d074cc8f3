"""Public holidays by country and region, from the `holidays` package."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from xles.core.calendar.exogenous import Stamps
from xles.core.errors import KindError
from xles.core.phrases import listed, quoted

if TYPE_CHECKING:
    from holidays import HolidayBase

_EPOCH = date(1970, 1, 1).toordinal()
_EXAMPLES = 'Use a country code with an optional region, such as "US", "DE-BY" or "GB-ENG".'
# Days off in place of a holiday are too rare to be measured one by one, and too unlike it to count with it.
_IN_LIEU = re.compile(r".* \((?:observed|substituted).*")
# The share of regions that must keep a day. A bare majority of them may hold few of the people.
_MOST_REGIONS = 0.6
_SAMPLE_YEAR = 2024  # shows whether a country's regions differ, without working out every year for each
_OPTIONAL_BUT_USUAL = {
    "BR": {"Carnival", "Corpus Christi"},
    "CA": {"Boxing Day"},
    "DK": {"Christmas Eve", "New Year's Eve"},
    "PT": {"Carnival"},
}

_Holiday = tuple[int, str]
"""A day since 1970, and its name."""


class Place(NamedTuple):
    country: str
    region: str | None = None

    @property
    def code(self) -> str:
        return f"{self.country}-{self.region}" if self.region else self.country


def holiday_days(code: str, first_day: int, last_day: int) -> dict[str, Stamps]:
    """Each holiday's days in the years that hold `first_day` to `last_day`, and a year either side.
    All are counted from 1 January 1970. A country alone has the days that most of it keeps."""
    place = place_of(code)
    days = defaultdict(list)
    for day, name in sorted(_kept(place, _years(place.country, first_day, last_day))):
        days[name].append(day)
    return {name: np.array(days[name], dtype=np.int64) for name in sorted(days)}


def place_of(code: str) -> Place:
    country, region = (*re.split(r"\s*[-_/]\s*", code.strip(), maxsplit=1), "")[:2]
    try:
        if not re.fullmatch("[A-Za-z]{2,4}", country):
            raise NotImplementedError
        national = _calendar(Place(country.upper()))
    except NotImplementedError:
        raise KindError(f"No holidays are known for {quoted(code.strip())}. {_remedy(code)}") from None
    country = national.country
    regions = {name.casefold(): name for name in (*national.subdivisions, *national.subdivisions_aliases)}
    if region and region.casefold() not in regions:
        choices = listed(national.subdivisions, most=60, last="or")
        remedy = f'Use {choices}, or "{country}" alone.' if choices else f'Use "{country}" alone.'
        raise KindError(f"{country} has no region {quoted(region)}. {remedy}")
    return Place(country, regions.get(region.casefold()))


def _remedy(name: str) -> str:
    """A country's code, where it was given by its English name."""
    try:
        from holidays.registry import COUNTRIES
    except ImportError:
        return _EXAMPLES
    entry = COUNTRIES.get("_".join(name.lower().split()))
    return f'Use its code, "{entry[1]}".' if entry else _EXAMPLES


@lru_cache(maxsize=16)
def distinct_regions(country: str) -> tuple[Place, ...]:
    """All of its regions if any has days of its own, and otherwise none."""
    regions = _regions(country)
    years = _sample_year(country)
    usual = _days(_kept(Place(country), years))
    return regions if any(_days(_official(region, years)) != usual for region in regions) else ()


def days_off(place: Place, first_day: int, last_day: int) -> Stamps:
    return np.array(sorted(_days(_kept(place, _years(place.country, first_day, last_day)))), dtype=np.int64)


def _years(country: str, first_day: int, last_day: int) -> range:
    national = _calendar(Place(country))
    first, last = np.array([first_day, last_day], "M8[D]").astype("M8[Y]").astype(int).tolist()
    years = range(max(first + 1969, national.start_year), min(last + 1971, national.end_year) + 1)
    if not years:
        raise KindError(
            f"The holidays of {country} are known from {national.start_year} to {national.end_year}, "
            "and the dates lie outside those years. Give a list of dates."
        )
    return years


def _sample_year(country: str) -> range:
    national = _calendar(Place(country))
    year = min(max(_SAMPLE_YEAR, national.start_year), national.end_year)
    return range(year, year + 1)


def _regions(country: str) -> tuple[Place, ...]:
    return tuple(Place(country, region) for region in _calendar(Place(country)).subdivisions)


def _days(holidays: Iterable[_Holiday]) -> set[int]:
    return {day for day, _ in holidays}


def _kept(place: Place, years: range) -> frozenset[_Holiday]:
    if place.region or not _kept_by_most(place.country, _sample_year(place.country)):
        return _official(place, years)
    return _official(place, years) | _kept_by_most(place.country, years)


@lru_cache(maxsize=16)
def _kept_by_most(country: str, years: range) -> frozenset[_Holiday]:
    """The days beyond the national ones that most regions keep, each under its commonest name."""
    regions = _regions(country)
    national = _days(_official(Place(country), years))
    votes = Counter[int]()
    names = defaultdict[int, Counter[str]](Counter)
    for region in regions:
        holidays = _official(region, years)
        votes.update(_days(holidays) - national)
        for day, name in sorted(holidays):
            names[day][name] += 1
    common = (day for day, count in votes.items() if count > _MOST_REGIONS * len(regions))
    return frozenset((day, names[day].most_common(1)[0][0]) for day in common)


@lru_cache(maxsize=512)
def _official(place: Place, years: range) -> frozenset[_Holiday]:
    """The public holidays, and the days that are taken off by custom."""
    national = _calendar(Place(place.country))
    categories = tuple(name for name in ("public", "de_facto") if name in national.supported_categories)
    holidays = _named(_calendar(place, years, categories))
    if usual := _OPTIONAL_BUT_USUAL.get(place.country):
        optional = _named(_calendar(place, years, ("optional",)))
        holidays |= {(day, name) for day, name in optional if name in usual}
    return holidays


def _named(calendar: "HolidayBase") -> frozenset[_Holiday]:
    return frozenset(
        (day.toordinal() - _EPOCH, _IN_LIEU.sub("Day off in lieu", name).removesuffix(" (estimated)"))
        for day in calendar
        for name in calendar.get_list(day)
    )


@lru_cache(maxsize=16)
def _calendar(place: Place, years: range | None = None, categories: tuple[str, ...] = ()) -> "HolidayBase":
    """Without `years` it holds no days, and only describes the country."""
    try:
        from holidays import country_holidays
    except ImportError:
        raise KindError(
            "Holidays by country need the holidays package, which is not installed. Give a list of dates."
        ) from None
    if years is None:
        return country_holidays(place.country)
    # Left to itself, the package would choose the language by the computer's settings.
    default = _calendar(Place(place.country)).default_language or ""
    language = default if default.startswith("en") else "en_US"
    return country_holidays(place.country, place.region, years, language=language, categories=categories)
