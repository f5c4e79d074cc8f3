"""Chooses the columns or heading rows that name the periods, and reads them as one."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.periods.calendar import MONTH_NAMES, Integers
from xles.periods.fields import Grain
from xles.periods.frequency import DAY, Frequency
from xles.periods.parsing import OrderError, read_dates, sortedness
from xles.periods.placing import Dates, counted
from xles.periods.steps import regularity
from xles.periods.texts import Texts, renumber
from xles.periods.words import is_fiscal, word_set, words_of
from xles.reading.contents.cell_types import Kind
from xles.reading.contents.numbers import read_numbers
from xles.reading.questions import Answer, Question, Topic, UndecidedError
from xles.reading.roles.period_parts import Line

_PARTS = {"month": "M", "week": "W", "period": "P", "quarter": "Q", "half": "H"}  # the most telling first
_COUNTED_PARTS = {4: "quarter", 12: "month", 13: "period", 52: "week", 53: "week"}
_DAYS = ("day", "yearday", "count")
_SECOND_DATES = word_set(
    "ship shipped shipping delivery delivered due value valuta end updated modified birth paid closed "
    "resolved"
)
_FIRST_DATES = word_set("order ordered invoice transaction sale sales posting created")


def choose_lines(lines: list[Line], given: bool = False) -> list[Line]:
    """The lines that together name the period, the longest unit first. `given` ones are the user's."""
    _weigh_dates([line for line in lines if line.role == "date"])
    best: dict[str, Line] = {}
    for line in sorted(lines, key=_preference, reverse=True):
        best.setdefault(line.role, line)
    chosen = _calendar_lines(best)
    on_calendar = len(chosen) > 1 or any(line.role == "date" for line in chosen)
    if on_calendar and (chosen[-1].grain == Grain.DAY or chosen[-1].role in _DAYS):
        chosen += _time_lines(best, chosen[0], given)
    return chosen


def _calendar_lines(best: dict[str, Line]) -> list[Line]:
    date, year, day, count = (best.get(role) for role in ("date", "year", "day", "count"))
    parts = [best[unit] for unit in _PARTS if unit in best]
    part = next((line for line in parts if line.certain), None)
    day = day if day and (day.certain or not year) else None
    rival = year or part
    if date and not (rival and rival.certain and (not date.certain or date.size < 2)):
        return [date, day] if day and date.grain == Grain.MONTH else [date]
    if (
        year
        and not part
        and not day
        and count
        and count.size in _COUNTED_PARTS
        and (count.unit or not count.heading)
    ):
        count.role = _COUNTED_PARTS[count.size]
        return [year, count]
    if year and count and _counts_days_of_year(count):
        count.role = "yearday"
        return [year, count]
    if year and part:
        day = day or (count if count and count.size == 31 else None)
        return [year, part, day] if day and part.role == "month" else [year, part]
    if year and day and day.grain == Grain.DAY:
        return [year, day]
    return sorted(
        (line for line in (year, part, day, count, *parts) if line), key=lambda line: not line.certain
    )[:1]


def _counts_days_of_year(count: Line) -> bool:
    says_so = bool(re.search("doy|yday|year", count.heading.lower()))
    return count.unit == "day" and count.size <= 366 and (count.size >= 365 or says_so)


def _preference(line: Line) -> tuple[bool, bool, float, int, bool, int]:
    return line.size > 1, line.certain, line.merit, line.grain, bool(line.unit), int(10 * _filled(line))


def _filled(line: Line) -> float:
    return float(np.mean(line.kinds > Kind.MISSING)) if len(line.kinds) else 0


def _weigh_dates(lines: list[Line]) -> None:
    """The rows' own date is always there, tends to be their order, and takes more values than a birthday."""
    for line in lines if len(lines) > 1 else ():
        words = set(words_of(line.heading))
        line.merit = 3 * (_filled(line) > 0.9) + 2 * (line.grain == max(other.grain for other in lines))
        most = max(other.size for other in lines)
        line.merit += 2 * (2 * line.size > most) - 3 * (10 * line.size < most)
        line.merit += bool(words & _FIRST_DATES or (len(words) == 1 and line.unit)) - 3 * bool(
            words & _SECOND_DATES
        )
        if line.dates and line.dates.dated.any():
            line.merit += 2 * (sortedness(line.dates) > 0.95) + (regularity(line.dates) > 0.8)
            others = [other.dates for other in lines if other.dates and _filled(other) > 0.3]
            is_led = any(leads(other, line.dates) for other in others)
            line.merit += 3 * (any(leads(line.dates, other) for other in others) and not is_led)


def says_which_date(line: Line) -> bool:
    """Whether its heading names the date of the event itself, or one that follows it."""
    words = set(words_of(line.heading))
    return bool(words & (_FIRST_DATES | _SECOND_DATES) or (len(words) == 1 and line.unit))


def leads(dates: Dates, other: Dates) -> bool:
    """Whether the other dates follow these by days or weeks, as deliveries follow orders."""
    if len(dates.moments) != len(other.moments) or dates.grain != other.grain:
        return False
    waits = (other.moments - dates.moments)[dates.dated & other.dated]
    return bool(
        len(waits) and np.mean(waits > 0) > 0.2 and np.mean(waits < 0) < 0.02 and np.median(waits) < 60 * DAY
    )


