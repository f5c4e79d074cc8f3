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
QlpoOTFBWSZTWTKN9ZYENft/gH9EQAB///////////////9irH4W3s6Pfbu7DhRAAD6AyVIgF3Z0qJ3m+5esyY8uvem70Ndj3W7pAgA7mk5I
ATncdCRSyxtgGXxNOa2o3tVvXHufd1FRezW26NfPfc+npvHwc6UudEqRRAooAO2qREp7WBuZpRbNCnQCgHTthWBFCpGt3dy7t0e77j1Xy1Qi
ATZ06dPQOjdQ52g0EnPZ0o71xyVD0GdDemRe+4Or6wo+7AGh3ba7ZDJVNHu8PKpURUAATzBWpFNzdAp2xIAFVAXbHQDrQHQdzAO2xCKBVUAQ
Ap97HUpD6ADVClA+Jp7O7d8+LeeUyCmW+a3cttIdtH3ccIQtGoaxaYTWqFQ20qrYtqSUqk+97vAQClbABiigAAAAAAAAAAAAACgAAAAADxO9
dwPvtQAB3YN7Bzg7gegAaANChQAoBQUBQEhQAHswAAbt1T3vfJz30BvvvuQnePoASKt3c873mzlNDWtruvYvNpO2np27ve13uFY8Dvp6mQO3
Z77vlU8Pu+43vCLtTvdo8Geo9ntxqzGvmve95T3D2d229wetPT3ezuPeZc9EDrd3c8eW4AKqKAAVozHffLWgmuqIgI+18OPT333AHdgdOr0z
tu7517eb3tjnnbAKpToYpC7Ozuysz6G7B6516bls98Hve1OmXu567zu+qAxCl331SbuZXY73vRu7rzM3Ytj0AAYVKkCgAK8AfQ9gBA+iTxvd
AGh7vD2+23x1zze2uRzpoXrdsVCqdt3cackpdTd26a7uu7u7n3au8YdLdmuXN20E1hrOzrvnvOVA83QdXXrpKODJQACgACpAAA67vaundrbL
vacxLbbUMntuvdnc9O+9bfKNecer3s4XdwMabhLfHjtnkeq9xQYw7nXQFLNzbGuXXOVw6A0h252QKm27a67pq3Zh3W0BbdKO7O7fatea20bb
WtmdHverhwKq1FhkHHFhnHaywYadlrhtbMIghEVUVKhfZmzqnWzfew9d9gB092H09J9mA9ZbtoocN7UgTrnn2uujdM5YjrroNuuiF0PuZHZj
ZgWsAZAaAAGjE+7U4vr3Z6eh3e7pe958QV6NBr4Dz7aAPSh3gO2X2QIUDnttND3uDfZuWA+NPpQVd1Q2qBvvUpEABytg0KdGQ7bE7333kPKp
6Ihr0qA2wC27Z3OsuwNy27soru27gG4rtg2yAdGc4UuBcd1tpum4tamVrbIGEAAB106A1IfIyUr3Zz2QAAGtTyoAO7dBd76g54e+zo0BVO7D
dKYQvrr0nz4e2p70LXvcu4AAADpe7bJZuXh1KNn3Pp747t2WzfZ5NwddG8B04yS7gGM897u482t0V0kDwVu2y7m316odXu67Xpnmz2+Unewk
dBrrrrowkKlIXCgJvYc+7j77fI5erffMgAUFHmWNIGTewAa67Y2W4umaGhWfWgEADhAE7se3oO98+58ZgSPoOnZu22ag2lutANOtzKIohI3Y
6a6F2JBuTOVbHbcdkPp0Jd26ouNtNW2l7bVh3Y7thdwsO3HQaoCgAAGm5NXaa2boGFAN3bYtrWq4ufTgPUnt0FsByG7CEHABCQM7Zy++g+g0
AG5h0SFCsZihoKNABdjbcnQNAAAEQFAoKNLPvb2jBc2KAV6GpNZmUAe713dce3d8HzeuQM1t7rcV3GddzLZa023buw1NgcswD0OgqlF9fX0J
V7dWtW7l223vvRQrvfdvZQkEgRLs1EDoO7AopVAdqDQVXzGl8lCUPfOeEyeum8npNa4dZKuO3cWbdE5qnDuMo7Ne2ygAKIfRlwPq8+7yGnWj
2MDzsW3dlzO7a6PTOCt7huNrbdajpwc12bu9515erZfV00Pb1y6ADoPbdt67j7sdH23gAbg00EAQIEAgAQAjTRomQmTTEmmCMaRG0jaow0xB
CERBAmkxNATEZGqeJqeUYymRiA0AMjINAkyklJEmgCMRNT9QT0R6magDQZBoGgAAaAAAk0kJBAkwJNGiamaaFU/2lP1Eyoz9UnqfpJ7Snijx
T9UGmgGJoAhSRAQAgAICYhGmhGKek9NMNQySejU09T1NDTT0J6gk0kpiCBpABA1NNTTRU/yaKj/TVNPT0ij8qfpPSnqeo0AfqgAaef/X4doo
n3kKNAW0bNmhKEEP7xlpaYigGZdpXBsgFBKUQwNBtaUcgREGkGlRTaRVQfn/fgZICAB/s3nBVQAU/6IKCCJ9KJ8Pfhyof4Wj4t7mmxl83eS1
rMR9KaXWJGclC//q090z/Jc9CV9em1NKcleU6rxzNv/oQ/sHflXlh+5nbiW3XhnAT98gfuA85pQ6Hs55v/6/8tf8pz/nvXP/oJP/55Z0dHb5
p2yV4mt//n03o6dh11h8SBJ+hAER+sQIEa11oDDul0amob/7UCX2QJDUqPhi9zA8VihurYQ4RLHNIzojJFsBf/XiD57P/fSRr0vi1DYjzidg
4yUBKOQBcoBRWZKFBUogYIHowSNnQv1ryv+z/8SMqzewf/B4Lr6JmBcmlybaBEpCjvtCKFtOJSjh+3+JGz/uP+xoUYB2gSKEkA/9v+px/tX+
wzPpSLkSx/4G52Noq2BhDYF8K1ikboKd+dM29/2v4fb5PuLW2d/8eWGv9+XCza61KcOnLYaf5srsms/Xm+kgxBJPeu6GrBP87zrmvKCJ1ppY
kQcLM+tWIEJ/NWan3ZHnpegQn4MKjoHQNNXsR4GsryR5VK444v5e5Oi89Edu7uOpyEXdC9+gRKUVTm+5VZi8UxDEvXiTHv6b+OtWBUexRxeB
l8W6RO/CGe9AxEpNZMCa2XdWpvKddzBnypfsaRjA5KoeBhWw8Bi7zgSFZFKw3LH1/+PdyCdwmCR0npm8z8dxv13lxbo/LQQCKFzTR3Ql1WjE
Z0ZbQOz2edH1Wb6C1J3btJ65iA8RRRYOFAxi9CheTHqvXR6q9rfXnWijqsqzeluYb4Qpvc/jWDVW+zz2l0eGToryGFfukRKovrlF4Yvf4OsR
56LcNnmqG/eUKrjUXOt0JpBW+71qJwEDP2T9PinzXUy+54aSWRakjrXWCQiNrF5mWCQ5L0KqXpEoLRDvnLWknFKUKQ0qpvhdJELDb3nfntZt
U9YyCiRN7b6qiEDmGjcaFZN1QYkrv3W7vNd3tgdE2wOiEkMF5nwJ3k9Hrud9ep7fN5sggSQ/OcNC9obDOiSY5tTrOlO99A1mKyY2EzKCriNv
aDhxI7D6fL4d49/Isf/Mxf4P/+3V+OF+bhGK2D/+YXt+XqtYSj77p/j/pPPKewH+Q/5qPtI/O/UsVX2nXr1GCkxHTTVbx/1df0/etpvR5YOj
XCnms56IG/7TTn99c0gQfMjElH5zkW+JgpsSCd5etuDA/gfKzsTY/hLPR5noMQ/H5U29ixIdLP2WUsrTwIj82/8U7u/KMJtQfwDcezy1kO/w
E/9O7w7y/gOnYhqRZrg904x6SJFXmngU3KMQCqhQSei9NSoDPQZ8/08JOYpNbWmlphsUpU8gfDxhVFQqtEW7XHlXnr3+NQeglsJA7DQt8Nw2
g7X+Tdd6x7Hp/25jUznHu7woB9HRgOJNyVEVTIjLyIGhYe75O8CS5XPTC6Xj1+elqSxHSkgXJNPZ89dc+I9P+i7isYn7tmByfgb7Cm+2tq0K
Y/5LgWWNOah927m9etevsn//Hgx0peYz9n+nWtsc53a3L4rS2W5VBruGLos/pidFf6fV6qS9tJ0PjerJ6w1Z9qDvpy58aVU/S3w9k9dgqpsC
FMtLb4QbhTJxnoaBlmWSR8fWH6yUTrRX6ifsHs05L5tfO+dTCWqNKAxpWejwvFopdo8F5JTc8HJyPeGxivK4haxIHMzbpTjIE6SvTi9inceS
FCf/G+dMjF8svPnuK/Xz5fyA7H39Dx1nu+ffvsjymloqikp/sg4e3u+jm60wE5eFx6ZGfsDhWl9fSP3iyJ1IAA/IgATIA/sBCBH+VvVL8G/E
vJRywY+erx65N85Ct/lH1GsvJaiq0ZAtcvOEEfRVNfF5u/fkTDuU9sOUOpnIqHk6FgSlzDLHtk4E3LfzekKHULT5ffR/WJKkxlaH3K6HguAx
SzqjFjlTGIF1dYk/rMmQEkgkUI05UMnZJGwyTDsQ9/VPTcVm7aVYC7iILi5Fp/CmlWV2Ht91voYhRdVT5aQBnDlZ6yhzIKhl4iW40ido1ik8
XVRPJ+Iam6XfXW5orRL19D4uCxfkg6R4oXZ0cmMP9sZocXRY14+9nnlCTucXj7LDGpSSxC+c62L7c33wnnOds2cbELpCa1lJ5axmFO0up+vp
vN59GxpGm08AzAiejMDRVKsw1EleSWZ5DzzWp23tn6jrfWprR1AoOn85v2KYfLebr1LxT7yHn4jRVt6oVwouNLI+LdWbKLoZhSrGQHA9hl1l
jK5rsQ0oH1IhmPUhQxkXkwJJf8REeonrXoPGzqYcWNLn9OmTR/A+hn3etjR6Hduct5VMTKSjuKurR6/rnMWUUZgQCh7wyD6mbL1lFYj7B1Ux
T+6rEay5qlTF3YMOBPSXISlWQXg5PZxzq9rdzOzy/A+GPZQWotVUictlbxJKD2lEEpap73bmCUih6hbPSIu6TMBhhH4+tJVMn1cJ6q/Xp8Pu
M3hNrZvY6KODl8RqH//L/gMrFZghjroOZ6Vi/3xI+h/he9aW4/ISTy5Yo93tVfv3u8F/Odavm5w1PRBd80/newfsd8gaOQ+cbmuRe1S/cdbC
mgRsUQ97Enau8j1I0Mtj3LBLQ9JCs1LkHUsDDJF81TnpoglgMgbiigMQki9TnTFQLzJXusqfhP4GECmZb8L5QVkSmwF7XZH59WLB1tTaGwKK
Pu6lZTjH9+5qiEowIdHWfvn4wA5yVXKyjS0+So5QeipOwrAIBlAr9/O05iWn7wH+79/wB/wfu1/3uQAfmtrAK1gn7vDw8HbzpdZmpq3xz+9R
7gURLjzOPT/WxrMTv2/t1ubnZ/brhuO9ptmQAJIdcAXKJ02UHVU+e63qtTKkeo/N4sQH9ahkKPhU8zSoVJSt+D2qvxI+fmtKq0KIIeS1KBi3
w04xodGT4kBeuMfBDJOzXSXSo4wXOvp/BYKmh+7MVfX8uXvrHPcN1BFHk1leYZ4YGZ+1gzKLx9CGos/2v8siGEyMY1bMubKC2V+h/ZWe8xvI
X3+vDnCwjzew4a0XJizwgCRmy5zTB/RV0UKIJ3+rhhYoLlJEOQbO1pX89hc8pgMaETP1ZUaEZyv0SHg2GHQ74G+KWoHRt+4nP1v/QvYmYFn/
AxhA19LfU9PGfwKf4jsfyN/NJA6UtIlWqJpQKajwESxDbYRPCsr/5oTf7ELNn8iPRjwHjXZ4RSy+5hkp8fififmgk3OooKEP3kZIEp4HzcAl
AUJ+a0+v7pC453C+O+K66/O9JVI+3Y/XTIAuUBpqCQNc3p0vh6ek8IikZXemOUqgvgZkvXUMg97uJFoY7u5dD8m/qcdkffGQUV7i55bnqEeF
JOQ5MnfHBIlE2IS1fYusheSjBRQDYkEEXvlniFRRq8yD13/jvOcvMWCkCsJUh4YGn1tA0auJyQVpfcMqL0pmT+KYCK9rCayrGDHe8ZclFDit
V9/TDfZ6JT0ZoZBerRhPRPTXWQ2ioohDl1k75XdgXtmpXpyVICFEykE+OGQIqlDZdWmTMugqQjaf+unHO1zDeZgVIlvWZlcwpMT/kljIzr1s
MP3b2GWlDtyfY7z3+mZ+9/9Zx0Q8LKLXXS+rJwlNrjS12suUYqtl7EHLWREFImATACltpT7TMGT18OZ/DU/Wgr4an7d/2flJ9jYHBvRFzB43
JmGpZNGROypJC/PaFmfHvb18thE8WrFijUlMSm7SIiqqsVOjVZl8xU0vVKaO3n30f5PNh1ZXXj5fp7Z5nrPXt3VsxETSKr3eZpdgysXVbLMz
Mw85p92xiChrdM5mYJ2TDHbiJHVFKajdOIUNdaNKVmOuZs1+fXDXDwK+u/b3NSLhQ8e5OhKhV8+d+V4WrPzdHruHwulFFRWdnyzSVk62S5Ds
Zrxu99hvXRT72xw0n7SMPPbDHczgvv41KTrrcS6IFT9RrUQwYHZiKwBQKyHsb+uB52TmbuTJt9fW/suho5F1VgzqgbvUDOlrLLNxagDg8k3j
MPwoXM2KB4+6042q555Kes7cjNuBS6pK+BlDv4cj0cLbgqDVXE5Ty8GpHpdxKICfWoqPUroJzCzUch1Uvi/a/eeVVYiiNDZKq0Vi2R2ApAYO
QQSQJ6otRQFbly9rmr43JPq+jqTp2+OauGWoOlI9SgXBRspJNAg2CHSmZZqRlUkiqMT+8TlFHnS/g93vaDz79qKNXNCRRbFNESUxbZBahFoU
Jk0SZL34de5iNmBZEP6D7yODgKSIV19x9gLGlu7gvBrDbVNO9kIwvXpxMjC/vOyLIJA6KqUB5+XUCqtM9lcbCLGKGXRTQUA9MFNqER1lRZyz
WJbQbRSFZ4wTbTOusw4gFLsBkA/j0FqJRueTukDFlIpIH49L8ZT5WkIP/ZR6+9+n9da/2qt0TJmUUWTn4KnHio2zXrUWMiZW//H60wKWXwYp
lH7vVpT1eb3igixdNnKU2Mv2rg8w6mS7zW7eZg8uZTQzetb1ZwuBTK1WelvalNM+MsPT0DtkRCytKfBpDmnAyTfRZ8Hwzs+GmzXxM1TWt7oZ
W9q/RRa13CARC+Nhzj/RZGu8RgHs4+nzNTfBsMZs6EOEnUcZwJvzyGRXgVH0q9kDrYLG9+7Ps/XfO7C/HbEV9/beTVQoO3DJju5NINiGShxl
QOF7mqE1KATNHUECSqPrtCzIryGImfQyHOH2x7xAxctPZZIaAZG04grVirQCSQ1OcPRQUKDX+zuaCb4uwkeBN9n+4cv48x93z9bBNKJ+NfrY
fMiSX8OPtSISPsZECAX5R3tpYk/RbPAh/W/v/bPOOlyg/3DYXT6vWW9UF3AH1aMtHxcDZeKvco4IAnY+njvVDCTAOlAUjy7aRgaIFgzMf3r3
I0RRZF/+RD6Nd6bj2qTEmB4RK/v5Iqm4oxgJGl6PydHy0aUaIDIJC0Rfv7ORfFgzAkCPgE2Gcvr+xToDf5a59/fT0R7BRH4JUfDJHhHkjiYw
GNkI7pbqnJ4Wh25mkThhq8M7WS/KJRErddne0hpQDnChPw6/6LbtKu9scptsiLUL4//PZ6/xGBXEDoQFH96zGFchD9FAUUB2X8W1a4Ph3d4g
RKR8crrDQQVcOokz/3PJHKv/QM7Ptr1hLWnQR2lpNRoRrRRQgKYamHDwoO+jY1WtLbBrQ5gzZY9VxKM75pTQ28Op4/llKZWxGeVn7p/xX/Ue
y/0bxe10FsFFB3WwlQqVqReS/yxv5ejLlf06toANM6EYexQalD3a2Zefd336vH/za1NWA6FJFgUD+KtCjBEl5N05W6xqjw7T8FA6dus18YJw
ExRRuULjv99tMqN+BwutYXSi+Lcv+/+NEmc++TGvHH9LyjGV743aTAg9tBM2lEu13cuSJGZE4diR4c5saLQ+nhu7vrOTjGmCKOkWjXzHgui9
3twqCSqPcnl6EVrzUNJVuDw9fwgH3Iu53kzQcb8qil/B5a3Drts9mHHFOuG2ausNp7CbO4m8ylrqobzUbTTSoZLveqGGqhZ7jLy6MOn/qfLI
cQBRI+NWoAr0Il+q9ZJ7bCpIQtWq6/FReZRNiSp4NU/7Snq43fjM62YKm6VNWkRMSdIayizgypjmcza5Zy0xkzKpFm7LjGhmchj/hMPKnMS8
a+qfnjjzdiQBvhQO+JN/8eKvcS82nYSybEbr1bnce2KNY6xLgkjtdqPNrGzreUgWGH/WWbT3oTd6/yT31XIntw/0ImH5xSThdYqju0P7TJGh
4mQDB3O2yzJGrczS6YRjJKoEKGIZu9mw6znOhF5UKJPl38+8efuZq0GL2Yglvbx4Tfrr76d/W4inPn7b3mFBUEWoJMqFiUQqiquqSWVXY1VT
s/lN6WDLe5v85/FxzFnQWj0Y6BMjh/TrWrx2yxU7ImRHaUQyqJbA/y/ovBf80XlDkGPt2p6tMZU6Bk9h5/LXMF6MX8by929ACYVHnarWro27
3i739cl9KOgcL2nB6fVrR/5/G/ceupnlrZAc99gSRQSr4Vs5SL0cM20/JUePTiRWsXK21GzR2pgdyNV2Vvg5vAh63wSkOqV6cJ1Gxhmctc6y
7Wt+3euBjvqOVWGg5H4y3Wbso2uhvndV4URS6eF0VMUf6/KZPhPV5UrbCZkWhE08Tu1E+X3+2syoA802K2YHtnqnpad5gyYYJPPlaxHzLI31
1TV07Q4JrQJnbmSXvJFEok29xsZGosJZdd9GYQVKC2bLjOyGs4NHVBq+Wo12YjoQnoabLgqW+V2tW7DJ1dQYszPu0UzKZnBn7GfMPo/d+Fhd
v69ip8elWHT23h80qck8mp5vrxR3Ljie3vcN+1c93Hrms5CznminVFRjqy3e3R6ZoyN1kFJ9XjPZNIDP7di38Wo1iIaiyFKgK+1PMf6QScug
qK0oDpEKdGvmcgzebLkXn8a2QKNWuFc3wfpl9SLh1vKs82j8zrRiczEd0P4ndqYgHPjXndUZtDARDmZGTWK1pkbQ02UAWo7bVid4Yjh6OoGn
10OepwXuLIRjmu+RQ3YsXq3H8pWX/UVfSuV+Cmtu0g+e5nQJH8b6kI7SwwrFByk1KkKWVrVbrCAzbB9OtbmpH2sWS5exMnWC7kSUZkSpQR2e
zItvrrHbPCMtAKpfx+KmOdYP+O0qZijzOFc5MtHWSKrpNrifpOr/D5kHw9n+71D114HTffiFTQbGOAzTXaXBtQTijislVYVC7IyJMEyoRers
WdmHR/OHY5yvx4rshbUPeVI5e5x0ERQW05VKUJrXY7CnRGiCWsE8pEYQ+LWkb6NoDTeLc3FGcsyRRRJgH77zoTVytdD9c6hVhbuwINbw4DUg
MPSzEsM4U0Dhcd2riayzgmDW5G5T/cQKj8sb+ceaApolV3fzrB602dT+j4S7Tq3ISPnUsi9i39Mdax7zn0UgVxhHNycEEB+W59WIttYKtBOW
040FOHFSdCLb7WaVUKH25e5v+/MYeaUGfFPOAp+xrhWFfc40HzS6dOceQUmccvomN80+b6K9+kT+SaNuVf245Dyt3Jr+bDDGeCpJK+JbR1kC
FPy/wLPJWfPV3eRnr9kwfu/lagagx9iMlD+W2Pvl3wgcujS3asnXi7BoPtDFlMjZRHNNmtyjIAYBFkIYY0Q/lb6xDgAi79LxaHQkAxdxVsmt
jsGItbBAemZkuqBZlq5hna/ad/Q6vXOK0fBtLFUcxSMmIGLym/KWMhUiSms+FftCvO8wsHbL1kzJpTulSy8y8LI/dgpqfgzvQTtLTeQP5218
JysQookfdRhG9lDH3uNScvoHr5UfaynS5XVyCRTKhmlVU1s2Ly7kIxmKL59G6FqsitghGBuUMq+p5Sgb+2nREmK0o7I3BUqLIiSHeOAR/vUw
YFERNWM7PrM0bOv5N+d3frS9e0Bo+EYO0ScFBxti3217IzuWCDl7NqYTUCp91Nm1iYor7pUFAtIc+BMmaIGwRSQ5a7IYuepi9V/rif/HvHXC
/x0nXFA5M5eHS8vKczWT+mZ/HU1zt1L/y/7GLIrFVFQQRj/rt0YGhRRBiiuB+z5fTXLl80DdxEtla+V2b+B9MFf8ob1cdzheYHRBMAjwEHn0
NiICmUgeiQQTwNGjly/z4A6kDJFaDE2ExQDIEXUHBBGVXYWmJoQNkE5nPn8e3dXrx5B/f553XZ3cD8PKHrXeVS3CGgCIGxQWrUUB2u4YCGVr
PT2Wea4cDc7jcCuQSTS4YUaNwMwTADAREdKr7oagm2nMtHl1ABmEsgZBlyCeh8/OcGkhmpIUzDjUlQjQbLiJc1oDmPG4sOeehYu79/8Lf/H/
wgjQ+bTn/eYEknkiCkSQLIWUCjwf7pULF+SoulaDcixD7qC4sWRIJIDwUCiTvz4PoOUOEm0KLFEoJIoCVqWRHDqHHOG7HxoOAjLGas/h7fR+
Zs8wzM9YeRe3MEWxmJiwIEDIkRWj9WolEkkCfWQez1kuVbQtoz/T6QuePM9T+F+IroK2Pg5/w57yRgKIMCEZaSir74TegyTIJBQXvG9hP+zf
yma3A1rW1qxeWAEhUhjRFV9mKcgMBFmHGrOG9dgwmBws7bgGAYga33z+uwMUmqddXoOf3b6dSG+/y+fjCSalnKc6kZqksYrEUUGCCME8iec0
bJtga405pb8XLAMveOCveUvKbJSuRfAeUAiTArKYnzLd0wBx/Pnx7+/XavPggbzkRoE7AymAMqdcPbogGhAy2W2E2QGBmKHt3kMNDNbCFo6h
v9d77/B9rl+Gcbfbn0OfNkIXYJUNjtrEs36Y/SnrbxiJK8iWHKHxlzxJr/9uTrRsuG5TVt39EPb6L45+O19lm/PRzlPIxuGCh8LQ4Kpg7yUe
qfr8EigcHnSoqHawns43+tUoAgoik8uf1/3cOsrxhcUhw4hVUzSdc9Raico1JPJiihICECIaXawwPX0cpcdDiYNag7Fsz0Skqbk63c6tMP+4
+/k98mCF93qcQg8PbVL+4kJvQKwVikI7te+eeznZlU9uat6QOeJ6Z28MUZBZDwodbsNurTVumEURJoxA5C9WZdRhwiSsCmkXLigVKsjgi6GB
OJz27mKokkKCopqCTntFLBSUtGJWWYFU658XiARdT0kSJ+kjn6P8r7ejO8/jen+FvanMLkzNbLQCbywrJBZJFADgPWPjXiqAOGBAEjAYIBJB
JgpJ4xW+vW4ooiOuz3vbxegt7nO80bDYUh3E/0/Pnb9OAKIB13y9wAJ6ICbOVNOqoJdZkYBcAZNLVwgdTA7P15O85f2p4sX7s4JFnqqAkfmV
n3S+qEx31sDqgfc36okZE2KkqEzABTLAmyCzkhEghftr22vGB6PqH5eNfIeufTKsNnpZCclevghhjPQnc979oMTA0xUV1imAbsJseZ05BjIT
OYYCyKTE+AZNhoURFYoIj75Aw3HXjf8LPno7ovY6Ynjt73ZxnocmvJdZ2Aq5SNVYTwG+ul0NbYnCFhhGSRG0GKyr/Tmh1+k9ZHQ50ZcAF8Aq
LcxR9lRCXajCvCBAzWVIZYl6trlCSQCSIixFREYwcvdA93nkPjueRNZ5J6GqZxqmgsK07/+Hck6hO/QxOoU6885y+jBG+s1eCIO6YdqQ/YYC
QASlU4rcbJJJA8bFnd+/gO53+hXxJG5fO9ixUEVRDAIAvoO3cfRfATBsNkbI6+ADbxY4IUgncFipA+6EzII0vdiYpAKQ9hS1IxEn0qPZmA2V
nXWHUOMEYpq5MUYbEWCNHiSuygKFc9dc2cHP8jZ9WUW8nNGstkogiVFUU6avyNTA3qFD5u9mjAtqxf/iZNdtBszX1/O7M1nd1yIFP2PE322Z
OV6tZq6MFzdMEimnz68TZNiiUY/GB/0JCyrN3l2H+aRJ3n2Mdc+MlWtz3KNRmkKIKO/zx6hR1e6adPQmdZkhnreacM6HFQXlrFGcMqq2kbab
1RiY9IqStZvNwsykC67puKk6V0ItZpK5FXKoSs16gf+ft/nP1Lzr+HWoYbKEXQ+p3ZF2ZLfZQUOUnd4bmZrJCkGl7ZIlwnpvVnMsBtIfCPbN
dt71TUFcGSwVkFJCLJjOyAGplJu3c5SoD3sMZxAy+/aOHYz6J23nX5GxyGxX68ekJj+jIE2gCgH7UAMZO+7OPEDLcVKhWGHcaYWyMPFPG6Tz
veVnXKEMp6mQCdjQUgsWSV6dNYUprCSoTLZQQnHpWE0jbrxTUymkIbzRhJM5vxqAb75cAOkrICwnTCnakCpDtbug992DnAXrWdwdG3ce8J7e
HahDFbJJkDmAyhqik7S0YQCHdFr5a/qX+5d+ObU/Z1VvefehH+3v5/dL/bH4MFK9wHchCEAp6YHUt/w94dPwIceZT6QoKFXEwqsGVQPGYJsy
UHhOfqiMecgHtRQxqmgSQOh/WhGTtPZuRlyRG+7I8qiwugkP3T0+3vbZ6d7NQM2055ruHue8UoSRoi9El0DqYkqptaoJhAEA399R6lB3jRn+
UvuFo8Mnehq6r1pl+vSyVAMqKfrXVLEHfPQzrMF6GMZXwYsSCORywOCxdrYOGxufifiBC0EO1pq0z3pVQ069aadPtlVUeKleLa7vs22e+rmr
N2yoaFVVE7JjNJt0/Ij77uXZeZKZZRchzDyipRxir6JrVFkVeziivZNJtnHj2ayptUVHqlX9Zaqm26pzCmhrlCVcvhaBb9R+758M+VL6Ifmd
zsphkfNK41Fi6aqYlct411H/J7Mw1VV3LjiCK+78nFTtuuVa+HBFD7xfPkFkaVTj97nypCovZlCXILqylTorFipyR/wLmW5BXXKzNNZa6PHv
oreV4e9UVp2D+w4ua0T797POh0JqP+Auxt7miv33YTqJ+c3FU/MbQM7uaN/0zJ0Qz697DqR8YKjusfd9c6RK+FdaRBaDmW8+MbTD5EKeNrxN
mxtJQ0ziVai2ujwpdsSbXMSxq2tL1QSMyGw1hKlVStDpvrUnuHY3p9VRIbKmU/Y7ppMaSgYtOTOhRTU55DEnHGc126mWlyqr65dHvefz36lK
Xv0Fuq9eZd31kl1MEianc/UrOUODaohHzjxabUImLM9VLkllF2zOb1J6aua0agrYFHoRh8rMQaLWQbOMvcdRzqua0NDdanYCpCmU257ylV8m
c3XdMEzSi0qPJhpJ2SI2q5kpEXdvjeIvrImpFzoLZnhrju0fOqptq7ZKO0Zza4lWW1xRNjpcKpGzKc4m4JQYMlAn/KC/mcle61O6Xa1LHDSI
9sS2dYERfMuhVFXspSmRqXWXc2Pj47uQ7pgpR0838ddYzOHRpSLI6K7rucwBE3eXy7RGaYQB5iOQh7VzpcUJgogvdpOHiOUtZE2LGSMrCk+c
6fW/WIexyw/H3PXc3NdFa47WIaUdcT6I8uRiX0tjceI0A97oG/WeVQZ7e7vdGh6b1hu0VLm3PcuzODJ5OxAsBDhmz7511+gjfTjiFka1n8to
GM0nMi7Bg1ywDh+3c09wKHWl7xeh3CqCfK63bZknoFPs0UFMcQMHBkNJ4oL6mFs7Ec571tvIdCrdLU/ye2mP5ePPjUUyPxdhEBQOzBgyZQWR
UB2hVbn9sSi8KmKBTovltOKiCqy0wiuoUz8nBnShI2gNoKNCmS664kdpiB1mI2gXIGrRBSVASazDl/xqwpIyRK+4VDVGfLi/GgmKkTh8kZ5P
B5wG1YX6e/rpHBJ3laur/KqeIfaXDF4CTrfZf4T3M4LfiOk/CvKQn5ejJG+KuwHdr0BI/ksrTvzAixoChShVCveGYpfDMJ3ZkQ8EKDU7XDsa
V/gyb0jQ92AWWSiAWPsN4ecmUP9R21p33ZiI3FHazj2Oxkv01VC9jWpIPmbDOZ9dLrWXO0SpY0hXPV/mP8Bkj7yH+K6fm/39o2n/nT+cL+xB
+xlnlv4fvn245/2sP7O38uf3MZtLl0/L+HxatE6+I/ptb+6JDhx0Q6s/2hTQn81CnzVEUv8wqD8CKH3utGl3YH9mHaa/sa1I+c3uvrhz8yfY
oMAN38oc9q4D92soeCPK2v40vpO3Y+m7thdtejRqq4K9CpKMoRVHvX30tnFJEnmspa2Mve0Zicv2wyXf1d02WBTweB8dWSc0Aw23o/9+kMN+
5XLg20t73EjIrTeTDWA3O4hlj5+dXL2ZCW35/1Nf4erfpfz2xncXutuHlIwxsrj1ldkskhpTlLWVNRR8fVPg19QrTzhj0FyudF4cRteclTnJ
esTmZKvQuenOz3VySK4sKzF9RfBUbclTT5r0pwfidvsl4A14PeyDTXDciMvdWJUFfFuPbWXURcbZ6DXStb5WYKJ4+ikjEYIHY+974cNFm5HA
sNSCU5PE/ly/S1ObwOE+VcqhyhT36srep6bzQmBiXPry9Xexz9jyCjFAnz/FyYiJ7vzk/VXn6q+9evk/LbFBmnj9HRigkQg0OnXlebQlxj3r
ysqwmhGPz7+l/g7sY97sS7v+S9Z8TudIbOQ/z/z5yw4ZMa5NF7mKAkex7z78ZKfx/HKUSJmQmUsazhskSZXlIbZ/dYskfU44RBPsEaMcqnaQ
6Iox/dKjmQKYkAx5/MhzpRgePNKJtBEWUfDFg+iE5Z9I72DVI6eazBuUnq7UuokSEBKEOmxVqLbnLWesAWDrVBvevQXiyoFH2rVJGgIriOUZ
GAZFJgGUPeF4kOTyJDIhJItnhrRJbhyz1/fcSdQo/K1aCwfUsD7e7sZqw/V+VRmuuB/x44yYFobIFHRn7qMq3lz8TVHoZjyoi0KYQOz892HQ
jBEQB861OBts5ueTgtOn0Z6PVc5loVnAXH86WxqSmsL1l5casBcCef0HWEuO5SiMVQY021G+2a2L0/QfGnkfZ3LjKqepbkvgW9f3bbuF4pN9
lWNuUFhHFVSZQgGQb0oFpatOVZf4Cm6H42xMg8H6Z8yFdtBvOTB1UfpkT+Wg7hTOJ95iAgf2bSQDQylJKEFDdlyYhyGA/quqcChVdcvAnIE2
rCsHb1EO5KjWx4G50aEgfX7DZ6EPKh95XqdmccPN6cjjgWWCbZT+ekLxHt45n+WNv9YzYwf7qpxIxjDI4OcPaCWz1MxLLkoNuONGFxtMpfuZ
SXdWLaEqdfSze7RkN2Zh518W2peJ9CkkOFcUdnUCc5emkBIGKMO4jx8U2i771cDt2np0i89l1bm12Wk2LODJ486U0mKkdMDQHZlwPAKyxiOn
3G3lhdFz45gpuqCSqIt1UGy6CnUiTrejFk742k4UISexYkENwYVW51WpAFz4kL+u8pEntsGDYMHLLgdlEH1lTPx6BidAacK9C97iZJqs9uoV
WWIflFIM0NnEKyta8cQyGYnYxcgGkPSsMc/a7H5AROc9UNM+jq08DmrNeo6ub6IT/XYFk+UkMSBQKkyV30Xs+k8b+NIr5abvX733wPig7zpO
9htRQR3fVCLZEdO0oYKC7KAJsoGtQ58d8ytuekrwOkjK0cL9xEVj0pVNjseWitE8uierhXKnCLILtr6JYK/fQo4R/B7aG1sMP+TleuhfvKf7
VGjzBYOomygaadLUhJD0epFsSD6Dc9vEKD4q3eFZytbAlRD6xDrHZaDzCro38Sjh951sUFdd1FPAXP/URDIJoj6c63vZLAvT5VJdHtizfBrW
MMR1qP5SURw9ZhM1ks4isvc2kTHWUTFWUQB6rCiHJUoaEULFG99vowsDUotrxJ/O3geFO7JTQjvrvPM5c931ELNXBRIPSkcuPfe8F9BBW7zk
qWICMEuEoV4zCgFhDQf3YrrQoT9eTD9Hrqd/je83g1zxvfrOlfNZ5oezRN7LkQHZJi36p277IIOC/OGhEXxdPYUYNrcTRzOHYVzEtZACXeLK
Gc6sNDNnYU0E4joL82SXLlYZItCjarsKKGU6bEZfuJyjVpXJgmPviABil8nUxEb+ZjcyJCqEAtxUbYnYiabXtEoH/21yXGGBKDSbzjaQsmnK
faUptwzTOHtxX4Yl0prz25aCLb66PeVivxsthIraUKqhaSuIcopeAvNRfqRoaW0k2j1zBEJKMZEw4hR/vI00lRyzZD+NtfFERBNp7d6k2cIl
SBBoJskgcOerdCj3sSNok2KUrU3YPomgoQ+ERMEbKikB53gLOxSQc+Oac5d8g00dgpQHS5E3TMq3m4wmFRQYurAqOJtMj3TUeYsntGmo3TbQ
Sp91o3hrg4prfkBXvBAh4pB4shDz7b+ehUeCGHcr+rAnrME0P30S9dJT4USEbELc+ZAc/VUO3HqG9NDL1zvrlkBCKTqFgSkkg/jwPHlcFrA+
E7VBIBuoUFdlSCBuUNIkjZGkZvTJCa0r2ONNRei7qjPYmooYvloDpmxXEwd2lVduF5wqHtfy08Dt0wwWe9oQglCQPnCuGjbKeFJhB9y9zbFh
jL96iBUaKPVIrxTXQV2II2tOiXzh+54JB+n/C8+0jusykD+h38fHFVmU8dGoQkEJaS7X5MiPIdzCAKuzJV6F1/t9OUrCSLim2peEYOQd6uxy
CSgWlVTpTIZJC6ws6etfcEn0IBhrbY6BwyiuWnGwX15eOtdGC4wsq6OIpLDycGKjAdvJUkhFfdFEpdmArAbHCQgs6iRJ0MXQC6mTF/U0Z4Zh
Ks7REr5aDNxQGgiBruFE7BU5K7KbKjAEAU0AWqcscjVLSqQT4MpKn1MqRnKolc8mcskjE1vm46DOEu05FMeC3Aia5iI30GE0UggH0VZKPCHD
mUQ8RZr5UTCOGGyor9VWEQPoqCTi3DrG5s6ALxZiZh+IR+ZLja8rYDdb9+VuJL2rFNzmcN0eraKBR/NYye9twJClEG6rJmL/WzNiT1rt0JPh
zjSq7m9bgIFXUHgNX7oirfb2zWrKLK1LTpxdiXhJTe4/RhX1nIxvtz1OIr1UKwnu7OjuHe5KREo1Ik0VDh5abOdJ6OZvC9vC0FTpWX2GWkQL
kuge2vNVoV9EgfyQ3zjitAyHlGBwxV93JzVW97+TW9Kjsmfwoji0raVgxFrDo54+Xa3NF4w58+bUmLu6R/FZ6YMa2vZJIAHXU4ItoIGwJ/t2
iSWQkDJVKjnf5TIWjTnekDjOm7uQKndpPXwq3/mK8l90hIj56W/DDaLIid794jj23ErUZDonLuEzAQBz4ldAvq4iYcHmyN65jXCvaxXcH2X0
8QtN8zCweF4Bfx9ae8ek5Cw8tv77gbnsZTvqT6fGji6HnskynAlr4UTcyQgBOhjKg7UbbCspV8BdFbooGp96xgLxCiJH15YlGnzSIS0Yq0Pj
ZnBRt7OEfWeO9zvi3vMSKWjU3wno/vysJgkgwu03TA2CTCUl7THcyuXWXoaWjJgmKXX4VrNEEXON0ebFE566Sc6SlHbIOyQQyiQkNAkP78AJ
zMFjOeK7NWhkoL1Err73zX7z4CM8jqZC2o7lCiKaJH2nExxxWMMKiu3e/lUd/gub74UzwwDZHTuqLWWcxVhpRRgh4S5rQaevy13/d5+Npv+X
7hyEOJnH2Vayzp47S7n+wNf9XDSxNv8TPpddf58hIO/6MvD7/UvYy0rsNuej4xT5mZrxXex1uWJvWqRSGHev9r6kf7zzD6Vu114ngbf+2fua
0VWTj858jpKTbqetY13sG3tlXqDKkMBMn7pKh/iZQ5Gr2IGe0pxTs72vs9qL+X+/s3LaYnxG+VldZooI8+/lIGU9SovVZNW7yjH2NHlOx53v
OyaFd55eRCgKy6LJ1G3VoiYl6ii7vUaK5gLXZRKf7irdZsPnRd7+Ow94jJyfIi+MEyN/4/0cgTS10ZJ0qOv6ud5sXeHZ9GmCLTLGh1neQrfE
zL7/jTP1racwLggVP2gEIEUABsZca+97Y+URrycG4agaIMoKdpomQZmf66RBDOMf2lgjtEZFEZrMPLI7Ey1ziRgYd9ujI+ARW63S4w6qHDVV
aJWM5HI0hKfQ6qH1dGqJgTKfm3b+5Ry4Ws+GGm0paRh9FbV6qp5FYeZo60Ddnris2kGBmU/U24nyMqKVtgTR2i8MgWpQh/v7UqNqXni8++9v
e1bD5dE8ztZ/om9PlZ6oZ6G0KhUwrlVZFdiyoGUqP5chIglErv+zQ052A3jYWBC3OT/UDPo+61dj8Piell5rrBACtQAsEkAiDndBg8Ub69de
zNRdvWvIMynCGMmW3zQhk1p+nn3YFIL7WdP6etmlRdnsw584Wa8VU9318jSidHXQiirIuwuJJidBqx5JWVXASSCQI/L0uUF0QiQkPutR4L6R
rMCzmn7nnrNNDRxjqgvms1Ny+rIyLpBLu1IQHfVwK46Ei6H1BCEBV6YmzdRwwEv31SNVUUGN2ZxyhkIID2WqbHYDCPOw58UirJ3Sp5sCuvL7
vLwHzqlVXz/DDGAjgH5E+SHhnl9uUYChvfWbFmkwcalxsqh0C6PVDcRLCgSMFD/ytmgxJBdTM6QAUefPn3rWmt9gj2uDWvd1UfCbDBCyWDM+
1XK5YQ5HJlmrlBcZRlV4q8ury3osgSR46BZBHIMMqgsgbrBLEvW5v/Jov7udxEck1ENUQujmVXuecnr+mth1AAGUPeQgsVC+xjCo7pjuVSDv
qssf13Lh4mn0Q1jvPt3n891p0L9cubDx1s3r69XrwqEChWU92BYMXuhddiodtpV3BehdfPBdZjw4m52O9v5gTmi8AgqpHKjD1+a9ytT+0rR/
pS/d5eWYiaj51+1vlLY6Kv85yP1VhihNIFBqdPsB5U4mOBY40pjWCs1f8FCpvcFWzj+TyLEKFUCNVGAcHeeo+bib76opVlY79SxX/ALZzMcm
MIJ/yHYbnv6ehYOwh8pbakGRQEggl6pJ7H9cTz9ncZcpWqodEe63LyXv5nkzN2rodAjz7DdcruPll7H4wutRbH0SKSOzRAl+4sGL8+btPril
rLbE/Y28JvycCVlKyjnMaO/7+KwcanYYeLizbxyoc2e/b4Zuns9fPNcetw6WivtpYaKJ3OhmxvZwhRfG04vR4yh5pyZImoEUlOvWWzzdVBLh
VUVb+J2JtXGWjYyHtUVP8SJBOgjLj47/OSUBVX1MerS6pjPivU+mUu8cEdSkUwo5EVDe0hY+g9zBWX3qFNf6vWw9chDJnLMJPhZhm+0BO0Nl
EWapAIw/snSlIoPoDsgmTvORE/h3QxgSgyEdS5TWFRiivsNyXqzqMDJxZ1amxo6r84lFGFiEQaER9SPR6wzKEDKJcS9IxvrRX+xedAfgtKU5
vUNNqCYfNFA3ooQN7/VXrSvVx8DKFLSLYsea4KC3QcnnotJrcsoyApckookfk7v+3P7SNeLCQrefxlyv0IDHQHsGHkti3/e7O1aNEXHxT3/b
rIB3BT/ajo73O11zd0rHoqCDWfaRoZomt6uvo7MJGUUoiV8YJe/xQIGsve1suwRJAokhdxdnE1SwYX2qkaNtZXEETSi5+kc87iwTW1rqEYe8
oNvYioHPfO1Jj0LTcYdtasNelJuBCN+1Q1PNh4j1vEwaNLR7SaSq8t4m40g6OPpSswTJlEygk6wIKqCsyT1HfbL+PinbJ9aCG06WfQerRg0c
y49AAmusq48RuL11R+W/lEekwvQ87GdEcsgwVQgXqs+WDNIZdhficU2OyxuobcV3Saz1k8z7OdGHfzbn37pW3blxHDjgMJBl8zz1FmNmR3VR
oVqqsOzueTvC7LrLg15nTTZtlMhtr0o4cjUZC6bsPo9xAGaCiQKC+VAsu0B9d3J+pqjGcF9pTAbQEFi3e+Mfh4o/di70FLWqMa8kg1lWYExn
OkKiIIw5+4x8jd+W+eYnER7eL1F4Uk5yJCaXInpmCUIKfjDOoqKkyRBjDtVCHIJZQOXLnQsGbWKY9V1F9rVwrqUTkICkovJZNrdnv2d1quOY
MVVFQoUIvTHPQuH32a4pzm76L+u9eVYt2It2povfawVQPDlegeS/TucTdmSRWc45RnM6OPoWv6XUYDwk9ma6+Yxqeb2Wa63bHRQ/hkEA/mkR
+90PfoZ0p2eypRafX1ENzOpDDmFkQ4VgV3lJcDwPWvrUcEncqUinONO66sJSpa9JLwrK6VLoSir0HzX2b2lcKGWKADzQrEu02GhJ6IKds0zP
VqHJBfeUvsopSeZyWh9a0ZEchNc3q6OUkUGicjKzMdXQaWCivOpd1VmHdinaUdrNUTFtK3dCwVlO4kRtfUOzMooSnd85MeqcA9LQqD3NmAd9
np5aee1gfTXc61PZtDXXkJesqLwZlONFRxCy0e5pbufnpKY+v7PmjA3+RH72Uj0KlATfmpLBdla7cP++kvaXpVlP2GTVVhzoVT7Vk0dlivyy
G/hv+vzfXbPf/n9/Pae0tb74XG5cqrTgEf2/hyEU/jP23vZw5AZnv9vfWJiVNax5Hp66Nj5le+kbu3NQNTrtJvabA0+K6VqIdV2aEZaVUGQU
nr29QgTltNe2mF6xAKDaiseAvqZjeGb+yW+JCP7isKJsGPLu+chV3oSP1Hcn8lVYEs7VUCVH8qtP+d/wNXUIELXa6+U5djQqCPXnhsmX2rYj
0Itg0hXwoFGFizj1t47U7O01H2m58uKT8ouWfMm1HG1zQQ3MbGZfzXlOmPXN+7RWlJlvyPx7n23mx5KFJoLfjskfVzj2uCD/IsAPt1P2SH2A
A39BA+sFOBKQPxh1CzOp1QDeMdj67TXN4aPB1LvwQNZB6bzkScxDJNgHfvL0DDsw0ceQpDNTxTknQyQoAuvvDMh/hoMyckBlpZtxAMmohzB6
dQ1kSJJplTGQ4fv10zW1AprpIGV0wUJMpQpI0ahRBvaWYThFN3dh1EN+LNs7cGiSIO7WE0JMTntZp0m7oAi56tTM3VeFfVI3iAG8X689DBE4
tbY4K/YRRDJBeK66aG8106HNYwSfuli0oXsg8NT/n++yMYpIOodaMrUiM6KJttA0j2Bgsl9e12EEhdXkdr63wyprepmabaYT7+V+OxOyGM/Y
7xWCtwLj8XnJfaGmJomRFoCdsKBVV5rz3wHgRvgIwyFD9Va0MDME5aKDmyvkpMWPTE3rFuF+E5IxnVio1QrV4Ft5BhBQYzR37qiDUozpK3e4
jz7h9VXpow7PUD54aYyqqq00UExu3Mb3wOhE7YMwUvfIpqGxvy0GLdTvrQ7vKigdxi6Sgvsw1o4nYCgUckJP138Hk6je4simJ3+3q2LVjr89
By6cA1PQVU/Uc+bVlOeh6WQBgbjXNnpwhQgyB1gdwvKd6jrAcUhaMQOYSiUbRnBAdbRIYOEDASp1tBgBcBlprvqF3IoRpMWwJiQsQBByGWhE
AsilNd30LoJLqGULLLvkJfQ7wwSJFrSMmhs4mmKe7qyaQDXbQQIAIuCjljtYCedRSUxEWBq1UheTTtEwASPbYrb58Lvs2sZ61HBKCMDJr5kO
1LBDDTGvmryvMZ0DZFepNB/Hfjd/xsSyUT7Ohv0KWAwHmV/P8otMA+U5fuMqSFaK0/zpOmFTcj9wda2zm7yqvhQT/RRWyyPxGzMm5Wi+4Y1g
T4uo8mpUm650/D8pAKIQ/wBOr1UF9WF9L35ZfelT6e10yVK6TVvQqSu0wFHHgATR0n+uDQqRAgdVGEMF1BxOPXjawa/GSukj1cSZC8cyjs/g
VJ3JX+SiUlf5mo7wQn8oAl490hd/NfqzTwELpkKfEqRasXuZSVwoJHsozIOfGDlasEy6xcTH9VmkCctIwGGoXQkCwGin5fVT2j8Yt8Pe1qR3
MKe6sRdb23/14RY12U5ox6TaSqXu0mcUVf1+f5VnSQ8zwq+UXnptKq9foBSKeC91FHi6qMjAxz2gMII/zc2M9Wvqtnpsb0zSv5qff9i1dNjL
dd4v4xj3QLK7QoCwpsARwfMt6K9SrIGaboSFIJn3B93UDmYPV1TyL6rYgEd3pRm6TkPvK+KuQMWUL7fTSnw5Zzx4yuKHpNmdn7/3tHpqt76/
c4fzPU+ZNL7v0fo/Jhul/ZzMFn7xDPinZn26hsTp0lns7eO3T3dMzb3cdOsWJvfhljlkowFBSftQ9lZ+ENIqKwFgiRE3zydpy15BCwhZ9fSr
BxvUgSXqXj8Qfh+hH4c7zWvtnUoS6llh3Tr0QR6/yCqIv2oAfmkdj3XRmuMLSk+Crc2u7hBzKaK6Q9KqIH6EIG7owWuSLcOIdSsLo9y5FIoH
eIXvKtiYfMP250QB9pUyLveIlzIdnLbTxmd3W1LiFSbWpwTZeTwtno2Z4z2cylp6Pm7dkb1IfSU5upPfmTVRoHQ8LebqNHUZwBIV1QqsGIYK
Y81XRjq9+TPOuuurXV7a2FzblGmBSQyFdscnDTfy+v7NtcTYYIo9uGFyk1ISIR9tRgiBlIjCP7n9gam+A9yq1623NL6fnuSIl0KoDvibQYIA
V1Ap9lwW6812/4KOYwNhovKBBAscjUHVUYxuH4ZoconM/1F7Dw4WU+VeiYQke7mHwNzFnTqIG4cwteJ0PEgHcMRjlfsMQNXVCBsAuIHhgAug
5fPeQ4NKXDKIVRft3ilFSV2mCPjr03XhPn47+N3S7+2TrNB17cd4N7eTa9kj+Nq0HgVpNoYMhPe4DEDWXJg7dwYbAokEDu+8O16d/PDPEmrc
XMZnliwSZASTRFFaXJBT8G4aDTzbErwJGE0vAgHQ+Xd11RhedO3LbQRkCONeXnxlsLbdliZK1UTAGNMeAegHdUTIFfGSlkO13RKdLqKlui1F
CTkAWBOaMAxTiFOCAPEiGVOKtH4bNwes381q9kEHsFHQRf6zjXLUdhfXdiQJDEJVChbXZYMfGd6rQuN+gu8WrDa6lsuVGoPZPXJp4rNuJMH0
73c83jlaeaXKP0bnZlguEpRF79B+OvBsLVqA+9UJoaQsIoESHupqnzThkV4K0B5oddbqUbMaJOwCzx+zHhjo0HievQeyJJAkeTcjy4uT6L93
DHpIH1dGfVDkdmJMFjrfIaIEsdryh52RYzZyeZHYqBpSRuQJU7S2xqTolyABaz0VeZGcUpRdwX1UndJjBTLZUKkdDrMjr374em3po0bp6D65
KhQRg6WECD5QAgXS7USwe2r6s6qJAWviYC7AEgLxKRAT3aKEEyNCekqZSBLeiCXVmghq4MxmYCKmgMmG9/VifvtR6MAkfX9y4UDFwYimv2Ce
MXmwHxIPWVLIk0DdMY5gPox07W9umVUnE0JWdAwJ5s0CJljT+er1Vd5PjI3uviQWZOazBlam9dtpMTLeo7y5TTyvfjfIvHLws2RyyjvPl2bx
KbAl1NAQuY7iKPZW57RqkCXNNpDUdH5aPpXr1tx5PczDI+vA5rnQNUQqA3PIFQgiTsvBt11h4Hl48cMZrJMSiqillZikXMmkBTKouHEXjoQO
CmtFIW6VHxFRjBXPTfNz4bCmP26KHAtrvUSl0LJGrqLBt+ckiySO6igpsewinsWgZhxpbYhJ97UGBUTdF2X30WtFhVtqzHZPAjF6YWautHAr
AtRxbig9ZpcdZLOd1XnRgYuFxk0F9KT9OsrUllwt4Wt4MCBJMu8wQCKYGy1asq9GZtTHcKKpY0InafEsRm3Cj6+sRRMZJbHlImC8JpSPSmap
FHDHRDHdo+qME8Z2yRtdZNtZmnqo3SAoI453tacpWDx651Eddp36Hpb7ljthDqDEUgvvlw7nUCBk18/VjUlFFm09P23K33TjDXxv19PXOTAW
uXNNaRPoFAkja0YE30wrXCLHug+Xlubl34Qfrtyb0aGhtT2ry9JSEn8OuH63UU8Pe1GoeONgZLzBlpcX2bYhz37V2dEH64D4HQ9xW1dH9WkO
++prjPLfvkJEDXlYDcoDIQuR1PqZxPZqDPaiiU2hpv0DxIZjohTRq1ok+qq0abXjA32HlcYxFMVYgOASy84HWSvx9c33ZOXU7OakA72PjvgY
LQ6fFF9flzyloIa7NxhMsNe4/uqLAxeiyNOSh0srEB3E2VAe+fdKAjvWTocSZ3FCEEA0Pd9SS2e9c9qa93aLVmVovITq2vuVStbdeGbPeUm1
dnUhs0e82VtI0kWwGpNAp9j2aTlfQT0Z4DP4XgD5JrhbMza33+J4+Yb5aX4T0+msdrytC7OU30Wxk7F47n9ie2yoj7Xqzg8SUcCz8cYfkqLS
tjZ0R6mc0dEGtFTqQ5BJdVgU6e7vurzxjTPVz26CbjfhpukyKPNoNErVkphXlFEvsVytmTSFL2FhJc/j4x3+7ol3WsikrdEmoHKuYHwhkDrI
CVNNcoA3LqVb2L7mENPsQSxd1KKSq9i/vvz20CkCtTFQwas+rINEFN4VPQgRHNkEkKD1TSzbKCVoPGs0sRHPyt1e2R72tt4Kn3HEdOfFJAwH
HS+aDkr0Euns2Q6kKCe71WBKFBj9YqW056ImSmriCgYyE/h4j6qwSNJ+sUGsl5CE0XC9QYaECqT5y6iklPl5BmAtJaKoNeyNiOUSZEvmjWi6
m+qvRlr9cAwwq+lhkOqaNMKiCKOxAA8AwVXgLKWhmAitQS0r67bQkcvpN733nrNcxLXFYLwQXluCrG8DvOkcjKBWQ8nqUqQV9eczoPD7zUmi
rvwI+kSBE15MdGv493Aflrr6iI5VY1m8Qg4IqNHs8MIZHuLQFBKHvCirQQSlSJkErYfjYd0IMD69RoezQS9n2cMUTDgpHtjMXK/Kb3+Keeiz
sl56Z/sPtdbrbcnDNqmx/uSooZG513JHmfBrYohTxcgKVJn114zWUSWa3PLjH2QF9dz74SO/CsTOfcIM8I5gWHHYnofHcWQQSzdKPUCCPSOG
GDp0e/jk0JtujLMY+MD5IQHZEwikRcqSQRS7clyHHCJIyj2dz+h47YJvijr45yzMXwocunO2IqCh4MwYY+WY4erQTGldjcMcxVbulcOkmQ2o
9mXC9KvJ1mMSRJZSQwLNHU7O8kFxUoDvUpBe0o5lo/u+jfQ+33DYFg7MPFJN8s2ji2eie7pDiVJpOtCcwd9N1oxiqIm9Zf5aMFVRNJLWhtLF
2UzDXWh1rMtLs24pNMHKSr1aiohtgI/sTEmd2VFygbTHjDQiItYYgVONNFsTTKyqxEFAUel12qm7d7fxp+3iw5m27mLbLDsczWiaVgiqiyKC
IfKQcF43SWPTUK4qsrFvrc8WWMDXLeU06fHpzNDxDj6DsHGd2GEy5lUWQcpSCIHS54/zyvJ3ftd85z36nyfIkWfLrDBpTLcj6oqzOitG6tRt
prHWBpRwtrTRrPBlTjl47a7j4aRMLTPjxeyI9t5nZlTugu/NFl3vMRAIsgkF07cQWbqL1zWa7Z68ujxag6KIQQQMEdqETqNjrHK7kH5eTadd
OJ4Kp3Z3Zj8IfJ1qxa7xpMSa9zozh7UlOUXRq01mVMTLhgaa88bMi9uFF2nnft2NK8t13zQyiGnE2mIZaoCyCgrEarL8z9WXD+i0nxFlFG2u
Ci5axUnqSQPb7/Dw7HM+SLxdnOfO/fxAeO70gAPSZZlUHrewdRgQlwTHQVcCUknh2DQtJUMMLpqGnA2FLV1JPrKisUUNd4Wj8JWy3m0gDRWd
dAiIA/9OP8XGwAnYDvsNDgzJbubKbg+Vhq+xVu+aOxdgQQWHBcSazgMaApfWcO7unqN1rJktDvZk7kfylDdTGjJdvcsSwYFFYZI+8o4De/ux
w2R2cdlh/y8nquS8nJMuLJksjq8ELAVx21b4F9KYvssCw+SLTlRcBXDGTlxWBRBwGEDB347sUx2DOpH979UEi3Wrfxf5y5SORY0UTu6b7qnF
HqnBvqo1k9Hmu8BA+w+OiyCHS3YQ9kQuJDZyvbCALMs/W68mzdD5v4tS4BK9yjlJePXmZFisN68o7v16eX8WEO/16vl3ztpEdK3IN1UHF70i
nIWGGkQJn8qRqZ6KQRKAo3uwWfiEPXetL6qFcoG5CJdzMwdIaNEbHvJvQUZxfBkGmsA6MouWIjWOruTOfPGBxAjHyC7S0st9+UWgwqYmFDaR
ALEbLUiQBCo7d7ifPxdVV9iZqziEGHYMIx5Z9g0oZGUP5RarjSJ+VIiSeFD1zjnEMqpUcKKE2Hz8PxdDn/Wwtjh0xLOq+7El9rN0plETCUf6
O5GS9/avQeuZIQQ9jWPrJ+qBQUnPxXsxf225pO8UAI+todP9Pz8mgcW7VodSIix0UIm1rxp11mRWBo7SZ1alcwwczUt4rrXHn0WiLCWiLMoU
fhjBZwefiwylG1p2ZhUfs2Kz58H1VVtdDIYGKjzCkPys5BG821jVZDz5vFVO2tfHo96Y1XrVLRaZ3PxaKyGlNupxIeisKOsluHEFWdwRkbm7
dIWhEjWqv1pW1IWVNtw9g5nKluV7XZJWVaS5L6xfFF1XqqjYzI225VoQPpTldv5HBXhuTs8fi9U/y9bDnX9/D0p1Ax5mSpIOH/QsTB37lgjJ
HGGx9X3kYA9N67wP3jUaxQj8OQI6J/I8PAMiQZBQyBinxboqO3x+AWGUVOyhQSnm1YlEqHs7pLx2ZCb7LcTW3Zb85ye239NJR+/VRyX0tpH9
vPfxjwqsTCkDX64cWvr5w9tktI82F9X5zibHpGb9uNj21jVaAa10BdyUSk4XnmVd6Nrw1tYxVaMK+zDbg9yi3wr1n7Ospg1zhWYb270/hFOF
Ke7RfM8wTGmmj9HYvH9UtnULKRX+uooRPb0rG3m7fdQSmo8iASHIqZGMPq82HRgqWswAau8qmpSJWnXWVB/fh/xr3fQYQagh1tnwYkGQggt9
vt9WodVskvujkMXGHn92KpSV2A+zi9b/dILou4DBRrvXawzeVEHewD3CyfVty9cBWH0LlPDz3YP+/pGwoCjwKq1z1XsIaHwIRCJlif1KF0NS
AJCQBMVN1N1N1+9dRgFIfZIbxRyl4hnudAne3ZFRm4FT4yCwNPdzdfBo38jx8dXx+M4Hb03n35vNtG3efb/TO/ufHQezO99CKKixwCo0b8CE
Ckfo6KgLkCrW/Nv0zy8pCzXrpqwfntIhV4zW6tr0kwrYjh8GHLhkL1GMtB4pSSJhPLrdKQSFrf8vNqlE5X22uzBYQdnUNHCsTsq9Ol2TUAEg
goDrpcC2xEJFlAsUSSq3PZaOJmCJ5lW9JAQQhVSpRVmrFGwiJ4sHpVL5Z7y+0o+La7RmoKilwyjIkXf6/LWgXlozeZME72by61tHdASz3fPn
jibptyYnnyxTRUCoM5NRo4hzsNRBZMaPyWRYBRo4DkhAJJCvwcSGuc+AEea59+ROgZlrFZJmBHF8RvOku6dj3I9xz5cp4uwOW4op9FEy/W+g
NZgIfl59c67XDTWGF+4FyZ9/FRk0XAv73U7QsEaTI+g0Cqvwj1cwngQ9S5B5RsvSQkpbMorQhLEAWm7a8ioHrrCc6qKFNwx1u4y+q1aIwSiq
pgihmRKSylsQ0v2xGmvVUJO2DKcBfjFbqLXapGMn2W3cWo8zg9rldnRN+7vkTrIdRgsxWklj/AxGGpacPfz8yAovT7YQOIzrru3TEVvOra7M
jf1N6HXZBUsMBFSmagR3GdKRPLBRVQp0VNJSZGVadzV4hF/m86WwOCjUFeV2QnoUEzO7Oux7M83ZVcTZNx8evMkWCbs2l517dzl83x/0vX1s
59+Y4HZ43652GD40KozxSrsdD4ahedJ+GxReGBMynqnJnxy6Z+PI4ZhTYctcBC8CHAVGyHbUi4uqNAUCs1Gzcyo5xSe333lX5MMGIypVxf5D
zWjtV8Hb+zvYUx8MIZ2oCMUAkOndR+VvV6nQdPWIFug33m5mnPl25SchTKoJtSAJO3NK3oBlsc3Eb3q7QWQbyhImL6CDlsaD+XNbEpXarjQW
lYh1nnLAORMMUcuBYoTqABYEBCUC+kaYV4Wpt0UHtA1GusgwpP2uL0oyXIHNDlXSRyOd+99+kwwkfjCox4ZEGhNlTijBBXwopBGeWk6SXnCM
fOUw4JrDMDxdb4pmSBSOk9YepnB6lAFmEGmw2KSN/jhP43/F5zRqZj0C6QscS8S3d0ViiDVexpWFJgceRxSeG1qH79sqDJ8S7tE7jslCLE42
te1mdgqc3s6CbKBg0hUCqqJSjd/49Guujr0/lu6Nn3elZMrZ1VjFT7/LMDsNnssifj0x+VCyHGcKEzpRQmXbi3EmkL1f3LzVZLIzHBpN7EkB
8cKP6TVkBSf+fPORKwE2RNNeBeSSbiirRBaSSkV36W8HSDI6k1XQhgQ/q+GrzQoSAPYRfS6bMFvAW5jpZus0ofQ1HlsKtoeORb5qdEXnjA7H
hAcL4THMAsiIH5zhF9ldECix8pO5gyOtgc4gJB0iwyioMfHUsUA9BSCFFZoGc1q4BTpoEdxUEt24dgYKN2hkHSSk6FJjpjW5tC+sjQGwNTZJ
UmzjYs1pOfnQC0uGDNUNMPZ8u+FUyCBSQx1uyQNYQWoJBOctSOdwAwhQBsU0t09ldKTb1D0d3pJFZkrGWdxgcDZA8a691d6YxULvlW68pNkh
TtzKMFVk0x+F/HRTlNm2mtsZQYQewpAYDxbm1mF6OcK/e/dpPxiSsunlzcAI9dQuB2LaSwXEQFlDqH7+ZXwmw6fnaU+eOL+yY0bHJRDR058J
I5DC2vWVw4ErWMWZecrkXMFKySokDIJRhqBAUBaeOwlhxOrXw8kKXu6hp6Vma0cVqKJXQSh0CgMUEqChFzfopVfAiClbC+zXO3xZiJ8yIGig
emqKCdF9AyVwsykEnYatR02ZRkbWCEgblESdZjSi6lTIBJ/RFfrAZATVQpdA1ct2Iap0QKXTRlr8sk73FaQEQiBr16eqQgfJjcopMnGo60aA
IkFXRU7Mzi6B3hwqqpCNpx4S84HrWSJSbg1aFNfWx7f3Vv0Pyvc+fKE9z4Kr7lEmYG9N3j5IqklIueaBhBoQMiSydQlJg4qJH2UllheHnCAm
6qAcP7xaM59u6DpbBWkhA4tWfK34LILPWKSBO2P2uf1Is+rSrpiYZgmOAh5tMxQBQw+bDlfF+86Y4SeH3PhYPaAwswP4dJ6jwiPAKqQEOORq
SxgljK2LBVVIoC5E2LEmNBSq9Cc0LoZLEiWZsOR4hchS83sTu0KQPp4Ksv4FhbuvxG9C+wn00p3oSD0NsOCAtA9zgBIcUHvofGZgsb/Ag/83
9dOkCKkVLklx1HK0AP3usDKhZsjBUr5kMpSibnKr82/Nl2s3Z3dLB7eGxhoemrByb251Yhjo2QcV/snnOEh+WC1ONDhJsgYb7rpCcd3JSKS6
vrOFmw4ORuM6He0gpqLKPUvYPro1NRt6tsba40UOt4Y2lICRABEcbdKJ0Ig7Y78ZvPXrY59NJ0qp2IyCw8FJQPw6ANKQUMoIgkTG1snTRz8m
99WL0VtsKtG2xKfO0dbOExV1ay/no8zKZSR9xcGAqUKlZqGe0yo7Qui87gdSHpvIJeYVFWlfOlbXUHpLkJPTKuA+NLaO4JD8Uva0gqG/Wj4F
KkOpPsLw4x3WrbFb1DPa8hLXFENkQppL+tX5+fsHW9boneWXFZQNjBds8sWEAUIYhbBcmvDv/TKkSL95QO4UjmeOKtqK9aN1dh1gbAYpgsPa
VmtGQMV2J7lAD9obndvAFAOhAhWhnQ4ZWDH0BkZDchZApl1pLtCnEAkk6LUpxBKWNT0hNZLXGtdl0wUmkI/DAUMih9GlmEal20BBoKBRoWJS
2m39PUOXnT8fjh89b9fhk/q1z7nJeMjZkMlBIJ2x4OO86VUZKeYKSJAO+3UfE5RLs15+rfXRuJDPph7Hl75DgvSQx7s6YBtRJA+HdzbiIbc3
GN3WmNTMS0ikzymSQQbqqbQj63qGgxIwOdV5hp512VOR8SMFHGJaxBkpQk8iFnPRwbV12hLAEsouhIKX5b1ttWYo4PKTcpZxjysNTQZ1rBE9
5jBHYbZ2B0qFkjMUKOR8Sw0W2MCuNLitNxaoDQEgsRQx1qTkaOg7MF2LXW2cVfJYdk20TrrKnXmFldCsb6SeUSGhQBSGBG7cvGTQoOSCdbKg
Y3QoApQCh5g6V7w2gq44XduW7tU6hkpD5rz4eTRPtfRpvXpS71bk+iIfRmZjYBGk7u01Dc/sSxnKQade9VEzXf6symUqLb7anGj9piZcH3KB
1l1lQwJzd0zzvhUdkYUgCA/foZl5wAV47FUDEYsNCu2oVNSSmkzQMK3Ch95KHk7K6tayadwzxWdxgxGRoNBACC0zWbmSKAwOdQ0t/U76en9b
USfxYVdFtgpbqrGTS7jI1eXRVQD1DV7Ap9Hb57nbaqDgdul9hORj33Nzrq5YHNIbslevjM+E54/xzzAi+QS/7KZ6fYFN62yREAoEZCGyTEgW
QKYCMOvXzn4Q985gwORVfKmvd75cx68S058s06EBAmx8z66wTuqnr6LJygPvVGaruxAGSIKr5M3LZqTHrr9bC5Hhp2poEUgxrHLBSnHhrL3d
KEgm5Sx7GRFzyuq3E1juewkvTu3UKiPMVqvD8i4dbcrWDhu28bDsXYSqNjbXeEG4002LOFPvPAGmVYgiOSjLklRVUUCpWwq7W1lSX60ehwcX
5GqttmTATBS8lIoV6mEsqT75X5qPoQNpv2eibDhbnaS7FOx1MDQYml5K2KVRApQU4sQOIla4gyn0OuhWErTli76/8BPWa5MPqvhYiQVokqHW
VwyT8aAY1IchoBeP80uATQ5KgvObWIUv/C3DTOJ22UZrdwd0o4UM389Hsz/FfRYjwqGzCsq2Ls8oo79+G9x9RQfVqoSZQL40dXUdbdkcNbQ1
MsYUThT1LMiy463/xd6Nzfo+5CHpKJ9viMx5Pno9X+66wUewYW1qOhzCfEObUyOtFr+5btUfo/JGaJPqglJbJoinjC8++e6kSRSbkNzI3aWu
lJdxYWR9XwUdRVuFrDsQdlJFxZB+2c4JEHkPGuzz3FNH5TeRfE5QdsU0NCarweRFS5PanJuek1nAlZsas8pZeJm7wgxISNK/NmKVUVwqZrlr
5ldsSAlq66X1rF5D+7Zw5vtsDoz1A2PjWPLZx0Wvd6JQkNWERPmX9sVe+j8+vV5u4u9Y8Hr9/nv33m81wpizGpLfBKceYu8KtdFX773zplK8
jmcHfOsVBcxl/POe5zBh3b4Qt89eQLDEBdFwo0hgxiUhKHvSGvSpLaaaWxtfIpaFw/NX4M829khaHhyruYxU3eqnSFZzU4tsU8fcWVbARCWe
p4Twqb3VcC62N+7cKN6kyg98pckdXXZk1bS5foWuee8Y2L98713zsz2ZHOYOaQ11dCeLzznmunIzc229WpQ7io37XXfCaype9yRi6nu+jpkY
c1cjv8beT+g5x8G9T1dChPsgWe+Otj89Rvu6DhT1Xz03gf2WdA2NL513YQpg897CenWwqIOkdZrnmtKfY1dTVchtaNRSOsMcZDeY2QqogMfb
Q3kCWh1vdTHzuWcHu02p+VeFnmb7dV1tXK2s2pmzHEsjUKFoWE+bPRdjV7g0BF1sEyR7XGLlT9JWZ8+a7zvl77DP06zlgWFaodaiNhw/dDvG
+07lpaxaoapXJquLsZlxScPEWs9+lmx8ejrXAZuQMS5XZnLq0N6g+mMB5Ys2MzWxqdrrSDOPiNzIn752bq7lNhTqfPv2z3teL4oexvq8qQRr
V38dzq68Qz01qtxze+SQeX1OVmC8pcXw5dv35Pl31PhH42iL9emRo3rfR1c4qFvI79ddyqS75uV4vPWtDr0NAme9BBJkj1TA4UqoT9z3c6IN
0nJcKHojnfm5k6CREkl7KAElDRA2MCfu+OcW61oieTlUOIkehNAwQb4qFBXntPQtVazf2nKGRZGIa4Xebepu5odTJqntDLPb+L6+/SvNdTzR
HXUlb046UKJWlIs0NbqwUvZRf+t20pWnqr6m9xRIvUZPnZSce/Pv96XwF0Orhq4wmgxKaUH13DgES9TW7rc/vIbl1GiP6Ei8aXQkIOuhfLxV
faRxry1d/oB6EAkJ7QvhkcVffNXn+bhf9WKCvjxa9LkN7nZ1gtkMvrOS8SMbwxN5livBF2tJDL6/ao2dcnO1AA0MTca++UyDOYrn3OK9aXdQ
FDlmODWzgcKqYimFqwoyrmcRCGnJrmVIGkxQ7yUExmknQ0p8R+RoUiU/br5KVQqFAbAUXvmEfso+R+XsgTQaoN5Za6EgezUKUoVozIrKduUA
7WI0XLUurTJGLTl6x+ESYGdR5wwAiEsaCCvx9yPiRyb1TMwtebffYZLdhLBg6atnLtJg6VjNwoFaj9FH4fdTj4fJBOvjAUU2PREMvgLQvuh9
CucDd36KVRIPvQoilBghSIKBc4fugKOOQhv2su1ZnS7EMKs3OVuBz1mRiwYKFBBKqS1PZfyT8PzRazDKoredWiKoyDBdCFiQSFrSjF0tWULd
Pvu3uPrlzfZu3EsvJi1XJDAGiMdVP00cRP2t30BqxaMXF36TXMzMTHMiBhRViCaFO649sQ2C3OdaiSYHvREQND7rq354HN80Lei0xKRUd/J0
jwKbZXfWjM5RdAyUarEtonK6TirNEJZwNW1Z/ZY0B3+aAsM6dbisczKunSz4kt3qrl6LKzhMxBJCj1WXSyzBg7Ht62Kdfaf5u7EDMI2xAdwn
7tH1XUCzCbWrDVXUj60QQxiy/nPrwof41lGOjwj6mAiOyLSnb0Z2njE05WuDW7FYKT36TXYhVmFCr62Rai+xIDH5EZvj5RwHc4EkC5DImn+t
Qh9kVEtWR8CZGs1yrdLA/e4wiQL9jWqrCrY9FEIgMCmczFJiYj4Sc6SDW7o2f4lEpT0YcDG+j6EaxptmmyoGmNROrRT1Bg2V03xOX7pZKWOD
rW7udt7tjuG+5QChQTDKGuHQfzpekxkihSvpuyZVcmVoOEBo8nUxm2uvLe4pWnNMnKqPQ41PaEHyPrSUzRwAlv5OxveT+yhSy/hIj0pUlYvU
qVIUoG81FGVAcR157i0U2mu0BnLqFFz73ywzmqMiBl8mknK2ZyiQ4LbwSxjUnRsRnU7DOg1kBgNyVWCWjCrTv0UR6L0QipGsiqJQhm7SR0kD
FLELdT5MB0KWDzmw6KsEGmJzf8LryqfVz0r7BdJmgx2nAs5tLubRWQKuO6Mkm61H+azrpNwlekgO6IAQixoXopW+x1RaVh120s8gu5u2hS1l
Fh9ShxYKm9+bBIF8mJwGWY/o+YXSJsjUogbAmOZF9PrxNO0t2058tkvAUzGgOzPMqUJevTdk5Zs10r3UcEjw9kpbmyha4WCKJvqyqJnV0Eyk
mUcnmeyyYDdvEN7WUD3v0aZ29hwzkRRRsVVZSgFuUpt8yOlFpI1rOGaUOMCfZnI6ziSiJz/IWx75vTyisUKn+KuJnD3hd4JIvLNSy/0ljd20
Cp1K/o9ITE/PdfAm+w+VbqwWsMNHk0WhuDEBU4I5OzCQIAsUYzdahdvSnhjA0CNpYwzuQ47Odz1X5fmMEz+7wNYfudlxIyQSK6n0qHBuUJE0
36sxO6+huXBBERu+Iq1iowNiBUOpRHEKg8z6OrbqBSCdkJoHBZ1YaeFug25tjIqZVFpL4bds9YFJqkcLKcmUhSFJP3ejDsR3S7v6qeDquVEv
LUMBLadevpILgTh5u1/XAD/50tU20t8fyRPSRj9CEiRxfPFQ0ef61A2RMrMitYHLwf6u/zZCPSzYKgeFtR5iJLfVvFazBPhTwiBMTtIuIElC
9IqRfUHesvVz8ab3qpRVCAhS94Fx6sHwVNA0lTZRynCchBiXoJkiWgLJkoadmpIivqtbZ2BuwGhxC+l2Y5C9qbuH78aOX3ZaodS15rBczVWZ
V05tf81Sd9UQIgRNCgRE2zx3aesbbbSCiA3NhCtoto6aKByMELpceznCSOkHQcVjrou2qzGoVLyqwlmd8Rcmsb8faebki6qGVRRMEdtl2JMj
JJLJ2opzJmLK0o0DbAf4RJ0POnltJ7bgNSZtiWsQqo8AvIL2mxwo9Xr7xzDxSjD1HlLIPpqwkwY56av9J9fczG0K86zsJvYptiOFxnwdznfR
19KFZ3fXn5n4mx2CWiLcrLh2zU1rB+10addJqetoLJsjXeGALCszAMn8eFTKMj9/YYTaiKQvc2eOjfM5cI5vRdWaTr0ccjSFOza+btAyzV/C
a01ESwSSQRQLCjawkwog/afkS70/Y855G7PW0kkCCUCiN7jy6E5nG5rAmEsWNWqxYEBVRX/JwGMiCgWnhtbkehInbWKZbNcdMtbbfkJT66Ci
DaUTa0nCgDIClCGy2FqDSttK5hmfy7PPwpOOf6Tz37a4ENaUC02hymLi/4pO3SE4qIREuUi/tN2fvV1LRhkE0HLZOJFgpSU5CWpFsB3E12qc
rU8ZRiI9rourk0nBDTtK4J0iQA5CkEqUl2C8qTJGVExd7bDUXoqZnO6CxSSgRuYD0CgBJ0XrrWGsQW0iESZIcBX5n+6LAVgonrfUyjaJaUQq
KrSjWBqPh/w+SgH83+X5/4/9/9m3/h/j/Lf5/w4cvP4e//4UBA+QgsqiA/NQWFUAHxEFhRVDLjbAY//sYNrGA3kjf97v+LXV1YFX/5jvOUJU
vQ+nkgR7mOz1SQrJw7ySTD7zbye5bPmKTBqHUNKL/8/euLy/fF87ZT3/S8M/6/yc0B+MBP5pAP4Zn92oBA/OHVD+y2E8sCfp69N3/pyDM/7P
p27QVWPyZy7E6MAzInarIYKgFAQSSV/ZTU+AlQknX/r6fr7fZ+Uv1936d9Wl+TVDJ+QJiSVlVx+5XrQiNav+n/b48OLoHXJ6NNCkrzo3Vkss
51uxV+cf+sWELmzVSRQkOpthZSVbGR5Xn+v1QnNPn4e+pGLrTkB0PTxVLR/rMybe2+lgHqiwgjVW43Zh++jHjDVRwnFHWD67e3smR1eDsXYB
bdEkkgiRMVH+nX+zK5hUzpeV0rY761KlBRP4IdKUOkBoUni9Rfpt6b8yGK2WcXJcuPx52eaaE35/qdaeCh45ZbKYIm0wrjWUZd5wckp8mjAJ
g+khW17OtiRCOzRjwvrV7jZIW6QpMMgEPWlnvdWOO7nNnBuy7IVmWZmjRFCkFuows5elw7GsOKpiibwMh7zW9VSu5KtZu8cbFCJ/3ayTBXWc
ita3OaJFicYFSO9KYGwGOzVTcVksbQ499yA5UsMGAKKSARBCCP+pyrlA5IuMnDU598Y7HbsXtvsB2hxzytSGNy/7j/05cP2tMhezIoOZQ0FS
vc8pfWTut03GLJ8ZUJLRsDiHCJFfyc062N7QqqECFNmDBVHDKEYoim++N7GBISPTAjuVX/kk6resRqyjGz1cYl+V0EUBPG/H1wEoCACUBBQJ
4mHpL0cGIZE0BclI/rffx6BAxj1xGKOoIJHiNh3wbM22odk46d8DlxVNv/LT25Q6JzZNCOiyfAw85Seib68TD7Id2HdOv60h2dsD9WfAdWeE
fe0YZatlkK9xwyinneehHusPJ0QSAwbIcUo40BRGNDDgN2y97tO1Ou1l5UR+OGGbq4x72VNJfO8P5/pz6eZof6tqZ+x6PIxqLxyWfwtsXc/+
Q9D1+id80qSVZwjsic1ViGUL2ESDDn6KB4d3nHUYxKrlnZfyeC7d/kxlV5pSaHY2Y2fWo3M6AGz5DShnRCBZiJcJqEyzuvy27H5vDyayP4XL
g1Z8HvXj+oomSgSkc2A0Pd1CwEkPFhgB04ZQR0CsyuF3wp7kOORo7fj6bTXtdspLTVxQTJbmF9DJE9kL58Y+xU6ZSfz9SgvSXFHEgvtHlhfw
NllCbIECjBoyKB9cIPWZyEmqAXIUia2W/f881yekEP39z3Br6OR0UMatR8n/Kyw0l2gF6MRUawxpGWwuTP4SMxSgNPhKJJQxIYLnCNsSIRqm
IFRAqasriaT835kQMKLCiBVIVHz5eQhBgyP7vfViulvDyVodWoamGKeJCnnNpkp3mAQxEzFv1/3L/H+LM4/UT67ptsqL229R2pSfeDvwFSSA
8FZuyXdmxhZzn6nFXph7XVSXEu+LmX31uzogmSCC9lXFO7O+Xa+mXkrHTu8DNDh+1h0TfHOLP2/Gh+07a7L/lSErjGb+XSVz2aap1TXX6YRF
2rwo5TaxFsZ3ZH5a66VV8Q89Fo9ZVdMCAqKVxpjNRI1/rzN6q9H95+DY436J+J8vht3D/uI9hjALR7aPJi9OfSXdEoxAkLofjlV99uZ9dHd0
gJY8wYEmbBQfns/4TfS3o/X19PmwQSDBBQKQ91/BNa9uwev3Tn4WIYoPcR9NeWmNWMFBYptPbO9OmfL6ehziPuPDXq0XjUiew1ti+Z64xOZp
FHpNgelmZJswtYrRgLilJkUmsszrDgQ1rVgUWYbZ1nTa8wDPeA+DfWvqyK1tW1rG/K4nLXGtqiVVGo0zIOpS5dmEuSY3qJj6EbAY+VJIfy6B
UqAzECOUzzxCta4HKAINJAEhkEB18mZ2bZSRVJF37t0TQ0eDB86+M+DFd6FHKQ5CMbzpCTKFHre8q0lcKzo1GlofPtwRa0DAtFT9RwjUW6IC
BHzpaxBIYPdp85MgTtNcgvl56lTICp3QPRkvs3Q0JKVKc5UFHkqSImTjC3iYryebxaDVQ0PmSBh0+6wrGaLciIt1KzshHUkmrF8dbfjSnFaJ
NZoxlIKz15FOU19FFZLX3VCT+Zk2+dtJZuVifgqgoSZV1QgkYYCOsX0ojadIdegjgln2eGCtDJo29vCdIdDUlSYAsCHJ8SC8oSBOOVsjqh3w
nUUXA7Owz4xrm9VncziYDTA1QziZl9uPwjfHlbOhVBT9WODqicvQm+h2XgkU3AaXSMZKGLyKRhRAmZBjYl3IsL0Uij169LNWGv4lsibeDH59
85vM/RxRXVsD0fCdjRRfZPogjPErnIqC+8oNgxkDJZCNrO9ayHgR9/jeHM1otILuoyYEkhMXTEnFzOS55GbRcihr6dGRpDVVFM1wva+3N9J4
nOcn7EQIEy07M402anKdketOVMTEWASc3Ko+vaGYrMuAiEMrjpm4FsAoXSIyNyIlBQOUUkEoQnN2QGDwGSDQh9GtiJEFqLY6hFQyO1OkF41G
UhcjohPq9VKI85kyojvnRccNdDNMjhRlcN9EmjDxBSmOGFJ1UqQvHW6LGtfPU/u0NDsdhIi4JDC33EQAYPiA9zlagDgKVsx9NiKwUkaaJDEm
DZ68DRtjQ80nbM5d6Tc7B8GL34d8NwHilkhkF2PUXMUNitCQPSBNgHRifjsKZz4mXBZl0xGhohEiLa5DEbZbYzLDJaTxp/dW/gzNJZmeBSOM
rekAbxLSk2m7OFE3o7EmE1ffDoJzu21YdaQm8npFExxRjX5sL1UwgoshoHD5OwicnWi0RQlDsHeqhfKWqYexqQixfxb+Mce+j2He789Xllmj
lmT1TSYap6pObKbTi3HGumJBahRLAuZYbmapGCyJKkr6MqBMaV1aZINJZiov03u3woAcNA7JhAEfRgV6gUUkBpLkpMO5JxFhqLwjnENYZjSK
0cUcKSRFA+LtDc6s8ayYg8yi7rPK4vJN7jC4bPqqwH/sbWVcEwLiwtLnurmmipwZ1pKqSe9VR45qKyKh1Pd3LPCLNtxNRry6q7oRsNtnYFW7
g0oUmQvu98q/S6wTR0x8MNIetXNCRZHU79XsyF3xCb6QLtpdntPpSO5GmtrXJ7nofiR1UeQOIDM8R5PeHXfZudvOcMDmA+/acZy2Cl1ul+xq
4Iwxrq/Qkrp21Vq+lX3P2nez71rJzDI353gmU8lGBHpasilpUq8UKCYeHfZzOAvFGU4FALSxwtHW3fQ9K0QOWbQXL0wEZst/bjFUP89j6zq0
i7SVlOt11jTm7tCTrNSdmcCYgj69KQCIHBZjikjdN8Ybp1aiY+fNeGjSKWh/z61utT8dSS+jsY36FlSTAqCfPzejkmy0Y1oSN0/V8BFmjosg
jcvXzrV2VuXXYoE3XvbG+Ph4CAYrMfVcnAxFADDEBX//m2hGtISWEr6fh91L88BEz3XgSKKQOUuLhcatieHdiUkQbTaxcUmopEm1GtKhP741
qpCvsZZJtVVcuJJyvk1H881O+VKL+DcUQDvNFoMsVAsVhVltLmXghXSqMR37VAhZEttprDNQxYkiz0aFEe3rH+96GjzOyqHhtX0G1Fk7aVdA
2bREu8vNTMVKNcvxdg4JIfu8RwPa6mAKr3Ba7RfvDsBcscdqAaG9J23Owl6zKbyK8z0r6G2YrlMM3fxbgaTZqa0dhC/LOxwTHhrQwEpaRQki
V4YTlqNQg0os1v3P3qxmpUNRmB0u73WR+CgEiGq9Z60RdJpHhhkvqaYOV64F8kYLKUDAYZj0JCeFjzYH1v5s+z68DMx2YEcIgwRG7HSILlDZ
H5+NgUxbBqbnzBIxW9xmMPYOk4m9DR05PX/CQogYGCiYNSGs7C1s8UdGcujAsV8W/D+b/JUwiiPq5xT8DaQ/yaiWTnMrsOB8DFkvPeYXgd8k
kOJkcUUwddLF5NID8CCd6NAsFdYjmxbHtKc1chfgdfWYgkjYqj4Ig3pajdMQaDvtu9pDS9CkeEpfE50SbChAkKfF9vS9cEJRDiBb8PtPy4eE
ebEH3bxF7RAFCwv/Ugg6sKROGn+RFj39E/rOFr0V76SQ570C/ZeZ87o9fEMgpX2MZFxXu68NhOiZRIKg23QtLvwPLu9h1yQKL/bWZ+T779Xq
l8gp6EmKg/pcx9T0MNPDXk8cyKG+CdGvfDXYRs5BzRmuReigR6LW3Bo7RNknDVhRAqUgIb1lzZQIAQAOXIdNDdqvqti0La/K1Ari5YGbALZe
I4iRqRUDZ0rCZaLyUNdxLYSuaiVKfZy6oNLpbAomix2b6uiDtS6r87+vWheQiD4uvnpwBRj6QdIFueD4m4uUnS+CMOVcuZFm2FFJyZLvpSUl
usCgojSIUotUbfXw5m8rXIO5N7e0yLarPuvoA9QYuwy1KPZxYHS21piLhZRw24reyFzjb9Vl6VZJz6igcLqQontV0MHqbj5WyDUpCMU7ynrY
0aGTJp5sPjteO1rWx9avnMXFGwARNVZQzje73cSBqyTYbVcBzcaaKHIqefa62Anp4RHiROEHoeb6n+Z4k+/zAvNrocaC1ocFj4o8Ds/HAODb
qB7M8EQfhSZRUizCHVqFyTdbtexWsJAbeH7h2La9YbaHdHSyoldB0n8j7/JB1UD3q2lWAGNjCx4owx9CA5BCNq7gUJppQl6ihRsObTDhHIWR
JJkOEuISAb/Bd1NJSeIONBfxgiyHYf2Q6Bqc/pVMcIVrwBvEJ2Xh9N4UYrB6/n3scHvaWnS99IDn5j6rN6lk4t43kk7rOjrdwJLgF9YkWmQ4
UQ3AV3CgouggtvYbTqIOxC3rznTacEOLqYdqEOHdJENSPKTpOFEnG3npbEU0b2EpvMqbSTlP7nBcx2ZR3rydUX1CrlxLlhesLHd1BSGHbXXb
nLzzyqG464OiM5LwsyVATaHm6jsHD6B8PTXlE7iGRt7+zDjuuaXYpEC/TfN0JjJu5PzdSJP6rnzVRuis7WP9GEMRxV6VNVDboAzopFyWwJ/u
/zULrzWMhFfmvkzKl5UAVV5Y8nCMEofh59Xr0r0DphRUOZHRCKRf42JaFfW6A1Lsq41OqU/gFAsAalRSqcTFHJ/D9lDUHRA3pQ1pnm75Qwfe
kKXrcIg/J9Fng2giEMIklpdja1Ki/RGH+3UhwTTCSIDyfinXuj+eMfHeiRhnuJkEkEkP+Oeo/H7h+H4qoHj9EkuriGMFimlT9xXB16s8i+/i
AxQoQAoKfggH1f0/KpZ+zN/v/T/3ltx9qKP8T/L/e37CSXdCUhzoO+4Kr9j/AiwxA9GXHuqOJqPaV0mMCvFIPtpetszn/0I8cisM8rasBg3I
EA9y/85hXUj9+Byy5/5rX17zxH39Vr/kqdeN+b+mlOXuUZPXNBIj+94fpOVCH6mTDh9o5UWa+9a/9/utP/vYaHn4e7T0105atzdRnwaxRhHi
dm1O6np+Xy2Y2pVl8X7pXkmpkrTWazcatTc0oCtJ7LO1jHV60rEg+svbfn2xO8lsyPYO/4+tvV25zsNJKBUv6Ayepson3KrHgsiWCR7r5no4
8Rf6b6nXxgbv3ZO/nGDVliMbn8zeizUp8ZsInKs6hyjxJy7wPYoWQet+UCRA27KwMx7qo1xoKcPTQvHulEp29LQ61xstIERrz4zlazH9iBeh
PzOsoOvwVCh35dC5UpfV2GKDzdxhafjtUaE6L0YULMzVIckFQ9w/lvDHlPh6Twjszes7vumF3n6OkfJT0UknSQUtJAtJBFu5kidd/Tz9arUG
enA0w3h/qzH1mtdFvuta1EXJCxmYROAhEINAzY0ZqHMCGRGh3sjfuZ9SM4Z2mdnlrmBLfU2FrRCbdCcBM/TiY9AVoPobXDhmhxEVIYM9TMmL
BgDDLKEoO8iSKQmr1IvIIVmauoYmBKVOl2XUpOKO22CNGi0pL0uowxZAzyhJZ34o4CJBEknTHwWPOxhkSijZJZfSIrvoWLsFBFDRXBKIWois
u2rOThCVCzAs/0EC6QJlJJlVk/nI4Dv49MdjXiyTDO2McjpM0RQSlK5LI3+qjvwdZ09A1UP+uyYRWIXSVPakhghBLy1Jt6d1EKmvo7h0P4iK
dZ96pJyZ8ndV356ShjiPfpRuufRujC+PGnu0gN8lFUO0w9KyoWkJurH3NX8HXsaFIQOvu+xZRBZlHwecPccLGBSJ/noodVUUk86CQL1etFks
NygSk/hla3mfQobO70eXWjvlChj1N7e/6SOMYf4AZwaN8S8TkwLsraVVTZSdGK+prd7tS0xZxfEi57zA0KXIG5kXNSGVVBUGnwGrYItwvFA8
UjC7SWV6TJYuPbvdxvyszhtcY4eQIb551n9eX6a73BKDckx2ikV7SIP0p0Yi9enDy9Z8h2GYzpVZ9KcqxN3rbg8G5P0WlMtSyC+6+2iiRTro
XDTgKlAqlRVukOcuxWSgTNd+GFoVBKUzOsDgvO2KivwrSXIrLCtn5YkHhSJW97DkQvRQ5JKQZJRRriu29ftYeGnyi9skN9Mh2BVDoy9WfkrI
pTB99Ze4ua1CqZl1YfXx627hOCeNm/C084VRAHJX+6ITeM0UziXrULECNO5iJOPrKznJHZp8Lf0n1mNeXKfLyn474sZbNoSZJE2zsHE+pjce
goKhl+uvsztykdnkappLXZtC+u1XH0lOenSUB1xLQ4DsxtLG7QJSnRw8fCvuTeaxjaS0QrkshEB3iJMMZcUXTNuJDOscaXprXOCo/MyYY0We
bRUKPk8vU8i21Qx1ODQc+eHaW1xU1WqTWDrhTwsDudYBU5gOWsLYWwcRR4tv79tadRkXsCpSn9VJ5nGRu4Vj4crU3xrxjz347hbK7d5yakSw
SPbGsqr93Wkt6c+7QbC4oFGZGul3y+k+rR5WEOr0peJLYprfVvTksfHPePkdWUpdef3N/zX7Jfn/m3cP8VC+4v04ogHXp3dmp9XH0cd3lVb+
qvtniwnlnuWLjvb1fCez1pQLDMvjiIRw6xtNeFmwDZlaps3qWYYlypDaKMehXEE8M2hen1/XEnkt62OHhvjNJglnZWvwwcftvOTqTUE6Txy8
THMRrR6nxndvft9KIBScvxIo+jMfF1A3XRrnlb6MtfPjwNK+TtQfKTVdomwx9kmc+HeFEicrQtIq74VrqVqYNOIHdUStRlltxe+aL8TWMQz/
jHsfiBZlJPcbNFu5vuO/PtV0mD+4t1cqF6KHE9m4I3pLbEMJOOxleQus7/sWDMfSsuLzrQ97JKspPfv18Zxt66rSUuK2SVeY1q0119Xhszy0
30Pe3hNddWXPjG8osy3fK1eUbFsQXl1xxOcqqB/i+eXW45fPtO1q9H+WsorwRL2LRql9maXktaaVFHgW9LfdCmIytO5Xg1bGIE6+PnnePA00
pv9uXkRprxAqvo201CqTPjEUlarx4XyzoZr7VhsFTQjWYdvODP1P6jB7zTWreFRPZ/I0287TjMSaurMC08N40aU0PQ1r+TMD0tgzn9StI9DC
5zpf+Syo+oqy46dVlG+Kir5Vn/bN/Fa0czgwadSplKb797x4rJW3+SjSnm1OT6Fq/Gt3lpVwzYEdTYY5by3lsq4X22X4XpNVpQvjhX766xz7
ekJQ68gvo4Wssu9scp7SHlOd33P1xPi8O86Ule7HpatgR0pV/3Gsr499fdyHleNb10/T3ac9Znet102EllhqeXdw4+MrUTpCu+5VTDwW9vbw
jx135UjliLXHs0irystqm0O3rb4bRUzHDUh1nqyAemgqMf49sV+3mzcur8XlL/pzDfTyqZO/q8zdfsvTn4d1hD810CsO481UDq+KVpHyNxao
1LzUAkOU8CHXE8Zl52fxprY+VOj228l+2W8hU0cXWjCmHFNV5PL3qoZ+N/OHIYOc6dfez2Uz6U6c4eyyDLfXcetrG8Vy2aXHI6elYzpLnYbA
ylMdw1lS9K01h6m1VisiypYz+PPad7TIv5ttr8BjalV2p03nX2FYXKqo99F6rS21A0qd2l9OtKNNv/UhLx5M13fQ+Aaw1QgYKO7jXFvCksbY
W/EttdJL4NWVDL1HJOKsvt7mTbJPE3mRdZMhXeMdJPtptQmUhd8Lfm0xIta4d9nSdKziJK2bCIrYwRW86PPrhtTVM7XZGdopX1mK/Yopie0+
kPqVAlebzxdreU1QaOoMT35LWazWpVB41dgtrKuxerhfHe/f6vl3cxnmJ26NKlRw9OfltfyZZ91E08V1I5d11ybyW4Wspd71xx32H2SmSXIl
WZBvScPISLy7pv829eHrRfIt0iu36y+EuLa0b+Sja1Sd19KO4oVIqoVqU0nuftrcFpTyaeIFhKSS7qv9ktORxjz12fwp9vatbc78k9+1/8Ja
fTFb6x00Jv0lpHMcL1pQNzsxl6hZxX63lLeyXLivLo7WeIyK4SlCozRafd8pUqVcNDcUtg7yaa+7ToLUo9jSm0+mP/X2aZnT8uVtLADX5K7U
7P1DkL7uPVx72nLnp0b+qNJLwCxfwVSDEzJ0I8GeYeTcS2XrUUNVwetPqtMf+M10t023/lahtXdV2+2fFN/0bjX23Gnxy5fuHUd/30Yb8l86
FLlZFYoo0hRFGbbCiFVe+sthiXieVZrhWuRO819X3NHAyO7vQZ1dmszcuio6DP0XZlNTDYYVXZWF+8dylAZs4pCYVW6yXnhhguI3zkcSljQ0
q2BNpC1F+rTmWvWc3JBGarfPfyYHH2yxrRp3FlyN41R4bdZg0qkSiH4ZB1ebRMcdF5Qs4vdTGRR1Wo5YtPbDVInS02xDFVT69N9VXAmLMn+r
+v//4n8NcdH7eXqb2UpTmNNcDfm7/u8x4pQlFIB7MOrgAeVFQepRNs/nj99uR8psfV+6/J48JPhpdDe7sZc6xEoa3xih5lTjrGZmsvaWbEUL
qfZhXPj+3NPn3YwS+9rYMmElh2q4O+j1VusmE3+LOGeTOU2BFwUgVV/RncP3fJgp0fNemuk730+Fo/E+qqh5r+OVFo/LVwzhSRUEMPafgJbz
IIO5War59dWEQNTLhxU9/NmAp0X+TKseD22EsfmVII9ZlL79GDikLqRQPHc3B1kGLUWYbmz8sNJpG+sw0o0WxbMv723Z+f0YOakTtP9piMr3
f/J/2f1fl1Xb+f9n/4f/Q92suxTUe7p9r/M8jQ/FXtNvWfJX9cQT3SQejfb3xgzyyktrOsbEbvNvW2PPlLvFhaftPTnMUL6/CAOeNx9N6MVo
qn3qz86qLxMFOfyZpH6jf7Ho6fwtQQ8DpqNE/t+8VEnn9xW29wp2/1y4rDaCtNG9VHFPBcDx567PParaVOiin9K/Kwrows4X1glT9X1e3TTV
ZkPZcXPpLnpKR6kV+9uXPrZlmi4/XGHju7uGYiSAffNixooYESSmjqWBJHw2pAx+3tZ4HLflxGZrPk99J8L50rKN2lQwSdy2NzStJKNCfetN
Xuz6V/Z9LAdcrObdqwTcikr7ViR0URq7SOGpzq3pFW29812NRbnP/huoz5f4P15QtSL45GNFvHyhe49Mbt1j4nucRpfPrnPAvLT+F5PKXw+x
n5KOdOYrEmkWvEK1nxtKhEm2f2bDpePGkV6/Rwwudda5F4mdem8p5W4navs1zyLynRSLnyMSFq29dK16HdpW0OFGi5Gi3zrGxe7m2BWVNvZP
wtj2m7VLcLYk4irC52ojv7/Zy5Wl4kP2f2V7n9s/3d2ncB3x5WxL227qdJCXrtVlI7SXsWNMxJ/NRWqv3/PLAzL1LhqnuorgqRorDpy11rEl
7LEPBLrphhrC6mmb1Vs77VplZ2MWHEJbHnpeY00oI7Vq+qqIB7ra7LzjcHHujuIb6zyzNsy4fnHEDrE2pu6ttTldpRFFvv6VwPLti4r5TUMN
m7Z+T9MD4eFrcFefJR+1/Bklk0e0VBE6lRPmtA1S2TK3DMhlKDwy/EyYQsuy8y3eY1PEV06KJ6LQnX46cV0qxt7ljTLKevPhSKrjKlu49ZcO
7/nzTNgnStje5dd9v9SP1zrjv9JaDHqVTn67ViYNed3HjhuMRUqT5eUcvnOj8R0nzuPPi3F+a3rxe3brxXpELtd7KrzWhG+76tekg6uLxHSs
pD7M2xS8gsH1G/fFHc4fqWxJLM27bfdGaa9HeyqvI30osvhLHM+6SmQ5+Ns3lIFTzYd9VHqledOailtq0+PfytWc2/r9IfGq86q1fMtoDpgh
SYleb+7fpW4ixA00LRXs/aj6mzLPudqjw2yOLdm82/VqWwvuqI18fHOZS9T7ctOWNPnH2ed45Tv7fZytQaFR4NXyheOXOVdJ8pe9vnZ6PP9N
GxOX3T+mtNO7Pg/xzL9bQ9PkvfP8beFDIiiqMXXb1THvm3slHOLOaZLrRfkZUEocNU/G8qB5TX6auLI6t7lbB5tp6KPrvL1hYvvMV156Zjkt
tQ4n7VlecFx9KK414ojlu3KTWEFZ+NHClR7ZrPksF7q5BqnEDmyynqPVZ+LVaXbjO7LfQzzu28tus/jiVZe06lrLtcRZ2F9Vmaco0lXeY61z
6nxjhhLou3B56vEvLuvDmhwvbjpFjPirDn2ZutV7/vrO0dSPX3eHllIytvw8ONvGnL+11jz7S+FKw/lOknJjD4uzZHN/cwpKA2Nr+E3nI6Xj
0jBny8ZA+q336iPAvRV1I9C7rj8FyW608VUT0W9POqmWR6nZIj7eyv6lrimMKtJfBxLOsu3Eul/Th9nfthtDot5+fg+cKI5vrpWdLiIFNZ0b
O9PDNrz9xxxnHa9moca27u0TpPk85SCwcSyz9fhV5xKiu0zaNYp9i8e+XQV0/jnSs9lWXjqyT7U8KXBB34pxaVDriJb2+4TtYaNHk3XxvO/3
61t5HBlDUprafSejbnj+vT51tcP49q2n5N3lvqwGf/VzaZ11XtH7O/sNF+1Tb42pPandxKWelF6OvzXvd/SX5MniR8+lPPBtSxp9XVfKtGzE
825MvEw3otWXN+bcFtLr00TqdvvVeS9vt+mcgiXVtGU536OCNaMCPWV/AwPdybm/U+28RkdNKR7ofXxxLtlVy3bwu3G5Gcg2rSvzelZ1p/8U
tIY9uur+crgewaZDC+1Y9XSdJiCGU4k3geh2PcPw9zD3PvjesuRcEN4XaU6UXLw8fcrD3lvdx7j1gmrNh/Fyux6Z7m379vpKPc7NVVHM53z0
1qN/Yt6sWi99kouJTHAl1aVT3NO1quK9Zczn4Sn024nrL8Py41fafp4+7Mhjrppa0gq+LBb9zU/Z3yrsy/Pde2RbTg5ZRGZ/g4pWYmDKPjp4
8PEiCVFtXLW8u/8T1h5LtPNT22a2RrLirdTOV1BxbR+DK/RlOT023w+GuwtGD1PPceyOXm7f6/harqvu+jupZwoFdwAguLIH0O9tnoK9Y9nd
2SkqCr2zLDiRCupK4dge1LPDG9FdOVVant/lmMYtVqx9R27jfWcTajtzmzLLWa31BaTrXTk84UMRryrWdVuJ+p6wrylFG/biWNFGJzb5TFrL
SHo3V4UYbV4ItMtrIOWOM11e+aOvp+VMRWuuJfY6tbOrKXI67V1e+LsHZQVh1b+kK+qr8f5fIj5bQKWRXLkE9/OItDr3N2H2P8OKv+6zCMQq
dR3RS9/P8o2vY70UiD4S2YjjHc2h+dbNRSpsoTm2If/JP7QEAJJQE+HNUA1C0NItNCFDTEFUBJShEhQQif7ZXIoKQoKERNdcA1CA0EUQFAlI
JSoLQB+42IP3VYkAnyH90nVyQQqoEAEuPf7ce3p8dfAp5yUcro/oyiPwzwNtkGELe09ECIyIBAB7ZVEPZj55mCax2wWH2SFWIiQE6MzESt/8
Et1I/3d3fCg2E/vTkOz6JAo3C4bEwVXTC5mA66+Xg2BCHEhCegiC5Iovv/r4Rc9kR7TX94Z14fj9BBfwO7I+GPd3+TddM+u3u9Js1ml6lQD2
ZV1UEokwSVJKraWRKJJ/Y7VcX/SdhpMLbGH1OmmNZLf3L+v5D3f1P93x3aoKbHV1GpT+D9G2bupy4YSMNZQDk9Evmlz3FpLzdRY8imdr6fmM
yDA61YNgKszH6v3fSTUpMCnjyly3Eu9dRZ6jme90uyL9g9o9Sr+Z3VVZeGmOVhhieXRUzejIOJr4BYYOedeTUH/HAKkEcMFtYrLfE4ryKgtt
pTPjn4+HY6c1TdelhMRy4yojlstOfPr5i7duA7jDXGmcHJr0bjwa3I1Wqe7rdCvV2NXl9HbWkqKYIf7txL+U6dPJKV1HLOn5Q3MPuvN4wnIj
8J9g9cz4OpWXb++LERpsf5ygR30+Hevx6mSuyjaj77st/SGHV4aMd/yYdQZESDKKh06TcPsiiS60FeVnv5jna1VU3KwonTbif75RRtfc99cN
AmKncLagjnwujWFnE8HVv1y4xOl3hhxJng0mTyabrKN6W+AWnWnYiZirWdKfr3Dr2sW0HCxeoito9g9fcT+BCiZBBRCFdSyB+CoH+Hjyz478
eeBtEwv/b0M9uXlW71kzbr3MH6LLxNGK0LDZy5UOFfqfQ+xMUZhdqyqmlqTeFu5dCRMEeuyuQH6G8/f5ZzSPyopLOzG2fBpPfVfg9S/h8GTl
48VOYTH84azpHHH6mUXUMrNJWd9PZHu8FsU9TLQY+LyFvKd3oM+T7UHbWsedfBVdJWjzFepW3xagqPvWozh6r0qunjrYX5bbeYWqogkCG1UK
xPdvaigTjswl25e209t7/OH+nuHGaXmLM7Pp9Pa4HpSwDADALV3LnrzPWSjNI11qVfuh6VqKe+sh4WWa8TqY/j2w+9MmmI7PmV1o29KBGSux
X1rZEJPI+hRldWQMUo3kbY99cTyqbU7tnlhlnLsoYPHmCd5v76ibqHE1HKG4NciJDRYzKle6mu+poofE604152kZkZ0KXFKaHa/+3TL7nq/S
KUM64J75fGV2JFw9OGjaeEm8H8yfakw/7j7vj1+pKHvSgsDLYTwK/p8Px5yf68XwVt3TN8D2NYf0f2LtIv6wMe1rL0bm0/oNhADdZX/1hPL2
96aJyQH8P7ugvYM64l+I113VwRj57j8+mqCviPsy37h2p7Oyj44HdP+95e0knyvUY9cC46J02+ahKpuOaBeoWacdvO6e3ft3AeSoMQSBnEgP
AeA9CNu5XIfpp3T7p8xcaIBCjoxCj/VsiUFOePSB7sC4V/wQTlCyC92XpLqkz6yfT29DXLbOEGT9ZCg1oykP2y+cnGdoJtBRQMcZDEiw4nr2
ocQXbOMmiDvB6a9a9PbMFL1bxNcQLeSgdwZykDHt8QZMSOVJp2UEhP0HTp4cbpwgz5nn0HLPs7enfOB5DlsO4czX2IcBC7gigKKazEBAxGfQ
XoEu8vhXdOfIzwRpRjU6P6CI19WstVrFpMjo0iHFmFWLhpog8XpMlJZvVwgqUJRkBI9kpsN6+VBKo/P9KuSeqrG31zGIH7T5Hs7fnPonmM/h
9OnPUvHFw9/tpsmkr7CwLBQ+aaQz1vqlwPBhh8Wo2myZpPERyQIhk7yH8sC/ZrF4w7ZmrpAnz6YnjzfN0jki65c9KeMCeWYC8nwzw/HNRubn
j37dc/LSeEqnu5d+vCQOXpnjDzgKAE7JPGAP45RNoFOUPCAN5D8roG+BynunYNjE84EfO5sAhQvDjz0dsgFAB49/TQuRAMT320A+bIHqkWSP
VALKO8PVAUt96qsg3H8IDhl9tdh9VPb5R3Gfifs3tLJ3wAPuHlfTWvcP8Gb14Tl3ez7ekx5+QFq5XhuRfnT5A1VfmdpSYStgVAceYM4V1k7h
yZhV70UKZQhCtz+CAL8lGlunHF5USGbV5A+eZVwzf3qvz32HdFJXDSZD7MBXdVlzVUfPTWbpgiu8QtDFdJqCjqlpTZRt8hPWTwNE6FFE/PGR
cm09b6ZxpnX58tw2YJOzKuizjVr9GaWJSRtokJBM1Ln7d/h5f6C/NBc4PiXwlaYo8nCH83mO7ELLTER0USm/lSIPRVAaNOOvo/K23D23uoVV
W5C2IWXSTyyFopM4Z1Pr/SkB95EFRUoL8r0MGDXP1We5XXGj87PJ2ZTy0ePmqUImCDZeezCN61acHJGLOSd3Ejs7SV4k4IqIkXXUKncSXmad
JrgGR6yWwPd4jMnJmqL2VWUQ0KOHCutD4uPCAuYDEluhChy6EMCbZ4S9x418ea9MKai99rcecx09VexDieq2uMyV0XEtwA/BESNAZwaa8ngu
h/gZBsDuuOGl3gV1rVRSsLNQlNOg67CgvVcrxvKS3hwrF38xz2AapppPV3l5yi1xQLv+bC3G8xXQ7g9+uRkZI5+ZUDeUfNwFL1A6ggN0O0bP
jjic9n3xEgnSJl6CB5KE7zuQJHTRjVRWVRqWIaioGIIwjDxlvKhg3tJefPMhWYXizV9tymXnMAiqDUVXsVLqpBCVVtPg8vfNTWqbZoTiT5G0
8b360wkQNoKZVDjZ9RRMclxiqKwOc4pnfSdGzdlV9nSWFkGU02dwG0UXOK2ZCZqsFWUVvVGIc9GHrfArS2MOHsGrgMSuCjL7NNZZKTLlpqHx
a6v19IwF1bWVbfX990305XoxFAyiuwUDnhQxIKdKKCUYmk9vbrKd6rSaBa9zMJpYoVBUkXD9s9/KVzU4w7AQKX6um7CfdldZAWQgobHDCZGr
kqHyyBW25FrEtpYXNI7lGZJZkw1aCl16LSnv6yuUgobrr4ZMLxuO841QGpQdiganKCqgjgFNSGN5qRigtEG7bzGlWWjpOcw22eThRpFbDYUu
IqFzlcjD/NKtLMVeY+j2c089eqAAdjNB61V7IMl2Rx/w926Hw9/r0N5Dr0xl+Z1IORa9cylgczSYNIkzkjleJxKTCI+5hpsj0E3cByj/DirG
wSVFJ3PRlkS6iUlDpfyZhzbm04/3TWdq82dO5xow2Eym+NPy3HmJxR6LxdYN3SXupwCJUAICttVqiADWQm28XC/NWI8jLMvldbzFOUfoxuVs
siO/9mwJ9QFzjRZgdhoAExRgaGjK97UDefyrIzCwWWvmvm1SySLbTaIuNIOgYKy5lPGi9ERL4NZXWbHBBkL2+6TXcTqIIZ6Z1mxY/Ks6woh5
auzj3lo7Feldn2mvlb2z2ZQsHmQ5NAkMNDL1ctNYEB70ffVWkudQtUD4Xun7ZRjag/kRAf5LS6w+CxYZXwgMMfgTV1Y+LeghbX1em8BW/Tox
SAaND5By9iZOF/VX+rxZp+TZTSqkjUHMVEexVsBqBtxQvsay5qDWbJGs2m6oeKLO5hl53g4qbzUigLG7FmlqzIgwQA5RrFFFu4Y2HS0UpWQn
ChiroTWqqCb2Vtf2WDaE2oNG7IheHX15pcJMoxRKqqlTKEKx6Skd9hLV7+iz0lHRddEUeZmdVf0z66pGstejnjYjGCJkM6qujsLKzJB+j1so
lUkFxO4CuqlCg4UdYRNBkXMxLWQvvEOtRiXfqU+ZRElOL1iBMSJBJBJhru5ioLGIfWORchivypW4lWQmZdYbul7aKMRUivmLo4l2UKMEAmvu
9PhiY1mk8FiIEMM88ypIN4TatDVV5+cVAIszLebRFlHRB+JdS3Q75qa3p+j/KR1lFr/JlTxqH2myVtozEaBRrZw8l17i4rPSTVztJnDaYnN1
xa1GHRmmM+qgvSDaz1c5soxWhYF45TDvTwZRPVvhcVi2cqg1I9bkKCUXfE9ipJKPQth5h3KKR3y5PA3T5b024iM2hyODUWSpTgM+oXWSNRV4
Em9i7nPlbFNFULW8MvLRom2dr6yXr3c7mgla+yU0rGnMfItuhneV+/u0gV03bSqjvgOeIu6MXUmVqwG3GCNAfjtXC8U2ObyVd21Xd2NvyPFR
GrMHsq2CigVVZDl26yVqV2pX5UDhzyrycDu4Ml300wFnoNCnfvm7jdF6ppgdVnyiAyKWdsTUenEfH6+gBwgcOC2dTqRDRGul9pCaN9LjpGpN
Oc2zp4R4OMhSrV5b2hV3/jw9jQickU+Px9++4yCvlQWezCS9UHTjc/VeklX5im0cOIlC3JznRRkjmadXKn/0bxL3W/LVX2gcclfp3KGnqzD4
do8tFjsq9fv/Fhtbowx1ZQa90Iqr1BvqspqEmTorFtMN6unpmlOswgoReF5FB4OpjB9r8WVHNrfKJGO8z66zi1oYc9oZKH6F3XHJDlivECbh
S92mKKHYqVq6us+O73n4/CtBpVfjXLDMKpmVKJpoKtjd7LPvmsbJHxaZxwsxizVM0mCaO9DjktZ4vRW1aWOLdXSpj21axfVW08X0nHJw09mv
fM+TfXyvrcSw2qpHbRpl+TcyW7NELSXPijxdhQgEOI7s1mInRzQnUs/2nwzODK1VJnDKxr98+o7ZmPaPM4GcCpngPNRQd82kqyeBECNAHITg
Mzt4sHI7jwbdvdvaR4ks9BgRWKq13J2Wc6SJMyh76KJGh6/VHFprVKLGThkSQRZFd/3ONnYsfVje5HBswsJuWLtGrYsKFaEVWWy+qhFIESm1
n5Ar9LW2pzrnsHli0AVyvl6Yb0jHu2qwnlRuKmozo4pMnkLavNoOCk0GXx7BCo+EXc1o/C44SBcZhgUJ0KMktNWnpJyBLK1Gx0aTdxb2isGy
hxp1iaRuQ1qBdawIG6qXDy2ns/BFi3FsYx7QJ5KEi91UNNyziX8HarkhlVRMTgqRfJHGtO6gjzjuelzhSx9mooOyEQMAkyUqbSavGzXXDKKP
bN+tMbCuRfJJxzBtlJYbjumkiRL+D0NAeczc8fToYbmGKgGnyQNYLHrQ9zNeGKhSnvkxCMXvIGSJ3atcMcq3f0zjYmawhfTNqivWH0Qc+MVW
EmRP1cTcWGWz+f2b7fPcXSdY6ldNxg53Ee/oK33+q9bpzHW6wzOdTLSvYNrKFcgkZp7zXhkJRQpOT2vWHvhj9GDAZLsnOW8pZMETrOKHjyw1
KiQ5s5F/s/Ts8pIuAaFai1mnOYiYLNoomTlJDYbcXmfmn/Afi+RZ+4IY3JqX4hSBQ8aBuB27+/Y6dRe9cpB3WktA4YeiOIMvLRvdbbADieis
Pd7I0HzrmbpOTBk6tDryMOPHLB1kjDpJIPO4zypAlwwGlobmnld9tZCBkO3dKGUd3PRp0ngUkXVsVeKVwaD42hrTWS6lXjZ8l3kS1zSkS55V
urdKzqj4nZ1ztTlAik7dLy4Ity0XDiRC11w+6Y0MxXnTUs7UWZ/dSWKXWmGKv9fv6SSUxKfOGI6OJHXde4bVNCplphsDW9GQ9VCm7h1lp7hd
HrVeZmIn/j0hNHWq+DNWFvNraTTuPrbJkPsUN56T9nlfaetZ0h+s4ec2AcYnAYirVkIl0UURj9jdI7x6PrZeQIsbgkAnvzTLkp9Ib1ufNAVo
6+Wi2zQ8kcYBKbK5OkYO8ADLSrCiLV00E6tt3N34WSfXr6aKMaJrkYzJNCSg6FFFqakesjwIwRsOFQKeb1HR8M8gBk6uqBCSM7cy6h14ZtyF
QEjuhrQdkJDifL5WfXGtY5r87TEEYIUojyQqooZb2SVdU8Hr8O/Hq8nhO/lrmc+rJmmrPY++b5O/vmcQusfqlsj4Pj13Bv79biispaE0E8eV
VZ40PyA79ATGCvWdoTXq76/b2bOr9B7aLWBQ4iNQ9SI9P15YnPFUmqR68NKWTQglt/NtJKljrZI5G0JMsLEMyyMi16ql5o4DwSPWeY6+xrYv
UX0e+aUBmn8imjrqQLUt7UyMgQRInKNUuvPJJ9uR91F2W2K6Yed9KJGpVXS7b65YXsr1C2bDMwtIrSHG0gjcLGQgqUpYKle/C9BGbT2y6IyD
0uwUcTRvErptVgTnyss1UCZX69H7X9krW9BcYC7MFl0UOSZwIGIMyGIeFuu2bUWjFfVglnFout8O0kgoTybea0EwdDOHZMAoRMX0mPoaUyJ1
SKIq8FONr40oCuwxS6zicJEX2oobseonb1E4q6Tj0He76Pw8t5d7DvvJCdVsbb6CkQy9qWzJpFbe9vDr0vOfRj3fVV46+OUrLtajH1FOfJYj
LriFUoNJys3PHhSBfW17rBAa9mlKk37+ujs4WdYcZvJg3s+GMT2uNI99b3Smwkzq9l257euk+RzW/Jg7DWYzNQJGJPzYYiE/XyRgRUUbtuu0
K1IiEt6pAPr3TgeP7aSr0F78vZX5ddDX+Ne0ZMhqqiw0Kj8mCuSFwCfYFk7byH2Fz0S6JqRVwodfarQRry7o7GAylAHmn1ikKikAKx5dPcYu
5U+1pF021/ZzX9OsdZSX6DpcEBOYI4KkISSwBClezEZUBfailRZBZUrj/NGOjcF+b1PDpJtfyN4f8c3gj/DMwM2FDFEuQoVvjSUIZc/l3wiD
1kLAr73AfzjDMXtBMMgYtf1l64Fou1r3/IKgfaP5sT9250kCRFdd2NykChIMvJasg1IGAQPVhm/I2QFzxxWb6SUCbjUtfwgdIbI0dbmviRvB
WID2er/srCZ2XCS/qS2oYfw6Fgw0tJlKFb8zEtsUIibMXeUcxAIB5WcdM0xOCahbneSdZKEQkTLF4tzBEgEIyvjl1a08T7zv4HI/EU/NA8iE
FE/2fQx/vJLv2Dsvv/YH2dwD/qgPAbHWawUTC5BxhFgxAQ+o9WQUC59K5PU6mp0UUhUKhOIaRkcJhM5yISSLOJcqgopUrRCKCmRJNGcuyttQ
tJS1RDjt8UNbV1iibsOv727nLVZ/3oc6o6r/rYTP5n/EuQ72ST/3IAkCiJ438v7z+M/z/aff/icfV+nyNPvH8FPn/Ud4f+H/4Pn7ucB78Mc/
Tt/m8drf53GwLwH1v9Jx+HfP9P7et+FM4OBQqgoPlmmM7dS4iIRg3+RVCXcfk6I5RwR7UsrBBMSPUfb/EAXu7jHCBeRH7/IqZiAYQ3+1M7pj
dOZC7ifl/l1ofs7wNST+z5acPosd6/648jWnj+XVb19s/x/qtY3r6X9cJ1TQhdvro2pXRQGPEmhzooUopA9cx+VZ085hL7qothnwzLrGXzBX
Vf2toMrpk0aZFOFh+9nL+uGYqSVmp6s7pUmukO3pv/Vx68Sa7UUTPPRw3F5vgiKPuZ2W3fb22Eja6lFPeX40yqAnMqczWHbVk6fwqG3EtypG
mnNlVsM+5F6+RlSjWmK3u3MrXa7F4Pqt2bDcG10eFrDsFdfHyUnSSxvV3/9D7qe/4SnsiHl+e5pHkYp39P/7/13VTgoPA/n/74/aXryfoTC/
77czDIqMFFltUX97Cz9Nsw2ayLlyoKgiotaU/LTnPi2nClaGrKkVAzfWtXUu+jeRUUERFgpKAooV4Q7TogTjO/69tBVLQSSxJQcTluXLbNjf
RMBSu8fs/0xQ4JJVed7OkAy2dUo9qVKwzVDR0FN97DSjIHhUDQle9oaZOGdrztviwpaDBYsnMsmJKwCvMtuGbs3rUg5ZLlhMtJTV6BhjJtOk
Jzl7IZ+7n02NiA5wOoByF4R7g/F9gfJQ92AWDinyMDCKZg2TPwgNIxLDbZfB5fszD7nZoXbMVODQTUEQQ+h8P7dvr+HTJ+XRrOK2Lf2/4Ur8
pSe30++im/TW03+pvDEHXKzVdPHh5TXU+r6Lba7Gf3LN+0/qvTsKmCJHrHIceE7zkx+5afZwMznxORtZRgj7iwnFOxgiIUlaW7MHlFvMtLSl
NKybDKx6U+fppnlr1WuqvvFyPNzfmwmLJB4fo91bPsh35mktjLMTKmNtsvQ9x3tRMvWesYvtAnStNKNR5ehfXk0Os7ByzypKIBnNfJ5Nlhht
72iIEr3u+OcbGYtLN/HLhiRoy6hxPZ6vs024Ok+JhpCCRWjXtLulxmeSLRTZp3ArDkjQo7LTQihpso5HjKxtRmFTcXLLvjcPMsCIp+O8nhl7
3SxMLfwteHBkv+ythWJK655b2ge6bGi9m3tcpKlJB88SZwQbjxo/d41prWUKtp/34rAJls2l+/hZiJqPi6zdRRl1jzrq8RyFxR5x43pFwsNQ
ibSbmzSevkvcUjZQsvP+1nBc+mA7Ke0PC6GOxHnJUxwsvceWJj3XXMljkzCrg9IxDmiymvBUhjItKD5r0jwvyiNZDNS6ooL5aHKnq2CR4beW
jllZL9oL9abI3RDY309yM+5Xr8sz77UYSZ9p5rpoQbSFCrzL16WtKvwWpGv/zIeTSG1F9zlZzp8G+Btnl0d6eE1fBu2G6REBy2h5dBnytAlT
6dfmvg+LGbu3C1jsYPQfPfz7+zGq08ipv3t1Ibso3POcW+WzCRKQFWBOiukVOCwnFiwaS8VemK2v8Lz+YxLzYFH4341lnVCWmUf5KnzNyh61
5m1431yVrVxMNf21xDzqpDLeSnk7GF9WKodojJUVlw82dqj+s+erwWhnc+6YmUSgk/V9XVK1NT/GhbCvLvdtxuz0zvxttt7LVPhCH7WfVkhz
360fbCT3XZIHZrXuzhvqVOoidoKnl98vTineRcOnUk0EijoBUogjChGQwLh1G5Z87s6YMyxFQkI9DfCOGwB9zo9a9Awr45OiHSw/771MizEI
x+HpVK0kWibBDI/06QjhidWyR8HXwMhjDdcczibd5CgvvEqsAWatdpvJDm9ObcFM73IuJQkJ8jnDbxWuwtOK4n+cJoIVT/Vtooiaqii8eBhq
IjhJUnS5ns414QjT1IUTITgkPFAUoEGmgbCJBtcVdiLABG4cf4OmuRk0TzwJBrKyKgEgEQC4jIQc11BcZk3lNBqLi4qNjgGRdCyKctFQbPdW
qMl2OJ1hpQNg2EpRiPXkbVsvPuvLeTvOpjaUWKVDpaek8ech4cEA6wKc8zQr0trq0hCE0a6Pab8Z1OgPjb7dwk1DbA1bkigTU4PhgF7yW4Tg
cmgEFWInhlZJp9uTh8KiVKZemSiHSccCdElZJFBHnLVJfFA8eGTlMIXcnadQ7EzohJQIdt89T8kBPXrSPOe/BZwa3tPj0Dv5J6eypdGGIYdk
G5iB11GzyR1FtnZ4neePQegINz7SfP5Wb3SWEDRh4kMPQYwC+BgF9Z45TgG3OoL41Dom0gmus4RYHTKAKy9j0eetu2luB3gSdI6BistGAGa+
NYYKbFcO3aU0fp666NqAnGtnAqOUqsU5hxJ0oSHb/P/uoX/PY5CblPdC+oJ1jwGyf66kPVgsv8/dsmfj145rsN4V6pn1zD5a8ltKYQRNVVAR
MQeJJ3HePkr9vSh1wDBwwpbLRJKHD4A6Pj45o8DIoxFVB3EIa9qFh59YFJPt4h1PXz7d7sZxTtgpVppEpGZAIljt6PZx7nOGdbw1JiVOyTlv
TT0Q1tpzee6f5jJPAchlZZRAVTxzd++ZKgFOcxWYVBkpuCJuugcD601Ia25Iedd8OhFAYKoM8cs74nWflyaqqCsMJjA9UiHmMJJBkLcpa92A
pdaErzdw5RImUJlwS5WsEQIH7Kmjpv9u63RBpJQCmla6r4TG35aqeCE2gHz7HKBc6PwZYD67p128IpzxYbq09LfEkDhJ3w6IAdQs7unGSd9O
ncprqe2mLNRqLAR+TYRRvku9xfuWSOMkiH0JCYogz2PpqIiIIkkiYqCKEHtKP5ep4d9cuW3ecvJ9HicF7nq53984hvbI6k1FJHUaEwDOaE6k
+SSTXoGx+Dn5Q78chZ1w7X24mynlgOMA6juAsIm372fAGKtIIkDcRGwZqJTrWlNDkAUkWCwMkMEyHlQwnDdEOG2GjO6O74qsWpaJfO1JC89+
Z/BdDQXtuc+lwmgNA1On1vKuhE4LY2RZSQnEBMsuAgT8HWvVu4k6I0UcPzNMT18ZucNh9AFCDXfLNqXKwN9RkxGpo6IkDHSFUlAoBVspVUb1
onAOefhZPy0TyOzr19SsCZ5yMPxzTgsrsjelqvlMO23BBMWs4pgSgoIOazB/Tz17evpgUe0h8ZO6c4SHI/UnUmxhry5RSe6CYYztfb25nXgn
AyIopFTor0/9B/puTbqc6zdxDu4nOS091KdMuG9r2bHHSfBoo8d4dg7utUWYp63TJ21uscDI44I5czLlyky5fADN7Ok9rra8E0UDpVQB2gKm
9V6zo0HB4IEEyWxROQM6KS5Ch8EMdPvOLFIdN2ynr5Vt8Mz05EDRhFDhfytyDTGo/DHsOy4rjofJgXBBEaP2aZjseDXc332HynmoG+u303O5
gSxgVAYwVz9vd3J8v+G/TbqGX79c07+/sDh2zTUwsVCL1KVGXvSfHiX5qnMixABAyRK6ohpotilkU4BwfmlURiixc3vfjU3Q8IlXevxYf2w0
HgVmtB6guP/HQMITliR04bZQ5wCCX6NWFaAsKJrCnuZgqqJJtC7bHhmHoSLFA1WqkVTr6azGLMQ4ZySHLEvd+XK+1k46HjDc4gnOZ+m5vwPs
PbkLXWRiS/tPE6Na8HRTYoqj4Y3fjvvm+ciebboaOe1wxrKmsoi5Sq3SHxnxo57euzoXPHbnkLJj+LmsZoY/im9+KeMsyQ1yTvJOSBZuRizb
UHz0U02KzywKhvwnaceWjwvIAw2E8bU4tWsspUvvPF3yQPDPKtZ6pfXxPBb4L1mubZtC3MtSlUwDLrs/nd4YsYpBhtyRcngai4AsVIh+B9zj
HUQMgQML1EOPQcCviPCYpDQECIqBY7kkfPZZH5cYqV8DAbtzShDQdoumZdqanR1AA22/b/Wof2RS0UUKEQNBM0FFTRJBBUE1SEUQU0sSETTM
EVVEyNEqMRVCUxJTEhEBRUSBQJSC0gVMEzMNCRNA0UpSFP6zfBQf+37/6v5uBuv8oB/d5/yH6dYd/d3xRVK0DLY3LgEQiyoSBicibNtbaXLI
9bPXMO/v43G5F1ZjJMVFC21DGYhBf6/7uDyt8v/H/K6F78jkhk/k9xyvlTnvpyFOON9B/xeP8HU20SsDX+NqoeP+ooChrdvjyuUXXjDBgeWH
PnQk2Q4ZD4+O/TaciF/1vZhpMeqL1IlIOPTkHKUrBRVWCJ/lbFzj66uocwpV3cFGGp62p7vvuhpBdpVmX0TnfplD9xPnXS9c3XRHIQi4CWsJ
fydieayDKFQijI/XdcdjijL1TGZWzVMDOYXToVE9NZM1TDKV1hVMVfjWTTpLTx4zHtsP+vBBwHADukNE0actVj5LTADYnnsbOjWZw3zmcNae
+xInjnBZ0zRnfRoRggqY1HwMuNUrOUlyKG3mBpcKC6cyWloIjF1LmVHm73df9f/3BrnvdzknonqnIFpE6U0wdYwgpShP8YMq2jzhQz0COBcC
4U2D7l0Y96M+zt/tqKGmBXEwQ5M2SYkUlTwQJkB9JEN4P+EmS8J+lknPng8441IPOA4WSUI2GK5KPfeJGYYBg+fdWX29X/4VF/dYzBIX1Ovv
MPaU/hAv4QC/9CGyHiGyBlnPZFRv7XuC8xc+Epf/2dxprFSENgFBkoIWVP+QGJFB21fA/70D4zy6Pz25qhrYh92QIdsK+bxPSTt25Of8e/nz
rffq+CABBrDDJISACwBD5pk0zrjT/m6YT228HD5O3Rb+BXYy+dO7rwJpMdNSofU5Aeo7B7t6BOnVmjc3gQuYcokNJF1oz9x2Oa9j6HnF/x/u
8TqiqCiqwURVXy1vrNr+7g1q1YrERiiqoIir62sTF85kYiKoivvaKatL8Jky2xqu2pd4ZnMzT4dmdqJinVKGqqKiFKAggJQqRKTj1+jwOrg0
HPpmmIqKGohpopMhzjjkFJQ0FC00sQlVSVRVNbxlkRJkocoyh3ajCgLnOUFNudIuV6If42qisFkhsw2I6yG/zaPSw/ewogDA0P3gjN10fqHg
MDQM2pNjtjVMLMD2IkwUlMTVRZmUNMSQwdkOBIXKMYqiYgYigkooCgTnYezD84DnCrzgNpd5P2X/aBPVb/6nHtl1TshwgfrE8u1hiKKTs/wa
4g87VGAsWCdyhpO7NKm2HycFRdNRYHgr9LX7MnNMKUTM0acIi+dyKG/Se4dTrKmnWrEIuUFBRTKuURRxV+uO3NBKuE8lkVUXmVEUcP9zOFzz
pX0SPiyfmmz5tU7lhccHGV69IJP48nrvpJ00Yja598/JNzZ5tFFU6b0JukKYXWd9fs/dvqcCIxZtgxIJaoMMvtnbNsOxYj2wLu3KKDncOZwu
c3J9oCJ2CadN7fkHLQePgeVz2XlFApzgMExkrcLKixZ6shpmJsQDaY6V4d2B3wcYOX9WJygpOZH4zvdsGfwzQPeDEFZZ6vZ4G56nfTmH5lNG
02CE9okUlRGREcOrhFh7M9r680eqc7hozu6gyKCw4HZvKw0nNLr6mO5d04icnq/6GOARxDlnOv81t4Kq/t+OxoxrTEyGwvNxPJEUeVZub4v3
ywcCwTrBwgiPMKhUgViCIjFk3UpVRAUPX8Phem5na32d2/3dDj6fceypa7HpSVwoA7oQKWznoM78T4dO/bmdCaRoaQohICUYZDpyhCqhkJYg
JQ6c/DGJpoky6QmTJSk4FRVVJCBBcKCn+olld0y7FJKjNFzrtCC9EI5FVU/wZH1ebZP3od/JY+rhyPRLoYrfcwsPMiUc3aIrCOUfmPIeSdbq
kWqBuILgqK5aotstoVjT5vsSSHw9zQFKhPr9YWQPj8Wh8hMt9m3uzPl5l06/ageUFPTeBgsDxPe4PR0UuFBgxZWoL5twKaQrczAzC1v4XBda
4c1NCrBXyrKgMXNdb2snpy9DA6azzodZK4k08THbPTNuRdty5nBc7uOfnk+5mp3V5u+rpOJwQ3rxmnrdXKrQWqi+naOmBZwNJCz90o7VEiLP
f62LlcF1pipICPJze6EOD334OKJFmk8PGnCtamtN7UzDDn6+vTpsopw81cT5p46pOiPjt56lQ9GB+J6/e+7Y2dpwirsLmdMee30tOQhvHBgS
MiBHM6MifLgJQFZdsvPVDIBAf42Bb2PmH/1X9vJzyv5YLp62UJ3f5sPHW8A7N8l2TIlZ4dH1+nA+eps+uqdqHd2erC37YGBxPR3h+zFh68p3
vngXeJ8+QrFi2Hnmg+gnvex43zHwNElUw8DOg9ZdT74yJtQ5I5ZfHOgA6hUQYwYiREQiCMSAIahkSKEgN+PXsNM4Z5aKsl6bDKIXCGSCWRRS
bFD+EELa+jhv42hHnz8rCRXTCI3IhJvpLo0DsxAU+EMr0+gYlNoFV4ndNdrpDx1u/pq5YKdhnbWjpPRA+m9ZN8zq6HVobdpKKX59vD8ap36A
xD2eyHfl7eN99SG9H4T9PSE+zJ0AaQkOjInKV8bTsndwNjQD+L3cDQnsgQPAhDuYAPgO3J0P6uGtwC2gQD7a12YBqTEk02ZkRAC+QUHW1rgl
LzGuP2j2+BAR8gkl1OBYjjrq3Yi8lqV+YugTCIQICJhAChAq87k0dTx89+SCdUFWBCQQGURyFU49+z1I1pKHWKBjJQA3W8nYFBJlHtIHLXmN
P3RAusUxl6U0b2G2fYMD6pVUeturYtpxgEG5mQP2kIohbMejlj0SQ9TftBhdfW7It5hzVRO+rgRij3fnhQ9r6s1+Yuw1o1B+PYCalBPmuwnv
tALt05aUQ7d9gER0HskDBRA2YVQLBMBU8T1GcOsvdntqAdPaltIF2+GqvW9W/ydH0ah8/np7R7Dme9Ozte62D2XV52EmevHw7M6HvQhIgTmP
USFOvpwDlB33W8Au3mI5C/SBCNuR4mFrtGx0PWlAymaqxZoYDUoSA7gqYUMfoF6I/G0XF5vpoVY9tAZRaagGGQ8V82wPy9rRGWmQK9KF+nHf
BgShEBMNkbSkH3RI8Pc2zB7MeShs8BDIMEAb6kOK0niR6rVCj/Mn+S8Cf6KS/lvOo4roASlkeR1kTGHKQebPBM8W8rxk4TMJmDsZX5t0UAue
/383gbeNhYkMRylvF03hq8+0x1n3+BBBSZIJQkEkEFChKeYzZsKNOa1I7uwDyeTsoaZpNbAJcIChISSpJCVDFO4CB4e85udOOjgH7I80Mvtq
/cES9Pf5VW0CbahlBoWcImUkTdJGTwkF2lDO5k/XatpOQKgDwrDoPAmPBg97b1z77zPqKcIPExKPQJMj36DRnaeEemv2cnsYgb9qRWGD9zbw
3L/IQOMDuIIELK/MXHRiJqPY/c6j9mpD8J6bntlTT9hgdZ+O3je2KgmCMyUDytutQiB8Isl2amnQQDLKJwq0puG7qG45vI6DxAudJ48VRGgk
kogJJHg3gdZDkms8NzvyaobsVo4l4dIWi8E2mIFWkYeTN3mbCRQZk6Mue4FeZT9TSYmOezK6Eh7LV3BImJBbLTHVhJCkqgEnA/xQILBMbKEg
UOqoyIE5tvtHsA29K6784Th7+zb2qI6P1ezfkUt0nLwwL0usEKpf/BYLVNh+vupzKT2Wd+WzDR5jOqtevkjjpJH5USGWkNy00JJUl9nN5qxw
CIHNoT7fBr/+g9mMmUU+nztFgE99D0P/0wnwk8Sz/T/zF/sj2bj2AdZJ/LKV1UJ8UA+ZAkG5d070PoRNzREFQhQAJ19PlmjCc5dG+h2ee/0/
7sOv8957f26DSgv/OciYiY/D9kdS4/94so+tUkQ0f+jAA/7Pq/zcTr+jJ9X1cmAxJUQf2OoBi3g+T9qqLf7cN/7p+8ca8v9g/ggI69/+wKP5
SrP/ZAkQsAntJxdo61arSxhB3UxA/89U+EI8P+BAXSgAbMDDAUh3cQFDHRl63JMzbvKTuw/4pxioidrI87IcJ2Tja1CLBYGkBZshzMysjEB0
daUYekkToqASyIZga7nmrsE+lWjRflKDsSN4m+bE5x9GMmi1psdGjlo/0FZxuA87DTZBIuQL3I/kl6s6AhQ0almOGpIV2pyooa4vHCGnjP/r
9NZA2nWitvezU2l7kfB/u9jscBAN+VkCzgJgUN+0kNQ0DpNj3Q7mtwNnGL/6Gnp4hkA+3jrweoEKb1KcoDs8MdElC7ynDDAyDspply+FprrR
B7Og6H1/LQH/NkNc+C3x92h1U/1OQZmkzVr2XYrIbw8/8Sz3HiQuzAPQ+xfUP4/v6NT1np/bYdGT1LDflgG2Bh1W2QL9b6ofsgyTnSHDCnUD
n7tB4Dxahtleb0A++0HqHhxJ8rtgHJCTGHG/bIQH9fXf9kh05/4afjy38wyjSoRVkMaM4zLvZfslBLCbL/Uv1N8LIE76eAvRRAQTjrJtnGKB
+ZVVdgr82dA4B/rkzpIKDGyJ3JKKqEv3Ky5a1U1yz1G+6/Kds/1rr4NIvgyEFfYoUiRRGJL1AALnLhed8hJzWOoovyNb5o4AUbx7GcAatwiN
zXozyXVJ5a6qLESIoahZSex0KJyKATq7UPtID0VJA95+GFDh+5b6cSGED2QiATxL6+1Qmt1TKkrzPmIohq/9EXJr935GHc4L7VfVx5Ur7AD8
AXfy6OmschnhkgCjArk3oGERsoxRAR9DNT1maMybGEatCSErcjrSGlrXvAtgYPk74pB6xJgxM/an3OMSGYiOtd5fQyCowg3onq3rtXEk6l6g
gg7u+EImapATI2aiJjgHAGHEg1eCaQNPCmqmh7c8afv7Q/B4YTFREBO/XXcPdPbxrAsHsxBMMxERc7vfR0o/SVE/x329C07eSG0kJEhQOAw5
u2lMUtT1gpLI7SkWnYS2MoNOulQs6cO7473gpBYeBecNjre+vbBPCt3tU55cmfWzA9XfJrB2PMrnHJicaoCh8m7LUEkBKBMtmCbQyr+LGX7L
N23s/2/fnQshf6VTrz9T4e6qZUiK+ppHveGJcjYgbMQpoFDlEBqzIHl380t2FJiV2WFhPsIT7fy+xuvT7PrckJX93bTX9n4D1oHnLSVQtHwk
oyVShSYiSIaglpD/0nKIoSkGmqWhSlaQaApCgYnp6vWeyff9m52bYnxF4h+bOj2z/XRqausEqtFqRWiWFC2rYha1itKT2s1lgKCPlwfd5Hb6
68Xj7T22m/q49eFTRRD2R3UQhqaGJRqtcogCbwihCQUJ/36gefx+Mx7c8jHc7cLKWXnJXP7DrK1N5+ZW6vRR1Uu9Uxoqf6uHg5IWm7xnfW7o
UghbC0Z02yXKRGi6dCXL0pm2wCsVkEUdGiLUHiovKWETuqmerYRNjIl0+GtFJXq3oWDVLS5k/OUMnjdy6hSCeKZ1xanVo6LIJssgTZQMUuGE
Z23UG9NuWB/m1WqQF6aJklN0ZIoDL2SwUG6DbBQBC4g2TEh01c6QUyxZkqnTYmZZmqcE6hHjQitZDzQJFbQX9Okdngcc2fK2a6J6L0CetqWh
Z1ZlQyOf9e8mgQuNTlcSgiq6atBzVSG6LaW5TWrZk8601PLuYm5djVTnMbhGVVWSEOBATKydN4bWN4Q5GZE3LUzYWUSkZd3n2+ul5WpUPxDs
TctnRj7pQgpEwSyial06BaJbFtGSEkUDZwe2Nfn+s7+fBsjhnZc239FlrL4l60aXCj3dlmJlKijsQqr/vWNf2R+nTwa3C+ucfcU/xxCjRBXa
9tHw/lvbEDloMrnTFtddOaiJ++XR1fUFRvNUgoF7KpeFBLFJFyMcptMSWLM2xQRZQLfTyipJhaJJ3HKmzJuUgiRC1UdW6cnvNRDFlGOcB48P
08Ova0xRaqLFX1IuX6HkUf8en+uJmo4u/KLsv7h/eY8lAG/xYFGGhTVNfwetZIMAi/hTPF++fB240fjz4mPqNj59ubc+dWrj68vknujl5wnQ
/DyL9HjftKspJ2KBtX70fiORcv/Tz6tvSYrxyVZHxXMYzScpGZczNDJ1A75t2cSw9kea47dHo8hMvoGZgw9GCRRbBoafu/OIzJiL6ra1hDyd
iMN2oA4nMTKCxeZtRnDxz8H1/fowfmvsymSG4woTXzVhzkGOnJd5RwVnpKCgjg+5wp7LAatuNF+9p9cd3SMXG1BufTVXO+ivwtKrugpJpuiy
1nJyJnDSIxfkbF5nwV2S0YttPbuyK2/GUn3HRcT8qu+Yrv2WQDmCi04h97K36Yp5Sk0lAVQq0UDqeWIEi4c+w8SXpacqwKh4k7uVRYKjtaGn
AX9XZiReTbP0I6EaH5EBqrObsOuOVpx6GtVx4iicuzQeSubm81BJOEQg+Ssd6dG0MVzW0pJoFh6RQNluWnSrj1LxPEV2Uem7slei6EDfdckl
wQSDooHI+WlRcgf+pHBsT4abuCfqhZCUmR6MGHvkILB1Wv3J8VYmJr4t5tQjA81nJfEbtmZ37FWrcLZSOMKTQyxM+7l9mnNrZobyYcis8r57
5NXKA5nhhtZ1nOp5TTkUboeaBiErJ/FB5e5j+c+B6tw5U1H77+SPcW1FSjdMRUS4VPzKKCRwQCUmxI294f48To67zH8Gbvn6pCc+rE2rNgFB
9hnDtUoZRKx8JOW4Vul7eukkYOv6J8Pv9XvUfIfiGVAFB9clAWSfJp/AQVFfiISiEAJrOTjZIMDQTNC8icZHL0IgXNHVVFA7QYrdRAMGICac
zUyEbiyJixuNcEhDqBXNqn8fyf9YBaEBpaV+sNIIy8v0B0L/jAH/O/ykyP8YP7Sd5EP9sof+8P98nCXskNSnKEreV4QH5xtCcIN22nnBtODO
MoDk5s0wNJpjlWYgaMuhGKrJyKI5Txt5DB7SQP6SFFUIuprLDCKjBWpsRMPCsWGIkk200lJiGbpoEDBlIG0DbAbT5870NudzPO7aHbQB/BhO
FcuS6DjRUyGlVGknDXQ1NYojmRSHuRWUDk2VnlOxJAyAThyzGWMC4UxIerIHTCd97DDDCk56wB7wrWU1LbTie92xZqxw4E9BgCeUcYIfHW/S
ZQ9FhQgQMSB+ybWQMuMpOwrQByKI/kEIwTbQmBck1ZHEirMJpNa0STqjSiZVKgRQ3Tlw40ZMrLARATNULnlgV6ZPKTGQ8oVIoGneUAUCKB4T
RNqAaSXmtgYMCf8mVOqnFA6qk4emHdm2STYrDnKTz1RYaZjJKhtg8oetEDyJR4EhvIJyg0SjkDsgeGshOmTmUgd+9IbSbQrKqCwtYu9qaV1K
cd8DJcgpU2Jedx1iHgZL1QBTpMiiTb4MwyJcyVx4w2gYlZJUN99ZADGd0UCXd13s6YRZp2kIpDuydJFzR3cNaw099gLDzDSHCAd4YhCgBOkg
c5E3jlbyBwqaBaBoUyAXpK9YDjCakUyApKXlPKADaCgHUo0JDieE2k83eHlDio7s0yY99UUknhA2hphiQzqwFJNoQxANCAVk6YadJOmBPDJi
C53pKwxAxAJ0wNJMSGd72QPLJDdoCgccijYnZkJ2STsx1ZA8oBfFCXlCoHGBL55hvKQnN8ydM7prxQnlDrzrIBtDukNIBru5klSsIVrNpUkx
gG0rIFf0D5z9n0wU+sgRNFLQfgWftt/w21H+mRMsnJSCQmKHUGRSlChnF++0bQ0VRBZj+Gsw7n2XagCn9K9SfzunXnVV1NwdP/tBYgIyVAqQ
RoNrOBX/V6TicmIRx/Rh312hSCkUcZVCDOJ6piqjFHSyIgYAgAL/W4SXA5G/rtTAShQbfbmUpIBydN0ZxBD9qz9VEQiQRA70FTGAwGsldETk
Zc3MOhBApihg3vVibzRlqodAQ5DQQT2GVFjUGRmXk0N0EA1FlbEf8KHRyp3nUSBUbBGXIbmQoXCQYCkYKx8i50BI+ijQ0P8SxQOFd2am7nd2
+wV9qKLKCEQCkBCgzIkShUJQ0EgkMpMCkUwASMqsIUBTIhSEBnPbVW3JIQ6nL+CTY5f6fwNxfwv8N/4f6a8ngIGxyPbtvH+mePMiz+yDfiiP
ePyUkUhAhC/r0f1/+f6ae2SKCi1O1qmiLJ46KNzf/i72CDBg5d4XtSqJBVRLcedyS6rIiOVE+t/xPN+veP+DbhP+zgao45CAwgT/mKD86xJ0
SwcW+8tqlkH/8H5g/6gO5B+/Z8vcV/kbnevEMD/mZoX/aeAdoY9495eR8Bf9xwPYB2B2H/CK1FP/RA7Bew0f5JsdzB2vxvhB/ne+8ugrgb1d
voT/9QXtxe8TyU9XoPvOm/YUej6L/5vxD2IdEI3MOx/3av8/apzXz6D4PHzCXxwwyzszUNRLTFSETEHyjl2hJueidOrwE6vqOIe42Dp/8wFG
J7BD46KiG5m3dBdrzAfluvoTwQTqhBwJYgOA9gcvUQbg3FOKxJ3+9+3H2809acVE5A+qVClUPAgTg9kH2bY57+/lvhGNWWjfAc8yRENFksBf
10fwyf5QhdzesXERkqFXYP99DaRyAf4Gt/8Lj8gcogRIpaKKaRhUKEBe9WVWgUhhcJiJaClgoKApGincKq2sXof4a/HzPofZt645eA7c1cNl
OpGOn7T4un/4n0Qj6vHwvw2daDh+07NPb2uBkV3XGPXIu1UwDEz2v0j3HXsAfqhsuJ4h8AKIgxHYc4H3VbIfQx8HAEhNAoT/eAJogGclNSGA
VUzRKpCP7AZ2kcjiGP2hxOGnx+52DX4nPgB6SjkoGf+3D1uzlEzhFu6MK9SGPjGlPuw3JF4xtIWkFD0aimENsDRC6k5ok2SclSaRvbZrpihg
ad9DyJP17ZFRTXlEkqrB/h8z4+YfxYYtafCZlr+HaV3vWFT56lz/amZdytK5ZszJuVMwrfH2dT0TzMC9iggDegQma4d+P+XPvDHrJUBVhWGM
xlVCsN4VMuslOjec4bmgtsyVMNTVGZwEeq/RewDxPsdpOibkzVTsWETwfohrhUPZz3NcCDucJWPBbgpgDKoITzywhKoL3RGRsjIqvIqUckku
UKi0zWtzsHsevPJp/TeZfHhEPxIdXLZSkwjf2+H79erQlGBKHjA5FRFLqcC8TtMMOoyAMR/ulDZD+Mj/x+NdrHcaQQklFv8eV/Z7x8x93e/w
7zOZRXYsw8GCiCvc1aTWqyNTP9cXTr9+1H7t9SR41XQbAuOttBBaI7xHRmB32MJgSRX78nunzWuUAKwSqD7yObkK+tvz9b0Rx65Z2a1Pb2n5
0XwDx8C3di/IVOhIng4gQJiBIAqIjQMV1AGqggfv+MmcptUm38SKTWrl5zeg9CBk+InPQRDwzh/oQlNGfj7T23ww6p4ni8QkOgdoL6hTvfI7
U9SPINxA9AvWKxXqAJSCeXjon6GgODcQ7HQUBdCE9nuvb9xhmOhpNFCw9kIakMD+R0Ht9CHf8u/v577o5bcDeiopt2GOBPzC4cJKfieW6gzi
supJlrDBjKKbdKrKCtCTcoVmNChhucoIa2Ko7YbOxgzq7HJo8GjAJ60J7HcNu6LWHl7tl80KrKnccPtJKDEAumAMyhpmlgGwovNxgAYBRGEk
TgbhPmPV3OpJc2G1woARKjpL0ITgeKIgG6AjYSz9eRTU61G6b8kJHYH1EqGIZiBz71d1efZSW2JDHnHi311k6E2NHnho984nxiec9qHetUiv
wpVVU5yw/EYuPvZJXU/v1+u6tKeG39vJnLKX9NZlyaSkigphqqaZLLCJmgoimfKwSY2U1mP9UBrSlbCaKd89etYLuqiCqKpKNRrSQO5pROiB
Udmw/f4WQMO33d3R9rivwQoehyGTzfsHdD+7YO3gfttAGoMnMDDgm4dBf2j/FubkJx+/DdCD7+qYp3Qczc5HLqeE87Itx5jHeuxvECwU0Avj
APAgfOcaDLlJpArUGyQm0LTtSBSBX+yTHYAk9JANEgaLGF4VRBE/Alo0pBPoI95mgOBzw3TY+YfTX3OgKAzAqGn1Zo28gT6ASnAPRgOAvYRE
RRTgHb7dw0puHb28O0wQimVzM8QTUDyyyFdMMQvvpNRx0z1VrJqNoaHLc1gLwh+z20fbYQNA5GX2qeYhv5kwPDjW8nEA3JA+0DymgwJo6F9s
YDBf1PLsQ6eJDqwu47lOgeOz3w8S3Lop3qd2POcIdHMgwCNunTiFI1aOminS1BYqsygYZAlSB6X2ft82pD3gHwOx7UxfRDYDKoCO8aqJPMcw
IT5JAbEe4wDikcz3IYMEG4HX07tl7BpdFCJNxYIQjDATmNEEx3h0Cj5Jp34kLBWd9tba30fln2J0DcOG2b8e7s9AJfyV+B4kHkpwRh6GL3B4
vT7DgcA9DhjuB5mk695EUREwBgdnUgijmpmDyM8TZea9Pd+JmR8YpyV+QSFKJQ/EgyECkXaVaIfV5IusoqjEgCzE/2/63Bm9oRPr9D20sEsS
yWDPuMYeRTCfCB7b3O9KU5Q46TtTCP8+3n1PSOcEkPJgGhCZZes7D3xkHoYahdUx9fm9AiUyJ68q0Dw4PyPJZoJtt4YG4B3lHtN+vUsQ+ofE
1udH3pSHnfxMwy/4CJMSJaWZPLkvtnkAc5KQ8jgBse1e1w0T3mD4Jubh07e3geHoHVOwl7JKl9Xq7iIgnkAfZg4d5wRGShJOSHRZDAXYPTo3
u7Psvlp20bxttZbmFqnVFmkx24ki9GMGO48fX5JLA6JpYsP7brA+GfLyNSGMGeno5aMoVDIQ/D3SZMDhJ+J/h6bKbFNzuXR5ZZkPkZ6sP9Li
/ixk0NGEPYHE7TuV5utl38vgHPx7t5vQODpiDmY9RuP4nHI6t6RqHxniPJ5KTEfiUUHQfAMVaMC1sBVWA59aABY1kTAdEgRvnKZSv3A4fgGE
3qyFpQHg+nseQE+Yfb4V4hxU9vYWe4aTvCp883r/PGn0k9A8GRhJ/H4ZgX0oEDtos5WHshwaJm1CjELaBcmoqkuSeuTvv9ZSbMJ+mvGLl4hw
7BQ2h1P8gCwPHAPs/Yb6OzlhxPf25114PVLbEPsTD7tqxZGIBQNkhu7rGxG+Cb7TQc38Z9fUDkcKk/E+00uuSdjInpKQonlGlkNwLKHkEEmG
tGtDDY5HqdgdwPqSM4ghseHgTxT5n4nkfPcyTyAfXiGi0OvmDGCPaeZhKPBU0TQA7OxsHEPRldPBXgenm8oDWYFi+TuHMg0b9GlZPYi4g5FH
vM+yNVQmN/u/WCQxyYDnf30FQEi7E5xNdk5ULSZBEKZDtmKKBqoJgViFJmkKSakQvs5OaXZsI4RwDvQMN7eEA07PvPqfeYfYL3/ezxA3MNEE
XgbD7kORgHzPb2PAezPs6I/sIQ7Q6yM+hz3MA8Dw/totDeOI21JMPE+6cwPch8SHA7odKLHYBNnfDuqH9h2JwDuOB3E9h0GQ+7sgql4IY8TY
74PVzXgnxCTDkxxDQ7KSR6jsHZDSQL4J6kiSX8GA24Vx83ueiflBMSQ9wdU7Od1yio64mqjxDtNhwl9nrpkqiCSkoJ8scKEjMX2srkp99Gx9
Oc73r+vsYJFRFUcf3gJsKuN/FEDMg9CNxkCQ7+6qgkIs+P4O6RHAHcj1Ijp5r8bDxyC37uodOhxMPSTudjucHI8uiMPWdehOnA7tiw/3AmcC
e3u9esv98PMJOrO6SjJ4cvbltMfUQxIaTciAXdNsZy6FED+Mtv/pP9nR2H7SeOjLYaONf/Eun2+PdJRjfXFI5YW4UyGJKK5pKBctkWdOhC0d
w9PCJQYrYWF4Oe5PoYCaN4EfvLA0TbYycB9j+jYOA5gHKxUMEwpmwnSEZvJ9g4Sh+2g6NgcAtkPwTsf2SG5Nw2qKU4HYd6Z2GzPNXgfcmxzU
7DB2ViKDjDkhk0liPydY0Qci2TQhJhhJT1h0Tz/B9MNGw4dQOXsmjRYlkiAw/iBwBsRDgLY/IiBRelPVPmDpgkJuTDEJFEBQUhGiDa2iqKvZ
jttiIX8q4G4cgsuwPn9h+J7Pw8Tztfeiq3eX73ov1x8qQYoqWZe2FFMTOcxR2atFmuFaBmWTKCupfN9vlNgbtHxLuEfzInnl/z9+P1y9SWNZ
WkrVAgHxMbS9q5vVr5UKjd6lihSKJCQJhNQgYJ7CC7+O3uwFsoeGN9yGHsbmRPPjugtqZGymFBFtEwEQN25kwZKDRqwJ6Fd6U2cDZWkpXDwh
2gZupFFGxYpM+TnW5z39bWX32R99T1msw/I8IjFZ9/sURD4Pt5EP35TqRCfDIU7k7YHE8qLmXmpnj5JkVldzxOapErzIfgnPp0zYOuDicPYU
J2MPSBDd41RT9/zOdSaO8snuiirO9BBk5ERlyXgyfD7QyJ63NPTB4nJ7xhkm+cs8dThBgMQ8BhMETBliWKlCk+IgGTU7yGwO5NhlPz/B+Px4
g1o29ip+cVR9THQxXOIuOoLvCzJWBJGjDgpfr+mut8P2ByDJROkXa8+vyRD9jCFfnlz/P64fc0FhxPzRQNoKG+uBgFEAYQIGPrQkzfC2tKUp
p44fff8o5zkrxOGNtlwz6fwrHIyd7nDxigX8wgeUlENIAsmu1DiopIKCie30Pr+Pp89bfPu7h8C7Tb0Z48pSJ+KqB6EUuPi1wvrYEhCympJC
INPZc6IElkGLrH3q7KQEwxxR2IBiP3YvEicJOyXM7t4iI+KSp0B1ySsHgv3s02GPIOXlwHD8SMDUuawMJeqpjyS2msaoTebw6Q9vyT3Ph0h7
juTvJ7eglVPRPWdxyQ0SSeZMPUwwxfaYmgBAy6oNbVw1uAVG8g4kU6goJzMiJh3YGYcmh761A5o300vRmcaz2LKSeweZPcieRPt7e5v1Lo9b
RIeomj/EpIFRQgc8r7mE5z5dTtnfBwkPklRJNSyY2I/hZZs45FCUlCVRMhhH8c6gKCIoVdoVnCIKu2Fw7mJNlk8qBqRNShENUrSBqMgpCkFD
TIChpxzhQDldlV/61IlaIMaKuSyYwF7nJUoApaVpaQCHlgBl/2nUaULb94o6ynnYoG8vl6g9Z8TwE/YUIe9+q/MX2h6z2inIhx4AcT9Nw2Hh
pfcYUrxD5jyD1kEJ+nIMY04/bOKniHaHeBJp702OpwpdehluHmfo8Fdup9ih3B6gNk43s+ZrURTHzqpcjPTPM7hHj7vho3OAPvAWA7UnFJD1
e8N9u0hzvTPrnVYhKW/1SMNdefwGpKn+SX9xtxPkTp9jLZUip2PA1s6mwdSAbcja2pyh8wOtAEhwfr8bf9joE4h0SGwqR2wwChKQpWlqJgkD
ph2jqTbWqCGt8za/DijGx6lE2AOTK6hF/iAdn6/IwcILCMCWckwgvH2mh1BSNI7WRGrACliilioS+RMMA35od/LypcL7F+mUcpaWUpW2S8nl
thRqDGLt+Z3Hi7vrHtBeAD4wDC/YMfVzx+w8uBw4i+fleiH5GwePDuTB/2YfVDZ/lYo+XyX28aHhIfF/r/xs+DpP8ksRR72n/T+vof56/z/3
FP32HqkdU/7v+x/q4G0P+lmkNXpmJ1OZU/4H5tf3EMH5xCBg0hhgOJS718z8YF7rES5lDaVUyqn0/gGSY1ULM/xGd76iQScLcOFThGAd0VEm
zaQK2nD56cMj0T7DKDg/JyjRqHR7cMFin6lEghB/Cf+LKekLYhSLA7vo1rfRoxsyYN3VvXcU/9VCdHsfM7IAJojRDSFEJDbQIiUEFB1VaUgk
UD8kSfXVN3bEwepQYxYQGCYP/uwXgj/CsmSh6bdGT72UnAUDwO3KK3UqFQkcinQp2dmD81UHeFgjaMIQxIB6clQEjJDtWr86r0+3a9J2+Lql
gsXjOkzvuYatMcQRTVrF1K0FfKnrgUS+iV9Wdng5XfaG7tx3MNqQ7rmXIJoM+//X/qHPd7RewjK6mJTU/H2qrC6VsJyxgBukfduiN0vxS3Le
jm0EYWj3ycVyMqH/kz+bDnX8XnHrn9XumIvZ65l1qHs+XGfuTo9hpfzyXcNQ7p3S7Nv4bzWc5vAjaHxrbijAkhI6LsN6WVJ+KY/aZhqOrClm
u9CuCIw7ZRmULagcEpu+OVVY+JSZTR1SIYa8ayQDbGWCuoZajMQx5EOR3KFNNPJQhkemta9P9xFZ8Lb4QDHK/9LDHR1qY0RqeG5nufiUEgvt
Q+SCXnW+tHc3rFzaCWjox15hr1rmfR/8Rc8CZ6BY3L2hhWWomaHPA9ant458Pt9NuPr7SdtRJIifcwCw5JViu1oR8FDMpiH+7hp/5KbYnCya
I9c4rFG97NMmTd1NFlREuFj7F3ummVEvUmC4sFHrEJqOdBWZ4D4tJaKlgZkBUyCoKBVZ9GxDTcpmnTi7kLTfonbrzzvNb6AWKif3WB04ruf9
9z49WYgzbK8rQtn1TPZLyjajMaTq092Vm2QqapRGAo9syDcHEgYDrBfn46eZIJx29NrvTfpj5O+iw8WS+TpEZ7en6eR74r0Rdsvn2nmvs+KV
XDacnavqHzztgYmk2BCdYA5kekJ8TpVR8Drtrl8/5+nfR0r+vnYzo14ofsRFReqaw8Z11oln87dVHwoj9z8OmjR5UgCx1IAmCwfT4SFJ1UGf
e71JCMDRRJA9mYyIrJDsL+sz85c8IowOtv9iXdaLIZij2e+YCpQQERhMEtQJX5U9+z+wsbqtOx59ua0bKfEn/lrW99tWHq4YQMiCIoDH1oHi
9cNM2nh/f353TXTQf7n8dlvQ4nl1mCZ9avIulSqAhJJepCvyLEQH1ChsYa/VVNJTYKpQOfeRoRRVFfhyXRVZJXF5hYUAXI7joYmkB5hdOHI+
SH+SzaFyLIQggkaS6fRFr4b3fXsqnXmlBOO252WPPMuHN2BmPve5oEoDt3d9MY1w7KoUWSxQgoMabVGtrMOSVCakPe2MeYuLzWFUwGhVFFoe
tJu5VU3LEEglitdcxakTttqjCZBIHUhZKpMkCxqo7BeDIiUGQJu9EDW3ly13TSXelfavjwvt3s4tkRvB/y92hJGGyAiHG5TlKGegkCuwaEv4
HrJwxDNSiO6zjQWHb84+Q1ze3l21uORoOUwdpVsYTB3mp3UuYGBVr3h57UXoCNZGlJKBT++fcIkIaRgXBTxD+kt4Az4rQwNAtLqKeulJD0aR
o6UI0AbmCUIU1gRIRVAmeucZvfGQeNEh10dCgHqsGd9daSDjppSkgCQSlyO04EYUus780o74ergYRMSbEBSQIVICrjx9kkFCOhGWkyEEBji9
cSzUhZY/6f+//tTjxEhS6AKCg+jjQ77ddSup80PKnhUfl+yTc5dfz4/bHTHdJ7PYfWWyPDD/0ZW4XmD84z4fujsUty+r67Ufv7WyV+w0/w1z
y/ktPu7Dp08dsqOI8XXjilT9F9U1reopyZv8th5+NgGH6W08qk+7qOeY68/bkZ7uzG/Pp4gBihIBmPefVuBQgA9PHbm/r8+fzO7BOOuBws6/
urFKWdttuejwMkOdf2R/v1Uy6T52vfSZHurL1euXj2p/38sfw1vjm8q/Pb2Z0ahk3LmrPcD5FB3RxKYof/O4Einie/1KPV0VKHH88dhY6kQQ
jSUb8lSD1Okt7M4UpI/kRcFdKMgBKbyUMzlgP7oXQ/5G1N2vZUWi6+xUoX3kwHV+5v/J+Vhv4y3ltpbz/t7flr/MV40Xp0X/8xPjr3dPTuxI
87r+XX/70fEp/Ll+Zl7fu88dI5Dt9RRnqntfNA6lbjl6nVSUIIkQoEu9ISPwr5/28l/4fj7k+Yrv/AfVy3J6on7Z9frcR9Z5kdD+zp7v8M/l
5amf1ehX/Rf+bL9Ihf/itJz3nTeGmJtP/+4d3pR3eYh3ecYiI9vPPNZmc3N2rv/sk6N/4fXfV1nOcOcnrMvaFPUkTT4ffWf+aaPR+LKk7Lk0
5335PaWaPV82am1uWgckrtpp/8dVVHA0ytV8Xvq69C/JzLvzVVfWPK46dcam6t0xvoxlTLVzbE7akUaq7MiH6LOYicPBs8DSJ5cKYpSRcSvN
JuJNDD+el/Lj1fz+79y/7m2nN2vemU3r8807qZ/Om919M5o/oL+jDH8b6FvsU/yehnSv+uIzBdf4/h7ttM2nnyXIyuTQykst1d1cV6WeUpNU
u7v4DgdJTWrZVh1tLmHnbWmnUYrpvmMh/XXHoq6ZrtX/SaNLCn+bHX206+Hr5C3M/Xx3j4505rL/4XGBiTtPDVblgcp8uKSkJfjPOtnilKBv
Zrl6XpT8dg9Iq7mXmI39jWW8Wj0R1WCgQ1vvdnNiqmjX4aM84xp2L+usZ4M2/lKaLHq5pTOpsLcfStKT4la9J1MsqcibZXHTbRdVGlJ6y18F
gVpTORaUEZa6tURcn+b0jPVaayrPMWu7SjLjNXqGVaLdYw/WSsJ7rmMlKzh/vjpMV8h+8YH9tV9su6i9Neh5LuRq/Hpl9+svEzmsxRc1WUpS
TM3eUmab9ndpzdnFMS+fvdqUnR6u+3nTWu8jwdcP3tMuo2+UosJLIWozPEUiXjIT2FO3Uf/bV57N52wPuGO7LzHXcerM4XHL1dwn3Y1thaDp
dEmqp2Zme7qqp2Zmc/iae9P0FXNKexp61Aa4OvTr3zmMylinhE475wLzEsMu9lEbbLAxawrOA09qUBRcOTNmaBKsiorwNb97zvCrjeN9MeXF
tRvJmvQ+/1ezntGt72W4WevLMuG34weXFtaSaWhAP3fXo+kD3HcT/iP28Q/Lzz+H93/7/m+0Fddr8knnsN1ZTpTuc+m8p9dPX/nQaAY/oP6r
W2sdKj9+lc0og7jnf44+7w/Tbb9lh2sh7j6Xxyp9QA7zT9/cPd/r5fyF7z/yO8KMY2VZvMny2tan810Nz9nT6T6nwl5t9CP3T/Wfr2+OaOpz
Drpv+ufFP7/PzYea/6v+fs/L8p/T09bBB28+v5r+Hf/X9XgQL6zyBbPsWS/x7awPvxjJ8Pr9mj/ydSUI9aopHOAwDfvNT3OqMf7P/sO2f9sN
QpMIfh+HP7vD5Rf5Hssl+Th/V+3zfymfS2k6/7wPzLgojP/Efzb+ql78Asrfjxj4vrQHfce1vu8LyCST5gSZBom0J3IR9+d/vlXv2tUm1rD8
I4W33/lX79r/2Wz/7bf9pfs8v7sfn2t+HouUlBJReX8NGg7kLJgQuioFH4qpLlVXzr31WZlX5OKfhfew/Ose3EXQ49931Flg1t+Cb/eZN5y9
AGq/5vZqeRf1WxOpL+vUzxI6WWZji4acSsKkj8j8Ids/CY7H8e/9/5p1/H8ZBNSSECmMDTWoVlGf7kMcZs2igoaYYf+dmMwJtJ/05SPE1hio
RcYH/mmk5/79u9GIxZO3XRpTp2NXLEdCCgGIbQMM/+XhqAKSHhCXnMmJIia799HbZeDR1rF77GyGxigqKirIYxe5vRlpYaN+MPDyEOPVigoX
dKnTpCuxVA6B2wuq4GiMV5NFzWBsyWdb1kowmkIoO7tA1jidf/DW4TSHGQXIc3vSx0lihspTulTs2U3d6i6ciTiQNziT3e+Txlzk2XfWsSB4
pnHTlDzaGNZKCBFRA4MN6oQ11aysikJYgoYwA6QL1rLsukDlsxIO4KRuV3gUVFjplQ3Tp76w3Iad661pkDEA0kAxmI4MAbYdcPccIxHhubSn
+WYJFQ7D2SCqnI39iB/FldziQnHPOGtRAywEgdRJrju3IQ6ZxUKvPORMiE81DkQdjkOdOFMHKm4SEEENN0plUUOZ3IuEKhF2F2XEnMkgSEPG
To0KuVOI0qYXLl2RVBFUMvUTsjpk4cHILsLscOAhwci845yzpU04WQlTLlJJMuOZ4cu06YLQQ6cyWFXCUKEO50OXCoK7lSeQJFOUaGJGik/1
KFKlLSjVKJQoUiUpTSgUCUUhRQ0UMEgQyrQUoUhVKxFCFKUKVSAMQ0FLSJQAm1VCUFRFFAlARUFARJTVCa0FLQbJwIQCkRKVCSKSQDwlpAev
MOlu2rynEPv+/66rsH2p9tCcQ0L++QXjwwR2kfrIBjUlP0zDaTI+2N4NSF0zIaXeD9UqcYBaQ/pP9mAHCA4SAXTNQIP3Srim0BD4BndmnblY
Yrp7vghPwQ2Qx2+9ofYQDZPNA63gCwB/x50wONoYz/ch9vz93L/n7PZ3/8P0/9Ov7t//LR6e3Hx6YeffgvlBvwxRf2R5yPpD5lQPCB+MKDr2
dNavrxARPhCIH214b8o+XxHp0HkqiXvyEblFPuT+nYNzNpT63FsQrVZvbn7dn2rcf595+okgkjbT+KjprcXIY6BCpIZlvrNhEVm4LIIe8O0v
593h4cBAG2PgQp+3/ioAcoAZojpC/f9zJKpIboBRm9szd/cZmXWGYTFGqJMQNpeJZtIVkLd5xMONLXef/u1DT2URyhKSNVuYzFX8hYnJIWzE
XrSVgc8WB08ZNOZS7pdmsBQgbFEn9WXl47QUWpXSpWWaLKjlqSDDRSpLrm3UNJA1uxHIwTffWgMdsnQRFnOqpJJyY8ySshWBKgaNWScYHTnK
AUQkNCSTbxD6pObsDTwVK8brMmKnUV8WmIKhOks66ru5gUEiiTcUS3eLaWdbptPDNmrOICw7ISzp3kgaQD14UkHu+eTRFJjITV8YHcQ33spb
ALuwqTfLre8mdFJU/ghRJOqHHPfDhll2pgJMbnK6QJRoOMIbYGO0Xwk89eU1oDyAnZ12vYjFAHvZIUpQDE2qmXsmITiTTIemFkxJR5GGW+Xs
yaaJCu0MZnalZxjbdG8hGmsu9B5eQzcmxGOWnPhcQJlXJ7ZcPouoz1g571vcxzTXLHKKloAkjDCrCMT6/u4/T/y/9+4P+pHp/TgeX7/Z4/9/
Zbn/2QBP+/z6U/0H/HH/IV/Z/OP+TTNAf/+DCin7XP8u839kuA97/YCDNcOP7fb/1H4/9Z8vh8f07Q38F07L5AAevvA5EfoR+WeYO7hPQhHK
UKf6Uq2uFrxVjdQHInh4Dqf2BB9tRj5x/6S1Dq9FVPeRRgqqpePk4aI/SioPozYfD2Wfu4uvbc6X4J6OwhWHrN/Z/0zGKP77UpiekIMc/xuW
13fiphsf8sPbvjwj055qTu+Vf9ygVHZA22R6tCttBj22z+iyVEiGRCF/amHfbPP1sDyQOO9MahyZNe5KBOXkc/eWHlB0njInu/oz22oe6Tlc
Zad5OHDFDIDMCCQ/wlwTJApob5W6FREjbYxVciEYG0NM28QxOM2yf97J0w4/RvU45CeO2ZIHk7WGmTXKQ3HzcwU3GcQ4OJLE8szMyBpm2RZJ
0yTbG3v1vCcYZvvkk/TvSXemyppJwJzBmmPSnDCv3pOqeN3vGst7MFi+EOZSLIbaNVV/o0+37fwqpST00YfjbUBSfC4fGR9nKfZFJkfPDDU5
FK+895gah77Cod2ckto9PHhHkZEwvYh5EZIJ5lMEvpLancyDY7YhgaM1mZnNzHNRDK2VR9EFTJS7D5HZ5wNTO9U8Xn/sVx+SpCGDFfFOl8nt
rQs2PL//vC6U6/S4J5ZjD7pum0Y25BIL+iIj+T6y6UM/5noZIZgpCwwUeqK6ukdObNKrAMUBq6OuvosjYvGQqICsIfRvcvlsWK+NNu3MNPbv
awxHd8tzmHursP8sLMzoveWBDL1VWsRc/487CfdlaLVIoFTQKpenXYHxhKiKH4QFhjSdLNZkjSES0UQGY5BSU0k1BEUslAUkgjbp9sCuBo2M
s1XVDx00de5YlRhIqHXhrUsI3ISe5kJbmHleT+BQQQGIim7IJwVGvKk5rE+Sqcf2d/A6RGasFOxXlZl1UMTtJkCz5tR1R2K9a1Mrtj7apiSm
akS5JImVbpjCFfZLZpa6fddEXP5JMnrW8FzUIs0xsvEgF4scIZRocz5ZLEUWToSjf4c106L8fGupynMBAtKyiSBP/I3Z+jKZ7nTz5/yv38Wx
ZX4LObfwQMdu5AtjD9iOzRFmPwsKPvqWr+XrqmBux1/q6bZFZCv7dp3kvKsfKValw1D8onoC8yJRHDwHhVOTN/RDyQLBJG8VfRV9UphYYGQi
IHQMLVHl9EzJCct3Eg+U6JhFGCSdi5YfFRFEGfr3JlGSi1fFRqlja6kbmQ4H1WFizPFEglaqaaEWR+pDtZiAw1r2QxxhQrUCjJAu7skvf6NM
xr621ObKNJ3ZXy0kMc1GSHETkzEOlbSsrpO2WbIv3+eYatEaMlS96eictCx1UMhDKu7anLz8iZtv/YsHJVY1NI2Kl92ZyB1Si0pErX/JmSaS
Py0CTiH+g6nbKCFftQhksxO2ab9boyyxrSXd/izS+e/w6r+O1m3jshx0dqupMNh3HPqzXKkDrHa0fXLqXsaSS8B1VlJ1NAk+ukMMHvxw0seM
8QZXimT/3J/ddd/q6ZoEPFIm2JNGwlrEzJRzfvUy3UoxI69p0d2oJD8Q++u31bYCxHSEmA/PbzEMWydTjwuvyLnNFA2VcnJAu+cuIZ6CIRRn
VZZrSVulWf4Zbul9nI6lkB8Qq0JtfuAmPepslIfUwJ+DrKRlWb72tjEgpG5JsaLWukMRKS4sw5r9Okm50UjDndl2UB4KXKR3a+900no1Cmxr
BCgS2VhzI7yw5HYN6bK5D2q6K44bIbRgIOcSaRBZx7HAdNVuMVaaFT7WUudeJoAWw8SsalptNwY7mXh2Q8kBWtGpIg/M+SoPWfDw6+VHprhw
uLSJL5NmiULJLi4nR61XQ+FV3tZ3BPUq7t1xiQdCbb12yhZGES2xnr59yPPjUMg6OIMP+3jY7UEIe7en/SrVXWgpP/51tALrV2V304WkA1VB
nWAWni0L5LaqyImQVVQThVJ7eHc4GsluWIHQj8FqwDenXo8Pi643zhDB2S/TW+q+5IeGX5b05eND2J3najNj+dS0CD+qXJ/y1NHiu5D/JTSC
Alc6/avcj06TpDEVPnA+DIikyw3jlaECCSLIU4vSrhZbMJvhhxJwfDtMIw/8c1gs/HvzAnX7b/D0u9lC+FDHSVfLph7nkm68W++mkn526525
apxZYRn9fycOqhlHhRu2GSPh/0enMbggkbJwKPu0yBNlE/Bk7xPvbBI+OBaN7KkNBalx2Yo+HMQfZow0ggSOlx799jco9fv9VJXbD7K32tGJ
43mLF86vraeXs4k9eg25B/hvmUSif/Ek1Ifg6/ehHZcmV+VSKCQ1rz3qp8aAtImihBGv5byezMAWho77lwQeb7Y/hiEWRa/kVZPchjvXTTrA
GhGo2KgUPqM851rmRImolld8S50q0gSdsisnG0qTbo4gGp261YiFLlGOb1krinyoHrPnLxBAj9Dg8QNKN4sVN/lzJiSRif0M7OqGNdkL4byf
qf7poxoj4MWRh7PoGA7lhnpbDC1naSFcs0FzQS90U52xSpsSuLzhypyRYduUkcEdY5XEQMKrYbc69O1m0ilejM0rXc3rMbmhNlGEfZ3WMfPN
HyR6OU+DyRXv1g/QieKWtL2/i6uO66jDRiNewBB5cZKmQLoEpe+TvyZ9qVLYBTlttzecsNBrKjvtJbFZyXR1ELPFIiLkXBE0M+89zQO/DuVL
Ijo4e76BExOGsXdIIgCzPlYrxfS0Wf6bSp265m1KKc3ya4P484iPkf6Cwey1zI+1sOYjCGlBBYIBP28uZUfLj8XO+rinbrCU7IVijYXTHUh4
smyLCCxYB42zXL+1OaFMsxnw7XffM65Ven8NjD2lT7FjPZkjsumyKP+mi+/w7NQjbsvBuQMAklIDEaa9b2cebz8ZA+OXn4JTjBY97fdlfrzD
K++EBl9QlGkvCiJgbQsjymQGUoX0VP9rCHiUA9K1escVUyCmIY66sBk3Mk1ok3pVffdQHPh7b9PZ92Tx9PLswO71XYvlSpmwfW60itb0bzv6
NHet9roG+axRHSeyhmUzhdoUEvhpYKlASe8iRqr4KHzhtshL0XukkiTwbaq6EEMq0UEFDCh+ermYW/w9VX3ICoaTohaUJkBQf5UEDtQpKsFA
UCFUEnc2aPe7AjJ82VO/y8ZV3kgbmaMCAr2ZM8+18Gv0377087ZE3aKl/23EPzbq/VzvzxQzx9nTSqKn3NO3rTfKKbc9E+PbV94mZMdzkykV
xIJO1J3PmVDFRshfb6Dy6BJq2t6prOoN9l1HhKs8LXPDDHmt5uFtcK1BY4AclQwdoIDo/dPEAR5irAZddl2tIt05fUPa8mDNHqnr/Lkwdl6f
u/D+fCjFYdk6LPZSN11Ux+CFeIaMaXrJB0K+8sFfRUcSAJybGIbJS2n5O+EKkWH2Qh8EclkmCnQsOLrbVR3OKXzBNSSIKKSOqlUXY8MooqzK
YyR7XQizEJ7PoxYE/XZvJUlti9JRUURWZWkWTs8fXd7sqcQqxPis1KKf9K2ujx1Mp/wp/lccpj+lCpq1cvy21isWb3yTDOLgrO22TFkUndvv
1gZaejhw803hrGqLEFEW0MSosnRkfHrfrqQ5IGz338cga8+mG+973MeUNPq8Tbd3N5nIaYVEKF3+7k1x/inv6UDPqumziL+qKbS3MiA5phWl
NtFhhNlDMy6hQ+0tjenhjs/D3AzrM9aFYfF09iMVjpQgyPVDtiiaQ7OiSD4qBX2calcH9Sff9lzCkT3LLUadw0CPXSJ8zLkqn/Cfh7DCH0IR
BMbKG1TMGxVQTtfGe7M/laIr2+1499/RmeELBQBURjtDfv+5OPt8bmh/Cc+t8O1P5M+3WeAdV3LKWT3z0jq/l1Z35Z45SaU5YdP66KKCi59M
wDHHn02d9G8pz2T0YChGKZU1HrfHtrAU05gp5565w/rTQnVPBxWMVFX97PllRD13fIzXxvMtntzWbnMuH+aX+PnO7BmuR6+m9CKO/fKk9nSC
ikDnLMY+lkqQU87RZOEJ4dChrxTb8uednYUmBoxqSgFMvn8flxWKAkqPn39J2eFQeETK6nvkoS5Ci4uV1C6KlRyRwK6mupsRaRVSKADn/fo0
aBGv4XH6d8MEN0OGL6MqTRVotU5cctUNCtv8u2/Hbg+uqlflyryvL40rpiRhEv8rUxVoEsyfuYkECfwdTBtQ6/tLoycQ0unXXQa+61mn9jWb
dz72ZxYvodt6fenlp8u5mpJ8tF/xRU3OZV6309Fu/Q4hYd/3MCA6KfHrmAv7EqL06SGNtusMDN+2GJrn6/DjkTnvfi/y50ONi9nTpK7iN8sJ
YyYoBVVEyF93eJft5KOmqtPcWcBl45tWKNvRbdy8IgGR+TMEAzbxLsq82YcnfZR4GSJIfcQvxMvn5RMwS2ehJgkJ9bDBmnMpu0iab/v7XIa9
rES5B/UL225BJIkxEkByQovEKMfl93k4/hjXRRDL9ZaRUVMFAx8TwR5ETgkGW7OTsRB+50FVFFBgifdlONX4ZwYpkV83vlEDkqmx2fTM7T/L
lXphAgAIFTi47oUbYn8J0RhXNc8ZnME+U9tL63N5OposG62cTMzSSxsdWqGCSV1FY0DjhYdUbzmL6aaVagq0+XSKiLt3Gh9cLCu1nfRcQNSl
SiKRof85r+0/idDuSV0pniHr9q9vfOnKgYsvyPHn4Sfxmo+BjYa70xFJuFInsvq7fhdwk1UXWne5NiOUNM06ylS3znb03+e97Tif1Tju/bNi
afFptNLadt2DlqffKTyv26NGjWHq/p3rZ8OrQ/tQQH18WEejWacXIlwMOkmZMAkDGfz4bw0w9WcTQz9qHlXrdH45n+3d2/GylseUQHUQJGpD
EfgQsKFChfgfD7K7OnLpvhxIokatW8J0PLRQ5UpJ2guSGlN6wgXvWhqSclPbLq2CBYkhCVIGujto6hM3UEcsxT/asq4VCfZ6WaS0q4SUQz5z
V9ipTii6H5nQgcVXvyqcFNqrQTVEcx/D2gJIZfW7FHHr+iQJ9nUXJ+6EzhLZq+5bmr31DiJLg0sJyBI75ygIEQAAgBErthCgxl1qyHZMZD/Y
hDbA7O31b9Hf+WsZ2Su8/9qQnj/h2Ni+GnZPE/8X5+3g2HEOzWbR02pslS6uZmTg1a3+/ro5pon9kBZ+Xs+Hs+T9E/U56S9/nAvLZl1npMYY
+qbaU9KPS00XrO38YmepSOb7MHBBYVuzHlZ/FnnNQIHNdCIqFbuW0fHpwKm0rcUZvvX9/rt/f23tcIVLj6OpvtM2Rfakr1pgdUvmwgRqQp5r
FV6nfn2h5cnk9RRejC+g01kpEU5eDPHFc490nPz/17aNAjEEPu0RFqWKqrKhpiqaoqKoyMhpUTUoRBS5ABkqImSOQfCzh8tOvdkXvltp/Vq4
OkDGLjMQ/WOnWsXMPrTOSUtIESVFGj0Jy2PpUCiGoQDZf7Jif+Itq3+0ATEj0pGAoJEqfuvJ/0EC7nx2Dw+pxYDYfHDBmmep8ua1W9cP7dRT
fpReFZRaNRRYooIIiva8z/cma1da5lkEi62f3UH/TQpe2Sysu5CkLylZA9f5ihqTi1LBAXR6OIWcv9Gh01OuHSp89XerMZlzBtM+v1+jG5w2
2kWYkAjonoOnPm3UwjwOCAtm3txlpkalSzJYzuclnfRQtVkmU/8+pMobsTIRKS9UNdE7uwpRxG9PrARZARr8KGpJsirrc1D2n6umEuKg/k6c
cO/796/0YhdoKj0mRwhE+7fQXwXpIeL1bYsyDAohDTFJCxsjcSfSZNELx7Z/E7h4V5NVUHWcn0hY3L/2ymiBAk0IGasUp/nXakMIMz1byQJ+
4IPsH1j+74/P+LBLDvHy8vH7fuNxgDAQTRHb5qSAF+hAnpIAMJusozDTpKxYsWgG5Dx47f5EGBmeMzLbbbbbaW51IaDS72dP2I+txJ0gMNI6
ukMRy4hlsuUNEHcDq9wNHptVVYUgyBpg0Bkzfa9IF1cA2BdJDet61IZiqqjSGoc4G5LA9PPrrTRRrmVne61DWMVYoJqgUnjbIdBMwO19O2hA
dl14Q4po5J10kJsC0hgwuiBuI3VPyVBHBtAmwHkAwMHVOJiHcmEFH+/tnOp567AW997ixZz7sz0fbiKWQ7+gyUBsC4BAICGCD5emRH0dapSo
iQH1XGtjrUqIgcBWKKIGhznTORfCrRRAQUGQhCKiAkkkZlJJJEq91I0zLDES0mJEoTABKRGylh1g8V57u3avUd+P7cfG7Z2xw0jhwEfF569M
JOB8WAFA9VEDjWNVAidFypEFmdWY6glYop0+r2fd9eWvsIvHFyHbY6SO/XvBQgaEaAMDDEc5fVW5KIHx5EIL18QPXryIFgagxHUXAzrzenEs
kn3LLRUGINCDunbvtqjluYJZCyaZpJYh8JdG1bncSam/TgJOg0izxnN+OeNDIjJO9LObTAUMiNYPFmuddn1N3CHI3vICRNBJhK52RCho8Sdd
t+FVR9MMVV6KTJwh49Dz6s0QR68zv7M8NZYytb24xSyZq19bzO2Zs1gWtF3oUWLnUDx8eNm/gpMJ9Yfl9dv3cqyR6/+o5J/fAmw1IQqqKQSK
Og2X+KAwfY59/izdzTHHospj22//U7XnMq7MD5rN6zH2Qp/UwJUaAUVBgOWgiAaFEsHhYcmGitfL6raTxAoNXVASCPwUDB8nAX+BXWsmEntK
W1qLdq31+Mbl6JIsS62JyXYOhPydf6F9NVG+9mDbrOtmeL7SRbyLWqly5fxE2Wvl66uo5NpaetAGDWOI8bDx5qcJP9ygLCjKWeMc26F8k9nY
k1iK3PXd0NKCl5/e8tkM0KlXCuafoiY0w2fpiVuytXfqbL37V1nT+Gf3iRAKFAR+J7p8cxNqseB148BFyzNol8Rjmkl299hW9GHvqnQyXXrC
vryD67YLd/GvwnB8RtXa1qXNfNhY7SzZBqQx/q/LEscVoN8Ges+Nnf9NKVP6bos3t+frCtz5zwryEl3ZZnyinB6yegnALc1HEK5ddF1GKbh1
PMgnCbVO3PKLsFLFrevR01nNJPWTC+ZSRbKTks9JunhNYtP14pBlWauqqWPL83/k4Uh7y5rtd+iTdjpuwaq9avfr0pDxCOLKPr58azkKPS2g
kkdvHrpb2ZbxrWWkMv2q7niHc78no6czQA57+fHCerxuDoF6eRgICy1jazDt92+uR+3/8+GOJJ9vmqZdR2VeOvWS8p6spDmYIPHNd/l34vsp
n3EfucMy5Ct2sMEQKqs0gFZzLNKs/k/gdTbbm+pnuMOVpyNhNyNF0b40xtKpADkJI5CqN8e07dKs8q0Wc16l9FXP/Xp/p/pKZGnKovmGJKRc
eT7dalvG0/de160/ieUoxOBV2pjR5z7G7P426DXupaFKzYYUKMgqYOujtlb3edjX9RpatcLWys2xcZviwpIrRveI9vjrAvoArGyoovvP3YlO
qzDUZarIv1hR+EayHePhK8qbMfpkNEpc4Z058NOc6vN4yBJitWexu/Kl6RdURosdG7ttnhr/NS5erMqpmH9NcqRYS68sw+s293TM3jH78PEE
a5dW41s09fFXMvfKdXdab8r65W19Mna4tDmatHd+tEmD1o0wai7yiIH3t0w0hKWirRzH7Kd0XoumPi/0jw7tF5yam03JIJkrj03X6nPj4Y6E
yfwfRzH2kaQIszKPCevk8F6e+pc+1qchNtHnOeBrS29g2LNbu7tgAIpJUJYiTqH9fqyHfad58Cco4VQp1VfXh4fwmt+NO/lGbMRtXTtO++nK
YpKLlmsFFHMnQUERSbkVnWiYUdp1GX+faktK23XNtbyNRFMSkvc1Lxy6/HAiq5HNb2KDeaN12g5bLpLaWJWw6DUv3adb9ZT5DZdNHWHfGH0B
pAEnDsZjdeclTglUVdFnPXR2D4uvY8RKz20VqLOTOTPeJUmIdefa7Q7fbiwhTjXlmNPs2DjNcEU4C45rIb1o7HR+je4pp02FnTUbrKiaT1nS
GBVs9G3lD41rMVZVkMDlme3blXVlqqYYYN1kyW0FFom43/I2DhRYqGku2g1hqgkBZKc9cNxgLANRceAfnEtzDklp5bwWTJz5fleu5VFstDg7
jxqJ0XcjcpQpSMvN1Bv8/X68xlZXdq1jrgxX0den5f2PPxB0H+fazdLyss4EeXye6QkT87f7/tH2jw78JjTw9fiH5jIoQpCkqCgNKQW3ksuF
YNxoubGEcsVYXD9LksTbo/hgutUxpDSVBIZY5m83orDVG1pvZrNmkNp4i1M18/juas4jFbNUM7GOqx+L9GDzKnttnupzMZm749lhCYt3mpnu
PcZJi0tBPnm37k5fKXzioTZ1GFUgnkfWWkghx4W8ZT6mo2SpC+//QEEEV8FDEkEt/T9PZ/hp9nu8vp58+rcdeXNusdfX7e8Hp6O87VxfWzj0
+3FSb85CcbS9nLSN/nW/pG3Skr8vew1O2vOe/wXBeERiAMkJYp8JWg6LZ3GvDsqVuzn4UG7176Tsq6Ko6Uq0gZVzDM9s6t3kY7lqC1waTdbc
yu/Vol6zWwcmJaN/61EWqsU+X6To+kxTh88SlSJ3weReBpMam/H2UoSDMKvXT8/KNqTviB3abJTVZkVqtOedhvKlhmnXefU+kEim2l3ILook
euj7my6SUism6XzrbxL10BAbk2kZInnWlZUnD5dxm8dgbCJM9O6spZxXut4Uy0cb2rYyTKu2Lbsut6Cgwd/PfrD2pm+M7ZWL/owrvq11owIa
su6HB+7yjy/49WHG3g2Zr22XY8SFajbPiWrTiiD9iqD3qvuKrevrr0LuvXTZ3fL/3NXwr1Z/ZxKMib2WZXXX8dhG8VrE1eg1stDWQK1LMzBj
3NP7jHdFfSfOrm2y673l901NX4bx1ES7rv7BzowsYzrYj6fslXHjFLA0iaVZm944gP+yBT7vXLxLwPjq/xC+F661lULzfYFiFKniGHM9sT1l
I4KqozO/GAJp1emPXv/GXFX0oV/X+Hoe0uCCCCn3Kiggb1CsPYg4/3d3b6vu1q9x/qWjf+yPmQNw8t32aMP4cPww0wWusKfn9B3jkiJ9PYp6
f/QTKt/NP2fZ9ymmo5aldgQT/NU+n8f3dArK8uqOuGG2fQ2XoQw/5GY7sp/20oyKPsEhOSKbkSNBD8cCjgUv/lISfC0ZDBihejo10xsKKqva
W6DVn4w8IZy5H9390j11b2WYjuRrzhhj/8k3MwixZDYUtfUjgqsVf94eJM/5f/O8iL/J4yVFVUU7pYw4XTXBy2tVV8Hg95P/eHsU4c6Eq/Nl
3BcH/RE6BcHnkfzDCtE/3NJgoP/FSI7KCz7DhkycwueA1cREcLV6hafc9Qzp67Eucsfi2Za7pfB4P/Zr4JN041WWmzhfp9x7flrrtYPCj/eq
dMIlqS5QUpSpnjoL9AmQaKS/8rnkbGYqz6dx8pDJuwnsXn58HevLj0B8CfA7Hbih3V+fsM4HnIo83k7mYa742+hqS9xLFEvenpHWrXz3U6Hg
j88ibQOnI5eMLODRmQ5G0VoFwvyDmdMPSmEvmUJJkEeBhBbvPpsmt6qKKm7+UEx8F1/xrpp3w6cMy9HAdYxhxmUt+YXl7i6F9odpnDp9433D
WaqS0eHPbTSpopREjv170jWVGIJ8zYbEyXjgjTPqouV1g09c0tAUL3IUiFDtw4TvH6/h+we1I/EU+8A/5/wDMv+pvvRF/FQutzUcu6f64ob+
8XMbbtzjx2e87yXd/W4GCJNGp8BYXk9IdH26O2xUpsfIzaO2798kYf63yJMJ2cOh1BnkbOycieoRv1YxDOaUp2Tq7DYf/bZX5VLv/h/6h/k6
Tb1dOcP+odoeW28vl21K+I7Dj/2KwPTQ03ngYPoXHp3yl0ZHoaiG86MMhwe2LM0qdJsVv/JkYHjMmB/p68+Iff0kwRHo9//GfE5nQpsvRMPS
M3sUoYJOyI0Qc36sPUf+QuPD6HmfPnH097TLT1A4GFE8xPv4+nRUs0fM79M/uHzvTiejFFFgvTwRTfmbT/kiYNNEnfQnjCzjeg9LU5HI8pwH
Axak5Q4E6MBDZ0YPRozt6GGB3mxiJQ20Z6fD3iMne7Hiw8zsNjz2KOKxbi4G6XS9s97HvTkelu8u9DYPNjJ2hDORjOSB5HvnY76p4Z2MDho0
GuxvhrT32QsfjSpZKgWBep5Xo4bmkx0Ydh0NwNT5T8HZDp29NL4ntNGHQQ8tyeIgYYPwn3jV60Kjao8jCqomderZHveXA3U6Mdz2lu9RjjN5
N3ghUODwNzzOU8zqcx9X+gfZOm7xWtujgGHu9159S34g2ekDyCSmL633wIj1XaYO4m8/DnRk9KUHxiNAwSalx1o0FKF8p5FmQZDYMYodCdJd
zYncpo26nqVj5GBwnpPB0eJ4iFDkTwe11GfSdY7pkcrMMJ3mzsanqWYHwvYs5IJKaOxDyanwD8jJQ2J7LU85ucTaHgHeU89GvIjlXJJhQr4F
MYaTUbLgyekOh4Ps3PDHYY9iP4Y+IF/mO/D6pSvTrEWk0neIxdC9gcshDRybintrQqengXYfX2XfgPrH4z2HHUtc9imF954HLU9Gh4QpKJvE
/pTy9PMeDRhrQ0zSHYQeDzMXiFuQ9IvRnuXTx3IYOQI4YbAdhSxcmBlT+6nqovWz5HUs9fNRpcKicBCIPQqajG+w7BUWnaHd3ZxyAGwoKh6p
9/n6GFT6w+J7eIE7hs1ybh0eIqcjZZdpqcSk3BDonaCdJwbBO+4I+Q/zStpa13OfxntDPLQlDsbJ9fITDyW4eId/uOD5N5edu4duyfAPRwDm
SHcz6Hgh4cEwNjwdBQXwCOBUM8iw5Da7NC+PDtYgVao/4Gk6zoYhQWm25g8ETMETtghg7rYx3L/qhdKqP9hqRGCVueelq1vKf7c8/6rFRrD7
Ngn8Ltkf4LPKjLGSufRBuVavtSTGuIfw5RBHPSluDFUKqn9v+quhrToWdwrU/yPqNhSP0q+ARUhTYhqeLrxCdTjCyktdt93fHhp/SdjY+XTM
LmXzDXTWB/U/TVCoBjCKFQBdjSE4JJMSYFwOVykgu1Jk5OSNPug1GiackClf1dnFNFuGIk5nTKTxXVkdB/SxQ5xV0B/15HLv29n/HcnHu6Ft
uSfZIHCGJJJ0QDIWJd5D9mYAm8J9JOEA8JDfOymocNWJis3BdoSHswOIiTQyQ93BIKEOkNHU63DSMWEihJNVtFBZIe6ROUjQqfdBvByskT4y
8kk6eyENiAcnjD2yjHyDYsbG9slxrzKouMLbBWn89e+wNCnE5cmA4lGWxUQsFKqWzzf5jpWb75h2IOkiiqWHH1+UNibbPS1MFw2HDK0pWIx9
e9NalLbbP94Q+eHaDpk+wvF+VyXfQAVV5SnP3SJ+4qZv2ZRDlqv4QrT89ekSPhhWP/1S9s4m85NJ8RWMnBqZ5VLqNGqz4fWA/+1kD4UUBGav
4e3bRtawyePAE80/GFipTc/R5EZx0x7tZA+rpmR4vy/WIny9q9xB/uJAyA/uke1PHn2tKUsQNJtGEMRFQRtmapOx/b66l6ODyK0fODhynfaw
alIxQw3jWY5CaDAcF49wj9YTt38oTv8Ikoq0hhKGgUyJp0qCgjBrVkh3KTt/kepkOUD7c8yC8VaH/C5vRn7z3J8IVf7bCsgIMFxKqoImCcKB
2edDuyoQ0HJxuYyI5Ha6xrOwDqpxYxp2yQOQL+KL/aQFFCUBStCtBVDQESNAUpVIkVMQUBSjTVKUUlDRTSFCIfQBgNJ5BVI+ywIPQQuUOEla
YQegnjcaz2kd7KqOVUN7Bjfw7D2BJS3+P6F8KCAe9J563l+TcqijDAnD5EJk2fOn4Z0CLqliPWYp/062f7/AQPNEPAJC+GD5QfdaCTZv3wD6
4oiQpRGlVuhokfRiZ8Nkwn+/AxH9meMneMP2PpJeGdid0m0tLMbQHbDRqCqmiAooKGlJngHnzccqKmO07nJgiidWOZ8daJdy27Hw5A9IDv3T
ADuB9n81sHUI6wIfYN2RsEmzNfxjL6Ad/qBPqn7PtWCQ8WAZpLapiVVZMMQ68fVk6RpGAdnrKh+1D9tqedkqONkVeLVgY+qF/9jTQwD2Ti+Q
wDV8OYWie3snxAAPujNhOj24H96SBuHFPPz3j6Hy8Zoy/jkxgIh7tq1oqky8sgFnvoi8SLBS/j/QHb4+n44exDy46HZ9T0EaCmeYh7OSJ1jU
X0wQn4IGh+oduWEiH7iHXZ7Y0wVuOESDK7mcZEFeincqcnDu4sSggogj1mx2E/0+wGLega2T1x2kXd3R0y2IQqyJVcHd+jdvGPeRmKxZgTO/
b5CroVH+h6M6NwP3FQ8E+an2fenA07+Pj+WyHJ/rJ/Z4hkU0wHi2BkyYDzepwqKKmH4AD9/3/eqpt+xWTob44jg1EE9cp9uXGBV2bBcIYdOy
904JyfqGECRdEMYdAqRQgLUxjxyRQi/8Dd0MLggiwJ++p5EZgZ4nG1W1eGGHeSN4IklkgUCEMGmpzUKRgdEIADloazbh2QN9tQMWA4b5NGqs
6Q7HOzjHpU6Rw3kp2sLxzWtnKbMGm8L2Zq3cHbj0cOZbA63rkQ4bhWPILEpZnRCIMrv0luDtfj49b37RiTx2yGAMURRApQyhctogiud0KGhr
GJW5e5yu5popTm7zMzmL35FDpngVDVN4B20dGrW87f3gb/CB5ZJxWQUkkUAn/uUgJJSZgqaIYIoQAgmke/p/14CvEV6od3ft93FEjb5nz+h9
xrcstrB7fkMKGbLN7mZ7Vr+tdVEYzEUMiTGGWqKBghn8CSXbQYH8MLqc5kw7ELsxE/IgG5fm0eiU54Hsh4cuuCJ8fb3YAHlxDwBA/ytkHKSx
PsgddNgdkns5KGICwT1sm+ZccuH9tOk1yk4Sxjb/gXR/QEpx0l21Z0Hhh+g3lSq8tX/38U8vMfYxUfzoZkriwMpV+rf3bsEZBEF2vq61z12u
bgHBJHUl2646pTWZ/agnsIAOS7gfKVGElVIlVpVaVoBAiFBClaRGIgYCJEBpUBpU+RoPd23yR9nTXHR/sBtwYl3+Upas7I7ATCZayh+onNAC
OEA6FGXIXIB4qjAB2i9oFVVLKEk1QVM0VEFFVFMiLBSQ8/tA/3EC0rg/LuH2t+/X7NHtAt4auHZfan+MqH8qmto2kMhWB8eP6fkPt/9wx9lt
FJtu/GMDSYufPWjWssxh+chrLhWTjCsDVH6Oz8a7nCemci8ENBk7qks7axd3Ue9lHmtpqlO2STcZp5YAsFk0dzpyEHTUxizMLO5ttLaGd3dz
nCoKMjAyCKmdT0HL0lhsWRKF0Jtl1I07SWlJ8HuM9C4RMczgklQaJ05j+HccUQ6j754ObN2S4wqdZTp0vEBQ4HbA27cdv3dtppnOFzlzslKG
nWROCu27+Zrg9qcaKmoKPjZMXhi5BGKIUgddapiIpdYXActEVlbDFLRiiXYHtoDjvIvPwAYJX64mANAH4kIHC++EJU8mEdmioDc7kyhsSY07
0GQDW2ZMUQxQo+6AxgO6ATeKRCgKQNQhMKH/5igaclWlJID8IGhBPCMhoV1AlAHvtd+yOqhuhiPZFCb7JhXS3EIf3AHengP62lhCWlkE9Xn/
t35coLtjGZwX2QPEDaEdP79gIqpSBOAHKCYogYImQA/xgAcaGDKzGpijJFI4BUwskLsKApTMvK3AOKnu93DamkopKUoghPQToeMXcCfXz0J+
s6HVudhfCDIAiMpx/Ik4BcCI4yIgd4jsoChBHBWwdSeYH6dt8k97UQ9BplkP8eva2/aAGQhvelUVT9RFQRB4z6z/o80ioKIqJiaYGokor4SZ
BKnrIELBgDO/+VCpMb7vXY37uxjJr2nf8R9z7cMcfO3ELq2cAHtYFM1bprsn5nX+B6p62699CbhSZcwc94SSHoIiQgKivtB8TsMQ4vXtSTuS
4vFUTdxOHmi+hpJzA34b+jVJd8MEgxEndhLySWaf1mB/QMn0BCdUxmGpS2iuVVMwsmdbRDH8cgYOMBC3pmGQs5ZpBQPy3uGI001TIjLAVXCV
lMcg81dAIIgiKyH9UONjJoMsoglLam7t+/pz5+V7JwndOBBV26CUJAIeSSLbEm236cYIyFd+W0mO7Dfw+/BOvIz/eMxADokB6yy9ihRIsEBH
Y5hTv48zyD4A6f5jAWhHgeoSEpT+3xPNysEQKHv7IyTztRQM62EP+v1++oxJfP2PtrE3bWhWVTQggqw3rMiwIoKKqIDuh+uUkMaEm2DBJjKY
EVwofO2z2PzPpkhEUZt6H0cgnojrT7IhQ4+/f3tVV/Q/W0yb3U7FbYox7ew5oYosFyoIqo5M4X1qtCDkEFMtRDFSVEFETbCbdnx9Y/hIv3qB
6kDwge3j/I6nWCd4MEH1miP6czy+32eL80F+cIURUA4T3eo9E+wOpI+QewQHZAT2S/sl9GB4oebb/HiaWG9EAOVNrG0fpaKqxxK4awT8ZIJ8
L/SoydUAOcGd6AeARRVTDARJRJENQUDDQERVNSVKRUQQshQ00ElSFNEMskVM0xSQFJJCSSjFSsyNNTBQlKQ0JH274hqmaWSpKHz8DzzRsQb7
7IOHqjdUbW4af6rAkoIJkKKZKpIr7ZxzAhsowoiqIQq1IopJEJA0oiFCtKEQhZmNDvjmmpTE3HtmjfMKcysq+mGjVkH39yHh64WvzXp0bgJM
Cn8yaRSSdsoaZw5y/pOOxIiJu41gRMcMjipkMIguUYGBZBcEoC4m22CgjQhOKY0kZCcuFDKuELEsUBGDIbGbQPwyH9vpTmwOYaPl7jAzDQun
51UsSVgGmH09oe8hM+wqqfGErPlMxklYuJjCnezvoilhOTyh5EfK2ftgbT0MA4n1/j64HpdGtA0i4OHY5XMrbFB37+N2dgToHF58HzjXHCcZ
NtcQ7wFVPRBT3LAJSlAmz5fbx3NxAhkkIN+0OOpmsV1QzmRollK9m4hYe7MIduebKCDOcijka39ztz5NMDOFO65VRzgVERzkX21CiLRx4e4f
NGU6DnGJDI84EtC1zdgep3DOBcZV7rbTjhDnsDypyu4dw4smhRBdg5wEwUlNJDJEDLJSrWnU4YIQO65WZWTTVjcmyWYODTok0GErhNtA4BCU
NQNKmqJmAiaZswLkCNo3FDw7eRfhwcmsPtr++SCwN757E3VYhpIaZMQUUHJnokRB6hNioAyqmQRq3MQyF45iFAsSixQSMkBpk/dhLCIorIgJ
F3TmVYpbUmUyOx+kkVTIOHLwyISoTTFUFSlDFShLAbABsbETbf5XHOUXC5Goyh/GheQq0MIJpDMhRMzMBQrKw+TKIOUOaBj9k1nbC7c6/jEh
gkIcPraSpWdHevVAJom/z46AmJphxk9GOiivbnQ5ufhfcp+6QXrCo9gZHjGQENQZEZPzsgF+5snvRZRyn4TSGIoYoppccjC2dt2b2U2o5uzX
0gBzZDAr3HPPcxDW73g528EkKM+GsMki1KYXJGTjWEDkhdiwyG1QnnYEd2KMuD+JqwLvwZuxByanJ02sw1AwiR8YMSUOvr24oaEBCB9ttp0U
SFA53GKLkQUiCAiuFFBZI6J5D+BEjt1swCigIIoZZMcnZ3clp5F4cJKYSUKMQgRtYCU1aXAyqDaw1FJqDC2g2I4CDA+jdFftkkgLgGDIMSgR
ISZAEYgUGYdnNPw/SQ3AOCocdwTuTR3vVDThBWieiZk03IxBpCkN7hqdkie5LYW1BoUQpKSfLikCc/Tno5oIMkECapA7z7qx9pRlKgtKWDAz
6H4j+LnuzKB703IAqI8RF4jt0D+o+7zYKO2Hoftm7A+4JA9NAHbsJPfVoVC/los+BoHmhzmgfZQP2UBgZ/o/j+IJ3kkhMErE09yPA+4lf6fu
51PvdjKZcN8DXZjr1bGngLPafl2P4WSSVes6Odob8XD4ICPZrt/D8NxRNk7udF/GOhOMQ0tUhTJJVBEtBVRJFNEFUTJURVQkVNJE1NJRQEwV
RREU7h8joQdYUySozDGYGQimITxoBS6zEyz80JhExPl9+TNrQ2a1cbZTEMxTVsOJLzZiMM5eGQ46qFj+6QxECIShKBhhBIU8k7AiAoZRQUHB
hcj6ihGkssWIBpaWCVqgCmhiKCKkKBkqQIgmAkgKh6AgPuvV55OcuFO1YnGUEZYZkIR7pOMh+MgGwCUlBQUsypSrQhQTC0qFMTvbOkDIF5hJ
pkORtjY/s25xvwSZDdESQWf5lraF3pWTgQ3SVrNIui0xLSiIejoQd5n/RlMSO7tG/2s32427BNMtNKU0pLCE1DSFC0olywpN9YOTm2KYzS0r
vQRAISZMgCJRaZFAPEFB+n4wjuhv2L3Cnta/zy/smrP+H74pZn/qL8HrmbnHgJMYHNFf7ZUKEUpRdG/gi/3CAHQTd2T7i6g/sZAzLetRm8S0
zcAZAAEqBd98MCHM/Ht2M/l8qSL5n5l/ApLPySH8zgs9yGB8aqjI2FgEBU/BQg7YUEEjSzQcFiMXHxOhFIqJpikyjS2wP5+z2PLx3iygbAmg
e/u8zvgO/A0omkA9sKdAXq9AEPgAcRmai4zKHSclWA9n+HkXDQAskBE+Rd7Lo/JWBXLnD13CxEYMiAcSYQDdOF1mUuLbA2ZNYXZYHHi6UOut
PUP6JV6yDQAJSofrkBSkJvxyEPCeBPP43zVFjBfs7BPo/677r+eii/4JzmVN3qh8XdeDZ23OmwcTqFhXk6IZnEol3nLgUWjg7e42/dudnTo7
wSYklOpfPPE5w5w1ukDIuyz7khBPkBoBx7Qz37CHZ63hG78PQc2U6S95B4lh34vdcwPdANAUkQC0FBE1fPAcmIBYgoUm7XqA4D7iuHl7MR8k
e4K6EKjBURFGIPZBaRYmoe3eaePbwdzOM539f4h/uNhIbSfdBZAEQaKEuEiB5vdnf3b6enXLngMEOwVKVJPkmucsE5jFbJT6UMT4HKqGHuPX
7R9FD/OEOPdPLkEJ7bu230FbnPOPrD2/XH0vbg0mnHmH558J0nOmw6n6/cLPaMPWfBfp4PX0h3dQ8enjzNg3xw771GvXHVDgIr6B5Dg8kAPp
35+HhenaJL42Ce1Ns+CFUW2Ae6CfqZAh0P2qZnBjxp4dwfOrgkPnu8SVmpq7dDXQJWzNfXW9yn9U/LEaHZBPH0P93/Pv/vv6/14r8BE+3PfG
5Fc/2duD3wdjfKDjCceWu7ScmNyGBpDAwD8BRH5JLc903KUak8QMgaoLFASSCQmH1Mz/A/adSJfST8lGSfpZ4Hci9yB3VnnwHs78O7s3vW+Z
/2GzFwNuA1+xxizHWGMyjEZK/uSCgKEGJJrYxGD5HzCt1+oMptzX5gaJQ9jDQYY0GIcJKL/ye2dsXYTSFQUpvSfg64OX21Jv22mHG+YLLQ53
P8dVNaMh/akJ/FhvY5QuUUu7rrF3DzOSqM/VdYUDQzshDyO06G+/LR1oHSOhk248cKdubA8Byf2s4Gu3Yz+IH3kJP8hkkDjAKGSouQD+BIgZ
v9ogdyveA77m9dvXWut+hba2HwzDmPrA+j+MpkB+bUESEFR/MPrDPAagqoqihvljkh4ZgtTNBQnPMpKctE5KBpcOsiHOHIdWVPWk97svCaTL
ZU47twwil+5YnMMCpjCp3WjtDjs2F7Wbcu3Y91sEgQnUqCseGCtHuje3rCBB3YFAU287c5TmcYLrh2iICzsumtSQ5FyOUQ11sHb5zFk1Lhti
mQqRhS6zbYwlKFWlIV91p46AhcOwuFXCqPOw9anJKEMDcxcGoo27g/tV2js93hnsfAUGwecuXbHnGFMRORNEAo9suRSNEwWrCJIotZikFBbN
ODjFq/6CoGxRDuHR0on0phpGIKHl8h44mjVzamaioCKgt1pQNYdZdNqPlhkk7JJL+4JuqrFSM8MpbvCju20tg9M8P/kynp7fJUiih+EkPmeO
jz6L7hmoaLpi+ohUNm/XOW+bu5sW+fA8lL5L5eh3sxXdru1sExGmxVJXQQk+jnci8cPT1Ci5IbGue6M3DxymBHCIQtsW1EkllEVc9yd3GVXe
7XvbsT2553YVeorKipJhAVfITMIp0EKX/JkNoKbuGBRoiIGszMFU+zEtiibsuBAtEZAUWG2Y7iRETDRIZE3vo7qyKHmyp7oHiUXFleReVy7I
ryGCcYHqQyi5yBlCjabo7k2h3O0dCbzCgRCzhwd9w/ewKbjoISYSjfJyodruN/fHHvo3wokODv49/Gp6L6OZJ5JNZZ91LBYvrEPmJ9H26KAc
oMWTm1EphMrDiakquazIytVih3PE9GQybj2Hji6OqUCdOVm9GGA+zro93t1um3BjNEfTMFPX6nuU9E+oRREULBGGkE8Z9vHbUnsU0Hx7e3RT
efeaTzIIkPbHCKDz4Zw8B93j8PDu3YNRigpDuUDzDuOvDUhuOpzI/AG0pkQIVFRyAiJz+eL3nQIgCSlCiHFD1izkFypaAnacSchPOCUBIQh2
wrkNTGs808nbJuBEhWAfKJk3HPdx3OOKhkLowxWlDSrnFBTEEfaH2B+iKnOETvfI9O11p9lkx7TY1uw8z0z3b9EztYd5ATWUPuUzJuEh33gI
67mTDCyz+nA0dOsu1wwWRkej9rs2db6Oq7Ru97m1jHW8cMI6EJqMBYGIjDwhgPmHTxzScAwO5tdQeK+VzalVrLNeU9V7tO25XZHx0bJ2Zzk1
Z6GbEqnIn3yqekkTmMFRrA1rTkJRR+VyMhhRKts3bO8jzu/POOJp2atVAs6hhjKlRVlEuM247TduMx2rnQhYfprMWzyyYHi6B3eH1E0O30LC
IoIJBSKBDTJEjImKegOLzk1cjzrs6a7ePDiIHIF8CVTjsB2boZyYUp6WBES5GjRgGQOkjdaZDaUcIp5h38TQbF2s8C7CDR7xPMTqLsdihsnx
2UMXYjRLQaCYBEKURnxUQjEkiwAz92ysh7p58N9HG+7l1onCJYimzdH1s1ImJ79Z7CaIg7YjEOJYHUnHiXJWs0iqB+5hLGR7k/E7tG2wBlNN
MMhoRGIqHl7YVd2yI4MRY1nNALnuDloTr4d5oPvMV7TYJPb34pDuMj4PLhySpYunbkSVJq++aNh6ZwGC7eAdWnfeKKSUAaKwUVVHokbcPAcr
/aw4EfUoHkP12pyRk5nRzow4OOWTM4wx921z1CHsQ+smkJxebt7u+HLXyhjr5D8STmMI/d8JgFhdpcleCSvJ3ZM4UobKIKqYkUWyappjgChC
UZAH/7Odddb5Fq0nTgwgo+h0ejkOoE1YM4QhcETMATd4y6AdCOyHCClaFayVyUdtIfbAtGPLn/JjruAD4ocpEPPATjCz3Bd8Prc0aa5l3PYS
UFEw2YphK1VNU0URLMRNDMJESIrBEFIlJpR8fQvRa24iiPnC4Jzhy0Ef6nRzSl/jteecd/stQOWzYfnTzGBYvV/TOGGpE6fvh/DlEsx9O98T
wy92gZJm+/YPZe2VNbZHCXu3dpeNLCf3UjIE/q4+t5Z3CcnLZiROSRdiWPejz4E5Hii9bzFFk+6VATd5c3ozMuZNNCsqUarl1llc5ervbDTF
NIXp6HBio7LekpgyWMjzRXKO0JU2lE5l6QWQujnHB10zeJRbcwzKI7zMZWhULnIKII0e7q7e93Ao4/BkCoLGKAgGcGb3G5wps9AEORwXHco0
jpdWDz5J9lXImNFGCqurFqBXrrk27ZRtqHG8zMcub3rZpqNoIOhcNOJbTiQoRYpBDbViWPEqFSYzpA7MrMTWXFeRSdWbQNbpDSYxQ7Jd2jF7
dVxxuFTCCCzHjNZMyURu8chiePQO4ZxkD7HvWOJ9315Oca9fPPs5T9F8PG0iqop4+hVOioOuFF2RFG/VwKbpteMUdfP6Tzz3vu3xhTPnwqoV
3Iz9QHnczAOM2huywAQY7R5mDMQrDVvGHSYJuliMHVKdWsDrrMF2wAuirJOIsNRJNJLs1cxSpVRNtnKc5Y7pPe47SxVP6oRT5nfRYQ77v17X
d25TiFD5ewWfrUz7WUL1hQYlOu7BO2fs23D91gUDvo5DEgda1m7mTS5uZGM4yqNRSE3qgCmDnASbYkH/gjd+wii/JOHdNJ/PLkrQZtDZMjeq
YubuTHeWYAvdbOQfoBSYiL73bw5HH1Y8zYKTfffGQ0Yh3eTStL5zq1uJrjOuQrNoRReh45kErVgPZ0moCkx2mIzply3RQp/4b1ht2KCLleBM
odvYODO5y4qhD93aRd+OhV9X4QV5TeGkO6MZOxurOqXjRFRMSHXHGhC/O7qPJuTd0c917tbzBWVQRVccPnbvohU/avxCH1ZbqmXGTjByw0w1
K3DNcyaemxePoJ0+X33hkO9XveOP1HutUL848+edfoabE44mJpKMFi8Si85kBe7Xe5dN1YU6oZy6tm3SbYdDUWcbbFWOt5kX/eG7hxbWD04a
KqxTjN6p2cHDe9U1Wj2zedNaaxm7sNiwS4WY5Sfvd2OiP14t36i/BvIXyFsr0ThMwm7gwGCMGVIIOCQstCkqSFVDRMO8JXduhhREduDnGiyG
suHVKCbnSWXLOaDMMEKJ1vCmVHVmy5TKRyIUlDAh3DC36G67j3eZOPy+5LyHRAiQT8uGGPWnzvSQexoNoKBJigULNzjsWijVVFSaUvDqYlxs
qCmnpNJq8yPa6rRTUtna6ys0bzjpEE1VJZbTWb1RFNO0FDQ4SSQDcx2A0IyqkKZLQ1RY9Z1qcyEL1aJn7Ysc6dUJukrEykrGowxgs4axXSLA
SScdDyLSlCBokn/Of8Ia09i1Re7UCsMTOo4XDAgydntAOb3ond0zpmttiMYxEEVvRGq7u0KfrHYndegSj9HLByCiInKY4KtQ2NjiKZugadCq
bMxWtBhaR02JMosSdhgo61wHnmmiI/K4rIq4H9oJPs7rRrrLj9WlMZ/jbY87feqlRMQtEESJsswTO/bDGFtdp3cbuOaMv/hhARvuH4IiCTuP
bZRk/2mBeykqRRW6mCIKgEHNS9+kxrGHCAS4obR0gkrcIEkNIoGBtLlWKVxMQy3KYzGMDV2NDho3FTQycYI1PUIepJJc13pTvrJmUZhbdIVW
Osx12N7wWb2zMs21RNXRh3QvLB03iaHjrd0mSlKwx0t1RyW095hsAQWk3cdMrp80jQkQcRkIh5lyK9wEDvDJKCdFqdt0o46WJugHgUQB4eKy
f4M5DBiCncWgJ5efoGHJQpp9uWg21T9DLJvD+Nhs6RN6cp4nBIAH21DboLCf2ZLpLFMKHuaYU0O2om5e2w/zAhkkYgE2njpb/VDr7UQRSGL3
uGP84U123NrLQtaiTaUU/ypr00TMeZDPg1goJncnfWkhx7wP78n89+ievY2GAjE+KU8sP6ZKJ63sJgydX2DAFVTqb9QZ4TgHsganJQh7GDcM
MaJ0URKGopKhx0xYLHUsMcEAxnSbTSVG55uVmkV7hGTSZtnRqCaKeu9u3Fy5f8DhzUaMVjTvAx8t5GWeb4wPfA5wl+nta6PH9cbwz/JgVNMP
OVN/prb623k4xFwYyioyD3TuQdt6X6+zZ1WS9IOui8payVkUusDNDhrOgyeJd1UEVR8NRQtMcEWKCZZeJTo5kMUFX951ePDHevAxJiSAj0AD
HRAwwOtKMgw1Yckm4Yc+BHhXZrA+d8bp0Q+bJDm7p0mZ3ojy1HvTkApgHhD5+hZoQ65MOa6TQa+bh0KK7aAqpua53Z9YM/0199mrs67RnaHG
gidUsERGPvaRNLaTUqqozxbRDSSxRNMHgsk2MBVXPyWKeuRk968XpQ6SdPgbrvsMREXXqOBg2yve8MmsYpLIMvHAcFOr4TWrPbOomVOdy87b
A3B4b/z+R6AmvIw0jP8UhjI1STAnz2xAwAP5h2ZUB4abP72BskO3rhOaIMWMizrKAszZZLnunzzQIZQ8oFRHGsJeM61GFFREzFVUUVMUxJJQ
SG0568cK4jykl2wz0KWN/O494PvBXwOQ4cshVTkOjJmCGhi4DK4YBw3zfNTMLFESpbQ3gVEGCrUN5X2aalpZxhw9pPJ9ThA9BGAyKAMjStAU
AUCFFCUIFBTQrQFAJTTMRIRNE90uUlA0EwVRTM00zTFUkkzFNJERUTUtVRBUBQRNLSRDMRFFFBM1VNRNBSxUpSxVRUQzVTRMUF7bAoCYgJoK
hhoopKD028/zhmRFVGM2YShNFA+qHyQ0JUQ0FFCbwr1QKBEoVE8TmWBKbNHjvctgYyTyhUwQLaiVhPn31zW0wZ+3Rd2gfAKfSJ4pAJPoM0Tu
cDO3yZgPTMgiKCEKFIaMzL0LuebEFeaaTIoMfNOJ3goj0vmh22E1CxzSHHirkCtjqiKgKWRHnzZvMXRoHnDEIloop7OFw0u+qNi1phPEVfTv
A7k/Y+dMJ7fQFbQpU/1ZUrFAKmbgb5ri+5hdOq9+Htg1SC4L3nB4wi88SSUVh+04+8LyvQOt95oNSL7ZHgHTA6KKXvPC8u3Y8AExDv0HWUzY
zuvoW0bSbxWKraKuKgGY1AOhNzzJDvIdTV/dkxiXZYxDREuQ4XpKG1qUqJSg2CwSZHjzDre0g7KjITJmSKgNzmgeB28d0/JjVxzoC/UJQIOw
5sTTREFSQ93XcfLsGOD0X3wcCXv45rvySTwd9PA9dnvczoT23TbIMYVANazNfa6NVvaQMm0+zA24z6kYHd5B3sryhoTOftcJDpDwO4u94T8J
P1zYd9WdjOx53D96BYMwOGGKNs9ExIr+lwi5vKMok8O4e2yxilSqVLFRfvszO7pvs1yuiJt6RLRQ+ihLt46h+Hj2UfpzHKv1ZC7nLlpSYdm6
1YnYtOqNqtvTmbjjktCLRF+1d789HvTCHMxyc1ozjsNEWVM2a2IbS84uXm9G9BtExGLmFaNzjJkEmBstglYH274TvRJIKjLkn7rFbs9aOu3F
Zrb4p9aPan8T4OPd913XLWipKPG7ychISQx0Rc9yXXAnUSbOHZUdhDPIWXCbju4PDp5BTXqyGL1diIT10EcZcjNJxRyeoOzbThXSvPQN25cM
iGhERcwNsMBM0a0aWILNMgiRakmimEZZoujLuG5rqp6+9A8Iq8rEHjgAHgmwgchd+PExNbNMQALs6hpMGKdA1SfayiICaKGP7a22/nrWocH9
J4b4eBblRqYWrmeXl/JEohbnLD+Wvzxk/UJUDYy/a1w4zWB/QcvthwG+juKKbVWkjS5czQggP+bywIW8xCbXnKqNAk16YlExPF4EHeAuDByu
LA2BEYIUTOMs9FaDJKIk9+IV3qllBDXCa465gzN7X1xnq/9n8zYHjSyCrDxZ4ZYafLKpu+BLYA+ND0yzmkHXfZ1g2arHSCXr4v4gdtTP/Jev
rvQPO9dZRsXfPf1zselLtd5AxUEYIgB1qdeaa26sea5PSmXZc9cG2p5qliECWOzz1pi1tDnKFWi1V4eQEsaT0e8hglsyzhRa9L2zdwDR6gVm
8nNpBdRhFL59+rtd4PODriUime68nzUoLrmz3q+gub5rs3fNies9a7qePQnlXTfxXTSEvQcwhrvWD1d604wGyB6XrjPd6wbxRogkEgpCTjXk
YIqiJx9/ffPd8+3Kb270dXuOvOinh4FMNdXpuekYqiL2SwZqwkLullYBC2le9DxkA5ukC6pDwkn5A90JzaqHOe2aiJqy73qlczCo7TNFnTsc
9ChMH0uoOL4daFJWhbyGBYuQ/LCQpHoetdD2HYsxOX3qFlj469P4+Myz4ruwp6wYOyIHpzDPNVMiHzZpbEBy1t2QTNgQiHVBfsMxo9SltYxo
QstJzbXiiBcuNKsEAUcarYIxR52nUQjAdpQTrzANdOzdupvdR1TMPiA7ch+hWt+x1s9eevfTJPbnoVMMSrRlnlgeMKKBtnkTtqem9QrUM7ds
LC4YCbs2kLNecnOUizSLAzHmd1QmmKTEldMKJOk6MdAjYFVagzHXEizhizhn0EPZiBh7zWIYY650xckDQRmkAO8+BsXazigBkAUQBIMLl7EI
gWR7NkdmLW2nm19AQnSZSppiTt53m6JybesEDOne99pvgWJIGyE2TNUIJKNmKAYFe7+jRHz363CywgYLEsXkj0xqUiu6gWJ3EEb7PqdJq2oG
QQlSGIQZIRNiSIaKiPgP2+6A17IkNcqvFy561GGiNeFV4taoVOJ332cDu7SQOhYgqkVfX4sg9KIGwRwI7m0OFkSCuvbATssmjGz0bI3sRGhq
IyIA1IiKclwZPaluGSCD8ro6mNkagEhIeKCYKY7GnfYV41pjlcjltDVWJGiIq9Tqh0QcRGQNGQPVOY0O+asbiFb+n0W6rB9lr1HdYA9ehcnB
ZVXvB8/JgkeiiDBX1UBjECttwr11Mg68ljMM1FsWKB3zw7vfScJXXA1nc/LnUUE9N0nbUhYO7LOSh4ZcoebTN8xj1t1q9PLwztpoaHClSQMS
SdPOyGameMXrfGdD5dnnPfxqbkIsgK9ztmkFkmIRg73yRBpUmHA9yoo1AD7DAAxjGBbxhRO6KV7636PRuQ4nulO2Dgd8sNMhm7vqBtuqOqwM
XDnaOsc5ZzW3WgmhkTEYpO3bWd03cwPjcOuaNzvInjE5kCBAkSUT9CM4a2QsPQSE+eBCrKt/BDNg2kY7z1ANXYUjdzcHS83K2UzHKKFmmUAT
D5j0D8Zjjh3pc6QqLSEtqGmfZ00PUYuvXXJ82H8bogDopCSHrpe5UejAefS5i64xY0ieT1+D057D8bQ934Ly4jDv0ydZYdMMSFCngKznaiYv
ltZJMX0tsUiDR1RSFIFSC6kki7L058U0M6QOkPZK3lqQxBPLTjy05pwcCeTAsmvfJ6orw3iKdmVHl7IGJMC3nVDOu+FCpZ0dUNM924WLo7dZ
2TPSw4hDYzWTDJPJ4pphg4rK7E890ZSZ0479oLD762kBQQgSQUEUgs7q6iiIA7aEkRhowM86vhuwOjtqACl2FDcIgxXI5SBMDki7iuSPhhUb
rQPfqwx48VFhUx9U63QF9UCopu+3y5sBiDPfrOJpIh8mde9hbPdeePVRn1g+DXwl7KdvyW9vhfRrVdezNFYSjv5ayRuZDFFmTAJ2aMZII7mR
CMBtfGgjc+d1Up4o7y33bzdI6Pb49PY3NCW4ga2tkQNWhTYRjA0IzAdiFIWed2DX1piTu2iLIDFVUS1YekkQdO2GK48znnRtFNHvpTJ31Z7I
Bxm/NWV32NzK7QMVlfRgZlWVnllPDmtNDEjFj+hCAmhPtcIok6MQjswmOHtbGz7YbHxqAjrXSCY8t8z4xReMkcUdfF1Gt3ECTAjREkDul3ga
yRJE24ojnwFQREVNlgFNCIRCcuJoBgblJWvnMWZw4N4GKIIwHK69t5QA7S/FnTcPVyBRRhDoSpxnp3N8qjzvrqdcM9GGMOkigHXIQ9ZqHQI7
XiccWzqxNiwtVc770c2Rq9zQwQLq5Gc1pjKOvioDigNklDrCG55An4iKiBBeOBvj5WxrgSPBajY86I6mwKABTNgahCkpXgFxy8BJ0PVEz73w
DKC5KI9Z4KRtda97PJjBWMi2ShJQwEc3CuyLyIIRkWmkwJQbEsgoSpcwD4imSR5sDCR3jA9IDKE4NS9232S8FUFODYfi45CHo1PRIXtZ1oiE
zYl9q0lssUeTCtCHO4V6hyZF5wiwlNBpBk+XaduJuGxnR2stKhZntrW9zDU0kDUgPzTnAPnMNAd3OxGY9586GaYqLdgGZvHOcBojZHelVIA1
CGbIQTvgAkbn4F0aoH0DEWfBXTIIPAEKJpamCaYrzvUfBEDSsrg9TF3211Pmrtgix4hb768wYPW7XBsDfAYg5JlxUitmDEiUFHk8A4dgLI6V
Ykul67mQDuuwWIkIV2HoerCFrAgUqkOA+gQuExSUDxjuYCXOsqkZjY7nfpd3zK3V9cmhvOue7Ub4nYO3g9sDquEei8XDfNet2JF7qQ1NEWR4
IJkiIk0eyaQjZREwG1qyhetSb5t6HpduSQCJF0KlHJt1WQxkUmdhDupsK4E50FRQ6VFMBwK3VKXlVn0bGk4vQNeIvbEhSxpKuWcPFb5Rqy/D
fXW7qkhKp9HgT5jvR1zYRqeF6V1euHs4QDzeb8YuRU3YmkShZi2HsGxc3LY1vzMza1dU9UkZaDoOzIJ06jy+/es6rIER2e0QEWYu2+u0iMOC
kEaJKeO+dH1PRIM3x9Hgvgx8/A3nqnknzgzq21z3MjeHHOAwyrY+Lu1IzFBE6qfDvlncpd+1qPfUYMzk5iqtdTzumNd7vKh9QiLXXq6Eg2YG
yNtATrtDkm9nM2bViIsUViKiKsR1vpzr1bJpa3IsCT53g6GrlLylSHZ09lTrk9jN5Ox4Kt7mdSuqtLJZS6uqJ+J6F3F6MeNaA7uROgeurFAD
09RD0gtaURRxE0Bo5hItoXkpalBihUI6HPDAcbmOZreQZmpleT6IcmTHPBKMrvfXffMxucjXnZEddX5zzdg3BgLkvEFGBCQQ31Iy/LgW6KDg
BbuJcnsADR7Y7G5e8QI+fOAMXe6oa8651p14urnqCXoyJ8wN9IUetAah2e0HnHHSAw5Nv3yeX2Q+eRyu6tc6Wc3Iujh9WxXpYCLPZ5k91Xcl
rxBZkaEyU9aPisjJCyJFih1TEJLsI3AsbpE1BR7zIbqOOpU6464meo6vIHmp73YW88fNa6XYnBwcVH0cPQL1XzrdkXpDYLQXQG7E5fXNiunw
YRoWuxQ1sebJs8s/sXPB31mSLqNQMHuJHeLXgwZFDYixMZSBQlet51QzWeltTnV1L7rZm608QkM6Y7cARGzWlAoDVu/pVyBA/xgRH+wiIAwB
xyIMQOLfhQVOV1vD2r0XbpVoiZoEHMoAFKIEq5aivrR6NUQwjZU4IqdTDFhiR1UhOA2U+u6tdX5mOJ+eZ65163e8NV5u+q2/Ob8xDMPSTpt8
q6I3g8n8vK6Vmup0+gfU9+69awj7zyeiqD7p7Mj31gnWJFTKqfHlzUfCiF58ZCdwOxYhDKEgent0ZIc8dPobw4w8MnRCSzO2tBAm2ECwloHY
PB69HIHJu8NUsDOi3tdMDSQA79HAjtd7NSYSRIqYqmDDEWNuSJB4+5U7GyABuHNACKmbIulCHYQDh27jp9+FYJsSH3O2PAMgYXg8eNup03OB
ynNSFUqZZAskhQSRuHQp/wAwCn7G/VxsTWtdXXbWcoG8QTpBXlKUSg6Xy/pS7GSg4jkX0RGABGBMZsXDM64Qi70IqTZ0AZaEHquRFyECMUwU
cZVEzBXCrAznnWfVwMsJGOMZEU0AzH1mWBRgw9dTAhh90TIgkDojdua6vrgu7gr04e1AkwSGREZULLc82bTTN2mYU1qmPQh3YadWrDEVUy9t
6zVW4qbTHvrebYO6sixRuZounJQUyytph3Ymy9+Gdqy8kdJjDXW7iIp75uIlatEBD0X3MBw6jbGp2NoQs/B7GUBA7fHjnOV9PHfkdU4TNzVI
QMxABj38lMgTfjR3W+GRz2qggeIBd6gKB17+fDm7G6rsCTRKVBLITwcwIVYNaRikh555099ne3x3N77XcJOlh3OweEAAS1Ergyw6sgKcHLA3
oLzXYNaFQxA4SBxI9GA/EuFr4njkcU3peRAMXiZCIkJPzAxHZ9LWV6v2k+rSMRHg9HfCqQalweDc9J2x34n88fo9cQ33bJKK+r371/i5zAWk
kM5JmlRLytcJ+nVgjhXr40k7PSvRJElnkP/SrOtmxVic0qiMUEHuNHoOdNYe3fphNb6DgfdIejTQBXVW6E9PEp8L16fQIsb0xyUcvpzhEmAw
QwYRZxqSDqd6FZNyJnYfDskAk0QKvGOtZk4XxThWK8euVX1xwNmFe2jwwu1XHcicXi9MPUWQQRBIBBHZEEo8NExq74npuRDcN1aF8ZhJrqm3
HMdhMzYc4ss7IjpYywHcPApXUjgxQ1GmnRAidwIKZlpkk6Hl1xOVqDUg5A5Bcb78uhNBWTLTClpBHx34oyiSMFMl4o0zbUHaUNxhd3aCz5Ib
+VA8eKHSA0RRARZGwRhCJ5YdVbg+tJxfWFxmzTd60sjQsfQwBZoyRB0gNtSYwwMe7FzUUvg6n5EfkFOFDtKbMOwBrD2LDYs1w7gYbHIO5gGT
eaOpF3AyeB1HRk4hubnTpDCTGiKtJilZyV3GHtobzWKCzYlSsosPIoiD5kesoKVCkCjrAnWA/GEApUD8COMlcBKgoh2nEmqXYCE8+crmFmy5
VEFAcjhFVf/A9zQiwo4nC7FSC4JQiXL+1pXKg5yO1ARziJxITowg4aCRCQw04DqDX+vWiaiqUCLRbhjEZpNxpKevI8h2gikgmmCZpoL/FwMC
ppAoh5MzHkhzgiANoTIASqUaChppChIgkE6OKZIrC9IAPvU7yIBFFBmwf+JJOyYkJ1RsjjVRRlVADkgFCDMZKcTR6xdqAanx6kn+j/T4oXfz
+fQY9qCozBNK8tm0B98bRv/qxOobAQOD/xhr4wOVBT3whhIGx3qn/ex6pEEMIQHCUKUDIFHJEwCQmWAkKEJTOEqNsoI1acSYUITsbf4kRPUC
f4UUMvTpHrw5axR95ZpySQ/ZAfBOb0AhpTl83/Pjfp1OiYrqv8Ooi3sPs/N4/hwwUVfDZAN51jxJcAdC8z6fL6XvPmXyOPMOlhORXRTzEPOQ
B0L7lF95C7qHcIQHtxMj9HUGLBGS5D5FiH4cyFpDQguMEaMUSbDjySQ08FCl1CgSgb+q5nH8LRMVd3aWrj8MjJZTrg69Xk1N1rQR1Vua3LWo
MLW9OOrXMUjIzikA/0Ifpld1XP6UPBaIyFwsNa6T0F+vpC6GLwtKeVCBn/lexlPZw8W49zNnoj4czPO88sLt6mR1PWXtJv1Vau/c8q2mX0mk
PX9S1X8GLmNJ+SoBPQSB+igIEGl6qWRIZS30/M3zYo6Iwo8r3Ps5ylgZ9dqzFlWH4JoYYUNjopwBJ14gJxTPWb1cjrn0kTrs+tCmoj1LZpAg
YlSgWRGwIg4oyMdJbqkhEUKz2EBr7KfTdo2oEkHjVc66i+YTQ6G0QalxkEKSUHGF3qpsJNDw1fRmgzymZaM6Xh09XRHwpjmnoImUJhFegKDH
vELHxwIvAQdoUdn1pbJ745FhcQqB3UcEC2pVDdQGEKJFmqIJGQIGjjgnrPdvBzOuuRORKjPUjCBI2SVBuBZ4kJNlHLggkMAjH9fmn2zh1q3x
DfJ7rL5i2Es0EoLZDc72xwxW+PNfG5HSo1I0kEZ6mb9+daGyLJaaQ6kHtblLb7M/DfhysEkTsjfgpkFC1JW/m7QWqFi0ouQsImzqg/YoWeYF
pEaVzAxkDHDILsqGEKfxMM7lUOkMPqV14vgjZw9jwPJHuh3HUxnTiVaXV1lip1Vc8AoI8SHCNEda+hIVZWNel2epz34x4Qh3ytVoji51I+vb
cZ9On1de5QwCpEgXSDMJI0mRdo/x5TEKbffsOvflNFsjw9Ayuvyu/PnPYQ0ptVRg7fzNMVGFBFcKM1rlUOtQoBOANEDqoYkRAg91muGgKwqm
o9EO1RoIIESTnT43jJDTJBMp2/KlZg+LujzWh6unNs/ISGkChea828oqjQsdCckLkvr2ucBOBo9rlLZfO3o9DOa1QgX9GiD74EKiyTfajaWk
+hMlWEOiNWMNyBjhKWOgQ5A6LDJH0A1GQPUDoYMj3ECwgO4GRQGgHoHnBQs+ixsc2MTffOA3Opn0/P6UVPqKJ91sDRSnfju5d3ShFg9Ro/w3
e1UDdQPNUOID6PTg8PM34r1ilEIqKVKAoChaoQnRJl6FqB0aXBPylcQp2nIWbL3j2QIUKK0ucJAyggCPtyxMDCxYzFylChYkChRKFGJIj1iD
7Av4QGuCeC9kNANeXiLyEN4FQT9+hPtdQS0rStIOx9f537/6/nn6ft2aZD+4dmXSRymDVcN2BjDYWNEeQ/y1UygWAf3yb45dx/vMqfy8yFmH
KOHHO0D4R6g9ygPmJ9UQ/ZCP8hwSvs48Xkn1hNgUdKhurwh0exBDBNM0hNbsvy3+f3UOiU1BE++liixIKBU0giOVFSC0plHbSBhTCQonAA+8
Nl+3n6k0ABvy+WZ+eerR6ho2Lmqr5BX9HHSqnwPfiiH4I90NCnrDMYcuv6I6jQ5DncictuIhTAFhNCKInW5O6JXEP9Lw7fyWhwv3xHRHcYjT
BMZJD/OnCrhXdbEuBQUQm2QHOTCUGG93O5UXnQnPJ13B2wQ7GnbIDjK6BgQU2nbT/Sk8kqCiZmLIE+/sR9sA5wIAIJEpmBhoKmSRA217RVUM
4iB96+h8YoqqioKqIsFPPsQO/DMmmlEyTugMqAyaRH/CiQyADUIZByC7EwKmQXfscB2OzttetyFmCGIsiEkMAGpMkkiKiSorJQwcgRMkklCK
qgiCkiopjtXzOsHFXXhjtTSlVBjFhQxj4og9kC0gj/FKI9yOl0fTNuJ4B3B4p41BBlGRj0euuwWmj5weqc1Li5JkDnhz9ueo5W9U8Y68XsUf
wVkWLFAgsgZCHbXe9ju9lUze93Rf3zeUr/0AsSKXfOcNchySLJA5DOPRhwkltNgtoEspJTK+NwBH5+/QvkZHWQEEeXzWk9LMc5G3PMAGKCqf
ENAHhCh5UH8xnpqzR9HMgPx1p7urvK3V1moa4CQjJAqZWEWJlDFIlSL0QEcMVaiXEvmUqKF1sKbxNTm9Y15TluMXEK6obeaqk7d+i0hCoQWS
CkmIAaSNIOpFR1ABkoqcOO21GTwtJccNsLlN2UxDAx5kWAiQx43Lu0zZaizmWO721TYwijASIDNcpAlYBkHjCOSx+JIDzNptl/Dx+v+Xr5fT
+l89u2eCHliMxoljJU9G8PR9UMPYoTYc5diAcHaQLHu0RpJQBtGlCsIIqYUFNhcbLtJOnYWqUSgMlUiX81QNscSlTTtF6Hl691BaU2B9Iie6
D0+BinOHafXRI++MAtRg3jOUUFj1JVfykTRsEUkTXOAyCqGuGYsk1S88wP1yHBIi4S7Sfv3pMMTGxeZ5ICvY8NlyJVKwy+71vG8Tw8XVvP2a
cLM8AvdOryD0CyIGxA3jDBzLCuizTOh1yhKEgbu560AQBPog9nXtO9BeyFQClQPygV9faIdh8Q5fXpiu551M0UwxQHi5kH3ev5Hy7D27ZmFG
sRA8cDPM6TJl5GLz1nz1NjQ8OfQ4u40Yvy0gdWTnlTupU3WZVOQeg1zY7OXPEZGaDDRyrlLOMhD97PHafrA4O3HMCTz3PrQ90+qaYuGgM0ux
HAfXCtHhV2Wo0yGNRQKdfDWldpoOpmJwtpoU1KpkNxDhCOesOAH0hBIlSmCSkkYQGfHx9NOwoaOQBoUvsgEoe2CDSYAu6wc8RTUUtUhQkEIj
2+xWAkiF5c8TMqqik5DDt2B3yPhB2qA9igB2qSQQpr49g+q+cOrw9n4Z5+G+4pCQbI0NKAwcGD7v+kiTO3cNTxwOPY5RDhkZBwowfzsIjYQQ
408jgkzQkcP13ndc0FtDU8jQOTWyK4bNm1RcjzJuhS4YXnM3Z33dEkob6NYsMmDcrfDHDNa4SupUeK7obNQRYtw7BLaGoBAB8dzbNY1SgvpO
yFcxlBulJu9gOb5VZbUZJUwZ0xjpobMcMTErZbfbvmdGzlfCYbEUtRoEoLGwwDCQJFc3Qq7kT29BDY5NV3cxsiehYJA7oNmFvHKl7AoxZkwk
FCBMxchEj0X2TOzbYaZNa0ZTaFpcwh11TRq2kBvKCJFNyDs+c3QZ0VzHNKMOdqRaQyxZicDQIMMiYKFo056sMMi3SjK4AoxTgYMYTgNM3Ksx
OCqHLkHFAAUbOCp/xeEmK6Y53yuXV+rUDmdAHgKwAhCGS4AoGUPDt0LQzxsaAJyxIMDHUhXkyMArqZOrzPG87O+/V2xO1r1ad65NySLCRZDU
6DoZ2xQImkQsvkVJc1P3yM8vQ7Ur/V+eB7SzjjDrN5DXa5pquos85tV97VQNUStxe+w7zjp0brpeJpdBy25+XEOAgNMPkngQm2BJoe+fv/Xt
5r6+XHbyAh4qIeKFjFVZIpaiqIBKapQA7eHeaxNZjpDQuLRBaEsyeyBo8TDXanPvD3KmyQgOQAvMeKKB4wKFAJQFIKvPkHaAf7wGGgGoWQ/3
yCvjDbziJ4oC/8oD29+CakoCgFNk3WD2HoP1+7+37f1bqsMjfQzPrF+Wa02RdqGf4UxMtNMVRRVkwe7b2DYKHORDhm8ICG/FhKOnWQxXAVjW
T9mUcTpsDGt29tdbNH9T/0dKE+n6z4SpfxLgo+1L35GE/B0qLM2jVDG59DVMi5+B93I3zhQaFuYdNxV6G5vMlyYKmMvYS6t+6TOkpqtgwTOc
gBkNru10i2iWYysGZpVwu6dO3YG2VUHlBC6HWingmqZlwZgls5zTqlXjmYuYYlHMKY2RtDEmRjF3mo4OjbpNkB0yCwMOakzesOOi0puwpS6k
1GT5Qybb9OnBDrwQSgxF2H8Uo9+pOwGLoAEcj4C4DfR0IX3J8QbYk49c1kF13pSYqC1Pfzy7MAMzwBERm+pDfKsAgaIaQHwVbDBKUdaWbZcu
8IgmsNRGyQTtlzrppQWpdtVIrhgVi42ZGYnK8gjhF+cQRri3a0ep4S+hYHvQmL3Tms5nYwSy7GOg1XrN9XtRzoIPWxJuSLywr2vIWKUVoxEU
LzNp5at1JtpMi8Aw+az0J8t66BOZWH00T69UMXrmTj6WCzla5J3/RtdZbIgc2WxCIovoH+r0fDalyDU27eSOzroWJYjOIdvqtxeBoC9ls5F1
cs1o0WQmJNE3Wt8B3FCQdCuirhRCXy7w/1ZlDwtopGYSSEAgu4nWNZSvyUxQ7ETnGlxq8rqXwjE2AGJKiBimI2XJkV3lQ+eHmtdBYiMBM6Ve
iGWJUV6SOK+lPU6npoNjfVSDXQBEDAolweQggWPge4sXBYgLQiIUVEYnEzAbREKFkryt+dc14Czo2RGTMx1fqckj5NbU6gETnl1FCjYQv4H6
d4/WpzL+KiffAn1Cst5v7ZGax9ZPxyXdvPhDgEb87zfPnvPiZyn2h4l9Rz1YVsbk72BI1gKc3bzwaPjPXJHrYm0Lzx1taOnquhu2XsYH68nu
e2eCXOrqpoUQg0B8VqkEZfUsdYb2s4ujwj6Sjkh+POX3v1OUsxVJGng6rU4hQIURRXfQY4PUhMdmBIMDrggVBgqF6I+pjgdaeLyJD+Om+sGd
BvZsLBqjjAsTooc0lj3O4iDcrzm5HKUWQOyTqR2QF7FaAkX3HYT51U7S1h6F7WrEhvcitdh+DRs2YGGAwRA0RDJwa0FUZfy32zz7azpnr34Y
iatrUKNTx363radnzqmmUS+Kdk8obTW6LDiFGLMDZ8tAbpdHR4Z74xojDVqHX2Y8rx4CvUod25dMUl3YB21VlYDS53Tr10dtbalsNQ1hphwY
NhbGNqjNRuUFRVXGFAGhSCGIJ2fCPRkgikSSjRgBP3uRrpVpRhv1LogUVhm62g7DagDeITBjDtoQwR7R3rQ91W8szDXv1vJ2QDpbXMEh+jFA
iA+huGxgEqJIr1yZFId72EXc2x4UDsjX18qIam2jPXEPYMCxaB8WArzJF0oIZB7AMbdep9A5AoWukPbV7IeTydYzjy4XvvmpwtXdsh1YhAuY
rzudmJWl70KB3K44jNSxvgCELxYQNGFWh8h8G7+hAeGQC9NuQQ9MQwwV56i5Hql62WKGV1tAKqcPasEau5lsoZ5LMjyE6MIj4LoV8bD5rnNE
HtRPD36OtTW4PC4aJWHib1mqShNsMdIfLkr8a9fO997By4KEWdL5m/QvosAmNoM3OsTsr2rG8frWb3muG7CZdEd+Jc35tdIbzfyXqHWpPQ0Q
9+WALMYw8MNs57PLkAPTnxNCIjuDkC5LzSRApiIkqhpa6o2rZixiHFEsUIA1MKBFQMJERAusyzrUz60yJ6rfzvkdg4AyAER8GPCB9H2DY7qZ
kMk5QAGW6QWhNdAkxAERZTqv5da0fDA2wiwh480h3+LIsAp1TjjCoHi2cSBtSBvuYX3H3cd71695hJJF35Q79bEYMiIwaoMDdACa881yx72c
gJ49R2B0i1Gvpa6no3K3wTkoG6QwhkzMZy71cYM82ovd4ZUQTRoE6U1UKgyB6qFhQCgREDfcMpclAl8K2/TC1KVce7GGmqJd3UFUeIIcRUMF
VQTYjQQXZNijjOJyzO+ma2EsXGF9aBnksUBiCMgdIejJ8Jsd9B40kBMHodoagws36kblAdkV4oohoZcjouQJkamRznVgNTVCByIqLlUucgE0
2vl5rnZ/3Z2YKDtltkdtDciGd1dioUuutpxQzI31a05WOkKdnqMPcqhOKRZ4o1aPWTiOV6ykSCEsUCgNAIkwwdGZmdVNCu5RE/RerUUDBJHu
5L32fFlKV2KhiLA+oiQENCzeJ6SlcP1qmPRNRRzt9zNtD4eMKdd/FOsht0glVDXM9fL114wk2kn7UAmxxALCeBkvY8/JralRP5k5FBFQPHKj
1EIo3eNz4RpMMBha3U8bwhlIwD1fNkpS4GZHPzXw7YoqaUhSFEmR7UzLr+qWAxiQ+1gHWlmURRI5bH/QdVewQLQUHSJFH6uWKLpDbp31ZzQm
ZRTglNbpMnpTR7OpmRNEHjrhOVovjXNM0JUuFwOOaq8LmW474DuQ00ERgOizMzKJVFTdGrKKcsxMEG1d4ZMqNKeh1KaGMR93eefFI68JNtjc
H7IPkff9/327uUM56uK9YaKDm3W76305V5fJ48BEhkSqKJJCfftd/p2QWAtbaK39fVmao/dzN4VPi461AkUyTKSS1VUBLG2BgqGOnTJvzmc4
2jCyQv0/ZED9gjJNIZYkBQU+xUwNh12IPFOdwVgztVHpy5BBRSNBC/zX7twEoUIYAbok7hNHHCn3dANw5SeTx8ShYn5hJQXj79OT/o/VFG+g
4vD3+z8vicuPZ2DewgokL90OkE9oCIvxph3BD93qvf9Q7vyOigvWEUhkGlA22Os5tgeXmmedn6ZwP1JPp5utGivgwrDTfDsQ/ewocQ9vLp7y
kJ8DXwcZ/ZT9OPqQDDlxZ6gCTvI/1tZ7NrxA8Q+H3oRb6iYyqsBBip/LVKlIaQyc2w1DokM2hNgvN4aEn7jvFTaV5p6SeFflmLhhidomTG8n
ebeIm0uwcN88dcdrYr07XH+OXhO5dMxKObD8Tj7kIJKAoCSZqCYiIlaoGmmEWDAREYe1DU66KiKdfV099ShloMQ24L+bATRKVNzv6PZfFyFK
E/2cO2doHdrNVpEU2qHC4f2t8X7E/KEdbrMe72V+MOPX9XqnYkCLuneD1bh+nD65w+oqdHhH0v2ltgkUtrTZgEXescCcJOZq5DuDH++kGwuw
BFMjTQAhpUMkB/uh3kC4baYPkERBFL5NY5Zm2+6Tc1pUEcO+QLZw7OZJeHFlEM0iM6XQqI5FGKxRIskYVEygjrTgjAgkIuidibFWUsCKwAfJ
ycEjnTL3XQK6EZlMAo5V2TQkKuRy7OEhIxp1Eayjg+TYk2HXXAUCiLSoVtPUNcN6N3QhiISBoAnIJmiqCgpVGTJmgKcUQuczjWyjmS2GLQiM
DCjs5wiYERUdDIAZEMI5JataMltvxI7OUhxpxShCrhRFohI0haFw5VzlcilThxOnOciiJNqCUSWgEUyTicOQBGghm2MTI5F2XENrk/9Z48mH
nOy0RAoSYS1tYRzhHLYA8gb5A1KlCZa1gPOE1KHGXbWUoGEHKXiTSTA0jAR3cdMmlYCswaghGSco/MDk5hzASERlBERgwRMy4NpGIwD8fmfc
jX7q0+9NJr5Tnm2qPtSjGCMiCsBWDFKP4cQK+ggTfyYxlj7WqfOPruHHyBkRTSD63wgI7E7hwerZ2IzWJE6kUXaRUKRE0H9gWqNFqGjA4zC8
/Hpy5PwAP8A/mJBGTDVTfKXg8eKpMBt8rTLa1aun7YazRhgrrRTKKYlQ3r/+MlnKuzL3hmYxrOnerodVp/HjUP5oad7Xel3q0Ig56f7/U9Xy
PWx6eOi0Pl5igT5IykhKE2uIepnHgQOhgpi1IPd6gH9WA/kDPjrFMk/Yz25rICjbD9RlxlPfvgfm0QqoVD477jnB1PMTtONzKgfrr5kPMrQe
6HRviuSwQNVQcCHnrlbctbiDhbQYccT0XhZA7yI4f095TXYAaLvF7iFAPrrFOJIeJpTgIHE8RkEyOusmAmOM5tmM2lT/BIIikImlYlUNJzYH
BMcDSaCGiGdlQ6J5Jx6iesVExQ6eO6aPF8MImti1fnZPpkoj+2lYqPkMCvO0HengKQUUnezwzbDBkY13b+51DOsCsDIhxiQ+5T/sNnkybHh+
QFMVhudqvuH9oT/TDOtNolvxHIJxClRYdzyLkbamVSi2npvOpy0WRlUG8Kcp4T2MLCIgERDrZRcQUU4YUWColBCoiPddfuX3AQVDgPyv29Dj
8KGkrykiMYb33h/EQUFUEgatJZPlu/1Hle+i43J33+1qQWCw14obH0cT0THj1wOoBmnROZ2ddnIIcEem6Yi2vYI3hCHok2n8miyc180sehnB
25Q5PszMOI3dMPTT2MImUfOgyBkQ9X3zWFOrJzts6iJqTBUATiUo21GLpEtLlnc0Uirplp3zgVfvetCPTOvFzfvk2RZ0Ocp8J52dupd2QsTM
LxHE0oovbdmpoKA2Uq1wgTlAJ6oB5eMDIMqdZmq64alKUoGilpAiXYTzrMUXti4NYHOyKE7ZTe4k6kYEDQjAUSE99nrnbmtacLbLImpyTKOh
RX36zXvNzZAO8PV+neHTlR42j2OpkmCqqgogiloHQYIwPcf1FxjtRsZSZxIcnIDNurEglTlGiEUHKlWk2nBlDkGsuRR2DldEWF2kxyd0LuoE
kgURF3JmbDQSBOnA1iTKQiiSW3IoTtUCrjHJIEl1sSVbK9FWZi6ugsOETI4JAWR5Kca5pwSAuR0O1mFK2rQjjLJthgMmkCkNSOxJIcRAeBrr
DiS76XoN6gRBkgVA6DkhRXTCqMtsYpED3zBOXSJvReam/gskPCTjDioiqmNeyfBmvzmoYDxqIjE7sApxiLm16Rvr0DsgwcYQ9GTYufPimEDh
uSzuk2m2F7Xe7IcBkX9mkTMOT3i8UBfWQmimWeXPSrNdEGIIlbCxwiJsXUOxKnI0mRQRBR3td28ZUFF+TiGKIlTNIXRD5Mqqjp2MytXMUWwM
PlfzdeNzFnDtWm8kOzCzHTvCsmuUxwNJHnbIcd82YTXegdPEpp3zUw3lMw2ZDIwE2hVigbZOqGE3qlaoiovLc7Z+WUkR6GHZ439c1howwiRH
nihZpPAGiCgRFMQ7WbE45qx5E+bPHZ3deKMcjt5jnMKm6CvzSVm7VGIIoqGy7uYdqWHb2dvP37EQL/3UPokgcEsgQQRWkIWUgimKASAGHMUE
pAAaQAxQ5Kax37pUMHv++HPVpE0xgocfnsxTHCM4WQzQVESlRQhG5hhONi1E0VVDE0csNJocophfYB2AH8JRdSHuefNOiiReqQy64PqmFIVy
KSuqE+fZ4B12DByKApqigSjzkxqNQuQiUA0IpMSRS0m1ko00GAkrU6VCoh0i61DiiyVMUUZRVTSUhTSIRDEAXvwpX7YkgZthkNpJkKomKFGP
tqWLnH9UmRtLCfjK4xEw5GSFRvf2Pf3+Ofj5L0Y6E6mBTU1zNBqXTs1EZOtbNQ2bA+jIeuQ79Xr5UqHj8/GMz0DIclxE4PWbcvD495hsqB2T
4m5N+WgOZtSoS9KfNOpe8AzXO1seoB64R7nttYv+SbR/bQuKIRHFFpJwiIsrZ67rT7pdthdgUwAuFAUBcuFwo5E890mVwi5eVJfMiioivUog
uzqlf8XQ81F2h+XTyOu5taHNUUVYnPMg5Q0MMAhnfuqHOlyQJhDKeu4gmTNYRhWEEXUK1pU1ocEIixN/lygaR3bMLYOGFoZDXYCShSp4R07x
SN10sCdOVv3LhdBkklKRghqJISlaUooUooVR6bOJ2SUExBKHBAXstA6GJKlgIqGmIQi7uGlemsXZBTA0j3njOCdq9w5evMKtWQUPpL87RwzI
Hv7RAiTfqgniIUD68RDeRoXyQAGbku/lhDoz3dvh56zg2MPFDjUp7XRTja8XcMN2VEUYMexmZA+BDEypVSltN4YXmsmg0iUKcIeLx41pWw6S
nbTrt3JPAQBSE5gcQ6J/t6m8VfKG5q8evy7Hb5cnCKjwhaaHf1O25OckMkMjIQpPZPtjaUp9J31k1EKg7oNbIiocyCi5QRMTisiJ1MqyYRRN
Pu++znjWPTjofdJKR2EnqQ9vjXk4YYxNCUNBJL64CrupupLWLLlAizWFc4oDGLBMVQXPVgBw7DlFkknZ2+iJzRCPUK9OhTEN935/5GMWP8M/
OTbf7E/j+efnoosnxRFVjaOmU/S/JxBtCXZdwaLlIfRl1ZWKqrIb2jjSWZcT5bWYrNjNiGNaLrWaZR0IiH52gsd0kPski7TluzEsWN3kwdNU
VUkRTFQUkUwEQaI0RomoDedpMTKOUMKbeTEqiop6PcRqxCrurTDlA/649945OoHCb/CjOFN8mPIMRjhEVdzpRgIiApqIahDVhKUS0TCrBScZ
V4ihQAstkn0QrIBjMKhaWqpEtsHCiqJiuETOJySU4qN3aF5d3Y5xlyihDJVEgUsw0BDhM2JLEoCO5x5P4+tz4HztyCguFWtAerCV2Ba6YFOj
R0xfvX5BI6asLSxEqcYc3vEthtg5RYHOaMNMOL7U3tbBalQ36XPSF1ILJP32Y+VwuVBP2du+ane4UxOJVSIIt0MHxM0bECmx2ZZiAsRixrfC
SFyCIYp5WMQRIRArPplMYDl6OOsOZpkyGuXrcNzIVim25y4zvIL5xzOgQQgo8I/SlOWZiT3dxmnaHeQ1QXKQMhPjCX2/j+3e53TkHGQogQog
9zvkMQxJUkWAKv1ZpmKprWTTVfNu2xBtFdtaLVgOJIdSHGV+BBWSd4pkgDSvDvnghJbf6DS9YSKAjwuSqbqj5aNvrm+6inTmgP9MAFCpEogQ
VCDuBsFgApW2UqUtAcyTJ5S5OoD/z17AtSVErm8GrI6fU2E2ncOcJj1D/un+EVmGFM2RQUOQqpVg0mU2nGJGhV2chn+ewXPdgC4YCRcKKYXC
mU3MnVjmTcO2XnaEVcC7Yelmi07TKIIgqdSdIMKoTImQZkbID2JwPRePECoqGmkKoZiImoaWmpmigKJhiKqmIKWqGKmIoCYoSpKIqigqigpY
lqmgiJmgqYEoYmSKAiKCoqUoChZgmIJIhooWCSKkiQt8QwgomAKViaiViiE5YYlRFIURJVNNFAkQRJEFVSJMoFVMFAStEJEzIzJMNUxDRMhS
FUyxELUyxCUUUDSkkhVMFVEQUURFFMQ0pTEFIxRNERTQURBUERKTAUFEElIlDlkFVEgUktRREUhE0FMTVSyxAUtCU2sMYooaiCgaWgpioCii
hglYokmCCpiBgoiCRmpIogKGJiKdM5BiFEp7wPygKU+6eE6lDUOMpDsa8U8V8tWoOCoiwp7K4K3KZcyc20GtG1d2+/XgX8AhSlROxbzMxkVI
EpIHW+CHUZKLKlUrPvqToAC29e6cOoT2acg9hxXOQC+hM+rDCGKZKJlACXIiA89TMy1hp2zIbg84PGN3iMuMuyJlB5gxtFaszKrCQiAe2Qe5
VLgSnpiYxJScuTxiYpKC5ceHAaKpGkCmuWz/B9Yn8GXUIZxwR5Coc4Nw4qrdqSn2XnbofLsVfxeuKBSxFUNKdWDuloXJ/WByRfQJF9pEs9tQ
tKmvZhqI8zD1XcW17LrdfJhD6ED+XgB9nnnB3UFxQ4qHbI952iAYAaZ7SQ1H4aNZP33eLYhom7MiAoLK1jH8V5FEMaDbhtryNcS6rfgKfM7V
eS8hJSHIe0AD2s+1owWMVYUaIg1VZRWcCGznsHQYfXzff//PZ0VJppTbDdyHv6op85ehuhEsQEUlTAB9TKu09q7gG74mI4H4YqbSIRcoVckB
eA9HNlBd4UhkUDnr0O8DrcjzOoC+YdU/bzPnA/Be8lOvTHXP+O0e0/DEDCREg6OnkLLpRben8cv6yvq/vkY/leeJw39VPdKWdNGGd5UBbwMn
Gf0KjXTJ0O2db6aN5LemBKgph1G8xO06Dnz6GCcd07uRy2H8oaSRZUCAI12Q9tgzClIEqFISsBQu/duAPWTZASGAcTSP80h490IFgG4JwOIL
CZkL374yGm5U+tkhvjUTZPU7E0k4b5DtJPkTt9fpPtlLsILxMbAqpBQWgUpaYqAZ8lBMH2icefV5hE9q6TOHlCmKDmKJSdEOzbLIyyG2GYr+
vz1qbp0gUYChipFJIcZkiI2nBzIwMdKKaNQ0UhSgvZ4inibQxCHhFK90G80pkHlG8G0DTDGBjSal1qZPgAQgpBIIEo0oFNFUjETAAX3d2/B2
LOLLxTgl/8yB479ocz7T8Zba/t8px0JJJ1AAsBUbEXKMQIlkjvMo6Sl1pftWpsYGJwtQ31kISWCYSKaEx4B2wXbgUFMEmVLmYGT2uCB0+YI+
smRf9hEVEMESAMfj39vczMwzMwcsw6mevv64Q8yQ9e/XPguMyTznOLFUFUEQ7UrAig4z62/kQ5T0bBzjtDKiYVRGCCgoRKEWSHMMliJAqmKI
aZnliH0Q8Kc5ID6vV+rG/nze1UKune3JaaLVNhRI9/Z7vhJNTb54CQnX1rhRjnsmcq+KFPKFpUkI3+6hY+SFvu3USP0SuHLWgdnI91zWUhhR
FGm93JwzgdMDrW3nh3WI9SueiGYcI7Oded7vCt3ve7u6tHdHCqicMLlISIpkIEIYQciiOJ1IT5U9d3smnzyChzgdIxIiVJKwo6pV0dBzz5Od
yeRZORnQLkTJWbVEjkeSOZURKPdi4SFBGJQhChLW3RC0FzruqukKcKIhzzyL6LChM7q3nSoXRJ3MKZHEPdByab0a8mt3uOmZMRK5iHJQ0shK
ToFHCJbo4URzkRzuGks5cjLoEHC+rLhQQd2WLd2O6VVyvol4lJXqSiR8nuIwlWZ2qXnScjnVpHCZzCU5pUWa/gafyttvCe09wIMQQYIMASfp
8KegbQIqYYtidkVxlnB/T9jED7plpT5kNL35gMScYvPbQu0yIgop5B63L1pEeQnAft0AFCI7AicQD6xEAUhRSJVC+oVNiQqYYYYJ4E9h9Qce
0TtYfNA6bkh8T5HH2fhOZd6w39M864AejCAcznOWyKKLhOX11wnnqREUKJPDU+eV4+ZbnqHjOB0dDjZLLGCcbJ+SkYH/E19zwR17GL0d6Uo9
KdkP+FoSLOBPCBP3m2jTsEREgMQhQpMKLRUEje46ye39Xr+R2+8KkYq4Qg+0AhRD9JVDnzxXklQgbih/fNCObL9D+f6fZbSooHJgRp+2MkZE
gYVCQaAhIRoCITaHsFNfwEoKCqaqmmKkipioKWZKSZZqIJKKCmLxHYESfZB+hOtQa92wG0KGwJVCLkDBBtKtIaJyQpRMlDUiOB/oxxZKVyAN
oNI4ZZtoEfXahXaGkEchRNoRDUBmsRckMtSqZCiZ8+3gkmxzTUcGEYW2F5gdjms2W7baH+UcHDgFOV8HMfou7NEM5353c6t43gCl4y/wg10x
yS3zjI6noYriSEgNsWGQNVQgtX8vpev6+U3eELxQooXUhjr0ryxpO82INw32w+zswZPM9iEh+0DtROIYA+0B+fZ9LKDJp2IchP8AAI1aAwJO
vccnvPfo8P0NwT7I4RQbkl+2n9muH78OFyKf57F5Js4URVcMNF2dsfLMQcFPxvAfydrFPY6n7cwDzn75nvTpyKW2WULCpEQPpAJLVH4tOOMw
hrDHl/iYFcP14BpAOST8AiBPiH61GPqMkKA+gtC+skpEAppN29Rkj85Bj8Ys0p0lJh9piOqy/7PjXIGo8tRgOiOHCPO4gN5xCrqokc2YgaUR
B9EcWh0mQiJgiToqJELjAigkoiT+6YvBTgGEViQJYUbgPGlz3IkV0EyDF6BT626S6pWl3x3VP09TQCIY9hzJCQKgcxSb7pifKqbKIYtZ6uYx
TQ0zvSDDciW3G1FZWW920Ry2XrSJHFx83oKfWsFXlidCRdI9SoFWhF1/TlQJ60O9TbmAhKAgLaBNJvMdE7bPpzA6SBqHuOn98EFERQDp22tn
ZNyHS9s8cLvKjIjtDG0hZTfKiTWlU9nVT4okKdHYT3HU+fz+/Hr8DI18dam/1WcNs1fZj+H5Z+HQPmDpLtJJIiKSvfAYMUIU7FS4QPq6Hd1r
khq9hBxBL2gqR9E64iEDIHdK+k/prP5a10LWxlh8rdWwNoHqwMYapQd0mOM6YVMLgDP7MQftsECoIyQI42ggyEiJzCkMkTUOpTUlC4PkfpJS
MOLpRgZQ2gqomYiREbJm2j4vqJuZbaVP49zDw1YP9h+yThjVtsbS1iEvGAcF6oh0kQHw+gnxf2ypwTid3hgHBD8IT2e+932a1rbuBAAkfeVB
vA1Tm2ZJRQDRqyQpiNM5QXKbQgTISREEJKmiQioKaChNSLjURNFIVEBqDIFpKAqlBySkDIDYB1+mj7ygp1wPl+X56OQOLg2NjJE0VBBVSUlV
DMrUBsRhH6p5BvNKKcBXgfvgdk7VO0T7AoQiESBbpcuGaO/8DYOH0SJPUcT17Kc6/FRVcH1HMg/OChyQU9cYSiUGSfJDkFDSuweTk3l6FN3+
tAadkIPlGRQgtUtDFLU6hF3gQQ+wrsi7zIhOxbg5u2wHWnWCKnqf08+zcOCzD8R56fC0ZrWWiYIOHlsZHe/CUDnruV+yPZUUFE+SqmYUKiLg
z534ymzSKa1WKwQRCaZ9EMQjNtTaY40YAUsFY7hN/l2KIk1p5BHcIfdAJSDRT7nshongnXgALveWYG5bIKcvWet5Bk0qfAIUDHWAiGZp/ecP
UcFPYHz9SbAPmbj0FX98DEpEKEQ1BGzwHYOrz7A/X6LrafJwRRgjn2zN/nSE4WIVUn5oslZ3XcBWthXNO0lmf13GUwc5SNLBtP1ZArJMpvWs
pSvlCJ+vOgNp1bEyW5YYYBe+QVFGODo7nYm/vuLvnez4x3uXfs++dNWaXGJCmqBxB3ADGGjTFJnAEzo1OJpFFm08KnHBJDoI9HUpDBXv+kp7
nyP88QIjkdgH29n23qL3AD8nf9Tx9hw3eq4h2Pn3tIB+qVIgUoRpCIoQyEfEGFNEOyhCZBSUNA0JyDd94AdxFCoamoqQiiSDPDkePlEMX5v2
vw4D7T7NzZhKyQxgYkxjuBQc++EDaBvQjcTEJ+qBOJA2wrNnLIGjra3oUvMG45oYBqqlYmrdZg25KMqqwFCMaztnGcgzTkJQOEOhOBNKlAhT
QA0B4qYCKLhAuJEQA0oj1MnuCM76ud6ImhARZG3+LBUJKKCOmk0yd1ikaCUocX7MdDpX+ae/X6PTlkBTLoiJxOJAnCWRExERQ5BTQYQu+0lI
qweACAhVah0J+P5FrA0Hme19HDsFMU0hZ8W2ISn8ZiEvdxAD+KBC8HFVDkqHsv7u/Xn/t/H1V7/S6fd2e9DtJPr+r52rWB1n5ycEQL+GjfC/
AIcHbx0Ba2SKKS0+XgkgHidPw+e08tE0ByfPamGUNaT7OJ57YhsTpqIkGA3AoNAnCAv4PuVRQwFawMCUBUAsSqTozKJuC7TIWlETlsUlNpzI
RcppLQTWOczXLf49q9g6WbjrF1QJWTMCmMIqgcFiDlpvMSLAvnKVMbl1lO7t13vNunIxHVlDbVa7y4Jt6SvbUu92UXKXjnNGO9Y5Ld3EMlY+
SOEDz+q/XxKc9W3J1fpw5NhZGMSRBmS1Ez9GIDjdB2dmKwbIAdEg6vFSLkurjooIYcOSWKbHbx/JvjDv4cmxmYYoG7d1jF2DtKI2lsEmDGgE
CQ7rc8FMmXVJ2Bhk2tsKiydbGtKVUpSyxDgbAwiMMu/6aMx7dvOB3/9Wk6/9OL28zk9FU6PbJTzsooiXhjmZlQpWSVVFgIg72pA8ODsO+Tnl
ZViCJQyFxI49RSGE7oE5qhzV5BMFBNENE1LHVMRNh8fCq/kjQ8jLA/dhrQ8h5w0odIgLtXfc/fxMud+mkckz0+9feeB38FeL0xDkbabWzqxO
Xfv4AApz85olAhxvB6zjIczqLyOqM0NpxGEZPna8qX8qKDgbc4Ngosn9S1YxUU0OrZjlLwInM+p7iP+3v908lP6P6+/rbxVRV3ve/qXubtcF
4Y+070vJC5V2rAcuLMpzdUQYMAWSRbo3NNUY2xzK7gwkHVgLNoBuuFS6xmOrmay3UmIR0ZZrDZZCPOARk38zxTqZqNCUJhz4ZYpCoclooMKZ
dD8RB+dRH2YkQcyfwM7bdZ4fWm+SXJagoVlEtsKwoIJFErqicUkV/L2uP5Qwhd263CoxLidEwunLUNKrBZUrSfRu6ktFE5x3d1JCOQtayuoR
Id/pey7nYpSzI4rWSK0NsqABIWUyIajSzshSoiOiIBSCIoQ/mjvn23UCysMmSXK1iKmwjiKcwkgVpBBiNaBql/nY3IKiHnncwCK4YIdn9VrH
rd5WTKQHjz7jHkBztOsqzZZ9t27ybeOHHKpyUTPdwiLxcTxIftRyEm875a3It6sj2IhWX63cWqyeQL6nxamisgpLYlHo8+CHBDpXZRLPrL1y
ojgbpxPk70eburclOmE4LkbbhOdESnc0S80yapN6OEeIpcogOIVopg9Y7j3e4kLxd3ccDtT7uXwkeLol7ESgjipREk73bvdqVHnEZgyL0djk
EdhBFIQXSSCLATmSUZGtpUSgaAkSQgUoITICla20UuM4IdmtlqQR1M5iEtitkoK6IhLhLMXhcc662ygUTnKoVj3g57JhgWzYPYsbuIEFHKRb
7tCPfWTGRZpwX+utGbv93C7KIyCgxkd2Sb9Z/Ginnom4Om5uIEl2uI24p/nODkOb0uVRu4OyLuNxaFlgjBTCJDMjapyHHmj2Pkgf2H3+9pfP
M39N9Gj24bTW18ji9ygegqp/TKCe3+W4ULScCdf6llHLKsIi+Ft+7MOVOR/voM1+pn9nPlmxP6kfD8sKsGGWhoafHXW5wMw71PCSIAiKSlpA
/U9+zwwMClI0K6nv2hQERYRQ+IHx+/13BGIiIKh19Mh6MP48p4Z4W/FFGhxk8oAe5TuewO7wO+V4gHjI9W67J9RQH+uDY2vfHhGieRXf56yR
TaQoSn5Nwg91tNH0V4zexMhpDBrum5z+MJNj6/d93nAzg9DkfWHt7b7pUxQ9M0LmiFaxxtfjMyousrGEMZd5gy/9Xt3A8+lLIB7ECe5vv28l
HGO0h8A/D5vsOp2FQAR2xlOIYYJjgi2QVCIG1axD/ancCAIZqFBk5OVOLFECNtg7oxwpJNLRK1MAlBGPr/Qz36dtsuOaIMSJKLBBoziZF1X9
DkTlG3H8XTpVCcC0qmWlUvVCQYZACiFEEkOXRTIn/EEO1eoGVN61qQYvQghe6EYNDBI2KoxDzfN7rODdA7NoWCAmIG+Cvehe6OtDqtcocCaL
IGrFDChg8MMmAU0U2aOu+jRrm6KQIYBJOTYBgGTEbuRjzBdCxoBs1d24Ud81oreStm3yOpxK6bxCjrMy2zkJLg50yZHJXxbxib25xwUSHdk7
a6znOTQlCpetUXQBZpiqmlhDtWQtWuUHDi0GcTeutnZzY9Ih1qwymtapZCCMB06Muuu2a2Bdg+HJAwB1ksM24OEppO9mTUmse0DIJeZxOJHe
9N77pNunJQaHW2Bxgx4qjhAShGoVwlAlBkMQECZMXtCBrzyhyuNcloEIjK4ZQgWYEIKKU2NnJ6uepdZpgJMFkCzANAKGC0VW106jhR3gH1e8
QI8oA8fJUoIcNgFCUICA/WLeztJXaVMgzgZJVerZrqEyQ46TPrmT9jVZweVsCUcYeohjuP6D8nbJy/XQn1+Ukh7d1Vl9zK5aT2rlI6qazLao
oZMzIiPjV0u96mrDQbPunaev5F9MtD3bNMgMNSjMy42/bdz0kP2DCb1CcKqKknxzCmb5WSERBUNNVt0QOVFR1F0aMLkRTLlc7LySLlyO05ZX
I+Zy43OhARnFhyJLXJr1AjnIgpkVEYKRUZoaHwoVmJUBPyYUkNFpOJVX70OnOmSgsihUhVWI5ERRFcAoi/kSKORTm9bawSaiJinhLkMUUIU7
S7lMa14ysYfB5/L5ECSbh55sRyydymZTPLrWqw9/cao3q3BDKbQ3bIcs9MupRAlCHIoqqZiu3WKUNDrMxwuWSV37Ichx+6p3E7SI3oOEDClI
sqDbJThXrWFeXPoCoizVtKKCLGD+91vDJXP4Q8d/HpwttW2IaqYqYqWlKXs4Gdj1xwu0708o+0D9R+lBH73LJf7VQr/Tn4aq4kJxGisVp5hs
h77WiFN1nO3Z7aM1eZa5wrs7FYEhIqySHLmnQBjIEmdQw4x//KEkLrlqzknLNOszXyPs/GeMUBEqZa3PXSKhuPk7fLkYJ7rXuvw9mT62jBLy
pSrmSxzLnwOgxjAgoaN2TaqNZHAzIpi26RZkYaDO2ddXTOngn5jMYCM0DW97yPzNcymUYbSIGVr9YmAjFUgjZRHU4H+gNjcH2+F6z0H5zTKj
SFKpQjSMxQgKwER8CQ4Bsa1h9ub237ETP3HruTdff2K/cA8UT4igGJuJ07eCHYIHxpDsjGHW88IiFL15gSGoCihaWx2d2cxV9M9f1vTW2jOz
uOIpOpJvljvqAypZKBcA2e4wPz2lNMh7gBOhklAurgHxk5j7ugnj/Vvovyu3oYbIfTRy2FOy9o1RIiSeMCn7jinMPt1POa3rA6P4HSHvjI7D
3fLR7D1Ipd4+69jwToYnYvwQHzx7rO8wobMB+miI9saQdmFoQpDJAMkSlCunnm9SWhwPio+wsQ15Hs8Jx7qHVK7rnWuT5+7mFfVurGj6XEyl
kPPPdcP/GQtyWTDhqMi7I431GPkJ9EMqJLOBHOOxbngn7vO4BfIQ9sm2RUUPm56hHHOXZynR1zD3Z7O8lUqh5nYJUNvdASoc4Rz6x73h42UP
J7juujChPhO9bz5zGHXt6GvO2POse3iDBOfbbFd62DmJ1tYFo004JqBhtm0iMRWLBRhsCedpCyKEogfdYEUcC42FADKbbmZAKjbBOzkHJjHc
dGpRr2ITi8+X4ICj+g0+zZPXvndGvd7aKoYh/MKkwlwmCKiCqqibIBKMNOnSRFBeriK+c8VCORn1p68UiHD25umKrCwSHgMmmZGIhGfO0NF2
uVRVRfrnNGp/HDITztphhica5nx0SCRT5ID8QR/ljXceBkKjQHTD3OgfzKqKguCnEYRmYmRBCInrOeQ7fcqYjaqbxwqJM+WwwzVr+5vqagdu
dcD4kjqhaOtfRkw92cTcuBozZ8sORywOFpXp8D0B9QyA0qREIH/U2OW01BZGoKfRcqCIuWXFYUOUHnTu6J/UHshx2CoMKKUKI5eY9F052UQe
47+s8Bzz3o8UuvdEculBNsiSE5SZytSKoKuUEcqpqJEQCQMjpRPOzWOVNIWSzyHq3HredsproUVyHkITKfN6DWcjjZCdBhG+gXclWJEK2BAU
Qoacqi5TnYUwtrYwakGlBZEJoGgJAJgNHa/EHhAJykMgSIZTbEQwhSbgQGiBENX7bsfHxLkugk7A6gCqHiHHyEOeweE+Ic86v3vx1RfGAEBn
viuJ5ZeB1xzyOimZPCHz+/vEDOpEN/ZgQ7nsBD9h9f1/2n+i0C+y1DX9QIVpcOAEvwgFN/kxZ0Vd3Wx7zZhSqm4BT/spAdSCwrkJ6DECTSAl
Z4HAE4Nvi9aojNZZKnSXKiFZFAV9YhN5hwezdGP0cfcEmP3i+rrHfhw4Qk6MhDTIQze22ItQS5g2ZKmGWgptYQQRqbSEw4EwEBMLD696XuvJ
6N9tV6NymMhOsLxCjpLaAYkUYs54wxRAIoQEQLj/D8bx2Qm4PYx1VYDNedgHjWsh/oyoR2Mjy5Dy5/LjxhiQSkB1JjIKAcdYGs4SglBCkILy
nUouoQpTjmIp2X+z/4Ni6gahh/otQxQKAJ2pYTAxBySJDX6HmdYb5aopDGFYo2BklZD5Ttd6W3I1CUKTR/K9RMDq2LYUxN4xBxEUzIf/YOWx
wjmAYSGC8jgfkkBM0pSwSr0SqIsVUSIIa54YqqNkO6dbEP0+nyM+f4cE61BxNoPqRhJ7p8HdyJd4f13rlevPyoIJZAk9aBn11z6bcbAA8WRX
aR2R5wCfqxM64AYdO677km0uvROej0jjJ5Ww85lbBQ6SZRoqnBcKOLnDFxh35UYHAH0g9XemB9Dn3fU5vUwEf82Sx36fJ+gTZo6fzh8kOfd4
dkrljfsQNddNUTFA5AU1SBsZg+kqeKocHnIvXu7M9HjnP6n+3Nrjngxfjm0vU+LAkKKwES+47EhtPhUhUMQ1vkcNruw0wxXEh4SGJP9mxHfW
g2qadMNRSRBgvrOSImtiEdfxYLkM8Pb5K+8D0hz56kXS/BSgoYkJlqkaiUKGkpJhaUmSKlQJCkmkWplJgiaaJYIlIgKEpJiiIImliSBliJgS
ig0I4DQJTQToNlCLJtiXYcMMqObBFMrHROM/Wh8kOy7ZEw5mdqdQOykk6iYnOzlBNNQWUShICSBXYIdiSHCg5NpMEuqERJKLLocw21/jtg39
bvef+B3HVi0mZYhT1O2jsfXz2oV13+yQGKb+ulNCEyEIOmHIek36Q/ref11DqDqlLO30eR0HTN2i9ZRmS5cmI20+LCoq7apkcyWTEWE0k7Ts
92/Kyn9T/dRuOln6hE7rlPW9Ytsbj5+uJg8nZ96tlbS1KHjKYq0xxwEfcS9rOR7AJvk2SeHj558GL6dAWzt0aVnY7awMuYUD7E2N9Lp9D2B9
T1K2WhRstUtUieaElMoquHnUIGKAmMIFRSmYpgikSZQfDBGOOJ5D5QfTCMksQplJVKaAi9dxTESoIIg4JFwTiizU06KNSKythUlhZTPCU6jo
CTz6JuQfpHHvTHMicPkTwNScD90dpv9Q5YUshKcBJsLOB8RqBlAid1ubxCaVGmmGQOFUEgCrHTpVUXhrmMSILdh8pGkjA5xWBkaT4OhX5sl9
S+DJufey8kN0ldO7DEO16r4zVFHr3XsVCF5cMP7j26oPgd2cic4EHheLWbymJHAPWjS7tXQiORTRo2MdzYzu+4daQ5xzRTtlS/yk+gJvtuvS
OjTyx12GnR78yua3s+b/Me35/HrpEeT60zuwDRoe/AOHE3QBDqbn5hnNPV92l++fBjyEAlDlB57JtqtSOib2EfLQlYp+YhUD7JRDSE29aKGv
TMtKsLbHZ0ddGT6n2Y6YCgouOb2meUTBHJKM7azDTRkXgVNbuBsU2FQiKOM1j692PO5IBB2VOSmEPFVlRTS+IwKMYqCvwDj45ge4/cgiu/Pf
iThczAwIhraRxTTlL0l2SJM0P5WmakCfNIdWejPHc2InnHMqaNU7CD44xZkhyGgLBjiYys90187mVg3xx5MGEpo3M14h+6VGkCIQ0AT8dG8g
p3fDQtkJ8MXT7pNoeAZOgjygqNDIzP+KeXMIgeMGQQZ2CiChvDDS5RYKa/j3pcPbZrduvmK+aamtJtocQ0IhjSO0pyMnHFfLbTr9p6oIk9pL
CdrIWAHzCT/MzEhREch0g7mtbGqqAiKaBd0H/KROCOyiPF9rw1Zk5hjOkb6f9WAvB/C71gNAHnKZKfvdzesnN06I7Q9m1+5sXhUQUZreQyUw
cRyYlZ7v56D9vOEk/2+P5bsO6B+XQeKGlNrtIgky9aRTCRFMF52EkMBENXcKrCHPj/4qKCC/17k7hX5PoYCSo+HptQSAXCyEyKijIiKiqwVV
EURVkW129niSLpMLjRYoyGhBQ7RQKTCm0vyGFGpvCZNbFdsuFYwdNcKSIMnRjlAY95tyBEhIsNVlZTnLvt5td5eszd5uGBaQ61iBiUrLYQmv
SmaHy7MxulLlFja09bKTUkTrCJEkSN6dAhmQKkwqG0xlMMHU4zN6xZinWy49WGHLVmpNARm++bETd63wRNb8p2HdtvjvJ3VCCRndT+xoBjCo
JMwwoojpYqFDJUgRDFBO2yhhduoJMfwOwEi4c7CiQUEYiIwB7pru1u+TVaqLD0ygpifdOcs2gaSsWCim27hjG3AzsOjME5sNOx03Hzl0zzmY
1/l2DR1v0dAmB5ZtBTw0Wdjl5vcz0zRweOy917jvJj8O77k09gQC67urpFlI2tlRyD4dB4jWFwg5KJfNwpKKKy0ZSmJlzIaZx1t5ks5B4bzm
Amg8bzNQ3p4Pc0ZITRYYumWKac3y7us3NssgIi6cY5Kw1SsCYErDMbRo0zFKvB3TBymwkBrImIJgGBGqTbDGMBTWvPFGzNBp3poM5bFikzKX
vtunZaYb0zeqI7vNFxmSMUYIIkjvWbI6s60XWg6hGDptjbcmrmrmuwzkN7mNeKFy3NPY7AweD2ZM8aqbSbx65rXbakrg3MmKiOiwYaSHGeMu
nSOyK/iR6LyKBY1e6uWWKbykxFS17ZwZNOgpt1NWIlAMERDQBEpQJVTYmwcTKCULeGFTBSiy00mjNGAPO1OnZCsxbKWLHSDk91ow5GRsGZOw
9JBTRFvq3qWpXc5Q0CChGRIsvihLmkzZHOf1bLoPIYIXzdf28T9AFlGDIoPVgVgqgseFIY5xlmUrRbWNNAQRTFVLFSRVECHdCVA1vLhZmGDu
zts6cFikdFlFQNi5TFS8rbhFjIa3YG3WNUd72aZOkLqhY2gttA3vJkWLdDZOyDV0nevBRCHSeYQT35vHz9Qv3s4+XnXnRq+Tpvnfvd3lGM7f
xZNnK/ogkP1BcUkIoojUfve9+vticPih9+owHBiYKRNAPfdyAkNn5QADNE0kKc98uKMVWIrBK2MBSJWlvYTvOxYc5hnd3aZn9efd43yQOLTG
PdK7l2XCo7LZoPIQ8lgd0yR3IUPW5FN5PdZzmsYQdOPVlerzcCfRQlxYaUhwoZZBP2jfPpLThcZDGBkDQ8mQ0orWBUHUWdUXnj4XpQTnfO91
u9J0EFedtcyptqiTB0yWKzBxsBxO2AbTQ7GG1gwxKjBUMYdhA6ZsTaSKqI51qRAFxHH3Hsh5wZcAoK3GlxKUxDDdDVw5rpnFZxMQ5lgaS5mR
yx5i4OOYdDDRoKApZaQh17uDDk35XmcojMqKOfRfpADnHIooOcojlRERUFcCOEfRK5Uyiru76vNIoqZQGr747xBpJBzM48856Luada1he80J
DTOokDaYMkOZFOXmMlNJNe5ZM4MYIPJCfNMSAjqZEyjokLjDwKjRs0KkUgpJTDRmejRmlASRgpEFikCSpcmSidGXlTB1TZyQWJsMgIN7eVCJ
lEIU0iksaIuamDNbUiiqUSds1tCuMU72nk0C7fGGhA0UNm8qHTky+NTNCTMLdJgJIyAQ4VSDPQKAbEiQGYXSsu6cCUgyESVcJRqfgb1ZO9be
y+0L7FcBkJdAjfEuDlqYOCQQwulPLQTNxLQF0gxasipQIsWQYozCaRnS1JmxKnkvACKgnQNhlTijTy5EPCHlVSmvoHJhyOnYwCm4ktmJdSqo
REijIkhGiiAkUK/S4juosBhCl5kCmkJAUDdoA+gY5N7431pdW6ISe2d8IG6ZB2mi9tZspq0NM2rHdlYaTKUmk3retQq11k1TTpA8e7lyskcO
CE3t9jfrgLY9i2ilHcSkm5bAOASBxMQdQLm+sTWneTCsqIr1LA4QNak89AXfOtKcTb1ChonAppnAsmGSFreyWhlVZuIbYKSHsw56FKgpxnl8
MmMevHd1tNoafbxZSVAs8+AIWHI9/BrANvrCBCYAgRYiWjHXSEkStEdBpqzFnWbLInTIaEaKFq2KBJpICUbDJCkKdYwyUnO2UoGmW/vPyB/Y
fSv0vQVMSd18STJpQQNMNL+f/Zf2wtfLPTN39NB951qeu2TIbupAmGmLTBkAiwM+17J66d5CUZCScywHKTMzIabTDNJ0MyJFA2zaVkNoY6+t
KKw01et4atCa0WHzzWrvY6ztg6IBDNWQgbGuOOBaChAQNpAMhWhUhB2MbaTAHkR1WAOTHmQkU0ysJlsKmIIIBJzP5bm8ujp3KNNmpOFiqiaq
RJThfNxP4q7Dp1JISt3hQYKpaqqiynZIsyMNQLJQ7IjLmKALUyEhNdJjo1meJDE1hvWzYQhFIOlLNw7QST0644WbTXJFAkzZ6Bho5wwI2MFG
Id5MA8wJ3mzZmqnalNf3azF2fL5+32b+3ry16r2+3A68j0T3R7Id05gJEKhIXztfZcL5fnG2goiGtr4flrX6ZgbkqWY5Ldfj+c2O7Ng2jQsF
IqMnawMFjixBSFL+OQKCKsN9Gc7pNF2pWYlQqS8YcWAqhYb1/fzOTmHUmMB7T9NuejUj+8ahTNaNCNwoTA6JTmqdNqbNv0hSY/0ufcqjILQG
0iP2yh6w8ex3jogEcBAAqBwQTjlrPJO7H2uTe3khthEAfxXF2i2eTtucEIyaHQhZCpHqQAXIJySOVLu4RmkwGASlI0E0EjSUpTBSTJSUhqpH
KkoWiCTRlOUIjROHKhpJCc908DhARwLlwAg7qR2c7AC4klHkFA0bfOCVAUFAXLt9iTEx2DY+CQDdjAWwAPiHGFiJn52ruqReTbpTi9wHnHq9
1lHIc7SvLrVWmDiHHO3IBlJwKbzjHesL5MXZB1UjjyQ7zON5RJMcm0mkCdz2ceTkU8aRUjBdxy4xOCTnGKPe49ee9eF97aeWLdk694Dw7cCT
l7VvOACcY84ygBIGJZ0PFz2QGGMeVwTJvxDbc4DzsEgkbSumyBpR1C5A1komoByNyKSZcLpNHOzxBicYciO+diQeSwLtEeTt4tIcRHkFsvq8
d49w7yCl1y5hCDupU5VGhvPveOhnDTUO6CcTrIiHDTee4kOrurCd54OF7oVQ2zYhQpVIhoDJEx2xEyVK2y7APuexj1HolyJRSSqu9DY8A7EQ
AHBzgqBTw7dx7eHacObeDmuKO84LibY5NyKhQCwMw1R/t3/8OQCSbIHxOuliiphooikERssG2HeEAA0Zo5YdZDUhw0Ku347JoMoilJkkYlSi
lImWCZmEoMUU5Ds7blhMKwJ86bMAms7t7OkKsMwuAraO8nem4daQoWnIu94vCcef+U8PXvuOFHaTHceep9u5FTyR4nUPTUkKOSeTw71YjRHv
R3WPOttmiLY1O0ouNQUoWYofnFBQ87ZQ23JpERc0c750etIpj13GNIEmBScphpokJAsOIhaybHIIloZKRCmIoASpohpaApKEtGEwOQYQmSKm
pIjCBKQ1ZLCkBLQpRMKxKwQBFVQoOZgFua+fz2NxpWhEpShGlR2gClppQqhClmiFyUTn3nl77E+OsuFfpTeb/m83EZNQQT08en56HIupluFm
H2yCeuBhzcqGVHmGy6wprVuGYcxGFINRvuZ3Hh/PzhOiHxDs+Wj4sC+yu7fRT5cM8U7cMIwnwA7B8IpR5zZZ+QEGjgwfLpKiaoZxhf37keZS
yqpbAap5emtMRI6BPy/gVZycjAx0Hj2gcifOQO2O6UOom7gPZBRtD9vFDF+nTqKwqJJ7r5BiAimtUJEC1ElVVEQhEUJE0jStJSMSCFCU0hEF
BSEQsEUFLRMUUVQrMUkQzAUhSFKFNIFFEQFCUCTJQpMkyETSD1kwihKQmVK4aAVdKOjBQMG7EBbQgYfGMUdiUHttIoLuAa87xj77z/P8fv4c
NttufTkB49l39Ho9TiuwosqHecx9h3xkmcKw31rZoMiCNkDRrFuoPRw4KaQ+2QQRABQLGHGcYQ0gEk4OBmkiEdRkOVOcuewnZw3QMPsZdpan
kaxQJnYhs3WOCyAIw0mhRJQl47In4qpb25zckOyQOySgV7fhtc+8DpkmE+5+h9JmZPvZWIG4k5M1opm7JkcMpxKmuGzmv9m6B27XoidIfraY
NCH4+tOoRtNE1BMQRTRFTRMxUOWQxfv5JwOcdp3C8nSziABgoHSXvSgqAShcgRKRKSVigDPKwoxYfa2QKg0Am2HP+7KZ6w7HbZPhZTdTIjtG
/yeXUMM3mJOP9wjbCf7U3t4m8Re83h+X2n4QMCfsICHXO/qnMpqyshr0HOp4GgkP9BEYoAgkQUqESFEwUb7pUQRV7ccWZHIqM4gcouyOFwoq
LkXOBoMjpkaFAR2aJJwSZQKlFXLgRFoii2oc5zlAp+mYLsVJQ0lPdBkFeM4RKnEp3tYpMGSoqir0+MsBQVkaKDkTkFIUFNFFNFRUtESNNVTa
ze0wE0TVMSSii4dgFARVcKA+iVMNBOBRHDk4SEXZQBHKGnTXef8NGpDEKxaRnQz+oxYqhnFaCgh8WY3Iut3/P6HrNCcTIu0IoLuSduQ50iOR
FXAnWldONPB3IKZUQUBEFwoKBIeRSeUTEmnZRVXC4UFaSmKgoZhoiuGKaYdEFZY53esY0yAe3QoL+JORMuRH1IKq4PO2mdIuUUP2ZyrjC4FD
HqBEydEgqgKC4FyJsp5AkRBEVrQiqASTMFNUUNBENBUSG1q1LUIouMI40ihJISYJLIGx/fP2fwhlln0+lh/X+Ga/sYrDR2ynNTaZHm83YI3j
uOy6aYsdR3y2NE5gczeZzW/1TnRN2cnHLliomKcCJo3ERKkVM45BsyUzA5stQ471VdBrdKa1m9Bk3duFEQUd8MeE1nJ7vY9wenyfbjcnvSCk
xK2muqWppuW05hXTLm9DnDHfHQ65rFLyma25K8KIonNwubwykWbu8u9XJG2VdaJhzVcUE6yqOyzm6W9NdNV0QhXGm461cypqGSXJ1yF3zZrN
BhriJoZEXbLtWpbvAuSmLjdc1DDcsuruU0Y6HB3vexTCjNArppjNXZs1KXmbzezsmQDSRghDoMsJIbmim7YIG9mNkiw6Ss1ebIBpeFE86EPk
gdkOQiwkgJyEIPi+3HJ2ELMLmw4SLCZPqch0OwLsI6RM6YVUXC5GksEhIGJHGQFTNQLhzhAXJ124AMyiSTXcXU6u6y82E7uu3ZCex0FYBX3B
97bXzb6LWhSDCDmgUxKkhyE4FNjhmS51w4nZEq523Du646wsJJoKlJFnuaZIBTY872QQ2fMEkeBRS4O4OCQEdhggi31vf6Ag9nY+DOLwnG5U
p5vzxudwhOEssuk9QHOCVYaeH02N3eaiswxAhqhpTDEyINw4gI7COyaqVYF1OoROCC9emG0oodDiYrqUKFEhIT79BzUJdoNhM0cgHSELpBTa
mav9AhAyawpy1JaykOXMiCAohKWVsuFQlS1CLLqqEiHEi2BPkg6lEqyZBHZihiXZSdKOaMsptUkNpbLKlWaIkUmyOswVFgUSRHEIU0klCkUV
OhhFohhKs2KMuwkKW06cAuICwuy7KTCBOkgC2QUCMiNqwiIaFGFs5dFYhLCMCxccWXA0HWAfX1txOAa+qDyA+XpsL5wrq+h6ep1qzM1nPQai
JIk6yYRDBo8DVMBf2GgQRIP7sHVHVwvzMvUqhIk7wRlA7uM/aJVmJVYb3QwWY1Wh7CzLK3t57Q7RHBAfV5HiHmowD5yUzejLv9TYpVpQKFAI
CpkZHZETlDztT+vRly1aeKOZ7w5/vI/FkGGZu/1XWj9vLx3h+q0JpUWL5tQUMf+SY5Wkh2TtrUxX/mng0b2akNMZd7LBfb7u33rg/iA9uxOJ
PYtHCKHUZTn8f+HY2bRYxRYp09odqTQ3NGFJTUDN7ouv4tTnLvUn9JMmL75zniIdHV6KeUGnNmgd0LUvXKTgLqm6PIWXW8w1rHYay2wZDGQs
8oVFRFRhBVDpA7OCIDw1qzJ1ezOwJzrkyImigdVJCoGIpUmApreHDMEH3CElP4T2CO2FqxpkbZtPaFpvRQx6Q2ZEEgsPwYTKJiAtG/fN0Nio
pdieK0Yfp+HA/K00Op0Zd4q99F2iYchzo1q2k0qMIQbiYZEADgoFGhQsDU63/lud68mQkhNS6zezSDER9b9YwB4bDoPr/Np7j8jopx4n6o+/
7zO14APdCD0AkRyA84iTR1OrxlM8vEHjghASTsrZIUhlmyrl0kmUhhREc6p2Bj+izK/43pTt7c5yNECGRyAo4kMlFazssSJZZWFtiS0KgsA1
wTw8OjI0PTMIerDHCn9HK6VYaLmGM9NW1cl/TYHX4n8lx+KvbIvhCwKP8AqCpSFhkpCkiAEiWqBKRz+yFwk2QPKATyIShKCJGigVyRMKIGoh
ChZkYiJaaSkIhEKPIXdPprYiOCn9Hu9fCQIYrclwewfZL3QApkqg0PpKoOmhfFAC7FDxwoQRA1LEaAJE/eMlu1H6p7896VXFdmWjSY7ncIfS
YB+P0CD8RSE9n9Xy9H+qFwfsU2FPWlif3BIiUiA/HdVDUfjd6vsaRTt7Sr8Ntg2HM2ByA/JYU8dj4Lw46zKLFVPnIKVJPWE+n6v5TfevgSi7
Sr/fIc0q3RvU0b2qEv3Rwf98CHeMgX+WIxMVBZFAjgYw5E9OibCZbAG8ozLQUIlKuyA77CTBSW6qXJB7EQ4q8abdEfaw1MBMMzFTVCLEkxER
KBSKHYj7YHueJ1LqBokFI2Nj/WdjAYjOa2ehu4kE/PkI46cF/TkYxJJFFmZIUpHD3KAOlA/jD247cfIZdD3Q5JkIPAfrPZtkwFGJPyQoDEU8
W2jIypiFnH+xFlco7Z+Aj6scd3IJ1O/ouV/sr3ujcLkfD3RanrX1g8B/TK4S1b44O62QFmXhgmimIKYmDKhQy5seb1jMzMxySOb61cuhUjCi
fjQwIolficEYdKo1YglaGZQodoyCgo5yFOM0qmxKVqjO2zCdWmmFSxhCvTMc5wuERyHCcomJCZuuTcyQX3YnvQocFvx24VciHOxb9QJhMSUr
FaMcJR5ZjNQEwSsX7drf1X6d1R8X13GX8tHRsR86CqmZZJFD7d2+7O3YOlw+F9mscspGkIJUpCCCSpoAiUru7PAQOZ+ccyE0fdJEwTNUzCyR
MQD48vyXyPXuo8TH6Hll9oo6PX7s4O2pHKNQOpTUQ6lTEiXXo9+xszSbEhYRVbdoeyTTDSspFBCVDTICgChuddB06To4/nQ4PbbXrnXVcVmZ
9cmJFJiSpbQKxcTywhpAWSbU3t1HU4kwZjRnm2GDISKY0G/DtbolFmFm5in+h5e/X+l0vbhkTsZxFBuJZnGDFF1IUrQCa1kgAYkkpzOQ0pz4
Nq8j+/j27w9ANjrAfqRJ5asDnbB6g7fgvoKpEqB37T8UJMLotNH+28mR2egXC2TClKuS9nt6AB7IDue29W/jJTFEQ0UEhETEREwRIVJATBEy
UREFSTSiUFJE00v4fLTqtdz2D2495JSETgp7yEQaoRpEcBPJO2c7depQTrw6jix2Ah8PiZmSVkGNTQ9vmBt+BTgUoHqwEE/FIB2UTdeb1G4o
ecgm568OiBxA7RAYNwWhPqXAYRyQdMnAAc9x4DE+H0+Jns1LCpp0zJbEWMUhn361oKnFFOS9cHoQUk1Qmt9/ej8sfcK37JPp1zhHG7M46N4P
gr1xOwh/GWhKCiKLP24DZDGQEYZnz2YXHMzKLo3/g1SJaU/vzEGWUij3Y5GqnIyMJi2+OA/K4zVsRuXEisYsQGDGN+t241sUFSI5wjkVyFRt
MiiI5MZFcwynosqqIjmkpyoCqYiqCoKKJaCg5aMJgigqtowAipGZKaYEUEzkR3nXH8K5KTjt8njwIIUJJKxVAEKUMzaxw04YwFMVFSE0qkRF
wgxGgICdcrCm1kARxsonQ2LEtIlAKATsQzCYBdlDKZ2ReiNgcOBRTqx2RZRXAK/N4HXqVmcg4dWnEkIDuYEUGplJHUYzFBLNEpQSawyBsbG/
BH9MWv4cYmhhGAdsnJDyWHpHYchu+i3j3dM9uOEEhh8VIut/aJvniLQfbM7agx0temHTWUc+euXLANwlA2kQlOasmDjue7jy/aAHhrBaEfCF
OyXydkOZwMKX3Rs/zbGvfm+sqXwOGBqf93MDrA0zISVCQTMieGTTUTQPxmUsUJ2ttAIzjWAXX8zsQC8mYiXRS5xG2wZHYwOSbmtjm5RPRgUo
CgJEhkgkIUpSJCJGlQCEIGilJAgmECgoSlAzzKfPHFqKqYg0ANAJVs5nggfuf8UwVZF8bP7PlQ0k9h8ixRQ1E5czFTD8Sn6+fV/pA/MIIger
1AL6/J9TEn5LJiPrYA+HTmnX8kJD7/cr1lECk4Qz9w8QgBEKQZgqIVWiSEWmJKAggD6PRg5MQ4tGEERRMi7qXWQ7Y37ZcV1kuzvrRddh2BT5
SJ+UgpzR3kUOMbku++fwJTn9p2GLEeMOVZAuMxneGs1BKXRp3rcdlkJDQQZDMaBk/y7jsArwQ/fCK6FJDqgcIPGBvPDEX+rKGJphWA2WBWQP
BA2QM4g7AHnIvGSCUOKj0EOyURMJDIEIlKUE5prJtRh6jWrWengohgI7pJPemBJQSBkBSlCLWwHCA/xjIMxoDBggmGRD6H0vL6kFFRFgfh/2
7F1ND/TdJp0Obw/RMDcqZ/6kEgffuKq/xQlcK0arEQ0vr9Rh4opSDS/d+0g8ED+T+j9vr4Cf7wmhWZHs60REVQQEEFNUfaxuvD8H4fHBMsnI
TJMDNDxX7k4yjygCE38rZ/zOOTqwFmoo2L91iDHhxjyb5xp9QbG14jD0baTH07Oo+NvJ/pINaywgKiUMhoZiiJMAwzc6op6QrQlCUiQEK0jS
gVEA/RkFoUkJKQpIgXJRpRKApFpVOrwFDtePHt/07aYtsUjuE20upqlOW4fgD9gmxyZFWfI/cUlUfeFNZBSViQNFKg4xtkKH8MtSlDLqwF0g
bdIfj86HXJsmH9f4W/2UD+EjH+jQzcpn9GzHEXVh3Mh/e7W1/tYbjJ/Bga3sCiGlgNH9Dx6/2Gt+fczmMDcP0+nwhPUD6oxEPqyp+0tWJBFv
ir78Bw4PNSITxsqTrGyKbjcppechL+oJgm2j2msohirH/mmUciqWwsmAekG4qFMI4EIN/tXLx5XJ3vELu9HzxeO59tvahbewaKJkaUyxYyRK
U21BO0KizghNwnn3tGDHbb/aMTodp+sv8/6sBHJMml2Z7Ob3xdLPlmd/81rC8ZWubOGSxv38siLqs4ODf5ujV/psxir+57sbkEwKJWzkgE6P
x8Ed7x1ptLJK/7dx8nufhO6hovIdXDPzz3733kr2otm/eO3VqFV/TJBn62V7dGGQK8SYm8pOapu5lbXPCGjRROWUNURltEFVpw056nXfb8OO
Z3UxtCBH8+/0dnO3K7ulCrBdZF1DlOotaUTJUNpA0yAUIOayldQQjVkKGpDSwFC1SB7x/SCZggopSJNtIJ6y/oA/CPfF/vNmE/zyNAQKkukq
fnTMjuhiG0rbxG53Mm55mbm356A8etF+d93xymug7/C3ujdFjnfgnBHPZxd2ywxhsda01yZm8rDNBRRYz/1aw2mjmpgGj/tTpAYkP+ZlBRN7
wNoa1PCzKmMu7Oa85wjDDlkqWFtLazAQ3u7URYa5enet5WCwWTpBGatcqiqAcM3OIwiiFtAuFiDbBA6czKLTYItbcZUuYmR1a7Z4wLNnDHei
5ar2p0b0G6b3c47NMUqHxu6efiEkkhQSCpqFDIVBIgVJhiAEyVJC1k5JS2tKog/23eszyPTM80EToTsSAIgJ08prIZlFuZhBBni6dOPA7lnD
aU7f5/ofpYVFBYfzvoINhw2Go/sLaWTEz9kjQ/XdYWWFFRYf5G9to2KkPI6Kn88IJ4W/04D0l1IcuZgdjBJD84z9MNovu4b/r8zsQqCCmpio
C+tLadqGQNjA8aihni55K/e0afx82UV73fq7YOVxl7GpyLys1/P3GASSwGEgSYYJCQ9Efxh+81W97dQlTcz0KWFhisA8S2LKCQNx8J1VR2ee
26SZYWikWRiP32Mcjpy0qbQswrPVAwYIaoU48ykGL4HvkAor2pInS64dTKelsptcAKl5RgTHMpRbHaZDjQUPvadN2HZDOmb227zaGjbtNC6M
MHGijymBlRLyxjtA8D3TbWayhu3yNENPKNDhrhkOjOyPuPcJ9I9BT3KeRT/FjlRETVgFYKbExWyxOLGB2wzbKg7OEdsmwkkkqBCQ7Cqoa1YU
osoGVQnO2U2BwASAvX7rDBk1fMh7p59PUw+xuwPgtU4y/W4/VOW+ej0+b4ID1+ClUwSQLQ/URg2X/IIKP9Gs1qKRV0mlSdpFxZhmYLNhpKR3
g4htEXlKHLSokRUmZFRINC7eeleo0XpKmqiZ6fmlmdWe0Hlh8+vpmwP80knGEP6MOtvz862IMYInIE9VS8RL+jYzc1jqC4vzDJmzVMbw7amk
7CzbC6Qk0xSE3v770XZTuZ+EXPHcROjiSsc6S/JkTYHIcgIpqEoT2i60UbxWHa7Ot2OaHSZpYWtGHjaNZjHtQxY2rGLg1dM6ROk7xU9zQEEg
FD6vUGAfUUA+Mi9vfPyzmux4GIa3MPKPEzaYV2auIKYF+h7+864ofAh/68J9PcKJ5b+n8Sn1CeB0m2zfcw8x/LYLPRlT4xx46H0A+YvdKdoo
3tn4spAkw/2fDodt7MfDxvbPxwAPIKAIyBwqgaejqa6nCTeoT6UaHLFIp8U/4M6PS1G32OBOhv8EyCGqFiwxxDDduMVe4zTzCsP1pZ0+A8MD
5cw2A/FR58dTDGFdJUPew5aAox4YG7RC5ae3HVtcT0feRR9UQKMwxEEgxszGjMVxmZED3Au6GvZsZ7sOr70973x9inNDtD44PfIajJTLxk9W
gy8oybd0V7McmNJ5m4JktEEu3nux/iLFtz3dxGQRcJ+8GgQUEM2mROrc5jVMzYlMuJplcoXWd9at4zVvDyjmPa+AFctrue8C1pfFAFD3yIDQ
iXwHHy9SdO7ke1MzxDjksB3kGE3jRjuJ4hnaDFtkUV99hBExPLmF2Tj83gwqGmBh8r4w6gXl0sPb7J8Cd3+vp53RJdsThLuO3ELy7GN/kNtS
H3y4i/6zds/n17F+MFBExMRMiJBggKsXqdhPD3+NO/F9Q2Rb884SOHCLlpnvNBQI5LKCxHLP0TBEyeyH030T6HpfWyfQ9NdHscXIzEUngbST
ngG3JvikmOJm1ngLEOBgl854moaQ3Q4YaogeTEf7aCqRIlgwN7ovE7fEBQ/EYVWHx+M2Lo1mZAomkqBu2aTzyq4oh63ncOUOZ5Yg76xbMd8c
aFH0NhHE4XInOh2XvqeKvClwu51uTlvu8Pr0cK5+YzzPvoFB60fRjh3RbKkmkZjdEKIDrUKOrAm3aHTYRBVWq1Jxh0ki8BF2IA7RTbibb6FO
L9ZOkPdHKPzpEpm+RBhmIlAPFG1TrM7SPDdUTgoLPajG0UDhd2a9DtQNjWlAjNffJ4py3CZxj1cRAOOtotpSRFPSQ1uSABrXkIdrc1IffJ7d
VD6ez8JxMAI4lMhQEtKiHlplF1RLZHBJJgkP9foccjpodf1cX3qfBjo5IXwlk/LnHCXoR5wuXPRXHdJYU8nuFaiXQhKUABTQbQZC0tBTQ0JQ
cmJBcNF5uRGyYkK3XHEX/LcXJEqZEFxFmUD7OhBHnaETOQQc8gEgijsQmxA4gQkIbI5OENCSQ/ehT3oy7LgmZNOhMjiTCzlwslmNcJSZmTMP
3NDjCFYTSAsONnLWp2yjKD+/E4Uwu+8cnbvyfWV403SMEUkYJBlSiwrFA2hKIqzVZycVMM5sMSouRy6rApjutu6I47jLsBOXcdZ6x3QNChIQ
OU2OQLII7bHPdc4kwKB/icF0QnqSHLgYlyojJOMoouQQZzYhKJ+vdZBx4Chu4yrtztuYQkJQROQsEgpVsKT+8WfW8k4kN7sJrbtwwEmFbbUQ
JgwxiyKJR/Q7yHvNft3ZRTdW17du2R3KWjqwC45tg5GsorVhRRMouWZlsQ6ZyKIoKJkcgoOQQUSof0ki823mVwpnOFA0zl+9crt53ziHhD1B
ly5cX+r2O2coKd+w3dVriFHJpLQc2ciUJ+WjpwCmUdpLSw6dTC4RxYEVHbZTx3Fj9DHEgQWfAChtRkYeUI7hE/iJyewnh2U3J3JZQk5Rx3Wo
7ct2jrtdE4IpQxHNsq7hHR+xXqFmaOeEqOicqoJNq5OPOTy9xD23WO/X3t4z6SlFEUT5nofXr1yK7T44wiNrs4didY1BubZZ2873nxxwcB3X
vbveu6nkSdoccPcHu+9AexMiHxHracnnSIinu7bt90deS3q8eB4JslO6sN1ZUujAgPk463mG+vcbXV1E5ZVZmHFH9fcvmD1C5NkLEBKqYHZH
CuFt7ASiRkZi0BYtwgNVKxpcQuhNYTWdaCOjnCduS6N4O5tyNcrgOZoy2tCoicyfpM5KbGQgYzjBbaCLEStnIoRDBjKoPomMHa99AxZQx0vJ
Ucycf1v8M2NIxRrz1h6aNJlt/zvPKnhemc8YLLTbkH4e2i+E4YW1L0z0mZo1MjExrAi6IlEFDEsZg/XfuTdaLdUUq1DzOVLjp7jsXNCuLK22
1RYpcjYh7Z06iXW3GatRxlVUnbFnOVUVylJw7uZuYyD+7+edzdZMBiIxQmSQxwbCZDGUsuoVKMxCXPI8H0ycDkkK6D2IHMEP7Nv3AcUROAPH
YE/rA/zolAmEoYmkaWggUJAgkctfP84/CfWOC3HducooouEVwjjJkHpGvfOsXt6g84piDrEdAImVHfn+mgmfLnBDJ+ogGAogcaKErCwU639W
547/G6GTzjIgToco1oVCdpyrsplkkz7ohPJlH9/8DHJv+mZG059XDtA7QZD/U77FwcMsnz6/NZMNHrGgeJ5kJZwn8Bts83LtgGKlGjFfquCL
2niDo3PabB2JNVAAxAxFCCTVECJSoEQNCFKFKsEiqFL/Nx7Cj/ZZ7BiDATCPZcNHQjT8pWQaDezbBAwiqAIdWBEJsX25xNIB/BIGYHfbAcko
WCSohKWommhSKoIaJD+S3ySBz3dzvR4Qk5DnDSL69HvV7L2HyMkKqNnTUlkgVI7m0cGKnKjgSyCwiYRz2O7c4bByGEru67I5iZ2JwUspYYWQ
zBSxJRElqMU4cHONMmhwuOe9ecoj5AXAuiOeMoLkTg3iruZ7hkBXDzY5ZlRiLYkC1EC70QdUOaXKYnWPAiJvCC6djky7B4ZhwEhJO5McJM7c
OR2kS85vcSBHcDdh4J2n3e3JayoNd2sIjx47cd7tyMP7F93quVCXrpOR2A3th2AM4/rTx2CSSBYgLJC35YeRxqZCQOG5mIMMs7GXWslEJ9ob
/feIGm8eKmmq9wNRKGxGknR6Q/jHTssPluG02l9Vuyfm5Y7v1Vg/Cm6bWn5Ss4cUCiWIr8kEYMQKx3rAMSGdrJNupNLyw5uUDWqm0fGA4J/O
eSh8JdukHEv29vfvsd0+B6IYnl6Cir3eGxyyM7J8U+yztDipgeZJccH4ofEos/Porj0h6EPv7aru79JqPc5jGWjU15szd1NjuGsKtsqVMmjK
OjWU1jkXWWQUeVCui6TBxdGrfl/2/gz/G+BANIfEqvvsqswkMhCgpChZAgtolGElApZCk8P6PTbGD7densTUn6rQc/GdQ+v3wUxmJ9AwpDEn
4ftsAT3v4k13ZOEOhQRhct98hbBJh8066nywvIZDjOwWk5AHUii/t9wiB+coGk2+HH1ACcBIh3Ys7IaDRpJkl9aCzyZmWU1erQB6o16CneKR
S00RKpEFECHoHENtqn2aumrJfAPwH3HcaHuaZbhCd1PWzq0qKcqrnLsKP+zYhzl8UqKLpJ9lFc6sIzFK8jx2eFs7ojrTiKHq5i7MrgwxJVMZ
cPSEgdoQ84STodbTv2P53NMRPlwmKgi5Y5mTHjE3ly6/sZDg/tngWKgG89L8rnfWawyd00go7q4jEWIDEuHTx9ohOpmZ4ZlFVDlHIr5KIKCD
WCQsJkBgbu8mxpPcbDQM9O0/HNbnI0ddb43ZNJ+X0gTnYUFU20VFFOkIXIuUcHOgSdOEWdCqudCQ5NOYhw1CiAgjp2zWcuUQRSSRXSWRcLIs
ucORXKDkyOV6IUeIHUOZIVXCmWiwiOXKC5EXAoIigo5yIorkE7u4m01QmUyK5JxTAgUSIrhFBopIkaEpKIhIgqJkmiicVKuWQhEUVzWIdkVB
WZqGKioqomppoaKoJJKNawHRTTNFFFCSQzFWKyiE7ZcLsWuLcJkerCflpyICqnmFRerzkVnRUlZ1SJWFMsBl4KdhD5MPf6wLqZDXc29wDo8f
tIx3EKVO+AU/eTQDo8M59n681U8ZOYcpH9UYiKgsCNgUgKuQEfvBMQ0H289LqUH3q/rmYglYqChKWCKoChRGCYfqGgfV6PYnC691j9g8SKCm
JgoTbouSlAnjBtOu/B1I6GAjjYlK7xSbSo6KYYmgCISQkyNpNZiH3rPbyHQQhv93hDflxh3M3a8T+RfPl1Q5rWc9JwGBAAECbwDvCnx9Pl8d
eYngDcsC6g4QdD/Z7P2PBQlIOXHjkd8OdcPn9vrF/rmoimIqgWCkkJkQpE4+Ih6Kh9/odoaKAiiiGoCAhoRLvwHJAlG0kqlAVmjFC1g4azQO
FQpVKRCpIFIkCYQZBSFCtClfPs7/TceKCHBJRQaReIQKmQAMyiBSLS5KpbC4E2mHQWikcJu44dkTqosVZ2VyOVGNYPxwG3+N/wRj12hjFU/O
V/ilDCCiGV4c9zsHXqK7cfvpg2A/Iw21geAn2BBQBSIBSCUUqpSioHTy9xEWh1u8Y6Zi57sPWHpwUHFPWAoB5qqalPVg/FU/4xRFPafXw7U9
zA8fEXAz3HXSorGPs2xTDFYZSmM67bwBd/nrFh/EkD2OfuNKYRuS71GyQ0KPjoMOX4JZi8cZJ9/HGphi1hy1lqTBhqkxg4y0ZTDrOufjx31v
yMR1Kk1ERTC6qpDyY6VqwxipOliTGHNkqm2snpDQ97MEPAhxh3YHlCaNkgVm73lGSKBWFUbKnHKDHug7lM3spgDrWtTV7iZDejHiVNDrL5hv
k0QuiwLZW5vRriAVVrrKzbQ6Q4HFhU1GaxbDHkD7EE9S/F8cDCH2xK6/klf1DQsADCCRCItAqhFTexQ2RMVJjcHeZIGlKUIgmlAZhIYCgqJo
BiohoSKIaapiIQClh+kI5AULjAplxjHfWxBqcr53HBHzpDyHkXh87uI8Uqr5ITziH144K925kcyu5iKHnR0WRW7jkGg8m4AUw52EFOHDXkqO
VFF4UcSWddB25hw4xA7E4olwYfXulcjwxlAnThRHAouxuca3iBkIPJtzySCILpwp7mOeXkuZynO4EM4TsrrDJnDidkbJtztwgPFisXWt/N73
mfTiE4cCHfR22Xx7u23md2TXm73eODyGkkXA7IlIbKAhkClAAmbHkpododtk3oQpFoKKYARZkqKqRpmFVorMygpJaKAKpIpBKQEkZpBpD/rA
uQJVUNJm1AhC6MSUIxOYYSEVHMyrOVzDWcMDYXLgXKtNIQwtBVUhMlKUlCBErSsEBEgUFIVQ0C/ywGVJQUJRSyQUUJABJP45vpyiKKlSHiAY
iuEQwVBtshoFNEhQgrQhiqQeHv8P4wwDh9TYCPzVQIhCaOD3+r2utR7Kmg2NTY0v9ulun8FLPzeKIdIGk6TpDf8tnM62cTBTZYf5Jxn9NFKf
uNdlV1sGSHadgbbcVFHra75s78uX43+XL8OWwqfYH9/YvH9d4QPUgDeChDyQH3IvwUgZBJ9hGB+sWM/QU2/vuYrhvWqVkUldMwsKJmTMmWYg
gyVyGPNb2XW0lcFFneo4m8hc6xzgXBxFOXLwye7EB5DmQeY84cimSCZsU0XIpHGQxNItyhpiZdGFT9c3/hW2TEH4sIUUf+8hpsMklv913r+n
IPlz5RxsTmCv5o6lH+tQq0Dh2B/JkzGoh7/Ng1bACYhe0hd0xqH/WK9YhdbYYqN7/mob3nXQwbygfVZPo9Z4E1qR7rYclirqgggwZp27q1BB
paIfhRjl/VxDBBSEkjrg9sPgphdjqAXtImuGFS7YVNsDzi7kJmAeIdy2gYBBJGiEeIEMply3zHa5U9LNWlJA3Xx4jxd8RG+D1WefLs78U8kM
QVXt4UxAeVNly/4ekzzs8wMoISDCgggNMvCT9ZfOBpM7nztBmGQyH1ff0boTQTXynPEyYpEgSKb3jWamdvRufppWrvp/NqCe06kOVpoHmu5G
H0dYhtyB3Kq3xIbHHB4JEnl42Vi6LxDx/TamCCJUYNmSCMSEkHjQzA6155kwNmeoZ3Paq0NOC2WFHlkSaHvW750W1IYKUn0L0lg21pglCW1S
E+p4FkgPA7fakHCbjw89zLCMosDjcGyBpNgikjTCcqbn2RMpELiGEgiRydevLCJ2iWOmnhCsdB3KrxcBBJO+xUGVKMAUh0RyQcQ0dEIKjqzU
4tNFoUu5mPVpwfKWyDSGY3I18Pd52TZAkjEPMCOJJddITY8BIKR0QJTftpS2vXb63LHOsfCtqOh6Qut1Trzm/K1Yoh9rhh9+NxwU0ydUs8fn
nnWc7PQudVNGZaLYrKigW3D3uxIM4+fVRMHW2C0euhySZ2JHb8MDRw4GUT2tKC42grI+TFnYlMofS80qA93WcpRslQvgrcs+EIfHkiusRA2Y
QIwHuUSKA7WzdUJcqwoIPZmb2XyOztmOulhmZmZjnEO7GvrkBRQLL8YTSGst5mB8CGsP8kISpCYFQO3LNCCDNJK9M3o1pbJ6eXxgdSCe+dHr
1epA1vc/KJfELIZKEK22TtEhD1PfxQoSOaDR+UerkaKIWB/2SJM9LW0BhQSFAosogyU2npQtICpm81cTxeETejckUVxTHXfjk/Q3FTnKzg6e
t3zn1sX8bZh7RPSPdRFFNoFg1iHLCTsu+bxIQaC/801xWm1NKqNp4MxCQ+FLmd6i6B+OhjHQIogmyoG6CfvkKpQMejLxomN5OcoHG4lrGZZX
QYCqR+BT61fnzQ5irfpv2+8kllClwyXSDEzUd1aY+eakTfrPUvXD9KiWk9ymInaxhSpobjFodiShgwUZrbVdag0reu87bqltdWwmq1YgqRqk
odKqZOH0Iy6wYPxLGue59a7wSsLriA8sd6loxh1Jvk11fsFn1v05RRzCF7kcMiaPV9VPq+TLnJCmRpIgIc94yZF+X6nt3z3Q6IIIc8L7KYZM
10YkyUa16+u8yrP0Q67KQNCBSw4Y7SaVtg9AwTGm9qCecLRzoRDJO9GwQGKcUWpCDdVvLTBF9GAz7gEYK5boU135PT2RQA9DWiY4RLFoTI0J
JtBXZ6sRT0/g4YG6rm6HJ7kisGRWLnZ7wcoCY0ENSotrXFO8W538Lhh77A8MJwFPQ0QKDokdlBJCgWHL7PzxDtBc4o3z73XRWTS5O4Gi4apk
c04ZidnAlKK3nl3a44fkaXXBqX5MeA6h+kNTR1pCiEWDObG3Px9fiOcF5OAoLLZJ6ENGwyd/tebSzcAwhmH5RNEHvuG8NS9RyHcNlNyDPMda
shZN+mu2psklD3zWosRhe/xmhmjlJjckDuCYUISFVLGSCUC04EionbWQ0pfiuFl1dQbvLD8yNbTNAONuU8a7tvVU0sVNI0dpEKJAlXpKUgBO
gQ12pNytZQcMj2XXw95C1GEfacqNroCZ2yR0mJKfJkdzdxSrvrfUj2YPtDW0uOAWgZIlL0eEBEjCI79S4HSjjpwt6xAV3vM6X3NdUBV1ck35
ZYEQg5E0M0mRLOp0Wheg3kIC6UYERYBhVgBK8mjywrRGs+CH5V/B27Lhwc+Url66TBGe5nZigED6UnIw3ckPRTpgIhhNEUSTm/U2Lm2HuE4Z
BFOJzU16UDa2ta3NjGR71mp9ECwLUIdIC9NOJDy5GUEbt6sqXMffRJCkZjRkWW0E114wdkiAJ7JKFlIULPnao9Ue5PlC/Krh9Xj2H8GcvijK
jLR+tXI9mp5UtL5IRql8xcb55URza6BHWitmNyojG9VQkwaJr46PsX2QTo6yWSQ0AQS8xES0AR8ofR4wvfS0O/OnrpIZpvtTUmmiR4nrYQo7
y97UjnQ83WsFi6k6qFZ3u3tNirBBIu3o26z3pXRpMU79rvW8gxpXSVJ0351LMmnA5kyqqApNq/mrB+nz311djY7BQBPryj79p0NMHudVLagE
BkFJ+vYeWiao94qQ+bv0SfnJwg/amPc7DuDB6cip1zGxkHmxxNao0LicHZ9i5oKiWDAgpwoZlC3xzhokH6Ve473P0Huy+3x4vGMaHSQJGvY9
bnr6/Ib0+TfaJnYx0TYnino1Ml74hiVnzO5uoWdmSO1QrmFpkiwifk95XriyxZGjLsS5EnZQmEb1zBY+pzJwbqjDPht0h0fOwprTKJ4t88dX
LPQ8zx3XRK025SkosBwVJnWiwbv4Io45u90ExI37dEvjvafjseq+fF130un81JBKIPMlCxRjaX0FCoY99yQJv4uA/aCFVHrd6HWgtUH8iQdi
gztC4Q7cMhyDI0PoQH8axmC/SQ0KI8vvy2+25zXU9uT8m/EEDJILaEnrY+Y3m7ZwodcqxUPsQbm22PEJQEn0riGpYTJg00QGR1nzs9wiB728
AoO1myAlEgDBRryDG8muZQqC1GueETYH6FEC0T15ncN+thgKeCTrlRVNqWQY9WpzZRBERg8HBX07HNQiL9KOxYhbJMbvEPIiZB4evok3V9WO
q0RQftChq5HZii7q8FXOCtopUvkBOIsxFG9zNZtQEeli70J0CkPdkSaDnXMpmLqrs2mIC7DDO7vHGmgUuHFsSCmqCW40eB4j4nF4zfxfLVTr
LKbHUuUV4BEujCp27ZlMGVyIgCpw6HccPPgJAxOxoXpp9u9MD02a9Fxlew1RQReDRV1Sc61RnbY8NGu2Vab2hhmJjPkrOCdk7To5RGgYpgDR
Pd0DKRm/BRHvrJohoDDPCAwyW4dOCmkBd2e1JASXOeKJDNn1As7HENqKkhEkDs1WSpoBCA56leLAWh30pG8DDKl2++5ax52NOI9q4yMIIvjq
R8PXya2R5j151vreySfZoqEDWpUdaTI4rDaDg6I1uJhBQwxhFCQKqCYiMJIIM1cjY0F8Ufl/C5XuKWem99Nuvb0ZrTG6TEo81WcXgsmEjhEo
TCL5G+DoTnM8qWfoRoivddKt3cHRzfifMXDZlqBl8zQWrFAaK3pREkJLZDMZbYhGYwS2yPZ8s2w2wpfczLw1u007o7ujRq0hQiVCZRYRDJtT
VIo9NzYHZ66mO+1eBDCB0aaAOFBJdMZMuw/JCIPhojRPI78lHJlVNnw0anAYl4KUS4YfEJLHvSlSqWnti4m078r4FChpFIgn2UMMHW33vXJg
apDv8mxRF2lbFGaLexLv6Gpsmveqffdo4PfmDuRRmW94x0SQjPqw4dFBpMgkUZBjnaloDRFT2afxfivB3K1pEijGvlDPXlO0MsMHwGLB1c3u
paAC6041Itwj2sdOpkXPbFdISkh2QPXa1FDshx2vCN2lTa7lDxSM7IVmzpoUVoVpy6CivZXVzSkQuYwQlA9GNtAIxKv3Mk0j3Uz9aodiqHdI
6XOWXDuXPFDMbQ0qLygCPie5igdmseVrrHQyKncimDzxgUXYpkHXjHWxNS+05WOHevJoHSvJRimpIxoaOATeZlhq+BzJM+nSUknSSOESWZsh
CjHPfXU0fV4H0SRye6kCRSrqbSF1d6oU2ssKHq5EhlPTNsz31N+6QOGiJ4oPLfshGSjoojq00UPg9nulwxhwiye2yT66cIskxRHROGdy2n5O
u/dWBRwkjPctHaUbVhg4oUvknxUDjG38Ee+vb7PfSiXye/V14sD3MjCAyzj8ctR8Fk6XDGzPaiPjrrJsgSguyET/zD4Y44RPlaY+vvPiJwjH
4JPK7aGUVl9ro62eD1sXiDqi3j+VtueF6vdPfdGJh4G68Td0alYTZ1T0DXDYVA3ubl85x+OsmHTzOZXs7khmORmWgsztYJmxzdiMT7VyG0yj
iQIDHcuBPnTGWo9mOz62u9cT8BPaiDaokEWRoV2XPV691HmxpgB2gPVAju5Onc2R20eERczHS0YDjDeguMlEM6cmt3ZGTRPPS54QhJ63CC24
oSEQYCGoVsVMVFE2F21NALsPbW4IQ8wIgxoEEaCT7THDuu9rRKy5lBGCbgTqx7vzAuyhCoBBwYjZHm6rVIkjfpwF0JYPTQzlbBYBAnxdu/PT
nCjDu49orCVk6fI3td8iilBIM+R3J0j2qIZKS4ISlaaJ7KkoNRNAKQNEN9tCyoIIrTbSGDAEzI6bHQMkCzAwqNYiBeVcrjD2FPJw6r1m9KUI
60gyDnODWcbF4qe4nDCOz7zyZ8rthnVehqqg7y9IUSCQOESDg4OVK+m4E3WQdP0w4tQjIcFAEhGAm4OpnpBv0WKOgRIh7kKfQ3gOJt2cEr7J
mUFJglfN646Dc3vRonRQ5LsroaY1MNNcO/g3UHaHRsfT35OdYw9u5E+yoJgEGhsrblgHld1utoXkIDpsKkESiumqpQyY7t1NJvSPkursSfqe
sk4O/vTHZq+tT1a6gt4OTWtvAXG961bNeYMaCBi6CIIWZzaQy4P00UKDO861P1rp8ENXs7qLP0OO8OsFh4s8b6mLe/LvW5NE0kbWHZLBmCvh
hkaK7H1AFzGUtGyzXLfZGSlVtEL0g8KC9+1Rwd2wfxS4TxIFem+sstEHWT2qJAZ+r0xSG9TudzMDZAX2Q2ZSmxL+SNGrkGZt3YuhB2yoxNRr
VWupM+KGXKJHXbLjlDnEemtae/aij0rY2ftMb8n3xeqN0JFaQk3y3kr58YKaL7WHl6wyNpoaCuaRklH8bkesNYynJU4v0o6ZKmVN244vycz3
Iepw6yRxiqtjAQILwhM1hnymutGuMp5fZO7phWNqMClvqJXsl+QZ4Ns3U3C36PodZSGSSHu8MnNDDSKI4BA8jbEXjxtBoDu4odzGgcAGkpC3
iQ5lEwB3NzUgw6D01eJdFDS+2YcBQVgx5AEECsO0gOLcJEaXMuorvQWpS0GQuCiBL6hKGYvDm0wp6IoWJjzO2ZNUpzGQMe0YTsGDQoGOpqBJ
68hiGdC2IiB+6QMyQ9hbrnU4RKNhv0omabAzQ+JcqNJCh2FMQJPkBUPBFMAmB3oIM705kCMDHURoAILr3flWXv6V73Wk4+i6sfizpPGqp6Ne
MsRndo6iQN4pvl16T27TXaFmzyXwz01w5aVqg+KahugMmvOVMtTs96ZgB6WE6DQB1ub2ecEbEYm2ZIYh2mP3b53zXjxo1ml4E5vMkIDrfDem
tvNYcCmze3OczhJdE26tIJSaMikHNgCmppfh3r1fl4QdFBSmTvZMFFEtUxbTw1iG0PdDqad7JqoqCiSpvCxSIdSZzw3jpD3ZsZByk4lTGMd3
mBWLvv87pr2mfpMRVtgpCDtQogCoYuA6GkBoLvNAxhZ2EqaBmF9GOyQRQ3LrWbDJ+lpjRSIhHvaaVGAmFKRLoS2itJjszetoQMVKnkdZAKCy
Hlldl08dQU7+ZevbeJjJvCcCgkoMDe1szS2wAGAYiQeU+T8Ou17oDwUDLnyk42JQ8PqD3Q9il1qlVwe+cIQmGxPR56mzNNx53c0cOZCq0TQ0
GMgxdZpUQYtAcUDTGiCdkI73FuZkoo3U+Ct0ZGEoWozABUiqgSRu5zZJ6lrcuOwfebDsipliEEgFZYYQN3IwshicQ0ZgnLq2SKqS0Od1MV2S
VPSYJJg+dOeKgcJS0LbZ36WEdERZA0Yz0hssigcvrs9csUUtazV2RtzZwvtsPZ7O7fbmj287DsvTJCa3SEkQfUhJj0Y0RF3u8EIWyEdbahC5
nyRc2EDB/+6CIiDf1pAYkU7LWwYq62BlaeeFiCZsQyy2aJb3kfS5SsGklEta4yAeIXWm+mxRscrNavlXUjrHmQIfEjiGbw3dUVMX9EBWcyRK
8IqHIt7G4NWYtd6noGsstgGLMg7UmaSMCzraIPZy+98obFoGBZUCdFbJMAXpIylETx6maXQpdZeDxMdczJt5IL1hQ0jbMqFaRz8kAGCDJhET
pxC1vXrKSFlrGiYy4UzE6yrs9N6NIPUY0ZaR9mlZWLF6QxARPRlZNLOJ5+evHg2eWpoQSJOiz0YJgDXX35EdYDmLkwBj6oMroULkI0T4KmSL
IjRTQ62AoY0acsId8C9kMG5gsqEzu6YLkAyUaXEA2rGBRTAIGELhwSD6pgyF3JTBRBMaQX36ocIkryFA41E+Lypnqmx0PVLFI+bUxxPbR7ZJ
6pzRfNPhMDjzetaKlfjz7b1PUaNS/l3pioma8nQbw0Z4JI6d+JuearqsmKu75eGOn/W2lIOJiwyL21IsKOZo9ttFuKTpYgbarecNZrWN3mLA
kDkoIO/f1YyS1dfFd/Hd76XGEl3rpxKx/cvikhggVzjvvbGSw464uuG/vP3997no4Syj6agvouCFDkaGRuReUsq+S7BTBhhcuXkVSXgdori+
tDpBAzaDaQJFHxIRu6nF1yO/RhQTuzzXqfhPIACvfaRBHRA7B5EknsDoEMXvU6kI2LK2XoT0G5bdEOksbZFo2T4aaGObIlgh0KQLx9ZIANlv
vqg2Q03xEH5GS12u3sgmKbR7FChIpAI0QiYXOqfZIoEeNDY7G/M110mGQls+uxLkpIe5QkXHzzPzhei6AVMMnR9TTA0lTeDF8Xw6oMNbFpkz
Ix+MIX4guvT0cONFb983gXd5YoaP8dkGh6nOGlg8KGWY6IyvmfT3etFTNuh7kXY6OeN4dPltTCgo2l/TDiTkdR4lNicTxh0jBJ4gzA+DubA0
JPE/JmeDZk2fcqipPAcDi9g8XBulzbNO1DyHZ4E6MdHMApZogdobNGcE4CThOx27dHw++azvlEH04hRHOrjchburkHbsYaa8JID0mQBJmlA6
+wPcQhr8vn7dsMn1tvEOMD7cik5RLaqsT9N+JeNsIxr0OwiGjD+3d5wgV3LxHdkDDqfnth8SJgzHPBlriFDJQVYwVp/lZjJmi7mnXDbuYqLM
MsmIqIp7mpw4GzcB6tMPUJnYYHBjB2D+2ln96d07Cadlqa2w6R3o2iCKmf4WDQqrRo4+psgICQeg57FS4PPMdwQAhB5kDhl7GXIQmyTN5q7U
M2zIZppLKI0/mb2bzAsBSBCVStZq3GaWlNQWtaBtMwsCsJlFeFjty85ru9R2hTE2uJZ4dzuTkgV5AkFXTpP1QplnusbzgkFwL0B/DvnlEPJl
Ccp84kkvT2tym9R+d+z3eMfdQ6OsN3teXfiuC+QXw5nWRH9iLb3qg/f/NcO9STI5vx7vm684AcmJLQCSiUmCLQQhoKTDcbybEisuXVMLGlSh
iVCM5hmZSyALMRDiTFGirs0aiyLO96FJOyHbLFkrSIzic1gwL7fQHxLAQvqWsDDv6mal1lHTmWooqgK/FgXdnEPuw0rCjAYwhYqbHjRUuajZ
JPAspOKzj/cerrtUKR6CceZMEhIt+mDzpjl0mmGaosrHtkwMZCbjGxI/55xmkQSaawBYK7KaKfTFnSRRXL9vt4yaZN+aqGUTta2PY/9OnKW2
M8s2ZJcu8Ash5KXtDtZMg9FO6icTx5DtnUiyHUfDMiuMOg1SGjZ3MOHRc6NvNAMDkHvZ2MWVJ+xJT9vD2Tht7ndyHqyadNT/U7AFM3h88OEO
ryTptm5fX2Ae8FYnxpRvvMxIyGKJJpQwJUURVFOdKtb3aVZ5OcshUlC7ookUisnj07URO0M6vkjSuraWKaPnZx4xUR5R5Wem8MJlA0iCIqLl
d1CjMkMo9Tk/vQhN/ZEDVUUw0hUQZGTMcYoiTKmRhs0qUU3aPpb/uTnvJKweg/EO59wckF2l6QLQCakIyHQ5LawyCT9O7kt3dq7dEMrZf4PP
M5VtSkxC69LhERGTaUQ/DKwfqWbxbu0lehrCZHaSVMvWSYwxROmVgsR2gU08zPz1mtUWVAwZBFHK3s51Jjy/t3Lt+g+jc1bw4nH7VneiVdFU
hRmJHKbyhp4Wqb2XBNmrDHHMoi4MKiKCysiJPoHpYnvfemn2esGgMdlD9hIhBInZz9Nx6lknrjX039NiSgfd2dmYK5hR2rawrdN0OflrDl2Z
nu2FWOxHCSWaqpIooPKCiyQX6MocKWowWwK7ec130TaHv1fX0+RM+/xDQzdPjLltRlt0UJEEmCPr3RCuVt7u7uPB71zdw+vdwjbHJ42XQg/4
BDqTyqV/VkMwAqmPWidoUJgJGeD3Yqzl3tH5cr5vCY4/DLO/L7tJjAfR7C8gfbQzUUSRBDUeiG4czr7Z7i2Ow3sReQIbtEgYYYkqJo8mipZV
bBnMpnwnX/Xdi5ax/NKKCHFJJKyIx7bujsH5/PmbrOqVnJKtRJQVMGxcLUhvL9ZV8YeJ8uBwNBYk3YcKh/Ye7jNdnBmPZnGHOMnKCuVba0xP
qwzdox5mH0H+cf7QRaBHPpe/Zr4tRSDlEtMtc7e2otBm479/YzQe6bZw3wsOGAaVYzxZPI4OZxrZDQhVQ1ynHT19Wte1xE3biTtdZI+20wZG
pTGuCW8iiutdfr93p5tZ92hJKw+s4Oh+XLUaOZg4q4JGTKDYUmOes0bw2ZiGNnKiaTVn5+E1y896YAB8kQLjOR3fPNIIn0mpcleR913327n1
6E0CjJ+pNh20yekh8H1HTQhjr1BMsR6mvulKTv4I+sYKnAAmjbbVCg22MbO4FmT+/uBJOQIQA3nV6pWsp3oqfJ7GM7ZnLaWwjhMHg/mEHAl5
POOcQ7nQM28awdsp+zZpk/4iXRWFidjtDrsi91y48DdKpKjJyiaKmvf4Kfu2wQDzfNkkN9I8GXDhh2GYiryS0odjaAdntbbbbecQ/TdDvGP3
sgvfGwoi0V5jX1tLmQ87rT9+tcYKH6tZMEL1SBwDVjpsWxJ8O6lqQ/8xgGs/H3D59cDsMErYfte2nwepqY7Bpv9qHWtueJYdBAH1JT1eQAsd
dAa/Ax1AdkjqV1BRFkk7MCpXvopyOiheeZZ/eTknnErv08tG4PGPYKvYSg+MAnxlAE7ZFBqhUNw7T3/rO6aKKhzY6X2Rn68iBqXGQ+TPRHlY
3f1vI+Um3zO5SfDezg0LQ7/EPpc55bb1IGdDd0/DkxRmfszXRRWzYiRZgyn65e2xLUDEPaM8D0O6S7TDLL3s0RBEFWTLKb9ZrNZQ7pgj3v83
v+lgeru2akB+ZhneG/HEvfA2DPRqKLShsN/DDcPj6/tOpANfNLI8Q8JTu301QOInDSJl1VkxLSzvJ+k8JuzX8PZHC8f34NiLt3MwsNqOTZdj
nO2B05RVHkk1Yl5ziJ6kcJ/YUmsoaRHBULIJ/P/HDHdSAryHj08fCXy+POboHOFINCtUkBbRGUacxSUjMJVIxVUcAKFfrM8C4Hcd33u4XORV
6Io3OOHYRJHrcfyUc4vM5HmOtlLli5+6TiH1H8z+viD30Eo9nrgegjnSJHJzadydDXIP5dnvdyp3jricgjY7d3EjKRf2dd3efnfYT4iipw52
vGt5Reb3vEKPT7uFeE/PvefYnbJZ8IedyeeIOFepHW1UIOyVPlYeSx8n1br09U9FlAaGTUSRNQ1cGiBJhSyU02hKkOYSaFOCYhT73lXzMcnC
Y6EbeZ33Qd1+hHL1L+d+d5/LvQQrUhFC5imdDR5euRPYocqmXY/PMDudsC7Ct+JOO1vUiCcj+am9V3bGcTXK6syyFky71hWGJbaM3xc5c5le
ce8R5y+EXI9w2vuROOh7uHeQ5ve4+TeTjzuOF5Ceu296QR5A8j5A9w7rjrLbIOEopM+jhfQcnKezrmcckG6O+3jubhLnDWF93HNDSUsQxjUx
OOJut24x22ayxRijlkKLsuEFBMoCA4XKVYUBZxxDBhFhWAZbiQVMETTDNo0fJY6gueFVNJl3q5VvYx/zn73x8O8PCEcTt13fnV8bBp1nbd3H
BYYuskgy5Qu6tRxzZdTdovyS8RtOwuyVpxZvu44TmOY+p2nkU/KA7yd31L5IRX7uQqLp5h13K2OO0qLgI/Yccds4TZNYSIkWgWIMSUQiq6bB
d7P5+Ci6iwAry9PzKyEioZgqHh1RKX5+vZiYUgSPoPV2y9/Y1zfWwkg0nu/ZkKzbA9pyWezr8/M8d3eDHH9zJxjJOkFNWui2r3dKNPSUxNDt
lyTvh/gmGr5W2zMsySomM/iYYmKh2EYJM/K5l2jDhBTtJuZ0OX12OHY/IElDc63+602bCKHaTwUwtNas/s3dIdlyXZcQMA+n1II3sMDfjfRr
tk/Z1rhvyrkA47B+Et77zSktvLVR+H2Yeok9viXQk9hIbn1L4TmFzueLk6A/Se33oURj9EMgqAqkxhV/Q91Dw4Z6DezWZaW9sLlrUlQUwOvY
CoVszQxGKE+8hSrJJtkb1kFily1a0nX4pXE0hDZNjOMBH1TENozdWQK99bYae927GoriBvCnm4AomSMg6lILJ0Q7hAXdUilOZDz7ueA9X9Y6
6PJjUMQyIsr8F26ePr6z1/q1DwOcUWTs9ldcVf9MsEUQSNwAeYJ9dsQPywdAaOoBK3gC4Es5+llfNxgFSTbzJPKh27HFig8C38/Dt2ZaTkxI
oHbpUOw/e36Z4pGeKANyGtgFcZ2dkCmAqAlMhRylqgYpgqNxmKpaHbhNaDR0hmsb83NauM5O09me35nfwTjCbydzAjscM8Lo+Gfy1duyP53Z
t2VdSevkx9thaFPuQooKLByxNXMvtw1p8LJyplcq8Nh3yNVZJ9d2bMxSKoDWOqTCaYllgsaMU8HPlyM80NwR5RzrWyqPYnDrtkafjaB+kg+q
9WYcebiMIASvZxVQ+wxJxChYbqzWtXMsaV1HT/okzUsWb2IlMnkHk+saMXg/pemavXnXR/SmfsZWM5m5cGpVX24crRB7vHtN9k3PM9lEua02
nCRxS1iCioqgoKXxNBQXxeGaP00GQ8YM/J5QZu/JPmmjtYe02vPrmTFYqipwT8wPd76oheHDmuoGdvu4X4/hr3Eu30/Vp7zH3Kg9VrlO6Y9A
DOyDvQJ9ZHyyaignSjIGuuYd3BTQcKCfugzLthHviiSAHq5h6jVgG1AqF78yFQfvmQ3uhUOzOl37Zclb3xcWbT4DVaDQFTLi9o3iv3UkX6TH
YnUhIaDJD6Uk9LQ4v4whvLmTRIQMAOKQga0uIVJM9mHTcE+GHqgwVlmeWnQtBAAEB2o7oKBqFoRdb6w0NmDI6Bng7d84fHXZaRivF32EJOiR
WrkSYIIdsDc1rjF75c2t7kXmu56IiTF9YHw6I4RR3RAFNg3glwjDAPxkuSgUQoatJWgERhjbUetKzyhacUfXL8qrBwgX6G3BIwyRSjwYonQO
bhOUbTErh6e3OucnBG9nHto468GpFgYlCgLfEWt3wyRhRI0dv20TBJLOzbbkhkgZIonR3xROnfijxhVO9BJ1IzIGzISbJD/joKSPmannqb/p
b25w61b2eMiPS/USZdsjjhc4XdaD1b830g7aEmPh0HIHhR1Ipos9NbP+U83XCL8Q7PNnn2p2GLx15mckN3QeFlIYgXSaOfQTW3vzxQyoTRvc
71Lp7AisFG5hm71uUkUGJcNlzPELxsTgMQLZBOECcXyRJi9Vk08uIAIlEpqXQIh0EYaljpJ0KnWJqq5rRpQkuisvOnUyHTRnOdaIGXltpyp/
6bkAhxIagdc1wz9yANEAHQQjUHXut+d6RxwdKEBfgVUF1SEHVwyLlWBKBBhSAgfcycQFCoACicRTzq1FyQKiSx14+gzInO3N6uSTaIM6B9IC
SJItDseQ3IzLKGe6c3uKb633dpqQ0KqitpmH0TSHDShZmWUwO9Dynr62WMuu+G5uQKYXQDgLEawNzsghmLun0wqMwMliZsph0me7sl2VOgNu
bAC75frp49aGhPQCxQgQPJsVTJAm17OoNRvxWJiu0Fzu0LbZrsIpGlsIT0CAc0pM+zUyYG0jXa9ZRDJARBIJBCGN8xs6tiSJIMQb2mCKRHjQ
q9nSc7Hvh2R469RYB2DN90A9JO6lEUcXMww8tDuy9qgnTne6dNQ8O3WpmCQRikMb0JM7LmKINMFhNdILDpAKBAYqdG5NWDFmYZQQIYy1kTYk
TEcIiQR77t7Nl+HUgxxUSKlATUP0oyI4iIiALsiZkx32xh7ND0YRgaOxAfiJLiz1dXIfoSERMmOKNA92ZlJCmJiKJLSD4gOuDKFjd1erLnOA
wc1dII3pdKdTYeEOGL5pEAEAsmlvg7Z1M6skpN6zbvIiHVzELzC2mQ4zV5LM1ukMLS7NZ7boC4bUs5hTS65u6Nl1ulpdUNd2KYLDtomY7yMw
qPvgVROO9xXdjHYMQw4pi5GZdRmMMYOx0JG4E4IbNoE8mpV3wzAJ0YJJ8OyMRNH06KbdMM3YYmMRnSFRy1Dia1Lvc3otnxFdwXvfv73hvM4q
LvPG/KCJg/4HAx4cXrd7tWMFRF7fQE0MRt5LUh66m+AiTxc0LBIu7IPaQpVAHRAAkHDZjnJ2Vndobssd9tHE1ZbFTxmzNSeXnrNfHYQZ0NPW
gOJlIp88c6N6CMjJgYYkSOLBVGDBe7VGCI8ptmBT4VWRQUFCgOCfZ9j3tOU88PPbnfryXPM8cNdo+PCRTdhTTAOnEIocdMxNJxK3FSgKI+ko
DyhN3UQFfq0HUDULUbgQHYGvAgLXQlboo5vSHVj3Y9b0GSKS5CCOggCWk5UKjvoXYugOSwbiqIKmWEBk161E9zZMeTt62fIdNzG6qBXmTOxg
4kZmhEhuhWiPIyi7yODluQRVhBuUiElQpANEGNhu0LNkwpEguAm0jc0xKcB9Ueu8wExcF4zFRAfGwrJosUFhWVKPglXKUHjnwU7ueqHg1vUh
tvZiwQIOtmYEwQSEynO/BWWFdlzqip5dvZgBVvHqkwUDRKyoRuooxw0HhRgnB3UkPrbkDjQDwG1xdyBd24wckSdqELECmLhCZlVLoCZIYD3Y
mHJGHYgM9x2OAZzcSYEiVrfkk1SI4x+ZBcCiqIgzmxKhOJhDpwywK6YHqlcYIyKCxYb3ZkmIImIfRcA7G1GSLYuVaXaQy8HJgOGvQ4pxdXwc
5dO6XGUEMOsRZku+2HzLzjVEbKggwdrszaHVrwgmtk6YpJfHkLojwqgTL1y6iR2wu5egcYr6sSJ0dDusfFWwUEYRPfpwY7QmA9W5JpDZE9LL
1qXFrW11tbp5OEbc7mJpQT8J3J0ukhpnRqZT+FVKeumnIEp6IbPCXp4ZKOuZfOvNKERS0rHVUMzd2qqmiShaYQIG/hSIyhaw7FwOrQzcBx0Z
F9XFVFEaBRMGBbKvqr9KBRyd6r11j4ke0O/XHx8GEPUzcEVmBghz1I9QuYci+WUUUpJtWGWqdM5BxHVj1r45776KXmr0ZDAJFkbcBDBMQiAA
xOlHR1lEuwfFLGvONgSQzBMPPB1oVFkEirxigweEoGdneTSPLjq3WUSazqZDT5vE2yDpAh2UWTtOlONCRvSmclB3hsiL1LE2RptS7t90Onu+
Htwps3V+XmoOzyvC4JnvTFUCQUOiBZJamAQvgeu+AXaGywZ1F1uxvzbZwAbAJCACCT0t+7yUEzJcj0YCBKwJmU/aQ2oEpKol57HA4rneaD/Z
feDziE9+BDgIEiSEAtgQ4b42fZAe5b05kTpFCvFemBdUiaMmdyx73OT845E9FkkkaIXZC4ZLPT1MIz8+JxoxRcEqWwxmBhmJI+MrytNWCiQg
OhqWCE03LEM4bcS6oy18Gzpzb2fHKciHOF3fRMIaoHQ6Z3DUgy2dmaTCbsxh8e/eTnibOBTydjZuj3BEFEzL1hoPDOEXEMVhiSc2yGgDx2ku
jrZY+c5hOeJ10wwpVR8NlpY+aeOqHv4zMyHD20FTaqexlmUFFLSFiBZ25J/H5fKGyQRJxei31tAEPlZ6s1vb3DXt8jQcDRCzszOENHQ6NX2S
u3vq8Ycu+2vj2HMNZ3yt141qdCirEqdmY2R2WflTo7XYunFQpJ4YJm1KUUaizVwWQathZZSlmb9TBnqzgyYHVlYda3zWtbyvL0qYr1u4WaDK
czWCrEOtwzmqZatYW15w89963pmIsHLBYLvCh3PVRF1sKVKmENZ3K6MsgshPRkNbE87s8d7KnZnbxeIm+UQH5DJYoaUb2wakSwc7cajKF1tt
5IwnfaI8t8HAucUEiBZAj62FYiCDFFm2EPZdU65res7QwiMiCALIDIjVK7ajhzLYUuKm0+wDtObAC9IqwFNuKwXwzt3oiTbr9FEjQ6C6gORg
/5n5uodLEZsqhwpIySqGXZusb31WsNKUEMf2unDXCbhwG3VETThArEAQUJYwKAIHOBGjBIJJJK3sthaSqRms+uBVbIJ+pe82LdaclwECAVma
5NSfD6vDo5KCrGWSTpIWgJStBXQR+TFmKMjEL67YogdG6d2HdjzVJ9x0p1svszsfUyZnAfMMzIGu5A+xgcNKWUWd9curjMiSGAQfGEfhqZok
stRZoudFwWSQkEFQblU0Tls2Y1ijEVj5bIdtXL6PH3d7njLNjPPtDW4JJ3k4dBk0mlOBDQHI2TDtBk0bqmIbOxyTmGnfcygItOC8QXi2NBmj
UoAdjosk5EJ2m6Gi3lx8ZoM7WV9Oa3rfDq9pPCxgsEirBiImNKmUxTBExERFJQUxExJEHtOWyb7bzz63ORBDn7z8/wgoH9ivnQaJfKf2GoaQ
cZSlpbH7WVn+mqIo/0EliRDtV2By/z0ds7UKvAk9YEJafPzWe8LrAp/f8AaPcwvmPrTePlX2SGPcO5gcmwjGeA8cUf4tGK7geSB5FSLiQL1A
w++IEoQlADebsg533ndtauzMlEbvd1dT566IdgSQYxSArBYrEESBSDSCEELLIUzEkID3hp4yRJpVOqqSK2+BMJEu4yBeoPEzzJioqRomBavN
sBJJoIkqtAjuJpPWBttBScM2YfmhiGh00EDNWSZqyAsWMXdd6nTtsecKCqC46soCIcCWTY6icApqti616PLusG8yjggIMWQMWynLf0z9bmlV
mxgLFkl9PEgZDqSfe/VD9MTbmeNYW5rDFyWf1qpQtQ6BE9ypsZMAsykSUWYgki8YdqTSkTYAVzTFwQnYdJVJCEtkTVQBMCUy7mLFIssfr3Ic
Tu3GQqpSLAKQCZkmQjM1KBeAhGW4E6m2wxhXZUEshEOl3SpTLOHfLNaDmrDDHvm3Q6KOzHreTHSLWaW27tRchlRGNvSZDbj7xvDfB4+68WgI
+7XI+HbtgfW2I90clz+Hjz3rgR/XnsPl9wBOiayuwtztQkI72ON9ALA32B9fXvfxsutWS2il1N6gTYQnrKRBBd9EA8QOMFA+IvV5vEE6+u3O
KCB51CqUVIEJ3h56ZUtfDfGsVyVts3hNRmzZ8NdtTI+pgWTqWz8TG5WxQiLOkMKGl7DqAzDBy77XUQ0Wp2MxWXmbdJgN7ZpN3dMKupSeNHDb
oS0LymgMwPdDyw27ZwyeTDhgZgfeHRYF5c+T4Hgr6ihzJqW2VqvwpMOwQz46aHI+Kw+UAryAzL9P2/s31y2GZllVn17kJOsD1rPFMHElb6s0
kNrMgirMxYkws80JF9PXvfAT0ic4YmiiaaaApEr5S5BEhyBCSbdhXHOEzOBQUxCsQNNJMBEIWYptGWiFaYShlElhIIyQDGAaKSKINMZA6J/h
3HneVXZdIuOeS8QB+6T/ET/j7o5EZ0VjgRFo46b5aw1IwRhryQwAp7fE1J6NYAwsvt/cndDXikfdwO7TIi5/O2tdo+gwgwY2T1Yel9W2q43C
6dvv+y/Jfvn1cDPvvVy89x/Rrekh82yIfHhieREC9BWbdIhdGrdc5mKsxpptHiM4MhcZgqYKzhCaYoLESXTGl8XBdDQeMx1ohTe0KcpzYdXe
g2rFk5l0IOWW3GcIfsTf8tm9EnUtkP/b/7N6fFl3SqU4mWuKZQMSSfFn0Q5DO1m0ptNQWZqCTR4u52KBucsmmKbayiDGVPx430SbkOeZk/Lj
hjz3UCgiLkHk3z71iR5440+4t5NZxJqarqhgilENCbQ1N11cNlLCPE1rWMQx2SEMiWpxhtxkKkqVRh5kXbkUw7jHuscacadp3+RxMCLI5ywO
CHNECxdC0Nb0XTV1a9le7kusfrfZMg4d+slgROvERHcgj5yAJSKpSqv1gF9UiA5ItAUiDEO8CNOQCUKCbSCfxwZCagRpRaGlPeJ2IhSSSaSG
GT3HVilezYJbiTPBlMY3uVrsnCexe2ITx7H/c7uJzlyoVomxlpaqdQA5AwwJDiaCfgf09vhrLs7DfSidgNCHz5iUkawAoKHIyHwPt8NgXv2D
ck4qHeoLyXu7LlQLuCMj2EL5ckpP1enZrYojJLK2J2inoXYKqoLARUSiTE3bE0rSuERrumZ+cc7t1HC0iKKTvAnKJDoBJnKPHreT2nQ+QDH9
cJhtfL8/WcvDx4LsqNrojQjxHsO0LnbiqqmewcIHYJ3NeIZDt72QUDkDuAfakCe3j2UsR9Wk8bisf62moJ5RBZFdhcYmFkposhg3ye3NBt16
HOrqP+yl03dTfg1KvOQuEOngqqwOw6DEbWU+9xQeazOqXQwoqai/2F89utmsVqG3lIBfECeCRSPq+mSelquOYisD1YopmENEOQQ/Pa0aB96Y
WzKmYj+/67d4FRznDUa1IVby+K/v+Pz0fhCLUdJW61XcQffn3e3uvkfY8a0TVJmWCkDQoGt63WWAnSbBzhXEIdOwjySE4upLGwgpucMcwoJe
T+ZAJ8QyH0O89fXyd/CdUpZVEEV2XZUFFEphIdEoiQJFh1lpFVQUUTb+Xc7acBuPE677GKJs7cPZayFHj0TdwQeiJ0kqiZqkYmgEKCheUpkl
LqTIKSlKKAImg9MxTZDy0Utoi5PT8ezn3HM8+eBzerpFwY88HOnTpYVVt4nUD1OfE178xQ6CCMuqeXi3aIGwF5gYClQsnMw+2QCeIB58+0kC
hf4DId5APu0Tp7/q0w6J6xGMkRd4c2jyJYKKvXpTQwNI2qosH+mb2u91oG3dgod51ogiKaAoQI85wNCHcHdiZuFiqu4MLX5den5XVNdhid3q
MAaXbDzEw+d0vOv3XXabDHFFmHYDWQPr4Y/IU9wOR8fJFDxRP9W+CHugZkpFB/WQi5+x9cMQm76Sd0HgZn7sw9X7M6CHqzO4PrroPVDw1wVf
FZkHOUuLrt4mx67lOir+VP7fX7a+DiTEBNsjvyFaiCi4i3LJXI1hwUxHHDU57Wrv339xMOrZ3pxnttgieMOujyekAYEu9yHVgiKPgQHUmg6z
tOXmcnqG2252O7JJ41sa7VongZ5FJInAhy/cgYSng3CA1s5sKJMpAMHuGzBg/pYQsVUX8UOwUnVIDKgy3XkYv2XlB3kcL15vkUfQ5tazm959
98yCM2n8GFTEqKHFyhECdI6KnFhDBcSR+X8tSp5Lf9afNLCon8Eu6DOkWryWLFzUsVfdmqIZCApoVIYlIgUxIcHj6duxnbtt7lnYZo3ylnCL
uayiGmWntjak3PcnRnGog3USTMhTIIMyo/a6wZi60rI1iBMR/cGrMMxojXVuBtdhxDrbjRnvG+WxBOKT1dSCMEyz+sKANWIc9LtNmK52x1xP
gDHCiRzkIRYIBIFHtbYwECzsxFRSbKCKaWKJ3LN9kMCAyNmNHRAiKMR0TKAnZHNFEN2elkqZN5piWJI1L01qgyIG7ApqWqnDRD6gRThLeIzM
KoPOAoBiRdkSLiFZAMqBM53uhsi52ojREbvWTCexiFGli2kiBLIrZCRGhQ1iAcoMjEUy0giIBKJPO9XNGAyNHk6ckS37kXPdTh610eFmRsml
sjvETokYEKgxJGjsgys22NBIIiOmoehtOMMmHOkxZgTLD6rTo2YGAVoT1zLECiAsXfFuezzsywS0IRGAeBSl310YXtQ796T2EsQTv3l8axwe
0iOiKoIHpIPbcEgNIzSD6Ejqu7FgGgtMZoFaubTEnlir5m9V2uVfam6qe6hETJUBJPF6rD10urT1uMiIDnQryiCZyCMCBhojlgdkkmrxq5Gd
lHYnpz0zE57enM68cvehjhmgm9GnSQ7bIGbmrJyG5c2nmhPOUjzsgxNdujYoG0rAFa2LvKa4zzhFFCGPdsgd67fQ3fBKHneedmC16vpaUhW+
cxFRa86JkjKUlFy4qKiEqFAgga6oYvrhNatwoawsNEh5ZJebpkM3rJi+bWHcjsXg1SpA4xO1DTt2y4VWponpqYeq2xngQ4zDzqt9SnjxfQ1u
4EMok2Suy2Tw9vgQrqRModEC4IJgiuYMGwlsxhpKYwgTvOy+qx3zVC9iLgDQQR0zXk3m/zk5CeQnp16HgDayeUWH3+nhqay2yalTjKgZKhoN
IOKs4RDA1TQEBCLKYSk0EFRImkTS/u25fu7+yESqvobH2cgzr9ZiGIaDtzCmzBA+soUJErSIRUxUhEU7vqoohhKub3giibSghSKn0LGOP0nR
opiaPjYXy7PDx8dbghtOOg3mkgVgYT8LjPpzUQERQvusOfdoVN9tl9vADESD7ZxVnkF+QD+GJt2KG4h+O9vjYYkn5SMANM97r8P9v39fx7p8
8vqqkM4mV9vkPZzX4vIsP1RAAAET7JnxH1+WK6l3JJ1HnWcRMKpJP+5tXew3ZieKs1sIMDfQACqAWJcLgVdkT+RxK+YScEmkkFIiqCiiKgyc
iqJmGWioqm7RzUJBZBZPgsIdcFsgBaLQkZKqApyT4DnRkn78P+Pt/DDgc1IEYHiPPcQNjwgGkiSL8cCsn8/UqbrwqG3Xb/Ak3ehfD4F8xf4g
L7Ph6Pt59rQdEO6mQTJKBPWRAQliYUkkVDQlKlEawVyUaswyYpYAWtJlxQWyJjKBfrtj9A5ULaszIgmpY3UBcVVR4SIp/b7gTYEOO3p4Pk/r
9/y4fP0uC+4Adnc4A7/rl7FMAXPQAMiCwQ3tf0ZgwQgfYPE/99YvKSBccIEDCfXgonrfbf5WMZIZESSRDC1hDWc6HQKAiJiJzoBRHYxyOlT9
R7YezEpRMrIyCKQwPs/zwA17F9KqihAoSGZJaoCpKaAIiKCFoDuR/8JQS0IOu4nTD6bfUMtshs4gEEMaAiMYEiuyqZTa1CLkESQrDGptJDtC
LlyTYaG0SusiMQQslkUanLRCJQUEpYPX9P9Hadt3BdzFU/+jFKxLBVNRMAyoFMqlLECpoPMXaVNKvHZPvl7kUQ4EhvSqEwQSEGgdpF2VDn5o
dsnoQ09IfhBqWktsbjjkEQlrB9nr8ezfcTXtPTzAL/bDQUKRBQj0QFXt38A79l0PXAP2HhgAnXY/D+nJzZ8PO0mZ+8kxH/NY/545blAUWRBZ
4QWQ7x/z1ZHQ6y4bchyebUzDeCIjGO9sDT+/i5wicf3R1JqCHQ/pge4M/JPpAc+Ocuws4+6pQ+B0e032DeRDhrvNeigp5yCPaSgHDgdmZ4R2
2rdRUtQTvkThsHcY7v+v8RfcJxOST3y8Ikh/kgMBnTlmWygivL92XvowE6hnbfXI9fkBD+okiSQBAib3D4YHcFEytLb6NMviM9t0FiD7Ifzj
jrPlK4CHrwTsO4ImvNP9zi5qcSooo1CK41ayY33VtgCwVUbSrD72KIJBN9/RhuRBByECgUYkT/X8uKvBF4ESU00vUs/W4H2/dCbKcE6kwlNM
jw4PgT6jaWyeJ4H2n5a9/r8Pk+/QaFFU+WTWgv4gyh/p2Ie+oHzE/uUbzw3z4TeoM3VUUl8YZs+XWuV/38o9BpwYIHeYWwFA0Wx6KSfep+g+
FQnnYGkDRGZZFRMzBJURUZgA3stR283tKYju8o0qA48IoAqPlEWlJlSiiytrYGX8ATtANw+frPnYRlsjENVQoInGzDBuzEMZpHUg/yYY01/E
4/4fj3bfiKR0H6QzGSqxALELYMlAYCWGA0ymMzjhGfavxis9N3A2g51MJTQSw9OWQn+qSMET+vgdBuvMMqGcnU6+ejjq5br6ex5EUu69AooI
AgLfQg/vIp4/XfgpITAMSj+AeGHXzmnQU6APi935I+UD3QPx0XMvbmet2ZWc/sVwDW6jkifxVUIJRvT3Agp6Et9R9Tpp48hKIkmkx2JU+6cg
A4A2IRJxsAoCJJhSqf4yDxgP1m26Z5oUYMYo/3Nggyqhe73ecGCcuMuVOE0IPI7ykgWOWkRQDlhDWwR64ocLsI4yqYctY04Fymwu2nBNmQXK
AuXSTqlCQhymJLKqEIppBrEOIEJhVDIC/kLAiY7IBOyipPxHDzB7oF2XhUj8YHJEw/kOvbNBNpJpkrIj2/v/1w/z2VXvzCYKi/wtLhBTC4VV
BVMpM6WlcskyGihxTGjMiBkw7pHnD+WjEOqF0ySsXiynaynDyVMRijNZk06hg+uUQR4yqj5a6tGeC3dt83FMu0zlKiL9t1YpOWcfeAdvl/uD
roDgfSgYez6+34UqYHSjVE9kl3Vpq+joOF2dpegd76JmHalwoslVD2H2dHw29a/PwyO0aYpycqKCmqvcGMTnTi0SyYoy1bQmJsgo4FyYohET
LnUpM4mVAXX9xPO0MRJp2cqiE4isNY3NRY5YVFNCB+nbWEgshN1Q8M4yU1ojJpa4LSrSDxhWEiIQkKQeAKIqjABYE13oZhiNm3eJP9Z46QUl
egtzgQtGnRYyQsCkSlTGyyUOAn2wA0FBDQB3+14xA4SSfWZD25+n1mgP6M0WxQFKyBeDhk6eVmC5Sh5WuCgtGW0KGkFUzC4rCpxh8Q4BD0zU
gHQQLypmkpDHnvv4QZmvXT3L6GjA7nVQ1qlbG2R1exw7eqSHiB+NyevX8cDPq+xzOFy6Zjmfgd++uxOFSSksQUxLQ+NhEEI0lL9kbQUg6hP+
7BMaRaaUpKQgiKhKUqaguzDEZAUVTPmEQX/XTnYOdqLDRErVINCTccTEKGZYO3+rt24ybyAPy7H0+yx9descDeTW2tHvIdSH0M7yeXt976GK
iPhjMQ03WjEPhr3HSnrYEOz5Az2fageiYuZ9/039WXrwOz6ZPw6w2VgbbKs5RS78Wt31ySbWh6vc7yxk/oZScb29FGnCKKAsn5MnyQydqXfM
xK1QtLH7IY1JjJjwwMSjsQExif8L6JUzdKyfmdU0Id4vYKeUM3VmOo5O9DrhYdIU7TmF1SnVLNg6wKc4djm+JUaSdscJ+gIRqDbfAOcFtjyS
R3tkmfx5kDgrOFtMRQaZGbGB6MkwUFHKrwl8h/nfOEX0oK3uwvLMGjq53wSHzSBIg9coZGQOhSHVU1EyYgvGNHTEBOIIvs21zvqyQh7PYOyt
DYjmfbUCd4IbiI6pRtkk9D3fL1mp7Hkbbww4W0KdNBQwQQcOc7yFhFwoKK6meTsT/IgOvUchApCTQEAHXTQkAOg0A2Wh1IoQmoR7Pt5+bB7T
92UUobHkyc3uE2dCdGRQl6HpmkflKBuBBxH6Y8NHrNtg0QNEdxXreaaHWUIFMKI+JAA+ipAAO4J++EoAp8pd68NZy6GKmQdlk501j8HWk0E3
Sxz0uP2sKbOim2D1dvR75mwthtgbyFRin7P23AVHVdWB4Bn3BXcusZpPcaF/4CEAGmyUO5DyREWQ3i6P86B7RaLu3JiTs5zz/ZjY1LSLMtKF
KaCVdSmEmpGdp24O4N3HHEnOHG4IT/329kbGV5vMhbYw3RLCxlf7Uh/eKwYAxXbaAM3MkFMgRGA5B/ZcpUQCpQWNIgcSG3MIhBXgAT3ga+z+
z9Zf7lTGfsQm2L4Q6/ltub7a2f01NbrKiSgj+pI/v4Z77qxkunLx3MSA65IkgkPjqWnnL54pTx33mkgoTwnJp7J5tyaarMeolSQpZDKB/i4Z
Jfe0ITAeYLtwBoizien36YjbBfKAoHCPyT173h5CVxZCVmqhGQhNAxKaMmC445uKAaqwWp0ha0C6kImjjyYk3MIGCbF/3SEJvENTSXOZvfRD
gUMzHKGiaXu2GMZzFgyHKxYAWLSCKDNETMzZFR/n9TMZQWKWxciWBupyYQYMCksIBILcGQQ0Hqu7R7KJ6IUawogMS4kCYETrhDkzu/E5uwhR
hWCiJCUIMGrDNF9K9UFW7TAlBnWgr221ixelq/xpQ6vP+FnPldTjWgSmKIwWWuhC6VS2eufbDm7pvE9WKogk6UFq2IpszIy7UuKpxiJ2THFC
UBnNbKeOdHa8kCIgbJF6Bt1aQKoehMOtXCQl2pLIJiKgo0TSkxMODjkyVNFsayZoVbQOe05Ow3jxwN0IojSWCbtczweOci+OUxJ0yKQDpqsY
3tZNJId2d+u2bna80mD22sDs6etpbpxVhxvZiJd5NaNOAsRey7t5rTrtvCa1OOEIMGTyNZTc0a3s7MNdId+ay0rRgioB6MOM6ZHRVJtmjKZy
wDBFgpmyyVIKRudtcMbNO9F61m/h2AYSlqajJS0ok5B8M3mhUxia1cTWd6YK8tFUSIm0CkSoG4ydzVNFttEcaZbSwvrhgBk5Z2TSaTqnnV1D
aVzg2AzMuMyi1XbX31zWq1WMzuZcOnImtXH1pj3pYryWw2Yd0wkGYO8zGgVkAQ9MpJnEJyTCTSYB5n6YaUNSQoddTumu73Z40EQ8od/V0nW8
niNpNoXUFJSptJxmk5Zg7QmXAVLlwdNZFDSWonRh2TY7O1LDo60EcJfE8bprerwmmXVArWpBYQoIro99YddcAxWfZkNsNsNIE2wJ1Ag1UMQU
1SrAqd85u6rxPQ1emG0hiEnGBycLeanml4BeuEjObw0m3prrMguN52hwcgc7BJOkQ/nPnI07vaDikERJiQBwNIHGE5O6bCMQyeoJDRkKGqQo
FlhZ11mozjPL+3pzISAkx4/H0DX1bBE/Xfs/p+eN5TRPyYvxn2SH3oRW9l1gwnjG3PF/HiLi7bb64ebvs16Kgf4pBiSCKwC6ZwGHajfkKWtk
BEGgdfykXMp0HG9qCJ8sSTERgLdM7sqCyIxZybO38gft8hHd4H3vv+R5HtFlBuZMyoxSMYVFKm2xscT5/6v/Hfc3AD38dJ+iHtqCEBkWEU+a
bbKvCQQIogpClShEaRVqg+sinLE+hr6In0Or/MvHHkcgPb0ei6Az1ICapcjYBxMnjl/v/4u/6UxkWu4VQfbl09AsH6FSYFkkgdceXsXUI6p7
yk/vkgPKckr6h8HgvmoJpPjraHRBHYB/jraQPmKfUkiAeBNoHhoT+TqPcIvevl4yNfLmnQmgKShoKGKqDZ8uVHHx7LoqGcf95YKvuzx83f9i
dD4/895+b39NdrqfmlH9P8t9BpEViKIiHUYw/9pxr/dh/xjp0x+kPCoVpFTU0lAVln9FjFRM+/hrTSlKb/ssTtLaQjWCZBSmQFyxc/oLf5vo
8zsSLjR+nEi1CiKH/TQtUDdwS/s8MP6//4WE2SSInTjMD/p45bmK6kyogkaf/3OD6sEMhX1wIgd/n/4/+x9O/7O+gQIzf+E/Kb1WJfZ93t+r
7h9P7vsrHy+z4MJ92sH+9qfsPv2t/a/l01kePlpXqY08/2skBvam0nb/3wMU4lYt/yb3/5lXTJ/0moQlCWwobT1MDt/SNc2E2q6E6MFlWEVY
PwXk/KRab8xQZzAagUi5E3DLqIB6VedZMp/VYfpv/3/v/+Y505a6p27+fb5StOpw3HM/rAXsQ//t/9JRORH/6PqIgbqgbfPkhvz7uAw/2GRM
hvKUdmBKjs02CnAGKf61Cf1EVRH5hG01c3vcBYYMAwYaNoY9GZLyuOvdPpjDeYvdis4w9Ada/3Z1E/XOYPP1YupOW9olwdNR/POsvXqJB7ES
FTenK6x7wx0D6PYPVb+d8yqAa0GbY/uVZXmMRE+a4f2HzeOnqBwfWF7d0mHukJe7r6/X3U1s+hQE41U9y+vnJh9fnOfOXsLka0XsbnEPISiq
/3HxPhCgHWBNLwJSClGBCkf2EXe6MfCUH1+EazoZeqivKMLVoYd97YD8tue37822+J7/W8HTrvxpV9s5/wH/Gh/e2NZEYKJGoRFdVpk1M6Gd
lBwSoVGXKA//8XckU4UJAyjfWWA=
""")
# SHA-256 of the lines above: a9a65dfdf97f29a25a9ee1c8e4b1d4ed4bc632e5ae8e303052a505a500c864b5
