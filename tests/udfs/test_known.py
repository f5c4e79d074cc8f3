"""Dates, drivers and holidays as a sheet or a program passes them. The effects are planted."""

import datetime as dt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import xles
from tests.support.needs import package
from xles import udfs

COUNT, AHEAD = 1077, 14
DAYS = [dt.date(2022, 1, 3) + dt.timedelta(day) for day in range(COUNT + AHEAD)]
SERIALS = [float((day - dt.date(1899, 12, 30)).days) for day in DAYS]
FLAGS = (1.0 * (np.random.default_rng(0).random(len(DAYS)) < 0.2)).tolist()
OPEN = [(day.month, day.day) != (12, 25) for day in DAYS]
TRUTH = 500 * np.resize([0.8, 0.8, 0.9, 0.9, 1.1, 1.5, 1], len(DAYS)) * (1 + 0.3 * np.array(FLAGS)) * OPEN
SALES = (TRUTH * np.random.default_rng(1).normal(1, 0.03, len(DAYS)))[:COUNT].tolist()
CHRISTMAS = [serial for serial, is_open in zip(SERIALS, OPEN, strict=True) if not is_open]


def auto(output=None, values=SALES, **given):
    known = {"dates": SERIALS[:COUNT], "drivers": ["Promotion", *FLAGS], "holidays": "US"} | given
    return udfs.AUTOFORECAST(values, AHEAD, None, output, **known)


def test_the_planted_effects_are_forecast_and_listed():
    np.testing.assert_allclose(np.ravel(auto()), TRUTH[COUNT:], rtol=0.04)
    effects = dict(auto("effects"))
    assert (effects["Promotion"], effects["Christmas Day"]) == (pytest.approx(0.3, abs=0.02), -1)


@pytest.mark.parametrize(
    "given",
    [
        {"values": ["Sales", *SALES], "dates": ["Date", *SERIALS[:COUNT]]},
        {"values": ["Sales", *SALES, None], "dates": [None, *SERIALS]},
        {
            "values": [*SALES, *[None] * 50],
            "dates": [*SERIALS, *[None] * 70],
            "drivers": [*FLAGS, *[None] * 9],
        },
        {"dates": [day.isoformat() for day in DAYS], "drivers": [bool(flag) for flag in FLAGS]},
        {"dates": [serial + 1e-9 for serial in SERIALS], "drivers": [["Yes" if f else "no"] for f in FLAGS]},
        {"values": [SALES], "dates": [SERIALS], "drivers": [["Promotion", *FLAGS]]},
        {"drivers": [flag or None for flag in FLAGS]},
    ],
)
def test_every_way_to_lay_them_out_gives_one_forecast(given):
    np.testing.assert_allclose(np.ravel(auto(**given)), np.ravel(auto()), rtol=1e-9)


@pytest.mark.parametrize(
    "holidays",
    [
        CHRISTMAS,
        [CHRISTMAS],
        [["Date", "Name"], *([day, "Yule"] for day in CHRISTMAS), [None, None]],
        [["Yule", day] for day in CHRISTMAS],
        ["2022-12-25", "2023-12-25", "2024-12-25"],
    ],
)
def test_a_list_of_holidays_closes_those_days(holidays):
    assert [size for name, size in auto("effects", holidays=holidays) if name != "Promotion"] == [-1]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"dates": SERIALS[:100]}, "100 dates for 1,077 values"),
        ({"dates": SERIALS[::-1]}, "Value 2 of dates is not after"),
        ({"dates": SERIALS[:9] + SERIALS[10:]}, "missing before value 10 of dates"),
        ({"dates": [*SERIALS[:9], None, *SERIALS[10:]]}, "Value 10 of dates is blank"),
        ({"dates": ["Date", *SERIALS[: COUNT - 1]]}, "Start both in the same row"),
        ({"dates": None}, "holidays needs dates"),
        ({"holidays": "Narnia"}, "country code"),
        (
            {"holidays": [[CHRISTMAS[0], "Yule"], [None, "Easter"], [CHRISTMAS[1], "Yule"]]},
            '"Easter" has no date',
        ),
        ({"drivers": ["Promotion", *FLAGS[:COUNT]]}, '"Promotion" has values for 0 of the 14 periods ahead'),
        ({"drivers": FLAGS[:-3]}, '"Driver 1" has values for 11 of the 14'),
        ({"drivers": [*FLAGS[:5], "soon", *FLAGS[6:]]}, 'Value 6 of driver 1 is the text "soon"'),
    ],
)
def test_what_cannot_be_used_is_an_error_with_its_place(given, words):
    assert auto(**given) in ([["#VALUE!"]], [["#NUM!"]])
    assert words in auto("check", **given)[0][0]
    assert words in auto("notes", **given)[0][0]


