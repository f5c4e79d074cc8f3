"""What must hold for any series."""

import math
from datetime import datetime
from itertools import zip_longest

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.support.series import column, flat, random_series, seeds, transposed
from xles import udfs
from xles.cells import recent
from xles.cells.values import ERROR_NUMBERS

FORMS = ["multiplicative", "additive", "multiplicative-ets", "additive-ets"]
FORECASTERS = {
    "SES": lambda values, output: udfs.SES(values, None, 5, output),
    "SES optimal": lambda values, output: udfs.SES(values, None, 5, output, "optimal"),
    "HOLT damped": lambda values, output: udfs.HOLT(values, None, None, 5, output, "diff", None, "optimal"),
    "HOLTWINTERS": lambda values, output: udfs.HOLTWINTERS(values, None, None, None, 4, 5, None, output),
    "HOLTWINTERS typed": lambda values, output: udfs.HOLTWINTERS(
        values, 0.3, 0.1, 0.2, 4, 5, "additive", output
    ),
    "MOVINGAVERAGE": lambda values, output: udfs.MOVINGAVERAGE(values, 3, 5, output),
    "RUNNINGMEAN": lambda values, output: udfs.RUNNINGMEAN(values, 5, output),
    "NAIVE": lambda values, output: udfs.NAIVE(values, 5, output, 4),
    "CROSTON": lambda values, output: udfs.CROSTON(values, None, 5, output),
    "ETS": lambda values, output: udfs.ETS(values, 5, 4, None, output),
    "AUTOFORECAST": lambda values, output: udfs.AUTOFORECAST(values, 5, None, output),
    "AUTOFORECAST 4": lambda values, output: udfs.AUTOFORECAST(values, 5, 4, output),
}
TABLES = {
    "EXPSMOOTH": lambda values, _: udfs.EXPSMOOTH(values, 0.4, True),
    "ALPHAGRID": lambda values, _: udfs.ALPHAGRID(values),
    "SEASONLENGTH": lambda values, _: udfs.SEASONLENGTH(values),
    "BACKTEST": lambda values, _: udfs.BACKTEST(values, 2, 4, 1),
}
ALL = FORECASTERS | TABLES
outputs = st.sampled_from(["smoothed", "fitted", "interval", "table", "stats", "rmse"])


@pytest.mark.parametrize("name", ALL)
@settings(max_examples=5)
@given(seeds, outputs)
def test_a_row_equals_a_column(name, seed, output):
    down = column(random_series(seed, gaps=True))
    expected = transposed(ALL[name](down, output))
    recent.clear()
    assert ALL[name](transposed(down), output) == expected
    assert any(isinstance(cell, int | float) for cell in flat(expected))


@pytest.mark.parametrize("name", ALL)
@settings(max_examples=2)
@given(seeds, outputs)
def test_a_block_equals_its_columns_alone_to_the_last_bit(name, seed, output):
    # Enough series of like length that the block runs in lanes where one alone runs on floats.
    lengths = [*range(17, 25), 20, 22, 24, 40]
    columns = [column(random_series(seed + k, length=n, gaps=k % 3 == 0)) for k, n in enumerate(lengths)]
    block = [flat(cells) for cells in zip_longest(*columns, fillvalue=[None])]
    lines = iter(transposed(ALL[name](block, output)))
    for cells in columns:
        for alone in transposed(ALL[name](cells, output)):
            together = next(lines)
            assert together == alone + [""] * (len(together) - len(alone))


@pytest.mark.parametrize("name", FORECASTERS)
@settings(max_examples=6)
@given(seeds, st.sampled_from([1e-9, 1e-3, 7.0, 1e12]))
def test_rescaling_the_data_rescales_the_forecast(name, seed, scale):
    values = random_series(seed)
    expected = [cell * scale for cell in flat(FORECASTERS[name](column(values), "interval"))]
    assert flat(FORECASTERS[name](column(values * scale), "interval")) == pytest.approx(
        expected, rel=1e-6, abs=0
    )


@given(seeds)
def test_shifting_the_data_shifts_the_forecast(seed):
    values = random_series(seed).round(2)
    near, far = (flat(udfs.HOLT(column(values + shift), None, None, 3)) for shift in (0, 1e9))
    assert [cell - 1e9 for cell in far] == pytest.approx(near, abs=1e-2)


@given(seeds, st.sampled_from(["first", "mean", "mean 3", "optimal"]))
def test_ses_typed_back(seed, rule):
    values = column(random_series(seed, gaps=True))
    alpha, start = (udfs.SES(values, output=word, start=rule) for word in ("alpha", "start"))
    assert flat(udfs.SES(values, alpha, start=start)) == pytest.approx(flat(udfs.SES(values, start=rule)))


@given(seeds, st.sampled_from(["first", "diff", "diff3", "optimal"]), st.sampled_from([1, 0.9, "optimal"]))
def test_holt_typed_back(seed, rule, damping):
    values = column(random_series(seed, gaps=True))

    def fitted(output):
        return udfs.HOLT(values, h=4, output=output, start=rule, phi=damping)

    for output in "forecast", "level":
        typed = udfs.HOLT(
            values, fitted("alpha"), fitted("beta"), 4, output, fitted("start"), phi=fitted("phi")
        )
        assert flat(typed) == pytest.approx(flat(fitted(output)))