def _time_lines(best: dict[str, Line], date: Line, given: bool) -> list[Line]:
    """The time of day, where it stands apart from the date."""
    if any(
        ":" in text and not re.search(r"(?<![\d:])0?0:00|12:00(:00)? ?AM", text)
        for text in date.sample[:5].texts()
    ):
        return []
    if "clock" in best:
        return [best["clock"]]
    count = best.get("count")
    hour = best.get("hour") or (count if count and count.column is None and count.size < 25 else None)
    dates_repeat = date.size <= 0.6 * len(date.sample)
    if not hour or not (given or dates_repeat or hour.column is None):
        return []
    hour.role = "hour"
    return [hour, best["minute"]] if "minute" in best else [hour]


def read_lines(
    lines: list[Line], places: Sequence[Integers | None], day_first: bool | None, wanted: Frequency | None
) -> Dates:
    """The period of each item. `places` gives each line's cell for each item; None if they are the same."""
    line = lines[0]
    codes: Integers | None
    if len(lines) > 1 or (line.role == "year" and line.grain == Grain.NONE):
        texts, codes = _joined(lines, places)
    elif line.grain == Grain.NONE:
        return _taken(_count(line), places[0])
    else:
        texts = line.texts
        codes = places[0]
    # Month names under "Fiscal month" are the calendar's; numbers are not.
    fiscal = is_fiscal(line.heading) and (line.role == "year" or Kind.NUMBER in line.kinds)
    try:
        unit = line.unit if len(lines) == 1 else None
        return _taken(read_dates(texts, day_first=day_first, unit=unit, fiscal=fiscal, wanted=wanted), codes)
    except OrderError as error:
        day = Answer.of("Day first", day_first=True)
        month = Answer.of("Month first", day_first=False)
        asks = "Which comes first, the day or the month?"
        taken, other = (day, month) if error.day_first else (month, day)
        raise UndecidedError(Question(Topic.SPELLING, str(error), asks, taken, [other])) from None


def _count(line: Line) -> Dates:
    numbers = read_numbers(line.texts)[0]
    dated = (numbers % 1 == 0) & (np.abs(numbers) < 1e15)
    grain = Grain.__members__.get((line.unit or "").upper(), Grain.NONE)
    if not dated.any():
        return Dates(np.zeros(len(numbers), np.int64), dated)
    dates = counted(numbers[dated].astype(np.int64), grain)
    moments = np.zeros(len(numbers), np.int64)
    moments[dated] = dates.moments
    return replace(dates, moments=moments, dated=dated)


def _taken(dates: Dates, places: Integers | None) -> Dates:
    if places is None:
        return dates
    longer = None if dates.longer is None else dates.longer[places]
    return replace(dates, moments=dates.moments[places], dated=dates.dated[places], longer=longer)


def _joined(lines: list[Line], places: Sequence[Integers | None]) -> tuple[Texts, Integers]:
    """Each different combination written out, as in "2024 M3", and which of them each item has."""
    has_day = any(line.role in ("day", "count") for line in lines)
    joined = [""]
    codes = np.zeros(1, np.int64)
    for line, place in zip(lines, places, strict=True):
        labels, label_codes = line.texts.labels()
        labels = _starts(labels) if line.role == "clock" else labels
        labels = [_marked(label, line, has_day) for label in labels]
        if line.role == "minute":
            joined = [text.removesuffix(":00") for text in joined]
        pairs = codes * len(labels) + (label_codes if place is None else label_codes[place])
        codes, firsts = renumber(pairs)
        before, after = np.divmod(pairs[firsts], len(labels))
        joined = [
            joined[one] + labels[other] for one, other in zip(before.tolist(), after.tolist(), strict=True)
        ]
    return Texts.of(joined), codes


def _starts(times: list[str]) -> list[str]:
    """Of spans such as 09:00-10:00. An offset from UTC looks the same, but takes at most two values."""
    spans = [re.split(r"\s*[-–]\s*", time) for time in times]
    return [span[0] for span in spans] if len({span[-1] for span in spans if span[1:]}) > 2 else times


def _marked(label: str, line: Line, has_day: bool) -> str:
    """A label with what it needs to be understood beside the others."""
    label = label.removesuffix(".0")
    if line.role == "month" and label in ("13", "M13"):  # statistics give the year's average as month 13
        return " "
    if line.role == "month" and (numbered := re.fullmatch(r"0?([1-9]|1[0-2]) ?[月월]", label)):
        label = MONTH_NAMES[int(numbered[1]) - 1]
    elif line.role == "month":
        label = re.sub(r"^\d+\W*(?=[^\W\d]{3})|(?<=[^\W\d]{3})\W+\d+$", "", label)  # "03 March"
    if line.role == "clock" and label and ":" not in label:
        return f" {label[:-2]:0>2}:{label[-2:]:0>2}" if label.isdecimal() else f" {label.replace('.', ':')}"
    if not label.isdecimal():
        return f" {label.lstrip('Hh')}:00" if line.role == "hour" and label else f" {label}"
    if line.role in ("hour", "minute"):
        return f" {label}:00" if line.role == "hour" else f":{label:0>2}"
    if line.role == "yearday":
        return f" D{label}"
    if line.role == "year":
        return label if has_day or len(label) == 4 else f"Y{label}"
    return f" {label}" if has_day else f" {_PARTS.get(line.role, '')}{label}"
