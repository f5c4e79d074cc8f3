"""What a column of labels, or a row of headings, could contribute to the period."""

import re
from dataclasses import dataclass, field

import numpy as np

from xles.core.errors import KindError
from xles.periods.fields import BUDDHIST_LEAD, Grain
from xles.periods.parsing import read_dates
from xles.periods.placing import Dates
from xles.periods.regular import Floats
from xles.periods.steps import filled, find_calendar, off_step, regularity
from xles.periods.texts import Texts, distinct
from xles.periods.words import QUARTER_WORDS, is_doubtful, unit_headed, unit_mentioned
from xles.reading.contents.cell_types import Kind, Kinds, is_period
from xles.reading.contents.numbers import read_numbers
from xles.reading.contents.vocabulary import is_code, is_dimension, is_summary

_LARGEST = {
    "month": 13,
    "week": 53,
    "period": 16,
    "quarter": 4,
    "half": 2,
    "day": 31,
    "hour": 24,
    "minute": 59,
}
_SAMPLE = 400


@dataclass(eq=False)
class Line:
    """A column of labels, or a row of headings."""

    heading: str
    texts: Texts
    sample: Texts
    kinds: Kinds
    """Of the sample."""
    column: int | None = None
    """None for a row."""
    unit: str | None = field(init=False)
    role: str = ""
    """`date`, `year`, `count`, `clock`, a part of the year such as `month`, or "" for none of these."""
    grain: Grain = Grain.NONE
    certain: bool = True
    """False where only the regularity of bare numbers suggests the role."""
    size: int = 0
    """The different periods in the sample; for small numbers, the largest."""

    dates: Dates | None = None
    """Of the sample."""
    merit: float = 0
    """Among several columns of dates, the evidence that it is the one that dates the rows."""
    partner: int | None = None
    """A further column that its labels were made from."""

    def __post_init__(self) -> None:
        self.unit = unit_headed(self.heading)


def give_role(line: Line) -> Line:
    used = np.flatnonzero(line.kinds > Kind.MISSING)
    if len(used) > _SAMPLE:
        used = np.append(used[: _SAMPLE - 50], used[-50:])
    worded = used[line.kinds[used] == Kind.TEXT]
    used = np.setdiff1d(
        used, worded[np.array([is_summary(text) for text in line.sample[worded].texts()], bool)]
    )
    if not len(used):
        return line
    kinds = line.kinds[used]
    sample = line.sample[used]
    if np.mean(kinds == Kind.CLOCK) > 0.5 or _are_bare_times(line, sample):
        line.role = "clock"
    elif line.unit in ("quarter", "period") and _are_quarter_words(sample):
        line.role = "quarter"
        line.grain = Grain.QUARTER
        line.size = len(sample.labels()[0])
    elif np.mean(is_period(kinds)) >= (0.2 if line.unit else 0.4) or _stand_over_members(kinds, sample):
        _role_of_labels(line, sample)
    elif np.mean(kinds == Kind.NUMBER) >= 0.4:
        _role_of_numbers(line, sample[kinds == Kind.NUMBER])
    return line


