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
QlpoOTFBWSZTWdPMvKgEM6f/gH9EQAB///////////////9iqt4Sxr7e3d3YcAgAB7sdJSoVAt9g6Sd9deNne72jruqtok3t2m7JKqAC93rv
JUgE7dAOik0zQUPu5t3ezut13U+t2+7Q32er3btbvd16fbOm++4On33yDnSVuqoSKIFFAB017YiVa9wN2A0egYugGqBpuwYCAHbHW7Ysst32
57YaKESgvZ0dNUAPeB4e8A1I71uh6PdqSoAIF0xG7DiehoUAeR3Ztuzn1c03dJu8PKpUSkAAJCe3XKqddzKKtYkApF2BubN2DQ+gPQW7gHSJ
UAkUAIKFb6wdRG+wB0oBQrczrsVz582+PSd9h9HvXvr3etMsjto77ukIgqXopqhsYAKlQpVmNFUVSpud0CAAugBigoACgAAAFAAAUAAACgAA
AABQ+Ptffe8D32oAA7sG9g52uu4HoAHoBkKFACQFBQFCkiRQAoCgOp2Onu983e9AG71o1nvH0AJFV2PPXpuwehzSju0cjik6WXd563uyeoHz
z1Mz3HqfM3trWFrG+E5y09do7w23n05fL7renu9V2vc3t7z3td7dt0d7NBYtj3ttuelIbak8e+t4APUAAArJmPvqVQI1RELux748cafffcAe
7A09Zms1767e3s97Y96dsBI2zoYpKo9jelmfQ3YD7j3t42PgTur73vevd3VvTCgLmGk53rZstmtWUew6dNs1o72AAeCUiAAAO8A+g2AIAfPa
PB6ACsF999wJ73s9b2POmha22CFUG9xdpVC513bU11tdXc0rhZSt27sOd3ODt3BXOzrefed9tA+d0HVvfd6dtPhqQUAKAACIAAPvtj1t67ru
w9ZtbJto1bS97Ou2MH33LynXePPOJhYxSUrGN8fBXOal64Bc4XNUBS3dEnct0m6w6A07Gc2QKm2ll0urJG2OgLt1IttzexrzbMKPl3Y6Hc2n
wDZ1M4ALpTBuHbNsiZOu2YOXOpFJVFS1oIgon2dDmm+93H1H2aCgOTrrbMAZX20kOM9qgJ1z3zXXRumcsRXWqc3XRDWH2bsMj2YHQGjoBoAB
9HXE7s4Vt0a72NexlWfGw16AV4B9zAG+yi7w+ju12RUHbA3r2boL0PfZve4B74B6AnKE+T6rvvgIgDolawAJO2D69Xbe+94tc+tGlSo6VAKA
cu7LOsu5w7bZ0Bru3WAdnbaoWyOhRwwpYV7vLrbTzd2LWpla2UEEAABqsgDIfI09A7b733IAACNPKgHTl1VV98B3Uvfc6ZAap0G7lbizrq11
9vj4a077fH2X29uwAAAHRvTsb63jfHypCze9tqdNxrffd8+z4Ot9neAGXuctuAQ5970Hk6wVSQcHnbabtm+uvbE3tztnuzz2HfCYh5Ogzru1
1iUgSlS4UUrYDffcffb6PvfdVu+ZKAKCjvcuNKhnvevAOh6Udtp5dM0ZUm+XbGSABcYAvcxsGr31nviYFD6AONba1BadOAA3Du1sKWGh0DWj
Wi1g1kwsznaduoV3aa1NUXLrTO6c6bLDtnJG24dxzhoOQAAAAyblktwtGBgAXLts6rVVjbqcB1RzA7Y6KaXaqiDgAhQO5bhvfQaAfQDbAOQA
rLVUNBWgFB3Z0yCiQAAGtAJCQBlYN21RL6xQA9DCT25AA703uuJt9R5ve84HNbd1uF3V26cu0MptppjaxkciAegAAe99n3EPZbq1mdy4b3Pi
hXe+7ypSRUiklrVKhELWBSgoDse3cotj73nSNvu+q9QuO90nJ52PHPVujYIqcNu5ubdI5rpDKXRietlCgFEPoa4B7z7vQadAxA96Wy6NzOlB
07gu3cO3E2zne4GDgxZqtY9HvviVSC7A9DQD7Y2PtjbJ3H0AfBpoIBAIEBNACAEaaNNTI0AEARjIk3pDRBpiCEISCEEnkyp4Kp+aTTFMZSek
8j1J+pNqAaNAaaANBJlJKSIiYmnqbSoeFPUPUHpNDQxBoA9QAADQAAEmkhEEKDQgJpT009NUeo2miniZRk9J6g3qYSZqDQxAAEKSICATTQAQ
ExAEKbE1Ho0yYp5UPKaaaaAyekPUEmkkICAgAQEAmo9Mkwmqfp6mVPZU/VNqek9QGg9QNAPV/0+HaiJ95CjQFtGzZoShBD+8ZaWmIoBmXaVw
bIUQSlEMDQbWhHIARBpBpUU2lRUH5/34GSKAAf3bzgCAAKf+aoAgifOie/3YcqH99o+De1psZfJ3ktazEfOmd1iRnJQv/xadYbzk9xC8XZle
FebrlDRGTO8m/wUfSMZRKcg2ju/EtuvDOAn8pA/gB6ppQ6Hs55/+v/DP/Cc/8udc//MhH/vtRgwa+5GnCNkTX/5YVgw0BmMfIgCI/gIAiP4i
BAjWutAYd0ujU1Df/7IEvsgSGpUfGL3MDxWKG6thDhEsc0jOiMkW4X/58QfPZ//nVmvO+LUNiPKJ2DjIoCUcgC5QCisyUKCpRAwIHowSNnQv
1ryv/d/75GVZvYP//PBdfZMwLk0uTeUTVps8+1Jsb5cmrZ0fZ/UnN/wf9/jTdg9KJECRAP/x+TJ+i/mXfRXEnDsP/0yeoqpWTATIYqBfCtYp
G6CnfnTNvf9n+H2+T7i1U9f+O2Gv+GXCze61KcnTlsNP82V3TWfpzjSjEEk967oasE/3POua8oInWmliRBwsz61YoQn8FZqfZkPLO9AhPvYV
HMOgaavYjwNZXkjyqVQMcX9PcnReeiO3d3HU5CLuhe/QIlKKpzfcqsxeVMQxL15SY+nnx4a1djmPWo3vAyfFucTvuhntQMRKTWTAmtl2VqbS
nXYwZ8Uv1NIxgcKoeBhWw8Bi7zgSFZFKw3GPp/19vATsJgkc555XmfhsNum0t7c34zEAihc0zd0JdVoxGWbLaB1ezzo+izfMWpO7dZPXKIDx
FFFg4UDGLwIF5Meq9dHqr2t9edaKOqyrN6W5hvhCm9z+tYNVb7PPaXR4ZOivIYV+6REqn1yi8MVv9HWI89FuGzzVDfvKquNRc63QmkFb7vWo
nAQM/hP2+U+a6mX3PDSSyLUkda6wSERtYvMywSJJnRSM6q6Lqpnzx8uPtrWjFO9x9dr1ZCp/XU789rNqnrGQUSJvbfVUQgcw0bjQrJuqDEld
+63d5ru9sDom2B0QkhgvM+Cd5PR67nfXqe3zebIIEkPznDQvaGwzokmObU6zpTvfQO8G5MbCZlBVxGvtBw4kdR8/j6u4e7gsf/Uxf3v//nV9
91+ThGK2D/+oXr+HqtYSj7bp/f/nPLieoH+A/5qPrI/G/QsV9mnToMFJCfPPRbx/1dfy/atpvR5YObXCnks55oG/7TTl9tcqQIPkRiSj8ZyL
fAwU1JBO0vRtzA/cfGzsTY/dLLm8zzGIff8Ka+tYkOdn6rKWS07yI/Fv9adu7JGE2oP3Bt/X46SHd3if+fbv7i/eOfUhqRZrg9pxjzkSKvNO
8psUYgFVCgk8156FQGegy8vy75OYpNbWmlphsUpU8A9/hCqKhVaIt1uPGvLTu8Kg8xLUSB1GZb37Bsx1v8W6bVj1vT/tyGhnOPb3BQD5ujAb
ybhURVMiMnkQMyw9vxd4ElyXLnhc7x6eWdqSxHOkgXJNPX8tNMvAef/RdhWMT9urA5H3m+optrpatCn/I3FVfPkofZuzemdenrn/9PBjlS8x
l9X+fOtscTu1uvwWlsm4qDXYMXRZ/PE6K/z+j1Ul7KTofC9WT0DVn1oO6nHLfOqn529/rnpqFVNQQplnbbCDYKZOMuZoGWZZJHw9A/SSidaK
/QT9Y9efC+TXy2y0MJaozoDGdZ5vC72il2jvXhKbHc5HIe4NjFeLiFrEgcpm3Om+QE6SvTe9inY8IUJ/12yzyGL5MvLlsK+nFPvARz7+h46z
3fPv32R5TS0VRSU/2wcPt9v57XXOXYnr8up9u53/oNFzf93t2/tOknuQA/igHCB/iJBH+NvVL7m+8vJRxgx8tHj0k3ykK3+MfQay8VqKrRkC
1yecII+aqa+Dzd8CQZins73KHQzkVDydCwJS5hlj2ScCblv4PSFDqFp8fto/oJKkxktD7VdDuXAYpyVDLPiNd0OlKq5/mbcAkkEjRHr76Ny4
s8GRMOxD39U89hWbtnVgLuIguLkWn76Z1ZXYez22+ZiFF1VPjnAGWHKz0lDmQVDLwEthnE7JSaubLeonk/Iam6XfXW5orRL19j4uCxfkg6R4
oXZ0cmMP+qM0OLosa8fezzyhJ3OLx9lhjV3HCF/ZlbF9eT7YTynO2VnGpC5wmlZSeWkZQp1l0P089pvPm2PVevmdg4BWemwdJFNj2LU3HHNj
+zzdTtvbP3HW+tTWjqBQdP6zfsUw+W83XqXin3kTn8B6S5/KFcKLjOyPi3RmyRczMKVYyA3HrMuksZLamAjKsD7kQzHqQoYyLyYEkv+oiPUT
1r0HjZ1MOLFFt8aMTB6HMT5tSoobjEmecmnEMHdVWOxV1aPT6ZzFlFGYEAoe4Mg+hmyesorEfUOimKf1VYjSXJUqYu7BhuJ5y4EpVkF3OR6u
OVXtbszs8vuPfj10FqLVVInLVW8CSg9hRBKWie525AlIoegWzwpEpQrGAwwj8+9JVMn1cJ6q/Xp8PuM3hNrZvY6KOC0rKYRv/yXrE4msihDC
9wzvdZCXojjc+uVaUWqdhJPLlij3e1V+/e7wX9Z1q+bnDU9EF3zT+t7B/B3yBo5D5xua5F7VL+R1sKaBGxRD3sSdq7yPUjQy2PcsEtD0kKzU
uQdSwMMkXzVOemiCWAyBuKKAxCSL1OdMVAvMle6yp+J/BhApmW/C+UFZEpsBe12R+7qxYOtqbQ2BRR93UrKcY/z3NUQlGBDo6z+c/MAOcvcl
XXrk+FRyg81SdhWAQDKBX7eVpzEs/2gP9n7feB/QfN/+RZAB+a2sArWCf7e/fu7+VLrM1NWv/KQncJCEHnZzx/piZbD51/0Zs2ev+jObJtzP
rIBOHTAFyictFB0VPl1W9VqZUj1H5PFiA/ooZCj4VPI0qFSUrfc9qr8CPl5LSqtCiCHktSgYt76Mk2UXLnJVAlSzDUhiTUxdVusGbAs9N/Ws
xU0P2ZRV9Pw491Y5bBugIo8msrzDPDAzP1sGZRePmQ1Fn+t/jkIYTIxjRspcmUFsl+Z/VWe0xtIX2+nDnCoptWoZGWi5MWeEASM2XOaYP71X
RQognf8ZDHDA6KSIcg2drSv5ai54mAxoRM/RkozIyyXdVGQqGDQMWDNZXZUFzJtEefjL9S6B3QSP3lJkCm8mu92xn9Cn+o7H+hv6pIHSlpEq
1RNKBTUeAiWIbbCJ4Vlf/ihN/wQs2f2I9GPAeNdnhGuL+rHhT4fA/A/JBJuVRQUIfuIyIEp4HycAlAUJ+S0+n7JC45XC+G2K6afK9JVI+vU/
TTIAXKA00BID1NrLltsneIpGV4pjlKoL3MyXrqGQc1mFRaGO7uXQ/Jv8Ljsj74yCivcXPLcVRopUxmJEzYwKiyeSTpz/C+O46tDswgDwkEEd
deOapQh7nCDm/6U7tWyYFIFYSpDowNPe0DRq4myCUvuGVF80zJ/mTARX3YTWVYwY9XvLkood1qv6ecOuPlKfezQyC+mjCe0966yG0VFEIcus
njK7sC95qV6zTdBTa6qCfHDIEVShsurTJmXQVIRRH/nQsvSbG2ZgVIlvGZlcwpMT/NLGRnXrYYf7eLDLSh22fY8T3+eZ/B/9Zy6Id7KLXXS+
rJySm9zFP5a6HKra/oMPU7SNLhcBXZmVX0Vihc31Z36UfiAsrGH5Y+ns50FQLCtCLmDxuTMNSyaMidlSSF+7aFh/u+yXXuwQR8tWLFGpKYlO
mkRFVVYqeWklGXUEkOTchQ4xru4/rNSguUUvbbwza6ZDKnhWzERNIqvh5ml2DKxdVsszMzD1mn6bGIKGt0zmZgnaYY7cRI6opTUbpxChrrRp
Ssx1zNmubuDbg4Cvrv29zUi4UPHuToSoVfPnflaFtsdtymrmDoWVRRUVnb6ZpKYjKEJwNBzylugKnAh+qUFiU/aRh57YYw7zEsa0dVaL1R2g
gQ/ApREYFBQoQSUABIARiB6FflgdUIt0nDij54v3qQ6+5lJhyoDdygZZ2sssri1AHB4TaMofdQuU2JAGfRVFJKS/jhD7x3Qd6BIUoQj4GgPt
5Q+pC59igdqRkp5PBqR53cSiAn0qKj1K6Ccws1HA6KXxfrfuPFVxO5m8+G3N+N+fg/QO9mGkRUE+EWooASU01pOVyoiPyezMRho8uUzLUHSk
epQcjXjbblEeCZu61rHejre0qKo0r4pWKKOMq8HM1qUNOu7Nu+a2aNuYVTG7OZiOWVymzWnaunPHw9/WpPDDiIf2H5kcHAUkQrr8j8AWNLd3
BeDWG2qad7IRhevTiZGF/mdkWQSB0VUoDz9uoFVaZ7K85hXDqzHNtylg+sG5llR1lRZyzWJbQbRSFZ5wTbTOusw5Qus4GIP6XWiOpk9nrCgp
IqpVVB1zXq6txaQg/9lHp3Pz/nrX/K3rJ3eGU6T2fKz0+dPLvz93M6O6yt//XtpgUsvkxTKP6PVpT4eb3igixdNnKU2Mv5osG2Mhwqc0lbYN
ptCQYqZqVFhMBB1qs7W8qU0zyyw7dg5ZEQsrSnwaQ5kaBiIyQo/Y+Ps+SVE/uDlCZy6GVvav0UWtdwgEQvmw5x/vWRrvEYB7OPp7ExjBUBmL
OhDtJ6HGdideMhkV7FR91e0DrYJQrWpToecSqUC60Ygk6ZwyOpCg67smO3DSDYpxo9+ID7L9nsR7MAYdSgQLSH32hZkV5DETPoZDnD7Y94gY
uWnsskNAMj5lUVtlOgSSGpyh6KChQaf0dmgm+LsJHcTfV/sHH7+Q+z5ejBM6J99fpYfIiSX79/rSISPqZECAX4juaizVWzLMbBR83+f9U846
XKD/kNhdPq9Zb1QXcAfdoy0fFwNnJVe2jggCdj7eO9UMJMA6QCkeXbSMDRAsF3T7l0cUIgsRL+CjdlxRmTRYVg5QZEOv3WcRTcUYwE6Xo/R0
fLRpRogMgkLRF+/w5F8WCcwqgjUEyDGcr/Sr0Ar2pbnpdqEaAqR0VYORkjwjyRxMYDGyEd0t1Tk8LqX+Dqspj3NOWsl+Ik8rdNXe1hnQDlDs
E+7p/mtus57WxxNtURahfD/x1ev7xgVxA5kBR/WsxhXIQ/NQFFAdV+9tGuD39u4QIlI+GS6Q0EFXDqJM/9TyRyr/xDOz66dIS1p0EdZZzUZk
aUUUICmGphw8KDtm2NFrS2oa0OYM2WPVcSjLbKlMzbv6Hf9MkpktiMuLP2n+9f6T1X+LeD2ugtgooOy2EqFStSLyX9MbePmy5L+XRswBnlmR
h7FBoUPbSzLy7d1+jx/4tamjAcykiwKB/BWhRgiS8Nz4t0jRHh2n3qBz69Jr4QTgJiijYoXHdXLCjXYbLnSFyove2/+n99Emfh7pMa77/xvK
MZL3Rs0mBB65iZtKJdbu5ckSMyJw7Ejv5TY0Wh8+/Z3fSJuMZ4Io6StGnkO9c17ezCoJKo9qePmRWvJQ0lW4NDf0QAeZBMxuiOQNZSIJC/ma
nAOrs9mBrSGWKMSpYoj0CfH7ifd0U+kPu9mjzEh2vvvQcemWfQy8ujDp/530yHGSKcf2+M7C67Tn+i/nyfj0Oakc5874/pp14ZPJWvo1T/Qp
3cbt0zONjBU3Spq0iJiTpDWUWcGVMczmbJai0gyAERBMUoUmHTckM/88E3r8C/4b/lnljfydiQBthQO6JN/38Fe4l5NOwlkbEbL0blceyKNY
6RLckjrdqPNrGzreUgWEz+0sZK1aB5Sp9D4vFontw/3kTD84pJwusVR3aH+oyRoeJkAwdztssyRq3M0umEYySqBCDIb/c33KzM0R1eiiT47u
XcPL2s1aDF7MQS3s375v0091O7pcRTly9l7zCgoEc0LagsmIKhJe4tXV2NVU7P7Telgy3uZdz9WS01ncLQ3KXBLix770pKbSYsIepDuEwqoj
FYJZgPs71yEvckpwLIU5YV7yVhOHoC5wGn7K5gvRi/m8vdvQAmFR52q1q6Nu94u9/fJfSjoHC9pwen1a0f+fjfuPXUzy1sgOe+wJIoJV8Vs5
SL0cM20/JUePTiRWsXK21GzR2pgdyNV2Vvg5vAh63wSkOqV6cJ1Gxhmctc6y7Wt+3euBjvqOVWGg5H6y3Wbso2uhvndV4URS6eF0VMUf8vKZ
PhPV5UrbCZkWhE08Tu1E+X3/ZWZUAeabFbMD2z1T0tO8wZMMEnn0tYj5lkb66pq6docE1oEztzJM9XCF1b+uh8NnY4JZOu2bMIKlBbKy4y1Q
1nBo6oNHyajXZjzITzNNVwVLfG7WrdhkdHUGLMx6OFDMoZqBvmU8APE/b77C7/v3Knx6VYdPbeT5JU2Txank+vKjwXCyPz9kxnaL/TX3cugT
G3IQxAkgwZUJVRk95oyN1kFJ+TxnymkMf3+DmfdyzvqplnEKVAV9qeY/3wScugqK0oDpEKdGvqcgzebLkXn9a2QKNWuFc3wfvy+pFw63lWeb
R+p1oxOZiMj+p1S5EA58153VGeUwKqThHh3W968HynjQA5qX83WdUyPtOpQGn10OepwXuLIRjmu+RQ3YsXq3H9Csv/Eq+lcr9FNbdpB89zOi
R/W+pCO0sMKxQZKTUhSytardYQGbYPp1rc1I/FiyXL2Jk6wXciSjMiVKCOz2ZFt9dY7Z4RloBVL+fqpjnWD/v5evK1OHtSfDfqVcJTGNcT85
1f3/Ig9/r/2+oeldxz223hUzGpjcM011lubUE4pI3aSpQZcOIwE3oi9XYs7MOj+6HY5yv14rshbUPeVI5e5x0ERQW05VKUJrXY7CnRGiCWsE
8pEYQ+LWkb6NoDTeLc3FGcsyRRUkoDzrO4eJOtLjxneFWFu7Ag1vDgNSAw87MljztHQkLv9vcjFfnZMGtyNyn/IgVH7Y39Y80BTRKru/rWD1
ps6n974S7Tq3ISPnUsi9i23m0Um1Z23VwIswUzrJwQQH42PqxFtbBVoJy1nGYpu4qTmRbbWzSqhQdJLUR8WYoLqFAKaqLsCn7GuFYV+jjQfV
Lp05x5BSZxy+0MVuo4OCTWZBHwIca8V/XjgeNuyafiwwxngqSSvgWzdZAhT8f7SzyVny6NKU0nn4Oh5tstEFEKciJyh/S2Pzl3wgcujS3asn
Xi7BoPtDFlMjZRHNNmtyjIAYBFkIYY0Q/pb6xDgAi79Lxdno0DOcm+Yu/B7GRa2CA9MzJdUCw0iWw9L9I32MWXZLr+5+uFRJrVeGqHfV5P3v
vwKKtHefZT+tKc6wKjtl6yZk0p3SpZeZeFkfywU1PwzvQTtLTeQP7m18TlYhRRI/KjCN7KGPvcak5fQPX0o/FlOlyurkEimVDNKqprZsXl3I
RjMUXz7N0LVZFbBCMDcoZV9T53YePtdJjNdWe07jdWcSaTOeMgn+q6jCiImrGdn1maNnX+jfnd360vXtAaPhGDtEnBQcbYt9teyM7lgg5eza
mE1AqfdTZtYmKK/KVBQLSHPgmTNEDYIpIctdkMXPUxeq/7Yn/y7x1wv9dJ1xQOTOXhkm1aFuXH+tv+kxN6yF/6f+U0tTVRUEETf7d7Y0GxRR
BJIJLAd+3J5Ky3UARJEdmK02XBlqN5iP5BmpJPeunOujNosE+BHx5NCICxkEJ5gggzhhh33/s4ExgFYSRQsNELIAZAi6g4IIwAGwtMTQgbIJ
UVr45QiJedAP6uFzOM5DplAzpicQtUUUAIQVEBatRQHa7hgIZWs9PZZ5rhwNzuNwK5BJNLyyzt5Dro1AwKk6VX6Q1BNtOZaPLqADMJZAyDLk
Xqefnx0OVpxy0l1qZOUlQjQbLiJc1oDmPG4sOeehYu79/8rf/f/ygjQ+rTn/0GBJJ5IgpEkDkFoDU0f+V6LM/dQvW6DYixD7KC4sWRIJIDwU
CiTvy3PmOIcJNoU8snZyUJ48OSaNUcc4bsfOg4CMsZpU9M+R4EC6BmbJBcE05Ai2MomLAgQMhIitH6PUai4oZ+lieTu14n6LaM/4ekLnjzPU
/pfiK6C3w8nj/l08eNHA1GErLSUVfHCbaDJMgiASATuCtAj/lX1DmoGta2tWLywAkKkMaJvf2w3mgwK4zJ3xw3rsMJgcLO9wDADEAPFW++AA
xIR1E5rMCXviZdEEV24swREdLOU51IzVJYxWIooMEEYJ6E9M4gJBQB5FRJyV1VrAMvcNyvcUvKbJSuQvgPKARJgVlMT5Fu0wBv/CtOu95KZh
AJI4QqAEwB0cA6T+PH8vGA8IHVqsb4wODmJAzoiBg4KPACBVBdBPymvXB5ll7NHtpYUoZCF8hKhw96xLN+8ftT4t4xEleRLC0B7afIif/1uM
kUExgQlJZ+CB+fon0/7bX4UZtxVFGgYqwYEgdlUOCqYO0lHqn6d6RQODypUVNtdDj4bHj+vHkCcnI8uf1/z4dZXjC4pDhxBVWMWHq/kOI6Zn
fNcxlJsiG95z9PJ7HpzcpccziYNag6lskwQoRSIRJwrTVQw/uHW4+smCF+nqcQg8PnVL+8ITegVgrFIR3a+M9dudsqnzzVvSBzzPed+WKMgs
h5UOt2G3Vpq3TK1NO0h5l+eOs3OnpNN6Lrdc1k2N1eJKQkwjIHR418xFUkkKCopqCTntFLBSUtYi1tBVmc+JwAUuWuRKicJTHanzdTVIzTxu
q+bracwuTM1stkkN5YVkgskigBwM76zzl+LuB5YQNHQxBUEmCknjFb69bgkEgggzo7WuLAEti9xI2GwpDwJ/Z+vnf7PIWQe/fnniAa9IZXWZ
mCXV3FgXAGppauEDqYHZ+/J3nL/FPFi/lnBIs3iAHHcVnzVeFDpi9QLwDo8s4JE0eQhyqKxgNxwNboWbyESCF92vDZd2B2e4enTXmDl/homB
Q7shOSvXwhhjPQnc979oMTA0xU366uoPOFxjzOnIMSEzmGAsikxPuBk2DQoiKigiPjkDDaOum332eujmi9nTE89/V2cZ7OTXous7Aq5SNVYT
gFZhMgoqxOELDCMkiNoMVlX+/mh1++esi4tcuyAFrAVFuQo+qohLtRhXdAgZrKkMserXrNUFQxTExEyXPOcB33DqHhzOoms9E9mqZxqmgsK0
8f9Xgk6hPHQxOoIZ1d2uzAjfWavBEHdMO1IfsMBIAJSqcb8TwqqDxsWeH9PIeDx9ivmSNy+t7FBBFUTJAL9j3/B+1+RwPQ8pnc93yDPPbo9k
qL9441D8qa1oTu/XDU3QujPBdZdHVV+bt9uoYys66w6hxgjFNXJijDYyIw/iSuygKFc9dc2duRf4tn1Yot0m+jWWyUQRKiqKcNXzNTA3qFD8
XezRgW1Yv/6Mmu9GzNfl+u7M1nh1yIFP2PE33sycr1azV0YLm6YJFNPryyKEUKJRj9YH/rSFlWbvLsP9yRJ3n4Mdc+ZN5fGveqajNIUQUd/r
x6hR1fCadPQmdZkhj2nTPB1UF+NYoztlVW0jbTqqMTHpFSVrOJwFmUgXXonAqTpVwQSrNJXIq5VCVmvQD/19f8J+peVfu6VDDVQi5n1Ptpzw
02+ygocpO7w3MzWSFINL2yQyUZ03qzmWA2kPuR7zXe96pqCuDJYKyCkhFkxnaAGplJu3c5SoD4sMZxAi67pgyEdUrJNMvKSGISFvWjUhMf2s
gTaAKAfuQAxk8bs48QMtxUqFYYeBphbIw8087pPW95Wcb0IZT1MgE7GgpBYskr06awpTWElQmWyghOPSsJpG3XmmplNIQ3mjCSZzfnUA34y4
AdJWQFhOmFO6QJMftbug992DnAXrWdwdG3ce8JMSDEaIZXItwJNBoPY1nL9MUCJmFv+Pv/iZ+xdt+TU/V0VvcfchH+Xdy+yX+UfcwUr2A7IQ
hAKeeB0Lf8PcHQMPEp8nUFCriQVWDKoHf9wJsyUHfOfqiMeUgJ5pQxqmgSQOh/khGTtPZuRlyRG+7I8qiwugkP5T0+3vbZ6d7NQM2055ruHu
e8UoSRoi9El0DqYkqptaoJhAEA3+dR6lB3jRn+hfcLR4ZO9DV1XrTL9elkqAZUU/WuqWIO+ehnWYL0MYyvhixII5HLA4LF2tg4bG5+T8gRey
ndpq0z6pVQ06+KadPzlVUeKleLa7vy22fWrmrN2yoaFVVE7TGaT58/Ij77uXZeZKZZRchzDyipRxir7TWqLIq9uKK9ppNs48e2sqbVFR6pV/
mlqqbbqnMKaGvQSrl8LQLfqP3fPhnzr6Ifmdz8Rx2f4xPMi5fMqck9X4z7P+p7ZhqqruXHEEV+n73FTvdcq18uCKH3i+fILI0qnH73PlSFRe
xRgmSDKaKPpMso+Ef/YZN/RBXvxYde79+pr3UVvG8PeqK07B/WcXNaJ9u1nnQ5k1H/AXY29rRX7bsM2J+s3FU/MbQM7uaN/4TJ0Qz697DqR8
wVHdTbF9Ms4lfCutIgtByltPfGsw+QhTvreJs2NZKGme73sc9+ppGX3b9+Vfft+9dbgWcIfb4L1tRvR9baVJ7Dqb0+iokNVTJP1O6ZzGcoGL
TkzoUU1OXAxKR9s5rt1MtLlVX3y6Pe8/uv1KUvfoLdV68y7vrJLqYJE1O5+5WcocG1RCPnHi02oRMXPVNyS0On5mTsn8+5O9PQ3wGJ0R3Piw
UdLdh+d+T0Oo51XNaGhutTsBUhTKbc95Sq+TObrumCXhRaVHkwzk7JEa1cyUiLu3wvEX0kTUi5zFsp4a47Zvloqa6O2RR2jLK1xKstbiianO
4VSNWU5Ym4JQYMlE/6wX9Tkr3Wp3S7WpY4aRHtiWzrAiOXUycSvZSlMjUusu5sfPndyHdMFKOnm/nXWMzh0aUiyOiu67nMARN3l8u0RmmEAe
QjgQ9q5Z3FCYKIL3aTh4jiWkibFjJGVhSfOdPrfrEPY5Yfj7nrubmuitcdrENKOuJ9EeXIxL7WxuPEaAe90DfrPKoM9vd3ujQ9N6w3aKlzbn
uXZnBk8nYgWAhwzZ9866/eI3044hZGlZ/HWBjKk5kXYMGuWAcP17NPYCh0pe8Xodgqgnxut21ZJ5hT681BTG8DBwZDOeKC+hhbOxHKe1bbSH
Mq3O1P8Htnj9PDlvoKZD73YRAUDqwYMmSCyKgOsKrcvriUXhUxQKc18dZxUQVWWeEV1Cmfi4M6UJGsBsxRoUyXTTEjrMQOkxGsC5A0aIKSoC
TWYcv99WFJGSJX2ioaoy8d775iYqROHyIy4eDygNqwv3+/vpHBJ3laur/aqeIfiXDF4CTrfZf6T3MhfvHOXfTiQn4+bJGt6uwHbPmCR+iytO
/AEWNAUKUKoV7gzFL4ZhO7MiHoQoNTrcOxpX9zJtSM+2AVWSiAWPrN4ecmUP9B1n3W1YiNhR2s49bsZL30qhexrUkHzNhnM++l1rLnaJUsaQ
rnq/3D/qHhH2kP8Fz/F/t6xrP/Gn8IX9SD9TLPJv3ftn135fyYf0dePrUyaN+X3/t97VonPvH8dLf1RIbOOSHRn+oKaE/rUKfFURS/xCoPtI
ofa60aXXA/ow7TX8GtSPjN7r6oc/En0UGAG7uIc9a4D9tJQ8EeNtPupfOdup89nbC66c2jRVwV5lSUZQiqPavtpbLFJEnkspaWMva0ZROX6o
ZLv6u02WBTveB79GSc0Aw2vm/9ecMNuyuXBtnb3OJGRWm0mGkBuVxDLHx8quXsyEtty/Rr+/1bc7+WuMthe623eUjDGyuPQrqlkkM6cS0lTQ
UfHznua+oVp5Qx5i5XLNd3Ea3nJU5SXpE5mSrzLnnys91ckiuLCsxfQXwVGvCpn/OvOm5+B1+qXeDXc9zIM9MNwRk91YlQV8G39lZdBFxrlz
Gmda3yWYKJ4eakjEYIHU+574cNFm4OBYaEEpwZEfx5ftanN4HCffXKocoU+urK3qe95oWHSrbi0qSlUW8GmhUpAJy/WzlETEsrU4WU/FZY06
eL8a4oMqeHzdGKCRCDM59OLzaEuMe5eLKsJmRj8cby6NdjHvdiXd/6L1nydzpDZyH+7/bnLDhkxrk0Z6NUBI9b3n3YyI/f9+SUSJmQmUsazh
siJMrykNZ/XISU9XjJUXxE5M1q7WnVOrP36s6cQ2w0DO//QhzpRgePNKJtBEWUfDFg+iE5Z9I/XA9kc/JZg3KT0dqXUSJCAlCHTUq1FtylpP
SALB1qg2vXmLxZUCj61qkjQEVxHEZDAMikwDKHvC7yHDyJDIhJItlu1oktw5Z6/tuGIkPwtWgkDm7Afj3djNWH6vyqM11wP+vHGTAtDZAo6M
/lRlW8ufk1R6GY8qItCmEDs/Xdh0IwREAfWtTgbbObnk4LTp9Gej1XOZaFZwFx/clsatHdL9JeO+jAXAnl+Q6Qlx2UojFUGM9dBtrlWxen5D
4U8T6+y4yVT0LcL3lvT7NdnC70m+qrGvEFhG9VSZQgFwb0oFpatOVZf6Cm6H62xMg8H78+pCu3A+sth1UflkJ/HMdhTLE+4xCAP69ZIBmZSk
lCChuy5GIkhgf93Sj7DRS9+TQywTzdJiX/IiZJQmx4MHRoSB9fyGzzIeND7ivU7M5cnm9NjlyLxuLuyn9dIXiPbxzP9I2/4xmxg/7qpyMYwy
NDcD8gJW/tO5LXaBrnmHFzR0X+XpfeuLZkqdPOze3NgbszCneuk7RLkUkhurijs6gTnLzygJAvRh1I7+9NIu+tXA6dJ58ovPVdG82uy0mxZw
ZPHlSmcxUjngZg6suB3hWWMRz+w28cLmuXhlBTZUElWLdFBsozFOhEnW9GLJ3RrJwoQk9SxIIbcwqtyqtSALnwIX89pSJPXUMGwYOTLgdVEH
0Kz8OYcnMGm6vQve4mSarPXoFVliH4ikF4FTNRE61rxxDIZidjFyAaQ9Kwxz+x2P2AiLvwgSY9jq06DmrNdx1c24IT+/YCyeckMSBQKQjIpi
YWhwlo1cgk3KiFn6jowGqgdxznew1ooI7fRCLZEdOsoYKC7KAJsoGlQ58NspW2POV4HORlaN1+wiKx50qmp1PGatE8nRPVurlThSxBaTLuqz
EekCDMj1tVlFVqGDedozuJaThvJYzeYLB1E2UDPPnakJIeb1ItiQfMbHr4BQfBW7grOVrYEqIfSIdY6rQeQVc2/eUcPtOtigrpsop3iT/5EI
xBMEb2vWtSWAlRrRCrc4YSMrClJsGEdKj9JKI+07wR5u1lVu/6v1WD9LrBtoUB/Lg1B8KMHRGixRvdb5sLA1KLa8Sfyt3ndTsyUzI7q7TynL
ls+ghZq4KJB50jjf3XvBfMQVu85KliAjBLhVRZTYoqAsFFA3NhF6CA/FnRsze716yrOsxS1ojJJkm9Z6ofLRN7LkQHZJi38k78bIbfbr7bza
Ivg6esowbS4mjmcOwrlEtJACXcLKGc6MMzNnYUzE4jmL8mSXHFhkRaFGtXYUUMpz1InLRHnBiSrJyhKc5qACkLsaOiJXZ0q7hwsIgFt6jXE7
ETTW9olA/8tclxhgSgzm841kLJnxPrKU23ZpnD23r78S5005a8ZiLbaZveVivwsthIraUKqhaSuIcopeAvJRfoRmaWzk2b1ygiElGMhMOIUf
7yM85Uct+Cf4c9/wERAx58/cieSIjZAo6GOLBw56t0KPexI2iTYpStTdg+iaChD4iJgj4oRAnOqCzhixJ/h5r8X+6w8iWEYB9dEZMeXvrJHc
dqEDF1YFRvNpke2ajyFk9gz0Gya5iVPstGyB6Cih57AV9IJCHggPKyEPLtx5aFR5Jh8Lr7uxPSYJoftol65ynuokI1IW58iA5+iodt/UNqZm
XpO+mTICEUnQLAlJJB/DceHFwWsD3ztUEgG6hQV1VIIGxQ0iSNkM4yvTIhNKV6nGegvRdlRnsTUUMXyaA6ZWK4mDs0qrruvKFQ9b+OfedeeG
Cz2tCEEoSB8oVw0a5J30mEH2L2bUsMZP3KIFRmo9Uiu9NMxXUgjW06JfLD9ngkH5/8Lz6yOyzKQP4nbw8MVWZTwzahCQQlpLrfhkR5DswgCr
syVehdf5efErCSLimuheEYOQdquxyBJQLSqpzpkGSQuqBUtwp6ARH8RAAYm7HANGECS0hqwF969TP5YXfavfpxFJYeTgxUYDt4qkkIr7YolL
swFYDY3SEFnUWSfVI9QB0jbM/yfn2WC95yqvrx0ckaB0Koe9gonYKnCuymyowBAFMwFqnGODVLSqQT3spKn1MqRlkqJXLhnLJIxNb5XHMZYS
7TkUx3rcCJrlERtmMJmpBAPmqyUd8OHMoh4izXyUTCOGGqor9FWEQPmqCTi27rGxs6ALvZiZh94R+RLjW8rYDdL92S3El61imxynDc3q2agU
fyWMj3NsBIUog2VZMxf6WZsSetdeZJ7+UZ1XY3rcBAq6AWAdepBFW+HhmtWUWVqWnDi7CXck5efU/sw5/e5DG2vLQ4ivRQrCezs6O4d7kpES
jQiTRUOHlnq5znm5m8L177QVOdZfUZZxAuS6B7aclWBG6qD2Ub5xxWgZDyjA4Yq+7k5qre9/RrekgaEP+aCOLStpWDEWsOjnn7+7c0XmH2+3
2zvo9O6R+9Z54MaWvZJIAHUXIrkHGoJ/lpEkqhIGCqVHLf4zIWjTnekDfLPZ3IFTs0nr31b/1FeF9shIj5Z2+7DZrIid79w39lxFpshzTjsJ
mAgDnwK5hfVvEw4PJkb0mN8K9rFdgfXfPwC02ymFg7ruAvbmo0QzIkgVBcqvqVgITMMoq6Jy1cSJcGWaTKbiWnfRNjcEAR+TXiB+afztNFT2
F6T/KA9n3rGAvEKIkffliUafNIhLRirQ+bM4KNvZwj7zx3ud8W95iRS0am+E9H+eVhMEkGF2m6YGwSYSkvaY7mVy6y9DS0ZMExS6/StZogi5
xujzYonPXSTnSUo7ZB2SCGUSEhokP88AJzMFjOeK7NWhkoL1Err83zX8z4CM8jqZCMdtCSJaJH4m0xtxWMMKiu3ff0qO/0XnX12jnbAfg59q
i1lnMVYZ0UYIeEua0Gfp46bfs8vC03/D9g4EOJnH1Vayzp4ay7P9Qa/5uGlibf3mfO66fw4Eg7/ky7vt9C9TLOuo15ZvjFPkZmu9drHS5Ym9
apDqMT/RruP6TWZzWTSW2FaYZm/R+ZihWJvNtLbC6q5k6npWNNrBtrZK9QZUhgJk/ZJUP7zKHI0exAy6ynFOrva+r2ov4f7+rcazE942yWV1
migjy7uJAynoVF6rJq3eUY+po8Z2PK952TMrtPJ5EKArLmsnUa9GiJiXqKLs9RmrmAtdVEp/sKt0mw+VF2v4aj3CMjkfEi+Jh3Ff1/CyB4Wl
y5NFg0+VsTqJSmanMwwIkrFhmdJ3kK3xMy+34Uy+lbTmBcECp+sAhAigANjJxppWrDZSKZPMVmWHJHVLrncq6HWtfs2qJjxh/Q4J2qcSiM1m
HlkdiZa5xIwMO+3RkfARvpdR0O5SDhqqtErGWQ4NISnzOih9HRqiYEyn4t1/qUcbrWe7DPWUs4w+ato9VU8FYeZo60DdXris2kGBmU/M23nw
ZUUrbAmjtF4ZAtShD/b1pUa0WVll1iDVVJWH39E9Tuz+xN6fSz4Qz2bQqNd3TbkusWVAylR+nAkQSiV2/VmacrAbRqLAhavN/kC+Z0jV2P0+
T0svNdYIAVqAFgkgEQNqQGDpAr79dezNRd/WuwZlOSGMmW3yQhk1p9nXxYFCAnNUmfDJUckgmBmUEuECo9qqe308GlE5uuZGkrMsdC47zQ9s
/eN3uQIuBYI/b0uUF0QiQkPytR4L6RrMCzmn7nnrNNDRxjqgvqs1Ny+rIyLpBLu1IQHfVwK46Ei6H3BEEBL8943+g3YCX7apGiqKDGzM44hk
IID2WqSGAAwQ1VBXlSKsnolTyYFdeP28e4+VUqq9fvwxgI4B6E80OjOr4b0YChttxnk5m+GjxdHlVDoFzeqG4iWFAkYKH/lbKgxJBdXd6KAF
TLbLnWtNb7BHtcGte7qo+JsMELJYOH+ikrxipI+7WKTA6HkNKa3N/pN/WlYJI/h6CsRJBosoMgbpBLExW5v+jRf28riI4TQQ1RC5uZVe55Se
v5adD3AB3j8Uh0aX8MdrNanb4WoM2tsWnrcWDhW11SjbDNOpmnmsunQv5Zc2Hnrc329fHOPSpEMDJw75DEle6R12Kh2uSSbBJ0Hr62SLN+DR
2mzt6hxxL6CNqetGHp5L2VqfyK0f50v28fHKImo+Vfrb4y1Oar/Ccj9FYYoTSBQaHP6geKbzG4scZ0xpBWav9yhU2uCrZY/R5FiEEgK9odg9
n6z2P8ZGT9e4RTTO/UsV/yC2czHpnCL+15mZrt6eBuPMp5288uh3YKIuuc3ex/PE8vq7GXErVUOiPdbl5L3cjwzM0llAuRlyFYtGE2YtUdUW
9Ekw3VSqqamCA79iwYvy5O0+mKWstsT9bbQm3DgSspWUcpjN3/bvWCxUpgFBmWJlmykCpTrLs0yOXGrPThWFlUEnmoVA4UEbiwaQxRogIE+k
hpcOmgPhFGIrEBWrzf6X8nJSBLhVUVb951JtXGTRqZD2KKn95DgmgUuya47nJUCIld0zkq3hhPWM3zYquJshHQpFMKOCKhvYQsfMe1grL7lC
mv83ow9JCGTLJmDnIsUYywoD1UbKIs1SARh/hOlKRQfQHZBNzOWRn937UzQlBkI6FymkKjFFfUbEvVnUYGRxZ1ampo6r8olFGFiEQZkR9CPR
6rDEIGUS3l5xjbSj/U/KgPvWlKcnqGm1BMPlRQNqKEDe71V6Ur0ce8yhS0i2LHkuCgtzHDzzWk1uWUZAKXJKKHHZpS+qf1EUyWZIVvP6y5X7
yAx0B7Bh5LYt/7HZ2rRoi4+U9/6tZAO4Kf9iOjvc7XXN3SseioINZ+JGhmia3q6+zswkZRSiJXzBL3+qBA1nXXOeSxEWDEWOpF2cTVLBhfWq
Rm2tlcQRNKLl845ZbCwTS1rqEYe4oNfWioHPdO1JjzLTcYdtKsNOdJukI361DU8mHgP5zWA6d+p5btKb+qyR6o+pH+Wt4CbaGGBcqhBVQVmS
eg7rZP4eCdcj6IIbPnZ8x6s2DRyLjzACaaSrjwGwvXRH428YjzmF5nlYzojlkGCqEC9VnxgzSGXUX3nFNTqsbKG2Fdkms9JPM+vlRh3cm5d2
yVt143jdxuGEgy+R5aCzGzI7qozK1VWHV3PDvC6rpLc15HPPVtVMhrpzo4cjQZBc9mG7VRAJ0Co4EBdlAsu0B993J+5qjGcF9pTAbQEFi3e+
Mfp4p/Dq++y6y97Z38aR31vjDUzxSFREEYeOgY6CZ75tqCKIQcZm4JoSScshITS5E88oJQgp98M6ioqTJEGMO1UIcgllA445ULBm0imPV1p1
8unPtdVk9TYqy+t3zx65PHU2kVeLSIpJIJIRACQgRLKi8gZe45VxTlN3zX89q8Vi3Ui3Wma91rBVA7+L0DyX59nE3ZhIrOccRllOjj5lr+d1
GA8JPVmuvkMaHk9lmul2xzUNqxBAPcqkejQNPQzpTs9lSi0+vuIbmdSGJNKyJCYK+rtdjvPSvoo3JOxUpFOUZ9rqwlKlr0ku6srpUuhKKvMf
JfXtaVwoZYoAPJCsS6zYZkJsQCRhnKNwVINkF95S+yilJ5Gy0Prz5ZJpJ49+vPU0zdQZpwZWZjo6DOwUV5VLuqsw7Yp1lHWzVExbOt3RwuV8
zdPLr4mszKclnw/Xvh3TcDtaFQeZAYAVgYuVF6KgHJ6ibpmVoa6cCXoVF4Mym+ao4hZZvc0t2flnKY+n6vkjA3+JH7WUjzKlATfkpLBdVa7b
v+2kvYXpVlP1GTVVhyoVT61k0dVivxyDfu2/P5Pprl3f4/by1nrLS+2FxsXKq04BH8vu4EU/fP2XvZw5AZnv9fdWJiVNKx4nn6UbHyK91I2d
uSgaHTWTew2Bp8FzrUQ6rq0Iy0qoMgpPTr6hAnLWa9c8L0iAUGtFY7hfUzG8M39EtsSEf1FYUTYMeO3ykIlKgceIw57LETCrPCxAJVPYslb3
t6zEoRQQvW9vGcupoVBHplu2Rl9a2I8yLYNIV8KBRhYs49G8NadXaaj6zc+O9J+MXLPlJtBvrc0ENyGpmX8l4nTHpPtnJpSZb8H4dn12mx4w
yuR0/j4O/6ee/27EX9loD9uz71PQADfzID1opwJSB+rDqFmdTqgHUY8P38mvD20ez0XrsgayD56myTwIZJsA8eJegYdsNHHkKQzU805J0MkK
ALr+AZkP+bQZk2gMtLOdgGTUQ8A+fQayJGE0ypiQ7f4a85rlAprzIGV0wUJMpQpI0ahRBvuWYTtFOnph6EOu7OZ77NEkQOFGBEgiGY3aiTJG
GQCLnq1MzdV4V90jeIAbxfx56GCJxa2xwV/AiiGSC8V100N5rp0Oaxgk/lLFpQvZB4an/x/7eQzWrEoStNPVV4Ra+SPK/tDCtfz98YokKVQ6
X3XbRE4iG5KtMJ921+O5OyGM/Y8RXZvUOp/Trje/iZwcSdyLQE6YUCqrwvXbAeBG2AjDIKH6K1oYGYJyaKDkyvkUmLHnib1i26++ckYzqxUa
IVq8C20gwgoMTZu1BmalGdJW7nEeXYfRV6ZsOr1A+WGmMlVVWmagmNm5Da+BzInbBmCl75CmgbG3GYxbodtKHZ5UUDsYukoL6sNKOJ2AoFFn
Cq2eNTZ6JWqSIhg9fK8mElkL91AztDAGHuFVPzHLk1ZTnmedkAYG40ys9N0KEGQOkDsLyneo6QHFIWjEDkEolGzZwQHW0SGDhAwEqdLQYAXA
ZaabaBdiKEZzFsCYscIAo+BrRFAuEY9/U+jMC17DQV+TPgjr0doYJEi1pGTQ2WJpint6MmcA11zECACLgo5Y/OAZ7GVYn1wHb3FL7vLRMAEj
22K2+fF32bWM9ajglBGBk19SHalghhpjX1V5XmM6BsiM3MBtcZM0vbIOxKk6HM35lLAYDzK/j+EWmAfGcv2GVJCtFaf40nTCpsR+wOtbZZXe
VV76Cf5KK2WR+A1Zk2K0X2jGkCe91Hi1KkQpaZ1OyIAFBAQfMBOr1UF+GF93xyy/VKn2+bpkqV0mrehoct40FFq4AA6Ok/2QaFSIEDrIRIFJ
MQ6OvXTlPr+PLqcfz0cyOt/Zms1+wqTsSv6KJSV/kajuBCfpAEvDtIXfyX6Mqd4hc8gp8CiObrro3akIEj+3TcDnzBytWCZdYuJj/GzSgmcl
UoGZUW4cCQDRT8Pop7B98W9/ua1I7MKe2sRdb22/swixpqpyox5zaSqXu0mcUVfz+X4VnSQ8juq+MXnnrKq9PmBSKd69qKPB1UTSYYW0UCZB
H22qJ5yXham7MK0YwstofT6VpKGYZN02jwe/tcVV2hQFhTUCej9XPtdc25DM41FKi8fA15aoex2fdqz6OuS2IBHbzozc5yH2lfBXIGLKF9nn
nT38ZZb+Erih5zZnZ+79rR56Le+n2OH8j0PkQ5Oh5HkdighQvfJmBKeoEBtVFCnSaCARMuQqcsZyt0szS6UtdCUImvZsbWLhIUFD+uDuqfbB
tFRUhSCCIIIq+hqLSNwELCFn19qsHG9SBL1M42ShsjuR0tidKcp3dQ7Q7Fg0oaMyCM/oEQRLRYAfmkdj3XRmuMLSk+Crc2u7hByVJXSHpVBA
7yFBlKCCy2cW3cQ6lYXN7lyKRQO8QvcVbEw+UP15UQB9ZUyF3vES5EOzltZ4ynd1tS4hUx819iefeaXL0/M787OZS09HzduyN6kPpKc3Unvz
Jqo0DoeFvN1GjqM4AkK6oVWDEMFMZNiloph3ra1spLeVWthcrcRngUkMgrtjhw038fp+rXTvGOyNTz7MdGMRCRCPtqMEQMpEYR/m/wDUysDh
1imdWZ4XfurJES6FUB2xNoMEAK6gU+q4LdOS6/8FHIYGozXiBBAschoDoqMY2D7s0OUTkf5i9h37rKfFeaYQke3kHwNjFnToIGwcwtd50O8g
HcMRji/UYgaOqEDUBcQO/ABdBx8tpDc0pcMohVF+vcKUVJXaYI8W5QiSI42jY5lEjsUFyhIF8lSCBBgoHPUoH8LVoO8rSbQwZCe5wGIGkuGD
t2DDUFEggdvtDtendywzxJq3FzGU8mLBJkBJNEUVpcIKfc27QaeTYleBIwmd4EA5nx7dNEYXnTrxrmIyAjfTjy3ybC22ZYmStVEwBjPHeHoB
2qJkCvhJSyHW7olOd1FS3NaihJyAFgTlRgGKbwpwQB4EQypvVo+7VtzeddopKpBBwCpoFLeLzZbSUdhffdiQJDEJVChbXZYMfM71Whcb9LvF
qw2upbLlRqD2TlxJskxRZEMHvaqOlZaKHSCaB/BT0YUC4SlEXv0H468GwtWoD71QmhpCwigRIe6mqfNOGRXgrQHmh11upRsxok7ALPH7MeGO
jQeJ69B7IkkCR5NyPLi5Pov3cMekgfV0Z9UOR2YkwWOt8hogSx2vKGWCJCdTN7TTAhBnSRuQJU6y1xoTmlyABaz0VfYnfty5cr5jrxq+aTGC
mWyoVI6HWZHXWbDaWzhxMjYHjIqFBGDnYQIPjACBc7tRLB7aPozqokBa+JgLqASAu8pEBPbmoQTIzJ5yplFC/rUC/0boh77MxmYRU0Bkw3v7
sT+dqPRgEj7/yXCgYuDEU1/ATxi82A+JB6ypZEmgbpjHMB9GOna3uY8SJ7yCVmgwT+G6FYWdf+b29VXaT4yG118CCzJyWYMrU2rrrJiZbVHc
XKZ+N777ZC8cd9myHGSO8+OreBTUEupoCFyjsRR7K3LWNEgS5JrIaDm/Gb51vnVkyfDujEcWDPFrgxBCwBXXSG0pVebnBrrlPI9PPiljFrCw
UVUpZWYpKbIcgKGqKSTDNgyggBgFUqqRSFulR8BUYwVy57ZXPfqKY/XmocC2m1RKXMskaOosG25SSLJI7KKCmp6iKetaBmG+dtSEn3NQYFRN
0XVfdRa0WFW2jDVO8jF6YWqutHArAtRxbeg9DS46SWc7qvKjAxcLjI0F86T8+krUllIXVLfVGhQuPJnAQCNdj4tvd7/Lb9mv2GkizojOZ9r7
rzn2Q+/rEUTGSWx5SJgvCaUj0pmqRRwx0Qx3cT7hiP4Zzwj50rfzjee0PqKCBG/K9rTlKwePSdQl8K0sxmtcOwwwUXQokKF5zkjSeiBBN424
YUcKCQSkEY8VZSuhEigfWMsZNKYC1y5prU18jRU8XthrnrC8vlOH1sa0pyaTLLIg8a8N5tDQ2h61485SEn7+mH6XUU7/c1GoeW+oMl5AyzuL
6tqQ57ta6uiD88B8DmexW1c39WcO+2hrjLjbukJEDTiwGxQGQhch0PqZxPVqDLrRRKbQ035h4kMo5oUzataJPoqtGet4wNtR43GMRTFWIEgE
tfih+lqePrm+7Jy6nZzUgHex874GC0OmsqSv2tlC0CjTVt8Jkw07H9lRYGL0WRpwodLKxAdxNlQHun2lAR3rJ0OJM7ihCCAaHt9CS1e9cutN
O3WLVmVovAnVtPaqla26bs2XcUm1dXUhsqPebK2cZyLYDUmgU8jgqEhdgRsUyBT8FoAO8h6Eqjdpfr6Hr4BjSC+Ed/iWaJtFAKhaFYEoMRQL
IwnrIzgKRH1vVnB3ko3Fn33w/CotK2NnRHqZzR0QaUVOhDkEl1WBTn7e66vPGeOjHrzEnG27TdJkUebQaJvVkphXlFEvqVyWzJnCl7C0ly+/
wju9vNLutZFJW5pNQOK5QPfDIHWQEqZ6ZIA3HQq3rX2sIafUgli7qUUlV6l/dflrmFIFamKhg1Z9GQZoKbQqeZAiOTIJIUHqmlm1UErQeFZp
YiOXjbo9sh7mtr3qn2HEc+W9JAwHHO+VBwr0Eufr1Q6EKCe3qsCUKDH5xUtnyzRMimjiCgYyE/f4D6KwSM5+goNJLwITNcL0BhoQKpPlLoKS
U+PiGYC0loqg16o2I423yTr3vTXWm+qvNlr9cAwwq+dhkOiaNMKiCKe9APkYW62Lvv3eAlzkb9+f39PLabcfOb3vvPSa5RLTFYLwQXlsCrG8
DuOccGUCsh4vUpUgr6ZZToO/7TUmirtuI+cSBE14Y5tfw7bh+NNPURHFWNZvEINyKjN7PDCGR7i0BQSh7goq0EFhxF8eT9OGc2Rh+Pqdn07L
fp+npm1mRb7YzFyv2lb+IdYFGiFfb/qP0U0iknFh0SRQPvIUgkGRudNiR5Hva2KIU8HIClSZ9NN8qyiSzW543x9UBeKvpYkYyKzVjPmFDGxF
phZmbSD3GvucRFZulHqBBHpHDDB06PrzyaE2VIahmPmB8kIDsiYRSIuVJIIpduS5DSxDkTgctx8jTDAibEgv3NDMxOSgRaqqhBKCh3Zgwx6s
xw7tBMaV2G4Y5ipKpBFnSTIbUezLhelXk6zGJIkspIYFmjqdneSC4qUB3qUgvaUcy0f5fZvofj8hsCw+GZ1dJvlm0cWntPp0hxKk0nWhOYO+
m60YxVETesv8dGCqomklrQ2ll+I7j368Pvd1F8fPKbzh6NL+qRUQ2wEf2JiTPDKi5QNpjxhoREWccgSft5hbJ506VyIKAo9LrtVOG8W/hT93
Kw5m/DmLbLDsczWiaVgiqiyKCIecg4Lu3SWPDUK4qsrFvxc82WMDXLeU06fe7gnpm3s7VlxnowwmXMqiyDlKQRA6XPD+eV2eH8rtvvv48Tzf
ASLPPjDBpTLcj4Iqzv0TDepGo9z7g8o8VMePd/S6T9q93P2B8kghhIP5xaIIOqb0YRGyATXSJi73mIgEWQSC6duILN1F65rNd58cUjiRB0UQ
gggYI7UInUbHWOV3IP08m066cTwIkbMbMM/CB9GZUEo0yhDIifYwOz5pKcoujVprMqYmXDA01552ZF74UXaet/PZpXluvGaGUQ04m0xDLVAX
YUFYjVC/M/Vlw/otJ8RZRW73BRctYqT1JIHt9/fv2OZ8kXld3K1X1UQHft5wAHpMsyqD0vYOowIS4JjmKuBKSTw7BoWkqGGF00DTgailq6En
0KisUUNd4Wj7pWy3m0gDRWdcwiIA/8d/73GoAnYDusMzgzJbs2SbA+Nho+pVu6aOxdgQQWG5cSazgMaApfR2Z5H8jdayZLQ72ZO5H9ChupjR
ku3uWJYMCisMkMmwa1+GNmyOjjssP+m55XJeTkmXFkuWI5vBCwFcdc295fOmL6LAsPii03ouArhjJy43Qog4DCBg78d2KY7BnUj/Y/VBIt1q
38v9nZ1RyLGiid3TbZU3o9U3N9FGkno812gIH1HwzWxB0t2EPZELiQ2cr2wgCzLP3uvJs3Q+r+WpcAle5RykvHrzMixWG9eUd369PL+WEO/4
9XyUrYaRHOtyDdVBxe9IpxYYaRAmfwpGhnmpBEoCG92Cz8hD13rS+6hXKBuQiXczMHSGjRGxpOb0FGcXwZBprAObKLliI0jo7kznyxgbwIx8
Quss7LfbiLQYVMTChs4gFiNVqRIAhUduzifLvdVV9SZqziEGHYMIx4ZesZ0MjKH9UWq4zifjSKuPCh65xziGVUqOFFCbD5+n6uhz/2MLY4dM
SzqvyxJfazdKZREwlH+7uRkvf4r0Hy2EEPYyTXu/CgqFcz6roUlyqzwrSmqAKc6qLt392TwDNb5vR9kVXD6QiPnOq9fp7wjdD1LtynrflMSc
Rf8F1rjz7LRFhLRFmUKPxjBZwefqwylG1p2XhUfq2Kz5bn1VVtMzIYGKjyCkPxZyCNptpGiyHlyeKqddK+HN70xovSqWi0zsfg0VkM6a9DiQ
81YUdZLcOIKs7gjIbG7c4WhEjWqv0pW1IWVNdg9g5nKluL2uySsq0lwvoL4oui9FCjUzI114rQgfOnF2/Q4K7tw7PH3vVP8PRhyr+3d6U6AY
8jJUkHD/kWJg7dlgjIjfDY+j7SMAee1doH7RoNIoR93AI5p+h3eAZEgyChkDFPg3NUdvh7wsMoqdVCglPJqxKJUPV3SXhqyE31W4mtuq35Tk
9tf45yj9uijhfO2cfy5beEd9ViYUgafTDi19PKHtqlpHkwvo/KcTY84yv131PXSNFoBpXMF3JRKTheWUq7UbTdraRiq0YV9eG2B7KLe+vSfr
6SmDXLCsw2t3J+6KbqU9ua+R5AmM8835uxeP5pauoWUiv89RQievnWNfJ2+yglNR4kAkORUyMYfR5sObBUtZgA1dpVNSkStOukqD+vD/fXt8
xhBoCHW2XexIMhBBb6/Z6tA6rZJfZHAxcYef2YqlJXYD6t71v9kgua7AMFGm1dbDK8qIO5gHuFk+jbF64CsPmXKd/lswf9vONRAEGwWIpbON
AooNQikKS7B/EqJQKOAHCQBMVN1N1N1/NdRgFIfhIbxRyl4hnudAne3ZBJBioARHxwCYAk7LpHgkV9DnzFz9nYFMQ3WUNBUFVXp9s66DWYGZ
Sq4CEgkglCwAUjNvuKAKR+ToqAuQKtb8W/LLiBVbUyzYPxpIhV2xXxVtOcmFbEbvgw5cMheoxk0HelJImE8el0pBIWt/w8mqUTi+ut2YLCDq
6ho3VidVXnzuyaAAkEGD5wDfwiY+cQHDEWk/x8WpGGiM8vfWrAoiCkUYSxMw+4iP4MTrcdeOer/zMT3z38rzYKCLhlGRIu/5vv1oF5aM3mTB
PFm8utbTToCWe75eWN5umvDE8uMUzVAqDLI1GbiHOo0EFlnJ83E3BqcDxhZbae6zDa9OnkFefL2fHsToGZaxWSZQI3viNp0l2nY9ke45ccTx
dgcm3opzKky/W+gNZgIfl59867XDTWGF/IFyZ9/KjJouBf5up2hYI0mR9hoFVfhHq5hPAh6lyDzT8mkhJS2UorQhLEAWm7acFQPSsJyqooU2
DHS7jKfa26rsmEkaI0cIu1d/CHf++q9e/0UEn52bygvwit1FrtUjGR9dtnFqPM4PW5XV0Tbt3SJ0kLpMWYrSSx/oYjDUtOHv6+pAUXp9sIHE
Z11+31HcVvOraasjfzN5nTVBUsMBFSmVQI7GdKRPJgoqoU5qmcpMjKtOzV3hF/g86WwNyjUFeLshPMoJlKlOuz5Z6uyq4mybj5+OZIsE3ZtL
zr58G/2uf9y34VK71BYDBpO7YBQHNQFJBTMhSZCw7OhedJ9+5ReTAmZT1TZnxy6Z+GxyZhTc9fHsIM0KkBQ/BL9kdDpQ6CA3iHx/gofitZ8/
O8q/JhgxGVKuL/Yea0dqvh2/w72FMfGEM7UCGUAkOfaj8W9XqdBz9BAtzG203M05cdeJOQplUE2pAEnbklb0AybHJxG16u0FkG0oSJi+Yg5N
jMfpyWxMb+bn0OXwiVnnjAkjAzEmQOGCfYAHAQIJQL5xnhXham3NQesDQaaSDCk/Y4vSjJcgckOSukjkOV+59ucwwkXKKdmRBkTVU2mwQU7j
QEY3ynSS8QjHxlMOCawzA7XW+KZSQKRynpD1LzGbqAWYQabDYpI3+mE/pf9HnNGpmPQLpDh7v95fXmrFEGi9DSsKTA38Dik8NpUP21yUGT4l
2zTsdUoRwnv5zrnHLCj8TyYGNAdnVKAkojWnv+3BOYcdv0bXRse94VkytnFWMVPf55gch3eziT89MftQshxnChM6UUJl24txJpC9X+TOJWpG
Y3NJvYkgPjdR/GasgKT/x5ZZCVgJsiZ6bi8kk29FWiC0klIrtzt3ukGR0JquZDAh/P3aPNChIA9CL53TVgt4C3Mc7N0mlD5mo8dRVszvwW+K
vQiU/GB2PCA4XxMcwCyIgfunCL7K6IFFj6SdzBkdbA5xASDpFhlFQY+dSxQD0FIIQ3kBnNauAU55hHcVBLdd3YGCjdYZBzkpOZSY540ubQvo
RmDYGpskqTZxqWa0nPxoBaW7BmqGmHs+TvhVMggUkMdLskDSEFqCQTlLQjlcAMIUAalM7c/XXOk29Q83d6SRWZKxk7DA3GqB56adq7UxioXb
JW3hcEKdOCjBVZMr/dbwyU4TRtJrbGSDAHrKQGA8G4azC9HOFfs/XOfhElZc/Hk4AR66BcDoWzlguIgLKHUP25Fe6bDn+NpT5Y3v65jNscKI
aOfLdJHIMLadJXDgStYxZl5SuRcwUrJKiQMglGGgEBALX+j4L7kZt9dzcGOupQeetjeMb0MjXoXUwEAxQSoKEXNualV7yIKVsL6tc6+9mIny
IgZqBmhBOS+QZKXWRSCToM2o6aMowNLBCQNSiJOuDzS9FGwIz/GFP5oOATtBGYD34/0Iap0QKXTRlr9ck73FaQEQiBr16eqQgfRj6MIm5Hsf
nToCrCXpR+jcjqBM1ISSIh+vt+6/OB61kiUrMhiSiGXiQ0bmsmzHWVXy2UPh8hEcyiTMDamz7/jLVZv0/aGG3tD4OXmqTvoffg0fa6ccL4ec
ICbqoBw/yFozn47oOlsFaSEDi1Z8rfgsgs9YpIE7Y/i5/gRZ9WlXTEwzBMcBDzaZigChh82HK+X7zpjhJ4fc+Fg9oDCzA/t6T1HhEeAVUgIc
cjUljBLGVsWCqqRQFyJsWJMaClV6E5oXQyWJEszYcjxC5Cl5vYndoUgfTwVZfwWFu6/Ub0L7CfTSnehIPQ2wyEBaA4eYBIZIDVuNZzmJCvQg
/2fz05wIqRU6V0e49emwa+Orsd6XjJhZz+qZWck4Nqvzb82Xezhno6WD277mGh6asHJxbnXcmHV3Q4r/hPOcJD8sFqcaHCTZAw33XSGV+33R
Gr/R9Jws2G5yGwyzO1pBTUWUea9Q+mbU0Gvt1xrpjNQ63hjaUgJEAERvrzonMiDrjuxleenSxy8850qp1I7jh8qsNemoGb7lMomynB5dO74a
N/RvPVi9FbbCrRtsSn42jrZwmK6ueb/k+ddPJlJH2lwYCpQqVmoZ7TKjrC5ryuB0Iem0gl5hUVaV8qVtdQecuBJ6ZK4D4ztm7gkPvS9rSCob
9KPgUqQ6k+svDjHa1bYreoZ7XkJaYohsiFM5fzq/Ly9Y6XrdE7iy4rKBqYLtlxiwgChDELYLkas38cKRBfuKB3CkcHbbk2gr0o3R2HSBqBim
Cw9hWa0yGN8l+FA179s9nXPkMD2obXNs1Htlwx+w7mQ2IWQKZOtJdYU4gEknNalN4JSxqecJpJa40rqueCk0hH3YChkUPm0soRqXbMEFQCQA
oKgKhChVUS+i4EaqPX3MPB537Mn2vXcQu+Q1ZDJQSCdcd7juOdVGRTyBSRIB216D4HJEuUe/Mrk4hITXno7jrc9JwK4wmrnPGQN5eBe/2+ev
LfdtjcYYzvmZDbOKTPEySCDdVTWEfS9Q0GJGByqvINPLTVU4PgRgo4xLSIMlKEnghZzzcG1dNYSwBLKLoSCl+Nq21rMUcHiTcSyxjxsNDQZa
Vgie0xgjqNctQc6hZIzFCjkfAsM1tjArjO4rTYWqA0AQSWIoY6VJyGboOrBdS11tlir5Fh1TXNOmkqdOQWV0KxtnKTyGZQBSGBGzceEmhQci
CdKqgY2QoApQCh5A517g2gq43XZuNnapojEqo2jL48mifa+zTevSl3q3J9GA+jMzGwCPWdS8QfL6ksZykGnXuVRM12+jKUylRbbXQ4zfrMTL
g+1QOkukqGBObumXK+FR2RhSAID92ZmXnABXfqVQMRiwzK66BU0JKZzNAwrcKH2koeTsrq1rJn2GW9Z3GDEZDMZiAEFpms3MkUBgctA0tvU7
5+f87USfwYVdFtgpborGTS7GRq8uaqgHqGj2BI8TLwmMSUkAsDvi/Aigz9sGDqU1AGyIGGIRz438Ivn6a6oNdQjPuw12egUb7bysQBgDKJtC
YyBZApgIw479c+CHjm+HY9W36cvH4fnLkPTEs+XGVOZAQJqfI+lYJ2VT081k5QH3KjNV3YomREFV8WbjVqTHpX6WFyO/PrTMIpBjSOMFKb9+
kvbzoSCblLHqZEXPF1W4msdnsJLz7bKFRHmK1Xd+C4dbcWsHDddo1HUuwlUam2m0INhnnqWcKfcdwM8lYgiOFGTklRVUUCpWwq7W0lSX50eh
wcX4NVbXKTATBS8lIoV6GEsqT7pX5KPmQNZv1eiajdbnWS6lOp0MDMYmlyuKVRApQT3qQN4lWwgynzOmZWErTjF30/4Cek1yMPovfYiQVokq
i84sXJ1oAxqQ5DQC8f7kuATQ5KgvObWIEhf9aTEmLIpAUFHhWBhQoLBQGjhxmU+gvmsR31DZQrKti7PKKO/dhvafUUH0aKEmUC+FHV1F6tIi
xiqikyxhROFPUsyLLjrf/DvRub9H3IQ9JRPt8RmPJ89Hq/5XWCj2DC2tR0OYT4hzamR1otf5rdqj9n5IzRJ9UEpLZNEU8YXn5z3VkkaySH+C
NmlpnSXYsLI+j4KOoq261h2IOqki4sg/XOcEiDwPCurz2FM34m8i+Jyg64pmaE1Xc8EVLk9acNy9YsoXx9+3N35NYepqB3Ys63/i2Y2hvtR5
vx9eSu2JAS0dc76Vi8h/Vq4c311BzZ6gVGtJtOTGbQWvd6JQkNWERPmX+MVe+j9evV5u4u9Y8Hr+fnv33m81wpizGpLfBKceYu8KtdFX773z
plK8jmcHfOsVBcxl/XOe5zBh3b4Qt89eUODugvS7Q9UwzV2LqetU+tbJfr1653868GuUu35q/Bnm3skLQ8OVdzGKm71U6QrOanFtinj7iyrY
CISz1PCeFTe6rgXWxv3bCjepMoPfKXJHV12ZNW0uX6FrnnvGNi/fO9d87M9mRzmDmkNdXQni8855rpyM3NtvVqUO4qN+113wmsqXvckYup7v
o0YiZnSTjHWTTfvFrNYVo95QID6ECRxZoqO6iVxKAyK942uzTDclncGQou1MSCiGDz2sJ59LCoo+q/TF5+FrX+p79na8D96ekR+lM9+BvMbI
VUQGPxobyBLQ63upj63LOD3abU/SvtZ5k/P0Xvm/Fzj9nGz3fg9hBaLGfhzpfDuegdAi62CZI9qzCTq+7rOe2VMTxaVcBjvedpASCyVDpURq
N37Q819fM6Lv3XNh7K8O130zhkaypqrWe/SzY+ejrXAZuQMS5XZnLq0N6g+mMB5Ys2MzWxqdrrSDOPiNzIn852bq7lNhTqfPz2z3tefKHsb6
q6kEa1d/O51deIZ6a1W45vfJIPL6nKzBeUuL45dv35Pl31PhH62iL9emRo3rfR1c4qFvI79ddyqS75uV4vPWtDr0NAme9BBJkj1TA4UqqJ/J
7udEG6TkuFD0RzvzcydBIiSS9lACShogbGBP3fHOLda0RPJyqHESPQmgYIN8VCgrz2noWqtZv8TlDIsjENcLvNvU3c0Opk1T2hlnt/L6/PSv
NdTzRHXUlb046UIXVFcp8/RhF7KL/zu2dK09VfU3tKJF6jI+VlJx7svd7kvgLmdHDVxhMxiU0oPpuHAIl6mt2ty+0huOgzR/MkXjO6EhB0zL
5PFV9hG+nGjv8wPMgEhPYF78hvV9sqvP8XC/04oK+G9r0uQ3tdnWC2QZfQ5F4kY2hibzLFdyLtaSGX0+xRq65HLWgAaGJuNPdKZBnMVy9riv
Sl3UBQ5bPZ3yQPslHda7W2NNLzKqoOvu+jeqHrBo/VqCYypJ0NKfAfgaFIlP2aeKlUKhQGwFF75Qj9VHxPx9cCaDRBtLJroSB69ApShWjMis
p14gHWxGa5NS6tMkYtOXoPuiTAzqPKGAEQljQQV+HtR8SORvVMpha8m+2wyLdRLB0ljGjSYOqyE6oqCKJ3qnTms4+HyQTr5gKKbHoiGXwF0v
61PorzsfUz+UUiQfchRFKDBCkQUC5YftAUb8CG/Wy61mc7sQxzzPZv09D2ePCduhhSiLasVnZ/pZ8/2QkWxKovzueEVSQjPhCyYTFNKMXS1Z
Qt0++7+4+uXPPyz3+m/fW+Oc9KYA0Rjop+ebiJ+xu6gNWLRi4u/Oa5TMxMciIGFFWIJoU7XHsiGwW5TrUSTA9yIiBofZdG/HA5PlQt5riIKj
u4dL95TXJdtKMzlFzDKqUiarVSZxdWSJGCFWdgyyZZHwkKAY7lAkGOfS4rHIyrnzs+JLd6q5eiys4TKIJIUeqy52WYKGo0alRDRyf3YkEGYR
tiA7hP3aPquoFmE2tWGqupH3oghjFOW0+LFR+uJwUubEcFApGCLSnbzZ2njExxa4NbsqjGfX5xfCEsCCX83C2OvhIDH7EZvj5RwHc4EkC5DI
mn/GoQ/CKiWrI+CZGs1yrdLA/e4wiYv2NaqsKtj0UQiAwY88wawYK/uuT6sNbtGr/AolKebDcY2zfMjSM9cqaqgaY0E6tFPUGDZLnticv2Sy
KWODpW7uddrtjsNtiAKFBMMoa4dB/Cl6TGRFClfPZkyVcjK0HCA0eTqYytppxtcUrTA9kXvafZ7eL79ofqfvm/Dy0BOnXITWk9lopYvCojlU
tqWwurVTwlYZ++neWD7305bC0U1musBnLqFFz7nyYZZVRkQMvi0k4tlOUSG5baCWMaDNsRlodRlmNJAYDcKrBLRhVp3ZqI815oRUjSRVEoQz
dZI6SBiliFup8WA5lLB5zYc1WCDTE5v9114qfVyzr6xdJmgx1nAs5tLs2asgVcdoyJN1qP8VnXObhK85AdogBCLGheilb6nRFpWHXXOzyC7G
7ZlLWUWH0KHFgqbX5MApgXyLzgMsx/F8oXOJsjUogbAmORF8/pxNOstmz5capeApmMwdWeZUoS9eezJxlZrpXtRwSO/1ylsbKFrhYIom2jKo
mdHQTKSZRw8z1WTAbN4BvYyge5+bTOvrOGcitIfCkrugX97x/4kfnS1Z3vKbupHYz9XJH6ZVqInP8BbHum9PGKxQr+8uJnD3hazDkSnIw7Fu
92FZSZQVejr8M1Do+2I1DywGtFujBawwzeTRaG3ig4+xH3lsWCAOGGclbC+elPDGBoEbSxhmrhkwZ4e8du4TDv6sgyzPM1LiRkgkV0PnUODc
oSJpt0Zidl8zcuCCIjZ8RVrFRgakCodSiOIVB5HzdW2UCkE6oTQOCzqwz77cxrybGQqZVFpL369cukCk1SN1lOTKQpCkn7PNh1I7S/mn3sq4
UR45hgJaT8OnnILgTh5u1/SAH/BVpDMyrWytsQt1Up3kKpIsu1lgUNv2qgqQ7rlIrWBx3v9Hd5MhHnZsFQO+2g8hElvo3gtZgnvp3xAmJ2kX
ECShecVIvoDtWXq5eFNr1UoqhAQpe8C4zkDkIeAYVYZipynCchBiXoJkiWgLJtB5x6sjf8uc+SwbsBmcQvndmOQXrTZx3YzYz2ZaodC15rBc
zVWZVz5Nf8VSd9AgRAiZlAiJrlv2z9BrrrIKIDcmEK2a2jnmoHBghc7j18oSRzg5jesdM110WY0CpeVWEsp3xFyaxtv9Z5OSLqoZVFEwR11X
UkyMkksnainy2y07r0H8A/51cwfxr+Py559APWHnd+6pKJoGZBes2OFHq9O4cg8Uow9R4lkDh1QIjAoWw6/YnPQZjaFedZ2JvYptiOFxn3Hg
540dfahWc3vv8T4TYdgS0RblZcOWamtYPuujTrhNTvaCybEa7YYAsLmYGT+/0s7zJr4+87TWiKQvZst+bfI5OEc3oujNJ15uODSFOraeTtAy
Zq/dNaaCJYJJIIoFhRrYSYQQeT7B2lRtBlbJK2etpJIEEoFEb3Hl0Jzzv6O6GCOFnb2ywQFVFf8HAYyIKBad+tuDzJE7aRTJsq455NbXbgS6
/P5O4fdzfWeeaKB8BWJmWwtQaVtpVsN/8OzvxCNb/wj5nc6BAmSgWm0OUxYv+qTt0hOKiERLlIt1R/M1UtGGQTQctk2kWClJTkJZItgO4mul
RaKI20DBBB0pF1cmk4IadpXBDpA0lRazn6F/DvpR2hg6nnseh1pR5mdQOGJKBG5gPQKAEnReuvLh24pedqVXSZC7+J/fFgKwUT0voZRtEtKI
VFVoplDE+f/T6kAP6v+f7P9P+H9u3/v/4/zX+v+PDl6vh7//4ICB8hBZVEB+agsIoAPiILKCqDSKgJ//sEFzGA3kjf6+/39dXVgVf/mO85Ql
S9D6eSBHuY7PVJCsnDvJJMOtNNJrFsdNLUgYkxIpCT/+fnJZOX8ovnbKe/6Xhn/T+PNAfjAP9sgH8ta/n2QEPwRcgfcqoE0YBPjxaZ/2wA2X
93z69YKrH3s5dic2AZkTrVkMFQCgIJJK/hTQ94lQknT/r5/n7PX+Evz9v5d1Wl+DVDJ+AJiSVlVx+SvWhEUpL4/pk0zNbg0s9zDKISvOjdWS
yznW7FX5x/9osIXNmqkihIdTbCzhViommUZftzgPOjW6aXcYutOAOZ5+CpaP7DMm3svnYB6osII0Vt9mYftox3wywliZql5jirVapLi94Oxd
gFt0SSSCJExUf9ev+OVzCpnS8rpWx31qVKCif0Q6UodIDQpHS6BP8b+s2IDJKhRq5Llx+POzyTQnHP83WnkUPDLLZTBE3mFcayjL1OzaU/Y0
YLH5tN+L9Pfg0Svg0Y8L61e42SFukKTDIBD1pZ73Vjju5zZwbsuyFZlmZo0RQpBbqMLOXpcOxrDiqYom8DIe81vVUruSrWbvHGxQif+7WSYK
6zkVrW5zRIsTjAoSO9KYGwGOzVTcVksbQ499+DvXuOHB81BIiCP/iPp6A+ReYjRRG/szBsd9hd5YA7g455WpDG5f+Z/8cuH7WmQvZkUHMoaC
pXueUvvJ3W6bjFk+MqElo2BxDhEiv9HNOtje0KqhQpHjDCQ+zQhmIU32xtYwJCR54EdlV/0SdVvWI0ZRjV6uMS/C6CKBfTz9P3bE5CAsEYT5
szlb4PBxTia2m+m18ZY1zBAmwzspSDRCCRmCqDdgVRpSUDBFLb4G+6pz/VT8soeU8MmhHRZPuGHrKT2m+ujo9IOcnOOP8cE5W8h858A449Iu
/MJNZVsshXwOGUU9bz2n1vp867RQweJk2o40BRGNDDgN2y97SGkM0oVogg/LDDhSWKGqopDkLeGHy8JctQ4P1SUN8zYwGKkE02WfxtsXg/+Q
9D1+iemaarc0TWSey3Eyl94iQYcvNQO/t5R0GMSq5Z2Xzycyk/ZRN3yormBgUMbPrUbmdADZ8hpQzohAsxEuE1CZZ3X7baQ7mmbPE09cnZDE
jkNKZP6iiZFAlI5MBme3QLASQ8GGAHTdlBHMKzK4WbBR0IFIDjHr2kj8zJqS01cUEyW5hfMzRrsl8++Hsbrljbnn6tL4W9LOlpfZO+5fwd3G
L0hCnZ5ZKH7tofezkJNUAuQpE1st+75ZVyN1Cj0w+EMbs4uVE2WSj6P+tlhpLtAL0Yio1hjSMthcmf0kZilAafCUSShiQwXOEbYkVD2aobFD
Z21IyM/sfkRAwosKIFUhUfLx8RCDBkf2e6rFc7d5V2VpmhhineQp4m0yU7GAQxEzFfz/2r+/97M4/MT56prqqL018zrSk+wO24VJIDuVm7Jd
2bGFnOfm4q9MPa6qXRz9W/Tz+zx6zUh0ojqyrinhnjLtfeXkrBk0rAcgsfwMDBFWc4s/j80P4nbXZf9qQlcYnXZoVZPgwyw0Qy375kRdq7qO
JtYi2MtmR+NNM6qe6nPS1O73MdigoRXemM1EjX/bmb1V6P8j8Njjfon5Pl8Nu4f+ZHsMYBaPbR5MXpz6S7olGIEhdD9cqvztzPro7ukBLHmD
AkzYKD89n/qm+rz5Pr4ennuIoxGjaOZeiSy6mQNXmmPwsQxQe4j6a/ixzLnCguU+Rm1VEym3KIIOgMDLJovGhE9RpbF8p6YxOZpFHpjB/PG4
xsc4VpgdDWsI1ivzN1IFPnN0NLA2rrOmt5gGe0B8G+lffkK1tW1rG/FxOWmNLVEqqNBnlIOpS5dmEuExtUTG5FQGGyuSG2aAVdUDGIEcpnni
Fa1wOUAQaSAJDIIDr6Mzs2ykiqSLv3bomho8GD618z4YrvQo5SHIRjedISZQo9b3lWkrhWdGo0tD69uCLWgYFoqfuOEai3RAQI+tLWIRTE9P
PxbgR+uLwGfJz2VMgKnZA9GS+rczQkpUpylQUeSpIiZOMLeJivDzeLQaqGh8pIGHP7LCsZUW5ERboVnZCOhJNWL46W++lN60SazRjKQVnrwU
4mvmorJa+2oSfyMm2y19X50VWfvSBgk3v3BBIwwEdYvtRG06Q69BHBLPs8MFaGTRt7eE6Q6GpKkwBYEOT4kF5QkCccrZHVDvhOoouB2dhnxj
XN6rO5nEwGmBqhnEzL7cfpG+PK2dCqCn7scHVE5ehN9DsvBIpuA0ukYy6ZmzFdoUMNhnhMyRYXopFHr052asNfwLZBIMgUPFWlDN4FiQSXVY
A7PCNCQgT6I/BAhzV9HwbBn6ujwM2DasRrZ3rWQ7yPt8Lw5mtFpBd1GRECSQmLpiTi5nJcuDNouRQ18+bI0hoqimVcL1vryfOeJzM5P1IcQM
Lzjkevj1985E7199d4KsAk5uVR9e0MxWZcCpTrfnN48hzAac3U+D703zbDTKosSPxLgGj9g4o6In0+d1ZBai2OoRUMjtTpBeNRlIXI6IT6vV
SiPOZMqI750XHDXQzTI4UZXDfRJow8QUpjhhSdVKkLx1uixrX11P8uzs9nstTkUwvj3JAY/FD611vuB5G3mMfbYisFJGmiQxJg2PLAkUYKA6
QjTdqpIqNAfAyd2NsVABspZIZBdj1FzFDYrQkZqCZAGhR9cBXeeru4LMueIzNEIkRbTIMRr4/hwseF3Nev+W+v3tu1hzsar7eLrVAfVX61jy
XIUTejsSYTR9sOgnO7a1h1pCbSekUTG9GNfk16qagaVj0JE+H4Ky5WloihKHYO9VC+ktUw9jUhFi/lv5jj30ew72vvKtQokWoceESQxKHhEX
QQFk2yyjLEgtQolgXMsNzNUjBZElSV9mVAmNK6tMkGksxUX6b3b4UAOOx8LKCfhgb+Yd1Qzl+GdGtK+9+T6PW5o4hrDKM4rRxRwpJEUD4uy8
pM+kMQeRRdlxkuLyTa4wuGy9VWA/9jayrgmBcWFpctlc0zVNzOtJVST3qqPHJRWRUOp7dlnhFm2wmo046K7oRqNdXYFP9g7pE2OvqevFPS6w
TR0x8YaQ9auaEiyOp36vZkLviE30gXbS7PafSnuRpra1ye56H6kdVHkDiAzPEeT3gzdCo107DAtgH3qLMWlAJCmkF+glMEGDGur9CSunbVWr
6Vfk/id7PvWsnMMjfneCZTyYYI/0c3Zjl63NaMDBNTPyTlBfbTR7GgOX39lp1t30PStEDlm0Fy9MBGbLf44xVD/bY+86tIy7TR99L3Xr8TLq
M3iJ+OQMFEf6fWqBFD7Fs4pI3TfGG6dWomPrzXho0ilof89a3WvnTJvo7GN+hZUkwKgnz9z0ck2WjGtCRun6vgIs0dFkEbl6+tauyty67FAm
697Y3x8PAQDFZj6rk4GIoAYYgK//g20I1pBywVZXbI6Q7ZZAiZ7XgSKKQOJb3C40bE8O7ExZB5j4ZGsQ1Em1GtKhP841qpCvsZZJtVVWkjkz
jYwnveHrxSi/c29EA7jRaDJioFisKstZci8EK6VRiO7WoELIltc9IZqGLEkWejQoj2dI/3zo6nD8SE0/c+h80rl+tzAfnKq/3GcRwbMPozvd
g4JIft4Dcex1MAVXsFrrF+4OwFyxx1oBmb6zn0fgv+ZvJsr8DtHsUYZJaDDpfskwJIoTEyNAgL6ehYJjw1oYCUtIoSRK8MJy1GoQaUWa37n8
1Y82UHpsH11M9Kz/cgCRT3O896hesiv39uOvZ12cr1wL6IwWUoGAwzHoSE8LGVQOJbSOhzyDF0wUCWIQoQlZC6kFnUVI7smwKYtg1Nz5gs1v
roeV3PBMZWTo6mPvO/+djUBg0Yjs7IfJYtbPFHRnLowLFfLfh/c/2VMIqRwzzV9RVVH0aCWRyyldhuPeYsl57TC7jukkhvMj7aRo+/XDNuwP
0IJ3o0CwV1iObFse0pzVuF6GnDohJFRFHwRBvS1G54g0HdbZ7SGd6FI75c/i/HzOsO0OHf8X593rghKIcQLfufmfhw8o82IP03iL3IGzhf91
KZvhdGunefqTh9fgn95wteivfSSHPegX7LzPrdHr5DIKV9jGRcV7uvDYTomUSCoNt0LS78Dy7vYdckCi/7KzP2fffq9UvoFOQRDJIB/gm/B2
EJNiehy3BIESBEw+jB+ojVyDlRmuReigR5rW25o7RNkynukKGzFCDesubKBACABy5DpobtV91sWhbX7WoFcXOA4wFxfavtVnZGwPkxuo8ddW
g+pF/BfR2L1r8OXVBpdLYFE0WOzfV0QdqWiO6XF6CU0Ug5Lfa7IBBTdDRQWZ7DV5JJ1VoXwjDlXLmRZ52hrLcdT61drpUNDUOyEYW4bbTv5G
8rXIOxN7ewyLaLPtfMB6gxdhk1KPZxYH1z5zBXQV19n9DeyOcW36rL0qyTn3FA4XUhRParoYPU3H0tkGpSEYp3lPWxo0MmTTzYfHa8drWtj7
1fOd9DT7AIxJoOR9dT1IsHbjGPm3Ac3GeahyIe3KUVAVqNMhMlUmZBuMq3f3NNU+/3AXm10PnUsLex0MGUeB2fnAODbqB7M8EIdVcupVxIoh
0ahck3W7XsVrCQG2h+w6ltOkP5UzExxRG/Q6T+vz9JBaqB71bSrADGxhY8UYY+xAcghG1MgaJ160TOxow+5PMEiJIVkkmQ3S4hIBl0XEPCq5
soZKBfahEiGkG5KLg1Of4KmOEK14A3iE7Lw+m8KMVg9f3b2OD3tLRoXS6gW7hwuV6lk3t4Xkk7rOjrdwJLgF9IkWmQ4UQ24V3CgouYgttYaz
qIOpC3rynTWcEOL13rO00a1OIYwnbDynTgowrtnl0IuU+Ydj50qbSTlP5uC5jsyjye7nqpfqFXrknD+vFn69hTHDU5q7V9WiQKErs+ockzSw
lAR8qclD9RInMPh6acRO4hkba+hR3TC2ouBCkCWbNasB0m8pSfq6kSf4rn1VRuis7WP97CGI4q9Kmqht0AZ0Ui5LYE/5/9NC681jIRX7l9GZ
UvKgCqvLHk4RglD9PPu9elegdMKKhzI6IRSL/WxLQr73QGpdlXGpkv9AoFADJUUqm0xR3P6fwoag6IG9KGtM83fKGD80hS9bhEH6Pos8G0EQ
hhEktLsbWpUX6Iw/6tSHBNMJIgPJ+U690f3Yw1xQkTL4R3BJBJD/fl0H3/YPu+9VA8Pmkl0cQxgsUzqfsK4OnRnkX28AGKFCAFBT7kA+j+P4
VLP1Zv9/5f+8td/rRR/ef0/3t+okl3QlIfMd1wVX6o95FhiB5suPbUbzUewrnMYFd6QfZS9bZTn/0I8MhWGeVtGAwbkCAey/85hXUj9uBxk5
/5rX02niPt6LX/BU6b7cn886ce1RkemVBIj+t4fnOVCH6GTDd9Y4os19y1/0+y0/9LDM8u/25+emfGjcnUZd7WKMI8Dq2h2U8/w+OrG1Ksvg
/aV5JoZK01ms3GjU2NKArSeqztYx0etKxIPpL2X5dcTvJbMj2Dv9/o3q68p2GclAqW3Bc3eRUnR1ibTEiHYEjSNnuZtNS3fW701mG7tmTu5R
g1ZYjGx/E3os1KfCbCJyrOoco8Scu8D1qFkHrfiBIga9VYGY9tUa4zFN3pmXj2yiU7edoaKWZiyqCEplrO0UnNuRAlQPs9JwGjosCBjKUC5U
pfR2GKDydxhaffrUZk5rzYaLbeyJJBQlMf30wzaHw4Rwg0HUvZ9kMu8/a6R9FPaqvdpdZbRy2lczmtJrv39vP41WoM9OBphvD/jmPrNa6Lfd
a1qIuSFjMwicBgENAzY0ZqHMCGRGh3sjfuZ9SM4Z2mdnlrmBLfU2FrRCbdCcBM/biY9AVoPobXDhmhxEVIYM9TMmLBgDDLKEoO8iSKQmr1Iv
IIVmauoYmBKVOl2XUpOKO22CNGi0pL0uowxZAzyhJZ34o4CJBEknTHwsedjDIlFGySy+kRXfQsXYKCKGiuCUQtRFZdtWcnCEqFmBZ/vIF0ol
BJMqsn90jgO/npjsa8WSYZ2xjkdJmjQSEpXJZG/4qO/B1nT0DVQ/8rJhFYhdJU9qSGCEEvLUm3ppQiLDLu0kah+8RTpPuVJOTPh3VduWcoY4
j3Z0bpl5tzYXx4U9ucBvioqh1mHpWVC0hN1Y+1q/c69TQpCB19v1LKILMo97zh7jdYwKRP8c1DqqiknnQSBer70rVP70Luf35Wt5n2KGzu9H
l1o75QoY9Te3v/AizCZ9YE7ChviXgcjAuytnVVNlJzYr6mt3O1LTFnF8SLnuMDMpcgbGRc1IZVUFQae8aNgi2670CxRcLrC0vSZLFx7NruNu
LM4bTGN3kCG+WWk/pyfnptcEoNiSmFKqV0VSDvDQUSVM2RpypPYNIMUndYkc1ecWJu9bbnc3J+a0pk1LIL7L7KKJFOmZkPKCjQSKG3+ak+Sy
rQGHf19mOUoF3hzdDcvO2KivvrSXBWWFbL44kHhSJW9zDgheahySUgySijTFddq/Ww78/jF7ZEN88g7AqhzZejPwrIpTB91Ze0ua1CqZl1Yf
Tv6N2E4J31b7rTywqiAOFf7IhNoyopnEvRQsQIz7MRJx9JWc5I7NPdb+c+kxpxxPjxn4bYsZatmSZJE2y1DifQxsPMUFQy/TX15a8SOryNUz
lpq2ZfTWrj5ynPPnKA64lmWwCzG0sbNAlKdHDx76+1NprGNZLRCuRZCIDvESYYycUXPK28hlpG+d6aVywVH4mTDGazytFQo+Ly9TyLa1DHQ4
NBy5Ydpa3FTVapNYOmFO6wOzrAKnKA5awthbBxFHi23u10p0GQvYFSlP5qTynGQ2dWPfxam2NN8eW2/YWyXXuORqRLBI9kaSqv2dKS2py7Zj
UXFAoyka53fJ859GjxsIdXpS8SWxTS+jefCx8Mu4fE6MpS68vsb/mv1S/H/Fuw/vUL7S/PeiAdOfbq1Po3+bjt41W/qr7J4sJ5M9yxcdzer3
z1etNBU2v4d1USJVfMX2WMB+XzZ4/5LAyZKIfpDHmVxBO7NmXp9P0xJ5Letjh4b4TSYJZ2Vr7sHH67zk6k1BOc8ceBjkI0o9T4Tu3u1+dEAp
OX3kUfNmPg6gbLm1zxb5stfLfvNK+LtQfGTVdomwx9Umc9/cFEicloWkVd8K11K1MGm8DtUStRllru175UX4GsYhn++PW+8C7KSexs0W7N9h
25daukwf2FujlQvChxPVtyNqS1xDCTjqZXkLrO/6lgzHzrLe860PcySrKT37tPCca+lVpKW9bJKvIaVaa6erv1Z5Z7ZnubvmumjLl4RtKLMt
3yWryjUtiC8umN5zlVQP73y46XHHy6ztavN/jpKK7kS9a0apfVml4rWmdRR4FvO32QpiMlp2V4NWxiBOvh5ZbR3mmdNvryeRGem8Cq+bazUK
pM98RSVqvHffJnQzX2LDYKmhGkw7eUGfqf1GD3GmlW76ier+Jpr5WnGUSaujMC08N4UaU0PM1r+DMDztgzn9CtI8zC5ZZ3/RZUfQVZcc+iyj
bFRV8lZ/1zfwWtHM4MGnQqZSm+3c8eCyVviRlPyae75FqfCtnllVwzchHQ2GONpbS1VcL7LL770mq0oXxur91dI5dfOEodOAvm4Wssne2OJ6
yHjOd32P0xPe8O86Ule7HnatgRzpV/2Gsr491fbwPG8aXrn+Xtz5aTO1brnqJLLDU8e27j4StROcK77FVMPBb2de+PDTbikcYi109ecVeVlt
U2h29G9+sVMxu1IdZ6MgHnmKjH9/XFfr5M3HR97yl/05Bvn41Mnf1eRuv1Xpy7+1hD8lzCsOx5KoHR8UrSPibi1RoXmoBIcp3kOuJ4yl5Wfw
ppY+NOb218V+uW0hU0cXWjUw4povDy9yqGffbyhyGDnLPp7meymfOnPlD2WQZb6bD0axvFcmypccHPzrGWcuVhqDKUx2GkqXpWmkPU2qsVkW
VLGfw5azvaZF/JtdPeMa0qutOe06+srC5Kqj3UXotLa0DSp2zvn0pRpt/uIS8eLNd3zPeGsNEIGCju40xbvpLGuFvGmeUL3tSUzL1HBN6svs
7MmmRO03mRdZMhXWMcpPrnrQmUhd8Lf7vBZfOhM/JjNbyqtPzgqt8NEb6zU5+e37O48+XZGdopX0MV+pRTE9Z9ofQqBK83ni7W8ZqgzdQYnt
wtZrNalUHhV2C2sq6l6uF8Nr93q+PbkMuQnbm0qVG705eOt/Fln2omfguhHHa65G8luFrKXc9cb91h9UpklyJVmQb0nDyEi8u03+TemHrRfE
tziuv5y98t7aUb9FGtqk7L50d6FSKqFalM57H663BaU8jTwAsJSSXar/VLPg4x5aav30+vrWtuV+E92t/7ZZ/PFb6RzzJvzlnHIbr0pQNysx
l6hZxX6XlLayXLivHN2s8RkK4SlCoyotPs+MqVKuGht6WwbbTei+3PmL1o9zSms+eX+7155Tp+Gts7ADT4q7U6v0DkL7d/Vv7mnLlnzb+aM5
LuCxfvVSDEzJ0I72eYeTby1XpUUNVwelPotMf65Vztz12/S1Dauyrr9c96bfk2+nsuM/hk5fsOg7vtow24XyoUuVkViijOFEUZtcKIVV7qy1
GJeB4rNcK1yJ3mvq+xo3GQ7dyDLR2azNxzVHQZfNdWU1MNhhVdVYX7h2UoDNnFITCq3SS8sMMFxG2WQ3lLGZpVsCbSFqL9GfItes5uSCMqrf
Lu4YHH1yxpRp3FlyG0aI8NsswaVSJRD7sg6PNomN+a8Qs4vdTGQo6rUcYtPXDVInS02xDFVT6c9tFXAmLMn9P8//9E/fpjm/Xx9TeulKchnp
gbcnf9nkPBKEopAPVh0cADxoqD1KJtl+OP224PjNj6v2X4Ed8Nho5m93Yy5ViJQ1/hFDyKnHSMpmsvYWbEULqfXhXPh+vKny7YwS+1udm2LV
S9yD9ep2n+lsZP97kObcmPgI6BihtP5s7h+3xYKc3yrz0zne+fvtH3n1VUPNfvyUWj8NHDOFJFQQw9h94ltMgg7FZqvl00YRA0Mt3FT3cmYC
nNf0ZVjve2olj8SpBHoZS+3Ng4pC6EUDx2bc6SDFqLMNyZ+MNJpG+kw0ozWxbKX9bbM/L5sHNSJ2n+sxGS9v/B/u/m/Douv8P6P/w/7D20l1
KaD28/rf5Hg0PwV7Tb0Pivo7k9oQebfX3RgzyZSW0nWNSNnm3o2PLiXcLC0/YefExQvp74A5Y2+e1GK0VT7lZ+VVF4mCnL4s0j9Bv9T0dP3W
oIeBz0Gafy+0VEnn9hW21wp1/slvWGzFaZt6qOKd64Hhy01eetWzqc1FP41+NhXNhZwvoCVP0fR7M89FmQ9lxc+cuWcpHoRX7W45dLNNDj88
YeO3bdmIkgH2zYsaKGBEhTN1LAkj360gZ/r62eBxtxTE5z4fjOe6+VKyjZpUMEnYtjY0rSSjMn3LTR7s+df1fOwHTJZzbrWCbkUlfWsSOaiN
HaRw1OVW84q2vumupqLcp/8NlGXj/a/TiFqRfHBjNbx8YXseeNm6R8D2cZ3y9JSwLyz/daTyl7/qZ+FHKnIViTSLXiFaz43lQiTav69RzvHh
SK9Pm4YXOmlcheJnTntKeS3E7V9emXBeczRSLnxMSFq29KVrzOzStmcKM1yGa3y0jUvdzbArKmvrn32x7Ddqlt1sScRVhc60R393r44tLwIf
q/rr2f2T/Z2z7Ad0eNsS9lu1OchL0tVlI6yXqWNMok/korVX7vlkwMy9S4ap7UVwVIzVhz400rEl6rEPBLrnhhpnJtDXPFlbPatcqrOxiw3h
LY8s7TGedBHWtX0VRAPa2mq8o2Bx7Y7EN9J4ym2Ut35RvA6RNqbOra04u0oii32864Hj1xcV8ZqGGrdcvi/PA9/fa25Xlwo/W/eySyNHtFQR
OpUT5LQNUtkZW3ZkMOd5r8DJhCy6ryLdxjQ7xXPmonmtCdPhnvXOrG39VXrxo9efFIquMqW7j1lw7v+7NM2CdK2N7lxjDeJHjlpju85ZjHqV
Tl9NqxMGvK7jww2+IqVJ8fGOPlOj7xznyuPLe29+S3rve3XpvXnELrd7KrzWhG2z6Nekg6uLxHOspD6srYpeQWD6jfuijucP0LYklmbZtfsj
KmnN3sqrwb50WXvljkfbJTIcvC2V5SBU8mHdVR6pXnTkopbWtPh3cWrObfz+cPGi8qKz+RbIHK5CkxK039u3OtxFiBluWivV+tH0NmWfZ2qO
/XIb26t5N+bUthfbURp4eGWUpep9eM+MZ/KPq8rxxO/s9fFqDMr3tXxhd+OUq5z4l7m+Vno8/yzbE5fZP56Uz7Zd7/DKX52h6fFe6f3276GR
FFUYuuvqmPdNvXKOUWemRdaL8TFBKHap+F5UDymvz0cWR1b2q2DybPzUfTeXoFi+0xXTlnlHC20DifsWV5wXHzorjTeiOW68SawgrPwo4UqP
ZNZ8LBe6uQapvA5Msp6D1Wfe1Wl13y2Zb5meWzbS16T+GJVl7DoWsutxFnYX0WZpxGddpDpTL1Pi+7CXNddzyzeJePa8OaHC9eXOLGe9WHLq
zdKr3fbWdo6Eenbv8ckjJbfd376+FOP5OseXWXvpWH8Z0k5MYfF2bIcn9rCkoDY1v3zecjnePOMGfHhIX9V/t0Ed5eqrMjzLuuPuXIt0p4Ko
nmt6eVVMsh6nZIj6+qv6lrimMKtJe9xLLSXXeXO/nu+rv1w2ZzW8/LvfLCiOT6Z1nS4iBTSdGy2p35WvP2nG+WOt7NQ40t26xOk+HnKQWDiW
TP099XnEqK7TNo0in1Lv7pcxXP9+WdZ6qsvDRkn1p30uCDtvTe0qHTES2t9gnawzaPFunhed/t0rbxODKGpTS0+c822O/8+fyra4fw61tPxb
uLfRgM/9PJpnTResfq7uozX61Nvhak9adt5Sy50Xm6/Je5385fgyeBHy508sG1LGn0dF8a0bKJ5W4Zd5hvNasuV+Tbls7rzzTodftVeF6/X8
8sgRLo2bKctubgjSjAj0K/cYHt4bk/Q+y8RkOedI9sPp4Yl1yVcm699232IyyBtWlfk9KzrT/vS0hj2aaP5SuB6xnkGF9ax6uc6TEEMpxJu8
8zqew+72sPa+2Nqy4Lghu+7SnSi5PDx9isPcW9u/tPSCas2H8HK6nnl2bbu1+co9rs1VUcjltlz0qNvWt6sWi99UouJTG4l0aVT2adrVcV6S
5HL3ynz13npL7vw30fWfn4e3KQx0zztaQVfBgt+zU/V3Srqy/LZeuQtnucmURlP7nFKzEwZR8M/Dd4kQSVtoxa3j3feekPJdZ5VPXVrZDSW9
W6GcrqDi2b7mV+bKcjz12w+GuwtGD0PLYeuOPJ2/s99quq+35u6lnCgV2ACC4sgfM10aYp0j19uqUlQc3tlLDiRCupK4dgetLPDG9FdOKq1P
Z+mUYxarVj6Dr2N9JxNqO3KbMstJrfQFpOtc+HykGR7++95tdDP5TulN3Wn/v7vv0h3mP/DBzi1U6fR4UYbR4ItMtpIOWOMq6PfKjr5/hTEV
rpiX1OrWy0ZS5HTWuj3xdg7KpVYdW/jCvoq/D9PiR8dYFLIrlyCe7lEWh17N1H1P796v+yzCMQqdB2il7+X4Rrex2opEHvlqxG+OzZn5Vs1F
KmyhOTYh/8E/kAgBJKAnv5YhqFoaUaaEKGmIKoCSlCJCghE/ylcigpCgoRE11wDUIDQRRAUoUglKgxQP63oj/s54oL9D/lvq6US2EA39Pz/H
t+Pt/T495Tyko4uj+bKI+7Lca6oMIW9h5oERkQCAD1yVEPvx+uZgmsdmCw9yQqxESAnBmYiTf+FLdSP8+7vhQbCf3pyHZ9EgUTBcNiYKrphc
zAddff5NyQIcSEHsIQXJFF9/9nCLnsiPaa/vDOvD8foIL+AzUnvx7e7xbpnl6W9vnNms0vUqAevJXVQSiTBJUkqtpZCUST+h2q4v+U7DOYW2
MPoc88aSW/tX8/wHt/mf7Phs1QU1OjqNCn7n5tq3anG7CRhrKAcjzS+VLnsWkvJ1FjwUy1vn+IykGB0qwbAVZmPzft85NSkwKeHEuNhLuXQW
eo5HudLsi/UPYPUq/idlVWXdpjiwwxPHNUyvRkG817wsMHPKvDUH/HAKkEbsFtYrLbE4rwVBbXPl3+ff49+x05qnC9LCYjlxlRHLZac+fXyE
33oO4w1xpnBya9G48GtyNVqnu63Qr1Q1V1c1a0lRTBD/ZsJfpOnPxSlcxxln+ENyD7ryeMJwR90+oneZ8OpWXb/OLERpsf7SgR30+Hev16mS
uyjaHOtlv5ww6PDRju+LDoDIiQZRUOnObh9UUSXSgrxZ7+Q5WtVVNysKJ013n+2UUbT2vfTDQJip2C2oI5brm1hZxPB0b88nGJ0u8MN5M8Gk
yeGm6yjalveFp0p1ImYq1nSn59h062LZjdYvURW0esenYn7iFEyCCiEK6lkD7lQP7fDjLw238sDWJhf+3mZ68eNbvWTNsvZg/NZeBoxWhYau
XKhwr9D5n1pijMLtWVUztSbwt3LoSJgj0srkB+ZvP3eOWVI/Ciks7MbZd7Se+i+96l+/3snHhvU5QmP4Q1nSN9/zMouoZWaSs75+uPb3rYp6
mWgx8HkLeM7vQZeL60HXSseVe9VdJWjyFehW3wagqPtWoyw9V51XPw0sL8a6+QWqogkCG0UKxPba1FAnHVhLrx7LT12v8of5+0b5UvMWZ2fP
5+xwPOlgGAGAWrsXPTkeklGVI00qVftD0rUU91ZDvss13nUx+/rh9qZGmI6vlK60balAjJXUr6LZEJPB8yjK6sgYpRvE2x7q4nkqa07avLDL
OXVQwePIE7Tf3VE3UOJqOIbc1yESGaxlKle1NNtDRQ+J1pvpytIzIyzKXFKZnW/+Xd27bnr/SKUM64J75fGV2JFw8+GjaeEmyH8yflSYf9x9
vj1+pKHvSgsDLYTuV/V8Pw5if4ml8Fbdpm+B62qP4v611kX9AMexrLzbk0/mNRADdJX/sCePs7kzThAfu/q5i9gzriX3jTTZXBGPlsPx56IK
+A+rJv2DrT19VHwwO0/63l7CSfG9Rj0gXHNOevyUJVNhyQL0CzTfr5XT2bdewHiqDEEgZYkB3jvHmRr2VyH559p9p8hcZoBCjmxCj+nVEoKc
secD24Fwr/cgnKFkF7ZPSXo8fQx8/b0NctsSn6yFBx0ZSH7ZfVJxnZCbQUUDHGQxIsOJ8d0OILtnFJog7geenSvP2TKG9VpdxXxUDqGcpAv7
O8GTEjek06KCQn5Dly7tvNN0GXkeXMcZevr5904HiONR2HI19aHAQu4IoCimsxAQMRl5i9Al3l767Jy4M8EZ0Y1Ob+YiNPVpLRaxaTI6NIhx
ZhVi4aaIPB6TJSWV6uEFShKMgJHrlNhtXxoJVH4/lVyT0VY1+mYxA/WdD2dv0T6J5DP4/Tpz1Ly5XD3+2m6aSvsLAsFD5ppDPW+qXA7sMPi1
G03TNJ4COSBIGTvIfzQL9msXjDtmaukCfPpiePN9TpFSgRGpVkQbEBBuqgIlE1XX4KxECBto91+TINZVPdy79eEgcvPPGHnAUAJ2SeMAfvlI
aQkO0nEA2wP5PkN0O2fLNBosPxQR9VzYBCheHHno7ZAKADx7+mhciAYnjs0A9WQO6RZI8UAso7Yd0ClvtVVkG3/dAcMvsrqPop7PGOxn4H6t
rSyO2AB9g8b56V7D+1m9MJx29f185jy8QLVyXduC/KnxBqq/I6ykwlbAqA48gZwrrJ3DkzCr3IoUyhCFbl70AX4qM7c997yokM2jyB8spVwz
f1qvy21HaKSuGkyH14Cu6rLkqo+XPSbpgiu0QtDFc5qCjqlpTZRr8RPSTwM05lFE/LGQuTael88sZ5afLjYNlBJ1ZVzWcaNfmzSxKSNrEg4J
mpc/jv9PL/eL80Fzg+S+ErTFHk4Q/q8x3YpZZ4iOaiU38aRB5qoDRnv0834tru9trqFVVuQtiFlzk8sgtFJnDOp9PypAfaRBUVKC/F6GDBrl
9FnuV0xm/KzydmU8ZvHyVKETBBsvLVhG1atODkRizknZxI6u0leJOCKiJF10Cp2JLzNOc1wDI9JLYHt4DKTkzVF6qrKIaFG7hXWh8HHfAXKA
xJbmQocuhDAm2W6XuPCvhyXnha3vrbfyoOfqr1IcT0W1xlJXRcS2AD7kRI0BnBppw8F0P7jINgdrjdpdwFdK1UUrCzUJTPmOmooL1XJd9pSW
8OFYu/kOWoDVNM56O8vKUWuKBdvxYW32mK5nYHu0yGQyI5eRUDaUfJwFL1A6AgNzOsavjfec9X2xEgnOJl6CB4qE7jsQJHPNjVRWVRoWIaio
GIIwjDwltKhg3tJeXLKQrMLvZq+y5TJ5zAIqg0FVHUqXVSCgqpWj9w+r41qa1TbNCcQ+82nne34TCRA2xTKocavoKJjhcYqisDllimW2c6Nl
dlV9XSWFkGU01dwGzUXOK2ZPyNGWRVlFsWRiHPRh63yFaXyycPYNXAYlcFGX2aayyKTLlpqHxa6v19UYC6NpKtvq+66bZ8XoxFAyiuoUDnhQ
xIKdKKCUYmk9fbpKd6rSaBa9zMJpYoVBUkXD9cu/iVzU4w7AQKX6OmzCfbJdJAWQgobHDCZGjkqHyZAra8FrE5iwuaP2UZSSzJhr0FLrzWlP
f0lcpBQ3XTwyMLvsO440QGpQdSganEFVBG4KaEMbzUjFBaIN22mM9takZmB/PPvIQ9Vvg+DXQrYXni8Hc/5Rt35W5wfZ7OaeevVAAOxmg9aq
9kGS7I4/6e7dD49/x6G0h054yfkdCDkLXrlKWByNJg0iTOSOLxOJSYRH2sM9Uegm7gOUf4b1Y2CSopOx5ssiXUSkodL+LMOTcmnH+2aztXkz
p2cZsNRMptjP9Ww8hOKPRd7rBu6S91NwRKgBAVtatUQAayE22i4X5qxHiZZS+V1vMU5R+zG5WyyI7/47An1AXONFmB2GgATFGBmaMr3tQN5a
/K0zQLIstvJfJrFkkW2m0RgaQdAwVlzlPGi80RL4NZXWbHBBkL2+2TXcTqIIZ6ZaTYsflWdYUQ8tHZx7i0cFeddX1mvjb2T1ZQsHkQ5NAkMM
zL1cZ6QID3o+2itJctAtUD4XtP2SjGtB+hFB/stLrD4LFhlfEBhj9CaurHy3oIW193pvAVvz5sUgGjQ+QOT2Jk4X5q/0eDNPxbJM6qSNAcoq
I9arYDQDXehfU1lyUGs2SNJtN1Q70WtLmTryiMRezKykUBupdp6MyIMEAOUaxRRbsMapztFKVlOFDFXQmtVUE3srafqsGzJtQZt1RC8OvplS
4SZRiiVVVKmUIVjzlI7aiWj381nnKOa6Zoo8jM6K/nl6VSNJac3O+pGMETIZ1Vc3YWVmSD83rZRKpILidwFdVKFBuo6QiZjIXMxLSQvtEOtR
iXdoU+RRElOL1iBMSJBJBJhru5ioLGIfSOC5DFfjStxKshMy6Q3aXsooxFSK+QujiXVQowQCa+3z9+JjSaTwWIgQwy5ZSpIN3zatDVV5eUVA
IszLebRFlHRB+S6luh3zU1vT9H+hHWUWv/iyp41D/XHG+emyPQQ98kTa9/sZG89W9+fLch+u8yV3zmmHNmmMvVQXpBtZ6ucrKMVoWBeOJh3p
3sono3vuKxbLJUGhHo5CglF2xPUqSSj0LYeYdyikd0uHgbJ8dqa7xGVocjc1FkqU3DPoF0kjUVdxJvWuxy8bYpmqha3hl4zaJtlrfSS9O3K5
oJWvqlM6xnyHxLbIZ3lfu7ZwK57NnVR3QHO8XdGLqTK1YDbDBGYPw1rhd6anK8lXZtF2djb8DvURozB7KtgooFVWQ5O3SStSutK/GgcOeK8O
B23Ml2zzwFnmMyndtldxsi9E0wOqz6RAZFLO2JqPTiPn8fQA4QOHBbOp1IhojTO+shNG+dxzjQmnKbZZ98d7jIKVavG1oVdv37vY0InJFPh8
PdtsMgV8aCz2YSXog577H6L0kq/IU1jdxEoW5OWWajIjkadHKn/Y3gXut+NFfWBvwr8+yhp6Mw9/WPHNY6qvT7fvYa25sMdGUGvaEVV6A30W
U1CTJzVi2eG9XPzypTpMIKEXheCg73Uxg+x97Kjm1vjEjHeZ99Zxa0MOe0MlD95d1xyQ5YrxAm4Uvdpiih2KlaurrPft7j8PfWgzqvwrkwyh
VMypRM8xVsbPZZ901jVI+DTON1mMWapmkwTR3occLWeL0VtGlje3R0qY9lWsX0Vs/B85xw4aerXvlPhvp4vpcSw2ipHXNpl+G5Et1aIWkuW9
Hi7ChAIcR2yrMROjmhOhZ/rPflODK1VJnDKxr9s+g65THsHkcDLAqZ4DzUUHdNpKsngRAjMByE3DM7eDByOx3Nuvt2tI7yWeeBFYqrXcnVZz
pIkzKHuoqSovT6I3tNapRYyOGUkgiyK7/zcbOxY+7G9yODZhYTcsXaNWxYQVoRVZbL6qEUgRKbWfgFfna2vKmXUXli0AVyXx88N5xj261YTy
UbCpqMs3FJk8C2jzaDgpNBk+PWIVHwi7GtH3XG6QLjKGBQnMoySz0aecnIEslqNTm0m7FvYKwbKHGfSJpGxDWoF0rAgbKpcPLWer7kcL+3O+
+/6AZ4YJHXSQeSXIv/hL3JIaSGDKKkXyI30p2oI8o7PS5wpY+vQUHVCIGASZKVNpNXfVrrhlFHtlfpTGorkL5EnHIG2SSw2/aYkSJetqDQHn
M3PH06GG5hioBp8kDWCx60PczXhioUp75MQjF7yBkid2rXDHKt39s42JmsIX285sV6Q+aDlviqwkyJ+rebiwybL8fq21+Wwuk6x0K57DBy2E
e7mK32+i9bpyHS6wzOdDLOvUNpKFcgkZU9xruyEooUnI9b1h74Y/NgwGRdhyltKWRgidZxQ7+OG1sWPw5I6/1f9n6zdwuwdFbHOPMwVgLfpD
CfEkNhtxeZ+5P+0fq+RZ/IIY3JqX4hSBQ8aB6A693dqc+gveuSQdlpLMOGHmjiDLxzb221wA4nmrD2+uMx8q5TdJyYMnRodeDDjwyYOskYc5
JB5XGXFIEt2AztDck8bvrpIQMg7dpQyjtyzadJ4FJF1bFXilcHQ/v5T5iteypr5PhmbJfR1qr/Hif6P87zcT3nJWWtOIEUnbneW5FuM1w4kQ
tdMPsmMzMV5U0LO1Fmf2Ulil1phir/T7ucklMSnyhiObiR02XsNamhUyzw2BpejIeihTdw6yz9ouj1qvIzET/v5wmbrVe9mrC3m1s5p2Po2R
kPqUN5Zz9fjfWelZ0h+k4ec2AcYnAYirVkIlzUURj9Tc47h5vpZeARY3BKDuypk5KfOG9HPkgK0dfHNbZUPCOMAlNVcnOMHaABk0qwoi1c8x
Ora9m7sLJPp0881GM00yGMpJmSUHMootTQj0I7yMEajdUCnk9RzfDPIAZHR1QISRlryLqHXdm2IVASO0NaDqhIcT4+Nn0xpWOS/K0xBGCFKE
GCApJBIDKuCgUl1GRF+29ODBoRu1BSx0Lwys9j85vk7/OZxC6x+qWyPh8eu4N/nrcUVlLQmgrTacRE8mUdgMZgOkxGc8KHjOUr+WDI0lmHtm
tYFDiI0D1Ijz/PjE54qk1SPTDSlkaEEtt5NnJUsdLJHBtCTLCxDMsjIteqpeaOA8Ej0PIdPW1sXqL5v+ecxSafoU0ddSBbW/tTMZgQRInNGq
XXnkSfbkPtouq2xXPDzvnRI0Kq6XbfTJheyvULZsMzC0itIcayCNwsZBBUpSwVK9+F6CMrT1ydEZB6rsFG80YHLSjAnHlVZqoEyv1MuS9PP2
Ra3qFxgLqwWXNQ5JyhQ7o4QyJpdL55zS0yv59kuRyul13LuKKE8NtNaCYOZnDsmAUImL5zH0GlMhOqRRFUDbS18pgroL0ss4nCRFtKKG6noJ
29CcVdJ+odzNm+z12l3MO68gTotjbbMUiGXpS2UmkVt727unO8582PX6avHTvySsutqMfUU5cLEZOuIVSgznKzcsd9IF9LXusEBr2aUqTfu6
ZuzhZ1hxleTBvZ8MYnrcZx763ulNRJnV7Lry19KT4OVb8MHYaTGU1AkYk/JhiIT9/ijAioo3XZdYVqREJb1SAfTtOB4fjSVeYvfj2V+XTM1+
NesZGQ0tOh4NP44XSl7C/gXfWee5/Q6fbOsninPRTV9itBGnHaOpgMpQB5p9IpCopACseOftMXcqfY0nU8vH+Xsv9nu292+9/Ye3qIT2CejU
irgIpXsxGVAX2opUWQWVK4/zRjo2gvq9Ty6SbX8DeH+nN4I/z5mBmwoYoukpW+FJQhly+PdCIPQhYFfc4D+UYZi9oJhkDFlCzqFmWhZ5+QhB
wntmrZyZ6KoJCRf5yFXVQUJBl4rVkGhAwCB6sM34GyAud96zfOSgTcaFpaqDRRsjR1ua+SN4KxAez1f+msJnZcJL/FLapj/h+SwwztJlKFb8
jEtcUIibMXeUchAIB4s455UxOCahbnaSdJcMgRSKFzEr8gRIBCM18M3VrFJj3DXgcj8RT80D1EIKJ/d9DH+8ku/YOy+n5h91xAP/agPYcPU1
gomFyDjCLBiAh7R4sgoFz2VydzianBRSFQqFYUaRkcJhM5yISSLOJcqgopUrRCKCmRJNGcuytSFpKWqIcdvmhrausUTdDr+pu5y1p/zg4ccL
bL/biOvyP9xmk54K/+kARAohBsf1fgPtH+X1j3/2CfP6fIMneE+CIPP8xoB/t/zHn3VIA71Cy/u7/1eenb7PDQfInun9xx8/Fn93+zq/oWMp
KUtFB8cqYy16FxEQjBv8CqEu4+10Ryjgj2JZWBBKOM05frAEqykJsigtNE9Mkh3RAUUV8lY1pjZORC7Cfj/h0ofq7gNCT+r457vmsdy/2R4m
tPD8Oi3r7J/f/NaxvXzv6QnRMyF1+mjaFc1AY7yaHOahSikD0mPwrOnlMJfZVFsM+GZdIyfKCui/rbMZLnkaNMim6w/czk+jtBUkrNT0Z3Sp
Nc4dvPb+bf0xJrtRRM8s3Db3m+CIo+xnZbd1vZYSNrqUU9xffPJUBOUqcjWHbRk5/uqG2EtipGefJlVsM+xF6+JlSjWmK3u3IrXW7F4Pqt1b
Dbm10eFrDsFdfDxUnOSxtV3/2H2093vlPVEG/zgMg8jFO/p/+/+m6qcFB4H9H/dH7S9Mn6ExX/dma1hkVGCiy2qL/hYWf1czDjWRYsVBUEVF
rSn5ac58W04UmD1lSKgZvrWrqXfRvIqKCIioLClooV4Q7TogTjO/69tBVLQSUiMFDo72Pero3gxAWSbT/j/zJQ4JJVeeLOkAy2dUo90qVhmq
GjoKb8WGlGQPKoGhK+LQ0ycM7vO98WFLA4XLt+O0m5wE/nVcd9b73th60uWEy0lNXoGGMm06QnOXtC/4fHnRoQOcDqAcheEe4PxfYHyUPdgF
g4p8jAwimYNkz8IDSMSw22Xwt/z1o+dwaF3zFTkaCagiCH0Ph/Lf6/f0yfj0zpo59HP8v7aV+MpPb5/bRTfnpab/Q3fiDpks1XPw3eU10Pq+
a21uxn9izfrP6L06ipgiR6RwN++d5yY/YtPq3GU57zkbWUYI+wsJxTqYIiFJWlurB5RbyLSzpTOsmwysbq+XfRprmL1e+qvvF1Hm5vzYTFkg
8P2e6tn2RM/g6v0ZZRMqY11yeh7Ha1Eyes9IxfWBOlaZ0ajy8y+nDQ6zsHLPKkogGc18Xk2TDDbXtEQJXvd8co1MxaWV/DJwxIzZdA4nq9X1
abbnOe8w0hBIrRr2l2lvlPIi0U1ad0rDkjMo7LTMihpqo4O+SxrRmFTcXLLtjYPMsCIp9+0nhl7nSxMLfvteHBkv91bCsSV1y42tA9s2NF6t
ta5SVKSD5byZwQbjwo/bwrTSsoVbT/rxWATLVs7926zETUfB1m6ijLpHlXR4jgXFHnHhekXCw1CJtJuTNJ6+K9ikaqFl5fyZwXPngOynrDwu
ZjqR5SVMbrL2njEx7brlJY4ZhVwecYhzRZTXcqQxkWlB8l5x334iNJDKpdUUF8mhyp6NgkZGTTkpyysl+0F/GmyN0Q2N9PcjPyV6/bM/O1GE
mfaea6agG0EKFXmXr0taVfotSNf/vIeTSHzS/rJU5097e82y45u9O+avg3bDc4iA5bM8cxl42gSp8+nyXvfFjN3bdax1MHmPlt5d3ViZ+JU3
7m6EN1UbHlOK/HRhIlICrAnRXSKnYsJxYsGku9Xpitr++79wmq5VAo/N+NZZkNLRR/0VPmblD1rzNrxvrl85vvA+v6VxDzqpDLeSnh2ML6sV
Q6xGRUVlu82dlg+L5ZymLQzufdMTKJQSfq+ro3c1P9aFsJV9leAqzZt6SlLkqkjsgQfSU8iiIKzuoPNAidDgoAMM3dnDfUqdUE7VFPL75enF
O8i4dOtXI4Tsg2YgV2hDg0OhKH0XPn05js4WRsJCPQ3wjhsAfk6PWvQMK+OToh0sP/ovUyLMQjH6elUrSRaJsEMj/r0hHDE6tkj4dfBkMYVN
luyKO8hQX6iVWALNWu03khzenNuCmeLkXEshCfec4beK12FpxXIf7EhgJJIf4awURiqoo+e5TEROSSpOlzPt3r4hGn4kKJkJ2SHygKUIfPyZ
7k2bXFXYiwARt3H9rppkMjRPLAkGsrIqASARALm/gh9r9Do+OZyHyeTydn0+h46jkJDrBUNT4XFKyaOjykWQDQaIKoxHzs5Wy8/NduJPOdTG
0osUqHS08p9Och35EAOoAQ23JgniSMpQBAgRInh7iuPIwAfKfnwEmobYGrckUCanB8sAviS3CcDk0AgqxE8srJNPzycPuVEqUy+clEPM77E8
pKySKCPiWqS+aB58snKYQu5O51DsmdEJKBDvfPg/BAT460jzn1wWcGt7n3ew8eie/lUujDGYe0NlgHrUbPJHUW2dnid549B6Ag3PtJ6+WO++
DgIaMPMhh7GMAvkYBfieeU4BtzqC+dQ6JtIJrrOEWB0ygCsvg9vPi31y0t0HmBJ2joGKy0QAzX3awwU2K4ePEpo/b510bUBONbOBUcpVYp4D
uTpQkO3+n/dQv+m5sJwU90L6gnWPINif36kO7BZf1+LZM+HfdzXIbuV4pntzDz11HTIUQiaqqAiYg8STuO8fJX07MDjwA0OGFLZaJJQ3PIDg
8vLfR0GRRiKqDwIQ17ULDy6wKSfl4B1PXy7elNF4h3QZVppEpGZAIljt6PZx8jmmuucrEmJU7JNuKaeiGt9OcT3T/QZJ3PU73fvINnz79dfH
haDPZwc+Cw7s8xONXwNB7aakNbOSHXXPDgRQGCqDOm9nPE4z09c52jdsMHY/lZE4O4uB4F0Y510wNdLRK/EyHKJEyhOsi5q99EhD9u9be8z9
/jfjaO7bBTStdV6Jjb56qdCE2QD15G9AucHwMsB77U45dEU55sN1ae7fJIHCTxh0QA6hZ4dOMk8adO5TXU+dMWajUWAj97ZWvPOs54nPrWKe
cVJno0XDaOvZ+HckkRgwRiVBFCD2lH83U8O+uXLbvOXk+bxOC9z1c7++cQ3tkdSaikjqNCYBnNB4r4ws17DY/cc/CHjjkLOuHd+eJsp6YHnA
e57hek1zPoTNWlUOpJ0Oviaub1pTQ5AFJFgsDJDByHpQwnDdEOG2GjO0NLaJMEohIELlEiICv3b/muhoL23Ofa4TQGganT63lXQicFsbIspI
TiAmWXAQJ+HWvVu4k6I0UcP1NMT18zc4bE+gEIHv68b9mW7Pv+j4d7+nvUk2Z7/JYUG2MoqjetE4AL6+ExH2kR0DQzzwIwBD6cYfnNOCyuyN
6Wq+kw7bcEExazimBKCggXLYP8Os9edsBB7kPuyeE5wkOR/InUmxhr05RSfSCYYzu/PzzOvJOBkRRSKnRXz/tP+nonPR4rOnEPRxOclp7qU6
ZmPFr2bHHSeRoo7u2HYeHWqLMU+Lpk71uscDI44I5czLlyky5fIDN7Ok+bra8E0w1PFA/TZZ9/i+7jlmz2fRDZd70ZPUeOVXSKHwYafecrFI
HLKhD7+0UvG/qhAEhiCh0X9Lcg0xqP0x7DsuK46H0YFwQRGj+GmY0OCdit0B9R0iANuOXs2nMwJYwKgMYLL+/w8IfX/pt011Cv8c5p39/YHD
tmmphYqEz0nmdu3Xlx8vhbeePnHlAQ+E56sj383yzzK+w4P4pVEYoqEtERZ0hQLEEKTD9lQe5DQd5Wa0HqC4/15hhCcYkc921UOcAgl+bVhW
gLCo8TKtV3QrEEk2hdtjwzD0JFigarVSKoz/GWzBMMgaMUQghiF3PfC8yiUsM0ExRARKTeEJFgcwaSQKp1kYkv7jzOjWvJ0U2KKo+WN358b5
vnInW26GjnhcMayprKIuUqt0h5Z5aN/DyhgJfNX0Aohn9k5ZiQYP7IVXEONQ4gTcTxJOSBZuRizbUH10U02Kz6wKh12nud/Wj4uwDDgnzand
q1llKl+p5u+SAcMdElGPCF5yOBLgWOb2zaFuZalKpgGXXZ/dd4YsYpBhtyRcngai4AsVIh+B9zmjqpxRONrkunuNJv4PbTvhyUF3Tgdm1D67
LI/bjFSvgwG7c0oQ0Ikg8SPkBmGOohXbb9v9ih/bFLRRQoRA0EzQUVNEkEFQTVIRRBTSxIRNMwRVUTI0SoxFUJTElMSEQFFRIFAlILSBUwTM
w0JE0DRSlIU/rN8FB/6/y/r/n4G6/zAH/D1fxP06p5enlqiqMsA6s3XAZDLpDYOTkTZtrbS5ZHrZ65h39/G43Ivrc7blRQq1DGYhBf3/1cjx
t8f93911PTY2Qyf3PoOVTlvjkKccb6D/J/w89TfRKwNfttVDp/wKAoa2t8+lyi684YMD0w8eKEnEO2Q/X89eeTZC/872YaTHqi9SJSDjw5By
lKwUVVgif12xc4/GrqHMKVd3BRhqfFqfT9boaQXaVZl9pjOmqHgTbLlXLjddEchCLgJawl/HsT05Bl1QijI/Xdcdzyuv1HO6bejg78wunQqJ
21kzVMMpXWFUxV8tZNOktOnTMeWwf44IOA4Ac0homjTlqsepUGABQI60KGCW7FXbsTJ3QIgjl2CYwxozxo0IwQVMaj5GXGqVnKS5FDbzA0uF
BdOZLS0ERi6lzKvN3w6/6P+0Nc+ruck9p8JxCRYQ8rFiHpKIUpQn/GDC2jaSgbWBEhSFJJIG8WUhrVI/b3/36ihpgVxMENs4jqGhyO2AdQH0
kQ3g/90mS8J+lknPng8441IPOA4WSUI2GK5KPfbAhVCgBQnGZKnlnL/9hJc1mxQkLwac3Rqqr9EEtVAX+9RUhpqKkDJnPVFRv5PcF5i575S/
+53GekeEj5CjyiXnf+8DEig81fg/3oH659eX9vPCoa4Q/myBD3hX1eJ7k775Of6fHr1rfjq+SAAlkmjSooBSBB6o07Tx4WH/O2knhs7jh5uz
ot+AruZfKno67k0mOmpUPqbA/EeB+fVAnn0zRubwIXMOUSGki62NfI5HDbuPM66r9Pw6PWKoKKqSiKqfrXWs5f7OzWrVisRGKKqgiKvxaxMX
rmRiIqiK+Nopq0vkmTLbGq7al3hmczNP3e78QhZD1BSKqoqQpQEEBKFSJScev0eB1cGg59M0xFRQ1ENNFJkmcccgpKGgoWmliEqqSqKpreMs
iJMlDlGUTpzBKApmaChmMqLFcpR92qisFkhxhwjrIdfNo9LD+DCiAYHI+8Tjnt1fUzgYch1vdPD3h3vC9dGeCaYLBYjFVG2qRYkkMHZDgSFy
jGKomIGIoJKKAoE52Hsw/OA5wq84DaXeT9l/1gT12//a49sOp7IOUB+JHf2Ymoooex/i1xB52qMBYsE5lDSc2aVNmHm8Ki+ZFwfwK/S1+zJz
TClEzNGnCIvncihv0nuHU6ypp1qxCLlBQUUyrlEUcVfrjtzQSrhPJZFVF5lRFHD/NmCxxlV1So9LJ8U2PVqnMsLjg4yvHaCT8d5324ScNGI2
ue/PRNpsdbRRVOm9CbpCmF1njX7P376nAiMWbYMSCWqDDL853m2GQsKakBZkxRQYzRNklM2ajfQETsE06b2/IOWg8fA8rnsvKKBTnAaI1Llm
jHIpp7ZTTMTYgG0x0yc+aH0h0h3/osO0Fh4E/SzZ7oX/zXAniDEFZZ3eTuG07nPTmHxKaNpsEJ8xIpKiMiI4dXCLD5Z8345o+E54DRnh1BkU
Fh2PG7sNJ4Sv5BjMLMiiEQbn+4pYBLKLSM7/bJmmIiXLrUUKd94a0ZhfjxNedE2fgt2bsn9LIhwaQ9IcgiPUFQqQVMERE0vGjDKgQASBx6dl
tMNhV65x7bCfL2jqSUQnCWJQEyJAO6ECls56DO/E+HTv25nQmkaGkKISAlGGQ6coQqoZCWICUOnPwxiaaMhpyDLIYzKMkJRVVKhQQWCgp9Es
VmVqyFJKjNFzrtCC9EI5FVU/zMj6vNsn70O/jY+rhyPRLoYrfcwsPMiUc3aIrCOUfmPIeSdbqkWqBuQXhVXqUWtUGTYfC85FPb6WAUZA/L5J
ih7vdYHvIy32b+7M+XkXTr9yB1QU7bYGCwOk8bg8HBFxA4cumQX+tuCPITd3B3FN/nuC6125qaFWCvpWVAYua63tZPfL0MDprPWh1kriTTxM
ds95tyLtuXHYJeyy/3OP1DmNkm6XhkiyLBAqeOTlInKrQWqi++56wOPRltOP5Wz3dqTj7/dw5q+Tm+8N6Qrtzq6EOz9L+pxRIs0nx805K1qa
03tTMMOfr69Om6inJ5q4nzTw1YdEfDfy1Kh5sD9J7vlPjo1NMoivYeZ0s56/g5KkDaciETqQnnr06NfHIWwvHOY51nAmgIDdZASao2Qf2r4y
SVyd2BLmcBQEqfkUFpwwAoVuFgIyEKUsXHPlIDh0gc3UUUCpgZMLfzwMDie3eH7MWHxyni+uBd4n48hWK1ideGweZHfnI8b5j4GiSqYeBnQe
sumfJKjHElYOWXpvwAHEKiDGDEhiIGCJiAIahkSKEgN+vXsyMpfwwVrfnMMal8pii4m23MNj+2CFtfZw382hHn19LCRXTCI3IhJvpLo0DtkL
r4TG/Oehmk2gVXieE13dIeet39urlgp2M71o6T2gfbesm+Z1dDq0Nu0lEheKWOrqKzADEDM0IFZLR6MiB7DsR4YQJ0KPEA2gU4mmOUr42nZO
7gbGgH8Xu4GhPehAPISB4RADyDlvOB+zhraAW0CAem23KQNl1DxfDWlQtu0k9OnTqU9eJ39n85+PyQmu4q6r2Oienu8c96dd7zb+s6wnaRDY
k7EJg57cetctsPH1b8kE6oKsCEggRkISpJIdfX3a8J9d83q77MeUDPz9c1gw5lPxQ9fH2Hh/XtsdbFMZelNHFhvn5BgfVKqj6t1bFtO8CmZr
Wg/elal8M+Xrh8qj1N+0GF197si22LlEEblMCDBIOz92EB6ztnb3FbhtsbI/HsBNSgnzXYT32gF26ctKIdu+wCI6D2SBgogbMKoFhChJD7z8
i89K+GfOoB090tpAu3y1Uzh1X4FxyKkDjhkyCYFR3oMZJmXA6m6VKgoF9MfDszoe9CEiBOY9RIU6+fAOUHfdbwB78yEqSfchCZ5p83a8/Lby
fB93LkZXi3HM2YHswSBMgo0gx+8L0R+touLzfTQqx7aAyi01AIZDxXzbA/b2tEZaZAr0oX7+O+DAlFQuGYni3Q/W1Ph965jH2z41Tw+RMRiA
K3cMCYosy5vFIEH3K3Zcgrd6uW2Zp3SyygASlkeR1kTGHKQHwx4Q/RVLTjRDYhsGw1PgVcKAArdetTQa+FhYkMRxLaLptDV5dZjpPu7yIzhR
YoqIxiz6nfpnanh7LzT4e8Nb6321hrjcuOdAeokhISSpJCVDFJAAQAa94qi2mwsB4JlQTlhllohDtRq9oiqgm2oZQaFnCJlRWTFm5qKMu6cy
bn9Pm+XJBzA9/PfZPfW/v0bXtvSffeo+opwg8TEo8wkCkd7AMFyGpHJvCz4E1BloriJlDzMmE5OvYIdMDtIhLxt8TecGImo8j6uo+5qQ+Cdt
p4MpDnoCgE27UtEMVBMEZSUDxtstQiB8Isl1amfMQDLJE3VaU2DdqG45PI5jwAuc548FRGgkkogJJHe3edJDhNJ4blfhqhupWjiXfzhaLuTa
YgVazU23+44xZgeXMNefsCvwY/4nWDB+PjUwSJ4t60KdHC+b37/PDkZzwCvs/uhDyT391Js7fqoyIE5NtrHrA1866bVQJQ78pcyQQXHu5TgK
FVyIyYBbK7AgKSF//lgtU2H5+2nIpPVZ341YZvMZaK3W/4xI/NxP31FNap2kJBEQiIXounKgsAQQBKCAnTUP/9AZlDJlFPn8rRYBPdQ8z/8s
J7pPEsv4/+ov9UevYesDpJP0ySuihPggHyIEg3Had6HzIm5oiCoQoAE6efxyownOXNvmMcR6v3qL/ieH/oYBkQBE/6FFIKEEFCPf9RFwZ/wC
yj6VSRDR/sYAH+76P8XE6/kyfR9HDAYkqIP6HUAxbvfI/Wqi3+WG/90/aN9OP7h+5AR07v7go/SW8/9VCyFQJ/W5HTjrVqtLGEHdTED/1VT4
Qjw/2oX1YB4YdMFIeHEBQx0ZetyTM27yk8MP9KcYqInuyPiyHae075ahFgsDSAs4h4davU6oenvuzp9W1e2wVkQzA13PNXYJ9KtGi/KUHYkb
xN82Mo8fRSbwWWjMLmDOSn4FZxsA87DPVBIuQL3I/RL1bUEpm/pzH3nfDxtTlRQ1xeOENPGf6/esgbTrRW3xZqbS+CPk/x/J2cBAN+lkCzgJ
gUN/MkNQ0DpNj4Q8GtwNnGL/VYdnRNIHp049DtAhTepTlAdnhjokok2ZDelCodmaZcve011og9nQdD6/joD/YyGvHZb8/nodVP9ZsMzSZq19
rwrIdQ8P9xj6HcJnCQPQuwPt+nA2ex6/ficTT2GJuIaYFN62yBfZeyHygyTfuhuYU4gb/XQeQ82obZXnVAP4Wg+g+O5P2XmAbQkxQUnhkCAH
4Xn85Dl4f25/fxt5BlGdQirIZqwxHcy/VKCWGjL/Mv0N77IE7qd4vRRAQTjpJtXGKB+RVVdgr/hzAkA/99uYsKDGyJ3JKKqEv5Ky5a1U1yzd
K4js9WPzW+ppF8GQgr61CkSKIxJeoABc5OF5XyCTmsdBRfia3yo4AUbR62cAaNuiNyXmzyXRM8fSQ4RZjR2Fdzw+jEfcwBm5ej/QgTpRYP7j
78K4fst895CZA0IUgE2VeNFgPFYhirlcp7IkEMsv1JJzHq7FGk8xLCxwyZQ68gB0BaWzQaMs3IZ4ZIAowK5N6BhEbKMUQEfQzU9ZmjMmxhGr
QkhK3I60hpa17wLYGD6O+KQesSYMTP4p9zjEhmIjrXeX0MgqMIN6J6t67VxJOpeoIIO7vhCJmqQEyNmoiY4BwBhxINX0a3R3nTctTQ9886f0
+YfqPLCYqIgJ4nOoGhGdnYCQOCiEoxREST1lW5oqd7qj+2uGoLTt5IbSQskID7Bj8S/Wu9c1/MGL8H63ZecEtTKKdM6hZ0oaHOa0ChASgyC1
QSF13fmgIyUrEiRtpw/yoYHhq4lg0DbRdlwyLKJABIH0VQSIJICUCZbME2hlX8sZfss3bdT9XO1xIhf2LTpy9T4e6qZUiK+ppHueGJcjUgas
QpoFDlEBqzIHl3ckt1FJiV2WFhPqIT6/w+punP6vpcw8/+z2d3f/N/A+qHqlpKoWj4SUZKpQpMRJENQS0B/9pyiKEpBpqloUpWkGgKQoGJ6e
v0PYz5fhsdtWH0F5Q/Qzo9s/56NTV1glVotSKwliCpbIUzlYjfyd7rAoI+PI+3idvrrwePgfByP+/jrurFFEnZPBRIGpoYlNc9dZQfHdwaJr
/l3h8vx/Hifb2+q3/aX9ld+TlqT/A6ytTefuK3V6KOql3qmNFT/jw8HJC03eM763dCkELYWjOm2S5SI0XToS5elM22AVisgijo0Rag8VF5Sw
id1Uz1bCJsZEunw1opK9W9CwapaXMn6yhk8buXUKQTxTOuLU6tHRZBNlkCbKBilwwjO26g3ptywP+nVapAXpomSU3RkigMvZLBQboNsFAELi
DZMSHTVzpBTLFmSqdNiZlmapwTqEeNCKuFeAkTtBf4Yjo7Djmz5WzXRPRegT1tS0LOrNU4kjn/s3qaBC41OVxKCKrpq0HNVIbotpblNatmT1
1pqeXcibl2NVOcGNwjKqrJCHAgJlZOm8NrG8IZxOaPJ2V5sLKJSMu3l1+ml5WpUPvDsTctlmx9t1A1WAloYpdOgWiWxbRkhJFA2cHtind4vX
bIVIsX1XK23mstJfAvWjS3Ue3qsxMpUUdiFVf96xp+qPy597W3XidmwkN1mogwQVwujKcj2rVggtJQxW12EmW/PkoifulzdX0BUbTVIKBeqq
XhQSxSRcjHE2mJLFmbUoIsoFvn4xUkwtEk7jimrJsUgiRC1UdG58PeaiGLKMcoDx3/l39Otpii1UWKvoRcvzPBR/vu3jNWMJZcZQWkW5hubp
k6gGXVgIKMohlhl9baVkgwCL99Mt7909zrvm+/lvMfQbHy68m5cqtXH05PkT2jjyhOZ9/iX5vG3WVZSTqUDaP3I+8cFy/8fLo21Jiu/CrI+C
5RjKk5SMy5maGTqB3Tbq4lh7I81x15vR5CZfMMzBh5sEii2DQ0/b+MRlJiL6La1hDydiMN1oA4nMTKCxeZtRnDxy730/bmwfkvryTIht8KE0
8lYcpNnw20o3KzzlBQRufa4U9VgNW2+a/a0+mO3OMXGtBsfPRXO2avutKrsgpJpuiy0nJyJnDSIxfg2LzPersloxbWevbIVt98pPsOa4n41d
8ort1WQDmCi03h9rK35Yp4yk0lAVQq0UDoeMQJFw59Z3kvO05VgVDxJ3cqiwVHW0NOAv5uzEi8m1fmRzIzPxIDVWc3YdMcWnHma1XHgKJx1a
Dwrm5vNQSThEIPirHanNszFcq2lJMwsPSKBsm4z51cepd54iuqjz2dkrzXMgbbLkSXBBIOagcHxzqLkD/cRubE9+ezgn6IWQlJkejBh7pCCw
dVr9g+CsTE18G8nojsf2LLX8Bu2ZnfsVatwtlI4wpNDLEz7uWwYZ5LUwNpMOCs8l8tsjVygOU8NrZ2ac6niE4Lr13mmoecn7oPL3Mf0HwPXu
HKmo/lfxj3FtRUo3THF6mP9E4UeUFPHVHh95t+Plx5bZtMfuZu6fqkJz6MTas2AUH1mcO1ShlErHvk5bdW539Jwlw6/knv+31e5R8R94ZUAU
H0koCyT4tP3iCor8BEaggCPeW42SDA0EzQvInGRy9CIFzR1VRQO0GK3UQDBiAmnM1MhG4siYsbjXBIQ6pv055vrw+f/SVGkAaWlfrDSCMvL9
AdC/8YA/8r/STI/4wf7yd5EP8pQ/9of75OEvZIalOUJW8rwgPzjaE4QbtszwhplGd5QHJ4ZpgaTTHKsxA0ZeEcqshyI5Txt5DB7SQP6SFFUI
uprLDCKjBWpsRMPKsXHIm2+Y8kbkO+jwIHDowfIHzgaPnzvQ253M87todtAH8GEwVFiXQd6KmQ0qo0k7a6GprFEe7KQ9yKygcmys8p2JIGoB
WDlmMsYFwpiQ+GQOmE8b2GHHEb89YA94VrKaltpxPe7Ys1Y4cCejABPKOMEPjrfpMoeiwoQIGJA/ZNrIGXYUnYVoA5FEfyCEYJtoTAuSasji
RVmE0mtaJJ1RpRMqlQIofR+XH4w7dOsCICd6C56YFemT0kxkPSFSKBp3lAFAigeU0TlANJL4WwMGBP7mVPSndA9Kk7emHhm2STYrDnKT11RY
aZjI5BvI8oetEDyJR4EhvIJyg0TCVCaQPLWQnTJzKQPHikNpNoVlqCktYu9qaV1Kcd8DJcgpU2GTw9ZYHkZL1QBTpMiiTb5MwyJcyVx4w2gY
lZJUN+NZADGeEUCVzxZ0wizp2kIpDwydJFzR4cNaw0+NgUnWGkOEqbwxCFACdJA5yJvHK3kDhU0C0DQpkAvSV6wHGE1ApkBSUvKeUAG0FAOq
QigQ4nlNpPV3h6Q4qO7NMmPjVFJJ5QNoaYYkM6sBSTaEMQDQgFZOmGnSTpgTyyYgueKSsMQMQCdMDSTEhni9oHpkhu0BQOORSxjlKPKF5TbY
odYAzpgOQUBvIELqmMaECLq3GGNkTzjAjogacuABRA2mPIB793u2knGJnfJJtzgPklQy+AfOfs+mCn1kCJopaD8Cz9tv+G2o/2SJlk5KQSEx
Q6gyKUoUM4v32jaGiqILMfw1mHc+y7UAU/qXqCnzNr1qq6G4Of/lBYgIyVAqQRmNbOBX+nznE5Mk0fzw565QpBSKOMqyAzdO6YqoxR05JDII
Bf+Oib+h6vX7+nLsTkw8v399994HrqeczREzxu762SVRIduRdsOBhl41eqTkZc3MOhBApihg3vVibzRlqodAQ5DQQT2GVFjUGRmXk0N0EA1F
lbEf8qHRyp3nUSBUbBGXIbmQoXCQYCkYKx8i50BI+yjQ5H89rcOFd2am7nd2+wV9oKLKCEQCkBCgzIkShUJQ0EgkMpMCkUwASMqsIUBTIgsC
AznvqrbkkIdTb+KTc2/1/icC/ff48fx/1277kCGxyPbtvH+yePMiz+2DfiiPePyUkUhAhC/s0f2f+P6ae2SKCi1O1qmiGs6wo3N/7XewQYMH
LvC90qiQVUSuedyS6rIiOVE+t/vvN+veP+1kYEfzoDVHHAgMIn/AUH41iTolg4t9pbRLIP/ofiD/wD2p/LZ8vcV/obnevEMD/yM0L/keAdoY
9495eR8Bf8zgewDsDsP/dFain/zQOwXsNH+ibHcwdr8b4Qf63vvLoK4G9Xb5k//IF7cXvE8lPX5j7zpv2FHm+a/+L8Q9iHRCNzDsf89X+vtU
5r6ug+Dx9QS+OGGWdmahqJaYqQiYg+Ucu0JNzzTp1eAnV9ZxD3GwdP/7AUYnsEPjoqIbmbd0F2vMB+W6+ZPBBOqEHAliA4Dx9ZBsDcE4LEnf
737cfb4p6JxUTkD65UKVQ8CBOD2QfZtjnv138swStWWjegb9ZIiGiyWAv20ffk/dCF+33sXERkqFXYP95DaRyAf5jW/+GaOEDlECJFLRRTSM
KhQgL3qwAFApDC4TRLQUsFBQFI0U7hVW1i9D/DX4+o+h9m3pHLwHbmrhsp1Ix0/afF0//yfNCPq8fC/DZ1oOH7Ts09va4GRXdcY9JF2qmAYm
e1+ke469gD9UNlxPEPgBREGI7DnA+6rZD6FnloDc4hSf9QOJA792eKYFs78pzm01+A8dOF2jiGP2hxOGnx+52DX4nPgB5yjkoGf+vD0dnKJn
CLd0YV60MfGNKfdhuSLxjTAtIKHtqKYQ2wNELqTmiTZJxyJpG9tmumKGBp30PIk/XtkVFNeiKSqsH7/U8vUPxYYtaeSZlr8HZK7bawqfPUuf
9qZl4K0rlm7MnBUzCt8PZ1PNPuMC9lBAG9AhM1w8cf6+fpDHrJUBVhWGMxlVCsN4VMuslOjec4bmguY6lTDU1RmcBHqv0XsA8T7HaTom5Riq
zQ0RnJ/CBnFSe/GzOCHzKMkTyk6jOwd7DafXvhtOcOvWTJnc7nO+rWaVXTFRaZrW05B4HffqafntmXp0RD4SHFy2IxG/t8P5a9ehKMCUPGBy
KiKXU4D4HaYYdRkAYj/VKG6H9kj/l8a72PA0gISSi39/F/X7h8h9nc/v7jOZRXYsw72CiCvZq0mtVkdmf8ounX89qP5b6kjxqug2BcdbaCC0
R3iOjKDGBMlA5Eek3xDWpS0ACJh1gNiaWq4WV6tl48ORHHrlnZrU9vafnRfAPHwLd2L8hU6EieCoAgTECQBURGgYrqANVBA/n8yZym1SbfyT
aa1cvOb0HsgZPuic9iIeWcP7CEpoz9Xo+2+GHVPE8XiEh0DtBfWKd75HanrR5BuQDzC9YrFeoAlIJ4+GifqNAcjgQ7HkUBdCE+3533/YYZjo
aTRQsPtCGpDA/idB8/Yh4/Dx9evG6OW3A3oqKbdhjgT9YFw4SU/A8bKDOKy6EmWkMGMoprzqsoK0JNyhWDQoYbnKCGtiqO2GzsYM6uxyaPBo
wCeuyfJ4Dbui1h6fDZfVCqyp4HD85JQKIBdMAZShpmlgGwovNxhEwCAGEkTcbBPkPV2dSS5sNbhQAiVHOXmQm48ERANkBGoll9OQpodKjZNu
EJHUH1EqGIZiBy7ld1efVSW1JDHlHg36+a9B4Gx4aNj2PJ9zHg+uDyyyhq9uGVUpzlh+AxcfeySup/br9N1aU77/y2ZtlL+rWZmppKSKCmGq
ppkssImaCiKZ8rBJjZTWY/1wGtKVsJoqbz461gu6qIIiqSjUa2EDwaUTogVHdsP4d7IGHb7ejo/K4r8EKHmbDH1P2Duh/w2Dt4H7bQBqDJzA
w4JuHQX9o/u3NyE4/fhuhB9/VMU7oOZucjl1PCedkW48xjvXY3iBYKaAXxgHgQPqnGgy5SaQK1BskJtC07UgUgV/dJjsASecgGiQNFjC8Kog
ifgS0aUgnzEe8zQHA54bpsfMPpr7nQFAZgVDT680beQJ9AJTgHmwHAA7CIosoHf4bBkhsHfvv3KQEWMkzM8ATUDxyyFdMMQvvpNRx0z1VrJp
NoaHLc1gLwh+z20fbYQNA5GX2qeBBx8B0Hby24ryQOIofch3uwaB2OhnrWAwX9Ty7EOniQ6sLuO5ToHjs98PEty6KfUh82eGUSYeBCgJrz56
BYRXDzhTpagsVWZQMMgSpA877P3eTUh7wD5nY9qYvmhsBlUBHeNVEnqHMCE+SQGxHuMA4pHM9yGDBBuB18+7Zew7rooRJuLBCEYYCchmgmO4
OgUfFM+7EhYKzvqz630fln2J0DcOG2b8e7s8wJfyV+B4kHkpwRh6GL3B4vT7DgcA8zhjuB6jSde8iKIiYAwOzqQRRzUzB5GeJsvNenu/EzI+
NTkr8gkKUSh+JBkIFIu0q4QfV2RdZRVGJAFmJ/2/63BnFsgn1+h7aWCWJZLBn2MYeJTCfCB7b6HpSlNocuk7Uwj/Pt5dTzjnIkh4sA0ITLL1
nYfFMg8zDULqmPr83oESmRPXlWgeHB953rNBN9++BwAeko9px16liH1D4muDo+9KQ8r+BmGX/ARJiRLSzJ47L7Z4gHOSkPQ4AbHtXtcNE95g
+Cbm4dO3t4Hh5h1TsJeySpfPtIiCeIB9mDh3G6IyUJJxQ5yMChJoPXnH49fwfrk1hsmtNdijizGLNJjtxJF6MYMe48fTySWB0TVMw/ldYHwz
5eJqQxgzz83LRlCoZCH3+KTToOAvtfz7NzDco3eZmx1nHSeJrtk/fmL+LGTQ0YQ9gcTtO5Xm62Xfy+Ac/Hu3m8w4OmIOZj1G4/iccjq3nGof
GeI8nkpxN/4mED6H9wZTrsc52ElQk/zgAKvdk0JiKFVdoylfeBufAGE21ZC0oDuPbwOoCeoe7yV3Q3VPDwFniGk5wqXWfvxp6ydQ5mRhJ/Z8
MwL5UCB10WbWHrDkaJm9CjEHSC5NRVJck9cndf7ik2YT9NeEXDOEHDsKG0Op/WAWB54B+T+Q327OWHE+vnnXHodsZmMHrHR6WZTSzAGAbim7
usbEb4JvtNBzfxn06gcjhUn4n2ml1wXkZE9ykKJ6RpZDcCyh6BBJhrRrQw3Nj1OwPAH1JGcoIbnfuTwT5H4HifPgyTxAfXlDRaHXyBjBHtPI
wlHkVNEwAdnY2DiHmyungrwPP1PKA1mBYvk7hzING/RpWT2IuIORR7zPsjVUAj/s3sEhjkwHO/voKgJF2Jzhy/0TlSNJkEQpkO2YqIGiCYFY
hSZpCkmpEL7OTml2bCOEcA70DDe3hANOz7z6H3mH2i9/3s8QNzDRBFofchxMA+Z7er6h7M+zoj+whDsTqs/Q58GAdzv/Ki0OI4jbUkw8D7Tm
B4kPKQ4HhDpRY7AJs8YeFQ6JsD4NnwM9HMZD7usFUvBDHibHdB5814J8Akw5McQ0OykkeZ2DshpIF7080iSX8GA24Vx8nueiflBMSQ9wdU7O
d1yio64mqjxDtNhwl9PXTJVEElJQT5Y4UJGYvsJWzFPuo2Pnzne9Pp9dDvzN+bsf4A+Bz2PH3qa0nyjxO0OB7vbzwocnx+93SI4A7ketEdPN
fjYeOQW/d1Dp0OJo8V8jsG4oIGliCg4S9glqAzKoSg/eAQ1ARz3N7ov7YeQSdU9GUZO+3ty2mPqIYkNJtIgF2psxm90KIH4S2/7z8eDkPuk6
cGWw0ctf/Eun2+HokoxvrikcsLcKZDElFY2pYFy2RZ06ELR3D08IkDlbCwvZ46J+4wE0dQI/wLA0TnDJ2H/Cfy4HIOYBtYqGCYUzcTpCM4k/
INyUPpQtjcDgBmKe0eR9im67pvUUU4HYd6Z2GzPNXgfcmxzU7DB2ViKDjDkhk0liPydY0Qci2TQhJhguHanEnr+d94aNhw6gcvaaNFiWSIDD
/MB2BuRDkFsfkRAovSnqnzB0wRIbDEiJBFEBQWAmCGnSKor77NasID/KShsHIGvYPt+B+k9/6PM9XPzhbnxdfHXK/6a/w1RrSjjX69oa7w+e
VqW96WLtOh5eTKCupfN9vlNgbtHxLuEf3ETzy/7u/H65epLGsrSVqgQD4mNpe1c3q19KFRu9SxQpFEhIEwmoQME9hBd/O3uwFsoeGN9yGHsb
mRPPndBbUyNlMKCLaJgIgbtzJgyUGjVgT0K70ps4GytJSuHhDtAzdSKKNixSZ8i8qL9+JMvjsR8dTvNZh6HREYrPf7iiIfB9uxD+GU6kQnwy
FPQnbA5TxouZeameHilRavhOJzVIleZD8E59OmbB1wcTh7CiORo7EIbvGqKfw/E51Jo8SyfSKKs8KCFZkRGXJeDJ8PtDInrc088HicnvJNLv
w4WeepwgwGIeQwmCJgyxLFShSaoQAGR0qiCABUJADKO7sO3ayAqVFWqIfaa1H3MdDFc4i46gu8LMlYEkaMOCQvz/Ccr94NoMDdF0u3t80Q+T
CFfXLn7/bh7zQWG6e6KA3goN+PANLhAEkoBj6ISXdHTkgshk6p/S/708MrJOjljqvL/D/2LjkZO9zh4xQL+YQPKTCDaAKXaigSJIJCICQCQR
nwOXblw8Hy7dR7y7TbzZ48Zbr+m0PsnLqfpzqX78FI5XmqVHbObmuSGnEZzfWe++cbQ1MPNnuAyfwoHQjKMPcuZ3bxER8UlToDrklYPBfvZp
sMnYd/hwlP4iUMZLlCjJ6kTHaW01jaB4vFOiev3x6Xb0T0PIfJfX0Iqp6J6HccoGDBh6jEnUpSyfAsMAQ76sPHpz7Z0+wKH1YkWY/QGBmGyM
EywcEkSDuZgC5FY0vBmbtZ4FlJPAOsniROonu8PE27l0d7RIdxNH7SkgVFCBv1XxMJzny6nbPTBwU98ZELs4urGvrjjwtWooSkoSqJkMI/fO
oCgiKKpcKskiCqVKSdWGQtO0oGSJqUIhqlaQNRkFIUhQOWQFBKwxgoBisiq/32oi4IWKK8oyYwF7nJUoApaFpaECHlgBl/1nUaULb+Qo6ynn
YoG8vl6w9D4ngJ+woQ979V+YvtD0PaKciHHgBxP03DYeGl9xhSvEPmPIPQghP05BjGnH7ZxU8Q7Q7wJNPemx1OFLrzMtw9R+jwV26n2KHcHr
A2Tjez5mtRFMfOqlyM889R3CPH3fDRucAfeAsB2pOKSHqvJOPDsU55018s6rEJS3+iRhrrz+A1JU/zS/7TflPkTp+RlsqRU9nwa46nA9EA5s
5bU3D9oHqgCQ7P4/Nv/eeQncPKQ4KkeUoCkFgKrS1EwSB0w7R1JtrVMNb5m1+HFGNj1qJsAcmV1AL+4B2fr8jBwgsIwJZyTCC8faaHUFI0jt
ZEasAKWKKWKhL5EpoDjzg8u/vwzRfYv0yjlLSylK2yXZ21RTELEe/2PA8Xd9B7QXgA+MAwv2DH1c8fsPLgcOIvq8rzQ/I2Dx4dyYP92H1Q2f
5mJu/316+WxcoT3X7f+NnwdJ/mliKPpaf9/7+h/pr/T+8p91h3SOqf6/8n+lwNkP6maQ1eGYnE3yp/W+e9/emD58UhwckMMBxKXevqfmBe6x
EuZQ3G0b3H+X/AOMHtBYf/KPPrr2LEZS6EhR9oYEzCiJs2kCtpw+enDT5X6MaZH73rbt3N695MHGf6GTaQ/z9f3ZX8oWxCkWB2fNrW+bRjVk
wburZ4SG/KA9DgbPUgBdp2mWm0tPGUSapSx73vu6FNj96aPrqm7tiYPUoMYsIDBMH/2sL7Ef89240fz8/Lj7WUnAUDvOvEVupUKhI4KcynV2
YPyVQdoWCNYwhDEgHnwqAkZEO1avyqsznRZkU1V1CoCUXjOkzxuYatMcQRTVrF1K2K/VPxwBAhfRCP3MdnQpZcDDeu5htSHdcy5BNBn3/9X/
YOe72i9hGV1MSmp+fiqsLpWwpQwA3KP11m08bv6W+NZnb14pWXt8ZOK5GVD/cz+TCU/YZSM5feakMQTQzkyu6DM3LFPIiYzBUL3MiqBMDZGy
FVH9irl3dMI2h81txRgSQkdF2G9LKk/KY/sMw1HVhSYnaARYIIMDTQMyhbUDglN3zyquP7WdM+dWb3h9fh9cgfO/GFKDWx5VM/ciSP2QU008
lCGR6a1r0/5ERPVatYgFLR/sYMLmlHShFHsZO+H1dQqheUDYgl5rmHXV6xc2glo6MdeYa9a5n2f/AueBM9AsKu1VEys5KjvAtkGpR8Zt29vj
KnlzCYdCERCD5sAsNpVivLQj90gWrESf6uZP98hqw41iifmyyRFN3tpkybuposqIlYKhzCxChyikELNEYXFgo9BCaDlQVmdw+LSvdnkekLPg
aMLc1o2IablM06cXchab9p31654mt9ALFRP79gdOK7n91z7vhmIM2yvK0LZ+SZ8peUbUZjSdWn0yrvKZG2GESFFyzINwcSBl6wX57MlQUAQT
fk50QRZU3M3CoMyiLoXKEFOdvjoOqEmxBMmXXCak8u4hVcNnw7V9Q+WWuBiaTYEJ0gDkR5wPgc6qPedNdMny/xxVxMk+d4BSYeygd5BBJBM1
DsLNObhFT5Kuij30R+z7umbR40gCx0IAwFifX91jWbQOfumdkhGBookgezMZEVkh2F+ZfacnsRBQXq3gq4ihYhikHBxaYKuoUBEmShLKgde0
NXQ+BYVhSooL5ydxAUaon+13iKPYfDhhAyIIigMfigeb1w0zaeX+HjlSHmVAPvPahKzBYi7rMEz6VeRdKlUBCSS9SFfgsRAfQKGxhr9FU0lN
gqlA59xGZFFUV9/C9JOL6HWBUgB0R+x9GJpAeYXThyPoh/ss2jmjiUiKd2+s9Jxfjq9a+1U9eEoJ376PZKGrMrCpkAUY9TuHBKA69u6mMaYd
lUKLJYgDGetRpazDhKhNCHvbGPIXF5rCqYDQqii0PSk5kpR9FkEgllb9+VzVZz57hjCCQP0IVpE2gWNFHULuZESgyBEzYgB5aQ+5DkLNQp5k
59r+XViyI99n9356NJ08QqYeNXNWzH0WhXAMB21Gc3mURjUojus4zFh1/GPiNMr28eulxwaDiYOsqh0wdpKdlLmBcUa1oeetF5gjORpSSgU/
rn2ESENIwLgp4B/OXEAZeC0MDMLS6inpSkh5tI8tnlHcGvMpjKsCJCKoEz0nGb3pUPNRgdcOhyD7uhmtePGxh7e/HG4KLOidZwIupdZ25JR3
3ergYRMSbEBSQIVICrjw9ckFCOZGTSZCCAxxeuJZVIWWP+n/v/7U38BIUugCgoPm4zO2vTQrofJDxTvqPw/VJuUun47/rjnjtJ7PYfSWyHfh
/4srbryB+UZd/7I6lLcfR9NqP3dbZFfqNP7dMuP0Wn2dRz5+GuSjePB133pU/NfVNa3qKcM3+Go8vCwDD8rZ+NSfb0HLKOnL2ZDLt1Y35c/A
AMUJAMx7j6tgKEAHn4a8n9PLl8jswTfpgbrOv7KxSlnbXXlm8DIhzp+qP9+imXOfK175zI9tZer0l4daf6eOP3aXxyeVflr68s2oZNxyVnuB
8Sg7RvKYof/WwEinge71KPVzVKHH8MdRY6EQQjSUbcKkHoc5bWZwpSR/Ai4K50ZACU2koZnLAf1QuZ/wNqbNeyotF09apQvtJgOj9m/9H42G
3hLaWudvL+XX8NP4Cu+a8+a//mJ79O3n2vB4sv4c//OT3lP47/iZez7PHHKNx0+goz1T2PlQOpW4483VSUIIkQoEuyQkfdXx/lwv/D7/YnyF
dv3D6ONieiJ+ufT6XEfSeRHM/q5+3+3L8PHQz+fmV/zX/my/OIX/vWk57TptDTE2n/94d3pqZnBUzOV3VV/TnnmszObm7V3/7pOjf+z776us
5zhzk9Zl7Qp6kiafD76z/0zR6PyypOy5NOd9+T2lmj1fNmptbloHJK7aaf/fVVRwNMrVfL31dehfk5l35qqvrHlcdOuNTdW6Y30Yyplq5tid
tSKNVdmRD9FyarKmjyaHqs8kI1rVmRfWJNxJoYfwzv47+r+H2epf9WZlZ5SXSjFWandOjSh37oZqxvO1D3iW7Bh7ZXFvqU/o9DOlf7IjKC6/
v+72655Wnl4rkPF4dG7V/SmVI3+eTd29mZmf3j7D83i2/Ex+nL/AedtKZ9Biue2UZB872ahWUMYwsviYMLMq3cwvyo0atTYLV34yaU2s06cl
l/3XGBiTtPDVbjA4nxvSUhL75+e+TWtaD/t9+TrrVPx2D0iruZeYjf4NZbxaPRHVYKBDW+92c2KqaNfpozzjGnYv76xngzb+kposermlM6mw
uh/lvWs+1861mzfiPgx+Lv8/PS9oZ0npLTvWBWlMshaUEZNdWqIuT/B6Rl0Wmkqzyi13aUZOMqvUMq0W6xh+klYT2XKMilZw/2xzmK+I/eMD
+VV9ku1F56czwuxGj7+eT7dJeBnNZii5VWUpSTKbvKTNN+ru05uzimJfL3O1KTo9XfXyppXaR3OmH7mmXUa/GUWElkLUZniKRLwkJ6inXoP/
LV5at5WwPsGO2TzHTYerKcLjj1dhPtjS2FoLrckxENIu74lERDSLu8/aYatGzCxaivgUalIDXB059O6cxlKWKd8TjunAvMSwy7WURrqsDFrC
s4DT1pQFFw5M2ZoEqyKiu40v3PO8KuNo2zx4720G0ma9D7vV6+WsaXvZbhZ6cZS3bbfB43tpSTSzIB+z6c3zge07Cf7x+veH48svu/q//38H
1grprfhJ5dRsrKc6dnPntKfTP0/xoMwMfxH81ra2OdR+3OuVKIOxy2+GPs7/y11/VYdbIex8744p9AA7jT9vYe3+zj9Be8/8DtCjGNVWbzJ8
dbWp/Bczc/Vz+c+h75eTfMj9k/zn6a/DKjqcodc9vzy8E/r8vJh5L/T/z9f4fhP5+fowQdfLp+K/d3fz/R3kC+k8gLZetZL+/rpA+3GMj3/T
683/R1JBJ9FRSOUBgG/aans6ox/o/8h2y/yhqFJhD7/u5fZ3/GL/E9VkvxcP6v1+T+Mz52znX/eB+JcFEZ/3j+DfzUvfcFlb798fB9KA7bD2
N9nfeQSSfICTIM01hOyEfblt9sq92tqk2tYfdG62+38K/brf+i2X/tr/2l+rx/qx+PW33ea5JKCSi8fuzaDsQsmBC5qgUfeqkuVVfKvdVZmV
fi4p919rD8ax7MRdDj3XfQSLAxVsg8vQuZTtKgBiP7NDD2SXC1D0ctxd3sqnOyzMb3DTiVhUkfgffDtl75jqf4+7+n+h9P4/x4D31CUakNrL
IMnCf5oNWp2bRQUNMMP+uzGYE2k/8mUjxNYYqEXGB/1ppOf/fbvRiMWTvro0p07GrliOhBQDENoGGf5uGoApIeUJecyYkiJrx40d7LwaOtYv
jY2Q2MUFRUVZDGL4N6MtsNG/OHl5CHHqxQULulTp0hXYqgdA7YXVcDRGK8mi5rA2ZLOt6yUYTSEUHd2gaxxOv/xrcJpDjILkOb3pY6SxQ2Up
4Sp22j6+9l89knEgbnEnu98njLnJIs3ZYVA80zjpyh6tDGslBAiogcGG9UIa6tZWRSEsQUMYAdIF61l2XSBy2YkHcFI3K7wKKix0yobp0+NY
bkNO9da0yBiAaSAYmI4MAbYeqfrOJYTmzTIf67SCKjsPZAKqch84DssqdSZBkmrUllqIGWAkDqJNcd25CHTOKhV55yJkQnmociDschzpwpg5
U3CQgghpulMqihzO5FwhUIuwuy4k5kkCQh4ydGhVypxGlTC5cuyKoIqhl6idkdMnDg5BdhdjhwEODkXnHOWdKmnCyEqZcpJJlxzPDl2nTBaC
HTmSwq4ShQh3Ohy4VBXcsZagMijUjQxA0Un/aoUqUtKNIpQoUiUpTSgUCUUhRQ0UMEAQyrQUoUhVKxFCFKUKVSAMQ0FLSJQAm1VCUFRFFAlA
RUFLENNUJrQUtBsnAhAKREoUFaFQO1zBC68w6ZnDbN3kn0+ny2y4B92H3aE4hoX+UgvHhgjtI/WQDGpKfpmG0mR9sbwakLpmQ0u8H6pU4wC0
h/Uf3YAcJeEgF0zUCD90ySyGkBHuGejNO+1hiun0e6E+9DdDHf7mh+QgG6eSB1vICwB/486YHLeGM/vIHt9/SP8uXLf/++P+l/uj/iw5dlTa
yjjRQibkCJKiBE+ojiR84fUVA8IH4woOvZ01q+vEBE+EIgD2E6xQjy8R58x4qol7sgjcRT7E/j1DcjaU+lxbEK1Wb2ZfXq+tbj/HuP0EkEka
5/vUc9Li5DHMIVJDMt9JsIis3BZBD3h2l/Dt39+4QBtT3kKfr/4qAHKAGcmpu/2f4MnPCQ6QCjOrZnT/YZmXWGYTFGqJMQNpeJZtIVkLd5xM
ONLXef+DUNPaiSqQWCYuyxiK/2jYdwSRthJ6ZKwOebA6eMmnMpd0uzWAoQNiiT+1l5eO0FFqV0qVlmiyR6k2HHiJNe/Pn2PJg99ZHs4TfjWg
MdsnQRFnOqpJJyY8ySshWBKgaNWScYHTnKAUQkNCSTbxD8knN2Bp4KleN1mTFTqK+bTEFQnSWddV3cwKCRRJuKJbvFtLOt02nlmzRZxAWHaE
s6d5IGkA+OFJDxfXJoikxkJq+cDwIb8WUtgF3YVJvl1veTOikqf4kKJJ6Q78dYdssvKYCTG5u6QJRoOMIbYGO0Xyk9dek1oD0Anbru9kYoA+
LJClKAYm1Uy9piE4k0yHvCyYko8jDLfT2yaaJCu0MZndKzjG26N5CNNZd6D08hm5vhHPUfnwuIEyrk9suH0XUZywMc1ZrIniGd2VRWRQBglK
KqCFQen3T9X/H/77B/zI8/47jx/b6/D/T125f9kAT/T5c6f5j/jj/kK/q/hH/JpmgP/6GFFP1uf07jf1y3D3v9QIM1w4/l7P+o+//rPj3/D8
usN+5c+q+IAHp3AcEfkR+GXIHZwnmQjlKFP86VbTC13qxuqORPDwHU/qCD66jHyj/ZLQOr0VU9xFGCqql4+Lhoj8qKg8SkgcuSp9tFfmrWXs
RsZAgKUHCT5f7cxij/htRYjPKQInj+L3p+f4yFNH++n6t2LI/G0zA9fSv/NQKjsgbbI9WhW2gx7bZ/esmzRMSU3/KmHpvnl62B4oHL0pjUNm
TXuSgO/ec/YYnlB0njInu/pz22oe6TlcZad6HOWQKhjCKZ+esi6Q3lPHnfjZuTR4zDq75olYbQ0zbxDE4zbJ/cydMOP2b1OOQnnvMkD0d2Gm
TXKQ3H1cwU3GcQ4OJLE9MzMyBpm2RZJ0yTbG3x1vCcYZvxkk/b4pL1TippJ2J4BmmPmnbCv8EnpPm9XvWW9sFi+UOZSKQ20aqsx6/h7IkpJ5
6MPwtqApPfcPhI+nKfSKTI+WGGpyKV9vuLA1D3WFQ7s5ILkcayI8DIQvQh5EZEE8EYJfOWtOrINTriGB03xtyejX4Qpp+KJ9QNm0ZY/vPyco
eznW4/fPH+uj+OpshgxXpThep4a0LNh3v/93LpTj5XARcoxRsQzQzKUqzgkFt1ITy4doVGP2NQTcMUKqFkCo84ro6Rz5M0qsAxQGro66fesj
YvGQsg3cPs3wX02LFfOm3bmGnvxawxHduVaTDRXYf4YWZnRe4sCGXoqtYi5/v5WE+2S0WqRyLPAtH2ddBPNIKiKT5oDSxYdG5ckaQiWiiAzH
IKSmkmoCCCUSSgKSQRrz+uBXAzbGTNV1Q7883XssSowkVDru1qWEbEJPYyEtjDyvJ+8oIIDERTZkE4K6cUnNYnwqnH9HduOcRlVgp1K8WZdF
DE6yZAs+TalRLK9a1Mrtj8apiSmakS5JImVbpjCFfZLZpa6c8Ip/skyeZrrQyrhFm2Nl6SAXd4yU4o0N888liKLJwJRv3764dF8uuuJaFsBA
tKyiSBP/g3Z+zKZ7nTw/6z690xRX6L7c2/hAx27kC2MP3I7NEWY/Swo/Opav6euqYFZC/5c9chWQr+vWd5LxWPjKtS4ah+MTzBeZEojd4E0k
fDN/ZDyQLBJG8VfZV90phYYGQiIHQMLVHl9EzJCct3Eg+U6JhFGCSdi5YfFRFEGfv3JlGSi1fFRqlja6kbmQ4H3WFizPFEglaqaaEWR/Eh2s
xAYa17IY4woVqBBcgSu7JL3ebTMaejaHKyjOd2V8mkhjkoyIcROWYmpztKyuk7ZZui/d5Zhq0RoyVL6UbEQ4WOihkIZV2bQ5PPxJm239Cwci
qxoaRqVL/TckDqlFpSJWv/DMk0kfpoEjCP9x1O2UEK+tJisxOWab7boyyxrSXa/izS9efk6r8OSpBkYIcc3arqTDYdxy6M1ypA6R1tH0y6F7
Gkk6oEpM6mgSfXSGGD344aWPGeIMrxTJ//hP8rrv+LpmgQ8UibYk0bCWsTMlHN+9TLdSjEjr2nR3agkPxD867fVtgLEdISYD89vMQxbJ1lfv
6X+Bk+aQHxLw+EDqfPJFOdCqhDz2r83q+fnbP9uW7pfhyOpZAfEKtCbX8gJj3qbJSHBQPqdJSMqzfa1sYkFI2JNjRa1zhiJSXFmHJfnzk3Ki
kYc7MuqgPBFykdtPc6ZzzahTU1ghQJaqw5EdxYcHUN56q5D2q6K43bINmwEHLEmkQWcetwHTRbjFWmhU+xlLnTeaAFsPErGpabTcGOzL7S4P
JAVrRqSIP1PkoHrPjw6+lHprhwuLSJLWezRKFklxcTo9arme+q7Ws7gnoVd26YxIOhPPrfzKFkYRLbGevr3I8+ahkHRxBh/6uNjtQQo0k9P+
lWqulBSf/jS0AutXZXfPdaQDVUGWkAtPFoXxW1VkRMgqqgnCqT17+zgaSW5YgcyPuWrAN59OboO4vSbUIDAyIXxebqehCDJl75qIzUDkRumF
DGQ96uygg+KrYfY7ObLEnDdleFCgOtr+S6OM2pOkMRU+UD3siKTLDeGS0IEEkWQpvelXF38sOHow3Sbj0dkwjD/pmsFnw8d8CcfS/f2u9lC/
FDHSVfrzh+btOl7t/Smkn9+3Xi3KiRpSwjP8f2cOqhlHhRu2GSPj/v9OY3BBI2TgUflpkCbKJ+GTvE+9sEj5wLRvZUhoLUuOzFHw5iD7NGGk
ECR0uPfvsblHr+fqpK94Z7VvzaMTzvMWL61fi09W9tSfHQbcgPpEmUOpP4qrK4bIX9FCYLOXXtDiAqilMtKQ/jQFpE0UII1/S8nszAFoaO+5
cEHm+2P7cQSREl81WT3IY7Vzz6QBmRoNSoFD6jPLLSuUiZqJZLtiXKlWkCTrkKycaypNubiAanXpViIUuUY5dbtSKfKges+svEECP3nB4gaU
bxYqb/bmTEkiatuXqaQJsuCF1ZpvwfreClCNSkiJnBzBQO5YZ/PO2Ocl3BXjdGToX/WtfjnetnhK76ypKORFh14kjgjpHFxEDCq2Gz59atlE
6c2ZpVs55VmNjQmRUop0NYmw2tQ5OMzOGsMnEaZzHeQ5ZZnR/g6uO1lF2i8adQCDxvkVMgXQJS98jrwz70qWwCnGuvJ5yw0GsqO+slsVnJc3
UQs8UiIuRcETQ53nuaB34dypZEdHD3fQImJw1i7pBEAWZ77YryvnaLP9d5U7dczelFOb4tcH8OcRHxP5OD2cvTiezfDNScJlsRwQX2d99as8
8nvzXWrinv1CU9oVijYXTHUh8snEWEFiwDwtmtv5JzQplmM+Ha8cZnXKr0/juYOZU+tYy6skdVz1RR/0zX3d/VqEa9VFiBcEko4Yjye1hZun
+zgD3av9hCFmATB2l6MI/m2Gj6ZDHOstnK32tTUOdN077YhjbL6XbPrhTuqgHnWr1jeqmQUxDHTRgMjcyTSiTelV911Ac9/436ez7ZPDz8ez
A9Hqu5fGlTNw+t1pFa3o3nfi0dy31ugb5LFEdJ6qGZTOF1hQS+GlgqQCT3ESNVfBQ+UNrkEvRe0kkSdzbRXQghlWiggoYQfnq5mFv9PVV+SA
qGk6IWlCZAUH+iCB2oTlWCgKBCqCTsbNHudgRkfJlTu8fCVdpIG5GjBAV7ZM9fN8mv27+t6ed5E3aKl/xXEP1t1eZberEgNnys5JIJI8yoxw
omygkSq4Tuw69QTMmO5yZSK4kEnak7nzKhio2Qvx9h5dAk7trfSaz0DftdR7SrPi1z4wx8LfDhbVlbBZ7AklBiXRAmJ/bO6Ar+wbYHkr4vnL
L9u97h4XeYM0d07/p3mDsXh975Px3KMVhyTCz2UjddVMfohXiGjGl6yQdCvzLBX2VHEgE2bGIbpS2n4vGEKkWH5IQ+COSyJgpzLDe620UdnF
L5QTUkiCikjopVF1O7KKLZlMZI93QizEJ8vtiwJ/Ns3kqS2xekoqKIrMrSLJ28fjd8MqcQqxNi2NtUU/rslymjLWqf6p82GKQ80KmrVy/s5r
FYs6v0mGd3BWe+ZMWRSeG/XWBlp7cOHqm8NY1RYgoi2hiVFk6Mj4db9dSGyBu+nHhkDXl0w44vpcx5TT8PE23dzeZyGmFRChd/v5Ncf6E+vd
A8/l1HyRXX8q18v6NkCTrtO8fpUxjQba9hCfktjenhjs/HuBnWZ60Kw+Lp7EYrHShBkeqHbFE0h2dEkHxUCvw41K4P8U+/9NzCkT3LLUadw0
CPXSJ8zLkqn/bPx7DCH2IRBMbKG1TMGxVQTu+c+mZ/G0RXv87x8b+zM8oWCgCojHZDbx+qbvh5bTQ/BN/bejsp+lnu4zoDqu0spZPHO0dX04
s572dN6TSm9hw/bRRQUXPtmAY48+2zxo3lOfKe2AoRimVNR63w7awFNOYKeWeucn9KaE6p3cVjFRV+5nnlRDvteozXltmWzw31m03y4fvS/0
es8MGa5Hr7b0Io7+sqT5dIKKQOcsxj52SpBTytFk5ITv0KGvBN/x552dxSYGjGpKAUy+f1+nFYoCSo+fn0nZ4VB4RMroe6ShLkKLi5XQLmqV
HCOBXQ10NiLSKqRQAc/7dGjQI1++4/T0wwQ4Q5MXzZUmirRapvveqGhW3/P76799n79VK/s3Xd3+uldMSMIl/tamKtAlmT+TEggT+jqYNqHX
+oujJxDS6dddBr7Ws0/sazf0PuZnKxfM7cU+5PE6uptqSeei/tRU2m+VeNuHgt27G6Fhz+rAgOinl3zAX5JUXh0kMbbdYYGbeGGJrn6/DlsT
nxfi/3c6HLcvZ06SvAjfHCWMmMAqqiZC+3uEv18KOeitPYWcBl35NWKNtRbdl3RAMh+DMEAyt4F2VeTMOHfVR3mSJIfYQvwMvl4xMwSzeyTB
gT8rDBmnMpu0iab/k7uQ182InJB/iF7bcgkkSYiSA5IUXiFGP2/LycfxjX5ptl/c5u05uzDH5von0TjZR3880vkmz/s1CqiigwRPeym7V8mb
jFMivW88pA5KpqdXzynaf4cV54QIACBU4uO0KNcT986IwrlXLfKcwT4z1zvpc3k6miwbrZxMzNJLGp0aoYJJXUVjMON1h1RvKYvnnnVqCrT4
5xURduxofSFhXazvmuIGhSpRFIzP+M1/WfvOZ2JK50y3h6/WvX3TpxQMWWDt490n75qPcY0GetMRSbhSJ6L59Puu4SaqLrTs4mxHKGmadZSp
b6zv3v9W97Tif2px3fyzYmnpabJpbTltYOWp7spOq+7g0aNYd35c9tnw6tD/UggPv4sI9Gs04uRLgYdJMyYBIDKfGQhg5QZFJEOCngQLkmcK
DrJvwhYOsBQtjxEB1ECRqQxH3ELChQoX3Hv+murpxz2w4kUSNGreE5njNQ5UpJ2guSGlN6wgXuWhqScinrl0bBAsSQhKkDTN2zdQmV1BHGUU
/yWVcKhPp52aS0q4SUQz5ZVfUqU3ouZ+JzIG9V7slTcprVaCaojmP7faAkhl9bsUcev7pAn2dRcn8oTOEtmr7lyavfQOIkuDSwnIEjunKAgR
AACAESuuEKDDXWrIdpjIf8iENsDt2/Dfs7/r1jO0rvP+5ITz/l7Ni+WnaeZ/tfx+fJsOIdtZtHTanEqXVzMycjVrf7eujmmif0wFn4+z4ez5
M/Nv22/PxgWloy5zymLsfObZU8qPS00XnO374meZSOH1YOCCwrdmPpZ/BnnNQIHJcyIqFbsto+HPcVNpW3ozc4+712/z7b2uEKlx9HU32mbI
vtSV60wOqX1YQI0IU8liq9Dty6w8uHk9RRebC+Yz0kpEU472eN6tI80m/x/v5aNAjEEPe0RFqWKqrFRpiqaoqKoyMhpUTUoRBS5ABkqImSOQ
fCzh8tOvdkXvqyj/Y9cPkDnKEh/pHn3uXuP8kd8k9QIkqKNHoTlsfaoFSpcICWX/CYn/gW1b/sAExI9KRgKCRKn8ryf9xAu58dg8PqcWA2Dy
xgzTO55761W8bn56im3ai7lZRaNRRYooIIivd5n+NM1q61zLIJF1s/5Nmf4UKXtksrLuQpC8pWQPX/SUNScWpYICwdnELN7/saHDU43OFT11
dtWYzLmDaZ6+vpg3OFK0WYkAx0T0HTnzbqYR4HBAWzb24y0yNSpZksZ3OSzvooWqyTKf+3UmUN2JkIlJeqGv8z3zMCM6Rzb7wEWQEa/WhqSb
Jq63VQ9p+7phLioP7HTjh3/s3r/diF2gqPSZHCET8t9BfRekh4vVtizIMCiENMUkLGyNxJ9Jk0QvHtn9juHhXk1VQdZyfSFjcv/47yIEBJoQ
MqsUp/jXWkMIMz1byQJ+wIPrH1D+r4/P97BLDuHy8fD7PtNxgDAQTRHb5qSAF+ggTzkAGE3WUMwculYsWLQDch589/8ZBgZnnMy222222lud
SGg0vFnT9qPrcSdIDDSOrpDEcuIZbLlDRB3A6vgDR72qqsKQZA0waAyZvu9IF1cA2BdJDet61IZiqqjSGoc4G5LA9+vjWmijXMrPF1qGsYqx
QTVApPO2Q6CZgd333oQHZdeUOKaOSddJCbAtIYMLoh4k8VT8lQRwbQJsB5AMDB1TiYh3JhBR/5NO8j112Bb43uLFnP0Znt+eIpZDx7GSg8Dk
AgEBDBB8vTIj7OtUpURID6rjWx1q9RAkLjKbHg9+/h37nXtbypsQ5HciSyCqpxx9VUt+fv94/bn3HG91cePR7AtJmVYdYPFee7t2r1Hfj+7H
xu2dscNI4cB8OHHu9MJOB8sAKB6qIHGsaqBE6LlSILMyoZmCViinT8Pb9Pxy1+RF44uQ72Pdr4+feChA0I0AYGGI5y+qtyUQPnkQgvXyB69e
RAsDUGI6i4Gdeb04lkk+5ZaKgxBoQdoa3RlHq7hLYtvO8msh/Wl4+Vu/cTem/fASdBpFnnOb8886GRGSeKWc2sLMIjWDxZrnXZ9TdwhyN7yA
kTQSYSudkEBA0eZOu9+VVR94Yqr0UmThDz7PXwzRBHr1PHyzy1ljK1vfGKWTNWvxeZ3mbNYAqlQTDgkEoS00AtraBGoUIwTmg356/s4rJHr/
uHCf1wJsNCEKqikEijoNV/egMH1ufd4M3ZpjfzWUx7Lf/E7XmWmwPks3rMfXCn6TAlRoBRUGA5aCIBoUSweFhyYaK18fotnPECg0dUBII+5Q
MHxcBf8Cve7YueXfzml099e/76+jOossmVwnwyxME/F1/iXz0UbbWYNss62Z4vrJFvItaqXLl8lJkWX6eurqOTaWnrQBg1jiPGw8eanCT/mo
CwoylnjHNuhfJPZ2JNYitz13dDSgpef7H4/A3SSrhXNPyRMZ4bL54lbqrV26Gy92tdJ0/dl+0SIBQoCPvPae/ITarHcdN+8RcszZi+IxySS6
+6wrejDS8NAm7RnMrxZDnhgWaWtOjzGqVWUlpR2eNpBcdZZWQaEMf5vwxLG9abYM9J76u/5Z0qfy2RZvb8fQK3LlPCvISXZlmfGKbnpJ6CcA
tyUbwrl1zXQYpsHU8iCcJrU/Px5C+BFl8/n6mPeZFzu2OvLuFxE+FzrJj9+KuT9MUgyrNXVVLHj8X/RwpD3lyXW780m7HPZg1V6Ve/JlbolB
ZR9PLfSchR6WzEkjr4dM7evJvCtZZwy/WruXZjrw83HIzAOO7jbZPV4XGYPLxMBAWWsa2YdPs20yH6//z343kn1+Kpk6jqq79Okl4noykOZg
g78l2+Pni+qmfYj9jhmXIK3WwwRAqqzSAVnMs0qz+L950NteT6Geww5WnBsJuRmubfCmNZVIAchJHIKo2x7DrzqzyrRZzXoXzVcv+vP/P/OU
yM+Ki+UMSUi48X16VLeFp+29r1p+88SjE4FXamM3nPqbs/hbmNO1LQpWbDChRkCpg6Zu2S3u87Gv5jO1a4WtlZtS4yviwpIrRvcI9nhpAvmA
rGyoovtP24lOqzDUZarIv0hR90aSHcPfK8qas/5eB1d/inMfj7PMzc5NeAWytueG78qXpF1RFCwuZSkzMbGPthbSpIusO6NvS0OLCXTjKH0m
3t55TeMftw8QRpk6tvpZp6eCuZe6U6u6024vpktr55HW4tDmatHb86JMHpRpg1F3lEQPtbnhpCUs1WjmP1U7Rei54+D/OO/tmvKTU1m5JBMl
ceey/Q58O/HMmT975uY+sjOBFmZR3z08XgvT3VLn2NTgTbN5zngaUttYNizW7dtQAIpJUJYiTqH9PVkHfWd57ico3VQp0VfTDw/fNb7593EZ
WYjWufWd9s+JikouWawUUcydBQRFJuRWdaJhR1nUZP8utJZ1tsuVtLyNRFMSkvZqXjjp8MCKrkOS3sUG00bprBybJ0lrLErYdBoX7Z9L9JT4
Gq55usO+MPmDSAJOHYzGy8pKm5Koq5rOembsHxdep3iVntmrUWcmcme0SpMQ68ut2h2+vFhCnGnGUZ/VqHGVcEU3C45LIbVo7HN+be0pnz1F
nTQbLKiZz0nSGBVsubbSh8aVmKsqyGBxlPXrxXRlqqYYYN1kyWzFFomw2/A2DhRYqGkuuY0hqgkBZKcumG3wFgGouO8PyiWxhyS08m71kycu
PwvXYqi2Whwdh4VE6LsRsUoUpGTzdQb/L09MoyWV3atY6TE5XNM2yjkbdQaBu7CzrC5RORmFNpWfKFDh9qv9v1j6x392Exn3+n8BP4Hg0QiE
Sh+iAW92X9sV/dMPpoubGEdWKsLo/e5LE26PeC61TGkNJUEhljmbzeisNUbWm9ms2aQ2niLUzX1+u5qzkMrj2HLNdFj735sHmVPXXLtTkYym
749dhCYt3GpnsPaZJi0sxPllb9icfGXyioTV1GFUgng+haSCHHfbwlPoajVKkL7v8wQQRXvUMSQS38fy9f9uf1e3x+fly6Nv045N0jp6ezuB
5+bvO1cX0s48/rxUm/KQnGsvXxnG3yrfzjXnSV+Pcw0OunKe3vXBeERiAMiEsU98rQc1s7jTd2VK3Zz76DZ691J2Vc1Uc6VaQMsnWz2y0buI
x2WoLXNJutuRXbo0S9DWwcmJZt/uqItVYp8fynR85im75bylSJ3weC8DOY0N9/qpQkGYVemf4+Ma0nfEDtnqlNFmRWq05ZajaVK2GVem1Oh8
4JFddMOQXRRI9NHzNlzkpFZNzvlpbwL1zBAbhs4yInlpSsqTh8ncZXjqDYRJnp2rKWWK9rd9Mmjfa1bGSZK7Ytsy6XoKDB28tukPamV8Za5L
F/yYV20a60YENWXaHB+zxjx/49GG+ve2U166rqd5CtRrl4Fq03og/Uqg9yr7Sq3r6V5l3Xpnq7vk/9TV769Gf17yjITeyzK6affqI2itYmr0
GlloayBWpZmYMQsvsL9e6vnPlVzbVdNry+yamr7t4aCJdrv6xyowsYy0sR8/1Vx4POwM4slWZvcN4D/qgU+z0l4F4Hw0f4Be+9dK1B5NqCxC
lTvDDket56SkblVUYnffAE06PTHpt++W1XzoV/P932ffv6IiM/2WUQ8+ZcPwh6f9/w9/3z45j8T/CRTb+cfMgbh5bvs0Yf48Pww0wWusL/R7
TyV/L65ef/oOFb+Cfq+n7FNMxvmV0BBP8FT5fv/ZyClFMldQXkGEFP4HFCn+ZmOrKf6UoyKewtNc9G2Zo0cinv4LOhdZ/kludHK6MGbF6OjX
TGwoqq9pboNWfhDvDNtj+r+qR66t5LMR2ka77mGP9E3MwixZDYUtfgjgqsVf+cPkmf3f/S7Iv9zyyVFVUU9EsYbl01wctrVSTYWGiJ/qBmJC
UwQpPDLsC4P+aJzC4PLIfwDCvc/3ZzCj/21N/pRzX0fhkycwueQ1cREcLScgJD9R4A8OaEJ2oPxKGkaQXBwf+2fgiKRxqstNnC/b9B7/DXXd
j5a/4bvN4VcunNUurdXWumbF+RcR2bb/NzxNzMVZ9PQfGQycFAnImutBupimwByCdwwKSJAqSeMwUkBdkJHfbJzMw1zxt7GpLzEsUS+lPOOt
Wvlwo4PCD/BwRcAcoV6gKNGjMhyNorQLhfsHM94Z3dS379U0uhPgwoW7z7bJreqiipu+kEx6F1/xrppzw4cMy9HAdYxhyzKW/MLt7i6F9odp
nJ0+8b7hrNVJaPJz200qaKURI8dfSkayoxBPU2DYTJd3BGme1RcrrBp3zS0KX4Rm21NZ6aJ8T/f/D+R9rv/E5fvC/0/qNaz/hr965/HBdbmo
5d0/2RQ394tsdd7xxqeJ4jJtP3ShREmjU8gsLvO0OD8+jvYqU2PoZtHbd/TBKf6Z+AwozUp5PQRnZqah2M9Am/USwL4gsh7Zj7ND/67K/Kpd
/8P/0H+jpNvX05p/yDsTv4cXO/s2cu4uA4/71YHnoacTuYPmXHp6ZS6Mj0NRDidJNJyPW062qOjwMs/wlkOmtOg/f28PBPZ2MwRHo+v9s+6c
zoU2XomHuM3sUoYJO0Rog5t3Ydx/zFx3PYdZ677vbxtMtO4G4YUTrE9/T2cFSzR6nPpn9Q+V6cp5sUUWC+fhFOvByf3ImDTRJ+GhPmFnfVB8
2ps2fU7DsYtSbh2J5YCGzowejRnfswwObuTEYG9hPZ4XNRk73Y8WHmdhserYU4kR2JKG0Ho/Bnix9KbHnbxLxQ3DyYye4QzZjNoH0fpPZ+Gq
eWdmBw0aDXZvhrTz2IWPlpUslQKhJ1PR9kpsZCzCnY6GwGM9GfOagdO/TJPA9pow6CHjwTwEDDB+E+4avWhUbVHkUVVGMz26hPGcuBup0Y7n
tLd6jHGbvs4pBkHI7TieBu+B1OY+r+sfZOnDyrW3RyBh7vdefUt+INnnA8QXDVerPYgxda4Oi4kcX688l8ccC7mGgYJNS460aClC/U+izIMh
wMYodCdJeDcnoU0b9T1Kx6jA3J2nQ4Ok6RD5ZOono+ruM/Kd47pkcrMMJ5mzwanyWYH3r2WckElNHZD2an3g/BkocJ9rU+6dHc5DuHpKeWjX
iRyrkkwoV7lMYaTUbLgKJsgsMjymMmMgUOAjasNUEu4YyOcK65tE1LJNJ3iMXQvYHLIQ0LioJHqZBJHfATQH58F26B7Y+WeA46lrngUwvvO5
tqebQ7wpKJxE/anj5+Q8jRhrQ0uQOwh5TmWTgHYSeUftGfMmTrYkQ7BHDDgHsUsXJgZU/qp6qL1s+R1LPX608OpZPQibPta8zt5+Q6hUWnWH
d3ZxwANRQVAyI68YDBSOaDVM7IAngNmuTcOjzFTkbLLyancpOgQ8p7gnScjcJ6cAj4j/NK2lrXg5/Ge0M8dCUOxun18RMPFbh4B6fY5Hyj6e
rtKd9Q+YeyUDmMDwjPYeUDy3hQ0eUwo67CehzM1u4ep5dcyF8N3ZBRaD/gZypO5iFBabbGDuRMwRO2CGDutjHZf6YXOqj+41IjBK3Ns1pJaz
hvKeX+UhCUmdDIE9JSYj71nlCTkJutt1DcVq+tJMa4h+/iII5Z0tuYqhVU/l/TXM1pzLO4Vqf4H1GwpH5VfAIqQpsQ1PB13hOhxhZSWuu2zv
jvz/jOwkO+zMFZl1AezsB9R8XUEgHOMoSALsaQnBJJiTBSE1NGQUtJk5OSNPuhwmZjAFkn6u3EMLMGlKmNZWqVwty2Iyh5tLRjiroD/rsben
b2f5cE5e7oW25H7oQ5QahV6QBkLEO8h+zMATeIfwYcQJxgbvumocNWJis3BdoSHywOIiTQyQ+nBIKEOkNHU62GkSkWlF2yzCQWSHukTlI0Kn
3IbQ7awh+5k7STp7QhsQDk84fOUY+gbFjY3vJca8yqLjC2wVp/LX1sDwp+J+dzuB5IdWVELCkqVvV/kOlZvxmdkHSRRVLDv9/7IcJzj5tTBc
NxwytKViMe/OmtSlttn+4IeuHJAXKJ0BMidlZFjmAKq8pTn7ZE/YVM36sohy1X74Vp+WnOJHvwrH/5pe2WJvOTSfEVjI4NTPJUuozarPh9ID
/5MgfCigIVj/b2dg5ZQpScgEHCD4EIkVKbn6PIjOOmPdrIH19MyPF+X60E+XtXuIP8yQMgP+Ej2p48+1pSliBpNowTIiKgnq1Sdj+711L0cH
kVo+cHDlO+1g52Etgj5OrSY4KEpJx4EJ96Q7zuFZ91KlpbZUIJaNoKRElZVQUEYNapIehSdv8z1MhtA/LnmQXlVof13NtGfceJPJCr+dhXYE
HC8kqoImCcKB2edDuyoQ0HJxuYyI5Ha6xrOwCZlIjSsQOQL+IL/vICihKApWhWgqhoCJGgKUqkSKmIKApRpqlKKShoppCgEPoAwGk8gqkfZY
EHmIXJNDheyYHoJ43Gs9pHeyqjlVCagQnTsPYElLf7P1F70EA96Ty1xL8m5VFGGBNzzITJsetPgzgEXVLEeMxT+rWx/u6BA9YQPIGA/Ok9EP
ycBhqX8oB9IoiQpRGlVuhokfNiZ8Nkwn+/AxH9meMneMP2PnJeGdid0m0tLMbQHbDRqCqmiAooKGmDGbh685ZVRWJ3PCViCKMxst+maJdy27
Hw5A9IDv3TFe4H2fz2wdQjrAh9g3ZGwSbTt/sZzxA8vkA/KPz+7JITukDNJbVMSqrJhiHXl9WTpGkYB2esqH7kP3Wp5WSo42RV5WrAx9UL/7
WmiQPN5Z3kgbZ0taMwju7o8EAD2RO4PB4bh+pJA2hyp5eXEfM+XhNGX8MmMBEPdvWtFUmXbIBZ76IvKRYKX8P1h28vwp6od3HmdbyPAioKZ5
iHpyRPfGovpghPwgGE+8O9aVEOYhlyOSErQtmGCJBldzOMiCvRTuVOTh3cWJQQUQR6zY7Cf7PsBi3oGtk9cdpF3d0dMtiEKsiVXB3fodOwm2
0WUVizAmd+3yFXQqP9L0Z0bgfwKh4J81Ps+9OBp38fH8tkOT/YT+zxDIppgPFsBhhA2s2zJKiioS3AA58+dttrb+VVk6HGOI4NRBPXKfltpg
ImyoBLLDp2XunBOT9wwgSLohjDoFSKEBamMeOSKEX/1G7oYXBBFxP51PIjMDPE42q2rwww7yRvBEkskCgQhg01OahaOjNpQDloazbh2gb71A
xYDhvk0aqzpDs524x6VOkcN5Kd2F45rWzlNmDTeF7Zq3cHbj0cOZbA63rkQ4bhWPILEpZGUoiDVZ0lmBkvHRqzXdIVNGSU6DDabTdmNOazKi
b8+9mzsaxiVuXuWjUSUCQhdK23bJ3cEgYY4CoapvAO9HRq1vO/6gN/qQPTJOKyCkVoAf/SSAklJmCpohgihACCaR7+n/TgK8RXqh3d+33cUS
NvmfP6H5GbDXTR5egwoZsWbbTM8K1+1dVEYzEUMiTGGWqKBghn3kkuzQYH34XU5zJh2QuzET8CAbl/Fo9EpzyPaHly63ETy93uwAPHkHcED/
O2QcpLE/JA9abA9pPtyUMQFgnxZN8y81dXR/TTaa5ScJYxt/5i6P5BKd+Zeas8j2w/qG7pVdtX/w5Xx8h9jFR+NDMlcWBlKvtb9drBHYRBfl
9XWueu1zcA4JI6ksmXDLaplv+MCHvEAOUmwH1ZIRIIqkSq0qtK0AgRIghStCjEQMBEqA0qA0qfI0Hu7b5I+zprjo+5R0CZT8CyzMZYlAywhr
MaD9ROaAEcIB0KMuSuQDxVGADtF7QKqqWUJJqgqZoqIKKqKZEWCkh5/aB/mQLSuD8u4fa38tfs0e0C3hq4dl9qf8ZUP5lNbRtIZCsD4/p+Q+
3/2DH2W0Um3Y/GMDIWS/bWjWssxh8ZDWXCsm7CsDVH2Oz9WvBwnvOReCGgyeFSWd6xd3UfFlHNJlKd5JNRmndgCwWTR4O3IQdNTnLu4s7m20
toZ3d3OcKgoyMDIIqZ1PQcvSWGxZEoXQm2XUjTtJaUnwe4z0LhExzOCSVBonTmP4dxxRDqPtuBjY3iXGFT1KefN7gKHY8wOe+/f9nvg7TzTM
5c7JShp1kTgrtu/ma4PanGipqCj42TF4YuQRiiFIHXWqURFz7i4HqEV02OUocol8B3bAcLeRefgAwSv1xMVKAPxIQPx/4qYJU8mEdmioDc7k
yhsUI5O0GQDW2ZMUQxQo+6AxgO6ATeKRCgKQNQhMKH/3igaclWlJID8IGhBPCMhpF1AlAHvtd+yOqhuhiPZFCb7JhXS3EIf4AHengP62lhCW
lkE9fq/y35coLtjGZwX2QPEDaEdP8tgIqpSBOAHKCYogYImAA/4wAONGQlpqYoyRSOAVMLJC7FAUUzLytwDip7vdw2ppKKSlKIITzE6HjF3A
n19WhP1nQ6tzsL4QZACJU4/ik4BcCI4yIgd4jooChBHBWwdSeoH7e98k+rUQ9jTLIft48Lb7oAZCG22lUVT7CKgjHefW/w64RUFEVExNMDUS
UV8GFQVT1kCFgwBnp/nQqTG+713OPR3MZNe09PwH3Ptwxx8rcQurZyAPawKZq3TXdP0HX7zune3XjoTaFhlzBzxhJIdhEUEKRX2g+J2GIcXr
2pJ3JcXiqJu4nD1IvibQ8wOPKz9VlDnHRohJiHykl2SWaf0mB+sZPoDIdUxmGpS2iuVVMwsmdbRDH8MgYOMBC3pmGQs2zSCgf6PvscjHmU7I
6wKrxp0c9B5q6AQRBEVkP+OHfDJoMsoglLanTJ41WOnauRMEzKwEFWTKEoSAQ8kkW2JNtv04wRkK7eyVIejDjv92CddjP+AzEAOiQHrLL2KG
EMwQEdjmFO/jzPIPgDp/nMBaEm57YEJSn8vA8nKwRAoe/sjJPK1FAzrYQ/x7+/UYkvX3Hu1ibW1oVlU0IIVSb7a00g0FFVEtvgfPWCmrAXeS
wMhGhCKkoN5VtJwbbKSERRm3ofRyCeiOtPsiFDDfjWtVV/afzWmTe6nZW2KMe/kc0MUXC5UEVUcmcL61WhByCFDVRDFSVEFETbCbdnx9B/CB
fvUD1oHhA9vH+LqdYJ3gwQfWaI/qzPL7fZ4vzQX5whRFQDhPd6zzT7A6kj5B7BAdkBPZL+yXzYHih6m3+PE0sN5oAcmb2No/S0VVjiVw1gn4
SQT4X9tEvVADnBnegHgEUVUwwESUSRDUFAw0sRVFQylUQQshQ00ElSFNEMskVM0xSQFJBCSSjFSsyNNTBQlKSUhH274hqmaWSpKH1eB6s0bE
G++yDh643VG1uGn+uwJKCCZCimSqSK+2ccwIbFMKIqiEKtSKKSRCQNUIhQrShEIWZjQ745pqUxNx7Zo3zCnMrKvpmjVkH39yHh6QtfmzzlJg
FSAp8pKilSpIoStYMcv6TjgkRE3cawImOGRxUyGEQXKMDAsguCUBcTbbBQRoQnFMaSMhOXChlZIMYxoCJJTcneA9sp9/Zhw3A4aNHy9xgZho
XT86qWJKwDTD5+0PeRDPyEVPjCVnymYwlY5TGFPSnpoilhNnaHiR8bZ+6BvPMwDlPr/Z64HndGtA0i4OHY5XMrbFB37+N2dgToHF6uD6o1xw
nGTbXEO9UVTzQU9ywCUpQJs+X28dzcQIZJCDftDjqZrFdUM5kaJZSvZuIWHuzCHbnmyggznIo5Gt/N258mmBnCndcqo5wKiI5yL7ahRFo48P
cPmjKdBzjEhkecCWha5uwPU7hnAuMq91tpxwhz2B5U5XcO4cWTQoguwc4CYKSmkhkiBlkpVrTqcMEIHdcrMrJpqxuTZLMHBp0SaDCVwm2gcA
hKGpSlTVEzARNM2YFyBG0bih4dvIvw4OTWH5a/tkgsDi+W5OFWIaSGmTEFFByZ6JEQeoTYqAMqpkEatzEMheOYhQLEosUEjJAedv8nGsZFFd
kBMv0fnS5SpNlMjsfpJFUyDhy8MiEqE0xVBUpQxUoSwGwAbGxE2T5sMYosFiNtIodrRcQtsowgmkMyFEzMwFCsrD5Mog5Q5qCcocZUpdTnZh
kCGQYQW2LkVKzo8V6oBNE3+vjoCYmmHGT2x0UV7c6HNz8L7lP4QC9YVHsDI8YyAhpJYl92KBnsNx78KcLWHtjaDUUGlFNLjkYWzvdm9lNqOb
s19oAc2QwK9xzz3MQ1u94OdvBJCjPhrDJItSmFyRk41hA5IXYsMhtUJ52BHdijLg/oNWBd+DN2IOTU5Om1mGoGESPjBiSh6a4IdggQIfdw4P
SiEwDnmporTBQzAQrhRQWSOtPIfwIkdutmAUUBBFDLODk7O7ktPIvDhFTCShRiECNrASmrS4GVQbWGopNQYW0GxHAQYHzbor9sEEPAJkGJQI
kJyALESOzmn4fowOAHJIHWwh8ww+p6gZKIVontMzebs5BjEY9jt+yZP6jVipBgiDBwX38cEHn48tjpBBKkA7YIc32VN3OE4ZBWGGJIa8z2tX
uzKU7k2IAqI8BF4DtzD+s+7yYKOxPA/W8ZD5hIHloA7dhJ7qtCoX8dFnvNBOcDmxQfSgfsoDAz/s/f8ATvJJCYJWJp7keB9xK/1fbzqfe7GU
y4b4GuzHXr2NPAWe0/Lsfwskkq9Do52hvxcPgqg9mu37/v3FE2Tu50X7x0JxiGlqkKZJKoIloKqJIpogqiZKiKqEippImppKKAmCqKIincPk
dCDrCmSVGYYzBKNGoHuoBS6zEyz80JhExPl92TN7Q2NauNspiGYpq2HEl5sxGGcvDIdYqSJ/qYGIgRCUJQMMIJFG0ZKEIChlFBQcGFyPqFMZ
cM4sQDS0sErVAFNDEUEK4FDOFcAiDkBwgVD0BAfderzyc5cKdqxOM4MZ2TOkIR7pOMh+EgGyCUlBQUsypSrQhTMLSoUxO9s6QMgXmEmmQ5G2
Nj+zbnG/BJU4xEKVv9ZTQX6idv2EP0mmd5F8UclEIh7dCDvM/w5TEju7Rv9LN66dxBixWmlKaUlhCahpChaUR/aFx90adetizl2Xbb0EQCEk
SIAiWllaigGihQfp+EI8Icdi+gU9rX+eX9c1Z/j/CKWZ/6i/B627HG5BiUOaK/75UKEUpRdG/gnX9puGycdttP+ZlA/7nAbXW9jzqr9edADw
AAXoBZjDAgbH9vbsZ/d8qSL5H6C/eUln4pD+ZyLPyjsfp52ZM7XYQs/hSHv7URTw6Zs9nE7dZgwETGB+mtLbA/n7PY7eHEWUDcIYE8fD1PFA
8aGEE0gHthToo9XoAh7QDkzrZrU6wOk2VQHs/y8S4akiyQETzLtsXR6KwK5c4fG4WIjBkQDiTCAbpwusylxbYGzJrC7LA48Zkgesyeg/5WST
0wJQAJSofrkBTBHfpwROkdCOvt34bYLGC+52BPY/37c1+Oii/4JzmVOHqh8Xhezjzo88Ds9BYV26EjGWCjJtleCjhya/Wa/w7PfnzNoMKklO
pfXPM5w5w1uwDTW5j7BRI8QNgHHtDPfsIdno8I3fh5jmynSXvIPEsO/F7rmB7oBoCkiAWgoImr54DkxALEFCk3a9QHAfcVw8vZiPkj3BlsQZ
ElREUMQfaC0ixNQ/LeaePfk8GcZzx8f0B/jNgpvD7IKUCIKihLhIgep7s7+7fT065c8Bgh2CpTIX3xtzcSOZNWLh8cDUe03yg0eh6vuXzUP9
YQ4908uQQntObwwBMCqz6AdvRU5HsoKhHLGTDubUiZEplUE08+oCpmhQZJqF5WGWEGdwNrbVDgQqKNDzDdCdUOCCvmHkODyQA+Plz7e3OnYw
53YkeuN8+CFUW2Ae6CfmyBDgfdUzNxju06O4PrVwSH47vElZqau3Q10CVszX5a3tw/jHlqLA5QR08z+b/n3/339n68V+CCfbnvjciuf7O3B7
4OxvlBxhOPLXdpOTG5DA0hgYB+Aoj8klue6bzy1y49m52h3p0kqiITD6GZ/cfrOhEvnJ+FGRH0FdRmgRM0AGZK8SCY78O7s3vR9R/1GzFwNu
A1+xxizHWGMyjEZK/wSCgKEGJJrYxGD5HzCt1+oMptzX5gaJg2RLMBLBwEwkjKK/PSypmkjaDIKMOOD9bbkb/lqTjtvMOXGYLLQ53P26qa0Z
D80hPxYbbDlC5RS7uusXcPU5Koz+m6woGhntCH0e55Out6PVA8x0Mm3HjhTvmwPIcn9LOBty5GvtA9ii/rJVDjAKGSouQD+AhAL+JAPCSeIE
1o5L365nV/aOs0TytOY+gH0fxlMgPzagiQgqP5x9AzwGoKqKoob5Y5IeGYLUzQUJzzFwunh07AdtHWRDnDkOrKnrSe92XhNJlsqcd24YRS/c
sTkQVMYVO60docdmwvazbl27HutgkCE6lQVjxA2j3Rvb1hMQd2BQF23k3OU5nbBdcO0RAWdl01qSERcjhDXWwdvnMWTTtHrYk2wkLt17xDsL
jbLsIr7rTx0BC4dhQVYKo4yDlxlYKQKGxYUDXgH+MXUdnu8M9j4FBYhtNNKm0iUJhkxDhgFD2y5FI0TBasIkihy2QQULZpwcYtX+wVA2KIeA
6ONEeeGjZGIKHl8h44mjVzamaiUBFQd1pQNYdZdNqPphkk7SSX94TdVWKkZ5ZS3eFHdtpbB6Z5f9zKdvDzVIoofBJD1OnB17L4hmoaLpi9xC
obG3fN3a7TY0O1+Z6SD9ZPT2HjGIvhnhngcidmVSV0EJPo53IvHD09QouSGxrnujNw8cpgRwiELbFtRJJZRFXPcndxlV3u1727E9ued2FXqK
yoqSYQFXyEzCKfoMRf6kx8gp9ccEMIiB7u7hVP8bkoUT612wFCOwKLj52O4kREw0SGRN76O6sih5sqe6B4lFxZXkXlcuyK8hgnGB6kMoucgZ
Qo2m6O5NodyaOhN5hQIhZw4O+4fvYFxx0EJMJRvk5UO13E+NMNbUmwokOR6eHp4VPNfNzJPFJrLPtSpTXqYPgR8b17GAG6TS87IjDQ6yhymp
KrmsyMrVYoeh4HmyGTgew8uV0dUoE6bWbC0oT39cPj8M2hreJcE+60kPT1vcp5p9QiiIoWCMNIJ4z7eO2pPeQwPp374LH18TIeogjA+Cbooe
u938ifHz+fl4bRDExQUh6FA8g9B131IcDqcyP8waI7IEKio5ARE5/PF7zoEQBJShRDih6xZyC5UtATtOJOQnnBKAkIQ7YVyGpjWeaeTtk3Ai
QrAPlEybjnu47m1tgk24i2y7B221+sCmII+0PsD9EVOcIne+R59rrT7LJj2mxm4k8H2v699Ezuw8SAmsofoUzJuEh43gI68GTDCyz/BwNHTr
LtcMFkZHo/c7NnW+jqu0bve5tYx1vHDCOhCajAWBiIw8oYD9wefnNJ2DA/A5dQe6/VzlKrWWa8Z6k8MmtheyfTDUO15sMb7C6EkTkT75VPFW
OZJUWSG221pHCi9+ZGQwolW2btniR54fxzjiadmrVQLOoYYypUVZRLjNuO03bjMdq50IWHz1mLZ45MDwdA8PJ9RNDv9CwiKEEJQ0BDTJEjIm
KeYOLzkx7PxX35z4650QDsJPuGSQ60B73AvcSQWeWgiqBUwwoFSGQTcixIahHCKeYd/E0GxdrPAuwg0e8T1CdVdjsUNk+Oyhi7EaJaDQTKgh
SiM+KiEahWkA18tzJTvjr0s7LVne5daJwiWIps3R+LNSJifXWfImiIO2IxDiWB1Jx4lyVrNIqgfvYSxkeZPhObRtsAZTTTDIaERiKh1eWFXa
2RHBiLGs5oBc9wbaE69/SaD+BivucCT8vHFIeBkfJ6cOSVLF07ciSpNX6zRsPecBgu3gHVp43iiklAGFcKKqj0SNuHgOV/uYcCOrVA0h17pt
GTweXPLDs73kzO8Mfz5c9QJ5z8l2geWc7h6eWjfb3pq295e4XmSN8/a8BYvzXaeCSvJ3ZM4UobKIKrAqKLZNU0xwBQhKMgD/s5111vkWrSdM
CCCjqjKapiGWgktQZIMKxBMwBN3jLoB0I7IcIKVoVrJXJR20h9sC0Y8uf8cddwAfFDlIh6sBOMLPcF3w+jmjTXMu57CSgomGzFMJWqpqmiiJ
ZiJoaRYhipIgoYwdqLp7C8FrbiKI6YLArGDFtCn0ymNql91l0447fK1A3tmwfGnWMCxeL883NGyxxvZo+vKJZj6d74nhl7tAyTN9+wex/m7Y
70n4r3bu0vGlhP50jIE/q4+t5Z3CcnLZiROSRdiWPejToExHCi9bzFFk/RKgJu8ub0ZmXdvNp0kMr17rT35fq++cecp5C6ehwYqOy3pKYMlj
I80VyjtCVNpROZekFkLo5xwddM3iUW3MMyiP3dzpgqFzkFEEaPd1dve7gUcfgztUFjFAQDODN7jc4U2egCHI4LjuUaR0urB58ldRViJjRRgq
rqxagV665Nu3Q1Ifjfndz1333vjzI0CD4XjzyVH4mIMuUwh8y5LP4khJud0gdsrMTWXFeRSdWbQNbpDSYxQ7S7tGL31XHG4VMIILMeM1kzJR
G+57HJ49A7hnGQPse9Y4n3fXkxhLq7cdRinRdjhJUVVFNG6Kp0VB1wouyIo36uBTdNrxi0y7ek045reTZBYOnQqoW5iNd2gaTGsA4zaG7LAB
BjtHmYMxCsNW8YdJgm6WIwdUp1awOuswX5wBeJdt+IuPZNvJr49dykkqJts5TnLDMqa1hkq0tterRFNtZ9FhDvu/XtVpTiFD5ewWfrUz7WUL
1hQYlOu7BO2fs23D91gUDN0xDEgda1m7mTS5uZGM4yqNihHfbAChDUgZCpk392DrkRQu0rB3TSfyy5K0GbQ2TI3qmLm7k5+63AL3WzkH6AUm
Ii+928ORhu2GmbBSb8b4yGjEPDyaVpfWdWtxNcZ1yFZtCKL0PHMglasB7dJqApMdpiM6Zct0UKf9W9Ybdigi5XgTKHeoGBGYxYW2iHhkqLOM
oq6t4UK8pvDSHhGMnZurOqXjRFROTHXHGhC/O7qPJuTd0c917tbzBWVQRVccPnbvohU/avxCH1ZbpOudvxw9Y849puO9+dvP6bLx9idOl1vQ
1DNW61ow6prLLaLthp04y9DTYnHExNJRgsXiUXnMgL4a73LpurCnVDOXVpt0m2HQ1FnG2xVjreZF/yBu4cW1g9OGiqsU4zeqduDhveqarR7z
edNaaxm7sNiwS4tz0T97ux0R+vFu/UX4MeQvkLZXKVgupczkYYJ0db0I9Gi9cpu3dpvcyrM5hK7t0MKIjtwc40WQ1lw6pQTc6Sy5ZzQZhghR
Ot4Uyo6s+Lo6M5EKShgQ7hhb9Dddx7vMnH5fcl5DogRIJ+XDDHrTJiUQgJxoNoKBJigULNzjsWijVVFSd3WdPeprI2VBTSdJpNXmR7uq0U1L
Z3dZWaN5x0iCaqkstprN6oqadoUGxaGSQDcx2A0IyqkKZLJFUbOs61OZCF6tEz90WOdOqE3SViZSViqUsQbzLJMhIgMGHWE7HJBSAaJJ/2T/
LDWnstUXw1AqTEzqOFwwIMnb3AOb3onh0zpNbbEYxiIIrdEaru7Qp+sdid16BKP0csHIKIifkc8Ksh8NnkU76A2tiqNmYrWgwtI6cTGUWJOw
jY3d+DzzTREflcVkVcD+0En2d1o11lx+rSmM/0W2PO33qpUSFFtIIkTZZgmeO8MYW12nhxu0LOGX/BhARvsH3IiCTuPZZRkf5GBeykqRRW6G
CKKAIPlS9+kxrGHCAS4obR0gkrcIEk6mHHyXS5SeTkOro53OcHr4aHDRuKmhk4wRqfAQ+CSS5rxSnjWTMozC26QqsdZjrs3vBZvbMyzbVE1d
GHhC8sHTeJoeOt3SZKUrDNVuqOSuTxKaAEHIbSzIyTJ6wTCCIdEYEQ9S5FfACB4hklBOhp3ulHHTi9YHySBrbW3PfX6M0mGIz4ObE+n1+xh6
0ry/LbQb6p+oyycQ/ssN3SJxTaeByJAA/LUN+AsJ+GS6SxTCh46YU0OzUTZzluH7QE0rMAO8dONZ/GDj6YQRQmL4uGP8oU13ubWWha1Em0op
/XTXvRMx5kM+41goJngnjWkhx8QP6sn8t+0+OzYYCMTypTqw/2ZKJ3vITBk4vgGAKqnU38AzynAPlA1OSwh8mDcMMaJ0URKGopKhx0xQWOpY
Y4IBjOk2mkqNz1crNIr4CMmkzbOjUE0U+N7duLly/8Jw5qNGKxp4gY+m8jLPV84H1gc4S/b5tdHn+3G8M/rYFTTD1lTf7dbe9t3m8RHeJVFS
ofFmwh3fY/u7amLWTyh60XlLWSsil1gZocNZ0GTzLuqgiqPlqKFpjgixQTLLxKdHMhihvn5a751nTPffwYaZpCvoBnpDph67s6jMVhtJ0GHj
sR7V41gftvzdOiH7WSHh6TpMzxRHlqPinIBTAPKH4+yzQh1yYc10mg1+Lh0KK7aAqpua54Z+UGf2a/TZq7Ou4zuHGgidUsERGP1aRPLRvaVV
HfwqEPJrKJ5w/gu2+HAqrn5LFPXIye9eL0odJWV0DdeNhiIi6+BwMG2V8Xhk1jFJZBl44Dgp1fKa1Z851EypzwXnewN0uBv/r8jzBNeRhpGf
3SGMjVJMCfzasAwAP5B2yoDw02f1MDZId/GE5ogxYyLOMoCzNiyXPFPXNAhlDqyVEcVoydIZiUUVEYxFVUUaYpiSSgkNpz0xwriPKSXbDPMW
RPP69T8x/Mb8nuaNORte5qZO+yZtjoMujA0G+b5qZhYoiVLaG8CogwVahvK/LTUtLOMOHyT0fkcIHsRgMlAFI0rQFAFAhRQlCBQU0K0BQCU0
zESETRPdLlJQNBMFUUzNNM0xVJJMxTSREVE1LVUQVAUETS0kQzERRRQTNVTUTQUsVKUsVUVEM1U0TFBe2wKAmICaCoYaKKSg8eHh+Ca0xVRM
8JHAdjAPlB74NiKiGgooTeFeqBQIlCwh5nMsCU2NHTnctgYyTqhUwQLaiVhPXnrfWyYM+mi7WgeQKeyJ0pAJPYTsPM4GdvkzAeeZBEUEIUKQ
0W19heDyYgrzTSZFBj5JynpBRHpdSBiQTQLHJIceCuQK2OiIqApZEefJm8hdGgeW+oXpFFPZwuGl31RsWtMJ4ir594Hcn9E9VkJ7fMFbQpU/
5sqVigFTOAONbcs9JLp1Xvw9sGqQXBe84Irz5JJKKw/acfeF5XmHW+80GpF9sjwDpgdFFH5Hk+nfR5AQsDxwOrIXRfB+4dJphsi2SLaKuKgG
Y1AOhODyJD0kOpq/7cdSl2WMQ0RLkOF5yhtalKiUoNgsEmR483re0g7KjITJmSKgNzmgeB28d0/JjVxzoC/UJQIOw5sTTREFSQ93XcfLsGOD
0X3wcCXv45n1ZJPJ408D42fVzo0fO6bZBjCoBrWZr87o1W9yBk2n5sDbjPyIwPDyDvZXlDQmc/c4SHSHkdxd7wn6kn82bDxqzszs9bh9yBYM
wNzDFG2dkxIr87hFzbKMok7+ge2yxilSqVLFRfuszPR032a2vETb0iWih9FCXbx1D8PHso/bmOVfyZC7nLlpSYdt1qxOy06o2q29OZuOOS0I
tEX7V3vz0e9MIYzHJzWjOOw0RZUzZrYhtLzi5eb0feD5E5HL3Ew3fjt2E3B8VhJwfbvhO9EkgqMuSfusVuz1o67cVmtvin1o9qfxPg4933Xd
ctaKko8bvJyEhJDHRFz3JdcCdRJs4dlR2EM8hZcJuO7g8OnkFNerIYvV2IhPXQRxlyM0nFHJ6g7NtOFdK89A2TlwyIaERFzA2wwEzRrRpYgs
0kESLUk0UwjLNF0Zdw3NdVPj6oHRFXlYg8cAA8E2QDkLvx4mJrZphABdnUNJgxToGqT87KKAmihj+6ttv6Na1DkftO/GHctyo1MLVzPHx/uR
KIW5th/dr9GMn5iVA3Mv5WuHLNYH6zb8sOQN83cUU2qtJGly5mhBAf8XlgQt5iE1vOVUaBb613dYM76oUfqguzR8XfAeAiuyEMPfjnSdGSUR
J78QrvVLKCGuE1x1zBmb2vvjPV/8f+hsHhSyCrDwZ3yw0+OVTh7ktgD4UPPLNpB132dYNmqx0gl6+X8gdtTP/hevvvQPO9dZRsu+fXxnZ7pd
rvIGKgiCMknWp16prbqx5rk9KZdlz1wbanmqWIQJY7PPWmLW0OcoVaLVXd5ASxnPN7yGCWyllhRa9L2yu4Bo9QKzeTm0guowil9e/V2u8HnB
1xKRTPdeT5qUF1zZ71fQXN812a5sPq/Wd1O3oT1V038rppCXoOYQ13rB6u9acYDZA9L1xnu9YN4o0QSCQUhJbXkYIqiJx+vrfPp9fPKb270d
XwOvWinx3KYa6vTg84xVEXslgzVhIXhLKgELaV8UPOQDm6QLqkPKSfgD4QnNqoc585qImrLveqVzMKjtM0WdOxz2oTB9LqDi+PQm1aFvIYFi
5D8sJCkeh610PYdizE5feoWWPnXp/PmZZ8V3YU9YMHZED08DPNVMiHys0tSA5a2zIJmwIRDogv1GUZvUpbSMZkLLOc203ogXJxnVggCjfRbB
GKPO06iEYDCUE68wDXTs3dO9zHVMw+IDtyH6Fa57HWx5fx40yT557KmGJVoyz0wPOFFA2z0J3qe96hWoZ33hYXDATdm0hZr1k5ykWaRYGY8z
wqE0xSYkrphRJ0npnQI2BVWoMx1xIs4Ys4Z9BD2YgYe81iGGOudMXJA0EZpADvPg2LtZxQAyAKIAkGFy9iEQLI9myOzFrbTza+wITpMpU0xI
7+Xw6Jtt9QQM8/hfw5OsCxJA4hOJmqUSUbMUAwK939miPrv1uFlhAwWJYvJHpj2Y25+dDovmbJ5+WvF8OLniHcSc0xId0k8lSNFRHwP2+6A1
7IkNcqvFy561GGiNeFV4tSgVOJ4324Hh2kgdCxBVIq/H3WQzuxA2COBHc2hwsiQV17YCdlk0Y2ejZG9iTs7k6kDvRJvNOR0+7rMmKI/ffT3q
eE7gEhIeKCYKY7GnfYV41pjlcjltDVWJGiIq9Tqh0QcRGQNGQPVOY0O+asbiFb+32W6rByWmaYiYDUzEnMxIrEqzG2xQkZlSChXhUDGIFbbB
XroZB14WMoZqLYsUDvlu7vfOcJXTAdqn4c6ig+90nepCwd2WcKHllyh6tzrMY9bdavTx75200NDhSsIGJJOnlZDNTOmL1vjOh9Oz1n151NyE
WQFfB3mkFmmSmDvfJgGlSYcD3KijUAPsMADGMYFmzAonhFK+Nb9vRuQ4n0lO8HA8ZYaZDbvqBpuqOqwMXDfcdY5yzmtutBNDImIxSd96zwm7
mB924dc0bniRPOJzIUQkSUT9iM4a2QsPQSE+eBCrKt/CGbBtIx3nqAauwpG7m4Ol5uVspmOUULNMoAmHzHoH5mOOHelzpCotIS2oaZ9nTQ9R
i69dcnzYfzdEAdFISQ9dL3Kj0YDz7XMXXGLGkI6Hnw7b+A+WyHi+Rd7iMOfDJxlhwwxIUr6Fcn5qO+vH7uMHXrnwxVHUqEQiBsgyiSIJoXpz
7qaGdIHSHylby1IYgnppx5ac04OBPRgWTX1k+EV4bxFO2VHl7QMSYFvOqGdeMKFSzo6oaZ9NwsXR31naZ7sOIQ2M1kwyT0eaaYYOKyshXnuj
KTOnHftBYffW0gKCIeQoIpBZ3V1FEQB20JIjDRgZ51fDdgdHbUAFLsKG4RBiuRykCYHJF3FckfGFQpFAPrqwx48VFkx+E61QF+ECopu/P382
AxBnjxkxIh5s38bC2eK8+ndrrw4PJ28qvZTt+S3t8L6Narr2ZorCUd/TWSNzIYosyYBOzRjJBHcyIRgNr5oI3PndVKeKO8t9283SOj2+PT3G
5oS3EDW1siBq0NfBXfY9EeUJZCIWefTD6967uZfqFYHe0hftjuIggGTTDFceZz1o2imj60pk8as+UA4zfqrK77NzK7QMVlfbAzKsrPTK+eu+
9U6tMWP70ICaE+1wiiToxCOzCY4e1sbPthsfNQEda6QTHlvmfMUXjJHFHXy6jW7iBJgRoiSB3S7wNZIkibcURz4FQREVNlgI6IqIJycTQDA2
KStfLKLM4cG8DFEEYDhS+cMoAB3L91Om4fDkCijCHQlTjPfg3yqPPGup1wz2wxh0kUA65CHxNQ6Ce78XJ5vh1YmxYWqud96ObI1e5oYIF1cj
Oa1lHXyYDjANklDrCG55An5EVECC8cDfHytjXAkeC1Gx50R1NgUACmbA1CFJSvALjl4CToeqJn3vgGUFyUR6zwUja6172eTGCsZFslCShgI5
uFdkXkQQjItNJgSg2JZBQlS5gHxFMkjzYGEjvGB6QGUJwal0kvRCsEkgpuNh8LjkIdmp2SF5WcaTad+i68ufLfyVam2N6Ik/QU7Ek2ZyoVRr
0PVBx9ajVkVAoGMGlCQRAUP1M1UMTEkQBMQH5pzgH1mGgO7nYjMe8+tDNMVFuwDM3jnOA0RsjvSqkAahDNkIJ3wASNz8F0aoH0DEWfBXTIIP
AEKJpamCaYrzvUfCIGlZXB6mLvtrqfNXbBFjxC3315gwet2uDYG+AiMkzMVIrZgxIlBR5PAOHYCyOlWJLpeu5kA7rsFiJCFdh9nzwpy9FG3e
jIZ6Gr5RDdofGHvULfPWVSMxsdzv0u75lbq+uTQ3nXPdqN8TsHbwe2B1XCPReLhvmvW7Ei91IamiLI8EEyRESaPZNIRsoiYDa1ZQvWpN83oe
q7dxQIszBRRybdFkMZCkzqIekMbBsCc6Cooc6imA4FbqlOr259Pv1ldaD6quud2NcOr345E1vrxGrL8N9dbuqSEqn0eBPmO9HXNhGp4XpXV6
4ezhAPN5vxi5FTdiaRKFmLYewbFy0hrfl7za1dU9UkZaDoOzIJ06jy+/es6rIER2e4BLMXbfXaRGHBSCNElPHfOj6nokGb4+uC+DHz9Dmeqe
SfODOrbXPcyN4cc4DDKtj5d2pGYoInTo+HfLO5S79rUe+owZnJzFVa6nndPh33zNVDuERa69XQkGzA2RtoCddockVQt0KJMERYorEVEVYjrf
TnXxmLu9+NTgaPneDoauUvKVIdnT2VOuT2M3k7Hgq3uZ1K6q0sllLq6on5PQu4vRjxrQHdyJ0D11YoAenoQ9ILWlEUcRNAaOYSLaF5KWpQYo
VCOhzwwHG5jma3kGZqZXk+iHJkxzwSjK7313u77c5GvOyI66vznm7BuDAXJeIKMCEghvqRl+XAt0UHAC3cS5PYAGj2x2Ny94gR9ecAYu91Q1
51zrTrxdXPUEvRkT5gb6Qo9aA1Ds9oPOOOkBhybfvk8vsh88jld1a50s5uRdHD6tivSwEWezzJ7qu5LXiCzI0Jkp60fFZGSFkSLFDqmISXYR
uBY3SJqCj3mQ3UcdSp1x1xM9R1eQPNT3uwt54+a112JwcHFh9HD0C9V9a3ZF6Q2C0F0BuxOX1zYrp8GEaFrsUNbHmybPLP8Fzwd9Zki6jUDB
7iR3mvBgyJGxGCYykChK9bzqhms9LanOrqX3WzN1p4hIZ0x20F52/LE3Dlw1w8t+Gyh/Oi/1yIcQ09FlHFvwoKnK63h7V6Lt0q0RM6ED8GAA
jECNyXpT71OnsUxXxR9iNn2aZY7kdVITgNlPrurXV+Zjifrmeudet3vDVebvqtvzm/MQzD0k6bdolBFZjJ+2UXWRi70a4Ob40jOkyOb2e5WA
2Iapke+sE6xIqZVT48uaj4ohefHAjYA0FBAgZQkD389GSHOefZvDjDyydEJLM71oIE2hAsJaB2Hk+OjkDk3eGqWBnRb3dMDSQA8dHAjtd7NS
YSTRvU3vBmE4eHJEg8fcqdjZAA3DmgBFTNkXShDsIBw7dx0+/CsE2JD7nbHgGQMLQjMNRA5QsaMZqQqlTLIFkkKKjxNmf+YdhP8zfm41JrWu
jrrpOUDaIJzgrxKUOoaF2beFwJuoaI5F9ERgARgTGbFwzOuEIzOiNk8mAGtEH9F4K6MQIZjsxI8Qjyiu0oGc86z7uBlhIx5w6k3lDGfjrWBt
jM79ahMM97XRFD0njma36568nOcjfnJniw0xTEiMqFluerNppm7TMKa1THoQ8MNOrVhiKqZe96zVW4qbTHxrebYO7IsUbmaLpyUBIahFIMbM
EUFuw9Ii8kdJjDXW7iIp78+JNXvlQp8ue9QyZueMO57OQhZ/O+zKAgDHdSqQu2c4FyKENMOoQIGIQAppsVYgPLJo7rfDI57VQQPEAu9QFA69
7vcSKiIiYgAxRKVBLITwcwIakssGaFOt9Sd0Npc2KrSqBEYTA2NB4QABLUSuDLDqyApwcsDegvNdg1oVDEDhIHEj0YD8S4Wvk8cjim9LyIBi
8TIRFi5/AHdfrPrnFO5/W30aRiI73o74VSDUuDubnnOTDGSttZszeyiuJMSUV93v3r/e5zAWkkM5JmlRLytcJ+3VgjhXz93ducfV52qacfMz
/LePfhsVYnhKojFBB9Bo9BzprD28dMhrjkZD22ng7ZQb12t0J6eJT4Xr0+gRY3pjko5fTnCJMBghgwizjUkHU70KybkTOw+HZIBJogVeMdaz
JwvinCsV49cqvvjA2YV7aPDC7VcdyJxeX5wzucREigie0i08tExq74nvchAqBSJQC43AicQostyxhxj8VxZyImOHh2G2xtucuffHlb8rmd3d
60X2hBTMtMknk/D1Q7cQxgSoSoPnM9/HNmtl4usuF1lpX4znxZ1tU6N4udWaZtqDtKG4wu7tBZ96G/voHnzQ6QO02hXE8CdIieWHVW4PrScX
1hcZs03etLI0LH2MAWaMkQdIDbUmMMDHuxc1FL4Mj7CD9AIWEBqEbMOwDWHyWGxZrh4Aw4bD8DAMnU0ehBOABx4OgZDjUDBg5yB3GD1CWsGt
5amR3rz8vrq77POe+d+Ob8n7kkP5J/OKCyQFgCnWBOsB+MIBQoH4EcZK4CVBRJtOJNUuwEJ6ucs2FZY01RAoDkcIqr/4HuaEWFHE4XYqQXBK
ES5f2tK5UHOR2oCOcROJCdGEHGUHGBwR2oTEM/05gxUVZAEcHYWIlyGyUB15HkO0EUkE0wTNNBf8XAwKmkCiHkzMeSHOCIA2hMgBKpRoKGmk
KEiCQTo4pkisL0gA+9TvIliigssQ/0jI7JiQnVGyONKikqoBpwBQgzGSnE0egu2AGz4dov7793hgZv6vVwGPKgqMwTSu9s0gfmmk2/wsOoaA
gcH/lDXxgcqCnvhDCQNjvVP+5j1wIIYQgOEoUoGQKOSJgEhMsBIUITDJGZgrQRZmOSZCUGEaRfXCJ6wT/Cihl6dI9MOWsUfeWackkP2QHwTm
9AIaU5fN/1436dTomK6r/DqIt7D7PzeP4cMRFXw2QDedY8SXAHQvM+ny+l7/mXyOPMOlhORXRT1CHqkAdC+5RfeQu6h3CEB7cTI/bMQsiCVJ
UnoNQ+DmQtIaEFxhFhNEO4cLgKmzwUKXUKBKBX5Oxn9xYMEEn14Czn8FGSynXB16vJqbrWgjqrc1uWtQYWt6cdWuYpGRnFIB/vQuepnf+CHY
tEZC2WGtcT0F/HxC6GLstKeVCBn/zvYyns4eLcepmz0R7czPO88sLt6mR1PWXtJv1Vau/c8q2mX0mkPX+K1X9rFzGk/JUAnoJA/yUBAg0vVS
yJDKW+n5m+bFHRGFHle59nOUsDPrtWYsqw/BNDDChsdFOAJOvEBOKZ6zerkdc+0iddn1oU1ENIygQOqzArI+Aij1pwz5f0qSERQrPQQGvop8
9WjagSQeNFy00F8oTM5m0QaujuJVYena+fOvQ3yHfV82aDPGZlozpeTp6uiPemOaegiZRZW+AbGHjxTc8uhXOAQdoUdn1pbJ745Fhd0oEyh9
iBz2VB6QDFIWW9iiR4BQ9SPsT1nu3g5nXXInIlRnqRhAkbJKg3As8SEmyjlwQSGARj+/1T7Zw61b4hvk91l8xbCWaCUFshud7Y4YrfHmvm5H
So1I0kEZ6mb75g0RRLTSHJB6WpS0+jPxvs5WCSJ2RvsUyChakrf1doLVCxaQFyFhE2dUH6FCzzAtIjSuYGMgY4ZBdlQwhT9zDO5VDpDD6lde
L6I2cPY8DyR7odx1MZ04lWl1dZYqdVXPAKCPEhwjRHWvsSFU4ca5rg3eemTDIhRi0UihFltd+MMyT3u15Ro6iYEaNBzdMZbXdxOcp/xcpiFN
v12Ovrlmi2INjsBoyZ5x+AgSppVRg6fyaYqMKCK2UZrW6oc1CgE4A0QJhBiIEHqbzZoCsKrLPhM5duylE0udPjeMkNMkEynf30rDB4qQNzIO
KS6M/AkNIFC813t5RVGhY6E5IXJfXpc4CcDR7XKWy+dvR6Gc1qhAv6aIP24EKiyTfajaWk+hMlWEOiNWMNyBjhXWHoTNQpVPwDqch8w8nR1P
qQ4UPUOpsOQZyHmaNnu4bcmMTfwzkHB1M+n6PpRU+oxHzzENjDDy5d3Lu6UIsHrNH+G72qgbiB6lQ4gPm9ODw9RvxXrFCIRUUqUBQFC1QhOi
TLzLUDo0uCflK4hTtOQs2XvHsgQpEVpc4SBKCAJ/omxBNslbS7ApsjgKBEoUYkiPQQfYF/jAa4J4L2Q0A15eIvIQ3gVBP5aE+11BLStK0g7H
1/ofZ/t92vh8dzaU/At9ZtDaw0WU4bsDGGwsaI7H/PqplAsA/5ZOscvQ/2mVP7vIhZhyTfi9wPmntD4kAnqQ++ED9kI/xOCV9nHi8k+sJsCj
pUN1eEOvYhApDIxYE1wy/Lj5/ah0SmoIn3UsUXJhQJNIKIqKkFpTKO2yAShIhROAB94bL9vP1poADfl8sz889ej1jRsXNVXyCv6eOlVPge/B
EPwR7oymx/jCtDl1/XHUaHIc7kTltxEKYAsJoRRE63J3RK4hIdv4WhwvvEdEdxiNMExkkPwjRVJU6xTKQoKIMsWAmYwlBhvdzuVF50Jzyddw
dsESjkrASNTgWBBQuSuXhGWoyoKIzMWQJ9/VH2wDnAgAgkSmYGGgqZJEDbXtFVQziIH3r6j4xRVVFQVURYKeXYgezDMmmlEyTugMkMmkR/wo
kMgAxIFQxBZCtBUiCzswDIZGba9bkGjBY2cYHCZADnE4UiKiSorJQwcgRMkklCKqgiCkiopjtX1HWDirrwx2ppSqgxiwoYx8UQeyUaQR/dKI
9wOl0fTNuJ4B3B4p41BBlGRj0euuwWmj5weuc1LgGSZA54c/bnrOVvVPGOvF7FH8KlppoBKUNInLbnnI53JVM3vd0X+E3lK/4QWJFLvnOGuQ
5JFkQBcB2cGHCSW02C2gSyklMr5uAI/d79HPM6nrqFAnf80iw+zbL2a8WgERQVZ5hgB5IodVB+IztqzR7HMgPlxp5urtiKlS5gTYJCMkCplY
RYmUMUiVIvRARwxVqJcS7aCIJAU0AhTImLpSjaFpMxcQrqht5qqTvx0WkIVCCyQUk1ABtC0qakVHUAGSipw47bUVnHIPVNsLlN2UxDAx5kWA
iQx43Lu0zZaizmWO73qmxhFGAwQGa5YBKwDIPGEclj90kB5m02y/qeP5f1/Hp9/4L677zyQ9MRmNEsZKntvD2/CGHyUJsOb9kA7PcgWP4NEa
SUAbRpgZIkVKUFIlKtLkZZKVVKJIE7bCO3/JNgPWsKbHbyXmeXpuoLSmwPnET3QefwMU5w7T6USPvjALUYN4zlFBY9SVX8pE0bBFJE1zgMgq
hrhmLJNUvPMD9chwSIuEu0n8t6TDExsXmeSAr2m+pKiqlYZfd63lxE7+Dq3n7NOFmdwvoi5gDYBZEDUgbRhg5lhXRZplmdMkJQkDZ3PpyBB/
NHs69p3oL2QqAUqB+UCvp2iHYfEOX16YrueqpmimGKA8XMg+70+R9ex8NW0o1iIHhgZ5HSZMuxi89Z89Tc0Pbn7ju9DaQvLKgZbExxUzLVSZ
Yyqcg9Brmx2cueIyM0GGjVU0Y8tIn8J7uD+IHI7OXMBfDifLA9H5RtNaNgM0uxHAfSFaPCrstRpkMaigU6+GtK7TQdTMThbTQpqVTIbiHCEc
9A4AfSEEiVKYJKSRhAZ8fHz07Cho5AGhS+yASh7YINJgC7rBzxFNRS1SFCQQiPb7FYCSIXlzxMyqqKTkMO3YHfI+EHagD2KAHapJBCmvj2D6
75wsdevvXjWIEKHBkRQUVAwMxMc2+JDl6tJGV7NA49jlEOGRkHCjB/dYRGwghxp5HBJmhI4fvvO65oLaGp5GgcmtkVw2bNqi5HmTdUuGF5zN
2cwyIiEBkhSYDhgporxlhzOiEZhEHVd0NmoIsW4dgltDUAgA+O5tmsapQX0nZCuYyg3Sk3ewHN8qstqMkqYM6Yx00KDLDIZCKhJett4KFo8I
YoEEhIgoAlBY2GAYSBIrm6FXcie3oIbHJqu7mNkT0LBIHdBswt45UvYFGLMmEgoQXU5opI9F+UzttsNMmtaMptC0uYQzEJEoWkBvKCJFNyDs
+c3QZ0VzHNKMztyLSGWLMTgaBBhkTBQtGnPVhhkW6UZXAFGKcDBjCcBpm5VmJwVQ5cg4oACjZwVP+94SYrpjnfK5dX6tQOZ0AeArACEIZLgC
gZQ8O3QtDPGxoAnLEgwMdSFeTIwCupk6VvlPRreKjBGkjiQ2i4qIiCYEQTECYwHQztigRNIhZfIqS5qfzkZ5eh2pX/Z+7ozxb15cYdZvIa7u
aarqLPWbVfq1UDVErbJ9NPo6yYbkyToyTA714/DoOEAlMPknaI8NAuxeWv4fjw8K9Xfy7O8BO6iDugxmhWSKWoqiASmqEAPjn0ZYazHSGhcW
iC0JZk+0DR8ma905+SekpskIDkALzHiigeMChQCUBQCrz5B2gH/eAw0A1CyH/fIK+MNvOInigL/4QHt78E1JQFKibJusHsPMfr93+/7f1bqs
MjfQzPrF+WayNR7oZ/w0xMtNMVRRVkwfDb2GwUObIds6CAh13YSjp1kMVwFY1k/ZlHE4bAxrdnlrjY0f0n93ChPZ9p5JUvwlwUfal9NjCfe6
VFmbxqhjc+hqmRc/nP5tm+cKDQtzDpuKvQ3N5kuTBUxl7Eurf0SZ0lNVsGCZzkAMhtd2vkWhLc6cO7yrxfR+n5+A+dKg8oIXQ60U8k1TMuDM
EtnOadUq8e7l7jkh7iObZoOTdnOX7vZ4fG3SbIDpkFgYc1Jm9YcdFpTdhSmbLs0nyhk236dOCHXgglBiLsP4pR3sUGAMXQAI5HvFwG+boQvt
HwBtiTj0msgum1KYNgvXv65dmAGZ4AiIzfUhvlWAQNENID4VbDBMala4/i8maiAZWofhBPzyT79etD1rp+0RvtgrFxsyMxOV5BHCL84gjXFu
1o9Twl9CwPehMXunNZzOxgll2MdBqvWb6vajnQT1sSeiR1fannVjhjSdd1WjOHmePfSJ56wjqganzc9CfLeugTmVh9NE+vVDF65k4+lgs5Wu
Sd/37XWWyIHNlsQiKL6B/x9Hw2pcg1Nu3kjBpcWJYjLEO30W3vAzBey2ci6uWa0ZrITEmibrW+A7ihIOZXNVwohL5O8P9GUoeFtFIyhJIQCC
4cTrGkpX4UxQ6kTnGdxo8rqXwjE2AGJKiBmO62XJkV3lQ+eHmtdBYiMBM6r0QjIlRXpI4r6U9Tqemg2N9VINdAEQMCiXB5CCBY+D3Fi4LgBa
ERCiojE4mYDaIhQjkvyt+dc14Czo2RGTMx1fqckj6NbU6gETnl1FCjYQv4P394/WpzL+VE++BPqFZbzf4yM1j6yfnJd28+IcAjfneb59d58m
cp9oeJfcc9WFbG5O9gSNYCnN288Gj4z1yR62JtC88dbWjp6robtl7GB+vJ7ntnglzq6qaFEINAfK1SCMvqWOsN7WcXR4R9pRyQ/HnL736nKW
YqkjTwdVqcQoJZNvee/Ro0fOi4e2Ghh68kNxjZflPxZwOtPF5Eh/Om+sGdBvZsLBqjjAsTooc0lj3O4iDcrzm5HKUWQOyTqR2QF7FaAkX3HY
T51U7S1h6F7WrEhvcitdh+DRs2YGGAwRDtJhODWgqjL+G+89fOs6Z8eOGImrStQo1PPjretp2+tU0yiXzTtPSG01uhMCyBRizA2fLQG6XR0e
Ge+MaIw1ah1+GPjfxnQ34KHhx0xSXdgHeqsrAaXPCSycUeGpbDUIrDTDgwbC2Ma1GVRsQKiquMKAfLNpiL4fhPl0ibqrXaBc+vGjv1d92Yb9
S6IFFYZutoOw2oA3iEwYw7aEMEe0d60PdVvLMw179bydkA6W1zBIfoxQIgPobhsYBKiSK9cmRSHe9hF3NseFA7I19/KiGptoz1xD2CBYtA+L
AV5ki6UEMg9gGNuvU+gcgVCMkD1K0QOh0MZizaYW6uYsJE0lEDFEIFzFedzsxK0vehQO5XHEZqWN8AQheLCBowq0PoPg3f2IDwyAXptyCHpi
GGCvPUXI9UvWyxQyutoBVTh7VgjV3MtlDPJZkeQnRhEfC6FfNh81zmiD2onh79HWprZIPC4aJJgcipcoQgIowGZIH1cI/J86qtqAWmCQRZ0v
qb9C+iwCY2gzc6xOyvasbx+tZvea4bsJl0R34lzfm10hvN/Reodak9DRD38cA4yxJymr41O+wCefE6MgQhNhKhJWTxDRDeEmm7O73628vMZw
6p5s1hsgNTCgRUDCREQLrMs61M+tMieq39b5HYOAMgBEfDHhA+z7Bsd1MyGScoADLdILQmugaUF4GHHLy47bHhIbyNInTrgnPwxaQKdU44wq
B5tnEgbUgb8GF+h+nHdT5uGIiSLvyh362IwZERg1QYG6AE155rlj3s5ATx6jsDpFqNfa11PRuVvgnJQN0hhDJmYzl3q4wZ5tRe7wyogmjQJ0
pqoVBkD1ULCgFECIG+4ZS5KBL4Vt+mFqUq492MNNUS7uoKiaoiRWwwkgTwj0KMuPhiR53l+cdfDvz6G/a4wvegZ1LFAYgjIHCHZk+EUDWA8a
SAmD0O0NQYWb9SNygOyK8UUQyicnFy5AmRoZHLLRgNDVCBwRUXKpc5AE0+deTi8+T/1+fGED88fyJfo9EU5lSygjK98ytHCNtGtOVjnCnV6j
D3KoTikWeKNWj1k4ji9ZSJCTywoZQqswe3Wta73rZv3qpr8L88s2MJI93Je+z4spSuxUMRYH3ESAhoWbxPSUqx4iGGZDEEipiArsE12IRBeN
kFygD2IBRVDXM9Xf6tu5F4K/rgB4HJAxHtNOdh4d9NJIn+BORQRUDxyo9RCKNmiY6EaTDAYWt1PO8IZSMA+H1ZKEEwG45+5fHbFFTSkKQoky
PamZdf4ywGMSH4sA60syiKJHLY/9Z1V7BAtBQdIkUfu5YoukNmTWKLkENoEiwUJpCHHaEj0Zh5E0QeOuE5Wi+dc0zQlS4XA45qrwu6ufvwH7
Y8wIjgfFu7uhJRU3RqyinKYmCDau8MmVGlPZ1KbEzD7u89XFI68JNtjcH7IPkff9/327uUM56+K9YaKDm3W76305V5fJ48BEhkSVFFJCe/ld
vnyQWAtbaLft3ZrVH3utb6Mj4uOtQJFMkykktVVAMiaoYKhjp0yb9ZnONowskL9v2RA95Es0hliQFBT7FTA2HXYg8U53BWDO1UenLkEFFI0E
L/Pfw3AShQiQDjEPkDscuVHz6AcQ3XvuXuMCxP0AwUHz+WSs/r/Uim2BxN/l7/1/Q5cduxH3kVIX8IdIJ7QERfjTDuCH8PXe/6h3fkdFBesI
pDINKBtsdZzbA8vUmeqv7bufmk+nk60aK92FYab37EP4MKHKHt26e8wR9pt7bU/xw/Vy+QgaN+WPqAIfJb9tk+fDOUDwD4fchFvqJjKqwEGK
n92qVKQ0hWXVMSYMC6SGgfWb4QZ+R4kkNSvNPOTwr8sxcMMTtEyY3k7zbxE2l0G+188406F9neWf7WTdmw9LYKc4k+hx8YEyUBQEkzUExERK
1QNNKNJIRESd2Bs8eJkRRx9dtc9nA1lBiG3BfzYCaJSpud/T7L4uQpJj/Th2ztA7tZqtIim1Q4XFyx+L9iflIOt1mPd7K/GHHr+r1zsSBF3T
vB69w/Th9c4fUVOjwj6X7S2wSKW1pswBHvWOBOEnM13B3Bj/eSDYXYAimRpoAQ0qGQA/8Id5AuG3ZD5BEQRS+TWOWZtvuk3NaVBHDvkC2cOz
mSXhxZRDNIjOl0KiORRisUSLJGFRMoI6CQIwIJCLonYmxVlLAisAHycnBI50y910CuhGZTAKOVdk0JCrkcuzhISMadRGso4Pk2JNh11wKBCL
EhNH9Ie/D7x9eEORBQ0ATkEzRVBQUqjJkyoFOKIXOZxrZRzJbDFoRGBhR2c4RMCIqOhkAMiGEcktWtGS234kdnKQ404pQhVwqLRCRpC0Lhyr
nK5FKnDidOc5FESbUEoktAIpknE4cgCNBDNsYmRyLsuIbXJ/6zx5MPOdloiBQkwlrawjnCOWwB5A3yBiSCkK5lCeEhjIHTJrKsgFEOUvEmkm
BpGAu7jpk0qArMGoIRknKPzA5OYcwEhEZQREYMETMuDaRiMA/D5n2Rr9q0+kbRt4vDrmY3dhhMkQEFSFSTRR/DiBX0ECb+OMZY+1qnzj67hx
8gZEU0g+t8ICOxO4cHqy7EatQYTqRRdpFQpETQf2haU0WoaMDlmF5+HTbZ+AB/gH8xIIyYaqcZS8jw5VSYDb42mW1q1dP5YazRhgrrRTKKYl
Q3r/xyWcq7MviGZjGs6d6uh1Wn9nLUP5oaeLXil4q0Ig55/8PU9XxPVkefjotD5eoUCfJGUkJQm1xD1s48CB0MFMWpB7vWA/qwH8gZ8dYpjD
9jPbmsgKNsPzMuMp7+MD9DRCqhUPjvuOcHU8xO043MqB+uvmQ81kUP1pMN2SVkQQiqocEnjO3XebIEo6Qp1YfaTjUJthCU/z/QsX2AaLvF7i
RAPrrFOJIeJpTgIHE8RkEyOusmAmOM5tmM2lT/BIIqQiaViVQ0nNgcExwNJoIaIZ2VDonknHqJ6ComKHTx3TR4vhhE1otX52T6ZKI/upWKj4
jArztB4p3FIKKTxZ5ZthgyMa7t/e6hnWBRgYwcJhPYYf3m51NO5cDyAw1Um7yyu8PvCf64Z1pvEt+I5BOUKVFh6HiXI21MrBR0zztmMrg1Kq
htJDtnGe4kiIiAREOtlFxBRThhRYKiQIVER7rr9y+4CCocB+V+3occKGkruSIxh1f0D/MIKCqCQNWksn37v9o8r40XG5PG/3NSCwWGvNDY+3
E9pjx64HUAzTonM7dduQQ4I9N0xFtfYRvaEPvScn+dosnhfuSx8mdnvcNv2zMOI3dMPejswiWj60GQMiHw/Wawp1ZOd7OoiakwVAE4lKNtRq
V0iWlyzwaKRV0y2eM4FX9L1oR6Z15ubeOTdFnQ5ynwnlZ26l4ZCxMwvKOJpRRe92amgoDZSrXCBOUAnwgHp4oagyp1marrhqUpSgaKWkCEAy
edZii9sXBrA52RQk2Un0JOpGBA0IwFEhPrZ8Z3zWtOFtliMVlYVToKL+eXPlsaADxD2/t8Q6clPm0fZ6MkwVVUFEEUtA8jBHB7j/CXGO1Gxl
JnEhycgM26sSCVOUaIRQcqVaTacGUOQay5FHYOV0RYXaTHJ3Qu6gSSBREXcmZgaCQJ04GsSZSEUSS25FCdqgVcY5J2HrYmoyvRVmYuroLDhE
yOCQFkeSnGuacEgLkdDtZhStq0I4yybYUDJpApDUjsSSHFAHga6w4lO+l6DeoEQZIFQOg5IUV0wqjLbGKRA+swTl0ib0Xmpv7iyQ8pOMN1RF
VMa8k8jNfGahgO7URGJzYBTjEXNrzjfXmHZBg4wh5smxc+fGMgHDclnhJtNsL3d7shwGRf2aRMw2fSLyoC+shNFMs8eelWa6IMQRKtGyiIxs
mJNDJDsyFRQRBT6a7W7sqCi+biGKIlTNIXRDzZVVHTsZlauYotgYfff1uvO5izh3Wm8kO2FmOneFZNcpjgaSPO8hx3zZhNeKB08SmnfNTDeU
zDZkMjATaFWKBtk6oYTeqVqiKi8tzvPwykiPQw7PLj1zWGjDCJEeeKFmk7g0QUBIpiHazYnHNWPIn1M8dnd14oxyO3mOcwqboK/ikrN2qMQR
RUNl3cw7pYd/Lt5/DYiBf+mh9kkDglIEEEVpCRlIIpigEgBhzFBKAAGkAMUOSmsd+6VDB7/vhz16RNMYKHH57MUxwjOFkM0FREoqKYE+Ih1m
2VHKKqmRynLDSaHKKYX2AdgB/jKLqQ9zz5p0USL1yGXXB9cwpCuRSV1Qn1dngHXYMHIoCmqKBKPVJjUahchEoBoRSYkilpNrJRpoMBJWp0qF
RDpF1qHFFkaYooyiqmkpCmkQiGIAvfhSv2xJAzbDIbSTIVRMUKMfbUsXOP65MjaWE/GVxiJTeMkKjefgePj5b/DzXgx0JxMCmprfNBqXTsai
MnGtjUNjYD2Mh3yHPi8edKh0+PTGZ5hkNlxE5HrN9u/x9JhuqB2T4nBONtAczelQl6U+adS+kAzXO1seoB64R9D22sX/gTaP7qFxRCI4otJO
ERFlbPXdafdKbYXYFMALhQFAXLhcKORPPdJlcIuXlSXzIoqIr1KILs6pX+XQ81F/RD8enideDe0OaooqxOeZByhoYYBDO/dUOdLkgTCGU9dx
BMmawjCsIIuoVrSprQ4IRFicfLaBpHhphbBwwtDIa7ASUKVPCOneKRuulgTpyt+5cLoMkkpSMENRJCUrSlFClFAqPTZxOySgmIJQ4IC9loHQ
xJUsBFQ0xCEXdw0r01i7IKYGke882Uh3k8CV91orjUFJ7GT7OG9qE8e4gRJv1QTxEKB9MRDeRoXyQAAjBCz2xA4Y/Tv9vkvQsMeiA4I/JYQy
liqDj60iKOHP6O7sH9YhydJKkVG8MLzWTQaRKFOEPF48a0rYdJTvTrvwSeQgCkJzA4h0T/F1N4q+kNzVw9fl2O3y5OEVHhC00O/wu25OZQyQ
yMhCk9k+2NpSnznfWTURKDug1siKhzIKLlBExOJkROplWTCKJp+n62c86x6cdD9JJROwk9aHt8a8nDDGJoShoJJfSAq7qbqS1iy5QIs1hXOK
AxiwTFUFz14AcOw5RZJJ2dvmic0Qj1ivToUxDfd+f+hjFj/jn5ybb/Yn7/nn56MFk8qiqxtHTKfO+biDaEuxdoNFykPoy6srFVVkOLRxpLMu
J8t7MV3w74Q5mF97vOh8IiH99AufokPzSRdpy3ZiWLG7yYOmqKqREpioKSKJYg0RojRNQDtGkxJDlDCm3kxKoqKevcRqxCrurTDlA/6w9945
OoHCb/NRnCm+THkGIxwiKu50ooCRAU1ENQhqwlKJaJiqRScZVOIoUALLZJ9kKyAYyiotLVUiW2DhRVExXCJlMlJKQqN3aF5d3Y5xlyigmQqi
AKWYaAhwmbEliYCHc48n9Hrc+B87cgoLhVrQHqwldgWumBTo0dMX71+QSPmWFpYjU4w5veJbDbByiwOc0YaYcX5pva2C1Khv3c9wuoRYT+Fm
OhguVBP2du+ane4UxOJVSMItoQfMzRsQKbHZlmICxEWK7owhcgiGKeVjEEQxArXZrDUg5ejjrDmaZMmuXrcNzIVim2xiwiHkF8hzOgQQgo8I
/Si6aknu7jNO0O8hqguUgZCfGEvT7fjvu844JalMJUMILmc9JqDUOQtAEr/J3k5VPe7eZX+NfNkGhX3cPMDiSHUhxlfgQVkneKZCA0rw754I
SW3/ZpesJFAR4XJVN1R8tG31zfdRTpzQH+qAChUiEQIKhB3A2CwAUrbKFKWgOZJk8pcnUB/469gWpKiVzeDVkdPqbCbTuHOMW/iH/Ud/3kWi
FzmRQU0mVSrBpMptOMSNCrs5DP9Vgue7AFwwEi4UUwuFMpuZOrHMm4dsvO0Iq4F2w9LNFp2mUQRBU6k6QYVQmTEhSbID2JwPNePECoqGmkKo
ZiImoaWmpmigKJhiKqmIKWqGKmIoCYoSpKIqigqigpYlqmgiJmgqYEoYmSKAiKCoqUoChZgmIJIhooWCSKkiQt8QwgomAKViaiViiE5YYlRF
AURJVNNFAkQRJEFVSJMoFVEFAStEJEzIzJMNUxDRMhSFUyxELUyxCUUUDSkkhVMFVEQUURFFMQ0pTEFIxRNERTQURBUERKTAUFEElIlDlkFV
EgUktRREUhE0FMTVSyxAUtCU2sMYooaiCgaWgpioCiihglYokmCCoiBgoiCRmpIogKGJiKdM5BiFEp7wPygKU+6eE6lDUOMonYbd0fK/WrUH
BURYU+1cFblMuYy6wMw2ru3368C/xCFKVE7FvUZjIsIODA63wQ6jJVKlUrP01J0AA6/PcOegns05B7DiuckF8yZ9eGEMUyUTOAB2kRA/t5zn
Oyx29SNwecHsG7xGXGXZEyg82wbQvNS1hIRAPbIPcqlwJTzxMYkpOXJ4xMUlBcuPDgNFUjSBTXLZ/xfQT/Fl1CGccEeSKHODcOKq3akp9l6r
dD5dir+L1xQKWIqhpTqwd0tC5P6wOSL5hIvtIlntqFpU17MNRHqMPXdxbXsut18mEPoQP5eC/Z6s4O6guKHFQ7ZHvO0QDADTPaSGzeFhZL9M
31WMGw746YCgpyyaP3XkUQxoNuG2vI1xLqt+Ap8ztV5LyEqE4J3IAfNn52jBYxVhRoiDVVlFZwIbOfIdBh+Xq/X/8+XRUmmlNsNvZPr1CQ+c
vQ3QiWICKSpgA+plXae1d1d3xMRwPwxU2gQi5Qq5IC8B6ObIC7wpDIoHPXmd4HW5HqOoC+oOqft5nzgfgveSnOc5fvtHtPwxAwld7t2fic87
aLbz/fs/oV9X9cjH6XnicN/NT2yllnmwy2lQFu8ycZfkVGmeRzOuWl8828VvTAlQUw6jaYnadBy5cwoQThBnQU2H8oaSRZUCAI12Q9tgzClI
EqFISsBQu/duqnWTZASGAcTSP88h490IFgG4JwOIUjrSZz8YyGm5U/KyQ3xqJsnwdk0k4b5DuSfePL1+b6awzcErhGrEMqEoFoFKWmKgGfIQ
TB9onHn1eYRPaOkzh5RIWQJbIQWHSB21WpWo2wzFft662d8OMBhIUGqhoVOE6kRG04OZGBjpRTRqGikKUF7PEU8TaGIQ8IpXuneaByDyjeDe
A2k1IasHZzbZ0+ABAlCQkBKNIhTRVKREwAF93dvwdizljnLDkOf3wHdx7E5n3P2OZmX6+95dBVeoAHQOZ4R1nUCJZEdxlHOUulL9a1NjAxOF
qG+khCCiEAoQgIsUhZuHdB70FBYgwqsltCs7XBA6fMEfQmRf7iIqIkiECb579ew22G2wWoYyH578YgdREDzeX8CZhxHWc4sVQVQRDulYEUGE
dWT0hino2DnHaGVEwqiKCCgphKEWSHMMliJAqmKIaZnliH0A8Kc5ID6/X+rG/oze1UVTk7OotNFqmwoke/xe74STU2+eAkJ19a4UY57JnKvi
hTyhaVJCN/uIWPkhb7t1Ej9Erhy1oHZyPdc1lIYURRpvdycM4HTA61t54d1iPUrnohmHCOznXne7wrd73u7urR3RwqonDC5SEiKZCBCGEHIo
jidSE+VPXd7Jp88goc4HSMSIlSSsKOqVdHQc8+TncnkWTkZ0C5EyVm1RI5HkjmVESj3YuEhQRiUIQoS1t0QtBc67qrpCnCiIc88i+iwoTO6t
50qF0SdzCmRxD3Qcmm9GvJrd7jpmTESuYhzQ0shKToFHCJbo4URzkRzuGks5cjLoEHC+rLhQQd2WLd2O6VVyvol4lJXqSiR8nuIwlQztRc6T
kc6tI4TOYSnNKizP8xj/TVX4Pc94CTBBJBIEPw8KNsCxwIqEsMUyWKkayQ8d0xA+6ZaU+ZDS9+YDEnGL1baR2mogoo2gcsxcsqI4hWAd5QAU
hCaCEOgD6xEAUhRSJVC+sVNiQqYYYYJ4E9h9QcO0TtU+EB04inuPecvyfhOZeKw4888q4AebCAcznNt0UUXCbfXXJPLUiIoUSd9T55Xl8x2P
aThlDpMHGyWWME42T8lIwP+Rt87kNt5zXS44Uo9KdkP8bQkWchO8CfwNZMmgREYAxCFCkwotFQSN7jrJ7f1enyO33hUjFXCEH2gEiIfpKoc+
eK8kqEDcUP75oRzZfof0fT7LaBFA5MCNP2xkjIkDCoSDQEJKNARCbQ9gpr/ESgoKpqqaYqSKmKgpZkpJliogkooKYvEdgRJ9kH6E61Br3bAb
QobAlUguQMEG0q0honJClEnYOQxoP9u1s4XbSAeQ7GibbQI+lqFdoaARyFE2hENQGaxFyQy1CpkKJnz7eCLuWtrItEkYW2F5gdnNZspdttD+
uMDGAKYroMadFzI2lGsZzMxlu02gCydMn+MGumOSW+cZHU9DFcSgULMaTSGqoQWr+P0vX9O04eSF5UFFJMYFmeyvLGk7zYg3DfbD7OzBk9R7
EJD9oHaicBQJ8AJ9u33NUKxZoSVIf5gAJjgGBJ17jk9579Hh+huCfZHCKDckv20/s1w/jTd5Cz/c2TlDUooirvTB7d0+tsCUU/G8B/J2sU9j
qftzAPVP3y+yOm5hmY44FhUiIH0gElqj8WnLlmENYY738TAy0fPgBtAHBX2hEA+CfPmdn6XBkvmdN8+pJSIBTObt6jJH5SDH4RZpTpKTDk6J
eJy+nWlkFE8tRgOiOHCPO4gN5xCrqokfhsgetRA/yiRypjCIiOyLmFEVS77FaFoVc/1mLwU4BhFYkCWFG4Dxpc9yJFdBMgxegU+tukuqVpd8
d1T9PU0AiGPYcyQkCoHMUm+6YnyqmyiGLWermMU0NM70gw3IltxtRWVlvdtEctl60iRxcfN6Cn1rBV5YnQkXSPUqBVoRdf4ZUCetDvU25gIS
gIC2gTSZ2DIjuz9bAHIgah7jp/bBBREUA6dt7Z2Tgh0vbPDC8ORLFwTVmCY4cdZEO2hU9nVT4okSHSaIfE6n2+352dfmVM+mYx/wbvq4/hZ+
j9d/R0D5g6S7SSSIikr3wGDFCFOxUuED6+h3da5IavYQcQS9oKkfROuJAQjAPBknsZ+3L/Jc6DmjLDzt1bA2QPhgYw1Sg7pMcZ0wqQWAEe2l
D9tggVBGSBHG0CEmER1FIZImodSmpKFwfI/SSkYcXSjAyhtBVRMxEkRYuuGx7r1CcGW2lT+z0MO+rB/pP2ScmKutGmRbAV4wDgvVEOkiA+H0
E+L+2VOCcTu8MA4IfhCez33u+zWtbdygAEj7yoN4Gqb1OFFAynM4FyJpnKC5TaECZCSIghJUyOBFQXMFCakXGKIiikKiA1BkC0lAVQg5JSBk
BsA6/TX3lBTrgfL8vz0cgcXBsbGSJoqCCqkpKqGZWoDaMI/VPIN5pRTgK8D+UDsHap2ifYFCEQiQLdLlwzR3/gbBw+iRJ6ziemynOvxUVXB9
ZzIPzgocgFPSMJRKDJPlBqCgcqUNJiTS5RSZ+FAlZEEPqlRYBJVLQxS1OoRd4EINxgIp2aiFZCzAxuSQDLLMpCSHtn7fXtsG6zD8R56fC0Zr
WWiYIOHls5He/CUDnruV+yPZUUFE+SqmYYGRFaJ9WeGsNmkU1qsVggiE0z9yGIRnNTkxywkAwxKm4g8ff2GEJNaeQR3CH3QCUg0U+57IaJ4J
14AC73lmBuWwCnL0PR5Bk0qfAIUDHWAiGZp/kcPWcFPYHz9abAPqNx6Cr/KBiUiFCIagjZ4DsHV59gfr811vHjaIoki17szb40hNyxCqk+KL
JWsy5gFspBXNO0lmf13GUwc5TMWGj/K7BWSZTetZSlfTIJ/NzoDadWxMluWGGAXxkFRRjg6PB2Te94XNs1HRDNYu/Z986ahpcYkKZQPxB+wB
zDRpikzgCZ0anE0iizaeVTjgkhwEeDiUhgrz+cp4nmfvyAInI7Afj2/F9pe4Afk7/qePsOG71XEOx9Xe0gH6oUiRSlAiKEMhHxBhTRDsoQmQ
UlDQNCcg3feAHcRQqGpqFYCKMEL5cjz9ERi+r7r5OA+E9zc2MJWSGMDGGMdwKDn6YQNoG9CNxMQn8yBOJA2hWbOWQNHW1vQpeYNz3hwHpUnJ
6vdw12h0quBQjGs7zjOQZpyEoHEmEODFkgsEKCgBoDxUwEw6iZ2cI3DXDff6afuJmtfWn7+5PlCXj5/uwsUUUE85DIw+WqRoJShxfsx0Olu7
LXHibZNZAUZdEROJxIE4RkRyIiKagpoMIXfaSkVkuQAhBlWQdCfh+JawNB5HtfNw7BSyGQG/SOhIK/jMQl7uIAfugQvBwFQ5Kh7L/h369X+X
48ye/kbe3HegGQKD0+PmWLKBdPeiUCEAL6OJsF7AhyO3hoC1skUUlp8u6SAeB0+/57zx0TQBR+Wgw0BMkf1LI+WyDYnTURIMBuBQaBOEBf2v
uVRQwFawMCUBUAsSqTozKJuC7TIWlETlsUlNpzIIJaEkJAESy7euW/0d17nSzcdYuqBKyZgUxhFUDgsQctN5iRYF9ZSpjcusp4duvF5t05GI
6sobarXeXBNvSV71LvdlFyl45zRjvWOS3dxDJbDaUwQNPVvWyqY5bJiZbwwYkhunGGkjrTlmtemEMnjZnHwzfR4QM2o6vFSLkurjooIDFi4h
QSKBo2fsVxjv45NjMwxQN27rGOcHxbJ4t8CsZ2FFDwtzyUyZdUnYMMm2pWKLJ1sa0pVSlN5MiHA4AGCEFAyy+xwzGk7sBX9HQX/7TTKoolkR
EFkyOF37soojt+WqlRSdtKouBEHq1IHx2ex6yeMrKxEEZAqSWEceopDCd0Cc1Q5q8gmCgmiGialjqmImw+PhVfxjQ8jLA/hhrQ8h5w0odIgL
tXfc/lxMud+mkckzz+9feeR47yTidLA5GsjmpjYcvT07gApz8polAh31B9TvIeD0Ls9IzQ2nEYRk/G15Uv4UUHA25wbBRZP7S1YxUU0OrZjl
LyETmfU9xH/t7/dPFTy9c9W6LbaW3NZ6EqinCYCkFCoRiUS0hcq7VgOXFmU55vaMYHFTmbea3l2zbHMruDCQdWAu+QD6eJL3O59d3ur23IZ8
db3FBRAg3YAgxFfccQyHMNCUJhz4ZYpCocuVphdazY95Hz5SezDRDmT+JnbfqHf604yS5qQUJ0JVicQIJFErqicUkV/T2uP6Qwhd263CoxLi
dEwukWoaVWCypWk+jd1JaKJzju7qSEcha1ldQiQ7/Zey7nYpSzI4rWSK0NsqABIWUyIajSzshSoiOiIBSCIoQ/wR3z7bqyysMmSXK1iKmwji
KcwkgVpBBo0QNUv9TG5BUQ887mARXDBDs/qtY9bvKyZSA8efcY8gOdp1lWbLPtu3eTbxw45VOSiZ7uEReLieJD9qOQk3nfLW5FvVkexEKy/W
7i1WTyBfU+LU0VkFJbEo9HnwQ4IdK7KJZ9ZeuVEcDdOJ8nejzd1bkp0wnBcjbcJzoiU7miXmmTVJvRwjxFLlEBxCtFMHrHce73EheLu7jgdq
fdy+EjxdEvYiUEcVKIkne7d7tSo84jMGRejscgjsIIpCC6SQRYCcySjI1tKiUDQEiSEClBCZAUrW2ilxnBDs1stSCOpnMQlsVslBXREJcJZi
8LjnXW2UCic5VCse8HPZMMC2bB7FjdxAgoxSlm8lTN5JjIs04L/brRm7/f4XxCOwoOdn60m/Wfxop56JuDpubiBJdriNuKf6jg5Dm9LlUbuD
si7jcWhdYRwpxkx3ZtU3hu76PA80D8D3+9yT1t29m2GHwppi6fqcXuUDzFVP6pQT1/1cQwMweRHX9lOFqyrCIve2/bMNqbH+6gzX2M/DfzzY
T+kj0fPCrBhloaGnlxxtNy08ZDyYIgCIsFkWAf1T61OUKFpGhXU/TkKAiMjQe4D3fT1cQiYiIKg6+Ok8ZP9m7267cz3RRYHLT3oB6Sdz2B3e
B3yvEA8YHq3XZPqKA/2QbG1748I0TyK7/VrJFNpBSCz6x3Q+Lpin0V5ZxYmQ0hg14SYr3IESQ8vPz1QBqDYQOaDPOKkKQxIGGcEs4hWscbXy
zMqLrKxhDGXbMGX/h4cwOvZhigdwg95vz5dTBxjtIfAPw+b7DqdhUACf0pLrBEYnBFsgqEQMVrEP9ydwIAhmoUGTk5U4sUQI22DujHDhw5dl
HbK5AgoJZ7v2l+WTWq8XEZo01wR2dcXE322/vcico24/q6dKoTgWlUy0ql6oSDDIAUQogkhy6KZE/7wQ7V6gZU3rWpBi9CCF7oRg0MEjYqjE
PN83us4N0Ds2hYICYgb4K96OeNvfZ63352eS5XENWKGFDB4YZMApops0deNGjXN0UhToNL1rgMHTJ45ox5guhY0A2au7cKNuZCKuEVFHoGYs
hHTeIUdZmW2chJcHOmTI5K+beMTe12WCQRA2YjU47u40JQqXrVF0AWaYqppYQ7VkLVrlBw4tAxZFTlDRdA4QQMlQZTWtUshBGA6dGXXXea2B
dg+XJAwB1ksM24OEppPFmTUmse4GQS8zicSO96b43SbdOShFJmqHSFnUkJRAZATEklGQBsdGEKLpnPFId/HxscrjXJaBCIyuGUIFmBCCilNj
ZyernqXXHLAtwcQ3YOwWYXlbnj4e49KfEH7vzNjb6bB8/pZyNtGdhixCB9ot5OySuyVMgzcMkqvVs11CZIcdJn5Zk/Y1WcHlbAmFqTtINW7f
AvG3l3/HAfl7xU9fGqnPS09Rv5L0Z9J7uqUUO3d2RH+Hry73qasNBs/RO58fgX3lofTZpkBhqUZmXVmem+a7FPeSO+yPAqoqSfHMKZvlTgRE
FTLlXbogcqKjqLocEpiKGmplrUZBTEuTWK5HzOXG50ICM4sORJa5NeoEc5EFMiojhTKjvDB/OhWYlQE/FhSQ0Wk3SqvvocOcMkC7KEmJVyOR
EURXAKIv5EijkU5vXujDlRHIu/HaRiihCnaXcnVllwnJk8Dr5eIgruHrmxHLJ4KZlM9OtarD6+hqjercEMptDdshyz3l1KQBkBJUUVVjEX4y
yCkUmW1gsWpVZ2hiGHhU7idpEb0HCBxEZdINbR+FetYV5c+wKiLNW0ooIsYP8HW8MctfVOnPp2cDMzKzFDVTFTFS0pSJiQXCXVFByGiDcjkg
8R3wFPOTsS3ksCP2T6UiUSE4jRWK08w2Q60kCAhSMXrR1Icq2k5wrs7KgSEirJIcuadAGMgSZ1DDdj/4SEhdb2rNk2zTrM18j8n4zwigIlTL
W566RUOB8Xf5bY+619F+HsyfW0YJdoiXu1nuu/mfoOc4MKHj62+VRmRwMyKYtukWZGGgzvOurpnTwT9YzGAjNA1vi8n63fnreNZmWodb7/dN
QrN74ZcLI67cTXvLgNwfb4XoeY/OaZUaQpVKEaRmKEBWAiPgSHANjWsPtze2/YiZ/A9Lk3X39iv3APFE+IoBibidO3gh2CB8aQ7Ixh1vPCIh
S9MwJDUBRQtLY7O7OYq+een1vPW2jOzuOJIMxgx+tm2IGVLJQLgG76DA/RvKbSnoAR0NLgF1cA+MnMfd0E8f699F+V2+SmoH8MO9Eh7fmNUS
IknnAp+84pzDpNLs8OwEx6CZA7yFIwO7yYdRzQIgOgTuPVJIOhidi/BAfVj3Wd5hQ2YD9NER7Y0g7MLQhSGSAZIlKFdPVm9SWhofSQnvGwM9
D395y91DqleFzrXJ8/dzCvq31mH+y5Oi2PPPdcP+VC3JZMOGoyLsjjfUY+Qn0Qyoks4Ec47Ec8E/d53AL5CHtk2yKih83PUI45y7OU6OuYe7
PZ3kqlUPM7BKht7oCVDnCOfWPe8PGyh5Pcd10YUJ8J3refOYw69vQ152x51j28QYJz42xXetg5idbWBYY88J7Bx875MjkVy4UcfAbztIWRQl
ED7rAijgXGwoAZTbczIBUbYJWYJhE1o1GpRr2ITi8+X4ICj+g0+zZPTfO6Ne720VQxD+YVJhLhMCKiCqqjmQMKR27dhEUH8uiSfizqQE7M/K
nxxSIcPnm6YowsEh0DJpmRiIRnraGi7LlUVUX25vo1PxwyE67NMKWHC8z6YMCCLPSAT6Aj/NGu48DIVGgOmHudA/mVUVBcFOIwjMxKwQMR2v
DqHL2GRqLMlNimIkzz2DDNWv1b31A5b8bh5SR1QtHWvsyYfTOJseGF1Pwp2d0OOSTz+0+wT8hkBoBiQQ/5HA34OyUtkFHxrWQIi9a5WFDlB5
07uif1B7IcdgqDCilCiOXmPRdOdlEHuO/tPAc896PFLr3RHLpQTbIkhOUmcrUiqCrlBHKqaiREAkDI6UTzs1jlTSFks8h6tx63nbKa6FFch5
CEynzeg1nI42QnQYRvoF3JViRCtgQFEKGnKouU52GErHBEGkGlBZEJpSgJAJgNHa/EHhAJykMgSIZTbEQwhSbgQGmBENX7bsfHxLkugk7A6o
CqHiHHyIOfAO19wc9db6Xu2wruQBBnviuJ45eQ65c8jopmTvD5/d6RAzqRDj2YEPQ9gIfsPr+n+h/TvRzs5Zl/WJd7ejwC53QFN/sxZ0Vd3W
x7zZhSqm4BT/00gOpBYVyLnZhDTuhq55HAE4Nvm9aojNZZKnSXSITsoCvrEJvMOD2box+jDeBUh4pd11j124doSeWQhpkIZ1bbEWoJcw8Om6
mOUuuXpETvXLTUyGoUNS9Pz9d36Xk9t+dV6NymMhOsLxCjpLaAYkUYs55wxRkkFCAiBcf5/1bx2Qm4PZjqqwGa9bknnWsh/YyoNuS3DNJ1s/
mx4wxIJSA6kxgFAOOsDWcJQSghSEF5TqUXUIKQ6thIe+ft/9+Yc3DuYZ+y9zDY0F8XWFwOqZpTRl/aep1hs5aopDGFYo2A4hGIH1GlUk25Go
ShSaP7XqJgdWxbCmJvMI9VN46M/8DvRxPABRgUk7OH8oIDJpSlgmrpGURTVRDBBtz0aqqLFPKOtiH6fT5GfP8OCdag4m0H1Iwk90+Du5Eu8P
670levPyoIJZAk9EDPrrn0242AB4siu0jsjzgE/ViZ1wAw6d133JNpdvGOex4tqXvzE8HWWJQdFyjRVOy4KdS8sliTfalDgT7Ifl9QwPoc+7
6nN6mBF+2XG37PG8wdzY43uTxg4ex4dpXLG/mQM9ZFUYihKgLFWAbGYPnKniqHB5yL17uzPN45z+p/lm1xzwYvxzaXqfFgSKKkIjO8tyE3jw
qEqGIa3yOG13YaYYriQ8pDEn97YjvrQbVNOmGIoIhYT8zuEIZoSEz92C5DPD2+SvvA84c+eoF0vwUoKGJCZapGolChpKSYWlJkipUCQpJpFq
ZSYImmiWCJSIChKSYoiCJpYkgZYiYEooNCOA0CU0DuD2wI02xLsOGGVHNgimGOicZ+tD5Idl2yJhzIDOoHZSSdRMTnZygmmoLKJQkBJArsEO
xJDhQcm0mCXVCIklFl0OYba/x2wT1ZrT/kzDK2RYWtgLOp3U7T3c9KSTPH3sAiLH1tUlEK1CiDK0YhqpOkPxcessOoOqUs7+zyOg6Zu0XrKO
7XXbkaj+9xIq/no7PdrbkXG8k7Ts+jflZT0fhaTDKtdrREzLimrNWFkhMNu7hMHk7fqrZW0tSh5ymKtMccBHxEvazY9gE4ybpO/h5Z8GL59A
Wzt0aVnY7awMuYUD8ibnGl0+Z7A+p6lbLBDalKUyfxg2joVXj+PsYOUCNSIZClMxTBFIkyg+GCROLD0h6IbVojUq0opESqpa0BF67imIlQQR
BwSLgnFFmpp0QyZXTYk1i0d/BI/TbAL17I3UfpHHvTHMicPkTwNScD+Edoj0AooJRCgJTcJNhZwPgNAMkCJ2tyeITOozz7NJsZhQHNjp0qqL
w1zGJEFuw+UkWCUOaLgZGk+DoV+bJfUvdk4PuZdoOMOW1xkxDteq+M1RR6br2ChC8uU/1H6sUP2nzdk8QIPaqzkp2kcA/GjS8NXQiNRYphos
2NF8PyJmQOac4RO2VL/ST6Am+269I6NPLHXYadHvzK5rez5v857fn8eukR5Pomd2AaND34Bw4m6AIdTc/MM5p6/u0v3z4MeQgEocoPVsm2q1
I4MfeJ9cIVinxEKge5KIaQmzxooa7ZlpVhXR26TOkYfefhZkQFBR4uzkZ2jEE7SjO9ZhpoyLwKmt3A2KfBIZFHGax9e7HnckAg7KnJa0Q0W1
lRTS+AwKMYqCvwDl7taD0P3wRLvz34k4XMwMYhraRxTTlL0l2Rh1sX25hrZQfhCdZ8Z7uJwGPujmVNGqdiD54xZhDkNAWDHExlZ4pr1uZVDa
yzlEKMhhsXPMP4MkIqBEIaAH28TfSUc7pYGYo+E1td8O8HQJeJHx3sO64XG/zfj5im2/ZcBO3wMN5N4YZ3KLBR/ZVQrDOA8Kr8Ak3UOjuRBU
CRDQiGNI7SnIyccV9NtOv3HwgiT5XEeWKYgHzCT/UzEgREch0g7mtbGqqAiKaBd1T/SROCOyiPF/nvzmnUTOkb6f88BeD+F3rAaAPOUyU/e7
m9ZObp0R2h7Nr9zYtCogozW2QyUwcRyYlZ4vx0H033JH+XT8d8TnAfl0HihpTa7SIJMvRIphIimC9VhJDARDV3Iqwhz4/80EBBf7Nx8gy994
mghyLt3ghA8dGKOmooliKiqkqqIoiqVbXb28TRzdwvnK4bdGUjT3WjbhdcS/YYUam8Jk1sV2y4VjB01wpIgydGOUBj3m3IESCIJgSjCMIXar
XSRprG6V1AYCQgZLIDEpWWwhNelM0Pp2ZjdKXKLG1p62UmpInWESJIkb06BDMgVJhUNpjKwwe9dY65rFmKdbLj1YYctWak0BGb8ZsRN3rfBE
1v0nY7tt8+JPCoQSM8MfZYAakqCTMMKKI6WKhQyVIEQxmBkq0CUuoKE6GkDIpJlKISgiYiJAucbc7LN+E1Wqiw95QUxP0TnLNoGkrFgoptu4
YxtwM7HRmCaDHQ43H1l0z1mY1/j0Gjrft0CYHpm0FPTRZ2cvN7me80cHjsuZdYZpIcMzeJK5AQC5czLekWUja2VHIPh0HiNYXCDkol83EaFF
dQ6I5Ou7Hnfj7bzJZyDw3nMBNB53mahvTwfBoyQmiwxdMsU05vl3dZubZZARF04xyVhKCMAQwbCMbRo0zFKvB3TBymwkBrImIsGE1SbYYxgK
a164o2ZoNO9NBnLYsUmZS+Nt07LTDemb1RHd5ouMyRijBBEkd6zZHVnWi60HUIwdNsbbk1c1c12M5De5jXihctzT2dgweD2yZ51U2k3j1zWu
9qSuDcyYqI6Lhx5McZ4y6dI7Ir+JHovIoFjV7p61lPujcipT+3fg7efaPnztjEUAwRENAESlAlVNmPB+igSCvw4k4UhdR5PHeOAN6Qw0QrMW
ylix0g5PdaMORkbBmTsPSpdbTj8N6lqV3OUNAgoRkSLL5sxd5O2Rzn9Wy6DyGCF83X93E/QBYowZFB6sCsFUFjykMc4zGKotrGmgIIpiqlip
IpRBDwhKgb3lwszDB3Z3s6cFikfFoVA+F6OVL8muMudj31g+fcyj998edv0hegs0C1Affduy5bw2nZBq6TvXgohDpPMIJ78mjbu0Xeow2uM1
kpLdplbtni5mlGkZPbUkYr0UKh1QuFqURRRGo/e979fbE4fFD79RgODEwUiagPjdyAkNn4QADNE0kKc+suKMVWIrBK2MBSJWlvYnidlhzmGe
H6js/rz7vG+SBxaYx7pXcuy4VHZbNB5CHksDumSO5Ch63IpvJ7rOc1jCDpx6sr1ebgT61CXFhpSHChlkE/aN8+ktOF52OcHYPD+bt5RWcEg+
y79QvPHwvS5Od873W70nQQV521xlTbVEmDpksVmDjYDid4BtNDsYbWDDEqMFQxh2IHTNibTZVRHOtSIAuI4+49kPODLgFBW40uJSmIYboauH
NdM4rOJiHMsDSXMyOWPMXBxzDoYaNBQFKWkIde7gw5N+V5nKIzKijHVL0gBjDEUUGMURioiIqCuBHCPolcqZRV3d9XmkUVMoDV98d4g0kg5m
ceec5S7mnWtYXxNDA0zqJA2mDJDmRTitslNJNe5ZM4MYIPJCfNMSAjqZEyjokLjDwKjRs0KkUgpJTDRmejRmlASRgpEFikCSpcmSidGXlTB1
TZyQWJsMgIN7cwSQ0QhLxstLGiLm5gzW1IoqqaQzSFdsU8Wno0C7fOGhA0UNm8RB05MvjUzQkzC3SYCSMgEOFUgz0CgGxIkBmF0rLunAlIMh
ElXCUan4N6snetvZfaF9iuAyEugRviXBy1MHBIIYXS5VpceTWUObphy8TeqJw4jNupctdd3vRmxKnkvACKgnQNhlTijTy5EPCHlVSmvsHJhy
OnYwCm4ktmJdSqoREijIkhGikLWm/2ck97nAwpu/HQby00Fh45QfkZybqyvEFKUiBEentiAKQcA0RIWpdBCVB53yufrTjydEbyfe+97Es+7e
jzpA0azFitSmDAow1NwnYd6AyQ3CzZSj2JSTstIB3Kg5Auc1ia02U7ZURXqWBwga1J66Au+daU4m3qFDROBTTOBZMMkKPaWhlVZuIbYKSHyw
57KVBTjPT5ZMY9efDrabQ0/PmykqBZ68gQsOR8eTWAbfiECLAhOE1lZ69U0mr2noy5eId88OJ33iZSNFC1bFAk0kBKNhkhSFOsYZKTnbRgNM
t/WfiD+o+dfnegqYk7r4EmTSggZ4aX8P+y/rhVOjeecP6tB9x1qeu+TIcOpAmGmLTBkAigZ+d7T407yEoyEk5lgOUmZmQ02mGaToZkSKBtm0
rIbQx1+VKKw01et4atCa0WH45rV3sdZ3g6IBDNWQgaNcccC0FCAgbSAZCtCpCEpjbSYA8iOqwByY8yEinnTCZbCpiCCAScz+O5vLo6dyjTbv
ThYqomqkSU4X1cT+quw6dSSErd4UGCqXe97nG5xTjo6dw4tPaTrmpsHLrRaJrpMdGszzIYmsN62bkCEUg6Us3DuCSe+uOFm01yRQJM2eww0c
4YEbGCQUIFURgBdAEqkCAzqRRQof3uzEwNuO3WO3Xlr13t9uB15Hmnuj2Q7pzASIVCQvna+x3fr+xNYCiMF0/P9eZ+20Nhkg2ysbr4fymx3Z
sG0aFgpFRk7sDBY4sQUhS/hkCgirDjRnO6TRd6VmJUKkvGHFgKoWG9f1czk5h1JjAe5+3njRqR/gNQpmtGhG4WebA0HVKdFTrxTTb9YUmP9j
n3KoyC0BtIj9soehcet3jogEcBAAqBwQTjlpPIndj7HJvbxQ2wiAH9C4u0WzydtzghGTQ6ELIVI9SAC5BOSRypd3CM0mAwCUpGgmgkaSlKYK
SYaSgNVC5UNC0QSaMpyiEaJBBDSSE57p4HCAjgUFABB3Ujs5MALiSUeQVUwXeQyoCgoCml3TITLDSGx8EgG7GAtgAfEOMLETPztXdUi8m3Sn
F7gPOPV7rKOQ52leXWqtMHEOOTcgGUnApvOMd6wvkxdkHVSOPJDvM43lEkxybSaQJ3PZx5ORTxpFSMF3HLjE4JOcYo97j15714X3tp5Yt2Tr
3gPDtwJOXit5wATjHnGUAJAxLOh4ueyAwxjyuCZN+IbbnAedgkEjaV02QNKOoXIGshE1AOQ8ikmXC6TRzs8QYnGHIjvnYkHksC7RHk7eLSHE
R5BbL6vHePcO8gpdcuYQg7qVOVRobz73joZw01DugnE6yIhw03nuJDq7qwneeDhe6FUNs2IUKVSIaAyRMdsRMlSnZdgH3PYx6j0S5EopJVXe
hseAdiIADg5wVAp4du49vDtOHNvBzXFHecFxNscm5FQoBYGYao/nt/47wCSbEDynHCxRUw0URSCI2WDbDxCAAaM0csOshpQ4aFXbSYH40RSk
ySMSpRSkTLBMzCUGKKch2dtywmKYE/GmzAJrPDe3SFWGYXAVtHeTNTcOtIULTkXe8XhOPP+p4evfccKO0mO489T7dyKnkjxOoempIUck8nh3
qxGiPejusedb1oi2NTtILjUFKFmKH5xQUOrbKG25NIiLmjnfOj1pFMeu4xpAkwKTlMNNE6QLDhIWsmxyCJaGSkQpiKVQVyiZdlAXCmHiHIaQ
hMUCpqSIwgSkNWSwpAS0KUTCsSsEARVUiDmYBbmvn7tjcaVpBKUpBoUdoApaaUKoQpZohclE5955Enx+GXDLzw3m/5PNxGTUEE9+ff69DkXU
y3CzD88gnxgYc3KhlR5hsusKa1bhmHMRhRBiIgLmNfxqQgsgHiBjyYeKEBE6k5wwJTeS7IO9KJRnkB2J5IshObGt/WAhhvENl0lRNUM4wv79
yPMpZVUrA1Tx89aYiR0Cfj/EqzZyMDHQeHaByJ9Ugdsd0odRN3FOyCjaH7eKGL9OnUVhUST3XyDFUFNaoSIFqJKqqIhCIoSJpGlaSkYkEKEp
pCIKCkIhYIoKWiYooqhWYpIhmApCkKUKaQKKIgKEoEmShSZJkImkHrJhFCUhMqVw0qK6UdGCgYN2IC2hAw+MYojgogCZFkCIAiQAA3B2I9x4
+fw90pO71tRE2we/o9HqcV2FFhQ7zmPsO+MkzhWG+tbNBkQRsgaNYt1B6OHBTSH2yCEQAUBiJIyJA5AGRkhoKaSIR1GQ5U5y57CdnDdAw+xl
2lyOo1igTOyGzdY4LIAjDSaFEZAl47In4qpb25zckOyAOySgV7PrwzX0A6aXQ/O+J8XWtP0nJgOJDvO2xhrfF1HDKcSprhs5r+9ugd93oidI
fzWmCpA/H0TqEbTRNQTEEU0RU0TMVDlkMX8uScDnHadwvJ0s4gAYKB0l70oKgEoXIESkSkclQBnjYUYsPytkCoNAJvhz/qymd4dneyfcspup
kR2jf4vLqGGbzEnH++I3Ef5RvvcI31Fc3fR5ej7YDQPvEIOPPPveZTVlZDXmOdTuaCQ/1ERigCCIhSoRIUTBRvulRBFXtxxssiYqLJMCaKWJ
KSiooilwNBkQUaFAR2aJJwSZQKlFXLgRFoii2oc5v2QyfpmC7FSUNJT3QZBXjOEVRwini1ikwZKiqKvT5ywFBVhFKDkTkFIUFNFFNFRUtESN
NVTaze0wE0TVMSVFC4dgFARVcKA+iVMNBOBRHDk4SEUy7ZVyhp0z93+341IYhWLSM6Gf2jFiqGcVoKCHxZjci63f8/oes0JxMi7Qigu5J25D
nSI5EVcCdaV0408HcgplRBQEQXCgoEh6KMtUQmQ5LRVUlJQU0lMVBQzDRFcMU0w6JrJNTraxjTIB7dCgv4k5Ey5EfUhVUhtK5ZORTRQcrJqk
SkFDHqBEydEgqgKC4FyJsp5AkRBEVrQiqASS5BWqKGgiGgqJDa1alqIooEiRyKDIyDJAyMYBT3Pv+qayWfb7WH9v8+a/4GKw0d5TmptMjzeb
sEbx3DQUlBkwZg1aUFAi2Bbpu5r/QReE3ZyccuWKiYpwImjcREqRUymDRZTMAuQkQ271VdBrdKa1m9Bk3duFEQUZsaeE1nJ7vY9wenyfbjcn
vSCm5JSE2gkRJTSQthGTCdSC7DNWZBm5ZJeUzW3JXhRFE5uFzeGUizd3l3q5I2yrrRMOarignWVR2Wc3S3prpquoEK403HWrmVNQyS5OuQu+
bNZoMPfiJ4dkX518rJX3Bdo5eb3Yj2tde0eOfDw/n33wpxDvAr5jnevjZqUvM3m9naZANJGCEOgywkhuaKbtggb2Y2SLDpKzV5sgGlwUTToQ
+SB2Q5CLCSAnIQg+L7ccnYQswubDhIsJk+pyHQ7AuwjpEzphVRcLkaSwSEgYkcZAVM1AuHOEBcnXbgAzKJJNdxdTq7rLzYTu67dkJ7HQVgFf
cH3ttfNvotaFIMIOaBTEqSHITgU2OGZLnXDidkSrnbcO7rjrCwkmgqUkWe5pkgFNjzvZBDZ8wSR4FFLg7g4JAR2GCCLfW9/ygg9nY+DOLwnG
5Up5vzxudwhOEssuk9QHOC22TLOfw0bm2Ki2lgCRVIshSwqIbDiAjsI7JqpVgXU6hE4AL16YbSih0OJiuoQoUSEhPv0HNQl2g2EzRyAdIQuk
FNqZq/QgwKTWFOWpLWUhy5kQQFEJSytlwqEqWoRZdVQkQ4kWwJ8kHUolWTII7MUMS7KTpRzRllNqkhtLZZUqzREik2R1mCosCiSI4hCmkkoU
iip0MItEMJVmxRl2EhS2nTgFxAWF2XZSYQJ0kAWyCgRkRtWERDQowtnLorEIwkDi44suBoOsqenW3E4Br6oPID5eewvqSSY/cez2zMbbl54G
IjBGHVhwkwdnyZd4F/rdiJof4dHrb3yX9brO9XZok8QRlA8OM/cJVmJVYb3QwWY1YpPY3LK3t57Q7RHBAfX5HiHqUYB9UlM3my7/U2KVaUCh
QCAqZGR2RE5Q87U/r0ZctWnijme8Of8iPxVJNa4v9F1o/dt4cQ/O0JpUWL5NQUMf/OmOVpIdp3rUxX/sTyaN7NSGmMu9lgujeZN6uB7AcmQr
CpqFlMEUMtIpz+j/L2bNosYosU6e4d0mhuaMKSmoGb3Rdf0NTnLvUn+CTJi3e/EQ4cvCnlBpzZoHdC1L1yk4C6pujyFl1vMNax2GsuYkpqUx
6QZFRFRIlUHGA5WCIDw1qzJ1e2dgnOuTIiaKB5kGBUDEUqTAU1vDhmCGurhtZrwT2CPjC1Y0yNs2ntC03ooY9IbNkEgsfcwmUTEBaN+2bobF
RS7E71ow/L7tx+FpodDmy7RV+vS+VgkiT6fN8t3pioH0MDiABIMAIFAIGIbPXP8+J5Zbyio7Oba447QTCPo/WMAeGw6D6/z6e4/I6KceJ+qP
v+8zteAD3Qg9AGEJUD1RGGHU6zhkL6eYTiiFAqTsrZIUhlmyrl0kmUhhREc6p2Bj+uzK/43pTt7c5yNECGRyAo4kMlFazsuTJaysLbEloVBY
BrkTv36MjQ88wh6sMcKfr2ulWGi5hjPPVtXJf1bhM/Sf0vH0ke2RfCRgUf8QqCpSFhkpCkiAEiWqBKRz+2Fwk2QPKATyIShKCJGigVyRMKIG
ohChZkYiJaaSkIkEKPIXdPprYiOCn9Pu9OEgQxW5Lg9g+yXuhUTJVBofOFQdFK+MAGcDA8MKEEQNSxGgCRP4DJbvR+qe/PfGVaq4TmFg6uJ5
AnxdAfZ8QR+IpCez+v5eb/XC4P2KbCnolif8AkRKRAfjuqhqPxu9X2NAp29pV+G2ybDmbA5AfksKeOx8F4cdZlFiqnzkFKV7UfP534TfivkS
i7Sr/VIc0q3RvU0b3JAZP7ycH/vgQ7xkC/0xGJioLIoEcDGHInp0TYTLYA3lGZaChEpV2QHfYSYKS3FS5IPYiHFXjTboj7WGpgJhmYqaoRYk
mIiJQKRQ7EfbA9zxOpdQHDIKMBFPshEBMGbMW1hZrRIJ+fIRx04L+nIxiSCKLMyQpSOHuUAdKB+8Pbjtx8hl0PdDkmQg8g/E8+GnQUTD9sGA
TFHdZmEs5GoMZPuwsrlHbPwEfVjju5BOp39dyv+Kve6NwuR8PdFqetfWDwH9jtodlfrRvtmQGn+uwcLkQXJuHSFDLmx5vWMzMzHJI5vrVy6F
SNFE40MCKJX4nBGHSqNWEHbKMyhQ7RklBRzgKcZqqNyMK1RnezCdWmmFSxhCvTMYxgsERyHJyiYkJm65NzJBfdic1RQwLOMmCrEQxkLOqEKM
RhSsVoxwlHlmM1ATBVYZy04/hemZbTZd3MIvLKZSQptlBVYxjJIofbu33Z27B0uHwj7NY5ZSNITKlIQQSVNAESld3Z4CBzPzjmQmj7pImCZq
iYWSJiAfHl+S+R6bqPEx+h5ZfaCOj092cHbUjlGoHUpqIdSpiRLrze/Y2ZpNiQxGqszaHyk0w0rKRQQlQ0yAoSYy5Q6dJ0cf1IcHttr1zrpe
V3d/LtyRSYkqW0CsXE9IQ0gLJNqb26jqcSYMxoz1bDBkJFgShOGSzKVRa0Wtxpa+Ti5x/sZWd6VGaLxCBHobekKQkxgKSKAmtYQAMSSU8Gxp
Tx2crs/5e/y6h94HD0gf1QgzvGhztg9YdvwXzFUiVA79p+MGQlOGOWYfstQxLawKSsYSilXJez29AA9kB3PbevfxkpiiIaKCQiJiIiYIkKkg
JgiZKIiCpJoRKCkiaaX8Plp1Wu57B7ce8kpCJxE95IINUI0iOAnknbOduvWoJ14dRxY7AQ+HxMzJKyDGpoe31AbfgU40CHrwEE/FIB2UTdeb
1G4iDsemHNA4AdggMG4LQn1LgMI5IOmTgAOe47yY9vx9xr1bOJkbW06cximaE19NttgyOKKcl64PQgpJqhNb7+5H5Y+0Vv2SfTrgcbszho2g
94B1xOwh/GWhKCiJp+GgsU1KEUMz12MLjmZlF0bfsaojIsh/ytgRkdhFP52k5XSSQuWv7OB/vud6sjdcmVzlyA4c5v1u3GtigqRHOEciuQqN
pkURHJjIrmGU9FlVREcrhdKgKuRFUFQUUZFBQ7woxBFBV1GAEVIzJTTBFBDMRO05x/CuSk47HHAggphw7ZFUAhSkmbfHDThjAUxUVITSyCIj
xCwigIDM7aLHKgCdNUdxm2R2XYFAUAnYhmEwC7KGUzsi9EbA4cCinVjsiyiuAV+bwOvUrM5Bw6tOJIQHcwIoZXOw43JZyKDIxRkFBhlKg2Eh
OCPTSy+cMTQwjAO2Tkh5LD0jsOQ3fRbx7ume3HCCQw+KkXW/uE23CllDcjWSWhDy59qecqnjxnfdA2EIG0CEpzVkwcdz3ceX7QA8NYLQj4Qp
2S+TshzOBhS+6Nn+fY17831lS+BwwNT/nzA6wNMyElQkEzInhk01E0p8ZlLFDJcVwCLJHEBdf4HYgF5MxEuilzixtgySiExlmrMU1ZpRPNgU
oCgJEhkgkIUpSJCJGlQCEIGilJAgmECmhKUDPUU+rHFqKqYg0AWADlY8ztgP33+5MFWRfCz+n5UNJPYeZYooaib3MxU0e1w+fXtv3Ie4EiA9
frAX08n1sSfksmI+jAHw6c06/qQkPu9yvWEQKThDP3DxCRQQpBmCohVaJIRaYkpCCAPo9GDUJhJjgkERRDFOsynGDSj+2XFdZLs760XXYdgU
+UKjyQU4Rol/Vtn+JKc/tOwxYjxTSshtO537493sJF48/e+z8WxsbAkprVgGT/NuOwCvBD+UIroUkOsA3Q80G88MRf3ZQxNMKwGywKqHbAcI
DOIOwB6pF4yQShxUegh2SiJhIZAhEpSgnNNZNqMPWa1azz8FEMBHdJJ70wJKCQMgF2FMbL4D8QP9aSFZQIyCEwyIfQ+mb/ISioikPr/ZwM2d
i/TNo2dDnEP1JgTFSP91CoG3MVV7IVWFWYOZiYQ0vp6zDxRSkGl+795B4IH8f6f2+nAT/vCaFZkezrRERVBAQQU1R9rG68Pwfh8cEyyckMkw
M0PEn4w4ZCckAok7tj9WGJlsAsbaWNi/dYgx4cY8m+cafUGxteIw5SSVIbM1MT6OzD+wQzK0QFRkDIaGYoiTAMM3OqKecK0JQlIkBCtI0oFR
AP0ZBaFJCSkKSIFyUaUSgKRaVTq8BQ7Xjx7f9m2mLbFI7hNtLqapTluH4A/YJsby1T7z95g5RewMNtJQ45MHiJB5zWxB/n6kiDr1gXyBvbQe
33YHHg7jo/j9cz7MA+qzfusDW7hr91ZjiLqw5mQ/td7a/yYcDJ/Fga4sCiGlgNH9R4df6TXHP0M5jA4D9X0+EJ6gfVGIh8pyP1mZSkEW+Kvv
wHDg81IhPGyoOsbIpuNyml5yEv6gmCbaPaalEyK2/5xlHIqlsLJgHpBuKhTCOBCDf8e5ePK573iF3ej54vHc+2+eTZ+YyijnGXYm2ScYXY90
E7QqLOCE3CefeIATSv6hMdDtCf0fqwEckyaXTPXk90PNv0t8P6nWF5ZWubuGSxv22yIuqzkcjj5OjV/bZjFXmayExBICiWyMSgJ0fj4I73jr
TaWSV/2Lj5Pc/CTw0XkOrhn557977yV7UWzfvHbq1Cq9NSDP32V76MMgV4gbtJzdN3Mra55Q0aKJvKGqIy2iCq07aeNTrx4fTlzPGhFwgMO9
/TTMuqnWsoMzELrI7k0u5Hu2MTtg84Ds4AYQc1lK6ghGrIUNSGlgKFqkD3D+kEzBBRSkSbaQT1l/SB+afFL+k2MJ+/I0BAqS6Sp8aZkdqHIf
JNvEbncybnmZubfnoDx60XmbzZikuUM/ms1lJlLDGcEwKY5HF3bLjnHw+95nt3fdOO8EKLnf9X2G00c1MA0f+tOkBiQ/7DKCib3gbQ1qeVmV
MZd2c16zhGGHLJUsLaW1mAhvd2oiw1y9O9bysFgsnSCM1a5VFsHp1zXVZWpfFHJeqZmCHrNa1XruEprnSXcnZ9T87+HBb4/Dn7xZar3To3oN
003jo0xSofdu6ev1EJJIYEIqahQyRQSIFSYYgCFYQkLWTeSltaVRB/K7azOo8MzrQROhOyQBEBOnlNZDMotzMIIM6XTpx3DmWbmyU5fv+Z87
CooLD9V7CDYbmwaj8i2lkxM+UjQ+21YWWFFRk/Q33bRsVIeR0VP6IQTwt/pwHpLqQ5cyh2iDBJ9kv7KaR/Lfb9vqdoCoILFYiwF+KW07oZA2
MDzqKGebnor+lo0/HrYorms4uQDFQi5CWsRcVrb9ZjBVwMLVZgpafKf3pn113vx3dS3WZnBTxCwxWAeZbFlBIG4+U6qpbnq23STLC0UiyMR/
KxjkdOWlTaJFhWfCBgwQ1Qpx5lIMXyPjIBhT2pInS64dTKelsptcAKl5RgTHgZRbHaZDjQUP0tOm7DtDrU3u7zetG2phowwcaKPLgZUS8sY7
QPI+E21msobt9DRDTyjQ4a4ZDozuE/We4T6R5inuU8in9uOVERNWAVhRsTFbLE4sYHbDNsqDs4R2ybCSSSoEJDsKqhrVhTMMaAaoMmVoUIAD
ICuPyxMGTV6yHinXt3MPcbWB5Fqm7L7bj7U5bX2PT5vggPX4KVTBJAtD9RGDZfeQKP9es1qKRV0mlSdpFxUWYLNhpKR3g4htEXlKHLSokRUm
ZFRINC7erSvUaLzlTVQ67PclmcWeEHew9ePZmwH9CSTdhD97DjZ9eutCFiCMqEParJwQf7dF2MsxB4n2DJmxqmN4d6mk7Fm2F0hJpikJvf6b
0XIp3M/CLnjuInRxJWOdJfkuMaCVJUBFipBSH6iTMFNotO7s63Y5odJmlha0Yedo1JndDFTS1i4NXTOkTpO8VPc0BBIBQ+v1hgH1VAPjIvb3
z8s5rseBiGtzDyjxNbxorsauIKYF9h4+M43UPIQ/ywns8Qonjx5/2GHyB7To8OFnpJ4F9vAMfGcj3Nq5dD4gfMXulO0Ub2z8WUgSYf7fh0O2
9mPh43trw4AB6BQBGQOFUDT0dTXU4Sb1Cfuo0NsUinxT/FnR6Wo2+xwJ0OPgmQQ1QsWGOIYbW4xV5jNO+FYfalnD0DvgfLwHAP+BR8d+jDGF
dJUP0Yb0BRk5Q20QuWntx1bXE833kUfVECjMMRBIMbMxozFcZmRA9wLuhr2bGe7Dq+9Pe98fYpzQ7Q+OD3yGoyUy8ZPXoMvKMm3dFezHJjSe
o3BMlogl22taT+RYtue7uIyCLhP3g0CCgh3yZE6tzmNUzNiUy4mmVyhdZ41p2ly3h5RzHtfACuW13PeBa0viKoh75EBpRL4Dj5etOndyPamZ
4hxyWA7yDCbzUs2IeYXuER1UUX82iCMRduYXdOX6HkYVDTAw+V8IdQLt0sPb7J8Cej65XF1hkZpTJIzWjTowrVKI+8VpD75cRf9xu2fz69i/
GCgiYmImSIRggKsXqdhO/v8KenK+obot+eckjhyRctM95oKBHJZQWI5Z+pMETJ7IfTjRPoed9bJ9Dz10exyuRmIpO5vJOeAb7N8EkxxM5Z8C
xDsYJfunyahpDpDthiiDyYj/KgqkSJYMDe6LxO3xAoPbGFVh5fDNhdGszIFE0lQNrZpNOKriiHredw5Q5nliDvrFsx3xxoUfQ2EcThcic6HZ
e+p4q8KXC7nW5OW+7w+vRwrn5jPM++gUHrR9GOHdFsqSaR3N4hRAdahR1YE27Q6aEQVVUxhxh0ki8BF2IA7RTbib4KcX6ydIe6OMfnSJTN8i
DDMRKAeKNqnWZ2keG6onBQWewWNooHC7s15nagbGZIAlz82HnDlsDGWJ7eCAHGaS2lJEU9JDXAQANa8Rna3NSH3Se3VQ9ng+SbpwBnkjsQCU
SIfxboXVEtkcEkmCQ/0dDjkdNDr/Dxfep8GOjkhfCWT8uccJehHnC5c9Fcd0lhTye4VqJdCFsKABTQbQZC0tBTQ0JQahMgXDRebkRsmJCt1x
xF/zHFyRKmRBcRZlA+zoQR52hEzkEHPIBIIo7EJsQOIEJCGyOThDQkkP3oU96Muy4JmTToTI4kws5cLJbmeNEzMmYfvaHGEKwmkBYcactstZ
Io1QfGFYKQWb0YmTOV1YrxpukcIps4TDpIXEigfISiKs1WcnFUU5sMSouRy6rApjutu6I47jLsBOU46z1jugaFCQgcpscgWQR22Oe65xJgUD
+TguiE9SQ5cDEuVEZJxlFFyCDObEJRP17rIOPAUN3GVducbmEJCUETkLBIKVbCk/vFn1vJONj76xvfPzxwJuJqkQNw45y7KJR/W7yHvNft3Z
RTdW17du2R3KWjqwC45tg5GsorVhRRMouWZlsQ6ZyKIoKJkcgoOQQUSof0ki823mVwpnOFA0zl+9crt53ziHhD1Bly5cX+fsds5QU79hu6rX
EKOTSWg5s5EoT8tHTgFMo7SWlh06mFwjiwIqO2ynjuLH6GOJAgs+AFDajIw8oR3CJ/QJyewnh2U3J3JZQk5Rx3QUduW7R12uicEUoYjm2Vdw
jo/Yr1CzNHPCVHROVUEm1cnHnJ5e4h7brHfr7x4z6SlFEUT5nofXr1yK7T44wiNrs4didY1BubZZ2873nxxwcB3Xvbveu6nkSdoccPcHu+9A
exMiHxHracnnSIinu7bt90deS3q8eB4JslO6sN1ZUujAgPk463mG+vcbXV1E5ZVZmHFH9vcvmD1CsLBiYBlVCEsSVJVuWAlEjIzFoCxbhAaq
VjSphTgmsJrOtBHRzhO3JdG8Hc25GuVwHM0ZbWhUROZP0nfmj4ZCBjOMFtoIsRK2cihEMGMqg+aYwd76aBiyhjpdlRzJy/e/15uaRijXnrDz
0aTLb/peeVO96ZzxgstNnIP3Pei+U4YW1L0z3MzRqZGJjWBF0ZIQUOSzuH+X39Rvphb0KVah5nKlx09x2LmhXFlY20i5S5GxD5zp1EutuM1a
jjKqpMIWMYqorFLUwZmNbjSIPh5qbNyMIMiJbA5w4LRmHOCypa9ipRmIS51Hce2TcNwCug8CBzCB/PX8AOKInAHjsCf2Af60SgTCUMTSNLQQ
KEgQSOWvn+cfhPoSGOjWnU0UUUkVJEjDBaxGvfOsXt6g84piDrEdAImVHfn+mwOvHhwEMn2EAyKIG7RQlYWCmWekxwz/G6GTzjIgToco1oVC
dpyrIpFqVI6ylE0kUef3EMht+21NMv3yncDuEYH+E20O8pWs9ev2kYYaPWNA8DyISzkn8Rts8nLvgGKlGkRf1bwj2niDsbntNg7EmqgAYgYi
hBJqiBEpUCIGhClClWCRVCl/n49hR/dZ7BiDATCPZcNHQjT8pWQaDezbBAwiqAIdWBEJsX25xNIB/ikDMDvtgOSULBJUQlLUTTQpFUENFB1x
3jIDnu7nejwhJyHOGkX16Per2XsPkZIVUbOlUskCpHc2jgxU5UcCWQWETCIvY63OGwchhK7uuyOYmdiQF2dhoZM5BdkcKI4eS2OHBzjTJocL
jnvXnKI+QFwLojnjKC5E4N4q7me4ZAVw82OWZUYi2JAtRAu9EHVDmlymJ1jwIibwgunY5MuweGYcBISTuTHCTJuHI7SJec3uJAjuBuw8E7T7
vbktZUGu7WER48duO925GH9i+71XKhL11GolAdlIQBk9UbGkMhUMYBZIW/sw+jvUyEgdtzMQYZZ2ZdayUQn5w3/C8QNN48VNNV8AaiUNCZBm
HnJ+MdOyw+W4bTaX127J+ZljvfKpL24cU3tPxlZycUCiWIr8kEYMQKx21gGJDO7JNupNLyw5uUDWrDSfuQOQ/o8lD4S7dIOJft7e/fY7p8Dz
QxPLzRFXu8NjlUvZnnD8G9w4kKHqMHik+kD6Cjf2dJJZ0SdBJ8u6r4eOQxPjLYlcNTXWzNrqbD9j3EtaSTt46Hx7o9z2X3Wwo7UK6LpMHF0a
t+X/k+9n/G94AagfQVfzapQ4JMCguBTZwCFQkONqBSyFJ3/X574wfbrz9iak/O0HPhnEPb78FNTqPMNGCah9t6bgEd+e1ducvKDoYEMLlvvk
LYJMPmnXU+WF2GQ4ZoHIcgDqRRf7/cIgfnKBpNvhx9YBHIFg8pmdkNBo0kyS+tBZ4szLKafbgB7Uz2ETvFIpaaIlUiCiCDxDknDhifk1dNWS
9w+8fceg0Pc0y2CFZlrl2dWlRTlVc5dhR/02Ic5fFKii6SfZRXOrCMxSvI8dnhbO6I604ih6uYu7p4ccmqNTmjxRQ7ETwRXodcw8uw/LNbTE
ePAcVBFyxzMmO7E2y5dfgyG4/SdBYqAbz3fvueNZrDJ4TSCjuriYnlDF0anz/E2nueHjtmU500zSc/pTZhs89iQsJkBgbu8mxpPobDQM99z9
XNbnI0ddb43ZNJ+H2gTnYoKptoqKKdIUWIsUcHOgSdOEWdCqudCQ5NOYhw1CiAgjp2zWcuUQRSSRXSWRcLIsogrkVyg5MjleiFHiB1DmSFVw
plosIjlyguRFwKCIoKOciKK5BO7uJtNUJlMiuScUwIFEiK4RQaJwjjKJSURCRBUTJNFFJmZVMyEIiiuaxDsioKucqZGioqomppoaKoJJKNaw
HhcucooophwmcisrKITtlwuxa4twmR6sJ+WnIgKqeYVF6vORWdFSVnSZJxGWAy8inYQ+TD3+sC6mQ16G/uAmHn+IlNiApIeKBIfxGKBMPK8+
37rlTpk3w3o3ziYioKQbEMEKrSCP3gmIaD7eel1KD71f1zMQSsVBQlLBFUBQojBMP1DQPr83sThde6x+weJFBTEwUJt0XJSgTxg2nXfg6kdD
ARxsSld4pNpUdFMMTQBEJISZG0msxD71e7qHEETf7/KG/TjDwZu14n8S+vTqhzWs5987DJAABAnEA9Ap8fP5fHXkJ3BuWBcQ3Q6H+Xv/Y8FC
Ug5ceOR3w51w+f2+gv9k1EUxFUCwUkhMiFInHxEPNUPv8ztDRQEUUQ1AQENCJd+A5IDsZ7DtsKAtxbA9Gjrg0KilUpEKkgUiQJhBkFIUK0KV
8+zv89x4oIcElFBpF4hAqZAAzKIFItLkqmKUhG0w6C0UjhN3HDsidVFirS1MTUWDiHCQF9L6RYeloYxVPzlf3ShhBRDK8Oe52Dr1lduP30wa
A/WU1lDyIfgCCgChABQIKKqpQioHTy9xEWh1u8Y6Zi57sPQPPgoOKeiIgHqFU1KevB+Kp/c0RR6z69+1PcwPDwFwM9x10qKxj7N8UwxWGUpj
Ou94Au/16xYf0EgfJz95pSibGTbRskNCj46DDl+CWYvHGSffxxqYUcp3lcYUiRVhYh0yKVYky+r/HjvrfkYDqVJqIiiF1VSHkx0rTSxFYeWw
YlPEYKsdNXpDQ+LMIOhBwk5yHWB2NxQyd85uErQGMKo2VOOUGPhB3KZvZTAHWtamr4EyG9GPEqaHWX1DfJohdFgWytzejXEAqrXWVm2h0hwO
LCpiXLI0x5A+xBPWvxfHAwh9sSuv4yv6hoWABhBIhEWgVQipvYobImKkxuDvMkDSlKEQTSgMwkMBQVE0AxUQ0JFENNUxEABSw/SEcgKKBChn
GMd9bEGpyvnccEfOkPIeReHzu4jxSqvkhPOIfXjgr3bmRzK7mIoedHRZFbuOQaDybgBTDkwgpw4a8lRyoovCjiSzroO3MOHGIHYnFEuDD690
rkeGMoE6cKI4FF2NzjW8QMhB5NueSQRBdOFPcxzy8lzOU53AhnCdldYZM4cTsjZNuduEB4sVi61v8HveZ9OIThwId9HbZfHu7beZ3ZNebvd4
4PIaSRcDsiTg9sBgyBSgATNjyU0O0O2yb0IUi0FFMKgsyVFVA0zCq0VmZQUktFC1SRQisDNINIf9IFyRKqhpGxzAgwpwSShGJzDCQio5mVZy
uYsxksCxKaQpqqaQhhaCqpCZKUoKECJWlYICJAoKQqhoR/mgMqSgoSilkgooSACSfxzfTlEUVKkPEAxFcIhgqDbZDQKaJChBWhDFUg8Pf4fv
DAOH1NgI/NVAiEGKbzx9vwmYnvVihoxbGl/PS3T8Cln63iiHSBpOk6Q3/HZzOtnEwU2WH9acZ/g0Up+812qutgkh3OwbbcVFH1b1m7mvwv92
vv26cWp+QP8Oxef77uhOBANkFgHkgPuRfgpAyCT7BkPm0z8Cje+mdyvH3vROymnzuLEJ3bu3W5BB2nsc/nvvi98mnhRZ3qOJvIXOscgLg4in
Ll4ZPdiA8hzIPMecORTMEzYjxdlM87HJ5FuUNMTLowqfbNv2XMxZHy3KbNf/FMuMMklv+V3r/DIPlz5RxsZgK/8kSjE/6UEtCZYP4MmUaCHv
8mDVsAJiF6yEpQwojfMRnNRKKsGERvf/RQ3vOuhg3lA+qyfR6zwJrUj3Ww5LFXVBBBgzTt3VqCDS0Q/CjHL+7iGCCkJJHXB7YfBTC7HUAvaR
NcMKl2wqbYHnF3ITMA8Q7ltAwCCSNEI8QIZTLlvmO1yp6WatKSBuvniPF3xEb4PVP5XZzSHsgMgEknvymIDtTdcv+HnM8rPIHVKaGWIhlxzh
J+8vnA0mdz52gzDIC6vv7N1NBNfSc8TJilBIkU3rGs1M7ejc/bStXfT+rUE9p1IcrTQPNdyMPo6xDbkDuVVviQ2OODwSJPLxsrF0XiHj+21M
EESowbMkEYkJIPGhmB1rzzJgbM9Qzue1VoadF+Mam/Bbqet9T56XNUwjGfkzq+zz3rsmCX7iE+p4FkgPA7fakHCbjw89zLCMosDjcGyBpNgi
kjTCcqbn2RMpELiGEgiRydevLCJ2iWOmnhCsdB3K38XyIq+PZuOrqoG6ek86Hqnb2lLt74anFpotCl3Mx6tOD5S2QaQzG5Gvj3edk2QJIxDz
AjiSXXSE2PASCkdECU37aUtr12+tyxzrHwrajoekLrdU685vytWKIfa4YffjccFNMnVLPH5551nOz0LnVTRmWi2KyooFtw97sSDOPn3UTB1t
gtHrockmdiR2/DA0cOBlE9rSguNoKyPoxZ2JTKH2vNKgPd1nKUbJUL4VuWfCEPnkiusRA2YQIwHuUSKA7WzdUJcqwoIIcWoXsdGmzO1AbbbZ
eQ9GNfXICigWXywmkNZbvmB4iGsP3IQlYEwKgd8s0IIM0kr0zejWlUR30eMDIgEeng8y9SBre5+Il8QshkoQrbZO0SEPU9+6FCRzQaPxHq5G
iiFgf+mRM9PW0BhQSFAosogyU2npQtICpm81cTxeETejckUVxTHXfjk/Y3FTnKzg6et3zn3sX82zD2ieke6iKKbQLD4RJYuWvrzqrFHQ6/80
e+96+a9bQ+Z2cFRU9ouZ3qLoH50MY6BFEE2VA3QT98hVKBj1LyUTG8nJHMbiWsZlldBgKpH6FPrV+fVDmKt+m/b7ySWUKXDJdIMTMJiJKw2t
Rw8s55u9cPzqJZz2KYidrGFKmhuMWh2JKGDBRmtrV1qDSt67TtsqW00bCaLViCpGgupjaNyJ9EeSqMH5LGue59a7yJWF1xAeWMaRizkmtzXL
9gs+t+OUUcwhe5HDImj1fVT5fJlzkhTI0kQEOesZMi/L9z2757odEEEOeF9lMMma6MSZKNa9ffeZVn7IddlIGhApYcMdpNK2wegYJr19c0M8
7WpPoinGdafZAZj7aWyIH0l1frsjr0wGfcAjBXLdCmu/J6eyKAHoa0THCJYtCZGhJNoK7PViKen8OGBuq5uhye5IrBkVi52e8HKAmNBDUqLa
1xTvFud/Fww99geGEwFPQ0QKDokdlJIUCw5fZ+uIdoLnFG+fm66Kt395kD0u3s2fNfZsn5IF3W7zyd2uN34NLrgw7ZOmQNEbNRR4NKKIIUsC
89jbn59/kc4LycAQBMJREdiBIoBxv9FdEKKgGEMw/CJog+Nw3hqXqOQ8Bspsgz1HWqQsm/eu9TZJKH1mtRYjC+PuzQzRyiGU4gDYBDGiIpKO
G4FqhzGLKGc92PWut64WXR1Bu8sPyI0tM0A314njTZtqqmdippGbtIhCwSp1d2AM0ENdqTcrWUHDI9l18e8hajCOTzhKrcB3qxIurByrWdxh
5SSFjF63caFDohraXHALQMkSl6PCAiRhEd+pcDpRx04VaTUCMVnO68zF4Aq6uSb8ZMCIQcE0M0mRLLQ+lozofVigvWmCIsAwqwAleTR5YVoj
WfCH5V/Dt2XDg59JXL10mCM9zOzFAIH0pORhu5IeinTARDCaIoknN+psXNsPcJwyCKcTmpr0oG1ta1ubGMj3rNT6IFgWoQ6UXrLk0Z1zR1sr
y3qypcx+tEkKRmNGRYSQBE5xg0IiAJ7JKFlIVHnak9bPcnyhflVw+rx7D+GcvijKjLR+9XI9mp5UtL6IRql9Rcb55URza6BHWitmNyojG9VQ
kwaJr50fYvsgnR1kskhoAgl5iIloAj6Q+zxhe+lod+dPXSQzTfampNNEjxPWwhR3l72pHOh5utdHDm9Pe5ePjdvc2KsEEi7ejbrPqldCSGSN
6VTTgxpXSVJ0351LMmnA5kyqqArmSy2iQO+2L3lIVGAVAJzyg6aK0CjA4ekOzKAQGQUn69h5aJqj3ipD6u/RJ+snCD+KY9zsO4MHpyKn35Xw
3OM94tw6XeUfk/DJ0Ni+zQox9kG0F1jnDRIP2q9x3ufsPdl9vjxeMY0OkgSNex63PX3+g3p8m+0TOxjomxPFPRqZL3xDErPmdzdQs7MkdqhX
MLTJFhE/R7yvXFliyNGXYlyJOyhMI3rmCx9zmTg3VGGfDbpDo+dhTWmUTxb546uWeh5njuuiVptylJRYDgqTOtFg3fwijjm73QTEjft0S+O9
psmkM42yW+LrdtocglSDabqJCClVXcQIRhpiSBN/LgP2ghVR63eh1oLVB/QkHYoM7QuEO3DIcgyND7EB/NYzBfpIaFEeX35bfbc5rqe3J+jf
iCBkkFlkSetj6jebtnCh1yrFQ+xBubbY8QlASfSuIalhMmDTRAZHWfWz3CIHvbwCg7WOATEUB2YfVhnq30bpQOafT6SeQ/sZC8p68z0DjrYY
CndJ1yoqm9LIMfTU8MpEk6Pg8m/w9nnuVOfNns4S+FMbvEPIiZB4evsk3V9WOq0RQftChq5HZii7q8FXOCtopUvoBOIsxFG9zNZtQEeli70H
oCqjSRDmA50ylMxdVdmzxAXUYZ3d43zzClxI53YR3Av6EjwegfQ0tPPR9yiOoUIWOgmgSdAEEKQxU7dsymDK5EQBU4dDuOHnwJDNeDs53lz3
l6YHvZr2uMr2WooIvBoq6pOdaozvY8NGu8q03tDDMTGfepiwRojUYLojQMUwBonu6BlIzfgoj31k0Q0BhnhAYZLcOnBTSAu7PakgJLnPFEhm
z6gWdjkHmlFirgS3txs6AqAfP0K+3AOVM+tV9UO2o6b77lrHnY04j2rjIwgi+OpHx6+jWyPMevOt9b2ST7NFQga1KjrSZHFYbQcPad+JqUsw
w6TZoN7iyTpUTW+YeDss/Pp/FyvcUsz1M76bd+3szW2OUmJR61WcXgsmEjhEoTCL5G+DoTnM8qWfsRoivddKt3cHRzfifMXDZlqBl8zQWrFA
aK3pREkJLZDM65mErqdEtsj2+mbYbYUv0Zl4a3aad0d3Ro1allWy41wqYvLre619ZmuA7PXUx32rwIYQOjTQBwoJLpjJl2H5IRg+GiNE8jvy
UcmVU2fDRqcBiXgpRLhh8Qkse9KVKpae2LibTvyvgoUNIpEE+yhhg62+965MDVId/s2KIu0rYozRb2Jd/Y1Nk171T77tHB78wdyKMy3vGOiS
EZ9WHDooNJkEijIMc7UtAaIqezT+X4rwdytaRIoxr6Qz15TtDLDB8BiwdXN7qWgAutONSLcI9rHTqZFz2xXSEpIdkD12tRQ7IcdrwjdpU2u5
Q8UjOyFZvTYorQrTl0FFeyurmlIhcxghKB6MbaARiVfuZJpHupn71Q7FUO6R0ucsuHcueKGY2hpUXlAEfJ7mKB2ax5WusdDIqdyKYPPGBRdi
mQdeMdbE1LXbUrHDvXk0DpXkoxTUkY0NHAJvMyw1fA5kmfTpKSTpJHDJZmyEKMc99dTR9XgfRJHJ7qQJFKuptIXV3qhTaywoerkSGU9M2zPf
U37pA4aInig8t+yEZKOiiOrTRQ+Hs90uEYcIsntsk+unCLJMUR0Thnctp+Trv3VgUcJIz3LR2lG1YYOKFL5J8VA4xt/CPfXt9nvpRL5Pfq68
WB7mRhAZZx+OWo+Fk6XDGzPahNb3m8iA6hcEKT/YNWFmRScoow40nqjzIm2Qc8rtoZRWL0pGUODxQTZAMoEqz9kknwnL4T63RiYeRuvM3dGp
WE2dU9hrhsKgKqKhdOz8xwxht20dGoiA2XBhpAEw9KAQ6BdKEYn2rkNplHEgQGO5cCfOmMtR7Mdn1td64n4Ce1EG1RIIsjQrsuer17qPNjTA
DtR6oEd3J07myO2jwiLmY6WjAcYb0FxkohnTk1u7IyaJ56XPCEJPW4QW3FCQiDAQ1Ctipioomwu2poBdh7a3BCHmBEGNAgjQSfafDuu9rRKy
5lBGCbgTqx7vzAuyhCoBBwYjZHm6rVIkjfpwF0JYPTQzleBwENebt366c4UYeHHsEkrJ0+hvd3yKKUUdfE96e6+7tMW2+SW6veVfbdFBqJoB
SBohvtoWVBBFabaQwYAmZHTY6BkgWYGFRrEQLyrlcYewp5OHVes3pShHWkGQc5wazjYvFT3E4YR2feeTPldsM6r0NVUHeXpCiQSBwiQcHByp
X23Am6yDp+mMnLK6MjQUrC5ke9a9UzPlw29iaJnjRdfJ46DibdnBK/KZlBSYJX1euOg3FVIkRhQ5LsroaY1MNNcO/huoO0OjY+3vyc6xh7dy
J9lQTAINDZW3LAPK7rdbQvIQHTYVIIlFdNVShkxSlyn3OmfKd5Yk/c9ZJwd/mmOzV9anq11BbwcmtbeAuN71q2a8wY1CBi6CIIWZzaQy4P20
UKZ3nWp+9dPghq9ndRZ+xZpjGCYHFHKyGSt2qmoiREkQUjA0QoDMFfGGRorsfcAXMZS0bLNct9kZKVW0QvSDwoL37VHB3bB/VLhPEgV6b6yy
0QdZPaokBn7vTFIb1O53MwNkBfhDZlKbEtsRQxKQZm2di6EHXJRiajSqtdSZ70MuIkdNcnHEOcRmy0o1dFSDdZMKnk6VyfSy5wZQHEUUOb5b
yV9eMFNF9rDy9YZG00NBXNBSij+tyM5mJsVclTi/OjpkVMqbNvvfhzPYh6nDrJHGKrnv3AheEJmsM++a60a4ynp+U8OmFY2owKW/Ale0v3hn
k2zdTcLfs+zrKQySQ+nhk8QLiwkISgITs1YSddOBgHz1A+YmgcAGkpC3uQ8FEwB6OjUgw8j51eJdFDS/OYcBQVgx5AEEAIwNRAcW4SI0uZdR
XegtSloMhcFECX1lsxm+HNphTzRQsTHmdsyapTmMgY+4wnswdmxnrW4afXxMJj2cwkh/DQddaD2FuudThEo2G/SiZpsDND5LlRpIUOwpiGn4
hdnwTeAsPfZTHx3mtBOjD1J2BS9e78qy9/hHamSLPZMqD8UYRyUSOyjZhQQzw0dRIG8U3y69z57mu4WbPRfLPeuHLStUHzTUN0Bk16yplqdv
imYAe7CdBoA63N7PWCNiMTbMkMQ7mP6N9b5rzyRLkmwIum4gQAZqxUlFK5YsBChVF3bsRCkTbq0glJoyKQc2AKaml+nevV+XhD20urgzbWIK
KMirEdM5lgaSd0Opp3smqioKJKm8LFIh1Qvim06Q+mbGQcpOJUxjHd5gVi1v7qSjqZ+0xFW2CkIO1CiAKhi4DoaQGgu80DGFnYSpoGYX2Y7J
BFDcutZsMn7WmNFIiEe9ppUYCYUpEuhLaK0mOzN62hB1d3edTrIBQWQ9MrsunjqCnj1L187xDMRTEcCgkoMDe1szS2wAGAYiQeU+T8ddr3QH
goGXPlJxsSh4fUHuh7FLrVKrg984QhMNiejz1Nmabjzu5o4cyFVomhoMZBi6zSogxaA4oGmNEE7IR3uLczJRRup8FboyMJQtRmACpFVAkjdz
myT1LW5cdg+82HZFTLEIJAKywwgbuRhZDE4hozBOXVskVUloc7qYrskqekwSTB86c8VA4SloW2zv0sI6IiyBoxnpDZZFA5fXZ65Yopa1mrsj
bmywvVAejo0l6uR66oDROGIgRNIQIiCAfBAkx6MaIi73eCELZCOttQhcz5IubCgof+6gIiDb0SAxIp1WtgxV1sDK08t1iCZsQ1fx1f1eR9rl
KwaSUS1rjIB4hdab6bFGxys1q+VdSOseZAh8SOIZvDd1RUxf2QFZzJErwioci3sbg1Zi13qegayy2AYsyDtSZpIwLOtog9nL73yhsWgYFlQJ
0VskwBerXVsmuPUzS6FLrLweJjrmZNvJBesKGkbdasvLXr9VAwR0yprvJL347+et2nHL1lWMuFMxOsq7Pe9GkHqMaMtI/LSsrFi9IYgIntlZ
NLOJ6/HXnybgkMEEhnCzwwTAGc/O4jmA5i5MAY+6DK6FC5CNE+CpkiyI0U0OtgKGNGnLCHfBfpMH07csXr1qe3SDynz6Nj58b9nddiHuOjQo
/O8HRfem4NRZ3S/l62eU034lh0yzXe9VM7psOh4pYpHramOJ4aPDJO6LkLpD4QwLN1MyEQj869VMeAoFEL7bQZJBDPc5jaGjLckjn3Ym55Ku
iyYq7vk8Mc/+ts6QcTFhkL20IsKOZo9tc1uKTpYga6LecNZrWN3mLAkD7oEHfv7sZJauvld/O730uMJLvXTiVj/JfFJDBArnHfe2Mlhx1xdc
N/mfz773PRwllH01BfRdEISR6Nnojq78U+GWEaNMdGTNlRf7z8rffWtDpBAzaDaQJFHxIRu6nF1yO/RhQTuzzXqfieQAFe+0iCOiB2DyJJPY
HQIYvep1IRsWVsvQnoNy26IdJJIjLZsnw20Mc4RLBDoUgXj6yQAbLffVBshpviIP0MlrtdvZBMU2j2KFCRShGiETC51T7JFAjxobHY35muuk
wyEtn12JclJD3KEi4+uZ+6F6LoBUwydH1NMDSVN4MXy+HVBhrYtMmZGPxhC/EF16ejhxorfvm8C7vLFDR/rsg0PU5w0sHhQyzHRGV9T6e71o
qZt0Pci7HRz4zOnt+uUwoKNpf6sO5Nnoe5ThO58w8xSHuCdB4HM3A2Iej5Trobmnc9hlFRPIcDqeydSkfL4jcmlJ2TU4Mwsw8ACyLRA7hs0Z
wTgJOE7O++j7n6zWeMoQD3aFEc6uNyFu6uQduxhprwkgPSZAEutrDr7A9xCGvx+ft3wyfW28ocsD8tik2iW1qmP034t42wjGvM7CIaMP9+7z
hAruZwTaSBh1P0b4fEiYMxzuy1xChkoKsYK0/rsxkzRdzTrht3MVFmGWTEVEU+jU4cDZuA9WmHwEzsYHBjB2D+6ln9SeE7E07LU1th0jvRtE
EVM/ZYZtbeWben7c7hBT2ns8muD7O+3wICQ+qHpl95lyEJukziau9DN8yGCTUojT+ZxjxcCwFJQJVK1mrcZpaU1A5mA2mYWBWEyivCx25ec1
4eo7QpybXEs8O53JyQK8gSCrp1Tq0Ui1zLCaYFQWAuUDzm3FEPJlCcp84kkvT2tym9R+d+z3eMfdQ6OsN3teXfiuC+QXw5nWRH9iLb3qt+/+
S4d6knWb8e75uvOADkxJaASUSkyLQQhoKTDcbybEisuXVMLGlShyoRnMMzKWQBZEQ4kxRoq7GjUWRZ4vQpJ2h3liyVpEZxOawYF9vmD4FgIX
1LWBh6epmpdZR05lqKVQFXhiGb48IPZJtUmEhMCYymx40VLmo2STwLKTis4/5b1dPZoUvQTjzJgkJFv0wefMcuk0wzVFlY95MDGQm4xsSP/J
nGaRBJprAFgrspop9sWdJFFcv5/n5yaZN+qqGUTu1sez/RpyltjPTNmSXLvALIeil7h3ZMg9FPCicTz6DvOpFkOo+WZFcYdBqkNGzwYcOi50
beaAYHIPizsxZUn7ElP3cPlOG3weHIfDJp01P+Z2AKZxD54ckOrsnTfOC+vsA94KxPjSjfeZiRkMUSTShgSooiqKc6Va3u0qzyc5ZCpKF3RR
IpFZPDp2oidoZ1fFGldW0sU0etnHjFRHlHlZ73hhMoGkQRFRcruoUZkhlHqcn96EJv8UQKVFMNIVEGRkzHGKKTKpWG7SpRTho+dv96c+JJWD
0H4h6H2DlAXaXpAtAJqQjIdDktrDIKOLu5Ld3au3RDK2X+DzzOVbUpMQuvdwiIjJtKIfqZWD+RZvFu7SV6GsJkdpJUy9ZJjDFE6ZWCxHaBTT
zM/XrNaosqBgyCKOVvbmWpDS95iydBukxts0MKw7tjNUqr4lMQ7kz0fdB5/ClPvi4T49Y5xzKIuDCoigsrIiT6B52J733wx9noDQGOyh+wkQ
gkTs5+e49SyT0jPu29mhgoT49u1pJLRTvI5RdobQOfplOXZme7YVY7EcJJZqqkiig8oMFkgv2ZQ4UtRgtgV285rxom0Prq9+3mTPf5Q0M2p5
ZctqMtuihIgkwR1e6IVytvd3dx4PeubuH17uEbc9OmxdCD+wIcSdVSv2ZDMAKpjxonaFCYCRnd9GKs29LR+W18nkmOPwyz02+2QxgPo9heQP
toZqKJIghqPNDcOZ19s9xbHYb2IvIEN2iQMMMSWI0dTRUsqtgzfKZ5Jx/jdhctY/FKKCHFhJKyIx73dHYfr/HmbrOqVnJLI0SUFTBsXC1Iby
/WVfGHifLgcDYLEnTDtUP7T8+817cGY+2d4eIybgrlW2tMT8mGbtGPMw+w/yj/SCLQI59r47a+bUUg5RLTLXO/nUWgzcd/XyZoPznM7b8WHb
ANKsZ8sn0dng71xDQhWQM5MsydfbmfCWENo8DNPVgn4uRCpipjXBLdiiutdfr9vPyaz7aEkrD6zkdD8dtRo5mDirgkZMsbCkxM+Jo3hszEMb
NqJpNWfo7zW3lxTAAPkiBcZsej5ZpBE+k1Lkrsfa8cb+h9ehNAoyfmm476SexgfB9Z00IY69YTLEetr7pSk7+CPoSKnAAmjbbVCg22MbPAFm
T+rwBJNgQgBxOr1StZT0oqfJ7GM7Zm28tgjBIGg+RBgJdJphjCjMZQZt41g7ZT9mzTJ/pEuisLE7Ow67RfCV48DcKpKjJyiaKmvf4Kfw2wQD
wvuZJDrSPZlw7YexmIq7S0oezkA7e7bbbbziH7d0PEY/pZBfGNhRForvjXvaXMh12rT7ta3YKH2ayYIXikDcDVjpsWxJ5O1S1If+kYBrPh7w
9eNw5DBK2H0eWnodzUx2Bpt9EONbOdJYcAgH1JT1+QAsddAa/Ax1AdkjqV1BhCySdsCpXxopyOiheepZ/UTknrEs358tG6nGPYKvYSg+MqHx
lAE7ZFBVSSBsHc+X7jwYooqS6Oj+CX91RBqXGQ+TPNHaxvHrdj5Sb/M9Ck+HFnI0LQ5+UPZc36tt4kDOBu1Pg5MUZnyzXBRWzYRIswZT+bL3
sS1AxD5jPI9Duku0wyy+LNEQRBVkyym/iazWUPCYI+L+t5/OwO7tbNSA+phnOG3TdLzwNgZ2aii0obBt5MNoeXt+hxIBr1SyO6HRKc29tUDd
E3NImXVWTEtLOcnznRNqa+/URwvH9+DYi7dzMLDajk2XY5ztgdOUVR5JNWJec4iepHCfgUmsoaRHBULIJ+v9uGO1SArsPLz8O8vj8ec4QOcK
QaFapIC2iMo05ikpGYSqRiqo4AUK/WZ3LgZx3fe7hc5FXoijc44dhEketx/GjnF5nI8x1spcsXP3ScQ+o/wP6+IPfQSj2euB6COdIkcnNp3J
0Ncg/l2e93KneOuJyCNjt3cSMpF/i67u8/O+wnxFFThzteNbyi83veIUen3cK8J+fe8+xO2Sz4Q87k88QcK9SOtqoQdkqfKw8lj5Pq3Xp6p6
LKHIZNRJE1DVwaIEmFLJTTaEqQ5hJoEnBMQp97yr5mOThMdCNvM77oO6/Qjl6l/O/O8/l3oIVqQihc1M6Gjy9ciexQ5VMux+eYHc7YF2Fb8S
cdrepEE5H81vvT9Wd+J78n1uti26+9xOOSqHfcXOXOZXnHvEecvhFyPcNr7kTjoe7h3kOb3uPk3k487jheQnrtvekEeQPI+QPcO646y2yDhK
KTPo4X0HJyns65nHJBujvt47m4S5w1hfdxzQ0lLEMcycn48n03zzn5t7rKOUetiF2XCCgmUBAcLlKsKAs4/EOHGXE4Dq5MKnCJ5x3yMPksdQ
XPCqmky71cq3sY/2n73x8O8PCEcTt13fnV8bBp1nbd3HBBy+7bDroL6WR574vb6hf7EvxG07C7JWnFm+7jhOY5j6naeRT8oDvJ3fUvkhFfu5
CounmHXaqxNGnKikDDkSaNLJCw4kKJFoFiDElEIqumwXez+Xkp6pYAV48/xKyEioZgqHd1RKX5emrEwpAkfMerqy1zNuG/HcFSwe+9JTJ3kO
54OPdbe7q9OdvBjj/Bk4xknSCirXRbV7ulGnpKZGw7MuSc8P2Jhq9VtszLMkqJjPxMMTFQ9iMEmf0XMvIw7QU9ydGeTf7+Hbw/AElDc63++0
2bCKHcnkphaa1Z/wbukO1yXZcQMA+35EEb2MDfnfRrvJ+zrXDfpXADd2B8kt57ZpSW3e1UfJ8GHcSeHlLoSeAkNp7S9E3wuczpcnAHznh76F
EY/RDIKgKpMYVf1Huod+TPMb2azLS3thctakqCmB17AVCtmaGIxQnvkIl22+dm/XYXKXUsxv1/OJ5PIQ4nDO8BH8UxDkZ0rIFfw1zDT+F52a
iuIG8KergCiZIyDqUgsnRDMEBd1SKU5kPPu54D1f2jro8nNQxDIiyvwXfp4evrPX+jUO5ziiydnsyZwr/slgiiCRuADzBPrtiB+WDoDY6gEr
eQFwJZz87K+TjAKkm/kSeNDvo4sUHgW/q8O3ZlpOTEigdulQ7DnjxZ4pGeKANyGtgFcZ2dkBWAqAlMIUcpaoGKYKjiUxVLQ7ck1oNHSGaxvz
c1q4zZ3nsz2/M8d4cJDZh4RCE0b3yek8r/JXvqE/Y9tdlepPXxc/ysUEf5UIXKLh6yeu6/lx7z4WTlTK5V4bDvkaqyT67s3dykVQGsdUmE0x
LLBY0Yp5Ofv7L6kNwR5RzrWwKPYnDrtkafjaB+kA+u9eYcebiMIASvZxVQ+wxJxChU3xZrWrmWNK6jp/sSZqWLN7ESmT0Dt9Y0YvI/a9M1ev
Ouj9qZ+xlYzmcFwaiq/jTk4IfHz7m2obHqe9RkuZHJRhLIWsQUVFUFBS9JoKC9LuZo+egyHhBn4u0GcPyT5po7WHtN7z65kxWKosN4fmB7vf
VELw4c11Azt93C/H8Ne4l2+n6tPfb/uxB6rXKdpjzAM7IO5An0kfHI1FBOlGQNdcod3BVqZLF/KmOs5hX35s0gZ3zUzud8B5YVC+OZCoP6Zk
N7oVDtnS7+cuSt8YuOPK+A1Wg0BUy4vaN4r91JF+kx2J1ISGgyQ+lJPS0OL+sIby5k0SEDADikIGtLiFSTPZh03BPhh6oMFZZnlp0LQQABAd
qNkBQNQtCLrfWGhswZHQM8nfjOH3dd3usV4u+whJ0SK1ciTBBDtgbmtcYvfLm1vci813PRESYvrA+HRHCKO6IApsG8EuEYYB+ZLkoFEKGrSV
oBEYY21HrSs8oWnFH1y/KqwcIF+htwSMMkUo8GKJ0Dm4TlFINK4e/nnXOTgje3HvRx15NSLAxKFC+OItbvhkjCiRo7ftomCSWdm23JDJACkU
To74onTvxBXvQSckaUN4STZIf5aCwj5Gp5anH6revOHSreryylNVdrEmXbI44XOF3Wg9W/N94f36PO+Og5A8KOpFNFnprZ/1nm64RfiHZ2Y+
dodgxe/XgzaHToPiykMQLpNHjyJrb455oZWQ0b3PFS6ewRWCjcwzd63q2tMNOGy5niF42JwGIFsgnCBOL6IkxeqyaeckBNVbl1mxJmysy6w9
W5s3rWJqq5MiSQIhSEYV4ZhwMKBi7yRADvLbTlT/43IBDiQ1A65oP8kAYQAcCEZBz3WvOtI4492UOey72X1uke+TE5q8DVEZdBR+tScQFCoA
CicRTzq1FyQKiSx16fQZkTnbm9XJJtEGdA+kBJEkWh2PIbkY1CAfsi97im+t+HaakNKqitpmH2TSHDShZmWUwPFD0nx8WWMuvGG5uQKy+gyF
6prA3OyCGYu6fTCozAyWJmymHSZ7uyXZU6A25sALvl+unj1oaE9AYYYIHk2KpkgTa9nUGo35YmK7QXO9IW2zXYRSNLYQnoEHru6dfTvWmHi1
37vz1tMUKiiiU6zOY2dWxJEkGIN7TBFIjxoVdDCL0PbGiHjr4FgHYZvwgHuTwpRFHFzMMPTQ8MvdQTpzxdOmoeXbrUzC0rN06zOyTOy5iiDT
BYTXSCw6QCgQGKnRuTVgxZmGUECGMtZFhhxHCIsEe+7ezZfh1IMcVEipQE1D9KMiOIiIgC7ImZMd9sYezQ9MrDt8EM+Krk4+ub5oz5NFTWme
bOx98dSkgg4iSTSQfEB1wZQsbur1Zc5wGDmrpBG9LpTqbDwhwxfNIgAgExEkrg08h4pJSb1m3eREOrmIXmFtMhxmryWZrdIYWl2az53QFw2p
ZzCml1zd0bLrdEgpQE7MEhgmBqRDZpwYZUfnAqicd7iu7GOwYh2Zi5EyMy6jMYYwdjoSNwJwQ2eUXzrerznl1Be2Kvw+E6q0ffRTbphn1jk5
yO/SEj1Ifie9re5vRbPiLcwLrXjWtDdNYW0uacJzZVj/a9GHw4vW73asYKiL2+gJoYjbyWpD11N8BEni5o4Kc5xH3abu4Hpkmh6eMc5O1Z4a
G1Cg1qRZEqEoJI46DmI6N+TXzsIM6GnrQPNxbc8/Ga7edldHWodM0aOLBVGDBfDVGCI8ptmBT7lVkUFBQoBYI/Q+h7SFodWOtXvOgn1HLE6g
84RBIpQEaYB04hFDjpmJpOJcyb1Q2n4aofFCbuogK/VoOoGoWo3AgOwNeBAWuhK3RRzekOrHux63oMkUlyEEdBAEtJyoVHfQuxdAclg3FUQV
MsIDJr1qJ7myY8nb1s+Q6bmN1UCvMmdjBxIzNCJDdCtEeRlF3kc5bkTfCmZq1Lbs3QyozwZnKceLLo0OQuZa81vDVyGetvr310LOQveYqID8
2FZNFigsKypR+Eq5ux85r4N5zmvWz4Gt6kNt7MWCBB1szAmCCQmU534KywrsudUVPLt7MAKt49UmCgaJWVCN1FGOGg8KME4O6kh9bcgcaAeA
2uLuQLu3GDkiTtQhYgUxcITMqpdATJDAe7Ew5Iw7EBvuezyHXnxNMNGr34+NLvdTy05EFgKKoiDINiVCcTCH6eOsE+cHwlcYIyKCxYb3ZkmU
qyZ6cg+DwoyRbFyrS7SGXg5MBw16HFOLq+DnLp3XEWEMOsRZku+2HzLw8bojZUEGDtdmSOqXhBM7Jxikl88hcI8KoEy9cuokdMLuXoHGK+7E
idHQ7rHxVsFBGET36cGO0JgPVuSaQ2RPSy9alxa1tdbW6eThG3O5iaUE/E7k6XSQ0zo1Mp/FVKekUwOiOyBQ4QsNhwh1zL616pQiKWlY6qzX
ObvN7yq05cCBA38UiMoWsOxcDq0M3AcdGRfVxVRRGgUTBgWyr6q/SgUcneq9dY+JHtDv1x8fBhD71rkTfXRgma9aPmXz09TnLKKKUk2rBpEj
DFwCyDKg5Py/dYKXmr0ZDAJFkbcBDBMQiAAxOlHR1lEuwfFLGvONgSQzBMPPB1oVFkEirxigweEIAPRpxJBtMylLQIiXkOBJ6VkUYgGUCHZR
ZO06U40JG9KZyUHeGyIvUsTZElIhUl7MDZ4coU8G6v3+qg7PS8LgnX13hvYo09IcVxTAIXweu+AXaGywZ1F1Q15ps2ANAEhABBJ4te7yUEzJ
cj0YCBKwJmU/aQ2oEpKol57HA4rnrNB/wvvB5xCe/AhwECRJCAWwIcN8bPsgbanTmROkUK8V6YF1SJoyZ3LHvc5P1jkT0WSSRohdkLhksrHC
L+vE4wxRcEqWwx5gYZiSPmV5WmrBRIQHQ1LBCabliGcNuJdUZZPhUc2V2fTQoQNwFh80whqgdDpnoGpBls5M0mE2sxh5ePOTfzNnAp6OzZuj
4BEFEzL6hoPjO0XEMVhiSeGyGgDz3JdHWyx9ZzCc8zrphhSqj5bLSx9U89UPrzmZkOHzoKm1Y7jWOsCijMExgMeXBft8fFNxSIeC8Fve0AQ8
7O7NbbPMNeHmaDcNELOTM3ECRgMiV6IRo7lWYFqtT89AtiXtoqeTMdCirEqdsxsj4cfvuu3xfZzeTcul8oprl1bNu5x3yOI7thZZSlmb+DBn
wywYhgYoRgZNXMzTRtYSQyTlJhRIDQ5msFWIdbhnNUy1awtrzh68b1vTMRYOWCwXeFDwfCiLrYUqVMIazwV0ZZBSE9oTWxPW7PPiyp2zvzeI
m+UEAH6BiFBIEkgrTGpEsHO3GoyrrbbyRwvPtU7750OhenSxSCyBHvYViIIMUWbYQ+V1Trmt6z3TpJ1IgcQxJ3u85lnl665l1hvXLnsHac2A
F6RVgKbcVgvlnfiiJNuv2049vyeqGk9v+t/lqmp5RlZVDhSRkSqGXVukbX0WsNKUEMf1um7XCbBwNeOK93kmagN5rUm4QdOhlvNFVVm9lsLS
VSM1n3wKrZBP3L3mxbrTkuAgQCszXJqT4fV4dHJQVYyySdJC0BKVoK6CfvZxm3R1Tnr3htDo3Tww8MeapP0HSnWwvRjQ/IcN2AeoDbga7kD8
GBw0pZRZ31y6uMyJIYBB8YR+NTNEllqLNFzouCySFSl2ZmrvKvXMeM1ijEVj6bId6uX28fp3uecs2M9fMNbhBh9DKeSMMhkhwSKB2ahT4CMM
NyQsDU0dw8Bk3sqgRacF4gvFsZJ2NnAA5HExXgwRqKQEhK0zxyA9KEe7mpqxi1EcJgwCYCZVw5ETmJJci5BHIiIigoLERiMEg9zlsm+956+L
nIghv9x8fggoH4K9dBol6p+BqGkHGUpaWx/Oys/s1RFH/AJLEiHdXYHL/LR3ndCruEneBCWnr1rPGF1gU/V5AaPEwvWPem8fSvykMfAeDA7j
RLGcJ1ZCf4MLJNwPJA8ipFxIF6gYffECUISgBtj7Q8P9J86cfdyURu93V1Px10Q7BIkzSBUlNUQRIFINIIQQsshTMSQgPeGnjJEmlU6qpArb
4EwkS7jIF6w8TPUTFRUjRMC1epsBJJoIkqtBCbIZD8wNaQWHbOMP76GIaHTQQO9bbvWwLlzl3Xep07bHnCgqguOrKAiHAlk2OonAKarYutej
y7rBvOh4QEHLsHLam9vzz7XNKrNhgLFkl7dJAyHEk999qD+DIot8lhJywyXLP8aqULUOgRPcqbGTA46tVrjIqc6wzl07ujXALzW8ORLlh0lU
kIS2RNVAEwJTLuYsUiyx/HuQ4nduMhVSkWAUgEzJMhGZqUC8BCMtwJ71zMMOm+2xcSo6XdKlMs4eMzJqhzVhhj4zbodFHZj1vJjpFrNI23dq
PY7kRzX6TsfJz7xvDfB4+68WgI+7XI+HbtgfW2I90clz+Hjz3rgR605B0usAKyk1ldhbndCQjo3jfclgb7B+Pjxf1bLrVktopdTepIbCE+Jg
wQVvxEDohwYKB8RerzeIJ19Lc4oIHqqFUopQR5p14zkZl0s6baiXCKSimImDFCvj7TmR9zAsnUtn5MblbFEnHunTTu/Rm4YYYOXfd1ENF5lO
zWKy9c1pMBveaTd3TCrqUnnRw26EtC8poDMD6Q9MNurys7iSlC0P6Q8yIScufKeR5ST2iktWpbZWq/Ckw7BDPjpobHxWHygFdgMy/T937ONb
bjMyyqz6+hCTrA9azwTBxJW+25BI5agittkRhhZ6kJF8/ZvfATzic4YmiiaaaApEr5Q5BEhqAwjJXSVJqSMzgUFMQqiGXLhyAjgGlNoy0QrT
CUMoksJBGSAWQMouEUQ0xkDon+Hced5VZFlRYY4l0UA5pXsJ+cymIjWUthgIi2mGVv1rDUjBGGvpDACnt8DUnm1gDCy+3mVMtbbotR1mAzJW
oix3ySy5KbIUQpE1D209j98dK8O707/L8H9cn5s9u5fzfbi45h5SzVSjpsiIfHhieREC9BO+fIhePV78/O5VmNNNo8RnBkLjMFTBWcITTFBR
El0xpfNxdDQQrmEKa4hTlObDq70G1YsnMuhByy24zhD9ib/js3ok6lsh/3f/DenzZdlKpTuZa4plAxhJ+tn7kNjGbns5NQWZqCTR5u52UDc5
ZNOU+Z0IOdJ+PG+iTchzzMn5ccNqoFBEXIPk3z71iR5440w7k1nEnb0+g4RSEPCfIe31pw2UsI8TWtYxDHcgQyVTjDbjISaSUceZF25FMO4x
7rHGnErJWfsYVgRZHjA4Ic4QKGhaGt6Lpqq2K6zEuWHU3EiDBnUSwIjWbGGEdyCPqkASkVSlVfrAL64EByRaApEGId4EacgEoUE2kE/fBkJq
BGhFoaU94nYiGKq7QmjT6HWaMuyxIzNRu/pdHOb3K12ThPYvbEJ49j/ud3ExixUK0TYy0tVOoAcgYYEhxNBPgPz8Pnle3Y2yQh2CKQPtzILB
MoBQUORkPgfb4bAvfsG5JxUO9QXkvd2XKgXcEYHsIXy5JSfq8+zWxRGSVXQzSM9l3FVUFgIqJRJibtyeVicIjXdMz8453bqOFpEUUneBOUSH
QCTOUePW8ntk4W0AY/rhMNr5fn6HLw8eC7Kja6I0JOiez4B53xVVTPkOEDsJ4NeYZDv6sgoG8DmAflSBPby9lLEfVpPC4rH97TUE+ogsiuwu
MTCyU0WQwb6Pnmg269nOrqP96l03dTfnUq85C4Q6eCqrA5DoMRtZT33FB31mcUuhhRU1F/AvXlxsaxWob+MgF8AJ3SKR9XzyTztVxzEVgerF
FMwhohsEP0b2jQPuTC3dJ3I/v+u3eBUc5w1GtSFW8viv7/j89H4Qi1HSVutV3EH3593t7raOoaNaJqkzLBSBoUDWt7tSwE6T4HvwnEIdOwjy
SE4upINiCh1JNrRgRwfyEB8E3TzOb29vU59I4xFpRBFdl2VBRRKYSHRKIkCRYdZaRVUFFE2/p3KuSBuPE677GKJs7cPZayFHj0TdwQeiJ0kq
iZqkYmgEKCheUpklLqTIKSlKKAImg88xTZDy0Utoi5PT8ezn3HM9XPA5vV0i4MerBzz58tFa29z0B+J47mv0zFDyIIy6p9fLeRA4BeYGApUL
JzMPzyATzAPXr5kgYGfUlOageywjjc/nYaOI9rEysVvhzaPIlgoq9e6aGBpG1VFg/4M3td7rQNfNJA+j0ogiLFAUgCfjOBoQ7g7sTNwsVV3B
ha/Lr0/K6prsLDw9pQGl2YdYmHrdLvx9brlNgxxRZhyA20h9fDH5CnuByPj5IoeKJ/274Ie6BmShUH9ZCLn7H0hiE3fOTug8D9echD1ZnYH0
1yHmh3a4KvesyDnKXF104mx9nFMpbfaflq9y7DCpCgVsiM5RW2IKLiLcslcjWHBTEccNTn52rv/Dv9BMOrZ4pxnztgiecOuj0e4AwJd7U6sE
RR8CA6k0HWdpy9RyeobbbnY7qr023LLerCOhPUoVjgCcM9ghoUPBuEBrZzYUSZSAYPcNmDB/fYQsVUX8odgUnVIDKgy3XkYv2XlB3kcL0zfI
o/gc2tZze8/TfMgjNp/OwqYlRQ4uUEIE6R0VOLCGC4kj9v6VKnkt/5J80sKif0S7oM6RavJYsXNSxV92aohkICmhUhiUkFMSHB4+++zO+9vg
s7GaN8pZwi7msQQ0y09sbUm57k6M41EG6AmZCmQQZlR/Y6wZi60rI1iBMR/mGrMMxojXVuBtdhxDrbjRnvG+W4BOKT1dSCMEyz/GFAGrEOel
2mzFc7Y64nwBjhRI5yEIsEAkCj2tsYCDj4ZNzdzGlblvVmvGsee0wIYnhnb2giKIjomUBOyOaKIbs9LJUybzTEsSRqXprVBkQN2BTUtVOGiH
1AinCW8RmYVQecBQDEi7IkXEKyAZUCZzvdDZFztRGiI3esmE9jEKNLFtJECWRWyEiNChrEA5QZGIplpBEQCUSed6uaMBkaPJ05Ilv3Iue6nD
1ro8LMjZNLZHeInRIwIVBiSNHZBlZtsaCQREdNQ9DacYZMOdJizAmWH1WnRswMArQnrmWIFEBYu+Lc9nnZlgloQkYB5FKXfXRhe6HjxSfIli
CePEvnWLHtIjoiqCB6SD23BIDSM0g+hI6ruxYBoLTGaBWrm0xJ5Yq+ZvVHc10pqqnqoREyVAST7XqsPXS6tPW4yIgOdCvKIJnIIwIGGiOWB2
kk1eNXIztR2J757zE58++Z155fFDHDNBN6NOkh3sgZuasnIblzaeqE9ZSPO0GJrvo2KBtKwBWti7ymuM9YRRQhj4bIHiu32bvklD1vPWzBa9
XztKQrfLKIqLXnRMiMkpKLlxUVEJUKBBA11QxfjCa1bhQ1hYaJD0yS83TIZvWTF9WsPBHYvBqlSBxid0NO3bLhVamie9TD4W2M8iHGYetVvw
U8+b7NbuFOtq8W+3MXy+88lN+tGtU9IciLE356GDYS2Yw0lMYQJ3nZfVY75qhexFwBoII6Zr0bzf65OQnoJ769nkDayekWH6fby1NZbZNSpx
kEMlQ0GlTFWcIggaCgICEWUwlJoIKiRNIml/hty/h39kIlVfQ2Ps5BnX6zEMQ0HbmFNmCB9ZQoSJWkQipipCIp3fXRRDCVc3vBFE2lBCkVPo
WMcfpOjRTE0fGwvl2eHj463BDg8uhZzhQyQ0P1zU/HnRARFBnpic+7Qqb7bL7eAGIkH2zirPIL8gH8MTbsKHAh+HFvhYYkn4yMANM97r7/+3
8Ov4eifPL61SGcTK+zxHr5L8HkWH5ogAACJ9Uz4D6fHFdC7kk6DyrOImFUkn/a2jvYbMxO9Wa2EGBtmABVALEnC4FUyJ/FxK+YScEmkkFIiq
CiiKgyciqJmGWipU3aOahILILJ9xYQ64LZAC0WgsuVAVwXwDhxNL9NH+7u+ujgHDZQaB4jz3QDY8JUpIki/HArJ/P1qm68Kht12/wJN3oXw+
BfMX9wF9nw8328+1oOiHdTIJklAnoRAQliYUkkVDQlKlEaxFyBaswyYpYAmtJlxQWyJjLtfrtj9A5UHy5mRBNSxugC4gALwkRT/f7gTYEOO3
n4Pk/r9/y4fPzuC+4Adnc4A7/rl7BOwOp5gBkQWCG9r+bMGCED6h4H/TSLykgXG6BAwQenARPR9t/pYxkhkRJJEMLWEWYzOE4FAREJhkzgFE
SicjpU/Ue2HsxKUTKyMgikMD7P9cANexfOqooQKEhmSWqAqSmgCIighaA7kf/fKCWhB13D00fHh8g1mYpwtQAkGrAIiZBalpTKbWoRcgiSFY
Y1NpIdoRcuSbDQ2iV1lGIIWSyKNTlohEoKCUsHr+z+vu3vtgu5iqf/BilYlgqmomAZUCmVSliBU0HqF2lTSrx2T75e5FEOBIb0qhMEEhBoHa
RdlQ5+pDtk8ySnpD8INS0ltjcccgiQtYns9PHs33E17Tz9QBf5Q0FCkQUI9EBV7d/AO/ZdD1wD9h4YAJ12Pw/dweG55O/ImZ9xJiP71j+/HL
coCiyILOiCyHiP/JqyOh1lw25Dk9WpmG8ERGMeLYGn+HK5yROX9UdSagh0P2wPcGfin0QOfF5dhvHxVkD5nSdzbQbIQN88TPZIEh6sCE+BkA
OcPdv3J8OO5CSDiDN1GU0HcY7v+78RfcJxOST3y8Ikh/jAYE9N9ZbKCK7f7cvpowE6hnbjWx6/ICH9BJEkgCBE22h5MDmCiZWlt7NMvSM+D0
IxB9kP5xx1nylcBD0wTsO4ImvUn7dGc1OJUUUahFcatZMb7qrAUlVFmGUn0miCEjjx8ZOIoIOQgUCjEif7vlxV4IvAiSmml6ln63A+37oTZT
gnUmEppkeHB7R+Q2lsngdz8p+Ovf6/D5Pv0GhRVPlk1oL+AMof2dkPrUD8RP76jeeW+vKb1Bm6qikvnDNn39a5X/Jyj0GnBggeJhbAUDRWzz
Ek+9T9B8KhPVYGkDRGZZFRMzBJURUZgA3stR283tKYju8o1UrjwigCo+URaUmVKKLTViH1DDsQOIfD1PwxGcxZg2ygoInGzDBuzEMZpHUg/x
wxpr90n+W5trb8RSOg/SGYyVWIBYhzGcUBgJYYDTKYzOOEZ9q/GMns3zQbwWuLocNgcTs4Yo/7YWSI/j3nQbrzDKhnJ1Ovno46uW6+fseRFL
uvRooIAkLfQg/yIp4/XfgpITAMSj+AeGHX1TToKdAHxe78kfKB7oH492dvD7e3j39cy5p/ldA8+tPWT++2Isz7fkIz7lz9p950ycchKIkmkx
2JU+6cgA4A2IRJxsAoCJJhSqf3k+MB+s23jXXAwoMYo/32wQZVQvh8PODBOXGXKnDeEH8z90bBZ6jIoB+WMa2CPXFDhdhE2VTDlrGnAuU2F2
04JsyC5cC5dMgqhIQ5cEllVCEU0g1iHECEwqhnZfyFgRMdkAnZRa3xGDjQ1lBZFwVKcaDGRMP4jr5zQTZJNMCsiPL9X9+H79iq898JgqL0sq
4QUwuFVQVTKTOnLtpnGQ0UOKY0ZkQMmHdI80/q2NQdYLpklYvdlPdlO3apiMUZrMmnUMH4yiCPGVUfTXVozyW7tvq4pl2mcpURfz3Vik5Zx+
oB39/+MOugOB9qBh8vx8/qUqYHSjVE+Ul3Vpq+3QcLs7l4B224JmHKlwoslVDwHwdHz17pPt5VO40xTk5UUFNVe4MYpnJMcJZMUZatoTE2QU
cC5MUQiJlzqUmcTKgLr+ZPO0MRJp2cqiE4isNY3Mi56xRRsQHw5baFKUd8oOk8Jaa0Rk0tcFpVpB4wrCREIKYJcAFEVRgAsCa50MwxGyTNFT
8HDpBSV6C3OBC0adFicDAqJSpjZZKHAT7YAaCgTYA5+mcJl4Cr63Sd3D4et2A/dOxmNAUZKGcjtk8/VmC5Sh9WuCgtGW0KGkFUzC4rCpxh90
OAQ95qQDoEJO1jFgsCzntt5IW57lnhJ7DCh4TVQ1qlbCqohdaCQpkQiCyAdoRMp+xgG5nMVSllVFX3jTprsThUkpLEFMS0PjYRBCNJS/ZG0F
IOoT/bgmNItNKUlIQUVCUpU1BdmCYMBRVDbWEQV9salDUuYYjRErVINCTccTEKGZYO3+vt24wbyqny7Hz+yx9K9BwN5Nba0e8h1IfQ15L3+v
2XiaqIe+MxDTdaMQ+GvcdKetgQ7PiDPZ+VA80xcz7vpx6svXkO755Pv6w3Vgb7qs2il45Wt41sk3tD1fQ9JYyfrZScuLeijTkiigLJ+LJ8kM
nal4zMStULSx/JDGpMZMeTAxKO5ATGJ/jfNKmbUrJ8TimhDxF7CnpDN1ZjqOTxQ64WHSFO5zC6pTqlmwdYFOczs5eNSLBmrKM/gEBMQ1ugeE
HVncGE26SZ/RzIHBWcLaYig0yM2MD2yTBQUYquCXaH990wRdVQVusguMYhh6lh9QPmkCRB6ShkZA6FIdVTUTJiC8Y0dMAE4qC+zbXO9cKJ3X
IOVWBuRa16bIPNIN2ItsMLMVfE9Pf6nZ87c51DDtbQp50FDBBBgxjNIWCLBQUVlrXEyFeqB7vcepsctpxBAfHw8FA1DwDyvJ8U5JPEmumtev
rEPgfwqiyBseTJze4TZ0J0YFCXoeeaF+UoG4CHBPus3w9xrQYIRRPAr1vNNDrKEDDRhF3CAHxqAADyBP5QlAFPlSbL5ZeXQskKh2ay9Ms+br
SaCbUsc7XH87Cmzoptg9Xb0fWZsLYbYG8hUYp8vpcBUdV1YHQGe8Fdh6pch8TCT/oQJV02Sh3IeSIi0DsZrD8IDZwxwzWnUJkaZm1eaKalpF
mWlClNBKupTCTUjS5DoNaB1o0cSc4Q3BCf++3sjY6fz7uxVnH0RiYzl98J+oqSQJV22gDNzJBTIERgOQf23KFEAqUFjSIHEhtzCJAV4AE94G
vS9/zc/Co1PvgdyhNiBP4QVaKPA+x0eFKKQqqhHyVT6WL4xEhOXTl47mJAdckSQSHx1JQ6a6skIc3TkiChPKcmntPVuTTVZmdzV0l1iY0f72
TFc9+KS4GddHOZA7TjCuV100pJAu1AUDBHaVy61ocS3k4lvHe5XRRNAxKaMmC445uKAaqwWp0ha0C6kImjjyYk3MIGCbF/5yEJvEJiSE7dVg
gWAgZmOUNE0vhsMYzmLDqZq9XoHDlpVBmiJmZsio/2+pmMoLFLYuRLA3U5MIMGDdvSCjmR0JlM7375X21fSWd9NQw04kCYETrhDkzu/E5uwh
RhWCiJCUIMGrDNF9K9UFW7TAlBnWgl3csmCeJE/9iCB6fH+Kzxu6netAlMURgstdCF0qls+M/PDm7pvE+GKogk6kCRXQixtqV+IPUkOkRmiW
WQJQGc1sp550d3kgREDZIvQNurSBvZ8mpm++S01nLpxFk3Gu13QyWPWbdN1tzDvrWtm+ZRz2nJ2G8eOBuhFEaSwSqJb4OXcE8tBkPGWhA42V
M2csXaFPKfLrw1xOzOcOh98sD26fVpbpxVh31ZiJd5NaNOAsRe13bzWnXe8JrU44QgwZPQ1lNzRrezthrpDxzWWlaMEVAPbDjOmR0VSbZoym
csAwRYKZsslYCyNzvXDGzTvRetZv7nYBhKWpqMlLSiTkHyzeaFTGJrVxNZ4pgry0VRIibQIySB9nb9z0eKqEeY6osX9PGAGTlnaaTSdU9auo
bSucGwGZlxmUWq7a/Wua1WqxmeDLh05ExvwmPiliu5bDZh4TCQZg7zMaBWQBD3lJM4hOSYSaTAPU/bhpQ1JCh11PCa8XOemwMHWDn220cd9P
SNpNoXUFJSw0w6YsO7SaSFeCpcuDprIoaS1E6MO02Ozulh0daCOEvmed01vV4TTLqgVrUgsIUEV0fWsOuuAYrPzZDbDbDSBNpCdQINVDEFNU
qwKnjObuq8T2avTDaQxCTjA5OFvNT1S8AvXCRnN4aTb01LGoLCaZKMDEDGQKlZUQ+jcqZNz4CWQQRGFggHDIB0kO5uGwjEMnwCQ0ZChqkKBZ
YWccZqM5Z4/y6cyEgJMeX4eYbfKxIj8c+6/V+GrN3YftlfjPskPvQit7LqhRnSa8WT+PRJZNa3nD1d9teioH/EkGJIIrALpnAYd0zPiXWXwh
Udj3/QnNaubMnjxYmvjhpZJ0FumeGVBZEYs3mxy/SD7vMR2u4e++PodR7RZQbmTMqMYZkyKMjhwOByfh/pf8t9zdV9/HSfoh7aghAZFhFPmm
2yrwkECKIKQpUoRGkVaoPrIpyxPoa+iJ9C6frRJqlBQAdrJZEYALzQE1S5GoDiZO/H+//i7/ly7dzp10Wj+PfU+xdn9jVgWSSBxu73kXUI7Y
d7g/qVC4YcFy7Q+DwX1KCaT462h0QR2Af8dbSB8xT6kkSpwJtA8NCfx6j3Kj3r5eMjXy5p0JoCkoaChiJJAdN6Eie2DZEQBZ/4BUBJPRs9TP
5kWHd/lNPe+nnrtdT9CUf1f58aDSIyIiiIkxLEn/Wca/zw/5R06Y/SHhUK0ipqaSgKyz+mxiomffw1ppSlN/2WJ2ltIRqkKgshUB5WS/2ln1
2pprIVFhKcMKi20URQ/tQuqBw4Jf2d8P3//ssJukkRPPeYH+75y3MV0wqogwiz/xZSc1CAKQiJ0KABABpx/w/1Pn3fV3UCBGb/VPwm9ViX1f
Z7Po+wfP+r6qx8fq97CfbSD/W1P1H3a2/k/jz0kd/jnXoYz8v1skBvYmsnb/3wMU3lYt/yb3f4lXTI/5zUIShLYUNn6mB1/jGmVhj3ME+mFe
6hKj/cvvP3svJ/A0PPKD0ER0Rkhl0EA86vOsmU/msPz2/0/r/8RypxponXu5dfjK06nDb8j+cBepD/+3/ylE4I/+D6iIGyoG2y8UN+XbcMP7
jImQ2lKOrAlR1abBTgDFP7FCfzEVRH5BGz0c3vcBYYMAwYZtmY82ZLyuOnafPGG8he7FZxh6A6V/qy0E/ScweXqxdScm9gluc9B/DLSXpoJB
7ESFTenF1j3BjmHzeweq38r5SqAa0GVsf1KsrzGIifJcP6z5PHP1A4PoF69pMPbIS9vT09O1NLPmUBONFPZfTlJh9PlOfKXrLkaUXqbnEPIS
iq/1HwPfCgHSBNLwJSClGBCkf0EXe6Me+UH0740nQy9VFeUYWrQw7r2YA98qy+5pS7h14WgtedHVf5b9/9of+xB/utmdkYKJGoRFdVpk1M6G
dlBwSoVGXKA//8XckU4UJDTzLyoA
""")
# SHA-256 of the lines above: c8e52b283f4772d5463d68d1b8b92f1b7e2b81e4b46238cebebfe338632625df
