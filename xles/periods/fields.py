"""The year, part of the year, day and time that each cell spells, under one reading of its column."""

from dataclasses import dataclass
from enum import IntEnum
from typing import TypeAlias

import numpy as np

from xles.periods.calendar import Integers, first_days, months_of, weekdays_of
from xles.periods.codes import Slots
from xles.periods.frequency import DAY, HOUR, MINUTE
from xles.periods.texts import Digits, Flags, whole

SERIAL_OF_1970 = 25_569
YEARS = (1500, 2300)  # a number outside is not taken for a year
NO_YEAR = -1
BUDDHIST_LEAD = 543
_BUDDHIST_YEARS = (2484, 2600)  # since 1941 Thailand's year has begun in January

_Values: TypeAlias = dict[str, Integers]


class Grain(IntEnum):
    """The longest to the shortest thing that a label can name."""

    NONE = 0
    YEAR = 1
    HALF = 2
    QUARTER = 3
    PERIOD = 4
    MONTH = 5
    WEEK = 6
    DAY = 7


PARTS = {Grain.YEAR: 1, Grain.HALF: 2, Grain.QUARTER: 4, Grain.PERIOD: 16, Grain.MONTH: 12, Grain.WEEK: 53}
"""The most that a year has of each."""


@dataclass
class Fields:
    """An entry for each cell. A cell that is no period has the grain NONE."""

    grain: Integers
    year: Integers
    """A year of one or two digits is still below 100."""
    part: Integers
    """Counted from 1: the half, quarter, period, month or week, and the month of a day."""
    day: Integers
    time: Integers
    """Seconds after midnight."""
    offset: Integers
    """Seconds ahead of UTC."""
    zoned: Flags
    """The cell names its offset."""
    fiscal: Flags
    spans: Flags
    """The year is written as 2023/24."""
    numbered: bool = False
    """Years have one digit, so they are counted and not on the calendar."""
    buddhist: bool = False
    """Some years were written in the Buddhist era."""

    @classmethod
    def empty(cls, size: int) -> "Fields":
        grain, year, part, day, time, offset = np.zeros((6, size), np.int64)
        zoned, fiscal, spans = np.zeros((3, size), bool)
        return cls(grain, year, part, day, time, offset, zoned, fiscal, spans)

    def fill(self, places: Integers, digits: Digits, slots: Slots) -> None:
        """Read the cells at `places`, which share a shape."""
        values = {
            name: whole(digits[:, slot]) if isinstance(slot, slice) else np.full(len(places), slot)
            for name, slot in slots.items()
        }
        widths = {name: slot.stop - slot.start for name, slot in slots.items() if isinstance(slot, slice)}
        if widths.get("year") == 4:
            buddhist = (values["year"] >= _BUDDHIST_YEARS[0]) & (values["year"] <= _BUDDHIST_YEARS[1])
            values["year"] -= BUDDHIST_LEAD * buddhist
            self.buddhist |= bool(buddhist.any())
        valid = _unpack_numbers(values, widths) & _year_is_valid(values, widths)
        grain = max((grain for grain in Grain if grain.name.lower() in values), default=Grain.NONE)
        if grain == Grain.WEEK and "weekday" in values and "year" in values:
            days = week_starts(values["year"], values["week"]) + values["weekday"] - 1
            _set_date(values, days * DAY)
            grain = Grain.DAY
        elif grain == Grain.DAY and "year" in values and "month" not in values:  # the day of the year
            year = values["year"]
            _set_date(values, (first_days((year - 1970) * 12) + values["day"] - 1) * DAY)
            valid &= (values["year"] == year) & (year >= YEARS[0])
        one = np.ones(len(places), np.int64)
        part = values.get("month" if grain == Grain.DAY else grain.name.lower(), one)
        part = one if grain == Grain.YEAR else part
        grains = one * grain
        if grain == Grain.DAY and "month" not in values:
            part = 0 * one
        elif grain == Grain.DAY:
            valid &= _day_exists(values.get("year", 4 * one), part, values["day"])
        elif "year" in values:
            valid &= (part >= (grain != Grain.WEEK)) & (part <= PARTS[grain])
        self.time[places], on_the_clock = _time(values)
        valid &= on_the_clock
        self.grain[places] = grains * valid
        self.year[places] = values.get("year", NO_YEAR)
        self.part[places] = part
        self.day[places] = values.get("day", 1)
        if "zone" in values:
            ahead = values.get("zone_hour", 0) * HOUR + values.get("zone_minute", 0) * MINUTE
            self.offset[places], self.zoned[places] = values["zone"] * ahead, True
        self.fiscal[places], self.spans[places] = "fiscal" in values, "next" in values
        self.numbered |= widths.get("year") == 1 and bool(valid.any())


