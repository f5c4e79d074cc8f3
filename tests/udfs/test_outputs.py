"""Each `output`, and the functions that have none."""

import math

import pytest

from tests.support.series import SALES, SAWS, TABLES, column, flat, transposed
from xles import udfs
from xles.cells import recent
from xles.udfs import ACCURACY, ALPHAGRID, CROSTON, EXPSMOOTH, HOLT, HOLTWINTERS, MOVINGAVERAGE, NAIVE, SES

Z95 = 1.959964


def winters(output, h=None):
    return HOLTWINTERS(column(SAWS), 0.4, 0.1, 0.3, 4, h, None, output)


def test_words_ignore_case_and_outer_spaces():
    assert SES(column(SALES), 0.2, None, " RMSE ", " Mean  6") == SES(
        column(SALES), 0.2, None, "rmse", "mean 6"
    )
    assert SES(column([10, 20, 60]), 0, 1, None, "MEAN 2") == [[15]]


def test_winters_starts_at_the_end_of_the_first_season():
    start = TABLES["winters_saws_as_printed"]["start"]
    assert flat(winters("level"))[:5] == pytest.approx(["#N/A"] * 3 + [start["level"], 352.5])
    assert flat(winters("trend"))[3] == start["trend"]
    assert flat(winters("season"))[:4] == pytest.approx(start["season"], abs=1e-6)


def test_smoothed_is_the_level_with_its_season():
    level, season, smoothed = (flat(winters(word))[3:] for word in ("level", "season", "smoothed"))
    assert smoothed == pytest.approx([one * other for one, other in zip(level, season, strict=True)])


def test_the_table_has_headings_history_and_forecasts():
    table = {line[0]: line[1:] for line in transposed(winters("table", 4))}
    assert table["Period"] == list(range(1, 33))
    assert table["Actual"] == SAWS + [""] * 4
    assert table["Forecast"][28:] == pytest.approx([905.10, 618.75, 463.66, 797.09], abs=0.005)  # R's
    assert table["Lower"][28:] == flat(winters("lower", 4))


def test_a_chosen_models_table_keeps_its_columns_whatever_is_chosen():
    assert udfs.ETS(column(SALES), 1, 1, "ANN", "table")[0] == winters("table")[0]


def test_each_entry_of_stats_is_an_output():
    stats = winters("stats")
    assert dict(stats)["damping factor"] == 0.6
    assert dict(stats)["errors scored"] == 24
    assert [winters(label)[0][0] for label, _ in stats] == [value for _, value in stats]


def test_bounds_without_h_are_one_step_ahead():
    # Errors 10 and 5 at alpha 0.5; the level ends at 17.5.
    reach = Z95 * math.sqrt(125 / 2)
    assert SES(column([10, 20, 20]), 0.5, None, "interval")[0] == pytest.approx(
        [17.5, 17.5 - reach, 17.5 + reach]
    )


def test_accuracy_by_hand():
    found = dict(ACCURACY(column([100, 200]), column([90, 220]), column([10, 20, 40, 60]), 2))
    smape = (20 / 190 + 40 / 420) / 2
    expected = {
        "ME": -5,
        "MAE": 15,
        "MSE": 250,
        "RMSE": 250**0.5,
        "MAPE": 0.1,
        "sMAPE": smape,
        "MASE": 15 / 35,
    }
    assert found == pytest.approx(expected)


def test_mape_does_not_exist_where_an_actual_is_zero():
    assert SES(column([4, 0, 4]), 0.5, None, "mape") == [["#N/A"]]
    assert dict(ACCURACY(column([0, 2]), column([0, 1])))["MAPE"] == "#N/A"


def test_toolpak_standard_errors_use_the_three_errors_before_the_row():
    rows = EXPSMOOTH(column([10, 12, 15, 11, 20, 30]), 0, True)
    expected = ["#N/A"] * 4 + [math.sqrt((4 + 9 + 16) / 3), math.sqrt((9 + 16 + 81) / 3)]
    assert transposed(rows) == [["#N/A", 10, 12, 15, 11, 20], pytest.approx(expected)]


