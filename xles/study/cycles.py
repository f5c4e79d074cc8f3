"""The patterns that a report shows, each with its places named and in the calendar's order."""

import datetime as dt
from typing import NamedTuple

from xles.core.model import Array
from xles.core.result import Profile
from xles.study.period_names import Periods

_ORDINALS = {1: "st", 2: "nd", 3: "rd", 21: "st", 22: "nd", 23: "rd", 31: "st"}


class Cycle(NamedTuple):
    name: str
    """What follows "every": `week`, `year`, `4 periods`."""
    heading: str
    """What one place in it is called."""
    labels: list[str]
    """For an axis."""
    places: list[str]
    """For a sentence."""
    effects: Array
    relative: bool


def named_cycle(profile: Profile, periods: Periods) -> Cycle:
    effects, count = profile.effects, len(profile.effects)
    if profile.cycle == "month":
        days = range(1, count + 1)
        places = [f"the {day}{_ORDINALS.get(day, 'th')}" for day in days]
        return Cycle("month", "Day of the month", list(map(str, days)), places, effects, profile.relative)
    if profile.cycle == "year":
        weeks = [dt.date(2001, 1, 1) + dt.timedelta(weeks=week) for week in range(count)]
        labels, places = [f"{d.day} {d:%b}" for d in weeks], [f"the week of {d.day} {d:%B}" for d in weeks]
        return Cycle("year", "Week", labels, places, effects, profile.relative)
    steps, labels, places = map(list, zip(*periods.places(count), strict=True))
    return Cycle(periods.cycle_name(count), periods.heading, labels, places, effects[steps], profile.relative)
