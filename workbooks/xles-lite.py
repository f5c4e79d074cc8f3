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
QlpoOTFBWSZTWZRAywcEZQ5/gH9EQAB///////////////9iy54Wt7mtfT33sOAIAAPoySSkRQWjRSjnuz6Nt3t2xzzd6bqEy3dubRCoAO3O
kaQAJ3XAO7MV3ZzbADXx272u67Ve3SvbUe99w4qL2+7ZPXVa9fVPo7r4HPX0XgeEQEA9AAPdiKolVdgOQA6AKdAKaUbaQ1gQASLbtnG7HPb7
gNUUISgn2dHTqgA74vt8eAKJPu+56Ho73jovbAoQLWlDewdIgU72AO2Ld24SH19Gjqt98PKpSqKgaDRPYNBKqtqCgdzHdugKnW20JtjbAadA
cg32AOVUVFAqqAEChT32HSpBoANUAoFzMvs5Z8+L7ryr7rhdku6t3Wptkdanfd0gj2GlAy1TVhgBQqtb2anWKCgkU3ruCoAKWqAMkKAAKAAA
AAAAAAAAAqgAAAAAB8K++3eg9sAAB0DoFrbGAAAp0FAJCiiQABQJCkgAAEgADV33Hp3Pl90eAbxeBe8AAfIpb3cx3M0F7G0W7nuPXbdJ7aeh
l7t72L2ZMHvk4ZHre0rvtz6r67SzHXDhusffd6Pgz7T6cvnd310rd5re95vaxXnrduZ0NBsROdZnSkGtazx763gfQHylKACu9l3vL5sagRmw
xUpepvvh49XvvvegDoDQ9pntzfL27Hve2erzttDWtNs5aK7Y0093OtjJ9Ddg19uvLeLa98DeV73ve889vLM30rQT7Da08fSWnlrle8Cz097t
zou7jQABqIJAAADgD6+iwBAfReyN7oA0PPB777fBs3l7a77ep77dOm7c7FIkocx05QJX2cnVb3Z069Zc9TadLu3dtbnLp03ag7eveDvu9fZA
Pm6Aa+9pKXBEooASAKAiAAB3t73aradmnO9uzNJoylpnp15NgfbvrDNXl3lbZCxgQ9OHO74x61570czjtg4ws0AUZO2Wh2dbcbAAnbF1c24G
l1rtrruWa6GdOigth0bZdvsZeaEDV07jvY95muAErne8OgXettcFxzbrKJXXWauDdLoJfRqRVEgpoBq2epdVty4dfQvsA+tPk+WzIAdT7aOh
sPKkC6c++h1o2mNMRW2nYYCHTLvu6QSPZgUABoU0ABp6Nwz63Qau2dPQ69t0z3j5dDX0aDr4B9dAAKPq8BI+m3ocUAy73XYdb0O+ze9nAvge
lAq4BOQ9d98BShQDqrWAAokH1xHu++9GvPVKKuwBSClUC7O7u213Lu3Bmt2BXXdcwDc7a7UO2cUGjuXOulgIbVJhMtmTbYs0GCAAAVpkAND5
GT0J3d9vuQAACKfSgBuDHW331Bnr7b7udMmhQ1oW4bgxLd2qvPAXvu98LSevYAAABo712D3tF8PUkbZql1PluY7ve10NrRovANS3OSuAYc97
00ebW0e20yDwK3Wzdzt9s97Op3c7s33cvMNwTdZ1zYBrrrqqpRBUqdNwqlIAPkPe8bvb7qbfMqpQKCjtTClQx3TgD3t6N7FscMzWwylN9HQ0
YAVwgC9zGy9mm+t58PsBQ6AbjlyWgxq3XQAO7jnTCjbpyVo0KDRbrgrkYms665t1sadOa0tBdV9aevBXs3VvS7F2TZwbHVwNHIBQaAASO6tX
aDu2gdw0As5bW2SFc3Xbg1US6B2x0S0XbWCBwFIqQO5bOd99AAAUG9hySCgrTQBrRrQABbGmQUXsAA6CjoCgkCjRn030VkumT2A0EpEwwAM7
Pbhm+6o83rj3cbXbstsFx3u9z21szbpquaCpmC5brqKoUCgG77zQir29Wu97zxjzz41Tpnp7gtkhJVEU+zUqEQbYClKUBASovW8sE62331uA
c3Xkcnrp495VltwtuVsju7izbonMzcN2i0sFPK0yKClT6MvA8l593oNOtCID3rZW7hux0oOnO0S7ldwimW9gPB4YypVmPR7731lBCbA+g+lN
bre3R9sSfb7vAA7waaCAIIBAEAIAJoAQAJoj0TRjRI2g1NBpiCEIhCBJoMmiZNMRNTZU9oNT1PUmGoB6gDAEephJlJSIkAp6amKMmTQamMFG
jGgACMJgmjBBpgBJpIRCCEBqZCNTTJpqZT2qaan6ofqeqe9VPU9GaKfkSAD1PUZBkEKSIEACAAQmmQmCTI1T8p5MmmRlT0ynqaeppkaep6Ew
SaSUxBAI0CZBoTTSnobU0mahT2im2VPCaQAZA0A08v+3v7AQfvJEaQto2bNCUIIf7BlpaYigGZMjaV0NkqiJSiGBp/xt7YFyREEaQaBAd5VU
R+f9+BkiIgH9284Coiin/iqoEQIn1UFz8fg4wYYQ3xuvyLH3mbGX0d5LSVjH1a3tGHP70F/7p67J30MkGn/SdE+Cn+O3uXV1tqeVLrGd5Nso
yNNInO12o91JEmdq3Ky0rRaBB+RQAfgA8ppQ7D13S3/9P+ev+c5/03rmf+JD/6cMeJxOXqjlqV4mt//qdN6OncOusM+kkJP2JCT9wgB3362B
o6pdGpqG//cgS+yBIalR8MXuYHisUN1bhDhEsc0iJ0Rki2Av/74g+ez/8tWa3+Ou+bNkfHfj0Njskp2gOqE5ZrTyh5ymiHtmI2dC/WvK/9v/
vkZVm9g/+LwXX0mYFyaXJtoESkNvj2pNl43Jq2ef/O/l/0J5f/qf92U2wfNFmzSA5/ucf9a/6jM+lIuRLH/iXZ3G0VbAwhlIwjIVu2QzBG6o
Ws1lalmv9/TlJqlltnn/u3Yn/taYTIstmYI0aLVOAqX/cYRkiX/YxkkgxBJPeu6GrBP8nk9c15YRNaYSxQsLM+tWIED+as1PuyPLSdyEJ+DC
o5h0DTV7Ed9ZXkkSqVxxxfs7k6Lz0R27u46nIRd0L32DEpRVPD+ajMXumIYl9dk+3vdufXvenVYFR7FHC8hl8W5wJ24IZ70DESkwsmBNTY7q
1N5TruYM+NL9TSNTgcdFESGVw+YkGMPSBMXkUvDcdPu/7+7kEfsJgkcGrplZ6r8dw3TeXHjdaxx0EgRUua6O6Euq1Yg50VbgwOr2nRsLJ9Ba
c7t1k9cxAeq0hwSCgOvOpFC8mPVeuiuqva3151so6rKs3pcmG+EKb3K/OsGrpnvb57SZ4ZOkPIQ2xnu0RSsl9dUXhiufk6xHr0W4bPBqhv3l
Cq41FzrdCaQVvu9aicBAz90/XunzXUy+54RSSWRbZHWusEhEbWMvPNasEiiZopGdVdF1U1Xnk8yPre9GKd7j57Xqzxo3PzThTvwe1W1T1pkF
Eib231VEIHIw0bjQVYrqgxJXfut3ea7vbA6JNsDohJdHQzWfAnmp7PY5O+vU95OsZBhkPzezQvSGo0ZKJJje051nFW99A8wctmwmZQVcRt7Q
cOJHYfT2/L4d4ZTxKn/xMX+D//11D8OC/NwjFbTMf+JL1+6npe4nef3zEj/l/q0uM9gP9g/4qPtI/VfoWKr7dl26dBkpRI157KuI/5/rq0in
X9uzRWLPNJLcKeiylogb/pNOn31xSBB8iMSUfpORb4mCmpIJ2l6t0MDifKzsTY/fLPN5nmMQ/3xx/Gvfw/c1Kg9av3LKNVpUiB+jLyP/evd3
6IwWqfuE+Xu8tpDvz4JT/Xv8fAvtnxGOnYiV6aNIHunGnpIkVeaN4KxAwbFEHkXdQoJOi9dioDiqW428/2eN3M7VUYxNMTDSxRanmD4+UKoq
FVoi3dcedemvh5VB6iWwkDsNC3tWmR3L826bUge16f9OI0PJaUl7+7csAfWUkcCGbiqIqmRGjyIGpYeMfOIEg64Uac8Q3nrifs856is55l1r
QFyTX2/Tba/u6eRJ/5LxFpcNPla3DtAXZl+R04i/LjwvYUI1x/6Mossb7qH4tG28S9m1uvtt/9PBitRWYv9v+vStscp3a3H5LS2W41BrbcOY
RafXE6K/1+HrSXupOh8L1ZPUNVZ9aDupx5cNLKfpZfWWmoVU0BCmWa7XQbBTJxcmYVZFkg9/oH5SUTpRX5CfqPXPxXy3xpvpsap8sXG1QZbW
ps8Li8Uw0d68UpwPE5OR8Q2MV5Xcw1ZQDkW5z4ZAlOVqcLWKdjxQoT/33zpkYvls8/PxPr2+XHl/BXsPw2OHz217/n38Nkec0tNFJQH9BAl7
u7yc4WmUTwsntwMfYHCt1+zpH7hZE6lECD8yABMgD+oFAEfl1v6T+1vyLzUcsmPns8esm+cmNb/KX1GsvJaCq0ZAtcs81Agn6KFNR4uJu/fk
TDuU9rQAfZyyhNzBX88hmO0rSr+GSBqS/vI1SEoLX9n+L9f1C3GD2tH9Spg/YsBmOSoZZ9I13Q9KVVz6mTICSQSKEa8qGQdkkbDJLKQ0X9J6
cBa1YfS7AScRBcWIt9KfCutmV2nVfd0b6GUKMKqfLWAK4nE18XUmwoN/zC/oeqzkaxDldVE8E/MNTdL3533yrObkgmd/Y+lYsX6kHSPFC8Oj
kxh/0xmhxXLUy2Km2YDms4K5bBYMLVnNGIXznWxffm/DCec52zZxsQukJrWUnlrGaSY7T6nr03m8+bZtGm08AzANZ6lg6SKbHsWqq45dXg/d
5uhNt7Z+w631qa0TqBQVP5zfsUw+W83XqXin3kOc/cPSXP6KUhRcaXR8X6M2EXQzClWMgOA/Iy6UE8kzuiMqoOJADBjyQoY9URmVAol/xER6
FGut+g9Nm5/iRPsjQ4vP7eMkfmfgX+Tzgw+D1bnLc4aYmUy3HcVdWj2fXOYsoozAgFD3hkH1M2XrKKxH2DspidP7VYpqZdGSpi7sGHAT0lyE
pVkF4SXJ7oHKHtbozs8vwPhj2zpaqsqkTlsreJJQe4oglLVPg7cgSkUL9A+VaIq6CZhhghL4+1JVMn1cJ6q/Xp8PuM3hO1WIMvY6KOcviBof
cz//ufwGq0rMGGO+wzPdfwTwZ/CJH3N3rWluPBJPLljLXebV5798vBfzPFJWq8zSUSuoMNzu1jwvcKvM2uEpqFoj4xo7xPuM7o/0HfQU2CNi
iHvYk7WZiA+JFjQN+roeXQJaHiQzvOVNA8lgaMkbzvluuNEEsBmByKKA0oki9znbFQKId5Jo/GDDXyV6GEDGZb9F8oKyJTYC9rsj9erw4Dra
rELHwQbTPxlytU40/y8mqIQbjAx2dZ/TPzgG9cyp8DqZGt6cVR5qB5slLi0AgGcC3387zmJar+0B/u/b8QP6o5fPf/nbIBfAzJAyw/rxMP39
vZzuPhjrW222zsq8F/tRAmqIiIgQGel6LhMOCqoNY/qaEgZ/qaUACCwLbqiIEkOmQMFE57qDsrFPnwhr1WppSPU/N4oQH9ihkID4VPM1BSIt
+L1ND8iPj5LSqtCwQ8rezAkz/ZXxMaMkdmvChZGb6YkwyTs10l0lCzcFnpw9izFTQ2H35laNfzxw+F5XBXoDI06Ta6vNnhkOKr9rhmUZl8SK
lvjoGkJEYxhrmWVUFjY/M/nWe0xrIX1+rDnCoFNqVLAMtCWcpI2KAQJ1LyMKWmDP6tdJEUYJ3+6QxwwOjFkSQeS+X147C54zAY0Imyj6Xyya
ENleCqMiwYNAxdS2rXaGVBgzd5JE/Cf5rqHcJL8FAmQKcJNpeMPRj0Kt+Y8H7290kDpS0iVaomlApqPARLENthE2hWnL/moefeokZHsRoUyD
dlwbEUstfa+x0KfC3wX4H5IKNS/zPzuLkSjwUYIkRSurugBAJ+a1+v7ZDA6XCt48MV21+d6ysRvsfqpoALkIaagkB6m1lzvunuCLIyvVMcpU
QX3qg+shkHNZhUbWjTMzFlHbJ9mGRHWwUQUV7uenluepHhEkeg5OyEXw4mC1CSiPgiOb/qXusHWIdmEAlW0QQR115ua1yynzr15o+PP9OZ1x
nx7ma72sFCFZJWQ0wNO7ZNGribQVpfzEqL6pmB/tZkEV7rCazWFRRIjveMuRs4yhalV93nO+PkSz5ZoVH1YFfTRAWHszWusJtFRFU6Qh1m8l
RTbJWKNd3xK9ZpugptVNJcx86DGE3uzFxw3y4utOgqURRH/JI2VpNii27kQJErGmk2EIaf5JYkZ162GH9W9hlpQ7cn2O89z5Zf63/2HQ5w97
KLXXm/gydspy42rXllyjFVsv69ztVO0zUoplXeTru6vfv+d5zBvuzv1k44QFlYw/LH19nOoqBZK0Ik6E2ZXLo11jbt054c0sv38U4Z9/tb6+
eCJ8NWLFGpLiU3SyIiqqsVOjRWZfEVDk3IdgRjbg6U/uVSguUUvbfw0bbCaJpWxJVGIiaRVfL1ml3BlEU1WyzMzMPbNP0bGIKGt1TvWdOsE0
4Y7ccadpiZuilMjduIU0nejS6txmOus2a5u4NvDwK+u+/c1IuFDx7k6Eu47KvnnfVeFqz8bo9dw+xCiiorvwjsxJhGIyhCcDQdV1a2rAtWEP
zSgsSn8JGHnwwx3M4L7+dSk6XW4TogVP2GaMQwRGieGipAUDEJ8HPywObk5m7kybff3v8LoaE5F1ZiHKBe5VKDOlrLGbi9AHB4pvGYfgoXO+
KB3+tpxtVzxyU9J25GbcCl1SVO4yh55gbuFtwKg1VxOU8vBqR53cSiAn1qKj0VwJzCzUcR0Uvi/W/Y8aqxFEaGyVVorGbkdUFIDByQrBPdFq
KAqXLl7pmr53JPyfZ1Jrqo8uUzLUaRUj1KBcFGykkGgQbBDpTOsd6et7QqKo0r4pWIg4yrwczWoQEmdKKNZNCRRbFNESUxbZBahFoUJk0SZL
34dP2YjZAsxD+g/wRwcghJGSzb/A+4FjSG9ZkGWNYbapp3shGF69OJmjgM/itkYCSSB0VUoDz9OQKq0+0uNhFjFDLlby6pYPrBuZQq6w44zx
1gc0ltBtFkKzzgnTTOu8w5YXXCxFAefp4MzS0w7WNYUFJFVKqoO2i9XVuNpCD/0Uevc/P+mtf61W4AkUyNbpy71Dnh4KN9Lc5i5kSilf/vCh
gFCotgymWP6PVpT3eb3iwRZbdNOUpsZT86CwbYyHCpiaSt3ICIaQkGKmalCwmBTK1WduMxE0zxyk7dg4w1aqwyVaI7FQgqRQFESThU7HLYOX
Ko/cGdQ7zlAnFarfoota7hANoP42HOP9lka7xGAezifU7FRjGkxnHQh3b0k9DjDBnXjCZFe1R9q8vbA2GMb48Wz838ucfCTmfS4ivz8byaqF
B24MmO3FpAtiHSmVyqgcF7NUJqUAmaOoIEkh9toWZFeQxEz6GQ5w+2PeIGLlr1PDJIlIGI2pEFbMVaASSjV5Q9FBQoF2/q7O5N83YSORN9vj
H3Dl+/mPul6sE0oB+NfsYfMiSX7+H1pEJH2MgRAL8fsl31NFWWpZjcKPqfwgdbTnaLrBa8BfQTC4a8tZbWqD8gD7v7H5lXSPwuw2XxVko5EA
Twb8Wv5UNORokwitqApHqxbSMDZAsAzMf5r4kaIosi/+1D7tDzTcfCVNCTA8MSv8+TFU3FGMBI0vR+jo+WgaUaIDIJC0Rfv8nVBXxuRmBVBA
2BM1LGJX+ubRQCvfW3TWmHqRqHViOqrI6GSPRFyOJjAY2QjuluqcnhdS/udVlSJHumZ1u90XjKI/slWl+28PTFU1YDnChPx6/6rbtKulscpw
+6I1VJ8//fs9v4DArbwkPx7KA47LXRXIQ/WqciwuDxVd1yD4d3eIESkfHKjVXIMOHUSZ/7X6zSC0fzDOz76ulrSmK90tJqJaKNWUUICmGFMO
HhmCxto+NVidtg1ociC83bndTJ875lXQ26cRcCVytDU3fesur/vX+w9F/mrdy2lcJbJAUHZXkKXViwsqiR1/hLctnv8tlmv6+e+wAtrqRo9y
g3KHpvZl59Ot/LtEv/e967Mg7FJFgUD96tEMMkKu/LhHbtzz1nxR5O1vNQL92Jr3wTkJiijgUIceHutplRx4kcV1rC6DarvxoZcf+v+VhFV0
902Nh4a8jyr/PSuKnZe+KtJgQeFRM2iUl7G7uWJEjMpSdJygkeHKrGy2Pp4cHd9ZycY0wRR0i0a/Q+V778Pw7WG1p9Z8/tTnz9lM2t36lr1+
+QPtRdz6iHIGspEEhf1GpwDq7PZga0hlijEiUKMfAmjwJvMpa6qG81G000qGS73qhhqss+Rl5dGHT/vfTIcQBf0en9vOeAuvCdfvXrpNPdhL
Eoha1l29FGJlEqSVPEqSP7goyWKx5zOtmCpulTVpETEnSGsos4MqY5nM2uWctMZMyqRZuy4zN5mkx/7OjXKcxLxr6T88cF8/bEEgDhlQPCVG
/7eSvgS9GnYS0NiI4N1fnccPdKz1O0TmSe12o+1HubwowZTmCwofwLGataoeUq/R7ZxK6RlkbwIdG0uFcmZaJrCZko+sjQ9KyAYO522WapDT
czS6YRjJKoEIMht3s2HuWpSlSJSoUQz5d/PvHn6M1ajF7MQpUt7uD8pyly6bfCO7rYRXmdOfuzigUFXKi9Q7KhYlEKoqrkWrq7G6qdnyb0sG
W9zf6z+bjmLOgtHox0CZHD+3Wnq8meSv9VDL6IqRHiUQyqJqZAv9lsZ/KL1Q5BA+/cs92gxL1BZ7Dv+NbwXwxfxvL3eqpACoTPO1WtXRt3vF
3v7ZL6UdBLCtpwen1rGj/9vjfuPXUzy1sgOe+wJIoKnH0vlqVjOhIRe0tTaT9So9PTiRWYuq21GzR2pHyY9UN36K50OuYEPjfBKQ7pXpwnUb
wz1WsVdVmYtb+Xe9hjvqOVWJUFI/OSX3N65hRxdjnW6rwoil08LoqYpL+7ymT4T1mVK2wmZFoRNPGzdqJ8vv9377GtXAHrbYrhgfDPdPS07j
LzCqiQSevst6R9ZZHOuqaqmkNLg3vECbtuSTPXMhjLx/ax8l2txwT5K+vTYoowOeLnJ78+QeZR2ZIGr6NWr4diORQeZrNcFTR/nd3rdhk6ly
DFmY9HChgys1A3vKeIHkfT1VAsv7e+YYjvF1JQX6LU7pU5J4tTyfZw0u5ccT19Lhv2rnu49mazkLPGaKdUVGOqFt3tuPtrDIN1kFk/N4zvTS
GP05m2eO1nG9Rxmwl1SXbtddN8PlFIy6CorSgOkQp0av5pR2qzXCHIzX8ZrhgWbmX1pT0+D92r6kXDpcyrPNo/M72YnMxHdD+J3amBBz0ted
ujPKYFVJwjw7re9eD4p40AOal/G6zqmR9GdSgNProc9TgvUWQjHNd8ihuxYvVuP4lZf+gq+lcr8llXucSD57mdgkf13uQpW2sMKRQcpNSpCl
la1W6wgM2wfTrW5qR97FksS9gzJ1gupElGZEqUEdnsyLb66x2zwjLQCJqX8fmpjnWD/Xy9eVqcPak+G/V01CUibXE/SdX9vzIPf7f/L1Hsrw
HPffhCpoNjHAM01baQ4G1Dum+U8ctLux1kwWHQvO05vt4cfDM2/eHY5yvz4rshbQD3lSjy91joIigtpyqUoTWux2FOiNEEtRgnlIjCHxa0jf
RtAabxVeSQXnIuRBUkiRRedaPOnswKSlZV855HnQZElWFu7Ag2zDoGpAYel2JYa5U0Dhcd+7iayzglDFXFXVvUgQnfNm4zm5oBDKSojEt6TG
lGY0fxfCXadW5CR86lkXsW/rHWse85P06AfGFan7z7L1mCCBLrxPTSM8LhVoxnLhOWgnycVJ2Itx4WzbmdWw+G96G37sxh2pQZ407YCnza4V
hX0cbB9UunTnHkFJnHL7JjfVPwfZXx0gj4kONuNf1Y4j0t3pr+jDDGeCFJBK+RYaOFkpVT4f3+KvE1h9OqylQCevi4B6NwWiCgIJ5kVpDD3z
Yflq710giOss2qtWTrxdA0H2hiymRsojmmzW5RkAMAiyEMMaIf0t9YhwARd+l4tDo0DOcm+Yu/B7DItbBAemZkuqBZlUlmDUXqlcB+tHo8yW
lwbW5VHMUjQxAziU3jke/SJirR3n2U+5p1nVIg0dsvXrVVRueUpWq1l4WR/RgFSZDfwZ3oJ2lpvIEn+yfKfypdPSDKII/CjZHOFDHrwwNScv
sHr6UfeymeT06IJGMqGaVVQa2RYs5duEYzFHPstULVb1FohERty4x31PKCEbz7l0RJAy9OOyJgqULIiSHeOAR/5irqFAsiJuhnZ9Zn57WHf8
/PXl370vfwgNH0Rg8RJOCgo3RkXPbXwRruWCDl6NqYTUCp+KmzaxMUV+aVBQLSHPkTJmiBsEUkOWuyGLnqY0cVH/fE/8N474X+Wk64oHJnLw
yTatC3Lj/Fv+EukKvUwV/5/+ZgmIJIBJFQQRj/u06MDQoiMUViiLgfu+fvNprtACriJbK1r5fZz4H1oV/yDe7jycLzBreKTpjMXPobEQFMpA
9Eggg4GjTy5f58AdQhkCtBg7CYAhkirqDgojKrsAURNAhsinM58/j2QiJedAP7eS6HGkh0zA0FMTiFqiigBCCogLSUMAQO13DAQytZ6eyzzX
IMYG53G4FcgkmlxlnbyHXRqBgVJ0qvyhqCbacy0eXUAGYSyBkGXIvUOfl5d/PsdLTn00l1qZHJKhGg2XES5rgHePG4sOe9ixd37/52/+P/OC
cHltc1/2MNK9NEbVQ6Ryhxrk/8NuHHXpZdK0G5FiH3UFxYsiQSQHgoFEnflwPmOMOEm26eUDs5KAePDkDRqjjnDdj50HARioUdU9dOR4iBdA
zNlBcE05Ai2MxOxIIEDIkRvU/k9RqLihn5WJ5O7Xifotoz/H0hc8eZ6n8r8rfReYfR6/6/Pz0aOhqJJWWkoq/OE3oHEOARAJAJ3BWgR/zr52
Zq4G97xasXlgBI3ow7Te/xw3mgwK4zJ3xXDeuwyTA4WNUIAYAZgCa2/9dABkiJQzFgF/yrDMQK34eXTQrs48MOHFZ2wcZqYooJIIYJ6E9Zo2
TbA1xpzS36XPIZfufZv3Z650yUrkXwHlAIkwKymJ8i3aYA4fzrTrwvJTWiIBNNkbAnsCSmQGVPWH5aIBoQMtlthNkBgZih18eJDRsZvgQtHU
O/49X9Pd/IsvZqS91bCtSiBAsgEUgSGHYhUjDHlA8w40e6YiSvUSw6ofOXPUmv/Lk60bLh0U1bevND1818M+/a+2zfno5yniY3DBQ+FpobOz
57KPWfHvSKBweVKiodrCezjf6lSgCCiKRwr6/5yuQA6SSyCSnQKqxiw9X8hxHTM75rmFFCQEIEQ0uosMD15uSRccziYNag7FspghRKm5Ot3O
rTD/tP09HzkwQvy9TjCDz4XXxhh/EkJzcFYKgsCLxr5z28OdsqnzzVvSBz1PfO/LFGQWQ8qHW7DbpNOmaURJoxA5C92ZdReJESVgU0i5cUCp
VkRii6GUOJztu4iKiWQoKimoUcfnkXZCrC7KWFmgVd35+90AUuWuS0UTpKY7p+zqapGaeN1Xzd7U5hcmZrZaQJvKFZILJIsgHPjqzfjM9Zfi
7gemEDR2MQVFY23OsN+fbz4iKxYiOu3xe/N6C3wc8TRsNhSHgEf5frev24AogHXfL3AAnogJs5U06qgl1mRgFwBk1p3BB1MDs/XJ3nL+9PFi
/ozgkWeqoCR+pWfhL7ITHfWwOqB9zfqiRgE2KkqEzABTcDXELOSESCF/PXxteMD2fcPt519R65+OImBQ7shOSvXwQwxnoTue9+0GJgaYqK6x
TB5wuMeZ05BjITOYYCyKTE+gMmw0KKIoLER+cgYbjrzv+qh+Gjwi9nTE89/N2cZ7V5Nei7zsCrlI1VhPIbzCZBRVicIWGEZJEbQYVZV/tyx1
+09ZHQ5cuwQFrIKi3IUfZUQl20q4twQIGa6pJlifpeqxVBWRFiKjEQSOXwgZ83noPHmdRNYdYdjVM2apoKStOn/Pfr0JOcJ05hgjcBDfd3aw
wI5vNXgiDumHf6Rc2K+AwEgLeXrJvzPKqiDxsVZ5f18h4PH5FfMkbl68uQsVBFUTAgX6Hv+D9L4m49Dxme7vPd8Q15m3V7kqL5jjUPWmtaE4
vjsanKhTRngusujqq/N2+7qGMrOnrDqHGCMU3cmKMNiLBGjxKKyKRRQtweu7lgTHP6mz6sot5Prx7qNKIIlRVFOmr9jUwN6hQ/F1tNGBbSYJ
/+gcTqQKDn8vlUHL2ZuDEIfsbIrVBxaPVrNXRgubpgkU0+vfibJs2tZ+kP+60sqzd5dh/qkSd59zHXPjJVrc9yhMGJICBAUd/fHqFHV8Jp09
CZ1mSGe98J2zyd1BfnuUd+HSq0ZqPuerJP6ZXTlrOp0FmUgXX2ToVJ5roRbmcuk8abCVmvRB/4+3+ifovKv4dKhhsoRdD6O7IuzIYdEARAKM
Pj6bLcrAWBFk92CJKM6a9M5lgWYJ3xctbct99sNkq0S4lSlCjTMZ2gBqZSbt3OUqQfFhjOIEXXdNEo22GSu05wxE1ApmcdjZR1e+RJtAFAP3
QAxk8bs48QMtxUqFYYeBphbIw8087snre8rOuUIZT8DIBOxoKQWLJK9OmsKU1hJUJlsoITj0rCaRt15s1MppCG80YSTOb86IG/GXADpKyAsJ
0wp3SBWQ7szKGt5AxkUhdWWMwMpJmGtCamhk7TG+ZJkDmAyhqik7S0YQCHdFr46/vL/cu/Dk1Pz6K3vPvSP8/b5/ycP89/3aMs9gexhqKg+X
Weq1/y+82D90bHxKT+kmBQrAoiqwZVA8KAmzJUd85+kRfykA9qKjGqaBJA6H9yEZO09m5GXJEb7sjyqLC6CQ/onppDtvY3LPTvdIxS7Y49u+
syHue96dIURsjNlJPVhboXabnFlBMIAgG/xqPUoO8aM/wL7hd7XRo8Wxu3XrbL9cWSuEQjRi363dU8YmeehlHrHZOhjGV8GLEgjkcsChVLQL
FqhqvifiBCwIaSEpBpeyGSQJM9oSZPxlVUeKleLa7vu22fOrmrN2yoaFVVE7TGadunaI63mLIrljWqUUWIY0cUVKOMVeya1RZFXhxTlK9ptO
M6entrKm1RUeqVV/lLKp8b0fXEeGeglXL4WgW+4/Lp0JXSpd0o7azHYmeqV01FBdNVMSuW8a6j/g9sw1VV3LjiCK/L9HFTvdcq18uCIhvRdu
kFqNqqcfm8vqVIVF7M5fI+umf23PM5I/3lzLcgrrlZkU1lro8e+it43h71UgtOwf2HFzWiffvZ50OhNR/vF2Nvc0V+83YTqI3nUYMpPmjMoL
2k8GXydzUhjXWoaHG0xCYibYvrnSJXwrrSILQcy3nwxtN8iFPDa8TZsbSUNM4lWotrfSJKYaS65eMatrS9UEjMhsNYSpVUrQ6b61J7Dqb0+q
okNlTKfm7ppMaSgYtOTOhRTU8uIxJxxnamGh3ZVtERyXLovva/k79UlT39BbqvXmXd9ZJdTBImp3P3KzlDg2qIR848Wm1CJizPVS5JZUHo9s
YMrZPx7k729o74DD0R3PiwUdLdh+d88psnqOdWMsYNTk6AlquLo5dgu2873Sq+uVWnXKYam0SUWlFrvKkhpSd5QlZjbDmikRl2+OkRnWRNSJ
XXIsulMPMdtHzqqbau2SjtGM2uIlWe1xVNjLS1Q7EbMpzFHBKhgXKhpaO/3Ay3fW1byEW2bFnhe11LGzSMXrqhdP4XOAb71liqKvhSMlkbl1
l3Nj153ch3TBSjq5fzrnD527ZndLhtUJI5SfnmGawBE3eXy7RGaYQB+4r7Cp5v176GiaIEddO5Dml7vr31q2tzvOuRNyL1fXb3v1iHs8sLr1
MvpHubmuihrjtTjGlHXE+iNeZQ2lX1kjI54zgE81QOes1Wt4KPdCszlGh6b1hu0VLm3Nd1LMrBi31XBAwBCTNn3zXXX7RHDLwg2YTI1l8hq4
xmcqi7Bg1ywDh+vZp7gUOtL6Ylip3CqJqvjhcNVkpoFPs0UFM8IGTgyGZ4oL6mFs7Ecp71tvIc1UtztT/Y9tMfx8By4aimR+LsIgKB1YMGTK
CyKgO0KrcvtlIxeFTFAp0Xx2nFRBVZaYRXUKZ+PKJGlakjdw2os0KZLttWR3mIHSYjeBcgbNEFJUBJrMOX/GrCkjJEr7hUNFRfPjxjHGc9RU
XItN9CK8ng84DMsgvftxopiYg1aKSiXdENNRl2RhKYJNK4LDo+JnBb8Rzn2rykJ+PmyRvirsB215hT/Zdum/X2By6PAxnDY33GYzr2zDfrmS
PmlDU7XDsaV/cyb0jQ37EFlkogGPTjJ/YR399UilWUa/UeXG1dGYiOQo7WcauxkvhSIEqilHIOZ1DGc+dFvSd5xZSVtJxZRO+k+8fiKkfeQ/
xXX9H+/ujaf+dP5wv5oPzZZ5b937Z9uHL+xh/V1/jy+6bqrS48/y/d82rROngP6Nrf3RIcHHNDqz/cFNCf0UKfJUHtLGPqCon4EVMnWjS7YH
9WHaak/m1qR8pvdfWHPzJ9igwA3dxhz1rgP21lDwR421/Kl9J26mPPeHwu2vN390tmC2K9CpKMoRQpPvWVaZxSRJ5LKVRrL3tGYnL9UMl39O
02WJGnfEh8dWSkwgw23m/9+IZN+yuX/ArfW/wcTMiFrwkw2gN69MhpFZfT0s5e7IS3GnT+T3+Ps4dcelsZ4C91txeUjDFLK49oK7JZJDSnGW
sqT1BfH1z4GvsFaekMeYuVzovC0CWzTkqcjI9InMyVeZc8+VrliSK4sK1F9RfBUbcVTT6KOdNeC/I7/bPwB1vxPDuhBvw1bkRq+VYlQqnxbH
vjgHuN9Og2zrW+V6UConh6qSMyyQJn4vfDhot3PyOZXGxFD8XtP59X8rU5vA4T7UcqzlC7fo9IVTjdOQTAxLn35ervY4v3HIKMUCfP6XJiIn
u/LPyWU+yyxr14PxlthRmnh9HRtFCTKAKdOnG82hLjG3vbjdVkmpGfwzxl0ak5ij1iQdpS85Unu9XotTNG7vynaQZGJSlngvO6yYEj2PF/ro
nfnQp/D8dEskTMhMjs8yn0Rcy1dj5zuxZI+xxwiCfYI5tQqp2kOiKIH+qUBzIRFKJAMef1oc6UYHjzSibQRFlHwxYPohOWfUtfPA9kfj+daB
6MZ7l64hZIQEoQ6bFWotuQlrPWALB1qg3vXmLxZUUgj7VuLOhaG+7+1+DsGzGAG6nVL6sfabJDiCSRbPBrRJbgurPX9txIgitJiYOXYDidJS
H5UgNpLNUZrrgf8XyYyoFobMUdGfwow1ay5+JodUcTvIi0KYQOz89WHQjIAED5rWqYbbObnk4LTp9Gej1XOZak1nAXH8ktjdo5S/K/3/XtwO
gM8/YOkJcdlKIxVB4An+S6bcNxx4a3uXp+0fKjnzPu71xlVPYtzXxLez7+nBwvE0m+6q+/KCwnLeqpQoQDAM6qBaW7TlWX+gpw6H62xMg9D+
bB8m6CVuCR8zkwdVH7cif00HYUzifcYgIH920kA0MpSShBQ3ZfDVSQwP3dKPoaKXvyaywkubpOJf9JEyShNjImLFUQBB5+YKpuEGqgegU3GC
lKGptAalA05BNsp/PSvEe3jmf4Rt/zRmxg/7KpiRjGGRob9qCCendrUyaxNYGalBpdONErHGqhmC+bKS7qyq0Eqezbed492rEocMzDypVtqX
ibDmqKZIcLAo7OoETl56wEgYoGHYjw8EvTaeHlveAOvWnA7c8T0rhXbk2GWk2LODJ48qU1mKlSBjB0UoU2ZcDvDMVaMLz+438cLpPPhmCm6o
JKoit+jAnQU6EQ64oxZO6NpOJsEUE9S5IIbgZKrcrLYgC58CF8P38JzJPbgGDZMHRlyOyiD6lTPx6BgS+oWnFYoXvcTJNlnv1CqyxD8opBeB
UzUROKUxkmJjNeDq+YO6fF4YeftnJ9yQ/3IHXXwhtDPyKHoc0Nmvgcub6kh3sCk+sCYkCgBSEZFMTC0OEtGzkEm5USaTz9DqwGygdjpPFRtR
QSe31wi2ADp1lDBQXZQBNlA2qIhfDaWTbc85Vgc5GVo4L9xEVjypUbA7HiuuqyppNE9OCuVOVLEFpZduCrQS8Z+vOgobEexsMomtwwat43wJ
cJw3ksbPMFg6ibKBrp1tSEkPN6lLYkHaegHE8vAKD4K3eFZys7glRD6xAdY6rQeQVdW/gUcPmdbFBXXdRTwEn/2lEYgmCOFr1rUlgJUa0Qq3
OGEjKwpSbBhHSBtYY/jXk4rxjDYwg+hFmdmpJsy97bxMdZRMVZRAHnYUQ6lShoRQsUb4WywsDUotrxJ/K254qd2TSpBHGu88zly3fUQs1cFE
g86Rx4e+94M+hRXU5ajhAhiOglCvGYUAsIaD/DFdaEB+NnRtDe716yrOsxS1ojKTJN1KXUDQqCIgKyEAGAiMSvMilYCCDgvyhoRF8HT2FGDa
3E0czh2Fcw8tVAEu4WUM51RhoZsHYU0E4Ec9McnRZ8OJuNCLwo3mMwH0Nm+orK6rs1OFHF1xdItIyqqzcoSnSagApC8TR0RMXdKu4cLCIBbe
o3xOxE00vaJQP/lhclxhgSg0m841kFFk741507qmtVdZHHKsfHEdZ68tuOgWLbaZe87FX+S2EqqyysqqFnKtxKCimJBeSiXYjQ0tpJtHrmCJ
yScsZFA4hR/oRppKjlmyH8ra+SIiCbTz3KTZwiVIEGgmySBmc9W6FHvYkbRJsUpWpuwfRNBQh8IiYI+EikB53gLOxSQc+WacpdpBpo7BSgOl
yJumZVvNxhMKFBi6sCFHCbTI981HeLJ7hpqN020EqfdaN0NcHFNb8gK+cSEO9gPFhIePbfx0Kjx30OOyx65FNpgmp++iYrrKfBRIRuQtz6kB
zf67CH4+g3rqZes8baMgKIpOwWBKSSD+HAeG9wWsD3zsKgkEg3UKCuypBA3KGkSRsjSM3pkhNaV7HGmovRd1RnsTUUMXy0B0zYriYO7Squ3B
eUKh7X8dO47c8WcNTe8kKAkD6Qrho2onfSYQe7so2L4y/cogVGij0kV4U10FeUKu6gje8VTGmX7PBIP0/33niR3Uz2ZJD+gtLw8MMswU8NGo
USCgFpLtfiwAeQ7MI0IFodks9S6+X9Z4yuJIuab7F4Rg5BzV2OQSUC8c7Pbx3GTY62FnT0r6wk+wgGGttjoHDKKsqikgF4xo782C4wsq6OIp
LDycGKjAdvFUkhFfdFEpdmArAbHBIQWdRIk6GLoBdTJi/o0Z4Mwvecqr68dHJGgdCqHv5CGcCj7KWjxQwCANaALVOOOJqlpVIJ72UlT6MqRn
Kolc8WcskjE1vm45jOEu05FMd63Aia5iI30GE0UggHzVZKO+HEm6qarj68QwRIY+FCn8kqiBPpQLkc+pVfJ5KALwsxMw/CEfkS427sTvkN1x
LK3El61im5zOG5vVtFAo/ksZPc19wJitUG6rNmL/WzNmT2Xg99+ZJ74nrNeBvWyBAq6gWA5w3UEEEEldV1d2CKSFlalaHDbZeQyi7wDn6dj+
/Dn9z3nbz8vXwPdb/NBMZ9S5iZEzvpGLV5fsiXWcFCpz138WdJVD0eF7d94KnWsvsMtYgWJdA9tuSrAjRV7q2tFAWLyjA4Yq+7k5qre9/Jre
kgaEP+lAgslBFIIwDBBKMDBfPnSTkK2Pv9/u9YOpnZF/8FTTBjW+LpJAA66nOFF1EDYE/17RJLISBkqlRyv8pkLRp4pishseEtXdyBU7tJ61
8LP/4lbitfdMTI+dryXKxJRa3YUlv5sJWqyHKcOomYCAOe8roi7PIMDwZG9JDS6vX0K7g+t9O8LTfMx5NI8V4gL26KNkNE2hYdm36XA5TwMp
z1J7fLRsuh29HxnDM+3rab+Fk4miFAE6mNVB3qKvvorKVjQLsrdVA3NaTYBDxCiJH35YlGnzSIS0Yq0PjZnBRt7OEfeeO9zvi3vMSKWjU3z+
1Ls/fV6JgkgwvE3TA4CQYSkvi/SR6ql1lavY2tGTBMUvOVrNEEXON0ebGWivfSTnSUo7ZB2TZQko4g6kaBIn8cAJ3YwWM14hdmrQyUF6iV30
T+Wdb/M0CM8jqZC2o7lCiKaJH4nExxxWMMKiu2lXdYNeq5vvhTPDANkdO6otZZzFWGlFGCjwlya0Gnr46/pw/Xb8vJaP+cxxEPg0VT9lWss6
DwO0uzeQa/H9kB55po/+RrVcNH8+IgO/7GXg+/1L1lpi2w25avnNfmZm3Ct3sutyxN6ySKQwxT+LXcf2G0zosmkt8uzzDs38X5mKFYo82zbg
LqrmTqelYjXewfetstFwZ2hgKE/dJUP8DKHI1exAv1lOKdXe19Xsoo35f6dW47UE+Eb5WV1migjy7uMgZT1Ki9ZMWreT4+xuMeM7l72nZNCu
88u8lDAK66LDqNujNETDemFRt4sNFcwFtsolP9ZVj091GHzqvHHh48RUPLQ6GZF8UE4MA/q+NkDwtLlyaLBp87YnUSnMkVOhhgRJWLDQ6zvI
VvgR9/xnX61rOYFgQJH7QCiBFQANfDjTStWG6kU2eY3DUDRBlBTtNEyDMz/dSIIZxj/AsEdojIojNZh5ZHYmWuHhRgYdjt0ZHwCN9LqOh3Kq
HDVVaJWM5HE0hKfQ6qH1dGqJgTKfo3WP7WHHhyo9l4sNd5y1jSInq8bRCqeRWHoautA3V64rNg0g4Myn7zbenKqz26O5fGgqjhjGRSUIGuUI
j75UqPnSs1riqjtIlQPnViMH+W2ERcnhMdkB4KIURryum3JdY5YZWn+z0NkWTn5f297+nP29QbytuCCFs/CgioP1rLYrvJrP40TtxjRazrXS
YQBeWBejSCQ8XQYPdG/n7a+M1F5+VdhmU7Qxky2+aEMmtPr18EDuyQr30Xjx78mlQTA1KBpcgMC6wk8YU9y7ceJN6pzYLchd6O/QxUONhTYz
K0sNmPNLyu4CSQSqVHbdXgLghSQqHpaj2L6RrMCzmn8zz1mmho4x1QX2rNTcvqyMi6QS7tSEB31cCuOhIuh+ARBAS+u8b/MfTAv/fuK9pDQ7
+W5H2pwQQJ4txY7ADEHagb1ZFWTzSp4sCuvD6eHc+NUqovX7sMQFRyA/Yn1Q8s9PxujAUN76z6OZzDR8uj4SEwF6ncHoVfaAs0YJEH/w55od
3A6UzOkAFHnz5+KGtNb7BHtcGtXfs3cfCbDBC1LB0f4KSvGKkj7NYpMDg8hpTW5v8pv50rBJH83oKxEkGGVQWQN0gliXrc3/i0Rf3criUuKa
iGsIXRzKr4PK04Nv2SGtyeHRAAKoe4hBIqF9jGSo7pnsohw75UCx/G5cdULT6Iax169pUq21JkE/k06A6yhU/lizhJAEBAIwh7IGJK90LrrQ
TstKu4L0Lq88R1mPDiQMJBjkBOaLxBBVSOVGTxI4r5U/rK0f6qX7ePjmImob51+j/KezLpJ2/m0H6qw72ZFJqXFRqdPsB4y4THAWOdaY2gq0
2X8FCpwuCrZx/F5FiFCqBGqjAODwnqPm4m++qKVZWNdHYR/aFqZzmzlJkE/UahmfHDQSBqFG6rVlcGRQEgglzVJPY/vxLIp9nUzlxMXswhEi
FuXkvdyPFmZpLKBcEZ5JWLRhN2LVHVFvRJMOCqVVmWpggQ/YsGL8uTtPphaWstsR7G3hPn7SBfKad392LHqq/3/W6LKI7BgeiyYv00QNlOsu
zTI5cdmenFWFmZgSeahUDBQU3Fg0hNUoQECfSQ0uHTQHwRREUMQFavN/lfxOSkCZCqoq38DsTauMtOWxmPatDB/gRAJqFLsmxx3OSoEPLDpp
JVxDCe0YfRiq4myEdCkUwo4kVDe0hY+g9zBWX3qimv8vVh6mQhUGcswc5LFGMsKgeFGyNlEYbtAIw/unSlIoPqOj2QTlVrCNfy7QxgSgyEdA
XKXhQxCvsNwS9WdRgZOLOrU1NHCr84EoowsQAmhSPqRxR6wzKEDKJcJecY31or/YvKgPwWlKcnqGm1BMPmigb0UIG9/pXpSvRx8DKFLSLYse
S4IS3McZwdFoJrS6uoyApgkoocdmy8/wOv8DCtEkKnf8ZcofsRA9SOgPYMTqWxvSf+a3pWqRwjI3VyM/weRHZXANJ/vshESeck99dLdyrHTH
bkmOfL3z7sDob6Jrvl1t2YSMoFIR0af1oS+fmgQN5331zyWIiwYix1I6cjFHAwviqRo21lcQRNKLn6COWdxYJra11RJOPeUG3sRUEHupOkx5
lpuMO2tWC+m3StJATRv1KGr5sPEWeJwdO/U8t2gpv5rJHqiPQkf3a3gJtod6UA5TsSKqCtCT0HdfR/DwTrk+qCG052fQemjBo3LjzQBH11Wu
B4DcXrqj8d/GI85heZ5WM6I5ZBgqhAvVZ8cGaCCx2F+E4psdljdQ24ruk1nrJ5n2cqMO7kG5d26Vt148I4OOAYSDKPI8tRZjZmIdVUaFaqrD
q7ni7xJtm1nwMuR08Ndw+6mY326VdHI2GgXXgw4hqogGaCiQPqw0oFl2gPvu5P3NUYzgvtKYDagExBYt3vjH5+KP6MXegpa1RjXkkGsqzAmH
tEKiIIw5+4x8Dd+W+eInER7d71F4VXORITS5E9MwShBT8YZ1FRUmSIMYdqoQ5BLKBx48qFgzaxTHpO7C+z1ws1ipUgDJQcRQKSi+Wc9b9enu
2d1quOYMVVFSoUIvXivIyHvOtcU5Td9l/fNtq8bTl1It1povfawVQPDjegeS2+naBSFYiDMsaUWXFbUzQVtL1+ixn10UTDwlN2bK+eTyXUq9
lmu12x0UNuxBAPeqkcGga6CfHDRYjwqUWn3YhuvV3uwxZxYRMJgofN2vB+x/Lf9SjBJ3KlIpygaWKiInW1JLuvZVMJYzdFKMvMfNfbvOWAoZ
YoieSFeUp9aMNiE4EAkZZyjcisKgUUX3FC+2gpSeRyWh8+fGSaSePf156mlJFBqnIyszHV0Glgor0qXdVZh2xTtKB2s1RMW059dRwuV8jZPH
r4GszKcLPZ+m2HcmwHa0KgNRAYAVgYuVF6KgHJ6ibpoVoa68RK3qrBoMynDRRElkGVtHFzS3Z+Wkpjv+v7PmMGAQvxI/aGUj0KlAT356MS4X
grZbk/7ay9pen22dj9pm1lYdan2MINXm0+9Yt8tA37uP7/m+2+fH/P7+e09pW3ut9y5VaPOQI/r/DgIr/Cfw54s4cgMz4X7e1WmJbOaQx8zz
91Gv9RXurG7tzVHOhxrNvgbA1+i6VqIdV2aEZaVUGQUnp19RAnLaa9dMLziAUG1FY7gr6qxvCsf6pb42mJf2lZKKMGPHt9chEpVGsDxGgg9l
lFAq00WIBKge1ZK3yb2GJQighadrr4xM9jQqCPXPENky+5bEeZFsGkX4vLNmALDBZx6t4727O01HwOTjPrWnnLBZ9JtsOJ3waCG5jcyL+nVu
dK52o/bVWlJlxyPy7n34TY8lCk0Fvx2Df9fpv92xF/TaA/bs+8H1KAb+ZIeiTHAGkD74dQszqdUgdRjw/lya8PbR7PReu5A1kHz1NyTwIZJs
A8J4j0DDtho48hSGanmnJOhAlki6/mGZD/foMybQGWmPDkgadmDmF06k20wyu05GpTlfTbpr30QEe/TYOnzhcbdEFgGGcQg32lmE7RTp6Seh
DruznevbwbABB7USYESCIZFWoEyhhkAi56tTM3VeFfZI3iAG8X7+eg8EHFrbHBX7iKIZILxXXTQ3munQ5repBJ/CWltQvZB6NT/3/7+oZrVi
UJWmnqotoom2wgaR7QwWS+za7CCQrrAwvFYZSHkpHwDvoVVQ4T1l3tJYUJkgOU+hdCSIK2AwPuecl9waYmiaCLQE7YUCqrzXnwwHgRvgIwyF
D9Va0MDME5aKDmyvkp3UFz1zR7RfivxnJGM7MqkbIVq8C3CQYQUGdKO/fUQalGdJW1cR59h86vTRh1eoGO/L0DlSqrTRQTG7chvfA5kTtgzB
S73yKahsb8dBS3Q760O7yoqDsbpDlhsw1m9LAToGFoCq2mNjd6paqSIhg9fLEmElkL91AztDIDD3Cqn7xy5NWU27U1J6XQBQcDbSj14IUIMg
doFxdZTvUdJBxqljIH3EajT9OQQJXKuOz3AYF6/LlGgF2Gqa76hdyKEaTFsCYkLEAQchloRALIpTXd9C6CS6judhwemsRqEzsaQwSJFryMmh
tJDE/d1ZMwCtN8sYUFASRYFHLHewE8ctRVZ0EpXBFmskLHlomACR6bFbfPa77NrGetRwSgjAya+JDtSwQw0xr6q8rzGdA2RXqTQfx343Y/jY
lkqTqdDfoUsBgPMr+P5RaYH6l86T/WZ4tMXsrUtWlaqm5H6w61tnN3lVR4UE/2KK2WR+I2Zk3K0X3DGsCfDrT7M45pyrm74+t8wgYIQ/eCcX
ioovewvvfPLL9KVPy+bpkqXV6d5cEWSu0wGLVwAR0dJ/pg0qkSIHUCwhgrECYneZZRt8ZK6SB6uJMheOZR2fvKk7kr/FRKSv8zUd4IT+MSKH
x7pC79l+rNO8QumQqr4FqKLLF7m7UhAkf1aUDk/GDj1YJl1gIX91FIE30kYDBlRbhwJANFPy+untH5Rb4e9tb1l2YV91ojC4vb+/CLGuynNG
PObSVS92kziir+/5/l2tSsx5Hiq+MYnrvKq9X+gFJU8F7qqNHVRNJhhTVQGmqEfZaojSS8VqRdmFaMYWW8B9frWKGGYZbpvF/CMe6BZXa0mA
aSlwJ5vzc+l1zbkMzfUUqLvfea8uVD2Oz66s+xfVXso5lFHbzqzdKyB+9VHgrkDOFC+3z0p8OWc8fGV6HpNmdn7/2u8eeq3N9fuYP5nofMhy
ddFbkvI6lA6hfCbMCU7wQGpuwqU6UQSBFC5CpyzrEr9LM0+lZ9TTHHPZrG1i4SFBQ/qg7anug2ikVgLBEiJvno7nC37XoMU6NYZ1fnU3BxvU
xo6vTuk14g/D9Efl1zNa++clCXUst2KYr49oEP+8UjF+lAD8xtbGe66NX8MLak+hX6ZNYvMhBzKDRXiHwqogfsQgbujBa6kdfDiHUrC7PcuR
SKB3iFyVbEw+YfryoiB9pUyLxXV3P3IlyX8Z35nUrmuhSjGua+xPF9ptcnH5g7fnZzN49zh85bsjmboT0lWrNSe15iuo1B73BLebqNHUYOAJ
CuqFTWDEGKY81XRjq9+TPL3ubya8qtY4ObcY0wKSGQrtji4af3QKeX2fbvtFGGU4119MDszepalHxcTeSG/K2m6f1a9o8tbcBzuncketrc1a
+37cyIjIKgH67x0aIAUoDR+25w2Lr15rt/vUchqKDZeLQIIGDqNwd1RjHAPszQ5ROR/kdYwPDgs6crckyhI99w+BwMWdOggbhzC14ToeEgHc
MRjlfqMQNXVCBsAuIHhgAug4/TeQ4GlLhlEKov17hSi2Ind6ELxdBYyKLw2lsdCiS6lBc/yIUpgnVUkWIEjBQQR1ICl/C9qjvKzm0MGQnucI
xA3lswduwYbgokAgdvxDtedO7nhovHzQ6NeZ4yxGECLdVpO/tA1+9/To6/e+76oWYTS8YMgdD4+nTZGyciluvHfiIG26Wh9m3Aq06ecsthd1
xAmSt7MKInU5108Q9gJWSZAr5SUshvd0SnO6ipbmteSGpJ0QC4J0qwDApxhTkgA+KiGVONdXl+O7cTilqRSVSCDPAViwUt4l5qtpKmAvKtiQ
JDgJVChVsPsyDHzrvdbFxv0F3i1YbXUtnqacbg9k6yJNkmKLIhg5tUB0rLRQ6QTQP4KejCgXCXVMjBz0H4zVjYWrUB96oTQxCwigRIe6nreS
cXXHDIzwVwDzQ32ucvcs6MMk8ALNv2Y9GOjQeJ68D2RJlAEeTcjywLk+i/dwx6SB9XRn1Q5HZiTBYBPW+QykB2GFzAzgiQnUze00wIQaUEjc
pKnXjPfOxPgHZAOvXXFvtTv7uOOL5jrxq+aTGCmWyoFIQuhVywLyUbxu7iRGwPHBUKCLnNhAg+NAQF509RPEa56n05SGAc67wBewCQF82LIC
e/KogmRoRovOddEkJ+PCyCfVmly82EYHHdZgX7r8MBROUwLOjNrlg/W6pYoD3qnH0W5UECaFEkysP3g9MX1roCWkHrKlkSaBumMcwH2Y7dre
3TRVJxNCVBnQKCdmaBDTVyKH+ez1VecaxnQcc+TcSC4dOy1BnivGvDgsiCYlxqmTBTXznfjwyLxy8rNkd/LRIinKTeZTYE6QxqCF0l2Iq91b
lWNUgS5JtIajmH46PpW+lWTL4d0YjjYM8WuDEELAFXshylKrzcdzXXVPE8/LeljFrCwUVUZZWYpKbIyCgKGqKWTDHDKCgDAKpVUikLdKj5Co
xgrnnvTNz5bCsfpoocCw13qJSPNWSNXUWDb8pJFkkd1FEpseogU9q0DMOGltiEn3NQYFRN02LfCdHrVZ97Nfac3jcCZGWrnM1hRZwLwLVdio
rwoPM0uOklpO6ryowMYC4yaXJ0pPy6StSWXC3hai4gwIEky6vMEAimBstXu8/Db9k1+g0kZOiM59V3Pm/pD7esRRMZJbjuFJQtMnSTQGV38Z
SYqaFNSGGTNH2RwnjO+hG91k29maeyjgkBRNRx53e05SsHj2zqEvhWloNKsD3LhdkIdQYikF+WXDudCIGTXz92NSECQTFEd/vTRXsiyBPxXn
fjuGASioYan0gySyKkFAkja0YE309F4uFHB7oO6y3Ny78IPvieLebQ0Nr3r3Rbl2ilBVo7+uQ/V3YUz8GJhoJ4cLgyXkDGdhfZtiHPdtXZ0Q
fwwHwOZ7FbV0f00h331NcZ4790hIga8bAblAZCFyOh9GcT2y9QvWiwZTeTQ/MPEk6adJkalUVSjWpYoKUUBWjTa8YG+w8bjGIpirEBwCWXlA
6SV7Ne1cSJnKHqZ0cA1qN8WDAsou1lSV+1swtakksNV4F0woGnY/solQYFqBWdfSEgniZAmf3nUqAT+2v1yREy3y1B8lzIoQggGh7vrSWzrW
L206vfbu6ytehUpU9wnZtvcVJWtuurNnvKTau7qQ2aPebK2kaSLYDUmgU8jgqE5eeInkzuGf23gD5JrhbMza33953+Ib5aXxT2/HWO15W4zN
zlNdFoMna6zjZ/Wnxsqb+56s4PCSjgLPw4YfiqLStjZ0R6mc0dEGtFToQ5BJdVgU5+7vurzxjTPRz15ibjfg03SZFHm0GiVqyUwryiiX2K5W
zJpCl7Cwkufy747vfzS7rWRSVuaTUDjXMD4QyB1kBKmny20QB+XUq3uX4MIanYgli7qUUlV7F/jtnmuoUhK1IioYNi1OroNEFRwhU9CxERzZ
A6FB6zS4m+7AlWHjWaWIjl5WYVPXI+MOLbeCp9+y5l05xSQMBx0xmg4q9BLn7d0OpRQT3etgShCY/hFS2nHRAMlNXEFAxkJ/LxH2Vg+5RrT2
io2mvIQmq5XqDDQgVSfOXUUkp8vIMwFpLRVBr2RsRyq3EdeafK6QyUTwwkf53ADDCJ+VAYjoiRLCogin6oB+xhbrZec+HoJc7OfHj+nn6bkc
fqm4vfees1zEtcVgvBBeW4KsbwO86RxMoFZDyepJFSDP25zQXt4fgbE3Vd+Aj64kCJrxY7Ni3h213mZ67U9SN5ccOcUeIQSuosNYu8MIZHyF
reQcEx+/q3J0GtVFnlDtFvZ+nDObgk/H1Oz6NoN/B+DhiiYcFI9sZio8v9KW/hDrAo2Qr7f4nndcq23JsZyVOQ/RKijs9Xw8l+PzufJ68ZIG
5VKCClCGdXJfpsZ5rJ5LNbkVE+Q4N9khRvtyvdEjY8K/GnJ1KDPCOYMeOxPQPx3FkEEs3Sj0Qgj0jhhg6dHz55NCbboyzGfTozxooe2qMran
HTpRN32zQ5oyeU0nRs/H7H9737YJ1ijr75vMxfehvz4tiKgoe76TQmmLjMcPdoJjSuxuGOYqlerYZk7SZDaj2ZcL2q9TvMYkxJZSQwLBrU3x
b1QLjJQHm5SC6SjeWj/R9No9R9/wG4eH+GeWa6u3jpvVlyjVs936OkOJWTSdaGXgu+m60YxVETesv92pgqqJpJa2G2xdlMw11odazLS7NuKT
TByyVerUVGGbsBH9k0kzwy/WldWB0mP31jwiIvfmx8oDnXmFsnnTpBEFgKLnxRZxvGv9LPjqw7OdOYxteRpOsw22HapIqppaCIPFS0VxukoP
TUK4qsrFUvvc82WJDXLRMHHzr5cND2g8vsrsHGe7DCZcyqLIOWUgiB5uPx/02u3p/zXfOc+eg+r6GRd/D77lGI6uUf2OVd32TDepzUex1gaU
cLStNGs92VO/jefYffSJhaZ9PN6RHzt71qsqeEzVMb6osut5jEAiyDILmrt0ypWaqL1zWa7z35dHm1HtRCCCBgjtQidRsdY5Xcg/LybTrpxP
AiR4Z4Zj9EPq61Ytd40mMxmvk65ym+HxZKJQJkS2xMtEMhpuBJRzlBwTlhAmiPW/js0ry3XjNDKIacQqFtUBQigrEarL5n36d2Uz+C0n0RZR
Rt7gouWsVJ6QCHt93Hd2OZ8UXi7Oc+d+3iA8O3nAAekyzKoPS9g6jAhLgmOYq4EpJPDsGhaSoYYXTUNOBsKWrqSfUqKxRQ13haPwStlvNpAG
is66IAED/Th/k42AE7Ad1hocGZLdm9mgHAHynfb2S4Fn8LI4YuwIILDkXEmyHAY2BS284d5mK/qS/he9VRaHrhk8kaK3UxoyXb3LEsGBRWGS
PzlYUoN7/Njhq0j2U7Lh/PJ1XR5T1OnLs5SZMFyOryIWArjtq3wL3pi+ywLD5ItONFHYUhm5MjdCiDgMIGDvx36wXI8Brcj/N+6CqWaKybaX
e7OqORY0UTw6Y3VOFOcWTicbKNpvV8X1QgT8j+z2riDpbsIfBELiQ2cr4LBALMs/e68myLofVr5ttwCV7mWsaXj15mRYpYr15ZrLTRpy2kpI
x5ccTvOYuuTIjpbBBwqg5vekUwLDt2QJGL/Zq/Z16RBF0FGhuwWfiEPXetBfZQ3aQNyES7UyoOkNGiJ2Pf4zVXsS5HfhsPSwDrDsMFykpU2n
1lImVOeKiUCL94XaWYs1N+MrQaUdYEH5VAsj2tkWAQol/MjJ+37qSVeE0m4hBh2DCMeOfYNKGRksP4tarjSGRp+NGlCZKjS3HOIZVSgOFEoT
Ynn4/J0Oa/8JDY4dMTDOq/DEl9rN0plETCUf9HcjJe/vXoPXMkJEj2NY+sn7IFCWTn5r2Yv77c0neKAEfW0On+v6+TQOLdq0OpEc5C51VETe
+I16bTItA1dpM/ezmttZMINEXi61x59loiwloizKFH5YwWcE+e5ElIDZWjNMqIVH6tiLWpy4H0urayMhQYqPIKQ/GzkEbzbXeWzTHlyeLKd9
reHN70zsvSqWi0zwPxaKyGlF26nEh5qwahWa3YvBV4cEZG5s3SFoRI1qr9aVtSFlTZ9xFuarI0pW/LGMMkrKtJcl9RfFF2XqqjczI325VoQP
pTldv4nBV+D8YaJfi9U/2erDlX9o4PSnRLHHmZqkw4f9hYmDv2WCNCOGWnn6vvIwB6cLcIH7RUaxQj8PYJ7J/sfPXIdlHYpkMZ+ee2zWfh+R
XlmHN8aUEp5DtKcrUedKns7pLw3ZCbbrcTW3Zb85yD23z/QZR+3VRyXztpH9fPfxjwqsTCkDX64cWvr5w9tk5XeasHFTfWOVYox5xS/Xhseu
sarQDWugLuSiSoYXlmVd6Nrwa2sYqtGFfZhtweyi3wrjpT2dJ0BtplWYb37k/dFMqU92i+R5AmNNNH5uxeB/KWzqFlIr/TUUM9vOsUlt5Sj7
qGaQ/mIBMSRw2a5I9zjR/CCjnGAHv5vZ2YiVp11lQf3Yf8ajt9BhBqCHW2e9iQZCCC32+301DrZikvujiMXGHn92KpSV2A+XC9b/dILou4DB
RrvXawzeVEHcwgpeRChn1bcvXAYfQsU7/Ldg/7ecbCBuRI8Cuxvq/d/AQY+RCIRIn7zFfzFDLG5AEhlsAmKnBU3U3X9NPuMgWh+EhvSjql7Q
z5nQJ34ziKjNwKn2yCwNPhzdfJ1s5+B5+vd5+uSApiG3lDQVBVYbj97NXUbTQaEaGzZCEgkglCyIFIdvwIQKR+x0VAXKCrX/Rv2acfGQswvU
aHVg/LaCFXcZ1thnfnJhWxHB8GHLhkL1GMtB4UpJFIGE8el0pBIWt/y8mqUTjjba7MFhB1dQ0cFYnZV587smoAJBBQHXS4FtiIEITZQLFEkq
ty2WpGGiM8vfWrAoiCkUYSxMw+4iP1YnW468Z7y+1VR8W12jNQVChWDKCiEITHnu7gEyVQUhmRgRVUhld4Id0BLPZ8+WODTI3I349Ysy84zb
VUCoNKGBq4hzuNhBYlKHgWIkAVMGYM3CgTZmUS6sjhltbcBTenPuuJigZuTWlaaaQI44zG86S4zSx7JNeElwPTnfoZ2yzAroeVVL4C7Opk+3
PQGswEP1Zz8Z34uGmrML2C5M/HzUZNFwL/K6naFgjSZHwNAqr8I9XJITwIepcg80/J1YkoLZlFaEJOygC1I2fbkVA9byTlZRUpwDHbDj3Ppb
dV2TCSNEaOEXau/kh3/tqvXv81BPx2byQvxiT1u4tdrEYyfZjdxajzNzxuV2cAb9u/1mpUr8YO40MMXtJY/zMRhqWnD59fUgKL0/GEDiL0v3
cExFbzrs53ZG/k3pqpOyCpUYRMMBXNgJdxlQ73evXqYY6QRxRIu3DS1+b39VC/7Z5ra7H0Yeh4/D1kX8mHTPDOuz4Z6uyq4mybj59+ZIsCIV
IIWU9KiPE6f4rfiqV4VBYDBpO7YBQHRQFKM+Eq8PJ99Qvik/r4UXtgTMp+CbZ98uintgUKMF4zB1wELwIcBUbIdtSLi6o0CZYCtFGzcio5RW
e3Os4lZ0YFAJw92mk+wzXQ2N1lsbtyaVgrpRgonlUCMUAkOfaj8bevq6BuHsCi2Ry5gcOFZGqc+XWwk5UyqCb+XO00FJN0S+bAbNpZxHG9Xa
C3AgcZySVBjYQdGzt/HotiUrvV9jtBvO5ELHx8YGk6MZp0Hq2V8AHkQiwv238e11u+G3RQe0DUa6yDCk/c4vSisBcgcwDlYSDkcr9X35zDXM
z8ZKjHgyINCbqnCrBBbvopBGnHWcChXlDEEHylMOCawzA8b8Wxmukwikc6bQ9i8xq6gFiihlZgzCFUy6zJ6y97LO1CzuNQWhRY4l4luvRWKI
NV7GlYUmBw8Dik8NrUPy2yoMnxLtonY7JQixONNjfF7tDBU5Pd0FGUDJpCoFVUSlGt7ph7044Hu/Pa4cj3PCsWZWypd1Yip7vPMDgNnwsifn
2x+lCyHGcKEzpEihMu3FsCSKKFkHV+jOJYrGI/R1k8JIE9/SH/dicAgZ/3/fzIlYCbImmvAXkBJuFF8qoLzScivDpfB8ISRmdibLqxKoQQ/p
8N3mhQkAewi+t03YLeAtzHSzdRNKH0NR5bCraHiSvxX1FdZD53VK21YDQakBkXdWGkw4yQ/fXSc/Vb8obdHvbnNR0vrwHnzQ0PdcMa2M83rq
nIM4LoSnPeGaefPQM93f4okQLIS3aHYGCjd8Mg6yUnQpMdca3NoX2kaA2B2eRescj4LfLk/jQHL+upEzwPQnqfJnEjYgKSGOt2SBrCC1BIJy
lqRyuAGEKANimlufSulJt6j0d3pJFZkrGWdxgngNkDxrLXtXeuBiyLvVbl+h5cqNIhTvBRgqsmmPwv4aKcps201tjv0CZA7z7SBMOBDc2uwx
Vy+aPLvnPu1AYE5grop8eUoCBK1uFx1LaSmXEQFlDqH7hyK982HP9LSnyxwv7Zh9hrGeKibT58uKSOgYY26SuHAlaxizLmTXUXLFKySokDIJ
RhqBAUBaeGwlhxOrXw8kKXu6hp6Vma0Dje9Rv0LqYFsCTAK0NdIEnr8OCuan9iLxRzoT2ah2+LAT5OoI8tWA88ooJ1CwGSwwsyggk7A+3pgf
DQ8Gvh8iEYj5MAC9VxjXqX7KBwCNP+6Gl+VCYBPEEagPnp/mQ6ZdECl00Za/TJfF8TfdIBUO/f4w5ssh8s+rKuHydfn8eN8CsCVKPzbkdQJm
pCSREVPr6/ZZ5wTvdyJQTaGJKIZeO0xs682m+o7SFn04KHy+giOZRJmBvTg+/7parN+m/SHdONQ9zl5qk52j7eDR+N04hheHfIDZdVAOH+kW
jOLq6iZWgVKQEbWWcRy00EyC5xRXID2YeTP4kSOslWMMHRihKXBDzaZigChh9bDld37zpjhJ4fc+Fg9oDCzA/q6eo8IjwCbkBDjkaksYJYyt
iwVVSKAuRNixJjQUqvQnNC6GSxIlmbDkeIXIUvN7E7tCkD6eUSLL+BYW7r8xvQvsJ9NS96Dg3FWDIQFoDh6AEhkgNW42nOYkK9CD/f/TTnAi
pFQXJLjoONoAfudYGVCzZGCpXyIZSlCJm6v7N/Zl5Z0z7Olg+3vww0PnVg5Orc9cIY6NkHFf7p4OcJD8sFqcaHCTZAw33XOmKS7cVIrLo+s4
WbDgdBuNNTpaQU1FlHovUProwpqNvTbG2uNFDreGNpSAkQARHDbnROZEHbHdjN569LHPnpOlVOxGQWHepKB+DoA0pBQygiCRMbWydNHPs3xq
xeitthVo22JT8LR1s4TFZT5j/8nqtHNGLP8QZBoKNlFYg53hQ/Ol6X36A6EPTeQS8wqKtK+VK2uo6L0nyE3roroHzrfV3BIfjS9rVMwwBvir
4FbEOpPsLw4z2tW2a3qFZ7XcSGuKIbIhTWX9Kvy8vYOl63CdxZcVlA2MF2OTxxndcCALEMQt8I0zfgREUMv6HUiZfuKB3CkXPDh3a1zLYN1s
3V2HWBxA0poWHtKzWjIGK8Se5QA/aG53bcFAOhAhWhnQ4ZWG7r5gzMx7uKhmoFTWFs06cmY6SBJJ2W5TlBKLdbHo6byWud68FSBpgyze0Nn4
6h2nTH+ecPfczx6z4EaCgUaBUIUKqiX188BJA+3v4hvGmO90+p68RC8dBuyGSgkE741cd50qoyU8wUkSAd9ug+JyiXmqCL8yuXEokO72YU7P
TbUNhakMebCGmTkPx9/szn57ZI7kXEl1fR641MxPSKzPGZJBBwqpaEfW9Q0GJGByqvLJeja7KnEt4KMFIGNXcwpQk8SFlLRwbV12eEsAS6i6
Egpfjvag2rvQVgHjNuM56Zz5XGxqNNrQRPhMZhU6jfO4OlgskZihRyPIsNFvbArjS4rTgLVAaAkFiKGN6k5GjoOrBdi11tUEBlzi0slh1Taa
dNZU6cgsroVjfMnlEhoUAUhgRu3Hwk0LkqpBOtleigQDdCgCkIKnkDpbuDaC7j6Xy/t8y9nUMlIeq89vJon2vppvXpS71bk+iIfRmZjYBHrO
peIP7/4Dhy7Dzf6pDNo/P9/l4Y2Lb9t32W/CY25T2a3ZxIuD7lA6ypKhgTm7pt0GdFR2RhSAID67GZecAFdmKoGIvUZK66BU0JKZnZRUOLOo
feSh5OyurPayZ7DO9qXGDFZZGgwkgEF6G03MqEMA4Oewae/o76+f9LUSfxYVdF430KdCpk0u45Nnlsu7BB6DeLgkeRn4zGZKSAWAzdZe0m2u
6+zmcztq5eGApDhkrx55nmm3X9c6wI3UEZ92GuvxCjfbeViAMAZRNxdQgCogChgCCgnm7dxA2aTDA2Kr4017vfLkPPEtOXHNOZAQJse4+tYJ
3VT0XzaTFAfeqM1XdiAMkQVXxZuXLd60Hrb62GCO/XtiuoRSDLaXLJSvHv2l7ulCQTcpY9pKSLnldVuJrHcC9kkCV6N3bliSEESFarwfkXDr
XjawdG7bxsOxdhKo2Ntd4QbjTTYs4U+88ANMqxBEcVGXJKiqooFSthV2trKkv30ehxC2weJqrbZkrkuBQFKMpBoq9DAFlSnfK/JR9CBtMP1e
ibDgtzvJdinU6mBoMTS8lbFBVEClBThYgcIla4gynzOuhWErTji76/8BPWa5MPqvfYiQVqtIdZXDJPxoBjUhyGgF4/1S4BNDkqC85tYhiT/6
UpkKpcYRTCBiTRYNIIFhAOvs40KfUX0WI76hswrKti7PKKO/dhvcR6lB9WqhJkQj+7UpodbdkcNEHGmLKJsp5LMizDjpa/ditViJ6HVwoyqo
+rXU1hLRldFvLFPSc6iDMEBcW9mOx1omUOHZmR1otf6lu1R+n5IzUpH0wlcsxMEQ02C55rPWJElKQ5DciN2lrpT5T7i4umzZIBFl4raTsdyq
qSMCqD9U5wSIPIeNd3nwFG0PKbydbLiKTmW4TXTktSbLyLkVLk9qcW5aTWcCXH37c3fk1h6moHdizrf4bMbQ32o834+vLXR7sCWtobRtaxeQ
/t2cOb7bAjRnqBUbUm05MZtBZdZaJQkNWERPmX98Ve+j8+vV5u4u9Y8Hr+nx+/feb1fCmLMfK3RU9CU49aXmFWuyr+PN87dpt5HM4POdYqC5
jLzznPda0NHlvohb69eUOAd7uJn08KDoyzIcxKBKHxWGxQLppit9rYFKwt2xSWBPNXskLQ8OVVzGOm71U6QrOanFtinj7iyrYCISz1PCDwqb
3VcC62N0o9xvUmUHvnVvqhdGuzJq2ly/Qtc894xsOb987nvnZnsyOusHNIa/bzLFdL1669a7cjNzbb1acl9HwBxz4Xd8Jo5UzvckYup67zsb
ZGjrdORn6N5Poc4+Dep6uhQn36QGHzp3wfq9xzxxQYU98nWXHzVzp/dX0DYsuaWkHq4lAlTeQpp0sKpB0hejTfPJaU+xq6my5D3XvVdU4I/K
2Z8DeY2UTVEBj76HMgSwhze4dN6uxmNZKzK67xWJyw0ZpiNui61tqt7lqWWkWPmvQ9BBcMOM+7nS+DufAdQRvLtinaZI7XGKOrjg61pvnSr5
pm9LZDHhieJASCyVDiojcbv2h5r5950XfuubD2V53b5lV1JkyLypqrWe/SzY+PR1rgM3IGJcrszl1aG9QfTGA8sVeNhZrY1OwutYxJT4jczE
/jOzdXcpsKfN0F+O3Z7Z2vj01Q9jmrypBGtXfx3OrrxDPTWq3HN75JB5fU5WYLylxfDku178ny76nwj87RF+vTI0b1vo6ucVC3kd+uu5VJd8
nnLnxeesvY79DYJrXhCCTJHVOOpUMs1IX4PLnRBuvlzRmEGCdkdeeuTJ0EiJJ/qE9GQBRQ2QODQTHzfTnFytaInqcqhxEj4E0DBBvioUFefK
ehaq1k7f4rGKiyMKGuGbzb1N3NDqZNU9oZZXX1fX5dL1rfc3oRLBxBatWHE4ZFFKTmCzQ1+ruGK3UY/pdtqVp619W9xRIvUZPnaGU49657e9
L4C6SXWA+YOUyMSmlB9dw4BEvRrd9uX3+ih+XUawRChCReNLoSgHTQvl4qvtI4a8dXf6gPQgEontC9+Rwq++avKf6QF/sx6WF/HjjNcnNliw
k0lmWmGX1OS8Skst5MTihYrwIu1JIZfX7VGjrk52ogDQwJuNfhKJqDNhXPucV6Uu6gISWz2d8kD6SjutdrbGiwV5lVUHX2fRvVepih3koJ+E
tKzgVKrUfEfkaFIlP3beSlUKhQGyFF76Qj9lGp+XsgTQaoN5Za6EgezUKUoVozBSWU7cRAO1pKk9Hy8XVqEjF5y9R+ESYGdR5QyARCWNBBX4
n3I+JHJziyLMLTk33WGS3USwYOmrZy7QwkWmM3CgVqP2Ufl9lOPjXiBOvjAkm2fRESZsC0L7oD6Fc4G7vzUqiQfehRFKDBCkQQnAtpmHBThI
OG/U2rGkzmzEMKtxnO2446TIliwcKFCLasVmP+LP2/vgAtpVUXbMcEVSQjPhCHYdim2hy+WXQV49FEuey3LeUbg9C8PwaNKzV5zbe2ZTbE57
tIkOAaoxkp+lNoHsmLe1+6wN2MnltYNg9KKN1msxMakSFVFWIJoU9bjSFg4LbzrUSTHvQAJ4O8jwXZv0yG6HSmqvTzZdJzKjw5OkdinDReO1
GZyi6hlVKRNV2klnVpxVmSEs4Gras/zWNQO/2QFj+Er3+nY5F+qzvE9eWJaUXD0Vy9VlhwmIggkBR62XWyzBQ1GzUqIaOb+/EkCTmUqw3BQB
5or7TU6xhBIora3Yaq6kfeiDDGLLvhP3bj/ar6MdHhH2MBAjBS0p29WuIeinDzEHja4NbsVgpTfnNdiFWYUJfs4Wx38EgMfqRm+ck0cB3OBQ
kC5DImn++oQ+6KiWrI+Q5I1muVbpYH73GYhQGD2JdIWZWTDQqQpHuIcFNNKCtBQR8JOdVkDfuWN1+KhUSlPVhxGKcNIGhGstNs02UI0xYTr7
KxNVYhsrpvicv1yyUscHWt3dDtvdsdw33KAUKCYZRV7iEH86xIZIrRUqvpu6ZVcwGZmsMIDRndTPN9deO9xSta8kycqo9DnU/PukgU+1JTNH
ACXwyBHcjkqgksv0SI9KVJWL1Kn5Scc3+NH48qTIXEug13F4rtNRtAZy6hRg/F9GGc1RkQMvk0k42GZpKJaEcAX3kxSxVJ7E6vmNNjgaai8g
MBuKqwS0YXzavfqol6L0QixTaSolCFbs0kIEgXilyAuFPltKAxHR1RxFKMOirBBrmc3/DC8qnhjSvtF0madjntSQu5vKbaKyBVx2jJJutR/m
s66TcJXnIDtEAIRY0L0UrfY6otKw67aWeQXc3bQpayiw+ChxYKm9+TBIF8mJrAKzH9D5hdImyNSiBsCY5EX09+Jp1lu2nLjsl4CmY0B2Z5lS
hL157snHNmule1HBI7/ZKW5soWuFgiib6sqiZ1dBMpJlHF5nOd6QYA3bwDe1lkU98Mw3oq+wzy8ESdU3KqspQC2JTb5kaUWkjWs2h3k7jAn0
ZyOc4koic/yc2x73en7q3Q0UD/wUjD3PVLeCSLyzUsv9Z+ZHMRBytuvx1UOj8MxuHrPId3i3RgtZBhq8mjheWscTOYVMIqW9nAQBwgSdSuBb
+O3UmMDQI4ljDNXDJYzw9469hMO/nkMszzNS4kZIJFdT5VDg3KEiab9GYneTeRuY2Kgic93zG+HuVGgcgVDr4qiQJKgY+Tq3BQKQTuhNA4LO
rDXvtzG3NsZFTKotJe/brnrApNUjgspyZSFIXTyZj9zNUjsR3U7fyr3uq0US8dgwEt51085BcCcPN2v7YQP+SrSGZlWtm3Ie6qU7yFUkWXey
wKG37VA6GxEQukytoHLvf6u7yZCPOzYKgeFth5CJLfVvFazBPhTwiBMTtIuIElC9IqRfUHesvTl403vVSiqEBCl7wLjSQORDwDSVNlHKcJyE
GJegmSJaAsm0HnHqyK+lrbOwN2A01XMl64b2uuoXtarhz35bVyq8CtUOxbE1guZqrMq682v+ipO+wCBERNCgRE3zx7tPYNttpBRAbmwMFtFt
HTRQOJghdBce3lCSOkHQcKx00XbVZjUKl5VYSzO+IuTW0o4faeTk9xwyh1UWTJHbZbkmRkklk7UU3kzFlaUaBtgP8Ik6HlTy7Se3BA1JmVsT
1lJVAdmgMyzF37Ucuo9fZ31PIRKtWHqft6Pxpg8pQIhgwX5K/xj8fAbKQCN49giqBJtiOFxn1PBzxo6/GhWeH45/A+82OwS0RblZcO81Nawf
yujTrpNT3tBZNka7wwAEoFZmAZP4cVTKMj93AYTaiKQvZs8ObfM5cI5a9G1ZndebjiaQp2bXzdoGWav4TWmoiWCSSCKBUh8cFsUQfvPyJd6f
sec8jdnraCSQIJQKI3uPLoTnnfyd0MEcLO3tlggJAKf9kgM2QUC079uN+ZInbWKZbNcc8tbbfiJT6aCiDaUTa0nCoDuCsTMtmJmINK20rmGZ
/Ts8+6k45/pPjO50CBMlAunMoctihf9aTt0hOKiERLlIv7zdn8VdS0YZBNBy2TiRYKUlOQlqTmBnJrftduVqecoxEe7ourk0nBDTtK4J0iga
SotZz9C/hvvpT3p2etefofI70o8zO4HDElAjcwHoFACTovXesNYgtpJVdJkLt4n+uLA6088sFE9LhlG0S0ohUW2tFMofLVL/1+YED+f/T9f8
/9v+Ov+7/P+b/2/4cOXn5e7/2UBA+IosCKA/JUWERQHwFFhBERoUEE//+Ci4iA+S2/3+/7d3T1YFF7/9lpXLzuRTvQ+nksidzBx1OmSSFZOE
POkmPT5iTyefE2X1Es4Dk3IlKIf+/4Li8v4RfK2U93zu/P+37+aA/CEf65QAfkzfqcAIgHwQXIH4qqBNWAT5cbTP/lADZ/x+nXrDby/bNOsX
vwMyT3c8jyaDBFVv9vHg/E24STr/y8/4e32flL+Hu/Z3VaX5NUMn5AmJJWVXH61etCIpSXy/hl4cXQOuT0aaFJXnRurJZZzrfMF4vH0f94wI
VNmqkihIdTdSC9WlfBUeVPP9/qxVafPy99SMXWnEDmefgqWj+8zJt7b6WQPVYCRqrcOHB3H7aseOWqjonFHeDe3sPZMjq8HYuwC26JJJBEh0
hP10/fOLTKu9FzF1kwxejq6hUfoourqLqBQRWPb6F/fn16vyeZCouSzxcly4/fzZxNCb8/xdaeChRO9oy2omRGbTJXGoUZep2bSn8GjBQfi3
jzxfl14NEr4ds93PWr2BsghbpCkwyAQ9aWe91Y47uc2d6Bq1LIVmWXRkiRKC3UYWct6d8WwzSxVMUTeBmHvNb1VK7kq1m7WGNihE/9mryjBf
T1yFvepzRIsTjAqR3pSNgMdmqm45eqkcQpjftqZq6MMEDbbQqIgj/3jsXKBv2opcolSpFuDFDMZyFzOQAyhm1oMUcNY2h/tP+erh+LbI9uRQ
czTGg7U3uurX2k1W6bRF5Kn0yoUt6NgcQ4RIr+fm6k8G9oGqoUJR4wwqjgyhGKIpvrjexgSEgeeBHZVf+IE1q16vGoZRjZ6uMS/K6CKAnhvw
+uAlAQASgIICWPgUeq/8ayvZ2GhsCcA1JSP779fPAQMce+IxRGvohBTxGw9MGhm+9DuTrx88WcbNU2/4U9zjrLPKe6Bgjssn1Ye2Unum3rzT
9WYzww8Jv+1CcPJgbd1DxDXGTkj4WjDLVssJXmOGUU9bz2T430967RQweJk3Q85Q2nTQwjAbtl72lGlmlCtEEH4sMOkSzB2oUuQt4YfTxly2
Dg/bJQ31GxgMVIJpBKfmqqhMz/wHoenzTzzSW1zRNZJ7Lc7qawvuNtzD2fbQr39vOXQRiVXLOy+mRKTS7MJxGaK5gYFSlTpRKu+gBs+Q0oZ0
QgWYiXCahMs7r9Nu/1eHhmpp7ZOyGUjka0y/qUTJQJSObAaHu6hYQlJDwYYAmPpoj8BNqQsYQ/Igd7sUH/D5v7GK/BxoQlFJkgEOEmx9BkOR
PhCH16Y2VOmUn8/YoLvt6WdLS+yd2xfwdnGL0hCnZ4yUP9HKH3O+xJqgFyFImtlv3fTNcm6hR44fCGODOLlRNlkqbn/JlhpLtAL0Yio1hjSM
thcmfykZilAafCUSShiQwXOEbYkVD2aobFDZ21IyM/fP3IgYUWFECqQqPnx8RCDBEj+z31Yrpbv8VaHVqGphingQp5TaZKdxgEMRMxb+H/kv
8f4szj+An03TUpt129DtSXcDvwCpCA8CsnYWdmvdZzn6OGndq3VSXF/vv08/2erkhwUR82VcU8M8Zdr7ZeSsdMLIBnBYeJCTCQslnZZ+W+tB
5G0Q2S/tVQ6rci+bdJXyuzcq3dNu/2wi+nv5+mPtp8I689fTid+9dKq+Ieei0etQyYDhUUribCU0cV/dOdaRKh9TsbHG/RPxPl8Nu4f+JHsM
YBaPbR5MXpz6S7dIsGIDhdD88qvxtzPro7ukBLHmDAkzYKD89v7a263nw+nf5+XTcoiNSjg2jrLpJZdTIHe78p5fExDFB7iPk1+pjmXOEgkE
oSII0aqiZTe4eEOgMB8Q5YWgNoonrHr7978z331mHVanWMH8cbjGxzhWmB0NawjWK8zrDgTk9rPALyDbVVzQbXmAZ7wHwb629MitbVtax4Y4
4GlababYuJWUUGukg6lLl2YSymN6iY4EbAY+VJIfy6BUqAzECOUzzxCta4HKAINJAEhkEB18mZ2bZSRVJF37t0TQ0eD50NfGfBAnvQo5SHIC
I3inqQqUoM9b3vV4kshDZmNrQ+fbgi1gMC0VP2GyNRbogIEfOlrEIpifHn3tQGIJB/PH4DXk36KNgbPzBIytSl9m5mpJSxTlKgo8lSREya4W
8TFeLzeLQaqGhyMyQKOf3WFRGaLciIt0KzshHQkmrF8dLflSnCtEms0YykFZ68SnGa+aislr7qhJ/MybfO2ks3KxPvWjFeePmIp0wr31fttP
FzdPXwV6NY/L5YVoZNG3t4TpDoakqeKAMAiRR8SC+wo+kKArblR5I3wnIouB4dBn0xrexqjncvEwGmBqhnEzL7cflG+PK2dCjUmm/vI4OqJ1
eCb6HZeCRTZIDSPRMZdMzZiu0KBxWGeHDo0pEXGLKRZ69KrR7X8C2QkGQKHjVpQzeBDAkylAHZ4RoSEJS9EfYgQ6sWul4Ng183R4GbBtWKn4
XHd3veD9iP8v3bqTi0tUZlDw0Lio5cYk4uZyXPEuJutyKGvnzZGkNVUUzXC69cLy0niV3k/mRQoYXnHI9fD19s5E719td5FWAkjm5XLXr2hr
Swy4CIQ1XTpm4FsAoXSI8HyRV0fCBRhkgmDA+9OBf0yGtaYw7IqQ+d1ZBdOLkZCKhkdqath+SodQULkdEJ9UJaI84LmSohEd74XhG9Lg2x2V
0ujNPRWR2ScMTpBSmj0QH0qdslknxzqix1r58n+jQ0PB4Ek5FML49gIMfeh8a633A8jbzmmz6eCc7OWu8qmGmPR78DRtjQ9UneZy70m52H0D
J/XmDkjMgBArUhkF2PcXMUOCtDqgPbBqFoAUcg7yCw893dwWZdsRqaIRIi22QxG+W+DhY8Lua9f+ffX027WHOxqvrxdaoD5q/WseS5CE3o7E
mE1cb4dBOd22rDrSE3k9IomOFGNfmwvVTUDSsehInw/ArLlaWiKEtjsHerhfKWqYfODlcBZoa+NP4049+Hgd7T+xVoUXFC1Dj0RKYap8MnWy
m04txxrrDQ5ZZrA5rWGOZFUjBZElSV9MqBMbV1aZINJZiov0345nloHl2PhZQT7ZDfxB7VDOX3Q6NaSRiLDUXhHNMSewzLSLVcUcKSRFA7Vu
7NyqzxrJiHduRR91nlcXkm9hhbxwjT0swH/qbzVckwMC4vK+6uaaKnAzrSVUk96rQxLkoeRUOqhe3ZZ4RZtuKKNePRXdCNhts4YFW7BpQpMh
cbvfKvdbzFassfDDSHrVoTQQsjqd+r1tCgu5Qm+kC7TuRPZ7Trp1og9mbCfKlLNz3PQ/MjlR5A6UDM8R5PeDN0KjXTsMC2AfeosxaUAkKaQX
5CUwQYMa6v0JK6dtVavpV+D953s+9aycwyN+d4JlPJhgj+fm7McvR3d2dYoEisqfiTqgvrbR7GgOX39LTrbvoelaIHLNoLl6YCM2W/vxiqH/
RY+06tIy7TR99L3Xr7zLqMe8ZPw6AwUR/pfraBA1Y+ulQ3df9FMZTqe2G5dHDEx9etcNGkcb0N73dan4uSXzi2NS/QwqSYFQT5+r2ck2epA3
sSOrfV9Ai6ROyyCOS9fOtXZW5br0wGBBnLVrOLXa5v3lQCkqqch73oGCSAEyiBC///baEa0hJYSvt/n8L6un79iUNH9u7GGECB+V/gdDj8+J
71cyGBZB5lzw0NaQqJBtRrRt3RP2jVVIWdjLJNqqrlxJOV9NVH8qmd/jWl/m/rUAfY6Wh4ygOFUlfxf3NmrIQqNwyP2+MEmKaRLbaawzVMWJ
Iq9GhRHt6R/o9DR5nZVDw2r6DbSuX798qBPrqqx/sliOjocIEjsGfrtiQUkJ7eI4j2upgCq9gtbbyXuDsBO6q82x1YDQypO3A7i/5jeTZX4H
aPYowyS0GHS+yTAkihMTI0CF+udnBZ7u+zoW3utNJq+7Lmss7lMtlmt+5/FWPNlB6bB9dOSOlZ/kgCRT3O896R6IXSiS78smNTTJnFrBdzua
CZVQpAoCApA1Di5w5O/oHpt57Pi+HeY6nZhOiRiTnsdajmqbI/XxsCmLYNTc+YLNb66HldzwTGVk6Opj1O//RY1EMGiAOzsh8li1s8UdGcuj
AsV8W/D+r7LDBSpHFnmr7CqqPq1EsnOZXYcB8DaRCg3nvML6H6mxY+sI+tI0ffrhm3YH5EE70aBYK5iObEmGqq86ScL0NOLohNVBij4IqDI3
q9G54g0Hdbg9pDQ3oUjvlHxOdEmwoQJCnxOmFnIEBFBAkQLfo/E+3DyjzYg/LeIvcgbOF/5Upm+CuHmYbsQwkNeC5McYkWUDqbllkNtmdiFw
9QX8F6v67o8+YZBSvwYyLivi68Nx6IZmyaRIKgrHIxIeeg8y74HXUgUX++szt99+r1S+QU5BEMkgJfubZ8HYYukMYroc9amCQM0CNh9WD9RE
3IOaM1yL0UCPNa24GjtE2ScNWFECpihBvWWZssGAFABy5DpobtV9lsWhbX6WoFcXOA4wFxfVfN3sxsD4mN1Hjrq0H1Iv4F9HYvWvu5dUGl0t
gUTRY7N9XRB2pdV+t/brQvIRB8U9fPUwBZj6g2gW54Pibi5SdL4Iw5Vy5kWedoay3HU+tXa6VDQ1DshGFuH8+z9v2HV8uQdyb29pkQx1M+19
AHqDF2GlKMLPIWB0ttaiV0FdbH1PyL3wkJWeTM+q/t1m8eaoz9xQOi6kU4rxX2KHxNgTv6nhBy+NiNqp3T3waNDJk082Hx2vTta1sfer5zvo
aY7AIxJoOR89T1IsHbjGPncgSeh69ISRU8/F1sBPTwiPEicIPQ831P8niT7/YC82uhxoLWhwWPijwOz8cA4NukGpeyIh2Vy6lXEiiHVqFyTd
btexWsJAbeH7h2La9YbaHdHSyoldBdW3HPcg0hBrSTKsTAKVGFg+GMMfRAcgwjaEyBom9ekTOxow+5S5gYiSFZJJsfUdCooG/zXdTSUnm2Jj
YX9cEYQ8Df3YwFzn6KqoUOHTVUF4A3KBkUVh0ZplSkTGnwrUWGtVWjQut1At3Diub1LJwt4Xkk+lmpXUgWuwZ91ZeESEKf0FMhAwvQov54Pj
N0fghdb++aXxlEUOkXZcjSFCqAsgMwBRDtCp5Zgowx2zy6EWKbaMLbF3ysq7aScp/Q4LmOzCjvXk766HlsVdXErB60WPLqCkMO9d985eeuVI
EAOuDojOS8TYkqAm0PN1HUOH0D4emvGJ3olw/nr2Ycd1zS7FIgX6b5uhMYpu6PzTG5RXxkgaoq+lj/XBIYSOKvFTVQ26AM6KR/mM0ZYFf6v8
qF15vGQvhP6TgzK/XJ1cAXerse5wjBKH5e/u9e1emVqQoqHPTdQA5KwL+qUJiv00KaE/i6A5Lsq45OqU/mFAsAalRSqcTFHJ38YFENCBWioy
0Y2rK0CY6wohdaopB4HQsbCqCIQwiSWl2NrUqL9EYf8NSHBNMJIgPJ3ho1g982G2KEiZfCOHBJBJD/jnqPx+4fh+KqB4/RJLq4hjBYppU/cc
tk69GiZffxCMUKEAKCn4BB5f0flUv1X8P9P2f+xlw5fcij/I/x/0b9RJLuhKQ50HhYFV+1/iRYYgerLjw99hxoo9xXWgyLcaQfOmK20nP/kR
5ZFYZ5W2ZBg3koEge5f+NArrJU7sDllz/xW3srvYmPwXo1f9ip3deXDnHnrVuX93gGcaHrq4mRN4frOVCH4mTDr7Y36z+2VmqvwW1/+s+k/l
/1nnfSat14eTe/4eft04cu3KUd0lEu/0d8qkCXqX68IJ71PQ/l5aC9BZl9H863kxGhBaayWHGrT4OtaFVo+qztYx4POlYkH1l3359sTvJbFk
ewZ/x8W9m3XlS41mqCxd5gwbxDqxOsMzzeYgi8OCRrLd8GjUUt5Ww9Nphu/dk7uUYwtnWUo4H9DeizUp85TcW73mxJiauTJmh6/iw8F87+1C
yBr80wcH8tw7jQU4PTQvHwlEp283V51Zi0BmBsUFM7VtFqTbkQJUD7vScBo6LAgL+/GZuMbKxTLOw1qPN3GVp+U9D0T6X5MaLbeyJJBUSmP7
qZLNoezhHCDUzes8Pw4XefxdI+insqr3aXWW0ctpVu5kidd/Xn89VqDPTgaYbw/15j6zWui33WtaiL0l6x0VV6EqUyjrh262XNQmknZ7eEb9
zPqRmzO0zs8tcwJb6mxq9IVLDmhSBMr645FegL1quglZwzQlcCkMGepmTFgwBhllCUHeRJFITV6kXkEKzNXUMTAlKnS7LqUqmCdvUyCEaLSk
vS6jDFkDPKElnfijgMSCQZJOmPgsedjDIlFWiWX0iK76Fi7BQRQ1uZ4EiFuIrWW1Z1OEJULMCz/EgXSBMpIJlVk/tI6JO/j0x2NelkmGdsY5
HSZoiglKVyWRv96jvzonOnoNVQZlf6TARWIWQZrakhghBLy1Jt6d0AFTX07h6P+wVTpPsqScnhTjEKvDlrJ4c5l8NZN0009H6OM+NPfpq31Q
wqPoV4PFbSqWkk3Vj8Gt+L6MHoqKjr8K/c1vCcy7d7D7/231lDgtVsbrP+mfghimEhWqrNDAZ3OaVqn6oXeV3msretfRQ4eXo7F1o85QoZOp
vb3/cRxhM+IE7ChviXkcmBdlbSq+TLdSdWBC+rX8Xat5i7jGZFz4HaQ2IGCBwInJYNiHVVE1YGvyGzZIivFqFXR4pGF2ksr1mSxce7e7jflZ
p2kxtLXEuDzBDfVodZr9msc983BKDUkphSqldVUg8IaCiS16cPL1nyHYZjOlV+7adZfC0OkNc+j9HoE/6VSmWpZBc8D7KKJFM9DNYDtAVNah
mK3N3HObnR2LNNgKnfgoq6oIzMzpAwXnbNRX41pLiVlhWz864mIkpE472G5C81DkkpBklFGuK7b1+9k79PnF7ZVQ31ZEMCqHRl6M/FWRYVMH
31n7i5lUKpmXVh9vD1bsJwTw67v+N6aZVRAHJX4fhKScZLrVjR5eqhYgRt3MRJx9hWZnJHdp8lv5z0mNeXKfHlPPhvm5ns2pJkkUbSocT6GN
x5igqGX7K+zO3GR2eRqmktdm0L67VcfSU56c5QHXEtDgOzG0sbtAlKdHDx8K+5N5rGNpLRCuSyEQHeIUYywmuma8JDOscM3prXOCo/WZMIxo
zZtFQo+Ty9HkW2qGOpwaDlyrjaUUaBU1WqTWDrhTwWB2dYHcrMukgxa4vlbh4Jo8Xfh799n6DIvYFSlP5UnmcZHBwrHw5WpvjXhjy34dyW9v
hq/BjobETySDSNZVX7+k5b05d2g2FxQKMyNdLvl9J9GjysIdXpS4iS2Kam+q9/FY+Oe4fI6spS68vvb/iv2S/X/m3Yf5KF9xfnwoEHTn26tT
6ljgPow7Hxhr8ulvbTrcU1lrLJZ1gdmp5/CvCut7CptedVUSJVfLx/ZYwH6zmzx/zrAyZKIbVRfyK4gnizaF6fX9cSeS3rY4cQ3xmkwSzsrX
4MHH67zk6k1BOk8cfExyEZ1rFj40w3up9KBBScvxIo+jMfk6gbrowueNvpN/nSBb14+Ba+PKGsPnNquzRNxb7Hm8Hw7womTPXL1hTTgrRGit
hSuDBvxgd1RK9GWXHN760X2msYhn/GPd3WlymGZQSXNmiynuX7nWe/Ls6UB/MrfotFYNzUQKbNwI3pWZxDCTjsZXkLrO/5rBmPrrLa860ovc
6TeUnv3a+U42p7CtJS4Vskq8hrVprr69+zPLTfQ9zd8111Zc+ERvFlW94y7iyzjYtmP7FifXTjR6LKzAf5Pry60HL6+07Wrxf6ayivEiQhZt
Q+zZRPyW1NKib+chj0x7pOeOuKRDtfvWIOG0pGoNMeXprxjxNdaW+rLyOmvKBVfVtpuwZiDPhiKStR48M4Z0M19yu2CFNDrMOz+yvpVo9hkf
A11s3jFRE9peZrmUnw4hqaMwLTXvnmU0PI1r+bMDytgzn9atI8jC5rofL+bSoY1FXXHPospy3wwq+VZ/0m/gtZUgrBg06Kp0Wc6Rv3PHgsla
nzUaU8mpxfQtX21u+lWFGwLS7zcY47z3lsuMrj24b4ZtZVtUvXRX767Ry6+kJQ67BfN1rLLvbjLaB5SlreBufslThOHedKSvdjztV7BRzpV/
2GUr499fdxHjeNb10/d7dOWszvW66bCSyw1PHtwcfGVqI4LNsVU83j1V/b28Jb+O68qRyzFrjGkVeVgtqm0O3q3w2ipmODUh56qA5QeegqMf
5dcW+7kzcej8Lyl/y5Bvp41Mnf08jdY9324rz8O7Ah+a6hWg/HuXoqgdpa2pWPkcC1RwLzUAkOU8SHXE8aS9LP5U1sfOnN7bebNaWzuRWy1k
LrVhOrje2rcInuq/avFolLh5w5DBzrv0+DPdYWfSnL7ukomqzBXG/Jj7XucCVa6PpVx0OvrWM6S6Gw2BlKY5jWU70rTWHqbVWKyLBQTYz8ee
07ytfzbbW3xGNq2Xasc91t7SsLoqqPhRei0tv51R5179NcybrRh4vR//MhMy9GbDvw3XxDzwOCEDQpFXHDOPGlrcMrjSW2dJcW8XtOpn6HQn
NWX3eDJvoTxm8yLrJkK8Ix1k+2m1CZSF3fDXjnOJC8LF1d1OzpStpxE5s+bCUpWMEVvOjz7YbU1TO12RnaKPXiZV+1RGJ7T5w+tVYCd6PTE2
tIoMsoLy24LSazXzKoPGr7uGvdV3L2cL437uXs+fbmM86E2WJ1HCUT5ePDXafjC6WnW1CI8F1Iv1kszeS3C1lefaLP3d1h9spklyJVmSTek4
eQkXl2m/0b24etF8S3OK7fwl8JcLa0b+aja1Sd186O4oVIqoVqU0nuflW4LSnk08ALCUkl2q/2y04nGPLXZ++n3da1tyvxT37X+UtPnit9Y5
6E35y0jlI8G6PQNVTD+grAp9TzntRLFxW3DlD3eUSFcJShUdKLT7flvOtisBpNwlW+Twm1Fz7teYxWr4Na7z55/8/ZrmdPyrjmulwBr8ldq9
n4hyF93H04+9py56at/KNJLwBR/BVILzMOhHgzzDybhLZelRQ1XB6U+u0x/3zXS3Pbf+NqG1d1Xb7Z8Kb/sbhr6XGnxy5fsOg7vvow34rPyJ
S5WSlViijSFEUXbCh1Ve6s9hiXgeNZrhWuRO81Hp9zRwGR27kGdXZrM3HmqOgz9F2ZTWqyfDCy7Kwl3DspBmzikJhVbpJeWGGC4jfORwktJ4
0NbNgV4PMYuv1a8i2LTm5II1quNe7kwOPtljajTuLLkcI1R4bgswaVAiUQ/FkHF5tMS4c24ws4vdTGRR1Wo44tPbDVInTN6B8yBh0+td9VXA
mLMn9v9X/60T+GuOb9fH0b2UpTkLnXA35Q/6eQ8BQklFIB6sOjgAeNFQemWFHb9MfttxPjNj6frvxeO+T4aXM3u7GXKsRSFa3xah5dFamXk0
zWftLNeKF1Pswrnw/Vmnz7YwS/C1sGTAyMPM1cHfSdlbpJhN/izhnkzlNgRgEQKq/mzuH7fJgp1fNeeuk730+Fo/E+lVDzX8cqLR+WrhnCki
oIYe0/AS3nJQoO5Ziq+XTVg8RqxKvweBU9uTMBLmv8WVY73vsJW/QqQU9TKX36MHFIXUigeOzcDrIMWosw3Jn44aTSN9ZhpQalcR/e27Py+j
BzwPE0vT9RkI0Xt/2P+P8vy6rv/P+r/8P+492suxTUe5/tf5ngXPxV69zew+Sv7IgmMED0b7Y7d+S2jKS206xYjd5st/HhHYVFZ+Z5cZihfT
4QBxxsPpsp9DSqn3q0crKMRMFOXyZhL6ps+PslWE/dOYh4HTYaJ/X94qJPP7itt7hTt/fLhWG0FK10f0q4r4LQePLXZ57VbSp0UU/or8pWFd
HFnC+oJU9/0+2umuGoRaV2hz57T5azmehFv38vw+PbelEk+Mq5KLnKt3d1mYiSAffNix0UMLqJpW+0mLgkj47ztIcf1dqSiQ1e+OFuFNLLbV
5WndZikPyaJgwSdi19jSopJUz8Fpo92fNfz6WA55Wc26Vgm5FJX2rEtCI1dpHDU41byirbe+a7Gotyn/v3UZ8P8H6cYWpHbGeRlqq4j5Mvce
meDdY+J7nEa+ONPSlMjEtf3Yk8pe/7PF46KDz6sXs4tJ2kWxEK13zwlQiTcH4byPS8taxLp9HDC511rm8TOvPeU8rcTtXtrniXlOikXPiYkL
VtlqrTkdnrobqNFwNF00nrLJiz/VLGxvSw2+lu/Gl39zM9S3FbEnEUYXPCiO/w9m3K0vAh+r+yvvf3T/X3aDsB3x5Yj3V7T5yEvZXVlI6yXq
WNMxJ/NRWqv3fTLAzL1LhqntQK4KkaKw58dKPC9b7SeR7lm2rMNlXY00xT2M+vHS2gMrl7DlCVz58tZg66UEd1avrRRIHvbXZekvlinAkr8J
+BDe08tRNrS4uz8IHdENPd1bO1eN2nKKr09aY9O17CnpNQxOzdsdH54Hw77W3K8uCp+p/wx4cR1PK2DudIsZ91oPZfh0PpDUG7o/P0n/Ys5B
1n0WhbsY1PCK6b82Smq1J28teJtrVzb3LmWqsvQ8+UxVcZUt3HqcuJd/yzTNgnStje5arvuf3Eeedcd3HznqNPRVOn13tiVAb88uM5bhmLFS
fHxjj850fSOc+Vx5cLcL8lvW1evTenOIXWz1VXmtCNtn0a11rMQrCIjlWUg/2Zti8hKCluzzdzd+Ra8kqwZdNvujFNOLvZVXgb6UWXxlnifd
JTIce62bykCp5Mg83tEuCjtXatPl242rObf0+MPwmvJVangWyhzchSYlab+3/t0uHqQM8C2K9nl2pGpsy07naw8NrDhbl2f4P/BpXzf3uI28
fDTMper78tOWNH+h+3leOM7+/28bUGhUrTxZd+FuM65pwn8G4n6Yir0/bq2k/Of37V+rhbfXXveekv4M7z+K9p/lXNDIiir5Yw23nQe56P6t
HOLuaaHeGqtPitGE2C2ovzxQVear9W7i6Ore5Wybtp6KPsvLwCxfaYrvy0zHFbahxP2reRLlh9Jq414LZHL9uPjJ4uCStPFwcLYe2i05LBfK
uQYsnGQ5ss6WHpascb2afbjThhcaVrG+dZ71608cxansOmVe674ELd3GDIz4vra3CY61yfrfGOLGF4hl24Hlq8p+Xc9y5ocL14c4sZ8Gq45d
WbpVe/77TrHQj2du/yykZ7mv+LcNvCnH+x1ivSXwpWj+FKycnzy+afB3yOcfBhWUDvlGnDPhV6yO2I9I1us6c80B9Y/DYR4ZWKquxHoXdc/i
uhbrTxVRPVcU86qZaD1dkiPtLeq0vO91Xul8nEszGs+PCfOXpwfZ364bQ6X8/CM4UX5PrpWdLxCmms3o653Xwza8/eccM8uvnbWp03v3donv
Pm85SCxpLV37fKrziVFdpl7HeONfsZvhLqK6Z/jotZ7KsumoYVptXwqIBQ7xPesqHS8S2sv3CdrDLS8m5+N52+/WtvE4MoalNWtPlPRtzw/q
0+lfTIfwam1p+L9xb68Bn/to0zpovWP1d3MaL96m3ytSe1OvCUs86LzdfqXs7+cvyYDvI+nOnlg2pY0+P818q0d89qaX5MvGYb0WzLpjm3Et
rdemidTt+KryXt9/1ZyCJfq7Pq6nTh0cEbVYEe0r+BgfDk3N+p994jI6aUj4Q+vjiXbKrlu3hduG5Gcg2rSv1PSs60adVF/dpo/lKye0ZwGJ
vrWPTlOkxBDKcL3Hkdj1H4+9h733vvWXEvsVD37i06Vrya0SiX3qw+Bb3cfcesE1Zsv3g7n8cy734cNvr8qS90M2MMw5nThLpv4WHH2LizFp
YxwSi5lOp4ifZp2Pe1L3q4r2l0Onxlk54SVu35yy+k/Tx9vjIY6dNLWkir1YLfs1P1d0q7MvzfdumRbTgcsojM/xcUrMTQyjzv38HiRBKi2r
lrePj+R6Q8l2nmp6893voNp8bN0M5YUHM7axxM7qCcHntvh8NZhWLnY8dx7I28nb+74Wq/eze75w6lnCgW4IAgwLoH1PC270Fekezt2SkqCr
2zLDiRsWhSVxDA9q3eGNMVYQnKzV9sv5RpTOWlD1l9hz3G+s4m1HblNmWWs1vqC0nWueLzhQxGvGtZ1W4n6VeHlKKN+mJY0Uc80o/yoL3WsP
RqvC4bV5yUWoW1mHIxm2r4zN17vzpiK10z9jT+b302ZTBHXdabLjLsHZQVy6t98K+yr8v4/Mj57QKWRXLkE9/OItDr3N2H2P8eFX/XZhGIVO
g7RS9/P8o2vY70UiD3y2Yjhjs2h+lbNRSpsoTk2If/NP6wAgJFJF7vPFNStDQIUlCFIRFFUBJQhEhSQif4yhkUFCUtCqmurENQAtLFEhSJSK
UIi0h/NdIv25zqSvgf7OGttZRGYIgAlw+Htx7fHp8tvAo8lHH34SPR1l+OmvEbryZQNEK+49BXShwC9nbi3s1fLWtEba6cNUjS+yUy4soiQE
pmYiVl/6JZlqPxzM5CJGwn0nIdn0SBRuF4+CcKr5xdrTbcfDobginCVR6yVFyRFff/Twi5uiBEyG/tAW8vl6hECJ8RopPhj393k3TTPs77+/
zozXafqoA/h6UoIExGElEJdX6F1cf+WXuY6/3ZyPeBXzGI2Omk5bTZ76e9/3/mOP8n+/48GsCmh2dRsU+b9G4N2lTk/KBPVXd7sAdD0TOkny
VE17VeT/aW5x2m4Y05qm3DTb9BtIMDSrBshVmY/e+fqk1KTAp38pctxLvXUWeo5no6XZPtHuHqq/od1VWXg0hx/hcZcnl0VM4qyDjNfELDBz
zryag/4YBUgjiwW1isuGJxXkVBbfSme4+Ojd3Xsdeipwj1sAxHKYyojlstOnTt4i35oO4w100zg5Nejceo1ufW73b5lcoV6uxu8vBq17zZiC
ZER+G4lynXn4pSuwwOI0185M43Yryd8JxI/CfURFp7M9IWZcyPOazUijMShBF7NUy6WaxW5UyVOVj+Xm7YPR4k7Y7vkw6AyIkLuwuITnrV4B
2H7Swou9xjlh9PMc7WqqnBWNmDUrx5U1nE1LBdvdGNstAoKniFrQKsacFbR7C0DhLNZ8X3M/3y1cLbhjSJMOU2eCK0J0m5dZRLjS5+BNetdS
JkWW7JP9/Ydd6ltQXtQPSsewevYn8CFEyCCiEK6lkD7FQP8PDjnw238sDaJ6Fv+nn3rWXLwth7SZuC9mD9Flc0Y7NUuHdyocK/Q+R9iYozC7
VlVNLUm8Ldy6EiYI9bKHID8zefv9c5oI/Kiks7BjbPewk99V+D1Ifv+DJ7uXjxsdJJLP85Pd0lx47P++bnJBdZqzvt7Y9/gtynqy0FM/GJh/
Kd3oDnyZ5jbSgZ/OXgqwk6x5inUrbqGpUn71qOuHqvOq6eFRbjrr5BaKiCQIbRQrE9tuFFAnHVhLrxt7b0rtvj59Jx9PcOO1dJjDOz7r9Paq
edLAMgGAWryLnR9uvQ9YhhraW+9yr90PS1aD31kPCyzXlOpj+Hdh+NBO77vjS60bhSiI1SDtCt6rZEJPI8ijK6sgYpVvA0x764nlRM7L22eW
GWcuqhkePEceDMVpHvsKOoehE2HKTcTbQRIarDaSpXtG3DY0UPidacdudpGZGdCBcUpodr9v9s9dJTHX6fUoJAQNlQgsUTgURHIVw9OGjaeE
m8n9Y/fg6P958/f1fJcD2RgRARlUImQp+fd7aon+dL4K271+lGxke5rj+h/eu8i/tAz7msvRubT0GogBukr/3hPL3dyaJxQH8P7eYvYM64l5
jXXdXBGPnuP056oK+A+zLfrHWns6qPlgdp/3PL2kk+N6jHrAuOac9vooSqbjkgXoFmnDr5XT279ewHiqDEEgZxIDvHePMjbsrkPz07T7T5C4
0QCFHNiFH9myJQU5Y84HuwLhX/BBOULIL2y9JdEmegKcu1g1HWRQKR6lACQzCqQ/igeiG7NITkgooGOMhjEJCSKZooEiATBSRSaIO4Hnr0rz
9swUvVvA1xAt4qB2DOUgY9vgDJiRxpNOqgkJ+wc+ffw3Tggz5HlzHHPs6+fdOB4jjsOw5GvsQ4CF3BFAUU1mICBiM+YvQJd5fCu6cuJngjSj
GpbzDvp6aS0WkVkyOjSIcbMKsXDTRB4PSZKSOb1YIKlCUZJFFKeybsN5V8VEqiv6fstBJ6KstvrmMwP1Gw5Y+CeJGwKfl42q6LTi4e7202TS
V9hYFgofJNIZ6X0TA7mFPbZFmHCNbR2kWlBQyd5D+MC/XWJM3uJ0Qh9Oth5c56TISsJM455IeSEPO0CJRNl2+KsUgQF31W6/NkGxREQd1NW2
KACnJUSkBQAnVJw78QP2yibwKcofGAN5D9HcOVDjLO9lDRYeiEJ6POIEBSTbfn46O9gAsAPLx64SVIBiePJoB6IQ70iyR3oBZR5Yd6Bx1/rt
uxnp4X+mx+Oxtn1vQfVX3eUcTPxP2cLSyeGAB9w8r6a17vU/4SiIwnHu9v2yHn5AVpld24F+NPmNVsWB+h2nOrid+4XEikE+YNJK6zdw5JPc
ihTDoQrc/ig3IDfNRtbpWfG86pJm1V5A+TdDbN2/uVfxGw7nnFw3JkPtyFd1WXNVR9Ou03TBFeEQtDFfqmoKOqWlNlG/0E9ZPA0TqUUT88ZF
ybT1vpnBGmdfq47hswSVK9NGm8avbq3B6ZpNG3iYcEvDsLxzz2zPwEtb2DLcbu1jwVquJG6vQh5iTzkrmQhZa4isujCdH1rEHmqgNGnHp5Px
tvwe9+GFCqq4IZrkT5vwedKllUmsmfRl9n7LSD8JEKLEDOy5zmy1MQt9fsw+TvW7crvN2ZTvh4+pUoRMEGy8tWG9a0nAOSMWDng4kW2LSV4k
4IqNpTMLsFTsS+GWptxosgZHoJLcHr4DSTkmZReqhWUQyww4sFlDUdfBQ4ZTghiS3MqxcqhDAm2N0vYeFe/ivPAqL32su/n2FBz9bdSHFdlt
gZ0m0Iuk+AAfiREjUGcGteUQS6H9xkGwO1xxaXeBXWtVFKws1CU06B+uwoKE8N3yt4cKxdxLvHLUB9zXWmXeXjKL4FAu/6MLcN5iuh2BlpgY
GCOPYqBtKPqcBS9QOYIDcjtGz430nPV9sRIJyilFhhA9VCdjuQJGemjllFZVGrKGoqBiCMIw75byoYN7SXlyzIVmF4WavuuUzrfcE5w8DnfV
rq1EnO1PERuHGsnlysMCJFA4cisRlUYAAgCCimUy42fUUS/FcYsisDtnFM76To2bsqvs6SwsgymmzuA2ii5xWzITNIUmxvrcMiT+HH9M9jeu
d9yJ4HvujLSXZDJdvZoNZ5NCCXLUUPi9lfp5RgLq2sq2+38LpvpxvRiKBlFdgoHLChiQU50UEoxNJ7e3WU71Wk0C17MwmlihUFSRcP1z3cZX
NTjDsBApfo6bsJ9sw2qgWQoUNjhhMjVyVD5ZBh68WqLGUdlGJJRku1Z0B4LzWlPf0lcpBQ3XTvyYXhuO441QGpQdSganGCdtEfQMeyGZxEd6
HKo9P5wettamMzA/jz7SFGkVsNhS4ioXOVyMP9A5riJ5nZ6jg1jOrTrpCABpCdA1KRKpBcsxkRzuseu1GcLXxuN4HXptjSOZ2IORfFucpZHM
0mDSJM5I5XicSkwiPsYa7o9BN3Aco/v41Y2CSopO54MsiXUSkodL+LMOTcmnH+6aztXkzp3ONGHt3FCnDOv58B5icVei8cLBw6SYbcBo1mBC
1AICtvZrCADaQm1YuF+asR5GWZfG6wbwiyML4LxdLQtjl1CL++wD6oFvYsxQYDKgBKQTGpo6vUTXy+lMmYWCy18182qWSRbZpvDXGkHQMJry
87HpflAA67O76V5J7IODrn+VvJGbFEOdee1hLP9u8zdsXWe0x/DE7F/oV+LufaIX79fwvxqFg8iHJmEhhky9eGX0IgPej7claS89Ng1kEZXt
TulGd6D+JEBsLRbzORISDFdlAmU6ExKJDaTUCiTLxajNMFb8+bFIBo0PkHL2Jk4X9yv9XgzT8WymlVJGoOYqI9irwuGKlrnZBvFTLY2lyUG0
2SOY8lQfrSzo019+qPdbXTRGgX0y2b9txA7IAco1iii3YY2HO0UpWQnChiroTWqqCb2Vtf1NYPoCbUGjdQheHX1zSoSZRiiVVVKmUIVEecpH
fYS1e/ncNTScua6zRR5GZ1V/PPrVI1lrzc8NiMYIwhykvUtHkzMxR/unfEL2SDIzoBSkYMD6Q6QiaDAuZy1kLxvKULUYn3akD5lESU4tXWk5
hRMkEkEmTYdzFgWMQ89pHisEOV+VbYErSEzLpDdpe2ijMVIr5C6OJdVCjBAJr7vOB8MKNZpPBYihTHl92qD+res+Npr7fvvgBHTa/KcRFlHC
D8y6luh5zU1vT9n+BHWUWv78FTxqH+eON89Nkego2s4eS69i4rPSTVztJnDaYnOymFxe9WHRmoM+lBikG1nq50sozWhYHrHOgdq173YU3b4Y
FoppoqDYj1chQSi8MT3NGUkpDFsPNHcopG8n4wo3A+W9NuERm0ORwNRZKgpwDXjUNrNGqq8BJvYu508rZNNWULW8MvHVom2d76yXoa7vM1tq
lM9o05D5Ft0M7yv3dtISum7aVUHugOeD3fBDmFJne0BtxkjQH4vtkWVQTwfc5vCro2q7u7lbJj814WpQau4i6rYKLBVVkOjt0kJFnpXFZ/Kg
cOeNeLgduBku2mmAs9BoUp3b5Zxui9EowF4nupAYiFnhg8JoyJt46IkyliljQTY1erh4nDCWukbSE0b6XHONSacptnTvjvcZClWqOO9oVd/4
cHsaETkinw+Pt33GQV8aC2kXdcELR+iBefCjr9WKOvNvmLcJcXEThcE66bKNCOZoMuhU/7m8C91vy1V9oHDir9Oyhp6sw+HaPHRY6qvT7/yY
bW5sMdGUGvaEVV6A31WU1yQlCdFcs+G9OfnmlOkwgoReF4kJ3upxJPa/Cyo5tb5RIxic+NJ2WlBMz1UTdD9i7rjkhyxXiBNwpe7TGkJZRW5U
rPr9D71x8fhaoeq/GuWGYVTMqUTTQVbG72WfdNY2SPi0zjgsxizVM0mCaFHehxxWssXoratLHC3R0qY9tWsX1VtPB9JxxcNPZr3zPi318b63
EsNqqR10aZfi3IlurRC0ly4UeLsKEAhxA7ZrMROj0CnUs/2mO/KwZW2sxNJMrG339a9Qukx7R5HI0wKmeA81FB3TaSrJ4EQI0AchOIZnbwYO
R2PE27e7e0jwks9BgRWKqwuZR+Fmask4SR+NMWdH8v76+uYtxpV4e2iSCLIrv/U42dix9mN7kcGzCwm5Yu0atiwgnUJWWy+lCKQIlNrPxBX6
WttTlXPUPLFoArlfHzw3nGPdtVhPKjcVNRnRxSZPEW1fvo8iMlKINHz7BCo+UXga0fiueKQLjSGBQnUoyS02aeknIEsrUbnRpN3FvaKwbKHG
nWJpG5DWoF1rAgbqpcPLaez8CLF/XO++/4AZ4YJHXSQeSXIv/ql7kkNJDBlFEXyRw1p3UEcvOXc0VwcqWPs2FRNCIGASZKVNpNXhs11wyij2
zfpTGwrkXySccgbZSWG4dppJChEvY2hoDzmbldKRZqYYqAae5AzBY9aHuZrsxUKU98kAIxe8gZIndq1wxyrd/WcbEzWEI/Xu1RXpD6ATPLhi
yyShFPXhNxcXYZw36/s32+chdKUjoV03GDncR7+Yrff6r1unIdLrDM51MtK9Q2soVyCRmnwNeDISihScnresPzxl8r9HDjmYMOpBnwhpESrL
Sh4+OWpUSHNnIv9n7ezyki4C0ZjUWs7gSkIYbu+tZOKE6KqhbBmR60hW9g6tZJHmCGFXMM75VGUFUghiGWwHUd3dk56DXFrYSRhaSyHDDzRx
Bl46N7rbYAcT0Vh7vZGg+HW2lISk2DJ0aHXkYdPBdCHWQDDpJIPO405UgS4sBpaG5p4321gOMh27UhlH1c9GnSeBSRdZPjviUVyaD5WhrTWS
7FXjd8l3kS1zSkS55VuzdKzqj4nZ1ztTlAik7dLy4EW5aLhxIha64dN0xoZivOmpZ2oszOP2YpdaYYq/T385JKYlPlDEc3EjruvYbVopK70a
m2WGRuJVZD0UKcOHUS19wuj1qvIzET/y0jv8VG0lusM1oXFGvrNO4+raGQ+xQ2mk/PxvtPWsxSH6Th5zYTIEBsUkHIq05iJc1FEY/Y3OO4eb
62XiCljcEgE92aZuIClPpJvVz5ICtXXx1W+lDxRxkEplXJ0jBG8ADLSrCiLV00E6yD7dn7sLNPr189FGcJrkYzJNCSg5lFFqakepHeRgjYcA
qBTyeo54VpIBk6uqBCSM7ci6h14M25CoCR2hrQdkJDifH5WffGtY5L87TEEYIUoQYICkkEgMq4IRSXUZN+3CnEwaEcNXqK3Ll4ZZHsfjN8nf
4zObejrG/QtcI+D49bg3+OtxRWUtCaCePKqs8aH6Ad+gJjBXrO0P31fvM7vs2dC/QnmgWsKaHDQdQ/KyiXn/DlmlaZVJqkeuWlLQ0IJbh5Np
JUsdrJHI2hJlhYhmUQVvWTJeaQBEiR6nmOvsa971F9Ge+jtMUon8SmjrqUF7V9qZGQIIkThGqXXlkk+3X79R99ldb5trl541okbFQtNZAnEc
HywxdXsFu1mZhaRWkON5BG4rGUCVKUsipXwwvQbS0F/D9VpayRGQRhgo40RvIrrvVgTp52WaqBMr9ur91/dK1vUXGBsoaXRUckzgQMQZkMQ8
KLrtm1FoxX2YJZxaLqt8LL7DBSRQnk3Ci1FAdTOHZMgoRMY1mPsNKaCdUiiKvEpx3vjSgK7DFLrOJwkRfaihu49hO3tJxV6EmkvYPB30fg8q
7z73HfEkJutjbfQUiJu3VrZk0itvk3h053nPmx7d9Xjp4ZSsutqMfYU5cViMuuIVSg0nKzcsd9IF9bXusEBr2aUqd1IXpo7OFnWHGbyYN7vl
jE9rjSPjW90psJM6vZduW3spPic1vxYOw1mMzUCRiT8mGICwn8PFHBFRRuu67QrUiISo6+kwI2rFJDw/Te1L8yDnPH2W+nTXZa2/jfSehmNl
UYGpU/TC6UveL95dtZ57H8XT4zrJ4Jz0U1dXKnf6dY6GA0mVAI9qfYIhUUgBWPHp7jF3Kn2tIum2v6uV/v9eXrttf3nt6iE9gnm1Iq4CKV7M
RlQK9IoyKUpyMtX9cTbG6V5XF6W0Ta/Y3h/lm8Ef6szAzYUMUXSUuf2983GXL5d0Ig9hCwK+9wH8owzF7QTDIGLL9C1LBaFpLTXzEIOSe8rP
WTt6VZgSElj9k7OqgoSDLz1a7oNyBoCBnLN+o3QFzx41m+slAm42LS3UUVRUih1ub9SN4KxAez1f+FYTOy4SX9yW1TH+P5Fhj1y2UoVvyMS2
xQiJsxd5RyEAgHjZx0zTE4JqFud5J1lyZAikULmJXmCJAIRlfHLq1ikx8BrIUHyFPzUPEhQVP7foY/7CS7tg676bn5h99gB/4oD2HD1NYKJh
cg4hNNYMYCH5D1ZBQLn4mT3O5udlFIVCoVJRtRkQHYTOQRCSRZxLlUFFJstEIoKZEk1s5TK1JLZKtqxWcTb5oaNqqaXFE3Ydfo3lNrVZ/yQ2
3o6r+NhM/Q/3FyHOwA/8UAiVVE8L+P8D9p/n+w+//acfT8/ie4fwU+X9B3B/w//R8vb1jAT4pZf17v5+Wnl9HdLI+JPWf0OW/y8Gf0z+PV/J
YykpS0YYfu4vbu8fV0cuXKYZ/zbF1o/bUmmaGfhOlwTVsp3z2fzA257bRN8DBzeT7u6ctaRAUUV8lYE1pjdORC7iXj/s6UP2dwGpJ/P5acNC
/cv98/E1p4fl0W9R7Z/jH8rWqpN4839YSvTBGhD7fXZpFZqAx4SZ4hV0YKUUgerj8qzp5TCX3VRbDPhmXWMvmCuq/qbQZXTJo0yKcFh+5nL+
sMxUklVmQejO6VJrpDt57v/Lh64m12qoNF5aPuX4Zo+SIq/Azut+63tsJeC3wpRT3mOW2ioCdJU6GsO2zJv+6obgJcCpGmi8yqthojgReu5n
WrWmLXu3IrXY3YvB9LdWw3A1ujwtYdgrr4eKk6SWN6u/+4+6nv+Ep7AJw+kBgiUCgJr0//3/bdEeCC8D9X/d/MYX4Z66PpFNIRX/dhrR3FlR
wuR1SOX/A4t9UfGQEVETprIoKfKyuVKPPOc+ICcKTB1pMrg6+33e9H097j49pRmImCkoCikA4y7TplTjBv+rWEVSKDBIIkUOtPdHvV1N4MQr
KwDaf83+1KTggFV54s6ywBtqdYWPdKlSZqho6Cm/Fk0okh5VkNDXxaGkk4Z3ed75OWkwtjBYoGOIYxYFSBXmW5d2a26JHLJc3hJrKSm70CYk
UDidMxkHnM7Qv+zx50aGB0g6lTIXhHtD9D6w+Kh7cAsHFPiYGELGIahfyQMhEZEjqv7/su2Zh9HZoXZmJIoHAR0BBAIHiO35y8vWzJ7bNZxW
xb+v/ClflKT2+n30U3562m/1N34g65Warp4cHlNdT6fRbbXEzKOkvpafRHIg834DfunYzkp+1Xp9e4xSh3pI2qowR9pYUijdFghlWC1LdGwY
7qTx4lqa2ra0myyscK+jd9HNnXWKXiWJrZM1eWahWEiQbHi1Ykx1Id+RpLYyzEypjbaMxQ9jvaqZe09YtfaBOlaaUajy8i+vJodZ2DlnlSUQ
DOdm5RNssIbeL2lKQnnGMRnlGxoLyzjv0cNyI2ddxAps9n3ae3GJbU4zqHUS3Ivd82n90s6T0ItG9eD0wBaHJGxR2WuxFDSqjkdsrG1GYVN7
kll3xuHmWIin47yeKu3dCOSy377PesAzX/GLCsSV1zx3tA902NF7Nva5AlSkg+eEmdCDceFIjt3VfWsoVbT/uxWATLZW0v3cFgRNR8XWcQwo
66y8q6vHEWFGlTwvSLhYahE2k3Jmk9fFexSNlCy8v62cFyPPAdlPWHhdDHUjykqY4LL3HjiY911zJY4swq4POMQ5osprwKkMZFpQfJecP334
ylrMZoXUKC+WhwVPR9kjw28tHLKyX7QX81NkbohuN9PcjPwV6/TM/G1GEmfaea6LMA2kDQq8ytelrSr8lqdH/4SFm8e5hvVWcrOdPg3wNs8e
bu/fKsbZXD5bnEQHLanjzGr+NpC9otz+h+a976YM3duS3jsYPQfPrp5d7MZqfEqb97dSG7KNzynFflqw3mFJhRIFmUilVdIsZ0ZxNcLG6C+s
nXY3yv5P9ha4+d8CGu2D8dVK2sXKEMVYsfOJRqVqXI1Z2pdnq2j4fF6U1xilA2PbZ8l52UljiSni7GBhu9aod4jJUVlwebOywfF86SwWhnc+
6YmUSgk/V9XVK1NT/GhbCCr7ceaDd3WenG223pap7yQ/gyfNAnPfrR9sJPV7MA9sz73m8ZIeiEPcJCfb+xk89Q+RHnn0r2cKOgFSiCMKEZDA
uHUblnzuzp2ytC5FgqhNRzojo3AH5O3o9v2DCzlzTWGFaj/zVrJF9qIZH5+1craRaOIghkf9O0I6MTq2TGcFwxZU7cz6pt3kKC/MS6tSAoW1
2m8Ic3pzbgpnimAuMoBJfsc4b1eKleBaaVyH/FIYCQCf79YKIxVUUfrwpiInCSpOlzPbxruJGnoQomQnEhO9IAkKgQZGhRsIkG1xV2IsiBG4
OP8HTXIsaIqOForIqAZARALCMBBxXQFxiTeM0GguLio1OA8dRyEh3gqGp7rilSGjo9IoLCBoNSCisR9bOVsvj6rvqT6z0Y2lFilQ6WnjO/nI
d3BAOsCnPM0K9La3We7UgBJs36fec9Z3OgPrt+fAAahtgatyRQk1OD6YBfEluE4HJoBBViJ5ZWSafnk4fVUSpTL5yUQ8zvsTykrJIoI+JapL
5oHnywOUwhdydzqHZM6gQLCQ73z4PsgJ79aR5z6cFnBre59faHj0Tt3ql0ZMQw7IciwDrianEJiOr28zwPLoPRBG59hPV44774OIhsaOimjr
JgS+RkC+8PLxnANudQXzqHRNoRNdZwiwOmUAVl7PZ5727bLcDwSSdI6BitpbJAzX03hgpsVw77lNH7e/+W+zigJu1s3Co5SqxToHOTrQkO7/
P/nQv+exyI4mHrTPMI6m5BuP9OynZJTn5d1i69vZwtbcDdiu9M9cw8tdR0yFEEYqqoCMRDyGHeeBPSSe7tQ32AwcMKWy0SShseMDc8fHbR0G
RRiKqDuIQ16oUnj1CYL9/p3dZ5+HZ5ZsZyTtgpQKaBKRowARkV+PU9+vwPEM9W93EBZ7pN9U0+SA83LTTqn94KImRyGVllEBVPHN375kqASh
HOZz3LDuQ8hm+r3mg9bNSGuTkh11zw3FEUBiIKoM6bWc8TfPP0znaN5YbnY+7ZNYO4uB4F0Y519+5A335ySS7qQ5RImUJlwS9LfHchIfvvW3
xhn8vG/G0d22Cw0rXVfSY2/XVZ5ITaAfh2coFzo+5lgPvunXflBy/D16pNVae9Os9EkPXgA9aPEIB4h1k6re2ldtra3cNuT3bTTs2RSEXjY5
ZXnq5zxOfTWKecVJno0XDaOvc+O4ACMGCMRRBFhCdwp/PqePgvHGvA4857JubCdr1PdruxwTe2R1JqKSOpaUwDOaE6k+rJJr2DY/Q59oeOOE
s64d344mynpgcYB1HcBYRNv3s+AJh1bQRBA3ERsGciVm9aU0NyAVJFgsCwmCZD0oYThuiHDbDRnhHd81WLUtEvo2pIXnu3/UuhoL23OV9EBN
AaBqdPreVdCJwWxsiykhOKBMsuAgT8HWvVu4k6I0UcPzNdSKXxOrzMg+gChBrvlm1LlYG+oyYjU0dESBjmTCiqSg1ssqqN60TgHPX0WT7aA9
Ds69/AjAEPpxh+OacFldkb0tV8ph224IJi1nLqGqWIc1mD+/rr49/bAo9yH0yeE5ySHI/kTqTYw16copPlBMMZ3fj45nXknAyIopFE3K9P+p
/x3k26nMqG7jC+dqc5LT1pTymOR6ZX2bHHSfQ0UeN2nYeHWqLMU97pk70brHAyOOCOXMwuXKTLl8gM3s6T4utrwTTNKs8UD9Nl7T62/n1rvV
fZ+yG15fL+CRHrurpFD9UN6u39DuxRA5oqEPt7RS8b+aEASHABQ4X8rcg0xqPyx7DsuK46HyYFgEEAaI+7QZjUcE7FboD5j1WBvrv8dzwYEs
YFQGILC/6/j4h/H/jvzr0GX8dc07ju6x4dk0FTKxUpnpPM7Nurlx8/k69lnsTowEO5NutkeO+9GdJXsGw+iVRGKLFze9+dTdDyiVd6/Ww/zg
9n8G9Xs9AuP+/MMITjiR04BtlDmeAoJjmzwrQpJguQRWFPczBVUTaSQu0yPDNEToUJFAiq1Uje3X76zGLMZ2hu0hupfs/w3fyZO/J8Q6OyJz
mfs7Dfkfge9wtdZGJL+55nRrXk6KbFFUfLG78+N83zkT1bdDRz4uGJUKktEEFoIkqSB8N/BF+vKGAl81fQCiGf0T21OxBezDffph02NtOwOo
5vFZXgoY7qxZpqD66KabFZ84FZOu09p386Pe7AOaET4sqd2tsllB+Z5ut8kDyz0r/myz4IXrI6CXQWnN8ZtC3MtSlUwDLrw/td4YsYpBhqSL
Z4GoqALFSIfoPyZOSOogZAgU53Jk+TIb+s91m6dwhJuHD20p9vZxPv5w3q/Q6HnM1uynZNI+bX3hjMPRADWv9f++QP7IoSiihQiRoJigpqaJ
IJKgmigIiIKaAiEiaZgiqomRoqAWIqlKYhpiQiQpqJQpBoFaRKmCZmWlIgoGigaEp/Wb5JAn/l/b/r/u2OUD+YB/w9P2P4dYefr54oqlbAy3
N1wGQy6QDHJyOAba20uWR62euSHf08bje9C1udtyooVahjMSQX5/3cHhb4f6f9V0L58jkkyf6nzjlfCnPN1yFCccb6h/2PH+10Y7WSpDX62q
zp/iUBQ1u3z6XKLrzhgkPTDx4sJOIdsh9/jrzybkL/332SaTH0jW+iJZBx6cg5SysFFRigxP8LYue3V993cOrhhi7uGrRhY8any/O9YCw2lF
mX2cVnTVXfkT4645nueeU5CEUwS0ZL9XYnmgQSVSocokj8pjtzwolekxmVpqmBkeYZp0KKie2sM1TDKV1hVMRX6ayaU1S08+cM73MX/qRBwF
cgHhIaJo05arH0WhkA2J1oUMEt2HV3MxMndAiCOXcExhAkPciQRgwVxqPkZcapWcpLgiG3mQ0vEC+Tu1FAiOX2u6R+n4/l9/t/9Ae4d2bvBe
uOy6TxJKKGhSlTKKpg9JRB3Qh/2IYrtN5QqEbSMSDNDSUKnDVOKbbYN59f/nslDtIZajRBvPCXUtLkdki6lPnCpvP/1gKgcZ/NrDx4sDwnSo
E4ngSHTKgqUhQNhguSj3XgRvrRpDB8u2svPtv/xqL/CxmCQvsdfiYe0p/KBfygF/60NkPENkDxnPVFBLf2PcF5i575S/+53GmsVIQ2AUGSgh
ZU/9ANQ0Fw2zsP+cvm93S9/DnUG3AT5aQTr04+rxPaTXfdDn+Xj161vx1fJAAg1JhkkJABYAz8EyaQ640/9iaYT428HA+rt0W+8trtHOt8cP
N5ciaTHTUqHzOQHoOweu9Ann0zRubwIXMOUSGki60Z/E7Oa+D8T1i/r+XSdUVQUVWCiKq+Gt9Ztf684HVqgrERERVUERV97UExF9dA5EVRFX
9zCnqL96duosyvxqXeGZzM0n09r7whZD1BSKqoqJEoCCAlCpEpOPV83gXU1DQc+l2RFRdlRMoKC7Sa+7SC4oaClKaaWJCqpoqigreMsiJMJQ
5RhROmyGloCmzlwptzpFBXqUf10qK4XAYyHGHCO8h1+zR82H+xhRAMDwf1CdeN+n8DOhh2OuXTw9sO95eujPBNJEYLEZVRZhg0xJDJ1wYEDH
KMYqiYgKGIoJKKWqFOdh68PygOcq0gHOA33wDJP1x/8SJ6W9/Uk9lJjOyHCB+cTw7WGIosnZ/ZrDOdKo0BTEkczB5zqrapPC0VFO0ZKIH6Ff
S1+GTqWoXUQzNGnCIvncihvtPcrrTrKmnWrEIuUFBRTK+tIijjovvjtzQSqZPiQiiIyQ8yoijh/oZgsTEquqVHzZPumz8GqeCwuODiV69oJP
6cnvs6SdNGI2ufpn2Tc2erREVTpvQm6Qswus8a/h/HfU4ERizbBisglqgwy/Gd5thkKSmsSBWWYowTOibJKZs1G+gInYJoNN7PiHGB5eJ5vP
UnPnRQCVAwTGSpcLKjNB2Sm06jclDe1G0PDtxe6DjBy/oxO0Fh4E/tZt90L/2XAnyDEFZZ7vbwNz3PGnMPuU0bE2CE+IkUlREFjlLTq5IsPh
nxffmj3TngNGeHUGRQWHYbKpQJI2Qp/eGawPCNQRdLo/+khgRxDl5198maYlEuXWooUpRg7hmC5qj2cJA4ErAhUT3lGDgWCdUnCSI8kqAGCp
kiIYsm6lKKiQUPT7vfem5na33d/L69Df2fU9yy11vSkrhSB2wIUtnPQZ3Ynv6d23M6E0jQ0hRCQEowyHTlCFVDISxASh39XTMYmmjIacyMCG
dkpSQyoqopIWEFBcLv6yWV3TLsUkqM0XOu0IL0QjkVVd/YZPN51sn5od+qx8rhyPUuhit85hYeZEo5uCIoyOaL4x53knR1RRNVhuQXBVRXLR
RbZS0Kxp8n2JJD3+rQFKhPn84WQPh8Gh8RmW+zb1zPi+I6dH8GB6YKHtswMEYHmfNM43owsuFBg5dMgv724I8hN3cHcXzrv7NcT8u7dYGhVg
r6VhUBi5rve1k9uXoYHVs9aHRkriTTxMdobfZ1xovG5czYl7LL/Vx+Ycxsk3S8MkWYsGKE8cnKCZKNC2lVFPbuesDj0ZbT8npts9rtScfb9+
HNXyc3neje2FdOdXQh3P0v6uKJFmk903V72qmtN7UzDDn6enTobScJzYYvyod+qToj37eOpWHkxSfmevxnw0ammURXsPM6WeNfzclSBtORkE
6kJ569OjXvwlsLxzmFpjSBNAQG6yAk1Rugb/FvGSPcngwJczgKAlT8ygtOGAFCtwsBGBVVClLFxz5SA4ukDm6iiA2aHhgJfkwGBZHZpj9mTA
8tDa6sBUyPttCsUFpOptoPYJ4Xg8n6E8TBgqxJsXyT0gYz+CVGOMlQcszN+egA6hiQTJMQxEDBExAENQyIikEDnPXsZKWJX7OFXBvxhhjUvl
DJBLpAlJsUP6oIW19OG/jaEefPysJFdOBXPDJbmRfLrttZC690xvxnkZp2MWFV5lO0vd0rPHV3n7ZcoKdjO9aOk9IH41LireKQZSgUaIhAgh
fbXD7lDeRAZA9EdoeOXvzvxqQ3o/VP29oT82ToA0hIdGRO1XwtOydvA2NAP6Ht4GhPXAgd5CHawAeMnG03H6OGuUAtoEA9utcMA1JiTeeLMi
IAXyCg6WtcEpeY1x+oe3vICPkEkupwBw6at1ItotSvzF0CYRCBARMIAUIFXncmjqN+MUQTqQVYEJBAZRHIVTj3d+3ONaSh95VEOsyqAP0xJ2
BQQyj2kCmvIafriBdUJMZelNG9Jtn1DA+aVVHq11bFtOMCiZmZA/eQiiFsx6N4PRJAcam/aDC6+12RbzJzVRPGr60EvGVj5fwyUPi8Zr7i7D
NJsj8OsE1KCfJdhPdaAXbpy0oh277AIjoPXIGCiBswqgWCYCpngP4Dvok7MepgAaOkEkIAp8K2kTq6S/sM/cogb8WSoTAqO9BjKaFwOpulSF
BQL0VNjg2HegISIE5j1CQp1efB5Qd11XeF2cxHIU9CAgRtyPAwtdoHPddSJ1XpZw2WWyq5YFpqB8GCYmQUaQY/YLCOrRcXm+2hVj3yWBWik2
56mCQxE7Wjc8caP6eKNYoowK9KF+23fIwJQiAmGyNhtcmmV3ZBHhubyTB7MSRJdQocgoUSlnDAmU1bKqbxSBB969jkLHerlt2edRxXQAlLI8
jrImMOUgPgx4Q/RVLTA0Q8JmG1Zlfk3RQC57vdzeDx+XQ6LMa+m3lrrPLlnP2e7c9d/h8URm6ixRURjFnzO7pnanf7L4T9f0DXNcrrd109vk
J6IMBgMGSDBIKkRZoCAePxOkvTcw5h8p3cG2+/XV37r4QxXFr9JviBNtQyg0LOETKis1QGHKuLMtOGdzJ+lK2lzIFgB32h0HeTHewczPQp3n
iPUIhsh5Fgp7AYVPjgYXuPBPZny6a7G9HbwujfTH8nmdZeZ+pDzsPaRCXrf3OToxE1Gna/xaP6NEh+qe258ZU0/mJDrrX63zveNF2mZKg8bb
rUIgfCLJdmppzEAyyAOCrSm4btQ3HJ5HQeAFzpPHgomQSjyJJKICSR3t3nWY4prVeXHD0F+ZWSL/avxe52/omdCghl1N0/1OOzA7tAyirt2B
XkU/eaTExy2ZXQkPZau4JExILZaY6MJIUlUAk4H+SBBYJjZQkCmpUhkQJyffaPYBt5113qgShc04cn5yVQQZD38ogKFVyIowC2V2BAUkL/+r
BapsP3+6nIpPZZ347MNHmM6q16+KOOckfjRIy97zlpoYSpPjFzeascAiBzaE3+f0N//QGhQzZRX6fO8XAT30PM//DCfBJ4ln+j/xF/sj2bj2
AdJJ/HKV1UJ8UA+ZAkG49p3ofMibmiIKhCgATp5/LNGE5y5t9Bjj8JDX19uf4QF/Q83/qYBkRAif8iikFCCChE/sIyhn/MLKMqxEiHj/yYAH
/H6v83E6fsZPp9XFgMSVEH9TqAZW8HyftVRb/bhv/ZP2jhrx/xH7kBHTu/xCj+Mqz/xgWQqBP53I6cdHVutLGEHdTED/0uqmCdn/WQF5oBxh
xkWB2mMiimJoy9bgGZt3lJ2w/yTjFRE9UnithO09J3ylQikWBpkVZxDw61ep1Q9Ivfdl6p6tvs7LgEyRDMDdTzLsE+lWjRflKDsSN4m+bE5x
9GMmi1psdGjlo/2lZXyBOcHr4gWZIHXRj/rjrbmAQg69ls9vVjdEi0QSBNk2WIEnjP+/21kDadaK2+LNTaXwR8n/P8HZwEA36UCWcBMChv4k
hqGgdJsfCHg3tgcjZi/0adukMgHr036HcAyQ5KhOGTzc7d3lqbDBSTdkOKUKh3s0y5d7TXaiD3FwLDy9rgD/aUQPFaBl16OC6kf5iAGZyGdV
OC7FZDiHj/uLPcdSF2YB5HuL3B+H27mp3Tt+Nh0ZPcsN+mAbYGHVbZAv5X3Q/aDJOdIcMKdEOfx0HkPNqG2V51QD+doPoPfuTwWTACCAiMUF
J4ZAgB+N5/SQ58v8NPy47+QZRpUIqyGNGcZl3MsOSszN0X+S/RvfZAnavcL0UQEE4HOT9yO9RP2KSlhT9nMCQD/xt2DBjZD3JKKwJfNZFnZa
Q8WkbpXEdXqx+a32NIvgyEFfVQpEiiMSXqAAXOXC/ffISc1jmKL8LrZc0cAKN49jOAPb+oh/dfhza9xnj6SHCLI0dhK74/WKAPsRApVan2kB
qqkA9x+FVDh+y204SEympCkAmyrx1WA8ViGKuVtmm6ciBMh1p+pKOY9OxAaTzEtFjk491Kf4AH5gzf2dnTWnIZ4ZIAowK5N6BhEbKMUQEfYz
U9ZmrKqjIwjVoSQlbEjrSGlrXzgWwMH2O+KeFdaRTBin+KUO7xihRiSBHS7y+hhUYQbkaR6b12riSdS9QQQd3fCETKqmA5GzURMcA4Aw4kGr
wTSBpjCna6N3u787ft8Q/U8oTFREBNee+vIfKfHNMCwejEEwzAEExFzu99HSj9pUT/Hfb0LTt44ZlVRIkKBwDDk8n0pitq+oKSyO0pFp3Etp
Qafl72FetHD7xaCEAmB4FuBY6X1P4gEeIrEiTxlyZ+VmB7vI4jod5XNuTE41QFD6lUEiCSAlAmWzBNoZV/FjL9lm7b2f8PxzoSIX8Fp05ej4
e/rq7mlpzv6tI97tDkqRUgbsQpoFcoADVmQPLv5gW7CkxK7LCwn2EJ9v5fY3Xp9n1uSHn/N7O3u/j+4+qHlLSVQtHwhoyAGlSYiSJaglpD/y
nIioShGmqWhShChGgKQpGJ6enqPXT4/hyO2rD7BeIfmzo9s/6aNGlt0pVaLUisJYgqWyFM5WgXfyQ90GUUR8OD6eB2+eu939573I/6t+uysU
USdk71IQ1NDEprnrqhF8N3Bomv+PcHx/H8eI/h59jX6S/pXfk5ak/uOsrU3n6lbp3ovWmsp3VMaKn+7h1zlBbbzTPOuXQpBC2FozptkuUiNF
06EuXpTNtgFYrIIo6NEWgD0lSloY3hFVu7qeYwibGRLp8NaKSvVvQsGqWlx4fnKGTxu5YqApBPFM64tTq0dFkE2WQJsoGKXDCM7bqDem3LDI
/y09UgLvUsmluZx0nA5zwuDTM2ZmDQRvnDMWaMpq50gpQssqXLYmZZmqcE6AR40IrWQ80CdG96Yf+ho8NhxzZ8rZronovQJ62paFnVmVDI5/
4byaBC41OVxKCKrpq0HNVIbotpblNatmTzrTU8u5ibl3qpzmNwjKqrJCHAgJlZOm8NrGnh5UjWorJanTGIXZv9P3/n/hrq+a2J+qqpJ6M+em
f43UDdLAikMUunQLRLYtoyQkigbOD2xr9XrgwwvS6z3/Or8v+wz60Glso93RZiZSoo7EKq/6LHP84/Zy7mtwXjOzYRek1DlyCuF1ZTk9b1YI
LSUMVtdhJlvz5KGifvbm6vqCh84ooiF+aRmkCWQTZkjv7Z8zoYr6b+TAq6gX+nhFSTFEEmYWptN03KSImQtVHRudeMYookxVmFuTh49/7O/p
1tMUWqpYq+xFy/M8Sj/ldvGasYji78ouy/kP8THkoA3+bAow0Kapr+p+93A7BF++meF+6nCu3DR+HlwmPqNz5deTctKtXH15fJPaOPlCcz8P
EvzeN+sqyknUoG1fuR+EcS5f+jy16PvWgtw4qsj4LpGfWsuzhk4dG5QH64/zkX3PInF3+f5TqbGGfQbYYebBIotg0NP9PfEZkxF9VtawxKJw
xDt2oA4nMTKCxeZtRnDxz5vr+3Rg/JfZfKZO5gZITXyVhyhiTrxXhKLlZ6SCPwPumGZeqwGrbhov3tPpjtzjFxtRNyPPVXou2ixwWpsd0BrJ
Zuiy1nJyJnLSIzfibF5nvV2S0YttPXtkVt+UpPuOa4n41d8xXfqsgHMFFpwh97K37MU8ZSy82AVQq1VB0PblpITMBz7DxkvTE5WgVDxJ3cqi
wVHa0NOAv73ZiReTcH6EbEaH5EBqrObsOuOVpx5mtVx4iicezQeKubm81BJOEQg25s5lvXm+hlLS15SJuFh6RFA+X46c7OPReE7RXZR57uyV
5roQN91ySXBQkHRUHE+OlRcgf+ZHA2IPfpu4hSv1SVhKTI9GDD3ygzDiG6Nb7k+KsTKlW8LR++eiJH71lrsctmZ2PYq1bhbNNkdaoOzg1gd9
ZPQPkyeJrYwN5MOMlaek28r5dS5QHM6sNrPnHjz3zy4vlOvS801L0k/kg8fax/Me89Nw5U1H7P8k+A6UVkI9LKB1LP7mUWejBZvlKkbe8P8e
E6Ou8x+tm7p+khOfRibVmwCg+wzh2FeLMORV6Tpg27UEKr8le0rN60kjiF/Ynw+/096j5D8QyoCj921C7T92b/kcmnP8zlOIgTw32yc1GHBc
aF5E4yOXoRAuaOqqKB2gxW6iAYMQE051vWivJxNTh4nfk0U9Q358Xefz//tkkikISlpQ+sNKCy8fzB0r/tkD/pUlU/3wf2E7QIf4Sh/6w/3Q
8JeqA1CnK3kDjA/vTSE4huOmeENMozvNYBdTwz44PJ5z01uQ8mT0eHOVUnk6t6LKQByGx7VCCoqKoZe2tYmhiiSrJ2Ij/HY/zqYh2iADjTaW
TEM5TUEDBlkDaQ2kG026ZqjZjMa4zJKJJtwA9JRNCsWJbsPPjDE1DaqjZA23RSprFEc7LoQ7kVlMcmys8p20kDOgVg5ZjLGBcKYkPhkDphO9
7DDDi2+vWwHvCtZTUttOJ73bFmrHDgT1jAE8ogYh8db7TKHosKECBiV2/CbWQMuMuNLQByKI/UEIwTYITAuSasjiRVmE0mtaJJ1RpRMqJUCK
Hxj67j6YdunU7RRiHn2BmezAr0yeyTEJ6QrIoGneUkWBFA8poDlANIF8LYGDITXtQxPSj3lIelQOPTDwziAGxWHXKT11RU2nUrkG8DyqXqiI
yU5EC8CQ3gecAHOHYlHIHeQ6WQLxl46xL8sbH6dGPibyEOmoFw9bfH3rKAaZDrVCslQUkPSbGT095SHoSF7oAp2mRR2wR9GYZEbllc5VhtAx
KySsN+dZIBjDykUkLu68WdMk1aFdoSKE8MnSRdaTw5Naw03xsBh6SUJwgHhDEoUoJ0l6oTpKnDnhzuMCcqmkWhaQclV6oA5QHKE1ADkBSUvO
ecK5O0FASoSLIQ4nhNpPV3h6Q4qO7NMmPjWNKvSA3g2k1A63347IULkCbQBsQCsDphpmknGQnlAxBc8X0lZjDSBiQJ2yGkmJDPN8O2TpOmEO
sxGhNrTRYwcoF3heU22KHVIGebCXlCoHGBL65hvLJJzfMnTPCa80J6YdetZANvGeEOMnEA54cySpWEK2eMZK6kDhVkoZe4fjP1+WCPzkCKKL
IofmN+/7/45Xf8tsT+9AlSsqEQYExS6kyKBoUM5vC0bS0VRAls/LLTwnve+SQkP6SdRn6vTrz52+L1Hv//MOjCZOYc0TvPLpoOf/Z578t9sS
aP8cOeuCUgpFHGVQgzie6YqoxR05JDAYBf6XCS4Dib+tqYCUKDb7cylJAOJdN0VwhDarI8VAARIIgd6CpjAYDWSuiJyMubmHQggUxQwb3qxN
5oy1UOgIchoIJ7DKixqDIzBeTQ3QQDQJsrYj/nQ6OVO86iQKjYIy5DTlBQuEkmApGCsfIudASPpRoaj/IsVFk+kxN2ubu19RX2KgBIiESCkB
CIzIkShFKUNBKJDKQQqRTIBIyAEoUJTIhQqDOe/KrbhCQ6nL9kmxy/4/sbi/df23/b/jrveAgbHI9m28fzzx5kWf1wb8QF7h+KkKkICQH/Zh
/s/9/8MncwRQUcZpMDdKOMzCjc3/xd7BBgwcu8L3SqJBVRLced1CumQRyIKOT5b/teb794/29uCP6UBqjjiIDCBP+YoP0rEnRLBxb7y2qWCD
/6H6A/2B7E/hs+PtK/yO4jgGL/gcg0H/QzYXY7w7Ax8CeA+Z8iT/kGx7gOwdj/qj2ukbZ/3kDuJO40f5JsbsHY/C98H+d7rx6CuBvV2eZP/3
BezF7hPFT05vmPuOrh1lHm+aH/gnwD1odSEbmHYB/u1Qf53sU5r59B2DwbzCfCDMjDLOvNQxRrBMKkImIPjHLsCTgHovTqeAnU+ZxD2my9P/
eAoxIPWIfDCohuZt2wXY8wH47r5k8EE6kIOBKRAcB6w5cD0M4EwNpOKxuYnd7n7Y+zdPUnFROQPoSrQFKod5AnB64PrtjnP3d3PhhGWU5hZ1
Bx4KxBsYuIV8tj6af1Imbu+yXFiASoVdg/1kNpEEwf2DW/7LjhA5RAiTQFETQUjKCUii9ysqtCpDK4TES0FLBQ0hQtFO4VVtYvQ/v1+jyPmf
XuTf1Rz0O3NXE2U6iMdP2Pg6f/afNCPonHvvw2daDh+w69PZ2OBkV23GPVCu1UwjEz2Pzj2nV1oP0Q2XE8A94FBEGI7DnA+6rZS+dT38DfjB
BOGJg/8QOKh2dk90SGBbO7ic5ymvvHfps9xLAs/ANzbJ5fWaDPzOfADzlHJQM/68PU7OUTOEW7owr0Qx8I0p92G5IvGNpDMEoOuyKNCbyGwm
bLw2F3FuDESUjeyzXTFDA076HkSfq2yKimvGKHKpL6eR3+QfaHEa0+iXG1/V2ld71hRP21Ln/lTMvS1pXLNmZM3MTWit7/Z1PJPEwLwUGAN3
BCZrh44/4c/SGPWSoCrCsMZjKqFYbwqZdZKdG85w3NBbZjJCmMVS3gI9S8D5r1geB9Xck3Q3qYqqg2LCZ5Hccg+aFzOHOoezq3NcyDgdzolY
5qMClgMqghPLLCEFUF7ojI2RkVXiVKOSSXMVFpmtbnseIfBeejT+28zz5TlD9ZC3LZSlEETXv8f2z24QUoMgeSEqKiLJjKD3nWYYdRIQYj/O
UNkP7wf/P8K7WMwVCAhJKLf5cb+z3j5j7vpA75fHvLpQorsWYeDBamRf63Naa3x4eGqi6Dr+naj+jfUkeNV0GwLjrbQQXNrD2kdmQLPeBkwJ
Ir+nJ7p81rlACsiVEBsTDm1YCverZ8ZUBE7qVwwLKmcj6E2BXwB4d5cHYpD9IqdRAPe4gmldgN1ehzCi+4A3cED+me8FVltqk2/iRRs1SlTd
SB4QMnjHm79wiHVm5/WQlNGe/1nvflTtDzO03CQ6B2AvoKdz4nYvojcmtxA8A8zXWlTV1oEYDHf3bL+JsB0ORB2HU0hWxA+np167P2m2zttb
lg7mBieiJspoP0HIO78iHj8PH09eN0ctuBvRUU27DHAj9w9GiNIT8Dy4KDSUiZdSDLV3DGUU26VWUFaEm5QrMaFDDc5QQ1sVR2w2djBnV2OT
R4NGAT1oR8Q8BtN0ttYenw2X1QqsqeAcP0klAUQC6YAzKGmaWAbCi83GABgFEYXE0TgNwnzHp3OpJc3E7hQAiVHOXmQnAeKAIN0BGwln68jj
wfDmeU8vSKe4ftWmJmIez4XWrrenuxb4qYeUeLfXVLoCBcJMQJps4gdUdO5CJDZOZA4KVJIr76VVVOksPvGLjAFyf4e/87q0p37fx3nfWGfj
trWamkpIoKYaqmmSywiZoKIpnysEmNlNZj/RAa1ILohgs3nv1rBd1UQVRVJRqNaSBzNKJ0QKjs2H9ndZAw7fT0TR+Nxo9smB4BuSHm/Vd0P7
th7OB+y0AagycoU5/qQTgeiSk/17NiQ6/spuAh/Z6hZDtg5m5yOXUd887Itx5jHcuxvMiz5WTSC+MA8SB2nGhy5SaQK1BskJtC07UgUhEhX9
smOwBJ5ygaIQ0WMLwqiCJ95LRoGCfMCeH4jmgNzpTaGj5n3I5xLgFQMoKkZ7j01sb+IJ8wOtMU5B5sBxF2IiIqKWB8frsMkNgh8fHPgpARYy
TMz5BNkO/WKZbSagz14Ozatp86sl2jaGiV5GUJNkn4e9T6tEIoSpX8JDxEN/EdB2ctuKHJA4ih96He7D0NgeZwNGvRYDBfxefWh1eBDqwu06
KdA8Nnuh4luXQH5kPizwyiTDwIUBNefPQLCK4ecKebUFiqzKBhhCVJDyvs/f4tSHuhOos/AnsTF80NkMqgLcu5SiiIfIcwJD4pCbke0xDkkc
T2oYMEG4F+WjomBpdFCJNxYIQjAYCchogmO4OgUfJNO7EhZWd9mdlHzl7EFgIAk6xPRwMcgAUT5oieA3BB4qcUYeJi9oeD0+YcCOAeh6HHqN
niB5mya8REURGIBQ8zv7hBFO0haTmXRsvNent/QZkfCKcgD4hIUAND8CDIQKRdpVwk+NvFbawqiYQKdR/5/8c0TxzAY8vgemOJBjBi4k/I1J
4FMJ74HtvmedKU5Q46TtTCP+Pbx6nlHOCSHdIGxA6xzqesu6cg8zDULopj6fJ6AjIVBnrtcJOcn8D5WakD366BbgdQDzlj2m/XqWIfMPgGtz
o+5KQ8b95mGX/zCJNQxmGOnu3r0e4A5rgnicENj2L2OGie4we9dzcOnZ2cDv8w6l6yXrkqX09O0iIJ5AH1wcO44IjJQknJDoshgLsT8fIP3v
t/W/x1N4bTWmuyjizFG5CzXQwXoxgx2nh6vFJYHRNU0U/xzbQezXu7jZTUk+HhazCcDINIn07oeBs7Bgvce+fv7timwptOhdHZlmjUODXcw/
rtk/OJWUNGEPWHI7DtV5utl38feHPw7N5vMODpiDmY9Q3H9BxyOp4JnnG0PhPM5jweanI4fvoQPofyDKdaHOdhJUJP9MABV7smhMRQqrtDKV
/QDh+oMJvVhLSgeJeh9vwPk2AlD18VdkNlTv7xZ4BpOcKnpnLX8caeyTsHQyMJP7/fmBfKwIHbRZysPZDg0TNqF8xsgt5FyaiqKbmnqJO+/s
K1Bswn6680eV9d6G5zChszk8T+ABYHbcDs+4b3OzlhxPp88669Hwltgh+hMPdtFBZGMAwDcU3TdY2I3wHfaaDm/o7zH1dYHM41J+g+xpdcF5
ppjscQwjriwwTdDHA6wgl0bbG2xIcDc6jrC4gfEWeSQbE7u4nenyNH3ngfLDJPAB9OIaLQ6+IMYI9p4mEo8Y410TQBNaVRNFE3D2RkdngrwP
PyeUBrMCxfF3DmQaN+jSsnrFcEcmn3GfWNVSKP8++IZAmoQOd/TQVASpic4cv63SpsppCIUyHbMABDVQTIrM0oQTSFJNQCX1wyXTYRvG4dyB
hvbwgGnZ9x9D7zD6i933s8UNzDRBF3myHtQ5GAYfIfZ1vAevPr0R/WQh1pzWfgSc9ygdx3f20WhvHEbakmHefScwPAhk8ZDgeEOlFjwAnDxh
4VD+s7JwD4OHwM6joMh93XBVLwQx4mx3QenNe04p8Ak0c2OQaHZSSPQ7B2Q0kK8U9EiSX8EgNuFcfJ7eTHRP0wTEkPaGydfO6soqOrE1UeAd
hsOEvr9VMlUQxTSRBB444UJZWL7GVyU++jY+f06YYv3t3ff4a5XWIYm3Q26TR/kE4Oejy+UghmQ+keB2Bue32c8KHJ8Pwd0iOAO5HoiOnmvi
VG6kAxpcC1hMMN0TgMDgKCBrYgoOKXsEtQd9rkWF/1hTXAnt83Y6sv+EPEJOrPNJRk99/lltMfwEMSGk3IgF3TbGcuhRA/KW3/UfXc4H1k6b
mWw0ca/7y6fb3+aSiDfTEdnrFcR2OdpcrmkrLlsizp0IWjuHp4RIHK2LF+D8/Zv6xgIaN4EftLA0TbYycB9T9Ng4DmQOVioYCYUzgh5hGdAf
5g4Sz96DoNgcAzFPYPI+qm67pvUUU4PWdyZ1hszzV4H3Jsc1OswdlYiIOMGRQ05NJYj8XWNEHIsNiJhCTDBcOxOiev6n2w0bDh1A5e0zQliW
SIDD/aB2BsRDiFsfiRAovSnonyB0wVSHImGISKICgpCNEG1tFUVHus1qwgP9slDkHANewfT7z8z3fl5B6OfjC3PgX7nov1x8qQYoqWZepwSa
HEznL0dmrRZrhYGZTnqkwcsS+X2+U2Bu0R4l3CP6kTzy/5d+P1y9SWNZWkrVAwD4mNpe7m9VZfyoVmb1LFCkUSEgTCajjCHwUfAgvJ8fLEkP
hQ0Y33IYexkyOq6+HQW1MjZTCgi2iQTC0gNuWYLKDRqwJ6Fd7U2cDZWkpXR6IdoGbqRRRsWK45PkZq4z34kYXuhB9zHqJsTI+hwggwrPd6lE
Q977eRD+zKdiIT35CnmTuwOJ3UXMvhTPj5SotX46ETxJBPBSKSIk/aHjz5vDYesJYdfiKJsw9oEN3jVFP5+htuAro5zJPBFFWc1BCsqIleIH
Ik/Z/oCjPT4h+NJ0Hc+RhkDfOWeepwSQmDoGGhiGNE4xjUYGD3sABkdKoggAVCQAyju7Dt2sgKlRVqiH3msJxMdDFc4i46gu8LMlZoto2YcE
hfj906qx+wG0GSibovJdvb5Ih8WEK+mXP4+3D3GgsOJ90UDaChvrgYBRAGCEAs/OBJm+FtaUoHTxw++/5xznJXicMbbCvn/hWORk7XOHhFAv
5BA8ZMINoAoAPFmRyxJBKIgJQEgjTkOfdy4vB8u7t8T8TD0DejPHjYTmTRSoHmRWB8WuF9WBIQyiA5WqkhkFvRcwGUQYuc3PeswpATDFKOxA
MR/QoeJEYUSdcuZsdtERHwXYxB6A7ckWk1J+MYsaWcBx57Ep+YlDGS5Q6mFksiY8rSpdLVCbzeHSHt+Ker3dIep5j4r6dCKqei+o7Tkh5Gxi
SYTD1GBgoj9QohgAgeSoHvm+3z6HymFYkK1H5AwMw0RglzIOCiKB3MwBcisKCwN2UY9BQhEd4dYHgROonT17/A20XR3WiQ7hNH6lIdwhMEkF
FCBv2XwMJ0Ds/DuMzzwcMQh7o1ELpxdWM30xx4WrUUJSUJKjnBCf33cgKCIoqi4hWRiCqAaSdWGQtZG0CGoU1KETTVK0lI6jIKEpCgcpAXGn
HOFAOFdlV/1KRF4QxqquSyYQF7QwlSgClpWgIJOLAK/+TMTAg6/YCTKmuuTHo2QDaXy9Qes+B3ifrKEPcn0X5C+wPUewU5EOPADifnuGw8NL
7TCleI/IeQesghPz5BjGhwPtBip4B2B3AS6e5NjqOFLrzMtw8j83grt1HyUO0PQDZON6/Ya1EUx8qqXIzzzyO0R4+336Dc4C+4BYDsScUoHo
+cN9u0hzvTPnnVYhKW/6JGGuvP3jUFLaf5Jn9Zt0Q+JOv1O1sqRU5Hca2dTYOpAObOW1Nw/YD1QBIdn9vxb/5HkJ3DykOFQ3DDAKEpClaWoq
IJQ6Ydg6k21qggK3zNr8OKMbHoomwByZXUIv8gDs/T5/IzQxBYWrRTLOpMILx9podQULSO1kRqwApYoqRFSD9BkMA46Ienj40uF9q/PKOUtL
KUrbJdu9UUxksR+P5nwfabn6E9wk4BPNAiSfeRPSXy+889jbck9PN9kD9DQeRt3wo/24fRDZ/ixN3e6vTkbFyhPbfs/sx9ltH98Ywo+dp/3f
x6H+ev8/9ZT7bDuSOqf8f+D/JwOW1h/NhyZybpUqbzbKn+l8tr/G0wfLeyG5xTYSu5C5TJatru/mfjYXuhiJcyv/3PI4jnI/v/6g43sfLC0f
+sevffwLEZS7EhR9oYEzCiJs1b6kJ8Th+6cMj2QfgMoMejt/TW6xTiUOzjhgsx/wKJBCD98/9jKekLchSLHg+rWt9TRjdkwburaYSG/bQnR/
x8HzXDAFkbxS0PrEGqPV1MhCGggoPL/1ZjoEiwdESfjym1dyHB7lBjFhAYJj7qQ01VuRH+DxJ0oevDqycWUnAUDwO3KBW6lQoYqRyKdCnZ2Y
PHJmF1HCazI2l10RQ9gqgHrzUISPZEvrqfv0sO9LCNeKUEIJgmzGEPdQxJGNQylTVrNrdTTYK+NPZgUS+aV9jOzgpZYjDeu5htSHdXTG0qEp
e//x/3DnmekXsIntw01Xx+KqwulbCcsYAbpH4t0Rul+iW5zO3rxSsvb4wOK5EKh/yZ/ew51/meceufu+ExF7euZdaJ7Ppxn8U6NjS/wyXZNQ
7TtCoUf0KuczKsDGPd7cUREmEjo2EtLLk+6w+LqZZ12LpmudCuDEVhxlGZQtqAsElCly0SSz+4xhA7lRVMevm7gD312wpQZajEQx4EOR3KFe
GVp5hgKFBBDur05N6ERPZatYgFLR/uYMLmlHShFHsZO+H2dQqheUDcgl51vrR3N6zHzaCWzsx15o1611n0//sLngTPQLFXaqiZWclR3gW0DU
o5xle3u8ZU8+YTDoQgAII+UgYm8ZTVwzAbvUMymIf7uGn/mptYcaxRPzZZIim720yZN3U0WVES4WPwXe6aZUS9SYejyU/qNz57d/j4NGP2Ne
3nl7s8j0hZ7jRhbmtGxDTcpmnTi7kKU37J31654mt3oCsVE/z2B04rqf8Ln092YxWbZXlaFs/JM+EvKNqMxpOrT5ZWbZCpqlEYCj3ahsJYIR
A6oL8vDTzIVOO3ntdyb9MfG47GJ25i3dbQQU52+Wo6oSbEEyZdsJsTy7iCpcNpxdqx8vUfPTfIzVKsCE6wA1DYjTnA9HTc74UfA8LX0fT/Oj
CRJ+nTuGbmulD4oiou9NYdM330Sz99vhT8uJr3uODppdQ8vGrgXOpAFAWD6fCQpOqgz5u9SQoKChUkgbF0miRNw0gvcXzOT2IgoL1avSrvib
8UkSYs9nXWAqUEBEYTBLUCQvzp89m/2UjxytNnr25rRV2YfST/lvW996sPdwwCZEERQGD3UDpd9jTOSdH6c9uaa3aD+L7+Fu4LKFtsjqlQJz
8tzZmNlQJQH95GR30Qr+5ZEB9gobOWsOqqRSU2CqUDn3kakUVRX4cl0VWSV3N5hZKALkdx0KPCgZKeRoziTOQ6jiQ3evfmnNHEpEU7t98904
vxzrLr86p68JQTvExglDVmVkqZAFGPceIcEoDv3+FJYxrh4dioLJYoQUGNNqjW1mHJKhNSHvbGPMLcXmFYKpWAYVUotD1egnEKrsxTcs6gkE
8IVrbaROsTvvtMOkUP0TmNq8hd/Sn3L+DxObeCdPlMGGtvHbXomku1K+1e/hfPezi2RLeD/l65NJubMBEONynKUM9BIFduU6Ev4Hq5wxDOzC
O6zjQWD9f0kPkNc3n59dbjiaDjMHaVbGEwd5qd1LmBgVa94ee1F5gjWRpSSgU/un2ESENIwINwU8BHrPeAM+C0MDQLTCintpSQ9GlNaQjEZA
bkCUIqtBGAiqEL6ssY/FKw8lGB1wsKAeywZ3jXWkxA56VrIAkEpch+s5CV1LrF+SUd8PV0AwiYk2ICkgQqQFXA8PWSChHMjLSYEEBji9cSzU
hZY/5f+3/rTh4CQpdAFBQfRxod9umpXU+SHjTvqPy/OTcpdP04fqjnjtJ7PYfWWyO/D/0MrcF5A/OM9/646lLcfq+u1H7utslftNP8Nc8f4r
T7uo58/DbKjhHg68OFKn6L6TWt6inFm/2bDy8LAMP2W08ak+7oOWY6cvbkZ7dWN+XPwADFCQDMe8+m4FCADz8NuT+vly+Z3YJw6YHBZ1/XWK
Us7bbctHgZIc6/nH+mqmXOfK18Y0oR7rT9PWXh1p/18c/u2vjm8q/Pb2Z0ahk3LmrPcD5FBzjhKYof/G4Einge70UenNUocfzxXqCdSIIRpK
OJRz0OY2qzhSkj+RFgVzRkFyApTaahmgsB/bCj/YbT2a9VRZrr7FShfrJgOj9m/8fKw28JcJ7aW8v6+v5a/zFeGg583//MT4dO3Pz7YkeV1/
Lp/86PiU/lx/Qy9v3eWOccR1+ooz1T2vmgdStxx9HVSUIIkQoEu5ISPwr5f18V/3/j7k+Yrv+4fVx3J6In6p9PrcR9Z5Ecz+fP3f4Z/Lx1M/
q8yv+q/8WX6RC/9q0nPedN4aYm0//vDu9KO7zEO85XdVX8OeeazM5ubtXf/tk6N/6/tvq6znOHOT1mXtCGo5Dw1jref9zwbnaRVzUs5hnrjL
4VZ0N5WqYm1uWgckrtpp/8aqqOBplar4vfV16F+TmXfmqq+seVx0641N1bpjfRjKmWrm2J21Io1V2ZEP0XJqsqaPJoeqzyQjWtWZF9ZGSLdM
fz0v48PT+f3ei/92ZlZ5SXWjFWandOjSh37oZqxwnah7xLgwYe68yLfYp/i9DOlf74jMF1/h+Hu20zaefFcjK5NDKSy3V3VxXnZ5Sk1S7u/e
OA5ymtWyrDpaXIPO2tNOgxXTfMZD6Xs1CsoYxhZfIwYWZVu5hfQ8qvLZq7hbO/HRpTazTpyWX/ZcYGJO08NVuWByny40lIS/GedbPFNaD/q9
+TrrVPx2D0iruZeYjf4NZbxaPRHVYKBDW+92c2KqaNffRnnGNOxf21jPBm38pTRY0k8K70eQUXH0rSk+ErXpOpllTkTbK457aLqo0pPWWves
CtKZyLSgjLXVqiLk/zekZ6LTWVZ5i13aUZcZq9QyrRbrGH6SVhPdcxkpWcP98c5iviP2jA/rqvtl2ovPXmeK7kavw88vv0l4Gc1mKLmqylKS
Zm7ykzTfq7tObs4piXz97tSk6PV328qa13keB1w/c0y6jb5SiwkshajM8RSJeEhPYU69B/8tXls3lbA+4Y7ZeY6bj0zOFxx9Own2xrbC0F1u
SYiGkXd8SiIhpF3efuMNWjaBdJXqsZFWrWA2AdefTunMaSlinfE47pwLzEsMvCyiNtlgYtYVnAae1KAouHJmzNAlWRUV4prfued4Vcbxvpjx
4W1G8ma9D7/T2cto1vey3Cz145lwbfhg8eFtaSaWhAP3fXo+kD3HcT/gP1cIfj55/D+3/+/zfaCuu1+KTz1G6sp0p2c+e8p9NPX/Og0Ax/QP
5WttY6VH7dK5pRB2Od/hj7u/9m2352HWyHsfO+ONPqAHcaft7D3f38f4i95/7DvCjGNlWbzJ8drWp/NdDc/Zz+k+h75eTfQj9c/3z9dvjmjq
cw66b/vz4J/d5eTeS/2f8fZ+X5T+nn6sEHXy6fov4d39P1d5AvrPIFs+xZL/DrrA+/GMnv+v2aP/F1JQj1VFI5QGAb9pqezqjH+r/5Dtn/bD
UKTCH4fhy+7v+UX+R6rJfk4f0/V5P4zPnbSdf9AP0LgojP/Afzb+VL34Asrfjwx8X1oDvuPa33d95BJJ8wJMg0TaE7IR9+d/vlXu2tUm1rD8
I4Lb7/yr9+1/6rZ/9dv+kvz8f7cfp1t+HmuUlBJReP7tGg7kLJgQuioFH4qpLlVXyr3VWZlX5OKfhfew/Sse3EXQ49931EiwMVbIeXqXMp2l
QAxH9+ph7JLitQ9HLcbu9lU6WWZjhcNOJWFSR+R+EO2fhMdT+Pd+39E6f4/48J8qkFMYGmtQrKM/52GOM2bRQUNMMP/CzGYSbQ2n/q1SOJrD
FQi4wP/BNJz/37d6MRiyd9dGlOnY1csR0IKAYhtAwz/bw1ICkh5YS85kxkiJrx40d7LwaOtYvjY2Q2MWCoqKskxi+DejLSw0O/NPLyEOPVig
oXdKnTpCuxVA6B2wuq4GiMV5NFzWBsyWdb1kowmkIoO7tA1jidf/DW4TSHEIuQ5veljpLFDZSnhKzttHy+ewp57JOJA3OJPd74njLnJIs3ek
yGIHlpnTjlD1aGNZKDAaiA4kO+2Am3LMnJaVMmYKDEgHSBTN51wu0DVsxIO4KRuV3gUVUHTKhunT3rDchp3rrWmQMQDSEDGYjgwBth6p9ziW
E5s0yH/faJFQ7D1yAgPIfOA67KnUmQZJzzhoKIFmoCQOok1x3bkIdM4qFXnnImRCeahyJnY5DnThTCgcrtwkIIIabpdlXLtzO5FMhUIuwuy4
k5kkCQh4ydGhVypxbSphcpkdkVQRVDL1E7I6ZOHByChl2OEwQ4OcvOOcs6VNOFkJUy5SSTLjmThy7TpgtBDpzJYVcJQus7nQtJUFTqoy1AZF
GoWhqkaKT+oUoBpaFapRKVCkSlKaFCgSilKKGihghCGVaClChKoAiKEKBoBqhAYlpoCkSkBNqqEoKiKaBKAioKAiGiKqE1pKAoNh4EqBSolA
irShA7paEHrzDpbtq8g4h9v2/PVdofWn1whuGAH8IFePDFHaBr6QgY1JT88w2kyPtG8GpC6ZkNLvB+Mg8ZRaQ/1H9uAHCQ4SAXTNSoP3SAYp
tIRdgZ5s07cqTFdPm9zCfchshjt9rZ9RANk8SALrQAKgAP9NVDAUkgYp/Age74P0P+3ly4f/vy/63/CP+Gjz9mPh0w8u7FfGDfhii/rjykOM
nnJ5FSPGcgpPhCI56+rWr6cQET3wiB9q796TUeXiPPmPFVE/fQI3KKfcn9HINyNpT6XFsQrVZvbn7dn2rcf59x+okgkjbT+CjnrcXIY6BCpI
ZlvrNhEVm4LIIe8O0v59u/v4AIG2PeQp+3/goAcoAZojpC/f/Vk25pDdAKM3tmbv9ZmZdYZhMUtRJjA2l4lm0hWQt3nEw40td5//DUNPKiHK
EpI1W5jMVfvLE5JC2YknpkrA55sDp4yacyl3S7NYChA2KJP8WXl47YLFqV0qVlmiyo5akgw0UqS65t1DSQNbsRyME341oDHbJ0ERZzopJJyY
8ySshWBKkNGrJOMDpzlAKISGhJJt4h+STm7A08FSvG6zJip1FfNpiCoTpLOuq7uYFBIok3FEt3i2lDrdNp5Zs1ZxAWHaEs6d5IGkA9+FJB8P
rk0RSYkh2w3nnA0Ib8WUtgF3YVJvl1vlkzcpKn7IUSTqhxz3w4Qsu1MBJjc3dIEo0HGENsDHaKeUnrr0mtAegE7dd3sjFAHxZIUpQDE2qmXt
MQnEmkJ7YWTElHkYZb6e2TSUSFdoYzO6VnGNt0byEaay70Hp5DNyfBHPUfXwXECZVye2XD6LqM9YOe9b3ZPzjvxaUV2UAcJEKwIVB6/hP0/4
f/fYP+8jz/o4Dx/b7PD/r7Lcv+iAJ/1+fOn+o/4Y/9BX8/5x/6NM0B//wYUU/a5/j3G/slwD3v9gIM1w4/r9v/Mfj/znx+Hx/Z1hv3Lp1XxA
A9e5E/YR+WF4jZiwTzKI5Ez0Ke0oP9bO22VFjXyVcKA5Sb5hWdSx/MIPtqMH5vqqzM095CgyVS8bOGiD+ujIPEpIHHFU+6ivyVrL1KbGQICl
PB4+X/DWpov25kUxPSEGOfquW12/gphsP/BD86UWR99pmB6+Vf+CgVHZA22R6tCttBj28x+F31ZomJKbfhTDz2zx9LA8EDjzpcuIcpdvVGCG
od+45+sxPGDpPKFPb/PnsnUPbQ7emRZthzlkCoYwimfnrIukN5Tx5342bk0eHMOrvmiVhxhpm3iTEOM2gf9rJ0w4/i3qcchPPeYEPR3YaSGu
UhuPq5gpuM4hwcSWJ6ZmOZA0zbIoB0gHGNvjreE4wzfjJJ+3iyXqnFTSTsTmDNMelOEK/NJ1Tvu941lvDBYvRDbWLS5BvaLKqv2WHq+Hsqkp
J6aMPwtqApPfcD4Qvr5T64pMj5YYanIpX2n8ChiT5aKk3GVg6T8frxP3eLu/ozXEySeCryKZJjWe9ezINzvmGBozWLMrm5jMMDl2HdDskaoL
Gal2J+J3d5nbqqmhzYbHwev+CuPxKpvdD7aLFfenhfg+2tCzY9t/+PC4p1+9wTyYZh+qY+ZuZRjjkEg/gkR+PVulDP+L0MkMgk1ZhNyVHpK2
zpHXnZ3nZgGKA2dHXbosjcvGhZBu4fk3wX2bFivnT7Xjmjb482sxFDBXBZpMNldh/llZmdF7iwIZeqq1iLn/HnYT1ytM5u/Ix7TMLz6tgfCE
qJoffIWGNJ0bqcZcCOyiiBWkFwuXDkkAggkASUBSSCNuf1wK4GjYyzVdUPDno65Wr0xZQlfL49cC+CIz4Nh9Ypv47yv2MCyAyLruyCcFRrwp
OawJ2VTj+ntwHKIzVgqrsW42ZdVDE/FuAs/Z6N0oqT6Z1cyu2PvqoZgyUzUiXJJEyrdMYQr7JbNLXT7roi5/RJk9a3guahOO8PDnVoX3rb1Z
TqjQ5n1yU9mqosFOBo37t9cOi+PjrebXkm2go6t01UNf7sdn6ZTPk6ef4L38UxRX5L3zb+CBjt3IFsYfuRgwUkUXpJGHp0rDrLg1cQwFpDH6
+m+grIV/Ped5LyrX9t72ZD0f7az0DOEO6X1IoTSR8M39IeSBYJI3ir6VfdKYWGBkIiB0DC1R5fRMyYTlp3KPvvNqFaxYvg5rDPN2m0dfh7ad
V01avio1SxtdSN/rVCYH3WixhnrjigS+XNtCMI/eQ7WYgMNbXwgh2woVof1WgTRAzuXGdfRpmN/Y2x0so1ndlfRpIY6KMkOInJmIdKqoUz6Z
eSd2Wbov3eeYatEaMlZfbTzTlovL4UOCGl9P4Pqc/oJx/X/FV4kq9nVfJRn6bkgdUotro1e/8uutO7X65RXqn+L3rxjSm/6rJisxO80387oy
yxrSXd/zM0j68fR1X792beO00OavV2JhsO45dGa5UgdI62j65dC9iqQl1DFSy7OpoEn10hhg9+OGljQziDK8Uyf/in+F13/Q6ZoEPFIm2JNG
wlrEzJRzftalFumjEjqfbln1zHBM+mwfxvw947AVo6QkiH648xDFUmk477r8i5zRQNlXJyQLvnLiGdqBYZGGdVlner5+Ns/15bul93LPS5KA
loVaE2v4ATHvyRe1922Pu1Av5OTZvmT9ddeeWER9Enh0t7909rDhwV1j6c/KT86qRlzwZd1AeDqRkpLuX5GNVJlimrwU3NoIUB91YcyO8sOR
3DX2VyHtV0V5ng+gbXV3IEzplXMyCzj3OA6bLkaVaaFT8GUudMzQAuu6t8pbM45kGv0a+pYB5ICtaNSRB+Z8lQes+Hh18qPTXDhfDhZJJ/nm
errKWR2OxmpHNrU+FQvC1ncE9Sru3XGJB0JtwrvOBIiZDszCenDVxnaiMQaEEKF+z/C7uMqhCjab0/5Zay7UFJ/+9Q4LWvhhTPv7LRoLagef
FAvO+Uv51zasjCCkgThVJ7vHvdBrJbliBMjfozdSn4+vWboO8vWjVIDAyIXzebqepCDRlxNectWA/39FHJNFDGg+Suygg+arh/wh4N1lJw2F
eFCgOtsei7ONWpOkMRUp5wPkyIpMsN45WhAggkWQj3csVtAWe7ChuQLGZ4YcD1d0wjD/rl0iz4+O2BOPpfx77y5FC9aGOkq9umHueSbrxb8K
aSfpbrnbls4uvpoxp/q4/wm7Fmiz0UZxhkj5f9ntzG4IJGycCFH8pUkCqIXyRJ3ifm2CR88C0b2UJDQWpcdmKPhzEH2aMNIIEjpcrfx2N6R6
H8fVSVph+yt+LRied5ixfWr7tT09uMOPv7YHHUD/G8aEon/ek1Phn0PP4oR6Lkyv1qRQSG9++KT5tAWkTRQgjX8u81TMwBaB0t9y4IPN9sf1
4oSREl9VVpG5DHhXTTpAGhGo2PFgKn2Gmmm1tJFlm7sZaLwzjnS1Zgk76C0nG8qFaqHBqdulGMBTJhnznfMdC2qNQPWfM3iCBH7jg8QNKN4s
She1ruA5Iks+BextAoy0IXZmm/E/Y8FKEbFJETODoCgaTsGPO2GGL3h5oVyzQXNRL4xXlfNKmxBXN5w5U6EWHXjJHBHSONxEDCq2G3OvPrZt
Io1eTu0rO970cbmhMtFFKwGggnUvOrDelDo41M4aw0cRtrMd5nAs0Mrrs30dXJ7XUYbpLMtuoBB58dCpkC6BK4xoeHJn3pUtgGh5Hfbm1Jza
DWVHf4tcKy16lClneqquiOgRkHO89zQO14ttSyI6OHu+gRMThrF3SCIAsz46ktLS+UgTH/qxFIx8sO81CgkWK7KrLll910IIOw/QsC+jm80/
GNzEaIaUEFgwCfx7uZQ6YR/VTktgwuuoHR1wZNFiZvFsp2y8JpEppA7VVHj9CKkBQyoxTvws5s1yGJt7JI3Sasfasjnso5mXZdd0VP+V1+Hh
2o437LxIuQMEkpAYjV8rQsZbz75A+vLz7kpxIsfFvyyv58uDX5whjnqWzu33amoeKcT33jjFtl/C7z+eFPe0H8/DUfhRTAUxDHXVgMmxkDrR
FmaVX4XVHPh7l7cvRk05a4KAcDcmQUy1UMQ8wPJXcgkqVsVmv0YR3Lr46gP+9VWooZ8INo6tfFIEz277KMAk/qRZqr2KE+ULtkJei9pJIk8D
bVXTvUKA66N1urhUIJ0YdfGTNkPrXu6/IgKhtOjC2oTICg/1oIGsmRoKuFAUEpJVBJ4GzR8HYEYPkyp3+XjKu/IZ+T3ggK9smevi+TX7u/ne
d3q5E3aKl/a4h8W6vtc8+eKYj3+nTSqKnq07elN8omL3Ij9e5X5gmZMdzkykVxIJO1J3PmVDFRtL+P2xfflFd21vp93evYG/j5zcfLVnxaxz
4pielvpwtrjfI4+4aF8YaN64hqprsq00kA/kLMBpeGqu1pluclyBoskYEOKEZPylZMHhe39H6P34UYqTwnTj7trzftvU/Om/inbO77daHs38
6uFx+rt6tBNtjEOJS2n4O+EKkWH1Qh70clknZnscPPrenh0z3cjnr32vhU2yqfrWy/R+2U7tmUzCyS93BKdQPbdc0g/Lc305DmY1xjCpoiWZ
WkWTt4++74ZU4hVTZbG2qKf4WS5TRlrVP+SfJhikPJCpq1HL8dtYKxZvfBMM4uCs7f1ZMWRSdG+O+Qy07nDye1N4axqixBRFtDEqLJ6ZHXC+
bgJBQCVV401ZAI3uwpNeKswMlAc1MiIKwrQzSQOUCkFFAWPOQeR9x01ywGnrhJOIv6xT4v5NkCTrtO8fpUxjUNtewhPxLY3ps4Y7OzVQRec9
KCJnK37nsEosxhUUMRrAywgmFGTUkgz6aBX5ONSjwf3N+f43MKYnuQy1Gi7hIEe+kT5lM5T/hPyxsOEPsQiCCBsobVMwCoVUE7vnPlmf3WiK
9/pTj43+TM8oWCgAkgiqosiBLXzImdNoRwe4iXNbGCR8inSbWAdV3LKWT6Z7R1ft1Z45Z55SaU5SfrhRQUXv8cwDHE59dnjRvKc+E9kgoRim
X8Kcge18O7WAppzBZ5Z/PfXN/ROSp2TvcVjFRV/rZ9sKiHxu+wzX13mWz55rNzmXD/Yl/s9Z4YM1yPX5b0Io7+cqT4dIKKQOcsxj52SpBTxt
Fk4Qnd0LDXem34887O0STA0Y1JQCmXz+Xy4rFASQo+fl6Ts8Kg8Il16nvkoS5Ci4uV1C6KlRxRwK6mupsRaRVSKAOf/u0aNAjX77j8/PDBDd
DhinkypNFWxapvveqGhW3/d7dd+3Z/LVSv8N13d/eyujBIwiX+lqYq0CWZP4pRQMYRf5TkwbUOv8jnJ08IaXTrroNfbazT/BrNvM+5mcWL5H
ben9SfTT6dzNST66L/zIqbnMq9b6ei3ftOIWHP5pIAoOinj3ZkF+KVF3dJDG23WBgOvThkTv7fpqhG8X6n/htAasLsiTJCOAgrVgioQAxCCq
qJkL7+4S/ZxUc9Vae4s4DLw5NWKNvRbdl4IEGR+pgwQDNvAuyryZhxd9lHeZIkh+BF/uef3/vvp2uZ7EmCQn5UmDNOZTdpE03/R3chr45kol
0Ov3M+dZmxVNMmkM0lm+qIKdubTebbMKc1EMv1lpFRUwUDHwPLio8SKSJDv55pfJOT/XqFVFFBgie5lNmr5M2N1CkOhJyq2KhA5KpB3fXM7T
/Vyr0wEQAECpxtgcJKN80+FKowtpXTGZzBI8Z7aX1ubydTRYqt2aRhw6tV8H29hxFqZY2vQkfSqVD/fg69evW3obafHnFRF27Gj+paFdls66
LiBqUqURSND/umv3n8TodySpnjg2tftXr75040DFlU7+Pc798lCl+uo02peVaaKm/hfm+v9nXCb2nW8e/ROQjlDTNOspW3rnftv9d72nE/xZ
x3fyzYh53TaaVqd7sHLSOjKiXJ5zDhw7DJ76xU5utZqPsUKA5kRkh5dZOaNZD8Hu3HTBQxn9vDeGmHuziOiz9iBckzhQdpN+ULB2gLqWueMp
B1EAWIUj8CFdQoUL7j3/XTd05c+GHEiAI0at4TU8dFDlSknaC5IaU3rARe5aGpJyU8JdGwQJeS3IQlyBtq7auoTSigjnpFP1rKuVQn0+uzSV
akJDvN7yzm0blSkVXQ/I2IHA1he/KpkheC8JLUUVOZAgpLZQIIY3OawWac/yuor4L6Iyj+EKmTqZMnMmZO558CTfL9Mvfk60LPv1zchCAMCT
x9faMPbLrVkOUalP2SpvBScre7LPK3/VtqeUZb6//MpPP+3s2L5aVPM/5P4fHjaz2SKV00tUqbSpobmZODVrf6ddHCaJ/KAs/D2e/2fBnVPx
e/XnP3+MhiVWXz2prQZYxNtKeVJRS1EXpS38YmbbKBefGWzDWSguMTZjzOH7/W0VqoEhzXdCIvrz9rR3HSfx7VFziVem1fxiOU/x4acu/k0r
q2VDQt20NXEtVY0muui1VZFd7MBrWTaTCgjchT2WJL3mm1umYpxfg4wFC7NxOtvYdeFFIlrr3NwjldZGxRJeP8bhw4BBQgEDtsIisjGqqmoa
YqmqKihSSEy7YxyGEQUCcASGCQrCVD6N+6y+dR+SttP46uDpAxFDHEP4jpNaxcw/nTNpXLRNNNu3ya6pz05Q5JqyhmOeejT/S+zRrN8+YGjR
33RwNLQSpxeT/QR6OZXp4D0Tk4sBsHmBgxJjwfFzqt64frqKb9qLwrKLRqKLFFBBEV7vHD/ndGta1zLIJF1s/1bM/u2bvzi4rLuQpC8pWQPX
+RQ1JxalggLI7IBaCJtf4lESsIYOKRJwglHv7Y7tQzDTYIT+0wj9vpjdYbbSLMSSypPZPYU1L9bdTCPAwCAtG3txlpkaUuZMlrPFks76KFqs
kyn/s1JlDdiZCJSXuhrond2FKOI3p9YCLICNflQ1JNkVdbmoetufWWwgroL6044d/56/6LUVSHC0ekyNpAk+7fQXwXpIeL1bYsyCIohDTFJC
xsjcSfSZNELx7Z/M7h4V5NVUHWcn0okKu38pYoiIgSiEDNmKVrrR2D+KzPV3QJ+gQfWPrH9vw+v97BLDsPj4cvs+03GAMBBNEdvkpIAX5kCe
kgGHWrzeYadJWLFi0A3IefPf+kgwMzpmZbbbbbbS3OpDQaXezp+iPpcSdIDDSOrpDEcuIZbLlDRB3A6vgDR7bVVWFIMgaYNAZM33ekC6uAbA
ukhvW9akMxVVRpDUOcDclge3r31poo1zKzxdahrGKsUE1QKTztkOgmYHd9u9CA7LryhxTRyTrpITYFpDBhdEPEnje899WJ5PFF4GdQYdHreT
Umc0yln/q7znU9ddgW+N7ixZz9GZ7PxxFLIePYZKDwOQQQp0R9+d4k+2b73dWTQZeLMtRekqIgcBWKKIGhznTORfCrRRAQUGQhJZBVU663bb
at543o7x1hhNZbho1TZCsyGylh1g8V57u3YvUO/H9ePhdk7YoOBCFiPi89emEnA+LACgeqiBxrGqgROi9XRHHWrMdQSsUU6fd7fl9+WvwIvH
CXA1QOkjv17wUIGhGgDAwxHOX1VuSiB8eRCC9fED168iBYGoMR1FwM683pxLJJ9yy0VDI7I+Kd+NtUctzBLIWTTNJLEPol0bVueBJqb9uAk6
DSLPOc35550MiMkbQUXRMBQyI1g8Wa512fU3cIcje8gJE0FcLea8IhQ0eZOu9+VVR9sMVV6KTJwh59j17s0QR69Tx8M8tZYytb3xilkyUj4r
em6EsBIoE1IJBMEvIA58coV8BBGCc0HDnt+nGskev+g4p/dAmw1IQqqKQSKOg/TO7/vA9hZqF2Pv8WbuaYp6LKY9tv/5O15zKuzA+azeqzH2
QtF/cZiVWkCioMBywgiAakJ99REllBk0Ws3n9d9XzAox2VUBII/BQMnzcBeRV9aqwk9pS2tRa3Z7X1+Uty80kWJcLcnQuyOhPzdm/mV12Ub6
2o6P8pjR45rr4uMfWGeUB0ZMjxE2Wvl66uoB5NpaetIwoJoxHiwPHmpxJH/UgFhRlI54o5t0L5Jfa2KM4ihO667rCNKCtPz/NT5PgblALZwz
Gv6wBXTDZ+rErdVaK79DZe/a2s6/tt+wSIBQoCPxPafLiRNqseA6cO8RcszaJfEY5JJdvhYVvRhreHQyXXrCvtyDXruQZefF/lOD4jauwgda
mZr5sLHWWYsg1Ic/xx+WaZ4XqjbiVNH4bRD/r0nU+vBFo8/1eoUNy5TwryEl3ZZnxinA36TiopIFW5MODq5daLqMU3DqeRBOE2qduWQF2RWV
tLt66qjzmknrJhfMllD/p6ZPqb3mrj92lfWud6o2uLC0kS19v9s/8JCMTeWeUn2xLmlXY61YNZelXt050h4hHFlH18uGs5Cj0toHkh6+HTS3
sy3hWstIYL9qu54Q7nPF6OnI0AOe7jXdPTwuDkLy8TAQFlrHWzDr92+uR+r/8+GOFZp9vkqZhQd1PLmYXh12ZSHMwQeHJeHy7sX3UifYj9bh
mXIVoD8VsMETFVWSSBWlCzSpP5P3nU225PqZ7jDlacTYTcjRdG+NMbSrzVEgkhJnQKo4Z9p36WZ5VoonNbF9FXP/Pn/r/rKdSo042EZhiTIi
Vx4xt0sW8K2vX3Xxav7zxrGZwONoeumXpTqcM/ha417UexUrNhiTMMgqZHXSIL5a9HpYz/eNLVrjDWurtsXEXxYUkVo3vEe3w1gX0AVjZUUX
3n7sSmZArNVosF+kKPwjWQ7h8JaS4bfz/d6DvL+9amoVs3epuRQ7Atlac7N32qkSNBFzRGixw3dts8Nf5Hlaoz1k6uw9/N9XQr+Jn146yfnR
ueZNe2P2q8UI2yHVtq2aengrmXvlVmWe3G+tctZtMbXc2y0jRXl2/fVJg9KNMcluMxN3EvvPTLSEpbKtHMfnTtF6Lrj4v9OMtu7Vec2rvNyS
CZK48+C/U58PDHQmT+D6PhZfbdRpMTnh3UeFY3eC9PfUufa1OIm2rznPA2pbSwaq17du24AEmpNkJcibqH9fTg282jiNpRxVQtl2ZfVobwmt
+Oe/lGZWcjaue0t9OMsGmJYLNcKGricILCUrUcwbzs6XUdp1F3+faktK23XNrQaDWKYaSx3PS8uPT44EWu2RyXFyg3ojddYOmr6wk9p6Svlw
lS/bTpe/SdNxssaOsO+MPkaBayAm4djQfK+9qPolQl7WZ8e5YnzpfmfVXyeek40styTnzUqTEOvLrdodvtxYQpxrxzp9mwYZ4VyRRguOQWQ3
rR2OX5t7imnPcWdNRuryomihtZ0kwKtnm24lD41rMVZVkMDjie3Xjm2rrZUy0HJws2S8Ci0Tcb/kbBwosVDSXbQaw1QSAslOemG4YCwDUXHe
NY5SnuZOSWpo3esmTlb8r13KgLaGocHceECdF3I3KUKUjIebhQb/P2ezSWk+OrVzDXnD9Jia7U0MmbWVytuoNA/diTGsLmJyMwptKz4hQ4fh
V/v+0faO+6Xz3+vePCOQ8DIRCJQMA6OqK+bV/SYL4kXNjCOWKsLh+rksKbmj+WDK1TGkNJUEhljnNc1zZWjVHFtvhrOGkNp4i1M18/puas4A
yuPYamvyWPxfmwcGaqeu2e1OTLmbtj2WEJincame49xkmlpaCfLNv1px+cvlFQmzqMKpBI4nzLSQQ477eEp9DUbAVIX3/6gggiveoYkglv5/
s9n+Gn2e7x+nly6MeHTjybpLp6+3uB5+bvO1cX1s48/txUm/KQnG0vZx0jf51v5xtzpK/H3sNZrtrypv8FmXgAMRMhyBkolinweIOi2dxrwd
lSt2c/CnI8It3VpdV1VRWlWkDKuYZntnVu4jHZagtcGkzbkV36NSUH1NbCCdqat/53u12s71+X7JUfWbmnGNOM5Tid8HUvCaTGpvw+ylCQZh
V6afp4xtSd8QO2myU1WZFarTlnYbypYZp03n0PnAJG2l2JuiiR6aPubLpJXUVWT8751l4F66UKgdY5PrPQium1LSpOHu7jS8YBsIkz07VlLO
K9rd9MtHDe1bGWx0aGzfdobbFA8HJt5b9IeVM3xnbKxf9jCu+rXWjAhqy7Q4P3eMeP/Dow4bd7ZmvXZdjwkK1G2fAtWnCiD81UHuVfcVW9fW
vMu69NNnd8v/Y1e+sujx7OE4yKPRZlddfx2EbxWsTV6DWy0NZArUszMGPZp/ce0jFfOfKrm2y673l901NX4MPCNRJe139g5UYWMZ1sR9IF/z
WzeELSwNGmCTUMre8cID/nAp9y+svAw4+Or/EL33rrWVQvJ9gWIUqeEMOR64nrKRwVVRkzvwwBNOj0x67/wlLhWNKgr+/93mestyCCT/JjhB
4czNH1Tx/4ez1/R9utXtP6lo3/rj5EDcPPlPfhZ/nt/w/PDQIOuySf6f1PieySfr+FfX/xJ33P8Z/P7fvU01HLUrudwQT/QqfV/H9kgpRTJX
UF5BhBSR68zozRtoaP/YZncLvJX9Kd4UZFO/yMycw2qkSOBDMCjQUv/kQk+FoyHHFFhsyJ4yoUVVe0t0GrPvh3QzlyP5/zkeureFmI8pGvOD
cF+f9SnJrRFiyGwpa58ChdCqxV/2h4Ez/j/yvKHFq/0cwPNcoqqin4JYw6Ltrg5bWqq+j0fWT/3h9DfGaKXdWr0y+ZqiP/hJ6l7Pt7j/aYc+
J/1zbCj/66lfogXJ+PRb+jCjGE+gJTMXIcMElBS0dQWn6HwGdjzwS5yx8WzLXdL4PIn/460/QkqB1jZJhIfIwaD+/5g8+062oPZR/zVOmES0
jJUoKUptOq45C/cEyDRSX/cX8CxD4ZJJTx4g6ogZKFAnMm21BwUxZkruAdAnYZFcXWxIKr+PyM6D1w9zcxHOZPRmGvWNvwakvkSxRL8U+sTR
q1+nSnk+Uf2yJwh52b+YWdmjMhyNorQLhfqHM6YelMJe5QkmQQz4JLJbvPy4TW9VFFTd/CDMHyfnjv/LHbTzh25N61npwHeMYeJcR439gvP0
LqI/mHvM5umvvHPcNZqpLR4c9aaVNF8RwRI8d3pSNZUYgm3sOWwOo6cEaZ6qLlLsCo0ZyVAUL3IUgQih23cJ3j+H4fmPakfiKfeAf8v9RrWf
3a/aufvwXW5qOXbP9UUN/sFzG27M48dnwPAZOU/hKFESaNTxCwuwdoWG567nG1W1KcPRQ2jtu/lglP8p9hhRDUp5PQM8jZ2TkT1BG/UxiGc0
pTrnV1mw/9dlflUu/9//oH+TpNvTpzT/vOtO7hxc7uvZy7S4Fq/oVgeWhpvO4wfIuPTzyl0ZHoaiG86MMhwe2LM0qdJsVv+QyJDpmTIdTwk9
esnAiPDf/GfE5nQpsvRMPMZvYpQwSdojRBzl1YdR/yFx2PQ6zz22e37WmWncBsGFGdY+7p6blSzR5nPpn8x8b04nkAxRRYK9PdFOvByf8ETB
pokw+yJ8Qs8dUHzamzZ8zsOxi1JuHYnlgIbOjB6NGd+xhgc3cmIwN7CevvuajJ3Ox4PW4PQw2PLQp1IjskpNwfL+rPlj9qbPrb1L1Q4H0Yye
0IZsxm0D5PznsfbVPPZgcMNBrs3w1p8bIWP00qWSoFQk9H2fxlNmQswp2OhyAxnmz5TUDond0snee00YdBDw3J3iBhg+6faNXrQqNqjwUVVG
Mz26hPCd8NyHmJ8T3Hc9ETpj8t6ghUOz3Oj6G54nU5j6P7x9k6bvFa26OAYevrefUt+Adq5PKB4ABTS+l9wSI9l2mDwJvPu6UZOlKD8RGgYJ
NS460aClC/M+SzIMhwMmg6L0c4nseI9m+eRuaOXYeZk272GIYPa+x0e08xChyJ5PV1GflOsd0yOVmGEp4js7Nz4LMD6r2WdSDTR0Q9Gp9Qf4
GShwnttTxDc4m0O4PSU8dGvAjlXJJhQr3FMYaTUbLgyeUOh3Pt3O7PkN3GPcTPLDyhn4Hfno+3bpN1jaSTSvKMWqF7A5JCGhcVFPDWhU7dBe
QevgvLoHrHyzvHHUtc7ymFye8Q7h1PJod0KSibxP4J4eXiPBow1ocM0h1kHe8zF4hbkPSL0Z7V08dyGDgEcMNgOwpYuTAyp/cU9FF62fI6lA
49FGlwqJwCEQeZU1GN9h1CotOsO7uzjiANhQVAyR144DBSOaDZNLAIlQIDySEExZCSJIbLLtNBxLJYm4cFDonaCZODcJ579FSj4D/ilbS1rw
dPhPbDPDQlDuNk+fiJh4tmjuDx+RyPc3l427h2bJ7083AOZIdrPmd6DaSBQHGyMFBfAI4CoZ5FhxG12aF8ODs9lAq9R/oZROq0MQoLTbcweB
EzBE7YIYO62Mdl/shdKqP8dFsZZBK4N5LSS1nDeU8/7ZCEpM6mQJ6SkxH5LPMJOQecNbgobjWb7UkxriH7+MQRy0pbgYqhVU/r/sroa05lnc
K06f7D6FhSP21fAIqQpsQ1PB14QnQ4wspLU7b7s+O/T+idhId9mYKzLsA9g7AfYfF1QKTHOy4yhIAuNpCcEkmKtslKQmpoyopaTJychafbOk
wYsrAFkn7vLu4hos0NKVMay6uKY6NZmrYjLBMKIOKugP/HZv7e34/9XROPXoW25J9UgcIYwAOiAVJEZOTA/XmKpvI/OThCvCQ3yNJuaxjVTs
NdcCPbCcJiHYgHutEpSJxg2OLx3TaIaRCkV2zMjCVWSHthTlCFCD90m8HKyAfhLygDjcpE3GQOTzh8ZRj6BsWNjbGtd5VFxhbYK0/0a+dgaF
DfnJgOJRlsVELBSstDrf0HSs5c8w4IOkiiKlhx8/jDhOcfNqYLhwcMrSlYjH38U1qUtts/uCHphxB0yeouy+VyXl7QOd1ttvv9dl/qVM36so
hy1X74Vp+WvOJHvwrH/4pe2cTecmk+IrGTg1M8ql1GjVZ8PrAf/ayB8KKAhWP+HZ2DlrsGKcbhD0h+aSIrIcj9ZzEu+RPhlQnt62p5Px/UIn
x9i9pB/uJAyA/2SPYHLwuxpSnIhlx5ITIiKgnq1Sdj+p66l6ODyK0fHBw5TvmsHOwlsEbxrMchNBgOC8e0D6QpQnY9iZPzwkrVBO2ErNYUBE
CdK4XCMGtWBPMpO3+R6GE5QPrzzILxVof6brfY18zuXvgyvvxchSCaK1GRRQImCcLg7POhN2VNDRyKdtzGRHI7XWNZMYdVOINtOwRA5Iv6FX
/uICihKQpWhWgqhoCIWgKUqhSKgiCgKUaaoGikoaKClKAE+YDIaTxCqR9dgSeYhcocJK0xgegnjcaz2kd7KqOVUN7YxOnYTsCSlv9/7gvdZE
A9yTx1vL8W5VFGGBNjyITJyPSnvZuCLqliO+Yp/PXI/u6BA9CQPEGB8m2k80Pq4DDUf2QJ6rREBTSqNAAXQ0SPmxM9+yYT/fiYL+vPCTuGX6
vnJd+HWnbJtJRSzG0B2Q2sKCqgpkpooKGhKmTgHlzccqKmOw7XJgiidWOZ8NaJdy263v5A9IDu3TFHtB9f8tsHUEdUiH1G642CTadv52c8BP
H4gPxj8vy+/UiQ8GAa5JbVMSqrJhiHbmevdfok7o0jAMe6VD+CH8LU87JUcbIq87VgY+1lf/baaEges4viMA1ejjg0Tw8E8iEgfBGcgm537B
+iSByhxTx8d1PI8++YZfwyYwEQ/Tla0VSZd5ALP1oi9gLBS/h+8O3x8vww9iHhx0Oz6HkIqCxnMge7iEOqYj91kBnygGE+8O6tKiHMQy5HJD
TTm3HCJBldzMIaKCF6KdypycO7ixKCCjkes2Own972Axb0DWyeuO0i7u6OmWxCFWRKrg7vs3bxj3kZRbZyGLu2+KgGhUf9L0Z0bgfuKh4J8h
ftfgnAxN/Dw/LYTkd1/Sz+zRqNEUFMB4NgBCkDGEF04goiIqQdkIHjx4tttbfqVgdN8cVcGwT0T68uMCq8rYbNZIkOXZe6cE5P2DCgkXRDGH
QKkUIC1MY8ckUIv/WbuhhcEEWBP41PIjMDPE42q2rwjZkTmpFHBEhEgUDCGDTU5qFIwOjZYBbQ1m3DtA33ohiwHDkwyrOkOzfTjHtU6Rw3kp
3YXjmtbOUNmDTeF7Zq3cHbj0cOYWwOt65HtDo5CoPUFyRbOiEQZXfhLcHa+3x63vqMVNGA06Cm2bQ3ZjTmsyom/Pts2dnfTErcvctGokoEhC
6CNtO2Tu4JAwxwkrNU3gHejoNWt53/oA3+rA9CAoTisShVoAf/7DASSkzBU0QwRQgBBNI93T/twFTiAHUh29233cURNfQPofafWZyGutUwVO
PMYUM2LNuU+mnT+7q5p9KOdyKHZNwm6uSZ2RDPukkvJoMD7sLo6u++hdaOZDNjETzIBtL6NjwSzbrHhpaHVy62GJ4+vrhCHjxDuBA/ytkHKS
gn1QOumwOyT2bShiAsE97JvmXHLh/ZTpNcpOEsY2/7y6P9ASnfmXmrPI9sP7hu6VXer/+Xdnz9B/Fio/ex3aeUx0S/yb+vfOwy2xCC/F5nmy
c9dqee4BwSR0hdx1uuOsyjWZ/rBT1kgHJdwPjKLCSAMQIFCIUrQohEAKFAFKLEQMBEog0II0qfE0Ht7L3pPd0zfD6hJgQr8rGWrbYyIhArRI
tZQ/tji4wY0IG4DZ2kAkB4qjAB7/ddwvcBVVSyhJNUFTNFRBRVRTIiwUkPV9gP8CBaVwd+5H2t/HX6/ibHuQs4YGF8b4bZc+++yf7ZBP5VNb
RtIZCsD6cfz/SPw/9Qx99tFUO279IxNJi59ttjbJzMT4g77ZoyXjCsDVH9HZ++nwck9tcIvBDQZPCoKWd6xd6xj4so81tNUp3gBuM08pAWCk
NeDpwkHSVMGLMzTkZpoFQFYhne7uQcKguZGBkEVM6k5LctOsNiyJQus4JxidSNO0kLpSfB7jPQuETHMmJJUGidOY36dxxRDqPm+PBzY3iXGF
T1KeTze4Ch2PMDnt37f+j25NM5pmc+eQNLTrJJ20lAtu/kcHsTjRUFQUfSyYu/EMqYxRCkDqzVnIig+4uB6hBXTY5ShyImbgduwHC3kXl3gM
Er9+JiDQB9CUDheyUMqNoGJbMMzAHU6hoQchHJ2gyEa2zJiiGaUX3wGMB2QKbxSoUtIGoEmAT/yigaDIAKUqCA/RA0KJ4WQ0AGpEiQPda7th
dVDdDADrilN9kyuluIw/uAO5O8f1NLCEtLIJ6eX+O/LlBdkYzOC+uB4gbQrp/hsBFVKQJwA5STUyMFUEoB/thA1lMhLTUxRkikdsKmEsjAoG
gaaZkOVuAcUfb7eG1NJRSUpRBCeYnQ8Iu0E+3lpT7HDo9Tc7C98GQBEZmSdUZIFITEjCIGaKZFAUII4LYXUm4H7d75J8pVEPYSmWQ/w6+Lb+
cAMAN70qiqfIioIguE+j+7qwioKIqJmaJGokpr3yZBVHkApiSBPj/fgVJjfW+m0383RjJr2nn94+r7cMcfG3GF1SzsA/JgUzTR01d8w/tPX9
XuJ726zPmwQ3DB2zWi13IqnYREKhSK+wHwOwxDi9XaknclxeIKm7icPJF8DaHmBx5WfpqrGKW9JgwjEVUPsgVgm0lmmw/MQ/eMn2AhOqYzDU
pbxmnFpVFNYWTPVohif15AwcYCDXmYYSzeaQUD+m9wxG6auKCMsBVcJWUwcgjzWaAQRBEVkP9UO+GTQZZRBKW1OuWTxusdvBXIzBMcWAgq7d
BKEgEPJJFtiTbb44wRELcDZsikPNhv3fbgnXkZ/pGYgB0YB0S9ZZXsIUSMQQE1LRZy8uZ5h8gdP8pgLQjwPQVHDD+Pad9rJIkMD1nZGSeNqK
AgZ1wkP9/d7tRiS9aep63E5MzBOhTwg5Vx893AuDKC5aiAt8T5axB1YC7yWBkI0oRLBQ2yfxQJdE6jutZREUalRXVHVxBNUplldREGow551r
VVt/c+t8OG5zlTwVtijHx8jmhiiwWKgiqjkyZfWq0IOQQUyqiaKkqIKIm2E27H4epfwkH71A7VXr4fsdTrBO0GCD6TRH+rM8Pt6+9+Qi/KEK
IqAcJ7PM8k+odRK+AeoUHYUT1S/rl8wgeInk2/w4mlhjzBA5TwxswvhmFVTajLRtmjD6oMfDPzol6hAOcGdwgd4RRVTDARJTJMNQUtUENARF
U1JNKRBTBCyFJVUUElQlNEMskVMFMUkBSSSkkixUATI01MFCUDDQkfbfBNUzSyVJQ+XeeWaNiDffZBw9I3VG1uGn+iwJKCCZCimSqSK+045g
RmUwoiqIQq1IopJEJA0KYwKbZdgRMDVlN8tdldCw5E7mKcrRZaLVftphjUPx74Hj6otfkvTWDoDIQo7YcmjIyEppNM4c5fso4jSKo7dxrAjy
AjI4qpcYcguRGBgWQXBKAuJjBipyaHc846SNJDBk0NDQxUkGBVjSESSmxm0D9WQ/s9qc2BzDD+P3KFphJk/kqqxJWARtBs6Hz9ie0hNfc1Ve
1HJ/hMxIFYuJjCn2ofbRFKSG3cPkj82z+EDaeRgHE+f9/pgeV1NaBpFgYMhisarZC0M56JkZATKDC+e09EzejLFNtcQ7hVQfNRT2iSCUDQJs
+P24mw2QBIwYCG/cOsRi2RltGjGRoiFK9m4YmHuG5IIOeYFBBkHIo5ErH9Dtz5NMDOFO65RFEV2H1COcgi21CiLRx4e4fLOynQc4xIZHkwlo
WrruwPU7lZ3JpMQkrdAEm4Q54wnKnK7hDhxZNCRBQJqQJgpKaSGGIWWRTAKdudbBCB0d0rMiyaajbnbJbKQpwW4ccEO2hz5w4BCUNQNKmqJm
Mhwmma0HgIRw5AQ8e7gfy2DIaw+uv8AIsDe+PAeNUwbQm0upKKCYbWGREFxQgarYMquzhFX4WxJt93uEyQCJVYpJGSQyA+OhxGJFQEBI7TmV
YpbUkWREWB1YUVTIOHLwyOKgVyCKsuRA0sVKksBsgGxsRWIe+TnKKZTmHqMu/XWXchVoTYR1QzIUTMzAUKysPiyiDlDmhIfhNZFxhduS/XEh
gkIcPrEilSs6PFerJpkIIG/vx1JDE0k4yey2xgr2Z0Obn4X3KfukF6oAXrTI8IyAhpJYl9uGEIF6zce7CnC1hnsw2Q0mrQ0opi45GFs73ZvZ
Tajm7NfzYA+vhjgr3HPPcxDQd7wbweSFzPhrjtsskcXbO30zjB9bF8FTSb1BlqBmWJ0OYNIda5iFP0M3Gg5OdO7PUchkxhP6yFjqQOvry3gY
QBhA+u+06KJCgc7jFFzIKZBARXCigskdE8h+hEjt1swCigIIoZZMcnZ3clp5F4cI7EOFNjImATzBhcr20Eqh5jkXHIQ+Q8J9GDQPm3RX7SSQ
FwDFkGJUIkJMhCMEKDMOvmn4fnIbgHBBOO4p2ph8z1AyUQrRPZMyabgMY0hSG5sNnlDB3LmDmZBYGEGDgvu5YqPPw57HOCCVIB2wQ5vrqbtc
JwyCsKWDAz2Hvj77fhaoTt4E2EAVE8gknC79Qf0H3eR3WBR3D1H6nlIfJFDjsIdfWQ+vKwMgz7bGPsNgeaHOaB9dI/WkMDP5v2/AU7iSQmYp
WKmg7UeB9xK/0+vNWfGaKsZKcqGdrM9t0M2JGdx+nafk1SSr1HRzsDfi4e8QF69dn4fhuopsnbziL9o6E4zLSFUhTJJVBElFNFESTVFEFREy
VERVAxU0lUVNJRQEyVRREU7h8ToQdUKZJUZhjMEo0age+hCl1mJlF/Jk9zMdLskpifH7cmKGjO6Y2ymMMxTVsO0l5rc0jDXLqa1DjtULH90h
gCES6ZyEoGGEEijeMlCICgaKCghUpi1mFCtJZYsQDS0hBAFUgU0MRQRUJQMlSJEkwDhA7u4egID6OvV55OcuETtWMkZRGWGZCEe6TjIfokA2
AShoKClmAaAClCgmFpRKYne2dIGQLzCTTIcjbGx/XtzTfIMkOkRJBZ/7S1tCvSVk7EOk0w7yL4o5KIRD9b4Qfnd/g6OTO+bxZ9877cbdgmmW
mlKaUlhCahpChaUS5YUm+sHJzbAcbLsu23oIgEJMmQBEotMigGihQfn98I7ob9i+geuFf8cv75qz/f/ZFMdf8jPbdWZuceAkEYHNFf9cqFCK
UiBEYRsgv9wgB0E3dk+4uoP5sgZlvWozeWmbgHcAHLcL03wwIcz8O3Yz+nxpIp4n5l+8pLPqkP8Tgp+n5S7H6dLMmd15CFn9lIe/uoinh1zk
9zid3Wfo6RSCow0kylqVKgH+Pt9rv28WnAOCJoHu7fM7oDuwNKJpAPbCnQF6noIJ7RYjkzrZrU6wOjvVKXZ/bwUuGiApCCCPkNOXIzDzW1YD
lbmKk4e+EsRGDIgHEhhAN2cLrDKXEEtDEmzUzC7KQ4hZA9dZPQf6ZV6pBoAEpUPVICmCO/TgieU8iev13zVFjB/C/m8mNK6/3eK/fRRf96eJ
lZ0+kPu9L2ceHRvyh3PQWFduhIxlgoybZXgo4cmvua/x2X28+ZiDCpJTqX1zzOcOcNboQyLss/QkIJ9QNSEs9wz3bCHX6jhG77n3+g63U6pe
8g8Sw78XuuiHugGk9s5JEAtBQRNXywHJiAWIKFJu56wHAdyuHl7MR8ke0MtiDIkqIiiYLrgrBpjZPVvra4XLoczptxnjdn2D+JpAdpfZJQAV
E1FCXbCgeT3Z07d9PTqMueAyQGwVMKknyZrnLBOYxWgU+dDE+Byqhh6nl9y+aD/nIHHtnlyCE9l27b6CtznnH1B7Pdj5vvo0mnHbD4Z4pum2
7Ybh9PcFDvjDuniX2WGcINLgb23qHAhUUanmG6AEXQCQQIAOQHASk4IAfZ58+7uvTtEl77BPam3v1CqxrQD1gn4oEhuPrUvLTZOLu4dHaD11
cEh6bvElZqau3Q10FKsszX5a3uU/9KfbEaHKCOrzP3/8u//ZH9P6sV94ifbPdG5Fc/19mD3QdbfGDjCceWu3ScmNyWBpDAxD8BRH4pLc903n
lrlx69zsDuTpJVFD17d1xv9V+w6kS+kn4qMkfUV2GiBE0QAaErxkExqo0xB6JxH/6ZraD31hf7msjW6LI7G4iOcB+4iokoChBiSa2MRg+J8g
rdfqDA7c1+QGiYNkSzASwcBMJIyivy0sqZpI2gyCjDjg/S25G/22XfttkZtTilxiMtDnc/XVTWjAgfew1ocoXKKXV1zF3DzOSqM/zXWFA0M9
IQ+D1PJ11vR/ZQPMdDA248cKd82B5Dk/sZwDblyNfYD1qr+olBOMACZCAGQD+BIgZv9hA7QDuQd9zeuzq1rqvzLbWw9/bTjoT1A+2fmhKgfv
ioIwEFT+ZPUvkNSVUVRQ3xxMkOeYrQTzxyBQXapVBdPDp2wdtHQIhzs5DqyietJ73ZTs7SZSBU47twwil+SxOYGBUxhU7rR2hxwNhe1mDlA7
HutgkCE73cqCvHDbnu0e6N7HrDgg7sCmUA87c5Tq2ymNddkxEQFnZeTnq6IeiHIuRM411sCi9vjmLJp2j1sSAZIXbr3iHYU22XYRX3Wnl6NI
i4cAjhVHkAeuQkymCD4W0ZUU9+4P9pXaOv2+Gdz4FBYhtNNKm0iUJhkxDhgFD2S5FI0TBasIkih6thBQreeHnLL/fFQPgoh+Q4nGiPPDRsjE
FDy+I8cTRq5tTNQqAioO60oGsOsum1H0wySdpJL/EJuqrFSM8spbvCju20tg9M8v/JlO3f5KkUUPekh6HTc69l8AzUNF0xe4EBSBAjLSMLCQ
jp18BxAQ+SJx5jZChJJ1bVvA5E7MqkqEL54Tno53Krxw9PUKVahGNrnujNw8cpgRw5CFg1tRCE6yiKLnuTu4yoPu3e9uxPbnndhV6tQLkW2E
QFXSFa0RTqSFL/gyG0FN3HazCI7Hu7uFU/nVzmcony1wYKE9BiRcfHY9xOREw0SGRN8+R3VkUH1ZU90DxKq4gV5F5XIgIrzjBJsD1IZRc5wZ
Qo2m6O5AIQ52joTeYUCIWcomOfnPzuTcnIHHQQytEtJtMVDJcwn8KYa3SbFEh2fh3+nhU8l8kzAPBJU0/TJYLBfSMPQT7H27GKG6TS85yYsN
UuIcnYDKLaLpsQqUVih5neeTIZNx7DxxdHVKBPO7Ni0oT9PWH3/XNw1yJcE/naSH4/mh8SHmn0CKIihYIw1SCeE+zjtqT1qYH2d3dgsfTwMh
6CCJD3psih6bXbxk+Hl8vHt3YNEaoKE8TAO8PEtuzZTiWzzG9gNEdkCFRUcgIic/XiX3nQIgCSlCiHFD1izkFypaAnacSchPOCqASQh2wrkN
TGs808nbJuBEhWAfKJk3HPdx3NrbBJt2i2y7B22197GTFEfYH1D81QeciPc+J59jrT67Jj2Gxm4wPE/G8+7wQM7ooeAg6yh+hTMNgE8bwEde
DJhhZZ/r4Gjp1l2uTIsjI9H7uzZ1s6Oqm13vc0oI73jhhHQwmowFgYiMOiGA+IPTvuk4BgeZtdQeK+FzalVrLNeE9JO/JrkL2T7MNQ7Xmwxv
sM2JVORPulU8FY5klRZIbbbWkaKP8LkZDCiVbZu2eJHnh/DOOJp2asqBb7xxzpJFXQlzvjz8T5XO52rnQhYftrMWz5yYHw6B6e38BNDz9ygx
QQQlDTSQ0yRIyJinmLi85NXI8q6+muzjw4iByVe8lU47Ade8C9ghBTy0ERFgVMMLJWQyCbrTIbQrhU8w7uJoNi7GeBdZBo9wnkJ1bSsdahsn
w2UMXYnRLQaCZFUKVRnwVQjUK0gGvjuZKfKevLfZxvy5daJwiWIps3R97NSJifPWfAmpEHbEYhxlik6k48S5K1mkooD4yOMtzH2POwszAScN
rDRodDEYioenvCru2RHBiLGs8IBc9Q5aE693nNB9pivabAB7eeykOYyPQ6uHJKli6duRJUmr85o2HtnAYLt4B1R+fnKLtowMKgoqqPRJTuHA
MV/RowEdUoGkOvam0QPB5c8sODjlkzOMMfXa5acGF2fQIexD5gYhNXo7evnhy18Qx18R+BDmqCIfRgW++ZAsLtO508F0XkvZM4Uofe9uRBVd
MxDWUqLqTVNMcAUISjIA/9u2++58+sspG+3ACCj6HR6OQ6gTWIMkGFYImYAm7xl0A6EdkOEFK0K1krko7aQ+0C0Y8uf78ddoIfBDlIh54CcY
We0Luj7EGaMa5l2vWSUFEw2YphK1VNU0URLMRNDSLEMVJEFDGDterRet9R4LW3EUR0kWQrGDFrQT+OWYlql5ZdOOO/2tYHLZuH8EaeokK/Oh
U4vzzcw1InCe/D7+aMjE+7xnmeVfiYEYMY/joPe/Bkhmq7IuZMwxxaSrRPvajUCv6981stm1rMGYzLGlRXkkXYlvet5PAnI8Qv4+dyqbp6TG
CnTTq5c5ozHHMmmhWVKNVy6yyudXq72w0wU0henocjFR2W9JTBkuksjy7MbR0hKm0onMvSChLo5xwddM3iUUtzJmUR3mYytC2juyxBRBHKbz
Lcm9ZgKJODWBUFjFAQDODN7jc4U2ejBDkQFuO5RpHS6g3nyT7KoiY0UYKrpi1Ar11ybdso20YcVbbLTqpoZSZBSgEQbbsSWLLISQwiFCLFII
basSx4lQqTGdMDtlZiay4inIpOrjOuUDOWQ2mMUO0u6UGLzquONwqGEEFmPGayZkoiXznscnj0CpwzjIHzHvWOJ927pMYSunbjqMU6LscklR
FXKVPHyFU6Kg67KLsiKN93Apum14xR19P36F573zt82FM+fCq4qxRru0DTMayBxm0NtiEBBjtHmYMxCsNW8YdIYJtogjB1SnVrA66piLtIBd
FUA4iw1GE0kuz13KSSonxt9R9fVju0nvcdpYqr1aIptrN0pGGbzrQXMyYpgUUPi9ggflqYfayhesKDEp13GKkjuNkwduMBQM3TEMQiyda1m7
hk0ubmRiHGVRqKQm9UAUkMSBUkhWGX/qwmuxFF2lSO6aT/RlyTYQ+Vj4azfccvXzrc/OtwC90Yc4flsumIi+e7eHI4+UbzvgLtvxvjIaMQ8P
JpWl9Z1a3E0cZ1yFZthFF6HjmQStWA9uk1AUmJtMRnTLluihT/u3rDbsUEXK8CZQ71AyQZMYpLbRDwyVFnGUVdW8LCvKbw0h4RjJ2bqzql5l
wRFEqQy5uNCF9d3UeTc5d3XK917tbzasqgiqwwdIGbpRU7tOIUdNYtcUxuMnGDqk73YblaaM3h1oK9tOijWLsEaNEzkgogOUpmWSLQlqEkTR
aGmuMvY02JxxMTSU7sKxekovXWQFNtTe6jpqaYWdUM3zN2nHbOM6Gos4tbFVTW7iz/oDdw4lrUHpw0VVFOJvVO2YOG96pqtHvN501prGbuw2
KLEtwyXBm9ayGNTrRZnVLwZTSF3aDIrlLGCOpczkYYJ0db0I9Gi9cpu5m8s3qZVmcwld26ElEVduDnHcwrIb1cOqUE5OksuWc0GccIQn384j
pH587RJds5yFJQlBDMGi3oblzDe9bamjl5iXSGUoIkE/Fwwx60+d6SD330d0WPGKBQs2ZxWLRRqqipNKWMOpiXBULSASbe02mr1gPLrMuCqa
ls7usrNG846RBNVZHrAuU3nNURTTxBQ0OAKQA7hjsBoVlVJRyWhqix5nWpzIEvVomfxixzp1Qm7ArEyyFWqcIxwLOGsBNIshJJx0PJtC0Imw
r/yf5k22uRmUVzsnJKTUa4hYXDIEZO3uAc345sldM6ZrbZjRBg5EXujuy7uu7tCJ947E7r0CUdGNqGIKIicpiYqqVJsbHEU75AeHwqns5F7g
h5Q3ZlBzISIw9igSZnBxxp245SlOrcLYlUhQUbs744uawKTjjlKN14qeT4mfVSnRY3C0GRMnwtwnfnTDMBJGiNllVBchr/1sUIf+I/ziIFzI
P8eOPD/yNE9cRKI0n+RoiigCD5UvfpBjWMOEBX6W7p/EVfT2RU6khDn4nelyrXGYhlrjjMYwNU3KHDU3FTaLA4wRqe4Q9ySS5rxSnjWTMo9J
oy3aFVjvMddmzZgs3tmZZtqiaujDwheWDpvE0PHW7pMl44Yw07W6o5K5Pkw2AILSbuOmV08V8ksNhIg5OhsCIeJdRXQCB4hklBOi1Xvd24Lm
CxN0A7yiAPDxWT/FnIYMQU7FoCePl5hhxUr3/ZvQc1T+8z+/JO4f7bDp2id05yfJ4kkAP8+4ddhYT+mS6SxTCh9DTCmh21E3L3sP9cCGADEA
m09dLf8UOv0ogikMXxcMfeFNd7m1loWtRJtKKf6qa9tCMxkyBtg7AkAhqhKu5CCRqgHyZPpGCM0EAwEYnjSnVh/XkondeBMGTe94YAqqdTfu
DPKcA+EDU5KEPgwbhhjROiiJQ1FJUOOmLBY6lhjggGM6TaaSo3PVys0ivgIyaTNs6NQTRT33t24uXL/ecOajRisaeIGPpvIyz1fOB84HOEv4
/Fro8/443hn/MwKmmHrKm/21t97byciI8iVRUqH3ZsQ938X/D21MWsnlD1ovKWslZFLrAzQ4azoMnmXdVBFUfLUULTHBFigmWXiU6OOAyQKv
8Tq8eGO9eBiTEkBHoAGOiBhgdas6jMVhtJ0GHjsR7V41gftfi6dEP2ZIc3dN0zOdEdrUedNoBTAOiHp2LNCHXJhzXSaDX4OHQortoCqm5rnh
n5QZ/s1+mzV2ddxDuHGgidUsERGPzaZPLRvaVVHfpUIeTWUTzh+hdt8HAqrn4linrkZPevF6UOkrK6BuvGwxERXXuNDBtlfF4ZNYxSWQZeOA
4KdXymtWfGdRMqc8F53sDdLgb/5/E81TXiY6Rg/dIYwBRSTCny2wQ0IH6Q5REZAXA2sfxkNxA798k5ogxYyLOssBZmyyXPlPwzQIdb9SBIjy
LCb7SekhRURzkqqqKJimJJKCQ2nPVgYVz5nOkpJd8M8ykI8Pj1n3F95Z1+7O03N7TZXZqZPjaZvHQZdGQ0G+b5qZhYoiVLaG8CogwVahvK/L
TNTMKHGHD5XqPQ4CHWRIQFAFI0rS0gUiFFKUIFBTSrQFIJTTBEQkTRPbAZSUDQTBVFMzQUzTFUkkzFNJERUTUtVRBUhQRNLQxDMRFFFBM1VN
RNBSxUpSxFFFRDNVNExQXssGhJiQmgqSoaKKSg8OHf+Ca0xVRM8IXAdjAPjOp90mEVEhSU0pVRAJ1CFAKUiKd5zMElNGjpxctgYyTqhWYMC2
olQD0664bbzoj4bGb5gHeFHnRB0wFF8yDYeZsXu84xA9lqREULSBUkEiltfYXeeKCCvNNJgqgyPinE84KI9L4oGJBNQsckhx4K5ArY6oioCl
kR58mbyF0aB5Q0h0inr4XDS76o2LWmE8AAPPuA7U/X5TIT2+QK2hYVP+jKlYoBUzcDfNcX1SXTqXuw9kGqAQxA7jgnGEQ54kkIAQ/Y4+4Lxv
MOq+80GpF9kjwDpgdFFL3HfePZsd6KYh3aDqlM2M7b5kbRtJtFskW0VcVAMxqAeSdH0kh9gno2zP2zqUuuxiGiIDIcLzhTa1KVEpSbJGAzI3
HmHVHsIOuoyEyZkioDvOJ0QME7OO6fpY1cc6Av0CUCDrOaxMQVEBUMJ29W4+PWKbToQ+KGwyeG9zwoAdDn8+V3Dv2PG36avMT6cpxkGMKgGt
Y5r9bhqt8BDJtn6oG3GfoRgeHkHe5U5Q0Jn6dfydSQ7Q9DyLveE/gk982HnVnZnZ7bh/NAsGYHDDFG2e6YkV/e4Rc3nsmDMGGk+H8YfpksVF
JJSSyuX+Nu7+L5v5e+XiCbekZdFD6KEu3jpi+D29lH+X1z0v5shdzly0pMO261YzstOqNqLZqsZuOOS0ItEX4rvfXo96YSdzp6c1ozjuGiLK
mbNbENql5xcvN6LvQbRNIxcwrRuHEmQSYHC2CVIb3fBO9EkgqMuSfnWK3Z61uu3FZo3wp9aPan6T4HHuPnR3XLRrVJR43eTkJCSG5Yi57kuu
wnUSbOHZUdhDPIWXCbju4PDp5BTXqyGL1diId66COBRVFmk4rcnqx2bacLnSvOUG5OXAyMDQiMXMDbDATHRrUwIKdoWJayV2MNDOOxmxrDdN
3bqp8fSgeQADtpCdUAD6w1JA7CG+uiwzUWIgAuzqGomDDVpOhRlUnusoxAZyKGP8K22/lrWobn6ndvh3FuVGphauZ4eH9ESjC3OWH9HX5Vgf
iJWBsNfxX+h/1uo5NsCxdsaB69VI0jza1Z0OjJyCCA/6PLAhbzEDa85VRoEmF6PiUqUEYvJJHeAuDB8U+dA8BF+EIaPnjnadSESURJ78QrrV
KRhDDGuEvjrmDM3tfbGa6P/V/JsD0goEEkiPRjxoRJ9tAkYfBCQAB9KB8tRtIOu+zrAzs07wTaCXr4z4A0l3Kqq/8u/tzQN+ZzKNzSkX7+N8
PV7cvK80QxUEQRADvU796a264eb3PSEqyn1wbanmt2xpCBTHZv0NMWtqOcoVaLVXg8gJb5nqRrEhjKltHlplRbFbz0urgKtDsDdDKc2kF1GG
MXnv1drvB5wb6KUime6nyvNUguuYe9X0FzfNdm75WxXT9a7qePQnmry5fxfTSEvYcwhvvWeH1mb240DZAxenyT3N6FjcqdooprKVxryMEVRE
4/Pxvnz6z45hjmHE1qDeC4ULnIYOHubTG6FCSeBUE5IVBm7CQvaWVIELaV80PWEDm6QLqkPSSdg+Ek5tVDnPjNRE1Zd71SuZgiDRlyg4wyC+
yomD6XUHEh8GtCkhaFvIYE2LoT5gSFIjoet9D2HYsxOX3qMsfHXp/HxvLPiv4zAxXetnY8IjRA+D8VwO+KmtkU/fk5koHLZ3ZBQ3BCIdkFl6
jMaxUpbaMaELLSc2121AXr1WFbkQAgvr27EMis5m4qGB3TcE68kDXTs3bqb3UdUzD4gO3uhPoXvnsZseX5uSAD4eex3opo0lWjLPTA84Ud0B
Z6GeNT23qiC1DO+8LC4YCbs2gaTJfbPlOuqRZtFgZj1nlUJpikxJXTCiTRHhjwEcApVbguO+JFnDFnDPsIdmIGHvNYhhjrnTFyQNAIzSAHea
v4CGYp4oAZAFGIkGEeXsQiBZHs0R2YtbaebK+gQ3SZt3lw0e30vh0Tbb6ggZ5PtfsclOkLGSAsgRZDlQgko2YpmCBXu/p9vGPnz1MLVhAoWD
sJUxeQtA1KTvuqDBO4gje73Ok1bVBkFA8JjCe6SfRUMqWT6GfOX23Dv5TZl8737rlz1qNaVkPwqvFqUAiL+kOX8n30jQHx4tmIgehYgqkVeu
7IZ4sh6E9ivrXKenE0N9/bAuccXbPD6eJ48EnZ3J1IHeoBvNOR09rrMmKI+d6vGpzTiClp3WLG4dhp32FeNaY5XI5bQ1ViRoxFC3kjog2iLh
kY0wPdOo4O+asbiFb9/S3VYPuteh3WBkA69C5OCyqveD5+TBMeiiDBX0oDNUTvnyFO/ZsSvsq8pvS4CzAmfPqeqFL1rVxv32JfB9WNAlQTvd
J3orASO7LOSh5ZcoerTOsxj6t1q+fn35r220NjhSpIGMAPP0shmpnPOl750zsfTs6z586m5BYAoQWPg7w0gs0yVj48edSO7u4ZD50Wb5eQNe
xgBpw6sOPGFE8IpU8a37J0bkOJ8pTvBwPGWGmQzd31A23VHRUlZi053HWOctTmtu9STQkTEYsnfeoeGaN5mQ+m4Zcio3EEcZFuAgQJElE/Rz
hrZCw9BIT54EKshW/ghmwbSMd56gGrsKRu5uDpeblbKZjlFCzTNMBGJ5j1B+FrJjh5pc6QoC0oltQ0z7Omh6COPnrrk+bD+N0QB0UhJD10tX
VNCiNPhJ0lFmEhRQlxLOwxPQHaDgkjU7BZpggwOtEAaaEaIhkQPphn0x3NWfjke/W3q4GDr3z2YqjqVClBmBsgcVskiCaC0X8ISM7QO0PhKl
5akMQT2px5ac24OQnsYFA185PZivDeIp2yo8vbIYyYCV4gHm2FBKIUYMQEmPZTCgmRzepGyG9uvbIc0kNxm2VMLJwj2pphg4rKMNzuSe6MpM
hOO/SNflC+fVtICgiG0aVtLvvfNzaQPGU0k6dpOvf1zhve9AHpKVABS7ChuAjBi+o6pAmB05F3OetD9MmbN1oHz3YY8eKiwqY+ydboC+6BUU
3fj682AxBD56ziaSIfVnXxYCUeyb54QjPrBQ+Jd/CXspzufKUnTosdGtV17M1BWEo7+WskbmQxRZkwCdkUYyQR3dUIZgS18aCOp87qpTxAd9
W+7ecpHR7fHp70d1YpuIG7WzEDVoa+BXnY9EeUJZARCwefLDvr2u7m6n1CwDvaQz27PcRBgEUCFfbgMq6ved+dG0U0fOh+bXQed0PlgHTN+9
WV34NhlTYgYiyp8MhmVUZUPdleHNaaGJGLH9qEBNCfXGSKJOjEI7MJxw9rY2fhhsfXvcBne+5Ycj185PeTii8ZI6Ud/N1Gt3ECTAjREkDyl3
gayRJE24ojnyFQRiIeRYBTQiEQnLiaAYHApJrXzmVmcOSbwMV3Q57myu/neUAPEvVnTcPZwDtzQ1GSHYlTpntw31VHnjXU64Z7MMQ6SLAOuQ
IHkTAwCO14nHFs6sTYsLVXO+50s2RrNzQ0IF1cjOa0xhFLXzUBxQGyShzCG55An4iKiBBeOBvj5WxrkJHgtRsedEdTIAKNAahCUpXgGo5eAk
6HqiZ974BlBclEes8FI2ute9nkxgrHaBZKEmEMBHNwrsi8iCEZFppMCUG4kNCVLmAfEUySPNgYSO8YHpA62a6O9Zu2/CX0PVaqCnQ0n63HIH
ugiiyPCIC2gNSYqL4TPxvV/CrU2wt6KPyFOxJasrKhUBr0PVBx86jVkVAoGMGlCKBKMGH6maqGJiSIAmID8vU0wPnMNQO7nYjPep5r54ODfJ
FxjwAzN6c50DRHRHmlVIDiuGNcIQTywB1Q52MozIPoGI0ciumQQeAIUSag6mCaYrzvUfBEDSsrg9TF3211Pmrtgix4hb768wYPW7XBsDfBiJ
EJCTLipFbMGSCJQUeTwDh2Bx6jpXpJUvXcyAd1vsJSIoMX2HserCFWwTmgwWssOA+waaPRMWlA8Y8mAl31lUjMcHk79Lq+ZW6vrk0N51z3aj
fE7B28HoMDqubU+lWlRFc163YMi91QaE0RZHggmTAJESYJo9k0hGyiJhu3rJTGauTXHudD0u2sigRhqCjFE8/JWO/BrD8CplHg32JzoKih0n
UHAcCt1Sl5VZ9GxpNYvQPjE5YvEgKcOr345E1vrxGrYrnNXVJCVT4dhPeO9HW9hGp8L0rq9cPZwgSubzfjGSKm3YNIlCzFsPA1Yurlsa35mZ
pauqeqSMtB0HZchHUzHl9+9Z1W9CIjs9ogIyYzG77WEE4KQRkkqyxa50e5IL3ez3NhOwpl79DOkQ03ObJPElPPdTsYcc4CB5KeMfGZakaxQR
O6n0d9Wdyl57Wo5Fxd7m7t3ecnfVMb65ecFxKiLyevWWJD0w4njLNd+1POjezmbNqxEWKKxFIIJJgwZrCHnpsmlrciwJPneDoauUvKVdONMb
K731LOEjN5O48FW8mdSuqtLFKJXV1RPxPQu4vQMeNaA7uROgeurFAD09RD0gtaURRxE0ERo5hItoVzVNbpBix85kSeB+jAccmOtb5g5KdO8q
n6r2Q5MmOvQnxqlyTzzzmY3OQ9euyI66zznnLBuDAXUvEFGBCQQ31Iy/LgW6KDgBbuJcnuABo96kdhS94gR684AxdzIznh3ysm/FzJ5BL2ZE
+YG+kKPNBaQMKz4g8446QGHJt++Ty+yHzwDld1a50FkDm3MWjh9WxXpYCLPZ5k9vVd0cXiCvUONgyU96PisjOUHqKGCxdMQkuwjcCxukTUFH
vMhuo46lTrjriZjqOryB5qe92FvPHzWul2JwcHFR9HD0C9V863ZF6Q2C0F0BuxOX1z44JYe4oRUSXIgVsNKkyNpHwW2gxec3EoSiCY2SR3mv
BgyJF7EETGUgUJXvedUMes9LaqurqX3WzN1p4hIPUu9qh2oAiOG7UCgN27+quYgfzhJ/qSQNwydJGQ6Xn3+d7Zod9bXl04Tvu2i7dKtGJnQg
bMABGIEbkvSn41pc4KUivaj6I4fZpljyR1UhsgNlPvyrXd9Zjifnmeued+uZzRqvXL7rjPrm/WIZZ6SdNvlXRG8Hqfz8rpSMXejXB1cY1jSk
yOb2Z7nR3fMms8wTrhaCRWeVutXevjOua3PpZK/HtSTwB2WMIISB7fHRkhvzxPY3hxh5YHUCBZnetQITbCBYS0DsPJ79HCHJu8NUsDOi3u6Y
GmEA8dHAjtd7NSZJJo3qb3gzCcPGaTQePuVOxsgAbhzUARUzZF0oQ7CAcO3cdPvwrImxIfczuR4BkCS0IzDUQOULGjCZEFUqZZKskhRUeBsz
/yDrJ/jr+jhufBJ3ufdJ/B94vLHzdkzRX2u6lB0vl/VLsZKDk8mnnpJ0BWG5vwcmOu/KV1rtPC+dQMtCD0XIi5QIjFMFHGVCZgrhVQTtm8+L
BJyCqzyYdSbyhjPw1rA2xntrx7bhMM1tdEUPSeOZrfrnryc5wb8ZM8UmmKGJEZULLc9WbTTN2mYU1qzHoQ8MNOrVhiKomXves1VuKm0x8a3m
2DurIsUbmaLpyUFMso2mHhkTZfHDO7185O82e1w0a75YAFPnW4iVq0QEPZfkwHDqNsajwXAgs/qfYygMD2+534m78/HWz0naZ0aoSGIQGPfy
UyBN+NHdb4ZHPaqCB4gF3qAoHXvd7jY3UDYEmiUqCWQng5gQ1I1pGKSHrnrT42eLfP18nOeKchJ2sN+TwWSREAS1EroZYybwgKpHVxA3oL1r
wHu9i4ciB0SB0kez2QJ9Jdlr5ntyO1N7WogGLxMhSJCT8gMx1fW1ler9ZPs0jER3vR3wqkGpcHiej9ZbHfifzx+j1xDfdskor7PfvX+1zmAt
JIZyTNKiXla4T9dWCOFevjSTs9K9EkSWeQ/+lbPHNsVYnNKoxigg+Y0eg501h7d+jgZR0GI/CQ9GmgCuqt0J6eJT5anXpPoEYL0xyUdX1k1j
SNGBIIkGEWUWQd1vQrLYb2HwjZBAJNECr0x1rMnC+KcKxXj1yq39tTA4Y5opGzC7V8dyJxeL0wxOoskkEQoJ4p7Mi4Y0Zjntou+td2+/clDu
HdVQumxESRJR25Y0dMfeu1ncCY4b8EyJoa37jxt+VzO7t9EX2BBTMtMknTe8OrE5WkMZJpgeW6pCoatC6NZ7e/WzWzMzlEty5ITaQR8d+KMF
EYKZLxRJiijIMKksMjCq6QWeSGvKw3Z06WGdaBzTZAjJHARohE9WHVW4PvacX3ydOo1w43e9rI0Lj6MQLNGSIOkBtqTGGBj3cXNRS4Mj6iP1
CnDRgdzDDDsA1hufBkOCzejwBhw2H2MgZOp6mxIvQGT3PQ6MncOjo8+YMAWSg0RlnUitqSV3GHvocTWKCzZlSsosPEgB/KfoUFAJSBR1QJ1Q
H3yIFKIfgRxkrgDFBRAbTgzVLsBKeXOWbGssaaogpCYkiqr/c9zQiwo4kymKkFUCUIly/i0rlQc5E0sGjnETicU4JBC0EiEhhpwHUGv7NaJq
FWQBi4XYWIlyGwigIh67PtpjSxSSQUwzBQUlf7WDAqaBKIeTMx4oc4piANoTIESqBaCmhppChIghU6NilIrAHSQH71O4iAiigsLEP8ondkxM
OXVbZHGlRSX/mpXZTUgFIJkJjGSnI0etXbADZ8O1A/0P9flQvL2ezcMeKC91KGhOSu9s0gfkm0b/1YnWGwEDhwg7oa+EDlQU98IYSBud6j/W
x6QIiYQiOSJQIZIC5CmASEywEJQhMMiVAAoI1aTSYUJOAD+SbY9BT++ihl6dI9WGcsUfcWtOQyn64D3jzegEFFKcvk/58b8+o6JifRhNq/v6
xFvM3/J4/hwxAQDv33QCnWPElwB0rzPp8vpe4+RfE48w6WE5FdFPJQ8pAHQB7RV9xC7qHaoQHswcj8w1OLBGS4k+w1D9XMhaSacYIhUTYceS
SGpwUKXUKBKBv6XM4/haJirt7C1cffjksp1wderyam63vYZ3eP9qvO2uAGFzrjF2usU5GcUowv7EP3ZXVVz+1D0LRHegH0ZDXnPHPAvVoXQx
ei0vK7uEDX/J8GqfDh6XI8mbPdofE1U8716m9me63Mip61ekm/dVq79zyraZfSaQ9f6Fqv6tSMqGn5KAJ6CQP0gESQaXqpZDkSWt9Py982KO
iMKPK9z7OcpYGfXa8xR4NJ6DoTY3tQ4ljs05gCjziDInSqutc1cjfPqQ512fWotqI9S2aQIHd70FZHwCKPenDPoTfy4YRFCs9hALX2U+ezS2
oEkHjVc66i+YTQ6G0QamR4CESDA+u18jYXroY4HqlRiQG4bSBjax0+XRH2pjmnwImUWVvuGzD463MXh8+R9NTsEHiFnD62uE+cck2F5SgTKH
ZA56Kg9IBikLLexRI8AoepHyT1nu3g5nXXInIlRnqRhAkbJKANjwxh6bYprCzrIIJDAtDU/b7X5ElnR3q30hvk+VnLzYSzQSgtkNzvbHDFb4
81r4kdOpVVnS2JCCOTM673g1tC2mkOSD0tylt67VeS/NVoMzy9sc8GMgoaRlLnzdocZoWLXy4wUFohZfTD8FCz5gWkRpXMDGQM1IJkgzhUMI
W/iYZuVQ7Qw+5XXteEbOHseBjJHuh3HUxnTiVaXV1lip1Vc8AoI8SHCNEda+iQqysa9N9np1nvxjwhDu60q0Rxc6kfbtuNfXT5de5QwCpEgX
SDMJI0mRdof32gyAhR96Bn3aEhKINjsBoz9KuutTPoE1hV0YN/U/VYxZI0UEV0UZy/Od5g85CgE7AaIHk1EigBEGxrFro0BWFU1Hsh2qOy1R
mlzp8bxkhoZIJ7aw8ZS5T8I0elaByZg6QkujP0EhtAoXm/W3lFURQdjsVlArkz38LmxiSD012uWuF329EdDOa1Q2YjH9ij6BS+OwxYGiTnij
pLafgmSrCHhGrG7toN8lusO4TNB1cMU9A4m8PCHU3N54yCwgO4GRQGgHoHnBQs+ixY2YMEZj0IwdGfZ+X2ZMKp8xRPpbA5FKefHfx39FCQEk
9Ro/v3exUDcBPJUOID5vTg8PI34r1EUIDExAsVLQEQtRAE6JMvMtQujS4J+MriFO05CzZeseuRClRWlzhIGUEAR9ssTArAsWcxcpQoWJAoAG
gFiSI9Qo+sL/CQ1wTvXrhoBrx8EDkIbyIo4Qir/DEfs6glpWgCkHY+7+4Pd/T4Z8vs5GmQ/IeRl0kcpg1XDlYGMOULGi8h/pqplAsA/wk3xy
7j/gZU/p4kOGnblUVx2zsA98ege0FXyE+gCfrhH95wSvrx4hyX6SmwKOlQ3V4Q6PWIDgmgmgXbjJnu4+/5YHSMNhiPnmU0UphQJNIIiKiugt
KZR20gJQkQgZKJBIcAD7w0vL7R6JpQDfl8cz8s9NPoNOxcwADxCv9PHSqnvPjQkD8oTvSKEPVELZRBZfGmWko5DncictuIIXGAsJocoiZZjM
ylVhR+rgwPVlGC72UylMwxGmCdGSQ/yncKuFd1sS4FBRCbZAc5MOrGG93O5UXnQnPJ13B2wQ42kAQHGV0CQOFXGkAn+Dp5JVEFBKtlAn3daP
sgHOBABBIlMEDDQVMnswUDfbQgAmcRE+8DzPgRRVVFSVEWCnl1oHdhmTEgnbJqxIF1/V6A85cY3+8o4JADkCTFBqClMsCoYKeZoDSaZVzbHU
F/v1oQ0iyISQwAbSZJJEVElRWShg5AiZJJKEVVBEFJFRTHcvodkHJXXjjbZNA1UGNVhQzj5Ko9si0ij+2AF70dLo+mbGflyPIe4PMDzqGTKM
zCep69ditNH0h9kGazFlyTJHPDn789hyt6p4x1cXrUfxqWmgoFKUNKnLbnnI8PaqZve7ov9c3lK/4gsSKXfOcNchySLJA5DOPR09KuZcwcyi
42261ft4gT4d3acOjxerimKPL6LSedmOcjbnmIDFBKzyJgB4oodVPRl+Izu5WaOTmVAvjvo7Sl00VOOpqBWAkIyQKmVZFiZQxSJRo52hXpDb
xDWTWczWGIoZmxSm8SQLdF6QZxDEmYJZARpAWclCkhGbkLEUyFKAaF1Ku0gUg6gEXGQCpJIGhCBzre144zjqD1TjC5TfMmGk0iGPWRYCMDbp
6bq8tMOFqIzrKDu96vHgkijAZEBm8sCSpAyDxJHJZl+gEHmtCbtj93j+X/N7+nt/XevHGdCHViMxoljJU7N2Oz3IYd5Qmw5v2IB2e0gWKn2a
I0ksgNo0oZIkVIRBSJQgUuRkZA1VKJIE4DI7f522A9BBt28j/MePq3UFpTYHziJ7YPP4GKc4dp9VEj74wS1ODeE5RQ2PUSAH5wDo2CKSJueA
ZJVLXDMWSapeeYHwnhLJVFwgNpP470mGJjYvM8RBZ2m2pKiqlYZfX0vG8Tu7d95W9PZpcGZ31Q8CMGANwFkQKkDeMMHMsK6LNM6HXKEgEg8N
tr1ckEfzR6+rsO4ReuEECkEPygAPV2KnWfAOX06YLueVTPhmFMMUBjlQ/L1+Z8+x79W0o1iMDvwM/LyOoamrsYvTWfuanDQ+HP4nd6G0JeUK
gZbExxWZ1Km6zCPIPEGubHZy54jI1tJBtNaqsUycZJD+TPDefoBwd3HMCTy3PpQ90+iaYuGgLkmhNie5JIp4q9nI0yGNRQKdXfrSu00HUZic
LaaFNSqZDcQ4SjnrDgB9JQSZaAKYIKGFkQZ8PD007Kho5AGlS+0IlD2QwaTAV3WDngA6ilqgKoSCAF7PYrAQURAHLng5lVUUnIYdusO6F74O
xQHrBAOxRggkhnz7E9r9qTHx93wvp48uRypodleDiwwHBg/D/tIkzt3DU8YA49jlEMBkYAcKMH9bCI2FCHGnkcEgzQkcP23ndc1C2hqeRoHJ
rcoVws2RaouR4ckzZErhhecvdnMMxEQgMkSyYDhgporxlhzOiNtVCIO77ocNAEWLcOwQW0NwDRiF5MzbNY1Sgva3OEPKjVBukJOXgDk3yqxU
SVGSVMGdMY6dNmW4VguGnMvx4zOjZ1XymGxFLUUASgsbDAxQ2CYvm6Gr1lCu6m4Y4LHBWWh3ijWIV0MBIHdhswuacoS5HACYsyYtLKLrac2U
kei/CZtrDSYw1dIZSiAkE2IGYhIlWkBvKCJFNyDs+c3QZ0VzHNKMOdKRaQyxZwiRTEoEGJNQULUoVNdUGGRbpRlcAUYpwOCiMJwGmblUYnBV
DlyDiAgKNnBU/+R4SYrpjnfKqa9UhG74AdgrACEIZLgCgZQ8O3QtDPGxoAnLEgwMdSFeTIwCvJk828mlozu1RgjSR0qeK5NySLCRZDU6ezrD
20bN0dVL1zzKkzT/GRfl4O1K/3/rge0s4WYGOnAnSclEmcRtnrW1X5tVgaolbSfLT5OsmG5MjxNLoOW3Px4hwUBphjxTsUeGwLbGeOv3/o4d
9eXdy6+5E7YEqIO2TGaACSKWKKohEiSohQDsuHcZiba1bQbFarCCsBx0+aGx2ujbrw5+KeqU2SUByQF5jxAEPCQEoBKApFAOfJOwA/MBhoBq
FkP98Cr4Q284ieCKv/OE9ndguiWgKFU2HdYPWeY/T7v9f2/HdVhkb5mZ9Iv05rTZFywM/vpiZaaYqiirJg+G3sNwUObkO2dQgMOu7IakTBbd
ZDFcFFY1k/flHE3bAxreTxrfkaX+R/TdQns+k8UqX3y4KPtS+fIwn3OlRZm0aoY3PsNUyLn9R/LZvnCg0Lcw6bir0NzeZLkwVMZexLq39Emd
JTVbBgmc5ADIbXdrpFtEsxlYMzSrhd06duwNsqoPKCF0OtFPJNUzLgzBLZzmnVKvB7uXuOSHuI5tmg5N2c5fnezw+Nuk2QHTILAw5qTN6w46
LSm7ClM2XZpPjDJtv0OnBTq4IJQYq7D+hKHexQYCYuiAI5HwFwGf6QhDe5PiDbF5wp9Wo0wvfzvehwF69/PLFmIDM8ARgZthLc0AQHiEroMd
kEvGGCYEytcfwvJmpMQMbeofhBPruT79P1qOa6ftEX2wVi42ZGYnK8gjhF+cQ41Ya3a0ep4S+hYHvQmJvdzV1h52MEyXYx0Gq9Zvo3zkx0CF
rYk9Ejq+1POrHDGkXXdTozh488nfSJ560RPRBqfNzwXXmTrnQR3u9H00T69UMW+ZOPpYLOa4zv+zS65bMCObIfuYAZEi+AfnsdDJXZ/qKyic
1ow0NcjBLEa6Q7ZtwvA9AzxckjpSWXyvFYwY6Z312JnZGiQfRXpKVFRzyZqf7+7qSKPK1XqouCARxVQ1y592s+EayqdiKUlpMavK6l8IxO2c
IAZqAjlMysWcuprzN1E9ejI1rsLERgJnSr2QyxKih7SOK+lPWVqumuiJkVNSCq6AIgYFFODyEECx6HuLFwWICyIiFFRGJxMwG0YCAWSvK351
zXgLOjZEZMuQj1fqakj5NbU6gETnl1FDy1gUT2Ed8ZpGtXrWW1qzSWzBWnhGoC7PblNJ0m2JvvyXdvPlDgEb9d5vnnefC+qrUvxD0l9h17sK
2OSd7AkawFMTdvPQ0fTPXJj3sTaF56dbWjp6robtl7GBP35XXdJnOCprWVU0KIQdMD5veYwzT6l0et9LXFuUI6PRH2umcoPzgnavznqcpZiq
SNPBytSMbFAhgfJiy/Owx0NeqDkeGBIMDvsQKggFQvZHZjoOtPFyJD+Om+sGdBh7NhYNGljAsToocGkqOTutxEHJXnOSOVbgkDsk6kdkBexW
gJF9x2E+dVO0tYehe1rhozPGjffsZ7nbx4k6YYJDtkyTg1oJJBhfVafXqXhjzdskk6QppFECWEyOVla2nb61TTKJfNO08HqyvE3yjqw6Q4zD
A4R5iEcpaOiOGe+MaIw1aj7mPH5ybBfgoeGumpUmjlkKnlB1VlYDS68vXu6UeGpezUNYmGEKTYWxbG1Rmw3KCzGzMMKlTBZtMYvh90+HSJuq
tdpOkzXz40ePV3teyNHPdOyBRWjN10g7DagDhDgxZ40IYI4jrMHuquj5IHT9+uanhAO1xdYJD6MUCID6G4bGASokivXJkUh3vYRqbpseFA7I
19vKiGptoz1xD2DAsWgfEMC8xi6UEMg9gGNuh6n0DkCgTLCRA9StEDodDGYtq3ML1y8qMSJttxA0ohAypir9eXwxS2vfBQPJW3EZzdSOSAhC
9LCBowq0PkPg3Y+iA8MgF6bcgh6Yhhgrz3FyPXq3twxQyugTtAKhTh7VgjV3MuGUM8ln6oeoc2YRH0akj64F1nXWEHxROx4UvZ1qfdjkHozD
RIJgdRcuVAOJgRZgSaIHrAPifXd1tQC07KIIR0vmb9i+iwCY3LEm61ieFdKxa9Zetc1w3YTLojv6QXN+bXSG837L1DVaR6GiHvy4AsgKDAtD
V543O8AJ58dGSAEmwlQkrJ4hohvCIkqhpa6o2rZh2MY45EgVQsQBqYUCMgWSIiBdZlnWpn1pkT1W/nfAOwcAZACI+DHhA+n2DY7qZciSTjAA
y3SC0JroEmIgRFlOq/brWj6MDbDjJUkPPqhPogLAPJ3TjjCpC2zaQNKQNeDC/I/Ljvevf1MERJF35Q79bEYMiIwaoMDdACa881yx72cgJ49R
2B0i1Gvq11LANStbE1KB6pM4RJMxnKrWRgzzai93hlRBNGgTpTVQqDMD1ULEAYERA33D4m3JCCL5xPk+mNzKrp1wjDTVEu5ibcU6IkVwMJIE
9EehRlxXwood96zzfr393Pr1N7cSXusDOpYoDEEZA3Q7Mj4IoGsB40kBMHodoagwvNc9UOSqBjwi/SSRDKKTcYLkClFGpmdNKTcDUshQDiRU
XVLnIBNF2vmKLnZ/152YKDtlhsjtk3Ihnd3BYuFLFdbTxFTQjfVr0lc0hTs9Rh7lUJxSLOYo7VpW8kV9utXJskGAOEICUAiTDB0ZmZ1U0K7l
ET9L1aigYJI93Je+HxZSldioYiwPtESAhoWXaekjw/aZY9ElkEjDVBSxHx8kRA5v4J1SG3SCFBNczy7fLbtReCv6oAeByQLCdxkvY8vBK2pW
J3pjFBFYGjFR6iEUbvChzPhHjccCamvTzs1JMpASB7vqyUpcDMnn736ZzDbdbshSFEmR7UzLr/RLAYxBD72AdaWZRFEjls/7nvfPAhylj3VN
v4ZrDbtPDjq9YcRwTMo+9OhmG+UmT3po+W2JhB474HEa0X1rmmaEqXC4HHNVHhcy3HfAdyHmByOB8W7u6ElEflmGXQpyzEwQbVd4WZUaU9zq
U0MYk+/k/DiBHVwk22NwfrB8T7/v++3dyhnPTiB1Q0UHNuq7q30atVePxeO6iQwpVFFEhPdxeXy4QWAtbaK36d2WOqPuczlkqfBx1qBIpkmU
klqqoCWNsDBWsx04ycuuZts2jCyQvs+MQPiIxmkMsSAoKfWqYGy660HinO4LBnYqPTlySSikaSV/lv3bgJQoQwA3RJ5hNHHCn06Abhyk8B4+
BmBkT8gkoLw92nJ/m/GKN9ByeHu9f6fgcuPX1jetgokL90OkU9iKovwoJDcH3QD+71Xv+gd36TqBV65FSGUaQTb67vZPfthwg9nthfa39bsf
iyfT0c0mivgwrDTfDuIf2MKHJO3fp7TAX3G3utT+/D8eXzEDRvcoPJQh8WOv43Ms9lvEDvD4P32EstC/j7Ks0yrEYCDhyn+H5ElyGXB7txwp
1HIMpmjHAlpdbQOgvMeOhJ4ncAO0r7uidU+knhW2YuGODsBkUxkbydxrwE2l2DhvnhrjtbFefY4/th4TvPTMSjmkvwOPtQgkoYigJJmoJiIi
VpGmlGkkIiJe3A2ePEyIo4+mY7Rz1gaygwTbgv5MBNEpU3O/0+u+DkKUJ+IyBLgTpxszMDIihczCGkuWPwfqn2gXW6yR7fXX6Icer8fSdiQI
u2d4M9Nw/Ph9M34/L6Aj1ByjV+wvWwigNzmsCPescCcJOZq6DWgT+qMRSlAIphaaUENAJkgv90O8LqTOGtMG8ERJFGbxrHLM23zpNw1pUEcO
PiBbOEBBmVeHFlEM0iM6XQqI4RRisUSLJbCo4mQR1pwRgQSEXROxNhcpYEUbAHxOTgkc6Ze64gV0IzUIFE1Sw4RhUTE0sMYRG2nURrKOD4mx
JsIt1wKBCLEhNH4Dj30Xj5eEORxgOdkAnIJmiqCIKUFkyZoDJxRC5zONbKIJJbDFoRHAsKJCZIhCIqJxshAYkwjklq1rhxHbb6SOzlIcacUo
Qq4URpiEjSFoXDlXORcilE4cTpznIoiTLqnKiS0AimScThzsCUwQzBsSSORdlNDaOT/8HjyYec7LRLAoTVgS1tYcOHCLWKBtKO8BqQaBy1rA
ecDqBOkDTiLJAohyl4k0kwNIkEd2e9Tt5esEuYpBCMk5EfjA5OYcwEhEZQREcOETuuGiMRgH3/I+iNfpWn2ppNeW3W2qPfSjFIlgqQqSaLJ6
aMCrbEwID1CEW6dzJbXbDVzBhvdISiKTEH5bwgI7E7hwerbeEugOSEwi7SqhQomB/WFoo2MyDY0HLWjPHx53t/UA/3h/0iQRkw1U6yl7Pjuq
TAbfuo6plk9f5HHu8ccK+8XLCnJIb1/55LOVdmXxDMxjWdO9XQ6tqf7e9Q/6UNO9rvS71aEQc8v9voej4V9MT2eWDknn6EgE+KMpIShNriHo
zjwIHSwUxakHt9AH8cB/SDPhoxDVTqaPyn01vn9riExFrJ+RlxlPfxgfm0QqoVDkd845wdTzE7TjcyoH46+Mh5nZQ/gkw3ZJWRBCKqhwSec7
dTvNhCU1VCst3yHtk2ahOSSEp/TxFinYA0Xer3ENAAH11tpTiSHibKbdG6SDSvjdDBhUyNtZMBMcpzbMZtAP96QRFIRNKxKoaTowOCY4GaSC
GIgJ2VDqTxTj1ietAUxQ6eG6afB7MImtjMr4Yvx04Rfrwyah+RgV8Wg9U9xSCik8WeWbYYMjGu7f5OoZ1gVgZEOMQn6FP+s2ejJseH2ApisO
U4q+AfkE/44Z1ptEt+BkKcQpUWH2PkuRtqZWCjpnnbMZXBqVWDeFOU8J62FiIkBieO5hNqCcp9HELhUSBxURHuuvyXzsFltowDlveqMOFDSV
3AEQYdX9A/YQUFUEgatJZPru/4jyvjRcbk8b/dqQWCw15obH2cT2THj1wOoBmnROUMO6V787w3BDoR7bxiLa+wRvhCH1/GydT/6Giyeyv1tB
9GeD43Db+WZhxG7ph76ezCJlH20GQMiHw/Oawp1ZOd7Ooie24VAE+kiGpHL5Eout+TxGVdMtPGcCr+l60Memdebm/oZOIs8niWe+eVnbqXdk
LEzC8RxNKKLxyoamiWA1RoqNuSQjxgE90A9JxkMQqU6zNV1YakaUoWilpAiUGPOsxRe2LtiAcgIoTtlN+4R4rKIbESko9252a5HDbba0ZmOM
TLKyqdAX8cLnxORqSB4B6/r4B04U77R7HUyTBVVQUQRS0DoMESGsPMvGO1Y23JynQSKHJyAzbqxIJU5RohFBypVpNpwZQ5BrLnKOwcqSkRlA
nG5O6F3UCSQIiIu5MjhrEgTpwNYnZSEUSS25FCQKgVQNySBJdbElWyvRTahi6ugsOETImJAWR6hnGuacEgLkdCayQpW1aEcZZQGgMmkCkNSO
xJIcVFeBrqiWCvXFepvUJEGQhUDoOBKKurCqMtoxSMP0E+hrQnV0InNF6dTf1KSHV0JNmFVEVUxrwnkZr4zRMgnCyIiY5yhRlMRHNr0jfXon
XBkliQPyjDQ+PHSYQOG5LPCTabYXu73inAJa9e0TrRveTXLAK81XYw1j3c9pUPfog5BElhtCI5gOQPDtDscgiLBiCny7wpxJUFF+ziHKIknH
kL22/g6VUTwnzqQKZczdKI5pA+9+2Y687mLOL1W1m6E7YUMXVPGFQNdWY4TpgK9eMhtOLzM2IcQ31YGPEpp3zRio7ymGTxnBk1FiAnGVQWQ4
gd0wRJvVK1RFRd7c5555QBHz4LDuefHszWGjDCJEenKFvJ+0GEFARFyJvN4da5t4GeIzrU3M+sInZ7+BzmFTdBX8ElZu1RiCKKhsu7mHdKTv
4dvP57EQL/20FNyPNQSCBaIlIWUgiiKBSEGXMBEpBQaQAwE5Kax37YBMHu9n32Dr1bImmMFDl8tmKY6SnGpGKCojIKxQgmylGWWLUTRVUMTR
zw0mlyimF9iHYAf4QK6lPe8+adFEi9Uhl1YPqmFJVyaGupCfPr8A6tgwcikKapKUKPOTGo1IGQKUg0obSiGMSRQFJkZAtMSqGRGWp0qFRDpF
1qHFECiIuSmjKKqaShKaBCIYkC8MKAPtEkDNsMhtJMhVExQCx9qli5x/RJkbSwn6IAxiIHhECVG8+88PDx29/ku+KDoTeZKamts0GpdOzURk
61s1DZsD8WQ98h46vX1pUPP384zPqGQ2uInZ+E5v3+/2DDish7J9zonW9AeDalQl6U+SdS+cgZrna2PWQPTCPme21i/4k2j+ehcVoRHFFpJw
qiLK2e7h6CfdLgMuwKGAXCgUBTSUlExG1rWQ1JFNaqJfMqKqivUoguzqlUf5dDjbS32h/Pz8nrZy0PCosWJ48GtQtobHEBjIcrjnEuYEwhlP
kdxBMgNGRhWEnQqIyK0EqSyjAoIixOv4bgaR6aGFo4YWhpNusBcDDJ746dwDG66WBOnK37VwuiySQNIzDUSSlAFA0UKUUCC9OTu6TrkoJiCU
OIovXaB0MSVLARUNMQhF28dK9WsXYRTA0L3HhBinRe0cvVmFWr56wKH0l1aOGGSPd2CBEm/UgngoUD6sETeRoXxEUIDiuce7SnPpj6uv2d+2
eDVOTezpFmu+ph+Tsp33e7uGG7KiKMGPZmZA+gwxMqVUpbTeGF5rJoNIlCnCHm8eNaVsOkp3p134JPMJILITmBxDon/p6m8VfSG5q4avLkMD
axOEVHhC00O/qO25OZwTgkkQpPXPsjaUp8531k1EVBOsBxyIqHMgouUETE4nZE+90q6GiNruu7c4dNtXG1bF3QuE9ZJ6Iezwv6k6IsjlDKZQ
cOD+qgVd1N1JaxZcoEWawrnFYLIxiyKLnpgBw6zlFkkr112HmA80Qj0FenQpiHM+78v8jGLH/DPyk23+o/t+WH5aMKVPoooxtHTKftfq4g2h
LsuyNFykP3ZU01iqqyHSXGihZlxP4csxWbGbEMalF1rNMo6EQQ+9KCx3ZIfmki7TluzEsWN3kwdNUVWUnIoioqimqaIpgIk0RojRNQDtLkJl
lEFIlC7SmUoqKej3EasQq7q0w5QP9ce+eOTqBwm/sUZwu3xNvRGOERVdTlFAREFUFNRDUoasJRRAURUVYKTjCrxFCgBZYA/ihIYOdCpsuyqp
sPo0KKo5F+kc7E5JKcVbd2heXa0moWgpoIZKokClmGgIcJmxJYmAidSbT17Y6tm2gNIKD1iV60B6sPPd2Ba6YFGcWpi/NfUEj5lxRZHSP1B9
fN4lsNsHKLIc5ow0hxfim9rYIihv15rrTNgaF+djqNoaYoI5S62syd7hExOJVSMIt4dn9N3j4IEbHZlmICxGLFd0YJJRBEiLO2xEESCJABfb
KYwHL0cdYczTJkNcvW4bmQrFNtjFhGaQXTDGugQQgo8I/JRdNWHft/aXbyb5IaoLlKGQnwhL1fb4b7vOOCWpTCQTCS5nPSag1DkrSBVek7Tq
qNayaar6t22INorrMHGhLBgehJjK+8grJO4UyQBpXh3RwQhtv5jS9UDFAR33JQd1T++FDy2N/rnDdVHq6ID/RABQqRKoEFQg7gbBYoqVtlIt
IUB0JMnlIZOoD/w17AtSVErm8GrI6fU2E2ncOcJj1B/qu/4EWiFzmRcqmkyqVBtJlNp2xI1lf3wFkM0Yue7bBdmwSLhRdhcKZTcydRuZ24ds
pztCq4FAz0s0WnaZRwiCidTunTQq4mVMSFRsqPWnA9F48QKioaaQqhmIiahpaamaKQpmGIqqYgoCqGKmIoCYoSpKIqigqigpYlopoIiZoKZg
ShiZJiAiKCoqBoCgCZKJiCAiGigYJIqSJC3xDCCiCAKViaiViqhOWGJUVIURJVBQUUCRDEkQVVCkyoVUVBQErEwkQTIzJMNUEQ0TCUhS1TLE
SNTIRCUU0LSMkDVMFVEQU0RFFMQ0hTTEFAEUQUVRTQUVSVBESMyEwUQS0I0BlkFVEgUktRREUtETQU0UFVLLEBS0JTawxiihqIKBpCgpioSi
ilgkpSIiSIpIoqYgYKIgkZqSKIChiYinTOSYhRKe8D8oClPvnhOpQ1DjAp1m3bHbP7vUg8KiLiP5TwrdHXc69wdx6u3ffq4F6BUiUqJ1hTeR
mM0owhKSB1s4KnQMlhUopWfpcMNSdSAFt6th36gnr05B6ziucgAPMmfTDCGKYPLMSYBDzgEMXaIkNtTMuyx2+RI3B5we2N3i2UUwuyOygvFY
xtKvNSrA4EQN+1Be5AbgSnHExiSk5cg4xMUlBHLjw4DRVI0oU1y2f8H1Cf4MuoQzjgjyAHnKBQb9xPJVbtGE+t5RwQ+PYq/oTrxQKWJqkoHr
YO6Whcn9QHJF7AgQ9hEs9lQtD0kDb14bRHkYel2lteu67r8WUPmSP6fAD692cHdQXFDiodkL3HYCBgBpnsJDZu+wsl+eb6rGDYd8dMBQU5ZN
H8l4lEMaDbhtrxNcS6lvwFPkdivJeQlQnBO1BDtw9VkSUzFSYWETRZFU4KhyENnPgOgw/L1fn//vh0VJppTbDb2T56lU+UvQ3EiWISKSoJAP
oZV2HsXdA3DwDHwlNB+GKm8iEXOVXIEXivU5siLvKkMIIdNeZ3gddyOo6gF8g6h/ZzPlA+9e4lOrpjrn+20ew/DEDAoiQdHTxFl0otvP+GX9
Svp/dIx/G88Thv5U90pZ00YZ3lQFu8ycZ/YVGumTods6300bxW9MCVBTDqN5idp0HLl6GCcd07eRy2H9MNJCBIKQhGuuHssGIUpAlQpCVgKR
N+3dVeqA2EEhl8ySgdJsj/LIePdCBWBsIdHYLCZkL5POMhpuVPNgTfGomye53DTDhvkOwD6k/Px+f5TMpdwgweJqxDKhKFaRSlpioFnxQUwf
YJx59TzCIOxdBnDxhTFBzFEqHTwQO7lWpWo2zE1pX6emtTanCBRgUGqhpVOE6kRG04OZGBx07KKbG0NFIUoL2O4geBtDEod8UL2wbzSmQeMb
wbwG0mpDVi7ObbOnvAJBoSEgIRoEKKaKWCyIjEgA59e+7Q0N4oXik4Jf+CB379icz6h98ttX+HhOOkAA6gAdA5nizqMYoIlkjuMo5yl0pfrW
psYGJwtQ31kIQUQgFCIIoKQs4Hug+9BQUEElGS2wyexwROnyBH1Ewr/aRFREkQgDB+Pfr2G2w22C1DGQ/PfjEDqIhkCPN5PwLjMk9ZzigqIK
oIh3SshFBhH1t+pDlPRsHOO0MqJhVEUEKChEoFZIcwyWIkCqKiiGmZ5Yh81O+nOSqHp5/jjf6M3tVIjmLe3OtNES02FyR7+b3fBJNTb48BOJ
18tcKMc9kzumnxQpyhTlUkI3+ihY+IQt87dRInyJXDlrQOzke65oUhhRFGmvPJwzgdMDrW3nh3WLepFz0QzDhyZEc6873eFbve93d1aO6OFV
E4YXKQlopkIEIYQciiOJ1IT5U9d3smnzyChzgdIxIiVJIsKOqVdHQc8+TncnkWTkZ0Cio7JWYKiRznJMqIlHuxcJCgjEiEIUJDYO4haC513V
XSFOFEQ555F9EZQmd1bzpULok7mFMjiE7oOcum9GvJrd7jpmTESuYhyUNLIS6dYUcI63RwojnIjndmksio5Gq0CDhfVlwoIJPZeLdwT1Kq5X
0S8Skr1JROV8nuIwlWagGl50j0OdWkcJnMJTmlRZn+gY/y6Kzgva9yKTBBJBIEPv76NsycxwIqEsMUyWKmhKyQ8N0xA+6ZYgfkS0vdmAxJxi
8ttC7RREEi7yD1uXrSI8hOA/B0AC7bDsCJxQPpEQBSFFIlUL6CpsQNTLJUME8Ces+gOAdgnYp70D39eCQ+B8Tn9X4ToXesN/PPKuEh5sJA5z
m78IoorQ7nx25R4bLEU4Q9uz8NZcvgRueoeM4HR1jZASxgnGyfipGB/xNvJ4I69jF6O9KUelr2Q/32hIs4E7iE/sNtGnYIiJAYhChSYUWioJ
G9p1Sez8fV8Tr9wVIxVwhB9gsqofnAic+eK8kqUDdUP9k0I5svzP9Hz+ttAIIcmAWn7RkLCkjICSDQkJAtIRCbQ9apr/AKCmgpKpqqaYqSKJ
qKIopZkpJkJoiCSigia8B2FEn1wfmTrUGvbsBtChsCVSK5AwQ7SAazEMJyQpRMlDUqOB/NjiyUrkgbQaRwyzNpEfValXaMobGkDY8hsHIF1g
CcE8mCVkhC/y9+BA2OU1cRwZIwtsLzIdnNZst220P8IyGDA0m0DGu1dBpKdFzI2lGsGbzMZbtNoAsnTJ/2IZ5pWDu9MJjPJSTpyChIDliw0E
3VCbRYjK4v9P3vr+3c7fCF7oKKSYoY6868caTuNiDcN9sPr14MnketCE/YB2CPEMUfYA/Lr+dlBk2Y7EOawT+8ACNrQGBJ1dpye492jv/M3F
PrHCKDckf4rP9GbftTZ4Fn9zQOIalFEVdqYPbuT35ijip+i70/TQbWKet1P2zAPKfvgPXHnZS2yyhYVIiB+5ISWqP3ad95hDWY7X8DIVw+mw
GkA2knvBECeMPpzO36mSEIfMWhfUmUmAMgRo7t6GSPykGPxizeydOdqUkTMR3Wr/0/OuoGo9WowUtEclSR67iAs4hOXUOObMaFNagJ9EgXh0
oUREwRJ0VEiFpgRQSURc/ExeCnAMKU8SBMhRuA8YS57kSK6CZBi9Ap9bdJcpWl13fVK7fp7mgEQx7DmSEkUhHWKTflMT6qpFlEMWs7uYxTQ0
N6QoNyJbcbUVlZczu5RHMZesROzxt83oKfWsFXlidCRdI9SoFWhF1/blQJrrQ7c25EISgIXnReVx5jxyJ23fLoBykDRPU6f4QQURFAOmu22W
dk0E6Xtnfhd5UGRHaGNpDHDjrIg2izQo+vqU+CJCnQNhPadR9Pp+Nnb5FTPszGP/mbtq4/fZ+X6X8ugfQJkHuGDhERdyNf4iBxxoUwLoUdoQ
Mg8+h29VckNXrIOQJewFSfmnVgoQRgHegHsZ+uX+1c6DmjLDyt1bA5IHcwMYapQd2THEOmFSCwIR7aUO8GgVBGSBENoEJDIjqFQyFNQ6lNSU
Lg+J+clIw4ugWBlDaCKpmYiSIsXXDY9t5EbmW2lT+/zMO7VI/yP3ycMVdaNIC0grxgHBepEOkiA9/zE+D+yVODxO3vwDgh+ED6/de3661rbt
ABAkfcVBvA1TnqcKKYynM4FyJpnKC5QUxCBM4kiLEJKmRwIqDNBQmpFxqImikKiA1BkC0lAVSg5JSBkBsA6/PQfeUCzNj5/p+/DgJZKRsaDB
GKKggtQ0NVDMrUBsThH4zyDeaAB4IahHhl/CTIC3TsU7BPqFCESKQLdLnxzR3fg7Bw+aRJ6HE9SeurcA6V+hFADB9R0JPygochFPXGEClBWH
zQxBSSoQ0mJNLlFJn30hLAQQfGMmhFapaGKWp1IrvIhBuNQEU7WRDkjjoNRmkFNY46xUB838/Pr3DghMPxHnp8LRmtZaJgg4eWxkdz8JQOeu
0X131kyooKHf1Ntsd3LwQ9Tlh38a/ex816FPdVBESQRK7T8YNQM8M2IuDtbWCQClgrHcJv8uxRIMXjUEE7yB9UBKQaKfc9cNE8E6uAgu945g
blsIjy9R6nkGTSp8IBoQcdYAoZmj+Bw9Dgp6w+foGwD5BuPRED+EDEpEqEQ1BGzwHYOp59afq811vHhaYojkyjr1zNvhSE3LGFVA+CLArWZc
yBNkMrmnaSzP33GUwcguzFhtP5pUIKSLlN60ZSlfZhE/nzoDadWxMluWGGAXxkFRRjg3xszsmt5hc0z1uXZDW8WeHW0045ao2rAjWqB0g6gB
jDRpikzgCZ2anE0iizknVU24uhJDgI8HEpDBXp8pTwPI/jiBEcjsA+7s+69C9qA/F3/F4+Zw3epcU63z7mkQ/GVIkUoRoSIoQyEfAWFNEOyJ
LhNBSUNA0JyDd9wgdpFCoamiKhIokgzv5Hh4xE15XqzvtBdr6rNbmlyVNQmodTboecC6/TIQ4wOaGNxMST+SEnGQNsKzZywho72t7Oy/rTNd
7MuadcGAbN4qYxOczOZg25Nc0ZNKrAUIxrPOdrySdrSOAcodCcCaVKBCmhBoDxUxEw7FM7eFuGuG+/z0/cOttuva8eS90AXj5/4YWKKKCech
kYfDYRMBkFCogffZhMk70trm+5qsWoCkWUiJxOL5Ac4R5EciIimkFaDCF1tDQAElyAEIMqyToP3/gWsDQeJ6vk4dgpZDIDfnHQkFn5MiEvdx
AD+SBC73BUTkqHrv7u7Xl/j+j0r3ex6fLt8YHcMPu/d9HHKHWflJwRAv3aN8L7whwdfbsBmWK0UOYnu7IUDtOn09/B7th2A3fHamGUNaT6uJ
47Yjsa4yyaGGZDlhRcIC/qfcqihgK1gYEoCoBYlUndqqRMwXaYIWlETlsUrdJOZBBLQkhIAgSy7zNczef07r2Dqs3HWLqgSsmYFMYRVA4LEH
LTeYkWBfWUqY3LrKdu3Xi826cjEdWUNtVrvLgm3pK96l3u6TBdUvHOb2aebxyW8uIZLYcSmCBp6t6dipjlsmOW9MGJIcTrDTI605ZrX2whk8
bM4+Gb6PCBm1HV4qRcl1cdFBDDhySxTY7eP2b5w9vpmnh110zY3busYuwdpRG0tgkwY0AgSBslPgQcNe7jfgHHt8WsSLt9/QzESpEWsQJAQA
GCEFAyx9zhmNKXYCv8XQX/6TTNRRLIkh5D3ZFJ4tViiMDlltqopWBUirEWAiCG9rAndxOw75OeVlYkEQJkLiRx6kGGU7ZE5iJx5qySQUEFEt
E1LHUmImw+HfVfvjS8jLA/dhmoDknOGlaTpEBdi77n8OJlzvz0jkmef3r7jvO7grxemIcjbTa2dNhx4+fn3wgKdPKaJQIc+Cc2vYXpYaOwuz
2RmhtOIwiB+FrypfwooOBtzg2CiyfyLVjFRTQ6tmOUvAicy/M9SP/z8/UPBTx9M9G6LbaW3Na0eaOY3JcC6GmysWaouWnDV5zmCGaycdXNc2
bRjA4qczbzW8u2bYLmY7gwkHVgKHxAPk8SXudz67vdXtuQz463uPhZCPOARk3+B5p1M1MpqmpmvTrDdNzNLKVDBXdoHUId6InJg4QVCfkGxK
4g58lRmRFbVRIoToSrE4sg6KJVSmxTor9lx0fsNhC7g63CoxKacRMI6ctQ0qsFlStJ8tu6ktFac47u6khEVC1rK6kSHf3nsu52K1mRxWs6KC
G2V2AJCymRDUaWdkKRREQiIBSCIoQ/bHPy9hTqBZWGTJLlaxFTYRxFIMJOCtIOVikyEExfubbsgqIeedzYEVwwQ7P3Wset3lZMpAePPuMeQH
IE6yrNJM+27d5NvHDjlU5Ky93CI5eHieJD8UchJvO+LW5FvUCJ2IhWX5buLVZPOC+U+LU0VkFJbEvr1wvghNDpXZRLPrL1yojgboTeS9Hm7q
3Jx3O5hOC5G24TnREp3NEvNMmqTejhHiKXKIDiFaKYPWO493uJC8Xd3HA7U+7l8JeFLol40SgjipREkc3tSo84tmDIvR2OQRDOEUhBdJIIsB
OZJctDW0oIlA0BIkhApWITIClawEUps4IdmtlpoEdTOYhLYrZKCuiIS4SBi8KbnXQAoFE5yqFY97cr2TDApZjexbSbogQUQUihvJRHN2TGRZ
pwX/HWjN3/Pwu5RGQUHOz8tOF+9R9M9xTz0TcHTc3ECSmuC23FP7jg5Dm9LlUbuDsi7jcWhcWEcKcZMd2aU2hs7aO88kD7z3e5yT0t5ezlhh
76aYun5m87VA81RH/VAqen+riGBmDyI6v104WscWERe62/TMOVOR/dQZr6Gfft5ZyE/kR6PlhVgwy0NDT6ddbnC0+ZD6MEQBEWFLSB+L3bPD
AwMMGwMtn18EwCIpGg9oHt+flxCJiIgqDq8NJ4Sfz7vZrszPbFFgctPcgHqk7XrTv7o7pA4q+Er00n0EQf6YNja90d8aJ4ldvlmtSg7SFCUn
xbhEse22mj4VcTVxiNJtBosMykxXuQIBIeXn57IA1B1EDmE00ipCkMSBhnC97Ymc80/v7ukX3TnGOdfO4df6/7eYHV14YoHaAvcb8+XU49J0
x2EPeH4fJ9Z1n7BUAE/akujSZIxOCLZBUIgbFaNTfzp3AgCbNQrnJJzuV3DYcRAjbYOOjHZw4dEtErFMAlBGPq/M92rTtsZcc1EGDIRRYBBo
xIxMi6r+xqROM24/i6dKolzAsJOZaVS9UJBi5QAcQogkiabtOSHP+0ETanUDKm9a1IMXoQQvc0IeDQkUNi6MQ83ze6zg2aC2bQsEBMQN8w37
YvdHWh1WvOzyXCuIasUMKGDwwyZKaKbNHg7MiRN0iRAQwCScm4BgGcURvKGnrQuhY6hmO+c5ks8a06K3krZt9DqC43aFHmZltDhJLg50gZHJ
XzbzVlN5bnHQoIgbMRqcd3caEoVL1qi6ALNMVQmlhDtWQtWuUHDi0DGhiF1qxZdA4QQMlQGhrWqWQgjAdOjLrrvLrYGbB8uSBgDrJYZxw7ui
YbTxZk1JrHwQyCXrOJxI73pvW6Q26clCKTNUOkLOpCSiBKEahXCQSxtjQmFbTw54Jy7Ozc5XGFxTtMEMjV8MoQMIiEFFKbHDk9XJ3q767wlu
Dghxg7CzC9258/H1PtT7g/z/sNm/32H7fvZ2bNGewgsQIfyiLe3aSu0MjST1McQnZan2Wc8x4cc0f3cxDFNraM/TMP2aizp4UaQmCZGsPQhj
uP7j5W8u/44D8vgqnr40VOeyctZg+utYNtkawy2qKGTMwVEfOqaXe9TVhoNnU+9LPf8S+2Wh8tmkJtgWG5RmsuNv68ueynwJHfYXgVUVBU+G
YVRN8rJBEVBUy5RduiByoqOoujYhTERAU1MtajIppiXJmRcj5nLjc6EBGHFhBElrk16gRzkQUyKiOFFwojNDQ+NhWYlQE+rCkhpFKk2Sqvvo
bubslBSChUhVWIxERRFcAoi/VpFHIpzevdbDlRJinhLkMUUiVTtLuTqyy4TlGH0nr7fWQJJs2z1diOWTwUzKZ6da1WHz8jVG9W4IZTaDtoTl
ntl1LIAyAmkURVc5F/Z1sKZTdU7KLJDvw66CPyqdxO0iN6DhA4iMukGto+ifv3E/V38wKiLvVaFiosYP3OuWGSuffDpz6dti21bZAxFYqYqW
gaQ6+BnW9WOF2HcnjHmnyPdQR/FyyX/QqFf7s/KtWokJxGipjHanKBtBB77LRrE1WTndO73da5lKOcNZdnZmUgKtWOKptrbYtgDUqLrimjhN
/0RYXXLVNpvLq973r+B9v7L958goDEqGWtcz2L7kosOB8mbfHkYJ7rX2Lx7cnztGCXdKVcyWOZc9zqGMSSChodbpKqqNZHAzIpi26RZkYaDO
866umddXoT7jNMBGbBrXwnU+7vvreNZmWiHW+/3DRKw3uleNT1roz+A3krF5Pv9H8z9CfyZSSo0hSA0I0jMUCCsAifIYGwaMyn43k6/jCF/k
erwD2+PYA/KA8UT4CgGDuD07OCHWInwpKDrjGQzaHERAj+doMDEBRSRQGzU2zmKvnnq+l5mttGHX2nEUg1LFN8cd9QGsjFxHNIcLxJD7+Dht
Ibz6hY6Gy4hdTgHwk4D7Ognh/9N9F+V2dDDZD56OWyp1vfGqJESTpgU+Zspth67zrmuWsDc+43Ye6MjrPb8dHrPQAY7hg9uet4J0MTrX3qD5
Y9th3GFDZiPz0RHsjSDswtCFIZCBkqUCV08s3qS0OB8FH1lhDPM93dOPWh1Su651rk+XrzDMvo3KolHyvJ0Wx54e64f8ZCU5LOBBqMi7I43y
jHxxPohlRWWcCOTdi0nNp+d7rIC+Qh7Z22RUUPjc9QjjnLs5To65h7s9neSqVQ8zsEqG3ugJUOcI59bk9eHjZQ8nuOXi6MVBPhO9bz5zGHXt
6GvO2POse3iDBOfbbFd62DmJ1tGFhI88J7Bx8d8TLMUE0kTJuA7S5BjFBlEqnzrAijgXGwoAZTbczIBZgqGSwQTCJrRqNQIV60IMXny/BVUf
1DT69k9TvnbGvb7KKoYh/MJcQ7Q5BFRBVVRzIGFI6ZMgiKDt7UIHozeEE4M9tO7ZSIbHxzdMVWFgkPIZNMyMRhGfhzDA2Xi5VFVF/LOtGg/p
hkJ620wpYdL2fvkIkFPiAPwBX+Wddp3mSAtAXQj2ugfzKqKguCnEYRmYlYIGE95z0Hf6FTBKrabrhUZNQTRlP4uexqE659uQ+kkdULR1r8Uh
h8s4mx4ODpjxjkcsDhaHrlOr3nmD6DIDSpEpA/8To3yagsjUFP3XKgjFwsuK0UOUHnTu6J+7Hshx2CoMKClCiOXmPRddBYFEG45/ieAnnvR4
pde6I5dKZNsiSE5SZytSKoKuUEcqu1SolACgZGRUTzs1jlTSFks8h6uR3redsproUVyHkITKfG9BrORxshOgwjfIF3JWsNFA2esBAKIdDTlU
XKc7DCVjgCjSjQCsAk0DQEIEMBo7X4A8JBOUhkCRDKbYqGEKTcCA0SChq/kux8fEuS6CTrDqFFBPEOPkQc+Adj7Q566r53t2xrtQBBnsBRxP
DLwOuOeR0UzJ3Q+X2+cQPPXYiHHswIensFBD9T5/n/F/Pajnc5Zl/QS7W9HeJJfpoBNv9XZJ0Vdi62PjNkUQ6Tm4BT/v3zIetjhetUzPBqBV
d2GrnBwBODb5v36Ed7raT7S6RCdlAV9YhN5owNRuUh0YbwKkPFLuuseu3DtCTyyENMhDOrbYi1BLmHh03Uxyl1zt6IIIU2kJhwJgICYWH170
vZNx2V6YEs4ZKYwk6Ml4hRdX8nDKAaSKMUOvWGKIBFCAiBcf6uvvzTyBOIwfEx1VYDNe25A9a1kP9iY4hHYyPLkPbddfy6DUlIpSg6hwJQUD
jrA1nCFUoIUlReU6gQNShQPHMAIXl/zf/s2JFQNQw/S1DFbKYBLUsJgYg5JNGX9z1OsN8tUUhiSsUbAySsh9YaVSTbkahKFJo/peomB1bFsK
Ym8Yg4iKdsa/8zlscI5gGEhgvI4H6UgJmlKYgxXylUVBVRIghrxhiqo1TxjqsE/P6fIz5/hwTqqDibQfUjCT2z3u7kQG8P6r1QvVz8aCagkC
T1AGfTXPptxsADwYQDaR2R5wKfjiZ1YAYdO28HiGmTXknPR5Rxk8LyyHjNVsFDoBlGiqdlwU7l6sCxJvpShwJ+KH5fMKHzDn2/Q5vUYEX7Jc
bfr8LzR3Ni457U8IOHruBwlcsdrnqQL1yKoxFCVILBVgG5mD5wD4IJweki9Xb0zzeOc/of45tcc72L8TNpep+DCkU1ITGdxbwm8d9SFQNbnI
5NcsNMmIqwxIeUhiTP82xHrRpm1QrCosEQoB+Z2QkM0IAa/kwQyGePs8RfcB5w/LJFxfepQUMSEy1SNRKFDSUkwtKTJFSoEhSTSLUykwRNNE
sESkQFCUkxREETSxJAyxEwJRQaEcBoEXKDuD2MI0waXYcMMrnJARTKx0Q4z8tD5IdlAETDlqdqctA7KSTilmJzs5QdpqCyiUJASQVOkAR2JI
cKDk2kwQuqERJKLLoQYba/q2wb+Lvef9x3HSWy4psFPUdlHW+rmbUK67vXCjFPlZQ4QZSEIOmzkPSb+P40E8/fWPvD6Ip3+LyOg6Zu0XrKMy
XLkxG2n3YVFXbVMjmSyYiyTSTtOz5t+NlPN99pMMq13aImZcU1ZqwsCTDbu4TB5DvxfnqoJor+iOD3u3Kq9cTz37E0P7xhe+zY9oE55Nknhx
5Z1Yvl0BbO3RpWdjtrAy5hQPqTY30unyPYHzPQrZaFGy1ermKREJEtFVw9ahAxQExhAqKUzFMEUiTKD34oxxxPEfGT5DCMksQpl0qkTQEN7u
4piJMoIIg4JFwTiizU2spRqRCthUlhZc6J6YcR5ASdu5OCj845d6Y5kTh8SeBqTgfujtN/oHLClCgJTiEmws4HxGwGUCJtbk8CAmlQSBpphg
HlMyX33TA6ROvVVUfLDoRGECR7j5ohSRg8orQ6bF9tsVe+AzzM+eu7S8jbMbaDjDltPGTAex6l8Zqij17r1iwSTvlP+s++KH7nxdw6/Wn0T0
Qg65fOP5GXGD9Nxw7J07e4Yhz8ZfCIzlzGjYx3NjO/7h1pDqjmKndKl/lJ80TfbdekdGnljrrNOjtzK5rev5v8p7Pn8erSI8n1pnfQMMJ4UD
bc5QAgdTkfvC8ye365J+LPGJ4ogQJyg8tk21WpHRN6yfZoTJo9ohUD1SiGkk5O+iw12zLSrCujtekcekYfefhZkQFBR3uzkZwjEE3SjO9Zhp
oyLwKmt3A2KbCoRFGEax8vdjzuSAQdlTkphDxU6ijau0kMJmoKvYHL260Hqf21UEEpvz34k4XMwMCIa2kcU05S9JdoRJmh+tpmpAnySHVnkz
v3NiJ4xzKmjVOxB88YsyQ5DQFgxxMZWfKa/C5mUG+OPJgwlNG5mvAP3QC0gRCGkU++KOr28zXGSnquuwMyhXwmtu/F3Q7AybifPk06OzN3+6
fM9pCeqHLbudyHf5lFGD3THvswqIn+O1DZHsUERNJpN/gEnpCcZq7ttocYaEQxpHaU5GTjivptw4/E7JIl7lxHkYpigfMJP8zMSFFRyHSjua
1s6KgIimgXdB/ykhyE0SQnU/hOY2stK1lRu6/10C6h5u9GDQB5ymSn57ub1k5ukIjtD2bX52xeFRBR3vnY7Rw8j25MnuvfsPx4cBA/f0/HfE
5yH5dB4oaB2uwiCTC9RTFMJMUwXlYSQwES1doiBKHPj/yQBFF8P6eA4GXuvA0EORdnhwwJQM0Yo6aiiWIqKpFBVURRFWRbXb28TRzdwvnKsV
IbEFDtFApMKbTf6DCi53miaNXQvtlwsFDprhSRBEnRA5QGPebciIkEQSIlGEYQsWq10kaaxtU7oQwEhAyWQGJSothSTT9NTQ+dThqN3jqaRY
tad7KTUkTrCDInGxSO5mwYZkC5MKhtMZTDB1OM65rFmLOtly3rIYctWagaAjN+M2Im71vgqzW/Tj2O7bfPiTwqEEjPCn7NANSVBJmGFFEcrF
QoZKkBEyUE4AUMLt1BJj9DjBIqTKUQlBExESkQ3ONudlm/CarVRYe2UF2/3bofqmnfVlQN7pjFgsUxu4YxtwMfBdGYJzNgux03HtqTHbbI3o
BxldmQCGB0YogEjhXZRA2PDepm80bHp2XMusM0yHDM25YVyAmC67urpFlI2tlRyD4767eD4RrC4d5snRLzcRoUVCh0QyGm4FGKM0bcKLgGxT
tgESI5TakCzeOD4NGBJosMXTLFNOb5d3Wbm2WQEe8uO3GOSsN0rITC3oxniu3eM3d+57d80PfMwthrqakWDCapNsMYkFNb34qxoZoNO9NBnL
YsUmOJfG26dlphvTN6oju80XEMKwsUYMESRd6uyOrOtF0aDqEYOm0G25NXNXNdjOQ3uY14oXLc09nYMHg9smeXSm0m8etZze87qkrg0xwMVm
UposGGkhxk4y6dI7OV+Oj0XkUCxq9mZbZYs3lJiKlr3nBA1oE26mrEilSSIlpAiACqmwMtg4mUEoW8MKmClEZaXesE1owB53TDRCsxbKWLHW
mJo92NmHI0BgMydh6SF1tOPu3qWpXYcoaBBQjIkWXzYH27vfE7ZHOfWyw5x70GDhZjr9MK7sAsUYMig9WBWCqCx5LMc99Ot0Sp6Wy5QEEXIq
uyKwRVEEPCEqBreXCzMMHdnezoeFymfFoVA+C9HIp9dS12yxkNbsDbrGqO97NIHSF1QsbQW2N8+duy5bwwpIZBq6TvXgohDKmmiCa5NG3dou
9DDa4y6QpGjtM6y5xDxczSjSMns1JGK917sxCud0UkIoojUfi977+bE4fFDrqkAwIVoWokoD43cIJDZ9oQAzRNMhTnzlxRisRiIpFa2MBZEb
aVvYnidlk5S9eLu0NR706zRO0lzi0xj3SocuyOFRAWD6u4PiEPDrA7pkjucfO4fW8im8+XrDnNGwg6Rd6sr1ebgT6ihLiw0pDhdhZBPq3IfG
ksThedjnB2Dw/W4PKorOCQfZZ1Rccmxcqw1SbZrdmbKmUKFuh21w6T4yjtw+dIIKhw82B9qmdoGk0OxJtYMMSowVDGHYgdM3E2kiqiMZZajI
CwphvDQoh5wZcAoKExcxckRyfSeOUN3DWumcVnExDmWBpLmZHLHlwas89x9jjx4IBSlpCHXu4MOTfVeZykRTKijn1r7TAc45KKCZoiYoiIqC
pCJItsJXKmUVdz3zi8t5JFTKA9fPGlPPjg0kg5mcc8565759iefm94V8TQkNM7iQNJgyQ5kWcvMwW4kg17nko1oaYINSE96YkBHUyJlHRIK4
g8Co0bNCpFIKSUw0ZmulZq1ASRgpEEsWwSVLkyUToy8qYOqZaWSDIYsFpGCG9vKhEyiEKaCRKxIi5qYJmtpxTd2ads07qyuWy2njKejQI7fO
GhAkISRQZIOpky+TJZhTQRmFukKMgNI0CZLrQ69DQcw0YGIX1eOc3h5ZtmkkkrISjcv4HNsnmtvZfaF9CuAk9AjfEuDlqYOxILCQ6c8tBM1E
tAXSDFqyKlAi68RhtyXLXXd706OGrq+da6BNRTseGFTijTy5EPCHlVSmvoOTDmOnYwCm4ktmJdSqoREijIkhSqLMbLZKE/tkR3cWAwjd9+ob
y00FJ55QfgZ608N8b6pd26ISfGeMIG6ZB2mi96zZTVsNM2rHd2mMNpql2yKa07733yG1x3gcpp0wNGsxYrUpgwKMmp1CcwCyGoWaKUexKAdF
sgdgwh3MQdBLnWsTWneTCsqIr1LA4QNaA9dAXfOtKcTb1ChonAppnAsmGBLW9paGVVm4htgsCfDJz2KVDpqdM9ebJrVj358uuJtDT8J6SkqB
4wPPmBCw6j52ayBt9wIRYSE55fLUObxctT1aadXwzhlxvHSce+vDgmt4mWFV6cOXmGxXdoarwxtBcK9JsGJVWL1orIHoW/uPzB/M+dvqxQVM
Sd18CTJpQQMYaX8/+i/qhVOrbtM/NwPQXUjjJkZBMugQmGmLTPahAlYGvzvhN6t3YSiSSTmWA5SZmGQ03MEzSdDMiRQNs2wm0K6/KlFYaar1
umrYcZN7LD8M3q82N094OgIQzVCQNGd0KCYCgEgFBtKBkAFKpCEoquSgGyI6rAHON7DCad5043VtyCAgQIhXP9jimpGGoQKFGpOFiqiaqRJT
hfNxP50U7kTVMygVbvCw1S1VVFlO+gkMJFDRuBhKHcoRmtWNnQBpXQlsELZDMjbWupTUbaN9tzdVFpS2ox3TmkLz48HCzaa5IoEmbPYMNHOG
BGxgoxCqIwAsAiEVSBAd1IooUP8HZiYG/Ht1jtejcz7PZgdXI809seuHdOaCRKoSF8rX1uF8fzTWAoiRdPy/TM/haHIQI2ysbr3/pOQ7s2sb
RoWCkVGTuwMFjixBSFL9+QKCKsN9Gc7pNFdkrMSoVJeMOLAVQsN6/u5nJzDqTGA9z9ueNGpH/SNQpmtGhG5LCYHlKeFTzymo78opMfzuH3IC
wi0BtAL9oE9ReP1239CGvMgFhuIvb08N+5fLH8NL1On2EenaQDsuLtEA8J23OCEGVNZ0IWQqR6h2AXIJ1CiCpcdwjNkIGASlI0E0EjSUpRJT
MNJRS6qByoSkaJosg45dKIjR3d2IHGkk5Oc3TuCSAiQppQIJ1mRLMoBSSSichVtiNvjglQFBQFzLuOSmWGlFNwyUHSIGKAFsQ4wsRM/Hau6p
F5NulOG9Aecer3WUchztK8utVaYOITU0upAaMkKXaFNbYlO0mSWsg6qRx5Id71zjSiSY5Np2kxIc9nHk5ETxpEUgxdxy4xOCdybFHvcevPev
HqvbTyxbsnXvAeE3Igk5e1B5DC4DSbcmPOwuXAHIGJZ0Pi57IDDBvKmJJN9ONtyYPIYkETyrpskaVKHRC5I1komiEdXDiRdJlwoSaOdniDYs
iO+JiQeSMLgYTydvFpDiLeQUsvq8d49wh5wpddVmQg7mVdwNDefeDx0Mmaah3QTiSznIcNN57iQ6u6t5IfcwcK9rRVO1ZsS0qlALENAZIOO0
AE42UwLsYfc8Y3qPRLlFKKSVVJ3uGx4BDRAAcHOCoFPDt3Ht4docObeDmuKOPMCuLZDGGMVCgFgZk1R/s3/8OECR3Ee948aaKjRsYRQkRY4l
mJzSEANGaOWTrIaYHMAA1/bqGBVEUGZIWJUooGJlgmGZSgxRTkOztuWExUo+WG5pB21zs5W0EuO4uOdL0Px97epvCFpxQtORQ94veY8cn+c8
PXvnHCjtOx3HnqfbjkVPJHlnUPTVQijnTyeEPUaNEe9HdG863o4R8c70ouNSUCWYr+UFFBQ6gCh23JpERQa3O+Oj1pFMeu7TgygSYFJy7DTR
ITgUsJllaybHCCJaGSkQpiKVQVFUTKAoC4Uw8Q5DSEQmSKmpIjCRKQ1ZLKkBIUqUTKsSsErUUVQiOZgFua+Xy2NxpWhEpSkGkF2kCgKClCih
ClmiQMgU59x4+5sP3yvK/jTeb/0PNxGTUEFfbz9/d05FdRxMylmH55BPfAw5uVWZVOYZsdauizJq3DMM5pGVmCTTM2l+D6f9B4STzA/cO3zw
+wGEnuXv5YCh57Xyh3UolEPEDsT96Lsb8uZv/gAhx9ZD4ukqJqhmEF55iONUsVVLYDVPDyutMRI0E/D9irOTkYGOg7+0DgQ9GAdyd6A74mB1
CcHBeuCjaT7ckMXjfPo9QrICkntviGAoqa1SkQrUSVVVUQJEUJE0rQMRSRCxKIUhVNUBEFJSESsEUEQFTFERUEVQFIkxSVSzAUJSFCFNCFFE
QFKUCTJQpMMwkTSD1yYRSlIQQDXDSgAaUdGAiYN2Ci2hAw+EYK7EKPbGgFF3ANeXJdyPeeP0+PvlJ3e16ADhk3slkuJojhAiIQiINRUn6CfN
KhxyrTeZqLKqII6gGFs0QWdQPRw4KaE+0IhEAFAYiWM4whpwEk4OBcuE6MZSRypzlz2E6+G6hh9WXaAyOZZNAOuQm5vk2ilAiTaNiiJQl47I
n6FUt7c5uQnXIHXDSK9f04Zr5gYuD8r2/uVy4T+bKxCcBgbQ1ouLugZHDKbJUmtjkbaPrysDw4u5E3Q+jUwVgH5+sOoJNomiCSIIKCiIpogm
KmgyyGL+HJOBzjsO0Xk6AnBFDFQOkvclBUglK5AKUiUkqCgDPCwoxYfW0IVBoBNsnP+eUz3h2a7QPospupkR2jf7Xl1DDN5jJy/AizEf4Rvv
cI31Nzd8PH1PskNA+5Ag488+95mG2OSm2XgWHUdhsin+JETQBBEQUqESFEwU77jU1FRL/RanUyOQVEmVFQcouFyOFwuVmci5AaxkdM5oXAjs
0STgnCigVKKuXAiLRFFtQ5zfhxsf5tAHhXCmWCz4YVBfqyiKpxlPFogpMGBUUVenzlILBVhFFDsSoLAYKCqKCqKioCmJWmqpLWb2mAmiapiC
ooppIoQFARf8FJlAfkSphRrEmFEkmNiMqEpAomaBycsuGv5tjaQxCsWkZ2IdDFiqGcVoKCHwssbkXdu/z+h6zc8JEki7Q5QXck7chySI5EVc
CdaV040nBxyCmURBcKCIKZQXBIeRSeUdiTTsiKKuFwwUUlMVBEMw0RNwwHTWsGIIsk1OraFaVMskDZ1hSUfSSCOBEfUIKq4PO2mdIrFFBysm
qRKQoE2zAiGJoIilKCkKCZSinaAyJghFa0IqgEkuQXKouFBEaCokNWo1LURRQpELkUGRkZFCGRjKKe1930Tz206dedifv+m231YrDR3lOam0
yPN5uwTLnHcdFdWmLBmDVpQUCLYFum7mv55QvCXZyccuWKiZvCKLDRt5JNU0b1rrNDx03Bg5s6zEOnm6uqhrlKdG93RzYanLrl0URBRmYtw0
CSxiZmiawNV0m5kNuk3uoKbkmj59309yfG6ry955nXfPFdw0746Hm9YpnKZrbkrwoiic3C5vDKRZu7y71ckbZVNaJhzVcUE6yqOyzm6W9Ndc
uLupCFdRzDk1ctzKmoZJcnXULvmzWaDDrfSJsZEXjLxWpVbATwhiSZKqpgOzcOFSuEJiSgbmqBTJmFmgVxpjNXZs1KXmbzeztMgGkjBCHQZY
SQ3NFmy2CTcR2Y0AUnSVmrzcgGlwUTTKIbSgyIY4iwk4E6gVcPi+bjk7DizC5sOEiw7J8pyHQ7AuwiEiZ0wqouF3Q3clgkGgMTkAcCpmoFw5
wgLk6OxwGMyiSQ13F1IpXdZebCd3XbshPY6CtsK+4PnttfG3yLWlUsYQc0CgSpJuQnApscMyXOuHEgIlXO24rdXHWFhJNBUoS13MKWBTY872
QQ2fMEnuEFFLg7g4JwI7DBBFm7Nf6QoajCbCMLoTCYrLXG80TE7ISZLLKEnqA5wWwCZHfXz2N3eaiswxAhqhpTDEyINw4gI7AuyaqVbUC06g
U4IL1dMNpRQ6HExXUoUKJCQn36DmrLtBsJmuQDpCF0gptTNX5kGBZGsKctSWspDlzIggKISllbLhUJUtQiwuqoSITSLYHfEg6lEqBMgiAxQx
LspOlHNGWU2qSGChVlRc0RCKTZHWYKiwKJIjiEKaSVoUiip0MItEMJVmxRl2EhS2nTgFxAWF2XZSYQJ0kARkFAjIjasIiGhRhbOXRWIRhILA
McWXA0HVAPq6rcTgGvoC8gPj57Enokkx+09ntmY23LzwMRGCMOrDdJg7fJl3gX/B2Imh/n0etvfJfu6zvV2aJPEEZQPDjP3EqzEqsN7oYLMa
sUnWWZZW9vPYHYo4iD6eJ4B5CsA+U0zeYS7/Q2KACIEKUQICiCKBkdhVOUPO1H6tGXLVp4o5nuDn/Aj8wIwzN2/6M1h/Dl37w/G0JpFFi+KV
BQx/4Jj1rHCEe6Zp1MfBb/7kw0b2a0kFjLvZYLqpu5N3WUPYByZCsKmoX+iYaEUNWyKZv/Hb/TzN98tRYxRQU3O4G0IkSnLDCiEHIgTbQJn+
JRF2qmB0TzA1NL85116iHR1eij7UGnNmgd0LUvXKThF1TdHhLLreYa1jsNZbYMhiQs7IVFFUVEIJ42ocMDm4IgPRrVmB2XwzxBOdcmREdCB7
yDAVkEYoSMSCxdpKWhDPaU03PNM8AjtMPVjTFJnaOJ7QxN2Qhj3thGyCQWH4MJlAMQFo37ZuhsVFLsTwrRh+z8OA/K00Op0Zfmtz16XxWCSJ
Pp83nMnJYqB8jAxEASDACBoULApqes/4dH2rtgQJNS6zlmkGJB9T9IwB9OO47B9P5dPcfpOpHjxPxj7/vM7XgA90IPQCRHIDziJNHUdTxlM8
vEG4xAwCk7K2SFIZZsq5dJJlIYUZhzqkMMfwLMr/O9KdvbnORrQJJiHICjicZKKza2XJktacVZNWJBrAe/Bv2fs6IHfcDy1kDGBhjaU/TV0q
k0UzDGb7ZmRac/HgDr9B++/dy+SvZIvfCyAv+AVBUpCwyUhQxKCRCVQJEjn9cLhJsCeEgniQlCUESNFAAZImFEDUQhQsyMREtNDSESClHiCb
p/p+225EcVNvb6jhIEsVuS4vWPrgO6BVMlRGgPSABdNC+MI9sOuJga0YNCogaliNgCRP5DJbtR+ie/PelVxXhOYWDq4niifB0h93wRX4AMJ6
/6Pr5v9ELg/cpsKepLE/uCREpEB+G4gOo++O5X1lCp2dhV+jbYNhzLYKAoofyWFNeE+9eHHWZRYCD8oRSlexHz+V4zfjMvkSi7Sr/okNmlRu
TNG6fq8HZ/Z+zyVDS6jk/74UPAZAv8sRiYqSyKBHAxhyJ6+tNhMtgDeUZloKESlXZQd9hJgpLdVLkI9qocVeNNuiPuYamAmGZipqhFiSYiIl
ApFDrR90D3vE6i6hHDIKMEVPrIUICJgzZi2sLNaJRPz5COOnEf1cnGJJYoszJCgY4e9QB0oH7g92O3HxGXQ9sOElQhOIfmezbJgKIk9rWpSD
EWd7bDs6TkLOP8iLKiqIYfmCPlY47uEE6J3745X+at73RuFw58PdFmXrXyMewfwQCzsr8tG+YGcDaP0pDBYisWJMEKhQy47LzesQzMzHJI5v
rVy6ipGiicbRsEUSvroQjDpFRqwg7ZEByGGHaTIaCjnKUOM1RQbkZWWUzy3NLxzHacsiJUyzjjkzJSQjkOE5ETEhMzzybmSC+di83uhQ5db6
duFXIhzsW+7GIdEhSsVoxwhXlhjMhMFVhnLJZ9r0zLabLu5hF5ZZlqoQZtKCxTMBJIoezdvuzs6G4Vw999dY5ZQtIQSpSEEklTQBEpXb194g
cz8+vHoQdcO590kQQTNUwQBJEEQD4dP0r4nq3UeJj8zqy+wo6PV7fLXF32hco1A6lNRLqVMSJdehl4bGgcuPDgjZqWviH7k3nHlQjIghpDzs
C4BdtyF0HToTrcfwQ4PbbXrnXS8ru7+Hbkyk7nHJVArFxPZhDNWAsk2pm3UdTiTBmMO/XWOENsuDQa+h1uiUJhZuNLX6uLnX/oZWfFKidOzz
rRCEext7gxRdSFK0BGsAXtIATUAGjqchpTqdDavI/Xp67w8wNjuQP3QgzjGhzjYPUHZ3XvX0VUiQQ795+EGEhFEEQTR/ceEyDnJnoFwtkwow
AZL2e3qQD2QHc9t2b+ElMURNNFBIRMxERMESFSQEwRMlERFFSTfDFEyCkiaaX8McrO16x7Me4kpCJwU95CINUI0iOAninZOdhr0BU6uHUODH
Wgnw9oZmSVhBjRMQUdh5Lt+BTgUKHpgiJ+hIB2RTdeb1DcRPKVDc9WHRA4gdigMG4LQP0LgMI5KOhk4ALntO8mPZ8Paa89nEyNraDTmJFM1u
yG3z332DI4opyX1XXpeogpJmppdcOHuR+OPtVb9cnz684RxuzOOjeDsQOrE6yH9EBQlBREFPw0FgOpQiHWfhswuOOZaLo3/e1RGRZD/rtgRk
ZBFPhZUxWVUqUWLb34R+NxmrYiXRyAqC5FyA4c5vvduNbFBUiOUQRyqiuQqNpkURHJjIrmGU9FlVREcrhdVAVTEVQVBRRLQUHLRhMEUFVtGI
EVIySU0EsUiRiIzTLk824lrMP69TibNwVjBRJJWKpAhShmC1jhpwxgKYqKkJoAYqiOMGI0BAO78sLnpwCfhhrW4zbI7LjCgKYJ2O4nqHYBQF
DKZ2ReixgQTCinVh7QsKVOAV+N4HXqVmcgmQoJxJCA7nAqoWplJHUYzFBLNEpQOOiQbGxvoR/DFr9XGJoYRgHbJyQ8lh6R2HIbvkW6pn244Q
SGHxUi6z/ORvjxFoPhmZJaEPTn5U85VPB4zvugobBkA0wgSnNWTBx3Pdx5fsADw1gtCPhCnXL5TUDmbFFk+Kan89GfK8sqsnibWGM/5cwOqD
TMhJUJBMyJ35NJUTQPxkgbFDJcQMAiyRwQpztg1sLuTMRIOilBxbY2MjtsFBE3Mlsc92DnYx/NkwZQFAkSGSCEgGhIkIlaEEJQgaaBhCCYQK
ChKUDv4i7+NogcSjUskIcAMAaXHmdkB+2/sjRVLXbj+/34G0PmeBjRQbRNrmYqYe+U+3r3P9UD4BBED2+0CT1856xIfgEmC+pgD39OadX6UJ
D7/ar1SohScJZ+4eLznEQUKQZgqIEAiJIVaYkoSSV+bpg1KYSWgUyDkUQEXdS6yHBt/ddoQ1kBs7603VsOyqfGQf0winME3kEKXjO5Ood98/
wJTn9jrMWI8IcqyADJ1PRNtbJGGbG0b7btuYipsiQOtWAZP8dx2QEOCH8IVXSpIdacJF2FD+Dhvzxzl/udByecSYbWCVDsgOEJnEHYA8pF4y
QShxUegh1wAphIZChEpSInMdZNqcPQ0Zrz7wBMRHdJJ7kwJKCBMgKEoFa2Q4QH+2MgzGgMWCGYYUPmfPN/iJRVRBQn0/p4GbOxfnm0a0XN4f
uTAmKkf6WFYHLnEV7IVWFWYOZiYQ0vqPQw8EUpBpfu/YQd6B+//T+z1c+In+8JoVmF69URBFUwEktUfZjdeH4e+b4Yplk5I5JgZom8n1huhJ
wgFVk7mgnzYYmWwCxtFbYvysQG8IG84+JtPqMYwWihHKSSoTbNRyn7u2H+0QxwWloFUrsEJqhQQREc4sET8P1Kp5yNCUBQlCUtIEBAlA0jSg
VElKHzYAckchSQkpCkiBckShoKFCikKFaVTqdxQ7Hjx7P59tMW2KR2ibaXU1SnLcPwB+omxvIVT7n9pg5ResMNuwppzjHiJOSnM2Mh/Z6kIg
1m2IVtIb20Ps9uBx4JuOj4/v+ms+uAbLL/U0M5Smf1NmOIurDmZD/B2tq/22G4yfswNb2BRDSwGj+47+v8jW/PzM5iApuH7vh7EfID40xU/G
cj9RmUpMW+Kh7sBw4PNSITwssMxOqdkTlAvAbJpechL+IW0YFkZkew1lEM1Y/vGqciqWMs7ALwNxULsImELG/t3L7wq5O94lyonej48XjufA
fHk2fiQCiDO2FjJJsNbHqKMlwmskMIdEbW2ziomgD8VMdLtD9ID/R+OALkuTS7BPXze6LpZ8cL4fzdYXjKNc2cMlUb9vLIi6rODg3+To1hfn
OoKrmbaR1BCFM5iERgEdH0Pgt3vHWm0skr/cuX4nufgndQ0XkOrhn489+b55K9qLZvzHbqlsVXpqQZ/KyvfRhkCvEmJvKTmqfp9d7009eg8d
od86D0I5mEVcxw056nXfb7uOZ5qQkogU8J+uRjJi5Y5VJGsF1kdyDQv6reEfe2MTtg3kDTAhQg5rKV1BCNWQoakNLAULVCHuH84JmCCilEYa
whD1H/AD8k+KX9xyMJ/HI0BAqS+ST+mO7PyDkPiTbxG53Mm55mbjZzVA0aspeZvNmCkuUMP50NZZMpY6t9CsEc9k13GmHHIfBX3vM5MzllGG
aCixYz/ZrJydG2pgGj/NN0BiQ/9xlixN7wNsNanlZlTGXdnNes4RhhyyVLC2ltQwEN7u1EUmuXp3reVgsFk6QRmrXK5SuQenXNdVlZL8w9r7
ju4Q/V3venruEprnSXcmR1a7RZ5wLNnDHei41c7w6M0G6b3c47NMUqH03ebzDPsEJAlBAAmkRMkAUiRUmQiREyEVMyk5JS2t24iIP9l5vM9D
xmeqCJ0WncCAxATp5TeBXLRbmYQYM83Tpx2DmUmxySnH8fkfKwoixVh+l7CDSbHINR+JbSqTEz4yND6cqwssKKiw/gb63DNjRRUh4nQR/0Sg
nfb/PgPSXUhxzKHaIMEn0S/rTSP125fw9DtAVBBYrEWAvvS2ndDIGxIedRQzzc9Ff0tGn4dbFFc1m9zBICsQBHIS1gi4rW3wzGCrgYWiswUt
O9PrM8N+9+PHjNy3eZrXQpYWGKwDzLYsoJA3bpHHKi3PLbdJMsLRSLCxH8LGOzz3kkNJIsKz3QMGCGqFOPMpBi+R8ZAKLPeCQnl9U9FWeXUh
p4ArJ2lBieBlFsdpkONBQ/S06bsO0M6ZvbbvNsNG3aaF0YZHG41HlNBlRLyxjtA8j4TbUNZYbt9DRDTylgcDbgaTia5I+09onzjzVPaD4lP8
mOVCI5WARioJMCxWyxOKQQxUssWoJZIlYUjIyMqAhITLhVUwpasKUWUDI0GTAFChIgZAVx+OJol2zqQNSL4yGA6CAqBSE2DKSJFAp5ljzIpC
8kt5psoPV71KpgkgWh+gjBsB7iCh/foGtEUiqE7SukCRcVFmCzYaSld4OIbRF4yhy0CpMRSZkURCtC7eWhDqKCi84R1STO3wSzN+uB3wd7D0
49mcgP4pJNkIL/Uw473l17bEmMETkielS8RI/07GbmsdQPU/kGTNmswe7nRmpq07FDbC4hJpikJvf6b0XIpmNdiLHDMKVlMBsMTjntTSb3Vh
ChKkqAixUgpD9STMinEWni7O92OaHVoa0tajClaMPWkawxj3YY6tKtK0eRX1fSM0neKntaAgkiBaH1eoMA+goB8GEnv8s/jfEmj6FgZsp+Cf
UzaYV2auIKGAXiNdUnIkDYED+tgnLUBQRrPf9gUeQQZFklKz1Sd5fbgGPhBke1tXLofFD3q9sp2ALeyfgwMCTD/X7+h2XrMe/wvZXfwVDqCg
BGSHCxSaRejqa6nCTepA/exobxSKfBP97Og9LUbfY4bMh0C+9Mghq1iCwxMHTNLu3TFXwMdXeFYfypZ0+Q7sD48w2A+9R58dTDGFdJUPcw5a
Aox4YG7RC5aezHVsXE833EUfQUCjMIA2ELNWUoAs5zgwf0ht8wd69jPbh1J7k9yd0fVTmh2B8MHukNRkpl4Semgy8Yybd0V68cmNJ5G4JktE
Dt7z3Y/kWLbnu7iMgi4T8waBBQQzaZE6tzmNUzNiUy4mmVyhda57bW8Zq3h5RzHse8CuW12vcBa0vgKKh7pFBpFL3rhwvH0Tp28z2JmeAcck
IDuIMJvCjHcTwDO0GLbIor77CBGIu/AXjO3/PezCoaYGH8L8E9AXfmw9vsnvk9H2ZXGpmFS4SVIlzDJhRcUAX3AhQn3y4i/2G7Z/o16wPhBQ
TNMTMkQskhVNdR1kdnr7cPHlnkHCFvyzhAcOEXLTPdNBZCOSywWI5Sv7rRETJ7IfLfRPsPK+lk+w8tdHscXIzEUnucAPGAc234STHEzlnuLE
Oxgl+gdpsO0hxg5SaozAeTBH+NBVIkSwYm90XidngBSexkypO/2a23M32jfW3GITyd0B8rXR58quKIeSU86EEQ5nli873yPO7Z47xxoUfQxZ
0JpwuROdDJp75TxV4UjhdzrcnKXzvD4vRwrn4xnnuvfIOrDWj1scO61sqSaRPie7ZDBAd6CrHVkFJNu0nTYTVFK1VVtrBrjLski8FF3IA7BT
bgbb6FOL9JOkPZHKPypEpm+JBhmIlAPFHWVOszsI79xFOCos9isbRQSj33PYdxA0ZkICXPxYb6DrZZ5R9vEgBy1tGZhgsUeCm3JUANtu4k7L
LWynzk9uqh7PB8k2TCBHEpkKAlpUQ6tOhdUS2VcEkmCQ/tdZxyOmh1/Hi+ep8GOjnWU8JZPqusQl6EecI5c9Fcd0lhQ8+R4VqJdDi2FAAXKH
kJAF2RBQXZdhcc407LhovNyI2TEhW644i/vuO4UiVMoLiLMoG7OEMWqlwqmmSCCbUAYgi52ITYgcQISENkcnCGhJIfnoU7zGXZcEzJp0JkcS
YWcuFhLck8aN3du4/rsHEDTCYklQEYcas5bSrWQFGrB8YVIpBZvRiZM5XVivGm6Rgi7ZwmHQltJMgfEJRFWYqyKnFTDOacUSuXIguqwKY7rb
uiO7jLjBIu46z1yD1hoUJCBymxyBZBEA3Pdc7SAKKB/FwXRD5aoRymGJcqIySbKKLkHZkGxCUT8vdZBx4Chu4yrtztuYQkIUETkIxOGhoMpP
5iB9byTJIb3YTe123BgkwrbaiBMGGMUyiWj96ece81+O7KKbqAvbt2yIcq2josAuOYMcjWUaqsKKJlFyzMtiHSTkUcuFHZHIKDkHCiUR19py
L4YB9SLhRcOcKYETd1yKvz1zMu07yYWiDbMBpppM+mh0s0Cnfgbuq1xCjk0loObIIhQn1aOnAKZc7SWlh06mFwjiwIqO2ynjuLH2McSBBZ8A
KG1Ycw8oMdCJ+sTkPYd4dlNydyWUJOUcd1qO3Ldpeu10TgilDEc2yruEdH4K9QszRzwlR0TlVBJtXJx5yeXuIe26x3389vGfSUopRInxnofR
69ciuCfHGERtdnDsTrGoNzGWHB53vPjjg4Duve73rupuhOdoccPcHu+egPYmRD4W9bTnedIiKe7tu3zo68lvV48DwTZKd1YbqypdYwgPk463
mG+XuNrq6icsqszCFH8e5fNj1C6FgxMAyqhCWJKkq3sBKJGRm1ZgFi3CA1UrGlTCnCNYTWdaCOY5BLc3RvB3NuRrlcBzNGW1oVETmT7TvrR8
HYwc5PqBdFaYXOSbfWUMhwxlUHyTGDtfPQMWUMdPKqOZOP4v7Zw0jFGvjWH10aTLb/7b4yp73znjGCy025B8XjReibGFtS7s7TM0amRiY1gR
dESiChiWMwfy38i4M3jRblFLWoeZBUuHl7jiQeaFcWVpJKixS5GxD4zp1EutuIK6bjKquHthznKqK5Sk4d3M3MZC53DZ3N1kwGIjFCZJDHBs
JoFipZdQK0cYS56Hg+2TfAZIV0HaIcwQ/r2/cJxFE4A8dgT+kD/OiUCYSliaRpaCBQkCCRy18vyj8J9RIY6NadTRRRSRUkSMMFrEa906xezq
B5xTEHVER0AwmVHfn+ewOvDhwINPyJA0FEBwsaRyhYKZZ5zHDPVlGppJEYFZRijbQqEgSKuymWSTPuiE8mYufzE0m/55kbTn0cOwDsBkP6nf
YuDhljPTr9JGGGj0jSHeeMhKHCfsNtni5dsA1UYRixX42HAV7DwB2Nj2GwdaTUUoDEDEUIJNUSKlKIRA0oUqUAEEqAlL/Lx6yj+2z1jEGImE
eu4aOhGg+MrINBvZtggYRVAagMHLAhITYvtnE0gH+CQMwO+2I5JQsElTCUtRNRSQRVBIooerNq1JUxuZjE0nshO5FOmw0i3u9HevcIq9h8jJ
CqlrQ1JZIFSOObk4gxUgqRYIsgpCJhHN2HtyZsHIYSu7rsjmJnYlcD1iylowshmCgIhoiGYHCwc40yaHC45715ynReQFF2XRHnjKC5HcG8Vd
zPcMgIuHmxyzNQxFsTgt3ccCh6CDqYs0uRMTrHgRE3hBdOxwmUwezMJgkJJ3JjhJnbhyIEiXkG9xIpo7sLcZSBHBPu9uS1nqzzrrWER48duO
9x58q9zfgu71XKhL125HbnG2PKSojJ5Ro0hkgJjAUA5nu0dxzvc1AIdq3MwQYZZoy61gpRhPzhv+d4gabx4qaarXwBqJhOtEomoWzR7En5p0
7NNBlKfNzAPanKMP3wrZyfmrB99m6O1PwDGcOLAoliK/FBEjGSoO9YBiSZ3QDbqTS8sOblA1qw1Hwh4zxT/Q+SJ75dt4OJfs7O7fbtnv9BMT
x8kCAHf46OKl7M8ofe3uDeQoegwd6T7IHwKLPy6K49IehD7eyq7e7Saj2uYxlo2derM2XU2O4awq2yVKmTRlHRrKaxyLrCyCjyoV0U0mDi6N
W/H/Z9zP9yQvcqGyHwKr77KrMYHIUoaQpRkCQzMIwkXBwxTB7P0+HDUl6beHnG0n42g5783h7fdgpjMT2BtoyQ0ye99dgBPC++TXRk4Q5lBG
Fy33AFsEDD5J11PdozclOM7BaTkAdRFF/r9oqB+UoGk29/H0AI5AsnjNB1wbDsbQ6XPLAp7o87bbAwjfPTQBvGvMU7hSKWmiJVIgogk8A5Jw
4ZH3WVtZS52B9B9TzGh6tMtghWZa5ZGWyqimKtM0pTfoxMJmtjMqKKcjLZoVzqwjdcdK8jx2eFs7ojrTiKHq5iohxJpTnXc/wDGP14x4wknQ
62nn2P0uaYieWxMVBFyxzMmPGJvLl1/WyHB/eeRYrAN57363PGs1hk8M0go8quJidEmLo1ifL8DCeru79syznTado5/DN5d7nuqYjpCE3zfT
uWD3FiaBnt3P15rc5GjrrfG7JpPt+ECc7FBVPjCouU+0IXIuUdjnQJOhwizoVVzoSHJpzEOGoUQEEdO2azlyiCKSSK6SyLhZFlBM5FcoOTI5
XohR4gdQ5khVcKZaLCI5dS0UhQxFBRMxFFTBGta4m01Q7KZFck4pgQKIRKimKCzDJIkaUpKIhIgVHOHdQouOiVcshCOUVbMTCWKgqialioqK
qZqCmhoqgkko1rAdFNM00UUhJUMxVlWUQZK0lKY3FuHZHqwn1aciAqp5hUXq85FZ0VJWdJknEdbDr8Fv1mGNe6T1+SGbuk28Th6gHT4fYjDc
pApIeDAkP2GKBMPG8+38LlTpk2w2pGfSIlQUg2IYiUlaER+4ExDQfbnoDUoPuV/VMxBKxUFCUBBFUBQojBMP0DSPp5vWnC6u2x+o8SKCgiCa
U26AZKUCeEG067sHUjoYCONiUrvFJtCjqimWJoAiEkJMjaTWYh96B29QcQRN/4+UN+nGHgzdrxP7S+vTqhzWs59Q7DAAgCBN4B5w8cPhfj8N
eIzuBsywLiGyHQP7fX+t4IkpBy48cjuhM6sPl9vUL/TNRFMRVAsFJITIhSJx8BDzVD7/M7A0UBFFENQEBLSiXdguOAdjPGdgy4FuLYHo0dcG
ioUqlIhUlaFJEwgyCkKFaFK+XX3ee48RUOFBAAjQrxCVUyEBmFQKRaXJVMiJAVQUzsEkO0Fo0zosO3duEBE6tRGqM4ciLkTKiQ4pwkVfVfOL
D1WhjFU/KAP5JBwgUSIBtz5Q7Ez2i91n4rENAfoU1lDxE+qSUAUKAUClFAg0KIh0PH2kRaHRu8Y6Zi57cPUvnwBHBfUiiB5Ao6lPTB+AD/a0
RR6Hb8e3swPVIeHgLgZ6nbSsVjE9mxhhipWZhTGb97wBtm37uIsn7f0JA+h1/E2pRODJtU2HbByAXy2DHn+CWYvDGSffxxqYYcpxlcYUjIqw
sQ3ZFKsSZe1/PffW/IxHUgzURFMgaqpDzY6VppYisPLYMSniMFWOmr0hofFmCHkQ4w8MD0hNGyQKzd8SjJFArCqNlTjlBj4Zjdymt7KYQda1
qavgTIb0Y8SpodZfUN8miF0WBbK3N6NcQCqtdZWbaHSHA4sKmJcsjTHkj7RE9YHxfHAwh90QBr98r+IxCygMIJEiq0ICUoCRU3sUNkTEGY3B
3mSBr6QmShEE0oDMJDAUFRNAMVENOS4UQ01TEQgFLDiwLkBRSIUtKqa3xTAcyatp0aNJcfHch5DyLw+d3Ee1KqPkhPOIfXjgr3bmStSu5iKH
nR0WRW7jkGg8m4AUw52EEThw15KjlRReFHElnXQduYcOMO0FsTiiXBh83qVyPDGUCdOFEZAkXY3ONB4gZCDybc8kgiC6TKe5I55czTRqdBAb
QYkbNTiWQySZLDZNvO3CA8WKxda37fe8z6Q+PCeHAh70dtl8e7gXY8zuya83e7xoNoHJyKQliMkNgEQyVSgATNjxU0jtIbbJvQNDQUUg0FFM
qosyVFVI0zUoAKq1KC4dlFAFXDlwAiBkZAiVAzSDBKf9oVyFIqUy4zagQhdGJIhGJzDCQ5FHMyrOVzDFkzA2FzCU1VNBSQwtBVVSEyUpSUoE
SBSESwQESBQUhVLQL/GAyKSgoSilkgooSQCSf0ZvpyiKCpUl4qGIrhEsFQbbKaBTRJQUoK0IYqkHf7+/9oYBw+RsBH5ICEShRTaeHt98zE9y
sUNGLY0v5aW6feUs+Dsoh0gaTpOkN/y2czrZxMFNlh/gnGf69FKfxNdoiutgkJ3OwbbcUVFB9Wu+ba0OG9z77/Tkfdy2FT6g/2di8fxuyE6i
Abw0CeIg+1V96kDCpPrGU+TSz9hTb/O5iuG9apWTVpMcY4MKJmTMmWYgggVyDl5rW0utpK4KLWHq3Ex5C51jnAuDiKRVy8MnuxAeQ5nDzHnD
kUyQTNiNFyKRxkMTSLcoaYmXRhU+mcv33MZMQfiwhRR/+RDTYZJLf9F3q/7TB8ufKONjJgr+iOpR/rUKtA4dkP5MmY1EPf5sGrYATEL1iRum
NQ/7hXrFFmtoMUJO9/12N7110MG8oH1WT6B6zsJrUj3Ww5LFXVBBBgzTt3VoIoGloh+FEDl/ZwAwQUhJI64PbD4KYXOwYBe0ia4YVLtikmB5
xdyEyAeIdy2gYBBJjRCPECGUy5b4sItcqevT73zSV4gOs+PSPa9YiN8Hun8V2c0g/EBJEEknvxBkAG0LJa/7PcP4UfABumGKBhQQQGmXhJ+0
vnA0m1zp+JBkMhkB9339N0JoJr5TniZMUiUQjIpveNZr5quTs5P1tWrvt/VqCfE3RG5r1I5KB656kbPs7xDpyB1Kq3xIbHHB4JEnl42Vi7Lx
D2/e1MEESowbMkEYkJIPGhmB1rzzJgbM9Qzue1VoadAvxx73Wehjue+dz64uaQJjPwc1fZ5712TBxT7iFPU1wPVAPQePtSDom48PXuZYRlFg
cbg2QFppgikjTCcqbn2QJkoLiGEgiRydd+WETtEsdNcnRDwdB5dO/F0CCSRyxUGVIW0ALfREyDiGtIkIU9WanFpotCl3Mx6tOD5S2QaQzG5H
W/gTy8nWE4QLOHTHkhHSSXXSs0h4yiC0dECUmfbXHUyvXb75LHXdZPRW1HY9IZXKpwM3rmKSEENdbFGxlmSwhlYmkLPLZnnN6Pg3GspVNGZq
WZkS8qEC24e92JBnHz7S4MHW2C0euhySZ2JHb8I8MbOj3sSWT4uKC46QWEfJo6xdC0yh9a3pUB1dZ1SjZKhfBW1JPohDvyRXWIxGzCBGA9yi
QKA7WzdUJDlWEIIPz4qFHThfA8OmzPSgNttsvIH0YKP2cAooFl8sJpDWW7ZgeQhrD+CEJWQmBUDvlmhBBmklTpm9GtLZPb0+cDAII+Hg8y9S
Bre5+kS+IWQyUIVtsnaJCBOeq7+esGCozYa2vpnvJHCiFoP/TIkzrW5gnECooFFlEGSm09KFpQKmdTC6XRE7w33SFn6fQycjzXpydHIqdcrN
jp63fOfexfxtmHVSbqeeZIkirsoLCHuRBcTdl4LpiJCRqMfzTbFacaa1UbieDMQkPhSzvWiSgHe4mwuCIIJEioG6CfrkKpQMejLxo2o2pzlA
42JaxmWV0GAqkfkZc9PR8z55gOldem/b7ySWUKXDJaFDB3hMRJWG9qOHlpPR3FcP0qJaT3KYidrGFKmhuHxaUMSUMjIozW2q61BpVxeu7W3V
La6tiPa2yCiPYF1MLbNsT6I8lUYPxLGue99VfrkyJWi66QHljWpDRjDqTfJrq/YLPrfpyijmEN+0OGRNHq0uqfq+TLm5CmRpIgIc94yZF+X6
nt3z3Q6IIIc8L7KYZM10YkyZYVa9ffa1lWfpDr58TQNiBa2dGO0mlFtg9gwTXvlqJMYwtHOhSGSd6NggMU4UWpRBuq3lpgi+jAM+4BjBXLdC
mu/J6mdkKI9DWiRwiWLKEyNCibQV2erEU9P4OERuq5uhyexJi7wKKxc7Nd4OWBu4KsEbpRjW+KeYuTz4XDD32B4YTgKeo0YoOiR2UEkKBYcv
s/PEO0FzijfPytV0Rcl39pkD0u3o2fNfTZPxIF3W+s8mQ10PpeJpdcGHbLoMg0RtFFHg0ooghSwLmdRV324/Ec4LycAUDAlDURHYEULAcb/C
uiFFAAdDohrR9hNEH1uG8NS9xyHkNlPXJCywzKiAoitzqYqIiEB7cuYRggwHv4c4VFC0IZTiANgEBijApUwOFQLptcybKGc92NKX4VusujqD
d5zxHIjWJmgHCu3GmNd23sqa3Kmlb91OEIYCVI3d2ANbCZjXio3K1dBwyOy6+HvIWowj7zlRtdATO2SOkxJT5MjubuKVd9b6kezB9Ia2lxwC
0DJiUvR4QESJxQGe/TYBPSjjpws1iAdd7yel+DXvuwOUqJPf29OKQIj7E6ORnpRi+CPa0Z0O7FQvWmDEWAYVYAQV5KPKCpEar4IevBefBl2W
A4OfKVzqeiwR3r3VcMWAgfSk6jDdyQ9lOmAiGE0RRJOc5Ni5thjcJwyCKcTmpr0oG1ta1ucwFke9ZqfRjDgGKEOkBlNOJDy5GUEbSxGJiZmf
OpJDJGY0ZFltBddedDuAQJ7JKFlFChZ87Vnqj3J8oX5VcPq8a2CPgvPWd2SkkzWjHjKbjYw+IdlXchTELhJAVvpCJba6iUOtFbMb3TAG5eC6
EmDRBrs9L32c4QTsrd6ckkSgCSTk6tEU0AR8ofT0wva7eh567eukhm2/FNSaaJE+nOthCzvV7+uOh12PR5346OcXenrxyZ0+eW+NoiowVBkU
26FGWN+2GaFEMkVpVNODGlfVt2nbfruWXMMgvN3WICK5ksuESB3xa0QKDAKgEjTEHU+y6GmD7nRqU1AIDIKT9ew8tE1R7OGlHybv0SfnJwg/
emPc6DsAg9ORU+/K+DYnGe8W4dLvKPxPwZOhsX2aFGPpQ2h0zjnDRIP1V7+iPOVI92X2+PLfkhtDpIExrXseuV19vkN7fU34iZ2MdE2FPTfZ
qZL3xDFTs9vuboBZ2ZI7VCvOtAypJGBE/PF5u99LVi98YRqcEuRJooTCNXrrQyPsdanGdU5VAmDRnxTN3Mjo99hXn45JZS6fXXp1cs9j1np3
XZK0/mZpKii4DgqjE72WDd4RRxzd7oJiRv4dEvjvafp2PdfXi676XT+t3RBLIPNShgoxxN/YUHDHg98ogVnxjIBxBCqj1u9DrQWqhj5Eg7FB
naFwoR7UMhyDI0PsY4Z+N6elCn0kJFEeX5sfGTPjda33Pjk/Jv0oQMkgtoSe9juN5u2cKHXKsV0YnsQcrG2PEJSMSfSuIaphMmDTRAZHefOz
5CIHW3gFB2scAmIoDsw+rDN5NcyhUFqNc8ABsD9CiBaJxqOAE7qgYAkZIKnq1EVOUsgx9NTwykSTo9zyb+z57HW4RGelFDBC2SY9czSHqIqQ
ej39JN1fdicIkd8QoauR2You6vBVzgraKVIfICcRZiKN7mazageiz2tLzYnYKQ92eRBo2KO/M0aoquzaYgLsMM7u8cNNApDhxbEkky1QYpuI
DDQH0NrTz017psjuFCDHQTQJOgCCFIYqSvniwU1TkFKaQ6AEC70dj1HR6+QkDE7GovvLnvl6YHvs17rjK9jVFBF4NFXVJzrVjO9jw0a7zZrW
OjW0MMxMZ7qzgjRGowWaQ0DFMQNE93QMpFTb8Eke+skWQ0BZnhAYZLcOnBTSAu7PakgJLnPFEhmz6gWdjkHmlFirgS3txs6AqAfPuV9cArl1
XrVfNDtqOm++S1jzsaYA9q4yMIIvjqR8PXyfd8I9ae/XfO+bJJ4aKhAitSo60mRxWG0ZHtO/E1KWYYdJs0G9xZDoYKsR3bGxoL4ra+Z+Fy/c
Utem+JFT7nD1V6kbtMStLirOLwXSqGJZwi0JhF9Rvg6E5zPKln6I0RXuulW7uDo5teNcxcNmWoGXzNBasUBorfdk0lt8MxnXMySup0S2yPb6
ZththS/du6+j3yjz8h+Xjx6ktLa5niTltTVIo9NzYF9rrqo77V6CGEDRpqAcKhJdMY5LsPyQiCPDRGvEuo8mUcmVU2fDRqcBiXgpRLhsniEl
j3puW1S09sXE2nflfAoUNIpEE+5TGGDrb73vkwNUh3+jYoi7StijNGp3RFOfo1Nkiva1U990jg9+YO5FGZbO8Q6JIRn3YYDooNJkEijIMc7U
7ljsjhGXJp/F+K8GpWtIExRA18tjPXlukMsMHwGLJNOtzLQAXWOMkW4R7WUqdXPbiuISkh0UY9drUSOyHHa8I3aVNruUPFIzshWbOg1RWorT
kOgor2V1c0FIhcWEEJQPRjbQjjUUs9zJNo91M/aqHgqh5SOl1yy4dy54oZjaGum7S1YBHxM+UEDw1jyt94HQyKncimD16YFF2KZB16Y62JqX
2nKxh3r1NA6V5KIFNSRjUaOATeZli+CmZRn06Skk6SRwhwQxeRCiCBbW93gjSUxdyRZ8Q4DiFaLxaQmrvVCm1liXE6uhIZQemcZnvqb90jho
ieY4XMfshGSjsojq00UPg9ndL66Q0dEYSfGiT77cIskxRHZOGeS2g/U68+KsCjhJGfEtHabjbsMHFCl8k+KoOmNv5I+Ovb7PfSiXzqu/WXSw
PcyMIDLx+TLUfJZOlwxsz2oEym170eZAdQuCFJ/vGzC7IpNoo3DWeyPMiZfgk+T0fJQ1ZWl6UjKHQ9KCbIBlAlXS+mkp4Tq3HVIGCOCgVPIp
SJhGBFDEOwJsUAiAKqKhdOz8Y4Y70snGjs1EQGy4MNIizPFgmbHN2UY6+c5ozLjXq0Q7dHvTAomumMtR7Mdn1td64n4Ce1EG1RIIsjQrsuer
17qPNjTEdETiA9WCKuTp3NmO2jXEIUyOlowHGG9BcZKIZ05NbuyMmieelzwhCQep3D9meTGCQiDAQ3C0xUxUUTYXjUqgGPBPGtwQh6wIgxoE
EaCT8THDuvNrRNPEJlBGCbgTqx5fmBdlCFUTNOg4MRsx5uqukSQt+nMB9Bhg8aGcrYLAIE8VGusOcKWh4ancVhKydPob3dvJUUooz5D7J0j2
qIZKS4ISlaaJ7KkoNRNCFIGiG+2hZUEEVptrGCMhEsyOmx0DJAswMKjWIgXnDeUpYewp5OHVes3pShHWkGQc5wazjYvFT3E4YR2feeTPnahH
U+hlVB3l7QokEgcIkHBwcqV9bgTdZB0/TDi1CMhxoKVhcyPeteqZnw4bexNSZ40XR8HT47DpOPDoawtsnQk+IzH1e+nQbDe9GiNFDJdldDTG
phpoji38G6g79sdnB9fHqdd5UieS5BE/BUHpQEDY4VxywDWnflze0MyEB02qQRKK6aqlDJjy3U0m9I+pdXYk/Y9ZJwd/imB2RV9anq11Bbwc
mtbc4FMb2xq7k35YxoIGL0bDIIWtctIZcH40UKDO6zrVfa+nghq9ndRZ+izTGMEwM445dDUSS7lVNSaJpI2sO0sMY36YYnbfY/ADmp1vvOYi
a5b7IyUqtohekHhQXv2qODu2D+aQziPEoK9N9awtEHeCe1RIDP2emKQ3qdzuZgbIC+6jZlKbEt/KGi7sNv5lmYIPniHeIe9q5M+FDHGUjrtl
xxhzeFM5tTVdSJG6zYVheUI2X98XqjdCRWkJN8t5K+fGC2k+0MPL1hkbbKGgrmkbpFn88ketGtMqSUe+uvxuo8KO19tv6r7fbzJJzoidnuVU
SO9p99iBAViBDlov5h5JrjKen4Tw6SVjaIgUt9xqr3ZfqGeTbN1Nwt/F9jrKQySQ+Xhk8QKYSALgEDyNsRePG0GgO3ih2sbBaULBoS3uQ8FE
wB6OjUgw8j51eJdFDS/GYcBQVgx5AEECsO5DJzJand5l0NG+9hblLYZC4KIHUVKhKGYtjhQYVTyRYZEMeY9Ms1SnMZAx7RhOxg8hQMdTUCT1
5DEM6FhiIgf0SBmSHsLdcjqcIlGw36UTNNhEZofFOVGkhQ7CmIEnyAqHgApgEwO9BBnenMgRgcdRGgAguvd+VZe/ZXndaTZ7Lqx8bN06aqnZ
rsyxGc2jqEQBTJFWp7A9aidQFFDoLhjubFrjRZRBg5TRN+sAsm8yplqdvimcmgD2yEwNAHW5vZ6wRsRibZkhiHcx/RvrfNefOhLkmwIum4iI
AM1YqSilcsWAhNA0XduxEKRNurSCUmjIpBzIsAFqaX5d69X5eEe2l1cGbaxBRRkRETTDmWBpTtl1NO9k1UVBTJU3fYDE+jNMM804naH0ZsYR
cYcSpjGO7zArF35/G6a961+GpN8zBtI+LLIG5hyGbO0BoLzNAx9tKTwJW0DMKmPCQRNDdTer2GT9rTGikRCPe00qMBMKUiXQltFaTHZ1zvxS
HV3d51OsgFBZD0yuy6eOoKePUvXzvExk3hPJYrTA8eL4dbvjADAZNBtDWfdowusAZEAuz5hWSodRk6IcQNRC3pCxcHvnCEJhsT0eepsyTTce
d3NHLWIKrRNDQYyDF1mlRBi0BxQNMaIJO0Ed7i3MyUUbqfBW6MjCULQysAFqYom1AojeTeyT1LW5cdg+82HZFTLEIJAKywwgbuRhZhicQ0Zg
nLq2SKqWRzupiu+ki6lMEkwfOnPFQOEpaFttrfpYR0RGEDRjXpDZZFA5fXZ65Yopa1mrsjbmywvVAejvatY/WqHrKg34r2yEm+WQAGD7yGmf
DPCTnO+dEpxkI621CFzPki5tAxpf+xiIiB9f0xYZI39lzoMqV0DfJwnz6VWTTIS+cdX83kfRuWrBpEIxLWcZAPELrTfTYo3R5eSdK+VdSOse
ZAh8SOIZvDd1RUxf0gKzjDzwioci3sbg1Zi13qegayy2AYszB2pM0kYG8W2iD2cvvx5N+DlGHGk123wrA53a6tnpB309zW10KXWXoenE08yz
byQe8MhpLXWtS8qlZ+iAEgg0YREnTiHrm79UULLWNEH6IVTNFNYneVeHxvRpB7jG9pZlI/LSsrFi9oYgInuysmlnSe3evPk8HA9OEUCCRR2W
cHSgmAN7/FRHWA5i5MAY+qDK6FC5CNE+CpkiyI0bDljrYChijTlhDvgXwQwejRagnOpjs8JolAHEPUiga5u+xNjsQ9o6NCnq/HNDsu9Nwaiz
ul/L1s8ppvvLUPNoa976Uz3tNjoeqWLI+rUYsRoXGiomSJOFuo2IZAJGUO7hSFO2NIcZBUFSF4VUMSQQz3Og3hozwJI592JuRyVdVkxV3fLw
x0/520pBxMWGRe2pFhRzNHttotxSdLEDbVbzhrNaxu8xYEgcVBBrrxZJuWWUbY2xFbrVgku+unErH+C+KSGCIrnHfaFvYcdcXXDf4kfj33ue
jhL8TJ9SxZU9l4QhJGHD0R1d+KfDLCNGmOjJnmJxn7H4rmda0OkEDNoNpAkUfEhG7qcXV8jv0YUEu/S625+HWQAKW+0iCOiB2DyJJPYHQIYv
ep1IRsWVsvQnomE5adEOpbeFsibZCJ8NNDHN7TFCbFoF6fWTEcIQwy++UGyGm+kQfkZLWl29kExTaPYoVEilARohEwlzqp7JFgjxobHY35mu
ukwyEtn12PdTRSQkhi4+eX+sL0XQCphk6PqaYGkqTODF8Xw6oMNbFpkzIx+MIX4guvT0cONFb983gXd5YoaP8dkGh6nOGlg8KGWY6IyvmfT3
ehoqZt0Pci7HRzxvDo+7QYQFG0v92Hcmz0Pcpwnc+IeYwSfAMwPoeDYGhJ5n2Znk2ZNn6FUVJ5DgdT2J1KN0ubZp2oeS7PAnRjo5gFLWEryR
QkOwRYBEWI0NawfB9uXssnwwvMQsjru45K5dXIPHYw01wkgM6LIAkzSZkx19wPykIbfh8vbthk+dt4hxhPryKE5QWNLWKpRO3Au+0CxryOoi
Giw/17vKR+9kTH6Sdk5JAw9G+OH6kYe2ls060y1xChkoKsYK0/02YyZou5p1w27mKizDKBiKiKfBqcOBs3AerTD2CZ2MDkYwdg/tSz+1PCdi
adlqa2w6R3o2iCKmfpYZytvGcv4frncEFH2ns8Wuh9ndy98IMD5sPNx9xmYkJNkmG81U2YZtmQzTg45WH9Zxx4uBYCkiEqlazVuMqAuxyD3c
DR3FgnbdD6vos9zzmvDp6jUKYklwq1wZjMTEoK4gSFS4nSfdCmenq6AXHnBUHLAraB5w2663iJDEKxZxhYkl8ntbl29R99+Hu8G+dQ6OsN3t
eXfSpi+IL7OZ1kEfsi296IbH5/r3hx6lZqLMfT3fG68mD3ey9AkolJhKLYQhoISYbjeTYkVly6pog40qUOJUIzmGZlLIAsgRJiYRijRV2JEw
oAs8XoWSdod5YslaRVhxOawYF9vkD3lkWIX0jSsFMnn6GcpdZR05haqKKs3aRV+jCV4zTD9GGhWYnCYc7Y7Ipje2iiXNRtQp6dMunFZx/de3
L3VxMiMp605Q80ymMot9tjz5B68nnHehdkxy06DUi7s2MN+zXCdogh2slRYK8imilPYIbsiiuX19emTTJy6yoZRO7Uqx7P/pNOWW2M9M2ZJc
u8Ash6KXuHdkyD0U8KJxPPoO86AWQ6j5ZkVxJ0GqQ0bPBhw6LnRt4aASHIPjHkapyX3Q4fDgdscDe5nP3bD2wG9tZP+R2AFM4hvhwh1eSdNs
3L6eyT3KCjE+FKOes1qGR1RDEBtQaVyqoqmjmFWt7tKs8nOWQtSRC7ohIpFZO/p2oidoZ1fBGldW0sU0elnHjFRHlHlZ7bwwmUhpEERUWK7q
FGZIZR6nO/pQsm/miwqqi5FwoLhXISSDnfdEiMKqyJONKlinTR+tv+5PHUkrB8j9w8y/QOIElSQOiBDGAlSYSsjlKgp9u7kt3dq7dEMrZf0e
eZyrZapMQuva4RERk2lEP1ZWD+RZvFu7SV6GoTI7SSpl6yTGGKJ0ysFiO0CmnmZ99ZrVFlQMGQRRyt7cy1IaXvMWToN0mNtmhhWTu2M1Squi
qQozEjlN5Q08LVN7Lgmz1jnnuhF4cSIoLp0hCb+sb+GMeu9aafX6kaAx2BP1kgkEqdfq6enAeurJNo189/PYkoH29fWZirmFPYpaxrdN0Ofj
rDl1mZ7dhVjrRwklmqqRFFDzQoskFPYyhsUtRgtgVo3c7kRRA94vOx8iH+fxAkGKQ+GmkiCSEgT4cbIOOEfXuiFcrb3bnujwa1cbmDq6zDAp
cmDk87LoQT+8IdAelSv0ZDMAKpjvonaFCYCRnc+bFWcvO0fjy3zxajlxffmB58vpkLED7Sdh8wnsoZqKJIghqPNDcOZ1eye0tjrN2wk7CBuK
MApSwZETR6NFSyq2DNspnim/++8hctY/BKKCGwsACsiMe93R2H3/DmbrOqVnJLIqMFBVnC2MzgW0hvL9JV8IeD8eBwNjDYwwiboY8IofyPXW
a7ODMezOMOcQOUFcq21pie1hnK0Y7Zh7B/SP5Ai0COey8+Gvm1FIOUS0y1zv41FoM3Hfz8GaD85zOxp72HbIGlFjPhk+Ts8HeuJNDCqhrlOO
nq9Na9jipu3Ena6pI+1pgyNSmNcEt5FFda6/P6eXi1n00JJWHznB0Pw5ezD3cPKtxGTUDaRxz37N4+cfDJUXJyomk1Z+Wu6bbZ45YLgAHxT3
UDNM2PR8s0gifZNS5K8j6Xffb0Pn1JqRR0kvvw4FraB9JDsT0OmlrskdO3oEyxHpF+rILDx2hPUYKmwATRybasKDbjNj0Ax0/jzQENwgEDi9
d1xlk4ddVPi9jGdsw5bS2CMEgaDvEGAl0mmGMKMxlBm3jWDtlP4bNMmf5FMwrCxOzsrDrtF8MqdOzciiqGrU1GVRBVFTXu71P3bYoB33fKpx
2i8GXDtJ7DDEUXbLSh7HIB2922223nEP23Q8Ri/oyC+DGye7+7oRdCveNd2lzIHtutM/m6OJFD+TUDBC9UgcA1Y6bFsSfV3UtYT/wEA1n3/U
Px64HYwSth/F70+T3NTHYNN/xQ61tzyFh0CAfQlPV5CCx1aQ1+BgakOuR1AGoKIsknbAqV8aKcjooXj6Ih/cTknrIx36eOjdXjHsAQ6yRXwh
U+MKCnZAiNUAJuHYe/9R2zREVDmx0vtGfqqINSuWQ+TPJHlY3f0vI+Mm32HmUnv3ocGhaHPxhzPZhrfq23iQM4EvKnvcmKMz+Ga6KK2bESLM
GX+eXvYlqBiHmM8j0O6S7TDChfFmiIIgqyZZTfvNZrKHhmDHxf9D4/akPd3bNSA/gYZ4hvy8pfGBsGezVVFpaw3Df0TTGH0/L9zqEDX4JQHi
HlKeG+2qBxE4aRMuqsmJaWc5PlOicrDX36BExBtofCQkLjlnczCwxmTky4F2OcgYdOUVR5nZdWJV5ksRPUj239ojayhpEcFQsWET9P1wweVS
AryHjy7/eX5+/idIsniFkiUK22yjCBW0YpGFi8yIcGdDlDNVRaQMDL4zPc3mg1ozNazFjEVctLSYwwZBEkes8fq6OcXmRUeY62UuWLneVMKO
rT4y9bMwFDaxyOXAcoUx0iRyc3JzrpWGuQfq7Pe45O8dricgjAvbu4kZSL+bru7z8Q+YT4RRU4c6cPjW8uXnu9eIUcrrMFcE5vNLqFZIhY6E
NMxNOSDhXqR1tVCDslT5WHksfE3bMczWnVtHKWKGU61dzSXZlnI7Q86Pct13R69uPauhdwTEKfPeHzK1McnCY6EbeZ3zoO6+xHL1L9d9Pefq
96C+Ur1IRQuYqqtDR8XrkT5ihyqZdj68wO5xgWEVvErDJZq1imI8lm9V3bGcT31PoOti26+e4k3IsO+cXOUHPd3TzuT0e4XL4Rcidw2vnInH
W7pXd6Dzd7j448nHkh4heQnrtvekEdjy8gdw7o46y2yCZKKHbycq+ucpyns65nHOsbo75vbubhLnCVhfdxzWaSliGOamJxx3W7cR22aykUYo
5ZCiyLhBcJlAQHC5SrC4FJD6RQ4cZcTsHVzsKnCJ5x3xzD5LHUFzwqu0mXermpvAb/5PzvfCHeHjoOIkEd13fXV82wadZwHdxwUhy+8BnXQX
yWR574R7fKF/gl9I2nYXZK04s3zuOE5jmPlIE8in1WD14e+UvkhFF+PIilEXTzTa7lbHHaVFwEciTRpZIWHEhiGsAxgmHCCKrpsF5cj69CnW
nQDn6fT+5uxs0zCx89KiUvy9dmJhSBI+Y9OrLXQPKJwAiICoTU9CiBWbYB8Tks+HX39Tz4doUKp/sjDpKw8oLFc8yOP3PKmTyyFTVbtlyTxh
/emGr1RtszLMkqI5an4FMTEUOwjBJn9LmXkYdsFPaTqZ5N/x4dvD7AkobnW/42mzYRQ7k8lMLTWrP693SHa5LsuIGAfj+RBG9jA352HRrvJ/
DrXDfpXIBx2D9Et8bzSktvLVR+j8Ie4k+PpLoZPgSG57S9E2yXOZ0uQN0ZH5Hf7qFEY/YhkFZFUmMKv7j1od27PIb2azLS3thctakqCmB17A
VCtmaGIxYT3SFKskm2RvWQWKXLVrQOv1tcTTCHE4ZxgI+jMQ2iG6sgV89bYafO7cGoo4gbwp6zGslRMkZB1KQWTohmGUCdVIpTmfpPj89zwH
yv4iF0edzUMQyIsr712Oh3+Xp6S/6NB3nOKLJ2ezHVxV/nlgiiCRuADzRPptiB+nF0Q0HUAlbvJ780EwOnnZXycZAqSb+QB34HbscWKDwLfz
8O3ZlpOTEiIdmlQ/Wfm32zxSM8UAbkNbAK4zs5gKYCoCUyFHKWqRimCU6GYqloe3aa0GjzDNY39nNauM28n5Z08BrJBMhBBQaIQECOJLsbAb
L+ZJy6BPocPgr1J6B4HrYIJ9BWUUHKXLC5YmrmX8uPefCycqZXKvDYfiKrJ7rrJPXcDd3PEaVAeTm9G8bzknEpsJo6HD1cjPJDcEeUc61sCr
1pw6tsjT8LSPzkH0vTMePNxGBAIA6+KCn1MScQpVN8p222zWsbAy2ba/bDrUsFnLkIlMnUHk+kaMXg/V6Zq9eddH6pn72ViHM3Lg1FV/CnDg
h8PLuOWpPBmy30Pco1JmtYlOWTBJMALWIKKiqCgpfU2FBfV4ZqftoMh8kZ/R3BnW78s/ZNnvYe51evWZMViqLDkP7wP1+4sIAEpVRGICFH90
j8fg3YFEd/P5Ompl9yoPO1ynaY8gDOyDuQJ9ZHyyaigmaUVA11zDu4KsoZFQnmg5dyEe+KJIAermHqNXBtQEQFu3ARAP5huBVIBEDRjCa9NO
EUdsEo8lYpkGhWg0BUy4vaN4r91JF+kx2J1JIQQ5sSSJ6u13ezzU/pE8dc1p2pRgZNlId93zTelnsw6bgnww9UGCsdpctOhYQUAAgO1G2Cga
haEXW+nDQ5pNDI0GeTvxnD6ZpHUV4u+whJ0SK07IkwQQ7YG5rXJkO985q7XOSM1zudkRJi+swzwsjhFHdEAU2DeGsnPKGoPjxrNNGpZlN7S7
0KnDOmWd+lZ6oWnFH1y/KqwcMX6FbmCQMNEWo8GlE4Dm4TlFIMhFjv1eXcWCCtFl6IszwTELAxKFC+PNc3ni+XSdNU7fGfOFWKuPh5mZpMUC
pISHmboSHn5oSdMAJ3CJGpGlDhArwhP7bYIW7zZ79nj+Nvt4h6q32e8pTVXdpUiyGIUSWLGCzLKDps5N6HxlNM+mbM0Hu171N5cpN2Wp+42r
FiJZWRwalF2wwwChNZ1DQQKFwPFCiAyAMdEUN8BE2as8QDbQESKmNohSdAEEmASDOTVC7KqpSRQYlw2XM8KF5LicBAi2YJwkxOL5Ikxeqyae
XEAESiac1JcgiHQRDSkjpJ0KmWRKJLmRJMCIUhGFeGYcDCgYu8mBAd5bbZlT/33IBDI4ZUF7UsYjoQgoUANAqI6GmsVziimbIaW+/WGQuF3s
vrdI98mJzV4GqJqzGgh9zJxAUKgAKJxFPOrUXJAqJLA68fQZkTnbm9XJ7SwIg0Ng+kBJiSMTK8GoToY1KGfNpze4prrfh246CUYoitpmH46o
sOTShZmWUys8YHpPf3ssZdeMNzYQIwugHAWI1gbnZBDIRu6fTCszAyWJmymHSZ7uyXZU6A25sALvl+utzqd7GxPQC0oQIHk2KpkgTa9nUGo3
4rw1F+ILnmIW2zXYRSNLgQnYIBzSkz7NTJgbSNdr1lENYViiiU6zPPWY98w0mntsj14wycqe+U31s7Tng+cO0eOn3KwDsM34YB6k8KECCT2l
JMthjsoDXFDaIBGi/B05pVJmZJA7MmZhsIoExSGm9iTPC5igQaYLLl96Xp7oWSGG9Pd5p2cGcdKY0ozBlrImxImI6IiQR79W9my/R1IMcVEi
qpgbyZ8WdSeawCHOM1rSez7YX2vbXD4ZWHZ2ID8RILiyOroXIfoTCImTHFGge7MykhTExFEmpbE8QHXBqhY3NaosZnAYOTq7UIh6XSnU2HhD
hi+aRABgExEkrg08h4pJSb1jsu8iNVXrMxC8w5mYak0zV5LM1ukMLS7NZ8O2R3TW2YYHMKbWut7uzcut0tLqhrwgpgsO9EzHeRmNn4WB1Dx3
uK7sY7BiGHFMXIzLqMxhjBnY9GzIa6iMzHlF863q85p8u4L2xV93wr3Vo+3RTbphm6e7NJpURnaFRy1D7E97R7m9S4HxFPdjvHvz73hvMxCS
CclxGVCJg/6ysBHo4t7vdqxgNRF7noCaGI28lqQ9dKb4DR4uaiwSBd2Qe0hS3A9MA0PScRcOTtUPLQ1QsTfejiJUJRxIhOg5iOjfk18dhBnQ
09aA4mUEVnn3zXbzsro61DpmjRxYKowYL4aowRHlNswKfRVZFBQUKA4J+b8D2kLQ6sdavedBPqOWJ1CK5wiCRSgISREdJiEWHHTMZpOJcybz
WBtPtuh77NdcqICv1aDqBqFqNwIDsDXgQFroSt0Uc3pDqx7set6fpIkWkOophnYQBMpOlCo87F2LoDqWDcVRBUywoGTW1qJns2THhnazZ8h0
pjczArzJm44RyZoRIboVojyMou8jg5bkTfCmZq1Lbs3ZlRniZnLOPEZbo0OoXWWvNbw03IX1t9e3XSozkL3mKiA/FhWTzsyKCwFMj7pVzlj6
zXubznNb7seDXNyG27IFgxEHWzMCYIJCZTnfBWWFdmTOqMzy7ezACrePVJgoGiVlQjdRRjhoPCjBODupIfW3IHGgHgNqePugJu3GDkiQdqEL
ECmLhBTKVS6AmSGA92JhyRh2IDPcdjgGc3EkExIUvS34ibpEnhUXkFwKKoiFLmxKmnEwh9uGUhXTA90uVYKAoKCMN7sMgCyESAOpcA7G1GSL
Y6yniXaQ1mh1MBw0fQ6c4u74Ocq7l0uMoKMI1iLMl34w+ZecaojZUEEA7K7MmyOqXhHSV8J2xYSXx5C7I2VQJ3U75mZFDuQu5dA4xX2YkSNH
Q8rHxVsFBGET56cGO0JgPVuSaQ2RPSy9alxaG+tPXHk4Y253MTSAJ+E7k6XSQ0zo1Mp/CqlPXTTkCSOzFDhCw2HCBm2up6SJgQWKJaVjqqYO
uc5ePLzmqrTOs0YZQb9qhGrGLR0LgdWhm4DjoyOqiZiSNAomDA0yr6q/SgUcneq9dY+JHtDv1yp5PBJD1qchN99mDmvWj4l66epzllFGJQDb
DLVMMXALIJnJ+L91gpeavRkMAkWRtwEMEiEYADE6UeHWUSxYPiljXnGxEkMwTDzwddm5xFOdU0YPlKBnTzmptF7cd26yiIlzUTAVLpPELIEG
kCJwtpE7TpTpoSDvbmclB3hsiL1LE2RJSIVJeyBh2eHVlNm6v19VB2elvDKJ1894b2KNPSHFLUwCF8D0u+AXaGywZ0Blbsa822cgDYBIQAQS
elv3eSgn7VGaR9kQwSFoJmU7SG1AlJVEvPY4HFc7zQf7r7wecQnvwIcBAkSQgFsCHDfGSz7ID3Lfm5qhW0UKtXpgXVImjJnaj3t5PzbkT0WS
SRshdkLhks9PUwiZ+fFMVpRcwiqbDGWGGYkj4yvKWlZZIQHfY3Ughgp04je1q4p3Rlk+FR10V4fTsNkPEL0/VMIaoHk859g1IMtnbNJhN2Yw
+fjxJzzNnAp6OzZuj4BGCImZfUPfYOdouIZlrCpJ4bIaAPPcl0dbLH1nMJzzOumGFKKq+Wy0oPqnnqw+fOZmQ4fGoVm1U+DLMoLFC0hYgWd8
k/p9frDZIIk+Oq9lvxaQEPrTj8M3zj5DXz9TQcDUhZ4Zn16IbOx2bv0Su3zzeVgtVue/YLcS9tFT1MxgJBJMEIjRhlRB2WddOtmV2LpxUKSe
GCZtSlFGos1cFkGrYWWUq2Zv3MVh7s4MmB1ZUF61vmpmmjawkhknKTUSA0LcsEkwQMqA7lGWrWKW15w9eN63pmIsHKRSKbwsPB7qMXWwpUqY
Q1ngroyyCyE9mQ1sT1uzz4sqdod+bxGb5T2oF+oyWKCiQVtjciWCrY14o3GsGVxt5IwnniI5ebdDoZ02xoSlBuzEyYggmig3kQPRMoZc1L7Q
wiMiCIFkDJQjVrMajh1XThdZN676zXsDxOtgBe0UWAptxWAmZSlVBBCQX8FEjQ30GGAghz/mR8nUOliM2VQ4UkZJVDLq3SN76rWGlKCGP6nT
g1wm4cBt7JPj7QuIG2LjDYIefNdsUVVb48LYWkqkZrLBmmQT9F6vQt19tTRmAgQMT065NSfD6vDo5KCrNSpJJaQtASlaCuoR+TFmKMjEL67Y
i8FONmBskm5D3Ij8wQyQ6C9GND8BgNqwF3AluBrqQPuRHDRUoos76rhq4zIkEOAQfGER8NTNElksxZoudHI4rLSl2XWa3qr1rHjNYoxFY+mh
O9XL7PH5d7nnLNjPXxDW4QYfIynkjDRsmynAhoDkbph2AyaN1TENnY5HMMm9lUBHJSToAOo2MGaNSgB4MCiIuCBGopASErTPHqgJShHu5qas
YtQ9KZKSGqSYiNWGRlMUwQxEREWCgsRGIwSD3OWyb73nXuubRBDb7T4e9BQPvV66DRL1T7zUNIPOiKKz/VtO/v+hFH+8JrJkPxL8A2v6aOM4
oVdgk7pCEtPTrWeBLrAp+48QNHyZfUfem8H0r8JDHwHgyHYNEoM4ccMD9eGpF/k2MAOAHkgeRUq4kq9YGH4RAlCEogbzdkHO/A7trV2Zpwiz
ffNs2fPbiJyCAZmhCpKaogiEKEaRQglZZCgmJIQHvDTxkiTQg9SqSK2+MwkS7rCF6g8TPMmaipGiYFqvNskSSaCJKrQI7iaT1gbbQUnKeEn4
yag2LawJDW2K62xQtscmZ3r3qdO2x5woKoLjqBdkccCWdsdROAU1Wxda9Hl3WDeZRwQEGLIGLZTlv75/O5pVZsYCxSBe3QA7MJonEnvvtQ+z
E5OZ1o6zWGLmsf473qnLM2Jr31dcOtQcVVKgKl4w6Um1ImwArmmLghOw6SqSEJbImqgCYEpl3MWKRZY/f5IcTu3GQqpORYBaBdO10V1reqOd
CUdZkNd65SnTfdsXEqJvdKlyzh4yzWg5qwwx8Zt0Oijsx63kx0i1mltu7UXIZURjb0mQ28+8bw3Hq4tAR7tcj4QO2B9bYj3RyXP0ePD3rgeb
7Iz5e4AnRNZXYW53QkI72ON9wLA32D8e/i/rsutWS2il1N9bgTkIT3lIwQXnZAPJDiyUD4i9Tw6MidPVbnERA8KhAaFISAsADxD10ypa+W+d
YrkrbQ2xEwQKFR8NdtTI+xgZiOqbg/Ex9XT4LERm607aeL9DNwwwwcu+7qIaLU7MxWXmbdJgXu6Te8aYVdSk9aOG3QloXlNAZgeKHVhydXas
4iClLLQ/IOkiEnHPieR5ST2iktWpbZWq++kw7Qhnw00OR8Fh8YBXkBmX5/p+/fXLYZmWVWfPzCSdTH8Z37U4eTTfyuwmepBFatkcRZ5KSr5+
re+CPnE5wxNFE000BSJXxlyCJDUBhGQukqTUkNOBQUxCqhly4QQETA1sbRlohWmUoZRJYSCMkAzIGUXCKIaYyB0T+nced5VdFlRYY4l0UA5p
XsJ+UymIjWWrYYCItphlb4aw1IwRhrwQwAp7f2ntv4M4Bxa/l+Sd0NeKR93A7tNEU3DS45pw3gwgwY2T0w876ttVxtnp3fH8H98n4v5M9dy6
fbi45h4yzVSjpsiIbNDSuIiBdUKzbpELo1a65zWKsxpptHiM4MhTEwRTBWcJJpigsRJTTGl83BdDQeMx1ohTe0KcpzYdXeg2qCycy6EHLLbj
OEP4PXrd/3bm+pJzlsh/8v/hy087LypVKcTLXFMoGpV5z8INyevHg4cHZKdbJDsdM3eRgG5yw2m2KVKyiDGVOOE3SpMZ58+Zk+rjhp+N1ZQR
FyDyB897sS88cafcSnk1nEnt6fQcIpRDQm0NTddXDZSwjxNa1jEMdyG0IAdk6T6cfHnYk0ko48yKuooSdA7axNDkjkuT7pMkGlceJDghzUgW
LoWhrei6aurXIrmYlyw6m4kQYM6iWAiZdFKJ8EiPlAClAINKAH0gV9JFByFaQoEWJN5RaDIFKBVNpBP2wZCalFpVaGgfcJ1ihiEA0wME+Wp7
p2Ysr3DYZTDMSZ3spjlvSjW7JwnsXtiHePCh/u93EqMWKhd3BKMtLROiAcgYZCQ40bA+0vh3fDWXZ2G+kU6waEPlzEpI1gBQUORkPgfbXhAv
dsG5JxRO5QXkvb13KlXcUYXrJXy5JSfp9OvWxRGSNXQzSM9i7BVVBYCKiUSYnysnlGJwiNd0zPxxzu3UcLSIopO8CcuSHQCTOUePWNo2cnC2
gDH9cJhtfL8fUcu/w4LsqNroioSdQ9j3B53xVVTPgOEDsJ4NeYZDvwsigbEOYB9aQJ7ePYUoqPo0nfcVif4NNQT5iCwFdhcYmFhWJooTBvo+
OaDbr2OdXUfvS6bupvyalU5yFyQ6eCqrJOx0GI2so0UHeZnKXQhRU1F++9N9+RrFaht3hAvcBOzIpHzfHJPG1XHMRWB5sUUzCGiHIkPy2tGA
/sJxW6TuR/P327wIo5zhKjWpCreXxX9Hw+vR9EItR0lbrVZmnA3w5mprLxHUNGtE1SZlgpA0KBret1lgJ0mwc4VhRDKyCOJUKwuWpYSCCkxg
xzCglm0/SSBPGGB6HOd3d159E3pSyrEERYCgIoKKJTCQ6JREgSLDrLSNVBRRC9jqAMkTdeJ1b7GApsG1w9VmQC8eibuKj0FOklUTNUrE0KhS
ULylMkpdSZBS0pRStU0nnmA7IeOiltEXJ6fo6+facz050Oc6zAApE9KS9OnRorW3idQPQ58TX5/lrSh6iCMu6fT5b1EDgF5gYClQxeGtHq0o
PUgdfX3IJgZ9CU5gJ2WMcXx/Jph0T3iMZIgu8ObR5EsFFXr2poZDSNqqLB/15va73Wga+KBD5PSiCIsUBSAJ+DKGED4D4sLsGqgG4MLX6erp
+m6k11mJ2noYhYZvJ1MYel0u2/2W64nINJixZhwBrCH2+NnzJD4A5Hw8UUPBE/q3wQ9sDBJSKD+olFz9a+qYgd3zk7YO8zP3Zh6frzoIerM7
Q+mdCdYHjm0knlIxgS8IFkzu3NHq4plLb7p+mr3LsMKkKBWgIzlFbYxRcYtyyUcjWHBTEccmpz4tXfzv9ImHVs8U4z42wRPOHXR6PaAMCXe5
D1EERT9hA9DFD0zm1s4zT+B3PQa1w9g2AB3rY3dWidqz0KQUIJwIcv6EDAqJ3HOUOObvzLNOrYYPaZioj8di7G9zn03PYFh6ggVUK7k7LJ/W
/ZD5E4/ntRT+ZzS1nN7z9N8yCM2n9TCpiVFBZLQEIE6R0UZx4QwXEkfp/CpU8lv+5PmlhUT+SXdBnSLV5LFi5qXV92aohkICmorRhq1BTGBp
4PH272Z33t8FnZuzZeUsWIJqJaGmCy+3PJHFJybk6M41EG6iSZ0XWhHWrNfPV3N971eHZON6KVh/Et2ZjNEa6twNrXYkATcuNGe8b5bEE4pP
V1IIwTLP80KANWIc9LtNmK53qR1xCZAY4UTs8UWBwQUNvtfGHQw4+GTc3cxsrcuZ1kzxrPm9e6agTE8s8PhJJtk9l1Q15T121G7PayVMm80x
LEkal6a1QZiBuwKalqpw0YfcCKcJbxGZhbuEOMFAMSLsiRcQrIBlQJnPN0NkXO1EaBiN3rJohzvELNK1tWoaxN+EtTs2d9UM1enSWtxy0qYg
CLJPO9XNGAyNHk6ckS35Iue6nD1ro8LMjZNLZHeInWJsMMVBiSNHZMrNtjQKIREdNB6G04wyYc6Th2oClh9Vp0bMDAK0J65lxJAJiiA87qVx
brtq+zTBLQhEGABwGkGHeUGFpYY3tCPQIUED2h11CymWN2p6Teyi+mmeMyKGWut0z0aNe2zYOgsYvAV3c2mJPLFXzN6rtcqz2Zuqk91DImSg
KLanF6qz10urT1uMiIDnQryiDKIyCOijDRHLA7SSavGrkZ2o7E9ue2YnPXdvOWtoBlhyBFSJMkQNUIAdRJQJgXBuXW09UJ6ykedoMTXfRsUD
aVgCtbF3lNcZ6wiihDHw2QPFdvsbvklAvDXgMLXq+lpSFbrnMNUWvOiZIylJRcuKioieChtDXVDF98JrVuFDWFhokPSSXm6ZDN6yYvq1h4I7
Fw4XFKkDjE7oaeO045dGK4mye2ph7i2xnkQ4zD1pFeBDrpdiaTCGUSbJXZbJ4e3wIV1ImUOiBcGCYIrmDBsJbMYaSmMIE7zsvqsd81s54JyB
2UrpmvRvN/eTkJ6JPbr2PIG1k9RSevz6WRtrLZNSpxlQMkE0GkHFKRJwiGoGqaAgIFZTCUmggqZB0iaA/dty/d3dcIlVfM2PryDOo+kxDQ0H
ZmFNmCh9JQoSJWlEipipCIp3fSiIhhKub3ApwkA3hRUKFEKAEp2sh+wz7jV+y/QZ10cGHJL911kpTYtiJuiOnE2afna/f9/j7Pb7c2hA58To
x6jmDe2aOuzeRTeB0B9s1P06qgIigz3YnV56FTfbZfhwAxEg++cVZ5BfpQfxwduswNxDZ/LvoYyTxkSAaYfB19f/p/Lr+Pmn25fS1McTK/D1
Hv5L83kWT96IAAAifZM+A+zxxXUu5JOo86ziJhVJJ/8m1d7DdmJ4VZrYQYG+gAFUQWIJQnYVdkT9TiV8wkmJ2kkFESqCiiJoMnIKomYYCmmV
N2g5qEgsgsn0KAdcFoQC0XAWXKgKOC94cOJpfpo7P7L6aOAcNlBpHiPPdUNn8vDAGkiSLMSsn9foqbqcIpbcDb+8k3ehe/3l8hfvAvr7/N9n
PsaDoJ20wiZJQp6iICEsXCkkioaEpUojWIuSjVmGTFOcAtaTLigtkQ2UC++2PsHesoLKzHBmpY3BBcEFF4QAD/r9qAbAhx28+98X9nu+PD5e
dwX2oDs7nAHf9kphAmALnmAGRBYIb2v5swYIQPuHgf+usXlJAuOADoT6cEB9T7L/KxjJDIiSSIYVYRrOdDoFARExE50AokonI6VP0Hsh68Sl
EysjIIpDA+v+eIGvWvnVUUoFCQzJLVIVJTSBERQQtAdov/CVEtCDrtHpo+Fw+IZmYpwtQikmrKWYmMbKgKplNrTELkEScVCE2zMEkO0CLlyQ
2GhtaV1nIxBDmdZFGpy0QiUGYGUYhtnh3607buC7mKp/3sUrEsFU1EwDKgUyqUsQKmg8hdpU0AHHZPvl7VUQ4EhvQgkwQSEGkdpF2UTn5Kdk
nmQ0HSH3yagKS2xLjgZBEDaxT1+rw6991Nez84+/1eghf4w0FCkQUI9aACHdw8Q8Nl0B2YB+s8cRU7Njr/k4PDc8LhyXWvoLqLjxrH+OnLco
CiyILNILIc4/x1ZHVbrLhtyHJ6tTMN4IiMY9WwNP+zu52icfyjoDUEOh+sD1DPwT7Ehz3vHYbv8FZA950ew32DeQThruOmG3mqqeUqj2EoB1
s97fonw47gARxBm6jKaDwUm5/l/aSfch0dwZ8oHGMGT/FAoM87zLZQSrf9us8djQR1Brr47bnl7gE/WqwChIMb3D6MJ4BRMtKlt9mjj5jP1f
JIiH3pP3pvl+bJKED1pDsd4CMi+kP44XG1o0qKKNQqDjM6yAHzqrAUlVFmGUnzmiCEjjx8JOKCoOSgUgJEgUAES0o/2fHiAcEXgRJRQUvUWf
qcD7H3QOynAeomUpoJXhwewfiWYZi9p2H3P2293s8/bq9ewbCiqfHJrQX7wZQ/r4IeGoHoJ+Sjtj0b7Pb0nNwZqnFVFhnrMXh9u9crs/6Eo9
Bq0SSHR0ZiFAbGWPUpJ96n5j4FSUPnYmlDRGZOUTMzJURUemtADd1tHb0DtIqDu8o1RISbEUIKj5RFpSZYhitKTTbHX9kNY9ghxD3+b78RnM
WYNsoaSJxswwbrxDGaR1Av78MaCv5If8dzbS8IUI6D7TZjJVYgFicwoJlAwEsMBplMCZxwjD7L4xk9m+aDeG1gxoHB698Uf6YWSI/f3HMbpz
DKhnJ1Ovlo46uW6+Z63kRS7r0CigkCAt9Aj/Ainj9N+CkhMAxKP4B4dWi8pp0FOhD4Pb+lHxge2B+HbnZw+3Zx7uuZc0/23Q8+tPQD/XbEWZ
9PqIz6Ln6n3HTJvwpRJUE0mOxPGBPunUoHEGxCJOVgFARJMqVQftIPCE/UbbxndCiDGKP+dsFQZWF8R8bvKJE5cZcqcgaEHhHeWQhY5bIxQD
lwbfTwY4PlxSuFDI7ZVMOWkckKaUaVyQyxsgppCmmdJUoTiHLgksqoQimkGsQ4gQmFXGQFPSwImOzgIdlFSfhHDwwe6BQF4VI4WBDNMaP0Ft
262U3ldpcgIuX4/06P2bmVc+Gh0VFdMcpIWkqqSqFSZxOq20ziQFFNbFlKRCMKd7Cc4f00Yh1YV1ZJUVeLKdqFO3apiMUZrMmnUMH3yiCPGV
UfTXVozyW7tvq4pl2mclliIv5m7BZNrNnwgHHl/aG+4GweygYd73d/vUqYG6I1RPhJd1aavs6DhdncvQO99EzDul0YUuVB2l22x79vUvy78j
sGmTJyooFyq/0g2sudOIIlkNRlq2hMTZBQcC5MUQioigoOpSZxMrsLr+gnnaGIk07OVRC6xx1hrG5kz1iRTwgf4vLbQpSjvlB0nhAU0aIMlp
a4LSrQLxkAhIiAAcEuAFREVRItDQDEbc8DWjUWK62Mj6vHThSV6C3JhC0adFicDBSJSpjZZKHAT7SA0FAmwBsc/VrUyHAVfR0nbw9/o7CfyT
sZjQFGUgXs7YHn5oYLlKHza4atBFwstMwMCoKpmFxWFTjD6Q5CQ9s1IB0EgHKmaGhMeZvv3wZmvVTHavmaNHftc7tIKHvWIbmQTqFdegPwSF
MkIgsgHaETM/awDczoKiRpZVRV+A1hsIJA0kjAQSTUTBTQ+EYxBKNLSUfWM2wKEckP6cUxpVoKUpKpCWIqVpSpqC67FJYCipltswIiio+0at
EUAVEOYZSkREBEsRQUhQtDEyXHFxCmCiKKSDs/o7NuMG8ilKL8et8/rY+qvUOBvJrbWj3EOpD5mvFnt8X3PkYqI92MxhputGIe+a5+o09KEh
2fAGez60J5MxXM+37N/Rl67js+WT7usNlYG2yrOUUu/Frd9ckm1oej5nnLED1/RlIzCc+LeqjTmiiwFk/Bk+KGTupd8zErVC0sfqhjUmMmPD
AxKOxATGJ/uv2Spm6Vk/gdU0IeIvYU9IZurMdRyeKHXCw6Qp3OYXVKdUs2DrApzh2c3xKyLBmrKM/nCAmIa3QPCDqzuDCbdJM/pzIHBWcLaY
ig0yM2MDrldFBRNVaIzeD8LaSK2ygqzbSVqZg0dTnfDCd6wJEHqhTIyV0Iw6qmomHAV4xo6YKJxRJM9yZzt9rCSHe8BwrQ2Ecz1uoE5wQ5RE
77thRtgB5Hr8fQDU9jyNt4ZOa2hTpsGBoggkmYNoMSKSgoqczHHEyFeyB6+p7DkccpvBAfHv71A1DvgeGcrujlD3Lt0228/Ng9h+7KKUNjxe
sMYjo9oO7oTqYQSXqPTNI/GBDcCDiT7bNsPU1oMEIongV7Xmmh1lCBTCkXcCgfAlEA7QT+E0jQhQeMJyXxy8dCyQqHZrL0yz4OtJoJypY52u
PrYU2dFNsHq7ej5zNhbDbA3kKjFP4fvcBUdV1YHkGfoCux9Jch9zCT/iQJENNkodqHiKotI7Gaw/CA2cMcM1p1A5GmZtXmIOpaRZhpQpXQQI
alMJdSNLkug1oHWjRxJzh23BCf9dvZGx0/XzuxVnHyIxMZy++V/EqSQJENtoAzcyFUyEBYDkH9dygBQKlRY0qBxJbcwiAVeABPcBr1Xu+Tn4
VGp90DBQmxAn8YKtFHgfc6PClFIVVQj5qp9Q2MPAlLpy+3cxIDrkiSCQ+OpKHTXVkhDm6ckQUJ5Tk09p6tyaaizMzuN0l1gmNH65MVztzpLg
ZvubbZA4TZhXCut2lgELtYCyGCO0uVutaHEt5OMLmcduEZCE0DEpoyYPJgubioDVWCWZ0ha0C6kImjjyYki5hAwQbF/6phDdZo0wQKIuus2b
7IcCwzMcoaJpemhgxDmLDqHKxYAckY0EVEm0hMsZQqP9nqZjKCxS2LkOZA03OVCiQYEpYQCEgm4Mgw0Hqu7R7KJ6IUawogMSWTIEwIReuEOj
O78wIhzWYEMMLAURIShBgzNWKLL6WaoKt2mIlRvQS7qWTBPEET/uQQHR1/sUbpTGpEwSzFEYLKV0KlXSqWz3z88Obum8T3YqiCTqSEiuhFjb
Ur7w6KkJ0iM1CyhCUgzmtlPPOju8JCIgbJF6jbq0gb2fBqZvvktNZy6cRYGwSUaJpSYmHBxyZKmi2NZM0Kt6YWvadGg3jxhGN0IojSWCVRLf
BnMyCeYgyI0gKAHDRjEvOwNMIebPPttm51vNJg+3KQx82luOKsOuWYiXeTWjTgLEXpd281p11vCa1Pp1dSSDBk9DWU5NGubPDDRruh76urK0
SIqQPdhxnTI6KpNs0ZTOWAYIsFM2WBUgpG53rhjQ070XrWb8u4BhKWpqMlLSiTkO75ZzWxUxia1cTWbpkV5aKokRPiBGSQPg5Hb8nreKqETm
OqlCvvhQDJyzHtKmk6p61dQ2lczhcgM1cysyi1dXbj873rVarGZ4MuHTkTWrj73SafFLFeS2HDDwmEgzB3mY0CsgCHtlJM4hOSYSaTAPU/bD
ShqSFDrqeU14fDPOgiHpDx7uk63k8pphtK6goaVNpOM0nLMHaEy4FRmXB01kUNJaidGHabHZ3Sw6OtBHCXzPO7Nb1eE0y6oFa1ILCFBFdHdt
o48eAGqn1Sm8m8m0A7yJ1wckETFQ0gpulWBU851u6rxOjV6YbQmMhOJDhyazDm56sbsDOuSRnN4aTb9s6zILjedodjnByGJJ0iHybl94U1OT
AlkEERhYIBwyAdInJ3TcGYNPYEJsaTF2wTAMcTHjvmozjPD+3pzAJBJjx9/kGvm2CJ+d+r+78sbymy/aV+EHrkPvQit7LqgwnjG3PF/RxFsm
tbzh6u+2vRUD/SkGJIIrALpDgBgaQb8hS1sgIgigdfwIuZToON7UET5ZtSvEMzaec5BSxNPB3OX6AvV4EW+bB7r4eZ1HtFlBuZMyoxSMYVFK
m3A4HJ9/+V/x33NxA93HSfmh7KglAZFkVPkO2yrwlECKIKQpUoFKFWhVaiD6SKcsT5mvmifM6n+VeOPIoAO1ksiMAF5oCapcjYBxMnjx/0/4
O37KYyLXcKo/h3an0L/htf1asCgBDjd3vMuoR1TxlJ+gCXDDguXaHwDgB5gqaT46NodEH1zLsA/26NzywE+ip9iSqAeJrHDBeOhP4dg94CHg
vp5SPLM+ek6E0BSUNBREVUNT2cKb+nZ6SQLv/zLBV8M7/F3/VOh8v+3ee18/LXa6n5pR/T/LfQaRGREUREmJWH/4nGv92H/GOnTH6Q8KhWkV
NTSUBWWf6rGKiZ93DWmgaU3/ZYnYW0gnRiQq2JAfxbX+Et/X+R5kNIuJTdhUW2iiKH9ELqgbuCX9e7D+r/+FhOJJETz3mB/y+MtzFdMKqIMI
s/85wfTFDJV9RIiB3eX/L/rfL2/s9vIR1r/q/x47c1iX2ff7fq+4fT+77Kx8vs+DCfbWD+DU/M+/a39b+PPWR4fLSvQxp5fqb/gRIP7k3m7f
+2RmnGVy129/+ZV0yf9ZqEJQlsKG09GB2/ojXNhNquhOjBZVhFWD8F4vxkWm/IUGcwGoFIuRNwy6iAedXnVSf3q8+e//X+7/3jlTjrqnXu5d
flK06nDcOR/fAXqQ//r/8JROJH/8PoRA3VA2+fFDfl24MP8TImQ3lKOrAnqwLTYKcAYp/eoT+RFUR+QRtNXN73AWGDAMGGjaGPNmS8rjp2nz
xhvIXu2FaknegOubf26ainrSgPL0zhSdG9olxOmw/nnWXrqJB7ESFTenLfDS94Y6h9XuHsuPLGkqgGtBpbH9qrK8xiInouH9h8njn6A4PqF6
9pMPdIS93T19e1NbPoQhONVPZfPlJh9flOfKXsLka0XqbnEPISiq/2nwPfC+RRdpCiYgTkFKMCFI/qIw+EY+EoPr4RtOhlpRXlGFq0MO69mA
PfKsvwaUu493peDp1N+NKvtnP9h/3UP8GxrIjP8sC4rUahmFdVpk0LoZ2UHBKhVsuXA/+4u5IpwoSEogZYOA
""")
# SHA-256 of the lines above: 413a2e9d20cd4e530d0adf78e8ffeec1158282f9ea4cd7471bbc96de6bd657a6