def week_starts(years: Integers, weeks: Integers) -> Integers:
    """The Monday of each ISO week, in days since 1970."""
    fourth_of_january = first_days((years - 1970) * 12) + 3
    return fourth_of_january - weekdays_of(fourth_of_january) + (weeks - 1) * 7


def _unpack_numbers(values: _Values, widths: dict[str, int]) -> Flags:
    """Turn serial numbers, Unix times and decimal years into the usual fields."""
    valid = np.ones(len(next(iter(values.values()))), bool)
    fraction = values.get("fraction", 0) / 10 ** widths.get("fraction", 0)
    if "zero" in values:
        valid &= values["zero"] == 0
    if "month_again" in values:
        valid &= values["month_again"] == values["month"]
    if "years_back" in values:
        values["year"] -= values["years_back"]
    if "tens" in values:
        values["month"] *= values["tens"]
    if "serial" in values:
        valid &= (values["serial"] >= 10_000) & (values["serial"] < 80_000)
        seconds = np.round(fraction * DAY).astype(np.int64)
        # Five decimals of a day cannot tell seconds apart, so such a time means its nearest minute.
        if widths.get("fraction", 0) <= 5:
            seconds = (seconds + MINUTE // 2) // MINUTE * MINUTE
        _set_date(values, (values["serial"] - SERIAL_OF_1970) * DAY + seconds)
    elif "unix" in values:
        valid &= (values["unix"] > 3e8) & (values["unix"] < 4e9)
        _set_date(values, values["unix"])
        values["zone"] = np.ones(len(valid), np.int64)
    elif "fraction" in values:
        values["month"] = np.floor(fraction * 12 + 0.1).astype(np.int64) + 1
    return valid


def _set_date(values: _Values, moments: Integers) -> None:
    months = months_of(moments)
    values["year"], values["month"] = months // 12 + 1970, months % 12 + 1
    values["day"], values["second"] = moments // DAY - first_days(months) + 1, moments % DAY


def _year_is_valid(values: _Values, widths: dict[str, int]) -> Flags | bool:
    if "year" not in widths:
        return True
    year = values["year"]
    valid = ((year >= YEARS[0]) & (year <= YEARS[1])) | (widths["year"] <= 2)
    return valid & (values["next"] % 100 == (year + 1) % 100) if "next" in values else valid


def _day_exists(year: Integers, month: Integers, day: Integers) -> Flags:
    leap = (year % 4 == 0) & ((year % 100 != 0) | (year % 400 == 0))
    lengths = np.array([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0])
    return (day >= 1) & (day <= lengths[np.minimum(month, 13)] + (leap & (month == 2)))


def _time(values: _Values) -> tuple[Integers | int, Flags | bool]:
    if "hour" not in values:
        return values.get("second", 0), True
    hour, minute, second = values["hour"], values.get("minute", 0), values.get("second", 0)
    if "noon" in values:
        hour = hour % 12 + values["noon"]
    time = hour * HOUR + minute * MINUTE + second
    return time, (time <= DAY) & (minute < 60) & (second <= 60)