def test_the_alpha_grid_has_the_printed_rmses_and_marks_the_lowest():
    heading, *rows = ALPHAGRID(column(TABLES["consumer_sentiment"]["index_behind_printed_rmse"]))
    assert heading == ["alpha", "damping factor", "SSE", "RMSE", "best"]
    assert rows[2][:2] == [0.3, 0.7]
    assert [rows[2][3], rows[5][3]] == pytest.approx([2.96, 2.66], abs=0.005)
    assert [row for row in rows if row[4]] == [min(rows, key=lambda row: row[3])]


def test_a_moving_average_passes_over_gaps():
    assert flat(MOVINGAVERAGE(column([2, 4, None, 8]), 2)) == ["#N/A", 3, 3, 6]


def test_a_very_long_window():
    values = column(list(map(float, range(40_000))))
    assert MOVINGAVERAGE(values, 20_000, 1)[0][0] == pytest.approx(29_999.5, rel=1e-12)


def test_seasonal_naive_reaches_back_over_a_gap():
    assert flat(NAIVE(column([1, 2, 3, None, 5]), 4, None, 2)) == [2, 5, 2, 5]


def test_naive_bounds_widen_with_the_root_of_the_horizon():
    assert flat(NAIVE(column([1, 3, 1, 3]), 4, "upper")) == pytest.approx(
        [3 + Z95 * 2 * h**0.5 for h in (1, 2, 3, 4)]
    )


@pytest.mark.parametrize(
    ("variant", "expected"),
    [
        # Sizes 6 then 7.5; intervals 2 then 2.5; the chance of demand halves in each empty period.
        ("classic", ["#N/A", 3, 3, 3, 3, 3]),
        ("sba", ["#N/A", 2.25, 2.25, 2.25, 2.25, 2.25]),
        ("tsb", ["#N/A", 3, 1.5, 0.75, 7.5 * 0.5625, 7.5 * 0.28125]),
    ],
)
def test_croston_by_hand(variant, expected):
    assert flat(CROSTON(column([0, 6, 0, 0, 9, 0]), 0.5, None, None, variant)) == pytest.approx(expected)


def test_croston_without_any_demand_forecasts_none():
    assert CROSTON(column([0, 0, 0]), None, 2) == [[0], [0]]


def test_croston_fits_alpha_by_least_squares():
    values = column([0, 2, 0, 1, 0, 0, 2, 0, 5, 6, 0, 7, 9, 0, 8, 9])
    grid = [CROSTON(values, step / 200, None, "sse")[0][0] for step in range(201)]
    assert CROSTON(values, None, None, "sse")[0][0] <= min(grid)


def test_a_range_is_fitted_once_for_all_its_outputs(monkeypatch):
    calls, real = [], udfs.automatic.auto_forecast
    monkeypatch.setattr(udfs.automatic, "auto_forecast", lambda *a, **k: calls.append(1) or real(*a, **k))
    asked = [(8, None, None), (8, "lower", None), (8, "stats", None), (3, "upper", 0.8)]
    warm = [udfs.AUTOFORECAST(column(SAWS), h, 4, output, confidence) for h, output, confidence in asked]
    assert len(calls) == 1
    recent.clear()
    assert udfs.AUTOFORECAST(column(SAWS), 3, 4, "upper", 0.8) == warm[-1]
    assert udfs.AUTOFORECAST(column([*SAWS[:-1], 1]), 8, 4) != warm[0]


def test_the_cache_is_bounded(monkeypatch):
    monkeypatch.setattr(recent, "MOST_PERIODS", 100)
    for last in range(20):
        HOLT(column([*SAWS, last]), 0.5, 0.5)
    assert len(recent._entries) == 3
