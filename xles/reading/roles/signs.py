"""Signs of what a column of numbers is. Most give their reason as a person reads it, or "" if absent."""

import re

import numpy as np

from xles.core.phrases import quoted
from xles.periods.calendar import first_days, months_of, weekdays_of
from xles.periods.fields import SERIAL_OF_1970
from xles.periods.frequency import DAY, HOUR
from xles.reading.contents.senses import Sense, is_plural, names_money
from xles.reading.contents.vocabulary import is_code, is_dimension
from xles.reading.roles.profiles import ENOUGH, Profile, correlation

_SMALL = 1000  # temperatures, prices and indices are mostly below this


def repeats_the_date(column: Profile) -> str:
    """Also a part of it, such as the month or the day of the week."""
    table, values = column.table, column.cells
    if not table.on_calendar or len(values) < 12 or column.is_amount:
        return ""
    moments = table.moments[table.spread]
    months, days = months_of(moments), moments // DAY
    year, month, day = months // 12 + 1970, months % 12 + 1, days - first_days(months) + 1
    weekday, thursday = weekdays_of(days), days - weekdays_of(days) + 3
    parts = (
        *(
            year,
            month,
            day,
            (month + 2) // 3,
            days - first_days(months // 12 * 12) + 1,
            moments % DAY // HOUR,
        ),
        *(weekday, weekday + 1, (weekday + 1) % 7, (weekday + 1) % 7 + 1),
        (thursday - first_days(months_of(thursday * DAY) // 12 * 12)) // 7 + 1,
        *(
            moments,
            moments * 1000,
            days + SERIAL_OF_1970,
            year * 100 + month,
            year * 10_000 + month * 100 + day,
        ),
    )
    is_part = any((values == part).all() for part in parts) and (column.variety > 1 or values[0] > 1)
    return "Repeats the date" * bool(is_part or (np.abs(values - (months + 0.5) / 12 - 1970) < 0.05).all())


def counts_the_days(column: Profile) -> str:
    """Those of a month or a bill: from the date before, or to the next."""
    if not column.table.on_calendar or column.is_amount or column.variety < 2 or len(column.run) < ENOUGH:
        return ""
    days = np.diff(column.table.moments[column.table.run]) / DAY
    fits = max(np.mean(days == column.run[1:]), np.mean(days == column.run[:-1]))
    return "The days between the dates" * bool(fits > 0.9 and days.min() > 1)


def is_headed_as_codes(column: Profile) -> str:
    """Store can head the numbers of stores, but also, beside Online, the sales in them."""
    varied = is_dimension(column.heading) and 2 * column.variety > len(column.known)
    return "Its heading names codes" * (is_code(column.heading) and not column.decimals and not varied)


def describes_the_series(column: Profile) -> str:
    """As a store's floor area does."""
    series = column.table.series
    if column.sense == Sense.MAIN or not series.any() or len(series) <= 5 * (series.max() + 1):
        return ""
    return "Never changes within a series" * column.is_fixed_within(series)


def counts_the_rows(column: Profile) -> str:
    """1, 2, 3 from any start, or their squares, as a regression on time has them."""
    if column.decimals or len(column.steps) < ENOUGH - 1 or column.sense not in (Sense.UNKNOWN, Sense.LEVEL):
        return ""
    steps, in_file = column.steps, np.diff(column.values[:200])
    return "Counts the rows" * bool(
        (column.is_straight and abs(steps[0]) == 1) or (np.diff(steps) == 2).all() or (in_file == 1).all()
    )


def holds_codes(column: Profile) -> str:
    """Long whole numbers of one length that recur or, in records, only rise. Amounts do neither."""
    known, table = column.known, column.table
    if column.sense != Sense.UNKNOWN or column.decimals or len(known) < 2 * ENOUGH or known.min() < 1000:
        return ""
    if len(f"{known.min():.0f}") != len(f"{known.max():.0f}") or not (known % 10).any():
        return ""
    steps = np.diff(known)
    in_order = max(np.mean(steps >= 0), np.mean(steps <= 0)) >= 0.95
    recur = known.min() >= 1e4 and column.variety <= len(known) / 4
    in_records = not table.are_readings if in_order else known.min() >= 1e8
    return "Long numbers that look like codes" * bool(recur or (table.records and in_records))


def sells_slowly(column: Profile) -> bool:
    """Beside such a column, one of 0 and 1 is another slow seller."""
    return column.sense == Sense.UNKNOWN and column.variety > 2 and _is_sparse(column)


def never_changes(column: Profile) -> str:
    return "Never changes" * bool(column.sense != Sense.MAIN and column.is_constant)


def is_a_flag(column: Profile) -> str:
    return "Only 0 and 1" * (column.sense != Sense.MAIN and column.is_flag)


def belongs_to_a_working(column: Profile) -> str:
    if column.sense == Sense.WORKING:
        return "Its heading names a part of a working"
    if column.is_amount or not column.decimals:
        return ""
    if column.is_straight:
        return "A straight line, as a trend is"
    return f"The same every {column.cycle} periods, as a seasonal index is" * bool(column.cycle)


def looks_worked_out(column: Profile, actual: Profile, is_source: bool) -> str:
    """In a sheet that is known to be a working, a step of it that we cannot retrace."""
    if column is actual or column.sense != Sense.UNKNOWN:
        return ""
    shifted = 0 < column.span[0] - actual.span[0] <= 13 or column.span[1] > actual.span[1]
    gap = np.nanmean(np.abs(column.run - actual.run)) / actual.size
    smoothed = column.roughness < (0.8 if gap < 0.1 else 0.5 if gap < 0.2 else 0) * actual.roughness
    minor = not is_source and (column.decimals > actual.decimals or column.size < actual.size / 10)
    return f"Seems a step in the working on {quoted(actual.heading)}" * bool(shifted or smoothed or minor)


def is_shared_by_all(column: Profile) -> str:
    table = column.table
    shared = column.sense != Sense.MAIN and table.series.any() and column.is_fixed_within(table.periods)
    return "The same for every series" * bool(shared)


def is_headed_as_a_level(column: Profile) -> str:
    return "A price, a rate or a reading, by its heading" * (column.sense == Sense.LEVEL)


def drives(column: Profile, main: Profile) -> str:
    """Why a column beside the main measure is no measure like it."""
    if column.sense != Sense.UNKNOWN:
        return is_headed_as_a_level(column) * (main.sense != Sense.LEVEL)
    if len(column.steps) < ENOUGH or move_together(column, main):
        return ""
    if 0 <= main.span[1] < column.span[1]:
        return f"Known beyond the last value of {quoted(main.heading)}"
    if len(column.steps) < 0.7 * (column.span[1] - column.span[0]) < 0.8 * len(main.steps):
        return "Blank in many periods"
    if np.mean(column.steps == 0) > 0.6 > 2 * np.mean(main.steps == 0) and not _is_sparse(column):
        return "Stays the same for many periods at a time"
    if column.decimals and column.size < _SMALL and (not main.decimals or main.size > 10 * column.size):
        return f"Small fractions, unlike {quoted(main.heading)}"
    if column.decimals and column.size < _SMALL and column.variation < min(0.1, main.variation / 5):
        return f"Steady fractions, unlike {quoted(main.heading)}"
    few = not column.decimals and column.variety <= 7 < main.variety / 2 and column.size < main.size / 10
    if few:
        return "A few small numbers, as classes are"
    is_minor = column.size < min(main.size / 4, _SMALL / 10) and not counts_things(column)
    return f"Small numbers that do not move with {quoted(main.heading)}" * is_minor


def counts_things(column: Profile) -> bool:
    """Whole numbers under a plural, such as Patients. The weather is seldom headed so."""
    return is_plural(column.heading) and not column.decimals and not column.has_both_signs


def runs_through(column: Profile, actual: Profile) -> str:
    """As a plan does: at the level of the actuals, without their ups and downs."""
    gaps = (column.run - actual.run)[~np.isnan(column.run + actual.run)]
    if column.sense != Sense.UNKNOWN or len(gaps) < 2 * ENOUGH or column.roughness >= 0.3 * actual.roughness:
        return ""
    is_central = 0.2 < np.mean(gaps > 0) < 0.8 and abs(gaps.mean()) < 0.1 * actual.size
    return f"Runs smoothly through {quoted(actual.heading)}, as a plan does" * bool(is_central)


def is_a_payment(column: Profile) -> bool:
    """In records: by its currency sign or, where the rows are no readings, by a word such as Net or Paid."""
    is_worded = column.sense == Sense.UNKNOWN and names_money(column.heading)
    return column.is_money or (is_worded and column.variation > 0.25 and not column.table.are_readings)


def oddness(column: Profile) -> int:
    """How unlike an amount it is: 3 as classes are, 2 as codes are, 1 as prices are, and otherwise 0."""
    if column.is_amount or len(column.known) < ENOUGH:
        return 0
    if column.variety <= min(7, len(column.known) / 3):
        return 3
    if not column.decimals and column.known.min() >= 10_000 and column.persistence < 0.3:
        return 2
    return int(column.sense == Sense.LEVEL or bool(column.decimals and column.size < _SMALL / 10))


def are_alike(columns: list[Profile]) -> bool:
    """Whether the columns could be one measure for several places or products."""
    sizes = [column.size for column in columns if column.size] or [0]
    if len({column.sense == Sense.LEVEL for column in columns}) > 1:
        return False
    if len({bool(column.decimals) for column in columns}) > 1:
        return max(sizes) <= 3 * min(sizes)
    return len(columns) > 12 or any(map(sells_slowly, columns)) or max(sizes) <= 50 * min(sizes)


def move_together(one: Profile, other: Profile) -> bool:
    """As orders and takings do."""
    return correlation(np.diff(one.run), np.diff(other.run)) > 0.6


def contradicts_its_heading(column: Profile) -> bool:
    """Under "Tax 5%" the rate is known, so the cells should be amounts."""
    return column.style.percent and column.variety > 2 and bool(re.search(r"\d ?%", column.heading))


def is_a_share_of(column: Profile, amount: Profile) -> bool:
    """As a tax or a commission is."""
    return column.size < amount.size / 2 and correlation(column.cells, amount.cells) > 0.9


def ranks_the_rows(column: Profile) -> bool:
    """Whether the rows are sorted by it, the largest first, and not by their dates."""
    later = np.mean(np.diff(column.table.moments[:200]) > 0) if column.variety > ENOUGH else 0
    return bool(0.25 < later < 0.75 and (np.diff(column.values[:200]) <= 0).all())


def varies_like_amounts(column: Profile) -> bool:
    if column.sense != Sense.UNKNOWN or column.decimals > 3:
        return False
    if column.decimals:
        return column.variation > 0.1
    varied = column.variety > min(12, len(column.known) / 2) or not column.table.details
    return varied and column.variation > 0.25


def rule_of_a_reading(column: Profile) -> str:
    """A meter only rises, and a weight or a level varies little."""
    if len(column.steps) > 2 and (column.steps > 0).all() and not column.is_straight:
        return "last"
    return "mean" * (len(column.known) >= ENOUGH and column.variation < 0.15)


def _is_sparse(column: Profile) -> bool:
    return not column.decimals and bool(np.count_nonzero(column.known == 0) > len(column.known) / 6)