@given(seeds, st.sampled_from(FORMS), st.sampled_from(["first", "optimal"]))
def test_holt_winters_typed_back(seed, form, rule):
    values = column(random_series(seed, gaps=True))

    def fitted(output):
        return udfs.HOLTWINTERS(values, season=4, h=9, seasonal=form, output=output, start=rule)

    weights = [fitted(name) for name in ("alpha", "beta", "gamma")]
    for output in "forecast", "sse":
        typed = udfs.HOLTWINTERS(values, *weights, 4, 9, form, output, fitted("start"))
        assert flat(typed) == pytest.approx(flat(fitted(output)), rel=1e-8)


@pytest.mark.parametrize("code", ["ANA", "MNM", "MAdM"])
def test_ets_typed_back(code):
    values = column(random_series(1))
    stats, start = (udfs.ETS(values, 6, 4, code, output) for output in ("stats", "start"))
    alpha, beta, gamma, phi = (dict(stats).get(name, 0) for name in ("alpha", "beta", "gamma", "phi"))
    form = "additive-ets" if code == "ANA" else "multiplicative-ets"
    typed = udfs.HOLTWINTERS(values, alpha, beta, gamma, 4, 6, form, None, start, None, phi)
    assert flat(typed) == pytest.approx(flat(udfs.ETS(values, 6, 4, code)))


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=10)
@given(seeds)
def test_the_first_rule_rewinds_to_numbers_for_moderate_weights(form, seed):
    values = column(random_series(seed))
    start = udfs.HOLTWINTERS(values, 0.3, 0.1, 0.2, 4, None, form, "start")
    assert [type(cell) for cell in flat(start)] == [float] * 6
    # Under two seasons, so that the numbers can only be taken as the states before the first value.
    typed = udfs.HOLTWINTERS(values[:7], 0.3, 0.1, 0.2, 4, None, form, "fitted", start)
    by_rule = udfs.HOLTWINTERS(values, 0.3, 0.1, 0.2, 4, None, form, "fitted")
    assert flat(typed)[4:] == pytest.approx(flat(by_rule)[4:7], rel=1e-10)


def test_the_first_rules_own_numbers_typed_in_stand_before_the_first_value():
    fitted = udfs.HOLTWINTERS(column([1, 3] * 3), 0.3, 0.1, 0.2, 2, None, "additive", "fitted", [2, 0, -1, 1])
    assert flat(fitted) == [1, 3] * 3


def test_a_blocks_own_weights_and_starts_can_be_typed_back():
    block = transposed([random_series(seed, length=20).tolist() for seed in range(2)])
    alpha, beta, start = (
        udfs.HOLT(block, output=word, start="optimal") for word in ("alpha", "beta", "start")
    )
    expected = udfs.HOLT(block, h=3, start="optimal")
    assert flat(udfs.HOLT(block, alpha, beta, 3, None, start)) == pytest.approx(flat(expected))


WORDS = [
    *("forecast", "interval", "table", "stats", "start", "check", "mape", "season", "trend", "smoothed"),
    *("optimal", "mean 2", "diff3", "additive", "multiplicative-ets", "tsb", "MAdM", "AAA", "admissible"),
]
numbers = st.sampled_from([0, 1, 2, 3, 4, 0.5, 1.0, -1.0, 1e-320, 1e-160, 1e150, 1e308]) | st.floats(
    -1e3, 1e3
)
junk = st.sampled_from(
    [None, "", " ", "x", "1e999", "nan", True, "#N/A", "#REF!", -2146826281, math.nan, math.inf, 10**400]
) | st.just(datetime(2024, 1, 1))
lists = st.lists(numbers, max_size=14) | st.lists(st.floats(0, 50) | st.none(), min_size=6, max_size=20)
ranges = lists.map(column) | st.lists(st.lists(numbers | junk, max_size=3), max_size=8) | numbers | junk
settings_ = st.one_of(
    st.none(), st.none(), st.sampled_from([0.0, 0.3, 1.0, 2.0, 3.0]), st.sampled_from(WORDS)
)


def assert_fit_for_cells(rows):
    assert len({len(row) for row in rows}) == 1
    assert flat(rows)
    for cell in flat(rows):
        assert type(cell) in (str, int, float)
        assert len(cell) <= 255 if isinstance(cell, str) else math.isfinite(cell)


@pytest.mark.parametrize("name", udfs.FUNCTIONS)
@settings(max_examples=100)
@given(st.data())
def test_no_argument_gives_an_exception_nan_or_infinity(name, data):
    function = udfs.FUNCTIONS[name]
    rest = [data.draw(st.one_of(settings_, settings_, ranges)) for _ in function.arguments[1:]]
    rows, sentences = function.run(data.draw(ranges), *rest)
    assert_fit_for_cells(rows)
    assert sentences or not {"#NUM!", "#VALUE!"} & set(flat(rows))


@pytest.mark.parametrize("name", ALL)
@given(lists, outputs)
def test_no_series_gives_an_exception_nan_or_infinity(name, values, output):
    assert_fit_for_cells(ALL[name](column(values), output))


@settings(max_examples=150)
@example([0, 1e-320, 0], 1)
@example([None, 3, *[1e-160] * 5, None], 1)
@given(st.lists(numbers.filter(lambda value: abs(value) < 1e100) | st.none(), max_size=30), st.integers(1, 5))
def test_autoforecast_answers_for_any_numbers(values, season):
    values = [*values, 3.0]
    rows = udfs.AUTOFORECAST(column(values), 6, season, "interval")
    assert not set(flat(rows)) & set(ERROR_NUMBERS)
    assert all(lower <= forecast <= upper for forecast, lower, upper in rows)
    if all(value is None or value >= 0 for value in values):
        assert min(flat(rows)) >= 0