def _are_bare_times(line: Line, sample: Texts) -> bool:
    """Times of day with no colon, such as 18.00.00, or 1800 coming round again under Time."""
    texts = sample.texts()
    if all(re.fullmatch(r"[012]?\d\.[0-5]\d\.00", text) for text in texts):
        return any(".00." in text for text in texts)
    if line.unit not in ("date", "hour") or not all(text.isdecimal() and len(text) < 5 for text in texts):
        return False
    times = np.array([int(text) for text in texts])
    all_day = times.min() <= 100 and 2200 <= times.max() <= 2400 and (times % 100 < 60).all()
    return bool(all_day and len(distinct(times)) < len(times) and runs_like_periods(times // 100 * 1.0))


def _are_quarter_words(sample: Texts) -> bool:
    """I to IV, and no V: those may be months."""
    words = [text.lower().rstrip(".") for text in sample.texts()]
    return "v" not in words and 2 * sum(word in QUARTER_WORDS for word in words) > len(words)


def _stand_over_members(kinds: Kinds, sample: Texts) -> bool:
    """A pivot table's compact form: each date, and below it the same products again."""
    if kinds[0] != Kind.DATE or np.count_nonzero(kinds == Kind.DATE) < 3:
        return False
    words = sample[kinds == Kind.TEXT].texts()
    return 2 * len(set(words)) <= len(words)


def _try_dates(line: Line, sample: Texts) -> Dates | None:
    try:
        dates = read_dates(sample, unit=line.unit)
    except KindError:
        line.role = "date"
        line.grain = Grain.DAY
        line.size = len(sample.labels()[0])
        return None
    line.dates = dates
    line.grain = dates.grain
    line.size = len(distinct(dates.moments[dates.dated]))
    return dates


def _role_of_labels(line: Line, sample: Texts) -> None:
    dates = _try_dates(line, sample)
    if dates is None or not dates.dated.any():
        return
    if not dates.yearless:
        line.role = "year" if dates.grain == Grain.YEAR else "date"
        # Ages such as 15-19 and codes such as 10-02 look like dates too.
        full = any(re.search(r"\d{4}|[^\W\d]|\d\D\d+\D\d", text) for text in sample[:20].texts())
        line.certain = bool(line.unit) or (full and not _may_be_codes(line, dates))
    elif line.unit or not is_dimension(line.heading):
        line.role = dates.grain.name.lower()
        coded = re.fullmatch(r"[^\W\dQq]\d+|\d+-\d+", sample.text(0))
        line.certain = bool(line.unit) or not coded or not line.heading


def _may_be_codes(line: Line, dates: Dates) -> bool:
    """v41691 spells a week and the part number 10-12-20 a day, so their columns must give way to others."""
    read = dates.dated if dates.longer is None else dates.dated | dates.longer
    if np.mean(read) < 0.9 or is_code(line.heading):
        return True
    return dates.grain not in (Grain.DAY, Grain.YEAR) and line.size > 1 and regularity(dates) < 0.3


def _role_of_numbers(line: Line, sample: Texts) -> None:
    numbers = read_numbers(sample)[0]
    if np.isnan(numbers).any() or numbers.min() < 0:
        return
    if is_doubtful(line.heading) and not runs_like_periods(numbers):
        line.unit = None
    if not line.unit and is_code(line.heading) and numbers[0] > 1:
        return
    if line.unit == "year" and numbers.min() >= 1900 and numbers.max() < 2100 and not (numbers % 1).any():
        line.texts = _as_plain_years(line.texts)
        sample = _as_plain_years(sample)
    line.unit = line.unit or _unit_of_cycle(line, numbers)
    line.certain = bool(line.unit)
    whole = not (numbers % 1).any()
    dates = _try_dates(line, sample) if numbers.max() > 1000 or not whole else None
    if dates and np.mean(dates.dated) > (0.7 if line.unit else 0.9) and not dates.yearless:
        if line.unit or _keep_a_step(dates) or _are_years(numbers, line):
            line.role = "year" if dates.grain == Grain.YEAR else "date"
    elif whole and not line.role:
        line.grain = Grain.NONE
        line.size = int(min(numbers.max(), 1e15))
        line.role = _role_of_small_numbers(numbers, line.unit)


def _as_plain_years(cells: Texts) -> Texts:
    """A format for thousands writes 2024 as 2,024."""
    labels, codes = cells.labels()
    years = read_numbers(Texts.of(labels))[0]
    return Texts.of(
        f"{year:.0f}" if year % 1 == 0 else label for year, label in zip(years, labels, strict=True)
    )[codes]


def _unit_of_cycle(line: Line, numbers: Floats) -> str | None:
    """Numbers that count up and start again are the months or the like that their heading mentions."""
    steps = np.diff(numbers)
    moves = steps[steps != 0]
    top = numbers.max()
    if line.column is None or len(moves) < max(len(distinct(numbers)), 4):
        return None
    unit = unit_mentioned(line.heading) if line.heading else {12: "month", 31: "day"}.get(top)
    counts_on = max(np.mean(moves == 1), np.mean(moves == -1)) >= 0.7
    return unit if unit and counts_on and top <= _LARGEST[unit] else None


def runs_like_periods(numbers: Floats) -> bool:
    """Whether most numbers repeat the one before or follow it at one step."""
    steps = np.diff(numbers).round(6)
    moves = np.unique(steps[steps != 0], return_counts=True)[1]
    return bool(moves.sum() - moves.max(initial=0) <= max(0.34 * len(steps), len(steps) == 2))


def _role_of_small_numbers(numbers: Floats, unit: str | None) -> str:
    if unit in ("year", "fiscal"):
        return "year" if numbers.max() < 100 else ""
    if unit:
        return unit if numbers.max() <= _LARGEST.get(unit, -1) else "count"
    by_ones = len(numbers) > 2 and np.mean(np.abs(np.diff(numbers)) == 1) >= 0.7
    return "count" if by_ones and numbers.min() <= 1 and np.ptp(numbers) < len(distinct(numbers)) else ""


def _keep_a_step(dates: Dates) -> bool:
    """Numbers under no telling heading are dates only if, read so, they are in order and exactly regular."""
    steps = np.sign(np.diff(dates.moments[dates.dated]))
    moments = distinct(dates.moments[dates.dated])
    if dates.counter or len(moments) < 3 or abs(steps.sum()) < 0.6 * np.count_nonzero(steps):
        return False
    calendar = find_calendar(moments, dates.grain)
    return calendar is not None and filled(calendar, moments) >= 0.9 and not off_step(calendar, moments)


def _are_years(numbers: Floats, line: Line) -> bool:
    """A few years in a row, unheaded, beside their months."""
    years = numbers - BUDDHIST_LEAD * (numbers.min() > 2500)
    is_run = np.ptp(years) < line.size + 3 and runs_like_periods(years)
    return (
        (line.size <= 2 or is_run)
        and len(years) > 3 * line.size
        and 1990 <= years.min() <= years.max() <= 2050
    )
