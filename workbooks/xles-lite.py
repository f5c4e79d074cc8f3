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
@arg("holidays", ndim=2, err_to_str=True, doc='A country with an optional region, such as "US", "DE-BY" or "GB-ENG", or a range of dates with optional names beside them. Needs dates.')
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
@arg("holidays", ndim=2, err_to_str=True, doc='A country with an optional region, such as "US", "DE-BY" or "GB-ENG", or a range of dates with optional names beside them. Needs dates.')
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
QlpoOTFBWSZTWUGTVHwEMjb/gH9EQAB///////////////9iqb4S+5U9b3dhwogAB6aKJSKgczVCj7orrTsY+vXtNps63Hut3SFQAdzSckAJ
26chQpdM6Bo53z3u9rtXdnu9evbutj32dffauu77uvT5DPvuqnq+8g+8r1q8ekSKIFFAB01thJTt7j07Y0oaAp6AdXYOndgYICiRrbZXd3Lb
7jQ9skQlBeyjWgAPe6fXw+AKk3vvepXq3XUlQ0GehvTIe+x1V9YB9sAaO7u50l6ei1nV290lUpEqBoA23o6dGVNdAOiSSgEKBNsdACgNKXfc
A72xKihVJChBQH32OqiHQBpQCgeJrYrz58nzyTyFMz6uztbWyOmX3bpCNhhaJaoQgAqG2ttVsW1FJUJus6hAKVsAGUKAABQAAAAAAAAAAAAA
AAAJHwrvbgPQAANA9As1rOhRQHQ0AKFSUUAAAFAUKAA+tUoAHdupe58W77sB297rozePoASUue7s9ctEqC9ttrvYeR7vdbdDN7vPWbtmoHz4
8Zb2eU+e97E8Pr0e94Tdal92jwN6vq2r6fV3qtea3e8p7h7O7drNNU6bzxDFzoQNa2PH3274PoGKBQArpmPfPrTQTiKkKTqbxw6733AHkA8t
67qy98572b3tjnnawFa2zkYpKk3GlVPoe7AeuevcZXvgzj27Oe93a3ruH0BusOmefPtrQdsd7uj3h3aWRkegADqIJAoAA+++A1T7BQgB16jz
XrQeqdvC999tm5PO9q5GeshaliolRXuuVxQTu95vYend3cyUzjuVbbl23dud3O0VTpt1we+975QB9xwdSq60maSBQAoAoCQAAOo6tbu7ujd9
u3ZyXTNakvW692dz0771sPsXm7zUsDewrVVcM3fJSc716M4obnCdpQKdrJF3a7ru1toA6x0bU7cCkpsbSaqam7AC26UWzdvt65lCKN23bVs9
3OHAFO7XsNHp7S7XDsdabZE1rvu10G9rdSJSqKl1oIgonvd6tvXZvvu49fKEXu5uw9PLbuYAo1SQzOGQIs+PhL2mNMVWtXXVcCNYehjrIUC2
KDWgNDVAPWq5LsMS+sevQ69aSx8QrvZ0HXgPn20AD0neA2yj4ESBul66K8wfL520B8D6kFWUO0QN94FU60FNU0AB1rorbaHd9dGufbGn23r0
6OuwFAJO27nWXc4cM61TRdzANxXdtAuBrk304UuBHu67ac5uIqZWtmh3BgAAK6yA67Y+IHQ6y+7L4AAHubsqgDXF0Je+g870n20s2ho3YHO4
4bGrkc7z22zT1PGrpbwAAAHp7clLZy90qUbLeTeO7dlnb3nPXeBkXAZTxO24BDr3vTXCbBqkg4LN623bLfR66je3cntne7hfBYhzsBnXdrrV
D1gVIXhVCroLfbj77fI7xrffMlAIhR5ljSoe7OgD3YPItbeN0yignfTtjRAB1EAW9Zmka997y++twFACjOVtdAzrtwAFcSnWUbU0NA6obY6o
cI3W5jtuI4Vnaydd0Lqiju6dyRs2NiTTg4xgByAaAaAHTbs47QZ2FO40A7u2ba0NtxudbhSqOwEjRQZa6iDABCgd03DfPvsUAAVIaJACstVQ
001qgULY3bk6aJAAAa0AkFBRpZy6iE+zFAKBUnrYytAdme66a+6o9nce7lOZXZnbcLcd2ta2a2rNmLMalyjRVCgCg+94PK9bbuta3M3K3vvR
Qrvd6eVSRUgSX1qlQiFrApQUBD60oqvvtyp6r7fOyhuN4eOnObzvQt2yxplThtizanTpdNkXSjuaV4CgAJJGAPfXzgk7YJ2Akq+7jvt1K9j7
7O8Euyu4SXbaBeh4cXrOsursvvaaht06AA0Htp720fQo+7cABwaaCAIECAQAIAQDRMjQAg0EMyhNpTzUQaYghCIgQQp5TymZKeECZMptAjRo
eo0GgDIAASZSUiRApmInqnmimR6pjKbQnpPKZqNMg9CDCMBMEyaNBJpISBBJ6mIhCnibUofpppTTanpNogeo9RtRoaAAGTQBCkhCaATQAEBB
ojCSbQ1MNNMRlIyeqep6epBh6pk9BJpJBCAUwCZNBDEjE01Nqeknp6JPJPSn6p4KZNMj1AAPV/3+PcgJ+JAjQFtGzZoShBD+4ZaApiKAZl2l
cGyVEEpRDA0G1oRyAEQaQaRFNoEVB+n92BkogAH9u84oiqon/ZFVAIn0onw9+CGrHx+PuabGXzd5LWsxH00vaJGclC//Np1hvST3ELyuzK8K
83XMNEZZ3k3+Sj6xjMS0pMPrDvQW3bxnAn8pA/gB6ppQ6nt6Z/9f+uf9Zz/26V0/7EP/13s4ODn1Jzkrumtv/XhvBw7Bxxh5SBJ8SBI/bEQB
GtdaAw7pdGpqG//ogS+yBIalR8MXuYHisUN1bCHCJY5pGdEZItwv/lxB89n/8as7+/bu68vVPntx1NHewWaQOzA5uZOWHRkMGejBI2dC/WvK
/7v/rIyrN7B//rwXX0TMC5NLk20E1abPTupNjfLk1bOr6v4J0f7n+3xpuwetFNjdB/+n8cn/df7XWvG6N9GsP/6766HSt3wOExoL4VrFI3QU
766Zt7/c/P5vifOLVb9v+3thr/blws3utSnLpy2Gn+bLvZrP05xpRkUnvXdDVglC+bzugicxpYkQcLM+asUKj/lTNT78DyzegQn3sKjmHQNN
XsR4GsryR5VKoGYLnuTovPRHbu7jqchF3QvfYIkQqnR9aqmLzTEMS9uZMf1efHhrV2Oh9tPS8DL4t0id+EM96BiJSayYE1su6tTeU67mDPlS
/Y0jGByIeBhWw8gxd5wJCsilYblj7P/Hu5BO4TBI6T0zeZ+O4367y4t0floIBFC5po7oS6rRiM6MtoHZ7POj6rN9Bak7t2k9cxAeIoosHCgY
xeBAlN00r10eqva3151oo6rKs3pbmG+EKb3P5Vg1Vvs89pdHhk6K8hhX7pESqfXKLwxW/w6xHnotw2eaob95VVxqLnW6E0grfd61E4CBn7J+
nxT5rqZfc8NJLItSR1rrBIRG1i8zLBIkmdFIzSJQWiHfOWtJOKUoUhpVTfC6SIWG3u9c6rOqw1MZBRIm9t9VRCBzDRuNCsm6oMSV37rd3mu7
2wOibYHRCSGC8z4E7yej13O+vU9vm82QQJIfnOGhe0Ns6JJjm1Os6U730DvBu2eDDKCriNvcDhxI7D6fL1d49/Isf/Mxf4P//HV+OF+bhGK2
D/l/5k3c/qtYSj77p/j/rPPKewH+Q/6qPtI/XfqWK+3Xr1GCkhPppqt4/7Ov7f2rab0eWDo1wp5rOeiBv+805/fXNIEHzIxJR+qci3xMFNiQ
TvL1twYH7j5WdibH8JZ6PM9BiH4/Km3f7GlMdbv3Slotakf9Kfrf/xXv8NEYTao/MNy9vntIeHiJ/69/j4F/Ede4hqRZrg984x6pEirzTxKb
lEZVCgk9F6alQGegz6ft8JOYpNbWmlphsUpU8gfDxhVFQqtEW7XHnXnr3+NQeglsJA7DQt8dw2g7X+bdd6x7Xp/35jUznHv7woB9HRgOJNyV
EVTIjLyIGhYe/5u8CS5XPTC6Xj1+elqSxHSkgXJNPZ9Ndc+I9P/ZdxWMT92zA5PwN9hTfbW1aFOP+q4FljmQ3DdzevSlvZP//ngxypeYx9v+
vOtscTu1uvxWlst3VBruGLos/pidFf6fX6qS9tJ0PjerJ6w1Z9qDvpy58aVU/S3w9k9dgqpsCFMtLb4QbhTJxnoaBlmWSR8fWH6yUTrRX6if
sHs05L5tfO+dTCWqNKAxpWejwvFopdo8F5JTc8HJyPeGxivK4haxIHPBv0py0AnSV6cr2Kdx5oUJ/8cZ0yMXyy9OnIV9fOn5AI499huy9/08
N9kec0tNFJT/vg4+/3fs2uuc+0fV8Op9O4+wMNGl9fSP3CyJ1IAA/QQAJkAfzBCBH+VvVL8G/IvJRywY+erx65N85Ct/nH1GsvJaiq0ZAtcv
OEEEmnh88mexYbMfx/WTB9nLKE3MFgmOjTVfxuQMkv/mekKHULT5ffR/WJKkxlaH3K6HguAxSzqjFjlTGIurrEn9ZkyAklCRQjTlQydkkbDJ
MOxD39U9NxWbtpVgLuIguLkWn8KaVZXYe33W+hiFF1VPlpAHnclZ7upNhQb/YL+R6rORrFJ4uqieT8Q1N0sXvV4K0JanBythISy4NFNlRcGh
m6TP2JOgstywplsVNswHNXmuWwWDCkpJYhfOdbF9ub74TznO2bONiF0hNayk8tYzCnaXU/X03m8+jY0jTaeAZgRP02DpIpsexam445sfu83U
7b2z9R1vrU1o6gUHT+c37FMPlvN16l4p95E5+wekufvpSEOh65E926s2UXQzClWMgOB7DLrLGVtTARlVByIRimjhYYyLyYEkv+QiPUT1r0Hj
Z1MOLGlz+emTR/B9DPu9bGj0O7c5byqYmUlX5lSnX8P7cwcQ02CAUPeGQfUzZesorEfYOqmKf21YjWXNUqYu7BhwJ6S5CUqyC8HJ7OOdXtbu
Z2eX4Hwx7KWotVUpOWyt4goPaUQSlqnvduYJSKHqFs8KRKUKxQMGCnblCrEyfVwnqr9enw+4zeE2tm9joo4OXxGof/7v/GMqayKEML3DO91k
JetHHB9kq0otU7g5NpOwg4lVav373eC/nOtXzc4anogu+afzvYP2O+QNHIfONzXIvapfvOthTQI2KIe9iTtXeR6kaGWx7lgloekhWalyDqWB
hki+apz00QSwGQNxRQGISRepzpioF5kr3WVPwn8DCBTMt+F8oKyJTYC9rsj9OrFg62ptDYFFH3dSpUXn37mqISjAh0dZ/CfjADnL3JV165n1
USYH+JRnBuhB32On7fV144N/D+Qa/Z/L9Af7n56/8nIAPxW1gFawT9vf397v5UuszU1a/5SE7wkIQd+Tfp/hEMqoNH/m0CBf+bSgJBZtWQAJ
IdcAXKJz1UHVU+fZb1WplSPUfm8WID+tQyFHwqeZpUKkpW/B7VX4kf0/ctbTpCiJtbMBl/1acY0OjJ8SAvXGAiTQvZVssGTAs8+PYsxU0P3Y
ir6flx76xy6BuoIo8mspwOaYOH+9htDqv7CHpf8L/n4JYsjvv2+7+zQLwv0P6Kz3mNpC+314c4VFNq1DIyihZykjYgBxOpZ50YGXg0rlRIgm
vk4YTKC5EiHINna0r+ewueUwGNCJn6sqNCM5XhVGRUMGgYsGayuyoLmTao8/KX6F1DugkfxKTIFOJNd7tNj1Kt2GB6M28KgdKWkSrVE0oFNR
4CJYhtsInhWV/8UJl4qJGR7iNCmQbMuDYill9zDJT4/E/E/NBJudRQUIfvIyQJTx83QlAUJ+a0+v7pC453C+O+K66/O9JVI+3Y/XTIAuQhpq
CQHqbWXO+6ZQglAUUzUMWWqC+xmS+dQyDmswqLaNMzMWUdpPRhkR1sRBRXMLji3FjRSpjMSJmzAqLJ8pPHf+u/HDzynplB8KInnz7Zre7KfG
ukeu/9m85y8xYKQKwlSHhga9mgaNXE2glL+BlRfFMwP9TgIr6sJrKowY8XnLkooc1qvt64cbvVKeaGhIL5aIT0nrXWQ2jFEIcusnfK7UALTm
EcclSAhRMpBPjDIEVShsurTXV2bdpNp/spxztcw3mOApEt6zMrmFJif70sZGdu1hh+3iwxEO7Z9TxPb55n7n/xOfCHtZRa68X6ZOyU5RMryy
5Riq2X0QctZKjasFgXWZluvi4x0+fnNa/HbXKAsrGH54+vuc6ioFhWhEnQ2ZnLoyuxMFw9TdKX39Kbme/0t7eO4ieDVixRqSmJThpERVVWKn
Vqsy+QqaXslNHd5emj/e9GHZlddfP4+Gdp3nfz0VLMRE0iq9HfNLsGVi6rZZmZmHnNPw2MQUNbpnMzBOyYY7cRI6opTUbpxChrrRpSsx1zNm
ubuDbg4CurnbWNtRYKGj3J0JUKvnzvqvC1Z+N0eu4fCyqKKis7PlmkrJ1slyHYzXjd77DesCH5JQWJT9pGHnthjuZwX38alJ11uJdECtfR27
SYMOzEVgCgVkPc398DzsnM3cRkg5yvgrho5F1VgzqgbvUDOlrLLNxagDg8k3ryp+iC8xkgD1+Ehq0S/hwh9Y7oO9AkKUIRyGUDjMDdwtuCoN
VcTlPLwakel3EogJ9aio9SugnMLNRyHVS+L9r955VViKI0NkqrRWMjsgm4w9IioJ7ItRQFbly9rmr43JPu+nURho8uUzLUHSkepQLgo2Ukmg
QbBDpa1rHejre0qKo0r3pWKDjKvBuslDHXazbdujDTmFWY3RvMRyyuU2a0YJLlq5NNXRKlBIhG4HRxYWBVVIWUdBzAkNLd3BeDWG2qad7IRh
evTiZGF/edkWQSB0VUoDz8+oFVaZ7K42EWMUMuimgoB6YN3WkfdIu+re5KgaFMTvz4T4w8xsWgFNgIgH8ulqJRqeTukCLKRSQPx6Xs6tytIQ
f9VHr736f01r/NVuiZMyiiyc/BU48VG2a9Kjw8WVv/V96YFLL4MUyj+Xq0p7PN7xQRYumzlKbGX8VweYdTJd5rdvMweXMpoZvWt6s4XAplar
PVva00z5yw9eg7ZEQsrSnuaQ6JyMk40We5787nv02a95mqJnLoZW9q/RRa13CARC+Nhzj/VZGu8RgHs8Z2zoanGDYYzd0IcpOw4zkTjpkMiv
IqPqr2QOtgsb37s/D9987sL89sRX4994jqQoO3DJju5NINiGShxlQOF7mqE1KATNHUEC0h9doWZFeQxEz6GQ5w+2PeIGLlp7LJDVGI2nEFas
VaASSGpzh6KChQa/1dzQTfF2EjwJvs/3Dl+/mPu+frYJpRPxr9bD5kSTw4+1HdNPsZECAX5R+j0sSfotngQ/sY+/9084zyRf7xsLp9XrLeqC
7gD6tGWj4uBs5Kr20cEATsfTx3qhhJgHSAUjy7aRgaIFgzMf5l7kaIosi/+VD6Nd6bj2qTEmB4RK/zckVTcUYwE6Xo/J0fLRpRogMgkLQiWv
NnErLegpQKoI2BMwxpPH1q9ALd1LdO+noj2CiPwlR8MkeEeSOJjAY2QjuluqcmxaHbmaROGGrwztZL8ok8rddne1hpQDnDsE/Dr/stu0572x
ym2yItQvj/8dnr+8YFcQOhAUf2rMYVyEP0UBRQHZfxbW4fw7u8QIlI+OV1iHBVw6iTP/Y8kcq/8gzs+2vWEtadBHaWk1GhGtFFCAphqYcPCg
76NjVa0tsGtDmDNlj1XEozvmlNDbw6nj+GUplbEZ5Wfun+9f6z2X+TeL2ugtgooO62EqFStSLyX+GN/L0Zf7tG/b2bUAa6akZe5QbFD37WZe
nf4X7PG9rU1YDoUkWBQP4q0KMESXk3TlbrGqPDtPwUDp26zXxgnATFFG5QuO+ucKNtxuulIXNF8G4/2/xoJn4++TGvHH8ryjGV743aTAg9tB
M2lEu13cuSJGZE4diR4c5saLQ+nhu7vrE3GNMEUdJWjXzHgui93twqCSqPcnl6EVrzUNJVuDy9vpAPmi8HpJmg542qKX6O2uA7b7vcw55p1w
2zV1htPcTZ3E3mUtdVDeajaaaVDJd71Qw1WWfAy8ujDp/7r5ZDjJFOHxq1AFehEvzXrJPbYVJCFq1XX4qLzKJsSVPBUp/tKezjd+MzrZgqbp
U1aRExJ0hrKLODKmOZzNrlnLTECpFm7LpmbzHIY/3zDypzEvGvqn54483YkAb4UDviTf+/ir3EvNp2EsmxG69W53HtijWOsS4JPa7UebWNnW
8pAsJn9pY2tTvYrM3/wT3uuRPbh/qRMPziknC6xUO7Q/uMkaHiZAMHc7bLMkatzNLphGMkqgQgyGbvZsOs5zoReVCiT5d/PvHn7matBi9mIJ
b28eE366++nf1uIpz5+295hQVBFqCTKhYlEKoqrqkllEpDVVOz+c3pYMt7m/0n8nHMWdBaPRjoEyOH9etavHbLFTsiZEdpRDKolsD/D9V4L/
yReUOQY+3anq0xlToGT2Hn8a5gvRi/jeXu3oATCo87Va1dG3e8Xe/rkvpR0Dhe04PT6N6X/V437j11M8tbIDnvsCSKCVfCtnKRejhm2n5Kjx
6cSK1i5W2o2aO1MDuRquyt8HN4EPW+CUh1SvThOo2MMzlrnWXa1v271wMd9Ryqw0HI/KW6zdlG10N87qvCiKXTwuipij/Z5TJ8J6vKlbYTMi
0Imnju1D8rv91ZlQB5psVswPbPVPS07zBkwwSefK1iPmWRvrqmrp2hwTWgTO3Mkz1aKJRJt7jYyNRYSy676MwgqUFs2XGdkNZwaOqDV8tRrs
x6FB6Gmy4KlvldrVuwydXUGLMx6uFGZTM5M/JnxD635/Swu/9O5U9/WrDr67y+SVNkeyiPg/XSBwJlkff6JjO0X+NfVy6BMbchDEKjHVlu9u
j1mjI3WQUn3eM900hj/R3Fv4tRrEQ1FkKVAV9qeY/1gk5dBUVpQHSIU6NfM5Bm82XIvP5VsgUatcK5wfrdckVDql4kbVU7vShR5zmpce40hb
IgM9qZxEF7Q7gQrmZGTWK1pkbQ02UAWo7bVid4Yjh6OoFGvdjb1WCtxZCMc13yKG7Fi9W4/iVl/0KvpXK/Cmtu0g+e5nRI/lfUhHaWGFYoMl
JqQpZWtVusIDNsH061uakfaxZLl7EydYLuRJRmRKlBHZ7Mi2+usds8Iy0Aql/H5KY51g/5+XrytThwrnJloZJCuk2uJ+k6v8PmQfD2f8PUPX
XgdN9+IVNBsa+gbxfF/Q80MrUjdpKlBlw4jATeiL1dizsw6P6Q7HOV+XFdkLah7ypHL3OOgiKC2nKpShNa7HYU6I0QS1gnlIjCHxa0jfRtAa
bxbm4ozlmSKKJMA/fedCauVroftzqkqXUsEGt4cBqQGHpZiWGcKaBwuO7VxNZZwShirisp/vIFR+eN/OPNAU0Sq7v51g9abOp/V8Jdp1bkJH
zqWRexb+mOtY95z6KQK4wjm7kEECeW59WIttYKtBOW040FOHFSdCLb7WaVUKDrJaiPk2MO1KDPKnbAU+DXCsK+Ju0HtS6dLSMkBIRpFlwQxW
6jkcEmsyCPiQ425V/TyHlXuTT9TC7G52JK+JbR1kCp+X95Z5Kz56tKU0np4uh6N8rUDUGPsRkofxtj75d8IHLo0t23ZOvF2DYfaBudEbKI5p
s1uUZADAIshDDGiH8rfWU8ATnPe+17Hk0DOcm+Yu+56GRa2CA4YbhSgAoaRLYel+I32MWXZNf1L1wqJOarw1Q76vJ+t9+BRVo7z6KZLvlhUd
MvMmZNKdUqWXmXhZH78FNT7M70E7S03kD+pte05WIUQh9lGEb2UMfe41Jy+gevhR9bKdLldXIJFMqGaVVTWzYvLuQjGYovny3QtVkVsEIwNy
hn6XnddWoHPspIZicUeEagqVFkRJDvjQEf1q6FBBCPEhPJ1nOhkaelc4lLWi6bKBQ5ImO0ScFBxti3217IzuWCDl7NqYTUCp91Nm1iYor7pU
FAtIc+BMmaIGwRSQ5a7IYuepi9V/sif+PeOuF/XSdcUDkzl4ZJtWhblx/g392prfniX/L/FiyKiqioIIx/2bOjA0KKIMUXA+Hn6tt7l7UDbe
TWY3nzvc7+R6dG//CZnbk9a6c66M2iwT2Ee/g0IgLGQgexIIJ4NGjnz/z4B1IGSK0GJsJigGQIuoOEEYADYWmJoQAOgCCta+WYREvOgH9nJd
DjSQ65gaUxOIWqKKAEQNigtWooDtdwwEMrXpbOzzXDgbncbgV4iru+GWdnkOujUDAqTpVfhDUE203y0d7qADMJZAyDLkXsefnx1ObTjnSFMw
41JUI0Gy4iXNaA5jxuLDnnoWLu/f/Tvn9/+MTk897mv+9hpXrojaqHWOUOdbP+O/LhfkqLpWg3IsQ+6guLFkSCSA8FAok78+D6DlUiMdIcMR
oXCAjey4iRKBZdilB5IFgEFFQo6p69OZ5CBdAzNlBcE05gi2MxMWBAgZFkb1P4eo1FxQz8WJ5O7Xifotoz/P0hc8eZ6n8c9q3yXmHy9f+Lx8
daOhqMJWWkoq/GE3oMkyCQUF6RvIn+O3nM1tDnnnpedzfjcC0VIY0RVfZinIDARZhxqyxU6AYhgWFGqgAMAMgCa2/89ABkiJQzFgF/1VhmIF
b+fr2aFdnHjDjks7YOM1MUUEkESJ5E85o2TbA1xpzS35ueAy/ufo392eedZKVyL4DygESYFZTE+ZbumAOP41p24vJTMIBJHCNAnoGUwBlTzh
99EA0IGWy2wmyAwMxQ8OZDDQzWwQtHUOPlxfb3Prcvuzf9vbwduzIQvgJUOHrWJZv1j+tPa3jESU3BCgWgPbT5ET/23GSKCYwISks+xA+/yT
6f2731WcdNHSU8TG4YKHutNDZ3PnvT7OPp8JtyODzpUVDtYT2cb/WqUAQURSOK+v/GVyiJMhEVECSnQKqxiw837jiOmZ25rmMpNkQiGl2sMD
19HKXHQ4mDWoOxbKYIUIpEIk4Vpqph/me3seOTBC+LxN0IO54ap8ghNsBWCsUhHdr3zz2c6ZVPfmrekDnies7eGKMgsh4UOt2G3Vpq3TK1NO
0h4l9+Os3OnpNN6Lrdc1k2N1eJKQkwjIHR317sVRJIUFRTUEnTaKWCknZbCzQKu78vvfYBF1PZJE+0jHdP4upqkZp43VfF1tOYXJma2WkkN5
YVkgskigBwM7dZ4y+13A8MIGjoYgqKxtucYbdO3M8EURHXL0vPW8Bb0Od5o2GwpDuJ/j+/O38PAWQe3rxzvANeUMrLbYS6u4sC4A1NLVwgdT
A7P15O85f2p4sX752DiRvEAOO8rPoq8lDpi9QLwDq8tIJE0eQh2y4wG44GuIWckIkEL+Ne+14wPT7AcWfcGcubKSggYkQrOV02IYMJ6B6viu
qhg8O2G5vz1dQecLjHmdOQYkJnMMBZFJieQMmwaFERUUER8cgYbR1r6dp9aO6L2OmJ47fF2cZ6OTXkus7AVcpGqTAjgFZhMgoqxOELDCMkiN
oMVlX+vNDrwe80uLXLsgBawFRbmKPsqIS7UYV4QIGaypGs3+vj1mqCoYpiYiZLpnSA8LjqHz3PIms8k9GqZxqmgsK07/7u5J1Cd+hhGQEM6u
7XZgRvrNXgiDumHakP2GAkAEtXeTfed1VQeNizu/nwHc7/qV8SRuXzvYoIIqiZIBfme33PzvwOB6nlM7z2fAM89ur6Sov2HGofemtaE7X44a
m6F0Z3LrLo6qvvdvp1DGVnXWHUOMEYpq5MUYbHZGH6SV2UBQrnrrmztyL+hs+rKLeT68e6toQRJFUU+2X7Gpgb1Ch9O9mjAtqxf+oya7aNma
+/73Zms7uuRAp/B4m+2zJyvVrNXRgubpgkU0+fbibJs2tZ+Yf7rTjePOdc4Z+9qvfr9WefHz1q8vfXrVNRNIUQUd/vj1Cjq9006eBM4zJDHl
OGdDioL36xRnLKqtpG2nFUYmPWKkrWcTgLMpAuvROBUJZS4IJVmkrkVcqhKzXqB/5+3+M/UvOv4dahhsoTO++u22nPHTb7KChzk7/HczNZIU
g0vcwRkozpvVnMsBtIfKPbNdt71TUFcJcSpShRpdTzgA2dYO+Zu8YZAPewxnECLrtTBkI6pWSaZeUkMgUzOWxso6vjKDvAFAHygA1L03s48Q
MtxUqFYYdxphbIw8U8bpPO95WdcoQyn0ZAJ6NBSCxZJXx41hSPcbSG6tAhvp+1cbyNe/OPbo8hDeaMJJnN+NQDffLgB0lZAWE6YU/EYJMfi3
dB752DnAXrWdwdG3cTIImJBiNEMrkW4Emg0Hsazl+mKBEzC35a/mX+5d+ObU/R1VvefehH+7v5/dL/dH4MFK9wHchCEAp6YHUt/y94dAw8in
zdQUcSDq4ZVA8PwBNmSg8Jz9UR3+6wJ5pQxqmgSQOh/YhGTtPZuRlyRG+7I8qiwugkP3z0+3vbZ6d7NCNrTnmu4e57xShJ0SReiS6B1MSVU2
tUEwgCAb++o9Sg7xoz/EvuFo8Mnehq6r1pl+vSyZcBJRT9a6pYg756GdZgvQxjK+DFiQRyOWBwWLtbBw2Nz8T5Ql5Kc2mrTPGlVDTrvpp0+G
VVR3VK8W13fdts+NXNWbtlQ0KqqonZMZpNunaI63mLIuNS1q1RYhjRxRUo4xV7k1qiyKvLiivKaTbOPHs1lTaoqPVKv9MtVTbdU5hHhnoJVy
+FoL7j8nz4Z86+RDtrMdlMMj5pXGosXTVTErlvGuo/reWYaqq7S44givi+bipztXKtfDgihvRdukFqNqqYd7jpUoqLkaxdI6uVr4XHGven/V
07+aN8e+8PPjvro8e+it5Xh71RWnYP7Di5rRPv3s86HQmo/5C7G3uaK/fdhOofedUiGzNmUF6yeDL5O5oQx01qGhxtMQmIm2L650iV8K60iC
0HMt58Y2mHyIU8bXibNjaSDw93vY579TSMvu378q+/b9663As4Q+3wXraitDpvrUnuHY3p9VRIbKmU/Q7ppMaSgYtOTOhRTU55DEnHE7Uw0O
7KtoiOXWk5HNqfCWrqrtbULWI10nK76yS6mCRNTufsVnKHBtUQj648Wm1CJi56puSWh0/Mydk/j4k709DfAYnRHc+LBR0t2H535PQ6jnVc1o
aG61OwFSFMptz3lKr5M5uu4YEvCi0qPJhpJ2SI3q5kpEXdvjeIvrImpFzoLZnhrjjR86qm2rtko7RnNriVZbXFE2OlwqkbMp87yQSgwZKJ/w
BfzOSvdandLtaljhpEe2JbNgcqZk2lvZS905I3TvV3Nj413ch3TBSjp5v466xmcOjSkWR0V3Xc5gCJu8vl2iM0woB5iOQh7VzpcUJghBe7Sc
PEcpayJsWMkZWGs5zp69Wh7G6DXHvk1NbKzbtYhpR54n0dnyRrS+mMcjxGgHzdA36zqqDPb3d7o0PTesN2ipc257l2ZwZPJ2IFgIcM2ffOuv
1Eb6ccQsjWs/ltAxmk5kXYMGuWAcP2m09gKHSlp2odgqgny71u2zJjQKfZooKY4gYODIaTxQX1MLZ2I5z3rbeQ6FW6Wp/k9tMfw8efGopkfi
7CICgdmDBkygsioDtCq3P7YlF4UYoFOi+W04qIKrLTCK6hTPycGdKEjaA2go0KZLrriR2mIHWYjaBcgatEFJUBJrMOX/GrCkjJEr7hUNUZ8u
L8aCYqROHyRnk8HnAbVhfr7+ukcEneVq6v86p4h9pcMXgJOt9l/ie5kL+I6S8KcpCfl6MkbXq7Ad2nTuVR/BZ3pjmBFzQFClCqFahmKXw1XF
LuyIepCg2O2A7Gtv3Mm9Ix3YBVZKIBY+w3h5yZQ/1HaffbZiI3FHazj2OxkvhqqF7GtSQfM2Gcz66XWsudolSxpCuer/Qf5x4R95D/FdP1P9
/aNp/50/jC/oQfoZZ5b937Z9uOf82H9Xbl9qmTRxz/H9vwatE6eA/lrb+yJDdxzQ6s/2BTQn9KhT5KiKX+QVB95FD7nWjS7YH9WHaa/k1qR8
pvdfVDn5E+tQYAbv5Q57VwH7tZQ8EeVtfwpfSdux9N3bC7a9GjVVwV6FSUZQiqPcvupFs4aRJ5rKWtjL3NGYnL9EMl39XdNlgU8HgfDVknNA
MNt6P/bpDDfuVy4NtLe9xIyK03kw1gNzuIZY+XnVy9mQlt+f8Gv8PVv0v57YzuL3W3DykYY2Vx6yuyWSQ0pylrKmoo+PpPg19QrTzhj0Fyud
F4cRteclTnJesTmZKvQuenOz3VySK4sKzF9RfBUbclTT+lelOD8Tt9kvAGvB72Qaa4bkRl7qxKgr4tx7ay6iLjbPQa6VrfKzBQDx9FJGIwQO
x973w4aLBuRwLDUglOTxP58v62pzeBwn2rlUOUKfHVlb1PW80JQTVbcrSpKVRbxaaFSkAnP6WcoiYlm1OSyn5LLGvXyfltigzTx+joxQSIQa
HTryvNoS4x715WVYTQjH6sfS/w7sY97sS7v/Fes+J3OkNnIf6f6M5YcMmNcmi9zFASPY959+Mkfv/HKUSJmQmUsazhskSZXlIbT/w4cU+nrJ
UX4E7Mx3aeU8s/w1Z47w3hoDHn+RDnSjA8eaUTaCIso+GLB9EJyz6R+eBqkdPNZg3KT1dqXUSJCAlCHTYq1FtzlrPWALB1qg3vXoLxZUCj7V
qkjQEVxHKMjAMikwDKHvC8SHJ5EhkQkkWzw1oktw5Z6/tuGIkK0mIBy7Jy0lIflSQbSWYgvF7BvdZkm6CSipAg0L9FAnVvLn4mqPQzHlRFoU
wgdn57sOhGCIgD51qcDbZzc8nBadPoz0eq5zLQrOAuP6ktjVo7pesvLjVgLgTz+wdYS47lKIxVBjTbUb7ZrYvT9g+NPI+zuXGVU9S3JfAt6/
u23cLxSb7KsbcoLCOKqkyhALg3pQLS1acqy/wKboflbEyDwfrnzIV24HzlsHVR+zIn8tB3CmcT7zEIA/s2kgGhlKSUIKG7LkxDkMB/RdU4FC
q65eBOQJtWFYO3qIdyVDyGRwdWhIHy+8bPMh40PsK9juZzy9Hrsc8l43E2yn89IXiPbxzP8Y2/2xmxg/5KpyMYwyNDcD7glb9p3Ja7QNciOO
5o6L+rpfegxbQlTr6Wb3aMDdmYU8F1naJcykkN1cUdnUCc5emYCQL0YdiPDwTWLvtVwOvWenOLz2XVvRrstJsWcGTx50ppMVI6YGgOzLgeAV
ljEdPuNvLC6LnxzBTdYct34/FHxT3O34Tmr57Y5P33880Uiv5cUTODCq3Oq1IAufEhfz3lIk9tgwbBgjLLgdlEH1lZ+PQOToDThXoXvcTJNV
nt1CqyxD8opBeBUzUVla144hkMxOxi5ANIelYY5+52PzAiLvwwNM/V1aeBzVmvYdXfRCf69AWT7SQxIFAKQjIpnMLQ4S0bOQSblRCz9R1YDZ
QO86TvYbUUEd31Qi2RHTtKGCguygCbKBrUOfHfMrbmLOOcGKxuv3ER1j0pVNjseWitE8uierhXKnCliC0mX0SwV/ChRwj/G9tDa2GHufOCvV
0/2qvJwFiUJsoGc87UhJDzepFsSD5Gx6+AUHwVu4Kzla2BKiH1iHWOq0HkFXRv3lHD7zrYoK67qKd4k/+4hGIJoj6c63vZLAvT5VJdHtizfB
rWMMV+Nj/daFcPWYTNZLOIrLPudYmOsomKsogD0sKIclShoRQsUb32+jCwNSi2vEn99vA8Kd2SmhHfXeeZy57vqIWauCiQelI5ce+94L6CCt
3nJUsQEYJcKqLKbFFQFgooG6MIvQQH5WdG0N7vXtKs6zFLWiMpMk+azzQ92ib2XIgOyTFv3Tt32Q2+nX67yERfF09hRg2txNHM4dq5iWsgBL
vFlDOdWGhmzsKaCcR0F9ObpPlyuNCLwo3s7CihlOu5E5bI84MSVZOUJTpNQAUheDR0RK8OlXcOFhEAttUbYnYiabXtEoH/21yXGGBKDSbzja
QsmnKfaUptwzTOHtxX4Yl0prz25aCLb66PeVivxsthIraUKqhaSuIcopeAvNRfqRoaW0k2j1zBEJKMZEw4hR/oRppKjlmyH8ba+IREE2nt3q
TZwiVIEGgmySBmZ6SaBt9dzR3qvDd1e2ucH3XZZT5qaifNlQ11eAs7FJBz45pzl3yDTR2ClAdLkTdMyrebjCYVFBi6sCo4m0yPdNR5iye0aa
jdNtBKn3WjdA9BRQ/GwFfSCQh4IDzZCHl3ceWhUeUw9119ncJ6zBND99EvXSU+FEhGxC3PmQHP1VDtx6hvTQy9c765ZAQik6hYEpJIP48Dx5
XBawPhO1QSAbqFBXZUggblDSJI2RpHlemSE2pXuONNRei8KjPYmooYvloDpvYriYPDSqu/JekKh7r8tPA7dMMFnvaEIJQkD5wrho2ynhSYQf
d3LsXGMv3qIFRoo9UivFNdBXYgja06JfOH7ngkH6f8rz7SO6zKQP5Hfx8cVWZTx0ahCQQlpLtfkyI8h3MIAq7MlXoXX+fpylYSRcU21LwjBy
DvV2OQSUC0qqdKZDJIXVAqW5KeoER+0QAGJuxwDRhAktIasBfWvUz92F32r36cRSWHk4MVGA7eSpJCK+6KJS7MBWA2OEhBZ1Fkn1SPUAdI2z
P7359Fgvecqr68dHJGgdCqHv7FOvBZ9XWV8WYCB29wvefXr6e88c7ov8MqqfUypGcqiVzyZyySMTW+bjoM4S7TkUx4LcCJrmIjfQYTRSCAfR
Vko8IcOZRDxFmvlRMI4YbKiv1VYRA+ioJOLcOsbmzoAvFmJmH4hH5kuNrytgN1v35W4kvasU3OZw3R6tooFH81jJ723AkKUQbqsmYv9bM2JP
Wu3Qk+HONKrub1uAgVdQLAOvYgirfDwzTEWaa1vDVzYpm5Jz59j+OHP0e8Y3256nEV6qFYT3dnR3DvclIiUakSaKhw8tmOZZcyeF7eFYKnNZ
fYZZiBcl0D205qsCN1UHuUV5xxWgZDyjA4Yq+7k5qre9/BrekgaEP+CBDi0raVgxFrDo54+3a3NF5h9fX3zt0edaSP3rPTBjW17JJAA6i5Fc
hxsCf56xJKoSBgqlRz4+UyFo053pA4zpu7kCp3aT18Kt/5ivJfdISI+elrrlYIla3cN/ZYRabIcpx2EzAQBz4FdAvpvEw4PJkb1THGFetl3B
9d9PALTfMwsHheAF7dFGqGZEkCoLlV9FYCE0DKKuic9nEiXBlokynAlr30TcyQgBOhjKg7UbbCspV8BdFbooGp1pNgFyoghxy5YlGnzSIS0Y
q0PjZnBRt7OEfWeO9zvi3vMSKWjU3wno/vysJgkgwu03TA2CTCUl7THcyuXWXoaWjJgmKXX4rWaIIucbo82KJz10k50lKO2QdkghlEhIaJD+
/ACczBYzniuzVoZKC9RK6+981+8+AjPI6mQjHbQkiWiRzeSsKskTYMFgrhpY3WDXqub74UzwwDZHTuqLWWcxVhpRRgh4S5rQaerx13/X+Pja
b/l+schDiZx9lWss6eO0u5/sDfmwWLyb/E56XXX+PISDv+xl4ff6l7HSuw256Pe+PmZmvFd7HW5Ym9apDqMT/g13H9ZrM6LJpLbCtMMzfwfo
YoVibzbW24uquZOp61jXewbe2VrBBlSGAmT90lQ/vMocjV7EDPaU4p2e8XXZ7UX8v9OzctpifEb5WV1migjz7+UgZTBFqLDUs8ov9jR5T3PO
952j0V855NkIBNelcofH4dVgv95hfM7HpSaC38ISn+sq3WbD50Xe/jsPeIycnyIviYdxX9PxsgeFpcuTRYNPnbE6iUpmp0MMCJKxYaHWd5Ct
8TMvv+NM/WtpzAuCBU/aAQgRQAGxlxrrWrDdSKZeYqjKg0QZQU7TRMgzM/2UiCGcY/uLBHaIyKIzWYeWR2JlrnEjAw77dGR8AjfS6jodkhid
pUSsZyORpCU+h1UPq6NUTAmU/U3b+xRy4Ws+GGm0paRh9FbV6qp5FYeZo60Ddnris2kGBmU/M24nyMqKVtgTR2i8MgWpQh/v7UqNqLKyy7RB
qqkqg3mE8ztZ/im9PlZ7IZ6NoVGu7ptyXWOWGUqP4chIglErv+jQ052A3jYWBC1eb/MF9DrFJSHXaell5rrBACtQAsEkAiBtSAwdIFfXqfs5
hefVdhmU7IYyZbflCGTWn9Tz8MCkF0VJnxyqOSQTA0KCXJAqPaqnu+vkaUTo66EUVQ0OhUd3g9s/WN3uQIuBYI/P0uUF0QiQkPutR4L6RrMC
zmn756zTQw2x1QXzWcm5fVkZF0gq4krhQMXkgizQHEoHIEIQFXpibN1HDAS/bWK9pDQ7+XU0PrbgggVxbix2AGIOlA3pCCVk9EqeTArrx+fj
3j5VSqr2+mGMBHIH6E+yHhnl9+UYChvfWfLmcw0fDo+bTULo9UNxEsKBIwUP/S2aDEkF1d3oqIqZ3z0ilGWuAR7XBrXu6qPhNhghZLBw/xUl
eMVJCNpkDg7hpTWpv8TfxpWCSP2eBWIkg0WUHAf4oliYrc3/g0X93K4iOE1ENUQujmVXueUnr+zWw6AAD2j+yQ8NL/XjuzWp6/NqDN22fTcM
zFg4EUjKCBSgOTMOTctSZBP3adAcyhU/fFy7KkQwMnDwkMSV75HXaqHdaVdwESwN+SoiEpKYcYSDHICc0XgEFVI5UYevzXyVqfzK0f6Uv3eX
lmImo+dftb5S2Oir/Gcj9VYYoTSBQanT7AeVOJjgWONKY1grNX/BQqb3BVs4/g8ixChVAr2h2D2fnPY/pIyfn3CKaZ36liv+kLZzMcmMIJ+o
1DM+ONBIGoUbqtWVwQkiCCXqknsfzxPP2dxlylaqhwj3W5eS9/M8mZmksoFyM8xWLRhN2LVHZFmkKOFUqqmhwQHfuLBi/Pm7T64pay2xP2Nv
Cb8nAlZSso5zGjv+3isFipTAKDQsTLRlIFSnaXuzhPV9XlmufquHW0V9dLDRRPQ6mbnFnKFCfSQ0uHTQHwRRiKxAVq83+L+JyUgTISQ237zs
TauMtGxkPaoqf3kOCaBS7JtjvclQIiV3TSSreGE9o0fRiq4myEdSkUwo5EVDe0hY+g9zBWX+RBHf/J/Bj+FinHnjYk+FmGb7QE7Q2URZqkAj
D+ydKUig+gOyCbmcsjP6vzpmhdGxX4MlNYVGKK+w3JerOowMnFnVqbGjqvziUUYWIRBoRH1I9HqsMQgZRLiXpGN9aP9j86A/BaUpzeoabUEw
+aKBvRQgb3+qvWlerj4GUKWkWxY81wUFug5PP0tYui0PAEZJMISPzd3/dn9xGvFhIVvP5S5X6kBjoD2DDyWxb/zOztWjRFx8U9/3ayAdwU/3
I6O9ztdc3dKx6Kgg1n2kaGaJrerr6OzCRlFKIlfGCXv8kCBrOuuc8liIsGIsdSOnIxRwML7VSNG2sriCJpRc/SOedxYJra11CMPeUG3sRUDn
vnakx6FpuMO2tWGvSk3SEb9KhqebDxHreJg0aWk8t2lN/NYJHqj6kf2a3gJtoYYFyqFFIFYSeo77Zfx8U7ZPrQQ2nSz6D1aMGjmXHoAE11lX
HiNxeuqPy38oj0mF6HnYzojlkGCqEC9VnywZpDLsL8Timx2WN1Dbiu6TWesnmfZzow7+bc+/dK27cuI4ccBhIMvmeeosxsyO6qNCtVVh2dzy
d4XZdZcGvM6abNspkNtelHDkajIXTdhw1UQCdAqOBAXdUEi0lA+u7k/U1RjOC+0pgNoCCxbvfGPx4o/fi70FOXttnb20jvrfGGpnekKiIIw7
/gx+Dp/hNtgRRCDjQ3BNCSTnIkJpciemYJQgp+MM6ioqTJEGMO1UIcgllA5cudCwZtYpj1XUX2tXDrJ9GyrL9XefHnJ8am5FXq0iKqipEAJC
BEsqLzBl7zmuKc5u+i/nvXlWLdiLdqaL32sFUDw5XoHkv07nE3ZhIrOccozmdHH0LX9LqMB4SezNdfMY1PN7LNdbtjoobZiCAe9VI9bQNdBO
6vU4KlFp9fUQ3M6kMSaVkSEwV83a7H6n8b/gh9CTuVKRTnGnddWEpUtekl4VldKl0JRV6D5r7N7SuFMu+wH9Ebvn56w90n2QU9ZpmfTUNoL+
SheagkKE2EEqB51oyI5Ca5vV0cpIoNE5GVmY6ug0sFFedS7qrMO7FO0o7WaomLaVu6FgrKdxIja+odmZRQlO75yYZIkAMKoCkA1EBgBWBi5U
XoqAc3qJumhWhrrySXrKi8GZTjRUcQstHuaW7n56SmPr+z5owN/kR+1lI9CpQE35qSwXZWu3D/tpL2l6VZT9hk1VYc6FU+1ZNHZYr8shv3b/
n8312z3/5/fz2ntLW++FxuXKq04BH8/w5CKfvn7b3s4cgMz3+3vrExKmtY8j09dGx8yvfSN3bmoGp12k3tNgafFdK1EOq7NCMtKqDIKT17eo
QJy2mvbTC9YgFBtRWPAX1MxvDN/VLfEhH9hWFChTy7vnAi0qBx5DDnuWImFWeFiASqe1ZK3wb2GJQighe17eU5djQqCPXnhsmX2rYj0Itg0h
XwoFGFizj1t47UYLJR9psfLec/KLFnxJtBvrc0ENyGpmX814nTHrn20k0pMt+R+PZ9t5seShSaC347Jv+303+/Yi/stAfv2fgp7AAN/QgPWl
HAOCHuw4hZnE4oBxGO59e810eWjydi8ckDWQfHU2SdxDJNgHfvL0DDsw0ceQpDNTrTeTgZIUAXXzDMh/doMybIDLSzfkAyaiHQHr2DWRIwmm
VMSHL89dc1vQI9+ewdPnCht0QRswyEIN+nWYTlFOHhh2EOObN87uTRJEHhrCaEQzG7USZIwyARc9WpmbqvCvqkbxADeL9vPQwROLW2OV+wii
GSC8V100N5rp0Oaxgk/dLFpQvZB4an/f/s5DNasShK009VXhFr4keV/UGFa/h74xRIUqh0vqu2iJxENyUkGI/fS/SwmCAxT6GaEwq3AuPxec
l9oaYmiZEWgJ1woFVXkvbfAeBG+AjDIUP1VrQwMwTlooObK+SkxY9MTesW4X4TkjGdWKjVCtXgW3kGEEDE2buoNDUozpK3e4jz7h9VXpow7P
UD54aYyqqq00UExu3Mb3wOhE7YMwUvfKU1DY35aDFup31od3lRQO4xdJQX2Ya0cTsBQKLOFVtMbGz0StUkRDB6+d5MJLIX76BnaGAMPcKqfm
OfNqynPQ9LIAwNxrmz04QoQZA6wO4XlO9R1gOKQtGIHMJRKNozggOtokMHCBgJU62gwAuAy0131C7kUI0mLYExIWIAg5DLRFAuEY9/M+jMC1
7DQV+TPgjr0fmmIqy+WZNDZxNMU93Vk0gGu2ggQARcFHLHawE9ROJB9OA7e4pfV5aJgAke2xW3z4XfZtYz1qOCUEYGTXzIdqWCGGmNfNXleY
zoGyK9SaD+O/G5e6QdiVJ1Ohv0KWAwHmV/V+UWmAfKcv1mVJCtFaf6qTphU3I/WHWts5u8qr4UE/2KK2WR+I2Zk3K0X3DGuxx6dqfXnPRNq5
w+T5yAUQh+QJxeKgvewvq9+WX4pU/X3umSpXSat6FSV2mAxauAAdHZP9kGhUiBA6qMIYKyBgzrC0Pf9dqYs/iRbgzX2MS5/Uon5JX+5C7V/m
ajvBCfwgCXj3SF381+rNPAQumQp8SpFqxe5lJZCBI/x6bgc+MHK1YJl1i4mP6WaQJy0jAbVFuHAkA0U/L6qe0fjFvh72tSO5hT3ViLre2/92
EWNdlOaMek2kql7tJnFFX8/n+VZ0kPM8KvlF56bSqvX6AUin6r89IfslIZGBjntAYQR/l5sZ6tfVbPTY3pmle8Pr9a0lDMMt13jxe/ucVV2h
QFhTUAjg+Zb0V6m5DM41FKi8e415aoep2fZqz63XqvVBPd8+czpOQ+8r4q5AxZQvt9NPhyznjx0tcVPSjNDP3/taPSi3vr+zRr5Psfkml8X1
PqfNhtS/DfMFn2CGeVOWeziBQIwyQo+3fq+fjjd/jXOoJgjF+bUFqIQMAUFD+kHfU+6DaKipCkiGI346jUWkbgIWELPr6VYON6kCXqZx+IPw
/Qj8c7nSnOd3UO0OxYNKGjQgjT6hEES1VAGzRTUaxczXGFpSfBVubXdwg5KkrpD0qogfqQgbuiCy2cW4cQ6lYXR7lyKRQO8QveVbEw+Yftzo
gD7SpkXe8RLmQ7OW2njM7utqXEKk2tTgm3J4W16fmd+d5lLT0fN243th9JTeqk9+ZNVGgdDwt5uo0dRnYCQrqhVYMQwUxk8McrXczvnOeWry
q1sLm3KNMCkhkK7Y5OGm/l9f2ba4mwwRR7cMLlMRCRCPtqMEQMpEYR/e/sDU3wHuVWvW25pcd9ZIiXBUA74m0GCAFdQKfZcFuvNdv+SjmMDY
aLygQQLHI1B1VGMbh+GaHKJzP9Bew8OFlPlXomEJHu5h8DcxZ06iBuHMLXidDxIB3DEY5X7DEDV1QgbALiB4YALoOXz3kODSlwyiFUX7d4pR
UldpkfLXpuvEery38rvl390nWaDr3Y7wb28m17SgfxtWg8CtJtDBkJ73AYgay5MHbuDDYFEggd33h2vTv54Z4k1bi5jM8sWCTICSaIorckFP
wrw0Gnm2JXgSMJpeBAOh8u7rqjC86duW2gjIEca8vPjLYXdbxMlaqJgDGmPAPQDuqJkCvjJSyHa7olOl1FS3RaihJyALAnNGAYpxCnBAHiRD
KnFWj8Nm+h6zfzWr2QQewUdBF/tnGuWo7C+u7EgSGISqFC2uywY+M71Whcb9LvFqw2upbLlRqD2T1yaeKzbiTB9d7uebxytPNLlH9W52ZYLh
KURe/Qb8mvBsLWKA+90JoaQsIoESHupqnzThkV4K0B5oddbqUbMaJOwCzx+zHhjo0HievQeyJJAkeTcjy4uT6L93DHpIH1dGfVDkdmJMFjrf
IaIEsdryh52RYzZyeZHYpBpSRuQJU7S2xqTolyABaz0VeZGcUpRdwX1UnzSYwUy2VCpHQ6zI69vGHnv56NHCeY8slQoIwdLCBB8oAQLpdqJY
PbV9WdVEgLXxMBdgCQF4lIgJ7tFCCZGhPSVMpAlvRBLqzQQ1ezMZmEVNAZMN7+rE/faj0YBI+v71woGLggCmv2CeMXmwHxIMaypZEmge8uRp
1AfZjt2trOmVUnM0JWdAwJ5s0CJljT+OXqq7yfGRvdfEgsyc1mDK1N9touTLeo7y5TTyvfjfIvHLws2RyyjvPl2bxKbAl1NAQuY7iKPZW57R
qkCXNNpDUNxls0tmjJhxd3RiOLBni1wYghYAq9kEIoUk1LcjbrrDwPLx5YYzWSYlFVFLKzFYXMmkBTKouHEXjoQOCmVIpC3So+IqMYK559c3
PhsKY/ToocC2u9RKXQskauosG35ySLJI7qKCmx7CKexaBmHGltiEn3tQYFRN0XZffRa0WFtqo2TwIxeeFqrrRwKwLUcW4oPWaXH4tZnSWIGe
BddkZ5l/4vxW8vqQuUt8o0KFx1LzBAIpkarVqyrzZm6mO4UVSxoRO0+JYjNuFHLTEUTGSWx5SJh4TSY9KZqkUcMdEMd3E+0YJ4ztkja6ybaz
NPVRukBQRxzva05SsHj1zqEvhO/Q9LfcsdsIdQYikF98uHc6gQMmvn6sakIKLNp6/lcrfhOIa+d+3r2zkwFrlwXSa9wUCSNrRgTfTCtcIse6
D5eW7avwg/X4+r/xOGhh2py9I4En8OuH6kT8Pe02mefGwMl5gyzuL7NsQ579q7OiD88B8Doe4rauj+rSHffU1xnlv3yEiBrysBuUBkIXI6n1
M4ns1BntRRKbQ036B4kMx0Qpo1a0SfVVaNNrxgb7DyuMYimKsQHAJZecDrJXs17VxImcoepnRwDWo2xYMCyi7WVJX7rZhaBRrs3GEyw17j+u
osDF6LI05KHSysQHcTZUB7590oCO9ZOhxJncUIQQDQ931JLZ71z2pr3dotWZWi8hOra+5VK1t14Zs95SbV2dSGzR7zZW0jSRbAak0CnmcFQm
18xPNneM/feQPgmuVszN7fb4Hh5BxlpfJO77SzRNooBULQrAlBiNBWaj/GR6oIiv7525B4ko4Fn44w/JUWlbGzoj1M5o6INaKnUhyCS6rAp0
93fdXnjTHVj26CTjfhpukyKPNoNE4qyUwryiiX2K5WzJpCl7C0lz+PjHf7uiXdayKSt0Sagcq5gfCGQOsgJU01ygDcupVvYvuYQ0+xBLF3Uo
pKr2L++/PbQKQK1MVDBpdVQaIJ7wqehAiObIJIUHqmlW2UErQeNZpYiOflbq9sj3tbp4Kn3HEdOfFJAwHHS+aDkr0Euns2QoQT3eqoJQoL/n
FC2eeUTBTRxBQMZD4eI+qjkjSXrGBrJeBCaLhegMNCBVJ85dBSSny8gzAWktFUGvgjYjlEmRL5Wz3USdSalFU+bAYYVfOwyHVNGmFRBFPagH
wMLdQFlLJmAitQSzX122hI5fSb3vxPWa5iWuKwXggy3BkxvA7zpHIygVkPJ6lKkFfXnM6Dw+81Joq78CPpEgRNeTHRr+PdwH5a6+oiOVWNZv
EIOCKjR7PDCGmvJ42UWP7lO+bRYcRe/g/PDObIw+vM7Hs0EvZ9nDFEw4JXbGYuV+crfwh1gUaIV9v+R7LrattybmbKmw/oSoo7vZ8fNT5Pwz
r3cwp4uRMhixLdY14zWcprRbnlxf7IC8qvrYkYyVmuPX3KY+E8dF6es4a8nz6nERWbpR6gQR6RwwwdOj48cmhNt0ZZjPnozxooek1CKRFypJ
BFLtyXIccIkjKH2+g/oddsEYyjr983mYvtQ3472xFQUPZmDDHyzHD2aCY0rsbhjmKrd0rj2txMyz4dZC9KvJ1mMSRJZSQwLNanZ3kguLlAd6
lIL2lHMtH9/0b6H2+4bAsHZh4VJFWokgslDt+HSHEqTSdaE5g76brRjFURN6y/z8cKqieTUwfEsvwjuPffh97uotm3FJpg5SVerUVENsBH+C
YkzuyouUDaY8YaERFrDECp200WxNMrKrEQUBR63XdVOG8W/bT9fNh3OdOYtssPR3NaJpWCKqLIoIh9pBwXjdJY9NQriqysWt72WMDN27pp0+
d7zQnhnHy8rLjP0YYTLmVRZBylIIgeFzw/nldnh++7b77+PE83vEiz+T744Yjq4f1oqnH2TDepGo9z7g0o4W1po1neypz47Z6D36RMLTPLre
ER8bzOzKndBd+asu95iIBFkEgunbiCzdReuazXbPZMPFqPZqUpRielCJyNDrHK7kH5eTadccTwIkbMbMM/BA+TrVi13jSYk18HRnD4pKcouj
VprMDEJMMCSjfKDgnVhAmiOq9aEkm0p25BhCHnk+JyHUoC7CgrEaoX4zu2LB6LKmyliit5cFFy1ipPoIiAdO2c4FR4EE0WRatV9VEB47vSAA
9JlmVQevXBKHYqOgTX3G5Au4zuWHS1ejTHUew8ofA1aupJ9ZUViihrvC0fhK2W82kAaKzroERAH/lx/i42AE7Ad9hocGZLdzZTcHysNX2Kt3
zR2LsCCCx9DIt8kBnQMde5beR+83WsmS0O9mTuR/EobqY0ZLt7liWDAorDJDJsGtfZjZsjo45Fg3tq71a03m5dkkS5Yjo8ELAVx20b4F9KYv
qqHB/OFr6aXYUhm5MjdCiDgMIGDvx3YpjsF6OPwbSAqlmikm2l3OzqjkWNFE7um+6pxR6pwevaHu51OFfNCA/gf1+lYg6W7CHsiFxIbOV7YQ
BZln63Xk2bofN/FqXAJXuUcpLx68zIsVMypmDWWmjTltIKMeV5WlK2GkR0rcg3VQcXvSKcuDt2QMP+jVeznpEEXQQ3uwWfiEPXeH6qFW0Dch
Eu5mYOkNGiNj3mToacjrs2HioH00OixEax1cPOfPGBxAjHyC7S0st9+UWgwqYmFDaRALEbLUiQBCo7dzifPwdVV9iZqziEGHYMIx459g0oZG
UP6otVxpE/KkRJMlRpazPNROIdUsVKh7D5+PydDn/Ywtjh0xLOq+7El9rN0plETCUf6e5GS9/avQfLYQQ9jLfXU/VAoKTn5L2Yv7bc0nKaoA
p0qou3h35eAZrW1aHUiIsdFCJta8addZkboepduU9b8piTiL/YutcefRaIsJaIsyhR+GExIzGezBiqpWiyLQqP2bFZ8+D6qq2uhkMDFR5hSO
VmII3k2sarIefN4up21r49HvTGq9apaLTO5+LRWQ0pt1OJD0VqOsluHgqzuCMjc3bpC0Ika1V+tK2pCyptuHsHM5Utyva7JKyrSXJfWL4ouq
9VCjYzI225VoQPpTldv4HBXhuTs8fi9U/y9bDnX9vD0p1Ax5mSpIOH/YWJg79ywRkjjDY+r7yMAem9d4H7RqNYoR+H0J95/xv6a2PFHhTIYz
+efezWfz/uLvKd35pQlPNqxKJUPZ3SXjsyE32W4mtuy35zk9tv5aSj9uqjkvpbSP589/GPCqxMKQNfrhxa+vnD22S0jzYX1fnOJsekZv242P
bWNVoBrXQF3JRKTheeZV3o2vDW1jFVowr7MNuD3KLfCvWfs6ymDXOFZhvbvT90U4Up7tF8zzBMaaaP0di8f0S2dQspL/TUUM9vSsbebt91BK
ajyIBJLkVMjGX1ebDowVLWYANXeVTUpErTrrKg/tw/417voMINQQ62z4MSDIQQW+32+rUOq2SX3RyGLjDz+7FUpK7AfZxet/ukF0XcBgo13r
tYZvKiDvYB7hZPq25euArD6Fynh57sH/b0jYQBBsFiKW0jUKKDYIpCkuxP7ShdDUgCQkATFTdTdTdfwXUYB6tj7JDnazzu+9O3bXYXv3ziKj
NwKnzkFgae7m1Ng4jcW2mtu5pAUxDdpQ0FQVVev3zrqNpgaFKr3EUVFjgFTwz9zAqfx1LB0h0zr/qz+Pf9UCq2pnRg/LWRCrvivkra9JMK2I
4fBhy4ZC9RjLQeKUkiYTy63SkEha3/LzapROV9trswWEHZ1DRwrE7KvTpdk1ABIIKHNgK7EOm1lAsUSSq3PZaSMNEZ5e+tWBREFIowliZh9x
EfsYnW468c3l9pR8W12jNQVChWDKCiEITHpu7gEyVQUhmRgRVUhld4Id0BLPd8+eOJum3Jied55VAqDHp7Hto3p+D3NuLOz8uJwGp0PWFltp
+LGELa2oCmtOXfgToGZaxWSZgRvfEbTpLunY9yPccu3KeLsDluKKdCpLtpW4FJzBDZlPlO+FsYZZlF9QLOX12hJvBZBLpKHqokCKKxHAoCsS
yRpJ0TwIepcg80/J1YtF+XW9ERwgDmS/f1KA/huo+20NGPkM++pHk+1t1XZMJI0Ro4Rdq7+CHf6YjTXqqEnbBlOAvxipFbXqRjJ9lt3FqPM4
Pa5XaYj5/P9LJ92OowWYrSSx/gxGGpacPfz8yAovTwwUGal6X7t0xFbzq2uzI39Deh12QVLDARUpmoEdxnSkTywUVUKdFTSUmRlWnc1eIRf4
vOlsDgo1BX685F+7DpndnXY92ebsquJsm4+N2RYI6o5CxLSgjxOf8F25KleKgsBg0ndsAoDooCkhnglXc6nu1C9KT6blF5YEzKfUmzPfl0z2
QKFGCiQ5a4CF4EOAqNkO2pFxdUaAoFZqNm5lRzik9ulZxLLowKJOHWSS7hmdKrGxq3NpVCumzBRPCoEYoBIdO6j8rer1Og6esRboN95uZpz5
duUnIUyqCbUgCTtzSt6AZbHNxG96u0FkG8oSJi+gg5bGn8Oa2JSu1X0FpWIdZ5ywDkTDFHLgWKE6gAWBAQlAvpGmFeFqbdFB7QNRrrIMKT9r
i9KMLkA80XKukjkc79779JhhIuUU7siDJNVTebBBTvNARjjM6SXlCMfKUw4JrDMDvdb4pmSBSOee6nZnB6lAFmEGmw2KSN/jCfxf8XnNGpmP
QLQosceC9ui1KINV6mlYUmBx4nFJ4bWofu2yoMnxLu0TuOyUIsTja17WZ2CpzezoJsoGDSFQKqolKNX2TDzmJ4+EK4gdjMkojKVSakoUJI7b
swGgbPZZE/Hpj86FkOM4UJnSihMu3FuJNIXq/uZxK1eD6HWVwkgT39EP+bE4BjP9/288F8AxommvAvJJNxRVogtJJSK79LeDpBkdSaroQwIf
09+rzQoSAPWRfS6bMFvAW5jpZus0ofQ1HlsKtoeORf81OiLzxgdjwgOF8JjmAWRED9Jwi+yuiBRY+UncwZHWwOcQEg6RYZRUGPjqWKAegrgh
RWaBnNauAU6aBHcVBLduHYGCjdoZB0kpOhSY6Y1ubQvrI0BsDU2SVJs42LNaTn5UAtLhhvYeCeT5M9pGxARIZ99OKHuoHNCxH2v2RzuAGEKA
NimlunsrpSbeoeju9JIrMlYy7DA4GyB56691d6YxULvlW4hcEKdeRRgqsmb/hbxypwmrazW2MoMAewpAYDxbk1mF6OcK/c/bSfjElZdPLm4A
R66hcDqW0lguIgLKHUP3cyvfNh0/VaU+eOL+yY0bHJRDR058JI5DC2vWVw4ErWMWZecrkXMFKySokDIJRhqBAUBaemwlhxOrXw8kKXu6hp6V
FZsK0E0poJQ6BUYoJUFCLm3RSq+BEFK2F9mudvgzET5kQNFA0QgnK+YZKXWRSCTqNGo6asowNbBCQPgxEZvB5peijYEZ/SFP3oOATtBGYD34
/wQ1TogUumjLX5ZJ3uK0gIhEDXr09UhA+THyYRNyPY++nQFWEvSj8NyOoEzUhJIiH6+n6X5wPWskSk3Bq0Ka+tj2/urfofle58+UJ7nwVX3M
JMwN6bvHxRVJKRc80DCDQgZElk6hKTBxUOPspLLC8POEBN1UA4f3i0Zz7d0HS2CtJCBxas+VvwWQWesUkCdsftc/sIs+rSrpiYZgmOAh5tMx
QBQw+bDlfF+86Y4SeH3PhYPaAwswP8fSeo8IjwCqkBDjkaksYJYytiwVVSKAuRNixJjQUqvQnNC6GSxIlmbDkeIXIUvN7E7tCkD6eCrL+BYW
7r8hvQvsJ9NKd0Dg3FWDIQFoC0gCQqOGpYbZnMSFepB/u/pp0gRUipckuOo5WgB+91gZULNkYKlfMhlKUImbVfi34su9nDPR0sHu79zDQ9dW
Dk4tztuQx0bIOK/2TznCQ/LBanGhwk2QMN910hld3JSKS6vrOFmw4ORuM6He0gpqLKPRewfXRqajb3bY21xooN3g2lICRABEcbdKJ0Ig7Y78
ZvPXrY59NJ0qp2IyCw8FJQPw6ANKQUMoIgkTG1snRxLhvdmnorbYVaNtEp9WjrZwmK6ueL+rR5mUykj7i4MBUoVKzUM9plR2hdF53A6kPTeQ
S8wqKtK+dK2uoPSXISemVcB8aW0dwSH4pe1pBUN+tHwKVIdSfYXhxjutW2K3qGe15CWuKIbIhTSX9Kvz8/YOt63RO8suKygbGC7Z5YsIAoQx
C2C5NWb+WFIgv3lA7hSOR335tqK9aN1dh1gbAYpgsPaVmtGQMV2J7lAD9obndvAFAOhAhWhnQ4ZWDH0BkZDchZApl1pLtCnEAkk6LUpxBKWN
T0hNZLXGtdl0wUmBCPwwFHWRQ+jvmEal20BBUAkAKCoCoQoVVEvquBE1Hs7+B4vSXcyff3RbkGk3LQbshmoJBO+fBxU6VUZKeYKSJAO+3UfE
5RLlNefu320biQz9cPfy98hwXpIY92dMA2ycB8O7m3EQ25uMMZ30MhvpFJnlMkgg3VU2hH1vUNBiRgc6rzDTzrsqcj4kYKOMS1iDJShJ5ELO
ejg2rrtCWAJZRdCQUvy3rbasxRweUm5SzjHlYamgzrWCJ7zGCOw2zsDpULJGYoUcj4lhotsYFcaXFabi1QGgCCSxFDHWpORo6DswXYtdbZxV
8lh2TbROusqdeYWV0KxvpKTyGhQBSGBG7cvGTQoOSCdaqgY2QoApQCh5g6V7w2oq44XduW7tU0RkpD5rz4eTRPtfRpvXpS71bk+jAfRmZjYB
Gk7u01Dc/sSxnKQade9VEzXf6symUqLb6bY0ftMTLg+5QOsusqGBObumed8KjsjCkAQH79DMvOACvH5FQGR3weivj2FHskx6w6DG+kJ+bQm5
alPnE07hnis7jBiMjQaCAEFpms3MkUBgc6hpb+p309P6Wok/iwq6LbBS3VWMml3GRq8uiqgHqGr2BI8jL9mDu0SAWB3xfYRQZ+mDB1unKEBk
QMMQjnlmeSb9fzztAi9gS/fTO72AptrZkiIBQGUTdHUoYoYaCIOXd10nfm+jqedi+U9O3vlyHrxLPLjNOZAQJsfM+usE7qp6eiycoD71Rmq7
sUTJEFV8Wbls1Jj11+thcjv07U0CKQY1jlgpTj2ay93ShIJuUsexkRc8rqtxNY7nsJL07t1CojzFarw/IuHW3K1g4btvGw7F2EqjY213hBuN
NNizhT7zwBplWIIjkoy5JUVVFAqVsKu1tZUl+dHocHF+RqrbZkwEwUvJSKFephLKk++V+aj6EDab9nomw4W52kuxTsdTA0GJpcrilUQKUE+K
kDiJVsIMp9DroVhK05Yu+v/IT1muTD6r4WIkFaJKovOLFyfjQDGpDkNALx/olwCaHJUF5zaxAkL/WlhpnE7bKM07cHdKOFDN/Wj3Z/2HXvd7
/h3DZhWVbF2eUUd+/De4+ooPq1UJMoF8aOrqL1aRHDW0NTLGFE4U9SzIsuOt/7e9G5v0fchekon2+IzHk+ej1f77rBR7BhbWo6HMJ8Q5tTI6
0Wv71u1R+j8kZok+qCUlsmiKeMLz757qySNZJDcyN2lrpSXcWFk1bBRlFW4WsOxB2UkXFUH6ZzgkQeQ8a7PPcU0flN5F8TlB3xQTJovB5EUL
k9s+r+3mLKF8fXpzd/Waw9TUDuxZ1v+jZjaG+1Hm8tfMrtiQEtXXS+tYvIf2bOHN9tgdGeoFRtSbTkxx0Wvd6JQkNWERPmX9sVe+j8+vV5u4
u9Y8Hr+Hnv33m81wpizGpLfBKceYu8KtdFX773zplK8jmcHfOsVBcxl/POe5zBh3b4Qt89eUODugvSwo0hgxiUhKHvSGvSpLaaaWxtfIpaFw
2aSyJ5q2yQtDw5V3MYqbvVTpCs5qcW2KePuLKtgIhLPU8J4VN7quBdbG/dsKN6kyg98pckdXXZk1bS5foWuee8Y2L98713zsz2ZHOYOaQ11d
CeJeec8105Gtzbb3alDuKjftdd8JrKl73JGK74lc0YiZnSTjHaTTfwFrNYVo95QID6kCRxZo2P01G+7oOFPVH56TwP7LOgbGl867sIUxOfPB
mnWwqIOkdZrnmtKfY1dTVchtaNRSOsMcZDNObMQqogMfbQ3kCWh1qWPnUs2PdptT8q+lnmT8fheub9rnH6OP2fM9DAgtFjPs50vg7noHQIut
glyNVswk6vw6znvmmJ4tKuAx4vO0gJBZKh1qI2HD90O8b7TuWlrFqhqlcmsNi7ly4pOHiJLPXRZ1Hx6OtcBm5AxLldmcurQ3qD6YwHlizYzN
bGp2utIM4+I3MifvnZuruU2FOp8+/bPe158UPY31V1II1q7+O51deIZ6a1W45vfJIPL6nKzBeUuL4cu378ny76nwj8rRF+vTI0b1vo6ucVC3
kY0vh1hVxarrlc6UoL6CgJfFAoUKxI0hgLFVqon7nu50QbpOSwoeiOd+bmToJESSXsoASUNEDYwJ+745xbrWiJ5OVQ4iR6E0DBBvioUFee09
C1VrN/acoZFkYhrhd5t6m7mg2Zl6Qvo9v4vr79K811PNEddSVvTjpQhdUVyrdVClrKL/0u2la09VfU3uKJF6jJ87KTj359/vS+Auh1cNXGE0
GJTSg+u4cAiXl6nv336feQ3PsNUexIvGl0JCDroXy8VX2kca8tXf6AehAJRPaF8Mjir75q8/1OF/rxQV8eLXpchvc7OsFshl9ZyXiUbw5N5l
ivBF2tJDL6/ao2dcnO1AA0MTca++UyDOYrn3OK9aXdQEJLZ7O+SB9Eo7rXa2xppeZVVB19X0b1Q9YKHeSgmM0k6GlPiPyNCkSn7dfJSqFQoD
YCi98wj9lHyPy9kCaDVBvLLXAJA9moUpQrRmRWU7coB2sRouWpdWmSMWnL1j8IkwM6jzhgBEJY0EFfj7kfEjk3qmZha82++wyW7CWDrLGNWk
wdVkJ1RUEUTwVOrdGWbWOXJptMFSrMNCEYtYFoX3Q+hXOBu79FKokH3oURSgwQpEFAucP3QFHHIQ36WXaszpdiGFWbnK3A56zIxYMFCgglVJ
Qkpg/iU8fohstEqi/Hc8IqkhGfCFkwkLWlGLpasoW6fbd/YfLLnn5Z7fTfv1vjnRyQwBojHVT9NHET9rd9AasWjFxd+k1zMzExzIgYUVYgmh
TuuPbENgtznWokmB70REDQ+66t+rA5vmhb0XEQVHfydL+BTbK760ZnKLoGVUpE1WqkzjpOKs0QlnA1bVn9ljQHf6IC2fX46G6+xvfr78nElu
9VcvRZWcJmIBCj1WXSyzBQ1GrUqIaOb+/FiBmEbYgO4T92j6rqBZhNrVhqrqR9aIIYTWct58rFR+mJwUubEcigUjBFpTt6M7TxiY5WuDvplU
Yz5++L4ISwIJfwcLY6+CQGPzIzfHyjgO5wJIFyGRNP9tQh9kVEtWR8CZGs1yrdLA/e4wiYv2NaqsKtj0UQiAwY88wawYK/qtzpINbujZ/iUS
lPRhwMb6PoRrGm2abKgaY1E6tFPUwbK6b4nL9cslLHB1rd3O292x3DfcgChQTDKGuHQfxpekxkihSvpuyZVcmVoOEBo8nU5trry3sJ0pgc0J
wqj0ONT2hB8j60lM0cAJa7IEdyOaqCQuX6JEelKkrF6lT8knHfxj8dYcR16bi0U2mu0BnLqFFz73ywzmqMiBl8mknK2ZyiQ4LbwSxjUaNiM6
nYZ0GsgMBuSqwS0YVad+iiPReiEVI1kVRKFm7SR0kDFLELdT5MB0KWDzmw6KsEGmJzf8LryqfVz0r7BdJmgx2nAs5tLubRWQKuO6Mkm61H+a
zrpNwlekgO6IAQixoXopW+x1RaVh120s8gu5u2hS1lFh9ShxYKm9+bAKYF8l5wGWY/k+YXSJsjUogbAmOZF9PrxNO0t2058tkvAUzGgOzPMq
UJevTdk5Zs10r3UcEjw9kpbmyha4WCKJvqyqJnV0EyJMo5PM9lkwG7eIb2soHvfo0zt7DhnIrSHwUld0C/reP+hH30tWd7ym7qR2M/JyR+Mq
SiJz/IWx75vTyisUK/vLiZw94Wsw5EpyMOxbwdhWUmUFXo6/HRQ6PviNg8sBrRbqwWsMNHk0WhuKoOPoR9ZbFgwBwwzkrYXx6U8MYGgRtLGG
NXDJgzw947u8TDv6shlmehqXEjJBIrqfSocG5QkTTfqzE7r6G5cEERG74irWKjA2IFQ6lEcQqDzPo6tuoFIJ2QmgcFnVhp4W6Dbm2MiplUWk
vht2z1gUmqRwspyZSFIUk/d6MOxHdL+ifgyrhRHloGAlrPx6+kguBOHm7X9cAP+SrSGZlWtlbchbqpTwIVSRZd7LAobftVBUh3XMitYHLwf6
u/zZCPSzYKgeFtR5iJLfVvFazBPhTwiBMTtIuIElC9IqRfUHesvVz8ab3qpRVCAhS94FxpIHIh4BhVhmKOU4TkIMS9BMkS0BZNoPOPVkb/fz
nxLBuwGhxC+l2Y5C9qbuO/GjGe7LVDqWvNYLmaqzKunNr/qVJ31CBECJoUCIm2eO7T1jbbaQUQG5sIVtFtHTRQORgjS49nN0g6QdBxWOui7a
rMahUvKrCWZ3xFyaxvx9p5uSLqoZVFEwR22XYkyMkksnainMmYsrSjQNsB/fEnQ86eW0ntuA1Jm2JaxCqjwC8gvabHCj1evv5kvFKMPUeUsg
4dUCIwKFsOv3J01GY2hXnWdhN7FNsRwuM+Tuc76Ov1oVnd9ufuftNjsEtEW5WXDtmprWD+Lo066TU9rQWTZGu8MAWFzMDJ/r/Sz2mTX7/k9T
aiKQvc2eOjfM5cI5vRdWaTr0ccjSFOza+btAyzV/Ca01ESwSSQRQLCjawkwgg833DtKjajNspWz1tJJAglAoje48uhOed/J3QwRws7e2WCAq
or/k4DGRBQLTw2tyPQkTtrFMtmuOmWttvyEuvx7naHzzfWeOaKB7BWJmWwtQaVtpVsN/7ezvxCNb/nHxnc6BAmSgWm0OUxYv+STt0hOKiERL
lIt1R+81UtGGQTQctk2kWClJTkJZItgO4mulRaKI20DBBB0pF1cmk4IadpXBDpA0lRazn5L+nbpR2hg6nnseh1pR5mdQOGJKBG5gPQKAEnRe
u3PDtxS9LUqukyF38T/ZFgKwUT0voZRtEtKIVFVoplDE+P/H5EAP4f6fl/v/2/7tv/h/f/O/z/w45+r4/D/8oAgfMQWFRAfooLAKAD5CCygq
g0ioCf//gguYwG8kb/L3/VpasCr/2CbyEN6H08kCPcxwPJCsnDvJJMPvMejbVY21hmSBqHUNKL/+vxXF5/yi+lsp8PreOf9/49EB+UA/7pAP
5a1/VsAIfknWD+GKgTVgE+XK0z/wgBs/4fTt2gqsfizl2J0YBmRO1WQwVAKAgkkr+VNT4CVCSdf+3p+ft9n5S/P3fs76tL8mqGT8gTVxu9yP
+JTvRFa1f8/93jw4ugdcno00Cbzo1WiWWc63Yq/OP/YLCFzZqpIoSHU2wspKtiaZjP7dIDzo1uut3GLrTkB0PTxVLR/cZk29t9LAPVFhBGqt
xuzD9tGPGGKwliZql5jlVqNUlxeUxgSkAW3RJJIIkTFR/r1/3srmFTOl5XStjvrUqUFE/hDpSh0gNCkdLoE/tv5zYgMkqFGk4TTff0s8k0Jx
0/B1p5KHhllspgibzCuNZRl4nJslPg0YKPhabdL4vPQ0SvR2Z3udavcbJC3SFJhkAh60s97qxx3c5s4N2XZCsyzM0aIoUgt1GFnL0uHY1hxV
MUTeBkPea3qqV3JVrBu8cbFCJ/5NZJgrrORWtbnNEixOMChI70pgbAY7NVNxWSxtDj33IDlawwYGzbQqIgj/obVygbIuMnLUb+jMGx32FdAD
qDb75WpDG5f95/35cP2tMhezIoOZQ0FSvc8pfWTut03GLJ8ZUJLRsDiFiHEelqNFRWqiIgQIU2YMFUcMoRiiKb743sYEhI9MCO5Vf+CTqt6x
GrKMbPVxiX5XQRQE8b8fXBORAWCMJ8WZzb4PBxTia2m+m1+vfu8vAQ4w8OtZs8xFPAbD0wbM33odyc9fTA25qnP9lPvlDwndk0I6LJ8jDy4w
9JvrxMPwh0YdE4/qpDl2YHzZ5BxZ1R8bRhlq2WQr3HDKKed56T430+NdkUMOWZN2eMoURjQw4Ddsve0hpDNKFaIIPxYYdIlmHpZU0l7bYfj8
d/V5Gh/o3pn5PV2Mai87LP322Lwf/Eep9X1p6ZpqtzRNZJ6rcTKX2m25h6vRQPDu846jGJVcs7L6Zcyk/com75ormBgUKVOlE3M6AGz5DShn
RCBZiJcJqEyzuvz27H6PDZ4mnsk7IYkcjWmX9RRMlAlI5sBoe7qFgJIeLDAanplE9Zcy6LxhT2Ic7Gju+3z3mvW75SWmkyQCHCTYXyHInshf
PjH2KnTKT+fqUF6S5Z1tL6p37l+13cYvWEKdzzks/XtD6PG5vnQC5CkTWy37/nmuTdQo9eHwhjhnFyomyyVNz9zFg0l2gF6MRUawxpGWwuTP
4kZilAafCUSShiQwXOEbYkVD2aobFDZ21IyM/dP2IodoWFECqQqPny8hCDBkf1++rFdLeBV2VpmhhingQp5TaZKdxgEMRMxX8/+C/v/ezOPz
E+myalNuu3odqS7gd+AqQgPBWTslnZr3Wc5+j1el3tdVJcS7ouZffXzmpDpRHVlXFO7O+Xb4vrV6lY7eXoMcFh4lBMJEjO6z8t6DyNWXJb2K
odbMK7q6rD4MMsNEMt/CZEWbGyjlNrEWxndkflrrpVXxDz0Wj1vcx2KChFd6YzUSNf7MzeqvR/efg2ON+ififL4bdw/7yPYYwC0e2jyYvTn0
l3RKMQJC6H5ZVdKs76XNZQoDsMzEwqsZAqGzqfxeV1rQ8tON5AiiIw0Pdfmmte3YPX5Jz8FiGLQ1hTdbfLTGrGCgsU2nvnenTPt+sQQdQYGc
tF41InsNbYvmeuMTmaRR6TYHpZmSbMc4VpgdDWsI1ivzN1IFPnN0NLA/iVmvjrADPeA+DfWvwyK1tW1rG/K4nLXGtqiVVGo0zIOpS5dmEuSY
3qJjgioDDdXJDbtAKuqBiiBLQxtlCta4HKAINJAEhkEB18mZ2bZSRVJF37t0TQ0eDB86+M+DFd6FHKQ5CMbzpCTKFHre8q0lcKzo1GlofPtw
Ra0DAtFT9RwjUW6ICBHzpaxCKYnp59rcCPyxeAz5OeyjYGz8wJoyX2boaElKlOcqBWiiSImTjC3iYtyebxeDVQ0PmSBh0+6wrGaLciIt1Kzs
hHUkmrF8dbfjSnFaJNZoxlIKz15FOU19FFZLX3VCT+Zk2+dtJZuVifgqjFed/iIp0wr26v6bTvc3Tz7lejWPw+GK0Mmjb28J0h0NSVJgCwIY
k+JLyhIE45WyOqHfCdRRcDs7DPjGub1WdzOJgNMDVDOJmX2x+I3x5WzoVQU/Vjg6onL0Jvodl4JFNwGl0jGXTM2YrtChhsM8JmSODrSI1O/x
0s1Ya/iWyEgyBQ8qtKGbxLEgkuqoBg2IoHCgnQjmQEZ4lc5FQX3lBsGMgZLIRtZ3rWQ8CPv8bw5mtFpBd1GSIEkhMXTEnFzOS55GbRcihr6d
GRpDVVFM1wva+3N9J4nMzk/YhxAmWnZnGmza+ucid6+uu8FgWTm5VH2RdqjLgIhC626ZuHMBpzdT0fZN82w0yqLEn66yDt/QyUdET4+fSrIL
UWx1CKhkdqdILxqMpC5HRCfV6qUR5zJlRHfOi44a6GaZHCFJ4b6JNGHiClMcMKTqpUheOt0WNa+ep/foaHY7CRFxTC9/UkBj7UPjXW+0DwNv
MZ+ncm+jdrvKphpjw9uBo2xoeaTtmcu9Judg+TF72NsVABspZIZBdj1FzFDYrQkekCbAOjD7YCu89ndwWZdMRoaIRIi2uQxG2W2MywyWk9ev
+nfX6tu1hzsar6eLrVAfNX61jyXIQydSyTUavvh0E53basOtITeT0iiY4oxr82vVTCCiyGgcP4fgVlytLRFCUOwd6qF8paph7GpCLF/Fv4xx
76PYd7X1lWoUSLUOPCJIYlDwiLoICybZZRliQWoUSwLmWG5mqRgsiSpK+jKgTGldWmSDSWYqL9N7t8KAHDQOyYQBHDARogopIDSXJSYdyTiL
DUXhHOIawzGkVo4o4UkiKB8XZecmfWGIPMou64yuLyTe4wuM+qrSA/9DayrgmQuLCkue6uaaKnBnWkqpJ71VHjmorIqHU93cs8Is23E1GvLq
ruhGw22dgVbuDShSZC/zPXinpdYJo6Y+G0h61c0JFkdTv1ezIXfEJvpAu2l2e0+lPcjTW1rk9z0PyI6qPIHEBmeI8nvBm6FRrp2GBbAPvUWY
tKASFNIL8CUwQYMa6v0JK6dtVavpV9z9p3s+9aycwyN+d4JlPJhgj/FzdmOXrc1owME1M/EnKC+mmj2NAcvv6LTrbvoelaIHLNoLl6YCM2W/
txiqH+ix9Z1aRl2mj76XuvX2mXUVm0h8OQMFEf2+tUCKH0LZxSRum+MN06NmJj5814aNIpaH/VrW618dMm+jsY36FlSTAqCfP0Ytmi0YzBI3
T9XsEWaOiyCOS9fOtXZW5ddigTde9sb4+HgIBisx9VycDEUAMMQFf/+baEa0hJYSvp+H3UtnIIme68CRRSBylxcLjVsTw7sSkiDabWLik0NR
JtRrSoT/CNaqQr7GWSbVVXLiScr5NR/VMPXlSi/g3FEA7zRaDLFQLFYVZbS5l4IV0qjEd+1QIWRLbaawzUMWJIs9GhRHt6x/o9DR5nZVDw2r
6DaiydtKugbNoiXeXmpmKlGuX4uwcEkP3eI4HtdTAFV7gtdov3h2AuWOO1ANDek7bnYS9ZlN5N/U9V9G2YrlMM3f2twNJs1NaOwhftnYsEx4
a0MBKWkUJIleGE5ajUINKLNb9z94kM1KhqMwOl3e6yPwUAkQ1XrPWiLpNI8MMl9Trs5XrgXyRgspQMBhmPQkJ4WPNgfW/mz7Prwx1PTCeEjE
nfh5qOap3T9/bMDeHMHeuPmYkYre4zGHsHScTeho6cnr/fIUQMDBRMGpSzQtbPFHRnV0YFivi34f0f5qmEUR9XOKfgbSH1aiWTnMrsOB8DFk
vPeYXgd8kkOJkcUUwddLF5NYH4IJ3o0CwV1iObFse0pzVyF+Dr6zEEkbEUfBg3pajdMQaDvtu9pDS9CkeEpfE50SbChAkKfzff1euCEohxAt
+X3n6cPCPNiD8N4i6iAKFhf9aCDqwpE4af5kWPf0T+s4WvRXvpJDnvQL9l5nzuj18QyClfYxkXFe7rw2E6JlEgqDbdC0u/A8u72HXJAov91Z
n5vvv1eqXyCs0JMVB/jcz2PRTTw15PHMihvgnRr4w12EbOQc0ZrkXooEei1twaO0TZJw1YUQKlICG9Zc2UCAEADlyHTQ3ar6rYtC2vztQK4u
WBmwC2XiOIkakVA2dKwmWi8lDXcS2ErmolSn2cuqDS6WwKJosdm+rog7Uuq/S/r1oXgZZB8XXz04Aox9IOIFueD4m4uUnS+CMOVcuZFnnaGs
tx1PrV2ulQ0NQ7IRhbh/Pv9Ryt8IPwTavtMi2iz7uugD1Bi7DLUo9nFgdLbWmIuFlHDbjeyOcW36rL0qyTn1FA4XRkGJ7VdDB6m4+Vsg1KQj
FO8p62NGhkyaebD47Xjta1sfWr5zFxRsAETVWUM43u93Egask2G1XAc3GmihyIe3OUVAVqNMhMqpMyDcZrd/e01Vsd4Ep1W42vLC3sdDBlHg
dn44BwbdQPZngiD8KTKKkWUQ6tQuSbrdr2K1hIDbw/cOxbXrDbQ7o6WVEroOk/n7/KQWqge9W0qwAxsYWPFGGPoQHIIRtTIGidetEzsaMPuT
zBIiSFZJJsfQdCooG/wu6mkpPEHGgv5QRZDsP7IdA1OfzVMcIVrwBvEJ2Xh9N4UYrB6/q3scHvaWnS99IDn6D6rm9SycW8bySd1nR1u4ElwC
+sSLTIcKIbgK7hQUXQQW3sNp1EHYhb15zptOCHF1MO1CHDukkMYTsw8J04KMK7Z4dCLFNtGQ+OlTaZBT+24LmOzKPI+6eql3aKuXErB60WO7
qCkMO2uu3OXnnlSBAdcHRGcl4WZKgJtDzdR2Dh9A+HpryidxDI299SjumFtRcCFIEtGa1YDpN5Sc7yhw58ltvVRuis7WP9WEMRxV6VNVDboA
zopFyWwH+374EozSbEKVIVV72lugERKchl5kTDqOueTU0V6B0woqHMjohFIv8rEtCvrdAal2VcamS/wFAoAZKilU2mKO5/H7KGoOiBvShrTP
N3yhg+9IUvW4RB+T6LPBtBEIYRJLS7G1qVF+iMP92pDgmmEkQHk/FOvdH9MY+O9EjDPcTIJIJIf8c9R+P3D8PxVQPH6JJdXEMYLFNKn7iuDr
1Z5F9/EBihQgBQU/BAPq/l+VS/ZY/0/Z/6y24+1FH+J/h/o36CSXdCUh9B33BVfsj4EWGIHoy491RxNR7SukxgV4pB9tL1tmc//YjxyKwzyt
qwGDcgQD3KJAsp/ZccYc/9Fp6tp3j7ui1/xVOm//Xm/ppTl7lGT1zQSI/teH6TlQh+pkw4d+U1kvvWn+33Vn/t0Gh5+Hu09NdOWrc3UZ8GsU
YR4nZtTup6fl8tmNqVZfF+6V5JqZK01ms3GrU3NKArSeyztYx1etKxIPrL2359sTvJbMj2Dv+Prb1duc7DSSgVL+gMnqbKJ9yqx4LIlgke6+
Z6OPEX+u11OvjA3fuyd/OMGrLEW3P6jeizUp8ZsInKs6hyjxJy7wPYoWQet+UCRA27KwMx7qo1xoKcPTQvHulEp29HWc22WkCIzz4zdazH9i
BehPzOsoOvwqFD35dC5UpfV2GKDzdxhafjtUaE6L0YULMzVKOSCodcP57wx5T5ek8I7zes7vwmF3n8XSPkp6VSdJBS0kC0kEW7mSJ139PP21
WoM9OBphvD/TMfWa10W+61rURckLGZhE4DAIaBmxozUOYEMiNDvZG/cz6kZwztM7PLXMCW+psLWiE26E4CZ+nEx6ArQfQ2uHDNDiIqQwZ6mZ
MWDAGGWUJQd5EkUhNXqReQQrM1dQxMCUqdLsupScUdtsEaNFpSXpdRhiyBnlCSzvxRwESCJJOmPgsedjDIlFGySy+kRXfQsXYKCKGiuCUQtR
FZdtWcnCEqFmBZ/rIF0olBJMqsn9JHAd/Hpjsa8WSYZ2xjkdJmjQSEpXJZG/2qO/B1nT0DVQ/7LJhFYhdJU9qSGCEEvLUm3p3UQqa+juHo/5
xVOs+9Uk5M+Tuq789JQxxHv0o3XPo3RhfHjT3aQG+SiqHaYelZULSE3Vj7mr+Dr2NCkIHX3fYsogsyj4POH6H0VdjVZ/q9ISkhq5zQsGXrFS
l/Why5/XK1vM4KiprKhtKKGtoECbUeVWr8iLMJn2ATsKG+JeJyYF2VtKqpspOjFfU1u92paYs4viRc95gaFLkDcyLmpDKqgqDT4DVsEW4Xig
WKLhdoWl6TJYuPbvdxvyszhtcY4eQIb551n9eX6a73BKDckphSqle0iD9KdGIvXpw8vWfIdhmM6VWfSnK4T1O7cHg3J+i0plqWQX3X20USKd
dC4acBUoFUqKt0hzl2KyUCZrvwwtCoJSmZ1gcF52xUV+FaS5FZYVs/LEg8KRK3vYciF6KHJJSDJKKNcV23r9rDw0+UXtkhvpkOwKodGXqz8l
ZFKYPvrL3FzWoVTMurD6+PW3cJwTxs34WnnCqIA5K/3RA3jNFM4l61CxAjTuYiTj6ys5yR2afC39J9ZjXlyny8p+O+LGWzaEmSRNs7BxPqY3
HoKCoZfrr7NuUHbaRqmktdm0L67VcfSU56dJQHXEtC2AWY2ljdoEpTo4ePhX3JvNYxtJaIVyWQiA7xEmGMuKLpm3EhnWONL01rnBUfqMmGNF
nm0VCj5PL1PIttUMdTg0HPnh2ltcVNVqk1g64U8LA7nWAVOYDlrC2FsHEUeLb+/bWnUZF7AqQKf0UnmcZG7qx8OVqb414x578dwtldu85NSJ
YJHtjWVV+7rSW9OfdoNhcUCjMjXS75fSfVo8rCHV6UvElsU1vq3pyWPjnvHyOrKUuvP7m/6r9kv1f5t3D/FQvuL9OKIB16d3ZqfVx9HHd5VW
/qr7Z4sJ5Z7li472j1fBdnrSgWGZfHEQjh1jaa8LNgGzKwsvqWQYlypDaKL+hW8E8M2S9Pr+uJPJb1scPDfGaTBLOytfhg4/TecnUmoJ0njj
xMDkI1o9T4zu3v2+lEApOX4kUfRmPi6gbro1zyt9GWvnx4nW/2y9D+dvcusY7/utyf1/QIWT4tF2VM9p9IrZg04gd1RK1GWW3DXvmi/E1jEM
/4x7H4gXZST3GzRbub7jvzoySB/WW6OVC8KHEtW3I2pLW8MJOOpleQus7/oWDMfSst7zrQ9zJKspPfu18Zxt66rSUuK2SVfIa1aa6+rw2Z5a
b6HvbwmuurLnxjeUWZbvlavKNi2ILy644nOVVA/xfPLrccvn2na1ej/LWUV4Il7Fo1S+zNLyWtNKijwLelvuhTEZWncrwatjECdfHzzvHgaa
U3+3LyI014gVX0baahQs+MRSVqvHhXLOhmvtXLSKmhGsw7ecGfqf1GD3mmtW8Kiez+Rpt52nGYk1dWYFp4bxo0poehrX8mYHpbBnP6laR6GF
znS/8FlR9RVlx06rKN8VFXyrP+mb+K1o5nBg06lTKU3373jxWSt8iMz82nw+S1PjW3jE9LQGboI7G4zz4lxLv4Zsr7br8MVmFWlC+eb+Ndn6
9/pCVOvML0cLWWXe2Oc9pDlOd33P1xPi8O86Ule7HpatgR0pV/1msr499fdy8rxreun7Pdpz1md63XTYSWWGp5d3Dj4ytROkK77lVMPHxV/d
3eMvLbjnSOeYtdPbrFXlZbVNodvY3x3ipmOTUh1nqyAerQVGP8e7Fft5s3Ls/F5S/9uYbu8qmTv6vM3X7L05+HdYQ/NdArDuJBA6tedJx8jY
dajUvNQCQ5TwIdcTxmXnZ/Gmtj5U6PbbyX7ZbyFTRxdaNTDih5NHvVQz8becOQwc4z197PZTPnTnyh7LIMt+m49bWN4rls0uOR09KxnSXOw2
BlKY7hrKl6VprD1NqrFZFlSxn8ee072mRfzbbX4DG1L2bavTelvYVhdFVR76L1Wlt6BpU7tby06rRpt/xKC8eTNd30PgLDVCBgo0nGuLeFJY
2wt410zC+DUlMy9RwTerL7fNk1yTvN5kXWTIV2jHOT7abUJlIXfC35NMSLWuHfZ0nSs4iStmwiK2MEVvOjz6YbU1TPhdkZ2ilfWYr9iimJ7T
74fUqBK83ni7WkUGWUF5bcLSazXxKoPKrsFtZV2L1cL5b38O75d3MZ5idujSpUcPTn5bX8mWfdQDTxXUjl3XXJvJbhayl3vXHHfYfZKZJciV
ZkG9Jw8hIvLum/zb14etF8i3SK7fnL4S4trRv4KNrVJ3X0o70KkVUK1KaT3P21uC0p5NPECwlJJd1X+yWnI4x567P4U+3tWtud+Q9+1/75af
TFb6x00Jv0lpHMcL1pQNzsxl6hZxX63lLeyXLivLo7WeIyK4SlCozRafd8pUqVcNDcUtg23m9F92nQXrR7mlNp9M/8fZpmdPy2tpYAa/JXan
Z+ochfdx6uPe05c9Ojf0RpJeAWL+CqQYmZOhHgzzDybiWy9aihquD1p9Vpj/xmulum2/8LUNq7qu32z4pv+xuNfbcafHLl+4dR3/fRhvyXzo
UuVkViijSFEUZtsKIVV76y2GJeJ5VmuFa5E7zX1fc0cDI7u9BnV2azNy6KjoM/RdmU1MNhhVdlYX7x3KUBmzikJhVbrJeeGGC4jfORxKWNDS
rYE2kLUX6tOZa9ZzckEZqt89/JgcfbLGtGncWXI3jVHht1mDSqRKIfhkHV5tExx0XlCzi91MZFHVajli09sNUidLTbEMVVPr031VcCYsyf1/
0//6J/DXHR+3l6m9lKU5jTXA35u/6/MeKUJRSAezDq4AHlRUHqUTbP6sfttyPlNj6v135CPCGw0dDe7sZc6xGYbHxih5lTnrGkzWXtLNiKF1
Pswrnx/Tmnz7sYJfla2DJhJYdquDvo9VbiTCb/FnDPJnKbAi4KQKq/ozuH7vkwU6PmvTXSd76fC0fifVVQ81/HKi0flq4ZwpIqCGHtPwEt5k
EHcrNV8+urCIGplw4qe/mzAU6L/BlWPB7bCWP1FSCPWZS+/Rg4pC6kUDx3NwdZBi1FmG5s/LDSaRvrMNKNFsC2Zf2tuz8/owc1Inaf6TEZXu
/+D/h/R+XVdv4/1f/p/3nu1kBoPdz+1/meDM/FXrNvWfFfW7k9oQejfb3RgzyyktrMVjYj1PNvW2PPlLvFhaftPTlMUL6/CAOeN/pvRitFU+
9WfnVReJgpz+TNI/Ub/Y9HT91qCHgdNRon8/vFQ0/uorW3uFO390uKQ2grTRvVRxTwXA8eeuzz2q2lToop/KvysK6MLOF9YJU/V9Xt001WZD
2XFzGHc9CJrtvyo0kPOqtz0XoRJAPtmxY/moYESFPwdSwJI+GtIGf09bPA424pic58Py0nwvlSso3aVDBJ3LY3NK0ko0J9601e7PpX9H0slD
1ytKN2tBMyKSvtWJHRRGrtI4anOrecVbb3TXY1Fuc/+W6jPj/e/XlC1IvjkY0W8fGF7j0xu3WPge5xpfPqlLAvLT91pPKXv+xn5KOdOYrEmk
WvEK1nxxKhk2z+zYdLx40ivX5uGFzrrXIvEzr03lPK3E7V9mueReczRSLnyMSFq29dK16HdpW0OFGi5Gi3zrGxe7m2BWVNvZPwtj2m7VLcLY
k4irC52ojv9Xs5crS8SH7P7K9z+2f6+7TuA748rYl7bd1OkhL12qykdpL2LGmYk/morVX7/nlgZl6lw1T3UVwVI0Vh05a61iS9liHgl10ww1
0k2prpiytpvWuarOxiw4hLY89LTGmlBHatX1VRAPdbXZec5bg490u4hvrPKk2zLh+ccQOsTam7q21OV2lEUW/pS48u17CnlNQw1btj5PzwPh
4WtuV5cKP0v3sksmj2ioInUqJ81oGqWyZW4ZkMOeJr8fFZuDPsvQt3m2x5RXXqonqtCdvjpyrpVjb3LGmWU3zsriIsxV2aSaTkjSl8J0YyBN
FkwrV2jGG8sqOWmue/0lrn1Kp0+u1YmDXndx44bliKlSfLyjn850fiOs+lx58W4vzW9eL27uvFekQu13sqvNaEb7vq16SDq4vEdKykPszbFL
yCwfUb+EUdzh+pbEkszbtt90Zpr0d7Kq8jfSiy+Escz7pKZDn42zeUgVPNh31Un1SvOnNRS21afHv5WrObf0+kPGq86Kz+ZbIObkKTErTf3b
9K3EWIGeC0V7P2o+psy9zLUeG2RxXs3m35tS2y+2ojXx8c5lL1Pty05Y0+cfZ53jlO/t9nK1BoV8Gr5QvHLnKuk+Uve3zs9Hn+zRsTl90/pr
TTuz4P8cy/O0PT5L3z/G3hQyIoqjF129Ux75t7JRziz0yXWi/IxQSh2qfjeVA8pr9NXFkdW9ytg8209FH13l6wsX3mK689MxyW2ocT9qyvOC
4+lFcarxRFLduUmsIKz8aOFKj2zWfJYL3VyDVOIHNllPUeqz8Wq0u3Gd2W+hnndt5bdZ/HEqy9p1LWXa4izsL6rM05RpXeQ60ywvbdhHNddz
yy8S8e14c0PqXtz6RYz4qw5lT0ovf99O+0dSPX3eHllIytvw8ONvGnL+brHn2l8KVjynSJkxh8XZsjm/uYUlAbG1/CbzkdLx6Rgz5eMhf1X+
/UR4F6qsyPQu64/BclutPFVE9FvTzqplkep2SI+3sr+pa4pjCrSXwcSzrLtxLpf04fZ37YbQ6Lefn4PnCiOb66VnS4iBTWdGzvTwza8/cccZ
x2vZqHGtu7tE6T5POUgsHEss/X4VecSortM2jWKfYvHvl0FdP350rPZVl46sk+1PClwQd+KcWlQ64iW9vuE7WGjR5N18bzv9+tbeRwZQ1Ka2
n0no254/p0+dbXD+Patp+Td5b6sBn/r5tM66r2j9Hf2Gi/apt8bUntTu4lLPSi9HX5r3u/pL8mTxI+fSnng2pY0+rqvlWjZiebcmXiYb0WrL
m/NuC2l16aJ1O33qvJe32/TOQRLq2jbHTfpIEbVYEesr+Bge7m3R+p9t4jI66Uj3Q+vjiXdlVy3d4XbjcjOQbVpX5vSs60/96WkMe3XV+0rg
ewaZDC+1Y9XSdJiCGU4k3geh2PcPw9zD3PvjesuRcEN4XaU6UXLw8fcrD3lvdx7j1gmrNh/Fyux6Z7m379vpKPc7NVVHM53z01qN/Yt6sWi9
9kouJTHAl1aVT3NO1quK9Zczn4SHTbiWsfh+XGr7T9PH3ZkMddNLWkFXxYLfuan6O+VdmX57r1yLacHLKIzP8HFKzEwZR8dPDh4kQSVtqxa3
l5fiesPJdp5qe2zWyNZcVbqZyuoOLaPwZX6Mpyem2+Hw12Fowep57j2Ry83b+74Wq6r7vo7qWcKBXcAILiyB9DXVpinWPZ3dkpKg6PbMsOJE
K6krh2B7Us8Mb0V05VVqR7f4ZljFVq/1HbuNtZxj1L+2Nq/eL17Bdyt+vrOUgyPf13vNroZ++d0pu60/+Hu+/SHeY/54OcWqnT/E0h2/c0Rz
C/diSz3mur3zR19PypiK11xL7HVrZ1ZS5HXaur3xdg7KpVYdW/lCvqq/H+HyI+W0ClkVy5BPfziLQ69zdh9j/Dir/rswjEKnUd0Uvfz/KNr2
O9FIg+EtmI4x3NofnWzUUqbYPprt32/6P9oIVQ18PTENQtDSjTQhQ0xBVASUIRIUEIn+MAZFNCUFIImuuAahAaCKIClCkEpUFoD/wuyL+jpq
gr5H90nVyQQqgIAJce/249vT46+BTzko5XR/RlEfhngbbIO1tffetF0Ibhe3uxb26vnrWiNtW8lJ7IhViIkBOjMxErf9yWZaj+2ZmxQbCfwT
kOz6JAo3C8fBOFV84ta0Fty8uw3FBOIRHtIQXJFF+H9nEGroECZDf2ALeXx9QQBE+A0Unwx7u/ybrpn1293pNms0vUqAezKuqglEmCSpJVbS
yJRJP6nari/7J2GkwtsYfU6aY1kt/cv5/kPd/Q/3fHdqgpsdXUalP3P0bZu6nLhhIw1lAOT0S+aXPcWkvN1FjyKZ2vp+oZkGB1qwbAVZmPzf
u+kmpSYFPHlLluJd66iz1HM97pdkX7B7R6lX9R3VVZeGmOVhhieXRUzejIOJr4BYYOedeTUH/PAKkEcMFtYrLfE4ryKgttpTPjnvzgWqSRMm
yoEYgtMwiCC0oSG99fAJvvQdxhrjTODk16NpkUq4pFIasorAjSBSJRc1a0lRTBD/duJfwnTp5JSug5Z0/KG5h+F5vGE5EfhPsHrOexo6zlJu
k1mpFGYfkVBGLsKT7WdyuCpwo6Vst/Qww6wsY7/kw6gyIkGWgdOk3D7DYsJrQV5W37eY6WtVVILqJT456ftlRdvdS+uGgTFTwFtQR14XRrCz
ieDq35sLynZ8sOkmeDSZyvN6Qs43rf4BadqdiJmKtZ0p+feOvaxbQcli9RFbR7B6+RP4EKJkEFEIV1LIH4Kgf3+PLPjvx6YG0TC/9/Qz25eV
bvWTNuvcwfosvE0YrQsNnLlQ4V+p9D7UxRmF2rKqaWpN4W7l0JEwR7LK5Afobz9/lnNI/Kiks7MbZ8Gk99V+D1L+HvZOXjxU5hMfxhrOkccf
mZRdQys0lZ309ke7wWxT1MtBj4vIW8p3egz5PtQdtax518FV0laPMV6lbfFqCo+9ajOHqvSq6eOthfltt5haqiCQIbVQrE7VmoEn6sO7ty9t
p7b3+cP9PcOM0vMWZ2fT6e1wPSlgGAGAWruXPXmeslGaRrrUq/dD0rUU99ZDwss14nUx+/th96ZNMR2fMrrRt6UCMldivrWyISeR9CjK6sgY
pRvI2x764nlU2p3bPLDLOXZQwePME7zf31E3UOJqOUNwa5ESGixmVK91Nd9TRQ+J1pxrztIzIzoRcUpodr/7tMvA6fUQSiALdQg8CiblF2JF
w9ONG08Sbwf7h/DB0f9D6e/r8xwPbGAEoAyqgTIU/Lu9lQn+ZpfBW3dM3wPY1R/J/Yu0i/rAx7WsvRubT+g2EAN1lf+4J5e3vTROSA/h/Z0F
7BnXEvxGuu6uCMfPcfq6aoK+I+zLfrHans7KPjgd0/7Xl7SSfK9Rj1wLjonTb5qEqm45oF6hZpx287p7d+3cB5KgxBIGcSA8B4D0I27lch+m
ndPunzFxogEKOjEKP69kSgpzx6QPdgXCv+CCcoWQXuy9JdUn1Cpz7rBqOqAlPWQASDrCrA/wZPph0zSE2gooGOMhiRKCRGaKBIgEwUkUmiDv
B6a9a9PbMob1Wl3FfJQOwZykC/t8AZMSOKTTqoJCfsHPn37+icIM+Z59Byz7O3p3zgeQ5bDuHM19iHAQu4IoCimsxAQMRn0F6BLvL4V3TnyM
8EaUY1Oj+giNfVrLVaxaTI6NIhxZhVi4aaIPF6TJSWb1cIKlCUZASPZKbDevlQSqP1fsq5J6qsbfXMYgfpOo54+CeRGwKfl5Wq4WlFYduiji
aSv6lgWCh/FNIZ9X6S4Hsww/dqOYcRraO8i0oKGTvIfzgX7tYvKHbM1dkCfTsxPLo+p0jki659NKeUCeeYC83ZdvirEQIG+r3X5sg2KIiDvp
q2xQAU5ruQlSAKAE7ZPKAP6ZRNoFOcPEAbyH67sDdDsz3ZoNFh9IQn094gQFJOdd8PZQCgA8vDs0LkIGo8N7AD1Sh3Q0ohmoACooMMMkAUt9
6qsg3H7oDhl9tdhP2eL9jLwP2bVlg7fWAPuHlfTWvcP72b14Cnl3ez7ekh5+QFq5XhuRf7a/mDtL+h+Lti+djYEj9wOUpVzIknAl+kII3CEK
3P4IAvyUaW6ccXlRIZtXkD55lXDN/aq/PfYd0UlcNJkPswFd1WXNVR89NZumCK7xC0MV0moKOqWlNlG3yE9ZPA0ToUUT88ZFybT1vpnGmdfn
y3DZgk7Mq6LONWv0ZpYlJG2iQcEvDs/PHXMvASzQLaw2drErTFHk4Q/m8x3YpX67qvuheT+3VUfulBIdeuOvo/K23D23uoVVW5C2IWXSTyyF
opM4Z1Pr/ZSA+8iCoqUF+V6GDBrn6rPcrrjR+dnk7Mp5aPHzVKETBBsvPZhG9as88kYs5J3cSOm0PNYlNwRYRIytBR+ZJnDr74uwbP4tcB/P
9g8uScUL8kmhRcMOHCutD4uPCAuYDEluhCuXQhgTbPCXuPGvjzXpha3vtbjzoOnqr2IcT1W1xmSui4luAH4IiRoDODTXk8F0P7jINgd1xw0u
8CutaqKVhZqEpp0HXYUF6rleN5SW8OFYu/mOewDVNNJ6u8vOUWuKBd/1MLcbzFdDuD365GRkjn5lQN5R83AUvUDqCA3Q7Rs/HEpbPveJBOkT
L7iB5KE7zuQJHTRjVRWVRqWIaioGIIwjDxlvKhg3tJefPMhWYXizV9tymXnMAjvD4O9Py11ajDvW0fkfN761NaptmhOINxBFog5IYIhAEFFM
qhxs+oomOS4xVFYHOcUzvpOjZuyq+zpLCyDKabO4DaKLnFbMn7DRlkVZRbFkYhz1Yex8itL5y4ewauAxK4KMvt12lkpMuWmofFrq/b1RgLq2
sq2+z8LpvpyvRiKBlFdgoHTCDJBj8aQJhk6z4/l7vOtrWQFv9GxkcMFAokXD9s+HKVzU4w7AQKX6um7CfdldZAWQgobHDCZ1dVVQ+WQK23It
YnQWFzR+5RmSWZMNegpdei0p8OsrlIKG66+OTC8bjvONUBqUHYoGpygqoI4BTUhjeakYoLRBu28xpVlo4nOYbbPJwo0ithsKXEVC5yuRh/ol
WlmKvMcNUzo09NIAAaQnQNSkSqQXLSIs3t1k0DZq+VxvIdemMvzOpByLXrmUsDmaTBpEmckcrxOJSYRH3sNNkegm7gOUf48VY2CSopO56Msi
XUSkodL+TMObc2nH/CaztXmzp3ONGGwmU3xp+jceYnFHovF1g3dJe+nAIlQAgK21WqIANZCbbxcL9FYjyMsy+d1u6QzqeGFXWpYhMfnUB9IC
5xoswOw0ACYo0PR01PXNB/u+P6cw6CstW8182sWSRbebRGBrB1DBWXSU8ar0REvg1ldZscEGQvb75NdxOoghnpnWbFj86zrCiHlq7OPeWjkV
6V2faa+VvbPZlCweZDk0CQw0MvVy01gQHvR99VaS51C1QPhe6ftlGNqD+BEBu5aLeZyJCQYrsoEyn4Jq6sfFvQQtr6vTeArr7/dmKB06nwHy
eE3IX6K/1eLNPybKaVUkag5ioj2KtgNQNuKF9jWXNQd44r3jyVB+mlvXRuV9qruuuNNEaB6Rl57biB2QBJh8MIc/Md/Effla1u8pBlTBO9pA
nriev6LBtCbUGjdkQvDr680uEmUYolVVSplCFY9JSO+wlq9/RZ6SjouuiKPMzOqv6Z9dUjWWvRzxsRjBEyHKS9SxxNxR/snfEL2SDIzoBSkY
MD6IfioTQZFzMS1kL7xDrUYl36lPmURJTi9YgTEiQSQSYa7uYqCxiH1jkXIYr8qVuJVkJmXWG7pe2ijEVIr5i6OJdlCjBAJr7vT4YmNZpPBY
iBDDPPMqSD/XHvWyvt+6tgEcbXU2iLKOiD8S6luh3zU1WjaH2kXnBZfqnD2ZUbtNkrbRmI0CjWzh5Lr3FxWekmrnaTOG0xObri1qMOjNMZ9V
BekG1nq5zZRitCwLxymHengyierfC4rFs5VBqR63IUEou+J7FSSUehbDzDuUUjvlyeBuny3ptxEZtDkcGoslSnAZ9QuskairwJBvYu5z5WxT
RVC1vDLy0aJtna+sl693O5oJWvslNKxpzHyLboZ3lfv7tIFdN20qo74DniLujF1JlasBtxgjQH47VwvFNjm8lXdtV3djb8jxURqzB7KtgooF
VWQ5duslaldqV+VA4c8q8nA7uDJd9NMBZ6DQp375u43ReqUYC8T3UgMRCzwweE0ZE28tABYgWMxJjR6OIaI10vtITRvpcdI1Jpzm2dPCPBxk
KVavLe0Ku/7+HsaETkinx+Pv33GQV8qCz2YSXqg6cbn6r0kq/MU2jhxEoW5Oc6KMkczTq4Kn/e3iXut+WqvtA45K/TuUNPVmHw7R5aLHZV6/
f+LDa3Rhjqyg17oRVXqDfVZTUJMnRWLaYb1dPTNKdZhBQi8LyKDwdTiXtfiyo5tb5RIxic+VJ2WlBMz1UTdR4FpRZnIZ2EZUEyRXaslYUUOx
UrV1dZ8d3vPx+FaDSq/GuWGYVTMqUTTQVbG72WffNY2SPi0zjhZjFmqZpME0d6HHJazxeitq0scW6ulTHtq1i+qtp4vpOOThp7Ne+Z8m+vlf
W4lhtVSMhZFuG5Et1aIWcuW9HizChAIcR3YrMROj0U6Fn+0+GZwZWqpM4ZWNfvn0HXMx7R5nAzgVM8B5qKDum0lWTwIgRoA5CcBmdvBg5HY8
G3b3b2keJLPTAisVVruTss50kSZlD6UVJUXr9UcWmtUosZOGUkgiREY+1kqaiQ5MK1cWGzCwm5Yu0atiwgnUJNcX79EaoVePk/UFfpa23Ome
wvLFoArlfL0w3pGPdtVhPKjcVNRnRxSZPIW1ebQcFJoMvj2CFR8Iu5rR+FxwkC4zDAoToUZJaatPSTkCWVqNjo0m7i3tFYNlDjTrE0jchrUC
61gQN1UuHltPZ+CLFuLYxj2gTyUJF7qoablnEv3O1XJDKqiYnBUi+SONad1BHnHc9LnClj7NRQdkIgYBJkpU2k1eNmuuGUUe2b9aY2Fci+ST
jmDbKSw3HdMSJEvY1BQDNp1ezXaBMydGEIDD5IGsFj1oe5mvDFQpTzkxHDGTkDJE7tWuFLRJuJWowd4mQvGbVFesPog58YqsJMifq4m4sMtn
9X2b7fPcXSdY6ldNxg53Ee/oK33+q9bpzHW6wzOdTLSvYNrKFcgkZp7zXhkJRQpOT2vWHvhj9GDAZLsOct5SyYInWcUPHlhqVEhzZyL/Z+zs
8pIuAaFai3HmYKwFv0hhPiSGw24vM/RP/GPyfIs/cEMbcw7ZUQoKjLKDcDt39+x06i965SDutJaBww9EcQZeWje622AHE9FYe72RoPnXM3Sc
mDJ1aHXkYceOWDrJGHSSQedxnlSBLhgNLQ3NPK77ayEDIdu6UMo7uejTpPApIurYq8Urg0HxtDWmsl1KvGz5LvIlrmlIlzyrdW6VnVHxOzrn
anKBFJ26XlwRblouHEiFrrh90xoZivOmpZ2osz+uksUutMMVf6/f0kkpiU+cMR0cSOu69w2qaFTIaYbA1vRkPVQpu4dZae4XR61XmZiJ/49I
TR1qvgzVhbza2k07j62yZD7FDeek/Z5X2nrWdIfrOHnNgHGJwGIq1ZCJdFFEY/Y3SO8ej62XkCLG4JQd+aZclPpDetz5oCtHXy0W2aHkjjAJ
TZXJ0jB3gAZaVYURaumgnVtu5u/CyT69fTRRjRNcjGZJoSUHQootTUj1keBGCNhwqBTzeo6PhnkgGTq6oEJIztzLqHXhm3IVASO6GtB2QkPP
l8rPrjXpt6r+PXg2TuSsR2QqooZb3MKuqd6du7inIwaEcNQUsdS8MsjgdJ1s9ek52USibaQtSNj49dwb+/W4orKWhNBPHlVWeND8wO/QExgr
1mFDxpKV/PBkaS0D20WsChxEah6kR6cXlK9EkqR6und9nRJfx+1+Wo4fXIr6HlRhY4Q2rNl9bUdYjgPBI9R5Dp62ti9RfR/3aTFJp/Apq67E
C21/amg0AgiROiNUuvTJJ9uR91F2W2K6Yed9KJGpVXS7ca5Y64p2Fx9tsctapj4sQ/qq8EDZjXAo3+na/ArNp7ZdEZB6XYKOJowOdaMCceVV
mqgTK/Wy5Xr5+yLW9BcYC7MFl0UOSZwIGIMyGIeFuu2bUWjFfVglnFout8O0kgoTybea0EwdDOHZMAoRMX0mPoaUyJ1SKIqgb62vmYK6i9LL
OJwkRbWihh0Eq+sm9HTu9Q72bR93rvLvYd95AnVbG2+gpEBl60tmTSK297d/Xpec+jHt9VXjr4ZSsu1qMfUU58liMuuIVSg0nKzc8eFIF9bX
usEBr2aUqTfv66OzhZ1hxm8mDe34YxPa40j31vdKbCTOr2Xbnt66T5HNb8mDsNZjM1AkYk/NhiIT8/JGBFRRu267QrUiIS3qkA+vdOB4/ppK
vQXvy9tfl10NflXtGTIaqosNCo/FgrkhcAn2BZO28h9Zc9EuiakVcKHX2q0Ea8u6OxgMpQB5p9QpCopACseXT3GLuVPtaRdNtfy5r+vrHWUl
+g6XBATmCOCqRVwEUr6YjKgL90UqLILKlcf5ox0bQX6nidXSTZfQ2w/vzbBH6ZmA0AKAxIJchQrfGkoQy5/LvhEHrIWBX3uA/nGGZnlE04DL
QWbCwulnr9wqB9Y/lifq3OkgSEi/0kKuqgoSDLyWrINSBgED1YZvxNkBc8cVm/q0Bkj2XfwgdIbI0dbmviRvBWID2er/trCZ2XCS/oltUx/s
+5YY9ctowV19jV/HeiKxszN19hAIB5WcdM0xOCahbneSdZcmQIpFC5iV+YIkBjvz49+2a7J5H4njwcz8xT9iB6iAFE/t+pj/iMHx0Hc/Z+Qf
e8AH/RAeQ3O01gomFyDjCLBiAh63iyCgXPVXJ3nE1OCi4JCQnENIyOHAmc5EJJFnEuVQUUqVohUFMiSaM5dlanFGilEPp+P5we+K+5RNrDj9
TdpvarP+CG/FdV/tsJn4n8y5DpSR/+0ARAoieV/P+R/Sf5/vPy/vOXr/T5mn4D+an0/uPAD/h/qPTvqUTwUKi/Xn9O7mPQzKgHYJ1T9wn46l
P3fdc/AsZSUpaMP8vt29e3z+HRve5hn+5sXWj/HUmmaE+6dbgizR4T1fwA36b7nGSjnEn075trRBiivmrGtMbpzIXcT8v8utD9neBqSf0fLT
h9FjvX+6PI1p4/l1W9fbP8f6LWN6+l/XCdU0IXb66NqV0UBjxJoc6KFKKQPXMflWdPOYS+6qLYZ8My6xl8wV1X9LaDK6ZNGmRThYfvZyfW7Q
VJKzU9Wd0qTXSHb03/o49eJNdiJHnpYNxeb4Iij7mdlt329thI2upRT3l+NMqgJzKnM1h21ZOn7qhtxLcqRppzZVbDPuRevkZUo1pit7tzK1
2uxeD6rdmw3BtdHhaw7BXXx8lJ0ksb1d/9591Px/Ljl4qef7NzSPMxTw7P/x/33VThQeD/b/4H7y9mT9gxF/225mGRUYKLFUX9zCz9W+ZF30
hOXKgqCKi1pT6tOc+LasFK0NWVIqBm+taupd9Fm1FBEioKSlooV4h2nRAnKN/020FLIoMGRGCh0dtj21dG8GICgG0/o/ilDcYSq79LOGSZbO
KUeaVKwzVDR0FN96GlGQPCoGhK97Q0ycM7XnbfFhS0GCxZOMlSYgFeZbcM3ZvWpByyXLCZaSmr0DDGTadMJzl7QZ/Dp2bGxAdIHUA5I8R7w/
N9ofNQ9+AWDinzMDCKZg2TPygNIxLDbV+Lt+WYfN3aF3zFTk0E1BEEPrPd/Xv8vp1xPbZrOK2Lfz/vpX5Sk9vp99FN+mtpv9TeGIOuVmq6eP
Dymup9X0W212M/uWb9p/VenYVMESPWOQ48J3nJj91Ps4GZy4pI2sowR9xYTinYwREKStLdmDyi3mWlpSmlZNhkz0p8/XTxcxer31V94uo83N
+bCYskHh+j3Vs6kO/M0loZZiZUxttl6HuO9qJl6z1jF9oE6VppRqPL0L68mh1nYOWeVJRAM5r5PJssMNve0RAle93xzjYzFpZv45cMSNGXUO
J7PV9mm3B0nxMNIQSK0a9pd0uMzyRaKbNO6VhyRoUdlpoRQ02UcjxlY2ozCpuLll3xuHmWBEU/HeTwy97pYmFv4WvDgyX/CthWJK655b2ge6
bGi9m3tcpKlJB88SZwQbjxo/d41prWUKtp/24rAJls2l+/hZiJqPi6zdRRl1jzrq8RyFxR5x43pFwsNQibSbmzSevkvcUjZQsvP+bOC59MB2
U9oeF0MdiPOSpjhZe48sTHuuuZLHJmFXB6RiHNFlNeCpDGRaUHzXpHhflEayGal1RQXy0OVPVuyR4beWjllZL9oL9tNkbohsb6e5Gfcr1+eZ
99qMJM+08101ANoIUKvMvXpa0q/C1I1/9pDx4UbUX3OVnOnwb4G2eXR3p4TV8G7YbpEQHLaHl0GfK0CVPp1+a+D4sZu7cLWOxg9B89/Pv7MC
Z+RU3726kN2Q+T9srf8/bFkiglTOaVROz8lieFDVr6PO9b6+Fn75quKgQdq4ZYm4ZVoVPpD6zq6jSmZ1XLNe0rUxIXv7a4h51UhlvJTydjC+
rFUO0RkqKy4ebOy0f2z56vBajO590xMolBJ+r6ujdzU/yoWwlX0zjkWcXZrz577+mZR7kT9J+cqc+zrhetF9l2yB26178431KnVBO5FTz/GX
s5J4EXHZ1q5nGagd2Q36pMjs8mqfZzXt9s1PT04nctJoK2IsZADoaG9NAUWysaEM6yP9cpu4kURSnXRVK0kWibBDI/16QjhidWyYz2Lhiypo
t/Cbd5CgvxEqsAWatdpvJDm9ObcFM73IuJZCE+xzht4rXYWnFch/50hgJJIf3awURiqoo+m5TEROUlSeLmfr217QjfohRMhOxIe6ApQh7+5n
pEg2uKuxFgAjcOP73TXIyaJ54Eg1lZFQCQCIBcRlAOa6guMyaSDQWFhQam4Mi6FkCIJsCoansuKVk0dHhIsgGg0QVRiPjY3rZenmu3EnnOxj
aUWKVDraeU+vpId/JAPMCnfM0xfFtdWwIQmjXh9TfjOp0B87ffuEmobYGrckUCanB8MAveS3CcDk0AgqxE8MrJNPvycPlUSpTL1yUQ6znkTq
krJIoI9JapL1oHXqyb0whdpOZxDkmcEJKBDnbfvPRATv40jznxwWcGt7T59B38k9e6pdGGMw9IbLAO2JqcwmI6vd5niefUnUIEeneM7elm21
JQgaMPEhh6GMAvgYBfaeOU4BtzqC+NQ6JtIJrrOEWB0ygCsvc9PPa3zy0t0HgCTsjoGKy0YAZr51hgpsVw795TR/Hxro2oCca2cCo5SqxTuH
aTxQkPX+3/dQv+3hsTop+IX6BPMewbJ/r1Id7BZfx8WyZ7u/dzXI3crxTPXmHnrsOmQpBE1VUBExB5EneeA+avs7cDlwBg4YUtloklDh8gdH
z880eBkUYiqg8CENetCw8u0Ckn3+Adj6vLu9KaLxDvQpVppEpGZAIlju7Ht5eZ0TXXOzUmJU9JN9U0+ENc051PxP9oyT2Po9rz2kGz49/bXv
4Wgz1cHTgsO9nmJxq+BoPXTUhrbkh513w6EUBgqgzxyzvidZ+n1ne0bDCYwPVIh5jCSQZC3KWvdgKXWhK83cM6kh3QmXBLlayBAgfsqaOm/3
brdEGklAJEklHVfCY2/bVTxAm0A+uxygXOj9jLAfbdOu3hFOeLDdWnp8EgcJO+HRADqFnd04yTvp07lNdT30xZqNRYCP2bK1551nO858axTx
ipM8mi4bR16P07SSRGDBFioIoQe4o/n1PHwrnz28Dn5vo8jhe96ueHhOIb2yOpNRSR1GkMAzog8l8okmvQbH5OfpDvxyFnXDtffibKeWB4wH
tPUL0muZ8CZq0qh1JOh17TVzetKaHIApIsFgZIYOQ8qGE4bohw2w0Z2R2vSqxalol67KSF38d8+l7HJfHM1x6bxNAaBqdPreVdCJwWxsiykh
OICZZcBAnY0ppJpI5oRQqZnd4YPfadXmZB9AFCDXfLNq6bs+3wezvfw9tSTZnr7qSg2xlFUb1oSQAlfYlE4cJcGBPOQpQBGuyTO1qMhYrgiu
lqvlMO23BBMWs4pgSgoIFy2D+zrPXnbAo9pD5yd05wkOR+5OpNjDXlyik+EEwxnN8PDfOOpNwyIopFTgr1/4n+fBN+x0rOnEP0cTvJafilPG
Zj1a+mxx0nyaKPHeHYO7rVFmKe10ydtbrHAyOOCOXMy5cpMuXwAzezpPe62vBNMNTvQPzss+3e/jrtm30/ohteXwyfQ9dqukUP2Sa/J2yKIH
LKhD6+0UvG/mhAEhiCh0X8rcg0xqPxj2HZcVx0PkwLggiNH7NMxocE7FboD5jpEA2459W06GBLGBUBjBZf6fDwh8v+O3XXYK/vzonh4docd0
01MLFQmeyeh3bdefLz+Nt6Y+ieEBD2TnmyPb3vhniV9BwfpKojFEoS0RFohFAsQQxMP3Kg96Gg8Cs1oPUFx/46BhCcsSOnDbKHOAQS/RqwrQ
FhUeJlWq7oViCSbQu2x4ZRD0HYoGq1UiqM/tlswTDIGjEEIIYheD4QvQolLDRBMUQESk3jCRYHQGkkC11kYkv8jxOjWvB0U2KKo+GN34775v
nInm26GjnvcMayprKIuUqt0h8586L9eUMBL5q+oUQz+acsxIMH80KriHGocQJteivChjus072QXXkYbWNT4aA5c49Tt8aPa7AMOCe9qd7VrL
KVL8Txd8kDhjokox4QvORwJcCyZN7ZtC3MtSlUwDLrs/pd4YsYpBhtyRcngai4AsVIh+B9zjOqnJE5Wua6e80m/i91O+HNQXdODt2o+eyyPz
4xUr4GA3bmlCGhEkHiR8gMwx1EQu237/7FD/dFLRRQoRA0EzQUVNEkEFQTVIRRBTQxIRNMwRVUTI0QoxFUJTElMSEQFFRCFAlILSBUwTMw0J
E0DRSlIU/ob4KD/7/y/1/1cG6/zAP+Pq/ift6p5+zz1RVGWAarN1wGQy6Q2Dk5E2ba20uWR62euYd/DjcbkX1udtyooVVDGYhBf6f4c+Nvj/
q/ldT02NkMn8n0HKpzvjkKccb6D/c/3eepvolYGvztVOv+0oChra3r2XKLrrhgwOzDp0sJN0OWQ9/hx13mxC/6X0hpMfKL5IlIOPTkMSlYKK
qwRP72Vzj7auocwpV3cFGGp7Wp8PxugadpVmX0mM6aodxNsuVcuNy5SnISLgJawl+jjnc05BlKhFGR+XdcdzyuvuOd02SC+uL4+FRPWsmaph
lK6wqmKvzrJp0lp48Zj22D/DBBwHCEwmGOWqx7FpgB1E7cihgluxV27Eyd0CII5dgmMIkPciQQYCCpjUfAy41Ss5SXIobeYGlwoLpzJaWgiM
XUuZV5u93X/g/9Ya58Xc5HtjujiBaROymmDrGEFCUJ/fBhbRtJSNrGJCkKSkQ31TgmtWR/X1/9dRQ0gVxMENs4wxIpKntKmoD6yIbwf+UGS8
T9bJOnTB6RyqQekBxGSUI2GK5CPheRGYYBgnLQlTz0l//YSXRZsUJUT6MjUVX6oOmygL/ioqQ01FSBlnPZFRv5vcF5i58JS//J3TTWKkIbAK
DJQS78/+IGJFB31e8/8UD3zx6vx36KhreQ+eQIHbCPSsjuI1qxf/Pvrqa3i4IAAEAowGHEQSACwBD6TJpnXGn/O6YT328HD7O3Rb7o7mXyp6
Ou8mkx01Kh8jYD6h3D2cUCdezNG02wIXMN6JDSRdaM+Ryb68D1HbF/P9HWdkVQUVWCiKq+OuNZvf28mtWrFYiMUVVBErX2tYmL5zIxEVRFfi
0U1aX5TJltjVdtS7wzOZra8e3O5ExTqlDVVFRClAQQEoVIlJy6/V4Org0HTszTEVFDUSU0UmSZyxyCkoaChaaWISqpKoqmt4yyIkyUOcSju1
GFAXOcoKG50i5Xoi7cyoqSlTiTgbbScvjYXZifwkwgAMDQ/gCM3XR+oeAwNAzak2O2NUwswPYjaSkpiaqLMyloiSGDthwJC5xjFUTEDEUElF
AUCdLD24fsgOkKvSA2l3k/df+8Ceu3/8XHuiYh3IcoH6RPHusMRRSdz+9riD0tUYCxYJ3KGnHuhU2w+zgqLpqLg/Mr7Wvwyc0wpRMzRpBURf
O5FDfae4dTrKmnWrEIuUFBRTKuURRxV98duaCVcJ5LIqovMqIo4f7bOFzySuqVHxZP3TZ9NU7lhccHGV69QZP7OT230k6aMRtc/Ofom5s82i
iqdN6E3SFMLrOmvh8tuJuERizZgxIJaoMMvhnPW8mkxMNlCnTqigmdE2SUy3E2wBGaBizI+75Bzgefkej01JyihId0DBMZK3CyosWezIaZib
EA2mOmTfwoeKHCHP9thygsOifpZs96F/8LgT4BiCss9ns8Dc9jvpzD9ymjabBCe8SKSojIiOHVwiw92e99uaPZOdw0Z0dQSKsDkd27WGk6Jd
fIx4LwnMTY3P+BSyILKLSM7/fJmmIiXPtUUKUowdwzBc1R7bDuedZub4v4ywcFgnWeJIj1BUKiCsQREYpOFKVUQFD6vp7r14M7cz29+/4dhy
9PwPbUtdr2UlcUAd8IFLZ00GeGJ8ezw26HYTSNDSFEJASjDIdnOEKqGQliAlDs6eOMTSpOF0hMmSlJwKiqqToEFwoKf0pZDpl2KSVGaLnXaE
F6IRyKqp/Wkj6vNsn5UO/RB8rhyPRLoYrfOYWHmRKObtEVhHKPxjyHknS9Ui1QNyC8Kq9Si1qgnMf0P7nGx7hAU9iAofL5Qsge/3tD4CZb6t
/ZmfDyLp1/egeUFPW8DBYHifFwejopcKDBiytQXybgU0hW5mBmFrfpcF1rlzU0KsFfKsqAxc11vayeuXoYHTWeZBlwiyIk2QzRjt0XBNFNN2
CXW1Jn9HPyZqd1ebvs6TicEN67Zp63Vyq0FqkE96jpgWcDSQs/dIdqiRFnv9ti5XBdaYrSFdnOLoQ5Pbfc4okWaTv8Kcq1qa031TMMO/19eP
BwU7PdXE/invqw8I+/PnUqHmgfpPZ8J79GpplEV7h6HWzpr7HJUgbJvEInUhPHXl0a9uQtheOcxzr32dQQz88CTVG6D+9fKSSuTwwJczgKAl
T8ygtOGAFCtwsEyJWeHR9/14H1qbPvqnah3dnswt/GBgcT07w/hiw9uU73zwLvE+uQrFi2Hnmg/UTwzmeV9B8TRJVMPBnYPWXU/CMibUSsHL
L450AHUKiDGDESIiEQiYgCGoZEihIDfl17TTOGeehWt8MwxqXqmKLibNuYbH2xL0vpkzPLaEefPysiumESdyISb6S6BoHZiAp8IZXp9hhsgb
K7p0TXNh141fjq5QU5Gca0cp2QB9qlxVvFIMpAUaIhAkL664fiUN4AGQ8HlDpvedc5Ia6nuZ8e6E9jJwAaQkODInOV8rTsnfwbGgH83v4NCe
2BA8SEO9gA8g53nA/Nw1tALaBAPZrXLANSYkmmzMiIAXyCg62tcEpeY1x+ke3wICPkEkupwLEcddW7EXktSvzF0CYRCBARMIAUIFXncmjqeX
q35oJ1QVYEJBAZRHIVTl4bPUjWkodYoGMlADdbydgUEmUe0gcteY0/XEC6xTGXrTRxYb594YHySqo9rdWxbTnAINzMgfuIRRC2Y9HLHokh6m
/aDC6+t2RbzDmqid9XAjFHu/WFD3vszX7i7DWjUH5doJqUE+i7CfC0Au3Zz0oh3b7AIjoPbIGCiBswqgWCYCp5HrM46y92e+oB09qW0gXb4a
q9b1b/N0fq1D6+tPcPadD4J29z32we26vSwkz2Y+PbnYfBCEiBOg9RIU6+nAc4PC63iF3dBHIX6wIRtyPEwtdo2Oh60oGUzVWLNDAalCQHcF
TChj9QvRH5Wi4vN9NCrHtoDKLTUAhkPFfNsD8/a0RlpmK9KF+vHfBgSiCw2RtKQfdEjw9zbMHsx5KGzwEMgwQBvqQwTWlhk9VqhR/yJ/mvAn
+qkv5bzqOK6AEpZHkdZExhykB8M70zwbtecnKZhMwdzK/FuigFz2+3o8nl8bCxIYjlLeLpvDV59pjrPv8CCCkyQShIJIIKFCU8xmzYUac1qR
3dgHk8nZQ0zSa2AS4QFAJCSVJISoYp3AQPH4HRzs5aOwP2R5oZfbV+4InS3+c3tAm2oZUNCzhEyorJSRk8JBdpQzuZP12raTkCoA8Kw6DwJj
wYOe49WfB+o+hIboeZYKeoGFT4YGF7zyT1Z8euu4Ygb9qRWGD9zbGXK/MQOMDuIIELK/QXGBkTUeT5Oo+xqE7anflT3PsGBxnu567bY0XYjM
lTytutQiB8Isl2amnQQDLKJwq0puG7qG45vI6DxAudJ48VRGgkkogJJHg3gdZDkms8Bud+TVD/IrUi/1+9LS+hPMFBUZdN/obYswPLmGvPzB
XMp+ZpMTHPVldCQ9lq7gkTEgtlpjqwkhSVQCTgf4oEFgmOFCQKE6kMiBObb7R7ANvSuu9UCUPHq39aiOj8PVxsUtm3fuF63WCFUv/+uznR6n
9vupzKT2Wd+WzDR5jOqtevkjjpJH5USGWkNJVDghJUl8HNs1Y4BEDfZCezyP/yHgx23pz+X49duoCe+h6H/6YT4SeJZ/l/5i/2R7Nx7AOsk/
hlK6qE+KAfMgSDcu6d6H0Im5oiCoQoAE6+nyzRhOcujfQY5er98xf9R9W3/DQaUF/9pyJiJj8v3R1Ll/tM43/THiNb/72AB/w+r/NxOv7GT6
vq5MBiSog/qdQDFvB8n7VUW/3Yb/1T9o415f4D9yAjr3/4BR/CVZ/4QJELAJ7ScXZL0ksUWbCmb7aJph/nteqV6v9SF7WAdGHLBSHRxAUMdG
XrckzNu8pO7D/vpxioierI97Idk9J25ahFgsDSAs4h3davU6oOjrSjD0kidFQCWRDMDXc81dgn0q0aL8pQdiRvE3zYyjx9GMmi1psdGjlo/1
lZXyBOcHr4gWZIHXRH+6OtuYBCDr2Wz29WN0SLRChri8cIaeM/83rWQNp1orb3s1Npe5Hwf9r3OxwEA35WQLOAmBQ37yQ1DQOk2PdDua3A2c
Yv/caevEMgH48deD2ASQ2rIdkD182YMFJNshylCoemaZcvtaa7UQe50HU+X3aA/9rIa6clvh7NDqp/obBmaTNWvcu5WQ4h5f3lnsPAhd2Aew
e4Pu+zc1O6dvwsODJ3FhsQNMCm9bZAvqvch8IMk57IcMKdQOf0aDwHi1DbK86oB/VaDcDNETwWTACCAiMUFJ4ZAgB+N5/SQ5+P9+n48t/MMo
0qEVZDRWGI72X7JQSw1bDf0N9TfC6BO+vgMUUQEGV+LfzI80J+xSUsKfs5gSAf+e3MWFBjZE7klSsIq+pZFnZaQ8WkbpXEdz1Y/Rb7GkXwZC
CvsUKRIojEl6gAFzlwvS+Qk5rHYUX5Gt80cAKN49jOANW4RG5r0Z5Lqk8tdVFiJFKGoWUnsdCicigE6u1D7SA9FSQPgfhhXD9y304kJkDUhS
ATxL6+1Qmt1TKkrzPmIohq/9MXJr94/Mw7nBfar6uPKlfYAfgF38ujprHIZ4ZIAowK5N6BhEbKMUQEfQzU9ZmjMmxhGrQkhK3I60hpa17wLY
GD5O+KQesSYMTP2p9zjEhmIjrXeX0MgqMIN6J6t67VxJOpeoIIO7vhCJmqQEyNmoiY4BwBhxINXgmkDTwppESDq+Sfy94fseGExURATv113D
4T38awOD6ZFmMREXO730dKP1lRP8t9vQtO3khskWSEB9Ax9nbTE7T9AUjI7SkWnUS2Mop1zULOlDQ5mtAoQEwPYW4FjpfSfvAI8RWJEjbTh/
dQwPDVxLB2PMrnHJicaoCh9m7LUVC2GtZihMlE4ltITlqWMpM1T9nS1xIhf1rTrz9T4e6qZUiK+ppHveGJcjYgbMQpoFDlEBqzIHl380t2FJ
iV2WFhPsIT7fy+xuvT7PrckJX9fbTX9H4D1oByKISgJJC0fGSjJVKFJiJIhqCWgP/6nKIpCkGmqWhSlaQaApCgYns9fsPbPw+7c7dsT5Fc0/
Key7df5bHt69ySsLJlYSxapbIUzlaWVnrZrVgKCPjyfPxO75a8Hj3Hucj/bx23VaKIe2O+iENTSRA66a6yg+W7ghIKE/6agefx+Mx7c8jHc7
cLKWXnJXPiaTijyn3laxeijqpd6pjRU/04eDkhabvGd9buhSCFsLRnTbJcpEaLp0JcvSmbbANPGyCKOjRFqDxUXlLCJ3VTPVsImxkS6fDWik
r1b0LBqlpcyfnKGTxu5dQpBPFM64tTq0dFkE2WQJsoGKXDCM7bqDem3LA/y6rVIC9NF0tzNuk2G+60ads2ZmDQS+KZizRlNXOkFMsWZKp02J
mWZqnBOoR40Iq4V4CRO0F/PEdHYcc2fK2a6J6L0CetqWhZ1ZqnEkc/7N6mgQuNTlcSgiq6atBzVSG6LaW5TWrZk9daanl3Im5djVTnBjcIyq
qyQhwICZWTpvDaxvCHIzIm5anGOIXZv8/3fl/brq+a2J+lSyei/PTP8rqBqsBLQxS6dAtEtiTKXIVVKgyMxqwp3+T13yKkWL7Lm2/ostZfEv
WjS4Ue7ssxMpUUdiFVf9FjX9Efs6eDW4XlOzYSG7TUQYIK4XVlOT3VqwQWkoYra7CTLfpzURP3y6Or6gofOKKMBfkkZpAlmLMkd19cli1XG/
gwK4gLfTyipJhaJJ3HKmzJuUgiRC1UdW6cnvNRDFlGOcB48P2eHXtaYotVFir6kXL9DyKP+N28pqxhLLjMFpFugbo6ZdQDLswEFGUQywy+xt
ayQYBF/CmeL98+Dtxo/HnxMfUbHz7c2586tXH15fJPdHLzhOh+HkX6PG/aVZSTsUDav3o/Eci5f+Xn1bekxXjkqyPiuYxmk5SMy5maGTqB3z
bs4lh7I81x26PR5CZfQMzBh6MErS4HTz+X+qq8tkde1znBU3LI7f5aAkZgwwOGZm1GcPHPwfX9ujB+a+zKZIbjChNfNWHOTacm3lHBWekoKC
OD7nCnssBq240X72n1x3dIxcbUG59NVc76K/C0qu6Ckmm6LLWcnImcNIjF+RsXmfBXZLRi209u7Irb8ZSfcdFxPyq75iu/ZZAOYKLTiH3srf
sxTylJpKAqhVooHU8sQJFw59h4kvS05VgVDxJ3cqiwVHa0NOAv5uzEi8m2foR0I0PyIDVWc3YdccrTj0NarjxFE5dmg8lc3N5qCScIhB8lY7
06NoYrmtpSTQLD0gUDZblp0q49S8TxFdlHpu7JXouhA33XJJcEEg6KByPlpUXIH/Ejg2J8N2BP1OsCNmR6MGHvkILB1Wv3D4qxMTPm0yLjzW
R8BSGNH89RElkyLUpHGFJoZYmfdy+zTm1s0Pm2PqVni/d8+HcmAczw21nZpzqeUJyKN0PNAxCVKD7iBx3oR+oeI6QHOmo/lfxj3ltRUo3Zji
9TH/RONHnAEpNiRt7w/x4nR13mP3M3fP1SE59WJtWbAKD7DOHapQyiVj4SctwrdL+ucJcOv7E+H3+r3qPkPxDKgCg+u0Arj+bz+oUUN/1io1
BAEe8txskGBoJmheROMjl6EQLmjqqigdoMVuogGDEBNOZqZGXDxGzwdHn2Gxh1Tfs6Zvrx+n/eVGhAaWlftDSCMvP9oOhf74A/9r/KTI/vg/
4E7wIf4wh//0P90nEvbIalOcJW8rwgfkmkhuhtHTOiGmUZzlAcnRmkDyec9LyB468I5VZ3IjlPG3kMHtJA/aWUVQy+3uscZUcK1NiJh4Viwx
Ekm2mkpMQzdmgQOHRg+IHxwNHx870NudzPO4lGSUA6tEwVFiXQc6KmQ0qo2N+GfDJ7lEe7KQ9yKygcmys8p2JIGQCcPW51nBcRyY9mQOmE77
2GGGFJzVgBrQrbFJattOJ73bFmrHDgT0YAJ5Rxgh8db7TKHosKECBiQPwm1kDLsKTsK0AciiP1BCME20JgXJNWRxIqzCaTWtEk6o0omVSoEU
PkfVx9MO3TKAiAmaoXPLAr0geUmMh5QqRQNO8skUCKB4TROUA0kvdbAwkH/nOR1o54B1qHncpOk7yruVJxxg9eWFJtOpXIN5HnLdTAeZKPBI
byCc4NEo5A7QHZZKPKXjWCHTvSG0m0KyqgsHLJtxiyTGQ63QrJUFkhpk7vWWB4GS9UAU6TIok2+DMMiXMlceMNoGJWSVm++sgBqTpAOWumPK
Rp5W8I0J0l5Q1rY7uGtYae+wFh5SLA4khtIiQFAE7JA6SJvHO3kDipoFoGhTIBeyF6wHKE1IpkBSUvOecgGkFAmMhFAhxPCbSebvDyhxUd2a
ZMe+qKSTwgbQ0wxIZ1YCkm2QMQDQgFZOmGnSTpgTwyYgud6SsMQMQCdMDSTEhne9kDyyQ3aBQHFposY5yjzhec22KHWAM7MCVBQNsCXzvDrK
QnN8ydM7prx4wJ5Q7ZrIBtDukNIBru5klSsIVrNpUXUgbxkoZfEPpP3fXET7SBE0UtB+RZ++3/LbUf6ZEyycgYJCYodQVFkFhAvE/Bw0kUVR
Btn6MtPCe17gVE/1L1J/ZdnXp0zPC6l3//hOyB09A6RHeeXXQdP+/58bcb4k0fzw6a5hSCkUcZVkBm6d6YqoxR05JDIIBf79E39D6nt9OvPc
Tsw+f8PbnOQPrU+0zREz4vH6skqiQ9di7wwGA1kroicjLm5h0IIFMUMG96sTeaMtVDoCHIaCCewyosagyMy8mhuggGosrYj/podHKnedRIFR
sEZchuZChcJBgKcFY+RxtzDY88eZzP6rW4cV35qbvd3b7hX3KIsoIRAKQEKDMiRKFQlDQSCQykwKRTABIyqwhQFMiFIIT042yszSonU3/lDw
b/4/vOBfpf38fv/z14vIQNHJ7tbJ/FnHQRv80NuIQfAfmpIpCBCF/Zo/s/9f26e6SKCi1TTgKI1nWFG5v/md7BBgwcu8L2pVEwqolc87kl1W
REcqJ8t/qQZs4/miMCP6UBqjjkIDCP4iY/VSsShEsIFvvLeDzT/uf6C/4h7k/ls+fvK/yNzwXkGB/7GaF/xPEO4MfAfAvM+Iv/M4PaB2naf+
UVqKf+yB2i9po/yTY72DuflfGD/O+F59grgb1d3oT//AL3YvgJ5qev0H4HZv2lHo+i/+r8g9qHYhG5h2v/PV/n7lOi+rsHxeXqCXywwyztzU
NRLTFSETEHzjn3BJueidnV4E6vrOQe82Ds//UBRie0Q+Wiohuht3wXc9AH57r6E8IJ1Qg4JYgOB5esg2BuE4WJPD4P34+7yT2JyUTmD65UKV
Q8SBODtg+7ay/DPHm0StWWjeob9pIiGiyWAvz0fTJ+uELtNtQuFKRLaKsgf3ISVGIB9Rx/7Zo4gcogRIpaKKaRhUKEBfBWAAoFIYXCaJaClg
oKApGincKLaxew/5a/P1H1Pu29kc/EduiuGynUjHT958nT/+Z9EPs8vG/Ld1oOP3nbp7u5wMiu+5R7JF2qmVIme5+se869oD9kNlxPIPiBRE
GI7DnB+FWyH1MfHYDg5Jg/+YHJQ7u6fCNBmPdzeju7fcXLs4u4cQx+8ORxp8vwdg1+Z04A9JRyUC/9HPxNSqMZRHcwov3gWfZMkP7abGEnSa
YFpBQ9NRTCG2BohdSc0R3F4ciaRvdZrsxQwNO+h5kn6bZFQsX0RSVVg/T6jy+oPuYYtaeSZlr7nZJ+fPcSf0e13/XHdfZMT1vp3b7JO4m8PV
2PNPIwLyUEAbwCEzW503f17+2GPGSoCrCsMZjKqFYbwqZdZKdG85w3dgzMdSphqaozOBHqv1XtA8j7naTxDYxiqzQ0RnJ/VAzipPXfZnBD3l
JWPFepPaHdibvz7tG70Tr1XTruO46Z6rJ0qumKi0zWtpyHgd+/Y0/HbMvXqiHukOLlsSIm3u8v3568IKUGQPNCVFRFjqcC7ztdGjqSgTF/U4
HEH+lb+335cY0wVCAhJKLf48r+z3j5j7u9/h3mcyiuxZh4MFEFe5q6xbVnZn+yLp1/Daj9++pI8aroNgXHW2ggtEd4jozA77GEwJIr+GT3T5
rUgCbDUh93G9SFfXpnf9e/InHattZ3dx+Sj8Q8DUwfxJIcjCHhLAhqQ0B6STkZt5wOdoh9PLjWuNsy7XMz50bTWrl5zeg9EDJ8xOehEPDOH+
JCU0a93sfdfHDqnkeTyCQ7A7gX1ing+Z3J60eYbEA8wvaKxXsAJSCePhon6jQHJwIdx1FAXQhPV7L3ftMMx0NJooWHqhDUhgfzOg9/1Id/07
/HnvujltwN6Kim3YY4Cd4Fw4SU/E8t1BnFZdSTLWGDGUU26VWUFaEm5grBoVGXOUENbFUdsNnYwZ1djc0eDRgE+exPc7ht3Raw8vdsvmhVZU
7jh+JJQFEAumAMyhpmlgGwovNxhEwCAGEkTgbhPmPV3OpJc2G1woARKjpL0ITgeKIgG6AjYSz9eRTU61G6b8kJHYH1EqGIZiBz71d1efZSW2
JDHnHjn6+knUm5o8sNHtnM98TynrQ9K1SK+6lVVTpLD7Ri4+1kldT/Xr9N1aU79/69mbZS/q1ms1NJSRQUw1VNMllhEzQURTPnYJMbKazH/X
Aa0pWwmiZvPbrWC7qogiKpKNRrYQO5pROqBUd2w/d32QMO75+jo++4r7kKHmbDJ9T+sNwP9mg9uH+DgBiFZaFOQ2Hgk/wH+jc3ITl+OG6EH4
9UxTvg6G5zOfU8Z6WRbj0GPBdjeIFgpoBfKAeCB9U40GXOTSBWoNkhNoWnakCkCv7ZMdgCT0kA0SBosYXiqIIn4ktGgYJ9BHwM0BwdMN02Po
H11+DoCgMwKhp9eaNvME+oEpwHowHAB2kRRTgHd7tw0puHd3cdxghFMrrM9wTUD4yyFdMMQv5pNRx0z6VrJpNoaHLc1gLxD93uo++wgaByMv
vU8hDjyJgd/OuJOYBwSB98DxmgwJo6l9ckBgv6nn2odnkQ6sLvO9TsDy2fCHkW5bniQ+JD3s7sokw0IUBNePHQLCK4eMKdbUFiqzKBhkCVIH
nfV+vyakPaAfE7XuTF9ENgMqgI8Bqok9Q5gQnzSA2I95g8kjoe9DBgg3A6+nfsvaNLooRJuLBCEYYCcxogmO8OgUfJNO/EhYKzvsztDD5r7E
FgIAk6xPTUZ5gAonzRE8RwCBCIJIMPYYveHk9n3HBwHocY7geo0nXwIiiImAMDt6kEUdFMweZnkbL0Xs9/5mZHyqclfmEhSiUPyIMhApF2lZ
RD5OyLrKKoxIAsxP+3/S4M4tkE8j5fWeulgliWSwZ8zGHkUwnugb309KWm0Oes7qYR/n3eXY845ySQ8WAaEJll7TuLwjIPQw1C6pj7fR7AiU
yJ6860DxxPgeKzQTffvwOAD0lHunHbsWIfIPea4Or7UpDyv2mYZf7hEmJEtLMnjsvrniAdJKJ5nA7HuXucNE+Bg+Kbm4dnd3cHj6B1TtJe2S
pfTuIiCeQB92Dh3m6IyUJJxA6SMChJoPq6R9/b7X5ZNYbJrTXYo4rqizSY7ciRexjBj3nl7PNJYHRNTFh/XdYHuz4eJqQxgzz83LRlCoZCH0
8UmTA3JPdPy7timwptOhdHZlmQ8zO9h+21fzYyaGjCHtDkdx3q9HWy7+fxDp5d+83oHDpiDoY9RuX5nLI6t6RqHynkPN5qchH4lFB0HwDFWj
AtbAVVgOfWgAWNZEwHRIERzlMpX8gcP2BhN6shaUB4Pr3PICfQfj5V4hxU9/cWfAaTvCpdZ/hjT6k8h3MjCT/V+2YF+aBA86LN2H1DsaJnKF
GIW0C5NRVJc09cnff7yk2YT9uvGLjOIcOwUNodT+8AsDxwD7v3G+nZyw4nx78668HsltiH3Jh+G1YsjEAoGyQ3N1jYjfBN9poOj+c+zqBzOK
k/M+80uuGdjInqUhRPKNLIbgWUPIIJMNaNtiTg3PUdoXID5ixwXNIOR3dw98fA+48D+PRknwA/XaGi0PPoGMEfU+TCUexU0OgB2djYOQejK6
eFeD09Tzl1mBYvm7h0ING/Y0rJ7UXEHIo+Bn3Rqr0xcG/x/VgkMeTAc7+FBUBIuxOcTXdOVI0mQRCmQ7ZiogaIJlFiFJmkKSakQvu6OaXZsI
4jgPFAw3t4QDTs/A+p+Jh94vj+LPIDcw0QRaH4IcjAPoe/q+g9ufd2I/uIQ7U7SM+R04MA7zv/rotDiOI21JMPA+ydAPgh8yHA7odKLHYBNn
fDuqHRNgexs7iep0GQ/DrBVLwhjyNjvg9Oi8J8gkw5scg0Oykkeh2jshpIF8E9EiSX8mA24rl5ve9ifrgmJIe8OqdvS65RUdcTVR5B3Gw4S+
z10w0QSUlBPnjhQkZi+0lbMU+VGx9Ok73s+v20O/Q36Ox/yB8TpseXwU1pPnHkdwcHv93TChyfL8XdIjgHcj1ojp6L8rDyyC37+odnYcjR5K
cDA4FBA1sQUHJL2CWoDMqhKD94BDUBHTg36uf1p4gvWPOcJe7f16zMNXqINQm0brAF2psxm90KIH2y2/2n3cHI+yTrwZbDRzr/1Lp9fh6JKM
b9WKRywtwpkMSUVjZKBctkWdOhC0dw9PCJAxWwsLydOCfWYCaOIEWBhNtjJwH5H48DoOwBuxUMEwpnBO8IzqT+0OEofHAtjcDgDPuNKe4eh9
ynC8JvUUU4HceCZ3GzPYrwfgmx0U7jB2ViKDlDkhk0liPzdY0Qcy2TQhJhguHfDgnb6Pdho2Dc4gb3lNGixLJEBh/EDkDciHIWx+BECi9aep
PiDpgiQ2JhiEiiAoKQjRBtbRVFXts1qwgP9clDYOQa9wfP7T9J7f0eZ9Tn4Qtz3uu96L9ceNIMUVLMvbCimJnOYo7NWizUq4zEndQual832+
U2Bu0fEu4R/QieeX/k78frl6ksaytJWqBAPiY2l7VzerXyoVG71LFCkUSEgTCahAwewQh38dugDooeGNdyG9I6lid/HVBbUyNlMKCLaJgIgb
tzJgyUGjVgT2K70ps4GytJSuHhDtAzdSKKNixSZ8i8qL9+WsvjsR8dTvmsw9DqiMVnt9hREPc+vYh+7KdiIT3ZCnoTuwOZ40XMvRTPDxSotX
veR0QYlehD8U6dnZmwdcHE49pRHM0dqCb5xZRR9fUccl2Oji+EUVT0oIMnIiMua8Mnx+4Miet0T0weRzfAk0u/OWeOpwgwGIeAwmCJgyxLFS
hSeUQDJqdJDYDoTYMp7/ce73dYNadM6G2vPFUfUx0MVziLjqC7wsyVgSRow4JC+/7Jyv4BuDA4i6Xf3+yIfwYQr9Zc/w++H5NBYcT90UDaCh
vrgZJRAGDIAWfiBJm+FtaUoTTyw/C/6x0nJXkcY22XGfX/CscjJ3ukPKKBf1hA85MINoApR6KBIkgkIgJAJBGnIc+7nyeD593YfAu029GePr
33X9dofNOex+nOxfpgpHK9FSo7Z0c1yhpxGc31nrtzjaGph4s9QGT+qgdCMow7Zczv3iIj5JKnYDrmlYPC/izTYWchz6bkp+kShjJcoUZO0i
Y7JbTWWUDyeSdiev4R7Lu7E9h5j5r6+wiqnsT2HedoGDBh9DEnkpSyfsWGAIe2rD48d/T59AUPmxIsx+AYGYbIwTLBwSRIO5mALkb6aXozON
Z7llJPcPMnwRPIn49/g37F0e1okO8TR+ZSQKihA37L4mE6T4djuz0wdCnwjIhdnF1Y19sceLVqKEpKEqiZDCP6Z1AUERRVLhVkkQVSpSTqwy
Fp2lAyRNShElUrSBqMgpCkKByyAoNOOcKAcrsqv+SkReELKK81kxgL3uSpQBS0LS0IEPPADL/3nUaULb+Qo6ynpYoG8vn6w9h8jxE/cUIfB+
y/QX3B7D3CnMhx4A5H7dw2HjS+8wpXkH0HmHsIIT9vMMY04/fOKnkHcHgBJp8E2OpxS69DLcPUfteFdup9yh3h6wNk5Xt+hrURTH0qpcjPTP
Ud4jy9/x0bnAPwAWA7knFJD1XmnLjtU6Z2Z8s7LEJS3+iRhrt09w1JU/yS/tN+Z8CdfvMtlSKno9jXHU4HkgHNnLam4fxA80ASHJ+nwt/7HU
JzDqkNxUjvSgKQWBStLUTBIHZh3DqTbWqYa3zNr8uSMbHrUTYA5srqAX+gB2ft8zBwgsIwJZyTCC8vcaHUFI0jtZEasAKWKKWKhL5kpoDl0g
8/Dwwzi/cv9PQ9FFoia2vj89CnIWR/V/Ud55O77B7gXgB8oBhfuGPs55fcefBxyF9XneiH6zYPLjvTB/tw+yGz/Nibw+FevnsXOE97/T/fZ7
nSf5JYij6Wn/L+nqf79f7/9hT7LDvSKf5/4v9TgaQ/gzSGruzE5m+VP7Hz3v9KYPnxSHBpDDAcSl3r5n4wL3hJTtDcbRvcf2f7Q4we0Fh/4x
589exYjKXQkKPpDAmYURNm0gVtOHz04ZGhOrFQyHczgwYSHwyMCxT8yiQQg/dP/FlPSFsQpFgd30a1vo0Y2ZMG7q2mEhv2QHocDd6kAF2nZM
tNpad8ok1Slj23vtdKbH7On3803dsTB6lBjFhAYJg/+5hfQj/q3bjR+/x93H+VonAUDwO3KK3UqFQkcinQjs7MH5qoO8LBG0YQhkgH7/VQCR
4RO9v7bVn1iwjXwpQUA4oRxmJnfcw1aY4gimrWLqVsV+KfWBQQvkhH6mOzoUsuBhvXcw2pDuuZcgmgz7/9H/EOe72i9hGV1MSmp+PtVWF0rY
UoYAblH3jojdL8kty3o5tBGFo7cWSXBhED/rMf0MC8/ibs5f+c7IZBOjltTMD0eizH7iMHoFBfo4VQJgbI2Qqo/mVcu7pxbHxrbijAkhI6Ls
N83jbT5bYfJ1Ms7bl0zXShXBEYc5RmULagcEpu+OVVx/izpnvqze8Pj9PjkD59e2WUGtjyqZ+pEkfmgppp5KEMj01rXp/vIrPhbfCAY5X/nY
Y6OtTGiNTw2+38WglC+1D5IJea5h11esXNoJaOjHXmGvWuZ9H/tLngTPQLG5e0JlZyVHeBbIalHxo3d7vKVPPoEw6EIiEH0KABUN4ymrjMBv
FQzKYh/48af+qm2JxZKifhlkiKbvZpkybuposqIlwsfcVUhJhEELIhjocCH8BUex9tDeH6Ce+WtKOA9IWew0YW5rRsQ03KZp04u5C036Tt15
53mt9ALFRP7qQqup/y3Pn2ZiDNsr4rQtn3TPdLyjajMaTq0+GVm2QqapRGAo82obBLBCMnZB/LzydBgIJvzc6oIsqcGbhUGhRF1LlCCnS3y1
HZCTYgmTLthNiefeQquG05O1fUPnnbAxNJsCE6wBzI9IHxOlVHwOu2uXz/niriZJ9LwCkw9lA8CCCSCZqHYWac3CKnzVdVHwoj9z8OmjR5Ug
Cx1IAmCwfT4WNZtA5+kzskIwNFEkD2ZjIiskOwv7DPzlz4TbDz3w/jb632yqYzaee/BvqlCTpYuVA690NXU+JYVhSooL6SdxAUbIn/B3iKOq
DJYMQMiCIoDH2oHi9cNM2nh/q787prpoP9z+3Zb0OJ51Tn475t1OzYJO8890uvpxNj6hQ2MNfqqmkpsFUoHPvI0Ioqivw5Loqskri8wqQA6I
/M+jE0gPMLpw5HyQ/zWbQuRZCEEEjSXT6IsnzFk/ZEjrZCAI13g7JB22mNmQBRj2PAcEoDt3d9MY1w7KoUWSxAGNNqjW1mHJKhNSHvbGPMXF
5rCqYDQqii0PWk3cqqbliCQSxWuuYtSJ221RhMgkDqQslUmSBY1UdgvDxObeCdPhA1z43r9E0l6pX7r79l+/ViyI9ux/y/jRpOniFTDvq5q2
Y+S0b6HZrPk0m8yiMalEd1nGgsO36o+Q1ze3l21uORoOUwdpVDpg7yU7qXMC4o1rQ89qL0BGkjSklAp/bPuESENIwLgp4h/SXKAM+K0MDQLS
6inrpSQ9GkaOlCNAG5lMZVgRIRVAmeycZvhGQeVEgF2FhQD1WDO+s4DDpmc5AEglLEdpwIupdZ25pR34ergYRMSbEBSQIVICrjx9kkFCOhGW
kyEEBji9cSzUhZY/9v/X/0px4iQpdAFBQfRxod9uupXU+aHlTwqPy/RJucuv6uP0x0x3Sez2H1lsjww/8mVuF5g/OM+H647FLcvq+u1H7+1s
lfsNP79c8v4LT7uw6dPHbKjiPF144pU/RfVNa3qKcmb/LYefjYBh+y2nlUn3dRzzHXn7cjPd2Y359PEAMUJAMx7z6twKEAHp47c39fnz+Z3Y
Jx1wOFnX9dYpSztttz0eBkhzr+iP9NVMuk+dr30mR7qy9Xrl49qf7eWP3a3xzeVfnt7M6NQyblzVnuB8ig7o4lMUP/ncCRTxPf6lHq6KlDi/
UVOhDkI0KNuFSD0OZbWZwpSR/Ei4K5oyAEptJQzOWA/shdD/kbU2a9lRaLr61ShfeTAdH7N/5PxsN/CW8ttLeX8+346/0CvGi9Oi//uJ8de7
z7rweVl/Hp/95e8p/Hj9Jl7Pt8sc44HX6FGeqe180DqVuOXo6qShBEiFAl3JCR99fL+rkv/L8PaP7RXf9w+rluT1RP0z6/W4j6zzI6H9HT3f
35/Ly1M/p6Ff9V/6sv0iF/960nPedN4aYm0//zDu9KO7zEO7zjuqr+PPPNZmc3N2rv/uk6N/5vrvq6znOHOT1mXtCnpyHhrHW8/7Xg3O0irm
pZzDPXGXwqzobytUw8l3LQOSV200/+eqqjgaZWq+L31dehfk5l35qqvrHlcdOuNTdW6Y30Yyplq5tidtSKNVdmRD9FyarKmjyaHqs8kI1rVm
RfWRki3TH/L668uPV/H7vUv/hmZWeUl1oxVmp3zo0od++GascTtQ+AlwwYe6Vxb7FP8HoZ0r/dEZguv7/w922mbTz5LkZXJoZSWW6u6uK9LP
KUmqXd38BwOkprVsqw62lzDztrTTqMV03zGQ+l7NQrKGMYWXyMGFmVbvYX50aNmpuFq78stKbWadOay/91xgYk7Tw1W5YHKfLikpCX4zzrZ4
pSgb2a+TrrVPx2D0iruZeYjf2NZbxaPRHVYKBDW+92c2KqaNfjRnnGNOxf11jPBm38pTRY9XNKXo8gtx9K0pPiVr0nUyypyJtlcdNtF1UaUn
rLXwWBWlM5FpQRlrq1RFyf4vSM9VprKs8xa7tKMuM1eoZVot1jD9ZKwnuuYyUrOH++OkxXyH7xgfzqvtl3UXpr0PJdyNX49Mvv1l4mc1mKLm
qylKSZm7ykzTfs7tObs4piXz97tSk6PV3286a13keDrh+9pl1G3ylFhJZC1GZ4ikS8ZCewp26j/7avPZvO2B9wx3ZeY67j1ZnC45eruE+7Hv
na0Ol0SaqnZmZ7uqqnZmZz+Rp70/QVc0p7FGpSA1wdenXvnMZlLFPCJx3zgXmJYZd7KI22WBi1hWcBp7UoCi4cmbM0CVZFRXga373neFXG8b
6Y8uLajeTNeh9/q9nPaNb3stws9eWZcNvxg8uLa0k0tCAfu+vR9IHuO4n+8fp4h+Xnn8P7P/5/F9oK67X5JPPYbqynSnc59N5T66ev/Og0Ax
/If0WttY6VH7dK5pRB3HO/xx93h+zbb9Fh2sh7j6Xxyp9QA7zT9vcPd/dy/gL3n/kd4UYxsqzeZPlta1P4robn7On0n1PhLzb6Efrn+c/Xt8
c0dTmHXTf88+Kf2+fmw81/r/6+z8vyn9PT1sEHbz6/qX8O/+n6vAgX1nkC2fYsl/f21gffjGT4fX7NH/g6kgk+tUUjnAYBv2mp7nVGP9X/2H
bP+6GoUmEPw/Dn93h8ov8j2WS/Jw/q/T5v5TPpbSdf9AP1FwURn/eP4t/RS9+AWVvx4x8X1oDvuPa33eF5BJJ8wJMg0TaE7kI+/O/3yr37Wq
Ta1h+EcLb7/yr9+1/6rZ/9Nv+8v0eX9mP1drfh6LlJQSUXl+7RoO5CyYELoqBR+KqS5VV8699VmZV+Tin4X3sP1Vj24i6HHvu+okWBirZDy9
ZcynaVADEf3amHskuS1D0ctyu72VTpZZmOLhpxKwqSPyPwh2z8Jjsfx7/2/qTr+P4yCaqmFOcHmZCdDv8KHPO+HxFBdphh/zsxmBNkn8MpHd
NYYqEXGB/zTSc/6Nu9GIxZO3XRpTp2NXLEdCCgGIbQMM/1cNQBSQ8IS85kxkiJrv30dtl4NHWsXvsbIbGKCoqKshjF7m9GW2GjfjDw8hDj1Y
oKF3Sp06QrsVQOgdsLquBoiK8mi5rA2ZLOt6yUYTSEUHd2gaxxOv+nW4TSHGQXIc3vSx0lihspTulTs2U3d6i6eyTiQNziT3e+J4y5ybLvlr
EgeKZx05Q82hjWSggRUQODDeoMe+6dOy4NZBQ5wB9oF9+6+FpA5bMSDuCkbld4FFRY6ZUN06e+sNyGneutaZAxANJAMTEcGAWYnXD3nEYjxu
bSn+WYJFQ7D2wCrj8G/cgfpZXc4kJxzzhrUQMsBIHUSa47tyEOmcVCrzzkTIhPNQ5EHY5DnThTByu3CQgghpulMqihzO5FwhUIuwuy4k5kkC
Qh4ydGiqajRg5UJTTSxVBFUDXUTsjpk4cHILsLscOAhwci845yzpU04WdKmXKSSZcczw5dp0wWgh05ksKuEoUIdzocuFQV3Kk8gSKakaGIGi
k/8QKEpUpaUaRShQpEpSmlAoEopCihooYIAhlWgpQpCqViKEKUoUqkAYhoKWkSgBNqqEoKiKKBKAioKWIaaoTWgpaDZOCEApEShQVoVA7nME
Lr0DszONs3eafX6/PbLgPww/DQnINC/ykF5cYI7SP2kAxqSn65htJkffG8GpC7MyGl3g/VKnKAWkP9R/bgBxLxIBdmagQfwlXFNoBHvDPRmn
fawxXT6PehPohuhjv9jQ+8gDiPGA65zAxAv9/TDQc+E1P+yD8Py9m/+fp6cf/75f7X/CP+bDn3Km9lHLVQicECJKiBE+wjkUCcyE5CoHiB+U
KDr29mtX25AInxhED768d+cPPyHp0HkqiXvyEblFPuT+XYNzNpT63FsQrVZvbn7dn2rcf595+okgkjbT96jprcXIY6BCpIZlvrNhEVm4LIIe
8O0v493h4cBAG2PgQp+3/moAcoAZojpC/f9zJzukOkAozq2Z0/4mZl1hmExRqiTEDaXiWbSFZC3ecTDjS13n/2ahp7MQ5QlJGq3MZir+JYnN
IWzEZ5ZKwOeLA6eMmnMpd0uzWAoQNiib/WdfV9PxBRZJ8qTreLSPUmgw0UqS65t1DSQNbsRyME331oDHeXkDFPHLKFXh1caXJTJByA2NrJOM
DpzlAKISGhJJt4h90nN2Bp4KleN1mTFTqK+LTEFQnSWddV3cwKCRRJuKJbvFtLOt02nhmzRZxAWHZCWdO8kDSAe3Ckh3vnk0RSYyE1fGB3EN
97KWwC7sKk3y63vJnRSVP3oUSTshz04w5ZZd6YCTG5tdIEo0HGENsDHaL4SeevKa0B5ATs65vJGKAPSyQpSgGJsqmXlMQm6TTIesLJiSjyMM
t8vZk00SFdoYzO1KzjG26N5CNNZd6Dy8hm5NiMcsfXwXECZVye2XD6LqM9YOe9TWROkM5sqisigDBKUVolh9P3cer/n/+dwf8yPT+XA8v2+z
x/29luf/dAE/2+fSn+o/54/6Cv6P4x/0aZoD//Qwop+1z/DvN/ZLgPe/2AgzXDj+ft/7D8f+0+Xw+P7O0N+5dOy+QAHr7wORH7CPyzzB3cJ6
EBylCP9aVbXC14qxuqORPDwHU/oCD7ajHz/3xqGWhonvNGCqql4+Thoj9lFQeTNx7/VZ+3m69dzrfcnm7iFYfVOPV/yzGKP7rUpieyEGOn53
Pa7/zUw2P+uHu3x4j06ZqTv8lf96gVHZA22R6tCttQx7bZ/VZKiRDIhC/5Uw/TmfP1YHwgdv0pjUNsmvwlAm/g7/ksPODsnlInv/rz3Woe+T
ncpad5OOMUMgZgQSH+JcEyQKaG+VuhQAkbbGKrkQjA2hpm3iGJxm2T/lZOmHH9W9TjkJ47ZkgeTtYaZNcpDcfNzBTcZxDg4ksTyuta0htO8t
K8pXebM6ct9DxBrfppX49KS8U3VNJOROgM0x605YV+xJ2TwvF51lvLBYvVDfKRSGzRqqsT2ez41GFJPTRh+VtQFJ8Lj4yPs5z7IpMj54YanI
pX3e8sDUPfYVDuzkltHq8eI+JkIXqQ8iMkE8iMEvpLanZkGx2xDA0ZrMzObmOaiGVsqj6IKmSl2HxOzzgamd6p4PP/Bx+TpBAwYr4p0vk99a
Fmx5f/7wulOv4XBPLMZnqm6bRjbkEgv6IiP3fWXShn/B6GSGYKQVgqPSK6ukdFCxRgGKA0dHXT8Vkal4wFRAVhByK2FwqCYJPJKVFsSdbSMB
kGl9ynbHtSx/lhZmdF7ywIZeqq1iLn/HnYT7srRapFAqaBVB59dgfKEqIofjAWGNJ2WazJGkIloogMxyCkppJqCIpeMApJBG3T7YFcDRsZZq
uqHjpo69yxKjCRUOvDWpYRuQk9zIS3MPK8n8CgggMRFN2QTgrrypOaxPkqnH9XfwOkRmrBTsV5WZdVDE7SZAs+bUdUdiulKTK7Y+2qYkpmpE
uSSJlW6YwhX2S2aWunPCKf5pMnma60Mq4TVsbL0kAu1jhDECgb555O/JRRZORKN+nGuXRfLu1xN6b4FHErKJIE/9Ddn6MpnydPD/gffxTFFf
hfXm38kDHJpOBJhM7kYMESKdZBU6Udllu1LwwFZC/7Om2RWQr+nad5LyrHylWpcNQ/KJ6AvMiURw8B4VTkvLhDyQLBJG8VfRV9UphYYGQiIH
QMLVHl9EzJCct3Eg+U6JhFGCSdi5YfFRFEGfr3JlGSi1fFRqlja6kbmQ4H1WFizPFEglaqaaEWR+0h2sxAYa17IY4woVqBRkgX1LiXv9GmY1
9banNlGk7sr5aSGOajJDiJyZiHSqqFZXSd2Wbov2eWYatEaMlS+lPNNtF29lDIQyru2py8/Imbb/1LByVWNTSNipfdmcgXhU3t0avP+HHGna
188opwn9bzrpjSm3ypMVmJzmm+u6Mssa0l2v3M0vbp5Oq+7mzZ3dk0dHarqTDYdxz6s1ypA6x2tH1y6l7FYS6glVqaPQJPrpDDB78cNLHjPE
GV4pk//dP7rrv9rpmgQ8UibYk0bCWsTMlHN+9TLdSjEjr26O7UEvxD752+rbAWI6QkwH57eYuHT4TvVfqf5ljpNQNlXJyQLPnDiGegiEUY1W
WlaSt0qx9k5NKl9nI6lkB8Qq0JtfvAmPepslIfUwJ+D7uze5vva2MSCkbkmxota6QxEpLizDmv06SbnRSMOd2XZQHgi5SO7X3umk9GDFNjSC
FR9lYcyO8sOR2DemyuQ9quiuOG3DaMBBziTSILOPY4DpqtxirZBR/i0ZPv6ZABfc1fDsvHkg1+bX0lweSArWjUkQfmfJQPWfDw6+VHprhwuL
SJL5PHV0rS4uJ0etV0PhVd7WdwT1Ku7dcYkHQm29dpwJETIltjPXz7kefGoZB0cQYf93Gx2oIQ93Ov/ft7zUik//jW0AutHZXfThaQDVUGdY
BaebQvlaryImQVVQThVJ7eHc4GsluWIHQj8FqwDenXo6DvL0m1CAwMiF8nm6nqQgyy+E1EaKBzI4TChjIfBXZAg/tS4P8Jcniq5D/NTSCAlc
6/cvcj09ZqmRs+cD4MiKTLDeOVoQIJIshTi9KuFlswmbFBIicHw7TCMP+bNYLP2+OYE6/lf971d7KF9qGOkq+PXD2OycLzb7aaSfot10ty1T
m6wrq/X+2pre5ieHHnMMU+c/n75qd4indeiz75cQmyifgyd4n3tgkfHAtG9lSGgtS47MUfDmIPs0YaQQJHS49++xuUev4eqkrth9klekgYnj
eYsXzq+1p5t7NQX26DbkH/e3zKaq/6kmpD8HX8EI7LkyvzqRQSGtee9VPjQFpE0VCEU9spvgugElFDXDshBphR7JKEgjC+irJ7kMd66adYA0
I1GxUCh9RnnOtcyJmolld8S50q0gSdsisnG0qTbo4gGp261Y6SYwUc6YtJXENeEFM+cvEECP1ODxA0o3ixU3+fMmJJGJ/Qzs6oTZcELszTfk
fteClCNikiJnB0BQNJ2DHpbDC1naSFcs0FzQS90U52xSpsSuLzhypyRYduUkcEdY5XEQMKrYbTp2q2YnTozNKzHnSQ3MyZFSinU0ibDfShy4
0M4awy4jXSY8CHLLM6v8XVx3WUXaLxr2AIPLjJUyBdAlL3yduTPxSpbAKcttubzlhoO71M/FrhWWvUoUs71VV0R0CMg53nuaB34dypZEdHD3
fQImJw1i7pBEAWZ8pknS+UgTP895U7u2ZvSinR8WuD9vSIj4n9bg92PXiermGak6TLYjggv6+3Nas+2T85rrRcU9eYTDtgyaLEzabZTvl4ik
SmkDvzEeP0EVIChlRindhZzZrspJt+Ugw6FT7FjPZkjsumyKP/bRff4dmoRt2UWIFwSSjhiMvhZljKG7mQPjl5+xKcYLHvb7sr9+YZX3whjn
mWztb9yiJgbQsjymQGUoX0VP9zCHiQB++3qfppGApiGOurAZNjJNaJN6VX33UBz4e1fLn6MmnPXBQDg3JkF1UKQ0gPNXcgkqVsVqvyaO9b7X
QN81iiOk9lDMpnC7QoJfDSwVIBJ7yJGqvgofOG2yEvRe6SSJPBtqroQQyrRQQUMKGzpJ3Ra9dIj1oXY5ubJebLiFj91KPSy6bhQobWhJ3Nmj
3uwIyfNlTv8vGVd5IG5mjAgAk0KI19FsH8Y1hzKjIRCqCSF/JWIHeVDr0LcVYlG052dVFT+lp6+qdZRTnfRP39av5F1pnrXWtWt4kEnak7nz
Khio2Qvt9B5dAk0kiuiJfQBvquo8pVnfa534Y9FvRwtrjeg49waWhg7QQHR+6eIAjzFWAy67LtaRbpJcgaLJGBRz2T2/nyYOy9P5fl/fhRis
OydOPpteb871PxTftTsztffrQ9jf31g39Lt6tBNtjEOJS2n3PGEKkWH3oQ9yOSyTuZ63D07Xr4092jnt37L0VNmVT2Vsvk+mU5tmUxkjzdCL
MQnu+mLAn9OzeSpLbF6SiooisytIsnZ4+273ZU4hViuxltqin9lkuU0Za1T/NPiwxSHmhU1auX4b6xWLOr8Jhna4Kz1zJiyKTu346wMtPThw
803hrGqLEFEW0MSosnhkOl183RBBAEjxPRkAfazCc14VmMlDnJkRBWFZVkgYoFIICgK/nNHkfaRrhQM+q6bOIv6optL5NkCTrtO8fpUxjQba
9hCfiWxvTwx2fh7gZ1metCsPi6exGKx0oQZHqh2xRNIdnRJB8VAr7ONSuD+iff9tzCkT3LLUadw0CPXSJ8zN9N2z7deWdDCnolRZ0adLtjBs
VUE5vjPhmfztEV7fi8e+/1ZnhCwUAVEY7Q38f0Jx9/nc0P7Jz73w7U/mz8dZ4B1XcspZPHO6Or6cWdN7Ou9JpTew4fnoooKLnqzAMceaO2Gs
pv2TywFCMUypqPi+3nWAppzBTxz0zl/SmhOyetxWMVFX7GeeVBA8pdAxPxTaUerl1FtMf3kL+PT2YBibg59q0Io7+MqT3dIKKQOcsxj9rJUg
p5WiycoTv6lDXgm/3dM7ncVYcs500LrWWf3bukpqEVVkc9NFaRqVQ2Id16nvkoS5Ci4uV1C6KlRyRwK6mupsRaRVSKACv7XDhwCCp9a4/X6Y
YIcIcsXzZUmirRaptztqhoSUv9vea70P3SiEf1pGlX6IIyYJGES/ztTFWgSxc9CjggP1aHQyVGj7C0FzMgOS5e7gP6LWafyazf0PsZnNi+Z3
cU+xPE7OptqSeei/mipucyr1vp6Ld+jiFh3/oYEB0U+fbMBf1IRBOGSIDKSUsMB16YZE7+v56oRvF+h/27oc7l7nTpK8CN8cJYyYwOlpwl+/
3m/8PqUdNVae4s4DLxzasUbei27l4RAMj8mYIBm3iXZV5sw5O+yjwMkSQ+4hfiZfPyiZglmwERgQgToqBhmnMpu0iab/p7XIa97ETmh/kX4z
M0KokxEkByQovEKMfn93k4/hjX3Qpr+0uyhs0YY/F9E+tONlHfzzS+SbP7NQqoooMET2spu1fJm4xTIr2vTKQ0tnk+WvDv468fv5V6YQIACB
U4uO6FG2J/CdEYVzXPGZzBPlPbS+tz1co6VHpckYcOrVfB9vYYi1KG69CR9FUqH+6YvpppVqCrT5dIqIu3caH1wsK7Wd9FxA1KVKIpGh/zmv
6T+J0O5JXSmeIev2r2986cqBiywd/Lvk/hNR7zGo02piKTcKRPVfTr+F3CTVRdadzhIBBZQHI7zBqUEQl29+V+lVRFkf5yLNL8OgRJ6SFESS
lFIVAWVSOzKEuT2mHDh2Gho9DgzhR9ihQOXawjw1mnFyJcDDpJmTAJAZj+dimJMDsxIhwU8SBckzhQdZN+ULB1gKFseIgOogSNSGI/AhYUKF
C+8+H112dOXbfDiRRI1at4ToeWihypnNZt0pnOtd9wv73s91fZn9fPxnpDwqRahro7aOoTN1BHLMU/3LKuFQn1/bZpLSrhJRDPnNX2KlOKLo
fmdCBxVe/KpwU2qtBNURynt1UByGLXrIUcev65An2dRcn7oTOEtmr7lydz17EirXZ1w64Kfv1zZCQAQJO/z6jD1l1qyHZMZD1oQ2YHLs97fU
7fr1jOUrtn/okJ1/s5NherTsnif8z9e/g2HEOzWbR02pxKl1czMnYdVK/tu4qQ4T8UAJT2c+7n4FPcV+ce/ygWlqy6TzMXY+k2zTzo9LTRek
7fviZ6FI5PswcEFh8cMx9ln8meeVAgdF1IioVu9bR04FDWK8TZukfhm7dNGaq2IWFs1zR5YVjIiWFcrvRgLwu8goI1IU9ujSsvY8dJw8uTye
oovRhfQaayUiKcvBnjirSNSEl3/vo4cAiYIPbYRFZGNVVNQ0xVNSKiqSSZQNjnYEQXaQAkkIQrCVD4t3+WTPfUfgrbT+jVwdIGMUKh/Mcdax
cw/opm0rlommzbt8murY+lQKlS4QEsv9kxP+0tq3+4ATEj0pGAoJEqfuvJ/0kC7nx2Dw+pxYDYPLDBiTHg+bmUb1w/yaim/VF4VlFo1FFiig
giCTpW/9JDmVM21EAiCZof30H/OhS9sllZdyFIXlKyB6/ylDUnFqWCAsHZZAUWv8CgMKIyxhJH1lVKhmGmwUg/r9foxucKVosxIBHRB6Dpz5
t1MI8DggLZt7cZaZGpUsyWM7nJZ30ULVZJlP/RqTKG7EyESkvVDX9575mBGdI5t94CLICNflQ1JNk1dbqoe0/d0wlxUH9Dpxw7/zb1/pxC7Q
VHpMjhCJ+LfQXyXpIeL1bYsyDAohDTFJCxsjcSfSZNELx7Z/M7h4V5NVUHWcn0hY3L/3XkQIEZBA82zGv99dqQwgzPZvNAn6wg+0fYP7Pl9P
3sEsO8fPy8fu+83GAMBBxJrPyqgX80OPDcDDjV32zDTpKxYsWgG0h168/0EGBmdczLbbbbbaW52IaDS8WdfzR+q4k6wGGkdXSGI5cQy2XKGi
DuB1e4Gj1tVVYUgyBpg0Bkzfa9IF1cA2BdJDet61IZiqqjSGoc4G5LA9efbWmijXMrO91qGsYqxQTVApPG2Q6CZgdr67aEB2XXhDimjknXSQ
mwLSGDC6Id5O+957asTwd6E2A8gGBg6pxMQ7kwgo/1ad5HWaACW6qCYs5+WZ6ffiKWQ7+hkoPA5BBCnRHy9MiPo61SlREgPquNbHWr1ECQEz
CFD0fPPXng67S0hQgaHggiFEAkkkZlJJJEq91J2x1hhNZbho1TUBbUjVkSZSdSd9xPkR0IrP8FHyfDEqEHAhCxHxeevTCTgfFgBQ99yHjL1l
3Ca7OauiOOtWY6glYop0fDo+z5aR9AgmyyXA1QOkjv17wUIGhGgCgmUS1pXiTOVIG2URQumyDTTKIJAUQol0kgn15vTiWST7lloqDEGhB2hr
dFEgtJsEKQsmmaSWIfKXRtW53Empv1wEnQaQTHHdcvkgxBBiI2gouiYChkRrB4s1zrs+pu4Q5G95ASJoJMJXOyCAgJHIjNVwklR9YYqr0UmT
hDx6PPszRBHrzO/uzw1ljK1vbjFLJmrX2vM7ZmzWBa0XehQShLTQC21oEbBQjBOiDjpt+vlWSPX/iOSf2wJsNSEKqikEijoNl/egMH2Off4s
3c0xx6LKY9tv/mdrzLYwf3LJ3g/vpH+00L06BhQOxJdEUDoxHBNKnMNFa+X1W0niBQauqAkEfgqZPk4C/uK61kwk9pS2tRbtW+vxjcvRJFiX
WxOS7B0NPlD/yMaaqN97sH8rN8c138XC6svm46MmfSJstfL11dRybS09aAMGscR42HjzU4Sf71AWFGUs8Y5t0L5J7NQ5ialavfEoFFQqufwb
LZDNCpVwrmn7ETGmGz9MSt2Vq78zZe/aus6fuz+0SIBQoCPxPdPjmJtVjwOvHgIuWZtBfEY5pJdvfYVvRhreGgTdo0mV5WQ6YYFmltTq8xsl
VlJaUdnjeQXHaWbINSGP9H5YljitN8Ges+Nnf9mlKn9m6LN7fq9YVufOeFeQku7LM+UU4PWT0E4Bbmo4hXLrouoxTcOp5kE4Tap2wdQvNWt6
9HTWeRc7tjry7hcRPhc6yY/XFXM/h3qje8UpIs/X/U/8HCkPeXNdrv0SbsdN2DVXrV782VuqUFlH18+NZyFHpbQSSO3j10t7Mt41rLSGX7VZ
3ZjtyebjmZgHHfy33T1eNxoDz8jAQFlrG1mHX7t9cj9P/78McST7fJUy6jsq8deqrylqykUMwQeOa7/L0vfZTPuI/W4ZlyFbtYYIgVVZpAKz
mWaVZ/J/A6m23N9TPcYcrTkbCbkaLo3xpjaVSAHISRyFUb49p26VZ5Vos5r1L6Kuf+3T/X/WUyNOVRfMMSUi48n261LeNp+69rzr+9eUoxOB
V2pjR5z7G7+Nug17p2hSs2GFCjIKmDro7YW93nY1/Ma2rXC1srNsXGb4sKSK0b3iPb46wL6AKxsqKL7z92JTqsw1GWqyL9YUfhGsh3j4SvKm
zE/TIWJS5wzpz4ac57nJrwC2Vtzw3flS9B1RGix0cu22eGv8tU7LSRdYd0bilocWEuvLMPrNvd0zN4x+3DxBGuXVuNbNPXxVzL3ynV3Wm/K+
uVtfTJ2uLQ5mrR3fnRJg9aNMGou8oiB97dMNISloq0cx+indF6Lpj4v9I8O7RecmptNySCZK49N1+pz4+GOhMn8H0cx9pGkCLMyjwnr5PD09
9TB9rU5CbaPOc8DWlt7BsWa3d3bAARSSoSxEnUP6/VkO+07z4E5RwqhTqq+vDw/hNb8ad/KM2Yjaunad99OUxSUXLNYKKOZOgoIik3IrOtEw
o7TqMv8+1JaVtuuba3kaiKYlJe5qXjl1+OBFVyOa3sUG80brtBy2XSW0sSth0Gpfu0636ynyGy6aOsO+MPoDSAJOJZwfK+1qPoSoS9LM9+pY
nvpfkfpV8nnpPSy3JM94lSYh159rtDt9uLCFONeWY0+zYOM1wRTgLjmshvWjsdH6N7imnTYWdNRusqJpPWdIYFWz0beUPjWsxVlWQwOWZ7du
VdWWqphhg3WTJbQUWibjf8jYOFFioaS7aDWGqCQFkpz1w3GAsA1Fx4B+cS3MOSWnlvBZMnPl+V67lUWy0ODuPGonRdyNylClIy83UG/z9frz
GVld2rWJCUWM8tiORr2BoG77rOsLiJyMwptKz90KHD71f7/tH2jw78JjTw9fiH5jIoQpCkqOqgLe7L+mK/qmH00XNjCOrFWF0frclibdHvBd
apjSGkqCQyxzN5vRWGqNrTezWbNIbTxSyu8b9qvEjNGK2aoZ2MdVj8X6MHmVPbbPdTmYzN3x7LCExbvNTPce4yTFpaCfPNv1py+UvnFUGzqM
KpTkfWWkghx4W8ZT6mo2SpC+//UEEEV8FDEkEt/L9ns/v0+z3eX08+fVuOvLm3WOvr9veD09Hedq4vrZx6fbipN+chONpezlpG/zrf0jbpSV
+XvYanbXnPf4LgvCIxAGSEsU+ErQdFs7jXh2VK3Zz8KDd699J2VdFUdKVaQMsutntnVu8jHctQWuaTdbcyu/Vol6zWwcmJaN/xqItizSr8v2
Uq9JinD54lKkTvg8i8DSY1N+PspQkGYVeun6vKNqTviB3abJqZEUos+edhvKlcqc16706n0gkba4Yg3RRI9dX0Nl0kpFZN0vnW3iXroCA3Jt
IyRPOtKypOHy7jN47A2ESZ6d1ZSzivdbwplo43tWxkmVdsW3Zdb0FBg7+e/WHtTN8Z2ysX/Ywrvq11owIasu6HB+7yjy/59WHG3g2Zr22XY8
SFajbPiWrTiiD9CqD3qvuKrevrr0LuvXTZ3fL/2NXwr1Z/ZxKMib2WZXXX8dhG8VrE1eg1stDWQK1LMzBiFl9xft319J86ubbLrveX3TU1fh
vHURLuu/sHOjCxjOtiPp+iuPF52BnFkqzN7xxAf9ECn3euXiXgfHV/iF8L11oK822BYhSp4hhzPa89ZCRupUYnfjAE06vTHr3/fLer6UK/n+
70PaXBBBBT7lRQQN6hcPth6f8vd7fpPfmPvP7pFNv5p8xCO/ptPbhT/w3/RTIQC1yET9XcOERPn61PP/6CYVv4p+j6/uU00HGhXUEE/xWfj/
s/s9RWV3uqOtzDZn7jihT/IzHVlP99KMFPUWmumjbM0aOSnt4LOpdZ/uS3OrldGDNi9XRrrjYUVVe6W6DVn2w74Ztsfw/hI9tW9lmI7ka84Y
Y/5puZhFiyGwpa+xHBVYq/7Q8CZ/w/+V2Iv8nnJUVVRT0SxhwumuDltaqr4PB8Sf9Ae5w50JV5Mu4Lg/6onQLg88j+IYVon/BpMFB/5qRHZQ
WfUcNMnMLngNXERHC1eoWn5PYM52Je3LH5tmWu1L1Op/568iTam7VQTY3L6vaPPprnmw8KP+ZU6YRLUlygpSlTPHQX6hMg0Ul/zFtRIMxJKe
XAOqIGSZQJzJrtQcKYpuAchO8YHbih3V+vcZwPORR5vJ3Mw13xt9GpL3EsUS+lPOOtWvlwp1O9H45E3gddjbwhZy0ZkORtFaBcL8w5nTD0ph
L5lCSZBRHgQoW7Z6tia21UUVNr6QTHqXX99dNOmHDhmXq4DrGMOcylvxC7ewuhfWHdM5dPtG+wazVSWjy566aVNFKIkeO3pSNZUYgn0bDYmS
8cEaZ91FyusGntmlUBQvchSIUO3DhO8fn+H6B7Uj8RT7wD/n+4My/1t96Iv4qLrc1HPvn+yKG/uFzG27s5ctnwPAl3f0cCiJNGp8hYXk9Q6P
x0dtipTY+Rm0dt28WCU/vnoMKM1KdTsEZyamocjOwJt1YxDOiUp2zq7TYf/vsr86l3/5f/UP8nSbeu1UH+gGEGspouuHRToDIFj+ZJRBu4Ki
aZDA7lx6+mUujI9TUQ4nVhkOT1xZmlTrNyt/yZGB1zJgft79/KHt7pMER4PH/jPKb5wKbF6Jh6jN7FKGCTsiNEHN+zD2H/xi48P1PM+ucfXx
aZaewHAwonmJ+fH69FSzR9HTrn8B8r15nmxRRYL170U46G8/4ImDTRJ6aE8IWc8UHramxseM5DkYtSbQ5E6sBDZ0YPRozt6MMDvNjEShtoz1
8vdRk8HY8mHodpserYo5LFuLgbpdl7p+GP6U2fa3qXqhwPljJ6hDNmM2gfB+Z6P01TwzsYHDRoNdjfDWnvshY/OlSyVAqEnY9H1SmxkLMKdx
1NgMZ6M+M1A69/XJPA9Zow6iHjwTwEDDB90+wavahUbVLmYVVEzr17I+Dz4N1Oxjve4t3qMcpfFvEEKhyd5weRtPI7HQfqfxH1Trw81rbo7A
w/H4vfyW/uDftA+Akpi/V/MCI+V5MHgTifTpWTzsoPhEaBgk1LjrRoKUL8T4LMgyHAxih4J4l6OE/Qpo55PorHyMDhPU8HR4niIfwydRPJ8X
cZ952x3TI5WYYTrNjoangWYHmvJZvIJKaOSHcanmD3mShuT1Wp5Tg5m8O8PSU8tGvEjlXJJhQr7FMYaTUbLgyfaHg9n9ej2x4MfRM+GPiBf6
Dvw+qUr06xFpNJ3iMXQvYHLIQ0OTcU99aFT14F2H39134D7x+c9xx1LXPcphfad5tqebQ74UlE4ifmnj5+Q8mjDWhpmkO0g8XoYvILch7IvR
nvXTy3IYOYI4YbgdwpYuTAyp/Cn1KL2s+B2LPq+SjS4VE4CEQehU1GN9h2CotO0O7uzjkANhQVB7J+fr0YVPvD5nv4gTuGzXJuHR4ipyNll3
mpzKTgEOqd0E6zk3CenAI+I/zStpa14OnvnrDPHQlDuN0+XiJh4rcPAPT5nJ8Jefqt3Du2T4h6OAdCQ72fQ8UPHhMDY8XQoL4BHAqGeRYcht
dmhfHh2QUWg/5GcqTuYhQWm25g8ETMETtghg7rYx3L/XC6VUf4GpEYJW5totWt5T/dnn/msVGsPs2Cfxdsj/Os8qMsZK59EH9d1fakmNcQ/h
yiCOelLcGKoVVP5/110NadCzuFan+R9RsKR+yr4BFSFNiGp4uvEJ1OMLKS1233d8eGn8p2Eh8OuYXMvkGuusD+h+vVCoBjCKFQBZDSE4JJMS
YFwOVykguy4ycnJGn3w4TTqQKV/V28k0Y6LCJOZ0yk8V1ZHQfyMUOeVfAf9Njb07vV/u4Jz7Opbbkn3pA5QxkknVAKixDvIfuzAE3hPrJxAP
EhvnbhsnBtjGqndK3gU75DiIh2JU8LRCUCcoNjk8tw2iKRaEXbLMJBZIe+BOcjQKfhBvBzskT5S84XldkIbEA5PGHvlGPkGxY2N7ZLjXmVRc
YW2CrT8deOgNCm6b5jMBxKMtiohYKVUtna/iOlZt0zOSDpIoqlhz8vhDcm+71tTBcNxwytKViMfbvTWpS22z/SEPrDtB0yfgXi/a5Lv7gd1e
Upz90ifuKmb9mUQ5ar+EK0/PXpEj4YVj/9UvbOJvOTSfEVjJwameVS6jRqs+H1gP/uZA+FFAQrH+/u1hpylZxuEPqh+lJEVkNj85yJeMie/L
A+vszI8n5/ognz9y95B/zJAyA/4yPcnl0/Vl2F2RDLjyQmREVBPVqk7H8/rqXo4PIrR8cHDlO+awc7CWQKbJlsqQwKEpJx4EJ9Eh3zvCu/ri
SirSGErNApkTTpXCgjBrVJD0KTu/yPqMDaB9/TMgvNWh/Zc20Z9h4k8kKv4WFZAQYLiVVQRME4UDs86HdlQhoOTjcxkiYlzWI4ygRmUiNKxA
5Av5gv/AgKKEoClaFaCqGgIkaApSqRIqYgoClGmqUopKGimkKAQ+oDAaTzCqR9tgQeghc4cJK0whawMtDocbTkTs1UTVQOyCPZ2l2hDS3+P6
i99BAPak8tcS/BuVRRhgTc8yEybPqn7M6BF1SxHrMU/4NbP9PgIH1CB8hIXxwfOD8LQSbN/KAfZFESFKI0qt2GiR9GJnx2TCf7sDEf3Z5SeA
w/c+kl452ialpZjUB2w0agqpogKKChpSZ3D1c3HKipjtO6ViCKMxst/lmDJsdeZ8dgnhA99wpHuB9v9VsHUI6ygfcN2xsEm07f6Wc8gPT5AT
5J+X31gkPBgGaS2qYlVWTDEOvP5y9jYMgdt1cg/SD9MyPHFyLVg0vNqwMfqQv/k00MA9U5vjGAavVzC0Tv748UAD2xO4PI7+A/VChunPDx8e
TeR8O+aMv25MYCIezetaKpMu2QCz20ReVpKM+79Ydvj92Hqg7+XQ63meJFQUz0APZzCHwTEfspAZ8YBhPoHfWlRDoIZez2xpgrccIkGV3M4y
IK9FO5U5OHdxYlBBRBHrNjsJ/g9gMW9A1snrjtIu7ujplsQhVkSq4O77N29g95GUW2chjPDb5iroVH+t7GdG4H8CoeE+in3finBp38vL9eyH
N/sJ/d5BkU0wHk2AwwgbWatYKiipB2JJOnTpbba2/fVZOpxjiODUQT6yn9u+2BV42C44ZvOOd95E5P1DCBIuiGMOgVIoQFqYx45IoRf+c3dD
C4IIuJ++p5EZgZ4nG1W1eGGHeSN4IknFDYlOjtl112l0dGbSgHLQ1m3Dsgb7agYsBw3yaNVZ0h2OdnGPSp0jhtwhpQFZczQtCgwUKYWjEpVA
NFnBYt2wOt65GcNwrHkFiUsjKURBqs6SzAyXjo1ZrtSFTRklOgw2m03ZhQuW0QRXO6FDQ1jErcvctGokoEhC6Vtu2Tu4JAwxwEkCUKYA1IwS
kVev5gCvzgOsrxUpQq0AP/2kgJJSZgqaIYIoQAgmkfDs/78CvIV6wPDx19/EIJr5nz+w+8zYa6aPPoMKGbFm207v1zP9U+kRzuRQ7JucdSig
cIZ9CSXZoMD6YXU33yYckLsYiehANpfpo9SU54Hsh4cuuCJ8/j8YAHx2D2BA/ytkHKSxPvQO2mwO5J6t5QxAWCd9A23y76uro/Cmya3pNyWM
bf7i6PxCU56y76s6jyw/UN2pVdtX/4c3x8h9TFR99DMlcXB0S/vb+PywjsIgvxfV1rnrtc3AOCSOpLt1x1SnV/uYMfziAHNdwPnKjCQqkSq0
qtK0qARKghStCjEQMBEKA0iA0qfM0Hv7r5o+3s1y0fgo6BMp+JTVnZHYCYTLWUP9AdcAY0IDoUZclcgHkqMAHcL3AVVUsoSTVBUzRUQUVUUy
IsFJD0+8D/mQLSuD8+8fc38tfu0e4C3hq47b70/vlQ/mpraNpDIVgfL9v6x93/6Cz2ukWGu6fWlDIWS/PWjWssxh7wmsuFZOMKwNUf1dn7a7
nCes5F4IaDJ3VJZ21i7uo97KOaTKU7YAajNO7AFgu3j8j8PYw+ZOcu7izubbSxDO7u5zhUFGRgZBFTOp6Dl6Sw2LIlC6E2y6kadpLSk+D3Ge
hcImOZwSSoNE6Y08ZhhaUZab24GNjeJcYVPMp48XtAUOw8wOeu3r/H1yaZ3hb27tZBSLMqTgrtu/sNcPcnJqago+VkxeOLkEWxgXAfo7lyIi
59xcD1CK6cTVGYTRGbgd+wHFvIvTxAYJX7YmKlAH5kIHF+MIZUbQkS2YZkBudyZcbEmNO8hIGX1ORSGKFH3wGMB3wCbxSIUBSBqEJhQ//uKB
pyEClJID8oGhBPGMhpF1AlAHwteGyOqhuwwHtihN9kwrstxCH+AB4J4j+jSyBLSyCev1f478+cF3RjM4L7YHkBtCOn+WwEVUpAnAHOCYokKY
EcgAf5UANZTIS01MUZIqJAqErIwpSgKKZl524ByU9/v42ppKKSlKIIT0E7Dyi7wT6fVhD9Z1O0ejR+KFQBEtrDslYAsBEcZEQO8R2UBQwjwr
YfadoHx523k8bUQ7hplkPz48Lb7IAYENttNRVH0IqCJuJ9b/DrhFQURUTE0ylRJRXxkyCqPUgJiSAz0/yoVJjfZ9W5x6O5jJr1np9o+x9eGO
PlbiF1bOQD1sCmat013T9B2+h3p3268dCbQqazWi14IqnaREghSK+4HyO0xDk9e5JO9Lk8lRN3E49SL5G0PQDlzs/VZQ5y0aISYh85HN4cdr
8zQfrJfkEp2TGYalltFcqJmFkw7WiGP25AwcYCFvjMMhZvNIKB/ZvcMRppqmRHWBVeNOjuxfXrwCCIIiux/RDncyaDLKIJS2pwydNVjp2VyJ
gndOBBV26CUJAIeSSLbGQq8pEMGDM1xi5CecnLu+uiOu5r/aUxADwkB8yy+ihRIxBAT1LRZvy6HmHxB0/1GAtCPB60EcMP59542skhAoe3uR
knlaigZ2sIf4d/t1GJL29h7NY/KmCdKeEEFXHz3dlwZQUVoht8D6QplpR3ksDIRoQipFD47bPY+s+mSERRm3ofXIJqlMsrqIhaMNumtaqr8T
52mTbapyVzGibn3lrYmikpqCKqJhkn1qtCDkEFMqomRXCogpE2wm3b8vYP5QL+KgetA8YHu5fxdTrBPAGCD7TRH+rM8/v9vk/RBfpCFEVAOE
9/rPRPuDqSPmHtEB2QE9sv7pD0YHkh6m3+XI0sN6IAc54xswvlmFVTajLRtoj7lSPdn7aJeqAHSDPBAPEIoqphgIkokiGoKBhpYiqKhlKogh
ZChpoJKkKaIZZIqZpikgKSCEklGKlZkaamChKUkpBP7N2BixiyMFYKT6+T6uGhDe9QJT1xuqNrcNP+uwJKCCZCimSpwi/3XWoEzKYURVEIVa
kUUkiEgaUxgU2y7AiYGrKb5a7K7Fj4b9TlPlC6llf67jGofh4QPL2JIv5SdcpMAqQFPBJUUknGXYmcOcv2nHBIiJu41gRMcMjipnGEQXKMDA
sguCUBcTbbBQRpCcUxpIYMmkoGqSDGMaAiSU3J2QPcyH4d1N9gN8MPl7yhaYSZPmqsiKVgGmH09wfAhNfgRUe9HJ+DrUjkuUxhT0p6aIpYTZ
2h4kfG2frgbzzMA5ny/j9WB53RrQNIsDBkMVjVbIWhnTRMjICZQYX65PpM6oyxhrOg+CQkieiCnvWASlKBNnz+/lubiBJJIIfP1B98jltnVD
OZGiJSvZuIWHuzCHbnmyggznIo5Gt/bdufJpgZwp3XKqOcCoiOci+2oURaOPD3D5oynQc4xIZHnAloWubsD1O4ZwLjKvdbaccIc9geVOV3Du
HFk2FEFKGpAmCkppIZIgZzhdtl7c6MEIHdcrMrJpqxuTZLMHB24ccEO2hz5DQCJQ1KUqaomYCJpmzAuYI2jcUPHu5l+XBp20fht/WqUhyzx4
HlVMHkx525BRQcmeiREHqE2KwAaqGCKrcxDJHlmIUCxKLFBIyQG0vz0OIxRUsBDbTmVYpbUkUiMh0lRVIgwYvDIhKhK5FUFdhTIqYHZA8AHj
wi239DjnKLhcjUZQ/TQvIVaHGE8h3YhO7uBQnUnwnCC1gdJBOcOMqUupztwyBCoUQdWApWdHevVAJom/346AmJtJxL2zbGCvdnYdHPyvwU/h
AL1hUe0MjyjICGkliX34oGe03HwwpwtYfsmkMRQxRTTlyMLZ23ZvZTdtHN2a/WAHNkMC3WGOOY0o2zNaDGTQSQoz4a47bLJHF2zt9Mhg+ti7
FhkNqhXGQEZkLSLA9EtgLvoZuxByc6d2eo5DJjCf0oWGQPxnIHogCED+3nJ4USFA73GKLmQUzkBFcKKCyR1p5D8yJHbrZgFFAQRQyzg5Ozu5
Jy1FaJIlMJKFGIQI2sBKyvbQSqHmORcchD5Dwn0YMg+jdiv3wQQ8BMgxKBEhOQBYiR29E/L9shwAcKhy3BO9NHg9UNNEK0T0mZNNyMQaQpDU
MnZInwS2FtQaFEKSknw4sAnTz50dUEGSEA7YIdH21N3uE4ZBWGGJIa9D3NXvzKU702IAqI8RF4HboH+s/DzYe1PE/R5SH0BQ8dlO3tIfZlYG
QZ9+xj7TYHoh0mgfZQP3UBgZ/4f0/EE8CSQmCViae9Hg/Alf9X3nSfg7GUy4b4Gu3HXr2NPAs9x+vtfyskkq9h2Odwb8nD4ooPbru/H8d0RN
k7+lF/SOhOUQ0NUhTJJVBEtBVRJFNEUVRMlRFVCRU0kRU0lFATBVFERTuHzOwg6wpklRmGMwUhFMQnhZJS6zEyz8EJhExPh9mTN7Q2a1crKY
hmKathxJebMRhnLwyHWVCx/xkMRAiEoSgYYQSKPJOwIgKGUUFBwYXI+oURpLLFiAaWlglaoApoYigipCgZKkCIJgJICoegID516vPJzlwp2r
E4zgRlhmQhHvk5SH5SAbIJSUFBSzKlKtCFMwtKhTE72zpAyBegSaZDmbY2P7tukb8JKnJETYXf5SmgvuJ2/Ah9ppneRfFpiWlEQ9OhB3mf6M
piR3do3/IzeundgmmWmlKaUlhCahpChaUS54Um+sHJzbFMZpaVdsCIBCTJkARKLTIoB4ggfr+2EeEOO4voFPW1/nl/Gas/w/dFLM/6l9z2t2
OXAkxgdEV/4SoUIpSi6N/FOv7yAHQTd2T7S6g/oZAzLetRm8S0zcAZAAEqALPjDAh0Pt7u4z+XwpIvkfoL9Cks+5IfzOSz747H8+9mTPV2IW
f6KQ/PqiKe/jNvpxPXmYMBExgfprS2wP5+r1O3hxFlA3CGBPHw+o8UDwwNCJpAPdCnYo9XsAQ9wBzZ1s1qdYHY71QF238/AzRsrSoRHkZvuX
R+isCuXOHtuFiIwZEA4kwgG6cLrMpcW2BsyawuywOPGZIHnMnkP+GVesg0ACUqH6SApgjv2cInZHgTz+2+aosYL+HYJ+r/r33X99FF/5E7zK
nT5Q/d6XscedHjgdjyFhXboSMZYKMm2V4KOHJr9zX+jZ68eJtBhWSU6l888TnDnDW7AMi7LPySEE+wGgJZ7Bf4aIHb7HiN34+g5sp2S+BB5F
h4YvfdAPfANAUkQC0FBE1fTAcmIBYgoUm7nqA4D7yuPP24j5o94ZbEGRIqIijEH0gtIsTUPvvNPHt4O5nF46d33h/M3RTeH2wUIEQVFCXEiB
6nvzw799PZ1y6YDBDsFSmQvwjbo4kdCasXD5YGo9xvlBo9h6vwX0UP84Q5d7OeQSHufDW2Aux0vHsD3fSz1Puo0mnHfD35sRMiUyqCaenYBU
0QgZTYLzsM4QaXA3tvUOBGOHhes17I6ocKK+geY4PNAD5efTu7s7O1iXwsE9ab57kKotsA9kE/BIEOB9lTM4MeNPDuD51cEh9bvElZqau3Q1
0CZY629e2+7h/GPPUWBzgjs9D+f/p4f3X9n6Yr8UE+6/BNhF6f0d9J4od0fkhwkOOc8MhzE2EkDSGBgH5CiPzSW6bpvPPXPl27ncHgnVgqik
7teLw/yf6XxTf8t9fVTvT82+R4Qk8IB7rfrhPXxT39bfxPo//xG2ShrhF/zSxG2ZhjMoxGSv8EgoChBiSa2MRg+Z9ArdfsDKbdF+gGiYNkSz
ARjQYhwkov+l2zti7CeQkFI4pPo65Nvv1Jx3bzDnjMFlodLn56qa0ZD8GQn9jDexyhcot3ddYu4eZyVRn+S6woGhnpCHwep4Out6PNA8R0Mm
3HjhTtzYHYHD+M8Btz5mvvA9qi/oSqHKAUMlRcgH8iBAz7xA71fAB22Odd3XWut+0ttbD45h0H2AfV/OEyA/Y1BEhBUf1D7AzxGoKqKqhvnj
kh45gtTNApj8qXC6eHTsB20dZEOcOQ6sqetJ73ZeE0mWypx3bhhFL8ixORBUxhU7rR2hx2bC9rNuUDse62CQITqVBWPEDaPdG9vWExB3YFAX
beTc5TmdsF1w7REBZ2XTWpIRFyOENdbB2+OYsmnaPWxJthIXbr3iHYXG2XYRX3WnjoCFw7Cgq4VR52HrnThTBB8LGAbd4f8FdR2+/xz2viUF
iG000qbSIpiJyJogFN+p2kXGUcg8wjhFHq2EFCt54ecsv+oKgfBRDoHBwonqphqERBSc/InFhhj0isYqKgIqDutKBrDrLptR8sM234TbX8Q3
yVXKmd+bor5xD8qioPTPD/6GU9e/2VIoofshD6PHR59L8BmoOFcoTkEBSBAjLSMLCQHBhfEcIgPmiccxqjkX9ffr7wOROzKpK6CEn0c7kXjh
6eoUXJDY1z3Rm4eOUwI4RCFti2okksoirnuTu4yq73a97die3PO7Cr1FZUVKkEBV0hWtEU6CFL/ekNoKb4g5hEQPd3cKp/M5KFE+Wu2AoR2B
RQCiRETDRIZE3ejurIiHmyp7oHiUXEK8i800sVagQyRC1mQNFMwDQUbTdHcm0O5NHQm8woEQs4cHfOH57AuOOghJhKN8TlQy5hPfTDW1JsKJ
Dk9PD08K+a+bmSeKTWWfTDEpr1MHxI+V69jEDdJpelkRhomVhzNSVXNZkZWqxQ9DwPNkMnA9w883R2SgTrtZsLShPb2w9/uzaGt4lwT7LRT2
et71PRPsEURFCwRhpBPKfdy2xh+QMD+Xt7YLH6+DIfQgjA/ZOIofXLv5E9/n8fLw2iGJigpD0KB5B6Drv1IcDqdyP7A2lMiBRUVGICImPNF1
p0CIAkpQohxQ9Ys5BcqWgJ2nEnITzglASQh2wrkNTGs808nbJuBEhWAfKJk3HPdx3NrbBJtxFtl2Dttr7QUxBH3B9wftRU6QieD5np3OtPts
mP2NGbiTufrf330TO1D8j4kBN6oaKZk3CQ77wEddzJhhZZ/n4Gjp1l2uGCyMj0fydmzrfR1XaN3vc2sY63jhhHQhNRgLAxEYdUMB8g6+GaTk
GB6G91B5r8XOUqtZZr4n0T3ya2L6T+WGoer3YY39S7EKnMn4SqeSsdCSoskNttrSOCj/C5GQwolW2btneR53frOOJp2atVAs6hhjKlRVlEuM
247TduMx2rnAhYfHWYtnjkwPB0Dw8v1CaHf6ywkUEEJQ0BDTJEjImKegNk7sMex9L68Z7dc6IB2CT5GSQ60B63AvaJILPDQRVAqYYUCpDIJu
RWE2hHCKegeHI0GxdzPBdpBo+AnqE6q7HaobJ8tlDF2I0S0GgmVBClEZ8lEI1CtABr57mSnhHXss9ON+HLrROESxFNm6PtZqRMT46z3E0RB2
xGIcSwOpOPEuStZpFWEGMjyT2zlo22AMppphkNCIxFQ8PWFXdsiODEWNZ2QC59w3oTx6+02D6mqu14BfTpxQnQluw62jhcjGtreyJKk1ffNG
w9ZwGC7eAdWnfeKKSUAYVwoqqPRI24eA5X+ZhwCDKCAEkDO0KIMRscL4YGhqnDemGfva15gnqn5LtA886XHr89G+3vTVt7y9wvQkb5+7cBBf
Wu08EleTuyZwpQ2UQqpDIorF2w2m0BQI4SgX+fHLrrfItWk6YEEFHVGU1TEMtBJcQZIMKxBMwBN3lLoB0I7IcQUrQrWSuSjtpD74Fox59P44
67wA+5DnIh6sBOULPeF4Q+xzRproXe9pJQUTDZimErVU1TRREsxE0NIsQxUkQUMYO1D+f7i+ymuRRHzhcE5w5aCP6ejG1S+yy6ccdvhagb2z
YPfTtGBYvF+OcGjZY5Xt0fbnEsx9fB8jxy9+gZJm/HYPa+5khmqm6uZMyVcJVonutRqBXi4+W8s7hOTlsxInJIuxLHvU06BMRwovW8xRZPyl
QE3eXN6Mzru3m06SGV691p76vu+fHHnKeQvT0ODFR2W9JTBksZHmiuUdoSptKJzL0gshdHOODrpm8Si25hmUR+d3OmCoXOQUQST3dXb3u4FH
H0M7VBYxQEAzgze43OFNnoAhyOC47lGkdLqwefJXUVYiY0UYKq6sWoFeuuTbtlG2ocbzMxy5vetmmo2gg6Fw04lR9JiDLlMOPjLks/SSEm53
SB2ZWYmsuK8ik6s2gbSGJtih2S7tGL26rjjcKmEEFDHjNZMwojfOexyePQO4ZxkD5j3rHFXr5aTGEurtx1GKdF2OElRVUU0bqqdFQdcKLsiK
N93Apum14xaZdvSacc1vJsgsHToVULcxGu7QNJjWAcZtDdlgAgx2jzMGYhWGreMOkwTdLEYOqU6pDrrWC7cAXiXbfSLj2Tbya+HruUklRNtn
Kc5YZlTWsMlWltr1aIptrN0sId8779qtKcQofF7BZ+RTPtZQvWFBiU67sE7Z+ZtuH51sKBm6YhjIHWtZu5k0ubmRjOMqjUoR32wAoQ1IGQqZ
N/bg65kUVtKwd00n/Wy5K0GbQ2TI3qmLm7kx+dbgF7rZyD8gFJiIvnu3hyON2w0zYKTfffGQ0Yh3eTStL5zq1uJrjOuQrNoRReh45kErVgPZ
0moCkx2mIzply3RQp/u3rDbsUEXK8CZQ7agYEZjFhbaId2Sos4yirq3hQrym8NId0YydjdWdUvGiKicmOuONCF9d3UeTcm7o57r3a3mCsqgi
q44fO3fIhU/FfSEPqy3Sdc7fTh6x5x7Tcd767eftsvH0J06XW9DUM1brWjDqmsstou2GnTjL0NNiccTE0lGCxeJRecyAvdrvcum6sKdUM5dW
m3SbYdDUWcbbFWOt5kX/SG7hxbWD04aKqxeM3qnZwcN71TVaPbN501prGbuw2LBLhbnon57ux0R9+Ld9xfQx5C+IWyuUrBdS5nIwwTo63oR6
NF65Tdu7Te5lWZzCVN26GFER24OcaLIay4dUoJudJZcs5oMwwQo9bwplR1ZsvR0ZyIUlDAh3DC32N13Hu8ycfV85LyHRAiQT8XDDHrT50ohA
TjQbQUCTFAoWbnHYtFGqqKk0pzh51NZGyoKaThNJq75Hm6rRTUtnN1lZo3nHSIJqqSy2ms3qis2goaLcZJANzHYDQjKqQpktDSjZ1nWpzIQv
Vomfyixzp1Qm6SsTKOTVGGMFnGsV0iwEknLQ8y0opANEk/6z+yGtPJaovRqBUmJnEcLhgQZOz2gHN70Tu6Z0mttiMYxEEVuiNV3doU+8did1
6BKPs5YMQURE5THBVqGxscRTN0DTsVRszFa0GFpHTiYyixJ2mCm7voeeaaIj6risirgfxBJ8zutGusuPu0pjP6bbHnb56qVExLaQRImyzBM7
9sMYW12ndxu45oxf8mEBG+4fgiIJO49tlGT/MwL2UlSKK3UwRBUAg+VL36TGsYcIBLihtHSCStwgSQ0ihx8S6XKTych1dHO5zg9fBg+jRuKm
hk4wRqewQ9iSS5rvSnfWTMozC26QqsdZjrsb3gs2FtmmqJu6MO6F5YOm8TQ8dbukyUpWGardUcctPgYbAEFpN3HTK6fUkaEiDkLAiHmXIr3A
QO8MkoJ0NO26UcdOL2gfBIGttbdN9fozSYYjPc5sT6/l8zD6qV5+/bQb6p+oyycQ/jYbukTim08DkkAD79Q50FhP68l0limFD40wpodtRNy9
th/gBDJIxAJsnXhb/Uhx7KIIpDF6XDH8YU1ztNlloWtRJslFP1013aJmO+BnkawUEzoTprSQ3ekD9WT8du5O/k2DARieVKdmH7MlE77yJgyc
XwDAFVTibd4M8JwD3QNTksIe5g3DDGidFEShqKSocdMUFjqWGOCAYzpNppKjc83KzSK9wjJpM2zo1BNFPbe3bi5cv5G5vqNGKxp0gY9m7xln
a9cDxwF2IX29JGRz/OyrD/tMAIiTA6aIr9k0fElcWxFwxlFRkHvncg7r0v07dnVZL2QddF5S1krIpdYGaHDWdBk8S7qoIqj4aihaY4IsUEyy
8SnRzIYoKv7zq8eGO9eBiTEkBHoAGOiBhgdaUZBhqw2ScBh05EeVd2sD43wunRD4skOjwnSZneiPLUe9OQCmAeEPr0WaEOuTDmuk0Gvpw6FF
dtAVU3Nc7s+8Gf46/OzV2ddoztDjQROqWCIjH4tImltJqVVUZ4tohpJYommDwWSbGAqrn4linrkZPevF6UOknT4G677DERF17DgYNsr3vDJr
GKSyDLxwHBTq+E1qz3zqJlTncvO2wNweG/8/megJrzMNIz/RIYyNUkyh9NsANAB+sOc5AXBtY/qkNxTn3aHjYSaaRZ1lAWZsslz4T6zQIZQ8
slRHFYdvtDuSFFRHORVVFFcisSSUEhtOezHCuQ85JdsM9Cljz+XY/AfwG/B7zRpyNr3mpk79k2rgaujA0G+b5qZhYoiVLaG8CsQYI1DeV92m
paWcYcPcnk+5wgehGAyKALBoAoCgCgQooSkAoKaFaAoBKaZiJCJonvlykoGgmCqKZmmmaYqkkmYppIiKialqqIKgKCJpaSIZiIoooJmqpqJo
KWKlKWKqKiGaqaJigvdYFATEBNBUMNFFJQeXHj+Sa0xVRM8SOA7GAfPWB8IMIqJKGgE6oFAiUKieR0MQcNGjx2uWwMZJ5QqYIFtRKhPrzrmt
xon5bGb5gHiFHox2YIC+hOw9Dgzu82YD0zIIighChSGjMy9DOR4zBV0jaNNBN4xzfNKIuzPGDt4HwM39HbR8bpDp1fGSwZ1k1x6sz5HaZsfL
bEk6oor28XGl31RsWtMJ5Cr6eAHen7n1Uo+vyBW0KVP9GVKxQCpnAHGa5vsYPXtJ44e6DVILgvgcIr05pJKKw/ecvgF53oHW/E0GpF90jwHZ
gdgil8DxvPu2PECFgeOB2ZC6L4P2DpNMNkWyRbRVxUAzGoB1JweRIekh2NX9uTGQe5sRGiJchwvSUNrUpUSlBsFgkyPLo9b3EHbUZCZMyRUB
udEDxO7lun62NXLOwF+wSgQdp0YmmiIKkh7+u4+faMcPYvwg4JfDlmvDBXsOm1wHts+LnRo9902yDGFQDWszX4ujVb2kDJtPwwNuM+5EDu8g
72V5Q0JnP5OEh0h1HaLtthPck+ebB01ZyZydtofYgWDMDcwxRtncmJFfjcIubZRlEnf6B67LHKSSkllRf67d38r5v3e+XiJt6RLRQ+ihLt46
h+Dx7KP7vrnpf3uxfN9XURuPw3vWT8FH3DStvTmbjjktCLRF+K7316PemEOdz2+veO+nYaIsqZs1sQ2l5xcvN6N6DaJiMXMK0bnGTIJMDZbB
KwNzNiZqlSQVGXJPzrFbs9aOu3FZrb4U+tHtT9J8Dj3fOu65a0VNHjd5OQkJIY6Iue5LrgTqJNnDsqOwhnkLLhNx3cHh08gpr1ZDF6uxEJ66
COMuRmk4o5PUHZtpwrpXnoG7fVx2Q8IiLmBthgJmjWjSxBZpIIkWpJophGWaLoy7hua6qe3xQPEJJOzYE6oAHzDRAO0JvrosM1FiIALs6hpO
EU+wZTfzWhQE8Qc/35qv7Pe9jk/M7+MO8tyo1MLVzPHx/kiUQtzbD+Wv0YyfgJUDcy/fa4c5rA/E2+/Dke3hrRzXr0vO5pcuZoQQH/U8sCFv
MQm15yqjQJNemJRMTxeBB3gLgwcriwNgRGCFEzjLPRWguSpDnGVEYpCuCKWJezPFbEtOtV5TY3l+fvZgNFCogJJA9GPGoEn20SMPghIAA+kB
8tRtIOu+zrBs1WOkEvXxfxA7amf+i9fXBvneuso2FV+/HodoKiacAMkgEEAgxERkxnSE0Zsea5PSmXZc9cG2p5qliECWOzz1pi1tDnKG3XNr
6TYF9+s0e8hglsyzhRa9L2zdwDR6gVm8meSqFukyIXfXSUlxMZsL2VXEMcRl80dQ7XtU4iV0W1bUwYtUPq/Wd1O3oT1V03PEkG8DmEM6zB5d
604wHiHtfbxj5526O/VnZFFG00415GCKoQRI6aRLQ30koiDDia1Be7hRnIUMHubTG6GKoi+ksGasJC9JZUAhbSveh4yAc3SBdUh4ST9Ae6E5
tVDnPfNRElQqqUEW2EQaIchRhoF9lCYPpdQcXw9CbVoW8hgWLkPywkLtnoep6HsOxZicvvULLHx16fx8ZlnxXdhT1gwdkQPTwOcSNkT5x3sQ
HLWVBI1BCIdEFuwxGXoUrpF8kLLM5tpvRAvJHrbEAIfPtcEMxOczYqGB2lBOvMA107N3Tvcx1TMPiA7ch+hWuex1seX5uTER6vsIhmJVoyzy
wPGFFA2zyJ21PW9QrUM7dsLC4YCbs2kLNecnOUizSLAzHmd1QmmKTEldMKJOk8s8idw3vljqdcSLOGLOGfQQ9mIGHvNYhhjrnTFyQNBGd0D1
18nc5y9eLAxA2gaGXxzuSocT4eEdmLW2nm18ghOkylTTEjv4WzIiil1AIDPH1f05OsCxJA4hOJmqUts7s3DA38S4ZSN8aVRZyCgoWDsJTcaM
NSkV3UCxO4gjf518Pv1c+A9hJ3TEh7JJ8qkytk+TPjPWw17IkNcqvFy561GGiNeFV4tSgERZG60WBt2kgdCxBVIq+3zZDO1kO4ngr31yjhZE
grr2wE7LJoxs9GyN7ERoaiMiANSJNs05HT3XWZMUR872edTonMFLTvsWKY7GnfYV41pjlcjltDVWJGiIq9Tqh0QcRE0FC4GkM6UGLUkKoiyb
jhaxExzWmiYiYDU0FycFlVe8Hz8mCR6KIMFfVQGaob58hTv2bEryWMwzUWxYoHfPDvfSbpXXAdqDiU0JAOIUJSYgKAaUKLCA7MJoDpJ4wH0l
Mrnvx9yUDQ4UrCBiSTx82QzUzxi9b4zofLs858eNTYSLICvc7ZpBZpkrHv3yHjd3cMh8as27A9FAOtnWBx4wondFK99b9PRuQ4nwlO2Dgd8s
NMht31A03VHVYGLhvtHWOcs5rbrQTQyJiMUnbtrO9pvMwPncOuaNzvInjE5kKIaNNX9E68O+6XD0EhPngQqyrfwQzYNpGO89QDV2FI3c3B0t
eGVspmOUULNMoAmHzNCfjMccO9LnSFRaQltQ0z7Omh6jF1665Pmw/jdEAdFISQ6XXV1TQoGnxJ0lFmEhRQlxnYYloDtBA1OwWSsgwN4YjGoG
GAyICCP0Ccn41HfXj93GDr1z5Zvb21ZUqHdHVVIuy9OfNNDOkDpD3St5akMQTy048tOacHAnkwKTXxk9kV4bwTsyo8vZAxJgW86oZ13woVLO
jqhpnw3CxdHbrOyZ6sOIQ2M1m47b9B+ceccPK6diee6MpM6cd2oWDrdkqAoIhpGlbS9et83NpA9ZTSTp2w69vPPDzgeXvlgNvoszAqM34njd
Fh40c5N+NHzhdm60D46sMePFRZMfZOtUBfZAqKbvv9ubAYgz46yYkQPkxftQEo9k754UZ9YPg18Jeynb8lvb4b6q9X17M0VolHny1kjcyGKL
MmATs0YyQR3MwJLMCZXxoIvvuZlO1He7fdvN0jo9vj09xt4DsyIKVWpCCklFNhGMDQjMB2IUhZ53YNfXXdzL9AKwO9pC/bHcRBAMmjAZJZt3
1Ioimj4NGTvqz3QDjN+asrvsbmV2gYrK+mBmVZWeWV8ddu2qdWs4fzpC5TXxfCKJOjEI7MJjh7Wxs+2Gx8agI610gmPLfM+MUXjJHFHXxdRr
dxAkwI0RJA7pd4GskSRNuKI58BUERFTZYCOiKiCfJGQB2PkxfOvPK45Eg9UO/jcC/BQRr3TQAA3CxDCmPC4BRRhDoSpxnrub5VHnfXU64Z6Y
Yw6RBIAGXAgeRMDAI7XiccWzqxNiwtVc770c2Rq9zQwQLq5Gc1rKOviYDjANklDrCG55An4iKiBBeOBvj5WxrgSPBajY86I6mwKABTNgahCk
pXgFxy8BJ0PVEz73wDKC5KI9eCdG11r3s8mMFYyLZKElDARzcK4rIghFik0mBKDYlkFCVLmAfEUySPNAYSO8wPeh1s10dtZu2+6XgqgpwbD9
rjkIZKkYIQLRUm5EJmxL7VpLZYo8mFaFNxD1Dk2ZyoVRr0PVBx86jVkVAoGM0VBQRRgw/U1MIOKIgCYgPzTnAPnMNAd3OxGY9586GaYqLdgG
ZvHOcBojZHelVIA1CGbIQTvgAkVfYSgxAOgKJI5i7EEGwCiCYWjoTDCM4pHwRA0rK4PUxd9tdT5q7YIseIW++vMGD1u1wbA3wERkkTMVIrZg
xIlBR5PAOHYCyOlWJLpeu5kA7rsFiJCFdh6HqwhawIFKpDgPoFE8I9IC2gPTHkwEuu9VSMxweTvi7vmVur65NDedc92o3xOwdvB7YHVcI9F4
uG+a9bsSc770ZdbTiexF0kmnb6XdJ3amoZl7cUL1qTfN6Hqu3cUCLMwUYknn4Vjvwaw/AqdUxsGwJzoKih0qKYDgVuqUvKrPo2NJxega8Re2
LGuHV78cia314jVl+G+ut3VJCVT6PAnzHejrmwjU8L0rq9cPZwgHm834xcipuxNIlCzFsPYNi5aQ1vy95tauqeqSMtB0HZkE6dR5ffvWdVkC
I7PcAlmLtvrtIjDgpBGiSnjvnR9T0SDN8fXBfBj5+DmeqeSfODOrbXPcyjvDjrAYZSHxVUpF2oInTo+HfLO5S79rUe+owZnJzFVa6nndPh33
zNVDuERa69XQkGzA7p3yhrt6p40b2czZtWIixRWIqISTBBmsLzxsmlrcxYEnzvB0NXKXlKkOzp7KnXJ7GbydjwVb3M6ldVaWS2m+rqifiehd
xejHjWgO7kToHrqxQA9PQh6QWtKIo4iaA0cwkW0LyUtSgxQqEdDnhgONzHM1vIMvDh1y+hDOXKWyHUuuK3xWUsM80pnBCXvLNs1sG4MBcl4g
owISCG+pGX5cC3RQcALdw7OcAAUOGGBV2rNQRvmwDCUqxApm9r0aMreU9QS9GRPmBvpCj1oDUOz2g8446QGHJt++Ty+yHzyOV3VrnSzm5F0c
Pq2K9LARZ7PMnue2bXiCzI0Jkp60fFZGSFkSLFDqmISXYRuBY3SJqCj3mQ3UcdSp1x1xM9R1eQPNT3O7D3Pj5rXXYnBwcWH0cPQL1XzrdkXp
DYLQXQG7E5fXNiunwYRoWuxQ1sebJs8s/sXPB31mSLqNQMHuJHea8GDInYjBMZSBQlet51QzWelvt1rvLl3WzN1p4hIZ0x24AiNmtKBQGrd+
m2+pA/gEn9rCBwGTrIkOt6d7S7Zq9unD3W9F26VaImdCB9jAARiBG5L0p96nT2KYr4ScEVOphiww4vDhWQMxVr4iS3lmc2R97T0tfSt7w1Xm
76rb85vzEMw9JOm3yrojeDyfz8rpWau9GuDo+Nay0rQjo93BeWIapca3mHpNVKu6xtHqdZNxaiF58OBGwBoKCBAaAiAO/WBxAu+ejeHGHhk6
ISWZ21oIE2hAsJaB2Dwe3RyBybvDVLAzot7XTA0kAO/RwI0TVCYhiIiRUxVMGGIsbckSDx9yp2NkADcOaAEVM2RdKEOwgHDt3HT78KwTYkPv
XfD2DoOnKTrp3IeNnDsy4wFWSFahIwYCip5moh/1DuGf15/bo8l6dOnjq+XjxvsPmqJ9UV9bupQdL5f0pdjJQcRyL6IjAAjAmM2LhmdcIRmd
EbJ5MANaIP4XgroxAhmOzEjxCPKK7SgZzzrPq4GWEjHGMiKaAZj6zLAowYeupgQw+6JkQSB0Ru3NdX1wXdwV6cZ3sNMUxIjKhZbnmzaaZu0z
CmtUx6EO7DTq1YYiqmXtvWaq3FTaY99bzbB3ZFijczRdOSgpllbTDuxFBbsPSIvJHSYw11u4iKe+biJWrRAQ9F9zAcOo2xqOxcCAo/gew0AC
AO81Er48uhwjEzo1SEMSAz3+W4hrnrK999/Do8e93EPWBnbzTE69/Tjo7G6rsoTRKVBLIM5LQSKwa0jFJDzzzp77O9vjub32u4IjCYGxoPCA
AJaiVwZYdWQFODlgb0F5rsGtCoYgcJA4kejAfiXC17njkcU3peRAMXiZCIsXP1A7r8T65xTufxc+3Zqq/WdTPaRBqXB4NzznJhjKtvZtDeyi
uJMSVK8mrrT9LPOYLJJDOSZpUS8rXCfp1YI4V6+NJOz0r0SRJb1mf2Xd56NirE6JVEYoIPoNHqOdZY++ccCc0HA+6Q9GmgCuqt0J6eJT4Xr0
+gRY3pjko5fTnCJMBghgwizjUkHU70KybkTOw+HZIBJogVeMdazJwvinCsV49cqvrjA2YV7aPDC7VcdyJxeL0w9RZBBEEgInpItPDRMau+J6
3IhuG6tC+MyETiFFluWMOMfauLORExw32JkTQ1v2R9DWj0O/v9aL7QgpmWmSTsPPrgc7UGoCEQIRAPG+/LoTQVky0wpaQR8d+KMoknRvFzqz
TNtQdpQ3GF3doLPshv7UA5xAYQBoiiAiyNgjCETyw6q3B9aTi+sLjNmm71pZGhY+hgCzRkiDpAbakxhgZnfhzW5u/J1P0I/YKcKHaU2YdgDW
HuWGxZrh3Aw4bD9DAMnU0eSL0Bk9jyOjJqBgwc5A7jB6hLWDW8tTI7nno9Yq0OPu9buuHxhT9cfYoKVCkCjrAnWA/OEAoUD8iOUlcCVBRJtO
JNUuwEJ6uks2FZY01RBQExJFSv++9zQiwo4nC7FSC4JQiXL+LSuVBzkdqAjnETiQnRhBxlBxgcEdoNyHf7fcOVKpQItFuGMRmk3SgOvM8x2g
ikgmmCYaD+9gwKmkCiHmzMeaHSCIA2hMlUKpRoKGmkKEiCQTscUyRWF7IAPxU/YI7Ios6HB/9Uk7JiQnVYySOVFGVUAOSAUIMxkpyNH4JNUA
1Pn2JP8X/P80Lv6+ugx7UFRmCaV3tmkD700m391h2DQCSUn/RIv1oSqhT4QhhIGx4Kn+1j1ygIYQgOEoUoGQKOSJgEhMsBIUYHJnCVG2UEat
OJMKEJ2R9cInrBP+VFDL2dkezDnrFH4FmnJJD90B8U6PYBDSnP6P+fK/f1OxMV1X/LqIt7T7v2PL8uMRFXx2QDedY8iXBTQvQ+X0vf875HHM
OlhORXRTzEPOQB0L7lF95C7qHcIQHtxMj9rqDFgjIch8hqH5cyFpDQguMEaMUSbDjwkhs8KFLqFAlA39LocvytExV39xauX6qMllOuDr1eTU
3WtBHVW5rctagwtb046tcxSMjOKQD/Whc9TO/5odi0RkLZYa1xPQX7PELoYuy0p5UIGf++9jKezh4tx6mbPRHtzM87zywu3qZHU9Ze0m/VVq
79zyraZfSaQ9f0Wq/gxcxpPyVAJ6CQP+JQECDS9VLIkMpb6fmb5sUdEYUeV7n2c5SwM+u0BRuw/BNDDChsdFOAJOvEBOKZ6zerkdc+kiddn1
oU1ENIygQLxOYWRGwIg3VFOY3VIERMrbUQGvqp89mjegSQeNVzrqL5hNDobRBqXGQQpJQcYXeqmwkyDv1fNmgzxmZaM63l09nRHvpjmnqImU
WEV6AoMe8QsfHAi8BB2hR2fWlsnvjkWF3CoHdRwQLalUN1AYQokWaogkZAgaOOCbz928HM665E5EqM9SMIEjZJUG4FniQk2UcuCCQwCMf1+a
fbOHWrfEN8nusvmLYSzQSgtkNzvbHDFb4818bkdKjUjSQRnqZvvmDRFEtNIckHpalLT6M/DfZyskidkb7FMgoWpK383aC1QsWkBchYRNnVB+
hQs8wLSI0rmBgZAxwyC7KhhCn7mGdyqHSGH0evF8kbNnseB5I90O45MZ24lWl1dZYqdVXPAKCPEhwjRHWvoSFU4ca9Ls9TnvxjwhDvlarRHF
zqfr23GfTp9XXuUMAqRIF0gzCSNIM3aH/BaDICFH3oGfdqJCUQbHYDRkzzj8BAlTSqjB0/iaYqMKCK2UZrW6oc1CgE4A0QJhBiIEHqbzZoCs
KpqPCHao0EECJJeHdYyQ0yQTKdvtSswfF3R5rQ9XTm3XyWjSBQvNd7eUVRoWOhOSFyX16XOAnA0e1ylsvnb0ehnNaoQL+WiD9OBCosk32o2l
pPoTpvCnlO3Dp5oOslusPImahSqfoHU5D3h4OjqfEhwoeYdTYdgzsPc0bfZw32YxN/DOQ4Oxn1/h9dFT5CifO2BopT058OfDqpBYPWaP+W73
KgbqB6lQ5APo9nDx6jfkvWKAQiopUoCgKFqhCdEmXoWoHRpcE/XK4hTtOQs2XwHtgQpEVpc4kDKCAI+7LEwMsAjMXKUKFiQKUEoUYkiPYIPt
C/wgNcJ4r2w0A15+QvMQ3gVBP5aE+91BLStK0g7H2/0Pt/2e/Xx+W5syH9w7y6SOUwarhuwMYbCxojsf5aqZQLAP9cnGOXgf9ZlT+XkQsw5T
fi94Hxj1h7xAfUJ9kQ/SEf4nCV93Lk80+0JsCjpUN1eIde1UDBNM0g7cpz4cvj86HVKagifZSxRYkFAqSoKI0VGBjlDRK5AJQkSInAB+IbL9
/T1poADfn88z9mevR6xo2Loqr5hX9fLSqnxPhgiH5I98NCnsDMcJpzxw1RochzuROW3EQpgCwmhFETrcndEqaEh2/O0OF94jojuMRpgmMkh/
YnCrhXdBOyuBQUQmAQHOdhKDDe7ncqLzoTnk67g7YIdjTtkBxldAwIKbTtp/tJPJKgolWzgJ+HVH3QDnBABBIlMwMNBUySIG2vcKqhnIQPxX
1HyiiqqKgqoiwU8+1A9uGZNNKJknfATgnLjG/+ajgkAOTBIcguxMCpkF34OA7HZ22vW5BowWMyISQwAakySSIqJKislDByBEySSUIqqCIKSK
imO5fUdYOSuvHHamlKqDGLChjHyUB7ZRpRH+cIj3g6XR9c25HiHeHknlUEGUZGPY9ddqtNH0g9c5qXAMkyUzx6e7PWc7eqeUdeT2qP5VLTUW
SAsgZCHOul5OjyqmbbbXRfsm2Ur+4FiRS75zhrkOSRZIHIZx6OnpVzLmDmUXG23Wr5dIE9/j4G/WcTtxCgTn5yLD1NsvJrpaARFBVnmGAHki
h2UH9xnrVmj9XMgPz1p7urvK3V1moa4KV0hUysIsTKGKRKkXogI4Yq1EuJdtBEEguthTeJqc3dV5TluMXEK6sNvNVSc+nIzBEyBKVKF1ABtC
0qahkhMQArISQ51rSlZxyD1TbC5TdlMQwMeZFgIkMeNy7tM2Wos5lju9tU2MIowGCAzXKASsAyDxRtON4qhca3jec91xev9O7rdv9GdefPXY
J1mGY0Sxkqem8PT7IYe5Qmw5v0QDsepgs/ysIxtADQxBOMIrsKC4wu2y7STOwtUokgTtsJL+wUDbHEoU07Reh5+zdQWlNgfSInvg9PiYJ0h2
n2VUj8IwC1GDeUZRQWPUlV/XImjYIpImukBkFUNcZiyTVL0zA/SQ4SIuJdpP5b0mGJjYvQ80BXteNlyKJyTWezktJoRnQuq15uWCo2QF4IuY
A3AWRA2IG8YYOZYV0WaZ0OuUJQkDd3PWgCAJ9ECYvkaoAidsKgFKgfrgV9ncIdp8g5/bsxXc9VSxRYkRQPOWoff7PkfLuPdq2lGsRA8MDPI6
zJl2MXpfjk3N3lz6zm8DaQu9lQOrJzyp3UqbrMqnIPQa5sczTaMGLLMULMNVTRjz0ifwnv4f0gcndz0Ak8uD5UPZPkmmLhoC5JoTcnsRWjxq
7bUaZDGooFOvjrSu00HUzE4tpoU1KpkNyDiEc9gcAfWEEiFKYJKSRkAZ8vL007Cho5gGhS+6ASh7oINJgC7rB0xFNRS0UhSEEIj3e1WAkiF5
9MTMqqik5jDt2h4SPjB3IA9qgB3KSQQpr5do+u+kOrx9v5Z6vHfc3w2LiOZzUBg4MH3f8yJM7dw1PHA49jlEOGRkHCjB/SwiNhBDjTyOCTNC
Rw/Xed1zQW0NTyNA5NbIrhs2bVFyPMm6pcMLzmbs5hkREIDJCkwHDBTRXjLDmdEIzCJ1XdDZqCLFuHYJbQ1AIAPjubZrGqUF9J2QrmMoN0pN
3sBzfKrLajJKmDOmMdNCgywyGQih4cy+/jM7GzqvlMNiKWo0FpeswwGJAkV1yhV3Int6CGxyarq5jZE9CwSB3QbZe/Waus7htnHTLSyi6nNF
JHovumdm2w0ya1oym0LS5hDrqmjVOWh362VSm5B2fOboM6K5jmlGZ25FpDLFmJwNAgwyJgoWjTnqwwyLdKMrgCjFOBgxhOA0zcqzE4KocuQc
UABRs4Kn/heEmK6Y53yuXV+rUDmdAHgKwAhCGS4AoGUPDt0LQzxsaAJyxIMDHUhXkyMArqZOlb5T0a3ioxO1r1ad65NySLCRZDU6HsdesNia
3SFl8ipLmp++Rnl6Half8X6YHtLOFmBjpwJ0s01XUWec2q/FqoGqJW2T4afB1kw3XS8jS6Dnt08+QcIA0w+adwjxoF2Lz1/D8+PGvV4c+3wA
Tvog74MZoVkillFUQILFUgAe3Pgyw1mOkNC42EFYDjp9ENjvNbduHTzT2SmyQgOQAvQeSKB5QKFAJQFKivTmHcAf9AGGgGoWQ/6SCvlDbziJ
5AC/9YD3eGCakoClRNk3WD2noP2+//D7v1bSSJGEfsLfoj+NzI1Hmhn5UxMtNMVRRVkwe7b2DYKHNkOzOggIcc2Eo6dZDFcisayfllHE4bAx
rdnnXGxo/qP5cKE9XznklS+6XBR9aX02MJ9HSoszeNUMbn1mqZFz6Hz2Nt9yg0Lcw6bir0NzeZLkwVMZewl1b+UmdJTVbBgmc5ADIbXdrpFt
EsxlYMzSrhd06duwNsqoPKCF0OtFPBNUzLgzBLZzmnVKvHMxcwxKOYUxsjaGJMjGLvNRwdG3SbIDpkFgYc1Jm9YcdFpTdhSl1JqLD+hIw1vx
45A68IJQYi7D+aUfDUnaHb1QHaPyOoN9HQhfcPiDbEnHrmsguu9KTFQWprvaUigDF7AKRGb6kN8qwCBohpAfBVsMExqVrj+F5M1EAytQ/CCf
jyT79etD1rp+0RvtgrFxsyMxOV5BHCL84gjXFu1o9Twl9CwPehMXunNZzOxgll2MdBqvWb6vajnQT1sSeiR1fannVjhjSdd1WjOHmePfSJ56
wjqganzc9CfLeugTmVh9NE+vVDF65k4+lgs5WuSd/17XWWyIHNlsQiILXB+ehyZK7ODDyaTTcYNLixLEZxDtX6jxeB6Bnm3yiOlRb6r0rGhb
rJXO+CZGiQfRXpLtRCXy7w/1ZlDwtopGYSSEAguHE6xrKV+SmKHYjMr10Pc30jPcMngA7tRAZjutlyZFd5UPnh5rXQWIjATOq9EIyJUV6SOK
+lPU6npoNjv53od+QSHRZrI+JSjh8nxOHI5AvYkiiojE4mYDaIhQjkvyt+dc14Czo2RGTMx1LR5uRuYqr0QEPPMoSBBkFEth4Ym2lHnOW0I+
vAn1Cst5v7YM1j6yfjku7efCHIgb87zfPnvPiZyn2h4l9Rz1YVsbk72BI1gKc3bzwaPjPXJHrYm0Lzx1taOnquhu2XsYH68nue2eCXOrqpoU
Qg0B8VqkEZfUsdYb2s4ujwj6Sjkh+POXr07lXaqSMeDlanEKBCiKOn1wSJHqQmNCgcFBewQQhQqi6Ecilg0Uaa5Rw212a8xO4b2bCwao4wLE
6KHNJY9zuIg3K85uRylFkDsk6kdkBexWgJF9x2E+dVO0tYehe1qxIzO+jfb0Z7HZ48YdMMEh2SYTg1oKoYX0rT69S8MebsMgiUgiiAgURzeV
NEaPWqaZRL4p2Tyhtmt0WHENs4w7vtyhul0dHhnvjGiMNWodfZjyvHgK8CA2WZMEiFSgAalEwjABQT2RfkjU09c7eiN08EgwbC2MS2qMsNyB
UVVxhQBoUghiCanJGhcgikSSjRACfvcjXSrSjDfqXRAorDN1tB2G1AG8QmDGHbQhgj2jvWh7qt5ZmGvfreTsgHS2uYJD9GKBEB9DcNjAJUSR
XrkyKQ73sIu5tjwoHZGvr5UQ1NtGeuIewQLFoHxYCvMkXSghkHsAxt16n0DkCoRkgepWiB0OhjMWbTC3VzFhImkogYohAuYrzudmJWl70KB3
K44jNSxvgCELxYQNGFWh8h8G7+hAeGQC9NuQQ9MQwwV56i5Hql62WKGV1tAKqcPasEau5lsoZ5LMjyE6MIj4LoV8bD5rnNEHtRPD36OtTWyQ
eFw0STA5FS5QhARRgMyQPm4R+J86qtqAWmCQRZ0vmb9C+iwCY2mbnWJ2V7VjeP1rN7zXDdhMuiO/Eub82ukN5v5L1DrUnoaIe/LAFmFBEWhK
3Ma5gD2dHkaQRHcHIFyXomwm+hdrNxpa6o2rZixiHFEsUIA1MKBFQMJERAusnI0o76UYh7xXetkwDMBiAFI2KZIHDYBkMRMyGScoADLdILQm
ugSYgCIsIYj9MmR8GBthFhDx5pDv82RYBTqnHGFQPFsWRAFEiAK2GF7B9lmqnzcMREkXflDv1sRgyIjBqgwN0AJrzzXLHvZyAnj1HYHSLUa+
lrqejcrfBOSgbpDCGTMxnLvVxgzzai93h1ZF27F7XW9y7MQ99y9NCyEh39TG3xpAl8K2/TC1KVce7GU3RLu6gqJqiJFbDCqoJsRoILsmxRxn
E5ZnfTNbSwrFAuVAFwUUBiCMgdIemT5Tod9D4y2hqPk9U1BhZv1I3KA7IrxRRDQy5HRkgYR7Nnzz2wNTVCByIqLlUucgE02vl5rnZ/152YKD
tltkdtD0RTmVLKCMr3zK0cI+fb5l8PqkfidjueioJ71XJrT3qd3Ir69buyQRHDAQDQCJMMHRmZnVTQruURP0Xq1FAwSR7uS99nxZSldioYiw
PqIkBDQs3iekpXD9apj0QyCRs1QUsPj5Qp138k6yG3ZBCqGuh6vD1bd6Lwr+kATh2gFhPYyX0fPwjUqPumIoIqB45UeohFG723hHxuOBxTe3
50hdkYB7PmyUpcDMnj9785zDbdbui6LEmR7UzLr+ksBjEh9rAOtLMoiiRy2P/KdVexDlLHtVNv1msNubp3dO+rOaEzKKcGmt0mT1TR7upmRN
EHjrhOVovjXNM0JUuFwOOaq8LmW474DuQ00ERgPi3d3QkoqfIZdCn1HJwg0u8MmVGlPR1KaGMSfv8H11BPPGGtGwn3QfM/H8fxt3coZz18l6
w0UHR6+GrfTlXn83lwIkMiVRRQo+3nm/x5wUhWVtFvz72a1R9rmbYVPrlmYhBFjBjIMGRVVQGRNUMFQx06ZN+cznG4SYqZ6fBgPgRLNIZYkB
QU+1UwNh12oPJOlwrBncqPZz5hBRSNBC/1X8NwEoUIkA5RD5g7HPnR9OoHAbSeLz7yhYn6AYKD5/DJWf2fqRTbA5PHw9v6/kc+Xb2je0ipC/
hDpBPcqCL8qYd0Q/h674fYO/9Z2Ii9YFSGQaUB3FyiuoHHJAvIr9SyHvITy2LuHCnJQKUDlc4IfuYUOYevbr7SkJ7jXucZ/VT9XPyIBhtzZ9
QBD5rfvsn04zmh3h7vrA1nqI1OVSEDlT/Y9SRjyE69HJuHBeTHgf2vGhJ/A8BU2leieknjX68xcMMTuEyU2w+DX2IaZNBzd+2dadC/r7Sz/F
k4zY+LUo6MPyOXvQmSgKAkmagmIiJWqBppRpJCIiTvwNnlyKiKcet09NShlULA1vJ+UQGKMgs3S/r9t8nIUoT80lZcCdONmZjkRQuZhJSXPH
5P3J+uQdbrMe/21+cOPX9XrnYkCLvneD17h+3j7Zx9hU7HiPrfvLbDCLs92aAR71jgThJzNdwdwJ/4xgKUCBFMjTSqBpUMgCf7GG2APNZENo
IiCKXaSwxazbfOk3NaVBHDviBbOHZzJLw4sohmkRnS6FRHIoxWKJFkjComUEdBIEYEEhF0TsTYqylgRWAD4nJwSOdMvddAroRmUwCjlXZNCQ
q5HLs4SEjGnURrKOD4mxJsOuuBQIRYkJo/UGuG9G7oQxEJAwAZUGMUVQUF22Mk5c5QKcUS5zONbKOZLYYtCIwMKOznCJgRFR0MgBkQwjklq1
oyW2+kjs5dDjTilCFXCotEJGkLQuHKucrkUqcOJ05zkURJtQSiS0AimScThztkaCGbYxMjkXZcQ2t/yHHJh5zstEQKEmEtbWEc4Ry2AGkCbQ
MSQUhXMsh3SGMgdMmsqkAohyl4k0kwNIwF3cdMnlQFdwyCEZJyj8YHJzDmAkIjKCIjhwid1w0ZyOA+34nzRr860+xNJrzm/a2x8KUYwRAQVg
KwYpaeMKCuqFBJ5hCLTctU+cfLuHHxAyIppB9b4ICOTJ0SG2YrsRq1BhOpFF2kVCYQhgfzBxTRahowOcwvTw67bPuAP7g/mJBGTDVTjKXk8O
apMBt8bTLa1aun+3DWaMMFdaKZRTEqG9f/fJZyrsy9IZmMazh21dDqtP486h/NDTxa8UvFWgwWvL/b6j1XgerI9PLRaHz9QoE+aMpIShNrkH
rZx4IHQwUxakHv9YD+rAn4hGeeWQrD8mevNZAUbYfgZcZT28YH9jCEqEh8O+cc4Op5idpxuZUDrLtqGmsih+6TDdklZEEIqqHBJ3zs67ZuQJ
R0hTqw/WTjUJthBw/1Hg3aAaLwF7yRAPtrFORIeRpThAOZ5DIJkddZMBMcpzbMZtKn/JIIqQiaViVQ0nRgcExwNJoIaIZ2VDsTzTl1E9gqJi
h2eW6aPOeVEYui1fjZPryUR/XSsVHxGBXpaDxTvFIKKTpTqzZhgyMa7W/J1DOMCjAyIbsSHtKf4mx2Mmw7noBTFYbTmr4h+AT/PDO1N4lvvH
IJzClRYeh8FyNtTKwUdM8bZjK4NSqobZIdmcZ6iSIiIBEQ62UXEFFOGELhUSBCoiPddfkXzsEFQ4DlvbVGHChpK7AEYw6v5D/UIKCqCQNWks
nntf6jetemi43J02+tqQWCw14obH04npMePXA6gGadE5nZ12cghuI8N0xFte4I3lkDzSbz+TRZOi+SWPjOx63Db+uZhxG7ph60djCJaPnQZA
yM9n4zWFOqTnbZ1ETUmCoAnEpRqRknyJRdb8jxGVfOrfl30Ev891oR6Z14ub+MnEWeDvKftPmz15L0yFiZhe0cTSii9t01NBQGlKtcgE5QCe
yAeXjAxCsMtxfNMZBZBQii7LgEQDJ51mKL2xcGsDnaKDIWh8CHksghsRIUQj4bndnO+tacLbLEYrKwqnUUX8MufDY1ADxD1/n4h15U8LR7js
ZJgqqoKIIpYD8xwjg9x/KXGO1GxlJnEhycgM26sSCVOUaIRQcqVaTacGUOQay5yiYOV0RYXaTHPdC7qBJIFERdyZmBoJAnSA1iTKQiiSW3Io
TtUCrjHJOw9bE1GV6KszF1dBYcImRwSAsjyU41zTgkBcjodrMKVtWhHGbIVKAyaQKQ1I7EkhyQB4M8pLBXfS9BvUCIMkCoHQckKK6YVRltjF
IgfGYJy6RN6LzU38lkh4ScYcVEVUxr2T5M1+81DAeNRImOkgU4xF0a9I316B2wYOMIeiw0Pfv0mQDhuSzuk2m2F7Xe7IcBkX4aRMw2fSLzQF
+qQmimWePTSrNdUGIIksNoRHNtybw7Y/B2JFBEFPhru3jKgov2cQxREqZpC6IebKqo6dhmVq5ii2Bh533uuu0xZw7VpvJDswsx07wrJrlMcD
SR52yHHfNmE13oHTxLNb5qaN5TMNmQyMBNoVYoG2TqhhN6pWqIqLy3O2fplJEehh6e3X1msNGGESI98ULNJ7A0QUBEWIk03Qyy42dhn1Gdam
5n2hE7Ht3HOYVN0FfpJWbtUYgiiobF2uYc0sOfB2d/s2EQL/nQ9SSBuJSAkEK0hIykEUxSCQAw5iglAADSAGKHNTWO/fKhg+H4w569ImmMFD
l9NmKY4jOLIZoKiJSooQjcwwnGxaiaKqhiaOeGk0OUUwvtA7QD/CEXUh73p0TsUSL1yGXXB9cwpCuRSV1QZ9evkPOgpKigLFUUIKfTCxU1C5
CJQDQikxJFLSbWSmXKGAkrU6VCoh0i61DiiyK5FFJRVcuFwLlxgSGIAvhhSv3xJAzbDIbSTIVRMUKMffUsXSP9cmRtLCfnK2IjIcjJCo3v7n
x8fPP2+y9GOhOpgU1JtyBMKTQmCDEZNCYFCgB9jEDxwN4s+UEh4/fxjM+wZDa4idj6nN+37/pMOKgek/c6J1vQHc5SoS+KfxTyX9IBmu9rY+
QD6wj/Kfvpy/5k2j+ehcUQiOKLSSZERZWz13Wn3Sm2FxjC4UBQFy4XCjkTz3SZXCLl5Ul8yKKiK9SiC7OqV/f0PNRfUP7PHweejlod1RRVid
8yDlDQwwDGd+Soc6XJYTCGU9dxBMmawjCsIIuoVrSprQ4IRFidfw3A0j00wtg4YWhkNegJKFMjxjs8BSN10sCdnO371wuwYJJSkYIaiSEoWl
KKFKKEUezZxO2SgmIJQ4QF7bQOhiSpYCKhpiEIu/jSvZrF2QUwNI+B5TgncveOXszCrVkFD6S/S0cZkD4dwgRJv1QTyEKB9mIhvI0L5oACdE
vXxhDwz8ev2+dZ2OGHuhkT7uFOt3q7hhuyoijBj0ZmQPkQxMqVUpbTeGF5rJoNIlCnCHe8eNaVsOkpzp1z0JOpABSE3wN0OCfv4m2KvZDaau
PX1djt8XJwio8IWmh38rtuTrJDJDIyEKT2z7o2lKfSd9ZNQioO6DWyIqHMgouUETEwrIidTKsmEUTT8Pxs541j046H4STCO0k9aHu8q83DDG
JoShoJJfZAVd1N1JaxZcoEWawrnFAYxYJiqC568AOO05xZJB293oidEQj1ivZ2FMQ34fs/yMYsf8M/ZJtv9yf0/TP2YUWTyqKrG0dMp8b5uI
NoS7F2g0XKQ+tlYoKqyHFo7NJZlxPhvQxmxmxDGtF1rNMo6ERD97QWO6SH4SRdpy3ZiWLG7yYOmqKqREpioKSKJYg0RojRNQDtGkxJDlDC43
kxKoqKevcRqxCrurTDlA/2h7545OoHCb+ujOFN8THkGIxwiKu5CUUBIgKaiGoQ1YSlEtTFUlDxOUcRQYAGOYr6QZKBqcKhaWqpEtsHCiqJiu
ImUyUkpCo3doXl3djnGXKKCZCqIApZhoCHCZsSWJgIdzjyfp9bnwPnbkFBcKtaA9WErsC10wKdGjpi/KvqCR8ywtLEanGHN7xLYbYOUWBzmj
DTDi+9N7WwWpUN+rnqF1CLCf1WY6GC5UE/Dt3xqd7hTE4lVIwi2hB8TNGxApsdmWYgLERYrujCFyCIYp52MQRDECtdusNSDl6OOsOZpkya5e
tw3MhWKbbGLCIeQXyHM6BBCCjwj8lF0zjDv7zNO0O8hqgucgZCfKEvZ9/y33ekcJalMJUMILodNJqDUOQtAFL92aTFU1rJpqvm3bYg2iuswc
aDiSHUhxlfiQVkngKZKA0rx4TwhJt/4YvWEigI8bmAO4o+ejb7ZvuCp2dEB/1QAUKkQiBBUIO4GwWAolbZQpS0B0JMnnLk6QP/fntBxgqMku
yGNTr9DRDTNg6JC36A/yO/3UWiFzmRQU0mVSrBpMptOMSNCrs52H9lgue7AFwwEi4UUwuFMpuZOrHMm4dsvO0KrgXbD0s0WnaZRBEFTqTpBh
VCoxIUnsA9qcHovLkBUVDTSFUMxETUNLTUzRQFEwxFVTEFLVDFTEUBMUJUlEVRQVRQUsS1TQREzQVMCUMTJFARFBUVKUBQswTEEkQ0ULBJFS
RIW+IYQUTAFKxNRKxRCc8MSoigKIkqmmigSIIkiCqoUmUCqiCgJWiEiZkZkmGqYhomQoSqZYiFqZYhKKKBpSSQqmCqiIKKIiimIaEpppGKJo
iKaCiIKgiJSYCgogkpEocsgqokCklqKIikImgpiCqlliApaEptYYxRQ1EFA0tBTFQFFFDBKxRJMEFREDBREEjNSRRAUMTEU6ZyDEKJT4Afrg
KU/CeJ1KGocZRO0274768NqQeFRFxH7p4Vujrude4O48v699+vBf4BClKidq3qMxkWEHBQ5b8EOoyVSpVKz86k6AAdfjcOeQZ6yZB7Tkuc0F
9CZ9eGEMUyUTKADtIiB+3nOc7LHb1I3B5wewbvEZcZdkTKDzBja3NSrDgiAe6Qe9VLglPTExiSk583lExSUFz5ccDRVI0gU1z2f8H2Cf4Muo
QzlgjzFQ6QbhyVW7klPuvVbofPtVfzeuKBSxFUNKdWDvlpHJ/QDmi+gSL7iJZ7qhaVNe3DUR6jD13eW17brdfNhD6kD+vxT7vVnDuoLihyUO
6R8DuEAwA0z3Ehs3jYWS/XN9LYhom1mRAUFlaxT9j6CiRMDXG2vM1yLqt+Qp9DuV5rzEqE4TvQA78fxaMFjFWFGiINVWUVnAhs54BwGHr7Xx
//ng6Kk00psw2eSePaEh82TqbCRLEBFJUwAfYyruPcu6u75GA4H5YqbQIRc4VckBeB7HNlUd4UhgUDpr0PADrcz1HUBfUHVP39D6QJ4omoKI
KlFp95Ydw+CoAFBREg5dPIVXNFt6fv3f1lfV/bIx/C88Thv6Ke6Us6aMM7yoC3gZOM/sKjXTJ0O2db6aN5LemBKgph1G8xO06Dnz6BQgnCDS
go4T5kJSSLKgQBGu2HusGYUpAlQpCVgKF3791U6ybICQwDiaR/qkPLvhAsA3BODkFI60mdOmpTazWR68VN+LIjce45jtDwb8JzV8h5+v0fZr
DNwSuI1YhlQlAtApS0xUAz5qCYPuE5dOr0CJ7h0mcecKYoS2QgsPED1qtStRthmK/0/WtTdOkDCQoNVDQqcTqREbTg5kYGOhFNGoaKQpQXt8
hTyNoYhDxile+d5oHIPON4N4DaTUhqwdnNtnT4gECUJCQEo0iFNErIIjEAB+/w23mhvNl5pyS/4oHhx3Q6H4P3OZmX6eDz7BVeoAHYHQ8Y6z
qDfjuj3vN/fnPx28/nv3fDs9dbvcz+9IjIgxIIsUhZwPZB9qCgsQYVWS2hWe0pAOz6Aj7CZF/tIioiSIQJvHw7/A1psNtgtQxkPz34xA6iIH
m8v4CZhxHTuyYKoKoIhzSsCKDCOrJ2QxTVIhqTThZUQlURQQUFCJQiyQ5hksRIFUxRDTM88Q+wDyWXmAT1+v9Vj/quzioqys1MSytpapsKJH
v3e74JJqbfHgJCdfLXCjHPZM5V8UKeULSpIRv8aFj4kLfO3USPyJXDlrQOzke65rKQwoijTe7k4ZwOmB1rbzw7rEepXPRDMOEdnOvO93hW73
vd3dWjujhVROGFykJEUyECEMIORRHE6kJ8qeu72TT55BQ5wOkYkRKklYUdUq6Og558nO5PIsnIzoFyJkrNqiRyPJHMqIlHuC4SFBGJQhChLW
3RC0FzruqukKcKIhzzyL6LChM7q3nSoXRJ3MKZHEPdByab0a8mt3uOmYTESuYhzQ0shKToFHCJbo4URzkRzuGznLkZdAg4X1ZcKCDuyxbux3
SquV9EvEpK9SUSPk9xGEqGdqLnScjnVpGCRjRLWNqota/sNP5223k958AQmCCSCQIfj40bYFjgRUJYYpksVI1kh5bpiB+Ey0p9IaXwoMjj7R
/b7sbzlUFFPIPW5etIjiFYBzlABYEJoIQ4APoiIBSFFIlUL6xU2JCphhhgngntPsDh3CdynxgOzkKe8+Bz/C9z0M5ZQ4888q4AebCAdDpNt0
UUXCbfLXKeWpIigwh7tn46y5/Etz1jynA7HQ42SypSHDWfKQSh/0NfN5I69TF6qJwPWnch/wzAWnmR3IP8DbTp2CIiQGIQoUmFFoqCRvedZP
d+r2fM7vgFSMVcQg+4AhRD9sqh06YrzSoQNxQ/umhHNl+p/o+v3W0CKBzYEafvjJGRIGFQkGgISUaAiE2h7RTX+CFBQVTVU0xUkVMVBSzJST
LFRBJRQUxeQ7KCT7YP2k61Br37AbQobAlUguQMEG0K0honJClEyUNShoP8VrZwu2kA8h2NE3uxjfzPIrtDQCOQom0IhqAzWIuSGWJJCpIQv9
PtyEmxzTUcEIwtsLzA7HNZspdttD++MDGAKYroMadFzI2lGsZzMxlu02gCydMn/kQzxZWFvnKR1PYYriUChZjSaQ2ygSqv3fXe36dpw8oXmg
opJjAsz1L6WLDxNEG4b7Yfd24MnqPahIfvA7kTkGAPuAfp2/WMcmnYhyE/5AARq0BgSde85vgfDR4/tNwT7o4ig3JL99P7tcfyw4uZT/osXm
mzhRFVxhou3uj55iDgp+d4j+t2sYe2Yz7rQPqZ+CT2p12KW2WUKSpEYH1wCS1R97TnnMIawx3v3GBXD57gaQDhT3BEA+KfTodv7bhkvodm+f
ap33J7+W2vqbiftYZ/rrjvNXbH2mI6rL/t+Ncgajy1GA6I4cIzhEDNOyiJRCOObMQNKIg+iOLQ6TIREwRJ0URVLvsVoWhVz/KYvBTgGEViQJ
YUbgPGlz3IkV0EyDF6BT626S6pWl3x3VP09TQCIY9hzJCQKgcxSb7pifKqbKIYtZ6uYxTQ0zvSDDciW3G1FZWW920Ry2XrSJHFx83oKfWsFX
lidCRdI9SoFWhF1/PKgT1od6m3MKaoQvei7uPcdE9cft3A8SBqH4PH/DBBREUA8euWz0nRDxfWe+F6lRkR5DLMExw5ayIdtCp7eqnyRIU7HY
T39T6fP8LO3xKmfXmMf7m76uP22fo/G/o6h8wmQe8YMIiKSvhAYMUIU7FS4QPr7Dv61zQ1e0g5Al7gVI+qdcRCBkDvmT1M/PL/WudRzRlh52
6tgbIHewMYapQdqTHGcMKkFgBHlpQ5kCgqCMkCONoEJMIjqFwTjHJtSmpKFwfM/bJSMOLpRgZQ2gVUYxEYIjZM30e9+oTgy20qfx9DR3bYl/
E/YvOarbY2lrEJeUA4L1RDskQHx+onyf3ypwnI7/HAOEPyhPb8L3/dmZrwIAAMJ8BUNkIqy6tYKKBlOZwLkTTOUFym0IEyEkRBCSpkcCKguU
FMc42mKIiikKiA1BkC0lAVRAlYLAKgaAmfnn4Cgszc+X4/lhyEscGxsZImioIKqSkqoZlagNowj9U8w3mlFOBXg/lA7B3Kdwn3BQhEIkC3Zc
+M0eH5GwcfVIk9ZyPZsp0r81VVwfWdCD9kFDkAp7Ih2MKE4/ihyChpXYPJyby9FDr7sAclgg+cZFIC1S0MBU6lF3gQg3GAinayIMlMdBqzSo
GscdYgqet/b6u3cOFmH5D00+NouZXBiCG/pqVPGfFkA6Z4AH2p7VRYKM/SSSFpQqIuDPq/OU2aRTWqxSSCJHaflBqBnjZ4dWrCQDDEqbkDy+
HaYQk1pO8Q/CASkGin3vbDRO6dnAAu955gblsAp3ew9jzDJpU+IQoGOsBEMzT/I49Zwp7Q+nrTYB9RuPYKv8oGJSIUIhqCNngdg6vTtD9PRd
bx5WiKJItezWt/fgjwYwZKb+CLtM7ruArRhXNJpLM/fcZTBzlMxYaP6nYJ23R897oiezIJ89+ANk4tiZLcsMMAvTIKijHB0dzsTe94XNs1HR
DNYs7OtsrbRtWEKha1QOIOwAxho0xSZwBM6NTiaRRZtPCpxwSQ6CPR1KQwW6fFw8DyP36QIjmdoH39v33rL3gD83f9Ty9pxu9VxDtfV4NIB+
qFIkUpQIihDIR8gYU0Q7KEJkFJQ0DQnMN34AB3kUKhqaipCKJIM8eTz9ERi/U+y+TgPhPY3NjCVkhjAxhjHcCg5+cANoG9CNxMQn9KBOJA2h
WbOWQNHW1vQpeYNxzQwDVVKxNOrg25KMqqwFCMaztnGcgmnSOAcQ6E4JpUpEKCgBoDykKEKeSF9cdhnN7/qyf2kzWvjT9u0nuhLx8f89GNFF
BHZpNMnfYpGglKHF+7Nxu2f1z339npyyApl0RE4nEgThGRHIiIppBcoQm3zzikVkuYAhBlWQdg/d95mSGweJ67ytHaGGKaQs+TbEJT+cxCXv
5AB/RAheLgKhzVD23/Hw16v8fz9dfD0uz8O34IdxJ9v1fRxyh2n6JOSIF+mjjC+4Icnd4aAtbJFFJafDvSQDwOv0+O88dE0Bs+W9MMoa0n3u
J88xHhrtlk0MMyGzKL0hf689au2nQ3WBgSgKgFiVSdGZRNwXaZC0oictikptOZBBLQkhIAiWXbm0v46R1GExUGWT6A07dwRzjKoH0LkHqPnc
mXBfOUqY3LrKd3brvebdORiOrKG2qo00wRRwhHUwqpQgS0FZdyGallwlS5DtWPiRwgefuvv4SnPVtz1fbhiSHE6w0kdacs1r9MIZO+zOPdm+
jugZtR1eKkXJdXHRQQw4cksU2O3j+hXGO/hybGZhigbt3WMXYO0ojaWwSYMaBRQ7rc8FMmXVJ2Bhk21KxRZOtjWlKqUpvJkQ4HAMIjDLz/Po
zHt110HT+zZOv/bk93Q5vYqnY90lPSyiiJeMbbVRSskqqLARB6tSB7dj0PWTprJyYgiUMhcSOXUUhhO+BOiodFeYTBQTRDRNSx1TETYnn5Kv
9SYTkrQ/dTMJyTokWQOqID3ybbH7+CvR/PISsL6vwk+B5HjvCcTrYHJrI5qY2HPp6d4AKdPKaJQIc8Qe05yHQ7C7HZGaG04jCMn1a8qX9KKD
gbc4Ngosn9RasYqKaHVsxyl5ETofI9hH/t+fxPhT5+s+m6LbaW3NZ+i3bclwLoablYkJpC5V2rAcuLkubqiDBgCySLdG5p3bNscyu4MJB1YC
zaAbrhUusZjq5mst1JiEdGWaw2WQjzgEZN/R4p1DmGhKEw58MsUhUOS0UGFMuh+Qg/Ooj7M0Q6E/eZ3b9g7/lTjJLktQUKyiW2FcQIJFErqi
cUkV+rtcfqDCF3brcKjEuJ0TC6RahpVYLKlaT5G7qS0UTnHd3UkI5C1rK6hEh3+B7LudilLMjitZIrQ2yoAEhZTIhqNLOyFKiI6IgFIIihD9
cd8fbc6ZWGTJLlaxFTYRxanMJIFaQQaNEDVL+xjcgqIeedzAIrhgh2futY9bvKyZSA8efcY8gOdp1lWbLPtu3eE28cOOVTkome7hEXi4niQ/
FHISbzvi1uRb1ZHsRCsvy3cWqyeQL5T4tTRWQXViUejz4IcEOldlEs+svXKiOBunE+TvR5u6tyU6YTguRtuE50RKdzRLzTJqnb0cI8RS5RAc
QrRTB6x3Hu9xIXi7u44Han3cvhI8XRL2IlwjipREk73bvdolR5xGYMi9HY5BHYQRSEF0kgiwE5klGRraVEoJAkSQgUoITICla20UuM4Idmtl
qQR1M5iEtitkoK6IhLhLMXhcc662ygUTnKoVj3g57JhgWzYPYsbuIEFHKRb52k75y6lp2tFfx22Nb5+XBm5hEpQTLb44m+8/TRTz0TcHTc3E
CS7XEbcU/sODkOb0uVRu4OyLuNxaFlgjBTCJDMjapyHHmj3Psgf1n5/LpfVmb+m+jR7sNpra+Zye9QPQVU/1Sgnr/lwFC0nInb+hZRyyrCIv
fbfnmG1Nj/VQZr5mfbv55sJ/UR6vnhVgwy0NDTy442m5mHgp4yRAERSUtAH6nw2eMDAzBsDLZ9vCYBEUjQe8D3/X1cgiYhEFQ7eeQ82H8dp3
532+9FGhzk8YAexh3vaHf4nhK8gDygerddk+woD/ZBsbXwjxjRPMrw9WskU2kKEp+bcQe+2mj5S85xYmQ0hg14Tg6e+Qm58vn8/KBnJ5mx64
e/vvulTFD1mhc0QrWONr85mVF1lWRNTm+tE5/t7+gHXtwxQO9AfA36dZOkdxD4h+X0fadTtKgAjujKcQwwTJDNbIKhEDFaxD/OncCAIZqFBk
5OVOLFECNtg7oxw4cTS0StTAJQRj7P2mfDTttlyzUTsJKLBBoziZF1X9bkTlG3H8nTpVCcC0qmct3rO2zQzECyWRUzWbbia/4BM5edodVN61
qQYvQghe6EYNDBI2KoxDzfN7rODdA7NoWCAmIG+Cvehe6OtDqtcocCaLIEqCQwoYPDDJgFNFNmjrvo0a5uikKdAknJsAwDJiN3Ix5guhY0A2
au7cKNuZFbyVs2+R1OJXTeIUdZmW2chJcHOmTI5K+LeMTe3OOCiQ7snbXWc5ydjVKl61RdAFmmKqaWEO1ZC1a5QcOLQMWRvXWzs5sekQ61YZ
TWtUshBGA6dGXXXbNbAuwfDkgYA6yWGbcHCU0nezJqTWPaBkEvM4nEjvem990m3TkoRSa2wOUGPJUcICUI1CuEoFjbDEBAmTF7Qga88ocrjX
JaBCIyuGUIFmBCCilNjZyernqXWaYCTBZAswDQChhaWa8O/2Hnh7wvr+Jub/LcPj8seZvsa7SaYEPo1eztJXaVMgzgZJVerZrqEwEZOOkz15
h8Gqzd3rYEo4w7xDHaPxHzdmTb9NCfL4EkPXwqsvsZXLSetcpHVTWZbVFDJmZER8aul3vU1YaDZ+U7T2/QvrLQ+GzTIDDUozMuNv43c9SH8B
hN6hODVFST5ZhTN87JCIgqGmqXogcqKjqLo0YXIimXK52XkkFyO05ZXI+Zy43OhARnFhyJLXJr1AjnIgpkVEYKRUQ0ND3UKzEqAn3MKSGi0n
Eqr+aHTnTJQWRQqQqrEciIoiuAURfqJFHIpzevdCTURMU8S5DFFCFO0u5OqteMrGHyef0+xAkm4eebEcsncpmUzy61qsPj4GqN6twQym0N2y
HLPWXUpAJQhyKKqmYru1ilDQ6zMkXLJK78Ichx+Sp3E7SI3oOEDiIy6Qa2j6J+/cT9XfuBURd6tKKCLGD9jrbDJXPpDr06925batsgaqYqYq
WlKXt4M7Xrjhdx4J5z6J+0frQR+9yyX+5UK/15+NVcSE4jRWK08w2Q60qIU3Wc7dntozV5lrnCuzsVAkJFWSQ5c06AMZAkzqGHGP/wkJC65a
s2m2adZmvgfe+88IoCJUy1ufVpFQ4Hxd/htj7LX0X3erJ8rRgl2pSrmSxzLnuOAxiYwoePlt8VRJ2eDuynI15EZkYaDOc44umcO4nvGYwEZo
Gt6Xee9rmUyjDaRAytftiYCMVSCNlEdTgf6g2IPD7vG9h6D9JplRpClUoRpGYoQFYCI+JIcBsa1h9+b237kTP4Hsubdfh2q/gA8kT5CgGJuJ
2d3CHaIHypDtjGHW88REKXszAkNQFFC0tjs7s5ir7Pta9mGde44FJ1JN88d9QGsjFwDNAcXkSH5cOG0p6wCPYaXALq0D62HQnv6kPP+3bB/F
7+pTUD7MOdQh3PhLVRIjJOuBT5G6m+Hs4nbNbawOD6HCHwSp2nv+ej2nrRS8B997XhOwxO1figPqx77PAwobMB+uiI90aQdmFoQpDJAMkSlC
uz1ZvUlocD5KPtLENeZ7e55+zA7JXhc7VyfH2dAr9TdWNHzuJlLIaTM7uH+pC3JZMOGoyLsjjfKMfEJ9EMqMs4Ec47Ec8E/O87gF8hD2ybZF
RQ+Nz1COOcuzlOjrmHuz2d5KpVDzOwSobe6AlQ5wjn1j3vDxsoeT3HddGFCfCd63nzmMOvb0NedsedY9vEGCc+NsV3rYOYnW0YWGNrRGyGje
d4YmKmkok3VbbAmKDKIDfWIRRIUilAA0LuZkAqNsEOzkFMY7jk52M3tQnF6c/yQFH9o0+3ZPZvnfGvf7qKoYh/YFSYS4TBFRBVVRNkBBSmTJ
kERQfv0ST6Z1ICdjPvT24pEOHvzdMUYWCQ8Bk0zIxEIz6tDRdrlUVUX75zRqf2YZCedtMKWHS9z5aJBIp80B+So/zjXeeJkKjQHZnvdA/sKq
KguFOQwjMxKwQMJ3zfsHPtKmI2qmxTESZ57BhmrX5N79QO3OuB8yR1QtHWv1ZMPhnE2PDC6n6U5nPA4tK9nxPQH1jCDQDEgh/5nBvw+wuzIK
f0r0giL1rlYXcoPOkO6J+4PZDjsFQYUUoURy8x6Lpzsog9x37TwHPPejxS690Ry6UE2yJITlJnK1Iqgq5QRyqmokRAJAyOlE87NY5U0hZLPI
ercet52ymuhRXIeQhMp8b0Gs5HGyE6DCN8gXclWJyFYBAUQocyaopo1KUJWOIINCNCCyITSlASATAaO5+QPEAnOQyBIhlNsRDCFJuCA0wIhq
/fdr5eRc10EHaHVVFQ8g5eZB04DufeHTOz9ie/VfCAECz2xXE8cvI656ZHRTMnenx+vmwGuowcvTQJ5noEH7D5/n+6/PjC122sdL+gIVpcOA
EvwgFN/mxZ0Vd3Wx7zZUqpuBuf37oedDheaudjCGndDVzwOAJwbfF9+hHe62k+0ukQnZQFfWITeaMDUblIdGG8CpDvS7rrHrs4dkJPDIQ0yE
M6ttiLUEuYd3TdTHKXXFhBBGptITDgTAQEwsPr3peybjsr1KOCopiEnWF4hR0ltAMSKMWc8YYoqpECEQGavt7t9W4julzNW2VITt13V7NttJ
/TOQNuS3GaTrZ/PHlDEIlIDqTGAUA5awNZxKCUEKSAvOdSi6hChOWYinbx8f/XWjjdObo18L2mGxoL3usLgdUzSmjL/E8zrDZy1RSGMKxWwM
krIfadrvS8zR2lsunb+3NRMDq2LYUxN4xBxEUzIf/cNSLI2AAgYBgvM4P1pATNKUsE1dkZRFNVEMEG3TRqqosU8462Ift+vzM+n5cJ1qDkbQ
fYjCT3z4u7kS7w/peyV69POgglkCT2CGfbXTs25WAB5MCu0jsj0lQ/ViZ1wAw7O+8Lmm0u3lHTY8m1L4ZYfMytgoeJMo0VTsXBTqXlksSb50
YHAPpB6/BMD6nTv+x0epgRfvlxt+3yvQJs0dP7w+yHPy8OyVyxv4IGeciqMRgcgKapA2MwfSVPJUOHpIvXv7c9HlnT7H+ObXLPFi/PNpep8m
BIoqQiM8B2JDafKsCoYhrfI4bXdhphg4kPCQxJ/bsR31oNqmnTJiCIUk/B2BE1sSDr+jEchnj3eavwA9Ic+moF0vxUoKGJCZapGolChpKSYW
lJkipUCQpJpFqZSYImmiWCJSIChKSYoiCJpYkgZYiYEooNCOBlDC5Qdwe2BGm2Jdhwwyo5sEUwx0TjPy0Pkh2XbImHMgM6gdlJJ1ExOdnKCa
agsolCQEkCuwQ7EkOFBybSYJdUIiSUWXQ6wsXPZig+qdtr+2dGssWkzLEKep3Sep+O+lJJnx+WARFn01SUQrUKIMrRiGqk6Q+nHrLDqDqlLO
36vI6Dp3yhfvod2uu3I1H8HEir9ejs92smIsJpJ3TufRvwsp6PutJhlWu1oid1ynresW2Nx8flxuH634f2S2mikoeMpirTHHAR+BL6s2fqBO
snEnt7/Oe5i+fUFs7urSs7ju1gZcwoH3k3ONLp8z9wfxP2k2oIbUpSmT9EG0dCq6OuyIaoCNSIZClMxTBFIjGQJ5UhE4sPSHohtWiNSraopk
SVSmgIvXcUxEqCCIOCRcE4os1NOiGTK6bEmsLKZ1SnEdASdu5NpCfYnHjCy1GU+RPBqTg/hHcb/YOeFLJT5jy0dmwfmeAdyIndbm8QmlRpph
kDhVBIAqhFrEkkg7NUIQUQW7T5yNJGB0itOmwfdbFXxlz1Gd0vI+s5vByhy2uUmIdz1XymqKPZuvaKELz4w/4nu1QfE783Hoglzqp4cOaRwD
6o0vTV0IjUWKYaLNmi+/9o60h0joindKl/lJ9QTfbdeyOxp5467TJh8LV6SPt+c/ge75/X2yEJzPZC+FAwwnjQN+RugCHU3P2BnRPX+Gl/Gf
FjzEAlDnB9WoaxcYTBj7RPlhCsU94hUD2JRDSE2eNFDXdmWlWFdHd1mdYw+h9tmRAUFHi7ORnKMQTlKM51mGmjIu4VNbuBsU2FQiKMI2w3dZ
DTMSgIOypyUwh4qdIp5f1jghzFQV9wc+/MD2H7UEZNum3Ayj0KFiI1tI4ppyl7JdkYdbF9+Ya2UH4wnln2Z79HCJ8xzKmjVOwg+OMWYQ5DQF
gxxMZWfCa+rmVQ3ZZ2iFGQw2XXkCv8JAiENAD7uRvpKOl2WBmCPjNbXhDvB2BLyI+W9h33Fyv+b8vQU237bgRnYKIKG8MNLlFgo/tqoVhpAe
FV+QJN1Do7ptocQ0IhjSO0pyMnHFfLbTr+R7QRD3riPPFMQD6BJ/mZiQIiOQ6QdzWtjVVARFNAu6p/lInCOpCE4num+NrLStZUbtX6UC6Drc
1YBoA85TJT893N6yc3TojtD2bL3JC6FRBRmt5DJTBxHJiVnw/vsHy44Ff5dn574nSX9fYPJDSm13EQSZexIphIimC9VhJDARDV3gqyB05f+i
qqAv9m4+YZfC8jQQ5F3bwQgeWjBHTUUSxFRVSVVEUIqyLa7ezxNHN3C+Mrht0ZSNPVaFJhTaX5jCjU3hMmtiu2XCsYOmuFJEGToxygMe825A
iQRBMCUYRhC7Va6SNNY3SuoDASEDJZAYlKy2EJr0pmh8uzMbpS5RY2tPWyk1JE6wiRJEjenQIZkCpMKhtMZTDB1OMzcsmGSMoJnFAYtImJEa
AjN982Im71vgia35TsO7bfHeTuqEIZ6UfdYAakqCTMMKKI7LFQoZKkCIYzAyVaBKXUFCdhpAyKSZSiEoImIiQLpGu7W75NVqosPWUFMT8pzl
m0DSViwVTbdwxjbgZ2HRmCaDHQ43Hzl0zzmY1/n0Gjrfp0CYHlm0FPLRZ2OXm9zPWaODx2XMusM0yHDM3iSuQEAvXd1dIspG1sqOQfDoPEaw
uEHJRL5uI0KK6h0Rydd2EmLM0bcKLgGxTtgESBym5gVJsHYkOITRYYumWKac3y7us3NssgIi6cY5KhqlYEweFZ3rt3jN3fset4PW8wtDt1NS
LBhNUm2GMYCmteeKNmaDTvTQZy2LFJmUvfbdOy0w3pm9UR3eaLjMkYowQRJHes2R1Z1outB1CMHTbG25NXNXNdhnIb3Ma8ULluaex2Bg8Hsy
Z41U2k3j1zWu21JXBuZMVEfFhx5McZ4y6dI7Ir9Jb0XkUCxq909aynzo3IqU/jvodvOzhvbO2MRQDBEQ0gRCUCSrmx4PsoEgr6OJOFIXUeTw
5DABvSGGiFZi2UsWOkHJ7rRhyMjYM6e5na0utpx9m9S1K7nKGgQUIyJF1+dsXeTtkc5+7ZdB5DBC+br84V3QCxRgyKD1YFYKoLHlIatcTjFU
W1jTQEEUxVSxTBFUQQ7oSoG95cLMwwd2dtnTguUz4tCoHwXo5Uvqa4y52PfLA26xqjvezTJ0hdULG0FtoG95Oy5bwyk7INXSd68FEOOk80QT
XJo27tF3qMNrjNZKS3aZW7Z3uZpRpGT01JGK9FCodULhalEUURtp3utdbkKwdFo9bpAMCGNC1ElAe+7kBIbP0gAGaJpIU58ZcUYqsRWCVsYC
kStLeROk5LDnMM7u7TI9adZom0oMLK0hrKrMAXCo7LZoPIQ8lgd0yR3IUPW5FN5PdZzmsYQdOPVlerzcCfLUJcWGlIcKGWQT8Rvj6S04XnY5
wdg8P1u3lFZwSD7LvuF54+C9LnHx3et3pOggrztrnSfGUTcPnayu4ebA8n44DaaHYw2sGGJUYKhjDsIHTNifE2VURzrUjgFxHHzj2Q84IsAU
FbjS4lKYhhuhq4c10zis4mIcywNJczI5Y8xcHHMOhho0EApS0hDr3cGHJvqvM5RGZUUc+i+0AOcciig5yiOVERFQVwI4R9ErlTKKu7vleaRR
UygNXz4d4g0kg5mcacY5S7mnWtYXvNDA0zqJA2mDJDjgkWrbJTSTXuWTODGCDyQnzTEgI6mRMo6JC4w8Co0bNCpFIKSUw0Zno0ZpQEkYKRBY
pAkqXJkonRl5UwdU2ckFibDICDe3MEkNEIS8bLSxoi5uYM1taNt3TSGaQrtine08mgXb4w0IGigUKaIOnJl8amaEmYW6TASRkAhwqkHXkaGY
aNBjL5vHObyGrTEqt5LZ218m9WTvW3svtC+xXAZCXQI3xLg5amDgkEMLpcqyEzcS0BdIMWrIqUCLFkGKMwmkZ0tSZsSp5LwAioJ0DYZU4o08
uRDwh5VUpr6ByYcjp2MApuJLZiXUqqERIoyJJXbULWm/4ck9bnAwpu+3Qby00Fh35QH0DHJurK8QUpSIER6e2IApBwDREhal7KatDTNqx3ZW
GkylJpN63rUKtdZNU06QNGsxYrUpgwKMNTaE5DnQGSG4WbKUewlJOxbADtKg5Auc1ia02U7MqIr1LA4QNak89AXfOtKcTb1ChonAppnAsmGS
FHsloZVWbiG2Ckh7sOeilQWHl8MnZj147utptDT7+LKSoFnnwBCw5Hv4NYBt9oQIsCE3JrKzt2ppNXlOxly7oc79HE55xDQjRQtWxQJNJASj
YZIUhTrGGSk52ylA0y39p+QP6D6V+l6CpiTuviSZNKCBphpfx/7r+mFr4555w/q0H2Hap9W+TIcOpAmGmLTBCBFAz8Xsntp3kJRkJJzLAcpM
zMhptMM0nQzIkUDbNpWQ2hjr70orDTV63hq0JrRYfWa1d7HWdsHRAIZqyEDY1yxwLQUICBtIBkK0KkIOxjbSYA8iOqwByY8yEimmVhMthUxB
BAJOZ/Pc3l0dO5Rps1JwsVUTVSJKcL5uJ/JXYdOpJCVu8KDBVLVVUWU7JFmRhqBZKHZEZcxQBamQkJrpMdGszxIYmsN62bkCEUg6Us3DtBJP
XXHCzaa5IoEmbPQYaOcMCNjBRiHeTAPMCd5s2Zqp2pTX92sxdn2+vd7d/d1569d7vdgdeZ6J749sO6dAEiFQkL5ufa7vy/JNYCiMF0/H8cz8
7Q2GSDbKxuvd+M2HazYG0aFgpFRk5sDBY4sQUhS/bkCgirDjRnS6TRd6VmJUKkvGHFgKoWG9f5eZycw6kxgPafx36aNSP7hqFM1o0I3CzzYG
g7JTqqduWGzb9YUmP9Ln4KoyC0BtIj98oOoPL2O8dUAjkEACoHBBOOes8k8Mfa5vbyQ2wmA/SuLtWzydtzghGTQ6ELIVI9SAC5BOSRypd3CM
0iBgEpSNBNBI0lKUwUkw0lAaqFyoaFogk0ZTlCI0SCCGkkJz3TwOEBHAoKACDupHZyYAXEko8hSpgu8hlQFBQFNLu5LlhpDY+BIBuxgLYAHx
DjCxEz8dq7qkXk26U4vcB5x6vdZRyHO0ry61VptxDjk3IBlJwKbzjHesL5MXZB1UjjyQ7zON5RITHJtJpAnc9nHk5FPGkVLYKJcY5wSc4xR7
3Hvd3rwvvbTyxbsnXvAeHbgScvFbzgAnGPOMoASBiWdDxc9kCwsE2qEoeUKuoQ2lDIIjaV02QNKOoXIGshE1AOQ6ijIaSnIcNS2jATJEmIne
UkHksC7RHk7eLSHER5BbL6vHePcO8gpdcuYQg7qVOVRobz73joZw01DugnE6yIhw03nuJDq7qwneeDhe6FUPXkUKVSIaAyRMdsRMlSlacA+5
7GPUeiXIlFJKq70NjwDsRAAcHOCoFPDt3Ht4dpw5t4Oa4o7zguJtjk3IqEAWBmGqP+Tf/TyASTZA+Z10sUVMNFEUgjGyg2w7wgAGjNHLDrIa
YHMFXbSYH50RSkySMSpRSkTLBMzCUGCKcx2dtywmKkH6pswCazu3s6QqwzC4Cto7yZqtwdaQoWnIu94vCcef77w9e+ccKO0mO489T7dyKnkj
xOoempIUck8nh3qxGiPejusedb1wjsanaQXGoKULMUP2RQUOpWg23JpERc0c746PWkUx67jGkCTApOUw00Tp2sOFNlpscgiWhkiRCmIpVCpo
TLsoC4Uw8Q5NJlCExIKmoIjCBKQ1ZLCkBLQpRMKxKwQBFVSIOZgFua+nv2NxpWkEpSkGkR2gClppQqhClmiFyUTp4HmSfL45cZemG+tvxd9o
jJqCCd3Xu9+hyLqZbhZh7MgnfgYc3KhkvMNl1hTWrcMw5iMKIYm9md54/6OkJ2IfIO356PkwL7a799FPnxnkndhhGE+IHaPjFKPSbLP1gQaO
GDenIqJqhnGF/LuR5lLKqlYGU8PLbaYhtgj7/5OO9pwwdWwd/ahzJ9Ugd0d8odRN3FO2CjaH7+SGL9ezqKwqJJ775hiqCmtUJEC1ElVVEQhE
UJE0jStJSMSCFCU0hEFBSEQsEUFLRMUUVQrMUkQzAUhSFKFNIFFEQFCUCTJQpMkyETSD1kwihKQmVK40Aq6UdGCgYN2oC2hAw+UYo7EoCZLI
EQBEgABuR4I955fT4++Und62oib4OtkslzqTRISJIHwdyfk+ErC8Wm8zUUKiEbIGjWLdQexw4U0h98ghEAFAYiSMiQOQBkZIaCmkiEdRkOVO
c+mwnbxuAYfcyNdSyaAd+Ym5vk2ilAiTaNiiJQl5bIn5qpb250ckO2AO2SgV7ftxmvqB2aXRPm/WfXMy5PsQxiBwMmma0UzagZHDKbpUza/f
vQOeLyROEPnaYKkD9Psh2BNTRNQTEEU0RUUTMVDlkMX8uacHSO47xebpZxAAwUDsl8EoKgEoXIESkSkcmgCfDEoxYffbIFY0Am+HT+GUzvhy
c7E8llN1MiO0b/N5dQwzeYk4/3CNsJ/vpvbxNsRek2w9PZPcgYE+BAQ46X8J0KasrIa8i11O42BT/EiJoAgiIKVCJBRiCm9wVEEV/ayxrUQR
Ua4gcooCOFwoqKIuQGgyIKNCgI7NEk4JMoFSirlwIi0RRbUOc34Q2P71G3ipKGkp74MgrynIqjiMOmZNEwZKiqKvD1ywFBVhFFDkZUKQoKaK
KaKipaIkaaqm1m9pgJomqYkqKKSUCQEVXCgPolTDWnAojhycJCKZQBVyhp0z87/F49schLWDPIn+JNNUGuKsCgg3MbB1C63f4eh6zQnEyLtC
KC7knbkOdIjkRVwJ1pXTjTwdyCmVEFARBQUFAkPIpPKQmQ5LRVUlJQUUlMVBRnJlEX6tjsm4cs453esY0yAe3QoL9JORMuRH1IKq4PO2mdIu
UUPwzlXGFwKGPUCJk6JBVAUFwLkTZTyBIiCIrWhFUAklyC5VFMwRDQVEhtatS1EUUCRI5FBkZBkgZGMAp734fZNY4+npifx+2tf1sVho7ZTm
ptMjzebsEbx3HZdNMWDMGrSgoEWwLdN3Nf4iLwm7OTjlyxUTG8hNbeSTV0b1q4O3G4wc0Wobd6qug1ulNazegybu3CiIKM2NNCSxie72PcHp
8nzcbk96QU3JNHvqKSSmkhbCMmE6kF2GasyDNyyQrQc0XFeFEUTm4XN4ZSLN3eXerkjbKutEw5quKCdZVHZZzdLemumq6gQrjTcdauZU1DJL
k65C75s1mgw1xE0MiL8dfFZK+cF2jl5vdiPa117R4x0ODze9imFGaBXTTGauzZqUvM3m9nZMgGkjBCHQZYSQ3NFN2wQN7MbJFh0lZq82QDS4
KJplENpQdkOQiwkgJyEIPp+biewhZhc2HCVhMnykQ6HYF2EdImdMKqLhcjSWCQkDEjjICpmoFw5wgLk67cAGZRJJruLqdXdZebCd3XbshPY6
CsAr7g+e218bfItaFIMIOaBTEqSHITgU2OGZLnXDidkSrnbcO7rjrCwkmgqUkWe5iogFNjzvZBDZ8wSR4FFLg7g4JAR2GCCLfLe/vBB7Ox8D
IXhONypTzfXjc7hCkjGspyNswDUhirDTx9djd3moWiwCZVMuxFiRD4H2BjeMOyaqVYF1OoROAF69mG0oodhyMV1CFCiQkJ+Og6KEu0Gwma5g
OkIXSCm1M1ftIMCyHEo1WUlrKQ5cyIICiEpZWy4VCVLUIsuqoSIcSLYE+JB1KJVkyCOzFDEuyk6Uc0ZZTapIbS2WVKs0RIpNkdZgqLAokiOI
QppJKFIoqdDCLRDCVZsUZdhIUtp04BcQFhdl2UmECdJAEZBQIyI2rCIhoUYWzl0ViEYSBtrWztBoOsqezrbicBr7IPMD5+mwvqhXV9T09brT
bcvfAxEYIw8sOkmDt8GXeBf73YiaH7ODts87y+91nOrsaJOkEZQOjjPrEqzEqsN7oYLMasUnobWrt2z2D2EcEB9fmeQeoRgH1SUzejLv9jYp
VoQKBAICpkZHYETnD0tU/XhXnHJxCW/AOn70/SBGGZw/0XWj9e3hxD8LQmlRYvk1BQx/4JjlaSHLzrUxX/qng0b2akNMZd7LBdG8yb1cD0A5
MhWFTULKYIoZaRTf7v7OTY2RYxRYpw8w5pNDc0YUlNAZttRdfc1N97tqT9kmTFu994hw5eFPCDTmzQO6FqXrlJwF1TdHkLLreYa1jsNZbYMh
jIWeEKioiowgqh0gdnBEB4a1ZjyznPMI45cOmI2MA7FJCoGIpUYyLF2kpaQM8ymm583O4nzhe3DtibZK2hSb0ULeIbNkEgsf5mMMR3QWn/sy
YNiophieK0Yfs/DgflaaHU6Mu8Ve+i7RMOQ50a1bSzfnDaHmcGSAaGBRoULA1O1/4cHpXZiKjs5trljtBMI+x+0YA8bDoPt/Vp7z9Z2KcuR+
qPx/EzueAHvhB7AJEcgPVEUMOx2nDIX08wnFEKBUrIrYlFKMs2VcukkykMKIjnVOwNPmxqv4cqmTUxjEbSghEYgKOJDJRWs7LkyWtOKsmoJB
YBrknf39WRoeeYQ+phjhT8drpVhozWjU+W2ZlaM/Vwpr8z+Ny+SvdIvjIwKP+AVBUpCwyUhSRACRLVAlI5/uhcJNkDzgE8yEoSgiRooFcgTC
iBqIQoWZGIiWmkpCJBCjzR3T662IjhT+v3+ziAIYrclwe0fbL3yKJkAI0PpAoOilfKADODA79GAkQGzYjQBIn7hkt3o/JPbntSq4ruy0aOrk
eYJ8nQH3fIEfkKQnt/1/P0f9cLg/cpsKexLE/4hIiUiA/LdVDUfneCvtaBTu7ir8ttk2HM2ByA/WsKeWx8V45azKLFVPpIKUr3I+n0vN36Zd
jGFbxlfqU42qs2N9nY33VCX8I4f+kCHgMgX+WIxMVBZFAjgYw5E9nYmwmWwBvKMy0FCJSrsgO+wkwUluKlzQe1EOSvKm3RH3MNTATDMxU1Qi
xJMRESgUih2o+6B73kdS6oOGQUYCKfdKIEKRjbI5RuYMCH5ckJZkpJ+fJYikEUWZkhSkce9QB0oH9Ie7Hbl5jLoe+HJMhB5h+Z6cadBRMP3w
YBMUd9mYSzkagxk/DDGpohbcCPlY47uQTqd/auV/dXvdG4XI+Hui1PWvlg8B/I7aHZX5aN82ZAbX5sDBYiCxJgyoUMubHm9YzMzMckjm+tXL
oVI0UTjaNBFEt4nBGHSqNWEHbKZzsCm8k4UFO6AssYqqbEpWqM7bMJ1abSZGMiZcp1MyUkRMGo1RGJCZuuTcyQXzsT3oUOC307cVTEGpTHlg
JhMSUrFaMcJhObYxUBiCrS85LPS8My2mxdrmDXGOGsFMN5wKqZlkkUPv3b8M7tg7Lj4x92scspGkJlSkIIJKmgCJSu/t8RA6H7I6EJo/CSJg
maomFkiYgHy5/rXzPZuo8jH6nnl94I6PZ784dtSOUagdSmoh1KmJEuvR8NjZmk2JDEaqzN4O+HaTapwyghpDzsC7G510HTpOjj9iHB7ba9c6
6Xld3fv7cmU3JpKgKxcTyhDSAsk2pvbqOpxJgzGjP0Vjh2Nlwa2Po7W6JRZhZuYtfJxc4/Yys76VGaLxCBHgbeEKQkxgKSKAmtZAAMSSU7mx
pTv2OW3P6+fr5J5AcHWA/UiTz1YHS2D1h3fFfQVSJUDw2n5QZCU4Y5Zh+61DEtrApKxhKKVcl7fd2CvtgO97r17+UlMURDRQSERMRETBEhUk
BMETJREQVJNCJQUkTTS/l89Oq13vaPdj4ElIROInwJBBqhGkRwE807pzu16xBOvHUcWO0EPj8jMySsgxqaHu9QG35FONAh68BBPzSAdlE3Xo
9RuQg7Hsw6IHAHaIDBui0p9i4GEchHTJwoOe88CY93y95r1bOJkbW06cximaE19dttgyOSKc164PYQUk1Qmt9/ej88fcK37pPr1wOV25xo2g
+AB1xO0h/OWhJBRGLP44DZDGQEYZn1swuOZmUbY3/ZZREtKf3ZiDLKRR7scjVTJJC5a/k4H+FzvVkbrkyucuQHDnN97txrYoKkRzhHIrkKja
ZFERyYyK5hlPRZVYiJqSnKgKpiKoKgooloKDnowmCKCq2jECKgZkXLkEUEzkR3nXH51yUnHY40EEFISSsVQBClJM2+OGnDGApioqQilUiIuI
MRkBAZnLRY5UAThqjMI2RGRVCgKAMlMLLCECloGhhheiNgQcCinVjsiyiuAV+N4HXqVmcg4dWhxJCA7mCKBqZSR1GMxQSzRKUDjokGxsb6Ef
ti1+fGJoYRgHbJyQ8lh6R2HIbvkW8e7pntxwgkMPipF1v5xN8eItB82Z0loQ6ueqnXKp06ZzzQNgSAaQgMh0Vkwcdz38uf7wA8dYLQj4wp2y
+bsh0Nyiye9NT+GjPhdsqsnkb0MZ/w6AdkIrMhJUJBMyJ45NNRNKfKZSxQyXFcAiyRxApzvlMArSZiJdFLnFjbBkdjA5JubFNWaUT0YFKAoC
RIZIJCFKUiQiRpUAhCBopSQIJhApoSlAz1FPqxxaiqmINAFiqZWPQ7oD+m/3xoqlrvx/j8MDST1HmWKKGom9zMVMPdKfPt3v7IHvCEQHr9YC
+zzfWxJ+tZMR9jAHx7Oidf1ISH4e9XrIIFJxDP4DyCRQQpBmCohVaJIRaYkpCCAPq9jBqEwkxwSCIohinWZTjBpR/fLiusl2d9aLrsOwKfOF
R5oKcRol/Vtn+BKdPvO0xYjyhyrIFydU7w1moJS6NO9bjsshIaCDIZjQKv89x2AV4Q/lCK6FJDqgcQeUFnTRiv9+UMZFgOpYFZA9kDiBegmg
D1SLykglDko9gh2yiJhIZAhEpSgnRNZNqMPWaM16eKiGAjukk+CYElBIGQFKUItbAcQH98ZBmNAYMEEwyIfU+ub/MShURYH0/7ty6mh/O6TT
oc4h+pMCYqR/lQqBvuKq+kKrBW0lthRIsn4+5h5IpSDS/h/SQeKB/H+v9/s4E/6BNCsyPadSIiqCAggpqj72N14/J+PywTLJyQyTAzQ8l+9O
Uo84Awh7mz/FxydWAs1FGxfksQY8OMeh3kctswFFzYwS1grkJvOzqPlbuP8Yh3TCAqOwSZTORRHEBhm51RT0kWhKEpEgIVpGlAqIB+rILQpI
SUhSRAuSjSiUBSLQqdXgUO55cu7/Ttpi2xSO8TbS6mqU57h+QP3CbG8tU/A/aUlUfaFNZBSViQNFKg4xtkKH0y1KUMurAXSBs6Q93vocbzYm
T+r6W/bQPpIx/Y0M2lM/Y2Y4i6sOhkP9bvbX+thwMn72BriwKIaWA0f1Hh2/qNcdPQzoSHIP1fL3I+oD5xMQfOcj9DMpSCLfFX4YDhw9FIhP
KyoOsbIpuNzml6SEv6gmCbaPcayiGKsD+I0TCqWwsmAekG4qFMI4EIJ/luLhpWOa0UWZqm3C6Mx1JtxJHbGUUc4y7E2yTjC7Hugk0NFZIYQ6
I2ttjEBNK/qEx0O0J/o/VQhKwrFkyM7czwR6N+u3w/g6wvOVrm7hksb89siLqs5OTj4OjV/OzGKvQ1kJiCYFErZyQCdH0+CO94602lklf/Tc
fE9z8EnhovIdXDPx578r55K9qLZvyjt1ahVftkw7+Np/H2YZArxA2k5um7mVtc8IaNFE5lDVEZbRBVactOmp243+znoeakJKIFPHf3uznbld
3ShVgusjuTS7ke7ImSobSBpkAoQc1lK6ghGrIUNSGlgKFqkD3j+2CZggopSJNtIJ6y/rA/GPfGfmbmh/fpsAQJNeST+Ed2fkHIPyJt4jc7mT
c8zNzb69AePWi+u+d8OU10H9Tu9Y6LHO+hOC3PZxd2y45x8H3vM5MzeVhmgoosZ/x6w2mjmpgGj/anSAxIf85lBRN7wNoa1PCzKmMu7Oa85w
jDDlkqWFtLazAQ3u7URYa5enet5WCwWTpBGatcqi2D065rqsrUvyh7X3Hdwh+jve9PXcJTXOku5Mjq12zxgWbOGO9Fy1eydG9Bumm8dG00ZB
475tcvcIqpgQipqFDJRBIgVJhiAEyRFMyXhcMzKlUQfvu2szsPDM7UETgTkkARATpeJrIZlFuZhBBni6dOPA7lnDaU5/p+J8bCooLD9V7hBs
NzYNR+BbSyYmvgtgfTfJMcTCopP2m+7aNipDzOxU/0Qgnjb/XgeyXUhz6GB2sEkP0jP2YaR+/fb8/qO6AqCCxWIsBe+ltOaGQNhgddRQzrc7
FfbaNPu7WKK5rOLkA5UMvY1OReVmv2dzhV4OKVmClp4J98zx4526c3Ut1mZuKdIWGKwDrLYsoJA3HwnVVHZ9a3BhWjgsIyMR/KxjmdnPSptC
0mT3QGiSDahTjzKQYvge+QCiz2ghDw+aeSrPDqQ08AVk7JQYncZRbHaZDjQUPzadN2HZDrU3u7zetG2phowwcaKPLgZUS8sY7QPA9021msob
t8jRDa4wsDg24NJyNc0fee8T6x6CnvU8ym/e6VFUcrALCmxMVssTiwhKlli1BLJErCkZGRlQEJDsKqhrVhSiyrthVCWVoUIADICuXzxNEu2d
VPCOvb3Gj2G+IeJmUcTnrzV645756PZ9HxQHr8VKpgkgWh+wjBsvwIKLxcbMcwzIVdJpUnaRcVFRs5jsLjfEOQbRF5yhz0qJEVJmRUSDQu3q
0r1Gi9JU1UOu33xjrlj3pcYnq5emtwP3QrxIn75OW96uu2xBjBE5Anrqk4IP+vRdjLMQeJ8wyZsapjdznU0nIs2wukJNMUhN7/O9FyKZjXYi
xwzCJ0cSVjnSX1KGPBpNICLlSCkP2JMwU2i07XZ1uxzQ6TNLC1ow8bRqTO1DFTS2I8ivi+EZkPgVPe0BBIBQ+v1hgH2AQPlIvd4U+V6SaPIs
DNinonmZsmFdjVxBTAvqPHxnG6h5CH+7CerxCiePHn/Ep8gnedZvu32MPIvv4DHynI97aufYfID6C98p3Cje6fkykCTD/u+PYd17cfHyvdXj
wAHUKAIlDgqgaeDia4m5JtqE+ujQ2xSKe9P8GdXrajb6nAnU49yZBDVCxYY4hhtbjFXoM074Vh86WcPUO/A+HQNwPtUenPYwxhXSVD8sN6Ar
JyhuKJJXJ7WY6ej0fgRR9kQKMwxEEgxszGjMVxmZED3gu6GvbsZ78Or8E+D4R9ynRDuD5UniwMSshXzYevAr6JWO0wX22ViZD6NhCsiiDJrT
mQ+5YWTHMzCkQRYJ3oSggoIZtMidW5zGqZmxKZcTTK5Qus7607S47Sdk7k9p8gL21d74AWtL5CqIfCRAaUS+I4+frTs7+T3Qt8w4rIgeIhRj
5qWbEPML3hEdVFF/BogjEXboF3Tn9DyYVDTAw+F8IdgLt1sPX6p7iej9WVxmUqXJCsEuYadGFapRH4CtIfjLiL/vN2z+rXtX5QUETExEyRCS
QFU11O0ju9vhT05v1Bui345ykcOUXLTPaaCgRyWUFiOWfqTETJ6ofXxon1nnfqsn1nnrq9xzcjMRSexySd8A5tvukmOJnLPYWIdhgl8p4Gg0
hwhywxRCcxE/zUFWEEZEKGz1k4O/zAUPdGFVh5e7NhdGszsEJ5JA+VvJ55VTUQ9bzuHKHN0xB3yxbMd8ONCj6GwjicLkTnQ7L3ynirwpcLud
bk5b53h9ejhXPxjPM++QKD1o+Rjh3RbKkmkdzeMQgPvYh9YNvbwcrAYKqqNScodJIvAi7EAdwptyN8FOT9pOyHvjlH7KRKZvmQYZiJQDyRtU
6zO4jx3VE4UFntJE0ihKPhc9R3wDRmSAJc/Bh5w52BjLH18EAOM0ltKSIp6SGuAgAa14jO63NSH2SevVQ9Xg+SbpgBHEpkKAliRD9DdC6ols
jgkkwSH93occjpodfy8Xz1PgxxHJC+Esn1c44S9CPIC56K47pLCnk9wrUS6ELYUABcoeQk2XZQXKZTChyYkknDRebkRsmJCt1xxF/qOLkiVM
iC4izKB8zoQR52hEzkEHPIBIIo7EJsQOIEJCGyOThDQkkPz0Ke9GXZcEzJp0JkcSYWcuFktzPGjd3buP4sH04xJJpkWHGnLbLWSKNUHvhWCk
Fm9GJkzldWK8abpGCKSMEgypRcSKB8QlEVZqs5OKopzYYlRcuXVAKY7rbuiOO4y7ATlOOs9Y7oGhQkIHKbHO1kEdtjnuucSYFA/e4LohPUkO
XAxLlRGScZRRcggzmxCUT8vdZBx4Chu4yrtzjcwhISgichYJBSrYUn8os+t5JxsfPlje+Px44HHE1SIEwYYxZFEtPJNIa0285kUUmWyX27ds
juUtHVgFxzBjkayiq4UUTKLlmZbEOmciiLhRMjkFByCCiVD9pIvNt5lcKZzhQNM5fnrldvO+OIeEPUGXLlxf5vY7Zygp34G7qtcQo5NJaDmz
kShPq0dOAUyjtJaWHTqYXCOLAio7bKeO4sfYxxIEFnwAobUZGHlCmYInoTE1BNDIpMTMSxQqco47oKO3Ldo67XROCKUMRzbKu4R0fgr1CzNH
PCVHROVUEm1cnHnJ5e4h7brHffzx4z6SlFEUT4z0Pr165Fdp8cYRG12cOxOsag3Nss7ed7z444OA7r3t3vXdTyJO0OOHuD3fPQHsTIh8I9bT
k86REU93bdvnR15Lerx4HgmyU7qw3VlS6MCA+TjreYb5e42urqJyyqzMOKP29y+YPULk2QsQEqpgcxJUlW5YCUSMjMWgLFuIDldsnbYhdCaw
ms60EdHOE7cl0bwdzbka5XAczRltaFRExqdJnJTYyEDGcYLbQRYkZY8NAwaJnKC8o1JcZ57BNOBjpdlRzJz/S/2ZuaRijXprDz0aTLb/vvTK
ntfGd8YLLTbkH5e2i+E4YW1L0z1MzRqZGJjWBF0RKIKGJYzB++/gnyYW9ClWoeZypcdPcdi5oVxZWNtIuUuzZD9ffb7Je+PO9SPOlVNxiznK
qK5Sk4d3M5qwYLpcbO5usmAxEYoTJIY4RoxgWKll1CpRmIS55Hg+snA4AZbB3iHQEP9238AOQInAPLYQ/sA/zolAmEoYmkaWggUJAgkctfT9
kflPsJDHRrTqaKKKSKkiRhgtYjXwnWL3dQekUxB1iOwCJlR36ft2B15ccEGn6EAaaIDiwoNOLCnW/l3PHfzOhk84yIE6HKNaFQnacq7KZZJM
+6ITyRR6fYQyG352ppl+kp3gd4Rgf3TbQ7ymWT6uv0WTRsepsXvLxEZ5x/IszHxtZxoDVRhYMV+rhF7jyB2Nz3GwdqTVQAMQMRQgk1RAiUqB
EDQhShSrBIqhS/1cu0o/ts9owhQhRPa74dRMnyZIwIobN1SAUSqAIdWBEJsX35yNIB/gkDMDvtgOSULBJUQlLUTTQpEqCRRQ82bSoGOZmM1T
QypiGOGkX16Per2XsPkZIVUbOlUskCpHc2jgxU5UcCWQWETCIvY63OGwchhK7uuyOYyyUyApZSjMhmChiSiJHktjhwc41RocLjnvXnKI+QFw
LojnjKC5E4N4q7me4ZAVw82OWZUYi2JAtRAu9EHVDmlymJ1jwIibwgunY5MuweGYcBISTuTHCTJuHI7SJec3uJAjuBuw8E7T4725LWVzXdrC
I8eO3HWkfD+C+d6rlQlbk5HYDe2EwBnH7U8ZAqSQLEBZIW/DDxOdTISBy3MxBhlnYy61kohPxDf9V4gabx4qaar3A2YwNiNJOj0k/OOztsPn
uG02l9duyfsK2bPyVg+6nCb2n3Ss5cUCiWIr8EEYMQKx3rAMSGdrJNupNLyw5uUDWrDSfyQOQ/0/pAmd0OD/h6996PZnwfUCw8vUiKvd4bHP
IztvFPus7g5KYHmSXLB+KHxFG/l1klnVJ1Env71Xw8chie6WxK4amvNmbupsdw1hVtlSpk0ZR0aymsci6yyCjtQroukwcXRq33/930Z/fe8g
GkPiVX42UZhCZIFNAULIEGWiUYSUClkKTv/Hz3xg+vXn6k1J+FoOe7OIev24KYzE9QYUhiT3Ps2AE8b7pNdGTlDqUEYXLfbIWwSYfFO2p8ML
sMhwzQOQ5AOwij/h74EA/JkAyGvjx6wBOwSIfoxZ6Q0GjSTJL9UFnwzMspp++gD1xr0FPAUilpoiVSIKIEPMOYb71PuaumrJe8PoPsPQaHsa
ZbBCd1PWzq0qKcqrnLsKP9liHOXxSooukn2UVzqwjMUryPHZ4WzuiOtOIoermLu7LRKVGTmjyBQ7UTxRXsOuYefafrzW1ET7cJioIuWOZkx4
xN5cuv62Q4P8p4FioBvPV+1zvrNYZO6aQUd1cTE8IYujU+P3G09jw8d2ZTpTTNJ0+uk09NEhYTIDA1eZNjSfA2GgZ67T9ua3ORo663xu47R5
+iDxzKCqN7Cooo5QYUxOUcHOgSdOEWdCqudCQ5NOYhw1CiAgjp2zWcuUQRSSRXSWRcLIsogrkVyg5MjleiFHiB1DmSFWShrMMSImmgpiKSgo
IjKOciKK5BO7uJtNUJlMiuScUwIFEiK4RQaJwijQlJREJEFRMk0UUmZirlkIRFFc1iHZFQVc5YYqKIqompppKKoJJKO6DcLlzlFFFMOEzkVl
ZRCdsuF2LXFuEyPVhPq05EBVTzCovV5yKzoqSs6TJWFMsBl5p3CHwYe36oF1Mhr0N/YBMPP7yMNxChTwgFP5E0A6PHOnb+mayOzTxo4wb6RM
RUFINiGCFVpBH8QTENB9/TS6lB+Cv6TMQSsVBQlLBFUBQojBMP2DQPr9HtTi699j9w8iKCmJgoTbsXJSgTyg2nXhg6kdDARysSld4pNpUdFM
MTQBEJISZG0msxD8Ve/qHIIQ2+XVDbs4w6GbWu6fmXt2dUN9azfznIYQAAQJxAPQKe/z+Hv15Cd4NywLiG6HYf2+39zwoSkHPlyyPCHOuH0+
/2C/2TURTEVQLBSSEyIUicvIQ9FQ/H0O4NFARRRDUBAQ0Il4YGnAOxnsO2woC3FsD0aOuDYVClUpEKkgUiQJhBkFIUK0KV9O3w9Nx5IIcJKK
DSLyCBUyABmUQKRaXJVMUnAm0w6C1SIjk3ccOyJ1UYmZjLUxNRYOIcQAvsvrFh7LQxiqfslf6IQwgohleOm52jr1ld2P40wbAfrMNtYHiJ9y
QUAUCAUAlFAA0IqB2efvIi0Ot3lHZmLnvw9genCg4p7ARAPUKpqU9eD8lT+1kRT1nd2+R7GB4eAuBnsO2lRWMfVvimGKwylMZxztgC7e/WLD
7iQPA3+RpSibku9RskNCj5aDDn+SWYvLGSfhyxVyZHo/HTziMmVcWQ+3BLk2s65+fLfW/HM0DtKk1ERRC7VUh5qeFxpYisPDYMSniMFWOmr0
houzHRB0IOJOkh1gdjcUMnfOjhKqBWFUbKnHKDHug7lM3spgDrWtTV7iZDejHiVNDrL5hvk0QuiwLZW5vRriAVVrrKzbQ6Q4HFhUxLmLYY8w
fagnrX5PlgYQ+6JXX8ZX9Q0LAAwgkQiLQKoRU3tUNkTFSY3B3mSBpSlCIJpQGYSGAoKiaAYqIaEiiGmqYiAApYfrCOQFFAgplDGO+WxBqcr5
3HBHx0h5DyLw+d3EeKVV8kJ5xD68cFe7cyOZXcxFDzo6LIrdxyDQeTcAKYcmEFOHDXkqOVFF4UcSWddB25hw4xA7E4olwYfXulcjwxlAnThR
HYXY3ONbxAyEHk255JBEF04U9zHPLyXM5TncCGcJ2V1hkzhxOyNk2524QHixWLrW/X73mfTiE4cCHfI7bL493bbzO7Jrzd7vHB5DSSLgdkSc
HsYEMkUpAEzY81NDtDtsm9CFItBRTCoLMlRVQNMwqtFZmUFJLRQtUkUIrAzSDSH/eBckSqoaRscwIMKcMSUIxOYYSEVHMyrOV1hZjJYFiU0h
TVU0hDC0FVSEyUpQUIEStKwQESBQUhVDQj/OAypKChKKWSCihIAJJ/PN9OURRUqQ8gDEVwiGCoNtkNApokKEFaEMVSDx+Hj/SGAcfY2Aj9iq
BCQGKbzx9fumYntVihoxbGl/DS3T7iln7vFEOkDSdJ0hv+ezmdbOJgpssP703Z+zRSnyNcqrrYEkOZyDbbioo9reM3c19t/lr6bdeLU+8H93
cXp/Td0JwIBsgsA80B96L8VIGQSfaMh9GmfiUbv9d3K8fPeidlNPncWITu3dutyCDtPY5+vfPhe+Jp4UWd6jibyFzrHIC4OIpy5eGT3YgPIc
yDzHnDkUzBM2I8XZTPOxyaRblDTEy6MKnzzb8rmYsj5blNmv/4RpsMklv993r+eQfLnyjjYzAV/qiUYn+1BLQmWD/oceV7FT1/Rh74AMFL8r
u6Y1D/sFesQutsMQla++BWs73ExWcA6RN9DeeQrLRxrFQzlhEogpTB1vOZzfLEd3smezWeOfWSYI2mlOuD2w+CmF2OoBe0ia4YVLthU2wPOL
uQmYB4h3LaBgEEkaIR4gQymXLfMdrlT0s1aUkDdfHiPF3xEb4PVP4rs5pD2QGQCST69qYgO6cXL/yfaZ82fIOqU0MsRDLjmEn6y+cDSZ3Pna
DMMgLq+/o3U0E18pzxMmKUEiRTesazUzt6Nz9NK1d9P5tQT2nUhytNA813Iw+jrENuQO5VW+JDY44PBIk8vGysXReIeP6bUwQRKjBsyQRiQk
g8aGYHWvPMmBsz1DO57VWhp0X4xqb8Fup631Ph3ksIxf3M5fR3610TBL9RCfU8CyQHgdv2pBwm48PPcywjKLA43BsgaTYIpI0wnKm59kTKRC
4hhIIkcnXrywidoljpp4QrHQdyq8XAQSTvsVBlSiAKXRHJBxDR0QgqOrNTi00WhS7mY9WnB8pbINIZjcjXw93nZNkCSMQ8wI4kl10hNjwEgp
HRAlN+2lLa9dvrcsc6x8K2o6HpC63VOvOb8rViiH2uGH343HBTTJ1Szx+eedZzs9C51U0ZlotisqKBbcPe7Egzj59VEwdbYLR66HJJnYkdvw
wNHDgZRPa0oLjaCsj5MWdiUyh9LzSoD3dZzdndbL8t76x9kp8+2jfnqod2UTofWqpsHa2bqhLlWFBBDi1C9jo02Z2oDbbbLyH6Ma/WQFFAsv
zhNIay3mYHwIaw/vQhKwJgVA7cs0IIM0kr0zejWlUR30eMDIgEeng8y9SBre5+ES+IWQyUIVtsnaJCHqe/dChI5oNH4R6uRoohYH/bImenra
AxAoUCiyiDJTaelC0oqZvNXE8UOsNSR4VxTHXfjk/Q3FTnK4Olmq5v62L+Nsw9omym8IkFSzMCwaxDlhJ2XfN4kINBf+Ka4rTbXraHxnZwVF
Ce0XM71F0D8dDGOgRRBNlQN0E/fIVSgY9S8lExvJyRzG4lrGZZXQYCqR+Cn1q/PmhzFW/Tft95JLKFLhkukGJmo7iSsN7UcPLSejvXD9KiWk
9ymInaxhSpobjFodiShgwUZrbVdag0reu87bqltdWwmq1YgqRqJQ8bRuRPojyVRg/Esa57n1rvIlYXXEMI8waaRjDqTW5rl+wWfW/HKKOYQv
cjhkTR6vqp9XyZc5IUyNJEBDnmMmRfl+57d890OiCCHPC+ymGTNdGJMlGtevrvMqz9EOuykDQgUsOGO0mlbYPQME16+eaGedrUn0RVzGdN9k
BmPppbIgfKXV+uyOvTAZ9wCMFct0Ka78np7IoAehrRMcIli0JkaEk2grs9WIp6fwcMDdVzdDk9yRWDIrFzs94OUBMaCGpUW1rineLc7+Fww9
9geGEwFPQ0QKDokdlJIUCw5fZ+eIdoLnFG+fe66Kt39ZkD0u3s2fNfRsn4kC7rd55d2uOH5Gl1wYdsumQaI2iijwaUUQQpYF57G3Px9fiOcF
5OAIAmEoiOxAkUA43+FdEKKgGEMw/SJog99w3hqXqOQ7hspsgzzHWqQsm/Wu2psklD4zWosRhe/zmhmjlEMpxAGwCGNERSUcNwLVDmMWUM57
setdcVwsiyg2aLvyI0rM0A34l102baipmpU0jLtIhRYJU6u7AGaCGulJuVrKDhkei69veQtRhHN5wlVuA71YkXVg5VrO4w8pJCxi9buNCh4U
a2lxwC0DJEpejwgIkYRHfqXA6UcdOFuk1AjFZzuvQxeAKurkm/LLAiEHImhmkyJZ1PpaM6HzdBetMERYBhVgBK8mjywrRGs+CPKv4O3RcODf
ylcvfSYIz3M7MUAgfSnIw3dEPRTpgIhhNEUSTm/U2Lm2HuE4ZBFOJzU16QG1ta1ubGMj3rNT6IFgWoQ6UXppxozrmjrZXlvVlS5j8aJIUjMa
Miy2gGc4waERAE9klCykKjztSetnuT5Qvyq4fV49h/BnL4oyoy0frVyPZqeVLS+SEapfMXG7ZhEtVbgi9CtSlXVEmzUiA5QwTG1zqJYIJ0dZ
LJIaAIJeYiJaAI+UPo8Y99Tod+dPXSQzTfampNNEjxPWwhR3l6LHOh5qswWLqX1uXj33b2mxVggkXb0bdZ8Uro0mKN6VTTgxpXSVJ0351LMm
nA5kyqqApNq/mJA8b4veUhUYBUAnTMHXVWgUYHD0h2KBkYgpP17Dy0TVHvFSHzd+iT85OEH7Ux7nYYuDBuziH1zGxk82OJrVGhcTg7PsXNBU
SwYEFOFDaC6xzhokH6Ve473P0Huy+3x4vGMaHSQJGvY9bnr6/Ib0+TfaE7GOibE8U9GpkvfEMSs+Z3N1CzsyR2qFcwtMkWET8nvK9cWWLI0Z
diXIk7KEwjeuYLH1OZODdUYZ8NukOj52FNaZRPFvnjq5Z6HmeO66JWm3KUlFgOCpM60WDd/BFHHN3ugnI37dEvjvafjseq+fFfF1u28OQSpB
tN1EhBSqrwIEIw1w5AeW0kD9oIVUet3odaC1QfyJB2KDO0LhDtwyHIMjQ+hAfxrGYL9JDQojy+/Lb7bnNdT25Pyb8QQMkgssiT1sfMbzds4U
OuVYqH2INzbbHiEoCT6VxDUsJkwaaIDI6z52e4RA97eAQGks2QEokAYKNeQY3k1zKFQWo1zwibA/QpC9p9dz9A682GAp7JPOVFU5SyDHy1Gz
CEERGDwcFfTsc1CIv0o7FiFskxu8Q8iJkHh6+iTdX1Y6rRFB+0KGrkdmKLurwVc4K2ilS+QE4izEUb3M1m1AR6WLvQnQKQ92Q5gOdcymYuqu
zaYgLsMM7u8caaBS4cWxIKaw38zR3ngPgc3nOPB8dVO0spudi5RXkERSGKnbtmUwZXIiAKnDodxw8+AkDE7GhesuesvTA9bNelxlexaigi8G
irqk51qip22PDRrtlWm9oYZiYz7KzgnZGowXRGgYpgDRPd0DKRm/BRHvrJohoDDPCAwyW4dOCmkBd2e1JASXOeKJDNn1AkaiyG1FSQiSB2ar
JU0AhAc9SvFgLQ76UjeB21HTffctY87GnEe1cZGEEXx1I+Hr5Pu+EetPfrvnfNkk8NFQga1KjrSZHFYbQcHRGtxqUsww6TZoN7iyTpUTW+Yd
zsXXz9s+b4r3FLM9TO+m3ft7M1tjlJiUetVnF4LJhI4RKEwi+Rvg6E5zPKln6EaIr3XSrd3B0c34nzFw2ZagZfM0FqxQGit6URJCS2QzGW2I
rqdEtsj2fLNsNsKX4My8NbtNO6O7o0atSyrZca4VMXl1vda+czXA9Pnzqd9q8CGEDo00AcKCS6YyZdh+SEYPhojRPI78lHJlVNnw0anAYl4K
US4YfEJLHvSlSqWnti4m078r4FChpFIgn2UMMHW33vXJgapDv82xRF2lbFGaLexLv6Gpsmveqffdo4PfmDuRRmW9446JIRn1YcOig0mQSKMg
xztS0Boip7NP4vxXg7la0iRRjXyhnrynaGWGD4DFg6ub3UtABdacakW4R7WOqmZFvtiukJSQ7IHrtaih2Q47XhG7Sptdyh4pGdkKzemxRWhW
nLoKK9ldXNSzAXMYISgejG2gEYlX7mSaR7qZ+tUOxVDukdLnLLh3LnihmNoaVF5QBHxPcxQOzWPK11joZFTuRTB54wKLsUyDrxjrYmpa7alY
4d68mgdK8lGKakjGho4BNvMxhq+BzJM+nSUknSSOGSzNkIUY5766mj6vA+iSOT3UgSKVdTaQurvVCm1lhQ9XIkMp6Ztme+pv3SBw0RPFB5b9
kIyUdFEdWmih8Hs90uEYcIsntsk+unCLJMUR0Thnctp+Trv3VgUcJIz3LR2lG1YYOKFL5J8VA4xt/BHvr2+z30ol8nv1deLA9zIwgMs4/HLU
fBZOlwxsz2oj466x5EB1C4IUn+4bMLMik5ijDlrPZHmRNshzaMMhlFYvSkZQ4PFBNkAygTb+iST4Ti2R7qjEw8DdeJu6NSsJs6p6DXDYVA3u
bi6dn4xwxht20dGoiA2XBhpAEw9KAQ6BdKEYn2rkNplHEgQGO5cCfOmMtR7Md+kdrvXE/AT2og2qJBFkarsuer17qPNjTADtR6oEd3J07myO
2jwiLmY6WjAcYb0FxkohnTk1u7IyaJ56XPCEJPW4QW3FCQiDAQ1Ctipioomwu2poBdh7a3BCHmBEGNAgjQSfafDuu9rRKy5lBGCbgTqx7vzA
uyhCoBBwYjZHm6rVIkjfpwF0JYPTQzlbBYCGvF2789OcKMO7j2BJKydPkb2u+RRSijr2nrT2r6u0xbb4Jbq9sq+m6aZZNAKQNEN9tCyoIIrT
bSGDAEzI6bHQMkCzAwqNYiBeVcrjD2FPJw6r1m9KUI60gyDnODWcbF4qe4nDCOz7zyZ87QR1PoZVQd5e0KJBIHCJBwcHKlfTcCbrIOn6YcWo
RkOCgCQjATcHUz0g36LFHQIkQ9yFPob6DibdnBK+6ZlBSYJXzeuOg3N70aIwocl2V0NMamGmuHfwbqDtDo2Pp78nOsYe3cifZUEwCDQ2Vtyw
Dyu63W0LyEB02FSCJRXTVUoZMUpcp9zpnyneWJP1PWScHf3pjs1fWpo8g9PBya1t4C43vWrZrzBjUIGLoIghZnNpDLg/TRQpnedan610+CGr
2d1Fn6HHeHWCw8WeN9TFvfl3rcmiaSNrDslgzBXwwyNFdj6gC5jKWjZZrlvsjJSq2iF6QeFBe/ao4O7YP5JcJ4kV6b6yy0QdZPaokBn6vTFI
b1O53MwNkBfZDclTYl/JGjV2GZt3YuhB2yoxNRrVWupM+KGXKJHXbLjlDnEaMtae/aij0rY2ftMb8n3xeqN0JFaQk3y3kr58YKaL7WHl6wyN
poaCuaClFH8rkesNYypJU4v0o6ZKmVN244vycz3Iepw6yRxiqtjCAIFkQmawz7TXWjXGU8vund0wrG1GBS32Er2S/YM8G2bqbhb+r6OspDJJ
D4eGTvAuLCQhKAhOTVhJxw4GAeHEDwiaBwAaSkLeZDoUTAHg4NSDDqPXV4l0UNL75hwFBWDHkAQQKw7SBxbhIjS5l1Fd6C1KWgyFwUQJfUJQ
zFs7tMKfZFCxMe56zJqlO4yBj6jCehg0KBjqagSevIYhnQtiIgfvkDMkPYW651OESjYb9KJmmwM0PiXKjSQodhTECT5AVDwRTAJgd6CDO9OZ
AjAx1EaACC6935Vl7+1e91pOPpdWPzZ0njVU9NeMsRndo6iQN4pvl16nv2mu0LNnkvhnrXDlpWqD4pqG6Aya85Uy1Oz3pmAHqwnQaAOtzezz
gjYjE2zJDEO0x/LfO+a8eNGs0vARdNxAgAzVipKKVyxYCFCqLu3YiFIm3VpBKTRkUg5sAU1NL8d69X5eEHRQUpid7JgoolqmLaeNYhtD3w6m
nbWKqKgowVj8tkESYwvem06Q+GbGQcpOJUxjHd5gVi77/V017an6TEVbYKQg7UKIAqGLgOhpAaC7zQMYWdhKmgZhfRjskEUNy61mwyfpaY0U
iIR72mlRgJhSkS6EtorSY7M3raEDFSp5GZAKCyHlldl08dQU7+ZevfeJjJvCeAoJKDA3tbM0tsABgGIkHlPk/Drte6A8FAy58pONiUPD6g90
PYpdapVcHvnCEJhsT0eepszTced3NHDmQqtE0NBjIMXWaVEGLQHFA0xognZCO9xbmZKKN1PgrdGRhKFqMwAVIqoEkbuc2Sepa3LjsH3mw7Iq
ZYhBIBWWGEDdyMLIYnENGYJy6tkiqktDndTFdklT0mCSYK86l8VA4SloW2zv0sI6IiyBoxnpDZZFA5fXZ65Yopa1mrsjbmzhffYe72d2+/NH
v52HZekkJrdISRB9iEmPRjREXe7wQhbIR1tqELfjF3YQMH/tQERA+f4RQZI1+S3wMqVwG+Z59FVE4yGr+HV/N5H0uUrBpJRLWuMgHiF1pvps
UbHKzWr5V1I6x5kCHxI4hm8N3VFTF/RAVnMkSvCKhyLe9xVmLXep6Bq7LYBizIO1JmkiBZ1tEHs5fe+UNi0DAsqBOitkmAL0kZSiJs5M0uhS
6y8HiY65mTbyQesMDSNutWK0jn5oAMEGTCInTiFrevUnBZaxomDCZTMTrKuz1vRpB6jGjLYPu0rKxYvSGICJ6ZWTSziefrXjwbimCKY9Fnhg
mAM599xHMBzFyYAx90GV0KFyEaJ8FTJFkRopodbAUMaNOWEO+BeyGD0aLUEzu6YLkAyUaXEA2rGBRTAIGELhwSDpDAyF3JTBRBMaQX36ocIk
ryFA41E+LokPwmx0PVLFI+bUxxPfR75J7JzRfNPlMCRlDu4UhTtfSHTIKgqQvFVDEkEM9zoN4aM8EkdO/E3PNV1WTFXd8vDHT/tbSkHExYZF
7akWFHM0e22i3FJ0sQNtVvOGs1rG7zFgSByUEGuvJjJLV18V38d3vpcYSXeunErH9y+KSGCBXOO+9sZLDjri64b+8/f33uejhLKPpqC+i6IQ
kjQyNyLyllXyXYKYMMLly8iqS8DtFcXpQXUKDNoNpAkUfEhG7qcXXI79GFBO7PNep+E8gC87+rUTyh6HxNK+g8iYc79tdtFeHG9y9Ceg3Lbo
h0kkiMtmyfDbQxzhEsEOhSBePrJABst99UGyGm+Ig/IyWu129kExTaPYoUJFKEaIRMLnVPskUCPGhsdjfma66TDIS2fXYlyUkPcoSLj55n6Q
vRdAKmGTo+ppgaSpvBi+L4dUGGti0yZkY/GEL8QXXp6OHGit++bwLu8sUNH+WyDQ9TnDSweFDLMdEZXzPp7vWipm3Q9yLsdHPG8Oj7tBhDZh
n6tHNdzqXNw4Hm96djJD3hOg8TobA0JPE/RmeDZk2fkqipPAcDqeidSkfD3jcmlJ2JqcGYWYdwBZFogdobEh2CLAIixGhrWD4Pty9tAgHu0K
I51cbkLd1cg7djDTXhJAekyAJM0oHX2A/AgQJ+74+vfDJ8rbzDnA+/YpNoltVWJ+e3EfN0QY16HaRDRh/w3ekIFd68h3VDR1Py40e8iYMxzv
Za4hQyUFWMFafrsxkzRdzTrht3MVFmGWTEVEU+DU4cDY2gPFph3hM5GBuMYOwP10s/UnRORNOxamtmHCO2jZEEVM/Kwza2856fne8Eo9Z6eN
lovTu39whCfODz1ntLVpQeImcTV3oZvmEwSalEafzOLOJQaEgyAO2wvXPwzl2XY5B7uBo7iwVhMorwsy7dXnNd3kdoUxJLhVrg7ncnJAryBO
FXTpPuhTLPZYTSBUFgLlA8ZtxRDSRQrFPjiSS9Pa3Kb1H134e7xj51Do6w3e15d9K4L4gvhzOsiP4Itveq35fxuHepJ1m+nu+N15wHed4egp
RKTItBCGgpMNxvJsSjWXTqmFjSpQ9WV11061q3qBxJMmmbdt5w0aiyLO96FJOyHbLFkrSIzic1gwL9/kH3LAQvoWsDD1fUZqXWUdOZaqKoCv
lYF8t9IfzuPK4hwOQxZU2PGipc1GySeBZScVnH+m9XT2aFL0E48yYJCRb7YPPnPXk8470U5Nz06DUo7s2MN+/XE7RBDtZICwV2U0U/XFnSRR
XL+Px4yaZN+aqGUTm1seT+3TlLbGdmbGSXLtgFkOxS8w5smQeCnRRN069g5ziRZDiPVmRXGHQapDRs7mHDoudG3mgGByD3s7GLKk+CSn17ng
m5s9Do5DvZNOmp/odwBTOIfHDlDs7J13zgv1eoD2grE99KN9pmJnY5U28ocGkURVFOdKtb3aVZ5OcshUlC7ohMpldv1/n6oieoZ5fhGldW0s
U0fVnHjFRHlHlZ63hhMoGkQRFRYrMtFGtSGUepyfwQhN+6IFFRcmXAqJFjE6RRYVVkYcaVKKdNLyzP9kdOSuSXYXvDzPoHNBdpeyBaATnAkm
407PRIKfbu5Ld3au3RDK2X83nmcq2pTche/TcZERk2lEP2ZWD9yzeLd2kr0NYTI7SSpl6yTGGKJ0ysFiO0CmnmZ++s1qiyoGDIIo5W8uZakN
LzmLJwG1NzVvDicfis70Sr4lMQ7kz0byhp4Wqb2XBNmrDHHMqLgkqJQU5LEPyDyxj23tTT7fYDQGOyh+4kQggTt6em49SyT2Rr67+mxJQPv7
e3MFcwo7ltYVum6HTz1hz7cz37CrHajhJLNVUkUUHnBhSpXpOBwYZUYLYFdvOa76JtD46vt6+xM/PzDQzdPnL1SOq8QbIJuEfXuoVytvd3dh
oNauNzB1dZgjZjk67F0IP5BDiTsqV+bIZgBVMeNE7oUJgJGd76MVZt6Wj8Nr5PKY4+7LPTb55CxA+ydw+gT3KRaiiSIIaj0Q3eh19095bHab
2IvMIG4owClLBkRNHk0VLKrYM5lM8k4/wuwuWsfelFBDdYSSsiMed3R2D9/rmbrOqVnJLIqMFBWIaeOSG8P2hXyh5Hz4ODYMIeUnOoP4ns56
27XBmPpnbDvGTcFcq21pifdhm7RjzMPUP4x/AEWgRz1Xpy162opByiWmWudvfUWgzcd/HuZoPxOZ2b7WHZgGlWL3y+BzOhz24g2IMlDXOcdP
X1617nETduBmnswT7nIhUxUxrgluxRXWu3y+fn5NZ89CSVh8pydT7ttRo5mDirgkZMsbCkxM9po3hszEMbN0TSas/u9prfz1TAAPgiBcZsej
5ZpBE+ualyV2PneON/Q+fYOwUS/jHBcbQ+kh8X1nZoQx9amxHri/2sgsPjkJ+BgqcACaNttUKDbjNj0Ax0/q6AK7hAgHJ63WMsnDzwVP4Pox
nrM3yWwRgkDQe4gwEuk0wxhRmMoM2d2sHZlPhsaZP7xLorCxOTkOOUXoleNzYFWCpWVRilTXw8VP4bYIB43jKpy2i5ms0c5O0nUKu0tKHo5A
Oz2ttttvOIfx3Q7xj+bIL3xsKItFeYNfalLmQ87rT+rWuJFD5tZMELxSBuBqx02LYk8napakP+YkDWe72h9XG8ORglbD63nT1O81MdgabfWh
xrZzrLDgEA+gyHr9ACRO2AZ+gsxA9MJiSYhRFkk7MCpXvopyOjAzjq4/qHheuox37PPRupyj2or2koPlKh8pQBO6RQaoVDcO4+H6HfNFCpLo
6v2pf11EGpcZD4M80drG8fVdj4Sb/E9Ck93FnJoWh08oeq5v2bbxIGcDdqe5yYozPhmuCitmwiRZgynzy87CWoGIe8Z4Hod0l2mGWXvZoiCI
KsmWU275rNZQ6Jgj0v4vT42B3u1s1ID9RhneG/HEvfA2DPTUUWlDYb+WG4fP3/kdSAa+ksjxDwlO7fWqBxE4aRMuqsmJaWdJPjOqbU19NCMF
w98CQtyZjWiw2o5Nl2Oc7YHTlFUeSTUEvOcRPUjxv7hG90HkR4VCkE/H88MdqkBXYefPw75fH39JDpDkg0K1TYGRHQx+QpozuNKZyqo8AQT/
Hd+rXB3d3z3cucir0RRuccOwiSPW4/RRzi8zkeY62UuWlx3lTCjq093rZQ2htRyOXAcoRzpEjk5tO5OhrkH6uz3u5U7x1xOQRtyJ3cSMpF+7
ru4+O9hPEUVDhztfDW8ovN73iFHp9mCuCc3rTqFZIljoQ0zE04UMFepHW1UIOyVPlYeSx8T5W61XLa5SxQynWtzSa3MvI7Q0y6xcb0evHe1d
CnBMQp895V8zHJwmOhG3md86DuvsRy9S/XfXeW6CFakIoXNTOho5euRPrFDlUy7H15gdztgXYVvpJx2t6kQTEeSzeq7tjOJrldWZZCyZd6wr
Dkqh3zi5y5zK8494jzl8IuR7htfOROOh7uHeQ5ve4+JvJx53HC8hPXbe9II8geR8ge4d1x1ltkHCUUmfRwvoOTlPZ1zOOSxujvm8dzcJc4aw
vu45oaSliGOZOT6eT5N8ec/G3uso5R62IXZcIKCZQEBwuUqwoCzj6Q4cZcTgOrkwqcInnHfEYfJY6gueFVNJl3q5VuiQ/33etmxmhwQphWTL
mcy3ZIErLDtu6BCX3bYddBfJZHnvhe3yhf5EvpG07C7JWnFm+dxwnMcx8p2nkU+qA7yd3yl8kIr87nFRdPMOu5Wxx2lRcBH4HHHbOE2TWEyJ
lgLIOTQhlV8yAmIHzsFF1FgBXl6fqKyEioZgqHh1RKX5+vZid8g4vofX26zp3m3G/LcFSwfC9kpk7yHe8Nng69/adejshZZ+6MOErDqgornW
Rx9/VTJ1ZCpodmXJOmH5Jhq9ltszLMkqJjPuMMTFQ7hGCTPuuZd4w5QU7pODOpt8tzl3PQElDacbfK02NgihzJ1KYWmtWfbtdIcrkuxcQMA9
XrII3kYG3Xbg12yfw61w35VwA47B+Ut77zSktvLVR+X3Yewk9/mXQk9xIbn3L4TmFzueLh0B/GeHtoURj9aGQVAVSYwq/qPZQ7+WeY301mWl
vrC5a1JUFMDz6AqFbM0ORyhv5zES7bfHZvvsLlLqWYnX7UuU0hDicM7YCP0mIcjOlZAr6a3w0+l35NRXEDbCna4AomSMDSW6wH2Y7hAXdUil
OZDz7ueA9X6GXKaTGoYhkRZX9l549/r6n1/m1D2O8Ype27Zdclf9MsEUQSNwA9AT7bZAPxpMA0dgCVvIFwJZ087K+TjIFRePFXwwO7Y5MUHi
W/q8e7ZlpObEige2SQPR3s6a4Wo1wtAJiEsgCsGWWApgKgJTCFHKWqBhYgrwMxZaHdymtBo6wzWN+LmtXGbXD6a9fxPDhOUJvJ3sCOxxnjdj
45/Oru2R/ZetelfJPoPj72CCf0oUWKLByxNXMv34958LJyplcq8Nh3xGqsk+u7N3cplUBnPo3G85LWFzDmOw4+fMz1IbgjzjpWtlEe1OOu2R
p+VoH6wD6715hy6OIwgBK9vJVD7jEnEFJIbqzWtXMsaV1HT/ikzUsWb2IlMnYHZ+qNGLyfm9c1e3Suj80z8mVjOhwXBqKr91OXBD3+febahs
fUe1RkuZHJRhLIWsQUVFUFBS+JoKC+LwzR8dBkPCDPudoM4fgnxTR3WHrN707ZkxWLRScJ+wD3/CqIXjjouoGdvw4vz/LXvJdvV8mTUx9yoP
Va5TumPQAzsg70CfWR8smooJmlFQNdeVMyU0HCgn7oOXchHviiSAHq5h6jVgHlhUL35kKg/nMhvdCodmdLv3y5K3vhLLNp8BqtBoCplxe0bx
e5ZFekx2JyQkMDJD6Uk9LQ6X8oQ3lzJokIGAHFIQNaXEKkmezDpuCfDGqCBWUZ5idC0EAAQHdndBQNQtCLrfWGhswZHQM8HbvnD5zSOorxd9
hCTokVq5EmCCHbA3Na4xe+XNre5F5rueiIkxfWB8OiOEUd0QBTYN4JcIwwD8ZLkoFEKGrSVoBEYY21HrSs8oWnFH1y/KqwcIF+htwSMMkUo8
GKJ0Dm4TlNpiVw9e/OucnBG9nHto46PBqRYGJQIBb4i1u+GThRI0dv20TBJLOzbbkhmAyRROx3xROzwxBXwQSckaUNkhJskP92gsI+RqeWpx
+q3t0h1q3s85Smqu7SpFkiMMFjBZllDVs5N6e+UOU2aAzgZKmjiGUsbstT9xtWLESyowalNsKehi9vN7jtDp0HtZSGIF0mjv4E1t788UMrIa
N7nepdPYEVgo3MM3et6tqgxLhsuZ4heNicBiBbIJwgTi+SJMXqsmnlxABEolNS6BEOgjDUsdJOhUyyJqua0aUJLorLzp1Mh00ZznWiBnOuZi
cqf99yAQ4kNQOuaD+5AGEAHAhGQc91rzrtXrI9rKHPRd7L53SPbkxOavA1RGXQIH25xAUKgAKJxFPOrUXJAqJLHXp9BmROdu9UyTSIM6B9IC
SJItDseQ3IxqEA/ac3uKb633dpqQ0qqK2mYfqmkOGlCzMspgd6HpPb2ssZdd8NzcgVl8hkFiNYG52QQzF3T6YVGYGSxM2Uw6TPd2S7KnQG3N
xC75frp49aGhPQGGGCB5NiqZIE2vZ1BqN+WJiu0FzvSFts12EUjS2EJ6EHrtdOvh3rTDva79X362mKFRRRKdN8xs6tiSJIMQb2mCKRHjQq6G
EXoe2NI8dewsA7Bm+6AepO6lEUcXMww8tDuy9qgnTne6dNQ8O3WpmFpWbp1maEmdlzFEGmCwmukFh0gFAgMVOjcmrBizMMoIEMZayLDDiOER
YI9929my/DqQY4qJFSgJqH6UZEcRERAF2RMyY77Yw9mh6MIwNHYgPxElxZ6urkP0JCImTHENA92ZlJBBxEkmkg+IDrgkUNucou9cBg5q6QRv
S6U6mw8IcMXzSIAIBMRJK4NPIeKSUm9Zt3kRDq5iF5hbTIcZq8lma3SGFpdms990BcNqWcwppdc3dGy63RIKUBOzBIYJgakQ2acGGVH3wKon
He4ruxjsGIdmYuRMjMuozGGMHY6EjcCcENnlF8a3q854dQXsxV9nunVWj66KbdMM+WOTnI77QkepD6T3tb3N6LZ8RbmBda761obprC2lzThO
bKsf+y9GHs4vW91ljBURe30BNDFaeTKkPXU3wESeLmhwU5ziPq03dwPLJND08ZnJ2VndoaooNakWRKhKCSOOg5iOjfk18dhBnQ09aA5cW3PH
tmuzzsV0dah0zRo4sFUYMF7tUYIjym2YFPlVZFBQUKA4CPwfQ9pWh1Y61e86CfUcsTqDzhEEilAQkwDpxCKHHTMTScS5k3qhtP01Q9tmruog
K/VoOoGoWo3AgOwNeBAWuhK3RRzekOrHux63oMkUlyEEdBAEtJyoVHfQuxdAclg3FUQVMsIDJr1qJ7myY8nb1s+Q6bmN1UCvMmdjBxIzNCJD
dCtEeRlF3kc5bkEb4UzNWpbdm6GVGdzM5TjxZdGhyFzLXmt4auQzzt8+uuhZyF7ZiogPvYVk0WKCwrKlH2Srm7HxmvY3nOa87PY7d9SG29mL
BAg62ZgTBBITKc78FZYV2XOqKnl29mAFW8eqTBQNErKhG6ijHDQeFGCcHdSQ+tuQONAPAbXF3IF3bjByRJ2oQsQKYuEJmVUugJkhgPdiYckY
diAz3Ho8B147zTDRq9u/tpd7qeGnIgsBRVEQZBsSoTiYQ+3jrBPnB+pK4wRkUFiw3uzJMpVkzy5B7nezqRbFyrS7SGXg5MBw16HFOLq+DnLp
3XEWEMOsRZku+2HzLw8bojZUEGDtdmSOqXhBM7Jxikl8eQuEeFUCZeuXUSOmF3L0DjFfViROjod1j4q2CgjCJ79ODHaEwHq3JNIbInpZetS4
ta2utrdPJwjbncxNKCfhO5Ol0kNM6NTKfwqpT0imB0R2QKHCFhsOEDPMvnXmlCIpaVjqrNc071rKrTdwogb+FIjKFrDsXA6tDNwHHRkX1cVU
URoFEwYFsq+qv0oFHJ3qvXWPiR7Q79cfHwYQ9TNxN9dGCZrzo95fHT1OcsoopSTasMtSMMXALIMqDk/F+6wUvNXoyGASLI24CGCYhEABidKO
jrKJdg+KWNecbAkhmCYeeDrQqLIJFXjFBg8IQAejTiSDaZlKWgREvIcCT0rIoxAMoEOyiydp0pxoSN6UzkoO8NkRepYmyJKRCpL2YGzw5QQ2
N1ft5qDs8rwuCdfHbDexRp5Q4rl1AhfA9d8Au0NlgzqLqhrzTZuANAEhABBLDr3WSgmZLkejAQJWgmZT9pDagSkqiXnscDiues0H+y+8HnEJ
78CHAQJEkIBbAhw3xs+yBtqdOZE6RQrxXpgXVImjJncse9zk/OORPRZJJGiF2QuGSyscIv58TjDFFwSpbDHmBhmJI+MrytNWCiQgOhqWEgWn
KEI4bcS7oyyfCo5srs+mhUAbgLD8kMQ1QPB4z9A1IMtnZmkwm7MYfPx3k54mzgU8nY2bo9wRBRMy+YaD2zsi4hisMSTu2Q0AeO0l0dbLHznM
JzxOumGFKqPhstLHzTx1Q+PGZmQ4e+gqbVT3Mx1gUUZgmMBjz4X7/LyTcUiHiuRl9rQBD7WezNb29w17/Y0HA0Qs7MzhDRgMiV6IRo7lWYFq
tT8egWxL20VPJmMBIVYlTszGyPdx+112e99HN5Ny6XwimuXVs27nHfI4ju2FllKWZv2MGezODIwMUIwMmrmZpo2sJIZJykwokBoW5YVYh1uG
c1TLVrC2vOHnvvW9MxFg5SLBd4UO57KIuthSpUwhrO5XRlkFIT0hNbE87s8d7KnZnbxeIm+UQD8gxCgkCSQVpjUiWDnbjUZV1tt5IwnfdT25
ng8F8eLFILIEfawrEQQYosUYED0TKGXNS+1GGIyIIAsgDVK6ajhvOZdYb1y56B2nNgBekVYCm3FYL4Zz0oiTZ18abvL4HahpO5/0fx1TU6p3
9bTQpIySqGXZusb31WsNKUEMf0unDXCbhwG3VETTiFxA2xcYbBDx4K7Yoqq3v3cwvZKpGaywZpkE/QvV6Fuvq5YCKBAKzNcmpPh9Xh0clBVj
LJJ0kLQEpWgroI/JizFOjqnPPrDaHRundh3Y81SfkdKdbL7s7H3DhuwD1AbcDXcgfYwOGlLKLO+uXVxmRIJgI+2FfnLrW1ccs47c12cjipaU
uzM1d5V65jxmsUYisfLZDtq5fTx+He52ax3J696bbokngTh2DJpNKcENAdjUKewRhhuSFgamjtDuGTeyqAjjgvIF5NjJOxs4AHM5GK8MDzd8
DRby4+M0GdrK+ua3rfDq9pPCxgsEirhyInMSS5FyCORERFBQpiJiSEubxmLvz3117s1wwQcfU9/ugUD7Ve2g0S9k+01DSDjKUtLY+yys/bqi
KP7BJYkQ5q7Ab38dHOc0Ku4Se0CEtPrzX4RhdYFP8vyBo+DC+Y+1N4+au+E1dA6Gg5thGM8DyxR/o0YruB5oHmVIuJAvUDD8YgShCUAN2PpD
u/5D304+rkojd7urqfWuiHYEkGLSBUlNUQRIFINIIQQsshTMSQgPgGnlJEmlU6qpArb4EwkS7jIF6w8jPUTFRUjRMC1epsBJJoIkqtAjuQyH
sA1pBYcs3YfoQxDQ6aCBmqbd62BQXOXdd6nTtsecKCqC46soCIcCWTY6icApqti616PLugN50PCAg5dg5bR9WfHX0zW1VO5IU0rnb2CGk5K+
3PXB8dQot8lhJywyXLP7aqULUOgRPcqbGTALMpElFmIJIvGHak0pE2AFc0xcEJ2HSVSQhLZE1UATAlMu5ixSLLH7e5Did24yFVKRYBSATMky
EZmpQLwEIy3AnU28MOm+mxcSo6XdKlMs4d8zJqhzVhhj3zbodFHZj1vJjpFrNI23dqOQzERjb0mQ2mOtE0N2GjeXRZQKbzXI+HbtgfW2I90c
lz9Hjz3rgR605B0usAKyk1ldhbnahIR0bxvqSwN9gfb2739tl1qyW0UupvUkNhCe0pEIK35CB2IcMFA+QvV6PIE6+y3OQCB6qkVKKUEeideU
5GZdlnZtqrSikopiJgxQr4facyPqQLJ1LZ+JjcrYoRFnSGFDS9h1AYYYLVaUwQJCtoaEskws5rSYDe2aTd3TCrqUnjRw26EtC8poDMDxQ7MN
nV3rOYkpQtD8A6yISc9OZ5HlJPWKS1altlar7qTDuCGe/TQ2PfSfBAy3A1rPl+n7OW2/BOtY5U/PzEXqh+2d+tOHk0377sJnqQRWrZHEOepC
RfT273xE9InOMTRRNNNAUiV84cgiQ1AYRkrpKk1JDZIUFCYVRA00kwESBZim0ZaIVphKGUSWEgjJAMYDKLhFENMZA6J/PuPO8quyyosMcS6K
AdEr3CfhMpiI1lLYYCItphlb8aw1IwRhr4QwAp9/c1t/IzgHFr9/5EnU1eKR93A7tMiLHfJLLkpshRCkTUPXT1P0jpXh3evf8Ptfxk/Bnr3L
+D68XHMPKWaqUdNkRDY0MTyIgXoJ3x8iF49Xvr67lXcxptHiM4MhcZgqYKzhCaYoKIkumNL4uLoaCFcwhTXEKcpzYdXeg2rFk5l0IOWW3GcI
fwTf89m9EnUtkP/T/z209bLsUqlOZlrimUDGEnvZ9aGxjNz0cmoLM1BJo8Xc7FA3OWTTFNtZRBjKnHCbpUmIY41qcuGDaqBQRFyD5N8fesSP
PHGmHcms4k7en0HCKQh4T4h7fLzxspYR4mtaxiGO5AhkqnGG3GQqaSUceZF25FMO4x7rHGnGnSs/gwrAiyPGBwQ5wgUNC0Nb0XTVVsV1mJcs
OpuJEGDOolgIms2MMI7xEfVAAlKKlKq/aAX1wIDkK0BQoMQ7wI05AJSIJtIJ/TBkJqBGhFoaU+AnaiGKq7QmjT7DrNGXbYkZmodd1o5ze5Wu
ycJ7F7YhPHsf/Lu4nOWKhWibGWlqp1ADkDDAkOJoH3F8e/46y7e030onaDQh9OglJGsAKChyMh8T7/HZR8Ng3JOSh4KC817+250C7gjA9pI+
fNKT9Xp262KIySythmkZ6LuKqoLARUSiTE3bE0rE4RGu6Zn4453bqOFpEUUneBOUSHQCTOUePW8ntOi2gDH9ITDa+f7PYc/Hy4XZUbXYjQjy
H0ewPO3FVVM9w4QOwTua8QyHb4sgoHCHQA/DBB9fP0wxi9Vg9+aqb99hskeEQWRXYXGJhZKaLIYN8nvzQbdejnV1H+2l03dTfjUq85C5IdPB
VVgdh0GI2sp7big76zOKXQwoqai/aXtzxsaxWoc+JAL7gT2SKR+n7ZJ9rVccxFYH0xRTMIaIbCH93LRoH9SYWzKncj+X327wKjnOGo1qQq3l
8V/DZzVOFEW2mVLZlltzChvm81NZdo6ho1omqTMsFIGhQNa3u1LATpNg99E4hDp2EeSQnF1JBsIMOpJtaMCOH9YgPim6eh0e7u69OyOWGGaU
QRXZdlQUUSmEh0SiJAkWHWWkVVBRRNv1bnbTANk6PO9FkIamuflypITrxDcsAngkOySqJmqRiaVAoKF5ymSUupMgpKUooAiaD0zFNkPPQsjg
j2nj+frv7nc+u9DvPMyElIn1SXx48NFa29p5A+jv2mvzmKHgQRl1T4928iBwC8wMBSoUDmYfjIBPEA8+feSBQz7Ep0UD22Ecrp9LDRyHuYmV
it9HG6Pw4KZBRRee+mhIaRpRRYP7M22bffLANvDFQ8TtogiKaAoQI9JwNCHgHhiZuFiqu4MLX6+vZ+u6prtMTx9hQGl2YdomHqul3487rmbB
jiizDkDbSH28cfmKe8HI+Xmih5In/jvgh74GZKFQf0IRc/c+yGITd9JO+DxP0zmAerM7Q+uuY9EO/XCr4LMg5zlxddnI2PS5Toq/Sn7/X418
3E7EBNsifUK1kFFxFuWSuRrDgpiOOGpz8Wrv/Rv8iYdWzvTjPfbBE8YddHk9QBgS73IdWCIo+JAdSaDrO05eo5vUNttztd1knjWxrtWieBnk
UkicCHL+SBhKex3lDt3eu5Zp1aGD6DAyP8OFOG9znzs9BSdUgMqDLdeZi/decHgRxezeij6nGlrOb3n53zIIzaf7zCpiVFDi5QlCdI6KnFhD
BcSR+f8alTyW/7E+aWFRP4S7oM6RavJYsXNS6vuzVEMhAU0KkMSkQCQyIFg2e9aD1qjsKNAxIq0FFiCaiWghplp7Y2pNz3J0ZxqIN0BMyFMg
gzKj9zrBmLrSsjWIExH94aswzGiNdW4G12HEOtuNGe8b5bgE4pPV1IIwTLP7YUAasQ56XabMVztjrifAGOFEjnIUCwQCQKPa28BAs7MTc3cx
pW5b1ZrvrHnpMCGJ3Z2eyEm0jomUBOyOaKIbs9LJUybzTEsSRqXprVBkQN2BTUtVOGiH1AinCW8RmYVQecBQDEi7IkXEKyAZUCZzvdDZFztR
GiI3esmE9jEKNLFtJECWRWyEiNChrEA5QZGIplpBEQCUSed6uaMBkaPJ05Ilv3Iue6nD1ro8LMjZNLZHeInRIwIVBiSNHZBlZtsaCQREdNQ9
DacYZMOdJizAmWH1WnRswMArQnrmWIFEBYu+Lc9nnZlgloQiDAA4CQgqzAwtIDe0I9AhQQCN7hcllj2kR0RVBA9JB7bgkBpGaQfQkdV3YsA0
FpjNArVzaYk8sVfM3qjua6U1VdTFETJUBJPteqw9dLq09bjIiA50K8ogmcgjAgYEiC1AGiIiJVlEuDGiQaBHd9tkX67t5y1tAY4ZoJvRp0kO
2yBm5qychuXNp5oTzlI87IMTXbo2KBtKwBWti7ymuM8sQSCQIDOyogDaNHsUuCEB1T6oMc63Prl2N9eeVWxzrNR4R5GrroyNjYqNoCiBOIBk
+2E1q3ChrCw1CHlkl5umQzesmL5tYdyOxeDVKkDjE7UNO3bLhVamiO5hjwlKDHAQLMMdSivAhzi7E0mEMok2Suy2Tw9vgQrqRModEC4IJgiu
YMGwlsxhpKYwgTvOy+qx3zVXsRcAaCCMmJ6FOvevCPUHt5dp2Ab0vWKT2+nZZG2stk1KnKQQyVDQaVMVZwiCBoKAgIRZTCUmggqJE0iaX+G3
P+Hh2wiVV9TY+7mGdftMQxDQd2YU2YIH2lChIlaRCKmKkIind9dFEkJV0fAEUTaUEKRU+pY3L6zo0UxNHysL59vj5eWt0Q4efYWdIUMkND9s
1Py6VARFBnsxOnfoVN9tl93AGIkH3zirPML9YD+WJt2mByIPu5W+FhiSfdIwA0z2uvp/2/d2+30T45fqtTNHDfu+sezmvxeRYfmiAAAIn2TP
iPr8sV1LuSTqPOs4iYVSr/yzx1rqeeYvp0zOvdDuPPwAOkDqrBYCqZE/Q4lfMJOCTSSCiIqgooioTpERzkzsoqqfKHvYUpSl8TATlwVigGYV
gLLlQFcL4hxyNL9dH+/v+2jgONlBoHkPTcQNjxlSkiSL88ayf2esU3Hiobddv+RJu9hfH4l9Bf6AL7vj6Pu6dzQdiHfTIJklAnsIgISxMKSS
KhoSlSROsbSGytE5F2QBa0mXFBbImMu199sfYOVB8tSIOVWN0AXEABeJQU/4e9Q2BDlt6eL5v6fD58fT0uF96qbO5wDv+kvaJ2h1vWBpTsGv
a/ozBghA+weJ/21i8pIFxwgQMEHrkECDqncf8yuScEiOHCJk2WEaznQ6BgIiEwyZwCiJROZ2VP2Huh7cSlEysjIIpDA+7/PFde1fSqooQKEh
mSWqAqSmgCIighaA70f/hKCWhB13j2aPlx8w1mYpxagBINWAUTILUtUNC45hC5BEkKwxqbSQ7Qi5ck2GhtErrKMQQslkUanLaURLQtCqWBq+
flmTW0pJsWSQ/5xKViWCqaiYBlQKZVKWIFTQeoXaVNKvLZPxl70UQ4JDelUJggkINA7SLsqHT1Id0noSU9kPxg1LSW2NyxyCJC1ie32eXbvu
Jr3Hp6lL/GGgoUiChHsQFXu38Q8Nl0PXAP3HjgAnXY/L+jh43PG45jrX1F1F++m/fq1mawCilgp7IKU6N+/bFth1lw2chvO1qZhtgiIxjxbA
0/u5uconP8I6k1BDqfnA9gZ9z9aB04vPcN496sgfE7HuN9g3gQ414GvQQU9Ugj3EoBxwduZ4x3WrcRUtQTvkTmwd5ju/7/zF94nI5gzxSbow
Sf1IFBnXbMtlBFdv25fTRoI6hrt5bbnq+ACfuFYVAgGN908ZDoCiZWlt7mmXrGe56kiIfak/JOMvyZJQgfikPR7gjF+of4YXG2sKqKKNQ5xq
1kxvnVWAXCqjRLj6zRBCRy5eUnIUEHIQKURiRP9/z5K8IvBElNNL1LP0cD7/whNlOE6kwlNMjxw9w/MswzF7zuPwfv29vq93wfboNCiqfDJr
QX7QZQ/byQ8dQPqE/Qoq+FdcIqYBikSSCRC4w6Hzk2j/qtA4BJZJAdHRmIUBsZY9ikn4qftTxqE9TB2A4SmRUc5yDhURUoAb22o7uj3FMR3+
caqWTYigCotpEWlJlSiiJpsH+aEfpwH2H9H7d/RYzq2ch6UFBHWaIz+mwWdSOpB/jhjTX9En+O5tpeIow1gcoGjJVYgFiHMZwoEGGIMuZCxj
LKJf7JP5JWet3A2g51MJTQSj28Yo/7IWSI/j4HYN16BlQzk6nX00ctXPdfT2vMil3XsaKCAJC30IP8iKeX234UkJgGJR/IPHDr6pp0FOgAeS
afNAnBATQgJ5aLmXtzPW7MrOf0K4BrdRyRP32xFmfP7xGfYufmfQ65OOSCiMGLCzRKn4TkAHANiEScrAKAiSYUqn+knygP0Nt411wMJJmi/K
xIJqoXu93nBgnLjLlThNCDyO8pIFz1GRQD6gxrYI9cUOF2ETZVMOWgJwuBcpsLtpwTZkFy4FBdMgqhIQ5cEllVCEU0g1iHECEwqhnZfqFgRM
dkAnZRa3wjh5g90CyLgqU40GMiYfzHXvmgm2E0wKyI9v8v+vD/DZVe/MJgqL4sqwQUgsFVQVTKTOnLtpnEmUU1sWKWohGFPBhOkP5aMQ7Muk
gV5sp6sp2dqmIxRmsyadQwfbKII8ZVR8tdWjPBbu2+bimXaZylRF/G6sUm9m74wDnz/rDjgDcPVQMPB7/D3KVMDhRqie6S7q01fToOF2dpeg
d76JmHal0YUuVB3l32x8dvYv08cjuGmKcnKhQXKr/ALIudOLRLJijLVtCYmyCjgXJiiERMudSkziZUBdf2yedoYiTTs5VEJxFYaxuZFz1iRT
wgf0fj3GxSjvlB2TxLTWiMmlrhaVaQeUqwkRIimCXAFEVRIAuDe/KDuORtt3iT+48dIKSvQW5wIWjTosTgYFxhdsWZnIcCffKpQUCbAHT2Zx
MvAq+t0nfv8fXNAfsZotigKVkC8nLJ18bMFylD9lPCgsOqCDyCqdxcriT6ceKcAJ262UDkEC86ZpKQx6b7+MFuexZ4SeowoeE1UNapWxtkdX
k3Oe9JDsQ92693L79Br13edHn2ZjmfkeHZrtTipJSWIKYlofKwiCUaSl+6NoKQdQn+zBMaRaaUpKQgoqEpSoqC7cEwYCiqG2sIgr741KGpcw
xGiJWqQaQm5YmIUMywd3+vu25Sbyqnz7X0+6x9lewcDeTWsw+AkxgfYZ6SePr9r5mKiPfjMQ03WjEDufqLKOSgBBg6gFOfuUAbkMSzerynyK
LegMj55Pp2hurA33VZtFLxza3jWyTe0PqfQ9JYyfiyk54t6qNOUUUBZPuZPghk7qXjMxK1QtLH70Makxkx5YGJR3ICYxP8L5pUzalZPecU0I
dIvIU7IZtVmOo5O9DrhYdIU7TmF1SnVLNg6wKc5nY5eNSLBmrKM/qhATENboHdB1Z2gwm3STP7OZA4KzhbTEUGmRmxgemSYKCjFVwS7Q/udM
EXVYKs20laiYNHVxPBD6JAkQeyUMjIHQpDqqaiZMQXlGjswATkoL7dtdL1yonfcw51YG5FrXs2QeiQbiI6pRtkk+x+P4fU1P1dnOoYdltCnj
QQcIIOHOd5Cwi4UFFdTOJkK+UD8fg+jZ23OoID8e/uoGoe4fN7PhHOHwHbs229XqYPcfwyilDY82To94mzoTsYFCXsPTNC/OUDcCDkP1x40e
w22DBCKJ4Fe16JodZQgUwoj4EAD66lVXzBP5QlAFPnLvXjrOfYYqZB6ay+Ms/i60mgm6WOerj+LCmzoptg9Xb0fGZsLYbYG8hUYp/D+VwFR1
XVgdgT7Qq3LrGaT3mhf/IQlXTZKHeh/LjGNlDeLo/sQPaLRd25MSdnTavRFNS0izDShSmghXUpDjnGU0m4O4N3HHEnOHG4IT/0s1EbDK77Zk
LbGG1EsLGV/BIfqGkkCVdtoAzcyAUyUEYDmH+65wogFSgsaRA5ENuYRICvAAzxAz2Pw+cv6FTGfBCbMXqhx+nZubc62P8JiaRhEJKCP6JH+H
DPfdWMl05eO5iQHXJGkUzxm9NPOXzxSnjvvNJBQnhOTT2Tzbk01WZnM1dJdYmNH78mK53dKS4GccHOZA7JxhXK66aUkgXagLJgjtK5da0OJb
ycS3jvcroprYzVyumOS5uJAamgWpxC1gLqQiaOPJAtwgYJsV/fJTXEyYlzedb6IcChmY5Q0TS+Wwxhi2TAyHKxYAWLSCKDNGW7ImP9HqZi6C
xS2LkSwN1OTCDBgUlhAJBbgyCGg9V3aPZRPRCjWFEBiWJAkCJ1whyZ3fic3YQowrBREhKEGDVhmi+leqCrdpgSo1yW922sWL1tX+NKHZ5/fZ
02upzrQJTFEYLLXQhdKpbPbPxhzd03iezFUQR5KC1bEU2ZkZdyXIU5RE7DjjAlAZzWynjnR2vJAiIGyReo26tIG9nuamb7clprOXTiLJuNdr
uhkses2ZKmi2NZM0KtoHPacnYbx44G6EURpLBq7XM8HjnIvjlMSdMikA6arGN7WTSSH6M/TzzOj1e6TB9csD06fNpbpxVh26sxEu8mtGnAWI
vZd281p123hNanHCEGDJ5GspuaNb2dmGukO/NZaVowRUA9MOM6ZHRVJtmjKZywDBFgpmyyVgLI3O2uGNmnei9azfy7AMJS1NRkpaUScg+Gbz
QqYxNauJrO9MFeWiqJETaBSJUDcZO5qmi22iONMtpYX2wwAycs7JpNJ1Tzq6htK5wbAZmXGZRartr8a5rVarGZ3MuHTkTG+yY96WK7lsNmHd
MJBmDvMxoFZAEPWUkziE5JhJpMA8z+OGlDUkKHXU7pru92eNBEPKHf2dJ1vJ4TaTaV1BSUKbScppOeYO0JlwSly4OmsihpLUTow7Jsdnalh0
daCOEvieN01vV4TTLqgVrUgsIUEV0fGsOuuAYrPwyG2G2GkCbSE6gQaqGIKapVgVO+c3dV4no1emG0hiEnGBycLeanml4BeuEjObw0m3pqWZ
BcbztDg5A52CSdIh+w+bI07vcDikERJiQBwaQOUJzd02EYhk9gSGjIUNUhQLLCzrrNRnbXh/Ps6CKEOrn93kG3zsSI/PPwv1flqzd2H75X5R
7ZD8UIrey6wYTyjbpi/nyFxdtt9cHa7cteCoH5pBiSCKwC6ZuDDmmPyFLWyAiDQOv4kXMp0HG9qCJ8sSTERgGZtPScgpYmnh3Of5hezyIt84
D254eZ1Huiyg3MmZUYpGMKilTfc3OZ8f9H/pvubqvw5aT9qHuqCEBkWEU+ibbKvEggRRBSFKlCI0irVB9pFOeJ9TX1RPqdX+peWPM5ge7sex
dAZ60JqlyNgHEyeOX+n/N3/ZTGRa7hVB9uXT0CwfoVJQGKqHLi4zmZsjbYeDg/qVC4w4XLuD4vC+oQTSfLW0OiCO0D+/W0gfQU+xJEqcE2ge
NCfx6j3qj4L5+UjXz6J2E0BSUNBQxVQbPnzo5eXbdioZy/6GICSerabGf0IsO//dNPgeN3wrp8CFB+X9s3AcggokRREQ6jGH/3nGv+eH/nHZ
2Y/WHioVpFTU0lAVln9djFRM/DjWmlKU3/dYncW0hGsEyClMgLni5/WY/x+R5nYkXGj7cSLUKIof+xC9AcOCX8u/D+n/9lhN0kiJ15zA/5eG
W5iumGVEEjT//s4PrwQyFfZICB4er/0/+99O/7O+gQIzf+E/Kb1WJfZ93t+r7h9P7PsrHy+z4MJ92sH+1qfoPv2t/N/LprI8fLSvUxp5/pZI
De1NpO3/rgYpxKxb/o3v/zKumT/rNQhKEthQ2nqYHb+Ua5sJtV0J0YLKsIqwfgvJ+Ui035igzmA1ApFyJuGXUQD0q86yZT+aw/Tf/b+3/4jn
Tlrqnbv59vlK06nDccz+cBexD/+n/0lE5Ef/J9REDdUDb58kN+fdwGH+BkTIbylHZgSo7NNgpwBin9yhP6CKoj8wjaaub3uAsMGAYMNG0Mej
Ml5XHXun0xhvMXuxWcYegOtf7M6ifrnMHn6sXUnLe0S4Omo/jnWXr1Eg9iJCpvTldY94Y6B9HsHqt/O+ZVANaDNsf2KsrzGIifNcP7D5vHT1
A4PrC9u6TD3SEvd19fr7qa2fQoCcaqe5fXzkw+vznPnL2FyNaL2NziHkJRVf7D4nwhQDrAml4EpBSjAhSP6iLvdGPhKD6/CNZ0MvVRXlGFq0
MO+9mAPhKsvwaUu8duS0Frzo5JPRK/kD/SoH7SqFSiEFQUSNQiK6rTJqZ0M7KDglQqMuUB//4u5IpwoSCDJqj4A=
""")
# SHA-256 of the lines above: d0371da0c91bab9832987baba949b2f84d3a148184de1e73ffe391b9d06607a4
