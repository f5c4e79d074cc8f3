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
QlpoOTFBWSZTWfTXdcgEZej/gH9EQAB///////////////9izB4WZK9ent9jqAQAABVJSqkUFo0emTvPddHs97veh668LVRWzem7JJIAHc0j
pAAnboB0JTTNAtj73s97vZ10qrdtdvW5XQbtXdumm2+jT733B0+++9geeqLwOCRRABQAKHbKkp7O4GzADbBqqOgaaD07sDARQJF7OnLNpb33
3j6p9soQgC7N2aadAB7HLz1BQiO73NPQdtSSgAnRnqrYvfcORQUKAHo313d3Zkb207rI28HKpSSKAAGz3DdtJFNdAOlrDpoKEUBO2Oga0ANA
77B0XtiKihVVQAhVCm+w6VINABqgFAuZl9nLPnxPffKvncKOOc7utMsjrDvvd5BEFKBliaYQACEXsyuw0Eguw3euAcAFGwAYoUAAAAAAAoAA
AAAAAUAAAAAFD4X3znAegAANA+R189Ve5Q9CgNAGiklKFKAAKAUBQoABrQAAO7HLvXx9vUAXu9dGsvH1QCJKc24+97dQSHddLd5V13vcXa2e
k23t7yymHA98+3w5CvSd7rs6MERnhcW7j63pXhnaPc93067e6uPW3vXlMDu7druNK9PTDtjvanPSkHW3Y8d13gAIAUoNZ7uc4982ZTTaTYYh
SH2++N46xt6Ad9gPR71NX13uXbse97Z712ttDW2NHLpKR009uuyVp9Ddg19uvM8Xa98DvPZ73eee9vK03yoDPtWaze+qS9HVOr3A9ynuTabd
uPQA0KiCQAAA8AfXosAQH0XsjeAAHnB777fBsvL29eXU97ctN1u2KRJQ5jpygSvW5enap3TolnUyt2u7ctdblp0drBrOwe+73vsgG+76Pp9U
p9NGaJAoASAKA7MAADfXvbQrda5q7JrYtmm9u6x726zYwe+rsPDeXPVtkKyAlLCN75KVztEvOKNccLu7toFO3O7Nq3V2ubdrDoDFDtzsgSm2
VtqXWpEy6oCbHIttzfb1y2RDRydHXq1zvXACrqLAB7bZMM47M2BnRXNrgu1z6eEEJSqpRShRTT3Wa2b73cPXtgB9FD06be5gBXnbTthhvaiB
Nfa+h0F0zkxHXVtTONEMx06IInZgVQAaFNAAaAxH1pfWfXo+nQbs6e3vHyBXRoPX30C+x6ACjV4CS+xAigHl3udDrzh32b3rgHwBoFWPQxoe
ueD6qTpoUaWsKGjR2wDk3ffd5G81QPV1ulHKAUAtnd3bt25bUEbd3Siu65gG7mY0KMOhR3pzr0mFfdy6209udi2ZN22tygQgAAHdtcg122h5
HdlDOzdjwAACqnSgDXFRTvPge73pu+50yoKM6wud9PD2Mz20vvfRVU99D51OvYAAAA073bSWbl3h6pHZ9vX3zY7u6zO3vs57d8B5J4DKPOy2
4AnHevQeXVvVdaZsHgnbsnObfWvLUz13bPZnmwvgmTXE0GVm10alSKlITqkUQDtvfY++3xPu1J980ABIKKnYaVDLuu4AVo0Ns6l0Z0ZKq3yU
A4AK4gCxPMC2997y+PrgNCgDLZpdsEdd1aABBOmFG3TkoKddBo4QVyN1mZXXO1RPt0JeRo3jim4G32d1b0uzt3cdrgsdXA0OgFBoABQ47V2h
ZujpcNALLttd24qu0xzAdSLoHbHRIOlVEGACKkDuNw33yAAAUfdhySChMbQBrRrRQUFsaZBRewAADo6AoJAo0sG9FZL6ZXoDQKkSxDQE7Jg9
81R5uuL0OdbN2cLHe5ne1oWyzaaNamYW5kdACgOmht9t5Gz123VVWY7o3vuqoF00q61IHrSqkvs1KgUGQGlKVQdhe51FDfcdTRe+5u0Lnd48
8TnM8cPautgSVcdm13O1CtLrY7aSiK0eqlAFFT6MeB4nl9AkUEQd8trbcjubdrrD095vGXZTuNmnbbsBimMNmas3Vs991CUnpr6B0PtgO7Gw
+7Gm97vAAcGmggCBBNAQAIAIaAQACI9E0abRI2kzUBpiCEIhCBCZGmoaZMhNKb0ymp7VPNUM0gHqAM0T1NMBJlJSIoammmhklN+qepommyaY
o0wnqGAEyAxAyBgQwSaSEQgkGgmjSAZJp6maUp+Keqe0k/1U/Uaj9SfqZJmiND1NDBAQpIgICMQBMgJkIxAmTSeTARlTTJoaaaGTajT1BJpJ
TIEGRGgmQCTCMjEqfmpqntqp+k2lH6p+qfpMpoGQAGm9f/T4doIP3kiNIW0bNmhKEEP8BlpaYigGZMjaV0NkqiJSiGBp/0t7YFyREEaQaRAd
5VUR+z/HAyVEQD+/ecRRRRT/yBBCIET6qC5+PwcYMMIb43X5FiPeZsZfR3ktJWMfVre1Y1n+lBf+Nddk76GSDT/kdE+Cn+PHuXV1tqeVLrHM
2/hDwevVZnOnqekSLcvfRV+t6WhA/2mAB+4D1zSh2nsulv/6f+Gv/Cc/8d65n/kQ/+nDHicTl6Ry05cI23/8jjZxONunHjo14Ki/AUX4igHL
XWwNHVLo1NQ3/4oEvsgSGpUfDF7mB4rFDdW4Q4RLHNIidEZItgL/++IPns/+WrNb/HXfNm4+W/HobHbJTtAdYTlmtPKHnKaIe6YI2dC/WvK/
9n/tkZVm9g//F4Lr6TMC5NLk20CJVNvj2pNl43Jq2ef/hfr/tTy/+V/68ptg+aLNmiAc/8zj/zr/gZn0pFyJY/+JdncbRVsDCGUjCPhW+ux3
CN6Cne6ZLe/3P1fNvRarf0f8sYn/6WmEyLLZmCNGi1TgKl/2GEZIl/5mMkkGIJJ713Q1YJ/o8nrmvLCJrTCWKFhZn1SQgQP5qzU+7I89J3IQ
n4MKjoHQNNXsR4VleSRKrY44v07k6Lz0R27u46nIRd0L24MSlFU5PvUZi8aYhiXpxJ38Lwc7cYd1WBUexRxeQy+LdIE7cIZ70DESkwsmBNTY
7q1N5TruYM+VL9xpGpwOWiiJDK4fMSDGHpAmLyKXhuWn3f9/dzCP2EwSOGrplZ6r8dw3XeXLldaxy0EgRUyd+pmCZS2yD56S6BofnPM0+1c+
hzM6f53O/KoPEUUWDgqBfN3ECU3TSNLlbxKq1vm9SppE4kb0uTDfCFN7lfnWDV0z3t89pM8MnSHkIbYz3aIpWS+uqLwxXPydYj16LcNng1Q3
7yhVcai51uhNIK33etROAgZ+6fr3T5rqZfc8IpJLItsjrXWCQiNrGXnmtWCRRM0UjOqui6qarzyeZH1vejFO9x89r1Z40bn5pwp34Parap60
yCiRN7b6qiEDkYaNxoKsV1QYkrv3W7vNd3tgdEm2B0QkujoZrPgTzU9nscnfXqe8nWMgwyH5vZoXpDUaMlEkxvac6zire+geYOSY2EzKCriN
vaDhxI7D6e35fDwDKeRU/+Ji/wf/9uofjhfm4RitpmP/El7vup6r3E7z++Ykf8v9mlynsB/mP+Sj7SP1X6liq+3ZduvUZKUSNemyriP/f9lW
kU7v27NFYs80ktwp6rKWiBv+k06/fXFIEHzIxJR+uci3xMFNSQTtL1t1MDkfOzsTY/fLPR5noMQ/3xy/Gvhx+5qVB7qv3rKNVpUiB+tl5n/v
Xv8NEYLVP3CfP3ee0h4Z8Up/t4eXiX2z5DHXsRK9NGkD3zjT1SJFXmjeKsQMGxGSgHmYhQoJLr3bFQHFUtyt6fp5XcztVRjE0xMNLFFqegPl
5wqioVWiLd9x6V66+PnUHuEthIHYaFvatMjvX5t12pA9r0/6choea0pL39+5YA+uUkcCGbkqIqmRGjyIGpYeUfOIEg64UadMQ3prifs9J6is
55l3VoC5Jr7fpttf3dfMk/815C0uNPla3HaAuzL8jpyF+fLi9hQjXH/oyiyxvuofk0bbxL2bW7vbb/+PBitRWYv9v+3Wtsc53a3L5LS2W5VB
rbcOYRafXE6K/1+PrpL3UnQ+N6snrDVWfdQd9OXPjSyn6WX1y01CqmgIUyzXa6DYKZOLkzCrIskHw9QfnJROlFfmJ+sevPxXz3xpvpsap8sX
G1QZbWps8Li8Uw0eC8kpweRycj4hsYrzu5hqygHIt0nxkCU5WpxaxTseSFCf+++dMjF8svPnwPZpymKfkiJkfBxL1O3j6tpOgSpQlEJQkEoC
QP6CBL3d/m5wtMonjbkR7cjP2Bwrd32d0fuF0TsQEQfmQAJkAf1AoAj9O1/VP7W/IvNR0yY+ezx65N85Ma3+UvqNZei0FVoyBa5Z5qBBP0UK
ajzcTd/DImJkx/N0AfZyyhNzBX8ZDMdpWlX88kDUl/eRqlDqFp8fubT2iTJMarQ95V0PIsAxSzqjFjopjED0pVXP8jbgEkgkaI9/fRsS4s8H
hLRDrr+OacC1qw+l2Ak4iC4sRb6U+NdbMrtOq+/q30MoUYVU+GsAVw81ZdpQ5kFQy8hLgaROyUmotF4R7B90ZTdL3533yrObkgmd/Y+lYsX6
kHSPFC8Ojkxh/vjNDi6L14+9nnlCTvKK8fZYY5vMhkL+rN8L79H4wnpOds2cbELpCa1lJ5axmkmO0+493Xebz6Nm0evjOwcANZ6lg6SKbHsW
qq45dXg/d5uhNt7Z+w631qa0TqBQVP5zfsUw+W83XqXin3kOc/cPSrb1QrhRcaXR8X6s2EXQzClWMgOB+Rl1oJ5JneIaUD7EAMGPJChj1RGZ
UCiX/MRHoUa636DozGT+4h9SKCy5+VmJHcdhLq07CZyNJM85M8zDCZTLdfqVKdf1/35g4hpsEAwf2Dgf6W/J3dbqvsHZTE6f2qxTUy6slTF3
YMOBPSXMSlWQXiS5PfA5w9rdWdnl+B8ce2dLVVlUictlbyJKD3FEEpap8HbmCYrRn8g+VaIq6CZhhghL4+1JVMn1cJ6q/Xp8PuM3hO1WIMvY
6KOcviBofcz//+f2DVaVmDDHfYZnuv7E8Gf2RI+5u9a0tx4JJ5csZa7zavNdbSmJbzxSVqvM0lErqDDdLtY8XuFXoaWuErqFrE936mazuO5P
8TroKaBGhRD1oSeLMxAfEixoG/V0PLoEtDxIZ3nKmgeSwNGSN53y3XGiCWAzA5FFAaUSRe5ztioFEO8k0fjBhr5K9DCBjMt+i+UFZEpsBe12
R+vV4cB1tViFj4INpn4y5Wqcaf5eTVEINxgY7Os/lPzgG9WnD5DRN1Gt6clR6KB6MlbisAgGcC339LzmJar+0Nft/v/QH+Scft4f9zqAD9ha
wCtP52FP7PHw5O/aozP5REJCryX+1ECbIiIiBAaa4ouUy4Kqg2j+poSBn+ppQAILAtwqIgSQ7sgYKJ13UHZWKfPiGvVamlI5H5vFCA/sUMhA
fCp6GoKRFvxepofkR8fNabTpURN29mBJn/NXxMaMkdmvChZGb6YkwyTUxdVuqws3BZ6cexZipobD78ytGv544+F5XBXqDI06za6vNnhkOKr9
rhmUZl8SKlvjoGkJEYxhrmWVUFjY/M/nWe0xrIX1+rDnCoFNqVLAMtCWcpI2YGzrw60dNveDr88vq1NsXx+mjDyw9M4jkGztaV/LYXPKYDGh
E2UfS+WTQhsrwqjIsGDQMXUtq12hlQYM3eSRPxn+a6h3CS/BQJkCnEm0vXc6Z/Ip/mPB/BvdJA6UtIlWqJpQKajwESxDbYRPKTy//5QnP2Qs
2f0I9GPAemuzwjXFv2vsdCnwt8F+B+SCjUv8z87i5Eo8VGCJEUrq7oAQCfmtfr+2QwOtwreXGK7a/O9ZWI32P1U0AFyENNQSBrk8+d8O3aeA
IsjK70xylRBfCqD0yHYe93EjTDHd3Lofjt/Q47I++Aogor3c9PLc9SPCJI9BydkKXZhWOWW2T6JPPj+m/O+j11T2ZQt34qIIvfNXiklRRq97
KDW3tk05FNMhnpBKAkBApklZDTA07tk0auJtBWl/ASovqmYH9zMgivhYTWawqKJEd7xy5GzjlC1Kr+PnO+PkSz5ZoVH1YFfTRAWHszWusJtF
RFU6Qh1m8lRTbJWKNd3xK9ZpugptVNJcx86DGE3uzFxYq0yZl0FSiKI/7UjZR0WxRbdyIEiVjuW5hSYn+aWJGdOlhh+3ewy0odeD6u89ntl/
c/+05nKHhZRa6530ZOLKbXG1a7WXKOVW1+zc7VTtM1KKZV3k67mVX2hnKGDfdnfuk44gLKxh+ePr7OdRUCyGtCJOCeNSZhqWUqMl7LkmF+u0
LD/X6S692CCPhqxYo1JcSnSWREVVVip5aKzL5ippeiawTr599Tj/naw6Mrrn2+fjnn1nxPjx5VsxETSKr5es0u4Moimq2WZmZh7Zp+jYxBQ1
uqd6zp1gmnDHbjjTtMTN0UpkbtxCmk70aXVuMx11mzXN3BtwcBXVzrWNtRYKGjWJlEu47KvnnfVeFqz8bo9dw+xCiiorO09maZWTrZLkOzN7
9cvi8Dl4U/NKCxKfwkYefDDHczgvv51KTpdbhOiBU/YddsmCTtPDRUgKBiE+Dn1wObk5m7iMBBzlfBXDQnMurMQ5QL3qpQZ0tZYzcXoA4PJN
4zD8KFzNiQBp1VRSSktsyKOSYgNKgJCuoRSMhlA4zA3cLbgqDVXE5Ty8GpHpdxKICfWoqPUrgTmFmo5DqpfF+6/Y8qqxFEaGyVVorGbk/GHe
zDSisE90WooCpcuXumavncRH4PZmInEjy5TMtRpFSPUoFwUbKSQaEeCZu61ox3p63tCoqjSvilYiBZhE2C3MwgJM6UUayaEii2KaIkpi3iOW
VymzWnaunPHu958snhDjJn2mfVPJyCEkZLNv8D7gWNIb1mQZY1htqmneyEYXr04maOAz+K2RgJJIHRVSgPP05AqrT7S42EWMUMuVTUoKAemC
m0AiZYssxvGBzSW0G0WQrPOCdNM67zDlhdcLEUAG/z2G5JRqXw7pAxZSKSB+PS/OU/tyxR//pR6+9+n9Na/1qtwBIpka3Tn4KHPHio30t0mL
mRKKV/+/amBSy+TFMsfxerSnu83vFgiy26acpTYyn4UcHmHUyXeGt28zmgqZaaGKmalCwmAg0USY702QRJj4aEd9gaYlJVhkq0T4NIck4jJN
tFnwfDOr4abNfEyUJnLoZW9q/RRa13CAbQfxsOcf7LI13iMA9nE+p2KjGChDMWZBA0lhEdAswGDGbZMivao+1eXtgbDGN8eLZ+D9ecfCTmfS
sQSddIZHUhQduGTHbk0gWxDpTK5VQOF7NUJqYAw6lAgWkPttCzIryGImfQyHOH2x7xAxctep4ZJEqAyPjVUVxlOgSTD396nSBgwF2/q7O5N8
3YSORN9vjH3Dn+/oPul62CaUA/Gv2MPmRJL+HH1pEJH2MgRAL8vsl4VNFWWpZjcKPqfxgd1pztF1gvqgv4jAu31estrVB+QB939j8yrpH4XY
bL4qyUciAJ4N+LX9KGnI0SYRW1AUj1YtpGBsgSALun4Ls4oRBYiX81HNlGaMybKsMocoMlHX8LOkQzJBSYJFF0PBocyUGFShAYgkLQiWvV1Q
V8bkZgSBA+ATiLNX1/fjrQG/23z8veu52R7EpkfmlZ9GSPRFyOJjAY2QjuluqcnhdO3M0icOHGsMzrd7ovKUR/ZKtL9t4emKpqwHSFCfj3f7
LbtKulsc5w+6I1VJ9P/js9v4DArbxkPx7KA47LXRXIQ/WqcywuDyVd1yD49/gIESkfLKjVXIMOHUSZ/7X7ppBaP5hnZ99XS1pTFe+Wk1EtFG
rKKEBTDCmHDwzBY20fGqxO2wa0ORBebt0upk+d8yrobdeQuBK5WhqbvvWXc/71/sPVf5q3etpXCWyQFB2V5Cl1YsLKokdf4S3LZ8PPZZ0b9n
TfYAX11Io9yg3KHrvZl6de6/n2iX/xe9dmQdikiwKB/BWiGGSFXfnxHbt0z3T5I8na3ooF+/E18IJyExRRwUIcePutplRy5Ecl1rC6Darvyo
Zcv+v+VhFV0902Nh468zzr/PSuKnZfCKtJgQeKiZtEpL2N3csSJGZSk6TlBI8edWNlsfV48O76zk4xpgijpFo19B4rovf7cKgkqj3J5+oite
ahpKs7ha9PvkD7UXc7yZoOO/CopfveGtw6bbPVhx4064bZo1TbPgTR4E3mUtdVDeajaaaVDJd71Qw1WWfIy8ujDp/7H0yHEAX8TM+NmqAr1I
n+9e7Sae7CWJRC1rLt6lGJlEqSVPJqn/aU93G785nWzBU3Spq0iJiTpDWUWcGVMczmbXLOWmMmZVIs3ZcUaGZyGP+Ew8qdBLyr6p+mOF9PbE
EgDjKgeMqN/281fAl6mnYS0NiI4bufpcce6VnqdonMk9rtR9qPc3hRgynMFhQ/gWM1a1Q8pV+j2ziV0jLI3iQ6NpcK5OF1iqPLQ/vI0PSsgG
DudtlmqQ03M0umEUm5WAQoYhm8GbD3LUpSpEpUKIZ8/Dp4D09TNWoxezEKVLe7h+c5S59dvhHf3WEV6HTp7s4oFBVyovUO1BZMQVCSyLV1dj
dVOz5N6WDLe5v9Z/NxzFnQWj0Y6BMjh/brT1eTPJX+qhl9EVIjxKIZVE1MgX+y2M/pF6ocggffuWe7QYl6gs9h3/Ot4L4Yv43l7vVUgBUJnn
arWro273i739sl9KOglhW04PT61jR/+zxv3HrqZ5a2QHPfYEkUFTj6Xy1KxnQkIvaWptJ+pUenpxIrMXVbajZo7Uj5MeqG79Fc6HXMCHxvgl
Id0r04TqN4Z6rWKuqzMWt/Lvewx31HKrEqCkfnJL7m9cwo4uxzrdV4URS6eF0VMUl/d5TJ8J6zKlbYTMi0ImnjZu1E+X3+7+FjWrgD1tsVww
Phnunpadxl5hVRIJPX2W9I+ssjnXVNVTSGlwb3iBN23JJnrmQxl4/tY+S7W44J8lfXpsUUYHPFyz4zuDacGpcgavo1avh2I5lB6Gs1wVNH+d
3et2GTqXIMWZj1cKGDKzUDe8p5AeZ9XrVAsv7fCYYnyOlWHT33k9kqcE82p2fXi0u5ccT3+lw37Rf56+7l0CY25CGIEkGDKASVUUwe5YcG6y
Cyfg8Z8JpDH9fBzPpyzvqo4zgl0hCvtTzHw/ugkjWWFZW1AdIhTs1fzSjarNcIcjNfzmuGBZuZfWlPT4P3avqRcOlzKs82j8zvZiczEd0P5n
dqYEHPS1526M8pgVUnCPDut714PinjQA5qX8brOqZH0Z1KA0+uhz1OC9RZCMc13yKG7Fi9W4/mVl/6Cr6VyvyWVe5xIPnuZ2CR/be5Clbaww
pFByk1KkKWVrVbrCAzbB9OtbmpH3sWSxL2DMnWC6kSUZkSpQR2ezItvrrHbPCMtAImpfx+amOdYP9nL15Wpw4Vzky0lDKiq4m1xP1Tq/t+ZB
8Pb/5eseyvA6b78QqaD4NfQbxP4sfR5oaQq0N2kFSgy4YJgYCb0RdaNizsw6P6w7HOV+fFdkLaAe8qUeXusdBEUFtOVSlCa12Owp0RoglqME
8pEYQ+LWkb6NoDTeLc3FGcsyRRRJFmF+N6nNf19ikpWVfSeR6UGRJVhbuwINsw6BqQGHquxLDXKmgcLjw3cTWWcEoYq4q6t6yBCeE2blObmg
EMpKFd386wetNnU/vfCXadW5CR86lkXsW/rHWsas7Pw0ANZgsln7z7L1mCCBLu5HrpGeLhVoxnLictBPm4qTsRblxZpVFyqDvmthL5MxQYUK
AU2UYwFP3NcKwr6ONg+qXTpzjyCkzjl9iGK3Ucjgk1mQR8SHG3Kv6sch6reCa/rYYYzwQpIJXzLDRwslKqfH+/yV4msPp3LKVAJ6+TgHq3C0
QaBBP4I3qmP7cY/LV3rpBEdZZtVasnXi6BoPtDFlMjZRHNNmtyjMAMAiyEMMaIf0t9dU8gTnPi+97PRoGc5N8xd+D2GRa2CAcMNwpQAUNIls
PS/ON9ifz1Opwl39P30VEmtV6NUPO7ya+579ImKtHefZT7mnWdUiDR2y9etVVG55SlarWXhZH8cAqTIb+DO9BO0tN5Ak/5p8p/Kl09IMogj8
KNkc4UMevDA1Jy+wevpR97KZ5PTogkYyoZpVVBrZFizl24RjMUc+y1QtVvUWiERG3LjHfU8oIRvPuXREodc7yeyajdU4k0mc6yCf+ZvNyw4k
1zZPB0nPuqszX0tpmUtaLrsoFDoRMZUkmYgKlYLi57a+CNdywQcvRtTCagVPxU2bWJiivzSoKBaQ58iZM0QNgikhy12Qxc9TGjio/74n/jvH
fC/y0nXFA5M5eGSbVoW5cf4t/2S6Qq9TBz/H/CaWoKioIIm/37WxoNiiIlRWKIuB8+3rra5etA4bSazG8ePbOrv5nfib/5GZ45PfXTnXRm0W
HmxiPjyaEQFjIQPRIIIOBo08uX+3AHUIZArQYOwmAIZIq6g4KIyq7AFETQCAOgRBUVr55hES86Af2810ONJDrmBoKYnELVFGgCIGxQWrpgED
tdwwEMrWenss81yDGB5rxPEN+Yq7vllnbyHXRqBgVJ0qvyhqCcGm2WjtdQAZhLIGQZci9A5du3jvscSG+SQpmHHJKhGg2XES5rgHePG4sOe9
ixd37/52/+X/OCND5tOf+4wJJPJEFIkgcgtAUeD/bKhYvyVF0rQbkWIfdQXFiyJBJAeCgQuZ+/0f6h9qkRjpDhAGhcIADey4AkSgWXw3Y+dB
wEZYzVn9Hx979xs9QzM94ehe/vE535WcJBAoeCyN6n8nqNRcUM/KxPJ3a8T9FtGf5+kLnjzPU/lfiK6Ctj4Of8+e8EjAUQREIwqSir84Tegy
TIJBQXxG9if+ff2eHW+Qb3vFqxeWAEhUhjRFV92KcgMBFmHGrJcN67DJMDhZ3sgYBjA1vxn89gYpNUzFgF/0rDMQK38/bjEREwotC8iDEoQo
MEmEUUGCCME9Ces0bJtga405pb9K1gGXvHBXvKXlNkpXIvgPKARJgVlMT5lu0wBx/jy4+3fptXlxkDecCNgTqCSmQGVOmHu0QDQgZbLbCbID
AzFDr48SGjYzfAQKoLoKec17snoWXs1Je6thWpRAgWQCKQJDDslm/bH79n6mj41dMRJXqJYdUPnLnqTX/jyZIoJjAhKSz6IH5fRPt/12vwoz
cjcIfAZTDBIHeqhwVTB4ko9c+XgkUDg86VFQ7WE9nG/1KlAJycj1c/p/rw6wBxhcUhw4hVUzSdV6AsQXKNSTyYooSAhAiGl3CwwPX0cki46H
GA72D8F+R2QhCIqIyk8SDH/oH59D24YIC9nqcYQefC6+MMP3EhObgrBUFgReNfOe3hztlU+eat6QOep7535YoyCyHlQylAoyRJkxJREmjEDk
L3Zl1F4kRJWBTuuaybG6vElkJMIyB0eHXyIioyKFBUU1FEnPUUsGZiUtGItbQVZnjqdAFLlrktFE6SmO6fo6mqRmnjdV83e1OYXJma2WkCby
hWSCkkUIHPjqzfjM9Zfi7gemEDR2MQVFY23OsN+fbz4iKxYiOu3xe/N6C3wc8TRsNhSHgT/H8+d/s8hZB79vPPEA16QuYcqadVQS6zIwC4Ay
a07gg6mB2frk7zl/enizX1TsHEjeIAcd5WfRV5KHTF6gXgHV5aQSJga4b02XGA3HA1xCzkhEghfw18bXjAMHIHFn3BnLmykoIGJEKzldNiGD
Ceger4rrTDUO8Nzfrq6g84XGPM6cgxkJnMMBlodR4BLuGxRRFBTEXfpDRumeV/JAfaRsgnQwwRzXtULMdo3E9BU9ABE5SNVYTyG+ul0Nbw10
l6ZXSk8UwsTiXhaQv4PeaXFrl2CAtZBUW5ij7KiEu2lXFuIQzPVnMu+v3+vCxVBWRFiKjEQSOXwgZ83noPp4PQmsPUPY1TONU0FJVDn/fnXB
EbgRzYMEbgIb7u7WGBHN5q8EQd0zOflOa4b+hgWgW8vWTfmeVVEHiWKs8v5eQ8Hj6lfMkbl9b2LFQRVEwIF9B27z6LsJg2GyN3aDu8AH4Ern
JCkE8AsVIHVRMyCNL4sTFIBCQ9hS1IxEn2qPhmAzCMdPWHUOMEYpu5MUYbEWCNHiUV2UyihXD13csCY5/W2fVlFuk5o1lpKogiVFUU6av2mp
gb1Ch97raaMC2rF/+Zk13oNma/D7LszWeHXIyU/Y8TfezJyvVrNXRgubpgkU0+vfiUIoUSjH5wP+9IWVZu8uw/1SJO8+5jrnxkq1vXtqmozS
FEFHf549Qo6vhNOnoTOsyQz3vhO2eTuoLvWKM7ZVVtI206rlsSvOKysWs3m4WZSBdd03FSc66BBKs0lcirlUJWa9UH/j7f6J+pedfw61DDZQ
i6H1O+nPDTb7KChyk7vDczNZIUg0vbJESjOmvTOZYDaQ+iPea73vVNQVwZLBWQUkIsmM7QA1MpN27nKVIPiwxnECLrumDIR1Ssk0y8sIYhIW
9aNSEx/RhCbQBQD9qAGMnjdnHiBluKlQrDDwNMLZGHmnndk9b3lZvtQhlPQyATqaCkFiySvPnrClNYSVCZbKCE49KwmkbdebNTKaQhvNGEkz
m/OiBvxlwA6SsgLCdMKd0gTsfi3dB752DnZTF61ncHRt3HvAiYkGI0QyuRbgSaDQexrOX6YoETMLf7/f7y/3Lvxzan59Vb3n3oR/u7+f3S/3
R+DBSvYDshCEkEkD69T3uf9fyNB/Wmj6M3/VtgxvA4y3DLQ+fEXnk2P2zP41XX8LAnmlDGqaBJA6H9yEZO09m5GXJEb7sjyqLC6CQ/jPTSHb
exuWene6Ril2xx7d9ZkPc9706QojZGbKSerC3Qu03OLKCYQBAN/jUepQd40Z/sL7hd7XRo8Wxu3XrbL9cWSuEQjRi363dU8YmeehlHrHZOhj
GV8GLEgjkcsChVLQLFqhqvifiBCwIaSEpBpe0xUNOvamnT8ZVVHipXi2u77ttnzq5qzdsqGhVVRO0xmnbp2iOt5i7K9ZmUhRchzDyipDzlX2
TWqLIq9uKcpXtNpxnT09tZU2qKj9xKv+XqVT43o+uI8M9BKuXQtoLeqeHToSulS7pR21mOxM9UrpqKC6aqYlct411H/B7ZhqqruXHEEV+X6O
Kne65Vr5cERDei/HyCyNKpx+by+pUhUXszl8QXVlKnRWLFTkj/gXMtyCuuVmRTWWujx76K3leHvVSC07B/YcXNaJ9+9nnQ6E1H/AXY29zRX7
zdhOojedRgyk+aMygvaTwZfJ3NSGNdahocbTEJiJti+udIlfCutIgtBzLefGNpvkQp42vE2bG0lDTOJVqLa30iSmGkuuXjGra0vVBIzIbDWE
qVVK0Om+tSew7jen1VEhsqZT83dNJjSUDFpyZ0KKannyGJOPtnNduplpcqq+6y6L72v6O/VJU9/QW6r15l3fWSXUwSJqdz9ys5Q4NqiEfOPF
ptQiYsz1UuSWVB6PbGDK2T8e5O9vaO+Aw9Edz4sFHS3YfnfPKbJ6jnVjLGDU5OgJari6OXYLtvO90qvrlVp1ymGsdWhy651N6setZ1dRvB8d
ydIiMu3x0iM6yJqRK65Fl0ph5jto+dVTbV2yUdoxm1xEqz2uKpsZaWqHYjZlOYo4JUMC5UNLR3+4G/mffN9WK58Pvk0va6ljZpGMzXVjLfws
4BvvWWKoq+FIyWRuXWXc2PXndyHdMFKOrl/OucPnbtmd0uG1QkjlJ+eYZrAETd5fLtEZphQDzEchD2rprcUJggJe7ScM8LrKL63aTLV6zvyJ
uRer67e9+sQ9nlhdepl9I9zc10UNcdqcY0o64n0RrzKG0q+skZHPGcAnmqBz1mq1vBR7oVmco0PTesN2ipc25rupZlYMW+q4IGAIOXkdbUvf
wRLF2mQbMJkay+Q1cYzOVRdgwa5YBw/d2ae4FDrS+mJYqdwqiar5YXDVZKaBT7NFBTPEDJwZDM8UF9TC2diOc9623kOiqW6Wp/m9tMfx8Rz4
1FMj8XYRAUDuYMGTKCyKgO0Krc/tlIxeFTFAp0Xy2nFRBVZaYRXUKZ+XOJGlakjdw2os0KZLttWR3mIHWYjeBcgbNEFJUBJrMOX/GrCkjJEr
7hUNFRfPlyjHKc9RUXItN9CK83g9IDMsgvhtyopgTEGrRSUS74hpqMuyMJTBJpXBYdXxM4LfiOk+1echPy9GSN8VdgO2vQEj+KytO/MCLGgK
FKFUK9wZil8MwndmRDwQoNTtcOxpX9zJvSNDfsQWWSiAY9XKT+wjw8KpFKso1+o8+Vq6MxEcxR2s41djJfGlUL2Nakg+ZsM5n40utZ1lcRK5
cjiGdes/Yf7Bsj7yH+K6/rf7++Np/6U/nC/mg/Nlnlv3ftn245/2MP6u7+PP7puqtLl0/L93zatE6+I/o2t/dEhw46IdWf7gpoT+tQp81Qe0
sY+oKifgRUydaNLtgf1YdpqT+bWpHym919cOfmT7FBgBu/lDnurgP21lDwR5W1/Kl9J27jHpvD4XbXo7+6WzBbFepUlGUIoUn3rKtM4pIk81
lKo1l72jMTl+qGS7+rtNliRp4RIfHVkpMIMNt6P/fiGTfsrl/wK31v8HEzIha8SYbQG9fXIaRWX09VnL3ZCW5U6/ye/x9nHdj1WxngXutuTy
kYYpZXHtBXZLJIaU5S1lSeoL4+ufBr7BWnqhj0FyudF4tAls05KnMyPWJzMlXoXPTna5YkiuLCtRfUXwVG3JU0+ijpTXhfkd/tn4g635Hjvh
Bvxq3MjV8qxKhVPk2PfHAe4306jbOtb5XrQKiePrUkZlkgTPxe+HDRbvfmcyuNiCQOZoR6pr0VSJQwEgnCgtExaAVH4OEBFON05BMDEuffl6
u9ji/ccQqUgE59bOURHxLNn5rKfZZY17uH5S2wozTx+jo2ihJlAFOnXlebQlxjb3tyuqyTUjP4Z5S6tScxR6xIO0pekqT3er0Wpmjd/5TtIM
jEpSzwXndZMCR7Hi/10TwzoU/h+OiWSJmQmRg2nDXIk7sspDeeJCRI5GeSovyJ58WXe85aek2h/LVDz1Km7NAz3/tQ50owPHmlE2giLKPhiw
fRCcs+pa+eB7I6ei0BuUnq7UsokSEBKEOmxVqLbmJaz1gCwdaoN716C8WVFII+1apI0ElFcS5SyMAyKTAMonVL6sfabJDiCSRzz6fKtdAynO
/9/QsgjesGA5dgOR0lIflSA2ksxBeL2De5rOk4QSUVKQaF/wow1ay5+JodUcTvIi0KYQOz89WHQjIAED5rWqYbbObnk4LTp9Gej1XOZak1nA
XH9EtislM4XrLz41ZBcCef0HWEuOylEYqg8QT/JdNuNxy41vcvT9o+VHPofd4LjKqexbovkW9n39eHC8jSb7qr784LGX87UaMEA0Dm1AtLdp
yrL/QU4dD9bYmQbjymNzKAqyZCRvOTB1UftyJ/TQdhTOJ95iAgf3bSQDQylJKEFDdlyYhyGA8bqnAoVXXLxOQVbz5cLk1n3JrS01seBuc2wh
D6/UbOxDyofaI9DsxrR2eUHrQeSCbZT+eleI9vHM/2Rt/vjNjB/11TEjGMMjQ3+CAQCPt5Mw4lkSwHMIDS6caJWONaZhf1yrrVy3NrX8s+n6
+t+7ViUOGZh50q21LxNh0VFMkOFgUdnUCJy9NYCQMUDDsR4+KXptPDy3vAHd3U4O3TE9K4V25thlpNizgyePOlNZipUgYwdFKFNmXA8AzFWj
C9PuN/LC6Tz45gpuqCSqIrfqwJ0FOpEOuKMWTvjaTibBFBPcXJBDcGSq3Oy2IAufEhfH9/E5kntwGDZMHRlyOyiD6ypn5dQwJfULTksUL3uJ
kmyz37gqssVP3rVGaG/utMXq978cQyGYngxdQDSHtWGOfdnJ+ZIf9aB118IbQz8Ch6HNDZr4HLm+pId7ApPtgTEgUCpMld9F7faed/TSK3Ki
TSefqOrAbKB2Ok8VG1FBJ5fXCLYAOndKGCguygCbKBtURC+O0sm256SrA6SMrRwv3ERWPOlRsDseS66rKmk0T1cK5U5UsQWll24VaCXlP19K
ChsR7Gwyia3DBq3jfAlxOG81jZ5gsHUTZQNdO61ISQ9HqQptiQhp6Acjz8QoPireAVnKzuCVEPrEI6x3LQeYVdW/gUcPmdbFBXXdRTxEn/3F
EYgmCOLXrWpLASo1ohVucMJGVhSk2DCOsDawx/GvNxXlGGxhB9CLM7NSTZl723iY7pRMVZRAHpYUQ6lShoRQsUb4WywsDUotrxJ/O255Kd2T
SpBHKu88zlz3fUQs1cFEg9KRy4997wX0EFbvOSpYgIwS4VUV4zCgFhDQf4YrrQoT9uTD9Hrqd/ne83g1zlV7zpX1WeqHw0Tey5EB2SYt+qd+
NkNuC/OGhEXxdPYUYNrcTRzOHYVzDy1UAS7xZQznVGGhmwdhTQTgR00xzdFnxyNxoReFG8xmA+hs31FZXVdmpxRxdcXSLSMqqs3KEp1moAKQ
vI0dETF3SruHCwiAW3qN8TsRNNL2iUD/6YXJcYYEoNJvONZBRZPCNelO+prVXWRxzrHxxHdPXnty0CxbbTL9Zwqf864L2mr4kgsvfQujCNWF
90L/Qj0dc9W2j1zBE5JOWMigcQo/1I00lRyzZD+dtfNERBNp5/VE8kRGyBR0McWDhz1boUe9iRtEmxSlaeUgdCYCoo2Uh0I2VFIDzvAWdikg
58805y7SDyJYRgH10Rkx5e+skdx2gga6TBCH1jwj+2ajwFk9w01G6baCVPutG6B6Cih5wAFPCEIEGhQA0VAiDbE9nBJBpoocdlj15FNpgmp+
+iYrrKfCiQjchbn1kBzf67CH5eob11MvXPG2jICiKTsFgbbTY18+58+3Qc5j8t+ZyFFHpSjfOzgh2Y8YkjZGkZvTJCa0r2ONNRei7qjPYmoo
YvloDpmxXEwd2lVduF5wqHtfy07zt0xZw1N7yQoCQPpCuGjaieFJhB7uyjYvjL96iBUaKPVIrxTXQV5wq7qCN7xVMaZfs8Eg/T/heeJHdTPZ
kkP6C0vHxwyzBTx0ahRIKAWku1+TAB5DswjQgWh2Sz1Lr5/1nlK4ki5pvsXhGDkHNXY5BJQLSqp0pkMkhdUCpbkp6oEj94gAMTdjgGjCBJaQ
1YC+1epn8MLvtXv1IiksPJwYqMB28lSSEV90USl2YCsBscJCCzqJEnQxdALqZMX9TRnhmEqztESvloM3FAaCIGu4pvzLPS6yvOzAQOPiF5T0
6+jynPbki/LKtfUypGcqiVzyZyySMTW+bjoM4S7TkUx4LcCJrmIjfQYTRSCAfRVko8IcOZRDxFmvlRMI4YbKiv1VYRA+ioJOLcOsbmzoAvFm
JmH4hH5kuNu/E75Dd2JZW4kvdWKbnM4bo9W0UCj+axk97X3AmK1Qbqs2Yv9bM2ZPZeHvv0JPhE9Zrwb1sgQKuoFgOkN/AREVv237fe40oumE
mD8NWvg6BM0AFeWB+jCvrOgxxv11OIr3KFYT4dnR3DvW6lJLKctSHaJ2ECHnpjaR0lUPR4Xt4Xgqday+wy1iBwmYE8+PulQr0l+u+crQLF5R
gcMVfdyc1VvfLs8OXG0eBM+6iOLStpWDEWsNzbn24qrOFkw58+bUmLu9SJfwWmmDGt8XSSAB11OcKLqIGwJ/r2iSWQkDJVKjnf5TIWjTxTFZ
DY8S1d3IFTu0nrXxs//iVuS190xMj52vJcrElFrdhSW/owlarIcpx3CZgIA58CuiLs8gwPDI3qkNLq9fUV3B9d9PALTfMx5tI8l5AL26qNkN
CJIFQYKr6KwEJqGUVdE6buJEuDLkdkoUb1XWm/jZORohQBO4xqoO9RWfn0miq9BfCf5oD5O9YwEPEKIkffliUafNIhLRirQ+NmcFG3s4R954
73O+Le8xIpaNTfP86XZ++r0TBJBheJumBwEgwlJfF+kj1VLrK1extaMmCYpecrWaIIucbo82MtFe+knOkpR2yDsmyhJRxB1I0CRP44ATuxgs
ZrxC7NWhkoL1Ervon8s63+ZoEZ5HUyFtR3KFEU0SPxOJjjihjDCort3v5VHf5rzr57RztgPwde+otZZzFWGlFGCjwlya0Gnr8tf18fst+Xmt
H/OY5CHwaKp+yrWWdB4naXZvMNfl+kB55po/+RrVcNH8+QgO/6MvD7/UvdLTFthtz1fOa/MzNuK3ey63LE3rJIpDDFP4t1I/7jzD6Vu115Ln
BLf/nn8GtFVqcfnPodJSblHrWI13sH3rbLRcGdoYChP3SVD/AyhyNXsQL90pxTud7X1eyijfl/r3Ny2oJ8RvlZXWaKCPPv5SBlPUqL1kxat5
Pj7G5R5TuXvadk0K7zy7yUMArrosOo26s0RMN6sKjbxYaK5gLbZRKf7CrHr7qMPnVeWPHy5CoeWh0MyL4oJwYB/V8bIHhaXLk0WDT52xOolO
ZIqdDDAiSsWGh1neQrfAj7/jOv1rWcwLAgSP2gFEEKAA+u5Hr1vbHyiNfE4Nw1A0QZQU7TRMgzM/3UiCGcY/wLBHaIyKIzWYeWR2Jlrh4UUE
zUYaC42BFbrdLjDqocNVVolYzkcjSEp9DqofV0aomBMp+tu6P7WHLjnR7LyYa7zlrGkRPV42iFU8ysPQ1daBu564rNg0g4Myn7zbenOqz26u
5fGg3HKEm/BvKgOzBFf5XrY+dKzWuKqO0iVA+dWTo/x8YVOafKz2Qzo2hRGu7ptyXWOVAylR/HkJEEold/z0Pzr0uBvK24IIWz8UEVB+tZbF
d5NZ/KiduUaLWda6TCALJUAWYcgEIKq4DB40b7+uvHNRdvdXgGZTihjJlt7oQya0+++pAGWRAp0UE020ZHJIJgalA0uYGBdYSeMKe9duXIm9
U6MFuQu9HfqYqHGwpsZlaWGzHol5XkCLgXsofp8qaC7IRISHpaj2L6RrMCzmn8zz1mmho4x1QX2rNTcvqyMi6QS7tSEB31cCrNAcSgdAQhAV
eMTZu4cMBL9tUjVVFBjdmccoaIhrneU2OoGEeVhy42RVk7pU82BXXl9fLwfOqVUXp92GICo5Ae5OyHNnR8eCBgAkCqx/BbtiR7Mj4SEwF6nc
HoVfaAswUJCH/0tmgxJBdXd6KAFTO+ekClGWuARqthSl37N3HwmwwQtSwdH+xSV4xUkfZrFJgcHkNKa3N/lN/OlYJI/f6CsRJBppAuA/yolk
zvo3/i0Rf3c7iUuSaiGsIXRzKr4PO04Nv0kNbk8dUAByj8Uhs0v347Wa1PD4UowZwtoLT0uLDqhafRDWOvXt69fXdefC/19d8D9f3ub7enHO
PSoBMDJw74DEle+F12IJ2uSSbCTyPr77CZbOdGz2m3f3h11L9wjanOjJ5Ecl86f1laP9VL9vLyzETUN86/R/lPZl0k7fzaD9VYd7Mik1Lio1
On2A8pcTHAsc60xtBVpsv4KFTi4KtnH8XkWIUKoEaqMA4PE9R83E331RSrKxro7CP+YWzmY5MYQT/pOw3Pf16Fg7CHyltqQbMAkEEuapJ7H9
+JZFPs7jOXIxezCESIW5eS9/M8mZmtXQ6BHn3jdcruPll7H5wutRbH0kUm1s0QKnsWDF+fN2n1wtLWW2I9jbwm/JwJWhlaUubCQ0iP28VgsV
IwCg0LEpLRlIFSndLs0yOfLZnpyVhZmYV91LDCjOxzM2N7OKFF8bTjebxyh5pREUMQFavN/lfxOSkCZCSG3/xPwTzffjy/g4PatDB/gRAJqF
Lsmxx3uSoEPLDppJVxDCe0YfRiq4myEdSkUwo5EVDe0hY+g9zBWX3qimv8vWw9ZkKUDzxsSfCzDN9qBNIbI2URhu0AjD+6cK6qVDXS5wQTOI
pMinw7QxgSgyEdQXKXhQxCvsNwS9WdRgZOLOrU1NHCr84EoowsQAmhSPqRxR6wzKEDKJcS9IxvrRX+xedAfgtKU5vUNNqCYfNFA3ooQN7/VX
rSvVx8DKFLSLYsea4IS3QcpwdFoYtdKUPAEaJMISP0eXn+B1/gYVokhU7/nLlD9iIHqR0B7BidS2N6T/1relapHCMjdXIz/B5EdlcA0n/CyE
RJ5yT310t3KsdMduSY58vfPuwOhvomu+XW3ZhIygUhHRp/WhL5+aBA3neL2y7BEkCiSF3F2cTVLBhfFUjRtrK4giaUXP0Ec87iwTW1rqiSce
8oNvYioIPfSdJj0LTcYdtasF9W3WtJATRv1KGr6MPIWeJoaNLR7SaShXlvE3Gl5KNBA+lbUBMmUZoqAzhpCRVQVoSeo78av4+Kd2T60ENp0s
+g9WjBo3Lj0QBH11WuB4jcXrqj8t/KI9Jheh52M6I5ZBgqhAvVZ8sGaCCx2F+JxTY7LG6htxXdJrPWTzPs50YeHMNz8N0rbu5cRw44DCQZR5
nnqLMbMxDqqjQrVVYdzueTvEm2bWfBlzOnjruH3UzG+3Wro5Gw0C68MOQaqIBOgVHA4kGVUEi0lA++7k/c1RjOC+0pgNqATEFi3e+Mfn4o/j
i77LrL3tnfvpHfW+MNTPFIVEQRh4/Ex+RM+M22BFEIONDcE0JJOciQmlyJ6ZglCCn4wzqKipMkQYw7VQhyCWUDly50LBm1imPVO7C/xO+1ir
ZRAHhgfYaCJhfZbdduPcxUQSTiQiKqiskBSEnWy+rsfk+XLrx9d9a87/u3zz5crTl3EW7qaL4WsFUDx5XoHktvp2gUhWIgzLGlFlyW1M0FbS
9f0WM+vRRMPCU3Zsr6ZPNdSr2Wa7XbHVQ3yyCAf2SI+nQ9+hn27dcI8KlFp92Ibr1d7sMJGazIdFYFRvKS5HgetfYowSdypSKc4GlioiJ1tS
S7r2VTCWM3RSjL0HzX27zlgKGWKInmhXnKftxw80ndBTwzTM9W8LBRRfYoX3UFKE3EEqB51oyI5CbaXq6OUkUGqczKzMdXQaWCivWpd1VmHb
FO0oHazVExbSt3QsFZTuJEbX1DtmU7Wff/HmHunAPa0Kg+DZgHjZ7emnruwDm9RN00K0NdeQlb1qwaDMpxooiSyDK2ji5pbs/PSUx4fX9nzG
DAIX4kftDKR6ipQE+GerEuF4Vstzf9tZe0vT7bOx+0zaysO6p9jCDV5tPwWLfLQN+7l+/5vtvny/0+/ptPaVt7rfcuVWjzkCP6/w4EV/hP4d
MWcOQGZ8L9varTEtnNIY+h6e6jX+or31jd26KjnQ41m3wNga/RdK1EOq7NCMtKqDIKT17vWIE5bTXu0wvSIBQbUVjuCvrVjeFY/1S3xtMS/t
KyUUYMeXb65CJSqNYHkNBB7LKKBVposQCVA9qyVvk3sMShFBC07XXyiZ7GhUEevPINky+5bEehFsGkX5PLNmALDBZx628t7dnaaj4HJxn11p
6SwWfSbbDkd8Gghug3Mi/q7m6Urnaj9tVaUmXHM/LvffibHmoUmgt+OwEfZ0j3OCD/EsAPvdPEH0UA38iQ80mOAOCHu0cUx1xeOCHUY8P15N
eHto9novXcgayD56m5J4EMk2AeE8R6Bh2w0ceQpDNTzTknQgSyRdfvDMh/2aDMm0BlpZzuAZNRDwD59Q1kSMk0ypjIcX7tc81tKBTXOQMrpg
sJMpQsAaNYUQb1lmE4opu7pPQh13ZzvXt4NgAg9tSTQkxN8sNaphkAi56tTM3VeFfZI3iAG8X8Oeg8EHFrbHBX7iKIZILxXXTQ3munQ5repB
J/CWltQvZBuYf/T9t0YxSQdQ60ZWpEW0UTbYQNI9oYLJfZtdhRIUqh2vsqaIm0R/QTPopISI/lf7O1SEeEByn0LoSRBWwGB9zzkvuDTE0TQR
aAnbCgVVei9OMB4Eb4CMMhQ/crWhgZgnLRQdGV8lO+gue7NHtF+S/GckYzsyqRshWrwLcSDCCgzpR38KiDUozpK2riPTsPnV6aMO56gY8MvQ
OVKqtNFBMbtzG98DoRO2DMFLvfIpqGxvy0FLdTvrQ7vKioOxukOWPhj3k64Bmgxygk/Xfwep3HNxZFMTv+HdsWrF++gZ2hkBh7hVT94582rK
bdqak9boAoOBtpR68IUIMgdoFxdZTvUdZBxSFmxA5hKJRtGcEB1tEkwcIGAlTraDAC4DLTXfULuRQjSYtgTEhYgCDkMtCIBZFKa7voXQSXUd
7sOHprEahM7GkMRVl9WbdP1Y7z+f5uPKBQ18+M0gYBJHAYks/PAM7+/sbWaF30COPkUseWiYAJHpsVt89rvs2sZ61HBKCMDJr4kO1LBDDTGv
qryvMZoDIiNHMBtsZZpD3SDsSpOp0N+pSwGA8yv4/lFpgfqX0pP9hni0xeytS1aVqqbkfsDrW2c3eVVHjQT/RRWyyPxGzMm5Wi+4Y1gT4uo8
mpUiFLTO3VeAEBghD9QJxvGooviwvhee1l86VPd5XTJUur07y4IsldpgKOPAITDyz/ihkVIkQOoLCGC6g4nHrxtYeH48M2eBexxJkLx0KOz+
BUnclf4qJSV/majwBCfxiRQ+XfIXfsv1Zp4CF0yFVfEtRRZYvcykrhQSPZRUFn2mLN3wXWb6Ev9+20Xnq1hhll9Gg4Gb7/z/w7/qPyi3w97a
3rLswr7rRGFxe39+EWNdlOaMek2kql7tJnFFX9/z/LtalZjzPJV8oxPXeVV7n+gFJU8V76qNHVRNJhhr2gHigj/DmxXq19lsjpsb0zSv5oT7
/vVaNNjLdd4v4xj3QLK7WkwDSUuARwfMt6K9SrIGaboSFIJmvYPvCgczI9XVPIvqr2UdCijt6VZutZA/eqjxVyBnChfb6aU+HPOeXlK9D1mz
Oz+H7XePTVbm+v3MH9D1PoQ5OuitzXmdSgdQvjNmBKeAIDU3YVKdaIJAihchU551iV+tmafWs7oShE17MqFlRFBQFBQ/rg7qnvg2ioqQpIhi
N+HQ1FhL6WAMkYJYeL3M3BxvUxo6vTuk14g2TwR1vadKc52dQ7Q7FmkIYRtqoIb6hClJaKgD8xtbGe66NX8MLak+hX6ZNYvMhBzKDRXiGyxB
A8CFBlKChZbuL7OIdSsLs9y5FIoHeIXJVsTD5h+7nRED7SpkXiLyk/Mh2cttPGZ3dbU6FKMa5r7E8X2m1ycfmDt+dnM3j3OHzluyOZuhPSVa
s1J7XmK6jUHvcEt5uo0dRg4AkK6oQ8TE1DCLuM1lgpidsu98Yubya8qtY5Obco0wKSGQrtjk4af3QKef2fbvtFGGSKPfkwGCk1IVSFB+CyMA
EZSSGEf4z+Aam+A53TuSPW1uatfb9uTREmhVAeMTaDBACuoFD9tzhsXXu6Lt/wUcxqKDZeTQIIGDqNwd1RjHAfZmhyicz/I6xgePCzpztzTK
Ej33D4HBizp1EDcOYWvE6HiQDuGIxzv3DEDV1QgbALiB44ALoOX03kODSlwyiFUX7u8UotiJ3ehC8nQWMii8bS2OhRJdxQXP8iFKYJ1VJFiB
IwUEEdxAUv43tUeBWc2hgyE97hGIG8tmDt2DDcFEgEDt+Idrzp39MNEptaguYzPLFgkyAkmiKK0uSCnm3DQaebYleBIwml4wZA6Hy9XXZGyc
ilu7lvyEDbdLQ+zbgVadPSWWwu64gTJW9mFETuOddPIPYCVkmQK+clLIb3dEp0uoqW6LXmhqSdEAuCdKsAwKcoU5IAPkohlTlXV5fju3I4pa
kUlUgg52Eywi/3mcS5ajsL77sSBIcBKoUKth9mQY+dd7rYuN+gu8WrDa6ls9TTjcHsnWRJsrNuJMHrxdh6vHK09UuUfq3O2WHJb6pkYOeg/G
asbC1agPvVCaGIWEUCJD3U9byTi644ZGeCuAeaG+1zl7lnRhkngBZt+zHox0aDxPXgeyJMoAjybkeWBcn0X7uGPSQOkoL6QLJgo5QsATetkZ
SA7DC5gZwRITqZvaaYEINKCRuUlTu5T3zsTqBggAXu9FXoRpmlON7jrzq90mMFMtlQqR1G6cHW1O3Ds7iRGwPLBUKCLnNhAg+UAIFzdqI9lM
W0fRntNw59Ou4XyBQvbY2Qn5eFkN08U8b7t+XjNiflxZBPuZpc/RhGBy3WYF++/GAonKYFnRm1ywfuus5sH5Wen23o0Q3jJtlw+g9MNunHoG
stM478JZEmgbpjHMB9mO3a3uY9JE95BKBzQQJ2ZoENNXIof57PVV6RrGdByz5tyILh07LUGeK8q8cLIgmJcqpkwU19J35cZF45+dmyPDnokR
TnJvQpsCdIY1BC6S7EVe6tzrGqQJc02kNR0D8tH0rfSrJl8TMMj7cDmudA1RCoDc8gVCCJOyzgnqUPgerx44YzWSYlFVFLKzFJTZEgoCmVRd
nEXjocHBTW+fj5XSo+QqMYK56b0zc+ewrH69FDgWGu9RKR6KyRq/NhcOvDyRrJI7qKJTY9wgU9q0DMONLbEJPvagwKibpsW+E6PWqz8Ga+05
vG4EyMtXOZrCizgXgWq7FRXig9DS46yWk7qvOjAxgLjJpcnSk/PrK1JZcLeFsdCjQoXHkqcBAI12Phbe7z8Nv2TX6DSRk6Izn1Xc+b+kPt6x
FExkluO6RMF4T6t0Gpn98pMVNCmpDDJmj7I4TynfQje6ybezNPZRwkBRNRy6Xe05SsHj2zqEvhWloNKsDh2RcEKLoUSFC9ZyRpPQIgm8b82F
HCgkEpBGPNWUrqRIgPtHnfjuGASioYan0gySyKkFAkja0YE306FprYqZjWA0onJnk7SyQdeR5N6NDQ2vgvfFufaKUFWjw7sh+53YUz8GJhoJ
44uDJeYMZ2F9m2Ic9+1dnRB/DAfA6HsVtXR/VpDvvqa4zy375CRA15WA3KAyELkdT6mcT2y9QvdRYMpvJofoHiSddOsyNSqKpRbUsUFKKArU
02vGBvsPK4xiKYqxAcAll5wOtqePrm+7Jy6nZzUgHex774GC0OnxRfX6c8pbqSSw1XgumFA07H9KJUGBagWRpwocE2ViA7+Zo6oCfCnfNwju
zWkqHLs7ihCCAaHv+tJbOtYvbTue+3f3StehUpU94nZtvcVJWtu7Vmz4FJtXd1IbNHvNlbSNJFsBqTQKeZwVCRwxBG5TIKfmtAB+4idEqG7S
/T0PXwBjSC+CO/vLNE2imYdRaDzCqAUShLtIqnsI0gKRH3PVnB4ko4Fn44w/JUWlbGzoj1M5o6INaKnUhyCS6rAp093hdXnjGmernu6Cbjfh
pukyKPNoNErVkphXlFEvsVytmTSFL2FhJc/l4R3+/ol3WsikrdEmoHKuYHwhkDrICVNPltogD8+4q3uX4MIanYgli7qUUlV7F/jtnouoUhK1
IioYNi1O50GiCo4hU9RYiI6MgdCg9c0uJvuwJVh5VmliI5+dmFT3ZHxhxbbxVPv2XMuvSKSBgOOuM0HJXoJdPbuh1KKCe/12BKEJj+EVLact
EAyU1cQUDGQn8vIfZWD7lGtPaKjaa8xCarle4GGhAqk+ku4Ukp8/MMwFpLRVBr2RsRziTIl80a0XUTdSbMtfrkDDCr2sMJ0TRphUQRT4IB4h
gqvAWUtDMBFaglpX222hI5fVNxe+89ZrmJa4rBeCC8twVY3geB0jkZQKyHm9SSKkGftzmgvbx/A2Juq78CPriQImvJjs2LePbXeZnrtT1kby
5Yc4o8RAvpDg911NMU4nwLfViQTB/XpJxgEyiCY4h2i3s/HhnNwSff6nZ9G7Mz6P0embWZG09sZio8v9KW/hDrAo2Qr7f9o+lNIpJxYdEk4D
9UqKOz0fLsvy+lz5vTj4IdmzicGcUzV0S/XYzzWTyWa3IqJ8xw32SFG5WjWCRUZK9KM5o9MfKeejrOs4a9D9PacRFZulHohBHpCwwwZMj3y4
kEUVIahmPjA9yEB3KBhFVNnTpROF65oc0ZOaaTc4Hr3P1PHrgm+KOvzzeZi+9DfnxbEVBQ930mhNMXGY4e7QTGldjcMcxVb8cwx0+LcTMs9m
XC9qvU7zGJMSWUkMCwa1N8W9UC4yUB5uUguko3lo/x+m0eo+/4DcGx/e+GJxUbMlYpco1bPd+jpDiVk0nWhl4LvputGMVRE3rL/DUwVVE0kt
bDbYuymYa60OtZlpdm3FJpg5ZKvVqKjDN2Aj800kzky9qV1YG6Y75YaERFzlYfKA515hbJ506QRBcCi9/NCzjeNf6qHx1YdnOnMY2zsyHsU1
omlYIqsWRQRDvIOC7N0lB3ahXFVlYql97nmyxIa5aJg4+dfLk0PaDy+yuwcZ7sMJlzKosg5ZSCIHEz6/7EjRw/zVXd+8A+T0DEEx842SCgg0
mUf0cq7vsmG9Tmo9z7g8o8UTCRL8MIjXqn9A+SQQwkH8cWEEHlHUyjCJ4TNUxvqiy63mMQCLIMguau3TKlZqovXNZrvPfl0ebUe2pSlGJ7WV
dRsdY5Xcg/LybTrpxPAiRsxswz8ED5MyoJRplCGYZifYy7Qqx6UQhKBMiW2JlohkNNwJKOcoOCcsIE0R1XrQkk2lO3IMQh55CQqUBQygrEar
L5nXnMikeyypwpYoo3q4KLlrFSckACDp3UzgVHgQTRZFq1X1UQHjt6QAHpMsyqD1vYOowIS4JjoKuBKSTw7BoWkqGGF01DTgbClq6kn1lRWK
KGu8LR+ErZbzaQBorOuiABA/04/ycbACdgO+w0ODMluzezQDgHznfb2S4LP42RwxdgQQWHMuJNkOAxsClt5w7u6R7FX2yrSILKNLGTyRordT
GjJdvcsSwYFFYZI/OVhSg3v82OGrSPZTsuH88nVV0uW9TUmXJjCaMkfnNkLAVx21b4F70xfZYFh8kWnKijAVwxk5cVgQQcBhAwd+O/WC5HgN
bkf637oJFut2/i/2lyokixoonh0xuqcU6RZORxso2m9XmvEBA+4+OqyRDRbsIfBELiQ2cr4LBALMs/e68myLofVr5ttwCV7mWsaXj15mRYpY
r15Z3fr08v4tEjv+H27necxdcmRHW2CDhVBze9IpgWGGkQHE1/KktTTREEXQUaG7BZ+IQ9d60F9lDdpA3IRLtTKg6Q0aInY9/jNVexLkd+Gw
9KgfdSx2ZMXevifdKRMqdMVEoEX8Au0sxZqb8pWgwqXmFDZiAWI1WpEgCFR23cTfl4wqrGSYVnEIMOwYRjyz7Bpo2bVT+983I9U4efv07qPC
h65xziGVUoDhRKE2J5+PydDmv/CQ2OHTEwzqvwxJfazdKZREwqp+eHE3avONA1LTcKpI1FJteb8lB0YQ5NO5YKS51Z4VpTVAFOlVF27+/LwD
Na2rQ6kR0kLnVURN74jXrtMi0DV2kz+DOa21kwg0UtNb0s0+S0IkEtEWZQo/LGCzgnz3IkpAbK03hQpRP5vurWpz4PqurayMhQYqPMKQ/Kzk
EbzbXeWzTHnzeLKd9rePR70zsvWqWi0zwfi0VkNKLt3HEh6KwahmxUXYvBV4cEZG5s3WFoRI1qr91K2pCyps+4i3RVkaUrfnjGGSVlWkua+s
XxRdl7lUbmZG+3OtCB9Kc7t/E4Kvw/KGiX4vVP8/Ww51/aOHpTqljj0M1SYcP+hYmDv2WCNCOMtPP1feRgD1cW4gftFRrFCPw5gjmn8Tw8Ay
JBkFDIGKfFuio7e34BTDMKnZQoJTzHaU5Wo86VPZ3SXjuyE23W4mtuy36TkHtvn+gyj9uqjmvpbSP6+m/lHjVYmFIGv1w4tfX0h7bJzu81YO
Km+sc6xRj0il+7jY92sarQDWugLuSiSoYXnmVd6Nrw1tYxVaMK+zDbg9lFvhXHWns6zoDbTKsw3v3p+6KZUp7tF8zzBMaaaP0di8D+UtnULK
RX+mooZ7elYpLbzlH3QJ0UeRAJRyLGRizjV5sp6KFS1mADV3lU1KRK066yoP7sP+NR2+gwg1BDrbPgxIMhBBb7fb6tQ62YpL7o5DFxh5/diq
UldgPlxet/ukF0XcBgo13rtYZvKiDvYQUuZKFDPq25euAw+hYp4ee7B/29I2EDciRsFk8hW89Z7FMPsJUqmvv1N/tadcPGgNGOYCzeujeuVN
1/Kn5GQLQ/CQ3pR1S9oZ8zoE727IJIMVACI+nAJgCTsukeDKF/Yc+tK/0dga7p/N06NG3hnp+7M5eR57w8U8XnngRRUWOSFTWf1oQKR+joqA
uUFWv+tv005eUhZheo0OrB+e0EKu4zrbDO/STCtiOHwYcuGQvUYy0HilJIpAwnl1ulIJC1v+Xm1SicsbbXZgsIO51DRwrE7KvTpdk1ABIIKA
66XAtsRAhCbKBYoklVuey0cTMETzKvWrAoiCkUYSxMw+4iP1YnW468c9X/qSie+e/jfv4GlLhlGRIu/1+zWgXlozeZME8WbZXeCHdASz2fPn
jhpkbkb8u6LMvSM21VAqDShge5FSfkfAosmNH6LIsAo0cByQgMbaF/m0cMtrbgKb06d9xNKBm5taVpppAjljMbzpLlNLHsk14kuB6ul+pnbL
MCuh51UvgLs6mT7W0ApOYIbSRz8Z34uGmrML2C5M/HzUZNFwL/K6naFgjSZHwNAqr8I9XJITwIepcg80/J1YtAvy63ohJ2UAWpGz7cyoHrvJ
OdlFSnAY7YcavotWiMEoqqYIoZkSkspbkNL9URpr3KhO2DKbhfjEnrdxa7WIxk+zG7i1Hmbnlcrs4A37eHrmpUrtMYSgmUlVUsf5mIw1LTh8
+vqQFF6fjCBxGddfr9R3W+s38Od2Rv5N6tVJ2QVKjCJhgK5sBLvkpoa1lTTR0YXUKZqjiUmRlWnc1eIRf5valVwOCjUFeV2QnoUE2eGddnwz
1dlVxNk3Hz78yRYJuzaXnXxUR5HT/Fb8lSvFQWAwaTu2AUB0UBSQU0IUmQ5nx1C8qT79ii8WBMynonBnxy6Z+HA4swvpMHXAQvAhwFRsh21I
uLqjQJlgK0UbNzKjnFZ7dKziVnRgUAnD3aaT7DNdDY3WWxu3NpWCulGCieVQIxQCQ6dqPyt6/W6BuPYFFsjn0A44rI1Tpz7rCTlTKoJv59LT
QUk3VL5sBs2lnEcr1doLcEDlOSSoMbCDo2dv49VsSld6vsdoN53IhY00YByJhijlwLqqKagAWBAQlAvEaYV4Wpt1UHtA1GusgwpP3OL0orAX
IHQA5WEg5HO/c+/SYa5mfjJUY8MiDQm6pxVggt4UUgjTlrOBQrzhiCD5ymHBO6bB+3X2ffm/WCER+NfFTwzg9ygCzCDTYbEKpl3TJ7pe9lna
hZ3GoLQoscS8i3d1ViiDVexpWFJgceJxSeG1qH57ZUGT4l20TsdkoRYnGmxvi92phR956mBpoDw6pQElEa0+fzwT1rQ0fP81pih7PFWLMrZU
u6sRU9u+YHEdnwcTXbywfpQshxnChM6RIoTLtxbAkiihZB1fozirNZCang0m9iSA+OFH9E1ZAQJ/6c85ErATZE014F5ASbii+dUF5pORXjrf
B8YSRmdibLqxKoQQ/q+G7zQoSAPYRfW6bsFvAW5jrZu4TSh9RqPPYVbQ8iV+K+sV1kPndUrbVgNBqQGRd1YaTAkURB5PMnPyW/KG3R725zUd
L68B580ND3XDGtjODd1EANQK4IUVmgZzWrgFO7TYhIgWQlu0OwMFG8IZB3SUnQpMd2Nbm0L7SNAbA1NklSbONi3y5P40By/rqRM8D0J6nyZx
I2ICJDPvpxQ1hBagkE5y1I53ADCFAGxTS3TrXSk29Y9Tu9JIrMlYyzuME8DZA8ay17V3rgYsi71W5fqefOjSIU7wUYKrJpj8L+OinKbNtNbY
8NAmQPA+0gTDgQ3RrsMVcvmjy8Jz79QGBOYK6KfLnKAgStbhcdxbSUy4iAsodQ/eOZXwmw6frtKfPHF/bMPsNYzyUTafTnySR9Bjv4/K+hIF
84a415b6Q6LMbuNiwbEaY9gUFAWnjsJYcTq18PJCl7uoaelZmtA4rWiV0EodBJgHKArQUuoJN+jIVtR/AiU1S1xPZqHb4sBPm6gjz1YD0yig
nULAZLDCzKCCTsDq1GA2ZRkU2awAUom5QASpFmFNHbUqDMBKN9EZV6wHQE8QRqA+en+ZDpl0QKXTRlr9Mk7W4rSEABEDXnpi6CiB7MfJhEse
xn5et1YFYEqUfm3I6gTNSEkiIqfX1+yzzgne7kTthzMG8Qpr7bTGzr0ab6jtIWfXhQ+X1ER0KJMwNqcPHyRVJKR0V8YQNMYUQPBiyUIvZB74
JH3UlkMLw75AbLqoBw/yFozi6uomVoFSkBG1lnuvv69DCDJ70pIE8Y/g5/eRZ92lXbEwzBMdAh5tMxQBQw+thyu7950xwk8PufCwe0BhZgf1
9PUeER4BNyAhxyNSWMEsZWxYKqpFAXImxYkxoKVXoTmhdDJYkSzNhyPELkKXm9id2hSB9PKJFl/AsLd1+Y3oX2E+mpe9CQehthkIC0Bw9ACQ
yQGrcbTnMSFepB/v/pp0gRUioLklx1HK0AP3usDKhZsjBUr5kMpShExCk+JX5su1m7O7pYPXw2MNDz1YOTe3OmxMOjshxX+6eDnCQ/LBanGh
wk2QMN91zpjV/p9kRuXV9Zws2HB0G401OlpBTUWUepe4ProwpqNvVtjbXGih1vDG0pASIAIjjbpROhEHbHfjN569bHPppOlVOxGQWHgpKB+H
QBpSChlBEEiY2tk6OJcFavYvRW2wq0bbEp91o62cJiurnnrP9vxFDOhSR9wLgwFSpUrNQz1mVHdC6LzuB1Iem8gl5hUVaV86VtdR1XrPmJvX
RXQPnW+ruCQ/Kl7WqZhgDfFXwK2IdSfYXhxntats1vUKz2u4kNcUQ2RCmsv6Vfn5+wdb1uE7yy4rKBsYLscnljO64EAWIYhb4Rpm/BERQy/o
dSJl+8oHcKRc8cd+tcy2Dd1m7nYd0DkBpTQsPaVmtGQMV5E96gB+0N0e77gwB+RAtO3MHtpj5lf1A4cH8/sg3oKPdLjzX3bHMgSSdluU5wSi
3Wx6um8lrnevCgQNMFFSIIbPv1DtOmP784e+5nj1nwI0FAo0LEoVVEvr6YCSB9vhyDeVMeDp9T15CF5aDdkMlBIJ3xq48DpVRkp6ApIkA77d
R8TlEvNUEX6FcuJIQgzzYKMG0nQSBKkIGNSgQOUSAfDtzavEmkdyLiS6vo9camYnpFZnlMkgg4VUtCPreoaDEjA51XnkvRtdlTkW8VGCkDGr
uYUoSeRCylo4Nq67PCWAJdRdCQUvy3tQbV3oKwDym3Kc9M587jY1Gm1oInxMZhU7hvncHSwWSMxQo5HmWGi3tgVxpcVpwLVAaAkFiKGN6k5G
joO5guxa62qCAy5xaWSw7k2mnXWVOvMLK6FY3zJ5RIaFAFIYEbty8ZNC5KqQTrZXooEA3QoApCCp5g6W7w2gu44XduXzL2dQyUh6rz28mifa
+mm9elLvVuT6Ih9GZdKgEaTu7TUNz+wWM5SDTr3qonVTv9WZTKVFt+277LfiY25z2a3ZxIuD7lA7pUlQwJzd026jOio7IwpAEB9djMvOACuz
FUDEXqMlddAqaElMzsoqHFnUPvJQ8nZXVntZM9hne1LjBissjQYSQCC9DabmVCGAcHPYNPf1O+vp/S1En8WFXReV9CnUqZNLvOTZ5bLuwQeo
bxcEjzM/KYzJSQCwGbrLoEk+b68jkddXLxYCkOLJXj3zO6bdP150gRegJn3Ya7PUFG+28rEAYAyibi6hDFAUMAQUE83bvIGzSYYGxVfKmvf7
5cx6Ylpz5Zp0ICBNj3n11gndVPVfRpMUB96ozVd2IAyRBVfJm5893rQeu31sMEeGvbFdQikGW0ueSleXhtL3daEgm5Sx7SUkXPO6rcTWO8F7
JIEr1bv3LEkIIkK1Xh+ZcOteVrB0btvGw7F2EqjY213hBuNNNizhT7zwB68TIIr7IeSSUNqEBsrg3L57vV/8NTo90udnkaq22ZK5LgUBSjKQ
aKvUwBZUp4SvzUfQgbTD9z0TYcLc7yXYp3HUwNBiaXkpbFBVEClBTixA4iVriDKfQ66FYStOWLvp/xE9Zrkw+q+FiJBWiSqOsrhkn40AxqQ5
DQC8f6pcAmhyVBec2sQy3P91utF3rJ0m8KM07cHdKOFDN/do+GfUX0WI8KhswrKti7PKKO/fhvcR6yg+rVQkyEU+NJTQ627I4aIONMWUTZTy
WZFmHHS1/1d72qrPR9yEPEon2+kd1HK8XpdX3r+OZsUcBAXFvZjsdaJlDh2ZkdaLX+pbtUfp+SM1KR9MJSWyYIhpsFz0WesSJKUhyG5kbtLX
Snyn3lxdNmyQCLLyW0nY7lVUkYFUH6pzgkQeY8q7vPgUbQ85vJ1suIpOZbia6c1qTZeZcipcntTk3PSazgSs2NWm78msPU1A7sWdb/DZjaG+
1Hm/H15a6PdgX75TaNrWLyH9uzhzfbYEaM9QKjak2nJjNoLLrKhKiQ1YRE+Zf3xV76Pz69Xm7i71jwev5eP377zer4UxZj5W+rTqRKcetLzC
rXZV/Hm+du028jmcHnOsVBcxl55znutaGjy30Qt9evKHAO93Ez6faB0ZZkOYlAlD4rDYoF00xW+1sClYW7YpLAnmrVJC0PDlVcxjpu9VOkKz
mpxbYp4+4sq2AiEs9Twg8Km91XAutjdKPcb1JlB751b6oXRrsyatpcv0LXPPeMbDm/fO5752Z7MjrrBzSGv28yxXS9euvWu3Izc229WnJfR8
Acc+F3fCaOVM7q5E1u98TwKsRQ0rDOJ9mab6C1msK0e8oEB9dEBh86d8H6vcc8cUGFPfJ1lx81c6f3V9A2OLzVpB6uJQJU3kKadbCqQdIU9W
m2ea0p9jV1NlyHlGuq51cwR+WMz4G9abKJqiAx99DrIEsIdb3UpvV2MxiSsyuu8VicsNGaYjbqutbare5allpFjmnoegguGHGfdzpfB3PgOo
I3l2xTtMkdrjGpVxw61pvnSr5pm9LZDHjE8SAkFkqHFRG43ftDvHz7zou/dc2Hsrzu3zKrqTJkXlTVWs9+lmx8ejrXAZuQMS5XZnLq0N6g+m
MB5Yq8bCzWxqdhdaxiSnxG5mJ/Gdm6u5TYU+boL8duz2ztfHpqh7HNXlSCNau/judXXiGemtVuOb3ySDy+pyswXlLi+HJdr35Pl31PhH52iL
9emRo3rfR1c4qFvI79ddyqS75POXPi89Zex36GwTWvCEEmSOqcdSoZZqQvweXOiDdfLmjMIME7I689cmToJEST/WJ6MgCihsgcGgmPm+nOLl
a0RPU5VDiJHwJoGCDfFQoK8+U9C1VrJ2/xWMVFkYUNcM3m3qbuaHUyap7Qyyuvq+vy6XrW+560RLBxBatWHI4ZFFKTmCzQ1+53DFbqMf0u21
K09dfW3uKJF6jJ9LQynHvXPb3pfAXSS6wHzBymRiU0oPruHAIl6mt4W5/f6lD8+4awRChCReNLoSgHXQvl4qvtI415au/1AeogEontC+GRxV
981eU/1wF/sx6rC/ly7834fOKuC3awvA1/I+Gau1fzbJ70WV9EdPVoZfX7VGjrk52ogDQwJuNfhKJqDNhXPucV60u6gISWz2d8kD6Sjutdrb
GiwV5lVUHX2fRvVesFDvJQT8JaVnAqVWo+I/I0KRKfu281KoVCgNkKL30hH7KNT8vZAmg1Qbyy10JA9moUpQrRmCksp25CAdrSVJ6Pl4urUJ
GLzl6x+ESYGdR5wyARCWNBBX4n3I+JHJziyLMLTm33WGS3cJYMHTVs5doYOLTGbhQK1H7KPy+ynHxrxAnXxgSTbPoiJM8BaF90B9CucDd36K
VRIPvQoilBghSIITgtpmHBTiQcN+ptWNJnNmIYVblOdtxy0mRLFg4UKCFtWKzH+bP0/vgAtpVUXbMcEVSQjPhCHYdim2hy+WXQV5/rUS6bLc
t5xuD1Lw/DRpWavObb2zKbYnPdpEhwDVGMlP0ptA9kxb2v32Buxk8trBsHrRRus1mJjUiQqoqxBNCnruNIWDgtvOtRJMe9AAni7yPC7N+vIb
qdKaq9PRl0nMqPHm6R2KcaLy2ozOUXUMqpSJqtVSWdWnFWZISzgatqz++xqB3+yAsf2Svf6djlddyzvE9eeJaUXD0Vy9VlhwmIggkBR67LrZ
ZgoajZqVENHR/fiSBJzKVYbgoA80V9pqdYwgkUVmW7DVXUj70QYYxZd8J+7cf7lfRjo8I+xgIEYKWlO3rd7hXopw8xB5WuDW7FYKU36TXYhV
mFCX7OFsd/BIDH6kZvnJNHAdzgUJAuQyJp/wqEPuiolqyPkOSNZrlW6WB+9xmIUBg9iXqFmVkw0KkKR7iHBTTSgrQUEfCTnVZA371jdfioVE
pT1sOQxTjSBoRrLTbNNlCNMWE6+ysTVWIbK6b4nL9kslLHB1rd3Q7b3bHeN9ygFCgmGUVe4hB/OsSGSK0VKr6t3TKrmAzM1hhAaM7qZ5vrry
3uKVrXmmTlVHqOdT8++SBT7UlM0cAJfDIEdyOaqCRZfokR6UqSsXqVPyk45v8uPx6SZC4l1Gu4vFdpqNoDOXUKMH4vowzmqMiBl82knKwzNJ
RLQjgF95MUsVSexOr5jTY4GmovIDAbkqsEtGF9Gr4aqJepeqEWKbSVEoQrdmkhAkC8UuQFwp89pQGI6uqOIpRh1VYINczm/4YXnU8Y0r7RdJ
mnY57UkLubym2isgVcdoySbrUf6LOuk3CV6SA7RACEWNC9FK32OqLSsOu2lnkF3N20KWsosPgocWCpvfmwSBfJiawCsx/Q+YXSJsjUogbAmO
ZF9Pfiad0t2058tkvAUzGgOzPMqUJevTdk5Zs10r2o4JHh7JS3NlC1wsEUTfVlUTOroJlJMo5PM5zvSDAG7eIb2ssinvhmG9FX2GeXgiTqm5
VVlKAWxKbfMjSi0ka1m0O8ncYE+rOR0nElETn+Tm2Pe708a3Q0UD/xUjD3PVLeCSLyzUsv9Z+ZHMRBytyvx1UOj8ZjcPWeQ7vFurBayDDV5N
HF5axyM5hUmRUt7OAgDhAk6lcC38dupMYGgRxS8kSauGSxlh7x3dhMO/pkMsz0NS4kZIJFdT51Dg3KEiab9WYneTeZuY2Kgic93zG+HuVGgc
gVDr5KiQJKgY+bq3CgUgndCaBwWdWGvhboNujYyKmVRaS+G3dnugUmqRwspyZSFIXTzZj9zNUjsR307fyr4Oq0US8tgwEt5109JBcCcPN2v7
YQP+SrSGZlWtm3Ie6qU8CFUkWXeywKG37VA6mxEQukytoHPwf6u/zZCPSzYKgeNth5iJLfVvJazBPjTxiBMTtIuIElC9YqRfUHesvVz8qb3q
pRVCAhS94FxpIHIh4BpKmyjlOE5CDEvQTJEtAWTaDzj1ZFfVa2zsDdgNNVzJe7De111C9rVcOfDLauVXgrVDsWxNYLmaqzKuvRr/rVJ32AQI
iJoUCIm+eXfp7BtttIKIDdGBgtoto66KByMELoLj284SR0g6DisddF21WY1CpeVWEszviLk1tKOPtPNye84ZQ6qLJkjtstyTIySSydqKbyZi
ytKNA2wH+ESdDzp59pPbhA1JmVsT1lJVAdmgMyzF37Ucuo9fs8KnmIlWrD1n7ej8aYPKUCIYMF+Sv8Y/HwGykAjePYIqgSbYjhcZ9h4OeNHX
30Kzw/HP2H5zY7BLRFuVlw7zU1rB+t0addJqe9oLJsjXeGAAlArMwDJ/DkqZRkfv4GE2oikL2bPHRvmcuEctejaszuvRxyNIU7Nr6O0DLNX8
JrTURLBJJBFAqQ+OC2KIP3n5Eu9P2POeRuz1tBJIEEoFEb3Hl0Jzzv5O6GCOFnb2ywQEgFP+2QGbIKBaeG3K/QkTtrFMtmuOmWttvyEp9dBR
BtKJtaThUB4BWJmWzEzEGlbaVzDM/l1eXhSceX6Z8Z3OgQJkoF05lDlsUL/tSdukJxUQiJcpF/ebs/irqWjDIJoOWycSLBSkpyEtScwM5Nb9
rtytTzlGIj3dF1cmk4IadpXBOkUDSVFrOfiX7t99Ke9Oz1rz9D5HelHmZ3A4YkoEbmA9AoASdF671hrEFtJKrpMhdvM/wiwOlPn6ayCietwy
jaJaUQqLbWimUNapf9voBA/j/r+v/l/j/PX/P/l/F/2/z4cvL1+//+qAgfIUWBFAfmqLCIoD4iiwgiI0KCCf/7BRcRA3ktv+Hv/xu6erAovf
/stK5edyKd6H08lkTuYOOp0ySQrJwh50kx6fMSeTz4my+KJZwHO3QlKIf+/4Li8v4RfO2U9/2Xhn/T9/NAfjCP9koH8Na/l2AUPwTrB+/MR7
9A/l6+nG/7dw12/6fn7Px227/zzTrF+MDMk/HxkdtBgiq3/q7+X9hyhJOv/P0/h7fZ+Uv4e79O+rS/Jqhk/IExJKyq4/Yr1oRFKS+X/Hx4cX
QOuT0aaFJXnRurJZZzrfMF4vH0f94wIVNmqkihIdTdSC9WlfBUeVPP9/qxVafPy93cYutOQHQ9PFUtH95mTb230sgeqwEjVW444dx+2rH7eN
VHROKO8G9vYeyZHV4OxdgFt0SSSCHDpCfsp++cWmVd6LmLrJhi9HV1Co/VRdXUXUChwrHi9Bfs27b3yOchUXJZyuS5cfjzs2TQm/L8nWniUK
J4tGW1EyIzaZK41CjL1OzaU/Y0YKD8W8eeL8uvBolfDtnuvrV7A2QQt0hSYZAIetLPe6scd3ObO9A1alkKzLLoyRIlBbqMLOW9O+LYZpYqmK
JvAzD3mt6qldyVazdrDGxQif+vV5Rgvp65C3vU5okWJxgVI70pGwGOzVTYHL1UjiFYePbUzV0YYIG22hURBH/oOxcoG+0EZMRsojn0zBweeB
eZYA8g4+Ua1IfDyp/1H/1auH4tsj25FBzNMaDtTe66tfaTVbptEXkqfTKhS3o2BxDhEiv6ubqTwb2gaqhQlHjBgqjhlCMURTfXG9jAkJA9MC
Oyq/8QJrVr1eNQyjGz1cYl+V0EUBPG/H1wEoCACUBBASx8Sj1X+mJxqahlFQHmBRyqnzlpvYECbJrZSkEU4JRTzGw9MGhm+9DwTpx+mLOOzV
Nv+NPZx1lnNPBAwR4Fk7MOuUngnB350+DMZyYeE6/zoTt2wOe9D6BrvJtH5tGGWrZYSvgcMop63nsnxvp712ihg8TJuh5yhsjGhhGA3bL3tK
NLNKFaIIPxYYdIlmDVUUuQt4YfTylz2Dg/bJQ31GxgMVIJpBKfmqqi7n/gPM9PonfNJbXNE1knrbnhTWF9jbcw9ftUCvh29JdRGJVcs7L6si
Uml2YTiM0VzAwKlKnSibmdADZ8hpQzohAsxEuE1CZZ3X6bd/q8PC8TT2ydkMpHI1pl/WUTJQJSOjAaHv7gsISkh4sMAOnDKR0CsyuFmwUdSB
ishAb27y5FI6GbKEtnC4oJktzDuYmaNeCU7+OHJuuONudvRpfG3nZztL6zw2L+Ds4xecIU6vHJQ/p4Q+5nISaoBchSJrZb9/0zXJuoUeWHwh
jhnFyomyyUfJ/yZYaS7QC9GIqNYY0jLYXJn8pGYpQGnwlEkoYkMFzhG2JFQ9mqGxQ2dtSMjP4PzIgYUWFECqQqPny8hCDBEj+nvqxXS3h5K0
OrUNTDFPEhTzm0yU7zAIYiZi38P/Jf4/xZnH8BPrumpTbu29R2pLvB34CpCA8FZOws7Ne6znP1OGndq3VSdHr89+nn+Xq5IcFEfNlXFPDPGX
a+2XkrC5hZAM4LDyISYSFks7LPz31oPM2iGyX9qqHVeiL5t0lfK7Nyrd027/bCL6e/n6Y+2nwjrz19OJ379+tqe6nPS1O9hx2JChFd4xeRI3
/1Zm9Vej/I/Bscb9E/E+Xw27h/4kewxgFo9tHkxenPpLt0iwYgOF0Pzyq/G3M+uju6QEseYMCTNgoZ4eT+/W3S8uL6ePftz3KIjUo4No6y6S
WXW7B3u/KeXxMQxQe4j5NfrY5lzBRRYptPjPFOmfZ6Nbj8Ds17b04edmfFGe49ffvfme++sw6rU6xg/jjcY2OcK0wOhrWEamsszrDgTk9rPA
LyDbVVzQHa8wDPeQfBvrb1ZFa2ra1jxjlgaVptpti4lZRQa6SDqUuXZhLKY3qJj6I2Ax8qSQ/l0CpUBmIEcpnniFa1wOUAQaSAJDIIDr5Mzs
2ykiqSLv3bomho8Hzoa+M+CBPehRykOQERvFPUhUpQZ63verxJZCGzMbWh8+3BFrAYFoqfsNkai3RAQI+dLWIRTE+PPvagMQSD+ePwGvJv0U
bA2fmCROKOl9m6GpJSxTnKgo8lSREya4W8TFeTzeLQaqGhyMyQKOn3WFRGaLciIt1KzshHUkmrF8dbflSnFaJNZoxlIKz15FOU19FFZLX3VC
T+Zk2+dtJZuVrP2SBgk3v3BBIwwEdYvqiNp0h16COCWfZ4YK0Mmjb28J0h0NSVPFAGARIo+JBfYUfSFAVtyo8kb4TkUXA8Ogz6Y1vY1RzuXi
YDTA1QziZl9uPyjfHlbOhRqTTf3kcHVE6vBN9DsvBIpskBpHomMumZsxXaFA4rDNjM6NKRFxiykWevWq0e1/EtkJBkCh5VaUM3iQwSZSgDs8
I0JCEpeiPsQIdWLXS8Gwa+bo8DNg2rFT8Lju73vB+xH+X7t1JxaWqMyh4aFpCWuMScXM5LnkXE3W5FDX06MjSGqqKZrhde7C8/Wd3d5P5kUK
GF5xyPXw9fbORO9fbXeRVgJI5uVy169oa0sMuAiENV06ZuBbAKF0iPB8kVdHwgUYZIJgwPvTgX9MhrWmMOyKkPndWQXTi5GQioZHamrYfkqH
UFC5HRCfVCWiPOC5kqIRHe+F4RvS4NsdldLozT0VkdknDE6QUpo9EB9KnbJZJ8c6osda+fJ/joaHg9y1ORTC+PYCDH3ofGut9wPI285ps+ng
nOzlrvKphpj0e/A0bY0PVJ3mcu9JuaA+Ayf15g5IzIAQK1IZBdj3FzFDgrQ6oDVgahaAFHIO8gsPPd3cFmXbEamiESIttkMRvltjMsMlpPGn
91b8MzSWZngUjjK3pAG8S0pNpuzhRN6OxJhNXG+HQTndtqw60hN5PSKJjijGvzYdbRqBpWPQkT4fgVlytLRFCWx2DvVwvlLVMPnByuAs0NfG
n8ace/DwO9p/Yq0KLihahx8JpMNU+GTrZTacW4411hocss1gc1LDcyKpGCyJKkr6ZUCY2rq0yQaSzFRfpvdvhQA4aB2TCAI+nAr1AOiSA7Xh
AwO5JGIsNReEc0xJ7DMtItVxRwpJEUDtW7s3OrPGsmId25lH3WeVxeSb2GFvHEaeqzAf+pvNVyTAwLi8r7q5poqcGdaSqknvVaGJc1DyKh1U
L27LPCLNtxRRry6q7oRsNtnDAq3YNKFJkLjd75V7rrBWrLHww0h61aE0ELI6nfq9bQoLuUJvpAu07kT2e066daIPZmwnypSzc9z0PzI5UeQO
lAzPEeT3gzdCo107DAtgH3qLMWlAJCmkF+QlMEGDGur9CSunbVWr6Vfg/ed7PvWsnMMjfneCZTyYYI/q5uzHL0d3dnWKBIrKn4k6oL620exo
Dl9/S06276HpWiByzaC5emAjNlv78Yqh/0WPtOrSMu00ffS916+8y6jHvGT8OgMFEf3v1tAgasfXSobuv+imMp1PbDcujhiYI+vWuGTSON6G
97utT8XJL5xbGpfoYVJMCoJ8/V7OSbPUgb2JHVvq+gRdInZZBHJevnWrsrct1/HsMEHL9vkjnT6PX7FAGL2j4J660GIsAYYgIX/8m2hGtISW
Er7f5/C+rp+/YlDR/buxhhAgflf4HQ4/Pie9XMhgWQeZc8NDWkKiQbUa0bd0T9o1VSFnYyyTaqq5cSTlfTVR/Spnf4pRfwbiiAcjRaDLFQLF
YVZbS5mRiRCiEqjEeG0w5SGkS22msM1TFiSKvRoUR7esf6vQ0eZ2VQ8Nq+g2osnbXW0IH0vETbwVZqaGgsQHGAX4wwcFVUP28hyHtdTAFV7B
a23kveHYCd1V5tjuYDQypnPo/Iv95vJsr8DtHsUYZJaDDpfZJgSRQmJkaBAXy9CwTHhrQwEpaRQkiV4YTlqNQg0os1v3P4qx5soPTYPrpyR0
rP9EASKe53mtFNyF0okvDLJjU0yZxawXc7mgmVUKQKAgKQ8jRc4uTx5h6bd9nzfLxMdTqwnNIxJy2OlQXKGyP18bApi2DU3PmCzW+uh5Xc8E
xlZOjqY9Tv/7bGohg0QB2dkPksWtnijozl0YFiviTZPe3ZYYKVI5M81fYVVR9Wolk5zK7DgfA2kQoN57zC8DvMhIcTI4opg66WLyaQHUgmtD
ALArzEc2LY9pTmrkL8jr7TEE7QNansjYNnrc6f4xBoO+3D2kNDehSPCUfE50SbChAkKfE6YWcgQEUQ4gW/R+J9vDyjzYg/LeIvcgbOF/76IO
rCkThp/oQxY9/S8NfarLQH5notWPj4cshdzsF/Ber+u6PPmGQUr8GMi4r4uvDceiGZsmkSCoKxyMSHnoPMu+B11IFF/wrM7fffq9UvkFOQRD
JICX7m2fB2GLpDGK6HPWpgkDKAiofVg/cIm5BzRmuReigR6LW3Bo7RNknDVhChsxQg3rLM2WDACgA5ch00N2q+y2LQtr9LUCuLnAcYC4vqvm
72Y2B8TG6jx11aD6kX8C+jsXrX3cuqDS6WwKJosdm+rog7Uuq/W/t1oXkIg+KevnqYAsx9QbQLc8HxNxcpOl8EYcq5cyLPO0NZbjqfWrtdKh
oah2QjC3D+fZ5eAvK1yDuTe3tMiGOpn2voA9QYuw0pRhZ5CwOltrUSLhZRUcPuJVsSFWRs7vpHypOs2nSC/MQDoupFOK8V9ih8TYE7+p4Qcv
jYjaqd098GjQyZNPNh8dr07WtbH3q+c76GmOwCMSaDkfPU9SLB24xj53IEnoevSEkVPPxdbAT08IjxInCD0PN9T/R4k+/2AvNrocaC1ocFj4
o8Ds/HAODbqB7M8iIPwpMoqRZiD7ejJJ6XT64VuogNvD947Fte6G2h3R0sqJXQXVtx03INIQa0kyrG4M5G7g+DN2d0M0MrtTWg4rtx8auuRx
YfcpcwMRJCskk2PqOhUUDf5ruppKTzbExsL+2CMIeBv7sYC5z9FVUKHDpqqC8AwOaINCyqPpvCjFYPX9N7HB72lp0vfSA5+o+y862XH1z93V
xnSzUrqQLXYM+6svCJCFP6CmQgYXoQW3sNp1g7ELevOdF2nBEC6lpFnFFECIAkQYwNodoVPLMFGGO2eXQixTbRxVl3ysq7aScp/FwXMdmFHe
ukzmUeWxV1cSsHrRY8uoKQw7133dq+rRIFASuz6hyTNYySgI+KnJQ/MSJ9Ce517+1Z1RLh/PXsw47rml2KRAv03zdCYxTd0fmmNyivjJA1RV
9LH+uCQwkcVeKmqht0AZ0Uj+8zRlgV/q/yoXXm8ZC+E/pODMr9cnVwBd6ux7nCMEofl7+717V6ZWpCioc9N1ADkrAV/XKDiv00KaE/i6A5Ls
q45OqU/mFAsAalRSqcTFHJ+f30NQdEDelDWmebvlDB+dIUve4RB+j6LPBtBEIYRJLS7G1qVF+iMP+GpDgmmFVSA033ho1g+E2G2KEiZfCOHB
JBJD/jnuH4/cPw/FVA8vokl1cQxgsU0qfuOWyderRMvv5IjFChACgp+AQef9H5VL9y/h/r+n/sZcc/uRR/kf4/6t+okl3QlIc6DxsCq/a/xI
sMQPWy48ffYcqKPcV1oMi3KkH0pittJz/5keeRWGeVtmQYN5KBIHvX/lQK6yVO/A55c/8lt7K72Jj8F6tX/NU7+7nx0j01q3P+7xDOND3auJ
kTeH7pyoQ/IyYd3tjfun9srNVfgtr/9Z9Z/L/rPO+k1bu4829/w9Pbpxz7c5R3yUS8PU75VIEvWX7uIJ8FPU/l56C9BZl9T+lbyYjQgtNZLD
jVp8ZhrVKrV9Vpe5jxedKxIPaXhfp2xO8lsWR7Bn/Hyb2bd3OlxrNUFi7zBg3iHVidYZnm8xBF4cEjWW74NGopbzth6bTDeG7J384xhbOspR
wf1m+liMf6LyRbvebEmJq5MmaHr+bDwXzv7ULIGvzVgZj4VRrjQU4emhePhKJTt6OrzqzFoDMDYoKZ2raLUm3MgSoH3ek4DR1WBAX9+MzcY2
VimWdhrXmfSIGi1/KlRqTqt2FCzM1SHJBVHVh9IYljJT5ek8o7mb1nh+HC7z9zpH0U9lVe7S6ypAtJBFu5kidd/Xn9VVqDPTgaYbw/25j6zW
ui33WtaiLkhYzIRJOAhEINAzY0ZoJzAiSI0O9kb9zPqRmzO0zs8tcwJb6mxq9IVLDmhSBMr645FegL1quglZwzQlcCkMGepmTFgwBhllCUHe
RJFITV6kXkEKzNXUMTAlKnS7LqUqmCdvUyCEaLSkvS6jDFkDPKElnfijgMSCQZJOmPgsedjDIlFWiWX0iK76Fi7BQRQ1uZ4EiFuIrWW1Z1OE
JULMCz/MgXSBMpIJlVk/tI6JO/j0x2NelkmGdsY5HSZoiglKVyWRv+CjvzonOnoNVQZlf3mAisQsgzW1JDBCCXlqTb07oAKmvDSRqH8hFOs+
ypJyeKcohV456yeHOZfDWTddNPU/Vxnyp79NW+qGFR9CvDxW0qlpJN1Y/Brfi+jB6Kio6/Cv3NbxnMu3gw5/KV5wLCSxUVif7H2IYQwVRFIi
dBMGdzmlap+qF3ld5rK3rX0UOHl6OxdaPOUKGPR5Vav0IswmfICdhQ3xLzOTAuytpVfNlupOrAhfW1/J2reYu4xmRc+J2kNiBggcETksGxDq
qiasDX5DZskRXk1Cro8UjC7SWV6zJYuPdvdxvzs07SY2lriXDzBDfVodZr9msdN83BKDUkphSqldVUj6Rp0Yi9enDy9Z8h2GYzpVfu2nWXwt
DpCluDwbgn61pTLUsgueD7KKJFM9TNYDtAVNahmK3N3HSbnR2LNNgKnfhRV1QRmZnSBgvO2aivxrSXIrLCtn51xMRJSJx4MNyF6KHJJSDJKK
NcV23r97J4afOL2yqhvqyIYFUOjL1Z+SsiwqYPvrP3FzKoVTMurD7ePW3YTgnju3f8b00yqiAOavx+EpJykutWNHl61CxAjbvYiTj7CszOSO
7T5rf0npMa8+c+XOefHfNzPZtSTJIo2lQ4n1Mbj0FBUMv2V9mduUjs8jVNJa7NoX12q4+kpz06SgOuJaHAdmNpY3aBKU6OHj4V9ybzWMbSWi
FclkIgO8QoxlhNdM14kM6xxm9Na5wVH7DJhGNGbNoqFHyeXqeRbaoY6nBoOfOuNpRRoFTVapNYOuFPCwOzrA71Zl0kGLXF8rcPBNHi78e/fZ
+oyL2BUpT+VJ5nGRw4Vj487U3xrxjz3470t7fHV+GOhsRPJINI1lVfv6zlvTn36DYXFAozI10u+X0n1aPOwh1elLiJLYpqb6r4clj457x8jq
ylLrz+9v+S/ZL9n+jdh/koX3F+nFAg69O3c1PqWOB9GHY+UNfn1t7ad1xTWWsslnWB2anp8K8RetQsMy5vEI4dY3abclmwDaTtU2b0WYYlyp
DaqL+ZXEE8mbQvT6/riTyW9bHDiG+M0mCWdla/DBx+y85OpNQTpPHLyMcxGdaxY+VMN7qfSgQUnL8SKPozH5OoG66MLnlb6Tf50gW9fLxLXx
5w1h85tV2aJuLfY83g+PgFEyZ65esKacK0RorYUrgwb8oHfUSvRllyze+tF9prGIZ/xj3d9pc5hmUElzZosp71+5ws9+fZ0oD+ZW/VaKwboo
gU2bgjelZnEMJOOxleQus7/msGY+ustrzrSi97pN5Se/fr5zjansK0lLitklXmNatNdfX4bM8tN9D3t4TXXVlz4xG8WVb3jLuLLONi2Y/sWJ
92nKj0WVmA/yfXn3UHP6+07Wryf6ayivIiQhZtQ+zZRPzW1NKib+khj1Y90nPLXFIh2v4LEHDaUjUGmPP1a8o8jXWlvqy8jprzgVX1ttN2DM
QZ8YikrUePHOGdDNfcrtghTQ6zDs/sr6qtHsMj4mutm8oqIntL0Ncyk+HENTRmBaa+E8ymh5mtfzZgedsGc/rVpHmYXNdD5/zaVDGoq646dV
lOW+GFXyrP+ub+K1lSCsGDTqqnRZzpG/e8eKyVqfNRpTzanJ9C1fbW76VYUbAtLwNxjlvPeWy4yuPbhvhm1lW1S9dFfwrtHPu9UJQ67BfR1r
LLvblLaB5ylreBufslTicO86Ule7Hpar2CjpSr/oZSvj3193IeV41vXT93t056zO9brpsJLLDU8u3Dj4ytRHBZtiqno8etX9vbxlv5brzpHP
MWuMaRV5WC2qbQ7etvhtFTMcNSHnqoDlB6aCox/l3Yt93Nm5dX4vKX/PmG+nlUyd/V5m6x7vtxXp49+BD9F1CtB+PevVVA7S1tSsfI4Fqjgv
NQCQ5TyIdcTxpL1WfzprY+lOj229Ga0tncitlrIXWrCdXG9tW4ie6r9q8miUuPSHIYOdd+vwZ7rCz605/d1lE1WYK435sfa9zgSrXR9KuOp1
9dYzpLqbDYGUpjoNZTvStNYeptVYrIsFBNjPy6bTvK1/RttbfEY2rZdqx03W3tKwuiqo+FF6rS2/pVHE6+GmuZN3UYeT0f/zITMvUzYd+N18
g88DhCBoUirjjOPKlrcZXGkts6S5N5PadTP1HQnNWX3eLJvoTym8yLrJkK8Rjuk+2m1CZSHUz2+q/GVY6pV0plH4mNb5lVmOfOC7vhojfWae
fbDamqZ2uyM7RR68jKv2qIxPafSH1qrATvR6Ym1pFBllBeW3C0ms19CqDyq+7hr3Vdy9nC+V+/n7Pn26DPShNlidRxKJ8/LjXaflC6WnW1CI
8V1Iv3SWZvJbhayvPtFn7++w+2UyS5EqzJJvScPISLy7Tf6N7cPWi+RbpFdv4S+EuLa0b+aja1Sd19KO4oVIqoVqU0nuflW4LSnk08QLCUkl
2q/2y05HGPPXZ/Cn3d1a2535J79r/KWnzxW+sdNCb9JaRzkeG6vQNVTD+oVgU+p5z2oli4rbjnD3eUSFcJShUdaLT7flvOtisBpNxKt8nibU
XPu16DFavg1rvPpn/z9muZ0/KuOi6XAGvyV2r2fkHIX3cvVy97Tl001b+UaSXgFH8VUgvMw6EeLPMPJuJbL1qKGq4PWn12mP++a6W6bb/xtQ
2ruq7fbPim/6Nxr6rjT45cv2HUd/30Yb8ln5kpcrJSqxRRpCiKLthQ6qvfWewxLxPKs1wrXIneaj1fc0cDI7d6DOrs1mbl0VHQZ+i7MprVZP
hhZdlYS7x2UgzZxSEwqt1kvPDDBcRvnI4ktJ40NbNgV4eYxdfq15lsWnNyQRrVca9/NgcfbLG1GncWXI4jVHhuFmDSoESiH5Mg5PNpiXHRuU
LOL3UxkUdVqOWLT2w1SJ0zegfMgYdPrXfVVwJizJ/b/V//mET+GuOj93l6m9lKU5i51wN+cP+vzHiKEkopAPcw6uAB5UVB6ssKO368fttyPl
Nj6v2X5PHhJ8NLob3djLnWIpCtb4tQ8+qtTLyaZrP2lmvFC6n2YVz4/qzT59sYJfi1sGTAyMPM1cHfSdlbrJhN/izhnkzlNgRgEQKq/ozuH7
fJgp1fNemuk730+Fo/E+qqh5r+OVFo/LVwzhSRUEMPafgJbzkoUHcsxVfPrqweI1YlX4eBU9ubMBLov8WVY8HvsJW/WVIKesyl9+jBxSF1Io
Hjs3B1kGLUWYbmz8sNJpG+sw0oNSuI/vbdn5/Rg54PI0vT9RkI0Xt/2P+P8vy7l3/n/V/+H/ee/WXYpqPc/2v8zwXPxV697ew+av7IgmMED1
N9sdvDJbRlJbadYsRu82W/lxHYVFZ+h58pihfT4QByxsPpsp9RpVT71aOdlGImCnNVEfVJnv9kvpWSfupQSeB12Gif1/eKiTz+4rbe4U5/vl
xWG0FK10f1VcV8VoPLnrs89qtpU6KKf0V+UrCujizhfWCVPh9PtrprhqEWldoc+m0+es5nqRb9/P8Pj23pRJPjKuSi5yrd/fZmIkgH3zYsdF
DC6iaVvtJi4JI+O87SHL9XakokNXvji3FNLLbV5WndZikPzaJgwSdi19jSopJUz8Fpo92fNfz62A6ZWc261gm5FJX2rEtCI1dpHDU5Vbzirb
e+a7Gotzn/w3UZ8f8H68oWpHbGeZlqq4j5MveeueG7o+J73Ea+WNPVSmRiWv7sSeUvf9nk8dVB6dzF7OLSdpFsRCtd88SoRJuH43ket5a1iX
X6OGFzrrXN4mdem8p5W4navbXPIvKdFIufIxIWrbLVWnM7PXQ3UaLgaLppPWWTFn+qWNjelht9LeGNLv7mZ6luS2JOIowueKI7/D2bc7S8SH
7n9lfe/un+zv0HYDwjzxHur2n0kJeyurKR3SXuLGmYk/oorVX7/plgZl6lw1T2oFcFSNFYdOWlHhe6+0nke9ZtqzDZV2NNMU9jPry0toDK5e
w5wlc+nPWYOulBHfWr60USB8G12XrL5YpwSV+E/Ehvaeeom1pcnZ+IHfENPd1bO1eV2nKKr19dMertewp6pqGJ2btjq/TA+Hha25Xlz5Mn6o
hhkzU0e0VBq9FLCfNaBqlsmg4UUQylB34Vvis5B1n1WhbsY1PEV036MlNVqTt56/Y897k8/mvL9proefKYquMqW7j1OXEu/6ZpmwTRZMK1dl
jGH8SPTOuO/l6T1GnqVTp9d7YlQG/TLjOW4zFipPl5Ry+c6PpHSfO48+LcX5retq93XenSIXWz1VXmtCNtn0a11rMQrCIjnWUg/2Zti8hKCl
uzzdzd+Za8kqwZdNvujFNOTvZVXg30osvjLPI+6SmQ5d9s3lIFTzZB6PaJcKO1dq0+Xblas5t/T5Q/E15qrU8S2UObkKTErTf2/9utw9SBng
tivZ5dqRqbMtO92sPHaw4tz7P8H/g0r5v73EbeXjpmUvW+/PTnjR/oft53jlO/v9vK1BoVK08mXfi3Kdc04n8G5H6Yir0/bq2k/Sf37V+ri2
+uvg89JfwZ3n8V7T/KuaGRFFXzxhtvSg9z0f1tHSLuaaHeGqtPitGE2C2ovzxQVear9W7i6Ore5Wybtp6lH2Xl4hYvtMV356ZjkttQ4n7VvI
lyw+k1ca8LZHL9uXlJ4uCStPJwcLYe2i05rBfKuQYsnKQ6Ms6WHqtWOV7NPtypxhcaVrG+dZ717qeWYtT2HTKvdd8CFu7jBkZ8n1tbiY7q5P
1vjHJjC8gy7cHnq8p+fe9y5ocL3cdIsZ8NVxz7mbrVfD77TrHUj2dvDzykZ72v+LcbeNOX9jrFesvhStH8aVk5Ppl80+DvkdI+DCsoHhKNOM
+NXrI7Yj1RrdZ06ZoD64/DYR45WKquxHqLuufxXQt3U8lUT1XFPSqmWg9bskR9pb1rS873Ve+XycSzMaz5cT6S9XD7O/dhtDpf08YzhRfm+u
lZ0vEKaazejrndfHNrz95xxn3dvVbWp03v4d8T3n0ecpBY0lq79vlV5xKiu0y9jvHKv2M3KXUV0z/HRaz2VZeWoYVo+1fGokCh3im9pUOlol
tZfuE7WGWl5t08rzt9+tbeRwZQ1KatafOejbnj+rT6V9WQ/i1NrT8n7y314DP/bRpnTRe6P1d/QaL96m3y53rTevdylLSlF6Ov1L2d/SX5MB
4EfTpTzwbUsafH+a+daO+e1NL82XlMN6lsy6Y6NyLa3XroncdvxVea9vv+rOQRL9XZ9XU6cdXBG1WBHtX8DA+HNuj9x994jI66Uj4Q+vliXb
Krlu3jduW5Gcg2rSv1PSs60adVF/dpo/nKye0ZwGJvrWPVznSYghlOF7zzOx7h+PvYe99771lyL7FQ9+8tOla82tEol96sPgW93L3HugmrNl
/AHc/jmXg/HG31+dJe6GbGGYdDpxLrv42HL2LizFpYxwlFzKdTyE+zTsfBqXvVxXtLqdPjLJzxJW7fnLL6T9Xl7fKQx166WtJFXuYLfs1P1d
8q7MvzfduuRbTg5ZRGZ/i4pWYmhlHpfw4eJEEqLauWt5eX5HrDyXaeanu6bvfQbT5WbqZywoOZ21jkZ3UE4PTbfD4azCsXOx5bj2Rt5u393w
tV/Bm93zh1LOFAtwgCDAugfU8W3egr1j2duyUlQVe2ZYcSNi0KSuIYHtW7wxpirCE52avtl/KNKZy0oesvsOe831nE3qX98bV+8XXsF3K359
pykGR7+295tdDP47mpu6o368Sxoo6ZpR/lQXutYejVeFw2rzkotQtrMORjNtXxmbr3/nTEVrpn7Gn83vpsymCO7dabLjLsHZQVy6t98K+yr8
v4/Mj57QKWRXLkE+HSItDr3t2H2P8eKv+yzCMQqdR2il7+n5Rtex3opEHwlsxHGOzaH6Vs1FKmyh8tdm+3+r/cAlFJF7/LFNStDQIUlCFIRF
FUBJQhEhSQif6ShkUFCUtKqmuuIagBaWKJCkSkUoRFoT+e6Rfx5zqSPkP7ZM7KSCFUIgAlx8Pbj2+XX5beJR5KOXvwkep1l+Onl6Ha+uUPGN
/F95JMCGwPw8bI/DH65mCazntymy7fxdifxaETAkd3Ik6/9yW6kf7nd3wRM2E+k5Ds+iQKNwvG5GiqtpM1rTbcfHobginCVR7CVFyRFfh/Xw
i57KL2mv8Azrw/L6Ci/id2V8Oz7/d5t10z7PC/v9KM12n61QD26K6hQSiTJKkKt5aCUST+p2q6X/Sdk1mFlbGI2Omk5bTZ76e9/3/mOX8n+/
48NYFNDs6jYp836tw3aVOb84E9Vd3uwB0PVM6SfJUTW/a0Tj7S3SO03DGvRUtxpt+sbSDA0qwbIVZmP3vn6pNSkwKeHOXPcS8F1FnqOh6ul2
T7R7h61X9Z3VVZeGkOX8LjLk8+qpnFWQcpr5BYYOelebUH/HAKkEcmC2sVlxicV5lQW30pnvPlo2b4F7EkUIN1QAMQWUMUUggtKEhznfwCb8
0HcYa6aZwcmvRuPUa3Prd1k1pxaBGkpCspywate82YgmREfhuJc516eSUrsMDkNNfSTON2K83fCciPwn3CItPZnpCzLmR6TWakUZiUIIvZqm
XWzWK3KmSpzsfy9HbB6vEnbHf8mHUGREhd2FxCdNavAOw/aWFF3uMc8Pp6Dpa1VU4KxswaleXOms4mpYLt7oxtloFBU8gtaBVjThW0ewtA4l
ms+T7mf75auFtxjSJMOc2eCK0J0m5dZRLlS5+BNe6upEyLLdkn+/sO7epbUF7UD0rHsHr7E/gQomQQUQhXUsgfYqB/h48s+O2/ngbRPQt/09
PBay5+NsPaTNwvZg/VZXNGOzVLh3cqHCv1PmfYmKMwu1ZVTS1JvC3cuhImCPXZQ5Afobz9/rzmgj8qKSzsGNs+DCT31X4PUh/D4Mnu5+XKx0
kks/zk93SXLls/75uckF1mrO+3tj3+K3KetloKZ+MTD+c72ioOfNooNtKhn9JeKrCTrHoKdxW3cGpUn71qO7D1Xaq6eNRblrr5haKiCQIbRQ
rE9tuKKBOO5hLu5W9t6V23x8+s4+nuHLaukxhnZ91+ntVPSlgGQDALV5lzo+3d1PdEMNbS33uVfvh6WrQe+sh42Wa851Mfw78PyoJ3fd8aXW
jcUoiNUg7QretbIhJ5nmUZXVkDFKt4mmPfXE8qJnZe2zywyzl3KGR48hy4ZitI99hR1D0Imw5ybkbaCJDVYbSVK9o242NFD4nWnLbpaRmRnQ
gXFKaHa/b/dPXSUx3fT6lBIE124J0l9UrsQrh58NG08JN5P7B+/B0P8x6vG/oiKB2IUAkBGVQiZCn59/tqif6UvgrbwX6UbGR7muP6H967yL
+0DPuay9W6NPQaiAG6yv/eE8/d3ponJAfw/t6C9gzriXoNdd1cEY+e4/X01QV8R9mW/YO6ns7lHywO0/7nl7SSfK9Rj1wLjonTb6KEqm45oF
6hZpx3ed09u/d2A8lQYgkDOJAeA8B6Ebdlch+mnafafMXGiAQo6MQo/s2RKCnPHpA92BcK/4IJyhZBe2XpLqkz1BTn2sZ3q8YVP6GAoZhVIf
yQPuQ6ZpCbQUUDHGQxIpOM9+7DiC7ZxnUh+YemvWvT2zBS9W8TXEC3koHYM5SBj2+IMmJHKk07lBIT9B06eHG6cIM+Z59Byz7O7075wPIcth
2HM19iHAQu4IoCimsxAQMRn0F6BLvL4V3TnyM8EaUY1Legd/X8fV+lqt24mHZEj4Y2zIeRA/dOsJiz51tiBsoSjJIopT2TdhvKvkolUV/X+l
oJPVVlt9cxmB+o2Hr1/OfYnmM/f9nPlqXjxuHt7qbJpK+pYFgofNNIZ6X0TA8GFPi1G02TNJ4iOSBIGTvIfyQL9dYjrjmo6QJ8+uJ4831ukc
kkzjyyQ7IQ72hJxnnfP9FxnA4F7eV6X9OQ82RT3cu/XhIHLyxeUBQAnWTh4YgfxyiboSHFJ3QDgwP0u4cKHHLPFlDRYeiEH13NgEKF4cefhs
d0gFIB4+HXQuQgYn020A+5CHwkWSPVALKO8PhA79feqrINy1X90h75CTe69B9Vfd5xyM/I/ZxaWTxgAfcPO+mte/1n/CURGE5d/t+2Q9PMCt
Mru3BflT5jVbFgfodpzq4nf8z0cZtf1Hvl1etaNKv5yld6iXPr/dD7EM/io2t1rPledUkzaq8gfNuptm7f3Kv4jYd7zi4bmyH25Cu6rLoqo+
ndtN0wRXiIWhiv1TUFHVLSmyjf6CesngaJ3FFE/TGRcm09b6ZwRpnX6uW4bMElSvXRpvGr27m4emaTRt4mHBLw7C8dM9sz8RLW9gy3G7tY8K
9yLPSnRE4LnLUmxSv33W7/JjNT73VH8JAOtOXXzflbfh734woVVXBDNcifR+HnSpZVJrJn0ZfZ+lpB+JEKLEDOy5zmy1MQt9fsw+TvW7c7vN
2ZTvh4+pUoRMEGy89WG9a0nAOSMWDnhxItsWkrxJwRUbSmYXYKnYl8MtTblRZAyPUSW4Pd4jSTkmZAX5oJoU1TH2YV09Sv3ISGj2QyS/wUzJ
UYKhwTd90vYeNfDkvTAqL32su/p2FB09du4hxXZbYGdJtCLpPgAPyIiRqDODWvOIJdD+4yDYHa45NLwArrWqilYWahKadQ/dsKChPG75W8OF
Yu4l4DnqA+5rrTLvLylF8CgXf9bC3G8xXQ7Ay0wMDBHLsVA2lH1OApeoHQEBuZ2jZ8b6Tnq+2IkE5xSiwwgetQnY7kCRnpo5ZRWVRqyhqKgY
gjCMPCW8qGDe0l588yFZheLNX3XKZecwCKoNRVepUuqkEJVan0Ebh3rJ9m7DBOMNGk8b372YAIG1FMplxs+ool+S4xZFYHbOKZ30nRs3ZVfZ
0lhZBlNNncBtFFzitmQmaqIVmFb1RiHPRk9b4FaWxhw9g1cQXZVXBDEu3s0Gs8mhBLlqKHxeyv184wF1bWVbfb+F0305XoxFAyiuwUDnhQxI
KdKKCUYmk9vbrKd6rSaBa9mYTSxQqCpIuH7s9/KVzU4w7AQKX6um7CfbMNqoFkKFDY4YTI1clQ+WQYevJqixlHZRiSUZLtWdAeF6LSnv6yuU
gobrp4ZMLxuO841QGpQdxQNTlBNWUjgFNSGLzUjFBaIN23mNKstHSc5hts8nCjSK2GwpcRULnK5GH+gc17rPM5Ox9PhzbzfqoADsZoPWqvZB
ktmyPx0o9e1GcLXyuN4Hd12xpHQ7EHIvi3SUsjoaTBpEmckc7xOJSYRH2MNd0egm7gOUf38qsbBJUUnc8MsiXUSkodL+TMObc2nH++aztXmz
p3uNGHt3FCnGdfz4HoMrc6X27VHuYtj4+h6fGCFsAgJ/PHwUAeWMasXC/NWI8zLMvjdYN4RZGF8V5OloWxy6hF/fYB9UC3sWYoMBlQAlIJjU
0dXqJr5/SmTMLBZa+i/qey4sv4eTT6Hqj6DCa8vOx6X5QAOuzu+leSeyDg65/lbyRmxRDnXntYSz/n3mbti6z2mP7MTSEuxXpKT6qQvnT2yy
yhYPMhyZhIYZMvXxl9CID3o+3NWkvTTYNZBGV7U75Rneg/iRAbC0W8zkSEgyvhAYY/Imrqx8W9BC2vs9N4Cuvx+GYoHTqcg5exMnC/uV/q8W
afk2U0qpI1BzFRHsVeLhipa52QbxUy2Npc1BtNki02m6oeKLO5hl53g4iq3ZSNAvpls37biB2QBJh8MIc/Qd/A/HK1rdjKQYq6E1qqgm9lbX
9TWD6Am1Bo3cELw6+vNKhJlGKJVVUqZQhUR6Skd9hLV7+lw1NJy6LrNFHmZnVX9M+uqRrLXo542IxgiZDOqro7KbO7ukH6PWyiVSQXE7gK6q
UKDhR1hE0GBczlrIXjeUoWoxPv9kD/QQALyub96zAhhIJIJNvuZNcBZqpz4keSwQ5X5VtgStITMusN2l7aKMxUivmLo4l3KFGCATX3ekD4YU
azSeCxECGGZYksBuJNSe1VZeXnKwBHTa/KcRFlHCD8y6luh5zU1vT9n+wjrKLX1TEPZlRu6bJW2jMRoFG1nDyXXsXFZ6SaudpM4bTE52UwuL
3qw6s1Bn1UGKQbWernSyjNaFge6OlA7Vr4Owpu3wwLRTTRUGxHrchQSi8YnuaMpJSGLYeaO5RSN5PyhRuB8t6bcRGbQ5HBqLJUFOA141DazR
qqvAk3sXc6edsmmrKFreGXlq0TbO99ZL1Nd3ma21Sme0acx8i26Gd5X7+2kJXTdtKqD3wHPD3fBDmFJne0BtxkjQH4vtkWVQTw+5zeFXRtV3
d3K2TH5rxalBq7iLqtgosFVWQ6O3WQkWelcVn8qBw55V5OB24Ml200wFnoNClO/fLON0XqlGAvE91IDEQs8MHhNGRNvLREmUsUsaCbGr1cPE
4YS10jaQmjfS46RqTTnNs6eEeDjIUq1Ry3tCrv/Dh7GhE5Ip8fj7d9xkFfKgtpF3XBC0fqgXpxR1+rFHXo3zFuJcnEThcE66bKNCOhoMuhU/
728S91vz1V9oHHJX69lDT1Zh8O0eWix3KvX7/yYbW6MMdWUGvaEVV6g31WU1yQlCdFcs+G9XT0zSnWYQUIvC8iE8HU4kntfiyo5tb5VZrvM+
2s4taGHPaGSh+xd1xyQ5YrxAm4UuslYUUOxUrV1dZ8dj71x8fhaoeq/GuWGYVTMqUTTQVbG72WffNY2SPi0zjhZjFmqZpME0KO9DjktZYvRW
1aWOLdXSpEe2rWL6q2ni+k45OGns175nyb6+V9biWG1VI7tGmX5NzJbuaIWkufFHi7ChAIcQO2azETo9Ap1LP9pjwysGVtrMTSTKxt9/dXuC
6THtHmcjTAqZ4DzUUHfNpKsngRAjQByE5BmdvFg5HY8jbt7t7SPElnoMCKxVWFy6nZZzpIkzJI6UYSND1+qOLTWqUWMnDKSQRIiMfayVNRIc
mFauLCpRcJuWLtGrYsIJ1CTXF/HRGqFXj5P2BX93OfFOdc9weWLQBXK+XphvSMe7arCeVG4qajOjikyeQtq/hR5EZKUQaPn2CFR8ovBrR+S5
5JAuNIYFCdSjJLTZp6ScgSytRudGk3eW9orBsocad0TSNyGtQLrWBA3VS4eW09n4IsW4tjGPaBPJQkXuqhpuWcS/e7VckMqqJicFSL5I41p3
0Ec/SXe0VwcqWPs2FRNCIGASZKVNpNXjZrrhlFHtm/WmNhXIvkk45g2yksNx2mkkKES9jUFAM2nV1uriRh0YQgNPcgZgsetD3M12YqFKe+CQ
AjF7yBkid2rWxS0SaXE7Mwd4mQp41tUV6w+gEzz4xZZJQinr4m4uLsM4b9n2b7fOQulKR1K6bjBzuI9/QVvv9V63TmOt1hmc6mWle4NrKFcg
kZp8DXhkJRQpOT3XrD9MZfK/Rw46GDDqQZ8Q0iJVlpQ8vLLUqJDozkX+z9vZ7uF2Fpv5XB11UgZgpjJn3u5GifSSC4G4ndIVvYO5rJI9AQwq
5hnfKoygqkEMQy2A7h39+TnqNcWthJGFpLIcMPRHEGXlo3uttgBxPRWHu9kaD4d1tKQlJsGTq0OvMw6eK6EOsgGHWSQelxpzpAlyYDS0N0Ty
vtrAcZDt2pDKPq6aNOk8Cki6yfHhEork0HytDWmsl2KvG75LvIlrmlIl0yrdm61nVHxOzrnanOBFJ263lwRbnouHEiFrrh03TGhmK9Kalnai
zM4/TFLrTDFX6+/pJJTEp84Yjo4kdd17DatFJXejU2ywyNxKrIeqhThw6iWvuF0etV5mYif+WkeHko2kt1hmtC4o19Zp3n1toZD7FDaaT9PK
+09azFIfrOHnNhMgQGxSQcirTmIl0UURj9jdI7x6PrZeQKWNwSAT35pm4gKU+km9bnzQFauvlqt9KHkjjIJTKuTpGCN4AGWlWFEWrpoJ1kH2
7P34WafXr6aKM4TXIxmSaElB0KKLU1I9ZHgRgjYcBUCnm9R0wrSQDJ1dUCEkZ25l1DrwzbkKgJHaGtB2QkOJ8vlZ98fPjf33+Pno2nslYjtC
qihlvskq6p7vrtxTkYNCONXqK3Ll4ZZHA6TrZ69JztVqGk2bQSXhHwfHrcG/x1uKKyloTQTx5VVnjQ/QDv0BMYI0nhR5xLWc8SwZGgloHtoF
rCmhw0HUPzsol6fw55pWmVSapHry0paGhBLcebaSVLHayRzNoSZYWIZlEFb1kyXmkARIkes9B3exr3vUX0Z76O0xSifxKaOupQXtX2pkZAgi
ROEapdeeST7dfv1H32V1vm2uXnjWiRsVC01kCcRw+WGLq9gt2szMLSK0hxvII3JYygSpSlkVK+OF6jaWgv4/qtLWSIyCMMFHKiN5ldd6sCdP
SyzVQJlft1fvv7pWt6xcYGyhpdVRyTOBAxBmQxDwouu2bUWjFfZglnFouq8srL7DBSRQmTcarUUB1M4dkyChExjWY+w0poJ1SKIq8inLe+NK
ArsMUus4nCRF9qKG7z2E7e0nFXoSaS9g8XfR+HlXefg48IkhN1sbb6CkRN27mtmTSK2+TePXpec+jHt4VeOvjlKy7rUY+wpz5LEZdcQqlBpO
Vm548KQL62vdYIDXs0pU76QvXR2cLOsOM3kwb3fLGJ7XGkfGt7pTYSZ1ey7c9vZSfI5rfkwdhrMZmoEjEn5sMQFhP4eSOCKijd267QrUiISo
7vVMCNqxSQ8f172pfoQc55ey30667LW38b6T0MxsqjA1Kj5sFckLoCfYFk7cSH2lzsl0TUirhQ6urKRpy7o6mA0mVAI9qfYIhUUgBWPLr7jF
3Kn2tIum2v6ua/p1jrKS/QdLggJzBHBWGq0EUZdkxOQFecUZFKU5Fcf/uRjo3Bfuep5dJNr9pvD/TN4I/0ZmA0AKAxIJchQrfGkoQy5/LvhE
HsIWBX3uA/nGGYvaCYZAxZfoWpYLQtJaa+ghBzT3lZ6ydvVVmBISWP0nZ1UFCQZemrXdBuQNAQM5Zv1G6AueXKuT7tAZI+C7+UNJDZGjrc36
kbwViA9nq/8Kwmdlwkv7ktqmP8fyLDHrltGCuvuav470RWNmZuOYgEA8rOOuaYnBNQtzvJO6XNkCKRQuYleYI4Ax258e3bNdJ4n4HfwOR+Qp
+ih6iVBU/u+hZ/xGD5aDq/dwP1h+TQD/ogPENjpNYKJhmktQO1kkyEHmXHFKAzXkae05O7+CFMSEhJoaRkQHYTOQRCSRZxLlUFFJstEIoKZE
k1s5TK1Jq2lpcrvpPj+qho2qppcUTdh1/Fu5y1Wf+hDnVHVfvxHX6j+0zSc8ED/1gCJVUTxv5P4H8Z/t+0+/+8T6fV5jwCfBEHp+8agf+X+w
9O/AKAEeBCov1Z/Vu5j0MyYt4D6P9Jvx+HfP9Ov29b8KZwcMMwk0flyzs7fDqXERCMG/zKoS7j8nRHKOCntSysCHVUUaJz/UAJVlJCJsAwLT
RPXlId0QFFFfNWBNaY3TmQu4l5f59aH7O8DUk/n8tONC/ev98/I1p4/l1W9R7Z/jH8rWqpN49H9cJXrgjQh9vrs0is1AY8SZ4hV0YKUUgetx
+VZ085hL7qothnwzLrGXzBXVf1NoMrpk0aZFOFh+9nL+uGYqSSqzIPVndKk10h29N3/lx68Ta7VUGi89H3L8Zo+SIq/Bndb99vbYS8VvhSin
wMc9tFQE6Sp1NYdtmTf91Q3AlwVI00XoVVsNEcEXruZ1q1pi17tzK12N2LwfVbubDcGt0eFrDsFdfHyUnSSxvV3/333cvv/Dhx8AfV+e5oXk
YD39P/b/puiPBBeB+v/s/nML877KfcixYCL/jTMMwsVGCxGW1GL/kws5abagIqImVtiKCm7crlSjzznPiAnCkwdaTK4MvTrNapxzWG3JVFiI
xBYKAoyAcZdp0ypxg3/XtoaoaCSEiIodae6PerqbwYhWosA2n+v/elJwQCq88WdZYA21OsLHulSpM1Q0dBTfiyaUSQ8qyGhr4tDSScM7vO98
nKNxWcLlA55DnLgkwT9dXXymtuiRyyXN4Saykpu9AmMigcTpmSlw4a5QZ+7n02NiQ4wOpUyF4R7g/F9gfJQ92AWDinyMDCKZg2TPwgNIwyJH
Vf7/23mZh+rxoXmYqdmgmoIgg8h2/OXn67Mnts1nFbFv6/8KV+UpPb6ffRTfprab/U3hiDrlZqunjw8prqfV9FttcTMo6y+lp9UciD0fgb98
7GclP2q9Pr3GKUO9JG1VGCPtLCkUbqsEMqwWpbq2DHfSeP3l6983zlvxpntT6f7ak8le611V94uR5ub82ExZINjyasSY6kO/M0lsZZiZUxtt
GYoex3tVMvaetc6+KGa3r1p6m/4Gff3dSs4JLm9XVA5nH96x+MQ28XtKUhPOMYjPONjQXlnHho4bmRs67iBTZ7Pu09uUS2pynUOoluRe75tP
7pZ0noRaN68PTAFockbFHZa7EUNKqOZ2ysbUZhU3uSWXfG4eZYiKfjvJ4q7d8I5LLfws96wDNf8YsKxJXXPLe0D3TY0Xs29rkCVKSD54kzoQ
bjxpEdu+r61lCraf92KwCZbK2l+/hYETUfF1nEMKOusvOurxyFhRpU8b0i4WGoRNpNzZpPXyXsUjZQsvP+tnBcj0wHZT3Q8LoY7iPOSpjhZe
48sTHuuuZLHJmFXB6RiHNFlNeCpDGRaUHzXpE/t19rv3g80ZQQM+OpBR/J9kjw28tHLKyX7QX76bI3RDcb6e5Gfgr1+mZ+NqMJM+0810WYBt
IGhV5la9LWlX5LU6P/ukLJr+bHztOSszX9H/Q8zy6O7+EqxtlcPlukRActqeXQav5WkL2i3T6H5r4Ppgzd25reOxg9R8+7Tz8GYzU+RU38G7
iG7KNzznFflqw3wImkLBbRGtqYrhzTkTXCxugvrJ12N8r+j/YWuPnfAhrtg/HVStrFyhTKZZ/qq69lbMke2dqXZ6to+HxelNcYpQNiXttGTF
LKSxxJTydjAq/2W4PzVeFDd/U45ao/vnz1eC0M7n3TEyiUEn6vq6pWpqf50LYQVfbjzQKwy/tq7v7JEj9BEH65flAPPj1wvNF9LskDs1r3Zw
31KnURO0VH1ffL04p3kXDp1q5HCdkOcpv2YOm3Lh1G5Z87s6dsrQuRYKoTUWuRcyQDq0mocNqDCzlzTWGFaj/urWd0MSiGR+ftXK2kWjiIJi
f7vFJ6ZrvmLOvJyYcbrbmfYm3eQoL8xLq1IChbXabwhzenNuCmeKYC4ygEl+05w3q8VK8C00rkP+5IYCQCf79YKIxVUUe2xTEROKSpOdzPdx
27RbD1iYRpHko90IUYidp3TrsXetcVdiLIgRuHH+DprkWNEVHC0VkVAMgIgFhHUh6XxHR12z7N4eJ0OhyPJ6js6jkJDjgqGp7rilSGjo9IoL
CBoNSCisR9cDatl5dl4bydp0MbSixSoc7TznjykPDiQD1Ap4zNCvm2t1n46kAJNm/T7znrO50B9m358QA1DbA1bkihJqcH0wC+JLcJwOTQCC
rETyysk0/PJw+xUSpTL5yUQ8zvsTykrJIoI+JapL5oHnywOUwhdydzqHZM6gQLCQ73z4PtQE8N9I7beews2Gt4zt1hy6E6+KpdGTEMOqHAsA
6YmpxhMR1evc8jtzJzgQjy8BnTvZvdJYQNGHmQw9hiEL5GQL7w8vGcA251BfOodE2hE11nCLA6ZQBWXs9nnvbtstwPBJJ0joGK2loEM19N4Y
KbFcO+5TR+nv/pvs4oCdNbOgqOUqzR0DmvXAU7f8v+eBn+XA3I4mHsTPII6tyBAT+LogyUBKL9NSqI3fmRZ6ArIKZqG6sw3e4tpTCCJqqoCJ
iDxJO47x9avs60N9gMHDClstEkobHnA3PPz20cxkYmKqC4kCbekGD4dRMF+/z7+w8vHt9ebGck7oKBCmgSkZkAiWru6vbx9DlDOlvG4gLPBJ
w3pp5oa305vPaf8hkngcxlZZRAVTyzd/CZKgEoR0mKzCoMkDcFJuug0H4WakNbckPWvGHQoigMRBVBnm1G2Rj+vs9pAqmMHY/lZE4O4uB4F0
Y519+5A335ySS7qQ5RImUJlwS5JW9RAiB++po7Yz9fG/G0d22Cw0rXVfSY2/Zqs8kJtAH20LQATwfqGoAPlIZrhALXo50hEolDxDrPRJD14A
PWjxCAeIdZPTt0yTWnTuU13PLTFmo1FgI92ytbt0ubcpt56xTnipM9Gi4bR17nx3AARgwRiKIIsCBMgkfquNtSaUfUU4TmkxIINEumraqihB
BdA6k1FJHVaUwDOaDxXxlXbsDcvAv6gbssQoyxperIoIdGAOMA6juAsIm372fcLhm+ZSoh4kngddTVzetKaG5AKkiwWBYTBMh6UMJw3RDhth
ozwju+arFqWiX0bUkLz55n9N9HZfnM11v7UE0BoGp0+t5V0InBbGyLKSE4oEyy4CBOxpTSTSRzQihUzO7xdxC7Tq8zIPoAoQa75Zvl03Z9ny
e7vfy96kmz2+q7pVkoNbLKqgrNwkgBK+xKJw4AuDAnnIUoAjXZJna1GQsrsjelqvlMO23BBMWs4pgSgoIFy2D+/rr49/bAo9yH0yeE5ySHI/
UnUmxhr05RSfKCYYzu/HxzOvJOBkRRSKJ0V8/9x/z6k26HIqG7jC97U5SWnvpTmmOR3ZXq2OOk+hoo8btOw8OtUWYp73TJ3o3WOBkccEcuZh
cuUmXL5AZvZ0nxdbXgmmaVZyoHtwLxTtb799cdV6vdDgu15voJF341dIofBDhq8H2ONikOfFsp6eVbfDM7UIAkOAChwv5W5BpjUflj2HZcVx
0PkwLARA7T78pjO55NeDfjYfZPVYG+u/v3PBgSxgVAYgsL+3x8YfT/bhz10Cv8M5Q8jy6k28GMFTKxUpnnPM7duvLj6vhbeWPlHSQg7Y56sj
38XyzzK+wcH7kqiMUWLm9786m1AsQQpMP2VB8ADQeBWa0HqC4/79AwhOWJHTgNshJzsIE1+HNJ0iTRkgisKe5mCqom0khdpkeGaInQoSKBFV
qpFUZ/fLZgmGY0QIVQghSF4PhC9CiUsNEExQIRKTeJgCLA6A0iFrrIxJf2nmdGteTopsUVR8sbvz43zfORPVt0NHPi4YlQqayojlKrdIbM2x
EtMwJglrUlcBURj2VnYo4IB7KIiyizmsmgmJ4nUjJOSBZuRizTUH10U02Kz5wKyddp7Tv50e92Ac0InxZU7tbZChAH3HFNXEAcMdEn+bUeiF
6yOgl0FpzfGbQtzLUpVMAy68P7XeGLGKQYaki2eBqKgCxUiH6D8mTkjqIGQIFF6iHHsOBXzHhMUhqBAiKgWO5JH12WR+vGKlfAwG7c0oQ0Im
LpmXamp0dRANtv4v+Ch/bFCUUUKESNBMUFNTRJBJUE0UBERBTQEQkTTMEVVEyNFQCxFUpTENMSESFNRKFINArSJUwTMy0pEFA0UDQlP7DfFQ
f+v8n+/+bgbofygH/H0/efs6Q7+/viiqVsDLY3LgEQiyoBjk5HANtbaXLI9bPXJDv7ONxveha3O25UUKpDncmwv8v9X8Gqrr+z96uCeIEEIy
fvPCFlOqirTJZAoCUpN0H9jx/xdGO1kqQ1+u1Wc/5lAUNcLefRcouvOGCQ9MPHiwk4h2yH5/HXnk3IX/pfZJpMfSNb6IlkHHpyDlLKwUVGKD
E/wti57dX33dw6uGGLu4atGFjxqfL871gLDaUWZfZxWdNVZ4E2y4Y1zHnlOQhFMEtGS/X2J5oEElUqHKJI/KY7c8KJP2nO6Y9GBkeYZp0KKi
e2sM1TDKV1hVMRX6ayaU1S08+cM73MX/kiDgK5APCQ0TRpy1WPotDIBsT12bOjWZwzfOa1NafGxInnnIs6Q0Z40aEYMFcaj5GXMpO+o1wiHx
+ux5eIF8ndqKBEYupcyo8dvh1/y/9ga583c5J7J7vlnQwooaFKVMoqmDrGEFvgJ/nBiu03lCoRtIxILFIsFJIcxZZDWqR+/2/8dQUmmBXEwQ
2zjJjIq5HbIupT7IVN5/+EBkBwn7LJOfPEOccagHhHMlOM5BSUhQNhguMhPJ7CcMwyBSenitfXx2/8eE2913xil9Hj7tI1VV+qCW6gL/moqQ
01FSBlnPciglv7HuC8xc/s5z/59ej4+d+Ej5CjyiXnf/gBiRQeavuf+DE5prY+MqkkB5BB6MgCDDIpusiMIj0ooEv6a3vtvz450EAEsh0aVF
AKQJ9cadoOuNP+1NMJ8beDgfY7dFv5FteRz1fph9rvZNJjpqVD9xsD7h4H4dUCefTNG5vAhcw2okNJF1oz6HE214nqdMX9f5850RVBRVYKIq
r8661nL/jnY6tUFYiIiKqgiKvvagmIvrKDERVEVflopq0v0TJlpY1XbUu8MzmZpPp7X3RMU6pQ1VRUQpQEEBKFSJScev2PAurUNBz6ZpiKil
qIaCgpchzjjkFJQ0FKU00sSFVTRVFBW8ZZESYShyjCidNkNLQFMzSULqcigVy1R9rVRWCwDGQ4w4R3kOv0aPmw/yYUQDA8H9AnXjfp+4zoYd
jrl08PbDveF66M8E0kRgsRiqjaUixFIZOyDAgY5TjFUTEBQxFBJRS1QpzsPZh+cBzlWkA5wG++AZJ+yP+siedvf8Entl1PZBygPxY7+thiKL
J1f3tYZypVFQFURgnIpOTMV0rDs4KizSViIHMt2W3iydS1C6iGZo04RF87kUN9p7ldadZU061YhFygoKKZX1pEUcdF98duaCVTJ8SEURGSHm
VEUcP8WcLk5JX0VHnZPinA9GqciwuODiV36wSfhtPDgbpOmjEbXPxz7U3Nnq0RFU6b0JukLMLrPGv2fu31OBEYs2wYrIJaoMMvxnebYZCkpr
GQKyzFFBjMGNYLGNxOGAIzQMUMj8PoHHA7eZ3eWpOXKigGkDhOdpLi0i5Q/R2PIcm5KG9qNoeHdi98HGDl/VicoKTmR+M7fdC//jcCfIMQVl
nu9vA3Pc8acw/Mpo2JsEJ8RIpKiILHKWnVyRYfDPi+/NHunPAaM8OoMigsOx43dhpPCXX8AzWB4RqCLpdH/0EMCOIcvOv8rbwXV/f89jRjvv
DWjML7+Jrzomz7Vuzdk/sZEODSHphySI9aVADBUyRETS8aMMKRIKHp93wvPczrb7ePD8eZv6/ieysi9ZzWC7Mgd0CFLZz0md+J8OnftzOhNI
0NIUQkBKMMh05QhVQyEsQDIHn052xGLFKkWWpQo1kS1TIGoqooyDEgoKSn4xjU6xl2KSVGaLnXaEF6IRyKqLv7WTzedGT80O/XY+Vw5HqXQx
W+cwsPMiUc3BEUZHNF8Y87yTo6oomqw3ILwqor1ootspaFY0+b6pJD4e9oClQn0+kLIHx+LQ+QzLfXb35nyfMdOj9jA6MFDrwMDBGB5nzTON
6MLLhQYMWVqC/RvBHkJu7g7i+dd/mVxPy78PuDwq4V9KwqAxc13vaye3L0MDq2etDoyVxJp4mO0Nvs640XjcuZsXPDjn55PxM1PCvN33dJxn
BmzXnNPWy4taFtKqKd6jpgWcDSQ/BwpKO1RIiz3++xcrgunqRVMK6c3uhDjPa/BxRIs0ngm6vi1U1pvWmYYcvT058zaTinJhi/Oh46pOaPjt
56lYeM0P4np733bGztOEVdhczpjz2+y05CG8cjIJ1ITz16dGvfhLYXjnMc6PjZ1BDPxkBJqjdA3+LeUke5PDAlzOAoCVPzKC04YAUK+i7Jg2
0rPLo+v38D7tTZ9dU7oeHZ7sLfwwMDiezvD9mLD35TxfXAu8T7uQrFBaTobaD1E8rxOz9SeZgwVYk2LzJ0QMZ8kqMcZKg5Zmb89AB1DEQYwY
iSIgYImIAhqGRIoSA4cOvYZKWJXu4VcG+OGGNS80xRc4UW1sUP64IW19OG/jaEefPysJFdOAi9mISbgnjrttZC690xvxnkZp2MWFV5lO0vd0
kxvFT/c00ASNAxqZGEdEAfepcVbxSDKUNu0lES/d35fnVPHUhiHwnaHjl7878akN9j2x8OxH0l4gG0CnE0xylfG07J3cDY0A/i93A0J7IEDw
IQ7mADwXlweJfO0bboGZgCB57bcpA2XUPF8NaVC27ST0ta4JS8xrj9Q9vgQEfIJJdTgDjrq3cRbRalfmLoPYsG4vYhMHPbj1rlth4+vfkgnV
BVggMCARkISpJIdfP014T575vX2c8G9XpqAP1xJ2BQQyj2kCmvMafsiBdUJDFFsocTUJLPxDA+iVVHo11bFtOOBTWta0H0StQtmPRvB6JIDj
U37QYXX2uyLbcXKII3K6kJdmVjzfTJQ8bszXxF4Bmk1CfZ1CGMgJ812E99oBdunLSiHdvsAiOg9kgYKIGzCqBYJgKmeI+Zrh1q5z3bIHF40t
pA4ZzbytXjtwt/Q69WodvTJyJ1OR8k7O17rYPZdXnGEmemPhdl0PehCRAnMeokKdfLg8oO+63gF28xHIX7IEdeMfC3W/ih+PleyM2vy5IfjX
EpLBeID4MExMgo0gx+wWEdWi4vN9tCrHvksCtFJtz1MEhiJ2tG5440f08UaxRRgV6UL9tu+RgShEBMNkbDa5NMruyCPDc3kmD2YkiS9hCSDB
iNckME3ifiR6rVCj/av0PgVfspL+W86jiugBKWR5HWRMYcpAfBjwh+iqWmBohsQ2LRho/uKuFAAVu7uqaDbxsLEoxU8pbvdN4avPumOs+/wI
IZuosUVEYxZ9Dw551p4+t5J8PYNba2rrfNuNyugPUSQkJJUkhKhinYAQAbeAsi2mGFQPFM0Epzu6zyuqMIstOzysoJtqGUGhZwiZUVmqAw5V
xZl5TmTc/lrfL/EHQD39N9k99b+/Rtcb0n33rPoKcIPExKPIBgIj9mAwvB7I+7/dyexiBv2pFYYP4NvGrf6EOfAOsiEu/D4m03MRNRpxX6NH
2aJD4EYhNGUhz1BCCc37LYxClQTBGZKg8rbrUIgfCLJdmpp0EAyyAOFWlNw3ahuObyOg8QLnSePFRMglHkSSUQEkjwbwOsxyTWq8+WGoF7is
3EvCOl7nb+iZ0KCGXU3T/U47MDu0DMJfH6Ar7mP+B1MTHPZldCQ9lq7gkTEgtlpjqwkhSVQCTgf5IEFgmNlCQKalSGRAnN99o9gG3pXXeqBK
FzTjm/S0gQbH9v3qgglJFaYC4pYICJC/+SovZ4P+HupzKT2Wd+WzDR5jOqtevkjjpJH5USGWkNJVDgoJUnxi5vNWOARA5tCb/D6G//kHwx6y
nj+/+N4uAnvoeh/+WE+EniWf6P/EX+yPZuPYB1kn8cpXVQnxQD5kCQbl2neh9CJuaIgqEKABOvp8s0YTnLo30GOXwkNfp9vaf79zP5rz2/46
DSov/jORMRMcf2R2tx/7DJRlWIkQ8f+TAA/4/V/o4nT9GT6fVyYDElRB/U6gGVvF8n7VUW/3Yb/2T9o415f4j9yAjr3/4hR/GVZ/4wJELAJ7
pOL5PT3zN93rCmc3qQ/55veovh/mhfNAOMOMiwO0xkUUxNGXrcAzNu8pO2H+icYqInqk8VsJ2npO+UqEUiwNMirOIeHWr1OqHpF77svVPVt9
nw5BdJMYG6nmXYJ9KtGi/KUHYkbxN82Jzj6MZNFqjMLmDOSn5FZxuA87DTZBIuQL3KfxS9WdAQozfy5j7Z3w8bU5UUNcXjhDTxn/T21kDada
K2+LNTaXwR8n/V8HZwEA36UCWcBMChv4khqGgdJsfCHg3tgbOMX/g09vKaQPTpx6HaBKm9QPKX1Wuzt8dngSULuyHGlCoeLNMuXe011og+Do
OZ9Pw0B/7GQ1vx2Zfn8NDqp/0NhmaTNWvsvCsh3D6f6FnsdCF2YB2PYvgH4fbuanhOv5WG5k8Cw4dGAbYGHVbZAv1vuh+kGSc6Q4YU6Ic/do
PIebUNsrzqgH77QfQe/cn6XmAbQkYoKTwyBAD8bz+kh05/4afly38wyjSoRVkMaM4zLvZYclZmbov8l+je+yBO1e8XoogIJwOkm1cYoj8iqr
LCn7OYEgH/lbsGDGyHuSUVgS/qVly1qpq0jdK4juerH5rfY0i+DIQV9ahSJFEYkvUAAucuF+++Qk5rHQUX4XWy5o4AUbx7GcAatwiNzXoz2v
cZ4+khwiyNHYSu+P1igD7EQNbWz/YQHtJAPefhVQ4fsttOJCZTUhSATZV5arAeKxDFXK2zTdOZAmQ60/UlHMersQGk8xLRY5smsOrdAB3Azf
2dnTWnIZ4ZIAowK5N6BhEbKMUQEfYzU9ZmrKqjIwjVoSQlbEjrSGlrXzgWwMH2O+KeFdaRTBin+KUO7xihRiSBHS7y+hhUYQbkaR6b12riSd
S9QQQd3fCETKqmA5GzURMcA4Aw4kGrwTSBpjCmkZFLSrlHv4w+BzQmKiICa58d+YeSeO2sDYejIsZgCCYi53e+jpR+0qJ/nvt6Fp28kNpIWS
EBwGHN5PpTFbV9YKSyO0pFp3EtpQaddahZUoZnWd4lILDwLyhsdL317oJ4Vu9qnLLkz3WYHu8jiOh3lc25MTjVAUPsbstRUFVA7sxQmSicS2
kJy1LGUmap+zpa4kQv4LTrz9T4e/r1dzS0539bSPg7Q5KkVIG7EKaBXKAA1ZkDy8OgFuwpMSuywsJ9hCfb+X2N3dfs+tyQlf2dtNfz/AexAP
XLSVQtHxhoyAGlSYiSJaglpD/znIioShGmqWhSkClGgKQpGJ6efoeyff9u52bYnxJ4w/Qzm9c/10aNLbpSq0WpFaJYULatiFrWK2gs+qGsoR
RRH57P1+Tr9NeLv8D4OR/3b9NlYook6p4qJAxikIKIGq1yECJvCKEJBQn/XUDz+XymPbnkY7O3Cyl5OWpP7jrK1N5+pW6d6L1prKd1TGip/u
4dc5QW280zzrl0KQQthaM6bZLlIjRdOhLl6UzbYBWKyCKOjRFoA9JUpaGN4RVbu6nmMImxkS6fDWikr1b0LBqlpceH5yhk8buWKgKQTxTOuL
U6tHRZBNlkCbKBilwwjO26g3ptywyP8tPVIC71LJolN2ZIsC72SwUG6DbBQBBXGGyYkOmrnSClCyypctiZlmapwToBHjQitZDzQJ0b3ph/6G
jw2HHNnytmuiei9AnraloWdWZUMjn/hvJoELjU5XEoIqumrQc1Uhui2luU1q2ZPOtNTy7mJuXeqnOY3CMqqskIcCAmVk6bw2saeHlSNaislq
dMYhdm/0/h+f+Gur5rYn6qqknoz56Z/ndQN0sCKQxS6dAtEti2jJCSlQZGY1YU72pYTKLot56+iyzL4l9KBpbKPd1WYmUqKOxCqv+qx0/OP0
597W4XlOzYRes1DlyCuF1ZTk916sEFpKGK2uwky36c1DRP3t0dX1BUbzVIIRe5VLwoJYgmRcjHKe70E1ldm3KCLqBf6eMVJMUQSZham03Tcp
IiZC1UdW6V5RiiiTFWYW5uHj3/p4de60xRaqlir7EXL9DyKP+V28pqxhLLjMFpFtw3R0y6gGXcwEFGUQywy+xtayQYBF/CmeL99OK7caPx58
TH1G58+7m3PSrVx9eXyT2jl5wnQ/DyL9HjfulWUk7igbV+9H4jkXL/0eevV960FuOSrI+K6RnSk5SMy5maGTqB3zbucSw9kea47ur0eQmX0D
MwYejBIotg0PP+n+2q8tkde1znB3dZTIl/poCRmDDA4Zw805Dx06Pr+3Rg/NfZfKZO5gZITXzVhzhiTryXiUXKz0kEfg+6YZl7lgNW3Gi/e0
+uO3SMXG1E3I9NVei7aLHC2eH5gHdrJhX7y5Iw+OyPOvseGcP7KXHK758Zr2yK2/KUn3HRcT8qu+Yrv3LIBzBRacQ+9lb9MU8pSy82AVQq1V
B1PbnpITMBz7DykvXE5WgVDxJ3cqiwVHa0NOAv73ZiReTcP1I2I0PyIDVWc3Yd2Odpx6GtVx5CicuzQeSubm81BJOEQg26M5lvXo+hlLS15S
JuFh6RFA+X5adLOPUvE7RXZR6buyV6LoQN974K6GKPjYej9njyOiH/and5o/Lx7aOFb+va4SkyPRgw98oMw4hurW+5PirEypVvG0eb3Iceaz
kuBy2ZnY9irVuFs02R1qg7ODWCZ93OhPhuaxcND5tj7WnnrH/DryUZMA+Ztj45KzN0vtkfYw/O8k1L0k/ig9XuY/nPgee4cqaj+F++PcW1Cs
hHnZQOhZ/ayiz0YLN8rU8/yNfo778dLvMfsZu+fqkJz6sTas2AUH2GcOwryZhzKvSdMG3aghVfmr2lZvXSSOIX9E+H3+r3qPkPxDKgCg+uSg
LJPk8/oKKG/8wqNQQBHvLcbJBgaCZoXkTjI5ehEC5o6qooHaDFbqIBgxATTmamQjcWRLwOby6Gxh1TfpzzfX2f9JVaERpaUPrDSgsvH9AdK/
5SB/41JVP+MH9pO0CH+cof/yH++HhL1gNQpyt5A4SH5xtBOIbjpnhDTKM7zWAXU8M2wNJpjk1uQ8mT0eHOVUnk6t6LKQByGx7VCCiKiqGXt3
WOMiklWTsRH+mx/tVREO0QAcLDeMXEM5TUEDBlkDaQ2kG026ZqjZjMa4zJKJJtwA9JYmhWLEt2Hnxxyex8VUbYPjeIk9yiPdl0IdyKymOTZW
eU7aSBnYJw9TGWMC4UxIfDIHTCd72GGGFk5qyAe8K1lNS204nvdsWascOBPWMATyiBiHx1vtMoeiwoQQCZUvKFxgGkaRyswA1FCP1BCME2CE
wLkmrI4kVZhNJrWiSdUaUTKiVAihtpzMONGTKy1kpaQo46wMz2YGXGXsh1A9YMloDa31gtINAdI0BygGkC+FsDBkJr2oYnpR7ykPSoHHph4Z
xADYrDrlJ66osNMxkmQbwPKpesRGSnIgXgSG8DzgA5w7Eo5A7yHSyBeMvHWJnOwU6ajHxN5CHTUC4etvj71lAPOx96oVkqCkh6TYyenvKQ9C
QvdAFO0yKO2CPozDIjcsrnKsNoGJWSVhvzrJAMYeUikhd3XizpkFDVoV2hIoTwydJF1pPDk1rDTfGwFJ5YUJwgHhDEoUoJ0l6wnSVOHPDncZ
E5VNItC0I5Kr1gDlAcoTUAOQFJS855wrk7QUA5AxZCHE8JtJ6u8PSHFR3Zpkx8asWSTygbQ0wxCZvfWoCklQhpANiAVgdMNM0k4yE8oGILni
+krMYaQMSBO2Q0kxIZ5vh2ydJ0wh1lhFE2tNFjBygXeF5TbYodZAzpiOcoVA4wJfXMN5ZJOb5k6Z4TXmhPTDr1rIBt4zwhxk4gHPDmSVKwhW
s6SyupA4VZKGXvH5T9fngj9kgRNFLQfiWfX6/t1lx/DhqP6JByMnIGCQmKXUmRQNKhnN4WjaWiqIIzH8NZh3vtu4AVP6V6k/pdOvPnmeF1Lu
/9k6SOnmHJE8Ttz0HL/s778N9sSaP54ctcSUgpFHGVQgzie6YqoxVdOSQwGAX/TROcDkb+u1MBKFBt9uZSkgHIum6K4QhtVkeSgAKSCIHegq
YwGA1kroicjLm5h0IIFMUMG96sTeaMtVDoCHIaCCewyosagyMwXk0N0EA0CbK2I/50OjlTvOokCo2CMuQ05QULyqsLo6N9Z5nNdho+2zs7n+
LhucX4uDH4mbu19RX2qgBIiESCkBCIzIkShFKUNBKJDKQQqRTIBIyAEoUJTIhQqE85wpKqwQIguI/IhJCP8fyEwT61/Kf5f4voaAIA4oPbtv
H9E8eZFn9kG/EBe8fkpCpCBCD/xw/4/+7/DJ7sEUFHGaTA6SjjMwo3N/9zvYIMGDl3he6VRIKqJbjjMtFZWoIxEFGJuz/93G9a0f8pME/0ga
o45CAwgT/mKD9dYk6JYOLfeW1SwQf/wfrB/sA7IP4bPq9xX+p3kcAxf8zkGg/8TNhdjwDtDHvHvHufMk/0DY9gOodT/ZHrdI2z/vIHgSeBh/
rDY3YO1+N8IP9r33q6CuBvV2+RP/zBe3F7xPUp583yH3nXh2FHk+SH/0T4h7EOqEbmHaB/y1Qf7XtU5r5dB2DxbyCfGDMjDLOzNQxRrBMKkI
mIPlHLtCTgHmvTq8BOr5HEPcbL0/94CjEg9gh8cKiG5m3dBdrzAfluvkTwQTqhBwJSIDgPYHLgeZnAmBtJxWNzE7/e/bj7d09E4qJyB8yVaA
pVDwIE4PZB9dsc5+/v58MIyynKN9B1ySIhoslgL+uj+jJ/hCF3N6hcLiASoVdg/2ENpEEwf2mt/0XH0g5RAiTQFETQUjKCUii96sqtCpDK4T
ES0FLBQ0hQtFO4VVtYvQ/x1+PrPsPr3pv6Rz0O3NXE2U6kY6ftPi6f/7PkhH0Tj4X4bOtBw/admnt7XAyK7rjHpCu1UwjEz2v2R7jr2IP0Q2
XE8Q+AFBEGI7DnA+6rZS+yp8OBvxggnDEwf+4DiodvbPfFBoCqmaJVIR/YDO0jkIqAKntAmJMm/uRwG+IrIAeUo5KBn/74ejs5RM4RbujCvN
DHxjSn3Ybki8Y2kMwSg7LIo0JvIbCZsvDYXcW4MRJSN7bNdMUMDTvoeIw/ZqoqLF7opKqwfu9Dz9A/BJiNafRLja/k7Su96won6alz/xpmXp
a0rlmzMmbmJrRW+Pr0OyeZgXiUGAN3BCZrh44/4c/GGPWSoCrCsMZjKqFYbwqZdZKdG85w3NBbZjJCmMVS3hCdV4H2L2AeJ9Xck3Q3qYqqg2
LCZ7Pk7D98B8HPCpPf1szwIcPmYMkTxJgzoHbibvy7dG6c069V067TtOeeuydqq2moJQczUdjcD0FfQk/upvnCLQH6RASaUIIIQRG3t8P4a8
9CUYEoeMDkVEUupwHxOkww6CQgxH+MobIf3A/8PjXax3GiAhJKLf5cr+z3j5j7vpA8JfHwLpQorsWYeLBamRbvEprTW+PDw1UXQdfy2o/jvq
SPGq6DYFx1toILm1h7SOzIFkd4GTAkiv5ZPdPmtcoAVkShQbEw5tWAr3q2fKVARO6lcMCypnI+hNgV8QN9i4OxSH6hU6kA+DiCaV2A3V6HMx
vuAN3BA/lPeCqy21SbfxIo2apSpupA8EAyeceTv4CIdGbn7iEpoz4e+fB+dOsO51m4KHQO0F8xTvfUdq+aNya3EDxDyNdiVNXYgRgMeHfsv5
GwHQ5EHadWkK2IHz8+zXb/GbbO21uWDuYGJ5omymg/E5B3+Ynj7vH09eN0ctuBvRUU27DHAj+YejRM4T8Tz4UGkpEy7iDLV3DGUU261WUFaE
m5QrMUEDDc5QQ1sVR2w2djBnV2OTR4NGAT1oR6geA2m6W2sPT4bL6oVWVPAOH4ySgxALpgDMoaZpYBsKLzcYAGAURhcTROBuE+Y9Xe6klzcT
uFACJUdJehCcDyQBBugI2Es/XkU1PlyO07ekU9h+1aYmYh6/G61db09sW+amPrw+Ov183qkHUeJucXw2Nz2Oz7mOB4PnB6ssoZfhSqqpzlh9
4xcYAuT+/4fourSnjt/DgzeUv8NZlxiwWCKCxIqrFjBrhEzQURTPrsEmNlNZj/VAa0ouiGCzee/WsF3VRBVFUlGo1pIHI0onNAqOzYf1+FkD
Dr9fRNH5XFT3SYHiG5IeT9V3Q/v2Ht4H7bQBqDJzApz+SCcD0SUn+zZsSHX9lNwEP7PULIfCHM3ORy6nhPOyLceYx3rsbzIs+uyaQX1QDxIH
acaHLlJpArUGyQm0LTtSBSESFf3SY7AEnlKBohDRYwvCqIIn4EtGgYJ8gHv/Ic0Buc6bQ0fQ+5HOMuAVAygqRZ5HnrY39QJ9gHYmKcg8mA4i
7EREU0WB8flsMkNgh8fHPgpARYyTMz5BNQPPLIV0wxC+1JqOOmeqtZNJpIpLbmsBeEP2+2j7rCBoHIy+1TwIOPgOg7eW3FDkgcRQ+9Dwdh6G
wPM4GjXmsBgv5PPsQ6+JDqwu46KdA8dnvh4luXQHvU+LPDKJMPAhQE1589AsIrh5wp5tQpqp1gGjQjkKeOeX5+FkJ7EepM/EntTF8kNkMqgL
cu9SiiIfWOYEh8khNyPcYhySOJ7kMGCDcDr5dzomBpdFCJNxYIQjAYCcxogmO8OgUfJNO/EhZWd9mdlHzl7EFgIAk6xPRwMcwAUT5oieI3BA
4ROKMPExe4PF6fYHAjgHmeZx6mzxA8jZNvARFERiAUO54+AginWQtJyLo1HmvT3fiZkfGKcgD5BIUAND8SDIQKRdpVwk+VvFbawqiYQKdR/9
P+lwZvaET0+w91lghYhZLBn1MYeRTCfCB7r3O9KU4Q4851phH+fXz6HaOcSSHkwDYgdY51ewu+cg8jDULopj6fN6BFIVBnTiuEm20+R5LNSB
4b7gtwN4B3lj1m/ToWIfQPiGtzm+yUh537zMMv+8RJiMZhjp79683vAOa4J6jghse1e1w0T3mD4Lubh07e3geHkHVewl7JKl8/PuIiCeQh9c
HDvOCIyUJJyQ6LIYC7D5dAfzvt/S/u1N4bTWmuyjizFG5CzXQwk6MYMdx4+nqSWB0TVNFP8mbaD269/ebKaknx8bWYTgZBpE+nfDwNnYMF7z
2v6vDYpsKbTmXR1ZZo1Dia8GH7rZP0RKxRowh7A5HadyvN1su/q+Ac/Ht3m8g4OmIOZj1G4/iccjq8EzyjaHxnmcx4PNTkcP3zgfQ/oGU60O
c7CSoSf5QAFXuyaExFCqu0GhX2A2PgDCcNWEtKByl3Hr6HkcAEoe/zV4hxU+PgWfIaTxCp92b1/LGn3yeweTIwk/u+GYF7WBA66LOFh6w4mi
ZtQvcbELeRcmoqim5p6Enhf2lag2YT9NvUju/h1Q6PAUOM29z/AAsD26A9n8Rvu7OWHE+nzzrr0fCW2CH4kw920UFkYwCgbim6brGxG+A7m0
0nN/HwMfTsA5nGpPxPtNLrgvNNMdriGEdkWGCboY4HsCDJhrRrQwOGz0ewPQH7iRncEOD29o90fA2Pqd58NGl7wL18k2MwOvgEyRdk8zCUeO
ONdE0ATWlUTRRNw9YyTTwV4Hl63lAazAsX1O4cyDRv0aVk9grgjk0+8z6xqqRR/o3xDIE1CBp39lBUBKmJzhy/sdKmymkEhTIdswAENVBMis
zShBNIUk1AJfXDJdNhG8bh3oGG9vCAadn3n0PvMPqL3/ezxQ3MNEEXgbIe5DkYBh8x9vY8B7M+vRH9hCHYnNZ+JJz4lA8Dw/hRaG8cRtqSYe
J9ZyA8/ORZqWQ4HhDpRY8AJw8YeFQ/pOycA+Dh8C9ToMh93ZBVLwQx4mx3wefNe44p8Qk0c2OQaHZSSPM7R2Q0kK8U80iSX8EgNuFcfW93Jj
on6oJiSHuDZOzndcoqOuJqo8Q7TYcJfZ6UyVRDFNJEEHqxwoSysX2srkp99Gx9n06YVfvbu/Dy1wusQxNuZtzmj/MJxOWjt85BDMh848TtDc
93t54UOT4/g7pEcAdyPNEdPNTyKjdSAY0uBawmGG6JwMDgUEDWxBQckvYJbiO+1yLC/4BTXET3d3Y6Mv98PMJOjO6SjJ77+uW0x+4QxIaTci
AXdNsZy6FED85bf9x+O5xH3yc9zLYaOOv+8un3ePdJRBvpyOz1iuI7HO0uVzSVly2RZ06ELR3D08IkDlbFi/B+fs37TAQ0dQI/vLA0TnDJ2H
9Z/Hgdh4IG7FQwEwpnBDzCM6A/rDhLP20HQbA4AZintHkfVTdd03qKKcHsO9M7A2Z5q8D7k2OanYYOysREHGDIoacmksR+TrGiDkWGxEwhJh
guHanRPX9D7YaNhw6gcvaZoSxLJEBh/vA4gbEQ4wtj8iIFF509E+YOmCqQ4EwxCRRAUFIRog2toqio9rNasID/CShwDiDXqH1+8/Qe359g9H
PyhbneX73ov1x8qQYoqWZe44JNDiZzl6OzVos1wsDMp5qkwcsS+X2+U2Bu0R4l3CP6kTzy/6d+P1y9SWNZWkrVAwD4mNpe7m9VZfyoVmb1LF
CkUSEgTCajjCHwUfAgvJ8fLEkPhQ0Y33IYexkyOq6+HQW1MjZTCgi2iQTC0gNuWYLKDRqwJ6Fd7U2cDZWkpXR6IdoGbqRRRsWK45PkZq4z34
kYXuhB9zHqJsTI+hwggtT7PQwiD23nuJ+7WHYMD7dJh6h7dBye3Bcy+FM+PlKi1fjoRPEkE8FIpIiT9IePPm8Nh6wlh194omzD2gQ3eNUU+3
0NtwFdHKZJ5IoqzkoIVlRErxQ4MPwvtCietzTyweIcnvJNIb8OGPTi8BJCYOgYaGIY0TjGNRgYPgwADI6VRBAAqEgBlHf2HbtZAVKirVEPvN
YTkY6GK5xFx1Bd4WZKzRbRsw4JC/H7p1Vj9gbQZKJui8F293ZEPkwhX0y5/V7sPY0FhxPzRQNoKG+uBgFEAYIQCz8IDC7o6ckFCZOqf2P/gn
hlZJ0csdUX7P86xyMna5w8IoF/MIHjJhBtAFAbb9NO1qopUpKI7vI8/d5evbe+Xu9v4342+1A3qZ48rCcyaKVA9CKwPi1wvrYEhDKIDlaqSG
QW9FzAZRBi5zc96zCkBMMUo7EAxH8UvEiMKJOyXM2O6iIj4rsYg9AduUFpNSflGLGlnEOPfYlP0CUMZLlDoYWSyJjwtKl0tUJvN4c4e75J73
w5w953H1L59CKqei+h3HJD1mxiSYTD1MDCyfEsmAIeGrDy58uuc+52uF2NF2s94w33aIwS5kHBRFA7mYAuRWFBYG7KMegoQieIdIHkROgnP3
+PkbaLo8LRIeAmj9ZSHgITBJBRQgb9V8jCcw6vx8DM74OGIJ741ELpxdWM30xx4WrUUJSUIqjnBCf43cgKCIoqi4hWTIgqgZcO5iTZZPIYOT
Y5UImmqVpKR1GQUJSFA4yAuNOOcKAcK7Kr/6qRF4QxqquSyYQF7gwlSgClpWkEh5YgZf9Z1GgS2/gAusjbrp1dLFA2l9foHsPieAn7ChD3p9
F+YvtD0PaKciHHgBxP03DYeGl9xhSvEfmPIPYQQn6cgxjQ4H2wYqeIdod4EunvTY6nCl15GW4es/R4K7dT5qHcHmBsnG9ntNaiKY+dVLkZ5Z
6zuEePu+Gg3OAvvAWA7UnFGB6PeG+3WQ5Xnn0zosQlLf6ZGGunL4DUFLaf5pn7jbmh8idPxOtsqRU4Hga2dTYOhAObOW1Nw/QD1QBIdn93xb
/4nkJ3DykOFQ3DDAKEpClaWoqIJQ6U9yYw1higgLu3T/b1CJo+shDQB3JXUIv8QDs/T7PmZoYgsLVoplnUlEHv8TCYgpIsJpqJjQBZEUWRFS
D9RkMA480PTz86XC+5fplHKWllKVtku3eqKYyWI/H7z4Ptm5+JPcJOATugRJPvInpL2+877G25J6d31gfpNB2NvGGD/dh9ENn+Ribv99efI2
LlCe6/b/bj7baP8Yxii9WYf9v7eh/lt/l/vMPsxO2G2w/0/wv32g34Yn8sm2bbpUqdTmVP9z9nL/K0wfs6sh0d04JThC5TJatru/mfjYXuhi
Jcyv/3PI4jnI/0/8A43UbsFof4jTXGwkEnC4DhU5IwDuiojyMSa7hWsnD904ZHsg/AZQY9Hb+mt1inEodnHDBZT+BRIIQfvn/mynrC3IUix4
fVrW+poxuyYN3VtMJD/30J0f8fB81wwBZG8UtD6xBqj1dTIQhoIKDy/9WY6BIsHREn48ptXchwe5QYxYQGCU5qQ01VuZH+DxJ0oe7juZOTKT
gKB4nbnArdSoUMVI5lOpTs7MHjmzC6jiazI2l3aIoewVQD3dFEEj2RL66n79LDvSwjXilBRBME2RhD3UMSmNQylTVrNrdTTYK+dPXAol7pX1
MdnBSyxGG9dzDakO6umNpUJS9//j/5hzzPSL2ET24aar4/FVYXSthOWMAN0j8W6I3S/RLct6ObQRhaO2BZJcEBED/8DH9xgXn8zdnL/e+ExF
7euZdaJ7Ppxn7k6NjS/syXZNQ7TRCoUf0KuczKsDGPd7cUREmEjo2EtLLk/O8P2OplnrhdM14oXCxFYd5YzKFtQCwSUKXLRJLP7jGEDuVFUx
6+buAPfXbClBrY7qmfoiSP1QU0088pgaMCiJlTr7v+JFZstWsQClo/3sGFzSjpQij2MnfD7OoVQvOBuQS8631o7m9Zj5tBLZ2Y680a9a6z6f
/UXPAmegWKu1VEys5KjvAtoGpRzjK9vd5Sp6dAmHQhAAQT5yBibxlNXDMBvBQzKYh/v4af/BTVhxrFE/BlkiKbvbTJk3dTRZURLhY/Bd7ppl
RL1Jh6PJT+g3Pnt39/g0Y/aa9vPL3Z5HpCz3GjC3NaNiGm5TNOnF3IUpv2Tvr1zxNbvQFYqJ/bYHTiup/6Ln092YxWbZXlaFs+qZ8JeUbUZj
SdWnyys2yFTVKIwFHu1DYSwQiB0Qf1dsnISSG+vXT5Q4c7O7vosPG2R8nSCCnS3y1HchJsQTJl2wmxPPvIKlw2nJ2rHy9Y+em+RmqVYEJ3QA
1DYjTpA9Tpud8KPgeLX0fT/SjCRL9efgM3Nc6HyRFRd6aw55vvoln6rfKn58Zrs44dNLqHl5VcC51IAoCwfT4SFJ1UGfR3qSFBQUKkkDYuk0
SJuGkF7y+ZyexEFBerV61d8TnikiTFns66wFSggIjCYJagSF+dPns3+yk8crTZ69ua0VdmH0k/7963vvVh7uGATIgiKAwfegeb1w0zaeX9fH
PCa6aD/Y/l2twFlC22R1SoE5+W5szGyoEoD/SRkd9EK/uWRQn4CD88fB+aRGrxhIwJP9pHsjSQ3/T7r0kySu5vMLJQBcjvOhR4UDJTzNGcSZ
yHUciG8L35pzRxKRFO7ffPdOL8c6y6/CqevCUEpiYwShqzKyVMgCjHvPIOCUB38PGksY1w8OxUFksUIKDGm1RrazDmlQmpD3tjHoFuLzCsFU
rQNJRpaP5zoZVJS2Y+S5QJBP1SfPj1WbrOvn6TDpFD8U5javIXf0p+ZfueJzbwTp8pgw1t57a9E0l2pX3L48V772cbZEt4n+nvyaTDZgIhxu
U5ShnoJArtynQl/A9XOGIZ2UR3WcaCwfu/XIfIa5vP07tbjkaDlMHaVbGEwd5qd1LmBgVa94ee1F6AjWRpSSgU/un2ESENIwINwU8RHrnvAG
fFaGBoFphRT20pIeppTWkIxGQG5glCZVgRIRVAmek4ze+Mk8aJDroWFAPZYM7xrrSYgdNK1kASCUuQ/dOQldS6xfmlHfD1dAMImJNiApIEKk
BVwPH1yQUI6EZaTAggMcXriWakLLH/P/2/9aceIkKXQBQUH0caHfbrqV1Pmh5U8Kj8vzk3OXX9fH6o6Y7Sez2H1lsjww/9DK3C8wfnGfD9kd
xS3L6vrtR+/utkr9pp/hrnl/Fafd3Dp08dsqOI8XXjilT9F9U1reopyZv89h5+NgGH6W08qk+7qOeY68/bkZ7dzG/Pp4gBihIBmPefVuBQgA
9PHbm/r8+fzO7BOOuBws6/srFKWdttuejwMkOdfzj/XVTLpPna+MaUI91p+r1y8e6n/Xyz+7a+Ojyr89vZnRqGTc+is9wPkUHSOJTFD/43Ak
U8T3+pR6uipQ4/nivcCdSIIRpKORRz1OY2qzhSkj+RFgVzRwOiAjHxiDdFgf86Q/7zzPh9bULF7/rUaM/nbA6v2b/x8rDbxlxPbS3n/X3flr
/MV40HTo//5ifHXt09O2JHndfy6//Wj4lP5cv1mXt+7zx0jkO76ijPVPa+aB1K3HL1OqkoQRIhQJd6QkfhXz/r5L/w/H3J8xXf9w+rluT1RP
1T6/W4j6zzI6H8+nu/wz+XlqZ/V6Ff9l/5Mv0iF/7VpOe86bw0xNp//eHd6Ud3mIeZyu6qv7OeeazM5ubtXf/sk6N/7Ptvq6znOHOT1mXtCG
o5Dw1jref9zwbnaRVzUs5hnrjL4VZ0N5Wqam1uWgckrtpp/8qqqOBplar4vfV16F+TmXfmqq+seVx0641N1bpjfRjKmWrm2J21Io1V2ZEP0X
JqsqaPJoeqzyQjWtWZF9ZGSLdMfz0v5cer+f3epf+7Mys8pLrRirNTvnRpQ798M1Y4nah8BLhgw915kW+xT/F6GdK/3xGYLr/D8Pdtpm08+S
5GVyaGUllururivSzylJql3d/AcDpKa1bKsOtpcw87a006jFdN8xkPpezUKyhjGFl8jBhZlW72F9Dzq8tmruFs78tGlNrNOnNZf9lxgYk7Tw
1W54HOfPlSUhL8Z51s8a1oP+v35OutU/HYPSKu5l5iN/g1lvFo9EdVgoENb73ZzYqpo199GecY07F/bWM8GbfylNFjSTwrvR5BRcfStKT4la
9J1MsqcibZXHTbRdVGlJ6y18FgVpTORaUEZa6tURcn+b0jPVaayrPMWu7SjLjNXqGVaLdYw/WSsJ7rmMlKzh/vjpMV8h+0YH9dV9su1F6a9D
yXcjV+PTL79ZeJnNZii5qspSkmZu8pM037ndpzdnFMS+fvdqUnR6u+3nTWu8jwdcP3tMuo2+UosJLIWozPEUiXjIT2FO7qP/pq89m87YH3DH
bLzHXcerM4XHL1dhPtjW2FoLrckxENIu74lERDSLu8/cYatG0C6SvVYyKtWsBsA69OvfOY0lLFPCJx3zgXmJYZeLKI22WBi1hWcBp7UoCi4c
mbM0CVZFRXkmt+953hVxvG+mPLi2o3kzXoff6vZz2jW97LcLPXlmXDb8YPLi2tJNLQgH7vr0fSB7juJ/wH6uIfl6Z/D+3/9/zfaCuu1+STz3
DdWU6U7OfTeU+unr/0oNAMf0D+VrbWOlR+3SuaUQdjnf4Y+7w/Tbb87Dush7H0vjlT6gB3mn7ew939/L+Ivef+Z3hRjGyrN5k+W1rU/muhuf
s6fSfU+EvNvoR+yf75+vb45o6nMOum/78+Kf3efm3mv9n/L2fl+U/p6etgg7vPr+tfw7/6fq8CBfWeQLZ9iyX+HdrA+/GMnw+v2aP/F1JQj1
qikc4DAN+01PZ1Rj/V/9B2z/uhqFJhD8Pw5/d4fKL/I9yyX5OH9X6vN/KZ9LaTr/qB+suCiM/8B/Nv5UvfgFlb8eMfF9aA77j2t93heQSSfM
CTINE2hOyEffnf75V79rVJtaw/COFt9/5V+/a/9Vs/+u3/SX5+X9uP191vw9FykoJKLy/do0HchZMCF0VAo/FVJcqq+de+qzMq/JxT8L72H6
6x7cRdDj33fUSLAxVsh5esuZTtKgBiP79TD2SXJah6OW5Xd7Kp0sszHFw04lYVJH5H4Q7Z+Ex3H8e/9v60/D+f8+E+VSCmMDTWoVlGf9TDHG
bNooKGmGH/qsxmEm0Np/9mqRxNYYqEXGB/6k0nP/8270YjFk766NKdOxq5YjoQUAxDaBhn+/hqQFJDywl5zJjJETXjxo72Xg0daxfGxshsYs
FRUVZJjF8G9GWlhod+aeXkIcerFBQu6VOnSFdiqB0DthdVwNEYryaLmsDZks63rJRhNIRQd3aBrHE6/+OtwmkOIRchze9LHSWKGylPCVnbaP
l89hTz2ScSBucSe73xPGXMSRZu9JkMQPLTOnHKHq0MayUGA1EBxId9sBNuWZOS0qZMwUGJAOkCmbzrhdoGrZiQdwUjcrvAoqoOmVDdOnvWG5
DTvXWtMgYgGkIGMxHBgDbD1T8ziWE5s0yH/S0SKh2HskBAeQ+UB2WVOpMgyTnnDQUQLNQEgdRJrju3IQ6ZxUKvPORMiE81DkTOxyHOnCmFA5
XbhIQQQ03S7KuXbmdyKZCoRdhdlxJzJIEhDxk6NCrlTi2lTC5TI7IqgiqGXqJ2R0ycODkFDLscJghwc5ecc5Z0qacLISplykkmXHMnDl2nTB
aCHTmSwq4ShdZ3OiaSoKnVRlqAyKNQtDVI0Un/AUoBpaFapRKVCkSlKaFCgSilKKGihghCGVaClChKoAiKEKBoBqhAYlpoCkSkBNqqEoKiKa
BKAioKAiGiKqE1pKAoNh4EqBSolAirShA8JaEHpyDnbtq8A4w+37fpqu0Pxp+OENwwA/hArx4Yo7QNfSEDGpKfszDaTI+2N4NSF0zIaXeD8p
B4yi0h/Sf3YAcJDhIBdM1Kg/dIBim0hF2hndmnbhSYrp7vgwn3IbIY7fa2fiIBsmxAF1oAFQAH+mqhgKSQMU/gQPd8H6n/dz58f/75f9b/hH
/y0eXtx8emHr78V9UG/DFF/ZHrkOMnlJ6ypHjOQUnxhEc9nXWr6cQET4QiB9teEUmo8/IenQeSqJ++gRucU+5P6OYbmbSn1uLYhWqze3P27P
tW4/07z9RJBJG2n8FHTW4uQx0CFSQzLfWbCIrNwWQQ94dpfz7eHhwAgbY+BCn7f+KgBygBmiOkL+79uTbkkN0Aoze2Zu/uMzLrDMJilqJMYG
0vEs2kKyFu84mHGlrvP/5ahp7USVSCwTF2WMRX+Y2HcEkbYSemSsDnmwOnjJpzKXdLs1gKEDYok/my8vHbBYtSulSss0WVHLUkGGilSXXNuo
aSBrdiORgm/GtAY7ZOgiLOdFJJOTHmSVkKwJUho1ZJxgdOcoBRCQ0JJNvEPqk5uwNPBUrxusyYqdRXzaYgqE6Szrqu7mBQSKJNxRLd4tpQ63
TaeWbNWcQFh2hLOneSBpAPfhSQfD65NEUmJIdsN55wNCG/FlLYBd2FSb5db3kzopKn+aFEk9Id+OsO0LLymAkxubukCUaDjCG2BjtFPKT116
TWgPQCduu72RigD4skKUoBibVTL2mITiTSE9sLJiSjyMMt9PbJpKJCu0MZndKzjG26N5CNNZd6D08hm5vgjnqPr4LiBMq5PbLh9F1GesHPet
7sn5x34tKK7KAOEiFVBCoPX+E/V/x/++wf95Hp/RwPL9vs8f+vstz/6IAn/X59Kf7D/jj/0Ffz/nH/o0zQH/+hhRT9rn+Peb+yXAe9/sBBmu
HH9ft/9x+P/vPl8Pj+ndDfuXTuXyAA9feifoR+WF5DZiwT0KI5Ez1Ke0oP9rO22VFjXzVcKA5Sb5hWdSx/MIPtqMH5vqqzM095CgyVS8bOGi
D+yjIPIpIHHJU+6ivzVrL3FNjIEBZPF4+v/t1qaL+PMimJ6Qgxz9Lltd34KYSP/BD86UWR99pmB6+Vf+CgVHZA22R6tCttBj3mY/G76s0TEl
Nvwph32zz9LA8kDj3pcuIby7ekYIah37zn7DE9UHSeUKe7+jPbOoe5h29MizbDnLIFQxhFM/DWRdIbynjzvxs3Jo8OYdXfNErDjDTNvEmIcZ
tA/5snTDj97epxyE895gQ9HdhpIa5SG4+rmCm4ziHBxJYnpmY5kDTNsigHSAcY2+Ot4TjDN+Mkn6eLJeqcVNJOxOQM0x504oV+iTonjd7x1l
vFgsXmhw1i0uQb2iyqr9th6fH21SUk9NGH4W1AUnwuB8YX2cp9kUmR88MNTkUr8T5FDEnk0VJwjKwdJ69tk+x2XhfZmtkZJPCrzKZJjWe9ez
INzvmGBozWLMrm5jMMDl2HfDskaoLGal2J+J3d5nbuVTQ5sNj4vX/BXH4lZw4UO+ixXwpyXxO+tCzgPFv/jsXFN/suCcMMw/VMfM3MoxxyCQ
fwSI/Hq3Shn/F6GSGQSaswm5Kj1Sts6R3dLO87MAxQGzo67dVkbl4+CyDdw+rfBfZsWK+dPteOaNvjzazEUGCuCzSYbK7D/LKzM6L3lgQy9y
q1iLn/HpYT1yvLObvyMe4zC8uuwPjCVE0PwkLDGk6WazJGkIloogMxyCkppJJIBBBIAkoCkkEbdPrgVwNGxlmq6oeOmjrlVemLKEr5fHrgXw
RGfBsPrFN/HeV+xgWQGRKu7IJwVGvFJzWBOyqcf09uBziM1YKq7FuVmXVQxPxbgLP2ejdKKk+mdXMrtj76qGYMlM1IlySRMq3TGEK+yWzS10
+66Iuf0SZPWt4Lmorjww5Ob2hfCtu9lN6NDbO2SnVqqLBTsaN/o6126L9Pprqcu05oKOrdNVDX+jdn6ZTPk6ef4L38UxRX5L3zb+CBjt3IFs
YfuRgwUkUXrJGHq61h1lw1cQwFpDH7Ou+grIV/Ped5LzrHylWpcNQ/KJ6AvMhpQvDiA8KpyXlwoy4EgSRvFX0q+6UwsMDIREDoGFqjy+iZkw
nLT5KPvvNqFaxYvg5rDPN2m0dfd7adV00tXxUapY2upG/1qhMD7rRYwz1xxQJfLm2hGEfwIdrMQGGtr4QQ7YUK0P67QJogZ3Lifd6mmY39jb
HSyjWd2V9GkhjqoyQ4icmYh0qqhWfXLwTwyzdF+7vmGrRGjJWX3U7pw0Xh8VDIQyrw2x0efqJm3H9KxlVWNTSNypfhmcgXhUsoyJWv+WZJpI
/LQJOIf7DqdsoIV/JRDJMNO8038LoyyxrSXd/rZpH14+jqv592beO0cdFersTDYdxz6s1ypA6x3Wj65dS9iqQl1DFSy2dTQJPrpDDB78cNLG
hnEGV4pk//6n+F13/F0zQIeKRNsSaNhLWJmSjm/a1KLdNGJHU+3LPrmOCZ9Ng/jfh7x2ArR0hJEP1x5iGLUmk48Lr8i5zRQNlXJyQLuucqIZ
2oFhkYZ1W/N6vn42z/blu6X3cs9LkoCWhVoTa/sAmPfki9r7tsfdqBfycmzfMn66688sIj6JPDpb37p7WGZwV1j6dPOT9KqRlzwy7qA8HUjJ
SXevyMaqTLFNXgpubQQoD7qw6EeBYczuGvsrkParorzPD6BtdXcgTOmVczILOPc4DpsuRpVpoVPwZS50zNAC67q3ylszjmQa/Rr6lgHkgK1o
1JEH5nyVB6z4eHXyo9NcOF8OFkkn+qZ6uspZHY7Gakcqup8aheLWdwT3FXdu7GJB0JtxXecCREyHZmE9ONXGdqIxBoQQoX7P8Lu4yqEKNpvT
/nlrLtQUn/8VEgta+GFM+/stGgtqB58UC875S/qXNqyMIKSgnCqT3+Xg6DWS3LECZG/Vm7in4+vum6DwL1o1SAwMiF9Hm6nuIQaMuJr0lqwH
/Dqo5pooY0HyV2UEH0VcP+EPBuspOGwrwoUB1tj1Ls41ak6QxFSnpA+TIikyw3llaECCCRZCPdzxW0BZ7sKG5Asd3iw4j0d0wjD/bLpFny89
sCcfrfy8bw4FC9KGOkq9eeHs8E3Xjb8aaSfpt1yty2cbr66Gaf6uP8JuxZos9FGcYZI+X/m9uY3BBI2TgQo/lKkgVRC+SJO8T82wSPngWjey
hIaC1LjsxR8OYg+zRhpBAkdLlb+OxvSPQ/n6qStMz2VvxaMTzvMWL61fdqentxhx9/bA46gH+d40JRP+9JqfDPoefzQj0XJlfrUigkN798Un
zaAtImihBGv6d5qmZgC0Dpb7lwQeb7Y981CSIkvrVWkbkMeK6adYA0I1Gx5MBU+w0002tpIss3djLReM46UtWYJO+gtJxvKhWqhwanbrRjAR
kwz5zvmOhbVGoHrPmbxBAj9xweIGlG8U1UL2tdwHJElnwXsbQKMtCF2ZpvyP2PBShGxSREzg6AoGk7Bj0thhi94eaFcs0FzUS+MV53zSpsQV
zecOVOhFh3cpI4I6xyuIgYVWw2516d1m0ijV5u7Ss73vRxuaEy0UUrAaCCdS86sN6UOjjUzhrDRxG2sx4GcCzQyuuzfR1cntdRhussy27gCD
05aFTIF0CVxjQ8c2felS2AaHmd9ujUnNoNZUmfi1wrLXqUKWd6qq6I6BGQc7z3NA7Xi21LIjo4e76BExOGsXdIIgCzPjqS0tL5SBMf5TRSMf
LDvNQoJFiuyqy5ZfddCCDsP1lgX0c3yPxjcxGiGlBBYMAn8e7mUOmEf1U5LYMLrqjo7IMmixM3i2U7peE0iU0gPSUTX/SRsgINQzH7drMb6I
ZPP67h/liZ/sVnzso6GXZdd0VP+d1+Hj2o437LyIuQMEkpAYjV8rQs83n55A+zl5+ZKcSLHxb8sr+HLg1+cIY56ls7t92pqHinE9944xbZfu
u8/fhT3tB61aj8UUwFMQx11YDJsZA60RZmlV+F1Rz4+5e3P1ZPH18urA7vRdiu3lTE1uH0utIrW82739WEd632ugb6liKJAnsoZlNJLtCgl8
NLBUoCT3kSNVexQnzhdshL0XtJJEng21V08FCgOujd11cLBBOjDr4yZsh9a93X5EBUNp0YW1CZAUH+1FHltkzg3RQos2tFe7zzh+esE6v0yz
5fT7Nt/NwH+DpggAk6MQ+vSXBP7y/dPSxOCKSBKX99xD5N1fc535YpiPj6c9Koqe9p19Kb4gTF7kR+vcr8wTMmO5yZSK4kEnak7nzKhio2Qv
v9Mny0CTSSK6PhqewCvvx1B4UTHpJjnxTE9LfThbXG+Rx9w0L4w0b1xDVIfsq00kA/mLMBpeGqu1pluklyBoskYEOKEZP8OeUweF7fxfo/nw
oxUnhOnH3bXm/bep+FN/FO2d3260PZv51cLj9jt6tBNtjEOJS2n4O+EKkWH4oQ+COSyTqz1cO/S8/Lnnts8a99r4VNsqn5Vsv0ftyndsymYW
SXu4IsxCfD7MWBP12byVJbYvSUViiKzK0iydvH33fDKnEKqbLY21RT++yXKaMtap/onzYYpDshU1ajl+W2sFYs3vkmGcbgrOv7cmLIpObfPf
IZae7h5Pam8NY1RYgoi2hiVFk9KIdcL6OAkFAJVXlTVkAje7Ck15KzAyUBzUyIgrCtDNJA5QKQUUBY9JB5H3HTXLAaevCScRf+Va+L+TZAk6
7TvH6VMY1DbXsIT8S2N6bOFMHZqoIvOelBEzlb972CUWYwqKGI1gZYQTCjw7JIM+mgV+TjUo8H9zfn+NzCmJ7kMtRou4SBHvpE+ZQZyn/ZPy
xsOEPsQiCCBsobVMwNiqgnd858sz+Foivf404+N/VmeULBQBUTxZeIc+f1Tp+PpuaH8059b5dqfwZ+HT4AZRqFCCiPh9wZX1ijdqOWhEki0I
/RhBQUXv78wDHE59mzxo3lOfCeyQUIxQy8lEAHC65dgCQ5ZgSm7fqm9T8yIJIwRoWVjFRV+9nfCoh48L1Ga7cMy2eW2s4TbLh/kl/s9Z4YM1
yPX13oRR385Unw6QUUgbbWYx72SpBTztFk4oTw5lhrxTb8uWdTcEkwNGNSUApl8/p8uKxQEkjR8/L0tzZ4UhYh3XuPhJQlyFFxcrqF0VKjkj
gV1NdTYi0janEDl/7tGjQI1++4/TvhghuhxYp2ZUmirYtU33vVDQrb/1+3Xft2frqpX9m67u/zsrpinSaz8uXU3yi46fruzYzpOfhrrUeWZw
/c5wdPFDS6ddNBr7bWaf2NZt3PuZnGxdxiaj1kbObmEZ0RN3C/YQSRCSZSZxMzCrGE2QsOX0SQBQdFPPwzIL8kqLu6SGKSUsMB16cMid/b9N
UI3i/U/8doDVhdkSZIR3Eb5YSxAxIcrTdL+XxNv7vSnu8rm/Y56DLxzasUbei27LwgQZH6mDBAM28S7KvNmHJ32UeBkk4f5Jf4PP7/276drm
exJgkJ9aTBmnMpu0iab/Hu5DXxzejBM2O/2mfOszYqmmTSGaIVImogp26NN5tswp0UQy/WWkVFTBQMfE8+SjyTjso7980vZOD+7UKqKKDBE9
mU2aTuUkN1CkOhJyq2KhA5KpB3fXM7T/Vzr1wEQAECpxtgcSUb5p8KVRhbSumMzmCR5T20vrc3k6mira6bkYcOrVfB9vYcRamWNr0JH0qlQ/
4YOvWmlWoKtPl0ioi7djR/WWhXZbOui4galKlEUjQ/75r95/E6HckqZ44bWv2r3e+dOVAxZVO/l3u/hJQpfu1Gm1LyrRwpE9V8z1/C7BJqou
tOzhIBBZQHKOXalbfWd+2/y3vacT+bOO79c2Ied02mlane1ALSI/JqI6J/GCRIljw/tutnzpbxD/BBASbT3TXOsnNGsh9z3bjpgoYz+7hvDT
D3ZxBcKniQLkmcKDtJvyhYO0BdS1zylIOogCxCkfgQrqFChfcfD66bunPpxhxIgCNGreE1PLRQ5UpJ2guSGlN6wEXvWhqSclPGXVsECXmtyE
Jcgbau2rqE0ooI6aRT9iyrlUJ9X12aSrUhId5veWc2jcqUiq6H5GxA4NYXwyqZIXheJLUUVOhAgpLZQKIZuc1gs05/pdRXwX0RlH8IVMnUyZ
OZMyavbYOIkuzLSwm4JTvnKEQIEABQBErvhCgxl1qyHaYyH8mSG0Fh27fdv3O/8NYztK7z/3shPP+/s2L5aVPM/737vjxtZ7JFK6aWqVOCVN
DczJxNWt/l00cU0T+yAs/D1+Hr8WXI950f0n7/KQxKrL6bU1oMsYm2lPOkopaiL1pb+MTNtlAvPlLZhrJQXGJsx6HD+HrtFaqBIdF3QiL69P
a0d50n8e1eDg5nbrvb8Yis/x405+HNpXVsqGhbtoauJaqxpNddFqqyK72YDFZNmYUEbkKeyxJfA8b366RTk/JxgKF3bY629h14opEtde9uI5
3WRsUSXl/G4cOARMEHdYRFZGNVVNQ0xVNSKiikkJl2xjkMIgoE4AqECQrCVD6t+6y96j81baf1auDpAxFDHEP3DpNaxcw/fTNpXLRNNNuzYP
NRLlCCCHVFAZi3Dhz+5ebh2m3mAHDjRXGgUEgSpxeT/Ej0cyvTwHonJxYDYPMDBjTPc+nNareuH5aim/ai8Kyi0aiixRQQRFe7xw/6nRrWtc
yyCRdbP5bM/hspe2Sysu5CkLylZA9f5FDUnFqWCAsjsgFoIm1/iURKwhg4pEnCCUe/tju1DMNNghP7TCP2+mN1httIsxLSBEnsnsTTn1t1MI
8DAIC0be3GWmRpS5kyWs8WSzvooWqyTKf+3UmUN2JkIlJe6Guid3YUo4jen1gIsgI1+VDUk2RV1uah6259ZbCCugvrTjh3/r1/0WoqkOFo9J
kbSBJ92+gvgvSQ8Xq2xZkERRCGmKSFjZG4k+kyaIXj2z+Z3DwryaqENJ2fRRIVdv5SxRERAlEIGbMUrXWjsH8lme53R/mE/WfrP8Pw/X/Voe
h7T8fh5fs/bdTsDsE4rtr8soDP4odfHAMOtXm8w06SsWLFoBuQ8+e/9Rhwd36u7qqqqorv1mPB5fu36v7yP77knmAw0jq6QxHLiGWy5Q0Qdw
Or4A0e21VVhSDIGmDQGTN93pAurgGwLpIb1vWpDMVVUaQ1DnA3JYHXp4a00Ua5lZyutQ1jFWKCaoFJ52yHQTMDu+3ehAdl15Q4po5J10kJsC
0hgwuiHiTxvee+rE8nii8DOoMOh1TiYh3JhBR/u07yOs0AEt1UEwTF/mYfZ9WilkPHsMlB4HIIIU6I+/O8Sfbm+92VESA+q41sdavUQJATMI
UPR889eeDrtLSFCHZ7kSWQVVOut222reeN6O8dYYTWW4aNU1AW1I1ZEmUnUnjc17yeib6/12fJ8MSoQcCELEfF569MJOB8WAFA9VEDjWNbhN
duauiOOtWY6glYop0+72/L78tfgReOLkO9j3a+Pj56NkOydgw6ZPPnnrfMcqQNsoihdNkGmmUQSAohRLpJBO+a0ZHYknXWOVsZHZHxTvxtqj
luYJZCyaZpJYh9EujatzwJNTftwEnQaRZ5zm/PPOgxBBiI2gouiYChkRrB4s1zrs+pu4Q5G95Bauy3C3mvCIUNHmTrvflVUfbDFVeikycIef
Y9e7NEEevU8fDPLWWMrW98YpZM1a+95neZs1gWtF3oUWLnUDz9LQI2ChGCdEHHTb9fKskev+o5J/dAmw1IQqqKQSKOg/Xnd/3gews1C7H3+T
N3tMU9SymPbb/9TtecyrswPouTtYP8KWl/1HBe3YMKB2JLFEUDsiP8tirV0ZNFrN6fXfV8wKMdlVASCPwUDJ9HAXmVfWqsJPaUtrUWt2e19f
lLcvNJFiXC3J0LsjoT83Zv5lddlG+tqOj7qwobM8X2kk2vMvaALly4ypMiy7tS91APJtLT1pGFBNGI8WB481OJI/6kAsKMpHPFHNuhfJL7Wx
RnEUJ3XXdYRpQVp+f61Pj5DM6gLZwzGv7ABXTDZ+rErdytFd+psvhtbWdf22/QSIBQoCPxPafPkRNqseB148BFyzNol8Rjmkl2+FhW9GGt4a
BN2jSZXlZDGmHBdp7S6vMbJVZSCg0o7vG8guO6WYsg1Ic/xx+WaZ4vVG3EqaPxtEP+zSdT6+EWjz/V6wobnznhXkJLuyzPlFODfrOKikgVbm
w4dXLrRdRim4dTzIJwm1TtzyAuyKytpdvXqqPOaSetsdeWrh/y6ZPqb3mrj92lfWud6o2uLC0kS19v9z/wcKUe8s85PtiXRKux1qway9avbr
0pDxCOLKPr58azkKPS2geSHu8eulvZlvGtZaQwX7VdzxDuc8no6czQA57+Vd09XjcHIXn5GAgLLWO6zDu+7fXI/V/+fDHFZp9vmqZhQd1PPo
YXju2ZSHMwQeOa8fLvxfdSJ9iP2OGZchWgPyWwwRMVVZJIFaULNKk/k/gdTbbm+pnuMOVpyNhNyNF0b40xtKvRUSCSEmdAqjjPtO/WzPKtFE
5rYvoq5/9+n+3+0p1KjTlYRmGJMiJXHlG3Wxbxra9fdfFq/vPKsZnA5Wh66ZelO44Z/G1xr2o9ipWbDEmYZBUyOukQXy16PSxn+8aWrXGGtd
XbYuIviwpIrRveI9vjrAvoArGyoovvP3YlMyBWarRYL9YUfhGsh+o/pfq/rb+f7vQd5f3rU1Ctm71NyKHYFsrTnZu+1q6FBhFzRGixw3dts8
Nf5Hlaoz1k6uw67yvKBHuM+7lrJ+lG6Zk17Y/arxQjbIdW2rZp6eKuZe+VWZZ7cr61y1m0xtdzbLSNFeXb99UmetGmOa3GYm7iX3nrlpCUtl
WjmPzp2i9F1x8X+nKW3fqvSbV3m5JBMlcenC/U58fHHUmT+L6PhZfbdRpMTnh3UeNY3eC9PfUufa1OQm2rznPA2pbSwaq17du24AEmpNkJci
bqH9fq4bebRyG0o5KoWy7MvraG8Zrflnw5xmVnI2rntLfTlLBpiWCzXChq4nCCwlK1HMG87Ol1HadRd/n2pLStt1za0Gg1imGksd70vLl1+O
BFrtkc1xcoN6I3drB01fWEntPSV8uEqX7adb36zpuNljR1h3xh8jQLWQGSJZ0Plfe1H0SoS9rM+PcsT50vzPqr5PPScaWSZyZ7xKkxDrz7rt
Dt9uLCFONeWdPs2DDPFckUYLjmFkN60djl+je4pp03FnTUbq8qJoobWdJMCrZ6NuJQ+NazFWVZDA5Ynt3cs21dbKmWjK4WbJeBRaJuN/yNg4
UWKhpLtoNYaoJAWSnPXDcYCwDUXHgNY5ynuZOSWpo3gsmTnb8r13KgLaGocHceMCdF3I3KUKUjIebhQb/P2ezSWk+WrVzDXnD9Zia7U0MmbW
Vytu4GgfvxJjWFzE5GYU2lZ8QocPxV/v+0faPC6Xz8vu+R8+HqeBiVKtGDxePBvba7d7g5ztc1sbkcsVYXD9XJYU3NH8sGVqmNIaSoJDLHOa
5rmytGqOLbfDWcNIbTxFqZr5/Tc1ZwBlcdQyvHVY/F+jBwZqp7ts9qc2XM3bHssITFO81M9x7jJNLS0E+ebfsTl85fKKhNnUYVSCRyPoWkgh
x4W8ZT6mo2AqQvv/2BBBFfBQxJBLfz/T2f4afZ7vL6efPqx468ubdZdfX7e8Hp6O87VxfWzj0+3FSb85CcbS9nLSN/nW/pG3Skr8vew1mu2v
Om/wWZeAAxEyHIGSiWKfB4g6LZ3GvDsqVuzn4U5niLd9aXVdVUVpVpAyrmGZ7Z1bvIx2WoLXBpM25ld+rUlB9ZrYQTtTVv/O92u1nevy/SVH
1m5pyjTlOU4nfB1Lwmkxqb8fZShIMwq9dP1+UbUnfEDtpslNVmRWq0552G8qWGadd59T6QCRtpdibookeuj7my6SV1FVk/S+dZeJeulCoHdH
N9Z6EV02paVJw93caXjANhEmenaspZxXtaXhTLy43va5lsdGhsX3aG2xQPBybee/WHlTN8Z2ysX/RhXfVrrRgQ1ZdocH7vKPL/j1YcbeDZmv
dsux4kK1G2fEtWnFEH5qoPeq+4qt6+uvQu69dNnd8v/Y1fCsurx7OJxkUeizK66/jsI3itYmr0GtloayBWpZmYMezT+49pGK+k+dXNtl13vL
7pqavww8Y1El7Xf2DnRhYxnWxH0gX/NbN4wtLA0aYJNQyt7xxAf84FPuX1y8TDj46v8QvheutZVC832BYhSp4hhzPdiespHBVVGTO/GAJp1e
mPXv/CUuKxpUFf3/u9D7bdkRGftsoh25Fw++Hf/n8Pb7p8cx+J/vkU4fzT5kDcPVu+3Rj/lw/w/HRsEFt2Qv8/6HvPJX9Pty9P/Unjc/nP4/
1furx8j18m9nsIv87P1/+f+7YrK7XVHWxhtnH8fqdGaNtDR/2mZ3C7yV/GneFGRTv6huLYpVIkcCGYFGgpf/aQk+FoyHHFFht0a542FFVXrL
dBqz74eEM4cD+P8ZHpq3isxHcjXnBuC/P8lOTWiLFkNhS1z4FC6FVir/iHkTP/V/peEONq/ycwO65RVVFPRLGG5eDXBy2tVV6HQ7Sf/kPM4b
M0Uu6tXnl7mqI/+EnvL1fd4H+Jhy4z/bNsKP/Wpw+FHNPn4uZ3ZZvhc6Bq4zbRkwVpdZXuFp+J8BnY88EuPjqxtsy13S+DyJ/79afMktHjvm
Ky07G5xM9fYefprjyserX+u8HTCJaRkqUFKU2nVcchfuCZBopL/sL+BY66W1U/H1l3qaeUj5108OR6st+mnn4hdw+08G++lwkBEn7+wYwDqx
4KhkF246DYnplL0akvMSxRL407RNGrXz3U5nkj88ibEOUK9wFGjRmQ5G0VoFwv1DmdMPSmEvcoSXQmPuaLJbvPrwmt6qKKm790GYPk/DHf+m
O2nnDtyb1rPTgO8Yw8S4jxv6BefiXUR94eEzk6a/Ac9hrNVJaPFz300qaL9BwRI9+/3UjWVGIJz7zfAdR04I0z3qLldYNPHNLQpfjGcDhKaz
tonyP8P6/4H2u/7zl/GF/r/Sa1n9+v41z9+C63NRy7p/4RQ3+AuWOve9danyfIybn+EoURJo1PoFheB7QsOj8OjvlW1KcPRQ2jtu/lglP9J9
owohs4dDqDPI2dk5E9QjfqxiGc0pTsnV2Gw//vZX51Lv/j/6B/q6Tbz6c0/+J2J38OLnf2bOPiOw4/7lYHbQ03ngYPYuPPvlLoyPM1EOL0k0
nI82nW1R0eBln+JLCdNadJ1O+T8PUnYiPDf/dPiczoU2XomHmM3sUoYJOKI0Qc4dGHQf8xcdj0Ok77bPX99plp4AbBhRnSPtz9NypZo7nLnn
8R87z4zsAxRRYK8/BFN+RtP9ETBpokw7onjCzlvQfNqbNnzOw7GLUm4dieWAhs6MHo2Ncuw0aDm7kxGBvYT2eFzUZO92PF7Gk5lNHpoU3kR4
ElJwg834M8mPenA7W7y70Ng82MnWEM4GM4IHke+dTvqnPiYGxhoNdm+GtPjZCx+mlSyVAqEno+1++U2ZCzCnU5nADGd2fOagc08Odk8T3GjD
mIeW5PEQMMH2n2jV6UKjao8Siqos689ke95cDdTox3PaW71GOM3fZxSDIFBkTGwhNhcVB5H6A80tM0UqVVxQAoOvVa3C34h1rk7QPKAFNL6X
2CRHqu0weIm8+7nRk80oPxEaBgk1LjrRoKUL8z5LMSU4BqaDovRzie14j2756zc0cu08jJt3tLApPiex0e08xChyJ5PV1GfWdY7pkcrMMJTl
HgcThPEswOy8SzeQaaNyHQ1OwPyMlDYnutTzDc4zaHgHpKeejXkRyrkkwoV8CmMNJqNlwZO0OZ4Pu3PDPmN3GPgh/LHzAz8Dvz0fbt0m6xtJ
JpO8QMWqF7As5CigkkISNXcEkYsCYA66kxYDqh3bQFjqWueJTC5PgIeA6nZoeEKSibxP2J5dvMezRhrQ0uQPYQ+k8Fk6B2JPKP1jPiTJvwEi
HEEcMNgOopYuTAyp/aU9Egm6p4i4UDl1UaXConAQiD0KmoxvsO4Ki07od3dnHIAbCgqBkju5YDBSOiDZNLAIlQIDySEOjzFTkbLLyaDuWSxO
g7KHlPaCZOzcJ335qlHyH+aVtLWvE5/Ge6GeWhKHgbJ9PMTDzW4eQd/qcT5R9O7wlPDUPnD1lA5DA8Yz1POB57QoaPOYUddRO5yM1s4eh59M
yF8eHZ7KBV6j/UyidVoYhQWm25g8ETMETtghg7rYx2X+yF0qo/x0WxlkErg3ktJLWcN5zz/ukISkzqZAnrKTEfks8wk5B5w1uFDcqzfakmNc
Q/hyiCOelLcGKoVVP6/7K6GtOhZ3CtOn+Z9RYUj9tXwCKkKbENTxdeITqcYWUlqdt92fHhp/ROwkPCzMFZl2AewfQfsvjtiZCalpGgyAKRcg
yQxJMVbTsLgcrlJUXZcTp2QtPunUaJpyQKV/Lx7eSbGOxYYYnM69cpz493erI6wnEIPKvgP+nA4d+vr/w3Jx9/MttyT8UgcUMYAHNAKixLvI
fszFU3kfsk4QrwkN8jSbmsY1U7DXZAj3QnCYh2IB77RKUicYNji8d02iGhQpFdszIwlVkh7oU5ShQg/dJvBysgH4y8oA6e2ENjIHJ5w+Mox9
A2LGxtjWu8qi4wtsFafx187A0KG/OTAcSjLYqIWClZaHq/xHSs34zDsg6SKIqWHf7v2Q4TnHzamC4cHDK0pWIx8OVNalLbbP7Qh6YcYOmT3i
7L2uS8PcByV5SnP3SJ+4qZv3Mohy1X8IVp+evSJHwwrH/5pe2cTecmk+IrGTg1M8ql1GjVZ8PrAf/cyB8KKAhWP+HbWGnOmGM47hD0h+hJEV
kOB+uchLvkT45kD59cyPF+X6xE+XtXuIP+RIGQH+Ej2hy8btaUpYgaTaMIYiKgjbMcyTsf0eupejg8itHxwcOU75rBypGKGG8azHITQYDgvH
uA+kKUJ+m/TE7+2JK1QTthKzWFARArKrBYIwbSqwJ3KTr/mehhOED8eWaSuWVgfz5rfY19h3r4QZX34uQpBNE86RRQRME4XB2edCbsqaGjkU
7bmMiOR2usayYw6qUwFclCIHJF/FV/7CAooSkKVoVoKoaAiFoClKoUioIgoClGmqBopKGigpSgBPsAZDSeoKpH2WBJ5CF+E0OF7Jgegnjcaz
2kd7KqLVQOyiPTsI7AhwzP6PyDO3FgD2Q+Gt5fk3KoowwJsdiEycD0p8Gbgi6pYjvmKfx1wP7eYQPQkDzBgfNtpO6H4uBJs38IB9JoiAppVG
gALoaJHyYmfDZMJ/xxMF/ZnjJ3jL9XykvDDsTuk2kopZjaA7YbWFBVQUyU0UFDQlTJwD183HKipjtO5yYIonVjmfHWiXctux8OQPSA790xR7
gfZ/LbB1COsiH1G7I2CTadv6Gc8RPV8gH5R+f5/fqSE75A23jMyjUZVS6NQdeR7/C/VJ4RpGAY+EqH7EP2Wp3slRxsirytWBj7mV/7rTQkD3
zjfMYBq83HCwjv748RFD3RO4PE7uAfqhQ3Tlh4eHGTsd/GYZfwyYwEQ9tq1oqky8MgFnwoi8QFgpfw/UHX5dvww9UPLjzOr6HYRUFZ5iHs5I
nWNRfTFCfggaH6h25YZEH5EOuz2xppzbjhEgyu5mENFBC9FO5U5OHdxYlBBRyPWbHYT/F7AYt6BrZPXHaRd3dHTLYhCrIlVwd32bt4x7yMpW
LMCZ37fJQDQqP+56M6NwP3FQ8E+Yv234JwMTfx8fz2E5Hff1s/t0ajRFBTAeLYAQwhqRK2tQUREVCW5CBy5crbbW38SpObHfHFXG1Cnon48O
8Cq7thxqaTRms4543kXrX3GFinNoxh0CpFCAtTGPHJFCL/2G7oYXBBFgT+NTyIzAzxONqtq8I2ZE5qRRwRIRIFAwhg7y667l0dGbeOAFtDWb
cO0DfeiGLAcN8jo1izpDs524x6VOkcN4FO7C8LmaFoCgwUKYWjEpVANFnBYti24Ay99R7Q7OQqD1BYlLIylEQarO0swMl6dGrNcpCpowGnQU
2zaG7MULltEEVzuhQ0NYxK3L3LRqJKBIQugjzLnMXxyKHTPKqzVN4B3o6DVred/xA39sh1ICgeFSlCrQA/+sMBJKTMFTRDBFCAEE0j39P+nA
ZDcAOkDx8tfjvCCa+ofU+0/GZwGutUwVO/tGFDOFnNz9dOn5y3G11VGMxFDIkwZMtxK1kRDPukkvBoMD7sLo6O++hdaORDNjETuQDaX0bHiS
zbpHi0tDo5dbDE8/f78IQ8+MPAED/O2QcpKCfigetNgeyT7+ShiAsE97JvmXHLh/ZTpNcpOEsY2/9hdH8QlO/MvNWeR7YfwG7pVeGr/8ONnl
5j6sVH42GZK4pDKVfc36XhkGW2IQX4vM82TnrtTz3AOCSOkLuOt1x1SnV/uBsfwHAH42+AfKUWEkAYgQKEQpWhRCIAUKAKUWIgYCJRBoQRpU
+RoPd23wR9nTXHR9wLoEy+GM5lVZ2RDBMJlrKH+gOLjBjQgOgFlyAMgHiqMAHw993i94FVVLKEk1QVM0VEFFVFMiLBSQ9ftA/zIFpXB370fc
38mv2fI0fKA3ahR+j9mq8vN/CH/JgQ/jIZpNMCorA+fH9P1D8f/4GPwtoqh23fpGJpMXPt22NVlth+4JvVwrJxhWBqj+Ls/bp8HJPbXCLwQ0
GTwqClnesXesY+LKPNbTVKd4AbjNPKQFgpDXg6cJB0ypgxd3eezvMBICsQzvd3IOFQXMjAyCKmdScluWnWGxZEoXWcE4xOpGnaSF0pPg9xno
XCJjmTEkqDROnMb9XYYWlGWm5twMbG8S4wqepTyeb3AUOI7YG3Xj1/d12mmcoW8uVQiyLMrBmsSgW3fzOD2pxoqCoKPpZMXhiGS5LYwLgP13
OciKD7i4HqEFZWwxS0YiJdgfGgOO2Enf0AiEr9+JiDQB9CUDhe2UMqNoGJWioDc7kymDSY07yEmMvqWKIZpRfhAYwHbApvFKhS0gagSYBP/O
KBoMgApSoID8YGhRPGyGgA1IkSB77XfsLqoboYAdkUpvsmV0txGH9wB3p4D+tpYQlpZBPP1/6b8uUF2xjM4L7IHiBtCun+GwEVUpAnADlJNT
JkFUHYA/4UwGspkJaamKGMMyJUqEiyMCgaBppmQ5W4BxR93u4bU0lFJSlEEp5CdDsj4hD8PTJD8DbnOkeTR+aFQBEtrDok4BcDkcZEQO8R2U
BQwjgthdSbgfp3vknylUQ9hKZZD/Dr4tv4QAwA3vSqKp+oioIg8Z9Z/l6oiwURUTM0SNRJTXwkyCqPSBIWDAGd/86FSY33302m/d0Yya9x3+
8fwfrhjj9LcYXVLOwD6sCmaaOmrvmH9x6/o9xPe3WZ82CG4UmrmDnzCSQ9xESKFIr7QfE7TEOL17kk70uLxBU3cTb0hJ2NJOQG/Fv6Wqxilu
6YMIxFaD1QGSRvDjtYn4kH5kvxCB6xqdGpS3jmnFpVFNYWTOlohiffkDBxgINeZhhLN5pBQP6t7hiN01cUEdYFV406OHsI/Xu8AgiCIrIfyh
3wyaDLKIJS2p1yyeN1jt4K9ncJzy4EFXboJQkAh5JIxUyFXeRDBgzNBwsWhPVJx7fs0J62Z/uGYgB5YB5S+pZX2EKJGIIEbOYU7+PM9QfAHT
/KYC0I8DzFRww/h4nm5WCMCh7HVGSedqKAgZ0wkP8vD21GJL0p7z33E4Na0KyimhBirDeswFgRQWKqIDuw/XLAmNCTclgZCNKEVJQby/KAc2
Hi2+U6ERRkkV9D65BPRHWn2RBqMOeda1Vbf2n2Xw4bnOVPBW2KMfHyPeHKLhcqCKqOTJl9arQhMEFDVRDFSVEFETbCbdr8fRfwkH71A7lXs4
ftdTrBO4GCD6TRH9OZ4/b7PB+Yi/OEKIqAcJ7fI9afUOpK+IegoOwonpL+yXyCB4iett/jxNLET1CAcWbWNo/ZaKqxxK4auFPvgMfHP0ol6i
Ac4M7xA8AiiqmGAiSmSYagpaoIaAiKpqSaUiCmCFkKSqooJKhKaIZZIqYKYpICkklJJFioAmRpqYKEoGGhI+3fBNUzSyVJQ+vwPXmjYg332Q
cPON1Rtbhp/qsCSggmQopkVcIv+a61AmZTCiKohCrUiikkQkDQpjAptl2BEwNWU3y12V2LHw36OU+ULqFmvsw0asg+/uQ8PSFr816awdAZCF
HdGnKSSYXLjTOHOX7KOI0iqO3cawI8gIyOKqXGHILkRgYFkFwSgLiYwYqcmh3POOkjSRkJymUymRXCFBWxYCMGQ2M2gfkyH9ntTmwOYYfL3G
BmGhdPzqpYkrAI2g2dD5e1PiJDPxiqvxhKz5TMSBWLiYwp3od9EUpIcHhDyI+Vs/ZA2nYwDjPp/d6YHa6mtAxlwcOxyuZW2KDvz43Z2BOwJM
9XB9ca44TjJtriHeIAj5KKe4SQSgaBNn1fbxNw3ECGSQg37Q48jltnVDDmRoiFK9m4YmHuG5IIOeYFBBkHIo5ErH8XbnyaYGcKd1yiKIrsPq
Ec5BFtqFEWjjw9w+WdlOg5xiQyPJhLQtXXdgep3KzuTSYhJW6AJNwhzxhOVOadEGiTGHCIgoE1IEwUlNJDDELLJQgUadTihhAajulZkWTTUb
c7ZLZSFOC2iTQYSuE20jgEJQ1A0qaomYyHCaZswLkCNo3ATw7eRfhwDIaw/HX94EWBvfPYm6rENJDTJjBRQcmeiREHihA1WwZVdnEVW5imQv
HNtCZIBEqsUkjJIZAfLQ4jFFQEBDbxw1lNFSbLsiLg+6FFUyDhy8MimZgVMEVWTkQNLFSpLAagBo0ItgfNhjFFIpjRy0izrbLuQq0JsI+g7s
Qnd3AoTpT3zhBawOcCnKHGKRKXUZ2YZBgkIcPrEikk77PzP3bedjCBv7uFsqajaHhL2TbGCvbnQ5ufhfcp+6QXrAC9iZHjGQENJLEvuwwhAv
4Hw37YXQ9F/GPIeT1B5RTl57OLZ3uzeym1HN2a++AHNkMC3WGOOY0hoO94N4PJC5nw1x22WSOLsy8LJEOCmblJpN6gy1AzLE6NRlwfs2rAu+
hm40HJzp3Z6jUDCJHxgxNYodfTfihoQJEPu48HpRCYBzzU0VpgoYICKkooFkjonkP1ESO3WzAKKAgihlkxydndyWnkXhwjsQ4U2MiYBPMGFy
vbQSqHmORcagwtoNiOAgwPk3RX7ZJIC4BiyDEqESEmQhGCFBmHZzT8P0oGwDkCHWyQ+IYfM9QMlEK0T2TMmm4DGNIUhubDU7SIfMlpLag0MI
MHBffyxUefjz2OcEEqQDtghzfZWPjKMpUFpSwYGep8I/C342qE6+Q8CAKiPFFeS79Q/qPu9Z32BR3j1P1vKgfWEgb6IHXqJParQqF/DRZ8DQ
TlA5TQPspH60hgZ/P/H8RTvJJCZilYqaDuR4H3Er/T93Op97sZTLhvga7MdeebE8BZ7T9XY/hZJJV6HRztDfi4fBQF7Ndv4fhuopsndziL+M
dCcZlpCqQpkkqgiSimiIiSaoogqImSoiKoGKmkqippKKWpkqiiIp3D5HQg6wpklRaWMQZCKYhPGhCl1mJlF/Nk9mY6XZJTE+X25MUNGcaY2y
mMMxTVsO0l5rc0jDXLqa1DrSpIn/mYFAgIx0zkJQMMIJFG8ZKEQFA0UFBCpTFrMKFaSyxYgGlpCCAKpApoYigioSgzhXGEcOQHCB3dw9AQH0
derzyc5cInasTjOxjOyZzgRHvk4yH4yAbAJQ0FBSzANABShQTC0olMTvbOkDIF5hJpkORtjY/s25xvwSVOMRClP+RTQT9pO34EPtNMO8i+KO
SiEQ9nQg7zP8spiR3do3+xm9dO4gxYxppSmlJYQmoaQoWlEvxC4+dGnXoNZy7Ltt6CIBCSJEARLSytRQDRQoP0++Ed0N+pfQPfhX+eX9U1Z/
l/XFLM/6l+L0t4G+xBBKHNFf+MqFCKUoujfwTr/EbhsnHbbT/EXUH82QMy3rUZvLTNwBkAARMBbTYMAgqPbjBn8vlSRTzP0F+8pLPxSH8ziU
/T+cux+nnZkzwvAQs/ypD8veiKfPrNvu4nv6n8XSKQVGGkmUtSpUA/n7vc8PHeLKBtCGBPLx9TyQO/A0omkA90KdAXq9BBPcLEcmdbNanWB0
d6pS7L+HfRmjYQoRIIew04cDMO62rAcrcxUmx4YSxEYMiAcSGEA3ZwusMpcQS0MSbNTWjNzBOEGKHXjp6h/ulXrINAAlKh6SApgjv04InSOh
HX278NsKZL156XJjSuv+vxX89FF/7E8TKzp9Ifm9L2ceHRvyh3PQWFduhIxlgoybZXgo4cmvzNfz2X28+ZiDCpJTqX1zzOcOcNboQyLsx9go
keIGyjj2hnv2EOz0OEbvvfh5jrdTrL4EHqLDwwDvuiHvgGk905JEAtBQRNXzwHJiAWIKFJu97AHAdyuHr9uI+tHuDLYgyJKiIoog9UFpFiah
7+GadnjzORz1uzd8PwD+BkAdpfbJQAVE1FCXdCget786d2+np1MueAyQGwVKZC/CdubiRzJqwDD5YGo9xvlBo9D1/cvkg/7SBx7p5cghB2Oj
wwBMCqz6gdvBU5nsoKhHLGTDvbYiZEplUEwPTuAUDRCgymwXnYZwg0uBvbeocCFRRqfM16BHVDgCgeQeocHkIB8fVz7e3OnYw53YkeccPbsm
VNlgB6JH3yCnEvTIzfasnd6cPLyD61cEh927xJWamrt0NdBTKpx1t57b7uH8I9WosDlBHXyP3/9/h/hH9f68V+Aifbnvjciuf7O3B74OxvlB
xhOPLXdpOTG5LA0hgYh+Aoj8klue6bzy1y49m52h5Q5sFUUnXXk7v8n+p8k2/Vtr0p4J+tvmeMI9yB3Vnr4D2d+Hd2b3o+s/6jZi4G3Aa/Y4
xVuiyCZcY4iOcB/5RFRwoCiDEk1sYjB8j5hW6/UGB25r8wNDkPYw0GGNBiHCSi/3+2dsWQTSFQUpvSfc64nD8NSb9dsjNqcaXGI6g/N3+j6T
3jgwf3XHvD0F0KXr31y7h5nJVGf13WFA0M9IQ+D1PJ11vR/ZQPMdDA248cKd82B5Dk/sZwNd9mf1AfjJJP1koJxgATIQAyAfwJEDN/tEDQAD
VAEiBBObs1z9QLs4TbRRSwTqAPUnxICLAfm1BEhBUfyj6GeI1JVRVEmf5WJwfmtsoO/NpBQXapVBdJw6dsHbR0CIc7OQ6sonrSe92ehztJlI
FTju3DCKX5LE5gYFTGFTutHaHHA2F7WYOXB2PdbBIEJ3u5UFeOG3Pdo90b2PWHBB3YFMoB525ynVtlMa67JiIgLOy8nPV0Q9EORciZxrrYFF
7fHMWTTtHrYkAyQu3XvEOwptsuwivutPL0aRFw4BHCqPIA9chkNCGBuYuDUUbf8fAJXaOz3eOd74kg2Dzly7Y84wpiJyJogFHtlyKRomC1YR
JFFrMUgoLZpwcYtX/EVA2KIeA6OlE++mGoMQUPL5DxxNGrm1M1FQEVBb1pQNYdZdNqPphkk7SSX9wTdVWKkZ5ZS3eFHdtpbB6Z5f+9lPb4+x
Uiih+SSH3Hno9ey/IZqGi6YvuIVDZv3zjvm7u7Ps+B6wb5L6/M8Gaq79d+tgmI02UpKhC+eE56Odyq8cPT1ClWoRja57ozcPHKYEcOQhYNbU
QhOsoii57k7uMqD7t3vbsT2553YVerUC5FrGQFXyEzCKfe2Iv8DsfEFPlx2swiOx7u7hVP4K5zOUT5a4MFCegxIuPjse4nIiYaJDIm+fI7qy
KD6sqe6B4lVcQK8i8rkQEV5xgk2B6kMouc4MoVtpujuQCEOdo6E3mFAiFnKJjn5z87k3JyBx0EOmEo3xMVDJcwnyphrhScBRIcT08fTyqdl7
JmAd8ORtfPTiUletk9ZHxvPYxQ3Sad+XTkY5drB+N4CUfJebISQrFDueJ2ZDJuPUePG6OiUCc+FnAWlCezro93t1um3BjNEfZmCnl6Qdynkn
0CKIihYIw1SCeM+3jtqT2KaD49vbopvX3mQ9BBEh8E2RQ9Nrt5yfHt8/Px4RDBMUFIdygeYdx14akNx1ORH4A2lMiBRUVHICInP14l950CIA
kpQohxQ9Ys5BcqWgJ2nEnITzgqgEkIdsK5DUxrPNPJ2ybgRIVgHyiZNxz3cdzaVDIXThitKGlXOKimKI+0PqH6Kg85Ee99R5drrT7LJj2mxr
dkOb5Zw91wEDO6KHgIOsofiUzDYBPG8BHXgyYYWWf7OBo6dZdrkyLIyPR+12bOtnR1U2u97mlBHe8cMI6GE1GAsDERhzQwHzB5+N0nEGB3Nr
qDxr5XNqVWsx2731r3adtyuyPjo2TsznJqzyM2JVORPvlU8VY5klRZIbbbWkcKL35plNFEq2zds8SPPD92ccTTs1aqBZ1DDGVKirKJcZtx2m
7cZjtXOhCw/TWYtnlkwPF0Du8X0E0O32FCIoIJChppIaZIkZExTyFxecmrkeuuzprt48OIgclXwJVOOwHZuhnIIEo6WBERSGRo0YuSmkjdaZ
DaFcKnmHfxNBsXazwLsINHvE9YnXaVjsUNk+Oyhi7E6JaDQTIqhSqM+KqEahWkA18tzJTvjr0s7LVnfautE4RLEU2bo+9mpExPnrPgTUiDti
MQ4yxSdSceJclazSKKB+5hLnZ/Jv478sNQYdHmOON4cjkVD094Vd2yI4MRY1nhALn4BvQnr3+2aD95ivtOQA+vjikPAyPk9OHJKli6duRJUm
r85o2HtnAYLt4B1aeN4oskpgYVBRVUeiSncPAcr/BhwI6pQNIde1NogeDy55Ydne8mZ3hj+G1y04mF2fQIeqH0AxCavN29/fDhr5Bjr5D8SH
JUEQ+rAt+EwhYXaZjK4Fyl0l7JnClD73tyIKrp3Ie6JF1JqmmOAKEJRkAf/Tzrro3yLVKTpwAgo+h0ejkOoE1YM4QhcETMATd4y6AdCOyHCC
laFayVyUdtIfbAtGPLn+/HXcCHxQ5SIeWAnGFnuC74+0gzRjXMu57CSgomGzFMJWqpqmiiJZiJoaRYhipIgoYwdr0sK656FyMxrkUR8mXYnO
HLMCfy63JSl2sunHHh87WBtbOEPkjTpEhX6UKnG/TXE0bLHKPbo+vOJZj6eD6jxy95oGSZvv0HwfiyQzVdkXMmYY4tJVonxtRqBX8u+a2Wza
1mDMZljSoriVFkKt1qzSaBMRwove8xVJ09JjBTpoxNO5DZZbiSgEYRCBRJalqEXixVTDTBTSF6ehyMVHZb0lMGS6SyPLsxtHSEqbSicy9IKE
ujnHB1075yQpXdu6EfndzpgqH5ayCiCPR87q7fPdwKJvoZwVBYxQEAzgze43OFNnowQ5EBbjuUaR0uoN58k+yqInMKOFV0xagV665Nu2UbaM
ON5mY5c3vWzrdxG2CR5mcNOHHEtp0kKEWKQQ21YljxKhUmM6YHbKzE1lxFORSdXGdcoGcshtMYodpd0oMXnVccbhUMIILMeM1kzJREu8chia
PQKnDOMgfMe9Y4n3fLyc40+fjz7OU+y+D22kRV6JPHyFU6Kg67KLsiKN93Apum14xR19P36F573zt82FM+fCq4q5Rn5QHmY1kDjNobbEICDH
aPMwZiFYat4w6QwTbRBGDqlOrWB11TEXaYC8SgH0i49nG8mvh67lJJUTbZynOWGZKmtYZKtLbXq0RTbWbpSMM3nWguZkxTAoobXIFB3ZZh9r
KF6woMSnXcYk2fmbbh24wFAzdMQxCLJ1rWbuGTS5uZGIfTpRkUxvnoAU2OTBJticZf+WE12Iou0qR3TSfxy5K2CG7YbNZvuOXr51ufnW4Be6
MOcPy2XTSlLvWTQxGG7SaZsFk343xkNGIeHk0rS+s6tbiaOM65Cs2wii9DxzIJMuB/D5PYFNyfE5Hfbrq8QR/+W9Ybdigi5XgTKHeoGSDJjF
JbaIeGSos4yirq3hYV5TeGkPCMZOzdWdUvMuCIolSGXJhKIXmZljybnLu65XuvdrebVlUEVXHDpAzdKKndpxCjprFrimNxk4wdUne7DcrTRm
8OtBXtp0131fYTt2vvvwyHer3vcp9R7rVL8eQ8zzr8DGxOOJiaSndhWL0lF66yAptqb3UdNTTCzqhm+Zu047ZxnQ1FnFrYqqa3cWf7Q3cOJa
1B6cNFVRTib1TtmDhveqarR7zedNaaxm7sNii5K47XDvnvdjmT78W77i+h0eQvlAyK5SxgjqXM5GGCdHW9CPRovXKbuZvLN6mVZnMJXduhJR
FXbg5x3MKyG9XDqlBOTpLLlnNBmGCFE63hHSPz52iS7ZzkKShIEO4YW9DcuYb3rbU0cvMS6QylBEoV2sGjTVldM1Uoa6ymZSw0zY048ddXgt
FGqqKk0pYw6mJcFQtIBEUdEURKxgeXWZcFU1LZ3dZWaN5x0iCaqyPWBcpvOaoimniChocAYIBNhZoDQrKqSjktDVFjw1x2eGkHOOYJ38sue+
30G+WCcnWxOVdCWgs4awE0iyEknHQ8m0LQibCv/e/zw1p7LVF8NZWCwxM6BwuGQIydvcA5vxzZK6Z0zW2zGiDBiIuZTMi7uu7tCJ947E7r0C
UfZzSHIKIicpiYqqVJsbHEUzdA0OhqNmYrWgwtUDpsoJlFiTsMA27voeeY/Dz0RH3XFZFXAoKfM75a2ugXH3aXYz+y2x5PiZ9VKZSwmC2hES
JsswTPHeGMLa7TwWKwhZwy/5sICN9w/BEQSdwfdZkyf6zBN7KSpGk/yNEUUAQfKl79IMaxhwgEuKG0dIJL6eyKnUkIc/E70uVZ53IdTzjMYw
NU3KHDU3FTaLA4wRqe4Q9ySS5rxSnjWTMo9Joy3aFVjvMddmzZgs3tmZZtqiaujDwheWDpvE0PHW7pMl44Yw07W6o5K5PkpoAQchu46ZXTxX
1pYbCRBydDiDBzc2adAIHiGSUE6LVe93bg6duL6gfsZAHh4rJ/izkMGIKdi0BPLz9Aw5KFNPfDgSdR9Br89LyT+jE428Ryw4cHvOaqAfhunH
kGI/bqXSWKYUPoaYU0O2om5e9h/sgQwAYgE2nrpb/NDr8aIIpDF8XDH3hTXe5tZaFrUSbSin8qa9tEzHmQz6GsFBM8E8a0kOPiB/DJ/fv2T3
7NhgIxPpSnph/jkonvexMGTq/AYAqqdTfuDPKcA+EDU5KEPgwbhhjROiiJQ1FJUOOmLBY6lhjggGM6TaaSo3PVys0ivgIyaTNs6NQTRT33t2
4uXL/ecOajRisaeIGPpvIyz1fOB84HOEv3/Fro8/zxvDP9bAqaYesqb/TW33tvJyIjyJVFSofFnAQ8H1f2ddTFrJzQ6aLtS1krIpdYGaHDWd
Bk8y7qoIqj5aihaY4IsUEyy8SnRzIYob59dd86zpnt37mGmaQr6AZ6Q6Yeu7OozFYbSbhhy4iPFXZrA+d8bp0Q+bJDk7pumZyojy1HxTkApg
HlD7vYs0IdcmHNdJoNfc4dCiu2gKqbmueGfWDP8tfjs1dnXcQ7hxoInVLBERj82kTS2k1KqqM820Q0ksUTTB4LJNjAVVz8SxT1yMnvXi9KHS
Tp8De/PwMREV17jQwbZXxeGTWMUlkGXjgOCnV8prVnxnUTKnPBed7A3B4b/9P7j75E16jHSMH7pDGAKKSYU+e2CGhA/iHaIlQHhps/gwNkA7
98k5ogxYyLOssBZmyyXPlPuzQIZZ6QKiOIsJvtJ6SFFRHORVVUUdFMSSUEhtOemBhXPmc6Skl3wLzBKAEb+eB7gfeCuPBdBAgshVTAdGTSCG
hnQZdGQ0G+b5qZhYoiVLaG8CogwVahvK/LTNTMKHGHD5k9H1OED2EkICgCkaVpaQKRCilKECgppVoCkEppgiISJonugMpKBoJgqimZoKZpiq
SSZimkiIqJqWqogqQoImloYhmIiiigmaqmomgpYqUpYiiiohmqmiYoL22DQkxITQVJUNFFJQePDw/BNaYqomeELgOxgHynU++TCKiQpKaBqo
gE6iFAKUiKeBzMEcNjY6cs1mIYyT0hWYMC2olQD7vWua2zBP26Lu4B4BR5UQdMBRfIg2HmcDO31MwHllSIihaQKkgkUtr6l3nmggryTSYKoM
j5pxneCiPO+aHXYnkXh6zho8VcgVsdURUBSyI8+bN5i6NA84YoBYglMSMmXfVGxa0wniAB5d4Hcn7PXSj5+IVZgWFT/VlSsUAqZuBvmuN97B
59JPKnwQ1QCGIHecE4wiHPEkhACH7Tj7wvVeQdb7zQakX2yPAOmB0UUveeF6u3Y8ISFgfOB6ZC6L8P7xNJphtFskW0VcVAMxqAcybnmBO4To
at/czGQerjENEQGQ4XlCm1qUqJSk2SMBmRuPMOse0g7KjITJmSKgPA4nRAwTt47p+pjVxzoC/QJQIOw5rExBUQFQwnd13H1dgxwegnvg4FJ8
9XPmgB5PH7t3oPjh9Lf11fAn05TjIMYVANaxzX5XDVb4CGTbPyQNuM/EjA8PIO9ypyhoTPx6/V1JDtD0PIu94T9iT3zYedWdmdntuH70CwZg
cMMUbZ7piRX9twi5wzqmDMGGk8X1h7ZLFRSpVKllcv77d373zf1e+XiCbekZdFD6LRLk0ZWl2OTUUt+vNOVfwZC7nLlpG4/De9Z34KPuGkW3
pzNxxyWhFtKXu3Nc1TWq0SsxlcnNaM47hoiypmzWxDapecXLzei70G0TSMXMK0bhxJkEmBwtglSG5mxM1SpUFRlyT86xW7PWt124rNG+FPrR
7U/SfA49x86O65aNapKPG7ychISQ3LEXPcl12E6iTZw7KjsIZ5Cy4Tcd3B4dPIKa9WQxersRDvXQRwKKos0nFbk9WOzbThc6V56Bu31cHRga
ERi5gbYYCY6NamAgs0kiMi1kmimEZZoujKbhua6qfH0oHkAA4tITegAdoaAhxCHDfcsM1FiIALs6hqJgw1aToUZVJ+NlGIDKCAZ/vRSS/pMz
Awf6R5jHgSaIKIYSJb9+/5IlGFucMP5OvzrA/ISsDYy/jf05+WcJz1tgFi+skbBfqpGkebWrOh0ZOQQQJ/6ZvsUusEDa85VRoEmF6PiUqUEY
vJJHeAuDByr5uDYES8IQ0fPHO06kIkoiT34hXWqUjCGGNcJfHXMGZva+2M10f+H9GwPSCgQSSI9GPGhEn20CRh8EJAAH0oHy1G0g677OsDOz
TvBNoJevjPgDSXcqqr/6t/bmgb8zmUbmlIv36qx0tFq0eaIYqCIIgB3qd+9NbdcPfx416pq8bnXBtqea3bGkIFMdm/Q0xa2o5yht1za+psC/
nzPZHurHfiL9TfrxDne+s9dKQEtHYG6GU5tILqMMYvPfq7XeDzg2uk1Ipnup8rzVILrmHvV9Bc3zXZu+VsV0/Wu6nj0J5q8uX8X00hL2HMIb
71nh9Zm9uNA2QMXp8k9zehY3KjRBIJEulca8jBFUROPz8b58+s+OYZp3o6vgfW3RS+HgYaNdHnudoxV7tF8EsGcLCQvFLKkCFtK+aHrCBzdI
F1SHpJOwfCSc2qhznxmoiasu96pXMwqO3WapkYZBfZUTB9LqDiQ+DWhSQtC3kMCbF0J8wJCkR0PW+h7DsWYnL71GWPjr0/j43lnxX8ZgYjFK
moyQlCBsdosGlZYZakQ2uXnkoHLZ3ZBQ3BCIdkFl7hmNYqUttGNCFlpOba7UQLppEytXEAIL69uxDIrOZuKhgd03BOvJA107N26m91HVMw+I
Dt7oT6F757GbHl+bkgAejfY1IQk0lWjLPTA84Ud0BZ6GeNT23qiC1DO+8LC4YCbs2gaTJfbPlOuqRZtFgZj1nlUJpikxJXTCiTtPdnuJ5BSq
3Bcd8SLOGLOGfYQ7MQMPeaxDDHXOmLkgaARmlAHeav4CGYp4oAZAFGIkGEeXsQiBZHs0R2YtbaebK+gQ3SZSppiR38Lk6J4bXL1ggZ0O97m0
pxQsZIGyE2TNKEElHDFMwQK3f0+3jHz56mFqwgYLEsXru8haBqUnfdUGCdxBG93udJq2qDIKAVIYoEyREfBJAaIUR8B+2u6ga9kUGuVXi5c9
ajWlZDZKxlaOoCkS4UWludbqYA2ytSiIBcEoQFUirvxshnKyHQTqV6a2p0cTQ3w64Fdlk0Y2ejZG9iI0NRGRAGpgAU5Lgye1LyYoj3vR46nJ
OMFLTwsWNw6nHNupdt8umOVyOW0NVYkaMRQt5I6INoi4ZGNMD3TqODvmrG4hW/f0t1WD7rXod1gZAOvQuTgsqpVmN9yhKaFSChXhUDGIJrbc
K9dTIOvJYzDNRbAsUDvnh7wIXSlJJXXAdrDiQoCSQCKQoTvRWAkd2WclDyy5Q9WmdZjH1brV8/PvzXttobHClSQMYAefpZDNTOedL3zpnY+n
Z1nz51NyCwBQgsfB3hpBZpkrB3vkxBpUmHA9yFFWrgCewwAJLGKBZswonhFKnjW/ZOjchxPlKd4OB4yw0yGbu+oG26o6KkrMWnO46xzlqc1t
3qSaEiYjFk771DwzRvMyH03Drmjc8SJxkW4CBAkSUT9HOGtkLD0EhPngQqyFb+CGbBtIx3nqAauwpG7m4Ol5uVspmOUULNM0wEYnmPUH4Wsm
OHmlzpCgLSiW1DTPs6aHoI4+euuT5sP43RAHRSEkPXS9yo9GIefUnSUWYSFFCXEs7DE9AdoOCSNTsFmrAgoL0IAoyhKFEYhBwwY6MMPEjtZN
dKtSSCYvrbUpG3vVl1TEnhDzeYqRdl7c+lNDO0DtD4SpeWpDEE9qceWnNuDkJ7GBQNfOT2Yrw3iKdsqPL2yGMmBbzqhnXjCxalm5vQ0zybhY
ujny46OSY9enXIckkOhnMqYWTtH2pphg4rKMJjMSuZSKVqFYZ5pL4ELvlkqAoIhtBQRSCrVXUURAG2hJEYaIjPOr4b3vQB6t1YDb7FmZCsZz
1PW6LD1mjnJz1ofpkzZutA+e7DHjxUWFTH2TrdAX3QKim78fZzYDEEPnrOeqbSIfYzv4sLZ8r116IRneCh8S7+EvZTnc+UpOnRY6Narr2ZqC
sJR38tZI3MhiizJgE7Ioxkgju6oQzAlr40EdT53VSniA76t9285SOj2+PT3o7qxTcQN2tmIGrQ18CvOx6I8oSyAiFg8+WHfXtd3N1PqFgHe0
hnt2e4iDAIoEK+3AZJMrT1zRtFNHzofm10HndD5YB0zfvVld+DYZU2IGIsqfDIZlVGVD3ZXy9d95Tq1nD+FIXKa+POKbV7ZK+GXJ5fa+Dw/T
DGPr3uAzvfcsOR6+cnvJxReMkdKO/m6jW7iBJgRoiSB5S7wNZIkibcURz5CoIxFTZYCNCIRCcuJoBgcFJNa+cyszhyTeBiu5AlkQFd/O8oAe
JerOm4ezgHbmhqMkOxKnTPbhvqqPPGup1wz2YYh0kWAdchD3moYBHa8Tji2dWJsWFqrnfc6WbI1m5oaEC6uRnNaYwilr5qA4oDZJQ5hDc8gT
8RFRAgvHA3x8rY1yEjwWo2POiOpkAFGgNQhKUrwDUcvASdD1RM+98AyguSiPWeCkbXWvezyYwVjtAslCTCGAjm4V2ReRBCMi00mBKDcSGhKl
zAPiKZJHmwMJHeMD0gMoTg1Obtvwl9D1Wqgp0NJ+VxyB7oTbie6IC2gNSYqL4TPxvV/CrU2wt6KPyFOxJasrrcuw7+D42ZPs7nfE3DYzo7sr
RaxWZ8amqhiYkiAJiA/L1NMD5zDUDu52Iz3qea+eDg3yRcY8AMzenOdA0R0R5pVSA4rhjXCEE8sAdUOdjKMyD6BiNHIrpkEHgCFEmoOpgmmK
871HwRA0rK4PUxd9tdT5q7YIseIW++vMGD1u1wbA3wYiRCQky4qRWzBkgiUFHk8A4dgceo6V6SVL13MgHdb7CUiKDF9h7HqwhVsE5oMFrLDg
PsGmj0TFpQPGPJgJd9ZVIzHB5O/S6vmVur65NDedc92o3xOwdvB6DA6rm1PpVpURXNet2DIvdUGhNEWR4IJkwCREmCaPZNIRsoiYbt6yUxmr
k1x7nQ9LtrIoEYagoxRPPyVjvwaw/AqZR4N9jM0NjR0nUHAcCt1Sl5VZ9GxpNYvQPjE5YvEgKWNJVy0ia314jVsVzmrqkhKp8OwnvHejrewj
U+F6V1euHs4QJXN5vxjJFTbsGkShZi2HgasXVy2Nb8zM0tXVPVJGWg6DsuQjqZjy+/es6rehER2e0QEZMZjd9rCCcFIIySU1XLnR7kgvd7Pc
2E7CmXv1M6RDTc5sk8SU21h6iZxzgIHkp4x8ZlqRrFBE7qfR31Z3KXntajkXF3ubu3d5yd9Uxvrl5wXEqIvJ69ZYmDhgWTxlmu/annRvZzNm
1YiLFFYioipgwZrCHnpsmlrciwJPneDoauUvKVdONMbK731LOEjN5O48FW8mdSuqtLFKJXV1RPxPQu4vQMeNaA7uROgeurFAD09RD0gtaURR
xE0ERo5hItoVzVNbpBix85kSeB+jAccmOtb5g5KdO8qn6r2Q5MmOvQnxqlyTzXnizG5yHr12RHXWec85YNwYC6l4gowISCG+pGX5cC3RQcAL
dxLk9wANHvUjsKXvECPXnAGLuZGc8O+Vk34uZPIJezInzA30hR5oLSBhWfEHnHHSAw5Nv3yeX2Q+eAcrurXOgsgc25i0cPq2K9LARZ7PMnt6
ruji8QV6hxsGSnvR8VkZyg9RQwWLpiEl2EbgWN0iago95kN1HHUqdcdcTMdR1eQPNT3uwt54+a10uxODg4qPo4egXqvnW7IvSGwWgugN2Jy+
ufHBfc9ChFRJciBWw0qTI2kfFbaDF5zcShKIJjZHGJ0yMGRIvYgiYykChK97zqhj1npbVV1dS+62ZutPEJB6l3tUO1AERw3agUBu3f1VzEAf
7oER/wIiAMAcciDEDi36+l25BybVc0R6V6Lt0q0YmdCBswAEYgRuS9KfjWlzgpSK9qPojh9mmWPJHVSGyA2U+/Ktd31mOJ+eZ655365nNGq9
cvuuM+ub9YhlnpJ02+VdEbwep/PyulZrqdPoH3I79161hH4njno+pmfLfJwE++1oWVjRUzd6+M65rc+lku78e1JPAGixhBCQPb46MkN+eJ7G
8OMPLA6gQLM71qBCbYQLCWgdh5Pfo4Q5N3hqlgZ0W93TA0wgG8FgQaJqhMQ4iIkVMVTBhiLG3JEg8fcqdjZAA3DmoAipmyLpQh2EA4du46ff
hWRNiQ+5ncjwDIEloRmGogcoWNGEyIBJKplkqySFFR4mzP/eHYT/Jr+rhueFXPc+6T+D7xeWPm7Jmivtd1KDpfL+qXYyUHEcEvPSToCsNzfg
5Mdd+UrrXaeF86gZe0fwXgrowIhmOzEjxCPKK7SgZzzrPsxGWEjHAxkRTQDMfaZYFGDHc77qBDDmiZEEgdEbvNb9c9eTnODfjJnik0xQxIjK
hZbnqzaed8o7iPetz9iH5cefUuORVE673rNVbiptMfGt5tg7qyLFG5mi6chAEhqECkGNmIIoLdh6We3GnQ7TGjXfLAAp863EStWiAh7L8mA4
dRtjUeC4EBR/I9TKAwOvxOPKcL5eO/A6JxTNzVCQxCDPLsUyBN+NHdb4ZHPaqCB4gF3qAoHXvd7iRUQBsCTRKVBLITwcwIakssIMEiIHV9Sd
0Npc+eC72hcCI0TArg2FJIiAJaiV0MsZN4QFUjq4gb0F614D3excORA6JA6SPZ7IE+kuy18z25Ham9rUQDF4mQiJCT8wMx3PrayvV+6T7NIx
EeD0d8KpBqXB5G54nbHfifzx+j1xDfdskor7PfvX+5zmAtJIZyTNKiXla4T9dWCOFevjSTs9K9EkSWeQ//oVnWzYqxOSVRjFBB7jR5jnPWHu
355DfgdBiPwkPRpoArqrdCeniU+Wp16T6BGC9MclHV9ZNY0jRgSCJBhFlFkHdb0Ky2G9h8I2QQCTRAq9MdazJwvinCsV49cqt/bUwOGOaKRs
wu1fHcicXi9MMTqLJJBEEgEbQ7MQSwygYZfchVk6S81EIDUDSJULpsERyHKmrOwoaMOcYWeEDpYyyHcPApXUjgxyuZ393mi+0IKZlpkk6b3j
1xOVqDVERJgDhUoQEQJSAUiX35lCaDbtAluXJCbSCPjvxRgojBTJeKJMUUZBhUQoGRhVdILOyGu1huznzsM6UDkmyFdI4CNEInqw6q2D72nF
98nTqNcON3vayNC4+jECzRkiCdEDbUmMMDHu4uailwZH1EH5BThowO5hhh2Aaw3PgyHBZvR4Aw4bDuZAybzpOAkXcDJ4HQdGTjDc3OfOHULJ
QaIyzqRW1JK7jD30OJrFBZsypWUWHkQAn0KfQoKASkCjrAnWA++RApRD8COMlcAYoKIDacGapdgJT185ZsayxpqiCkJiSKqv+VrVQiwo4kym
KkFUCUIly/i0rlQc5E0sGjnETicToSCFoJEJDDTgOoNf260TUVSgTWjNwxiM0m4NARB15Hq2lpYpJIKYZgoKSv8mDAqaBKIeTMx6kOcUxAG0
JkCJVAtBTQ00hQkQQqdGxSkVgDpID96neRARRQWFiH+sZPZMTDl1W2RxpUUl/5KV22OkApBMhMYyU5Gj2K7YAbPj3IH7H93aheHr67hjxoL4
UoaE4K72zSB+aaTf/hidgbAQOHCDvhr4wOVBT4QhhIG54KP9jHnKiJhCI5IlAhkgLkKYBITLAQlCEwyRlAAoI1BJpMKEnAB/Um2P6hT/Gihl
6dI9MM5Yo+8tachlP2QHwHm9AIKKU5fN/2436dTomJ9GE2r/HsEW8jf83j+HDEBAPDfdAKdY8SXAHSvM+nz+l7z5l8jjzDpYTkV0U9ah65AH
QB7hV95C7qHcoQHtxcj9A1OLBGS5D9o1D8nMhaSacYIhUTYceSSGpyQKXUKBKBv53M4/haJiru7S1cfhjx20U64OvV5NTdb3sM7vH+1XnbXA
DC51xi7XWKZpOyupRfio8ZxeIt8lGgkpGKANcuGXNss9gukkLoYvRaXld3CBr/tfBqnw4elyPJmz3aHxNVPO9epvZnutzIqetXpJv3Vau/c8
q2mX0mkPX+har+vUjKhp+SgCegkD9IBEkGl6qWQ5ElrfT8vfNijojCjyvc+znKWBn12vMUeDSeg6E2N7UOJY7NOYAo84gyJ0qrrXNXI3z6kO
ddn1qLaiPUtmkCB3e9BWR8Aij3pwz6E38uGKihWewgFr7KfTZpbUCSDxquddRfMJodDaINS4yJVGHfrexyL49DfIePC8GaDMmZaM5Xd08MiD
2gy5OwQQ0CYRXgFBj1lQybHvg+mp2CDxCzh9bXCfOOSbC8pQJlDsgc9FQekAxSFlvYokeAUPUj5J6z3bwczrrkTkSoz1J0ho8K0Hh7s6fWZh
vL0499RFMDlO9fb7X5ElnR3q30hvk+VnLzYSzQSgtkNzvbHDFb481r4kdOpVVnS2JCCOTM673g1tC2mkOSD0tylt67VeS/NVoMzy9sc8GMgo
aRlLnzdocZoWLXy4wUFohZfTD8FCz5gWkRpXMDGQM1IJkgzhUMIW/iYZuVQ7Qw+5XXteEbOHseBjJHuh3HUxnTiVaXV1lip1Vc8AoI8SHCNE
da+iQqysa9N9np1nvxjwhDu60q0Rxc6kfbtuNfXT5de5QwCpEgXSDMJI0mRdof6bQZAQo+9Az7tCQlEGx2A0Z+lXXWpn0Cawq6MG/qfqsYsk
aKCK6KM5fnO8wechQCdgNEDyaiRQAiDY1i10aArCqaj2Q7VGgqozS50+N4yQ0MkE9tYeMpcp90aPq8QOTMHSEl0Z+gkNoFC83628oqiKDsdi
soFcme/hc2MSQemu1y1wu+3ojoZzWqGzEY/sUfQKXx2GLA0Sc8UdJbT8EyVYQ8I1Yw3oN8lusPATNB0cMU9A4zeHlDobm885DYQHcDIoDQD0
DzgoWfRYsbMGCMx6EYOg/3/n9mTCqfQUT62wOBSnfj48fHmoSAknvMP8d3tAQ3QT1qhxAfJ6cHh6zfivUilAYmIFipaAiFqIAnRJl5FqF0aX
B9UH5SukKd5yFmy9g9siFKitLnGQMoIAj7csTAowLFnMXKUKFiQKABoBYkiPRUfYF/nIa4J4r2w0A16/UgchDeRFHCEVf4Yj9rqCWlaAKQdH
3f2h8P5fLPs+nA0hPzHgZdJHKYNVw4WBjDhCxovAf5aqZQLAP75N8cu4/3mVP5eYnDTtyqK47Z2gfCPMPcCr6xPqAn7IR/ecEr7ePEOS/SU2
BR0qG6vCHR7FAcIYDFCTW7C/Lf5/WhzSmiIn22rFFyYUCTSCIioroLSmUdtQCUJEIGSiQSHAA+oaXl9seaaUA35fLM/PPPT5jTsXMAA9QV/u
46VU+B78BQ/BHuhoE9IgzHCCnPDDWYODkOdyJy24ghcYCwmhyiJ1ud3RK4h/c8OD9docL8+EdEdxiNME6Mkh/nu4VcK7rYlwKCiE2yA5yYdW
MN7udyovOhOeTruDtghxtIAgOMroEgcKuNIBP7nTySqIKCVbSBPv7EfbAOcCACCRKYIGGgqZPbgoG+2hABM4iJ94HkfEiiqqKkqIsFPX2IHf
hmTEgndJpxIF1/X0B5y4xv+BRwSAHIEiUGoKUywKhgp5mgNJpldoA1mOoL/nrQhpFkQkhgA2kySSIqJKislDByBEySSUIqqCIKSKimO9fM7Y
OSuvVjbZNA1UGNVhQzj61Ue6RaRR/jgBfBHS6Ppmxn58j1j3h5AeVQyZRmYT1ezXarTR9IfbBmsxZckyRzx5/DPacreqeMdeL2KP5VLTQUCl
KGlTvXi9nh7VTN73dF/pm8pX+YLEil3znDXIckiyQOQzj0dPSrmXMHMouNtutX1c0H49/ccOjxevFMUeX0Wk8rMc5G3PMQGFBVnYmAHmih0U
9GX5DPDhZo4OZUAXxknaUumipx1NQKwEhGSBUyrIsTKHV0apo52hXpDbxDWTWczWGIoZmxSm8E0HM253THqnVuMXEK7ocetU3aPHnsZiKZCl
ANC6lXaQKQdQEJMZAKkkgaEIHOt7XjjOOoPVOMLlN8yYaTSIY9ZFgIwNunpury0w4WojOsoO73q8eCSKMBkQGbywJKkDIPEkclmX6AQea0Ju
2P5uz7v6fDo9f3Xpx45zIdGIzGiWMlTq3Y6vghh8FCbDm/YgHZ7SBYqfa0RpJZAbDEE4wiuBEFxhTALtJJIZapRJAnAZHb/BtgPQQbc7ReR6
vTdQWlNgfKInug8viYpzh2n0okfhGCWpwbxnKKGx6kgB+kA6NgikibngGSVS1wzFkmqXnmB8Z4SyVRcIDaT+TekwxMbF5ncgSTrNtSVFVKwy
+/0vHeJ4dfG8LefrpcBRtFKHgjBgDcBZECpA3jDBzLCuizTOh1ylBQeO216ckEf0R7Ovad4i9kIIFIIfnAAenaqdh8Q5fTpgu566mfHMKYYk
Cy1D8/f9D6dT4atpRrEYHjgZ+fY6BqavDF86z9pqcND4c/cd3obQl5QqBlsTHld3UqbrMI8g8Qa5sdnLnikRraSDaa1VYpk7ySH82fPU/iB2
e/LmAvjxPngex+cbTWjYDNLsRwH2QrR4VdlqNMhjUUCnXw1pXaaDqZicLaaFNSqZDcQ4SjnsDgB9JQSZaAKYIKGFkQZ8fHz07Kho5AGgG+2E
Sh7YYNJgK7rBzwAdRS1QFUJBAC9vtVgIKIgDlzwcyqqKTkMO3YHfC+EHaoD2AgHapJBCmvl2D532Q6vD2e7PX4b7m+GxcKtDSgMHBg/D/zkS
Z27hqeMAcexyiGAyMAOFGD+thEbChDjTyOCQZoSOH7bzuuahbQ1PI0Dk1uUK4WbItUXI8OSZsiVwwvOXuzmGYiIQGSJZMBwwU0V4yw5nRG2q
hEHd90OGgCLFuHYILaG4BoxC8mZtmsapQXtbnCHlRqg3SEnLwByb5VYqJBUZJUwZ0xjpoUGkwjAJYktr1tvBQxHhDFAgkJEFAEoLGwwMUNgm
L5uhq9ZQrupuGOCxwVlod4o1iFdDASB3YbMLmnKEuRwBZx0y0soutpzZSR6L8Jm2sNJjDSkgNCiAkE2IGYhIlWkBvKCJFNyDs+c3QZ0VzHNK
MOdKRaQyxZwiRTEoEGJNQULUoVNdUGGRbpRlcAUYpwOCiMJwGmblUYnBVDlyDiAgKNnBU/9LwkxXTHO+VU16pCN3wA7BWAEIQyXAFAyh4duh
aGeNjQBOWJBgY6kK8mRgFeTJ5t5NLRndqjCd2vdp4rk3JIsJFkNTp7OsPbRs3R0iFl8ipM0/xkX5eDtSv9/64HtLOFmBjpwJ0s01XWI2z1ra
r82qwNUStpPlp8nWOjddLxNLoOW3P1cQ4KA0wx6k7VHhsC2xnq1+/8eHhXr7+XZ3ondAlRB3SYzQASRSxRVEIkSVEKAdtw7zLDWY6Q0Li0QW
hLMnrA0eMw11py7w9JTZJQHJAXmPEAQ8ZASgEoCkUA58k7QD9AGGgGoWQ/5yKvjDbziJ4iq/+EJ7e/BdEtAUKpsO6wew8h+n3f8ft/LdVhkb
7DM+kX6s1paj3Qz++mJlppiqKKsmD4bew3BQ5uQ7Z1CAw67shqRMFt1kMVwUVjWT+/KOJ02BjW7e9dbNL/M/4dKE+/9Z5pUvwlwUfcl78DCf
c6VFmbRqhjc/aapkXP6D9dm+cKDQtzDpuKvQ3N5kuTBUxl7EurfxSZ0lNVsGCZzkAMhtd2ukW0SzGVgzNKuF3Tp27A2yqg8oIXQ60U8k1TMu
DMEtnOadRL9D3cvcckPcRzbNBybs5y/M1HB0bdJsgOmQWBhzUmb1hx1xzCnDEwwzddmk+UMm2/Q6cFOvBBKDFXYfxSj36k6j2dVB2j8DqGtv
z3Y19z+JdOzrxpH+T08C9/O96HAXr388sWYgMzwBGBm2EtzQBAeISugx2QS8YYJgTK1x/C8makxAxt6h+EE+u5Pv0/Wo5rp+0RfbBWLjZkZi
cryCOEX5xDjVhrdrR6nhL6Fge9CYm93NXWHnYwTJdjHQar1m+jfOTHQIWtiT0SOr7U86scKUUtGIeheZs08vW6k20oQ9yDD5q9hKMzelrhHe
70fTRPr1Qxb5k4+lgs5rjO/82l1y2YEc2Q2roAxEi+AfnsdDJXZ/qKyic1ow0NcjBLEa6VL859dUPQM8XJI6Ull8rxWMGOmd9diZ2RokHQro
quqQlsu8P9WJQ5EG0UjSEkhAIssQKWk+slnsprKp2IpSWkxq8rqXwjE7ZwgBmoCOUzfC5Mo15m6ievRka12FiIwEzpV7IZYlRQ9pHFfSnrK1
XTXREyKmpBVdAEQMCinB5CKOHwfM4cjhC9SSWbk6uTWoZlYUL1peVvzrmvAWdGyIyZchHq/U1JHya2p1AInPLqKHlrAhnwK/avNV73O938c3
kX8MJ53D0DLnn3xJ0m2JvvZ2lJp7qLAJXTE62ziey8RFHbKjRV5C+thWxyTvYEjWApibt56Gj6Z65Me9ibQvPTra0dPVdDdsvYwJ+/K67pM5
wVNayqmhRCDpgfN7zGGafUuj1vpa4tyhHR6I+10zlB+cE7V+c9TlLMVSRp4OVqRjYoEMD5MWX52GOhrSAzjJQOCgxgIIQgFUXUjBS4aKNNbI
4ba7fWDOgw9mwsGjSxgWJ0UODSVHJ3W4iDkrznJHKtwSB2SdSOyAvYrQEi+47CfOqnaWsPQva1YkN7kVrsPwaNmyIwwGCIGjEOI4NaCqMv27
7z18azpnv45iq903lrUNYEyOVlTRGj1KEmECFxDRGx0oRsirQMqBhAsxhgcI8xCOUtHRHDPfGNEYatR9zHj9/OuDnuUPDXTUqTRyyFTyg6qy
sAqFexnl0o8NS9moaxMMIUmwti2NqjNhuUFmPnMPazwwWbTGL4fdPh0ibqrXaTpMn3uRvpVteyNHPdOyBRWjN10g7DagDhDgxZ40IYI4jrMH
uquj5IHT9+uanhAO1xdYJD6MUCID6G4bGASokivXJkUh3vYRqbpseFA7I19vKiGptoz1xD2DAsWgfEMC8xi6UJiPsDPGbPjXwPUNi6wtQ+NX
tD0ejrGW1bmF65eVGJE224gaUQgZUxV+vL4YpbXvgoHkrbiM5upHJAQhelhA0YVaHyHwbsfRAeGQC9NuQQ9MQwwV57i5Hr1b24YoZXQJ2gFQ
pw9qwRq7mXDKGeSz9UPUObMIj6NORxYLed7zIOVR6jJVdTSj6yFkNy6MpIJQXi5cqAcTAizAk0QPWAfE+u7ragFp2UQQjpfM37F9FgExuWJN
1rE8K6Vi16y9a5rhuwmXRHf0gub82ukN5v2XqGq0j0NEPflwBZBYw5TV543O8AJ58dGSAEmwlQkrJ4gSIFMRElUNLXVG1bMOxjHHIkCqFiAN
TCgRkCyREQLrMs61M+tMieq3874B2DgDIARHwY8IH0+wbHdTLkSScYAGW6QWhNdA0qLwMOOXq47bHhIbycJchTp1wHwgFgHk7pxxhUhbZtIG
lIGvBhfkflZqp86hiIki78od+tiMGREYNUGBugBNeea5Y97OQE8eo7A6RajX1a6lgGpWtialA9UmcIkmYzlVrIwZ5tRe7wyogmjQJ0pqoVBm
B6qFiAMCIgb7h8TbkhBF84nyfTG5lV064RhpqiXcxNuKdESK4GEkCeiPQoy4r4UUO+9Z5nXrzfXQxJkQvFAD6CgkAGCAQYgDCB2Yj4IoGsB4
0kBMHodoagwvNc9UOSqBjwi/SiyGhrJHZkga0h7OH161kgey4MAfYiouqXOQCaLtfMUXOz/szswUHbLDZHbJuRDO7uCxcKWK62niKmhG+rXp
K5pCnZ6jD3KoTikck1qXvVbyRX261cmyQYA4QgJQCJMMHRmZnVTQruURP0vVqKBgkj3cl74fFlKV2KhicD7pNBTs45y53a+X7taw+FcRTp3s
usHw8YU6b+KdZDbpBCgmuZ6+717dyLwV/XAE2OMAsJ4GS9Tt5JW1KxPFMYoIrg8cqPUQijd4UOZ8I8bjgSWtup52akmUgJA931ZKUuBmTz+d
+mWxRU0pCkKJMj2pmXX+iWAxiCH3sA60syiKJHLY/7zqr2CBaCg6RIo/ZyxRojZZlZhxHBMyj706GYb5SZPemj5bYmEHjvgcRrRfWuaZoSpc
Lgcc1UeFzLcd8B3IaaDEYDoszMyiVRHdjRl0KfVuThBpX5xbpGI/Q+9Hh0w+7oeviBHXhJtsbg/WD5H3/f99u7lDOefEDrDRQc263fW+jVqr
1fJ47qJDCkqKKSE/Hu7/TtBYC1torf198sdUfZa1vpyPi461AkUyTKSS1VUAyJqhgrWY6cZN+sznG0YWSF+/9kQPeRLNIZYkBQU+xUwNl12I
PFOdwWDO1UenLkklFI0kr/Lfu3AShQiQDjEPqB2OXKj59AOIbr3ly9xrQaY/AJKC8ffpyf5/yijfQcnh7/Z+r4nLj2dg3sYKJC/dDpFPaiqL
8aCQ3B98A/u9L4fQO/9R1BV7JFSGUaQTb67vbTz1TZD190L7m/rux+TJ9fRzSaK+TCsNN8vAT90mByTu36e4wF95t77U/vw/Ll9ggaN7lB65
ASd5HX9VzLPW3jA8Q+L99hLLQv5etWadLkcCDhyn+T5ElyGXB7txwplpjBZC4WUGRZM0hMB9Sb4QZud4A7Svv6J1nzk8a2wxcMcHYDIpipth
8mfYQ0yaDm79mdadC/f7yz/FJxm2ebiUc0l+Jx9yEElDEUBJM1BMREStI00o0khERL3YG066KiKdfW2aTxlDKoUhrkn98QGKSlTc7/d7L4uQ
pQn5DIEuBOnGzMwMiKFzMIaS5Y/F+qfbAut1kj3eyvxhx6/l5zsSBF3TvBnnuH6cPpm/H5/QEeofhOf8I+thFAbnNYEe9Y4E4SczVyHcGP9h
LGwuwAi5NlyqCGgEyQX++XeF1JnDWmDeCIsIpfE1jlmbb50m4a0qCOHHxAtnCAgzKvDiyiGaRGdLoVEcIoxWKJFkthUcTII604IwIJCLonYm
wuUsCKNgD4nJwSOdMvdcQK6EZlMAo5V2TQkKjkcuyZISNtOojWUcHxNiTYRbrgUCEWJCaPwHHvovHy8IcjhA1LAE5BM0VQRBSgsmOcoFJqIX
OZxrZRBJLYYtCIwMKOBzhEwIio6zJgMjjCOSWrWuHEdtvpI7OUhxpxShCrhRGmISNIWhcOVc5FyKUThxOnOciiJMuqcqJLQCKZJxOHOwJTBD
MGxJI5F2U0No5P/oePJh5zstEsChNWBLW1hxJJE1igbSjvAakGgctawHmhMQh0gacRZIFEOUvEmkmBpEwj8t71O3l6wS5ikEIyTkR+MDk5hz
ASERlBERw4RMy4NpGIwD7/mfVGv1rT7U0mu23S2qXdhhMkSwVIVJNFk9NGBVtYUED1CEW6dzJbXbDVzBhvdISiKbkH5bwgI7E7hwerbeEugN
RhCIu0qoUKJgf2BaKNjMg0YHHMLy8efDg/AA/3h/MSCMmGqm+UvE8eMpuBr9tHVMsnr/O493jjhX3i5YUxKhvX/wyWcq7MviGZjGs6d6uh1b
U/u46h/NDTva70u9WhEHO3+Poej5V9MT17YWl9XrFAn1IykhKE2uIebOPAgdLBTFqQe7zAfywH9QM+OjENVOqKfqZ7s4Z/BxCYi1k/My4ynw
44H6GiFVCobM3hjAy1xpWSsJjVQO8u3INrJaD3w6N8VyWCBqqDgQ9M7dTvNhCU1VCst6yH1k41CbSQlP+HgU0dgBovBXvJaAAPrrbSnEkPUb
KbdG6SDSvquhgwqZG2smAmOU5tmM2kH/FIIikImlYlUNJ0YHBMcDNJBDEQE7Kh1T1Jx7BPYgKYodPHdNPi9uETWxmV8cX5acIv9dKxUfkYFf
FoPVPcUgopPFnlm2GDIxru39XUM6wKwMiHGIT8Sn/nNnoybHh9oFMVhud1fkP7Qn/PDPVORLfzMhTjClRYdzyLkbamVgo6Zz4MxldFkZVBvC
nKeE9jCxESAxPHchzyC5T6OIXCokDioiPddeC7yBYttGAct71RhwoaSu4AiDDe+wfMQUFUEgatJZO3C/2DtXlouNyeN/takFgsNeaGx9nE9k
x49cDqAZp0TlDDule/O8NwQ6Ee28Yi2vsEbyQh29bJvP5NFk6q9rQehnI8eEOD7szDiN3TD309mETKPtoMgZEPh+c1hTqyc72dRE1JgqAJxK
UbajF0iWlyzwaKRV0y08ZwKv43rQx6Z15ub+hk4izmcpZ8J2s69C7shYmYXjHE0oovHhQ1NEsBqjRUbckhHjAJ7oB6TkpqDIp1marrhqRpSh
aKWkBHYMnnWYovbF2xAOQEUJVoe8h4rKIbESko9+5265HDbba0ZbLEYrKyqcwX8sLnyOBoCHkHv/X5Bz4qeNo9ToZJgqqoKIIpaBzGCJj3H9
BcY7VjbcnKdBIocnIDNurEglTlGiEUHKlWk2nBlDkGsuco7BypKRGUCcbk7oXdQJJAiIi7kyOGsSBOnA1idlIRRJLbkUJAqBVA3JIEl1sSVb
K9FNqGLq6Cw4RMiYkBZHqGca5pwSAuR0JrJClbVoiRrJAaAyaQKQ1I7EkhxYSThnpJYK9cV6m9QkQZCFQOg4Eoq6sKoy2jFIw9hPM1oTe6ET
bRd3U4dikh0dCTZhVRFVMa8U7Gbe92HSRwsiImOcoUZTERza84315p2QYuMIebJsXPnxjQhwN1x5w7xthe7vdkOAyL+OkZmG37ovdAX75JNF
Ms+fGlUNeUGIIlWjZREY0DEDQyQ7HIIiwYgp8u8KcSVBRe7iGKIlTDSF1JOzKqomhOGWoFrVzN0ojmkD879uY687mLOL1W1m6E7YUMXVPGFQ
NdWY4TpgK9eMhtOLzM2IcQ31YGPEpp3zRio7ymGTxnBk1FiAnGVQWQ4gd0wRJvVK1RFRd7c5Z3ygCPfiWHg8uPrmsNGGESI+cULNJ8A0QUBE
WIk03Qyy42eBniM61NzPshE7PfwOcwqboK/ckrN2qMQRRUNl3cw7pSd/Dt5+/ZEBn+mApuR5KCQQLREpCykEURSKQgy5gIlIKDSAGAnJTWO/
dAJg9/t++wdemyJpjBQ5fPZimOMYcLIZoKiJSpoEj4RDrNsqOUVVMjlPzHY7aUphfah2gH+cCupT4PPmnRRIvSQy64PpMKSrk0NdUJ8uzxDr
sGDkUhTVJShR5SY1GpAyBSkGlDaUQxiSKApMjIFpiVwSJOp0qFRDpF1qHFEDERTFNGUVU0lCU0CEQxIF44UAfbEkDNsMhtJMhVExQCx9tSxc
4/qkyNpYT8YAyIiE2iBKjeXieXl57fDsu+KDoTeZKaibcgTCk0JggxGTQmBQoAfcxA8cDeLPlCoc/jzxmdgyHBcROJ6Tbh4fHuGGysh1T4m5
N+GgORtSoS86fNOhe8gZrla2PSQPTDP9B/VTl/uTaP4ULitCI4otJOFURZWz3cPQT7pcBl2BQwFJQFAU0lJRMRta1kNSQuXlSXzKiqor1KIL
s6pVH65Rxtpb7Q/f5+T1s5aHhUWLE8eDXsVB8HEBjIcrjnEuYEwhlPkdxBMgNGRhWEnQqIyK2hVSWUYFBEWJ1+zcDSPTQwtHDC0Mhr2AkoUr
Ponn5AibkyRBOnK37lwuiySQNIzDUSSlAFA0UKUUCC9OTu6TskoJiCUOIovZaB0MSVLARUNMQhF3cdK9dYuwimBoXvPGDFOi9w5elorj+/KC
k+rJjhylYT59yAIw36gJ4qFA+mCJvI0L6hFCA4rnHv0orZU647bO1Q6iSRAmQSj0mjDoYCilFosIGEWkRRw5/B3dg/nHHJ0kqRUfOMLzWTQa
RKFOEPN48a0rYdJTvTrvwSeSSQWQnMDiHRP8+pvFX0huauGry9jg+Lk4RUeELTQ7+h23JzODJDIyEKT2T7Y2lKfKd9ZNRFQO6DWyIqHMgouU
ETE4nZE6mVZMIomn5fnZzzrHpx0PyklGexJ5oe3xvVk4YYxNA0NBJIekBld1N1JaxZcoEWawrnFYJiwTFFFzzwA4dhyiySV7K7TyAeaIR5iv
ToUxDmfd+f+pjFj/nn5ybb/Uf4/nh+rCiyJ5qKMbR0ynzvZxBtCXgXgZhejH+U6TzOVVXY+0uYULdYn7OWYrNjNiGNSi61mmUdCIIfnSgsd2
SH4JIu05bsxLFjd5MHTWKqcJyKIqKopqmiKYCHHCcJw5UDedpMTLkFxhTbzsSqKino9xGrEKu6tMOUD/ZHvnjk6gcJv7aM4Xb4m3ojGiIqnU
5RQERBVBTUQ1MDGjIKICiKirBScYVeIoQAWoA/ehIYOdCpsuyqpsPo0KKogi/SOdicklOKttacK1TrSahaCmghkqiQKWYaAhwmbEliYCJ1Jt
PZtjz7PkDkFB6xK9aA9WHnu7AtdMCjOLUxfmvqCR8y4osjKnLQ5veJbDTByiyHOaMNIcX4pva2CIocOtzrC6CKSfa2YmkixFBPw7d5qd7hEx
OJVSMIt4dn9UzRsQKbHZlmICxGLFd0YJJRBEiLOLYiCJBEgAvXKYwHL0cdYczTJkNcvW4bmQrFNtjFhGaQXzjmdAghBR4R+Si6asO7u4zTtD
vIaoLlKGQnxhL0+3477vOOCWpTCQTCS5nPSag1DkrSBVebvO5VPe7eZX9dfGyDQr7uHmDSSHUhxlfgQVkneKZIA0rw744IQ2385pesDFAR4X
JQd1T/GFD17G/1zhuqj16ID/VABQqRKoEFQg7gbBYoqVtlItIUB0JMnlIZOoD/6a9oWpKiVzeDVkdPqbCbTuHOEx6h/XP+cVmGFM2RTVDkNS
VBtJlNp2xI1lf54CyGaMXPdtguzYJFwouwuFMpuZOo3M7cO2U52hVcCgZ6WaLTtMo4RBROp3TpoVcTNCZBmRsqPYnA8148QKioaaQqhmIiah
paamaKQpmGIqqYgoCqGKmIoCYoSpKIqigqigpYlopoIiZoKZkShiZJiAiKCoqBoCgCZKJiCAiGigYJIqSJC3xDCCiCAKViaiViqhOWGJUVIU
RJVBQUUCRDEkQVVCkyoVUVBQErEwkQTIzJMNUEQ0TCUhS1TLESNTIRCUU0rSMkjVMFVEQU0RFFMQ0hTTEFAEUQUVRTQUVSVBESMyEwUQS0I0
BlkFVEgUktRREUtETQU0UFVLLEBS0JTawxiihqIKBpCgpioSiilgkpSIiSIpIoqYgYKIgkZqSKIChiYinTOSYhRKfAD84ClPvnhOpQ1DjBId
TXinivlq1BwVEWFPdXBW5TLmMusDMNL8b364P1BWEFkhD2BY/cWyaUYQcFDjucCo4hLiZGFGT7LhhqTeQAde/ROHQGdclQ9jeS8QAPUWfPDC
GKYPXmJMgh5QCGLtEWD3Oc52WO3yJG4POD2xu8WyimF2R2UF4rGNpV5qVYHBEA90i96A3AlOOJjElJy5BxiYpKCOXHhwGiqRpQprls/5voJ/
my6hDOOCPIAecCFBv3k8lVu4YT63rjgh8u1V/FOzFApYmqSgexg75aFyf1gckXtCBD2kSz21C0TmwDXtTSJ6FPc+I6fZ6vXvGQPtGE/T2A+v
fnB3UFxQ4qHbC952ggYAaZ7SQ1H6NGsn77vFsQ0TdmRAUFlaxT9r3FEiYGttZ3M3HpI/mSH1PCScZOJBoTgncgh3YelkSUzFSYWETQ1FWUVD
kIbOfAdBh9fV+f/r8OipNNKbyb3Ie/qqnzl6G4kSxCRSVBIB9DKu09q7oG4eIY+MpoPwxU3kQi5yq5Ai8V6ubIi7ypDCCHTXkeAHZcjqdQF9
YdR/bzPnA/Be8lOvTHXP+O0Ow+CoAFBREg6OnkLLpRben8Mv6yvq/ukY/jeeJw38qe6Us6aMM7yoC3gZOM/oVGumTods6300byW9MCVBTDqe
PE49OPI8vLzME47p3cjlsP6oaSECQUhCNdkPbYMQpSBKhSErAUib926q9YDYQSGXyJKB0myP8sh38kgDYHAIbnEFhMyF5nPGQ03KnmwJvjUT
ZPc7JpA4b5DsA+wn4ePw+szKZuiSXCNWIZUJQrSKUtMVAs+oRTB9onHn1eYRB2roM4eqFMUJbIQWHn5QPfdalajbMTWlf1+7WpzDlAYSFBqo
aVThOpERtODmRgcdOyimxtDRSFKC9ruIHibQxKHhFC90G80pkHqjeDeA2k1IasXZzbZ0+ABINCQkBCNAgosUVYLIiMSADn4+N2hobxoXjScS
X/igeO/UnI/EPvltq/s8px5wADoABYCo2KXBRigiWSO8yjpKXWl+6tTYwMThahvrISJYJhIoKEx4B2wXbgUFBBDhLmYmT2uCJ0+YI+hMK/3E
RUIwRIAx8/Lx8jMzDMzByzDeZ4eXhhDpJMQnv4619C4zJPWc4oKiCqCId0qo0EjbYvWDVG2ChqTThZUQlURQQUFCJQKyQ5hksRIFUVFENMzy
xD7FPCnOQAnn5flZ/1b48rhHMW9udaaIlpsLkj39Pu+CSam3x4CcTr5a4UY57JndNPihTlCnKpIRv9dCx8Qhb526iRPkSuHLWgdnI91zQpDC
iKNNeeThnA6YHWtvPDusW9SLnohmHDkyI5153u8K3e97u7q0d0cKqJwwuUhLRTIQIQwg5FEcTqQnyp67vZNPnkFDnA6RiREqSRYUdUq6Og55
8nO5PIsnIzoFFR2SswVEjnOSZURKH3Y7hIUEYkQhChIbB3ELQXOu6q6QpwoiHPPIvojKEzuredKhdEncwpkcQndBzl03o15NbvcdMyYiVzEO
ShpZCXTrCjhHW6OFEc5Ec7s0lkVHI1WgQcL6suFBBJ7LxbuCepVXK+iXiUlepKJyvk9xGEqzUA0vOkehzq0jhM5hKc0qLOXtLD8cwzM4L3Pe
ikwQSQSBD8PCT1OrQIqYYtidkVymFnB47piB90yxA/Mlpe/MBiTjF69tDvIoiCi7yD1uXrSI8hOA/BrAApVHYETigfSIgCkKKRKoXzFTYgam
WSoYJ4E9h9AaB4EPCQ+aB8OnEkPifI5fi/Gcy71hv3ztXCJ6pFDm83fhFFFaHc+W3KPHZYinCHu2fjrLl8SNz0HjOB0dY2QEsYJxsn6SCUP+
hr0eJHXqxebvSlHna9UP8rQkZ5Edoj+420adgiIkBiEKFJhRaKgkb3HWT2/l6fI7PeFSMVcIQfaLKqH6QInPnivJKlA3VD/CaEc2X7D+b7Pr
bSCCHJgFp+2MhYUkZASQaEhJRpCITaHsAdf5hQU0FJVNVTTFSRRNRRFFLMlJMhNEQSUUETXiOwok+yD9Cdag17tgNoUNgSqRXIGCHaQDWYhh
OSFKJkoc7Y0H+ta2cLtpwHkOxomvOMPpalXaGgUcgFNoFDUBmsECsCuJAlZIQv6+/AgbHKauI4MkYW2F5kOzms2W7baH+EZDBgaTaBjXaug0
lOi5kbSjWDN5mMt2m0ApeMv+cGumGSW+cZHU9DBeNpKBQcsWGgm6oTaLEZXF/q/bfX9252+EL3gUULqQx15V6saTvNiDcN9sPr2YMnrPYhCf
tA7RHiGKPtAfn2fZZQZNmOxDmsE/xAAja0BgSde45Pee/R4fobin1TiKGxg/yWf685/nTj2LP9rQO4alFEquGGi7O2PhmKOKn43gn6qDaxT2
Op+3MA9c/fAeyOm5hmY44GJkMQHxFFzFH4tOPHMIazHa/gZCuH12A0gG0k+AIQAmyD0qMfUZIQh9BaF9ZMpMAZAjR3b1GSPzkGPxizeydOlq
UcO6JiKS+vel0FE0kqTELQizq5GmIgLOITl1Ej8NnRj3sCP7oodVMaMREdkXMKIqlrsVoWhVz8TF4KcAwpTxIEyFG4DxhLnuRIroJkGL0Cn1
t0lylaXXd9Urt+nuaARDHsOZISRSEdYpN+UxPqqkWUQxazu5jFNDQ3pCg3IltxtRWVlzO7lEcxl6xE7PG3zegp9awVeWJ0JF0j1KgVaEXX+f
KgTXWh3muZolNUIXxRd3HwPeye3T9nkDcgaJ+Bz/vggoiKAc9ddss6poJzvXPHC7yoMYuCaswTHDjrIg2izQo+zqp8USFBYBwg7xcenp71TH
iFIbyZih/kVk6sfYqfD5r8LAegOku0kkiIp1Fme+A0aHChCnCiXCAyDy6Hd1rkhq9hByBL2gqM+2HSkgIRgHigHqz9eX+C5zHNGWHa3VsDaB
7sDGGqUHdkxxDphUgsDGfwxB+MGgVBGSBENoEJBiJzCkMhTUOpTUlC4PqP0kpGHF0CwMobQRVMzESRDZM20fF9BNzLbSp/d3MPDVI/2H6pOL
FXWjaArBJeMA4L1RDpIgPh9gnxf2ypweJ3eGAcEPwgfZ773fXWtbdwAIEj7yoPiGVdepwopjKczgXImmcoLlBTEIEziSIsQkqZJCKgpoKE1I
uNRE0UhSIHISGy4UBV2DThcBIHgHX6aD7ygp1wfl+r89HIHFwbGwJImioIKqGhqoZlagNicI/KeQbzQAPBDUI8Mv4SZAW6dqnaJ9QoQiRSBb
pc+OaO/8HYOH2JEnmcT0T2VbgHSvxRQAwfQ6En5wUOQin8EhDYUJx/JDkFNpDHk5N5eih19cEcgIIPlGTQitUtDFLU6kV3kQg3GoCKdrIhyR
x0GozSCmscdYgg+T+nl2bhwQmH5E5ZOzhcyuDEENvTRU8p9jIByzxJPZ+9hVRQUZ3kkhmYuBRy1i0Z6W+bTcuqKayqgiMEEZJpn7kMQjOXQj
tNOmiQClgrHcJv8+pRIMXjqEEdwh90AlINFPveyGieCdeCgu96swNy2ER5eh6PIMmlT4wDQg46wBQzNH8Dh5nBT2B9nmGwD6w3HoiB/CBiUi
VCIagjZ4DsHV59ifr8l1vHZyIonFlHXvzNvjSE3LGFVA+KLAmd13YJshlc07SWZ++4ymDkF2YsNH9qSGFNl6PnvHRE/sYRP386A2nVsTJblh
hgF8ZBUUY4Ct0HoRNNhOTHVQqECaZMbM0RJZaRIbVgRrVA6QdQAxho0xSZwBM7NTiaRRZtPSpzu6EkOwj2dykMGunwcO88T9ukCI5HaB93b9
15l7kB+Tv+Tx8jhu9VxTsfLvaRD8oGlIkUoRoSIoQyEfEWFNEOyJLhNBSUNA0JyDd94gdxFCoamiKhEUYIXz4nbuiMX0fffNwHxnvbnAySsk
MSGJMY7gecC6/HIQ4wOaGNxMST9UJOIQ2wrNnLCGjva3s7L+VM13sy5p1wYBs3ipjE5zM5mDbk1zRk0qsCgZsnprlPJJ2tI4Byh0JwJpUoEK
aEGgPUpiJh2qZ3cLcNcN9/syfiTNa66e/GTyQC7PP/TCxRRQTnkMjDxbCJgMgoVED77MJkniltc33NVyyApl0RE4nF8gOcI8iOSIihyCmgwh
dbQ0ABJcgCAhVaw5k+/8C1gaDzPe9nDqFLIZAs+TbEJT+ExCXv4gB/FIheDgqJyVD2X9/fr1/6fj517/K6fDs96HaSfT8vnatYHV/BeQwF+7
RvhfgEOJ18dAWtkiikth8vBJAGgt6/GSauEcAQdpKGDKA7ke4sRtJiDIPRlSaGGZDeFF6Qv9Oe2rtp0N76MDVDcHBKpO7VUiZgu0wQtKInLY
pW6ScyCCXTSWghrHOZmuZvP6u69g6rNx1i6oErJmBTGEVQOCxBy03mJFgX1lKmNy6ynbt14vNunIxHVlDbVa7y4EUcIR1MKqUkMEygrLuqEm
6ZcJWmQMlsOJTBA09W9OxUxy2THLemDEiBZGMSYgzJaiZ+mIDjdB2dmKwbIAdEjq8VIuS6uOighhw5JYpsdvH7W+WO/hybGZhigbt3WMXYO0
ojaWwSYMaAQUPC3PJTJl1mE7BhqbW2FRZOuDWlKqUpZYhwNgYRGGXf+zRmPffrA5/17J1/8uL28zk9FU6B2y0PPMqaIkOGNUqKTgkyrkXAiC
H3Tg36fh7C46eesnJiCIEyFxI49UGGU7oU5iJx5qySQUEFEtE1LHVMRNh8fCq/fGl5GWB+7DNQHJOcNK0nSIC7V33P4cTLnfppHJM8vvX3ng
d/BXec7A4msjmpjYcfPv38YQFOfaaJQIcuJOTXqLzsNHUXgdUZobTZGEQPS12qX7qKDgbc4Ngosn8y1YxUU0OrZjlLxETkX6HvI//Pv7w8lP
P0z0bottpbc1rR9qOY3JcC6GmysWapu3Vpw3d85ghmsnHVzXNm0YwOKnM281vLtm2C5nPzDjYfWBQ+IB8niS9zufXd7q1JiEdGWaw2WQjzgE
ZN/ceadTNTKaomHPRlikKhyWigwpl0PzEH51EfdiRA2I/2nfs+v1nx/T+Vu7a7VRIiE6EqxOLIOiiFSasU6K/S46P0NhC7g63CoxKacRNkdO
WoaVWCypWk+W3dSWitOcd3dSQiKha1ldSJDv8T2Xc7FazI4rWdFBDbK7AEhZTIhqNLOyFIoiIREApBEUIfzRz8vYU6gWVhkyS5WsRU2EcRTh
hJwVpBysUmQgmL9rbdkFRDzzubAiuGCHZ+61j1u8rJlIDx59xjyA5AnWVZpJn23bvJt44ccqnJWXu4RHLw8TxIfijkJN53xa3It6gROxEKy/
LdxarJ5wXynxamisgpLYl9euynghNDpXZRLPrL1yojgboTeS9Hm7q3Jx3O5hOC5G24TnREp3NEvNMmqZx7jhHiKXKIDiFaKYPWO493uJC8Xd
3HA7U+7l8JeFLol40SgjipREkc3tSo84tmDIvR2OQRDOFVIQXSSCLATmSXLQ1tKCJQNASJIQKViEyApWsBFKbOCHZrZaaBHUzmIS2K2Sgroi
EuEgYvCm510AKBROcqhWPe3K9kwwKWY3sW0m6IEFEFIg+doR75bc7LvPC/z1ozd/t4XcojIKDGR3ZWC9S04z3FPPRNwdNzcQJKa4LbcU/tOD
kOb0uVRu4OyLuNxaFxQRgphEhmRtU2hs7aPE7IH3nt7OSemZv5b6NHtw2mtr5HF7lA8gFH+mBU8/6eIULSdiev9ayjllWERfe2/rmG6bP9tB
mvqZ9+3bOAn9hHm9sKsGGWhoaee+/CbFp3qeEkQBEUlLSB+T37PDAwMMFoV1PbaFARFhFD4gfH7fTcEYiIgqHTtkOzD+7hPDPC34oo0OOTyI
B72HjOqeHfHfIHFXxlemk+giD/XBsbXvjwjRPEru9ea1KDtIUJSfJuESx7raaPiruY7omQ0hg13ZucvjCBsfT6/XzgZxPY2fUnx8b8JUxQ9s
0LmpCtY42v0zMqLrKxhDGXeYMv/l+PAHr2pZAPgCT5N+O/Ux6TpjtIfAPw+b7DsO0qACO6MpwchSMTgi2QVCIGxWjU38E7gQBNmoVzkk53K7
hsOIgRxUNGsE0ySTEtErFMAlAlnv/WfLHJrRXe4iYOitcBHgzRvcTaq/zNSJxm3H83TpVEuYFhJzLSqXqhIMXKADiFEEkTTdpyQ5/3AibU6g
ZU3rWpBi9CCF7mhDwaEihsXRiHm+b3WcGzQWzaFggJiBvmG/bF7o60Oq1yhwJhFkCVBIDCAY8MMmSmimzR4O3Ro1zdUhToNL1rkDAM4ojeUN
PWhdCxkBs1d24UbmTIRVwjZt9DqC43aFHmZltDhJLg50gZHIR4lcqEKaTsyCQRA2YjU47u40JQqXrVF0AWaYqhNLCHashatcoOHFoGNDELrv
hxzY9Ih1qwymtapZCCMB06Muuu8utgZsHy5IGAOslhnHDu6JhtPFmTUmsfBDIJes4nEjvem9bpDbpyUIo62wOMGPFRcICUI1CuEgljbBiAgT
Ji9oQNeeUOVxhcU7TBDI1fDKEDCIhBRSmxw5PVydyqzTEJMFggWYBoBIwWiq2um44Ud4B9XvECPKAPHyVKCA4bAIBKEAnzYrOVvDlvBkaSer
HEJ2Wp9tnK2bb3D/s5ECyGnSZ7Zh82os3dijSEwjTZJ1INW7fEvXby7/lgPz+KqezjRVr+Lp6jfwXoz6T3HVKKHbu4VEfOqaXe9TVhoNnU/O
lnv95fbLQ+WzSE2wLDcozWXG38uXPaQ/aMJvRJwVUVCp8cwqib52SERUFQ00UusIHKio6i6NYFyIiAuVzsvJIuXI7TlkXI+Zy43OhARhxYQR
Ja5NeoEc5EFMiojBRYKIzQ0PlYVmJUBPxYUkNIpUnEqr+VDpzpkoKQUKiZVMTERRFSBRFcMciiYU5vXuthyojkXfTtJkUXGGp2l3J1ZZcJyZ
PB6+rxUFdzeeubkOWTwUzKZ6da1WHz8jVG9W4IZTaDtoTlntl1LIAyAkqKIqsYi++XYUym6p2UWSHfh10EflU7idpEb0HCBxEZdINbR9E/fu
J2ueoKiLNW2UWKixg/c64YZK598PPjz7cLbVtkDEWIrEVkUIsD24LhLqig5GqDgjmg9B4QFPSTsS3qWBH6T6xSSo4VxGipjHanKBtBB1oJAo
wRKMRekNLSmeZSjnDWXZ2ZlIEkitlkkNZrQ6AMZISZ1DDjH/9YSQuuWqbTeXV73vX7D7f7L8Z5AoDEqGWtcz1X2Siw4j2Zt8uBgnta+q8fdk
+lowS8KUq5kscy54G8MYm2FDw++RpVUZ2eDuynLXkWZGGgzvOurpnXV6E/MZpgIzYNa+E6j9TWsplGG0gQMrX7wJEIwKpBGyiOpwP9izg5Nc
H3eF6HsH5zSSo0hSA0I0jMUCCsBEfAkOAbGtYffm9t+1Ez956XILs9/YAfgg8UT4igGDuD07eCHYInxpKDsjGQ1vBwiIBvTMCQ1AUULQFjs7
s5ir5Z6fS8jW2jDs7jiKQalim+WO+oDWRi4jmkOF6iQ+/g4bSG8+gsdDZcQurgHxk4D7egnj/v30P6nw5lNQPtw46kh1fGNUSIknPAp9DZTb
D37zpmuGsDc+43YfJKnU+P0w9p7gCJ5EQ92ex4J0MTsX4KD68e6w7zChsxH7NER7Y0g7MLQhSGQgZKlAldPXnBWDhKH2SE9hpDO57eE4++h0
Su650rk+fv5BmX0blUSj2uJlLIacHMuD9UKpyWcCDUZF2RxvlGPjifRDKiss4Ec7di0nNp+d7rIC+Qh7Z22RUUPjc9QjjnLs5To65h7s9neS
qVQ8zsEqG3ugJUOcI59bk9eHjZQ8nuOXi6MVBPhO9bz5zGHXt6GvO2POse3iDBOfbbFd62DmJ1tGFhMNrRGyGjed4ZmKCaSJk3Qdpcgxigyi
WjfWIRRIUilABlNtzMgFRtgnZBByYx2jUagQr2IQYvPl+Cqo/rGn2bJ6O+d0a93toqhiH9AqTCXCYIqIKqqJsgEow06dJEUFw84EPXPGEE7M
+tPfikQ5PjhumKrCz+KUDE9BZtmRiMIz7+sMDZeLlUVUX8M60aD8cMhOvBphSw3XifTEhBBZ6AE+gK/yzrvPEyQFoC6Ee90D+hVRUFwU4jCM
zErBAxHa8OocvaZGiMltOFcKjJqCaMp9XOpqE3277Q85I6oWjrX1SGHyzibHg4Oon2p2d0OOE9mQ6/E8gfMZAaVIlEP+44m/B2SlsgU/kvSC
OXi1ysLjlB507uifux7IcdgqDCgpQojl5j0XXQWBRBuOf3ngJ570eKXXuiOXSmTbIkhOUmcrUiqCrlBHKrtUqJQAoGRkVE87NY5U0hZLPIer
kd63nbKa6FFch5CEynxvQazkcbIToMI3yBdyVrDRQNnrAQCiHQ05VFynOwphbQGxl2GgFYBJoGgIQIYDR3PyB4SCcpDIEiGU2xUMIUm4EBoY
EgY/tfCd+48ZMBh1DoSEgQ7hv6CHLYPCfEOWdH7n46sXxgBAZ6go4nll4jrjyyOimZPCH2fd3iB311Ihx9cCHp6igh+w+n8P5P8OUc93LMv9
4l5b5eoq58ZQuZn55xXtV2LrY+M2RRDpObgNNf37tiOqBYWSg3sTAqu7DVzg4AnBt83rVEZrLJU6S9IhOygK+sQm8w4PZujH2cfMCpDxS7rr
Hrtw7Qk8shDTIQzq22ItQS5h4dN1Mcpdc7ztES65aamQ1ChqXp+Pnu/K8ns34wNY9GSmMJOjJeIUXV+rhlANJFGKHXrDFEAihARAuP9HX580
8gTiMHxMdVWAzXtuQPWttJ+6NWoG3Jbhmk7N8tfy6DUlCpSg6hwJQUDjrA1nCFUoIUlRnbMQgGMgKE6tAJffn7f/dmGjcO5hnwtQxWymAS1L
CYGIOSRIa/eOoxirSJBSGJKxRsDJKyH2Q7u9LzNHctl07f0vUTA6ti2FMTeMQcRFMyH/6xqRZGwAEChgvI4H5pATNKUsE1dIyioFVEiCGuWG
KqjZDunRpD9n3fUv2/nsnWoOJtB9SMJPdPg7uRAbw/svSF68+6gxUGAMPeAX7s5c9btADtEgBpR2R5wKfliZ1wAw6d133JNpdvGOex4tpk+b
vIfSarYKHkDKNFU7Lgp3L1YGMO/GjA4A+UHn3pgfYHPu+hzepgRfxTLHh17PrCcDQ734w7IbezscUrljtc95AvTTVExQOQlJVIG5mD5QD4oJ
weki9e7pnk8c5/Q/0za454MX5GbS9X4sKRMVgMS/I7SG0+isCoGtzkcmuWGmTEVYYkPKQxJn9exHrRpm1QrCosEQsA95xISGaEAM/dSBUjN/
h3F94HlD88kXF+ClBQxITLVI1EoUNJSTC0pMkVKgSFJNItTKTBE00SwRKRAUJSTFEQRNLEkDLETAlFBoRwGgSmgnQbIkVMGl2HDDK5yQEUys
dEOM/LQ+SHZQBEw5ananLQOykk4pZic7OUHaagsolCQEkFTpAEdiSHCg5NpMELqhESSiy6EGG2v67YH1zttf3zo1kYtJmWIU9Tto7H05m1Cu
u/2QoxT67KHCDLIMIJyxmDVSfd3KFcessOoOqUs7+95HQdM3aL10O7XXbkaj+xxIq/Xo7PdrbkXSaSdZ1e7flZTu/C0mGVa8LREzLimrNWFg
SYbd3CYPId+L85baFbS38qYGtZMVVy4Vxz3SUfoML8WcPqBPGTiTy49s6MXtzBbOvNpWdTrrAy5hQPxJsb6XT2PUPoehWy0KNlq9HMUiISJa
LVo67IhqgI1IhkKUzFMEUiTKD4YoxxxPUPqk3wsIsjKwwUy6VSJoCG93cUxEmUEEQcEi4JxRZqadEMmQmxUlhZc5p6YcY8AJOvgm0hPtTj5w
stRcPkTwNScD98dxv9A5YUslPrHjo6bB+J4AZQIm1ubwICaVBIGmmGAdFDMi9lcoBZCL3qqLx0dBiRBbtPlCFJGDyitDkbJ8XQr80C+pftzy
yTiatjpDdJXTN1MB7XqvqmqKPZuvYKkLy4Yf4Hu1QfE+LuHX5U+ieiEHXL5x+plxoeZhgyJlZNYNKMdtXQiNYsUw0WbNF+n9ZMyB1jmKnfKl
/rJ9iJvtuvSOjTyx12GnR42rykfb7Z/afD7fp0yEJxntC+NAwwnlQNtzhABDqbn5hnMfP7tL98+DHqRAgTlB69k1i4wmDH2GfDCFYp8RCoHv
SiGkk4O+iw11zLSrCujreccecYfefhZkQFBR6vHIztGIJ0lGd6zDTRkXgVNbuBsU2FQiKMI2w3dZDTMSgIOypyUwh4qdIp5f5hwQ5yoK/kHf
55gfhP8VVBBkN+N9DKPgoUIhraRxTTlL0l2Rh1sX3ZhrZQnzSHRnZnjubETzjmVNGqcRB57MWZIchoCwY4mMrPlNfdcyqG7LO4hRkNG5mvEP
3QC0gRCGkU++KOvu5muMlPW7LAzKFfGa28MXeDsCXiR8t7DpSKTP5J5joECdSBEsmYQacBRBQ4hhrgosEP7q2ZifJsqa3ctzPqK+qaxmru22
hxhoRDGkdpTkZOOK+m2nX7j3YIyfMlg8jFMUD7Ak/2MxIUVHIdKO5rWzoqAiKaBd0H/WROCOwqPF97w1U6iZ0jfJ/uwF7H6rvRg0Aecpkp+e
7m9ZObpCI7Q9m1+QNeFRBRmt5DJTBxHJiVny/pon7ucIB/Pz+W+JzkPz6DxQ0DtdpEEmF6FMUwkxTBeuwkhgIlq7hECUOfH/vFBFF8f6+A4G
XvvE0EORdvjwwJQM0Yo6aiiWIqKqKCqoiiFWRbXb28TRzdwvnK4b0ZhGntWjawptN/oMKLneaJo1dC+2XCwUOmuFJEESdEDlAY95tyIiQRBI
iUYRhCxarXSRprG1TuhDASEDJZAYlKi2FJNP01ND51OGo3eOppFi1p3spNSROsIMicbFI7mbBhmQLkwqG0xlMMHU4zNyyYZMZQTSxww5as1A
0BGb8ZsRN3rfBVmt+nHsd22+fEnhUIJGeFP0aAYwVBhaUoojlYqFDJUgRDGYGSAUCUuswMhOhoQyKSZSiEoIYiIyCJHwmvDW75NVqosPbKC7
f4bofkmnfVlQN7pjFgsUxu4YxtYDOwpDYIt0ATQMlM9tSY7bZG9AOMr2dAmB6ZtBTy32ah4HhvUzeaNj07L3XuO87H0d3x6xPYEwXXd1dIsp
G1sqOQfHfXbwfCNYXDvNk6JebiNCioUOiOTrux8d8ffH67Wcg8N5zATRPO8y6DjzHB8GjAk0WGLplimnN8u7rNzbLICPeXHbjHJWFIIxAhhL
AzG0aNMxSrwd6uQdW2EoE5GpFgwmqTbDGJBTW9+KsaGaDTvTQZy2LFJjiXxtunZaYb0zeqI7vNFxDCsLFGCREkd6zZHVnWi6NB1CMHTaDbcm
rmrmuxnIb3Ma8ULluaezsGDwe2TPLpTaTePWs5ved1SVwY54OV3RHiw48mOMnGXTpHZyvx0ei8igWNXu7qtZd86NyKlr3nBA1oE26mrERZIM
ERkWAIgAquYJ8H2UCQV9HEnChAgwkFUsETIYAN6Qw0QrMWylix1pxNHuxsw5GgMBmTsPSQU0RZ8KyEiEaA5Q0CChGRIsvmwOmZraZIjGOrss
Oce9Bg4WY6/hxPywFlHDooPVgVgqgseSyGOcZZlKqarY00BBFMVUsVJFUQQc4JUDW8uFmYYO7O9nQ4LFI6LKKgbFymIpzLVtyRYyGt2Bt1jV
He9mkDpC6oWNoLbSb3kyLFrotFJDINXSd68FEIdJ5hBPfW8bd2i70MNrjLpCkaO0zrLnEPFzNKMZ2/YybOV/E/i3IVzuikhFFEaj8XvffzYn
D4offcYDgxMFUSUB8buEEhs+2EAM0TTIU585cUcrkciKZWbOBdkaib8Cfndlk5S9eLu0NR706zRO0qxhZWkNZVQxZEYKiAtDlzA2hRyMsBnT
JHc4+dw+t5FN58vWHOaNhB0i71ZXq83An1FCXFhpSHC7CyCfVuQ+NJYnC87HODsGh5MDSqK1gVB1FnVFxybFyrj0b473y3fCToIK8O2uHSfG
UdMHTKggqGDjYDrVM7QNJodiTawYYlRgqGMOxA6ZuJtJFVEc61I7AuI4+ceFEPODLgFBQrS40uJSmJxNHKG7hrXTOKziYhzLA0lzMjljy4Nt
jjmHQw0aCAUpaQh17uDDk31XmcpEUyoo59a+0wHOORRQc5RHIoiIqCuBHCPolcqZRV3PfOLy3kkVMoD188aXyvjg0kgxrWGOMcuOb6E073vC
viaEhpncSBpMGSHMizl5mC3LaZfnXnVd9neCDUhPemJAR1MiZR0SCFxB4FRo2aFSKpdLcMrrW/V475YW1jai4cwVus06KJ0ZeVMHVMtLJBkM
WC0jBDe3lQiZSU3lLVvVqc1vUXW/FybbuzTtmndWVy2W08ZT0aBHb5w0IGimk2Yo960y+TJZhTQRmFukKMgNI0AQ4UyDPQKALYkMBkBdKy7p
jhijEkSSVkJRuX8Dm2TzW3svtC+hXASegRviXBy1MHYkFhIdOfPKXHc1lDm6YcvE3qicrxGG3JctdaWpMixKlcmcAImCRoGwypxRp5ciHhDy
qFKa+g5MOY6djAKbiS2Yl1KqhESKMiSFKosxstkoT+2RHdxYDCFLzIFNISAhPPKD8DPWnhvjfVLu3RCT4zxhA3TIO00XvWbKathpm1Y7u0xh
tNUu2RTWnfe+zkNrjvA5TTpgaNZixWpTBgUZNTqE5gFkNQs0Uo9iUA6LZA7BhDuYg6CXOtYmtO8mFZURXqWBwga0B66Au+daU4m3qFDROBTT
OBZMMCWt7S0MqrNxDbBYE+GTnsUqHTU6Z682TWrHvz5dcTaGn4T0lJUDxoOnRBMTi3Tc20hvdoCNIo8Ol0sgumS0iOkhJlbMWGmVZkizrNlg
iaZDUKr04cvMNiu7Q1XhjaOi676wxbcL1orIHoW/uPzB/M+lvqxQVMSd18STJpQQMYaX8/+i/x4WvlnbN39Og+06VPTbJkN3UITDTFpnWhAl
YGvwvhN6t3YSiSSTmWA5SZmGQ03MEzSdDMiRQNs2wm0K6+tKKw01XrdNWw4yb2WH3ZvV5sbp7wdAQh3oNg8d+IIE4FANgFDzsBIAUqkISiq5
KAbRE5mIBqhNQaJKzTKwmWyYgghCS81/dk3ikYahAoUak4WKqJqpElOF83E/nRTuRNUzKBVu8LDVLVVUWU76CQwkUNG4GEodyhGa1Y2dAGld
CWwQtkMyJb6iAyJYqaNgEkWQdKWbh4gknjrjhZtNckUCTNnsGGjnDAjYwUYh4kwDyEieJAgO6kUUKH+DsxMDfl27o7Xo3Q9uygXoOaDvI7iO
6c0EiVQkL52vrcL5fpG2goiGtP6fxzP8LQ2IEbZWN1+X8Zsd2bWNo0KlDUS8sQ0U2qYKEwz66QwIlYdaM8XSaK8SsxKhUl4w4sBVCw3r+HM5
OYdSYwHufpzxo1I/6hqFM1o0RZpxHQdIw51HThhs2/SFJj+hw+4QWEWgNoBftgT0L1fXbfzE29QgYnEhevp5b+C9sfw0vQ5/YR59ZAOqwuSl
AcE7bnBCDKms6ELIXdyNQ7ALkE6hRBUuO4RmkwEA7FI0E0EjSUpRJTMNJRO3KhpUwuMo5RkOOXSiI0d3diBxpJOTnN07gcICOBcuwCDupHZz
sALiSUTkKtsRt8cEqAoKAuXb4adiY7Y2PgTsG7GAtgAfEOMLETPx2ruqReTbpThvQHnHq91lHIc7SvLrVWmDiE5y7c4DKTgXbybHesLvOJw9
kHVSOPJDveucaUSTHJtO0mJDns48nIieNIikGLuOXGJwTuTYo97j157149V7aeWLdk694Dwm5EEnL2oPIYXAaTbkx52Fy4A5AxLOh8XPZAYY
N5UxRkPCRXUIbQJkERtK6bJGlSh0QuSNZKJohHVokyKchXChJo52eINiyI74mJB5IwuBhPJ28WkOIt5BSy+rx3j3CHnCl11WZCDuZV3A0N59
4PHQyZpqHdBOJLOchw03nuJDq7q3kh9zBwr3cKu8t4VpVKAWIaAyQcdsADJFowLsYfc8Y3qPRLlFKKSVVJ3uGx4BDRAAcHOCoFPDt3Ht4doc
ObeDmuKOPOCeW2OcamoMAMQ1p2wvv3/9uAgruI+Dx400KnHiEUwiNrDWPzjGAPHePqXjpNpDhoADb8dk0GURQMyQsSpRQMTLBMMylBiinIdn
bY0YishPupsyBNZ4b26QqwzC4Y6Xofj729TeELTihacih7xe8x45P8Dw9e+ccKO07Hceep9uORU8keWdQ9NVCKOdPJ4Q9Ro0R70d0bzrejhH
253nY2sqZQSzFfzgooKHUAUKuociIkGtzvjo9aRTHru04MoEmBScuw00SE4FLCZztlnNogiWhkpEKYilUKiqJZAUBcKYeIchpCExONsc4iMJ
EpDVkBKkBIUqUTKsSsErUUVQiOZgFua+fz2NxpWhEpSkGkF2kCgKClCihChmiQMkU5956vfYnx1lwy8sN5v+LzcRk1BBX28/n7unIrqOJmUs
w/DIJ74GHNyqzKpzDNjrV0WZNW4ZhnNROToh2nW8Z3Hh/Mc4Xoh8Q7Plo+ISL7F8eGAod9r2h4UolEPMDqTzRZCcmNb+8Ahx9ZD4ukqJqhnG
F/PcjzVLFVS2A1Ty7XWmIkaCfh+8qzg5GBjoPj2gdiH3MA90+ECbsKHohyYL2QUbSfbyQxeN9nR6isgKSe6+QYCiprVKRCtRJVVVRAkRQkTS
tAxFJELEohSFU1QEQUlIRKwRQRAVMURFQRVAUiTFJVLMBQlIUIU0IUURAUpQJMlCkwzCRNIPZJhFKUhBANcNKABpR0YCJg3aKLaEDD4xgrsQ
o90aAUXcA16+WeMffev8/x+/hw2226deQHq7br0ej1OK7CKwqd5zH2Ed+GQcHKtN5mosqogjqAYWzBBvoJ5lOCmhPthEIgAoDESRkSBygFSs
DAWLBMpCKVkqsvHloh14bqGH1ZdoTI5lk0A65Cbm+TaKUCJNo2KIlCXjsifiqlvbnNyE7JA7IaRXs+nDNfYBi4Pzvd8TLWaH7JyiE4DA2hrR
cXdAyOGU4lSa4bOaPu3xDv5ZxGOMHzsjRUgfj6J1CTaJogkiCCgoiKaIJipiDLIYv4ck4HOO07heToCcEUMVA6S96UFSCUrkApSJSOQUAT5W
FGLD8bQhUGgE2ycv45TPCHE1xQPospupkR2jf7nl1DDN5jJx/tEbYT/NN97hG+pubvh6vR9shoH3oEHHnn3vMw2xyU2y8Sw6nabIp/oRE0AQ
REFLgRwKOQXfPhlcqKiv8bU6miYKiMsqKgmikpiWkplmci5AaxkdM5oXAjs0STgnCigVKKuXAiLRFEuYTNnKRT9MwA2KkoaSnukyBezKIqmz
KcrRBSYMCooq7vPWCUlUjRQciMgpCgoKooKoqKgKCJWmqpLWb2mAmiapiCooppIoQKAiv3UmUB+RKmFGsSYURw5PCSphTAo5yhp0z9d/rePb
HITlpGdiHQxYqhnFaCghssWkxF3bv/P0PWbnhInSLtDlBdyTtyHJIjkRVwJ1pXTjScHHIKZREFwoIgplBcEh5GMtUSmQ5LEUVSUlBRSUxUEQ
zDRE3DAdNawYgiyTnc+TbLtiZwHt0LhT6SQRwIj6hBVXB520zpFUUUPw01SJSFAm2YEQxNBEUpQLgUHOwou8gSOQRFa0JVAGRlMFNUUlBENB
USHPJzsqIopsIm0ihJJIohkYyinuff9E8ttOnXlYn7/ptt9ZqTY5aw5qbTI83m7BMucdx0V1aYsdR3y2NBFsC3TdzX9UoXhLs5OOXLFRMUxB
IJgSKNxEShIqZxyDZkpgwC6GNkDDdImUhrlKdG93RzYanLrl0URBRmYtw0CSxiZmiawNV0m5kNuk3uoKTEqkKxWWyKKaSklyWUYTqQk7EmrM
g3WsUzlM1tyV4URRObhc3hlIs3d5TerkjbKprRMOarignWVR2Wc3S3prrlxd1IQrqOYcmrluZU1DJLk66hd82azQYdb6RNjIi8ZeK1LeYFzp
MNLpu96hnHkyXd5KammjzW9imTMLNArjTGauzZqUvM3m9naZANJGCEOgywkhuaLNlsEm4jsxoApOkrNXm5ANLgommUQ2lBkQxhSwSuBOoFXD
4vm45Ow4swubDhIsOyfKch0OwLsIhImdMKqLhd0N3JYJBoDE5AHAqZqBcOcIC5OjscBjMokkNdxdSKV3WXmwnd127IT2OgrbCvuD57bXxt8i
1pVLGEHNAoEqSbkJwKbHDMlzrhxICJVztuK3Vx1hYSTQVKEtdzClgU2PO9kENnzBJ7hBRS4O4OCcCOwwQRb5b3+iEHs43wM4vCcbldTzfXjc
nZCTJYtUKmrQMYFCAkRnP36NzbFRaLAJlUy7EWJEPgfYGN4M7JqpVtQLTqBTggvXphtKKHQ4mK6lChRISE+/Qc1ZdoNhM1yAdIQukFNqZq/Q
gwLIcSjVVJaykOXMiCAohKWVsuFQlS1CLC6qhIhNItgd8SDqUSoEyCIDFDEuyk6Uc0ZZTapIYKFWVFzREIpNkdZgqLAokiOIQppJWhSKKnQw
i0QwlWbFGXYSFLadOAXEBYXZdlJhAnSQBGQUCMiNqwiIaFGFs5dFYhGEgYC1mXA0HWAfTrbicA19AXkB8vLYX1wrq/eff9ZmNty+MDERgjD0
w6SYO3yZd4F/wdiJof39Hrb3yX83Wd6uzRJ4gjKB4cZ+0SrMSqw3uhgsxqxSew2tXbvPaHao4iD5+o8Q9YrAPrmmbyCXf6GxQARAhQKBAUQR
QMjtJJDik5OJ+zCvHHJvCW/IOX7xP0ARhmbt/pzWH7OHjvD8rQmkUWL5pUFDH/RMd9Y4Qj3TNOpj4Lf/WmGjezWkgsZd7LBdVN3Ju6yh7AOT
IVhU1C/1JhoRQ1bIpnX8uf7vB11lqLGKKCnT4h4pNGrmsMLJTNENcyi6/ranOXeoek8wNTS/Oddeoh0dXoo+1BpzZoHdC1L1yk4RdU3R4Sy6
3mGtY7DWW2DIYkLPZCooqiohBPO1DiwOTgiA7mtWYHIznPNI4ceDpiLYgO1SQqUiaCRiQWLtJS2EM9pTTc80zwJ7XDO+GmKTO0cT2hibshDH
vbCNkEgsf62MMAYgLRv2zdDYqKXYnitGH6fhwPytNDqdGXeKvfRdomNJp8c58t+e+t9YcIdjcwkDQwKNChYFNnrr/lxPVlvIILs5trhjtBMI
+j9IwB8+O47B9P5dPefqOqPHiflH3/eZ3PAB74QegEkJUD1RGGHQ6TdkL6dwjuiDQFK7K2SFIZZsq5dJJlIYUZhzqkMMfuLMr/B6U7e3OcjW
gSTEOQFHE4yUVm1suSJZZWFtiRqFQbYBrsnv7+UD4uB+73YOcHHNEf3vXlU3iO453z1SPbPy4A6/E/ffu5fNXtkXwhZAX/MKgqUhYZKQoYlB
IhKoEiRz+yFwk2BPGQT1EJQlBEjRQAGSJhRA1EIULMjERLTQ0hEgpR6gTdP9327bkRxU293ocJAlityXF7B9kB3yKpkqI0B5wALpoX1Qj3Q6
4mBrRg0LEBs4o2AJE/mMlvKP6p+WfklVxXjLRpNXE9SJ8XSH3fFFfiAwns/q+vk/1QuD9ymwp6JYn94SIlIgPx3EB1H3x3q+woVO3tKvx22D
Ycy2CgKKH81hTXjPwXhx1mUWAg/OEUpXtR8vnep3561nQii7Sr/GQ2aVG5M0bp+Twdn9n6TuSBkmo5P/OFDxGQL/XEYmKksigRwMYciezsTY
TLYA3lGZaChEpV2UHfYSYKS3VS5CPcqHFXjTboj72GpgJhmYqaoRYkmIiJQKRQ7EffA+DxOpdRHDIKMEVPrIUoCJgzZi2sLNaJRP05COOnEf
18nGJJYoszJCgY4fBQB0oH7g9+O3H1DLoe6HCTIEeSfieXDToKIh87LIwSYp7rMwlnI5Czj/OiyoqiGH5gj5WOO7hBOid/PHK/01ve6NwuHP
h7osy9a3wTYTxlcZat8cHdCyQswvDBNCxFYsSYIVChlx2Xm9YhmZmOSZ759+uvZUzCifTQ2EUSvroQjDpFRqwggCIDnGFN5xI0FHOUocZqig
3Iysspnluad91vOmRHbE33ac5MuERyHCciJiQmZ55NzJBfOxeb3Qoapx4S6KpiDUpjxxEwmJCliLhZRJJxpYxgMQVaXjks73dmVHwvl3GX6t
bqVDDviQKi5yBJIoe3dvuzt6G4Vw+F9dY5ZQtIQSpSEEklTQBEpXd2eAgcz9OzA6EHZDufdJEEEzVMEASRBEA+PT9S+o9N1H7ORpw65faKOn
093r1xd9oXKNQOpTUS6lTEiXXmZeOxoJpNhwRs1LXxD9qbzjyoRkQQ0h52BcAu25C6Dp0J1uP3IcHttr1zrpeV3d+7tyZSdzjkqAnLiezCGa
3kCskqmbdR1OJMGY0Z7WxwhtlwaDX0Ot0ShMLNzFXs4jm/7mVnjSom7wOetEIR4jbxQsgupClaAjWAL3EqhqQDR1NypToczavA/Xz9+8O4Gx
4IH9EIM440OSaD3h2998F81VIkEPDefjBhIRRBhgTR/pPCZBzkz0C4WyYUUAMl7fd1UD2wHe9127+MlMURNNFBIRMxERMESFSQEwRMlFURRU
k3xxRMgpImml/DHKzuewe3HvJKQicFPgQiDVCNIjgJ6k7ZztNeaKnXh1HBjsQT4+4MzJKwgxomIKO09a7fgU4FCh54IifikA7IpuvN6jcRPX
KhuemHRA4gdqgMG4LQP0LgMI5KOhk4ALnuPAmPb8fca8tnEyNraDTmJFM1uyG32b77BkcUU5L6XZpepBSTNTS64cPej8sfcq37JPs7M4Rxu3
OOjeDtQOuJ2EP4wFCUFEQU/HQWA6lCIda9e5ouee6hfHz++yiOy7H+/WDOzsIp/ZaTldKkkLlr+bjP9y53qyJdHICoLkXIDhzm+9241sUFSI
5RBHKqK5Co2mRREcmMiuYZT0WVVERyuF0qBVMRVBUFFEtBQctGEwRQVW0YgRUjJJTQSxSQ0RGaZcnm3EtZh/TqcTZuCsYKQYSsVSBClDMFrH
DThjAUxUVITQAxVEcYMRoCAnXOhc9OAT8MNa3GbZHZcYUBTBOx3E9Q7AKAoZTOyL0WMCCYUU6sPaFhSpwCvxvA69SszkEyFBOJIQHcwLULUy
kjqMZiglmiUoJOiQbGxvoR/DFr9fGJoYRgHbJyQ8lh6R2HIbvkW6pn244QSGHxUi6z/AjfHiLQfDM7agh6c+tPOVTweM77oKGwZANMIDIeFZ
MHHc9/Hl+0APHWC0I+MKdkvrdkORsUWT5Jqfx0Z87wyqyeZtYYz/TkB0QisyElQkEzInhk0lRNA/KSBsUMlxAwCLJHBCnO6BxRdyZiJB0UoO
LbGxkdtgoIm5ktjnuwc7GP6cmDKAoDhIZIISAaEiQiVoQQlCBpoGEIJhAoKEpQNesrfvtEDiUalkhDgBgDS2/J+kB/Hf2xoqlrux/f8MDaHy
PExooNmOGa1qo0e1w+zr238SHuBIgPPzAX09T6MQ/EJMF9GAPh05p1/UhIff7lesqIUnCWfuHi85wUFCkGYKiBAIiSRWmJKEklfsdMGpTCTH
AUyDkUQEXdS6yHBt/hdowdQGzvrTddh2VT5SD+qEU5gm8ghS8Z3J1Dvvn+ZKc/tOwxYjxhyrIAMZjPMNZqCUujSb1uOywkhqEEJmNAyf5Nx2
QEOCH8IVXSpIdicJKUUOzBvLDGL/TlDE0wqQbLArIHhAcITOIOwB65F4yQShxUegh2QAphIZChEpSInMdZNqcPM0Zry8ABMRHdJJ70wJKCBM
gKEoFa2Q4QH+UZBmNAYsEMwwofYfZm/yEoqokoT6f18DNnYv0zaNtjM6h/BMCYqR/4WFSG/ERX2QqsFbRzMTCGl9DzMPFFKQaX7v2kHggfv/
3ft9OfET/mE0KzC9mqIgiqYCSWqPtY3Xh+Hwm+OKZZOSOSYGaHiv3Y+0NvwgErt+jAn8nHJ1YCzUVti/KxAbwgbzj4m0+oxjBeIM9G2kN8d7
PR/lPxx/riHPCxQFUrsEJqhQQREc4sET8P17bHlI0JQFCUJS0gQECUDSNKBUSUofYyA5I5CkhJSFJEC5IlDQUKFFIUK0qnV3FDtePHt/o20x
bYpHcJtpdTVKctw/AH6ibG8hVPvf4zByi9gYbaSjTnGPESclOZsZD/M6kIg69IVtIb20Pt92Bx4JuOj5fv+ms+uAbLN/FYGcJTP2tmOIurDk
ZD+92tq/wsNxk/ewNb2BRDSwGj/QePT+w1vy7mchAU3D+j7PhCesD5UxU/Kcj9ZmUpMW+Kh78Bw4PNSITxssMxOs7InKBeA2TS85CX8gtowL
IzI9prKIZqx/eNVMSpYyzsAvA3FQuwiYQsb/QsXWhViZrRViomaptwujMdAbcTZ+JAKIM7YWMkmw1seoUpcJrJDCHRG1ts4qJoA/JTHS7Q/S
A/m/LAFyXJpdgns5vfF0s+WGd/8tthe8o1zjhkqjf37yIuqzs7Ov0dGqP+pmIKvg1kJiCQFjLYCJQEynB8Fu94602lklf9K5fie5+Cd1DReQ
6uGfjz35vnkr2otm/MdurVlV6akGfrZXvowyBXiTE3lJzVPPM1qaevQeO0O+dB6EczCKuY/DHLU6b7fdx5HdSElECnlP15GMmLljlUqNYLrI
7kGhf128I+9sYnbB8cBpgQoQc1lK6ghGrIUNSGlgKFqhD3j+kEzBBRSkSawhD8B/8gH9qfsS/wNmE/lkaAgVJdJU/sjuz8g5D4k28RudzJue
Zm5tzVA0aspeZvNmCkuUMP30NZZMpYZndvoVgjz2TXcaYcch8Ffe8z27N5RhmgosWM/46ybdHNTANH/4J0gMSH/rMsWJveBthrU8rMqYy7s5
r1nCMMOWSpYW0tqGAhvd2oik1y9O9bycLhdvtBHep6eiew/b7699zpkvzD2vuO7hD9fe96eu4SmudJdydjKRogmOMBRQsM1ITKJemMDkCkKp
O3ZpilQ+m7zeYZ9oEkCUGABNJCGSAKRIqTIRIiZCKmZLwZS2t24iIP9l5vM9DxmeqCJ0WncCAxATp5TeBXLRbmYQYM83Tpx4HgpOG0p3/L9D
9LCiLFWH8b7CDScNhqP7C2lUmJn7JGh+u6wssKKiw/wN5sM2NFFSHqOgj/NKCeFv9nAekupDlzMDsYJIfnGfphtF93Df9frOxCoIKalFgL70
tp3QyBsSHnUUM83PRX8bRp+HSxRXNZvcwSArEARyEtYIuK1t8sxgq4GForMFLTxT8Znlvx4cuXjNy3eZrXQpYWGKwDzLYsoJA3HynVVHZ92t
wYVo4LCRJET/NsTs895JDSSLCs90DBghqhTjzKQYvkuekDCntSEel1w6mU9LZTa4AVLyigxPAyi2O0yHGgofjadN2HaGdM3tt3m2GjbtNC6M
Mjjcajymgyol5Yx2geR8JtrDWWG7fQ0Q08o0NjWxkNzOMJ8T4kPtT1AnxCdxZ+2yqiI5WARioJMCxWyxOKQwW2GbZUHZwjtk2EkklQISEy4V
VMKWrClFlAyKhkwBQoSIGQFcfliaJds6oHfHXs7TQehuYmQ+BrKOEmXnavOOW+eT0+b4KD1+ClUwSQLQ/QRg2A95BReDgNaIpFUJ2ldIEi4q
KjM2GkpXeDiG0ReqUOWgVJiKTMiiIVoXb16EOpQUXlCOqh11+KWZv0wPGDvYenH1zgB/Ukk2Qgv7WG/B9PbWhhYgjKwh9VZOiCf+TRdmWYg9
T9QyZs1mD3c6M1NWnYobYXEJNMUhN7/Hei5FMxrsRY4ZhSspgNhicc9qaTe6sIUJUlQEWKkFIfkSZkU4i08XZ3uxzQ6tDWlrUYUrRh60jWGM
e7DHVpVpWjyK+r6RmQ+gqe5oCCSIFofT0DAPoKAfGRnh5M+l5SaPMsDOBT0TsZwTCvA1cQUwF5DXVJyJA2BA/rYJz1AUEaz3/QKPMImRZJSK
9SngX28Ax8YMj3Nq5dD5IfBXulO0Bb2z8WBgSYf7Ph0O29hj4eN7a8OACdQoAikhwsUmkXo6mupwk3qQP22NDeKRT4p/kzmPO1G31cNmQ5hf
gmQQ1axBYYmDpml3bpir4GOrvCsP1pZ0+Q98D5cg2A+9R5cehhjCukqHsw4aAoybUN2iFy09uOrYuJ5PvIo+goFGYYAbCFmrKUAWc5wYP7A2
+YO/h4vdh1T3p7074+qnNDtD44PfIajJTLxk89Bl6oybd0V7McmNJ6zcEyWiCXbz3Y/qLFtz3dxGQRcJ+YNAgoIZtMidW5zGqZmxKZcTTK5Q
us8a1bxmreHlHMe18AK5bXc94FrS+KoqHvgUGkUvguHC9XmnTu5ntTM8Q45IQHeIUY9lLOBDsF8QiOqii/k0QRiLvwF4zt/tvZhUNMDD9l+C
egLvzYfX75+W373+np5k7iS42kyXcduIXlAM+8EKE++XEX+03bP5tewD4wUEzTDGMESRgwFWL0Oonh7eNO/G+gbIt+ecUBw4ouWme00FkI5L
LBYjlK/0WiImT1h899E+w7X0sn2HbXN6nG5GYik8DgB4wDm2/CSY4mcs9xYh2MEv0D4NDtIcYOUmqMwHkwR/pQVSJEsFht8ydHv9gCw/KMKr
D6flmtl3pN5rCEJ5O6A+Vro8+VXFEPJKedCCIczyxed75Hnds8d440KPoYs6E04XInOhk098p4q8KRwu51uTlL53h8Xo4Vz8Yzz3XvkHVhrR
62OHda2VJNInxPd8MYIDvQVY6sgpJt2k6bCaopVVqttYNcZdkkXgou5AHaKbcDbfQpxfpJ0h7Y5R+dIlM3yIMMxEoB4o6yp1mdpHhuIpwVFn
tVjaKBwvG56ngQNGZCAlz8mG+g6WWdo+7jIAcc1GZhgsUeKm3JUANtu8k7bLWyn2L57VD18nsmyYQI4lMhQEtKiHRplF1RLZVwSSYJD/N6zj
kdNDr9/F89T4MdHOsp4SyfVdYhL0I84Ry56K47pLCh58jwrUS6HFsKAAuUPISALsiCguy7C45xp2XDRebkRsmJCt1xxF/jcdwpEqZQXEWZQP
jOEMWqlwqmmSCCbUAZBC52ITYgcQISENkcnCGhJIfnoU7zGXZcEzJp0JkcSYWcuFhLck8aN3du4/kwfSB5xuTaQEcfTLvqolnYFGXD4wqRSC
zejEyZyurFeNN0jBFmzhMOhLaSZA+ISiKsxVkVOKmGc04olcuRBdVgUx3W3dEd3GXGCRdx1nrkHrDQoSEDlNjkCyCIBue652kAUUD97guiHy
1QjlMMS5URkk2UUXIOzINiEon5e6yDjwFDdxlXbnbcwhIQoInIRicNDQZSfzED63knbQ3uwm9rtuCRJhW21ECYMMYpFEtH86ece81+O7KKbq
Avbt2yIcq2josAuOYMcjWUaqsKKJlFyzMtiHSTkUcuFHZHIKDkHCiUR19pyL4YB9SLhRcOcKYETd1yKvz1y5ztO8mFog2zAaaaTPpodLNBRr
8Dd1WuIUcmktBzZBEKE+rR04BTLnaS0sOnUwuEcWBFR22U8dxY+xjiQILPgBQ2rDmHlBjoRP2Cch7DvDspuTuSyhJyjjutR25btL12uicEUo
Yjm2Vdwjo/BXqFmaOeEqOicqoJNq5OPOTy9xD23WO+/nt4z6SlFKJE+M9D6PXrkVwT44wiNrs4didY1BuYyw4PO958ccHAd173e9d1N0JztD
jh7g93z0B7EyIfC3rac7zpERT3dt2+dHXkt6vHgeCbJTurDdWVLrGEB8nHW8w3y9xtdXUTllVmYQo/f3L5seoXJtBiYBlVCEsSVJVvYCUSLj
OeaAbZ+kDldsnbYhdCawms60EcxyCW5ujeDubcjXK4DmaMtrQqInMn2nfWj4Oxg5yfUC6K0wuck2+soZDhzqoPZMYO176Biyhjp4VRzJx/qf
35saRijXlrDto0mW3/leWVPC885YwWWnByD5vHReabGFtS7s6zM0amRiY1gRdESiChiWMwfrv5FwZvGi3KKW2WHmQVLh5e44kHmhXFlbbaos
UuRsQ+M6dRLrbiCum4yqrB7Yc5yqiuUpOHdzNzGQfy8Nnc3WTAYiMUJkkMcGwmQyKll1ArRxhLnoeD7ZN8BkhXQfBA5gh/Zt+4TiKJwB47An
9YH+1EoEwlLE0jS0EChIEEjlr5/nH4T6Ehjo1p1NFFFJFSRIwwWsRr3zrF7eoPOKYg6xEdAMJlSb8f6tBM+znBDJ+owDAUQONiwlYWCnW/o3
PHf1uhk8myOCdDlGtCoSBIq7KZZJM+6ITyZR/P2CaTf9MyNpz6OHaB2gyH/B32Lg4ZZPr6/WRhho9I0h4nnIShxT9422ebl2wDFTCMWK/Kw4
CvaeIOxse02DsSailAYgYihBJqiRUpRCIGlClSgAglQEpf5ePYUf3WewYgsIUT8XmHkTA/cyRgRQ23VIBRKoDUBg5YEJCbF9ucTSAf5pAzA7
7YjklCwSVMJS1E00SCKoJFFD1ZtWpKmNzMYmk1EJ3Ip02GkW93o717hFXsPkZIVUtaGpLJAqRxzcnEGKkFSLBFkFIRMI5uw9uTNg5DCV3ddk
cxM7ErgebaUtGFkMwUBENEQzA4SGnGmTQ4XHPevOU6LyAouy6I88ZQXI7g3iruZ7hkBFw82OWZqGIticFu7jgUPQQdTFmlyJidY8CIm8ILp2
OEymD2ZhMEhJO5McJM7cORAkS8g3uJFNHdhbjKQI4J93tyWs9WeddawiPHjtx3uPPlXub8F3eq5UJeu3I7c42x7YVRGT1xo0hkgJjAUA5nv0
d5w5buoBDtW5mCDDLNGXWsFKMJ+EN/vvEDTePFTTVa+ANRMJ1olE1C2aPvR/GOnZYbBrDD5WtAecbsn5pljvfKpL22bo7U/AMZxcWBRLEV+S
CJGMlQd6wDEkzugG3Uml5Yc3KBrVhpP2o8Z4p/M+tE+Eu28HEv29vfvt3T4eYmJ6vWgIB4+ejjUvVnaH3t8A3kKHoMHek+yB9gpZ+fRXHpD0
Ifd21Xd36TUe5zGMtGzt1x74Xt8H5j3EtbSSdvHQ+PdHuey+wsgo7oV0U0mDi6NW/s/4/0M/0SF9wIbIfEqvvsqsxgchShoSlGQGBbRKMJKS
lkKTw/T22xg+7Xb1TUn5Wg58M3h7vbBTGYnqG2jJDTJ8H37ACeV+EmubJxQ5FBGFy32ALYIGHzTpqfLC7kpxnYLScgDqRRf8fcKgfnKBpNvh
v7gBOISMO7FDqhomjSTJL6UFnknlbbYGEb556AN415CneKRS00RLIIgogw7BxhttU/Fq6asl8A+4fedxg/rY6sITup62dWlRTlVctKU344mE
zWxmVFFORls0VLqwjdcdK8jx2eFs7ojrTiKHq5iohxJpTnXc/uDGP2Yx/PiSczpad+p+m5piJ22JioIuWOZkx2YnDLl197IbD9k5ixWAcM8L
2uctZrDJyZpBR4VcTE5pMXRrE+f4GE97u79cyzlTTNJ4/bdsm3xuSFhMgJDd3k2NJ8jYaBnt3Py5rc5GjrrfG7JpPt+6BOdigqm2iouU+0IX
IuUdjnQJOhwizoVVzoSHJpzEOGoUQEEdO2azlyiCKSSK6SyLhZFlBM5FcoOTI5XohR4gdQ5khVcKZaLCI5cuyi4FMiKCjnIiiuQTu7ibTVDs
pkVyTimBAohEVKYoLMMkiRpSkoiEiCoc4d1Ci46JVyyEI5RXNJhLFQVRNSxUVFVM1BTQ0VQSSUa1gOimmaaKJwOFTORWVlEJ2y4XYtcW4dke
rCfVpyICqnmFRerzkVnRUlZ0mScR1sOvwW/YRavfJ7PWhm7pNvUcPQB0+P2kYblIFInewJD94xQJh53l1/Zcqc8m2G1Iz6xEVCkGxDESkrQi
P3AmIaD7eegNSg+9X9czEErFQUJQEEVQFCiMEw/QNI+fk9icLr3WP1HiRQUEQTSm3QDJSgTxg2nXfg6kdDARxsSld4pNoUdUUyxNAEQkhJkb
SazEPvQO7qHEETf5dIN+nGHgzdrxP7i+vTqhzWs59gdhgAQBAm8A7w88Pjfl8deYzwBsywLiGyHMP+Ht/S8ESUg5ceOR3wmdcPn9voL/XNRF
MRVAsFJITIhSJx8RDyVD7/I7Q0UBFFENQEBLSiXfguSA7GeM7BlwLcWwPRo64NCopVKRCpK0KSJhBkFIUK0KV8+zv8tx4iocKCABGhXiEqpk
IDMKgUi0uSqZEUAq4UzsEkO0Fo0zosO3duEBE6tRGqM4ciLkTKiRrJwhVfS+yLD0tDGKp+cAfxSDhBRDAHDnunYOvMrtx++mDYD9RhtrA8BP
qklAFCgFApRSINCiIdD1e4iLQ6N3jHTMXPdh6L5cARwX0RRA9YKOpTzwfiA/3NEUeZ3fLu7cD0kO/vFwM/A9tKxWMT7+GGGKlZmFMZ13vALM
d73Wopfh9ooeBx+RvRhHAl3qNh2wcgF9ewY8/wSzF4YyT8OONTDFrDvK4wpGRVhYh0yKVYky+1/u63m+zEdSDNREUyBqqkPJjpWrDIisPLYM
SniMFWOmr0hofFmCHQg4Sc5DrA7G4oZO+c3CVoDJMUbKnHKDHwzG7lNb2Uwg61rU1fAmQ3ox4lTQ6y+ob5NELosC2Vub0a4gFVa6ys20OkOB
xYVMS5ZGlnaPuET2AfJ9WBhD74gDX75X8hiFlAYQSJFVoQEpQEipvaobImIMxuDvMkDX0hMlCIJpQGYSGAoKiaAYqIaclwohpqmIhAKWHFgX
ICRcYF2XbbHfLYg1OV87jjkuPjuQ8h5F4fO7iPalVHyQnnEPrxwV7tzJWpXcxFDzo6LIrdxyDQeTcAKYc7CCJw4a8lRyoovCjiSzroO3MOHG
HaC2JxRLgw+b1K5HhjKBOnCiMgSLsbnGg8QMhB5NueSQRBdJlPckc8uZnKc7gQPIWE9ldYZM4cTsjZNvO3CA8WKxda383veZ9IfHhPDgQ96O
2y+Pd2F2PM7smvN3u8cG0Dk5FISxGSGwCIZKpQAJmx6lNI7SG2yb0DQ0FFINBRTKqLMlRVSNM1AgFStSguHZRQBVw5cAIgSZAiVAzSDBKf9J
FyFIqoVxm1AhC6MSRCMTmGEhyKOZlWcrmGLJmBsLlMU1VNBSQwtBVVSEyUpSUoESBSESwQESBQUhVLQL/JAZFJQUJRSyQUUJIBJP45vpyiKC
pUl4qGIrhEsFQbbKaBTRJQUoK0IYqkHh8PD+MMA4fM2Aj8xBCJQmjaeXu+EzE9lYoaMWxpfz0t0/ApZ8XZRDpA0nSdIb/XZzOtnEwU2WH+Cc
Z/s0Up+412iK62CQnc7BttxRUUH1a9ZzWhw6uf03/hs/o3wVP6wf8vYvf8rxCehANo0CeoQfcq/BSBhUn2DKfNpn4Cnx/tu5Xj570Tt6jc85
4cQndu7dbkEECew9fXvfEvfE08KLOPVuJjyFzrHOBcHEUirl4ZPdiA8hzOHmPOHIpkgmbEeLIpHGQxNItyhpiZdGFT9c3/fczFkH4sIUUf/I
hpsMklv+N3q/85g+XPlHGxmAr9aOpR/rUKtA4dkP5MmY1EPf5sGrYATEL3RIyhhRG+gjSapIxVQwgOa198hWtL3ExWcA6RN9Abz7Ca1I91sO
SxV1QQQYM07d1aCKBpaIfhRA5f2cAMEFISSOuD2w+CmFzsGAXtImuGFS7YpJgecXchMgHiHctoGAQSY0QjxAhlMuW+LCLXKnr0+980leIDrP
j0j2vWIjfB7p/FdnNIPxASRBJJ78QZABtCyWv+v3D+FHwAbphigYUEEBpl4SftL5wNJtc6fiQZDIZAfd9/TdCaCa+U54mTFIlEIyKb3jWa+a
rk7OT9bVq77f1agnxN0Rua9SOSgeuepGz7O8Q6cgdSqt8SGxxweCRJ5eNlYuy8Q9v3tTBBEqMGzJBGJCSDxoZgda88yYGzPUM7ntVaGnQL8c
e91noY7nvnc+uLmkCYz8HNX2ee9dkwcU+4hT1NcD1QD0Hj7Ug6JuPD17mWEZRYHG4NkBaaYIpI0wnKm59kCZKC4hhIIkcnXflhE7RLHTXJ0Q
8HQeXTvxdAgkkcsVBlSFtAC30RMg4hrSJCFPVmpxaaLQpdzMerTg+UtkGkMxuR1v4E8vJ1hOECzh0x5IR0kl10rNIeMogtHRAlJn21x1Mr12
++Sx13WT0VtR2PSGVyqdDzrflasUQ+lww+/G44KaZOqWePzPPOtT2ehrKVTRmalmZEvKhAtuHvdiQZx8+0uDB1tgtTe4s5L1DjDZIyUqaHFQ
5YnK2VCyXULMjc0dYuhaZQ+tb0qA6us6pRslQvgrakn0Qh35IrrEYjZhAjAe5RIFAdrZuqEhyrCEEH58VCjpwvgeHTZnpQG222XkD6MFH7OA
CRQLL2wmkNZbtmB2ENYfsQhKyEwKgd8s0IIM0kqdM3o1pbJ7enzgdBCPh4PMvUga3ufpEviFkMlCFbbJ2iQgTnqu/nrBgqM2Gtr6Z7yRwoha
D/vkSZ1rcwTiBUUCiyiDJTaelC0oFeVW6hdrsieaN+UhZ+n2MnI9a7cnRyKnXKzY6et3zn3sX8bZh7RN1PRsyRJFYZQWEnuRBcSdl4XTESEj
UY/mm2K05U1qo3E8GYhIfClnetElAO9xNhcEQQSJFYG6CfrkKpQMejLxo2o2pzlA42JaxmWV0GAqkfkZc9PR8z55gOldem/b7ySWUKXDJcKG
DvCYiSsN7UcPLSejuK4frUS0nuUxE7WMKVNDcPi0oYkoZGRRmttV1qDSri9d2tuqW11bCarbIKI9gXUwts2xPojyVRg/Esa5731V+uTIlaLr
pAeWNakNGMOpN8mur9gs+t+nKKOYQ37Q4ZE0erS6p+r5MubkKZGkiAhz3jJkX5fqe3fPdDogghzwvsphkzXRiTJlhVr199rWVZ+kOvnxNA2I
FrZ0Y7SaUW2D2DBNe+c0kxjC0c6FIZJ3o2CAxTii1KIN1W8tMEX0YBj7gGMFct0Ka78nqZ2Qoj0NaJHCJYsoTI0KJtBXZ6sRT0/g4RG6rm6H
J7EmLvAorFzs13g5YG7gqwRulGNb4p5i5PPhcMPfYHhhOAp6jRig6JHZQSQoFhy+z88Q7QXOKN8/K1FyJOWlydwNFw1DI5pwzE7OBKUVvPLu
GW44XkaXXBh2y6DINEbRRR4NKKIIUsC5nUVd9uWyefJzrXQWHRbMsk9gmzgZPH1vNpZsA9DohrR9omiD63DeGpe45DyGynrkhZY61ZCyb8a7
1NySUPnNZqViMM8fTNdNmzlIZTiANgEBijApUwOFQLptcybKGc92PVL8VusurqDd5zxHMjWJmgHFduVMa7tvZU1uVNKy1qcIQwEqRu7sAa2N
uTG/FZyVu6Dhkdl18PmQtRhH3nKja7AmdskdJiSnyZHk3cUq7631I9mD6Q1tLjgFoGTEpejwgIkTigM9+mwCelHHThZrEA673k9L8Gvfdgcp
USe/t6cUgRH2J0cjPSjF8Ee1ozod2KhetMGIsAwqwAgryUeUFSI1XwQ9eC8+DLssBwc+UrnU9FgjvXuq4YsBA+lJ1GG7kh7KdMBEMJoiiSc5
ybFzbDG4ThkEU4nNTXpQNra1rc5gLI96zU+jGHAMUIdIDKacSHlyMoI2liGJiZmfOpJDJGY0ZFltBddedDuAQT2SULKKFCz52rPVHuT5Qvyq
4fV41sEfBmes7slJJmtGPKU3Gxh8Q7Ku5CmIXCSArfSES1V1EodaK2Y3umANy8F0JMGiDXZ6Xvs5wgnZW705JIlAEknJ1aIpoAj5Q+nphe12
9Dz129dJDNt+Kak00SJ9OdbCFner39cdDrseh5346OcXenrxyZ0+eW+NoiowVBkU29ijLG/bDNCiGSK0qmnBjSvq27Ttv13LMmGQXm7rEBFc
yWXESB3xa0QKDAKgEjTEHU6l0NMH3OjUpqAQGQUn69h5aJqj2cNKPk3fok/OThBH3pj3Og7AIPTkVPvyvg2JxnvFuHS7yj8T8GTobF9mhRj6
UNodM45w0SD9Ve+CM2hxrIthrNOTZcMyi6qCUpTUaWi/LcM1Wu9+ImdjHRNhT032amS98QxU7Pb7m6AWdmSO1QrzrQMqSRgRPzxebvfS1Yvf
GEanBLkSaKEwjV660Mj7HWpxnVOVQJg0Z8UzdzI6PfYV5+OSWUun116dXLPY9Z6d12StP5maSoouA4KoxO9lg3eEUcc3e6CYkb+HRL472no0
hrHGVvi63bisoIJYg2o6iYgpZWbkIDIwyPfKIFZ8YyAcQQqo9bvQ60FqoY+RIOxQZ2hcKEe1DIcgyND7GOGfjenpQp9JCRRHl+bHxkz43Wt9
z45Pyb9KEDJILaEnvY7jebtnCh1yrFdGJ7EHKxtjxCUjEn0riGqYTJg00QGR3nzs+QiB1t4BQdrHAJiKA7MPqwzeTXMoVBajXPAA2B+hRAtE
5VHAE7qgYAkZIKnq1EVOUsgx9NTwykSTo9zyb+189jrcIjPSihghbJMeuZpD1EVIPR7+km6vuxOESO+IUNXI7MUXdXgq5wVtFKkPkBOIsxFG
9zNZtQPRZ7Wl5sTsFIe7PIg0bFHfmaNUVXZtMQF2GGd3eONNApDhxbEkky1QYpuIDDQH0NrTz017psjuFCDHQTQJOgCCFIYqSvniwU1TkFKa
Q6AEC70dj1HR6+QkDE7GovvLnvl6YHvs17rjK9jVFBF4NFXVJzrVjO9jw0a7zZrWOjW0MMxMZ7qzgjRGowWaQ0DFMQNE93QMpFTb8Eke+skW
Q0BZnhAYZLcOnBTSAu7PakgJLnPFEhmz6gWdjkHmlFirgS3txs6AqAfPuV9cArl1XrVfNDtqOm++S1jzsaYA9q4yMIIvjqR8PXyfd8I9ae/X
fO+bJJ4aKhAitSo60mRxWG0ZHtO/E1KWYYdJTZoN5FkOhgqxDVsbGgvitr5n4XL9xS16b4kVPucPVXqRu0xK0uKs4vBdKoYlnCLQmEX1G+Do
TnM8qWfojRFe66Vbu4Ojm141zFw2ZagZfM0FqxQGjfHdk0lt8MxnXMySup0S2yPb6ZththF+3d19HvlHn5D8vHj1JaW1zPEnE2pqkUem5sC+
111Ud9q9BDCBo01AOFQkumMcl2H5IRBHhojXiXUeTKOTKqbPho1OAxLwUolw2TxCSx703Lapae2LibTvyvgUKGkUiCfcpjDB1t973yYGqQ7/
RsURdpWxRmjU7oinP0amyRXtaqe+6Rwe/MHcijMtneIdEkIz7sMB0UGkyCRRkGOdqdyx2RwjLk0/i/FeDUrWkCYoga+Wxnry3SGWGD4DFkmn
W5loALrHGSLcI9rKVOrntxXEJSQ6KMeu1qJHZDjteEbtKm13KHikZ2QrNnQaorUVpyHQUV7K6uaCkQuLCCEoHoxtoRxqKWe5km0e6mftVDwV
Q8pHS65ZcO5c8UMxtDXTdpasAj4mfKCB4ax5W+8DoZFTuRTB69MCi7FMg69MdbE1L7TlYw716mgdK8lECmpIxqNHAJvMyxfBTMoz6dJSSdJI
4RIIZmyEKIHPfXU0R6vB1JI5PdSBIpOuqtITV3qhTayxLidXQkMoPTOMz31N+6Rw0RPMcLmP2QjJR2UR1aaKHwezul9dIaOiMJPjRJ99uEWS
YojsnDPJbQfqdefFWBRwkjPiWjtNxt2GDihS+SfFUHTG38kfHXt9nvpRL51XfrLpYHuZGEBl4/JlqPksnS4Y2XwoEym170eZAdQuCFJ/vGzC
7IpNoo3Gs9keZGF+CT5PR8lDVlaXpSModD0oJsgGUCVdL6aSnhOrcdUgYI4KBU8ilImEYEUMQ7AmxQCIAqoqF07PxjhjvSycaOzURAbLgw7S
LM8WCZsc3ZRjr5zmjMuNerRDt0PKYFE10xlqPZjs+trvXE/AT2og2qJBFkaFdlz1evdR5saYjoicQHqwRVydO5sx20a4hCmR0tGA4w3oLjJR
DOnJrd2Rk0Tz0ueEISD1O4fszyYwSEQYCG4WmKmKiibC8alUAx4J41uCEPWBEGNAgjQSfiY4d15taJp4hMoIwTcCdWPL8wLsoQqiZp0HBiNm
PN1V0iSFv05gPoMMHjQzlbBYBAnio1105wpaHhqdxWErJ0+hvd28lRSigz5D7J0j2qIZKS4ISlaaJ7KkoNRNCFIGiG+2hZUEEVptrGCMhEsy
Omx0DJAswMKjWIgXnDeUpYewp5OHVes3pShHWkGQc5wazjYvFT3E70oZZ955M+dqEdT6GVUHeXtCiQSBwiQcHBypX1uBN1kHT9MOLUI6MjQU
rC5ke9a9UzPhw29iakzxouj4Onx2HSceHQ1hbZOhJ8RmPq99Og2G96EiNFDJdldDTGphpoji38G6g79sdnB9fHqdd5UieS5BE/BUHpQEDY4V
xywDWnflze0MyEB02qQRKK6aqlDJjy3U0m9I+pdXYk/Y9ZJwd/imB2RV9anq11Bbwcmtbc4FMb2xq7k35YxoIGL0bDIIWtctIZcH40UKDO6z
rVfa+nghq9ndRZ+izTGMEwM445dDUSS7lb1uTRNJG1h2lhjG/TDE7b7H3Ac1Ot9u2ia5b7IyUqtohekHhQXv2qODu2D+aQziPEoK9N9awtEH
eCe1RIDP2emKQ3qdzuZgbIC+6jZlKbEt/KGi7sNv5lmYIPniHeIa1W5M+KGOUpHXbLjlDm8KZzamq6kSN1mwrC84R+T74vVG6EitISb5byV8
+MFtJ9oYeXrDI22UNBXNI3SLP55I9aNaZUko99dfjdR4Udr7VbiOXLM3Jnch6nDrCOMVVsYCBAsggRnZS26Z1o1xlPT8J4dJKxtEQKW+41V7
sv2Bnk2zdTcLfvfY6ykMkkPl4ZPECmEgElAQnZqwk66cDAPjqB8RNA5IDSUJb3IeCiYA9HRqQYeR86vEuihpfjMOAoKwY8gCCBWHchk5ktRp
cy6GjfewtylsMhcFEDqKlQlDMWxwoYWp2RYZEMeQ88s1SnIZAx6xhOpgNCgY6moEnryGIZ0LDERA/jIGZIewt1yOpwiUbDfpRM02ERmh8U5U
aSFDsKYgSfICoeACmATA70EGd6cyBGBx1EaACC6935VucvWvK60mz1XVj52bpz1VOrXZliM5NDMEQBTJFWp7A9aidQFFDoLhjubFrjRZSMHK
aJv1gFk3mVMtTt8Uzk0Ae2QmBoA63N7PWCNiMTbMkMQ7mP4t9b5rnJEuSbAi6biIgAzVipKKVyxYCE0DRd27EQpE26tIJSaMikHMiwAWppfl
3r1fnOke2l1cGbaxBRRkRETTDmWBtJ3S6mneyaqKgpkqbwsBhn1ZphnmnE7Q+jNjCLjDiVMYx3eYFYu/P33TXvWvu1JvmYNpHxZZA3MOQyhp
AaC8zQMfbSk8CVtAzCpjwkETQ3U3q9hk/a0xopEQj3tNKjATClIl0JbRWkz2dc78Uh1d3edTrIBQWQ9MrsunjqCjfULPdMhmIpiOBQSUGBva
2ZpbYADAMI4Noaz7tGF1gDIgF2fMKyVDqMnRDiBqIW9KVXB75whCYbE9HnqbMk03HndzRy1iCq0TQ0GMgxdZpUQYtAcUDTGiCTtBHe4tzMlF
G6nwVujIwlC0MrABamKJtQKI3k3sk9S1uXHYPvNh2RUyxCCQCssMIG7kYWYYnENGYJy6tkiqlkc7qYrvpIupTBJMHzpzxUDhKWhbba36WEdE
RhA0Y16Q2WRQOX12euWKKWtZq7I25ssL1QHo72rWP1qh663DfivbISb5YQAYPvIaZ8M8MnOd86IhbIR1tqELmfJFzaBjS/9bERED6/lFhkjf
2XOgypXQN8nCfPpVZNMhL5x1fzeR9G5asGkQjEtZxkA8QutN9NijdHl5J0r5V1I6x5kCHxI4hm8N3VFTF/SArOMPPCKhyLexuDVmLXep6BrL
LYBizMHakzSRgbxbaIPZy+98FbFoGBZQidFbJMAXpIylHRANYdRra6FLrL0PTiaeZZt5IPeGQ0lrrWorSlZ+iAEgg0YREnTiHrm79UULLWNE
H6S1M0U1id5V4fG9GkHuMb2lmUj8tKysWL2hiAie7KyaWdJ7d68+TwcDosigQSKOyzg6UEwBvf4qI6wHMXJgDH1QZXQoXIRonwVMkWRGjYcs
dbAUMUacsId8C+CGD0aLUE51MdnhNEoA4h6kUDXN37GrHYh7R0aFPV+OaHZd6bg1FndL9fWzymm+8tQ82hr3vpTPe02Oh6pYsj6qIZZHoyPS
iPCLkLpD4IcAWbqZkIhH479U4yCoKkLxVQxJBDPc6DeGjPBJHTvxNyOarqsmKu75eGOn/vbSkHExYZF7akWFHM0e22i3FJ0sQNtVvOGs1rG7
zFgSByUEGuvJkm5ZZRtjbEVutsJLvrpxKx/gvikhgiK5x32hb2HHXF1w3+JH4997no4S/EyfUsWVPZeEISRhw9EdXfinwywjRpjoyZ5icZ+x
+K5nWtDpBAzaDaQJFHxIRu6nF1fI79GFBLv0utufh93qABa5KSJ6Q9h8zSvsHoTDnjvXeivDjfDnZr0sTlp0Q6lt4WyJsMonw00Mc3tMUJsW
gXp9ZMRwhDDL75QbIab6RB+RktaXb2QTFNo9ihUSKUBGiETCXOqnskWCPGhsdjfma66TDIS2fXY91NFJCSGLj55f6wvRdAKmGTo+ppgaSpM4
MXxfDqgw1sWmTMjH4whfiC69PRw40Vv3zeBd3liho/z2QaHqc4aWDwoZZjojK+Z9Pd6Gipm3Q9yLsdHPG8Oj7tDCgo2l/hh3Js9D3KcJ3PiH
mMEnwDMD6Hg2BoSeZ9rM8mzJs/EqipPIcDqew8XBulzbNO1DyXZ4E6MdHMApawmI1AoSHYIsAiLEaGtYPg+3L2WT4YXmIWR13cclcurkHjsY
aa4SQGdFkASZpMyY68g9FE4fb8PPho0/LMzknLQ/duYDulNhmTVFE7cC8LQLGvWdSIaLD/ju8pH72SFfpJ2TkkDD0b44fkRh7aWzTrTLXEKG
SgqxgrT/VZjJmi7mnXDbuYqLMMoGIqIp8Gpw4GzcB6tMPYJnYwORjB2D+lLP7k8J2Jp2WprbDpHejaIIqZ/Gwzdt7zf+H+rPcIKP1Pv+jXQ/
f78PhCDA+jDu4+xmYkJNkmG81U2YZtmQ7zGtLH+0fdvvQMGw4wO2wvXPwzlAXY5B7uBo7iwTtuh9X0Ucx5zXh09RqFMSS4Va4MxmJiUFeQJC
pcTpPuhTPT1dALjzAqDlgVtA84bddbxEhiFYs4wskl8ntbl29R99+Hu8G+dQ6OsN3teXfSpi+IL7OZ1kEfsi296IbH5/leHHqVmosx9Pd8br
yYPd7K0AkolJhKLYQhoISYbjeTYkVly6pog40qUOJUIzmGZlLIAsgRJiYRijRV2NGooAs8XoWSdod5YslaRVhxOawYF93YHxLIsQvpGlYKZO
/oZwl1lHTmFqooqzdpFX6MJXjNMPxYaFdycJhztjsimN7aKJc1bahT06ZQnFZx/he3L3VxMiMp605Q80ymMot9tjz5B68nhx2qLKxO8mBjCT
cY2JH+WcZpEEmnJUpKtzDYww8iDjLRVrPT06adpd/UqGUTu1Ksez/7TTlltjPTNmSXLvALIeil7h3ZMg9FPCicTz6DvOgFkOo+WZFcSdBqkN
GzwYcOi50beGgEhyD4s7MUKyfsSU/bw+E4bfB4/ZonwgbdNZ/qeABTOMN8OKHR4Jz2zcvp6yeygoxPjSjfYzEjCYokRA0oZJKqqKuU5hVre7
SrPJzlkLUkQsylEikVk8efWiJ1hnR8kaV1bSxTR91nHjFRHlHlZ7bwwmWQ0iCIqLld1CjMkMo9Tnf2IWTf0xYVVRci4UFwrkJJBzvuiojCqs
iTZpUsU3aPa3/BOW8krC6F7g9RnzDkguQodIBNSEZDoctnokFPt3clu7tXbohlbL+p55nKtqU3IXv2XGREdviQh/F04fqWbxbu0lehqEyO0k
qZeskxhiidMrBYjtApp5mfnrNaosqBgyCKOVvbmWpDS95iydBukxts0MKyd2xmqVV0VSFGYkcpvKGnhapvZcJ8PWOee6EXhxIigunSEQ/EfH
GPZexNPs9EaAx2BP2EgkEqdnp08+A9lWSbRr7N/LYkoH3dnYZirmFPapaxrdN0Ofq1hy7DM92wqx2I4SSzKqwRRQ7oUWSCnqyhsUtRglQAjR
u53IiiB7xedj5EP8/iBIMUh8NNJEKlBPhxsg44R9e6IVytvdue6PB71zdw+vdxwRduHt+r4XhBP74Q3A6KlfqyGYAVTHfROsKEwEjPB7sVZw
72j8uG+ebUcuL8MwO/D65CxA+0nYXqB9tDNRRJEENR5IbhzOvtnuHR7G2wk7CBuKMApSwZETR6NFSyq2DNspnmm/+V4C5ax+KUUENhYAFZEY
97ujsPz+7mbrOqVnJLIqMKCpnC2MzgW0hvL9JV8YeD8uBwNjDRSiTpDHtFD+Z+Gs17ODMfZneHiIG4K5VtrTE+rDN2jHmYfeP8Y/2gi0COff
fHbXzaikHKJaZa538ai0Gbjv5+DNB+E5nY097DtkDSixnwyfJ2eDvXEmxJkoa5Tjp6+ete1xU3biTtdZI+20wVMVMa4JbwKK610+n17ebWfX
QklYfSdnk/q3qNHMwcVbhSJLQbKjDHPeaN4bMlRcm6JpNWf2695zmfTLBcAA/YntQM0zY9HtmkET7JqXJXgfW777eh9OhNSMW0N9+HAtbQPn
IdqeZ00tdsjp28wmWI82vulKTw4I+hJUcAAdjezMpKDbYxs8gWZP4eIBA2CBAOp7PslaynWqnyepjOuYcNpbBGDIGg8RBgJdJphjCjMZQZt4
1g7ZT9mzTJn+hTMKwsTs7Kw67RfDKnTs3IoqhtmRtGVRBVFTXv8FP3bYoB4XhKw60j4MuHaT2GGIou2WlD2OQDt7ttttvOIfpuh4jF/FkF8G
NA939roRdCveNd2lzIHtutM/e6OJFD9WoGCF3pA2A1Y6bFsSdnhUtYT/tEA1nx+Aff1wOxglbD9z3p8nuamOwab/ch1rbnkMTiEAfQlPT1qC
x10hr8DA1IdkjqAMQoiySdsCpXxopyOihePoiH5DwXrqMd+nq0bq8Y9oCHYSK+MKnykEU7YERqkBNw7T4frO6aIioc2Ob+CX9lRBqVyyHzZ2
R4WN39LwPlJt9h3KT4b0OJoWhy84cj1w1v0bbxkDOIl4U+DkxRmfszXRRWzYiRZgy/vy97EtQMQ8xnkeh3SXaYYUL4s0RBEFWTLKb95rNZQ8
MwY+L/F8fpSHu7tmpAfuMM8Q35eUvjA2DPZqqi0tYbhv6JpjD6e77DeEDXolAdkOaU5N66oGyJsaRMu2UuozDHmvwekb4m312CI1BZmB7lHF
z1u5mFhjMnJlwLsc5Aw6coqjzOy6sSrzJYiepHJPwKTWUNIjgqFiwifp/Xhg8KkBXgPHt4+Evl8eU3RZOULJEoVttlGECtDlEhtvyImjO40p
nKqj2Agn+W79D53g947ve7lzkVeoo3OOHYRJHrPH6+jnF5kVHmOtlLFpcd5Uwo6tPjL1szAUNrHI5cB6COdIkcnNyc66VhrkH6uz3uOTvHa4
nIIwL27uJGUi/p67u8/EPmE+EUVOHOnD41vLl57vXiFHp93CvCfXzvL7E7ZCz4Q87k89oOFepHW1UIOyVPlYeSx8T5W57vefVD0WUOj79fN5
L4db6z8Q86Pct13R69uPauhdwTEKfPeHzK1McnCY6EbeZ3zoO6+xHL1L9d9Pefq96C+Ur1IRQuYqqtDR8XrkT5ihyqZdj68wMxhAWEVvErDJ
Zq1imI8lm9V3Wd9J76n0HWxbdfPcSbkWHfOLnKDnu7p53J6PcLl8IuRO4bXzkTjrd0ru9B5u9x8ceTjyQ8QvIT123vSCOx5eQO4d0cdZbZBM
lFDt5OVfXOU5T2dczjnWN0d83t3NwlzhKwvu45rNJSxDHMnJ9PPyb48j8be6Mo5R6yYUtJBSQ0BASU0ZmJSCkh9IocOMuJ2Dq52FThE84745
h8ljqC54VXaTLvVzU2gJ/m7zWyjNDhlDClQRmXM5lu5IGnWcB3ccFIcvvAZ10F8lkee+Ee3yhf3JfSNp2F2StOLN87jhOY5j5SBPIp9Vg9eH
vlL5IRRfjyIpRF0802u5Wxx2lSkDDkSaNLJCw4kMQ1gGMDElEIqumwXez+vyU9U8gePu/X/a3hxozBUPDqiUvz9ezEwpAkfQeruZa6B5ROAE
RAVCd96SmTvIHc8HHutvd1enO3gwMo/cycYrDygsVzzI4/meVMnlkKmq3bLknjD9SYavRG2zMsySojlqfgUxMRQ6iMEmfhcy7RhxYKdZN5nM
4fTY4ux3BJQ3Ot/utNmwih3J5KYWmtWf07ukO1yXZcQMA+/6kEb2MDfnYdGu8n7OtcN+lcgHHYP0S3xvNKS28tVH6Pwh7iT4+kuhj3EJu+Zn
SOGnNczpmkOMS3wO72YGETfFDIKyKpMYVf6D30PDdnYb1azLS3rhctakqCmB06gVCtmaGIxYT2mIl22+OzffYXKXUswH3/Gnk84hsmxnHAR9
GYhtEN1ZAr31thp73biaijiBvCnrMayVEyRkHUpBZOiHcdATqpFKcz9J8fnueA+V+8QsppmNQxDIiyvwXY5nj29PSX+nQeJyijL2XZLq4q/0
SwRRBI3AB5on02xA/TZMIaDoASt3k+GaCYHPvZXs4yBUXj4gHhgd2xxYoPEt/Lx7tmWk5MSIh4ZJA6nKzdrhajXC0AmISyAKoyywFMBUBKZC
jlLVIwsQVNxmKpaHXimtBo5wzWN+bmtXJ3uD569Pgd/BOMJvJ3MCOxwzwugeGfyVduyT9T111V6E9A8j32CCfUVlFBylywuWT13X9XHvPhZO
VMrlXhsPxFVk911knruBu7niNKgPJzejeHaYxxKbCaOhw9ORnrQ3BHlHOtbCq9icOu2Rp+NpH7JB87zzHjzcRgQCAOzigp9TEnEKVTfKdtts
1rGwMtl0/4pM1LBZvYiUyegdv3Roxez/U+c1enKuj9aZ+plYhyNy4NRVfwpxcEPj28DhqT5Zxb9x+KjUma1iU3kwSTAC1iCioqgoKX1NhQX1
eGan6aDIfJGf1O4M63fln6Js97D3Or16zJisVRYch/eB7fcUwBw4c11Azt93C/H8Ne0l22+f5bPfcP4sT0tcp2mPMAzsg70CfWR8smooJmlF
QNdcw7uCrKHCgn8IOXchHviiSAHq5h6jVwbUBEBbvIVB/EzIb3QqHbOl38Zcla+MFr51elMg0K0GgKmXF7RvFfupIv0mOxOpJCCHPBpTXq7X
d7PNT+qJ465rTtSjAybKQ77XEKkmezDpuCfDD1QYKx2ly06FhBQAEM5Z4YKBqFoRdb6cNDmk0MjQZwa27HxmkdRXi77CEnRIrTsiTBBDtgbm
tcmQ73zmrtc5IzXO52REmL6zDPCyOEUd0QBTYN4JcbaAmAfjUuSgUQoaGJBYgERoxxqPWlZ6oWnFH1y/KqwcMX6FbmCQMNEWo8GlE4Dm4TlF
IMhFjv1eXcWCCtFl6IszwTEEwAyEAgFviLp7XDJGFEjR2/bFWKuPh5mZpMUCpISHmboSHn5oScZAHvESNSNKHCBXhCf3WwQt4Gp9NTr+Fvt4
h6q32e8pTVXdpUiyGIUSWLGCzLKDps5N6HxlNM+mbM0Hu11MU00T01s/4nm64Rfis9nZhfHbHYME7zYdIdug97LIYgdZtNnjyJrjvj5oZmUJ
o3qeKl09gisFHXWt7Ocbvera0w1kxlzPCheS4nAYEWzBOEmJxfJEmL1WTTy5ATVXea3pzQkzZUy3Serc2b1rE1VLmRJMCIUhGFeGYcDCgYu8
mBAd5bbZdX/0k4BDI4ZUF7UsYjqQgoUANAqI6GmsVzjSOODpLzGHATCqguqQg6uGRcqwJQIlTGgj8609UNm4BZrqtzr1yzmkNzTgevH0GZE5
25vVye0sCINDYPpASYkjEyvBqXNnWWUM+bTm9xTXW/Dtx0EoxRFbTMPv1RYcmlCzMsplZ4wPSe/vZYy68MVFAQEYXQDgLEawNzsghkI3dPph
WZgZLEzZTDpM93ZLsqdAbc2AF3y/XW51O9jYnoBaUIEDybFUyQJtezqDUb8V4ai/EFzzELbZrsIpGlwITsEA5pSZ9mpkwNpGu16yiGTARgkE
ghDG+Y2dWxJEnRUQc2w4tEeNCsoaIvY9saINmT4EYAGgHWzADpJyUoivW3S6zDDq0OPOzMqCcXPA6c0qkzMkgdmTMw2EUCYpDTexJnhcxQR3
g4XL70vT3QskMN6e7zTs4M46UwoIGGMtZE2JExHRESCPfq3s2X6OpBjiokVVMCnD9KMiOIwAIF2YmZI7PbC7WpTMnwysO3wQz3qjk4nrmzmj
Pg1KmtM8Wdh7szKSFMTEUSalsTxAdcGqFjc1qixmcDHrXfOWVM7vq671wzpMmHPPdQGCyaW8GnkPFEQhFSzQVOCCiSTjbICti22NSaZq8lma
3SGFpdms+N2R3TW2YYHMKbWut7uzcut0tLqhrwgpgsO9EzHbgwyo/CwOoeO9xXdjHYMQw4pi5GZdRmMMYM7HQoOBOQQYbNoE8mpV3J4agE6M
FX3fCvdWj7dFNumGbp7s0mlRGdoSPUh9ie9o9zepcD4inux3j3596QVJRiEkE5LiMqETB/2FYCPRxb3e7VjAaiL3PQE0MRt5LUh66U3wGjxc
1FgkC7sj7Wm7uB6YBoek4i4cnaoeWhqhYRWpFkSoSjiRCdBzEdG/Jr47CDOhp60By40rc8++a7edldHWodM0aOLBVGDBfDVGCI8ptmBT6KrI
oKChQCwR+R9D2kLQ6sdavedBPqOWJ1CK5wiCRSgppJOkxCLDjpmM0nEuZN5rA2n27oHlCcuogK/VoOoGoWo3AgOwNeBAWuhK3RRzekOrHux6
3p+kiRaQ6imGdhAEyk6UKjzsXYugOpYNxVEFTLCgZNbWomezZMeGdrNnyHSmNzMCvMmbjhHJmhEhuhWiPIyi7yODluQRVhBuUiElQpQ0QY3D
dqLNkGEpEgzAUtI3NMSU4C6o9d5hJBi4C02VEB+LCsnnZkUFgKZH3SrnLH1mvBTu5rux4Nc3IbbsgWDEQdbMwJggkJlOd8FZYV2ZM6ozPLt7
MAKt49UmCgaJWVCN1FGOGg8KME4O6kh9bcgcaAeA2p4+6Am7cYOSJB2oQsQKYuEFMpVLoCZIYD3YmHJGHYgM9x2OAZzcSQTEhS9LfiJukr+p
t9ZBcCiqIhS5sSppxMIfbx0Ynzg/RLpcKAoKCOKpQHABZCJAHUuAdjajJFsdZTxLtIazQ6mA4aPodOcXd8HOVdy6XGUFGEaxFmS78YfMvONU
RsqCCAdldmTZHVLwjpK+E7YsJL48hdkbKoE7qd8zMih3IXcugcYr7MSJGjoeVj4q2CgjCJ89ODHaEwHq3JNIbInpZetS4tDfWnrjycMbc7mJ
pAE/CdydLpIaZ0amU/hVSnrppyBJHZihwhYbDhAzbXU9WrCLFEtKx1VMHXOcvHl5zVVpnTkMNAb9qhGrGLR0LgdWhm4DjoyOqiZiSNAomDA0
yr6q/SgUcneq9dY+JHtDv1yp5PBKZ33rqJvvswc160fEvXT1OcsooxKAbYDSJGGLgFkEzk/F+6wUvNXoyGASLI24CGCRCMABidKPDrKJYsHx
SxrzjYiSGYWZ17nrs3OIpzqmjB8pQM6ec1NovbjSUtAiJc1EwFS6TxCyBBpAicLaRO06U6aEg725nJQd4bIi9SxNkSUiFSXsgdPh8vfCmzdX
7PVQdnpbwyidfPeG9ijR0QLJLUwCF8D0u+AXaGywZ0Blbsa822cgeAUoFLc7vj551qlz5u3W6/KTBS9lZlO0htQJSVRLz2OBxXO80H+6+8Hn
EJ78CHAQJEkIBbAhw3xks+yA9y35uaoVtFCrV6YF1SJoyZ2o97eT825E9FkkkbIXZC4ZLPT1MImfnxTFaUXMIqmwxlhhmJI+MrylpWWSEB32
N1IIYKdOI3tauKd0ZZPhUdOjfB8csOBDlC7vZMIaoHM553DUgy2cWaTCbsxh8/HiTnmbOBT0dmzdHwCMERMy+oe+wc7RcQzLWFSTw2Q0Aee5
Lo62WPrOYTnmddMMKUVV8tlpQfVPPVh8+czMhw+NQrNqp8GWZQWKFpCxAs47Sfh27Q4EgiTx3rxLfG0gIdqbOhSJSNgH13DgSAdECpUo28wg
gUBgQuxCmDy6aMC1W579gtxL20VPUzGAkEkwQiNGGVEHZZ1062ZXYunFQpJ4YJm1KUUaizXI4ju2FllKtmb9zFYe7ODJgdWVATk1czNNG1hJ
DJOUmokBoW5YJJggdbhnNUy1axS2vOHrxvW9MxFg5SKRTeFh4PdRi62FKlTCGs8FdGWQWQnsyGtiet2efFlTtDvzeIzfKe1Av2BiFBIFEgrb
G5EsFWxrxRuNYMrjbyRhPn3qeeda8nkvnVikFkCPvYViIIMUUNsIfC6p1zW9Z7U6SdSJDiHWqTvl66yzy976cLrJvXfWa9geJ1sAL2iiwFNu
KwXpnfiiJNuv0px7fXwe2BtNP/RP4aUOliM2VQ4UkZJVDLubrG99VrDSlBDH9Tpw1w+JsGvHFe71JmoDea1JuEHTplvNFRJK3sthaSqRmssG
aZBP0Xq9C3X21NGYCBAxPTrk1J8Pq8OjkoKs1KkklpC0BKVoK6hH5MWYoyMQvrtiLwU42YGySbkPciPxExTNl+Gdn1MDMvAvtDWZDv1oPvSe
XapRRZ31XDVxmRIIcAg+MIj4amaJLJZjjtzXbkcVlpS7LrNb1V61jxmsUYisfTQnerl9nj8u9zzlmxnr4hrcIMPkZToMmxsmynAhoDkbph2g
yaN1TENTR2eAyb2VQEclJOoAdRsYM0alADwdFknIhO5uhot5cfOd7DVsr7c1vW+HV7k8rGCwSKsGIiY0qVYlMETEREUlBTETEkJcnhbJw48M
6eFzaIIbfafH4IKB96vTQaJeifeex5B50RRWf67Tv8foRR/xCayZDursDl/jo7zuhV4EnvIQlp93qs+SXWBT+B9ANHyZfUfem8H0r8JDHwHg
yHYNEoM2N6UP6aYwk/booBsB6QD0FZJMSVewDD8IgShCUQN5u2Dnfgd+zj73JRG73dXU+/XRDsECMYpAVgzVEEQhQjSKEErLIUExJCA+AaeM
kSaEHqqkitvjMJEu6whegeozyJmoqRomBarybJEkmgiSq0CO4mk9gG2kFh2zjD+DDENDpoMDNWSZqyA6tOcu9e9Tp22POFBVBcdQLsjjgSzt
jqJwCmq2LrXo8sywJplHBAQYsgYtlNrfsz7bmlWdyQpoQzs6AHZI7DyX255wfHUb2tdUDLlhkuWf4VUoWodAifJU2MmAWSSSEQASReMOlJtS
JsAK5pi4ITsOkqkhCWyJqoAmBKZdzFikWWP4eSHE7txkKqTk4DlC6drorrW9Uc6Eo6zIa71ylOm+7YuJUTe6VLlnDxlmtBzVhhj4zbofEPw5
+/nbnyLO8tXykXsdIjmvtOx8efeN4bj1cWgI92uR8IHbA+tsR7o5Ln6PHh71wPN9kZ8vcAVlJrK7C3O6EhHexxvvAsDfYPx7+L+Wy61ZLaKX
U31uBOQhPeUjBBediB0E4slA+oXq8OjInT0tziIgeNQgNFCKFIAc068ZyMy6WdNtVaUUkBTETBAoVHw121Mj7GBmI6puD8TH1dPgsRGbRQ0U
Nr4DqAwwwWq0pggSEiNB4rLzNukwL3dJveNMKupSetHDboS0LymgMwPoh6YbdXlZ3EFKWWh/aHORCTjy4zsdpJ7hSWrUtsrVfhSYdYQz46aH
A+Kw+UArwAzL9P0/q31w2GZllVn07wknQh6VnimDiSt91yCRy1BFbasSYWetSVfL03vij5ROcMTRRNNNAUiV8pcgiQ1AYRkLpKk1JDZIUFCY
VUDTSQQEQhZim0ZaIVplKGUSWEgicAWQMouEUQ0xkDon9XceZpVZFlRYY4l0UA5JXqJ+cymIjOpbHAiLRx037fce2cI49+1DACnu8TUnZrAG
Fl93IrMo26LUdZgMyVqIseZJZclNoUQpE1D60+9/pjpXd2efh8vwf1Sfk/mz37l0+7FxzDzlmqlHTbIh8PDE8iIF6Cd8fIhePU65zWKsxppt
HiM4MhTEwRTBWcJJpigsRJTTGl83BHQ0HjMdaIU3tCnKc2HV3oNqgsnMuhByy24zhD9j1+F6/h0dakniWyH/v//TenxZd0qlO5lrimUDGSTw
z9qGxntZyU5NQWZqCTR5u52UDc5YbTbFKlZRBjKnHCbiTc7z58zJ9XHDT8bqygiLkHkD573Yl5440+4lPJrOJPb0+oYIpRDQm0NTddXDZSwj
xNa1jEMdyElEAMiZU4w24yFSVKo48yLtyKYdwb3WONONO07+44mBFkceJDghzUgWLoWhrei6auqeyvdyXWPvfMmQcO+8lgROvEYR3Co+uAFK
AQaBAPpAr5yKDkK0hQIsSbwK0mQKUCqbSCfxwZCalFpVaGgfeJ2EgWBANMDBPnqe06sWV8BsMphmJu/mdHOW9KNB2ThPYvbEO8eFD/f7uJUc
uVC+XCQ6ihPswH1g0aFThUbA+4vj3/HWXb2m+kU7AaEPnzEWCZQBQUlSpOx+GdkJPLQcBhvBO9QXkvd2XKlXcUYXsJX18kpP1efZrQolYNXQ
zSM9i7BVVBYCKiQm5PlZPKMThEa7pmfjjnduo4WkRRSd4E5ckOgEmco4asNJqVlHSAWf0pCmn6/0e84+fbaTUkI55hFCTqHse4PO+KqqZ8Bw
gdhORrnDIcfKyKBsQ5AH40gT3cfUpRUfRpPi4rE/waagnzEFgK7C4xMLCsTRQmDfR8c0G3Xsc6uo/nS6bupvyalU5yFyQ6eCqrJOx0GI2so0
UHeZnKXQhRU1F/pvnrrZrFahz4CBfcCdWRSPd88k87VccxFYHdiimYQ0Q2SH9vLRoH70wtmVMxHx1kzQMUYxw1GtSFW8viv4/D69H0Qi1HSW
zLLbmacDfDmamsvEdQ0a0TVJmWCkDQoGt63WWAnSbBzhWFEMrII8khOLqSxsIKbnDnuIEt9P6lQfBNB6zm9vb159I44YY5TBEUhQCKCiiUwk
OiURIEiw6xbUVVBRRJPeYgFYQ3J0et6KCmwbXD0syAXj0TdxUegp0kqiZqlYmhUKSheUpklLqTIKWlKKVqmk8swHZD1aKW0Rcpz/R15eJyPT
lQ5TpMACkT0pLz582itbeM6AfceO5r8PrrSh6iCMu6fT5b1EDgF5gYFGQYvDWj00oPVA7OzvQTAz6EpzAh7tidPj9WmHRPeIxkiC7w5tHkSw
UVevamhkNI2qosH/Zm9rvdaBr4oCd51ogiKaAoQI9c4GhDuDuxM3CxUA3Bha/V16fquqa7DE7jzMQsLth6iYfddLzr9tuu5sNJixZh2BrCH7
/DH5CnuByPj6kUPFE/4b4Ie6BgkpFB/WSi5+xfSYgd3yk7oPAzP3Zh5/szoIemZ3B9NdB6oeGuCr4rMg5ygMXXbxNj0cUylt90/HV7l2GFSF
ArQEZyitsYouMW5ZKORrDgpiOOTU58Wrv53+MTDq2eKcZ8bYInnDro9HtAGBLvanVgiKPgQHUmg6zw3rHhO16zk9Q1rh7BsADvWxu6tE7Vno
UgoQTgQ2vsQMCongcpQ48nfkWadWwweszFRH9nC8N7nPpuewLD1BAqoV3J2WT+l+1D5E4/htRT95zS1nN7z8d8yCM2n9DCpiVFDi5QlF7r21
11nSYOTSfl/VvV15lv+5PmlhUT+SXdBnSLV5LFi5qXV92aohkobyzejDVqCmMDTwePt3szvvb4LOzaigrQUWIJqJaGmCy+3PJHFJybk6M41E
ebml1outCOtWa/dq9HXV9PbxO+qKVh/IJWYZjRGurcDa12JAE3LjRnvG+WxBOKT1dSCMEyz++FAGrEOel2mzFc71I64hMgMcavh82WBwQUNv
tfGHQw4+GTc3cxspTTeOHuX7WeETAEMjhjZ2RERRAHZMoCeEdaKIbs9rJUybzTEsSRqXprVBmIG7ApqWqnDRh9wIpwlvEZmFu4Q4wUAxIuyJ
FxCsgGVAmc83Q2Rc7URoGI3esmiHO8Qs0rW0kQJZFbISI0KGsQDlYZISKZaQRDIARZJ53q5owGRo8nTkiW/JFz3U4etdHhZkbJpbI7xE6xNh
hioMSRo7JlZtsaBRCIjpoPQ2nGGTDnScO1AUsPqtOjZgYBWhPXMuJIBMUQHndSuLddtX2aYJykqMA8jumGc62YXu9M8eKT4EsQ+addQsplik
iOiKoIE9FB7bgkBpGaQfQkT3QoAyFjF4Cu7m0xJ5Yq+ZvVdrlWezN1UnuoZEyUBRbU4vVWeul1aetxkRAc6FeUR1U6idFGGiOWB2kk1eNXIz
tR2Ed322Rfru3nLW0Ayw5AipEmSIGqEAOo00WHIbl1tPVCespHnaDE130bFA2lYArWxd5TXGesIooQx8NkDxWDgQtgigXhrwGFr1fS0pCt1z
mGqLXnRMkZSkt+nR4PBueChtDXVDF98JrVuFDWFhokPSSXm6ZDN6yYvq1h4I7Fw4XFKkDjE7oaeO045dGK4mye2ph7i2xnkIFmGOpRXgQ66X
YmkwhlEmyV2WyeHt8CFdSJlDogXBgmCK5gwbCWzGGkpjCBO87L6rHfNUL2IuANBBGTE9CnX6xFwI6ER3nY6Ab0vWKT2eXSyNtZbJqVOMqBkg
mg0g4pSJOEQ1A1TQEBIrKYSk0EFTIOkTQH7tuX7u/shEqr7DY+vIM6n0mIaGg7cwpswUPpKFCRK0okVMVIRFO750REMJVze8FOEgG8KKhQog
oBBXayH7xn3Gr9l+ozpo4mHBL911kpTYtiJuiOnE2afotfv+/z9fd7s2hA5cZzY9BzBvXNHVvBhIcEJgH4XGfd0VARFDPfidfLQqb7bL8eAG
IkH3zirPIL9SD+WDt2GBxJ8o/A78eZRK+KwgbSe62+7/8fvx7+RHqZeaqQziZX4ese/ovzeRZP3ogAACJ9kz5D7PPFdS7kk6j1VnETCqST/5
Nq72G7MTxVmthBgb6ABzU6RTSlFLEdZMq2sIyEydJIKIirhRRHKE6QVRywwFNNUb5gWtkUpSl8DADjwKwEDMKwFlyoCjgvgHDiaX66O3+2+u
jgHDZQaR4jz3ATZ/PxwBpIkizErJ/Z5qm6nCKW3A2/xJN3oXw+BfMX8AL7fh5Pt59rQdBO6mETJKFPQiAhLFwpJIqGhKVKI1grkplaJyLs4B
a0mXFBbIhsoF99sfYO8ygy1ozldk+Bg2hBReEAA/8fcgGwIcdvLwfU/t9/y4fPyuC+5Adnc4A7/tl7EewOt5gaU6DdenX560aGD+I+F/59+/
XhwTOz1AOhPpwQH0fbf62MZIZEOHCJk2WEaznQ6BQERMRkzgFESicjpU/Qe2HsxKUTKyMgikMD6/7Yga9i+VVRSgUJDMktUhUlNIERFBC0B3
C/9sqJaEHXcPTR8bh8gzMxThahFJNWUsxMItQFUNC45YYUwIk4qEJtmYJIdoEXLkhsNDa0rrORiCHM6yKNTlohEoKCUsHr938/dvfNG3wttj
/5MUrEsFU1EwDKgUyqUsQKmg9Yu0qaADjsn3y9yqIcCQ3oQSYIJCDSO0i7KJz9anbJ5ENB0h+EmoCktsS44GQRA2sU9np49m+6mvb+kff6eY
hf6Q0FCkQUJOsACB5bdw7akwDwoH9R3sJIeGjr+7abcDs87kzP6CTEe/pWP8tOW5QFFkQWaQWQ8R/lqyOq3WXDbkOT1amYbwREYx3tgaf7ON
ziicf3R0BqCHM/XA94Z+CfYkOfHOXYWcfdUofA6Pab7BvIJw13nTDbyVVPuQCT3GQA62e9v0T4cdwAI4gzdRcNg5mDu/2/iL7hOJySe+A4TJ
L++AwGc+GZbKCK8P3Ze+jAToGdd9cD0+QEP6ZJECQGBE3uH0YTwCiZaVLb7NHHoz7boLEH1h/OOOs+UrgIemCdh3ARbL+/H+Hi5po0qKKNQq
DjM6yAHzqrALhVRolx/a5RBMJx4+MnFBUHJQKQEiQKACJaUf7flxAOCLwIkooKXqWfrcD7T7oHZTgPUmUpoJXhwe0fkWYZi9x2n3T8NfL4ev
xx9tBoUVT5ZNaC/eDKH7uJDy1A9BP7VHmPlv3+3pObgzVOKqLDPWYvD7e9crs/2pR6DTgwYHmYWwFA0Vs9SCn3qfoPiVJQ+ViaUNEZk5RMzL
BURU92YAR8nSePMPERUPL0TFEJxY8IpgVHyiLTQssQxY5RlmWKaz6BrHtEOIfDyfhiM5izB6Uy4R1miM/ssFnLjcht/5osoL/sSf89msk4ih
TKHSSNIltsKAsTmFBMoEGGIMudiBzrYRh9q+qMnt3zQbw2sGNA4PZvij/XCyRH7+85jdOYZUM5Op189HHVy3XyPY8iKXdegUUEgQFvoEf4EU
8fpvwUkJgGJR/APHrovXNOgp0IfF7v1I8EBNCAnlouZe3M9bsys5/NXBrdRyAH8FVCCUb0+4ifnWv0PodNPHkpRJUE0mOxPGBPunUoHEGxCJ
OVgFARJMqUofuEOyQ/Ya4JnGhRBjFH82wVBlYXxHxu8okTlxlypyBoQeEd5ZCFjlsjFAOWBJxwIYG7harBQkStUJNZiOSFNKNK5IZYsguXAu
XTpKlCcQ5cEllVCEU0g1iHECEwq4yAp6WBEx2cBDsoqT8I4eGDWUFAXBUpxoJGLEw/uHXxmpDbJNMlQEe/4f8cP5bKr45hMFRfNlWCTLhVXC
qZSZxOq20ziQFFJZCxS1EIwp4sJyh/LRiHRhXVklRV7sp7UKdu1TEYozWZNOoYPvlEEeMqo+murRnkt3bfVxTLtM5LLERfecLBZNrNnygHHt
/AN9wNg9aBh8Pv8fkpUwOkRqifCS7q01fZ0HC7O5egd76JmHdLhRZKqHwPw6P01+En6/Sp2jTJk5UUFNVe4LHGmckwMJZDUZatoTE2QUHAuT
FEIqIoKDqUmcTK7C6/iTztDESadnKohdY46w1jcyRywqKaED9O9YSCyE3VDyziAsY0QZLS1wWlWgXjIBCREAA4JcAKiIqiRaGgGI254Hccjb
bvEn9146cKSvQW5MIWwcnDEyQsCkSlTGyyUOAn2yA0FAmwBsc/TWpkOAq+bpO7h8PN2E/azRbFAUrIF4nFgc/KhguUoeVrx6gReLUdwcEgqn
cXK4k+nHgnBFOzWygcQkA5UzQ0JjzN9/CC3PesTxk9TDDPFjMlQUNapKNy2CZaKy6oHZw790kPMD8tye/X9WBn1fg8HHl0zHM/A799dicCpJ
GAgkmomCmh8YxiCUaWko+sZtgUI5If14pjSrQUpSVSEsRUrSlTUF2WKSwFFTLbZgRFFR9satEUAVEOYZSkREBEsxQUhQtDEyXHFxCmCiKKSD
t/q7duMG8ilKL8ux8vrY+leg4G8mtsw+QkxgfaZ3k93m+z2MVEfDGYw03WjEPhNcveNPShIdXyBnr+NCdmYrmfb9m/oy9Nx2e2T7ukNlYG2y
rOEUu/G1u+uCTa0PR7nqcYD0/VODOh58szrRYc4opCl+2Z8kMnhS75mJWqFpY/ihjUmMmPFgYlHYgJjE/wvdKmcKVk+RvTQhyi8Qp6QzdWY6
jk8UOuFh0hTucwuqU6pZsHWBTnDs5viVkWDNWUZ++EBMQ1ugeEHVncGE26SZ/VzIHBWcLaYlBYaZ3JDsldFBRNVaIzeD8LaSK2ygqzbSVqZg
0dXPCGE8FgSIPSFMjJXQjDqqaiYcBXjGjpgonFEXXsjXPM84VTuuQcqsDgI5nvuoE5QQ4RE8bthRtgB2Pf8vQDU+92c6hk8LaFPOgoYIIMGM
Q0hYIsFBRWZmOOJkK+yB+H4H3mzvc6hAXh3d1AbJ3IeOcrvjlD3rt0228vJg9p+7KKUNj1PYGMR0e4Hd0J1YQSXqeeaSfRCBwAQ3J9tm2HvN
aDBCKJ5Fet5JsW2sBDDRhF3goHxJRAO4E/hNQikBQ7pDgvnl48yyQqHVrLzyz4utJoJuljntcfwsKbOim2D1dvR85mwthtgbyFRin7P23AVH
VdWB5Bn4grsesZpPcaF/+AhIhpslDuQ9Qqi0m8XR/noHtFou7chpOznPP9Jg3OaRZhpQpXQQIalMJdSNOnbg7g3cccSc4QDghP+e3sjYyvN5
kLbGG6JYWMr/YyT+AqRgDBDbaAM3MhVMgQWA5B/ZcoAUCpUWNKgcSW3MIgFXgAT3ga6nw9EX4EkMU8CAkFCbECfxgq0UeB9zo8KUUhJQR/oS
P8g++5oXLpy+3cxIDrkiSCQ+OpNPWX1xSnnxvNJBQnlOTT2nq3JpqLMb1BUkKWCGUD/NwyS+9oQmA8wXbgDRHGFcK66aWAQu1gLIYI7S5W61
ocS3k4wuZx3kroprYzVyumPnUc1ybhl3wXHXdOXsc3oq7es61NJzUoxHhz+WpTxvrt3ghtLrrNm+yHAsMzHKGiaXCgGDBAtkwMguXiwA5Ixo
IqJNpCZYyhUf7fUzGUFilsXIcyBpucqFEgwJSwgJaXMiaGZTO9+3K+zV9JZ301DDTi6AmBCL1wh0Z3fmBEOazAhhhYCiJCUIMGZqxRZfSzVB
Vu0xEqN6CXdSyYJ4gif99KHp7/zs8bup3o1BLMURgspXQqtXSqWz3z8MObum8T3YqiCTqSEivhFzUk/pj7JMb7RHexaxjRh3NbKeedHd4SER
A2SL1G3VpA3s+DUzffJaazl04iwNitdru6ZqZHrNOm62WxrJmhVvTC17To0G8eMIxuhFEaSwSqXM8nXnrqL56piTtAUAO2jGJfFgaYQ7s79d
s3Ol5JMHrtSGPO0txxVhvtZiJd5NaNOAsRel3bzWnXW8JrU+nV1JIMGT0NZTk0a5s8MNGu6Hvq6srRIipA92HGdMjoqk2zRlM5YBgiwUzZYF
SCkbneuGNDTvRetZvy7gGEpamoyUtKJOQ7vlnNbFTGJrVxNZumRXloqiRE2gUiVA2MRk8HreKqETmOqIJ/TiAO31bn8JJpOqetXUNpXM4XID
NXMrMotXV24/O961WqxmeDLh05E1q4+90mnxSxXkthww8JhIMwd5mNArIAh7ZSTOITkmEmkwD1P0w0oakhQ66nlNeHwzzoIh1g59ttHHfT0j
aTaV1BQ0qbScZnH4o3kxP0Kl1w+Z2UPJSJ9nHabHZ3Sw6OtBHCXzPO7Nb1eE0y6oFa1ILCFBFdHzrDrrgGKz8GQ2w2w0gTbCHsh3AgmKhpBT
dKsCp5zrd1XidGr0w2hMZCcSHDk1mHNz1Y3YGdckjObw0m3prLGoLCaZKMhjAxCFSsqIfJuX3hTU5MCWQQRGFggHDIB0kO5uGwjEMnuCQ0ZC
wNUhQLLCzffNRnHPL+HPkASCTHj9/YNvlYkR+Ofdfl+GrN3ZftlfjB7JD70Irer6QozpNeLJ/d0SWTWt5w9XfbXoqB/qSDEkEVgF0hwGHdMz
3l1l8IVE2Pf9Sc1q5syePFia9+GlknQW6Z4ZUFkRizacDj+gH39hHhdg9r5dzoPWLKDcyZliaGZMijI4cDgcn4f63/dvubiB7+Ok/RD21BKA
yLIA/MdtlXhKIEUQUhSpQKUKtCq1EH0kU5Yn2GvsRPsOr/KvHHkcgPb0ei6AzzSub1jwA4mTy5f6/8Xb9KYyLXcKoPty6egX9sl+oqSgCoAA
h309XwXUI6p9JSfxAg8pySvwH7Q4B98FTSfLRtDog+uZdoH+Wjc9eAn0VPtJKoB4mscMF46E/h2j4AIeK+frkeWZ9mk6E0BSUNBQxVQbPlyo
4+vsuioLP/MKgJJ1bTYz+oiw8f9006Hjd8K6fEhQfn/dNwHIiWIoiIdRjD/1nGv+WH/dHTpj9IeFQrSKmppKArLP6bGKiZ9/DWlQiyG/5Nh7
jpgJlIVC2yFQHuzX+Qt/L5HmQ0i40fbiRahRFD/IhdUDdwS/r8MP2//0sJskkROfHMD/n45bmVbSZUQSNP/6nB88UMlX0JEQGvL/h/3Pp3/b
30CBGb/un5zeqxL7Pv9v1fcPp/d9lY+X2fBhPtrB/Bqfmfftb+t/LprI8fLSvUxp5/qb/iRIP7k3m7f+2RmnKVy129/+hV0yf9pqEJQlsKG0
9TA7f0Rrmwm1XQnRgsqwirB+C8n5SLTfmKDOYDUCkXIm4ZdRAPSrzqpP71efTf/r/d/8Rzpy11Tu7+fd8pWnU4bjmf3wF7iH/9f/lKJyI//R
9REDdUDb58kN+fbhh/iZEyG8pR3MCe5gWmwU4AxT+9Qn8iKoj8wjaaub3uAsMGAYMNG0MejMl5XHXtPpjDeYvdsK1JO9Adc2/t01FPXSgPP1
ZwpOje0S5HTYfzzrL16iQexEhU3pz3w0veGOofV7h7LjzxpKoBrQaWx/aqyvMYiJ6Lh/YfN46eoHB9YXu7SYe6Ql7uvr9famtn0IQnGqnsvp
zkw+vznPnL2FyNaL3G5xDyEoqv9p8T4QvmUXaQomIE5BSjAhSP6iMPhGPjKD6/GNp0MtKK8owtWhh33swB8JVl+DSl3ju5LQWuJ0cknolfyB
/pUD9rZnZHf8DwPKMjUMwrqtMmhdDOyg4JUKtly4H/wF3JFOFCQ9Nd1yAA==
""")
# SHA-256 of the lines above: 648c3aceab528d074e43ddd481a1786e20c21008a2fc3d5a5eb9b7065794d25a