def test_a_changed_plan_is_not_answered_from_the_cache():
    plain, promoted = (auto(drivers=[*FLAGS[:-1], last])[-1][0] for last in (0.0, 1.0))
    assert promoted / plain == pytest.approx(1.3, abs=0.03)


def test_a_shorter_horizon_does_not_depend_on_what_was_asked_before():
    hours = (np.tile(np.arange(24.0) + 20, 30) * np.random.default_rng(2).normal(1, 0.1, 720)).tolist()
    udfs.AUTOFORECAST(hours, 200, [[24, 168]])
    expected = xles.auto_forecast(hours, 3, season=[24, 168]).forecast
    np.testing.assert_array_equal(np.ravel(udfs.AUTOFORECAST(hours, 3, [[24, 168]])), expected)


def test_a_row_of_seasons_still_gives_each_column_of_a_block_its_own():
    block = np.array([np.resize([1.0, 5, 3], 36), np.resize([1.0, 5, 3, 9], 36)]).T.tolist()
    assert udfs.AUTOFORECAST(block, 1, [[3, 4]], "season length") == [[3, 4]]


def test_the_backtest_gains_from_drivers():
    misses = [
        {row[0]: row[1] for row in udfs.BACKTEST(SALES, 14, None, 2, SERIALS, drivers)}["Automatic"]
        for drivers in (None, FLAGS[:COUNT])
    ]
    assert misses[1] < 0.6 * misses[0]


def test_python_takes_its_own_tables_and_dates():
    pd = package("pandas")
    frame = pd.DataFrame({"Promotion": FLAGS}, index=pd.DatetimeIndex(DAYS))
    for dates, drivers in (
        (frame.index, frame),
        (frame.index.tz_localize("Asia/Tokyo"), frame.Promotion.astype(bool)),
        (DAYS[:COUNT], {"Promotion": FLAGS}),
        (np.array(DAYS, "M8[D]"), np.array(FLAGS)[:, None]),
    ):
        fit = xles.auto_forecast(SALES, AHEAD, dates=dates, drivers=drivers, holidays="US")
        np.testing.assert_allclose(fit.forecast, np.ravel(auto()), rtol=1e-9)
    listed = {dt.date(year, 12, 25): "Yule" for year in (2022, 2023, 2024)}
    fit = xles.auto_forecast(SALES, AHEAD, dates=DAYS, holidays=listed, limits=(None, 600))
    assert (fit.effects[0].label, fit.forecast.min(), fit.forecast.max()) == ("Yule", 0, 600)
    assert xles.backtest(SALES, 14, dates=DAYS, drivers=FLAGS, origins=1).scores[0].method == "Automatic"


def test_check_fails_where_the_interval_does():
    assert udfs.SES([5], 0.2, 1, "interval") == [["#NUM!"]]
    assert "An interval needs more errors" in udfs.SES([5], 0.2, 1, "check")[0][0]


@given(st.integers(2, 12), st.integers(24, 60), st.integers(0, 99))
def test_series_in_rows_are_noticed_and_the_same_block_upright_is_not(count, months, seed):
    random = np.random.default_rng(seed)
    rows = random.permutation(100 * 2.0 ** np.arange(count))[:, None] * random.normal(
        1, 0.05, (count, months)
    )
    for output in "check", "notes":
        assert "TRANSPOSE" in udfs.SES(rows.tolist(), 0.2, 1, output)[0][0]
    assert len(udfs.SES(rows.tolist(), 0.2, 1)[0]) == months
    assert udfs.SES(rows.T.tolist(), 0.2, 1, "check") == [["OK"] * count]


def test_a_typo_is_named_and_shown_cleaned():
    values = np.random.default_rng(3).normal(100, 2, 40)
    values[20] = 1000
    heading, *cleaned = np.ravel(np.array(udfs.AUTOFORECAST(["Sales", *values], 1, None, "cleaned"), object))
    assert (heading, cleaned[20]) == ("Sales (cleaned)", pytest.approx(100, abs=10))
    assert cleaned[:20] == values[:20].tolist()
    assert "period 21" in str(udfs.AUTOFORECAST(values.tolist(), 1, None, "notes")).lower()
