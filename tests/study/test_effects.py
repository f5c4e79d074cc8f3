"""How a report words effects, and what it advises on regions and clocks. The histories are invented."""

import datetime as dt
import re
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from tests.study.test_known import DAYS, FIRST, daily, studied, with_holidays
from xles import udfs
from xles.options import ReadOptions
from xles.periods.frequency import frequency_named
from xles.reading import NumberStyle, Series, read_file
from xles.study import effects

# Bavaria's, from its law on holidays; 2022 to 2024.
FIXED = (1, 1), (1, 6), (5, 1), (10, 3), (11, 1), (12, 25), (12, 26)
EASTERS = dt.date(2022, 4, 17), dt.date(2023, 4, 9), dt.date(2024, 3, 31)
MOVING = {easter + dt.timedelta(offset) for easter in EASTERS for offset in (-2, 1, 39, 50, 60)}
DATES = [FIRST + dt.timedelta(day) for day in range(1077)]
BAVARIAN = daily(1077) * [day not in MOVING and (day.month, day.day) not in FIXED for day in DATES]


def read(tmp_path, lines, **options):
    path = tmp_path / "data.csv"
    path.write_text("\n".join(lines))
    [series] = read_file(path, ReadOptions(**options)).series
    return series


def figure(pattern, text):
    return float(re.search(pattern, text)[1])


def test_a_flag_is_a_flag_in_weeks_too(tmp_path):
    flags = np.random.default_rng(1).random(728) < np.repeat(np.random.default_rng(2).random(104), 7)
    values = 500 * (1 + 0.3 * flags)
    rows = [
        f"{day},{value:.0f},{flag:d}" for day, value, flag in zip(DATES, values, flags.tolist(), strict=False)
    ]
    rows[700:] = [re.sub(r",\d+,", ",,", row) for row in rows[700:]]
    series = read(tmp_path, ["Date,Sales,Promotion", *rows], driver=["Promotion"], frequency="weekly")
    assert series.frequency == frequency_named("weekly")
    told = effects.in_full(studied(series)[0])
    assert figure(r"^Promotion for a whole week adds ([\d,]+)", told.replace(",", "")) in (
        pytest.approx(30, abs=2),
        pytest.approx(1050, abs=60),
    )


def test_a_driver_in_percent_rises_by_points(tmp_path):
    discounts = np.random.default_rng(1).integers(0, 31, 214)
    values = [f"{value:.0f}" for value in daily(200) * 1.02 ** discounts[:200]] + [""] * 14
    rows = [f"{day},{value},{cut}%" for day, value, cut in zip(DATES, values, discounts, strict=False)]
    series = read(tmp_path, ["Date,Sales,Discount", *rows], driver=["Discount"])
    told = effects.in_full(studied(series)[0])
    assert figure(r"^A rise of 10 points in Discount adds (\d+)%", told) == pytest.approx(22, abs=1)


def test_an_effect_on_a_percentage_is_in_points():
    flags = 1.0 * (np.random.default_rng(4).random(214) < 0.2)
    values = 0.4 + 0.1 * flags[:200] + np.random.default_rng(5).normal(0, 0.004, 200)
    series = Series("Full", values, DAYS, style=NumberStyle(1, percent=True), drivers={"Fair": flags})
    assert figure(r"^Fair adds ([\d.]+) points", effects.in_full(studied(series)[0])) == pytest.approx(
        10, abs=0.5
    )


def test_every_event_is_told_and_those_in_the_horizon_come_first():
    study, _ = studied(with_holidays(), holidays="US")
    told = effects.in_full(study)
    assert told.startswith("Christmas Day means 0")
    assert all(effect.name in told for effect in study.result.effects)
    assert figure(r"Independence Day takes off (\d+)%", told) == pytest.approx(50, abs=4)
    assert effects.in_brief(study).endswith(" more.")


def test_a_window_is_told_with_its_days():
    rush = np.array([day.month == 12 and 18 <= day.day <= 24 for day in DATES])
    study, _ = studied(Series("Sales", daily(1077) * (1 + rush), DAYS))
    told = effects.in_full(study)
    assert figure(r"25 December .*average day of the 7 before it adds (\d+)%", told) == pytest.approx(
        100, abs=8
    )


def test_closures_that_match_a_region_suggest_it():
    study, plan = studied(Series("Sales", BAVARIAN, DAYS), holidays="DE")
    assert "DE-BY" in study.holiday_advice.text
    assert any("most of the country" in note.text for note in plan.notes)
    study, plan = studied(Series("Sales", BAVARIAN, DAYS), holidays="DE-BY")
    assert not study.holiday_advice and not plan.notes


def test_a_formula_suggests_the_region_in_its_notes_and_still_checks():
    def output(name):
        values, dates = [[value] for value in BAVARIAN.tolist()], [[day] for day in DATES]
        return np.ravel(udfs.AUTOFORECAST(values, 7, None, name, dates=dates, holidays="DE")).tolist()

    assert "DE-BY" in output("notes")[-1]
    assert output("check") == ["OK"]


@pytest.mark.parametrize("minutes", [60, 30])
@pytest.mark.parametrize(("zone", "last"), [("Europe/Paris", "2025-10-28"), ("America/Denver", "2025-03-11")])
def test_times_with_an_offset_follow_the_local_clock(tmp_path, zone, last, minutes):
    day = 1440 // minutes
    end = dt.datetime.fromisoformat(last).replace(tzinfo=ZoneInfo(zone)).astimezone(dt.UTC)
    steps = range(-28 * day, 0)
    times = [(end + dt.timedelta(minutes=minutes * step)).astimezone(ZoneInfo(zone)) for step in steps]
    values = np.where([time.hour == 8 for time in times], 900, 100) + np.random.default_rng(0).normal(
        0, 3, len(times)
    )
    expected = np.where(np.arange(day) * minutes // 60 == 8, 900, 100)

    rows = [f"{time.isoformat()},{value:.0f}" for time, value in zip(times, values, strict=True)]
    study, _ = studied(read(tmp_path, ["Time,Calls", *rows]), horizon=day)
    np.testing.assert_allclose(study.result.forecast, expected, rtol=0.1)
    dates = [[time.isoformat()] for time in times]
    in_cells = udfs.AUTOFORECAST([[value] for value in values.tolist()], day, dates=dates)
    np.testing.assert_allclose(np.ravel(in_cells), expected, rtol=0.1)
