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
QlpoOTFBWSZTWVBFEM8EZc1/gH9EQAB///////////////9izB4WZPr6+n27HACAAAKpKmzIoL0aOmTvPeujZ3u96Hrq8bVRWzem7JO7OABi
kySgCdugHQVNM0C2Od897k29zUd2129bdrQbtXbU6bb6NHe1A9732B56rreeiCRRABQAKHbKkq9LA3MANsGqoA7ZoOnbAwEUCRbOnLNpd6Y6
p7ZQggF3d32adPQAewPOoKER7vc9KDbUkAAnQ3o7sXvudSKChQA+jat9yS9KG1kbd0SqUkqoAAbPcN20kU10A6WsOmgp1igLmxoGtAHdlG+w
B3tiKihVVQAhVCnvsOlSDQAaoBQHnty2cs+fFn3lXxhRjuOztMxjrU773eQRBSgZapqwwFAhaaQ1gCQWzTdboEAFG1AGKFAAAUAoAAoAAAAA
AAUAAAAAFD4X333vAe+wAAHdgyOudXq4AHoJsAaBJUhSQACgJAkKAB67mFAAd2OnvXz5nqAXHaNZ7x9UAkSrvbse9Zdg6F1Kb3tT3XcXa3d6
ejLex292Vgd977t32zmH3R877s+pjUht8bG26PZ08C289XPbvr169Pc8t3e8emDudy3oDo6cc2O8s56CDW92PH3t3wAVKAABWjMffKpQI1oY
g6x9W4uPrfbr6UFCg9bXty5vfLbtPcve9U7YFWs0dOidY1bM1vbLsvsNFK+3r2PO23vgW88duuumu3u5301RVzNUrffKS9OVOr3aPYPOtaxm
zdgADhUqVUoAA+eAA9gD4DReyPNetADe8F9ffA2ed7V726npoHrroIkA7dBygTnue9lV5uubkjuju61t73etvXGVAusNb1gb7719qgPm6DpX
212aXgiBQAkAUBEAADy7vaozuadSea2TTFKk7br27twPtz2E0855XtkLYFRezhzj5LtrnsVPXLYbjhc0oFO3bpNodO7Z2sOgMaGN2cCl1pUu
k2tDMuqAth0NN2fZl5oQ0XXOOvVxnpwBLjqw0DddjcM51uzAlU6ua4bd3dKi+g0ERQS0G2Zs67bFL60Ddj69DX0Oq96097uAPbZtS2pYu1EB
LfPmgPWzcTFVdVo7aCDrD1pBOwyBVKCvQDQAB9HXEttPs31kesqrfbkrufCFfJoDx6EgAfRRbh6O+yjnRjtg077dudHV7g32z3twHvgfUhRc
oe0voO++BKnRoDVUAATbIKxtd993o156FFXZ0a7ZBXTQMnZsvb171zpZW7AvZy88A7iu7UMnAOR99774aXwFpa6bcM6bMm66LbBwQAADVM2A
KHyMlK8633vuQAACKNegHVwzqq++oPO99t3c6swGtKB2h3BiXN1O8gL33Ph9p9vr7AAAANF98lIc3w9KRsmpcPTcs7eXuhtabY3gGByXZwCG
ee9aPIXpbUkHgVuybuL72r0q17c5PtjyG5RbrHcwBOu5kUXZhVtppuVVAgB77en23yPfYvu3zooCqAF6YUlDJuwB7zKkJ29S7aaGipvjsNDA
A4QBvTjMetdz7ufD5gaAAQ62zaDuOpwAVLELQ02GS5gdAaHEF3HHdbm6lxDH1dj1tve3oPeLrbXDs5Oass21k1twmOcNByAUaB0ANO3e7xXg
291GkABc7a1u6tdVc3DuFCjt0FsOig3ZUIHABBIGJh3j1VAAAtg+iQUK4tFBthrVAAZAkFFAAAGgA0BoBSt9BiEzMoAuwyk2exwAPeb3OGtf
JPY7iwe5k20Vwu6OubNrVm0UVq1hXarp0BXbABQ+7x6+urn1nXX3ce9c7PfaSCvns6UpIqlfTKp2aiCQWsCilKAh6yBVe+3CHt931PaDjHlZ
nLpvJ5WU7ocVtDu7izborpdNnNTaTuDrwCigCKJZ6Nsfb7gKdbsYgZ6zWdjOzdlDJycS7lWHNs5XseiuyaSe53W1nI998SghID0HoNPuyo+7
Ens3AA3BpoIBAIEBNACACaaNNEDQCI9E0w0SZoNEGmIIQiEJoRGhommp4gQp+U2obVNtSPU9IBoGRgQaYSZSUiSIyMg0RkEaeo9JmkaGmg0A
0GhoAAAAEmkhEIKYjQmQQFPQmaakeQKfqT9TUxPynqZQxDI9QaAwQpIQgAIAIBDQhk0I1T9J5MBGVMynqaaaZGJ6jTQSaSUNATQICZNCaYKa
YJKfmqn+qeEU96kyn6ZU2moGQDRo08/+vx7QQfwJEaQto2bNCUIIf3jLS0xFAMyZG0robJVESlEMDT/nb2wLkiII0g0iA7yqoj9f8MDJURAP
7t5xFFFFP/EEEIgRPooLn4e9xgwwhvhdfiWI9xmxl83eS0lYx9Gl7VjWf9CC/9tddk76GSDT/qOifBT/Hj3Lq621PKl1jmbfwh4PXqsznT1P
SJFuXvoq/W9LQgf7jAA/kA85pQ7T23Vb/+n/TX/Sc/8N66H/iQ/+nGPI5HP2Rz05cRtv/4nKzkcrdOXLRrwVF+IovyFAOeutgaOqXRqahv/2
oEvsgSGpUfDF7mB4rFDdW4Q4RLHNIidEZItgL/18QfPZ/+OrNb/HXfNm0+W7hyNHVgs0gc0htcybJOLIYJOzEI2dC/WvK/9n/ukZVm9g//J4
Lr6TMC5NLk20CJVNvj2pNl43Jq2ef/3v5f7E8v/mf+3KbYPmizZogHP97j/xr/sMz6Ui5Esf/IuzuNoq2BhDKRhHwrfXY7hG9BTvdMlvf7X5
vm3otVv1f8sYn/ytMJkWWzMEaNFqnAVL/tMIyRL/0MZJIMQST3ruhqwT/c8nrmvLCJrTCWKFhZn1SQgQP5KzU+zIeWc7kIT72FRzDoGmr2I7
6yvJIlVsccX7fcnReeiO3d3HU5CLuhe6BiUoqnh+6jMXumIYl9dk+vvdufTuHdVgVHrUb3kMnxbnAnbdDPagYiUmFkwJqbHZWptKddjBnxS/
U0jQ4HGaiJDJcPlEgxh6QJi8il4bjP7P+/t5BH7CYJG7VzyWei/DYN02lxxdaxxmJAipk79TMEyltkHz0l0DQ/M8zT7Vz6HMzp/m535VCarS
HBIKA686kULyY9V66K6q9rfXnWyjqsqzelyYb4Qpvcr81g1dM97fPaTPDJ0h5CG2M92iKVkvrqi8MVz9HWI9ei3DZ4NUN+8oVXGoudboTSCt
93rUTgIGfwn690+a6mX3PCKSSyLbI611gkIjaxl55rVgkUTNFIzqrouqmq88nmR9b3oxTvcfPa9WeNG5+acKd+D2q2qetMgokTe2+qohA5GG
jcaCrFdUGJK791u7zXd7YHRJtgdEJLo6Gaz4E81PZ7HJ316nvJ1jIMMh+b2aF6Q1GjJRJMb2nOs4q3voHmDkmNhMygq4jX2A4cSOo+fs+Pv7
wyngqf/Exf3v/7uoffdfk4RitpmP/El6/ZT1XuJ3n9sxI/4/6tLieoH+Q/4KPrI/ZfoWKr7NV16dBkUokac9VXEf8/21aRTr+7VorFnmkluF
PRZSzQN/0mnT7a4pAg+RGJKPynIt8DBTQkE6y9G6GBwfKzsTY/bLLm8zzGIf7Y4++vfv+9qVB61fuWUaLSpED8mXkf+9e7vzRgtU/eJ8vb5a
yHfl4JT/Xv8fAvrl4jHTsRK9M2kD3TjP1SJFXmjeCsQMGxGRQDyMQoUEl166lQHFUtxbz/Pxu5naqjGJpiYaWKLU8wfHyhVFQqtEW7rjzr00
8PKoPUS1EgdRmW9i0yHcvybprSB7Hp/04GZ5LSkvd3bFgD6SkjgQzcKiKpkRm8iBoWHjHyiBIOuFGfPEN56Yn6/OegrOeUutaAuSa+z56639
vTyJP/JeBaW+fxtbftAXVl+Jz4F+XG97ChGmP/RlFljbZQ/DRrtEvXrbr7Lf/TwYrUVmL/X/r0rbHKd2tx8VpbJuKg1tsHMItPpidFf6fD0p
L20nQ+F6snoGqs+tB3U45b52U/Oy+ks9AqpmCFMsq63QahTJxcmYVZFkg9/qD8pKJ0or8hP0Hpl8F8tsZ7Z6mqfHFxrUGWtqavC4vFMNHevC
U3PByOQ+AbGK8ruYasoByFuc98gJTlam9rFOx4QoT/32yzyGL5MvLluPXnxMU/BETIe9xL1O3h6tZOgSpQlEJQkEoCQP6CBL293k5wtMkTwt
wR7Mhl9QcK3X6usfvF0TsQEQfiQAJkAf1AoAj8+1/VP62/AvNRzyMfLV49JN8pMa3+MvoNZea0FVoyBa5M81Agn5qFNR5OJu/fkJiZMfzdAH
2csoTcwV/KQzHaVpV/PJA1Jf3kapQ6hafD7Gz9gkyTGi0PcVdDwWAYpZ1RixzUxiB6Uqrn+o24BJIJGiPf30bEuLPB4S0Q66/lme4tasPndg
JOIguLEW+dPhXSzK7Tqvu6N8zKFGFVPfpAFcPNWXWUOZBUMvES3GcTslJqLReEewfZGU3S9+d98qzm5IJnf2PpWLF+pB0jxQvDo5MYf8YzQ4
ui9ePvZ55Qk7yivH2WGObzIZC/pzfC+3N98J5znbKzjUhc4TSspPLSMqSY6z6nr02m8+bZWj18Z2DgBrPUsHSRTY9i1VXHLq8H8PN0JtvbPA
vW9HihNEEBYbaddBDBrSadYzdpq+k0Z5+AzVbeqFcKLjO6Pi/Rmwi5mYUqxkBuPwMulBPImd5Mth9kDBnvosw+Np11uG1z+wk+Dbv14+DNNm
5/mRPsjQ4vP7+Mkfk/Av9HnBh8Hq3OW5w0xMpluv2KlOv6/8cwcQ02CAYP7hwP+hvyd3W6r6h2UxOn81YpoZdGSpi7sGG4nnLkJSrILvJcj3
QOUPa3RnZ5fcfDHsnS1VZVInLVW8SSg9pRBKWie925AmK0Z/QPlWiKugmYYYIS+PtSVTJ9XCeqv16fD7jN4TtViDL2OijnL4gaH3M//7n9g1
WlZgwx32GZ7r+xPBn9kSPubvWtLceCSeXLGWu82rzTS0piW08UlarzNJRK6gw3O7WO97hV5mlrhK6BaxPd+pms7juT/I66CmgRoUQ9aEnizM
QHxIsaBv1dDy6BLQ8SGd5ypoHksDRkjed8t1xoglgMwORRQGlEkXuc7YqBRDvJNH4wYa+SvQwgYzLfovlBWRKbAXtdkft1eHAdbVYhY+CDaZ
+MuVqnGn+nk1RCDcYGOzrP6p+cA3q04fINE3UaXpwqPRQPNkrcVgEAzgW+3necxLRf3Br+v+79Yf7U2+vd/1dQAfqLWAVp/jYU/f268Xh41G
Z/GIhIVeF/miBNURERAgNNMUXJMnBVUGsf1NCQMv6mlAAgsC26oiBJDrkBgonTZQdVYp8t4a9VqaUjg/J4oQH9ahkID4VPM1BSIt971ND8SP
h5LTadKiJu3swJM/6K+JjRkjs14ULIzfTEmGSamLqt1WFm4LPTf1rMVNDYfblK0afjjf33lcFegMjTpNrq82eGQ4qv1uGZRlL4EVLfDMNISI
xjDXMslUFjY/I/jWesxpIX0+jDnCoFNqVLAMtCWcpI2YGzrw60dNveDr9cvq1NsXx+2jDyw9M4jkGztaV/HUXPEwGNCJso+d8mTMhsl3VRkL
Bg0DF1LaNdoZUGDN3kkT8J/iugdwkvuUCZApvJs713Omf0Kf5Hg/ob3SQOlLSJVqiaUCmo8BEsQ22ETyk8v/+EJz90LNn9SPRjwHprs8I1xb
9j6nMp77e9fefigo1L/I/K4uRKPBRgiRFK6O6AEAn5LX6frkMDpcK3jviuunyvWViNtT9FMwBchDTQEga4vLlevj4zqCLIyvCmOUqIL1qg88
h2HvdxI0wx3dy6H47fqcdkffAUQUV7uenluepHhEkeg5OyFLswrHLLbJ+CTz4/qvzvo9dU9mULd+KiCOuvNzWrUIe564gd8/st5Zj14HOqJg
EgQEZJWQ0wNO7ZNGribQVpfuJUX1TMD+1mQRXrYTWawqKJEeF2y5GzbKFqVX8/Od8fIlnyzQqPqwK+miAsPZmtdYTaKiKp0hDrN5Kim2SsUa
7viV6zTdBTaqaS5j50GMJvdmLixVpkzLoKlEUR/5kjZR0WxRbdyIEiVjuW5hSYn9EsSM587DD+vhYZaUOm59HhPa+OX9r/3nI4w62UWuuV82
TZlN9xtWu+y5Ryq2v2tztVO0zUoplXeTruZVfWGcoYN9md+snG8BZWMPyx9PZzoKgWQ1oRJwTxqTMNSylRkvZckwv22hYf7fSXXuwQR8NWLF
GpLiU6SyIiqqsVPLRWZe4qaXmmsE6d/LU2/paw5srrl4/HtnfpPifHjyrZiImkVXy9ZpdwZRFNVsszMzD2zT+DYxBQ1uqd6zp1gmnDHbjjTt
MTN0UpkbtxCmk70aXVuMx11mzXN3BtwcBXVzrWNtRYKGjWJlEu47KvnnfVeFqz8bo9dw+xCiiorO09maZWTrZLkOzN79cvi8Dl4U/KUFiU/h
Iw8+GGO5nBffzqUnS63CdECp+w67ZMEnaeGipAUDEJ8HPywObk5m7kMCj54v3Uh1H3MpsiTAX7JGB565xV50OtASDwm0ZQ+6hcpsSAM+iqKS
UltWRRwmIDSoCQrqEUjIMoG+UDZwttyoNVcTlPJ4NSPO7iUQE+lRUepXAnMLNRwOil8X637HiqsRRGhsiqtFYyuT84d7MNKKwT3RaigKly5e
6Zq+dxEfg9mYicSPLlMy1GkVI9SgXBRspJBoR4Jm7rWjHenre0KiqNK+KViIFmETYLczCAkzpRRrJoSKLYpoiSmLeI5ZXKbNadq6c8e73nyy
eEOMmfUz8k8nIISRks2/wPuBY0hvWZBljWG2qad7IRhevTiZo4DP4rZGAkkgdFVKA8/XkCqtPtLjYRYxQy5VNSgoB6YKbQCJliyzG8YHNJbQ
bRZCs84J00zrvMOWF1wsRQAb/Ow3JKNS+HdIGLKRSQPx6X5lP7csUf/Uo9O5+f9Na/1qtwBIpkNLpy71DnfwUbZ25zFzIlFK//ftTApZfJim
WP5vVpT3eb3iwRZbdNOUpsZT70cHmHUyXeGt28zmgqZaaGKmalCwmAg0USY702QRJj4aEd9gaYlJVhkq0T3NIcU2GSb9FnueudHrps17zJQm
cuhlb2r9FFrXcIBtB/Gw5x/usjXeIwD2cT6nYqMYKEMxZkEDSWER0CzAYMZtkyK9qj7V5e2BsMY3x4tn3fy5x8JOZ+FYgk6ZwyOpCg67smO3
DSBbEOlMlyVQN17NUJoYAw6lAgWkPttCzIryGImfQyHOH2x7xAxctep4ZJEqAyPjVUVxlOgSTD396nSBgwF1/q7O5N8rsJHITfX4R9g5fpzH
2S9GCZ0A++v1MPkRJL9+/0pEJH1MgRAL8fVLvqaKstCzG4UfQ/hA62nO0XWC+qC/kMC7fV6y2tUH5AH3f2PzKukfhdhsvirJRyIAng34tf3U
NORokwitqApHqxbSMDZBvB1qfuvfRsm5xN/+FPTKddsyd7d2U0w6s1f9fnU3vMm2dCnd+H6vb78o7s7QxFL2nPn7uqCvjcjMCQIHwCcRZq+v
8cdaA3+++fp713OyPYlMj8pWfRkj0RcjiYwGNkI7pbqnJ4XTtyNInDhxpDM63e6LxKI/slWl+20PTFU0YDnChPv6/6rbtKudscpw+yI1VJ8/
/bs9v4DArbwkPv7KA47LXNXIQ/SqciwuDwq7LkD4d3eIESkfHJRorkGHDqJM/836zSC0fyDOz7aOlrSmK90s5qJZqNGUUICmGFMOHhmCxrm+
NFidtQ1ociC83bndTJ8tspVzNunAuBK5WhqbvtWXV/0X+w9F/krdy2lcJbIgKDqryFLqxYWVRI6fwlsWy7/LVZ0b9vPbUAX00Io9yg2KHptZ
l59Ot/LtEv/a966sg7FJFgUD96tEMMiFXblvHbtzy6z4R5O1vNQL92Jr3wTkExRRuUIceHttnko44I4XSsLmNau/FDLj/r/jYRVc/bNjYeGn
I8q/yzrip1XvirSYEHeombRKS9jd3LEiRmUpOk5QSPDlVjZbH1eG7u+k5OMZ4Io6RaNPMeC5r3ezCoJKo9qeXqIrXkoaSrO4Wvr+qQP5ovR9
ZM0HfW6il/qd66D1zj7MO+6dcNs0aptnwJo8CbzKWuqhvNRtNNKhku96oYarLPkZeXRh0/7n0yHEAX8zM+FmqAr1In+i9c5p7cJYlELWsuvq
UYmUSpJU8NU/9JT3cbvzmdbMFTdKmrSImJOkNZRZwZUxzOZtcs5aYyZlUizdlxRoZnIY/3zDypzEvGvqn543Xz9kQSAN8lA8JUb/t5K+BL1N
OwlmbERu3V+dxv7ZWep1icyT2u1H1o9zeFGDeYCxo/7CzifNibvf+E887vqK8cP+BEw/XQUk4XWKo8tD/EjQ9KyAYO522WapDTczS6YRSblY
BChiGbvZsPctSlKkSlQohny7+fePP1M1ajF7MQpUt7d35TlLl0198d3WwivM58/bligUFXKi9Q7UFkxBUJLItXV2N1U7Pk3pYMt7m/2n8uOY
s6C0ejHQJkcP79aeryZ5K/zoZfRFSI8SiGVBMO4Eu9aifvSVIFkIHLDscSUMHaiFjgNL2xXBfDF/G8vd6qkAKhM87Va1dG3e8Xe/tkvpR0Es
K2nB6fWsaP/1eN+49dTPLWyA577AkiglH1fy1KWE6EhF7S1NpP1Kj09OJFZi6rbUbNHakfJj1Q3fornQ65gQ+N8EpDulenCdRvDPVaxV1WZi
1v5d72GO+o5VYlQUj8yS+5vXMKOLsc63VeFEUunhdFTFJf4eUyfCesypW2EzItCJp42btRPl9/w/osa1cAettiuGB8M909LTuMvMKqJBJ6+y
3pH1lkc66pqqaQ0uDe8QJu25JM9cyGMvH9rHyXa3HBPkr69NiijA54uWfGWwNpwalyBo+bVq+HYjkUHmazXBU0f5Xd63YZHQuQYszHo4UMGV
moG9xTxA8j6vRUCy/n3zDE+Bzqw5+y8XxSpuTu1PF9Nml4FxxPZ53Dh2i/zr7uXQJjbkIYgSQYMoBJVRQ7chwG6yCyfd4z4TSGP8vBzPw5Z3
1UcZwS6pCvtTzHw/wgkjWWFZW1AdIhTs1fzSjarNcIcjNfzmuGBZuZfWlPT4P4avqRcOlzKs82j8zvZiczEd0P5ndqYEHPS1526M8pgVUnCP
Dut714PinjQA5qX8brOqZH0Z1KA0+uhz1OC9RZCMc13yKG7Fi9W4/mVl/6Sr6Vyv0WVe5xIPnuZ2CR/be5ClbawwpFByk1KkKWVrVbrCAzbB
9OtbmpH3sWSxL2DMnWC6kSUZkSpQR2ezItvrrHbPCMtAImpfx+VMc6wf7eXrytTh7VzkZZyhlRVcTa4n6p1f2fIg9/s/8vQeuu457bbwqZjU
19BvE/ix9HmhpCrQ3awMO1BpwwTAkE3oi60bFnZh0f2h2Ocr88V2QtoB7ypR5e6x0ERQW05VKUJrXY7CnRGiCWowTykRhD4taRvo2gNN4tzc
UZyzJFFEkWYX43qc1/X2NXfEv6c8H9Oh4LSpdSwQeeVMB6oMfy6ZLHvxGgcLjv2cTWWWCUMVcVdW9CBCd82bic3NAIZSUK7v51g9abOp/i+E
u06tyEj51LIvYt/WOtY1Z2fdoAazBZLP3H13rMEECXXg9M4y3uFWjGct5yzE+TipOpFuN7NKouVQd01sJfFmKDChQCmqjGAp/FrhWFfRxsH1
S6dOceQUmccvsQxW6jg4JNZkEfAhxrxX9mOB6rd6afkwwxnghSQSvkWGbhZKVU+H93irxNYfPqspUAnp4uAejbrRBoEE/gjeqY/txj9NXeuk
ER1lm1VqydeLoGg+0MWUyNlEc02a3KMwAwCLIQwxoh/S311TyBOc+L73s9GgZzk3zF34PYZFrYIBww3ClABQ0iWw9L8xvsT+dTqcJd/T99FR
JrVejVDzu8mvue/SJirR3n2U+5p1nVIg0dsvXrVVRueUpWq1l4WR/LAKkyG/gzvQTtLTeQJP+ifKfypdPSDKII/CjZHOFDHrwwNScvsHr6Uf
eymeT06IJGMqGaVVQa2RYs5duEYzFHPstULVb1FohERty4x31PKCEbz7l0RKHXO8nsmo3VOJNJnOsgn/2N5uWHEmubJ4Oc59arM187Z5SlpR
dNVAocyJjJSSZiAqVguLntr4I13LBBy9G1MJqBU/FTZtYmKK/KVBQLSHPkTJmiBsEUkOWuyGLnqY0cVH/hE/8d474X+mk64oHJnLwyTatC3L
j/U3/ZLpCr1MG/0/3sWRUFRUEEY/z06MDQoiMUViiLgfHx9Nb7l6UDdvk1mN228c6PDueWxv/uMzxye+unOujNosPNjEfHk0IgLGQgepIIIO
DRp58/9eAdQhkCtBg7CYAhkirqDhRGVXYAoiaAQB0CIKitfLKERLzoB/PkuZxnIdMoGYpicQtUUaAIgbFBaumAQO13DAQytZ6eyzzXIMYHmv
E8Q35iru+WWdvIddGoGBUnSq/KGoJtpzLR5dQAZhLIGQZci+g8fT6fG+xxIb5JCmYcckqEaDZcRLmuAd48biw572LF3fv/nb/5f84I0Pm05/
7jAkk8kQUiSByC0BR4P85ULF+FRc60GxFiH2UFxYsiQSQHgoKc1r8fq/yPtvROs3TygdnJQDx4cgaNUcc3m6x5aDeCMsZqz6dvR8zcc4ZmdY
cxdvQTnflZwkECh4LI3qf0eo1FxQz9LE8ndrxP0W0Z/n6QuePM9T+l+IroK2Pg5/z57wSMBRBEQjCpKKvzhN6DJMgkFBfEb2J/6N/Tw63yDe
94tWLywAkKkMaIqvuxTkBgIsw41ZLhvXYZJgcLO9kDAMYGt+M/y2Bik1Trq9Bz+7fTqQ34+n284STUs5TnUjNUljFYiigwQRgnoT1mjZNsDX
GnNLfwrWAZe4ble4peU2SlchfAeUAiTArKYnyLdpgDf/Djt7fLnvrx2kDhNxGwJ0BJTIDKnPD10QDQgZbLbCbIDAzFDr48SGjYzfAQKoLoKe
U165HmWXs1Je2thWpRAgWQCKQJDDslm/bH8dn8jR8aumIkr1EsOqHzlz1Jr/x5MkUExgQlJZ9ED9Pon2/67X4UZuRuEPgMphgkDuVQ4Kpg7y
Uek+O9IoHB5UqKh2sJ6uNvoVKATm5Hl0+z/TjrgDlC4pDhyCqpmk615gsQXKNSTyYooSAhAiGl1FhgenNySLjmcYDvYPwX5HZCEIiojKTxIM
f94/PQ9uGCAvZ5PEiXHdW3do0fMUeN0qSoKQa4sfOe3hztlU+eat6QOep7535YoyCyHlQylAoyRJkxJREmjEDkL3Zl1F4kRJWBTuuaybG6vE
lkJMIyB0eHXyIioyKFBUU1FEnTUUsGZiUtGItbQVZnjqdAFLlrktFE6SmO6fs6mqRmnjdV83e1OYXJma2WkCbyhWSCkkUIHPjqzfjM9Zfi7g
emEDR2MQVFY23OsN+fbz4iKxYiOu3xe/N6C3wc8TRsNhSHgT/H9ed/w8hZB79vPPEA16QuYcqadVQS6zIwC4Aya07gg6mB2frk7zl/enizX1
TsHEjeIAcdxWfNV4UOmL1AvAOjyzgkTA1w3psuMBuOBriFnJCJBC/fXxteMAwcgN7PsDOXJlJQQMSIVnK56kMGE8w9XxXSmGod4bm/XV1B5w
uMeZ05BjITOYYDLQ6jwCXcNiiiKCmIu/SGjdL2j0UDhxUgmgmUItTRYEimFMke4WGoAFJykaqwnkN9dLoa3hrpL0yulJ4phYnEu+0hfve80u
LXLsEBayCotyFH1VEJds6uLbwhmerOZd9fz9eFiqCsiLEVGIgkcvhAz5vPQfh4PQmsPUPY1TONU0FJVDn/hnXBEbgRzYMEbgIb7u7WGBHN5q
8EQd0zOfpOa4b/AwLQLeXrJvzPKqiDxLFWeX9PIeDx+RXzJG5fW9ixUEVRMCBfMdu4+a6iYNhqjdcx17wH3ErnIhSCdwWKkDoomZBGl8WJik
AhIewpakYiT7VHwzAZhGOnrDqHGCMU3cmKMNiLBGjxKK7KZRQrh67uWBMc/nbPqyi3Sc0ay0lUQRKiqKdNX6mpgb1Ch+LraaMC2rF//wya70
GzNff6XZms8OuRkp/B4m+9mTlerWaujBc3TBIpp9e/EoRQolGPzA/8EhZVm7y7D/ZIk7z7mOufGSrW9e2qajNIUQUd/rj1Cjq+E06ehM6zJD
Pe+E7Z5O6gu9YoztlVW0jbTquWxK+YrKxazqdBZlIF19U6FSea6BBKs0lcirlUJWa9EH/j6/6J+peVfu6VDDVQi5n1O+nPDTb7KChzk7vDcz
NZIUg0vbJESjOmvTOZYDaQ/BHvNd73qmoK4MlSpShRpdTzgA2dYO+Zu8YZCXSwxnECLrumDIR1Ssk0y8sIYhIW9aNSEx/ZhCbQBQD90AMZPG
7OPEDLcVKhWGHgaYWyMPNPO7J63vKzrlCGU+xkAnsaCkFiySvnzrClNYSVCZbKCE49KwmkbdebNTKaQhvNGEkzm/OiBvxlwA6SsgLCdMKd0g
Tsfi3dB752DnZTF61ncHRt3HvAiYkGI0QyuRbgSaDQexrOX6YoETMLf8ff6F/sXbfk1Px6K3uPuQj/Z3cvsl/sj7mClewHZCEJIJIHz6Hsc/
6fqNB+5NHyZw/Lfgxu42luGWh8dheWTY/fM/lVdf0WBPNKGNU0CSB0P8EIydp7NyMuSI33ZHlUWF0Eh/KemkO29jcs9O90jFLtjj276zIe57
3p0hRGyM2Uk9WFuhdpucWUEwgCAb/Go9Sg7xoz/YX3C72ujR4tjduvW2X64slcIhGjFv1u6p4xM89DKPWOydDGMr4MWJBHI5YFCqWgWLVDVf
E/ECFgQ0kJSDS9pioade1NOn4yqqPFSvFtd33bbPnVzVm7ZUNCqqidpjNO3TtEdbzF2V6zMpCi5DmHlFSHnKvsmtUWRV7cU5SvabTjOnp7ay
ptUVH7iVf5dSqfG9H1xHhnoJVy6FtBb1Tw6dCV0qXdKO2sx2JnOldNRQXTVTErlu9rqP6OzMNVVdy44givy/g4qd7rlWvlwREN6L8fILI0qn
H5Xl9SpCovZnL4gurKVOasWKnIj/cXMtiCumSzIppLTN491FbxvD3qpBadg/rOLmtE+3azzocyaj/cLsbe1or9puwnUV85sdm7nzTaBnlzRv
++ZOyGd+9h1I+MFR3WNi+mWcSvhXWkQWg5S2nvjWb5CFO+t4mzY1koaZxKtRbS+cSUw0l0yeMaNpS9UEjMhsNYSpVUrQ57aVJ7Dqb0+iokNV
TJPxd0zmM5QMWnJnQopqeXAxJx9s5rt1MtLlVX3WXRfe1/c79UlT39BbqvXmXd9ZJdTBImp3P3KzlDg2qIR848Wm1CJizPVS5JZUHo9sYMrZ
Px7k729o74DD0R3PiwUdLdh+d88psnqOdWMsYNTk6AlquLo5dgu2873Sq+uVWnXKYax1aHLrnU3qx61nV1G8Hx3J0iIydvhnEZaSJqRK65Cy
50w8x2zfLRU10dsijtGMrXESrPW4qmplnaodiNWU5RRwSoYFyoaWbv9gN/M++b6sVz4ffJpe11LGzSMZmurGW/hZwDfessVRV8KRksjcusu5
sevO7kO6YKUdXL+dc4fO3bM7pcNqhJHKT88wzWAIm7y+XaIzTCgHkI4EPauelxQmCAl7tJwzwukovpdpMtXrO/Im5F6vrt736xD2eWF16mX0
j3NzXRQ1x2pxjSjrifRGvMobSr6yRkc8ZwCeaoHPWarW8FHuhWZyjQ9N6w3aKlzbmu6lmVgxb6rggYAg5eR0tS9+9EsXaZBswmRpL4jRxjKc
qi7Bg1ywDh+vZp7AUOlL54lip2CqJqvjhcNVkpmFPrzUFMt4GRwZDKeKC+hhbOxHKe1bbSHNVLc7U/ye2eP18By30FMh97sIgKB1YMGTJBZF
QHWFVuX1ykYvCpigU5r46ziogqss8IrqFM/HlEjStSRs4bQWaFMl11rI7TEDpMRtAuQNWiCkqAk1mHL/fVhSRkiV9oqGiovl48Rjic9BUXIt
N8yK8ng84DMsgvfrxRTAmINWikol3RDTUZOyMJTBJpXBYdHxM4LfeOc+1eUhPx82SNsVdgO2nMEj9Vlad+QEWNAUKUKoV6hmKXwzCd2ZEO5C
g1Otw7Glf3sm1IzN+xBZZKIBj1cSf1kd/fVIpVlGn0HlxaubMRHIUdrONHYyXwpVC9jWpIPmbDOZ+NLrWdZXESuXI4hnXrP3H+0bI+0h/gun
5P9vdGs/86fyhfxQfiyzyb9/7p9t+X9jD+rr+vL7JuqtLjn+H7/k1aJ08B/Rrb+2JDdxzQ6M/2BTQn8lCnyVB7Cxj6AqJ9xFTJ1o0u2B/Vh2
mpP4takfGb3X0hz8ifWoMAN3cQ561wH7aSh4I8bafhS+c7dTHntD4XXTm7+2WrBbFehUlGUIoUn3LKtMsUkSeSylUaS9zRlE5fshku/q7TZY
kad8SHw0ZKTCDDa+b/3Yhk27K5f7it9L+9xMyIWu8mGsBvTpkGkVl8/VZy92QluKdP4vf4evfrj1WxluL3W3DykYYpZXHsBXVLJIZ04lpKk9
AXx9M9zX1itPVDHmLlcs13tAlq05KnIyPSJzMlXmXPPla5YkiuLCtRfQXwVGvCpn81HOmm6/E7fXPwB0vwd+6EG2+jciNHyViVCqfFse6Nw9
xtn0GuWlb5L0oFRPD0UkZSyIEz8Hvhw0W7n5HKVxqQSByNCPVNeaqRKGAkE3UFomLQCo/BwgIpxunIJgYlz78vV3scX8DiFSkAnL0ZyiI+JZ
Wfksp9lljTru/EtcKMqeHzdGzUJMoApz6cXm0JcY19zcXVZJoRl92XEujUnMUesSDtKXnKk9nq9FqZo3d+E7SDIxKUs8F53WTAket4v9NE78
syn8PvzSyRMyEyMG04a5EndllIbTxISJHBnkqL8iefFl3vOWnpNof6dUPPUqbs0DPf+1DnSjA8eaUTaCIso+GLB9EJyz6lr54Hsjn5rQG5Se
jtSyiRIQEoQ6alWotuQlpPSALB1qg2vXmLxZUUgj61qkjQSUVxLiWQwDIpMAyidUvqx9pskOIJJHPPp8q10DKc7/4dCyCN6wYDk7AcHOUh+F
IDZyyiC8XsG9rWdJwgkoqUg0L/hRhq1lz8TQ6o4neRFoUwgdn56sOhGQAIHzWtUw22c3PJwWnT6M9Hqucy1JrOAuP7ktislM4XpLy30ZBcCe
X5jpCXHZSiMVQeAJ/iueu+w430vcvT9w+NHPmfb3rjJVPYtzXxLev7em7heDSb7Kr7coLGX87UaMEA0Dm1AtLdpyrL/UU4dD9rYmQbjxmNjK
AqyZCRtOTB1UfuyE/nmOwplifcYgIH/n8XAHo3dxogwemvDVSQwP4dKPoaKXvyaywleXHdcms+ia0tNbzqcDk2QIfP5jZ4kPCh9Yj0OzGtHZ
5QetB5IJtlP56V4j28cz/ZG3/GM2MH/kqmJGMYZGhv8EAgEfbyZhxLIlgOYQGl040Ssca0zC/PKutXLc3LX3Z3+fPd7dGJQ4ZmHlSra0vE2H
NUUyQ4WBR2dQInLz0gJAxQMOxHh4Jems8PLa8AdetNzrzxPOuFduTYZaTYs4MnjypTSYqVIGMHNShTVlwO8MxVowvP7Dfxwuc8vDKCmyoJKo
it+jAnMU6EQ64oxZO6NZOJsEUE9S5IIbcyVW5WWxAFz4EL4fpvOZJ7bhg2Rg5suQ7KIPoVM/HoGBL6BacLFC97iZJss9uoVWWKn71qjNDf3W
mL1e9+OIZDMTwYuoBpD2rDHPtnJ+pIf9qB118IbQz7lD0OaGzXwOXN9SQ72BSfWBMSBQKkyV30Xt9p53+GkVuVEmk8/UdGA1UDsc54qNaKCT
x9MItgA6dZQwUF2UATZQNaiIXw1lkbbHnKsDnIytG6/YRFY8qVGoOp4XTRZUzmierdXKnJSxBaWTtuq0EvGfpzoKGxHrbDKJrcMGreNsCW84
byWNXmCwdRNlA0z62pCSHm9SFNsSENPMDg8vAKD4K3eFZys7glRD6RCOsdVoPIKujfwKOHynWxQV02UU8BJ/9hRGIJgje161qSwEqNaIVbnD
CRlYUpNgwjpA1sMfrXk4rxGGxhB8yLM7NSTZS9zbRMdZRMVZRAHnYUQ6FShoRQsUb32yYWBqUW14k/lbY8KdmTOpBHFdp5Tly2fQQs1cFEg8
6Rxv7r3gvmIK3eclSxARglwqorxmFALCGg/wxXWhQn7cmH6PXU7/N7zeDXOVXvOlfVZ6ofDRN7LkQHZJi38k78bIbcF+UNCIvg6esowbS4mj
mcOwrlDy0UAS7hZQznRGGZmwdhTMTgRzzxydFnvwbjMi8KNpjKA+Zs30FZXVdWpvRxdcXSLSMqqs3KEp0moAKQvBo6ImLulXcOFhEAttUbYn
YiaZ3tEoH/ywuS4wwJQZzecaSCiyd8ac6d1TWqusjjlWPhiOs9OWvGYWLa55P1nCp/vXBe01fEkFl76F0YRqwvuhf6kejrnq2zeuUETkk5Yy
FA4hR/oRnnKjlmyD+VtPJERBNp5fsieSIjZAo6GOLBw56t0KPexI2iTYpStPKQOZMBUUaqQ6EaqikB53gLOxSQc+WVOUu0g8iWEYB9dEZMeX
vrJHcdoIGukwQh9Y8I/tmo7xZPaM9BsmuYlT7LRsgegooecABTuhCBBmUANFQIg1xPVwSQaZqHHZY9MhTWYJqftomK6SnuokI2IW59CA5v9N
hD8eobV0MvSeNc2QFEUnULAlJJB/DceG1wWsD3zsKgkEg3UKCuqpBA2KGkSRshnGV6ZEJpSvY4z0F6LsqM9iaihi+TQHTKxXEwdmlVdd15Qq
Htfxz7jrzxZw1NryQoCQPnCuGjWid9JhB7eyjUvjJ+5RAqM1HqkV3ppmK8oVdlBG14qmM8n7PBIPz/3XniR2Uz1ZJD+gtLw8MMswU8M2oUSC
gFpLrfhgA8h2YRmQLQ7JZ6l18v6zxK4ki5U27ut0w0j146x6isLtxs9dupk3nOws5edfZCR/EQAGJuxwDRhAktIasBfavUz+GF32r36kRSWH
k4MVGA7eKpJCK+2KJS7MBWA2N0hBZ1EiTmYugF1MmL+poy3ZhKs7REr5NBm4oDQRA02FOHIs87rK8rMBA27BeM8+nm8Zy38UX4ZVr6mVIyyV
ErlwzlkkYmt8rjmMsJdpyKY71uBE1yiI2zGEzUggHzVZKO+HDmUQ8RZr5KJhHDDVUV+irCIHzVBJxbd1jY2dAF3sxMw+8I/Ilxr3YnfIN1xL
JbiS9axTY5Thub1bNQKP5LGR7mvsBMVqg2VZsxf6WZspPZd3vtzJPfE9Jrub1sgQKugFgOcN+YiIrfm/OtYSqLK0StDttsuxlBM0AFeMD82F
fQ5jG+3TQ4ivVQrCe7s6O4d63UpJZTloQ7ROwgQ888ayOcqh6PC9u+8FTpWX1GWkQOEzAnnx90qFekv23zlaBYvKMDhir7uTmqt78fR347tH
ZM/pRHFpW0rBiLWHRzz9O1VnCyYcuXJqTF3epEv4LTPBjS+LpJAA66HLCi6iBqCf69YklkJAyKpUcr/GZC0aeKYrIaneWju5Aqdmk9a+Fn/8
StwtfbMTI+VryXJYkotbsKS282ErVZDkm/UTMBAHPeVzRdXkGB3ZG9UhndXr6iuwPpfPvC02ymPJpHheAF7dFGqGhEkCoMFV81YCE0DKKuic
9nEiXBlwdUoUb1XWm3hZODRCgCdTGig7VFZ+fSaKr0F8J/lAfJ3rGAh4hREj78sSjT5pEJaMVaHxszgo29nCPvPHe53xb3mJFLRqb5/el2fv
q9EwSQYXibpgcBIMJSXxfrI9VS6ytXsbWjJgmKXnK1miCLnG6PNjLRXvpJzpKUdsg7JsoSUcQdSNAkT+OAE7sYLGa8QuzVoZKC9RK76J/TOt
/k0CM8jqZC2o7lCiKaJH4nExxxQxhhUV2738qjv8rzr57RztgPwdO6otZZzFWGdFGCjwlya0Gfp46flv+234eS0f8ZjgQ+DRVP1VayzoPA6y
7N5Br8fnAeeVM3/xNarho/lwIDv+bLu+30L1lni2o15aPllX5GZtvW72XS5Ym9ZJFIYYp+rdSP+48w+lbtdeS5wS3/45/BrRVanH5z6HSUm5
R6ViNNrB9q2yaLgztDAUJ+ySof4GUORo9iBfrKcU6u9r6PZRRvw/06txrQT3jbJZXWaKCPLu4kDKehUXrJi1byfH1NxHjO5e9p2TMrtPJ3ko
YBXXNYdRr0ZoiYb1YVG2iwzVzAW2qiU/2lWPT20YfKq8Y8PHgVDyzOZmRfFBODAP7PhZA8LS5cmiwafK2J1EpzJFTmYYESViwzOk7yFb4Efb
8J1+lazmBYECR+sAoghQAH13I9et7Y+URr4nBuGoGiDKCnaaJkGZn/CkQQzjH+RYI7RGRRGazDyyOxMtcPCigmajDQXGoIrdbpcYdVDhqqtE
rGWQ4NISnzOih9HRqiYEyn5N1j+bDjflR7Lww02nLSM4iejxrEKp5FYehq60DdXris2DSDgzKfobbU5VWevR3L4zG45Qk34N5UB2YIr/Xetj
50rNa4qo7SJUD51ZOj/HxhU5p8rPZDOjaFEa7um3JdY5UDKVH68CRBKJXb8cz8q87gbStsCCFs+9BFQfpWWpXaTWfxonbiM1rOtc5hAFkqAL
MOQCEFVcBg7Ub7Omu2ai7/Wu4MymyGMmW3yQhk1p9l9CAMmRApzUE01zZHJIJgaFA0uQGBdYSeMKe5deOCb1TmwW5C7Ud+hiocaimpmVpYas
eaXleQIuBeyh+vypoLshEhIelqPYvpGswLOafzPPWaaGjjHVBfas1Ny+rIyLpBLu1IQHfVwKs0BxKBzBCEBV3xNm6jdgJfuqkaKooMbMzjiG
iIa5XjN50AwjxsOO1kVZPJKndgV14fPw6veqVUXn9MMQFRyA+RPFDkzm9tyBgAkCqx/BbtiR7Mj4SEwF6ncHoVfaAswUJCH/0tlQYkguru9F
ACpltlzgUoy1wCNFsKUu/Zu4+E2GCFqWDo/2KSvGKkj7NYpMDg8hpTW5v9Jv50rBJH8fQViJINNIFwH+lEsmd9G/6tEX9vK4lLhNBDWELm5l
V8HlacG35yGlyd+iAA8R/VIcaX+rHlmtT3/SlGDN20Fp9riw6oWn0Q1jr17evX13Xnwv8HXfA/P97N6+/V68qgQoVlPlAsGSfKSZ7QIe7kkm
wk8j6/GwmWznRs9pt3+IddS/YRtTlRk8SOF8qf1laP9FL9vHxyiJqG+Vfm/xnqy5ydv5NB+isO9mRSalxUaHP6geJbzG4sctKY1gq02X7lCp
vcFWyx+ryLEKFUCNFGAcHeeg+Tib7aIpVlY1zdhH/MLZzMcmMIJ/6DsNz39ehYOwh8pbakGzAJBBLmqSex/TEshT6upnLgxezCESIW5eS93I
8MzNauh0CPPvG65XcfLL2PzC61FsfSRSbWzRAqexYMX5cnafTC0tZbYj1ttCbcOBK0MrSlyYSGcR+7esFipGAUGZYlJZspAqU6y7NMjlxqz0
4VhZmYV9aWGFGeJyM3nCzZCi9rTa8nbKHdKIihiArV5v9L+JyUgTISQ2/+J+Ceb78eX8HB7FoYP8CIBNQpdk1OO5yVAh5YdM5KuIYT1jD5sV
XE2QjoUimFHBFQ3sIWPmPawVl9yopr/H0YehkKUDzxsSfCzDN9qBNIbI2URhu0AjD+6cK6qVDXS5wQTOIpMinv7QxgSgyEdAXKXhQxCvqNgS
9WdRgZHFnVqaGjhV+UCUUYWIATMpH0I4o9YZlCBlEt5ecY20or/UvKgPvWlKcnqGm1BMPlRQNqKEDe71V6Ur0ce8yhS0i2LHkuCEtzHE4Oa0
MWulKHgCNEmEJH6vLz/I6/yMK0SQqd/zlyv3IgejI6A9gw9S2N6T/2LelapHCMjdXIz/J5EdlcA0n/RZCIk85J766W7lWOmO3JMc+Xvn3YHQ
30TXfLrbswkZQKQjo0/rQl8/KBA3nffXPJYiLBiLHUjpyMUcDHXe4r0/jikURkaXnzEcsthYJpa11RJOPcUGvrRUEHupOkx5lpuMO2lWC+rX
pWkgJo37FDV82HiLPE0NGlm9pNJQry2ibjO8lGYgfOtqAmTKMqKgM4aQkVUFaEnoO7Gj+HgnXI+iCGz52fMerNg0bFx5oAj6aLXA8BsL10R+
NvGI85heZ5WM6I5ZBgqhAvVZ8YM0EFjqL7zimp1WNlDbCuyTWeknmfXyow7+Qbl37JW3XjeN3G4YSDKPI8tBZjZmIdVUZlaqrDq7nh3iTatp
Pcy5HPw02D7KZjbXpV0cjUZhdN2HAaqIBOgVHA3kGVUEi0lA++7k/c1RjOC+0pgNqATEFi3e+MfnxR/LF32XWXvbO/fSO+t8YameKQqIgjDx
+Zj8nB+PDO4m0R6dnmLsqvXqbzhOacO3XcsRn74Z1FRUmSIMYdqoQ5BLKBxxyoWDNpFMeqd2F/id9rFWyiAPDA+w0ETC+y267ce5iogknEgx
VUVKhQi9mOelwfhd/Ts5+nLbbwz+nlrw6cWnLqRbrTNe+1gqgeHF6B5Lb59oFIViIMyxpRZcLamVBW0vT5rGXpmomHhKbM2S+eR5LoVeyzXW
7Y6KG+WQQD+6RH06Hv0M+3brhHhUotPuxDdervdhhIzWZDorAqNpSXId56V9ajBJ2KlIpygZ2KiInW1JLsvZVMJYzdFKMvMfJfZtOWAoZYoi
eSFeUp+3bDuk8kFOuaZno3dYKKL7ShfWgpQmwglQPKtGRHITXO9XRykig0TkZWZjo6DOwUV6VLuqsw7Yp2lA7WaomLZ1u6FgrKdhIjW+gdsy
naz8f8OYe6cA9rQqD4NmAeNnt6aeu7AOT1E3TMrQ104EreisGgzKb5qIksgytm4uaW7PyzlMd/0/V8hgwCF+BH7gykeoqUBPfl0Ylwu6tk3J
/3Vl7C9Prs7H6zNrKw61PrYQavNp96xb45hv38fp8n12y8f8/t56z1lba632LlVo85Aj+v7txFf4T9/PFnDkBmfC/X2q0xLVzSGPmefto1/o
K91Y2duao5zONJt7zYGvzXOtRDqurQjLSqgyCk9OvoIE5azXrnhecQCg1orHYFfRWN4Vj/VLbGsxL+ZWSijBjx2+mQiUqjSB4jMQeyyigVaZ
rEAlQPYslb4t6zEoRQQtO118YmexoVBHplwGyMvsWxHmRbBpF+HllZgCwwWcejeO1uztNR7zkcZelaecsFnzm2o4O2DQQ3MbGRf1dW50rlrR
+2itKTLjkfj3PtvNjyUKTQW+/UCPq5x7XBB/UsAPtdPAH2KAb+hIeqTHAOCHv0ckx1yeWCHUY8P5cmvD20ez0XruQNZB89Tck8CGSbAPCeI9
Aw7YaOPIUhmp5pyToQJZIuv5hmQ/3aDMm0BlpZzuAZNRDwD59Q1kSMk0ypjIdv9Nec1yUCmvMgZXTBYSZShYA0awog32lmE7RTp6SehDruzn
evbwbABB7akmhJib5Ya1TDIBFz1amZuq8K+yRvEAN4v6Oeg8EHFrbHBX8CKIZILxXXTQ3munQ5repBJ/CWltQvZBuYf/P910YxSQdQ60ZWpE
WzUTbUQM49gYLJfXrdhRIUqh2vsqaIm0R/cJn0UkJEf1X+7tUhHhAcp8y6EkQVsBgfY85L7Q0xNEzEWgJ2woFVXmvPfAeBG2AjDIKH6q1oYG
YJyaKDmyvkU7qC565Ue0X4X4TkjGdmVSNUK1eBbeQYQUGWdHfvqINSjOkraOI8+w+VXpmw6vUDHfk9A5Uqq0zUExs3IbXwOZE7YMwUu98hTQ
NjbjMUt0O2lDs8qKg7G6Q5Y+GPeTrgGaDHKCT9d/B6ncc3FkUxO/6O7YtWL91AztDIDD3Cqn6Dlyaspt2poT0ugCg4GudHruhQgyB1gXF1lO
9R0kHFIWbEDkEolGzZwQHW0STBwgYCVOloMALgMtNNtAuxFCM5i2BMSFiAIOQZaEQCyKU02fMugkug7nYbvTSI0CZamkMRVl9WbdP1Y7z+f5
ceUChr58ZpAwCSOAxJZ+eAZ39/Y2s0LvoEcfIpY8tEwASPTYrb57XfZtYz1qOCUEYGTXxIdqWCGGmNfVXleYzQGREZuYDa4yZpD2yDsSpOhz
N+hSwGA8yv3/hFpgfsXzpP9pni0xeytS1aVqqbEftDrW2WV3lVR4UE/zUVssj8BqzJsVovtGNIE97qPFqVIhS0zr0XcBAYIQ/IE2u1RRezC9
by32XvSp6+F0yVLq9O8uCLJXaYCjjwCEw8s/+pDIqRIgdYLCGC6g5HLr5WsPD8uM2eC9riTIXjmUdn7ypOxK/qolJX+RqO8EJ+sSKHx7pC79
l+jKneIXPIKq+Baiiyxe5lJXCgkeuioLPrMWbVgmXWAhf4UUgTfSRgMNQuhIFgOtf7v8df2D8It7/c2l6y7MK+20RhcXt/dhFjTVTlRjzm0l
UvdpM4oq/p8vw7WpWY8jwq+MYnptKq9X+YFJU8F7qqM3VRNJhhr2gHigj/LmxXq19lsjpsb0zSv5oT7/xVaNNjJum0X8Ix7YFldrSYBpKXAI
3PkW81epVkDNN0JCkEzXsH2hQORkejqniX0V7KOZRR286s3SsgftVR4K5AywoX2eedPfyyy48ZXoek2Z2fv/c7x56Lc30+xg/meh8yHJ0zVu
S8joUDqF8JswJTvBAamzCpTpRBIEULkKnLLSJX6WZp9KzuhKETXsyoWVEUFAUFD+uDuqe+DaKipCkiGI346GosJfSwBkjBLDxe5m4ON6mNHV
6d0mvEGyO5HS9p0pynZ1DtDsWaQhhGuighvoEKUlmqAPzG1sZ7ro1fwwtqT6Ffrk1i8yEHMoNFeIarEEDvIUGUoKFlu4vq4h1Kwur3LkUigd
4hcirYmHyh+vKiIH1lTIXiLyk/Ih2ctrPGU7utqdClGNc19ieL7Ta5OPzB2/Ozmbx7nD5y3ZHM3QnpKtWak9rzFdRqD3uCW83UaOowcASFdU
IeJiahhF3GVZYKYnbJ3vjFzeTXlVrHI5W4jPApIZBXbHDhp/ZAp5fV9e2sUYZEUe/DAYKTUhVIUHUsRMAJOFVRMj7H5gw8rAzxDScjOq1eJL
x32miJNCqA74m0GCAFdQKH67nDYuvXmuv+5RyGgoNV4aBBAwdBsDsqMY3D6s0OUTkf4nSMDw3WdOVuSZISPdcPgbmLOnQQNg5ha7zod5AO4Y
jHK/UYgaOqEDUBcQPDABdBx89pDc0pcMohVF+vcKUWxE7vQheHQWMii76y1OZRJdSguf4kKUwToqSLECRgoII6kBS/he1R3lZzaGDIT3OEYg
bS1YO3YMNgUSAQO33h2vOndzw0Sm1qC5jKeTFgkyAkmiKK0uEFPJt2g08mxK8CRhM7xgyBzPj6umqNkchS3XjbgQNdktD6tsBVp085ZNhdlx
AmSt7MKInU5aZ+IewErJMgV8pKWQ3u6JTndRUtzWvJDUk5oBcE51YBgU4hTkQAfFRDKnFdHl9+zcHFLUikqkEHOwmWEX/EziXLUdhffdiQJD
gJVChVsPsyDHzrvdbFxv0F3i1YbXUtnqacbg9k6yJNlZtxJg9eLsPV45Wnqlyj+Tc7ZYclvqmRg56D8ZqxsLVqA+9UJoYhYRQIkPdT1vJOLr
jhkZ4K4B5ob7XOXuWdGGSeAFm37MejHRoPE9eB7IkygCPJuR5YFyfRfu4Y9JA+roz6ocjsxJgsAnrfIaIEsdryh52RYzZm9ppgQgzoJG5SVO
vE9stSdAMEAC93oq8yM8qU2vkOu9XySYwUy2VCpHUbpwdb6eO7xdxIjUHjBUKCLnKwgQfGAEC5XaiPZTFs3zZ1UTAtfEwF0AJAXaQkQE92So
gmRmRmvOdc0kJ+O9kE+rNLl5sIwONlmBfuvvgKJymBZ0ZtMmD9brPLB/hZ9v5300Q6jJzLh/EfWHPXfoNZaZ31uWRJoG6YxzAfZjt2t7mPSR
PeQSgc0ECdWaBDTVyKH+Wr1VecaRlmOMvJuCC4dOy1BnivFd91kQTEuKpkYKaec78b5C8cvKzZDv5ZpEU5SbzKagnOGNQQucuxFXurcqxokC
XJNZDQcw/Gb51vnVkyfEzDI+3A5rnQNUQqA3PIFQgiTss4J6lD4Hl48sMZrJMSiqillZikpsiQUBTKouziLx0ODgprfPx8rpUfEVGMFcue1M
rny1FY/LNQ4FhptUSkeaskaPyYXDru8kaySOyiiU1PUQKexaBmG+dtSEn3NQYFROY+C/7s1O9rP3b6+Mya+QMI8e/PMVIckDqhzcsqK70Hma
XHSS0ndV5UYGMBcZGlyc6T8ukrUlk4W8LY6FGhQuPJU4CARrsfC293n4bfsmv1GkjJ0RnPqu5839Ifb1iKJjJLcd0iYLwn1boNTP8ZSYqaFN
CGGRmj6o4TxnfMja6ybazNPVRukBRNRxzu9pylYPHsnUJfCtLMZ1YHDsi4IUXQokKF6TkjSegRBN425MKOFBIJSCMeSspXQiRAfWPO/HcMAl
FQw1PpBklkVIKBJG1owJvp0LTWxUzGkBpROTPJ2lkQdODw3m0NDad690W5dopQVaO/rkH6u7CmXvYmGgnfe4Ml5AxlqL6tqQ57ta6uiD+GA+
BzPYraub+rOHfbQ1xlxt3SEiBpxYDYoDIQuQ6H1M4nrk9QvWiwZTeTQ/MPEk6Z9JkaFUVSi2pYoKUUBWpnreMDbUeNxjEUxViA4BLLygdLU8
fXN92Tl1OzmpAO9j33wMFodPii+v155S3Uklhou5dMKBn2P50SoMC1AsjTdQ4JsrEB38jR1QE99O6bhHdmtJUOTs7ihCCAaHu+lJautYvbPq
99e7rK16FSlT3Cdm19pUla266M2XeUm1dnUhsqPebK2cZyLYDUmgU8jgqEjdiCNimQKfitAB/AidEqG7S/X0PXwBjSC+CO/vLNE2imYdRaDz
CqAUShLtIqnrIzgKRH2PVnB3ko3Fn33w/CotK2NnRHqZzR0QaUVOhDkEl1WBTn7e+6vPGM8ujnrzE3G27TdJkUebQaJWrJTCvKKJfUrktmTO
FL2FhJcvw747vdzS7rWRSVuaTUDiuUD3wyB1kBKmfx1zQB+XUq3tX3sIanYgli7qUUlV7F/hrlzXQKQlakRUMGxanV0GaCo3hU9RYiI5sgdC
g9JpcTfZgSrDxrNLERy8rMKnrkPhDi2vgqfbquUunOKSBgOOmMqDhXoJc/Zsh0KKCe70sCUITH8IqWz4zQDIpo4goGMhP4+I+qsH2qNKewVG
s15CE0XJeoMNCBVJ85dRSSny8gzAWktFUGvZGxHKJMiXyo1ouom6k2Za/PIGGFXxsMJzTRphUQRT3IB4BgqvAWUszMBFaglnX2W1hI4+ibi9
9p6TXKJaYrBeCC8tgVY3gd5zjgygVkPJ6kkVIM/ZllQXt4fcbE3VdtxH0xIETXhjq2LeHbTaZnprT0I2lxhzijxEC+kOD3XU0xTifAt9WJBM
H9uknGATKIJjiGyLdj27zN+6CT05zY7t3GZ3e7wZuWZG09sZio8v9aW/hDrAo2Qr7f9o+lNIpJxYdEk3D80qKO95vh4r8Plc+Lz26oeLZsbm
bJmrol+mpnlWTyWa3IqJ8hu31SFG4tGkEioyK86M5o9MfKeejrOs4a9D+HtOIis3Sj0Qgj0hYYYMmR75cSCKKkNQzHxge5CA7lAwikRZkySC
KXbkFyHHCJIwUPv9D/A67YIxkjr9c3mYvvQ358WxFQUPd9JoTTFxmOHu0ExpXY3DHMVW/HMMdPi3EzLPZlwvar1O8xiTEllJDAsGtTfFvVAu
MlAeblILpKN5aP8vptHqPv+A3Bsf4vhicVGzJWKXKNWz3fwdIcSsmk60MvBd9N1oxiqInz3X83twqqJ5NTY+Nl+Edx7rQ61mWl2bcUmmDlkq
9WoqMM3YCP7JpJnhl+lK6sDpMessNCIi54sPlAc68wtk86dIIguBRe/RCzjeNf66fHVh2c6cxjbOzIexTWiaVgiqxZFBEPrIOC8bpKD01CuK
rKxVL73PNliQ1y0TBx86+XJoe0Hl9ldg4z3YYTLmVRZByykEQPKZ9f9qRo4f5qru/eAfJ6BiCY+cbJBQQaTJH9tyru+yYb1Oaj3PuDyjxRMS
JfhhEa9U/oHySCGEg/jiwgg8o6mUYRHhM1TG+qLLreYxAIsgyC5q7dMqVmqi9c1mu89+XR5tR7alKUYntZV7jY6xyu5B+Xk2nXTieBEjZjZh
n4IHyZlQSjTKEMwzE+xl2hVj0ohCUCZEtsTLRDIabgSUc5QcE5YQJojqvWhJJtKduQYQh55CQqUBQygrEarL5n3nMikeyypwpYoo3q4KLlrF
SfZAAg59aZYFR3kE0WRatV9VEB37ecAB6TLMqg9OuCUOxUdAmvwNyBdxncsOlq9GmOo9h5Q+Bq1dCT6FRWKKGu8LR90rZbzaQBorOuaABA/z
3/xcagCdgO6wzODMluzevMDcHynfX1y3LP4WRwxdgQQWHIuJNkHAY2BS204d3dI9ar7JVpEFlGdjJ5I0VupjRku3uWJYMCisMkfmVhSg3v8s
cNWkeynZcP55Oqrpct6mpMuTGE0ZI/M2QsBXHbRveXvTF9VgWHxRacUUYCuGMnLisCCDgMIGDvx36wXI8Brcj/Y/dBIt1u38X+8uVEkWNFE8
OmNlTenOLJwcaqNZvV5rvAQPsPhoskQ0XdhD4IhcSGzlfBYIBZln73Xk2RdD6tfNtuASvcy1jS8evMyLFLFevLO79enl/Fokd/0fbvLzmLrk
ZEdLYIOFUHK96RTAsMNIgOJr+FJaGmakEXQUaG7BZ+IQ9d60F9lDdpA3IRLtTKg6Q0aInY9/jNVexLkd+Gw9KgfdSx2ZMXevjOspEypzxUSg
RfvC6yyizU24laDCpeYUNlEAsRotSJAEKjts4m/HhCqsZEwrOIQYdgwjHjl6xnQ2bVT/F83I9U4efx07qPCh65xziGVUoDhRKE2J5+P0dDmv
/TIbHDpiYZ1X4YkvtZulMoiYSp+OHE3avKMw1LTcKpI0FJteb8KDmwhyadVgpf325pO8UAI+todP9v28mgcW+b0fZFfix0faiI2viNOmsyLQ
NHaTP3s5rbSTCDRS01vSzT4WhEgq0RZlCj8sYLOCfPciSkBsrTeFClE/l91y1OW59V1bSRkKDFR5BSH4s5BG0202lq0x5cniynbW3hze9MtV
6VS0Wmdz8GishnRdepxIeasGoZsVF2LwVeHBGQ2Nm6QtCJGtVfrStqQsqavsItzVZGlK35YxhklZVpLkvoL4ouq9VUbGZG2vKtCB86crt+pw
Vfd+IaJfe9U/y9GHKv7hu9KdEsceZmqTDh/zLEwduywRmRvk08vo+0jAHq3tvA/cKjSKEfdyBHJP1O7wDIkGQUMgYp8G5qjt7PeFMMwqdVCg
lPIdpTlajzpU9ndJeGzITbZbia27LfnOQe22X9BlH7tFHJfO2cf189vGPCqxMKQNPphxa+nnD21Tld5qwcVN9I5VijHnFL9d9T10jRaAaVzB
dyUSVDC8spV2o2m7W0jFVowr68NsD2UW99cdKevpOgNs8lZhtfuT98UyUp7c18jyBMZ55vzdi8D+MtXULKRX+mooZ6+dYpLXylH2QJ0UeJAJ
RyLGRizjR5sp5qFS1mADV2lU1KRK066SoP7cP99R2+Ywg0BDrbLvYkGQggt9fs9WgdbMUl9kcDFxh5/ZiqUldgPjvet/skFzXYBgo02rrYZX
lRB3MIKXMlChn0bYvXAYfMsU7/LZg/7ucaiBsRI2CyeQreek9RTD6EqVTX46m/3adcPGgNGOYCzeujeubm6/qp+RkC0PwkN6UdUvaGfM6BO9
uyCSDFQAiPpwCYAk7LpHgyhf2HPrSv9XYGu6fzdOiht3Z5/tzOPgd+EOydnlnUiiosckKms/ciBSPzdFQFygq1/yb88+PGQswvUZnRg/LWCF
XYZaWwzvzkwrYjd8GHLhkL1GMmg70pJFIGE8el0pBIWt/w8mqUTjGut2YLCDq6ho3VidVXnzuyaAAkEFAdM7gW1IgQhNlAsUSSq3LVaOJmCJ
5SrfVgURBSKMJYmYfcRH7MTrcdeOer/zSie+e/ivfwNKXDKMiRd/y+mtAvLRm8yYJ4s3iu8EO6Alns+XljdpkbEbcdYsy84ytoqBUGdDA9yK
k/I+BRZMaP0WRYBRo4DkhAY20L/Lhwy2tsApvTn3XE0oGbk1pWmmcCOMZRtOkuJpY9kmu8lwPVzv0M7ZMwK5nlVS+AurqZPrbMCk5ghs5HPx
nfi4aaswvYLkz8fNRk0XAv9LqdoWCNJkfA0Cqvwj1ckhPAh6lyDzT8nVi0C/LreiInZQBakavryKgel5JysoqU3DHXDjR81q0RglFVTBFDMi
UllLYhpfsiM9OqoTrgym4X4RJ63cWu1iMZH142cWo8zc8XK6uANu3f6TUqV1mMJQTKSqqrH+TEYalpw+fX1ICi9PxhA4jOuv2+o7rfWb+JOz
I38W9Wik6oKlRhEwwFcrAS7pKaGtZUzzdGF1Cmao4lJkZVp1au8Iv8ntSq4G5RqCvF2QnmUEzPDOuz4Z6uyq4mybj59+ZIsE3ZtLzr48CPE5
/4LfhUrvUFgMGk7tgFAc1AUkFMyFJkLHv1C8aT7N5RdmBMynmm5nvy6Z9u42ZhfPgDpgIXgQ4Co2QdtCLi6o0CZYCtFGrcio5RWevOs4lZ0Y
FAJw92mk+wyrmbG6y1N25NKwV0owUTyVAjFAJDn2o/FvT0dA2/rCi2Q5cwN96yNU58uthJyplUE38udpoKSbol8rAatnZxHF6u0FtyBxOSSo
MaiDm2Wv69FsSldqvqdYN53IhYzzYByJhijlwLqqKagAWBAQlAu8Z4V4Wpt0UHtA0GmkgwpP2uL0orAXIHMA5LCQchyv1fbnMNczPwkqMd2R
BmTdU3qwQW76KQRnxpOBQryhiCD5SmHBO6bB+3X2ffm/WCER+NfFTwzg9ygCzCDTYbFKpl1mT1l7mWdqFncaAtCixxLxLdeisUQaL2NKwpMD
fwOKTw2lQ/LXJQZPiXbNOx1ShFicZ6m+L3aGFH3nqYGmgPDqlASURrT5/PBPWtDR8/0WmKH5dlYsytlS8FYip7fLMDYd71cTXj4YfrQshxnC
hM6RIoTLtxbAkiihZB1foziWayE1O5pN7EkB8bqP6JqyAgT/z5ZZCVgJsiZ6bi8gJNvRfKqC80nIrv0vg+EJIzOpNl0YlUIIf1e/Z5oUJAHr
IvpdNmC3gLcx0s3UTSh9RqPLUVbM8Er8F9BXSQ+V1SttGAzGhAZF2VhnMCRREHi8yOfot+UNuj3tzmo6X14Dz5oaHuuGNbGfU3dRADUCuCFF
ZoGc1q4BTrmmpCRAshLdodgYKN3wyDrJScykx1xpc2hfYRmDYGpskqTZxqW+XJ/GgOX9dSJngehPU+TOJGxARIZ99OKGkILUEgnKWhHK4AYQ
oA1KZ259K50m3oPU7vSSKzJWMmdxgncaoHjSWnau1cDFkXaq3L9Dy5UaRCnaCjBVZM8fdfwzU5Jq2s1tjvzCZAd59hAmHAhubXYYq5fKjy75
z7tAGBOUFc1PjylAQJWtwuOpbOUy4iAsodQ/cORXvmw5/laU+WN7+yYfUaRlwom0+fLhJH0GO/j9L6EgXzhrjXlvpDosxu42LBsRpj2BQUBa
eGolhxOrXw8kKXu6hp51ma0DitaJXMSh0EmAcoCtBS6gk35shW1H7yJTVLXE9WodfgwE/TVE+XhgfPrKL4F3GTkdLwYble4+GbYHfKZCmrWA
ClE2KACVIswpm7aFQZgJRvmjKvSA6AniCNQHz0/yQ6ZdECl00Za/XJO1uK0hAARA156YugogezHyYRLHsZ+nrdWBWBKlH5bkdQJmpCSREVPr
6/dZ5wTvdyJ2w5mDeIU19tZjV15tN9B2kLPpuofJ9BEcyiTMDWm7x8UVSSkdFfGEDTGFEDwYslCL2Qe+CR91JZDC8O+QGy6qAcP9QtGcXV1E
ytAqUgI2ss919/XoYQZPelJAnjH9Dn+JFn3aVdsTDMEx0CHm0zFAFDD62HK7v3nTHCTw+58LB7QGFmB/X09R4RHgE3ICHHI1JYwSxlbFgqqk
UBcibFiTGgpVehOaF0MliRLM2HI8QuQpeb2J3aFIH08okWX8Cwt3X5G9C+wn01L3oSD0NsMhAWgOHoASGSA1bjWc5iQr0IP939NOcCKkVB0r
o+59vOw1+urs96XrJhZ4/imVnadG6v7N/Zl5Z0z6ulg+3vww0PnVg5Orc9cJh6eIcV/wng5wkPywWpxocJNkDDfdc6Y1f6/ZEbl0fScLNhuc
xsM9DnaQU1FlHqXqH0zYU0Gvq1xrpjNQ63hjaUgJEAERvrzonMiDrjuxleenSxy8850qp1IyBYd6koH3dAGlIKGUEQSJjW2RzcS3K1exeitt
hVo22JT7WjrZwmK6uees/2fEUM6FJH2guDAVKlSs1DPWZUdYXNeVwOhD02kEvMKirSvlStrqOi9J8hN65q6B8tL6O4JD8Uva1TMMAb4q+BWx
DqT6y8OMu1q2yreoVntdxIaYohsiFNJf0q/Ly9Y6XrcJ3FlxWUDUwXY5HjGWy4EAWIYhb4Rpm+5ERQy/odSJl+4oHcKRc7792lcpahutm6uw
6wOAM6Zlh7Cs1oyBivBPcoAftDc3u+wMAfoQLTtzB7aY+ZX9IOHB/P7IN6Cj3S48192xykCSTqtynKCUW62PR02ktctq7qBAzwUVIghs/HUO
06Y/zzh77mePWfAjQUCjQsShVUS+nngJIH2d/AbxpjvdPoevAheMxsyGSgkE7Y0cd5zqoyKeYKSJAO2vQfA5Il5qgi/Mrk4khCDLkwUYNpOg
kCVIQMalAgcokA9/bk1d5NI7EXEl0fN640MxPOKzPEySCDhVS0I+l6hoMSMDlVeWRejaaqnBbwUYKQMaO5hShJ4IWUs3BtXTV4SwBLqLoSCl
+NrUGtdqCsA8Tbic88svK41NRnraCJ7zGUKnUbZbA52CyRmKFHI8iwzW9sCuM7itNxaoDQEgsRQxtUnIZug6sF1LXW1QQGXLFpZFh1TWadNJ
U6cgsroVjbKTyiQzKAKQwI2bjwk0L1bUXw5XW1DcPOMCpDi+g9uXvM7HPR5Xxzz+ZezqGSkPVee3k0T7X003r0pd6tyfREPozLpUAjOd3aah
uX1CxnKQade5VE6qdvoylMpUW27bPqt95jXlPVrdnEi4PtUDrKkqGBObumvQZZqjsjClAUJ9/BwzlAFfDKgMjrY8K9+go9EmPM4hsOLOofaS
h5OyurPayZdhltalxgxWWQzGEkAgvQ2m5lQhgHBy7Bp7ep308/6Wok/gwq6LxfMp0KmTS7jkbPLVdmCD1DaLgkeRn4zGUlJALAZXWXMJJ8r6
cTidNXLswFIbMldvLM8k38/zznAi8wTPvw12eQUb7bysQBgDKJuLqEMUBQwBBQTyu3cQNWkwwNSq+NNO73S5DzxLPlxlTmQECanuPpWCdlU9
F82kxQH3KjNV3YgDIiCq+LNy5bPWg9LfSwwR36dsV0CKQZay5ZFK8d+svb0oSCblLHtJSRc8rqtxNY7gXskgSvRu7YsSQgiQrVd35Fw614tY
Ojdto1HYuwlUam2m0INhnnqWcKfcdwM8lYgiOFGTklRVUUCpWwq7W0lSX6UehxC2weDVW1ykrkuBQFKMpBoq9DAFlSnfK/JR8yBrMP1eiajd
bnaS6lOp0MDMYml5KWxQVRApQU3sQN4la4gynzOmZWErTjF3z/3iek1yMPovfYiQVokqjrK4ZJ+NAMakOQ0AvH+yXAJoclQXnNrEMtz/bbrR
d6ydJvCjNO3B3SjhQzf20fDPoL5rEd9Q2UKyrYuzyijv3Yb2kehQfRooSZCKfCkpodbdkcNEHGmLKJsp5LMizDjpa/8Xe9qqz0fchDxKJ9vp
HdRyvF6XV96/lmbFHAQFxb2Y7HWiZQ4dmZHWi1/mt2qP0/JGalI+mEpLZMEQ02C5c1npEiSlIchuRGzS0zp8Z9xcXTVsiARZeFtJ2OxVVJGB
VB+yc4JEHkPGuzz3FGzPKbydbLiKTmW3mufJak2XkXIqXJ7U4blnNZwJWbGjTd+TWHqagd2LOt/hsxtDfajzfj68tdHuwL98ps20rF5D+erh
zfXUEZs9QKjWk2nJjNoLLpKhKiQ1YRE+Zf3xV76Pz69Xm7i71jwev6vH7995vV8KYsx8rfVp1IlOPWl5hVrsq/jzfO3abeRzODznWKguYy88
5z3WtDR5b6IW+vXlDgHe7iZ9PtA5ssyHMSgSh8VhsUC554rfW2BSsLdsUlgTyq1SQtDw5VXMY6bvVTpCs5qcW2KePuLKtgIhLPU8IPCpvdVw
LrY3Sj3G9SZQe+dW+qF0a7MmraXL9C1zz3jGw5v3zue+dmezI66wc0hr9/MsV0vXrr1rtyM3NtvVpyX0fAHHPhd3wmjlTO6uRNbvfE8CrEUN
KwzifZmm+YtZrCtHvKBAfTNAYfOnfB+z3HPHFBhT3ydZcfNXOn91fQNji81aQeriUCVNpCmfSwqkHOFPRptlyWlPqauhsuQeUaarnVzBH6Yz
Pgb1psomqIDH30OsgSwh1vdSm1XYzGJKzK67RWJyw0ZUxGvRdK20W9y1LLSLHKnoegguGHGfdzpfB3PgOoI3l2xTtMkdrjGpVxu61ptlnV8q
ZXpbIMd8TxICQWSocVEbDZ+0O8fPvOi791zYeyvO7fMqupMmReVNVaz36WbHx6OtcBm5AxLldmcurQ3qD6YwHlirxsLNbGp2F1rGJKfEbmYn
8Z2bq7lNhT5ugvx27PbO18emqHsc1eVII1q7+O51deIZ6a1W45vfJIPL6nKzBeUuL4cl2vfk+XfU+Efm0Rfr0yNG9b6OrnFQt5HfrruVSXfJ
5y58XnrL2O/Q2Ca14QgkyR1TjqVDLNSF+Dy50Qbr5c0ZhBgnZHXnrkydBIiSf6xPRkAUUNkDg0Ex8305xcrWiJ6nKocRI+BNAwQb4qFBXnyn
oWqtZO3+KxiosjChrhm829TdzQ6mTVPaGWV19X1+nS9a33PWiJYOILVqw4OGRRSk5gs0Nfq7hit1GP6XbWlaelfRvaUSL1GR87QynHuXLt7k
vgLnJdID5QckyGJTSg+m4cAiXqa3fbl9vqUPy6jSCIUISLxndCUA6Zl8niq+wjfTjR3+gD1EAlE9gXvyG9X2yq8p/lAX+zHqsL+PHfm/D5xV
wW7WF4Gv6j4Zq7V/NsnvRZX0R09Whl9PsUZuuRy1ogDQwJuNPfKJqDNhXL2uK9KXdQEJLZ7O+SB9JR3Wu1tjRYK8yqqDr7Po3qvWCh2koJ98
s6zgVKrUfAfgaFIlP26+SlUKhQGyCi984R+yjQ/H1wJoNEG0smuhIHr0ClKFaMwUllOvAgHW0lSeb5PF1ahIxecvQfdEmBnUeUMgEQljQQV+
B9qPiRyOWLIswtOTfZYZFuolgwc9GyydoYOLTGbhQK1H7qP0+ynHxrxAnXxgSTbPoiJM8BaF9sB8yuWBs781KokH3IURSgwQpEEJuWzyhwU3
kHDfsbRjSZysxDCrcTnbYcZzIliwcKFBC2rFZj+9nx/KAC2lVRdzMcEVSQjPhCHYdim2hy+WXQV5/gUS56rct5RsD0Lw+7RnWavObbWylNsT
ns0iQ4BqjGSn501geuYt7H7rA3YyeWtg2D0oo2WazExoRIVUVYgmhT0uM4WDgttOtRJMe5AAng7yO66t+WQboc6aK9PNlznMqPDk6R2Kb5rx
rRmcougZVSkTVaqks6tOKsyQlnA1bVn+NjUDv90BY/sle/17HK66rO8T05YlnRcPRXL1WWHCYiCCQFHpZdLLMFDUatSoho5v7sSQJOZSrDYF
AHmivrNTpGEEiisy3Yaq6kfeiDDGLLvhP3bj/qV9GOjwj7GAgRgpaU7ejvcK9FOHmIPFrg1uxWClNuc11IVZhQl+7hbHfwSAx+xGb5yTRwHc
4FCQLkMiaf9FQh90VEtWR8hyRrNcq3SwP3uMxCgMHsS9QsysmGZUhSPaQ4KZ50FaCgj3yc6LIG/csbL8FColKejDgYpvnAzI0lnrlTVQjTFh
OvrrE1ViGyXPbE5ftlkUscHSt3dDrtdsdw22KAUKCYZRV7iEH8qxIZEVoqVX1bOmSrlAZmawwgNGd1M8r6acbXFK1ryTI5Ko9Ry0Py7pIFPs
SUzRwAl8MgR3I5KoJFl+iRHpSpKxepU/JJxzfyx+PSTIXEug02F4rrNRrAZy6hRg/B82GWVUZEDL5NJOLDKaSiWZG4L7SYpYqk9SdHyjPU4G
egvIDAbhVYJaML5tXv0US9S9EIsU1kqJQhW7NJCBIF4pcgLhT5aygMR0dUcRSjDoqwQa5Tm/3YXlU74zr7BdJmnY5dqSF3N5TbNWQKuO0ZEm
61H+azrnNwlecgO0QAhFjQvRSt9Toi0rDrrnZ5BdjdsylrKLD3qHFgqbX5MEgXyMTWAVmP6Hyhc4myNSiBsCY5EXz92Jp1ls2fLjVLwFMxmD
qzzKlCXrz2ZOMrNdK9qOCR3+uUtjZQtcLBFE20ZVEzo6CZSTKOHmcstqQYA2bwDexlkU90Mw2oq+szyeCJOqbFVWUoBbEpt8iM6LSRrWbQ7y
dxgT6M5HOcSUROf4ObY9zvTwrdDRQP/FSMPc9Ut4JIvLNSy/2n5kcxEHK3K/DRQ6PvlGwes8g7vFujBayDDR5NG95aRwZzCpMipb2cBAHCBJ
1K4Fv47dSYwNAjil5Ik1cMljLD3jr2Ew7+eQZZnmalxIyQSK6HyqHBuUJE026MxO0m8jcxqVBE57PlG2HuVGYcgVDr4qiQJKgY+Tq26gUgnZ
CaBwWdWGnfbmNebYyFTKotJe/Xrl1gUmqRuspyZSFIXPyZj9jNUjsR3U7fxr3uq0US8dQwEtp1z85BcCcPN2v7IQP+CrSGZlWtm2Ie6qU7yF
UkWXaywKG37lA6GxEQucytoHLvf6O7yZCPOzYKgeFtR5CJLfRvFazBPhTwiBMTtIuIElC9IqRfQHasvVy8abXqpRVCAhS94FxnIHIQ8A0lTZ
RynCchBiXoJkiWgLJtB5x6sivqtbV2BuwGei5SXrhvY66Be1quHPfk2jlV3K1Q6lsTWC5mqsyrpza/5Kk76gIEREzKBETbLjuz9Y111kFEBu
bAwWzW0dM1A4MELmLj2coSRzg5jesdM110WY0CpeVWEsp3xFya2lG/1nk5PccModVFkyI7arckyMkksnaim8mYsrSjMNqB/fEnQ8qeXaT23Q
NSZlbE9JSVQHZoDMsxd+1HLqPT199TyESrVh6HjM60YG0KgRGBQtk6/YnPUMxVQFMptUERAJNsRwuM+h4OeNHX40Kzw/HP4H6zY7BLRFuVlw
7zU1rB/K6NOuk1Pe0Fk2RrvDAFhczAyfz87Osya9/kdJ32lS+7Ovl65+L10TS16NozO683HBpCnVtPN2gZM1fumtNBEsEkkEUCpD44LYog/e
fkS70/Y855G7PW0EkgQSgURvceXQnPO/k7oYI4WdvbLBASAU/7pAZsgoFp368X5kidtIpk2Vcc8mtrtwJT6ZiiDWUTa0nCoDqFYmZbMTMQaV
tpXMMz+XR49aTbj+M+M7nQIEyUC6cyhy2KF/2pO3SE4qIREuUi/vN2fxV1LRhkE0HLZOJFgpSU5CWpOYGcmt+125Wp5yjER7ui6uTScENO0r
gnSKBpKi1nPzL9t99Ke9Oz1rz+B8jvSjzM7gcMSUCNzAegUAJOi9d6w1iC2klV0mQu/ufziwOdPj56yCielwyjaJaUQqLbWimUNapf9PkBA/
s/z/P/h/h/jr/X/h/Y/6/5cc/Tz+H/9UBA+YosCKA/RUWERQHxFFhBERoUEE//2Ci4iBvJbf4e/8N3T1YFF7/zLSuXncineh9PJZE7mDjqdM
kkKycIedJMenzEnk8+JsviiWcBzt0JSiH/v+K4vP98X0tlPh9bwz/r+7ogPyhH+tkA/hmf2aAkD74c0P32wnhgT8PPlwf9dwZ1/4/l7fbubd
38M06xe2BmSe3jkdzQYIqt/jt4PwN9CSdP+Xn/D2ev8Jfw9v591Wl+DVDJ+AJiSVlVx+1XrQiKUl8f+Pjw4ugdcno00KSvOjdWSyznW+YLxe
Po/8BgQqbNVJFCQ6m6kF6tK+Co8qef8PViq0+fp7u4xdacAczz8FS0f3GZNvZfOyB6rASNFbffd3H7qsft41UdE4o7wb29h7JkdXg7F2AW3R
JJIIcOkJ+2n6Ti0yrvRcousmGL0dXUKj9FF1dRdQKG6x7fQv78+nV+TzIVFyWeLkuXH9fNnE0J14/tdaeyhRPhoy2omRGcmSuNQoy9Ts2lP4
NGCg/FvHni/LrwaJXw7Z7r61ewNkELdIUmGQCHrSz3urHHdzmzvQNWpZCsyy6MkSJQW6jCzlvTvi2GaWKpiibwMw95reqpXclWs3awxsUIn/
yavKMF9PXIW96nNEixOMCpHelI2Ax2aqbA5eqkcQrDx7amaujDBA220KiII/8h2LlA32gjJiNlEc+mYODzwLzLAHkHHyjWpD4eVP+Z/9Grh+
LbI9uRQcyhoKld7rq19pNVum0ReSp9MqFLejYHEOESK/p5upPBvaBqqFCUeMMFUbsoRiiKb6Y2sYEhIHngR2VX/UCa1a9XjQMoxq9XGJfhdB
FATvtv9MBKAgAlAQQEsfAo9V/picaGoZRUB5gUcqp8pZ7WBAmyaWUpBFNyKKdxsPPBoZw4UOqc9vlizbe1Tf/vp7XHWWeU90DBHZZPow9spP
dNvXmn6Mxnhh4Tr/ooTt2wOe9D8A13k2j82jDLVssJXwOGUU9bz2T430967RQweJk3Q85Q2jGhhGA3bL3tKNLNKFaIIPxYYdIlmDuyukvPdh
+X1b/TuaH9m+mfm8ncY1F23LP422LwP/EeR5/JPLNJbXNE1knpbnWmsL7TfwMPT66BXv7ecugjEquWdl9WQlJpdmE4jKiuYGBUpU50SszoAb
PkNKGdEIFmIlwmoTLO6/Xbv9nh4XiaeyTshlI5DSmT+hRMigSkc2AzPd1CwhKSHgwwA6bspHMKzK4WbBR0IGKyEBvZtLgpHMzZQi2brigmS3
MPIxM0a6pTy7YcW62xtzx82l7W8rOVpfSdd5ftd7jF5QhTo7ZKH9W6H0eFi3sAyQiMXF1+3+Hm/D0gh/Hue4NfTkdFDGrUfJ/1ssNJdoBejE
VGsMaRlsLkz+kjMUoDT4SiSUMSGC5wjbEioezVDYobO2pGRn9E8iIGFFhRAqkKj5ePiIQYIkfz91WK527/FWh1ahqYYp4EKeU2mSncYBDETM
W/h/5L+v6szj+An02TQpr119R1pLuB23CpCA7lZOws7Ne6znP1OGndq3VSXPX679PP9fq5IcFEfNlXFPDPGXa+2XkrFzCyAZwWHiQkwkLJZ2
WfltpQeRtENkX9iqHVbkXzbpK+V2blW7pt3++EX09/P0x9tPhHXnr6cTXTTOqviHnmtHrUMmA4VFK4mwlNHFf3znWkSofQ/Bscb9E/E+Xw27
h/6iPYYwC0e2jyYvTn0l26RYMQHC6H5yq/G3M+uju6QEseYMCTNgoPr4P8Nb+d47Pn28vHlwKIjUo4No6y6SWXU7B3u/JPL4mIYoPcR8mvzs
cy5woosU2nxninTPp6Nbj8Ds17b04edmfFM9x6+/e/M999Zh1Wp1jB/HG4xsc4VpgdDWsI1iyynWHAnJ7WeAXkG1qr0A1vMAz2gPg30r6shW
tq2tY744wM601z1xcSsooNM5B1KXLswlkmNqiY3I2Ax8qSQ/l0CpUBmIEcpnniFa1wOUAQaSAJDIIDr5Mzs2ykiqSLv3bomho8Hzoa+M+CBP
ehRykOQERvFPUhUpQZ63verxJZCGzMbWh8+3BFrAYFoqfsNkai3RAQI+dLWIRTE+PPvagMQSD+cfgNeTfoo2Bs/MEjKo6X1bmaklLFOUqCjy
VJETJrhbxMV4ebxaDVQ0ORlJAo5/ZYVEZUW5ERboVnZCOhJNWL46W/ClN60SazRjKQVnrwU4mvmorJa+2oSfyMm2y1zllcrE/3SBgk3v3BBI
wwEdYvqiNp0h16COCWfZ4YK0Mmjb28J0h0NSVPFAGARIo+JBfYUfSFAVtyo8kb4TkUXA8Ogz6Y1vY1RzuXiYDTA1QziZl9uP0jfHlbOhRqTT
f3kcHVE6vBN9DsvBIpskBpHomMumZsxXaFA4rDPDM5tKRFxiykWevSq0e1/AtkEgyBQ8VaUM3gQwJMpQB2eEaEhCUvRH2IEOrFrpeDYNfN0e
BmwbVip+Fx3d73g/cj/X/DdScWlqjMoeGhcUlrjEnFzOS5cFxN1uRQ18+bI0hoqimVcLp1wvLOfd3eT+SKFDC845Hr4evtnInevtrvIqwEkc
3K5a9e0NaWGXARCGq6dM3AtgFC6RHg+SKuj4QKMMkEwYH3pwL+mQ1rTGHZFSHzurILpxcjIRUMjtTVsPyVDqChcjohPqhLRHnBcyVEIjvfC8
I3pcG2Oyul0Zp6KyOyThidIKU0eiA+lTtksk+OdUWOtfPk/y0NDweC1ORTC+PYCDH3ofGut9wPI285ps/DwTnZy13lUw0x6PfgaNsaHqk7zO
Xek3OwfAZP7cwckZkAIFakMgux7i5ihwVodUB7YNQtACjkHaQWHns7uCzLriNDRCJEW1yDEbeP4OFjwu5r1/599fTbtYc7Gq+vF1qgPmr9ax
5LkKJvR2JMJo42w6Cc7trWHWkJtJ6RRMb0Y1+TC+0agaVj0JE+H4FZcrS0RQlsdg71cL5S1TD5wcrgLNDXxp/GnHvw8Dvaf2KtCi4oWoceia
TDVPhk62U2nFuONdYaHLLNYHNawNzIqkYLIkqSvplQJjaurTJBpLMVF+szxzPLQPLsfCygn1yG/iD2qGcvuh0ackjEWGgvCOaYk9hlLOLVcU
cKSRFA7Vu7NyqzxpJiHduRR9lnkuLyTawwt43jP1WYD/1N5quRMDAuLyvsrmmapuZ1pKqSe9VoYlyUPIqHVQvbss8Is22FFGnHRXdCNRrq4Y
FW7BpQpMhcbPfJXut8FassfDDSHrVoTQQsjqd+r1tCgu5Qm+kC7TuRPZ7Trp1og9mbCfKlLNz3PQ/JHKjyB0oGZ4jye8GboVGunYYFsA+9RZ
i0oBIU0gv0EpggwY11foSV07aq1fSr8H7zvZ961k5hkb87wTKeTDBH9PN2Y5eju7s6xQJFZU/EnVBfW2j2NAcvv6WnW3fQ9K0QOWbQXL0wEZ
st/fjFUP+mx9p1aRl2mj76XuvX3mXUY94yfh0Bggj6WzqoIFJDe6wKyj8YYThofDBmdoMyjoRvnrhk0jjehve7rU/FyS+cWxqX6GFSTAqCfP
2ezkmz1IG9iR1b6voEXSJ2WQRyXr51q7K3Ldfy7DBBy/b5I50+j1+5QBi9o+CeutBiLAGGICF//+20I1pCSwlfb/Pwvq6fv2JQ0f37sYYQIH
6X+B0OPz4nvVzIYFkHmXPDQ1pCokG1GtG3dE/aNVUhZ2Msk2qquXEk5X01Uf3VM7/GtL9zb0QDg0WgyYqBYrCrLWXIyMSIUQlUYjv1mHKQ0i
W1z0hmqYsSRV6NCiPZ0j/R6GjzOqqHhtHzGtFk7aaWhA+d4ibd6rNTQ0FiA4wC++GDgqqh+3iOB7HUwBVewWttpL3B2AndVebY6sBmZUnb6P
yL/ibybK/A7R7FGGSWgw6X2SYEkUJiZOxC/TOzgs93fZ0Lb3Wmk1fdlzWWdyjSizW/c/irHmyg9Ng+unJHSs/3IAkU9zvPekeiF61F/v4479
nXhyucC+T8nQwpBEDQICIGgcK1CyZ2A4lvI6nTMMXTBQJYhChCVkLqQXKGyP28bApi2DU3PmCzW+uh5Xc8ExlZOjqY9Tv/67Gohg0QB2dkPk
sWtnijozl0YFivi3ke5uywwUqRwzzV9RVVH0aCWRyyldhuPebSIUG89phdx3GQkN5kb0UwdM7F5NIDoQTWhgFgVtNTOokw0VXnSThehpw6IT
VQYo+CKgyN6vRueINB3W3e0hmb0KR3yj4HLNJsKECQp8DnhZyBARQQ4gW/g/E+vDyjzYg/LeIvcgbOF/8KUaJBXDzMN2IYSGm65GOIkWUDqb
llkNdWdiFxOwX8F6v67o8+YZBSvwYyLivi68Nx6IZmyaRIKgrHIxIeeg8y74HXUgUX/RWZ2++/V6pfIKcgiGSQEv4Ns+DsMXSGMV0OetTBIG
aBGxPtifyKySD5pvojrSAr+lb59HUuscZT3SFDZihBvWWZssGAFABy5DpobtV9lsWhbX62oFcXOA4wFxfVfN3sxsD4mN1Hjrq0H1Iv4F9HYv
Wvu5dUGl0tgUTRY7N9XRB2pdV+1/brQvIRB8U9fPUwBZj6g2gW54Pibi5SdL4Iw5Vy5kWedoay3HU+tXa6VDQ1DshGFuH8+z9v3F5WuQdib2
9hkQx0M+18wHqDF2GdKMLPIWBztraiRcLKKjd9hKtiQqyNnd84+NJ1m06QX5CAaF1IpxXivsUPibAnf1PCDl8bEbVTunvg0aGTJp5sPjtena
1rY+9XznfQ0x2ARiTQcj56nqRYO3GMfO5Ak9D16Qkip5+LrYCenhEeJE4Qeh5vqf7niT7/cC82uhxoLWhwWPijwOz8cA4NuoHszyIg/Ckyip
FmIPt6MknpdPrhW6ig20P3DsW06w2sO6OllRK5i6tsOexBpCDSkmVYmBng6cH3Z0z6oZoZXlNaDted/FXXg7ZncpcwMRJCskk2PqOhUUDf5X
dTSUnm2JjYX9sEYQ8Df3YwFzn6qqoUOHTVUF4Bgc0QYEisHNmmVKRMZ++tRYaVVaNC6XUC3cOFyvUsm/P4dXGdLNSupAtdgz7qy8IkIU/oKZ
CBhehRfzwfGbo/BC63980vjKIodIuy5GkKFUBZAbA2h2hU8swUYY7Z5dCLFNtGFWXfKyrtpJyn7HBcx2YUd68mcyjy2KuriVg9aLHl1BSGHe
u++cV9WiQKAldn1DkmaxklAR8VOSh+RIn0J7mmnETvBLI219CjJiLUXAhSBLNmtWA6TV5Sg7QxuUV8ZIGqKvpY/2wSGEjirxU1UNugDOikf4
maMsCv8/9dC683jIXwn9JwZlftk6uALvV2Pc4RglD9Pf3evavTK1IUVDnpuoAclYCv65QcV+uhTQn8XQHJdlXHJ1Sn8hQLAGpUUqnExRyfn+
NDUHRA3pQ1pnm75QwfmkKXvcIg/R9Fng2giEMIklpdja1Ki/RGH/LUhwTTCSkBpvtDRpB75sNcUJEy+EcOCSCSH+/LqPv+wfd96qB4/NJLo4
hjBYpnU/YcmyOnRomX28UDFChACgp9wQeX9H4VL9V+7/T8/+Jlvy+xFH+J/X/Rv2Eku6EpDnMeFgVX63+BFhiB6MuPD3WHFFHtK6UGQtxSD5
0xW2c5/8iPLIVhnlbVkGDeSgSB7l/4UCuslTuwOWTn/gtvXXaxMfcvRq/5Knd15b8489Kty/t8AzjM9dHEyJvD9ZyoQ/Bkw6+yNus/rlZqr7
1tf/rPpP4/9Z5bZzVuu/k3u9/n7M9+XblKO6SiXf6nfJUgS9C/XeCe9T0P4eWYvQWZfU/nW8mIzILTWSw40ae+UNapVavotL3MeDzpWJB7S7
78+2J3ktiyPYM/3+LevXrypcaTVBYu8wYN4h1YnSGZ5vMQReHBI0ls+DRqKW8rYemsw3fsyd3KMYWzrKUbn8jei4jH+m8kW73mxJiauTJmh6
/mw8F87+1CyBr8pgzHvqjXGYpu9My8e+USnbzdXnVmLQGYGxQUy1raLUm3IgSoH2ek4DR0WBAX9MZTcY1VimTOw0ryPnEDNa/hSo0J0W7ChZ
mapDkgqjqw+cMSxko0ek8o7mb1nh+HC7z+LpH0U9lVe7S6y2gtJBFu5kidd/Xn9NVqDPTgaYbw/25j6zWui89t999yc0l6x0VV6EqUyjrh26
2XNQkkRod7I37mfUjNmdpnZ5a5gS31NjV6QqWHNCkCZX1xyK9AXrVdBKzhmhK4FIYM9TMmLBgDDLKEoO8iSKQmr1IvIIVmauoYmBKVOl2XUp
VME7epkEI0WlJel1GGLIGeUJLO/FHAYkEgySdMfBY87GGRKKtEsvpEV30LF2CgihrczwJELcRWstqzqcISoWYFn+ZAukCZSQTKrJ/eR0Sd/H
pjsa9LJMM7YxyOkzRFBKUrksjf9CjvzonOnoNVQZlf4mAisQsgzW1JDBCCXlqTb07oAKmvppI1D+AinSfZUk5O9OIhV35aSeHOUvfpJumefq
fo4y8ae7PRvohhUfMru8VtKpaSTdWPva33vmweioqOvvr9jW8JzLt3sOXxlecCwksVFYn+19SGEMFURSInQTBnc5pWqfqhd5Xeayt619FDh5
ejsXWjzlChk6eVWr8yLMJnxAnYUN8S8jkYF2Vs6r5Mt1J0YEL6Nfxdq3mLuMZSLnwOshqQMEDciclg2IdVUTVga/EatkRFeGoVdHikYXWSyv
WZLFx7druNuVmnaTG0tMS3eYIb6MzpNfq0jntlcEoNCSmFKqV0VSCPqnRiL16cPL1nyHYZjOlV+7adZfC0OkNc3O5uCfpWlMmpZBc7n10USK
ZdDNYDtAVNKhmK3N3HObnN2LNNgKnbdRV1QRlMzpAwXnbKor8K0lwVlhWy+VcTESUicd7DYheahySUgySijTFddq/ayd+fyi9slUN9GQhgVQ
5svRn4VkWFTB91Z+0uZVCqZl1YfXv6N2E4J367P996Z5KogDkr7/dKScSXSrGjy9FCxAjXuYiTj6iszOSO7T5LfznnMacuU+OU8vDbK5nq2h
JkkUbOocT6GNh5igqGX6q+vLXiR1eRqmctNWzL6a1cfOU5585QHXEszgOzG0sbNAlKdHDx76+1NprGNZLRCuRZCIDvEKMZMJrnlXeQy0jfK9
NK5YKj9pkwjGbNlaKhR8Xl6nkW1qGOhwaDlyrjWUUaBU1WqTWDphTusDs6wO5WZc5Bi1xfJbh4Jo8Xff3bav0GQvYFSlP40nlOMhu4Vj4crU
2xpvjy237kt7PDR92OZsRPIkGkaSqv29Jy2py7sxqLigUZSNc7vk+c+jR5WEOr0pcRJbFNDfRe/hY+GXcPidGUpdeX2t/wX6pft/zbsP8VC+
0vz3oEHTn26tT6FjcfNh2PjDX5dLeynW4ppLSWRZ1gdmp5++u8XrULDMuV4hHDrGzTbhZsA2c7VNm81mGJcqQ2iil/ItiRPDNmXr9P0xJ5Li
tjk4hvhNJglnZWvuwcftvOTqTUE5zxx4mNhGWlYsfGmG9tPnQIKTl95FHzZj8XUDZc2Fzxb5zf5UgW9OPAtfHlDWHyx7luskc/ynJo/w/cIY
Tnvyd0jr6TqvSfaK7NG/EDuqJXoyy4yvfSi+w1jEM/3x7e60uUwzKCS5s0WU9y/YZ7cuzpMH8St+i0Vg3NRApq25G1KzOIYScdjK8hdZ3/FY
Mx9NZb3nWlF7nSbyk9+7TynGtPWVpKW9bJKvIaVaa6P6d+rxPPbM9zd8100Zc/CI2iyre8ZO4ss41LZR/YsT658UeiyswH+L6cutBy+ntO1q
8P89JRXgiQhZtQ+vVRPyW1M6ib+chj1Y9snPGmKRDtfvWIOGzpGgNMeXq04jxNdKW+jJ5HPTlAqvo2s3YMxBnviKStR48MsM6Ga+1XbBCmh0
mHZ/XX1VaPWZHwNdLN4xURPWXma+Xc9yKevTYLxfvnl5B+53v/pbB+/Ozmf4p2fuaXlcz5fyaVDGgq6459FlOW2GFXyVn/Kb+C1lSCsGDToq
nNZzpG3c8eCyVqfJRnTyanD5lq+yt3zqwo2BaXebjHG09parjJcezDe/K1lW1S9c1fvrrHLr6oSh01C+brWWTvbiWsDylLS8DY/VKm84d50p
K92PO1XsFHOlX/MylfHur7eB43jS9c/3+zPlpM7VuueokssNTx7buPhK1EcFm1Kqebx6K/s7eEtvHZeVI5ZRa4xnFXlYLaptDt6N79YqZjdq
Q89FAcoPPMVGP8euLfZyZuOj73lL/lyDfPxqZO/q8jdY9v14rz8O7Ah+a6BWg/DuXoqgdpaWpWPicC1RuXmoBIcp4kOuJ4zl6rP5U0sfOnN7
a+bNaWruRWy1kLrVhOrja2jbxPZV+teGiUt/OHIYOdNunvZ7rCz6U5fZ0lE1WYK425MfY9zgSrXN86uOh09KxlnLobDUGUpjmNJTvStNIept
VYrIsFBNjPx56zvK1/NtdLfAY1rZdaxz2W3sKwuaqo99F6LS23nVHnXvz0yXrSg8Xo//mQmUvUzYd99l8Q88DdCBmUirjfLHjS1t8lxnLXLO
XDeL2nUz9RzJyqy+3wZNsyeJvMi6yZCu8Y6yfXPWhMpC7vh9V+Mqx1SrpTKPxMa3zKrMc+cF3fDRG+s1Ofr22hqmWt2RnaKPXgyr9aiMT1nz
h9KqwE70emJtaRQZMoLy13Wk1mvmVQeNX2cNe6rsXs4Xxv3cvX8u3MZc6E2WJ1G8ony8d9NZ+MLnadbUIjwXQi/WSzN5LcLWV59os/d3WH1y
mSXIlWZJN6Th5CReXab/NvZh60XxLc4rr/CXvlvbSjfyUa2qTsvnR3FCpFVCtSmc9j8a3BaU8jTwAsJSSXar/XLPg4x5aav30+zrWtuV+E92
t/jLP5YrfSOeZN+cs45SO7dHoGqph/UKwKfQ8560SxcVtvyh7vKJCuEpQqOlFp9fx2nWxWA0m3lW+R3m1Fy9unMYrV8Gtdp88v/P16ZTp+Fc
c1zuANPirtXs/Achfbx6uPc05c89G/jGcl3BR/BVILzMOhHgzzDybeWq9KihquD0p9Npj/vlXO3PXb9bUNq7Kuv1z3pt+bb6eq4z+GTl+w6D
u+2jDbhZ+RKXKyUqsUUZwoii64UOqr3VnqMS8DxWa4VrkTvNR6vsaNxkO3cgy0dmszcc1R0GXzXVlNarJ8MLLqrCXcOykGbOKQmFVukl5YYY
LiNsshvKVDjM1s2BTd5jFl+jTkWxac3JBGlVxp3cmBx9csa0adxZchvGiPDbrMGlQIlEPwyDh5tMS35txCzi91MZCjqtRxi09cNUidMr0D5S
Bh0+ldtFXAmLMn8/6v/5hE/fpjm/Xx9TeulKchc6YG3KH/LyHgKEkopAPVh0cADxoqD1ZMKO35Y/dbg+M2Pq/bfh475Phpcze7sZcqxFIVrf
BqHl0VqZPJpms/YWa8ULqfXhXPh+zKny7YwS+9rYMmBkYeZq4O2c7K3STCb/BnDPJnKagjAIgVV/NncP2+LBTo+Veemc73z99o+8+qqh5r9+
Si0fho4ZwpIqCGHsPvEtpyUKDsWYqvl00YPEaMSr7vAqe3JmAlzX9WVY73vqJW/IqQU9DKX25sHFIXQigeOzbnSQYtRZhuTPxhpNI30mGlBq
VxH9zbM/L5sHO54NL0/YZCM17f9j/h/H8Oq7fy/q//D/tPdpLsU0Htf63+R3Ln4K9e5vWfJX9cQTGCB6m+uO3fkWzZSW1nWLEbPNlv47x2FR
WfmeXExQvn74A4xqPnqp9RpVT7laOVlGImCnJVEfRJnv9UvnWSfvpQSeB01Gaf1/aKiTz+wrba4U5f3S3rDZila5v6quK+C0Hjy01eetWzqc
1FP6K/GVhXNxZwvoCVPf8/rrnphqEWldoc+es+Wk5noRb9OX3fDttSiSfGSuSi5ZK3d3WZiJIB9s2LHNQwuomlb6yYuCSPhtO0hx+ztSUSGj
3xvbemdlto8rTusxSH5NEwYJOpa+ppUUkqZe9aZvdnyr+PSwHPJZzbpWCbkUlfWsSzIjR2kcNTireUVbX3TXU1FuU/92yjLw/vfpxC1I7Yy5
GWiriPiy9x6Zbt1j4HucRp44z9VKZDEtP34k8pe76vF46KDz6sXs4tJ2kWxEK13y3lQiTbvvtI9Ly0rEunzcMLnTSuV4mdOe0p5LcTtXtplw
XlOikXPiYkLVtk1VpyOr1zN1Ga4Ga55z0lkYs/0Sxqb0sNfnbvxnd/azPUtwtiTiKMLneiO/v9evK0vAh+r+uvuf2z/b3ZjsB3x5Yj217T5y
EvXXRlI6yXqWNMok/morVX7vnkwMy9S4ap7UCuCpGasOfGdHhet9ZPI9yzbRmGqrqaZ4p62fTjO2YMrl7DlCVy8+WkwdM6CO6tX0ookD3tpq
vSXxxTckr75+BDew8tBNrS4dn3gd0Q09nVsta8XacoqvT0pj1dr2FPVNQxOrdsdH54Hv77W2K8cuGT9kQwyM1NHtFQavRSwnyWgapbI0G6ii
GUoO5X4LKA6y6LyLdjGh3iue3NkpotSdfLTg20rJ5/NeX7TXQ8+UxVcZUt3HqcuJd/3ZpmwTpWxWrssYw/gR55aY7uPOegz9Sqc/pvbEqA35
5OMsm3yixUnx8Y4+U6PnHOfK48t7b35Letq9em1OcQulnqqvNaEa6vm1rrWYhWERHKspB/qyti8hKCluzzdzd+Ra8kqwZc9fsjFM+Heyqu5v
nRZfCWXB9slMhx3WyvKQKnkyDze0S3Udq61p8e3Fqzm39PjD7zXkqtTwLZIcrkKTErTf2f9ulw9SBluWxXs8u1I0NmWnc7WHhrYb25dn97/w
aV8r+5xGvj4Z5Sl6Ptyz5Yzf5n6+V44nf3ezi1BmVK08WXbe3E65U3n724PzxFXp+7Rs5+c/t1r9G9ttNO955y/gzvP4L2n+FcqGRFFXyxht
fOg9r0f0aOcXc0zO0NVafBaMJsFtRfligq81X6NnF0dW9qtkbtn6lH1Xl4BYvrMV25Z5RwttA4n7FvIlyw+c1cabrZHL9uPGTxcElaeLg4Ww
9lFpyWC+SuQYsnEhzZZ0sPVascXs0+3FN8LjOtY2y0ntXrTxyi1PWc8le67YELd3GDIz4fS1t5jrXI/S+McMYXgMuu55aPKfl3PcuaHC9d+c
WM92q45dWbpVe/7bTrHQj19u/yySMu5r/e2+vhTj+x1ivSXvpWj+FKycnzyfKnvd8hzj3sKygd8oz3y8KvWR1xHqjS6zpzyoD6R92ojwyWKq
upHqLuuX3rmW608VUT0XFPOqmWY9HZIj6y3otLzvdV7pfFxLKY0nxvPnL1bvq79cNmc7+fhGWFF+T6Z1nS8QpppN6OuWy+GVrz9xxvl7e3qt
pU57X7+6J7T5vOUgsZy0d+3xq84lRXaZex2jiv1M3Eugrnl+ua1nqqy8dAwrR9a+FRIFDtFNrSoc7RLWy/YJ2sMml5Nz8bzt9ulbeJwZQ1Ka
NafKebbHf+rP519WQfwamtp+L9xb6cBn/nRpnPNesfs7uYzX7VNvjyvWm1evEpZ0ovN1+hezv5y/BgO8j586eWDaljT4fyXyrR3y7UzvyZeJ
hvUtmXPHNuC2l16Zp1Ov3qvJe32/RlkCJfs7Po6nPfo4I1qwI9i/cYHv5NzfqfdeIyHTOke+H08cS7ZKuTdvC7cbEZZA2rSv0PSs60adVF/b
nm/lKyewZYDE30rHq5TpMQQynC9x5HU9R9/uYe59r7VlwX1Kh79xadK15NaJRL7VYe8t7ePaesE1Zsn7wdj9+Uu9999fp8qS9sM2MMw5nPeX
TbwsOPWuLMWljG6UXKU6ngT7NOx72pe9XFe0uhz+EsjlvJW7fjLJ85+rx9njIY6dM7Wkir1YLfs1P2d0q6svyfZumQtnucmURlP73FKzE0Mo
879+7xIglRbRy1vHx/A9IeS6zyqevPZ75jWfFm6GcsKDlO2kcGd1BODz12w+GswrFzqeNh6418nb+332q/eze35Q6lnCgW3QBBgXQPod7bPQ
V6R6+3ZKSoKvbKWHEjYtCkriGB7Vu8MaYqwhOVmr7JfxjOmWTSh6y+o5dxvpOJtR25Y2r94uvYLuVvz7TlIMj39t7za6Gfy3NTd1p/9fd4zU
c8qUf40F7rWHo1XhcNo85KLULaTDkYyto+Mpuvd+NMRWueX1NP5PfPVlMEddlpquMnYOygrk6t9sK+qr8f1+RHy1gUsiuXIJ7+cRaHXubsPq
f4b1f9tmEYhU6DtFL38/wjW9jtRSIPfLViN8dmzPzrZqKVNlCcmxG3+j/aAlFJF8PTFNStDQIUlCFIRFFUBJQhEhSQif5yhkUFCUtKqmuvEN
QAtLFEhSJSKUIi0J/PdUX8edKkr5H9/DOykghVCIAJb+/2Y9nj0+OvgUeSjj3YSPU6y+/PTgbL6ZQ7Rv3PsJJgQ3g+7tZH3Y/PMwTWct+KTL
t+x2J/FoRMCR3ciTr/ElupH+GZmxEjYJxMQyOqVAtJguGxMKq2kzWtNty8eo3BFOJVHsJUXJECInh+siDV0QImQb+YC3l8fQIgRPgM1J8Me7
u8m6Z5evvv7vOjNdp+ioB7M1dQoJRJklSFW8sxKJJ/U7VdL/nOyaTCytjEanPOctZs98/c/6fiOP4v9vw3awKZnV1GpT5P0bdu0qcn5QJ6K7
vdgDmeiZZyfIqJrftaJx9ZbnHabhjXmqW3z1/IayDA0qwbIKszH6Pl9EmpSYFO/lLlsJd66Cz1HM9HS7J9Y9o9FX8jsqqy7tIcfwuMnJ5dFT
LFWQcTXxCwwc868moP9+AVII4YLaxWW+JxXkaOePbbr736u2defQ58lTZHnYBiOUxlRHEoSHOd/AJvzQdxhrppnBya9G49Rrc+t3u3zItAjO
UhWU5YNWvebMQTIiPu2EuU68/FKV1GBwM9POTONmK8nfCcEfdPqIi09WekLMuZHnNZqRRmJQgi9mqZdLNYrcqZKnKx/DzdsHo8Sdsd3xYdAZ
ESF3YXEJz0q8A6j9xYUXa4xyw+fmOdrVVTgrGrBqV45U0nE1LBdfbGNcmgUFTwFrQKsZ7q2b2FoG8sqz4fYz/SWjhbb4ziTDlNngitCc5uXW
US4pc+8mvWuhEyLLdkn+nYddqltAXtQPSsesenYn7iFEyCCiEK6lkD6lQP7/DjLw128sDWJ5lv+nn3rWXLwth7SZt17MH6LK5ox1apcO7lQ4
V+h8j60xRmF2rKqZ2pN4W7l0JEwR6WUOQH5m8/d6ZZUEfhRSWdgxtl3sJPfRfe9SH7/eye3l48WOckll/KT3dJccav+k3ORBdZqzvr7I93gt
ynoy0FMvhEw/lO9oqDl5NFBrnUM/nLwVYSdY8xTqVt1DUqT9q1HXD1XWq5+FRbjTTyC0VEEgQ2ahWJ7a70UCcdWEuvFvZelddsfLpOPn7Rxr
XOYwzs+y/P2KnnSwDIBgFq8i5zfXr0PWIYaWlttcq/dD0tWg91ZDwss15TqY/h3Yfignd9nxndaNvSiI1SDrCt6LZEJPI8ijK6sgYpVvA0x7
q4nkomdV7avLDLOXVQyPHiON2YrSPdYUdQ9CJsOUm4NsxEhosNnKle0a76mih8TrTjXnaRmRlmQLilMzrft/snpnKY6/P6FBICBssE6pfKV2
IVw9eNG08Sbyf1j+GDo/4n1+PP5yUPclBQmWknUr+Pv+3jJ/ntz6N5fC/ltnTqfc1x/Q/uXaRf2AZe1rL0bm08xoIAbpK/9wTy9vcmacID93
8+YvYM64l5jTTZXBGPlsPy56IK+A+rJv2jrT19VHxwO0/7Xl7CSfG9Rj0gXHNOevzUJVNhyQL0CzTfr5XT2bdewHiqDEEgZYkB3jvHmRr2Vy
H559p9p8hcZoBCjmxCj+zVEoKcsecD24Fwr/cgnKFkF7ZPSXRJnoCnLtYNR14kyPskKDWjKE/bAecHKdoHeCigNWpTUNDxPbzxOIK3nieSnv
L17/Z05+yYKXq3ga4gW8VA7BnKQMezwBkxI4pNOqgkJ+Y58+/fZN0GXkeXMcZevr5904HiONR2HI19aHAQu4IoCimsxAQMRl5i9Al3l767Jy
4M8EZ0Y1LeYd8/VnLNarduJh2RI+GNsyHkQP4TrCYs+dbYgbMEwySKKU9c3YbSr4qJVFfy/O0Enoqy1+mYygfsNhyx708U7jP4fVy46l22uH
t9ab00lfQsCwUPimkM875pgdWFPe1G03pmk7COSBIFZuUP5YF+3WI65ZqOqBPp14nj0fN0jki659MkPFCHlaEm073v+u4zcbi+Phed/HId2S
Q9+3frwkDn6YvOAoATrk48MQP45RN4FO0n1QDbA/weg3Q7yz4ZQ0WH2QhPs+GAQoXjl08NjukApAPHw69C5CBqPw20A+yEPhIskeqAWUd4fC
B36/xtvA3Gi/vkPdISb23oPor7fKODPxP1b2lkd8AD7B5Xz0r3eh/vlERhOO72fXIefkBWmS7NuX4p8hotiwPzOs51cTv3C4kUgnzBpJXWbu
HJJ7kUKYdCFbn8EGxAb5KNbdKz4vOqSZtFeQPk3Q2yu39qr941Hc84uG5Mh9mQV3VZc1VHz66zdMEV3iFoYr9E1BR1S0pso2+YnpJ4GadSii
fnjIXJtPS+eWCM8tPo42DZQSVK9M2m8aPbq270ypNG2iYcEvDsLxzy7ZT8BLS9gy3GztY7q1XEjdXoQ8xJ5yVzIQstMRWXRhOj6ViDzVQGjP
jp5Pxbbd733woVVXBDNcifN93nSpZVJrJnzZfX+dpB95EKLEDLVcssrLUxC30+rD5Hat25XebsynbDx9CpQiYINl5aMNq1pOAciMWDndxItq
WkrxJwRUaymYXUKnYl8MtTbiiyBkegktwevgM5OSZlF6qE0KdIfaQrp6lfwQkNHshkl/gpmSh2UJBN32S9h4V7+F54FRe+tl28+woOfpbqQ4
rqtsDLObQi5z3AD8ERI1BnBrXlEEuh/eZBsDtccNLvArpWqilYWahKZ9A/XUUFCd9nyW8OFYu4l3jloA+xrpTJ3l4yi+BQLt+TC2+0xXM6gy
zwMDBHHYqBrKPocBS9QOYIDcjrGr42znPR9cRIJyilFhhA9FCdjsQLOevUlobvY9tB6UBkEdwx+9/N6NHrlr7/fyxvAvrj3/Pox5OYARuB7G
1+hRlIgiNpEfAIbh3rJ9N2GCcYaNJ43v3swAQNsrzp0NX0FEvwuMWRWB1yxTLbOdGyuyq+rpLCyDKaau4DZqLnFbMhM1UQrMK3qjEOebJ6Pg
VpbGHD2DVxBdlVcEMS7evMaTyNCCXLUUPi9lfp5RgLo2kq2+v7rptnxejEUDKK6hQOWFDEgpzooJRiaT19mkp3qtJoFr2ZhNLFCoKki4frl3
cSuanGHYCBS/R02YT7ZQ2igWQoUNjhhMjRyVD5Mgw9eGqLGUdlGJJRku1Z0B3XmtKe7pK5SChuuffkYXfYdxxogNSg6lA1OIJqykbgpoQxea
kYoLRBu20xnVlo6TnMNrlw4UZxWw1FLiKhcslyGH+Yc1xE8p2fY+nw5t5v1UAB2M0HrVXsgyWzZH46Vf1fGnIWvjcbQOvTXGcczqQchfFucp
ZDmaTBpEmckcrxOJSYRH1MNNkegm7gOUf3cVY2CSopOx3ZZEuolJQ6X8WYcm5NOP9s1navJnTucZsPZsKFN8tPx3HmJxV6LxhYOHSTDXcZtZ
gQtQCArbWawgA2kJtWLhfkrEeRllL4XWDeEWRhfBeHS0LY5OoRf0sA+iBb2LMUGAyoASkExoaOr1E18vnTIzCwWWvmvm1SyWX8PJp9D1R9Bh
NeXnY9L9IAHXZ3fSvJPZBwdc/128kZsUQ5157WEs/37zN2xdZ7TH9mJ2L/UrnKT6KQvlT2SyZQsHkQ5MwkMMjL03yfMiA96PryVpLzz1DWQR
kvandKMtqD9SIDYWi3mchISDFdVAwx+hNXVj4t6CFtfZ6bwFdfj8MxQOnU+A+TwmThf3q/0eDNPxbJM6qSNAcoqI9arvcMVLXOqDaKm/g8v7
oHmOK5jyVB+tLOjTX36o91tdNEaBfTLZv23EDsgCTD4YQ5+o7+B+OVrW7GUgypgmtVUE3srafsawfME2oM26hC8OvplSoSZRiiVVVKmUIVEe
cpHbUS0e/ncNTOcua6TRR5GZ0V/PL0qkaS05ud9SMYImQzqq5uymzu7pB+b1solUkFxO4CuqlCg3UdIRMxgXM5aSF42lKFqMT7tCB8iABeVz
fvWYEMJBJBJt9zJrgLNVOfFn7KiHK/GtsCVpCZl0hu0vZRRlFSK+QujiXVQowQCa+3zge/CjSaTwWIgQwyliSwG3k1J61Vl48pWAIuzL9JxE
WUcIPzLqW6HnNTW9P2f7COsotf9GCp41D/OON89Nkegh8ckTa9/qZG89W9+fFuQ/XeZxGFxe9WHRmoMvVQYpBtZ6uc7KMq0LA9Y50DtWve7C
mze/AtFM81QakejkKCUXfE9jRlJKQxbDzR3KKRtJ+IUbAfHamu8RlaHI3NRZKgpuGvGgbSaNVV3Em9a7HPytkaaMoWt4ZeNGibZbX0kvQ12e
ZrbRKZdoz5D4ltkM7yv3ds4SuezZ1UHugOd3u+CHMKTO9oDbDIjMH4PrkLKoJ3fY5XhVzbRdndytkx+K72pQaO4i6rYKLBVVkObt0kJFnpXF
Z/GgcOeK8OB23Ml1zzwFnmMylO7bJnGyL0SjAXieykBiIWeGDwmbImvjmiTKWKWNBNjV6uHicMJaZxrITRvncc40Jpym2WffHe4yClWqONrQ
q7fw3exoROSKfD4ezbYZAr40Fs4u64IWj9EC896Ov0Yo682+QtvLhxE4XBOmeqjMjmaDJ0Kn/a3gXut+WivrA34V+nZQ09GYe/tHjmsdVXp9
v4MNbc2GOjKDXtCKq9Ab6LKa5EJQnNXLPhvVz88qU6TCChF4XghO91OJJ7H3sqObW+MSMYnP7azi1oYc9oZKH7l3XHJDlivECbhS92mNIOxU
rV1dZ79j7lx8Pfaoeq/CuTDKFUzKlEzzFWxs9ln3TWNUj4NM43WYxZqmaTBNCjvQ44WssXoraNLG9ujpUiPZVrF9FbPwfOccOGnq175T4b6e
L6XEsNoqR1zaZfhuRLdWiFpLlvR4uwoQCHEDtlWYidHoFOhZ/rMd+SwZW1sxNJMrG329a9Qucx7B5HIZ4FTPAeaig7ptJVk8CIEZgOQnAZnb
wYOR2PBt29u1pHeSzzGBFYqrC5dTqs50kSZkkc6MJGh6fRG9pruNKvD20SQRZFd/5uNnYsfZje5HBswsJuWLtGrYsIJ1CTXF/LRGqFXj5P2B
X+HOfGvvvz8iZYtAFcl8fPDecY9utWE8lGwqajLNxSZPAto/fR5EZFKIM3y9YhUfJF3NaPwuXCQLjOGBQnQoySz1aecnIEslqNjm0m7i3sFY
NlDjPrE0jYhrUC6VgQNlUuHlrPV9yLFt7Yxj2ATyKEi91UNNyziX6O1XJDKqiYnBUi+RG+lO6gjl5y7miuDkpY+vUVE0IgYBJkpU2k1d9Wuu
GUUe2V+lMaiuQvkSccgbZRfb+v1yLgwRf9b0NAeczcrpSLNTDFQDT3IGYLHrQ9zNdmKhSnvgkAIxe8gZIndq1wxyraW87Mwd4mQp30tUV6Q+
YEzy3xZZJQinpvNxcXYZYb9v1ba/KQulKR0K57DBy2Ee7mK32+i9bpyHS6wzOdDLOvUNpKFcgkZU95ruyEooUnI9b1h+eMnyX5uHHMwYdSDP
eGkRKss6HjxyalRIc2ci/1fu7PKSLgLr5mTwddTIGYKYyZ97uRon0kguBuJ3qk/6x+WskjzBDCrmGd8lRlBVIIYhlsB1Hd3ZHLoNMWthJGFp
LIOGHmjiDLxzb221wA4nmrD2+uMx7+ts6QlJsGTo0OvIw6eC5kOsgGHSSQedxnypAlwwGdobmnjfXSA4yDt2pDKPo55tOk8Cki6yfHfEorka
D42hrTWS6lXjZ8i7yJa5pSJc8lbs3Ss6o+J2dctacoEUnbpeW5FuWa4cSIWumHTZMZmYrzpoWdqLMzj88UutMMVfp7ucklMSnyhiObiR02Xs
Na0UldqNTXJhkNhKrIeihThw6iWntF0etV5GYif+Ocd/io1kt1hmtC4o19Jp3H0bMyH1KGzzn5+N9Z6VmKQ/ScPObCZAgNikg5FWnMRLmooj
H6m5x3DzfSy8ApY3BIBPdlTK4gKU+cm9HPkgK1dfHRb50PCOMgSmSuTnGCNoAGTSrCiLVzzE6yD69n7sLNPp0881GWE0yGMpJmSUHqynLbwT
6J8E6J3PIsK+muJ69Lm+B1fDVhFIy15F1DruzbEKgJHaGtB1QkOJ8fGz7Y0rHJflbo2nslYjtCqihlvskq6p7vr9Pr39nboj69zsb6Mmaas9
j8Zvk7/GZzb0dY36FrhHwfHrcG/x1uKKyloTQTx5VVnjQ/UDv0BMYK9Z2h5RLSc8SwZGglmHtmFrCmhw0HQPysol5/w5ZUrTJUmqR6ZNKWZo
QS2/k2clSx1skcjaEmWFiGZRBW9ZMl5pAESJHoeY6+tr3vUXzZ75u0xSifqUzddCgvavsTIZAQRInCNUuvLIk+zT7dB9tldb5W0yeeNKJHwU
Fr3YJ7r6nxjvpTwLp8bY5ZWqkfNiH9lXkBKlKWRUr4YXoNZZi/h+y0tJIjIIwwUcURvIrptVgTn52WaqBMr9ej91/bK1vQXGBqoaXRUckzgQ
MQZkMQ8KLrrlai0Yr68Es4tF1XjJZfUYKSKEybfRaigOhnDsmQKETGNJj6jSmYnVIoirwU42vjOgK6jFLrOJwkRfWihu49hO3sJxV6EmkvWP
B3zfd5V2n3uO+JITdbG22YpETdurWyk0itvi3h053nPmx7d9Xjp4ZJWXW1GPrKcuFiMnXEKpQZzlZuWO+kC+lr3WCA17NKVO6kL0zdnCzrDj
K8mDe344xPW4zj4VvdKaiTOr2XXlr66T4OVb8MHYaTGU1AkYk/JhiAsJ/DxRwRUUbrsusK1IiEqOvqmBGtYpIeH5bWpfmQcsuPXb59NNVrb9
b5zzMxqqjA0Kj5MFckLmCfWFk7byH1lzql0TQirhQ6urKRnx1joYDSZUAj2J9QiFRSAFY8dPaYu5U+xpF010/ZyX8+kdJSX5jncEBOQI3KkI
STgIpXoxGVAX1RSosgsqVx/xRjo3Bfs9Ty6SbX6m8P9+bwR/pmYGbCgxIJchQrfCkoQy5fHuhEHrIWBX3OA/lGGYvaCYZAxZfmWpYLQtJaae
YhByT3FZ6SdvVVmBISWPznZ1UFCQZeejXdBsQMwQMsmb9hugLnjis30koGSPgu/lDSQ2Ro63N+pG8FYgPZ6v/KsJnZcJL81Wqww+zoWDDO0m
UoVvyMS1xQiJsxd5RyEAgHizjplTE4JqFudpJ1lyZAikULmJXmCJAIRlny7ds11TyPxO/g5n6BT81DyJUFT+37DH+8kfDQdH6bj8w/U0A/7k
B2Dec5rBRMLkHEHaySZCD1LlilAZr0NPac3d5mFGJCQk0NIyIDsJnIIhJIs4lyqCik2WiEUFMiSSyMUittSWyVbVis4m3zQ0bVU0uKJuw6/w
buctVn/FDnVHVf7bCZ/gf2GaTpggf+sARKqieN/L+8/jP9f2n4f4nL1/P5nwH8VPp/Sd4f9v/4Pp7+wkI+EY5+fb/Dx2t/pcoxbwE6J+8RPw
0Kfvb67n3koUUIoUKoKBh8aLjLXoXERDo1/xsa22P37LtOxP3PVmiNsxw7n0/gBx044SJsAwLTRPTJId0QFFFfJWBNaY2TkQuwl4/5dKH6u4
DQk/j8c98y/cv90/E1p4fh0W9R7J/fH8bWqpN4839ISvTBGZD6/TZpFZqAx3kzxCrmwUopA9HH4VnTymEvsqi2GfDMukZPlBXRf2NmMlzyNG
mRTdYfuZy/pDMVJJVZkHozulSa5w7eez/x39MTa7VUGi8s32L75UfIiKvuZ3W/db2WEvBb4Uop7zHLXNUBOcqdDWHbVk2/fUNuJblSM815lV
bDRG5F67GdataYte7citdTdi8H1W6thtzW6PC1h2Cuvh4qTnJY2q7/7T7ae73yn4A+X6tzQvMwHv6v/3/13RHhBeD9f/Z/OYX457aPsRcuBF
/wR3HcWVHC5HVI5f7ji31R8ZARUROmsigp8rK5Uo885z4gJwpMHWkyuDr7fdrVOOaw25KosRGILBQFFgB1LtOmVOUG/69tDVDQSQkQ0HLT3R
71dTeDEK1FgG0/5/+lKTggFV54s6ywBtqdYWPdKlSZqho6Cm/Fk0okh5VkNDXxaGkk4Z3ed75OWkwtnC5QOeQ5y4JME/XV18t74+NHLJc3hJ
rKSm70CYyKBxOmYyDzmucGfydOrY2JDlA6lTIXiPeH5PtD5qHvwCwcU+ZgYRTMGyZ+MBpGJYXVfy+q78zD5u9oXfmKmxoJqCIIfUe7+O/5el
mT2Waziti39f99K/GUnt8/topvz0tN/obvxB0yWarn4bvKa6H1fNba3EzKOkvnafRHIg833G3dOxnJT9avT6dhilDtSRtVRgj6ywpFG6LBDK
sFqW6Ngx3UnjxLU0tXnLfjTPan0/31J5K91rqr7xcjzc35sJiyQeH7NWJMdCHfkaS1MsomVMa6xlFD2O1qpk9p6Ra+sCet69aepv+gz7+7qV
nBJc3q6oHM4/vWPxin811y5SE8sYxGXKNTQXlljvzcNyI1ddhApq9n2aevES1pxOodRLYi93ytP7JZZzzItG1d3pgC0OSNSjstdSKGlVHI65
LGtGYVN7kll2xsHmWIin37SeKu3dCOSy377PesAzX/CLCsSV1y42tA9s2NF7Nta5AlSkg+W8mdCDceFIjt3VfSsoVbT/txWATLVWzv3brAia
j4Os4hhR10l5V0eOBYUaVPC9IuFhqETaTcmaT18V7FI1ULLy/rZwXI88B2U9YeFzMdSPKSpjdZe08YmPbdcpLHDMKuDzjEOaLKa7lSGMi0oP
kvOH778Slpg80ZQQM+OpBR/R9kjw28tHLKyX7QX8abI3RDcb6e5Gfgr1+uZ+NqMJM+0810WYBtIGhEpzima0osdFo9D/8OFm8e1htVWcrOdP
e3vNsuObu/fKsa5Lh8m5xEBy2h45jR/G0he0W5/M/Je988Gbu3Jbx2MHoPl1z8u9mM1PiVN+9upDdlGx5Tivx0YbTCkwosFtEa2piuHNORNc
LG6C+snXY3yv7n+4tcfO+BDXbB+OqlbWLlCmUyz/TV17K2ZI9uXrpzVs3w+L0ppjFKBsS9loyMUspLHElPDsYFW71qh2qvChu/qcctUf4z56
vBaGdz7piZRKCT9X1dUsleH9sCTBQscWadAVmXbikpS4VSR2CIPpKJ5EB6cuvC9UX2XZIHZrXvzjfUqdYidoqPl/ayeeofIjzz6V7OM1A8Mh
v2pMjs9GqfRZ8tmdO2S0LkWCqE0FrkXMkA6NJqHDaAos7SemsMK1H/dWs7oYlEMj8+1craRaOIghkf/RtE9M13zFnXk5MON1tzPom3eQoL8x
Lq1IChbXabwhzenNuCmeKYC4ygEl+pzhvV4qV4FppXIf96QwEgE/3awURiqoo+O8piImySpOVzPXbXUkaeYmEaR5qPdIFOInad067F3urrOm
2o5SEzy0f9up4dTk7SzRdrksDqEgcjd0Ied7Do9uZ+/UPg9Ho8Hy+w8dRyEh3gqGp7rilSGjo9IoLCBoNSCisR9bOVsvHxXdwk8ZzMbSixSo
crTvO3GQ67EA5wBDbcgk8SRlflxAAERQro+RfT1GAD5o+9ySahtgatyRQk1OD6YBfEluE4HJoBBViJ5ZWSafnk4fRUSpTL5yUQ8zvsTykrJI
oI+JapL5oHnywOUwhdydzqHZM6gQLCQ73z4PqgJ79aR5z8OCzg1vc+ntDx6J7fCpdGTEMPZDZYB61GzzR1FtnZ5HeePUPUgjdO0nr8sd98HE
Q0YeZDD2GIQvkZAvvDy8ZwDbnUF86h0TaETXWcIsDplAFZez2ee9u2y3A8EknSOgYraWgQzX4bwwU2K4d9ymj9vf/fvs4oCdNbOgqOUqsU8h
4XrwFO3/H/jgZ/jwbkcjD2pnoEdbcw3H+rZTqwWX8vBsme/rvc1sN3leFM9mYeOuY6ZCiETVVQETEHiSdx3j5q+3swOXAGDhhS2WiSUN53gc
Dv336OQyKMRVQeAhDXsQpO/MhST9Xr4dD08evndF2h2QYQKaBKRmQCJau7re3l5nRNdeZtcQFnVJu4U08kNcNOcJ7Z/wGSdT0Ot39ZBs+rrz
18OC0FievA48Cw6oeIzhq9jQeyzUhrbkh614w6FEUBiIKoM88s8YnWb8NVVBWGExgekiHmMJJBkFuUtflhwK4ys5Ja6kOUSJlCZcEuSVvUQI
gfxqaO2H/Tut0Qd22Cw0rXVfSY2/TVZ5ITaAfbs5QE8H7BqAD5SGa4QC16OdIRKJQ8Qx9CIgdeAD1o8QgHiHWT07dMk1p07lNdz50xZqNRYC
P1bK1vPVznic/DWKecVJno0XDeLbtO7mgBEkkTFEEUiPaUfsuNdCaUfQU3TkkxIIM0umjaKihBBdAjFAxBkjrWlMAzog8l8ZV27A3LwOPJOn
FohRljS9WRQQ6MAcYB1HcBYRNv3s+AJh1eUqIeJJ4HXU1c3rSmhuQCpIsFgWEwTIelDCcN0Q4bYaM8I7vmqxalol9G1JC8+eZ/VfR2X5zNdb
+qFyh2O50+t5V0InBbGyLKSE4oEyy4CBPwda9W7RzQihUzOzxdxC6zq8zIPmAoQabZM2hcrA20Pd3v5e9STZ7fku6VZKDWyyqo3rROAEr6ko
m7gC4MCeWQUoAjXZJnW1GQsVwRWi6r5TDttwQTFrOKYEoKCBctg/x6z152wELmp4aekccKnDeo8l3JNuu1hQ98EaNM7vx8czryTgZEUUiidF
fP/ef8OpOejwVDg4wvlanGS09lKckxyPBlejY46TuaKPG7TsPDrVFmKe90yd6N1jgZHHBHLmYXLlJly+QGb2dJ8XW14JpmlVKqAOsBaEbKvS
b0dTg7kCCZLY8AhCZ0UlyKH6Ib1dv5ndikPPbZT7fNbffM+myBoyA08ufS+NDvDuffrPBnHJvzmz6MOAiB2n45TGdzya8G/Gw+k9Vgb67/Hc
8GBLGBUBiCwv9fbtD5f6buWuYV/jnGHgeHQm/qxQVjJEVkL6s4nXXPbh5fF16WeicmAh1Tfzsjt2vlnmV9g4P2SqIxRYub3vzqboeUSkw/ZU
HvANB3lZrQeoLj/vzDCE4xI57htVDmeAoJr8OaTpEmjJBFYU9zMFVRNpJC7TI8Otprs2aNib33vRvbr99ZjFmM7Q3aQ3Uv1f4bv5Mnfk+IdH
ZE5zP2dhvyPwPe4WusjEl/c8zo1rydFNiiqPljd+fG+b5yJ6tuho52uGJUKmsqI5Sq3SHfM7pv7daGAl81fQCiGf1TlmJBAP6oVXEOSJcSBD
jo8lleFDHdZp2sguvkYbWNT36CsnXae07+dHvdgHNCJ8WVO7W2Syg/M4pq4gDhjok/zaj0QvWR0EugtOb4zaFuZalKpgGXXh/e7wxYxSDDUk
WzwNRUAWKkRnwZ7609aPUh1CG3O5MnyZDf0nus3TuEJKgWO5JH12WR+3GKlfAwG7c0oQ0Ikg8SPkGp0dYgG238X+5Q/sihKKKFCJGgmKCmpo
kgkqCaKAiIgpoCISJpmCKqiZGioBYiqUpiGmJCJCmolCkGgVpEqYJmZaUiCgaKBoSn9hvioP/x/L/8v5uDdD+AB/f5/vP19aeXs8sUVStgZb
G5cAiEWVAIYmI4BtrbS5ZHrZ65Id/FxuN70LbMZJiooW2oYzEkF/j/s7Pm35/2/9l0E7wIIRk/Q7oWU6KKtMlkCgJSk3Qf2Gn8i4YyslSGvz
tVnL/EoChrdby5rlF1ywwSHph48WEnEO2Q/X4688m5C/8r7JNJj6RrfRkth5+3sPRacKKjlByf2ay93i8pVAxMMMmkxKQMBQbKI9n3UsAmBS
UWZfZxWdNVZ4E2y4Y1zHHFMQhFMEtGS/P2J5oEElUqHKJI/KY7c8KJP2nO6Y9HB2frjNOhRUTprDNUwyldYVTEV76yaU1S05csM23TF/3Ig4
CuQDikNE0actVj6LQyAbE9dmzo1mcM3zmtTWnxsSJ55yLOkNGeNGhGDBXGo+RlxqlZykuCIbeZDS4UF0mZLS0ERi6lzKjx2+HX/d/7Q1z5u5
yT2T3fLOhgopGFKVMoqmDrjCC3wE/yg1VvG/QSGaM5MLlMuFNsfXLrY96G9Oz/z2Sh2kMtRog3niXUtLkdsi6lPrCpvP/zgMgOJ+tknTpiHS
OVQDxHQlOU5BSUhQNhguSj33iEQzBkAUJxmSp5Zy//YSXNZsUJC8GnN0aqq/RBLZQF/yUVIaaipAyZz1RQS39j3BeYue+Uv/udxnpvwkfIUe
US87/9wGJFB5q+5/7mT8Z8+X9ueCSBNiB/S4AgduEelZHcROtIC/+W+upreLggACWQ6NKigFIE+cadoOXFh/hGzCfG3g4H0dui39C2vI56v4
YfV3smkx01Kh/E2B9h4H36oE8+maNzeBC5hyiQ0kXWjPkbG/XY9Dni/n9/Kc0VQUVWCiKq/OutZy/452OrVBWIiIiqoIir1tQTEXnlBiIqiK
vg0U1aXumTLSxqu5qXdhmb8zSd+l6whZDmlDVVFRClAQQEoVIlJy6/q8F1tQ0HTqzTEVFLUQ0FBS5DnLHIKShoKUpppYkFVYoqigu0rURhRk
DtKKLpshpaApmaShdTkUFWsyR9rVRWCwDGQ4w4R3kOv2aPmw/1sKIBgeD+gnXjfp+xnQw7HXLp4e2He8L1yNdB2hiSmJqoswwaYkhk7IMCBj
nOMVRMQFDEUElFLVCnSw9uH6oDpKtIB0gN98AyT9kf/Eietvf7kntl1PZBzgPyY7+zE1FCydH+DWGcaVRUBYjBOJScWYrpWH0cFRZpKxEDyW
8W3tqZattF1EMzRpwiL53Iob7T3DrTrKmnWrEIuUFBRTK+tIijjovvjtzQSqZPiQiiIyQ41URRg+5rBYmJVdUqPKye9Nn2ap4LC44OJXr2gk
/r5PfZ0k6aMRtc/PPqm5s9WiIqnTehN0hZhdZ41/D+O+pwIjFm2DFZBLVBhl+M7zbDIU0e52CdblFBzuHM4XObk+cAjNAxQyPu+QbYHj3PJ4
6k48aKASoGCYyVLhZUWKHuyGkMTYyBtxNoeO7F74OUHP+nE5wUnQj8p3u2DP8s0E+QYgrLPd7eBue5405h+pTRsTYIT4iRSVEQWOUtOrkiw+
GfF9+aPdOeA0Z4dQZFBYdjxu7DSeEuv4mO+jOk7gi6XR/7yGBHEOXnX+u28F1f3/OxoxrTEyGwvOjt1bDueVZub4v4SwcFgnXJxJEeaVADBU
yRETS8qMMKiEoPP7PdeXAzpb7e277uRw9PuParIvSclgu9YB2QgUtnTSZ34nx6u/bodRNI0NIUQkBKMMh1c4QqoZCWICUPDr6sxRy5STLqSC
GdkpSQyoqopIWEFBcLv6aWV3TLsUkqM0XOu0IL0QjkVUXf1GTzedGT8qHfnsfK4cj1LoYrfOYWHmRKObgiKMjmi+Med5J0dUUTVYbkF4VUV6
hRa0ZgZNh8b0hU93ssAoyB+fzTFD3++wPgMy303+zM+D3HTo/Rgc2Ch03GBgjA5T9Md9N9nFriBw5dMgv7jcEeQmzMDMLvLn9LcK7udusDQq
wV9KwqAxc13vaye3L0MDq2etDoyVxJp4mO0Cj2ZsoE2U03QJeyy/2cfkOY2SbpeGSOM4M2a85p62XFrQtpVRT27nrA49GJIfg4UlHaokRZ7/
jYuVwXT1IqjARkvFIQ2ntvucUSLNJ1Tgr2aqa03pTMMOPn58uRvk2TiwxfjQ7apOSPbf31Kw8WKT9Z7Pg+/Y2dpwirsLodWPTb62nIQ3jhlI
5KI5nRkT5YhKArLtl4PVDIBAf5sC3sfMB/9+fvya9L9cF09bKE8P+DDz1vAO2+i7Jg20KUsXHPlIDh0gc3UUUCpgZFAq9GAYCRGDDH8MWHvy
ni+uBd4n25CsUFpPRzQfiJ83Y8X5k7mDBViTeXkTmgYz4JUY4yVByzM356ADqGIgxgxEiIhEEmIAhqGRIoSA446+w04Yxl5OFXBvxhhjUvlM
UXN0W3MNn9US+L9OG/jaEefPysJFdOAi9mISbgnhnRSMQFPumN+M8jNOxiwqvMp2l7ulZ46u8/bLlBTsZ3rR0npA/Hesm+Z1dDq2G3aSiELx
Sx0dRWaIGIGZFCBWS0tFXRBDjsR4YQJ0l5AG0CnI0xzlfG07J3cGxoB/J7uDQntgQPAhDuYAPBefDyL6WjbdAzMAgHrrWzANSYk4TvmSQHXU
Yezly5iznwPDp/Yfb8EJrqKuq9A8vZ4Z7U5drxb+JzhOkiG4k7EJg6bcuuue2Hj5780E60FWBCQQEKIECKQiIgnpq9SNKSh9pVEOsyqAP0xJ
2BQ3lP60O/n8T4/272erFMZfNNHVJzP7AwP4pVUebXVsW02wKa1rWg+SVqXizs7+B2SQHGpv2gwuvtdkW24uUQRuV1IEKzCMHl56cDuzidve
VuGto2R+XYCalBPouwnwtALt1c9KId2+wCI6D2yBgogbMKoFgmAqZ4j6muOurpPdsgc7nhmYIENYrVVJpKFX4F+RUgbcMlQmBUd6DGSZlwOp
63pGEmezHwuy6j4IQkQJ0HrEhTr9OHnB33XeAXb0EchfrAjrxj42+dPDc9fHO+OW1+nJD8a4lJYLxAfBgmJkFGkGP3Cwjq0XF5vtoVY98lgV
opNuepgkMRO1o3PHGj+vijWKKMCvShfvt3yMCUIgJhsjYbXJpld2QR4bm8kwezEkSXsISQYMRrkhgm8T8SPVaoUf7V+p8Cr91Jfy3nUcV0AJ
SyPI6yJjDlUO7OqZ2buu2BsmYTMN9Zlfi3RQC57fbU0GvhYWJRip4ls902hq8usx0n3d5BBSZIJQkEkEFChKeQys2FGfJakduoDyeSl4V5mh
sAlxJCQklSSEqGKdgEDw+B1OcwMbA/hHmheZ1Kzxe4Yri1+s3xAm2oZQaFnCJlRWaoDDlXFmXlOZNz+mt8v8EDgA/flTB8K3+Gja5Xsn4Xmf
YKcQeJiUegSZHw0GguQ0I5N4WfAmoMtFcRMoeZk02WTdggtAGEQgl63+pydGImo07X+LR/NokP0T23PjKmnoCEE5v2WxiFKgmCMpKg8bbLUI
gfCLJdWpnzEAyyAG6rSmwbtQ3HJ5HMeAFznPHgomQSjyJJKICSR3t3nSY4TSq8uMNQL1KzcS745yq9W3JeggKJyh5Q3cZtIoMSUF0VdewK8i
n6GkxMctWV0JD2WruCRMSC2WmOjCSFJVAJOB/igQWCY1UJApoVIZECcn21j1ga+ddNqoEoXNN+T85KoIMh7uUQFCq5EUYBbK7AgKSF//lgtU
2H6e2nIpPVZ341Y9Tg89p9b/jEj8XE/bUU1qnaQkGBCIj0yXTdULABCAJQQEjpqI/+gMyhmyivz+V4uAnuoeZ/+GE90niWX9H/iL/VHr2HrA
6ST9ckrooT4IB8iBINx2neh8yJuaIgqEKABOnn8cqMJzlzb5jHHvkNPT2ZD+EBfyPN/9+g0qL/4TkTETHL9kdrcv+wzjftzUcRtv/5MAD/h9
H+bidPzZPn9HDAYkqIP6nUAyt4PkfrVRb/Zhv+KfuG+nH+A/egI6d3+AUfrKs/8IEiFgE9ZOLslzSTRRZsUzm9SH/DN71F8P+SF80A4w4yLA
7TGRRTE0ZetwDM27yk7Yf704xURPVJ4rYTtPSd8pUIpFgaZFWcQ8OtXIxAdEE60oWIdJLs7LgEyRDMDdTzLsE+lWjRflKDsSN4m+bE5x9GMm
i1psdGjlo/ErONgHnYZ6oJFyBe5T9UvVnQEKGjQsxw1JDxtTlRQ1xeOENPGf8vbWQNp1orb4s1NpfBHyf+T4OzgIBv0oEs4CYFDfxJDUNA6T
Y+EPBvbA2cYv/W09vMMgH389eTtAlTeoHnL5Wuzt8dngkoXlKc8MDEOzNMuXhaa6UQeroOR8vt0B/zZDW7jsZfD2aHVT/M3BmaTNWvRd5WQ2
h3/yLPacyF3qB4ntM7Q+768jZ7Xs/DE5GntMTfrkDeQ0csbZAv5X3Q/aDJOdIcMKdEOfx0HkPNqG2V51QD+doPoPfuT9rzANoSYw769shAH4
Xn85Dny/vz/DjbyDKM6hFWQxmzjKXcyw5KzM3Rf4r8291kCdq9wvRRAQTgc5No4xRH4KqrsFfhnQOAf+VuwYMbIe5JRWBL+lWXLWqmuWeo33
X5nbPyW+ppF8GQgr6KFIkURiS9QAC5ycL9t8gk5rHMUX33Wy5UcAKNo9bOANG3RG5LzZ5Lok8muqixEiKGoVZSs2c1QDghBSq1PsIDVVIB7j
76qHD9ltnvITKaEKQCbKvGiwHisQxVytsqbJyIEyHWn7Eo5j1diA0nmJZrHJk0h1bmAOoLy4aRoy0aQzwyQBRgVyb0DCI2UYogI+xmp6zNWV
VGRhGrQkhK2JHWkNLWvnAtgYPsd8U8K60imDFP8Uod3jFCjEkCOl3l9DCowg3I0j03rtXEk6l6ggg7u+EImVVMByNmoiY4BwBhxINXgmkDTG
FNIyKWlXKP16gfqOECGqIgJrz315D5T45rA4PpkWYwIsnNbvfR0o/eVE/z329C07eSG0kLJCA+gx95ufWsVtX0BSWQ7SkWncS1lBp00qFlSh
mdJrQKEBKDIvGG853y16wTrW8LVOOXJnrZgdXfHEdDvK5tyYnGqAofRuy1FQthrWYxZKJxLWQnLQsZSZqn6udriRC/ctOnL1Ph7+mjuaWnO/
o0j3u0OSpFSBsxCmgVygANWZA8u/mBbsKTErssLCfUQn1/h9Tden1fS5ISv7e2en4/cPWgHBRCUBJItHyhoyAGlSYiSJaglpD/ynIioShGmq
WhSkClGgKQpGJ6vX2Htn4fdudm2J8iuaflPVdmv9PHjy15SVhZMrCWIKlshTWK2gs9UNZQiiiPhsfPwOny12eHuPc439PLr4qaKIeyO6iENT
QxKa6a64QIm0IoQkFCf9NAPL4/GY9mXBjs7brKWTzkrnwNJxqbz9it070XrTWU7qmNFT/hw65ygtt5pnnXLoUghbC0Z02yXKRGi6dCXL0pm2
wCsVkEUdGiLQB6SpS0Mbwiq3d1PMYRNjIl0+GtFJXq3oWDVLS48PzlDJ43csVAUgnimdcWp1aOiyCbLIE2UDFLhhGdt1BvTblhkf69PVIC71
LJolN2ZIsC72SwUG6DbBQBBXGGyYkOmrnSClCyypctiZlmapwToBHjQitZDzQJ0b3ph/6Wjw2HHNnytmuiei9AnraloWdWZUMjn/p3k0CFxq
criUEVXTVoOaqQ3RbS3Ka1bMnnWmp5dzE3LvVTnMbhGVVWSEOBATKydN4bWNPDyHFKJE3ZXowmolIy7eXX6qXlalQ+8RDk3L5ZsfbKoG6WBF
IYpdOgWiWxbRkhJFA2cHtinc1LCZRc1vPTzWWUvgXzoGlqo9vRZiZSoo7EKq/6LHP8Y/Pl3NbdeJ2bCL0mocuQVwujKcj1vVggtJQxXOmLa6
/H3QdZ/a/xKn2Ch84ooiF+UjNIEsgmRcjHE9noJrK7NsUEXUC/z8IqSYogkzC1NZumxSREyFqo6NzrxGKKJMVZhbk4ePd+ff062mKLVUsVfU
i5fmeCj/hdvGasYSy4ygtItsG5umTqAZdWAgoyiGWGX1tpWSDAIv30y3v3U3rrvm+/lvMfQbny68m5Z1auPpyfIntHHlCcz7/EvzeNusqykn
UoG0fuR944Ll/6PLTo+1aC2/CrI+C5xlnScpGZczNDJ1A7pt1cSw9kea469Ho8hMvmGZgw82CRRbBoaf5e6IykxF9FtawxKJwxDt2oA4nMTK
CxeZtRnDxz5vp+7Ng/JfXfJMjsYGRCaeSsOUMSdOF3lFys85BH3PtmGZeqwGrbfNftafTHbnGLjWibEeeivRdc1jdamx2QGslm6LLScnImcm
kRlfg2LzPersloxbWenbIVt+EpPsOa4n41d8ort1WQDmCi03h9rK354p4ylk82AVQq1VB0PblnITMBz6zxJemJytAqHiTu5VFgqO1oacBf0d
mJF5Nu/QjUjM/EgNVZzdh1xytOPM1quPEUTjs0HhXNzeagknCIQbc2cy2rzfMylna8pE3Cw9IigfJ+M+dnHqXedorqo89nZK81zIG2y5ElwU
JBzVBwfHOouQP/Mjc2IPfns4hSv0SVhKTI9GDD3SgzDiG6Nb7E+CsTKlW8LR5Pchx5LOS4FpMXeo0EWrcLZpsjrVB2cGsEz7udCfDc1i4aHz
bH2tWnnNvK+TqXKA5Tqw1s6znWF4mnBRuZ5IGKJYofxQeXvY/nPieu4c6aj99+6PeW1FSjdWOAC4VPyKKCU4KAlJspUjX3B/hvOjrtMftZu6
fqkJz6MTas2AUH1mcOwrwzDkVek6YNu1BCq/JXtKzelJI4hfzT3/b6vco+I+8MqAKD6SUBZJ8Wn7xBUV+AiNQQBHvLcbJBgaCZoXkTjI5ehE
C5o6qooHaDFbqIBgxATTmamQjcWRMWNxrgkIdab9XTN9fX/rKrQiNLSh9sNKCy8vzB0r/jIH/hUlU/4Qf2E7QIf5Sh//If7oeJeuA1CnO3kD
iQ/VG0DxBu21PCGmUZ3msAup4ZtgaTTHK2zENJk9HhzlVJ5OreiykAchse1Qgoioqhl7d1jjIo4VneET/ho/9iqiJNIgBxptLJiGcpqCBw62
D4mPiYaPj53obc7med21Ek24AeksTQrFiW7Dz4wxNQ2qo2wfG8RJ7lEe7LoQ7kVlMcmys8p20kDOwTh63Os4LimJD4ZA6YTvewwwwsnNWQDW
hW2KaltpxPe7Ys1Y4cCesYAnlEDEPjrfaZQ9FhQgQMSu34TayBlxlxpaAORRH6ghGCbBCYFyTVkcSKswmk1rRJOqNKJlRKgRQ+MfXcfTDt06
naKMQ8+4O79pwT9u37SbkJ6QrIoGneUkWBFA8poDlANIF8LYGDITXtQxPSj3lIelQOPTDwziAGxWHXKT11RYaZjJKhtCdrL1xEZKcyBeCQ3g
ekAHSHYlJUJtgeWoSdMnWWF8NJDzlIbSaQh01AuHrb4+9ZQDzsffoJ2kFJD0mxk9PeUh6Ehe6AKdpkUdsEfRmGRG5ZXOVYbQMSskrDfnWSAY
w8pFJC7uvFnTIKGrQrtCRQnhk6SLrSeHJrWGm+NgKTywUhxAnEMShSgnVL1wnVKnHTDpcpQ51NItC0I5Kr1wBzgOcJqAHICkpek9IVydoKAc
gWlE4jom0nq7w9IcVHdmmTHxqxZJPKBtDTDEJm99agKSVCGkA2IBWB0w0zSTjCTygYgueL6SsxhpAxIE7ZDSTEhnm+HbJ0nTCHWWEUhpyKNi
HaEm0k7Y6sgemAXzYS8oVA4wCF1bFNRERdW4wxsieICOjAzqXAAo2Y2hxk4gHPDmSVKwhWs6SskxgHGslDL4D85+36YI/WQImiloPyLPt+39
usuX48aj+iAcjJyUgkJil1JkUDSoZ0eLRtLRVEEZj+Osw733XcASQ/lJzGfm8ufHjb3eY9v/KHJhMnEOKJ2PHloOn93ly35cah2P69HTbmOC
UNFqcoEniOqYqoxVdOSQwGAX/LRN/kebz+nLboTZh+H+n35zkD7Op9JdETPm8ftQCqJD27LvDAYDWSuiJyMubmHQggUxQwb3qxN5oy1UOgIc
hoIJ7DKixqDIzBeTQ3QQDQJsrYj/nQ6OVO86iQKjYIy5DTlBQuEkmApGG+s8zmuw0fWzs7n+LhucX4uDH4l3NP9RJP0igBIiESCkBCIzIkSh
FKUNBKJDKQQqRTIBIyAEoUJTIhQqE9OW+VmaEUFxH4EJIR/h+AmCfRfwn+H+D5mgCAOKDs8EfmUnUEs/rg35AL3j81IVIQIQv6tH9X/f+vT2
yIoKOM0mB0lHGZhRub/73ewQYOHr5xfiJRMKqJXPO6hXTIRMQUTG+P/4tWcttj+1dEf2JdHY8zc0bif8hQflWJOiWDi32ltEsEH/0PyB/sA7
IPwdN+4E/5jQRwGL/kcw0H/gZsLseAdoY9495eR8Rf+AcHtA6B0P9Eel0jbP/AgdSTqYf5w0boh1n1Pxg/1vheXUK4G9Xb6E//UF7cXvE8lP
Xo+g/A6+Owo9H0Q/70+Qe1DrQjcw7QP+GqD/W9ynST05E0HjH0BnihalK3pcSIplIUWQiYg+cc+0JOA9V6ut4E630OQe82Xq/94CjEg9oh8s
KiG6G3dBdr0AfnuvoTwgnWhBwSkQHA9gc+D1M4JgbScljcxO/4P3Y+7dPYnJROYPqSrQFKoeBAnD2QfbtjnT4d/TjCMspzCzrDlwqiGiyWAv
z0fTJ+kIXdN2oXCwoCW0qlD/dAuRBCH1HH/xzRxA5RAiTQFETQUjKCUii96sqtCpDK4TES0FLBQ0hQtFO4VVtYvUf4a/LzPqfb3pv7I6aHbo
ribKcxLMn2n1TJ/5s9ICfSHDu/fqZgb/2HTJ16yhYruuUeyFdqphGJntfrHvOvsQfsQ2XE8Q+IFBEGI7DnB99Wyl9anw4N+UEE4YmD/yA5KH
b2z3xQaDMe3m9Hd2+0uXVxdo4hj9wcjjT4/e7Br8jpwB6SjkoGf+3HsdnKJnCLd0YV6oY+MaU+/Dckk6TTAtIKHs1FMIbYGiF1JzRJsW4YiS
kb3Wa6sUMDTvoeZJ+vbIpFi+SKSqsH6eZ38w+1JiNad0uNr+jtK73rCiftqXP/GmZelrSuWcZkzoxNaK3t6czxTuYF2KDAG8AQma3nHe/pv9
sOfvtICricc7nSoTj5xJ17tH2bznDc0FtmMkKYxVLeEJ6k4fzk9gPE+13JN0N6mKqoNiwmeZ3nMPqhdDjpUPb17muhBwd7olY6LonqDtxN35
9ujcPEPXqTJnue54v2azSq6YqLTNa3PY8Q7F38zT8d2Zy5Jvoe6Qty2UpRBE17u/8M9cIKUGQPFCVFRFkxlB7HOYYcyESYv4OBxB/QF/b78u
MbkWCQ8YdX/Dz6/X7h8h9nzgd8vh3l0oUV2LMPBgtTIt3CTxRlrZpmxqoug6/q2o/lvqSPGq6DYFx1toILm1h7SOzIFkd4GTAkiv6snunzWu
UAKyJQoPvBJ5ugnvVsvGVARO6lcMCyplkPmTYFfADbUGSOCUA+QqdZAPg4gmldgN1eo6GPHYh04YPsnvBVZbapNv4kUbNUpU3UgeCAHHxB2c
8BEObOB+0hKaM93snufjTpDyOk4AwOQdQk9RTvfI7V9Ubm1uIHiHoa7EqauxAjAid/DUn4GgORsIdTnFgLoQnr69M6/tNamtO4aTcULD1hDU
hgfrNg8PUhx8+Pfnx3UctuBvRUU27DHAj+oejRM4dfs/j9aPfOJv8kG/cyGbrXx+m1dFaJPRgrBoUMNzlBDWxVHbDZ2MGdXY5NHg0YBPWhHq
BsCiKQSVYenw2X1QqsqeAcPzklBkD1PYPfm8maWAbCi83GABgFEYXE0TcbBPkPV3OpJc3E7mAL0PXj6Q+R8kE8UjwOO39fac++7+h4vj5tHt
H61piZiHp77rV1wp7cW91MfTd9WfpxnOCHMeRucnw2Nz2uz72ODwfWDyyyhq92GVVJylh9gxcYAuT+73frurSnbf/HczdlL+Gsy5NJSRQUw1
VNMllhEzQURTPnYJMbKazH+mA1pSthNFO+e/WsF3VRBVFUlGo1pIHg0onJAqO9sP3dbIGHT5+aaP1XFT3sKHiG4kPR+1d0P7th7eD9toA1Bk
5gYcftgjgOsXB/i3NyE5fhhuhB+HWmKd0HQ3OZz6zwnpZFuPQY712N5kWfOyaQXygHkQO040OXOTSBWoNkhNoWnakCkIkK/tkx2AJPSUDRCG
ixheKogifiS0aBgn0Ae/8C1sByOrDfDR8j6I5tLgFQMoKkWeB65o3eQQ+sDsTFOYejAchdiIiKaMQ7vduGmG4EO3bf2KQEWMkzM8ATUDvlkK
6YYhfzpNRx0z8VayaTSRSV2ZQk4k+33Kfc0QihKlftkO4hw7kwOu2uEDaAchQ/BDwdh6jYHocGjXqsBgv6Hp2IdfiQ6sLuOpTqDx2e+HkW5d
QPep3Y9Jwhw8CFATXnz0CwiuHnCnm1BYqszANGhHIU8c9P1eFkJ7UesmfkT2pi+iGyGVQFuXepRREPmOYEh80hNyPeYhzSOR70MGCDcDr9O7
Zew7utwWbiwQhGAwE5DNBMdwdAo+KZ92JCys76s7KPlL1p1BuHG2b8u7YOz0Al/Sr8TxIPJTkjDyMXuDxer6hwRwHqepy6zZ5Aehsm3gRFEQ
xAKHkduoginSQtJxLo1Jxk5e/9ZanyinIA+YSFADQ/IgyECkXaVcJPnbxW2sKomECnUf+f/LNE8swGPP5HrjiQYwYuJP0NSd5hofch655HlS
lN0NuU6Uwj/j078zxjmxJDwYBoQmWXnOg+DKh6FMSTBYn0+c5AjIVBnPZcJOcn8D5WakD366BbgdQD6yx9p169FiHyD3hrgcn2pSHe/YZhl/
vESYkS0syeG6vV7wDouCeRwhse5e1w0T3mD4Lubh1dvbweHoHWvYS9klS+vr3ERBPMQ+3Bw7zhEZKEk5odSyGAuw+nUF787Ptvns74bTWmuy
jizFG5CzXQwk8xKRPg+ns8klgdE1TRT/Lm2g92vh3mympJ8fGy0ZQqGQh/T5ScNTQUk+T9J/m9+FOCnJyLo6Ms0ahsa6sP22yfriVikUok6B
zO07lejrZd/L4h08e3eb0Dh0xB0Mesbl+RyyOt4TPSNofGeh0Hh6Kczj904Xcfias1vzPPn2Lbs0/0gF388XZqTZvfOUylfzA4foDCb1YS0o
HiXofb7HybASh9/wV4hxU7dhZ4BpOMKnnm7X7MaeknQORkYSf2+7MC+NgQPbRZuw/GHZomcoX6jYg7YSVixVFN0T2Enhf2Fag2YT89vKLfPZ
ywORsBAWYo6j/EABQB3gA7P5BXhoWoFkfHu8zo+EtsEPzJh7tooLIxgFA2SG4bWNiN8B3NppOj+XgY+zsA6HKpPyPuNLrheiaY7XEMI7IsME
3QxwOwIJdGtGtDA4bPR7A9AfxJGdwQ4T39yfCfsaPsPA+OGSeAD57Q0Whz7gxgj0ncwlHbHVlsOwA7bVRGxhHIPRldnhXg9PN5wGswLF8ncO
hBo36mlZPaK4I5NT4F+xMVYSE/t3WBUIYkAxnvtC2gSpic4cv7TpU2U0gibEm9QAIaqCZFZmlCCaQpJqAS+3DJdNhG8bh3oGG9vCAadn4H2H
4GH2i9/4M8kNzDRBF4GyHvQ5mAYfQfd2PA9mfb1I/sIQ7E6LPyJOnIwDtO3+XCqHCOI21JMOx85xA795FmpZDeHFDgpTcADwdNHSoPtOY8Ad
xwdxPWdQyH39kFUvCGPI2O+D16L3HJPkEmjoxzDQ7KSR6naOyGkhXknqkSS/ikBtxPDznbaJyh+KDEYJOwah04vOqKnOwxo8Q7TYcJfb7KZK
ohimkiCDyxwoSysX3Mrkp+FGx9fs6sMr7bOV7u/be6xDE38jfymj+gTY46PH4yCGZD5p4nUNx7/d0wocnx/F3SI4B3I9UR09F+Vh45Bb53At
YTDDZE3GBuKCBpYgoOEvYJagM5KyEoL/MKa2E9fJ3nNl/uh3CTmzySUZOu71y2mP2EMSGk3IgF3TbGcuhRA/ult/7D+zo2H2ScuBlsNG2v/A
un17eSSiDfPEZHLC3EdjnaXK5pKy5bIs6dCFlMwcrgiUGK2Fhezx0T9zAQ0dQI/zLA0TnDJ2H9h/hwOw8EDdioYCYUzgh5hGdAf2Bwln70HQ
bA4BbIfoTmfapuu6b1FFOD2HemdgbM9FeD702OinYYOysREHKDIoacmksR+bliiGw00IxIDClJKdYcCc/o9MNGw4dQOXtM0JYlkiAw/6QOwO
EQ7hmN8BgMK6sPOPiFtJVCbkwxCIogKCwEwQ06RVFT22a1YQD+KIoEAUAKnAHn6x8B19+wHBb3IFVu4v3PRfpj40g1pRxr8nsk6PeHzydS3v
Sxdqh5eZqkwcsS+X2+U2Bu0R4l3CP7ETzy/7u/H65epLGsrSVqgYB8TG0vdzeqsv5UKzN6lihSKJCQJhNRxhD4KPgQXk+PliSHwoaMb7kMPY
yZHVdfDoLamRsphQRbRIJhaQG3LMFlBo1YE9Cu9qbOBsrSUro9EO0DN1Ioo2LFccnJJ0kk9MlUoukBDo6Zo8g7jcWIIKElOvQKCEPc+u4h+7
KdCIT3ZCnkTrgbTrRcy8VM7fKVFq/HQieJIJ4KRSREn7Q8efN4bD1hLDr8RRNmHtAhu8aop/P7HOgFdHR0vfFFU9KCDJyIjLmhww/G+4KJ67
onpg8g5veSaQ344x6uTwJITB1BhoYhjROMY1GBg+DAGnZ6KQAKhIAZR3dh27WQFSoq1RD7TWE4KXE1k81LT1HOdOOm9duZXjMil/L9td74fw
DkGSidIu5d/r4oh8GEK+eXP2euHtNBYb096KBtBQ31wMAogDBCAWfeAwu6OnSlA6eWH4X/SOk5K8jjG2wr6/5VjkZOnwk4ihJ/mBCdMKIaQB
QNb85NOEkEoiAlASCM+Q593Lh4Pl3dvgfgYegb1M8eNhOa91ofyTxs/vz0X+mCkeb2ab4qmI5nbmoY1Gc11417d9dNoamG7PYgyfzsnQiUUk
7JczY7qIiPkuxiD1A7c0rB2X8FixpZ2Hf14Sn94lDGS5Q9GFksiY7rSpdLVCcJwhyh6/BPY9eUPYeRPKT15CLU9S+w7jmh5mxiSYTD1mBhi+
8xdACB5Kge+b7fPofKYViQrUfoDAzDRGCXMg4bTY+Nagc0b6aXozONZ8FlJPgPUD5InMTl7O3gb9F0dbRIdRNH5lIdRCYJIKKEDh0XwMJyDo
+/qZnlg4YhD4JiJJpxdWM32Y48WrUUJSUJVEyGCf0O5AUERRVFxCsmRBVAaSdWGQtZG0CGoU1KETTVK0lI6jIKEpCgcsgKRxhjBQDBWRVf52
oi4IWKqu0ZMIC94YSpQBS0rSCQ88QK/+jMTAg6/gBJlTXPJjybIBpk8/YHtPkeAn7ChD4J9i/QX3B7D3CnMhx4A5H57hsPGl95hSvIfoPMPa
QQn58wxjQ4H3QYqeIdod4EunvTY6zil16GW4eZ+bwya5nzkDsHqBqHB9vuMxEWJ81VkqX0vmdwjy9/x0G5wL8AFgO1JxSQ87yTlx2SHG8s+W
c1iEpb/VIw1z4+4agpbT+iZ+055Q/gT1/Ye1sqRU2e5rjqcD0QDmzltTcP2A9UASHZ/f8W/+J5Cdw8pDgqR5SgUJSFK0tRUQSh1Ydo6k20ao
ICt8za/HkjGx6qJsAc2V1CL/EBNT6fX8y4REGjjgsZGYwog+XvMHUFC0jtZEasAKWKKWKhH5jIYBtyQ8+/elwvqvyyjlLSylK2xze32wo1Lj
F3fU7jyd32j2gvAD5QDC/aMebnj9p5cHHIXz8r0Q/SbB4nHcmD/bh9iG0/jEY+HwX12NDskPe/s/ys9zpP6JYij5Wn+v7eo/x2/x/+Rh9cTt
htsP8/7791oN+MT+Em872bVFTqcyp/tfpy/6bTB+nVkOjunBK9JfO8XLJlxLZ9ahdIE1JZ3X/ibJZTOyfR+gZK1GzBaH9Rnp38CxGUuxIUfa
GBMwoibNW+pCfE4funDI9kH4DKDHo7f01usU4lDs44YLMf8TEURA/7M/yZT0hbkKRY7vo1rfQ0Y2ZMG7q2eEhv3QHofsyG0cMAWRvFLQ+sQa
o9XUyEIaCCg8v/PMdAkWDoiT8eU2ruQ4PcoMYsIDBMfdEPEn9yP73iTpQ9d+rJwyk4CgeB15QK3UqFDFSORToU7OzB45Mwuo3msyNZdc0UPY
KoB681CEjQh2vd/v0sO9LCNeKUFEEwTZGEPdQxJDKIDQSatZvt1NNgr3p6YFEvklfRnR4G68N5MN67mG1Id1dMbSoSl7//D/eOeZ6Rewie3D
TVfH4qrC6VsJyxgBukfi3RG6X6pblvRzaCMvb4wOK5EKh/4M/zMOdf2POPXP3fCYi9vXMutE9n04z+KdGxpf4ZLsmodp2l2bf0byczKsDGPd
7cUREmEjo2EtLLk+6Y/czDUdcLpmvFC4WIrDvLGZQtqBwVpu+bRJLP8DGEDuVFUx6+buAPfXbClBrY7qmfoiSP2QU0088pgaMCiJlTr7v+RF
Z8Lb4QDHK/2sGFzSjpQij2MnfD6uoVQvKBsQS071vQ1eVMx82gls7MdeaNetdZ9P/xFzwJnoFjcvaGFZao7wLZhqUc4yXt7fGVPPmEw6EIAC
CPMoAFQQTKauMwG8FDMpiH+7jT/0U2xOLJoT7sskRTd7aZMm7qaLKiJcLH4LvahyikELNEYXFgo9BCaUMcqhwx3D4tJaKlgekLPcaMLc1o2I
ablM06cXchSm/ZO+vXPE1u9AVion91gdOK6n/G5+HuzGKzbK8rQtn5Jnwl5RtRmNJ1afLKzbIVNUojAUdrUNwSwQiBzQfy8clQQiIJvyc6II
sqbmbhUGaqiHQuQQU52+Og6oSbEEyZdcJqTy7iCpcNnw7Vj4+g+We2QyqlWBCdYAahsRnzgep02O2FHvO9r5vn/nRhIk+dsgUmHsoHeQQSQT
NQ7CzTm4RU+aroo99Efs43dM7qHl41cC50IAoCwfP3yFJ1UGfN3qSFBQUKkkDUzGRFZIdhfsZ8y54RRgdbe/03M95PFJEmLPZ11gKlBARGEw
S1AkL80+ezf7qRu0UKHXd60VdmH4Sf+G9b33qw93DAJkQRFAYPiAHFliTFEcP9O72ROFAH+0/rolYCyhbbIvCwCZ9KvIulSqB1A+giaYuQsu
RYiA+oUNl4+D8pEavGEjAk/2keyNJDf933XpJxfUnrArQHpP1fhmt0Pdn8XvNHM0mqfZM/he/NOaOJRBBI0l4/CLJ9XjU/oiR1shAEa7wdkw
dtqyVMgCjHuPAcEoDt3+FJYxph4dioLJYoQUGM9ajS1mHJKhNCHvbGPMLcXmFYKpWAYVUotD1egnEKrsxTYs6gkE7wrW1zidYnfbVGEyCQOq
cxtXkLv8KfqX7PE5t4J0+UwYa5+HNfZNJeUr+S/Ha/Xqzu2RLez/j98mk6eMKmTxKcpQz0EgV25ToS/gernDEM7MRMrK9Dgnr+Uh8Rplefn1
0uODQcTB1lWxhMHaanZS5gYFWveHnrReYI0kaUkoFP7Z9hEhDSMCDcFPAR6T2gDLwXt2fBe/anf9fffD+ec6ve5ie4Z+IsSq0EYCKoQvsZYx
+CVh4qMDnhyNg+zkZrUaaUmIHPOtZAEglLkP1nISupdYvySjvh6ugGETEmxAUkCFSAq4Hh6SQUI5kZNJgQQGOL1xLKpCyx/y/4/+tN/ASFLo
AoKD5uMztr00K6HyQ8U76j8Pxk3KXT8t/2Rzx2k9nsPpLZDvw/9DK268gflGXf+2OpS3H0fTaj93W2RX6zT+/TLj9Vp9nUc+fhrko3jwdd96
VPzX1TWt6inDN/lqPLwsAw/O2fjUn29Byyjpy9mQy7dWN+XPwADFCQDMe4+rYChAB5+GvJ/Ty5fI7ME36YG6zr+2sUpZ2115ZvAyIc6fjH+m
imXOfK18YzoR7bT9XpLw60/6+OX79b45vKvy19eWbUMm5c1Z7gfEoOcbymKH/xsBIp4Hu9Sj1c1Shx/LFeoJ0IghGko4KOehyjWrOFKSP4EW
BXKjILkBSms1DNBYD+cKP8jaerXqqLNdPWqUL9ZMB0fs3/j42GvhLeeudvL+vr+Gn8hXfMc+b//mJ79O3Pz7YkeV1/Dp/85viU/jx+Rl7Ps8
sc44HX6CjPVPY+VA6lbjj1OqkoQRIhQJdyQkfdXy/r4X/d9/tT5Cu37x9HGxPRE/ZPp9LiPpPIjmfx5+3+/L8PHQz+jzK/6r/wZfnEL/2rSc
9p02hpibT/+8O70o7vMQ7vOMREey2WWszObm7V3/7JOjf+37b6us5zhzk9Zl7Qp6kiafD76z/zzR6PxZUnZcmnO+/J7SzR6vmzU2ty0Dkldt
NP/lVVRwNMrVfF76uvQvycy781VX1jyuOnXGpurdMb6MZUy1c2xO2pFGquzIh+i5MROHg2eBnE8nCmKUkXErzSbiTQw/lnfx39X8vs9S/922
nN2vemU3r9s07qZ/am919ZzR/cX9MMfz6wjn1Kf1ehnSv90RlBdf4fd7dc8rTy8VyGS5GhlJZbK7q4rzs8pSapd3fvG45ymtWyVh0tLkHnbS
mfQYrntlGQfO/Hoq6ZrtX/eaNLCn+zHXo/fc38PfyFyZ+3p3j4505LL/suMDEnaeGq3LA5T5cUlIS++eWlnilKBvXpk9L0p+OwekVdzLzEb/
BrLeLR6I6rBQIa33uzmxVTRr76M84xp2L+2sZ4M2/lKaLHq5pTOpsKLj51pSe8rXpOplkpyE2yXHPXNdFGdJ6S071gVpTLIcuiPH0nsV0T/5
Z1Xn6LXu955XOpd15I83Ow0tK6xh+klYT2XKMilZw/2xzmK+I/cMD+uq+yXai89OZ4XYj3P1/T5Pz+l/wOYsGl5tXd3HmTN23k/mZeZLka7v
5e52pSdHq76+VNK7SO50w/c0y6jX4yiwkshajM8RSJeEhPUU69B/8tXlq3lbA+wY7ZPMdNh6spwuOPV2E+2NLYXQ6XRJqqdmZnu6qqdmZnP5
mnvT9Ber62q8G3WsBsA6c+ndOYzlLFO+Jx3TgXmJYZd7KI11WBi1hWcBp60oCi4cmbM0CVZFRXhNL9zzvCrjaNs8eO9tBtJmvQ+71evlrGl7
2W4WenGUt223weN7aUk0syAfs+nN84HtOwn/Afs3h+PPL7v5/+/8n1grprfhJ5dRsrKc6dnPntKfTP0/zoMwMf0D+Nra2OdR+7OuVKIOxy29
+Ps7/z11/Gw62Q9j53xxT6AB3Gn7uw9v93H6i95/5HaFGMaqs3mT462tT+S5m5+rn859D3y8m+ZH7Z/pP01+GVHU5Q657fpl4J/b5eTeS/2f
8PX+H4T+fn6MEHXy6fkv3d39P0d5AvpPIC2XrWS/w66QPtxjI9/0+vN/1dSUI9FRSOUBgG/cans6ox/q/+Q7Zf7IahSYQ+/7uX2d/xi/xPVZ
L8XD+r9nk/jM+ds51/0A/IuCiM/8B/Jv40vfcFlb798fB9KA7bD2N9nfeQSSfICTIM01hOyEfblt9sq92tqk2tYfdG62+38K/brf+q2X/rr/
0l+Pj/PH5dbfd5rkkoJKLx+/NoOxCyYELmqBR96qS5VV8q91VmZV+Lin3X2sPyrHsxF0OPdd9BIsDFWyDy9C5lO0qAGI/u0MPZJcLUPRy3F3
eyqc7LMxvcNOJWFSR+B98O2XvmOp+/u/d+SdPv++QTQkhBTnB5mQnQ7+64553w+IoKHnHH+O3O42+IfE/0PRnk9xyoZecH+NPJz/5bd6MRiy
d9dGlOnY1csR0IKAYhtAwz/p4akBSQ8sJecyYyRE148aO9l4NHWsXxsbIbGLBUVFWSYxfBvRlpYaHfmnl5CHHqxQULulTp0hXYqgdA7YXVcD
RGK8mi5rA2ZLOt6yUYTSEUHd2gaxxOv/61uE0hxCLkOb3pY6SxQ2Up4Ss7bKbu9QU05ErCoExhU1mtpoixiSLN3pMhiB5aZ045Q9WhjWSgwI
qIHQk3qhDXdrKyLJCsYgoYkA6QKZvOuF2gatmJB3BSNyu8Ciqg6ZUN06e9YbkNO9da0yBiAaQgYzEcGANsPVP1OJYTmzTIf8rSCKk0TowCAT
YnogdGqzGFQrDHGDaFECzUBIHUSa47tyEOmcVCrzzkTIhPNQ5EzschzpwphQOV24SEEENN0uyrl25ncimQqEXYXZcScySBIQ8ZOjQq5U4tpU
wuUyOyKoIqhl6idkdMnDg5BQy7HCYIcHOXnHOWdKmnCyEqZcpJJlxzJw5dp0wWgh05ksKuEoXWdzocuFQadVGWoDIo1C0NUjRSf7hSgGloVq
lEpUKRKUpoUKBKKUooaKGCEIZVoKUKEqgCIoQoGgGqEBiWmgKRKQE2qoSgqIpoEoCKgoCIaIqoTWkoCg2HglQKVEoEVaUEO1zAR58Q5W79Xc
G0Pr+v5arvh91PuwhwDAD+CEk4cYo7QNfZCBjUlP1zDaTI+6N4NSF1ZkNLvB+iQeUotIf7T+3ADiQ4kAurNSoP3yAYptIRdoa8p2uN8HFdPk
9WE+iG9DHf9bZ9wgG9O6BzuwFQAH+mqhgKSQMU/gQPb736H/Zy5b//3x/63+6P97Dl2VNrKOO/FfKDfjFF/ZHnIcpPSTzKkeU5BSfKERz29e
tX2cgET4wiB91eG/Plh8/kfT1PkqifuoEblFPsT+jkG5G0p9Li2IVqs3sy+vV9a3H+fcfoJIJI1z/go56XFyGOYQqSGZb6TYRFZuCyCHvDtL
+Xbv79wEDanvIU/X/vUAOUAM0R0hft+xklUhBMgFGdWzOn/EzMusMwmKWokxgbS8SzaQrIW7ziYcaWu8//ZqGntRJVEpI1W5jMVfuLE5pC2Y
i9cuSHPNgdPGTTmUu6XZrAUIGxRJ/ky8vp+OFyyT5UnW8WkepNhx4ipLrm3UNJA1uxHIwTfjWgMdsnQRKeORgq8OrjS5KZIOQmxtivEhyc5Q
CiEhoSSbeIfkk5uwNPBUrxusyYqdRXzaYgqE6Szrqu7mBQSKJNxRLd4tpQ63TaeWbNWcQFh2hLOneSBpAPfhSQfD65NEUmJIdsN55wNCG/Fl
LYBd2FSb5db3kzopKn/QhRJPSHfjrDtCy8pgJMbm7pAlGg4whtgY7RTyk9dek1oD0Anbru9kYoA+LJClKAYm1Uy9piE4k0hPbCyYko8jDLfT
2yaSiQrtDGZ3Ss4xtujeQjTWXeg9PIZuTYjHLT6+C4gTKuT2y4fRdRnrBz3reyJxhm1lUVkUAYJSitEsPp+7h9f/f/99g/6Eef9G48f3evw/
6+u3L/ogCf9flzp/qP9+P/QV/H+Uf+jTNAf/0MKKfrc/r3G/rluHvf6gQZrhx/X7P+Y+//nPj3/D8+sN+9c+q+IAHp3In5kfhheBqxYJ5lEc
iZ6FPYUH+tnbXJRY18lXCgOUm+UKzqWP4hB9dRg/J9FWZmnuIUGSqXjVw0Qf20ZB4lJA44VPsor8lay9SmpkCApQbJPj/yZiij+21FiM5JAi
cfY7ae33yFNH/Wnt3Wb0++0zA9fKv/JQKjsgbbI9WhW2gx7bZ/ZZKiRMSU3/bTDy35387A8EDbypcuIbmTXsSkDUO/edPaYnlB1TzhT3/0Z7
p1D3Sc7lLTthzlkCoYwimffWRdIbynjzvxs3Jo8OYdXfNErDjDTNvEmIcZtA/4MnTDj+LepxyE895gQ9HdhpIa5SG4+rmCm4ziHBxJYnpmY5
kDTNsigHSAcY2+Ot4TjDN+Mkn7eLJeqcVNJOxPAM0x807Qr/FJ6T4vV71lvbBYvlDmWRZKhucGqq/saez6vcqwWDOWFPvdKAsPjcHyhfbzn2
xSZH0ww1ORSvvPgYGoe+wqHdnJLaPTx4j5XFb57Z24jtq8sz0ntJjSe1ezINjtlDA0ZrFmVzcxlDA5Ow7odkjRBYzUuxPwOzvM69VU0OVhqf
B6/3q4+8qkQoG7hUK+9PC/B9daFmx7b///C4p1+9wTyzGZ8bw+k3MoxxyCQfwSI/Hq3Shn/U9DJDIJO2xkkqPVK2rpHXnZ3nZgGKA2dHXXos
jcvGYVEBWEHMrYXZUEwSeSe1ZcijviRhkEg0V2W7Y1V2H+OSzM6L3FgQy9VVrEXP+HOwnpktFqkUCpmFo+nPQTxSCoxSfFgNLFhyblrCKhEt
FEBmOQUlNJNQRFAElAUkgjXn9MCuBm2Mmarqh355uuSxKjCRUOvy+PXAvgiM+DYfWKb+O8r9zAsgMi9/LgZRQ970nNYE7Kpx/T23HKIyqwVV
1LcWZdFDE6yZAs+9qG6UVJ9M6uZXbH31UMwZKZqRLkkiZVumMIV9ktmlrp910Rc/qkyetbwXNQizTGy8VC+9berKdUaHM+mSns1VFgp2NG/1
ZOjIXx8TkWqIuQEDKUlEkCf+Tdn6ZTPk6ef5L38UxRX6L3zb+CBjt3IFsYfuR2aMWYX6WjD1dKw6y3auIYC0hj9vTbMVkK/jtO8l5Vj4yrUu
Gof76z0DOEO6X1IoTSR8M39IeSBYJI3ir6VfdKYWGBkIiB0DC1R5fRMyYTlp3CB8p0SAijBME7Fyw+KiKIM/buTKMlFq+KjVLG11I3+1UJgf
daLGGeuOKBL5c20Iwj+gh2sxAYa2vhBDthQrQ/rtAmiBncuM/P8nhr5/rfwfXEPedNT6dwa/RDwiRWW2RMbSCMf0tUR41HBF+nlmGrRGjJWX
1p5Ju0Xd76ZEy3yzufU5/InH9f8lXiSr2dV8lGfpuSB1SiyjIla/5Zmndr9Mor1T/J714xpTf9LJisxO80373RihQUUIVL+ZiSD1v4Mo/tpR
Rs0RI/Cncsmnh3HLozXKkDpHW0fTLoXsVSEuoYqWWpo8Ak53Qwwe/HDSxoZxBleKZP/wT/C67/k6ZoEPFIm2JNGwlrEzJRzftalFumjEjqfb
ln1zHBM+mwfxvw947AVo6QkiH648xDFsnWV+/S/vMnzSA+EvD4QOp8fhFOXoKnDHntX5vV8/G2f7ct3S+7lnpclAS0KtCbX9gEx78kXtfdtj
7tQJbGbyMrTfe98spBSNyTY0WtdIaqzMzgrpHz5+Un51UjJzuy7KA8HQjIpLu2+Ly1UmeVdXgpubwQoD7qw5kd5YZHYNfVXIe1XRXmd3zDaa
O5Amc8lk4QXI/nIEx8LwetvIKP9zRk+vMgAuu6t8pbM45kGv1a+pYB5ICtaNSRB+Z8lQes+Hh18qM2WxmWsZliST5u95ROFmmBgTo4tVdD4V
C72s7gnqVd264xIOhNt67TgSImQ7Mwnnvo4y1ojEGhBChfq/vu7jJUIUazen/LJrLrQUn/7VDgstNWCu+nC0MBaqgy1gFp4tC+a2qsiJkFVU
E4VSe7x73QaSW5YgTI26M3Up9/p1m6DvL1o1SAwMiF83m6nqQgzZcTXnLRgP93RRyTNQxoPirsoIPmq4f7oeDdZScNhXhQoDrbHqXVxo1J0h
iKlPOB8WRFJlhvHJaECCCRZCPbyxW0BZ7MKG5AsZmhQUBuZphGH+mXSLPh334E2+d/V2u7cULzoY6Sr04x+TRGE6S/ZCSI/0pTtJpRpT/TIZ
p/s4/ym7HHbj6a66wxT6Z/f85qeIinheim376ukN7IXyRJ3ifm2CR88C0b2UJDQWpcdmKPhzEH2aMNIIEjpcrfx2N6R6H8/VSVph9klekgYI
5TZME9SvCiOjoswLPnbAszAP87xoSif+CTU+GfQ8/mhHouTK/apFBIb374pPm0BaRNFCCNf3d5qmZgC0Dpb7lwQeb7Y/txCLItf1JWkbkMd6
559IAzI0Gp4YCp9ZpnnrbORZZu7GWa75Y50tWYJO2YtJxtKhWqhwanXpRjAUuUY5WxbHQtqjUD1nzN4ggR/A4PEDSjeLEgv151IEkiSz3L2N
oFGWhC6s034P1PBShGpSREzg5goGk7Bjzthhi94eaFcmaC5qJfCK8r5UqbEFcrzhypzIsOvEkcEdI4uIgYVWw2x059bNnFGryd2lZ3vejjY0
JlmopWA0EE6F51YbUoc3GhnDWGbiNdJjvM4FmhlddW+bqHHa6jDdJZS16gEHnxmVMgXQJXGMzvyZ9qVLYBoeR215tSc2g1lR31ktis5LnKFL
O9VVdEdAjIOd57mgdrxbalkR0cPd9AiYnDWLukEQBZnx1JaWl8pAmP/syER3/f3M5SinJve3L1y/dziI9z/Y4Ou2nnwnrwzNSbJlsRwYL6+G
/Wqc8K++64azBl584TDohVosTN4tlO6XiaRKaQO7Mdt/5o6QChlRinfhZzZrkMTb1yRuk1Y+xZHLso5mXZdNkVP+V19/h2o427LwRcgYJJSA
xGj5LQsZQ3cyAbSXn6kpxIsfFvyyv35cGvzhDHPUtndvu1EwNoWR5TLMEpQvsqf8mEPEgD+m3qfrSNBGIY6aMBkbGQOlEWZpVffdUc+HtXty
9TJny0wUA3NyZBTLRQxDzA8ldyCSpWxWa/NhHct9boG+hYrUUM+EG0dWvikCZ7d9lGASf2Is7U8ME/0UuuQS9F7SSRJ3NtFdO9QoDrm3W6uF
QgmhRo1nM2Q+te7r9CAqG06MLahMgKD/aggd24dFOFAUEpJVBJ3Nmj3uwIwfJlTv8vGVdpIG5mjAgK7Mmc+1vI19Tnhuza8LkTdaKl/hcQ+D
dX1c8uOKYj28+WlUVPY06edOGUWb+Oie/pK/IJmTHc5MpFcSCTtSdz5lQxUbIX3+mT5yiu7a30+7vXsDfx85uPlqz4tY58UxPSV0WEkWVwFn
wCQTtiRU2QJRE/qlr1YE+QswGd4aq62mW5yXIDNZIwIcUIyPxlYhgZBaHqdT3SCgoSQlSJljkVUyjEOnRRGaihSi4m49m/nVwuP0dvVoJtsY
hxKW0/resIVIsPuQh7kclknRno4eXO8vDlnt3HHXXcvFU3MqnurZe75ZTa2ZTMLJLtcEWYhOz7MWBP5bN5KktsXpKKxRFZlaRZO3j77vhlTi
FVNlsbaop/1WS5TRlrVP+SfFhikPFCpq1HL8N+sFYs4XwTDNrgrOn9eTFkUnJvfhkMtOrhyOlN2GsaosQURbQxKiyc2R8Ol+egm4wBe19te3
AFfPTGsX2TYNoCTs2RRVJ03cBygUgooCx5yDyPtOemTAZ+mEk4i/pFNZbGRAc67TvH6VMY1DbXsIT8S2N6bOGOz8PcCusz1oVh8XX7TwRpYO
1CDI90PGKJpDw7JIM+mgV+jjUo8H+Dfn+q5hTE9yGWo0XcJAj30ifMox63n9evph4MlPslREPDTxd4wbFVBNryzwZn4WiK7e2m947vVmckLB
QBUTiqLIgS08yJnPWEcHuIlzWxgkfEp0m1gC6mEVKWTvnSOr5cLOO+zlvpNKb6T3YUUFF29MwDHE59NnjRvKc+E9kgoRimX7U2D7Xw66wFNO
YLPHP7OGuL+KblTonZxWMVFJ9ZTdgpBAzhcAo+0MyqmknaEkysPuIX3XapQZrkevy3oRR385Unw6QUUgc5ZjH61chKPDMKXnA9vUYm3dHH4d
Ndlw1Sc51JQCmXz+75cVigJJGj5+npbmzwqCyJlfk/vahLkKLi5XQLmqVHCOBXQ10NiLSKqRQAV/4ONGgRr9lx+XlhghwQ2Yp4sqTRVsWkiK
Q6gOCSq/wxOmKDzdSFPfCmFjuVFLlCRMiX+tqYq0CWZP4pRQMYRf6TkwbUOv9ZdGTpDS6dc9Br67Waf0azf5H0Zm1i+J04U+id9Pp3M1JPpo
v/Oipucyr1vp6Ld+04hYeP4pIAoOinfrmQX4JUXg6SGNtusMDN2bIxD147UgJWa9x/hVQKSC4IcuQpmCCujBFQgBiEFVUTIX3dwl+fCjnorT
2FnAZd+TVijbUW3Zd0CDIfsYMEAyt4F2VeTMOHfVR3mSJIfcQvxMvn476drmexJgkJ+VJgzTmU3aRNN/w7uQ18c3owTNjv9zPnWZsVTTJpDN
JZvqm2fpzabzbVhTmohl+ktIqKmCgY+B5cKPEikiQZ7s6/RNv+OoVUUUGCJ+bKcav0Zw+lKh0JOSrYqEDkqkHZ9Mp2n+zlXpgIgAIFTjXA3k
o2yp76VRhbOueMpzBI8Z6530ubydTRYqt2ZxMzNJLGp0aoZEkruwquYcbrDqjeUxfPPOrUFWnxzioi7djR/QtCuy2dc1xA0KVKIpGZ/2zX7T
95zOxJUzxu2lfrXr7p04oGLKp28e5375KFL9dBnrS8q0cKRPRfI9PuuwSaqLrTs4SAQWUByjl2UKVW7UxHbe9pxP8mcd38s2Ied02mlane7B
y1PvliOifxgkSJY8P77rZ86W8Q/yQQEmyPCJvHFyayH2e7cdMFDGf38N4aYe7OI6LP2Q9JM4UHWTfhCwdYC6FrniUg6iALEKR9xCuoUKF9p7
/pps6cue+HEiAIzat4TQ8ZqHKlJO0FyQ0pvWAi9y0NSTkU8JdGwQJeS3IQlyBro7aOoTOigjnnFP2rKuSoT6vps0lWpCQ7ze8ssrRsVKRVcz
8TwgfR3S/fxR4QvpfVrY0o/BAoxfwgKIZuc1gkYZ/fKEjUtcicHmoh3NHcuZzd3NXtqHESXXL35OtCz9eubkIQBgSePp7Rh7Zdash2mSn7ZU
3gpOdvdtnnb/r21POMt9f/eUer+jmbF8tKnmf+D9vjxtZ7JFK6aWqVNpU0CrMyUDqpX993FCHCfegBKezl25dxS5HuOb+c/d4yGJVZfPWmlB
kxibZ08qSilqIvSlv1iZtqoF58S1YaSUFxibMeZw/f6WitVAkOa7IRF9OfsaO45z+Hau5wcp26bW++IrP798+XfyaV1bJQ0LdszVxLRWNJrp
mtVWRXazAYrJsphQRsQp7LEl7zvtfpnFOH4cYChdm1OlvWdN6KRLTTubeOV1kbFEl4/rcOHAIKEAgZlREVkY1VU1DTFU1RUUUSQmXbGOQwiC
gTgCQwbEwlQ+bfpZfKo/FW2n7NXB0gYihjiH8R0mtYuYfzpm0rlommm3b5NdU59tw3JqyhmOeWjT/K+mjWcM+QGjR2ujYaWi2cXk/yI9HMr0
8B6JycWA2DzAwYkx4Pi5lFdcP01FN+1F4VlFo1FFiiggiEnSssf9JkTMzbUQCIJmh/nQf99Cl7ZLKy70XRffd4h8f4tO9PV71ghep7IOUq8v
+pqJWEMHFIk4QSj39sd2oZhpsEJ/aYR+30xusNtpFmJaQIk9k9iac+tuphHgYBAWjb24y0yNKXMmS1niyWd9FC1WSZT/3akyhuxMhEpL3Q10
Tu7ClHEb0+sBFkBGv0oakmyKutzUPW3PrLYQV0F9accO/9mv+m1FUhwtHpMjaQJPu30F8F6SHi9W2LMgiKIQ0xSQsbI3En0mTRC8e2fydw8K
8mqqDrOT6QsVdv4yxRERAlEIGVmKVrpR2D+KzPV3QJ+QQfSPpH8/f9P6MEsOw+Hhy+r6zcYAwEE0R2+KkgBfkQJ5yADDrV5vMNOkrFixaAbk
PPnv/OQYGZ5zMttttttpbnMhoNLws5fij53EnKAw0jq6QxHLiGWy5Q0QdwOr4A0e21VVhSDIGmDQGTN93pAurgGwLpIb1vWpDMVVUaQ1DnA3
JYHt699aaKNcys8XWoaxirFBNUCk87ZDoJmB3fbvQgOy68ocU0ck66SE2BaQwYCkQNxG6p+SoI4NoE2A8gGBg6pxMQ7kyln/l7znU9ddgW+N
7ixZz82Z7PxxFLIePYZKDwOQQQp0R9+d4k+ub73dWTQZ635xbHWr1ECQEzCFD0fPPXng67S0hQgaHggiFEFVTrrdttq3njejvHWGE1luGjVN
QKzIbKWHWDyXpu7dq9Y78v2Y+N2ztjhpEIWI+Lz16YScD4sAKB6qIHGsaqBE6LlSI461ZjqCViinT7vb8vvy1+BF44uQaoHSR3694KEDQjQB
gYYjnL6q3JRA+PIhC9u8O3brIbw2jJzm+HDn147ZNYq+GscrYyOyPinfjbVHLcwSyFk0zSSxD8EujatzwJNTftwEnQaRZ5zm/PPOhkRkniii
6JgKGRGsHizXOuz6m7hDkb3kBImgkwrzXhEKGjzJ13vyqqPthiqvRSZOEPPsevdmiCPXqePhnlrLGVre+MUsmatfFb03QlgJFAmpBIJgl5AH
PjlCvgIQxHNBvz1/Liskev+g4T+2BNhoQhVUUgkUdB+WWz/oB6yzULsfd4s3c0xT1LKY9lv/9O15zKuzA+azeqzH1QtF/eZiVWkCioMBywgi
AakJ9tREllBk0Ws3n9N9HygUY6qqAkEfcoGR83AXkVfSqsJPaUtbUWt2e19PjLYvNJFiXC3JzLsjoT8nZv5FdNVG2lqOj7Kw0eOa6+LjH1hn
lAdGTI8RNlr5eurqAeTaWnrSMKCaMR4sDx5qcSR/zQCwoykc8Uc26F8kvtbFGcRQnddd1hGlBWn5/sU+T4G5QC5IZjX9oArnhsvoxK3VWiu3
Q2Xv1tpOv7rfmJEAoUBH3ntPlwRNqsdx037xFyzNml8Rjkkl199hW9GGl4aBN2jOZXiyGM8OC7T1l0eY1SqykFBpR3eNpBcdZZRZBoQ5/XH4
ZUy3vVG2EqZvvrEP+3OdT6botHn+z0ChuXKeFeQkuzLM+MU3N+k4qKSBVuTDd1cutF0GKbB1PIgnCa1OvLIBdUVlbO7emio85pJ6yYXykskb
0uyfU3vNXH8NK+tc71RtcWFpIlr7f9U/8ZCMT1fn3k+uJc0q7HSrBrL0q9unOkPEI4so+nlvpOQo9LZh5Ievh0zt68m8K1lnDBfrV3O8O5y4
ejpyNADl3cV2T1eFwcgvLxMBAWWsdbMOv2baZD9n/578b1mn1+SplCg7KeXMwu/XVlIczBB35Lv8e7F9lIn2I/a4ZlyCtAfhbDBExVVkkgVp
Qs0qT+L950NteT6Geww5WnBsJuRmubfCmNZV5qiQSQkzmFUb5ew7dLM8q0UTmti+arl/z5/6/6ynUqM+LCMoYkyIlceMa9LFvCtr19t8Wr+h
4rGU4HFoeueT0p1OGfwtcadqPYqVmwxJmGQKmR0ziC+TXo9LGf6DO1a4w1rq7alxF8WFJFaN7hHs8NIF8wFY2VFF9p+3EpmQKzVaLBfpCj7o
0kO4e+Wct6tt8/Qd5f3rU1Ctm71NyKHYFsrTnZu+1q6FBhFzRGixw3dts8Nf6zytUZ6ydXYe/m+roV/M5+eNJPzo3PKTXtj9yvFCNcg6trWz
Tz8Fcy90qsyz14vpXJrNnjW7m2TSNFeXb9KpM9KNMcluMom7iX2npk0hKWqrRzH407Rei6Y+D/PiWvdovObV2m5JBMlcee6/Q58PDHQmT+D5
vhZfXdRnMTnh3UeFY2eC9PdUufY1OBNtHnOeBrS2dg1Vr27dtgAJNSbIS5E3UP6erdtptHA1lHCqFsurL6NDeE1vxl38oylZyNa5dpbZ8Swa
Ylgs1woauJwgsJStRzBvOzpdR2nUXf5dqSzrbZcrWg0GkUw0ljuel5cdPhgRa7ZDkuLlBtRG66Qc9H0hJ6zzlfJwlS/bPpe/SdNhqsZusO+M
PkMwtZATcOxoNl5Wo+iVCXtZnx7lifOl+T6q+Tz0nGlluSc+avWCHXl1u0O314sIU404yz+rUMMt65EUYLjkFkNq0djk/NvaUz57CzpoNleV
EzUNpOkmBVsubbCUPjSsxVlWQwOMT168ZW0dbKmTRkuFmyXgUWibDb8DYOFFioaS65jSGqCQFkpy6YbfAWAai47xpHKU9jJyS1M271kycrfh
euxUBbQ1Dg7DwgTouxGxShSkZB5uFBv8vX685Zz40auUNecP0mJrrTMyZtJXK26g0D92JMawuUTkZhTaVnxChw+9X+36x9Y77pfLv9O8eEch
kGIRCJQMA6OqK+bV/SYL4kXNjCOWKsLh+rksKbmj+mDK1TGkNJUEhljnNc1zZWjVHFtvhrOGkNp4i1M18/ruas4AyuPYamv0Vf7Z/DBwZqp6
65dqcmXKbtj12EJincamew9pkmdpZifLK37U4+UvjFQmrqMKpBI4PmWkghx328JT6Go1AqQvu/1BBBFe9QxJBLfy/P1/35/V7fH5+XLox36c
cm6S6ens7gefm7ztXF9LOPP68VJvykJxrL18Zxt8q384150lfj3MNJrrpypt71mXgAMRMhyBkUSxT3vEHNbO403dlSt2c++nI7xburS6roqi
tKtIGVcoZntlo3cRjstQWuDSZtyK7dGpKD6GthBOtNG/873a7Wd6/H85UfSbmnEZ8TlOJ3wdC8JnMaG+/1UoSDMKvTP8vGNaTviB2z1SmizI
rVacstRtKlhlTptPofOASNc7sTdFEj0zfY2XOSuoqsn53y0l4F650KgdY5PpPMiuetLSpOHu7jO8YBsIkz07VlLLFe1pd9Mnlvte1zLU5tDY
vs0NrigeDkbeW3SHlTK+Mtcli/5sK7aNdaMCGrLtDg/Z4x4/7+jDfXvbKa9dV1O8hWo1y8C1ab0Qfiqg9yr7Sq3r6V5l3Xpnq7vk/9jV76y6
PHr3nGQo9FmV00+/URtFaxNXoNLLQ1kCtSzMwY9mn9h7SMV858qubarpteX2TU1fdh4RoJL2u/rHKjCxjLSxHzgX/FbN4QtLA0aYJNQyt7hv
Af8YFPsX0l4GHHw0f4Be+9dKyqF5PqCxClTvDDkeuJ6SkcFVUZGd98ATTo9Mem38JS3rGdQV/T9/mestiCCCn2Y4QePQzR9qeX/b7vb9j79a
vef7lo3/rj6EDceW77tGP+PH9/5aNggtuyF/n/M+B6K/n92Xs/9R7s1/W/w/b/HlTQctCux2BBP9Cp9H6/nIKUUyV1BeQYQUkevMTDaNtDR/
6TM7hd5K/nTvCjIp3+RmTmG7vRI4EMwKNBS//MQk+FoyHHFFhsyJ4yoCCqr0lug1Z9kOsM3bj+z+yR56t2WYjuka84NwX5/0qcmtEWLIbClr
nwKF0KrFX/APAmf8f+V3Q2tX+TmB5LlFVUU80sYdF21wctrVVfR6PpJ/8g/A3xmil6Vq8svkaoj/4yewvR9ep/gYcdp/pm/Cj/0qbvdRzT37
OZ5Ms4YXOYauM36MmCtLrK7QtPadgzYd/Elx48LG2zLXdS8TkJ/8Nae5JaHWNkmEh8jBoP7/kHn2nW1B7KP+xU6YRLSMlSgpSm06rjkL+ATI
NFJf9pfwLEPhkkmP48A6IgZKFAnMm2tBupizJXYA5hOwyFcXWxICq/j8jOg9cPc3MRzmT0Zhr1jb8GpL5EsUS/FPpE0atfw6U8nyj+2ROEPO
zfzCzt2ZkORtFaBcL9g5nTD0phL3KEkyCGfBIUlu8/LhNb1UUVN37QZg+T747/347aecO3JvWs9OA7xjDxLiPG/sF5+ZdRH7h7zPDpr7hz2j
WaqS0dnPZTSpovccESO3v9qRrKjEE5+JvgOo6cEaZ91FyusGnbNLQpffGbjdKazx0T4H8/3fxPtm795t+0H/P+RmX/2Z+2S/vpJm4xNuzP70
Uj/vJLY663hw1PA+Rk3P9EoURJo1PwCwvA9oWHR9+jvlW1KcPRQ2jtu/lglP98+owohqU8noJPM2dk5k9YRv1sYhnRKU7J1dhsP/tsr9Kl3/
w/9A/0dJt69XRP+47E7+OTnf2bOXcXBav6aYHjoacJ1MHxLjy8spdGR5GohwnJhkNj1adbVHU8GWf4BLCdWtOk6zvX2da8yIeG/++fE5nQps
vRMPMZvYpQwSdojRBzdzYcx/oLjvPM5zy373p/C0y06gbwwoznH28vPgVLNHkceWf2D3vLaeIDFFFgry6op14OT/iiYNNEmH1RPiFnjqg+bU
2bPmdh2MWpNw7E8sBDZ0YPRozv2MMDo7kxGBvYT2eF0UZO92PF7HB6jDY89hTqRHZJSbg+X9GfLH602fS3qXqhwPwYye0IZsxm0D5PvPY+uq
eezA4YaDXZvhrTx3ELHvpUslQKhJzPJ9JTcZCzCnQ5G4DGeTPjNQOSdeVk7HqaMOQh4cCdhAwwfbPrGrzoVG1R2KKqjGZ66hPCd8NyHmJ8T3
Hc9ETpj8t6ghUOz3Oj8Dc7nM4j5v5D6Tlwdq1t0bAw9nsvHmW+8OlcnjA8JJKaXzvtCRHou+YOwnCfTlRk5UoPxEaBgk1LjrRoKUL8z5LMgy
HAxihyk5S8D3TgTruvmbjDbqehWO6dSwKTtOh0e08xChyJ5PV1GflOsd0yOVmGEp4js7Nz4LMD6L2WdSDTR0Q9Gp9Af4GShwnrancOBtN8Oo
ecp30a8COVckmFCvUpjDSajZcGTxhyOr68DrnxG8Bj1Jnjh4w4eo789H27dJusbSSaTvEDFqhewOSQhoXFRT51oVPbyLsPv8rvyH3j9M+Bx1
LXPgphcnuEOo6ni0OsKSicIn6J4ePcdjRhrQ4ZpDsIPB6GLyC3IeqL1Z7l08tyGDYEcMN4HQUsXJgZU/2FPNRednxOZQOOijO4VE3CEQeZU1
GNtR1CotOsO7uzjgAajmdA7Y9vn2GjI9U8Hu6gXoG5tw7pyOpqOGssvJoO5ZLE6DsoeU9oJk7Ogn168qlHwH/FK2lrXY5e+esM8NCUOpvT5d
xMO7Zo7w8vocz4N5+Vu4duyfFPRwDoSHcz6Hgg1kgUBxqjBQXwCNxUM8iw4Gt2aF8N3Z7KBV6j/QyidVoYhQWm2xg7kTMETtghg7rYx2X+yF
zqo/wzWxlkCVwbyWklrOG8p5f7JCEpM6GQJ6SkxH4LPKEnIPOGtuobis31pJjXEP38RBHLOltzFUKqn9f9lczWnMs7hWnT/I+osKR+6r4BFS
FNiGp4Ou8J0OMLKS1Ou2zPjvz/onYSHfZmCsy6gPYOwH1HxdUCkxzsuMoSALjaQnBJJirbJSkJqaMqKWkycnIWn3zpMGLKwBZJ+Hj12hos0N
KVMay6uKY6NZmrYjLBMKIOKugP+7cbvLp6f7uBO/v5Lbck/sSB2hjAA8oBUkRk2wP2ZiqbyP1k4hXiQ3yNJuaxjVTsNdkCPdCcTEOxAPfaJS
kTlBscnlum0Q0KFIrtmZGEqskPdCnOUKEH75N4OdkA/KXnAHK5yJuMgcnnD4yjH0DYsbG2Na7yqLjC2wVp/hr52BoUN+cmA4lGWxUQsFKy0O
d/EdKzdxzDYg6SKIqWG3y+EOE5x82pguHBwytKViMffxTWpS22z/YEPth3B0yfcXi/S5Lv8gPF1znXX9nF/1Kmb9WUQ5ar98K0/LTnEj34Vj
/8UvbLE3nJpPiKxkcGpnkqXUZtVnw+kB/9jIHwooCFY/39nYOWuwYpz5Anmn5QsVKbn5vQjOWmPfrIH168yPF+f6xE+fuXuIP+BIGQH98j2h
z8btaUpyIZceSEyIioJ6tUnY/V66l6ODyK0fHBw5TvmsHOwlsEbxrMchNBgOC8u4D7IUoTte1Mn64SVqgnbCVmsKAiBOlcLhGDaVWBPIpOn9
DzMJugfdxzILtVofz5rfY19TvXwgyvwxchSCaK1ORRQImCcLg7POhN2VNDRyKdtzGRHI7XWNZMYdVOINtOwRA5Iv5Kv/YQFFCUhStCtBVDQE
QtAUpVCkVBEFAUo01QNFJQ0UFKUAJ9QGQ0nkFUj7bAk9BC5w4SVrJgegnjcaz2kd7KqOVUN7YhOXQToCSlv9v4BetkQD2pO+uEvwblUok0Dw
eIjp3PPD3TyCK2wxi5a1R/Dbc/m6gQ8xQ8AkPjZmD5QffaCTZv3wD7JoiAppVGgALqNEj6MTPhsmE/4YmC/szxk7xl+19JLww7E7pNpKKWY2
gO2G1hQVUFMlNFBQ0JUycB59HHKipjtO5yYIonGy36swZNw66TvsE5IHhuhZCdgnt/sdBzCOuRD7RuyNgk2nb+hnPETy+YD84/V+r8NUEh4M
A1uS2qYlVWTDEOnE9nW/NJ1jSMAx6yofoh+lqeVkqONkVeNqwMfVlf+tpoSB7Jte4wDV5OODRPDwTxEUPfE7g8ju4D9MKG6c8PDw5UeJ5dzo
1n3ZMYCIfnytaKpMu8gFn6URewFgpft/IOnw8ftw9EPDbkdHzPERUFjOJA9u0Ic0xH6WQGfGAYT7A61pUQ4iGXI5saac244RIMruZhDRQQvR
TuVOTh3cWJQQUcj1mx2E/t+wGLega2T1x2kXd3R0y2IQqyJVcHd9m7eMe8jKLbOQxnft81ANCo/7HqZ0bgfyFQ8J9BfuvxTgxN/Hx/VsJzO+
/qZ/bo1GiKCmA8WwAiJAxhBdOIKIiKkHZCB48eLbbW3+wqTyx6xxVxtQp9k/s33gVXdsONTSaM1nHPG8i9a+xhYpzaYdPY3RsgLUxjxyRQi/
9pu6GFwQRYE/jU8iMwM8TjaravCNmROakUcESESBQMIYNNTmoUjBm3jgBbQ1m3DtA33ohiwHDfI6NYs6Q7OduMelTpHDeBTuwvHNa2cobGCh
TC0YlKoBos4LFsW3AGXWQdEDQuCQfvC5ItnRCIMrvwluDtfb41ZrlIVNGA06Cm2bQ3ZjTmsyom+d0KGhrGJW5e5aNRJQJCF0EbadsndwUOme
VVmqbwDvR0GrW87/wA3+jA9CBQPFSlCrQA/+sMBJKTMFTRDBFCAEE0j39X/XgVOQAdaHbw193CEE18w+Z9Z90zcNdapgqbeQwoZvLObn8tOn
5y3G11VGMxFDIkwZMtxK1kRDP6SSXbQYH9MLo9PXWhdaPBDOGIn1IByX7Nj2SznqPbS0PTl1wYn4ez2YQh32h1BA/pbIOUlBPuQOemwOiT8e
ShiAsE97JvmXHLh/bTpNcpOEsY2/3l0fiEptyl36s5Dsw/AbupVd2r/8drPDuPoxUffYZkrikMpV9W/K7sg1bIUQX4vM82TnrtTz3AOCSOkL
uMsy4ZbVMt/2hIe0YAbSbgPkyEiQkAYgQKEQpWhRCIAUKAKUWIgYCJRBoQRpU+Zge/q/GE9vLOGH3BJgQr8bGWrbYyIhgmEy1lD+YcXGDGhA
3AbO1AGQDyVGAD4/C7xe8CqqllCSaoKmaKiCiqimRFgpIev7gP8iBaVwd+9H3t/Lr9nzNj4IWcYGF875bZdPC+5P8ZBP4Ka2jaQyFYH15fn+
kn1f/wLPi6RVJrdPolhkLJft1o1WW2HyCb1cKycYVgao/m7P30+DkntrhF4IaDJ4VBSzvWLvWMfFlHmtpqlO8ANxmnlICwUhrwdOEg6amDFm
ZpyM0wEgKxDO93cg4VBcyMDIIqZ1JyW5adYbFkShdZwTjE6kadpIXSk+D3GehcImOZMSSoNE6cxvzdxxRDqNzbgY2N4lxhU9Snk83uAodjzA
57c+z+Ps4dp6JmdOmQNLTrJJ20lAtu/qOHtTlRUFQUfZZMXhiGVMYohOA/Pc5yIoPuLgeoQV02OUsJiIzcDu2A4t5F5+ADBK/hiYg0AfYSgc
XulDKjaBiWzDMwB1bkymDSY07yEmMvqciiZyqL8YDGA7YFN4pUKWkDUCTAJ/5RQNBkAFKVBAflA0KJ42Q0AGpEiQPha79hdVDdRgB2RSm+yZ
XVbiMP8gB3p4D+tpYQlpZBPXz/z3584LtjGZwX2wPIDaFdP79gIqpSBOAOck1MjBVBOAP8KYDWUyEtNTFGSKR2xUJFkYFA0DTTMhztwDkj7/
fxtTSUUlKUQSnoJ1HjF3An3eepD7TfynOPFo/FCoAiW1hzSsAWA5HGREDvEdlAUMI8LYvbfMH7d75J8pVEPYSmWQ/0dfFt+8AMAN70qiqfMR
UEQd7PWfu50RUFEVFmaJGokpr4yZBVHmgpiSAzy/pQqTG+y+e+cPJ0Yya9Ty+wfY+uGOPe3GF1SzYA9WBTNNHTV3b8P1nP6dROtuszvxIN0w
ds1otd6Kp2kRCoUivuB8TtMQ5PX3JJ3pcnkCpu4nHmi+JtD0A67b/g1WMUt6TBhGIqofVArBNySzTYfrEPyGT6gQnNMZhqUt2zTi0qimsLJn
q0QxP6sgYOMBBrzMMJZvNIKB/XvcMRumrigjLAVXCVlMHII81mgEEQRFZD/TDvhk0GWUQSltTrlk8brHbwVyMwTHFwIKu3QShIBDySRbYk22
2wgUiFuBxsikPqw69/54J62Z/tGYgB5YB5S+pZX2EKJGIICalos349DyD4g6f4GAtCPB6io4Yfy9x4WskhgUPadEZJ3tRQEDOeEh/t6+3UYk
vOn3PvcTbWtCsopoQYqw3rMBYEoKaqIC3xPprEHVgLvJYGQjShFSUG8vzgHNh5Nvlk4RFFJIr6H1yCeiOtPsiDI4+vze96q2/ufS+HDc5yp4
K2xRj4+RzQxRYLlQRVRyZMvrVaEHIIKaqiGKkqIKIm2E27X5exfxkH8FA7lXs4/a6nWCdwMEH2TRH+3M8fu9vg/QRfpCFEVAOE9voeafaHWS
viHsFB2FE9kv7JfQIHkJ5tv8uRpYY9AQOdN9jaP1WiqscSuGrhT7IET6r+ajJ1iAdIM7xA8AiiqmGAiSmSYagpaoIaAiKpqSaUiCmCFkKSqo
oJKhKaIZZIqYKYpICkklJJFioAmRpqYKEoGGhI+7fBNUzSyVJQ+fgeeaNiDffZBw9Y3VG1uGn+mwJKCCZCimSqSK+61qBMymFEVRCFWpFFJI
hIGhTGBTbLsCJgaspvlrsrsWPhv23KfKF1Cyv9SOOZD9XaB39iSL+UnLKTAKkBTskrFKlTC5caZw5y/ZRxGkVR27jWBHkBGRxVS4w5BciMDA
sguCUBcTGDFTk0O55x0kaSMhOUymUyK4QgVsuCJJTcneA90p+HZhxuBxo0fP3mBmGhdP0qpYkrAI2g2dD6e5PeQmvvaqvejk/B1qEMmtRqTD
yx8thoxU3t4eBHwtn6QN88TANp8v7fPA8bqa0DSLAwZDFY1WyFoZ40TIyAmUGF+vJ9kzlhOMm2uQd4gCPoop7xJBKBoE2fL7uRuG4gQySEG/
aHLUTWLOZDDmRoiFK9m4YmHuG5IIOeYFBBkHIo5ErH7HbnyaYGcKd1yiKIrsPqEc5BFtqFEWjjw9w+WdlOg5xiQyPJhLQtXXdgep3KzuTSYh
JW6AJNwhzxhOVOV3CHDiYcIiCgTUgTBSU0kMMRs7OFMAp251sEIHR3SsyLJpqNudslspCnBbhxwQ7bCbaRwCEoagaVNUTMZDgxYxtB2CEcNw
EO/XYfv3hkNYfdr+4CUhyzw4HlVMG0JtLqSigmG1hiIg8UIGq2DKrs4RV+FsSLyzbQmSARKrFJIySGQHz0OIxRUBAQ28caymjMyFpYhcH3Qo
qmQcOXhkcVArkIqsnIgaWKlSWA2QDY2Iqwf0nHOUUynMPUZd+1WXchVoTYR9B3YhO7uBQnTj+N0IPQdIFOcOMUiUuozswyBDIMJLVhUUqVnR
4r1ZNMhBA3+vHUkMTSPEvZNsYK9udR0c/G+9T+SQXrgBexMjxjICGkliX34YQgXtNx78KcLKX9KaQ0mrQ0opi45GFs73ZvZTajm7NfjADmyG
BbrDHHMaUbQzWgmg8kLmfDXHbZZI4u2dvpnGD6UzcpNJvUGWoGZYnQ5g0h2LWBd9DNxoOTnTuz1HIZMYT+mhYZZA9fffUDCAMIH9nXJ5USFA
8XHKL2QUyCAiuFFBZI6J5D8xEjt1swCigIIoZZMcnZ3clp5F4cI7EOFNjImATzBhcr20Eqh5jkXHIQ+Q8RwIMD6N1K/dJJAXAYsgxKhEhJkI
RghQZh2dE/H85DcA4QTrZIfEMPmeoGSiFaJ7JmTTcBjGkKQ3NhqdpEPmS0ltQaFEKSkn8O8VHp49NjpBBKkA7YIdH21N3OE4VBaUsGBnoe6P
ut99qhOngTeIAqJ4orzXfrD+k+/zO+wKO8es/W85D6IocthDp0Entq0Khft0We40E4wOLFCe1YT7KQwM/n/j+Qp3kkhMxSsVNB3I8H3kr/t+
/pU/B2Mplw3wNdmOvXNieBZ7T9PY/jZJJV7Dqc7Q35OHxUBezXb+P47qKbJ3dIi/jHQnKZaQqkKZJKoIkopooiSaoogqiZKiIqgYqaSqKmko
pamSqKIincPmdRB1wpklRmGMwSipiE7UIUusxMov3sntZjpd6SmJ8PryYoaM7pjbKYwzFNWw7SXmtzSMNcZs7bJy2qFj+6QwBCJdM5CUDDCC
RRvGShEBQNFBQQqUxazChWkssWIBpaQggCqQKaGIoIqEoGSpEiw5AcIHd3D0BAfR16vPJzlwkacxMkZRGWGZCEe+TlIflIBsAlDQUFLMA0AF
KFBMLSiUxO9s6QMgXoEmmQ5m2Nj+zbpG/CSpyiIUp/xMyzAy5RkvYh0krRmkXRaYlpREPZ0IO8z/XrDUNvm8WfhO+3K3YJplppSmlJYQmoaQ
oWlEueFJvrByc9BrOXZdtvQRAISZMgCJRZWooBooUH5fZCPBDh0L5h7MK/45fym2P+/+Rox1/zM9915m5y4EgjA6Ir/vlQoRSlF0b+Cdf8Ru
GyctttP8Vthfy6TWs6+nQyvLPK4AyAAETAW02DAIKj2YwG/f3qEQkaj4BfsKSz7kh/ibFPx++XefjysyZ1u4Qs/dSHu60RTw55ueridec/F0
ikFRhpJlGlSsA/r9fW37uTTgHCJoHv7vQ74DvwNKJpAPfCnUC9b1CCe8WI5s62a1OsDqd5WQej/DwUuGiApCCCPiNN24zDyW1YDlbmKk4e+E
sRGDIgHEhhAN2cLrDKXEEtDEmzUzC7KQ4hZA6+WnrD/ZKvXINAAlKh7JAUwSb88hDynkT1+m+aosYP2v3eTGldf9viv66KL/uTxMrOn0h+r0
vZx4dG/KHc9BYV26EjGWCjJtleCjhya/U1/lsvt58zEGFSSnUvrnmc4c4a3QhkXZZ+ZIQT6AaiOPaGfDYQ7PYcRu/B+PqOt1OuXwIPIsPDAO
+6kPhANJ75ySIBaCgiavpgOTEAsQUKTd72AOA7lcefuxHzR7gy2IMiSoiKJguyCsGlNQ9m7NO925HE5a4M4PX7Q/iZAJpk9zBQAqJqKEu6FA
83vzq7t9PV1mXTAZIDYKlMhfjO3RxI6E1YBh88DUe83yg0ew8/vX0Qf9ZA5d08+YQnuu7bfQVudM5ewPd8LPR91Gk0478PfndOCb+DYcA+ft
Ch2igyTULysMsIM7gbW2qHAhUUaHmG6AEXQCQCIB6B5EpNiAH1eXHr1vLpEl7WCeqb/dqFVjWgH3gn9rAkOh+9S702Tu9OHl5B9auCQ+27xJ
Wamrt0NdBSqsszX5a3uU/fHlqLA5wR1+h+7/n4f3x/V+vFfiIn3Z8I3Irp+ztwe+Dsb5wcoTlz13aTmxuSwNIYGIfiKI/NJbpum889c+XZud
od6dUlUUJh9DM/vP1nQiXzk/CjIj6CuozQImaADMleJBMaKd3Zvex8z/4GzFwNuBr9jjFmOsMYIaTHERzgP7gio4UBTBkcOXxIwfM+gVuv2g
wO3RfoBomDZEswEY0GIcJKL/mds7YuwnkJBSOqT+jrs3/XqTr25kZyndLjEZaHi5/n1U1owIH9TDWhyhcopdXXMXcPM5Koz+y6woGhnpCHwe
p5Out6P7aB5joYG3HjhTnxuB1Bw/hPAbc+Zr7gPaqv6yUE5QAJkIAZAP4kiBm/3CB3AHeg77m9dvPM5v5jrNE79qbciewD65+tCVA/KKgjAg
qP4D7DPEakqoqihvniZIdMxWgma6TkFLmZVBTkaJyVDW0dAiHOzkOrKJ60nvdnoc7SZSBU47twwil+RYnMDAqYwqd1o7Q44GwvazBy4Ox7rY
JAhO93Kgrxw257tHujex6w4IO7AplAPO3OU6tspjXXZMREBZ2Xk56uiHohyLkTONdbAovb45iyado9bEgGSF2694h2FNtl2EV91p5ejSIuHA
I4VR5AHrkJMpgg+EuDUUbf7/AJXaOz3+Od74lBYhtNNKm0iUJhkxDhgFD2y5FI0WQeYRwij1bCChW88POWX+gVA2KIeA6OlE/GmGoREFJ3/E
nVhhj4isYqKgIqDutKBrDrLptR9MMknaSS/xCbqqxUjPLKW7wo7rbS2DwZyf9WU6dvFUiih7kkPM5cDn0X5DNQ0XTF9xCobN++cd3c3NT8/2
PsEf4yefqd4xVfDPDNAxEyNVSqhRdOCc9HO5VeOHp6hSrUIxtc90ZuHjlMCOHIQsGtqIQnWURRc9yd3GVB9273t2J7c87sKvVqBci1jICr5C
ZhFPvaFL/oZDaCm7hksaIjIazMwVT81c5nKJ8tcGChPQYkXHx2PcTkRMNEhkTfPkd1ZFB9WVPdA8SquIFeReVyICK84wSbA9SGUXOcGUK203
R3IBCHO0dCbzCgRCzlExz85+dybk5A46CHTCUb4nKh2u438cca3Um4USGx59vPwqeK+KZgHgkqafnksKSvNk8yPleuxihuk0vScmLDVLYG00
BVHSXTYhUorFDyOx4shk6H2Hvu6PSUCed2bFpQn5+sP1/TNw1yJcI+uYKensg7lPRPsCKIihYIw1SCeM+7ltqT2qaD5dvbopvPvNJ5kEQnuj
iKDz4zjwX3+Px8O7dg0RqgoTyMA8A8i111IcB1OJH3A2lMiBRUVGICInP14l950CIAkpQohxQ9Ys5BcqWgJ2nEnITzgqgEkIdsK5DUxrPNPJ
2ybgRIVgHyiZNxz3cdza2wSbdotmlDSrnJRTFEfcH2h+aoPSRHvfI9O11p9tkx7jY1uyHR9M499wQGueFB0BHWUPzKZhsAnjeAjrwZMMLLP9
XA0dOsu1yZFkZHo/d2bOtnR1U2u97mlBHe7HDCOhhNRgLAxEYckMB7g8u10nYMD6nLqD3X5ucpVayzXzPtJ8ZNbF9o+WjZOzOkmrPQzYlU5k
/CVTxVjoSKjOD3vPY0KP8d2djiElrfK35aPPD9s44mnZq1UCzqGGMqVFWUS4zbjtN24zHaudCFh+2sxbPnJgfDoLlc7zI2Lj5GAxQQQlDTSQ
0yRIyJinoLi9JNXM867OrXby45CBzVfAlU5bAdm6GcwgSjqsCIikMjRoxclNJG60yG0K4VPQO/kaDYu1nguwg0fATzE69oWOxQ2T5bKGLsTo
loNBMiqFKoz4qoRqGRYAZ/HZWQ+U9eW+zjfly60ThEsRTZuj72akTE+es+BNSIO2IxDjLFJyXi4jNOWTtFFAfORxlug+56WFmUIMppphhNDE
YioenvCru2RHCYpsnpAGa9gb7Edfb5OwfU1V2PCr69OKQ8DI+T04ckqWLp25ElSavzmjYe2cBgu3gHVp43iiyShBoqCiqo5SpazBwDFfa0YC
OqUDSHDpTaIHg8ueWHZ3vJmd4Y/fly07MLx+wQ9EPkBiE1eTv9nlhu18Ax18B95DiqCIfNwV+zcYsX1u508F0XkvZM4Uofe9uRBVdO5D3RIv
tvR5zwChCUZAH/2c666N8i1Sk6YAIKOqMp6OQ6gTVgzhCFjGKAx83250A6EdkOIKVoVrJXJR20h90C0Y8+n7sddwIfJDnIh6YCcoWe4Lvj7i
DNGNdC7nsJKCiYbMUwlaqmqaKIlmImhpFiGKkRBSJSafu0X1fuPZa24iiOki7E5w5ZgT+TrclKX1a888/P6VODfbN0PgjTnEhX5UKm1+WcDD
UibJ7sPs4xLMfZ4PkeOXwNAyTN+Gwe698qa2y4hcyZhji0lWifrajUCv6d81stm1ruHc7rMSK8ki7Et71vJ4E5HCi97zFUnT0mMFOmnVy5zR
mOOZNNCsqUarl1llc6vV3thpgppC9PQ9nKj8K+0jh2vJbP1fDmh8hpNpROZekFCXRzjg66ZvEopbmTMoj87udMFQ/LWQUQR6PndXb57uBRN9
DOCoLGKAgGcGb3G5wps9GCHIgLcdyjSOl1BNOkrqKoiY0UYKrpi1Ar11yUaMIFJAwLKttlp1U0MpMgpQCINt2acOOJbTpIUIsUghtqxLHiVC
pMZ0wO2VmJrLiKcik6uM65QM5ZDaYxQ7S7pQYvOq443CoYQQWY8ZrJmSiJd45DE0aoKmDWEQNw1qwwrrN3SYwldO3HUYp0XY5NpEVeiTx8hV
OioOuyi7IijergKTK2XRC0y8etUXHNbybkFI6dCqwtuKNd2gaZjWQOM2htsQgIMdo8zBmIVhq3jDpDBNtEEYOqU6tYHXVMRdpALoqgHEWGow
mkl2auYpUqom2zlOcsMySe9x2liqfuhFPjO+RGcd8778F3duU4IUPi9ggflqYfayhesKDEp13GJNn5m24fjzgUDvkchiEWTrWs3cMmlzcyMQ
4yqNRSE3qgCkhiQKkkKwy/92E12Iou0qR3TSf4ZclbBDdsNksb1TFy7yzH51uAXujDnD8tl0xEXz3bw5GG7SaZsFk343xkNGIeHk0rS+s6tb
iaOM65Cs2wii9DxzIJWrAe3SagKTE2mIzply3RQp/696w27FBFyvAmUO9QMkGTGKS20Q8MlRZxlFXVvCwrym8NIeEYydm6s6peZcERRJMddu
NCF9d3UeTc5d3XK917tbzasqgiq44fIHfIhU/FpxCjprFrimNxk4wdUne7DcrSQ6YyQEdFDCjWLsEaNEzkgogOUpmWU5TWWW1duIaa4y9jTY
nHExNJTuwrF6Si9dZAU21N7qOmpphZ1QzfM3acds4zoaizi1sVVNbuLP9gbuHEtag9OGiqopxN6p2zBw3vVNVo95vOmtNYzd2GxRYluGS4M3
rWY5k+/Fu+4vodHkL5QOyvRZwjMJu4MBgjBlSCDgkLLQpN01FTDRMO8JXduhJRFXbg5x3MKyG9XDqlBOTpLLlnNBmGCFE63hTKjveSlS5s5y
FJQkCHcMLfY3XcfPnvjJ4+r65LyHRAiQT8XDDHrT53pCAnGg2goEmKBQs2ZxWLRRqqipNKWOnvU1kbL3Qqbe02mr1gPLrMuCqals7usrNG84
6RBNVZHrAuU3nNURTVxBQbFoCSAHcMdgNCsqpKSsikVRs5nWpzIEvVomfxixzp1QnywTk62JyroS0DfXQY7Gzgkk5aHm2haETYV/5v86bbXM
zKK6WUrBYYmdA4XDIEZO3uAc345sldM6d7425hBw5EXujuy7uu7tCJ947E7r0CUfZzSHIKIifUcnKqkm+DZ5FO+QHh8Kp7ORe4IcUJkaoMZC
RGHsUCTM4OONO3HoiPuuKyKuBQU+Z3y1tdAuPu0uxn9q2x5PiZ9VKdFjcLQZEibLMEzx3hjC2u08ON3HNGX/14bI32D7kRBJ3B9tmTI/1mCb
2UlSKK3QwRBUAg5RrPHxTDvrDJQt82Zle6W3jkRUy1KIc/E70uVZ53IdTzzuc4PR80HDU3FTaLA4wRqe4Q9ySS5rxSnjWTMo9Joy3aFVjvMd
dmzZgs3tmZZtqiaujDwheWDpvE0PHW7pMl44Yw07W6o5K5PkpoAQchuWZGSZOpPtBpogiHcwlgRDxLqK6AQPEMkoJ0Wq97u3B07cX1A/gyBr
et+Oa/vzSYYgp2LQE8fLzDDhQpp7ocCTqPmG+bIlEH5qgmYIJzw44e86KoB+O6cuYYj92nNoxo0YHgbMKaHbUTcvew/1QIYAMQCbT10t/yQ6
/OiCKQxfFwx94U13ubWWha1Em0op/ppr20TMeZDPwNYKCZ4J41pIceMD8Mn5buiddjcGAjE70pzYftyUTrdhMGTq/AYAqqdTfuDPKcA+EDU5
KEPg4bjjmE+yESD2U0h9PnLhc+lhjggGM6TaaSo3PVys0ivgIyaTNs6NQTRT33t24uXL/mOHNRoxWNPEDH03kZZ6vnA+cDnCX8fi10ef8sbw
z/nYFTTD1lTf7a2+9t5OREeRKoqVD9WbEOr6P6dNTFrJyQ56LvpayVkUusDNDhrOgyeZd1UEVR8tRQtMcEWJAIahWQhgtwGSBV/idXjwx3rw
MSYkgJ9AM9IdMPXdnUZisNpOgw8diPavGsD9r8XToh+zJDw9J0mZ4ojy1HxTkApgHlD7exZoQ65MOa6TQa+zh0KK7aAqpua54Z+UGf69fns1
dnXcQ7hxoInVLCIjn9NGTy0b2lVR35qhDySxRNMHgsk2MBVWO0sLXLiNT3rxelDpJ0+Bvfl8DkRFfftjBg2yvi8MmsYpLIMvHAcFOr5TWrPj
XJjWRx0M457gbpcG/+vzPRU15GOkYP5JCxAFFgxJD56pAwgH4hsiJUC4NrH9EhuIHPt0vGwk0y08tYhTrcslz5T7ZoEMs9IFRHEWiTpK5Uwo
qImYqqqKJimJJKCQ2nPZgYV06HSkpJd8M9CkI8fn2H3l/aCu/3XoUKLgpGhMOPVEOmZAakOBIFXV+3cWURJKg+cEiDhVkPnT+ljNTMKHGHD5
k9H5HCB7CMBAUAWDStLSBSIUUpQgUFNKtAUglNMERCRNE90BlJQNBMFUUzNBTNMVSSTMU0kRFRNS1VEFSFBE0tDEMxEUUUEzVU1E0FLFSlLE
UUVEM1U0TFBe6waEmJCaCpKhoopKDx48PxTWmKqJniFwHYwD5zqfhJhFRIUlNA1UQCdYhQCiwhIdziUhKaNHLa5bAxknNCswYFtRKgH29a5r
bME/fRd2gfgCn4qIecBRfQg2HocGdvkzAemZDEUGYIVJBIpbX0LwndBBXimkwVQZHum08oKI8r3Q6byeBd3pN2j43SHHk+ElgzlJrr8cz+J6
mbP47xgeUWe3HmSbxTQ5kSH0AA9O8DuT9nnSj6+IVZgYmR/pORk0AVM6A6zXd+7B8+pPmn6IYoECwD5OJyhEOmJJCAEP3HL4BeV6B134Gg1I
vukeA6sDqUUvgeF5dux4IpiHfoOuUui/D/MTSaYbRbJFtFXFQDMagHInA7gTyCczVv7WYyD0bESKIgVHC9IU2tSlRKUmyRgMyNy6BzT3CHRU
qQrGMEVA7nA5QCkOvDcn6WNXLOoF+wJQIOw6LExBUQFQwnd17j5dgxw9Qnwg4Je/lmu/AA6jp897wDtvO9vz1eInffTeyDGFQDWsc17rhqt8
BDJtn6IG3GfmRgeHkHe5U5Q0Jn59fydSQ7Q9DyLveE/gk982HnVnZnZ7bh/NAsGYHDDFG2e6YkV/e4Rc3nsmDMGGk7PpD25LFRSpVKlisXzs
zPN037/vl4gm3pGXRQ+ihLt46Yvg5NRS38uacq/dkLucuWlJh23WrGdlp9w0i29OZuOOS0ItEX4rvfXo1qtErMZXJzWjOO4aIsqZs1sQ2qXn
Fy83ou9BtE0jFzCtG4cSZBJgcLYJUhuZsTNUqVBUasSu8sVuz1rdduKzRvhT60e1P0nwOPcfOjuuWjWqSjxu8nISEkNyxFz3JddhOok2cOyo
7CGeQsuE3HdweHTyCmvVkMXq7EQ710EcCiqLNJxW5PVjs204XOleegbt9XB2cHhEcvcHxxwJz497cCC7ybI7LO28RxmWaLoym4bmuqnx+FA8
gAHbSE6oAH0hoCHYQ310WGaixEAF2dQ1Ewceo32KOlN/DaHIDvhBz/Zmq/se96HA/M68MOpblRqYWrmeHh/JEowtzdh/Jf3qUA9wIUoBIMvt
X5N7mhLPJgJCV5uKgtnDiim1VpI0Fy5mhBAf8nlgQt5iBrecqo0CTC9Hxd60K76uLPzQXZo+KfOgeAi/CENHzxztOpCJKIk9+IV1qlIwhhjX
CXx1zBmb2vtjNdH/s+/MDtSwiqTszrlJp8MopwepLQB7WD5ajaQdd9nWBnZp3gm0EvXxnwBpLuVVV/9O/tzQN+ZzKNzSkX79VY6Wi1aNyIDJ
IBBAIIAA1Ma8QmjNjze56QlWU+uDbU81u2NIQKY7N+hpi1tRzlDbrm19TYF/PmeyPdWO/EX6m/XiHO99Z66UgJaOwN0MpzaQXUYYxee/V2u8
HnB1xKRTPdT5XmqQXXMPer6C5vmuzd8rYrp+td1PHoTzV5cv4vp71Mi6oOYQ33vPD6zN7caBtDq/GedPvrnZw8as7RRTWUrjXkYIqQQRZ9+V
fvp+rYcmpGLYPVGQgvPAxIno8w8YxV8mi9UsGbrCQuyWVIELaV80PWEDm6QLqkPSSdg+Ek5tVDnPjNRE1Zd71SuZhUdus1TJ06HPZs1H4vqH
Eh8GtCkhaFvIYE2LoT5gSFIjoet9D2HISKPOWKJOQ1vm2utZyOSy1nMMIxSpqMiEoQNTrFg0rLDLUiG0yeeRQOWy2ZBQ3BCIdUFl6jKNIqUt
rGMyFlnObaa0QLnnEytXCAKF30aQRiInzNxUMDum4J15IGunZu3U3uo6pmHxAdvdCfQvfPYzY8vzckAD0b7GpCEiSESgYUdGAPOFHdAWehnj
U9t6ogtQzvvCwuGAm7NoGkyX2z5TrqkWbRYGY9Z5VCaYpMSV0wok7T3Z7ieQ3d8yOT282uPRizhn2EOzEDD3msQwx1zpi5IGgEZpQB3nfPwK
ddXXmwMQNsmhlfPPBKhxPl2nsy1tp5sr6BDdJlKmmJHfwtmRHlpruAQA/R9b9Tkp2hYyQOITiZqyltnlm8YhW7+n28Y+fPUwtWEDBYli9d9W
OUPZjOvlQOyfE3J489c3twueEOowOKYwnVJO6oZUsncP213UDXsig1yq8XLnrUa0rIfhVeLUoBEX5U5b/F8Oddwd+t4skDmLEFUirw2shnFR
A6BHYR6m0OiyJBXnbATssmjGz0bI3sk7O5OpA71AN5pyOn2usyYoj9b6e9TwjUAkJDxQTBTHY077CvGtMcrkctoaqxI0YihbyR0QbRFwyMaY
HunUcHfNWNxCt+/pbqsH3WvQ7rAyAdehcnBZVXvB8/JgmPRRBgruqBjEE1tsFeuhkHXhYyhmotgWKB3y3e8CL8d98nj59jWeT68OxVBO90ne
isBI7ss5CA4YTQHSQeNmD0lMrnvy57ooCgWEERIGMAPP4WQzUznnS986Z2Pp2dZ8+dTcgsAUILHwd4aQWaZKx8ePOpHd3cMh86LN8vIGvYwA
04dWHHjCieEUqeNb9k6NyHE+Up3g4HjLDTIZu76gbbqjoqSsxac7jrHOWpzW3epJoSJiMWRrUwNmJFNuB8VAy5FRuII4yLcBAgSJKJ+jnDWy
Fh6CQnzwIVZCt/BDNg2kY7z1ANXYUjdzcHS83K2UzHKKFmmaYCMTzHqD8LWTHDzS50hQFpRLahpn2dND0EcfPXXJ82H8bogDopCSHrpe5Uej
EPPq5i64xY0hHQvzudOHYe+56Kng9y8LgjDnsgbZSbMmJDyYZ9MdzVn45Hv1t6uBg6989mKo6lQpQZEbIHm8xUi7L25+FNDO0DtD4SpeWpDE
E9qceWnNuDkJ7GBQNfOT2Yrw3iKdsqPL2yGMmBbzqhnXjCxalnR1Q0z5bhYujz470eEx9vXtkPCSHQzmVMLJ2j+1HnHDyuhxudyT3RlJkJx3
mkvgQu+WSoCgiG0aVtLvvfNzaIA20JIjDREZ51fDe96APSUqACl2FDcCsZz1PW6LD1mjnJz1ofwyZs3WgfPdhjx4qLCpj7J1ugL7oFRTd+Pp
zYDECB7x30hREED5Ma9KAlHsnOvRCM7wUPiXfwl7Kc7nylJ06LHRrVdezNQVhKO/lrJG5kMUWZMAnZFGMkEd3VCGYEtfGgjqfO6qU8QHfVvu
3nKR0e3x6e9HdWKbiBu1sxA1aGvgV52PRHlCWQEQsHnyw769ru5up9QsA72kM9vj7SRgmxLz2yGKur3nfnRtFNHzofm10HndD5YB0zfvVld+
DYZU2IGIsqdmQzKqMqHVleTw22ynC1m8/CkLlNduTJFEnRiEdmE44e1sbPww2Pr3uAzvfcsOR6+cnvJxReMkdKO/m6jW7iBJgRoiSB5S7wNZ
IkibcURz5CoIxFTZYCOiKiCfJGQB2Poxb5155fHIkk9UO9/JAvwUEa900AANwsUY3D2cA7c0NRkh2JU6Z7cN9VR5411OuGezDEOkiwDrkIe8
1DoJ7X3uTzfD3w1YsLVXO+50s2RrNzQ0IF1cjOa0xhFLXzUBxQGyShzCG55An4iKiBBeOBvj5WxrkJHgtRsedEdTIAKNAahCUpXgGo5eAk6H
qiZ974BlBclEes8FI2ute9nkxgrHaBZKEmEMBHNwrsi8iCEZFppMCUG4kNCVLmAfEUySPNgYSO8YHpAZQnBqXSS9ELoHEUSgp0NJ+lxyB7oT
bie6Qvih3pm5zys/G9X8KtTbC3oo/IU7ElqysqFQGvQ9UHHzqO+JuGxnR3ZWi1isz41re5hqaSBqQfl6mmB85hqB3c7EZ71PNfPBwb5IuMeA
GZvTnOgaI6I80qpAcVwxrhCCeWAOqHOxlGZD8DJ29TfrER8hTau496i7w37+3c/BId2yuD1MXfbXU+au2CLHiFvvrzBg9btcGwN8GIkQkJMu
KkVswZIIlBR5PAOHYHHqOleklS9dzIB3W+wlIigxfYex6sIVbBOaDBayw4D7Bpo9ExaUDxjyYCXfWVSMxweTv0ur5lbq+uTQ3nXPdqN8TsHb
wegwOq5tT6VaVEV57+PHB0c8b2ZTW04nuRdMFJpi7fZd0jZREw3b1kpjNXJrj3Oh6XbWRQIw1BRiibdFkMZCkzqId1NhXAnOgqKHOdQcBwK3
VKXltz6ffrFXWhPfeX31Vga4dXvxyJrfXiNWxXOauqSEqnw7Ce8d6Ot7CNT4XpXV64ezhAlc3m/GMkVNuwaRKFmLYeBqxdXLY1vzMzS1dU9U
kZaDoOy5COpmPL796zqt6ERHZ7RARkxmN32sIJwUgjJJTVc6PqeiQZ6nk9Hgzg15PX6HNVTyT5yM7tHnup2MOOcBA8lPGPjMtSNYoIndT6O+
rO5S89rUci4u9zd27vOTvqmN9cvOC4lRF5PXrLEwcMCyNtROu0OSKoW9m1YiLFFYioirGOt9JnXxmLta3IsCT53g6GrlLylXTjTGyu99SzhI
zeTuPBVvJnUrqrSxSiV1dUT8T0LuL0DHjWgO7kToHrqxQA9PUQ9ILWlEUcRNBEaOYSLaFc1TW6QYsfOZEngfowHHJjrW+YOSnTvKp+q9kOTJ
jr0J8apck8154sxuch69dkR11nnPOWDcGAupeIKMCEghvqRl+XAt0UHAC3cS5PcADR71I7Cl7xAj15wBi7mRnPDvlZN+LmTyCXsyJ8wN9IUe
aC0gYVnxB5xx0gMOTb98nl9kPngHK7q1zoLIHNuYtHD6tivSwEWezzJ7eq7o4vEFeocbBkp70fFZGcoPUUMFi6YhJdhG4FjdImoKPeZDdRx1
KnXHXEzHUdXkDzU97sLeePmtdLsTg4OKj6OHoF6r51uyL0hsFoLoDdicvrnxwX3PQ0RsWvBQ3wetk2eWf4Lnod9Zki6jUDB8RI7zXgwZEi9i
CJjKQKEr3vOqGPWeltVXV1L7rZm608QkHqXe1Q7MQXquOMTcOnGuPLfjZQ/gi/0wocg09S0QOLfr6XbkHJtVzRHpXou3SrRiZ0IGzAARiBG5
L0p+NaXOClIr2o+iOH2aZY8kdVIbIDZT78q13fWY4n55nrnnfrmc0ar1y+64z65v1iGSN1VoZmtEoIrMZv1yi6yMXejXB0cY0jOkyOb2c9H1
Mz5b5OAn32tCysaKmVU+nlzUfCiFS9e1JPAGixhBCQPb46MkN+ePsbw4w8sDqBAszvWoEJthAsJaB2Hk9+jhDk3eGqWBnRb3dMDTCAeOjgR2
u9mpMkREipiqYMMRY25IkHj7lTsbIAG4c1AEVM2RdKEOwgHDt3HT78KyJsSH3M7keAZA05SddO5Dzs4dsuJBVkhWskjBgEgkjYOhT/cBgFPx
b9JQNSTWr6QranSa5SG0pEzRX2u6lB0vl/VLsZKDiOCTfREYAEYFRWxyY678pXWu08L51Ay9o/e+5v0wkxnszR7oR5RXaUDOedZ9mIywkY4G
MiKaAZj7TLAowY7nfdQIYc0TIgkDojdua6vrgu7BXpw9xvOUOTI6QtXfnt8TzvlHcR71uehDww06tWGIqiZe96zVW4qbTHxrebYO6sixRuZo
unJQUyyjaYeDEEUFuw9LPbjTodpjRrvlgAU+dbiJWrRBTwc66hkzdOOG06m+ELPo9DKAwOnvNuM3X36yh0Roh4JQEQGQIBj38lMgTfjR3W+G
R5+buIe9C+3cLD18+OeJo3IBoIMUZBUGRgM5LQSKwa0jFJD1z1p8bPFXPngu9oXAiNEwK4NhSSIgCWoldDLGTeEBVI6uIG9BeteA93sXDkQO
iQOkj2eyBPpLstfM9uR2pva1EAxeJkIixc/cDyvzPvnFO5/Mn1aRiI73o74VSDUuDwbnecmGMlbazZm9lFcSZJRX2e/ev+pzmAtJIZyTNKiX
la4T9dWCOG/H4d25x9Xnappx8zP9t49+GxVieEqjGKCD9Ro+RzzrD8uvOQ629mE/K0+HeUG9VboT08Sny1Oq9OegRIvTHJR1fWTWNI0YNCaG
VxriPjfjs31zDM8GeU8IgrtCr0x1rMnC+KcKxXj1yq39tTA4Y5opGzC7V+c5o11fe/GGGu5xVEigninsyLhjRjL7kKsnSXmohAagaRKhdNiI
kiSjtyxo0Ycows8IHSxlkHcPApXQjcxQ1GmfNAidgCAZmWmSTq3vHrxOdqDUrtIdVm2CZASkApEvvzKE0G3aBLcuSE2kEfHfijDadG8XOrNM
210Mu0sMjCq6QWfRDX0sOmefNhnqgeE4hXSeRO0q+uGb3xg+9pxffJ06jXDjd72sjQuPoxAs0ZIgnRA21JjDAx7uLmopcGR9RB+QELEhgahh
hjsA1hufBkOCzejwBhw2H1MgZOp6mxIJwAOPB0DIcagYMHOQOwORoeoazZG+atS4w98ziaxQWbKVKyiw8SAE+ZT0BIBIAQEoAUdcCdcB+EiB
SiH4kcpK4BigogNpwZql2AlPPpLNjWWNMqILgcjhFVf+F7mhFhRxJlMVIKoEoRLl/FpXKg5yJpYNHOInE4nRhBNlBxgcEdoNyHf7PcOVFXYB
y8XwLJGaTcGgIg6+Z5bS0sUkkFMMwUFJX+LBgVNAlEPNmY8kOkUxAG0JkCJVAtBTQ00hQkQQqdTYpSKwB1SA/gp+kRARRQYbB/iSd2TEw5dU
rEjlRRlf8sypVNSAUgmQliVkNjD2yTVANTx7QD+p/b40Lu9PTgGO1BetKGhNyvC2aQPvTSbv77DoGgEJTiDvhr5QOVBT4QhhIG54KP9bHrKi
JhCI5IlAhkgLkKYBIOdkBMKYHJnCVAAoI1BkOQlBkaAD1hU9RT/Cihl6uqPZhnPFH4FrTkMp+yA+I9HqAgopTn9H/Xlfn1nUmJ9jCbV/h2CL
ehv+p5fjxiAgHhvugFOseRLgDpXofZ9PsvgfQvmcugdVhORXUp5qHnIA6APeKvwIXdQ7lCA92LkfmGpxYIyXIfIsg91rSZgu1qSIMiNw4uFU
2eFCl1CgSgFfg7Gf3FgwQSfXgLOfwUZLKdcHXq8mput72Gd3j/erztrgBhc64xdrrFORnFKML/Qh/DK6quf3oehaI70A+jIa85454F6tC6GL
0Wl5XdwgY/rawpDWMzdbJk7yOJKNXiHtimbyqXxFXcQ99XpJv3Vau/c8q2mX0mkPX+lar+vUjKhp+SgCegkD9IBEkGl6qWQ5ElrfT8vfNijo
jCjyvc+znKWBn12vMUeDSeg6E2N7UOJY7NOYAo84gyJ0qrrXNXI3z6kOddn1qLaiPUtmkCBiVaBZEagiDijIxzDy2ZGERQrPUQC19VPnq0ta
BJB40XLTQXyhMzmbRBqXGQIUkFBvhdhUL66GOB6pUYkBuG0gY2sMnhkQe0GXJ2CCGgTCK8AoMesqGTY98H01OwQeIWcPra4T5xyTYXlKBMod
kDnoqD0gGKQst7FEjwCh6kfJPWe7eDmddciciVGepGECRskoA2PDGHptimsLOsggkMC0NT9vtfkSWdHerfSG+T5WcvNhLNBKC2Q3O9scMVvj
zWviR06lVWdLYkII5MzrveDW0LaaQ5IPS3KW3rtV5L81WgzPL2xzwYyChpGUufN2hxmhYtfLjBQWiFl9MPwULPmBaRGlcwMZAzUgmSDOFQwh
b+Jhm5VDtDD7lde14Rs4ex4GMke6HcdTGdOJVpdXWWKnVVzwCgjxIcI0R1r6JCrKxr032enWe/GPCEO7rSrRHFzqR9u2419dPl186p0G9Gg5
umMtru4nOU/z8piFNvz2OvdoSEog2OwGjP0q661M+gTWFXRg39T9VjFkjRQRXRRnL853mDzkKATsBogeTUSKAEQbGsWujQFYVTUeyHao0EiQ
Ykl4d0zEQ0MkE9tYeMpcp9o0fV5R61qPdNObdfUJDaBQvN+tvKKoig7HYrKBXJnv4XNjEkHprtctcLvt6I6Gc1qhsxGP7FH0Cl8dhiwNEnPF
HSW0/BMlWEPCNWMNyBjhKWPAQ5B6cMU+wdzqHzD0dHU/CQ4UPaHU2HYZ2NrCBI5lhIVKFCJzagSYuG8ff4sjBSR5AkEeeYhuYYeXPu593VQK
EL7DR/hu9oCG6CeaocgH0erh48zfkvWRSgMTECxUtARC1EAToky9C1C6NLg+UH6JXSFO85CzZe0e2RClRWlz7cBKCAJ/XmxApA2zq2l2ChYk
CgAaAWJIj2Kj7Qv8pDXCeK9sNANefkgcxDeRFHCEVf34j9zqCWlaAKQdj7P5g93+34a+Xz3NoJ/cOzLpI5TBquG7AxhuFjRdj/16qZQLAP7p
OGOXgP9xlT+Xchvya2VF4avUD4x6h7wVfMT7QE/ZCP7jhK+7lyDmv2SmwKOlQ3V4h0e1QHBNBNAu3KS/Dh8fnQ5JTRET67ViixIKBUlQiIqK
nAxyholcgEoSIQMlEgkOAD7Q0vP7o9U0oBvz+eZ+rPXT6jTsXQAA8gr/Zy0qp8T4YCh+KPdDIY/gRCtCC6/cjqNDkOdyJy24ghcYCwmhyiJ1
ud3RK4h+jgwPVlGC72UylMwhSVoVlIkh/Ydwq4V3WxLgUFEJtkBzkw6sYb3c7lRedCc8nXcHbBDjaQBAcZXQJA4VcaQDLxnLUZVEFBGZiyBP
w7EfdAOcEAEEiUwQMNBUye7BQN9tCACZyET8APQ+RFFVUVJUQ0kPPpAPClrEYEOzDGFQLl9mUDTlxjf7yjgkAOQJMKHILsTBUMFPQ0BpNMrt
AGsx1Bf8daENIsiEkMAG0mSSRFRJUVkoYOQImSSShFVQRBSRUUx3r6nbBzV15Y22TQNVBjVYUM4+aqPdItIo/xwAvgjpdH2Zov5bHmTwD0A9
FSMKpbRnOdM6yRYp9IfdBmsxZckyRzx6fHPcc7eqeUdfJ7FH9FS00FApShpU57dM5nS51Rrffe6L/VN5Sv+QLEil3znDXIckiyQOQzhwYcJJ
bTYLaBLKSUyvrcAR/H36F8jI6yDFHn9i0npZjnM26ZiAxQVT4joA7ooc1PNl+Azrus0bnMqBe/DTxt1m7K3WOpqBWAkIyQKmVZFiZQxSJQkX
ogI4Q28Q1k1nM1hiKGZsUpvBNBzNud0x6p1bjFxCu6HHrVN2k68aLYSFSQoBoXUq7SBSDqARdSgZDJA0IQOdb2vHGcdQeqcYXKb5kw0mkQx6
yLARgbdPTdXlphwtRGdZQd3vV48EkUYDIgM3lgSVIGQd6SOSzL3Ag79aE3Wx97vfX+rrzen7bz22zkQ9MRmNEsZKns3h7Puhh8FCbDm/YgGx
0kCxU8miNJLIDaNKFYQRXAiC4wpgF2kkkMtUokgZIDEv61QNsDAXTtF6Hl7N1BaU2B9Iie6D0+RinSHafZRI/GMEtTg3jOUUNj1kgB+cA6Ng
ikibpgGSVS1xmLJNUvTMD5TxLJVFxAbSfy70mGJjYvQ8hBXseNlyJVKwy+zzu3CJ16drut5emlwZnasfJOjuDxAWRAqQNowwcywros0yzOmS
EgEgbO56UQBB/NHs6+07xF7IQQKQQ/VAAeztVOw+oNvpypJuPNWM8bRYkRQLLUPv9nyPl0Pdq2lGsRgdsDPv8TmGpq7zF5az6jU3mh8OfxO7
0NoS8oVAy2JjiszLVSZYwjyDxBrmx2cueIyM0bDRrVVimTbJIfvZ4cJ+IGx124gSePA+dD2z5ptNaNgM0uxHA+2FaPCrstRpkMaigU6/DWld
poOszE4tpoU1KpkNyDiUc9ocAfZKCTLQBTBBQwsiDPj4+unZUNHMA0A33QiUPbDBpMBXdYOmADqKWqAqhIIAXt9ysBBREAc+mDmVVRScxh27
A74Xwg7VAewEA7VJIIUbywE5n1EIx169y8axAhQ4MiTQUVAwMxMc2+JEmdu4anjAHHscohgMjADhRg/tYRGwoQ408jgkGaEjh+287rmoW0NT
yNA5NblCuFmyLVFyPDkmbIlcMLzl7s5hmIiEBkiWTAcMFNFeMsOZ0RtqoRB3fdDhoAixbh2CC2huAaMQvJmbZrGqUF7W5wh5UaoN0hJy8Acm
+VWKiQVGSVMGdMY6aFBpMJguGnMvx4zOjZ1XymGxFLUaC0vWMMDFDYJi+boavWUK7qbhjgscFZaHeKNZTfo6FD24ZjL57zVNZo8gs46ZaWUX
W05spI9F+EzbWGkxhq6Qym0LS5ggZiEiVaQG8oIkU3IOz5zdBnRXMc0ow50pFpDLFnCJFMSgQYk1BQtShU11QYZFulGVwBRinA4KIwnAaZuV
RicFUOXIOICAo2cFT/1vCTFdMc75VTXqkI3fADsFYCUmLkDY6p7vjNnKde+YdgvXDQw6zchXkyMAryZPNvJpaM7tUYI0kdJDaLioiIJgRBMQ
JjDoYx3IoUgZRCy+RUmaf4yL8vB2pX/D9sD2lnCzAx04E6TkokyyClHU0q/NqsDVEraT5afJ1kw3JknRkmB3t08uQcKA0wx5J2qPGwLbGeWv
3flx4V59/Ps70TugSog7pMZoAJIpYopRIQRgqJIAe7z5LYazHSGhcXCCsBx0+iGx3Ojbsw6eSeyU2SUByQF6DyAEPGQEoBKApFAOnNO0A/MB
hoBqFkP+Mir4w284ieIKv/SE93fguiWgKFU2HdYPaehPp93+37fw3SSJGEfrLfoj+NzI1Hahn5UxMtNMVRRVkwfDb2G4KHNyHbOoQGHDayGp
EwW3WQxXBRWNZPyyjicGwMa3c7a4bjS/vP5cFCenzndKl90uCj6pfrswn9HSoszkaoY3P3NUyLn9D+WzfOEDBXcfbcq/Y3fO7XbhU51+BL1f
zSZ0lNVsGCZzkAMhtd2ukW0SzGVgzNKuF3Tp27A2yqg8oIXQ60U8k1TMuDMEtnOadUq8HMxcwxKOYUxsjaGJMjGLvNRwdG3SbIDpkFgYc1Jm
9YcdccwpywpS7k1Fh84ZNt+o6uFOvhBKDFXYfySj4ak6xxdEARyPeLgM/zhCG9qfAG2LzhT6NRphdNq1oLAvXv55YsxAZngCMDNsJbmgCA8Q
ldBjsgl4wwTAmVrj+F5M1JiBjb1D8IJ9dyffp+tRzXT9oi+2CsXGzIzE5XkEcIvziHGrDW7Wj1PCX0LA96ExN7uavLHOxgmS7GOg1XrN9G+c
mOgQtbEnokdX2p51Y4Y0i67qdGcPHnk76RPPWiJ6INT5ueC68ydc6CO93o+mifXqhirabza6zEjOlmNfhRb2kxQJapDaOgDESL4B+WpzMldn
+grKJzWjDM1yGCWI0zh2ytveBmC9ls5HSksvleKxgx0zvrsTOyNEg+ivSUqKjnkzD/RiUORBtFIzhJIQCLLEClpPpJZ6qayqdSKUv1g9zfSM
9wyfjzuADiAiTHl8LkyjXmbqJ69GRrXYWIjATOlXshliVFD2kcV9KesrVdNek1o3rehu/QJDos3kfMpRw+D5nDkcIFkREKKiMTiZgNowEAsl
eVvzrmvAWdGyIyZchHq/U1JHya2p1AInPLqKHlrAhnwK/evNV73O938c3kX8MJ53D0DLnn3yM1j7yfnku7efKFgErnidbZYnqu8RR2yUZqvA
vpILJhZzWoDikwUxN289DR9M9cmPexNoXnp1taOnquhu2XsYE/fldd0mc4KmtZVTQohB0wPm95jDNPqXR630tcW5Qjo9Efa6Zyg/OCdq/Oep
ylmKpI08HK1IxsUCGB8mLL87DHQ16oOR4YEgwO+xAqCAVC9kdmOg608XIkP46b6wZ0GHs2Fg0aWMCxOihwaSo5O63EQclec5I5VuCQOyTqR2
QF7FaAkX3HYT51U7S1h6F7WrEhvcjffsZ7nbx4k6YYJDtkyTg1oKoy/Xen16l4Y83bJJOkKaRRAlhMjlZU0Ro9SjTKJfNO08HqyvE3yjqw6Q
4zph5T36QjlLR0Rwz3xjRGGrUfcx4/OTYL8CA2UZNSpNHLIVPKDqrKwGl15evfU71vO/Xl6O6wMUieDnfO/jY84PkwOM8bHajZgExRDME7Ph
HoyQRSJJRoiMIc+9yN9Ktr2Ro57p2QKK0ZuukHYbUAcIcGLPGhDBHEdZg91V0fJA6fv1zU8IB2uLrBIfRigRAfQ3DYwCVEkV65MikO97CNTd
NjwoHZGvt5UQ1NtGeuIewYFi0D4hgXmMXSghkHsAxt0PU+gcgUCZYSIHqVogdDoYzFtW5heuXlRiRNtuIGlEIGVMVfry+GKW174KB5K24jOb
qRyQEIXpYQNGFWh8h8G7H0QHhkAvTbkEPTEMMFee4uR69W9uGKGV0CdoBUKcPasEau5lwyhnks/VD1DmzCI+jUkfXAus66wg+KJ2PCl7OtT7
scg9GYaJBMDqLlyoBxMCLMCTRA9YB8T67utqAWnZRBCOl8zfsX0WATG5Yk3WsTwrpWLXrL1rmuG7CZdEd/SC5vza6Q3m/ZeoarSPQ0Q9+XAF
kBQYFoSr3UaYAnnx0ZIASbCVCSsniGiG8JNN2d3v1t5eYzOHWHnNGg3s4QO9SwnUOKSQ5E5yNKO+dGIe8V2rYDAMwGIAUjUpkQN2wDId1MuR
JJxgAZbpBaE10CTEQIiwhiP1k6PwYG2HGSpIefVCfggLAPJ3TjjCpC2zaQNKQNeDC/I/Ljvevf1MJNJznvQ79bEYMiIwaoMDdACa881yx72c
gJ49R2B0i1Gvq11LANStbE1KB6pM4RJMxnKrWRgzzai93hlRBNGgTpTVQqDMD1ULEAYERA33D4m3JCCL5xPk+mNzKrp1wjDTVEu5ibcU6IkV
wMJIE9EehRlxXwood96zzOvXm+uhluJL72BnosUBiCMgdIezJ+CbHfQPGkgJg9DtDUGF5rnqhyVQMeEX6UWQ0NY4wXIFKKNDM550m4GhZCgH
BFRdUucgCaLrfKKLlq/7ctWCg65MNUdsjciGd3cFi4UsV0tPEVNCNtGvSVzSFOr1GHuVQnFIs5ijtWkVm4ji9OaeKMDylDVCqzB7da1rvetm
/bVTX1vxaigYJI93Je+HxZSldioYiwPtESAhoWXdzu18v21rD4VxFOney6wn4fRJDzv6Q9MDbqghQTXQ8+7z27kXhX9cAPBzQMR7TUvQ8fBK
2pWJ2TGKCKwNGKjlpRFG7wocz4R43HAmpr2/N8PbbqQEge76slKXAzJ5/W/hnMNt1u6Los0yPamZdf6ZYDGIIfewDrSzKIokctj/wOqvYIcp
Y91Tb9s1ht2nhx1esOI4JmUfenQzDfKTJ700fLbEwg8d8DiNaL61zTNCVLhcDjmqjwuZbjvgO5DTQYjgfFu7uhJRH5Zhl0KfVuThBtV3hZlR
pT3OpTQxiT9fJ9ugE9cU22Nwftg+Z+H4fhbu5QznryA64aKDo3Xd9b6NWqvL5vLdRIYUqiihR9vPN/jsgsBa20Vvz65Y6o+1zN2Sp9UszEEi
mSZSSWqqgJY2wNFWTq2tS79etccWYSYqZ6fBgPgRLNIZYkBQU+1UwNl12IPJOlwsGdqo9XPmklFI0kr/C/k3AShQiQDlCTyCaNtlPnyA4Buk
8B295mBkT7wYKF4/DTk/z/oijfQc3j4e39PyOfLs7BvawUSF/JDpFPciqL8qCQ3B+EA/yey+P2B3/pOsFXskVIZRpBNvt3e2fDbDiD09Uz1s
/O7z9TJ8/NzSaK+DCsNN8OpD9zChtDtu5e8oL8Db4Wp/dh+jn9RA0b3ODzUIfJbb9ua1j6W7QOwe9+ywlloX9XpVmmVYjAQYOU/v/IkuQy4P
duOFOo5wuxcWwJaXW0DoL0HloSeR3gDtK/DqTrn1k8a2wxcMcHYDIpjI3k7zXiJtLoObv0zrToX8feWf4pOM2zzbBTxBk/c6/WBBJQxFASTN
QTERErSNNKNJIRES92Bs8uRkRRy9cx2jprA1lBgm3C/qYCaJSpul/s9t8nI2FMfzGcA7QO7WaoJEU2qIaS54/J+1PugXW6yR7/bX5Q49f6PW
diQEezNyF9dwfnv+l3cPn9AhOYbJj+wdWQRQG5zWBHvWOBOEnM1ch3Bj/dGIpSgEUwtNKCGgEyQX+6XeF1JnGtMG8ERJFGbw4mqmbb50m4a0
qCOHHxAtnCAgzKvDiyiGaRGdLoVEcIoxWKJFkthUcTII604IwIJCLonYmwuUsCKNgD4nJwSOdMvdcQK6EZlMAxNUsOEYVExNLDGEYK5NEayj
g+JsSbCLdcCgQixUK2nYYa4XRu6EMRhAMZEAZUHOUVQRBdg2cTnKBSaiFzmca2UQSS2GLQiMDCkhMkQhEVE42QgMSJExLVrXDiO230kdnKQ4
04pQhVwojTEJGkLQuHKuci5FKJw4nTnORREmXVOVEloBFMk4nDnYEpghmDYkkci7KaG0cn/UePJh5zstEsChNWBLW1hw4cI5bYDTITaBjAih
K5lCeEJiEOkDTiLJAohyl4k0kwNIkEd2a1ayaXrBLmKQQjJORH4wOTmHMBIRGUERHDhE7rhozkcB9nxPmjX51p9aaTXjv521R7UoxgjIgrAV
gxRrPOFBXVhQQPUIRbp3MltdsNXMGG90hKIpMQd2aEBHYncOD1bbwl0ByQmMbedpICkhCh/iDgpotQ0YG2YXj25btz7gD+8P8RIIyYaqcMpd
jttVJgNvhaZbMsnr/I493jjhX3i5YU5JD57/07WtE0GtwG2YKMYalSDKSI/36mB/2kCTiRyl4VaEQc8f8PM83wr54np44OSeXmSAM8oMpISh
NrkHqzjwQOlgpi1ITt6gT8KE/EIzxwsDFZjFPyZ65uz+LiExFrJ/cZcZT9O8D+9ohVQqGzN4YwOp5idpxuZUD8dfGQ8zsofxpsN2SVkQQiqo
cEnnO3U7zYQlNVgyczlpPVeLIHeFHD/b4FNHYAaLwV7yWgAD7dbaU5Eh5Gym3U3VINK+TyKRJIVNZWIDE2ZdWxjkCf0ghEUhE0rEqhpOpgcE
xwM0kEMRATsqHWnknLsE9qApih1eO6ZPGdaIxdFq/VZPlkoj/VSsVHwGBXxaD1T3FIKKTxZ5ZthgyMa7t/k6hnWBWBkQ4xCfmU/9Bs9GTY8P
qBTFYbptV8A+8J/xwznTfEt95kKbQpUWHkfJcjbUysFHTPO2YyuDUqqG0kOc8T2MLERIDE8tzCbUFNHBohcKiQOKiI911+RfOwWWocBy3vVG
HChpK7gCIMOr+YfsIKCqCQNWksn03f8h5XxouNyeN/u1ILBYa80Nj7OJ7Jjx64HUAzTonKGHdK9+d4bgh0I9t4xFtfYI3whD6fjZOp/1tFk9
lfpaD6M8HxuG38szDiN3TD309mETKPtoMgZEPh+c1hTqyc72dRE1JgqAJ9JENSOXyJRdb8jxGVfOkNuwET+VkgwcMZxOvgOLIJjg3Cj9Y+VH
fQvTIWJmF7jiaUUXvdDU0SwGqNFRtySEeMAnugHpOMhiFRZluV14akaUoWilpAiUGNpxsMwzZTNKYBMBFBkrQ95DyWUgaEZBkJ87PfOzmtac
LbLEYrKyqcgX9WFz4G40BDwD2fn4By2U7Wj0OZkmCqqgogiloHIYIkNYeRcIZLcbbk5ToJFDk5AZt1YkEqco0Qig5Uq0m04Mocg1lzlHYOVJ
SIygTjcndC7qBJIEREXcmRw1iQJ04GsTspCKJJbcihIFQKoG5JAkutiSrZXoptQxdXQWHCJkTEgLI9QzjXNOCQFyOhNZIUratCOMs4DKBk0g
UhqR2JJDkorwa64cSrrivU3qEiDIQqB0HAlFXVhVGW0YpGH5ifga0J1dCJzRenU39Ckh6dCTjCqiKqY17T6Ga/hNEyCcaiRMdJQoymIjo16x
vr1TsgxcYQ/KMND48dJhA4bks8JNpthe7vdkOAyL7dIzMNz5xdqAvpJJoplnhx0qhrkg5BElhtCI5gOQPDtj8D2ERYMQU+XeFOJKgov1cQxR
Ek48he237rpVR8J86kCqV7vkQjmkD9b9cx153MWcXqtrN0J2woYuqeMKga6sxwnTAV68ZDacXmZsQ4hvqwMeJTTvmjFR3lMMnjODJqLEBOMq
gshxA7pgiTeqVqiKi9W5xzyygCPlsWHV47emaw0YYRIjyxQs0nYGiCgIixEmm6GWXGziM4xnWpuZ9IROz38DnMKm6Cv2SVm7VGIIoqGy7uYd
0pO/h28/nsRAv/ChIbE9FBIIFoiUhZSCKIpFIQZcwESkFBpADATmprHfugEwe/3fhYOvZsiaYwUOf02YpjlGHFkM0FREpU0CRuYYTjYtRNFV
QxNHTDSaXKKYX3IdoB/lArqU+L06J1KJF7JDLrwfZMKSrk0NdaE+nZ4h17Bg5FIU1SUoUekmNRqQMgUpBpQ2lEMYcIoC4kkNlyO2wSJOp0qF
RDpF1qHFECiIuRcpUVU0lCU0CEQxIF44UAfdEkDNsMhtJMhVExQCx91SxdI/pkyNpYT8oAxiIHhgHIFa5jTTWXbYmbEgFwRNGRQ6PJnAdFcw
HQgxGTQmBQoAfcxA8cDeLPlBEDn7cZh/IDgUuInZ9pzfv+v1DDish7J+p0TregPBylQl5U+Kcy+UgZrja2POQPPCPketrF+FbKfw0LitCI4o
tJOFURZWz3cPQT7pcBl2BQwC4UBQFy4XCjkTz3SZXCLl5Ul8yoqqK9SiC7OqVR/f6Hmor2h/Pz8nrZy0PCosWJ48GtQtobGFAhkOVxziXMCY
QynyO4gmQGjIwrCToVEZFaCVNaGBQRFidfw3A0j00MLRwwtDIa9gFwMMnwjq7wGN10sCdXO37lwupZJIGkZhqJJSgCgaKFKKBBerm7uk7JKC
YglDkKL2WgdDElSwEVDTEIRd3LSvXrF2EUwNC954wYp1L3Dl7Mwq1fXWBQ+surRxhkj39ogRJv1oJ4qFA+zBE3kaF8hFCA5LnLv0p06sfZ2e
7w210NsOHezpFmu+ph+Tsp33e7uGG7KiKMGPZ3dg/cHHJ0kqRUfOOL6928HkSCnCHm8eNaVsOkp3p134JPJJILITmBxDon/R1N4q+kNzVw1e
XIYG1iYIqPCFpod+p23JzOCcEkmBce2fdG0pT6TvrJqIqCdYDixFQcyCi5QRMTidkT73S7cZRNPg+G438tY8HHQ+CSUZ0GHrA93i+VZSlkco
ZTKDhwfwIFXdTdSWsWXKBFmsK5xWCyMYtjY2vXADjsOcWSSvZXaegD0RCPUV6uopRJb935f5liNn/bfyYa3fYT9vzp+WFFkTuooxtHTKftfo
4g2hLsuyNFykP3ZU01iqqyHSXGihZlxP4csxWbGbEMalF1rNMo6EQQ/WlBY7skPuki7TluzEsWN3kwdNUVWUZUUioqimqaIpgIk0RojRNQDt
LkJllMFIlC7SmVRUSej3EasQq7q0w5QP8A988cnUEkP1zBkpd4XbDBNERVOpyigIiCqCmohqUNWEpRAKIqKsFJxhV4ihQAstAPshIYOdCpsu
yqpsPo0KKogi/SOdicklOKtu7QvLu7HItBTQQyVRIFLMNAQ4TNiSxMBE6k2ns2x1bNtAagoHrEr1oD1Yee7sC10wKM4tTF+VfUEj5lxRZHSf
VB9fPnJWNMHKLIc5ow0hxfim9rYIihv2ue0LoIpJ9bZiaSLEUE2ZM021msESFYVVSkEW6GR8zNGxApsdmY6gKYmmrfCSFwgiGKedjCCJBEgA
vtlMYDl6OOsOZpkyGuXrcNzIVim2xiwjNILphjWUEEKFpoR3VFlbbBnx8FyaSbYGKFzlDIT5Ql7Pu+W+70jhLUphIJhI8TjkMQxJWSLAFX1Z
pmKprWTTVfVu2xBtFdZg40JYMD0JLGSfsQVkneKZIA0rx3xwhDbfzml64GKAjwuag7qn+EKHnsb/bnG6qPX1ID/TABQqRKoEFQg7gbBYoqVt
lItIUB1EmTzkMnUB/369wWpKiVzeDVkdX2mwm07h0hMesP6p/yhaIXOZFyqaTKpUG0mU2nbEjWV/cgLIZoxc922C7NgkXCi7C4Uym5k6jczt
w7ZTnaFVwKBnpZotO0yjhEFE6ndOmhVxMqYkKT22HsTg9V5cgKioaaQqhmIiahpaamaKQpmGIqqYgoCqGKmIoCYoSpKIqigqigpYlopoIiZo
KZkShiZJiAiKCoqBoCgCZKJiCAiGigYJIqSJC3xDCCiCAKViaiViqhOeGJUVIURJVBQUUCRDEkQVVCkyoVUVBQErEwkQTIzJMNUEQ0TCUhS1
TLESNTIRCUU0rSMkjVMFVEQU0RFFMQ0hTTEFAEUQUVRTQUVSVBESMyEwUQS0I0BlkFVEgUktRREUtETQU0UFVLLEBS0JTawxiihqIKBpCgpi
oSiilgkpSIiSIpIoqYgYKIgkZqSKIChiYinTOSYhRKfED9UBSn4TxOpQ1DjAp2G3dHdXftmQOCoiwp+VcFblMuYy6wMw0vxvfrheoVIlKidg
U3mZjNKMIOCh1s4KnQMlhUopWfncMNSdSADr77Dv1hPZpyD2nJc5gAehM+uGEMUweeYkyCHpAIYu0RIbamZlrDt8iRuDzg9sbvFsophdkdlB
eKxjaVealWBwIgb9Djb9OAjwZDqwsRgsO+w6RiLBQTvrnBoqkaUKa57P+T7BP8mXUIZywR5gD0gQoN+8nmqt3DCfbeccIfPtVfyTsxQKWJqk
oHsYO+Whcn9YHNF7QgQ9xEs9tQtD1SBt7cNojzMPW7i2vbdl2eTKH1JH9PiB9vfnDuoLihyUO2F7ztBAwA0z2khs3hYWS/XN9VjBsO+OmAoK
csmj+K8iiGNBtxtryNci61vxFPodqvNeYlQnCdyCHdh7LIkpmKkwsImiyKpwqDhIbOfAdBh+Xq/P//fDoqTTSm2G3snz6kkP5S9RuJEsQkUl
QSAfYZV2nuXdA3DxDHxlNB+OKm8iEXSVXIEXkvW5siLvKkMIIdWvQ8AOy5nWdYC+YdY/t6H0gfiveSnX1Y66fx2j3H44gYSu93OniLLnRbef
8Mn9Cvq/tkY/W88Thv409spZZ5sMtpUBbvMnGX5lRpnkczrlpfPNvFb0wJUFMOo2mJ2nQcuXMKEE907uZz2H9MNJCBIKQhGuyHtsGIUpAlQp
CVgKRN+7dVeuA2EEhl9CSgdJsj/CQ8u+ECxDcIdHYLCZkL5POMhpuVPNgTfGomye52TSBw3yHYB9Cffx9/ymZS7hBg8TGwMqEoVpFKWmKgWf
IRTB9wnLp1vQIg7V0GceUKYoOYolJ1d8B77rUrUbZia0r/L7a1OU7QKMBQyoaVTidSIjacHMjA5adlFNjaGikKUF7XcQPE2hiUPCKF7oNsWQ
qH1TaG0DTDGBjZNS61Mn4AEg0JCQEI0CFFNFUlSIjEgA593a74aG7ULtSbEv+9A7cOhOJ9wfZLbV/Twm3KAAcwAOQcTuzmMxhu35EdxlHOUu
lL9a1NjAxOFqG+khCCiEAoQgIJBSFm8OqD1oKCggkoyW2FZ1mCJ1fQEfYTCv9pEVESRCBN4d/r2G2w22C1DGQ/PfjEDqIhkCPN5PwEzDies5
xQVEFUEQ7pWQigwjqyekOU9Gwc47QyomFURQQUKESgVkhzDJYiQKoqKIaZnniH1U8Kc5gCevp+jG/mze1UkTRb251poiWmwuSPfve74JJqbf
HgJxOvlrhRjnsmd00+KFOUKcqkhG/vIWPiELfO3USJ8iVw5a0Ds5HuuaFIYURRprzycM4HTA61t54d1i3qRc9EMw4cmRHOvO93hW73vd3dWj
ujhVROGFykJaKZCBCGEHIojidSE+VPXd7Jp88goc4HSMSIlSSLCjqlXR0HPPk53J5Fk5GdAoqOyVmCokc5yTKiJQ+7HcJCgjEiEIUJDYO4ha
C513VXSFOFEQ555F9EZQmd1bzpULok7mFMjiE7oOcum9GvJrd7jpmTESuYhyUNLIS6dYUcI63RwojnIjndmksio5Gq0CDhfVlwoIJPZeLdwT
1Kq5X0S8Skr1JROV8nuIwlWagGl50j0OdWkcJnMJTmlRZn9gx/lUVfW36HvRSYIJIJAh+PhRtmTmOBFQlhimSxU0JWSHjumIH3zLED9CWl78
wGJOUXntoXaKIgop8g9bl60iPITgPwdAAu2xvAickD7IiAKQopEqhfUVNiBqZZKhgngnsPsBwDtE7VPjAe7r5invPgdPvve9RnLJOXlrxy0K
eUih0ejvxCii4TZ/HXafTUiIsok+NT98r3+4mz7jynA6nWNkBLGCcrJ+akYH/I287mNr0YvJ4UpR5WvRD/baEizYTqQn7jWGTYIiJAYhChSY
UWioJG951ye79Hs+Z2fAKkYq4hB9wsqofnAidOmK80qUDdUP75oRzZfqfzfX7baQQQ5sAtP3RkLCkjICSDQkJKNIRCbQ9gDr/IKCmgpKpqqa
YqSKJqKIopZkpJkJoiCSigia8R2FEn2wfmTrUGvfsBtChsCVSK5AwQ7WAOrBDpwLsYnYOdsaD/StbKUrkgbQaRwyzNpEfZalXaGg2NIGx5DY
OQLowE4J5MGnSEL/L34EDY5TVxHBkjC2wvMh2c1my3bbQ/0RkMGBpNoGNdq6DSU6LmRtKNYM3mYy3abQBZOmT/7UM80rB3emExnkpJ05BQkB
yxYaCbqg7xTE5ar7vlnX+W7zukGc8CihdSGOvSvLGk7zYg3DfbD7ezBk8z2oQn7QO0ScAshPcBPn0+tqhWNs0JLlIf0AATa0BgSdfcc3vPho
8PzNxT7Y4ig3JL9tT+rN/8Kb3YWf7GgbQ1KKIq76YPTqnxtiOKn5Xgn6aDaxT2up+7MA85/CA9sdW5hbZZQsKkRA+okJLVH3tNtswhrMuM+4
0mWj6cAbQBwr7giAfBPp0Oz87hhD5i0L6EykwBkCM3dvUZI/KQY/CLN65052pRw7pHdav/H511A1Hq1GClojkqSPXcQFnEJy6iR+GzQppUBP
mkC8OlCiImCJOiokQtMCKCSiJPq6XgpwDClPEgTIUbgPGEue5EiugmQYvQKfW3SXKVpdd31Su36e5oBEMew5khJFIR1ik35TE+qqRZRDFrO7
mMU0NDekKDciW3G1FZWXM7uURzGXrETs8bfN6Cn1rBV5YnQkXSPUqBVoRdf35UCa60O3NuRCEoCAtoXdx8D3snt0/TyBuQNE+55/6oIKIigH
nXtzLPZNBPN9s+ML1KgyI8hjaQspy1kQbRZoUfb1qfJEhTqDYT3nWfT6fhj0+JUz6sxj/e3fq4/ZZ9/437+QfMJkHqMGCIi7ka/jQOONCmBd
CjtCBIenUd3XXNDV7SDmCXuBUn6p14KEDIHZAPRn55f4rnIc0ZYeNurYG5A6sDGGqUHdkxxDphUgsCEe2lDuBKCoIyQIhtAhIZEdQuCRTUOp
TUlC4PkfnJSMOLoFgZQ2giqZmIkiLF1xse+8yORrLaVP7fIw66pH95+UmzFXWjSAtIMnBAcF60Q6pEB8PqJ8n9sqcPI7vDAOEPxQnt+D7/sz
M12ACAMJ8BUNyEVZdWsFFMZTmcC5E0zlBcoKYhAmcSRFiElTI4EVBcoUJqRcaiJopCogNQZAtJQFUoOSUgZAbAOvz0H4FBTrh+f6f1aOYOLg
2NgSRNFQQVUNDVQzK1AbE4R+ieYbzQAPCGoR4y/fJkBbp2qdon2hQhEikC3VdOWaO/8XYOPqkSepyPYntq3AOqvyRQAwfYdRJ+qChyEU9sYQ
KUGSfJDEFJKhDSYk0uUUmfZSEqAhB84yaEVqloYpanUiu8mBD4ZUBF3mRNONbg5LsGx2OOsVAfR/P07Nw4QmH5j00+NozWstEwQceexkd78p
QOmu4X232yZUUFE+S7Y7uXgh6nLDv11+4x816FPdKhESQRK7T84NQM8ZsRcO1tYQgYYlTcgeXx7DCEmueyQR3CH3wCUg0U/B7IaJ4Tr4QF3v
LMDcthEefsPY8wyaVPlANCDjrAFDM0fvOPU4U9ofX1DYB8w3HqRA/fAxKRKhENQRs8DsHW9OxP1+i63jxtMURznC198zn60hOixhVQP1RYFa
zLmQK2IZXNO0lmfvuMpg5BdmLDR/NKhBSRcpvWjKUr7MIn8+dAbTq2JktywwwC+MgqKMcG+Nmdk1vMLmmety7Ia3izw62mnHLVG1YEa1QOkH
UAMYaNMUmcATOzU4mkUWbTmqb9roSQ2COxtKQwV5fGU8DxP2ZAEjmdoH39v33qXvQH5u/6Hl6HG71rinY+ne0iH6IGlIkUoRoSIoQyEfEWFN
EOyJLhNBSUNA0JzDd+AgdxFCoamiKhIokgzw5nj5RE153szwtBdz7LNbmlyVNQmodTboecC6/PIQ4wOaGNxMST+SEnEIbYVmzlhDR3tb2dl/
Sma72Zc064MA2bxUxic5mczBtya5oyaVWAoRjWec7ZzSdrSOAc4dCcE0qUCFNCDQHkpiJh2qZ3cW4a433+un7x1tt2bXlzXvgC8fP/HCxRRQ
TzkMjD4bCJgMgoSIH9a3G7b9CVPff2enLICmXRETicXyA5wjyI5ERFNILqDCF1tDQAElzAEIMqyTqH7ftLWBoO57HxcOgUshkBvyjoSCz72J
CXw5AB/FIheDgqJzVD2393frz/z/L1r4ejy+PT4QOow+n4fNxyhzn3ybEQL9NHDC+4IbHTtoC1skUUlsPh1SQDscvp8d88NE0Bufw5TDKGtJ
/Y4n4cxHhrvLJoYZkN4UXogL+t9yqKGArWBgSgKgFiVSd2qpEzBdpghaUROWxSt0k5kEEtCSEgCBLLt5rmbz+vuvYOqzcdYuqBKyZgUxhFUD
gsQctN5iRYF9ZSpjcusp27deLzbpyMR1ZQ21Wu8uCbekr3qXe7pMF1S8c5vZp5vHJby4hkthxKYIGnq3p2KmOWyY5b0wYkhxOsNMjrTlmtfX
CGTxszj4Zvo8IGbUdXipFyXVx0UEMOHJLFNjt4/VvnD2/DNPDrrpmx5busYuwdpRG0tgkwY0AgSBslPgQcNT3G/AOPb4tYkXb7+hmIlSItZA
kBAAYIQUDLH2OGY0pdgK/q6C//SaZVFEsiJDyHuyKTxarFEYHLLbVRSsCpFWIsBEEOrWBPfuew9ZPGVlYiEQJkLiRy60GGU7oU6CJy6KySQU
EFEtE1LHWmImw+PhVfujS8zLA/kwzUBzTpDStJ1RAXau+5+/kZdL89I5Jnp+C/A8Dv4V5PViHM202tnVYbd/Ly7QgKcvGaJQIcdicWvQXlYa
Oguz2RmhtOIwiB9rXlS/aig4G3ODYKLJ+8tWMVFNDq2Y5S7CJxL8j2Ef/p5ewPBTv555t0W20tua1o8kcxuS4FkFCgjBMShSUpCxSq7YIDlx
ZlOboURjA4qczbzW8u2bYLmY7gwkHVgKHxAPk8SXudz67vdXtuQz463uPhZCPOARk39jzTqZqZTVNTNenWG6bmaWUqGCu7QOoQ7UROTBwgqE
/ANiVxBy8lRmRFbVRIiE6EqxOLIOiiFSasU6K/buOj9s2ELuDrcKjEppxE2R05ahpVYLKlaT5bd1JaK05x3d1JCIqFrWV1IkO/tvZdzsVrMj
itZ0UENsrsASFlMiGo0s7IUiiIhEQCkERQh+iOfl7CnUCysMmSXK1iKmwjiKcMJOCtIOVikyEExfpbbsgqIeedzYEVwwQ7P3Wset3lZMpAeP
PuMeQHIE6yrNJM+27d5NvHDjlU5Ky93CI5eHieJD8UchJvO+LW5FvUCJ2IhWX5buLVZPOC+U+LU0VkFJbEvr12U8EJodK7KJZ9ZeuVEcDdCb
yXo83dW5OO53MJwXI23Cc6IlO5ol5pk1TOPccI8RS5RAcQrRTB6x3Hu9xIXi7u44Han3cvhLwpdEvGiUEcVKIkjm9qVHnFswZF6OxyCIZwqp
CC6SQRYCcyS5aGtpQRKBoCRJCBSsQmQFK1gIpTZwQ7NbLTQI6mcxCWxWyUFdEQlwkDF4U3OugBQKJzlUKx725XsmGBSzG9i2k3RAgogpShvJ
RHN2TGRZpwX/LWjN3+7hdyiOwoOdn5acL96j6Z7innom4Om5uIElNcFtuKf0nByHN6XKo3cHZF3G4tC4sI4U4yY7I2qchx5o+D6IH9R+f5uS
fa3f47ww/SmmLq+Zye5QPQBR/2wKnr/t5BgZg8yOv9lODllWERett+eYbqbj/ZQZr5mfZv8c3CfvI8nxwqwYZaGhp34cN03lp4SHdgiAIlJS
0gfoe/Z4wMDDBsDLZ9vCYBEUjQe8D3/Xz5BExEQVB1+Ok8ZP6N51zrb70UaG2TwIB7GHadId/BPBgHCSeKr1aT7BEH+qDY2vhHhGieRXd55r
UoO0hQlJ824iWPfbTR8quRq5RGk2gwa8GcDj74QN58vn8+8DNj2m49Sdu27ilTFDpmhc1IVrHG175mVF1lYwhjLuzBl/w7cQOfSlkA7ASeBu
47c5ZyZkTqJO4ff857TodRUAE7JVlJUiUhWBSyIKhEDYrRqb+FO4EATZqFc5JOdyu4bDiIEbbBx0Y7OJJiWiVimASgjH2fmfDVp22MuSZBDB
kIosAg0YkYmRdV/oakTjNuP5unSqJcwLCTmWlUvVCQYuUAHEKIJImm7Tkhz/1AibU6gZU3rWpBi9CCF7mhDwaEihsXRiHm+b3WcGzQWzaFgg
JiBvmG/bF7o67PW+/OzyXCuIasUMKGDwwyZKaKbJGxoyJE3SJEBDAJJybgGAZxRG8oaetC6FjIDZq7two3MmQirhFRR6BmASyqIKPMzLaHCS
XBzpAyOSvm3mrKby3OGQSCIGzEanHd3GhKFS9aougCzTFUJpYQ7VkLVrlBw4tAxoYhdasWXQOEEDJUMprWqWQgjAdOjLrrvLrYGbB8uSBgDr
JYZxw7uiYbTxZk1JrHwQyCXrOJxI73pvW6Q26clCKTNUOkLOpCTCAlCNQrhIJY2xoTCtp46YJrzyhyuMLinaYIZGr4ZQgYREIKKU2OHJ6uTu
VWaYhJgsECzANAKGFpJ+/XyPpD9gL6/gbm/y3D4/LHmbmxrsIKYBPoxWc7eHLeDI0k9bHIJ2Wp91nTMeOWaP7ughimnSZ+eYfs1FnTwo0hME
yNYehDHbfIvO3l3/RgP0+Sqe3lRU57py1mD7a1hHVTWGW1RQyZmCoj51TS73qasNBs6n60s9/xL7ZaHy2aQm2BYblGay42+7jNdinyJHfYXg
qoqCp8cwqib6U4ERUFTLlF26IHKio6i6NYFyIiAuVzsvJIuXI7TlkXI+Zy43OhARhxYQRJa5NeoEc5EFMiojhRcKIzQ0PhYVmJUBPuYUkNIp
Um9JV/ZB9vfbtAphQkxKuRyIiiK4BRF+rSKORTm9e62HNETFPEuQxRSJVO0u5OrLLjKxh+E9fX6SBJNm2ersRyyeCmZTPTrWqw+fkao3q3BD
KbQdtCcs9supZAJQhyKIqpmK7dYpQ0OszJVFkh34ddBH5KncTtIjeg4QOIjLpBraPon79xP1d+8Coi71WUWKixg/R1uwyVz7IcuPLpvLbVtk
DUUxUxUtA0h2cGdj144Xad6eUekD+kfvQR/FyyX/JUK/35+latRITiNFTGO1OUDaCDrQSBRgiUYi9IaWlM20EC7EtUNB6wQVascVTbW2xbAG
pUXXJNHE3/5wkhdctU2m8ur3vev4H1/tv6z5BQGJUMta5novtSiw2HxZv+G4wT22vou3rk+VowS7pSrmSxzLnudQxiSQUNDrdJVVRrI4GZFM
W3SLMjDQZ3nXV0zrq9CfqM0wEZsGtfCdT9XffW8azMtEOt9/uGiVhvdK8anrXRn8BvJWLyfr+D9z8x+k0kqNIUgNCNIzFAgyICJ8Rgbw0ZlP
1Xc6/ZCF/eex2B6fDoAfig8kT5CgGDuD1dvCHYInypKDsixgZtDiIgR+9oMDEBRSRQHHZ3ZzFX0z2fZehrbRh2dxyFINSxTfPHfUBrIxcRzS
HF5Eh+HDhtIbz7BY5GpLAecoH1MN5PdyIeP892D+T15FNQPrw21JD2fiNUSIknnAp/E4pzD79T1mt6wOj7DlJ8IyOw9/z0e19QBjvGD357Xh
OoxOxfioPnj3WHeYUNmI/XREe6NIOzC0IUhkIGSpQJXV55vUlocD5KPtGkM8j29Zt7KHNK8FznXJ8fZxDMvm3KokP7tydFseeHuuH+VCU5LO
BBqMi7I43yjHxxPohlRWWcCOduxaTm0/O91kBfIQ9s7bIqKHxueoRxzl2cp0dcw92ezvJVKoeZ2CVDb3QEqHOEc+tyevDxsoeT3HLxdGKgnw
net585jDr29DXnbHnWPbxBgnPttiu9bBzE62jCwkeeE9g4+O3hmYoJpImTdB2lyDGKDKJaN9YhFEhSKUADQrqyyAMzBUMlggmETWjUagQr2o
QYvTn+Kqo/rGn27J7HfO6Ne/3UVQxD+YVJhLhMEVEFVVE2QCUYadOkiKC49YEPOeSJHM164dvFChyfHDdMVWFn+CUDE9BZtmRiMIz8esMDZe
LlUVUX751o0H9mGQnttphTE5VzPnqESCnzAH5gr/Cdd54mSAtAXUR8HQP5lVFQXCnIYRmYpIghET3nPQd/oVMEqtpuuFRk1BNGU+bnQ1CcN/
lvh3kjqhaOteqQw8Gb03LgtFsx5RzOeBxaHslOv5HoD6jIDSpEoh/yORvw7JS2QUfOtZBE1xa5WFxyg86d3RP3Y9kOOwVBhQUoURy8x6LroL
Aog3HP6zwE896PFLr3RHLpTJtkSQnKTOVqRVBVygjlV2qVEoAUDIyKiedmscqaQslnkPVyO9bztlNdCiuQ8hCZT43oNZyONkJ0GEb5Au5K1h
ooGz1gIBRDoacqjNGpShKxwBRpRoBWASaBoCECGA0dz8weJBOchkCRDKbYqGEKTcEBokFDV/Fdr5eRc10EnYHWKKCeQcvMg6cB2vvDprrvsv
ftkXtACAz0BRxPDLsOtuOR0UzJ1h9X08ogeWuhENvTAh5+goIfofL8P2P4b6OdXLMv5BCtLhyCSX6aATb/Z2SdFXYutj4zZFEOk5uA01/ju2
I6oFhZKDexMAIk0oEp2CwE4Nvm9aojNZZKnSXKiFZFAV9YhN5hwezdGPs4+cEmPyi+T7nrtw7Qk8shDTIQzq22ItQS5h4dKmGWgpvT0QQQpt
ITDgTAQEwsPr3peybns34wNY9GSmMJOjJeIUXV/JwygGkijFDr1hiiARQgIgXH+nX6808gTiMHxMdVWAzXtuQPWtZD/WmOIR2K3GaTs3y1/D
QakoVKUHUOBKCgctYGs4hVKCFJUXnOoEDUoKE6tAJffn7//jmGjcO5hnxe5hvw3AXLrC4HVM0poy/uep1hvlqikMSVijYGSVkPpDu70vM0dy
2XTt/Tnc1D1zDmF1Nc6wj1U3joz/xO9HE8AFGBSTs4f5oIEzSlLBNXVGUVBVRDBBt0wxVUbIeSc2kP0+nzL9f374c1Q4GkPsEwk98+Du5EBv
D+y9kL19PKgmoJAk9gBn2a6dW3KwAPFhANpHZHpAp+jEvOgFOXZ8HaGmTXinHR4xxk8LuyHearYKHkDKNFU7Lgp3L1YFiTfSlDgPpB696YH1
Dp3fYdHrMCL+KXG37PG9EdzYuV/WH0Q5+bw7SuWPLn3IF9ZFUYihKiUlUgbmYPpAPignD1SL193Vno8s6fYf55tcs8GL9Bm0vW/JhSKakJjO
8t4htPwVgVA1ucjk1yw0yYirDEh5SGJM/s2I9aNM2qFYVFgiFgH3OYimtiADX8eCGQzy93kL8APSH6ZIuL8VKChiQmWqRqJQoaSkmFpSZIqV
AkKSaRamUmCJpolgiUiAoSkmKIgiaWJIGWImBKKDQmgyhhcoO4PYwjTBpdhwwyuckBFMrHRDjPy0Pkh2UARMOWp2py0DspJOKWYnOzlB2moL
KJQkBJBU6QBHYkhwoOTaTBC6oREkosuhBhtr+C2Dfrd7z/uO46SWkzLEKes7aOx9nQ2oV13+2FGKfOlNCEyEIOmzkPSb9f40E8/fUOoOqUs7
/F5HQdM3aL1lGZLlyYjbT3sKirv1TI5ksmIsk0k6To+TfhZT9T+yjcdLPyhE7rlPW9YsG3Hx+XG4frH4/K/T1UE0V+yOD3u3Kq9cTznVJR7j
C9rN56gTjk3pPDbxzmxfHkC2dOTSs6HTWBlzCgfcTecNLp8T0D5HmVstCjZavpzFIiEiWiq4etQgYoEakQyFKZimCKRJlB8MUU+7H6jfqcfI
YRkliFMulUiaAhvd3FMRJlBBEHBIuCcUWamnRDJkJsSaxa78yfr45tuAvZ2xwo/WOfgmOZE4fMng1JwfujMR6AUUEohQEpwEmws4HwGoGSBE
1tyeBATOoodu3TA1KZkvuumByic+aqo+OHIiMEFu0+cIUkYPOK0OmxffbFXxgL6F+vPDJNjVsdIcEldM4MKE6znJ5MVSj27r2CpC8+MP7z36
oPkd2bpy92HhHWIjrl84/kZcaHmYYMiZWTWDSjHbV0RFk00aNjHc2M8PvHWkOuOgqd8qX+kn1RN9t16o6mnnjrsNOjuzK6Le36v8x7vr8+vI
Qnc/OF+KBhhPmgc6NwAgejZ/mC+Cev36X8J8GPJECBOcHnsm2q1I6JvaT+mEKxT9RCoH3SiGkk29aLDXtmWlWFdHS8o48ow+w+2zIgKCjwu9
yM2RiCdJRnesw00ZF4FTW7gbFNhUMijjNY+Xux53JAIOypyUwhotrKiml7DAoxioK+4NvfmB7H+OqgglN+m/InC6GBgRDW0jimnKXql2Rh1s
X35hrZQfjCdc+M93I4FPwjmVNGqdiD54xZkhyGgLBjiYys+U19rmVQ3ZZ3EKMhhsufQP9aBIyBEIaRT8Io6/f0NcpKeu7LAzKFfGa28MXeDs
CXkR897DquJ5X735nqI+yCr8OCB6+ghRg90x77MKiJ/ntQ2R7FBETSauZ+Qr6prGau7baHGGhEMaR2lORXi1V12Zhy+Z2yRL3riPMxTFA+oS
f6mYkKKjkOlHc1rZ0VARFNAu6D/pInCOwqPJ+DxqzJzDLJyLN5/rQF7H5rvRg0Aecpkp+e7m9ZObpCI7Q9m1+QGvCogo73zsdo0WotOoye++
Ow/PjgQP3dX6N8TpIfq6h5IaB2u0iCTC9hTFMJMUwXnYSQwES1dwiBKHTl/zFBFF8f6uBwMvheJoIci7fHjAlAzRijpqKJURUVUUFVRFEVZF
tdvbxJF0mFxosVIbEFDtFApMKbTf6jCi53miaNXQvtlwsFDprhSRBEnRA5QGPebciTQkUmqyspw5d9+rXeXrMu85smBaQZLIDEpUWwpJp+mp
ofOpw1G7x1NIsWtO9lJqSJ1hBkTjYpHczYMMyBcmFQ2mMphg6nGZuWTDJjKCaWOAxaRMTAEgCM34zYibvW+CrNb9OPY7tt8+JPCoQRnpR8bA
DUlQSZhhRRHOxUKM4VwCJkoJwAoYXbqCTHUaEMikmUohKCJiIlIhfCa8Nbvk1Wqiw9soLt/5t0P0TTvqyoG90xiwWKY3cMY24GPgujME5mwX
Y6bj7ZdM9szE8dhk637OgTA9M2gkcK7KIGwbFTDpyKBw0E2pYcmIFhuj1iewJguu7q6RZSNrZUcg+O+u3g+EawuHebJ0S83EaFFQtGUpiZcy
G2bdbeZLOQeG85gJonneZdBx5jg+DRgSaLDF0yxTTm+Xd1m5tlkBHvLjtxjkrDdKyEwt6MZ4rt3jN3fue3fND3zMLYa6mpFgwmqTbDGJBTW9
+KsaGaDTvTQZy2LFJjiXxtunZaYb0zeqI7vNFxDCsLFGCREkd6zZHVnWi6NB1CMHTaDbcmrmrmuxnIb3Ma8ULluaezsGDwe2TPLpTaTePWs5
ved1SVwaY4GKzKU0WHHkxxk4y6dI7OV+Oj0XkUCxq93dVrLvnRuRUp/HfQge8Eb2ztjEUqSREtIEQAVU0E+D7KBIK+jiThSEdRfPcJ6QwAb0
hhohWYtlLFjrTiaPdjZhyNAYHWnwZ3aXW04+7epaldhyhoEFCMiRZfNgdMzW0yRGMdWRaMYa1QgcLMdfw8T8sBZRw7KD92CcKoLn61sc99Ot
0Sp6Wy5QEEWIqsiKwRVEEPCEqBreXCzMMHdnezocFikdFlFQNi5TEU5lq25IsZDW7A26xqjvezSB0hdULNAtRvnzt2XLPihSQyDV0maugtKI
ZU00QTXJo27tF3oYbXGXSFI0dpnWXOIeLmaUaRk9mpIxXuvdmIW4zKWpRFFEbad3WutzE4fFD77jAcGJgpE0A/l8uMQm55IgGth2lMOO/Wao
mpiYiiK1sYCyI20rexPE7LJyl68Xdoaj3p1midpVjCytIayqhiyIwVEBYPq7g+IQ86wO6ZI7nHzuH1vIpvPl6w5zRsIOkXerK9Xm4E+ooS4s
NKQ4XYWQT6tyHxpLE4XnY5wdg8P1uDyqKzAqDqLOqLjk2LlWGqTbNbszZU6CCvDtrh0nxlHbh86QQVDBxsB1qmdoGk0OxJtYMMSowWDUnMgO
U7sbwtVETOOZEoViOPnHhRDzgy4BQUJi5i5KUxOJo5Q3cNa6ZxWcTEOZYGkuZmes/Vw1Z57j7HHjwQClLSEOvdwYcm+q8zlIimVFHPrX2iBq
TUUUEzRExRERUFSCOEfRK5Uyirue+cXlvJIqZQHr540vlfHBpJBzM455z1xzfQmne94V8TQkNM7iQNJgyQ5kTFq2wSmkg17nko1oaYINSE96
YkBHUyHJR0SFxw8Co0bNCpFIKSUw0ZmulZrlhbWNqLhzBW6zTpq9us63qPe8ctyQZDFgtIwQ3t5UImUQhTQSJWJEXO9Rdb8XJtu7NO2ad1ZX
LZbTxlPRoENHjEggCQhJFBkg6mTL5MlmFNBGYW6pt0GWuwTJdaHXoaDmGjAxC+rxzlMcMUYkiSSshKNy/gc2yea29l9oX0K4CT0CN8S4OWpg
7EgsJDpzy0EzUS0BdIMWrIqUCLRsgwKLhNIzpakyLEqVyZwAiYJGgbDKnFGnlyIeEPKoUpr6Dkw5jp2MApuJLZiXUqqERIoyJIUqizGy2ShP
75Ed3FgMIUvMgU0hICEctAH0DHUmxVleqXduiEnxnjCBumQdpoves2U1bDTNqx3dpjDaapdsimtO+99nIbXHeBymnTA0azFitSmDAoyanUJz
ALIahZopR7EoB0WyB2DCHcxB0EudaxNad5MKyoivUsDhA1oD10Bd860pxNvUKGicCmmcCyYYEtb2loZVWbiG2CwJ8MnPYpUOmp0z15smtWPf
ny64m0NPwnpKSoHjA8+YELDqPnZrIG33AhFhITnl8tQ5vFy1PVpp1fDOGXG8dJx768OCa3iZYVXpw5eYbFd1oarvMbR0XW3DDFtx1x2uQ1s5
/R/Ef4vzt9GKCpiTuvgSZNKCBjDS/l/0X9kKp0bZpn5OB6hdSfbmTIdOoQmGmLTPahAlYGvvfCb1buxoTbbfXWB6N3cdjzdwneT7HdkigbZt
hNoV1+VKKw01XrdNWw4yb2WH2zerzY3T3g6AhDNUJA0Z3QoRoKAFAoNpQMgApVIQlNttOwB5EdVgDnG9hhNO86YTLZMQQQhJea/vyby6Onco
02709OCqiaqRJThfNxP5op3ImqZlAq3eFhqlqqqLKd9BIYSKGjcDCUO5QjNasbOgDSuhrMEvhMdGsz1IYmsN62bAJIsg6Us3DxBJPHXHCzaa
5IoEmbPYMNHOGBGxgoxDxJgHkJE8TZs1qp3Smv7tZiYG3HbrHa9G5nt2UC9ByQdxHUhIQVQBAQUREAYD83Psd78vzTWAoiRdPx/HM/S0NwgR
tlY3X6f4TY7s2sbRoWCkVGTuwMFjixBSFL/VkCgirDrRni6TRXiVmJUKkvGHFgKoWG9f83M5OYdSYwHafHfx0akfzGoUzWjQjclhMDklOLR1
cYbNv1QpMf0OH3gCwi0BtAL7CAg6A7+t45hA+4QAKgmCCccaTyJ2Y+xybi31EeXSQDosLkpQHBMkxgUQaqSzoQshd3I1DsAuQTqFEFS47hGa
TAQDsLjKDlBxmSlKJKZhpKKXVQOVCUmUcoyHHLpREaO7uxA40knJzm6dwOEBHAuXYBB3Ujs52AFxJKJyFW2I2+OCVAoKAppdxyUyw0opuGSg
6TAWwAPiHGFiJn47V3VIvJt0pw3oDzj1e6yjkOdpXl1qrTBxCc5ducBlJwLt5NjvWF3nE4eyDqpHHkh3vXONKJJjk2naTEhz2ceTkRPGkRSD
F3HLjE4J3JsUe9x68968eq9tPLFuyde8B4TciCTl7UHoEpAchdQm0pTSAagEysmHxc9kBhg3lTEkm+nG25MHoEyCI2ldNkjSpQ6IXJGsdjHC
Y3PDiRdJlwoSaOdniDYsiO+JiQeSMLgYTydvFpDiLeQUsvq8d49wh5wpddVmQg7mVdwNDefeDx0Mmaah3QTiSznIcNN57iQ6u6t5IfcwcK93
CrvLeHZdthQNkTKBODW9ABONlMC7GH3PGN6j0S5RSiklVSd7hseAQ0QAHBzgqBTw7dx7eHaHDm3g5rijjzgnltjnHOVCALB3O2F+G//74EFd
xHweXKmio0bGEUJCNlg2w8QhADRmjlk6yGmBzAANflsmgyiKBmSFiVKKBiZYJhmUoMUU5js7blhMVKPnhudg3u/Jvw+Qlx3Fxzpeh+Pvb1N4
QtOKFpyKHvF7zHjk/svD175xwo7Tsdx56n245FTyR5Z1D01UIo508nhD1GjRHvR3RvOnbDRFs6naUXGoaBLMV/VBRQKbkAU225NIiKDW53x0
etIpj13acGUCTApOXYaaJDJCjEhmVrJscIIloZKRCmIpVCoqiWgKApKEtEOQ0hCYnG2OcIkOMLg5oCVICQpUomVYlYJWooqhEczALc19Ppsb
jStCJSlINILtIFAUFKFFCFDNEgZIp07zy+FifLWXGXphvrf9NxuxLskEvt5/X3dORXUcTMpZh98gnvgYc3KrMqnMM2OtXRZk1bhmGc0jKzBJ
pmbS9x4fzHSF6kPkHZ89HyCRfbXdvoKDy4zxTtwwjCDwA7B8IpR6TZZ+kCDRwwb0yVE1QzjC/l3I8yllVSsDVPDxutMRI0E+3+BVm5yMDHQd
ukDYQ85A7Y7oB3xMDrE4cF7IKNpPu5oYvK+vU9YrICknvvmGAoqa1SkQrUSVVVUQJEUJE0rQMRSRCxKIUhVNUBEFJSESsEUEQFTFERUEVQFI
kxSVSzAUJSFCFNCFFEQFKUCTJQpMMwkTSD2SYRSlIQQDXGlAA0o6MBEwbtFFtCBh8owV2IUe6NABECJAADcUXYj3Hj5/D3Sk7va9ABvkb2Sy
XE0TRCSJJD5PBPzE+aVDjlWm8zUWVUQR1AMLZgg30E8ynJDCH9aQgIgBQGIkjIkDkgZGSGgppI1gjRkuVOc+mwnZxuoYfay7QmR4GsUCZ2Q2
brHBZAEYaTQoioS8tkT8lUt7c6OQnZIHZDSK9n2cufzAslJ/J/X9yuXCfzZWITgMDaGtFxd0DI4ZTiVJrhs5o/s3YHz3eiJ0h/KyNFSB+XsT
rCTaJogkiCCgoiKaIJipcshi/fzTg6R2ncLzdATgihioHVL3pQVIJSuQClIlI5BQBPfiYTSffmAmQVAJzJ4/8uUz3h2a7QPwWU3UyI7Rv97y
6hhm8xk4/3CNsJ/0JvbxN4x8TdPr95+jAwJ8IAhw439U4lNWVkNV8RpzOpqEh/xIiaAIIiClQiQomCnfcVcqKiv7LU6mRyCokyoqE0UlMS0l
NWWTFMBZiMOmc0LgR2aJJwThRQKlFXLgRFoii2oc5vw42P56ANipKGkp7pMgrxnCKo4nDpmCCkwYFRRV6fOUgsFWEUUOxJBcCgoKooKoqKgK
Iq01VJaze0wE0TVMQVFE5cIpgFARf7lJlAfkSphRrEmFEcOTwkqYUwKOcoasrXmf7dGpDEKxaRnYh0MWKoZxWBQQ+Fljci7t393oes3PCRMi
7Q5QXck7chySI5EVcCdaV040nBxyCmURBcKCIKZQXBIeRSeUdiTTsiKVSUlBRSUxUEQzDRE31Buy9GRBGcc7nybZdsTOA9uhcKfSSCOBEfUI
Kq4PO2mdIqiih+Gcq4wuBQx6giGJoIilKCkKCZSinaAkcgiK1oRVAJJcguVSkoIhoKiQ1ajUtRFFCkQuRQZGRkUIZGMop734fYnptp1M/FsP
8v6a1/UxWGjvKc1NpkebzdgmXOO4ZCMpBkwZg1aUFAi2Bbpu5r+mULwl2cnHLliomKYgkEwJFG4iJQkVM45BsyUwYBdDGyBhukTKIE2ghgql
IugJi1N3iEQUd3LceBNZyd3je4PT5PkyG3Sb3UFJiVtN9XjmJtuW3S5pxrLm9FucNO+Oh5vWKZyma25K8KIonNwubwykWbu8pvVyRtlU1omH
NVxQTrKo7LObpb011y4u6kIV1HMOSU0m0RMBxCcZkBVdCXIDGVhBFAxBBeMvFalvMC50mGl03e9QzjyZLu8lNTTR5rexTJmFmgVxpjNXZs1K
XmbzeztMgGkjBCHQZYSQ3NFmy2CTcR2Y0AUnSVmrzcgGlwUTTKIfEgdkOcRYScCdQKuHxfNxydhxZhc2HCRYdk+U5DodgXYRCRM6YVUXC7ob
uSwSDQGJyAOBUzUC4c4QFydHY4DGZRJIa7i6kUrusvNhO7rt2QnsdBW2FfcHz22vjb5FrSqWMIOaBQJUk3ITgU2OGZLnXDiQESrnbcVurjrC
wkmgqUJa7mFLApsed7IIbPmCT3CCilwdwcE4Edhggi3y3v5wg9nG+BnF4Tjcrqeb68bk7ISZLLKEnqA5wQgQxPH12N3eaiswxAhqhpTDEyIN
w5AI7AuyaqVbUC06gU4QXr6sNpRQ6jkYrqUKFEhIT8NB0Vl2g2EzXMB0hC6QU2pmX+cQgZNYU5aktZSHLmRBAUQlLK2XCoSpahFhdVQkQmkW
wO+JB1KIVAmQRAYoYl2UnSjmjLKbVJDBQqyouaIhFJsjrMFRYFEkRxCFNJK0KRRU6GEWiGEqzYoy7CQpbTpwC4gLC7LspMIE6SAIyCgRkRtW
ERDQowtnLothRGiUGgWWRkoYHpAn39OyHAz6BJsB8vTRJ5pJMfrPT1mY23LxwMRGCMPTDpJg7fJl3gX/Q7ETQ/z6PW3vkv6us71dmiTxBGUD
w4z9xKsxKrDe6GFOrKaHsLMsre3ntDtUcRB9fI8Q8xWAfOaZvQJd/sNigAiBCgUCAogigZHZFTnD0tR+vRlz1aeEJb8A4/wE/WBGGZwb/Vms
P03duEP1WhNIosXulQUMf+SY8NY4QjtTNOpjxLf+iYaN7NaSCxl3ssF1U3cm7rKHsA5MhWFTUL/WmGhFDVsimdf6ef7fB11lqLGKKCnT4h4p
NGrmsMLJTNENcyi6/mURdqpgdEcgCYkn28zqCBgxYED2gChezQO6FqXrlJwi6pujwll1vMNax2GstsGQxIWdEKiiqKiEE72odsDw4IgPRrVm
B2XwzxBOdcmREdCB2qSFSkTQLMJTW8OGYoPuEJKfEHsEdph6saYpM7RxPaGJuyEMe9sI2QSCx/sYwwB3QWn/wyYPChrpk/W9Mfn924/C00Oh
zZdoq9811iYchzm1qztN5uwhBsJhiQNDAo0KFgU1PWf8ej612wIEmpda4x2gmEfY/ZGAPry3HYPs/hp7z9J1o8uR+iPw/AzueAHvhB6gJEcg
PSIk0dZ1vK2L9f6gz9ogwCk7K2SFIZZsq5dJJlIYUZhzqkMMfulmV/helO3tznI1oEkxDkBRxOMlFZtbLkyWtOKsmZCQbYBrYnXryQO1wPHW
QMYGGNpT8dXSqTRTMMZu1bUcl/DeEz9Z+9/dt85J1YSd0WQF/yCoKlIWGSkKGJQSISqBIkc/rhcJNgTxkE8iEoSgiRooADJEwogaiEKFmRiI
lpoaQiQUo8gTdP9n3bbkRyU29/sOJAlityXF7B9sB3yKpkqI0B6wALpoXyhHuh1yIO4jKbIge1kbAJk/zh2r6h/lj3a90ZVqricwsHVyPJE+
TpD7/kivyAYT2/0/b6P9MLg/epsKexLE/uCREpEB+W4gOo/CO9X2lCp29pV+W2wbDmWwUBRQ/qWFNeM/FeOWsyiwEH6QilK9qPp9Lyd+mtZ1
EYVvGV+lTc2qLNOtjfD3XBbn4fF5qhpdRzf+MKHiMgX+mIxMVJZFAjgYw5E9nYmwmWwBvKMy0FCJSrsoO+wkwUluqlzEe5UOSvKm3RH4MNTA
TDMxU1QixJMRESgUih2I/CB8HkdZdYjhkFGCKn2yFKAiYM2YtrCzWiUT8+YjjpxH9fNxiSWKLMyQoGOPioA6UD+QPhjty8hl0PdDhJkCPNPy
PTjToKIh9bLIjDkXfoah2dJyFnH+RFlRVEMPzBHyscd3CCdE79yOV/ere90bhcOfD3RZl618jHjH7rtrOyvy0b5gZwND+5GOFyK5cm4QkIMu
Oy83rEMzMxySOb61cuoqRoonGhsIolfXQhGHSKjVhBAIgJkSh2kyGgo6SlDjNUKGxKtasZ3syTq2aZWojJCt6unOTLhEchwnIiYkJmeeTcyQ
XzsXm90KHLrfTtwq5EOVMeWImExIUrFaMcIV54YzIMQVaXvJZ9b0zLabLu5hF5ZZlqwJO8YFRTMBJIoe7dvvzt6jcK4+N9uscsoWkIJUpCCS
SpoAiUru7PAQOh+fZgdRB2Q7n3yRBBM1TBAEkQRAPj1fpXyPZuo/XmacOvL7hR0ez3+ejk77QuUagdSmol1KlgjJnqV8dGAxYaGBSRtq27kP
BN5x5UIyIIaQ87AuAXbchdB06E63H7qHB7ba9c66Xld3fu9uTKTucclQE5eT9pxjvfOwTtpTNuo6nEmDMaM9rYYISRYEoS8HW6JQmFm5in91
5Hvv+h079ESJ07POtEIR7G3tCyEmMBZIoCZQJPgZJAxgBh6NjSno8nK7P8/n79Q+oHDtgP0Ik89WB0jYPYHb33xX1VUiQQ8N5+UGEhFEGGBl
mH7LRDBMw2sCkrGEooAMl7ff1qB7oDve67d/GSmKImmigkImYiImCJCpICYImSiqIoqSb5YomQUkTTS/jjlZ3PYPbj3klIROCnxIRBqhGkRw
E8k7ZztNeqinXx1jgx2IJ8veGZklYQY0TEFHaea7fiU4FCh64IifkkA7IpuvR6xuQnnKhuezDqQOQHaoDBuC0D9hcDCOSjoZOAFz3ngTHu+X
vNemziZGnSGS2CLGLuMDX8970FTqEh3J9320vWQUkzU0uuOPgj88feq37JPr2ZxHT73rDaHuAerD2En96ApBQURBZ++A0JjICJMz7bMLjjmW
i6N/5mqJLSn9+YgyykUe/HI1U5UZGFZa/Rxn+O53qyJdHICoLkXIDhzm+9241sUFSI5RBHKqK5Co2mRREcmMiuYZT0WaqIiakpyoCqYiqCoK
KJaCg56MJgigqtoxAipGSSmglikhmInac09WZqMydH27PEbm6VMlCSSsVSBClC5B60dosgLkVFcDlAMiqJ0hYRQEBmeGixysATto2y7jNsjs
uMKApgnY7ieodgFAUMpnZF6LGBBMKKdWHtCwpU4BX43gdepWZyCZCgnEkIDuYFVNlc7DjclliglmiUoJNYZBYijwRc7C1+fjE0MIwDtk5IeS
w9I7DkN3yLdUz7ccIJDD4qRdZ/hKTbhSyhsjWSWhD05+VPOVTweM77oUG4SgbSISnRWTBx3Phy5/tADx1gtCPjCnZL5uyHQ4MKX4Rs/w2NfH
N9ZUvgcYmp/4dAOuBpmQkqEgmZE8MmkqJoH5yQNihkuIGAIzjRgXX6ENbC7kzESDopQcW2NjI7bBQRNzJbHPdg5UT0YQaAoCRIZIISAaEiQi
VoQQlCBpoGEIJjAKCmF2A79Yu/XaIHEo1LJRDABoBKtnE6oH7X/JMFWRe1n7/jQ0k9DxLFFDUTfczFTD3Sn18+r/XA94JEB6+oC+zyfYxD8g
kwX2MAfHq6J1/pQkPw96vXKiFJxLP3jyek4KChSDMFRAgERJIrTElCSSv1dMGpTCTHAoYJiiAinWZTjBoF/bLghrIDZ31puvYdlU+cg/phFO
gJvIIUvKdydQ775/kSnT7j2LIifRJVagBWYzzDWaglLo0m9t23MRU2RIHWrAMn+XcdkBDhD98KrpUkOxOJKUoPGSzpo1Nfs1gajaTISxxDJQ
7YDiEzkDsAeci8pIJQ5KPUIdkAKYSGQoRKUiJ0HWTanD1NGa9PAATER3SSe9MCSggTIChKBWtkOID/GMgzGgMWCGYYUPqfXN/mJRVRQUh9P+
zeXU0P53Sa0XOEPwTAmKkf5WFRN+jFXZBlSVZg5mJhDS+w9TDxRSkGl+/9pB4IH7v9n7fZ05Cf8QmhWYXs1REEVTASS1R9zG68fj8ZvlimWT
kjkmBmh5L96coF5wBlS9tgJ/I45OrAWaitsX5LEBvCBvOPibT6jGMF4gz0baQ3x3s9H9N+OP7whzwsUBVK7BCaoUEEiJkxDDLc61U9JGhKAo
ShKWkCAgSgaRpQKiSlD6sqmSOQpISUhSRAuSJQ0FAJRSFCtKp1u4odry5dv9G2mLbFI7hNtLqapTnuH4g/aJsbyFLv49/QRpR/hCPdhTTnGP
ESclOa2EQ/plqFKGXVgLpgbdJP0/Wh1yG4mHy/f9Mv2UDUjH+toZulM/rbMcRdWHEyH9zvtq/xsOAyfwYGuFgUQ0sBo/gduf7zXDj5GcRAU4
B+H1e6E8wPksRWfJlT9C2lJi3xUPhgOHD0UiE8bLDMTrnZE5wLwNk0vSQl/QFtGBZGZHuNZRDNWP7hqpiqMRrJQK0FnFQuwiYQsb+a5feFXJ
3vEuVEzVNuF0ZjoDbiSO0oCiDWSCxkk2Gtj1Ck7Q5ZwQm4T1ts4gpoA/QpjpdofsgP5v0YAuS5MyaBnTjPBHk35Uvh/Y6wu2Ua5vcMlUb9e7
Ii6rNjY4fF0ao/mzEFXiayExBIC51YESATo+h8Fu94602lklf+e4u01jsTMtG0ukMtwa7cc8Xekr2otm/KO3Vqyq/bJh38tp/H2cdArxJiby
k5qnnma1W1y6oaMlGbyhqiMa0RVjTtp41PXXP6d+D6qQkogR+nfz9nO3L1npSRrBdZHcg0N147EW2yiZKhvIGmBChBzWUrqCEashQ1IaWAoW
qEPgP5wTMEFFKRJtoRPYX+wD8Y+EZ+g3ON/a7MAgSa8kn8Ud2fkHIfEm3iNzuZNzzM3Nvr0B49aL6753w4U10HH9SD3W3RY7u7fQrBHnsmu4
0w45D4K+95nt3fOhx3ghcud/reybdHNTANH/qTpAYkP/wMsWJveBthrU8rMqYy7s5r1nCMMOWSpYW0tqGAhvd2oik1y9O9bysFgsnSCM1atF
oIuAcM3OIwiiFtAuFiDbBA6czKcuYJa24ypcxMjq12izzgWbOGO5CZRL0xgcgUhVJ2aEmCQiB8UrpsP6Cig4EqqbQiZIApEipMgjCEKkJIWs
nJKW1u3ERB/tvN5noeMz1QROi07gQGICdPKbwK5aLczCDBnm6dOPA8FJw2lO/9P7H7WFEWKsPxvQQaTebg1H4FtKpMTPhI0P5brCywoqLD/Q
bzYXRgorA+p5IT/ZKCeFv9eB6pdSHPoYHYwSQ/SM/PDaH7t+79PM6QFQQWKxFgL1pbTahkDYkPOooZ5ueiv52jT+v1Yorms6uYJAVyAI9jU4
ReVmv09zhV4OJAkwwSEh6I/nD95qt726hKm5nASFAUBlYB5lsWUEgbj5Tqqjs+2twYVo6KRYWI/fYxzOrnpU2haTJ7YDQwQ1Qpx5lIMXyPjI
BRZ7wSE8vqnoqzy6kNPAFZO0oMTwMotjtMhxoKH52nTdh2hnTN7bd5tho27TQujDI43Go8poMqJeWMdoHkfCbaw1lhu30NENPKNDhrhkOjO4
T9T9SH809AJ7wnkLP67KqIjFaAjS2hUgLFbLE4pDBbYZtlQdnCO2TYSSSVAhITLhVUwpasKUWUDIqE5AFNgcYCQF4fKwwZNXnAPBOfTqYHsN
xYVJ3MqnEmXravWOe+ej1fR8FB6/ipVMEkC0T6EIhoD4CCj3lBtlKWoqhWSV0gSLioqNnMdhdt8Q+w8kXlKHPQKkxFJmRREK0Lt56IHMUFH0
SExUmdPelmcOeB2g8LDz29M3A/bCvECV/FJy3vPs22JMYInJE9ZZOiCf9Wi7MsxB6n8gyZs1mD3c6M1NWnYobYXEJNMUhN7/Pei5FMxrsRY4
ZhSspgNhicc9qaTe6sIUJUlQEWKkFIfoSZkU4i08XZ3uxzQ+oPeWZHETDj8/kZxzn8WOfUZWGWFw1dedcTpPAVPe0BBJEC0Ps9gYB9goB8pF
7e+fnnRdjwMQ1uYeaeJm5MK7jVxBTAvmeHhOG9Q7iH+7CengFE8OHj/aU+RJ1OU372+xh3H7d4WeKFT3xx26j5ofFXulO0Bb3T8mBgSYf6/j
1Hbe0x8PG91eHACdYUARKnBjQ7RXI5O3J4Sb1IH72NDeKRT9U/87PI+bUbfxcOMh5C/omQQ1axBYYmDpml3bpir4GOruwrD50s4PIOuB8OIb
wPsUeO3MwxhXSVD82G9AUZOUNxRJK5PezHQ9HpPgIp9CQBS0oBIIWNtiloBWZkEPeC7oa9uxnvw60+CfBO+PtU6IdofLB75DUZKZeMnroMvK
Mm3dFe3HJTIeZuCFZFEGTWnMh6lhZMczMKRBFgnihKCCghm0yJ1bnMapmbEplxNMrlC6zxrTtLjtJ2ngnvPwAbntdz3gWtL4qiofCBQaRS+K
4cXl6w5duJ7oW+IcKwEDwEKMfFSzcQ8QvYIjqoov9rRBGIu/AXjO3+69mFQ0wMPhexOYF3crD19J7pPN9MrjUzCpcJMhjNaNOjCtUAL8AQoT
8JcRf7Dds/m17QPlBQTNMTMkQskhVReZ0E6+3tTy2vmG9FvxzZAcNkXLTPbNBZCOSywWI5Sv4WiImT0h8eGifUeN87J+59NeX2O7kZiKT3OA
HjAObb8JJjiZvs6ixDYYJe4djRNMDghswxS0JzYI/zoKpEiWDE3upeR2+IFJ7mhVYfh+ma2Xek3msIUTSZlA3bLlNOlVxRDySnnQgiHM8sXn
e+R53bPHeONCj6GLOhNOFyJzoZNPfKeKvCkcLudbk5S+d4fF6OFc/GM89175B1Ya0etjh3UsipUlRNprNkMEB3oKsdWQUk27SdNhNUUqqqus
pF6ZNQYScUXcgDtFNuDbfQpyfsk6oe2OcfqpEpm+ZBhmIlAPJHWVOsztI8NxFOFRZ7RY2igcLuzXodohsa0iEZr8GHDQc7LPGPrtIAbZpLaU
kRTxkNbSQANa8Bh1a5qQ+uT11UPTwfFN6YQI4lOxAJRIh+djoXVEtlXBJJgkP6/Wccjpodfr4vnqfBjo51lPCWT6rrEJehHnCOXPRXHdJYUP
PkeFaiXQ4thQAFzBtBkAUsQUFLSlJqRyWsNF5uRGyYkK3XHEX9DjuFIlTKC4izKB8zoTI8rtCrlzhBBzyASCLnYhNiBxAhIQ2RycIaEkh+eh
TvMZdlwTMmnQmRxJhZy4WEtyVwlJmZMw/i0OIGmExJKgIw41Zy2lWsgKNWD4wqRSCzejEyd9T6yv0x8jOEXbOEw6EtpJkD4hKIqzFWRU4qYZ
zTiiVy5EF1WBTHdbd0R3cZcYJF3HWeuQesNChIQOU2OQLIIgG57rnaQBRQP1uC6IfLVCOUwxLlRGSTZRRcg7Mg2ISifl7rIOPAUN3GVdudtz
CEhCgichGJw0NBFK+KUHVmkrJIb3YTe123BIkwmqRA3DjnKZRLR+4nnHvNfjuyim6gL27dsiHKto6LALjmDHI1lGqrCiiZRcszLYwnIyYomk
oliYKCYJKEojr7TkXwwD6kXCi4c4UwIm7rkVfnrlzt53xxDwh6gy5cuL+rxu2coKd+Bu6rXEKOTSWg5sgiFCfVo6cAplztJaWHTqYXCOLAio
7bKeO4sfYxxIEFnwAobVhzDygx0InQTENQZoZFJiZiWKFTFGHdajty3aXrtdE4IpQxHNsq7hHR+CvULM0c8JUdE5VQSbVycecnl7iHtusd9/
Pbxn0lKKUSJ8Z6H0evXIrgnxxhEbXZw7E6xqDcxlhwed7z444OA7r3u967qboTnaHHD3B7vnoD2JkQ+FvW053nSIinu7bt86OvJb1ePA8E2S
ndWG6sqXWMID5OOt5hvl7ja6uonLKrMwhR+vuXzY9QuTZCxASqmB2SSpKt7ASiRkZtWYBYtxAcrtk7bELoTWE1nWgjmOQS3N0bwdzbka5XAc
zRltaFRExqdJnJTYyEDGJygspbK0ZmMseGgYNEzlBeMakuM8tgmpQx07qo5k2/Y/wzeaRijXjrDx0aTLb/wW2iPFx7ZgEwkKLgH4OpC4RYYS
RCwx3MzRqZGJjWBF0RKIKGJYzB/LfyLw75zC3QpVqHmQVLh5e44kHmhXFlbbaRcpdmyH6O+32S98eQV83OlVw9sOc5VRXKWpgzMa3GkQfDzU
2bkYUIiJZAc4cFozDnBZUtewTDzjXdZcF2ad+AlTLYO4Q6Ah/Xt/IJyFE4B5bAn9QH+tEoEwlLE0jS0EChIEEjlr6fqj8Z9hIY6NadTRRRSR
UkSMMFrEa+E6xe3rB6RTEHXER1AYTKjv0/PYHXjxwQafoSBgKIHGxYSsLBTLPrMcM+7KNTSbI4J0OUa0KhIEirsplqVI6ylE0kUeP1kMhu/O
1NMv0lOoHaDIf7nfYuHDLJ8+v6LJo2PNsE7jwUaGyfwG2zu5d+AYqUSyIv4NN5JOp4g7Gx7jYOxJqKUBiBiKEEmqJFSlEIgaUKVKACCVASl/
hy7Cj+2z2jEGImEe240dRGg+btnBlD43owEIqgcgRpgTEJsX3ZyNIB/kkDMDvtiOSULBJUwlLUTTQpFUENFB14/FZNJzd3OTyeyE7kU6bDSL
e70d69wir2HyMkKqWtDUlkgVI45uTiDFSCpFgiyCkImEc3Ye3JmwchhK7uuyOYmdiVwPNs7DxDJnIKAiZREzkNDg5xpk0OFxz3rzlOi8gKLs
uiPPGUFyO4N4q7me4ZARcPNjlmahiLYnBbu44FD0EHUxZpciYnWPAiJvCC6djhMpg9mYTBISTuTHCTO3DkQJEvIN7iRTR3YW4ykCOCfd7clr
PVnnXWsIjx47cd7jz5V7m/Bd3quVDK1mnUS6kVNlJURk840aQyQIWICgS3+GHyc73NQCHatzMEGGWaMutYKUYT7w3/O8QNN48VNNVr4A1Ewn
DRKJqFs0eiT9acujTQZSnycwD1jdk/UmWO986kvdjyi4w+4NTztUhgliK/wQRIxkqDvWAYkmd0A26XauMTjdwDbbE2j5Q8p5J/M+aJ8Zdt4O
A/s6+G7XZnf1IWHl5wCAHbvo2qXozxh9jeoclMDzJLlg/JD5FFn6upXHqh6iH39tT8fOQxP1lsSuGpr1Zmy6mx3DWFW2SpJ28dD490e57L7i
2FH5BPiPJw4ujVvw/7Poz/JIXqBDUD6hV/U1VtiGk2FMphdjOAcFQkONo0UhSdfx8d+MH114+iak/VaDnuzhD19uCmMxPQOaMkNMn6P34AJ8
39JNeWTtDwUEYXLfaAWwQMPinPU+GF3DIcGaByGwBzEov9/vFQP1SgaTb48vUAjmCyeU0HYhomjSTJL50Fngno61Qom6+uAG5M9BTvFIpaaI
lUiCiCTxDmnG+p9zV01ZL1D6D7DyGh7GmWwQrMtdYs5jlRRqqpmlKb8sTCZrYpUUXST7KK51YRuuOleR47PC2d0R1pxFD1cxUQ4k1UxlzHxC
EOkId4STkc7Ty6H43NMRPHeTFQRcsczJjxiby5df1Mhwf3nkWKwDee9+lzxrNYZPDNIKO6uJieUmLo1ift/WYT7vT17ZlnimmaTx+92ybfG5
IWEyAkN3eTY0nyNhoGe3c/TmtzkaOut8bsdo8vNB45lBVG9hUU0coMKYpUdjnQJOhwizoVVzoSHJpzEOGoUQEEdO2azlyiCKSSK6SyLhZFlB
M5FcoOTI5XohR4gdQ5khVcUNZhiRE00tFIUMRQUWciKK5BO7uJtNUOymRXJOKYECiERUXIoNE4Rxl2FwoiYRBUc4d1Ci46JVyyEI5RXNYh2R
UFUcqsVFRVTNQU0NFUEklHdBuFy5y5RRcDhUzkVlZRCdsuF2LXFuHZHqwn1aciAqp5hUXq85FZ0VJWdJkrCmWQZdizoUsX4MPb5wLumQ15G/
2AOnx+4jDcpApE75BT95NAOjwzp2fruVPOTmHKRn8oiKgsCNgWEFguhEfvBMQ0H3dNAalB+Cv65mIJWKgoSgIIqgKFEYJh+wNI+vo9icXX3W
P2jyIoKCIJpTbqAyUoE8YNp134OpHQwEcrEpXeKTaFHVFMsTQBEJISZG0mrYH9sA+PQdBCG/4+UN+nGHgzdrxP7y+vTqhv1rN/iGwYAEAQJw
gHlDvh778PfruM7QsdYhmoOIOoP7fb+x4RJSDny5ZHfCZ14fT7vYL/VNRFMRVAsFJITIhSJy8RD0VD8PQ7Q0UBFFENQEBLSiXfguSBKNoZQa
QrOLYHo0dcGhU2FXYRNsO2UUkTCDIKQoVoUr6dnf6bjyFQ4oIAEaFeQSqmQgMwqBSLS5KpkRQFUlDKGRhLgWjTOiw7d24QETq1EaoziYimIa
iMHFOIFX2X1iw9loYxVP1QB/FIOEFEMAcdN07B16lduP4UwbAfpMNtYHgJ9qSUAUKAUClFIg0KIh1Hl7yItDo3eUdWYue/D2L6cAjgvsRRA8
wUdSnrg/IB/tiiKep2+XbrQ9jA8PAXAz2HTSsVjE9N5hhipWZhTGdd7wBtm39XEWT9v6yQPA5fM3owjgl3qNh2wcgF89gx6filmLxjJPx5Y1
MMWsOestSYMtUmMHTIpViTL7X+/reb7LCYwIxURFkoaqpD0Y6q1YYxUnVYkxh0ZFWOmr0hofFmCHkQ4w8MD0hNGyQKzd8SjJFArCqNlTjlBj
4Zjdymt7KYQda1qavgTIb0Y8SpodZfUN8miF0WBbK3N6NcQCqtdZWbaHSHAcUmRqM1i2GPNH3iJ7QPm+WBhD8IgDX7pX9AxCygMIJEiq0ICU
oCRU3uUNkTEGY3B3mSBr7ITJQiCaUBmEhgKComgGKiGnJcKIaapiIQClhxYFyAopEKWlVNb5sQanK+dxxyXHx3IeQ8i8PndxHtSqj5ITziH1
44K925krUruYih50dFkVu45BoPJuAFMOdhBE4cNeSo5UUXhRxJZ10HbmHDjDtBbE4olwYfN6lcjwxlAnThRGQJF2NzjQeIGQg8m3PJIIguky
nuSOeXMzlOdwIHkLCeyusMmcOJ2Rsm3nbhAeLFYutb9HveZ9IfHhPDgQ96O2y+Pd2F2PM7smvN3u8cHkNOkXA7IlIbAIhkqlAAmbHkppHaQ2
2TegaGgopBoKKZVRZkqKqRpmoEAqqzMoKSWigCqSaQCIDIyBEqBmkGCU/6yLkKRVQ0jY5gQYU4JJEIxOYYSHIo5mVZyuYYsmYGwuUwuVVygu
EyZoKqqQmSlKSlAiQKQiWCAiQKCkKpaBf5YDIpKChKKWSCihJAJJ/LN9OURQVKkvJQxFcIlgqDbZTQKaJKClBWhDFUg8Pj4fxhgHH0NgI/UI
IRKE0cPf6+51qPbU0GxqrGl/u0t0/oUs/V4oh0gaTpOkN/y2czrZxMFNlh/oTjP9WilP4mu0RXWwSE7nYNtuKKig+rXrOa0OHVz+q/9ez+m+
Cp94X8nYZz/bnED1kAbw0CeQg+9V+KkDCpPtGU+jTPxKN765rVWjfbbDJdqNzznhxCd27t1uQQQJ7D19e98S98TTwos49W4mPIXOsc4FwcRS
KuXhk92IDyHM4eY84cimSCZsR4uymedjk8i3QaYmXRhU+ebvyuZiyPfeU3Nf/JMuYYqt/yu9X/eYPlz5RxsZgK/64lGJ/xQS0JEuD/uceV7F
T1/pYe+ADBS/NWbpjUP/AV6xRZraDFCTvf9tje9ddDBvKB9Vk+ges7Ca1I91sOSxV1QQpg63nM5vlK0d3tM92oeefbIGCNppR1we2HwUwudg
wC9pE1wwqXbFJMDzi7kLEHzT21mUYIrO0r5omNxzWZ5vScvmp69PvfNJXiA6z49I9r1iI3we6fxXZzSD8QEkiq+3vTEB5Ti5f93zM/Cz8Aeb
ww2MsQgNMvCT9pfOBpNrnT8SDIZDID7vv6boTQTXynPEyYpEohGRTe8azXzVcnZyfratXfb+rUE+JuiNzXqRyUD1z1I2fZ3iHTkDqVVviQ2O
ODwSJPLxsrF2XiHt+9qYIIlRg2ZIIxISQeNDMDrXnmTA2Z6hnc9qrQ06Bfjj3us9DHc987n1xc0gTGfg5q+zz3rsmDin3EKeprgeqAeg8fak
HRNx4evcywjKLA43BsgLTTBFJGmE5U3PsgTJQXEMJBEjk678sInaJY6a5OiHg6Dy6d+LoEEkjlioMqQtoAW+iJkHENaRIQp6s1OLTRaFLuZj
1acHylsg0hmNyOt/Anl5OsJwgWcOmPJCOkkuulZpDxlEFo6IEpM+2uOpleu33yWOu6yeitqOx6QyuVToedb8rViiH0uGH343HBTTJ1Szx+Z5
51qez0NZSqaMzUszIl5UIFtw97sSDOPn2lwYOtsFo9dDkkzsSO34R4Y2dHvYksnxcUFx0gsI+TR1i6FplD61vSoDq6zqlGyVC+CtqSfRCHfk
iusRiNmECMB7lEgUB2tm6oSHKsIQQfnxUKOnC+B4dNmelBmZmZjnUPqxr9sgKKBZfphNIay3mYHiIaw/RCErITAqBtvs0IIM0kpGGKkTJKiO
+jxgYBBHw8HmXqQNb3P0iXxCyGShCttk7RIQJz1Xfz1gwVGbDW19M95I4UQtB/4yJM61uYJxAqKBRZRBkptPShaUCvKrdQu12RPNG/KQs/T7
GTketduTo5FTrlZsdPW75z72L+Nsw9onpH8Py4iyqaBYueiILiTsu654iQkajH8k1xWnFNKqNhPBmISHwpZ33qLoH56GMdAiiCRZUDdBP1yF
UoGPRl40bUbU5ygcbEtYzLK6DAVSP0Mueno+Z88wHSuvTft95JLKFLhkukGJmo7q0x881Im/WZu4rh+lRLOexTETtYwpU0Nw+LShiShkZFGa
2tXWoNKuL12a2ypbTRsJotWIKkaASh0WrGTB/RHkqjB+JY1z3vqr9cmRK0XXSA8sa1IaMYdSb5NdX7BZ9b9OUUcwhv2hwyJo9Wl1T9XyZc3I
UyNJEBDnvGTIvy/U9u+e6HRBBDnhfZTDJmujEmTLCrXr77Wsqz9IdfPiaBsQLWzox2k0otsHsGCa985qMHfa1J9GKcZ1p9kBlN6LUog2Vbyz
wRfNgGOiApMRaTQIZcZPd3qQoj0NaJHCJYsoTI0KJtBXZ6sRT0/g4RG6rm6HJ7EmLvAorFzs13g5YG7gqwRulGNb4p5i5PPhcMPfYHhhOAp6
jRig6JHZQSQoFhy+z88Q7QXOKN8/S1XRFyXf2mQPS7ejZ81uzE6uBKUVvPJ3DLcbrwaXXBh2ydBkDRGzUUejrSFEIsGTmxuZ+Pt8RzgvJwBQ
MCUNREdgmzgZPH5Xm0s2Aeh0Q1o+omiD63DeGpe45DyGynrkhZY61ZCyb8a71NySUPnNZqViMM8fhmumzZykxuSB4BDDbDd2wOFQLptcybKG
c92PWuvrfSv9JQPU5ndfcj3WGgG9deKY02bayppcqaVlpDzIUTBKuKylIAUqNuTG/FZyVu6Dhkdl18PmQtRhH3nKja7AmdskdJiSnyZHk3cU
q7631I9mD6Q1tLjgFoGTEpejwgIkTigM9+mwCelHHThZrEA673N7rzMaYkBaFgk44zZIUEJwTQzSeapNdSNFoZ0O7FQvWmDEWAYVYAQV5KPK
CpEar4IevBefBl2WA4OfKVzqeiwR3r3VcMWAgfSk6jDdyQ9lOmAiGE0RRJOc5Ni5thjcJwyCKcTmpr0oG1ta1ucwFke9ZqfRjDgGKEOkBlNO
JDy5GUEbSxBkMht+5iIgOIMMoZFltBddedDuAQ17K041ps4+/tePqDhzlAllEWOcpstQRqXnpO7JSSZVox4lNxqYfFS0vkhGqXcWBvr1URza
6iUOtFbMb3TAG5eC6EmDRBrs9L32c4QTsrd6ckkSgCSTk6tEU0AR8ofT0wva7eh567eukhm2/FNSaaJE+nOthCzvV7+uOh12PQ5W8F2TUnN3
Dw8tLe0RUYKgyKbezbrDx84Y7Npim+7U04MaV9W3adt+u5Zk04HWTKqhCk2r+qsHbFrRAoMAqASM8QdDoWgUYHR6GHVlQEBiCk/XsPLRNUez
hpR8m79En5ycII+9Me50HYBBuziH0yjUyDzY4mtUaFxODq+pc0FRLBgQY+lDaHTOOcNEg/VXv6I85Uj3Zfb48t+SG0OkgTGtex65XX2+Q3t9
TfiJnYx0TYU9N9mpkvfEMVOz2+5ugFnZkjtUK860DKkkYET88Xm730tWL3xhGpwS5EmihMI1eutDI+x1qcZ1TlUCYNGfFM3cyOj32Fefjkll
Lp9denVyz2PWenddkrT+ZmkqKLgOCqMTvZYN3hFHHN3ugmJG/h0S+O9p+nY919eLrvpdP63dEEsg81KGCjHE39hQcMeD3yiBWfGMgHEEKqPW
70OtBaqGPkSDsUGdoXChHtQyHIMjQ+xjhn43p6UKfSQkUR5fmx8ZM+N1rfc+OT8m/ShAySC2hJ72O43m7ZwodcqxXRiexBysbY8QlIxJ9K4h
qmEyYNNEBkd587PkIgdbeAUHaxwCYigOzD6sM9W+jdKBzT6P0APgH/AyF7n28H1Dr1YYCnuhU9WoipylkGPpqeGUiSdHueTf1fPsevEqdfFm
zol8Kz45mkPURUg9Hv6Sbq+7E4RI74hQ1cjsxRd1eCrnBW0Uq0wfkBzEYYizlzNZtQPRZ7Wl5sTsFIe7PIg0bFHfmaNaSlv13QXwO3MzNfXr
0ERIkc7uLa3A718igx6B9Da089Ne6bI7hQgx0E0CToAghSGKkr54sFNU5BSmkOgBAu9HY9R0evkJAxOxqL00/GsMAeUJ8JZivY1RQReDRV1S
c61YzvY8NGu82a1jo1tDDMTGe6s4J2nc6OO6djN4Q0T3dAykVNvwSR76yRZDQFmeEBhktw6cFNIC7s9qSAkuc8USGbPqBZ2OQeaUWKuBLe3G
zoCoB8+5X1wCuXVetV80O2o6b75LWPOxpgD2rjIwgi+OpHw9fJ93wj1p79d875sknhoqECK1KjrSZHFYbQcHRGtxMIKGGMJTZoN5FkOhgqxH
fMPB2X8N+L9NfhfPPmUtem+JFT7nD1V6kbtMStLirOLwXSqGJZwi0JhF9Rvg6E5zPKln6I0RXuulW7uDo5teNcxcNmWoGXzNBasUBorelESQ
ktmGYy25K6nRLbI9vpm2G2FL8zMvDW7TTujtSJEpEKESoTKLCIZNqapFHpubAvtddVHfavQQwgaNNQDhUJLpjHJdh+SEQR4aI14l1Hkyjkyq
mz4aNTgMS8FKJcNk8Qkse9Ny2qWnti4m078r4FChpFIgn3KYwwdbfe98mBqkO/1bFEXaVsUZo1O6Ipz9GpskV7WqnvukcHvzB3IozLZ3iHRJ
CM+7DAdFBpMgkUZBjnancsdkcIy5NP4vxXg1K1pAmKIGvlsZ68t0hlhg+AxZJp1uZaAC6xxki3CPaylTq57cVxCUkOijHrtaiR2Q47XhG7Sp
tdyh4pGdkKzZ0GqK1Fach0FFeyurmgpELiwghKB6MbaEcailnuZJtHupn7VQ8FUPKR0uuWXDuXPFDMbQ103aWrAI+JnyggeGseVvvA6GRU7k
UwevTAouxTIOvTHWxNS+05WMO9epoHSvJRApqSMajRwCbzMsXwUzKM+nSUknSSOESCGZshCiBz311NEerwdSSOT3UgSKTrqrSE1d6oU2ssS4
nV0JDKD0zjM99TfukcNETzHC5j9kIyUdlEdWmih8Hs7pfXSGjojCT40SffbhFkmKI7JwzyW0H6nXnxVgUcJIz4lo7Tcbdhg4oUvknxVB0xt/
JHx17fZ76US+dV36y6WB7mRhAZePyZaj5LJ0uGNme0Bhj4661OECUF2QpP9w1YXZFJtFG30nqjzImWyDnJ7nJ1FJFaL6UjKHQ9KCbIBlAlXS
+mkp4Tq3HVIGCOCgVPIpSJhGBFDEOwJsUAiAKqKhdOz8Y4Y70snGjs1EQGy4MNIQTD2oBDoF0oQMGfbuQ2mUcSBA0ZHlMCia6Yy1Hsx2fW13
rifgJ7UQbVEgiyNCuy56vXuo82NMR0ROID1YIq5Onc2Y7aNcQhTI6WjAcYb0FxkohnTk1u7IyaJ56XPCEJB6ncP2Z5MYJCIMBDcLTFTFRRNh
eNSqAY8E8a3BCHrAiDGgQRoJPxMcO682tE08QmUEYJuBOrHl+YF2UIVRM06DgxGzHm6q6RJC36cwH0GGDxoZytgsAgTxUa6wuwgkBsojUEmC
Vk6fQ3u7eSopRR17zPZe6+12mLauCEpWmieypKDUTQhSBohvtoWVBBFabaxgjIRLMjpsdAyQLMDCo1iIF5w3lKWHsKeTh1XrN6UoR1pBkHOc
Gs42LxU9xO9KGWfeeTPnahHU+hlVB3l7QokEgcIkHBwcqV9bgTdZB0/TDi1CMhwUASEYCbg6mekG/RYo6BExD3IUj0MO9AYRZsYCjASURgIj
1BhnpawyBQFVIkRooZLsroaY1MMrKRZa6mUIa6MMGY31zemJw4ezs4IfUqhuqBA2OFccsA1p35c3tDMhAdNqkESiumqpQyY8t1NJvSPqXV2J
P2PWScHf4pgdkVfWp6tdQW8HJrW3OBTG9sau5N+WMaCBi9GwyCFrXLSGXB+NFCgzus61X2vp4IavZ3UWfos0xjBMDOOOXQ1Eku5VTURIiSIK
RgaIUBmCvhhkaK7H2AFzGVp20TXLfZGSlVtEL0g8KC9+1Rwd2wfykM4jxKCvTfWsLRB3gntUSAz9npikN6nc7mYGyAvuo2ZSmxLfyooWlIMz
bOxdCDlkoxNRpVbkz3oY4lI6a5OOIk9UjmPXteyLPSxjdL71D8n3xeqN0JFaQk3y3kr58YLaT7Qw8vWGRtsoaCuaRukWfzkjOhijFXJU4vfn
WEyKmq8VbeOOMpuTO5D1OHWIkd7T77ECArECHLRfzDyRNmEOj6I2ZIhMbREClvuNVe7L9AzybZupuFv4vsctYJpVO+4NPRDDQoC4BA8zbEXl
04GAfHUD4iaByQGkoS3uQ8FEwB6OjUgw8j51eJdFDS/GYcBQVgx5AEECsO5DJzJand89c2dvPbwXxq3wYl8m0PU3qy2YzmHlphan0RYZEMfA
+cs1SngZAx9ownsYOzYz1rcNPr3mEw6FhiIgfykDMkPYW65HU4RKNhv0omabCIzQ+KcqNJCh2FMQJPkBUPABTAJgd6CDO9OZAjA46iNABBde
78qy9/dHamSLPZMqD8WdJ51VPZrxliM8NHUSBvFN8uvYPjua7hZs9F8s9tcOXzlcajBymib9YBZN5lTLU7fFM5NAHtkJgaAOtzez1gjYjE2z
JDEO5j+bfW+a8+dGs0vAnN5kkgDNWKkopXLFgITQNF3bsRCkTbq0glJoyKQcyLABaml+nevV+XhB0UFKYMUUYIUUSxERtJxrENpO6XU072TV
RUFMlTeFgMT6ztJrqw4jnB4U2MIuMOJUxjHd5gVi78/jdNe9a+2pN8zBtI+LLIG5hyGbO6HZffrsZ9u7p8iVtAzCpjwkETQ3U3q9hk/a0xop
EQj3tNKjATClIl0JbRWkx2ZvW0IGKlTyMcAUFkPTK7Lp46gp49S9fO8TGTeE8lgkoMDe1szS2wAGAYiQeU+T8uu17oDwUDLnyk42JQ8PqD3Q
9il1qlVwe+cIQmGxPR56mzJNNx53c0ctYgqtE0NBjIMXWaVEGLQHFA0xogk7QR3uLczJRRup8FboyMJQtDKwAWpiibUCiN5N7JPUtblx2D7z
YdkVMsQgkArLDCBu5GFmGJxDRmCcurZIqpZHO6mK76SLqUwSTB86c8VA4SloW22t+lhHREYQNGNekNlkUDl9dnrliilrWauyNubLC9UB6O9q
1j9aoesqBW0dGIERVqIAAYPvIaZ8M8MnOd86JTmJXvxllOa176OPJQUov/ZgiIg39EkGJFeFtcMVdbgys8yct1iRNMhL5x1fzeR9G5asGkQj
EtZxkA8QutN9NijdHl5J0r5V1I6x5kCHxI4hm8N3VFTF/SArOMPPCKhyLexuDVmLXep6BrLLYBizMHakzSRgbxbaIPZy+98FbFoGBZQidN8K
wOd2urZ6Qd9Pc1tdCl1l6HpxNPMs28kHvDIaS11rUvLdXr9KBoR2yok6cQ9c3fqihZaxog/RCRDkISyNNE2PjejSD3GN7SzKR+WlZWLF7QxA
RPdlZNLOk9u9efJ4OB6cTYim3w49HqwTAG9/iojrAcxcmAMfVBldChchGifBUyRZEaNhyx1sBQxRpywh3wL4IYPRotQTl3TBsTBKgGajNxAM
WrLAdUMAgYQuHBIvfjmh2Xem4NRZ3S/l62eU033lqHm0Ne99KZ72mx0PVLFkfVqY4nw6Piye6c0XnTumQN7v3a1oqV79O27R1GjUvlxpiohn
ucxtDRluSRz7sTcjkq6LJiru+Twxz/52zpBxMWGQvbQiwo5mj21zW4pOliBrot5w1mtY3eYsCQOFBBrpwyTcsso1xriK3WrBVXF7sjrNuZay
uQwRFc477Qt7Djri64b/Ej8e+9z0cJfiZPqWLKnsvCEJIw4eiOrvxT4ZYRo0x0ZM8xOM/c/FczrWh0ggZtBtIEij4kI3dTi6vkd+jCgl36XW
3Pw+71AAtclIgjogdg8iST2B0CGL3qdSEbFlbL0J6JhOWnRDqW3hbImwyifDTQxze0xQmxaBen1kxHCEMMvvlBshpvpEH5GS1pdvZBMU2j2K
FRIpQEaIRMJc6qeyRYI8aGx2N+ZrrpMMhLZ9dj3U0UkJIYuPnl/tC9F0AqYZOj6mmBpKkzgxfF8OqDDWxaZMyMfjCF+ILr09HDjRW/fN4F3e
WKGj/PZBoepzhpYPChlmOiMr5n093oaKmbdD3Iux0c8bw6Pu0GEASCkF/exqIodFzcOB5vcnUyQ9wToPA6G4GxD1PlOuo2ZNn5lUVJ5DgdT2
J1KR8viNyaUncmpwZhZh4AFkWjJO4bNGcE4CThGhrWD4Pty9lk+GF5iFkdd3HJXLq5B47GGsvJUMdnEDTrdcdM5+geyQhv+34+u/DJ8rbzTn
ofv3MB3SmwzJqiiduC8LQLGvM6yIaLD/fu85H8GRMvBeY8Kho6zfjh+hGHtpbNOtMtcQoZKCrGCtP89mMmaLuadcNu5ioswygYioinwanDgb
NwHq0w9gmdjA5GMHYP7Us/vTwnYmnZamtsOkd6Nogipn+Fhm7btm79PzzqEFH1PTu10Pp13e6EGB8mHk4+0zMSEnEmHU1U4wzmZDNNJZVp/9
Z1Z1KFgKSISqVrNW4zQFKagta0DaZhYFZJlHVvCxzHnNeHT1GoUxNriWeHc7k5IFeQJCpcTpPuhTPT1dALjzgkHrBNAfmw2663iJDEKxZxhY
lS7rksxZNWnWduZoJvLRlMsG5qXSzipC7QXWczrII/ZFt70Q2Py/kvDj1KzUWY+nu+N15MHu9l6Crerit9cRmghJhuN5NiRWXLqmiDjSpQxK
hGcwzOreoHEJpmpWbdt5w0aigCzxehZJ2h3lm7ZMaRVhxNawYF/L6A/BZFiF+0aVgpk+v2M3LrKOnMLVRRVm7g1XhI5cTtJ7ZNip1GiEmVNM
KY3toolzVtqFPTphdOKzj+09uXuriZEZT1pyh5plMZRb7bHnyD15PDjvQunJ+O3Bzhd2bGG/bridogh2slSkq3MNjCn4iHTIorl+/385NMm/
UqGUTu1Ksez/sNOWW2M9M2ZJcu8Ash6KXuHdkyD0U8KJxPPoO86AWQ6j5ZkVxJ0GqQ0bPBhw6LnRt4aASHIPizsxQrJ/BJT9+HwnDb4PH8NE
+EDbprP+R7gFM7h1h2hzdyct+cC+fpJ7VBRie+lG+0zEjCYomRA8odtpVUVcpzCrW92lWeTnLIWpIhd0QmUyu36PPtRE9oZ6flGldW0sU0fa
zjxiojyjys9t4YTLIaRBEVFisy0UayQyj1Od/EhZN+9FhVVFyLhQXCuQkkHO+6JEcSrsm+mlSxTg0fG3+aceEkrB5D7w8i/MNoElSQPKBDGA
lSYSsjlKgp0zMS7u7V26IZWy/meeZyralNyF72uEREZNpRD9GVg/kWbxbu0lehqEyO0kqZeskxhiidMrBYjtApp5mfrrNaosqBgyCKOVvbmW
pDS/juXb7D5G5q3hxO34rO9Eq+JTFGYkcpvKGnhapvZcE2asMccyiVokyIoKcnIMIfkPjjHtvamn2+xGgMdgT9hIJBKnZ7Or14HsqyTaNfXf
02JKB9/Z2GYq5hT2qWsa3TdDp5aw59hme/YVY7EcJJZqqkiig8oKLJBT8WUOFLUYLYFdvOa8aJtD54Xr0PEme3vDQzdTvly2oqWhXQwkQccI
+vdEK5W3u3PdHg965u4fXuwwKXJg5OW4uhBPyCHADmqV+bIZgBVMeGidIUJgJGdXyYqzd5Wj8N3DO7UcuL7swPLd88hYgfWToPkE9ykYqKSR
BDUeiG4dDr909xbHYb2IvMEN1RgFKWDIiaOZoqWVWwZvymd06/892LlrH9UooIcFgAVkRj3u6Ow/X7czdZ1Ss5JZFRgoKxlHRbwdSG8v2Sr4
w8Pz4ODYw2MMIeUGrnFB+89ms10cGY9GbYcYgboK5VtrTE9WGbrRjvzD0H8Y/eCLQI56Xjs15WopByiWmWud/GotBm47+fgzQfeczsae9h2q
G1FM90veczoc9uIdiTJQ1znHT1+uZ+kskNx6GafTBP63IhUxUxrgluyiutc/l8/Hu1nz0JJWHymxyPt3ajRzMHFW4UiS0Gyowxz3mjeGzJUX
JuiaTVn366zfvzvlguAAfBPbQM0zeeb45pBI+Ts5py3PpnLlx5nz6x2Wi2hvww4LW0D6yHanqdWlrtkdO3qEyxHq198pSeHEJ9xgqcACaNtt
WFBtsY2eQLMn4cYBA3AgQDhOj0StZTpVT4PQxnTMN8lsEYMgaD4EGAl0mmGMKMxlBm3jWDtlP4bNMmf7ymYVhYnZ2Vh12i+GVOnZuRRVDVqa
SqogqisX4d5D92rIAd3uySHDSPEy4bJOgwxFF2y0oexyAdvdtttt5xD9t0PEYv5sgvgxoHu/u6EXQr3jXdpcyB7brTP5ujiRQ/k1AwQvVIHA
NWOmxbEni7qlrCf+4QDWe/3B6cN4bDBK2HydtPk9zUx2DTf8UOtbc8hYdAgH9BkPv9oAsdekNfiYGpDskdQBqDCKVechUr40U5HRQvH0RD/m
JyT1iWb8/XDck5R7gEOwkV8YVPnIIp2wIjVIENwdT4/odmKIipLo5P2pf0qINSuYp8Z8Yt8bOXnm58F4+R5GD7uWBzNisDp4J4Pxw116bb3I
GdiXdP0cmKMz+Ga6KK2bESLMGX+eXvYlqBiHmM8j0O6S7TDChfFmiIIgqyZZTfvNZrKHhmDHxf8Hx+1Ie7u2akB+xhniG/Lyl8YGwZ7NqorD
Mk3TfwjaZPD1+RyRDbzjALiDylPDfbVA4icNImXVWTEtLPEn7Tynyx7+t4ETkGoP4tjYuet3MwsMNkahpClNTAJOTRVFqyWdWJV5ksRPUj23
9cje6DyI8VBjSMfp/PRot8hCrcufj3drnf7+jyinfli2yQTVaHGCaHKJDbfkIkpGYSqRiqo5AKFflM6m7NBrRne93LnIq9RRuccOwiSPWePz
9HOLzIqPMdbKXLFz86TiH1Hxl62ZgKG1jkcuA5QpjKiUxMbk510rDXIP1dnvccneO1xOQRgXt3cSMpF+913d5+IfMJ8IoqcOdOHxreXLz3ev
EKPT7uFeE+vneX2J2yFnwh53J57QcK9SOtqoQdkqfKw8lj4nytz3e8+qHosodH36+byXw631n4h50e5bruj17ce1dC7gmIU+e8PmVqY5MEhl
EbNNZvKGZehGLlq8zjmnl70F8pXqQihcxVVaGj4vXRG6ZhNUNKcbWBOpEKRqziKwyWatYpiPJZvVd2xnE1yuqGWQtuvnuJNyLDvnFzlBz3d0
87k9HuFy+EXIncNr5yJx1u6V3eg83e4+OPJx5IeIXkJ67b3pBHY8vIHcO6OOstsgmSih28nKvrnKcp7OuZxzrG6O+b27m4S5wlYX3cc1mkpY
hjmTk+nn5N8eR+NvdGUco9bELsuEFwmUBAcLlKsLgUkPpFDhxlxOwdXOwqcInnHfHMPksdQXPCq7SZd6uam8Bv89+d74Q7w8dBxEgjuu766v
m2DTrOA7uOCkMXWgIy5Qu6tRxzZTU3aL9EvEbTsLslacWb53HCcxzHykCeRT6rB68PfKXyQii/HkRSiLp5ptdytjjtKi4CPwOOO2cJsmsJkT
LAWQcmhDKr5sExA9tgouosAK8ef5FZCRUMwVDu6olL8vTViYWDi+h9fbrOncbcb8twVLB772SmTvIHc8OTs69/OcuLuQoVT90YcErDkgsVzl
I4+85KZOTIVNVu5lyTjh+SYavNG2zMsySojlqfaUxMRQ6CMEmfbcy74w2YKe0nUzyb/jw7eH1BJQ3Ot/xtNmwih3JyKYWmtWfZuukNlyXcXE
DAPT1II3YMAVygME6cfvk2K6JLgAWaAPwQlunJIhW77VR7vZDqJO3eXQydhIbp6l5JvyXOJ1ZpDlEt8Tu9uBhE3yg0lS1Q6kq/geyh14M8Rv
RrMtLemFy1qSoKYHX2AZBljrYmJpH2qYZSrvLZy0ixS5ataB1+lriaYQ4nDO8BH7MxDkQ6VkCv11zDT9bzs1FHEDeFPWY12kTtnYfaMLt9mO
46AnVSKWsa8TbvWOAbt+whcppmNQxDIjOXurg6ju8fPzc/ZsHcdGil7Lsl1clf6JYIogkbgB6In2bYgfpxdCbB1gDleEnuzQTA5eVlfFxkCp
Jw8QDvQ7aOERg8S39PHu2ZaTmxIiHbpUOw6Y8rLRkjPFAG5DWwCuM7OyAuQGgJTIUcpapGKYKjkTqqFUDFCHcBxZAzsV8CzurFIMk5t08BpJ
BMhBDDtEITRvvd5B3v8VeuoT8nprorzJ5h4HssEE/lFdCg9F1i6yeu6/f4958LJyplcq8Nh+Iqsnuusk9dwN3c8RpUB5Ob0bxvOS1hcw5Tyc
+/ZftA2EJ2nhc0SST2hz1qpk/dyE+sg+t65jy6OIwIBAHZyQU+0xJxBZJDdWa1q5ljQrqOn/FJmpYLN7ESmTmDufONGLsfm8s1efGuj80z8m
ViHE4Fwaiq/bTZwQ9/j1N2pPBm9b5ntUak73uSPnbhNuAKcgoqKoKCl6mwoL6vDNT9tBkPkjP63cGdbvyz9k2e9h7nV69ZkxWKosOQ/zAfp+
osQDnPEmIEKP7ZH4e9uwKI7+fxdNDL7FQedrlO0x5AGdkHcgT6SP7/DsaGHWlAfS8qZkFNBwoJ/CDl3IR74ppAzvmpnc75HlhUL45kKg/mZk
N7oVA0YwmvTThFHbBKPJWKZBoVoNAVMuL2jeK/dSRfpMdidSSEEObEkielRNLQ4iP7InjrmtO1KMDJspDvu+ab0uvZmbzIvuzO9mDes5b55c
2cKWAIZyzwwUDULQIJmsLEguSJBiCgDHBrbsfGaR1FeLvsISdEitOyJMEEO2Bua1yZDvfOau1zkjNc7nZESYvrMM8LI4RR3RAFNg3glxtoCY
B+NS5KBRChoYkFiARGjHGo9aVnqhacUfXL8qrBwxfoVuYJAw0RajwaUTgObhOUUjErh7fHOucnBG9uOdpx15NSLAxKFAt8RdPa4ZIwokaO37
YRMEks7NtuSGYDIUU6nfAU6u/AXlIA94iRqRpQ4gV4hP7bYIW8DZ8Nnl+jM7OideVnZfjoj0vyiTLschCay5wu60DJUXFSDtoSY+HQcgeFHU
xTTRPTWz/qPN1wi/FZ7OzC+O2OwYJ3mw6IGjIHihRAZAGZtNnjyJrjvj5oZmUJo3qeKl09gisCQZyaoXZVVKSKDEuGy5nhQvJcTgMCLZgnCT
E4vkiTF6rJp5cQARKJpzUlyCJmypluk9W5s3rWJqq5rRpYSXRWXnRmHAwoGLvJgQHeW22ZU/+i5AIcSGoHXNcNV+hEDRgA6CiJg691vzvSOO
DpLzGHATC3svrdI98mJzV4GqJqzGgj8609UNm4AFE4innVqLkgVElgdePoMyJztzerk9pYEQaGwfSAkxJGJleDUJ0MahAP2kLqoU11vw7cdB
KMURW0zD8dUWHJpQszLKZWeMD0nv72WMuvGG5sIVl9BkL0jWBudkEMhG7p9MKzMDJYmbKYdJnu7JdlToDbmwAu+X663Op3sbE9ALShAgeTYq
mSBNr2dQajfivDUX4gueYhbbNdhFI0uFNeBB67unXy71ph4td+1+OtpiwrFFCEMb5jZ1bEkSdFRBzbDi0R40Kyhoi9nzh2jx0+5WAdhm/DAP
UnhSiK+1uky2GOygNcUNogEaL8HTmlUmZkkDsyZmGwigTFIab2JM8LmKBBpgsJrxBYdIFkhhvT3eadnBnHSmNKMw65eprho1I6IiQR79W9my
/R1IMcVEiqpgU4fpRkRxGAQ372a1pOj0wvS7auOjsysNniQzrVFxZHV0LkP0JhETJjajQPdmZSQpiYiiTUtieIDrg1QsbmtUWMzgMHJ1dqEQ
9LpTqeGdJkw557qAwWTS3yd51M6skpN6x2XeRGqr1mYheYczMNSaZq8lma3SGCQVCX6pRBpCaMMMC2EKJRmqVCoU0gqXVDXhBTBYd6JmO8jM
bPyvRm5nWc8Su7GOwYhhxTFyMy6jMYYwZ2OhQcCcggzMeUXzrerzmny7gvbFX3fCvdWj7dFNumGbp7s0mlRGdoVHLUOhNalNY3qXA+Ip7sd4
9+XveG8ztUXee2yoRMH/aVgI9HFvd7tWMBqIvc9ATQxG3ktSHrpTfAaPFzUWCQLuyD2kKVQB0YAEg9JxFw5O1Q8tDVCxN96OJqy2ebUroOYj
o35NfHYQZ0NPWgOJlBFPnjnRvQRk61DpmjRxYKowYL4aowRHlNswKfgqsigoKFAcE+78Hzacp64eu+eOvRc9Tzw13K3z5SKbsKaSTpMQiw4Z
MMxJFkJuKcsCiPqkB5QnLqICv1aDqBqFqNwIDsDXgQFroSt0Uc3pDqx7set6fpIkWkOophnYQBMpOlCo87F2LoDqWDcVRBUywoGTW1qJns2T
HhnazZ8h0pjczArzJm44RyZoRIboVojyMou8jg5bkEVYQblJLbs3ZlRniZnLOPEZbo0OoXWWvNbw03IX1t9e3XSozkL3mKiA/FhWTzsyEgEw
ASHB8IRLtQenPgp3c13Y8GubkNt2QLBiIOtmYEwQSEynO+CssK7MmdUZnl29mAFW8eqTBQNErKhG6ijHDQeFGCcHdSQ+tuQONAPAbU8fdATd
uMHJEg7UIWIFMXCCmUql0BMkMB7sTDkjDsQGe47PIdefE0izRdZ3fHvV5uq+WzkQWAoqiIUubEqacTCH28dGJ84PdLlWCgKCgjDe7DIDiVQP
WnAOxtRki2Osp4l2kNZodTAcNH0OnOLu+DnKu5dLjKCjCNYizJd+MPmXnGqI2VBBAOyuzJsjql4R0lfCdsWEl8eQuyNlUCd1O+ZmRQ7kLuXQ
OMV9mJEjR0PKx8VbBQRhE+enBjtCYD1bkmkNkT0svWpcWhvrT1x5OGNudzE0gCfhO5Ol0kNM6NTKfwqpT1005BpPZmzyl6eGSjrmX1r1asIs
US0rDKJDBm7tWbV3KJKDxyGGgN+1QjVjFo6FwOrQzcBx0ZHVRMxJGgUTBgaZV9VfpQKOTvVeusfEj2h365U8ngkh61OQRWtBguepPiXrp6nO
WUUYlANsMtU6ZyDiLrJ+L91gpeavRkMAkWRtwEMEiEYADE6UeHWUSxYPiljXnGxEkMwTDzwdaFRZBIvEaMHylAzp5zU2i9uO7dZRJrNbmoXd
6TxCyBBpAicLaRO06U6aEg725nJQd4bIi9SxNkSUiFSXsgYdnh1YQoUifnpEHZ6W8MonXz3hvYo09IcVy6gl/A+L3wC7Q2WDOgMrdjXm2zkA
bAJCACCT0t+7yUE/aozSPsiGCQtBMynaQ2oEpKol57HA4rneaD/hfeDziE9+BDgIEiSEAtgQ4b4yWfZAe5b83NUK2ihVq9MC6pE0ZM7Ue9vJ
+bcieiySSNkLshcMlnp6mETPz4pitKLmEVTYYywwzEkfGV5S0rLJCA77G6kEMFOnEb2tXFO6MsnwqOuivD6agUIG4Cw/RMIaoHk859Q1IMtn
bNJhN2Yw+fjxJzzNnAp6OzZuj4BGCImZfUPfYOdouIZlrCpJ4bIaAPPcl0dbLH1nMJzzOumGFKKq+Wy0oPqnnqw+fOZmQ4fGoWd6o7jWOsCm
gzBMYDHnwv3ePim4oiT46r2W/FpAQ+lOPwzfOPkNfP0NBwNRAUbMP5wQKGgaFL4IRo8umjAtVue/YLcS9tFT1MxgJBJMEIjRhlRB2WddOtmV
2Obybl0vli65dWzbucd8jiO7YWWUq2Zv3MVh7s4MmB1ZUF61vmta3leXpUxXrdyzQZTmawVYh1uGc1TLVrFLa84evG9b0zEWDlIpFN4WHg91
GLrYUqVMIazwV0ZZBZCezIa2J63Z58WVO0O/N4jN8p7UC/QZLFDajfGHjRLBVsa8UbjWDK428kYTzxEcvJ4OBclQSILIEfewrEQQYoobYQ+F
1Trmty+0MIjIgiBZAyUI1azGo4dVhYUuKnWPXsDxOtgBe0UWAptxWC9M78URJudfGm92efY6YG5NP+afhqmpyTrytNFU6qqGXVukbX0WsNKU
EMf2Om7XCbBwG2VETPdArEA2xcYbBDz5rtiiqrfHhzC9270dd9WDNMgn6L1ehbr7amjMBAgYnp1yak+H1eHRyUFWalSSS0haAlK0FdQj8mLM
UZGIX12xF4KcbMDZJNyHuRH5BDJDoL0Y0PwGA2rAXcCW4GupA+5EcNFSiizvquGrjMiQmQR98Kn4Zda2ri4zjtzXbkcVlpS7LrNb1V61jxms
UYisfTQnerl9nj8u9zzlmxnr4hrcIMPkZTyRho1DUhwSKB2bhT3CMMNyQsDU0dngMm9lUCLTgvJV5NjJOxs4AHQ5GK8MDzaQEhK0zx6oCUoR
7uamrGLURwmDAJgEZVw5ETmJJci5BHIiIiwUFiIxGCQe5y2Tfe89e9zkQQ5/M9/uQUD7Feeg0S80+w1DSDjKUtLY/eys/x1RFH/UJLEiHdXY
HL/ho7zuhV3hJ1kIS08+dZ4EusCn4HcDR4GXnHrTdg81eyQx4hxMhsDRKDN5wpQ/qpjBf4tjADgDzQPMqVcSVewDD8YgRSAyEA2x90PD/cfO
nH3uSiN3u6up+OuQnMIBmaEKkpqiCIQoRpFCCVlkKCYkhAfANPKSJNCD1qpIrb4zCRLusIXsDyM9CZqKkaJgWq9GyRJJoIkqtAjuJpPaBttB
Sc54k/RJqDw+YHB3rbd62B9ac5d696nTtsecKCqC46gXZHHAlnbHUTgFNVsXWvR5d1g3nQ8ICDFkDFspy398/nc0qs2MBYpAvt5APZhNE7k/
S/kh++JtzPVHWawxc1j/He9U5ZmxNe+rrh1qDiqpUBU51hm7p5dGrACuaYuCE7DpKpIQlsiaqAJgSmXcxYpFlj+jyQ4nduMhVSciwC0ApNEy
EZmtUc6Eo6zIa71ylOm+7YuJUTe6VK1FjbUTIFyoDDO3RkGQgaDOU4ZkglO8tXykXsdIjmvtOx8efeN4bj1cWgI92uR8IHbA+tsR7o5Lnho0
OauA43opHS5gBWUmsrsLc7oSEd7HG+8CwN9g/Hv4v6bLrVktopdTflug8Ij2uDJBXHMQOoTkyUD5C9bx1MidXstzkIgeNQgNFCKFIAeIeumV
LXy3zrFclbaG8JqIbNz8MXbUyPsYGYjqm4PxMfV0+CxEZtFDRQ2vgOoYYYOXfd1ENFqdmYrLzNukwL3dJveNMKupSetHDboS0LymgMwPwQ9M
N7bOMnmwUYY5gfiHUsC8+nN8TxV9SiWrUtsrVfdSYdIQz36aG496w+EAruAzL8vx/LhrdvGZllVny8oSTmQ86zsmDiOWeuaSG1mQRVmYsSYW
eakq+ns3vkj6ROcYmiiaaaApEr5y5Ajg5AhJNuwrjnCZnAoKYhVQy5cIICJga2PJPCbZmUoZRJYSCMkAxgGikhRDTGQOifzdx53lV2XSLjnk
uigHFK9BPvmUxEay1bDARFtMMrfDWGpGCMNeCGAFPXsak8WsAcWv3/yJ3Q14pH3cDu0yIufrtrXJTchRCkTUPWno/ZHSvB3vLr8Ptfyk/U/e
z2cC6fXFxzDvLNVKOmyIhuNDSuIiBdUKzbpELo1a65zWKsxpptHiTwSmGo0RRoqeBXaaCmIcNmNL5uCOhoPGY60QpvaFOU5sOrvQbVBZOZdC
DlltxnCH8Hr73r/m6OtSTxLZD/4f/lvT4su6VSncy1xTKBjJJ4Z+6GxntZyU5NQWZqCTR5u52UDc5YbTblJJ0IOdJ9PG+RJud58+Zk+rjhp+
N1ZQRFyDyB897sS88cafcSnk1nEnt6fQcIpCHhPiGpuurhspYR4mtaxiGO5CSiAGROk+nHx52JNJKOPMi7cimHcDtrE0OSOS5PwkyQaW1cQn
BBzUgWLoWhrei6aurXIrmYlyw6m5DBJPJjEIjWbGGEdwqPnAClAINAgH2QK+sig5CtIUCLEm8CtJkClAqm0gn8cGQmpRaVWhoH4CdgoYggbS
GiPjqe2dGLK9RsMphmJM7MpjFuqo2h2ThPYvbEO8eFD/d7uJUcuVC3cEoy0tE6IByBhhJDipoJ+o/v8/LWXb2m+kU7AaEPp0EpI1gBQUORkP
ifdrxgXv2Dck5IneoLzXu7LnSruKML2Er580pP0+vZrYojJLK2J2hnsXYKqoLARUSiTE3bE0o0nCI13TM/HHO7dRwtIiik7wJy5IdAJM5R49
Y8ntOh9AGP7ITDa+n6PYc/Dx4XZUbXUjQLyTsO0HnfFVVM+A4QOwng15hkO/myKBwhxAPupAnrt6FKKj5tJ2uKxP0aagnhEFgK7C4xMLCsTR
QmDfR8c0G3Xsc6uo/rS6bupvyalU5yFyQ6eCqrJOx0GI2so0UHeZnKXQhRU1F/qvLhw3GsVqG/sEC9QJ0ZFI+T3yTvarjmIrA+rFFMwhohsk
P7uWjQP5phbdJ3I/l99u8DlHOcNRrUhVvLot/TZzVOFEW2mVLZlltzNOBvhzNTWXiOoaNaJqkzLBSBoUDW9brLAT7T4D30TiEOnYR5JCcXUl
hSCh1JNrRgRjw/pVB8E0HmdHt7evp+ZPuItLkERcCgIoKKJTCQ6JREgSLDrLSKqgooknvMQCsIbk6PW9FCQ0Gnn3bUCTrqTdxUeoU6pKomap
WJoVCkoXnKZJS6kyClpSilapWHpaE1A8sFkcEdpy/X049jiefGhxnOYAFInnSXly5NFa27TmB5nHaa9nrrShziCMu6fh8t6iBwC8wMBSoWTm
YffJAnOAdOnhAhQv0GQ4gQ6ticHj82mHAnWIxkiC7w5tHkSwUVevamhkNI2qosH/Vm9rvdaBr4oEPk9KIIixgKECPOcDQh3B3YmbhYqAbgxI
v48+X4vOGdCw7HqWA0u5hziYed0u/h9Vu3N3DaNU06OYG2hPr4Y/MU94OR8vJFDxRP92+CHvgYJKRQf1koufsX2TCE3T0YdkO5b+609f6ryI
Hst7B9M5E5wO+b5JPGRjAl2QLJnXgaPY4plLb1T26u0u4OJMQEwCO+oVrOUXnLdbQ5GsOCmI45NTnxau/nf5xMOrZ4pxnxtgiecOuj0e0AYE
u9yHqIIin7CB6GKHpnNrZxmn7Hc9BrXD2DYAHetjd1aJ2rPQpBQgnAhy/mQMConueJQ78PXgs06thg+0zFRH+HC8N7nPw3PYFTrSAyoMt15m
L9t5Qd5HF7N6KPqcbTWc3vPz3zIIzaf0YVMSoocXKEoukdFGceEMFxJH6/2VKnkt/4J80sKif0S7oM6RavJYsXNS6vuzVEMhAU1FSGJSIBIZ
gCTYNnvVB61R2FGhSigrQUWIJqJaGmCy+3PJHFJybk6M41EG6iSZkKZBBmVE/0SsGYujo2RrECQjA/zCVmGY0Rrq3A2tdiQBNy40Z7xvlsQT
ik9XUgjBMs/xhQBqxDnpdpsxXO9SOuITIDHCidnihQBYIBIFHtbYwGBZ2YiopNlQimm8cPcv2s8ImATE8s8PhJJtA9l1Q15T121Mzj7XrV1p
vNMSxJGpemtUGYgbsCmpaqcNGH3AinCW8RiZhbuEOMFAMSLsiRcQrIBlQJnPN0NkXO1EaBiN3rJohzvELNK1tJECWRW0tTs2d9UM1enSWtxy
0qYgVxXz7d3NGAyNHk6ckS35Iue6nD1ro8LMjZNLZHeInWJsMMVBiSNHZMrNtjQKIREdNB6G04wyYc6Th2oClh9Vp0bMDAK0J65lxJAJiiA8
7qVxbrtq+zTBLQhEGABwGkGHeUGFpYY3tCPQIUED2h11CymWKSI6IqggT0UHtuCQGkZpB9CRPdCgDIWMXgK7ubTEnlir5m9V2uVZ7M3VSe6h
kTJQFFtTi9VZ66XVp63GREBzoV5RBlEZBGBAwJEFqANERESrKJcGNEg0CO77bIv13bzlraBjhmgm9GnSQ72QM3NNFhyG5dbT1QnrKR52gxNd
9GxQNpWAK1sXeU1xnrCKKEMfDZA8V2+xu+SUPW89bMPPW59cuxvpeeU9jnWajwjyNXXRkbGxUbCAogT1QxffCa1bhQ1hYaJD0kl5umQzesmL
6tYeCOxcOFxSpA4xO6GnjtOOXRiuJsntqYe4tsZ5EOMw9arfcp69X2E0mEMok2Suy2Tw9vgQrqRModEC4MEwRXMGDYS2Yw0lMYQJ3nZfVY75
qhexFwBopXTNejeb/WTkJ6JPbr2PIG1k9IsPz/Hy2NtZbJqVOUqBkgmg0g4pSJOEQ1A1TQEBIrKYSk0ECsYEyEMA/drb93h0SEFV+s0fZsF5
n0WIaGg7cwpswUPslChIlaUSKmKkIind9aIiGEq6PeCnEgG8KKhQohQAlXGKfvJ+w1f3v8hnrR2YbS/0uslKcLYidIjpxONP12v2fZ39PX1z
fCBx2nJjzHMG9M0dG7mEhugdAfdmp+zrqAiKDPhidfpoVN9tl+XAGIkH4TirPML9KD+jB27DA5E+kfid+PQolfFYQNpPfbff/5/u7Pw84+us
9MyNbHKz8fsHu5r8nkWT9EQAABE+qZ8R9XliuhdySdB6qziJhVKv+ueGtcjxzF8uOZy6Q6Hj2AOMhyRYsgouyJ+dxK+YSTE7SSCiIq4ooiaD
JyCqJmGAppqjfMC1silKUvgYAcuCsBAzCsBZcqAo4XwDjkaX7dHb/Zfbo4DjZQaR5D03ATZ/V44A0kSRZiVk/s9VTdTiKW3A2/wJN3qL4/Ev
oL+IF93x9H3dO1oOoTuphEyShT2EQEJYuFJJFQ0JSpRGsFclGrMMmKWQFrSZcUFsiGygX32x9g7zKFlZjgzUsbgguCCi8QAD/v96AbAhy29P
B8n9vw+fH09LhfegOzucA7/tl7EewC55gBkQWCG9r+bMGCED7B4H/rpF5SQLjcAIwT7OEB9j7r/SxjJDIiSSIYWsIaznQ6BQERMROdAKI7GN
jkrPoTqk6WCyEKtSoIsCh9n/OwDXtX0qqKUChIZklqkKkppAiIoIWgO4X/tlRLQg67h6tHyuPmGZmKcWoRSTVlLMTCLSAqmU2tMQuQRJxUIT
bMwSQ7QIuXJDYaG1pXWcjEEOZ1kUanLRCJQUExiG2ePhrTtu4LuYqn/cxSsSwVTUTAMqBTKpSxAqaDzF2lTQActk/CXuVRDgkN6EEmCCQg0j
tIuyidPNTtk9CGg6ofjJqApLbEuWBkEQNrFPb7PHs33U17vzj8PZ6iF/nDQUKRBQj2IAId/HkHjsugOtA/YeVhJDro6ft3zfuPF37SZn0JMR
271j+zTluUBRZEFmkFkOMf2asjqt1lw25Dk9WpmG8ERGMerYGn/Lu52id/4x0BqCHI/OB7Az7U+pIceF26DeHvVkD4nKdpvsG8gnGu86sNvR
VU84VHtJQDluduZ4R3WrdQBtQTvkThsHQwd3+z8hfeJ0dwZ8oHGMGT/JAoM87zLZQRXf+OZ5bGgjrDXZy23PP4AJ+xVgFCQY33TwYTiCiZaV
Lb0aOPKM9zyJEQ+xJ+ScMvyZJQgeykOh2ARkXzh+zC42tpKqKKNQqDjM6yAHzqrALiqizDKT6zRBCRy5eMnJBUHJQKQEiQKACJaUf7PnyAOE
XgiSigpess/W4H3H3wOynA9ZMpSoMk3751J8htLZOx1Pun26+Hu9Pfj7dBoUVT4ZNaC/YDKH7diHhqB5ifeo78eTfTpzTfugzVOKqLDPWYvD
6965XZ/sSj0GnBhIdTozEKA2MsetST8FPzHxKkofSxNKGiMycomZmSoio9daAF8HSduQdhFQ8PNMUQrCw0IpAVHyiLTQssQxWlJptjr+qHY9
ohyD4+j8cRnMWYNsoaSJxswwbsxDGaR1Av7sMaCv4of89zbS8RQR0H2mzGSqxALE5hQTKBgJYYDTKYEzjhGH3L5Rk9u+aDeG1gxoHB7N8Uf6
oWSI/d3nQbq6BlQzk6nX00ctXPdfQ9rzIpd16gooJAgLfQI/vIp5fZvwpITAMSj+IePPB82LMBZhA+qdvxhPJCdkJ9Xa9d/29eHhzzLmn+N0
PHnTzA/nbEWZ8/uEZ81z8z6HLJw2kKJKgmkx2J5QJ986lA5A2IRJzsAoCJJlSqD+Mg8YT9ZtvGu6FEGMUf7mwVBlYXxHxu8okTlxlypyBoQe
Ed5ZCFjlsjFAOWAvFoE0G+aMypKBiVqhJrMRyQppRpXJDLGyCmkKactJUoTiHLgksqoQimkGsQ4gQmFXGQFPSwImOzgIdlFSfhHDwwe6BQF4
VI+rAhmmNH5Ft3a2U3ldpcgIuf6P6tH7dzKunGh0VFdWOUkLSVVJVDRM4nVbaZxICimtiylIhGFOzCcYfy0YhzYV1ZJUVdrKdKFO3apiMUZr
MmnUMH3yiCPGVUfTXVozyW7tvq4pl2mclliIv3N2Cyb7N74QDbx/iHDgBvD0oGHZ69vcpUwOCI1RPhJd1aavs6DhdncvQO99EzDulwoslVDs
PZ0fHXsk+fep1IsYVlVFBcqv8QNrLnTiCJZDUZatoTE2QUHAuTFEIqIoKDqUmcTK7C6/YTztDESadnKohdY46w1jcyZ6xIp4QP6X49oUpR3y
g6p4gKaNEGS0tcLSrQLykAhIiAAcEuAKiIVRhIpFAiJrjQzDEbJM0VPscOnCkr0FuTCFo06LE4GBkSlTGyyUOBPukBoKBNgDY6ezWpkOBV9X
Sd3Hx9XYT+KdjMaAoyUL2dsDz80MFylD5tcNWgi4WWmYGBUFUzC4rCpxh+EOQkPbNSAdBIBzpmhoTHob7+EGZr2Ux3L6GjRr4YzJUFDWqSjc
tgmWisuqB2cO8iEQWQDtCJlP2MA3M5iokaWVUVfeNIbCCQJKEjAQSTUTBTQ+MYxBKNLSUfbGbYFCOSH9WKY0q0FKUlUhLEVK0pU1BdliksAo
rGR1aCIoqfamOCKAKiOYZSkREBEsxQUhQtDEyXLFxCmCiKKSDt/p7duUG8ilIr8+x9PtsfZXsHA3k1trR8CHUh9TXkvr4PtfExUR64zGGm60
Yh7prj7Bp50JDo+AT6ffgPjOqta+vy5ec518i4vHT9nWnFSHHFLNxS9d2t61tJy0Ps/U+ssQPv/gykZhOO1vNRpxRRYCyfayfBDJ1peGZiVq
haWP3IY1JjJjswMSjvICYxP536pUzdKyfwOqaEPEXsKekM3VmOo5PFDrhYdIU7nMLqlOqWbB1gU5w7Ob5GS0k7Y4T9UQjUG2+AdILbHmkk26
SZ/XzIHBWcLaYig0yM2MD2ZJgoKMVXBLtD+50wRdVQVushWpmDR1ueEMJ4LAkQeyFMjJXQjDqqaiYcBXlGjqwUTkiLn5pni38kkkPh7DtWhw
RzPvdQJ4ghuInxeYUbYAfQ+/8PsBqfi7OdQyeFtCnnQQcIIOHOQ8hYRcKCiu7uccTIV6IHs9h6G423ThBAe/bsoGodoHjdnwTZJ4Sa5a16ek
Q9x+6qLIGjynQLETk9wO7oTrYQSXrPXNI/OBDcCDkP1ycw+5rQYIRRPkr7Xwmh1lCBTCiPeCgfIlEA7gT980jQhQeUJvXfLtyLJCodGsvLLP
e60mgm6ljnS4+ywps6KbYPV29HzmbC2G2BvIVGKfw/e4Co6rqwOQM9oK7h5pch7zCT/QgMENNkodyHkKotI7Gaw/GA2cMcM1p1A5GmZtXoIO
paRZhpQp24EMHOxDtzjLtO3B3Bu444k5wgHBCf91vZGx0/XzuxVnHyExMZy/CV/QVDIEiG20AZuZCqZCAsBzD+u5wAoFSosaVA5EtuYRAKvA
BPeBr2Xw+jn41Gp+EDvITYgT+EFWijwPsdHhSikKqoR8lU+gbGHgSdqcvt3MSA65IkgkPjqSh011ZIQ5unJEBQnlOTT2nq3JpqLMzO43SXWC
Y0f7MmK57eKS4GddHOZA7TjCuFddNLAIXawFkMEdpcrda0OJbycYXM47yIyEJoGJTRkweTBc3FQGqsEszpC1oF1IRNHHkxJFzCBgg2L/zmEN
1mjTBAohT1mzfZDgWGZjlDRNL00MGIcxYdRcvFgByRjQRUSbSEyxlCo/3epmMoLFLYuQ5kDTc5UKJBgSlhAISCbgiQYaD1Xdo9lE9EKNYUQG
JLJkCYEIvXCHRnd+YEQ5rMCGGFgKIkJQgwZmrFFl9LNUFW7TESo3oJd1LJgniCJ/3oIDo6/3KN0pjUiYJZiiMFlK6FVq6VS2e+ffDm7pvE92
Kogk6khIroRY21K+8OipCdIjNQssISwGc1sp550d3hIREDZIvUbdWkDez4NTN98lprOXTiLAoElGiaUmJhwccmSpotjWTNCremFr2nRoN48Y
RjdCKI0lglUS3wZzMgnmIMiO0BQA7aMYl8WBphD6s+vtzOj1fCTB9uUhj5tLccVYdcsxEu8mtGnAWIvS7t5rTrreE1qfh1dSSDBk9DWU5NGu
bPDDRruh76urK0SIqQPdhxnTI6KpNs0ZTOWAYIsFM2WBUgpG53rhjQ070XrWb8u4BhKWpqMlLSiTkO75ZzWxUxia1cTWbpkV5aKokRPiBGSQ
Pg5Hb8j1vFVCJzHVpQr74UAycsx7SppOqetXUNpXM4XIDNXMrMotXV24/O961WqxmeDLh05E1q4+90mnxSxXkthww8JhIMwd5mNArIAh7ZST
OITkmEmkwD1P2w0oakhQ66nlNeHwzzoIh6Q8e7pOt5PKaU2ldQUNKm0nKaTnmDtCZcFRcuDprIoaS1E6MO02Ozulh0daCOEvmed2a3q8Jpl1
QK1qQWEKCK6PnWHXXAMVn3ZDbDbDSBNsIeyHcCCYqGkFN0qwKnnOt3VeJ0avTDaExkJxIcOTWYc3PVjdgZ1ySM5vDSbftnWZBcbztDsc4OQx
JOkQ+TcvvCmpyYEsggiMLBAOGQDpIdzcNhGIZPcEhoyFgapCgWWFnDhmozbPD+PLiASCTHb7PENfJsET9d+5/D78bu7L90r8oPbIfghFb2XX
BhPKNumL+XIksmtbzh6u+2vRUD/OkGJIIrALpDgMO6ZnvLrL4QqJse/605rVzZk8eLE128G1K8gzNp6TkFLE08O5z/IL2eJFu8D878/U9D7R
ZQbmTMqMUjGFRSpxwcHN+P+l/y33NxA+HLSfmh7qglAZFkAfoO2yrxKIEUQUhSpQKUKtCq1EH2SKc8T6mvqifU63+C8saCgA7WSyIwAXmgJq
lyNQHEyeOP9P97t+dMZC13Fo/b11PmX+7ffzasCwAhtweF4l1COqd5R/SAlxhwuXcHyDgD0UU0nz0bQ6IPtzLtA/x0bnngJ9ip9xJVAPI1jh
gvLQn7+0fABDxX185HnmfXSdRNAUlDQSRFVDU9NlOHn0eUkC8P/aWCr4Z27vD805Hx/58J6vl466XU/WlH8f6cNBpEZERRESYmMP/xONf8MP
+UdXVj9kPFQrSKmppKArLP9tjFRM/DjWmgaU3/bYnaW1gToxIVbEgP4tr++W/k+R5kNIsJTgwqLbRRFD+SF1QODgl/Prh/X/5lhN6SRE5bZg
f69stzFdMKqIMIr/+pwfXFDJV9hIiB3+f/P/2vp7/2+/mI61/7P8vJ6rEvq+32fR9g+f9v1Vj4/V72E+2kH7mp+J92tv638eekjv8c69DGfl
+xv95Eg/tTabt/xyGVOJXLXb3f5lXTI/6zUIShLYUNn6mB1/ojTKwm1XQnNgsqwirB968PxItN+QoMsoDUCkXIm4ZdBAPOrzqpP6K8+e3/X+
3/2jlTjTROvdy6/GVp1OG35H9IC9SH/9f/hKJwR//j6iIGyoG2y8UN+Xbdh/gZEyG0pR1YE9WBabBTgDFP7lCfxIqiPyCNno5ve4CwwYBgwz
bMx5syXlcdO0+eMN5C92wrUk70B0yt/PPQU9KUB5erLCk5t7BLg56j+WWkvTQSD2IkKm9OW2Gl7gx0D6PcPZceWM5VANaDO2P5qsrzGIiea4
f1nyeOfqBwfQL17SYe2Ql7enp6dqaWfMhCcaKey+fKTD6fKc+UvWXI0ovU3OIeQlFV/mfA98L5FF1kKJiBOQUowIUj+ojD4Rj4Sg+nhGs6GW
dFeUYWrQw7r2YA98qy+5pb/ee3zuxy5nDbSr6zj/Af8qH9zY1kRn9HAcSRqGYV1WmTQuhnZQcEqFWy5cD//i7kinChIKCKIZ4A==
""")
# SHA-256 of the lines above: 324b82b0ff6d20105e37faacf75c499cc5e295a6714dcb71360adadb8747afb1
