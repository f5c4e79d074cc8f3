# xles 0.1.0 for xlwings Lite: smoothing and automatic forecasting. MIT licence.
#
# 1. Paste all of this file into main.py in xlwings Lite's editor, in place of the sample code.
# 2. Add the lines numpy and holidays to requirements.txt, and restart xlwings Lite.
# 3. Type a formula such as =AUTOFORECAST(B2:B61, 12).
#
# Written by `xles templates`. The text at the end holds the modules of xles that the functions need, as
# JSON packed with bzip2. Nothing here uses the network.
# ruff: noqa
# fmt: off

import base64
import bz2
import importlib
import json
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func


def _load(packed):
    folder = tempfile.mkdtemp(prefix="xles-")
    for name, source in json.loads(bz2.decompress(base64.b64decode(packed))).items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(source, "utf-8")
    # Lite runs this file again after each edit, which may have pasted another version.
    for name in [name for name in sys.modules if name.split(".")[0] == "xles"]:
        del sys.modules[name]
    sys.path.insert(0, folder)
    return importlib.import_module("xles.hosts.lite.calls").compute


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast.')
@arg("season", ndim=2, err_to_str=True, doc='The number of periods in a season, such as 12 for months, or several, such as {24,168} for hours. Leave it out to have it taken from the dates or detected.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("confidence", ndim=2, err_to_str=True, doc='The share of outcomes that the interval should hold. Default 0.95.')
@arg("dates", ndim=2, err_to_str=True, doc='The date or time beside each value, evenly spaced and oldest first. They suggest the seasons, and bring the patterns of the year and the month.')
@arg("drivers", ndim=2, err_to_str=True, doc="A column for each thing known in advance, such as a price or a promotion's 0 and 1, with optional headings. It starts beside the first value; to forecast, it runs h rows past the last.")
@arg("holidays", ndim=2, err_to_str=True, doc='A country with an optional region, such as "US", "DE-BY" or "GB-ENG", or a range of dates, each with an optional name beside it. Needs dates.')
@arg("limits", ndim=2, err_to_str=True, doc='Two numbers, such as {0,1}: the least and the most possible. A blank one is no limit.')
def AUTOFORECAST(values, h, season=None, output=None, confidence=None, dates=None, drivers=None, holidays=None, limits=None):
    'Forecasts automatically, with a combination of smoothing methods chosen for the series. Start here.'
    return _compute("AUTOFORECAST", values, h, season, output, confidence, dates, drivers, holidays, limits)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast.')
@arg("season", ndim=2, err_to_str=True, doc='The number of periods in a season, such as 12 for months. Leave it out to have it detected.')
@arg("model", ndim=2, err_to_str=True, doc='Letters for the error (A, M), trend (N, A, Ad) and season (N, A, M), such as "MAdM". N is none, A additive, Ad damped and M multiplicative. Z chooses. Default "ZZZ".')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("confidence", ndim=2, err_to_str=True, doc='The share of outcomes that the interval should hold. Default 0.95.')
@arg("bounds", ndim=2, err_to_str=True, doc='"usual" (default: weights between 0 and 1) or "admissible" (any that keep the model stable).')
def ETS(values, h, season=None, model=None, output=None, confidence=None, bounds=None):
    'One state-space smoothing model, chosen by AICc or named, with weights and starts estimated together.'
    return _compute("ETS", values, h, season, model, output, confidence, bounds)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("alpha", ndim=2, err_to_str=True, doc="The weight of the newest value, from 0 to 1. The ToolPak's damping factor is 1 - alpha. Leave it out to have it fitted.")
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("variant", ndim=2, err_to_str=True, doc='"sba" (default: corrects the method\'s upward bias), "classic", or "tsb" (fades without demand).')
def CROSTON(values, alpha=None, h=None, output=None, variant=None):
    "Croston's method, for demand that is 0 in many periods. It forecasts the average demand per period."
    return _compute("CROSTON", values, alpha, h, output, variant)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods each test holds out and forecasts.')
@arg("season", ndim=2, err_to_str=True, doc='The number of periods in a season, such as 12 for months, or several, such as {24,168} for hours. Leave it out to have it taken from the dates or detected.')
@arg("origins", ndim=2, err_to_str=True, doc='How many tests to run, each from an earlier point. Default 3.')
@arg("dates", ndim=2, err_to_str=True, doc='The date or time beside each value, evenly spaced and oldest first. They suggest the seasons, and bring the patterns of the year and the month.')
@arg("drivers", ndim=2, err_to_str=True, doc="A column for each thing known in advance, such as a price or a promotion's 0 and 1, with optional headings. It starts beside the first value; to forecast, it runs h rows past the last.")
@arg("holidays", ndim=2, err_to_str=True, doc='A country with an optional region, such as "US", "DE-BY" or "GB-ENG", or a range of dates, each with an optional name beside it. Needs dates.')
def BACKTEST(values, h, season=None, origins=None, dates=None, drivers=None, holidays=None):
    'Tests the automatic forecast and six simple methods on periods they have not seen. Best first.'
    return _compute("BACKTEST", values, h, season, origins, dates, drivers, holidays)


@func
@arg("dates", ndim=2, err_to_str=True, doc='A column or row, in any order, of real dates, years, or text such as Jan 2024, 2024-Q1 or 2024-W05.')
@arg("values", ndim=2, err_to_str=True, doc='The value beside each date. A block gives a column of results for each column.')
@arg("combine", ndim=2, err_to_str=True, doc='For several values in one period: sum (default), mean, median, min, max, first, last or count.')
@arg("gaps", ndim=2, err_to_str=True, doc='For a period with no value: keep (default, gives #N/A), zero, interpolate or previous.')
@arg("frequency", ndim=2, err_to_str=True, doc='hourly, daily, business-daily, weekly, monthly, quarterly or yearly. Leave it out to have it found.')
def TIMESERIES(dates, values, combine=None, gaps=None, frequency=None):
    'Dates and values as a regular series in two columns: oldest first, with a row for every period.'
    return _compute("TIMESERIES", dates, values, combine, gaps, frequency)


@func
@arg("dates", ndim=2, err_to_str=True, doc='A column or row, in any order, of real dates, years, or text such as Jan 2024, 2024-Q1 or 2024-W05.')
@arg("h", ndim=2, err_to_str=True, doc='How many dates to list.')
def FUTUREDATES(dates, h):
    'The next h dates at the step of the given ones. Month ends stay month ends, and weekdays skip weekends.'
    return _compute("FUTUREDATES", dates, h)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("alpha", ndim=2, err_to_str=True, doc="The weight of the newest value, from 0 to 1. The ToolPak's damping factor is 1 - alpha. Leave it out to have it fitted.")
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("start", ndim=2, err_to_str=True, doc='The first level: "first" (default, the first value), "mean", "mean 6" (of the first 6), "optimal", or a number.')
@arg("confidence", ndim=2, err_to_str=True, doc='The share of outcomes that the interval should hold. Default 0.95.')
def SES(values, alpha=None, h=None, output=None, start=None, confidence=None):
    'Single exponential smoothing, for a series with no trend and no season.'
    return _compute("SES", values, alpha, h, output, start, confidence)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("alpha", ndim=2, err_to_str=True, doc="The weight of the newest value, from 0 to 1. The ToolPak's damping factor is 1 - alpha. Leave it out to have it fitted.")
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("start", ndim=2, err_to_str=True, doc='The first level: "first" (default, the first value), "mean", "mean 6" (of the first 6), "optimal", or a number.')
@arg("confidence", ndim=2, err_to_str=True, doc='The share of outcomes that the interval should hold. Default 0.95.')
def SINGLESMOOTH(values, alpha=None, h=None, output=None, start=None, confidence=None):
    'Another name for SES. Use it in Brazilian and Turkish Excel, where SES is a built-in function.'
    return _compute("SINGLESMOOTH", values, alpha, h, output, start, confidence)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("alpha", ndim=2, err_to_str=True, doc="The weight of the newest value, from 0 to 1. The ToolPak's damping factor is 1 - alpha. Leave it out to have it fitted.")
@arg("beta", ndim=2, err_to_str=True, doc='How fast the trend adapts, from 0 to 1. Leave it out to have it fitted.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("start", ndim=2, err_to_str=True, doc='The first level and trend: "first" (default: the first value, trend 0), "diff" (trend y2 - y1), "diff3" (trend (y4 - y1) / 3), "optimal", or two numbers.')
@arg("confidence", ndim=2, err_to_str=True, doc='The share of outcomes that the interval should hold. Default 0.95.')
@arg("phi", ndim=2, err_to_str=True, doc='Damps the trend, from 0 to 1 (default 1, no damping), or "optimal". It is not the ToolPak\'s damping factor.')
def HOLT(values, alpha=None, beta=None, h=None, output=None, start=None, confidence=None, phi=None):
    "Holt's method, for a series with a trend and no season."
    return _compute("HOLT", values, alpha, beta, h, output, start, confidence, phi)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("alpha", ndim=2, err_to_str=True, doc="The weight of the newest value, from 0 to 1. The ToolPak's damping factor is 1 - alpha. Leave it out to have it fitted.")
@arg("beta", ndim=2, err_to_str=True, doc='How fast the trend adapts, from 0 to 1. Leave it out to have it fitted.')
@arg("gamma", ndim=2, err_to_str=True, doc='How fast the season adapts, from 0 to 1. Leave it out to have it fitted.')
@arg("season", ndim=2, err_to_str=True, doc='The number of periods in a season, such as 12 for months. Leave it out to have it detected.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("seasonal", ndim=2, err_to_str=True, doc='"multiplicative" (default: the season grows with the level) or "additive". "multiplicative-ets" and "additive-ets" update the season as statsmodels and R\'s forecast package do.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("start", ndim=2, err_to_str=True, doc='The first states: "first" (default: from the first two seasons), "optimal", or numbers: the level, the trend, then an index for each period of the season.')
@arg("confidence", ndim=2, err_to_str=True, doc='The share of outcomes that the interval should hold. Default 0.95.')
@arg("phi", ndim=2, err_to_str=True, doc='Damps the trend, from 0 to 1 (default 1, no damping), or "optimal". It is not the ToolPak\'s damping factor.')
def HOLTWINTERS(values, alpha=None, beta=None, gamma=None, season=None, h=None, seasonal=None, output=None, start=None, confidence=None, phi=None):
    'Holt-Winters, for a series with a trend and a season.'
    return _compute("HOLTWINTERS", values, alpha, beta, gamma, season, h, seasonal, output, start, confidence, phi)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("k", ndim=2, err_to_str=True, doc='How many values to average, or a range of weights, oldest first.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
def MOVINGAVERAGE(values, k, h=None, output=None):
    'The mean of the last k values, or their weighted mean.'
    return _compute("MOVINGAVERAGE", values, k, h, output)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
def RUNNINGMEAN(values, h=None, output=None):
    'The mean of all history so far.'
    return _compute("RUNNINGMEAN", values, h, output)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("h", ndim=2, err_to_str=True, doc='How many periods to forecast. Leave it out to smooth the history.')
@arg("output", ndim=2, err_to_str=True, doc='What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an error).')
@arg("season", ndim=2, err_to_str=True, doc='Repeat the last season of this many periods. Leave it out to repeat the last value.')
def NAIVE(values, h=None, output=None, season=None):
    'Repeats the last value, or the last season: the yardstick that any method should beat.'
    return _compute("NAIVE", values, h, output, season)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("damping", ndim=2, err_to_str=True, doc='The damping factor, 1 - alpha, from 0 to 1. Default 0.3.')
@arg("std_errors", ndim=2, err_to_str=True, doc="TRUE adds the ToolPak's column of standard errors.")
def EXPSMOOTH(values, damping=None, std_errors=None):
    "The Analysis ToolPak's Exponential Smoothing table, live. Its damping factor is 1 - alpha."
    return _compute("EXPSMOOTH", values, damping, std_errors)


@func
@arg("alpha", ndim=2, err_to_str=True, doc='The weight of the newest value, from 0 to 1.')
@arg("n", ndim=2, err_to_str=True, doc='How many weights to list.')
def SESWEIGHTS(alpha, n):
    'The weights that single smoothing gives the last n values, newest first: alpha \xd7 (1 \u2212 alpha)^age.'
    return _compute("SESWEIGHTS", alpha, n)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
@arg("alphas", ndim=2, err_to_str=True, doc='The alphas to try. Default 0.1, 0.2, ... 0.9.')
@arg("start", ndim=2, err_to_str=True, doc='The first level: "first" (default, the first value), "mean", "mean 6" (of the first 6), "optimal", or a number.')
def ALPHAGRID(values, alphas=None, start=None):
    'Tries single smoothing at several alphas: a row for each with its damping factor, SSE and RMSE, and the best one marked.'
    return _compute("ALPHAGRID", values, alphas, start)


@func
@arg("actual", ndim=2, err_to_str=True, doc='What happened: a column, a row or a block.')
@arg("forecast", ndim=2, err_to_str=True, doc='The forecasts of the same periods. A blank or #N/A is not scored.')
@arg("history", ndim=2, err_to_str=True, doc='The values that the forecast was made from. MASE needs them.')
@arg("season", ndim=2, err_to_str=True, doc='MASE compares with the change over this many periods. Default 1.')
def ACCURACY(actual, forecast, history=None, season=None):
    'Scores a forecast against what happened: ME, MAE, MSE, RMSE, MAPE, sMAPE and MASE, labelled.'
    return _compute("ACCURACY", actual, forecast, history, season)


@func
@arg("values", ndim=2, err_to_str=True, doc='The history, oldest first: a column, a row, or a block with a series in each column. A heading is skipped, and a blank is a missing period.')
def SEASONLENGTH(values):
    "The number of periods in the series' season, or 1 where it has none."
    return _compute("SEASONLENGTH", values)


_compute = _load("""
QlpoOTFBWSZTWVJT7YcEYT7/gH9EQAB///////////////9iyR4Ws29vr7t7vY4AQAAZHpySUVUIApJ3euuj2e93vTxdeFqCy1tm0WmooD3e
7u9yUoAnYNChKaZ1obY+3Zu5NenV69J6695d9x3q1Cmvm3o0e+yn0+8fA51RcDhEBAoAAdsSEir17gZ7ADIKU9UCtA6KAwIASLZTLm1Nvvec
htlCEAmyjT00APeA497RSkjvW6Hou45JQ1oQLoth77APnsKH2wBo3Xdxrkb2Hayrb3RKpSVVAABbejoqVVLQdHTZhrQJLW20JtjbAaAGgd9g
DlVCJKKiBSAoW33selJDQA0loNCl93Ouxa98ife+Vb5wo5dxu60tsjozvu6QqQXpgNaobNTQ0VUbZrVZYFSUkTfe96KQClHsAGKFUAAAAAAC
gAAAAAAAAAAAACh98WvvveA32oAAd9gvYG5RgPRID1oCgSUUUoAoKAUBQkABrQAAO9jl3Xx9nvQDe9Z7nXc8H0AkKrWeO5mgehWbaejqWk9t
BrXPe88PTO94HzfBlr672ld995U+32p3Oa4bjhPvu9Hz6c2n072+ve3rqsel71z23vBd7dd2HVaencWx3tTnpTYVrWePfW8AB4AkoOs7uc4+
+bMpphrTUQH2fZ3x4eu+7g+RdhpR7Jqs98vbbrO8903rYFa02yqI1q1pjWpY30ZCjz2713Fs98Dd5q7u5ve569030oDeYap76UnmUtj3vejY
bytaxkUANCogSKAABgAHfBQgA+9o8a9AAveFfe+2HuvHnrfe7o9ZabrbYqEjbN261pIJ19dypt6zdOirujm7W27tbdXJega72D3mD3Lu9qgN
vvYPVds9GmaJAoUCgABUgAAe+ve2nrjc1y72Tmky2zLruemvebu9D7vEPmvHPd7ScGgqAYsu+QVxevKzijVzhO7boCu3bki3V2uTuwcgO7u4
stICltkq6bWpEy6ALYdC23N9ZPLYwo527NJ7hvXACXB7ABc6y4W5W7MortQua4drd0IvoNBEkEtArVs6V1Svth13zNBl77DJ8V7MALH1uNDu
O8MgXpz76HTTdM5MVVruYdb0MOYfXRHYy0wKpQVoBoAA9HXE7t0nt1726rQrtvplx8dhryaNdeAfcwAEhe8BJfZsDFBpy3uux03od9mdtAvg
fUgFyh2iBvvAUrrQaJGhobZKINtod777xN29tganYddOoBQC7Ozlqy7d2Ex1pQN3dwDndkaFGKDoznOuiw697y6209ucy2ZNtiygggAAFaZA
DQ+Rk9C7sd6QAAGtQZAB3WOB58Dej2+bo00FI7DdxW4s9zd5cXevWinunpzdq93AAAAcm9KS5c7weqRst7Zt4u2y26+++e99OKLsuAZTcy2c
AjHng3HdW6NaaB4FbtG7jvrl209XZ3bX3Z3u3G9RN6wzsBlWtdGhUKtshOqJRAC++4+Xke9q8b5ooCqBRdLGko5064A97veN2EnUtNbDSV3f
VADwALxgDznGy9gvrz3xWA0ABY+VO2wRqboKDbcXTaGmwyXMClC7HVBcMbrdY5YjD06PZt73eh73VrdusFiWsO7F2TZwbHVxpQ6AUN2OgB0N
6yVw92yKdw0UM5czqtRYnUwHUi6Dmx0U0uyobBwAQSBzs4bx6fbAANHdg6UChTfXcAa0a1IFUe7HTJpovsAAA66AJA0ApW+gxCZsUAOhlJfX
HCgN6b3PvHXXKPbz3naDuy6pit03Ocu21JTMVqtTYpcnW6KoSC61Dd9s8Qj26urOcdyvN8qgnp3A0kEqoin2avrKSC6wKKUoCH1oCq+WE6t7
vqe0HG9SYuXTeT0ttruhitQnYxd0SO03ObSpt0B6lAUKVJEvA8l9fd6GhQRA7sNXMbmdK0enueHbdhYc7Zl3sb2Z6gxbtyu1uqO+hUp7GQHo
PQEK9H2NR57eAB7waaCAIEE0BAAgAhoBJkwJkT0Ew0Sm2VNtQGmIIQiEIECGiYmmgU3qT0yp6bVPNQ9TKAABtRhNoEmUlIkRMJ6mp6NKeiEa
ZPamJDGgZTajTAQDJkABpgSaSEQQk0BAmk0YSeqn+RopkjemptU9I/VPaam1J6gNBoAAQpIgQAIAEAEmBNE000nkZppGSPUnqaep+qZGGiPU
EmklNAI0EGhpMQjI0psTSempT9J+hU/JRtIeFAD1AA08v+vv7BAftJEaQto2bNCUIIf3DLS0xFAMyZG0robJVESlEMDT/hb2yLkAII0g0IA7
wooj8/4YGQKCAf27zgiAKKf6AgBECJ9VBc/H4PgwwhvjdfkWPvM2Mvo7yWkg/1a2rEj3/nQX/jPXZO+hkg0/6DonwU/x29y6uttTypdY5eTb
KMjTSJzstqEiIdqWKy0pRaBB+RQAfgAORSlDrPXdLf/1/56/5zn/TeuZ/oQ/+vDHicTl6Ry05cI23/0ONnE426ceOjXeqL7xRfgqry5dXMOV
ypdGpqG//FAl9kCQ1Kj4YvcwPFYobq3CHCHYWopehE3EmAX/Syhran/1SRivS+LVMiPOJ2Dj4YLNIHpId3MnaTwyGCT5YieHs589+V/7f/9k
ZVm9g/+TwXX0mYFyaXJtoESkKO+0I3F2bk1bOT5/yTi/73/dlNzB40WbjSD/9f55P8L/vMz6Ui5Esf+RdncbRVsDCGUjCMgkq3A7hG9BTvdM
lvf5vz+bei1W/n/3/vj3+XrizjdOonbty7yF3f+5ldJrP7MOtKMir713Q1YJ/seT1zXlhE1phLEiDhZn1qxQqP/Qm1PuyPPSdyEJ+DCo6B0D
TV7EeFZXkkSqVQMGC57k6Lz0R27u46nIRd0L32DkiFU4vtUZi8KYhiXnwJ4um+G/u1q3ccT60cXkMvi3SBO3CGe9AxEpMLJgT1ZbndWrvOlq
mDPlS/caRqcDlooiQyuHzEgxh6QJi8il4blp9v/n3cwj9hMEjhq6ZWeq/HcN13ly5XV+WggEULmmjuhLqtMg+ekuUPznk5qfayfQ5rOn+dzv
yqE1WkOCQUB331IoXkx6r10V1V7W+vOtlHVZVm9Lkw3whTe5X51g1dM97fPaTPDJ0h5CG2M92iKVkvrqi8MVz8nWI9ei3DZ4NUN+8oVXGoud
boTSCt93rUTgIGfun690+a6mX3PCKSWRakjrXWCQiNrGXnmtWCRRM0UjOqui6qarzyeZH1vejFO9x89r1Z40bn5pwp34Parap60yCiRN7b6q
iEDkYaNxoVk3VBiSu/dbu813e2B0SbYHRCSGC8v4E7yej0O5316nvNYiDFkPzezQvSGo0ZKJJje051nFW99A8wctngw3RUivj+oHDiR2H09v
y+HgGU8ip/9zF/g//6dQ/HC/NwjFbTMf+5L3fd6r3ErS+/Akf8P9GlynsB/sH/JR9pH6r9SxVfbsu3XqMlKCNemyriP+v7KtIp3ftV6PV5DZ
bhT1WUtEDf9pp1++uKQIPmRiSj9c5FviYKakgnaXrbqYHI+dnYmx++WejzPQYh+Pxp37/uaUwet37LKNFpUiB+tl5H/zXt36IwWqfuE+Xt8t
pDvz4JT/Tv8fAvtnxGOvYiV6aNIHvnGnpIkVeaN4q1VAwQE/WXZQoJOi92xUBxVLcren6eV3M7VUYxNMTDSxRanoD5ecKoqFVoi3fceleuvj
51B7hLYSB2Ghb2rkd9vm3XakD2vT/tyGh5rSkvf37lgD65SRwIZuSoiqZEaPIgalh5R84gSDrhRp0xDemuJ+z0nqKznmXdWgLkmvt+m21/d1
8yT/0XkLS40+VrcdoC7MvyOnIX58uL2FCNcf8WUWWN91D8mjbeJeza3d7bf/+8GK1FZi/2/6da2xzndrcvktLZblUGttw5hFp9cTor/X4+uk
vdSdD43qyesNVZ91B305c+NLKfpZfXLTUKqaAhTLNdroNgpk4uTMKsiyQfD1B+clE6UV+Yn6x68/FfNr52zqYT5XsNagy1tTV4Xi8Uw0eC8k
pweRycj4hsYrzu5hqygHIt0nxkCU5WpxaxTseSFCf/O+dMjF8svPnwPZpynT8giZHwcS+7WfH7u22oTixZFiiwUP6obff6eunpeHWT48p9uh
0/Q0XPd+nt3f0OUnuSEP7UA3oH+QkJr3cvu2+1vyLyUcsGPnq8euTfOTGt/lL6jWXktBVaMgWuWeagQT9FCmo8XE3fvyJh3Ke1oAOpnIqHk6
FfNwxTCrJVj2zcCjlubikKHULT4/c2nrEmSY1Wh9pV0PJwMZ51Zjj81372fN1d81/S8yCqKdp9fl2ydkkbDJMOxD39U9OBa1IfSzAScRBcXI
t9KfCutmV2nVfd1b6GUKMKqfLWAK4easu0ocyCoZeQlwNKzkaxDldVE8E/MNTdL3533yrObkgmd/Y+lYsX6kHSPFC8Ojkxh/wjNDi6L14+9n
nlCTvKK8eCwYUlJLEL6TrYvv0fjCek52zZxsQukJrWUnlrGaSY7T7j3dd5vPo2bRptPAMwDE9HYGiqVZhqJLEXHLq8H7vN0JtvbP2HW+tTWi
dQKCp/Ob9imHy3m69S8U+8ic/cPSXP5UpCHQ9cie+fk35C9HAimZAcD8jLrQTyTO6Iyqg5EAMCmXCow0gic4QQS3uCJoIMXroGozGT+4h9SK
Cy5+VmJHcdhLq0+DD4PVuctzhpiZTbr9SqTr+n/DMHENNggGD4BkH1M2XrKKxH2DspidP61YpqZdWSpi7sGHAnpLmJSrILxJcnvgc4e1urOz
y/A+OPbOlqqyqROWyt5ElB7iiCUtU+DtzBKRQ9QtnhSJSgKxRgwKrtyhKpk+rhPVX69Ph9xm8J2qxBl7HRRzl8QNDmX//J+0UiiyKFGGMBnx
HtVpiftRxzMpVpRapkOTy5Yy13m1ee/fLwX853q+bnDq6vpA0/x0+fQR6uD0NrhKahaI+MaO8Twk7rC+o1uFeARUQQ1aiTtZmID4kWNA36uh
5dAloeJDO85U0DyWBoyRvO+W640QSwGYHIooDSiSL3OdsVAoh3kmj8YMNfJXoYQMZlv0XygrIlNgL2uyP16vDgOtqsQsfBBtM/GXK1TjT/Ly
aohBuJhhg0n633mBWlpw+Q05a3pyVHmoHoyUuLQCAZwLff0vOYlqv7QH+79vxA/pIp6o/4l0AAPkFUoAFKj+hUCj8dM1M91RXZnR1Xhf60QJ
qiIiIEBnpei4TDgqqDWP6WhIGf6WlAAgsC26oiBJDrkDBROm6g7KxT58Leq1M5x6z83ixAf2KGQgPhU9DUFIi34vU0PyI+PmtKq0LBDyk1Sg
cv8Y2dKFyMGMlRIidbsHKMSamLqt1WFm4LPTj2LMVNDYffmVo1/PHHwvK4K9QZGnWbXV5s8MhxVftcMyjMviRUt8dA0hIjGMNciWVUFjY/M/
nWe0xrIX1+rDnCgKbUqWAZaJcmLPDAFDNmZg5pgz+rXSRFGCd/ukMcKC5SRDkGztaV/LYXPKYDGhE2UfS+WTQhsrwqjIsGDQMXUstldlQXMn
fVIn4z/NdQ7hJfgoEyBr6t+uq7nTP5FP8x4P4N7pIHSlpEq1RNKBTUeAiWIbbCJ5SeX//CE5+yFmz+hHox4D012bEUstfa+x0KfC3wX4H5IK
NS/zPzFxciUeKjBApXWroAQCfmtfr+2QwOtwreXGK7a/O9ZWI32P1U0AFyEPDvFDXF5cr18PCdQRZGV30xylUF61cZfWoZBzWYVG1o0zMxZR
2yfdhkR98Mgor3c9PLc9SPCknO5U4QpdmFY5ZbZPsk8+P81+t9HrqntlC3fikEEXvmrxSSoo1e9lBrb2yacimmQz0glASAhUkrIaYGndsmjV
xNoK0v6CVF9UzA/mzIIr1sJrNYVFEiO+8MuRs4ZQtSq/r5zvj5Es+maFR9WBX00QFh7ZrXWE2ioir0hDrN5Kim2SsUa7viV6zTdBTaqatMx8
4GMJvdmKyxVpkzLoKkIoj/tSNlaTYotu5ECRKzLluYUmJ/qliRnPnYYf7N9hlpQ6bnzd89z4Zf7H/qcjjDrZRa65XyZODKbXG1a7WXIcqtr9
e52qnaZqUUyrvJ1zMqvtDOUMG+7O/dJxxAWVjD88fX2c6ioFkrQiUwTxqTMNSylRkvZckwv12hYf6/SXXuwQR8pVixRqS4lOksiIqqrFTy0V
mXsKml5prBOnbx0cP9bWHNldcvD492duk+Z8+PKtmIiaRVfL1ml3BlEU1WyzMzMPeafs2MQUNbqneutawTThjtx5gkvQpHZvPIR5Pvx5fVzu
ffXfD318uGuHgV9d+Pc1IuFDx7k6Eu47KvnnfVeFqz8bo9dw+xCiiorO09s0ysnWyXIdmb365fF4HLwp+tUFiU/hIw8+GGO5nBffzqUnS63C
dECp+wzTJgk7Tw0VgCgYhPk5+eBzcnM3cmJBzlfBXDQnMurMQ5QL3qpQZ0tZYzcXoA4PJN4zD8KFzNiQBp1VRSSktsyKOSYgNKgJCuoRSMhl
A4zA3cLbgqDVXE5Ty8GpHpdxKICfWoqPUrgTmFmo5DqpfF+6/Y8qqxFEaGyVVorFsjuQd7MNKKwT4RaigKly5e6Zq+dyT8z2ZiJxI8uUzLUa
RUj1KBcFGykk0CDYmbutax3p63tCoqjSvilYiDjKmwW5mEBJnSijWTQkUWxTRElMW2QWoRaFCZNEmS9+HXuYjZgWRD+g/wRwcghJGSzb/A+4
FjSG9ZkGWNYbapp3shGF69OJmjgM/itkYCSSB0VUoDz9OQKq0+0uNhFjFDLlU1KCgHpgptAImWLLMbxgXJCSBtFkKzzgnTTOu8w5YXXCiLI8
/XwMzkqYdrGsKCkiqlVUHbRe51blaQg/9lHr736f6q1/qVbgCRTI1unPwVOPFRvpbpYXMiUUr/+8KGAUKl8mKZY/q9WlPh5veLBFlt005Smx
iH5IFg2xkOFTmkrdyAiGkJBipmpQsLAplarPfeYiaZ9spPfsO8NWqoZKqgjsVCCpFAURJOFTsctg5cqj94Z1DvOUCcb2r9FFrXcIBtB/Gw5x
/ssjXeIwD2cfT2JjrBpMZx0Id29JPQ4wwTrxhMivYqPuvL2wNhjG+PFs/R/PnHwk5n2uIr9fO8jqQoO3DJjtyaQLYh0plcqoHC9mqE1KATNH
UEC0h9toWZFeQxEz6GQ5w+2PeIGLlr1PDJIdUDEbUiCtmKtAJJRq84eigoUC7f09ncm+bsJHIm+3xj7hz/f0H3S9bBNKAfjX7GHzIkl/Dj60
iEj7GQIgF+X2S8KmirLUsxuFH1P4x3WnO0XWC14C+oTC4bq9Zb1QXkAfd/Ys1KPtdBsvSr5lHIgCeDfi7/r2d5o7Vg+LC6PnhzLWHhDgOtT/
Xfto7RRZF/+hD7tDzTcfCVNCTA8Ilf6+TFU3FGMBI0vR+jo+WjSjRAZBIWiL9/k6oK+NyMwJAgbAmaljEr/XNooBXwrbrrTD1I1DqxHcqyOh
cj0RcjiYwGNkI7pbqnJ4XUv7nVZUyPdNyt3ui8pRESt3bO8rTTRgOcKE/Dr/otu6Vd7Y5Th9kRqqT5//Xc9v3jArbwkPw7lAcf2LXRXIQ/Wq
cywuDyVd1yD49/gIESkfLKjVXIMOHUSZ/637ppBaP5hnZ99XTnLwb/W/WIX6Q9tDRARpjXciabCr49T37VZz4DWhyILzdul1MnzvmVdDbryF
wJXK0NTd96y7n/ev+s9V/mrd62lcJbJAUHZXkKXViwsqiR1/hLctnw89lmv7Om+wAtrqRo9yg3KHrvZl6de6/n2iX/1e9dmQdikiwKB/BWiG
GSFXfnxHbt0z3T5I8na3ooF+/E18IJyExRRwULjx91tMqOXIjkutYXQUZuUzHL/v/hUVOfdJjbx05HlX+ea6VOy+EVaTAg9qiZtEpL2N3csS
JGZSk6TlBI8edWNlsfV48O76zk4xpgijpFo19B4rovf7cWG1p989fuTjx86Ztbv5lrz+sgfci7zxkzQcN+6il/zO9dB65x9sO+6dcNs0aptn
yJo8CfO6KfSHzvZo8xIdr589Bx6db9ooslcMJn+RuUQSIABPcZnxs1QFepE/3r3aTT3YTkpHOXK9vup03snFWvk1T/Up1cbu5Zm/cYKm6VNW
kRMSdIayizgypjmcza4otIMxDaJEExShMw6bkhn/14JvX4F/v3/LP444X0dyQBvhQPCJt/48le4l6NOwlk2Ijdur87jf2ys9TtE5knuu1H2o
9zeFGDKcwWFD+BYzVrVDylX6Tzzu+orxw/2ImH66CknC6xVHlof4EaHpWQDB3O2yzVIabmaXTCMZJVAhBkN/q33PReqUqRKVCiGfPv6d48/R
mrUYvZiFKlvbw/Occ+u3vt391hW/wfX4/q870ECpKHWxLUFkxBUJLItXV2N1U7Pk3pYMt7m/1n83HMWdBaPRjoEyOH9utPV5L2dXEosQ7hMK
qIxWCYdwPt8FqJ+9JUgWQgc8Sz3aDEvUFnsO/6q3gvhi/jeXu9SQBMKjztVrV0bd7xd7+2S+lHQSwracHp9axo/+rxv3HrqZ5a2QHPfYEkUE
o+r+XjOhaL2lozbT9So9PTiRWYuq21GzR2pHyY9UN36K50OuYEPjfBKQ7pXpwnUbGGZy1zrLta38u9cDHfUcqsSoKR+ckvub1zCji7HOt1Xh
RFLp4XRUxR/v8pk+E9XlStsJmRaETTxs3aifL7/d/CxrVwB622K4YHwz3T0tOxl5hVRIJPX2W9I+ssjnXVNXTtDS4N3iBN23JJnq4Qurf26H
yXa3HBPkrjRmEFSgtlbWfGdwbTg1LkDV9GrV8OxHMoPQ1muCpo/yu71uwydS5BizMerhQwZWagb6FPID1fu+lhdv9Nip29Dniw5+y8XwSpuT
s1PB8uDRYEyyPx9kxniL/LX3cugTG3IQxAkgwZQCVUZZ7lhwCpcAmI9mzHoiSAz/HYt/FqNYiGosEKUIV9qeYx+0EkZdBUVpQHSIU6NX80o7
VZrhDkZr+c1wwLNyutJ9Pg/bL6kXDpbyrPNo/M72YnMxHdD+Z3akCDnrXndUZPKQEQ5mRk1itaZG0NNlAFqO21YneGI4ejqBRr3HPU4L3FkI
xzXfIobsWL1bj+ZWX/cVfSuV+Syr3OJB89zOwSP673IUrbWGFIoOUmpUhSytardYQGbYPp1rc1I+9iyWJexMnWC7kSUZkSpQR2ezItvrrHbP
CMtAImpfx+amOdYP9lpUzFHmcK5yZaShlRVcTa4n6Tq/t+ZB8PZ/u9Q9deB0+fn6pR6Hwa+g3ifxY+jzQ0hVobtIKlBlwwTAwE3oi60bFnZh
0f1h2Ocr8+K7IW0A95Uo8vdY6CIoLacqlKE1rsdhTojRBLUYJ5SIwh8WtI30bQGm8W5uKM5ZkiiiSLML8Vo86evApKVlX0nkelBkSVYW7sCD
bMOgakBh6rsSw1ypoHC48N3E1lnBKGKuKuresgQnhNm5TmHOgKaJVd386wetNnU/vfCXadW5CR86lkXsSbibRSbVnZ+GgBrMJGfuPsvWgIIE
u7keukZ4uFWjGcuJy0E+bipOxFuXFmlUXKoO+a2EvkzFBhQoGdqdMBT1a4VhXmbNg86XTpzZ2gojSLLghit1HI4JNZkEfEhxtyr+rHIeq3gm
v62GGM8FSQSvmWGjrJSqnx/t8leJrD6dyylQCevk4B6t9LX4IG4MIjeqY/rxj8tXeukB1lm1dqydeLoGg+0MWUyNlEc02a3KMgBgEWQhhjRD
+r49dU8gTnPm/F7PRoGc5N8xd+D2Mi1sEAHDDcKUAFDSJbD0vzjfYn89TqcJd/T99FUcxSNDEDOJTeOZxopKRJTWfJX1eGid4UgwasvXrVVR
tTylS1esvCyP5YKkyG/gzvQTtLTeQJP+afKfypdPSDKII/CjZHOFDHrwwNScvsHr6UfeymeT06IJGMqGaVVQa2RYs5duEYzFHPstULVZFbIR
EbcuMd9TyghG8+5dE0h1zvJ7TUbqziTSZzrIJ/7G83LDiTXIE8HSc+6qzNfS2mZS1ouuygUOhExlSQZiAyVDC3218EZ3LBBy9m1MJqBU/FTZ
tYmKK/NKgoFpDnyJkzRA2CKSHLXZDFz1MaOKj/uif+G8d8L/LSdcUDkzl4ZJtWhblx/pb/qmJvWQV/6f7ppagqKggib/ZtbGg2KIiKBJQkEE
sB4783krLdQBEkR2YrSm7YM9hxQR/3mZ45PjXTnXRm0WDPMR8eTQiAsZBB6JBBBwNGnly/y4A6hDIFaDB2EwBDIVXUHBRGVXYAoiClADoEQV
Fa+eYREvOgH9fJdDjSQ65gaCmJxC1RRQAiBsUFq6YBA7XcMBDK1np7LPNcgxgbnxPEN+Yq7vllnbyHXRqBgVJ0qv0hqCbacy0eXUAGYSyBkG
XIvoPH4fh8+PY4kN8khTMOOSVCNBsuIlzXAO8eNxYc97Fi7v3/yt/8f+UEaHzac/9xgSSeSIKRJA5BaAo8H+uVCxfkqLpWg3IsQ+6guLFkSC
SA8FAouZ+/0f4j7VIjHSHDEaFwoAG9lwBIlAsuxVjy0GwIyxmrPp3eb5G45wzM6w5i8PMTl061nCQQKHgsjep/J6jUXFDPysTyd2vE/RbRn+
fpC548z1P5X4iugrY+Dn/LnvBIwFEERCMJCKKv1hN6DJMgkFBfEb2J/82/w8Ot8h48bxasXlgBIVIY0RVfdinIDARZhxqySxvXYZJgcLO9kD
AMYGt+M/y2Bik1Trq8Q4fdvxtlN+fh5dNCuzjww4cVnbBxmpiRQYIIwT0J6zRsm2BrjTmlv2ueQMveOCveUvKbJSuRfAeUAiTArKYnzLdpgD
j+dafr9/XK+O5A6myNgT2CSmQGVPWH56IBoQMtlthNkBgZih8+JDDQzWwhaC6CfnNe7J6Fl7NSXurYVqUQIFkAikCQw7EKkYY84HoHGjq5Qg
hFM0IVBNQN2Vroj/+JJNxBcN5TVt3+KHt8V78+u19lm/jo4ynYxuGCh3qocFUweJKPXPl4JFA4POlRUO1hPZxv9SpQBBRyPHn9P8eHVAHGFx
SHDiFVTNJ1Z6ExBco1JPJiihICECIaXcLDA9fRySLjocTBrsH4L8jshCERURlJ4kGP+Y/Poe3DBAXs5FmEHnyuvnDD+RITmwVgqCwIvGvnPf
hztlU+uat6QOep8Z35YoyCyHlQ63YKMkSZMSURJoxA5C92ZdReJESVgU0i9tO5ZtnCHFF0MocTnbdzEVEMhIKi5UUcflyLshVhdlLCzaCrM8
dToApctcloonSUx3T+DqapGaeN1Xzd7U5hcmZrZbIE3lCskFkkUgHPnqzfjM9Zfm7gemEDR2MQVCTBSTxiud83BBJgkEEGdHa1xYAlsXuHEA
QAoQVBH398qeFgFRAaYtKqAB7kBWYzh6dVQS6zIwC4Aya07gg6mB2frk7zl/enixfynYOJG8QA47ys+iryUOmL1AvAOry0gkTAeQjTZcYDcc
DXELOSESCF/TXzteMD25A4s+4M5c2UlBAxIhWcrpsQwYT0D1fFdVDDUO8Nzfrq6g84XGPM6cgxkJnMMBZFJifYGTYaFFEUFiI/WQMNx153/T
Q/HR4Rezpiee/q7OM915Nei7zsCrlI1VhPIb66XQ1vDXSXpldKTxTC763zwtIX8HvNLi1y7BAWsgqLcxR9lRCXbSri3CBBmerOZd9fz9eFiq
CsiLEVGIgkcvhA+nnoPt4PQmsPUPZqmcapoLCtPH/j13wRG4Ec2DBG4CG+7u1hgRzeavBEHdMO/0jmuG/sYFoFvL1k35nlVRB42Ks8v7eQ4n
H2FeUkbl57twsVBFUTAgX5nv9H53sbx5HaZ7u493wDXibc3qlRfEcah7aa1oTS+LExSAUh7ClqRiJPtUfDMBmEYw4xkHGCMU3cmKMNiLBGjx
KKyKZRQrh67uWBMc/qbPqyi3k+vGstJVEESoqinTV+5qYG9Qofk62mjAtqxf/6Mmu9BszX6fhdmazw65GSn73ib72ZOV6tZq6MFzdMEimn18
cTZNm0ox+cD/vSFlWbvLsP9UiTvPuY658ZKtbnuUJhmkKIKO/3Y9Qo6vhNOnoTOsyQz4vhO2eTuoLvWKM7ZVVtI206rlsSvmKkrWdToLMpAu
vunQqTzXQi3M4rkVcqhKzXqg/9/b/RP1Lzr+HWoYbKEXQ+p3ZF2ZDDqChyk7e/czNZIUg0vZJEuE8bHpnMsBtIfZHvNd73qmoK4MlgrIKSEW
TGdoAamUm7dzlKkHxYYziA1tyw0SjbYZK7TnDBTUCmZx2NlJj/BhCbQBQD+KAGMnjdnHiBluKlQrDDwNMLZGHmnndk9b3lZ1yhDKeRkAnQ0F
ILFkleXLWFKawkqEy2UEJx6VhNI2682amU0hDeaMJJnN+dEDfjLgB0lZAWE6YU7pArId2d0HvnYOdlMXrWdwdG3ce8J7eHJQhitkkyBzAZQ1
RSdpaMIBDui18tf3l/uXfjm1Pz6q3vPvQj/Lv5/dL/KPwYKV7AdkIQkgkgemB1Lf7/eHA/Ahx5lJ/STAoVgURVYMqgeNATZkqPCc/VEX/hYE
80oY1TQJIHQ/vQjJ2ns3Iy5IjfdkeVRYXQSH8p67l7G5Z6d7pGKXbHHt31mQ9z3ilCSNEXopJ5YWqF2m5xZQTCAIBv8aj1KDvGjP9RfcLva6
NHi2N269bZfriyVwiEaMW/W7qnjEzz0Mo9Y7J0MYyvgxYkEcjlgUKpaBYtUNV8T8QIWBDSQlINL2QySBJntDTp+cqqjxUrxbXd+G2z61c1Zu
2VDQqqonaYzSbdO0R1vMWRXLGtUhRchzDyipDzlX9ae9C7KvbinKV7TacZ09PbWVNqio9Uqr/d1Kp8b0fXEeGeglXL4WgW6p4dOhK6VLulHb
WY7Ez1SumooLpqpiVy3jXUf73tmGqqu5ccQRX6fs4qd7rlWvlwREN6Lt0gtRsqnH5Xl9SpCovZnL5H10z+y4sVOSP95cy3IK65WZFNZa6PHv
oreV4e9VILTsH9hxc1on372edDoTUf7xdjb3NFfvN2E6iN51GDKT5ozKC9pPBl8nc1IY11qGhxtMQmIm2L650iV8K60iC0HMt58Y2mHyIU8b
XibNjaShpnEq1Ftb6RJTDPJtcxLGra0vVBIzIbDWEqVVK0Om+tSew7jen1VEhsqZT83dNJjSUDFpyZ0KKannzGJOOU7Uw0O7KuVVfdZdF97X
9jv1SVPf0Fuq9eZd31kl1MEianc/crOUODaohHzjxabUImLM9VLkllQej2xgytk/HuTvb2jvgMPRHc+LBR0t2H53zykz1HOrGWMGpydAS1XE
LqgXTd96pVfN1WnXcMGVXhRaKWu8qSGlJ3lCVmNsOaKRGXb46RGdZE1Ildciy6Uw8x20fOqptq7ZKO0Yza4iVZ7XFU2MtLVDsRsynMUcEqGB
cqGlo7/cDLd9bVvIRbZu+TS9rqWNmkYvXVC6fwucA33rLFUVfCkZLI3LrLubHrzu5DumClHVy/nXOHzt2zO6XDaoSRwrzyzOYAibvL5dojNM
IA/cV9hU83699DRNECOunciar3fXvrVtbnedcibkXq+u3vfrEPZ5YXXqZfSPc3NdFDXHanGNKOuJ9Ea8yhtKvrJGRzxnAJ5qgc9ZqqDPbG7v
dGh6b1hu0VLm3PcuzKwYt8rggYAhJmz75rrr9ojhnJJFmEyNZfIbOMZnKwuwYNcsA4fu7NPcCh1pfTEsVO4VRNV8sLhqslNAp9migpniBk4M
hmeKC+phbOxHOe9bbyHRVLdLU/2PbTH8fEc+NRTI/F2EQFA7mDBkygsioDtCq3P7ZSMXhUxQKdF8tpxUQVWWmEV1CmflziRpWpI3cNqLNCmS
7bVkd5iB1mI3gXIGzRBSVASazDl/xqwpIyRK+4VDRUXz5coxynPUVFyOZPojf3mj+KDasL9vj7aRwSd5Wrq/1qniHkuGEpgk0rgsOr4mcFvx
HSfavOQn5ejJG+KuwHbXoCR/FZWnfmBFjQFClCqFe4MxS+GYTuzIh4IUGp2uHY0r+5k3pGhv2ILLJRAMcQ3sI7++iROjKNPqPLi1csxEchR2
s49jsZL40iBKopRyDmdQxnPpRb0necWUlbScWUTvpPwH3/iLEfgRHyXb9b/h4RvP/Gn84XCD82WeW/d+2fbjn/rYf0938ef3TdVaXLp+X7vm
1aJ18R/Rtb+yJDhx0Q6s/3BTQn9ahT5qg9pYx9QUJ+BFTJ1o0u2B/Th2mpP5takfKb3X1w5+ZPsUGAG7+UOe6uA/bWUPBHlbX8qX0nbuL+m8
Phdtejv7pbMFyV6lSUZQihSfesq00xSRJ5rKVRtL3tGYnL9UMl39XabLEjTwiQ+OrJSYQYbb0f+3EMm/ZXL/gVvrf4OJmRC14kw2gN6+uRJ1
l9PVZy92QluVOv8nv8fZx3Y9VsZ4F7rbk8pGGKWVx7QV2SySGlOUtZUnqC+Prnwa+wVp6oY9BcrnReLQJbNOSpzkvWJzMlXoXPTnZ7q5JFcW
FZi+ovgqNuSpp9FHSnB+R2+2XiDXg797oNdstyI0fCsSoVT5Ny98dQ9xvp1G2da3yvWgVE8fWpIzLJAmfi98OGizcjiLDUgkDk9J/Pq/lanN
4HCfhRyrOULt+npCtyeN5IJgYlz7cvV3scX7jkFGKBPn9DkxET3fnJ+yvO5ZY16+T8pbYUZp4/R0bRQkygCnTryvNoS4xt725XVZJqRn8M8p
dWlITatZB2lL0lSe71eiipmjd/5TtIMjEpSzwXndZMCR7Hi/10HhnQp/D8dEskTMhMjBtOG6IuZaux853YskfY44RBPsEc2oVU7SHRFED/GU
BzIRFKJAMef1oc6UYHjzSibQRFlHJSQOhCs7HR2XewapHT0WgNyk9XallEiQgJQh02KtRbcxLWesAWDrVBvevQXiyopBH2rVJGgkoriXKWRg
GRSYBlD0heJDk8iQyISSLZ4a0SW4Lqz1/bcSIIrSYmDl2A5HSUh+VIDaSzEF4vwP+b5MZUC0NkCjoz+FGGrWXPxNUerOJ5URaFMIHZ+erDoR
kACB81rVMNtnNzycFp07l7m8WtOSiJ2BZPgq1FJKawvWXnxqwFwJ5/QdYS47KURiqDxBP8l0243HLjW9y9P2j5Uc+h93guMqp7Fui+Rb2ff1
4cLyNJvuqvvzgsJy3qqUKEAwDOqoJKt2nKsv9BTh0P1tiZB6H78HyboJW4JHzlsSqj9uRP6aDsKZxPvMQED+7aSAaGUpJQgobsuTEOQwP3dK
PoaKXvyaywkubpOJf9BEyShNjwYONkCHz+Y2eBDvofcV5nRnDg8XluM4cDN+hdmU/npC8R7eOZ/qjb/fGbGD/rqnEjGMMjQ3+CAgn6fze9u3
uSC7QMXPMJOeZjuF9GUl3VlVoJU9m29Lx7tWJQ4ZmHnSrbUvE2HRUUyQ4WBR2dQInL01gJAxQMOxHj4pem08PLe8Ad3dTg7dMT0rhXbm2GWk
2LODJ486U1mKlSBjB0UoU2ZcDwDMVaML0+438sLpPPjmCm6oJKoit+rAnQU6kQ64oxZO+NpOJsEUE9xckENwZKrc7LYgC58SF8f38TmSe3AY
NkwdGXI7KIPrKmfl1DAl9QtPsq0Z66GEniz5/MJNVU/etUZobOIVla124hkMxOxi5ANIelYY59O4/URA/4EAZnogUQH+BQ9Dmhs18jlzfUkO
9gUn4QJiQKBUIyKYmFocJaNnIJNyoWGn6jqwGygdjpO9RtRQSe31wi2ADp3ShgoLsoAmyga1EQvjvLJtuekqwOkjK0cL9xEVjzpUbA7Hkuuq
yppNE9XCuVOVLEFpZduFWgl5T9fSgobEexsMomtwwat43wJcThvNY2eYLB1E2UDXTutSEkPR6lLYkHaegHI8/EKD4q3gFZys7glRD6xDrHct
B5hV1b+BRw+Z1sUFdd1FPESf/IojEEwRxa9a1JYCVGtEKtzhhIysKUmwYR1gbWGP41YU4e7XuiUVmacNeXubWJjrKJirKIA87CiHJUoaEULF
G99vowsDUotrxJ/O3geSndk0qSOVd55nLnu+ohZq4KJB6Ujlx773gvoIK3ecljhAhiOglCvGYUAsIaD/DFdaFCftyYfo9dTv873m8GucqvIw
k9Ix0gPRQIqgnBABoRDJXoRSsBBBwX5w0Ii+Lp7CjBtbiaOZw7CuYeWqgCXeLKGc6ow0M2DsKaCcCOmmObos+ORuNCLwo3mMwH0Nm+orK6rs
1OKOLri6RaRlVVm5QlOs1ABSF5GjoiYu6Vdw4WEQC29RvidiJppe0Sgf+mFyXGGBKDSbzjWQUWTwjXpTvqa1V1kcc6x8cR3Z7+/x9vQVc+PX
k9Zwqf7VwXtNXxJBZe+hdGEasLzUS7EaGltJNo9cwROSTljIoHEKP8yNNJUcs2Q/nbXzREQTaee9SbOESpAg0E2SQMzPSTQIOKiRtEmxSlam
7B9E0FCHwiJgj4UIgTnVBZYpIOfPNOcu0g00dgpQHS5E3TMq3m4wmFRQYurAqOJtMj3zUeAsnuGmo3TbQSp91o3QPQUUPOABXxiQh3MB4WEh
26b+2hUeHdTR77u+nU4dt4TU/fRMV1lPhRIRuQtz6yA5v9dhD8vUN66mXrnjbRoMlXsXcbbTY18fE+PhzHOQ/DfyOIoo86UV2VIIG5Q0iSNk
aRm9MkJrSvY401F6LuqM9iaihi+WgOmbFcTB3aVV24XnCoe1/LTvO3TFnDU3vJCgJA+kK4aNqJ4UmEHu7KNi+Mv3qIFRoo9UivFNdBXnCruo
I3vFUxpl+zwSD9P9954kd1M9mSQ/oLS8fHDLMFPHRqFEgoBaS7X5MAHkOzCEFXZkq9C6+f9R5SsJIuKbal4Rg5B3q7HIJKBaVVOlMhkkLqhZ
y8q+2EnyIBhrbY5BwZRXLThsF8t3drXsYLjCyro4iksPJwYqMB28lSSEV90USl2YCsBsfUVA5KFkn0a6gDpG2Z/k68+mxe85VX146OSKA0EQ
NdwonYKnJXZTZUYAgCmgC1TljkapaVSCfBlJU+plSM5VErnkzlkkYmt83HQZwl2nIpjwW4ETXMRG+gwmikEA+irJR4Q4cyiHiLNfKiYRww2V
FfqqwiB9FQScW4dY3NnQBeLMTMPxCPzJcbd+J3yG7sSytxJe6sU3OZw3R6tooFH81jJ72vuBMVqg3VZsxf62Zsyey8PffoSfCJ6zXg3rZAgt
+g8h+e8/UREVv1fp1qksWVqVsO2qoWAQqTQAV5YH6MK+s6DHG/XU4ivcoVhPh2dHcO9bqUlKctSJNE7CBDz0xtI6SqHo8L28LwVOtZfYZaxA
sS6B7bc1WBGir31taKAsJTgoLFIliTnrvfM8ePwd+O7R2TP6aI4tK2lYMRawmJW3oqs4WTDnz5tSYu71Il/BaaYMa3xdJIAHXU5wouogbAn+
raJJZCQMlUqOd/lMhaNPFMVkNjxLV3cgVO7SetfGz/+5W5LX3TEyPna8lysSUWt2FJb+jCVqshynHcJmAgDnwK6IvpvEw4PJkb1TGuFe1iu4
Prvp4Bab5mPNpHkvIBe3VRshoRJAqDBVfRWAhNQyironTdxIlwZcjslCjeq6038bJyNEKAJ3GNVB3o2+ispV9Auyt3KBudaTYBRlRBDjnaQd
TD5pEJaMVaHxszgo29nCPvPHe53xb3mJFLRqb5/al2fvq9EwSQYXibpgcBIMJSXxfpI9VS6ytXsbWjJgmKXnK1miCLnG6PNjLRXvpJzpKUds
g7JsoSUcQdSNAkT+OAE7sYLGa8QuzVoZKC9RK76J/LOt/maBGeR1MhbUdyhRFNEj8TiY44rGGFRXbvfyqO/zXnXz2jnbAbI699RayzmKsNKK
MFHhLk1oNPX5a/r4/Zb8vNaP+cxyEPg0VT9lWss6DxO0uzeYa/L9IDzzRv8DSi3bX+fIQHf9GXh9/qXulpi2w256vnNfmZm3FbvZdblib1kk
Uhhin8Wu4/1m0zosmkt8uzzDs38X6GKFYo82zbgXVXMnU9axGu9g+9bZaLgztDAUJ+6Sof4GUORq9iBfulOKdzva+r2UUb8v8+5uW1BPiN8r
K6zRQR59/KQMp6lResmLVvJ8fY3KPKdy97TsmhXeeXeShgFddFh1G3VmiJhvUUXd6jRXMBa7KJT/YVY9fdRh86rxjx8uBUPLQ6GZF8UE4MA/
q+NkDwtLlyaLBp87YnUSlMip0MMCJKxYaHWd5Ct8CPv+M6/WtZzAsCBI/aAUQQoAD67kevW9sfKI18Tg3DUDRBlBTtNEyDMz/fSIIZxj/QWC
O0RkURmsw8sjsTLXDwqUEzUYaC42BFbrdLjDqocNVVolYzkcjSEp9DqofV0aomBMp+tu6P62HLjnR7LyYa7zlrGkRPV42iFU8ysPQ1daBu56
4rNg0g4Myn7zbenOqz26u5fGg3EhmvBq6gPowRX+q9bHzpWa1xVR2kSoHzqydH+rxhU5p8rPaGdG0KI13dNuS6xyoGUqP48hIglErv+eh+de
lwN5W3BBC2figioP1rLYrvJrP5UTtyjRazrXSYQBZKgCzDkAhBVXAYPdG/p7185qLz867DMp2hjJlt+6EMmtP6X1KAZZECnRQTQ7aKjkkEwN
SgaXMDF9mklM5U9678uROKp0YLgheKO4egYbCexBnUbMdktKzgRcC9FD9PhTQXRCJCQ8Wo9C+kazAs5p/E89ZpoaOMdUF9VmpuX1ZGRdIJd2
pCA76uBXGgOJQOYIQgKu+Js3UcMBL9tUjVVFBjdmccoZEQ1yvGbHQDCPGw48LIqyeKVOzArrv+ff1e1UqovP6YYgKjkB8SeCHJnN7t1BgAkC
qx/BbtiR7Mj4SEwF6ncHoVfaAs0UJCH/jbNBiSC6u70UAKmd89IFKMtcAjVbClJX7N3HwmwwQtSwdH+pSV4xUkfZrFJgcHkNK8VeXV5b0WQJ
I8dAsgjkGGVQWQN1gliXrc3/i0Rf3c7iUuSaiGsIXRzKr4PO04Nv0kNbk8dUAA4x9Ehs0v1x2s1qdffaMGbraC08riwSwSkZQQKUBqVMSpVt
qTIJ/Jp0B1lCtvVxzj0qATAycO6AxJXuhddaCdlpkm4SeR9flYTLZzo2e5t3+QddS/iI2p+XeJ5Ecl9dP6itH+lL9vLyzETUN86/a/ynsy6S
dv5tB+qsO6oTRWFBqdPsB5S4mOBY40pjWCrTZfwUKnFwVbOP4vZZCCQFe0Owez857H90jJ+fcIppnfqWK/5BbOZjkxhBP+c7Dc9/XoWDsIfK
W2pBswCQQS5qknsf34lkU+zsZy5GL2YQiRC3LyXv5nkzM0llAuCM80rFowm7FqjuRb0STDhVKqzLUwQIfsWDF+fN2n1xS1ltifsbeE35OBK0
MrSlzYSGkR+3isFipGAUGhYlJaMpAqU7pdmmRz5bM9OSsLMzAk9FLDCjPwPJnDqztCi/Np3fL3lD7JtJsxAVq83+V/E5KQJkJIbf/A/BPN9+
PL+Dg/qWjR/gRAJqFLsmxx3uSoEPLDppJVxDCe0YfRiq4myEdSkUwo5EVDe0hY+g9zBWX3qimv8vWw9ZkIVBnxsSfCzDN9qBNIbI2URhu0Aj
D+6dKUioa6XOCCZxFJkU+HaGMCUGQjqC5S8KGIV9huCXqzqMDJxZ1ampo4VfnAlFGFiAE0KR9SOKPWGZQgZRLiXpGN9aK/2LzoD8FpSnN6hp
tQTD5ooG9FCBvf6q9aV6uPgZQpaRbFjzXBCW6DlODotBNadKUPAEaJMISP0eXn+g6/0GFaJIVO/5y5X7GIY4B7Bh5LY1if+ta0rVI4RkfCo5
/o1gjsrkaT/hZCIk85PF2ulu5VjpjtyTHPlvfPvIHQ30TXerrbswkZQKQjo0/rQl8/NAgbzvvrnksREgUSQu4uziapYML4qkaNtZXEETSi5+
gjnncWCa2tdUSTj3lBt7EVBB76TpMehabjDtrVgvq261pICaN+pQ1fRh5CzxNDRpaPaTSUK8t4m40gjQOPpSswTJlGKKgM4aQkVUFaEnqO++
j+Pindk+tBDadLPoPVowaNy49EAR9dVrjxG4vXVH5b+UR6TC9DzsZ0RyyDBVCBeqz5YMwILHYX4nFNjssbqG3Fd0ms9ZPM+znRh38w3Pv3St
u7lxHDjgMJBlHmeeosxszEOqqNCtVVh3O55O8SbZtZ8GXM6abNspkNtelHRyNR4F6+WPoPcQBmgokD5sNKBZdoD7buT9jVGM4L7SmA2oBMQW
Ld74x+Xij+WLvQUtaoxryUd9b4w1M8UhURBGHj9DH6On9/WfYTuIONDcE0JJOciQmlyJ6ZglCCn4wzqKipMkQYw7VQhyCWUDly50LBm1imPV
O7C+z1ws1ipUgPhh+J2VZfxvjN+8n1qbkVerSIqqKoiAEhAiYVF5mQ951rinObvsv75ttXlacu4i3dTRe+1gqgeHK9A8lt9O0CkMwgzLGlFl
yW1M0FbS9X0WM+rRRMPCU3Zsr6ZPNdSr2Wa7XbHVQ27EEA+CqRw6Hv0M+3brhHhUotPuxDfqq3QYo2sImEwVG8pLkeB619ajBJ3KlIpzgaWK
iInW1JLuvZVMJYzdFKMvQfNfZvOWAoZYoieaFecp91GGxCcEAkdc0zPNu6wUUX3Fl9lBSk8DctD148MkchNtL1dHKSKDVOZlZmOroNLBRXrU
u6qzDtinaUDtZqiYtpW7oWCsp3EiNr6h2ZlFCU5/OTDJFgDtIBEA7FBgDdDvoodaUAfedjJj0Vo798hK3rVg0GZTjRRElkGVtHFzS3Z+ekpj
6/s+YuXBC/Ij9oZSPQqUBPfjoxLhd1bDcn/bWXtL0+2zsftM2srDrU+thBq82n3rFvloG/dy/f8323z4/4/f02ntK291vuXKrR5yBH9X4cCK
/wn7+mLOHIDM+F+3tVpiWzmkMfQ9PbRr/Qr31jd26KjnQ41m3vNga/NdK1EOq7NCMtKqDIKT17vWIE5bTXu0wvSIBQbUVjuCvrVjeFY/0y3x
tMS/rKyUUYMeXb6pCJSqNYHkNBB7LKKBVposQCVA9qyVvk3sMShFBC07XXyiZ7GhUEevPINky+1bEehFsGkX5PLNmALDBZx628t7dnaaj4HJ
xn11p6SwWfSbbDlvg0EN0G5mX9S850xrN+2itKTLfkfl2fbebHkplcjp+3vDf9Hnv9mxF/VaA/Vs+4H1KAb+ZIeiMTgSkD9sOoWZ1OqQOox4
fy5NeHto9novXcgayD56m5J4EMk2AeE8R6Bh2w0ceQpDNTzTknQgSyRdfzDMh/v0GZNoDLSzncAyaiHgHz6hrIkZJplTGQ7f5685rlAprzIG
V0wWEmUoWANGsKIN9yzCdop09JPQh13ZzvXvwbABB7arCaEmJvlDTpOnQJzXrl1rXN14V9kjeIAbxfv56DwQcWtscFfuIohkgvFddNDea6dD
mt6kEn8JaW1C9kHo1P/h/u6hmtWJQlaaeqrnpDH8Ch6r+kMK1/R8dMUSFKodr7Kmk1tU/E1rubaaJ9Nvhm13UnVDTPzdRU3N5AwPuecl9waY
miaCLQE7YUCqr0XpxgPAjfARhkKJ/NPlMHAT460Pw1PhjBw/l3k7rn0v82XDObaRGqFavAtvIMIKDGaO/fUQalGdJW8HEenYfOr00Ydz1Ax4
ZegcqVVaaKCY3bmN74HQidsGYKXe+RTUNjfloKW6nfWh3eVFQdjdIcsNmGs3pYCdAwtQSfrv4PU7jm4simJ3/Du2LVjr9dBy6cA1PQSp+8c+
bVlNu1NSet0AUHA20o9eEKEGQO0C4usp3qOsg4pCzYgcwlEo2jOCA62iSYOEDASp1tBoBdhrXv59hfJGiPWDnYwWOEAUfA1oigXCKa7voXQS
XUd7sOHprEahM7GkMEiRa8jJobSQxP3dzJmAVpvljCgoCSLAo5Y72AnjnqKrOglK4I4+RSx5aJgAkemxW3z2u+zaxnrUcEoIwMmviQ7UsEMN
Ma+qvK8xnQNkV6k0H8d+NyHukHYlSdTob9SlgMB5lf1/lFpgfqX0pP9hni0xeytS1aVqqbkfsDrW2c3eVVHjQT/RRWyyPxGzMm5Wi+4Y1gT4
uo8mpUiFLTO3VeAEAYEBB9ACKLRSFF+WF+L55ZftSp+f1dMlSunp3lwVJbeNBRauACOjpP9UGlUiRA6gWIFJMQ6OvXTlPt/Zy6nB/XRzI63+
bNZr97V3JX+KiUlf5mo8AQn8YkUPl3yF37L9WaeAhdMhT4laIcVddG7UhAkf06UDk/GDj1YJl1gIX99FIEyuqlAwZUW4cCQDRT8vrp7R+MW+
HvbW9ZdmFfdaIwuL2/twixrspzRj0m0lUvdpM4oq/v+f5drUrMeZ5KvlGJ67yqvc/0ApKnivfVRo6qJpMMKaqA01BH2WqI0kvJakXZhWjGFl
vAfX61ihhmGW67xfxjHugWV2tJgZtXQJ4vq587ri3IZm/UUqLvvvNeG6h5ux6uqeRfVXso6FFHb0qzdayB+9VHirkDOFC+300p8Oec8vKVxQ
9Zszs/h+13j01W5vr9zB/Q9T6EOTrorc15nUoHUL4zZgSngCA1N2FSnWiCQIoXIVOedYlf28szf7eO/nFib778scslGAoKT9qHcrO9DSKisB
YIkRN89Hc4W/e9BinRLDxe5m4ON6mNHV6d0mvEH4foj8uuZrX3zkoS6llh2KYr49oEP/OKRi/SgB+Y2tjPddGr+GFtSfQr9MmsXmQg5lNFeI
fCqiB+xCBu6MFlu4vs4h1Kwuz3LkUigd4hclWxMPmH7udEQPtKmReIvKT8yHZy208Znd1tS4hUmy2pyJsvJ5LycfmDt+dnM3j3OHzluyOZuh
PSVas1J78ybqNQdR2W83UaOowcASFdUKmsGIMUx5qujHUq5d7Xvc3k15Vaxwc25RpgUkMhXbHJw0/ugU8/s+3faKMMkUe/JgMFJqQqkKDsWI
miIJwpEyPuboDU3wHuVWiPW1uatfb9uZERkFQD9d46NEAKVAoftucNi693Rdv96jmNRQbLyaBBAwdRuDuqMY4D7M0OUTmf5HWMDx4WdOduaZ
Qke+4fA4MWdOogbhzC14nQ8SAdwxGOd+4YgauqEDYBcQPHABdBy+m8hwaUuGUQqi/d3ilFsRO70BHm3OESRTlvG51Mm/2Yen/elZ7X6s4w47
YaT9kK6/j689n8G9TaGDIT4OEYgbS6MHbvDDcFEgEDv/EO1508OmGq8fNDo15njLEYQIt1Wk7+0DX8X9Ojr+L7vqhZhNLxgyB0Pn39dkbJyK
W7uW/IQNt0tD7NuBVp09JZbC7rjulQlsXYVAGddPIPUC1kmQK+clLIb3dEp0uoqW6LXmhqSdABcE6VYBgU5QpyQAfJRDKnKury/HduRxS1Ip
KpBBngKxYKW8i81W0lTAXnWxIEhwEqhQq2+zIMfOu91sXG/QXeLVhtdS2eppxuD2TrIk2SYosiGDm1QHSstFDpBNA/gp6MKBcJdUyMHPQfjN
WNhatQH3qhNDELCKBEh7qet5JxdccMjPBXAPNDfe61TOGGSdgFnj9mPRjo0HievA9kSZQBHk3I8sC5Pov3cMekgfV0Z9UOR2YkwWB1vkNEB2
GFzAzgiQnUze00wIQaUEjcpKndynvnYnUDBAOfPXC32J3deHDhfEddqvikxgplsqFSF0KuWBeSjeN3cSI2B5YKhQRc5sIEHygBAubtRHspi2
j6M6qJgWviYC6gEgLvISICe/KogmRoRovSddEkJ+XFgJ9zNLn6MIxsZAW77b3Cicphx1Mzu6Ya93OzkwfhZ4/debRm+Mm2XD1Hnht1roCWEU
HrJlkSaBumMcwH2Y7dre5j0kTiaEqDOgUE9maBEyxFP57PVV6S1jOg5Y825EFw6dlqDPFeVeOFkQTEuVUyYKa+k78uMi8c/OzZHhz0SIpzk3
oU2BOkMaghdJdiKvdW51jVIEuabSGo6B+Wj6VvpVky+HdGI5WDPFrgxBCwBV7IIRQpNztXE26tsO88fDjhjNZJiUVUUsrZFwuZJBQFMqi7OI
vHQ4DAKpVUikLdKj5CoxgrnpvTNz57Csfr0UOBYa71EpHorJGrqLBt+ckiySO6iiU2PcIFPatAzDjS2xCT72oMCom6bFvhOj1qs/BmvtObxu
BMjLVzmawos4F4FquxUV4oPQ0uOslpO6rzowMYC4yaXJ0pPz6ytSWXC3hai4gwIEky7zBAIpgbLVqyr0Zm1JjsKKpc0InbiMPmvCjkNJqVJS
blmTEKShaZOkmgMrv5SkxU0KakMMmaPsjhPKd9CN7rJt7M09lHCQFE1HLpd7TlKwePbOoS+FaWg0qwOHZFwSnqMm6X9OuTOa7JDrW/w/LDvR
RRZtPf8rlb9JxDX238e/jOTAWtMMuvmmK4m9DRSNrRgTfT0Xi4UcHug7rLc3Lvwg+/sfs/4unDa+C98W59opQK/h3Zfud2E8fBjDQTxxsDNe
YMZ2F9m2Ic9+1dnRB/DAfA6HsVtXR/VpDvvqa4zy375CRA15WA3KAyELkdT6mcT2y9QvdRYMpvJofoHiSddOsyNSqKpDWpYoKUVFaNNrxgb7
DyuMYimKsQHAJa+9D8rU8fXN92Tl1OzmpAO9j574GC0OnxRK/a2YWtSWGuzcGEyqa9j+lUsDAvQLI05KHBNlYgO/maOqAnwp3zcI7taUIcuz
uKEIIBoe/60lu61i9tOz327+0rXoVKVPMTs23uKkrW3dqzZ8Ck2ru6kNmj3mytpGki2A1JoFPM4KhI4YgjcpkFPzvAD4prgtmZtb7+47uwb8
tL2Tp56x3LtW4x1FoTgSAMRomXZUf0keqCIr/TO3IP1aH0OTxxh+SotK2NnRHqZzR0Qa0VOpDkEl1WBTp7vC6vPGNM9XPd0E3G/DTdJkUebQ
aJWrJTCvKKJfYrlbMmkKXsLCS5/Lwjv9/RLutZFJW6JNQOVcwPhDIHWQEqafLbRAH59xVvcvwYQ1OxBLF3UopKr2L/HXPTfYKQlrERYMGzen
c6DVBUXhU9RSI6MgkhQeuaXE33YEqw8qzSxEc/OzCp7sj4w4tt4qn37LmXXpFJAwHHXGaDkr0Eunt3Q6lFBPf67AlCEx/CKltOWiAZKauIKB
jIT+XkPsrB9yjWntFRtNeYhNVyvcDDQgVSfSXcKSU+fmGYC0loqg17I2I5xJkS+aNaLqJuq8mWvzyBhhV8LDCc00aYVEEU96ADxDBVeAspaG
YCK1BLSvtttCRy+qbi9956zXMS1xWC8EF5bgqxvA8DpHIygVkPN6kkVIM/bnNBe3j+BsTdV34EfXEgRNeTHZsW8e2u8zPXanrI3lyw5xSaqB
fSHB7rqaYpxPgW+rEgmD+vSTjAJlEFnlO0W9n68M5siT8vU7Ps3ZmfZ+z0zazIpHtjMVHl/pS38IdYFGyFfb/rH0ppFJOLDoqbh+aVFHZ5vf
4L8PW58Xnw6sGbzTN6Zq6JfrqeM1k8lmtyKifMcN9khRuVo1gkVGSvSjOaPTHynno6zrOGvQ/b3OIis3Sj0Qgj0jhhg6dH155NCbboyzGfbo
zxooe9UZW1OOnSibvvNDmjJ5TSdGz8vuf6Xv3gnWKOvTN2Zi9aG7lxtiKgodXmmhhpxmOHw0ExpXY3DHMVW/PMMdPi3EzLPplwvar1O8xiTE
llJDAsGtTfFvVAuMlAeblILpKN5aP8vptHqPv+A3Bsf4PhicVGzJWKFlGrZ8P2dIcSsmk60MvBd9N1oxiqIm9Zf7dTBVUTSS1sNti7KZhrrQ
61mWl2bcUmmDlJV6tRVWGbsBH4ppJnFl8KV1YG9Md+WGhERc42HygOdeYWyedOkEQXAo/qvfslnTemv9Vnz3YeDnTmMbZ2ZD4Ka0TSsEVWLI
oIh95BwXjdJQemoVxVZUVS/NzzZYkNctEwcfOvbhoe0Hl9q7BxnwwwmXMqiyDllIIgeaz6/7EjRw/zVXd+8A+T0DEEx842SCgg0nB8cq7vsm
G9Tmo9z7g8o8UTHjz8MIjXqn9A+SQQwkH8cWEEHlHUyjCI2RmqY31RZdbzEQCLIMguau3SVKzVtK9c1mu8+OXR5tR7alKUYnuyr3PA6xyu5B
+Xk2nXTieBEjZjZhn4IHyZlQSjvGkxmM19HXOU3w+aSmqLo1aazKmJibgSUc5QcE5YQJojqvWhJJtKduQYQIPPISFSgKGUFYjVZfM+/Puike
yypwpYoo3q4KLlrFSfjACDp3UzgVHgQTRZFq1X1UQHjt6QAHpMsyqD1vYSh2KjoE1+BuQLuM7lh0tXo0x1HsPKHwNc37JPrKisUUNd4Wj8JW
y3m0gDRWddEACB/px/g42AE7Ad9hocGZLdm9mgHAPnO+3slwWfxsjhi7AggsOZcSbIcBjYFLbzh3d0j2KvtlWkQWUaWLm0jRQ3UxoyXb3LEs
GBRWGSPzlYUoN7/Njhq0Oy3ZcP55Oq6PKep1JlyYwmjJH5zZCoK47at8C96YvssCw+SLTlRRgK4YycuKwIIMwUQMHfjv1guR4DW5H+t+6CRb
rdv4v9pcqJI4dKJ4dMbqnFOkWTkcbKNpvV5rxAQPuPjqskQ0Wsgo+CIXEhs5XwWCAWZZ+915Nm6H1a+bbcAle5lrGl49eZkWKWK9eWd369PL
+LRI7/h9u86zB0uTIjrbBBwqg5vekUwLDDSIDia/lSWppopBEqCjQ3YLPxCHrvWgvsobtIG5CJdqZUHSGjRE7Hv8Zqr2Jcjvw2HpUD7qWOzJ
i718Z+d2TKnTFRKBF/ALtLMWam/KVoMKl5hQ2YgFiNVqRIAhUdt3E35eMKqxkmFZxCDDsGEY8s+waUMjJan975uR6pw8/fp3UeFD1zjnEMqp
QHCihNh86dWgWp/xcMwsaMHRjSOjBy2FnWFd1IdFVPzw4yXv716D1zJCRI9jWPrJ+yBQlk5+a9mL++3NJpTVAFOlVF27+/LwDNa2rQ6kR0kL
nVURN74jXrthHKHuXbn9nJ3z3bFHSLxda48+y0RYS0RZlRB3YTEjMPnVw5VQKlaM0yohUfubEWtTnwfVdW1kZCgxUeYUh+VnII3m2u8tmmPP
m8WU77W8ej3pnZetUtFpng/ForIaUXbuOJD0Vg1Cs1uxeCrw4IyNzZusLQiRrVX7qVtSFlTZ9xFuirI0pW/PGMMkrKtJc19Yvii7L3Ko3MyN
9udaED6U53b+JwV4bk7PH4vVP9nrYc6/t4elOqWOPQzVJhw/6FiYO/ZYI0I4y08/V95GAPVxbiB+0VGsUI/DmCOafxPDwDIkGQUMgYp8W6Kj
t7fgFMMwqdlCglPMdpTlajzpU9ndJeO7ITbdbia27LfpP/hOL8af6jOP3bKOi+q2sf6+vHnHlVYmFIGv2Q4tfX1Q9tks0l6BxU31jpWKMesU
v242PbWNVoBrXQF3JRJUMLzzKu9G14a2sYqtGFfbhtweyi3xrjrT29Z0BtplWYb370/fFMqU9+i+h5gmNNNH6OxeB/OWzqFlIr/TUUM9vSsU
284f76idFHkQCUcixkYs41ebKeihUtZgA1d5VNSkStOusqD+3D/lUdvqGEGoIdbZ8GJBkIILfd7fVqHWzFJffHIYuMPP78VSkrsB8+L1v98g
ui7gMFGu9drDN5UQd7CCl5EKGfVty9cBWH1Fynh57sH/d0jYQBBsFiBS2kahRQbBFIUl+bpX7yhljcgCQy2ATFTgqbqbr+in3GQLQ/CQ8d2e
t35p19tdi+PGcRUZuBU/DILA0+HIU2DiOBbea27NICmIbeUNBUFVhuv4M1dRtNBoTueWdSKKixwhU1n8EhU/v1LB0w45z/Y37dOXlIWYXqND
qwfntBCruM1ura9JMK2I4fBhy4ZC9RjLQeKUkiYTy63SkEha3/PzapROV9trswWEHc6ho4VidlXp0uyagAkEFAddLgW2IgQhNkBwxFpP7/C1
Iw0Rnl761YFEQUijCWJmHhETvYPSqXyz3l9qqj4trtGagqFCsGUFEIQmPTd3AJkqgpDMjAiqpDK7wQ7oCWez588cNMpty7nqy9IxXRUCoM0M
DRxDnYaiCxKUO5YiQBRo4DkhAY20L/NxIa5z4AR619/16GDQb+z5K000gRyxmN50lymlj2QubjnTuPOmGYFcnlRS+gVk0/W+wMzAQ+7OffOu
1w01ZhfyBcmffxUZNFwL/K6naFgjSZH0NAqr8I9XJITwIepcg8o2XpISUFsyitCEnZQBakbPtzKgeu8k52UVKcBn47ke59LbquyYSRojRwi7
V38kO/8qr17/NQTtgym4X4xJ63cWu1iMZPsxu4tR5m55XK7OAN+3hIn+gr4wdxoYYvaSx/mYjDUtOHz6+pAUXp+MIGal6X7+ExFbzrs53ZG/
m3qOp2QVKjCJhgK5sBL9Tejvd69ephjpBHFEi7cNLX5vf1UL/snmtrsfRh6G/t04J/BgYY2YzQ9GOlQRJZFCKg88txBKAiFSCFlPSojyOn+C
35KleKgsBg0ndsAoDooVRnclXY5HpqF40n12KLwYEzKeSbmd7K5T2wKFGC8pg64CF4EOAqNkO2pFxdUaBMsBWijZuZUc4rPbpWcSs6MCgE4e
7TSfYZrobG6y2N25tKwV0owUTyqBGKASHTtR+VvX63QNx7Aotkc+gHHFZGqdOfdYScqZVBN/OskE4bqlsVA1bPVxHK9XaC3BA5TkkqDGwg6N
nb+XVbEpXer7HaDedyN3fz84Gk6MZp0Hq2V8AHkQiwv338+7ra1Nuqg9oGo11kGFJ+5xelFYC5A6AHKwkHI537n36TDXMz8ZKjHhkQaE3VOK
sEFvCikEactZwKFecMQQfOUw4JrDMDyvybGa6TCKR0ptD2LzGrqAWYQabDYpI3+eE/nf9bWc0XMx7BdIcPd/vLd3VWKINV7GlYUmBx4nFJ4b
WofntlQZPiXbROx2ShFicabG+L3aGCpze7oKMoGTSFQKqolKNb3TGvXffY/H9nLhs/V7VizK2VL0rEVP1++YDQNnwsifn2x+lCyHGcKEzpEi
hMu3FsCTRQsg6v0ZxLFYxH6OsnhJAnv6Q/44nAIGf/ZzzkSsBNkTTXgXkBJuKL51QXmk5FeOt8HxhJGZ2JsurEqhBD+r4bvNChIA9hF9bpuw
W8BbmOtm7hNKH1Go89hVtDyJX4r6xXWQ+d1SttWA0GpAZF3VhpMCRREHk8yJdiV1IEFxlVaToXJvUC1lAcPdcMa2M+761TYZ2XQlPHUM0+PG
gZ+vz9iEiBZCW7Q7AwUbwhkHdJSdCkx3Y1ubQvtI0B4Ds8i9Y5HwW+XJ/GgOX9dSJngehPU+TOJGwgUkMdbskDWEFqCQTnLUjncAMIUAbFNL
dOtdKTb1j1O70kisyVjLO4wTwNkDxrLXtXeuBiyLvVbl+p586NIhTvBRgqsmmPwv46Kcps201tjw0CZA8D7SBMOBDdGuwxVy+WjwlLv1AYE5
iStorL5c5yCBIrqFx3FtJTLiICyh1D945lfCbDp+u0p88cX9sw+w1jPJRNp9OfJJHQMMbdZXDgStYxZlzJrqLlilZJsWDYjTHsCggFr93wL7
kZt9dzcGOupQeet4d6Eje9Rv0LqYFsCTAK0NdIEnr8OCuan9iLxJa4ns1Dt8WAnzIceerAemUUE6hYDJYYWZQQSdgdWowGzKMimzWRFKJuUA
EqRZhoy6lQZAJj/vhpflQmATtBGoD36f5kNU6IFLpoy1+mS+L4m+6QCod/XzhzZZD6Z+DKvNH0fp3mw3YS9KPzbkdQJmpCSREVPr6/ZZ5wTv
dyJQTcGJKIZeW0xs69Gm+o7SFn04UPl9BEdCiTMDenDx/bLVZv037Q7pxqHwcvNUnO0ffg0fldOIwvDvkBsuqgHD/QLRnF1dRMrQKlICNrLO
I56aCZBc4orkB7MPNn8iJHWSrGGDoxQlLgh5tMxQBQw+thyu7950xwk8PufCwe0BhZgf09PUeER4BNyAhxyNSWMEsZWxYKqpFAXImxYkxoKV
XoTmhdDJYkSzNhyPELkKXm9id2hSB9PKJFl/AsLd1+Y3oX2E+mpe9CQbirBkIC0Bw9ACQyQGrcbTnMSFepB/u/pp0gRUioLklx1HK0AP3usD
KhZsjBUr5kMpShExur/Bv8GXlnTPu6WD7+OGGh86sHJ1bnrhGOjZBxX+6eDnCQ/LBanGhwk2QMN91zpjUu3JSKy6vrOFmw4Og3Gmp0tIKaiy
j1L3B9dGFNRt6tsba40UOt4Y2lICRABEcbdKJ0Ig7Y78ZvPXrY59NJ0qp2IyCw8FJQPw6ANKQUMoIgkTG1snRzn3b41YvRW2wq0bbEp+No62
cJiuk+Y/8vVaOaMWf5gyDQUbKKxBzvCh+dL0vv0B1Iem8gl5hUVaV86VtdR1XrPmJvXRXQPnW+ruCQ/Kl7WkFAN8UfApUh1J9heHGO1q2xW9
QrPa7iQ1xRDZEKaS/pV+fn7B1vW4TvLLisoGxguxyeWM7rgQBYhiFvhGmb8ERFDL/U6kTL95QO4Ui54479a5lsG7rN3Ow7oHIDSmhYe0rNaM
gYryJ71AD9obpdtwUA6kCFaGdDhlYbuvoDMzHBCzBTR1rLlCnMAkk6rUpyglFstT0dNpLXG1d1SBpgoqRBBs/HUO06Y/0Zw+NzPHrPkRoKBR
oWJRVUS+vngJIH2d/IN40x3un1PXkIXloN2QyUEgnfGrjvOlVGSnmCkiQDvt1HxOUS81QRfoVy4khCDL83DDBtN0EwSpCBjUoEDlEgHw7c2r
xJpHci4kur6PXGpmJ6RWZ5TJIIOFVLQj63qGgxIwOdV55L0bXZU5HxIwUcYlrEGSlCTyIWc9HBtXXZ4SwBLqLoSCl+W9qDau9BWAeU25Tnpn
PlcbGo02tBE+JjMKncN87g6WCyRmKFHI+JYaLe2BXGlxWnAtUBoCQWIoY3qTkaOg7mC7FrraoIDLnFpZLDuTaaddZU68wsroVjfMnlEhoUAU
hgRu3Lxk0LkqpBOtleigQDdCgCkIKnmDpbvDaC7jhd25fMvZ1DJSHqvPbyaJ9r6ab16Uu9W5PoiH0Zl0qARpO7tNQ3P7BYzlINOveqidVO/1
ZlMpUW37bvst+JjbnPZrdnEi4PuUDulSVDAnN3TbqM6KjsjCkAQH12My84AK7MVQMReoyV10CpoSUzOyiocWdQ+8lDydldWe1kz2Gd7UuMGK
yyNBhJAIL0NpuZUIYBwc9g09/U76/0rNJfFhR0Xi2SnQqZNLscGzy1XZgg9BtFwSPIz8ZjMlJALAZuvMJAY8t5vOerlIcUhvZK7/HM8U25fs
znAi8wS/fTXX4BRvtvAEQBgDKJuLqEMUMDAEFBPN27EDVpMMDkVXxpr298uY88S058s06EBAmx7z6qwTuqnqvm0mKA+9UZqu7EAZIgqvkzc+
e71oPVb62GCPDXtiuoRSDLaXPJSvLw2l7etCQTcpY9pKSLnndVuJrHeXsJIvVu/csSQgiQrVeH5lw615WsHRu28bDsXYSqNjbXeEG4002LOF
PuPAGmVYgiOSjLklRVUUCpWwq7W1lSX76PQ4hbYPI1VtsyV3AoClGUg0VepgCypTwlfmo+hA2mH7nomw4W53kuxTuOpgaDE0vJWxQVRApQU4
sQOIla4gyn0OuhWErTli76/8BPWa5MPqvhYiQVokqi84sXJ20AxqQ5DQC8f6pcAmhyVBec2sQxIP/pSmQqlxhFMIGJNFg0ggWEA6+0j0Y/zm
fSqv2qGzCsq2Ls8oo79+G9xHrKD6aqEmQinxo6sovVrI4aBGNsWUTZTyWZFlx0tf9Xe9qqz0fchDKqj6tdTWEtGdDeWKeqk6iDMEBbLWpTAv
Ql1HDszI60Wv8Vu1R+n5IzUpH0wlJbJoinjC56LPWJElKQ5DcyN2lrpT5T7y4umzZIBFl5LaTsdyqqSMCqD9U5wSIPMeVd3nwKNoec3k62XF
JyM+JrpzWpNl5lyKlye1OTc9JrOBKzY1Z5Sy8TN3hBiQkaV6MxSqiuFTNctfMlucSAlraG0bWsXkP7NpEnr4+AR6c7A2PjWPLZx0Wvd6JQkN
WERPmX98Ve+j8+vV5u4u9Y8Hr+jx+/feb1fCmLMfK3RU9CU49aXmFWuyr+PN87dpt5HM4POdYqC5jLzNraxSgobSa5C1vpmBYDFZI76NhQdG
WZDmJQJQ+Kw2KBdNMVvtbApWFu2KSwJ5q1SQtBkziJOmOm71U6QrOanFtinj7iyrYCISz1PCDwqb3VcC62N+7cKN6kyg986t9ULo12ZNW0uX
6EltnWbCoZ5a2w+LYL4Li95i1FFMSgPZc5tml2kZubberTksdgKN+113wmjlTO9yRi6nrvOxtkaOt05Gfm3k/sOcfBvU9XQoT79IDD5074P1
e4546DhT3ydZcfNXOn91fQNji81yxO5F0L182KadbCqQdIXq03zzWlPuaupsuQ8o1pF4ZCOsmL5DeY2UTVEBj76HMgSwhze6mPncs4PdptSt
6vOMNTNMRt1XWttVvctSy0ixzTQaBQtijJPmz0XY1fINEIrOUmENJWJGFswo6uOHWtN86VfNM3pbIY8YniQEgslQ4qI3G79od431nctLWLVD
VK57t8yq6kyZF5U1VrPfpZsfHo61wGbkDEuV2Zy6tDeoPpjAeWKvGws1sanYXWsYkp8RuZifxnZuruU2FPm6C/Hbs9s7Xx6aoexzV5UgjWrv
47nV14hnprVbjm98kg8vqcrMF5S4vhyXa9+T5d9T4R+doi/XpkaN630dXOKhbyO/XXcqku+Tzlz4vPWXsd+hsE1rwhBJkjqnHUqGWakLobSe
hBlG7PBdFDAmpF86WdzQKpDk+wPcuAKKGyBwaCY+b6c4uVrRE9TlUOIkfAmgYIN8VCgrz5T0LVWsnb/FYxUWRhQ1wzebeplJ4F3cxDVUTkVv
xK/W66Urh70Ilg4gtWrDkcMiilJzBZoa/c7hit1GP6Xbalaeuvrb3FEi9Rk+loZTj3rnt70vgLpJdYD5g5TIxKaUH13DgES9TW8Lc/v9Sh+f
cNUeACReNLoSEHXQvl4qvtI415au/1AeogEontC+GRxV981eU/1wF/rx6rC/lyxmuTmyxYSaSzLTDL6zkvEpLLeTE4oWK8EXakkMvr9qjR1y
c7UQBoYE3GvwlE1Bmwrn3OK9aXdQFDlmODWzgcKqYrXa2xosFeZVVB19n0b1Q9YNH5tAn+y/W8obKWo+I/I0KRKfu281KoVCgNkKL30hH7KN
T8vZAmg1Qbyy10JA9moUpQrRmCksp25CAdrSVJ6Pl4urUJGLzl6x+ESYGdR5wyARCWNBBX4n3I+JHJziyLMLTm33WGS3cJYMHTVs5dpMHCrI
TqioIongqdeSnHxrxAnXxgSTbPoiJM8BdL+dCfRXnY+Zn8ZYu99rLknXGRvD42u3s32J8eBsa/fru1cuNmzEMKtynO245aTIliwcKFBBKqSh
JRj+JTx+mAFolUX47nhFUkIz4Qs7DIWtkoxdLVlC3T7abeztebnru8B9rrc/DRpWavObb5Er4lLdqkhwDVGMlP02ceyQr7X76g2YyeW2Q2D1
oo3WazExqRIVUVYgmhT13GkLBwW3nWokmPegATxd5Hhdm/XkN1OlNVenoy6TmVHjzeK/Qx9el9vjTcmF7DSjVYltJLOrTirMkJZwMsmWR8pC
iDHgoEh7XXXtgWi/cs7z154jSa4e6uXqssOExEEEoo9dl1sswUNRs1KiGjo/vxJAk5lKsfIMATkKfjEfddwLMJtbsNVdSPvRBhjFkrT5kfqe
VylzYjkUCgjBS0p29bXEPQYeYc8rXBrdisFKb9JrsQqzChV8GRajGxIDDvInW1nMHAdzgSQLkMiaf8KhD7oqJasj5DkjWa5VulgfvcZiFAZ7
E6qsKtj0UQiP5kSDHr1ob0KCPhJzqsgb96xuvxUKiUp62HIYpxpA0I1lptmmyhGmLCdaPJV9hDZXTfE5fslkpY4Otbu6Hbe7Y7xvuUAoUEwy
ir3EIP51iQyRWipVfVu6ZVcwFVbDCA0Z3UzzfXXlvcUrWvNMnKqPUc6n598kCn2pKZo4AnPpkJrSedopYuxURyqW1LYXVqkVIUoGK+iijqky
FxLqNdxeK7TUbQGcuoUYPxfRhnNUZEDL5tJOVhmYlEtCOAX3kxSxVJ7E6vmNNjgaai8gMBuSqwS0YX0avhqol6l6oRYptJUShCt2aSECQLxS
5AXCnz2lAYjqUYRSjDqqwQa5nN/wwvOp400r7RdJmnY57UkLubym2isgVcdoySbrUf5LOuk3CV6SA7RACEWNC9FK32OqLSsOu2lnkF3N20KW
sosPgocWCpvfmwSBfJiawCsx/Q+YXSJsjUogbAmOZF9Pfiad0t2058tkvAUzGgOzPMqUJevTdk5Zs10r2o4JHh7JS3NlC1wsEUTfVlUTOroJ
lJMo5PM5zvSDAG7eIb2ssinvhmG9FX2GeXgi5Q+SkrugX3eP+4j1pas73jqZuZHYz8nJH4yJKInP8nNse93p4xWBQqD/BXEzh7wtZhyJTkYd
i3e+7i01IM4q6/HVQ6PxmNw9Z5Du8W6sFrIMNZt19dX7r7HMCjCKlvZwEAcIEnUrgW/jt1JjA0COJYwzuQ44c7nqvz/QYJn+Pgaw/g7MizJB
IrqfOocG5QkTTfqzE7ybzNzGxUETnu+Y3xrm07jSHE1flZNxtYY+urnjQ4bl8IvA0OaVhr4W6Dbo2MiplUWkvht3Z7oFJqkcLKcmUhSF082Y
/czVI7Ed9O38q+DqtFEvLYMBLeddPSQXAnDzdr+2ED/kq0hmZVrZtyHuqlPAhVJFl3ssCht+1QOpsRELpMraBz8H+rv82Qj0s2CoHjbYeYiS
31byWswT408YgTE7SLiBJQvWKkX1B3rL1c/Km96qUVQgIUz1Q6HqwfBU0DSVNlHKcJyEGJegmSJaAkTJQ07NSRFfVa2zsDdgNDiF7rt7XXQL
2rw4c+GdWLrwVqh2LYmsFzNVZlXXo1/1qk77IgCIiaFAiJvnl36ewbbbSCiA3RhCtoto66KByMELoLj284SR0g6DisddF21WY1CpeVWEszvi
Lk1tKOPtPNye89tCUhyPCP0+F0SbNxauXpHq2y07r0H8Af86k6HnTz7Se3CBqTMrYnrKSqA7NAZlmLv2o5dR6/Z4VPMRKtWHrPLQ7UYG0KgR
GBQtl1+5OmwZiqgKbx7BFUCRRggsJmPkbF7kZ90AjGz6v9h+sbHYJaItysuHeamtYP53Rp10mp8Wgsm4jXdhgCwuZgZP/J5WdZk16eJ0nbhK
l97Z46N8zlwjlr0bVmd16OORpCnZtfR2gZZq/hNaaiJYJJIIoFhRtYSYQQeb7h2lRtRm2UrI3qoVJAglAoje48uhOed/J3QwRws7e2WCAlCv
+TgMZEFAtPDa3I9CRO2sUy2a46Za22/ISn10FEPtzfWeeaLA+ArEzLZiZiDSttK5hj/6uzvxCNb/uj4zudAgTJQLpzKHLYoX/Wk7dITiohES
5SL+83Z/FXUtGGQTQctk4kWClJTkJakWwHcTXaotFEcaBggg6UhTcmk4IadpXBOkUDSVFrOfqX8d99JGVFBd7bDUYoqZnPCCxRyoIq6BqAqA
HNC3fvvp31S+LUqukyF59j/dFger98sFE/G8dDQlEISLUwp0H9fov/Z/YBg/f/l+f8f+7+vb/w/v/ff8v48OXn5e7/6RBA+IosiKA/JUWERQ
HwFFkBERoUEE//2DjaxgN5Lb/h7/6bunqwKL/9x3lcvO5FO9D6eSyJ3NuOp0ySQrJwh50kx6fMSeT3hbL6iWQDUOoSgEP/79y4vL90XytlPd
87vz/r+3mgPwkH+uUD92tfv2VEPuTqg/bmI92gfw8unG/8Nwzr/5/z93u3Nu7+OadYvdgZknu45Hc0GCKrfzpqfASoSTr/8en8Pb7Pyl/D3f
p31aX5NUMn5AmJJWVXH7FetCK1q/7f+Hjw4ugdcno00KSvOjdWSyznW+YLxePo/7hgQqbNVJFCQ6m6kF6tK+Co8qef7vViIo1uut3GLrTkB0
PTxVLR/aZk29t9LIHqsBI1VuOOJkf7ts/bxqo6JxR3g3t7D2TI6vB2LsAtuiSSQQ4dIT9lP3zi0yrvRcxdZMMXo6uoVH6qLq9OdDgbqjweYv
y28N/ecpDSLks43JcuPpys4mhOvH+h1p7LCifLRltRMiM5MlcahRl6nZtKfvaMFB+bePPF+nXg0Svg0Y8L61ewNkELdIUmGQCHrSz3urHHdz
mzvQNl2QrMsujJEiUFuows5b074thmliqYom8DIe81vVUruSrWDdrDGxQif+vV5Rgvp65C3vU5okWJxgVI70pGwGOzVTccvVSeabw8e9TNXR
hggbbaFREEf+Y7FxACu0EZMRsojn0zBweeBeZYA8g4+Ua1Ifh5U/4n/w1cP0tsjbkUHMoaCpXe65a+0mq3TaIvJU+MqFLejYHEOESK/jzdSe
De0KqhQpTZgwVRwyhGKIpvvjexgSEgemBHZVf+IE1q16vGrKMbPVxiX5XQRQE8b8fXASgIAJQEEBLHxMTtf8ayvZ2GhsCcA1JSP8L9fPAQMc
e+IxRGvFKKdhsPLBoZv30Oqc+Hrizhs1Tb/SnucdZZ5T4QMEdlk/Bh7yk+E315w/ZmM8MPCdf7KE7dsDnxQ+wa7ybR+rRhlq2WEr4HDKKet5
7T530967RQweJk3Q85QojGhhGA3bL3tKNIZpQrRBB+LDDpEsoaqikOQt4YfTylz2Dg/bJQ31GxgMVIJpBKfmtsXef/IeR5eqeOaS2uaJrJPO
3OtNYX3G28wc/UoFfDt6S6iMSq5Z2X1ZEpNLswnEZormBgVKVPrUbmdADZ8hpQzohAsxEuE1CZZ3X6bd/q5mxeJp7ZOyGUjka0y/rKJkoEpH
RgND39wWAkh4sMAOnDKR0CsyuFmwUdSgpAcY9u8uRSOhmyhEopMkAhwk2PoMhyJ8IQ+vTGyp0yk/n7Gl7reVnK0vnOuxfs7OMXlCFOjwyUP0
3Q+jOQk1QC5CkTWy37/pmuTdQo8sPhDHDOLlRNlko+T/qZYaS7QC9GIqNYY0jLYXJn8pGYpQGnwlEkoYkMFzhG2JFQ9mqGxQ2dtSMjP4PzIg
YUWFECqQqPny8hCDBEj+nvqxXS3h5K0OrUNTDFPEhTzm0yU7zAIYiZi38P9y/x/izOP4CfXdNSm3dt6jtSXeDvwFSEB4KydhZ2a91nOfqcNO
7Vuqk6PX7t+nn+v1ckOKI+bKuKeGeMu195eSsXMLIBnBYeRCTCRIzss/PfWo8zaIbJf2qodVuRK1WhVk+DDLDRDM1/CZErtXfhhyo1iL504Z
HrrrpVXxDz0Wj1qGTAcKilcTYSmjiv7pzrSJUPrOxscb9E/E+Xw27h/6SPYYwC0e2jyYvTn0l26RYMQHC6H55VfjbmfXR3dICWPMGBJmwUH5
7f46253jwfLu8fDYRRiNG0c5aypLLqZAz3fknl8TEMUHuI+TX6mOZc4USCUJEEaNVRMpvzwJSIOoMg+YcsLwG1UT2T3zvfme++sw6rU6xg/j
jcY2OcK0wOhrWEaxX5OsOAsG1qwC8g21Vc02vMAz3gPg31t6sitbVtaxvyuM0nrnW9hKyig0zIOpS5dmEuSY3qJjgioDHypJD+XQKlQGYgRy
meeIVrXA5QBBpIAkMggOvkzOzbKSKpIu/duiaGjwfOhr4z4IE96FHKQ5ARG8U9SFSlBnre96vElkIbMxtaHz7cEWsBgWip+w2RqLdEBAj50t
YhEMHy0+clQMEJB7ptkGMvLQqZAVO6EicUdL7P8HZJjhj73oam1FkYTvtdVg39pya5R2g6kjMkCjp91hURmi3IiLdSs7IR1JJqxfHW35UpxW
iTWaMZSCs9eRTlNfRRWS191Qk/mZNvnbSWblYn4KoMEm9+4IJGGAjrF9URtOkOvQRwSz7PDBWhk0be3hOkOhqSp4oAwCJFHxIL7CvRFAVtyo
8kb4TkUXA8Ogz6Y1vY1RzuXiYDTA1QziZl9uPyjfHlbOhRqTTf3kcHVE6vBN9DsvBIpskBpHomMumZsxXaFA4rDPDh9O7IuMWUiz161Wj2v4
lshIMgUPKrShm8SxIJLrYHt8p2aKL8p+KEzWzl9X4PA7/Dm3yY8GSyEPs1mlJ61oPAj7/GsOZrRaQXdRkwJJCWuMScXM5LnkXE3W5FDX06Mj
SGqqKZrhde7C89J4lKU3/MihQwvOOR6+Hr7ZyJ3r7a7yKsBJHNyuWvXtDWlhlwEQhqunTNwLYBQukR4Pkiro+ECjDJBMGB96cC/pkNa0xh2R
Uh87qyC6cXIyEVDI7U0gvGoyagsXQ6IT6yxUojzmTKiCR3zouOHoZodldLhmn0Vg7JOYorSCpMdEBdKnlyjJJ8dbosb38+T/LQ0PB2EiLgkM
LfYAgGD4gPU5WoA4CldyVHxsRehaRppTDTHo+OBo2xoeqTvM5d6Tc7D7GL+7z0OSMyAECtSGQXY9xcxQ4K0OqA9sHYWgCjkHeQWHnu7uCzLt
iNTRCJEW2yGI3y2xmWGS7mvX/p319Nu1hzsar68XWqA+av1rHkuQhk6lkmE1cb4dBOd22rDrSE3k9IomOKMa/NheqmEFFkPQkT4fgVlytLRF
CWx2DvVwvlLVMPnByuAs0NfGn8ace/DwO9p/Yq0KLihahx6IkhiUPRiMoIURZKZZRliQWoUSwLmWG5kVSMFkSVJX0yoExtXVpkg0lmKi/Te7
fCgHl2PhZQT75DfzB7VDOX4Q6NaVPe/JqLwjmmJPYZlpFquKOFJIigdq3dm51Z41kxDu3Mo+6zyuLyTewwt44jT1WYD/5N5quSYGBcXlfdZO
vSj6Ob1e4uetrRq/uhNlCUgv0/RZ3Cx/I0hry6q7oRsNtnDAq3YNKFJkL7vfKvdbzEUkWGzBpD1q0JoIWR1O/V62qC7lCb6QLtO5E9ntOunW
iD3YXJaWbnueh+ZHVR5A4oGZ4jye8GeNm536zhgcwH67nGctgpdbpf0NXBGM11foSV07aq1fSr8H7zvZ961k5hkb87wTKeTDBH8ebsxy9Hd3
Z0YDE3M/EnKC+tNHsaA5ff0tOtu+h6Vogcs2guXpgIzZb+/GKof+ax9p1aRl2mj76XuvX3mXUY94yfh0Bgoj/B+toEDVjguKQ/5qJPKHuwZn
aDMo6caU0MGFKrQGtKVek/FyS+cWxqX6GFSTAqCfP1ezkmz1IG9iR1b6voEXSJ2WQRyXr51q7K3Ldfy7DBBy/b5I50+j1+xQBi9o+CeutBiL
AGGICF//NtoRrSDlgqyw3dsvEobXUOoofDEhMooIHWXQXFmzs+KSmWSBZB5lzw0NaQqJBtRrRt3RP2jVVIWdiciTJYiLSRyZxwywnwh3r0pR
fwbiiAcjRaDLFQOFUlfxf3NmrIQqNwyP2+MEmKdkv49e6b2asSRV6NCiPb1j/N6GjzOyqHhtX0G1Fk7a62hA+l4ibeCrNTQ0FiA4wC/GGDgq
qh+3kOQ9rqYAqvYLW28l7w7ATuquuO6oGhlSduDuJeRlN5FegwpwbZiuUwzd/G3A0mzU1o7EL+GdnBZ8O9DASlpFCSJXhhOWo1CDSizW/c/i
rHmyg1GYHS7ORdZH4KASIar1nrRTcrpRJeGWTGppkzi1gu53NBMqoUgUBAUgahwrULJpYDlLiR2fr5MdT2wnlIxJ44eqjmqeE/d8Zgbw5gw8
nzMSMVvcZjD2DpOJvQ0dNHr/dIURGBggDB2Q+Sxa2eKOjOXRgWK+Lfh/V/oqYRRH2c4p2FVUfVqJZOcyuw4HwNpEKDee8wvA7zISHEyOKKaP
v1wzbsD8iCd6NAsFcxHNi2PaU5q5C/I05OiE1UGKPgioMjer0bpiDQd9uHtIaG9CkeEo/sfj5nWHaHDv+x+fd64ISiHEC37PzPvw8o82IP03
iL3IGzhf+lKZvhdGunefsmHD64XJjlEiygdxkQ0httl2VQcPYFti1JcWg23RiClfgxkXFfF14bj0QzNk0iQVBWORiQ89B5l3wOupAov+FZnb
779Xql8gpyCIZJAS/c2z4OwxdIYxXQ561MEgZoEbE+2J/MVkkHzTfRHWkBX8Vvn0dS6xxlPdIUNmKEG9ZZmywYAUAHLkOmhu1X2WxaFtfpag
Vxc4DjAXF9V83ezGwPiY3UeOurQfUi/gX0di9a+7l1QaV1qBBMFhgyvKCDVXaI75cr0EpopByr33u6AWY+oNoFueD4m4uUnS+CMOVcuZFnna
Gstxd9KSkt1gUFEaRClFqjb6nl4C8rXIO5N7e0yIY6mfa+gD1Bi7DSlGFnkLA6W2tRIuFlFRw+4laxCvjb9V/brNq9SdfcUDoupFOK8V9ih8
TYE7+p4QctIRpTzdPfBo0MmTTzYfHa9O1rWx96u1sXFGGACJqrKGcb3e7iQNWSbDergObjTRRJFTz8XWwE9PCI8SJwg9DzfU/2PEn3+wF5td
DjQWtDgsfFHgdn44BwbdQPZnkRB+FJlFSJFEOrULkm63a9itYSA28P3jsW17obaHdHSyoldBdW3HTcg0hBrSTKsTAKVEywOSkynBAZwYRtTI
GidetEzsaMPuUuYGIkhWSSbH1HQqKBv813U0lJ5tiY2F/XBGEPA392MBc5+iqqFDh01VLwBuUDIorD6bwoxWD1/ZvY4Pe0qNC63UC3eOS5vU
snFvG8hO6zo63cCS4BfWJFpkOFENwFdwoKLoILb2G06wdiFvXnOi7TgiBdXOOa7ps3sOIYwNodoVPLMFGGO16WxFNG9hJmY07zlQuRk0eyQu
Y7Mo715O+uh+qyr65Jw/fizamASIDGp1q7V9WiQKAldn1DkmaxklAJtDzdR3Bw+gfD015RO8Esjb31KMmItRcCFIEvTfN0JjFN3R+aY3KK+M
kDVFX0sf64JDCRxV4qaqG3QBnRSP7zNGWBX+P+qhdebxkL4T+k4Myv1ydXAF3q7HucIwSh+Xv7vXtXplakKKhvfoXeSI0FaBfY6h0jtUQyh+
soAu7SKySz0hX6CgWANSopVOJijk/P76GoOiBvShrTPN3yhg/OkKXvcIg/R9Fng2giEMIklpdja1Ki9CJn7KOGQmGCqpAab7w0awfCbDbFCR
MvhHcEkEkP+Oe4fj9w/D8VUDy+iSXVxDGCxTSp+45bJ16tEy+/kEYoUIAUFPwCDz/o/KpfuX8P8/0/5y45/cij/A/x/zb9RJLuhKQ50HjcFV
+1/iRYYgetlx4++w5UUe4rrQZFuVIPpTFbaTn/0I88isM8rbMgwbyUCQPev/KgV1kqd+Bzy5/5Lb2V3sTH4L1av+xU68t+b+mlOX9ngJOMnr
o4mRN4frOVCH4MmHV9ukvtirUX4LW3/efpP5f95520mvJ+vHl7vf5+zXl07dJR3yUS9Ga6o4j1F+7iCfBT1P5fPIvQWZfU/pXq2R6ILxWqke
3nzK3opan2s5w1+6c1urE+7/brn34neS2LI9gz/j5N7Nu7nS41mqCxd5gwbxDqxOsMzzeYgi8OCRrLd8GjUUt5Ww9Nphu/dk7+cYwtnV3X0f
8j1pYjH915It3vNiTE1cmTND1/Nh4L53ygSIFO5WBmPhVGuNBTh6aF4+EolO3o6vOrMWhmBsUFM7VtFqTbmQJUD7vScBo6rAgL+/GZuMbKxT
LOw1qPR3GVp+U6DQnRerChZmapDkgqjqw+kYuPKfT0nlHczes8Py4XefydI+intVXtIKWkgWkgi3cyROu/rz+NVqDPTgaYbw/zzH1mtdFvut
a1EXJCxmQiScBCIQaBmxozQTmBEkRod7I37mfUjNmdpnZ5a5gS31NhavSDluaFIEyvrjkV6AvWq6CVnDNCVwKQwZ6mZMWDAGGWUJQd5EkUhN
XqReQQrM1dQxMCUqdLsupSqYJ29TIIRotKS9LqMMWQM8oSWd+KOAxIJBkk6Y+Cx52MMiUVaJZfSIrvoWLsFBFDW5ngSIW4itZbVnU4QlQswL
P9hAukCZSQTKrJ/aR0Sd/Hpjsa9LJMM7YxyOkzRFBKUrksjf8FHfnROdPQaqgzK/wMBFYhZBmtqSGCEEvLUm3p3AAWGXhpI1D+QinWfZUk5P
FOUQq8c9ZPDnMvhrJuumnqfq4z5U9+mrfVDCo+hXh4raVS0km6sfg1vxfRg9FRUdfhWv3OvjOZdvBh8otJxUdFiorE/2PsQwhgqiNVWaGAzu
c0rVP1Qu8rvNZW9a+ihw8vR2LrRtaBAm9HlVq/QizCZ8gJ2FDfEvM5MC7K2lV82W6k6sCF9bX8nat5i7jGZFz4naQ2IGCBwZyWDYh1VQVBr8
hs2SIpybBV0eKRhdpLK9ZksXHu3u4352a0KbRriXDzBDfVodZr9mkdNs3BKDckphSqle0iD9U6MRevTh5es+Q7DMZ0qv3bTrL4T1Ipbg8G4J
+taUy1LILng+yiiRTPUzWA7QFTWoZiuj1I/GSfUst4wNnr5+mOUoF3hzVDsznPNjfxrSXIrLCtn51xMRJSJx4MNyF6KHJJSDJKKNcV23r97J
4afOL2yQ31ZDsCqHRl6s/JWRYVMH31n7i5lUKpmXVh9vHrbsJwTx3bv+N6aZVRAHNX4/CUk5SXWrGjy9ahYgRt3sRJx9hWZnJHdp81v6T0mN
efOfLnPPjvm5ns2pJkkUbSocT6mNx6CgqGX7K+zO3KR2eRqmktdm0L67VcfSU56dJQHXEtDgOzG0sbtAlKdHDx8K+5N5rGNpLRCuSyEQHeIU
Yywmuma8SGdY4zemtc4Kj9hkwjGjNm0VCj5PL1PIttUMdTg0HPnXG0oo0CpqtUmsHXCnhYHZ1gd6sy6SDFri+VuHgmjxd+Pfvs/UZF7AqUp/
Kk8zjI4cKx8edqb414x578d6W9vjq/DHQ2InkkGkayqv39Zy3pz79BsLigUZka6XfL6T6tHnYQ6vSlxElsU1N9V8OSx8c94+R1ZSl15/e3/J
fsl+z/Fuw/wUL7i/TigQdenbuan1LHA+jDsfKGvz629tO64prLWWSzrA7NT0+FeIvWoWGZc3iEcOsbtNuSzYBtJ2qbN6LMMS5UhtVF/MriCe
TNoXp9f1xJ5LetjhxDfGaTBLOytfhg4/ZecnUmoJ0njl5GOYjOtYsfKmG91PpQIKTl+JFH0Zj8nUDddGFzyt9Jv86QLevl4lr484aw+c2q7N
E3FvsebwfHwCiZM9cvUxQrxEaK+FK4MG/KB32Er0ZZcs3vrRfaaxiGf8Y93faXOYZlBJc2aLKe9fudZ78+zpQH8yt+q0Vg3RRAps3BG9KzOI
YScdjK8hdZ3/NYMx9dZbXnWlF73Sbyk9+/XznG1PYVpKXFbJKvMa1aa6+vw2Z5ab6HvbwmuurLnxiN4sq3vGXcWWcbFswXl1zxN5rKrAf4Pp
y60HL6u6drV4f56yivBEhCzah9ezNPyW1NKijwL+lvbDnjS9Ih2t2WIN2zSNAaY8fPXiPA11pb6ZeR015QKr6NtN2DMQZ8YikrUePDOGdDNf
artgqaHWYdn9VfSrR6jI+BrrZvGKiJ7S8zXMpPh4amjMC018J5lNDzNa/kzA87YM5/UrSPMwua6Hz/k0qGNRV1x06rKct8MKvlWf9U38VrRz
ODBp1K6LOdI373jxWUmenyUaV82ryfQtX41w+lWFGwLS8DcY5bz2lsq5W/tu3wxWirWpeuVfwrrHPu9UJQ68gvo61ll3tyltA85S1vG5+uVO
Jw7zpSV7selqvYKOlKv+wylfHvr7uQ8rxreun7fbpz1md63XTYSWWGp5duHHxlaiOCzbFVPR49av7e3jLfy3XnSOeYtcY0irystqm0O3rb4b
RUzHDUh56qA5QemgqMf4d2LfbzZuXV+Lyl/05hvp5VMnf1eZuse77MV6ePfgQ/RdQrQfj3heqqB2lralY+RwLVHBeagEhynkQ64njSXqs/nT
Wx9KdHtt6M1pbO5FbLWQutWE6uN7atxFd1r/avJpTlx6Q5DBzrv1+DPdYWfWnP7usomqzBXHHQe1rnAitdH0q47jr66xnSXdYbAylMdBrKl6
VprD1NqrFZFgoJsZ+XTad7TIv6Ntrb4jG1bLtWOm629pWF0VVHwovVaW39Ko86+GmuZN3UYeT0f/4ITMvRmw78br5B54HCEDQpFXHGceVLW4
yuNJbZ0lybye06mfqOhOasvu8WTfQnlN5kXWTIV4jHdJ9tNqEykLu+GvHSaDL4upR+JjNbyqzHPnBd3w0RvrNTn6dv2dx5tdkZ2ij15GVftU
Rie0+kPrVWAnej0xNrSKDLKC8tuFpNZr6FUHlV2C2sq7F6uF8rd/P2fPtzGedCbLE6jeUT5eXbXaflC6WnW1CI8V1Iv3SWZvJbhayvPtFn7+
+w+2UyS5EqzJJvScPISLy7Tf6N7cPWi+RbpFdv4S+EuLa0b+aja1Sd19KO4oVIqoVqU0nuflW4LSnk08QLCUkl2q/2y05HGPPXZ/Cn3d1a25
35J79r/KWnzxW+sdNCb9JaRzkeG6vQNVTD+oVgU+p5z2oli4rbjnD3eUSFcJShUdaLT7flvOtisBpNxKt8nibUXPu16DFavg1rvPpn/49muZ
0/KuOi6XAGvyV2r2fkHIX3cvVy97Tl001b+UaSXgFH8VUgvMw6EeLPMPJuJbL1qKGq4PWn12mP/Oa6W6bb/xtQ2ruq7fbPim/6Nxr6rjT45c
v2HUd/30Yb8ln5kpcrIFYoo0hRFF2wodVXvrPYYl4nlWa4VrkTvNfV9zRwMjt3oM6uzWZuXRUdBn6LsymtVk+GFl2VhLvHZSDNnFITCq3WS8
8MMFxG+cjiS0njQ1s2BVpC9l+rTmWvWc3JBGlVvp38mBx9ssa0adxZcjeNUeG3WYNKgQZRDcMg6vNpiXHRuULOL3UxkUdVqOWLT2w1SJ0zeg
fMgYdPrXfVVwJizJ/X/T//Wifw1x0fu8vU3spSnMXOuBvzh/1+Y8RQklFIB7mHVwAPKioPVlhR2/Xj9tuR8psfV+y/J48JPhpdDe7sZc6xAp
DW+MUPPqrUy8qvQrP2lmvFC6n2YVz4/qzT59sYJfi1sGTAyMO1XB30eqt1kwm/xZwzyZymwIuCIFVf0Z3D9vkwU6PmvTXSd76fC0fifVVQ81
/HKi0flq4ZwpIqCGHtPwEt5yUKDuWYqvn11YPEasSvDOKnv5swFOi/xZVjwe+wlb9ZUgp6zKX36MHFIXUigeOzcHWQYtRZhubPyw0mkb6zDS
g1K4j+1t2fn9GDng8jS9P1GQjRe3/g/3/y/LuXf+f9P/4f9p79Zdimo93X7X+Z5Gh+Kvabew+av7IgmEHqX7X7eGC2WUltZ1jYjd5st/LiOw
qKz9Dz5TFC+nwgDljYfTajL6jV1PvVo52UYiYKc/kzSP1TXH2RV0/dKgh4HXYaJ/V94qJPP7itt7hTt/bLisNoKVro/qq4r4rQeXPXZ57VbS
p0UU/or8rCujCzhfWCVPh9Pt001w1CLSu0OfTafPWcz1It+/HP8Pj23rVJPnRXJRdNFbv77MxEkA++bFjqoYXUTSumN5uYBJHx4peQ5/q7Ul
Ehs98crcqaWW2zytO6zFIfZomDBJ2LX2NK0kqZ+C00e7Pmv59bAdMrObdawTcikr7ViWhEau0jhqcqt5xVtvfNdjUW5z/37qM+X9z9eULUjt
jPMy1VcR8mXvPXPDd0fE97iNb59JzwLy0/deTyl7/s4eOagjopasCsnaRa8QrWfG0qESbZ/XtI9Ly8qxLrT6QHFzrrbOImdem8p6LcTtXttn
kXlOikXPkYkLVtmlVrzOzytocKNFyNFxmestDF3+qWcm9LbfS3hjS7+5mepbktiTiKMLniiO/w9m3O0vEh+5/ZX3v7p/s79B2A8I9LYl7rdq
dJCXstVlI7pL3FjTMSf0UVqr9/0ywMy9S4ap7UVwVI0Vh05aUeF7r7SeR71m2rMNlXY00xT2s+vLS2hlcvYc4SufTnrMHXSgjvrV9aKJA+Da
7L1+WJ8ElfhLxIb2nnqJtpLk7PxA74hp7urZ2ryu05RVevrpj1dr2FPVNQxOzdsdX6YHw8LW3K8+FT9T9GSWTR7RUGr0UsJ81oGqWyaDhaIZ
Sg8FfisoDrLqvMt2ManiK6dFSei0J189OK6VY29yxplluM7KwiLMVdmkmjzkjtL4ToxkCaLJhWrssYw/iR6Z1x39vSeo09SqdPrvbEqA36Zc
Zy3GYsVJ8vKOXznR9I6T53Hnxbi/Nb1tXu6/TivWUl2u9lV5rUjfd9WtdazEKwiI6VlIP9mbYvISgpbvfikQcR0LYklmDLrx90Zprl3sqrwb
6UWXylnkffJTIcvC2bykCp5sg9T2iXCjvrtWnz7crVnNv9XnD8TXmqtTyLZQ5uQpMStN/d/463D1IGeC2K9nbtSNTZljvdqjx2yOLdm+Lfwa
lsL8KiNfLxzmUvW+3LTljR/qP3ed45Tv8PbytQaFVp5Ou/FuU65pxP4tyP1Yir0/bq2k/Sfy2r9XFt9dfB56S/gzvP4r2n+Vc0MiKKvnjDbe
lB7no/raOkXc00O8NVR8TOomwWx+eJijyVfq3cWR1b3K2DltPUo+y8vELF9piu/PTMcltqHE/at5EuWH0mrjXhbI5fty8pPFwSVp5ODhbD20
WnNYL5VyDFk5SHRlnSw9VqxyvZp9uVOMLjStY3zrPevdTyzFqew6ZV7rvgQt3cYMjPk+trcTHdXJ+t8Y5MTyCrtweeryt5973Lmhwvdx0ixn
w1XHPuZutV8PvtOsdSPZ28PPKRnva/4txt405f63WK9ZfClaP40rJyfTL5ozYHN/ewpKB3yjO+PCr1kdcR6RpdZ055oD6o/DYR4ZWKquxHoX
dc/iuhbrTxVRPVcU86qZaD1OyRH2lvUtLzvdV75fFxLMxrPlxPpL04fZ37sNodL+fjGcKL8310rOl4hTTWb0dc7r45tefuOOM8+70trU6b37
+0T3n0ecpBY0lq79vjV5xKiu0y9jvHKv2M3vl3Cumf46LWeyrLrqGFabV8aiAQd4nvWVDpeJbWX7hO1hlpebdPK87ffrW3kcGUNSmrWnzno2
54/p0+dfVkP4tTa0/J+8t9WAz/10aZ00Xuj9Xf0Gi/cpt8rUntTu4lLPSi9HX6l7O/pL8mA8CPp0p54NqWNPj/NfOtHfPaml+bLymG9S2ZdM
dG5Ftbr10TuO34KvNe33fVnIIl+rs+rqdOOrgjarAj2lfyMD4c26P3H33iMjrpSPhD6+WJdsquW7eN243IzkG1aV+p6VnWjTqov7tNH85WT2
jOAxN9ax6uc6TEEMpwveeZ2PcPx97D3vvfesuRfYqHv3lp0rXm1olEvvVh8C3u5e490E1Zsv4OV3P45n4Pxxt9fnSXuhmxhmHQ68S67+Nhy9
i4sxaWMcJRcynU8hPs07Hwal71cV7S6nT4yydOJav2/Oej6z9Xl7fKQx100taSKvcwW/Zqfq75V2Zfm+7dci2nByyiMz/FxSsxNDKPS/hw8S
IJUW1ctby8vyPWHku081Pd03e+g2nys3UzlhQcztrHIzupOD023w+GswrFzseW49kbebt/Z8LVfwZvd84dSzhQLcIAgwLoH1PFt3oK9Y9nbs
lJUFXtmWHEjYtCkriGB7Vu8MaYq0JzsrV9sv5S0zzx3U7v/QfP1PXvKx6l/fG1fvF17Bdyt+facpBka8q1nVbifqq8PKUUb9eJY0UdM0o/yo
L3WsPRqvC4bV5yUWoW1mHIxm2r4zN17/zpiK10z9jT+b302ZTBHdutNlxl2DsoK5dW++FfZV+X8fmR89oFLIrlyCfDpEWh1727D7H+PFX/ZZ
hGIVOo7RS9/T8o2vY70UiD4S2Ynj09+dz+fHlnCteVJ5503a/8J/mBBRYI/DzpDJWhpQKCkCkIiiqAkoQiQpIRP8JAyKChKWkVTXViGoAWli
iQpEpFKERZgf7Xkj/ZeKoL8j/TbNZVEtJANvH8ft0+3y9v69vEo8lHL34SPU6y/HTXkN15soGiFfceoREZEAkAe3dZH34/PMwTWctsWEUnvZ
CvCyiJASO7kSdf8yW6kf5d3fBTNhPpOQ7OqVAtJguGxMFV0wuZgOuvw8m5AU4QqPWSouSgr7/6uEXPZRew1/cGdUvl6wiBE+I0Unxx7+/zbr
pn2eF/f6UZrtP1qgHt0V1CglEmCSpJVby0Eokn9LtV0v+k7JrMLK2MRsdNJy2mz3097/v/Mcv5P9/x4awKaHZ1GxT5v1bhu0qc+bieqzd7sA
dD1TOknyVE17MIb7S3TtJhg06Km3Gm36xtIMDSrBshVmY/e+fqk1KTAp4c5c9xLwXUWeo6Hq6XZF+0e4etV/Wd1VWXhpjl/C4y5PPqqaYqyD
lNfILDBz0rzag/4YBUgjkwW1isuMTivMqC2+lM958tGzfAvYkihD6sAxHKYyojlstPPn39hefHZnJ079ZWcHJr0bj1Gtz63e7fMrlCvV2N3l
9nb66xsgmREfhuJc516eSUrsMDkNNfSTON2K83fCciPwn3CItPadSsNmz+MWIjTZMEEdcezf5cfCuijaj78P+30dsHq8Sdsd/yYdQZESF3YX
EJ01q8A7D9pYUXe4xzw+noOlrVVTgrGzBqV5c6aziall290Y2y0CgqeQWtAqxpwraPYWgcSzWfJ9zP98tXC24xpEmHObPBFaE6NN1lEuVLn4
E17q6kTIst2Sf7+w7t6ltQXtQPSsewevsT+BCiZBBRCFdSyB9ioH93jyz47b+eBtE9C3/b08FrLn42w9pM3C9mD9Vlc0Y7NUuHdyocK/U+Z9
iYozC7VlVNLUm8Ldy6EiYI9dlDkB+hvP3+vOaCPyopLOwY2z4MJPfVfg9SH8Pgye7n5crHSSSz/OT3dJcuWz/vaeSC6zVnfb2x7/FblPWy0F
M/GJh/Od3oDnzZ5jbSgZ/SXiqwk6x6CncVt3BqCo+9ajuw9V6VXTxqLctdfMLRUQSBDaKFYnttxRQJx3MJd3K3tvSu2+Pn1nH09w5bV0mMM7
Puv09qp6UsAyAYBavMudte7qe5qMNbS33uVfvh6WrQe+sh42Wa851Mfw78PyoJ3fd8aXWjcUoiNUg7FfWtkQk8zzKMrqyBilG8TbHvrieVEz
svbZ5YZZy7lDI8eQ5cMy0j32FHUPQijDnJuRtoIkNVhtJUr2jbjY0UPidactulpGZGdCBcUpodr9v8p66cOJ6/y/PCgTXZgnSXxldiFcPTho
2nhJuw/qT8KTD/ifd8efzkoe9KChMtJOpX8vT7cZP8aXwVt4L9KNjI9zXH9D+9d5F/aBn3NZerdGnoNRADdZX/tCefu700TkgP4f19BewZ1x
L0Guu6uCMfPcfr6aoK+I+zLfsHdT2dyj5YHaf9jy9pJPleox64Fx0Tpt9FCVTcc0C9Qs047vO6e3fu7AeSoMQSBnEgPAeA9CNuyuQ/TTtPtP
mLjRAIUdGIUf69kSgpzx6QPdgXCv+CCcoWQXtl6S9s3vtGefv5GcNXZhWfRgKGYVSH7kDyQ6ZpCbQUUDHGQxIsnE+O6HEF2UkUmiDvB6a9a9
PbMFL1bxNcQLeSgdgzlIGPb4gyYkcqTTuUEhP0HTp4cbpwgz5nn0HLPs7vTvnA8hy2HYczX2IcBC7gigKKazEBAxGfQXoEu8vhXdOfIzwRpR
jUt6B309WktFpFZMjo0iHGzCrFw00QeL0mSks3q4QVKEoySKKU9k3Ybyr5KJVFf1/paCT1VZbfXMZgfqNhzx8E8iNgU/LytV0WlFYd3RRIhy
FPMKgLBQ+KaQzyvkmB1YU9Go2myZpO4S0oKGTvIfywL9WsXjDtmajpAny6sTw5vk6RyRdcuelPCBPHMBeT353/fmp3NzPDvvO/lkOzJIenDv
zswDh53wScUBQCHRhx8MQP1yibwKc4eMAbyH43EN8DlrHtnA2MTygR8rmwCFC8OPPv2O2QCkA8O/q0LkIGo797ADygTthpW44AKigww0IApf
71VZBuWq/ukPfISb3XoPqr7vOORn5H7OLSyeMAD7h5301r3j+6Hf2YTl3+37ZD08wK0yu7cF+VPmNVsWB+h2nOrid+8XEikE+gNJK6zdw5JP
eihTDoQrdPig3IDfNRtbrWfK86pJm1V5A+bdTbN2/sVfxGw73nFw3NkPtyFd1WXRVR9O7abpgivEQtDFfqmoKOqWlNlG/0E9ZPA0TuKKJ+mM
i5Np630zgjTOv1ctw2YJKnros4jV7dzcPTNJo28TDgl4dheOme2Z+Ilrfga6HzL4fpPciz0p0ROC5y1JsUr991u/yYzT61iD0VQGjTl1835W
34e9+MKFVVwQzXIn0fh50qWVSayZ9GX2fpaQfiRCixAzsuc5sszELfX7Lvk76Ybnd5uzKd8PH1KlCJgg2Xnsw4rWk4ByRizkneRZfwXamrkE
bFWZXsKP0JnprR39tKwbP5C1wH8/3Dy5JOGF+aCaFNUx9MK6epX7kJDR7IYktzKsXKoQwJtjdL2HjXw5LzwpqL32su/p3Cg6eu3cQ4rstsDT
SbQi6T4AD8iIkagzg1rziCXQ/uMg2B2uOTS7wK61qopWFmoSmnUP3bCgoTxu+VvDhWLuJeQ56gPua60y7y8pRfAoF3/WwtxvMV0OwMtMDAwR
y7FQNpR9TgKXqB0BAbmdo2fG+k56vtiJBOcUosMIHrUJ2O5AkZ6aOWUVlUasoaioGIIwjDwlvKhg3tJefPMhWYXizV91ymXnMAiqDUVXqVdW
ok8Wp9hG4d6yfhuwwTjDRpPG9/FjAAEAQUUymXGz6iiX5LjFkVgds4pnfSdGzdlU/ExfasNHXxMgP0h0e98cE4kKTY31uGRJ6MnrfArS2MOH
sGriC7Kq4IYl29mg1nk0IJctRQ+L2V+vnGAurayrb7fwum+nK9GIoGUV2Cgc8KGJBTpRQSjE0nt7dZTvVaTQLXszCaWKFQVJFw/dnv5SuanG
HYCBS/V03YT7ZhtVAshQobHDCZGrkqHyyDD15NUWMo7KMSSjJdqzoDwvRaU9/WVykFDddPDJheNx3nGqA1KDuKBqcoJqykcApqQxeakYoLRB
u28xpVlo6TnMNtnk4UaRWw2FLiKhc+Lwdz/eJO+6zzOTsfT4c2836qAA7GaD1qr2QXLMZEdLrHr2ozha+VxvA7uu2NI6HYg5F8W6SlkdDSYN
IkzkjneJxKTCI+xhruj0E3cByj+/lVjYJKik7nhlkS6iUlDpfyZhzbm04/2zWdq82dO9xow9u4oU4zr+fA9BOKvReWFg4dJMNuBo1mBC1AIC
tvZrCADaQm1YuF+asR5mWZfG6wbwkmhfFeTi0LY5dQi/vsA+qBb2ZSxQYDKgBKQTGpo6vUTXz+lPDgVFrf8V/F7Liy/h5NPoeqPoMJry87Hp
flAA67O76V5J7IODrn+q3kjNiiHOvPawln+3eZu2JRPVWHtKwI7FelZPqpC+dPbLLKFg8yHJmEhhky9fGX0IgPej7c1aS9NNg1kEZXtTvlGd
6D+JEBsLRdYfBYsMr4QGGPyJq6sfFvQQtr7PTeArr8fhikA0aHyDl7EycL+5X+rxZp+TZTSqkjUHMVEexV4uGKlrnZBvFTLY2lzUG02SLTab
qh4os7mGXneDiKrdlIoC12LMZasyIMEAOUaxRRbsMbDpyta3YykGVME72kCeuJ+/+h8E+gTzQ9P8xBmnX15pUJMoxRKqqlTKEKiPSUjvsJav
f0uGppOXRdZoo8zM6q/pn11SNZa9HPGxGMETIZ1VdHZTZ3d0g/R62USqSC4ncBXVShQcKOsImgwLmctZC8fN3S2O8/X2QP7jEReVzfvWYEMJ
BJBJt9zJrgLGIee0jyWCHK/KtsCVpCZl1hu0vbRRmKkV8xdHEu5QowQCa+70gfDCjWaTwWIgQwzLElgNxJqT+Npr7fwvgBHTa/KcRFlHCD8y
6luh5zU1vT9n2kXnBZfqmIezKjd02SttGYjQKNrOHkuvYuKz0k1c7SZw2mJzsIbF71YdWagz6qDFINrPVzpZRmtCwPdHSgdq18HYU3b4YFop
poqDYj1uQoJReMT3NGUkpDFsPNHcopG8n5Qo3A+W9NuIjNocjg1FkqCnAa8ahtZo1VXgSb2LudPO2TTVlC1vDLy1aJtne+sl6mu7zNbapTPa
NOY+RbdDO8r9/bSErpu2lVB74Dnh7ujF1JlasBtxgjQH4vcV2Ck8Psc3hV3bVd3Z1sMfmvFqUGruIuq2CiwVVZDo7dZCRZ6VxWfyoHDnlXk4
HbgyXbTTAWeg0KU798s43ReqUYC8T3UgMilnbE1HpxHx+/1EYY4Y4dDGdzuRNZTF+9I2kJo30uOkak05zbOnhHg4yFKtUct7Qq7/w4exoROS
KfH4+3fcZBXyoLaRd1wQtH6oF6cUdfqxR16N8xbiXJxE4XBOumyjQjoaDLoVP+1vEvdb89VfaBxyV+vZQ09WYfDtHlosdyr1+/8mG1ujDHVl
Br2hFVeoN9VlNckJQnRXLPhvV09M0p1mEFCLwvIhPB1OJJ7X4sqOec/tqzXeZ9tZxa0MOe0MlD9i7rjkhyxXiBNortWSsKKHYqVq6us+Ox96
/H4VoNKr8a5YZhVMypRNNBVsbvZZ981jZI+LTOOFmMWapmkwTQo70OOS1li9FbVpY4t1dKmPbVrF9VbTxfSccnDT2a98z5N9fK+txLDaqkd2
jTL8m5kt3NELSXPijxdhQgEOIHbNZiJ0einUs/2mPDKwZW2sxNJMrG3391e4LpMe0eZyNMCpngPNRQd82kqyeBECNAHITkGZ28WDkdjyNu3u
3tI8SWegwIrFVYXLqdlnOkiTMkjpRhI0PX6o4tNapRYycMpJBEiIx9rJU1EhyYVq4sKlFhNyxdo1bFhBOoSa4v5aI1Qq8fJ+wK/v5zanOue4
PLFoArlfL0w3pGPdtVhPKjcVNRnRxSZPIW1fwo8iMlKINHz7BCo+UXg1o/Jc8kgXGkMChOpRklps09JOQJZWo3OjSbvLe0Vg2UONO6JpG5DW
oF1rAgbqpcPLaez8EWLcWxjHtAnkoSL3VQ03LOJfvdquSGVVExOCpF8kca076COfpLvaK4OVLH2bComhEDAJMlKm0mrxs11wyij2zfrTGwrk
XySccwbZSWG47TSSFCJexqCgGbTq9mu0CZk6MIQGnyQNYLHrQ9zNeGKhSnvkgBGL3kDJE7tSWxS0SaXE7Mwd4mQp4zaor1h9AJnnxiyyShFP
XxNxcXYZw37Ps32+chdKUjqV03GDncR7+grff6r1unMdbrDM51MtK9wbWUK5BIzT4GvDISihScnuvWH6Yy+V+jhx0MGHchp8SbQyInacUPLy
y1KiQ6M5F/s/3fpN3C7C02djnJkC7FMfMz73cjRPpJBcDcTvVJ/0j83yLP4BDG5NOZ8UNAqKIZDXAPzH69+TnqNcWthJGFpLIcMPRHEGXlo3
uttgBxPRWHu9kaD4d1tKQlJsGTq0OvMw6eK6EOsgGHWSQelxpzpAlyYDS0N0TyvtrAcZDt2pDKPq6aNOk8Cki6yfHhEork0HytDWmsl2KvG7
5LvIlrmlIl0yrdm61nVHxOzrnanOBFJ263lwRbnouHEiFrrh03TGhmK9KalnaizM4/TFLrTDFX6+/pJJTEp84Yjo4kdd17DatFJXejU2ywyN
xKrIeqhThw6iWvuF0etV5mYif+GkeHko2kt1hmtC4o19Zp3n1toZD7FDaaT9PK+09azFIfrOHnNhMgQGxSQcirTmIl0UURj9jdI7x6PrZeQK
WNwSAT35pm4gKU+km9bnzQFauvlqt9KHkjjIJTKuTpGCN4AGWlWFEWrpoJ1kH27P34WafXr6aKM4TXIxmSaElB0KKLU1I9ZHgRgjYcBUCnm9
R0fDPJAMnV1QISRnbmXUOvDNuQqAkdoa0HZCQ4ny+VtfXv68b/K/3eejae0rEdoVUUMt9pKuqZN+3FORg0I41eorcuXhlkcDpOtnr0nO1Woa
TZtBa4R8Hx63Bv8dbiispaE0E8eVVZ40P0A79AOkxGk8KPOJazniWDI0EtA9tAtYU0OGg6h+dlEvT+HPNK0yqTVI9eWlLQ0IJbjzbSSpY7WS
OZtCTLCxDMsjItes2S9EgCJEj1noO72Ne96i+jPfLzFKJ/Epo66lBetPamRkCCJE5Rql155JPt1+/UffZXW+ba5eeNaJGxULTWSYjh8sMXV7
BbtZmYWkVpDjeQRuSxlAlSlLIqV8cL1EZt4/qrxrJEZBGGCjlRG8yuu9WBOnpZZqoEyv26v3390rW9YuMDZQ0uqo5JnAgYgzIYh4UXXbNqLR
ivswSzi0XVb4WX2GCkihPNuKLUUB1M4dkyChExjWY+w0poJ1SKIq8inLe+NKArsMUus4nCRF9qKG7z2E7e0nFXoSaS9g8XfR+HlXefg48Ikh
N1sbb6CkRN27mtmTSK2+TePXpec+jHt4VeOvjlKy7rUY+wpz5LEZdcQqlBpOVm548KQL62vdYIDXs0pU76QvXR2cLOsOM3kwb3fLGJ7XGkfG
t7pTYSZ1ey7c9vZSfI5rfkwdhrMZmoEjEn5sMQFhP4eSOCKijd267QrUiISo7vVMCNqxSQ8f172pfoQc55ey30667LW38b6T0MxsqjA1Kj5s
FckLoCfYFk7cSH2lzsl0TUirhQ6urKRpy7o6mA0mVAI9qfYIhUUgBWPLr7jF3Kn2tIum2v6ua/p1jrKS/QdLggJzBHBUjVaCKMuuYnICvSKM
ilKciuP9UY6N0F8nfOTpJuXxN2H+ObsEfpmYGQAoDEglyFCt8aShDLn8u+EQewhYFfe4D+cYZi9oJhkDFl+halgtC0lpr6CEHNPeVnrJ29VW
YEhJYzMWdVBQkGXmtmQbEDIIGMM35myAueOKzn1aAyR7Lv4Q0kNkaOtzfxI3grEB7PV/4VhM7LhJf3JbVMf4/gsMeuW0YK6+5q/jvRFY2Zm6
5iAQDys46ZpicE1C3O8k6y5sgRSKFzErzBEgbsz39m2a6TxPtO7gcj7xT8lDxIQFT/f8zH/QYPfoOj924/MPvaAf80B4Bsc5rBRMLiWoHayS
ZCD0LjilAZrzNPYcnd5EKYkJCTQ0jI7Owmc5EJJFnEuVQUUmy0QigpkSTWzl2VqcUBFLld9J8fzg8bFdLiibsOv7W7nLVZ/yQ51R1X/dYTPx
P7DNJzwAP/aAIlVRPC/l/cfrP8v0n2/3nH0/P4nuH7lPl/Sdwf9//6Pl7eskI90Y5+fZ+/w2t/lcYxbvCdU/cIn46lP3N9tz8CUKKEUKFUFA
w+VFxnbqXERumGf8WxdaP46k0zQz7TlcE1bKd08/5AbcdtkImwDAtNE9eUh3RAUUV81YE1pjdOZC7iXl/s60P2d4GpJ/P5acaF+9f7Z+RrTx
/Lqt6j2z/GP5WtULePR/XCV64I0Ifb67NIrNQGPEmeIVdGClFIHrcflWdPOYS+6qLYZ8My6xl8wV1X9TaDK6ZNGmRThYfvZy/rhmKkkqsyer
O6VJrpDt6bv/Lj14m12qoNF56PuX4zR8kRV+DO6377e2wl4rfClFPgY57aKgJ0lTqaw7bMm/7qhuBLgqRpovQqrYaI4IvXczrVrTFr3bmVrs
bsXg+q3c2G4Nbo8LWHYK6+PkpOkljerv/tPup7/hKewPj+W5oXkYD3dP/j/ruiPBBeB+j/u/nMK9VHzhcuBF/yx3HcWVHC5HVI5f9ZxZ/bzM
ONQEVFHLYrWVOWxWKljzznPiAnCkwdaTK4Ovtu62bcTe05RTETBSUBRSAcZdp0ypxg3/RtoaoaCSEiGg47XLC4aupuwYyLANyfp/NKTYQCq7
cbN+WANtTrCx7pUqTNUNHQU34smlGEPKshoa+LQ0knDO7zvfJy0mFsYLFA55DkFAkwT9dXXy3vj42etrrEy0lNXoExIoG06ZjIPOZ2hf9fjz
o2JDjA6lTIXhHtD731h8VD24BYOKepQoixiGoX8UDIRGRI6r8Xd+eYfN2aF2zFTgaCagiCHyPf/bt6/Tlk+3LOWjjyLf1f3Ur8pSe30++im/
TW03+pvDEHXKzVdPHh5TXU+r6Lba4n9yzl3T+q9O4VMESPWOQ48J3M5KfuV6fZwM0oeKSNqqMEfcWFIo3csEMqwWpbubBjwpPHmWpratrSbL
Kxwr6N40c2ddYpeJYmtkzV5ZqFYSJBseTViTHUh36GktjLMTKmNtozFD3ne1Uy9p6xa+0CdK00o1Hl/Ez7+7qVnBJc3q6oHM4/vWPxin811y
7sZ5333WecbGgvLOPHRw3MjZ13ECmz2fdp8njWfKVA6iWxFrPi0+0uWk9CLRvXh6YAtDkjYo7LXYihpVRzO2VjajMKm9ySy743DzLAiKfjvJ
4q7d8I5LLfws96wDNf74sKxJXXPLe0D3TY0Xs29rkCVKSD54kzoQbjxpEdu+r61lCraf9mKwCZbK2l+/hYETUfF1nEMKOusvOurxyFhRpU8b
0i4WGoRNpNzZpPXyXsUjZQsvP+pnBcj0wHZT3Q8LoY7iPOSpjhZe48sTHuuuZLHJmFXB6RiHNFlNeCpDGRaUHzXpD+F+UpazGaF1Cgz46kFH
8n2SPDby0csrJftBfvpsjdENxvp7kZ+CvX6Zn42owkz7TzXTQg2kDQq8ytelrSx1Wjin/24abx7mG9VZys50+DfA2zy6O7+Eqxg3bDdIiA5b
Q8ug0fytIVevT6H5r4Pm5m7tyW0dxg9B8+unn3sxmp8ipv3t1IbuUbnnOK/LVhvMKTCiQLMpFKq6RYzozh4sWFYXib0wK2j4N3iS2a2LBRTD
A7XiVtYuUKaZR/jV17K2ZI9ta6udv1Pc99a17771oNj22fJedlJY4kp5OxgYb1LVDvEZKisuHmzssH98+erwWhnc+6YmUSgk/V9XVK1NT/Oh
bCCrlZp0BWZduVJSlyVSR2CIPrKJ5kAJWd1B6IETq9GAdMz0u27GSHMhDrAhPH8GTlvh3iO3LmSaCRR0AqUQRhQjIYFw6jcs+d2dO2VoXIsE
hHsc6I6NwB+Tt6Pb9gws5c01hhWh/3VrJHeKIZH5+1craRaNoghkf9O0I6MTq2TGcFxhxutuZ+Cbd5Cgv1EurWALLa7TeSHN6c24KZ4pgLjK
ASX7nOGPFa7C04rkP/JIYCQCf79YKIxVUUfw4UxETgkqTlcz2cNdSRp5EKJkJwgTuQEJCoEGRoUbCJBtcVdiLIgRuHH9zprkWNEVHC0VkVAM
gIgFhGAg5LoC4xJvKaDQXFxUan2PHUchId4KhqfC4pWBo6PSKCwgaDRBRWI+tnK2Xx+C76k/CejG0osUqHK07Tu4yHXgQDnApxzNCvK2ur7s
IASbN+n4nPWdzoD8Nv14ADUNsDVuSKEmpwfTAL4ktwnA5NAIKsRPLKyTT9cnD8FRKlMvnJRDzO+xPKSskigj4lqkvmgefKBymELuTudQ7JnU
CBYSHe+fJ90BPjrSPOfbgs4Nb3Pw9w8eie/lUujJiGHtDZYB6xNTuExHV9/c+jw6D0ARufYT1eOO++DiIbGjopo6yYEvkZAvxDy8ZwDbnUF8
6h0TaETXWcIsDplAFZez28+LdtluB4hJOkdAxW0tkgZr7bwwU2K4d9ymj+Hxro2oCca2cCo5SqxTwHcnmhIe/+P/jQv/HhsjiYepM8gjqbkG
4/7NlOySnPx7rF17Ozha27G8K9Uz88w/DXodMhRBGKqqAjEQ8Bh3HeTxknt6UN+wGDhhS2WiSUNjtA3nbtto5DIoxFVB3iENexCk7dQmC/Z6
d3Wefh2eWbGck7YKUCmkSkaMAEZFfn1Pjr8TxDPVvdxAWfCTfVNPlDW/Tm+e2f8BknU8zrdusg2fHrz16b1oLE9m88dFh8IfgM61fk0H6Wak
NbckPWvGHQoigMRBVBnnlnjE6z7/jni0bvDo9n8+JrB3FwPAujHOumBrrvckl/epDlEiZQmWJKOsL47ISH8N62+MM/l4342ju2wWGla6r6TG
38NVnkhNoB+PZygXOj9xlgPxunXflBy/L16pNVafF6z0SQ9eAD1o8QgHiHWT1b20rttbW7htye7aadmyKQi8bHLLOernPE59tYp5xUmejRcN
o6+D57AARgpExRBFCj2FH8vUd/dXLlt3HLxfN4nATtep7td2OIb2yOpNRSR1LSmAZzQnUn4MkmvYbH7HPvDxxwlnXDu/PE2U9MDywDqO4Cwi
bfvZ8ATDq2giCBuIjYM5Ep71pTQ3IBUkWCwLCYJkPShhOG6IcNsNGeEd3zVYtS0S+tqSF59cf9C6Ggvbc5X0QE0BoGp0+t5V0InBbGyLKSE4
oEyy4CBPwda9W7iTojRRw/M11IpfGbeZkH0AUINd8s2pcrA31GTEamjoiQMdCYUKUlBrZZVUb1onAOevssn30B6HZ18fAjAEPpxh+OacFldk
b0tV8ph224IJi1nFMNUsQ5rMH+Prr5+PeBR7kPtk8JzkkOR/MnUmxhr05RSfSCYYzu/PzzOvJOBkRRSKJ0V8/+R/4dSc9HiodOIX72p4ktP0
pTy45HplfbY46T7Gijx3h2Hh1qizFPi6ZO9G6xwMjjgjlzMLlyky5fIDIgTI0V4JkCHKOSSlVAHdAWhG6r1m9HU4PCG15fL+KRHrurpFD9kN
6u39TuxSHnsqEPt7RS8b+aEASHABQ4X8rcg0xqPyx7Dtyb85s/BhwEQO0/LKYzueTXg342H4T1UDfjy893maBxkMgJkpM/T29qfH/lv026gy
/drmncd3WPDsmmplYqUz0nmdm3Vy4+PvtvPJ5pyYCHVNudkeHdeTOUr0DYfJKojFBKEtERZ0hQLEEKTD9lQe8A0HgVmtB6guP/PQMVH27s+v
oP4Qk52ECa/Dmk6CJNGSCKwp7mYKqibSSF2mR4ZNIToUJFAiq1UiqM/x1mMWYztDdpDdS/d/fu/myd+T5h0dkTnM/g7Dfkfke9wtdZGJL/E8
zo1rydFNiiqPljd+fG+b5yJ6tuho583DEqFTWVEcpVbpD7Zn2Tnz8bOhc8989BZMf2uaxmxBezDffph02NtOwOo5vFZXgoY7rNTTUH10U02K
z6wKw67T3O/rR8XYBzQifNKndrbJZSpfqebrfJA8s9K/58s+UXrI6CXQWnN8ZtC3MtSlUwDLrw/td4YsYpBhtyRcngai4AsVIh+g/Jk5I6iB
kCBRaiIyahkEbpklIUUQIESEEhhyRxgsR32YQ97G8dts1uspwJpHla9YYzDmQA1r93+Egf1ikKKKFCJGgmKCmpokgkqCaKAiIgpoCISJpmCK
qiZGioBYiqUoIhpiQiQoqJQoBoFaRKmCZmWhIgoGigaEp/Qb4qD/2/d/T+/gbofygH9vl+0/R1J4+rx1RVGWIazM3XAZDLpAMcnI4BtrbS5Z
HrZ65Id/VxuN70LW523KihVqGMxJBfX+XA77e/+7+l0L47jcwyf0fGOV76eM6XIUJ331qH/e9/73RjygVga/6rVZ5/9ZQFDW7fPpcouvOGCQ
9MPHiwk4h2yH7vnrzybkL/zvtJpMfSI+iJZBx6cg5SlYKKsWCJ/fbFz31fjd3Dq4YYu7hq0YWPGp9P1vWAsNpRZl9uKzpqrvyE+Oul65u55T
kIRcBLQSRfq7E80CCSqVCKMj8pjjnFEvVMQytLrChk5hdOhRUT3rDNUwyldYVTEV7ayaU1S05csM4bpi/5Ig4CuQDwkNE0actVj6LQyAbEda
FDBLdirt3Eyd0CII5dgmMIEh7kSCMGCuNR8jLjVKzlJcEQ28yGl4gXyd2ooERy+13SP0/H8n3+b/4B7h3Zu8F647LpPEkooaFKFMoqmD0lEH
dCH/FDFdpvKFQjaRiQZoaShU4apxTbbBvPr/9NkodpDLUaIN54S6lpcjsgXUp84VN4P+UyoHGfzaw8eLA8J0rJDieBIdMqCpSFA2GC5KPdeB
G+tGkMHy7ay8+2//Kov8LGYJC+x1+Jh7Sn8oF/KAX/sQ2Q8Q2QPGc9yKCW/qe4LzFz4Sl/+53GmsVIQ2AUGSghZU/4gYkUHbV6n/rZPOd/J+
O3FUNbEPnkCHTJX1eJ7k133Q5/w8evWt+Or5IAEGpMMkhIALAGfimTSHXGn/mmmE+dvBwPwdui33ltdo5zvbDxd24mkx01Kh6m4DyHYPbvoE
8+maNzeBC5hyiQ0kXWjP5HZzXyfkesX9n48pzRVBRVYKIqr3636za/2ZwHVqgrERERVUERV62oJiLz6ByIqiKv7WFPUX7k7dRZlfjUu8MzmZ
pPt7vxCFkPUFIqqiokSgIICUKkSk49XzeBdTUNBz6XZEVFMqJlBRdpNfdpBcMNBSlNNLEhVU0VRQVukyI4h2D8JCjuzJlMoC5UcoKbc6RQV6
lH9dKiuFDTZhsR1kN/xaPKw/ewogGBwPoJv47ub5GdDDsdcunh7w73l66M8E0kRgsRiqjaUixGCRD2hQQidpYiqMiAoYigkopaoU52Hrw/KQ
5yrSAc4DffAMk/kv+0ielvf7Unsl1PRDggfqid/SwxFFk6P8WsM40qioFMSRzMHnOqtqk8LRUU7RkRAfmV9LX4ZOpahSiGZo04RF87kUN9p7
ldadZU061YhFygoKKZX1pEUcdF98duaCVTJ8SEURGSHmVEUcP9LOFiYlV1So8rJ6JuPJqnEsLjg4ld/SCT+rk+NnSTpoxG1z9c+6bmz1aIiq
dN6E3SFmF1njX7/5b6nAiMWbYMVkEtUGGX5zvNsMhSU1iQKyzFFBk6JskpmzUb6Aidgmg03s+IctB4d543PZefPClUyA0RqXIzRjkU0HZKbT
qNyUN7UbQ8O3F7oOMHL+nE5QUnMj753uyDP45oHuCYKnHsuVwDd7DnpzD9xTRsTYIT5iRSVEQWOUtOrkiw+WfN+OaPhOeA0Z4dQZFBYdjxu1
AkjZCn+AZrA8I1BF0uj/zIYEcQ5edf6rbwSiXPuqKFKUYO4Zguao9nCQOCVgQqJ7yiECRYJ1QcJIjySoAYKmSIiaZvUpRUYCh5fT33lvM6W+
7u3ffyN/n957lZF63pSVwpA7ZQKWznoM7sT39O7bmdCaRoaQohICUYZDpyhCqhkJYgJQ7+rpmMTTRkNOZGBhTslKTsKiqikhYQUFwp/nJZXd
MuxSSozRc67QgvRRGIqqz+bU03TLIni0Z6sN24MR6l0MVvnMLDzIlHNwRFGRzRfGPIeSdHVCLVYbkF4VUVMtUW2UtCsafF80kh7/a0BSoT19
YWQPT0aHwEy3z29uZ8HsOnR+1gc2Ch72YGCMDzPqmcb0YWXCgwYsrIL+5uCPITd3B3F867/Prifl34fcGhVgr6VhUBi5rve1k98vQwOrZ60O
jJXEmniY7Q2+3XGi8blzNi54cL/Vx+Ycxsk3S8MkWYsGKE8cnKCZKKASpVRT33PWBx6Mtp+b022e7tScff8eHNXyc3neje2FdOdXQh3P1v7O
KJFmk+E6V7mqmtN6UzDDj5eXLkbChwTirMfih3ao9Iu3h37OSeE0P3nq9z7djZ2nCKusuZ0x56/m5KkDacjIJ1ITz16dGvjhLYXjnMcmNIE0
BAbukBJqjdB/evlJJXJ4YEuZwFASp+Zh563gHbfRdkwbaVnl0fn+XA/HU2fnqndDZoeGAl+TAYFkdmmP2ZMDy0NrqwFTI+1wKxQWk5m2g8xO
+8DwfmTsYMFWJNi8iekDGfvSoxxkqDlmZvz0AHUMRCZJiGIgYImIAhqGRIkggc569mS2JfvcKuDfnDDGpfKYoS6QJSbFD+mCFtfThv42hHnz
8rCRXTgI7mJbmRfLrttZC6+ExvznkZp2xYVXmU0QtKSTG8VP9zTQBI0DGpkYR0QB96lxVvq6HVsNu0lES/j35frVPHRDEPlO0PHLy6b89lN9
j2R7+tH1S8QDaBTiaY5Svhadk7eBsaAfve3gaE9cCB3kIdrAB3ry4PEvlaNt0DMwBA9NtuUgbLqHi9+tKgXyCg62tcEpeY1x+oe3wICPkEku
pwBx11buItpnOz8TqR61g3F60Jg57cequW2Hh5b8kE6kFWBCQQGURyFU493ftzju5cN9t+QdlkVQB+t5OwKCGUe0gcteY0/ZEC6oSGKLZRo3
2G2feGB6pVUebXVsW04YFNa1rQfwIRRC2Y9G8HokgONTftBhdfa7IttxcohOOrz0EoLHk+WFDuu5mvQXcGaTUJ8ugJqUE+S7Ce60Au3TlpRD
s32ARHQeuQMFEDZhVAsEwFTPAfQ1w6qubPnUA7e6W0gbzy3xavfN2/2Oj8mofj+OTwTocT4Q6dZ3Og9zznFKML7bOz0eR8ICQRBOY9QkKdXn
weUHddV3hdnMRyF+cCLbkeJha7QOm66kTqvWzhsstlVywLTUDYoSjuCjSDH7BYR1aLi8320Kse+SwK0Um3PUwSGIna0bnjA0f08UaxCjAr0o
X7bd8jAlCICYbI2G1yaZXdkEeG5vJMHsxJEl7CEkGDEa5IYJvE/Ej1WqFH+tfofAq/ZSX8t51HFdACUsjyOsiYw5SA+DHhD9FUtMDRDYhsWp
RlPiVcKAArd3dU0G3jYWJRip5S3e6bw1efdMe3f6fBEZvUWKKiMYs9TryzpTu87xT3+4Nc1yut3XT2+QnogwGAwZIMEgqIQSjgBABt4CyLab
CoHimaCU53dZ5XVGEWWnab4gTbUMoNCzhEyorNVGHKuLMvKcybnrStpOQKgDwrDoPAmPBg57HqU8DyHrCIJEDcKgp5gwqfDAwvU7J558eWuh
vo7d90bt7H2O2dOcz9iHnQe5EJet/uOToxE1Gna/yaP6NBCDsRiE0ZSHPUEIJzfstohioJgjMlQeVt1qEQPhFkuzU06CAZZAHCrSm4btQ3HN
5HQeIFzpPHiomQSjyJJKICSR4N4HWY5JrVefLDUC9xWbiXhHSVXq3BL0EBROUPKG7zNpFBiSguirt2BXmY/3nWDB9/hqYJE8W5kEjBYXFrv8
mLgxewCTgf4IEFgmNlCQKalSGRAnN99o9gG3pXXeqBKFzr6+8/i0gQbH9f3qgglJFaYC4pYICJC/+aoupsP3+6nMpPZZ35bMNHmM6q16+SOO
kkflRIZaQ0lUaGEqT5xc3mrHAIgc2hN/p9jf/8h8sesUV+nzvFwE99D0P/2wnwk8Sz/R/7i/2R7Nx7AOsk/jlK6qE+KAfMgSDcu070PoRNzR
EFQhQAJ19PlmjCc5dG+gx5fdw7vp9fZ/s3M/mvTb/doNKi/9JyJiJjj/JHY3H+YWUZViJEPH+5gAf7/q/xcTp+jJ9Pq5MBiSog/pdQDK3i+T
9qqLf5Yb/mn7Rxry/vH7kBHXv/vCj+Mqz/vgSIWAT3SkdOOjq3WljCDupiB/zdVME7P+wgLiAAswOMiwO0xkUUxNGXrcAzNu8pO2H/BOMVET
1SeK2E7T0nfKVCKRYGmRVnEPDrV6nVD0i992Xqnq2vu+HILpEMwN1PMuwT6VaNF+UoOxI3ib5sTnH0YyYLLRmFzBnJT8is43AedhpsgkXIF7
lP4perOgSmb+nMfed8PG1OVFDXF44Q08Z/z96yBtOtFbfFmptL4I+T/b8nZwEA36UCWcBMChv5khqGgdJsfCHg3tgbOMX/5HDr6JpA9XTj0O
wCVN6geUvja6+zw2eBJJJvZDhShUO5mmXLvtNdKIPV0HI9ftoD/2shrfjsy/X6aHVT/mbDM0matfa8KyHcO3+JZ7jmQuzAPA9xeofb7t5qdZ
0/Cw3mTqWG/TANsDDqtsgX878IfwgyTnSHDCnRDn8tB5DzahtledUA/naD6D47k/heYBtARGKCk8MgQA/G8/pIdOf92n5ct/MMo0qEVZDGjO
My72WHJWZm6L/Jfo3vsgTtXvF6KICCcDpJtXGKI/IpKWFP2cwJAP/G3YMGNkPckorAl/FWXLVIeLSN0riO56sfmt9jSL4MhBX1qFIkURiS9Q
AC5y4X775CTmsdBRfhdbLmjgBRvHsZwBq3CI3Nfhza9xnj6SHCLI0dhK74/WKAPsRA1tbP9RAaqpAPefhVQ4fsttOJCZTUhSATZV5arAeKxD
FXK2zTdOZAmQ60/UlHMersQGk8xLRY5smsOrdAH6jrn45x7y95ox8ukDbDfnXOxlTw1m0CPsZqeszVlVRkYRq0JIStiR1pDS1r5wLYGD7HfF
PCutIpgxT/FKHd4xQoxJAjpd5fQwqMINyNI9N67VxJOpeoIIO7vhCJlVTAcjZqImOAcAYcSDV4JpA0xhTSMilpb87fv8w/Y8oTFREBNee+vI
fSfPNYHB9MgmGYAgmIud3vo6UftKif577ehadvJDaSFkhQOAw5vJ9KYravrBSWR2lItO4ltKDTrrULKlDh94tBCATA8C3AsdL6n8QCPEViRI
204f4UwPh3yXSOx5lc45MTjVAUPwbstQkgJQJlswTaGVfxYy/ZZu29n/R+OdCyF/rWuvP1Ph7+vV3NLTnf1tI+DtDkqRUgbsQpoFDlAAasyB
5eHQC3YUmJXZYWE+whPt/L7G7uv2fW5ISv7O2mv5/sPqQ8paSqFo+ENGQA0qTESRLUEtIf+c5ERQlCNNUtClIFCNAUhSMT09PUeufd9e516s
PkLwh+pnJ6Z/4aNGlt0pVaLUitEsQVLZCmcrFt/BD3QZRRHv4Hz7zp667nf7z3uR/3b+eysUUSdE7lEgYtDEprnrqgF8N3Bomv8+4Pj+H4cT
6+zyt/Zs/pXfk5ak/uOsrU3n6lbp3ovWmsp3VMaKn+/h1wcoLbeaZ51y6FIIWwtGdNslykRounQly9KZtsArFZBFHRoi0AekqUtDG8Iqt3dT
zGETYyJdPhrRSV6t6Fg1S0uPD85QyeN3LFAKQTxTOuLU6tHRZBNlkCbKBilwwjO26g3ptywyP9WnqkBd6lk0Sm7MkWBd7JYKDdBtgoAgrjDZ
MSHTVzpBShZZUuWxMyzNU4J0AjxoRWsh5oE6N70w/7mjw2HHNnytmuiei9AnraloWdWZUMjn/57yaBC41OVxKCKrpq0HNVIbotpblNatmTzr
TU8u5ibl3qpzmNwjKqrJCHAgJlZOm8NrGnh5UjWorJanTGIXZv9P4fn/o11fNbE/VVUk9GfPTP87qBulgRSGKXToFolsW0XIVVKgyMxqwp3+
T1uKFF1XFNvRZaS+JfWgaW6j3dyzEylRR2IVV/zWOv5x+nTwa3C8p2bCL3TUOXIK4XVlOT2vVggtJQxW12STLfpzURP3y6Or6gqN5qkEIvcq
kPCgliCZFyMcp7vQTWV2bcoIuoF/p5RUkxRBJmFqbTdNykiJkLVR1bpXlGKKJMVZhbm4ePD9PDr3WmKLVRYq+xFy/Q8ij/ldvKasYSy4zBaR
bcN0dMuoBl3MBBRlEMsMvsbWskGARfwpni/fTiu3Gj8efEx9RufPu5tz0q1cfXl8k9o5ecJ0Pw8i/R437pVlJO4oG1fvR+I5Fy/9Hnr1fetB
bjkqyPiukZ0pOUjhk4dG5QH64/zkX3PInF3+f5TqbGGfQbYY/ixFaXA6ef5f11Xlsjr2uc4O7rKZEv9NASMwYYHC8zajOHjp0fX9ujB+a+zK
ZO5cYITXzVhzhiTpyXeUcFZ6SCPwfdMMy9ywGrbjRfvafXHbpGLjaibkemqvRfHpV9LfF8wDu1kwr95ckYfHZHnX2PDOH9lLjkYttPXtkVt+
UpPuOi4n5Vd8xXfuWQDmCi04h97K36Yp5Sll5sAqhVqqDqe3PSQmYDn2HlJeuJytAqHiTu5VFgqO1oacBf3uzEi8m4fqRsRofkQGqs5uw7sc
7Tj0NarjyFE5dmg8lc3N5qCScIhBt0ZzLevR9DKWlrykTcLD0iKB8vy06WcepeJ2iuyj03dkr0XRDw8L1V0MUe6w8n5d3E5of8k8Xkj8O7w0
bq36pKwlJkejBh75QZhxDdWt9yfFWJlSreL+bWIuPNctdjlszOx7FWrcLZpsjrVB2cGsEz7udCfDc1i4aHzbH2tPPWP+HXhmTAPmbY+OSszd
L7ZH2nXpeaal6Sfqg8fax/Oe89Nw5U1H7r9se0tlFZCPKygcyz+5lFnkwWb8rU7fga/V4zo67zH7Gbvn6pCc+rE2rNgFB9hnDtXkzDmVek6Y
Nu1BCq/NXtKz+sooZf0T4ff6veo+Q/EMqAKD65KAsk/tef2Cihv/MKjUEAR6y3GyQYGgmaF5E4yOXoRAuaOqqKB2gxW6iAYMQE05mpkI3Fkb
PA5vLobGHUm/Tnm+vL5/9ZVaARpaUPqhoAWXl+YOlf75A/6VJVP8IP7CdoEP4yh/8w/2w8JeqA1CnK3kDhIflGkJxDcdM8IaZRneawC6nhm2
BpNMemtzvJk9HhHKqTydW9FlIA5DY9qhBUVFUMvbuscZFJKsnYiP8Nj/KpiHaJAOFhvGDqDOU1BAwZZA2kNpBtNumao2YzGuMySiSbcAPTRN
CsWJbsPPjDE9j4qoxg+N4pPcoj3ZSEO5FZTHJsrPKdtJAzsE4etzrGBcKYkPlkDphO97DDDCyc1ZANeFaympbacT3u2LNWOHAnrGAJ5R2wQ+
Ot9plD0WFCBATKl5QuMA0jSOVmAGooi4QQjBMBCYFyTVkcSKswmk1rRJOqNKJlRKgRQ+NOZhxoyZWUBLSFHHWBme2BXpk9pMQnpCsigad5SR
YEUDymgOUA0gXwtgYMhNe6GJ6Ue8sD0qBx6YeGcQA2Kw65SeuqLDTMZJUNwPKpeqIgeRAvAkN4HnABzk2GQlQm2B5ahJ2ydZYXw2AecshtJ5
CHTUC4etvj71lAPOx9+gnaoLCHpNjJ6e8pD0JC90AU7TIo7YI+jMMiXMlceMNoGJWSVhvzrFA1J0hpEzfNuePGVoNreUaB50nSRc0eHJrWGm
+NgKTywUhxAnEkShSgnSXqhOkKcOeHO4wJyqaRaRpByFXqgDlAcoTUqmQFJS855yLk7QUA5AtKJwjnG8T1d4ekOKjuzTJj41YpJPKBtDTDEJ
m99agKSVCGkA2IBWB0w0zSTjITygYgueL6SsxhpAxIE7ZDSTEhnm+HbJ0yQ5bCKQxyKNiHaEnaSdsdWQPSQL5oS8oVA4wJfXMN5SSc3zJ0zw
mvNCemHXrWQDbxnhDjJxAOeHMkqVhCtZ0lZJjAOJWQK/EnZn1+dkh9EgIxRZFD9Q36/X92V3/jtkf6oByMnIGCQmKXUmRQNChnN4WjaWiqII
zH7tZh3Psu1FFP9alwU+o2vWqrsbg6f+kFigRkqBUgjQb2cCv+vicT2xJo/rhx1wJSCkUcZVCDNk6piqjFHTkkMBgF/x0TbxPJ5/Tlw6E4MO
37uu220D8XU/CXREz6vH8aAVRIe+y7w6GGXrS6InIy5uYdCCBTFDBverE3mjLVQ6AhyGggnsMqLGoMjMF5NDdBANAmytiP+VDo5U7zqJAqNg
jLkNOUFC4SSYCkYKx8i50Gx448jk/rtG7wrtzRN2ubu19Qr7BQAkRCJBSAhEZkSJQilKGglEhlIIVIpkAkZACUKQpkQoVCefHfKzNCKdRv+6
GQj+/8hME+tfyn+X976GgCAOKDs8EfoUnUEFf6CBExR7h+KkKkIEIX9Wj+r/y/Rp7JIoKHGaTA6SjjMwo3N/+TvYIMGDl3hfiJRMKqJXPO6h
XVAjkQSChEKn+hYrN3H9SIwI/1IDVHHIQGECf8xQfrrEtl6Gx0/Xa7noJ/1P5i/tD2J+7Z8faV/iG4dy/xOQaD/oZsLsd4dgY9w9xeJ7xf+A
cD1gdYdZ/yi682izH/QQ7Bew0f4psbsHY/C98H+V7rx6CuBvV2eZP/3BezF7hPFT05vmPuOrh1lHm+aH/knwD1odSEbmHY/8NUH+UexTmvn0
HZ8G8wZ4IWpSt6XEiKZSFFYCMRD1Th1BhsHsk5c5sQ5zzN4ehqTl//UBSwQ9wh8MKiG5m3bBdjzAfjuvmTwQTqQg4EpEBwHrDlwPQzgTA2k4
rEnd7n68fZzT1JxUTkD6SoUqh3kCcHrg+rbHOPw7+O1ErVlo3mG/aSIhoslgL89H0yf24xfN89i4ggEqFXYP8iG0iCIfMcf9M0cIHKIESaAo
iaCkZQShUXuVlVoVIZXCYiWgpYKGkKFop3CqtrF6H8Nff5HzPq7k39Uc9DtzVxNlOojHT9Z8HT/9T5oJ9Ib+z+OpmBt+46ZOvWUKi9zvT2pJ
NKsRGZnsfnHtOrrQfohsuJ4B7wKCIMR2HOB9lWyl86nv4G/GCCcMTB/zA4sDr1Z3ooYFs68Jxm6a+o7+Wz1JYFn2DebafD7HYNfec+AHnKOS
gZ/78PU7OUTOEW7owr0Qx8I0p9mG5IvGNpDMEoOuyKNCbyGwmbLw2F3FuDESUjeyzPNkChk3hOxh/fqoqLF+6KSqsH6eR28g+yTEa07JmWvv
dyV3btYVPjqXP+1My7xtpXLNmZM3mJrRW93nzPBOxgXgUGAN6BCZrh44/38/WGPWSoCrCsMZjKqFYbwqZdZKdG85w3NBbZjJCmTVGZwEepeB
816wPA+p3JN0N6mKpUNDRjOz6Ow/nAfBzwqT49bM8CH1KKsc15E9A7MTd+PZo3TmnV1Lp12HYc88rJ2VXTFRaZrW57PEPkvPRp/hvM8+U5Q/
aQty2UpRBE17+38c9mEFKDIHghKioiyYyg9xzmGHMSEGI/ylDZD+YP+fepkqGYKhAQklFv8OV/Z7x8x930geEvj4F0oUV2LMP3MLZsv9bmtN
b48PDVRdB1/RtR/LfUkeNV0GwLjrbQQXNrD2kdmQLPeBkwJIr+jJ7p81rlACJo6iA2JhzasBXvVs+UqAid1K4YFlTOR9DdCz3h4d5cHYpD8R
U6iAe9xBNK7AVERwbCi+4A3cED+ie8FVltqk2/iRRs1SlPKHAyEAZNkNTPIIIFykx94QIocN26p2PiownidbxCQ6B2AvoKdz4nYvojcmtxA8
A8zOkVivSAJQidu/Un6zQHI4CHU5xUK2IH09OvXZ+s22dtrcsHcwMT0RNlNB8RQDXoEFeVdr1hQWVVYCHCkEiDADFgEPeBcOEaQn4nnwoNJS
Jl3EGWruGMopt1qsoK0JNzBWDQoYbnKCGtiqO2GzsYM6uxyaPBowF9dk+YeA2m6W2sPT4bL6oVWVPAOH6ySgyB6nsPjm86e/IZ7p660ewPYy
YejqTxPAn5H3emqrp5m/mUCTiezb5pPE+UCHhBOwln68imp1qN035ISO4H1EqGIZiBz71d1eajuYm9lMfPd8s/bxnOCHMm83HbDR7pxnpE7T
2IeNapFffSqqpxlh9Ri4wBcn9/v/VdWlPjn+3bN5S/26zLjFgsEUFiRVWLFLLCJmgoimfKwSY2U1mP9MBmSC6IYLN58dawXdVEFUVSUajWkg
cTSickCo7Nh+/rZAw6fPxdH4XKvbBgeAbkh5P1Luh/bsPZwP02gDUGTmBhwTcOgv6R/VubkJx+3DdCD7epMU7YOZucjl1HfPOyLceYx3Lsbz
Is+Vk0gvjAPEgdpxocuUmkCtQbJCbQtO1IFIRIV/vkx2AJPOUDRCGixheFUQRPvJaNAwT5gPd9o5oDecqbQ0fcfRHOEuAVAygqRZ3nprY38Q
T5gSnEPNgOAvYRERTRiHz+2wyQ2CHz88+SkBFjJMzPoE1A+2VTLaTUGevB2bVtPnVku0bQ0OW5qhJsk+3vU+9ohFCVK/aQ7CG/sTA68NuKHJ
A4ih9qHe7D0NgeZwNGvRYDBfwefWh1eBDqwu06KdA8Nnuh4luXQHuU7cfDKJMPAhQE1589AsIrh5wp5tQWKrMoGGEJUkPC+f59mpD3AHyOk6
wsfNDZDKoC3LuUooiHyHMCQ+KQm5HtMQ5JHE9qGDBBuB1efbsvWdvU4Sb9HIiTA6E8zuhvPQ1Cn653enTY5XNa7ZrKfjw+pOgbhw2zfj27B1
+YEv4q+88CDxU4ow7yydweE5fcGwmwew9hv5mpvA8zUNdhEUSJgDA8Tt7CCKOtTMHmZsbLzXp7fvMyPhFOQB8QkKAGh+BBkIFIu0q4QfG3it
tYVRMIFOo/9P880TxtCJ5fI9llghYhZLBnzMYd5TCe+B7L4njSlN0OHKdKYR/r07czwjnAkh3sA0ITLLznQe9lQ8ymJJgsT6fOcgRkKgz12u
EnOT959LNSB8ddAtwOoB95Y+5169FiHqHoGt5yfclIdr9TMMv+8RJiRLSzHu3r0e4A5rgnicENj2L2OGie4we9dzcOXXrsdvMOcnQZOjBWT2
ezuERBnAA+tJTuOCIyUJJyQ6LIYC7B59AvbnX9V8dTeG01prso4sxRuQs10MJPMSkTtPD1eKSwOiapop/lzbQezXu7jZTUk+Hg5aMoVDIQ+n
ekyYGxJ3nvn59dimwpwehmx1zjsbJyNuyT9eYv3sZNDRhD1hyOw7VebrZd/H3hz8OzebzDg6Yg5mPUNx+86qepyF/JNJPwZ4PBOTxIdnP8mU
fk/rMbm+zz59lt2af6YBd/XF2ak2b3zlMpX9QOH7Awm9WEtKB4l6H38mgE/EP0+yvEOKnz3CzvDScYVPLN2v3Y085OgcjIwk/n78wL4WBA96
LN2H5Q7NEzlC/cbEHbCSsVKopuaeok77+wrUGzCfnt4xb56uOBxOYUOM29z+8AsD30B7f1G/Ds5YcT7fXOuvR2xmYkHrHR2WZTSzIGAbim6b
rGxG+A77TQc37+8x9XWBzONSfefWaXXBeZkT4lgUT2jSkNwLKHsEGTDWjWhgbG45nQHeB6kjOEENidepO5PiaPqd58cMk7wHy4Q0Whz7Axgj
0nYwlHgVNEwAmaVU0G8POMkybSTY8/KcEDLQbHxdw5kGjfo0rJ6xXBHJp9xn1RqpDY3+P5YJDHJgOd/VQVASpidJNdc5ULQ5BEKZDtmAAhqo
JhVmaUJmkKSalQvqwyXTYRvG4dyBhvbwgGnZ9x9D7TD6he77YzfA3FMEEexonpA4FAp8ye/pNidL9eUJ+gkDpDjIz5DDjvKB1Ov9tFob44jb
YXR2nyeYHcJ3qcA5wcaKbcAdzno51B9RyHgB2nA7Ses6DIfZ1wVS8EMeJsd0HpzXtOKfAJNHNjkGh2Ukj0OwdkNJCvFPRIkl+5IDbhXHye3k
x0T8YJRgk7g1DpxedUVOdhip4B1NEoye720yVRDFNJEE+OOFCWVi+xlclPto2Pnzj6UXC9ej6tZNO/M35ux/AHvOex4e9SDWk+UeB1hue32c
8KHJ8Pud0iOAJAI6IECMlUTyKjdSAY0uBawmGG6JwMDgUEDWxBQckvYJagM5KyEoF/gAoegI6cGVyi/tQbBJ6Z90lGT43+eW0x/EQxIaTciA
XdN5nhmxRAfc5mf0n2cTkXqXpxNZibHLb/Qza9nd4pKIN8sRkcsLcKZDGSrFY2pWXLZFnToQtHcPTwiQOVsLC8DjvJ8jATRvgR+4sDRNtjJw
D7z8tg7DwQN2KhgJhTOCHmEZ0B/nDhK/DAtg3A4AZinsHkfUpuu6b1FFOD1ncmdYbM81eB9ibHNTrMHZWIiDjBkUNOTSWI/F1jRByLDYiYQY
UpJT4h0T1/S+8NGw4dQOXtM0JYlkiAw/mBwA2IhwhbH4EQKLyp5J8QtpKoTcmGISKICgpCNEG1tFUVHrx22xEL+VcDcOQWXWHy+o+89fw3A5
FvegVW7y/e9F+uPlSDFFSzL3HBJocTOcvR2e9LF2qHl5mqTByxL5fb5TYG7RHiXcI/qRPPL/s78frl6ksaytJWqBgHxMbS93N6qy/lQrM3qW
KFIokJAmE1HGEPgo+BBeT4+WJIfChoxvuQw9jJkdV18OgtqZGymFBFtEgmFpAbcswWUGjVgT0K72ps4GytJSuj0Q7QM3UiijYsVxyfIzVxnv
xIwvdCD7mPUTwNtjxOkRNT6/UYRB7L03E/ZrDrGB9mkp4k64HCdaLmXipnd3pUWr3bxE4yQTwUikiJP4Q8efN4bD1hLDr8hRNmHuBDd41RT+
f4nOgFdHiZJ9IoqzwoIZOREZckODD776wonquaeeDxDk9xJkm+cs89ThBgMQ8hTCIkTBliWNGBg97AGnZ5qbgcx3DWHt9h7PZ0Syw29ip+cV
R9jHQxXOIuOoLvCzJWaLaNmHBS+z464btj4BtBkom9F3Lt7PBEPgwhXyy5/h+eH6mgsOJ+5FA2gob64GAUQBhAgY+pCTN8La0pQOnjh9t/zj
nOSvE4Y22FfP+NY5GTtc4eEUC/kEDxkohpAFA1u5ZNOKiyQWCid3mez08/J4Pn39vifiYejepnjysJzJopUD0IrA+LXC+tgSEN1UlbRIZBb0
XMBlEGLnH3l2UgJhjijrEl+eLxIjCiTrlzNjtoiI+C7GIPQHbklYOy/azTYY8g5ePAcPvIwNUlyh6MLJZEx3aVLpaoTqdQ8w/P96eq7Oieo8
R8V9OhFVPRfUdpyQ8jYxJMJScylLJ6FkwBDrqw7+XHpnLxPC4XY0Xaz8gYGYaIwS5kHBRFA7mYAuRWFBYG7KM7iykncHOB3kTmJ7e7vN3Uuj
raJDqJo/YUJCooQNua95hOM5vp0MzxwcMQh8E1ELpxdWM30xx4WrUUJSUJVDnBCf4ncgKCIoqi4hWTIhVANJOrDIWsjaBDUKalCJpqlaSkdR
kFCUhQOWQC4045woBwrsqv+7SIvCFlKuSyYQF7QwlSgClpWgEh5YgZf9p1GlC2/cAusjbq06uligbS+PoHqPgd4n8hQh7k+i/IX2B6j2CnIh
x4AcT89w2HhpfaYUrxD5DyD1kEJ+fIMY0OP1zip4B2B3AS6e5NjqOFLrzMtw8j83grt1H1KHaHoBsnG9fsNaiKY+VVLkZ555HaI8fb79BucB
fcAsB2JOKSHleKb9ukhxvLPXOaxCUt/SRhrnx941BS2n+qZ/qOeUP3k9f5z3bKkVNnwa46nA9EA5s5bU3D+AHqgCQ7P7Pm3/8zyE7h5SHBUj
zDAKEpClaWoqIJQ6Ydg6k21qggK3zNr7uKMbHoomwByZXUIv6gHZ+nz+RmhiCwtWqZZ1JhBePtNDqCkaR2siNWAFLFFLFRB+YyGAcOSHl27U
uF9i+uUcpaWUpW4ub2+2FGpcYu35naeLu+sewF4APjAKSfUieUvh9Tx2Nt5J5eL5wPyNB4G3dCk/zp9IGz/KxN3e6vTkbFyhPbfp/sx9ltH8
Ixii8cw/7/09D+/b+//YYfPE7IbbD/D+6/baDfhifvg3nezaURkW0R/0n5tf4pBg/OKIGDSFghHCFygjcriW77VC6wJqSzuv/M2Symdk+r94
ZK1G7BaH+I01xsLEZS7EhR9oYEzCiJs1b6kJ8Th+6cMj2T8BlBj0V9HU2qtKHZ44YLMf8DEURA/35/3tH8oW5CkWPD6ta31NGN2TBu6tphIb
9sB6H7sjeLFALI3ilofWINUepbCEWgg3C5d0pBIoHCJPvum1dyHB6lBjFhAYJj7Ih4k/sR/65q5Sh679WThlJwFA8DtygVupUKGKkcinQp3O
zB45swuvE1mRtLroih7BVAPXooQkakO17vzuszWl6Tv4uqUixeM6TPG5hpMahlKmrWct1NNgr9qflgUS/dK/kz29G71wnTzv3qNqQ7q6YJkM
+//v/8435fpF7CJ6cNNV8fiqsLpWwnLGAG6R926I3S/RLct6ObQRhaO2BauRCof9Gf3MOdf1POPXP8nwmIvb1zLrRPb0WY/gRgoFBfs4VCJg
aI0QqFH9CrnJzLYGMe724oiJMJHRsJaWXJ90x+xmGo6sKTE7oVwREUO8ozKFtQOCtN3zyqrHxKTIGHVIhhpvKSAa3wwV1DLUYiGPBDkdlCmm
nnlMDRgURMqdfd/yIrPhbfCAY5X/2sMdHWpjRGp4bme5+JQSC+9D5IJedb60dzesx82gls7MdeaNetdZ9P/qLngTPQLG5e0MKy1EzQ5dxnDh
p6db7/v+W3D19hOmokARPmwCw3JVjXDMBu9QzKYh/t4af+am2JwsmiPVOSRFN3tpkybuposqIlwsfku900ykELNEYXFgo9YhNaGOdQ7HgPi0
loqWBmQFTI0YW5rRsQ03KZp04u5ClN+0769c8TW+gFion9dgdOK7n/K59vhmMVm2V5WhbPzTPlLyjajMaTq0+mVm2QqaphEhRcsyDcHEgYDq
gvy8NPMhUm/NzqgiypwZuFQaKqIdS5BBTpb5ajuQk2IJky7YTYnn3kFS4bTk7Vj5esfPTfIzVKsCE7oAahsRp0gep03O+FHwPFr6Pp/jRhIk
+lsgpMPZQPAggkgmah2FmnNwip9FXVR8KI/Zxw6aXUPLyq4Fzqgdjhr5/r4d9eKPX5614Uow7aqH2dTqTfUh2F+pnzLnhFGB1t/lx7nvHxSR
JjD2ddYCpQUCIwmCWoEhfnT57N/spG7RQodd3MhE0MPtJ/03re+9WHw4YBMiCIoDB+KB5vViTFEcP8d3sicKAP9Z/TRKwFlC22R1SoEz61eR
dKlUDqB9RE0xchZcyxEB9gobOWsO5VI1eMJGBJ/rI9kaSG/7PuvSTi+pPWBWgB0R+p+Wa3Q+Gfye80cyZo/FM/fe/NOaOJSIp3b4/CLJ9XjU
/kiR1shAEa7wdkwdtpxs2AYY955BwSgO/h40ljGuHh2KgslihBQY02qNbWYc0qE1Ie9sY9BcXmFgKpWAYVRRaHupN3JUpuWIJBPDq1ttIvWJ
332RhMgkDuIkxVSZIFjZT9xfxeJzbwTp8pgw1z7c1+KaS8pX81+e1+/VndsiW9n/L9Mmk6eMKmTxq5q2Y+i0bhnVoDtsNJPMojGpRHdZxoLB
+79ch8hrm8/Tu1uORoOUwdpVsYTB3mp3UuYGBVr3h57UXoCNZGlJKBT+yfYRIQ0jAg3BTxEeue8AZ8VoYGgWmFFPbSkj+ec6ve5ifAZ+QsSq
0EYCKoQv6MVCh8CFKDckFALsLCgHssGd9daSDjppSkgCQSlyH7pyEsKXWL80o74eroBhExJsQFJAhUgKuB4+uSChHQjLSZCCAxxeuJZqQssf
9P+f/zTjxEhS6AKCg+jjQ77ddSup80PKnhUfl+cm5y6/r4/VHTHaT2ew+stkeGH/oZW4XmD84z4fsjuKW5fV9dqP391slftNP7tc8v4rT7u4
dOnjtlRxHi68cUqfovqmtb1FOTN/s2Hn42AYfpbTyqT7uo55jrz9uRnt3Mb8+niAGKEgGY959W4FCAD08dub+vz5/M7sE464HCzr+ysUpZ22
256PAyQ51/OP89VMuk+dr30mR7qy9Xrl491P+/lj92t8c3lX57ezOjUMm5c1Z7gfIoO0cSmKH/3uBIp4nv9Sj1dFShx/PFe4E6kQQjSUb8lS
D1Pq/njkIxZ/2kdAr1pwOyAjHziDdFgf8qVn/vPKbteyotF19ipQvvJgOr9m/9/Kw38Zbz20t5/1d35a/zFeNAvTov/5ifHXt09O2JHndfy6
/+tHxKfy5frMvb93njpHId31FGeqe180DqVuOXqdVJQgiRCgS70hI/Cvn/VyX/f+PuT5iu/7h9XLcnqifqn1+txH1nmR0P59Pd/dn8vLUz+r
0K/6L/yZfpEL/4rSc956+aeDHn/x7mZ1qZnBUzOV3VV/VzzzWZnNzdq7/9smhl+PKt5RO1rGdnvOcqqIajkPDWOt5/2PBudpFXOy5NOd9+T2
lmj1fNmptbloHJK7aaf/GqqjgaZWq+L31dehfk5l35qqvrHlcdOuNTdW6Y30Yyplq5tidtSKNVdmRD9FyarKmjyaHqsy4UxSki4leaTcSaGH
89L+XHq/n93qX/yzMrPKS60YqzU750aUO/fDNWOJ2ofAS4YMPdeZFvsU/xehnSv9sRmC6/w/D3baZtPPkuRlcmhlJZbq7q4r0s8pSapd3fwH
A6SmtWyrDraXMPO2tNOoxXTfMZD6Xs1CsoYxhZfIwYWZVu9hfQ86vLZq7hbO/LRpTazTpzWX/hcYGJO08NVueBznz5UlIS/GedbPFKUDezXL
0vSGy0gbqVlJ3eYjf4NZbxaPRHVYKBDW+92c2KqaNffRnnGNOxf21jPBm38pTRY9XNKZ1NhDof371rPq+daypllTkTbK46baLqo0pPWWvgsC
tKZyLSgjLXVqiLk/zekZ6rTWVZ5i13aUZcZq9QyrRbrGH6yVhPdcxkpWcP98dJivkP2jA/qqvtl2ovTXoeS7kavx6ZffrLxM5rg0vNq7u48y
Zu28n85l5kuRru/7v65etZqdzPx/DWtd5Hg64fvaZdRt8pRYSWQtRmeIpEvGQnsKd3Uf+mrz2bztgfcMdsvMddx6szhccvV2E+2NbYWgutyT
EQ0i7viURENIu7z9xhq0bQLpK9VjIq1awGwDr06985jSUsU8InHfOBeYlhl4sojbZYGLWFZwGntSgKLhyZszQJVkVFeSa373neFXG8b6Y8uL
ajeTNeh9/q9nPaNb3stws9eWZcNvxg8uLa0k0tCAfu+vR9IHuO4n/Afq4h+Xpn8P6//1/N9oK67X5JPPcN1ZTpTs59N5T66ev/Gg0Ax/QP5W
ttY6VH7dK5pRB2Od/hj7vD9NtvzsO6yHsfS+OVPqAHeaft7D3f28v4i95/7DvCjGNlWbzJ8trWp/NdDc/Z0+k+p8JebfQj9k/3z9e3xzR1OY
ddN/358U/s8/Nh5r/r/5ez8vyn9PT1sEHd59f1r+Hf/q+rwIF9Z5Atn2LJf4d2sD78YyfD6/Zo/8XUlCPWqKRzgMA37TU9nVGP9P/oO2f8oa
hSYQ/D8Of3eHyi/yPcsl+Th/V+rzfymfS2k6/5gfrLgojP/Afzb+VL34BZW/HjHxfWgO+49rfd4XkEknzAkyDRNoTshH353++Ve/a1SbWsPw
jhbff+Vfv2v/TbP/zt/2l+fl/Xj9fdb8PRcpKCSi8v3aNB3IWTAhdFQKPxVSXKqvnXvqszKvycU/C+9h+use3EXQ49931EiwMVbIeXrLmU7S
oAYj+3Uw9klyWoejluV3eyqdLLMxxcNOJWFSR+R+EO2fhMdx/Hv/b+tOv4/jIJqSQgJDFAHKlUKyjP9rDHGbNooKGmGH/usxmEm0Np/6NUji
awxWEXGB/7k0nP/3270YjFk766NKdOxq5YjoQUAxDaBhn/p4akBSQ8sJecyYyRE148aO9l4NHWsXxsbIbGLBUVFWSYxfBvRlpYaHfmnl5CHH
qxQULulTp0hXYqgdA7YXVcDRGK8mi5rA2ZLOt6yUYTSEUHd2gaxxOv/41uE0hxCLkOb3pY6SxQ2Up4Ss7bKbu9AppyJWFQJjCprNbTRFjEkW
bvSZDEDy0zpxyh6tDGslBgRUQOhJvVCGu7WVkWSFYxBQxIB0gXrXNZwu0DVsxIO4KRuV3gUVUHTKhunT3rDchp3rrWmQMQDSEDGYjgwBth1Y
e04RiPDc2lP8cwSKh2HrkBAeRv6ED9bK7nEhOOecNBRAs1ASB1E7XHduQh0zioVeeciZEJ5qHImdjkOdOFMKByu3CQgghpul2Vcu3M7kUyFQ
i7C7LiTmSQJCHjJ0OFU1GjFyoSmkiWKoIqgy9ROyOmThwcgoZdjhMEODnLzjnLOlTThZCVMuUkky45k4cu06YLQQ6cyWFXCULrO50OXCoK7l
SeQMijULQ1SNFJ/tFKAaWhWqUSlQpEpSmhQoEooSihooYIQhlWgoEoSqAIihCgaAaoQGJaaApEpATaqhKCoimgSgIqCgIhoiqhNaSgKDYeBK
gUqJQIq0oIdjmAl1cw6ZnDbNw5J8/n8dsuCfZh9mhOIaAP3QK8eGKO0DX0hAxqSn55htJkfXG8GpC6ZkNLvB+Eg8YRaQ/1n+/ADhIcJALpmo
BH7JAMU2gIuwNeM7XDfB1VteN2SP0Q2Qx2+5s+8QDZOyBzvACwB/x40wOGyBin8CB7vg/U/5c+fH/9+X/e/4R/wYc+ypvZRy1VETggRJUQX+
SPKQ4yecnkVI8Zck+EIjnr6tavpMAIEHiQgQAe0naKTUefkPToPJVE/fQI3OKfcn9HMNzNpT63FsQrVZvbn7dn2rcf495+okgkjbT+CjprcX
IY6BCpIZlvrNhEVm4LIIe8O0v59vDw4AQNsfAiv+H/1UDTAepNTd/1f45OeEh0gFGdWzOn/UZmXWGYTFGqJMYG0vEs2kKyFu84mHGlrvP/g1
DT2okqkFgmLssWKv2lickhbMReqXJDh0xDjcJdrWUu6XZrAUIGxRJ/ky8vHbBYtSvlSdbxaR6k2HHiJNe+vj7Hkwa3YjkYJvxrQGO2ToIizn
VUkk5MeZJWQrAlSGjVknGB05ygFEJDQkk28Q/NJzdgaeCpXjdZkxU6ivm0xBUJ0lnXVd3MCgkUSbiiW7xbSh1um08s2as4gLDtCWdO8kDSAf
HCkg+H1yaIpMZCavnA8CG/FlLYBd2FSb5db3kzopKn+xCiSekO/HWHaFl5TASY3N3SBKNBxhDbAx2inlJ669JrQHoBO3Xd7IxQB8WSFKUAxN
qpl7TEJxJpCe8LJiSjyMMt9PbJpKJCu0MZndKzjG26N5CNNZd6D08hm5NiMctObFhQSKsT2y4fRdRnrBz3re7J+WO/FpRXRQBglKK0Sw+n79
/3f9f/37zX+5Pn/XxPl/f9fj/8/ry8/+yAJ/3+fSn+g/4Y/4iv5/zj/i0zQH/+BhRT9rn+Peb+yXAe9/sBBmuHH9Xt/6j8f+s+Xw+P6d0N+5
dO5fIAD196J+hH5YXkNmLBPQojkTIQf6U7m1woqaeSrdQHKTw8M6lj+YQfbUYPzfRVmZp7iJMFVVLx8XDRH7KKg8ikgcclT7qK/Nc5X3M7Ow
hWHhN/l/6sxij/ZaixGckgRFepo50+CIFDj/io7oVJEc6qxQabrL7FQQmCBVmI9WhW2gx7bZ/VZKiRDIhC/6kGPq38fZQB7IHf3pcuIbZNfo
lIGJN/R4/UsPuh5Z2int/1Z7J1D2ycrjAU7ycOGKGQakaH+UuCZIFNDfK3QqIkbLYxVciEYFmBJiniTEOM2gf+DJ0w4/k3qcchPPeYEPR3Ya
YGuUhuPq5gpuM4hwcSWJ6ZmOZA0zbIoB0gHGNvjreE4wzfjJJ/DxZL1TippJ2J4BmmPmnaFf5JPSfN6vest4MFi8kNssiyVDc4NVV/c09vy9
6slJPTRh91tQFJ77gfCF9fKfXFJkfKlMZUWSeh8ChiTvaKk3RlYOk8/DYjyMiYXuIDyIySeFXmUyTGs969mQbnfMMDRmsWZXNzGYYHLsO+HZ
I1QWM1LsT8Tu7zO3cqmhzYbHxev9yuPxKpEKBw4VCTlRUnQcO4JSARRf+VhSSM/emCOGGYfqn8zcyjHHIJB/BIj8erdKGf9L0MkMgk7bGSSh
/K+fExX5/jkznGAzAfOpq/b9Lx9Ot/JZBu4fm3wX22LFfOn3eOSKO+JGGQSDRXZbtj4Usf+zxYc0v1LBDX5pWsRc/39LCeuVotUigVNAqg87
uAm5CAkgoSN/W4GLLj826nGXAjsoogVpBYLFgxUERQNqFVE7ez9u449DuzvxvcqD9fj1K8VXpiyhK+Xx64F8ERnwbD6xTe2Jx4FBIgMRKu7I
JwVGvFJzWJ2VTj/V24HOIzVgkvgv7ca9oMn4twFn7PRulFSfTOrmV2x99VDMGSmakS5JImVbpjCFfZLZpa6fddEXP6JMnrW8FzUIs0xsvEgF
4ilihDECgLfzkoqqiwU6Gjf6ea6dF+3211OXac0FDKUlEkCf+Ldn6ZTPc6ef6F690xRX5L7c2/ggY0mk4EmEzzIwYKSKL1kjJ0o7LG7UvDAV
kL/s6bZFZCv57TvJeVY+Uq1LhqH5RPQF5kNKF4cQHhVOTN/SHkgWCSN4q+lX2SmFhgZCIgdAwtUeX6XWmXNZc5KPxvNrK1ixfBzWGebtNoZ+
3cmUZKLV8VGqWNrqRv9KoTA+60WMM9ccUCXy5toRhH7yHazEBhra+EEO2FCtRRBLkCV3ZJe70aZjb1tqc2UaTuyvlpIY6KMkOInLMTU42lZ6
5dydcs3ov3eGYatEaMlS+ajgiHCx2UMhDKvDbHR5+hM24/1LGVVY1NI3Kl/puSB1SiyjIla/45kmkj8tAk4h/sOp2yghu+6yYr5uk463N9t0
ZZY1pLuv2ZpHpy8HVPfRUgyMEOOqvV2Jhsu46dzNcqQO6NrR9cupexQqOkGUWtnU0CT66Qwwe/HDSxoZxBleKZP/uT/C67/i6ZoEPFIm2JNG
wlrEzJRzftalFumjEjqfbln1zHBM+mwfxvw947AVo6QkhG0s05qJrUmk48Lr8i5zRQNlXJyQLvnLiGdtBU4Y89q/N6vn42z/PLd0vu5HU8lA
S0KtCbXsAdNaOJHmrMObKgjc7PIytN+L3zmQUjgk2NFrXWGqszM4Uax9OnnN+lVIy54Zd1AeDqRkpLvf4uuqkyxTV4Kbm0EKA+6sOhHgWHM7
hr7K5D2q6K8zw+gbXV3KTOmVczILOPa4DpsuRpVpoVPvZTJ9eZABfc1fKWzOOZBr9GvqWP7iuqAWLZqSIP1PqVB7z5eHX0o9tcOF8ONEk/ym
errKWR2MCdHFqrsfKoXlazuCexV3btjEg6E25V3nAkRMh2ZhPTjVxnaiMQaEEKF+z+67uMqhCjab0/6Zay7UFJ//W1oBdauwV315LQwFqqDO
0AtPFoX1LaqyJvRtovS1fh6/HUO/a83EN6eHtzPcz+H192/UPgzvT2QGDZC/lOSj+ZED013i/F+3A/BH2jxBnB8ldlBB81W7/fDwbLKThrq8
KFAdbX9F1caNSdIYipTzgfJkRSZYbxytCBBBIshHu5YraAs92FDzQ5O9k3jzdkwjD/0ZdIs9O22BN/rfw63duKF+aGOkq+/OH6u06Xu39qaS
f3W68W5bO6/m4Yw3eyfB5SEjBY3Kl5sGJG7fDVnSqEEipOBCj+UqSBVEL5Ik7xPzbBI+eBaN7KEhoLR2TBSDkzmobBgoyqFBIutortgVopuP
bpDt7wz2rfm0YnneYsX1q/DU9PbjDj8e8BIugPtlNlDqT+iqyvkvoM+1QmhZy698OICqK7981U+NAWkTRQgjX9feapmYAtA6W+5cEHlcMPdN
QkiJL61VpG5DHiumnWANCNRseTAVPsNNNNraSLLNhLReM46WtaYJO+gtJxvKhWqhwanbrRjQRkwz5zvmOhbVGoHrPmbxBAj9xweIGlG8WJBf
pzqQJJFrPozw8oaa0QvhvJ+x/wmjGiNikiJnB0BQNJ2DHpbDC1naSFcs0FzQS+EU52xSpsQVxecOVOSLDu5SRwR1jlcRAwqthtzr07rNpFGr
0d2lZ3vejjc0JloopWA0EE6l51Yb0odHGpnDWGjiNtZjwLiyuy0XZvm6uO11GG6yzLbuAIPTloVMgXQJXGNDxzZ96VLYBoeZ326NSc2g1lR5
+LXCstepQpZ3qqrojoEZBzvPc0DteLbUsiOjh7voETE4axd0giALM+OpJOl8pAmP+eSp0/6dNa30opxb2ty9cv384iPY/ucHXdp575+MbmI0
Q0oILBAJ/Hu5lDphH9VOS2DC66gdHXBk0WJm82ynbLwmkSmkDtSia/yI2QEGoZj9u1mN9NEnn9Nw/yxM/1Kz5+iHQy7Lruip/0uvw8e1HG/Z
eRFyBgklIDEavlaFjLdnpkDw2u3oSmyRY8be9lfbtcGvfhDHOctnC3q1NQ402Truxxi2y+V3Z92FOtoPt4tR+KKYCmIY66sBk2MgdaIszSq/
C6o58fcvbn6mTu8+/owPF5rsV276Ymt4et1pFa3k3ffzw3ei32ugb6liKJAnsoZlNJLtCgl8NLBUoCT3kSNVexQnzhdshL0XtJJEng21V0KF
GXLdbK4UFDiDr3kzC5r1VfggKhpOjC0oTICg/1oIHduZubooUWbWivg8s3fjrBOr65Y+ny+O3Hw3wz8nvBAV7ZM9fN8mv4O/red3q5E3aKl/
2XEPRur7HPHjimI93ly0qip82nTypvyim3GRH69yvzBMyY7nJlIriQSdqTufMqGKjZC+/0yfLQJNJIro+Gp7AK+/HUHhRMekjBfpDE9LfThb
XG+Rx+A0LTDWbQ1U1+1vXzIB/MVYDTMNVdrTLdJLkDRZIwIcUIyflKxDA8L2/q/Z/dwoxUnhOnH4bXm/e9T9Kb+ads7vvrQ9m/rVwufhdvVo
JtsYhxKW0/qesIVIsPvQh70clknRnm4ePO8u/lnu3HHXXcvFU2yqftWy/Z++U7tmUzCyS93BFmIT5fbFgT+jZvJUlti9JRWKIrMrSLJ28fjd
8MqcQqpstjbVFP/jslymjLWqf96fFhikPBCpq1HL8NtYKxZ1fpMM7uCs9/45MWRSeW/brIZafDh5PdN2GsaosQURbQxKiyc2R7+l+epAowBe
19te3AFfPTGsX2TYNoCTs2RRVJ02kgcoFIKKAsekg8j7jprlgNPXhJOIv64ptLcyIEnXad4/SpjGoba9hCfiWxvTZwx2fh7gV1metCsPi6/W
eCNLB2oQZHuh4xRNIeHZJBn00CvycalHg/vb8/03MKYnuQy1Gi7hIEe+kT8dbx63n9WvwzwZKfilRQ8NPF3jBsVUE7vnPpmf22iK9/rTj43+
bM8oWCgConhUWRAlr6ETOm0I4PeRLotjBI+RTrNrAF1MIqUsnbOkdXx32cdrOW1JpTak9+FFBReHnmAY4nPw2eNG8pz5T2wFCMUy/jTYPu9/
XWAppzBZ4Z/Lfri/km5U6J3OKxiopPsKcMFIIGkLgFH3hmVU1k7QkmVh+BC++7VKDNcj1+e9CKO/rKk+XSCikDnLMY/eyVIKdrRZOCE68iw1
3Jt+HHOjtFWHBmpKAUy+f2fLisUBJCj5+XpOzwqDwiZX5n9rQS5Ci4uV1C6KlRyRwK6mupsRaRVSKACv/Jw40CNfrcfXxwwQ3ocGKeDKk0Vb
FqiKQ6gOCSq/wxOmKD0dSFPhCmFjvVFLlCRMiX+lqYq0CWZP4pRQMYRf5TkwbUOv9RdGTog0unXPQa+61mn9rWbeJ9GZwsXwOm+n0Ttp5u5m
pJ+Gi//Eipucyr1vp6Ld+5xCw8fySQBQdFO3XMgvwSou90kMbbdYYGbu7Jia8fj+3eyeOr+5/3eKHfC+006SvQjfrCWIAxCCqqJkL7+8S/Tk
o6aq09xZwGXjm1Yo29Ft2XhAgyP1MGCAZt4l2VebMOTvso8DJEkPwIX5GX08om7XM9kmCQn50mDNOZTdpE03+7u5DXzzJRLodfxM+tZmxVNM
mkM0lm+qbZ+3550822YU6KIZfrLSKipgoGPiefJR5EUkSDPhnJ3je/XsmVFFBJEeucOFleE8DwwyNkk5VbFQgclUg7vrmdp/q5164CIACBU4
2wOJKN80+FKowtpXTGZzBI8p7aX1ubydTRYqt2ZxMzNJLGx1aoZEkruwqugccLDqjecxfTTSrUFWny6RURduxo/rLQrstnXRcQNSlSiKRof9
s1+8/idDuSVM8cNrX7V7vfOnKgYsqnfy73fwkoUv3ajTal5Vo4Uieq+Z6/hdgk1UXWnZwkAgsoDlHLsoUhVu1MR2iNpxP8mcd3882Ied02ml
ane7By1P0yyXJ6TDhw7DJ8KxU5utZqPsUKA5kRkh5TZJOHyHk8LcdMFDGfq2N2GmHVmyOiz4oc1cpA/Fv/bSo/FBei+j9rsShQHCER/rIUoI
IL3Hw+um7pjpvhxIgCNGreE6HloocqUk7QXJDSm9YCL3rQ1JOSnjLq2CBLzW5CEuQNtXbV1CaUUEdNIp+xZVyqE+r67NJVqQkO83vLObRuVK
RVdD8jYgcGsL4ZVMkcHiRqKOnQgOUlsoEEMZPOsxIwz/BnQ7GdyJweiiHc0dy5nN3c1e2wcRJdjSxx4FPt48N1EQJBefh1snXrNtsU5RqU/w
ZIbQWHbt+G/i7/v1jO0rvP/eyE8/+ns2L5aVPM/6P4/Pjaz2kWXVo0SptKmhuYyUDqpX913FCHCfigBKe3n2595HkR7zq/pP3+chiW7L6t6b
UGjGJtrT0pKKWoi91LfxiZtsoF585bMNZKC4xNmIu3jzrFKKBIc12QiLac/a0d50n8e6oucSr0p+Lvyl+O+effyaV1bChoW7ZNXEtFYyPTRa
KsFd6sBriTaTCgjchT3LEl7zTa3XMU5Pw+AoXZuR1t7DrxRSNu/v9c3bvPldniybfL/Dho0CMQQ6tERallVVNQ0xVNUVFFGRhDQCmoEiCgMk
AyUBTJHIPlZ9LL4VH4q20/dq4OkDEUMcQ9R0mtYuYfzpm0rlommm3b5NdU599w2mrKGYW8XDn9y83DtNvMAOHGiuKAqFUEq81y/qI0M8r08B
6JycWA2DzAwYkx4Pi5lFZY/SYJFd0XhWUWjUUWKKCCIr3eOH+1kTMzbUQCIJmh/jQf9tCl7ZLKy7kKQvKVkPn/U0709XvWCF6ntjllXl/xau
npMHq6EnCCkO/tju1DMNNghP7TCP2+mN1httIsxJLKHZPYTmX626mEeBgEBbNvbjLTI0pcyZLWeLJZ30ULVZJlP/bqTKG7EyESkvdDXRO7sK
UcRvT6wEWQEa/KhqSbIq63NQ9bc+sthBXTL+tOOHf+vP/NaiqXC0ekyNpAk+7fQXwXpIeL1bYsyCIohDTFJCxsjcSfSZNELx7Z/M7h4V5NVU
HWcn0hY3L/6771ERAiiEDNmKVrrR2D/5LM9z+aBP2BB9g+wf2fH7P4MEsO8fLy6f4f4vo9h7IdSaz+6qBf9KHXzwDDrV5vMNOknLlywB82Pz
/P8f2mHB3fn3dVVVVFucyGg0u+zl+aPlcScoDDSOrpDEcuIZbLlDRB3A6vgDR72qqsKQZA0waAyZvu9IF1cA2BdJDet61IZiqqjSGoc4G5LA
9+vjWmijXMrPF1qGsYqxQTVApPO2Q6CZgd333oQHZdeUOKaOSddJCbAtIYMLoh4k8b2/JUEcG0CbAeQDAwdU4mIdyYQUf5ad5HWdgW+N7ixZ
z9mZ7fniKWQ8exkoPA5AgEBDBB8vTIj6dapSoiQH1XGtjrV6iBIFxlNny/Hx8/HwevdvdNkOz4IksgqqddbtVLfX5fPH459xxvdXHj0ewLSZ
l2IhoRkRuonyI6EVn+Kj5PhiVCDgQhYj4vPXpluQ+3ALD53IecvWXcJrtzV0Rx1qzHUErFFOn4e36fjlr8iLxxch3se7Xx8/XQgIKBKAFBMo
lrSvEmcqQNsoihdNkGmmUQSB3GT1OQ69fHjvJrFX61jlbGR2R8U78bao5bmCWQsmmaSWIfZLo2rc8CTU374CToNIs85zfnnnQyIyTxSzm1hZ
iRrB4s1zrs+pu4Q5G95ASJoJMJXOyCAgJPMnXe/Kqo+8MVV6KTJwh59nr4Zogj16nj5Z5ayxla3vjFLJmrX4vM7zNmsBVKgmHBIJQlpoBba0
CNgoRgnRBx02/ZyrJHr/mOSf2wJsNSEKqikEijoP2Z3f+AHtLNQux+Hkzd7YNfyV4P58/8c51mFS2D/FZO1g/xpaX+84L27BhQMBywgiAalE
/CoiSygyaLWb0+y+r5gUY7KqAkEfioGT6OAvMq+tVYSe0pbWotbs9r6/OW5eaSLEuFuToXYOhP0dm/oK67KN9bUdH3VhQ2Z4vtJJtfDPKA6M
mR4ibLXy9dXUA8m0tPWkYUE0YjxYHjzU4kj/pQCwoykc8Uc26F8kvtbFGcUqKvfEoFFQrNs/i+WyGaFAWzhmNf0AFdMNn6sSt3K0V36my+G1
tZ1/db9okQChQEfke0+OYm1WPA68eAi5Zm0S+IxzSS7fCwrejDW8NAm7RpMryshjTDgu09pdXmNkqspBRSjs8byC47pZsg1IY/yx+eZ54tVN
xKmZ8bRD/ppOp9e6LR5/r9YUNz5zwryEl3ZZnyinBv1nFRSQKu/NxxCuXWi6jFdw6nmQThNqnbnlF2RNP10/6PaicyLndsdeWrh/0dMn1N7z
Vx+7SvrXO9QZLZZllVSx5frf+LhSHvLPNtsR0SjsdaMGqvWr369KQ8Qjiyj6+fGs5Cj0toHkh7vHrpb2ZbxrWWkMF+1Xc8Q7nPJ6OnM0AOe/
lXdPV43ByF5+RgICy1jusw7vu31yP1f/nwxxJPt81TLqDup59DC8d2rKQ5mCDxzXf5d+OvhEZ+hH/TIbXgToT+a4OyMG0riwVrRbvWf2z4HU
225vqZ7jDlacjYTcjRdG+NMbSqURySEkchVG+PadulWeVaKJzXqX0Vc/9en+n+kp1KjTlYRmGJMiJXHlG3Wxbxra9fdfFq/wPKsZnA5Wh66Z
elO44Z/G1xr2o9ipWbDCqMgqYOukQXy17vSxn+8aWrXGGtdXbYuIviwpIrRveI9vjrAvoArGyoovvP3YlOqzBairVZF+sKPwjWQ7x8JXlxVt
/poGlOXOKB4RZMZSo8nFDsC2Vpzs3faqRI0EXNEaLHDd22zw1/qNopBe83pKQau8rygR7jPu5ayfpRumZNfH7cPFCNsh1batmnp4q5l75VZl
ntyvrXLWbTG13NstI0V5dv31SYPWjTHNbjMTlED7265aQlLZVo5j86dovRdcfF/pylt36r0m1d5uSQTJXHpwv1OfHxx1Jk/i+j4WX2kaSEpX
d1HjSN3gvT31Ln2tTkJto85zwNaW3sGqte3bYACFnJkJciTqH9fq3babRwNZRwqhbLqy+tobwmt+M9/KMys5G1c90t9OUsGmJYLNcKGricIL
CUrUcwbzs6XUd06i7/PupLStt1za0Gg1imGkvZqXjl1+OBFbNkc1xcoN6I3dtB01fWEntPSV8uEqX7adb36zpuNljR1h3xh8jQLWQE3DsaDd
eclTglUVdVnPbV2D5uvcdIlZ7aKyUWcmcme8SpMQ68+67Q7fbiwhTjXlmNPs2DjPFskVYLjmFkN60djo/RvcU06bCzpqN1eVE0UNrOkmBVs9
G3EofGtZirKshgcsT27uWbautlTLQcnCzZLwKLRNxv+RsHCixUNJdtBrDVBICyU564bjAWAai48A/OJbmHJLTy3gsmTny/K9dyoC2hqHB3Hj
AnRdyNylClIy5m4YG/z9fr0lpPlq1cw15x1mJr4z0dt+76K5+YOhP6nu0d0vKyzgR5fJ7pCRP1V/v+0faPC6Xz4evwHjHMZDEKQpKgoDQ0gr
vJZcKwL4kXNjCOWKsLh+rksKbmj+WDK1TGkNJUEhljnNc1zZWjVHFtvhrOGkNp4i1M18/pt4kZgMVs1QyvHVY/F+jBwZqp7ts9qczmbNj2WE
Jiveame49xkmlpaCfPNv2Jy+UvnFQmzqMKpBI5H0LSQQ48LeMp9TUbAVIX3/6AggivgoYkglv6P09n9+n2e7y+nnz6tx15c26x19ft7weno7
ztXF9bOPT7cVJvzkJxtL2ctI3+db+kbdKSvy97DWa7a86b/BZl4ADETIcgZKJYp8HiDotnca8OypW7OfhTmeIt31pdV1VRWlWkDKuYZntnVu
8jHZagtcGkzbmV36tSUH1mthBMp6N/nYQ1mq70+X6So+k3NOIzxOU4nfB5F4Gkxqb8fZShIMwq9dP1+UbUnfEDtpslNVmRWq0552G8qWGadd
59T6QSNtLsTdFEj10fc2XSSuorJ+l8608S9dKFQO6Ob6z0IrptS0qTh7u40vGAbCJM9O1ZSziva3hTLRxvatjLY6NDZvu0NtigeDk289+sPK
mb4ztlYv+jCu+rXWjAhqy7Q4P3eUeX/Hqw428GzNe7ZdjxIVqNs+JatOKIPzVQe9V9xVb19dehd166bO75f+tq+FZdXj2cTjIo9FmV11/HYR
vFaxNXoNbLQ1kCtSzMwY9mn9x7SMV9J86ubbLrveX3TU1fhh4xqJL2u/sHOjCxjOtiPpAv+a2bxilgaRMEmqlmb3jiA/5wKfd65eJeB8dX+I
XwvXWsqheb7AsQpU8Qw5nuxPWUjgqqjJnfjAE06vTHr3/hKXFY0qN/3f0+b7tvBERn+yyiHhxLh9YeP/L3+76T0zH0P98lG/9cfIgbh47vs0
Y/x4fw+/RsEFt1wv8/5nuPNZ+z7V9v/3J3XP6z+X7v7K8O88+9vg+Ai/1s/Z/h/PYrK7XVHXDDbOP6/mdGaEMP+JmdwvWSv607woyEjX4DcW
xSqRI4EMwKNBS/+0hJ8LRkOOKbGY6NcsbCiqr0lug1Z9YdYZu3H8v5SPPVvazEdyNecG4L9f4KcmtEWLIbClr3EcFVir/3B3kz/v/43dDfav
9HMDxXKKqop5JYw3l3NcHLa1VXmczwk//AbBRISmSVJsy8B1BB/0ROoXB6ZH8wwrRP9zSYKH/rU3e+jmnt3OZ4ss34XOYaoZs6EwVpZaOoCQ
/MegHoG9iE7UHaUNI0guDg//afgRFIHWNkmEh8jBoP7/mDz7Trag9lH/WqdMIlpGSpQUpTadVxyF+4JkGikv+wv4FiHwySSnlyB1RAyUKBOh
NtqDhTFq7gHQJ2GRWZIFiv5fQzge+Hs3MRzmTyZhrzjb8GpL5EsUS/FPwiaNWv26U8nyj/DInCHnZv6hZ27ZkORtFaBcL9Q5nTD0phL3KEky
CGfBIUS3efnwmt6qKKm794MwfJ+mO/+GO2nnDtwzLzcB1jGHGXEd7fiF29xdRH2h1mcXTX3jnuGs1Ulo8HPbTSpopREjv6eVI1lRiCb/I3wH
UdOCNM/RRcrrBoyzkqAoXvQpAhFDts4TwH8Pw/Me1I/EU+8A/4/uDMv9uv1rn7cF1uajl2z/tihv7hcxtuzOPHZ7juJm5/fKFESaNT7BYXge
4WHR+nR3yralOHoobR23f0wSn/CfcYUQ1KeT0EZ2bOycieoI36mMQzmlKdc6us2H/32V+NS7/w/9Q/xdJt6dOaf5nWndw4ud3Xs5dpcC1f01
IeGhpvnUwfAuPLxyl0ZHkaiG+cmGQ4HsizNKnKbFb/qMiQ5ZkyHM/f139pPd1kwRHs6/8p9pzOhTZeiYe4zexShgk7RGiDm7qw6j/qLjseZz
nlts9O+0y06gbBhRnOPu5ee8qWaPI48s/kPa8uE8AGKKLBXl1RTrwcn/JEwaaJMPuifMLPHVB82ps2fU7DsYtSbh2J5YCGzowejRnfswwPDu
TEYG9hPX33NRk7nY8GHmdZseWxRxWLcXB3S6Xsnum8cNzwzOLnHA4B3zL7hDNmM2gfR+s9n31TyzswOGjQa7N8NaeO4hY9tKlkqBUJOZ4vnK
bjIWYU6HI3A1PjPvdkOkdnTF7T0NjR0IO7iPaQGjB/afzGr6oVG1R7KKqjGZ+eoT6nfDch5ifM+B3PRE6Y/TeoIVDs+Do+xufY5nEfJ/IfOc
t7wrW3RwBh7fbePMt9A6VyeEDvACml8r7gkR6LtMHgJvn05UZOVKD3RGgYJNS460aClC/U+izIMhwMYkCwSyLMdkmEzC8hAYUyOYUoYTIVAF
CaJgTPc8xChyJ5PV1GfnOsd0yOVmGEp4js5G72mOg8K5GPFSw2OInUbPgF7jTgcB9LU7BvOE2h1DylO2jXeRyrkkwoV6lMYaTUbLgyeEOR1f
ZvOufEbvGPUmeGHhDf7Dvz0fdqlTrG0kmleUYuhewOWQhoXFQSPetCp05C7g9veu7kHtj4Z3DjqWudxTC5PeIdR1PBodYUlE3xP2J3+HYeBo
w1oaXIHWQd7zMXiFuQ9IvRntXTx3IYOQQ4YbAdBSxcmBlT+4p5KLzs+JzKHl7aNLhUTgIRB6FTUY32HcFRad0O7uzjkANhQVA+E/X8fZhU/O
H2nz5CTwGzXJuHR5ipyNll5NB3LJYnQdlDynuCZOzoJ9+vKpR+h/qlbS1rwOXpPZDO/QlDqbJ69hMOy3DvDx+RyPc3l427h2bJ7083AOZIdr
Pmd6HfwRQHGyMFBfAI4FQzyLDkNrs0L48Oz2UCr1H+83WbWjVKC8fyaP0RhojOdkMTK4a/Rf91L1tD/notiJZBK4N5LSS1nDec8/5SEJSZ1M
gT1lJiPxWeYScg84a3ChuVZvtSTGuIfw5RBHPSluDFUKqn9X+uuhrToWdwrTp/sPqLCkfpV8AipCmxDU8XXiE6nGFlJanbfdnx4af0TsJDws
zBWZdgHsHYD7D5OqBSEDOy4yhIAuNpCcEkmKtp2KQmpoyppaTJychafbBqNDFlYAsk/X4deENFmhpSpjWXVxTHRrM1bEZYJhRBxV0B/z3G7x
6ef+e8nD28i23JPvSBwQxgAckAqSIybmB+lqqbwPzk4SLwkN8jSbmsY1U7DXXKD2wnCYh2IB7rRKUicYNji8d02iGkQpFdszIwhVkh7YU5SB
Qg/ZJvBysgH4S8oXjcpE3IQ5POHzlGPoGxY2Nsa13lUXGFtgrT+7X1sDQob85MBxKMtiohYKVloc7+Q6Vm7jmHAg6SKIqWHD1+ENic4+bUwX
Dg4ZWlKxGPx4prUpbbZ+sBByYUQFyidQTIndWRY6ACqvKU5+6RP3FTN+5lEOWq/hCtPz16RI+GFY//dL2zibzk0nxFYycGpnlUuo0arPh9YD
/5MgfCigIVj/d2dg5a7BilJgJ5J98LFSm5+bzIzjpj26yB9OrMjwfj+gRPj7F7SD/gSBkB/dI9gcvC7GlKWIMuPJCZERUE9WqTsfz+upejA0
itptgYMUzcsDGQSyBTaZbKkMChKSb+4D6JIKQ6zrCs+6lS2qCTYSs0CgIgTpXC4Rg1qgTxKTp/qeRhN0D7+OZBeFWh/tubtGfcd5OyFX8KSp
IIMUXEqKKCJgnC4OzzoTdlTQ0HJxuYyI5Ha6xrOMDqpxBtp2BENki/eq/7yAooSkKVoVoKoaAiFoClKoUioIgoClGmqBopKGigpSgBPmAyGk
8QqkfXYEnmIXKHCStMIWsDLQ6HG05E7NVE1UDsoj06yOgJKW/z/WF62RAPck7a3y/BuVRRhgPA8BHTueWHsniEVthjFx1qj9+25/N0BDyFDv
CQ99mYPjB9loJNm/dAPqmiICmlUaAAuhokfNiZ79kwn+GJgv8meEncMv1PnJd+dadsm0lFLMbQHZDawoKqCmSmigoaEpjDYPLjLKqKxOp3Ss
QRRmNlvyzCXctut7+QPSA7t0xR7QfX++2DqCOqRD6keiaBhpmv5xl8CHj6gT1T8/z/DGCQ72Aa3JbVMSqrJhiHTie3rfmk6xpGAY9ZUP2oft
tTxslRxsirxtWBj7GV/9lpoSB7ZwvYYBq8nHBonf3p4EJA9EZuCbzu2D8kkDdDhTt23qeB490wy/bJjARD3bVrRVJl3ZALPfRF4ALBS/b8w6
fDw+2Hmh38OR0fI8BFQWM4kD3cIQ5piP0sgM+MAwn1DrWlRDiIZcjkhK2ubccIkGV3MwhooIXop3KnJw7uLEoIKOR6zY7Cf4fYDFvQNbJ647
SLu7o6ZbEIVZEttwMzeTJohrSNUWyMQhe/XrAA0Kj/Q9GdG4H7CoeCfIX6/uTgaDfw8Py2E5Hdf1E/p0ajRFBTAeDYjDCGpILpxBRERUg7gI
HHjxtttbfvKk89Y4jg2Cfin+ffeBV20ONdJozWcc8U4JyfsGFBIuiGMOgVIoQFqYx45IoRf+w3dDC4IIsCfxqeRGYGeJxtVtXhGzInNSNvRN
FUNjKdHeXXXcujozbxwAtoazbh2gb70QxYDhyYZVnSHZvpxj2qdI4byU7sLxzWtnKGzBpvC9s1buDtx6OHMtgdb1yPaHRyFQeoLEpZGUoiDV
Z2lmBkvTo1ZrlIVNGA06AhRFEClDKFy2iCK53QoaGsYlbl7lo1NNFKc3XmXOYvjkUOmeVVmqbwDvRxDbMs4cvxA39kh1ECcKlKFWgB/9oYCS
UmYKmiGCKEAIJpHu6f9eAg8QA6kO3u2+ziiRt8g+R8z7HW5Za1TBU7+4woZws5uf0adP1luNrqqMZyKHZNw46uSZ2RDv8/ba+MDg/pwuj09d
aF1o8EM4YifcgHJfxbHslnPUeDS0Obl1sMTt7fbkkDtwh1BA/1tkHKSgn3oHPTYHRJ57ShiAsE62Tdtlxy4f6KdJrlJwljG3/eXR/cEp35l5
qzyPbD9Y3dSq7tX/38LO/sPmxUfSwzJXFIZSr/Bv7L52GW2IQX4vM82TnrtTz3AOCSOkLuOt1x1SnV/mDY/iOAOS7gfGAWEkAYlAKAQpWkRC
JFEKAKEWIgYCJRBpQRpU+JoPb2XvR9fTXHR9gLoEx/rs6lqzsiGCYTLWUP9McXGBHCAdALLkAZAPFUYAPf7ruF7gKqqWUJJqgqZoqIKKqKZE
WCkh6vrA/iQLSuDv3BPSP9ufp6mj4QG7UKPq/LVePZ+0P+DAh/KQzUbSGQrA+nH8/xH4f/IY++2iqHbd+kYmoWS/bWjWssy2HqE1q4Vk2YVg
ao+53H8deDknvOEXghoMnhUFLO9Yu9Yx8WUea2mqU7wA3GaeUgLBSGvB04SD5JOHLu7z2d5gJAViGd7u5BwqC5kYGQRUzqTkg5aSw2LIlC6y
bZdSNO0kLpSfB7jPQuETHMmJJUGidOaTzmGFpRlps24GNBvEuMKnqU8nm9wFDseYHPffv/V75NM8Qt8eKhFkWZYJ20lAtu/ka4PYnGioKgo+
lkw9rAqsSyEBYBzuMYiKDrC4DlogrK2GKWjERLsD50Bx2wk8d6DBK/biYg0AfQhA4XslDKjaDI7NFQG53JlMGkxp3kJMNbZkxRDNCL74DGA7
YFN4oUKApA1KEyof+kUDQZKtKVBAffA0KJ32Q0AGpEiQPda7tkdVDdDADrilN9kyuluIw/sAO5O8f0NLCEtLIJ6eX+G/LlBdkYzOC+uB4gbS
Lp/dsBFVKQJwA5STUyMFUEoB/fCA40MGVmWUxRkikdsKmEZIFDKGXUzIcrcA4o+328NqaSikpSiCIeZDkeCPcEPt5YQ+xtyOceLR+KFQBEqc
fqScAuBEcZEQO8R2UBQgjgrYOpNwP4d75J9Woh7GmWQ/v67rb7YAYAbt2lUVT5iKgiDsz2B+/qwioKIqJmaZGokpr3yZBVHkqJiSBPj/DAyH
Vnqzy4PHxtjUuvYeP1H2vswxx7W4wurZwAPYwKZpo6au7bD9Rz+nUTrbrM76CG6FJq5g53wkkOokQqFIr7AfA7DEOL1dqSdyXF4qKbuJw8kX
wNoeYHHlZ+NlTNGZxjRIzFVB4wGSRvDjtYn3kH5EvwCB6kxmGpS3hmnFpVFNYWTOdohj9cIYOMBBrzMMJZvNIKB/VvcMRppq8oI6wKrxp0cP
YR+vd4BBEERWQ/wh3wyaDLKIJS2p1yyeN1jt+hXs7hOeXAgq7dBKEgEPRkYYqZCrvIhgwZmg4WLQnjJ18fzwT1sz/sGYgB5YB5S+pZX2IUSL
BARs5hTv4czxD3g6f3mAtCPA9BYSlP7e47OVgjAoe46IyTtaigIGc8JD/Lr7tRiS86e09txNzWtCsopoQWqTfbWgpBoKaqIC3xPlrEHVgLvJ
YGQjShFSUG8vxgHNh+8/JnQiKMkivofXIJ6I606iINRhzzrWqrb/E/C+HDc5yp4K2xSbn3FrYmikpqCKqJhhrbHMxwgmCChqohipKiCiJthN
uz4epfukX7VA7UDvgezj+l1OsE7gYIPpNEf68zx+v1+D8hF+UIURUA4T2+h5p9QdRK+IesUHYUT1y/yS+YQPETyju+W8yRInmEA4M2sbR+Vo
qrHErhq4U+oET339ijJzIAcUL3yAdgRRqmGAiSmSYagpaoIaAiKpqSKUiCmCFkKSqooJKhKaIZZIqYKYpICkklJJFioAmRpqYKEoGGhI+vfB
NUzSyVJQ+XeeWaNiDffZBw9I3VG1uGn+mwJKCCZCimSqSK+uccwIbKEoiqEIVakUUkiEgaFMYFNssgIkBtsUm7LkVkLDZPhim7RZaLVfuphj
UPw7oHb2pIv5ycspMAqIUdsOTRkZCU0jlkkzXEjRxpFUdu41gR5wIyOKqU2HILkRgYFkFwSgLiYwYqcmh3POOkjSRkJy4UymipIMCrGgIklN
yd4D2Sn29eG24DbDD19ChaYSZPmqsiMFoCaQ1MJ5++HoJDPvFVT0hKz4TMSBWLiZJh44+Ow0Ygb26dw3dmP6EOD4GgOT8f9Xlwfvvb3gYy4O
HY5XMrbFB35eNzKEawJM8eD5RrjhOMm2uIdwooPmop7QJBKBoE2fH6+JuG4gQySCHz+YPvkcts6oYcyNEQpXs3DEw9w3JBBzzAoIMg5FHIlY
/pdufJpgZwp3XKIoiuwqIjkEX21CiLRx4e4fLOynQc4xIZHkwloWrruwPU7lZ3JpMQkrdAEm4Q54wnKnK7hDhxZNCIgoY5wDkKSmkhhiFlko
QKNOpxQhA6O6VmRZNNRtztktlIU4LcOOCHbQ5840AmFMqGpU1RMxkOE0zZgXIEbRuAnbrwH8dgyGsPv1/eBFgb722JvVYhpIaZucKKDkz0SI
g8UIGqwGWpZIqtzFMheObaEyACIVYpJGSQyA+OhxGKKgICG3jh0uUqTZdkRcH3QoqmQcOXhkcVArkEVZ0iGXZFTYlgNgA2NiKxD3yamihpiz
MMu/XWU5CrQmwj6DuxCd3cChk5J7pwgtYHOBTlDjFIlLqM90rCBUKMHVhUUqVnR4r1ZNMgkBv7eFsqajaHhL1zbGKvZnQ5ufdfYp+yQXqgBe
tMjwjICGkliX24CF/E+G/bC6Hov6Y8h5PUHlFOXnswtne7N7KbUc3Zr8oAc2QwLdYY45jENB3vBvB5IXM+GuO2yyRxaWXhZIhwUzcpNJvUGW
oGZYtxqMuD9e1YF30M3Gg5OdO7PWGoGESPhBiaxQ6vVvxQ0IEiH2ceD0ohMA55qaK0wUMEBFSUSCyR0TyH5kSO3WzAKKAgihlkxydndyWnkX
hwjsQ4U2MiYBPMGFyvbQSqHmORk1BhbQbEcBBgfNuiv1ySQFwDFkGJUIkJMhCMEKDMOvmn3f9TA2AcgQ62SHzDD6nqBkohWie0zJpuAxjSFI
bmw1O0iH1JaS2oNDCDBwX3csFHn4c9jnBBKkA7YIcZ7lY90oylQWlLBgZ5nvj77fS1QnX3DwIAqI8AV5Lv1B/SfZ5HdYFHcPUfoeUh8kUOOw
h19ZD68rAyDPr2MfYbA80Oc0D66R+qkMDP5/1/AU7iSQmalYqaDtR4H2Er/r+znU+52Mplw3wNdeOvTNieAs9h+PW/dZJJV6jo52BvxcPeqo
9euz7vu3EU2Tt5xF+sdCcZhpapCgkkqgiSimiiJJqiiCoiZKiIqgYqaSqKmkooCZKooiKdw+J0IOqFMkqLSxiDIRTEJ3UIUusxMov4snuZia
4wpifv/nkxQ0Z3TG2UxhmKath2jnDbc2iTbhmztsnHaoWP7ZDAEIl0zkJQMMIJFG8ZKEQFA0UFBCpTFrMKFaSyxYgGlpCCAKpApoYigioSgz
hXGEcOcDhA7u4egID6OvWbWo1NJRpzEyRlEZYZkIR7pOMh98gGwCUNBQUswDQAUoUEwtKJTE72zpAyBeYSaZDkbY2P8m3ON+CSpxiIUp/vMy
oJ+0nb8CH2mmHeRfFHJRCIe3Qg7zP9eUxI7u0b/oZvXTuIMWMitKU0pLCE1DSFC0olywXHzo069BrOXZdtvQRAISZIgCJaWVqKAaKFB9frCO
9Df0L5B7cK/1y/nNWf5fvilmf9C+jzt3G/YgglDjBX/dKhQilKLo3706v1G4bJx220/qtsB/NkDMt61Gby0zcAZAAETAW02DAIKj24wG/d7s
Fo7z7zPqMHH7IT+s5GP2tufhzx06683ILP30h7ulEU7uWbno4nTmfrdCLAVE0xSZRpUrIf18/N3d2+LKBtCGBO/u8jvQO7A0omkA9kKdAXqe
iAnsFiOTOtmtTrA6O9Updd+7uozRsIUIkEXgNN7Mw+62rAcrcxUnD4wliIwZEA4kMIBuzhdYZS4gloYk2amYZuYJwgxQ6uOnqD+iVeqQaABK
VD9GASFITdy2hDknITn7922qLGD5X2u0xpXX+7xX92ii/708TKzp9Ifuel7OPDo35Q7noLCu3QkYywUZNsrwUcOTX7jX+Wy+/PmYgwqSU6l9
c8znDnDW6EMi7LP1FEjwA2UcewM92wh1+o4Ru+59/oOt1OqXvIPEsO/F7roh7oBpPbOSRALQUETV8sByYgFiChSbuesBwHcrh5ezEfJHtDLY
gyJKiIomB9oLSLE1D9N5p49+TweddM6fj+oP9pkAmpfZJQAVE1FCXbCgeT3Z07d9PTqMueAwSUbBUpkL7525uJHMmrAMPjgaj2m+UGj1Hl9i
+aD/lIHHtnlyCE7HR4YAmBVZ9QO3gqcz2UFQjljJh3tsRMiUyqCYHp3AKBohQZTYLzsM4QaXA3tvUOBCoo1PQZ7QTnA2kgB5h4kpOBAD5ePH
r1vLpEl7rCPSOHs2TKmywA9SR9sApxL1ZGb7WM7vTh5eQfWrgkPx3eJKzU1duhroLVLM17Nbt0p/FPHEaHBBOfmfw/6dv9E/w/bZJ8SEPtfg
m4ReP6daTvQ6R9UN6Q38M7shwibhkQaQwMQ+4UR+KS3PdN55a5cevc7A7k5MFUUnTXe73+j+5702/PbXlTqn7G9juhJ3QDuW+WxOnfTu6bn2
zyP/EjbJQ1tBf0liNsymMSjoww1IH7CKiSgKEGJJrYxGD4nyCt1+oGB25r8gNEwbIjQYY0GIcJKL/4+2dsXYTyEgpTqk/pddm/6tSde7ORO+
i4iMtDxc/6tVNaMA/0MhP6mG9jlC5RS7uusXcPU5Koz/RdYUDQz2hD6Pc8nXW9HqgeY6EDbjxwp3zYHkOT/Qzga77M/qA/WSSf3jIEOMACZC
AGQD9xIgZv9YgdoB3IEiBBObs1z9QLs4TbRRSwTqAPUnxICKQB9EJgiQgqP3j6jPAagqoqihvjiTg/KtsoO/K0guxUqgunh07YO2joEQ52ch
1ZRPWk97sp2dpMpAqcd24YRS/IsTmBgVMYVO60doccDYXtZg5QOx7rYJAhO93Kgrxw257tHujex6w4IO7AplAPO3OU6tspjXXZMREBZ2Xk56
uiOSHIuRw411sCi9vjmLJp2j1sSAZIXbr3iHYU22XYRX3Wnl6NIi4cAjhVHkM9c6TKYIPhi4NRRt3B/uV2jr9vhnc+BQWIbTTSptIlCYZMQ4
YBQ9kuRSNFkHmEcIo9WwgoVvPDzll/xCoGxRDwHR0on5Uw1CIgpO/5E6sMMfEVjFRUBFQd1pQNYdZdNqPphkk7SSX+QTdVWKkZ5ZS3eFHdtp
bB6Z5f+jKe/n8FSKKH7JIfieej17X6DNQ0XTF+BCobN/Gcd3c3NT9f4H4hH+Unl7DtGKr3535oGImRqqVUKLpwTno53Krxw9PUKVahGNrnuj
Nw8cpgRw5CFg1tRCE6yiKLnuTu4yoPu3e9uxPbnndhV6tQLkWsZAVfITMIp97Yi/tdj4gp8uO1mER2Pd3cKp/FXOZyifLXBgoT0GJFx8dj3E
5ETDRIZE3z5HdWRQfVlT3QPEqriBXkXlciAivOMEmwPUhlFznBlCjabo7kAhDnaOhN5hQIhZyiY5+c/O5NycgcdBDphKN8TlQ7Xcb+Uca3Um
4USHA8u7y76ngvgmYB3pKmn55LCkryZPIj4XpsYobpNLznJiw1S4hydgMotozaxgyMKmg8TtPCU09D7Hvu6PSUCed2bFpQn6+sP3ftm4a5Eu
EfPMFPV6Pap5p9AiiIoWCMNUhDwZ79+sYe6QwPl164LHy7zIeQgiQ96bIoeW127Senh8e3duiGCYoKQ8Sgdg8R112U4ls8xvYFmGGmAwqKiY
CIjn68S+86BEASUoUQ4oesWcguVLQE7TiTkJ5wVQCSEO2FchqY1nmnk7ZNwIkKwD5RMm457uO5tbYJNu0W2ZQ0q5xUUxRH2B9QfmqDzgR7nx
PPrMye5rE95ozdEDjPO7ejsIGcKKHEIOsofqUzDYBPG8BHXgyYYWWf48DR06y7XJgsjI9H8XZs62dHVTa73uaUEd7xwwjoYTUYCwMRGHJDAe
wPLuuk7Bgfc5dQe6/VzlKrWWa+p+Mnzk1sX2nw0bJ15zk1Z5mbEqnIn3SqeCscySkZwe957GhR/ldnY4hJa3yt+Wzzw/jnHE07NWqgWdQwxl
SoqyiXGbcdpu3GY7VzoQsP4azFs+smB8ugeNyvIjYuHwMRigghKGgIaZIkZExTzRxecmrkeVdfTXZx4cRA5KveMkh1oD3uBewQgp5aCIiwKm
GjFyU0kbrTIbQrhU8w7uJoNi7GeBdZBo9wnkJ1bQsdahsnw2UMXYnRLQaCYFUKVRnwVQjUK1ADP5bKyH0nry32436cutE4RLEU2bpdmOyxqO
7jrtI2WC3mJg4TjQ8V4OyXJWs0iigerCWMjxJ75xaNtCDKaaYYTQxGIqHp7wq7tkRwYixrOKAXPaG7QnPr4zQfcYr0mwAezjspDwMj5PThyS
pYunbkSVJq/WaNh7zgMF28A6tPG8UWSUgNFQUVVHKVLWYOAYr+rRgI6pQNIde6bRA8Hlzyw7O95MzvDH9OXLTswvH8Qh+SHqBiE1eTt7fHDd
r4Bjr4D6EOKoIh82BX9O7BYvrdzp4LovJeyZwpQ+97ciCq6dyHuiRfbejzngFDGoyAP/t5110b5FqlJ0wAQUdUZTVOQ6gTVgzhCFjGKAx832
7cA6EdkOEFK0K1krko7aQ+uBaMeXP9uOu0EPghykQ88BOMLPaF3R9ZB5utjTXQu57CSgomGzFMJWqpqmiiJZiJoaRYhipEQUiUmn2tF6X2jw
LW3EUR0kWYnOHLMCf2dbkpS+rXnnn5/XTg2tm6HwRpzjAr60KnC+ubzDUicE9MPrxSWY+ne+R4Ze80DJM327B7Y90qa2y4QuZMwxxaSrRP32
o1Ar+7vmtls2tdw7ndZiRXkkXYlvet5PAnI4UXveYqk6ekxgp006uXOaMxxzJpoVlSjVcussrnV6u9sNMFNIXp6HBio7LekpgyXSWR5dmNo6
QlTaUTmXpBQl0c44OumbxKKW5kzKI/O7nTBUPy1kFEEej53V2+e7gUTfQzgqCxigIBnBm9xucKbPWAhyIC3Hco0jpdQTTpK6iqImNFGCq6Yt
QK9dclGjCBSQMCyrbZadVNDKTIKUAwDbdmnDjiW06SFCLFIIbasSx4lQqTGdMDtlZiay4inIpOrjOuUDOWQ2mMUO0u6UGLzquONwqGEEFmPG
ayZkoiXeOQxNGqCpg1hEDcNasMK6zd0mMJXTtx1GKdF2OTaRFXok8fIVToqDrsouyIo3q4Ckytl0QtMvHrVFxzW8myCkdOhVYW3FGu7QNMxr
IHGbQ22MgCDHaPMwZiFYat4w6QwTbRBGDqlOrWB11TEXaQC6Ksk4iw1Ek0kuzVzFKlVE22cpzlhmFT3uO0sVT90Ip8Z3yIzjvnfftd3blO0K
HxewWflqYfayhesKDEp13GJNn5m24fjzgUDvkchyQOtazdwyaXNzIxDjKo1FITeqAKSGJAqSQrDL/34TXYii7SpHceT/U67TYQ+Vj4azfccv
Xzrc/OtwC90Yc4flsumIi+e7eHI4+UbTNgpN+N8ZDRiHh5NK0vrOrW4muM65Cs2wii9DxzIJWrAe3SaAUmO0xGdMuW6KFP/HesNuxQRcrwJl
DvUDAjJjFJbaIeGSos4yirq3hYV5TeGkPCMZOzdWdUvMuCIokmOu3GhC+u7qPJucu7rle692t5tWVQRVccPkDvkQqfij6Qh01i1xTG4ycYOq
TvdhuVpozedaBHRQwo1i7BGjRM5IKIDlKZlki0JahWrtxDTXGXsabE44mJpKd2FYvSUXrrICm2pvdR01NMKdUM3zN2nHbOM6Gos4tbFVTW7i
z/rDdw4trB6cNFVRTib1TtmDhveqarR7zedNaaxm7sNiwS3DJcGb1rIZap1oszql4MppC7tBkVyljBHUuZyMMEYMqQQcEhZaFJumoqYaJh2x
CNJSCIoirtwc47mFZDerh1SgnJ0llyzng7jhCE+/nEdI/PnaLo62c5CktEoIZg0W9DcuYb3rbU0cvMS6Q6IESCfi4YY9afO9JB776O6CgSYo
FCzZnFYtFGqqKk0pYw6mJcFQu6FTb2m01esB5dZlwVTUtnd1lZo3nHSIJqrI9YFym85qiKaeIKGh0BJAJuGOwGgWVUlHJaGpGzmdanMAl6tE
z+iLHOnVCbslYmUhWKpRLKDeZQhkJEgwYdYTuOhaQTYV/8X+dNtrkZlFc7JySk1GugcLhkCMnb3AOb8c2SumdM1tsxog4ciL3R3Zd3Xd2hE+
8did16BLToxtQxBRETlMTFVSpNjY8infIDw+FU9nIvcEPKG7MoMZCRGHsoEmZwccaduOUpTq3C2IqwFBTcZuyyXKCw6sqyEfdtjyfEz6qU6L
G4WthEyfC3CZ47wxhbXaeHG7jmjL/44bJn+J/rkhzWh99mTJ/qME3spKkUVupgiCoBBzDtXRQwpNg2gr87d0/i1X09kVOphDn4nelyrXGYhl
rjjMYwNU3KHDU3FTaLA4wRqfAQ+CSS5rxSnjWTMo9Joy3aFVjvMddmzZgs3tmZZtqiaujDwheWDpvE0PHW7pMl44Yw07W6o5K6e4w2AILSbu
OmV08V8ksNhIg5OEsCIeJdRXQCB4hklBOi1Xvd2sC5gsTdAPAogDw8Vk/yZyGDEFOxaAnl5+gY8qV4fhu0G2qfmZ+rJOEP52G93InCm207zj
JIAfjuhv4BYT7ZLpLFMKHY0wpodzUTcvew/xgQwAYgE2nrpb/kh1+tEEUhi+Lhj8Qprvc2stC1qJNpRT/CmsOEZjJkDbB2BIBDVCVdyEEjVA
PkyfSMEZobDARifalPTD/VkonxexMGTq/IYAqqdTfwDPKcA+UDU5KEPkwbhhjROiiJQ1FJUOOmLBY6lhjggGM6TaaSo3PVys0ivgIyaTNs6N
QTRT43t24uXL/pOHNRoxWNPEDH03kZZzvLA78DbYl8+610cv4Y3Yz9GBU0w55U3fHW5623abREdolUVKh6M3CHV839vTUxayeUPWi8payVkU
usDNDhrOgyeZdyoIqj+bIoUc8IuUE619JGC3AZIFX+J1ePDHevAxJiSAj0ADHRAwweu7OozFYbSdBh47Ee1eNYH8L83Toh/Bkh4ek6TM8UR5
aj4pyAUwDyh+Pss0IdcmHNdJoNfi4dCiu2gKqbmueGfnBn+vX67NXZ13EO4caCJ1SwREY/VGTy0b2lVR351CHk1lE84foXbfBwKq5+JYp65G
T3rxelDKlZXQN142GIiK6+BoYNsr4vDJrGKSyDLxwHBTq+U1qz5zqJlTngvOW4G6XA3/y+J5qmvEx0jB+yQxgCikmFPltghoQPxDlERkBcDa
x/CQ3VeXZpeGwk0y08dYBTrcxc13R5a2CDLPSBURxFok6ZmJRRURjEqqqKmKYkkoJDac9WBhXPmcVgsGTdS+YoCeHr0PvH8BvT4XuNxucja7
NTJ87TN46DLoyGg3zfNTMLFESpbQ3gVEGCrUN5X6aZqZhQ4w4fUeo9DgIdZEhAUAUjStAUgUiFFKUIFBTSrQFIJTTBEQkTRPbAZSUDQTBVFM
zQUzTFUkkzFNJERUTUtVRBUhQRNLQxDMRFFFBM1VNRNBSxUpSxFFFRDNVNExQXssGkJiQmgqSoaKKSg8OHf9ya0xVRM8IXAdjAPjOp90mEVE
JQU0pVUKHUIUApSIp3nMwRpo0ee7lsDGSekKzBAtqJUA/H1rmtzME+Wi7rQOwKeaiHKhISeYhonE2L18YxA87UiIoWkCpIJFLa+Zd87IIK8U
0mCqDI9k4TxgojyvZBiQTULHNIceKuQK2OqIqApZEefNm8xdGgecMYHJFnTZ2yTdimhzIkPAADz7wO6H6eSyE/P8AVtCwqf82VKxQCpnQHWa
7v6SXTqXuw9kGqAQxA7jgnGVA54kkIAQ/WcfcF43mHVfaaDUi+yR4B0wOiil7jvvHs2O9FMQ7tB1SmbGdt8yNo2k3RbJFtFXFQDMagHIm87S
Q8QnM2zP1zqUuuxiGiIDIcLzhTa1KVEpSbJGAzI3HmHVHsIOuoyEyZkioDvOJ0QME7OO6fixq450BfoEoEHWcxiaaIgKkgO3q3Hx6xiSWCDw
IEgUTWatqoAAsK+cLMDSQ2VfR1qCNpU4yDGFQDWsc1+1w1W+Ahk2z9mBtxn6kYHh5B3uVOUNCZ+vX9DqSHaHoeRd7wn70nxmw86s7M7Pe4fz
QLBmBwwxRtnVMSK/K4Rc3Z0TBmDDSdz5w92SxUUklJLK5f0t3fo+b+Hvl4tNvSJaKH0UJdvHTF8Ht7KP8Prnpf7jsXzfV1Ebj8N71k/BR9w0
i29OZuOOS0ItEX4rvfXo96YSdzp7fXvGcdw0RZUzZrYhtUvOLl5vRd6DaJpGLmFaNw4kyCTA4WwSpDczYneiSQVGXJPzrFbs9a3Xbis0b4U+
tHtT9J8Dj3Hzo7rlo1qko8bvJyEhJDcsRc9yXXYTqJNnDsqOwhnkLLhNx3cHh08gpr1ZDF6uxEO9dBHAoqizScVuT1Y7NtOFdK89A3Jy4GRA
0IjFzA2wwEx0a1MBCnaFiWshdjDQzjsZsaw3Td245Hb9qB5AAO2kJ1QAPwhqSB2EN9dFhmosRABdnUNJgw1aToUZVJ+tlGIDNxQx/bW238da
1DefsOu/DqW5UamFq5nf3/0RKIW5uw/o6/GsD8BKwNjL99/LP63Q5NsCxdsaB69VI0jza1Z0OjJyCCBP+U3gQt5iBtecqo0CTXo+JSpQRi8k
kd4C4MHKvm4PARfhCGj5452nUhElESe/EK61SkYQwxrhL465gzN7X2xmuj/v/sbA9IKBBJIj0Y8agSfbQJGHwQkAAfSgfLUbSDrvs6xnZp3k
2gl6+M+ANJdyqn/69/bmA78zmUbmlIv36qx0tFrleaIYqCIIgB3qd/FNbdcPjx416pq8KfXBtqea3b0hApjs36GmLW1HOUNuubX1NgX36wep
6sdkvyb87Q51vrPOlICWjsDdZSc2kFukykLvrpKS4mM2FblVcQxxD5jNIULe0zikrhc3zXZu+VsV0/Wu6nj0J5q8uX8X00hL2HMIb71nh9Zm
9uNA2QMXrjPbvQwblRogkEgpDTjXkYIqiJx+vnfPp9Z88wzbvR1fA+tuinXqUw1zeW88IxV8Wi9UsGbrCQvBLKkCFtK+aHrCBzdIF1SHpJOw
fCSc2qhznzmoiasu96pXMwqO3Wapk6MgvsqJg+l1BxIfBrQpIWhbyGBNi6E+YEhSI6HrfQ9h2LMTl96jLHx16fx8byz4r+MwOu6VNRkoKFBq
9Q0VWGWhENph54KBy2N2QUNwQiHVBZe4ZjSKlLaxjQhZaTm2vFEC6aRMrVwgChfXt2IZis5m4qGB3TcE68kDXTs3bqb3UdUzD4gO3uhPoXvn
sZseX5uSAB6N9jUoSJIRaMs9MDzhR3QFnoZ41Pe9UQWoZ33hYXDATdm0DSZL7z6TrqkWbRYGY9Z5VCaYpMSV0wok7T4Z8CeQ3d8yC474kWcM
WcM+wh2YgYe81iGGOudMXJA0FdboHvrvn2KddXXmwMQNsmhlfPPBKgsj2aI7MWttPNlfQIbpMpU0xI7+FsyIpt9QQM8n3v3OSnSFjJA4hOJm
rKW2NmKZggV7v6fbxj589TC1YQMFiWL131Y5Q9lJ33VBgncQRvd7nSatqgyCgFSGKBMkImxJAaIUR8B+2u6ga9kUGuVXi5c9ajWlZD8KrreG
qFTbxpy28Hv513B263iyQOYsQVSKvXdkM8WQ9CeyvrXKenE0N+PeBc44u2eH08Tx4JOzuTqQO9QDeacjp93WZMUQfpdHUxsjUAkJDxQTBTHY
077CvGtMcrkctoaqxI0YihbyR0QbRFwyMaYHunUcHfNWNxCt+/pbqsH3WvQ7rAyAdehcnBZVXvB8/JgmPRRBgr6UBmqJ3z5Cnfs2JX2VeU3p
cBZQO+eHvAhdKUkldcB2sOJCgJJAIpChKOFKAEQaUKLhAcMJoDpIPGzB6SmVz34+5KA0OFKyQMYAeftZDNTPHnS986Z2Pp2dZ3dNndSgCgSi
5nLRtBTtLk3Pn02V3d3DIfWizfLyBr2YAacOrDjxhRPCKVPGt+06NyHE+kp3g4HjLDTIZu76gbbqjoqSsxac7jrHOWpzW3eoTQyJiMWTvvUP
DNG8zIfbcOuaNzxInnE5kECBIkon6OcNbIWHoJCfPAhVkK38EM2DaRjvPUA1dhSN3NwdLzcrZTMcooWaZpgIxPMeoPwtZMcPNLnSFAWlEtqG
mfZ00PQRx89dcnzYfxuiAOikJIeul7lR6MQ8+rmLrjEhRQlxLOwxPQHaCMEanYLNWBBQXoQBRlCUIRiEChTwLs8HaqaZ1akkExfW2pSINHVF
dQzDwh5vMVIuy9ufamhnaB2h8pUvLUhiCe6ceWnNuDkJ7MCga+sntivDeIp2yo8vaQxkwLedUM68YWLUs6OqGmfTcLF0efHejwmPv17yHhJD
oZzKnFt+Ef1x5xw8rocbnck90ZSZCsM80l8IXfLJUBQRDaNK2l33V1FEQBtoSRGGiIzzq+G970AekpUAFLsWZkKxnPU9bosPWaOcnPWh+2TN
m60D67sMePFRYVMfadboC/CBUU3fn8ObAYgh9dZxNJEPwZ182Fs+l55+Err56Ptlr4S9lOdz5Sk8dFjo1quvZmgVhKO/lrJG5kMUWZMAnZFG
MkEd3VCGYEtfGgjqfO6qU8QHfVvu3nKR0e3x6e9HdWKbiBu1sxA1aFNhGcDQjMB2ICkLMZ3YNK+q4k8ofRFmBiqqOvrOPuSME2Jee8hirq95
350bRTR9aFXA8aofLAOM37qyu+zcypsQMRZU+GQzKqMqHtlfL133lOrWcP7aQuU18cZIok6MQjswnHD2tjZ9sNj6+dwGd77lhyPXzk95OKLx
kjpR383Ua3cQJMCNESQPKXeB3rRpNcybTz+BdlZN644Fe03Ivxo6gezgpJrXzmVmcOSbwMV3IEsiApjWGUAAVRZqnTcPbgHbmhqMkOxKnTPf
DfVUeeNdTrhnthiHSRYB1yEPiah0E934uTzfD3wmxYWqud9zpZsjWbmhoQLq5Gc1pjCKWvmoDigNklDmENzyBPxEVECC8cDfHytjXISPBajY
86I6mQAUaA1CEpSvANRy8BJ0PVEz73wDKC5KI9Z4KRtda97PJjBWO0DMosMwhgI5uFdkXkQQjItNJgSg3EhoSpcwD4imSR5sDCR3jA9IDKE4
NS6SXohdA4ilQU6Gk/a45A+EJtxPhIXxQ70zc55Jn43q/hVqbY3oyfkKdiS1ZWVCoDXoeqDj51O+JuGxnR3ZaVrGXPm63uYamkgakM8vU0wP
nMNQO7nYjPep5r54ODfJFxjwAzN6c50DRHRHmlVIDiuGNcIQTywB1Q52MozIPyMnb1N+sRHyFNq7j3qLvDfx77n2SHd4Vwepi77a6nzV2wRY
8Qt99eYMHrdrg2BvgxEiEpMuKkVswZIIlBR5PAOHYHHqOleklS9dzIB3XYPJEUGL7D2PVhCrYJzQYLWWHAfYNNHomLSgeMeTAS76yqRmODyd
+l1fMrdX1yaG8657tRvidg7eD0wOq5tT6VaVEVzXrfB0c8b2ZTW04nwRdMFJpi7fa7pPDSJhu3rJTGauTXHudD0u3kUCMMwUYknn5KQxkUmd
hDupsK4E50FRQ6TqDgOBW6pS8qs+jd+sVdaE995ffVWBrh1e/HImt9eI1ZYrnNVVJCVT4dhPeO9HW9hGp8L0rq9cPZwgSubzfjGSKm3YNIlC
zFsPA1Yurlsa35mZpauqeqSMtB0HZchHUzHl9+9Z1W9CIjs9ogIyYzG77WEE4KQRkkpqudH1PRIM9TyejwZwa8nr8jmqp5J84M7ttc9zOxhx
zgIHkp4x8ZlqRrFBE7qfR31Z3KXntajkXF3ubu3d5yd9Uxvrl5wXEqIvJ69ZYkHDAsjbUTrtDkiqFuhSsRFiisRURVjHW+kzr5zF3e/EiwJP
neDoauUvKVdMdncjhU76lnCRm8nceCreTOpXVWlilErq6on4noXcXoGPGtAd3InQPXVigB6eoh6QWtKIo4iaCI0cwkW0K5qmt0gxY+cyJPA/
RgOOTHWt8wclOneVT9V7IcmTHXoT41S5J555zMbnIevXZEddZ5zzlg3BgLqXiCjAhIIb6kZflwLdFBwAt3EuT3AA0e9SOwpe8QI9ecAYu5kZ
zw75WTfi5k8gl7MifMDfSFHmgtIGFZ8QeccdIDDk2/fJ5fZD54Byu6tc6CwDm5i6OH1bFelgIs9nmT29V3RxeIK9Q42DJT3o+KyMkLIkWKHK
YhJdhG4FjdImoKPeZDdRx1KnXHXEzHUdXkDzU97sLeePmtdLsTg4OKj6OHoF6r51uyL0hsFoLoDdicvrnxwX3PQ0RsWvBQ3wetk2eWf3Lnod
9Zki6jUDB8RI7zXgwZEjYjBMZSBQle951Qx6z0tqq6upfdbM3WniEg9S72qHagBelw4Ym4c+GuHjvw2UP3ov9MKHENPRZTpm/X0u3IOTarmi
PSvRdulWjEzoQNmAAjECNyXpT8a0ucFKRXtR9EcPs0yx5I6qQ2QGyn35Vru+sxxPzzPXPO/XM5o1Xrl91xn1zfrEMs9JNDM1olBFZjR+7MXW
Ri70a4OrjGsaUmR0ezPc6TM+W+TgJ99rQsrGiplVPp5c1HwohH12hEbA7LGEEJA9/PRkhvzx9m8OMPKB1AgWZ3rQEJthAsJaB2Hk+OjhDk3e
GqWBnRb3dMDTCAeOjgR2u9mpMkk0bmKpgwxFjbkiQePuVOxsgAbhzUARUzZF0oQ7CAcO3cdPvwrImxIfczuR4BkCS0I48bdTpucDlOahKpUy
yVZJCiobh0Kf7wMAp+bfvlA2JNavrCtsdZrmQ3lIl4K8pXUoOl8v6pdjJQcRwSb6IjAAjAqK2LhmdeUrrXaeF86gZe0f0vwb9MJMZ7Zo+KT4
2rtKBnPOs+zEZYSMcDGRFNAMx9plgUYMdzvuoEMOaJkQSB0Ru3NdX1wXdwV6cPaESYWYkRlQstz1ZtNM3aZhTWrMehDww06tWGIqiZe96zVW
4qbTHxrebYPyXZco3d4vPaBTrQ0cfk7J8Fuw9LPbjTodpjRrvlgAU+dbiJWrRAQ9l+OgZGhKsKJkSQIFT1nAZQAUAx3ilUhddJwLkaIeCUBE
BkCAY9/JTIE340d1vhkc9qoIOzAzr5JidXdz4c3Y3UDYEmiUqCWgM5LQSKwa0jFJD1z1p8bPFvn8PJzm0LERGiYFcGwpJEQBLUSuhljJvCAq
kdSCVoF0pkHEqiSM4QXJAuqnBwQH0VcFl3fDSO1N7WogGLxMhEWLn7geV+c++cU7n87n4dmqjwejvhVINS4PI3PE5MMZVt7Nob2UVxJiSpXk
9+9f9DnMBaSQzkmaVEvK1wn66sEcK9fGknb6vO1TTj5mf9l49+GxVieEqjGKCB+gUDwF8lj8ZxwJzQYj8JD0aaAK6q3Qnp4lPlqdek+gRgvT
HJR1fTm8SNGBIIkGEWUWQd1vQrLYb2Hw7JAJNECr0x1rMnC+KcKxXj1yq39tTA4Y5opGzC7V8dyJxeL0xhrucVRIoJ4p7ZFwxomOe9F6zu7y
4ggKBaJULjYiJIko45Yw4x966WdCJjlw6zbY23OXPujxt+VzO3t9EX2BBTMtMlDzt+/qw7cQxANJBykKhloXzrPfx1sTQbdotzMkJtII+O/F
GCiMFMl4okxTXQy7ksMiSukFnghrwsN7OXKhnOgNkWQEZI4CNEInqw6q3B97Ti++Tp1GuHG73tZGhY+jECzRkiDpAbakxhgY93FzUVfJ1PvI
/gFOGjA7mGGHYBrD5LDYs1w8AYcNh9zAMnU9TYkXoDJ8HodGTuHRg5yB2ByND1DWbI3zVqZHc9ej3irQ4/L1u64PhAP5T9CgoBKQKOqBOqA+
2RApRD7iOMlcAYoKIDacGapdgJTy5yzY1ljTVEFITEkUq/8j3NCLCjiTKYqQVQJQiXL+LSuVBzkTSwaOcROJxOjCCbKDjA4I7QbkO/3+4YqK
sgDFwuwsRLkNhFARD12eO0tJFJJBTJMFBSV/ewYFTShRDyZmPFDnFMQBtCZAiVQLQU0NNIUJEEinRsUpFYA6SA/ap3EQEUUFhZg/5kk7JiYc
uq2yONKikv/uqpVNSAUgmQmMZKcjR61dsANTw7oB+j/Z4ULu8/PeGPCgvWlDQm5XfbNIH4ppN3++w6BoBCU2Q70i/JCVUFe+EMJA3O8R/rY9
JVBMJBHCRKRDJFHIUwCQmWAhKELJnCVAAoI1aTSYUITttvSFT0FP4UUMvTpHqwzlij7i1pyGU/kgPePN6AQUUpy+T/lxvz6jomJ9GE2r+HWI
t5m/5PH7uGICAd++6AU6x4kuAOSTifT5/R+B8x9TfxDk0ZUXlIeUgeTACYr7RV9xC7qHaoQHswcj8w1OLBFZKk+41D9nMhaSacYIhUTYceSK
bPBQpdQoEoG/pczj91omKu3sLRz9yjJZTrg69Xk1N1vewzu8f7VedtcAMLnXGLtdYpyM4pRhf5kP3ZXVVz+1D0LRHegH0ZDW+09hevSF0MXo
tLyu7hA1/2vg1T4cPS5HkzZ7tD4mqnnevU3sz3W5kVPWr0k37qtXfueVbTL6TSHr+5ar+nUjKhp+SgCegkD9IBEkGl6qWQ5ElrfT8vfNijoj
Cjyvc+znKWBn12vMUeDSeg6E2N7UOJY7NOYAo84gyJ0qrrXNXI3z6kOddn1oW1EepbNIEDu96Csj4BFHvThn1N7sjCIoVnsIBa+yn02aW1Ak
g8arnXUXzCaHQ2iHw6PgSqMPv7v4Hgvz6Osh87u2aDMmZaM8Xp0+XRH3THNPgRMosrfgNmHz1uYvB74Ppqdgg8Qs4fW1wnzjkmwvKUCZQ7IH
PRUHpAMUhZb2KJHgFD1I+Ses928HM665E5EqM9SMIEjZJQBseGMPTbFNYWdZBBIYFoan7fa/BJZ0d6t9Ib5PlZy82Es0EoLZDc72xwxW+PNa
+JHTqVVZ0tiQgjkzOu94NbQtppDkg9LcpbejPjfeVgZnd6Y32MZBQ0jKXPm7Q4zQsWvlxgoLRCy+mH7FCz5gWkRpXMDGQM1IJkgzhUMIW/iY
ZuVQ7Qw+5XXteEbOHseBjJHuh3HUxnTiVaXV1lip1Vc8AoI8SHCNEda+iQqysa9N9np1nvxjwhDu60q0Rxc6kfbtuNfXT5de5QwCpEgXSDMJ
I0mRdof57QZAQo+9Az7tCQlEGx2A0Z+lXXWpn0Cawq6MG/qfqsYskaKCK6KM5fnO8wechQXwGVD41uaNgSPDvq9+nYb6bvLPpM5duy1Rmlzp
8bxkhoZIJ71h4ylyn4xoPStA5MwdKS6M/QSG0Cheb9beUVRFB2OxWUCuTPfwuZsaaQlHtcpcLzt6I6Gc1qhsxGP7FH0Cl8dhiwNEnPFHSW0/
BMlWEPCNWMNyBjhKWPAQ5A6LDJH2A1GQPcDoYMj4iHCh7h1Nh2Gdj58mzj8uHDwxiddZ2To5mfL8flkwqnqKJ87YG4pTx4d3Du5LAgJH1Gj+
G72KgbgJ5KhxAfN6cHh5G/FeoilVImJRipaAiFqJAnRJl5lqF0aXBPwlcQp2nIWbL1j1yIUqK0ucJAyggCPryxMCsCxZzFylChYkCgAaAWJI
j1Cj6wv4wGuCd69cNANePggchDeFFHCQVf3Yj9bqCWlaAKQdH0/uD3f09M+Py3GmQ/Edxl0kcpg1XDdYGMN0LGi7h/pqplAsA/vk345d4/3m
VP6dhOGnblUVx2zsA98ege0FXyE+iofyQj+04JX1ceIcl+kpsCjpUN1eEOj1qqYQwGKEmt7C/Df8fnQ5JTRET7rVii5MKBJpBERUV0FpTKO2
oBKEiEDJRIJDgAfaGl5fXHomlAN+XxzPyz00+g07FzAAPEK/o46VU958KEgfjCdyRQh7UQtlEFl7Uy0lHIc7kTltxBC4wFhNDlETrcndEriH
97w4P1Whwvz4R0R3GI0wToySH+khwqi5XdbEuBQUQm2QHOTDqxhvdzuVF50JzyddwdsEONpAEBxldAkDhVxpAJ/e6eSXILkq2kCfd1o+yAc4
EAEEiUwQMNBUyezBQN9tCACZxET7QPM+BFFVUVJURYKeXWgd2GZMSCdsmnEgXX9zoDzlxjf+pRwSAHIEiUGoKUywKhgp5mgNJplXNsdQX/HW
hDSLIhJDABtJkkkRUSVFZKGDkCJkkkoRVUEQUkVFMdy+h2QcldeONtk0DVQY1WFDOPkKj2yLSKP65VJ2hMkw+l0X8+B5E7w8wPNUjCqW0Zzn
XrsVpo+kPsgzWYsuSZI54c/fnsOVvVPGOri9aj+FS00FKJShpU5bc85Hh7VTN73dF/zTeUr/kCxIpd85w1yHJIskDkM49HT0q5lzBzKLjbbr
V+/iA/Du7Th0eL1cUxR5fRaTzsxzkbc8xAYoFWeBMAOyKHNTyZfgM67rNG5zKgXtvk7Sl00VOOpqBWAkIyQKmVZFiZQxSJpo52hXpDbxDWTW
czWGIoZmxSm8RIFui9IM4hiTMEsgI0gLOShSQjNyMxFMhSgGhdSrtAFIOoBGYwAqSSBoSAc63teOM46g9U4wuU3zJhpNIhj1kWAjA26em6vL
TDhaiM6yg7verx4JIowGRAZvLAkqQMg7JI5LMvYCDtrQm62Po7Ps/Trzff+q+u+88kPTEZjRLGSp7bw9vwhh8lCbDm/ZAOz3IFip92iNJLID
aNKGSJFSEQUiUIFLkZGQM1SiSBOAyO39u2A9BBt28j/QePq3UFpTYHziJ7YPP4GKc4dp9VEj74wS1ODeE5RQ2PUQAH5wDo2CKSJueAZJVLXD
MWSapeeYHwnhLJVFwgNpP5d6TDExsXmeIgydJtqSoqpWGX2+V4b4nXudW8fPThZnWsPBFzAG4CyIGxA3jDBzLCuizTOh1yhIBIHhtterkAj+
aPX1dh3CL1wggUgh+UAB6uxU6z4By+nTBdzyqZ8MwphigMcxD8fb6nr0Pfq2lGsRgd2Bn4+Bzmpq7GLy1nyNTY0PFz1OF3jaEu1CoGWxMcVm
ZZU3WYR5B4g1zY7OXPEZGcwUsw22ypo08tKn7Z7uL+IHI7OXMBfDifOh7p800xcNAXJNCbE9ySRTsr0cTTIY1FAp1d+tK7TQdRmJwtpoU1Kp
kNxDhKOesOAH0lBJloApggoYWRBnw8PTTsqGjkAaVL64RKHshg0mArusHPAB1FLVIUJBAC9nsVgIKiAOXPBzKqopOQw7dYd0L3wdigPWCAdi
kkCSGevQnsfuSY9vd6Xy7btxupodleBwsMHebx+H/aRJnbuGp4wBx7HKIYDIwA4UYP62ERsKEONPI4JBmhI4ftvO65qFtDU8jQOTW5QrhZsi
1Rcjw5JmyJXDC85e7OYZiIhAZIlkwHDBTRXjLDmdEbaqEQd33Q4aAIsW4dggtobgGjELyZm2axqlBe1ucIeVGqDdKTl4A5N8qsoNRklTBnTG
OmhQaTKmMrTTmX58ZnRs6r5TDYilqNBaFjYYGKGwTF83Q1esoV3U3DHBY5WWh3infVN+joUPfDMZfPeaprNHkFnHTLSyi6nNFJHovymdtYaT
GGrpmU2haXMEDMQkSrSA3lBEim5B2fOboM6K5jmlGHOlItIZYs4RIpiUCDEmoKFqUKmuqDDIt0oyuAKMU4HBRGE4DTNyqMTgqhy5BxAQFGzg
qf8nhJiumOd8rl1fq1A5nQB4CsAIQhkuAKBlDw7dC0M8bGgCcsSDAx1IV5MjAK6mTzbyaWjO7VGCNJHSQ2i4qIiCYEQTECYw6GMdyKFIGUQs
vkVJc1P4yM8vQ7Ur/d+uB7SzhZgY6cCdJyUSZZBSjrW1X6tVgaolbSfTT6OsmG5Mk6MkwOW3Px4hwUBphjxTsUeGwLbGeOv2/fw768u7l19y
J2wJUQdsmM0AEkUsUKokIIwVEkAPh59FsNZjpDQuVhBWA46fNDY7XRt14c/FPVKbJKA5IC8x4qoHhACUAlAUggHPknYAfmAw0A1CyH/GUV8I
becRPAFX/nCezuxHRLQFIqbDusHrPMn0+//L7fr3SSJGEfuLfoj+VzI1HhQz86YmWmmKooqyYPht7DcFDm5DtnUIDDfwshqRMFt1kMVwUVjW
T88o4m9sDGt3PDW/caX+B/TeoTz+c7JUvvlwUfYl8dxhPo6VFmbRqhjc+RqmRc+h89xu5woNC3MOm4q9Dc3mS5MFTGXsS6t/VJnSU1WwYJnO
QAyG13a6RbRLMZWDM0q4XdOnbsDbKqDyghdDrRTyTVMy4MwS2c5p1SrxzMXMMSjmFMbI2hiTIxi7zUcHRt0myA6ZBYGHNSZvWHHRaU3YUpdS
aiw+MMm2/Q6cFOrgglBirsP3pR7tSdY4uiAI5HwFwGf6QhDe5PiDbF5wp9bUaYXXetaCwL17+eWLMQGZ4AjAzfUhvlWAQHpCUgOyrYYJgala
4/heTNQIxU9Q/CCfXcn36frUc10/aIvtgrFxsyMxOV5BHCL84hxqw1u1o9Twl9CwPehMTe7mrzmdjBLLsY6DVes30b5yY6BC1sSeiR1fannV
jhjSLrup0Zw8eeTvpE89aI6oGp83PBPlvXOgjrV6Ppon16oYt8ycfSwWc1xnf+bS65bIEc2Q/cwAyLM9g/3ez6NqXP1FZROa0YaGuRgliNdI
ds24vA0Bey2ci6uWLcrxWMGOmd9diZ2RokH0V6SlRUc8man/P3dSRR5Wq9VFwQCOKqGuXPu1nwju9n4I1q/WD3N9KXwjE7ZwgBmoCOUzKxZy
6mMzrCPfQuKUwFxEYCZ0q9kMsSooe0jivpT1larproiZFTvQ3foEh0WbyPmUo4fJ9ThyOEL1JJYqIxOJmA2jAQCyV5W/Oua8BZ0bIjJlyEby
0eHI3MVV6ICHnmUJAzJZhRPYR4Zo+tXpSW2+ZF/DCedw9GXPPvkZrH3k/PJd28+UOARv13m+ed58L6qtS/EPSX2HXuwrY5J3sCRrAUxN289D
R9M9cmPexNoXnp1taOnquhu2XsYE/fldd0mc4KmtZVTQohB0wPm95jDNPqXR630tcW5QHR6I+10zlB+cE7V+c9TlLMVSRp4OVqRiGxKH4M45
8ezD0ePnZmj4YaGHv2Q3EGy+yOzHQdaeLkSH8dN9YM6DezYWDRpYwLE6KHBpKjk7rcRByV5zkjlW4JA7JOpHZAXsVoCRfcdhPnVTtLWHoXta
sSG9yK12H4NGzaTphgkO2TJODWgqjL99956+dZ0z48cxVU1bWoZhcTz463radvrVNMol807I2OlCNkVaBlQMIFmMMDhHmIRylo6PDPfGNEYa
tQ/uh5PnJwF+BAbKMmCREi1EBEcIBlEwjABQU8OeSNTT11x6K3U4KBo8FsY2qM1G5QVFVcYVNCgJSCGKE1OSNC5BFIklGiAE/e5GulWl7I0c
907IFFaM3XEHYbUAcxCYMYeNCGCOI71oe6reWZAa9+t5OyAdLa5gkP0YoEQH0Nw2MAlRJFeuTIpDvewjU3TY8KB2Rr7eVENTbRnriHsGBYtB
+KdF+OsObsTEfYM8Zs+dfI9Q2LrC1D1K0QOh0MZi2rcwvXLyoxIm23EDSiEDKmKv15fDFLa98FA8lbcRnN1I5ICEL0sIGjCrQ+Q+Ddj6IDwy
AXptyCHpiGGCvPcXI9ere2GKGV0CdoBUKcPasEau5lwyhnks/UDRGeRRSODDkRxYNel70IOVR7DJVdTSj6ysj6dTKosPU5rNWD1cCcYadocD
7Z8et77UAtOyiCEcXzN+hfCwCY3LEm61ieFe1YtesvWua4bsJl0R39ILm/NrpDeb9l6hqtI9HaZ4+OAcZYk5TV8anfYBPPjowgBJsJUJKyeI
aIbwk03Z3e/W3l5jM4dYec0SBVCxAGphQIyBZIiIF1mWdamfWmRPVb+d+Q9j0GIFT7M+EPvnseHvetZo0r1gB1zN0vZrfoVkhJwp1X79a0fZ
gbYcZKkh59UJ9kBYB5O6ccYVIXrMnEgbUgFbDC9g+yzVT5uGIiSLvyh362IwZERg1QYG6AE155rlj3s5ATx6jsDpFqNfVrqepAV0t8E1KBuk
zhEkzGcqtZGDPNqL3eGVEE0aBOlNVCoMwPVQsQBgREDfcMpclAl84nyfTG5lV064RhpqiXcxNuKdESK4GEkCeiNBBdkjZUgYxSeZ30zW9xNV
YhFyqANcKhIAxBGQOkPbJ9k2O+h85bQ1H0e6dxi81z1Q5KoGPCL9KLIaGskdmSBrSHs4fXrWSBqWQoByIqLlUucgE0Xa+Ymudn/ZnZgoO2WG
0S/D0RTmZchSWEWV75ndbOiPn2+tX0dUj8Tsdz0VBPeq5JrUveq3kivt1q5NkgwBwhASgESYYOjMzOqmhXcoifperUUDBJHu5L3w+LKUrsVD
EWB9oiQENCy7xzpKVw/aqY9EnUUcrfczbQ9/hCnVv4J1SG3SCFBNczy7/LXdCTaSftQCbHCAWE6mS9Dt3pW1KxP2JzlBzg8cqPUQijd4UOZ0
I4TDASWtup52ahMpASB8PqyUoTAbjn6r4dsUVNKQpCiTI9qZl1/dLAYxBD72AdaWZRFEjlsf951V7BAtBQdIkUfs5YoukNmTSxgWwQ2gfEMB
DFWhDjxCR7OpmRNEHjrgcRrRfWuaZoSpcLgcc1UeFzLcd8B3IaaDEYDoszMyiSiLvkMuhT6tycINK/OLdIxTqb5TQxiT05HlvATnsw1o3BPq
h6n4fh+DubFIy/n0B6SKKHiPp+l3hjiv3/lOtxEhhSqKKFH18s39/KCkKyzMJb8+uWOqPuczdkqfKWZiEEWMGMgwZFVVAZE1QwVrMdOMm/WZ
zjaSYqZ5+5gPcRLNIZYkBQU+tUwNl11oPFOdwWDOxUenLkklFI0kr++/ZuAlChEgHGIfEHY5cqPl0A4huvcXL2mtBpj7gkoLw92nJ/n/CKN9
ByeHu9f4/A5cevrG9bBRIX7IdIp7AVRfhQSG4PugH9nqvf9A7vxOpFXrkVIZRWSBr67p1Z21TZDz9kL7G/sux+DJ8/JzSaK98mSbWd3YJ+yT
A5J279PaYC+4291qf24fhy+ZAMNzwQ8pASeMjr91zLPO3hA7g9H60kstC/h51ZplWIwEGDFP6brUuMgoHu3HCnUcguxcWgdl27zscD5jx0JP
E7gB2lfd0Tqn0k8K2zFwxwdgMimMjeTuNeAm0uwcN88NcdrYrz7HH9cPCd56ZiUc0l+Bx9qEElAUBJM1BMREStUDTSjSSEQjJ80NTroqIp1+
ds0njKGVQpDXJP9LATRKVNzv6PXfByFKE/AZAlwGZLG20KiKSW0SLB4WfKfWH2Qk1uske31198OPV+HpOxIEXbO8Gem4fnw+mb8foCPQOMfO
/SW2KRQFmpsxCLW2JwJwk5mrkO4Mf5EsbChgEXQtNKCGkEyAX+2HeF1JnDWmD4giOEUviaxyzNt86TcNaVBHDj4gWzhAQZlXhxZRDNIjOl0K
iOEUYrFEiyWwqOJkEdacEYEEhF0TsTYXKWBFGwB8Tk4JHOmXuuIFdCMymAUcq7JoSFRyOXZMkJbbTqI1lHB8TYk2EW64FAhFiQmj8Bx76Lx8
vEGokQNSwBOQTNFUEQUYNnE5ygU4ohc5nGtlEEkthi0IjAwo4HOETAiKjrMmAyOMI5Jata4cR22+kjs5SHGnFKEKuFEaYhI0haFw5VzkXIpR
OHE6c5yKIky6pyoktAIpknE4c7AjQQzBsSSORdlNDaOT/oPHkw852WiWBQmrAlsXEmCSJrFA2lHeA1INA5ZlCeEJiEOkDTiLJAohyl4k0m4P
ImEfke9Tt5esEuhkEIyTkR+MDk5hzASERlBERwwRMy4NpGIwD6/E+aNfnWn3JpNeG3q2qPzSjGCMiCsBWDFGs84UFdWFBA9QhFuncyW12w1c
wYbRGIocgtsdyAiUydEhtmK7EZrEidQKLtKqFCiaD+sLRRsZUNGB3mF8fPne39gD/eH/cJBGTDVTrKXgd3CqTAbe+0y2tWrp+/DWaMMFdaLi
0UxKhvX/6ZLOVdmXxDMxjWdO9XQ6rT+fDUP6oad9rvpd9WhEHPD/u8jye+vliefhotL4+QoE+KMpIShNriHozjwIHSwUxakHt9AH8MB/EGfD
RiGqpjFPzZ7M3Z/a4hMRayfiZcZT38MD9TRCVCQ+HfOOcHU8xO043MqB+OzeyDayWg90OjfFclggaqg4ETznbqd5skJTVUKlb1YfnJxqE2kh
Kf07CxToAYPaSd4kUAA+uayQ3jA8TZTbo3SAaV5niMKmRtrJgJjlObZjNoB/gkERSETSsSqGk6MDgmOBmkghiICdlQ6k8U49YnrQFMUOnhum
nwezCJrYzK+GL8dOEP6UrFR7xgV42g76dRSCik42cmbmGDIxrut+bqGb8CsDIhsxCe4p/obPRk2PD7gUxWG53V+g/rCf+GGeqciW/uMhTuFK
iw+59FyNtTKwUdM87ZjK4NSqobSQ7ZxnuJIiIwCIzr4Q55Bcp9HELhUSBxURHusvgu8gWLbRgHLe9UYcKGkruAIgw333B8RBQVQSBq0lk8N1
/gO1eOi43J43/FqQWCw15obH24ntMePXA6gGadE5Qw7pXvzvDcEOhHtvGItr7CN4oQ8POyb5/RosnRXwtB5mcTu3Q3PszMOI3dMPjT2YRMo+
9BkDIh8v1msKdWTnezqImpMFQBOJSjbUYukS0uWeDRSKumWnjOBV/W9aGPTOvNzf2MnEWeTxLP2n4We/RemQsTML3HE0oove6GpolgNUaKjb
hIR4wCfCAenjIYhUWZbi+qYhFkFJFFkWAI7Bk86zFF7Yu2LA5ARQpWh7iHisohsRIUSj3bnZrkcNttnC2yxGKysqnIF/DC58Dcakgd4e39ne
HntT5tH2ejJMFVVBRBFLQPI4RMe4/nLjHatjbk5ToJFDk5AZt1YkEqco0Qig5Uq0m04Mocg1lzlHYOVJSIygTjcndC7qBJIEREXcmRw1iQJ0
4GsTspCKJJbcihO1QKoG5JAkutiSrZXoptQxdXQWHCJkTEgLI9QzjXNOCQFyOhNZIUranCJGskBoDJpApDUjsSSHFRXga6ocSrjwq4u+yLBK
JkBxDYJRV1YVRltGKRh7hOxrQm+6ETmi9Opv8Ckh6dCTjCqiKqY17TwNbe52HSRwsiImOcoUZTERza9I316J1wYuMIejJsXPnxjQhwN1x5xN
pthe7vdkOAyL+ukTMNv4xe6Av5SSaKZZ9eNKoa8oMQRKtGyiIxoGIGhkh2OQRFBiCn0m8KcSVBRfFxhiiJUw0hdQngyqqOhNqhlauZulFyB+
7f3zHXncxZxeq2s3QnbChi6p4wrJrqmOQ6QFevGBtOLzM2IcQ31SGPEpp3zRio7ymGF2JMiioCbQqxZDbA6pgiTeqVqiKi7W5wzxygCPjwLD
q8eHnmsNGGESI+cULNJ8g0QUBEWIk03Qyy42eBniM61NzPwhE7PjwOcwqboK/ikrN2qMQRRUNl3cw7pSd/Lt5/PYkBn+GApuR5qCQQLREpCy
kEURQKQgy5gIlAKDSAGAnJTWO/bAJg932w56aRNMYKHH5bKLE4lONSMUFRGQVFCCbKYTjYtRNFVQxNHLDSaXKKYX1odYB/GBXUp7nnzTookX
pIZdWD6TCkq5NJXUhPl194dWwYORSFNUlKFHlJjUakDIFKVKUNpRDGJIoCkyMgWmIATESdTpUKiHSLrUOKIFEimKaMoqppKEpoEIhiQL34UA
fXEkDNsMhtJMhVExQCx9dSxc4/pkyNpYT74AxiEJyIEqN8fJ9fX25+34L1ig6E6mSmprmaDUunZqIyda2ahs2B+TIfGQ8dXr8KVDl6csZngG
Q3LiJwPKbbuvp4hhsqQ6J6G8m/doDibUqEvKnxTmXxkDNcbWx5yB5YR8T+FOX+U2j+NC4rQiOKLSThVEWVs93D0E+6XAZdgUMAqUBQFNJSUT
EbWtZDUkUrypL5lRVUV6lEF2dUqj+eUcbaW+4fz8/R62ctDwqKKsTx4NahXuD4OOAxkPK45xLmBMIZT0dxBMgNGRhWEnQqIyK0Eqa0OCBEXJ
9/y+YPI/bbioOGFoZDXsCShSs+yefoCJuTJEIdOVv2rhdFkklKRmGoklKAKBooUooEF6bOJ1yUExBKHBEXrtA6GJKlgIqGmIQi7eGlemsXYR
TA0L3HhBinYvaOXqzBXH55QUnsZMcNqVCd/UgCMN3OBDwEKB9WCJvI0L4iKEBxHOPdpTn0Ufl3+nxL2JQuKoYQTE6yGPwaCGtLSqAxShIijh
z+Du7B+4ccnSSpFR844uayaDSJQpwh5vHjWlbDpKd6dd+CTyQkFkJzA4h0T/Z1N4q+kNzVw1eXIcHxcnCKjwhaaHfzu25OZwTgyMhCk9c+yN
pSnznfWTURUE9BrZEVDmQUXKCJicTsidTKsmEUTT9P1s551j046H6SSjPYw9EPZ4Xjk4YYxNA0NBJIeqAzM11N1JaxZcoEWawrnFYLJYJiii
56YAcOs5RZJK9ddh5gPNEI9BXp0KYhzPs/L/Exix/jn5Sbb/UP6/lh+WiiyJ2UUY2jplPjfBxBtCXcXcRhejH+c6TzOVVXY+0uYULdcn7+WY
rNjNjDGtF1rNMo6EQQ/dSgsd2SH6JIu05bsxLFjd5MHTVFqcnIoioqimqaIpgIk0RojRNQDtLkJllEFIlC7TiVRUU9HuI1YhV3Vphygf5R75
45OoHCb+9RnC7fE29EY4RKp1OUUBEQVQU1ENShqoyCiAoioqwUnGFXiKFAC1AH6ISGDnQqbLsqqbD6NCiqORfpHOxOSSnFW3dobVOtJqFoKa
CGSqJApZhoCHCZsSWJgInUm09e2OrZtkDkFB6xK9aA9WHnu7AtdMCjOIpi/KvqCR8y4osjpH6oc3vEthtg5RZDnNGGkOL803tbBIoN+vNdaZ
sDQvzsdRtDTFBHKXvNTvcImJxKqRhFvDs/nu8fBApsdmWYgLEYsV3RgklEESIs7bEQRIIkAF95TGA5ejjrDmaZMhrl63DcyFYptsYsIzSC6c
czoEEIKPCPyUXTVh37P2F22h3kNUFylDIT4Ql6vr+G+7zjglqUwkEwkuZz0moNQ5K0gVXpO06VT3u3mV/VXxsg0K+7h5g1hwdRDjK+8grJO4
UyQBpXh3RwQhtv5zS9UDFAR33IEd1T+EKHlsb/VnDdVHq6ID/TABQqRKoEFQg7gbBYoqVtlAtIUB0JMnlIZOoD/y17AtSVErm8GrI6fUbCbT
uHOEt+oP953/Ei0QucyLlU0mVSoNpMptOMSNZX90BZDNGLnuNguGwSLhRdhcKZTcydRuZ24dspztCq4FAz0s0WnaZRwiCidTukGFXEypiQzI
2FHrTgei8eIFRUNNIVQzERNQ0tNTNFIUzDEVVMQUBVDFTEUBMUJUlEVRQVRQUsS0U0ERM0FMwJQxMkxARFBUVA0BQBMlExBARDRQMEkVJEhb
4hhBRBAFKxNRKxVQnLDEqIpCiJKoKCigSIYkiCqpEmFCqioKAlYmEiCZGZJhqgiGiYSgKWqZYiRqZCISimhaRkgapgqoiCmiIopiGkKaYgpW
KIKKopoKKpKgiJGZCYKIJaEaAyyCqiQKSWooiKWiJoKaKCqlliApaEptYYxRQ1EFA0hQUxUJRRSwSUpERJEUkUVMQMFEQSM1JFEBQxMRTpnJ
MQolPeB+UBSn2zwnUoahxgU6zbtT9i/t9SDwqIuI/hPCt0ddzr3BrRtXbvv1cC9AqRKVE61vIzGFYQlJA62cFToGSwqUUrP1uGGpOpAC29Ww
79QT16cg9ZxXOQAHmTPphhDFMHlmJMqB5wCGLtESG2pmZyx2+RI3B5we2N3i2UUwuyOygvFYxtKvNSrA4EQN+x2HuQG4EpxxMYkpOXIOMTFJ
QRy48OA0VSNKFNctn+L6hP4suoQzjgjyAHnKBQb9xPJVbtGE+q8o4IfHsVfvTrxQKWJqkoHrYO6Whcn9AHJF7AlA9hEs9lQtD0kDb14bRHkY
el2lteu67r8WUPmSP4+AH1d2cHdQXFDiodkL3HYCBgBpnsJDZu+wsl+eb6rGDYd8dMBQU5ZNH6rxKIY0G3DbXia4l1LfcKfI7FeS8hKhOCdq
oHbh6rIkpmKkwsImiyKpwpDkIbOfIdBh+fq/X/+fLoqTTSm2G3sn16ip8pehuJEsQkUlQSAfQyrsPYu6BuHgGC4H3YqbSIRcpVcgReC9HNkR
d5UhhBDnrzO4DquR5HUAvkHUP6eZ8oH3r3Ep1dMdc/12j2H3YgYSu50dPIWXSi29P4Zf1lfV/ZIx/G88Thv5U90pZ00YZ3lQFvAycZ/QqNdM
nQ7Z1vpo3kt6YEqCmHUbzE7ToOfPoFCHHdO3kcth/GGkhAkFIQjXXD2WDEKUgSoUhKwFIm/buivVLsIJDAOJpH98h4dsIFiG4JwOILCZkL4P
GMhpuVPzsCb41E2T4O4aYcN8h2AfgT9PH6fnMyl3CDB4mNgVUhQrSKUtMVAs+KCmD7BOPPqeYRB2LoM4eMKYoOYolJ07oDs3yyK1G2YmtK/P
y1qbU4IFGAoYqRYqcJ1IiNpwcyMDjp2UU2NoaKQpQXsd1XwNoYhDvihe2DeaUyDxjeDeXaTUhqxdnNtnT3gEg0JCQEI0CFFNFUlLETEAHPv7
rtDQ3hQvCk4Ev+iB3b+hOJ98+sttP16pSyAAAXAAAsBUbFLgoxQRLJHeZR0lLrT1+vjw+XZ763fBn96RGRBiQRQUhZwOqD1oKCggwoyW2FZ1
lIQ5fMIT2jEkn+YiKiMESAMe3f3d5mZhmZg5Zhvmde/rhDnJMQnXjv12LjMk55tsoKkFUEQcsMlGgkbbF6oNUbYKHOO0MqJhVEUEFBTGFDLJ
DmGSxEgVRUUQ0zPLEPmp305yFQ9PT8Mb+bN7VQVTYY7OpxmiJabC5I9/R7vgkmpt8eAnE6+WuFGOeyZ3TT4oU5QpyqSEb/GhY+IQt87dRIny
JXDlrQOzke65oUhhRFGmvPJwzgdMDrW3nh3WLepFz0QzDhySEI5153u8K3e97u7q0d0cKqJwwuUhLRTIQIQwg5FEcTqQnyp67vZNPnkFDnA6
RiREqSRYUdUq6Og558nO5PIsnIzoFFRMlZgqJHOckyoiUe7FwkKCMSIQhQkNg7iFoLnXdVdIU4URDnnkX0RlCZ3VvOlQuiTuYUyOITug5y6b
0a8mt3uOmZMRK5iHJQ0shLp1hRwjrdHCiOciOd2aSyKjkarQIOF9WXCggk9l4t3BPUqrlfRLxKSvUlE58nuIwlWatml50nI51aRwmc0S1jaq
LWvvGn6rS27Sd074SDEEHCDgE39f7lPU6tAiphi2JzFTQlZIeG6YgfZMsQPyJaXuoMjj7R/T3G3kURBRd5B63L05EWoMkDkawAKVR2BE4oH0
iIApCikSqF9BU2IGplkqGCeBPWfQHAOwTsU98B7OrkKe09xz+y9r0M45Jx8deGWhTxkUObzd+EUUVodz47co8NliKcIe3Z+GsuXwI3PUPGcD
o6xqgMiUhvaz1kEof8zXk8COvNi8nfSlHlToh/laEizgJ1IT95rDJoERGAMQhQpMKLRUEje06pPZ+Hq+J2e4KkYq4Qg+wWRUPzlBOfPFeSVK
BuqH900I5svzP5vn9VtKgIcmAWn64yFhSRkBJBoSEgWkIhNoetU1/EKaaCkqmqppipIomooiilmSkmQmiIJKKCJrwHYUSfXB+ZOtQa9uwG0K
GwJVIrkDBDtIBrMQwnJClEyUNQo4H8+OLJSuSBtBpHDLM2kR9VqVdoaBRyAU2gUNQGaxAMkMtQg5KiZ8uzgCG45TVxHBJGFtheZDs5rNlu22
h/fGY4cHk+IHM/FfB5I+y7s0QyDN5mMt2m0AWTpk/+hDPNKwd3phMZ5MF42koFC1jSbA75Qu8xOWq+v4Z1ffu8rnBnLAooXUhjrzrxxpO42I
Nw32w+rrwZPI9aEJ+kDsEeIYo+wB+XX82qFY2zQkuUh/qAAmnAKDDn3HCd58MO37DcSH1TZFDcMH9yz9M2/jTZ4Cz+5oHCGpRRFXamD06p8b
ZCWSH6ntD8lDTZD3TGfa0DyZ+CB7k5biltllCwqRED5QhJao+jThwzCGsx2v2MhXD57AaQDaSe8EQJ2h8+J0/Y7RI/M5br9F22wHYI0d29Rk
j85Bj8Ys3snTpalHDuiYikvr3pdBRNJKkxC0Is6uRphECzsoecoRx0ZjQprUBPokC8OlDERHZFzCiKpa7FaFoVc/ExeCnAMKU8SBMhRuA8YS
57kSK6CZBi9QU+tukuUrS67vqldv09zQCIY9hzJCSKQjrFJvymJ9VUiyiGLWd3MYpoaG9IUG5EtuNqKysuZ3cojmMvWInZ42+b0FPrWCryxO
hIukepUCrQi6/tyoE11odubciEJQEBbQJpM7B1QjvD88gN0gaJ7Tl/fBBREUA5a6bZZ0TQTlfefOF6lQZEeQxtIWU6yohpG4SE93OQ+UIJIc
g0Q9DmfP5/hZ0+JUz5ZjH/e3bVx+tn4/lfx5B8wmQeowYIiLMSvwQMMJRSAsooyUQKh58ju5rwgY+4Q5Al7AVJ+adWChAyB2wB5z+es/lrXk
c0ZYfhbq2BtA+GBiTVKDukxxnTiTC4MZ/DEH4waBUEZIEQ2gQkMiOoXBJscm52OcKLg+J+clIw4ugWBlDaCKpmiIwRGyZto9HyE3mW2lT+fi
YddUj/A/JeU1W2xtAVgkvGAcF6kQ6SID3/MT4P6ZU4PE7e/AOCH3QPr917fq1rW3aIoBI+4qDeBqnNsySikGjVkguRNM5QXKCmIQJnEkRYwj
KhiQioKaChNSLjURNFIVEBqDIFpKAqlByRYBUDQEz9mB+AoLM2PX8vzw4BLJSNbAkiaKggqoaGqhmVqA2Jwj8J5BvNAA8ENQjwy/dJkBbp2K
dgn1BQhEikC3S58c0d33OwcPmkSehxPUnrq3F6V96KAGD6joSflBQ5IKeuMIFKDJPjBqCkcqBNJiTS5RSZ9bAlQEEPVKxSEkqloYpanUKu8i
EG41LFO1kQ5C46DUZpBTWOOsRAfN/Pz69w2gMSepOOTwcLmVwYght5aKnfPkyAcc7iT3P1YVUUFGeMkkMzFwKOWotGeVvZpul1RTWVUERggj
JNM9UMQjOXQjyadNEgFLBWPQTr+HspCTXLZII7RD7IBKQaKfc9cNE8E6uCgu945gblsiDy9R6nkGTSp8IBoQcdYAoZmj9xw9Dgp6w+foGwD5
BuPQED90DEpEqEQ1BGzwHYOqcekP2+cmbk8HIiicGUde3M29KQm8sYVUD+pFwTO67sE2QyuadpLM9ZhFkDEFkaWDafzSoQUkXKb1oylK+0In
8+dAbTq2JktywwwC+MgqKMcG+Nmdk1vMLmmety7Ia3izw62nnnqUaXBmZQPtB9gDnHjzlJnAEzs1OJpFFm09KnO7oSQ7CPA4SkMFeXxlO88D
92QBE4HUD7+v3vsH0gD8Xf8Hj5nDd6lxTrfPuaRD8JUiRShGhIihDIR8BYU0Q7IkuE0FJQ0DQnIN33IB2kUKhqaEVIIowQvbgeHiiMXyfbez
gPdPa3NxklZIYkMSYx3A84F1+uQhxgc0MbiYwn9DITjIG2FZs5YQ0d7W9nZf2oc6oNOTNgwAKFMkhmCLtu2wUnE3IbtVSFAzZPTXKeSTtaRw
DlDoTgTSpQIU0INAeKmAmHYpnbwthnN7/nk/zkzWven79yfSAXj5/5YWKKKCcshkYdzYRMBkFCogfWzCZJ3JbXvv7PTlkBTLoiJxOL5Ac4R5
EciIimkFyhCbd5MoADB4AEBCq1DkT6/YtYGg7HtfBw6BTFNIWfFtiEp+6YhL3cQA/VAhd7gIJyVD139vdry/w+/0r3ed09/X7kOwk+n4fK1a
wOp+5eQwGfTY46M9gJyOvt2AzLFaKHMT4dUkA7jl9PjtO/RNAbnttTDKGtJ97idtsR4a7yyaGGZDeFF6Qv+bPertp0N76MDSAqAWJVJ3aqkT
MF2mCFpRE5bFK3ST1oRcppLQQ1jnMzXMv9Xdewe6zcdYvoDTt3BHOMqgfQuQeo+dyZcF9ZSpjcusp27deLzbpyMR1ZQ21VGmmCKOEI6mFVKS
GCZQVl3IZuWXCW7iGS2G0pggaerenYqY5bJjlvTBiSHE6w0yOtOWa198IZPGzOPhm+jwgZtR1eKkXJdXHRQQw4cksU2O2z9FcY7+HJsZmGKB
u3dYxdg7SiNpbBJgzsKKHhbnkpky6zCdgw1NrbCosnXBrSlVKUssQ4GwMIjDLv/HRmPLl1aDn/VsnV/pxezmcnoqnQOyWh55lRRFg+rVSopO
CTKuRcCIIfdIp2cnrLjp56ycmIIgTIXEjj1IMMp2wJzETjzVkkgoIKJaJVkTnCwhonh2Vf4JhOBWh++lxA4Q4w0rSdIgLsXfc/dxMud+ekck
zz+1fcd53cFeL0xDkbabWzqxOXf4+PaiFHTwdhwCHjsnhr7F82Gj2Ls9ozQ2nEYRA/G15Uv40UHA25wbBRZP8i1YxUU0OrZjlLwETiX1PaR/
7ePtDvU7eWeTdFttKu97386Pc3a4Lwx8Jy70L1H0evrnMEM1k46ua5s2jGBxU5m3mt5ds2we6fmHGw+sCh8QD5PEl7nc+u72W6kxCOjLNYbL
IR5wCMm/xPNOpmplEoTDnoyxSFQ5LRQYUy6H5iD86iPuxIgbJ/EzptzNz19aZklyW2hUKypbYVhYgkUSqlNinRX81x0fzGwhdwdbhUYlxIRM
I6ctQ0qsFlStJ8tu6ktFac47u6khEVC1rK6kSHf4Xsu52K1mRxWs6KCG2V2AJCymRDUaWdkKRREQiIBSCIoQ/ZHfH2FOoFlYZMkuVrEVNhHE
U5hJwVpBysUmQgmL9rbdkFRDzzubAiuGCHZ+61j1u8rJlIDx59xjyA5AnWVZpJn23bvJt44ccqnJWXu4RHLw8TxIfijkJN53xa3It6gROxEK
y/LdxarJ5wXynxamisgpLYl9euF8EJodK7KJZ9ZeuVEcDdCbyXqfPd1bk47ncwnBciW3Cc6IlO5ol5pk1Sb0cI8RS5RAcQrRTB6x3Hu9xIXi
7u44Han3cvhLwpdEvGiUEcVKIkjm9qVHnFswZF6OxyCIZBFIQXSSCLATmSXLQ1tLkSgaAkSQgUrEJkBStYCKU2cEOzWy00COpnMQlsVslBXR
EJcJAxeFNzroAUCic5VCse9uV7JhgUsxvYtpN0UEFEFKWbyURzdkxkWacF/y1ozd/r4XcojIKDGR3ZUnUt41zC1x6JuDpubiBJTXa23FP7Tg
5Dm9LlUbuDsi7jcWhcWEcKcRIZkbVNobO2juPBA+p7vc5J5W7vPdhh76bTW18Ti9qgeaqD/rgVPT/XxDAzB5Ec/0WUcsqwiL1tvzzDdTcf3U
Ga+Zn128M3CfwI8nwwqwYZaGhp237902LTvkOzBEAiKSlpA/B7tnhgYGGDYGWz6+CUBEWEUPQD0+7y3gjEREFQ5+GQ8GH890651t9EUaHDJ3
wA9rDunSHbvTvYBxQPCR6m6tk+giD/VBsbXujvjRPIru8s1qEHaQoSk+LcIlj2200fCriat6JkNIYNd7N5x9IQNj1+fz7QM4Hgbj2E7u7fhK
mKHvNC5qQrWONr9szKi6ysYQxl3mDL/6/nwB690sgHzJCfRvx36lnlmROok7B+PznuOh1FQATuSrLCpEpCuCLZBUIgYK0am/incCAJs1Cuck
nO5XcNhxECNtg41gmmSSYlolYpgEoIx9X5n7MuJkI4mQQwZCKLAINGJxMi6r/M5E5Rtx/N06VRLmBYScy0ql6oSDDIAUQogkhy3SckOf+gET
anUDKm9a1IMXoQQvc0IeDQkUNi6MQ83ze6zg3QOzaFggJiBvmG/bF7o60Oq1yhwJhFkCVBIDCAYNhhw4Rops0eDt0aNc3VIU6DS9a5Bg66sn
jqhp60LoWMgNmru3CjcyZCKuEVFHoGYsldN4hR1mZbQ4SS4OdIGRyV8281YQppOzIJBEDZiNTju7jQlCpetUXQBZpiqE0sIdqyFq1yg4cWgY
0MQutWLLoHpEOtWGU1rVLIQRgOnRl113l1sDNg+XJAwB1ksM44d3RMNp4syak1j4IZBL1nE4kd703rdIbdOShFJmqHSGPFRcICUI1KuEgljb
GhMKkxe0IGvPKHK41xSUCERlcMoQLIiEFFKbGzk9XJ6lVmmISYLBAswDQChhaSfv18njh7Qvn9pub/DcPf8MeRubGusgplQ+TFZ27SV2hUyD
PUToGakVn7N8WznVw/9nggWQ06TPdmHxaize7FGwJgmRrDmQat2+BeVvLv+GA/L4Kp6+NFTnsnLWYT9VykdVNYZbVFDJmYKiPnVNLvepqw0G
zqfupZ8fkX3lofTZpkNsCw3KM1lxt9+1zpIfIYTdok2FVFQVnhaKxN8rJCIqCoaaKXWGBNRSOoujWBciI7Llc7LySLlyO05ZFyPmcuNzoQEY
cWEESWuTXqBHORBTIqI4YpKInYsD3YmTqMgI+yTBTaKKk4lVf2odOdMlBQFCpCqsRyIiiK4BRF+rSKORTm9e6UmoiYp4S5DFFAlUbS7k41rx
lYw+09ff8JAkmzbPV2I5ZPBTMpnp1rVYfX0NUb1bghlNoO2hOWe8unFAlCHIoiqmYrs1ilDQ6qdlFkh34ddBH5KncTtIjegwQMKUiyoNslOF
etYV5c/IFRFmrbKLFRYwfo63YZK59YcuPLpsW2rbIGIsRWIrIoRYHvhfc9WUfg+kHBHNB6DwgKeknYlvUsCP0n1iklRwrIlCrpNpLOUDaCDr
SQKMESiAL0tLTDlW0EXYl5ucjJAVatOKptrbYtgDUqLo4po4Tf9EVM24ZlO8b6zbOW++2/uPH7c9r3BSylQy1rnnp9yVYcR8GbfDcYJ7rXzX
h7MnraMEu6Uq5kscy58HUMYwkFDQ63GkVRGdng7spy15F3Zx4O/HddXTOur0J+4ZpgIzYNa+E6n7nffW8azMtEOt9/xDUKhvdK8anrXRn7xv
JWLye3vvWeY/KaSVGkKQGhGkZigQVgIj3khwDY1rD7c3tv0omftPVcguv3dYB9yDxRPgKAYO4PTs4IdYifCkkPaWMDNocRECP6WgwMQFFJKA
sdndnMVfPPV9LzNbaMOvtOIpBqWKb4476gNZGLiOaQ4XiSH28HDaQ3n1Cx0NlxC6nAPhJwH2dBPD/ZvovyuzoYbIfzw71JD2/MaokRJPOBT+
RxTmH6dT1mt6wN59Dew+CVOh6euHuPYARO8iHpfdNocip1r71B8se2w7jChsxH56Ij2RpB2YWhCkMhAyVKBK6eWb1JaHA+UhPcNIZ4nu6zh7
aHNK71znXJ8fbxDMvk3JRIf33J0Wx54e64f7qEpyWcCDUZF2RxvlGPjifRDKiss4Ec47FpObT873WQF8hD2ztsioofG56hHHOXZynR1zD3Z7
O8lUqh5nYJUNvdASoc4Rz63J68PGyh5Pcc8PRioJ8J3refOYw69vQ152x51j28QYJz7bYrvWwcxOtowsJHnhPYNG87wzMUE0kTJuA7S5BjFB
lEtG+sQiiQpFKABoV0zIBUbYJ2QQcmMdxyc4Ab1oQYvPl9yqo/oGn17J6nfO2Ne32UVQxD+YVJhLhMEVEFVVE2QEFKZMmQRFB29iEDyZvhBO
Bnsp14pEOHzzdMVWFgkPIZNMyMRhGfjzDA2Xi5VFVF/POtGg/qwyE9baYUxONcj4ahEgp8QB+AK/vnXad5kALQF0I9roH8yqioLgpxGEZmJk
QQiJ8TnoO/1KmCVW03XCoyagmjKernQ1Cb9vHaHaSOqFo615pDDvZsm5cC0WzHjHI5YHC0PXKdXvPMH0GQGlSJRD/M4m/B2Slsgo+FayCJrR
a5WFDlB507uifux7IcdgqDCgpQojl5j0XXQWBRBuOf0PATz3o8UuvdEculMm2RJCcpM5WpFUFXKCOVXapUSgBQMjIqJ52axyppCyWeQ9XI71
vO2U10KK5DyEJlPjeg1nI42QnQYRvkC7krWGigbPWAgFEOhpyqK0alKErHFRGlGlRYBJoGgIQIYDR2vwB4SCcpDIEiGU2xUMIUm4EBokFDV+
q7Hx8S5SYDDoHMJCBDxDf5CHHYOs9A45zfufTVi90AIDPMFHE78vAdcOOR0UzJ1h8fu8YgeOuhEOHngQ8vMUEP2Hr+r9z+rajnVyzL+QhWlw
5BJL9NAJt/q7JOirsXWx8ZsiiHSc3AKf+fduB1QLCyUG9iYARJpQJTsFgCcG3zetURmsslTpLlRCsigK6sKJNNGBqNykOjDeBUh4pd11j124
doSeWQhpkIZ1bbEWoJcw8Om6mOUuud52iJdctNTIahQ1L0/P13fpeT235yax6MlMYSdGF4hRdX83DKAaSKMUN/PDFEAihARAuP03+m2naBNo
kubq2ypCduvdQ6tttJ+yNWoG3Jbhmk698tfv0GpKRSlB1DgQgoHHWBrOEADQQpCi8p1KAalCgRiUACPL/f/+rYsVA1DD9LUMVspgEtSwmDqm
aU0Zf4nqdYb5aopDElYo2BkiMQPmBpVJNuRqEoUmj+l6iYHVsWwpibxiPVTeOjP/gd6OJ4AKMCknZw/uggMZSlLBNXSMoqCqiGCDbno1KqNk
PFObYH7Pp8y/d+O0OaobzSH1Eow9s97u5EBvD+i9UL1c/GgmoJAk9QBn01z6bcbAA8GQA2kdhecCn4YmdWAGHTtu65JtLt4Rz2PBtS92b6Tv
dssSg6AZRoqnZcFO5erAsSb6UocCfkh6dyYHzDn2/Q5vUYEX6Zcbfr8LzB3Ni457U8ENvc7HBK5Y32kDOeRVGIoSpBYVSBsZg+cA+CCcHnIv
V29eebxzn9D/DNrjnexfgZtL1HwYUiioSIzuLeE3j7KwKga2cjk1yw0kxFWGJDykMR19m5Fx2Np3qdrUmopIgwA9RyQU1sQrr9WIGQzw9niL
7gPOH5ZIuL71KChiQmWqRqJQoaSkmFpSZIqVAkKSaRamUmCJpolgiUiAoSkmKIgiaWJIGWImBKKDQjgKhhcoO4PBhGmDS7Dhhlc5LBFMrHRD
jPy0Pkh2UARMOWp2py0DspJOKWYnOzlB2moLKJQkBJBU6QBHYkhwoOTaTBC6oREkosuhBhtr+5bBv0d7z/6XcdNsuLLEKeo7KOt9XM2oV13e
uFGKfKyhwQmQhB02ch6Tfp+NBPP31j7w+pSzv8nkdB0zdovWUZkuXJiNtP3MKirtqmRzJZMRZJpJ0nR8W/Cyni++0nHSz8oRO65T1vWLBtx8
flxuH6xw43vy20K2lvvpga1kwVWmOOdUlHsIXus2PYBOOTZJ38PDObF8OQLZ05NKzodNYGXMKB95NjfpdPgeYep5FbLQo2Wr6cxSIhIloquH
rUIGKAmMIGQpTMUwRSJMoPfijHHE8R/nQ+QwjJLEKZdKpE0BF67imIkFBBEHBIuCcUWamnRDJldNiTWLR35p+nH4z8A06dU2kJ9ycO0LLUZT
1GbGMNj96dxu+gcKCUQoCU5BJsLOB8RsBlAibW5vAgJpUEjTTDQ1KZkriBxicuSqo9sOJEYQJHoesIUkYPKK0mmxfZbFXvgM8jPnrt0vI2zG
2g4w5bRxkwHsepfCaoo9W69ZJBJOG1P9D34ofE7ruhv91OycyEHTyr55cYPz3HOz07e4YnP5MvhEZy5TjYx3NjO/7B1pDqjmKndKl/jJ8wTf
bdeicos4WZ0MmHdavGR93zn8j3/P5c8hCcJ7oXuoGjQ92AcOJugCHUbn5BnMfT7NL9s97HiiBAnKDy2TbVakdE3rJ9mhMmj2kFQP0SiGkk29
aLDXvMtKsK6Pd8xx6Mn0Pqx0wFBRcc4WmeUTBHGMJ5azDTRkXgVNbuBsU2FQiKMI24+Xux53JAIOypyUwh4qdIxtXaSGEzUFXsDl7daD1P66
gglN+e/EnC5mBgRDW0jimnKXpLsjEzQ/a0zUgT4pDmzwZ3bzYido5lTRqnAQfPGLMkOQ0BYMcTGVn0mvxuZVDfHHkwYSmjczXgH7IBaQIhDS
KfiinP04mb2Czm9GhapJPBi67Um5DoEvEj472HS4Txv5n4noI+qDfh2XETt8TDebumPfZhURP89qGyPYoIiaTSb/AJPSEsiVu22hxhoRDGkd
pTkZOOK+m2nX8jskiXuXEeRimKB8wk/yMxJEVHIdCO5rWzoqAiKaBd0H/GROCTRJCb58Jtjay0rWVG7q/WgXUOVzVMGgDzlMlPz3c3rJzdIR
HaHo2XxJC6FRBRmt5DJTBxHJiVn0/HRPXbYgH8OX691hxYH58ib4GBNPURBhS9RTFMJMUwXlYSQwES1dqCBKHPj/4igCi+H9XAcDL3XgaCHI
uzw4YEoGaMUdNRRLEVFVFAqqIoirItrt7eJo5u4XzlcN6GxBQ7RQKTCm03+gwoud5omjV0L7ZcLDZ6y+W2omntDzsOs8deM0SaEik1WVhCxa
rXSRprG1TuoDASEDJZAYlKi2FJNP01ND51OGo3eOppFi1p3spNSROsIMicbFI7mbBhmQLkwqG0xlMMHU4zNyyzFnWy5b1kMOWrNQNARm/GbE
Td63wVTW/Tj2O7bfPiTwqEEjPCn8GgGKVBJmGFFEcrFQoZKkCIUoJwAoYXbqCTH5nGCRcOVKISgiYiJSIbnG3Oyzfg7ZYqLD3lBdv9u6H7Jp
31ZUDe6YxYLFMbuGMbcDHwXRmCczYLsdNx95dM95mNfHYanW/boEwPTNoKeW+2s8Dw3qZvNGx6dlzLrDNMhwzNuWFcgJAuXd1dIspG1sqOQf
HfXbwfCNYXDvNk6JebiNCioUOiOTpuBRijNG3Ci4BsU7YBEiOU2pgUjYOxowJNFhi6ZYppzfLu6zc2yyAj3lx24xyVhulZCYW9GM8V27xm7v
4PffND3zMLYa6mpFgwmqTbDGJBTW9+KsaGaDTvTQZy2LFJjiXxtunZaYb0zeqI7vNFxDJGKMEESRd6uyOrOtF0aDqEYOm0G25NXNXNdjOQ3u
Y14oXLc09nYMHg9smeXSm0m8etZze8/Epp4Y54OV3ReLDjyY4ycZdOkdnK/HR6LyKBY1e7uq1lm8pMRUte84IGtAm3U1YiLJBgiOy4BEAFVz
BPg+ygSCvowqYKURlpd6wTWjAHndOnaXjOYUsWOtMTR7sbMORoDAZk7D0kFNEWfCslqV2HKGgQUIyJFl80Jc0mSI5z92yw5x70GDhZjr+PE/
LAWUYMig9WBWCqCx5LIY5xlmUtRtlY00BBFMVUsVJFUQIeEJUDW8uFmYYO7O9nQ4LFI6LKKgbFymIpzLVtyRYyGt2Bt1jVHe9mkDpC6oWNoL
bSb3kyLFvDCkhkGrpO9eCiEOk8wgmuTRt3aLvUYbXGXSFI0dpnWXOIeLmaUaRk9tSRivde7MQtxmUtSiKKI207utdbkKwdFo66pAMCFaFqJK
A+N3CCQ2feEAM0TTIU5+3rlHK5HIimVmzgXZGom7E8TssnKXrxd2hqPenWaJ2lWMLK0x7pXcuyOFRAWD6u4PiEPDrA7pkjucfO4fW8im8+Xr
DnNGwg6Rd6sr1ebgT6ihLiw0pDhdhZBPq3IfGkgnC87HODIGh5MDSqK1gVB1FnVFxybF6XHo3x3vlu+EnQQV521w6T4yjJg6ZUEFQwcbAdap
naBpNDsh3pJNRkSVBqTkQHGd2N4WlRHOtSOwLiOPnHhRDzgy4BQUK0pjS4lKYnE0cobuGtdM4rOJiHMsDSXMyOWPMXI45h0MNGggFKWkIde7
gw5N9V5nKUUyoo59a+0wHOORRQc5RHKiIioK4EcI+iVyplFXc984vLeSRUygPXz2LefHBpJBjWsMcY5cc30Jp3veFfE0JDTO4kDSYMkOZFnL
zMFuW0y/WvOq77O8EdyE96YkBHUyJlHRIK4g8Co0bNCpFIKVuGV1rfq8d8sLaxtRcOYK3WadNXRl5UwdUy0skGQ7BaRghvbyoRMohCspat6t
Tmt6i634uTbd2ads07qyuWy2njKejQI7fOGhA0U0mzFHvWnWedacZdbK6l8bpt0GWuwTJdaHXoaDmGgwGQF0rLumOGKIkiSSshKNy/gc2yea
29l9oX0K4CT0CN8S4OWpg7EgsJDpzy0FjuayhzdMOXib1ROV4iG3Jctdd3vTIsSpXJnACJgkaBsMqcUaeXIh4Q8qqU19BiTDmOnYwCm4ktmJ
dSqoREijIkhSqLMbLZKE/tkR3cWAwhS8yBTSEgIRy0B+RnrTw3xvql3bohJ854wgbpkHaaL3rNlNWhpm1Y7u0xhtNUu2RTWnfe++Q2uO8DlN
OmBo1mLFalMGBRk1OoTmAWQ1CzRSj2JQDotkDsGEO5iDoJc61ia07yYVlRFepYHCBrQHroC751pTibeoUNE4FNM4FkwwJa3tLQyqs3ENsFgT
5ZOeylQ6anTPT5ZNase/Pl1xNoaflPSUlQPGB58wIWHUfOzWQNvwBCLCQnPKKG9YuWp6tNOr2z0Zcbx0nHvrw4JreJlhVcLFq2KBJpICUbDK
QMhTrGGSkzO9NlA9C39h+YP5n0t9WKCpiTuviSZNKCBjDS/n/2X9UKp788M3v5aD7jnU8tsmQ3uoQmGmLTEIEWBn6XtPjVu7CUSSScywHKTM
wyGm5gmaToZkSKBtm2E2hXX50orDTVet01bDjJvZYfjm9XmxunvB0BCGaoKGxrljgWgoEUDaUDJVpVIQlFVyUA2iJzMQDUjsFhDjNMrCZbJi
CCEJLzX9mTeXR07lGmzUnCxVRNVIkpwvm4n86KdyJqmZQKt3hYapaqqiynfQSGEiho3AwlDuUIzWrGzoDu82Wia8Jjo1mepDE1hvWzZCEiyD
pSzcPEEk8dccLNprkigSZs9hho5wwI2MFGIeJMA8hInibNmtVO6Uf4OzEwN+XbujtejdD27KBeg5oO8juISEFUAQEGSQGA/Nz6uz6/sTWAoi
RdPx/LM/baG4QI2ysbr9v7psd2bWNo0LBSKjJ3YGCxxYgpCl+uQKCKsN+jON0mivErMSoVJeMOLAVQsN6/t5nJzDiupC5Pv4c9jZb8yyDDW2
xsRZpxHQdIw51HThhs2/SFJj/U59ggsItAbSC/XAnqLx+rbbf0E38RAxNiK6/Lu49leGr69Lz5fIjy6SAdFhclKA4JkmMCiDVTWdCFkKkeod
gFyCdQogqXHcIzSYCAdhcZQcoKNJSlElMw0lFLqoHKhFxlHKMhxy6URGju7sQONJJyc5uncDhARwLl2AQd1I7OdgBcSSicg1thNvjgqgKCgK
aXcclMsNKKbhkobsYC2AB8QmwsRM/Hau6pF5NulOG9Aecer3WUchztK8utVaYOITnLtzgMpOBTeTY71hd5xOHsg6qRx5Id71zjSiSY5Np2kx
Ic9nHk5ETxpEUgxdxy4xOCdybFHvcevPevHqvbTyxbsnXvAeE3Igk5e1gbQJQA5C6hNpSmkA1AJkzofFz2QGG2PK4JJN9ONtzgNoEyCI2ldN
kjSpQ6IXJMs7GOExueHEi6TLhQk0c7PEYxZEd8diQeSMLgYTydvFpDiLeQUsvq8d49w7zhS65cwhB3UqcoNDefeDx0Mmaah3QTidZzkOGm89
xIdXdW8kPuYOFe7hV3lvDsu2BTY0Q0BkA47YC5CtCFCJbatCb1HolyilFJKqk73DY8AhogAODnBUCnh27j28O0OHNvBzXFHHnBPLbHOOcqEA
WDWnbC+3f/44CCu4j3vHjTRUaNjCKERGywbYeIQgBozRyydZDTA5gAG337JoMoigZkhYlSigYmWCYZlKDFFOQ7O25YTFSj5U2ZAms8N7dIVY
ZhcxlXKO3Wpq1vh1pxQtORQ94veY8cn9rw9e+ccKO07Hceep9uORU8keWdQ9NVCKOdPJ4Q9Ro0R70d0bzsdsNEWxqdpRcakpQsxX8oKKBTcg
Cm23JpERQa3O+Oj1pFMeu7TgygSYFJy7DTRIZKYkMytZNjhBEtDJSIUxFKoVFUQ0BQFJQlowchpCExONsc4RIcYXBzOZUgIClSiZViVglaii
qERzMAtzXy+WxuNK0IlKUg0Iu0gUBQUoVQhSzRAFZCHHvPH4Nh8srtXzpuzd+TtuiMmoIK9OXp1dORXUcTMpZh7cgnXAw23SqzKpthmx1q6L
MmrcMwzmkZWYMNMzaX5Pt/1nFJOUD5B09cPkDCT3L3bsBQ8dr4Q60olEOwHQnZFkJxY1v5AIYbRDcsqWiaoZxhfy7keZSyqpWBlO/wutMRI0
E+38SrNzkYGOg7ukDgIeSgdkdsA74mB1CcHAeuCjaH6+SGLxvn0eoVkBST23xDFEVNapSIVqJKqqqIEiKEiaVoWkiFiUQpCqaoCIKSkIlYIo
IgKJiiIqCKoCkSYpKpZgKEpChCmhCiiIClKBJkoUmGYSJpB65MIpSkIIBrhpQANKOjARMG7ERbQgYfCMFdiFHtjQCikAANyou5HvPL6fH3yk
7va9ABxk3slkuJojhAiIkkPo8E/UT6pUOOVabzNRZVRBHUAwtmCDeYTlKbSGEPskICIAKBYw4zjCGnASTg4Fy4ToRoyHKnOXPYTr4bqGH1Mu
0BkcyyaAdchNzfJtFKBEm0bFEShLx2RPvVS3tzm5CdcgdcNIr1/ThmvmBZKT5vp8iuXCfcysZDYGBuQ1ouLuoGRwynEqTXDZzR/n3YH13eiJ
0h/Q1MGkD7/UnUEbTRNQSRBNBREU0QTFTQZZDF+7knA5x2HaLydATgihioHSXuSgqQSlclRKRKRyCgCe7Ewmk+zMBMgsAJzJ4/9GUz4h2a7Q
PsspupkR2jf7Hl1DDN5iTj/WI2wn+xN7eJvGPibp9/0n7IGA+5Ag488+15mG2OSm2XgWHUdhsin+BETQBBEQUqESFEwU77jUqior/TFOpkc5
USZUVBylJTElJRUUzTAWYjE5ZZoXAjs0STgnCigVKKuXAiLRFFtQ5zfhDY/v1gPCqUNJT2yZBXhOEVRwnDnmEFEwYFRRV6fOUgsFWEUUOxKh
SFBQUUU1RUVAUxK01VJaze0wE0TVMQVFFNIimAUBF/1qTKA/IlcCjWJEoiSY2IyoSkCiZoHJyx5n/Zo1IYhWLSM7EOhixVDOK0FBD4WWNyLu
3f+boes3PCRJIu0OUF3JO3Ic6RHIirgTrSunGk4OOQUyiILhQRBcKC4JDyKTyjsSadkRRVSkoKKSmKgiGYaIm4YD2XoyIIzjnd6Nsu2JnAe3
QuF+kkEdlyI+oQVVwedtMuRVFFBysmqRKQoE2zAiGJoIihKCkKZlKKdoDIsgiK1oRVAJJcguVRcKEQ0FRIatRqWoiihSIXEUKlSopAqWMhIe
k+H0h56yZM87D/L+nNf5mKw0d5TmptMjzebsEy5x3HRXVQZMGYNWlBQItgW6bua/jKF4S7OTjlzhuam8IosNG3kk1dG9a6zQ8dNwYObGNkDD
dImUQJtBDBVKRdATFqbUhAggozMW4aBJYxMzRNYGq6TcyG3Sb3UFJiVtN9XjmJtuW3S4V0y5vRbnDTvjodc1il5TNbcleFEUTm4XN4ZSLN3e
XerkjbKprRMOarignWVR2Wc3S3prrlxd1IQrqOYcmrluZU1DJLk66hd82azQYdb6RNjIi8ZeK1LeYFzpMNLpu96hnHkyXd5Kamho81vYpkzC
zQK40xmrs2alLzN5vZ2mQDSRghDoMsJIbmizZbBJtHZjQBSdJWavNyAaXBRNMohtKDIhziLCTgTqBVB8XzccnYcWYXNhwkWHZPlOQ6HYF2EQ
kTOmFVFwuRpLBINYMSIAgKmagXDnCAuTo7HAYzKJJDXcXUild1l5sJ3dduyE9joK2wr7g+e218bfItaVSxhBzQKBKkm5CcCmxwzJc64cSAiV
c7bh3dcdYWEk0FShLXcwpYFNjzvZBDZ8wSe4QUUuDuDgnAjsMEEW+W9/fCD2cb4GcXhONyup5vrxuTshJkssoSeoDnBbAJkd9fz0bm2Ki2lg
CRVIshSwqIbDiAjsC7JqpVkXU6gU4IL1dMNpRQ6HExXUoUKJCQn26DmrLtBsJmuQDpCF0gptTNX5kGBZDYU5aktZSHLmRBAUQlLK2XCoSpah
FhdVQkQmkWwO+JB1KJUCZBEBihiXZSdKOaMsptUkMFCrKi5oiEUmyOswVFgUSRHEIU0krQpFFToYRaIYSrNijLsJCltOnALiAsLsuykwgTpI
AjIKBGRG1YRENCjC2cuisQjCQNAssjJQwOaBPbzdxDYM+gScAPXz0SeSSTH7jz9kzG25eOBiIwRhzYb0mDt8mXeBf73YiaH+fR6298l/c6zv
V2aJPEEZQPDjP4iVZiVWG90MFmNWKT2WZZW9vPYHYo4iD6eJ4B5AsA+U0zeYS7/Q2aACJEKEQICiCKBkdkVOUPO1P6NGXLVp4o5nuDn+4j7w
IwzN7f0zWH7d3dvh+FoTSKLF7JUFDH/kmPWscIR7pmnUx8Fv/mmGjezWkgsZd7LBdVN3Ju6yh7AcmQrCpqFlMEUMtkUzb933/7eJv35aixii
gpveMNoRIlOWGFEIOYgTbQJn+ZRF2qmB0RyAaml+s669RDo6vRT2g05s0Duhal65ScIuqbo8JZdbzDWsdhrLbBkMSFntCooqiowgn2tQ7YHh
wRAejWrMDsvhniCc65MiI6ED4kGAqERFkIxILF2kpaEM9ymm55pngT3WHqxpikztHE9oYm7IQx72wjZBILH+tiZQDEBaN+2bobFRS7E8Vow/
T8OB+VpodToy7xV7+l8VgkiT6fN5zJyWKgfIwMRAEgwAgUAgYhhs9Wv+HE8ct5BBdnNtcMdoJhH1P0jAH047jsH0/fp7j8TqR48T8I+37TO1
4APdCDyAYQlQPNEYYcznN7IXy8QjvRBoCk7K2SFIZZsq5dJJlIYURHOqdgY/fZlf4vSnb25zka0CSYhyAo4nGSis2tliRLLKwtsSWwqDbANc
CdevJA7rwfv92DnBxzRH+p68qm8R3HO+eqS05+HAHX3n7b9nL5K9ki98LIC/xCoKlIWGSkKGJQSISqBIkc/rhcJNgTwgE8SEoSgiRooADJEw
ogaiEKFmRiIlpoaQiREo8QTdP6Pr23Ijipt7fUcJAlityXF6x9cB3QKpkKI0B6QALpoXxgAzgYHbowaFiA2cUaAJE/gMlu1H5p7896VXFdmW
jSauJ4onwdIfZ8EV+ADCev+n6vN/phcH7FNhT1JYn9oSIlIgPw3QB1H2x3K+soVOzsKvv22DYcy2CgKKH8lhTXhPvXhx1mUWAg/KEUpXsR8/
leLvz1rOhGFbxlfipubVFmnWxvh7LgW59vveSoaXUcn/jCh4DIF/jiMTFSWRQI4GMORPX1psJlsAbyjMtBQiUq7KDvsJMFJbqpchHtVDirxp
t0R9zDUwEwzMVNUIsSTEREoFIodaPuge94nUXUI4ZBRgip9UhSAImDNmLaws1olE/PkI46cF/RycYkliizMkKUjh71AHSgfsD3Y7cfEZdD2w
4SZKDyT9R57ZMBREnsa1KQYinc20ZGVOQs4/8EWVFUdgfmCPlY47uEE6nfujlf6K3vdG4XDnw90WZetfIx4D96AWdlflo3zAyA0P7oxwsRWL
EmCFQoZcdl5vWIZmZjkkc31q5dRUjRRONo2CKJbzKIUw6VRqwg7ZEByGFN5CTKCnhkFJYxVFDYlWtWM72YTqt50yI7Ym+7TnOFwiOQ4TkRMS
Ezdcm5kgvnYvN7oUOZx4S6KpiDUpjxxEwmJCgCFwsokk7pYxgMQVaXvAs+96Zlo+F8u4y/Vo6Ni3xIFRc52cOFD2bt9mdnQ3CuHvvq1jllC0
hBKlIQSSVNAESldvX3iBzPz68ehB1w7n2SRBBM1TBAEkQRAPh0/FfE9W6jxMfmdWX1ijo9Xt8tcXfaRyjUDqU1EupUxIl16GXhsaCaTYkMHN
S18Q/am848qEZEENIedgXALtuQug6dCdbj96HB7ba9c66Xld3fv7cmUnc45KgJy8n63EM1YCyTambdR1OJMGY0Z7thghNlwaDX0Ot0ShMLNz
FP73l77/1MrPmlROnZ51ohCPY29oWQkxgLJFATLAk+RJIGIAYejY0p68nK7n59PVxTxA4HZAfgiTy1YHONg9Qdnde9fRZIIwIHbcz5IUSCIU
oVtP0cEiEzDawKSsYSigAyXs9vUgHsgO57bs38JKYoiaaKCQiZiIiYIkKkgJgiZKIiKKkm+GKJkFJE00v3Y5Wdr1j2Y9xJSETgp7yEQaoRpE
cBPFOyl6meyQkOe3MlkTpAh8vQLawWoWKLEFHZ5Lt9xTgUKHpgiJ96QDsim683qG4ieUqG56sOiBxA7FAYNwWlPoXAYRyUdDJwAXPad5Mez4
e0157OJkbW0GnMSKZrdkNvnvvsGRxRTkvquvS9RBSTNTS64cPcj8cfaq38kn8/d4nT8XrDaHwAerD2JP7GRSCgojFnywGhMZARJmeW4wuOOZ
aLo3fm2iJaU/uzEGWUij245GqnKjIhctfs4z/K53qyJdc7KguRcgOHOb73bjWxQVIjlEEcqorkKjaZFERyYyK5hlPRjVURE1JTlQFUxFUFQK
KMigod4UYgigq6SwBFUYJKaCWKSGYidpzT0zNRmTo+rZ4RubpUyUJJKxVIEKSZyD1o7RZAXIqK4HKAZFUekLCKAgMzw0WOVgCdtG3W4zbI7L
jCgKYJ2O4nqHYBQFDKZ2ReixgQTCinVh7QspU4BX43gdepWZyCZCgnEkIDuYFVNlc7DjclpiglmiUoJNYZBYijwIuVha/VxiaGEYB2yckPJY
ekdhyG75FuqZ9uOEEhh8VIus/qUm3CllDZGsktCHpz86ecqng8Z33QoNwlA2kQlOasmDjue7jy/SAHhrBaEfCFOuXydkOZwMKX3Rs/v2Ne/N
9ZUvecMTU/8OYHVA0zISVCQTMid+TSVE0D8ZIGxQyXEDAEZxowLr9iGthdyZiJB0UoOI2NjI7bBQRNzJbHPdg6UTzYQaAoCRIZIISAaEiQiV
oQQlCBpoGEIJTAKCmF2A79Bd+logcSjUslEMAGgEq2cTqgf2P+KYKsi91n8PjQ0k8zwLFFDUTa5mKmHvlPu59X/ZA9ASID09AF9Xi+piH4BJ
iPqYA9/TmnV+KEh9vtV6pUQpOEs/YPF5zgIKFIMwVECAREkKtMSUhJAHzdMGoTCTHAoYJiiAinWZTjBoF/TLgBrIDZ31purYdlU+MA/jCKc1
DeQQoeM7k6h33z+JKcfsdCyIngkqtQArMZyhrNQSl0aTfbdtzAVNkSB1qwDJ/l3HZAQ4IfukVdKkh1pwkpSg8JLOejU1/JrAxNMKkGygVkDq
gbJC7wmgDyYLxkglDio9BDrgBTCQyRCJSkROY6ybU4ehozXn3gCYiO6ST3JgSUECZAUJSi1shwgP74yDMaAwYIZhhQ+Z883+IlFVIKQ+n+Gx
dTQ/suk06HN8P1pgTFSP9KFYG/ERX2hVYK2ktsKJFk/Q/Mp4IpSDS/Z+kg70D9v9H6fVz4if8QmhWYXr1RExVMBJLVH1sbrw+73xfDFMsnIH
JMDNDxX7E4wLygDKl7LAT+xxydWAs1FbYvyWLbHhwb0O8LltmKKBmxgNrBXIHedm1h8H44/xiHPCxQFUrsEJqhQQiImTEMMtzqVTzkaEoChK
EpaQICBKBpGlAqJKUPmwA5I5CkhJSFJEC5IlDQUKFFIUK0qnU7ih2PHj2f6ttMW2KR2ibaXU1SnLcPuB+oTY3kJXfyP8RGlH+IR7sKachjxE
nJTGthEPplqFKGXVgLpgbnST3+lDdvQ3Ew9f4fTL9aBqRj/saGbpTP9jZjiLqw4mQ/vdrav9thvGT+LA1vsCiGlgNH9Z3c/4Gt/HxM4jA3h+
v5e+E8gPVYis9WVP2lrKTFvioe7AcODzUiE8LLDMTqnYE5QLwGyaXnIS/gFtGBZGZHsNZRDNWP7RqpiqMRrJQK0FmioXYRMIWN/p3L7wq5O9
4lyomaptwujMdAbcSR2lAUQayQWMkmw1seoUnaHLOCE3CedtnFRNAH4KY6XaH6QH834YAuS5NSaBnTjO9Hk31pe/+TrC8Mo1zZwyVRv3btMV
tk8jkcffbG2F+c6gquZtpHUEILnUA5IBOj6HwW73jrTaWSV/1bl+J7n4J3UNF5Dq4Z+PPflfPJXtRbN+UdurVlV+2TDv7tp/H2cdgrxJibyk
5qnnma1W1y6oaMlGbyhqiMa0RVjTtp41PXXP6e/B91ISUQKft39/s525es9KSNYLrI7kGherHYi22UTJUN5A0wIUIOayldQQjVkKGpDSwFC1
Qh7h/OCZggopSJNtCJ6i/oA+6PdGfgbnG/wdmAQJNeST+qO7PyDkPiTbxG53Mm55mbm316A8etF9d874cKa6Dj+9B7rbosc76E4I57JruNMM
MQ2K61prkzN5WGaCixYz/t1k26OamAaP+KdIDEh/5mWLE3vA2w1qeVmVMZd2c16zhGGHLJUsLaW1DAQ3u7URSa5enet5WCwWTpBGatcrlCLg
HDNziMIohbQLhYg2wQOnMyi02Ja24ypcxMjq12izzgWbOGO9Fxq53h0ZoN03u5x2aYpUPtu83mGfcAkBwJAB2hEyABSJFSZCJgQqQkhayckp
bW7cREH/RebzPQ8ZnqgidFp3AgMQE6eU3kMwotzMIMGebp048DwUnDaU7/w/gfwsKIoLD8r0EGk2Nwaj8C2lUmJnwkaHz3VhXEwqKT9BvrcM
2NFEh4nQR/mhBO+3+fAekupDlzMDrYJIflGfnhtF9nDf9HkdaCoILFYiwF+KW07oYQ2JDzqKGcrnMr7rRp9udiiuazfcwSAqIAj2NThF5Wa/
b3OFXg4oV3CQkPRH84fvNVve3UJU3M4CQoCgMkwAOQrFlBIG4+U6qo7Px1uDCtHBYSIsR+6xjkdOWlTaFpMnsgNEkG2BTjzKQYvkfGQCiz4g
gTy+qeirPLqQ08AVk7SgxPAyi2O0yHGgofradN2HaGdM3tt3m2GjbtNC6MMjjcajymgyol5Yx2geR8JtqGssN28xohp2o0NjWxkN5nCE9D0I
fcnnJD0Dfzi7/DaVERysAjFQSYFis1hkmZAhipZYtQSyRKwokkkqBCQmXCqphS1YUsMaAYqDJgChQkQMgK4/HEwZNXnJO9OfTqZPabiwqTsZ
VNmF9lx9ict883p8nvUHq96lUwSQLQ/QRg2A/kIKP7tA1oikVQnaV0gSLC2ltJGNMgsk2h0GkR+7IHeRFJiKTMiiIVoXby0IdRQUPmkJipM6
eiWZv54HdB32Hlw883AfuSSbKJ+qTjveXXtsSYwROSJ6VLxEj+jYzZlmIPU/oDJmzWYPdzozU1adizbC4hJpikJvf670XIpmNdiLHDMKVlMB
sMTjnumk3urCFCVJUBFipBSH7EmZFOItPF2d7sc0Oma0tasKVow9bRrDGPdhjq0q2I8ivq+knSd4qe1oCCSIFofV6gwD6CgHyYSde9nreMmj
sWBm4p5J4GbkwruNXEFMC+R39837KHYQ/zwnn3hRO/f4fzKepDqcpts32sOw/bYLPBCp6Rx4cj1gfGSdzIdQI3sn4MDAkw/1+/odl68e/wvZ
XfwFDqCgCJU4GNAbXE4u3F4C77C/DGwN9UMnon+TOQ8rUbfNw2ZDkF96ZBDVrEFhiYOmaXdumKvgY6u8Kw/opZ0+Q+MD4cQ2A+qjx4czDGFd
JUPcw3aAoybYG7RC5aezHVsXE833EUfQUCjMMQFIMbMxozADGZkEPaC7oa9exntw6k9ye5O6PqU5odgfDB7pDUZKZeEnpoMvGMm3dFevHJjS
eRuCZLRBO957sfwLFtz3dxGQRcJ+UGgQUEM2mROrc5jVMzYlMuJplcoXWeNtreM1bw8o5j2PeBXLa7XuAtaXwRFQ90ig0il71w4Xj6J07eZ7
EzPAOOQEB3EGE3hRjuJ4BnaDFtkUV9thBDEXfgLxnb/XezCoaYGH778k9AXfmw/P8p75PJ88rjUzCpcJKkS5hkwouLJEfcCFCfbLiL/Ybtn8
2vWB8IKCZpiZkiFkkKprqOsjs9fbh48s8g4RN+OcEBw4IuWme6aCyEcllgsRylf12iImTzh8d+ifI8L5WT5Hhrk9DhcjMRSfBwA8YBzbflJM
cTOWfAsQ7GCX7T5Nh2kOMHKTVGYDyZj/CgqkSJYMTe6LxOzwApPYyZUnf7Nbbmb7RvrbQkJ5O6A+Vro8+VXFEPJKedDkQ5nli873yPO7Z47x
xoUfQxZ0JpwuROdDJp75TxV4UjhdzrcnKXzvD4vRwrn4xnnuvfIOrDWj1scO61sqSaRPie74Y4QHegqx1ZBSTbth02E1RSqq1bawa4y7JIvB
RdyAOwU24G2+hTi/STpD2Ryj8qRKZviQYZiJQDxR1lTrM7CO/cRTgqLPYLG0UDhdtzzOpA0ZgQEufgw36B5pZ4R9nCQA4ZqMzDBYo8FNuSoA
bbdxJ2WWtlPmvptUPPvfBNkwAjiUyFAS0qIc2mUXVEtlXBJJgkP9HrOOR00Ov04vnqfBjo51lPCWT6rrEJehHnCOXPRXHdJYUPPkeFaipwkx
SgAKaDaDIApYgoF2XYUOQ07LhovNyI2TEhW644i/xOI5IlTIguIsygfGcIYtVLhVNMkEE2oAyCFzsQmxA4gQkIbI5OENCSQ/PQp3mMuy4JmT
ToTI4kws5cLCW5J40bu7dx/YwfSB5xuTaQEcfTB9VEs7Aoy4fGFSKQWb0YmTOV1YrxpukYIsmcJh0JbSTIHxCURVmKsipxUwzmnFErlyILqs
CmO627ojjuMuMEi7jrPXIPWGhQkIHKbHIFkEQDc91yaQBRQP0cF0Q+WqEcphiXKiMkmyii5B2ZBsQlE/L3WQceAobuMq7c7bmEJCUETkIxOG
hoMpP5RA+t5J22N7sJrbtwyCTCttqIEwYYxSKJaP3J5x7zX47sopuoC9u3bI7lW0dFgFxzYxyNZRqqwoomUXLMy2IdJORRy4UdkcgoOQcKJR
HX2nIvhgH1JSUUkyUIRDrWamt9s1TLtO9Cjghq0IsWLC/TCZIxQUzgNzKtcQo5NJaDmyCIUJ9WjpwCmUdpLSw6dTC4RxYEVHbZTx3Fj7GOJA
gs+AFDaoMaOKDTKInsTENQTQyKTEzEsoSco47rUduW7S9drokxFKGI5tlXcI6PwV6hZmjnhKjonKqCTauTjzk8vcQ9t1jvv57eM+kpRSiRPj
PQ+j165FcE+OMIja7OHYnWNQbmMsODzvefHHBwHde93vXdTdCc7Q44e4Pd89AexMiHwt62nO86REU93bdvnR15Lerx4HgmyU7qw3VlS6xhAf
Jx1vMN8vcbXV1E5ZVZmHFH6dy+YPULk2QsYBlVCEsSVJVvYCUSMjLzQDbP0gcrtk7bELoTWE1nWgjmOQS3N0bwdzbka5XAczRltaFRE5k+07
60fB2MHOfqBdatMLnJNvrKGQ4c6UH96YweX76BiyhjpdqjmTv/B/2Zw0jFCjuWPmRJDSX/qW2iPFx7ZgEwkKLgH4OpF8pwwtqXpnuZmjUyMT
GsCLoiUQUOSzuH+Hz9ovDvnMLdClWoeZBUuHl7jiQeaFcWVttpFylyNiHznTqJdbcQV03GVVYOSDGMVUVilqYMzGtxpEHw81Nm9nEGREtgc4
cFozDnBZUpdQK0cYS56Hg+8m+AyQroPkgeAgf17fsE4iicAeOwJ/UB/lRKBMJSxNI0tBAoSBBI5a+X5R90+okMdGtOpooopIqSJGGC1iNe6d
YvZ1A84piDqiI6AYTKjvz/PYJnhtsIZPmMAwFEDZsWErCwUy7+fc8d/cdDJ5NkcE6HKNaFQoDIqloayMhttYYRtDRc/mJpN37LU0y/SU6gdQ
jA/3zdodpStZ5c/nIww0eUaQ7jtIShwT+I22dnLtgGKlEqxX4WHAV7DwB2Nj2GwdaTUUoDEDEUIJNUSKlKIRA0oUqUgEEqAlL+/j1lH++z1j
EGIlE9zthyEwPVkjAihubqkAoiqBqAwcsCEhNi+vOJpAP4pAzA77YjklCwSVMJS1E00KRKgkUUPVm0qSpjczGJpNCFZiKPWGkW93o717kVew
+RkhVS1oakskCpHc3JxBipBUiwRZBSETCObsPbkzYOQwld3XZHMTOxK4Hm2dh4hyGYKAiGiIZgcJDUjlkMOFxz3rzlOi8gKLsuiPPGUFyO4N
4q7me4ZARcPNjlmahiLYnBbu44FD0EHUxZqmITJxNgiIdiCnJTRDQhtmYTBISTuTHCTO3DkQJEvIN7iRTR3YW4ykCOCfd7clrPVnnXWsIjx4
7cd7jz5V7m/Bd3quVCXrtyO3ONse2E2MZx+KYZArAIWICgS39+H0c73NQCHatzMEGGWaMutYKUYT9Ib/neIGm8eKmmq14gaiYTfolE1C2aPN
J+pOXRpoMpT1cwD2JujD84Vs3PqrB99m9Han2DGduLAoliK/vQRIxkqDvWAZC65YAb2y7VwxOG7gG22JtHwh4zxT+Z8kT3y7bwcS/T2d2+x2
z3noJiePkgIB29+xwqXozwh9W9Q3yFDyGDvpPlA+Qo38+Uks5JOQk9Oqr3d+QxPSWxK4amudmbi6m4fmPcS1tJJ28dD490e57L7i2FHdQrop
pMHF0at+H+H0Z/ikL1kgagfIVf/CyrWQ07YXC4FAzgECoSjCSyUshSdfy8NsYPs14eaak/C0HPfm9PT16KNTqPMOGxpTaX2Xq4AEd2exdukv
JDiUEYXLfcAWwQMPinPU+GF3DIb12C0nIA6iKL/d7RUD8pQNJt7+PoARyBZPGaDrg2HY2h0ueWBT3R5222BhG+emgDeNeYp3CkUtNESqRAog
w8A4Q22qfe1dNWS9Q+g+08Roe1p1YQndT1s6tKinKq5y7C5/8ViHOXxSooukn2UVzqwjdcdK8jx2eFs7ojrTiKHq5pbSjCpKpjLmPgEIdIQ7
QknI52nj0PyuaYieGxMVBFyxzMmOzE3ZcuvqyHB/jPIsVgG8+L+FzxrNYZPDNIKO6uJicmGLo1ifH7GE9rvd/TMs400zScfldzJt8bkhYTIC
Q3d5NjSfQ2GgZ77n7c1ucjR11vjdk0n3/GBOdigqm2iosU+0IXIuUdjnQJOhwizoVVzoSHJpzEOGoUQEEdO2azlyiCKSSK6SyLhZFlBM5Fco
OTI5XohR4gdQ5khVcKZaLCI5cuyi4FMiKCjnIiiuQTu7ibTVDspkVyTimBAohEVFyKFmGSRI0pSURCRBUTJPUKLjolXLIQjlFc1iHZKgqial
ioqKqZqCmhoqgkko1rAdFNM00UUhJKZyKysohO2XC7Fri3Dsj1YT6tORAVU8wqL1ecis6KkrOkyTiOjDr8Fv1kWX+Tj+P6IZu6TbxOHqAdPh
9ZGO6hSp3QCn7iVAmHa8en7blTlk2w2pGfOIioLAjYGIlJWhEfsBMQ0H189AalB9yv6JmIJWKgoSgIIqgKFEYJh+gaR9PN604XV22P1DxIoK
CJmlNugGSlAnhBtOu7B1I6GAjjYlK7xSbQo6opliaAIhJBhU0wy2B/ogHz6DoIQ3/Lyhv04w8GbteJ/ZL69OqHNazn4B2GEJABAnUA+8O2Hp
fh6a7DOoNmWBcQ2Q5B/n7v0m0IMghy48cjuhM6sPl9fqF/qmoimIqgWCkkJkQpE4+Ah5qh9vmdgaKAiiiGoCAlpRLuwXJAlG0M4MuBbi2B6N
HXBoVNhV2EhUlaRIEwgyCkKFaFK+XX3ee48RUOFBAAjQrxCVUyEBmFQKRaXJVMiKAqgoYwSQ7QWjTOiw7d24QETq1hg5mDJMRTENRGDinCBV
9V84sPVaGMVT8pX9Ug4QUQwBw57p0JnsF62fgsQ0B+RTWUOxD6wYKAKKAUClFAg0iIh0PH2kRaHW7xjpmLntw9S+fAEcF9SKIHkIjqU9lJ8g
J/nFEU9h3evd1s9rA7+8XAz2nTSsVjE/LhhhipWZhTGdd7wBtm39ziKvv+sUO84/E3owjgS71Gw7YOQC+WwY8/uSzF4YyT7+ONTDFrDlrLUm
DKqwsQ6ZFKsSZfd/s63m+ywmMCMWIimQNVUh5sdK1YYxUnSxJSniMFWOmr0hofFmCHkQ4w8MD0hNGyQKzd8SjJFArCqNlTjlBj4Zjdymt7KY
Qda1qavgTIb0Y8SpodZfUN8miF0WBbK3N6NcQCqtdZWbmhvQ2DZYVMS5ZGlnCE9CEPcB6zxwMIfdEAa/bK/gMQsoDCCRCqtCAlKAkVN7FDZE
wBmNwd5kga+kJkoRBNKAzCQwFBUTQDFRDTkuFENNUxEIBSw4sC5AUUiFLW22O+WxBqcr53HHJcfHch5DyLw+d3Ee1KqPkhPOIfXjgr3bmStS
u5iKHnR0WRW7jkGg8m4AUw52EEThw15KjlRReFHElnXQduYcOMO0FsTiiXBh83qVyPDGUCdOFEZAkXY3ONB4gZCDybc8kgiC6cKe5I55czOU
53AhnCdldYZM4cTsjZNuduEB4sVi61v2e95n04hOHAh3yO2y+PdwLseZ3ZNebvd44PONOkXA7JGSGwCIZKpQAJmx4qaR2kNtk3oGhoKKQaCi
mVUWZKiqkaZqEAKqszKCklooAqkmkAoDIyBEqBmkGCU/6wrkiRVS0jY5gQYU4YkoRicwwkOVHMyrOVzDFkzA2FymFyquUFwmTNBVVSEyUpSU
oESBSESwQESBQUhVLQL/LAZFJQUJRSyQUUJIBJP35vpyiKKlSXiIYiuESwVBtspoFNElBSgrQhiqQd/v7/1hgHD5GwEfkgIRCE0cHu9PY61H
rqaDY1WRpf69LdP7FLP3PFEOkDSdJ0hv+jZzOtnEwU2WH96cZ/jopT+RrtEV1sEhO52DbbiiooPO135trQ4b7n1v9Nx9N2wqfeF+zrM5fpzh
A9RAG8NAniIPtVfepAwqT6xlPk0z7yje+ea1Vo322wyXbI3POeHEJ3bu3W5BBAnsPX173xL3xNPCiyHq3Ex5C51jnAuDiKRVy8MnuxAeQ5nD
zHnDkUyQTNiPF2UzzscnkW6DTEy6MKnzzd+dzMWR7bFNzX/8plzDFXH/K71f9pg+XPlHGxmAr/KJRif8EEtCRLg/7XHlexU9f3MPfABgpfnV
m6Y1D/vFesUWa2gxQk73/XY3vXXQwbygfVZPoHrOwmtSPdbDksVdUEEYOt5zOb5StHd7TPhqHnn45AwRtNKdcHth8FMLsdQC9pE1wwqXbFJM
Dzi7kJmAeIdy2gYBBJjRCPECGUy5b5jtcqevTUrNVggWjbRTdc3UithrDbRgzoobZQHIQkl9/FMQHlOLl/3/Uz7WfYHm8MNjLEQy4XhJ+0vn
A0medV4kGYZDID7vv6boTQTXynPEyYpEohGRTe8azXzVcnZyfratXfb+rUE+JuiNzXqRyUD1z1I2fZ3iHTkDqVVviQ2OODwSJPLxsrF2XiHt
+9qYIIlRg2ZIIxISQeNDMDrXnmTA2Z6hnc9qrQ06Bfjj3us9DHc987n1xc0gTGfg5q+zz3rsmDin3EKeprgeqAeg8fakHRNx4evcywjKLA43
BsgLTTBFJGmE5U3PsiZSIXEMJBEjk678sInaJY6aeEKx0HfVO/F0CCSRyxUGVIW0ALfREyDiGtIkIU9WanFpotCl3Mx6tOD5S2QaQzG5HW/i
eXk6wnCBZw6Y8kI6SS66Qmx4yiC0dECUmfbXHUyvXb75LHXeO+k9qOx6QyuVTrzrflasUQ+lww+/G44KaZOqWePzzzrOdnoaylU0ZmpZmRLy
oQLbh73YkGcduTshQ0qwLKb3FnJeocYbJGSlTQ4qHLE5XiguOkFhHyaNnoUmUPrNYqA6us5SjZKhfBW1JPohDzyRXWIiNmECMB7lEgUB2tm6
oSHKsIQQfnxUKOnC+B4dNmelAbbbZeQPFjXyyAooFl8MJpDWW7ZgeAhrD9rIErITAqB3yzQggzSSp0zejWlsR30eMDAII+Hg8y9SBre5+kS+
IWQyUIVtsnaJCBOeq7+esGCozYa2vpnvJHCiFoP/CRJnWtzBOIFRQKLKIMlNp6ULSgVM6mF0uiJ3hvukLK4Ldx3njk/RyKnXKzY6et3zn3sX
8bZh7RPSPdRFFNoFiZ4RRkXLXyvOqsWai/801xWnFNKqNhPBmISHwpZ3rRJQDtcTYXBFEEiyoG6CfrkKpQMejLxomN5OcoHGxLWMyyugwFUj
8GXPT0fM+eYDpXXpv2+8kllCFsXLQoYO8JiJKw3tRw8tJ6O4rh+lRLSe5TEZzhpFHR6E98umSYNmzDfPjcrYOtyOt/L58qOe/b7j2tsgoj2B
dTC2zbE+iPJVGD8SxrnvfVX65MiVouukB5Y1qQ0Yw6k3ya6v2Cz636coo5hDftDhkTR6tLqn6vky5uQpkaSICHPeMmRfl+p7d890OiCCHPC+
ymGTNdGJMmWFWvX22tZVn6Q6+fE0DYgWtnRjtJpRbYPYKExra1EnjC0c6FIZJ3o2CAxTii1KIN1W8tMEdemAz7gGMFct0Ka78nqZ2QgB6GtE
xwiWLKEyNCibQV2erEU9P4OERuq5uhyexJF3gUVi52a7wcsCo2rBG6UY1vinmLk8+Fww99geGE4CnqNGKDokdlBJCgWHL7PzxDtBc4qVt0ks
XIk5aXJ3A0XDUMjmnDMTs4EpRW88u4a6H0vsddLs1L8mB4DqH6Q1NHWkKIRYMnNjcz8fb4jnBeTgCgYEoaiI7AihYDjf5K6IUUAeh0Q1o+4m
iD63DeGpe45DyGynrkhjjbbYpi789uWzuq4HdrbWzkxJrn36241mzlJjckDwCGG2G7vA8thzdfPWzjRO2shpS/FbrLq6g3ec8RzI1iZoBxXb
lTGu7b2VNblHW791OEIYCVI3d2ANbCZjXio3K1dBwyOy6+HvIWowj7zlRtdATO2SOkxJT5MjubuKVd9b6kezB9Ia2lxwC0DJiUvR4QESJxCG
e/TcDpRx04WaxAOu95PS/BrqgNypJPX28cUgRH2J0cjPFGL2R6WjOh82KhetMERYBhVgBBXkjlBUiNX8EPXgvPgy7LAcHPlK51PRYIz3M7MU
AgfSk5GG7kh6KdMBEMJoiiSc36mxc2wxuE4ZBFOJzU16UDa2ta3OYCyPes1PoxhwDFCHSAymnEh5cjKCNpYjExMzPrUkhkjMaMiy2guuvOh3
AIE9klCyihQs+dqz1R7k+UL8quH1eNbBHwXnrO7JSSZrRjylNxsYfEOyruQpiFwkgK30hEttdRKHWitmN7pgDcvBdCTBog12el77OcIJ2Vu9
OSSJQBJJydWiKaAI+UPp6YXtdvQ89dvXSQzbfimpNNEifTnWwhZ3q9/XHQ67Ho878dHOLvT145M6fPLfG0RUQVBkXb2KMsb9sM0KIZIrSqac
GNK6SpOm/XUsyYZBabusQEVzJZcRIHe9rRAoLgqASM4g6nQuhpg+50alNQCAyCk/XsPLRNUezhpR8m5aEnebzIPOGGr0DSQkg3ZxD65jYyDz
Y4mtUaFxODs+xc0FRLBgQU4VGZRdjNnmYJB4iVeCPOVI92X2+PLfkhtDpIExrXseuV19vkN7fU34iZ2MdE2FPTfZqZL3xDFTs9vuboBZ2ZI7
VCvOtAypJGBE/PF5u99LVi98YRqcEuRJooTCNXrrQwfY61OM6pyhUGjPimbuZHR77CvNsopcfOeOrlnoeZ47rolafxM0lRRcBwVRid7LBu8I
o45u90ExI37dEvjvafjsaRvlb4ut23rKCCWINqOomIKWVm4EBkYZGtoIFZ8YyAcQQqo9bvQ60FqoY+RIOxQZ2hcKi4KMQzguKDgpYvtWjFC2
iqKiCMyzUbTd8t1rfc+OT8m/ShAySC2hJ72O43m7ZwodcqxXRiexBysbY8QlIxJ9K4hqmEyYNNEBkd587PkIgdbeAUHaxwCYigOzD6sM9W+j
e6w5cM5viB2H82QvCeXE8Q387DAU6oVOdqIqcpZBj6anhlIknR8Hk393z7PXiUjPSihghbJMeuZpD1EVIPR7+km6vuxOESO+IUNXI7MUXdXg
q5wVtFKl8gJxFmIo3uZrNqB6LPa0vNidgpD3Z5EGjYo78zRrSUt+sQF2GGd3eONNApDhxbEkky1QYpuIDDQHQVWjz017psjuFCDHQTQJOgCC
FIYqSvniymqcgpTSHQAgXejseo6PXyEgYnY1F6afjWMD42a+Fxlexqigi8Girqk51qxnex4aNd5syuGbQwzExnwrOCdp3OjhpDQMUxA0T3dA
ykVNvwSR76yRZDQFmeEBhktw6cFNIC7s9qSAkuc8USGbPqBZqLIbUVJCJIHZqslTQCEBz1K8WAi0ojSkbwO2o6b75LWPOxpgD2rjIwgi+OpH
w9fJ93wj1p79d875sknhoqECK1KjrSZHFYbQcHRGtzUpZhh0mzQb3FkOhBVEd8w8HZftW18z8Ll+4pa9N8SKn3OHqr1I3aYlaXFWcXgs0ahi
WcItCYRfUb4OhOczypZ+iNEV7rpVu7g6ObXjXMXDZlqBl8zQWrFAaK3pREkK3wzGdczJK6nRLbI9vpm2G2FL9GZeHvlHn5D8vHj1JaW1zPEn
L9XvnyY9NzYF9rrqo77V6CGEDRpqAcKhJdMZMuw/JCII8NEa8S6jyZRyZVTZ8NGpwGJeClEuGyeISWPem5bVLT2xcTad+V8ChQ0ikQT7lMYY
Otvve+TA1SHf6NiiLtK2KM0andEU5+jU2SK9rVT33SOD35g7kUZls7xDokhGfdhgOig0mQSKMgxztTuWOyOEZcmn8X4rwala0gTFEDXyhnry
naGWGD4DFg063MtABdY4yRbhHtY6dTNz2xXEJSQ6KMeu1qJHZDjteEbtKm13KHikZ2QrNnTVFaitOXQUV7K6uaCkQuLCCEoHoxtoRxqKWe5k
m0e6mftVDwVQ8pHS65ZcO5c8UMxtDXTdpasAj4mfKCB4ax5W+8dDIqdyKYPXpgUXYpkHXpjrYmpfaYlY4d69TQOleSjFNSRjQ0cAm8zLDvgT
kmfTpKSTpJHCJBZmyEKIHPfXU0R6vB1JI5PdSBIpOuqtITV3qhTayxLidXQkMoPTOMz31N+6Rw0RPFB5b9kIyUdFEdWmih8Hs90vrpDR0RhP
jZJ99uEWSYojsnDPJbQfqdefFWBRwkjPiWjtNxt2GDihS+SfFUHTG38kfHXt9nvpRL51XfrLpYHuZGEBlnH45aj5LJ0uGNme0Bhj4661OEB1
C4IUn+0bMLsik2ijDjWeyPMibZDnMXOXUUsrS9KRlDoelBNkAygSrP0kk+E6046pAxPJsbrzN3RqVhNnVPYa4bCoG9zcvrLPxjhjvSycaOzU
RAbLgw0hBMPagEOgXShAwZ9u5DaZRxIEDRkeUwKJrpjLUezHZ9bXeuJ+AntRBtUSCLI0K7Lnq9e6jzY0xHRE4gPVgirk6dzZjto1xCFMjpaM
BxhvQXGSiGdOTW7sjJonnpc8IQkHqdw/ZnkxgkIgwENwtMVMVFE2F41KoBjwTxrcEIesCIMaBBGgk/Exw7rza0TTxCZQRgm4E6seX5gXZQhV
EzToODEbMebqrpEkLfpzAfQYYPGhnK2CwCBPFRrrC7CCQGyiNQrCVk6fQ3u7eSopRR18TPa9193aYtt8kt1e8q+26aZZrZLoO0zPeU42IRWm
2sYIyESzI6bHQMkCzAwqNYiBecN5Slh7Cnk4dV6zelKEdaQZBznBrONi8VPcThhHZ955M+dqEdT6GVUHeXtCiQSBwiQcHBypX1uBN1kHT9MO
LUIyHBQBIRgJuDqZ6Qb9FijoETEPchSPQw70BhFmxgKI9ENqI0CImDDPS1hkCgKqRIjRQyXZXQ0wo6MrKRZa7GUIa6sMGY420emJw4ezs4If
YrB6UBA2OFccsA1p35c3tDMhAdNhUgiUV01VKGTHluppN6R9S6uxJ+x6yTg7/FMDsir61PVrqC3g5Na25wKY3t6u5N+WMaCBi9GwyCFrXLSG
XB+NFCgzus61X2vp4IavZ3UWfos0xjBMDOOOXQ1Eku5VTURIiSIKRgaIUBmCvhhkaXY+wAuoytOyzXLfZGSlVtEL0g8KC9+1Rwd2wfzSHCeJ
QV6b6yy0QdYJ7VEgM/Z6YpDep3O5mBsgL7qNmUpsS23UULSkGZt3YuhB2yoxNRrVbkz4oY5SkddsuPtUnqkcx69r2RZ6WMbpfeofk++L1Ruh
IrSEm+W8lfPjBbSfaGHl6wyNtlDQVzSN0iz+c3GlDFGKuSpxe/SsJkqaryq3EcuWZuTO5D1OHVRI72n32IEBWIEOWi/mHkibMIdH0RsyYKxt
RgUt+Bqr3S/gGeTbN1Nwt/J9nHWCaVTuuBp5oYaRAXAIHkbYi9dOBgHz1A+YmgckBpKEt7kPBRMAejo1IMPI+dXiXRQ0vzmHAUFYMeQBBArD
uQycyWp3fPXNnbz34L41b4MS+TaHqb1ZbMZzDy0ws/BFhYhj4HzlmqU8DIGPuMJ7MHZsZ61uGn18TCY6FhiIgfykDMkPYW65HU4RKNhv0oma
bCIzQ+KcqNJCh2FMQJPkBUPABTAJgd6CDO9OZAjA46iNABBde78qy9/dHamSLPZMqD8KdJ51VPbXjLEZ4aOokDeKb5dew+e5ruFmz0Xyz3rh
y+crjUYOU0TfrALJvMqZanb4pnJoA95CYGgDrc3s9YI2IxNsyQxDuY/q31vmvPnRrNLwJzeZJIBmrFSUUrliwEJoGi7t2IhSJt1aQSk0ZFIO
ZFgAtTS/LvXq/Lwg6KClMGKKMEFFEsREbScNYhtJ2y6mneyaqKgpkqbvsBifSdpNdMOEcoO+djCLiTiVMYx3eYFYu/P5XTXvWvx1JVtgpCDt
QogCoYuA6GkBoLzNAx9tKTwJW0DMKmPCQRNDdTer2GT9rTGikRCPe00qMBMKUiXQltFaTHZm9bQgYqVPIxwAoLIemV2XTx1BTx6l6+t4mMm8
J5LCSgwN7WzNLbAAYBiJB5T5Py67XugPBQMufKTjYlDw+oPdD2KXWqVXB75whCYbE9HnqbMk03HndzRy1iCq0TQ0GMgxdZpUQYtAcUDTGiCT
tBHe4tzMlFG6nwVujIwlC1GVgAtTFE2oFEbyb2Sepa3LjsH3mw7IqZYhBIBWWGEDdyMLMMTiGjME5dWyRVSyOd1MV30kXUpgkmD5054qBwlL
Qtttb9LCOiIwgaMa9IbLIoHL67PXLFFLWs1dkbc2WF6oD0dGlb9Zyx6VQK2jowBEVaiAAAYB8iBJj0Y2RF3q8EIWyEdbahC5nyRcyUFKL/4Y
IiIOPWkgxIryW1wxV1uDKzzOeGiRNMhL5x1fzeR9G5asGklEtZxkA8QutN9NijY5WDWr5V1I6x5kCHxI4hm8N3VFTF/SArOMPPCKhyLexuDV
mLXep6BrLLYBizMHakzSRgWdbRB7OX3vgrYtAwLKETorZJgOd2urZ6Qd9Pc1tdCl1l6HpMdPMs28kHvDIaS11rUvLdXr9qBoR2ypp7yR65u/
VFCy1jRB+iEiHIQlkaaJseqkSQPcY2MtI/TSsrFi9IYgInwysmlnE9+tefJ4OB6cTYim3w49HqxYHjx+dRHWA5i5MAY+qDK6FC5CNE+Cpkiy
I0bDljrYChijTlhDvgXwQwejRagnOpjs8JooPVPnRsd+fHPZqx2Ie46NCnq/PNDsu9NwaizhS+znuOSab1lqHK0NdbzUzrabHQ9UsWR9Wpji
fLo+bJ8JzRfVPsmQEjKHdwpCnbGkOmQVBUheKqGJIIZ7nQbw0Z4JI6d+JuRzVdVkxV3fLwx0/620pBxMWGRe2pFhRzNHttotxSdLEDbVbzhr
Naxu8xYEgclBBr7+zjJLV18d/Hdb6W2El3104lY/wXxSQwYiucd97YyWHHXF1w3+JH4997no4S/EyfUsWVPZeEISRhw9EdXfinwywjRpjoyZ
5icZ+x+K5nWtDpBAzaDaQJFHxIRu6nF1fI79GFBLv0r1Z9miaACFrhVIIuQMA2RyTgC4IYSrR6OEbFlbL0J6JhOWnRDqW3hbIm2QifDTQxze
0xQmxaBen1kxwiEMMvvlBshpvpEH5GS1pdvZBMU2j2KFRIpQEaIRMJc6qeyRYI8aGx2N+ZrrpMMhLZ9dj3U0UkJIYuPnl/rC9F0AqYZOj6mm
BpKkzgxfF8OqDDWxaZMyMfjCF+ILr09HDjRW/fN4F3eWKGj/PZBoepzhpYPChlmOiMr5n093rRUzboe5HOHp6+Mzp7frlMKCjaX+3DuTZ6Hu
U4TudqdGSHtCdB3nM3A2Iej4zrobmnc9ZkipPIcDqeydSkfL4jcmlJ3JqcGYWYeABZFoyTuGzRnBOAk4Ts776Ps/WS9lkHwwvMQsjru45IXL
q5B47GGmuEkBvBxA063XHTOfmHtkIbfb4+zbDJ623hDhkPv3GA7pQRhmRVVTP578S8LYFjXmdZENFh/u3ecj9zImXgvIeCoaOs34Wj2mcfze
W3n3nU8hB2gVc4Vj+23MmaLuadcNu5ioswygYioin0anDgbNwHq0w9hM7GByMYOwf40s/tTwnYmnZamtsOkd6Nogipn+mwzdt7zf3/ZnUIKP
sPPs10Pn13e+EGB6sPFx9xmYwJOJM6mqnGGczIZppLKI0/7jqzqUGgpIhKpWs1bjNAUpqC1rQWUzCwKyTKOreFjmPOa8OnqNQpiSXEs8O53J
yQK8gSFS4nSfdCmenq6AXHnBIPWCaA/Pj49aqJDaFYs4wsSpd1yWYsmrTrO3u9sfOodHWG72vLvpUxfEF9nM6yCP2Rbe9EMH5f2Xhx6lZqLM
fT3fG68mDvesvQVb1cVvriN0Qkw3G8mxIrLl1TRBxpUoYlQjOYZmUsgcQmmalZt23nDRqLILPF6FknaHeWLJWkVYbJtrBgX2eAPcWRYhfKNK
wUw8fIzdLrKOnMLRiirNySq9pHLhO0nrk2KnUaJCZU0xQjttFS5qNqFPTpl04rOP8Dwd3VxMiMp605Q80y4Mot9tjTpBy6TTDNUWVid5MDEJ
NxjYkv064TtEEO1kqUlW5hsYYeZBxlkVy/p+nnJpk36KqGUTu1sez/1GnKW2M9M2ZJcu8Ash6KXuHdkyD0U8KJxPPoO86AWQ6j5ZkVxJ0GqQ
0bPBhw6LnRt4aASHIPizsxZWT96Sn8eHynDb4PH79E+UDbprP+Z8AFM7h1h2h6dp55nRfLzk9ygoxPSlG+4zEiExRIiBpQ42lVRVynMKtb3a
VZ5OctQstSlFmUokUisnz590RPcM9P0jSuraWKaPxs48YqI8o8rPe8MJ0Y8iCIqLld1CjMkMo9Uz7YMYfPDEqqimKSgpKmCSQc77okRxKuyb
6Yksp9sXhmf7I58Vckuhe0PEz5ByQXIUOkAmnAkm407PRIKfbu5Ld3au3RDK2X83nmcq2pTche/XcZER22lEP2ZWD+ZZvFu7SV6GoTI7SSpl
6yTGGKJ0ysFiO0CmnmZ+7Wa1RZUDBkEUcre3MtSGl7zFk6DdJzVvDidvxWd6JV8SmIdyZ6PmUNPC1Tey4Js1YY45lEXBhURgpycgwh+A+GMe
u9aafX6kaAx2BP0GBBBkh09vL2bE6K1hpM+7d56GChPTp1mYq5hT2IWsa3TdDn46w5dZme3YVY60cJJZqqkiig8YMKVKPOaHClqMFsCu3nNe
NE2h9dX49n4Ez9ftDQ75H7uuqRUoJ8ONkHHCPr3RCuVt7tz3R4PeubuH17uOCLtw9OW4uhBPzCG8DmqV+bIZgBVMd+idIUJgJGdXxYqzd42j
8N2/OzUcuL78wPHf5aTGA+Y9ZeIPsoZqKJIghqPNDcOZ1eye0tjrN7EXkCG7RIGGGIyImjmaKllVsGbZTOyb/8ruFy1j6JRQQ4LAArIjHvd0
dh+78eZus6pZ4Li1ElBUzhbGZwLaQ3l+kq+CTaeuxsaKaKUSb0MeCKH8D26zXRwZj7Z3h4iBuCuVba0xPzYZu0Y8zD8h/KP4gi0COed48GvK
1FIOUS0y1zh86i0Gbjv6+TNB+k5nY0+LDtkDSixnyyfR2eDvXENDCsgZ2yzJ6/PM/aWSG49DNPNgn2ciFTFTGuCW7iiutc/X5+HZrPnoSSsP
WcDkfbdqNHMwcVcEiTKDZUYY58TRvDZkK5N0TSas/r18TnM+2WC4AB8E91AzTNjyfDNIInympcldx87v37eR68yakUdJH8KbDmkJ7GB1h7Dl
ki9VHTt6BMsR6NfZKUnfwR9RJUcAAdjezMpMCzMZsegGOn8OaAhuEqAdT2+0rWU91U/e+zGe8w3yWwRgkDQfIgwEuk0wxhRmMoM28awdsp+/
Zpkz/gUzCsLE7O5Ou0XwyvXDcGpNsyNRlUTRU17u9T9m2KAd93yyHWkfBlw7SexhiKLtlpQ9nIB2922223bZD47qHGMX3MgvExsnV+ToRdCv
eNd2lzIHvdaZ/N0cSKH9DUDBC76QNgNWOmxbEng7qlrCf8hANZ6e8Py64HYwSth/J70+T4NTHYNN/yQ61tzyGJxCAPoSnq8lBY6tIa+4wNSH
XI6oBiFEWSTtgVK+NFOR0ULx9EQ/AeC9Wox36eOjdXjHsFA6yBXwhU+MCCnZACNUgJuHYe/9B2zRRUObHJ+yX9tRBqVyyHxZ4I7rG7/K7j4S
bfI8Sk/bqh2aFoePtDwflmuvTbe5Azsbun7OTFGZ+/NdFFbNiJFmDKfzy97EtQMQ8xnkeh3ZLtMMKF8WaIgiCrJllN3WazWUOLMGPG/k8fjS
HV3WzUgPkYZxhvy8pfGBsGe2qqLS1huG/smmMPt+f8ToIGvxSgPEPKU8N96oHEThpEy6qyYlpZxk+M5Juoa+ugRMQrQ9JCQvPW7mYWGBk5Mo
C7HOQMOnKKo8yZSsSrzJYiepHtvsUmsoaRHBUKLCJ+X7MMHdUgK7h4eHd1l7/TjN6LJxhYRKFbbZRhAraTRGFi8yIcGdDlDNVRaQMCvrM6m7
NBrRma1mLGIq5aWkxhgzCJI9Z4/V0c4vMio8x1spctLjvKmFHVp85etmYChtY5HLgOUI50iRyc3JzrpWGuQfq7Pe45O8dricgjAvbu4kZSL+
jru7z8Q+YT4RRU4c6cPjW8uXnu9eKKOV1mCuCc3ml1CskQsdCGmYnntBwr1I62qhB2Sp8rDyWG03bMczWnVtHKWKGU61dzSXcyzmfiHnR7lu
u6PXjj2roU4JiFPnvD6lqY5OEx0I28zvnQd19iOXqX676e8/V70F8pXqQihcxS1oaPi9cifMUOVTLsfXmB3OICwit4lYZLNWsQTEeSzeq7tj
OJrldUMshZMu9YVJiLRm8LjFBz3d087k9HuFy+EXIncNr5yJx1u6V3eg83e4+OPJx5IeIXkJ67b3pBHY8vIHcO6OOstsgmSih28nKvoOTlPZ
1zOOdY3R3ze3c3CXOErC+7jms0lLENMamJxx3W7cR22aykUYo5ZClLSQUkNAQElNGZiUhRiHEUMGEWFZAy3GQVMETTDNuYfJY6gueFV2ky71
c1N4Cf7HetmxmhwyhhSoIzLmcy3ckCVlnAd3HBSHL7wGddBfJZHnvhHt8oX96X0jadhdkrTizfO44TmOY+UgTyKfVYPXh75S+SEUX48iKURd
PNNruVscdpUXAYciTRpZIWHEhiGsAxgmGiEVXTYLu3H38inOnIDj5fP+5uxs0zCw8OqJS/P17MTCkCR9B6u5lroHlE4AREBUJqepRMneQO14
OPbbe3qenO3gwMo/YycYyTogsVzlI4+hyUycmQqardzLknHD80w1eaNtmZZklRHLU+xTExFDoIwSZ/Vcy8jDtgp7k6meTf8uHbw+4JKG51v+
Vps2EUO5PJTC01qz/Nu6Q7XJdlxAwD8vzII3sYG/Ow6Nd5P39a4b9K5AOOweyW8d2aUlt2tVHs9yHUSd3aXQydwkN09heSbZLnE5XIG9GR+J
3e6hRGPyQyCsiqTGFX9Z7aHXezwG9Gsy0t6YXLWpKgpgc+gFQrZmhiMWE90hSrJJtkb1kFily1a0Dr9rXE0whxOGd4CP4sxDkQ6VkCv31zDT
97zs1FHEDeFPWY1kqJkjIOpT7slZOyGsOgJ1UilOZ+0+n57ngPlfoIXRpmNQxDIiyvvXY5nf4+fnL+mg7zjFFk67rl1xV/1SwRRBI3AB5on0
2xA/HJMIaDmASt4AXAlnHwsr2cSBUk27AHdgdmxxYoO8t/Pv7NmWk5MQIh2aZA9nizprhajXC2ATEJZAFYRjLAUwFQEpkKOUtUjFMCp0MxVL
Q99prQaPMM1jf4Oa1cZt5PZnt+J37Q3pDcw7ohCaNr2eQdr/ar11Cfm9NdFeZPIO89lggnzFZRQcpcsLliau6/hx7z4WTlTK5V4bD8RVZPdd
ZJ67gbu54jSoDyc3o3jedGOJTYTR0OHu5GeSG4I8o51rZQXrTh1bZGn4WkfnIPpemY8ebiMCAQB18VFPqMScQpVN8p222zWsbAy2ba/XEzUs
Fm9iJTJ6B2/jGjF7P+p85q+vFdH7Ez82ViHE3lwaiq/anBwQ9PDqbtSbl8j3KPgkzWsSm7JgkmAFrEFFRVBQUvqbCgvq8M1P4aDIfRGf1O4M
63e9nxTcdbDqb7v55kxWKosNofmB7/QWIAEpVRGICFH90j8fg3YFEd/T5Ompl9yoPS1ynaY8wDOyDvQJ9ZHyyaigmaUVA11zDu4KsoZFQnop
ms5or782aQM75qZ3O+R5YVC+OZCoP6huBVIBEDRjCa9NOEUdsEo8lYpkGhWg0BUy4vaN4r91JF+kx2J1JIQQ5sSSJ6W13ezzU/qieOua07Uo
wMmykO+75pvS67MOm4J8MPVBgrHaXLToWEFAAIDtRswUDULQi6304aHNJoZGgzyd+M4fbrSOorxd9hCTokVp2RJggh2wNzWuTId75zV2uckZ
rnc7IiTF9ZhnhZHCKO6IApsG8EuNtATAPxqXJQKIUNDEgsQCI0Y41HrSs9ULTij65flVYOGL9CtzBIGGiLUeDSicBzcJyikGQix36vLuLBBW
iy9EWZ4JiCwMShQvjzXN54vl0nTVO3xn1hVirj4eZmaTFAqSEh5m6Eh5+qEnTACfQiRqRpQ4QK8IT/fbBC3ebPfs8fwy+/EPVW+3vKU1V3aV
IshiFElixgsyyhq2cm9D4ymmfbNmaD4a96m8uVbstT9xtWLESysjg1KLthhgFCazqGggULgZWFEBkAY6Iob4CJs1Z4gG2gIkVMbRCk6AIJMA
kGcmqF2VVSkigxLhsuZ4ULyXE4DEC2YJwkxOL5IkxeqyaeXEAESiac1JcgiHQRhqWOknQqZZEokuZEkwIhSEYV4ZhwMKBi7yYEB3ltpyp/8L
kAhxIagdc1w1X5EAaMAHQURMHXut+d6RxwdJeZhkLhd7L63SPfJic1eBqiasxoI/WtHEBQqAAonEU86tRckCoksDrx9BmROdub1cntLAiDQ2
D6QEmJIxMrwahOhjUIDPq05vcU11vw7cdSFGKIraZh+WqLDk0oWZllMrPGB6T4+LLGXXjDc2EKxdAOAsRrA3OyCGQjd0+mFZmBksTNlMOkz3
dkuyp0BtzYAXfL9dbnU72NiegFpQgQPJsVTJAm17OoNRvxXhqL8QXPMQttmuwikaXAhOwQDmlJn2amTA2ka7XrKIZICMEgkEIY3zGzq2JIk6
KiDm0wYtEeNG+tnac8H1h2jx0/BWAdhm/DAPUnhSiKri5mGHpodeLMyoJ054uautOs0hwyZmGwigTFIY3oSZ2XMUCDTBYTXSF6e6FkhhvT3e
ad8GcdKY0ozDrl6muCRMRwiJBHvu3s2X4dSDHFRIqqYFOH6UZJ5rAIc4zWtM9vvCvT7cPllYdvghnxUlxZHV0LkP0JhETJjijQPdmZSQpiYi
iTUtieIDrg1QsbmtUWMzgMHJ1doIh6XSnU2HhDhi+aRABgExEkrg08h4oiEIqXQ7yI1VeszELzDmZhqTTNXkszW6QwtLs1ny7ZHdNbZhgcwp
ta63u7Nl1ulpdUNeEFMFh3omY7yMxs/O9GbmdZzcV3Yx2DEMOKYuRmXUZjDGDOx0KDgTkFmY8ovnW9XnNPl3Be2Kvw+Fe6tH30U26YZunwzS
aVEZ2hUctQ6E1qU1zepcD4inux3j35e94bzO1Rd57RlQiYP+wrAR6OLe73asYDURe56AmhiNvJakPXSm+Aijxc0LBIF3ZB7SFKoA6IAEj0nE
XDk7VDy0NULE33o4mrLZ5tQnQcxHRvya+OwgzoaetAcTKRT5450b0EdHWodM0aOLBVGDBfDVGCI8ptmBTsqsigoKFAcE9r3HfabU57HPvnjr
0XPU88Ndg+fKRTdhTSSdJiEWHDJhmJIshNxTlgUR9UgPKE5dRAV+rQdQNQtRuBAdga8CAtdCVuijm9IdWPdj1vT9JKctPUpXwUFy3NWXj59n
OHNh61g8m9oKmWFAya2tRM9myY8nbzZ8h0pjczArzJnYwcSMzQiQ3QrRHkZRd5HBy3IIqwg3KSW3ZuzKjPEzOWceLLdGh1C6y15reGm5C+tv
r310qzkL3mKiA/NhWTzsyKATAZARCg+EIl2oPTnwU7ua7seDXNyG27MWDEQdbMwJggkJlOd8FZYV2XOqKnl29mAFW8eqTBQNErKhG6ijHDQe
FGCcHdSQ+tuQONAPAbU8fdATduMHJEg7UIWIFMXCCmUql0BMkMB7sTDkjDsQGe47HkOvPiaRZous7vj4q83VfLZyILAUVREKXNiVNOJhD7eO
jE+cHwlyrBQFBQRhvdhkBxKoHrWQDsbUZItjrKeJdpDWaHUwHDR9Dpzi7vg5yruXS4ygowjWIsyXfjD5l5xqiNlQQQDsrsybI6peEdJXwnbF
hJfHkLsjZVAndTvmZkUO5C7l0DjFfZiRI0dDysfFWwUEYRPnpwY7QmA9W5JpDZE9LL1qXFob609ceThjbncxNIAn4TuTpdJDTOjUyn8KqU9d
NOQNJ7Zs8penhko65l9a9WrCLFEtKxlEhgzd2rNq7lElB45DDQG/aoRqxi0dC4HVoZuA46MjqomYkjQKJgwNMq+qv0oFHJ3qvXWPiR7Q79cq
eTwSQ9aqsgi9aDBc9SfMvfT1OcsooxKAbYZap0zkHEXWT8X7rBS81ejIYBIsjbgIYJiEYADE6UdHWUSxYPiljXnGxEkMwTDzwdaFRZBIvEaM
HylAzp5zU2i9uO7dZRJrNbmoXd6TxCyBBpAicLaRO06U6aEje1M5KDvDZEXqWJsiSkQqS9kDDs8OrCFCkT89IgdnpbwyidfXeG9ijT0hxXLq
CX7HzffALtDZYM6Ayt2NebbOQBsAkIAIJPS37vJQT9qjNI+zAYJC0EzKdpDagSkqiXnscDiud5oP9194POIT34EOAgSJIQC2BDhvjJZ9kB7l
vzc1QraKFWr0wLqkTRkztR728n5tyJ6LJJI2QuyFwyWenqYRM/PimK0ouYRVNhjLDDMSR8ZXlaasokIDvsbqQQwU6cRva1cU7oyyfCo66K8P
pqBQgbgLD8phDVA8nnPuGpBls7ZpMJuzGH18+JOeZs4FPR2bN0fAIwREzL6h8bBztFxDMtYVJPDZDQB57kujrZY+s5hOeZ10wwpRVXy2WlB9
U89WH15zMyHD51CrvVHaax1gU0GYJjAY8uC/X4eCbiiJPnqvZb82kBD8Kcflm+cfIa+vwNBwNSAo2YfzggUNA0KXwQjR5dNGBarc9+wW4nPG
VuvWtToUVYlTtmNkfDj36zfh1fZzeTcul8sXXLq2bdzjvkcR3bCyylWzN/BisPhnBkwOrKgvWt81rW8ry9KmK9buWaDKczWCrEOtwzmqZatY
pbXnD143remYiwcpFIpvCh4PhRi62FKlTCGs8FdGWQWQntkNbE9bs8+LKnaHfm8Rm+U90C/gMlihtRvjDxo0wVbGvFG41gyuNvJGE88RHLye
DgXJUEiBZAj8WFYiCDFFDbCHyuqdc1vT7QwiMiCIFkDJQjVrMajh1WFhS4qdY59g8TrYAXtFFgKbcVgvTO/FERIL+KiRob6DDAQQ5/xI+TqH
SxGbKocKSMkqhl3N1je+q1hpSghj+p04a4TcOA26oiacIFYgDbFxhsEPPmu2KKqt8eHML3bvR131wGaZBP0Xq9C3X21NGYCBAxPTrk1J8Pq8
OjkoKs1KkklpC0BKVoK6hH5MWYoyMQvrtiLwUx4eGBwknKD5Ij8wQyQ6CwxofgMBuwD3AbcDXUgfciOGipRRZ31XDVxmRITII/GFT7Zda2ri
4zjtzXbkcVlpS7MzWs3qr1rHjNYoxFY+mhO9XL7eP1b7vTWO5PV2ptuiSdxOHQZNjZNlOBEUDs3CnwEYYbkhYGpo7h4DJvZVAi04LxADi2Mk
7GzgAcziYrwYI1FICQlaZ49UBKUI93NTVjFqI4TBgEwJlXDkROYklyLkEciIiLBQWIjEYJB7nLZN97z18XORBDb7j096CgfVXnoNEvNPqahp
BxlKWlsf0srP9WqIo/4iSxIh3V2By/3aO87oVdgk6yEJaeXOs7yXWBT9Z2A0d5l5x603YPNXuSGPEOJkOANEoM2J+lODCT9WxgBwA8kDyKlX
ElXrAw+6IEogMhANsfhDw/1n1px+Lkojd7urqflroTkEAzNCFSU1RBEIUI0ihBKyyFBMSQgPeGnjJEmhB6lUkVt8ZhIl3WEL1B4meZM1FSNE
wLV5tiJJNBElVoEdxNJ6wNtoKTlPCT8JNQbF5gcHett3rYH1pzl3r3qdO2x5woKoLjqBdkccCWdsdROAU1Wxda9Hl3WDedDwgIOWQMWynLf4
5/O5pVZsYCxSBffkA9sCJEaiP0X4IH72RRb6QMuWGS5Z/hVShah0Jr41dcOtQcVVKgKnOsM3dPLo1wBXNMXBCdh0lUkIS2RNVAEwJTLuYsUi
yx/DyQ4nduMhVSciwC0ApNEyEZmpQOdCUdZkNd65SnTfhsXEqJvdKlyzh4yzWg5qwwx8Zt0Oijsx63kx0i1mlq+Ui9jpEc19p2Pjz7xvDcer
i0BHu1yPhA7YH1tiPdHJc/R48PeuB5vsjPl7gCdG90/ArvxBsR3scb8AWBvsH5+PF/bZdasltFLqb63AeCI9jgyQVw5CB0E4slA+IvU8OjAn
T1W5xEQPCoQGihFCkAPEPXTKlr5b51iuSttDeE1ENm59svvLMj7GBmI6ps/Ex9XT4LERm0UNFDa+A6gMMwcu+7qIaLU7MxWXmbdJgXu6Te8a
YVdSk9aOG3QloXlNAZgfZD0w26vDJ5MFGGOYH3B0WBeXPk+B4K+hQ5k1LbK1X30mHQIZ6aaG49Fh8IBXcBmX1/L89+t2wzMsqs9fEJJzIeVZ
3Jg4krfTNJDazIIqzMWJMLPJSVfP1b3wR84nOGJoommmgKRK+MuQRIcgQkm3YVxzhMzgUFMQrQNNJBARCFmKbRlohWmEoZRJYSCMkAxgGiki
iDTGQOifz7jzvKrsukXHPJeKAcUr0E/GZTERrLVsMBEW0wzLO7bRsskSbd0GgDD07TZfCyQJMc/h+RO6GvFI+7gd2mRFz9dta7RuQohSJqHs
p5v1jpXe7PLr8Ps/nJ+D+LPbvL5/hy89x+7W9JD5tkQ+HhieREC6oVm3SIXQ6brnMxVmNNNo8RnCUw1GiKNFTwFdpoKYhw2mwvm4LoaDxmOt
EKb2hTlObDq70G1QWTmXQg5ZbcZwh+96/S9f29HWpJ4lsh/7//u3p8WXdKpTuZa4plAxkk8M/ihsZ7s5KcmoLM1BJo83c7KBucsNptilSdCD
nSfTxvkSbkOeZk+rjhp83VlBEXIPIHz3uxLzxxp9xKeTWcSe3p9BwikIeE+Ie3yfXDZSwjxNa1jEMdyElEAMiZU44+POxJpJRx5kXbkUw7g3
usaHJHJcn3SZINLauEJwIOGyhmXwsHvni8y+p7K93JdY+98yZBSeLGIRGs2MMI7VUfKRRKVAaUAPpAr6QqDki0hQgsSbyi0GQKUoqbSCfrgy
E1KLSq0NA+4TrFDEEDaQ0R79n1vXZdP8w2OjjuTd+x0c5b0rW7JwnsXtiHePCh/wd3EqOXKhMJ8HWlqpvIBtAwwJDZU0E9B+Xf8sr16m7EU6
waEPlzEpI1gBQUORkPgfXrwgXu2Dck4oncoLyXt67lSruKML1kr5ckpPx9OvWxRGSWVsTtE9Zm4SqoLgRUSE3J8rJ5RicIjXdMz8cc7t1HC0
iKKTvAnLkh0AkzlHj1jye06HyAW/1UTDa+X4eo5d/hwXZUbXRGgXinWdgXDlwqVUz5DhA7CeDXmGQ7+rIoHIHgA/z0gT2cPOlFR8mk7risT9
rTUE74gsBXYXGJhYViaKEwb6Pnmg269nOrqP7qXTd1N+TUq85C5IdPBVVCdjoMRtZT9big81mdUuhhRU1F/zF9d9bNYrUNu8IF7gJ1ZFI+T4
ZJ4Wq45iKwPJiimYQ0Q3Eh+O1o0D7kwtmVMxHx1kzQKjGMEtpLLULbNLot/ds5qnCiLbTKlsyy25mnA3w5mprLxHUNGtE1SZlgpA0KBret1l
gJ0mwc+icQh07CPJITi6ksbCCmxgxzCglm0/KSBO0MDzOM69efHkm+lLJcgiLgUBFBRRKYSHRKIkCRYdZaRVUFFE2/m3IBWENydHreihIaDT
z9W1Ak68w3KSD0FOklUTNUrE0KhSULylMkpdSZBS0pRQBVNJ55gTUDxwWRwR4Tl+rpx7jieXGhxnOYAFInlSXly5NFa28JzA8jjwmvd7NaUO
cQRl3U7fTeogcAvMDAUqFk5mH6ZIE9QD37+kEwM+hKcwE7LCONz+Vho4j2MTKwLvDm0eRLBRV6900JDSNqqLB/xze13utA180CH0elEERYoC
kAjynA0IdoduJm4WCgG4MLX49XT8b1DPZYfJ+ZYDS7YeomH43S86/lbrubDSapp0cgNtCfTvx+Ip7Qcj4eKKHgif7d8EPbAwSUKg/oJRc/kX
1TEDu+cnch2Lf32ns/S8iB7be4PpnInOB2zaSTwkYwJe0CyZ8dGj9HFMpbfhP11e5dhhUhQJgEd9QrWcovOW62h7M4+hTEccmpz5tXf1v9Ym
HVs8U4z52wRPOHXR6PcAYEu9yHqIIin8BA9DFD0zm1s4zT+J3PQa1w9hsADvWxu6tE7VnoUgoQTgQ5f1IGBUT4PEod+HrwWadWwwfczFRH9/
C8N7nPtuewWHqCBVQruTssn+Z+6H0Jx/Tain8zmlrOb3n675kEZtP6WFTEqKHFyhKL3Xtrrp4QwXEkfp/VUqeS3/enzSwqJ/JLugzpFq8lnD
mt6zfPfHe0xKG8s3ow1agpjA08DZ71QetUdhRoUooK0FFiCaiWhpgsvtzyRxScm5OjONRBuokmZCmQQZlRP8JWDMXp7eJ31RSsP8C3jMZ2nf
rmQ8Xv2aA1zWRoz3jfLYgnFJ6upBGCZZ/fCgDViHPS7TZiud6kdcQmQGOFE7PFCgCwQCQKPa2xgMCzsxFRSbKhFNN44e5ftZ4RMRAZHDGzsi
IijEdkygJ4R1oohuz2slTJvNMSxJGpemtUGYgbsCmpaqcNGH3AinCW8RmYW7hDjBQDEi7IkXEKyAZUCZzzdDZFztRGgYjd6yaIc7xCzStbSR
AlkVshIjQoa6oZq9OktbjlpUxArivn33zW2GJ28nTkiW/JFz3U4etdHhZkbJpbI7xE6xNhhioMSRo7JlZtsaBRCIjpoPQ2nGGTDnScO1AUsP
qtOjZgYBWhPXMuJIBMUQHndSuLddtX2aYJaEIgwAOA0gw7ygwtLDPHik+RLEPqnr1L1vHDdqek3sovppnjHBIDSM0g+hInuhQBkLGLwFd3Np
iTyxV8zeq7XKs9mbqpPdQyJkoCi2pxeqs9dLq7nfidSQzXZv42jqp1E6KMNEcsDtJJKsolwY0SDQI7vtsi/XdvOWtoBlhyBFaNOkh3sgZuaa
LDkNy62nqhPWUjztBia76NigbSsAVrYu8prjPWEUJAgM7KiANo0exS4IQHVPqgxzrc+uXY30vPKexzrNR4R5GrroyNjYqNhAUQJxAMnxiNat
woawsNEh6SS83TIZvWTF9WsPBHYuHC4pUgcYndDTx2nHLoxXE2T3qYfAtsZ5EOMw9arfgp69X2a3cKdbSbJXZbJ4e3wIV1ImUOiBcGCYIrmD
BsJbMYaSmMIE7zsvqsd81QvYi4A0EEZMT0N5v90nIT0E99ezyBtZPSLD9fy8tTWV1DFU4yoGSCaDSDilAk4RDUDVNAQECsphKTQQVMg6RNAf
s25fs7uuESqvmbH1cgzqPpMQ0NB2ZhTZgofSUKEiVoFIqYqQiKd30oiIYSrm9wKcJAN4UVChRCgBKuGCfuJ+htnwz5E9WxwMNyX6XWSlNi2I
m9EdOJs0/Va/X69vP2ezNoQOPCcmPMcxemjo5pCQ3ITAPtcZ9OqoCIoM92J1eehU322X4cAMRIPtnFWeQX5IP4YO3WYHEg4X3duBqV71hA0w
9HX3/9v4c/w8U+7L5Wpmje38fofh538tbOT/dIAAIn2zPiPs8sV1LuSTqPSs4iYVSSf9zau9huzE8VzOXSHQ8O4A4gclYsBVkRObCq6aJJid
pJBREVQUURyhOlqiZhgKKao3zG1silKUveUA64LQgFotCRkqoCnJPsHOjS/TR2f2X00cA4bKDSPEee6obP5eGANJEkWYlZP8noqbqcIpbcDb
+BJu9C9/vL5C/aBfV7/N9nPsaDoh20wiZJQJ6iICEsXCkkioaEpUojWJtOxlaJyLs4Ba0mXFBbJAtAZx0pxCagtqzHEmpY3BBcBRF4SAD/u9
qAbAhx28+98X9Pu+PD5edwX2gDs7nAHf9MvWj1h1XoBpToN1dOr5a0aGD9R77/z7t+rhwTOvxAdCfTgqnqfZf42MZISI4cImTZYRrOdDoFAR
ITDJnAKIlE5HSp+g9kPXiUomVkZBFIYH1f5Yga9a+dVRSgUJDMktUhUlNIERFBC0B2i/98qJaEHXaPTR8Lh8QzMxThagVJNWATEwi1AVQ0Lj
lhhOQRJxUIVtTBJDtAi5ckNhobWldZyMQQ5nWRRqctEURQUEpYPX7/3d2980bfCyp/4MUrEsFU1EwDKgUyqUsQKmg8hdpU0AHHZPtl7VUQ4E
hvQgkwQSEGkdpF2UTn5KdknmQ0HSH3yagKS2xLjgZBEDaxT1+rw6991Nez84+31eghf4Q0FCkQUI9agoHdw8Q8Nl0B2YB/IeOIqdmx1/q4Tb
ceDtwkzPoSYjw7Vj+7TluUBRZEFmkFkPEf8NWR1W6y4bchyerUzDeCIkzccxDa/ZyzXKI5ftbYDZIOh+aHqDX1x8ITnxzl1lnH21KHvOj2G+
wbyCcNdxa81VTylUewlAOG515nfHZat0AG1BO+ROGwdpgbv9n3i+0TicknugOESS/tgKDOW7MtlBFd39mXx0YCcwzpv1uPL4AQ/RVkFCQY33
TvkeYURrMMjMzrsHHlGe95EiIfVJ+ab8vqyShA9tIdDugjhf0x/g4uaaNKiijUKg4zOsgB86qwC4VUaJcf3nKIJiOPHwk4oKg5KBSAkQBQAR
LSj/Z8eIBwReBElFBS9RZ+hwPrPslNlOA9RMpTQSvDg9g/EswzF7TsPvn218Pf5+mPu0GhRVPhk1oL9QZQ/s4EO/UD8RP61HmPlv5e/Sc3Bm
rxVRYZ6zF4ffvXK7P+tKPQacGDA8zC2AoGitnqQk+1T8x8CpKHzsTShojMnKJmZkqIqPTWgBu62jt6PaUHd5RqoCTwimBUfKItKTLEMUSk5l
gms+gT2CHEPf5vvxGcxZg2yhoInGzDBuvEMZpHUo/twxoK/VD/x/D3bfSKEdB9psxkqsQCxOYoIaAwEsMBplMCZxwjD61+6VnvdwNpHOphKa
CUnvlkJ/2pIwRP2950G6uYZUM5Op18tHHVy3XzPW8iKXdegUUEgQFvoEf3EU8fpvwUkJgGJR+4O/q0XlNOgp0AfB7fxR8YHtgE8tFzL25nrd
mVnP5q4NbqOQA/iqoQSjenuBBT0rX5n0OmnjyUokqCaTHYlT7JyQDgDYhEnGwCgIkmVKoP1kHggftNbkznQogxij+LYKgyqheMfG7yjBOXGX
KnANCDwjvLIQsctkYoBygSccCGBu4WqwUIjJFUw5axpwLlwZdtOCbMguUBcunSVKE4hy4JLKqEIppBrEOIEJhVxkBT0sCJjs4CHZRUn4Rw8M
HugUCtFRhwsCSaY0feW3brZTeV2lyAR7/t/7cP8NlV8cwmCovmyrBJFgqrhVMpM4nVbaZxICimtixS1EIwp3MJxh/TRiHNhXVklRV7sp7oU7
dqmIxRmsyadQwfjKII8ZVR9NdWjPJbu2+rimXaZyWWIi/obqgsnLOP1AO/w/2h10BwPyoGHy/Hz+ylTA6RGqJ8pLurTV9ug4XZ3L0Du3byZh
wpcKLJVQ7h7nR8de2T59qnUixxOlRQXKr/UDay504giWQ1GWraExNkFzgXJiiEVEUFB1KTOJldhdf0k87QxEmnZyqIXWOOsNY3MmesUUbEB7
+W2hSlHfKDpPCApo0QZLS1wWlWgXjABCREAA4QeAKiIqjCRSKBETXihmGI227xJ/oPHThSV6C3JhC0adGJkhYFIlKmNlkocBPrkBoKBNgDY5
+rWpkOAq+jpO3h7/R2E/VOxligKVkC9naB5+qGC5Sh9WuGrQRcLLcwMCoKpmFxWFTjD7Q5CJ162UDiEgHKmaGhMeZvv3wZmvVUHuk8zDDO5j
MKgs1qwo3GoJlopRXUAUEhTJCILIB2hEzP2sA3Q6CokaWVUVfgd2+utOBUkLAQSTUTBTQ+EYxBKNLSUfVGbYFCOSH9WKY0q0FKUlUhLEVK0p
UVA9GyDIgKKjI6tBEVU+yY4IoAqJqJdhERAR2RFBcFC0MTJccXEKYKIopIOz+ns24wbyKUovx63z+qx9VeocDeTW2tHuIdMD7jPGT2dn3PgY
qI9cZjDTdaMQ9+uPtGnlQkOj3gzz++hPBmLmfd8t/ky8+A7Phk+nOGysDnFWbil67tb1raTlofi/c+8sQP0/uZSMwnHhbzUacUUWAsn2ZPgh
k60vWZiVqhaWP+dDGpMZMe2BiUeEBMYn+6/dKmbpWT951TQh4i9hT0hm6sx1HJ4odcLDpCnc5hdUp1SzYOsCnOHZzfErIsGasoz+cICYhrdA
8IOrO4MJt0kz+rmQOCs4W0xFBpkXckOuV0UFE1VojN4PutpIrbKCrNtJWpmDR1Od8MJ3jAkQeqFMjJXQjDqqaiYcUXjGjpgpDqEJM/VM8W/m
wkh8vYdq0OCOZ+l1AnGCG6InddsKNsAPA9vw8gNTzdxtvhk4rQR+fgg4QQcOch5Cwi4UFFZmY44mQr7QP0/Q/I2d7nUEB+3z8qBsnaB4Zyu6
OUPcu3Tbbz82D2H7MopQ2PF63GI6PaDu6E6mEEl6j0zSPxgQ3AQ6J/OzmH6GtBghFE+ivu+E0OsoQMNGEXcogfCpRAO0E/dNA0IUHikNy9sv
DkWSFQ6NZeWWejrSaCbqWOe7j+lhTZ0U2wert6PrM2FsNsDeQqMU+HyuAqOq6sDkDPcCu4eaXIehgv/IQlA02Sh2oeIqi0jsZrD7oD2i0Xdu
Q0nZznn+gA3IChs5GhChdBAhqUwl1C0uS6DWg3cccSc4dtwQn/Xb2RsdP187sVjJvhGJjOX2yv4FSSBIhttAGbmSKmQALAcg/ruUqiBUqLGl
QOJLbmESorwAJ7gNeq93yc+6oxn70Jti+UOv7Ntzfetn+OprdZUtsT+61/pD77mhcunL7dzEgOuSJIJD46kodNdWSEefG80kFCeU5NPaei3J
pqLMzO43SXWCY0f8+TFc9+KS4GddHOZA7TjCuFddNLAIXawFkMEdpcrda0OJbycYXM47yV0U1sZq5XTHzqOa5Nwy74LhnSFrQLqQiaOPJiSL
mEDBBsX/jIQ3WaO8GbS66zZvshwLDMxyhoml6aGDEFsmBkOViwA5IxoIqJNpCZYyhUf7fUzGUFilsXIcyBpucqFEgwJSwgEJBNwZDMpne/fK
+2r6SzvprDDThoNQlc78plGd35gRDmswIYYWAoiQlCDBmasUWX0s1QVbtOBKjegl3UsmCeIIn/zoIDo6/2qN1dTho1BLMURgspXQqVdKpbOu
e3Dm7pvE+GKogk6khIroRY21K/EOisCdIjNQsoQlgM5rZTzzo7vCQiIGyReo26tIG9nyamb75LTWcunEEwBQJKNE0pMTDg45MlTRbGsmaFW9
MLXtOjQbx4wjG6EURpLBKolvgzmZBPMpiTtAUAO2jGJfFgaYQ+7Pv75nR6vhJg++Uhj5tLccVYdcsxEu8mtGnAWIvS7t5rTrreE1qfbq6kkG
DJ6GspyaNc2eGGjXdD41dWVokRUgfDDjOmR0VSbZoymcsAwRYKZssCpBSNzvXDGhp3ovWs35dwDCUtTUZKWlEnId3yzmtipjE1q4ms3TIry0
VRMifECMkgfByO35HreKqETGmW0sK/GFAMnLMe0qaTqnrV1DaVzOFyAzVzKzKLV1duP1vetVqsZngy4dORNauPxdOnxSxXkthww8JhIMwd5m
NArIAh7ykmcQnJMJNJgHqfww0oakhQ66nlNeHwzzoIh6Q8fDpOt5OkbSbSuoKGlTaTjNJyzB2hMuAqXLg6ayKGktROjDtNjs7pYdHWgjhL5n
ndmt6vCaZdUCtakFhCgiuj61h11wDFZ+jIbYbYaQJthD2h3AgmKhpBTdKsCp5zrd1XidGr0w2hMQiyTiQ4clpzU9WN4BnXJIzm8NJt6ayxqC
wmmSjIYwMQhUrKiH0bl+IU1OTAlkEERhYIBw0gcYTk7puDMGnsCE2NJibYJgGOJjx462Z5a7v5enNVEh1cvq8A2+NiRH359l+H3as3dh+uV+
EHrkPtQit7LqgwnjG3PF+/iLi7bb64HVm/Ky4mQH5wkwpFSBdIcBh3TM+JdZfCFRNj3/UnNaubMnPnjG3ZwNqV4hmbTznIKWJp4O5y+8H2+A
juuwe69/icx6RZQbmTMqMUjGFijI4cDgcn3/43+e+5uIHu46T80PZUEoDIsip8h22VeEogRRBSFKlApQq0KrUQfSRTlifM180T5nUn6kSapQ
UAHayWRGAC9EBNUuRsA4mTy5f5/8Hb9KdOpy56LR+3XU+Zf79r+xqwKAEOG933iXUI6p2lJ+QEHam0le4PkGwHnISGQ9cNJMEPra9QP+GG7y
oQ+kkPsMFUCbzLLSPHQn7uwe8VfBfTykeWZ89J0JoCkoZBSIqoannwU3+XR5SQLv/4lgq9+d3Z3/nHQ9/+XF9Lx8NuvNn74wvx/hx2DaIliK
IiHUYw/9pxr/hh/nHTpj9IeFQrSKmppKArLP9djFRM+7hrTQNKb/psTsHzgToxIVbEgP4tr/bLf2fI8yGkXGj7cSLUKIof7aF6A+3hL+/8Yf
4//2WE4kkRPPeYH/T5y3MV0wqogwaf/5OD6YoZKvqJEQO7y/8f/e+Xt/T7eQjrX/lPzm9ViX2ff7fq+4fT+z7Kx8vs+DCfbWD+DU/M+/a39T
+XTWR4+WlepjTz/UyQG9qbSdv+eBinErFv+Le//Eq6ZP+k1CEoS2FDaepgdv6I1zYTaroTowWVYRVg/BeT8pFpvzFBnMBqBSLkTcMuogHpV5
1kyn96w/Tf/v/Z/9Rzpy11Tu7+fd8pWnU4bjmf3wF7iH/+f/tKJyI//4+oiBuqBt8+SG/PtwGH95kTIbylHcwJ7mBabBTgDFP7VCfyIqiPzC
Npq5ve4CwwYBgw0bQx6MyXlcde0+mMN5i92wrUk70B1zb+vTUU9dKA8/VnCk6N7RLkdNh/POsvXqJB7ESFTenO6x7wx0D6PYPVb+d8yqAa0G
bY/rVZXmMRE+a4f2HzeOnqBwfWF7u0mHukJe7r6/X2prZ9CEJxqp7L6c5MPr85z5y9hcjWi9xucQ8hKKr/WfE+EL5lF2kKJiBOQUowIUj+kj
D4Rj4yg+vxjadDLSivKMLVoYd97MAfCVZfvzbb0Pd5XgcuZv4aVfZOP8R/xof3tjWRE/1wLisjUMwrqtMmpnQzsoOCVCrZcuB/7xdyRThQkF
JT7YcA==
""")
# SHA-256 of the lines above: 7348f83a58a09c3f0fe1bb48369d127061a4043ac602b36377bf8ebb1b03443c
