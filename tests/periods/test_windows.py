"""Which periods make up a week, a quarter or a year. The expected shares are counted with pandas."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest

from xles.core.errors import KindError
from xles.periods.calendar import Calendar, Counter
from xles.periods.frequency import BUSINESS_DAILY, DAILY, HOUR, MONTHLY, QUARTERLY, WEEKLY, YEARLY, Frequency
from xles.periods.windows import Windows, first_month, possible_steps

HOURLY = Frequency("second", HOUR)
OFFICE_HOURS = Frequency("second", HOUR, "1111100", (9 * HOUR, 17 * HOUR))
MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]


def starting(frequency, date, **traits):
    calendar = Calendar(frequency, **traits)
    moment = np.array([np.datetime64(date, "s").astype(np.int64)])
    return calendar.from_position(int(calendar.positions(moment)[0]))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("frequency", "parts"),
    [(HOURLY, 1), (OFFICE_HOURS, 1), (DAILY, 1), (BUSINESS_DAILY, 1), (WEEKLY, 7), (MONTHLY, 1)],
)
def test_a_window_holds_the_periods_that_pandas_puts_in_it(frequency, parts, seed):
    random = np.random.default_rng(seed)
    day = np.datetime64("2023-01-01") + np.timedelta64(int(random.integers(900)), "D")
    ahead, year_starts = starting(frequency, day, phase=seed * (parts > 1)), int(random.integers(1, 13))
    positions = np.arange(-900, 900) if frequency.unit != "month" else np.arange(-40, 40)
    moments = pd.to_datetime(ahead.moments_at(positions).repeat(parts), unit="s")
    moments += pd.to_timedelta(np.tile(np.arange(parts), len(positions)), unit="D")
    last_month = MONTHS[year_starts - 2]
    rules = {"day": "D", "week": "W", "month": "M", "quarter": f"Q-{last_month}", "year": f"Y-{last_month}"}
    for step in possible_steps(ahead)[: 2 if frequency.unit == "second" else None]:
        windows = Windows(ahead, step, year_starts)
        window = windows.window(windows.holding(0))
        periods = moments.to_period(rules[step])
        running = periods[positions.repeat(parts) == 0][0]
        shares = pd.Series(positions.repeat(parts)[periods == running]).value_counts().sort_index() / parts
        assert (window.first, window.last) == (running.start_time.date(), running.end_time.date())
        assert window.stretch.first == shares.index[0]
        assert window.stretch.shares == pytest.approx(shares.to_numpy())


def test_a_financial_year_is_named_after_both_its_years():
    february = starting(MONTHLY, "2026-02-01")
    labels = [Windows(february, step, 4) for step in ("quarter", "year")]
    assert [one.window(one.holding(0)).label for one in labels] == ["Q4 2025/26", "2025/26"]


def test_a_week_is_set_against_the_same_weekdays_a_year_before():
    weeks = Windows(starting(DAILY, "2025-03-05"), "week")
    window = weeks.window(weeks.holding(0))
    assert (window.first, window.stretch.first, window.year_before.first) == (dt.date(2025, 3, 3), -2, -366)


def test_a_quarter_that_is_dated_at_its_end_lies_in_its_own_year():
    years = Windows(starting(QUARTERLY, "2025-12-31", mark=2, day=31), "year")
    window = years.window(years.holding(0))
    assert (window.label, window.stretch.first, window.stretch.stop) == ("2025", -3, 1)


def test_numbered_months_make_quarters_and_years():
    fifth = Counter(MONTHLY, 2024 * 12 + 4, cycle=12, pattern="FY{year} P{part:02}")
    quarters = Windows(fifth, "quarter")
    window = quarters.window(quarters.holding(0))
    assert (window.first, window.last, window.stretch.first) == ("FY2024 P04", "FY2024 P06", -1)
    assert possible_steps(Counter()) == possible_steps(Calendar(YEARLY)) == ()


@pytest.mark.parametrize("word", ["April", "apr", "4", "04", 4, " Abril "])
def test_a_month_is_taken_by_name_or_number(word):
    assert first_month(word, "--year-starts") == 4


@pytest.mark.parametrize("word", ["0", "13", "spring", "", "4.5", "-1"])
def test_anything_else_is_refused_with_a_remedy(word):
    with pytest.raises(KindError, match=r"--year-starts is .* Give a month"):
        first_month(word, "--year-starts")
