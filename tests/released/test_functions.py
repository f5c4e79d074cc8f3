"""The worksheet functions and the Python API keep what commit fe60725 released, as record.py stored it."""

from collections.abc import Sequence

import numpy as np
import pytest

import xles
from tests.released import calls
from tests.released.figures import FITTED, assert_kept, cases, plain, recorded, tolerance


@cases("signatures")
def test_arguments_are_only_added_at_the_end_and_are_optional(case, then):
    now = calls.signature(case)
    assert now[: len(then)] == then
    assert all(len(added) == 3 for added in now[len(then) :])


@cases("methods")
def test_a_named_method_keeps_its_outputs(case, then):
    assert_kept(plain(calls.method(case)), then, tolerance(case))


@cases("cells")
def test_ranges_and_tools_keep_their_results(case, then):
    assert_kept(plain(calls.CELLS[case]()), then)


@cases("automatic")
def test_an_automatic_method_keeps_the_form_of_its_outputs(case, then):
    assert_kept(plain(calls.automatic(case)), then)


def test_a_backtest_keeps_its_headings_and_the_scores_of_the_simple_methods():
    assert_kept(plain(calls.backtest_cells()), recorded("backtest"), FITTED)


def test_check_explains_an_error():
    [[sentence]] = xles.udfs.SES(calls.LEVEL, 1.5, output="check")
    assert "alpha" in sentence


@cases("python")
def test_a_python_result_keeps_its_attributes(case, then):
    assert_kept(plain(calls.python(case)), then, tolerance(case))


def test_a_combination_names_its_members_and_its_best_model():
    fit = xles.auto_forecast(calls.SERIES["seasonal"], 5, season=4)
    assert isinstance(fit, xles.Forecast)
    assert isinstance(fit.best, xles.Forecast)
    assert all(isinstance(member.method, str) for member in fit.members)
    assert sum(member.share for member in fit.members) == pytest.approx(1)
    for array in fit.forecast, fit.lower, fit.upper:
        assert isinstance(array, np.ndarray)
        assert array.shape == (5,)


def test_notes_are_a_sequence_of_sentences():
    notes = xles.auto_forecast(calls.SERIES["level"][:5], season=12).notes
    assert isinstance(notes, Sequence)
    assert not isinstance(notes, str)
    assert notes
    assert all(isinstance(note, str) for note in notes)


def test_a_python_backtest_keeps_its_attributes():
    result = xles.backtest(calls.SERIES["trend"], 2, season=1, origins=2)
    assert isinstance(result, xles.Backtest)
    assert list(result.origins) == [8, 10]
    assert result.actual.tolist() == [[32, 35], [41, 40]]
    scores = {score.method: score for score in result.scores}
    assert scores["Naive"].forecasts.tolist() == [[33, 33], [35, 35]]
    assert scores["Naive"].accuracy.mae == 3.5
    assert not scores["Naive"].reason
    assert scores["Holt-Winters"].reason
    errors = [score.accuracy.mae for score in result.scores if not score.reason]
    assert errors == sorted(errors)


def test_the_other_public_names():
    assert isinstance(xles.__version__, str)
    assert xles.season_length([10, 20, 30, 40] * 6) == 4
    assert issubclass(xles.XlesError, ValueError)
    with pytest.raises(xles.XlesError, match="alpha"):
        xles.ses([23, 40], alpha=1.2)
