"""Says which region's holidays would suit a series better than those of its whole country."""

import numpy as np

from xles.core.automatic.holiday_hint import QuietDays, quiet_days
from xles.core.calendar.exogenous import Stamps
from xles.core.engine.optimiser import Mask
from xles.core.model import Array
from xles.core.phrases import listed
from xles.periods.holidays import Place, days_off, distinct_regions, place_of

_FEWEST_GAINED = 2  # days that a region must account for beyond its country, less those that it gets wrong
_MATCHING = 0.75  # the share of its holidays that must be quiet
_MOST_NAMED = 4
_MOST_LISTED = 8


def about_regions(code: str) -> str:
    """For a country alone whose regions differ, a sentence that says so; and otherwise nothing."""
    place = place_of(code)
    if place.region or not (regions := distinct_regions(place.country)):
        return ""
    codes = [region.code for region in regions]
    if len(codes) > _MOST_LISTED:
        choice = f"Your own region, in the form {codes[0]},"
    else:
        choice = listed(codes, most=_MOST_LISTED, last="or")
    return f"{place.code} stands for the holidays that most of the country keeps. {choice} is more exact."


def about_closures(code: str, values: Array, times: Stamps | None) -> str:
    """For a country alone, a sentence on the region whose holidays the quiet days match, if one does."""
    place = place_of(code)
    if place.region or times is None or not (days := quiet_days(values, times)):
        return ""
    if not (regions := _best_regions(place, days)):
        return ""
    codes = listed([region.code for region in regions], most=_MOST_NAMED, last="or")
    return f"The closed and quiet days match the holidays of {codes} better than those of {place.code}."


def _best_regions(country: Place, days: QuietDays) -> list[Place]:
    def is_holiday(place: Place) -> Mask:
        return np.isin(days.numbers, days_off(place, days.numbers[0], days.numbers[-1]))

    national = is_holiday(country)
    national_mismatches = np.count_nonzero(national != days.quiet)
    # Working out every region takes time, and none can match where most of the national days do not.
    if national_mismatches < _FEWEST_GAINED or 2 * days.quiet[national].sum() < national.sum():
        return []
    mismatches = {}
    for region in distinct_regions(country.country):
        holidays = is_holiday(region)
        if np.count_nonzero(days.quiet[holidays]) >= _MATCHING * np.count_nonzero(holidays):
            mismatches[region] = np.count_nonzero(holidays != days.quiet)
    fewest = min(mismatches.values(), default=national_mismatches)
    if national_mismatches - fewest < _FEWEST_GAINED:
        return []
    return [region for region, count in mismatches.items() if count == fewest]
