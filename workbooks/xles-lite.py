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
QlpoOTFBWSZTWW4X9NgE93p/gH9EQAB///////////////9jHH4WG9g7fd197cgBAAAAEgoewBahlrJvLvdvnd7Po0dd72+vaQu7HvZ1sRUK
KAs0TVCKUQ8wAxAmmOjRRvdF3L3btra3u27eLrte33B71S9xqT7b5apu+76oGPgGPoUcDgiAqUVQABpqVEin27mqVoNKkUFOlA64qKaAwQAq
qJ2kyyxbj7j0SHrRQAFBTQNAA70hzqBRUj3e96iqG2lEA97A5oMEjvWHQkAaBQ2se2WVF9K+3d8W3dPvRI9aVRRQAoDR9G+22eIqzddByNHW
hKhVV2YJpq2xo0dtq7AAGQ6JIioUVKqoFBBEBX3YcJQenQOpSpRQqdm27ju58+F3p9Fka0Y3x3dNLtkVRPvd0q21Uoqg2ZI0wjZgVUJIpNjS
qSCtmYmi2YAovQC5joqoAAAAAAAAAAAAABQCgAAAAAAA+Lx7uHo7apKAN2B77AzqLAAPoClBVAoqlAKAAkAAooUUAGtAABnbfb12N53vk717
AHc9tBrLh9KoBSSfe7rweU81ND2M7V7vD28nd2Pettmbr2bz3XTXHeB7vve+dRB9cN99ve2q9w+8Y9uMyrqz1uV4F2gyr2enduPpe9c8ve61
d73vbsAp6bTxGdj2HoqDrZd4fez4AD6gCgUfQp7nj5dpVoYZBFVC+qz6+Dgb631rSgV3YDrQ3u04T2Pvhnsx9V24dY5O33G50dFOlKb7Mk68
uRQ0bt9m60zJvMAdAOpVK47gW1H3xVFvivvsu998+et7xjq85sp8IDSvbVVKt74nbnXWUN7gW9Xvb3b2y8segAGohCAoACzlA+JsAEB9D6jz
T2wAznu2GkB7cfVV31uoJB993FIAAWt20JQpRq7uVy1VLjvrXvVS7ldblazu5d2cDddxq7nAG+XvUqCvO69h6r72fTyZokCgAKAUAkAAB03G
vrz292up9d3rsjO7Hc77e20K9MTtr1mnFe8uN72PcDnfWH3Or33x6ntoFZD6YFwW68MntlvG16VuOhVxwjd3ZoFO2G7M7ptynbA6AK4WpYCi
dslZ3M7ZdxjnagBbDkbWOvt1zet7M9NZ0bka9HIYAEru7uYAHZrXThnFyzbdju2bJ93npGnu5jRCUJCF0ehyNNsDbGurE33vcl69afQuz0ET
q13d4AHsh3LYijXYovtqT1774pSndGBEqtZHLXtogc9w+h3gwiqBaygNAVoAGmhsGvYYU3256aFbuOXt73wewX2A1yfAHz33aAHQA9ux9Gho
voYKDk7N9xo+3z7HreZuPbgXwD0oVU4odta6Jd9wKpXewOhxVtgUM2RA2WD3vtz6uue2BpfWusHl2AtgCtbu7m13N1uhWNbl33h7m3q5gDcd
Ltu0KDkd72vPTtmwU7WtrW613NKipujuugmGAAADSh0HYWbmoPkdHQOmnpAAAGxppQADeO5JV53yk9XpX0NMgA3SwFyHOKZR26XbboD0908p
95772AAAADke+8E9r3dm3fCUlLs7uq28RW9x592Xt6b46zqxnAN1tpJ24Aljz3XWvF63pfRjoPgXbu7r1nRt1p7Ys925qkOdjs+onvMNXYBj
tze70SV1hEKabyqVRFNAyPXl7zHntRa8okCkgFdlhog+556PAe9gdD0KdGaNRFviipZwAB2MAb1XNYEnvrh74YBfdxQB2qB0HbYCtrdAUK3d
OoIk5gyHQHdlFbsdUG252Ou2fd0e3hzQPnZereihu4tbaudpcV2mnd13t1217sdcM0WGgXYAUUAKCjc5x1A7d3Jo4AAs7bZZbt1dpOKuO4BU
jsDVdBop0dtbQQHAAgkBjt3WO+fKPtgoANd7uD0RCbaL3NyrYdA0OgKDmxdqA0zrOgAAVqiSqBqmhorFKoHoyugGgPsYr69AdaD51ntXA9af
C+u6i+4Pt3t53MFZ3d3bO7kjtm2oVX3NOxS9OwHVKUA0rQvudw9Jzd3VVWduzG+dVSlZmoAiBKgFT1lSqiVEKlKKUAHsPdpBQ+9w48NbqVug
+rt3kq9He9xjvVnSCsUnDIR2cMnBXdsM7U22W66FeFKKoAihL74Hus5vjgDrQiKN3uWs3sN11doKN2wNsw67gkmPYeOqjXu5d3vOva2vI310
12aQLvbgcXta2ar2U93cfQ0utwAN8NNBAECAgIAgAI0AJoENNNTJknkwoZNTwoNMQQhETRAhPU1PQCmEzRNNNU9Rp6m1HlBo0BoempkaAJMp
KREQTBVP0o/1U8pvUaj3qmmjUZMIABoAAABpoAJNJCIIUAEajKabKaZAmaqbap5T20qep7U1P01TxJ6g9R+pDQ9QAhSJAgIACNNAgEYmgk2U
9Gmmmp6KHlGR6p6mDTFH6gk0kpkBGQgEyBDITKp+NVPxMkw0mKepowmmQ0aNA0Hq/9fl4Ii/iSgFCW422aRRD/EZaAKYikUmXI3K6GyAUUpF
TA0u7Sjkqoi0I0iI7gUBX7f8cDJEUEP8OJwFRRQf/8BBQgAH1U/y+pfo+eknhU+kzid6QfphVYZNayaxY/IziK/5LmqIpXafMDHTWWn1R/yk
bK/9la3v/z7ndc5GS6otVGu5odyg1SejssjfauVSS/mhu9sMs5PpRrX5eZU146rb1k/HXp1rNvtjdqyqeuqApdHepyvTU6DFHCVaHN7tWUCS
ONcBk2jxPrz1vmJ/RIH8APXNKHpPfs7f/rf/jf+M5/15V1/8yJ/8uWdHR3+9096leJs5/zM5OOw5zej7SSSfrCIiP5QIiIitdaAw7rqnUU//
NAl9kCQ1Kj4YvcwPFYof1ctgkpDlyJ1SIaK1tB79lb//lbw5z8csTsoj+qb2JDIHZAlqICIJRjOP3MABAjZeFAmCYQf/l3ZE+X7nQf/+kcBM
538rBZr/2tvx0JQQUtNLD2YFC2E4JGvPv/vI4f+0/9jQmUBIr/EqJJ/H+Cjb96owm7ZKup2uzGcv/tqOouD6qcyB2mtNhkGOH8bnjUMwRrHa
FRgrM1xSIzLfTt/r31/qHa5cKiyxMYbrIkxZpokU/7XsSCIoriHe3Qu0QSrfL/9FIryYKslUgqX0di4UfzVmj77jjt56TxYITb4wF7CYD5TF
YY+y/j3r1kVo6gNhavdURSCCsIOO7uOpkgi7oXvwDlplH/FfTJznxcFRcfXZPfnWK/f3s97/O5XiM9H8aYeqWx6fn39tfWiO5ZHvANvLsa+J
qb8DftHeq3mtoT5xbSFn4GJp3MxyIeAaTrEWOgYzesDAxIpWG5X+7/29/MJ46SoLknldYxrpSQpZ6U2l8iofrSnXld8zDidvo2fy8cSJBSsY
a9ArVE8fgvK4/cXytv1MuqUdiQVCpjb1+adot1N02F1qx6uPPXR72qWeuurfTRE8y6tckbkd0yKy3azdM98HJXOy5lnTHYFq/VhA3fSfDhit
/h1iPnqxOqE0ebsejF+cToHhySuFcxOUAVbR8vJgfy389y98713Y7owwku53G1RIFnFkwNxaNX5oeZhIsg/V5c8N8y+Tgq9316XJ+2LW0Cak
XIHoGuKZKNr5qZm+vdM+KshrCQfZzk/bVbrsXu+XEiReKqD22bc0KPnUx5nmSBwla8PdIDsa3M/INeZXZj16nnTubIMdgw/NRI6jEhZwokkN
qMKvKzOHIvvZQ4peoxRzgUM4eN/eCw9//LkvoqL/+zL4qz5aP/07BpSww2haKjVf/5Z+Z8vfPH1T6NcVn+NhkjP+S0bbFVgkj/If8sRpKQHP
9bCzzx7IHSvPSjcUNqJBG3Jlfg6SpjX/k4r+v9rDJc2w7Oe3VWx+PXRBRfGY+2nLm4kfpKD8uzlpGZTckE8S/W3cwP2H1s7E2P3S7dHrQX7P
us9azDCV6riQ6dsR+2+WX8l/5mwcf/23bXyBaGKfuFOer+fNaEcv/T2jx2I0XA3y0mWG7DHSlZ4aEUK3Y5rItDBqP6TWc6exV7wjKN/AxEKD
gKPT9lBvwYMh0pzY9XoJJ0nQzBwPHy1VQwVWpUUpw9yPS2g59tPh5+6UGqPlz4Lsw8zYaHdRsy/Qf/TD7k6MGHu8b7kT0O//PreXz9ntLAHz
jRI6yAd2UIFUkqjKo43Uj4vf2TDdT2vWuF06S+fw924nrc3ahxnTX0Wndwuduw2redNd5j5Sg6bOeLY3xtbvZBti7f8W0LuW+Xo7xHB1br7v
P/3fkZ7+q4I310cv4TrhZTafF6dLRsUGLAqAt6fQtJq/w1nIRofRpse8vL2XbsdqS8XTYhB9ZuWE/+z8rUnprUPYPpXX0Pa+wM+fbTtIc+Su
0w8ewxmZGhT5EUenILyi0ZGLo0KJGhfsO1mTYTGiUXv/+jLsfl051pAfXlkbkR9jzsOI50rJb0tRX81US1IsZKfkFoy/FauX6RgSkh28enFc
gS7edeunVhrgoSBoChP/9+i2RPAXmedWdoXq/UZ6Rkif7UCZG4PlHrV21dQiChBIQkf/4p9Rr0K/VPTKJ3slyft5qw8Fb7HXpAjnH77EoB1K
AAJ+ZCIKkD+4FEQbcSt3n+H5q+vp6UcdtoWj8i72kVNLe6E+NJGYP1TqA6EPXEQA5JG3sENfA1mHL1YMn1m59ZVYOWoZuXCYMmC/H0m6TC/z
u9SjsFr5YbX2CTUIoNlrC92hDuVcklLuoDMukH61dltIakbNDyo/qZsASeXJgGIwRy6ibWSRzsuby3MUXSipkWcsIIrS+a1lRfbXZ/nOTCFU
ZpCWkejyNHHy8Sr0NF6+mq/y6rPn104M+yHBJ6nGM+/Tq7wJBXqx2qqD9LLS9a5P7DarevyPi4JXmIDu26/WDwlys8I6UpV1E7zEi+BhrFgy
dpvUC4Ipye+xeXPNpfD0pfF2mS60dYca6xxTO9aVoTRlX6/DV4BnNqim9tGoJUPdWArOPIhwQS1mQyWUGG1sDadKeOjtoVNTO97y3vOOU2kX
aqCgelA/Fqm9mDu0eBrXiiuHxt6DZ1t7NVcLa42xpM9qZoAu5oJ6wCIkxFOGlJ0DKoHx3TAFA2YmwhIw+QsmJIKSL/mIiehI61hGo0mRxQx8
ypI6HyEYbNBM2vur0lKArziA7K5Vu0GHgP6MBKDAo7lShJ7uAT3dWyspRSspR9Y6MdLf43ufE1ttZebKTyWHUMJbx0tWAu0Mw1M6ONXev62o
w5RP7i/jm/urbE1BNDfhXTXek4e8h3JKH5sh7bcM3u/qGjH9l3Fm26twOCmtNxKYOJv63aVSJPsxUifxOmjPr1wVIPVjImJ/+FfAurVkEJjz
YmtmxX7xI+T/X5m+b5C9AmwrI06cPWn5/Xux+J1vOY+tP0cuvl6emiXJ7vbh0/z5ZO9gj8HFyIUcG/u3O9lqU9jBsfAdYCP4XoT0dgSfFgm9
Ae6DyJ6kT1g0Y8Iy9MbOiBlqtvZ8m4d7yZMvpsyJ+ZYFgc7KceEacDWF7wXcC8VOeLWhZYr7KhM0pG/T9SeYFOqGG6u5izojhROO387qTy3W
IbOIZK173N0cB+Ps5g6iwh+/a87uCMWcNEc9SNRJwgf1MXGhNAsT+frx1o387/hNfx/x/YKf5vx5fbb/ueBAH5VagFo/qwCj79aaEz7qGCsz
Be/eXHXU0/xRAnJAiIAEMvOefT0LjFD114xX/cw4GHj/drJ/mypwSjv77EAAz4mqqBkonh1UU3WBCiH+jm8ETqtaRHY+20xLuoqXKA4abj7T
ZPpWuP2GdYT5+eKPrCs9GT9hFPnrJx9UKNX2ZTI1TKooNKYZzGAWinxMqGZ1/HMqVMc+dKlBoFI/FeqGhpzUUagreGkUO+cNiA1pw6geLgMC
z5tMa6BevEFEtna/xPdwMd99M8C5iB4VAMoUlB0ZsZWb0wNmIze9Ts/nSiyfvbaSmF+DqMeDCThMFSTBDkGalUVsLWI4+/eVIZw6oaeicunn
w1zeNobZevi0yxHij4vh1+tikxdhUjueNWLXBkQJ2q2hReJMxMD6irdARcdpkz8hdqQ0krdEmkolKOwRLENthE/RU1szH+ewtUsOH8iH4hQP
Gujsi9rd6/ewweynwHv96/JBP588qfn9Vxci3oQkGnO1HgFCCgIQ5VfT5raX2dBkX4VvPGa7Z2+OLTv6qOXG4X5WG6BNBbgB7m9emevQ6igr
BVErvSzJVC29bE54HvY9R0q3NwhWP5pzl94R3DVKJRz08827LCQj3XIi6z9FZSlpStSeBJy9PTbPPbtoOvG9kKojabcCPYXetuKOrRYUMmF7
1TrrjPL+dP8r4felM4kxlZCGWyYkfndwJoQ5yymgwyoI/rbuh3+9FkERci7DhRFcGgSkEMwOTJALCAVpzKJcmX+e5AmoMe9YURMFTdYcgqGo
qe7MCWZmoqSlqJ3mVM090mFJTUHOyfW9tXQU3dXGmZTFgXVmLjlurez73cKIqo8ymqyZcl65yPVYVP97KIM48aGfxpYJvSzrttfXPe99Xu/5
n/0PWvJU+aVEVb6zWoF73ho0axG2ytSgqWv48+A2k2lakralVGLITIZWZpbu5JMKqQVxw7uesnSDzZrfhih1FE6TqnNQLS4lVMSurMcuLL31
TZ+n6fdb5+TgqisWfFoMBMadWiKKqgggvplVMp5v0YptX3Smjf19uj/gnhFh6Sjrv0fn5Z36zyPLlzVzIuqWFU5ub6rwksrNW2hRmW0uP2Ni
MRnvW8R7uzq6xC0VHdxe2seUXY47cQs0nxo0sNOus0a1SrbVOFNXrNVqQ3venSWjGWgUvncvvlvrry1H0xTHve4faFFiKh4T4dMrJ3sms1Ds
1M33R0FeEDsqoXIWWzMUk+2XDxEwr33V1WHpeiQ0ikbQHsO3Z1L1kmVKByo1DjeJxrQey336hm9drXELYeXfWKgoXjmB8b5YURPLpXWzjP4D
FEqCOaccl5wNm2m5IAdVGpYWkpLbtCHzEhVhIXaiER4Ggz9vHH2lcBhLSur7nDRVHqtixeTIxH4PUexXAvSaNRU4HVS+cdsdzxVWTuZvPltz
fjfzPynWpk9sRifDVRYCjEU0o4pe6iAPue7CoQKOEco4alU2wqT9JrAW04225RXhdvNb26eaXXWyxVFKMbVfFriUiWyrwcz8N7mQ7THCggzL
lwjAKFtkODCEhs0SZL56P1z5oRwjCHr7SOMkFFEhAVK/QbEXYOavWvCtKRqNLPDIY1YRHq0HIFFx+J1SskkkgdY+p1khkefpuBd2n2dphFjE
FKpwoG7DpSySs3vmg2KbeRyg2iknmp00x6S7vWPIUViqRX4dLgK3nmRDk2ttHv5X4arcrSEH/qo9vg/T+Va/3KtwBIplLJz8WDAncr5Ku2a8
3PLxSpf/b8KYFLV8mCmWJ+QnR8PN2bVE3vDBF1abEv51wumcmo0TDX1h096psZ3rXeu6CZbemiGdZkN/ZSegyilVVITR77Cl8p6Erz2Ye+66
7o7y3Cf1EyhM1Iq63tbHiATC33ChFH54s/bPJ2YHxb6vo8TpJWcTSHh6GD6LpMiiK+ElivSp7XZekhuTL33Zfy+3fPCThn2UxEjVgzuSiknb
dkue/OUF3vJ3JNDcoxGSoFzDaY8pVHdp9nVnHR5lKizL7OTNcfuwsmKRWiGSGhRkqZKwtITJJCfjY+ihrFXBKB+X9nZ3J4GFEHcNv9H90feP
P9+oS8KSClpfawDzjtwL/Yk5pP7WCIEH2P2SKLk2+LO5BCqrx3o7laCGHmIExSilZUnDdqtKDF0A0G+rQ53X6TZ9mcHJvqcjQEBdc969V/Q6
wmqULpAYmqBngeCNmJAN+XI+qFGSiJI+lp7TcaVJxJjhEpLSDNggg59KAM5TEiVFP/nqYE/9OMEzxocOxmTDlFXHKQy1DQ3SywViFFbfTRnq
Bf+78rctaYrkfQlsfmlZ9mSPZFyF8NDAY2Y30uTTk9F1L0aROHCMUcbMzOzWA5qzfXFo5cSi1BpOxTnJUH4/z/7L3jerYW/LST8IAGh6uT/4
7M/9rfv/d/aV1H6jSX/ZQ/VQIz6s2quQh3/BkHyfnMKT5+fXHrI9O0GjGC/t1gMqvSTAw+piUmgGR/ozu6s1vF4n/ULLdUtl51xtN9YQ1K8S
Ikwj2Rs3Iti3xsiSPM8fozOh7+KN1JtC2Km7r++smUjbXUXj4Re/h7BIJFrhtiB/Zqo8ut1Hmh9F9S2f9LRrAEmqxkf8KLKLhBzzro5AIKcZ
tmy3C3Vgy+/+kNtObCYg7sV+DO3+vj3wIJLrMe9d+lKY3/4Iacnbxr+hW9+WuuW/WlKPX/b6yd/eIeHcuj6EJzI9Onk/rHp6OPN/Zi+gPttj
rTS3oyJqUkVZQPDzlK0ueNO9ueypwSRZfqpPx8q+XndpekZk69JTQOX5Z+T1JKYp0LDhoYE8Inc5r1ZAYHPjnjbN9XE+3VV1fnVsPhgvDtzz
QecRT6Ozo3VZyvh+PbRjiR36+Vdb1c42eVotMxYuQSZFd28D3EQWmSwVtzmILX8VAEp2YVmrzVTsV79pPTG7b0WVrFhneGCmWbu41MOKMlsR
v5jxXZfD5aKgkqj5p8PYRWo6qPdODCimAqnuxED9zGbB+0RNAcnUFEHAn/PfT1cO7PZEbynjhtmt0FnyJh4E6zKWuqhvNRtNNKhku96oYarL
PoZeXRh0n+HqwnEPLxREY9zmrt4rh6CgDSuXlA0+iGBff+bd6CQGoTBWx9+777p64ydp+loYn00U/7ynSY783Xd2MV20UdNmJKysnSGsos4O
MHOZMd6oct1qyVmtVSKHLKYhnMzTj/Pg8qdRL0r5z9MbspITa6oPHaTf9+ivcS9GnaJZKb36Nz3mJairXPvmkyCT1ov0Piu9ZYoqiYy4WcEh
prK6jZ/z4FoHRloB1ua7kTVnojPXVOL6YkGRaQBuwsj5vOHma1rEPcLagUD7iLUCyNChGhW8cbHSk51W9KyPMDIZiVtFqCEGV3irixGJiRCx
MSVE9/P05c+Zhg3R/At3oPon4kNElmQrxUh5EWDuzQ0fEH2wuKUBqRSN9OR5lmVgvx8X8ZdOs+reJ7ynzxnxwKYuGEiPj5Y00gKJKHCqDo1n
KFyQhUAxa60lOSCtIpEX0k1VoKLf3r1ml7rLFWJOFCcqnMdE/KjmX2on9SA9TcxC6Ccy3i/kHYv5juxo2Y7gxO65/qq8mkJx7LOokHZjPVXe
X1PBBs8mbmhJqZ2fnf2q6niGj0Gujs4JvRU2SC3fOZuc/64s42EBiwzbSJxUxNUhnlgCDlZNSF9yoKncxIq8IKmOZOiFVbEzOSJcTCgyYo8Q
mkTHRF6sqhm3wb1RCHvmhKlgkV0zOlFku0w4sZm+JRStqCe0CkCvGAvvWUZ1uIY2keSOaWmX0tO10OaK93XlOpKwtreKZRxIHM04lfuXgljj
V0O5n3OydKI76zytHY0601E+XFzTgDX3yZFdkDv5PQ485rNay6FapiyCb+9Z70ag2KYox2gwgJtMwkYK5WRFZ8MrrQLYPey2ibLysNyw0KyG
gbV14yzCCpQXOlMXMFHCrIyD0UUIcpT3szlT3IT3U0Yb1VK1WVV9fJR7MqnOc7OohR27KHIyQoLHHCmcBhBShh7BvrOSU+z+DOTKzRsz9Xki
zl1uyC9U4Irb65TsOJXdPdlzhW+/R0cFm+bF2sU0z0TEPHTLJnKUOdBFxFJRJidFa6XZjCBJ5+OcPKv9kKLB0YVoJmXIlG/FXYQk/tBJF3QW
itUwJMIoyTLRoCX25d1tyPxr+Pqs7IGjfv33J67Z/ZryZaoFetZyrN8NIntmb233LdSmHpj+J1aqgB08Gvhhk9YWA2GhjQ85y+MenvGhGiLt
UDJN7bMW5YOqQY/qkLJKdOQlIJKRSBIFz2eUgTRSK+nFwP51+HdSR/e+cMglF1Nt/RFe66cZST97mvzvkjDcrDCwKwQQkyy/vRcunTs7myBZ
FJ/7l1V/t9nl3pSOTqLc2HMn/R5DGVB0dAkE/R82FZHCEXvre7QklipofF5jlPigVMLIbdGpa2k6uMlphnVI4pJpoqwJTu0HaJwzRKRzSkag
rQtHsatLcfMg+fu/8vYPotxpvxyhU0BXU8iwMnYifaa8uJE0eJ1FRNrihWBoYQXQcRO11L1GV+gpZ1tow3N8/jF9h3e+duVwN6hdHYzhpmMF
xtdTJLFHcsydxwdjQ3urJyrY3VjlPL2QOzVb1sxuAd51kzeO9gyRZQIYMI/nQ0JkXi5O+h/JVpb6lA8Gk+sYiTHVE2e1JsSKE8/b06Grmc31
cuSBLY4f63G4/Q/Huc39tsTKRznvV36xPelsg3aci3MIlE6XdyJVEm2pOk6yFQdzUBrNOHBQgNPjc+zV5JbI9TVlV6SXQ00E+TpXUi1N68Wp
coTcTW4r82YocKUGd6dcD5sKla4A8pYPOy89XHi2ZmgJQMOTUS5xZQxJSoED5kbQDy/Slcbjzv3TWP8VzCPqyaD44bYiR2Wf0/63eDVH3r1p
iSidCN/JWgvVfWMgZoFD+npRXEP46n3tXfYMWe63gWPOZZ16rvDTG+r8kGcsIo9Hvcs1xOem4AkAiiENGNkP7LfMQ0AIu/a8Wh2JAMXcVbJr
Y7BkWtmRKA9M1kuigWZauYZ3dnvx7NnT1OEp1/bMSRhk1muzVDr9LyY7+7ederhxy1okvPpNz+lZ3Q/jcKUCUMfXVc6rLyU5MgP761yrJRQn
9/pzZ4lmUyes7l9dk8MwiNBDn7qeDIXpJWJdzQgHsqyUC5u7XezWGhRGk8T0VenRx5BiXcyBdFh93Tj8HL3rTWM2L1VyiMI6NsTNDCbSQBMY
kZWgQ811IoyDA3ikhkCzhhdIIFYoAZCrGLQ/4dyM2tDtCO6R9KNrKxYgYrmp1esrz98XjbaTaUXSkMuFJYXUnuuMDfD5365fDqkvlDP266kW
Di6WyJBFipmJMBvqpskYlYxiz+tKBipOO+g3QoPUhcCE3LhpeiM6KiqRX/KH/8VoyP5lfxwOtIdWhQtt11hzNBch/m1VLvRu/jnxxf/f/wYo
LFYpFTUETf693M0OyaomaoirQePHR5Ky+vNgBKaJGXcta3JsGnA50Ef3hmrJNXhAOYPIDRz26eNkyT2Ynr2NkQFMpA8JG4xg5GzTz2f8YA7Q
hyhTUKJToOBMUAwlETUm0ECUQ2IBQoEQOEAE6kmvszCIl50A/x1XQ40kNtNJBVOu8mluENAEQNihp9RQCFZl+nrKDo7nw0HmvE8Q35iru+WW
dvIddGpDAqdMiqoq4CaabHdyADMJZAyDLkXz5Q8D570L2d7PFI6iYqSoRsNlxEua4BWZFh18cjY2228v+G2f5/8InE8bXNf72GleeiNqoc4O
Uo8H/GVCxfhUXStBuRYh91BcWLIkEkB4KBRcz9fY/zH1Vb0AAdiY2diKxhCgQtpAs3ORGBmxVM8nIeGBrcOtc6DZtlEwGZZ/R8Neh5iQwgZm
voSgJNR0IN0zpGki7haC5IIGBiiN5I/J7gai4oZ+txPJ3a8T9FtGf9HpC55YqyaBUlZlzdqZp2VVUkUNnGxn/jfaaBxMFSCAK2yUYvxhN4GS
YCQUF8RvYz4/7ubmrgb3u/iSCYqLEAEVZYWkNVQAKFSHwm9/jhvNBgVxmTzwc7iTk4JQ76ALoEiy+n0wAHJCQonNaAS9sTLhErK9+WmGCIkI
qUw6dVneDjNTFFBJBEkdSO/WbFQBRiKsqKmCQvlPgDX8B9FfwMdXjjW/AoiAJYxCOk0CTKIVGitSon0LeFABt/Otbgi3eTYU9uqp0eBLAXoE
4aEjI7tHt2IGyAy2W2E2QGBmKHXz4hNGxnAgnB1Cg9k175PQsvg1JedbChgoMMoFhMnCuUQIHkAlQ2wJw9ro+8p5aumIycsm5hYcqHu59+si
8ORucZdGimGlpq28fRDl4WzOmIYzIu5nR+nG+1m22jnKdzG4YKHxpTQ2dnpt9+/p8kegcGXI1FQ7WE22I3+jWgcCoCChZA3FvZ/jJJkXlA4s
BhzipiKmok6ezNFbx1RpQuXMiwRQhAlKT9bjI9l3IuOhxMGlQdi2U9pSVNyah33c13aYf95+b6n1ZcLFmHADiW48K32Na+Yq8jhigiJpF5WF
113fZlfLpmH1zzb2gd9z4zz4WKICkPK9IGgoFGWpMCSyJMQByyPdzVHDhs0Qzhrlk63p4LN5ykxRdDKHPrvykomEJUVRyoILvz5XZVKCQWMs
NsFEEM8VOjogZkM1a6C0WM6cclE2yj+63Q0iLLrMOOaK+bvcU5vet7s3mtytIAbtkqEiyAIkkOfJ1TfjM9Zfm7gemEDR2MRRVWNtzrDvqIxV
iKI/XfTyvi2zMnM+Ac713ohRPw8NJeNwFFSAhHdahA72tTEKwnialZRSSQBCAXUiSJtazWpgg1MD3pUNwLEkRsAYYYArSUQ4gz6Q81mvrOoc
SN4gI4yVn0VdOTCEziwwKB9eKsxYBOA70yRcC6GSoLMAIERyBlmFQOk0QIQgIC9YtBI/0IXTl5M+CgGxkBLR+QM5dWUVIA0n0YWkoJfjghgw
ruHu40F+FYRBSSJihqzEXAMiYv1ikKiEHihZQTMHHRaT6MQDLfPRoWqHUeqqJeRuJqGKxQWMXk8sgoB2m4GzqPOb/jevHOzU/Ls2i6NsTnf1
dnGWm+GjVIZMVpKVWAdh557XVq3hrpL0yulJ4phe92YoGgXz+G7ihvMHX5C+e1EbKNTtwN/MCA3ijeXfP4eflRFQZEUWMiKKggrl3sqIE+ln
QE++R2DTgdxwSg8MISIQSjn/074IjUCOYDBGoCGu7u0M61l69nWoEdayqwRBq6Ndm+zYWgW8vXWj23rrvzPKIiixB8pVFU4/rsPR6fJJ99y+
dmxYxYiiYBC/efL4PyvyNx5neZ955Hw+Ya9DYOiL6Is9k/cgHS+LExSAWxSALIyk0pEoEkyeyHDGVnOYchxgiLrmamlGHIxQY0R9uTg5BRcK
ZRcVnh7I84Of0YHqBRbyfXj3UaRdqZE+6BX7jWQ3qFD8HezWKFLVi/+2TvesRQoN/l8Kg5eyJsEAKT+xsizq4xpJkHPDd2hu8xc1TBkU1764
myaNrWdfnD/wy/L25o61u7D/VIk9Z9GO+dZKtbnuUJgiSAgQCQ7/XHqFHV8OtQSFbUei0zrCmtQMkT4us8J2zybqC81ils7Zjotb1mtEbSOv
NkgBTAuVTIj5D63BZDDnomwrDlXQiNvTWk5aaC3e+4D/z0T+f9k/Yr8ygH526sLA7KgXT2OwO0IYdEARAKlBrtBblYCwIsnywRJRnTerOZYD
aQ7oumt9OON4bSrRLiVKUqNLqekAGplJu3c5SoD4sMZxAi67pgyEt4ZK7nOWImoFMzns2o6vjLjBTIG0AUA/egBpJ43Zx4gZbipUKww8DTC2
Rh5p53Q9b3lZ1yyBlPvMgE9mgpBYskr4ylPGGEihMtlBkOPSpJpG3W6amU0hDeaMJJlvN+MgGu8uSTpKyAoTphUgKQ6s7yhreAYwC6ssZgZS
TMNaE1NDJ2mN8TmQOYDKGqKTtLRhSQURCLX11/gX+9d+ObU/X1VvkfihH+7w6ffL/dH4sFK+CDwIIKAkgFPXA6t9TMA30n8HcMEZ/mGBSatA
ZoLGRRhTu8ez6p+yvrMD1ihYoowo8yhhvTm5BJAwbQjUqSLaI8CQRQQIMdtu0THA5H7zwvaXZObqeqy+9Avu3rMwQjpqBJgR1tXY7DOLZE2D
FGtuTXKlXZFmrKE9KqHNKDKgpBcO2Nh1XJ6rXQvSICMkEjNJOaW6CYQBAO3+FHqVvtjw41XKejU+PvVEmSPBy4pLetZJTKyxQuZJeEDTV0ak
BiWYy1o0yc5IkkF4n54FhnNo86oTyWtyN69mLEgjIO2LAbDpVddXLDZKvcDaVejDp8nOfWvmSV8Pka1NZVx+nFVmUppDPmyuvTdOnFHipV5S
/FqOZhiClywx2yqqKoicTGaTbtERc1nKoIgvIzSoqLkOYeUVIcGjPSayxQFJUR6ZiaazbdlNq8ays07tVYq7pVX+iWm7UT0993pO+HnVuq6V
uy2KIivGsXgtpWorZfLiYJXTUeWijXaGMxNjtPfrEJ8oU8k8zj4kJys9W7MjlmHKaHcdOKgi/Z85fV0rtO7W5XFG3pwRTjtFHKqrNlv9zpUx
X7LZqJUXbtytfi44qtflP/N08+1G8+333qPtLfd/Y/wrSPPEOhN5orSuHrK9XuhMotaDZZOoti7LO7TH/AXcx7oH38lEXqIV5iIpn8ZbwoiU
pxtKKfP/ZKYuUebngrQRKBiIucyd3pkudoV3jS2mGpq1JzhXkdJ7vnkbpO+YU8tMRNiWGxEuV8ytUFbsba6w02ic1ttmM7LIYKBzgg3NBadF
AlsarfjWxPYdz9kw42VN9E/VAga6BtZKMbTkzoUU2PS4hkiDpJIZyq+6+n98tIiuz/an67Sp6+gtuq9ehN3fWSWxTVTt9lVyhwaVUgwfE3zR
MkIoC3ht06JklCi+FdmLHZrZ97v3hfXJ4jcgw9+DvAzpb10PDxpCyuRvnmqGhqcnUZ1V2MKzsbu3vjed1ymHxujqq6esoesGtd9ayNR89s7R
G6zy/zhpSzrNVWxF7ZpiNMTtKTjtD6lNtdYfN1SUTwM3wIaV6U2w5tQtpd0nDkauprKjglQwcBQqavN3/AGWr6a0jUuYrdzWheFytlyIa7yU
2IKj4V7saeaNP284THL2bNCBYuyn0UJKI1JqTq7mh155cu6YKUAkSdZlOWbI93u74+zOdy/WkOsODRB3Te+7pXbkBC7q9WLRBzSCAeqn7hfW
TW69cCJkxEWYG753vXqQ63zYquRzc71nrvbtSHzrNxdMXaeZ77ffPe5HXOXVEUgptocyNN2RnU2NbbzWvp0K2MI5MyRHrUxnl5OWJOvKisyu
jQtv53o5iPojc61ebdZ6qWZKzBviwQQBKhNtVutx5AYI6g1yMIhFrKNJfQGAVjLDj9BLg9KqJ5b9dwM362vK60fYSFpfy6V21ZMaBSDYqFTG
+IuZDE66FlNXPJ9p0gdN1LctLekov4ctP5M3Li+RYflcbCVEBmUDuSCNAwp90CGBqBvzZCmIS6La+/+qsnVKPWI7X7fOVsUCk7d0VVClC+ri
Ug47dOIlY2BoCdRo6ShYFlLrttwnh75jwS9B4IelDIYIHNoAkCDYwJEN9n5O4nsOSo1rKUS1gqg7+e/O+K+zYV5ERY5mJCngsSPJgxY2F99Y
TIVgGVqZvMvP1lb36kflyQxrdlsIG/MwwZqYnhdYwfyB9b8NPy9rAYljR3A5jr0Ufylad+gGcOgYMaKgr9AnHaQviZEGvpB6MJH44PKcrbT9
zpvWNT256js7Q9Fa3scPLpNvebEeK+0RNOPsz1GB2I7YuqgikCrtw4w8nxxTE5ilrJZyDWdkDGc17Ua1J3pEhZmkwqomkFL4lN/EfkmhT8fo
WSrn9H/F8y/y/o/0ICYu37v3DfPVd/7WH8uv8eOU0l95USZf2oJUlz6fn+/62vZO3iN6/3vA5P59qn6d5D70uUJ+tQKGzrEwqJ95SDQzhQsu
dh/WjtJF/Nqv8ltP2w5+ZB9yiAG7f15xA5L2vkR02kIeD5Y05+FWlXB9LcQ7Lvp1aCLL1/U4YAvGzujqCP5L8q30zFCeapKW0F1/SGSj9e82
WJHTn4ymP2/TN6Wt277yRxMIObcvV/8Lwxpzw8TUSMvy2u/xhU+2a1v1oyVhS3fIdlj6PZWULFmQlnX3fRWLePWh6X912wmotZfMSWFWCm9W
ge8FfBM4Oui2F3niKxKdwqbTzOu5v7RSHJ5CxXHJWD7CNjOVkdZtzpQ8jWZXhhN15kvauFFZjItvhW0I1I0OPpVKOJa/dDX8A0bPbtAzphnI
a1SHdgW8Gr8YnpOOc6x1zyFtemzYG02QD7vRSQM6T0IHUvfDBntTwjG7gb4ChSBxJUofcyhUZqB0fbg8L+NhXv7MA586xu8nhh3bz1UtKknq
LebTQoIBOfVhBCDkUjM9LvJZeRjEuvD8payo1+Pp+p0bIUJQ7kAMd+vLNGhM/E86qrppj8b85dXrSwaW6uXd/1XrPc7cjU/9Wr5sC7/Y/77W
IMBglK2eC+DA0NR75flNSPuFUX9keuvBRv5apNHihWZTg+EmSOz9jZ3SV4PutVfpDKKP4LcIkkk/Jjn+yepETcvEoEkQjA5QQIlC6AUev7kJ
4sGPmlZI5QlJERCoSyrkq8DVn0IQV5ELcpz9y1B7IFkZLD2WaBIAJghDiDzf5V6z1UcErQTa9ewxFlRT9lUkaDVRbMx3FyeVNRPRQKgGkRpC
8SHJ5EhgASMbcmtBuCyzcV/fcSII2Nq0FAdFcohKDRx9k2cPo2REF7saBvl8Q7o6CshXbLD8iF1f7fpUcvb5h45fqpWUJIoRWA0wwXxffyQX
QAyIEQPvrU2Gm9saU8mqwITa6N9HrV2WcoaFtQgun4qFqMSsQxOledNq7+V2RMgS1P7h4wlx4KURiqDXbjfltmsxv8JzPoq6n3+C4zBZj2M4
1LeRn97ty3glF24WUgvvWwYLeqgVO5kaFwGUzC8pAHRQ9c05rG/yCo6mx+eVPzQfUkgaDhKWhIIe7IxUjPS5EjK1IDuEDdMdQgAFBLWYnD+y
UQljocmbwWA/nlRuKFVto9qmdaAgwUWy3f7JvpabbnHceiFACfP8xp3IdaH3HTqzficMcOrsSJKIPVbZbpzP8xj/YZ9DJmzFmc19wggn3eta
MNZ+VN6hrcumuCY5ZSsxKqMw7KzqpdVLQSp09l2tT3PoUBDsor4bUvyqBKaLhWDKyyJlHlpAR8ASw9QexRPDxIBrSVVdt7In8v+24Ga9fdZ3
v4Sk/T7b0sqgbo5j3UnCAz65YI7hhq4JKXZlWGZIDBgs39Z3r2i/4N6+dp65Nn/GeEfSgWlXO5/OQUs/M17l9jcMsD9rV2scRbKe5gENzM1C
sOtloQg8z1830/jxRyQe/Iejh9TInZm1BDiF9CZXHo6CGlr3dY2VbfGkgjWwJkOs/t+oSap1IyZmNfdYxX4ve/TiGQzE8GLqAaQ9FkGHVYS/
kECfxKATnoRIgNupW4ZXDM+gMK2uoSd7AsiP6whiSFgVhhU7T568GauLxtBBJTBVaLJ509p2cCap5Eacq3G9FB0P7vrYTdI8lCh1wqgCjKBv
aOvsaBXke0w4HaDFbyHJfwKSFYHjWw1BHLbt0orTk+qhPgqsdsnKuULzYblpj2R0kJEVPsbbDslgRS9rydxG/pD6wtwqj2Qwm9GT2PjXvHF1
Sova5qWgLiTSDSHMrz9Aw8PRXYKyggl65hPBlB4tz7rIL9Kx+4S9P/mYkT8ZrZgVzsopGn+fmqAEwRa9aUJYCFs7qt4cAOKmVxEfBgwjp/Jj
NY85AfWR56xJ2OaWleNYmPOUCYqrBiaA2Mg/BRBvEzD/v34xsH9zFvnV5Prgwk/IS4oQU7+Fds6SxS2gvOh5tl94v78VkbhzF3pJUsUQMR0E
oV4yAgOKYY2H9MX3sUPOnF8PXSnf5O9reI65yvIwk9IwOv4oMezIN2EHBABqB/YQgcluhC2cIFOhvzhoQKRVcPA96oFDh9ZB7WEes9bmmxAF
epdhuMpRqvemDMY9aXD5GwNoA10hero78+htbiKsMvtmwm/yPKhBRZ5VSvFNG4m8V1qhO/4v24476w74vLu0zCMf1bUQwhYf4edIIl8yFncO
FkiIL6b3Hpz0rgiqbZwJOf/eYySw0YFlQbyga7QpCYwnoJ79q4JY4I6mRF+cx1vT0nt15bbxtsFqejCknmVkF6bxCW1P0ECsPA+VbyDwUU1N
qitMVGpsHBpWYoQJQmmmKiocQo/3EWzKjlmwH8beXtAQJNp52UmzhEqUg0E2SQMzPSTQIOKyNok2KUrU3YPomgoQ+ERMEfCCIE51QWWKSDn2
Zp0l5SDTR2ClAdBcjCUhBK8s5TMMxGcKh4owp8/WbzNU+Q1XOyDZNm9AqoNhKv34dqmcpol9bCCwO/GhwQvWwk9LfRFR4+/nh5d+GHMZVgWy
o9fNaXlMOgHv5DTiQJMl/CacV2lP3KJCNiFufcQHN/tsIvrtNK6FN4mFiJ4YAZRF3770BrOUd/r6nY8Xi89uRxFiIvNBans5lOCHhqFpEI2B
pHpS9clEotRsfAzbTUfGuCGBRXqS1kN8s4dM0IXMwd2lyXqyjxFcnHGOKuh0q4KCRyUeRknScIn2nkQS0+NeqiE8pWHrtA9tSrW9mw28RGTz
D6OFHTnK6GYXUg+//hXviXNVWcMD9G/hfM3UeQ2Pkdr3ITJQDJFoywmRYuQEn5KglMiIfs9qSPnL+716TzykjZtxyLwGDkHezjnuFJQRW6p1
rsGSQwqaTJ6+6v4kk/OEDDXXDyHhlFctO+Bf039afdguMKJV0cRSWHk4MVGA4b3qkkIr8YolLswFaC7+oUDloWSfRrqAOkbZn+brz7Ni95yq
vrx0ckaB0Koe/kIZwKPpS0eKGAQBr0Atx9d/R3q0OIAtE/u0QCj+EgJrzxRFHfn06LjRri6zUdBjCLKKKmPJWSJLiFiN8i+VVQoB9rMyyXyI
D1VThdy7F6MjrxaAE+2gZbDYKkAEwJaYrvC6bmzoAu6gLuyNyJ8HucBdHqsxHSUzI9jWUNuHowwoBo/qsd/Czy1QdbKwsGYoJAwHBJcbyHmk
GNJvhbOd+pJ8bzmMCpkQqs6alrKui6YyBAS3FxM7eh+mh+/BfqfPqucz8YgyVFehdChyS2OsYIaK0DWiDTMa6gwbBlInaIeJdbuU0pWX2GVZ
QLEug3i+3JVkJAnpi17xQzUFXBqLhBcM5zMDszXw9f2Yew/io7Wl3cwrBiLWC6Ytmiq45LOJeR6y5hqDDNYiP4LPXJjbGbpJAA4XqDnC3WOA
S/9xqT6+HKuTGuKIyEgMVRnysd4cSkwSS/SSInGkKMaCrX7ltt4rnXl0mrMUGVXmsPSnJv/mMmfwwJEfVWxkcSYyUZtDxYcqosIQt1XwPrAp
RXl7SzD2615wo0GT3XcALzzxR0ZEBSQTCCxILM3dXAjQ8kKXDonKTiCXAkodhYTI49t1r370Tg0QgInfelH3yrKVEQMwX1C9iBtKTAlCQzcT
992KRtiiRpdmKFnXpZEpA7NyvvpcK70yMnfS5NAGykNA1N8/wS8P1ze9GCPCoZ53MMidJjuAYaZdr9J91Stzi2NK/NOzBxMhPqdijzfCRl6b
HNWQNW8kg3Q9l0UR0grI0CQ8j7kDditZr0svN6WoIVUwrPsYYhDt9adTXCgewyBSi0s4d1S6hU0D9BYhRAm4YKDpXhrVt1zfimMPXateyiMN
EoGClRUmVHOc99Nf1/r4fHuikvzKiHH5n7qiIeP1Fm07K/X91w/Oc7P/sNbRDN/L8uBMPpozbLTb+S9aa1tt01znP09chqG9eLYJ2yWJzWoi
cM550/jeHU1l/cytTfdQ7gpsq1Va0GrN/F+xipWKPNtb8C6q5k6nud3sDysJ0rhfI5lcMtJMLK4DE/jJUP8zKEoWsQL8qTlavg0ReTWP6//L
FO9QOVg8V8LbGVOTTCgjx4sIWRNWS1FkS3SsjBjH21FN/Vf8q1jp20xSwUU9qt0s0jJArLusnUNzWzq8TDehHJuIsG1ZZA25KJz9qyfrHtPx
rjk34qV+PsDx7WGu9k2MiNdPwLo0Drpqcc8WGV/q75PdK+ArrosQDw+zYYIKlR/CNcVsHt+P3uwEwUT70BCBLBEalXFb4qw/yRGp9Vg2Gn/k
oG2gr4iyMadEEkwzp/9Hctbq7B7lc4V4gphLEPiVSZzzQioZSIk36F9Lit+KTEmN9XPxXpqm10WJGE2EvSj168+uscXhNklrkyObKG4na/65
BtbJnwO6h6OjXFAJlP3NU+Mv8GHaFFRzXXl4LKWstKxXWNnJPUrOVaqwZXNEa770kFtRZ1kFqRg0M31Z/HvYDyfIBFMqQSi3fIxFdES9I0oG
7tEjbGz+2rBO2hRCGc3WxN6qTtIlQPitkDNdMXJ6JiSA5JMplJwl06DlRP9Xy9B3pyLVgt8Pjzf15+vHxtv32Nbx/jYGxC7yar19Kp24lyW1
LWtMABZKECzDkAhAWBR3o30668s1F2/srwDMp2Qxky2+EIZNacPd082E7GAV8r2avfMDFTR52jnrDrzsJGN8Zde9mMcjayc2WqqdiaO/QiAw
7T2BuZlRTZeqWi0ImEEqlR33V4C5IUkKo0Wgiw1hbKe2mQIPwt0N19p7sfBjxoaOMeUvvWOnrMouvMMxWLHjCn1qO7mvgzKzVx3PTiKIyqAp
ZDF2OpCEA67Yo7Pw0/31TcyoMDhXGyhyhBAiy1SXVSYR5UnLj6YSqyeEqeEhw7+fYe9T45iOW9f8sMZEeeoHrJ6IdGafPx6cdCQUN9+UnZps
HGxccKodAur1Q4ESyomRM/r2FGAP/HG1x6uBwgITL4ogKPqvX3oPGhrqCPhbGjq7FfVAtWEAgxiDVMFhKj/YqK+mKkgfhqMUkALY7IIlJ1ub
/OX8a0yTn4t/SDDQFGDbSBDBOohbqoV7qRX4tDxf4NzwOSasTS4sujlmEjxfblv0ef7O5vzPT3/6UURAVSCIqwOcfkhONLrHlmtT4/Rd3Gtl
sVraP5fhdO09YcxtVrpI71McaVomm0e1wWtw3o3l3lOddHhFFBYIyB0SoU+UlITUB4w5Kb7hB794uwMheQp1L1GVCeJRA7qlKiQ0QQY5kpMz
PIEKCe/Srp5gpzt3f0v/qW7/XbT7/L1s1IpMat9cpfQ43NXb+xa/ZWYe02RiamdRoWYH7hpzbeBuLXUzvs/0K01j81CpyuCrZx9z2WQglFe0
PBwLw/bXsf4/QoVm8+zJRCaZE89tAI/xDqLzaTfRFSaKTzP7jfrEXrt142BI1PYqDjqsVIUUKC6T3fYBwsEj+FOQ+7oYftpVhZPwCyRJSXKq
816eypUrNZQpuNlGprLrd904YtYckXAqkmJPSbb4aMByeNlz9/u3nR9c3vuv72Loe/mQHe0GHd/b8psd+a0NH5YmDBkELwEBE2JeAzDKkgXd
QOp1urkfx4sz07qyEob9GDBHUpqLBnI3LkKQKAnVVELZpO/xvJh/UzKDd70W8ANS0o9Jd4m6qCXFmVjVqcKzS8LvEvoVzMwf5mQPBqTDpob+
TkqBEuTJpC9CJbxl9GKrizIUea4bJYkzi/olP5fo8TD4Uu/+w/HXvdj9lh2d009mFdtdUMAIIHK3uYSkoSmsmeI0/HUkgozwjGX1+KukYnZy
+GjFJCiyi/sOyXpyhsnvr+cqdezqZbqZwKkIhddBJ5w0KEDKM7S9l9jpNqfNelAJr0YBjTktAKzYUYzCibqmd6MEHx98uk69HHUygNIvgVJA
p0F+Ikx0VprYsoLYChx6NKU/xoO2LMJKs/cbs7XS1HmgspX/s1dduzBUtsgbNa/Ou+C38/dAgW8RY2xbR2CJIEASF3F2cGwUXzRI/FvzqriC
JpRc/STODuQmRV6KoTLp8Cg2HtRUHhSU6c6Al3cdnbSrAUOh9VfrSAGS36KGFvRot5C8po8JV5xaJHAnEzpu9XE9cmhFRIfVelIVZOWvtrNw
lZLShVSog9Ez1k+dj+Z8k7Kfagk2mzVA9mjBn3Lj1AAD+p4XuOFyi+Y5scW2SOnDAdMSblQ+oITUq8y94eqQWQaFUITFFnyyZhIo7DW+nFZW
gHZRuV3FdwJLXaTzPu50YdubHpsKV68bxRxt3IcTDqpwfQ87uWJF2XdQ8OxLBQw0L2VWHd3M3eFyvnLg15sur9fPZYsQuq7sTMPsFHPtdhBE
q8tgtUQCUwqdADxIJItJQne0nPQxBSZsNZ5ZQ4RpuyJCx2c0uAZgv4dlT2RmRd9KAFiId9SNjJLEBJEA4VcJIecsSruGDIak2iCAooSScDIo
lEJxPM2iCEQf9vLoWBvWogX1VGaBii1Hz9fjGCWHOd6HlOdojZVBKKCCDqIvkdF0vE2ItzqjLyWjW0ZNHhCTMqgJBKBEAOhXpOY+JU46ydtL
p/LVuVeYpHI2GvMb7KvlUWPmoDDXGRpNc/V41SsKGVZyU0WKP5u/1VYV6r6+tedRbE7kPp7dlGhBtEgtOriITXV8JSOF4MXDGlZ47qGnOI2O
kK0wVHkVIYqnDuNqW+/VfBqD0CLboES48wQ5Iqvbm9oUcWWgQiQwZiVVdJSXQdD2n7lGCTuVKQKDnA0sViJ1HeL+HJ3hBY6lKOB53VJXl2H0
qPfa05hQyxREzdFTPbc+PgOYnIMQDc7zUmx5jCHDzzsmm5nubIiQuCEjmqdCOwm4ZbQ4LopAplAoFyj+qokQLMFpelMSCAkDInXQEsV6j2ck
kYVASQPcqnoQFTSmQ6D3m5jkTiqwIWlDBClWZirpAdRwQaKWg2IyrAwg8CAtjXL0usASOGVCUAd77pCAS4dtHU5oJFOiqDPM+FeAqt6OPTFv
ScemFFbBaDHa0nQFkVldU3EyONQGWpdXVlQk1Ty+mb0eyMEDiQRhrYuRA4LX6nrzimQTsx9JYBIgBQhHlS4sHG9wVCozJRadOCL/CZUQZwHY
E8zsziTlVmrC9K+uH66Iw7/Zp9/06EfFfkQxI+JUoCh889WJcKGHP7HjmIjEfut++n++6ym17Qx++rXV+9frX6nFmWVrj+XFv587avr5YH3D
2yaUToyZOhVaPO00Uf3/htK38p/HXNnDkBpPGfs7RExuvtO3vhq/YV65jdXPRRk50k2pcUofPQPHxOQZ/WtJ4h71CluJIr2koMgpPbv7RAnI
yu32eGuV3lOYIG3JeRcwMBvY7l8qxmf1z5aTYx/iVZalunj9joJYlUOxHqKiDlZRNVniBCEuFPuaSt9DL5c5MTNQvWyhgSuGUULFh/Z6wwoO
9WGihR82ywx+rDePkouRjU9sq+sgwF9SI/tIeQ+Ep5kslH0XUX+kL7O1GuVtzo0r6i5oNmMl9oXVXLfF6Y51s3xo/lq0pQtK+LbQp4UKTITp
+rX7+Hz8rAEH+wuAfLbwp8FPWghy0QeoKo5I4jyn27NGhidTrcmCRhgzqcP2NnjZO2jCHR6L10F3p2OduYJp5AnUg2ByUOj1M6JJ1h5XJcU0
8u3ByXRKmC0G9czf+rWw1tC7mkmapgaOdyBoNzlA8ZYk6POQjNlCYP7b885Ngdm6dSQZxm0kmUoIigjBFjJ7enrRTiehJ6Gc7/XJ44E12aPK
FYSIOpGshYw7utA6+PWsnXHj2CYqvKUn+eSwfwllsAKl3v2KETawaY9V9yKIZILxXNMnFqevVc7vQM985Wkj+ELe2Qex8OwWZaP8/4URj6yG
0xCiFastJRK0tjjebAiwq30B5DS58dbugSWlYsltEMsJ/7F2Wv1YoB/fKeW7TYJkhIHqv6in3GSEkG2BlO505iUTuMr7hpvZE6CHmEE+vLr0
uHkI1W4QpubMI7LtiUOFzYKC1k4VUiLqmzQRQ0fMXiOF+mgmZ1hWZQ2wVmRxbaC2xGCANKEs3hUayWxR4ndn9e6fdR55YN5oyAaEXfJCmeVV
VWNGYL6ost35ivfKXNh9hkCnn4aYZGz4cgunTtsK3Gus+6vEyoTxNhyiiuQw6tM0sBQNjSCT89/LXFob/A4AiKQnnQpClQC/JQiApUEHDglP
5Dq1XJGJPgkdqoAotelabIUJgHMDxF9p3sOjMmTitiB3CSSjas4KB1xGDNBpoyCderOcA4DBp7dtg7SImRpQVuKCQoUQwFAYFwjHv5yhntXA
4vUEtD5fkifBHno5TEVZdU0LPXbwkM4r8e2ZRopJUX1hjCJo2xTQGRg8YArsgPvf2G9MZnjKJ3DnT5lsmACQlWnG+Iniq0eZGhKCMDJ+wv6q
FIOBlwZXdSMKsowowYRiqkqaSDttgRq8w+jaP0sglgglf0/X+jkSUMDKdTy1MTYLOitYCy+tZ/uM8vmYzZWe1aftsLdnTmRAaGtfTTDyso8H
oJ/uUVvDTPyG6hr6C1IaBLfnTzzbinCubvT4XvIQwQD94PG8agvshfKnnllRT8N/OVlT63TVu7YYgW7yqOPIEHR2v75NKBSCHcAEKYrqDmYV
zO5ln+4v5IwH1+VBPLAVsEmNFf/G/2ujc3/gZVGNhedvASRIOv9JYKHz70FXHZfr4p4DlJuAT9ZCkc30Ri6N2pCAP9WmyBz8YOUtWCVWA/4S
SK6VSkwQSJ3cCaCJQP0+dPvH6Rb5/FtZ+dcGkndQbeecTmcm2LY/1qBzLSt92/A2iY9uGZey3dTwsNNbuJYcfy+v9tZ+Ot3fv7V0Cl29ZZpx
Etm+wBxJ1gsQrYbcSTbGrXowJ/LbI/HXVmgvpLiDK5oSTgzPerB4aw7MLtzvFvKBhxi3WHuZsAs0V0UmWqjzL+ih1gUEzgUNKKlBlHF+fZr5
tAeEYCzH7F4p44YBXLDp6eDs8iUP4Hxh2KC9VC+71xLykvxbnbPHlOgqfBpu4a0D+nqoip0+9fTI6eioHpgq3NRy1WRCQoUeDrKawQOYKmHX
g26LQp5WCUBqXIVH6aT2zWq9YelKz6p9iqO6f1VihVftPmXusiGKFlRFBQAwUv6r11CaioqAoYhiN8eB3Hr9jYawAhhEZJLizh+pvJK1LE5U
fG1NFJtjVuGgiJFe0Bh1tZntYd3uypZWULDHEMI56uwCn/olEkZigB+sbXQOdzUr4ajSk+hLQofx9XV9tYPC4ZqW5KFKPhXZA/2EIXOshUh1
Q62dqQrHDLs+TWFs8nWwLxSSs2XDgYh/LmJgB/i+t+vEQ7q+y/vIQxFazvzfWghoV0peln0Tkv6FcX+66G/Vet6frnpV1zhsLnLfVoV1u50V
NKZHjWroDAR6ZLeaqNA6GDYGNjpdVeK62DJbLSGkVddMLGghknlMBsaaaJiK4nRrK9gz4C4sJjEEK7MgpqSZqvjRMc6raZo3atmOkhMaSpmi
/gtTnjH4eNryswqRV89GkclFUh1YBinRVSaBEnJ2bm3UgefGxnOK5BtqIo5nBC1q8SW/W1QAJoVQHmMdTR5GRACuoFe3Zhx/pNugsNRhebCA
YUDAGQWo67BvxYM9YUAdea6SwPHdZ06X6JqhzGHHyyJuBIxZ06CBuHMLbftKlSOGog/KEchNemaikMSAdwFXDjvdC6Dn9m8hwaU5hlEKot28
BSlmE0a9KU9dfHah0FSL6+Jv4iTRugc0ztceiYw04wU27ahtU/MYVznf2UHdym4pgFBAzGGHl/UTh6Gi6CvWGIAsCLhlzTpv4NAkCopixfOc
sWRJkBJNAhDJZbbousTMvLDsNc0UYkMyQlB1IsUgTqBIkRpISI8X39yjOyOBy0xjznZhlcrmBMlVqwmgGnRQnJs+AcUCSqkyAlTxIVLl0mUR
d7wkFHNmHXCi5b0Ucg98ACxNVAdrFkggjcomCjqp3V/DWnE39OGTBpOc3oQQegKnAi/2LnGtygOglwctngsCyRMY4+bzMwXG+lJBgEWkDJQZ
GWG1cp8mmJNgriOnNPFZtko9e7odunb+PjnH1SxRPlvOmkFpHnoZ5dqwtjQTpQH1qhNDELCKBEh9VNCSm3T2oQJQK8h2bAsc2ubhWkMJOwCc
p3Psx2Y9Gg9BPZjThExwz3VyJuAWgh4V7qIYPo+nCPrLLExsQEYV5oBN0lQTJocXZsdcIsGc2ttT70B0KA9bGYosF/p9Xr4831IIFcKABwd3
53WfQpnGt7WXmC/AXmURiAWVSFKIHYuyoXksDlLk8zI8t8lkUki50sIHodxCBAucNRLYUwG5PnUPCqJgaZ0UUQNwAIa0MhKBPjoqBLSo2hJQ
9aZimhD9mpyhHl1npQKNa4BNVcNxpiL8lmxFygPdQKeikFEmhQj0M+A60kGKFg5sCeIoMXTjz9VORnl0BPox3Z38bga1EmPJ1ARZGtr7t1Zs
SdGmhJHzJZX3n2+SvOdNuRbDKHQdAt0ni/FXILK+smwuCGIGfKnhcrHNlZrdaiIGNon3jAIPVZDkQT5d7i8lCK/HassJINpzTdhYdA/LR8Vv
pVhl2YKRQLhzWwMQQsIKa+PMNphY8nOJrplnc9fG9LGLULBRUIwxwWaJmBpzFwqGhqikRkYUuhMAy1LZ025c986n9vU/Q6nLyvmfB46UHXG6
Wl+nLVhFiJjbc4PkV72USEiqTFAO/jLtIZTJkyQwHN22DLFUrzkBMTc370bxolR3HXGLD4KkyAWmMi4XRwx1svx2q1qq01o6heL5nCUnyCSW
ubJNYWrgWqokaZmPUz6XHhK+tby6Czbemvhpeu1MrrMLD52t7TCMxr5Yc0GAcII+3W3d6Oh7r+A0U5oRS3KzU5ZHAHa6EkCZBVUw6kFC0ydJ
M8B4jlKEkFVUNCBqygiaN6bpqE8qa5e6qOBwLsw4prw435pQYcXYeXWPjGdJzVkIf3TqE0wrccXXSylWKiyFEuqmSwD3FEQJJn1683FICoSk
iM9BsyWaIPz556moaIRHJmTSgSfchCSxaBJG1wjQxBG9KSMPCzg+GNbSGavBjvwg/A/I/1/RZy+vk68u0mrE5eTd0DyosXWtqMPkezK9tHZ1
pttqYKgORM6TODoQGPc8tFAqQkG4/nlOx0yTbqTvd6kg+7GYXNLi66t4DF0gz1PTh03FBXA6g+5hoOkXryKqRAhabu9OBSUwnSMHcDooImto
CjAcgClLjO2IyN9h5VGmIvRSgV1c3l0uOtVldsTFcyJnKHqZ0cA1qNcWDAsovyuqY7X1eTNQPqOLczAGV5Eb9j+2wGAcSg1IchQWPRlQo5QL
osFuygT7LKFdVBvlncVKAUfUpIhxoaA85q/2JbjHfKcrcdyii1GUktpq+at1y4eSgjjhhEhWaBzyIvlc0k276RO6H3vFUU/peMnyTXJbKuO9
vn5dlC9eAKP0LMF5ka83DEwvzULUlXKNJJqHiwXo7sioBiXR6lg/vK6ru3JkCmf3utnUzW01HYSft1y+qotLbmzoj1M5o6INqKn9pDkEl1WB
Tw+Xe6vO+mPDQ8+om434abpMijzaCKJWrJTCvKKAX2K5WzJpCl7CyHP6vR+nx6JZ1xIj5lZ393ZKsB0vrA+nMnQQswJ3kNt1QBuncsJ/KJl+
xn0eO5BIhlICkr7ZunDf93fyesJz5prkYZ6bUnkMGG/hDTK1HtIDkCFkyJIgBvd3oKii6SdS4PmaUlJvSFM0p1wfna3LyXkfxvpD7cno4LV1
5RLLiQ56vYbq9BLt11A95OxSpYEvKu3tmD0VFAGn9K0badUA0KbOIKIxmR69R91BAJGsvaOmRtPoJJjXsDNnCqTHIThT2VQNUvyxuDqQHyvt
VuI51p8r90MkLhK/ixAYZVPFmQ6MmjTCoqnwSFGCncpbrgCrv0cgBPxsbGh65xjUrB0/n/TqxfPjFrHvKxNLvBiAXkFUmzjsDPiQ1JnIVmPF
7EkWINPoxilgbezC+H5HBIyq7514E/snQEV5KZh9R49r8GRkDLfp4u249SOH7Uc556RKQ95Sm+zDUcT0eGCoGsGBioM/dVxFnGQ2PvE/b4M1
Dgfn6Ds/Buw39j8nDFEw0ij58SHrU3XVj+Fy+EdMIfRCrLD4C6vCklVuSzpgP9xmHXWgX6CFIdVQ0Ohvwnavoc0kSRwyqw8EmFkF34Oa1nOK
XqJUIMuYbh6fxdegvQP1aFmJI1KUzJI9Xwc/FMe5gaGgqIsqUtK+QhKJ5RwpmnR5/PhNG6t0ZmRZwvjKKHrVGVtd6ppLSm/qmMSBsiSMpskh
Zz8fQ/xPO2KQ3JJr+DtsP8IG/Xq2IqCh6T2mgTTrzTENNHQhYIZZCJ9JGCYn2sLMnibBIyZcCVC9qd3VlemxJEkM3glDRDc81t0PNvTqS+pQ
kxO7xH+v66clR+PyDcIwjcoSeEYLV0G4UEhbT4fH1dJONdoemvSdpj/NDOqVTfrL0b8Ip9eu+rQ69aTt65Md0Eh864Vmq1TWGtdbHd3jS6My
pCu0lUXq1goocScH8kDWSpu+Mlky16sm0XeiF77jLvicnnnzzh6FyOBQX0nulOX+PZrf+frIdsVY92p4LRU94a3qXcsRUTS0kQehGNl1w3or
mPAkxQvKOnab9Esn7aEx6+vnvESpYXXtgSJ6e67YD0o8wEWocmPRgMQSEcy4sI5QsBiByntNZz/VqvHv7f8uOc7336+OJ6Pn1oCrxpRbEpwu
M06y7rMLFldZrJpEQujLbhbVnk6RQ4vd8h7Y5UtO/Lbbnz5YFVMcdMWq6V0lrS6uMSSRh5QrtIbxec1rvWG54POYIdlQJIIBG0GdRvavWpBX
ziM2nXp7gkkgaMr4YYzFRZzZWYzMLNPllnIezAwd5Ly+vdI+tCnlipscnnfX5+uB+F7pRdp538Ydpxl14w0zSYMi3K2xbW6LC4y/o1bSZX15
O6ORR+XPegO/BaR4YU+6FXqSSXnTdIwIBIHJECIOna2a4Fh4kE1WZa1l9lQh37+sACdYW0gfx1wSh2KjqCa+6O5AzMhdzqRNoalJkwwumwYC
cDcUtXUk+0qKxRQ13haPulbLebSANFZ10RAiB/dx/tcbIk7Ad7JobzDKJXIGh2GrSRwjHzBEGiuzYeEIBebe92ItUiKOJFfaHdgjhRdp7THy
xVkAlDRj6a0Uo5jEySoypcmD/o2zMnEjugI1b1goXRp4FbDEX9OyzGYd4Cv00+UpJxLFMxgX1dww+hCtrUXIVwxhy4rAJF6B5uSChsdGD60F
ZQNAVJ/KezqoLbPaTMaMwKSrdqROAYi98smTzgXsnOfDObroLvs5w6ajO/Qp42A4cv3b5m0ohePLRo8MKg87SqrBURvCuQMIrVVX1n98ucir
5WsV3JUW0ox50AXcAr522tsIZpvfvT+NgTalXu6Ko6tvz4rV5cEKTfyYVtPTFKGeTMpMdpVnhiMK5bJ3otR2mFOBYYL5EKOCpNV/OYeU9mkO
HIMoUOLOwlN0aU3Q+oY+azQ9biXDyUDkovHMqCdEDBRc79rScggwaVUw7piCQpYHQ5hcTWCJz47ygCqz66di1FL/ALPir6ztr5+1XRpQloML
yewWZQ6NUhwQqONw1C2RKI7fD1V0cK7LTUmoxEhJBpMh9oj3n30UKhqM4zKUkg0YfBlNlUVzuputg4fxfVxh+ntpEWTcqOLWZ549SEVxWc3m
wGCxKiJ2NBWv0Qqln/rTYFvbciQWoz5UCh0lu/0aLv5Mwk6MESCiY/UXGJ+D4eNRSpoWDMSNxSTXfvFCqg7TmNYFYywExNXKxNQAvmubKLs/
TLwDNa4rQo4cVIwqADNbRbPXShSLBlSSsZzeOG2mudes6kWekZ3L6Fitqa4tHIlvCLNJdr60vi6gUNQ9NNjAgHqoGCtlqXgqHHpERa5cCdvA
jWDAmLUFPaGIGWYg6yYvjMgD7W5womt6OusN59HsglSmnXhIcP3xQ8H5tOXWg2tx1IeQ9urhqmbFRhi8F4YkpryNe0QAYWtfWj1lZmM92oGl
E3p0xWzJOyx0t7xbE10XuqjUzI7bcq0KD66cr/zfGFbjtDs8vzew/z9zvz7fu5vFO6WOPYZqkw4f9pYmCJ+ETdMkctsvn7fxI0TnxbiB+4bj
tFDsfy5Ajon8jDwDIkGShhQo5BPxfsqO3w+SQrJbVdvCkI6cFfVUMVtTDSnU+DukeGrITyBqJLV+7W1eT14/tzKPBtN3HRvTXBj/Ce9oXpVo
E1BQY0j6TAvjT0h71HKl6FnHTG0Rzkk1I6RG++Ihux8/BA9XVvQHRHjCiHlr0/q9fGn7+U+dq2mq0Wt12BPQi3xpznZvZLiy1F1UTHOHk+4r
T+Akf4LbdSg9+q+hHMHSWl46ayiJD+c2IiJUHKm29JPLbjyfz+6QoLKMEDyIgjU0IkdXE93o6nVQqYUATcyUQ9Kz1lQf67P+dR4fUMINgQ6i
2eZZFBMo+xUf7fh9mwvBp9zc84GXE84nVDKKOmSBX58RJx9pkCh3AKoUoCANFpo8wR+VrYUrWT2RPKAx3JjSjWgSnrvCuoyU32UJQkfUYI8v
LVg9H3D8ikEVCtCPq67FzB9ILVM9PTgbfelPG/LQGguZKzgk4iYk7Q7rdN4UUF1RzmBqyglCk+SsNa9WRyCKmiRpVV/dGkgBMjm6AlAJnQtC
yDwRvlsaTxRVz3aaMUibMORZ1I/Isywtvxw732uDRAdFGl2AgCmIlirb/awnH8eBO+NTt1YF24wFLRvRRcKP2RL9yx2pQlPUKrvUOnle0y/7
AVaNBedwrN3kwwtRcjhnMOXZHqLs205kQiXTn2slIJC2sf1+xqlEz2zq11DLHgQPB1Dy4Vid1XldU1QEiiqKpE8/LjvzL3eGxaV4WfFIrffT
xnWzjx7+OePW5ruljWVC1FiHVyZ7JKwD0USiovm8oSQuw/Evc692A7iFHHCi11DOsTUcXRotwsxDEsO7zzlZDy+/PXN09E7305+3y3rrXhE9
duj7d7HSfJ87w4htMeHV0w4h0N4Mpih0AJ2nnfiaUDMFqekaM4IuW4w/rBONVFdhOmi+JyQqE8LKTMc+zr1YB51F1dX3bTmQdQgH256A3OAg
l16J4xfXa2aatlalA+gci7r38WNmaKFmCxNKRiFi5CYxS54QiCOSi4T2zoOurm4PNvqVQrDO52dKI9LpxA6yX8keuRUDqPfrMBiKFPMXO7YI
1c0W/slJ3UoSZEE04UkRAkWJl0IVpR6NrG3gwHI9mV+QnbS0nP0tSWZ45lrEabH689OIF6hoJoy6niCu7hA/t6MBz7e6q2TIZ+eR1eo0Y/Ux
FHNNOHz7/UiFF8Y9MI4jNNseXJMpK0YejWTiTKb9YDAiP5t7w/RtzccJlhqgDEmTGX8dRr+Olq9zevkT7aJlR0wvnFoH0Rm1OFttBQv3fhKY
Il11+Gpf5anXZ639Hrd2dnyz8H8t2Tz1flnc+tjoqvE3J8694BWCasmQplOT2FyNxenqdf8lStemKmBhebjWEYhNTe1G5iA96VRnFLscz56D
kk/ZsUXikhmU9CIKdWdgPjAnVUcLyoDrgIXgQ4Co2Q7akYGEHQwFgYdkfCAMEff7v7XZz3k31fMgKhowPJCpOVEtaCaKir6lIBCQQHvdRhI7
Cdgbk1gXq316RpS6khisgSGphgMlAkFAJjr40fnf5cOgYdPiot06jnzpHYcgvIqQ80JryxIJOA3MXoiXpJkfetAq+xt58TpWwiwd2qNJ5DGa
EaD+XRbHuqYxviW9At53qNDC2jVWSLDUHwKkoQcaLeSxBClDgzmSoKLN5mCoZsuMXRa+9zwtCUqCKvdP53J4PTU9vQfNsr7hPIyCwu8drK8L
Y27qDtA4GvEhSYtlxRVROONGLWDGuV6N2atbhjtVg/0rWaop3ZEGhOFTa7BBUTBZQ67tqVgqQwVvEO7nNN98OEUpxGhh6FtBl1ALFEGmw2KS
v8YT+L/ta+2dbM/wt0JpR5UkDv2VNMwXoWIKApYuUQa9t37GCZ4mpS79VfNJ5m+yh766KDJ6yvkBQxzDMHOqUIsTiWncTFmth8NDBU5P5BwS
ALHQ37syCyqiWUJYjTSMn5UsKRAq5eHe/rrUm6sDarSRbwRRRVFV9OiskgZHBYh3ysvHV5WGFoMmfjjh+WiORRze6vpIgyJ/P1eSLhk2oXsu
aYQehY4Yzl9AxP69IfTNWAKTven+7q83SckHGo5C/OaNMGtXbWyI1yk5HdjxvkacpAb3XQhgRf1riVlIGE+jit0KEgDwMtqJwwXTaQbUy4u3
UetRY9zYek+BZ9uoP0r7Ba+0x9OVAtfZhxCjfUgQi8lYbVAkURB2M4EuyjcgSLj0k7mJhHzwcEdECQdDpFGESY99zMigJ2EKJIQ5YhyUvXS5
MGP1ofIMC6HACX5UsGiFKDsWJ2zg1PUwUwDUEaoXl8ncbFmrJ5Lzwls+zDfA9CdT+kz2kasCHEniih7kCiSRvQwJq2lByuV51CKRAWjAQQNi
m8Ux0bWs29ky7jzik0V2SZfVXcZJ4GybPObbbKaxvWUKuBpNG2vFzvxV61UhTt2KM2M2f8ceV1O0hs7UXIqclL5GUkQ8Lw1mFGMnF8LYO/xd
uFEHTtpiov2kxBT2lXCn4Wx/DXkijPCNZECGJ08HsD1j8mmhSCp5uVXh0K+MMBv+l59M7jbHE0gH0ERg6kRN1615Deaio7xPJA3v4Wr5W8js
vPQ1qOkSv0DbiyBzyQaENgcqIkgyexUZ6eb8A0IxAW7NjNdJiiFNNHUMjnjw+8nrOiVQzY2T1w8qQEAzEG9R2QT1+SCrNtziZVLXmvBlRd/T
6nFcz9obtRQabMBEkUEHYWmzv4zrd21D64Znnuhgno8fAfTA/ikqHwQEUReaXGTt8a/yIWD9TA+9Qqmg4B3tsEikZP2KN+8khT/EhPUtU6hB
YxMt/wyiZP1YCVXZECMQKbasgTggkwNY17dKPKdEKOoXLKndWdLgO8OFUCrCYDlFAYo4uYYJOlPSu3M+JtxA5mMYm4pd3wYaaWC2VRAZd+Ux
ycqZNwOsNwQt+NhEabqiamQ2rJxBJR9AYUKRJ0JA/nkQ4cDJrNDixLOiekO3SxUz5fVXQTolDhKL8IVyIPyOCepFakMh+FbkJobKB9bhRUyd
yOetZFwK/dWMoUZPfmKhdwjfTbBASHR5wiSQxR9lp5VPb8+qPih3Ogs0s9z0k2Gn0aNNUxNhSO+WKtWBvYmqiaE/xV7qspHoxobNaysZk650
KpTVCtYjVEzgU7I3dhjPGNbCorAUHR72uuJcAiWLXp2GLCcwuknQmtBMHIKg4QgLYLNXAYoa4PhYLN+2wxBXB+ZB/8P/k/E/uYqRkwC/Mjuu
IAejrAfVWETcNDJX3eKiLusieei+bf2b+1oLPDPDikVRX4+zfv3zgj5944BmMCQuAR2Z4liwZwitmU1NNDZJsgUNJj7PXAXOtp6OMW5HxUZl
2j7L0ktGHcvxzHHI63mFNhNhh4ORGskWt5KFfxeFZaREgCQAY36zTmbkQeW+mDaWleuN5Top1IuCwKBvawRogKWEEpw+O/T70cG9tH56MxLK
0o37kmZVZUqqpAKQypCqC0huEDIXVrz4f9mkkrWokO6x2PkRgjcLh1tPIsVGtOdcgXKNPqCFpPWYDziVAeRppTzLMVCOFHLa+m02TJw/GnOY
i+u+l7r1zITe45KRHXrqhkgrehqzYYC+efPOzIvsPqyEml/oLhxzuKypLJZb1s7aT1silMDN0XO3sEpCcqBODECjawsANXLS51LISKsFCKMX
DZN94WHL6y/pPlQh2FDQgIMdGQQYANQo89UpWTeTsOsDcC1QtFObn4t43lkNzVynkV+NkxB+HDPbXXR7hk+SSw0FZCj8elYMWPZH5PWkSPZv
G6Vz1A9Xsx9pk2IqfGE1ktetdtb7sBMSkCiiZlIgSHDokETY/szbh22muXTPIRoKBRoWJS2m/8vE9u0Ex1PsbyphgPbN0zvXiF31G7IaKCSa
ddX4PM7WUa/XMlGbqD6enX4/I/RwJ1Pxs2zt5OefA4QSFCj8/efHnrxdvjuHgXwgaHjpkgoHBvv8fXG8vSfn0W/NRkbLzfXeJZ3NBOVK60FT
1FSSChNyopCPxiohHiRgdqr4y7vqwu87QOfpw3xBHgYwqCBrvkQkdzKX/Aa24klQCeSi6Egpbry3oOVedBWAes26zmZ0ushbSWx4kE5EuSFD
F2XzFpNXVG3oHaA7lCkH5sJNa2RtpaRou4rQBoCZ41kGpVhYgNNd3J1HFIQCjopEqt7hgrkNcAkUnpnNGLDwSvbc2rOu/QLGEKxvpJ5RIXKA
KQwIUi/uh3UHBBOaqgY2QoEFC3ULmvsDZFXGy7NuNnapojEqo57ExJydV4ZWaZziHnSbORkhGuXd0sARSd3aahl5fXFlnEw0V6qoqqrt9uYE
iOduVwhIDkIFIZV55d3EnFG7c14XSttz3mHNgfNQMSzKhgTE3dM9BjKKiqFo4jSJA6Cet6jJXXRFTQkjN7LdwWUNsQS50VnEHagu1iABPsTJ
kRkY19WT+r4T3u0nSaUITmqhWHCthdGAT2jxvpO1Ji7qSAfAXP3HTxdhToENNSIGyr6KL6KMstCgBKIhMuGy4l1/lnboBK9AS/spnXyBTDSS
IgHACJCHCSYkCyBTAVYcd+mfNDv507Hd49tcOHlbbv8Z9CcRe+JAIE0KJ5n2T1PVX2djsHZ1CVKAdF9JvIoD81Rmw7sUA0KQVWfi3PnxOg0t
4sMnvVs6AoCSUjmm2647K56NrT6KWxX33fook2GHLAorrzx1RQQgnAiStB9OIHHba+g7EOwrnQVxq0BjoPiq6+AOkLLogv7IRcklRswoIGyj
wb3Io8zvVb1/iR0a5oTuZqwDlJMpHKJNOJgE5UWPhKnBUfWQNDUrNjLpFQCUjgb4eR2KdDM8hoMTS8lQtilJ1RA5QVfqSBxE70FJLOnc66FY
TN7cr4ePpnoLWHw37tfthFhOrSHWVwyT8aAY1IchoBeP+SXAJoclQXnNhYsQQf+pKZDxQS2EP6kP6jBFDMyIcqChZQGn0ceO6pOXqzT3pP0h
G2mpN6PEGcQ9obD+8hB9RAEEQUkfP1hiLVbYgcGslFlE2QnqXI0QgQe+f8vNtGvZ+NBR7Sjqn8HpHywJvpoT1cn0hEPSuzHAd5EoD8eKZHL0
pRh0iftQy5zzBILajwy8SaVhCiLqWF2lLIaCTM4WSNHJRq89K0LSXuogMgzjXWWhS+hUMiqNlqympVVQjCg3QfrtOJFTI+8HzqFnx0YNolW1
IHOjydcLpSanlpSlUlwtQCQH45vBDkHrVfxvi5nBjD69ubv2ZrD1JFKBztYM6V9LojiHLK7TskLAbD1tJL4hcGIArpWGvpV8Rk/3vHdcSGwL
9StC0MLtwh3yXq2SdVLC9CxpCQ1YRJnzL/GKjvnz8+erGqHDdzvN6B7VZdZTIa8MHNUUwOsXPVIiB1pg4d4q2PnoOVL95W4831aD67xXYfTC
Hz1w1aNnVPZCzfryo6Anm0JnpyK5QqCPyiT6MJydgVUGHR9tbWlvO1rGLNtSWwzPQT2kUSNQPDed3o0CS6veVlFYRNGdzJidrcSSB0YFyh76
K4Qei3nJ9XfYWtxVomAfiBvbMoOuj1VdY760L7ad+JO8m9VJ9jPXe5DkbXGYFNs50xWmayFrDTBc2mbzErbTrgLzxOAdD1O38U6PWWzXDxqe
2YaoBD34h6M6XOsWpqzsb4GolG85CIlrrQuMmxY0cHuzTfcGhvovI8bSFpaUcZR9d1TS6iRqdtVdxVZBiDZkNGSxgCtKxPVb3sVG7fcX+OZv
oLQN+b87wbuhvViutZpecxQXpNtJjools8vvWehxVg3S4lR9bZli860kXOQ1+XNuTGkGsY+vmYf296AchD3zlCdjPTzW+p2hLkyJY3m9pyy4
fSl7S16rpa+uMEPFF3IxOtME+h7z0wguyLlECznzN0vk5PsEImjsbFm2iDhZqrMdRIEUXfOlcVxczvga4neESdA01Bu4rwdSoHwZKXxPt9Mm
XlICBvYmdJ986ueqnbqiAd9yNG5Ohm6mq2t+uLNj3mHYI9Zna6xZt25o67U9a5Bfqtg6mr3LCyuUKGKGr0t0gyNdylbf396quaylLEKt81Yr
q317y5Qs8THs9W2BXZb9Dy7mGEvz4o1f5q/n2/LrzYT+PqnuuorznJ6SQPWD1M3YfWl8la3q7rV/PoTqtvwj0SKNxI6zpY6UeixQpPMVGb4Z
XVb3taKvnLk1lVL5FeHYYnJ9cadkk2hTQ0ZM0KH5T8dZUbSHHrFKooggsM+j172xhBEoyTt/y2ZgZ+KGujuIZXD0QOEHQ17V3h0+LXxkIW+U
aodKJW/kWNUgY4sFBPNfacGKcyZ8lCxVEi5ccQe+is107qVVy3Vye9ZJpWoyrSZqRevz5fN5nVQRa5zW1s3kORG7BUtSy0Cq0NnPaIGgMQzD
+yfE34e3sFTWwDiYwR5Ght8lv8PgLG5wwuL0woN4l8i5o48CPqwFFsKwp6NHfPT739jCOjdxwFZSSBDKqgAmpS+zAkINtDO7xVfoI5676u4+
SeBCQU97eORxJ981tE6fof7o9lhfz5VTGMr8rHGhm64E5tJqt7ipRprVWb+1XKKOeEyfpjx33gWf0IlrrtL4wIxDojlQ2gPQ/s3eSbyp7/pQ
z8svQ5aCjvFMm6S7kCp+ZmPJ7mw9+JsIjfW6FUKWfUvtY7viah2kpMs0DMZbswDUryT8zIik/nT15e/l6KVQ+gUeiuGAe3A6NtvzlIjxPBTb
57YFkEkHWeGwkhsGYD281KQaqVMFyS3M9xIFdrqomZqN3rJ9BmggtYkPEpffOJdARSo8IDCIA2qCsNf81HzskS+CzwD1OqTwkgadq/nGpbxE
sGDoCiFD+CO+REJ0qiyK1OUnCwHQhH5DU+TJ42Cvo2WXVYKmtXJZhkhGLCwLVqIl9J4NafOQrsV1uKs58QQBHdFCC5DEURH0X18aV+8x6QKU
AwDopyvpD2H/ve80qT96ai8C8jzpXHJNJ7pLSzkKCoUKVBKgEBj+RT2H9MGWpFFwqE4hQUSQtnhlYwlrZYinAsoNdPvu3ofXO+a4Xv6+m+r5
Wld3kNrw6ymp+ZgAu5BLSDfXS0hX5VCn5v4VF1LGHlrYNg9qbsN7V52Fh2ImMKMMQTcp8LDaIbQtede7W0VR2qlgLFSQRKYkirOv0IiIPOVO
kcN+lw3PC66W3WVva3QU8Yq1So4k4iRTjUc96QzlF2DIomNYb2ic6tOKsyQlrgatqz/L9MG4jz+KAyA/Z/WeOh61a+uqFnvi5psA84toIhgn
+c97mzzQCgE6kNv7z/h83AqyNOAHfliqB9rjl38wEYVPdhKruQPqiCGMWfln30P999EDo8MQSGic19rtIWiQ68tNTW7VWbpWnG3SysFWgUKv
iGRbjlpuSA48CaC2Hu51lQNeUgoKlCzhiC8K6EEGElJFuLVXpq/LQfvW41tCwM9iXB1T0Yk76Fj8WVA4OddBMSD/VD6HJTHdYI+oogmU3Ft8
PgjMX04pooSbkZE6+6sJMhiF9yjYreI/ZAwRUjSqomuy4nf1232UACgVQaXDgf0beWhT0BAoXj2MOCg1VdIG794ikug0QXaGU210xyl05rLk
BocKo5m2n17zmEkXPuQNQw4REtps6BOJASI6KqBUJ72mJlLqqW1LYX1vDGHnlMZp/pwp6+yBJ0Cv0+c9nyOZVOlxy9HCKNSE3snSACuhj5QO
W8oSSIGW0k1rht7KvKr5OopUXwByDdVVgkVldfYM+X06T0fwfkPomrzcxo9khWYnx2LK8B4G3UgLkUIUD2HoygOJEd1ViDPXez/lhelTyxpU
fAXSZp4A+E4S2hiWras4VceGZJIqL1Cj/cXpIaM4Sr85BSPCUgASARYtRTtqhlOT0bbLPILwbNkpayiw+5Xsqb8KEe2TkuZz/sZ8nSMigcPm
1kDsKjmUxX5YmnaW7acutBsl5BTQaA9Ci7uIIMyFJJBEXnuyctLNdKqO9FQkff5ek9KciFwwDBmo1yF0WMID9kfX1MLkMEum3AjPyQo0Rn3E
z0qH41w77fDqHjAVQSRIdW9HWAVkwUO7spkd/dorCRL22VJKFeZZU98WDSvT10a3pMxd/pU0fyOf3ETf+bOL4f8Jv/n8rP9O2yDSuNA9z6Pe
OkP3WaN0GW8nXm+81IM5BbOG+iSh0pDYjgUeQZg55Frc9n2nH8zaXUr3+HcEQ/nT6wccRJHZfSg8tyFx9+52JoxeooMEUqfUzZQPFRLjo54p
7ppfw7qWY9DMsXyZl0Eyuhr4l0dfAjxWzCpBHHChjwduP3PgMtTKkWunHnQnCg+yBOCu5QixSgfyOxApqx9BQQC0KwzTzO1ccnmgFalWPjtz
xWJEB91iSkp1IX6VVl+l6QnUjt4fzp42VaKJeeobYpNZ16ev3x+DVyNS+/3qERP+aWpbaW+uT0RTSMfrqEvsrsSDc8TSbSSpS/71TrOWwcSI
2c3qM9vKfg12DjvZ9YYDws/fSUukYD1VPSdzSYJr4O6Uldg8KFtQ2HrqpO3jbvT06RyxVSiqEBClpYFxrIHQQ8Awq02UcpwnIQYl66LkkU0B
hOIV0tDn8q38ywNGAw5+Ou0aSXwy3vNRSk/C7QJQpyV1JPLzWQjctmiwXNFVmVcdmv+xUnjZAiIgA0KBETfPTy07jbbaQUQG6tUqZK+iv20U
DkXKaXHv5uBB0g6DisdcrrssxqFAuZVlmd8X3qthLj7zzYkXVQyqJpgjt8L4xI4cjFkvSPltlpz6C/DPyB/48yz+Gcn4Afm1P0zs50Y1WRpf
MMIPs7zL1DQCy/gd4Oq4Q5hRAhggF9Sv+mJ2Gzd+l0LrFgDLFTP3PRsSRfMeESbCsx+B0N7kZ/egEY4er/YfpFA0AQkItysuHeamtYP7ro06
6TU+LQWTZGu2DBEJQKzMgZP4kYRUbXcXTXdFK92zx1l9cOEczOt2mgHkw5GWu3oXGYb8/Dim4lsSSQRQKRm1mEhqaXg64LpLX4QSSBBMEwdD
Ue8kTnX2+x3R0Hlx8a8BjBRGFSXNT+/s6PXA6e0ZY06XItKVOdLVt0m1OI4F5t1YTQaPN7AMQQtixBcRRpa2Wjf8ujOPiycuX8Zt2zcQ8l1d
GTU1KHLYoG6abkotW1/RBkVIpIt/mZyzn3zWU2QkrBkoYkaKUkNmQpyhdwJHoyxfjZZSSCHSRFJAEaW3KuSFamYowJO2s7jAy1P9toiuWXr9
D169efSzPBDBJBAe7jWut2qceExJ62kgggEEWdA1gVADmZzfhc4ctdNZFEmbenpPwFUD7suQX3OMcUqJa0KIrrCyo5b/5faSAf3/9H8f+H+v
/Zr/r/5/73/p/y5dPV8fh/7CoAfairIqoP2CqwAqI+hFWEBAWlAQT//8RVwBB8lt/w9/8eRf/p7utoSbOWSQfDcnmOhPQ9bopCRboO5tMlnS
KTxtnIh5OeeYQ7xaTzJ53pg9SniYVkwedtzjaSdgCTAn/v+S4vT+6L7Lanx+l55//P49VU+bCBf7cAf6GH0v+kIECAfNBggfmqogGzAJ9PK8
z/pADafy+vv3grd/35p1i/OBmSfp4yO2gwRVb/f2fvOuK/P/H2fv+Hv/P9s/6fq+fgYWzThqhlI/UCYEkrH7WAal6LOkl+nE/5TSd0/toU/h
hxKUnOTBFDLNput3V4JmaZnKVpt+1yexYlxPHtq9CRdYP/nYYrLvchOkq3kIaxf+MBom1W0q4tVY/iCOgHY9vRU+H+uVCZLdfljVgHqYAjZY
47SZKrwv85u8UNiWowufRSZ26WJW4uuUiENWYQSSShDODQiifw/nN4ksz3BjTxM/z0k59fHrcrQQJQRkhiu0Hkp/BXe34CfrWz8jAJiuSzuu
GZf28XiaOu/7HDvcPlByXBQ5MK41lEb0HZtp9rRix+bZ1bzxvPrLxCNGTHhfWr2I0QVJErr0REid7WhuaHHTzIvh3dcvhFyabCRWgw0EcoYZ
OXtbOt9Earm3LOEvWlumhSyqHM3mLWjK37OxzSJGxKoIB/ra1BE8uA9DSrilCRAiKOlogEZqsxKwEjw3c9AauX0pL1wsOWggRFBKOjCIIIov
/IeMcLxjlFl7sxx+7zqjye3fjYAA6gmL3Lyw91QW0v938qeDR9Wx6r2EG+uBUCtdZI7kLPvZTreskTHuS3PHOFIwUFu7Io8rQBFG/Z/fq98O
Dg4CepUiUiuiGEh9moCE7Y2o8XdSnK4XwVX/sRZtWmCxZ9Vw7h2E0YXMN3mgVpBWXltu/3TmEIICexVQJ5lFLwf7jqag1ImA8pg5Kw7es9d6
AgQwqSjgivBCgkbBR72fhkaaZ7+/xqYmuHvxqcTtOv+FkqHbX2ys+CKViIHzSdGGPJ+W9Fgeqf3JibM5O7A1+NnT/t9SvPRiPe0YY0VssrBZ
R+Xiya4PVmdxY3dihTVMZzthvadE4LVh6PY0oGdWz9rDZ4WQDtQjJCumP9P73+n2Eg/jJQ33GxgMVIJpBKftVVQmY/6g8baZD9/dwA3LdduZ
fw1baW1Jjwm8k8W/hjBViMEJKEkkkAoSEdhzLzcN5Cjir496gX8ffOg1jGnsl4z9lJ/DeYNHYRVZNSGYuMihS5TeiWd9qoljrEpQzshFmIku
GmUUrgr+fSvPr67izf3Wz5MUT5SdkMS2UjWmj/EoGOxASjd2A1I8/EQjGQp7HCYAhQT4BebLmGqXB8SgUmUSKaeLB5b0UcjUbSimsSA3+LW5
qRhbTWBw5GPvQyh63Y4brhjyvj1di+LeFnS0vtO2xf2pWL0hCnV3yKn4Qg+JtISaoBQkTWy3Pl9mWpk2UKPhh8IY4ZxhQxq1Hyf9zLDSXaA9
OIqNYY0jKB45+8jMUoDT4SiSUMSGC5wjbo0FD2aobFDZ21cTSfsfmRAwosKIFUhUfPn5iAmDI/x+mrHfL6+Pl3aZ51XbBXMhQsU8jBzekiUc
EeZDyVc/2f71/r/Vmcf2Ce3gRnTVo1Xfn7H6e0ymfMGkuSGHXCzLFgIVYZu6kiVVbu6zLsoHSRNj7/wrs3/pzr9Z8sRBIGQ0iguFu7pIKSd5
hJRKbDuWgQPUoKhI1amj67oWgh/UdD+5e2j4vXJRZHtKQv62+lPSTyvU5IK8BZF5NN3z1mQZ4nzNId5glLKDH03zpbk6U0WgXplq4XelTo/K
T3Os1COXKOQXklRsL/zles6yWlTobFSe8PMxiQb8SMORNMNMEO4DTN4eb9G+MF6kVtagRI6+D+uqrabXx5uwb8QGfTrDVPUmROByK0ZHOq3h
+q6A2bBgwDB8KJEpSkX3Rw3Rjs35eTlpSShGd8eEWLtpW5fuc0N21iRQWLNtTE+PCUIhg7Ja0IINYnIHowyRsZ63Bm9h0MQUlGqwb9nVd2cK
/LjcW2K2VtgdjWsI1iv1m6kBinxasgTSFpIiYFVAO27h7m+lvbkVratrSNHjZxkUgMpAkI4Su1BYbkUAYYVyQ2rQCrqgYogjlM88QrWuBygC
DSQBIZDQBr8jM7NspVKwqlpQrkulWTTXfjd+BeyVuurLpkULB70DPC8EIwJFGXO6kOWcX40KPxdXWWdO6FWDJFTnnWPQL3mtP0fbqJ1exhyt
1+B6TucwhBHKi0koSGD3CtXpJkDAg0gdzzrLWi2BXSdtyjYj4PIOkNW5jnHH1Q2wOGPrBQdagLffWfc2qxoFDTuc5uAw60+u4UayXXLDQyJM
Z7FZ3QjqSTtmfWvy/z1rzeotZDN2E538GPrF+6G7W/7N4YFl+otvnaUZsVifdVBAJMsaoQSJlAppNeIIrDlIdegjlmp9rhg1jo29uydIdDU/
hOulAGojFNVkeiKJm16QFguXhNxRweoNQPDr6RtKP18sZfE8gl0ZmskNItgiYLFZScd0fSKiaM6uhlHZNVXi1elZPMoeUMVH7GcyxzTIqoJg
kaVtGae6YSJZgdO5sxfaFCaSv80uPMzkYuJnZmf42H2Is2DB/H07S/iQGYA9nhGApuR0ICWHrKROKbCwMcpQbhjIGSynteIiK1HmR+Py6qTi
0tUn7kL2IsoMlH8rD5uveKxZEVGgM6yYVda9DQTsog9SFAe3KT1fs1Nul5XmsFhsZHsWYZpjU+qqAXXxW92BYxgzLAfg8bNonQdPyoARCE5z
BbOYXEJC8TCHtgtUHbYMA7+b6n7hQrBPCKDRJ11YZmHU1IHQhgS6CfEwQHbTV575P74MH3GwkRcEh7PQiAFHZCHri7jQRs2PFyj1AG9hSuan
Sj5kRezlrvKswWa6PXJHXbxjqe6TxmOsS6DuoGIJ0LX8ATKjgCuFG9UqyOKilEXZQTxMBUmUwoyuQ1UBeBgLbCpsRmYJ4wrzXDJhtmkzGLDR
mO9goj5DBozUEBCov59jCSYwrz2sH2u44EgIJAzxRyUEFrPNAX8dPXroJiuYdSmjV0w4XObG8RFVOWqDdwtSLsooUXVwxGi6nJWTfpODbV2Z
1M5ifQh//w73XOZEgbw9QTw7JIn7b+cp0mJ3PJZ+6RuPoitqBlcf31UqY7p7yO/x1XN38f4oXVs3GzC7HuTlXfr3I3dnZw/ZK/rjs0YNUKnK
uqo11DkreDPaWyrX5NaCFFxQuzD0qaTQ8wptF2+Xjmrurz8dGtjsqC4VG5ltuqVRikkxRKov7u0QwKjjDq2yQaS1ihefrk+8fhQiJBPSR4QQ
FEEfdxWwTZYIeS6kBw7kaWCpY18BVtJNqH2etYieJCjqSKMFfWrPjEgxdwy91D9lU2vN9r2stF83nTfpK0tfbFpAf8zpZV3JgWFhivJ32kta
lHM2kBznK4WIAZqEecL0CiG2F2YaQOfdpQl10O2lTJiS4uKXoV5arpayKFfRfSlbY+Z9kxZ0fT1ksH8Z1VD4WS69Ka5TI/Iz7I1cguw/TfwP
OiptLvc5PrgH5ytmo9QDowJyx0jOzzQ0/OWHG/HgYGMD93icZy2Cl1ul+w1cEYzv3z0abTdut2LLHQ25Rmx1rWjzmXFq4mHdWm6MCPZTiVOr
pQuMUVeJm1yfIi9VU5FgJ8zLD1bXI2WSkWkRaKMAjNFtD3+3VC66B/4aH4rmJGXaYXhXyNo1Rfw7NBs6yQP9PeP62nA5jdS0fzE/8LXfTvK7
mrV/1l8kaGpqYpSK5R2bCpApX9ad35uT8ce/s15HvqZDGlLMCtkCUf4SMyuldAVqf6lI2CJtEHRDDCR7+ueWba0PQIFSvio3l7THUrwi4e1M
z2uuagMRgAwgQr+XCMbIAOlRB/guebVpL2flPQGWpYKDlksVKd7dBYLM65DvM3lVbSEoFDMReFhZUTRGgYGAgTk/rGTUsbm6lj3aBZ6NwwFZ
L8pK9udKL+LcUQDkaLQaMVAsVhVkfNeQCGSD+k+97FJC6rhN1rz1b3ubzKfZJE7WFD+XSP/N7GjzzaUQjyiQyJ9WUh+1RQMr72ETW1qOjN46
9ooJCKK63JUbm4YORGBDopBK+YI9tgMy5zeXv58SfBJovYcrLxdkHDLPtQDg8XnzxKAZcFp6i4uKCAWbmygkusxCSd9hZpI8iFOtAvCAXpYX
iUbQ73QwgO8YtxYcpSTtQKKIoV9NsZX8hIuvi9sBEHRwJEcS631ZrPf6N3B1ZJeEaul7yy2Zk2g4poaPLyVxB3uL0cKFK0S5QYdH1cbhgoeZ
ZMuKC9tAO3aVeNNvBldLkADIJPMDHoOWN+vdAUhbleVOYKM766HldzoTGVk6Opj8S9/+NgSevl8gEG5SYAmq2rHdoYCBZ6Pf6qNV3yOHx+sj
YIwX5t517fdfdYwiiPpzVX1YkFaNsMFyPrwI2OkES2T4GYs42N6bvkQIDKMSh89T2EQSDLC5OyPK19srSSzZ4B+CCdnLQcE9u5RFdyxVsMJG
0qMyPpMg3zWTEjR7MidDOaHlKwvfOIMx453d8SGLuUiY7z+dM6JTR+WFFBdfltq9YBARQUEinIhGbg7AmJBN5QPpFtbxF7kDfC+P/PJhrh0X
Ro13bnxhwfHtCk5LvimB+RHZg9JRvZQlCwukNjWIXnhu1b1oJaGosMx+Sb52M+JQ8CNqOYhZFtKG6JlEEqDdMi0uBVMk66tXGjwXAX8p3eWf
GLsZxqFWocogNrr6qzjiehijR3EolAOGcsRjRpI+9IaJxD9zH5ZtucYF090hUbIFAMgqwgLqWlN0qBTSYBkE6SF+vl391wblhh+7F1QXOMSY
BWGGuXGJSaigHdMDnpg2kJV3hHzMx5zAYI3dTjTh2t8CG8s8kDSOB6NQXiHu9xIZKihmvq4oaziYMP0ldIdBFoOer0qNQCYB9b8+2OwBZj6j
ogvyasfNYMlKsQw5TT610kKIwEdLzlaXSoZoNEWRG4efen+JU1SoKHa1piLhfHoJ3L2MWGU5nnigbmu+lpJgayD86wwmNJKb12cQNLilgXs0
Bqbv9GJxNmyoLXdxGc4QrWn2N+q1zfh6jLokPZzzamUI6vJtddjRkXMmnfILd50K0u3avMH3vvY6tgEbSaDM/G3uRYPczGSBoa22RT2Pj7TE
i/SXPr3PAE8dmASTBsr51ry/7XiubvzWnse5QWc+zcxY2NfL2KyajYhwQtJeiMgYQATHzW+6qZaYR108eF1a00kOUN4DsWpzjaGZISqoltRd
hBQZhWOg/SiDNQPy1bSrADGxhY8UYfsQHIIVoqZA7R7+e18HbLoScS6VXU+6eDc2P4PnV7qKdJVLwvEREQoJwvmaYMSDBb/BFEtIEwGfu4iL
q2JW3dm8JqNiKngAkygcQ9DGThmoVKRIHXhrk+A36rpj5z+HQvRAPA89Uy9kSELf6hTIQMLoUX5WaMlfhBnPthvPfrIuHg5ImkH/aQia5h56
O3tJ0gcds8MonBDOazBkq5mRT0hVX5bFnGsIpOMqA90KgoLPyQmnG25Gm7DdzJtj9veY+bWb1hjUAqR8OFpUCYBIBIAYeb6q7/Z4yYG6YNzC
+5XIlE1EhkPJgR96czWGf1FqlefGOb32iHglWSkavz2hGAkJ5W7qUEaXd3RRvOVYitAtapx1KN/OCZBJs/EoOqDDEtFF2ZU9GG5oBEJFEfz9
JxJQsn/V/skVXjG8kwh8JlEltfrQ90rgC0rrWsHvLJwSo/B8+tusWdTJc/YMJICns7LOaifSsQU5wGdZJV6Os49e31+kGSKLUbW6GzuqO5MY
rftxYfgezxv266vmw6E63TI6/ex/DgVkDvGwV0z76uYsLER9q+803uEQfyP0WeDiCIQwiSWlwbWpUX6Iw/6dSHBNMKqyUCkUl1m0tNZNVGdk
qSCB+WPEfl94/H8lUD2fWklYOpcsU0ofwK77FoLeaAKUA8gU9AE+j8pKvD/pZ/7f4d2/8/xWdv+a245/oij/A4/o1ySXdCUh9QPdYbqzfOXy
IuMwPVlzb3ytwXPuLjWgyLUcz6rS6vmTf9CO5ncLLns3bWjJQoswpuVFyP3XHKj+hHqavvh/o6ScOPgdW1/G3h/lz3/64/x+ivXTTp/d+f3+
R4/6NTPI89/B8yFSI3eI8qToQ/cyYeHd+rrFGZfJwuhfN5+6cU75770/bQCgqFxJ+J9JfVsi/Zmt1iF68v+3TV/HX/tztPz1pTr7e8uu2SNM
DdeXQvNO7dn8NFk9O3riUued511lm796VlC8cNbNZPNg9LRHJf33/E5wRh18DS5IpLucm7nBhCk/2GvtMWjb/9mqqInrQN9G7JycUvUNQdLj
vSKrSVI3fJxEAn6l4G9J4mMTV2Mio0jLK/wmgn9rhqDG8ngp9RUGw+nfbMIdzq0XqF3cStt4LziXObw8D7sdGg8ygxOleUaEUnjHwYw9Tpm/
u+Sp2v1PXUsn/t8xiyBZRCJ/ds9bw/p59O6tjPJ46aY+GD561pMbhdZe1vz2wkM6OmrQ0XwFR6U2gzMCiwx+ZeyudB9d0SQSGUeKEUm2Y6ag
YXQE0XMmdLM+0/yutQZ6cCe5mcP87x95/iDPnhVQZOJB8SZv0r7/wzqI1ZC2zKJtZsSwghV0OVSQamBEkBWaB574RXzM9SN4SHvdWFnTZ6Dc
7ZBOflzHNkfEejredA22MHUhg0m6H6WhMpezcmOgYA0ZZQlB2xhGkLYq83eoItC/7KvMhjzUDNZN02VCk3dYqzE6u0wP+zF3eaJwUadGdryk
2ZHxhXi8+9nI1XtQoDwaV92dDZ0ZWz20d5rWvSChz2euGuDS+LgvjWtJancDz31vLt710n5b4dIV/zIc41dKFvvCjKlq52KmOweeIdi+J2TD
OP6P1O+0mrIoJUlqSyLxR1wmxx4Jl9sM/9KFYUKdbqiGh0E2EvLWwtOzP4xuwH7FV/vC186/ZfRyiTfqS2ktOJYc6fbr091tfYK6fRJ5B9Vb
VZlwx+vV/hauJxLqeNRbRghfy8dVn3U/0LY5/fN4q4LVe+6z+r9Viq5bDGVQOp/XeTmSuCtan1Yw1ISu6+v1ypq3uK33UVOXRxiqc/A1Va+i
Kcf3AZsaPlJL2eGdtNrRf7mWLMyrlgfUrv4LcvRRjHR9OUk2KJwVI0lIcmHpDe6DGf4D4fh1z7t6R4j7avu+zrVGx/PypG3O7TN9xfjM7TM6
76s0AhfssdrrP7+m44pcEoNyTHaJPpojf0zc2YjPPTh5e8+A7DxAHqawHPdN6UgvWo0VziecJiEK1+t4d2AsRqfWyiSqnYKrApMKpK0N2c62
g4diFjVgKnbdRZ12BSa163gXurSppSorOtFgWN/pziwjSjEVtnX3wFIXsqQSBoaMVJ1m+9l/JvEvp8pbY1DR9e2gkYVUXVt1fmrJVlTJ9Xl9
zrWoVTMu83rIepGwp+ZPFd3/XjzGsrKJKy8nb9UR2PKVSZ6dqWoPYQ1KClPBiJOCMr9bUNJqQzUOPX0l1mNOnSnjKm16nro3ciSRNG1YSyXj
iX2BgrDkb6VkcvI4GJY30cO/WjOPx2m/OJQHa5ytaTN4Vp3qWcV8/wre0hKfyvHwTei5jmtdSivqWIu7xAtNRNds15SGdY5ZvTWumCo/iZNO
Fld8QFH0vLm8jsmj+eL1HbpmrV2wK4e9kozjXRTRYHg6wCqw2ZAKTmsC+cic3MNYyNIXT4/r1fsNbgUUin9vddXk2g2hWPnrPG+NuMezx8RX
45bbzOTUjFAQaRpKq85Rrx3yOoqJooxI0zZ7vifRo9b3lDNFaViU1FipGhlqvs4i1/dnuPeXuqupy68/wf/mv3R+7/Ru4/zUL8S/Xlr5WATv
36M3h0UdB8VHjp59Xz7VoJ3w4VgfuP+3b5zeY2vUWlDLo36ijvJmWk2AcW2WH9LOLq4YlypDaKOnsUYNRLqzcyr1+77naKY2u2kpze2ZfRMW
H0Ks6MrCisP4MsE2BGyjHT1YaC19Kxc+uzfOf2TATvtOo/WWqdmY/UUc911Yctlt58dax9+IY3u3v9VAjnCro6ZLYqx/ZF3qymq+RD1rV9Ku
wwYmV98tCxMzKqkzoo05RM9OVKxszftVbVZJazbJlbmumy3lNgG6qNYs36T+OfCOpampEZWJRfk4cz1k3IpNdlqHEmb4EZ6SkS670v3dZ6zE
r2nkPT+557FQ/1v2zDePfXnve+y6Wo3jNfHvVuntkvO+K4SKVuM0fE5PV5ezyxrKduOKi7d9/LS252JqZcQy6Ll9Wai5ipbEF49J980g0jda
Qo5n/Oe3p182vf6vCkdl9duZ2k1nkxWyjXmvBTyNq57aM8TOaNbnTSnLSpbvcXZ8Uo+xx5ecuWi4nRk+52jEt9tJuHXXV/X0WDe7DcuHrxEZ
kuOs2526Nkim1myXgqxuRC8ZSrTnPkdH2DetA9RWGDLflo3pLZvE0N9pNcpTpPd/Wih+nfrt8KJORpn9OX04lgzw/Mio5n6sBX5VXcurbvpj
2/1Zs3kQt9Ovi2meemFf+BDYEuzthafu1g34qk0pFWtKkxSNvV8wPOdWppVfWVRpGhp+qL6UgK4kN++ks0MzPSvp7It853osLY2ts23lEx4b
ryl0l3x9k1cry5hdot7rtSTYw8QNus7NGplHEUD5lyMvZDUtFHh2vK0Vmr262eUlkvYtyW5k9ceykveV5TJFRLfrtQ7bbfs92+5nbfSLm0mw
aaYO9hC2s12bs9D8u0T0pYj3UWRbDHzKM8GCCeR7/OON9rcWk/LU5xvJR8vm7XoL3bDMKvIT9y/YwzJwU86tFeUulOGROmajl+Fs15dGbv0c
qvKP+vSTfv86God19/M326j7uXS/Csefie+oiHXgeHo7ylnwmosXHizcn9D7HHTb6fC7CaSyeOFr2lZl0HJYIlRUJDkC5GqxyWhK8pOoi3rF
H5y0WlpTtQKmKsJyjMLztwy+dNXnUR/DMDm+PV5lGFNO/wVzbtNvDGv4daRutA2nXX3mV6FjJTf120x0PPOGHeWwOIkPEPmWtdItWIqINqtF
Qol6m91q/brTEr49ja3NviPPOBrpXOv0YfR44doghqWZ3UqJfLk3RfdWXQ0Sfnb07RnUWZ1FHE/4y/8z6lOhp1XSzuPQesqDkUJQjjPpviFa
9OJdHlHu5aDNljot6bx8CMk4ezsU1dQjlyA/V38DcSgjc+nwPR5RO3XXkIbkutazDTUymRRnp5aQNi5NbezDIzsK7HhpbX2o/+e871l47a/i
44xNtWu62HBm7ynXR+VRE3OzBJEPMXrGplhdNVnCCvuo2JqIGdiwk+Sxt5a+zfZt68LWzT8rC8U49GbS/m0Si+fKraWNHVlJ16XHR6aXlX8Z
TJLkSzedhVTIRHOL+6W0fCHse8Sh9vmr5vh1kQclvTVpeiy0MCjLQgpA4Pu0kbCmT3AgfHEe+32+/QaX9P0u/nn7/CtRwvbeuttuvX5Y68aC
0nFs9JP190PIQ3LaIf2hmEC+qilKJYnArXflJ5vKOUA1wapWD283c1MfdjQMwrJrm9M0ixl8eeL36bF51wIY5elNxK2n/nfEv19qCwv1b8+I
wieM8eFIdcKoKOviby6p3EyG93X2dPg23u3s3j43/pEDhl3L8HyD9TLzosubNAeii7KaS7Cz3mjbUDKfIPDxDyUTl4vaJk0eTbG1+UamtLZt
z705afytQ74Qrj2bz2lTf9z525XGnv1dlfgaDx/NdJqNSKDoKm5WQPKzjWFCTI18pxaBFROk14kompH0fW2sbjA9ndBGdHiIuzb81R0FPVVJ
qfrqJRiBZV2ZR4DvQp2o8CsJlVaUlHTLFsMojfOYJhiL5M6NccVeZKfppzLWpnLkk0W9vDkwv9kr6So/2XFSLhcjiWqP9VwXnQeN5COkpUcL
NaSXMpDwNLLIey/N37Os1jPad9oYKxiIZpDrWkBVeBT2u8SsN4H3a89FXqKjM3T/H+//7/fygU+qnjj09/xb5ztTuL7YHHZv096e1KEoFKE+
DBQie+yolvk03x+K9a8H2ux9f12w8eA4n8Dlx7etsut+l4qWxKxb4LsdD0OLdq2OZLm86ThjtornxpPP29sZJltUWrEoWHcbBTpFFa8mE3+D
OGeTOU0pFw6/BVDiCFYN2UO6j6iLQssV5U11rfTNr/tPyoodrN4Lpu95/bpOC6pBFQQwPsX4CfEpqSQeCtAV8V1Id84lxCc+3Rm/D+WDGMbi
mHKggosekvwzEiaWrN9Dl5T7NsYkGLUWYb1PR4ysjNpYxWmr0SR1pI6PTeryPHzZHNea4n9ph8he//4f8/5/j2Wf9P6//J/3nx0/nNT4j4M3
4urEkNLq/Ly9rKse2UUVRJPRafpHVplu7BtJ10ibk28WeB1E0K+tI8pp9pfHpyxoKt9Te9xRrtV5svwlB4koxMTBSrMyfWVvL+yjmZkL/vnJ
IiXPWDon3iiafc60WuwJuLH6/8Y71rLMebovgt49Gwd9KUMa+S2eTCPlUO+l4FJBfQEqfH6NOf5aTIzqv2ZXt6zttA39V1hbfu9umOuKeGVs
PbLRxJhDiqiGaa+TT8ZiaIET7aKU0VBc0AtMC2vsroaT+/Ta8ROY88dGWBC/DlWzxN+3uu8/efvqLW7LnXcy08VsZlTz5WtWFTXHg2zZYS5z
yLfl9DyFlwx8l2rdlN8LDZDC8mj0/pVInIk+U2u7Qvt0p+U1nLjrNaGo6dp1L/8eTg/6j17vz1U8L4GX/fA8NYb4quN/R1tGZbx4+2Xu7L5S
E934HfO7lxwZu/79xa8Nt9WeTRQOGf7DNLPfgHKsh6c+68nV+ve1mFbv+iXB0nnvn537V1h00aoapxtxWNF2DzrfiHtjWt4s3oeM4ZR5LYYW
l7xfoRBfWV9/7TeYvddmFWsTJbRq3fLtmT3MdlcnMSniW9Ud1k3w9p5WtHup15S+fvz8opX49r/d3C/Kevp12Eh0xqGU9y8l7FpLTEm9Ki/p
RWjx+x2crM1k4ap8JuGUnUqy9eelIqs52/s2/vlSx9zbNUbrv4enTXfRc/jln58YD4LUHfT27dDAKW+FxHFGEjuVIgH1bThfCNgy4XqQv4fu
+GkfdpWi9W6y501h9qM1ZK/JZ4nLibMJd58mtyefOGaJvsbexm7TCj3uoa+28affKPKjaGvR+ms/ZbdB6X+v7zK6odHhVJll/ZUHhYR/txYS
TpmtMy4ZqKKS9OGiS/WZYO3hZsrobLR95cYpOfu9Wli/hn241x4aD2Y23cLy4sSpV2pJHqVpKf00l8i4JospuOBlY0mpl4T5T9nJRSurE8Fy
OnKvo+3s99P7/Xbl469pj82vl88l3q/1+fhLi8hfwVSv++zSpv6Zvq8vLyzYeS6Z6Xpag6DTFaNGhkqzqs6s16qdPwpSMmZk2zmlZIWGOKxp
KQ+HeJLteQi+ipm1c+U617yq/eMm0klLr5fhrTfag4uLtMr1L7Tq32S05Vg8/it2ve85IVPSz6TURKPOIp7O2N38p3HgzSv4+GPx19+7jORZ
rl/8PJmhddA7dHHP83v4c2FbKMi5UbMQpPKUvdzo0vDacXHjpPBghu3Xxltnyn4+mM0zTVbfJ9m8jxvUezVOQ8TUd9tDf1l9Uf2Nxmw+N7Zz
GIrfxpKs+iv99/yn/lFqc48OddAR3p2WrUVp77M1RU/SZn77UYc5hbRa4+7OcYiRtaX9d293WGecyxFlqxtZm7rP22o0arabWavwibVgPWvs
ib0l25uGoMUW0Q3veNnGs8N5wr1NW82FWk1tlT3XlquuPWYtXk2+RXQP4fpmf5ZrcinLVflloqkHG/7e1+mZiWbP53Uj4VYtTPsaKSmdYnH3
4lyVZ+Gt6caU64vafHPXHdJa8/CM7dPfaX3Yi2pr9HdQ5c8W97Zh/ereziXaexSfdmHPn90te8h7NOGH6HSnh26eOvHGPr9uMTWDU71b2H11
kIVZz5a3gEHRdO/21/CeD4U6sPPv6/GSQfff7/L2eztTr/gYPi4j9C9PSZaUG5Hkr3UaVZubwR07+/9T3pJFwQSpLObxI1MPaielKjw8midV
bQ6n5q7vBweG8Yk76ydsU84jq7NqObshf5Vet6eNOc9mw9fZj6pC+67yr1W9ukQ2W4q7v6YZ9V310rnx0ydxfm29Kzw06YdW3ara2fPxiVLe
5+XPszz1bvLvFhG+S7RAcNKTXXEUaF/RZ7eE6xYnLzu7MvLy5Z/GdpyPQW2z/bNacUXDq05Uk4VoDu8vGEYkzK6a++m0qnTzesucm/MWbnqN
ml28mEexvj9k9zP2nDLrxcTlu3GKdp+5qzXr/8Z25a4HuqDZum/hJ+X3ZGv7MTZbKON9mHeXub3958+BC8j7f19Pz3O/4232W3iXfIrJfF1+
5en5v72tzcWNQ/2O1/KQp4Kol64p7ZDOlL96cV1Zb2DXUYou0LnHtbQttlfbZPwO/6lXSzdfvwH8hLb4Yk5HtIW7/Ya0lr9/dgRJZGpHWbn5
RAEwqrnn06vYy/2cLGbDrmKnfWUT8tLvSq0b69uezhaSPdqOnXRp+R8prWk7baWacsPbW9nHYQw86+wGxH3rhpbsGFM783F+tsTEEMt5rwdj
5D8fgw4flc2rLfdWkFCzF2nZ6gvVljKxBg/k3vhWX3WFPcZd5E3ZWkviD9Bgd18uTytDH4rsWA3Vc41kIqVqqibc6Bhgj2qs1eUTl6kapKmX
zN6K+4Nr+1q9VnU3q+H6StVeeKfu930fs92sgPLTx9r+Eu0tRBJ9qp0asbetI++95c9cTf4yvY+c/Tg00dpnuumH9dKNjPxuLkYli6s8KFLC
W1YV/Ta/P9RxSc6N6mDpsFo+nV3YTs+/V2ThoYHF2rebIx6ba1+hrP1mJVNz04Hwjf38of/Zr9cXuVEsK9vy+TyVWeB6OG5ABBqNED2PzWQp
546R32MyDN5OK46Y3gTImHWRKrWFJuq58Vh8qyVtVmfwzTLyYzP9un3tZz9M3p4K3UyaARUnIKjbGnHOJsoY4efPDXkqrMrZ64ktH+/FYsq2
zR6HpS91tAcqnJTXSUpYYRZ/hSoekuWZba00U99f1a5rOmdRyYaNrmsaweNp8QOy8qCWkiQxWfGsM/7pK/JV+f9fmR8+0ClgrlyQVpy4+74x
QLR1TkH4t5/qfxrQiRIfvGjlNLdG8GWvzt5uKwRdg5A4flJ//IP/BEKGPh69CGpQoBaVoSIGVKGmaAT/SUMkoQoESJFHXfgupEGgYqQChUEp
T+q7faoVVqQCfIf5SLuAoVQEROdsDbn8uNe5QKNe5pXl9M3zX9Ovbj/K+g+toefNufe+4kmAKAf9T7CPx6YTEr8dP11mCaxhJOCboB8cqMMS
tsojAEaZ2zQxxl5JVVMaj8ss2YkdcbPTJYm6VUC0m45UrwaKpNm9Fvp6u44FEDoQiqfH+7iLpsADwG/2ALaXwj1QIiJ8BlSemPPx9W61z4v+
/yt659+Z1VQEkyqUSPaqMRo6thxKIT/J2o4/XQLrAYe1/rf+fK8Q0fXp+cv3/iu/38sOnWgVV0b6b7sLEIp6lNZar48cWYVPjL+y0MAV06sU
/hrr9s0WitlNZebQLIZyUnWfnKUPMQwciKIqsDGQQjRVxlzdzz1UfkdAxfr5/6h8IXYKhZBVkWeX8Zb+dKJrGtX9f1xwOBL1OgpVlHMsCPxH
0D4qv7Dsqqyxq68eQuGTp1VJ2owG5mfMaNJxB5W/9GqFwCpBFWC0Ma3vLnwQwrtRzoR5HRPflsClEPpa/0Ji9tL6pJd/fhcq6ZUxo7zMid+f
X1FVoOwzRPfz8hi8p/HuuXviUi0/23I0aZjh3Ij06CX8509LCtTga9Dt7dnlvzdp4V6FTzn2iVGnh0/z/ln6i8OiMI/72rmmuKPq5QZDQ/ul
H9scWQBpe37Pf6lgT4u0OsN9jDkCxEBlFX67NSEyP4FUNRap/oOqaILUa6nc+SxM5Ov585MjIzAWupZmxchmUDS8+ryqtghMjPLRaNVHd+/4
I+8FGDio9P40Gp5cZD1qGrWPgPcOQ/MhUEyCCHIUMrMVCP2UBSP8dvZrIUGH5PdX/7+nCmN+1moIW4wqP8zJiuy/uZQLhfW5/jf9I622Ldna
OzquaJUhm5KHv2swkUEehvT5+vGlBH66KSWdQx7kPe2y/Q9LrxL6GSfgV5n44/sh6F/hGlsR9Hp/X8LQZbIorrDF1g/3nj5SH0fNQMqviDMN
UWb2xar0DEOF93kXcA6v7BP2FdbdhVPzI5eOXNJzbTtUatpp6opRBBAJC5VWOyusbI3kvLpWcvda3IY/t7vf/SYl+HzGmvTExZl+GypmKgMg
FwWrkjxbn07FHyojSudZYKyju7WlUzgW8KtMr3nUv1Xd1lrC1E542zVEs5GjMwIcKvktkQk8HYoyurIGIK+BzWuFDnhemryeztNyFRswdCpk
/wpMuQ6SCzhs+LwNlm3S69bQ20GFDPItyzyaVJHghdcHj48H161/5HPXvnR+B/d3SsAP0QPvakmxCBh6uOW1oNyfMftwdH2HX4j732xiUJrM
Huw+/t76Inypa5XtI2wPvqP7W+a/VBetPcB73svRubU+DqPmOgCjtPLf6gjDv6e+idU3QH/V1GMBvxC5l+I678nDJy3H7OugSnkPzx5cR+0e
Fvf3UfRoPCf3vL3kk+txUae6BcdUl14+xQjDcdUC+oWY48KhKDA6MAmm3buB5qg0T2AaQBuj+SeI9hHLurkP27d5896dhomECS19waggf4+M
kSwtNB209vsmdJEyLR+CB3MSLeekUl3SZGSDuoTp43DLW7pD8Uu1JKhcoYyH8mQ9mYzizZ2cRRFQ8gooEnk5DKbrnseScNKKEkQ5CkKRIgTR
B5A37U+EApWYarCno9YgcBPaoTsGdCkDHw8wZMSOKTQjqQSE/aOfPyA8efCc0GnqVTjt4a9xAvPv6UmAIPA8gvJO4GfchKFEs7giYKaCq+BE
kCEpr6YoE6B5eyvJOnM7zooomxZ29Qum2kaLSsiqMiwRLdhZi4aYQeVBMRmQF6wAAoJQgysqzKjY3Z/1/sYMXhR0dZWr9jI4JFxv2/KftTsM
/s+fny0XjxuHX9tNk0lfyLAsFD5ppDPF8cKagJ8Wo2mzMO215uWMPJMV4KChk85D+MC/XWI665q7QJ9nfiejq+p1CVhJnHlgTwMgeloScZ4v
j9txOBwPHnrpf00nnKp6unlrzkDp68XpAUCJ5yB/NKJqEH0wBuQ+t1Drg+E6DRieqUHzujKgUDRy100d8gFIB5+OC0gGR5aaAeiQOqRZI9aA
WUeGHVA4/e9P50VZjjX98B/qBhvfjagn1X8IY/b5ylEeurcSAH3iUhKcyDSeSvefz/xE34H8bYvZOr8RNiLHTTnHtj06uLHnvWjthxMe16D9
359a51UYmByiv447N/wabDY749gjSONVy0ROYP3UydtuwNFP4YAeQU1ZWKfafeDV1BHCKFIlMEL6fWgEfaop5z46WltUTeURAYH7ooa+YbAq
seskTQX+howJ9mQ/ftq0Qs+XEV/j07aYi101Iz0nGuIkRL27Kay/AhugnJQ47LWTk/fpmUDmEIt3xYWJmK0zbNumF4dOL/h2y70JVVOTJn0t
H8l8adG5SfWmkoMcK0Byy4EmD/bru/G1vcKcSwcF2YWUlzNQqvZ5EQ+NiKM8e2JtJqvLbM78T7OM0UdbaMheerV7e+Pw6V1Izx4z0jGlGcsC
C5WXfnN9qVJ7OpZT63Z5g3PwnO80iV1Fylzwb2wRR3bONA2EpNulRlnZbM/0LToqVImCC67KO2toFp0ce6j4mx5mbwIIdzq0OXLKp5Sbsth7
piKKq8BU8yeaxeRuyjuLyk+wLHxHKG0/QFKTq1Eon+GkB0QKrhx3SBkhbKFfuw6CqikErwWYLhSWFiocE1fcdrj18ud+tq28YTZLP7Rz8d8W
vbm/v7ymMZ3ZTYQVChn5IA6esDb6PpanY9N5h4Lof4mQ0ci/CqKnm0/YBba1lFLQs1CU37iANBMKei89cmzzUOxWbdNANpjNO662uIXa4/af
E2oJCRHufmpYJo8fhSAGMZA5ggN7yJLeq05cpDqIHPlyHe8kbHq4qPaqBjoRKe/QMxFZa2TBDkMJfQyBzCjdLj38ueKQdLyXtrApILpVqe6x
SwxFM6T2Rn8gN2x0LIQFEhDqnjqBQMSY+QG/MgfhCUAzOJLa4iVj3Ges66K4uuFIcPJY0kitX3lrmgrbiQ0lXVzhojElgxuUlJRIGzlmD4ww
jSjBzdocPD8J3C0K9IfLA/sr72MfO+5E8G+iNJypAOxVmVrTasqU2IUwudnHuvNknpUt3976hcNmVLfL6bpxna9GKUDKK7BQOuFDEgp1ooJR
iBJTt21jnO9V7UQLVVE5ZUQUcFTgS7aeHOVTU42dgkCl2SV13fJrnW5u+tQIQoUJOVD3dullbJQWw+1xPDMs791GZ2Aq6KwnAa/Nho7RHg5M
5xdAdzZE0MTZwd+sKW1CPYIH4MPaI73GfJ9dWnr5ytEZqY4qHzRhxJKMbCAuKJ9wc7TlRNLryegMTZQibjqaH1jWn2NVsnJm+lYdUZBl/399
V6tWEJX+isk4jdh4dca4jodCDA8t69ZS65ohNHhqEjprE4lJhEfSw15o9AzJMuUfbpFbBJspO5g06iPl7vuG6t7dhQamy4UaaKHPSBrRIJQ+
smHdl/4RHrLi/g0D1cKNexmXwB+zQdhrVprtRYPq6S+dr8wROrIQFFi5zF3uOskEyGxWb0BEhy6lWuo8arrKgmXaIRRkQsSU7dsuktP5XCmD
TULi7HDO4DhlBdTC49Ha6EjEVe/PntkaFMhpX/Bce/5yBZ1Ovt7Ws8lyvkpgFbS1prb3G9tyxEiJ3w4MVvv6UZ6ClhBDPVK6TibKGeNtp0so
WDghyc0CScbGfu0yPOBAfFH1uuss231jrNqSbEpRlA+qp1091Y00oPussg/8Nmsukw4RN+2B7rHF/3ovKNVnaj8SkRv+uE1k7p+dhOhWjZb6
oCkg+ctSEybS8LequHLrsxC2TcheQhYZ+EoPxSqfrN6v7EWDyD6JNGIAwhaI1u1MyjQwsxCkBWKKad2mox+yVZYqq2sNG6oh1nQdXtQeBZlv
o4vWMa06RMZsueKBTdxOuNHnkfW8sSGmbqOon+vz0NkxAkjs2WQ2ksDHWK8nzvewdhF0NPbAilhDvNeHyXOiqPQkTUXVx6kXbuUltrHcz59a
GexFcaLRPGJQ7RlRBJ+mLXWgsheuAFkIZihAl7Me6B51AHu+0a3Q6dFpk96ktpKHEbkL5TyOK+XzIBKBBE8X0xAIihUgkkmT4dzSwLGIejGE
DynQQC4g+SvTzjS1r2q9fb18sSFYGiMTTwUKNXX3FiMdr/LFRpMTIuDkeXjypQdBWdIGHbalpIVCharyFVE8zV46aPMicpkk+bhruXaQx26M
7EYKWJuzQ/Ng94bZrYA1EdKLeVSy/WqVwsuS+yigZ4V7+kyNoHv3IeIZwyN+9HSydp068N/4t79LY5nOMKOSwT7pCjDF2kKRowvJb1V6t1qG
t5ws1+fPFbSbOFQcu7oWBKlDviexzFYAdmZWsYcUSEBKPIS4b6XO43K3dqjetAyCyEL0fIy8mFDsJP4r4nNLzyLMwd35MB6nEYFNtL9p0pPm
tQGCuZtgch9Jk+oN7zim3i3bpMXyFrVRXwC87TWU9syfgzRp3rf2FMyD7D5rbyjXC6NqpWQmb7fo+8w7Cy5alQouqqwBJ5uwnrKfynApkcV6
Og5XMlGr89NAs30GxS9vHdmcbIvVKMBiJ7qQGIhZ5YO8Jq6Iu3poAlCAliBiS1KijFpGxtEqGeab+kVBR15/XXqX36zU66ax4+jjUMVc9OGA
qXbubfyirpKEU/P4aX67syFvOg429ZYgU5HsLyWnLkwmV+gaW3NyddeRErajC/BXstupC7nj3SyXlncO459JYnybgff+fKtuRI5nJq4B7L7Q
q31WU3y6JQnVYY2Zsezw880PagQTOYs7glrQznEj+Sywonu93/dWXMfPUIyN7SjwitIcLSqLlkXLjvKtyNVZYbSWnN/j+w5z+7Y/t5x8Q/u9
jYcEKUkqsSRz1XG3EXE7RXpZY34IVVg4e1rAmpReniJXmoqXNawy3qs6NyaWKcrOBQiL+yLXF5aTLr30m/KQvouc5lyb6vo1tqDLKu7JkZWC
3Dbkt2i8pUn671eLsK0UBRAlfxzO9VNKVtJ1OCz/WYoXMA18quTOTKxr9nWvVczGE8h9R0DUvRS1fIZSVuWKuHm3hMUcROdRlxSsSVQOcUD0
jcCCEwGaJP5VECRTuD9KqrXxi8NriNpQxyHlSRmtfKFJaZo6q15kmhJHWTCRme31Rtaa1H0ECrSGFUkgyIfFAGA6GglMiewNJLXZ2JQGUvCi
tBrRXflzzo671rra0hrGk3epB+ynWgk0vHvXsUgoeZ9dqW8PXrPbhRSanzr2UqtRkc3+ZmTazc+ZytKsOtVEykl9yqMlNfcJKm+yL7DLD6N0
N8j3ChegvwZBVd+dBHRxvSlAUZmwUmTSQ45PN5AS2WwwZaPV/aW94tBmocNtqqmY5Ey5TKiF2qGChXHI5Lh95b2sLFuLYxjwAzRCb9JPJLkX
/zl7mGEkMGUUR53HfoX/Vr788sEH/PEra3jpSTRc1kvrMdLbN4DVCMDUEmylTeTX51bK6EUa2PHk989vDF4CjQNjJbAJMKqqJ7s3K+BPTHnO
WvlUVQjl56igDZlR1LCCkxcLLKQJoDvmQnFWWcpQxMaj5f3GdA+jChYmM5s1CIJiNZAx71oZXoOUDpciQrBCk5rWYo+UHXbFFoniRPfhhYZz
iG/Z9u+31TpRHVqN1K523IzukT93QNj7LUsOY6zVVD8+wXbTfZYIJmdpNO/0FnZCUUKTg9pGsb46aD62HoEty3rBc9aXdiX2OjNE2YiJK6Cc
ljJAlUSr/z/7L6g3gRPWP/CYFc4bkLpzm4v9FpJKMkZ/aKYaiQeZRYUQ1XIdLKoaFFQOo8PDU6Z5DNsYlI4Il4CzDRR7EaBZwTvVXt6bt89N
LAOJ7Kw9/hF9Kgy8FE2RdbrFGYL0rvvU54o1HEdIjm2sohm2s1IFeTwx87sw/nX9HRA88SoSZup2fs13WDHnBieH3saSiVzMfRiGtNTLVQsb
NodHC4pOssq3NudqNK17i+eGEP3N9NAYw7vjihFx5zCz0tK0nV9yt8LJBnnSvjKpkdWXYis81ldqqxZun2fCSSMrT3c3Uc3Cz7icy5XMNq3A
K3FbmdXQ+ChS7h4YV29wqj1NYXmC0xKG/2x0IzCz8mYVjGOtLzRfg2cO1R9iiIxQfD1q2daVej9Ju0pNQ4IEhSHrMQRNpRzmFP205x5jzelH
HqTJbCXOS6AkJgVI6Fk+vx9rH0BKFaSuG88q16HmjjcEptRoJ1kMEcQAMtK0KIvbTRBJiwqIjKhYhKyZxQRx4yfllqp9W3qRrRM5yMZ8aTIQ
kMkVcD2lKlOLqm+5XYoCeI1H1Tlr0ECToBqdSAjprpzch11ZtyFQEjwhrQfNCCHE+fvs/68bVMb/Vz92ycEFRtsiqdklYrlnk/T17G/T9fu+
XHh1Bx7C306+LH7uNa7G5sR49HHIcvAuQ8GTebawtoZq7rQLhV7+3N2fyjD5fW8irB4uO87wFofuBzsCUmIxPCiPhJUErveSkOuMidWWwMqG
7Roj97qJfH6+U6zIBwmfjloGhnoKTVw+QsfUoEVShkkpyYpChyGZRyLWW9JiOCOVUnKgCgr829R2+hs4uKi+rPph3SAaHXQUrYSUep/gRKFm
QJmuPjj2pqNEEyaJSxdeupJ+nf8JbTXLKGI+9pX2bWYy2h0vRI3Kq6YOH5vlhbN4P5fQ2BldKswzQhdTGIBZVUYcdqRsgBuiz9l29u2P1D6x
K+dq6tCIyC6j0Ubmge+isN6qDdZfCc2UgGZWc4Z57x4YH1yEr/EC1xqoaRHQrMKI0VTIQM0BCkTOTldDciXsySri0MmChPDwkApUxZ2GEKFb
i2Jj8DSWgqjzRV/Qjit8zBXUWiZOSJNKbqRgpUpOgF01yMMigylIL0GPmNLRRj4S+HjLrEZdc1bL9zS8JKaswu+RE8yYv1ttmJSK30v90vDw
tXrXjxPaI3U8LK6Tbos2PuKcy7sbuqkBiOvRYS/GmrZ5+GFDZ3ve6yIDXW8pV8KSXOrs/EqWnEy+bYiPn8Y31qGp9NBuHWyxouuvynLkc0fh
kuGS8KA5fpCzA/j6UMySJL3ywbWkRAr64K8ol2Pl7qT3t4nCnPbX294tInBuPf2239ITUXOTOrYeSfyk+bqWHRBaeZ6NP0wulL4F/Eu2s92x
/a6fOeUnmzlqhmrXtlL8qeGe/hRZrbLA4flP7DhwsqBceQT+c/zTQZHug5RqP544qE/tq/jcVatwc6Rc/vIH3H2VUDzaZvycrwi/S+phO3X9
vkv7/SPSUl/AbXCE8hPk1Iq4CKV6sRlQF/NFKiyCypXH/BGOaNwX73qedVScX7jN6P6uofgr9QdlYAyAUBiQS5HqwZ/K0xGCFpX6rVED+dBB
qzz/VRMV/SvG7VYLtwGWv9sqbHAtET+9a7/IUQap9pXZFivzq7AkJKKEKQoIBKFwdymkWTv537Ju7JxTnTZjhb/dhDlNpfXrfLFMH7Ss3jDZ
UgloIs8gj2Y4J2whpBLc8+rscTtzOAmPRT/0+Bg2Qv9hjjCEkkf4IS49atowVthmZq/B6Qdke1vJdCxUnV/QwgHUrQOnWvOkCwo0EjtHKHQI
xEzB5SmLqCJAJareG/n4fp/Plvg8b7J7y/Wenmdx+0Q/nQPYQoqn+H3mB/jUUXr2Hdfzh+dyH/oSNFDc04OzvUxMLg4MDSVgxAaj8i70gsl1
7zD2a7BndGMhUKiltgllowGREdnIjiZyyE5FRVcKC6pRqVwuHJIQuEFUGiEC2jEtUVODt/nQ0bUTS4qbsDr+13Oaqs/4ocetUf91IZ/cf7y5
DxQgf/ugCKKgPov6/2n8D/5fYfh/keR09n7fsPiG2PyU+3+88w/6f/c+3FSniUChSq/bn9m7kyl6lSFCHYJ1T+g8tSn9K/hc/IzODhhmEn6P
Dw5eHn7bRxs4TTr/Sxrez+W12gaGflOdmCaYr5T9fd/fJttvz4zIawMw4ge7QIoCO5Br/X2Fw5NrDTknUheQl6/7e+5+7yoRuSf0+rXnoXLH
85eppHn+vsotKvx7tSdWtX8ywf1k3uKP1GCNCH9322aRM1QKeJMHiDqoUopA9rj86zp6TCX4VQ9sONN56RC7atq5Wi/o2owuullq9CK8g7P4
qHIl7isHUqy0ooPU7RLTWaEEJoTXic4dfZXb+3zXMlBWiKDJddn6Ha9Gyaavy1XnDN1q/wNRst5uqMa9vBp520VATrK3czvKH5MmP4WDaB5D
mWI0uvVS2Gho4Ig0r5ms7SFr3bpdW0N23a04jQ+zTwabcHGUeFdqsGde3mpO01jlV3/0Pwp8vlKewROX1wGAAoFCJrb//f/EIADkIBw/w/z/
6f+n8/8KV1T9sMf9Rq46f7DNJ02bmlmbnjkTNJBM0VFW5yiJqICloq5ZlQURTVVUVCimXKjFpBqD5E4V2XfXu/A775tXL1l3g5FYqxjFiMii
sYUwVFChzl4nUgUvSTj9u9JRSpFESIogKqKyCkw6zxmddOsNOadOczfMHSU/2n+iKFxAFNpmkbJwQDFTndAqQHq1nWFj5stsM1SaOgob82E8
sARCYJd0FJNmdXfXDkjulU41USLCLNIQrKO8DDRokugeu+NMmOcePlfkGBcLg+0JATe87Qvrx50GlYHSQxkCsk4n6h/VPb7oGfsUMPgaXFGg
cNDgBpCEj7HQZFMwcJn1gNAcIEmGIYsBKMC7z+i6/tbf4WaOPM4KDjbxwRyHicASSAggEBgPTw/XP1uqe+1mFLFv9X+FPriKfV9s1PTSksfW
3jeDphZqufLd5T1b2/Uttrico6nefUdDPWSiShfqtOnGk2mtvvChmDqfIFSNnawiVp5V+jcUrMjY0eY6SFfs2pOJ2aX32WcccCrViQ84lpsw
mcXtO2aTahWU6nqfju8N+283ZnO953y2hxM9Jf63jpbM2ZNZ6R7p486UsdGk+t4jWYk3GlUyNF4a9VPBXec6cQttMZKyrpUxK9gY8Y4eulGh
LVlGQ0jKJvbSjSlTvN/Yb9oT0toMta266tg58SS9fd/jnNic+1Kuu8w1LpLPhmWsrSzxIecKMKdVXYlxnk9pbLG+tNK1p1sohRZI2bcnn3vn
Xe/xpX973OukUQsZUejE2vVDDMEHe7NtJmndbYuJ7Y2yb1FyDCqKVertJejL4OuLbu1L6M6eW2bbUCn+/ZmWnfZbyESorcm28IHeor3XhrIR
KUB7iArAleUuseM1jtNhQsq/7LTbmuzSGz17a60cUBMqKnyLmOcpPzIZnak+dNoEUWim4d3qk69JS56wXUOGpZoos5xERXaGI2UF2l5mG/vV
FY43bMRc11cROfSbrDeSqNDL34GJD3ys2aLLdmkx0W8PQzZt5Ql1m0qjxN3Etmo4dyogLbzr1LiElHsVoGGXV2mOq3pEVVSkitlHY20zJwuy
46aKy3jeubQ0Sa4nrev3lwKxPCFIxejfFdrf5dKZf/vUNJ7x8ZfExbhfCLSrZmZmY3fgeStH08fQvteuhm7tR+Cx3H0b6+NfTu4jpaxLrN17
OpTU8NKn6GrKdpqTmcJnm07U1I5lxU6mZys06Dr5eqwUm+D+xdfktdaCGLYnr2fMN7Pt85ta0KZIQ/hXq9j+Slq07K0Tq7PquWxTGtorBibP
B9Iv1exrmmjIrrk+tlPSA0ib66epZDyiW5UWlzebOxXyUbcokJKpplnUN7aLot16qplVLHWP4uneCQ2xf345o4E2vpBNkdfNVNVxj0vvQnBt
Kr1dTSOSwPSnfnDXyAD+LD7kJOnbvR9wQDo92BPT0x3h1Nvfy6+ouqblE5AD4qi+4Tv5J6yLjw7qtGyHFEoJlL2IQR/JAkmTIV2F3dHoOHVF
NHnN0vpI2RISBMR/QantDhjS/boTwR8Pm5S7XAV3cu66rOiorqLyrFIUoh7qpD5u4fJi6iv7FUgYnH2i+tUF6+euZvp+0SulySyC+4wqsFNM
s7Su7OZd0sd2rI9Ul4lTZWlCAH0ddbdvSY8C3TFyH/akMBhAmUURiqoonXxzWqlRE7SVntnnNZz72eN9SEI0sJRgB6Dr2089AafG+uMkHvo/
5am+3Ebvolt1PBkDpAnsTbrA4Xic9vu/6Ox1nU8Hm8/Iuu1schIU0ixOr67UMYfmHDXappUPoW268n0kUkjOzep5Z0+fEO+rFnXTwl6eq8up
PWeZjaUWKVDytPTjIdd5CcwMw46NGk5ILrr5Zo8WEgAb+YXUOvheT08Nd71V7+nLO/fYVk5SG8w0tCu3mTQc4Dxh1oeQcnYEFUxHdEDT9c4i
X4qiYlMvnJRDzOjx8IFQjE0dXMWnWu2l69rzTGJOWjEzkvXUepPEqeSBPOdfYfegJ9eNI8574LODW5yQ8Hy2hieYfMmtnZMou09l3p8dzQdk
nwj1vXweZ47E6SEJtLy8xnT7WbcKTymEgcrsuzuE2fAzrnPaU+CTo+GQMEO+4F+r15Y/F2ByH5vOG7CHu4+FfGy00CM5XdlYUZpoqKatqkrN
AC7LIcZqnPdLuy7ramXMp7h15kkngH20mJeWySHIYOFFLSbRJUWOLkMUZX+GX52MJABGFGzcKjlKrFM5hzJ1oBOX/q+FC/8NviMO8PTognaP
EOZP8tSHZgsv9nq0DPl/x2c1xG7Fd6Z65h666QdMCqg8PbAxV4SD5Cx8w9lEyioLllk/A5sQw3BhvoDbJ+fxQ/UP3Qhu4nAVu88CGLspXs0Q
Ye4Nagw9IHp5px4BsSKYimJZE4cTZJUMkPHc6TAD5fGeJ7vXkGJDzzJdydlpUKoQpWYAIlovDs+PP1nk9t+OSCJNbXHmk1w05znyn/EQDlOx
69h8TOIz66YfwGQoFQJnY2IJHTWBKxUSYqQacKAxFIOnA5+ZvOzgYEzbqQ9685OCKKArFDBgjV4E4HAiNP193xIFUxodj97InBI+R11zr8d1
G9dspJVMhykkJkKZYBLkpa+NQBEB1SO+LUVUUdEMjNokDACbpFPP5SzGACMMCgtJ4PkFmADPSGcOidoTjcQ0Sh2hydauyo8zyOiiHQmY7keT
2u64le27dyWbTTOx54nwdMNDUiixfNtpmZ40e823k5zf7dON1UzMpOhozOCOux45BAERUGMVEEUgTkMT+nQ2zr2NvBwnrO/WAnyH15IGIpNG
uJp20puz58BJsPTCBsPc4vg5qYkNp9p4ruWdHfPh5TZfLDxgOgbqJYPEJn+EyYAoj7agAZMSSm3BNe2EzxndrkWuEDIWkpDJaWtGsDeJ2WGo
dDx5nOHUOWwzTxPRDZScTXkzd2qsEohIEW+SfnQ3AHofEdREDXq3W6/+hMdrHOH26BIF/F5qvdWGIQIwjDKCkwdhASlZgLwprw0PWlrI6tVK
HCjJ5NsLmdaWrsogma5w4QLoqZIU3VeAsCYwW0nR9hVQALCidNKKKOIGTLWtlhRVUb50TqHICHffj7CQnW3EhOYtrqFKIEvEUhKHjEmQsV0N
qLSOqyeU24IJi1nQUgSgoJMXLY37f8u6gR6o+dIPiE+7UIc1A+MAn5E5DoYb9c58caI2kMhiJByirGkmpZtgDKEQ0IhUIKPFf9w9lUArcfeE
eFkcIR5SDqXJonpQpihCXSnF1kiiJjWMAM/KDnGrmzaQNbQQtfoQOGZRMMqpjDenvZlY6DI44OlLrNZhcuUmazV8QDWk5w7TzddL2M0zZs7x
RYfryz7jUjvOrDmeZAcmFs1aawALGxMlEyCRIsexE4J8TVikWL13cuzqvnnvMw5HrAcPe+mVM8EUYH/cVJRjhtricIsmFAzOg3Q4RA0tN4SZ
pHGEyQnP5vHvT6f6cdt9yZ/RrsG17oKCRQWSIxQnTqw3Omjl5b+f1TTy+Vh7M6ICiHVN+tkeXa9GdCe7K5t5AjFRGKEgl7EEIohu6yHgVwsx
7Qt/9OQYQnYc8AV51F+QQSj9OVn2wWwTQXV7NWSaIWyGMl2Y3NXd0fs0cOkJf5nsCQiTso54gBwjoiOJMxHSHSh99OZT8bSdJrr1PXYY+Hds
KIW2c4/NOIdzhze68zkYa3jEl+hqcTWnY1giirEPN1575re4196G+d/WFTSF3cVFTF8Sx3lAHDzpmMkwFBLB3lLACojHHgzxEQyMJ+rN5mHN
eu8PGy7EeoeUXPJZMknCBZo2wsWdtQfu1KaaK/sHUDjngclY4p2meNHW5MY96BvlbZLE6MxjKZ2jw8SB4T+h9q4wfB4Fe7YLTvmtKYg6pRYY
QgXTBaSSJTnp+GH+6ztaSUWgE5aSfEAhJCAW60GgmfYLlWBcX6B9aCG4gcgCMLUYFAkzJXyPA2W2lDmOyaTBoaACAB0GKguSOdyxG+GEOuwm
DKTPCoo1uuLtCcwizMtDqDR25veKhy5fv/uVP9krURSgRCUyVNVJDBNRMEhFMFFJSRNMzFUzI0SAEE1VRI0xLSRAFIU1EKUIUIhSBTUTMTDS
MwhVIUBX7TjAUf+38f9f9PI4R/pAP8fZ/afx6Hd+Xp8/bSi++6wpCCxGVoRtISBQsq1AiyKJdp2lKE2GxE0hLCH5oRhkN7EM4Cioip2W+n3e
XjUoRCuoCSIeCsP+H6cYRTwf2H+EK8KEKqiwqAlEGVR6mw89Hs1YmKbxP9115f98cG7ri5Cb/bSqh6/wpBSa3Z69W2q56pgjtA9pPHigB0ht
Af3/AdHnh4TohiemTGH/BN2/qZO9RvI9xw8wkpW0NFhf9mtlt1b8OnIeLhgqVtYz4b9J9bppIrJ/Ccs2Vd+D0dzqpV7rl4oSGMEVhC/TtzuZ
ZwglIzFpgJF+D3KPdLuK35eeSkpFD0SnNWadZas9ZhmmmDNOTTQ1Ff926Gomm+PizXe5n/aiDkcgpxnhgbJs25aox9FKGSBsZ8Hg2dF1nCm+
c1omtPexI+eci9M1M8aNREijIrlqx8lplKrGCjy5ImKLt45E0VthpMcERpZQURjFFUNTMDtdZG2cHnr/d/7gzz9XZyT4PqlT69dmIWkqSLFI
oAiKYUzExvFdQ6J/4RonRPjBStmKRIlCUqPLlhm6wTct6/D/8bGl3BTkahNScSGQGTkPjIuEp98rhKJ2ilONYnPniHOROJA4gpWQjShKkJ5J
3EtKBZOnq18+u3/94Tb2URhIJJS+Fr6qHtKfuBRv2gF/4obIelEeJnoiorf3LcF7C57yl//07jTWKlATYAgyUFFlT+QAxIoO2r2n/ak/SefN
z57clTE4WQ+uQIdcJWerxPcmjvunP8PHr1rfjryQAIYFQwySCgFIE+qNBuOfK/56dyPjxci0PouLZlnxjtHOnNzv9Dh4pKerx3hshjpqVh9x
wA/AeB+fVAnx8s0bm8CFzDlEhpIutGeTiba7nuL0f6vz5zoiqCiqwURVXvrfWcv+rvSaaKCxRFBLaRRFQURXsyxMa9LSMQYqoL7m92gqpwVJ
dfLYMIpqKjP21dE1bDwgMhmCZIj7el5ImKeCUNVUVEKUBBAShUiUnd4fQ5EdGiCjv7Y6IioiSKYKSmlyHOeOStCUNDSEy1RFSUETVFNHFmYT
DkgfhLJ1CgplwKORTKG52l61RVFIwUFANsNkfeQ6+Gj5pP+hhRAPBDUPB/ETvzz0/gZ0MPA65dPDxh3vLyzTc6vgmMFkf8RZRWCiixGCMxB4
QudbKYpgmiaaSYoncmRTkZNAnaw9OP65esg/8GETtKcQ9I5yfz3/aQfdcr/YE+UOoPGe+6y9gfGrJgiiwOr/BJjytFROQkojEGUs7Z4TSaYf
c4i7aorCbTMabxIvuCXokohJLZcp5k5FKS2PtLldSWVNJZMiouyorhVFzMoV9xAPTlURTKKmmUVFRRHGjFFRVQVWI/LMwFGsqKIorzsnzTU9
mqciwuOZS9+xYyf0cnxw6SdWxja5+mfcmw2KIiqcbwuqQyZLrO9fv/h0bAFmmDLahEtgw2vkwwHX2brTIRwQylRjCiCVgoeLLrRzCJZQ0DFC
x/d0HeB48z0eWg+LDkxQCc1ZDQmIFtDBGMjunCJJ8ZA4k1zMENQ9PViPn/5Y8mcf9lDkwUOhb+rOCd2F/5XAnoDEFZTxudyTh8Tu7cW9nyMN
vK9M8kgfNkpMiEFmktnjJMQPsTzd/Lr5TnkNHjWgSKpDseJd0mnwy6/gY9F6TuO+4X2/8UwDyhy86/6bbyiP1zJ/E7jRA1phhILzYkcmIofR
N2bsn8mRDg0h6Q4xE/CoJSiQIjUyVUwVEHOnDKJkLMD1/f8c57mdbff58P29Df2/afBWRes5rBdlAnkhAUG0j58/LRL9XonBteRzGLCKRYCi
JASjDIdusIVUMhLEBKHfl0t+1bkwUy44ihWLFBpQqXLibiiRdITkRRSHEOUFMvJZKjqnHO3crOZJh4QnhEFXoJGYFUd/ghZ8jEKCfpQqfpb6
+d49ke9cnU6tdLoTmR13d0sOaSkVhI+QeQXyKeaqiVqw9xzJKgvNmhgnMf1fZhIfEZF96E+/6hQD5fJ+Zgvv29xfnb3eCYYX/7nQHpIpntsx
EST19a5vdMKFwuRXLiZy/3Nx5OJ093cFx8r/V9PIu3PNwYrBX0qSoDGb33vUD3zmdDIejRbpSlcScahj78c3peN6uZ1HKlu/1zpPzN8OLveY
m9lMTQhcuFqqLKqVo+viecnaejFPxR6lh7u5OPv9uHDV8muu8N9sK8HO7oZyb/PO/0u1GBxPgTw/NrrWXqmYYdPX158zaKE5IVH6UPNNJyY+
e3fUqvhKlZP1Pf858tGpplEV6jyOdnLX3uSpA2nIyCdSE85672b+NwtheOczCu568DeCGfDYNs5HiGf+vPu2mui09MLp3wsBZ4f7WHnqgdvP
Rdi+U1MLBy6Px/Dgffqb/FBqklGzQ8MBI/kwLYjs0x+rJA8NkbXVgKj14m5MYsXIdDbQewnneJ4fsTuYMFWJNrzPkh2QNPzQxwW2snS1dJu5
rzu1zqAHVOcQTJMQxEDBExAERUjCCKQQN9u3kZKWJ6tKjjyzMjbHmmKOXgqVzMw4H4xLyvrkzPHKk7evpZ16vyhh1VOkckx9OP9aQ19JW9a1
5ECiTZjRjR8IZHMa+0wNAxc1E6Q7IA/DQyzm2pmrYb8OkwFMFM9uXR76pz3kMYHmnFDtyzp3ddKbtD8I+fej7peYBuBTkaY7SvptO08eRs0A
/pfHkaE98oB5XmQh5MAGh6cnmX0tb4QMwwBA9u99IQ2uoeb5syIgBfI2UDve+ASmKDbP7h8PIgI+gJJdThB18svfnhPOyq/WdUeywcC9kJg6
b5+2+edeN6PT7NdUE8kFWBCQQGURyFU892oRtN24vKqBZw5CHuMQ4Yj4EU26DT+EQDYEDErhyw3n7B/XD1sP4YVEXdsW07yGYT9yGUQvDHo1
ofBIIhjV/DsSH2vvYsW22QdWqJ41fWglXiVg+X8MlD65ga/YXYZqNo/PvBNSgnuXYnytALvt00oh48bARHQe+QMFEDbCqBYJgKnoT33boryZ
5agG7xpbSBwzm1V1u/o+2lrPHrk7E6nM+kOvaeToPi9CIhy997s6s5n0gJCIE6j3CQp3evk9J8ruvMOM8OojkL90CBG3I8zCrZnY7OosQTmO
r9eFnPabKGSRAbWVcoDoEBFaQDyXDH7D/lAY0Y5gca784h70EQbatzMsSfRze9cp80e9Lh04M5FsrU4NobaHJldzTPuyCPi7q8swQEejv1j4
QoIjCGtmYckkHRVN71gQfn6bl08bgz81ctqzV1TC1jLiKS1HuPNRIGjhoxHowvZUrGBhDYhsWFIZmX0KsFAAVu9In6UYgjZV5eO73TaGr08J
jvP5fOInnRTRURM0/Q8O2u/Dxunv9rm/bxq99d84uzrZzezEy3nkJ6IMBgMGSDBIKkRZQIB3+422Q4h9Z13Ol9N+zzTtut/EGN/pfCT2QkhV
oZKis5QGGstRcvCpRlLrStpDoQLADwtDgehMeLByIPYp4nmPeAEkQPBZF9wMKnuwMvKeb7Z9M6m1Hh5XR13Y+5220Y8Ov0Iedh7kQl73+pyd
TFNS3uWD/Br+ZQJh0wW7npMqAJv3gWMCFBUEwRmSjzItu1QiB8Isl2amnQQZZAHC0puO1DfnXQeQFzpjyoBPhQMsJUJJKICSR5R4nao5pXbE
iHucF37GTiPHnNei2NlM4CiHaF8DKUgQIILJVm27gqBzI6kD+SrWooOjWdmQkPwtndCZiQW657KIIigBJyPVAgqEvyUJAoaKpJOzogQ76R7w
NvWldqoEYzorEjfmvRCXHy5TIMRSQC2UOEJIb/8WDV7D+fxpyKT2Wd/LZho8xnVWvX0Rx0kj8qJDLSGkqhwUQVD5xc3mrHAIwObQl3+X2H/9
B87svWU8f2/5bxcBPjQ9D/7sJ8JPEs/1/+r/c/u3HuA6yT+uUyQn0IB9JAgNy78p3HqQs/WqILBCgATs305pOcujfUMcvlWaa/V+z38P917M
/4adCq/9f4Y6iYiY/TqPELn/gZy8e/NESI/uaX+90SpX/d9v+pxWn72RLsqIP8OFQWP4Ko+//Srf9E1HCf5D+CAjp36hR/OU5/7IEiFgE8Sc
d2TmYiBKGYLNJ0NFWiN5TLM0Sf8bc3aqdsNJ28S/vlOUeHLrmldSpuGjIo6QUYayttDwzx1P+3Dt6SaBFj7pOevFyAc4011TNWbQMQNa5hKj
/5U662ZOnjJ8IT2O6CyKQGiIziA0MmCdIIztb9bnSFwzZEIwyQYGELEE0LOpzEjEolHS1y1Yvd74xUWC7sOXKyaoyXb6WpCX9z1f2A3nB18w
LMof7p46+PcEo5v7B1cvvvb40puooZtduENPTPn3rIG060Vt+xNTaa8EfR/r+jo4CAG9mGRChR9ahQ0G/qSHIY/bOS8Tou0HY4ArZ0mv9Vh4
dk0oe3rwqGo6niBD1hDc5CbkfD046JKF5SnGGBkDJRyisuVUPdRUWEAK5/f7pIP8yiI81nVxQEER/8cDNt1SvpeqGWQ3D5/3lk8EHnzj+JrU
PIT+P8MmdG56nr+qz540pw3PgyHXaAcQqTIkOLaEL839UOz98OjADuodGF7FTf6aDiHO1DZldtykn32g9A8uMn/N8s30B8R/oZ9v9Le2QZXl
/h9hvYJSDKGDfbidg6zEmCzCoxeockvAaX/J5LCzHq1wDNQgEdlQc+TMgQCNm/YPd7J/7vx8fw709fP5hlGtgirdZ1lDh9J5ddHPsVvZZTAX
2fev1/llAn23vXBvIIKwBntN+PtkKVgmhUuoXeGHKIFAf+nFhwdKFC2pINdRZS5Qp1dXOFqk66g4R+q4/GvGbijr5sgcoikl6AAFyyfTu3Oz
oJzWNwDvfMnYMVRHGfrlKABvxDcbEIuy82imqUrABwVtooGlleJYtCB6KNCmTQpYpzlNhIj6j91may6i6Wc9ZAnpAlaNsI62FF+H8/iI2Q0c
+vv/xR6u87dZEeqTFZWkQeSx0Vh2iAtn6omwhTSXN1O3v5DFCu1RAswK7vYJItIIEmUvvb7lHgncojoqJNWNsURt27F9zXl2ToHZ2XsrlpvE
ENHL/KscT1m2KoGAOpmqNZMdMuaCqddTgFEXJ1MglPblhWgdtzbiasioiYncbAnQ7sYCmMlbtlG2jpqCapRt28+3qAR9h5QqoKIkideeN89h
9PzzWT0gdJMQEMiIvd76sx+sqJ1rp6tO3it00GSGwPkSHxPE6y9gMHA6yT6prEUsIZ1PTMwsk6usBQgJQei8J91/EHylu3FOsuTPxs+/QLyZ
R0O8rm3JicaoCh9zdlqqFsNazGLynUS2kJy4LGUmq/59LXEiOUlpv6NeMrwZ21nO/owme73gjqwOaB4y0XnTSSXnYaNvj7Quvcb0yzO4zb/G
H+z+r+jXu9v9H8d0PX/u9/j/X/UfQH0yUtUoUHzhoyBGkWYiFoglpX/zgyGpilKUCmJaAaUKKECkaFopSI8Nx29fsPbH17+LWPzK/Jv8v636
9z/o8eX17Qws7NUDo1qKnuwwwaWyttn4Ww3qyCqKP1w0zng+fkb3x7uuz23Rv7vPvHkFQUUQ9KvCicgNSFJQ0jno79iL6OHBomv/n5h8fv5f
l/ih/P18/hZ+hU269SxSk/0OZWpvFqZayrU3UITmW8qn/TES6/wG6YWFVdHXfXKFYNsakVubl1Mi6SI2XgboGVtLUi8/vcXuaeEHCJNqAaKJ
m6DClmzFVupfdsImpqwLqZIM8N6KSyryRoYDd9PD9XQuebmcpxYZcgls8mp4VUo2WYouUCTRUGKWECSMmodoJIIz/rycxAZmSyaJTd3TCFwT
eiyqYTmUVJ7kBn/XITJk0JtyxhrbCNELEilUuhMzKp2QtgnpqBe962DBkrwN7OnxCUHk2xrZuqQVWijszOgTveVOYEJOVqloSDSHJ/3amgrR
T21xcYRIs377bGkHV1Ibu1MpENJYuTi7xtznMq1WZ5M1ZOnrreMBWqcisJGfw9OBdXO+tZWzWqkqdJyKyJIuSM7kImUpGVfL2eP23u2FrYNz
urqFB02Y/KIcgsomw2JZJqJLjKqpt2qktEupBcsokJIo3kUGGmWXz2a8sqjDK4Otc+1Zt9En1oGlZR8uyzAqJsxCqq/my1/ZH635NTZZQO9V
4hrdKsHMiFgsWKqVHc9jcUUAXIWSm1FCt8zypdGEgcqtI8Ozg6yDCRcgSIHd13koJYzssG+RxV60NGloz4gblA2VAz89ocvZVpVWgcokyYKQ
QslYHmvXvEB7FmBXy/b0z0lOnZR4OrKLFuho6oD++zec1YwnC484LSLdg3R06OoBl3YCCjKLMsSX4NraSeZpCjHnXx6TlueTbsz9N3FSNz6d
t9cRTT7cXgKvfjxhHPz5eHKXXMs9KpwbRj1vAmTlQGIEWjgPxHIuXTzku85B+OSrI073k3Wry8UnDo3KA/PHHX5UMnkPEbHft47o/ZLXwp6h
2DBgvoUkQZVZgYUCfu7RfFz8ne27VN64xAEClKQDcHQgkMk5iJOwCmxahXFXYPHPwfb9njq4jqvsOnU3bBRPQqNt5OdTtLeCFdp5YIzraHSU
PDd4jk9b7OZc378RaomMa+ej6VUS0MBlqodBKGbBRba6UmPfNag6WrZNMcGp8vSvF9+9+/5Ps/MddAx3Ua83xxz+DTB79WSfWG5Y+TP+zWnp
Os5lKESYKuxVPGq9d42TYQR/Iij+nd1utCa+utXdpQQFn46mqCCqqkdXtFo6kXIyeZAayzKUL60jcx5mhaMeYollkem/D1+HozV3ZijEmyIc
oTs3d5SkwJJC66zlISEcg0ozeobbnKXXrSs8JMj1ebDseeFQZKDaq0OhFHrQ8P3Pjz9Z0ZU/wanNH5eHJ44U4Ya1+kCHkGT4zgiTicn6u9fs
T3q4qq0Itbq1yGGPc0jM5Fc2espec5jvKYYE5KoMq5LSFId8y3eAxMa0gViSEpIclEc7yG848q2dS5SZXVVGlVoSr70V4/NtmDTUP2PQAMUR
HI+0pjyQj9Q6jpCXqoIQj+afEcUVkI86FinQtpZ/gmYVDwkSAomfL5B49nzq77vMftLv36e31kJLWKR3NpwyKDgza3NXoZsshNcLJhmFc8i3
SjD2kL12WVv2J9H6ez4qPmP9JlgUf48oXk/92dfyNtPH8zc7iBPt65k8KMGgmaF5E4yOXoRAuaOqqKB2gxW6iAYMQE05mpkI3FkTFjca4JCH
UCubVP+v/4EQIglBGloE++WgRZef+oHSB/lCh/1If98H95O5UNklCP+yTiU/9+29OTxIu5KXcn+cAbkeJOGA6RqcJ56x0m/zpb8ofEx3F3yp
mt4cHvXnkso8r3dwojuJjymADgQT0ARNDEjWjWsHS1RVTk7Ij/Pb/yKKCJDSIAcSm9UwDSGuU1IwMHEGx5Nn5fHzj0Njnc6dyHYkwNCVk9NE
wRYLEupM8+Lh4puHFURshONdiSprFRzDtqTVRWqTedgZ5TjaSBnY04eg5CHYuFDEk+WQPCAed7DJhhZOBqyQNaFaympbacS96ALNW4cCetlA
ydUSI4WzWPSB3ZAUmBKpOD9EnGUFMu2XAKEhmgDkUR+oIRgmNDgFyTVkcSKsw4kFNa0STqtpUyqVAi4+R9XfXW4cRUrIIUv6O4RcYeWdppNO
MzLxDrAovNUkX2hPaYwTukm0KmJFJN0oApIHpDQKcsAqBfC0JsZJA15snpR7QmM9Kkm+qGPhOMknVvabQ11QPXdBTbNwbhKy5TuBDlKnELoh
CkTUmpQ3OpHnLqoDrCuQPaefGCbl0woyqkUe6TTMRQ0knjKSHe7A4yTGCgcSAdJwQPXeYB5fQzPFJpm2GhmrQ8Jjg6QmzDDAVS5ZKmIbZ4T0
wJpJzdD0gE4yTbDxs85DGAoaSEqBpOmE8snSReaZ5cmqZldSD3QvSReICqAaRE6S90C6uOWAvSKClWloaBdyAnaTlIGQo9IaSl6Tl0lckXcB
SruIQUJDieE4k8t3ZNquqBiY9utWdRqVOs8pUu2CcoKU6SvKAeUFzybYFRY5THiAYITpA9MIdOmGt0FyKXUFZ2x3GTqTcLqBdVKnTJXjJM8+
sCpO2dpA7ZxAurIduRRs82B5ZA6QDpi7LZPAkmW8Q2gYhrzYFQWTSVkI+uYcywm0hzmZOkPKaQD0w55pA0yT0yTO3MkqVkJXI3ZCGqgDrVko
fQPthPsj776SBs1YQWEH9tkrWRT9TPz/IttTjcdzffib60f2QLygpWCEmoTl+rBNTRuExCE1/PjOLoOCBwRVBxlLZc/Q7z5PmQAH/NfIn9t1
53l17Fz8P/ZckNPQPGLxPT22G/T6vr/r1nO+pM0f4eddksBVBVUdspAX8PjJ2hr1ZYrEER48NATUEkz/fs3ExFOQ5nPuvamiJUhM3jMlkAOT
LYcnlwlptAmwRkcwNepApjYjA776w8aHegwmFh3S9Jdxlzch0NBNwgSCQNDd2RrUrQ6Gq1lTsouMoRDkshCmeq6o6VDkHTG11nKkXoGlKKmE
HMBMGVtjRehH/pyTOaM05yIVI1Eww1rGwSLsNO5hkioeyQYC3mQS7qailM4JCbiR9vNDKIMI/7cGRreYJmIwIWYEaMDHXKNBeDp4vqK+9FQJ
ARoVIlEgIBGlSJAJqigpEiCUSWUiFWSRCUhEIAqkaCFCJACevLjKzNCg9Tj+iHkf5/yORX3Z/Ll/H/PfldAQ2dD374j+vxx6diLP7oOXRFfI
fsRhUlUhC/t0f8v9p/36/+v7cPOGKDrVHTNuQRts1Sxub6d7d2UEjB1cwvzEohlVEKJXd1w4RRVzkUUYO7P/imXrXjQyYJ/vI+Jo/A2ZNvX+
B0P6evLltexzQ4D/A/yXv/hctnoB5p/+w/4kf2FwH0IH9NT2+gq9zyNg3BAMBZKdJ/yhQ0H/UzgXkHoDmGC+Y+ZHqA+YsHH+dQdD3iewNjA/
8fj4vOaDSZjLP+f/EQBkPogfRojziD2nM5nUh4fN+y+cH/K+V7OSrjXFWD36DO8/7wJNGdjzApPI8jDchhh4PcSZxD3j8jQHj08ij2Pf7GiK
q/+qH2B8F67ZaAmiGDDkSGjyPgN0Z9J/pzo9PQ9Bwp2Q9/Ym4bB6ynvjD2QtpYyjpkrtooDGopA+xIOgnmnNHse5A648he4DmHkeBtP/0Q9x
7xD1YVENB1Nr4gQF4PYR+zhfWTyRQh7zCSoieRJJmKmEBJLERBJC8k710dOR7DmeptxwEkYwBcJvdDh3BzF6nMdA+fxfvx9/NOZ2E6gp3APq
hQKCmIQoKEPAwD3DEGT5cjuh+O1l68PTntRK0WWjieAxDz5KxBsxcoU+Ugf3aM+n1x/amKPB6xcWgUEmVXGPiG0iKIBwln/O4HEAqiEAEIoj
BRhUKoRUPJWEEoRhkAwmKAoKGShpaGqeDcc9YUxFqxer/v1n5+s+h9fuQ5fCOvoHiEOqsbU8CMX70NsHxNIfTVSuP/vJ6Pqe5Hkm1j70O3rv
y4daDr/MbU+lT58Po9DgZFemOseUq7plaY838I+w8O5enU/y65G0PaR0GPYpifRJfWGUUBQ1TtXYmq1ZGYRgdKu1aF4SQfCsPGoG57bwWU5F
IcoQP/MOwwQcAS+n3FFGD4eqfRGhzHkh7J92++6O58wAwRYjFBJrR1/WPnZ1PCGYew4YJJ+YYGzlt69XYa/QdeQHrlHKlQz/ry97tyiZwi4f
UJt9EbU/HDgkXnG5DMEoO+yKNCcSGxM2vLYvAscmZkpTrnxtb3ihgaOND0JP26qKiPoikqrB/H1PkeH7vb82cH0YHzzbABA/xtVmmGYUEDNa
qqTRIF0NPCKz/yYFz3cIY2zbM4OKgoiG001DAZbSpe/v7HqnoYF4lBAG7gyiCwcdbHPH/Nz9YY9ZKgKsKgXLFUlTeFEy6yU6N5zhuaC2mmaa
gTDTFUtcnA5bMFO4+0TvE9R94HRDZETRQU6LCnqD+vx6zmGMwvV9bzNnrIr1xKQa4qE8fE7HA77iTxO50Ssdy4cOTVHJE8tLsfps5h5cGkOY
kj3dy45hRRRRZaCigp3ofg7+DMvzcZtF3uqKi4a3r5A4qieAKQ8xmDz0af6N5mjz5h+6Y66CBI/U1t2B3EQdiIx+RMRDEOBOzl8fP+GvboSj
AlD0QORURSpQmpzMQ7tDnkPg/0ug5Qf2EofAmJXmJB0Z/3aNaBkOWHbl+Xn3fp9p+P2/qvz1o/nVgPBwXbyf2yskUVBDAszN5XaVzQgXZ5t7
rmUKR1nHqzOLXXTcnunPGrg63T1IbPXSj+vrU9oepV9hsDI740EF30e+p74LxeGOwaGqQVzPNZmcGJ4iTAe0Srz0X6p85uRukAPSEkebVYnS
jUzjHWWuOw57l+fycOunmwRR8MevB/kAWUjhHMfkHkHmRVM8nZMn6vOWskEw8TBMJXRjGDpFDAO5IFOBnkPR3CH8Qp7EDAnQp5SX0UhQ6w6r
rTZ0dHzmVO83vdUfXc8N1C+etSe66L7uRqawdx2hZ7BrsgMpOub1mgPmBA+BACgVDgHm8uz3h0MeHA2bMHmMaOH8HmPN8+ipw9DkokGK8zDu
ruE+F7S+B78yT+dfAO8DqGjEe8HzRT1ine+lTkew8lPcrpfW6Oh0UgmFzMymIe+aMOvlBWK+QB8/zhhoIR6/VyV/Sdng8T313FmGe40Ol8QJ
jgwXxDdPN9V0mZfBTWh1wR1c0eyYKuxoKcTtTsic0TB4UPzBOoPn7hN9x27a6e3j0eG+qOW3A63HZiW3j0+52G3RI8HrIH7hgIwogcShuGTg
bk9s5/XnPXPGti5dUeqnd4NIfqVpPAh9r+/UrpEELJFdD9e7uRieTnEUvDBWeS7A6FaL4eUEMrC+jHhD7uwD3cjclUQRsHOtinGDqcakWURA
kaXnBHyLA4BZAtBJFKAQO10K2/igDXmSBN1jUk2XY3LYcK8gg2GDg4MgYxweAUXM689PV2T1iQBpbGDwYNigECBY7LgeADyBkwNya9j1lQ/U
/D5cKrp5nlyJOJ5moAFDA+G/0ScTwfWSQ9RiDJETwTfy2D+KBx7vfkeknp5xT5D+C0xMxD2+d1q63p8cXvK+3D+P6niaE/M2UPRNBoYWHR7N
T7XodnfZba0wOhm52cP1mGgOjDc8GzZh0YFV/eTuH1PP5DtzV9QPZ+NlUlSr87Vy5lUSfkDBawIvpPn/of0ui0p5bf04M4ZS/rrMuMVKSKCm
GqppkssImaCiFjP0aQYmgMtP+tAzJBdQMFm8+OtcL8JRHCiiIQyMxjH5PK/tpTogVHek/r8qQEYTVClXt+Pt8b9jbWabb9UKHqHASHyn5ELD
gEP+egeWx+jgBlL3tUVYZSnh4DIcYbh1gT+UAwn8+BRhPZE77KQtCh0J1AsKH8viFJD6RcQ6nDFI8ghDw8D0z1si4HmMHIMME8x0xi4SyxjH
AHIRgppB38nY32Jj+DobnTYamIUYiHWMkgw6TV1k2gVqdrCbhadlK0LQFf4SZtWfZCBokdYYryqiCJ8yWjQsE+hXtFeuQxjMwCs7zXAlZxOl
O8NocvQOJn4nMov1bg5kssNZLrDAJTAmhodASezWzfqVftJwgfE5h3MBoTmLsYIiKKTw8HhU8PA6BpU5hHkQvPnzvEmlYpldZnmCagd8shXT
DEL+lJqOOmeytZNJuGhy4NYK8oT3H5RVH1sYWqpSzDC/IX0BBz9A6A8Om+aJ0VOYqfmj6ITsdk54FFDyHQTuAH3GGb2Ch+UmQNryEg/SvLkh
2Tv9JDuwvI2p0B9O3zh5lwJdjksCeYh5Y9ZTCAjZgmzt26BQ6GEgiBLCKXzkp5tQWKrNYBo0KmXpz2fq87IT3CnzO99R5A+SfYPAPI9okBlU
BSXCFLREfQj2iaxpBCz2CTZ1EgKspO2Kgxo1TAcT4Dh37IAPaAe9HczHEtjwD1E8vd6O/k0BD5PicIfqQ35LwqduYeQMPp2KeZ8RNzoQ8G+D
3XvDDO0SePL+rc1b7a4UyqvCh5KB9Kt0QXAUJgCiiVZhk3qOAHAkFROAfSe/5Px/b708h/Yr7joEr2RPS+QGIh4mL5D7hePTaB+gLzIOYfE8
D2nINj0QORdwZ8ovmWBtJnn2ue8y6MLaIiSIBQ8vN70Yoh3PcMJDma0SlKOxsBwk7Ad/r+kzIgovZOQJ9GRpAaT6EGQgUi7lXCH4RwbzIv4Z
reFVMbYAKy1p/4/9nwAPI0cBnO0JoCnn8T51T8Bc9+jA00rdTNaNSoMNQs/IDTJ7CU2E0TsOrium38Mlytrg0zUEKRh3w8z45GtuJd6nGMDP
9vXx09VHOsD07qqqqqqqquVcq6pVy6VnTl0i5RVVEUXSCJICKiqIhCVFRFBVskhUknwnXsPlmZRKzMM1rDNQmZYSUz+X3g/N7gwZD7EPWPGk
Zl8u7w+obN7xOp1DDc7/flIc7m9/ieHcsJ2/MThr3NwycQBIySeO17LEtzAPHSKShxAPfLIOpnHv0MxljS/eH3k4hub06J4aQ9/oXML/qESV
IlpZ3w4V4QtcO/wPSebhgTAYKdwOlfWeIpHYHg+QebSYM9ApE+4SekDY2DgeXlfHY90DA9uwo52GCZKIecGBjBUnzTY8eYiIMpJD8/MmSGbr
gd4WGBuABz0S6oGCtrkM5wOkiTIzYoEiQ5lNvo8fk/jqUKZ4h5dyjdix/Q+EfUYyIIIiqxATQdDAwPX1PBfjjBJMBWKIx/9LYOqHzz5Z3BCY
wSz06ekLwtGZgNMuSQ4Qh+Z5IG5o5ocAwA84ewlP5eWxTkUbTvM2eM47A2nM31k+3MX9TGTSyUSew7PgPqSeJmpNG/v/YPYHn7rtj54LkTsT
26rz0KICcv38r2mgz3JpJ4ZuTjOchgiNC/8TCB+B+4ZTrnx17DXoJK7Bo/1gAK8wuzUmze+uUylfzIckJrLCFpZBth2JnB9fdA+g4AlgFA+v
pXiHFT4+BZ8hpN4VPjnDX/oxp6ydQ6m50PI2CyAf4fHMC+MEOpNBQg+PCc/UHBcDp3y0GMkFpIS5SsVFI9D3+8avZFuDbmehq5Yf2zDWf7xZ
Oowm8/BHnRhOju11opXs9BQ3Q5JylP5AH7iZo4lLIduQHk/Eb5s4G85ZDdPHjc4+cOXlI821Kg0TCMBCJaMlJgDANimDtDZ6FgphNaKNYhwS
GyMMqaa6oePy9JQRpV9/gBQ8nYrP5H8TAM0Q8kyIiIfMpKCwFPi0LSxGKoGyAWRKHwCQVcN7N7IcSYoiITuHodDmd4eAQdHqBzFjh6JmOE9Q
8Rth1EDx8R4j5G5PxPI+7DBh2LTjuKevKGgtDpO3VlnmNklxHLg/cQbwnDh/V8rI5YVsMiLBHsB7bY4PbxFrEih+A/npXkryOR6/U5LrMC9v
TZkOEByDE7OK6Ik4I5dwUoQe9VwFyD4GH1g1FQIvwI/ZyxNxsnciaIV3G7JczAMqEyZIrwnKgSgySkyBIk3mAgJqooGYFKVYqVKaQKapSkIk
pBvriGm0RxHAeSBhxcQgGnb8vHvz7jWvyMQ+44ID8RJ+Yz6jU09j5vQ07qTqQcIHNCOxCh0A+ggcj4+Lg+OfXuFP0pCHm+NBHguP0eezCHz9
P99sv2Unc1ZjpG6zEMYRdFjwh9XqBB5ieg4IOBkHg7zoG5ekYOGTLtVOZ212iutEro+87AcxPI2j5br6/UwOpy8fAKe66y0bk1wD9PKCqXhH
AXvDGIxwjb6Zff4r6F5p+h8BMN1E9kMMDwEwPAlOFMRxMB955IcGjQM+PjFI4kqnBg9ye9fEMMSX80I73qcl7va9wJ3HJPKCYkloKY4O4H1w
eupIkHkcJJ18TwyYzCsmTvFwMnZA0BkEGBh5jPOULKJGFIUj0GnANL8PfAUlUTUU0FRBSe6yihBrSCWyHmph+PY6Uo+6/mnGgfk4N1dvqayH
OcbD/gE4nLgU9pua1D700Hb3tBi+h5tYJ/rOvtpNPDjnOebLEH2MHEh9xuFJ8AANTpJ9WnpRB4YHGB1Dp0NoeAQ7PQnrXmes8j1mjt2aaeh1
F7h7PGoQPXtDzTt0HlFsS2F8gpfBxKHu9W8EewU87JQNcyH+iDJ1QPU1Q875o4Y6ENQm4T9SwhmwMpRyQ4jQQxoyQP3S2/5H7NjuPuk57mWw
45/4Fx8e/29MUpYKcIMdxNhqlVWc3PZeF3cR25NydDZVekrPUMyLxNd3c6dCdp7Rw89z3BCcOXZuj/GcH9YdHJDc9+fdVYB74TwZBJwPB5CS
haw+qynAnXqUUdep8De3qcyLqH4pD4H4Efifq8A8hHo8yKCmkqrQuOTaDQnd3OB3cgiFhDzRkOR2XuDBx+mBbTgImvyOYOth4LwifaiHY2c0
U5rzeQxVFFLiHmOlMPQetM8weQFxTJHZDxHwO5U2D4p6UwfEHDbgGw6k8AnJIeY41wTG0cwxCpKMDGs5Ciwrxb9oDZT1p8cXdlwmBR0aNCxB
oOq8wCTw++8dhs5HITmjyfx48JxtEiRrZICCw7CJFoklhMcNGk04YOk/sA6HKSVghm+wZDPbh8wtQ+2wkOCYYkIogKEtkHFuU4DMKqIN7xEL
+hcB0BIuBb5+/Qcj8R9B+2cHwooYjxMjWdVl9EIptS0AbIoPVEzk2t3/HVGtKNbl4eJL8NrjqZpbI7mu6fXMzzsJ7Td9zWdXa7YyToT283mx
5pyR4tC6ofqXzH2bLOkgKBO5bIK61IPkaa4RS14ObtX5m74iVXLChx5LKpsq0VwpXQos1cXDzMkXVbpfZQhRF40JEookJAmF1L+SBRAiCqNq
hh6xrqNl1lpYCYsQovCh8ZkMQFzNZQ/JzH3L2eveqoiOyZLHJhUEJcKB1KJhmOEfKvdUMbYFNeEasy6cuZXVMuFSOcRisFeuKcOBswir06QK
CNNbPfSGwa2gb1k4REmZH0WokN1y9Q3iAO3qFA5pnSaN4R3KoGBJjIL7yT3KHuvOXPV2G9O32klG41c3rMRIrOdD5mCIfV+egh/XlPX1lLQp
9oeUCh6kYB67wp7ybei+HgHad+GFeHDhnk4U2D8IHIN/XZKi1fbmTgEnd7qwrURLZVSro4B7j1X5N5ynIvMcE8U15+eeD6TqbnTfnhuwhz+Q
2lNzDxCQLCgfknsZwPSRZ2dE+JqE0IkHLKoii1glLKDiolZqK1Qrb6N9ht9nz901MA6PKHagcSci+j6DzNQ5EMIceXKzDnIcw7nGUwoCWSUS
wspRBEQpxChwCHCB7dwPbWHIiIlsorEQQRp0mVMyOnb1B5Ozu7vwNnRegURQkgCBOgUer+Y8cIOq+d1cLWaQ6i9G4srwJR+DCBt4i48gusLM
kLNNfupZ81p1fYQDNfHWv4vXC9+IcNz+Ihs4aglE1Jo2bNjstSnUE/ieToz7FiU8B5NlV9nRwMDhzg6Pj70T9E/ClBEUPkkVyihGMJpzLn8/
ph9BA1Bhsn1RQOCDqhwd8lApKyQDSAGEi0x8UM573qS5YWOSCwDJqn5P/cnJlZJubWP86BmXiwxBQgZ7ChOmFENoApNeLcqkKhIAJBHUcbbe
jr5ezx+DqodfaW9lkd5EMPJ4mJhZ25P9+nitd4s/fWVB/qthgmzHDs2ctDrglyzpxOm3K7D/rYJEHrt7sbydE5u/CqhRqQr7NNlaSWKZVZQT
HRGMjWjya0VmxNaq9krAydZTe+taDXWb4aw3PiQ/cIyWE+Mk7ESilMAwMU+bCirUyEQfrqnaat06ujESmFO5DR5NG5DcA9BMkMDyNguE2m4z
7RUFDBh0Dp+Iv48SYfiJRwoFzNaDRGT0HkvFeqVFKlHa1eRNz0MJRhk5w1A7Q5B7/mnwcO/wPUnuk585iqmOw+YpHrPA8zQ7QiSTuPp7TBO4
2JzNAviaHDF+Z8eejanARDBHo04G6AQ+h64fy7XDND1Ni7sWpJEfqCBRmRcxYpYaEkIyD1MAYxOigloNhCgYeUo+QZBCykncKdBCM9CIzoU7
Q8+Zw3uo9eOqNXimId5CxHifsMEPUBJ5EOyCYTGB7EGMJGARiJ5hLhvK1TADgAwJhSnXuvAwnCB5B6dzxnrg5DIE+caiF1wBGl3YxF64zcZJ
Q00UDRTEhoj+eXcG5GqKCEXHCpOVcCOygoAqgi+hSTC7TCeQCcVBuQxOAUMsgEgu2etIKAuFwKGXSSAps0HJlwHICqn+7Qjl4RxoqOiyZUBf
AMSEaUKFAh6YLl/2nUmlabf8wC6worrYoHEvs9Ye/2F9h6X7An9xBhEYIfFD3m36r9BfeHwOAE6sLjEcz9ewx0B9xy4X5mFK9j+oTrREkxhz
R8h+P3J9B7z5hKQn6+Y4hGgTqRpD8YH1pOlT3B3h6ggCUMDQPIk8AfWnkcHQHXxMuSHwO59Ku/I4EhzJO4WQ+QHCGjjfp+JmM91KoGUp9aqX
Iz3Z7TyBXp9n00BwchD7UAI8al8E0aIh04jKBlSyQ6T15s2mHPbrIcrzzyzosQlLf5yfqQ4dPidawKk/3sv8jp1Q+Y3d9uMSfadEzdtqkqPE
8jfS3udD/JrCeATsgfASFDmzvMzMogTgfwJTcIkhSwDkfr3t/8ToBwgiIjIHKHSE5ldWxS6YYhSFIUBS0FCrFgxBAOlPMmME1hVBAR2dP69F
GOD3gptHowuoVf5gHb9b1Q5J+VK54yoMiH4sKg+v3GEMZDgldOyQ5W7iw5WC8oyWLlYUsUQl9SR4A59X0Y+npZcvwtv4ZhltLShSlbZLweGs
KDUmM2tlHc+f3nietej5h4ghyAfVAML+Qx1c9H4np5HLn7IX1+q9iR0MS3UYhZhk4H3FMEE8FOAHaM9pz7wpP86EPykdv8mJvT8q7uj0/3YB
8r+j8c/3XyuK/xzGKL3R/8fy8zprl/kU/Kmk7IVLws/5f7kukFNv7rKh/RnBGyv2XvhSs8u9vWH2+bvV8ptOJOxrtULcuDaW8+JHfpKySEKO
zJ0yi9DUj/H/kKjQ1GWaR/5/5fzFttOgoErC6BaBhyR0eShHEp/FgrYYKjZYMRuTwxVhsUXmaTidKGiNQ5ZGBYj+RkQkiiD/NtmU1hcA6FBd
lrL/w1tVkOMrh0UqZuF0x3N/8rHxWz8+q0YAoj4tRYIaHTCBEWUCgZnbTRIkGLS4kZ5/smYMmELVkBgk7/JfRG6s4vu8/dk64XqUPk+Xfgcu
jWpf+TK+aHvZ/c1x1UXUbOsEbS7aDJCsIIKEnmQkENztZ+dlmZvE690Ugv08TpNeO8UFmmGW7pvCobjA5Qon4fclfwZ972PW4dO+/egzLozm
+UxtJv4/+7/iOe7Q97KHZ8CqUvhV90qML2y2La7B5mzRrvVWfnunXnMXtOdU8KlWss2K4KMqH/Wz9UnTf4/G77vHf+0eaON5O+2uCaKyet1Z
P2Zx+U/ImdGnmq7h4TSXkqofoTmT/KkKsYnlQ9z8lF+0BRA4RZjRlkbqWcl2sqfmkP+gzDUasKf/UgK4gFtUDBZQjknWAzVCtWTuKnGYW+ut
5UU3bJyhQLIVSJD+KiPg9HPSDVjf1dyD9yK+xU00xoyQCQz4R4JXNr+ZgTmLT2QCBuvhhjh1rqhowZ/JIEUoEiD8yPggl63r51uQLvSp43yb
ByhW4n1Isifuv+Rc6CZC2D7meIYVlqJmeBV7CY9+3x/Z9dtvr29xHUYE+zRKIBYcEqtQN5KGZTEP+3jT/4qb0RqIqH23YYIH8UsNGhKgCKPh
4ZMm7pRJpu0wwqIl18mc3TTC3uTCez1zP6fR1Nfk8/GjzKX36evBnSSoDD4GjC3NGsibELW3Mw1dOLuQtHft+/r4866CKCsT+dgbTHYf8bn2
/ozEGbZXlaFs8Jnwl5RssxpOk+k26Y2yFTVKIwFHu1DYOJAyHdBfr9PXZznCVHN+zd5p7+vLnvu3Nctejm1KUsPNkp3Q1E+Hby/XufKIvT8K
V4uumqU2070rKdvqxriWKgDrCMPZJNWXSij4kV/zdtCC/ZN9ullMQ+SIqLtTMLwOGEs/fb2p+3fsentN2PRupxOV5WTzdNrekT89ZgXPBAFQ
WrETMLJaglnExshAj1MgdysJXhH2I62J7HQ5QsPu//YzvlgfBb2w0n2Pln5Pt35fSN1Swh4VCCSSQSCjdpSlIVtDAuCMon++cRKTpwfg7nly
OHYxZzFPAgooZK8JDyzZyfTczlQPR/frLImwUCJGLgbbMN2xojBzNVdw4/sIVIAUD6yKI1SpIhS4KPZOGbqcU5CglTDMQ2l0k+KckU8vHpev
PUdHkczesnP31fgh22RpsNDswzOIVg92gX+CGBw9IeiNE+j0/xokObVIVGUcVHF4SEkVke7FCgPCsMeC5pA0lCMUdSARoqsEGzSyZwFccJMJ
giJHUiRTwL+dn0R4QNkbP2pB6IQbUEhnDLUEguu715S8fXj4idIofkmOKu4V96cP0PHM5MfLjJu7N6PsTE7TEftrz2cv295kBGvZ/yzBZpRi
yAoOpblKGfodr4RaBsfLv2TiIhV0HshDCvFtBPtHyFJSla1vPCz3Mx2c26smS5XW7GwaeBWxaZKa8wo0sZgagoKECn+tgxmnIQX+vVoGgKeA
l5U2hBryUONgs8qkz7ZwWhcs4chkHgKEEyrCIGIqoEz2zgTe+yU5+U8w9lQ0nUMFHW6vBoEUglOCO8QIspdZ7cko7y3aKqku6gDKJlcyCko6
o4z2hBkZVOZUj4SVPvOx2zjae1yFlr/6/9P+dMegkKXQBQUH1OND6cvDUrqeyHpT41H6v1ybnLr+z9H6X56d5yvK4+xtB55hSFsvIH6o8P2P
1Kf27/Z7a0fw/97YPf7zX/bro/fn/V6/f3HTz3so5dvN158qVP2L7ZrW9RTmzf6bD152AYfvtp6VJ+PUYfry+GBjv1Y25c/IAMUJAMx8j7dg
KEAHn5bcn93pz+s7sg49cDhZ1/dWKUs7bbc9H5SGhEHb9cv+OymVJ87XvonxrHs9t/LtT/9+eP463xzev1be7OjTK8udHsB9JQd58SmKH/62
GxRPI+HsUeyFSZGLdKnQoiwszwUmeulcuFIgpYGlVABKbQob+sQ4H+vSbD/caWhrVVJn2kSLdZMB0V+3/1878xt4y630t5/6+357f2DHO3/z
aNenfl6db2PdV/Pn/8aPeU/nv+hl7vu8sdI4Hr9RRnqnvfNA6lbjr6uqkoQRIhQJeCQkfhXz/v5L/6fj7x8xXf+A+rluT1RP1T6/W4j+Z5kd
D+rp9fx/z0/P02NPr9hX/wv/Rl+uIX/+VpOfE6cQ8GPP/77mZ1qZnBUzOV3VV/TnnmszObm7V3//EnRv8udbyidrWM7Pec5VUQ1HIeGsdbz/
1PBudpFXNS0mnO+/J7SzR6vmzU2ty0DkldtNP/5aqqOBplar4vfV16F+TmXfmqq+seVx0641N1bpjfRjKmWrm2J21Io1V2ZEP0XJqsqaPJoe
qzyQpilJFxK80m4k0MP6aX9OPb/T8Pav9zMys8pLrRirNTwnRpQ7+EM1Y4nah8RLhgw+Mri33Kf5PQzpX/XEZguv8fy+O2mbTz5rkZXJoZSW
W6u6uK9LPKUmqXd38RwOkprVsqw62lzDztrTTqMV03zGQ+l7NQrKGMYWX0mDC4U/1Y6++nXw9fIW5n68d4+PNfdX/7V32O7l529v67H1n19t
XYv/dnnvk1rWg/5+/J11qn47B6RV3MvMRv7mst4tHojqsFAhrfe7ObFVNGvy0Z5xjTsX9axngzb+Uposerkt6u4XQ/y3rWfa+dazZvxHwTbK
46baLqo0pPWWvisCtKZyLSgjLXVqiLk/0ekZ6rTWVZ5i13aUZcZq9QyrRbrGH6yVhPdcxkpWcP+MdJivmP3jA/uqvvlM89OZ4XYjR9/XD9I8
jKSyE1xRZSlJMTd5SZpv1d2nN2cUvL6fi7UpOj1d9fSmtdpH0OuH8GmXUbeEosJLIWozPEUiXjIT2FOviP/hq81863H4C/fDzHXYeuJwvTlz
7CfbGtsLQXW5JiIaRd3xKIiGkXd5+8w1aNoFvK9VjAq1awGwDr0695zGkpYp4ROPCdDrBfbX24hXwZHW9jV0H8fGtAwu5Jxt0L3ZQruNb+Dz
uTjd99MeXGNRvJmvQ/D19vPaNb3stws9eWZcNvxg8uLa0k0tCAfw+zR9IHvO6fyH6cPe/L0b8f8f/ZtcUk2mt+E/Vp2FlZTrTu59dA/UnWmL
Pp7f87iQz/YP52tvY7VH7raWzWqDuZbfPH3eP7dtvzsO9kPgfW+OVq/WAPA1/d3ATmU7GxTuehSCTqRBRAkFPh/q7fyEt8f5nrCjffKrN5k5
52tT+i6G5+3w+qfiekvVvqI/Sf75+G3yzR1OYddN/358k/x9fTl6bVD/3/9Pg/l+f5r8D7dQgv6Dt+jt+K+P9fr8iBfamQL56LJf4d9oH4Yx
k+XT7NH/iykgkj2KikdIDIG/canu6ox/t/+A7Z/0hqFJhD8fx5/f4/OL8j1WS/Nw/r+vzfymfS2k6/8AP0LgojP/Ef0b+dL34BZW/LjHyfWg
O+4/Bvv8byCST6gJMg0TaE7oR+Gd/wlXw2tUm1rD8Y4W34fnX8Nr/1tn/pt/2l+rz/vx+na34+q5SUElF5fv0aDuQsmBC6KgUfkqkuVVfSvh
VZmVfocU/G+9h+lY9+Iuhx8bvqJFgYq2Q8vaXMp2lQAxH+rU1PIv6UeJRwmtzKn6czxI5uu50c+1V0FW810rnR/G/Le9dPy5nuv4fD+z+l9v
8P4cl8qkKDUhuyyDJMJf6JdWp4OIoKdyaP+eOp0gcIbT+/VkHE1hisBcYFf/gmnn/88d6MRiyd9dGlOnYttFCODoYKQNIbR4jZv+vZtGgpB7
QmVy5aNSBEW+vjDvZeCTWtL42NA2KwVEWCrJMYUY1C+DeGW0WaGbzzh55CGnqxQULulTp0hXkVZOgTbC6rmmJEV5NFzWTF3qYTrWslGENIRS
O6bZoQccTr/21sJpOIRTIc3vSx0yxZNlKeEqROzd3oFNORILJDElTWa2njfHOCLATnDj46TDhuO4EcLsJkDTICOOrAd8pCQygbkRA5CQMfpQ
CCCeZQ+UHIR3iVhblr6yFVUHTKhui+M7NyGneutGmQMYBpJArFGjAG2Hr9TibV5cG4T/jmAURROTte+RER6L67fsTSu4TSE4euGcuqNMigua
AnG6iQu7g5CEmcVZeeEEEyOnkqEXDsc7kJy4Mu7pUYQRMcqAou2UCRHKdbumiDXWxZBUUeZOQJDnihBOsQqocW0Ki4XknLsjpNCqIEqBNRJm
sta3CBDsuMjtuEAhwchzjnNaE04VQkJXAqkzhZDXRwnVtJMH63YQ4d5eCAVcJ0LiHckggmQVHli6nZVFNucyUTFNUUNf3INIlIUKUhVAjQrS
I0tCBShSUJRQFFDBCkMi0FJShQrElIlCUA1SuSKOENNUNKlIIbqaCqGqGIqhpGqWKgiAr/VZFBVRFKb20RAUnCdAgBSgQQKEUPFzFg9uodbd
tXhOM/D8PtquwH7KH7MCTcMkD+jIHlCJ054gP1lE+6HUHOPwjiQO6R4h/TAKc5T1n+GAHWU5SrdsNSgv4QAYLsvF16oN3KPug1FG59ceMqdI
Mnj6WAfgSJ0jzl7ugyPL/ZvZsN6T/XJ+H5e7n/u58+P/z6P+10/EgcdlTav/Fk7aqgA4KCU1RAE6ED7TzIH2S+uF5x84RXV2nPryARPlCIH4
V6JYI9PMevgPNVEvbkI3Jop96f2dg3M2lTrUWxCtVm9+fultG1bj/PwP2EkEkbV/io6a3FyGOgQqSGvrPh7TmaIJPiHaX9O/j48kRA258SFP
3/8VADlADNEdIX76AYvKkOMrCIzlszj/pMzLrDMJilqJMQNpeJZtIVkLd5xMONLXef/JqG799EOUJSRquDGYq/gWJ0SFssJPTJWB5SHHbJ05
lLul2awFCBsUSf9DLy8dp4tBblMdqlZZssqOUmw48RJr1iTBO4ezhPfPeA64l5CxcsaFXhy40uSmSpkDy4znyyTpgbc6oBRCQ0MJNvSH4pOb
sDTwVK8brMmKnUV82mIKhOks66ru5gUEiiTcUS3eLaXSaTyzRqyG2HTIWdu8kDSAfHCkg+H1yaIpMTpIGMm9eck1uylsAurCpNbut7yZywqf
60KMk9Id+usO2WU5TASY3N3SBKNBxhDbAx33Qr44BSeu9J60B0Anh14vgjFkj4skKUskxNqpl7uYE4kxkNe9GSaSUeRDLfT2yaesKQx4hjM1
Ss4xtusHeoRpmXeg9PIZuTYjnqPr4LiBMq5PbLh9F1GesHPet7sn5DvxaUVAUATOiKmEKg7fjP2f8f/nuH/gR6/2cDz/d7vL/v7rc/+qAJ/2
+npT/sP+OP+Qr+v+kf8mmaA//YYUU/c5/l4G/ulwHvf7QQZrhx/d7/+g/L/1ny+Xz/b2hv33y+F+4A/D5f4ILOnlfRuFn1fvYe98k3Tll3QP
+fnrBduvd16vj9rXX+yyoouXevOa2C4/7CH3VFo+n/ynP73WCzhUILP9Js8ci9sf6paf/qTAezCioKVOiHB7M6JpLwp8meHxsUMYeU93r65j
FH+u1FiM6IACeXT3PLhmsTzV/dIYbH/dTXmkKLxOPfXy4H+Wdc3YePW8CfzsLwnNhhNmBBSKjAFCGjpeCeNU25Ze9G6LnohrT+dwnd+1MAYm
4aSVMO/66YfjvE6/LIHygcfdS5ccZwZL8EoAoKHDuf4j7kPZhzZuyT3pNkPVLlDd0k7Mnls28bB+lnFh0wJUIsqH5obeG6HrvPGzcmi04a3g
eXaSsG3bxAxK65dvBkP+LJpk4/infx4wqSd8u0gexJpFAxIcTU9OYJz3h1GeUXscSNlnvqzWikNp475k4wlZNMgOtZphzjQNPHtIV0n9D0hn
Z4w3u77tQOCUQxg+aeElf6WHp6T326w7V01MtPCGc0ZBSYzeUqoJ+X7foKoUk9dGH526Wh+VzPnK+7pSVe6KTE+FKYyoosJ8j5FDEiB5WxUi
cJUUoC5HLaUL5FSDHt7rE9FHRWLEsU10WGtvXuyW3Xdoq6sFDdVsYIfCgnqZuzaFHOyC0lKvqWlKR3+KpfSPoMrV1oODgrjZtMyyTusHzX/K
mIdJGRQUYEg6BARPpMn7fA+qu/wQgcR2nWBskUgovNRuUfWTYMylfTaRCL/WcnqoC2qpcM/+GFcH6IQI6DQRGhKj99+fN0MOQYJtoR+KXypq
R+6ozxhZGxeNQqAcFLvMEhSB13Vy56FTXVgyEEjxJpvie9N92tdoIsj2sLshtYQ395kn5HU8jKy+RYEMv6KrVIuf9m1hPTRRQrVNJVDIy5XI
x9vjvv5C+oihaYh+ROSUndGrQmJAIcipkVwmZtEEgqVDQUMlVMxdMwJaqmuft9vt7eI1q2rNggPy6O84UfZ9OQ2h1FVo6rysyZF15tINQ8P0
YOfTCuWGs/lndj+RgYQNHRG/pCDOOPWbamPN1bb+7twOf7ZZnlkFcFlaHUO5ZufVQMyWN+jINidmgZwr9ENblNemPy1TIIkhUSSBtBcUCSTZ
m5DkkgPi3YtilfiRUr+HGzi688f517zRFfxKII2PO7RFGoRRr365dBEd7QZftwxtAoBeS4cEnohGA162FOl+xZsqg39HVBcMWwEC0jbbIJA/
Sl+JHNSzRloP7lf6vt9zuIxsrTfw5ZxiQFGhYIMzrJX2abrqUpIW7Z0wKyB/PS2KcV9r2kO16w/045W2BihDTEl5vAeFU3xE+a1ZwhEb0j91
X3OAe5GnCgaj5MCC99U9IqTCE/dserFbFQER8jQTKMcwv1LGgekHvVmZgf+ogKpcLxRPaBn17kyjJRdLuaLqnMzPXq+f4XYmB8LbHraFERXf
VTRAVoYYz9UM0pxAaI1skIdEMgT5txX7JWtntJEDrLrQ3q8/pa/DY9/jT2mj598uaWZ8ZlZ+2fOG0+NXsYov8e9mtUS0rBtH2vhOBw4GX5Zc
oxt/g33vU609SZUPT+5Y0VVjYvwbHo8c1lykpFylO1HdHM3k6Qpmn1/3e5s2l2vxKBJrT/xlbIRJHSQrSEMyRlLvmZIahQUULtf0IkgmN+FI
j+7SjRv79sUCzA4wtOpmyNmB+NfNX+Vh6mNyJSa01NYB/4YuwoUPgoEyOpplZNhqEOWPtIguAaf/5mA/Kk/+/z3yv9DQGiFmmwQgzQT8pBmS
iLGft7Ez9/j67qNgoi2oZSTaPZQ7pM6MJn47kOVEiJnN1QacVZJ17Eirx5321H75ItccatFDoUzOI9kCWY1H24EnBCjbmpZL+dZPOGd/o6yY
wvTV238Gw6kQCEsQoLAwBRJ694nNUAqstzXZ5nvOj7TxnSQUjQk2NFXb343caUWjL3OO0N3fvRTkwvIowDAcHeWHtAn74Ynq6tCk5Bbku2in
Bp6F5HUNXVXIfVhYi4w0g/HChSNyJDKtJQWcd3AdCl+pzkvqaIrsxLq2zxeaASFT2O1nZSbK2ir3VIKXNYRnWcZiOJLD400lAFTwocsPWJMM
Vu0ZWCxBJtJa2gFlV8RtI60agGLCwrFpEKranZtdpOd7WaZNT3LQva+IDoTemWDkQUZmYQ+OnETIuTs1eFSLKMMKENIr+P+WWBnDDRUIUb0f
D62hQwCgp1IzSgi8BmC8vp+1pkkenYKKB/DXs8QVA36sA3TQuyuSpo3Vu3lvlxI0UqeSqT25MgyD1ozJIyVd91GpJHiSU/V07eDp2mu4wucq
GIDf7qMG8YYaFHKDqRrG0PLmqJ1IGUyoYyH0q5RgQTVvzZT4HTkoxOTJcEV4WJLIsATCyztDuefNfB7VnAuX+lYiia7fcrbWtKM8UIHgI+9c
5MK/lgdGKNECobIfx79dtJ2vVwiFyh8ffwwDdk5/K/j53XOwM8CiTRQ6CAZh0Ma/CHlqI/xIoloKNJ6lDk4IUkGIVPN1TxLFzT7GYkaeLfB3
ISxsoUKFdifY/m7du0OWmuNx+5A+kx8t995E0RdYxsJQ2ONmMp+TDPo60pOGuypKgpBQTdb4+ccVFmC81yTp7q/bFCW1k4fUkhmBKkkKWGQR
JR8r02QO7Qowzctan9d63v58zhB8/g/ojDXn3YCM+2mAfGGQQ/+vUuauYXARxCGC0Un795Ni9HLkTf4PyZPraAtIyRTCAJ2vYnLns/2QBqTu
eFhoInxInX9bAe5TGvGw5M1w8TdHKPZRYmV1cuLEctlvWRFnZupvFYkbLLdVOcBvr1gUPEUYBmV5ydzU7aTaHI7GREbvUj6fjzvIFoeqwg7J
XDkw3PF8XL/tSjva2lXthmNipIllaG3AaQpCihUuvL63QTO5ciR6GegVM8KJVeThyjtUsQXQrlmwXMxL6o18MUoKm5VrTeTSYPooqPj0qGP5
HvVxdcCsg6ozrse0lTg9GZ6vpWJq6ot6xz7yFZ540h63aDoTBVQopN2En4NXpjM7IXcvFCrYev3oMgyemf85mfP1cHjfpR5Ra9OJPXXugKGr
ylVmsryQJi1gNrKm9XbAMdLu1Ylz2d9ZKZYUV0g/0pmT83rOhGRxRWklVkZP8tHz2bn3UyoRHvpAkV0MExNmsXqkiALpVjKzrH4KqEp/lCKU
9yrg7tdlIBwqsV+mqEEHdSP2lfPRzfvVJMo9kAKal+rM5UFQUJx39O+9xMy3fzetu9H7mBRQOQ9nJAlHCuoClCQVCLIdAkyJ2kPDFgAoQUMp
+uQ5/0sPaFO6GNinu2WtGhwxN/nLOiwaTb6JLGvqoY6RMAg7OFPdvL8p0yYvhmw0maX8u8Mebcf3WgK/j+ZMAxivp38Z14U5qXzQMcf7+pKb
87t5tTgAjZGvhVwyYZtK5Y+S5/iwh8pdkL5cb3PW0XCzgsEHDsQ5qau5aZmDsYP1WVGPL4r5dPgwGp15a2OpCD5LxOIKhyw3UKDNPNpOoI2W
HCuCQbADb8KHVP+qYseS+uZHCDBr/URZMHSI+GtnDQlVuyAKT4SUktgp5GM5RBV+R9LAKSeLqwUvX5+97iaC0pfuy6Qv1ZQxlU92ds4kx0Ua
8eOG0uNPt6MmO7v362aFO7V+VG9fdeUDY+DKnh4+6XLSSaFH1K5NjuVABFyiO28uxI27B6txgtIkhL/S1KSC+TUpH+Jf1x7IRcES10axJeFY
Ej0KoL34YaEkVzUBWVSLL0/KvxanjfZC0Y93IZkqljkzOhJUoohhRshSOH2d/MuQQxOa6vFDYAM/RXF6syEFJKqH6p+p48DZYWCp/xoK7uBL
NgVCYl0QJX19eRBA9KlWNzXRw3K7U0VZkEiQwQ5EoTh5T7fHwtied8jxZ0DlwQQeNWY5KmCqvGsQmrBoPsMEUv1LBvThncxz6U0DwplQYIGl
pojQaDCtPyaQUiw/NCH3I5LAHvb7vT365vDn8tGdu+1xtmIV01Pm2d6e2FMTMxAHamhFxL0eib6nqgeb2eDJIsBL5ctTSC/9+ZkX2lFYoisy
tIoHHBz3TDKKEqepRrQqn9ra6PHUyoP5cfzQw2hPKVmJy1dfOOtGCCju34b/VunDz4OVDlb/W1NkgP8rny7XOV/DJUcvd4j58KZd0uVUYiqK
atFD7XbNos0k+kQUCrovvcBJeihKWXtXkw8zQhJ9ssHop7lmMlA4bBFmv7zgh0DzSpVARhohAhAV/Te5wwz3I44OrAbzXcwMIszgsRRvezy1
aAUq60ZQ0STHp08YJQPstqfZoOSfcrk8I9ufozHrnXURGb3pQiPQ2IcuLqihtbDDiCeSgXIOX1dQpGVVTwf4KAyLS/2FXxstR/E9GcARQQJX
E0vMmTGKv7Z/GoEuKKB/ChEExshRvpnJIBDgke0qmxUVXh3JAb8F4ZFAIqb2ZqG8haH6OivvQyCkUR3dOb7/km7lH6vB8bfHWtnrT+DHwDa6
lieWbzImqevVO9D/V1fP4cODlsn1uqnii/uHBFiqvq1YF4fnn5Ofjvged7ZrrozPCd0AQ0KUdDvfbtrAWaczoJUx/tZROvVMTEooz3SxT82b
+/WIzboJQ/nm5iWG47umKBBxpkEf+ZDf9fU7IM1GZ1+Wa02WmswYfLpj6pUUA5SxYP00gsBZ3tUqE9cpI8yzphcEvHnthR/m9ogwCQJFF1VF
psZMrpDIoBxHw4gRNFQKqyLX2ZjQKFqQHLnqQkFCMVFW2DaKlOEcBae9m+rWiaJs/y16vCbcAzV/LOD9fGGDDkhxUjYhSEpAYMCVSTw/M+Lh
TIFf46VtvYerqQp8t1TbznrNZQ1aKsh9mscJy0L+OtajyzIP4K0Fz3KB2pN0cmRi7gP7VUo5+ZUpLknsIADONi+v7P2XiP3CD2reDozUk9fX
hn8mJtK5dbaM1jtbnY4NYw5/ZCQHRZ6+WZBfklYnDJESYkvttyxkgTnvKrDbUZ11+X7auI72v4H/rfLDvhfTp0/53HsRv25+j3/ipuMDgyHu
7wEhfo9BL93ZRvzLdBaES/S9Xo3Kjc/t3l0RAmor+bhTkpAQA+vsXaS924Llwr+M25x7DDrMAKPvVQxX7Dv+G/D+3W85+95h9STBIS8yVVEH
V/czWqAxf5PHa6ZPllmn0Z6unj9/HBVXEksxNsiuIfscMMjDCpR9jCMa/1+OWhOi8n8rUWY+SDrLBWjq4eWs9u/r/TuYh5T7uUjH9Kfuwq9q
ydCLMOrUcs+nD4tFE9Uu38EzFyd1fXrXvxkiQ6TafYsCT+1VHs/RmE5ps9dW6hEABCQRG8h5yUd1jn9c6AVtPnPECQPu5R00u9tTdn2a7XaR
ssOKGkK/tOzUDKQBdnUV+GwceKmIo6P60GNn11tFBw2fHiJQOtnc+z6bz8J6FuSxQcilSiKRsR+yYXJ/WdCORBK1XlP8evj9G+l6i7q6j3/D
3e59Nbdq/RiaenDAifw1SR9hqU8qdGTJ/VdUEyE9pw9PR0EiH96poeJQGQKLaCKpcfw1W3d1TmAyl+rkGJn5U6Jp19tZplY6oV8kx0h1Q+bN
RmaLfbTI7IsxP7pEdmB4cIBac2xn8EKNU3+h7Z8u04gsn2ud9/dvfyh0i9J/Sh5RdIpcL+uvyjwkJDi/WQ4lKHCj2HBA/MgOYIK6KwwfE8/v
vbnEEaxO04R7KnUpN6Q4JHU9DoQ5QSd50WHIhVh1FSEX6pMKEnJJHzl4886SShAGC5A2lL9EMxHrEvz/46kaPZEYeH8vhScTuYEghO+3JzDC
k1S/RUuUJ2mtj4HJ12W1VM10wqCRHF1GxAw72uqOulYfnesix+wQ6TWSwr3n8JfSXXr7F/Tnz6HLlW7enXfaQCQEkk159Yw7ZdapJyZjIE6c
fbfl6/udYnSV3n/qgB4/29GxfN8vq16an/jaP3ppKIdOe8zb+52zTqKmK7prNnc/mqpN1U/RlhgiAn5oASnzafTwyI8Ov07LUH2m0paXj6TS
xM6GyrSkpYZl+rPrKVJsfqWkVt1gKTlFv/JvbT085wIp4a98eN5fha3XkJMcH3K4dyvpy51vzkxeezraNz4+MpBw621lF6cV5V+fpv47fE8+
DusarBEcYHppGml+cX1nMS4jOVvFnidoLTMBy8l/KLQtp/Ra3XdolWs/rkLat3carXla2bK2zVZ20uIxZQdLsKMuQW0XeWIc99G/F6aLHl19
njy533Or8EPecg2y6ZXn4V6qIgkSs3M85qKRINhsAnS0t56+vOL2PCtrpcP4TzpKRnR81I//a84pymwn4McCk3Ijp6UtEmm3l5NqXMq+b0DV
67fDhw/LWYHly/Of6rr6PAFirNrViI20ZTBVLBU1EFEVBk5LSIO4EiGhyRTJFA6yqLqV1Jw/bcfol+6r8VVKn9etYppIYgsMTHli/0CgqTMl
mSxThgIpNAuqXQaQrG7+mA2mNdWUl1nrV/r5ze7mfyk0X4tOhtopb/VeT9FmxsFB1Kn0hoELchgxJjsfFzKK3Z/XqKb9UXkqUWjUWRQWMURR
GKLD2k18jbl1l6b8Zo0nq3d2Wo9JgJtCy2nkoLL/u/tsYcJIs4ZkD4K97UOwR4f2unWttbfv34dxNLtMQ46DBmnEfsQ8LUktMIbQQJBj7fCP
+ubc/FupBKb5G6t8Yql/z7UjgosP8HRZEolIx1syMVupTuvtuzaqsFUESktWK7NbVjHdVVGdL3dO4cqjUqhVOWQbftgSZ7wbkmB8Pp/4aG6p
8faz5pA0MvM47fka2kfSGz7n2cIUaaPoi/9tWF1Po5nrm8RDxzRm3Tu0RAWqimrQ+F0h2eBj77+8vfHwNIWNkeok9Jk0QvH2z+Z3DmV2eIhD
Sdn3CyFXb+ks5qERESqEDa7ESruVZRc0J/dw/miAftCDqPrH+Hy+3+TBMDkPq9Nfq+03GAMBBNJrP0qgX9UN/LYDDfV24Zhp0lYsWLQDch58
9/3EGBmeczLbbbbbaW56IaDS72c/0R9biTnAYaR1dIYjlxDLZcobEuEOedQNnfxVVSYJKG5LAJc33ekC6uAbAukhvW9akMxVVRpDUOcDclge
/XxrTRRrmVni61DWMVYoJqgUnnbIdBMwO7770IDsuvKHFNHJOukhNgWkMGF0Q8SeN7z41Ynk8UWwHkAwMHVOJiHcmEFH+WneR1mgAluqgmCz
n5sz2/PEUsh49jJQeByCCFOiPxzTIj7OtUpURID6rjWx1q9RAkBMwhQ9Hzz158Hr3b3TZDs+CJLIKqnXW7bbVvPG9HfPuON7q48ej2BaTMuy
bo33t+fm92k6E4b/zs8PZmrKZCU2J3238vLC3Id9gLD53IecvWXcJrtzV0Rx1qzHUErFFOn4e36fjlr8iLxxch3se7Xx8/XRsh2TsGEyiWtK
8SZypA2yiKF02QaaZRBICiFEukkE758d5NYq/WscrYyOyPinfjbVHLcwSyFk0zSSxD7EujatzwJNTfvgJOg0iY47rl8kGIIMRG0FF0TAUMiN
YPFmuddn1N3CHI3vICRNBJhK52QQEBI5EZquEkkj7wxVXopMnCHn2evhmiCPXqePlnlrLGVre+MUsmatfi8zvM2awLWi70KJQlpoBba0CNgo
RgnRBx02/TlWSPX/gOSf4wJsNSEKqikEijoL4byCbzZfb8JeXq9B7iImphpj3W//j3tRtsMj+o2QzqhpzkuAx0v+svWv7v7suNAxUBjya61k
CbzW1RGqOgESRwVosnH1ZdvX6jna1/vietVAJBDqAIPq4UtkqHV3pptArQTtrjZs0AWbtMgHJW7gNRfpajf1kulKaqm36Y2cYMUWr5YPGWnP
IPUl8EiqX3rt5qfck4Ya9LdSAUxfa1i0iFGl9k4HvfBK1WEiP9Kss2gj17Q6UijwHxaDmULh2EOzfHS93Fpoosu34K8pxkO5Q3YMx/MIBXZf
s4efhZn15dO7MuT57i7y/bx+wQQChQEdz4yY69COB28UlylJWylbPyXmkm2+dtjbNmc3ijCVIh5TxROWmG1K7dYcbpaKWk0rytMPnt3bSMIN
yHP8tM+w0zpxji8xXlvX9b6NMH+fJFq+f5ZWNITXlyjJWPcDOW7dLda4VqCRgK2FHKArPquwnwGUpzNhvQ762xoXi7iCP6kh6zUW62Sx+WbP
DST9T4coc/ZaL7/nhyaWssHlNSykktZv1v/JuzKMT5/ew4xHVJu3u10m4geC+DraDPMadHnKU5CAcEP93XHPFaCb40EOT4cd++1uWjedrS0g
OumkmwslmOeorOY5sxk6blQDLXwy3CezzuCU893CAhgtF61YdfLbTCfr/+fjj7sGaHzVM8lC8c14UHw16PBmhTtz6Oz6vZSCqWqf2QMQtFYc
/UEYIgUVZgWkGmjrKJCnyjBrpv4PF/JaO7ndtzMTckk6YvrE+SoluRdglSNAq4I4ZvbxxMO86zVLldVXT/15/9v+05jblXi0pF1JYpJfJ2mC
se9Z8qPEH+GzDn7bMOK+7ytLQhZ9S2ng0aKtrg8b95aF80YBsBWIKq7Vhz+2956edGtaxZVE/Lnh5SUrJWsHVlKqvwB/KtmBrPAVndUt6OF3
xX3ZegqZgqi0tKGHuI/J0mywPQdHpykJgt17/TkUl1ngVJo05zElkxPEjTwVFhTEKbFop52mlmKmUTUOXUM6+RD/h31mrrW+HzeWHCrOLevM
ztWGraGpGxKPx+L/PpXr/p26+rVkeuXnnqcn2NrT+NDXVMb33g6Q9bYW+1btIyWavrO1dqBZ3XizRYHG9pVjiU/tvzm7TlurNVf3t++vnEzU
LJsf+C7xeTkEkkwrj2YX63Pj499w3Ofk8ddZv95F5HxnWj+UvfJ6XCmnIRLlYRlqUtOo1tc73FunjsABYPKSoXUMR6n11lsusuNpe9/qYTB5
kKvzpl+UL7puW5g99dthXnKK1qo44cdkGFad21vaVbzkWa6iVWQVT8onS1ZqtPO8LIeOLWCvznm1bG+qUmOr3xRVxd5fTURC3N3KDMBumZzm
0WLJPMPmrMUgo3fnxWvOab8C66ZytBOsnx6xKwNSJ0dD4VGPaVPx72dVunl8r0/xV5qL0VTI2iGeTLvFG0nmgiF455aHb8M24kx0210ydfu4
Da6c70fkx56bStWe0l+RA0w4w/vNtE3aVLJmb62qZMC7Pv1aTtnk05ChOA5HPMuO3PezEphdDY5KWcYE0oN9PzxcSECpUOru+RpSoJAlfjQp
mcrIp7FuJ8i9AZjIXWIbG60PEnPpBJ28Su1JMm/lS+ALlTQ7wbe2onRVdRwUqcGhFqYEqvItx9K/XtA0nQ0vDdorKO1GNNs2mzaCJi4UNOFa
wvzh1ODWfHFI/D7x948KYHUYOO/59j7vJp9BPZFI8CVQoDfCxIr4Smy/JMvxIubGEd2Lg9nlTKkN1NHmxjrXbGtqgdC+ternmknh6zSS4ZvD
UIGzwwdmUL/u2lImZIxWjUZYHhmJflHao27DyO0umLtd1f4TtdfE02mOB9Bmnpamwnrm/7U59/18qCRwt0ch+FEFuZWSB6DxeOXRaP0XcA/H
/uCCCNu6hiSCy/2fu939dfw+Hp9W/VT16niF5y6d/d4eBUdHnauL3y/tsseimrcHxiDLN9/bo7/RPa1NJTGJ6b8e+95a/W1sRwqgsCLrp8de
UgilBIoJEINCB7Xqn02mTQxAfHRW7pe9Xj5drTvErnrDM5tQmdHErFa0XJmyj5EXvtKkRU3Yun3rgMFXb3/vsxpovFWf/hrLs+MUk8vq0lV9
TsZ+EmrAi56RJyMET2bxPP7ltUk8H2832lOQWsWwcwSUnPWbng6RDVbY4YHEP1jWfNlkCqjv12Z7szEKBYTM+HybUbNaNtNnakSys6eKr0tY
pyv5l9InsXObOYWIxWquXFp3IJkHk427tpifo9dPLPhOM0ZqNUMJYWHKzpdZVMxKi7DPVYmTe9788LFvsYYNoZmkviVwbYlSLtjwrMH7va3/
LwoLX8WGuqpt3XvzgbWsNvLYUFeVUH6KoPmq/Eqt6e29smIm0Z2hxnoX7f4PFl61syq61k0Gt/PX9eolvK7yZrixl3pAdss6uxXH7yz91nXn
rWBY6Vn+Ees1n0nw8aIaz9wjmZDvVZZlUh6/rUdGMqDwnIaH3j3XFv1wPw9keRxHx1ewi1NWoDyzqI5wrurHc9yw5nSW14ySo9K+/bVR0yBV
No08uX0xPmX22K/x/h7z4S5kEEFPuVFBDxyLh+UPT/r+f4T/WU+RQFM/2p+Akjh7mf8tfuowBALAAfp+KdgdgAPb7FPD/+wT3s/9E/P7fvU1
/UNRr96D6v9X8RDBvu/X/V1ZkUrAckQP1QjJE7L3DFGJaiF3YmjGJRrXB+ARwOUJipFyI/6g5YSA/7hYI/956Kb75L/oGnD5Ojs9w576L6G9
wLYL8CMtF7Pg5MPB8Hv9RQ6O+erRrTONEuenK+1xLu//wvxNAnyb4eF5bbw19Y+S4qsitkyNiDliYgyK1AqqfNBVA0QM5/2gnVEa4x1cc9VD
XcC+MejvWtN9lzhTUWiNMtNOPoDlFOUxBrePm51d5CU0pzDjv35zLgs4c48+xYXQquHT/vK1oH3HXOD/7PM8Gd++06ncv/M7BtPOvqU1ERFY
oqvWhX0jdqFTTce3oXQ7+4u+qUb0NpnF15HQbJJ+h9h/64IsbBiKF69ATrClwMfYSLzQle64Yq69Gs/FaU32epmD/8ZPBDyfB1LAQRu6Bdzk
giQ6AWDgbCJ1JgPRUTgTXcK7BQ+K9/SuafHUwwZ+zWa3pwHPOGZHYpRK67GnDmGXPIueRRc2qiibSgxBUVXQc8dJNZxtHbZUzDzPAfFXW7y7
E1Bzi2ItDuUSTiaAQZJi0gDPsJm1gLZ8zt7DnDYayL7El7vPwXgJzqXWUdHX+e2uCSNjgf5/cH/8/znARpI9Ib0HLYJlm1ZceIIykeigSQTR
7LowgaXjCyDjF7lhfcJ0RC/rUndKOoLwx/AbzP5omy/y30i81JctKTIKly5aBF3iHO5TRPxAsOzJZ+f5DyQyf4MJ2vz1z8fpuc0YTPK4T4h5
3aVp9DtCjN+OHA2h2hzNzJvvktDor79AiHuNxdPNCR1rmjbBWIJItynIOgKZECQIBDT46NpPI9qNDvNw4voUqHY5csnQ5Gta0pTxIXaS/ipk
hOCzG9kMo/r1Lr1T8DV1bCRJqqmBgK8BOKP4sWC0UKHYlCJA8Fge6cDZriigyCvjmSzEk/818jIoUOJ6ki3TUqi+Y6QhDrKSQGxYsMDfdL6A
KBMj3oH9Pz6chyA0Z+bJjRGgiCFkLhkEe1sTMn3BrYShfgO+gstAr9n8e/EmLErWLg+68VKBIAx3eA8qmvcJGcC+/V+nIz0OpeAqiuz7sqi8
vkds0InEvBzoNFxflDDt15e2Nz1k4cUVfbT89OnRh8aL6HG5fpKKI/ddwcFxjBqKO/YMo7kMFWg0A0DvqgZP+46gRjz6gmwJFByCWngvI66t
vk6HYNS4+bX2PMzGaqS3oN8nX3U0qbdFXf6HPzamUuNqU33FIjH359L7fTRpFMwzBYNLEZWg0DkQ9WLxDXwlBHwf0DVQNMsqv4fFhKfvYxn4
DFjVURbWRREUdd1o6t5O1F5XmDRFSfjc0ujQYZ9kT5HhyjvPOE4bO+ltREOc/6/x/UPelvyH4AU/0/gGZfv/vdQAv5KiI0BiKZKfzIJAB/xV
zG34Zz57Y8jyPdyaf7XYmasiYuD0Bo6h1oPiGjJOFEQwYnVHfrb9Uo7d1Gphop5P+c9BhQ3KGTeaOT0u1wZJ0nQ5O08Ag3zYxDOiUp4Tq8DY
83Yh2vwvJlmKh1/3f8g/5TIa+z3e/UP/OJ711Lsz38iU5HT/krJWa4DTadDwNkzvKeDavTfKXRkeBqIcDwhkOz8IszSp5nCt/4AyMBTzmTCf
9xAzb8yfl6k0J0KfP/n0n0ajnTvsU2XsmGj0I2c4KUMEm/FEcEHWp7ZPyex2HD7+zXVsz1O8O/X+vKInsDgJ7PWxqcFH4W+tKlnA+Iep59Nf
3D4vGb+AstoqwXz8op14+FPqH/10Q0U3wXDjcgcwT518fDSCBDqOaQB8SI0LFcB3CA4DDSZEXBoTwwKWGz42M8HBQ7OF87Pk0eZwnA6cGfP2
vo9jJDm/ENw+2YfdPVI7RS87OG/VDgJWcZyk4zLLZwhx1okyGd6p3ClrH1SnvOp6Zqe8TRMOpzl50OAdWMnmBOZo2RRDu8GG6B4Np5hzVmuH
ncOu8TU+omzwaPR4NSb6Hxlng4r78T97H/yoaiHnipSV2M3K2aYTEEQPo/F/OUp1+doUoGnZgbJ33PoTaG4PccIeJyaDqGAeEeMsROh4H4mH
SCHU5WTkTzECmDfcdH7x1D41nWpYtMtzV4Fui7A3CyUNphD2TlE7hwnMidGPdu0EKhxOhueDhPBznRANkC/gD0S0zRSpVXFACg8PBbEDAgTG
A8eQHl5GpfedxBUSkkwPeQiPkupg7ifLnvGTxSk+y19xGgaGTc3mnezYWUL376nwbh6k5HsciHgNsUL5Y+Jr8NsqReAPWHA2BCUyQSHDaCo2
CQMAQgFAmEcdEqCO54nlPcyXLkpsYaAp4iYfB5FdDR6ANzue5vy0b3nA3Eut6s2fl1Hok4GCQjuOHyMezs9BUFXZPJNSE9BPBzZzOyHevBPB
rkRj6Qvkeh2hoeoh7ccjoeXc16E2bNPGp4eieZ1D1u3ZzN6G8crSujAr8lxWGk1HIloyofR6Nh6PypOH2fCbZDodSU9Ls40zHUZ16fAPBvb9
nBxyO4ie0R+w8cc69C257J0henp6VENJtkwgwQJ0Y/w6TblRPSYbnsPUFPXfgKnQPHkLsHj1XafF7tb3KPWewh668uz5Hw1dA+h3UNBsKPY7
J+BKkSxoZBiNBgfRAp1uNhKmJmimL8zNxQ+hJyeCyfE0dGAeInZ/8PH3qUu0Zom4eehDYl2M7BHZo/HSv3N+jtHEOQbs2VJcnqH8PQpUPEQ7
G0/9DgFPwCnfBkNwLPoeZZ7+RTBnmTcwPd7dz4ll2xDu7tgQNQBoLJ54TqR3pkMFIF0TUDS4QJYDg3yeB5nrXjt3u6OjY45tOzHYjsEnmeSW
GvdIicTck26lElr4OX+5K2lrXl2X6zuGB2O7FNk+/uJh2W51B8g9vifSdPX2eEphgc51JR4w78IesSYMJqM6mdwEfO7OQggQQqHgfIoSDcfH
QQR+Rk0pxv7Dd9zJsjx4dnqqEzLmojy4ek7SzAoQ0qtwYvZqLVpkVtksGvDCOq/46yYD/bRaXbOgVVxLDqGTMSe5l7KY/8qCSUmYBOxiFIi7
pJxD3h67wwPE6vrdRK19ZR4ccol7i2wxyIzFskZDQwT/D/HGxvepZ3Rau37v9L6exc3lozcrfzfQ5I0IUHQk+aris2F47vEtGzScLYKq114c
PmvlOjH+2tPlXzoq4Vk3AkxdgPtKerqApAGpGnJAyayBKVyEySgayVswHIKaSlIqCjJKGhKCFGfLazSaUYWlgFSB2+ZxrDC4tIlOZ0yytWR1
sifx6VfAf7Hw+d+vv/59wOXw5ltuSfsSBxZiQA5sArCdUMIeUp+7MBDiBfrJkCc3lgnGRtMmMqd7TLwkDRCh0gMgiA2Sj5WiUpU5w7OYc+B2
RLQoUJSAlBvMXJwgEJIfGVDpCr+MG0O2iEn9DA7YB0wDtIbEIcnnJ8+tcQWrDAuYazM/OniKgqBj/X/f7BwoOdnzodThchTiTNoHpn6jpUOv
LMORB0gLCw4/b6Q2JwF5pC3weOmIlQQ/b+YOcou9U2f+CBPXRpDSHvFq+Lkvb3Acrrbbff9uy/za76+DKIctV/KFafrr0iR8cKx//tL2zibz
k0nxFYycGpnlR0h6e3Pc+6E//Y4E9oaBCZ/8GEGf0QRBOWAnqT9MLFSn7HoQfP59evDHy1kD7u/Mj1P2ftAHr8D/VJ5kOH+hgJqQ1I4Hgr09
PgplQDMDMtBJI0DWpaeA9+s0krzHHnI7E4vll05Ew9b2cLKkcQUjt0yGIHLxR/eQfdlYIfxQP379+075ElGq2LOwu0g0C7IgThcEIiKZcjhl
YwfyKTj2/zPY1DYh+znmQXlVof3XOGjPw7kPDIs/bLqVZJqtTlVJMq5JQBqRHc7QgciigpodRycVC7IxEMS6hSZQZ1ZkmSgUVENCpSlLkZUu
EiYSxKVEL+Yp/WSlKVS0AUK1VNFBQ0JEAUBTQFURIMVMTQlAlKURUBVLVNA0gh9ypPG1g9YZFIe+DAg9KhvDKRezjPEE8biEHPaR3sqo5SR2
Kj8j/17/EjxCHDM//n6lzywWAPjDrb29frmsbaTAFJvPaAGc4bb5MMymHzZxDG8LYjxzFM4H9/MIHtJIeIkH60D1Qv45jBsj+mTUge6SgKER
oUbsbGQ8WmDy25P+GJiB+7POHyGA/B9Ul54HenhvAKU3UuMh4Q2YUFAaZyUwsgczF8BOc+ns6H6usJqNoy4n1T/pcFVBR/hZKxN1FDpndufM
+7YAeEIHo4HAHzB9/9N5HA97U99QCYE0ZP4u3WvlHr+ij9J/X+v89QRQnjIm+IzKpiVVZMDEDr8OnM+9NMO0wlADT735n8UXQ1n9SFtT1pKn
kVDVyRV5tXPVyA8PfkmZ/8LkTarKgpJ8J+By79bw5CjJFONO2XEaZ6ehE9vojOATgTxDnTeB/BJIbQ53XRPcduNQcv+NDGAnCj7ffhNasKJC
Yw+Ef2foHX7vHuw9kPPj8zu+x6KqjORA94dAO6NRffgpPzFDmux/CnwsJzMpQ7u5ddwdVsZaaHcHW5wShM7CIK/7CHKq8kee4jKDhBRBEF2s
OsPJBsDkgSshbPqx5Ja87cO65O3WIQqyJVwU/ZuA9tkQ7yylUA5xgTX7/fagP5CQO0Uf6HDhX+JUByT7lD8roC7VYcPHj+OoE+k8zn/pE8YY
mAyLGTvGgkQgaRawUNNGKpB4AB58+bbbW3n+e9LNJRSri4jjkyzKGVMP6J9jP9lbO6AVIBaxyJlwmgGGHpSOUgKlQGdvGTCgZRDFnYSmhEPQ
kY8bE0yCCIN/5nGLBQBBDoRn41XBFnGIPFJnYVRo7DGo0JFTgjBJcIgkKy0NJTmol46BQBsWSFywYbm/Ro5vxlYYzrxm9LKJzc7hpFnSHgTX
TYxF8eC96umry4amrvRhVAVkbgOcYc2oCCbZDpSDOwhpw3cA2WY0KwO1m6ogDe4cmJ1BEIiMAKWiA3CWzqEiBxLjqJLcHa/H5vny3z7gO9bw
23GpNiadwYG02mkm7NNOaxogi+tUKGheixK3L3LRqJKBIQugiBVqTNqpIO8EEiNVbBIHCSCYzHjkAbqBsohSTVCreu/7QN/qhPTFFQQVERwi
uBXKJ9I1gRCcQgoCUMwWSYIP/pDAQSkzBU0QwRQKwTQHl2/9uEXcqnNQO4Dw8t+vkKdETDi/Evzvp9d/XZDhZ29RJ3qmzt5ws76n8Zgnt9Gr
mlplBQxFhgP2sx71PnEzsqId/hgCzhA/w8Se+1eZoi60eQmb8mkfEkDqU/B7yXgFDqevF5DOjq8Nxidvh8DJDfxxsOQMD/lbIOqSh5P68A5t
ppk9pPx6l0zSEbSbMzDOfz1P57O0649ZOuqsyTUZUH/cPFPyalef5Qjoesu5qzqJySfvG8KVXhq/+HGnj0E+CJ9GFxhktL+esP4WwRIojF2u
0xwsKg81xchcQhAQkdIXcdHV2HIyDWZ/tET4EoHQT4CPID6QAEJAAxKoUADQhSKhEKKlINKCREDARAgtAoBQE76Jrs/Qk+PPN8P2kAyEK/cW
JattYCSNImWJBWYUH6pM0oqZKkkC6AWEyQXmIsAHz+HvM8xfMCqqlhCCKCgmiKiCiqimBFgoYe/8UP9CFaAMHzPRA3xK5GDbKD8dRqmvk3LU
amr9N/MCEUkPqn++XIQoWn0/0qcbjiEyFCB31/X+lVP0P7wsx+aUX72rEOGxplhqFD6Mz8d/jzeMts4E4aNR0Ck6SBU9bweuqn79Hk6k68a6
BZ0M2ZDSC2Hd07uo+LKkXmt6sZZZ3gQ2Gix54pJUWQ65oqYYzvD3FDAjW6OfeLpMhONDn0dznZERkEUUHFBccS8KoJLRqxAuYoEcoGXCQ5Sh
2VRhKWvby28ikyEmP9RxNIVmmTGApFHPVNZrCxmU4Vmq4OEbFj1ZmAp7nnRr0ZncBEHstkOfHXx/p98mmdwt7fQKHyhWBqwLtB9GSYQmXeH7
zjPIOJ3625S2tzKYVQ/BzBJypsjCqbFEIhCU3aIaiEUeKPeO4nx2jeqbHrdx3CWQo2ooxCMGC3YHozTFYvGjLIxqM6d6h+UmEL+OOInjCGQv
1IQPjPOUKo3CRG5MLUZmCmSbjHGNOMTvtCVXADhXzBQWcyq6lMYDi8ZQOcgcQNIjxCEyIZAmSIUjUk2sX8oSYRTLJKQChTUr87XjtXRJdTBT
uqV42GzrvFAkP50fEDyT9bSyBLSyIer08uOYZBd8YxOKezjB5I8SAbf37AiRgDmpygmCmChJKoLbAf91ANrKYQqqmYiMkUKUqFMJFkYNCFI0
UTKHS4AOZ7vdyNhSUUlKVBA+pTuQ7jzR7Qh+HpgT8jfr1FY8/lcBFVGAIiv7OuRZWURymHJeO7KGznmKydogcL8Om+S+eODGYpfZy8czPYIG
hHjVUVR8yKgiCD0L/P2yqSoiiKiCghZi7sdWpr4ymEMVV6VUMWAJ/bDhD7fRxy6XBmfpNLx7D0/d7Kz4GTGvtlUMQ1OkIezAw04zhtrDmczo
fefGOqVJ+hso5VrDSefoCSHsREgQoBfeD6D5HnoTm+HRJPFLoHRBHhxOXrEDXpKHlzvzIC5YJ6oXc6vxO8OJ/RB9QZUDohmtXhLrWtXNOLlw
TV0YaSZOlow0n4YE/XLHQ2RBtuyBZtrSCw4FH3FK8KCOgH9QpfGnU+IonWs0BQsWsERWQ/uh44ZNBllEEisfHb0X6enPPxvl7J4eHkPWBgld
vQS4kAl9KJEmMeecGGCSxK5GooVgerDbl9+Cc+Bn9BmIAeEA8RW+annWTXosoxiDEMloocvR2PSHzB038CRaBeR7EADMf3+R6LWSRKZ6An3J
4IPpw8AgNO5fA0IH9/HuNAW+8M/H/JmtUqIV3hU2CiKxEmta0lABE0tBMBXEH3axR1YAnEFUDYGQDQJFQBScEoFrb6z6aaRSdL607I8x6L05
HNRDfnWhdDf4H8LTBNG8Cp2VLVYk3QPJtGyWimooiNmYBJU5NGEMlCRUk1CRJSbB7z7fcP2yCfkiHYT2ivfz/c6nWCeIMEH1miP68z0fh7vQ
/cv0hWZSimkioQcIfH0+uC9yomJ94d5CnqB9QCm1RfbL+y9iVA812/ZyNLDHrEA5xE+zGjPnFYqI4ljk1cpofrAj7z5/C4Tv/DYTygAd8GvS
AeoKmqIJICJJIhgpamCaEIiqYYKBiaYICQpKKGSqiIaGCAkmaqWKmSQpJSUhhSgJqBiCYWmCAKRhopY+/jBNUQlVFQUvt9R7c0bIOONguHvj
hBC0HAaP7LEgpCCYpaKGCKpmCpZgmGkmaKUGgWgAiaahncZRAUykmx75o3hYo1Fkq/ZMmS0OoHl8GEX+BKqSgZIFCRHfOQNNIlJlgTRxqOsF
RVGKQtZwlQmP8rDyOKgmdW2EHKoiNixU1iTE0aRQUENsOTSv8q5yyCjOiyCkEwSCmXZdlXAqzhTGFKcZiSHeQc5D4kD+HhhyOAKSnL4GSYGY
YAZPeqsiMFoTGE9feh8CA0HuFpiPR5aGjQd6d9/mht8Tk/d/c+mB5twNYDSLJghMVBKrZLQzjqTIwImUGF8bTw5vR2TGHDW4dpJAV9KKnuB5
4qOEIQcknEQkknb6Pn7x5HDZcTJFiHVaWUiGlXVeuSHN1iDnhsucJOcIqDkoKj/M6Q5PJNRjzzw71ZVRARZhw2SIQm2SEWquPDxz5Ekwp1yY
J2WTkzykiNXD3Yel5ubdnnKAu3K4nubYkOKOYNk5a5OZ4dIcQ6GXCqkKU1CVQEwUBJBkEy7h2xMckATIxEOyi4ruJOcoqztOe7tx0LgXA6Mo
ircCcY7FgI27DiBMjjcuLAUJxmQUI0BQnEEwZIZDRmXoQW1XIRPK1yHUZ/UIFKaXzsDagxExk2kMQWLBBgJlJBEHinY1ShlwAoqLgcXBgmQB
9ub1kJQIUChFFErASmS/HQmKwRTyigwCaKK5R3EiKMzsCmURNn7pVcIKgi8JLs5KjIguEVXIqkUBSxUCxQEOwQ2Tsxz3a1pJOTThEBa/TueV
wcyouOdVKMkFe7hrW0M0Te2XSb3061JYJFiWinLfyS6EvVoLjJjJIIiyEWBWVhD0YFEBQFN0rOJy3cupYHLMUWD8+VoA1AD+HSup6M6hflfe
p++EXtKC9yZHpsogJKGWl92OBKmJJfyNkflYlHKfmmkMRQxRTS44IWzvdm902o7d6on4EJnAmTs3Q02YiQ988cmPBMorD4V087HUxozQEvO3
ak3KvNTWyk0m6gyCGDMhC2REerWYz2TejCOghZWHQ1v9euAiWb2Cm2UZqJTMwxWD1RwRKvnc947TjByRxNe/lyA0owoflvvOilpBJyuOJUWx
BSIICKwUUFkjonkEECtmwKLsiouNIazqS36vIvDhHYlQU2MiYBPMGFydtEqh5jkXBFuDRHJUP0QLgPuC7lf1DA1Rc1QwgQiAlyELFSIMwjw7
L4/skNocgATnwoHV+uzSaaXV5p6HMCMED5ZRBdycajA20TRGFlIbhObP67GlYK21GlHYaDnlBZGfcsjAaVBQZQbKFLCH150kJ09uejkgyVJB
3gh18ovllNiYWGQVEkhnw+yx+6/VxQnXzDZRjPUkA4k4dA/xPX2PNwKPJE7j8npIfVUDnsHwe9A/DT7zb0EA6QejMA+pD7gFP1wJIJgZ/T+/
7UXzJJCoJmlZqSl7rDyUOZ+JI/193Yg8HZlMhhcRrwx9capJ5Kz4n6u4r9Fkklex6ujwDjm4nxERe/Xt8f0fo5IKcD5doi/eOgebUQEQ0UlU
UwVMRVUERVFLRVBElQVFERSUVRMRRQUsxExUEUVNQVEFNIVMtFFBEU8B81DvJE76pwwDLyMyJVo1vAmrAKXMxyi/oyfJmO3CsBMdn5/bWa2s
4bdMxY5lI4opO0nXW4dOmMOPW6jG9jxrRYiEf4SmCIRJFTQUcThCyQAsRFORSuShk5IQIUxcZjEUjRQRBRMLSNJSlATA0jUSJQxNAQODnBCb
Jk21WznkxAOx3dwuMmOd1HPfUL5yi72vdiTHAC0g2pMGcxDHJE8pOcp+UgHACUhMFFCUsEA0CcsxAIlmVoYlGig24iPUMBxDRB2Wxqn+bXh/
ujzqCQnaEFFn/AtbYX+6PynIH6Ah+XEHXIeRHijuu4hEnzooNvOUxI7l2xp/Wm9dOwYMUY06hMmgcxcBJqGgKCgaUclDOmUDxIGmClKRDWBj
gEGQwEoROWEOWTQhowMPp70XZDfqX2D4Z+jj/r1dH7wYWKf7f6o3MLXf/tMyC+UZwc+QmgSNB1RX/ZKhQilKERw4KS3QX+8SAdBR3ZJF1B/N
kDMt61GLyzMdugHYAOmob8g1nHDAhzPz3h1Px/x+l2hK+D9AqwOb/7BxE/ns/s7s1M9XghZ/qoH5eqIp265wtOvjw5znAY2SnWSDCdenc6oH
UoZAHSAeyFOwgdyh2UE9gB0Z1trU6wOycVSvflfw9JTmnalGoAcWf1FpvRmCxiApb9uT/DV6PmySyMk6ZKIdsY+7B8186OnlrPP8GSSzTEjl
krrLhwTSGHBIbYFkD43k+JP9qAHhCNKAlCD+6QBMHygTrz5omt9WGe0xMEf7lWChCbEKR2M0NVWKqFeTr9yQixfvTxMuinTxD9GaDuvHnU9r
54Hiegsq8uhAZ/uzIwUYHTXuKYdTWzf+zZZ8evLqCFOZV1OVgjxU2vcKJr0MvuD1qdFTT4hnx2L4cgeUcPxc+Xx7BAUUCccjqgdmTuM9B8YW
BweZ8VZAWED7c6GKESIFCEzFGsEMgmRAiCgiQJnuAZHdcer2Yj6kfAMtkGIwVERRiD7QWkWJqH47zTzz48HnjnPO7/qH8jQg7lPfChFEzVKX
jEIHpPPlywNGDY+b08+OTfevOhEEDQK3GyCkn3bU0w5h91hcqwp7Gun5QPQgH+RAApkpWoBCDqcvDAEwKrPxA7eCpweygqEdxp8ZIXwmycNm
w4h9vUPLAPJO/rzO3WHl0Dxz58zQcLKeT7yZ7oIdIHebwJARPYLIUnFZJ9PHLt2vPrE4pM8qRPZOkIHH4cAqsscEPYAgX4yi0oHQvdka0Hqu
cc+3hnUj8+C9OiJDZ23tk2nWt5OQqfrllKteG96NCrpiUGsQsT/YnxiNDwgnrP4//Pz/xj+39uA/IAYPre64Irr+3vwfGDYd5WfZrAueCYdL
XvxR6Mi8EKkDSGBgifkKI/Ykt14TiemunPv4PAPJO0lUKTrrzd3/F/k+abfv21607J/Bo9zyhJ5QDyW+vAe/yw8e/i9r6j/sNlgzvkFCUV+1
wIsG3WCzzpHDky7aICOTG/54qNEsEhQ0BEqxBERsxQg+Z9gVwn3IQO+q/aBomC2LYOKYGUV+0LEtwZGHTOBl44x+964P6LfY68tr173zQtGS
BwT+KGvI5Zcopd3XnF3Dk4VRn+O6wsNDPLCHgng5zWhD+v4Ch5OXYtc5Cg5aA2Gg/COoewVf2EiBqBEMlRck/EkCCFEw7z7nlKOIHgBw9uRm
x+b+MD7ID9LUESEFRj/SPre/fe9JxKioJmQj44GRQnbMpNzArjzMhOxWsooSeR650JgQjo5hNOw3W4CpRR3mEXPj3D0qgSZSBxx3BzCLr9NY
kzDAqADnAqc84OR4dzuRCCJToO6OsXbCF5CFDOdxd20J1pXZUYvbt3B1r3RveQbDjQFsPMBIKbeQ5FFOcbSF3HYXLDDtCTJpnk5OuTs9FlRH
KjhFUVNo6wCO7fHNZxOCPMYxWhKatu7yeMIqY2FwvujSbuYBR2R6J2FUHIq4RUZ287nHe7kdr0bJdKQMrDDwYuDIUiFHH+DzSF3UdPX4eLr2
GQWkPdNNCnEqUJhORNEAuMouMoiDMI4RSiUkpJ1YSV/OZQGyiA6hyOU/ytTV1KQRgpOP0JvYYY65SrGIorIqKg2jShUNX9Mum1H2wySdptr+
ob5KrlTO/R0V84+dRVFYfux7SXf4+ioaKPa/NSmqhCFkAwiwPZkBYCG/N5Izr1ijZpWJq5cn8LodMKhWa7iUP4HsEfrJ6z391PJwyZhN3Efu
92cieqGR9XIsp0ScRPQ9cK8dDddMqxBNhOzwOHjA3CsVySEdxy8GFZCUB2QOrLziEQVHc3cnAPQ8znzvetr04SiBVOooFmTa2UF8hNWU+w1C
/53B75x2mcIhH+K3zvccqm8gjaiRPlrjYKFfEYJUPjicHqRRXA1pNOIdvny3c4hdhPMOVPId0KKuIzzITyqjnA5RxsLucYLoujaREcO2UOsY
ruOOQCdztHEIiq7yRohtLkD4eu3XxO6mJMEy1Rk2yswuYT91wWbZNKKwRDienbtPL0e/vdE7oGzw9W/a6z2pYbtExDRTWjULn3hrSc2xR/8s
+53OOxD2YTcMQps4P2u+c2IR31PQ4JC2Pm9pgsFEY8GiGkStL80qgoe49DkyGTsT7B8+Lo+LRgHh3bBZ6yziNLIeuGH0+mcA1tEuCelpCe4+
DDyIe6H0BFEShYIx0Knw5duhv3u+6T58taKb0+JpPSQJ8bILsxQ9Nrt7/ED5+n3ePPhEMZigpD1LA9SfESa8tSG5HlOAkea2JaUtTJWOFVRM
4ERJ+vYveHWEQBwicMoiu6B1ZUtASbchDg6FkhiZznYDmTOamdD0axwIkARTAPkRMqbcc9FIY4omSMSsypYq3f5RHQ8z17DuRU5io+8Pqv61
VfGFHs9L2de7VLubQ5+gzYaRKeDmfiwK9gR33SfBSmMbV+pOSEKnjmAjzwZMMLLOv9F0aQbIft+2HPAIu1vKa1pPGqwRc3mDQQUczXS5JoYu
+Xhlp52wmJ4iGdmHzyzilk1I+kevf0mcE3BgeZvdQeNfFzalVrLNdp7SeWTXAXsnfDUO15MMa4IQm5PxhU81boSVFkhve7SOFF8c0ymFEq2z
dp2R52/fnHE07NWqgWdQwxlSoqyiXGbcdpu3GY7VzoQsPprMWzyshQTd9Rw4fdhBEYIJBQKgiKhmAIQ61C6U9QAGGoxp9y+vGe/XOpCdkJ9C
SQ61J72BSB5fAjyFDzuE3IbgT5suTeQFBGmCDq+PM0my8GeRd5BovdfEDjlp8fSh28DcITvPFUeinztKkJwaMRodBMCIlKC0AkT6xRMDUIlI
yZri0UTz+1Or1Guk4Oav0dWNNMomIaZVPcLJ9yc+xvHG9uXWidkSxFNm6Xox2sajz567yNrBcFMwcrConJKnVnblUWDONK1OLrVmrDYRQD6s
sSPQnynS0YVoAwppphhpioxBFBEPLPhN+LtMSZlEaIiMUa2O6U7uMXfF73e4vBesOtc/Y45P/MDlNJk+DyFfQd3Hd54j3ktsw5LkY1q4tMuJ
NXeaNh75NRd8gfGXxvFALCFqwW2uUwtJjD9bZEdUpFmkOvdm0jA8Dl8qBoOXDemGf0XxUktIWQPcAQPwRH8AA0I8Hg7fD1w4a+kxNfEeJ8hR
ifZrKgW/GdsQX1uTrEpxk3kuEzhShO7SILhyzsoeeHe9TlOM+fc6GxyaVaFH/4cufPnwc7KxcOZiiEFCe41xxcYQEs93dsI5RrLk7uOdtONp
kDKcZDuNiAUkYggjDVatIDmLkhSpw85dgBpANgcpaEoQKMnIQMA3A/hINGO06cHX+OnjxFD5ickpYEPViJnPAlYRfzMnmFKHfCxduRfInZWA
sFJhswHCVqqSigooiQmImhpFiEipYhKGMOIK9lhPq/kPiW/pmNzQoUu0y8uDjahWQVFFSsQT5D+/p8MF8+XUXx8n1/W07WkFNQ+a2HWMl+qF
HlfrnXlyHginVS3Vv3W/l0RkYn4+J7HpbPoyDBjKHxT5pIaNnKVrtuqK2rRmmp+uOYtfzZtJrZrO3m0bBdoYMMSGVovMtGmmooS73mo6BzFr
Hou3S6oVOnjpCj3c/E8/B+Hm8p8gXSQw5PRabqynOjM2wlVmMLwbE1ZUeZgxJmaN62O92Bd5Ziwoi5ygG+F4KnLdO2G4ga6oG2ZyNLVLDVoY
bwwMSH7T7d2UQ9WXDkVRBGvJ3wvRB5e92VQdvgpqwFWCxhk3k4ecfSYJ50JgaxiQotlvHcpKVkRmN8QXyT2VZhOpERBVdMWsC764bdMo2lN0
nHMwzHBiW5ve9aEwyjhYyOaq6XGXmtZ7yGsfHBep2HfT55RJRBoOTVP5MNoeGYzSbeOPUA6uJrdJgvLIbciCId2jtCwU51XMqlwozFTGC8TW
TMll3jh4Zp64cyKhoa1JSHQa11kNY7zV0mISpp2mO3cjFDsvNscaGdsoq5E+H2ayCL9r6YiSy3nsouUUY9d1LK68Yo6wvTTjmt4bgiCjp0Kr
K3Kg121hpMakhnLN8obysSQEEeWo3WYMxCoHHaBkUTTRBSOWU5ZDnKGkWbYAVNCoTjFDQkmmF2awIROoVc/G31Hx50/T60qegt5WFZkREfOk
ETCecd7314I7rk7EofHPGsnxIUZlOfd3GXDaOu7BOOzsXwsSePjcIoiZdC7piGMgsnMhXbdjDS7lOUqxTJyiLMSlTdxAlAmQakpXUkhRFJn/
dZtm4vbDaVg83ht/ypzd0VpGZaTlFfCWOdXDOXjigacyyDEjuwFrSll3ZgxGG7ZjNLvm4GbWRsGIaVxywoJbWJFSRIQxDCNZAgalSHGK4dWw
YrAamQ5azulxFneWOMOjJT/k71vY6ZZVRREcr1Jm863w8XnjcyZOHMnWrgw72awa1QNWwdtAWKGUumaw1s0TO00ZpO0Yw5NbwYL5OOzSZPvr
nP4tg73twuIeEVFfOPfdD7wVxbJfDgPO52OcScm7qYG03S1lRYIqSuorscZNPVKPOFwiM1mYLM1ZMMpOMHLK6ZDralGcukHrowV40F4w9iTe
tb1wtGgHVUZSOCrY0WSYpp1bENICpwMBsWdOkNCAsFj1ZRHm8CKr11m2WlB1rCbGGIvScYY81xcdU24htK1WQI/3gu6vruyudHEqg/I8+efw
YYIk6FoHUipmnSFRCc1jqHAJiUG2xa4IczWL0mty63RGvFL0b0GUuMxm0vSVQKyi5ZqMmOA7Mu009Rl1ZzU1NbNbNWjB0o8zN6pmpcxGLumY
2C7pQHjebKc1VOlZNru6mb4zU4m2RTacMsxUQSmUOgdJl1gxjGBiMtliYMMaXmGjObuJqO6UxCi0MMjhTym+eI985+byectm6ymGzECgYoDh
uROsCooiqVRSLppjGtshAKJFgLy7ytpDeHWSzqm7g4KZMaLzWu9GJumjBGOY5CjizKUzMRMrQ6BiykZ1aHjvJiMFhqEtbbbDtb5hsOFyshyd
j7ELwVMLoNayCg9a1mnv+mLHDaknOpYYw5TCWw1YCFz6cJQajYjjuqwT/6P9abnbDg+oxS0oCziBpNI08ZjJ27UI0w7jrLyh5MbI4IMzGIoI
speiBQnuRO9hxzuvRfVVVicKIigrlyIp6j7ZFO9AefCJvZOifnt7i9uahdid126Ec6UWJPAxVcqppuMM5ZjFUc4DcakOktjg0PTNWqEbwxR1
B1g3CikiyIyJsoFTtKzZa6Tw43xCzhl/zYQEb8B+SIgk7j47KNP8IF3FmJUKrEUVupoiigCD6qXsoZbhglRCRAs791VCvZbXc93Hol+p8d25
XHcRlCT6Tk6ha1RXBhzmlyduOaOzOzVh3BithWCiGDPkIfJJJe91pd5LgiixLBPd9nHhOUQh3JLw0hVpBV5Jx5G3om455Nwg0Eu/uI/O8AUH
UNyzIyTJZyeoYYAhwsKIERsZAORI4Ggw7NjVwBIYsEZDmSaTiplpXrPIT9UkM71vxzX9maTDEFO5anmZkkjyUghR6evsDo4KP0cO6Lek4Am6
n8Dxd8sPEP9tDvdrE3TnJ9h4gQJ/XuHXYVH8NObjGjRieg3JhsuLIjhzpwH7gEwIMQCbT+fXtz/Wh3+lEEJi+bhj8wprxubWINbaUm2UU/z0
18ahmPMhn2msFBM5E5a0kNnlA/TJ24fLta+XI2mAjGPhKe2H+nJemnzfAmCTvefQaAVVO5z5BntOAfSBqPIyB9GFwpi0o9CIlmitSVDjpiwW
OpYY4IBjPlNppKjc+LlZpFfIRk0mbZ0agminne3bi5cv8jY21GjFY05Ex6N2jLOl54HfASkEXpqqlxb82JUyP2kBFIcoBeHB9A0G7Syd7Mw6
jEHqpQsQqH72bEO38X+73qYtZPLPWi8pagUSKN1jkLqOGs6gZPJfCf0YVa0irq11fGRwr5t9QdD0+mbYxdW9tO+bxYc79mdM0JK+QOVYPmge
e7OplWHW7Chh47Ee04kP6M+Lp1NDJ+zJDw9JpM8GmxjylR2eMpApfOgFD7tw9mTgh1qTDrWGfc4cFFdtAVTDfaW+GfgCv+rX5bNXd0dTsO5O
mxE9awijhUyctAdpVUd+akPJrKO8h4b4LtuTCqjn4lilOeRGj3u8VLvSTp8Fx76jnKq9U4hhqqZhRzWS7/dl3OYxSUktjtxVcFOrPGach851
HBaw58y872TYjB2/6fsT3HH0MgZEFn2yyAfoboVAQ/ckMgB17wDvQRREVGChzKQzZZLnkz35oEMs5pCxxaUhulcqVVRM5EVURFVKkmHZwg5x
5172qvHk8lgsEPVmxhfbx4MrgyRkjL5hdE+YOQU+IIY+Lq2wgMWLsxAV0VhrBDvA1dhou8hoN83muUxyawxBFNpa3LRqVPWCRBwieoyv8KTv
FzrCmuWb2nI9C9TwOQh3kSkLSBQLSxBSU0jQDVAFDSFKJVLRVKlKUJRStKFNRLQ00R44ZRK00lF5ziVRSTNJVRTVVLDMExAQRNTBVS5YRUVE
FQNUlJEFRBETETNMUxRBVVVNTVEtRAVSFDUE0VEEEVQUwVVQVQVTMlNMRCZmENETUyUno5ef3JrTFVEzyhcXZg/Wfsnd3CFCA0iI+Z1MUXDe
+zCXRMU7pe8jiSg6wvw1lB64xHVqCK9rXlSdxT2WJ1pIBPIPZgW+FjOPo+y7fxz/JzAM0ZHKFBIBCRk2HH8yjq6S+9/FBRBDkKKoMB8WjvPW
CiPK+rDpuTzLw9Zw0et0hz5vlJYM5ya3+eY+p0l4H3cDE6iLGye5w627piOFoxRpQmDIeCQD3dwPOH8fcxkJ7/S2rFGUKqlJUFAFheAczXV/
Jg+PRH0aA2wAOqAwZJAEfqaOI98kYeq0GDGfaR56wR90jydKgGJ1REvgeN59+zxBTEPHQd0e2U1wZp/YTSaYbRbJFtFXFQDMagHkDc7hJ4A6
SaqWfy+dwZDslGDwGVUQNQ4XrjEAp4cxjITloByYJmioKE5TkyxU0VFDmZShQLEIUIUrQ9Ow98e8nwLINQRqm8mFws83AyfO+yTGMYIrDXB7
6ZDnwlORW1NM96V1daS/Km4nFZzT5pkTOWcn3w6HoSUDU4HLaH7Y148qdUWZbD8dy5fp6kFhSkKihAgJH2vgkyFAsEEhfU86T5dyJtOcD6s2
GB797npQA5nxmtg0vA8Hph3E1l+53CCcEhpIYAkTxTV1v63DgDLYfHawJzZzMLvxwzYYVktbbaIzkucO8h+Hg7yBoBmw7MxFW0OCYkV+FyCI
rwTQgYnR7n3e7XoO9lGKSjujpa7jlFcNfw7d39PV3rN5bWKlF1iNWZrRrTyzbgjsSm5qlo5wpTUWW1+/mOF/BkKbnMwVUMPD3vU2OGqZ3une
q1KI2YC4UxLQrREervnxvfSePing07nT297xnHNwQ2JWGMzSa2IbmNM5xXm8LrQb5SmxGLrBG5oaMyFLE4MKtu5uWGNdZYpiGZUcyDmG3STW
ZMNeG+O92Sy/LuNLWkPO+iN3J8i3yAiMKsAicMxmKiJLIclFNhFptgpCyYbcSsUjtpmrtwzTmJUUbMcmMkmzh2VHYQzyFlwmqDw6cQ5aTN2x
CF3vM1ChRm7cwLisEcpNMPDdSu+MOO1p2JD6pF5Xz0DbiPPPZN4cdogXg+MjDTvLtd13dtdtSTEowrIVMNiYRllDZmprmHIcNhFAO6nz9tA9
BCTrYi88FF9KbQHoAdLGmIAK0eRwnQhoQN2w6Bsn4pUBhsoY/5a22/nrWob/qeW+DVGp1LVzPHj/FEoylceCPl+9YPyQD4ghSiZIq6jPWruL
fCcqjEGEIzgLFZUdWv+GCp31r0eb4oGCJl2ZG4nmdildDEfTF1sWZsN9LszNMmx3xyCaz51Mz3LxLwHhJGMrpeNLFC8mGEF2aJUztnl0JBEj
k6CqtXZxypg4va/u1VIUKiAoUAuqhGMmUEj+BmESEAHxAfZoej1YPekN3q5Don37n4gWu6mquv+7NfUrYPer87YuZTxL3o+n5zZ25kgh3QES
SQCCAQQiAUhKPlhDFXk11GlbWF7Pe1rh8HfHRW9jcbzYw1ZAGOyM3WpE3mr1mvtewOWhxd9CRzpO766Q3zO98YG9bA3I06yrzLYQbytwSCUf
TLG7jNrOrtQhQ7lxkvdUUlUzQ1nrwY+hXXTkX1gvs0a2H1I21iWc45GlrzsvYs66bCV0olN9zyh3UtRQNGPBh9ir1V60vEKndpjOn5jBFURP
D9ve/Qh5+C/Pidob6wyj5bmHDzeXY8Rir6DReqWDOFAJTpLKwhC218UPOATm5SBdUh5STsHwyTm4Kie06+dmBuJbrKjneqVzMKLtzRTtNjnw
01Weo8tPtdzo3SnmnE8ibatBeYD7uOxon2edi9dr2bzoAY73FV8eR7IeUztTznp/GPSogMxFz4xWN2RlDzc56MBbXXygNmeyoEH2I6Xk1daM
b9X54QtZmMO4Hrt2e9SAAgh8fm7EM1nM3FBgdabBKsa1zvDimHmPjZB6cxBIE9JEHVOgRPYvWvQ3X2HrPFsTyBHRj0d0OSGxIRhEoGFwwB6Y
UUgLU6T4GenU1vIHtMwsmvHjCwuGAm+ZLy+EDjoKfH1r7WeU8oLOIsDMfGeFYTTFJiSukOJjPLDy2yz5E+g3dY4PqSUbMCTRs14O3wgQNnvX
NIc2o64ok3JAWgGZpQO8nzYVrOKGQAKMIy1AQIW+eCVhwZCv0890OXw44cHPuPOLkoy1Qkdv4Y2aEeUg13AMAPofZfYcwPrFyVDBCUYEKhO0
x0woVDiG9MQ3v7mvr7fj36F8Ei8IKBBtDV8zR7kezHWov5QWdv5GETrO/TPLe+YbpDdmySdmE7iGJIuPc1XrvcH0RQa3Pwle7ZedEaEoIm0u
9JmK7yXKBYj91Neui86zPN4H17vtAk7FijAVfnz4whpJPYnouj1lvLLEwT49UutuCg0oWlwGyNdgDRgWghkRQmIgaalacnuWWwGGUH9l0d1F
WhqJPS5I8UEwaD6A69d6o7C1svuRI7WR1ldiphbyhQ2QBe9ZW7GbQKAoiVLAbGGcBYqVE0S19w9BKgoOa1vIZTE2RGqM0NIYSsrynMRvuCSh
KblFQqeAQHgmpthzte1Ya+kLvz1lTuU/AVigXfofaRQNI9ayft9nXlPfj35N69HA6ignrVAzq2QQfFCqXCHRgIhkjhQYxswR0kNbu557jzNV
qyoPLI62bMMikB3C0hSvd589Im+/k76HnhPAw6N9fXejchFkBYnZnnUnpxU8hgWYkxEmOq611NAA3pJJwPchZpXAEz4Zghrd3OqGk2lYUTwi
1nrRvynW4TnVD0zDxmldAZaGkJm+s575vcBt1lHZbZBRPFuq071NFTHmvtuZSzXTx1qSTQyDBIA5yQOiBIpl3MD5uHUikvXIgSO5IxwECBNm
iwCftodGuEdtbTCQnr3wsXhJxBn5lAPAgquZMegL9VlhUOObRBJBfNyNliyEBJJAriGxVXrVxFECyrvhymCZCGyJIGJDXE6C2kYLVGZcNM+i
jHqMXNaD66D+PN2YjopCiGD67dyo9EAPK3MW6mRQmqCwnjcXnlDrBwbgpobahiwIIGKlEUoEqQg4zcObMIEil+MoutZa1lWooUkMa1iFMMoo
6mCHJ53bFSKInemys3SG7Beyax49Gjmt5rjQzGkfdNpx04nMtwpMZD2YFkzzfrU8sUejWMOJWHhPCfRNZvUDIwLLrOnSGuvRhRalh0bsNM6b
hZqW09d5PL2k+fXxhPDJD2JO8o5KHTPC26TcPKkOAnnugUmSdjkf0sX5VBu+UCsFFFWLDaNlbbrmzm5tJJ4dIGMl+PV6ebgTy990I19rZchU
4WPqet0WHrRzk36Pss3sN2gVgKfXVhjx4qLiGJX2nW5YI/AhjvVFLdN4hEBBCQVA1nQOKXVJEIQm5GpAvKzpqIMz6SrdxXxIv4pvsy9h543y
glU6kdG7rZXs5cTciUd/LVboGZDBLMQD8KAiOGJMakWvKoCCWgs2EDmq5Xnayk9oC9W+zbzki+5ey3zavR28FhP5kRDtRA+WNdISN0PXg9ke
SPVSYTC5OtkevJD92OV0+q35C0Bwzdk9le6kkkZBNDz4pNK6YHedfBo2imvrQ/VLqe92fDJOmc+KpXfg3Mom1STFQqD82bSTIomOl3rCHww1
5u+/cu9a6USzD+dJWGJr584ptFJFPDtmepOePj35nf3XrRpj3yiAzx8UkSVLHPjJvryNeZTjWwyR37cc+XgsdVYESYiNGSB6pesayRM2VFJD
nyE0YFTZYGukQbiDS96gCh9jF8678Sosh7KlIhS89tal+tejmuQ+k65XJJPAVie2wOJOCQYiBo2C7UdYKxFQFC3ucojEGOjDTpgiB6SchD3N
Q6CfN83y6j4ffjrivSDgud45wjVi3mrAippTu8mQc5MBgSBok8+CFI5AfxETECC8cDfHytXB6g9CyrMmh5wjkzEdJ7RABEnwDkkdCmCSdD1R
LGQKYS2NyY8YvyuZ5tI+yAzSpBsgbLABGiOchWBd5ECVMG8WGjKk1AMYh46JI8sDZIzL9ICTguLQzYvWYQEWLiSN06SQ9GiHFnFUFH9LUdMk
KnbAKdU5rfuP0+Q7NPbZYoUEVoU3DReQYQTSHS9pILNsNJBxE/EeJuGxm8aJM85k1MnlkCkDWb93W9A995QGj6eNTAzwacUPi9Sa16n0LQNo
cI38+BvLmQMwSgyesIQGAvKiMLkc7CEykt6XD0d9EXaiJ5CmOjCj3K2LvDzOe/EkT61seThjVKO/F5K4SPLF3SBoEStdec1JHBeHVGCgoJZi
6GVG0KGxLhgg90BwmzJvh5LANzsFiJCFbEzglnO2GcOgcwKBPQVEBnwkWlA7Y7mBViZUd8p955qjgHYvq70StBZzVI1Wms65Yu0WRz3PUaUE
EHaiOSF0Dt8UdZRHNvR8B1vfvBsbG1s+HnELMZTIhmQaKIJiSAWEThlU4FDaDt48l2QhWJSMXpQSxIOCIh0ZijE16rIWwKTOwhyHvgWVjQ3H
mXU9gvpDXSjN4up9LXrzjt+X1j5fTjqeDxMMbGdcFsZrTwFAg8Xh2ELe8wsE82qYrwz0qPnIG+Z08B0dcTWSstaY/J6kLzM1Vk6UUOtNiVKy
6qW+vNXU4rJMklTSMxI9OY5fj+VfKqIiO+0WYRjq5fXaGHBSREkodl3zs+57Nqhjteus7Ivta9qq16WVRXr1FymVvrqeuDDh0gLRPxlTSNax
uCN1al+gusO6Prywa8UcT0cWId8RfTE8mVKLQMLAzxiT1KVmlKxq+/JdXgZ+JbHR47VUqgggddVglKmDRoPU0rERVFURisRQXNdYc+y6d94x
UeeWODMlD2fV0DGs3ac979IVHhpA9ZwR0TNMPciRkZ1god2HxtqQOdyMGd8zLiPJkQGdEQtESRAJtEyBhsWSLbY5I2Tuq1ODMGzQYhcI1Ojz
W51Bqw2/U34RIkx6znQ3VLMfffeb7V6kZG/PCI76vfnFuxQVwYD5lWahDohOaUo4+zOZAmYT095G7nsRB0tuOgm9WgRPy+bAo9Nd4es6fNzf
Q4lIlkCTww+S0TY0yCgkxXhusLA3mmjPXvqaB0vWj1Uha2tacVzF6uZHZwGyTmsnqVy31PhJIkZGw5T1R9KiL1QbAkImxu24gnwI2AGbURLI
bNCoXdC9zdIVQ3W6JA5VwO5nr1mana2fNrfXHYqNpn0bOwX5XxrsNFKLBtqT64PVoTICs6XIlSmZCUYayGahQM1F9A4tcZsTU3kfMgOODg76
ljJBrUYYQ7HN2O8XPBsdcAtliLqYyULYOpFUMrzWpdMHfdScnWsBElDYLvxdnLAk8cqzibnd393N83IH+shP+phA8BkcABAjFtj7rqR3k4uQ
rPm705sZKVyRMsQNkABGIgakvF8c15UaH2l9d4K3cfOwja6LKOGZHk8vVS3nKWjFGs82cokdnD89X6y83esxWLK1rN8uZnnV6zGumhI8mhUl
ZvXn5+TSjLc9FvjXSjDppecaEanOk2apWMPWRDssRDoVdYdvl15vfTxOpfsZOsvPHy4BJMhssZIMCevnoyQ2cM5NodoHIcyWQutGSEJtJApJ
aBNDKwodnrnJybvC6wwhngtnd1lgaZCBYeOikHa73NQMhAdO8tGahw8ZpND6+MvW9lne7APE1vUJCsN2wAJFoW1xjQYEw7eoK68Ksaodbb5X
YGQJHJZO+27kPWzjHtlxkIKsrUAYowFFAR8Goz/3h2Gf2Z/lo7q9+fLnnC555U+Ri+ZmpSv0/ikal3IbBzHXBfyg4jlA8iLYAwwKgPYtkEzr
6SidUNk0JiHzRB/JV4OhnhjswIsjwgX9G2Iv0UTGtrrmxMRdthpWTsUO4imomqcfV2wKMGHvqYEMPuhIgkDa+OXW9+n15Oc5Evy3xqTGKOUi
rKwstz1SbQ0zdpmFmtUx6GTwhp1ccJURUce96M03FV3qmnxsu7TSjJtCouZctmZKrLQqKjbh4SJs78dadeL3jjXBNjpuRZuogDWVm+pESNZJ
jA5B9Gu7Ew2HKNO57NwhZ/ifZlAZPTv333OW73TwnHy76N0IcQk0wNsJQWGtU+zX2efLzhrlywm4qHShQ35Qs7ZreaCTJAYqEpJIIZYgIeGw
JCIILIwWKQnvfqedHdvNacJDBSdGzJAMBfaVE7G7kWYWamx7vsWr0MqYgIkaSOzD8S4Wvc45G1N6XIEGKtMgWLf0B1X5T5zanc/lc+2kYiPF
6O+FUg1Lg8G55zkwyV3q2Taqil5MSUV9PfrX+5zmAtJIZyTNKiXla4SB9dWCOFfPxpJ2eleiQRJHIK/3uyNbSPTWjJJkqOFFVbSikY59xXLt
meqaTq+cJed4T8O6FrZREFcrKkibkSt1oh6ny6FyoGNfRGjykdm+ijs0NpzqhCBjGtGJOEkCyOK6wVenDL0qgGSKI6qtWKwztSDhVLW5n60x
FmBJ1myyVahXPUvlFw8OP8SvREncMxomCRgipphfdFKijPWcOab460ZfTj2Xy7MyvhzriPIggZAFIII8aiAJMlHgIcqJmYo+skUhCNBYNUTp
QhxwqzNBfogROwBApmWmSTqcdcHpIeVhOoHpJqE2wKgGn3zU3W7rbtZcs9a56s4dc+64c053mmYhxMjlsdsswYiSnhu7mSuM+kPtYdv17oYy
HSbZXE8ieWo++Gb3zIfnvdVnY0Xo1y22Z3rGY0MAuVAJECy2gjAkxGiIbUlmLIHhndXVRS4MhgfIC+RqAnQhZTQcNHck3kPZh8nRvxCp8G9T
AmjcwPQ1DBxDQbwpTUyaOxFphh0JkC47jgIOCY3A56gxHBwLYhADByO49PLa3lnvEBoveTZqFsVGaLs7eWEQD6D7UJCIgJAQWlHtKflKoH4k
BzuQNSQyTEQOOAcfz/QYdKESMzOgco5WsFnMhCKn/iTuaEhEUScuCLE5dKjiiWvw2XHIWs6cHO3XYOR52iLTkGXUOwDgscBBuQ6hyoq7Aegk
e2FxkQEyokhjUYaAFWHPc8TSApCIkgSIo/4WMJSVFhJSmRExEPRmbzQ6QpuEySgQSgCkCVSEKFZOv4KeMQEBEUv/GMmjbIZYzTmYrEjk00H/
SMhRoAKVTIwleZj7kDjBeiScJ38HkSFZbZ/Kl/pbM8WGtvXeVeLBfKlDQngRereJtk/xprdnHU/6mw+A2MJTpfOGvnI5UFPohDCAOPQo/3Mi
oeuQBcJVHIQoXAJApEXIFMQgaiRgIBpQmFSSKWlGgqIGgaCk0AP+6VE9YAf5MvXtFF7cMhX5k5J2SAP2wHyROr2AkiKB6H0f+XO/d3HZMT6M
Juv9/eIt6zj9Tz/Plgiq+bxwiFBrHmS4KfWBNABzPj+H11uHFKIVF3kPBIeEhCYBDYxKUTAe4BfeQvJO9KZBO8D/OwDsiWH++IzgkIBHb+6W
KNWA70GkfQIgQh1OTRlxbJygyfaEQA3I4ZeUJk5GoQyoQiCKQgKYxRePV7+hrvP0H58bOIrOZ+Q0l8afyLfNVk6x+qr/0crVY7G3e5pLiTKi
2zrHko52rGYmNf3oV8eXI7zpjoj+Dp9kfw1WVXJxMBvfXk0CK7r3UUK65nL6tLY5SGhSS8PftDTVdzxlTk8uSb8S6vw+8sDQ8PfcVNcTfnpT
8Vo9LWsZ0292VhG5qUJTWcd4NxjWVRbqe6mK2tSkkh4pSHv/BT++mL4i29SgCT0Cj9kB2woItXflyyLFwXyR3N5o8sUdfKCM+3INcOzgs+j3
GUGDxRwzI9TYrkEEFcjpMCOGIEX1xyup11bGx9mE7w15bHr25mQR6wggYlSoUDYAucKi50Dm26o0A3WdSuwwYkHA1MG485bvObgSeGA1bOuo
vmBfQKBoQmIlYyhNx83SiHbsXbwXoaTU20HkurwZoM3uBo8WYmkyCPmy+Jd+CieDvDjNu35ex3t15Y6B9n2NDAtPgQQ9EYRZ9cQ6BxioZMJG
nh8k5PbnTfR5ZzFUBehZ5bqO5je0M7DHyT1yRS9qMB873q6zTaCCgZMd1MDpe41rl8IF+kMFklCYHojZA8MlQNN7yCCQ4vXw6Hf1nfD2M7BP
h30hfiBNnW9zN+IkMNfMvN3sJHrj2C0ESKeVz4s8UbFol7KG6jQYL9XIJJgljpMg+jtycOihVVMgojc0zaCOiyDByfPc3kUrkaBHuU9+SFPs
H42sK7572Vb3NnJjpL4Ueu/XXBQBoYPbC9jrsYPDyElOn2LA7DI9MecrD1RA7cBMq02ELfvuh3ihJvvWzV8sDcVrU73ssGV4J3qURoiuFcjE
BhkduQKp89Pd69hvufVkA8OwWD41PSTQ25dxrEWHIPSUa5VofarpgqlrtkiaqLXUcr4fSolwir+0zRq0h8DUUh0YAbQDMXcBAO2ZUJLPEyJP
z1tg7/y1qh9WCFHDNJMF/MyEg5uZolqIPwe4CDQJieCPJ7z0upoA0qBSTiqTwjAwEMKGyj0dbt9Wy2GkoUDhCIDKacDciokdRHQAiG2elOJO
QOptPpqPddXq7ZCTpMwPAWxw1bIiBIMRAIHtD185UqUBo6ggVa0fWkFaw2SaEjbubcsZ5arZXDoF4PQrNDFQq5898E+GOOnvaZ0Q6rznivZU
okZcsAZuuJN666lisA0Sft52yRiVzPgmaEosYCJJLFtXIFsBKakdgiaokjpPW3KPSHc49E4e9ND3Glg5i+QnM2+Z2FRVMqBcB7g4zSV8hRKy
7EOKjBQoRKzXQJMeRn7fz+zHDAqn1FPtakRD+715efHz6LCAIoJ7jR/v4fFBDgQfaqHMB9r25PL1nHNTugfZIoYbIdFkj6oKNLLkH6YA0hTv
MaFmy9wHhIpSoLS5zRDSIIYRP9WNCkZIB1bjPbAGoXUrEDojFPcivvC/zgdbqT0AeENANer0oh0EOIURDJUU/oxE/F1BLStAFCGzEyGC+/3q
/roofT+r7suVfrRpP7x2KwrsXKFDTmf6cP9HAcc9/2F0255CctOutRXPeeIHxj1h7wT/OFR9Sh9QX90Dyf2Elff05p1B+6F2CjoQOFeUOj3h
immFapQdnOHPjz+X2uD2j6BpOFiMsIiIqJSgKyDSoqW1qoSpHbTtjChkcCmSikTQByAPqml6ffPtTSIHHTPs1rX69e3b7Qp99cGdgRD1BX9n
TSCnzPlgC/kL5S0CUe5zEwiILM9FrMXCIOdzzELbihyq7GCyImhyhlmIKZlKo44fpSH37lgpPdgcF5VyJeAI020kZJx/zXHKqOEUObKZXyaQ
UcPM5ZJdkVzhdkK2Bue50govO0dBz13ByOyCYITY052Ehxo0CQIFNCmQOT6ZyDUZEVFLTUWWLAkZmfLwEH4wIZyIAJCoGmCWEiCYD4uCgcb0
oqDnMVD8UPafaRTVRRBX35gWgXwD2eKB52FkxKhqTUOSHw1vWtYmp3NAj/kogSAHnAtQE7nLsTAqAhT2NB3pFVtdsrxJuU3rHcF/nrShpFgE
khgA3GTSSRVElRWShg5AiZJJIkVVBEhNSR5r7jyg6gmj1GEFG8koQqyahosMkoRisfWIj5SoUgs8IEk8EmEM+d3O53h5z09SKosxlmK1sZ0n
XOxIvBKnvSfBC4wqIFQKi56Ovxz3HW4qnlzw6j0IvAA/IlIhoKYikaUCIQ667Z1O10qjXHHGbP4a+rzVK6BYkUu+c4a4TiICkJdvRx4q5lzB
zKLjbbrV5nuZCfTzh5G3WbzpvCySe09/vehn3gVhRsKKl5m3S0JBFBqfUmk75PjeqXlsyD22UcRqPKdvLEL7PRJlCdJkLVZN3cCtEhSgKmqa
tKZQ0tY6ww4TiGkM04GtaylRQuw2le7zRSjuG9Le6GPVN5h1oxHVDbjwsOc6zaPTQ68BQ0ZkJCpIKBNNayAUK7IE1KoGklVNQGQrTqUCTl73
VKzjgdNtm0uXdlBSqDSvMLbC0bDG8dYbpmzVTqlgubztO82dJoYkDMypNaheIOpkwNZ9xIDrQEKqQUXwMj2+3Nzn8FtSjWAudACikgh1ChUK
ZeFnh46OR1Dg0JiEPLBHj3KieCj1P27BP9K0yIsAMNoJxlxlU2woEhJIZaYUkCcYETf65ggmUNYF0krIS6Vj8D1zSsQRRpSlWKnnJkmQiRBh
NGEYlQHCPrn9HjjqPZmbigK5S8Qbk3IfZGjtGQXE4t4kGUUNidxCrzhgZNCGIUTwyVDtorIvTAqiDKHvg/aT0JCaqi+B0wHlcJH9GBask6Ho
QCFDyOtldhAqAolOVxYsYGyBJN15LeyEa6YWFW3NwwKBGupQ8iMGANAFEiKFBvGGF54dCz0TOh6ba9CQrBiApCpylK9vXvUR/Wj368j0ooj+
qBA93j4D4y0ngfMOj1pcBDZ66meeYUwxQGOZH5e/7gPu6nz1Ru1MZggqMF8sDPy+J0mfGIcJBZOhFLne/6OJw50L483RDwk7TsahmTpjUx1q
ZlDwmbSxIbVCr55TWg5eaNYyKBtB1rDWm1mRkWac1QHVrBzt7UI9XkrRZZ32a314xvh/mA3Oe3EAD3eD60PWfVNMXDQFyBqO0kDyvZmJ32o0
5gFEkq0Cd3liu5oO4zE5XKAa1KJkBQ3NOUI57A+PMD3SqESFCSTTIEqBP8PT7dOwQ11ANAsn3yi0+JDIGkxAHgI7YAmpiCqGZCSFU8fgrAQU
RCHTriZlVUUnQYd+AHnJR82DsBJOsIAdpBggkhnl4DsJ9qZaF+EBJQ+fQd2NP9P1CwHLWz+r24kxuwg/70HfHyVIKsl9XZAfWcZw9IaW2psX
BowF+xwkDgQQ6aeR0JM1I6P1vvVZ0UTO2NddAbBua5MsV0ZIk2qL3Q9ELVGrGIXCtKD5xYaw4jhqBADYHLDgVJagEAphbcl9ssN0eJDzGxcI
g9Z5Q7FQhYtw7BgtocFGEjELcTM5km3uXagy5Zm/SAuqwwBo4Gr24zgCy+t1qd5QIMgaYssiVFo3ITsigjMMwV/G623Xm5fXrWvBzwte/dmj
gillpRAQtNuBpBlhHO1MnFgnVeqc3Ejg4JykOrkMDWr6FQIlIeMNmFwacqXwCjFmdKGxZRdzrRSROy/KXKnQ6yptBGw66wdEcNzCYlsEb3vR
plEkbpt6tgYcuFIw5YukDkmXEtZQol0MXd1Iqr6oSGRsOiNoRroZYo6mhqBhFa01oHGYq7U3lh0LnGIFGRu6pZf/BukjB1opYu7l1c3PpqIr
ZVHWZeh1BJXK4Aiz285s5oOQGYYMRBR7V20GGLANdmcNycO5y0BbIxo0kd7y6nJJFCRQnORX1TBO/Hg6QUuaIT0R1BFSaX5ai/WsGlK/6/1w
PaWcL0FA1NuDbcS4fHzu9Ybs7TgZscy1iYaMJo0qVthRom2/GnvU0dGzIw1Jgak3DQdOOD1cw5qoxMsPpF7xHlsFqfTH8Py48a9Pj08+7wQP
GVKgh8YcSiKBCCSKhIKJiVS6xhQAhQG/IzslrmrDubq7rQQWwlxm594TfzMNd07etPdKbSBRyEF7BzUFPRCA0A0IFICJ3D0w7YugD9YDJQjU
LIf+EiIeiQglT0CA/+UHv8sEdQqNKbE4oYD3E+HpAPWP1+p+r/Zn04BUiAP5lv4on63MjOLiDaCwz9++TSatNsVYosUhj/e3zrMv+ytw5t6y
0QGaOhzdgHaTmI5I4hrtiu200b11NZohpXBXuhfD4d6k8X+4yd7NOIcyBYOU1Q45XnwMk6H+O64wnz/A8Pp7DR+k0nA0j+jX8uFih/iTXLNf
n41GZrlpxLvwapkV4P3dCgLYQgqNBSxopkqNBVMtRblKJhMdMzwJTdu0mdJTJdZBmRLNcOQAyHF2y6RS1s4lS11gYa2tty83vp2vAOM046Ze
uYCGjXNFPJEtpzCmqcZlGUEQaLbJTtSZMhS4ZmAW5cTBgmBbmCzdRJFCADJAEWZGZcRM44eGskZ1YXS4Z0BkFk/pYiIg635hqHXAKB3cxRp0
KcKfpSj5aJO5O/oKO5/M7gG+t0X4p9ANh7jmTGMbutVoG21EmrJwZg2Wu9sLgsWIkiOFphN7KZoAgM7IpMPZAZvgQJiSBVa4vhdzNnFEDY3O
TMMVLn44z78zzPTHO5ltDfQceJ66ZDbVZpp5HOFidTxojDs9rqV0hu9zJBYFg1FijS6mRe+hIzBJibmbmZ1fM3V15swSFCiQK1y+lVUiB/0L
40T1ue8rhnddCb16yqR2vckNXgaNJr3WSV/jXx1Iq32a1yHNWOCtLa6sJrW833rMQTOlmpDfXR7iUrlIjnDdyzA2fsQAzEkDV9g/HyejiU7p
3WsW2LDAnhSjkaZy7ZvyxISFDFVdyRc5ystFiJQKCm3qe/A5OgYuCPRXSpqFGu8kVPz1dXa5rXkxUEAENShmV7FDr7BTh9kbVdeux7u87yV5
CJ2zgVVQSMELqoCkJIhp5LOdJX1bOkHXFUivnht79hYjhInirrtCqoY5jMKGLL7dZS1POu+aOHrs77Lrmh76zsKQZbFEafR8TVIcNHPsAGaD
QHCmjIKyWHa8u3jsZ17Dm12aKMCUqPs9EaM+KcEGSb7ugTQ8tYEM+AVr9K83nt7M62rl81ke9OJKnuNpevf3yLsrvrrOS8vydHhcCN+Xrc8X
njfSJ7Ovflh6uRVVWgKGSUxIrzJzfgQd+X1cVq9dWxwvl9ysOsnCJnVWerqVI2MCdeHyzxV0jodCq3kzJwUQ3Wpj5yxzNObay1qblsF9YdIE
rr7pE7xjJSILlTxZ5PBQziHxYRWenPXadJLWVWEoIWYw9H44fsWFMD7mMLrxkjg16qyJIqAJMQDPnUQLgwVC+T0Y+GK38dQx1z7XKEyOhxbx
YGExJi33pTSujEuakCKz0tMZhCBmyEObhAT5oSRg5DHRLXaylWE9YBIxoO12JCMc66TE6YVRfNkPbIuiHQ1KaSqjM+/m88ZedU+LzFjXnWg4
6rQGlLunjva4G2eUxmMoldu0OeSnxaQ89U2laz4Q+xsmUNmAy9Y4A1KswEQV4xhh9IfRHzWebZvWu8XeX6vMJp9bvFR5QN+cwkUOk2hLMMx7
IDchgbBi9ryVzLnnde83yxoTshIZvpGC8xdnPIioNTC3u6TpRgiUKQQhBlpVtHxwor1lLkrDaCly6buzT518b0YhtVy7LW/XHauBFJAGDGGO
zACBOb1Q9VV4e8PWt5YA3k6kPjQoUhEGuDbgTdEClJBIm130hdxregiKmV8OOywlwxr4qA21TU6a6ao+gQGYvxIHARIVteEKSfhK/AGGOLWr
9jcUQQTNLCyB79W+GNg9jTYUm3aQW0LMRSRJJIgWohGkBVH19cuN7fPXQ6rAxD3fOQO/WsOsKoHyhOCcXs6w9JPu0ah5NoVIaDQhBAriHqx4
oyR5vQub3ODdDswSBIlQLIoGJEtpq/DPcr56AdGJI+TrlQgPQLvrq7Vvxi9DwhL3wcqabEbJBDhBEPThmBsTTlQPnV9TYEWQJMtYQJj29dVW
lAL4dEcgiZovDzwkiVCUUKbmTXrmrxgi1EilIo9BS9A3BiDY2KXw+Luq0FLWXCKbRaTIFNhQjXnzzqzEfnrrc80AnPDOmeIV1CQAOBMIEQjE
LcCRAuRETSWp7k0qZHLx7DyYtUMEAaoKBExEQKqrVdtfKwa7rroXsdfK0R4FKikPhgdM77fXJrCi1eaAOczVL0a35FSSScKPS/a9a0Yoqu2F
YVFArCoBxIYw+WAGG7NK4krCfbaSExEmWxACwSF6B9FzRkdchwIkwBVyPNitCCLiIwgaeyI3gx9cCHrZyJIYkBRyPAD2x6jPk9i1R1sOST3b
ARLoSb5MzbwxgnhrV3KAJjCCaYlpdhSLrzAAYKe5cMwDAiID7HDYqTLpAuCYmitG/SC3KKrqawxiovZuZxzjhCiKBBEoI8I9CQSokAgcY1OW
myRnfD510xSiqJFEUhNCiNcKhIAKEAjIHXikrNIG06R50PWqk8nmneW88fOjp0nE9vTPCQ0K9vtnaMOI3mWek+mbqoC5WYIN1RByKQygVNgC
aY5XfC6zG0ft02a+ykHzrY3YpigbvyqoFHHHqSjpUCTHyr18PhvphuCdLhKPPe2bsjR+CM8V8QXXW0HQ4SPugIQGKESY7BrMYs2Z7OGppCep
ifsr9qLBgh1iTUnh7VFr2JhiPUYBcUB7iGGN6K7W540Y6L3LHokyQSJMyVPBEj1swICBHdy8gO6U2nAKhrqeny9O/FR5Ci8HNAxk6mSwnSef
lXMYmYWwrQ7DWIgqm8cqPUdxOcnh3Pnh8Q23tySE1sjrw6lkU7+0HjBo0VsNHv3t742bmUHIJMlMUUZ9e7FTFKKMS1f+DujEjSGnQP30DvTD
rTIokeWx/wOqvh8SAOAkoA7qnH1mtmjaeXRq3vmRRTUuZRYpwYFJgduPGJHpKnDGwxQgMXa2CkWUkgttXNe3OAlKPreGQ7MzLPSWPadDS1OP
nfgKDd8dcSQI4G0bu7iIheqVScrVlU6sKMXDmG8NYiz5O5TSTMBF7/E5L+6AvIdaNg/WD7D8fx/G4eChnPHmvyJXq+Gedcacq9fJ8eSCQwgq
oyEN/gnvpmx9JyQWQUKy0sFb/Rh+1frf+bUpso1MAVYLFIPhM5vfTtNRtw02zYQJVJNQkMUMVVQEJFxInr2Y1qadwcpTUpz8NaeXLDINOjE0
qZi+w+TAfIiQmhpyxYCgp96DhwOvEU5J1uShBnmIvMeZA0kp/To/hIJSCRIByiH1g8HPwo+nZR5hw84PIv36+Zvboj9ASU1r6P1Ss/z/einD
IcZt9fn/D7ymuPXqR+MQYiheMOlT5/BRBA+2kgOSPyhf4e6+0+yDx/Ud4qB4SosDItAAb2+EGbx9Xj3QzPSmfx3xP2sn2z0usdFfJJUNK3y8
oeRBzIAYA1RE0lftksiIngI7wB+cJ9FfVAEYT+a2IJ7g5QvD+VuDYOU4hPOH7D1/LKwEkQRpf9UHzCdEAQes5nRDQmPQ8kR4gDyNg6+VbZiH
sJKvemnJMLMwELO5lOmGGdEn7khtCbDidc6M+3Whdn4HC8lRBgV/rZjOiHnuNZzqmLvYKYCBfecfBCCShgiCYkmYKgmJilaRppRpJCIiE8sD
h58gyuflw60hrPGNr+pgJolKm639nuvmOSJSDBjNUIUHX5P3C/WEoXYHv91flDj2/MNEgRd/rxfXj+vj6Zy/bx9v0BTvRx/2h6DKogMHK5ow
I96x2E4Sc03IdwY/6yQbZQMCLkVHZoKEJhRDQAP+co8QBuHOWtAhtBEWAqzeAUFxtZDeWIGNtKJlBN8TFhXPQXMrnhxZDNIjORIhyI5UVVis
ViTSQCo5VyOtOC2ByWrCWQ02FyhGEmsG+CLtydhtYmXNhpsLmmjAKOVcVYTQkKoKCgjqxEhbE6TIKOD4JsSBlddHLhQUsi1AFgjTJk7OG5jN
ZTFRURAgbYzIcpE1poZgpicrMCkVZMRymrOKlR040KKIi7IZtaERgYFEw5wjtkRGs2cw7Y2RU2EcjTUfCA5R7YPO4OyI6F1YBEKXLCKiqEwh
GJxZbZ2qwgiuEnQuut3O0E6VHIIpREJaZcqJLQCZUgcQmEVAEpghJgDNmHIuy5HIwyKxx/7h952Hw52rSMChZaARxDZxE0YAUi6JRpyDiAyQ
SgcueTb+5wYnkBQRME7B8iCiPiBpkwxNCMTpDexsmplAqypUEIyWByiIOaLMHOOQ7WFCYhkkiONZoswMjBiV+PxPnFl99afimk16bdLaIieV
KMYIgsiIpBWDFGs84UNFrWggkU9QDaGXGxccfB9uifiHruHC8+cBdfC1LqYg3DEhFreI7bUutYobIctSRGpRQ3CCMSKhSqOg/wByLtHZmJsw
O8wvj5872/oAf9gf4CQR249J99F+D934lxwNfvrpon0xKGIX/wss1V0PcLrEaxFf+nrIf7WaerXlKz9WhNWYZr0/1+PUPVj3ud57ODrUh6ep
IBPpRlJCUJt74wPYzpdJIGglkhNQH3/ngp6PcA36IA/T6vde63+pYMhrbNf67/XvlwI1s7RdIH+Qy4ynjmB8NLQXEh8PjGPU8xO043FKB+X4
+Q0kqT9kmG7JLqyUEIqqHBJ66qx03hoUY4MyCIiT3LuyKE3KpZ/j6ApHqAYPoHcQFgQn7M0ZCbiBIEes2p24Ue1kDR6ruyhkUy1rJgKOk70Z
M2lf+Y0sBMAVSUNKUgRUFFBpOzK4J3mnQa2kEMRATwIj3geYHTwE+CAh0dC9O+0MneeVEYui1ftZPvyUR+NKxUeQrjNFRXTHEjrAZN6zPGJQ
ooZ6s4ybTjNCRjgvpv8NQzegqSZEDnCgagz/uvwMzSUHoMThbDGCjhIKuheMv5jg65Dwo/G+4YG5EOVRnk9TwwXRpDpHd8B+gT/lhj5Jz3Cm
WhxIlRQ+j2XFGty6oVLUTz1xs0xxpq1bgzQcp4koXpZHOebIxESAxxZ+EOu6BEVqCT7PXh97jseUp4jmS4J7X4O93xwRUOMfjocXJmOY5NJE
RBO45a94fMgoKoEgatJTQgq63wsbOOvVqQWCw1yQFA8LMGuMSWcNP/bGAaihSEQqNwJ1OzWkyH7QKHQj23bEW19hG+OzwYEn2fjQPCn/V2XB
YHk7vq2Pszh87mnaaBH8N60Gk2iZhRzHpTA7MIJqj8bDIGDBfh/LNYFO6Q5y98wURXIGRWSPdKfbIhDELLu75z6Ho8n58Wzk+IWw1y3lalZ8
U47o8UNnHNZnctixZznHBPhoPHwjerHayHaNcpeUt0avvTTynBtFN58uadFJhMkuRqI12SEYAH0mD9zj44UOZFcnXcQkwhziEoWhaGloMsnC
TKqBGAgSKLja7BYRHacYXH8BN8wOwJsoqmJCoCgpPRwbNER0xjfDGM1aZmZFeMQKfI2LJIeQfD7dw5cVO1o+p0MJiKqMQUYIpaBzEET3WDw6
5/ncY4rB+UMHKICmFMqh5Merd1iQSpFGiEFBypRGNuQkqyoiIuA7ILNW2UA57rLurDJLnL1pJ2qNJlMuk0gukBEnSUkB1SEmq3MudiQBQnbQ
84BeQU6mirDDa6uggVBHCK4JAkeqSnBJulpwTsKII0EqoQpRqIUAnGxOy5VaXUPIkIkk6CAHM13RZZjFcdKdTGbsgLAJUOh5q2rbFKjZZ8OT
FqsFwyxcFHVsTVTm7hIeUmJtinzaMVNNfpLllZtKIgnhlKxClBEePNKJ3zDCaNjOb6B1YU0MMGAfgIYP4evBkCcNgUHxLUm03opgwzum92Q4
CH6gIkt/PaMzDjsJ9yQVZCoVA5ZIp7SScCmWeOevO9domMHrWo/u66kGMfE2P1IJBX+PrdlFjHdOtM1m2Q01zYUO8sVYru3OZxywnoMnN47+
uaw0YYRIjORkLNJ0BpBQERTEu7Nk45qx6E+l57eHfmkTs+/wOcwqboK/ekrN2qMQRRUODOM1o6YYu/Hrrl9gYcQ5/niqbI9YKkFJJQgTASMJ
JVUUCMAMBmCANKgJQqOC95HWhLmKEB5EEPu/DHXs0iaWLEEeWfYEc7ONQUEUSCggCIKhuKoJDIaTtYSmmEkkyoKAiUPeD4An/CoBdIJfF69U
7CpEeyQy7sXxmFIUO5tQ0BWjSGB6u/8xPQ9/ATizG8yqAoUo9cOFuAMkEoFpKF3AoYwwVFAUGM4QLDp2RMbFOsATpFBSHSLlHWZCtGTMkIhZ
UXAoCpVmORQCxLEgVenCgT74IJQmdpIbmZGiWIloVPvyli7R/3SZIbCIfzlDGSoIV5ITBkEjGDIJKpeXbz74Hg2+PnaPprgY2pAZC0wJkiSx
NQjLqpkfqwG7KIGAEMNTU6vWE8HOt7g9PAJ+SE+s2hvq9eqVDn03xmeAyTgpiJxPabcO3y9IYbCoTqz6G5Ot6geDlKhL5p+yei/cQnoNb82t
jkkPv438ZD+lDlH+qVQP99HOOu3FEjRu4gnSZREZLPdw9oJ92JQBpBpoBCgChKCkpKYhXPq6JHZXCKLypCepBdUjnoq0okISCaqLWf6c2Krh
hmCYZkpnWHQIH59PM67m9s5oKqwpjt23tMzHipicARjJdUwGEsohYRWsFtn5QiHJIjtrM4RNIjpVGdK4jKrsIiIlaO+vposkV3bAwtiiZhaG
Q09oCwYZHnHbvFjhdDInbpDx4jh2XKCSoGhYZKioqBIJiUCIRoiUShChEE7bTHkR3yUGLOEgVknNBXvtg6FopaIZGgpSliBCgifHnpXtrF2I
pQwgdfM8MMIeSDI6IvvtjMW2v35QKH2S6tHLhzVK4Xn4ALEnK7hQ8kCkfbgicSBSvplOaOcvLQPf7/LRrkeLrR8ou+uTD8HZYd93uu4YbsqI
owYvEy5A8zvTNUttUqVttN8HfNTQaRLRBOiH53jxrSth2lPGnXfkCekZ+IQUKnPb05Y9I09ykn8eF5aqtxWieHkw1rdxC6dGIzeGDGJglqis
D4YTEWIwxI2hUigLPh8brQ0qqQVknsj6Wtxk1E1NJuQ1OhywRFDfxSYhq2q6uYIwFO/WzFYInoNlXE9oWRPD4ft4cyvHHofDCaGYAhyjtqrB
FXVgYm/wgenp6lZCoVGmsMMYmIIkSgZIfdYxZaeNJrolQskoIKYXQxUOIKgCqkqKMxxwSBFXPbgBzPDOR1RrBOiHV6+4AnSEBnvAk69RYkOZ
+P2/8Ssaw/4ZqTX1T98U/lBgeGGX0jf7fZkNiSceEauUAxqKorbIPKYIck4hN5Dk4d4cpyqj1ksugbrgUDfyo2nXqPJAub5249NjVSYTkE0z
ERNBFDAUPWetyuVFNjyBOxUiOcoYUA87eQ4FRHRHuIzhFXdQZYxEB/eXFreYkEv0zFkpblnKF4iNvAqnJOVFMIKGUXLkFIooQ1YQBCUUUFFN
FJawDK5RQYoUqY5ivlBkqGpyWqUoCmqEiuWDhRVEFRxliB2kBcjkimdqsXVhN27h1I0NBDJVEgU0k1ARGFdybt2LAhzodpL0HkPZNuTKE6dv
M6YfyAnCvOVwkrPh2ya0pQqKpWQ5aiQWAob3szSB5utNhQQ032hchgyH2cJjBERDfik4bFlmxCKqqUgilTVClfEdbQKBiSbYo2sEkqDy1kXK
FURgjESQBfWrMQHKcONDbM1LicW458Bw6DiHU0pITJDM8FfHyunSoJ+wY5x52ncoOxmE+MJer7/jxwdI5JalMJEOmspiS6VxhDMqkgxgCqGJ
TKVD1/CmKhVGpcSR8ScJmEPgcsTITV5CmSItAHxX7oOz0QhuP6jQ98LCSdEF2of75AD6mw9X35y4RB5Si9/YQf+6VaUSIAQgqFTkhsIxRRp3
kQoUvqnIAoOsjkDfBslqFQiJ5GBjNIVqdNBmj4JCsODPG4c0hk7B/pYf8ULbBGotV9EWsVjMvMlQYJABassk87dnGXGee7YxcEYUwooC4UkJ
wLg5hOo3N0AuMoAjlF2ymk2FkXTjTK4pLQrpnLqQxTCKAMmwtqgelOR60OS86JCmmYSqWKiIIqChqlKWikKYIIiqKYqIhaKpYqaCkJqEqSIi
qKCgoKQiCmihmJSIgiJgWkqIoqKgiBiKCoigaWlKGZZgggoIIKFqCChimCqAuMFxgIiCEpShaaiUIqpTpji1MAVRS1S0lNIFNIRC00xRUJEz
DEg0KVRBNDFEEUNRTQRBEkwUDRRQTLVDEDRFSNAFAUSyRKUTCUJRTSNCEwFUElVMQFMEEVDBFA0FJSJNElFFVVFMRRQlRJMLEDRRRMEyjVUu
WSRUNI0UlRQTUVBM0tVEqUFNBTQlEzBLEBSNFrDGZmZoKiSIWgKBpipCqaCCaaUomCIpqilCqYkYImSCooWahiiEpImq0w5LiFEp8h/TCn4T
ykTIdMgHib9EeF76tQcFRFhTxXBW5TLmMusDNG68dccd2m9g1ANKqd4x66jKaECQHFQ58uRFRzahzIyn36ytrzWAOfDQTbpBLadcl1Ye43kp
xCAe49yUrIxiksnGmlZgFPXAA4OqqiTH10TMNYaiuIybNJuE2CbqppMt6cQoSqaAqkoIkEDRWqajJClDxgXyUchTDkMk6CyWIgLO+zpFRFiw
e+ucBYURA0AUU9Nv+T7RP8mA1Imc8EZjoiPWBHgOap8CRGlpQc8ln0yGR6vPP0x8uony8wU/MYRPKB9dStK+bIeqQoQyT9YHZfEhpJ9uA4se
d7teWaQ4OPjaVd8i26Dc4iQI1sBciKo4Rw6pMigMRHTbv3QQ5oei0TDhGvA6ob5TJln9XRVreks3m80zaKVIs2wKiMEQ2krJpkN6FGatwxMS
Uiif2PW6sgaV21DpxzWXJczO7/oOShNKKzdsNsqQUMuyCrjfSSgoIJtOCs39Z9h7L1txc7zvP3MCfeSh+uPb+Pr5IbVF2Kc0fL6OCMeCoFiB
SebhnjFCY+eHrZphiLD/8acxdOIcAymRBZERjUldniDAQc1tmembj0kf0CT8jsAcZ+56JzFgPKyzoyjF1S6tJiSN4J9516w7ir5uPzzGGImS
rIoiMKqmTBbUbasOpIcw49w3gYfDxTt//PN0VJppjQQSFvOg68O4VPtZE7PISJSISKaZhQ/IyrwfiPAhwL6wwPRC6E/TgjxL1gGhwshSkEyR
UyoV5od7pVXiQCGRRDtxezyA77odx6nsn7up+uX7F8SpTt1x15fz2j4n7MBMIQg6OnqLLpRbfH+WX+ZX3fxkY/leeJw3+FPlKWdNGGd5UBbx
MnGf0KjXTJ0O2db6aN5remBKgph1G8xO06Dnz6BQPPhPHo9NoZ3Q99g0IFCwCTIQDAUify48eSqakbux4BUlgHE2juQ8/CQbB4ROTzRoTSpo
BAzqeMSa9Fhmp+GoV0jAIHOmomcInYBuQeYQccgOih5j6T2dvZoNawzhQkuUasEyoGlAoEaWgmEZ9AiOD7hOfXs+zshkR4rsNc/3yIYIOYAi
kIB0gdtVqVktsyZQl+3tmpwpukmEpSK8rJFFtmAZkYuPpTaIm3cNBQNKgHjtAPSbgKaBPRK+UHEUjnqyg4oniHcGiZg1GUbd7DH0LQEBQkBN
AQKUUMkNDMTCDEFj9fHjmnBGXSTC6SHMcP8ZDx59/UPwP3fflo8np2RF7hRewefZSLkARLJHiYjpKXWl+9amxgYnC1DfkQAQUQggqQmhKRMe
XhJ4WSZAUzLmew0WsAdRkjkvi4Kh3faCnImQf8BEVEYIkAY9/Py8zMzDMzByzDeZ28vDQncKmo8IVLrz3t8zW52u1O6AN3IoggqZIqDpYUA0
EgVuTuTdvRg5AXY3AqjsLRCiuRKShpChEoVKVMnEkIopIqIUoqCKQpZnpinyAPOzr8B/P+X9oQfMr1HDuP9KW80WqYFRSO/n7vgkmpt8eAkV
+Qc7hHMyq0jBCuyTIj4oROXU5VkI3++63k+J2W7jkQ+UOFa0CA5HIwtqsjvU9LzoThhAdMDrW3nhDrEebLnohqc6873eFbve93d1aO6OFVFE
4gRGY7jh6QvOhHIr1ZhWi0iDkURxOpA5U969nE890EhICFRWnKVOJhVHVC5dHXDl58nO5PI0HToFERHCUFkZBociDplREokGIhQRnMEOKEin
B7iFoLk6OOkLThQ6I3xPO5FF2UJ3x53VviEqF3dubmBQEHLoe63Uaq9Bz3kD1Bw58mLSI5ZUJqJSYcquJzDQpWIRt7riRHUVdxCOOYFUFURK
VQQRRRRfMiOyCdlpvd2feO7Q6bK+iXiUl5pIPJCbJ6shJpnkk5EErSKiDmEtY2qiW1+EafSGxDynmEgiCDCCBIPQx5p8pqCJWkKCIaaRKpCg
H0wCcJK/eS0EhJAn2F0hyQ88wTJwk5wXr3peCDiKhBRT47Pm3I1rdbSBvHQGBUAXaqBzQPpEQBSFFIlUL3KJskamWGQgg5E+H0FwT+PiB5AE
+PTiEnyPmcvzflORd6w39M8VyQPzIz1YATCD2E7PLnFFFfTOt6eizXlt+y3zPsZ93K6M0wRidzrCyDAxYyaAqboSh9pC+5wn/YcPc8iPgPw2
gpu9UWh1cnxg/25iLT1I8kX+k5HFsDYcBJEVKTJSNUARIFCkwRAtIiURSxENDfIu/MZJvL9Hu/WdfklSMVcoQfgAyqr16GK80qQTYKFpX7j8
/p98bkRBObCJR+E5KyjAMopKtCwkK0BEJuH8DuBeQJx/wSKKiigqqKCihqKKaqaSpKJoIiiICIomokgKSIK8x5KKSe2A/UTq1hr37yEpdyAb
QapVcihJIDUIlBqAyBHJU1Lkgsn8ccCGlMhdwJoXDLLegV9kbkaUNy0gLkApuFQ1CZrBTGKRoDLUgagQ1Aqfhv6d3MV5WiSIycDirF99vdeI
vNW/bh2OHYFOV0Dlo2qRHkiZzWYlptNoTywrIH/elRfSVWG2j0knocCMBQkClVpWBhI6ZFIYkhXF/q/ffX8tzvul7sFFJMYxhZnuZDyMP79G
sDWexhkue44bWy5hmDRxmZafv8cGT2nwAh+9TyUebip8QH7fL6WUuQUn+M8EYtSQihuhUBAARxCWaAw0JYGwH4eTOxPQ1O56YbfwM4SQ3TZB
YbDBf8Kz+rN/6XZXk0H9dgHRN/haooiq547LwfGH9KgUI33WRQupMaAlEdIP6I9SboKQ+JODP22yHsz/igfH7Uw6bGTLiiGEG1KHaCkSrmFb
jPjZ06YpvA3c8x/EYVMPw2AmxPqdVsitPmYIQPEPv6HXzOQNB9ke9gPYrx9OlJofqsJpSDP6mLVGvageSzEl+NYyZSYcOiaxSQ+3WmyCiaSU
TEUaxgUhgdMIgaIUa5w3NfpkPruQ+2cDzvQdJJPbw1LJpfb7t0CNI6Vyp+EMU4DMQYRWJAlhbIduAskJc9yJFdBMgxe+Jz107Uw7Xw8a78zu
las+3vUkmjZbTR9hoM9URqb3Q97ru/aOzW8gGvilKAMAT3piAGItuLk7IcllpCHnMqq0SghnTqiviykQSB0lAoiPjo3u6N25DPZliJ6yw4MD
rZPjo56T300ntkh4GeL4eevfvE10jDJPpPQGjwHo9B7kEibPfR7Dn/MklERSId+xTnZeE9npGCnblrPT84U1BRhxDqygoaayGWqRQDpDs40q
vu994L8wGRPeXgLyQ4CEPA/b986cf2/vuB8glnXf8+OaMYcOgkFRUREhL3YhgwBEgUnQqEcJQ9HQ69Cui6ivWwc0QvYipPyTuHFEoljITwzz
/On9t5jlNDQ8WmrQx0zgydmThLEFbjIOUPTpim5EG1WEvCpmQRasiGIzpMK6hQyJschkpqcgyVwfuP1yUjDgmgAlJGhNwVRFVVMRNRFi65bP
Veo5vok1NYQZEbSbrn9fG+/fJS/cbcn816zVcbOJMnMyZ6SjgB3gvdICnn9wB8p/JAmwb+SdvFJPeTiB0SfalGRRiJpqqYQmLXxvh9uta4B4
gQRJH4kU8WSlLk05vAyopVpFXApyadsoIgVbALsC4NTBIC7BODSCkRGxDjWHCQkzMLQVSzBIRQNKRKpTElCOpRyFZgQNQZCMy0LRSK5LShkh
tRNfox1BS0UgfXIoKTfJ+w/L89HMHAMCMbEmIIoJJiWpIgIhJdkWGH4pPQTiaQBxOUXLL+EmSXC+AngJ9QpWhBgG7XW52jy+92HL7kioJPw9
z0Pd93t+pmtHNQ48MuiiIGDs7iT84KX36xETIMSCJBaFoaBDVkpkUmZ00i6gJJPtgwmJBAoqgpoaiZZNWSCO14k1ZGEmEqWsoySEnrP09enD
Zh9wHKzv53u6SWl2bKzLXBDbR0mgUmFDE7+6H4hOGJ4n0ZAOEOujxA3fzQrFBfUkkGrQxwq2zLTGfa+iYZwFNZKqLIsD6pCzl4gnC9yS734h
laYUCGFGeAnj5eBhDNddsR4iHplX0yGSDRT8HyhonmnfzFF4vTmBwKeIZwi9j1nteqZNKJ8pVMdYqCZmv4HLoockft9YaAfWGx6oiH8CFCRI
FpJiaIWCoaaoGhASIURgkmiJEI2qdaCokoiYGZigmglZAhJkLmPAdnr3J+n1hHvzeYZXoesKsTxss/N/XO2YQnZqIVWTGCihpndRyYmztvUO
+73JiSzfjrApgnhMuB4gQoP8jOMLgF5q9awy8cMfaAJ/TnXYFTu2MyW5fAqYOigIZ4qo1KuDrZe5LveaTVzR6ymyHU3M01PDvTpwVjlURn5J
IXKFZOIbkhNFYoYmuwHR4NQxOIbTrkpXlvOOGwwJsAPE1KQwV6fgfdMPQ9j+GQBE5HLyke5bfy8uj8B+QSH3Ts8tcRydYGAeD+jyUKUKBoGq
QGgWlKUppBPNWTJUiB0CyZUU0hQ00q+Z3n3gpRSCPaKIqUUViCF8cTh2RGL6PtfNwHsHshcOBx6+F3KahOIHiXcNsTu0mbxE4l41UFhqNSPt
lHiEeIDJ4PdiDp2dc7LTOxS9YNxzQwDexy4kTe8ywzBtyUZVd2WAoRjnLPOsZOpE05CUDnDoXkTSDQqU0IBSHoUxSFh8SF+f6TfWFJvS3EyB
Gb6znMn+Qma170/r2B8oS883/jhgsiMxvnUMjD5bIbGmgZB+MyKogfxppZMA0ylo5udGpBTCm0ow4UJC+NtzssiLETRAESJ0E28QFICSWKMh
zlDFcQNjUn2/I0ZiSTgHee/pfDowKYppCz5OzCIWvzICIpQj481A/ZIJeDgqJ0BE91/h469X+f5eyvj6/z+uu/7fH5oeQw2/T73HKHWb/tAQ
BgIQv46N8Ov7TtDlHeS4J/9FLjREbreTr98IezPt0Ba7TsdKzo1j/K5RzZMCL90czUPTH6SQemQIHqd/2/gXbLaPbCYA8L7tri5ZNGkvnam9
OZjhmzq6A0JLjD8XIrxn8r7NazbTobxbo3yuH17zHOWH3y4Sftx5Px7mFvM2UuYaFymmlIhovLjze9H8+ypnbNiujSEloUhjInCsYOUKZrU0
gsmeu9ZMQ0lyys06ePhNcNODF1ShuM3lME2x1mdWbXKlG0rp3vRijE21ClLtDW94bsZNpy05bsRaysXC0DaSC0tb9+EOp3dp264dsmbUdWFm
CXBBxibNysRTY7fD+TfOHfw5NjMwxQN27rGLsHa04jbTBJgjQCgqeDHyYXjrF3cVkMhtFgIyb2JWlK0pYWIbIGyQwQYZd/69GY9ePXibIiT+
7s8J3f+fR8Ox1e4Ae5HrPXDGhqhwfUQhRZSZ2XKqIgIg/biQQzzfCDkd5p6m8kxokEhnn3KMMgnMQefRGSCCgkplpiRkTnCwhonid/6IYB4L
aw/ttxk68+ZFkUgK9GyUB7bbH04leb9MAKy+37ifQ8HnyTTNJ8agzoncaQ6mzltt8OrE6+Qefr5gp11NElgTY3EE6F5c1RK2nRESHta7R9aK
Dk4OxrwOSKKH0tgxWBgKIVUYhqhSNQvqOwQ/+O+qduXPkzoWId3bkSRzG5K7dIrspRDe68Kc1zmolc1rjpzHVcmohgzWzNYuXN7FzMbuySGk
RXZyYOPi+58T3o7bKKZ5etFixVxAhNgCDEV9xxDIcj17VSLQuHPhliqcJmnK0wutZwPiR8c5Pdhoh/QuuX2Z3pSiIEwOUXCqqJnIJUVTiHTJ
oSYEK/XpE4/XBnF3G6OHI5iUXarJUg1hcqpE5UgoJStlkU/ZAd0ohFayIdx3UkIiFrQIWiE/0vCqc4ylaBJHDnOisLK07NODBINocKjsUaGJ
HZCkUUQtWxBElj9sb49gfEZZWZMkoLQ2JsFaKnZh1MC4qyZESwUzKZ0BWH+5uQcgqIHk53NgVdmBiwp9toFblQJIXbjz7gFPOUHZAkIHIzpt
vbdu7zjEcVtwMLydyIsXQI8534uOB9E7HCfPFuVu73vZHhdonSp5+PvFqnfL5x47NERIiS2JQ8qcEOwq7CiQPWXrlRHKZuhETee9eQ57u565
cpz3OmTpHmKjcJOIoe4ejuJhpk1SWkWXNUiQlCijgc4dNKFQd2Ia4q6kOeu5HsOzKy9nuuGXgUacwtQuRxROcTu6e1IioziAYMiiQSCDsIUS
pDJO0khWoBBQhqssWUEFByJO1WMqjmsWFK2hBwKiUaDEWgw4ITUkbKkUuVc5pnMUQ7FaEIpdYtJQwNcLjkLoMpisWVdqxy6InIaCcrkLJAdi
xpXKLzGzkEtU2mRiZvDGCgqizTgv+vWjN3+fC7lEQURIoMSKsUnUolNszcxyt0c8I3bjuuEiOi6TbhVrAJaHfuO3nyHmTcqt0cjkXcbi0IgW
EMIoCHGjHdmlJMIJmTDI2IQeQ47lgg4VY5R3cOOiiChMHxHR8lQ9iCAf6mCYVmECpJQoWEge//HcKFpOfIodD+TZcsLFkFGeVtftlOFOGJ/e
ZgyxS95hN/x3x5W62MP7YMcqnjCqCoOMoOi998F+sneHhkAP1nfY574VCha21g0nCfHeFARFhFD5gfP7/bcEQF5+lh4Yf6OE652t+aKNDjj5
CB7pPF718x8o8iBDmAdfL2GlTVXp4ZKIlUH+6XRuGnh8Y8eltADiT9bKm0DmXaf0x0/cjIn69dYs2g1kuMoZcQYP1y0VMEmcKcB2PqfSQDf1
H7ff6fwYGeDnkeDCG4QoZ07PM91fo2tJiKV7sXmn+Hj3vQi/DphO3GwojnM3rKz+/m8t+Pe9kJ7pTJKVXxVH0Hbod3IFw8pSeA/d98+J06ii
oAM7JRSUi4W/xPGE4xNlQhtRpLOiY57gQzgVRBcMj1uE3MZIgSxRM0ZY4rpJJJiWiVqSAgoMs5fD+OJ9KmPGFa6yJlxqhg0F72XSaLjlE3qC
dY7d7n+PZpzd3HS6CyCf70FDpzL1NyFKwyYZiEIUQSkI2rutUxImUCHev+Abo0HrkCRou8LDIxAKsAYRalRuSwJaoBYMjAcGoyjEPXL1wq7X
A98DtyDVsGAQGIFbxDSdr3Q0ejPMnnB1Ou9+e+l12GjSV0nNU3qKGyhgp2YU5ouGy4cKTczDN0pJTgYvNzYuk5hA2cmA2LDEioE4SgkZcO0g
rthBgtOu4uGnejxlFF5aIuZXCzXJJM0OumFVm9Y4uZOaoaba9ao4cU6dY5YGEgwBbypFqzoKTDFNYQtXMTNAWiyA2blzKVZpybvWCp1i3gpw
dQ1YmckQi+uXqHW4h1nWQdOCadedG9dd9EgbGAnh2OXo8N1bq3A3JCEgNyy2IkQKIAKoATMiXCbnDdjjq4gzGEBnciYmKiKfIRiAyJfGXqnE
jvU1rIGnSGSkWRRQxemCc5MeYK4QMqRqVMIQKYyJDiAwTF8Qga88oTwnS2Cpk84gyK3lNVLkRBMAYJLFtxQJELtiXlzMBt2jMKOzUsTU2Byc
TY5AZwy18/HmI+nxpPgCa/B/aJhxB/ak6SaFd5+3d6DcDBB4fsRzS5aNYHgqlvWOlJTlbn2d5h88zdNTzBfL1gTaSHq2MeN3tFcebyKQ+OVk
vKOhAfK+FxeKS8oX4Aj7Tl79ab4XvnVsry4RFRGOqJouK8SamU0M860MyFDDY2peR53m+SaYQUVzOPukPiMJ35/IhOUFLMTPozCmYtWIRVBK
ZcuXbmEyD1ZcjuiRwK52WSXJyaQBFduYalFDzOU251nZFcJkcyvcXkJEVSWJaCIImIKdlgRTE05GQE/fDgp64pMg5RkVVRPrhy5YOBSmWEJF
FTMRFEVA1sor8iRfunKgvMmyiCoIhLScoyWJCKaVNyPBOrLLlNQYc1OvjxIBDgTODVoKLeJhcpnNmZREevYYbaSS4myG4oxSCiINkHpuYQGH
GEFJFy5z+xFAnl65xPIdNYZMjJJmtH5Xu3IKSKt+YOHbkYjLOGtpH6n79xP1f5jyKLNW0oqxRFiKKn6Ojbhkxz+EnnwefZyWtWSGIqjERFIK
FQikINpDCXfTU7AcFBzCJ5DxMJ0ZSJOyM/myM8N/xOb07aiQ1kU3DoYJk4oNqB+pYOCoCgkKrB5e2D1dOnxnMNNBTZ0ZlCSQBWlkkLmOAGJJ
JMDqDi75Zlz/1hIgTIxIG0KdumKp8ihfB9j/Z+sD3DUKAT/Ig1q2muYb8O7OH095gnO19l+XuwO1rBl4NaZko4XMtOfooxXUhjCQyw1vUFpa
Foh5OSEQouuOi6C7xx2QwM7zpxnOXg39UKQNaC5lDcHWXHw978Ez9bp6O/HK2yh433+0mhFSVIjteuUw/FqctcTPpHfJrjUwmkVd3gYYd/Hx
L7ofQlJESkBoRoEmVVQgIZPcQHIODWsPrnFv9yJn8D3Ed2hT5d6h+CppE+wAEzgTr38kO4VDsP2UVBhmOJIrBKI0WHOmFUcqCDNLEo64k5Mx
AkRBIZAUEyRYDZoOEQtAD08ems/FMekOxuEjNmT7UG2ocMYCkSF925SGjlfYQwGfpZRNV7siz8gJ+17NhZ8JK3LJpOgPNOch8/9PCa1W/vSd
uhTQHX781jzw7iSHJ/PaufJiZYUQ2ZYsPjYU/pPCnjD8/E+c1vWBzPqoeL8Pt0e58QEjxGwZ+Gve8k+ZidwHzVT2Y+Fh4mFDZiOB74wB0wFC
lCZCpkqUBSlBXX0YfdBk8tjgfWQnyGkM8jrJBPQ+GB7kmz2pZ8fe7mIqsozwlDIigLyTBbaP32grjKOkIGrToR2RDfItsryQyJEmFBwun5jv
g7nzGmXJlISZCHwDgBFRTMqI7SLgQ+XXMPY57PmohQ8gHOldpxvDsnmAVEPOETlrcnXDxsuPIWJWz4gKILxHvJHnzmDOvb0NecKGPOse3tAY
nPgxmHvQY5idGsZgnOi9WT2DvifMmopKiWIKoqLgQMh3JlMhtIASooAoQAtmJiR/OBQsnfT8wUV/YNPu36pfa8s8Y18PfRVDEP6wlxDtDkEV
EFVVHMgYUjpkyCIoN5s/BLCTGF7Q+/Cw8ZhjmtOe/F3AsGjj2YeXWhg8+fLAwqHhJCp5LRiICgP4qvMHWgY4oii7yhw0IwPDI7aYUoUTb6b0
WFEPQIPxRA/lB+58DzOUCh+1YRMIGO4n7HM0obqpCnmp0GEZmJWCCInyG/cnV/MRDBXeA0wcRJo+UvHcYPwfz6hz7++g+2SPgoJd6m8n08TY
lHJvxwptQ4uQ6TimOQUgdPoeoT2IySDKMQqmo/5nM1yTaZZBZBR8yNWsRWyCVVzXYlwtBJ3dxzfbqAk7IbclZREOY9bl2TckKc1xz/HeAd3H
vBd0W5dLOgAkJxJE2qStCCqAuVUOTuJyUNHIa3QGW5hB9SJOyhPlcSEnXHc71czet52ykg8EKqIeoETPbEPzrg1I2hMEiqJnOdBOgwj8QXSd
3Sdh6oGkutiwOHCnQS5Eix0JQlacRBaFaQAIUIKVpYEPmYYps83Y5DylQ6QmQhEchbFYwQk7az9CbgPogAwgTV97t8Dzj69yrdQoalJ2nIAI
BPUOPsIc+kJIB04+hOdFmYU6DJjF8znD6+cYHlnMiG3jwakBh3k/gfpz/Thh/VoL+8TRjTldof3IRI/nXsjDCmn+T/uMpWU6kT1unwi0hZbm
A01/eNWxHdQ0UysO5iGSSDShS1YLAEOFfVMQRDGRVFFIsikV5mHCbmHY+83W077Ig6jfaH54uvffu67cJCTN3u2KDXSYx3Tt23QXLd9ZN0Rl
0oNyZCwsNyalzd8+/HczuvGdGnzqvYlQA0hvKW0AxIKIbtnqyVNjPW2CHbc9cvYA6tGY4WAzznTJHN5D/UypB2ycZhO85g6/vwDCUKEClU1A
YEoqhz1gcb1kiJCkojQNC9KzMIrUABkjqVKFGiJevH6P/LWjY8nDlT224FvpamOBy8cojr9x5lw0bantqpCumTECVECYgD0BpDZrSUixA5Lh
ToflmRMDVMWy6mudYR6qbx0Z/+pm/BalgFOiwMlC8HtpgIKgpCiv6WCccZu2sdMW1jFGCCG3LDFV05IeqdGhP1/H7i/X8eSd9QczZJzj7op/
TPoE5ORJr64n7blAdIO/t6SlmAoolYiT3gGfTXd375/UuAB6RAgcEA4e7kLChAOoPahEIAUNk7miByiP+GyI7cEKOSFSiccvzxGDJKgJqbZg
zGPQphqFSU/f01DZOOG4TzQ+XpCh7B13/I4zlKCc7/WyZHbWfCETB2v1h6IbeHY96Vyxdsr8SBemFarEFioiEyDZZFNIHBhg+yBfQACc3tIv
d49c9bzzr/Of6Zu5550RWoez9rClRKQRnifrxDi8yXIoa4eTGPE8o3PEVQmmT1aenSQMP58R60aSu1YGaoYhu0oraJ7TqAprZCLqDrDqdPP3
ehA+wD1Q4v01KBpfiFIUFDEJMtULUShQ0lJEDTSMyRUqBIUlQTAhS0FBTSUywTKTKUlKUtNAERLACmUOwa2UMLlB3afACL13WBDOeGHDktoa
S3RDjfPW4ZITSEIZEwg5onCQtZyqKTIRQxOTCZ3kOerQJSW5A5OyAQ6SEBzjEmNZQcoNGhBmNf0gDfyT3n/tvIqjjpMyxSh7+/wzweobiV9s
gavLUINNwtUwy+HR6MwdM0LnDDRUdFZgJjCPQc596nkmYdH98H59Z9Asn4w5SkqzV1fnzn7a/Hms2CtyHUKUWlqhgb06PokmyO6XiOIaq+OD
5Hn8IhzJRr77n0usSh8MqZGRGkYiicDBoQ7lhjq5VzCgbOLfI9ceMI7AdB5PTC/NhgmhbVNK4okl9C9sig9wAlGSCE068NcoTVCKXVFISd3D
GBxzJKa0+g/APrz9THJAtqJAUKZa4gONOHCIAdHcCdBR/DwHnG3mkQUI84DnYF6jChpzkXIIuMWVYCZAlKeehGORiekfTNHGFUJLDJUQpISE
ukYawSvmVU5UCdlNQQ4owopoRcMqWas2kiGEyEthcSmsuc09cOUeEJJsdfJNwk96cu805MqKlPcTyNScfSPE4969MKGSn8x56e2w/I7w8EIm
1ubwIQlBTQEaaYYEo6KGYDqQjECyEXvVUXoNPYYhAW8H7JWhsO6Cq0mIIo2GKrPslY+pQqY8D65Zkn3MeN48QYL3vZfTD9mYe/kveqMh1h7Y
YUJdMP8T5aoPtPZnCdgBjhnZ6+hr8BkOcdAQ+GQB/5MPqQhvWwO08z5GsfNuhHRcH14Vn0pUYzmR+H4T+8+P3/XtkCTjPhC+dw0PngPLmcIq
B3HB8EP11ERQdg9v34cl/pn0MHsUQhHrD7NpvVCatRE3yMM3Ge2EyaafiZiUJ7owl3A5xjyyqYMNPPLaVYWujrrnHFecYfiflZMmrAEh3lPQ
TXh7dxnEYgnEozxrMNNGReBU1u4GxTYVCIowjbDd1mPO5IBB2VOSmEPFTpFPL+4kMJmoKvgvT45qD3P8CoKpT3qcvPOxPLg0oWIkXTCWQyVQ
PTJqESZofztMNSBPuSHVnqzz3NiJ6RzKmjVOIg89mLMkNoaAsGOJjKk7pr2uZaDjHHoyYSmjgzXqf4wq0CRRBCpAyQJ+xBTp9ORngVnFOval
BKnZmpeJyAfP3b0pERHOosN2gtY8Q+IgctrPtbU6obb/vnu98gfBCGuBsQ7+0uleiYeQX6bxoHf048Ne+JzpdaODgTC0ljA4dYO7dXWzMPR9
nhLIiVQFKUjJIeS2ENRVT1NKYmpANBH0Akj/kWJCqK5DwiBw61s1SUNSykJQwTUBCnAAf6Srs5I8IG33v6775pFrVE5vr/DqjT4P0e71jYgD
nKZp+d73q5Gee4hzKnajkaU7CShqKM1vIZKYOI7mppMXxvhtPt58lA/j2/Rxih+rqvITvBNj6SR8SIIPBvcMMBMUwW7KggICywCrMcn705IC
GkOJTt0/6CgogH83InqFfoz0yDdqXy9E3ikkuFkJkVBYkRRGLFSKiqqKgwW2048ebvGiO3TJhrL5Emr81tda3q41v6xaqslyqrYXbLCvAa63
Uog0tGJPEBp3rbmQ1ugbSZWUZThq7qd+jmY49dXC7zoeOAwE2IEpmGJVpuKQdJyvJFD7aV4RkbnBMkECjDTaOjE7STqYmwiWxvYVCUDJb1/C
08RCqQ7qi6qlQl6tTNc5UxojMWnqmRVBwMSIESbeZTVE23IbGTOe7j3pbW3frwQO4qQjIw2p+1hDEFQQ6IfxgSFEmAMphBVaRqZCpjJUMmgH
WZTkJ2NI5ERBFK1EQFMSUzIms6pzd120udTK1FFnxlk26T/In7mad9WqiknDdxiwRHd1lXIeNWOrqTyLrWYJ1vSGW7PounWiuCHvMMTolm9e
3QJge02gvhvlbQ7HhvUzeaOtRKmczTMfRz188+ceH2B2LpnrpFlLA61kV9NiG4dZMisUBgsnLODkURSbiNC5BnKlHfJ497xj4lzjhQ6iG7Al
ywLFActs2HQBtg8kmHECaKGLpLBY6uPOZu6zYO7MyQKN70ZDbscStsqBuyqkAwt6wZ5rrduMTbv5PnvmlRCvJgdpLCdUmMrkims8FlrU5qG8
bEOXeYmMYhrLfG7U07NkWAxHMNGtJvUou280JTSLMwsCRYbc2S6CzrRdaDqEYOrUsVyauOOnWdjOb3MwzOKCGscuTvVKnZLBwe0DPKaNs6Sc
1RTsynaXl2vNLjuSUTu4OEHckfgsJvIbjJ2yk6R2TD8fZ7yKBG0jNZw/OuMpU0/ffBMePAnxLx47hkFMaCiIlpKFiRCqm1RoOZBkpxLkzJlu
ApggjWmut6E3TaYhTjNIaOYmsQFqWcUh1pxNH1ezDkajAROUWHsMsITHmFQrGi2QjUMi2IYqhCA1E0DIQUjvthqTrudaoaiXMYKFJm5gYACL
WmXXy0ZjCBQSICg9WBWCrBYvIwMeaChrWGCdJEILlBQUc5TLhEXA5Ygh5ZA0b0YmYzC3fetnVlYpHe1uAsUDIuUmJzLXdzWkihuyDre9G0i6
bpqmrq7tTiHSHBHRQoNtficlxbfT4QUfe6asuLOB36UPM/IMXyTz7ry7rTj05WsfZx4/G4cTmXLd3BLDbzeLDIKoMmynEzeazXGHTcuwpKB7
aJIwU7j0zGFu+h9SEIuUSHR+O75ffzYnD4oZNc1kALVCFLVJQOxknjmgjCfeCibwdQmHJ8rCiaigoYmShUEwWtPM8F2jS67LkUOM0cQx3qh8
jeicoO0Ds93CHLlFHCoKCOCFRyUHkIeSwO6ZI9vHlTT3D7uyim9XmQc5dsiGhJEd5xOTqYk+uPrpEHxYlpRFZxKlyxEJiQwDHk1oOroNprOq
VMtjGCMjTabdaaIvGQxDUrKcobFyqGWTabZdZgWFuxuZkk7m+UKrvIeEGtA7nmwPJ+ncmObxc5XIcJzvlbKfh2hD33BOPpMuyqJZgEQCOI5V
PQWl+o4PjsZcAoI6QdUXPvKeRjmBq4b10hzVCcTGKq8QKltVyxoX1cXcfYh4fUQOykS2FBBTw224BxZwKI4RnFnovtDJkUMSRLQ0URNJBUhQ
KZBfMqKegJRF1faQPnQKOBQFs+esAicgjwzjnkH8+1o8O+G7u5mprjMuxmAyGJe40IYMIRiAbZFXtp0kpl+6ZOsQIO9BPWmTICOlLpoUdGUE
+KhaFWLqQ5l0iUxLDpy602u9maU97zTUNNVtra14Va4ztMhkEYnGijZyQxIYsU20YkhEhPbGJsU0ibuFXmZGPHaYa8XFnLvKiyTRpZUwSWkS
rQO2n0KhhpmMPHILMASHFqDLL0vg6lIBVaBc8IQFJGAhTh9hmk1Dl27MMwjqhnuy5rA9PTt35teKhahBAzK+ZVkbxXVOSAjAGwlE0CgtIb7E
72cMd1NCBkzPFmahl7yocQ5eJyQKIFJAzTbtzAMEEBHh1dNFcSwRLAJzQSEymBhAbRBsatVIhCCHhE3MTU0PoTYsWB0oUEFnHEgjJIdTU06c
QJh6BNJibthWWM3+3XvhxZzSZzNH1smO3W5Xu7ZPPLNoqN19FnOPXJ0nwzN26ISfPikDdNwcrbu4XI6KazMJ2i4m7m9LJISUyoksiKIpBUYA
pJaF3WhcCbRktw2/Sg60by5ZumCtwsREmQGSpqdwlmG2gsJes4BuQ3MImx4Jk2vg44XfBsKAoRtXvru87Refzx4q1UTLQw6lkLDkWKEvDJN+
6HjVF29Yc1dZqnaY9woUOScJcinAsDTIzLFuW54TKVEuLssNoKEPlk38WVkFODPPmyYgdd0nlBQhWL4Z9RQng5m4erqSBlIoq9xrI+TWEMZN
vyEhFJAiAwhzY+m97zVnrMw296OaxtzF0JIOs3Orx4TIePMM3ZLAbawIyEDN4wyUnOy4Dsv/vP+AP+Z+d/5daGzVzK/iSb9TloZ7zn+7/nf7
92v1l4/25PlP4nqp93WTIJDbdBJPeadoLo2kKkCSoGP5PhnQknGqwhA4wjbDEnGiZmrqiOoMQUMa4uWs9hhKhrPdmnQqpWGzMVLjYGMOlTGd
CHi5rV2cw708ujNSECXjBUMekaS0FKIoRIGZy0pnGCecahKGhBhCAFA59MAQ6RFMtkk0ICsFQQ1e4qYiJtKCHPnXQcmyt3Tj1BA7ABf28Huq
iY0CqqThmqhzQUiUgRUH8yjJBoy6Iu3c3l2BbcxZoWbiGySk+zAupFAFp8K2O1lwy55kHKWWySATGEmVLNTcNFhPBSnrzjhZ0HVNQwJoN2RS
QlDfDZ7DYcMnRDrRIkCiiKhyHkmQmgMITRymjRMNFK7MomlMsLo7+nw9/D4c+Oez8PhQ6Tievzf2iofNL8aFZvDoEkRgiwEA+kR+3N/fdLr+
2+242FEQxcXz/XrWv7MswQqQKgrdevjpMOF5TixRgTTUSwEEFKZRTnSM0JiRTEm8M5dJortKgoYw8GQ4sBVhQw/yb5zmZ1K6ZB7n9tN+Boak
T+4alKUT36yb5KNbJNk3fIxE1aeuVeTqp6RSY/rc/BEWVWlF+8JQ9p6frv0qicvcHAigoZISzYRSde/nv2Xxj+Wl6c/uke2PeC99FOtthLaq
NUsSFQFY5gjhLKJcduyoBMnMYcorlzrh0c80mAtkXYQRTChNEpSrqHJigpopZmkCcooijh5XRUiIzoo54UBxuikJUGZZIHZFdkdjKFE5Mjgw
Lgcim51ISj0bMsBccE0QMwBxI7goSaIOAyA1rRiKm3JVNioYqoWzCHCpPysXQj1jLcI+8bzt4RHKjl3uO5Vezoq0Nh3bnKG5xjLpAPODd6wu
8hCD2RR1UibvR3rHnnG5EdtzscIE7TueHD6OUfbTkjYuucBONzgDo97jxvdzjjqjieK5Ovewd3jpFGqzA22QbkUNawXJTcjS0IHIYJRvbtzE
c8KIecXCWxzsSSfSYA5MHnbE4EfJtzCAJU0oUOiUyBMlMkaB1JEC5OicJiyWkrIcNQNcSmoUUJOEEQkJ5UJ2BcuDqeSeHSIonnUndHu8e4fJ
ysTmj2yeFOpY6jkWhceLu8zvMuQPK3nruEKbue7QI97xjYOO8WUpVHq7B6xJ2wkJl3khRduPPHteHcIix0cuOQ91OPAONEABwcmrWXBR28O0
i5zbwPve9DyaEg0AuFWXRjwh4gNob1svx4/8+QgJwoHmHPnTRVo2i6EyjlEwiEkWjNGnb87GCBosJ1CbNlOskuLEsN4FZvRIBn57A0mREUjM
kIRCESUUgRBLBMwQNOIidAN7bgxMICAqwgpAk7T78OGBJvNpe3SFWHzi7yEsdwnbuah8IzkoWkQyh7xe8x45/0cXXvkHaZX1U9uOEXJ50eU5
LuVayOQ5PebC7exEd7u9k9vRwjeEfIAEuVyglmC/qkooKHUIUIBGsHJiBQa3IfHR6FJF2FD13bTgy40mBdOFDNNLpxOBVsJnO2kmQYLCZHCq
ZAQRdgKKqgWlSkAqKIKEKSkbRhEDkILqYgwlCkNSGIMsBEgUTIhREAQQBEUQqUiBmYtBcGvt+3Zwg0otAFAhuURoKQKoEpaFchEV48TuiL1k
GJRnbz+l4QSUKAIQEAk4sAuF6eGtusRtwquGQzWJ8YbRZvfLKqZY3SXY0cKJoTSVyZZzbdENIZqnyfZ3ygfQOn3YHbCmhAD3L2bhooLA+npm
Hp22xTEwQ7gdQ80bZ0Rxv6AIYa2lCrpxM5qGQMv6dyPMsCilYGqefpmhEHQJ+P9nJ/P+GGcP35YbRhZwt2sm21DcPHmTwIdhAndkDBDsQ1Ch
DzQU8CH7PhApr387lcT8up2AgwCAw+i/QJABHAU1IVFQJVFCRNKMRSRAwSilUUUpEFBQ0FEysMUpUlRRRFJJVIUolCTFFBRSolNC0EwhQ0oB
MkwFAvhImQhASLMETy0AiGgA0YCLgl5IK2gFw+2N6BAiUE8rQgq8AAafMr1I6Ht0+fxlJ3fCIL4qAObm9tSLpgURIQEAZITZ4qT9w7pUKomX
CtYsMkMPLWlzuU7OHJdCffIIRABSGAMjKkjkoZGSGoiqaSNFjStLgkZAZU500h38GwKDD6su6hMjqWRQBqUuakIcGIcU2ikIg3GyiJGXXdIn
5qpaU4zg6uQnfAPfKgd/15Zr5gYuJ8PiYYHxuJ1SSwVDQiw4oXVn4Mn7nNWp+ylk8c7ygT9CcSB6e0OzJupgJipoqIIgiYqaEzMiCL+HNOR0
vGvJXoaE6GRGDOvx0gp4y+SUFQqUrkCfjIJ6IENSJSm5aWgZkiZx/uunASaAN+I/ZGL/o3HECCG/0p6tvp9r8ITmIe9TuD4g6Dx8c/F2CHby
UtvKxpTlzLXeeg2oLt2NSRNQRESTBVVUFURUVMUvvigyJgCpqZSzPSTk6jUjqWkrRORXaSKAXQgplBcVKqopSkRRlk0UhmVE2dJQP12QnEvF
TE0JTRWo84dRTcY4RSPGsWKSjDtgYqInSBUFokMl55iETQ1EM01BVJVUlKRCdblaZCqiaCIKKiihhOJXGAKQoor+eyWJbli5GkJN8TEIoOQh
J2VRQBQEcuUCQXSo0I40OFEzvjI7oojDMVoKCGhsmnxhNiLNn/Qfl0LurJy02nKsIsmu7h5spziQckkom6sqJOMuLsvGJyOVzkQXckrsiHO1
WlkMzGho2S5BSUtLMNMQCLkz+bG90BIQJlkOd3oAFyFDlkLtjRNTc4xogIiKJqkaDUGS1kmVFNNUJSFDSUUu5NQNKaqooqhKSsZQUFBQFz0W
Tna6NCZEV60IpgnHJjnC5zhEPw4lTkxOy4POCVFBTAqhpymiIimhbWI6nUCD734H2p696fXujeVPvth/qv8N63mtNSqGnZiWbSis1q7utKJS
CQT0ZENJGgy6mYmoM2kGUGDbkwjcyWLVV/AoXhLs4Jxy5YqJhOCBKUJWABakVM45gqww5LYIBdDGzEUZLRFM6tszreubC8pymyiFtHRiYVk0
wQDLioYiiyKIotCVKTBkCqyaoVJDKaSZaKKMKmEELU0WwlTmSRdKSlNNqUQbRZZggi0LgWqoORMkgDKybqQ2pyPWwwU3uQzHlMUjjjUdXSvL
ZbVjksmUCABBCxwxhVEKZVKVgSmBbc6rDAY4RuTqHV1wNzeZvYbOaTZsLJReMpxdFxHOYGZKYK5thTUsuXUQx1FFVQmwKoUQcMsIUxUBkSYl
GGHHIw5cZvjkut8pKXpgHAK7UKXhxcRDA1gqnDtx4kwOIuDVghS4S82HlEPXBnoNlzEyhzpyJh9QOEFOdaxe6dk9EuU3L9WOOXRCbOYZwoLA
pTorCYV+RB0JhTII4TLpmNYgYlFxUKDiUsEhJsEqOwm06XOHEDiczd0IvBgzLkkYsyWcos891qoHd3XaOBsd3dp7g7nTsDb5wFwFi9Fk4JRL
TsMhNYVowpPIc4HrSYnE6YZ0imsmKqsAsO5ugYga2SBpQmeHyT7YUwplNz7ICGzve7bju46XKKFwd27SCgIrsNrCAQvf2C23vWUIwhHhOwcS
RIlXPfPAc8FmCBw6WCRa0CeSA4iF2cAJMpjlTn55NzbGktFLShBixVEMMciDgOYCO1HaaqVYB1AhSCcgV7u2KqHZ5GIZDzlChFISA+/fVElN
ybAM0nQR0Mga2ggBlc4V/sIQMmsKcha0K50CAo4iytlAQlSKHWKqEQgUmanAo4QqURdVnZBHBEIrsunSukywou0jVBajNFUk60JUjECuBEQE
dE00rZkFMuSZEZIhKmxRl2IlgJAGhU1hdl2XToQJ0kAQCC4IyOs2ERDWUYWzph0UTkpalohSsCykthWzYekCYT8vTSHIZ95CcSF+np7YSVAn
4smn7Hu98zG25eeBiIwVSe0naTBKbvo1d4F/yu1RXVG/bc+7ts8t5fo6zlq8DUA5wRlA5uM+olWYlVhvdDBZjVik+Btau3bPkPkg4Kj7vWep
PYKEA+yFm9qQHH0NpQgTADQoBLREjAGxFOkcQJy1h+/Ro445qcZAy5PhCCTh+9ofX9adtoflmJuGqKJq8pyWg1f6Q6ue9H/T78tcQJl8YaOb
3NPkzM6TRo3uGpDSIXe6R1N3eo3WWHsBziahiFTcKdbpo2MU0zeWRZrf9ueDr+/vz4OTVrEYwV6aLPCeQ6pNGrlKaks1q2Aa61YI6/xtd8bv
U8svcmpV/0b1116jO1O73X3QacNmoO6FKlm2VJsBbTVLvGTCrrNa471vB271hmLA6sIKHuse/MCmpJqlS88MntL1tDNMMXQ3vemDqdddpxJ5
1yZK0TRQPMiQA9SVLYNqNZBZJUlQRCvEDBTMySFmmaSs8o9gIUcsYwaBZOgU0KxzIZLbITxa1EByjkKUT72EyxF4C0b9kOhsVFNGJ4rRh+n3
8D8bZB9n0181uevS+KwSRJMvHpL5O4A4RhYqBQ5mgcYR4IOgMmy0EuBIcPLP8+Q+nLiFFX+oD/7NEUqRyd65Jx1MeIJhH0PvfvjQD7uvIeqf
fyPwgs/l0Qf+UpzfWftPJA7ux2/b5v9/JA6y+qEHFkRsxMFn7EYMRWgdDpObIX3fBUgm6IUrAUnaQls6FIZzNlXLIpICkrCqzCDnTIA37j+v
bvHr25HJuz7jR7rndCIcjka2goxwJw5wIJ0YUBKrWdlEyNpyHMxkIyDJKHJGIN9BOg+1XconNVX/MKhqUgYZKUpCqVBiRiEZlQzwhcJNqnSU
esCUjSlJEoUIpkg5URA1EIULMjERLTQFKTCA0i9QDhP9X04OI5qb89HgcgmkZIpDvHxlP1SKjkCgFIe6AQDQRCH6yQafGXXIwMNYuM+zMS5W
CWPr+tdi8rAI5htsmT/cGQbx7h3re9HP9IvV3QzNTHdhuVpcLLUooZjXeycGZS7KZQrsYVGHpCB8pQn5/GRB/vBD4C4PJIff9v19g/64XB/B
Tap7hsR/xCEUpAU+zgVDRH4R3IHvoDw8Cr896G2WwoCigo/UsKenYfNeXPVqjQJCdSB7H2TwH38q8xo8KVH9ZDbRWbONu6h2onAH4xyFTxGB
L8sRiapsilUwDGXIjuO3YXgTLgB/4yITUtJSqUq7VTlsCYKS4BG6gv+MHQFOivSm5Aj8GGpgJkmYqaoRYkmIohApFDvAPhUPk8zvLvUcMIcA
D8JFAoAaAFUwYsxdGa0MICfr6IOOnFOf7JwiWWKqzMloI5fFQB0Cmj94fDXHP1DDoFpPGFU5v3fpwvbz06oXP7m2Vb9923Wgck1DskPVhEGG
Wtf6ZRRFBhNwdMJtAdUhRSFXu4QTokPq7qf508Veo3GQdGVzgZkTHSYOauMgyAeGQlEBEfkfF7aVVbYZwM1/c2N2XDkUFBxCE4g65Pg3eO5F
UtjF3365926NaGttHxEoEURkx9u51gsSGRRRzCQIIu2QR2HI7KAiEk5RvJxucSKEJlCSQXKjJCC70MS5ErRYi9b3ol47yCsdBVqFZcaAg4cI
PIsORUhDm4FIXOkhHKI7Ijkc6i5x3WhJznBz1Ewk83vducvnuhU5vnrc3nrsu5vu55Ydjb7cY5xkEcoIfj1g7ZzsH06GYo1EuBScI2jDBXVg
ORstMksJLysUmaRaXvCz7r2mLbYTZTdzIqx6tZ3cyiOUfkGCR+qzvMgioVZM7I/l+fM7/yc3wveQI+0hehvhv0Z57Hipi7sx+3H8YDRZBkIU
LMokEJJA0CBXpxHz9Sj1PDynEiKppnSfnRUQTMTFEITRVRCkd3X9a+w9/JR6fWvT+Iq4fp+ecO9QBhqU1A6iTUI4kw+s9l57NjJS8pTFayzM
zM5SeUpuXcUGLEyOSruRKB7reQ71jidCcRuP7hFDio7wbc8n9G9aCu0lOpHiTIDJi1LQBqFyyVANKaprUffrU7SbGbd9aNGjE1qrvIbZcGg1
3iO3olMqsxyL9txw7WKHxZUQ1whA2gQ1w2UzNIYqhqFoEpaYehvQIJqBTDRoU1x+To4+20PAH04cTo1IfMCMuNhydB7Q8D5r7AUIgV8jZLFE
n2GBhRk/tjUNQQTAakpAxIQMlo+1Tx+Pcq+Mnslw8czL3cdlPUmJRJQ00xNJDNTMUUUwRLVVDCTBRSxRRRFFEUkFdZAcKCShiaaX88xkjOwP
i+HPHyJKQiHBT5ECg1QjSC4A+nxgpfI94Eh126koJ2CE+6fUKWpFohZVk5BQeB6t/nkMnsxEU/QkA7H0kCnJew943RT1yicHLsIcwPAUWDYi
fAuBkTCFdMnIADPgeiKPn7zS+qCcximKU19N72ZHJBeYHsju0p2JWRUWG23yhP7rPjCA/5MP6dbsm72u+HBDsqSdxL+mCmgaaae/5G6iLQO6
EESflmq7HD75rDC6czUouz/N1VESLsf56wZAQyiOUldZJJVGtXyaKF+WGTVKMVriYwWOMrEUT6sQIpnO9duCNGKCWhyZc5RyFWNMqORBwZFH
M2o3hjVUTExQETkpRTRVKDkRRAXOcWyQ4soKvWiAIqAJKGKZCIoNGK4+ypDNnd3a07x2fXb3ZnFHAVM0syFK0VAc5DFShgq4nHZhjIU1RVQE
FKpFEkpuQyUlJ1zsTUVIFE9MySdDYhStKlCu2J2OeF6hABcYXYcO6LGy7CJlAU6LdkYlepwCL+W4KH1LNkUc6gk0kIDuYEorIXKYSB1GRUwz
RKUSazJLH2sqvSBSjthwaM03g6uoYuHRFTGTZO8R59567cZ9Odhcb5Fvl7uuTjr3j2+EEfN1w70wKazr8wwlHJSyhyBnNaUk47mBD4c7p6yq
eenvvZ43mBpBeQQgdbpCDA8yRnNNI6c45Z8OvTzf51WK9O9C2sCYGYZglYimShfCX1u0O45GNCffbfT/VwbuMMqX0HLHV/4dQe6BpmQkqUgm
ZQ9JlRQ1NFE0B9mRjKWKmQmCGKZC4KUuUMURRMgqIukzQTkIHCkuIxttkcGxRKpM/uqxuY4Vcc7GP6aVoBKCQJgmGiFKEgliAoaVFkCUaKWl
hoImBCgpFdeopmUqapgwAv2aBE1pFep4QH8L/ZOqaGvHA/og9RBv1cWvHCT7omTAoK4ysQo/VJj97Wb8KYpaKtF83nh9z5/F/ehKJEo+4Efh
6313vikZQ+hLgvvYVfs46J2/UhAAfkgfUBE4gIgKFSJaUn8R6czBVBKBKAiCgASmpJRCiZKGGAPvdMrEOsEiZtGOIZGOMaFf3y4ieQb1A6OH
lvbd2x2ij90IfqlEQOycRNMUMQokBBM6djigiqwEm93/vHSpDx/IfvEBEwqgYUJx+cXE5hxcSefbx7EYKYQUlClCNCOhSUNT/VwOD09VzQ/l
AgnQ5AcpQ0jv+S+A8TRsoH8kzffHOWTSbpjSYywqAZKHjCaLmshroDwAeuReckEoc0Q7gXwgQHCQyUSIGgFOqawmDWHtM1a9niKJsVeKCSfJ
GwVXGF8H0mP+FJCSJAgURM5EgU+nyo+hRGrlDv8MQ1FVENAT/T/u2Zl0Yraf5mxkNPI7P4l8EZDgrB/pSVA57MRVeyFiAraShbIUZIlPdimH
oEDJoaMhyUMl+/+Yg80D+X/d+/2/LmLdppIopkJkD75ja8fh8pvngEQZZOSuTgYGh5r+D0lQoXH7FYEzWCGoqTA/a1jf40xuErRmABSDqQ3b
T5w8fdgRDjXUFUhCC5yIIjkEyL4/QNj1QIUgUhSg0I0AtRIUq0oUgNCH0gSQkpCkiEcJKUpqlpChGgiiiCikkhZgGkGns8IB3nMrmd/9e9UZ
ZuyUw8kfz42u4aUpHryD8Q7CwSRYxYw/ID8DbeygVD6T+dJRV+IJrMunIY8RDnhErG+cAdpykkmt6sDUa3vQmTqHiT3/DnyXkift5IfakFP4
hZn9qWOUxD+SUFHKFk7LDeGkyuZy21Mc3HBNDhEP7rYcGT/QwN8sCiGlgNH9Dr+n6Gt+fjoBy5m0DkFM4Og/P1+5GU9IH2UVE/ZGT/LK1rJS
3gr8MFw5PRWJHrZ6zT362GVBwCnIbtNL2kIfzkg/PHFnCTOI95rMxf3ac1mYcLlcqd2yhyuwC2G5RRyYqhKgweJbWiNDtLezdTNW44bK4OCm
5Db/WapLGQqcaMBdJa0kgbm2SecChpugUD5WJKGmqzRi0FaqXZOrTCKYZ+hHQZRBEJ936NL/LHFChCihyHCSUSiFBmvkRuQeCFH6o4hxR2cM
FDjRmYF2U0zE64znbo0Xpv/gmmCOjWGAghJSwghqSIOrvo97x0FKXdJyv+i4MrdDRcaG9uZHWsmd6KJljt08TDSjGxRXGojvvFwTC1Qp/Bxc
WVtK2AtOJQwZU1rMDicTmabRQMNFsYbq/NMOnCf2b7/4eYHTpPUkmIExhJ1r+iKjt3EPSkiVgus53IWYV3Y7IjW5V4JHVhILpgQoE1ANKaww
oA1DCNWSrSahNJNli0IRAbZQfkP7YJmCCilIk40KnuL+QH5wWjMh/n/VYslQHEq/q2ZuhiDulf6E2MTCmmoVMVRhjIjEpzN5swWRyrTP45K4
gdEHdx2+qrejhxJx3VjnfA7vXpm9LhMupgsGIMn+7Lm8uHMmGj/qTpAYwxI5/6HK6FtteeqHW7jDe562G7vWbybNd5NaXbMeEZRU5abZMwnH
wbLsmtkprVwwtTDkN2YbQPHZrNcuZUopWd6ueOU1zdyiK2yrB8UzMLkx8OmLMk3cMtVs5zFHQeHNeOHjxBTmqOS6TbBA6d/i7tJU2wYQSIxI
tA4pI2RqgELGBtEJIzSwsRlAWhdPLCsSQaUL7c9cb1yU9SiKBxCipuQEHMl4XC2t25Gfye95nseMzuzrl3qgkNUvYQh2yaw5vlNZK5aJcuAJ
E83TpMdw6K8l0hwZ1tnX+dfkRQUp+rDvILHg+ZtmdytESYmfORs0ofeFCijD9TVHEONOiQ9J2UT+qUE87j6ch7QGpDpdWDrEEGT7Jf4U0mX9
m2fx9esioIqsRSL8UU7wwNnnUUL5/Q0+zbbRv9Xqiq57vu7gdjOQBHgG3U1rX76dyzWGFojapiItVZT5T+ufXXevHXfi64FLjYJDz00hWSiC
M4i1CTg+U2UO7Lw196C64XSjGIhxJYs1lM6bCKpJZVERT8IpMEThUFFIIqLEHplJ2yopWu75ST1BJNd1YHjoi2BoBY20XpJYeEo+SmBWO8eb
nWp+SZuSwpC0q9JvKqY9zLXaUyi/aOo4d3xZaMD2W9JxqGYUOY5tr+WlrNG5ZUN9VHZL8LJyct5+fRH4nxE+ke0F+IcoSoP5syaqiIowBzFQ
SYFigFicU7AW2GbZFdhwiAO2EUnLhiJFBRQUUUUxasjRKoGRUMmUKFCEQyAufz0miHc52UO6TvJ2QqXtfPNAfI9JQqUjPSnHIU9pz+07ogdP
mpVMEkC0P3KjBv5hUXo0ZrUWnKwUM4qJiWwOYyD7wsk2Q4nBRBfVhO3n5eLnfWMA8jjARiJoQucwDQPUPXoTgaL2SpioZ4+SWZv3w9zDt5Qr
Dt7vc6NdbJ+5JAsofzQnJHpyzMzw3olxhictsodYTqQZ/0nKlaIM4wep6mTMSnbZlx2ms9eNKinGGJmvFADiCkA5ILC6yncWUO3dyqcKlHJy
cRJWPj4jlb41mjZOQjsHiHICKahKE+ht3YfMSpb/JHx338jsTkj8uk6rVDmKBy/h/U+XiF868e5SGmHs067joi9z6g35iL8mikkkoKUKh8Pe
FA/GQkD5oAdvDPleUmjwUDB4CeyehnBMG3gOnGCmKF9R795vss8CH+eQ93mFiee/j/QU+sJDqcw22b8GTuP57BSOeMKTHRmTkfNjd07HvE+Q
L3ije+D5jDEkGJPB6e3+3ifTqebv3uGIeh34K8H4tDZkJ+QhPo7ayQ6EKIEogDbKZMUSB53vumHV5co50ByJS2pSdSfnosHkwgs+eU5qwLSo
7ZiP7U15P+GBRVi/nZ6VARiBu9WUFRMpXGFmqT+tMF2Yq7LyLs5lYffSzi9Qw8tQ9jlNT8kR8d+jDGFdJUH7f1w5uSWerJ6J40HcUSSup3T9
AdK7ER7uYVnkf2OLESL/gLsGGlYjBgkDRrNWULYgYxfGMEGkH4AvAmt7w99h3h81+YeH8pDl7PkeMwJjbKfZA8ZrFIVmOIGrPTievZknBzL3
Tk209ZwgZJUSb3ZkO7ChjmVIgiwTxSFBigzW3IIxJ2yiQ3QIUmXJEkItAKXuZBohO4l6R1TwX0IV03eL5AXqB6+PLkvpARF+jJA9rQfrIU5v
tzksOzJoXvzPhC31DgWVhoj0kGBFCRHqgjHEOBPMM+giO6ii/yaIIxF34DmTt/k3spUmkJh8+PA6PA84dTWBvxLv8KHvnoi/L2KZKZpNTGRK
q/FBpD8pMUD/blytf0694T6oIwRBRGAIqReZ1E7eflTznofMQRyfCE97A7fQLuL/DjSCCLUor+DYrEOWfnzxvU988hiLf6c2kEydIOWszASB
a88MgLypU/BqzJ759M68rD7zYvq+6yfU9ddHyWcrn4WxhpWB7D4OIB12NEOO7fRJMcTN7OwsQ2GCXlO80TUnOenQHbDmaMzBdMx/mVQITAQW
Izg85N6+0A+n0yZPRNZSHplzKBwtC4vN7RIch3aX3Fh6y/269KXz5Z+rTnaX3jxHjHcFnYJwXU3KW4M4R473jwnlnfK2fj73r54lK0ldwXFs
cJRBw65k+XzvhtyA6CDUg7tw87EZKZINQ9IdBIvIRdksQB4qm+ZvjSoc18alo5Rh++jCCxH7xClsIKBMhMo5b0H2+jkADzFVnvUOMFw1Hhv2
neAaNaEGM1+cul5R3y+lg9ft6igdd7489G9YYLNHJ9AnPsioHHHK55Yvja1O+FPqnyO7mnr7vqm7kkhRuWmWtg2FYrVpYdszPN0FWaSyrgkn
acZQ/1usnDWgrebl1f0TnvpX2we8cInrucra1k+UnO7o9q3kCKmTh5GpF2XotQqSlEu0KW3O52AKzMWkCkKaGlpSIDUmSqhMJlkoZRdiQrer
lYv9pN3D645UznLiIyQHwdCHMMDtCIslkEHPO2nIoIC4hxiBxA4nVZyOThDSoI+PQu7yRhdhQnSTtMgoiE4FF2JnW53Z9HlD1etKH+p6x9OD
cFKahclIk5ZklysahojKV8YVBQiJvRjizOWAaGBbSIvGPkZwihhw7EqGetIHxwQ5RKsip4hj3SnVqAYlcuRy6QJwKb3W3dEd3GUwTjCiO7iC
uuwu6jQhA5cE43ODs4R22Oe65BZXGFF2P5Ia6IfC1NocphoVciIzCgC5EUQdlKwwQlGn5XksmHbxruuO7AuxzsHAsUhKK5ROQg07VYyk/mIE
9Hk7rG04D58sB3w+Nw7IcSkwsY3CY5MrDZ92rjFnKbcL3lciiwtpLuYYRE3ESnc92A6jTGNyNGWbIkkiiAoKDOIcoiiLhRMiiOVQc5yiOR75
bl9LGKPGVikUWDGCkhmXETesxYw07YWeBD1BlFVcX+twcJhFEUUU78Dd1WuIUcmQogscDDnUMJ9WjpMCmUdpLSw6dTC4RxYEVHbZE93Fj7GO
JA9wdoAkNrNygw8CHYi2UOe7pz2eiOO7cxwS3BdJdlMJWMJL1PbSuhHX3WfRXR25jqHn64l5IdCKdxu7zuPjk8vdD23WO+fPbz6J2playM6E
+Mot7o5zifHAIja4HOxDYCgyC4XBCibSs2zeM2YZgFdUwTWswXEK+Pu8RIbjpPhe9n58jwEB7u4dx7rZVyHkJERZ8nbPxk95Oz5k4PQTA1aU
5w45d3WMgJE25OK+PuNrruaM1oVqmTuLZP50+ScsikgOJpUTZwK4UI7THBhEBiNIJxDMLFkBGyKEo4sOCyWII4+jw+xJlfadvmO5jnNcqYF6
MtoPPCp4tEyd+1uE92j4Oxg5D6RatMxBSWYmTwNAzqZmiMq9Uagdr7aBiyhjp4FHMnH+T/bmxpGKNeWsPGjSZbf+N5ZU7XnnLGCy04OQe7x0
XmmwmDal6Z7mZo1MjExrAi6IlQUMSxmD+W/pVzuzOarhjhhRS21G9JRVFVPeOOueOXgRLIpnBpxAkihYTtEIfu7XaLfE+K+9AouFVTWy6zlM
OmSJDk45mIMwc5XLh4OFlxYiTEDDHGWSLJGocm0YViil9MdF36j9D+zTyDkCGw8RDqCH9+wOAAeAeWgT+5T/lRIhMJQxNK0lBAoQJBI5a+79
cfdPsJDHRrTqaKKKSKkiRhgtYDXwnWL27yTrDSUxmJ3RmGJXYDCYReFPUTStCRAFUiP25n2v6M/GfH9nUHR7O57iU1847EIagqA72gpCoFFM
p75jhgdUlEnAeREXTJmirSKadiRRSYNSKYhUjq5hgmkij5+CGQ38Wxuc+jh5or7YDyBhP+95HM5OZlPt7/IZMNHuGyefn4gLAMht+Jeds58b
A0qXkXjbpMKA1sp7bQhtk5Ek7HoQMNz+kOvBCiKlFaFiBFqlQKQBpVKQQomERSakf5eKf4XX3oQwWSFEn6PMPIn/fqf0izqwJQJ1aFbyiplQ
0hSlNCSasCSE5F+GcjSIc0lJkeN4jiE0ULJJUklIETQpBTQwyRZh3apoZmJahI5MpIj8oK3l5GpIG1kcPkFmQV1rUqSDlUY9zXC7BU4rVRO0
5LJINQ5y4EcnHd5PCYd72BV2w1yd3cCKjHdHJhSFdjhCR2HiJp2c8yTtKKucKImQdlNypg5DE6diEyOOe97vJ5uLBIuzkiL0QbqEdBm8dc0M
kYTWqXOHE5mXKtrWNO1ue4gRyrvRbvJrC8ohp1jgXOJymnYk2IdtJw7YncsncHO2kOccIibueJ7PHejhEKnE4VW51w9Y4UQJ8d4dwpn13XOg
K55WOO3cC+7z5V7nuPwd597L3cu5euOE62UMYPbDgDFIkYx6ow0JkqphIpBmIHI18sPowLISHbbS7rmZVGFs70DrM1gW0k+6G/4XiBpt3Tgz
LXMw8AYCYGAwQyIlpgfu6FPaFpYnRARn8QT6soPdB9485PfapDCcZqPhEQzZF3rCGMhniht1JpeWHNyga1SfvSXqzTuB/A8QD5pNE5j/J4vX
1hYePQhJJOnGb9rtia89JuPFD62DsuanNx2Q1VenMifdPqJLjB+Qh8qikoc2xD+rvANPfPPRTHFORZ2SeZ5/Ppb4usD5JcuFtSlNGpo+dVya
pcjsu4VEowqFc1cNpw3vl1Tl2YZrc1uGDRCobQ21S0qV0aMMxG427FiS6vz/5vvQ9oQP8yAgjGSCFSRmAqTFNehAeFPmRH4Uq0DrGJ1EbZEC
x8DDt+/+39PvmDyH1nslk/O0HPdm0Pf8MFDGOz8coqCiYbkc/IPyvgrwyQwGVLzRma/auYw/e/DiAJ63eBDnw7c7iTkhjEzAohmrMyaT9wB1
Tac5f0DC6GQ0z+IOQ9eYAxKKv7+iIJ+cAuk3yH53sAPHu0HZF9ZaMAxFmavq+SGnclApDYNrKFqh+mY+2Mmm3iGrTxPv0A56xT0CkUtNESqR
BRBD3h0TpyyPdZW7KXPED8R9wp72hRsrUViCKRRUYiLLbVFEUBZ97f3NEQVWLpqlkrURKiqEUzalwsOcMjTNDZRsokhLDhpZVs2VQIGIUVbJ
C1NUUx+0/hoQOwQ7wAPTr2zsZmJSlERQsUxadWvM+Iikde8n9r3xBE/H0bnCltmOyJwz11NcPzYTcdb8Jo3NZftJ0EVYSHznPuw43NHTNKxY
tTDGrDFypvtwNGff71t0nWINKnOYzeiGn9vcIWQyRgfn3SIfQ2aT32Hrmt8GjrxzQYz7v3EhvnE08WVTNHSTGKKJDTOEZaHCYXLOhc6EgcpE
si4kzaEGoV2QUCTGaEXDkRUXKOnMFJDhZFlBFBBFcoOTI5XohR4gdacucqqCo5yLUpkRBQUwoKZcqgquciCgmQTuuSbTUTJpwiLknFMCORQm
QVHC7KqCVGRMKoCg5BFENM1EUSxqcigiIq1JlTBLmtpEQRJkVVEVRXCKlVTVTMQRLURQ2SYFFGtY6hYmZkkqiiIWnMxlogHIs02QkwoZdlBz
oOglBHqAT6gkUEcuFVR8llRT3uLl1Es6KkrOkFScR0BkoZxlDo9hD5smO3DDZ+HpCbcZkPG/uAnZ6e4qcOKEKUDylAf4k0g6PPOvf+zNZHbT
y08sGPsiSShGxDESkrQIv1RMBQNB9/XSmoQfgK/smgmIYRiopCmYapKBRZJqA+0NK+3z9Z8bxTpeHnY/cHWiaamYklKaAaX0ceHKDcHqkMkw
IWIOUHfxgOQ3GQBPjb4tAQ5BBURpioFiANZiSSmrFxMImna2iNZOS7BYjJnrq3GTf5Qx/DvTagH6oGlapRpCYOX390HLwtSeTfrbcxn9nd0b
Y+wSc/Ek7DZITcIEIY0EQhVKYgHJA9q6B9d8s8nkE7bI3dA/w9X7XkCykHdAfPp0wjxhzuw+78OBPaAH9sVEVRTEoENASEwqUI56BD1Aifl4
HgGgIKIKgICQoAbyxyQlHQGAoUJWaMTD1sR1waB2wgoJhUdgRyVAMi0CBKJhBkFAUoNfPv8vv4XmqHKACGVBWkHmEgjkqjTMCKUAlIZCDilC
wC5TTDnIVhwd3DgXcsW0zURFJNMMYuBylAfbfWLD22kCHFB/XCcHcqfTBND/NAnBCQRAkQZIZ03JuTPeL5WfuWIaJ+hTWUPBD8KYaVKJhRCJ
BKKQQB7fE9cRrRw8ztmS58cPc+zkCBgPuRAE9YouoH24P2In4MH+DRFHj9PE8MT2wnl5M4GTk/IPe1Ygp+HRZUWWlJ34/yQ3oxCls4JfutVg
fbzgB3m/3nB5ULhTnriDnOSqOSQ0KOeqTE7uBiyWrpMiWlr897EWMGaTjlcSWKJFVQWjDpAUr/bZSeWbzL/l13u6t8GEKwIskRSRqKViE9b3
gHfqSN9cMpxPbclmTUYKOrUWGnzZ4EDbDwwO2E9myQKhu+JRAFIVhVSlTjlBj4ZVu5hvZsyB4u973NXYjkN6NJxlTQ6y+ob5NB0JMdiQtlHW
PNZrpAMVa7yacDghyThKhn+24rIgib+uwg/EVPeD9KPXgYYYJ8ogDMf44rn7FwkQlQYAWZVQKQEaAUKaSD5IBoA/BDEE5Km0GEgdi8oJJShK
UIkmlAZllloKiYlSSiqQpWKIaaoIiKUSgGkJFaUomESigaWlRc2gYLib1qqDUWE7FcnZDcwhQR81Cq+ZcetDw+6OIlEnzjnnndrJ4x0gnis+
SU6IEXk7iBXc23kCAFMOTZ86ye5s0pzko5TtCyso9Rl6hyubuDjmVwnIYtwWNyPWJHu4XACgPnT5IRQRFRcu3OJUyoqHZCBAFAGtjnseIGQg
5Mc+9WeHCILurH83k95I+et4WpBQ8xwWBw8nbdijDidhGzjc7cJjnUEdbRv2e95n0hzwxnAikyd8jgB8e47KO5y7eeVD2drzd7vHjxZGIQMQ
ZDFtUUMgoAaQRM2ckdG5KAN8cJUg0CU0EgiBNUUQtM1Ii0TVhGTRmYEFAsUQTQoTCGRkqpUDNFABMv/rAJkjqTCopy4zxWQsKRlTshyovC6t
CayiI5klnKOiIs4Sw2zAEVNLDIFLRQkVFKUFJFQiTKFIRIQSDSpQL/KAyGneYpRQySBKBmJj+rNacaJpJBlOcSDggmESk1DvYGy2LQ0g7IKC
gDKkKQEKSkcgXFFg8/s8/4hgHL6LsCP3AAkQhNHJ9/mXxp1qPhUe/MQ4N1kaX+eluk2WWfvTgow6QNu2dPSHP3bOjvZxOCmwsn9icZ/HRZTf
9M32jhbbw5ADuaG24XFrWrW1Dl3o9dXn9Vp/F0KnlPzIX+zmXf+VA6MDTAURBUUXm5ZrKIKeiKe8U+CyBT7RgfsGfiSfFrwRUf5CPeiTC4JP
IPCEJmQyBg4kxCCCBK5BMvNaNjLraEmXhcs7zIcHoudAcvS4NSmVOVRIxainCHAkchiW1gNJRasdQxNDEIphALEo0qGSuSIBk4NNkNWrDISs
IYgCOSlT65r9bmYsj32Lwa//lMuMGJDN6xQQn0Zh8wbNOYMfojqUn9ZSTN7WgPdRqdKMIcfRlfofvDsTkAQzA0DaxikzNrTiohSZGJIZ2Rto
gwgVtCiPXqmc3uRtdvoc1V1D5dTI6u47DpRVD3ViULbFFhxOCb1LoEd4yxMypyQRWONnRLAznDKWQya4tA/OIYZxh4VwGq6SJ9SLMMu16mnY
lAXxeGsQjhA7aBBiOizHCTPSQqRhYkt5M2gTPWe6vo7RRHF8+uPzsI9CTse7+bomAcWMMhEBsL4MQWh6905qgNq8HLf+z6mmfMd3ThoQsRAZ
WLJxR6b2cWgM0M54KlFIAWT34ZoEBQd2ze0wDRJRyrqSNHL069GTpCftwXd2bfyY/DXrNTKvT9Hzis4Qe59SNH2RmYxygNtUsJI2McHYUgSd
ekER9Rq/U+GdqLn4pkGUSEnb1ULXo80gRxIWehTfP7RSF1Wt+5mATw15DO5jtU7ep9n45U5PPaYRe9uM2p7HS+J1aA2qxtvXS0bTnjLKhBjZ
Ea+r2uIAjRZUV4uJQ0UTLFMmYMe/jtthGUWBxCwSJgIkStmmFNIS7I8lCcUYN/DEWKk78pla2me+9/b3ce54tT5fcexI63S8n1xvrIVrDMx1
Y1BpSEQNAxxMYfioosDETvbZZlgsFT6rg5ec0JMtDan4qo6l0Z+ErPCbQvHI73fs7Jt6vywsIGNa9OJPEl33NmkPCEj52oFekOj4T5T2syZr
lyaXTVHoviGh0h3XBq7lWCT4hXXPM3dnw4YomJ6TJP3tuPdz9q4dVhPJx+uP1TKPnqWEbzM9cEzVsxnq7BGvi+vjYYPJYRd6DgsDT9YroY+9
JVUPQn03tRsjZ0dB7CaGDrqvYqwrWtIfBjD2KTgwh9uubrhHWXrqlHCVCJGy18fN26Ps0c8vJBVmx6O6puK+UPt43QsnO240iQiIQPZYOpVm
BPvyi56buShQnWtTMxydoeiNfbJFFgWN72TSGsus21unwJ3o/ZIjkiacgOnLA3LBJuCp2m9GtK1+KR9PnJ1CJ8ZyVOs2XBed5Mf5Vk/STtIE
I8WSI01RZL4xIINFeq7+fKixRzS+mfLmDtIhYGPUhSp1odyItAqKBRPJdSgezLSlviiFxQBXzVdZb8S4hXWzl9C0MKv7KxIyPXp78VG4lDPX
enjJ6HjG+776+9i/jbMPYRLB15K+8yajpIDDNtFisrsGJE2aaBl4gUYbZpAmcTz/ROMi1d6UqNRgScPglWfVZBon56EjKHAYswyjOknA3QT9
XFiY9Fl0VSjfjrfV4tQ5PDcldYzclX2JAJdDLE/kk6Gbkno5XztHSrr2e5uilJZaUEQEJYl2W2spSGVmrDe1XHLae1KizdX1jJTGKUNQpgE0
ItGOLzk5JoQooaAiRd78TNoMhN1sIpuqnjgabPdGWoLDQIqNSCrXIwquQlivCiltpXFZHTqZErRddID3epnREoxmozk9Z8g4fXpksG7I9P4o
K+O4nD0Rhnor3fk5U1IQ1KICHLSYV+dT1d7O9+shkENCqZ6lMMmZroxRINGg01eufgpg/KHV/HkgjpeVEaRfRkis28tRpsHAM9LzEyJ4qtIj
Qq7iTgXijZITiqwalApA3ZbvpqL66AMgccmDEmgrO4o5lI0GV0vFg8SShPo8eFPSV7b08N6zddqvKaOPjkNZ2/nSEboae+DuBQQsKN2ud9t3
kbkDdQaCY3CopsbVnVS+9FR61OASNtFS7oFxR1Fyik5eRI2DFsNoEFkMUvOwo7QQ5xDNflaocMQ7sVQxx9KzFgewH8Q9HD90vXB8pkdkL3UR
rOqOdwFqex9L7/mhvteFmyoft/BAG4bQyfelo0UV1ckFZ4pdLRLjlukPcSZ3A4LIUAUpzQwJQsycs+GuPQIb9MM2AOw8JDlue5NEHuHGmTnr
Woa6k2GYE+MyQpN+MNOhADucukNMoJM+mnNSmz5sMybQkw+ONk2wfHiQJly3gaz6VqsdX0YLeJxmBodomWsagctub51m221Ho8SM+nuyELJK
mNXdRGcT1quzk3vK5KxCiPZnLfzoD8g+RozkxteRJM7BY6bElPjGGlBdRhbVww1BGDplUJst5XQKYKGRSLLocEBGdNIIMgE+LouBRheAwujb
gLWYHW7d15F9byR6uzGCTflo8SWSMAORQirpQoIyNynze8uujwaNifPO9DOkQQuzQL1mtR0GHoGZF0oPtyJCh/LRuSkSCDftQHEM7l6C2PWg
K1pF/KepAYDaBFEk7nndMXNsMdDB9SqAoEFsilvQr4UDi4ta65WRpkfG9bn1fGAgMUIdlDDB3KcSHU6pmgTKQsoBpTL3whJqRBEBZloW1dul
MLqQkNvCSjPziHUTySupFeeVu78Wbi3EB87WV0Q4yUfbmqizfJoz8pUKqGOoQHXcxFg75B2+haGujpNkaJ23Ebl4ObuPLQBxIJYPYPivw+u8
BMdFXqbmh6SI6RJJvfNsijBajwoe0EfttQ+JDQz46YwkZ7LfpTXbpC6RBF+lrdhnWtKVsc68FZiqCzZ7ofZ7MWRzYskGDBMEGRZt8wzf1Q16
0u0wxe7s1vFGHd593EbRl31PboFmkWB1lGpEJm1Xz6sYNIhd/DDkaB8HTcUQiHFHRHo1NC5BE+qQNTUkSmIIElpMvs+B2LC7NWezokX83eEn
5wTZBBI+5pj5Y2HcEggFOS/flfBoT6Z7xbDpRiekl2jYu9bKHN8rJym6swUZY0ehckHk8WTT7Hun0ttUu58ck1LHSRJI1rQvFu/gF6dTfwtJ
VkadkMo5sNNeVVV0ZuXRHRAr6VnvPifrJsCTr0VTY9TEin7KnvgKzFFVwokUEX59r77l7POd3L51GpRMp35SlURWkhMYWTbfnK0Mjw3Dw0tU
HIVQTBozxOR0e+whsb2zhChafDXiq9GpGJrry3NNI4n80qCVNFgMFUY1XpB+WJnHDJOH7zjHVZMV18OiX0XKivq0hiN3UZN8XW4d+LQ+IUCC
drWmoqgJI5BwFDjfJIFer5W9RZFaSOsJHl65ayQx9okaFBHSsIWwo9qJIdAqdM/RHhfxzHr06EmQKI8rv18ZM+m61sF+m/Tfo36UIGyQW0Jt
dnY7jmhyuStlDrsXgrrxRuxB1em2LQkwhRZ+rmIZSJg00QGR3nzs+QgY104ZkXVtuBZNTXWzNaMU56uabIcLjnpJ72Qup6U38TfysNT0azok
67nXODltpywsBj2a6eKeoLkgEIloGBLk2iXopJEnXa66UCLYk7Ag0ptD4iKE6IQ8+yXp3OGyZPtCdcQsWx3QUezL5oShOlg1xFK7h/MOYjDE
WcyZrOKIssjtBrzQnQKQ9jcGSXW+96NaSlv4Pqn8jtzMzV+NLsFaAqQLjDIFmtkEcCBA0B0Ep0ezq4JHoEKYXYaTNGg12SBR+ecfo+Kne79m
KidkFE+vgseMr0SSDHgqrQmE7rfZ05NkdGhe2VBGCmh5lEVHVgV3xDDVhhi2y2JwgMMtBmPkkxZGiNRvVa2GK3lx0Yj8vMdr2GR8Vyhy4Z65
6mOAihBCBVwbnGEBu4CuqJ98FC51yAzIka7KA2DBPNoWM1AlvlDOyTvXrY7OXSgoErghehqz857zEwvEgOdmeV5qmF1qeYKFiUosgienkjjR
+Os8+jr7EaXM3qx2SQTodoqgZ6qYWJEcmwy0nBJHxuHC2HEig86jrnQ0BOowaQCMQiSSSVNpqIF6Ewd943gCuwq1bZd6aNRp6tLMqd66v3pP
F6l+u/XVexeyns0FwioZ7Hkg2p3LZX0vRrdtTjqOkNEdjra0p5tCjclSQMOYj52OGCjtqaZMHO+811mHaeU2j47zGQ3OyW2R7fTOMNsFuzNW
zE1RwwtqWeMrkumuFZsOYp0ucD0Z16a6dW91dhRDPVuU+WV6tla0zLvXlJpE0nFXuV1KNzLs8LNTYMS5sFREuGydISWPjW2Kap2tu3UTaDf2
DDFoEwgQSMIBvHzWepQORS/d3G8ltSlCJmJclYuc0cyim5h5kpFltEvwj0cDXs+8HdiSRMob0mR0SYv5kOGZadoMHqVWkEaOjRYJMdTbh9qT
JGzG9Vmhffuue+dWubPGCWejEEgesbkWoY5lSPAbJaZClNoDDBWfM5VDNUJPqqItVWurcaI8LQ1k6NDu0H7PhfSIPssnpeGGQOiUr6mR3TIs
kGSaMtpYQ8FJhFEfEoa5TrAw4C0tG0i0APWkAZQBJ3ryRJGz0SN3UlyMEyfR6sIE7PXWFxbQ4CiPZ6a277073kbQQ63b0c6ohgn4AkeOOzm+
3PWTzlibGRU9SKYPpRJ8my+5bIP362LquS51QbRvU11YyZxSEaLMmMageZHhrNawbvsVJ4ClNtwbJOmemGWVZRJBvqXkpENK+IDXWw+jvNdS
JMCRSiuIWqGTd5QpvLDkKCSTsq9VMu1SWBqzYN7lk+tJnRSxhF+kJMyo2RJjhVHj+SNkVW/meyOqXDD1PDJaRA9JD0p1I8aWzu613l1wuZ8T
gMyYJ6a40+KKUoMnU18zw3W30T3bvFMomD7XwcOYFvtKlQ7lDyq79Xc4C/UuMMIot436QkMID4PhG+uMRhgYQNb3m6NIKhJ/1hRqqKTSS5tq
jJRbiZrtJF2dNT5zm9Nkp4gaQ0QaUXpgfM3pL23F5LhCQbnThzUzdgFqVaZT3uCpvN8BDMKAfcY4uHGnUZhAYLUYXRDOpqIgNsIgxloLM7sE
zmGsKr5YbdaPrL6b4a/KH24jSj9DF1+fqRw8MRw74V63rnoTdvFAZUqjaCGEBik1u1Y3v51HXFEaIep9SCKlys6rhAuzAdSLHYqBmJwCjljd
TIkqUq7pyhdSvl8DY+eqiurc6zE0UqMKcmYPNG9zRteBfOtZdhmeTXMvcSnrhQ7idjcbFH2tUZdKJIkwT8QJ7sTXaHqenAKAQoGL8KiM4hb2
q+1d7UVXuYC8FMHZi+TwFgECeltzae3WqYIeHOpVJKk2/cN8d4S/Z2nVGiATRGVFyOzhL7fmKTXcR7U8Veu2yYIIwu8NY9BcA95alz1lO075
oMEvmlTs0BtCRyngRBjZiBozG/EQKsW72w+BTc5PxrCXgAwySdSMTG6C64h3sVW+WQa222u8l86UbaojLYmYOllaQZJMRcHZGhi9twHNS+ws
lmXFqFtwxBIIMNQbc8QDvssb0kREiBrRd96OnJGlTFl5iDMEiATsshEOQuPeGQGZTDigYG2FIJOiLt36N2SbZbBobjns2TWTsjBlk79CHABB
uIK0Z2APS0b8tiaMQoBA4ywScKpqqUOGfHZmaaktJuF2lPrakUF251TwgI5liC1+S4RmkLRFLsH1CGgaG5baTWtZlG8yNkMtKjchBWEQRWrz
aWrDRROFuE22WcqdrX4U1zGIIGbfGpv5pu9Z0NYM1ZsHM1l71uTRNJFuMDCNKYFNYYZNe2ySO19x9wBdDdce8VVRd3T4RN007aIXpB4UPH9/
as6HmB8P5F+9040YXaXPSDnF5Pj4fClg9H3SMYfZ+8y4tdbnqUQ+FgbMIxyLhfjgotaW9fZjRwjFvTMgJBd8rbSjDey4NJUZXjm6MddsuHY2
pGZwzLRbaOlda6ydX1K/BoYZHJQ9Sdht83ckgis1k6pHuFnSznw95icEt6X1WXCpHR/JjHSK0VPnS5aHZR0vtp/f6+roXgC9F+Ue6VieJAjX
tDgnj7IagoAAjEbCILk8pQ+20hAoyAK2wK7LEnYkg1KRqUfQ8YekB4/QHXY0YtEUIS+59jH5hDQBKgWegL08tIEAMJNlCdl5kJOdOBgCHSTg
9SHkom9cKd7kLDwO93tLooaXmYcBQVgx4wvZCnDUFDSuaoVzAqnrTIcp8FkBCjBSFMbKDppJRUzsvnKGhOhgHJMqrCeSjs2My63Mkj6micet
hxO7CQsgfw2F71MwN7rHJcTQfTQmSj65pi/W6cTkSkOCvX0q3yQtRl+YdGTewrC9lxfHWQm/Pvs+O8IbEYg8z3eWs+6O1MkCjomVEWYWigek
SjthYjO2oZvF+b1hv7fdnz4nvnqGTZNFChoR0LSjDKeshmecmSd606NWvT3hg+zUk6wDMboA61NaN4ZbKm2ZDfYWHIKh3Nv6N6r45bi6CKSE
G5XVqaCzBk1rRI4ZSjbVjcArmr+Xfr45650idpZXWUPXMxRFBIoCIiHnlhhdLBITiVzzumjJuWGE1USUSUixEkUDmUmebC6slfjVmRFgDvdw
oysQRVHVmZRNc+bjXrWvrUm+Zg2kerLCG5Aw5Dek7odnxnXZ4p9nivC6ZbtiYpDokES5pgbkVOr2GT6tMaKREI97TSowEwpSJdCW0UoOUIjT
qamXIuCe0NMJ6t4XT1B1IKc9S9J8Pjhpk5onmFBJQYHOLhmlxiIYB8IFA8t9T+Gq9P8SBokB2fR1apydDqh0gaCFecVYPVQ556VMTLJss2iK
XnV5NoUmPVMSVdMgdIbps0NjA4mMMc3LogwQPeQNVJBRC9KOVMPg7iXMyUUcqcFbrpUzA17gSNAXMbBzYA0rGMUCaxYTWcJLWvvLj2OLrW3J
FTLEIJAKy2EErtwkiHaGzME3dWyRVSyOpckHm0jtY+6UaOEc2oewVviYOSi13gyTJPefE78uBmkBwwFKVlUDd+/R5QnZ831XCN8UKiegfiY0
ROK+/b1dHmoveFxv3JJaA3OmHVwAAJBgQEGD5A2w4n2IY9IHnrXnrWuyXrZy8h5EzJwjwiZqZoVfpUMA9XYeHQDPipQqAP/khERA+/9caDJF
96hdtojscYv39lGxkUGCFcz5Lta+1r2lLuSYZiTUy41UkAkTO30lFVurkZV7vKkYruBD5ts4ozY0buaJUxZAc3uQ57aFRLf2nqtwRRFpeasM
VdlsAgODpBnKQR0Yw9NEGL627EiMLgTZWSgiAiTdZMyRaUcIByjqJomQSEJaFpRUrybaoPw89sdfr+I73Ub4lJeHPqb+VtyMY+Hwwx2+Mk8e
jNuzb0m8oxmO/JrB0wzLv4br4s5wrBR3GNgy0jxpWVixeIYgIntlZNKHE9fdoyeEojE6xEs8MEiAvelFA7JsWtTfigUY/EHPNerDK73zVAg2
Txu0iMMDdhyxlDQ2BQeQlhlhDrAuyGeqkyQTMaS0YVoeiNHKXhC0CHmOPVqCmk9JFOFpnzZdjfSuDUJh8Yl/gqgetQokx6olGPD26JDGBjGg
QpjHndOrTz1rNjzw89Adkw3tFeduqd2OIFnjbCaDPhwjhNhQl9toSSQQ+V4PmnGOCSOnhibnkq6LJiru+Xhjp/1tpSDiYsMi9tbKDrKSAnn4
9LoazXrpAfDXWU+PnD1ODh62lU7SkgfSBBv2Pp4YwN5Xx28pKy+9bE0sLHCyyIzash8th6RIPPxM9BLX37/Ga9nBr0Wx9dyyJIQIohQ02SKO
vPC4d5pefF/RukcOd9iqNeuFBjJSj9mt/Z+uet7DI054JZp5ImUgQRRPwhHLo1p9/Lvd9x67ICgnfS9Y+cVkVzlSF8qaVZfu51Y36KZA3daz
uJIgdZ6lIgjZjQT6ga2nfNet5PFs5313rw0c8QUaHFFM1LuSgqDQJdFViyQAZBXN7DZDTf29tA8hkLvzUm7pzqzYY7CQZzCgLCglSUyukKka
kEWOBAj45UhRfxg6FjbdKEQQQfsqfTIuWf40BloSbFhfe/V/tDuBUo2Ap13y5qRijhyn34NfORpjo8M7SmcQfkhD72hg7PU61emip3QPU1Is
/2Rnjsc01lr5mfDL5ZiekEiW2TUUW06lserZIsUunnTqdILy0GFH2SBaGfno4O3mEZ15d1eByND3Onhj2ssSQ+ASG08zoa4qGGIe59c6HocG
g4CPY1CoeQ4HU9k6iawmeXPEuam1J3OAbn3ToY8EGPB2AKWsSBg5Js2hvanMqLAkRIigY2H6MAg2q+3Sv5uZ4QyD7MYxRHXaFDe5s1QvcyMo
NsjZhmTOlQMRJqkkzvZ294esD/WKwVYiCqHH9n19d4YYffczqm1Ot+BwDLEyTy5aq1o1OYoe/bAzNZT5IWZYVmjfcfZ1IRTZKuvgHYiYqLD/
bwdebiBkn5ZgBq9K9R5qho3H45f5lPhxdAgbNSmM0aKOG8hkVDEYxsv9rWGbxHkHk2G59hS6ocQRo1Cv2JUWLONuhyps0f5XD44vDlNCFvZq
YeA6NwHzaYfRDL2dJkA6OFP+tHl96NZRyl0zn9th2mhNpwtVNbSHEd75JwqRggzXuwzjRtfFg5LnP82j6oHEBlJHUKCgprsgQOQC46UKlwem
sDyAgw4/xZ+Dmr+g0CTpl3qnOUzLjO0rWb4PgdNvRwIMBSQSVS1rDYyUoshiDmYDaZhYFQDt870K6GzWTmnmtcdZKW2KhiSXCrXBMQ3b06cf
mXrnByiFFyEi4+6weXmXldlPDgsmesaWcH574nvNIjlMTiRV+dbSd6e0Lx+IsHyu78d73rY+eZrJ60i13iPb6VwX4EPDlpShZ2YYZfBlkVGb
g97/hqaVi49LOSgACwgQTJwl44KnmqsXeXLoacW6MxDrp3i9ENoTbDU6ZxHWzunno7ZJ4VyQhq4sQ681nRhg68vILxMFgz1E0ZE4/p/Hvb2e
Dla7K5FRyiKUFHaEy1PKT3xuKqlwsIHGWHbIep2NYCKnI1AFbwLVSKc8vIf7NPY7uO6iSSiUBEH155R20h9pwIJ0oeerc73aMnW8aTIcMjpa
RNyJBNthv3a5QaFBAjGCvCUwt9hN2RRfiXWfH49Mhv2VhwqIvirZY+M/cONtr6crD4Zkjbvmlkwhspe53SZB2U8KJxPPo25xU8315O3ZvcKD
Fh9UpHsLphil3mLt3vWhRBgchmENnC+hnR+rvgxZPJuAbI87O3k0yTuR90PBihWBU757yJA86bEUEG1GCakAOWI/zGQAFeaDdhQgXME57ZuX
19g+M+ErBiIlvsYsLiUSFGbXRm0xypqIKJmiqimIKJ0KKl6OQUwOQRw9Q9xxzooDJOXk9aInWGdHzRpXVtLFNHtQ3E3Wjd5EPfVgXJDYjFFV
gimJQHGsEiKrJiaduh+rVnNElN8P7eW+Heuhs+QeZj9rwADzhVyAI6y7A5OdmiQKQbb+nzx71LC6d/fTyWa3rtXG5FhGViyE/te5tOFtsG2t
V3kww0m8d5kRZpX2hiHGiIyVGtlYdJWD+BTQ9aXs1oi9jWTQgMV4yTM3kDEMYKsFVZ1yhiQeku9Zi66oFyhveZjMcyxTBDBIM02ae8KJq3Vr
A26czu4LJ1vq5KsLlBWiVfEuxJzrYVC5TWUNOy1E3suDNmrDHHN3Q6iUSiabMGokpTy8Yyvmno+emPbY+zYtAYaFPzIVgkTr7Ngdxlgd05fT
j2xgoT4dOhbCBaLKahqBx9ss388gQE/QNH8LS4HKorhLFC6HNkqSCG6tqwWwK6d711om0PfV8/pD6kNaTwTbOZ4RjHuIVmXZMbsCt7w2aLbr
NN0Xm8BNQf3gBuxkWCz7D1HHEiyZgElcqo9YTSw+vbv4/dyw6CXTYOPleiap4gumDuXRPuvocy8wfAFfYZBNVExMBHpQ5B1rx7vZBs9hxYbb
8AY/gJsxbQInt+7y2oo0CD5u3+d4C5ax+aUWcqG6yQDEJw1rQlnr93nN1nTZySwYkVGPRhm7ek2wOcsn9LJCfck6N8bhgxGEr20U1c7oVP7j
3899cMZioJx1JSioNcS78bJho1gYJbmcG/j6mH5x/YCLQI59PbjNKEOSvRxxh6fTNs0op7Kfi7SdThRMb8nW9GrM3lFs7zQsg6W0PutBPynM
MGd5vIE4w/xvo83jtk7GFxpWCkB6GUMWdvdnxdq9CNcYvdPMg3Hl9nn5WT9myWgcofSbm55j+RrYZdaMwdKuCRJlUSlrJlrhvG6GNo5YZWX1
6+xnZzZ9h3qGG/m8JCT9U/Ggfxmg5OPf3akqv7TVxrs/O99X59yfotgVbh/GOSWt9cU7fGz3wnmTEid58ThkA88vF1XDh8YLIl+PraBUoceJ
J4GDOz78asoWNMOwAnY9ypbViUqMJUkrGJYolnHwgEhvs7+VqVrKe/xwqyvsxLzV1OPEGCEFDYfYxiyKJTSaakxmMy0aNPhe7Db1Wn68NJDP
95lMYWJ4PB51Q7PCLlp10biKiw1baa1mGazCqxYrt3+77gn/RykAO73YQmLOpQDTq222266IfThQ5xfuoRflIfL/N2fNRKlfGP1lFnNYQ07p
cr+DmyAofZu9DSCIZlIGwGrHTYtiTw7qWpMtNJMT/zEA/OTN/vvZs3J95caBgHZUD85l4PAommCCG45cf1FGNVhfQZzk6BCHI+ZgazEPb6hR
Y79K6/Fw1AnWKdEA6gxqUdQEkhk5HbZTcdFCnkfKrEb/MnJPW0s15+7cA6Q94AneQAHplpRPsgQB8IAUKoBTsck8BT5ftTxiYqXNndBfsDEm
rRkPmyeia8b8DhlPkBt9J1LDgvGiPxc4usJ4ORShhu1fqFPvwuuq3oIZ0JU/Ns4iMz9M6EV3NiMizBl/py97EoYz5ieWG/FmyIIgqyZZTXxN
ZrKHbMGPG/o8/nQ3U9g7YdU8g/A7YcpA6+xsZ8wnSTfOlnyJmByMbYoLJiQ+74/Y4QJrj5/GhqBl8MNtM8XNIHFim4Y5WFZU8SdIGJnayIyP
xhJClTrZjha1aJQKAnAI5NgQ5wq7nCm7DpKQfxElZlpRUD9P300sAZqDx9OnZPOTqldeeeqcw8jmthajYEOiWZKWYMBoYdJg0GkU0ul0Rr5h
5HBvRGMK5ziSXeu40Ki4UOR6B79vXOLwyklzH8n3YH3cDz9dPEPpaf2/i981svxDlO0MFJFuQ67hjgTqVPr13u6rctUQ9153k7juET3rcL58
Pij3UIgvEivnjpGOeO++Lu8+PjvnOL5paqdnJCNY+AO+AvvUd59cQpy+8ceX3Md9RmtVwKrJEGym02MN7s2lcFoYOXmUQu2wndQpm7ufPV2f
J46G0LbDG6uW20cZWZZ1q9cm2ZyOCfefp3nnj3l7rddx7uO9OZOZU5Q6VyCvz3nwtLVSty1vFg973LNczJx0KmtazARAXGsXW9c1s3XNanPy
H1z6pqllUZUVirUlEnxbt7HtDhTH15t1lABcZWWV4XLaatYjjpOTVmm7tmFjxKPGvXDC4ySbvg5d5y2cfHs88k5yXd10VJ0rNO5uWlEnDVji
PiXfD4R49Tubnd3y94a1TlvHaeYXjruW45cVXSvXG68871i859bnp5AuSvXevbmN4tdlzFQbnC40HQcj0h1kLXU0c7kUdjrd83o9e8XPj2Vd
mIF7p4hoaEqKa5COKfTHnlV3exogotYDhEMw0ElDDQEAqfLSguyPCWdhccnwQfRud5MJumE+OOPkD5I6tc8qSZQp3mtObUf43Gw4jimQ2Rpm
g1Gl7tK4Z7r6+YDa63Dg3dxxmOHJrUgaszVDaYjjmi6m7RfuS8RbFmF2StOItOklX6SfqC+nu25+Ivx3fPefCKgiCzyIyMXNCUnHPNwcJZVF
wEfg4sds6MRt4g7HaNCZYBy5ULFiES2iymScIZLGIIRgq71gY62f1eSnqiwAptn0/QrMTBVmUOViFRKX5siJ7NnJZfXqyzyb68chOEVJDF8b
vJQyQcduB3z1ensJg1+9k4jJOkFNWui2r3PdRpTc33D3zdJC+2vwn9k49fo01u63E4UZiH+UwxMFQ7EYJMv8cucmLDtIuPqTqa8n7zc7dn+K
CSh4nOuftczhyEUMk80wtNas/ju6Ttcl2XM1gFA/CEehIb8dGdfhA/XqzSHNnodEDTsGPeqYpLbu1UfN7OHXYbPSmgRJ5d5dxk8hIOy3bc1O
1nlOYa3WP4MDpJRuhrNu8mslQeUlVREWNTx4m/GqueJnNUilEh1D5nl77PplDLKYhiMEiKkxMji/ofDy4s9B6Zzy6RtqpczMZFBTDy9XsRQn
ZwTE0j9FMMoHksBnTEpMLWYvpuusNyFHSIvXdIOKI5SvJfTYGupzKPLRWefGMokpkiQdFCdFzLSKTFIqKi1ffzuhawv80L5bzjmAg4/Dc5nf
x6ev2Imfx4B5nMUWTswm0k/wlgiiCRuAHqL13ih+nF0hsOyBJW5vI9Zy9tYJ393DOPIJScE9S30c40WAage7XpUPToPRwvBd3jjKUcIrkICQ
60kDn0s9zXC1iXBskhiEoQFijLLAUy1ASmQC4BVARIIqbjMRlodeOGeHnNq292UTafK+GL0g8BQCUHxL2y+Zf0VdvFH9Vp8Y8/VyOhPYO/pY
P1aVrEWDlKyOXEiaprL/Tj3k9JyKArnKvFYd8ooqsk+rnDd3KCquyiSL5D3jLktgorRX2c/b0X8IG4Enb1ATwutyQJ5Q38tVOslPnZR4S+9B
Ge7N8MZKa1nwPpmgfpAvMnn3uKSqMCfXkKhEHoTuzCRSEnNpgoWTZQ2mt3/Q7Ybm+e3UxlZ0c4YaqHyFnif2j634v78t/tsK4HRsuWqfVL2p
s4Ifd46nDX29/zEXwgWImrKMkoBZKIoiqohFvacwoL2vHU+2TgGkPsnA9uuE6HK8eNDeH6gfP7hGJA336rqBnf1Dle2EPynWnDFjD7bT4Wfv
xPj02Y++CY1qmfvW7gMCB/kYr/EZbRONAA6f9VbpZRoWMkfSGLTCOGGYi6cWDKBPY1MhXTgr43QKwrDbpKzpDXOsoq40tl7z28qJoLdbDUUQ
2ECKOHyZMa7VCRtBk0D3g2jFR4d0T+qM61rzvbi0fSTTGc6yIJgniEvfCg6bgmiNkCgRObsYTQYi5DMhCwvKHGRZNSMJrLd+HA0OTBkGYH6g
hAHY351oe9801JYnFs0RhRNUhMowQR2gFc5V0G60xJMMz2hqBsKJMUYk8tYPhmbvU7QN4HBqFSodC5fPeYpJAJQDUYlELtDRBO4MCvFJjnBr
FIXEfKcfoYokwCuPv0EjeuMzPqRJ3VQwiCbME5pKa1aOJmFTZmGRl2N3raZw1IsAyEAgF3jDSXdsnFGEJ6ftwgCRqTjA3vIDIEB6vTFBOs90
IHSRB8QRtSNIHKEpBeUD/hGwlbyNvjt5/ll9+CeqL7zvKFNV2UqV0hWBpMYYMMiMYDEBxoZj4yz47+w4a2T5a+DRxos9sLh/1nrdAkUZ9LzS
jwhjpDoeII62qInboPiykOJpgXNuzvyqa5seX7aGsvrWoETVoQeeaWeazoAgkkswiSdYKxVA3ZTqUkUGJcNlzPCpmXFCoESyCaJ4ht3qfCJI
0lrlqhKFCVlREAikWxUpgiJA03/9d+jc4LmWRKJLctSUhEQ0EYWtmYYGGLvKEggTbSwtAvV2CGBIYRMeda4Z/BwiASGY0RALUaA15v1ZNvuG
8Pm6cBUSKExJDfKoQ4t4gJIuVUoENBuQGD6YkZUXYgCYrKDTmurUXJgVElgkdeK56FaVC77YnN2ZhHspYGQbFngXpRRDOlaIIPmobo3cyYYn
V+svXOAi6HXlqeNKRQR+UqrFcpo46mkWdM0jmq+hpF1NWzzhrOu8OPo4HaHy8cTInTumpDDUAWXgCTJgCMrXgmmQQjGVb7YVShikpMSJsp7M
keXZmXuiObmlkQOWPWnYetYCBHR2oQMXWxTVBMjzF4dwbZHO1eG4wg84ZVhkV0ikaewpegQDmk6lh+uzCmhRFJQOFX235oMgtGAiASCQRtxs
zPNNg7piZC2YUQcOmAqseNAXJqdIK9j0xIOGT6hGADsM3PCBFPQHih7t0tstenv3dhp8swyiRPDnyHWa3d5mIyN95px1MrbRZvssUd1PBIM9
lyKBBQphHycYO9mHAiJvfL1p3cvBD5QmsS0Zrx1e5rho0E+Emhk99N7pWZ9HUgieNbIu7YFsB+kBsAbRiBEC7LkybI8XcjPL3Ios7CHRGjAf
hS2ALdzJIYFqLFyh6EhkSpUacYWB3W4AurYqUzEAE3W7GRDJOUwwJtQL4ARIdDc1irfAYNzl2gi8W1L0bReESA46zSBABAJAGXV1yKdQ6URA
QqRs2LQgmwd7lyTpNLTbESIqpqaKnA4iZDKqRAcJBGgnM+mpMRRFTIU6VQZCgYybmUSSy7pVUUTDeUYa1xBaxFDl12wNY8yJiPVyPwnICrV7
io13kauoh9GYxTG0BvWmXeAZGTs9GjsOyWvGlaetdbvN6fCb9oV8IZb6Svw+hPNaX48F26niw1ynhm2aRTrlDk8z5zdcbzwiD46n1G8kvcdy
XLKgOjXnDQujvMFBZu6w8prOZUN3Cgj/aRsONHFqtTRFg0I5uffYqxiOPctSPJ54ss9wexaQXe7JBMC7VoHjQLIiOjAhg9IXo+vFRPSVQzeB
coxO9HHLLYAIPSPOw5iAvjsLZ7i+Pm9yBiBZT545w67l626J07NHFFFRGCL5SxBEBZxNpgX5USKCgs6wC6Gfi/Xx8e8PG3Wb3h5rpyoxisGy
lsxBNKBLiBhDIiTCZKnHbpDacS5hvNYZuihVGc+PIBY11rBHk8D5ZE3AqFuOQID2LtuLY6IO5scam450fO346MZzpUzKvc0VYdOW6HaB5BXJ
zjEoYhcUA0DMTdIFyFEzYZLd4plSD1j1ZfUThKVRobdQM61Mm84/DYiZdagSAyJQ2qB7ic2aqcjobxmSVkEXMopN2ZYO0ZbveCLuglzNUdQu
std63hlyYnvT7uvfOozId2qmUi34LMyyUqCIhAHwhkBkqlB4/BKurpDbFjuwyziyPELw8YQuU1zIZO2rrVlGiGb1jzj8GqZvJnpJ8q2NkI1b
6Y4cIiySUoF2BTDYtMBGw8MDB3UBdaeQh2UA8HcvDJA6bYtIYOZNAE7QQJAYgXZEkBBTKVVvVhrSYTDZkoYleHRDT7ns8B13MVCpbrd7fg5a
9OHlpzhYKRBgqLFVJlLBSsEayduIYMTxmSfDM1VirBYqRBZN7pMHEKZSeusfNh07JMtCjHbV5nUx+pkggcS4tHrrrqlUpcQXsntU4tdPwmvb
75eWqYynYl4l4lNWien6lJDL0zljyeyMoUGY+3bIdEVLgxMrfVuJJINsepDIdryDa+pFTR0h2DHl6mz0r8jarpOOkx4GesKKub5bhia22a7p
XFhHmYWYtCOmgRR2xp26anOTICq2JLa+ZbRkhcIXTQwrdUp3bdU7mzU9IuBQJh20464a9a3aLPOg5SrCItbG0bjuXjqkSeUywRK94FQioGXC
orYuBDJMXyA48kdVDkSRgMKDAzdVnOsGgDtXecvfn567pHrxd+uryuqcVXVyL73eCkLSCGyEC5Pk6d8yc1hSUhsdKwrxnIIaBS/ZmvrZd0Wf
VzIIgkUdb1UCdC2YDIHppzl0PUoXzyZJ14lojsglk6hsIh+/BcasWMJIwwyj9Nkzrl1eZuGtXGGDWIFy6ZU17ctWRRgCElBiYLDDIFtCR5ip
zWxbe70dERmpYPehdGobKOjEowdZMiggFFRSgMjd2gHMSSr9GQwR7ervqxWIohAvdd0iGirsKCQxMjwetwPM1qR0eVk2GN81MTAGhCiEEqxD
XrmaoKE5KrV2RPi+eu2BYJnsLN054+MSmBaTm/Y8FCK89rb/apHrRQ+TJHfgY8BgXQRookAhT74BEiKpdQ8Y+TEuW9uZE7RKJr0r04iqpEoB
Wk7NHZjmXvVsGw2ECbSF6T7I25aJ49SBMFHlqcStApEE07v3vMF7wMMpr3xTzOiHEgd+cdAgohm0pm5FUJIGj1gx1R6Yr0QJAkdFz645QKbw
HHfySoJpA5GZ6BoIy0NhCsGDpHd0z2aLjPn68E78nUsODMl8G9GYPcFgh4pTWr8aBvaLiGZawuWB3he3om4B45DJOaN/OUV9ZTZyByTJhwxV
VfLS0sUPG2n13veU9fPNo68HyXJqhTEGBi4w5EVvR9PV5jwCURD481BsIKOSgmglAKppmAEQiiPN5J8r17ugZqBxyds19nZDzwOh4cp9JXj6
OG8rDk99OY0E5kRcEkwQkESNxGkG99N7MrsXTioUk8MEzalKKNRVq3DUGKjtwwymE8x1zDFSe0nDLFEOrcaC9Zvmtb3i8vWrbdC2lLMC03lM
UGMObDM89madLbKjUXnrzvS6ptERjHxaiJbIsBHML7YPoKi62FKlTPC0yyQPKdJDZPW76QNs9M8+KTxze+tyoVhos0sY7QAXwCAEBZBBXHyU
RO0w/FDuUWusonnK6Xxv4xPXjRp9nk8ejTtGpBQCPxQKiDCKRQkzKdZtzeWE2CE0hpA5v3hd7zC3yhvWrns3TsAOpVUiJVZF8Id+KIw6f3p5
fk9UPCe3/k/y1TU8EZsqhwpIwSqGXg3aN77LWGlKCGP63ThrhNw4M8UA8vSFxA4MXGBzcOarbRFRps7X2MykPA52spDek0kR9U2KNyKL3abB
DTNMYZEoHchWVUptoVylVJH1ST+y1EwcQw6yMP2MWYyxT2ZPNqzCxndzQ2RugvBT8kpG4H5Ah8ocQNyH8KbgHyEZkwJgFR28GekrFH3WvHxr
F0Hp48mxlBH4cnPrDi6k1lXtOsUQa2IF0WurrOmsXNvZl185UYxUWfDdUa/CXy3RV85nWCnw1sBk7EdSdHQZPFeE2pzIaA2HUJMO9ZdHCpgm
3qPB2DTxwZQEtpwA5qtxFgVmzvOa8nadCOrKJw9jHskcyDJOQSjomODF0wBvkbYFhLieO6FEpQUV1Z3OYr1q9xBJgwUkNUkwRGrDIymKZYoi
EYsFBjERBEEg+Ju2TfN56+LnIght+J7/mp87n44oYyUf2iVXtscNlQrMT4p/UaNjNsKl1aMyfyW0dGswzDBtMcWfFmmfz4VFjyaxf3iSxOvG
XELW2PBF3A439JovR50KuyhJ3JIS093lVARIplCn2gdjoQ9VoSmw2UnuDRKG1CT+bzGSGjVD2IHqdKVgVkeiSB1CUpGvIDR+cSDQpKqAkCMM
HwwNn6f3nxLy6imgm5qf7omK1EDYBUJmhCpKaogiEKQChUIIQlhKCYkkQfM09ZIk0gveIlJIrSPEzCRLwMIXuD3GeoiYoqAJgWZPQwDgSUxL
WkR4FBg0nvHS73BQ9J5SfzQHh5gQPejbvWAfWnJvXvQhNTBUoblSgopoKDWYFLWrCCWQx1E7Apqg11r1vI7rBNMo4ICDFkDFspvb9c++5pVZ
wICmlc7+qD3y7ROih7M9sH2ag4juNylE9zVCqRTLBj+puSoOUhKkqw5IBLINcN7hlVVahUKKpyl1ePFupwg82ENBvRkSmcm3Wne2YOG9Y/0p
wnDgBUCUy8uoyKpizqMm88kOzRjNFxM0URYKlEzhujIF1YwrSMYrGDLBAYRAyax3qlx7wqfFO3Oq7phjRKnVsxqOY4NSZ0ocwSLqWHZIpyco
KgqNhFy7WGKER2NZtrzKs6t0TVEWJzHDCcYe43DfPJ3HUvPKbce97d5Ha2BdoJmizEbWJ0YWM3d7s14tG0m6OZAKzcwsLPJgXm8XoG55oSEe
tjjfiQoG/IPz8eL+uy61ZLaKXU31+f6U6gTsAfNwYYJunZR7xHQD61PB5672UPd25HYJAD1ZIRZITmdd2S3nemXNY23JbVUoiYIFCYfzL8yX
dD8GA9aZy1Dr7VF1L2LAOtUadNO79XvDDeUnc66VqJzNusB7zNgl3mRzUwnnXAwTdC8poDMD6Q9MNrznL3EFKU261qT+YeYCEnjfsPJPE7nc
k+AiS2fe1HKVqvrSYechDPbTQ4HyFH5wBeAGZfr/D+rfXDZmZZVZ+HuJAOhIe8qHmmDniwxz4UwGDlKgittjEOFntAhT3Hv4vaFxiP2SFKn2
y5YcgcgSSbdhXcgsmFBdsUgRAGSm4y1IoSwkEZIBmQMuAnB3E/r3HnY86Rcc8l4oHu/GxSTHziftnw1hpRqFtLaGgRFT1WIx1bjcDOFya0MG
DBgnroLAKd/RqT8GsAYWXvsrMo26LUdZgMyVqIsdsksuSnBCiDKSmofCnvflHSu7s8+oe3z/V/hA/dNr+4fcXMw7lU1bRjpoCIfmaKIzBgcz
d5qjHVmk1usbk1bvTGLcq7YzYyFMcEUwVDkJPKTaREmG0KPpvLowdjYPTMeakKbgnKb1O7vQbVgsnWXQg5QtpiXfAn7X886P7O8eyyTxLST/
8//XevDC7pVPOHiatZpTLIYgQ4vNPqhsM62bym81Btmah4lgaO7yMm4w2mOxldtcTBGJ54b3dvBJ873yPjlDyfGScxNCJUeZz60gcw4+fI5C
XnuxJHwsfB4dx6HJye4hTvN7OPh4jzjcc1cNFLCPE0a1mWX5THkkgdJBEV+aO07fTJidp0KhzIHIoHvcRpiDSEbkMLvpxODLs76QNs4yXlEL
nDWghtS0NXmqZWzTkcwuMmp0CGBYWcllGAidczqdSjjPEFX1SADQgg/fCgeyBU5QoJqAaAoVQiAQyDIFKRVdyofzSZA6gQKRUpX4ieAKYiDy
lE4kf1LLtfCT3ZYXkYOtGnTawxx+1Cx3rqUZscJPjNPjEJ48KCmsio5b3clGR5wSu5xxGiOEQ4Q40In+6LaB8C7vn5YfPerRAp3CFIPT7oGh
u2bgckyXWYDk5JkHka/L0YgnjsOCToC4dFRei+HoulCnOR5qASvcSh6tpVB+r2d+ttEVil8J5d+wvmEFXC4EVEijci5JRiHD8Yeper44I57o
RVHLl3O8CcuEhkQESpyj5JiZKyiaQCn8mFNP2/j7zj38bSaAJ5DAc33KUiIdE8DxC5deVVVGuh+g5oHUTscdyaA63nBTjLyB9HI7gD89iD7N
wiO6T5syJ/N1MPqIKArsLiJhYU1ZDBvo+OaJtD08OsxNjRHKXVerhTX5GSrv+SFwJ2nIqqwk7HQYxtSiVQd+dZ1suxCipoH+L6762axWoc+S
EL2AnZFj6p3wncRtVxzEYsFIVpDADUgH6e1o2SsdmYmRn4tpTkY7u9bcbQYGAmQMwZGDKUUGDSoI3MWzElUtm3Ls3rNSGv1pucaElhQvrSRM
HQ8FO6eiQTnjk+e3vF7RbOqLrIcdgqbi3aJk+r5uvWj5iwaUI4eR75WTcEEBbxvHpH0rlBRBQXAe0EiZeT3Tt7JgS9h4BImGYGLXADbussBG
E6QpvZhRaUMwULfUHsbyeFdJ3VFUxKOhwDYFmDqSbQaMCMDb7RUfNJXQexxOR27ZOBz5yrUFYgisgsBFUEmXOGtBVaUlEYoSXDrVYJSSJ4Op
DJDhef7LvUQ5bNXP3EWDwcjERenc8yJwUeO4E7oKomSkCJaBUpoXJTJKpDUJkFJMDTSsQUJ7MxTYgHqDVQcC04zp+vly7nLkJ7cqTJ0mEkoF
Qp7Ul58+bRWtvGdJIcgN+Qhp+KSeXZuRA6gXmBgKVCyU5S4Wlv56kkPMA9evQAJgZ95Ke5ToAPvg0l0u322GjoPiRRkgi7w5tg8iUUUU6Zgy
GJVaoP59+Na3li8eWIh28yogmZqApGkSPVOJaUPIPLBVzQ8BmhUUMkQhF8jj/Dr0/g6JnYpM91Eah0jDue1Nc6/ot13NwuhKMER0l0L2BYG2
fx+2z7VT4C5H2epFD0gn93GCHxlJgKRQn8hhCX3/ZOHZ+XusDwav7rT32yH9TUPdx6kD4avp4D8NTqCor05Ydm3pLw4wNGTEOHC0sjCLYHkJ
6tdyJ0QJkAxJHNh05GzrKmUtvf6UXT8S7DCoSgVsWCIfVlGsiryLdbWezZ2/xoHvvSbR25Otx9291vPt5+sTDu2cpxn0HlDiTjRmmaSNN+B2
JB1qBzEedlEZ4LOaHoYoVnW1s6Zp/A8EgB6De9zjE3AAualtvXs5My22im0MFZNi5rCfH2FSChBOwhu/oQMlOmyJ9HmU0h5r0vmkyqnxHerR
f38Lzl2e7PYLJ6ggUVCupNyyfj+++5Jtr4sAU+zNkzC7G2K+jvNZBEz/FYYzF42dYVNUJTLe69t26paMiYo/r/QTunX8KbCO9NZjmRSBhfk6
BJkdo22Kl6CvMKy6nVKe1ckMwgyLcgyKVMC2AjEDAb7neCqqo4FG9C3DCywEwQoAqJaELCWkye5nqRxSc1UrJxqIMw+G62Z0a5X08eM5/Tq9
TtOOnm6NoKH+ct4gyI33TGvAohVpwMM+Y3thxFnFFEcqomDoiZCP8oQga1k2L6fr05lqNecY72hMwHDSO/GkucYe0NxmeLPTu2djDt4zE0o5
BhEN9sS9OHPKmpfmhQiAyNmBADIEdkA2gM2RnCUQy7PaGUpF5phBnTacK0GYgbVCpTaqdmjA31AirmQSYo1M7oakwLuL733PWur4Fyc7G8Oz
rbNbFVaTGHO471vyasDZGcvnBIjl9DkgDqVZfNEUZWs6Rknjp1nlHs0b89neg2lR7W+HGpUBRb83V0jGzHKljRrkzIkhSfbp2fJXfen1L0LG
icxgnzvbJjvWwxkA1io8OGyRo8LIIJsiEY0N7aMZynwjBrCwHB4kJQXXdMmrjUEE8GhPEO9YIFkDQZp8OpMncypQBJKgxA0DtBMTlyEdaUD2
CFBjEFpvXlSZBJk+BTFSp76mwOHG4xSlQxPoKarRkMxIN4hlA0qXoU1yqhJZvKMDO1ZiZ670rs1Ns13YnjdmBNkIhN7ej3pdFaoJp87Zjw1w
Agg6prGmUEQRqDQDQ8QAgX5dUeHnWd/HZ56bQxzNSBvRp0kHxsrNiDYBkc0ige/eZB6DOuQ0ppBSgoCqw0wKYysRR7cxu+QBnvZFCGPhKNpU
/VTwQgOre8Y5i3Kie9GwT1VZHcbIJ0L6T1Oub8KaO5rQ90WeMrBTpDQ5162Tre80Ib2WG+Ylg9WQxJUA1o3TIZlnWFZ5tgw8Ee8a9DVKkDHp
jPFDbx4y4VW8Mw2V9U6TVtjPHKIx6ssjhNdBDOLoTSY83vLmWQTo0zSckEdrkKepE6pwrXT0ythxFGDrnBwKw6EqCRaqWw0Cx37d+DfWHD14
uzlPBOBhBA7MKwRcOFB8ER0CXATEsCwAglEuQSg688VZodW4XUo9IUTJEdBpBxQKUIwiGioqimAhQJDCIqEmgJDSJpf376/v8u0IlVfds+/o
Gfcd5ERBVEyRUUlQTeGCv3SDSBEATKsVEwkRT1eT7KY7YZGjDJhCitPkKIDxKqlKo/QsWPH7MuLFBEin3NH69u/jtnQDYJHc6MWeU8sgSsJh
P4/tP3nrfE1l1cKlUSCIoqLnwwyTVzAKxiEcKMAsOnPhBeDe1+HMDESD8JwEJ6hfoBfwxN+BgcyXlBfXyDNCn4azIpWWADc++zLb/x+OPeQB
werDxZaqA7wKFff5ge7ovzeRYD+CIAAAiFPsmfMfZ6YrqXcknYetZxEwqkk/+Tau9hwzF9eWZz8uwID2PHmAcw6j1WUqILJWIyViWGQld5hn
aQt255EqqZ0NSSLCRTlOguaVSYdCpG0KZREkpXfK3KKV7kQoSkP93Q0I9OZXQNKga0VggS5UhS819AdOppU9ejFXx/3fXZyDjgSg5j14QH0c
H6MxBoYknJcKn9ftADhDlUMPA7/3knD2+fzL6C/zgX3/NfW/Dp4NB2FWqFPaRNBIWCYUkkVJQtKFRAJQrVFMUsLUUNJBMzF5QLkBzwHmVSWq
zLDGQgljgRVwVRA5Sor/h7wHYIc9+vzfS/t+P28vp67kPwVHbwcgeP2y96J3guegAZEFkBva/sZgwQgfcPI/79YvKSBccAAIwHIE+7kqPtD3
z/xjGMkMiISSIU2WEWQc6EIEQER2InOlKiAHodqn7nwlgRloJpD62HtX1VTRSrQUMMSQ1QENNIERUSEEPeif/GVEpXSga7x6aflcfNKxHlCC
aCBqAkEJh6xKiOisEtLhQEbCxarMNlknAoipOkCGZGhHFESFlB0QQ5dRKiiIVrREWJkSYp94nGvPy1p45OPH2lpQf/kxSsSwVTUTKMqBFRIj
QkQKmx9aO4B0q9Np19goId5DAfepEyP/mc1lUmFBH7UAMiBByR5SLyRTv9avlPsIaDvk+cBqV3Jc8XIKKDiTID3+7w79iZ8P2T+Pw4fcDn/h
LQUKRBQgdyqj38/S+jaOkH23W5GYRPuHJUuUQAghAg1gT/ClqpWY3NJIjN+UJiL1rOONtygKLIgs5oKSco/z1SJorR25Dk9WpmG8ERRUeusy
Bxfw4zXSI6f0ttTaQdj9aHtE198Hzl52/lUj8jm95xt4gCgQ5a8Qw7tZeRcetRFPQwgG9C+Ihe9QQMsACNHC1F/vqXJ30gzKys4T/b+sJ9AO
xz4bkWf0zJhMZJgYF87wNam2uN/6MuDQaeQ+333rh937ER/mACUEIBj8Tj33SXsFHUsDMs8Y1dzfDuzvBiX8Ipf2Rh1zC+liyMCHl96ZCcbB
9h/TDMjVraVVYogxLLZXJgkHRLnAF8spILsIxSEJUwGSYRffNEEJHPmeqTmCKLkIEQABEo/7PpzAOQCciIKCgoKCkoKa7ix/amB+J+UofE4X
ny5B4p9DBcsyqxU8jwPyfx2h8T430v0nynxE/rQ/YDOIHnYHqP6KKN343pzNrPW7g9S49KwUNDrzow+7xnOY7P60o9FTTYyIHAmFq6K34odQ
iftIeP4yI6KULbF24D+ne6wHjc4PCRi7cqZyCIIox9+ZAJHzdJ59PNE8ezj6cDEzLBII7Cqb5OVKH+Kd0Qacf4NaMbwROoefrCBqZYg1lDQR
FFEj2pCxigYwJmU/s1Vih/O2H/r4a0hygwtQgQ1DAVMQQQNIQsTMX4L6oye/eaAyRIwHu3tQ/thpoSCpj+GB4nQbr1DKhnJ1Ovs0caunC+w5
igHveFB7M0CcaVRf4kU8/pxyUkJgGJR/MPPuDXpzHTUZFiEUPqDA8vxhPRCeSE+vle2349t/PnmXNP9Ltusepf9cZM0ReH0+hE/StfsPodtP
PozM0mOyQfwnJUOQNiESc7AKWJJlSqD95B6IHg/Zxyjfdn5GqMDIwSVnM20RIziPzn59v0P04JyVWaTMqcA1w2YBmANxCwhthDI6hwoAgAJQ
5LcEREtESkWAVRFQ5Cc5a20rtlMoBVsLsKaTEgrMZdlpYykOkWpRURrTlERHadCooJFsSuRJCcjoFQolEMgKfEq2hMJ0jOkArQpj3Scz8O3C
pxO+u7cIfClNyQyuWNNBg/F6/rKaiMTmThy6IbQmtyikyWvzv7Z/m2ZUcdtCaKiu2BiyBQ0q6dICqjhohWdiSdLQEmFFxY0KUiGcW/cm15/I
f9OPMRnpKi67ySYgqlspl71YaMdKmIxRnvMmnUMH4wNZOYFSiWKnppm7vHmZm8yNUPRbh6uGS9JidxKjGapX8lyoixEWCwHbPogd/b/phzyB
wECnU7PY+KhoDZiCSqdqKoMStpS66KZ6dTq8XhcTXRRZKqHwPxl8bfly6qexft8nQ0ykSUFF8HGaHDFcQQn9/c84F1BOGtmIMoiCm6wTnZR5
IcqTCgoOKXTK4hQswZQncqtGhEitUBOEcDccHOHrVbbk0gcmP6/juDC4MnoCnfrxfjUVFBBOMzIsslrk0lItCBzkQgCSJQAyBVhN5AxEVTID
SLv8wdxyNgO9K7/B46cKS56Ag5wIWLazrWJFAXWCdsLja2YC3Kmk++EMhCgchKRMENpVTBS7BQ+SaXHw7fL1PJOSh+6ODMFgLCsgV7O08MKL
aUPi1yfKFWZLLQzAyVcwzGFZNsNDPqHi6ITUEh2gMZFBZJZ43v6Qtz4B2YbkhSQCdlRAmJe9kDcGydZaITW6qir8hkQwyiBJEIzFFFL5RjFR
AtL9Y3BQIf27AMVCgoCgoYlkgqlWoIpPDMVoJlTcJ98OQhqXJAMhApDnCB4/6/DXOEE5EDE+PefEj4vwBDTDNZh9hJiQ+pngD2PN9/cxUR9x
rsGmGax1iM4WV4B8Dbme8SnrYQnZO4Ij7fnQmQZivo69PnvHm8Dxm7c0n385Jtsq7Tamdd2u863xNIdZYfcfUsQP7GEuvFJyN7efPVMNGyKI
wUEQPxQ+TNo6Wd2wXMyC5GtGf1JMaySvbA0zvL0QGaP87+aVMEnzONNxhzi8QpyQzhVmOo5PFDrhSaQ29mge8CnOHZzcWCxmUKJ+gSUpcpNd
JmQPCDaHcGE2zSTP8XMCZu8UWKuMqsjDC0piXVZSzo27nWYWiQ78MEOq26pKdJYoKOZjgpbSUOMlHGfyakTuy99doXrE6k+uDhQHySF2jnew
rSsoXz4GERMOpiZ3SdhLA+rEiKRUeyRyDIHQgS6iaiJMUXkWiVDzlClA6AIHtxADvhU9CWHhbN8nZ5agiSHGCHkCMQ3tvCgQ2fj+v0Bo+E2J
468QyYtsp41KGCCCCuch5CwrhZsNPdDiTfz/huJOkICAD6YwSAHQYGnWocEhAumgu9wU5ckKR7z+OqKdnrZOj5KbdId7IiSHY9eaC1gP2SKc
AXMPzx5zo9pvQaI3K5EfJX1fKaOpVPLITltFC6LhoUEwj6EPIRA+ZRAAB6hT+MlC0oUnqgbC+Mpz7FJCodGsvTLPudaTQThSxz5uP52FNnRT
bB6u3ow/e/bvfAthpgcyFRBT6b3AVHVdWBzE8AvAo2HzMF/+AhCJpslDxQ9IoHqgRRyEJsuqfyQNSlClzJjCVMgxjjsJDJaUZloV0EimpTCA
0QNKSBwd07HW44h27GOCE/9tvZGx0/XzuxVnHymLFnT/lTG/zCoDgIF27lDOMqRUgzEUAgOgf7LpKKgd0KuUKrGxeiNASqMQ03IwiQFeYrPi
Br23y+34Oo/LKLLeYwDbN2zyk051/Mcuj/RudO/7MsxrHdWn+YrvuRUy1m2GQ7uG5BBTLBQJDQ0ZE4i0985zzSzPHXbreUWBVXbYR6s6h3+m
sxfjeZwuOu/OovPuL8d5PWi0JS92B50Gc6OWB2m0K9VNdNCyEhmbWAoGhHbLnWXLzdHEt11OmaubyY0FNAwVJnihbqCxWAVAaoYyJ2rQQQIX
Hmc1NJvQSiDOF/z5OPR3vvbQdhtmbzZvonEkiRBtpq3ZKZyu7Z1OHGAlgwNAlicOoOqGNApICSS2HmCaj/b1VRVLFLYuQHIMgaTnDDBgMrEA
UgkGQTgzKZ3vaMU8Vac2gZp0joObqSCQjI0w5Ik4bfMZDGZBN2RbRRREhKFDBmaxWrMjan/jvA75iYEtxzYSpoBoI8tFWMPG7/7md9ccyBvI
alozFC0pLaF9Fuk3FVN4stPnmvy0bOrp6NL7RYKDFQJ78Ekk3laqKDbRK4ToqQnSIzUllkIUNpKpzfCnOdXckgosFgaJF4DbmqYgGHwYGuty
0yuMWCwXF3ek0ZHrKptunbOauzduxOqog6CxinAQhkIjDJa1UgXpEAloD6QOSTASIhEEWQlft2nZ1akixYR8WeNuXA1lOtOWtcKFWOqXppuA
JSR4kEw5lEQckMQS1TCNTRo0ajMpjWqq9at5mta1rV3TM2LrRjKihJgIHlrKcmjbDfOHTDSi6O7Mcso0ZxIHGFtwVlTSKTGFFQhtwRTElZdL
ZKyAiXOs6MdzIbTQmZc19OSTIsKWVNRkpaU7sDh7u/OjBXlGqVjMaJ016sl3q4YUEeYVB3ZFESBxDodrDoQF2UMkVS6IsVksSL+ziUwdvW3L
9wee+uJ40nnTPw6Ad4rqa0vIpRPTUx3lWoUXPVLmXOOk1qmeXIjQBgY4rw67LooUNpIhskXQQ8bFuAwzWybTtiMBBHMLvVtHYHReBcA4YETD
YGkOz8eHgUYu5IULAh77nT7eQ8dbB1A9Ad+s794cp4kTIaQpclC1gHWCk65iHxAOX5I8VvCBIChE1REfbx4BEhwuzDvDCdHNEjd+YlzDdrrO
E0yuCBVdWyCyBQRXD41h11yBp1U+yU1JEmpU3DqBOaIxqoomOkmeadOhmqlA3yhXbNGbrgehCalNyNLy2VxqtYbUIYnjaATvNC6acSs89Gxc
1ELIhG0qTSSaZjBEhUqXa0O48pMm8slCMBEQqQhhoORhpIHwgmW54D2Y5pwDJBgB1GF0OnGQg2YpiEaZMb26OsjOXn/TnyhIESY8fv8Br4tg
ifuv4v7vzxvDtD74X5T7oTSkVvMi7QYk8o30wD8eYuDvfHI3B2zjpZcxP0wkwpFSA5MCyBpAN9shzK2DARg0NI/1kXMp04W/GtSmv580oB0F
umeGVBZERZybOv5A+4NPCT33yngnMekWUG5kzKViizMNtjlF6Zj4/3X/Pjg4AT7Oek/Uh76glEZFlFfom9gKnKippVoUAPugR+3rpPuPuRPu
O9v5Ly09TmB8PT39l2BntSuyekG3/D/z/bFcCfDhVB+FnT2Bf3SX6ipKAKiBAgpMzWozaNvDxcH9AoXLAOS5bX1AKR6i7AfTWqP5pPvvrkWB
wwEqYQqRw6Msg4kOW+EP4dh8AQPFb0+cj1zPboe8qKSkoKGhiodvo6UdPPwuwImc/9DEpfzzy8O/2TmfL/27z93fOmsZ+5IUT9f9/u0GkRkS
KhidRjIf9oxr/PD/nHafpDxUK0ID3TSUBWWf2WEVEz8eWtFCUgcP5NOw6ZEygVJKweNwT/AZ9cpwaw7QMZJh2wqLbRRFD+CF1SduCX9e2H9X
/mUkmyCkIidOOZP+rrltMXSFUggga//Ng+zEMlVE8fT/0/9L7ff+z39ETWv/RPym9ViX1/d7/r+0fV/h9tY+j7fiwn21g/e1PyPw2t/a/l01
lx89K9TLSX5MpEBfcmsnb/ncSnvKtkV1/4v8P9phIFKt/1q7IAphhhWD6erAv/gYrmwm1XT+Z1cLO0SFWGBMbicjwaJOmbCYJFZTIsBziggz
5yxr/3/w/8T4FeNf1J079OvzladThuOf8IDdi//p/7JRORH/8PqRA3VA3fuUTkqL5Hg/69IYO3dgTzIWFewFuP8VCfzIkiPyCN46ucjFwMSY
NUo4cdmkZerMJyuNZc73b1FVblbEUB1r/fnUTlIHl7NbKTu3vEuDnYLmUevuEhEEaCZtTnZfeFOQ2XsHovli2TKoBrQZtn+9VlIYd5csNePa
evvjp6g5PsC9u+WHwkJfDt7PZ4dbMnkU1OdlPivHaTC/1elKdJ/EufS9mLKPEjOGmJRZf7qKPSApI1gTS7iJEIwIY/2kXe6MfKTQFfg+B1lQ
ymWgPdaNDDsaEIe8Uj72lL0HUel4nntvir7Tj/WCw/vf9gIUYf8HCYWo1qwJDtNWGdiMSKFaBVwf/8XckU4UJBuF/TYA
""")
# SHA-256 of the lines above: fc83685646c21ba89ca97baf3dbfd2086ac05ff2270d3c2ac819011c25f7df7a
