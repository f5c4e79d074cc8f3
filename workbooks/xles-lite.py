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
QlpoOTFBWSZTWUagRNsENR9/gH9EQAB///////////////9iq/4W166PTb7DgEAAPofTkqRAL3s6Uk733bp61mM8uvem6hW7dtnaQqADFJkI
Auu4BoUuTAA3b4mnns9e16V7dce7Bu1u50682+tUej6BvvA59UXgcqQIAAAKHbESqdA3Y0obYFPQFtbBTIICAEjrdsN3cu7657Y92KESguwN
OqAFwOHKBUjuboB3blIACBdGR3vcPKQKUAXsW7u50wPTfWUz4OqlIVQPoA3t0dOmIp0FNLWJUClVAXbG2CtdAoC+wDyqhAEigCAFO+x1KQ+g
A1QpQpky9nLfHyfPKr5CjZ9c7rW3dkbaX3bpCIEWhNqEIFCoWtFWw0FBWmbrOCABUA0ZIqgAAAAAAAAAAAAAKAAAAAAPhfPdwO9gAA7sF7A3
KM9FAA9aAoKBQFAAJAoCQoAD1qhQA3bqXvPn3Pe2At73XRm8fQAkpXW8d7zmgoTqdu8i8wz20pvd3va7F2Y9wX198OXQ93Z5vSVxe30e94Rb
dHt0eDPV6s9u+9529rm73W9c9t7w7O7dsDXp6Y82Hqvd6Ugq97dePvt3gAqkpRQFafc4+cigjKiIEffa7449Xb0A6CqEczdbea7e3euzj3Ng
qJtnQxRVR7G9K0+huwH3dezxXPgTdX3vd5s1nbc+qA3MNJ4+8ljprq87o3B3tql5i7AAOohUqAAA3AAPfACAHe0eNegAXvCvt7fYneevbvrz
nrIV13MISoawJEJz7nvarb3O6clO6M07q7ctu7u223TdqDvboPu+9faoD7d9g9UFKPNJAoAUAUBJ6AADskXbrdl2z7udJ111OxnvbmWYH317
UR7zj3vduYXMKgWE7vjHs8cel7ig3OFzVAUt3RLK67k7rdKA1sM1pAqKVa7u3VyRtuqAuxyLbO32N4tmFG6dck9xnOALbm7XDQbrtjhtytEo
mq693deHDHIVCgkCifYBjZ7rYT3u4vb0AFA6pzqzACxbTQhu1EBM99UB1I0xVbu4nLBDWBSCQoJCgrQGgACjWS+2kXXJl0K6ylj47DfdzoOv
APr6AFSL3h9NsUik00Zd7dudKewe+zc2gfAH0BO6hmQ9d98BEAdErWFG2UiCsbd997yHnqgQg9K7AtgGXdluWXbodlO2UHdusA7FN2DpA10b
vt569LDqw3bbtbnYitpWtagYQAAHQ0GulDyNFKad3uQAAHWplQAd23Gbe+oN3hfZ0yoKpuw3crg7G+vXpPfQVTqE73rt3AAAAdN6Uly53vSp
Rs+75PfHduy2b7bz3e96K6N4DpxuzK4BjnnvWvU2t6KpyDwK3bZdzb69dGW93XZ7M8j3fBOTXkClddddMpIVKlLqUBaDuffePfb6PvPdq+5o
AFUKOZY0gd07gD0B6IjlpmjKk3y7Y0QALjAF9zECnvrnviYFD6AONbZqBZYB0dM4yiKbDQyB1oSOqFmG63dxLiMKydk7nQ7urWjmm5E1pmWy
ZuCOrADkBQdAAJa72HXg9rUdXAA2VdbupyrFwZ1REugdsdFaOlVEHABEgdy3De+hbAPoFbYOkgojNooZA1QAO7OmIUXsAAB0dAkJAo1W+g1R
LTK6A0EqJYigHO33OM2fKe3nHuDuy7W7jXdXvb16zWk9d1Gi2mZ07yjRRW2Bpob6fPPsdz7unaznLu13330Upct2ylXsMVUiX2aiBQWwMlCQ
EPrKi1n1lLo9vus0Lnd4e9U66bz2lZbdocWtjtdy5t0TmtcMnSi1oeBIBREkYHS+vnfRl6PRxDV62sdjc27KGTnC2sFids5zBLZBljbSx0d9
EqnsNAej0KKoqPofS9bgAbg00EAgECAQAQaCNNGgQAEGgjGkDKT2og0xBCEQhAhMTUzRU/TVT2p6p7U8gmaGqPSeUAGRmU0ZqPUCTKSVNRCB
NNMlPBT0hk2keUA2oNAABoAAMgAJNJCIISaCACBqanlU96T0Keowap+poHlPUjyIeoGmhoGghSQgQTQAAgAhGIRpoT0yYTTJJk9U0/U9QDTS
ep6CTSSmgEaAICBA0NTaIVP9NVPyNNSe0p+qep6eqbJAaeoBkaej/1+HeKJ95CjQFtGzZoShBD+4ZaWmIoBmXaVwbJUQSlEMDQbWlHJARBpB
pUU2lFUH5/3YGSqAAf27zgoIAKf90BBBE+dE9/uw5UP77R8G9rTYy+TvJa1mI+dM7rEjOShf/q090z/Zc9CV9um1NKcleU6rxzNv/uQ/yHfl
Xlh+5nbkW3bjOBP4yB+8D0TSh1PZ0zf/8/9df9Zz/tvXT/uCI/+NqMGDX2I04Rsia//jCsGGgMxj4iAIj9wgSfvkITvv12HT43fTvW5mf/Ki
57Q0ZdWfbBe5geKxQ3VsIcIljmkZ0Rki2Av/fxB89n/5Uka874tQ2I8onYOMigJRyALlAKKzJQoKlEDBA9GCRs6F+teV/4//GRlWb2D/5vBd
fSZgXJpcm2gRKQo77QihbTiUo4fv/xkbP/rP/K0KMA7QJFCSAf/5/2uP+df8pmfSkXIlj/zNzsbRVsDCGwL4VrFI3QU79dM29/2v4fb5PuLJ
KPr/fTE/9DTCi1MwhoyWlAk/9JhGyJf97ySQYgknvXdDVgn+551zXlBE600sSIOFmfWrECE/krNT6ZDyzvQIT72FRzDoGmr2I7zWV5I8qlcc
cX83cnReeiO3d3HU5CLuhe/ARKUVTi+qqzF4UxDEvPhJj4+G/u1qwKj1qN7wMnxbnE77oZ7UDESk1kwJrZdlam0p12MGfFL9TSMYHCqHgYVs
PAYu84EhWRSsNxj6//Ht4CdhMEjnPPK8z8Nht02lvbm/GYgEULmmbuhLqtGIyzZbQOr2edH0Wb5i1J3brJ65RAeIoosHCgYxehQvJj1Xro9V
e1vrzrRR1WVZvS3MN8IU3ufzrBqrfZ57S6PDJ0V5DCv3SIlUX1yi8MXv8nWI89FuGzzVDfvKFVxqLnW6E0grfd61E4CBn7p+vinzXUy+54aS
WRakjrXWCQiNrF5mWCRJM6KRnVXRdVM+ePlx9a1oxTvcfPa9WQqfz1O/Pazap6xkFEib231VEIHMNG40KybqgxJXfut3ea7vbA6JtgdEJIYL
zPgTvJ6PXc769T2+bzZBAkh+c4aF7Q2GdEkxzanWdKd76BrMVkxsJmUFXEa+wHDiR1Hz+Pv7h7uCx/9TF/e//26vvuvycIxWwf/1C9fx9LWE
o+66f4/6zy4nqB/kP+aj7SPyv0LFV9h06dBgpMRzz0W8f9XX8/2rab0eWDm1wp5LOeaBv+005fdXKkCD5EYko/Kci3wMFNSQTtL1NuYH7j42
dibH75Zc3meYxD7/jTX1rEhzs/VZSyWneRH5N/4p27skYTag/cG39fjpId3eJ/69u/uL9459SGpFmuD2nGPORIq807ymxRiAVUKCTzXnoVAZ
6DLy/Pvk5ik1taaWmGxSlTwD3+EKoqFVoi3W48a8tO7wqDzEtRIHUZlvfsGzHW/xbptWPW9P+3IaGc49vcFAPm6MBvJuFRFUyIyeRAzLD2/F
3gSXJcueFzvHq8s7UliOdJAuSaev5aaZeA8/+i7CsYn7dWByPvN9RTbXS1aFMf8lwLLGfJQ+zdm9Wlenrn//HgxzpeYy+z/XpW2OU7tbj4LS
2TcVBrsGLos/nidFf5/V6Ul7KTofC9WT1Bqz60HdTjlvnVT87e/1z01CqmoIUyztthBsFMnGXM0DLMskj4eoP0konWiv0E/WPXnwvk18tstD
CWqM6AxnWebwu9opdo714Smx3ORyHuDYxXi4haxIHKZtzpvkBOkr03vYp2PCFCf/G2WeQxfJl5cthX6+jn/AHY+/qeWs93z8d9kec0tFUUlP
9cHHs7fNzdaYCcd9x55DL7A4VpfXzj9osidCAAPxIAEyAP6QQgR/jb0l97fgXko4wY+Wjx6pN8pCt/jH1GsvFaiq0ZAtcnnCCPmqmvg83fuy
Ew7lPZDlDoZyKh5OhYEpcwyx7JOBNy38npCh1C0+P3Uf1CSpMZLQ+1XR+7oMZ51Zjj8V372erq75r+bzIKop2nz+NDJ2SRsMiYdiHv6Tz2FZ
u2dWAu4iC4uRafvpnVldh7Pbb5mIUXVU+OcAZYcrPSUOZBUMvAS2GcTtGsUni6qJ5PxDU3S7663NFaJevo+LgsX5IOkeKF2dHJjD/pjNDi6L
GvH3s88oSdzi8fZYY1KSWIXynWxfXk+2E8pztlZxqQucJpWUnlpGUKdZdD9fPabz5tjOM9Z4BmBE82YGiqVZhoJK8kszyHllWp23tn7DrfWp
rR1AoOn85v2KYfLebr1LxT7yHn4DNVt6QrhRcZ2R8W6M2SLmZhSrGQG49Zl0ljJc12IaUD7EQzHqQoYyLyYEkv+giPUT1r0HjZ1MOLGlz+um
TR/I+hn4etjR6Hduct5VMTKSjsVdWj1fXOYsoozAgFD3BkH1M2T1lFYj7B0UxT+yrEaS5KlTF3YMNxPOXAlKsgu5yPVxyq9rdmdnl9578eug
tRaqpE5aq3gSUHsKIJS0T3O3IEpFD0C2ekRd0mYDDCPx9qSqZPq4T1V+vT4fcZvCbWzex0UcHL4jUP//L/mMrFZghjroOZ6Vi/5RI+j/O960
tx+gknlyxR7vaq/fvd4L+c61fNzhqeiC75p/O9g/c75A0ch843Nci9ql/E62FNAjYoh72JO1d5HqRoZbHuWCWh6SFZqXIOpYGGSL5qnPTRBL
AZA3FFAYhJF6nOmKgXmSvdZU/CfwMIFMy34XygrIlNgL2uyP16sWDram0NgUUfd1KynGP8dzVEJRgQ6Os/lPxgBzkquVlGdp8KjlB5qk7CsA
gGUCv3crTmJZ/tAf6ft94P8n66/73IAPyW1gFawT+HXr1du1LrM1NW+Wf3KPgCiJcuhy6/8GNZieO39mtzc7v7NcbjvabVkACSHTAFyic9VB
0VPlst6rUypHofk8WID+pQyFHwqeRpUKkpW+97VX4EfLyWlVaFEEPJalAxb36cY0OjJ8SAvXGPghknZrpLpUcYLnX1/NYKmh+mUVfT8ePdWO
WwboCKPJrK8wzwwMz9rBmUXj5kNRZ/rf45CGEyMY0bKXJlBbJfmf1VntMbSF9vrw5wsI83sOGtFyYs8IAkZsuc0wf2VdFCiCd/vcMLFBcpIh
yDZ2tK/lqLniYDGhEz9WSjMjLJd1UZCoYNAxYM1ldlQXMm0R5+Mv1LoHdBI/gUmQNfVvqenjP5FP8x2P7G/mkgdKWkSrVE0oFNR4CJYhtsIn
hWV/+6E3+5CzZ/Qj0Y8B412eEUsvtYZFPh8D8D8kEm5VFBQh+4jIgSngfJwCUBQn5LT6/pIXHK4Xw2xXTT5XpKpH26n66ZAC5QGmgJA1xeXK
9fDwnWIpGV30xylUF6mZLz1DIOazCoto0zMxZR2k+7DIjrZEFFe4ueW56hHhSTkOTJ3xwSJRNSEtX1rpIXkowUUA2JBBF75M8QqKNHmQevH9
e85y8xYKQKwlSHlgafi0DRq4m5BWl9RlReVMyfzTARXpYTWVYwY9XvLkood1qv6vOHXHylPwZoZBfTRhPae9dZDaKiiEOXWTxld2Be81K9OS
pAQomUgnxwyBFUobLq0yZl0FSEbT/upxzu5hvMwKkS3rMyuYUmJ/6ksZGc+dhh/DfYZaUOm583fPbwzPzf+hw5IdbKLXXm/iydpTlxpa8suU
Yqtl9kHLWREFImATACltpT7TMGT18OZ/LU/agr4an79/5fpJ9jYHBvRFzB43JmGpZNGROypJC/XaFmfDxt59+widzVixRqSmJTe0iIqqrFTk
1WZewqaXmlNHTt46P83iw5srrl4fLuznOs68OKtmIiaRVeLtml3AysXVbLMzMw9Zp+mxiChrdM5mYJ2mGO3ESOqKU1G6cQoa60aUrMdczZr9
fXDXDwK+u/b3NSLhQ8e5OhKhV8+d+q8LVn5uj13D4XSiiorO30zSVk62S5DszXnd8bDeuin6rY4aT9pGHnthjuZwX38alJ11uJdECp+w1qIY
MDtiKwBQKyHyb/PA9bJzN3Jk2/Hxf23Q0cF1VgzqgbuUDLO1lllcWoA4PCbRlD7qFymxQO71tOG1XO2SnlOm4zbgKXVJXqZQ8eu48HC23Kg1
VxOU8ng1I87uJRAT61FR6K6Ccws1HA6KXxfrfuPFVYiiNDZFVaKxbIdQKQGDkEEkCfCLUUBW5cvdzV87kn5vt1J07fPNXDLUHSkepQLgo2Uk
mgQbBDpTMs1IyqSoqjSvilYoo4yrwczWpQ067sUauaEii2KaIkpi2yC1CLQoTJokyXvw69zEbMCyIf0PxI4OApIhXX4H3AsaW7uC8GsNtU07
2QjC9enEyML/E7IsgkDoqpQHn6dQKq0z2VxsIsYoZdFNBQD0wU2oRHWVFnLNYltBtFIVnnBNtM66zDiAUuwGQD+fQWolG55O6QMWUikgfj0v
zlPi0hB/7KPV3Pz/orX+pVuiZGZRRZOXeqb+CjXKvSosZEyt/8fSmBSy8jFMo+zvtKdXbduxQRYmSotBCgYX5IsG2Mhwqc0lbYNptCQY3rW9
WcLgUytVnu3ulNM+2WHv2HeRELK0p7tIcU4DJN+iz3eudHrps18DNU1rfdDK3tX6KLWu4QCIXxsOcf7LI13iMA9nH0/BqdYNhjOOhDtJ6HGd
ideMhkV7FR91e0DrYLG+PDP0fz3zwwv27xFfr53k1UKDruyY7cNINiGShxkoG69mqE0KATNHUECSqPttCzIryGImfQyHOH2x7xAxctPZZIaA
ZGs4grVirQCSQ1OUPRQUKDT+ns0E3xdhI7ib6v9Bx+/kPp8vUwTOifhX62HyIkl+/f7UiEj7GRAgF+I7m0sSfotngQ/xf4/0zzjpcoP+I2F0
+r1lvVBdwB9mjLR8XA2clV7aOCAJ2Prx3qhhJgHSgKR5dtIwNECwZmP9S9yNEUWRf/Qh9Nd6bj2qTEmB4RK/1ckVTcUYwEjS9H5Oj5aNKNEB
kEhaES05M4lZZicwqgjUEyDGcr/Wr0Ar2pbnpd6I9goj8kqPhkjwjyRxMYDGyEd0t1Tk8LQ7cjSJww0eGdrJfiJRErdNXe0hnQDlChPv6f6r
brKu1scTbVEWoXw/+er1/eMCuIHMgKP7VmMK5CH5qAooDqv4No1we/t3CBEpHwyXSGggq4dRJn/seSOVf+YZ2fXTpCWtOgjrLOajMjSiihAU
w1MOHhQds2xotaW1DWhzBmyx6XEoy2ypTM27+h3/hklMlsRlxZ+0/3r/Weq/zbwe10FsFFB2WwlQqVqReS/wxt4+bLkv59GzAGeWZGHsUGhQ
9tLMvLt3X6PH/za1NGA5lJFgUD+CtCjBEl4bnxbpGiPDtPvUDn16TXwgnATFFGxQuO73WzyUbbjddKwudF8G4/7/40SZy90mNd9/53lGMl7o
2aTAg9cxM2lEut3cuSJGZE4diR38psaLQ+ffs7vpOTjGeCKOkWjTyHeua9vZhUElUe1PHzIrXkoaSrcHt9fzgH8UXo+8maDvrdRS/zd66D1z
j7Yd9064bZq6w2nyJs8CbzKWuqhvNRtNNKhku96oYarLPoZeXRh0/7n0yHGSKcPhVqAK9CJfovSSeywqSELVqunwUXmUTUkqdypT/1lPhxu/
OZ1swVN0qatIiYk6Q1lFnBlTHM5m1yzlpiBUizdl0zN5jkMf75h5U5CXhX0n5Y38nYkAbYUDuiTf/Hgr3EvJp2EsjYjZejcrj2RRrHSJbkkd
btR5tY2dbykCwmf2lm096E3ev/RPfVcie3D/YiYfnFJOF1iqO7Q/0mSNDxMgGDudtlmSNW5ml0wjGSVQIQZDN3M2HWc50IvKhRJ8d3LuHl7W
atBi9mIJb2b9836ae6nd0uIpy5ey95hQVBFqCTKhYlEKoqrokllEpCkQ9T2eVFmJyary7n6slprO4WhuUuCXFj33pSU2kxYQ9SHcJhVRGKwS
zAfTvXIS9ySnAshTlhX6tMZU6Bk9h5/bXMF6MX8by929ACYVHnarWro273i739sl9KOgcL2nB6fVrR/7fG/ceupnlrZAc99gSRQSr4Vs5SL0
cM20/JUePTiRWsXK21GzR2pgdyNV2Vvg5vAh63wSkOqV6cJ1Gxhmctc6y7Wt+3euBjvqOVWGg5H5y3Wbso2uhvndV4URS6eF0VMUf8fKZPhP
V5UrbCZkWhE08Tu1E+X3/CsyoA802K2YHtnqnpad5gyYYJPPlaxHzLI311TV07Q4JrQJnbmSZ6uELq389D4NnY4L8lfPpsUUYHPOLvz4g7yj
qUg0fJqNdmI5kJ5mmq4KlvjdrVuwyOjqDFmY9HFMymZwM/FnyD5v1+2wu35bFT4cqsOXpeD2SpBGhUjU8UUGYVixHPdWE8KW6U4Z2gEpVnCj
qiox1Zbvbo95oyN1kFJ+bxnymkMf4bFv4tRrEQ1FkKVAV9qeY/2gk5dBUVpQHSIU6NfM5Bm82XIvP6VsgUatcK5vg/bL6kXDreVZ5tH5nWjE
5mI7of0O7UxAOfGvO6ozymBVScI8O63vXg+KeNADmpfxus6pkfU6lAafXQ56nBe4shGOa75FDdixercf2lZf+BV9K5X5Ka27SD57mdAkf0vq
QjtLDCsUHKTUqQpZWtVusIDNsH061uakfexZLl7EydYLuRJRmRKlBHZ7Mi2+usds8Iy0Aql/H5qY51g/38vXkUeZwrnIyzdZIquk2uJ+c6v7
/kQe/1/7vQequ457bbwseh8GvoN4vi/o80MrUjdpKlBlw4jATeiL1dizsw6P6w7HOV+fFdkLah7ypHL3OOgiKC2nKpShNa7HYU6I0QS1gnlI
jCHxa0jfRtAabxbm4ozlmSKKJMA/jedCauVrofvzqkqW7sCDW8OA1IDDzsxLDLCmgcLjto4msssEoa3I3Kf8SBUfpjfzjzQFNEqu7+dYPWmz
qf2fCXadW5CR86lkXsW/rHWse859KQK4wjm7kEEB+Nj6Yi2tgq0E5azjMU3cVJzIttrZpVQoOkl4m79eYw50oM7U54Cnxa4VhXvNmg86XTpz
Z2gpM2cvRMbzp5PRXjvRP1Jo7eXH+zHA8bdk0/JhhjPBUklfAtm6yBCn4/3lnkrPl0aUppPPwdDzbZaIKIU5ETdR7JMOc5SsQLSgwtZLImni
7BoPtDFlMjZRHNNmtyjIAYBFkIYY0Q/lb6xDgAi79LxaHQkAxdxVsmtjsGIJRUAgA4YbhSgAoaRLYel+Ub7GLLsl1/c/XCok1qvDVDvq8n7X
34FFWjvPpT+dKc6wKjtl6yZk0p3SpZeZeFkfxwU1PwZ3oJ2lpvIH9za+E5WIUUSPwowjeyhj73GpOX0D18qPvZTpcrq5BIplQzSqqa2bF5dy
EYzFF8+m6FqsitghGBuUMq+p5Sgb++nREmK0o7I3BUqLIiSHeOAR/2KYMCiImrGdn1maNnX9m/O7v1pevaA0fCMHaJOCg42xb7a9kZ3LBBy9
m1MJqBU+6mzaxMUV+EqCgWkOfAmTNEDYIpIctdkMXPUxeq/3RP/NvHXC/z0nXFA5M5eGSbu1Ns1k/qzPv1NbcN8v+f+9iyKxVRUEEY/9e3Rg
aFFEGKK4H7fw/LXLl9UDfJNNla+V2b+B9YK/6w3q47nC8wOiCYBHgIO+CSICmUgeqQQTwaNHPn/pwDqQMkVoMTYTFAMgRdQcIIwAGwtMTQgb
IJ0OnT49+6vblzD+70Z4Xd4cHr79x613lUtwhoAiBsUFq1FAdruGAhlaz09lnmuHA3O43ArkEk0uGFGjcDMEwAwERGEq/SGoJtpzLR5dQAZh
LIGQZci9D5+c4NJDNSQpmHGpKhGg2XES5rQHMeNxYc89Cxd37/4W/9//CCND5tOf+wwJJPJEFIkgcQsoFHg/2SoWL8Ki51oNiLEPsoLixZEg
kgPBQKJO/Lc+Y4hwk2hRYolBJFAStSyI4dQWObG6x5aDYEZYzVn293m+RuOcMzOsOYvDzEc78rBwECh4LI3qfyeo1FxQz8rE8ndrxP0W0Z/r
6QuePM9T+V+IroK2Pg5/w57yRgKIMCEYSHCq8dDvsGl0kJQV0bOZH92/k623TnrW1qxeWAEhUhjRFV92KcgMBFmHGrLFa7DCYHCzvcAwDEDW
/Gf57AxSap11eg4/DflbKb9PL0ddCuzjxhxyWdsHGamKFBggjBPQnrNGybYGuNOaW/a55Bl7huV7il5TZKVyF8B5QCJMCspifIt2mAN/5Vp1
+/rlfHZA6myNAnsGUwBlT1h+eiAaEDLZbYTZAYGYofPiQw0M1sIWi6CflNeuR5ll7NSXtrYVqUQIFkAikCQw7EKkYx/KnxbxiJK8iWHKH2y5
5k1/8eTrRsuHRTVt3+CHp4L3Z92187N/HRxlO8xuGCh72mgqmDtJR6T9XekUDg8qVFQ7WE9XG31qlAEFEUjev1/y47SvKFxSHDkFVTNJ2z1F
qLaWpJ5MUUJAQgRDS62GB6ublLjmcTBrUHUtkmCUlTcnW7nVph/wP1ej6yYIX6epxCDw+dUv8AhN6BWCsUhHdr4z1252yqfPNW9IHPM9535Y
oyCyHlQ63YbdWmrdMqiJNGIHIXqzLqMOESVgU0i5cUCpVkQhF0Mocjpt4MVRJIUFRTUFDxpFkQWCyLYLW0FWZ46nQBS5a5EqJ0lMd0/c6mqR
mnjdV83W05hcmZrZaATeWFZILJIoAcDO+s85fi7geWEDR0MQVFY23OsN+PXz4iiiI67fF783oLfBzxNGw2FIeBP9P7Od/t8hZAdd8vcACeiA
0ZbbCXV3FgXAGppauEDqUGDxZ6ztLlDTWa+k7BxI3iAHHcVnzVeFDpi9QPWx+tc+dqdTXDemy4wG44GuIWckIkBAXo+cEyKAYOQG9n2BnLky
koIGJEKzlc9SGGM9Cdz3v2gxMDTFRXWKYBuwmYNvC4BYR1xo0FLQ6jzBLuGxREVFAiP1kDDcded/zs/HR4Rezpiee/q7OM9nJr0XWdgVcpGq
sJ5DfXS6Gt4a6S9MpckJVQwicS77UF+97zS4tcuyAFrAVFuQo+qpF1neHj7whmebN5d8/l9vTFUFSIsRURGMHL4QPp56D7eD0JrPRPZqmcap
oCgIob/7tiIyBG8BgjICGdXdrswI31mrwRD43hnLoz6MC0C3V3k34nhVUHjYs8PtyDicfMrykjcvPduFioIqiYEC/U9vd+t+JvHkdpnU9fiG
eG7k9EqL4DjUPSmtaEaXuxMUgFIewpakYiT6VHszAZhGMxjIOMEYpq5MUYbEWCNHiVWRQFCueuubODn+LZ9WUW8n68e6tqIIlRVFOmr+BqYG
9Qofi72aMCpEwT/5BxOpFBz+P1VBy9mbggBD9jZFaoOLr1azV0YLm6YJFNPr44mybNrWfqh/7ahZVm7y7D/VIk7z7mOufGSrW57lCYMSQECC
jv9mPUKOr4TTp6EzrMkM+L4Ttnk7qC71ijO2VVbSNtOqoxMfMVJWs6nQWZSBdfdOhUnmuhFuZy6TxpsJWa9AP/X2/yn6Lyr9/SoYaqEXM+ju
yLqyGHRAEQCjD5+2y3KwFgRZPhgjJRnTerOZYDaQ+yPea73vVNQVwZLBWQUkIsmM7QA1MpN27nKVAfFhjOIEXXdMJRtsMldpzjBTUCmZy2Nl
HV8JQm0AUA/egBjJ43Zx4gZbipUKww8DTC2Rh5p53Set7ys65QhlPxMgE9mgpBYskr586wpTWElQmWyghOPSsJpG3XmmplNIQ3mjCSZzfnUA
34y4AdJWQFhOmFO6QKkO7MyhreQMYBdWWMwMpJmGtCamhk7TG+ZzIOYDKGqKTtLNhAId0Wvjp+hf6Ltvyan6uit7j7kI/2d3n/Vt/y3fnhW+
4e8SIM+vQ9XP+f6DU/NNH0Z+O6jFSMCTDSA/dgJ440P2zP41Xf8LAnmlDGqaBJA6H+KEZO09m5GXJEb7sjyqLC6CQ/jPT7e9tnp3s1AzbTnm
u4e57xShJGiL0SXQOpiSqm1qgmEAQDf41HqUHeNGf7S+4Wjwyd6GrqvWmX69LJUAyop+tdUsQd89DOswXoYxlfBixII5HLA4LF2tg4bG5+J+
IELQQ0kJSD9oVUNOvimnT85VVHipXi2u78ttn1q5qzdsqGhVVRO0xmk26dojreYuy8yUyyi5DmHlFSHnKv8k1qiyKvbiivaaTbOPHtrKm1RU
fyJf8upVPm9H64jwz0Eq5fC2gt6p4dOhrpUu6UdtZjsphkfVK41Fi6aqYlct411H/F7ZhqqruXHEEV+n8HFTvdcq18uCKG9F26QWRpVOP3uf
KkKi9mcvkfXSpzVixU5Ef8C5lsQV0yWZppLTN491FbxvD3qitOwf1nFzWifdtZ50OZNR/wF2Nva0V+67CdQ+06pENlNmUF6yeDL4u5oQxz0q
GhxrMQmIm2L6ZZxK+FdaRBaDlLae+NZh8hCnfW8TZsayUNM4lWotpm8KXbEm0yiWNG0peqCRmQ2GsJUqqVoc9tKk9h1N6fVUSGqpkn6ndM5j
OUDFpyZ0KKanLgYk43namGh3ZVtVV9suj3vP7r9SlL36C3VevMu76yS6mCRNTufsVnKHBtUQj5x4tNqETFmeqlyS0On5mTsnno5rRqCtgUeh
GHyWYg0Wsg2WMnuLpa8WpQUFa1OwFSFMptz3lKr5M5uu6YJmkOXqbY9XLJEa1cyUiLu3wvEX0kTUi5zFsp4a47Zvloqa6O2RR2jLK1xKstbi
ianO4VSNWU5Ym4JUMC5UE//QC/mcle61O6Xa1LHDSI9sS2dYERfMuhVFXspSmRqXWXc2Pj47uQ7pgpR0838ddYzOHRpSLI6K7rucwBE3eXy7
RGaYQB+4r7Cp5vz10NE0YgddO5E1X2v3ZPCzcNMaznOn1v1iHscsPx9z13NzXRWuO1iGlHXE+iPLkYl9WxuPEaAe90DfrPKoM9vd3ujQ9N6w
3aKlzbnuXZeYm9nqEEgFFi8jpa9+8JW7JZRIjSs/jrAxlScyLsGDXLAOH69mnsBQ6UveL0OwVQT43W7ask8wp9eagpjeBg4MhnPFBfQwtnYj
lPattpDmVbnan+T2zx/Dw5b6CmQ/B2EQFA6sGDJkgsioDrCq3L7YlF4VMUCnNfHWcVEFVlnhFdQpn4uDOlCRrAbMUaFMl00xI6zEDpMRrAuQ
NGiCkqAk1mHL/hVhSRkiV9oqGqMvHe++YmKkTh8iMuHg8oDMsgvfpxRTMOazikol2iGmo5OyMJTBJpXBbo+JnBb8Bzn314kJ+PmyRtirsB20
5gkfwWVp35ARY0BQpQqhXuDMUvhmE7syIdyFBqdbh2NK/uZNqRn2wCqyUQCx9ZvDzkyh/qOulO67MRGwo7Wcet2Ml76RAlUUo5BynUMZz4ot
6Tk9VJV2FFEWzl3D8BkR9xD/Bc/yf7usaz/zp/KF/Ug/Uyzyb937Z9d+X9TD+nr/Dl9GM2lxz/H93watE6eA/nrb+yJDdxzQ6M/2hTQn8lCn
yVEUv8gqD7yKH3OtGl2wP6cO01/U1qR8pvdfVDn5E+tQYAbu4hz1rgP20lDwR420/Cl8526nz2dsLrpzaNFXBXmVJRlCKo9y+6lssUkSeSyl
pYy9zRlE5frhku/p2mywKd7wPhoyTmgGG183/tzhht2Vy4Ns7e5xIyK02kw0gNyuIZY+XlVy9mQltuX8Wv7/Tbnfy1xlsL3W27ykYY2Vx6iu
qWSQzpxLSVNBR8fVPc19BWnlDHmLlcs13cRreclTlJekTmZKvMuefKz3VySK4sKzF9BfBUa8KmfyXnTc/A6/ZLvBrue5kGemG4Iye6sSoK+D
b+ysugi41y5jTOtb5LMFE8PNSRiMEDqfc98OGizcHAsNCCU4MiPhJeSqRKmBYj5RaJAtAIe8UIrI7pyCYGJc+3L1d1FvBpoVKQCcv1s5RExL
K1OFlPxWWNOni/GuKDKnh83RigkQgzOfTi82hLjHuXiyrCZkY/LG8ujSkJtWsg7Sl5ypPV6vRRUzRu78Z2kGRiUpZ4L3MUBI9b3n3YyKfv/D
JKJEzITKWNZw2REmV5SGs/tkJEjgzZFRfoTtmtXdp6T0z/n1Z56hvDQM+P7aefVnQ8eaUTaCIso+GLB9EJyz6R+eB7I/H8FgPRSejtS6iRIQ
EoQ6alWotuUtJ6QBYOtUG168xeLKgUfatUkaAiuI4jIYBkUmAZQ94XeQ4eRIZEJJFst2tEluHLPX9txJ1Cj8bVoJA5uwHLSUhPVh+r8qjNdc
D/pxxkwLQ2QKOjP4UZVvLn4mqPQzHlRFoUwgdn57sOhGCIgD51qcDbZzc8nBadPoz0eq5zLQrOAuP7ktjVo7pflf7/r2wOgJ5fmOkJcdlKIx
VBjPXQba5VsXp+Y+FPE+vsuMlU9C3C95b1fTXZwu9JvqqxrxBYRvVUmUIBcGVFQSVdWnKsv8hTdD87YmQeD9s+ZCu3A+ctiUh/t8GfHMdhTL
E+4xAQP69ZIBmZSklCChuy5GIchgP43UfQ0Uvfk0MsE83SYl/xImSUJseDBwoCIA8vaCqbBBooHoFNxgpShqbQKUCzkCZMVba6iU1OGmzv7E
q3ik6iY/jEMjibCZcUFUHMAhVTgdyWu0DXPMOLmjov8vS+9c9/Os6edm9ubA3ZmHlXwbWl4nzKSQ4VxR2dQJzl55wEgYow7EeHgmsXfargde
s8+cXnqujcmuy0mxZwZPHlSmcxUjngZg6suB3hWWMRz+ht44XNcvDKCmyoJKoi3RQbLmKdCJOt6MWTujWThQhJ6liQQ25hVblVakAXPgQv6b
SkSeuoYNgwcmXA6qIPqKmfhzDE5g03V6F73EyTVZ69AqssQ/EUgvAqZqInFKZNEMhmJ2MXIBpD0rDHP4Ox+gERd+ECTH3MpHkc1Zr4HVzfRC
f9ewLJ+EkMSBQKkyKYmFocJaNXIJNyohZ+h0YDVQO45zvYa0UEdvqhFsiOnWUMFBdlAE2UDSoc+G2UrbHnK8DnIytG6/QiKx50qmp1PGatE8
nRPTdXKnCliC0mXdVmK/lQo4R/N7aG1sMP+zleuhfvKf8FXqcBYlDGgM8+dqQkh5vUi2JB8xsevgFB8FbuCs5WtgSoh9Ih1jqtB5BVzb95Rw
+062KCumyineJP/sIRiCYI+udb3slgXp8qkuj2xZvg1rGGK/LY/57Qr6neBMqyWcRWXtbOJjpKJirKIA9LCiHIqUNCKFije63zYWBqUW14k/
lbvO6nZkpmR3V2nlOXLZ9BCzVwUSDzpHG/uveC+Ygrd5yVLEBGCXCqiymxRUBYKKBubCL0EB+LOjZm93r1lWdZilrRGSTJN1KXUPlom9lyID
skxb+ad+NkNvt1+W83Jf3aj+Zhh++hkScqWN+VfuwBf6jiDk+2PRxyxr0JxHMX5MkuOLDIi0KNauwooZTnqROWiPODElWTlCU5zUAFIXY0dE
SuzpV3DhYRALb1GuJ2Immt7RKB/5a5LjDAlBnN5xrIWTPifWUptuzTOHtvX34lzppy14zEW20ze8rFfhZbCRW0oVVC0lcQ5RS8BeSi/QjM0t
nJs3rlBEJKMZCYcQo/0IzzlRyzZB/C2ngERBNp69yk2cIlSBBoJskgZmecmgQcVDjaJNilK1N2D6JoKEPhETBHwoRAnOqCzhSQc+GVOUu6Qa
aOwUoDncibplKt5uMJhUUGLqwKjebTI9s1HkLJ7BnoNk1zEqfS0bIHoKKHnAAV8YJCHcgPCyEO3Tf20KjwTD3uvs6G/v3iaH7qJeucp7qJCN
SFufIgOfqqHbf0G1MzL1TvpkyAhFJ0CwJSSQfw3HhxcFrA987VBIBuoUFdVSCBsUNIkjZDOMr0yITSlepxnoL0XZUZ7E1FDF8mgOmViuJg7N
Kq67ryhUPW/jn3nXnhgs9rQhBKEgfKFcNGuSd9JhB9F7NqWGMn7lECozUekiu9NMxXUgjW06JfLD9ngkH5/8Lz6yOyzKQP5nbw8MVWZTwzah
CQQlpLrfhkR5DswgCrsyVehdf6vPiVhJFxTXQvumGkfDjrHqKwvDjZ6cOpk2OdhZy8q+oSfMgAMTdjgGjCBJaQ1YC+1epn8MLvtXv1IrV4eT
gxUYDt4qkkIr7YolLswFYDY3SEFnUSJOZrqAOkbZn+Lrz6bF7zlVfXjo5I0DoVQ9/IQzkWeV1leVmAgcO4Lxnl08njOW3FF+OVa/ZlSMslRK
5cM5ZJGJrfK45jLCXacimO9bgRNcoiNsxhM1IIB81WSjvhw5lEPEWa+SiYRww1VFfoqwiB81QScW3dY2NnQBd7MTMPvCPyJca3lbAbpfuyW4
kvWsU2OU4bm9WzUCj+Sxke5tgJClEGyrJmL/WzNiT1rrzJPfyjOq7G9bgIFXQCwDr1IIJJvd3ZrVlFlalpvcXcJdiTh4cz+eHH7XqdPDty0O
Ir0UKwns7OjuHe5KREo0Ik0VDh5Z6uc55uZvC9e+0FTnWX2GWcQLkuge2nJVgRuqg9lFbWaK0DIeUYHDFX3cnNVb3v5Nb0kDQh/yQILJQRSC
MAwQSjAwXz50k5Ctj7/f7vWDqZiv+ZZ54MaWvZJIAHXQ4ItmIGoJ/q1iSWQkDIqlRyv8ZkLRpzvSBvlns7kCp2aT176t/6ivC+2QkR8s7ffh
s1kRO9+4Rv7LiVqMhzTjsJmAgDnwK5hfTeJhweTI3qmNMK9rFdgfXfPwC02ymFg7ruAvbmo0QzIkgVBcqvorAQmYZRV0Tlq4kS4Ms0mU3EtO
+ibGSEAR+DXiB+NP47TRU9hek/wgPZ96xgLxCiJH25YlGnzSIS0Yq0PjZnBRt7OEfaeO9zvi3vMSKWjU3wno/yysJgkgwu03TA2CTCUl7THc
yuXWXoaWjJgmKXX5VrNEEXON0ebFE566Sc6SlHbIOyQQyiQkNAkP8cAJzMFjOeK7NWhkoL1Err8XzX8j4CM8jqZC2o7lCiKaJH3nExxxWMMK
iu3e/lUd/kvOvntHO2A/Bz7VFrLOYqwzoowQ8Jc1oM/V46bfs8vC03/H9g4EOJnH2Vayzp4ay7P9ga/6OGlibf4mfO66fy4Eg7/my7vt9S9T
LOuo15ZvjFPkZmu9drHS5Ym9apDqMT/g13H9ZrM5rJpLbCtMMzfwfmYoVibzbS2wuquZOp6VjTawba2SvUGVIYCZP0kqH95lDkaPYgZdZTin
V3tfV7UX8f9OrcazE942yWV1migjy7uJAynoVF6rJq3eUY+xo8Z2PK952TMrtPJ5EKArLmsnUa9GiJiXoUXZ6jNXMBa6qJT/YVbpNh8qLtfw
1HuEZHI+JF8TDuK/r+FkDwtLlyaLBp8rYnUSlM1OZhgRJWLDM6TvIVviZl93wpl9a2nMC4IFT9oBCBFAAbGTjTStWGykUyeYqjUDRBlBTtNE
yDMz/jSIIZxj/SWCO0RkURmsw8sjsTLXOJGBh326Mj4BG+l1HQ7lISGqq0SsZZDg0hKfM6KH0dGqJgTKfk3X+xRxutZ7sM9ZSzjD5q2j1VTw
Vh5mjrQN1euKzaQYGZT9DbefBlRStsCaO0XhkC1KEP93WlRrRZWWXWINVUlUPw6J6ndn+lN6fSz4Qz2bQqNd3TbkuscVAylR/DgSIJRK7fqz
NOVgNo1FgQtXm/yBfM6RS7H5fE9LLzXWCAFagBYJIBEDakBg6QK+3WvPNRdvKu4MynBDGTLb2Qhk1p8+fewKICc1SZ8MlRySCYGZQS4QKj2q
p7fXwaUTm65kaSsyx0LjvND2z9o3e5Ai4Fgj9PS5QXRCJCQ/C1HgvpGswLOafuees00NHGOqC+azU3L6sjIukEu7UhAd9XArjoSLofYEQQEv
x3jf5D6YF/7txXtIaHfy3I+1OCCBPFuLHYAYg7UDeqRVk8UqdmBXXf9e/qPaqVVef24YwEcA+5PwQ8s9PzyjAUN76z7OZzDR9Oj7Wh0C5vVD
cRLCgSMFD/ytlQYkguru9FACpltlzjWmt9gj2uDWvd1UfCbDBCyWDh/tUleMVJH2axSYHQ8hpTW5v8pv50rBJH7vQViJINFlBoG6QSxMVub/
waL+3lcRHCaCGqIXNzKr3PKT1/PSx6gB1j8EhyaX7sd1mtTp72oM3W2LTyuLBwra6pRthmnUzTzWXToX88ubDz1s329XLOXWpEMDJw8ZDElf
CR13Kh32SSbCTyPr8aSZbOdGz3Nu/xDrqX7iNqfjRh6vJeytT+orR/nS/bx8coiaj5V+1vjLU5qv8pyP1VhihNIFBoc/sB4pvMbixxnTGkFZ
q/3qFTa4Ktlj+DyLEIJAV7Q7B7Pznsf4SMn59wimmd+pYr/gFs5mPTOkX/B8GZr39/k4Pgp+FvjLoeMFEXXicex/TE8vs7GXErVUOiPdbl5L
3cjwzM0llAuCMuQrFowmzFqjqi3okmG6qVVTUwQHfsWDF+XJ2n0xS1ltifrbaE24cCVlKyjlMZu/7d6wWKkYBQZliZd2VDiz22983p5+XbNc
PK4crRX0pYaKJ4nIyxijRAQJ9JDS4dNAfBFGIrEBWrzf5X8TkpQS4VVFW/edSbVxk0amQ9iip/eQ4JoFLsmuO5yVAiJXdM5Kt4YT1jN82Kri
bIR0KRTCjgiob2ELHzHtYKy+5Qpr/H1MPVIQyZZMwc5FijGWFAeqjZRFmqQCMP7p0pSKD6A7IJuZyyM/u/SmYEoMhHQuU0hUYor6jYl6s6jA
yOLOrU1NHVflEoowsQiDMiPqR6PVYYhAyiW8vOMbaUf7H5UB960pTk9Q02oJh8qKBtRQgb3elelK9HHvMoUtItix5LgoLcxw881pNbllGQCl
ySihx2aUvsn9hFMlmSFbz+kuV+xAY6A9gw8lsW/9Ts7Vo0RcfFPf+nWQDuCn/BHR3udrrm7pWPRUEGs+8jQzRNb1dfTswkZRSiJXxgl7/NAg
azrrnPJYiLBiLHTi7OJqlgwvrVIzbWyuIImlFy+ccsthYJpa11CMPcUGvrRUDnunakx5lpuMO2lWGnOk3SEb9ahqeTDwH8prAdO/U8t2lN/N
ZI9UfUj/HW8BNtDDAuVQgqoKzJPQd1sn8PBOuR9SCGz52fMembBo5Fx5gBNNJVx4DYXroj8beMR5zC8zysZ0RyyDBVCBeqz4wZpDLqL7zimp
1WNlDbCuyTWeknmfXyow7uTcu7ZK268bxu43DCQZfI8tBZjZkd1UZlaqrDq7nh3hdV0lua8jnnq2qmQ1050cORoMguezDdqogE6BUcCAvyoF
l2gPtu5P2NUYzgvtKYDaAgsW73xj8vLP5dX32XWXvbO/jSO+t8YameKQqIgjCvQMdBM9821BFEIOMzcE0JJOWQkJpcieeUEoQU/CGdRUVJki
DGHaqEOQSygcccqFgzaRTHpdRfW1cK6lE4EBSUXhZNpdk0dIRCSZqoQgkkkEkIgBIQIllReQMvccq4pym75r+m1eKxbqRbrTNe61gqgd/F6B
5L8+zibswkVnOOIyynRx8y1/O6jAeEnqzXXyGNDyeyzXS7Y5qG1YggHuVSPU0D36GdKdnsqUWn19hDczqQxJpWRITBXzdrsd56V9Sjck7FSk
U5Rn2urCUqWvSS7qyulS6Eoq8x8l9e1pXChligA8kKxLrNhmQmxAJGGco3BUhuQX2KXzopSdjctD6ceGSaSd/Xnx1NM2KDNODKzMdHQZ2Civ
Kpd1VmHbFOso62aomLZ1u8cLlfA2Ttz7zWZlOCz3/Zth1TYDpaFQeIgMAKwMXKi9FQDk9RN0zK0NdOBL1FReDMpvmqOIWWb3NLdn5ZymPr+z
5IwN/iR+1lI8ypQE35KSwXVWu27/tpL2F6VZT9hk1VYcqFU+1ZNHVYr8cg37tv0+T6a5d3+f3ctZ6y0vthcbFyqtOAR/V9/Ain75+y97OHID
M9/t7qxMSppWPE8/VRsfIr3UjZ25KBodNZN7DYGnwXOtRDqurQjLSqgyCk9OvoIE5azXrnhekQCg1orHcL6MxvDN/TLbEhH9hWFE2DHjt8pC
JSoHHiMOeyxEwqzwsQCVT2LJW97esxKEUEL1vbxnLqaFQR6st2yMvtWxHmRbBpCvhQKMLFnHqbw1p1dpqPtNz470n4xcs+Um0G+tzQQ3IamZ
fyXidMeqb9s1aUmW/B+HZ9dps+VKvA5fx7Td+3z3ffoR/wcA/LU+Mh6gAbvMQPzgpwJSB+vDqFmdTqgHUY8P4cmvD20ez0XrsgayD56myTwI
ZJsA8eJegYdsNHHkKQzU805J0MkKALr+QZkP+3QZk2gMtLOdgGTUQ8A+fQayJEk0ypjIdv8tec1ygU15kDK6YKEmUoUkaNQog33LMJ2inT0w
9CHXdnM99miSIBwowIkEQyN2okyRhkAi56tTM3VeFfZI3iAG8X7+ehgicWtscFfuIohkgvFddNDea6dDmsYJP4SxaUL2QeGp/7/93IZrViUJ
Wmnqq89IY/ih6r+YYVr+Xx0xRIUqh2vsvGiJxENuVVQwT0he6QTBAYp8zNCTBW4Fx+DzkvsDTE0TIRaAnXCgVVeS8tsB4EbYCMMgoforWhgZ
gnJ1ofdqfDGDh/HeTuufS/uy4ZzbKHuCtzQ582GIKDGVHftUQalGdJW7nEeXYfVV6ZsOr1A+WGmMlVVWmagmNm5Da+BzInbBmCl75CmgbG3G
YxbodtKHZ5UUDsYukoL6sNKOJ2AoFFnCq2eNTZ6JWqSIhg9fK8mElkL91AztDAGHuFVP0HLk1ZTnmedkAYG40ys9N0KEGQOkDsLyneo6QHFI
WjEDkEolGzZwQHW0SGDhAwEqdLQYAXAZaabaBdiKEZzHOxgscIAo+BrRFAuEY9/M+jMC17DQV+TPgS+Z2hgkSLWkZNDZYmmKe3oyZwDXXMQI
AIuCkln44BnsZVifXAdvcUvs8tEwASPbYrb58Lvs2sZ61HBKCMDJr5kO1LBDDTGvmryvMZ0DIiM3MBtcZM0vbIOxKk6HM35lLAYDzK/l+MWm
AfGcv2GVJCtFaf5UnTCpsR+wOtbZZXeVV76Cf5qK2WR+A1Zk2K0X2jGkCe91Hi1KkQpaZ1OyIAFBAQ/EE33fUF6sL0vHay99Knn3XTJUrpNW
9CpK7TAUceABMPLP+xDCSCIQD1IRIFJMQ6OvXTlPr+nLqcf00cyOt/kx2fvKk7Er/BRKSv8jUdwIT+EAS8O0hd/Jfqyp3iFzyCP7iiObrro3
akIEj+em4HPjBytWCZdYuJj5SMKCZyVSgZlRbhwJANFPx+qnsH4Rb3+5rUjswp7axF1vbb+7CLGmqnKjHnNpKpe7SZxRV/T5fjWdJDyO6r4x
eeesqr0+YFIp3r2oo8HVRNJhhbRQJkEfdaonnJeFqbswrRjCy2h9PrWkoZhk3TaL+EY9sCyu0KAsKbAEbnyLeavUqyBmm6EhSCZ9g+zqByMH
o6p4l9FsQCO3nRm5zkPuK+CuQMWUL7PPOnv4yy38JXFDzmzOz937Wjz0W99Po4fyPQ+RDk6HkeR2KCFC98mYEp6AgNqooU6TQQCJlyFTljOV
ulmaXSlroShN998scslGAoKT9yHcrPdDSKisBYIkRN89Hc5a8hThTj8/ffB6zO9BpqO82yUNkdyOlsTpTlO7qHaHYsGlDRmQRn9QiCL9qAH5
pHY910ZrjC0pPgq3Nru4QcymiukPSqiB+xCBu6MFrkjn1IqUVS9T0ZI1WhLxC9xVsTD5Q/XlRAH1lTIXe8RLkQ7OW1njKd3W2uhSjHzX0Tz7
TS5en5nfnZzKWno+bt2RvUh9JTm6k9+ZNVGgdDwt5uo0dRnAEhXVCqwYhghhN7FLRTDvW1rZSW8qtbC5W4jPApIZBXbHDhpv4/X9mumJsMEU
e27C5SakKpCnRlSYRBOFImR9rcgYeVgcOsUzqzPC791ZIiXQqgO2JtBggBXUCn2XBbpyXX/go5DA1Ga8QIIFjkNAdFRjGwfdmhyicj/EvYd+
6ynxXmmEJHt5B8DYxZ06CBsHMLXedDvIB3DEY4v1GIGjqhA1AXEDvwAXQcfLaQ3NKXDKIVRfr3ClFSV2mCPFuUIkinG0bHMokdiguUJAvkqQ
QIMFA56lA/hatB3laTaGDIT3OAxA0lwwduwYagokEDt9wdr07uWGeJNW4uYynkxYJMgJJoiitLhBT723aDTybErwJGEzvAgHM+PbpojC86de
NcxGQEb6ceW+TYW2zLEyVqomAMZ47w9AO1RMgV8JKWQ63dEpzuoqW5rUUJOQAsCcqMAxTeFOCAPAiGVN6tH36tubzrtFJVIIOAVNApbxnGuW
o7C+27EgSGISqFC2uywY+M71Whcb9Bd4tWG11LZcqNQeycuJNkmKLIhg97VR0rLRQ6QTQP3KejCgXCUoi9+g/HXg2Fq1AfeqE0NIWEUCJD3U
1T5pwyK8FaA80Out1KNmNEnYBZ4/Zjwx0aDxPXoPZEkgSPJuR5cXJ9F+7hj0kD6ujPqhyOzEmCx1vkNECWGFygZYIkJ1M3tNMCEGdJG5AlTr
LXGhOaXIAOXLXC3zTr04cOF8B131fBJjBTLZUKkdBdmQv1mw2ls4cTI2B4yKhQRg52ECD4wAgXO7USwe2j6M6qJAWviYC6gEgLvKRAT25qEE
yMyecqZJAltRBLozQQ1cF0nOYIh4Am6M1eGD89qPRgEj7fxXCgYuDEU1+4Txi82A+JB6ypZEmgbpjHMB9GOna3uY8SJ7yCVmgwT926ETLGn8
tHqq7SfGQ2uvgQWZOSzBlam1ddZMTLao7i5TPxvffbIXjjvs2Q4yR3nx1bwKagl1NAQuUdiKPZW5axokCXJNZDQc34zfOt86smT4d0YjiwZ4
tcGNpdh415huUqvhzo16yn2Pv+HVLGLWFhRVRSysxSU2Q5AUNUUjCl0ZRAwLW2buG685xP1HE6dG9fTw68349imP15qHAtptUSlzLJGjqLBt
uUkiySOyigpqeoinrWgZhvnbUhJ9zUGBUTdF1X3UWtFhVtozHVO8jF6YWautHArAtRxbeg9RpcdJLOd1XlRgYuFxkaC+dJ+fSVqSycLeFreD
AgSTJ3mCARTA1WrVlXmzNoa/QaSLOiM5n1fdec+kPt6xFExklseUiYLwmlI9KZqkUcMdEMd3E+4Yj92c8I+Olb+ON57Q2SAoI35XtacpWDx6
p1CXwrSzGa1w7DDBRdCiUgvxlw7nUCBk18/ZjUhAkExRHf700V7IswJ+K878dwwCUWnJRRE+gUCSNrRgTfTCtbESGkBrSnJnk7SyIPGvDebQ
0NoetePOUhJ+/ph+l1FO/3NRqHffUGS8gZZ3F9W1Ic92tdXRB+mA+BzPYraub+mcO+2hrjLjbukJEDTiwGxQGQhch0PozierUGXWiiU2hpvz
DxIZRzQpm1a0SfRVaM9bxgbajxuMYimKsQHAJZeUDpJXs17VxImcoepnRwDWo1xYMCyi7WVJX7WyhaBRpq2+EyYadj+yosDF6LI0+yExxMgT
IxqAf1z9LoRM7uYPduZGiIFA6Pb6klq965daadusWrMrReBOrae1VK1t03Zsu4pNq6upDZUe82Vs4zkWwGpNAp5HBUJC7AjYpkCn4rQAfsRO
iVDdpfn6Hr4AxpBfBHf3lmibRQCoWhEwqoUSgWRhPWRnAUiPterODvJRuLPvvh+FRaVsbOiPUzmjog0oqdCHIJLqsCnP2911eeMZ5dHPXmJu
Nt2m6TIo82g0StWSmFeUUS+pXJbMmcKXsLCS5fh4R3e3ml3Wsikrc0moHFcoHvhkDrICVM9MkAbjoVb1r7WENPqQSxd1KKSq9S/uvy1zCkCt
TFQwas+jIM0FNoVPMgRHJkEkKD0mlm1UErQeFZpYiOXjbo9sh7mtr3qn0OI58t6SBgOOd8qDhXoJc/Xqh0IUE9vSwJQoMfpFS2fLNEyKaOIK
BjIT9/gPqrBIzn6hQaSXgQma4XoDDQgVSfKXQUkp8fEMwFpLpIHf5w+6+1W4jrzT5XSGSieGEj/BgBhhE/NhkPSaNMKiCKfqQD9phbrZec+X
oIrUEs6+q2sJHHzm977T0muUS0xWC8EF5bAqxvA7jnHBlArIeL1KVIK+rLKdB3/cak0VdtxHziQImvDHNr+HbcPxpp6ERxVjWbxCDciozezw
whke4tAUFj+wp4zaLPCdIt8n6uGc2Rh+Pqdn07Lfp9nDFEw4KR7YzFyv0lb+EOsCjRCvt/0H5KaRtuTYzcqbh/SlRR2eb3+Cn0fjnLpwjPlp
BSpM+mm+VZRJZrc8b4+yAvFX0sSMZFZqxnzChjZPPRenrOGvR9vc4iKzdKPUCCPSOGDBkyPfLiQRRUhqGY+MD5IQHZEwikRcqSQRS7clyHHC
JIyh9/of4HXbBGMkGf1dNtetDdy42xFQUOrMGGPNmOHVoJjQjQKYZbJJKpBFnSTIbUezLhelXk6zGJIkspIYFmjqdneSC4qUB3qUgvaUcy0/
y++Z6Py/MzA4PhmdXSb5ZtHFs9p9OkOJUmk60JzB303WjGKoib1l/powVVE0ktaG0sXZTMNdaHWsy0uzbik0wcpKvVqKiG2Aj+1MSZ4ZUXKB
tMeMNCIi1hiBU700WxNMrKrEQUBR83XuqdN6t/qp/j3YeDnTmNmOJ3HQ22HapIqopaCIPJS0TxuksemoVxVZWLfi55ssYGuW8pp0+ffM0PEO
Psdg4z7sMJlzKosg5QhAIIA4n6/6WjRw/0VXd+8j5PQIgmPnGGCiOrs/zIq7vwmG9SNR7n3B5R4SRQkS/DCI1Xq5+gfJIIYSD+OLRBB1TemV
PCC79UWXe8xEAiyCQXTtxBZuovXNZrvPjl0ebUe2pSlGJ7sq9zY6xyu5B+Xk2nXTieBEjZjZhn4IHyZlQSneNJiTX0dGcPmkpyi6NWmsypiZ
cMDTXnnZkXvhRdp6389mleW68ZoZRDTyfJyHUoC7CgrEarL8z9WXD+FpPiLKKN+rhRepypv6zbA59cssCo7yCaLItWq+lEB37ecAB6TLMqg9
L2DqMCEuCY5irgSkk8OwaFpKhhhdNA04GopauhJ9RUViihrvC0fdK2W82kAaKzrmERAH/nv/i41AE7Ad1hmcGZLdmyTYHxsNH1Kt3TR2LsCC
Cw3LiTWcBjQFL6Th3d09DKKTdyyjFS5q49hUVh40ZLt7liWDAorDJH4lHAb3+GOGyOzjssN7LPeLO03m5dkkS5Yjo8ELAVx10b3l86YvqsDg
/rC19tLsKQzcmRuhRBwGEDB347sUx2C9HH3tnAVSzRSTay7nZ1RyLGiid3TbZU3o9U3N/aHu51OL5oQJ+B/f6ViDpbsIeyIXEhs5XthAFmWf
tdeTZuh838WpcAle5RykvHrzMixWG6ZQayzzactZBRjxvK0pWw0iOdbkG6qDi96RTgWHbsgYf9eq9nPSIIughvdgs/EIeu9aX2UK5QNyES7m
Zg6Q0aI2PeZOhpyOuzYeKgfTQ6LERpHR3JnPljA3gRj4hdZZ2W+3EWgwqYmFDZxALEarUiQBCo7dzifLwdVV9SZqziEGHYMIx45esZ0MjKH8
YtVxnE/GkRJMioztZnmonEOqWKlQ8g1unVoFv+TBaixowdjSObBy2FnWFd1IdFVP1YkZL3969B8thBD2Mt9dT9kCgpOfmvZi/vtzScpqgCnO
qi7d/dk8AzWtq0OhERY5qETW14z6aTI3Q9S7cp635TEnEX+5da48+loiwloizKFH4YTEjMZdWDFVSq0aReFR+rYrPlufSqtpmZDAxUeQUh+L
OQRtNtI0WQ8uTxVTrpXw5vemNF6VS0Wmdj8GishnTXocSHmrCjrJbhxBVncEZDY3bnC0Ika1V+lK2pCyprsHsHM5Utxe12SVlWkuF9Qvii6L
0VRqZka68VoQPnTi7fwOCu7cOzx+D1T/L1MOVf27vSnQDHkZKkg4f8yxMHbssEZEb4bH1fcRgDz2rtA/aNBpFE/PyE9J/g+Otw7KOxTIYz9W
elms/V+ku7KcXtQoJTyasSiVD1d0l4ashN9VuJrbqt+U5PbX+eco/boo4XztnH9XLbwjvqsTCkDT64cWvp5Q9tUtI8mF9H5TibHnGV+u+p66
RotANK5gu5KJScLyylXajabtbSMVWjCvrw2wPZRb316T9fSUwa5YVmG1u5P3RTdSntzXyPIExnnm/N2Lx/GWrqFlIr/RUUInr51jXydvpQSm
o8SASHIqZGMPo82HNgqWswAau0qmpSJWnXSVB/bh/wr2+Ywg0BDrbLvYkGQggt9vs9NA6rZJfSOBi4w8/piqUldgPs3vW/0kFzXYBgo02rrY
ZXlRB3MA9wsn0bYvXAVh8y5Tv8tmD/t5xqIAg2CxFLZxoFFBqEUhEyxP7yhdDUgCQkATFTdTdTdfyXUYBSH3VPHVnnd+KdfWuxfHjOIqM3Aq
fbILA0+C0KbBxGwtrNbdmkBTEN1lDQVBVYbp9zV0GswM2cb0IoqLHAKndn5pCp/PUsHSHHOX9rfnlx4yFmvXPRg/LWRCrvlW6tpzkwrYjd8G
HLhkL1GMmg70pJEwnj0ulIJC1v+Pk1SicX11uzBYQdXUNG6sTqq8+d2TQAEggodM7gW1IhIsoFiiSVP7/C1Iw0Rnl761YFEQUijCWJmH3ER+
5idVS+TPeX2lHxbTWMqgqFCsGUFEIQmPPZ3AJkqgpDMjAiqpDK7wQ7oCWe75eWN5umvDE8uMUzsLD4+HwfOjen7H0bcWdv4OJwGp0PWFlVVH
RUYQtragKa05d2BOgZlrFZJlAje+I2nSXadj2R7jlxxPF2BybeinMqS7Z1uBScwQ2Up8TvhbGmsML+ILkz7+KjJouBf4up2hYI0mR9DQKq/C
PVzCeBD1LkHmn5OrFovy63oiOEAcyX7+xQH8t1H32hox8hn31I8n2tuq7JhJGiNHCLtSlqQ0v1xGenRUJOuDKcBfhFbqLXapGMj67bOLUeZw
etyurom3bukTpIXSYkUiiqs26FEmYdlZGrts4CpKjYYKDNS9L9tkxFbzq2mrI38W8zpqgqWGAijXmwK/Q5rVZ4whtBH0o9Xbhpa/R7+qhf9E
5rnY3KNQV4uyE8ygmUqUnQZlLrAUksRASENspMiEoCIVIIWU86iPA5/4LfhUrvUFgMGk7tgFA91CqM7kq7HI99QvGk+3YovBgTMp5JBTuZXK
euBQowUSHGmAheBDgKjZB20IuLqjQFArNRq3IqOUUnrzrOJZOjAok4dZJLsMqUNVjU1bk0qhXTVgonhUCMUAkOfaj8W9PR0HP1CBbmNtpuZp
y468SchTKoJtSAJO3JK3oBk2OTiNr1doLINpQkTF8xBybGY/hyWxKV1q4zFpWIdZ5ZMA5EzGadByYveAchCLC/Xd3dLrdeLy9KPtuO800kGF
J+xxelGS5A5IcldJHIcr9z7c5hhI/CFRjuyIMybKm9GCCvfRSCMuM50kvKEY+UphwTWGYH66XXevLgIj8Z7qdmcHqUAWYQabDYpI3+eE9Ze1
p2oYd0zBaFFjiXgW7c1Yog0XqaVhSYG/icUnhtKh+7XJQZPiXbNOx1ShFica2vazOwVOT2dBjQHZ1SgJKI1p7/twTmDO/76Uih+ZwkxDRUb6
sYqe3hmBwHZ6OJrt3Ye+42TJv5NNa4WUJl24txJpC9X+DOJWrOD6OsnhJAnv6Q/6cTICk/8+WWQlYCbImem4vJJNvRVogtJJSK7c7d7pBkdC
armQwIf09+jzQoSAPWRfO6asFvAW5jnZuk0ofM1HjqKtmd+C3yV6ESnkwGBkQGRdVYWmBIiIH6zhF9ldECix8pO5gyOtgc4gJB0iwyioMfHU
sUA9BSCEN5Acne5AMfj0ImRsEvru7AwUbrDIOclJzKTHPGlzaF9RGYNgamySpNpHwW+XJ/w0By/phvYeCeT5M9pGxARIZ99OIGkILUEgnKWh
HK4AYQoA1KZ25+uudJt6Dzd3pJFZkrGTsMDcaoHnpp2rtTGKhdslbeFwQp04KMFVkyv99vDJThNG0mtsZIMAespAYDwbhrML0c4V+z9c5+ES
Vlz8eTgBHroFwOhbOWC4iAsodQ/bkV7psOf5WlPlje/rmM2xwoho58t0kcgwtp0lcOBK1jFmXlK5FzBSskqJAyCUYaAQFAWnnqJYcTq18PJC
l+pQeet4d6kb2NRv0LqYCAZgXoaI6PX4RS/YiClbC+rXOvwZiJ8iIGageeiKCc18wyVwsykEnUaNR01ZRkNbBCQNiiJOsxnRdCpkAk/miv0g
OATtBGYD34/zIap0QKXTRlr9Mk73FaQEIpApnm1IUINimxRSZONB0o0ARIKuap1ZnF0EzUhJIiH6+v2vzgetZIlJuDVoU19rHt/hW8x2lV8t
lD4fIRHMokzA2ps8fFFUkpFzyQMINCB4LVyhGsB72JH3UllheHnCAm6qAcP8haM59+6DpbBWkhA4tWfK34LILPWKSBO2P4Of3kWfVpV0xMMw
THAQ82mYoAoYfNhyvi/edMcJPD7nwsHtAYWYH8+k9R4RHgFVICHHI1JYwSxlbFgqqkUBcibFiTGgpVehOaF0MliRLM2HI8QuQpeb2J3aFIH0
8FWX8Cwt3X5jehfYT6aU70JB6G2HBAWge5wAkOKDVuNZzmJCvQg/3f0U5wIqRUuSXHQcWgB+51gZKXrJhZ4/gmVnadG6v7m/uZeWdM+7pYPv
44GJB5KgFxiT6sQx0bIOK/3TznCQ/LBanGUWJMiBMyxF1E47cKRSXR9Jws2G5yGwyzO1pBTUWUei9Q+mbU0GvprjXTGah1vDG0pASIAIjfXn
ROZEHXHdjK89Oljl55zpVTqRkCw71JQPu6ANKQplE2p0fbz8Pzo592+NWL0VtsKtG2xCH2SBmhYhkmU+L/Z6nDeGLP9DINBRoorEGe0yo6wu
a8rgdCHptIJeYVFWlfKlbXUHnLgSemSuA+M7Zu4JD70va0gqG/Sj4FKkOpPrLw4x2tW2K3qGe15CWmKIbIhTOX9Cvy8vWOl63RO4suKygamC
7ZcYsIAoQxC2C5Gu7v/PJSJF+4oHcKRyO+9W0FelG6Ow6QNQMUwWHsKzWjIGK6k9lAD9Ybld/sDAH4IFJ05g9tMM/2A2bHyQrBjyVq/zpHEA
kk5rUpvBKWNTzhNJLXGldVzwUmkI+7AUMmP8c58bmd+s+RGgoFGhYlLac/w9Bv7UevuYeDzv2ZPseu4hd8hqyGSgkE6473Hcc6qMinkGbKD4
dvU/U9ZObNc/RvXRuiQzzw7jm8chsLMhAxqUmUAEFEkD39uTbxDbG4xs60xoZiWcUmeJkkEG6qmsI+l6hoMSMDlVeQaeWmqpwfAjBRxiWkQZ
KUJPBCznm4Nq6awlgCWUXQkFL8bVtrWYo4PEm4lljHjYaGgy0rBE9pjBHUa5ag51CyRmKFHI+BYZrbGBXGdxWmwtUBoCQWIoY6VJyGboOrBd
S11tlir5Fh1TXNOmkqdOQWV0KxtnKTyGZgVME8M8vltm6j1Re/jYY8owKwOD5j3ce4NoKuN12bjZ2qaIxKqNoy1abwTou7KzUzV2lSTOcyga
5d3SoBGc7u01DcvsSxnKQade5VEzXb6spTKVFttdDjN+sxMuD7VA6S6SoYE5u6Zcr4VHZGFIAgP3ZmZecAFd+pVAxGLDMrroFTQkpnM0DCtw
ofaSh5OyurWsmfYZb1ncYMRkMxmIAQWmazcyRQGBy0DS29HfPz/oaiT+DCrotsFLdFYyaXYyNXlzVUA9Bo9gSPEy8JjElJALAYsvIJAY7zEz
nq5YHFIb2Su/tmdk25ftznAi8wS/hTOnqFG+28rEAYAyibi6hDFDDQEFBPK7diBo0mGBwVXxpp290uQ9WJZ8uMqcyAgTU+R9VYJ2VT081k5Q
H3KjNV3YgDIiCq+LNxq1Jj1V+thcjvz60zCKQY0jjBSm/fpL286Egm5Sx6mRFzxdVuJrHZ7CS8+2yhUR5itV3fguHW3FrBw3XaNR1LsJVGpt
ptCDYZ56lnCn3HcDPJWIIjhRk5JUVVFAqVsKu1tJUl+lHocHF+DVW1ykwEwUvJSKFehhLKk+6V+Sj5kDWb9Xomo3W51kupTqdDAzGJpeStil
UQKUFN7EDeJWuIMp8zpmVhK04xd9P+AnpNfDU+1+3CLCdWkOsrhkn40AxqQ5DQC8f6pcAmhyVBec2sQJC/9STEmLI1QQMTSYNIIFgoDRw4zK
fUXzWI76hsoVlWxdnlFHfuw3tPoUH/o9oRhgL92pUodbdkcNbQ1MsYUThT1LMiRZL1/dihk8szo4UZqqPo1lLpk+WZvL0lExBwCi2tR0OYT4
hzamR1otf5rdqj9PyRmiT6oJSWxMEQ02C5c56RIkik3IbkRs0tM6S7FhZH0fBR1FW3WsOxB1UkXFkH65zgkQeB4V1eewpm/E3kXxOUHXFMzQ
mq7ngipcnrThuWc1nAlZsaM8pZPEzd4QYkJGlfkzFKqK4VMq5NfKV2xICWjrnfSsXkP+HxIk9fHwD6c7A2PjWPLZx0Wvd6JQkNWERPmX98Ve
+j8+vV5u4u9Y8Hr+Xnv33m81wpizGpLfBKceYu8KtdFX773zplK8jmcHfOsVBcxl/POe5zBh3b4Qt89eUODugvS7Q9UwzV2LqetU+tbJfr16
538deDXKXb81fgzzb2SFoeHKu5jFTd6qdIVnNTi2xTx9xZVsBEJZ6nhPCpvdVwLrY37two3qTKD3ylyR1ddmTVtLl+ha557xjYv3zvXfOzPZ
kc5g5pDXV0J4vPOea6cjNzbb1alDuKjftdd8JrKl73JGLqe76OmRhzVyO/zt5P7C1msK0e8oEB9CBI4s0VHdRK4lAZFe8bXZphuSzuDIUXam
JBRDB57WE8+lhUQc46TXLktKfY1dDVfA/enpEflTPfgbzGyFVEBj76G8gS0Ot7qY+dyzg92m1Pyr7WeZPx+S9834ucfs42e78HsILRYz7udL
4O56B0CLrYJkj2uMXKn6lZnz5rvO+SrgMd7ztICQWSodKiNRu/aHeNtZ3LS0i1Q1SuR2u+mcMjWVNVaz36WbHx6OtcBm5AxLldmcurQ3qD6Y
wHlizYzNbGp2utIM4+I3MifxnZuruU2FOp8/HbPe14vih7G+rypBGtXfx3OrrxDPTWq3HN75JB5fU5WYLylxfDl2/fk+XfU+EfnaIv16ZGje
t9HVzioW8jv113KpLvm5Xi89a0OvQ0CZ70EEmSPVMDhSqhP4Pdzog3SclwoeiOd+bmToJESSXsoASUNEDYwJ+745xbrWiJ5OVQ4iR6E0DBBv
ioUFee09C1VrN/ecoZFkYhrhd5t6m7mh1Mmqe0Ms9v4vr8dK8109qEXu5WtGS6oolEFbQ1ujBS9lF/6HbOlaelfRvaUSL1GR8rKTj3Ze73Jf
AXM6OGrjCZjEppQfXcOARL0a3a3L7iG46DNH8yReM7oSEHTMvk8VX2Eb6caO/zA8yASE9gXvyG9X2yq8/ycL/Xigr4b2vS5De12dYLZBl9Ry
LxIxtDE3mWK7kXa0kMvr9ijV1yOWtAA0MTcae6UyDOYrl7XFelLuoChyzHBrZwN1VMRTC1YUZVynEQhpw1zKkDOYodpKCYypJ0NKfAfiaFIl
P2aeKlUKhQGwFF75Qj9VHxPx9cCaDRBtLJroSB69ApShWjMisp14gHWxGa5NS6tMkYtOXqH3xJgZ1HlDACISxoIK/D2o+JHI3qmUwteTfdYZ
Fuovs+7779u2JSsZuFArUfso/L8KcfD5IJ18YCimYZkIxawLQvth8yuWBs781KokH3IURSgwQpEFAuWH7QFG/Ahv1sutZnO7EMKs3KVtxy0m
RiwYpRFtWKzo/xZ8vxhItpVUXczHBFUkIz4QsmExTEOXyy6BVc9Vl0Hkyttq3XeWTyYtVyQwBojHRT883ET9jd1AasWjFxd+c1ymZiY5EQMK
KsQTQp2uPZENgtynWokmB7kREDQ+y6N+WByfKhbzWmJSKju4dI7ymuS+fem5ML0GlGqxLaJyuk4qzRCWcDVtWf3SFAMdygSDHPpcVjkZVz52
fElu9VcvRZWcJlEEkIfx4vXFgMHY9vWxTr7z/o7sQMwjbEB3Cfu0fVdQLMJtasNVdSPtRBDGLL+c+3Ch/x1lGOjYjgoFIwRaU7ebO08YmnFr
g1uxWCk9uc11IVZhBL+ThbHXwSAx+hGb4+UcB3OBJAuQyJp/vqEPuiolqyPgTI1muVbpYH73GESBfsa1VYVkwzKkKQGBTLKYpMTEe+TnOQa3
aNX+BRKU82G4xtm+ZGkZ65U1VA0xoJ1aKegYNkue2Jy/ZLIpY4Olbu512u2Ow22KAUKCYZQ1w6D+VL0mMiKFK+ezJkq5GVoOEBo8nUxlbTTj
a4pWnJMjkqjzOND1hB8X+c5096Ann1kJrSflaKWLwqI5VLahVQK6qSRUhSgbyUUZUBxHTlsLRTWa6wGcuoUXPufJhllVGRAy+LSTi2U5RIbl
toJYxoTm2Iy0OoyzGkgMBuFVglowq07s1Eea80IqRpIqiUIZuskdJAxSxC3U+LAcylg85sOarBBpic3++68VPpyzr6xdJmgx1nAs5tLs2asg
VcdoyJN1qP81nXObhK85AdogBCLGheilb6nRFpWHXXOzyC7G7ZlLWUWH1KHFgqbX5MEgXyMTgMsx/N8oXOJsjUogbAmORF8/rxNOstmz5cap
eApmMwdWeZUoS9eezJxlZrpXtRwSO/1ylsbKFrhYIom2jKomdHQTKSZRw8z1WTAbN4BvYyge5+bTOvrOGciKKNSqrKUAtxKbfIjnRaSNazhm
lDjAn1ZyOk4koic/xFse6b08YrFCv+YyMPc9Ut4JIvLNSy/2ljd20Cp1K/v9ITE7YjUPLAa0W6MFrDDN5NFobcxAVNyOHZhIEAcMM5K2F8el
PDGBoEbSxhnchx2c7nqv0/UYHf0yDLM8zUuJGSCRXQ+dQ4NyhImm3RmJ2XzNy4IIiNnxFWsVGBqQKh1KI4hUHkfN1bZQKQTqhNA4LOrDPvtz
GvJsZCplUWkvfr1y6QKTVI3WU5MpCkKSfp5sOpHaXb+NO91XJRLx0DAS1nXp5yC4GVOS+v5UBP+tLVNtLfH8kT0kY/YhIkcXzxUNG37VQVId
1ykVrA473+ru8mQjzs2CoHfbQeQiS30bwWswT3074gTE7SLiBJQvOKkX0B2rL05eFNr1UoqiAQjPVDoerB8FTQNJU2UcpwnIQYl6CYkOygSJ
koadmpIivpa2rsDdgMziF87sxyC9abOH7sZuX2ZaodC15rBczVWZVz5Nf8lSd9EQIgRMygRE1y37Z+oa66yCiA3JhCtmto55qBwYIXO49fKE
kc4OY3rHTNddFmNAqXlVhLKd8Rcmsbb/aeTkjpINIajsj8/hfBJs3Fq5ekfLbLTuvQfwB/2xJ0PKnjrJ7bANSZtiWkQqo8AvIL1mxwo9PV3D
kHilGHoeJZA4dUCIwKFsOv0TnoGYqoCmU2oCI2KbYjhcZ9jwc8aOvyoVnh+OfsP1zY7BLRFuVlw7zU1rB/S6NOuk1Pi0Fk2RrDBgASgVmYBk
/fuqZIyP3dRhNaIpC9my35t8jk4Rzei6M0nXm44NIU6tp5O0DJmr981poIlgkkgjQVIfHBbFEH7z8iXen7HnPI3Z62kkgQSgURvceXQnPO/k
7oYI4WdvbLBAShT/rkBmyCgWnfrbg8yRO2kUybKuOeTW124Ep9MxRBrKJtaThQOoViZlsLUGlbaVzDM/p0ePWk4cf1z4zudAgTJQLTaHKYsX
/RJ26QnFRCIlykW6o/iaqWjDIJoOWybSLBSkpyEskXgZya36u3K1PGUYiPd0XVyaTghp2lcE6RQNJUWs5+ov376U906PWvP0fJ67UeZnUDhi
SgRuYD0CgBJ0XrrWGsQW0iErpMhdu8/viwFYKJ43xMo2iWlEMiqsKNYGo+H/T5KAfz/5/p/h/4f17f+P+H81/p/jxz9Hw9///KAgfIQWVRAf
moLCqAD5CCwoqg0ioCf//gguIgO0YP+Gv/lrq6sCr/9R3nKEqXofTyQI9zHZ6pIVk4d5JJh95t5PctrawzIQ1DqGlF/9vvXF5/xi+dsp7/pe
bP/X+HRAfjAP9cIH8da/n2QEPwTtB+/MR8dAnx4tM/7oAbL/D59esFVj8GcuxObAMyJ1qyGCoBQEEklfxpoe8SoSTp/18/09nr/GX6e38+6r
S/Fqhk/EExJKy3I/2qd6IrWr/r/z+PDi6B1yejTQpK86N1ZLLOdbsVfnH/uFhC5s1UkUJDqbYWUlWxkeV5/u9QHnRrdNLuMXWnAHM8/BUtH9
xmTb2XzsA9UWEEaK318tj/dpn67aqOE4o6wfbb29kyOrwdi7ALbokkkEOHSE/ZT9JxaZV3ouUXWTDF6OrqFR+ii6yh0gNCkdLoE/vv5zYgMk
qFGk4TTP67UfBGhOvH9rrT2UPnLLZTBE5MK41lGXqdm0p+1owWPzab8X6e/BolfDtnw56754nhQt0hSYZAIetLPe6scd3ObODdl2QrMszNGi
KFILdRhZy9Lh2NYcVTFE3gZD3mt6qldyVazd442KET/69ZJgrrORWtbnNEixOMCpHelMDYDHZqpuKyWNoce+5AcqWGDAFNtCoiCP/I3XKBtF
xk7anj74x4e+wu8sAdwcc8rUhjcv/M/9+XD9rTIXsyKDmUNBUr3PKX2k7rdNxiyfGVCS0bA4hwiRX9nNOtje0KqhQpHjDCQ+mhDMQj189/PD
QsWfx2I7Kr/wSdVvWI0ZRjV6uMS/G6CKAnfbf64CUBABYIwn7mZ3b8vR1Tqa2HNNr+/nv7fIh1h8+azb3EU+RsPvg2ZzlD2nfn74G+6pz/0U
/PKHJOLJoR0WTsMOeUnRN2/lMPVDiw4p1/nSHbtgfxZ9g6s8o/Vowy1bLIV8DgaBI6p9ke6w8nRBIDBshxSjjQFEY0MOA3bL3tIaQzShWiCD
8WGHSJZg7UIiSFvDD5eEuWocH7JKG+ZsYDFSCaQSn4qqoTMf6h5Hl808c01W5omsk87cTKX2N2xh5/Wh8ff6bugxiVXLOy+eTmUn7KJu+VFc
wMChSpzolXegAqfIaUM6IQLMRLhNQmWd1+m3Y/V4eTWR/O5ZDEjkNKZP6FEyKBKRyYDM9ugWAkh4MMAOm7KE9C5l0XfhT1Q4bjR0+7w2mvR2
yktNXFBHCTYXyHInshfPjH3KnTKT+fsUF6S4o4kF958cL/U8cYvmEKe3vJQ/x3D+b1w5ngHSVJrZb93yyrkbqFHqw+EMbs4uVE2WSpsfoxYM
qrhQF6MRUawxpGWwuTP5SMxSgNPhKJJQxIYLnCNsSKh7NUNihs7akZGfwn7kUO0ODUBKQqPl4+IhBgyP7PdViudu8q7K0zQwxTvIU8TaZKdj
AIYiZiv6f7l/f+9mcfoJ89U11VF6a+Z1pSfYHbcKkkB3Kzdku7NjCznPzcVemHtdVJcS7Rcy+6t2dIdKI6sq4p4Z4y7X3l5Kx07vAzQ4fuMD
BFWc4s/f8aH7ztrsv+aQlcYzfy6SuezTVNEMt++ZEXau6jibWItjLZkfjTTOqviHnmtHrKrp2KChFd6YzUSNf7szeqvR/ifg2ON+ififL4bd
w/8yPYYwC0e2jyYvTn0l3RKMQJC6H55Vfjbl87msoUB2GUxMKrGQKhstD+DyutaHjPfaQIJDkYaHuv4JrXt2D1+6c/CxDFBrCm62+mmNWMFB
YptPnPFOmfh+Xs5wg6AyD5NF40InqNLYvlPTGJzNIo9JsDzszJNmHOFaYHQ1rCNYr8zdSBT5zdDSwP4lZr46wA5tAfBvpX35CtbVtaxvxcTl
pjS1RKqjQZ5SDqUuXZhLhMbVExuRUBhsrkhtmgFXVAxRAloY2yUVrXA5QBBpIAkMggOvkzOzbKSKpIu/duiaGjwYPnXxnwYrvQo5SHIRjedI
SZQo9b3lWkrhWdGo0tD59uCLWgYFoqfsOEai3RAQI+dLWIRTE9PPvbgR+eLwGfJz2UbA2fmBOml9W5mhJSpTlKgo8lSREycYW8TFeHm8Wg1U
ND5SQMOf0sKxlRbkRFuhWdkI6Ek1Yvjpb8KU3rRJrNGMpBWevBTia+aislr7ahJ/IybbLXOWVysT71UGCTe/cEEjDAR1i+qI2nSHXoI4JZ9n
hgrQyaNvbwnSHQ1JUmALAhyfEgvKEgTjlbI6od8J1FFwOzsM+Ma5vVZ3M4mA0wNUM4mZfbj8o3x5WzoVQU/Zjg6onL0Jvodl4JFNwGl0jGXT
M2YrtChhsM8JmSODrSI1O/y/HHun1+4vwRRsGD9tu6b/cWSCTKUAdnhGhIQJzI5EBGeJXOQqC+0oNgxkDJZCNbO9ayHeR93heHM1otILuoyM
CSQmLpiTi5nJcuDNouRQ18+bI0hoqimVcL1vryfOeJzM5P1IcQJlp2Zxnq1OJ8id6+2u8FWASc3Ko+vaGYrMuAiEMrjpm4OYDTm6nwfgm+bY
aZVFiT8tZB2/cybOiJ9PndWQWotjqEVDI7U6QXjUZSFyOiE+r1UojzmTKiO+dFxw10M0yOFGVw30SaMPEFKY4YUnVSpC8dbosa189T/HQ0Ox
2EiLgkMLfcRABg+ID3OVqAOApWzH1sRWCkjTqmGmPD44GjbGh6pO8zl3pNzsPsYvjh4w3AeNvWjEc4fM5qbPBvs0HzReA9sfXAV3nq7uCzLn
iMzRCJEW0yDEa5NqZlhkWk9ev+G+v2bdrDnY1X14utUB81frWPJchDJ1LJNRo+2HQTndtaw60hNpPSKJjejGvyYXqphBRZDMOJ8PwKy5Wloi
hKHYO9VC+UtUw9jUhFi/i38Y499HsO9r7SrUKJFqHHhEkMSh4RF0EKIslMsoyxILUKJYFzLDczVIwWRJUlfTKgTGldWmSDSWYqL9N7t8KAHD
QOyYQBG7ARmgopIDSXIpMO5JxFhoLwjnENYZRnFaOKOFJIigfF2huVWeNJMQeRRdlnkuLyTa4wuGy9KsB/7G1lXBMC4sLS5bK5pmqbmdaSqk
nvVUeOSisiodT27LPCLNthNRpx0V3QjUa6uwKt2DShSbHXzPXinpdYJo6Y+GGkPWrmhIsjqd+r2ZC74hN9IF20uz2n0pHcjTW1rk9z0PzI6q
PIHEBmeI8nvBm6FRrp2GBbAPvUWYtKASFNIL8hKYIMGNdX6EldO2qtX0q/B+872fetZOYZG/O8EynkwwR/ZzdmOXrc1owME1M/EnKC+tNHsa
A5ff0tOtu+h6Vogcs2guXpgIzZb+/GKgfjIcPSSqXaSsp0uukZ8ndoSdZqTqzgTEEfXnSgRQ+i2cUkbpvjDdOrUTHz5rw0aRS0P+3Wt1qfjq
SX0djG/QsqSYFQT5+r0ck2WjGtCRun6vgIs0dFkEbl6+dauyty67FAm697Y3x8PAQDFZj6rk4GIoAYYgK//+baEa0hJYSldsjpDtlkCJnteB
IopA4lvcLjRsTw7sSkiDbHwyNYhqJNqNaVCf5RrVSFfYyyTaqq5cSTONjCe94evFKL97b0QDuNFoMmKgWKwqy1lyLwQrpVGI7tagQsiW1z0h
moYsSRZ6NCiPZ0j/R6GjzOqqHhtHzGtFk7Z1dA2VoiXcXmpmKlGuX3uwcEkP28BuPY6mAKr2C11i/cHYC5Y460AzN6TtsdRf8jeTZX3HaPYo
wyS0GHS/RJgSRQmJkaCF/DOzgs+HfZ0Lb3Wmk1fhlzWWdymWxZrfufxVjzZQemwfXUz0rP9yAJFPc7z3qF6yI78Ml9DTBnGdguxExIqqCYKM
UzDhWmWGVQOL+bPs+vAzMdmBHCIMERux0iC5Q2R+vjYFMWwam58wWa310PK7ngmMrJ0dTH2nf/bY1AYNGI7OyHyWLWzxR0Zy6MCxXxb8P6v9
FTCKI+zeavqKqo+rQSyOWUrsNx7zFkvPaYXcd0kkN5kb0U0ffrhm3YH5EE70aBYK6xHNi2PaU5q5C/I64dEJIqIo+CIN6Wo3PEGg7rbPaQzv
QpHfKXwOWadYdocO/6Pz7vXBCUQ4gW/Z+Z9+HlHmxAfZVkE6iAKFhf/egg6sKROGn+hFj39J/acLXor30khz3oF+y8z53R6+IZBSvsYyLivd
14bCdEyiQVBtuhaXfgeXd7DrkgUX/Csz9H336vVL5BTkEQySAf3Js+DsMSbE9DluCQKkCJh9GD9RGrkHKjNci9FAjzWttzR2ibJOGrCFDZih
BvWXNlAgBAA5ch00N2q+y2LQtr9LUCuLnAcYC4vqvqrOyNgfExuo8ddWg+pF/Avo7F6193Lqg0ulsCiaLHZvq6IO1Lqv1v7daF5CIPi6+enA
FGPqDpAtzwfE3Fyk6XwRhyrlzIs87Q1luOp9au10qGhqHZCMLcP59/t9zeVrkHYm9vYZFtFn2vmA9QYuwyalHs4sDnbW0xXQV19P5Fb2Qucb
fqsvSrJOfYUDhdSFE9quhg9TcfK2QalIRineU9bGjQyZNPNh8drx2ta2PtV8530NPsAjEmg5Hz1PUiwduMY+NyBJ6Hr0hJFTz73WwE9PCI8S
Jwg9DzfU/6HiT7/UC82uhxoLWhwWPijwOz8cA4NuoHszwRB+E5dSriRRDo1C5Jut2vYrWEgNtD9h1LadIbWHmJjiiN+h0n8j8fJB1UD3q2lW
AGNjCx4owx9IZoSvLrQdr389rrwdsz3p89GiaS8VWx9R0Kigb/Jd1NJSeIONBf0giyHYf3Q6Bqc/qqY4QrXgDeITsvD6bwoxWD1/dvY4Pe0t
Ol0uoFu4cLlepZN7eF5JO6zo63cCS4BfSJFpkOFENuFdwoKLmILbWGs6iDqQt68p01nBDi6mHztNGtTiGMJ2w8soow6ds8uhFinzDsfOlTaS
cp/c4LmOzKO9eTLaXdoq5cS5YXrCx3dQUhh3rrvnFleSkgQjrg5ozkvCzJUBNYebqOocPmHw9NOIncQyNtfQoyYi1FwIUgSzZrVgOk3lJztK
HDn96581UborO1j/ZhDEcVelTVQ26AM6KRclsCf8/+KhdeaxkIr9V8mZUvKgCqvLHk4RglD8vPs9elegdMKKhzI6IRSL/OxLQr7XQGpdlXGp
1Sn8goFgDUqKVTiYo5P5fuoag6IG9KGtM83fKGD8UhS9bhEH5Pos8G0EQhhEktLAqtHVJZkTP2UcMhMMFVSA031ho0g902GuKEiZfCO4JIJI
f8Mug/D6D7/wVQPD5pJdHEMYLFM6n6FcHTozyL7eADFChACgp96AfV/P8aln6s3+n5/+8td/tRR/if4f6N+okl3QlIc5juuCq/Y/vIsMQPNl
x7ajeaj2Fc5jArvSD7KXrbKc/+hHhkKwzytowGDcgQD2X/nMK6kftwOMnP/Na+raeI+7otf8lTpvtyfzzpx7VGR6ZUEiP7Xh+c5UIfoZMN31
jiizX3LX/v9LT/72GZ5d/tz89M+NG5Ooy72sUYR4HVtDsp5/j8dWNqVZfB+0ryTQyVprNZuNGpsaUBWk9Vnaxjo9aViQfSXsvy64neS2ZHsH
f8PU3p15TsM5KBUtuC5u8ipOjrE2mJEOwJGkbPczaalu+t3prMN3bMndyjBqyxGNj+RvRZqU+E2ETlWdQ5R4k5d4HrULIPW/ECRA16qwMx7a
o1xmKbvTMzX9Lq85/ZynWuNlpAiNefGcrWY/uQL0J+Z1lBx0WBAxlKBcqUvo7DFB5O4wtPw1qMyc15sKFmZtkSSChKY/vphm0Pg4Rwg0HUvZ
9kMKn+4yQegh2SSTpIKWkgWkgi3cyROu/rz99VqDPTgaYbw/4Zj6zWui33WtaiLkhYzMInAYBDQM2NGahzAhkRod7I37mfUjOGdpnZ5a5gS3
1Nha0Qm3QnATP1xMegK0H0NrhwzQ4iKkMGepmTFgwBhllCUHeRJFITV6kXkEKzNXUMTAlKnS7LqUnFHbbBGjRaUl6XUYYsgZ5Qks78UcBEgi
STpj4LHnYwyarXiuOeqm/fo4c4NK07b5NVL3JvrnGrOThCVCzAs/3kC6QJlJJlVk/rI4Dv49MdjXiyTDO2McjpM0RQSlK5LI3+9R34Os6ega
qH/jZMIrELpKntSQwQgl5ak29O6iFhl3aSNQ/gIp0n3KknJnw7qu3LOUMcR7s6N0y825sL48Ke3OA3xUVQ6zD0rKhaQm6sfa1fvdepoUhA6+
37FdUW0P7pyp6H0q7Gqz/Z6QlJDVzmhYM7nelap/ahdz+2VreZ9FDZ3ejy60d8oUMepvb3/UjjEz6wJ2FDfEvA5GBdlbOqqbKTmxX0a3c7Ut
MWcXxIue4wMylyBsZFzUhlVQVBp7xo2CLbrvQPFIwusllekyWLj2bXcbcWZw2mMbvIEN8stJ/Xk/PTa4JgfJJjtFIr2kQfqnRiL16cPL1nyH
YZjOliRzV5xYm71tudzcn5rSmTUsgvsvsookU6Zlw06CjQSKG3+Kk+SyrQGHfz9McpQLvDm6H0Zy2KivvrSXBWWFbL44kHhSJW9zDgheahyS
UgySijTFddq/aw78/jF7ZEN88g7AqhzZejPwrIpTB91Ze0ua1CqZl1YfXv6m7CcE76t99p5YVRAHCv9IhNoyopnEvUoWIEZ9mIk4+srOckdm
nut/OfSY044nx4z8NsWMtWzJMkibZahxPoY2HmKCoZfrr68teJHV5GqZy01bMvprVx85TnnzlAdcSzOA7MbSxs0CUp0cPHvr7U2msY1ktEK5
FkIgO8RJhjJxRc8rbyGWkb53ppXLBUfkZMMZrPK0VCj4vL0eRbWoY6HBoOXLDtLW4qarVJrB0wp3WB2dYBU5QHLWFsLYOIo8W292ulOgyF7A
qUp/Gk8pxkNnCse/i1Nsab48tt+wtkuvccjUiWCR7I0lVfp0pLanLtmNRcUCjKRrnd8nzn0aPGwh1elLxJbFNL6N58LHwy7h8ToylLry+jf8
1+yX5f5t2H+KhfaX570QDpz7dWp9W/zcdvGq39K+yeLCeTPcsXHc3p756vWlAsMy+GIhHDrGs13WbANlK1TZvRZhiXKkNmox5lcQTuzZl6fX
9cSeS3rY4eG+E0mCWdla+7Bx+u85OpNQTnPHHgY5CNKPU+E7t7tfnRAKTl+BFHzZj4OoGy5tc8W+bLXy37zSvi7UHxk1XaJsMfZJnPf3BRIn
JaFpFXfCtdStTBpvA7VErUZZa73vlRfgaxiGf8I9b7wLMpJ7GzRbs30O3LrV0mD+wt0cqF5qHE9W3I2pLXEMJOOpleQus7/qWDMfOst7zrQ9
zJKspPfu08Jxr6qrSUt62SVeQ0q0109O/Vnlntme5u+a6aMuXhG0osy3fJavKNS2ILy6Y3nOVVA/xfLjpccfLrO1q83+OkoruRL1rRql9WaX
itaZ1FHgW87fSFMRktOyvBq2MQJ18PLLaO80zpt9uTyIz03gVXzbWahVJnviKStV4775M6Ga+xYbBU0I0mHbygz9H9DB7jTSrd9RPV/E018r
TjKJNXRmBaeG8KNKaHma1/FmB52wZz+pWkeZhcss7/wWVH0FWXHPoso2xUVfJWf9c38FrRzODBp0KmUpvt3PHgslbb4qM6eTU4fMtX4Vu8s6
uGbAjobDHG0tpaquF9ll996TVaUL43V+6ukcuvnCUOnAXzcLWWTvbHE9ZDxnO77H64nveHedKSvdjztWwI50q/7DWV8e6vt4HjeNL1z/P258
tJnat1z1EllhqePbdx8JWonOFd9iqmHgt7OvfHhptxSOMRa49ecVeVltU2h29Te/WKmY3akOs9GQDzzFRj/Hriv28mbjo+95S/6cg3z8amTv
6eRuv2Xpy7+1hD8lzCsOx5KoHR8UrSPibi1RoXmoBIcp3kOuJ4yl5WfwppY+NOb218V+2W0hU0cXWjCmHFNF4eXuVQz77eUOQwc5Z9Pcz2Uz
5058oeyyDLfTYeprG8VybKlxwc/OsZZy5WGoMpTHYaSpelaaQ9TaqxWRZUsZ/DlrO9pkX8m1094xrSq6057Tr6ysLkqqPdRei0trQNKnbO+f
SlGm3+8hLx4s13fM94aw0QgYKO7jTFu+ksa4W+8tdM5L3tWVDL0OROKsvs7MmuRO83mRdZMhXaMc5PrnrQmUhd8Lfk0xIta4d9XSdKziJK2V
hEVsYIredHn0w2hqmWt2RnaKV9Riv2KKYnrPnD6FQJXm88Xa3jNUGbqDE9uFrNZrUqg8KuwW1lXUvVwvhtfu9Pj25DLkJ25tKlRu9OXjrfxZ
Z9qJn4LoRx2uuRvJbhayl3PXG/dYfZKZJciVZkG9Jw8hIvLtN/k3qw9aL4lucV1/SXvlvbSjfwUa2qTsvnR3FCpFVCtSmc9j9tbgtKeRp4AW
EpJLtV/slnwcY8tNX76fb1rW3K/Ce7W/98s/nit9I55k35yzjkN16UoG5WYy9BZxX63lLayXLivHN2s8RkK4SlCoyotPp8ZUqVcNDb0tg7Sa
a+3PmLUo9jSms+eP9/rzynT8eLZ2AGnxV2p1foHIX27+m/uacuWfNv4xnJdwWL96qQYmZOhHezzDybeWq9KihquD0p9Vpj/xlXO3PXb+FqG1
dlXX7Z702/Nt9PZcZ/DJy/YdB3fdRhtwvlQpcrIrFFGcKIoza4UQqr3VlqMS8DxWa4VrkTvNfT6NG4yHbuQZaOzWZuOao6DL5rqymphsMKrq
rC/cOylAZs4pCYVW6SXlhhguI2yyG8pYzNKtgTaQtRfqz5Fr1nNyQRlVb5d3DA4+2WNKNO4suQ2jRHhtlmDSqRKIfdkHR5tExvzXiFnF7qYy
FHVajjFp64apE6Wm2IYqqfXntoq4ExZk/r/o//0T9+mOb9fH0b10pTkM9MDbk7/s8h4JQlFIB6sOjgAeNFQeiibZflj9tuD4zY+n7L8PHfJ8
NLmb3djLlWIlDW+EUPIqcdIymay9hZsRQup9eFc+H68qfLtjBL7WtgyYSWHarg7ZvVW6SYTf4M4Z5M5TUEXBSBVX82dw/b4sFOb5V56ZzvfP
32j8D6VUPNfwyUWj8dHDOFJFQQw9h94ltMgg7FZqvl00YRA0Mt3FT3cmYCnNf4Mqx3vbUSx+RUgj1GUvuzYOKQuhFA8dm3OkgxaizDcmfjDS
aRvpMNKM1sWyl/a2zPy+bBzUidp/rMRkvb/5P+H8fx6Lr/L+n/9P+09tJdSmg9vP7X+R4ND8Fe029R8Vf1RBPaSDzb7e6MGeTKS2k6xqRs82
9TY8uJdwsLT9h58pihfT3wByxsPntRitFU+5WflVReJgpy+LNI/Ub/Y9HT91qCHgc9Bmn9X3Cok8/oVttcKdf7pb1hsxWmbelHFO9cDw5aav
PWrZ1Oain86/Gwrmws4X1AlT9X1ezPPRZkPZcXPnLlnKR6EV+5uOXSzLNFx+mMPHbtuzESQD7psWNFDAiSUzdSwJI9+tIGP19bPA4243jKaz
4e+c918qVlGzSoYJOxbGxpWklGZPuWmj3Z86/q+dgOmSzm3WsE3IpK+tYkc1EaO0jhqcqt5xVtfdNdTUW5T/4bKMvH+9+nELUi+ODGa3j4wv
Y88bN0j4Hs4zvl6pSwLyz/daTyl7/sZ+FHKnIViTSLXiFaz43lQiTav69RzvHhSK9Pm4YXOmlcheJnTntKeS3E7V9emXBeczRSLnxMSFq29V
K15nZpWzOFGa5DNb5aRqXu5tgVlTX1z77Y9hu1S262JOIqwudaI7+718cWl4EP1f117P7J/s7Z9gO6PG2Jey3anOQl6rVZSOsl6ljTKJP5KK
1V+75ZMDMvUuGqe1FcFSM1Yc+NNKxJeqxDwS654YaZybQ1zxZWz2rWmSzsYsN4S2PLO8xnnQR1rV9FUQD2tpqvKNgce2OxDfWeMptlLd+Ubw
OkTamzq2tOLtKIot9vOuB49cXFfGahhq3XL4vzwPf32tuV5cKP1v3sksjR7RUETqVE+S0DVLZGVt2ZDKUHdl+BkwhZdV5Fu4xod4rnzUTzWh
Onwz3rnVjz+ir140evPhSKrjKlu49ZcO7/uzTNgnStje3aMYbxI8ctMd3nLMY9FU5fXasTBryu48MNviKlSfHxjj5To+8c58rjy3tvfkt673
t16b15xC63eyq81oRts+jXpIOri8RzrKQ+zK2KXkFg+hv3RR3OH6FsSSzNs2v0jKmnN3sqrwb50WXvljkfbJTIcvC2V5SBU8mHdVR6SvOnJR
S2tafDu4tWc2/o84eNF5UVn8i2QOVyFJiVpv7dudbiLEDLctFer9aPobMs+ztUd+uQ3t1byb9GpbC+2ojTw8MspS9H14z4xn8o+zyvHE7+z1
8WoMyo72r4wu/HKVc58S9zfKz0ef55ticvpP56Uz7Zd7/DKX6Wh6fFe6f4W76GRFFUYuuvpMe6beuUcos9Mi60X4mKCUOGqfheVA8pr89HFk
dW9qtg8mz81H13l6gsX2mK6cs8o4W2gcT9iyvOC4+dFcab0Ry3XiTWEFZ+FHClR7JrPhYL3VyDVN4HJllPQeln3tVpdd8tmW+Znls20tek/h
iVZew6FrLrcRZ2F9FmacRnKu0x0rl6PjG7CXNddzy0eJePa8OaHC9d+cWM96sOXVm6VXu+6s7R0I9Xbv8ckjJbff376+FOP6nWPLrL30rD+M
6ScmMPi7NkOT+1hSUBsa375vORzvHnGDPjwkL+l/u0Ed5eqrMjzLuuPvXIt0p4Konmt6eVVMsh6OyRH29Vf0WuKYwq0l73EstJdd5c7+e76u
/XDZnNbz8u98sKI5PpnWdLiIFNJ0bLanfla8/acb5Y63s1DjS3brE6T4ecpBYOJZM/T31ecSortM2jSKfYu/ulzFc/35Z1nqqy8NGSfWnfS4
IO29N7SodMRLa30E7WGbR4t08Lzv92lbeJwZQ1KaWnznm2x3/oz+VbXD+HWtp+Ldxb6sBn/r5NM6aL1j9Xd1Ga/apt8LUnrTtvKWXOi83X5L
3O/nL8WTwI+XOnlg2pY0+rovjWjZRPK3DLvMN5rVlyvybctndeeadDr9yrwvX7fnlkCJdGzZTltzcEaUYEeor95ge3huT9D7LxGQ550j2w+n
hiXXJVybr33bfYjLIG1aV+T0rOtP/ilpDHs00fylcD1jPIML61j05zpMQQynEm7zzOp7D7/aw9r7Y2rLguCG77tKdKLk8PH0Vh7i3t39p6QT
Vmw/g5XU88uzbd2vzlHtdmqqjkctsuelRt61vVi0XvqlFxKY3EujSqezTtarivSXI5e+U+eu89Jff+O+j6z8/D25SGOmedrSCr4MFv2an6u6
VdWX5bL1yFs9zkyiMp/e4pWYmDKPhn4bvEiCVFtHLW8e78D0h5LrPKp66tbIaS3q3QzldQcWzfcyvzZTkeeu2Hw12Foweh5bD1xx5O393vtV
1X2/N3Us4UCuwAQXFkD5na2r0Fekevt1SkqCr2ylhxIhXUlcOwPWlnhjeiunFVans/hlGMWq1Y+o69jfScTajtymzLLSa30BaTrXPh5woYjT
itZ1W4n6PWFeUoo368SxmoxObfGYtZaQ9G6PCjDaPBFpltJByxxlXR75UdfP8aYitdMS+x1a2WjKXI6a10e+LsHZQVh1b+cK+ir8P4fEj46w
KWRXLkE93KItDr2bqPsf371f9lmEYhU6DtFL38vxjW9jtRSIPfLViN8dmzPyrZqKVNlCcmxD/5J/UAgBJKFe/04hqFoaRaaEKGmIKoCSlCJC
ghE/5SuRQUhQUIia7YBqEBoIogKBKQSlQWgP9V1i/k6aoK+J/dxtm1EZiIHHn+/7cezn8NO8p5SUcXR/NlEffluNdUGELew80CIyIBAB69bI
+2P0zME1juYLD1SFWIiQE3mZiJW/8Usy1H3zM3Cg2CfBMQyOqVAtJguGxMFV0wuZgOuvw8mwIQ4iI9xCC5Iovv/3cRdNkR7zX9wZ24/H6CAi
e8ZqT349vd4t0zy9Vvb5zZrNL0VAPXkrqoJRJgkqSVW0shKJJ/S7VcX/OdhnMLbGH0OeeNJLf2r+n4j2/xf6fDZqgpqdHUaFP3PzbVu1ON2E
jDWUA5Hml8qXPYtJeTqLHgplrfP8hlIMDpVg2AqzMfo/b5yalJgU8OJcbCXcugs9RyPc6XZF+weweir+R2VVZd2mOLDDE8c1TK9GQbzXvCww
c8q8NQf8cAqQRuwW1istsTivBUc7d3Dr8uvw69DlxVN68rCYjlxlRHLZacd9fAJvvQdxhrjTODk16Nx4NbkarVPd1uhXq5CkpyuataSopgh/
psJfwnTn4pSug4yz/GG5B9l5PGE4I++fUPWc9TR1nKTc5rNSKMw/EqCMXaxrTrd3K4KmSpzrZb+cMOjw0Y7viw6AyIkGUVDpzm4fVFEl0oK8
We/kOVrVVTcrCidNd5/tlFG09r30w0CYqdgtqCOW65tYWcTwdG/TJxidLvDDeTPBpMnhpuso2pb3hadKdSJmKtZ0p+nYdOti2Y3WL1EVtHrH
q7E/eQomQQUQhXUsgfcqB/f4cZeG2/lgaxML/28zPXjxrd6yZtl7MH5rLwNGK0LDVy5UOFfofM+tMUZhdqyqmdqTeFu5dCRMEeqyuQH5m8/d
45ZUj8aKSzsxtl3tJ76L73qX7/eyceG9TlCY/lDWdI33/Qyi6hlZpKzvn649vetinoy0GPg8hbxnd6DLxfWg66Vjyr3qrpK0eQr0K2+DUFR9
y1GWHqvOq5+GlhfjXXyC1VEEgQ2ihWJ7bWooE46sJdePZaeu1/lD/P2jfKl5izOz5/P2OB50sAwAwC1di56cj0koypGmlSr9oelainurId9l
mu86mP39cPtTI0xHV8pXWjbUoEZK6lfUtkQk8HzKMrqyBilG8TbHurieSprTtq8sMs5dVDB48gTtN/dUTdQ4mo4htzXIRIZrGUqV7U020NFD
4nWm+nK0jMjLMpcU5+F5u3+nh37bnq/WKUM7YJ75fKV2JFw9PGjZmzDch/iT8KTD/ifX4c/oSh7JQWBlsJ1Kfj29dQn+ZpfBW3aZvgetqj+b
+tdZF/UBj2NZebcmn8xqIAbpK/9wTx9ncmacID9/9nMXsGdcS/AaabK4Ix8th+XPRBXwH2ZN+wdaevqo+GB2n/a8vYST43qMeqBcc056/JQl
U2HJAvQLNN+vldPZt17AeKoMQSBliQHeO8eZGvZXIfnn2n2nyFxmgEKObEKP69USgpyx5wPbgXCv96CcoWQvv11w29ZvfUZ5+/Izhq7IVn2s
BQzCrA/Jk/Fh0zSE2gooGOMhiRYcT47ocQCYKSKTRB3A89OlefsmUN6rS7ivioHUM5SBf2d4MmJG9Jp0UEhPzHLl3beaboMvI8uY4y9fXz7p
wPEcajsORr60OAhdwRQFFNZiAgYjLzF6BLvL312TlwZ4Izoxqc38xEaemktFrFpMjo0iHFmFWLhpog8HpMlJZXq4QVKEoyAkeuU2G1fGglUf
l+dXJPRVjX65jED9Z0HLHvTxI1BT8fG1XRaUVh15qJEOQp5BUBYKHyTSGeV8kuB1YYfBqNpsmaTuEtKChk7yH80C/ZrF5Q7ZmrrAnz64nl0f
Q6RyRdc+mlPKBPPmAvN82eb8c1G5ueXfrnf2ZDsySHw4d+dmAcPO+CTigKAQ6MPCAP5ZRNoFOcPEAbyH53UN8DnPhOwbGJ6IEfRdGAQoXjl0
0d8gFAB5ePXQuQgajx3sAPRKHfDStywAxwMMMiAKW+5VWQbf90Bwy+yuo+qns8Y7Gfgfs2tLI7YAH0HjfPSvYf3s3qwnHb1/bzmPLxAtXJd2
4L8qfEGqr8jrKTC+djYEj+AOUpVzIknAl+sII3UEJ/f+6AF/VDO3Pfe8qJDNo8gfLKVcM39qr8ttR2ikrhpMh9eAruqy5KqPlz0m6YIrtELQ
xXOago6paU2Ua/ET0k8DNOZRRPyxkLk2npfPLGeWny42DZQSdWVc1nGjX5s0sXcP4qxIJmpc/fv8vL/YX5oLnB8S+ErTFHk4Q9pTm0pCFlni
I5qJTfxpEHmqgNGe/Tzfi2u722uoVVW5C2IWXOTyyC0UmcM6n1fnSA+0iCoqUF+L0MGDXL6rPcrpjN+Vnk7Mp4zePkqUImCDZeWrCNq1acHI
jFnJOziR1dpK8ScEVESLroFTsSXmac5rgGR6SWwPbwGUnJmqL1VWUQ0KN3CutD4OO+AuUBiS3MhQ5dCGBNst0vceFfDkvPCmovfW2/lMc/Sv
UhxPRbXGUldFxLYAPuREjQGcGmnDwXQ/uMg2B2uN2l3AV0rVRSsLNQlM+Y6aigvVcl32lJbw4Vi7+Q5agNU0zno7y8pRa4oF2/JhbfaYrmdg
e7TIZDIjl5FQNpR8nAUvUDoCA3M6xq+N95z1fbESCc4mXoIHioTuOxAkc82NVFZVGhYhqKgYgjCMPCW0qGDe0l5cspCswu9mr7LlMnnMAiqD
QVXqVLrUSeK2j9h9XxrU1qm2aE4h+BtPO9vwmBEIAgoplUONX0FExwuMVRWByyxTLbOdGyuyq/xMX2rDR18TID9IdHvfHBOJUU0N9bhkSfwx
6nwK0tjDh7Bq4DErgoy+vPSWRSZctNQ+LXV+nnGAujaSrb6/uum2fF6MRQMorqFA5YUMSCnOiglGJpPX2aSneq0mgWvZmE0sUKgqSLh+uXdx
K5qcYdgIFL9HTZhPtkukgLIQUNjhhMjRyVD5MgVteC1icxYXNH7KMpJZkw16Cl15rSnu6SuUgobrp35GF32HccaIDUoOpQNTiCqgjcFNCGN5
qRigtEG7bTGdWWjpOcw2uXDhRnFbDUUuIqFyyXIYf5Rt35W5wfT2c089eqAAdjNB61V7IMl2Rx/z9yaBq1fG42kOnPGT8joQcha9cpSwORpM
GkSZyRxeJxKTCI+jDPVHoJu4DlH9+9WNgkqKTsebLIl1EpKHS/izDk3Jpx/ums7V5M6dnGbDUTKbYz/HYeQnFHou91g3dJe2m4IlQAgK2tWq
IANZCbbRcL8lYjxMspfG63dIZ1O7CrrUsQmP0qA+aBbWZSxQYDQAJijQ9HTU9c0H/D+u7OBUWt/wX8HsuLL+McRcZwcwwVlylPGa80RL4NZX
WbHBBkL2+kmu4nUQQz0y0mxY/Gs6woh5aOzj3Fo6leddX1mvjb2T1ZQsHkQ5NAkMMzL04z0gQHvR9tFaS5aBaoHwvafslGNaD+BEBuy0W8zk
JCQYrqoEynQmJRIayagUSZeGozTBW/PmxSAaND5A5PYmThf0V/q8Gafi2SZ1UkaA5RUR61WwGgGu9C+prLkoNZskaTabqh3os6NNffqj3XXG
miNA9Iy79txA7IAkw+GELdhjVOdopSspwoYq6E1qqgm9lbT9Vg2ZNqDNuqIXh19WVLhJlGKJVVUqZQhWPOUjtqJaPfzWeco5rpmijyMzor+e
XqqkaS05ud9SMYImQzqq5uwsrMkH5vWyiVSQXE7gK6qUKDdR0hEzGQuZiWkhfaIdajEu7Qp8iiJKcXrECYkSCSCTDXdzFQWMQ+kcFyGK/Glb
iVZCZl0hu0vZRRiKkV8hdHEuqhRggE19vn78TGk0ngsRAhhlyylSQbvm1aGqry8oqARxtdTaIso6IPxLqW6HfNTW9P0f7SOsotfVOHsyo3Wb
JW2bMRmFGlnDyXTsXFZ5yauWsmcNnic3XFrUYc2aYy9KC9INrPVzlZRitCwLxxMO9O9lE9G99xWLZZKg0I9TkKCUXbE9SpJKPQth5h3KKR3S
4eBsnx2prvEZWhyNzUWSpTcM+gXSSNRV3Em9a7HLxtimaqFreGXjNom2Wt9JL07crmgla+qUzrGfIfEtshneV+7tnArns2dVHdAc7xd0YupM
rVgNsMEZg/DWuF3pqcryVdm0XZ2NvxO9RGjMHsq2CigVVZDk7dJK1K60r8aBw54rw4HbcyXbPPAWeYzKd22V3GyL0SjAXieykBiIWeGDwmbI
mvjmALECxmJMaPRxDRGmd9ZCaN87jnGhNOU2yz7473GQUq1eNrQq7fv3exoROSKfD4e7bYZAr40FnswkvRBz32P1XpJV+QprG7iJQtycss1G
RHI06OVP+1vAvdb8aK+sDfhX59lDT0Zh7+seOax1Ven3fgw1tzYY6MoNe0Iqr0BvospqEmTmrFs8N6c/PKlOkwgoReF4KDvdTGD7H3sqSec/
rVmu8z7azi1oYc9oZKH7F3XHJDlivECbhS92mNISyitypWfX6f6D/f/dvQ9bX9+/GPKSOFFEzzFWxs9ln3TWNUj4NM43WYxZqmaTBNHehxwt
Z4vRW0aWN7dHSpj2VaxfRWz8HznHDhp6te+U+G+vi+lxLDaKkdc2mX4bkS3VohaS5b0eLsKEAhxHbKsxE6OaE6Fn+09+U4MrVUmcMrGv3T6D
rlMeweRwMsCpngPNRQd02kqyeBECMwHITcMzt4MHI7Hc26+3a0jvJZ5jAisVVruTqs50kSZlD3UVJUXp9Ub2mtY0q8PbRJBFkV3/m42dix9m
N7kcGzCwm5YuSmJMJBQrQiqy2X0oRSBEptZ+AV+dra8qZdReWLQBXJfHzw3nGPbrVhPJRsKmoyzcUmTwLaPNoOCk0GT49YhUfCLsa0fdcbpA
uMoYFCcyjJLPRp5ycgSyWo1ObSbsW9grBsocZ9ImkbENagXSsCBsqlw8tZ6vuRYtvbGMewCeRQkXuqhpuWcS/c7VckMqqJicFSL5Eb6U7UEe
Udnpc4UsfXoKDqhEDAJMlKm0mrvq11wyij2yv0pjUVyF8iTjkDbJJYbftkWSL/m9DQHnM3PH06GG5hioBp8kDWCx60PczXhioUp75MQjF7yB
kid2rXDHKt39ZxsS8TIXfK1RXpD5oOW+KrCTIn6bzcWGTZfl9m2vy2F0nWOhXPYYOWwj3cxW+31XrdOQ6XWGZzoZZ16htJQrkEjKnuNd2QlF
Ck5HresPfDH5sGAyLsOUtpSyMETrOKHfxw1KiQ5M5F/s/Pq8pIuAaFai1mnOYiYLN6QwnxJDYbcXmfqn/Mfm+RZ/AIY3JqX4hSBUZMoNwOvd
3anPoL3rkkHZaSzDhh5o4gy8c29ttcAOJ5qw9vrjMfKuU3ScmDJ0aHXgw48MmDrJGHOSQeVxlxSBLdgM7Q3JPG766SEDIO3aUMo7cs2nSeBS
RdWxV4pXBoPhaGtNZLoVeNXyLvIlrmlIlyyVujc6zqj4nZ1y1pxAik7c7y3ItxmuHEiFrph9kxmZivKmhZ2osz+yksUutMMVf6/dzkkpiU+U
MRzcSOmy9hrU0KmWeGwNL0ZD0UKbuHWWftF0etV5GYif+POEzdar3s1YW82tnNOx9TZGQ+xQ3lnP1+N9Z6VnSH6Th5zYBxicBiKtWQiXNRRG
P2NzjuHm+ll4BFjcEgE92VMnJT5w3qc+SArR18c1tlQ8I4wCU1Vyc4wdoAGTSrCiLVzzE6tr2buwsk+vTzzUYzTTIYykmZJQcyii1NCPUR3k
YI1G6oFPJ6jm+GeQAyOjqgQkjLXkXUOu7NsQqAkdoa0HVCQ4nx8bPpjSscl+VpiCdErEdyFVFDLeiSrqnV5+/jw8nc8E8dHqK3Ll4ZZHA5zr
Z685zsolE2zhakanJqYQy533FFZS0JoJ48qqzxofoB36AmMFes7QmvV31/DBkaSzD2zWsChxEaB6kR5/pxic8VSapHqw0pZGhBL+f4P1ajh9
8ivseVGFjhDas2X1tR1kSBNEj1HkOnra2L1F83/TOYpNP4FNHXUgW1v7UzGYEESJzRql155En25D7qLqtsVzw8750SNCqul230yYXsr1C2bD
MwtIrSHGsgjcLGQQVKUsFSvfhegjK09cnRGQel2CjeaN4lc9asCcvKyzVQJlfszfrf2Stb0FxgL4YV/hCSTlCh3RwhkTS6Xx5zS0yv5dkuRy
LrfDtJIKE8NtNaCYOZnDsmAUImL5zH1GlMhOqRRFXcpvrfGdAV1GKXWcThIi+tFDdT0E7eonFXSfoO5mzfd67S7mHdeSE6LY22zFIhl60tlJ
pFbe9u/pzvOfNj2+urx08MkrLrajH0KcuFiMnXEKpQZzlZuWO+kC+lr3WCA17NKVJv3dM3Zws6w4yvJg3s+GMT1uM499b3Smokzq9l15a+qk
+DlW/DB2GkxlNQJGJPyYYiE/f4owIqKN12XWFakRCW9JAPp2nA8PypKvMXvx66/Lpma/GvWMjIaKosMyo/FgrkhcAn1hZO20h9hc80uiaEVc
KHX2K0Eacdo6mAylAHmn1ikKikAKx45+0xdyp9jSLprp+rkv59I6SkvzHO4ICcgRuVIQknARSvRiMqAvoilRZBZUrj/ijHRuC/i9Ty6SbX7m
8P9+bwR/nmYGbCgxIJchQrfCkoQy5fHuhEHqIWBX3OA/lGGYvaCacBloLNhYXSz1/AVA+0f0xP1bnSQJEV1/jY26qChIMvFasg0IGAQPTDN+
JsgLnfes3zkoE3Hsu/hA6Q2Ro63NfEjeCsQHs9X/lWEzsuEl/gltUx/yfgsMeuW0YK6+5q/jvRFY2Zm6+4oEA8Wcc8qYnBNQtztJOkuGQIpF
C5iV+QIkAhGa+Hhtmus8j7zzcHM/EU/RA9BCCif2/Qx/uJLx0HR+z8Q/B3gH/cgPANjnNYKJhcg4wiwYgIeg77IKBc865OpvmpvKKQqEhOIa
RkcJhM5yISSLOJcqgopUrRCKCmRJNGYsittQtJS1RDjt80NbV1iibqcvys3eMyp/yg45YW2X+3Edfmf8DNJ0xV//UARAoieV/N/E/lP9P3H4
f4HL1fs+Rp94/ip8/6jxD/x/+g8+6pAHeoVF+vL9ezmPMzKgHUJ0T9wn4aFP3fS595KGUlKWjD9fXh069vV0bt26YZ/xbF1o/hqTTNCfa9c0
RTseD6f5wOOnHDy04WuS/Xvd9tlJw6eSsa0xsnIhdhPx/y6UP2dwGhJ/V8c93zWO5f7o8TWnh+PRb19k/w/jaxvXzv6oTomZC6/XRtCuagMd
5NDnNQpRSB6pj8azp5TCX2VRbDPhmXSMnygrov62zGS55GjTIpusP3M5f1QzFSSs1PRndKk1zh289v47+rEmu1FEzyzcNveb4Iij7Gdlt3W9
lhI2upRT3F988lQE5SpyNYdtGTn+6obYS2KkZ58mVWwz7EXr4mVKNaYre7citdbsXg+lurYbc2ujwtYdgrr4eKk5yWNqu/+0+2nu9/HLzKef
9NzSPMxTx6//v/13VThQeD+j/wj9xevJ+gxF/225mGRUYKLLaov5sLP17ZhszsuXKgqCKi1pT9WnOfFtMFK0NWVIqBm+taupd9G8iooIkVBS
UBRQrxDtOiBOU7/s20ErIoMGRGCh0d7HvV0bwYgLJNp+/+aUNhJKrtxs3oBls30o8KVKwzVDR0FN+LDSjIHlUDQlfFoaZOGd3ne+LCloMFiy
cyyYkrAK8y24ZuzetSDlkuWEy0lNXoGGMm06QnOZzgz9/TrsbEB0gdQDkLxHuD8X2B8lD3YBYOKfIwMIpmDZM/CA0jEsLqvyd345h9XZoXbM
VOBoJqCIIfM9/69vp9tmT2Waziti39X99K/GUnt8/uopvz0tN/qbvxB0yWarn4bvKa6H0+a21uxn9Fm/Wf1Xp1FTBEj0jgb987zkx+i0+zcZ
TnvORtZRgj6FhOKdTBEQpK0t1YPKLeRaWdKZ1k+2melPn7aeLmL1e+qvvF1Hm5vzYTFkg8P091JjoQ78jSWZllEypjXXJ6HsdrUTJ6z0jF9Y
E6VpnRqPLzL6cNDrOwcs8qSiAZzXxeTZMMNte0RAle93xyjUzFpZX8MnDEjNl0Dier1fVptuc57zDSEEitGvaXaW+U8iLRTVp3ArDkjMo7LT
Mihpqo4O+SxrRmFTcXLLtjYPMsCIp+G0nhl7nSxMLfvteHBkv+FbCsSV1y42tA9s2NF6tta5SVKSD5byZwQbjwo/bwrTSsoVbT/txWATLVs7
926zETUfB1m6ijLpHlXR4jgXFHnHhekXCw1CJtJuTNJ6+K9ikaqFl5f1M4LnzwHZT1h4XMx1I8pKmN1l7TxiY9t1ykscMwq4POMQ5ospruVI
YyLSg+S84778RGkhlUuqKC+TQ5R/J9kjw28tHLKyX7QX76bI3RDY309yM/BXr9Mz8bUYSZ9p5rpqAbQQoVeZevS1pV+S1I1//ThpvCjWi+1y
s5097e82y45u9O+avg3bDc4iA5bM8cxl42gSp8+nyXvfFjN3bdax1MHmPlt5d3ViZ+JU37m6EP80Pk/fK3/X2xZMUEqGaUxWz8ljK4WHa+tz
rFbX9937hNVyqBB1rkyzkaQHZWKnzh8p1dRnTKdVyZr2la1cTDX9lcQ86qQy3kp4djC+mKodYjIqK39Tjlqj++fPV4LQzufdMTKJQSfq+ro3
c1P9KEmCrG6ymCsjZt6SlLkqkjsgQfWU8iiIKzuoPNF9d3SB3a17s431KnZBO8FTz/fL15J4kDK1yTQSKOgFSiCMKEZDAuHUbFny2Z0wZlkb
CQj0N8I4bAH4Oj1r0DCvjk6IdLD/2XqZOMlZ+nzd6vdrlXgmJ/t7pPLNd8xT7Pf2Oph03XHM4m3eQoL9RKrAFmrXabyQ5vTm3BTPFyLiUJCf
gc4beK12FpxVpP9ITQQqn+/bRRE1VFF5cGGkROCSpOVzPPhrrCNPIhRMhOBIdyASFAQZ5hsIkG1xV2IsAEbdx/e6aZDI0TywJBrKyKgEgEQC
4jIIOS6AuMpN4zQaC4uKjU4Bk6jkJDvBUNT5XFKyaOj0kWQDQaIKoxH1s5Wy+Puu+pPvPRjaUWKVDlaeE7uMh14EA5wKcczQrytrq0hCE0a8
vub851OgPtt+fASahtgatyRQJqcHywC+JLcJwOTQCCrETyysk0/PJw+yolSmXzkoh5nfYnlJWSRQR8S1SXzQPPlk5TCF3J3OodkzohJQId75
8H3QE+OtI859cFnBre59vYePRPfyqXRhiGHRDcWAc8TU4QmI6vTwO88OROQQI+PgZ6+9m90lhA0YeZDD2MYBfIwC/E88pwDbnUF86h0TaQTX
WcIsDplAFZfB7efFvrlpboPMCTtHQMVlowAzX21hgpsVw8eJTR+7zro2oCca2cCo5SqxTiHCTlQkOn/D/jQv/DY3CbynrC+QJzjwDcT+/Uh1
YLL+zvbJnv12c1wG7Fd9M9NaPLbsW0phBE1VUBExB5EngeJPGSevShv2AwcMKWy0SShsdgN527baOpLRMVUFyIE29UGJ5uyGC/d4B2PR5u7z
5sZyTvgpVppEpGZAIlhlZMT3FUDXWhUhGIUjBCRNQ5sQHk5aadE/uGSdTyOt26yDZ8uvPXw3rQZ57zjvLDqzwE36vyaD86akNbckPWvGHQig
MFUGeeWeGRj+vs9pAqmMHY/jZE4O4uB4F0Y510wNdLRK+8yHKJEyhMuCXK1giBA/dU0dN/w3W6INW2Cmla6r5TG38NVPJCbQD8ezlAudH6zL
AfjdOu/KKc82G6tPdvmSBwk8YdEAOoWeHTjJPGnTuU11PnTFmo1FgEH5KhFG+S73F+5ZI4ySIfQkJiiDPY+tQqxJJExUEUIPeUfzdjzeNc+e
3ic/O+l5HC+D2c8fGcQ3tkdSaikjsNCYBfECdSfgkk17DY/Y594eOOQs64d354mynpgecB7nuF6TXM+hM1aVQ6knQ6+Jq5vWlNDkAUkWCwMk
MEyHpQwnDdEOG2GjO0d3xVYtS0S+dqSF59cf8l0NBe25z6uE0BoGp0+t5V0InBbGyLKSE4gJllwECfg616t3EnRGijh+ZpievjNzhkHzAUIN
NsmbQuVgbaDIxGho6IkDHOFUlAoDWylVRvWicA56+yyffRPQ7Ovj4KwJnTjD8c04LK7I3par5TDttwQTFrOKYEoKEOazB/d66+fj3gUe5D7Z
PCc4SHI/mTqTYw16copPpBMMZ3fn55nXknAyIopFTAjz/7h/7MEX0NoxhZA+iyNxCQ/JBDjbOJHtscdJ9jRR47w7Dw61RZinxdMnet1jgZHH
BHLmZcuUmXL5AZvZ0nzdbXghygdKqAOsBU2qvSdGg4O5AgmS2KJwDOikuih7sNPscLFIctmynl31t65nhuIGjCKHRfytyDTGo/LHsOy4rjof
JgXBBEaP3aZjs8mvBvxsPwnqoG+u/y3PBgSxgVAYwVz93h4J8v+m/XbsGX8ddE8fHuDjvmmphYqEXoUqMnvSe/gX5KnIixABAyIldUQ0zWxS
yKcA4P4pVEYosXN7351N0PKJV3r9dh/bDQd5Wa0HoFx/45hhCcYkc921UOcAgl+bVhWgLCiawp7mYKqiSbQu2x4Zh6EixQNVqpFU6/frMYsx
Dtm0hvEv3f27v5snfk+YdHcE5zP3bm/I/I98ha6yMSX955nRrXk6KbFFUfLG78+N83zkT1bdDRz5uGNZU1lES0ESVJA+H8SL9eUMBL5q+gFE
M/onLMSDF7cN9+uHXWOlNuF6K8KGO6zTvZBduRTTYrPrAqHXae539aPi7AMOCfNqd2rWWUqX6nm75IHlnpWs+Evx5nkt8l6zXNs2hbmWpSqY
Bl12f1u8MWMUgw25IuTwNRcAWKkQ/A+5xjqIGQIGF6iHHoOBXxHhMUhoCBEVAsdySPnssj9OMVK+BgN25pQhoTSPK16wxmHMADWvy/wkD/FF
kUUUkCIGgmaCipokggqCapCKIKaWJCJpmCKqiZGiVGIqhKYkpiQiAoqJAoEpBaQKmCZmGhImgaKUpCn9hvgoP/v/H+r+fg3X+YA/4+j+B+vO
Hj6+OKKpWgZbG5cAiEWVCQMTkTZtrbS5ZHrZ65h3+HjcbkXVmMkxUULbUMZiEF/L+zgd9vf/b/S6Cd4EEBk/cdwWU6KKzcsgUUpNwP6jT+Jd
JOEUwNf4Wqh5/3FAUNbt8+lyi684YMD0w8eKEnEO2Q/Z89eeTZC/8r7YaTH0i+iJSDj05BylKwUVVgif42xc4/GrqHMKVd3BRhqfFqfT9boa
QXaVZl9pzvxlD9xPnXS9c3XRHIQi4CWsJfx7E81kGUKhFGR+u647HFGXqmMytmqYGcwunQqJ71kzVMMpXWFUxV7ayadJacuWY8Nwf5YIOA4A
eEhomjTlqsfRaYAbE9dmzo1mcN85nDWnxsSJ55wWdM0Z40aEYIKmNR8jLjVKzlJciht5gaXCgunMlpaCIxdS5lR5u+HX/n/+Aa59Xc5J7T4T
kC0idaaYO0YQUpQn+EGVbR5woZ6BHAuBcKbB9y6Me9GfPp/11FDTAriYIbmbJMSKSp1QJkB9JEN4P+kmS8T9LJOnTB6RyqQekBxZJQjYYrko
+N5EZhgGD6PCsuWcv/7CS5rNihIXg05ujVVX6IJaqAv+KipDTUVIGTOeqKjf1PcF5i575S//6dxnpFSENgFBkoIWVP+QGJFB21ep/3oHwnfy
fltxVDWxD65Ah0wr6vE9yd98nP9/j161vx1fJAAg1hhkkJABYAh5Jk0zfs0/5umE7tzsOHg7nRb7iuxl7U8XXUmkx01Kh9DcB5DsHrvoE5c2
aNzeBC5hyiQ0kXWjP4HZzXyfkesX/D+7zPSKoKKrBRFVfrXWs5f9PZrVqxWIjFFVQRFXraxMXnmRiIqiK/Vopq0v2TJltjVdtS7wzOZmnzd2
d6JinZKGqqKiFKAggJQqRKTl2+jwdnBoOnXNMRUUNRDTRSZDnLHIKShoKFppYSCqsFUVYu0rURhWQO0qju1GFAXOcoKbc6Rcr0Q/yzKipKVO
JOBttJy+FhdcT98mEAMDQ/kCM3XR+weAwNAzak2O2NUwswPYiTBSUxNVFmZQ0xJDB3Q4Ehc4xiqJiBiKCSigKBOlh7MP0gOkKvSA2l3k/bf+
8Ceq3/3uPfLqnRDggfqE7+lhiKKTo/ya4g8bVGAsWCeChpPDNKm2H4OCoumosDyV+LX7MnNMKUTM0acIi+dyKG/E9w6nWVNOtWIRcoKCimVc
oijir847c0Eq4TyWRVReZURRw/3M4XPOlfRI+bJ+xNn4tU8FhccHGV69wSf18nxvpJ00Yja5+rPum5s9WiiqdN6E3SFMLrPGv2/w31OBEYs2
wYkEtUGGX5zvNsOxYj2wLu3KKDncOZwuc3J9gCM0DFmR9/oHDA8Ox4vHUnBFCQ4oGCYyVuFlRYs+GQ0zE2IBtMdK8eGB4wcoOf9WJzgpOhH4
zvd8Gf45oHxBiCss+Ht4G58HjTmH7CmjabBCfMSKSojIiOHVwiw+WfN+OaPhOeA0Z4dQZFBYdjxu7DSeEuv4GPRek7ibfT/wMcAjiHLOdf8V
t4Kq/v+exoxrTEyGwvNxPJEUees3N8X75YOCwTtBxBEegKhUgViCIjFk3qUqogKHl9vveW8zpb7PDf7upy9P3HsqWu560lcUAeEIFLZ00GeO
J8Ovjt0OpNI0NIUQkBKMMh15whVQyEsQEodenmxiaaJMukJkyUpOBUVVSQgQXCgp/jSyu6ZdiklRmi512hBeiEciqqf5mR9Xm2T96HfxsfVw
5Hol0MVvuYWHmRKObtEVhHKPzHkPJOt1SLVA3EFwVVy1RbZbQrGnyfNJIe/q0BSoT6fSFkD4fBofETLfPb1zPj2Lp1+5A9IKe94GCwPM+rg9
HRS4UGDFlagvZuBTSFbmYGYWt+24LrXBzU0KsFfSsqAxc11vaye+XoYHTWetDrIiyIk2QzRjt0XBNFNN2CXssv9XH5hzG1ebvw6TicEN685p
63Vyq0FqovvudMCzgaSFn8JR2qJEWe/32LlcF1pipICNOb7oQ4HtfdxRIs0nXupwVrU1pvSmYYcfLy5ctlFODxVxPkndqk5I923bUqHgwPxP
X733bGztOEVdxdDrj02+lpyEN44YGGRAjmdGRPlwEoCsu2XnqhkAgP87At7HzB/7L+/k56X74Lp62UJ4f72HnreAdt9F2TIilLFxz5SA4dIH
N1FFAqYGRQKvRgGAkRgww+OLDrtTjeewXdieW0KxYthz20HmJ33geF8x8xokqmHgzqPaXU++MibUOSWsc68cgA5JkQTJMQxEDBEwgCRUjCCK
QQN9evZkZS/fBWt7swxqXkmKLibm3MNx90S8b45MztxpOvh8rCRXTCI3IhJvpLo0DsxAU+EMr0+gYkm0Cq8Twmu7pDz1u/u1csFOxnetHSe0
AfepcVbxSDKQFGiIQJC+2uH4lDeABkDwucHTjOfXfpspvse2Ph3I+uXkAbQKcjTHOV8rTsnhwbGgH8Xw4NCeyBA8xCHgwAfYO+Tof4uGtwC2
gQD9Na7YBqTEnU7ZkkB11GHry5cxZz3nf0/sPv+KE11FXVehyI36aN1IvJalfkLoEwiECAiYQAoQKvO5NHUeXo35oJ2QVYEJBAZRHIVTl4+Z
6kaUlDrFAxkoAbpeTsCgkyj2EDjTkM/2RAuqKYy8qaN9htn4BgfRKqjzt1bFtOGAg3MyB/AhFELZj0cseiSHqb9oMLr7XZFt4baqJx1cCMUe
L5YUO69Wa+Au4NaNQnx7gTUoJ812E99oBduvPSiHfvsAiOg9kgYKIGzCqBYJgKnkeozjtT4Z86gHT3S2kC7fLVXrerf6Oj8mofj+OTqTocT4
w6dZ3Og9nnOLRhfWzt0vI+MBIIgnQewkKdvTwHODxu15gu/oI5C/SBEbYjwMLXWNTmelKBlM1VizQwGhQkB3BUwoY/YL0R+douLzfTQqx7aA
yi01AMMh4r5tgfp7WiMtMgV6UL9uO+DAlCICYbI2lIPuiR4e5tmD2Y8lDZ4CGQYIA31IcVpPEj1WqFH/Qn+i8Cf7KS/lvOo4roASlkeR1kTG
HKQOzOqZ3N3Xhk4JmEzB2Mr8m6KAXPb24vA18LCxIYjiW0XTaGry6zHSfd3kEFJkglCQSQQUKEp5DKzYUZ8lqR26gPJ5Oyhpmk1sAlwgKBIS
SpJCVDFO4CB5vedHOvLR1A/dHmhl9tX7giXp7/Sq2gTbUMoNCzhEyoibpIyeEgu0oZ3Mn6a1tJyBUAd9YdB3kx3sHPu+rPi+R9pIbIeBYKeY
MKnxwML1OyeefLk9jEDftSKwwfwbeG5f6CBxgdxBAhZX6i4wMQQ6Gg8i6HoVIQdiMQmbKQ56AoBNu1LRDFQTBGUlA8bbLUIgfCLJdWpnzEAy
yRN1WlNg3ahuOTyOY8ALnOePBURoJJKICSR3t3nSQ4TSeG5X4aobqVo4l384Wi7k2mIFWkYeTN3GbCRQZSdGXLsCvIp+hpMTHLVldCQ9lq7g
kTEgtlpjowkhSVQCTgf4oEFgmNVCQKHRUZECcm21j1ga+ddNqwnB8fPb0UR0fo89+4pbpN3XAvK6wQql/87BapsP09tORSeqzvxqwzeYy0Vr
18Ucc5I/FEhlpDStNCSVJflzeascAiBzaE/T7Gv/6D5Y8ZRT5/K0WAT3UPM//jCe6TxLL+f/qL/ZHr2HrA6ST+GSV0UJ8EA+RAkG47TvQ+ZE
3NEQVCFAAnTz+OVGE5y5t8x3ejf6f7cO39F6Nv7NBpQX/tORMRMfh+2Oxcv/AyUfWqSIaP9rAA/4fV/m4nX82T6vq4YDElRB/S6gGLd75H7V
UW/2Yb/3T9o304/wH7kBHTu/wCj+Eqz/wgSIWAT1k4uyeu+Xfd6wpnN6kP+G955Svl/zQvqwDww6YKQ8OIChjoy9bkmZt3lJ4Yf704xURPdk
fFkO09p3y1CLBYGkBZxDwzKyMQHR1pRh6SROioBLIhmBrueauwT6VaNF+UoOxI3ib5sZR4+jGTRa02OjRy0f7ys42AedhnqgkXIF7kfwS9Wd
AQoaNCzHDUkK7U5UUNcXjhDTxn/L3rIG060Vt8Wam0vgj5P9fydnAQDfpZAs4CYFDfzJDUNA6TY+EPBrcDZxi/9LT35hkA/Tz15PgBJDash2
ge/tZgwUk2yHKUKh7Zply9bTXOiD0dByPp9+gP+TIa48C3u9dDqp/yNhmaTNWvteFZDqH2/3ln6HyQvGAfoPQPv+zY1Ok5/osN5k6FhuIGmB
TatsgXzvtD9sGSc+EOGFOoHP4aDyHm1DbK86oB9MwLsHfzX35xoDeBdSc+XdpEL8e3L9OD0/D+/P8ONvIMozqEVZDGbOMpdzL9koJYTZf4r9
Te+yBO6neOtIUIGV+Vv4kd6E/cpKWFP3cwJAP++3MWFBSpD1clSsIq+iyLOy0h4tI3SuI7PVj81vqaRfBkIK+tQpEiiMSXqAAXOTheV8gk5r
HQUX4mt/NSAEPmv5uQB7f1EP7r8ObXuM8fSQ4RZjR2FcnscyicFAJ1dqH2EB6Kkge4+/CuH7LfPeQmQNCFIBNlXjRYDxWIYq5XKeyJBDLL9S
Scx6dijSnBfar7OPKlfcAfkC7+XR01jkM8MkAUYFcm9AwiNlGKICPoZqeszRmTYwjVoSQlbkdaQ0ta94FsDB8nfFIPWJMGJn70+5xiQzER1r
vL6GQVGEG9E9W9dq4knUvUEEHd3whEzVICZGzURMcA4Aw4kGrwTSBp4U0iJBpKznrmg7CxQIxJBBABFZzqBoRnZ2AkDgxBMMxERc7vfR0o/a
VE/0329C07eSG0kLJCgbhhyds6YpanqBSWQ6ykWnYS1Mop0zqFnShoc53gUgsOpeMNjnfHXpBOtbvtU45cmelmB8O+TWDseZXOOTE41QFD8G
7LUVBVQO7MUJkonEtZCctCxlJmqfs52uJEL+xadOXo+J6SN6qt/xdn9ZpkyR8ED4ZCOghJiAdtwJvu5JbqKTErssLCfYQn2/j9jdOf2fW5IS
v7Ouen6vvHqQDgolJVC0fCSjJVKFJiJIhqCWkP/rOURQlINNUtClK0g0BSFAxPX1es9k+/7Nzu2xPiVzT8Hfwf5d/5PHt69wkrCyZWEsQVLZ
C1rFaUnozWWAoI9/A+vedPprud/ue7jf1cu3FTRRD3R4UQhqaGJTXTXaUATaEUISChP+mgHl8PhMezLgx2dt1lLJ5yVz4Gk41N5+pW6vRR1U
u9Uxoqf8OHg5IWm7xnfW7oUghbC0Z02yXKRGi6dCXL0pm2wCsVkEUdGiLUHiovKWETuqmerYRNjIl0+GtFJXq3oWDVLS5k/OUMnjdy6hSCeK
Z1xanVo6LIJssgTZQMUuGEZ23UG9NuWB/xarVIC9NEySm6MkUBl7JYKDdBtgoAhcQbJiQ6audIKZYsyVTpsTMszVOCdQjxoRWsh5oEitoL+u
kdngcc2fK2a6J6L0CetqWhZ1ZqnEkc//TepoELjU5XEoIqumrQc1Uhui2luU1q2ZPXWmp5dyJuXY1U5zG4RlVVkhDgQEysnTeG1jeEORmRNy
1OMcQlIy7eXX66XlalQ+8OxNy2WbH2yhBSJgllE1doagWiWxbRkhJFA2cHtjX6/vnfz4NkcM/C858+ay0l8C9aNLdR7eqzEylRR2IVV/0WNP
1R+fPva268Ts3cU/zxCjRBXa9tHw/pvbEDloMrnTFtdfj7oVn+i/xKn2Ch84oowF+aRmkCWYsyR39seC1XG2pQRZQLfPxipJhaJJ3HFNWTYp
BEiFqo6Nz4e81EMWUY5QHjv/Pv6dbTFFqosVfQi5fmeCj/hdvGas1HF35Rdl/gP8THkoA3+bAow0Kapr+b97uBgEX76Zb37p7nXfN9/LeY+o
2Pl15Ny5VauPryfIntHHlCcz7/EvzeNusqyknUoG0fuR944Ll/5+XRtqTFd+FWR8FyrvzWXZwycOjcoD9cf5yL7nkTi7/P8TqbGGfQbYMPNg
kUWwaGn7fyiMpMRfRbWsIeTsRhutAHE5iZQWLzNqM4eOXe+n7c2D8l9eSZENvhQmnkrDlJs+G2lG5WecoKCNz7XCnqsBq23zX7mn0x25xi41
oNj56KT8+lP0tbXzA1byYV+8uSMPbsjvr7HhnD+ylxaMW1nr2yFbfhKT7DmuJ+NXfKK7dVkA5gotN4fayt+eKeMpNJQFUKtFA6HjECRcOfWd
5LztOVYFQ8Sd3KosFR1tDTgL+jsxIvJtX5kcyMz8SA1VnN2HTHFpx5mtVx4CicdWg8K5ubzUEk4RCD4qx2pzbMxXKtpSTMLD0igbJuM+dXHo
u88RXVR57OyV5rmQNtlyJLggkHNQOD451FyB/vI3Nie/PZwT9ULISkyPRgw90hBYOq1+g+CsTE18G8moRgeSzkvgKyYu+/Yq1bhbKRxhSaGW
Jn3cvs05tbND5tj7FTyXy2yNXKA5Tw2tnZpzqeITgo3M8kDEJUoPoQPP7mP6D4Hq3DnTUfxv4R7i2oqUbrji9jE/IooJG5AJSbEjX3B/hvOj
rtMfuZu6fpITn0Ym1ZsAoPrM4dqlDKJWPfJy26tzvb1UkjB1/NPf93p7lHxP8zLAo/z5QvJ/ozr+4208f0NzuIE+uuZPCjA0EzQvInGRy9CI
FzR1VRQO0GK3UQDBiAmnM1MhG4siYsbjXBIQ6gVzap/H9n/zIAiKEBpaV+sNIIy8/1B0L/hAH/a/zkyP8IP7Cd5EP+Uof/yH+6TiXukNSnOE
reV4gP0jaE4g3baekG04Tz1gD2/d3nB5POel3IHjrwjlVk5FEcp428hg9pIH8SFFUMvt7LDCKjBWpsRMPKsWGIkk200lJiGbpoEDBlIG0DbA
bTbpmqNudzPO7aHbQB/BhOFcuS8H7eJOx5VRjb9mfDJ7lEe7KQ9yKygcmys8p2JIGQCcPW5ljAuFMSHwyB0wnjewwwwpOasAPeFaympbacT3
u2LNWOHAnowATyjjBD4634mUPRYUIEDEgfsm1kDLsKTsK0AciiP6ghGCbaEwLkmrI4kVZhNJrWiSdUaUTKpUCKG6cuHGjJlZYCICZqhc9MCv
TJ6SYyHpCpFA07ygCgRQPKaJygGkl8LYGDAn/FlT0p3QPSpO3ph4XeVdypOOMHtywpNp1K5BvI84e1EDzJR4JDeQTnBolHIHaA62MhOmTmUg
ePFIbSbQrKqCwcsm3U0rqU5b4GS5BSpsS9LlrEOpLeqAKdJkUSbfJmGRLmSuPGG0DErJKhvxrIAYzwigS7uvFnTCLNO0hFIeGTpIuaPDhrWG
nxsBYekiwOIB3hiEKAE6yB0kTeOdvIHFTQLQNCmQC9ZXtAcoTUimQFJS855wAbQUA6lGhE4jqm0nq7w9IcVHdmmTHxqikk8oG0NMMSGdWApJ
tCGIBoQCsnTDTpJ0wJ5ZMQXPFJWGIGIBOmBpJiQzxe0D0yQ3aAoHHIo2J2yE7STtjqyB6QC+aEvKFQOMCX1zDeUhOb5k6Z4TXmhPSHXrWQDa
HhIaQDXhzFyMkTLJ3jIXUgbxkoZfAPnP2fTBT6yBE0UtB+BZ+63/DbUf65EyyclIJCYodQZFKUKGcn77RtDQqiDbP05ad09nrACQ/pJzGfi8
ufHjb3vMOf/lBYgIyVAqQRmNbOBX+vznE5MQjj+bCr0QKEoaLU5QJPEd8aqomi2tKmgEABf6HCS3HBv6rUwEoUGv25SlJAOHTZGcIQ2i8fxs
kqiQ99l3h0MMvWr6TXU65rmpmyIKYoYN71Ym80ZaqHQEOQ0EE9hlRY1BkZl5NDdBANRZWxH/Ch0cqd51EgVGwRlyG5kKFwkGApGCsfIudASP
pRoaH/GXQFk+ky3g7u32CvtRRZQQiAUgIUGZEiUKhKGgkEhlJgUimACRlVhCgKZEKQQnpxtVtySEOZu/kk2N3+n8jeL9t/lv/l/prveAQNHA
99bx/rnl0Is/rg35Ij4j8lJFIQIQv92H+H/w/bk6sEUFHGacWKI1m/Cjc3f9rvYIMGDl3he6VRIKqJbjjMS05mMRE1Eb4//S1Zy22P7V0R/w
S6Ox6CAwif8hQflWJOiWDi33FtEsg//g/IH+sDsg/F037gT/mbnivIMD/sZoX/keYO8MfEfEvOfAX/I4PYB3B3H/SK1FP/dA7he40f5pseDB
3vxvhB/pe+8/UVwN6u/0k//4C9+L4iedT1ekfedd+4o9L6V/+T8Q9iHVCNzDuf8tX+ntU6L6Oo+Z5egJfLDDLO7NQ1EtMVIRMQfKOfeEm56U
69ngTs+o5B7jYOv/tAUYnsEPjoqIbobeEF3vQB+W6+knhBOyEHBLEBwPcHP1EG4NyTksSePvftx9vRPWnJROYPqZICySB2EIbToh92rL8c7+
FolastLOocdlYg2MXEK+ex9dP7ETN3fZM0YYMZmFUof74FyJgD6Dj/3zRxA5RAiRS0UU0jCoUIC+KsABQKQwuE0S0FLBQUBSNFO4VVtYvU/v
1+PoPofZt645+YduiuGynMSzJ9585k/8mecBPtm/s/p1MwNvyOmTr1lCpXhco9ci7VTAMTPe/SPcdu4B+qGzLDwD5AKIhYTRLsfgrqB9hZ20
Bsb4YP/kByUO/vnxjQZj383o7u32Fy68XeOIY/aHI40+X3Owa/E6cAemUclAz/049bs5RM4RbujCvUhj5RpT7sNyReUbSGYJQd1kUaE3kNhM
2XjYXcXhyJpG925ysgUMm7CcBh+7VRUWL4opKqwft8jt5B97DFrTsmZa+7uSu7drCp8tS5/1pmXeVpXLNmZN5UzCt7vPmeCdjAvAoIA3oEJm
uHjj/jz9UMeslQFWFYYzGVUKw3hUy6yU6N5zhuaC2zGSFMmqMzgR7L9F7gPI+x2k6puTNVOxYRPD9ENcVD3dNzXBB4OErHmXsT3B32G6fTrh
unGHPnJkzqdTjfJrNKrpiotMd4SgGYylcOfCGZbWIIHZEE1ZVRQoRQRHbX8c9MIKUGQPBCVFRFkxlB7jpMMOxKBMX87gcQf61v7fdlxjciwS
HjDr/l6L+v3D5D6dz+/uM5lFdizDvYKIK9mrSa1WRqX+aSho/ltR/HfUkeNV0GwLjrbQQWiO8R0Zgd9jCYEkV/LJ7p81rlACsEqg+8jm5Cvr
b8/fegRnSK7tanv7z9KL4B5eYt3YvzFTqSJ5nEE2UkAVERoGK6gDVQQP5fGTOU2qTb+JFETKavbdoOhAydom3QRDkzY/gQlNGe/rPd+VOcPI
8nkEh1DvBfUKeL5zvT1I8w3EDyDOyrFfQAlIJ9fOif6DQHZ0IezyKAuhCefren8DDMdDSaKFh5whqQwP1G8O7zIG/rfvrdIFpJgVIRBIo0Ay
wI/UDoSIvP3HjZQZxWXQky0hgxlFNedVlBWhJuUKzFBAmZTlBDWxVHbDZ2MGdXY5NHg0YBPWhHobAo7otYenw2X1QqsqeBw/SSUGQPU9hlKG
maWAbCi83GETAIAYSRNxsE+Q9OzqSXNhrcKAESo5y8yE3HgiIBsgI1EsvryFNDpUbJtwhJ7D9i0xMxDz+F1q63+1XOymPnu+Wfu4ycibGjth
o9pwnwidp6IeNapFfelVVTjLD7hi4+zJK6n92v1XVpTrt/XuZuyl/XrMuMWCpFBTDVU0yWWETNBRFLPu0gxNSGWz/qQMyQXRDBZvPjrWC7qo
gqiqSjUa0kDwaUTygVHZsPz62QMOn18XR+FxX3QoeBuGTyn3E3QP+Owd/B+60AagycwMOE3DqL+4f5NzchOX34boQff2TFPCDobnM59jzT0s
i3HoMeK7G8QLBTQC+UA8ED6JxoMucmkCtQbJCbQtO1IFIFf2yY7AEnpkA0SBosYXiqIIn4EtGSCDPMhO8uAbHGm6Gj6h9mfhMAUC0Khp9WaN
vOCfQCU4D0sBwL3EREKLKB199wZIbg69dupSAixkmZncCagd+WQrphiF9qTUcdM8layaTSRSV3GUJNkn3e6n3tEIoSpX75DsIb+w6Dv57cl5
oHIUPuQ8XYNA7HUz1LAYL+Tz7kOvkQ6sLwPBTqHls+MPIty6qeKnhZ4ZRJh4EKAmvPnoFhFcPOFPNqCxVZlAwyBKkDwvn+7s1IewB8jpOsMX
0obAZVAR4jVRJ6BzAhPkkBsR7jAOSR0PchgwQbgdvT4bL3Hh2cFm4sEIRhgJyGaCY7g6BR8Uz7sSFgrO+rO0MPkv2J1DcONs35eHd6QJfzV+
B5EHnU4Rh6mL4B5PX7Dg4D0nGO4HoNJ28SIoiJgDA7uxBFHRTMHmZ5Gy9F6+78TMj4xTkr8gkKUSh+JBkIFIu0q4QfK3RdZRVGJAFmJ/1/7r
gzfaET6fM9KWCWJZLBn1MYd5TCe8D0vieNKU3Q4cp0phH/Hp25nhHOBJDvYBoQmWXnOg96VDzMNQuqY+vzeoRKZE9udaB44feeNOwTbbrgbw
DxlHpN/PmWIfQPga3nJ9kpDtfuMwy/7BEmJEtLMnfuX0neAcZKQ8TYDR7ydZTBneUnaG43By69djt5hzh0GTowVj6vV4ERBPMA+zBw8ThEZK
Ek5odWMChJoPPlH4dPufpk1huTWmu4o4sxRukx25Ei9WMGPA8vX50lgdE1TSfzXWB758e81IYwZ4eDloyhUMhD7e9JkwOBfa/p3bmG5Ru9DN
jtOOk8jXfJ/LmL+LGTQ0YQ9wcjvPBXo62Xfz/AOnl4bzekOHTEHQx7DcvxOWR2b0xqHynkPN5qcjf+E4H0P7gynXY5zsJKhJ/lAAVe7JoTEU
Kq7QaFfYDY9wYTdqyFpQHYenccwE8g9eyuyGyp3dws7w0nGFTyzdr8saecnQORkYSfz98wL4UCB00WbrDzhwNEzahRiDpCOTUVSXNPXJ43/A
pNmE/XXlFxnEHB2FDaHU/xALA88A/R/Qb7dnLDifXzzrryd8ZmMHrHR7LMppZgDANxTd3WNiN8E32mg6P4z6+wHM4qT8T7TS64XmaY9ykKJ6
RpZDcCyh6BBJhrRrQw4Nz0HcFyA+Qs80g4O/vHwj4H2HifDkaXxAfLhDRaHPsDGCPSdjCUeBU0TACamxsHIPSyunhXg9PoecBrMCxfO7h0IN
G/VpWT2IuIORR7zPsjVUAj/r3xCQxyYDnf4aCoCRdic4cv8nVQtJkEQpkO2YqIGqgmBWIUmaQpJqRC+zm5pdmwjiOA8UDDe3hANOz7z6n3mH
2C+P3s8gNzDRBF5jYfchzMA+Z7e54Huz7OqP7SEO5Oyz8zjvMA6nX+ui0N8cRtqSYdx9ZxA7yHaQ4HhDpRY7AJs8YeFQ/qOycA+Th8i9x1GQ
+7ugql4Qx5Gx4werovCfEJMObHINDspJHqO4dkNJAvmT1JEkv4MBtxXL0Pg9U/OCYkh8A7J3dLtlFR2xNVHkHebDhL7PXTJVEElJQT58cKEj
MX2srkp99Gx9Ok73r+v2aHfob9HY/vB8x02PL4Ka0nzjyO8OD3e3phQ5Pl+DukRwDuR6kR09F+Nh5ZBb+HYOvU5GjyXzmBuKCBpYgoOEvYJa
gMyqEoP3gENQEc9ze6L/dDsEnNPFlGTru9Mtpj5CGJDSbpEAu6bYzl0KIH9ctv/Uf2dHY/pJ56Mtho71/+ZdPp3eKSjG+WKRywtwpkMSUVja
lAuWyLOnQhaO4enhEgcrYWF7PHRP3mAmjqBH+RYGic4ZOw/sP7+B2HgA3YqGCYUzgnmEZ1J/YHCUP34FsbgcAZintHmfYpuu6b1FFOB3Himd
xsz0V4PuTY6Kdxg7KxFByhyQyaSxH5OsaIOZbJoQkwwXDvTkT1/N94aNhw6gcvaaNFiWSIDD/ygdgcDBzDMb3jAYV1w9EfALaSITcmIiQRRA
UFgJghp0iqK+1mtWEB/rkobg4A16B9fuP1Ht+nwPJz9ELc+Dr4a4L/Kv66o1pRxr8+0Nd4fPK1Le9LF2nQ8vJlBXUvm+3ymwN2j4l3CP6kTz
y/7u/H65epLGsrSVqgQD4mNpe1c3q18qFRu9SxQpFEhIEwmoQME9hBd/Hb3YC2UPDG+5DD2NzInnx3QW1MjZTCgi2iYCIG7cyYMlBo1YE9Cu
9KbOBsrSUrh4Q7QM3UiijYsUmfIvKi/firL37iPfqdZrMPE5IjFZ7epREPd9NxD88pzIhPfIU8SdMDhO+i5l4qZ3d6VFq9zyOipEr0IfgnTr
1zYO2DicewojmaO5CG7xqin8vxOdSaPEsn0iirPCghVyIjLmvDJ8PtDIntdE9ODyOb4kml345Z56nCDAYh5DCYImDLEsVKFE1QgAMjpVEEAC
oSAGUd3Ydu1kBUqKtUQ+01UfYx0MVziLjqC7wsyVgSRow4JC/H7pyrPiG0GSib0Xcu3p4Ih8WEK+WXPy9MPY0FhxP2IoG0FDfXAySiAMGQAs
9aEmb4W1pSlNPLD77/rHScleRxjbZcZ9P8axyMne6Q8ooF/QIHnJhBtACya4UNlRSQUFE7vM9Pfz8tbn6e/ufpdZvz+Oa3+/nF/paH8U79H9
M9F/ngpHK+FSo7zw5rtDTiM5vrPffONoamHmz3AZP5UDoRmEndLmeG8REfFJU6g65pWDwv3szGlnYd/fhKf0EoYyXKFGT1ImO0tprGqE3zfD
lD0+Ker15Q9TxJ4yenIRVZyh6nccIGDBh5DEnMpSye5YYAh11Ye+b7fPoFD5sSLMfkDAzDZGCZYOCSJB3MwDmjfTS9GZxrPkspJ8h6k+iJ6E
/T5+jfwXR1tEh1E0ftKSBUUIG3Ne8wnGfHmdM8+i0Ke+MiF2cXVjF9cceLVqKEpKEqiZDCP5Z1AUERRVLhLOEQVdsLh3MSbLJ52A5wmpQiGq
VpA1GQUhSFA5SAoacc4UA5XZVf+rSIvCE0Vc1kxgL3OSpQBS0rS0gEPPADL/3nUaULb+Io6ynpYoG8vn9Qes+J5hP2lCHvfqvzF9oes9opzI
ceAOR+u4bDxpfcYUryD5jzD1kEJ+vMMY04/bOKnkHeHiBJp8U2OxxS69JluHoP1eFdux9ih4B6gNk5Xs+ZrURTHzqpcjPTnoPAR5e74aNzgH
3gLAd6Tikh6Lzpy46SHG8s+mc1iEpb++Rhrnx9xqSp/ml/gbcJ+0nn+wy2VIqez4NcdTgeiAc2ctqbh+4D1QBIdn9Pm3/4nkJ3DykOCpHlKA
olIUrS1EwSB1w7x1JtrVBDW+ZtfhyRjY9SibAHNldQi/yAOz9fkYOEFhGBLOSYQXl7TQ6gpGkdrIjVgBSxRSxUJfIlNAcukHj399LhfNfnlH
KWllKVtku53aopiGMXf8zwPJ3fWPeC8APlAML9gx9XPL7Dz8HHIX0ee9KH5mweXHgmD/bh9UNn+Zibx99ernsPBIfB/L/dZ7uk/zSxFHxtP9
fy5H/DX/D+8p9lh1SOqf6f73+LgbkP7GaQ1d7MTfNsqf+h8Nr+SYH5xCBg0hhgOJS718z8YF7rES5lDcbRvcf4/8gcYPaCw/8w8+evYsRlLo
SFH1DAmYURNm0gVtOHz04ZHon2GUHB+TlGjUOj24YLMf8piKIQfun/iynnC2IUiwOz5ta3zaMasmDd1bPCQ35wH7fZ+GvCAu07TLTaWnjKJN
UpY9733dCmx/BNPz63mc5hqPrVMOr0hgsf/HC/dP/ZWTJQ89ebJ9zKTgKB3nXiK3UqFQkcFOZTq7MH5KoO0LBGsYQhiQDz4VASMiHatX5VWZ
zosyKfa6pYLF4zpM8bmGrTHEEU1axdSlQSfaH2YCBC+SEfsY7OhSy4GG9dzDakO65lyCaDPv/8P9o57vaL2EZXUxKan4+9VYXSthShgBuUfe
OiN0vzS3Lejm0EYWjtxZJcGKh/qz9jDbf97ts79v4vFMReDv2y61DuebjPomD0Cgv1cKoEwNkbIVCj+hVy7umEbQ+NbcUYEkJHRdhvSypPxT
H8DMNR1YUmJ2gEWERh3lGZQtqBwSm755VXH9zOmfOrFUx7+vdwB8d+MKUGtjyqZ+xEkfogppp5KEMRmy0pm3oRE9Vq1iAUtH+1gwuaUdKEUe
xk74f4lBIL70Pkgl5rmHXV6xc2glo6MdeYa9a5n0/3FnsFY3BYVdqqJlZyVHeBbINSj4zbt7fGVPLmE7tmFYvnIGJvGU1cZgN5lDMpiH/jxp
/6qbYnFk0R65xWKN852GnTvmzosqIlwsfku900yol6kw9Hkp/M3Po++hvD9Ce+WtKOA4QFHgKBgJOZFAgSU0M06cXchab9p31654mt9ALFRP
7rA6cV3P+Nz7fDMQZtleVoWz80z5S8o2ozGk6tPplZtkKmqURgKPdqGwlggwHaC/Ty09CQTlt6drxTfrj57lsYnhLniXIIKc7fHQdUJNiCZM
uuE1J5dxCq4bPh2r6D5Za4GJpNgQnSAORHnA+Bzqo95010yfL/PFXEyT53gFJh7KB3kEEkEzUOws05uEVPkq6KPfRH7Pu6ZtHjSALHQgCYLB
8/fIUnVQZ9zvUkKUFCpJA0LpNEibhpBfmX2nJ7EQUF6t4KuIoWIYpBwccwFSggIjCYJagSv0p79n9xY3SKGh16uZFFO0n+utbt3DVh1cMIGR
BEUBj1oHK75BykEWPpWVSHmVAPvPahKzBYi7rMEz6VeReNlQCIuOtkKfsWRQn2EH32+vySOrxhIwJPuIzIoqivv4XNVZJXF5hYUAXI7HMo8K
BlMtDQ5HyQ/0WbQuRZCEEEjSXT6IsnzFk/dEjqpCgEUxMYJQ1ZlYVMgCjHqdw4JQHXt3UxjTDsqhRZLEAYz1qNLWYcJUJoQ97Yx5C4vNYVTA
dJDS0fy1kyUo+SyCQSyt+/K5qs58e4Ywgofol5avIXf1T9Rfu8Tm3gnT5QNc+t6+6aS9Ur+a/Pa/n1YsiPfZ/x/TRpOniFTDxpWdVRjcKoK4
BgO2ozm8yiMalEd1nGYsOv5R8Rple3j10uODQcTB1lWxhMHaanZS5gYFWveHnrReYI0kaUkoFP7Z9hEhDSMC4KeAfzltAGXgtDAzC9+qd/z7
74fxzj3qdp8hn5CxKrQRgIqhC+rLGPxSoeCjA54cjgH2cjNa7+/hsaPTOlJAEglLkdZwIwpdZ35JR3w9XAwiYk2ICkgQqQFXHh65IKEcyMmk
yEEBji9cSyqQssf9P/f/2pv4CQpdAFBQfNxmdtemhXQ+SHinfUfj+qTcpdPy3/XHPHaT2ew+stkO/D/zZW3XkD8oy7/2R1KW4+r67Ufu62yK
/Yaf36ZcfwWn06jnz8NclG8eDrvvSp+a+k1reopwzf5ajy8LAMPztn41J9vQcso6cvZkMu3Vjflz8AAxQkAzHuPpsBQgA8/DXk/q8uXyOzBN
+mBus6/srFKWdtdeWbwMiHOn6o/00Uy5z5WvfOZHtrL09UvDrT/v44/dpfHJ5V+Wvryzahk3HJWe4HxKDtG8pih/9bASKeB7vRR6c1Shx/LH
UWOhEEI0lG3CpB6HOW1mcKUkfxIuCudGQAlNpKGZywH9kLmf8jamzXsqLRdPWqUL7SYDo/Zv/R+Nht4S2lrnby/q6/jp/IV3zXnzX/9xPfp2
5+fbEjyuv49P/Ob4lP48fkZez6eWOccDr9RRnqnsfKgdStxx6OqkoQRIhQJdyQkffXy/q4X/h+HtT5Cu37h9XGxPRE/XPp9biPrPIjmf1c/b
/fl+PjoZ/V5lf9V/5svziF/+K0nPbNfNPBjz/y7mZ1qZnBUzOV3VV/bzzzWZnNzdq7/8ZNDL8OK3lE7WsZ2e85yqohqOQ8NY6Xn/a8G51kVc
7Lk05335PaWaPV82am1uWgckrtpp/76qqOBplar4vfV16F+TmXfmqq+seVx0641N1bpjfRjKmWrm2J21Io1V2ZEP0XJqsqaPJoeqnk4UxSki
4leaTcSaGH8s7+O/p/L6ei/+GZlZ5SXSjFWandOjSh37oZqxvO1D3iW7Bh7ZXFvsU/wehnSv90RlBdf3/f7dc8rTy8VyGS5GhlJZbK7q4rzs
8pSapd3fvG45ymtWyVh0tLkHnbSmfQYrntlGQfO9moVlDGMLL4mjSwp/qx199Ovh6+QtzP28d4+PNfdX/4Lvsd3Lzt1bjA4nxvSUhL8J5aWe
KUoG9emT0vSGyaQN1Kyk7tPEb+5rLeLR6I6rBQIa33uzmxVTRr8tGecY07F/bWM8GbfylNFj1c0pnU2F0P8d61n1fOtZs3kpyE2yXHPXNdFG
dJ6S071gVpTLIWlBGTXVqiLk/ynVefkte73nlc6l3Xkjzc7DS0ulXc/laYz5XleGKzh/ujnMV8R+0YH9VV9ku1F56czwuxGj7+eT7dJeBnNZ
ii5VWUpSTKbvKTNN+ru05uzimJfL3O1KTo9XfXyppXaR3OmH7mmXUa/GUWElkLUZniKRLwkJ6inXoP/LV5at5WwPoMdsnmOmw9MpwuOPTsJ9
saWwtBdbkmIhpF3fEoiIaRd3n7TDVo2YWLUV8CjUpAa4OnPp3TmMpSxTvicd04F5iWGXayiNdVgYtYVnAaetKAouHJmzNAlWRUV3Gl+553hV
xtG2ePHe2g2kzXofd6evlrGl72W4WenGUt223weN7aUk0syAfp9eb5wPadhP94/XvD8eWX3/2f/f8n1grprfhJ5dRsrKc6dnPntKfTP1f50G
YGP5j+Nra2OdR+3OuVKIOxy2+GPp3/nrr+qw62Q9j53xxT6gB3Gn7ew9v93H8Be8/8jtCjGNVWbzJ8dbWp/Jczc/Zz+c+h75eTfMj9k/0n6t
fhlR1OUOue36ZeCf2+Xkw8l/r/5+v8fxn8/P1MEHXy6fkv3939H1d5AvpPIC2XrWS/v66QPuxjI9/1+vN/4OpKEepUUjlAYBv2mp7OqMf6f/
Idsv9kNQpMIff9/L6d/xi/xPVZL8XD+n6/J/GZ87Zzr/oB+RcFEZ/3j+Tfxpe+4LK34b4+D6UB22Hsb6d95BJJ8gJMgzTWE7IR92W33Sr3a2
qTa1h98brb7vxr92t/6bZf+2v/aX6vH+zH5dbff5rkkoJKLx+7NoOxCyYELmqBR+CqS5VV8q91VmZV+Lin332sPyrHsxF0OPdd9BIsDFWyDy
9RcynaVADEf3aGHskuFqHo5bi7vZVOdlmY3uGnErCqn8n9O7Wdf07z2f4/D+7+2ev8f47E71SCmMDTWoVlGf60McZs2igoaYYf99mMwJtJ/s
ykeJrDFQi4wP+9NJz/+du9GIxZO+ujSnTsauWI6EFAMQ2gYZ/5eGoApIeUJecyYkiJrx40d7LwaOtYvjY2Q2MUFRUVZDGL4N6MtLDRvzh5eQ
hx6sUFC7pU6dIV2KoHQO2F1XA0RivJouawNmSzreslGE0hFB3doGscTr/563CaQ4yC5Dm96WOksUNlKeEqdtlN3eounIlYVAmMKms1tNEWMS
RZuywqB5pnHTlD1aGNZKCBFRA4MN6oQ11aysikJYgoYwA6QL1rLsukDlsxIO4KRuV3gUVFjplQ3Tp8aw3Iad661pkDEA0kAxmI4MAbYeqfsO
JYTmzUp/nmCRUOw90gqpzH0wHdZU6kkJxzzhrUQMsBIHUSa47tyEOmcVCrzzkTIhPNQ5EHY5DnThTBypuEhBBDTdKZVFDmdyLhCoRdhdlxJz
JIEhDxk6NCrlTiNKmFy5dkVQRVDL1E7I6ZOHByC7C7HDgIcHIvOOcs6VNOFkJUy5SSTLjmeHLtOmC0EOnMlhVwlChDudDlwqCu5UnkCRTnGU
yOMoyf71ClSlpRpFKFCkSlKaUCgSikKKGihgkCGVaClCkKpWIoQpShSqQBiGgpaRKAE2qoSgqIooEoCKgpYhpqhNaCloNk4IQCkRKVBWhUDv
cwQu3QOuZxtm7zT6fT5bZcB92H3aE5BoX+MgvLjBHaR+sgGNSU/TMNpMj7Y3g1IXXMhpd4PylTlALSH+w/twA4gOJALrmoEH7pVxTaAi7w15
52uN8TVWnxeqE+1DZDHb7Gh+AgGydkDneAFgA/0VUMBSSBin7yB7ff0j/Zy5b//74/97/fH/Fhy7Km1lHGihHzwb8Yov7Y9Ej6YfQVA8QPxh
Qdezrpj6pgBAg8CECAD2E6xQjy8R58x4qol7sgjcRT6J/PqG5G0p9Li2IVqs3sy+3V9a3H+fcfqJIJI1z/eo56XFyGOYQqSGZb6TYRFZuCyC
HvDtL+Xbv79wgDanvSv/P/8KBpgPUmpu/6f8snPCQ6QCjOrZnT/pMzLrDMJijVEmIG0vEs2kKyFu84mHGlrvP/2ahp7USVSCwTF2VmKv4Fic
0hbMRe0uSHHXEOVxLs5lLul2awFCBsUSf5svLx2gotSfKk63i0j1JsOPESa9+vn2PJA1uxHIwTfjWgMdsnQRFnOqpJJyY8ySshWBKgaNWScY
HTnKAUQkNCSTbxD80nN2Bp4KleN1mTFTqK+bTEFQnSWddV3cwKCRRJuKJbvFtLOt02nlmzVnEBYdoSzp3kgaQD44UkHw+uTRFJjITV84HgQ3
4spbALuwqTfLre8mdFJU/1IUST0h346w7ZZeUwEmNzd0gSjQcYQ2wMdovlJ669JrQHoBO3Xd7IxQB8WSFKUAxNqpl7TEJxJpkPeFkxJR5GGW
+ntk00SFdoYzO6VnGNt0byEaay70Hp5DNybEY5ac2LCgkVYmtlw+i6jPWDnvW92T98d+1pRXZQBglKK0Sw+389/2f9P/H3Nf+lPr/j4nz/u+
75f/X7uXn/9IAn/f5c6f6j/jj/kK/q/lH/JpmgP/9DCin7XP8O439ctw97/YCDNcOP6vZ/1H4f9Z8e/4fn1hv3Ln1XxAA9XcBwR+ZH45cgdn
CeZCOUoU/1pVtMLXerG6gORPDwHU/qCD7ajHyj/bLQOr0VU9xFGCqql4+Lhoj86Kg8SkgcuSp91FfmrWXsng7CFYeU3+f+uYxR/O1FiM5JAi
cf1NHOfwRAocf8lHaFSRHKqsUGeyy+1UEJggVZiM5IVtoMe22f2WSokQyIQv+iDH1b+PsoA9kAa8aY1Dcya9UoE3d5x9iw8UOTN7CHw/uvu4
k+WHb0yLNsOcsgVDGEUz9NZF0hTQ3yt0KiJG2xiq5EIwKIEmKNkBkWYqX/KXlJxemzk8WkevPWlDsc8TaXbjBN19XMFNxnEODiSxPTMzMgaZ
tkWSdMk2xt8dbwnGGb8ZJP3eKS9U4qaSdieAZpj5p2wr/JJ6T5vV71lvbBYvlDmUaU3sLKqmPV8PZElJPTRh+FtQFJ77j4SPr5z64pMj5YYa
nIpX3HuMDUTuaKk3RlYOk8u2yfJ2XdfVNbJ1RfJMEvnLWnVkGp1xDA0ZrMzObmOSiGVslR80FTJS7D4HV5wNDO9U73n/grj8VSCAwKEmyiZN
xm7gmKBtf+dhSSM/ZMEdGGYfdN02jG3IJBf0pCeXDtCox+jUE3DFCqiQYKPOK6Okc+TNKrAMwfGpq/X+d4+XW/gsg3cPyb4L6bFivnTbRbEn
W0jAZBpdFO2Palj/u7WHNL9SwQ1+Suck5v/s8+Rv9+t4XjN3As7i0fPnoJ4JBURTf4kBiy4/g3U4y4EdlFECtILBYsGKgiLJtQqonb0/Lcce
h3Z0yZquqHfnm69liVGEiodd2tSwjYhJ7GQlsYeV5P3lBBAYiKbMgnBXTik5rE+FU4/p7txziMqsFOpX2417QZPxbgLPu9SolletamV2x99U
xJTNSJckkTKt0xhCvsls0tdOeEU/0SZPM11oZvkrjzDw53aF93rJTqjQ5n4ZLEUWToEIFfyucMhfHU5FoWwEC0rKJIE/9Tdn6ZVjh6NM/Q56
Qwgr0Xe1W1IE2k0nAkwmeCMGCJFOkgqc6Oyy2al4YCshf8+euQrIV/XrO8l4rHxlWpcPR/rWegZwi6r6mhNJHwzf0h5IFgkjeKvpV9kphYYG
QiIHQMLVHl9EzJCct3Eg+U6JhFGCSdi5YfFRFEGft3JlGSi1fFRqlja6kbmQ4H2WFizPFEglaqaaEWR+8h2sxATMU0IYWYKiyVBBcgSu7JL3
ebTMaeptDlZRnO7U+O4NfdDwiRWW2RMbSCMIyR21FkE/x+Hhq0RoyVL408E3aLu9aZEy3wzveut/zXe/n/qVHwpV7Oq+CjPy3JA6pRaUiVr/
qzJNJH5dFOk/1vevGNKb/hSYrMTvNN/O6Mssa0IsL7Cjk3rqXU9qKkGRghxzdqupMNh3HLozXKkDpHW0fXLoXsaSS8AlVY0eASc7qJlDjJkZ
VjxniDK8Uyf/7T/C67/e6ZoEPFIm2JNGwlrEzJRzfvUy3UoxI69p0d2oJD8Q/Gu31bYCxHSEmA/PbzEMWydZX7dL+pk+aQHwl4fCB1PnkinO
hVQh57V+b1fPxtn+eW7pfdyOpZAfEKkoeS+gDppR5Eqo4KB9TpKRlWb7WtjEgpGxJsaLWucMRKS4sw5L8+cm5UUjDnZl1UB4KXKR209zpnPN
qFNTWCFAlqrDkR3FhwdQ3nqrkParorjdsg2bAQcsSaRBZx63AdNFuMVaaFT7GUudN5oAX3NXw7Lx5INfo19S4PJAVrRqSIPzPkoHrPh4dfKj
01w4XFpEl8njq6Vx0Ohmp3tej+2182s7gnoVd26YxIOhNtq6zgSImQ7Mwnnto4y1ojIOjiDD/08bHaghD3c6/923te9DWf+PvlAyty0757rS
Aaqgy0gFp4tC+K2qsiJkFVUE4VSevf2cDSS3LEDmR961YBvPpzdB3F6TahAYGRC+LzdT0IQZMvfNRGagciN0woYyHvV2UEHxVbP9IeDZZScN
2V4UKA62v5Lo4zak6QxFT5QPeyIpMsN4ZXtDap5jPv678aLz7YdPlhxJwfLtMIw/+xnYEp20kwCT8V9WFiAoC5KAxchSdLMOhgiZOkvzQkiP
7kp2k0iRpSwjP7/0cOqhlHhRu2GSPh/3+nMbggkbJwKPw0yBNlE/Bk7xPvbBI+OBaN7KkNBalx2Yo+HMQfZow0ggSOlx799jco9fy9VJXbD7
JK9JAwRymyYJ6leJDpLRREeYBRcA/yq2hKJ/2JNSH4Ov5IR2XJlfpUigkNa896qfGgLSJooQRr+28nszAFoUNcOyEG1cMPXNQkiJL5qsnuQx
2rnn0gDMjQalQKH0M8stK5SJE1Esl2xLlSrSBJ1yFZONZUm3NxQOz8fltkUjJhnzrdqRT5UD1nzl4ggR+xweIGlG8WKm/05kxJIxP6M7OqGN
dkL4byfsf85oxoj4MWRh7PoGA7lhn8c7Y5yXcFeN0ZOhL2xTlbFKmxK4vOHKnIiw68SRwR0ji4iBhVbDZ8+tWyidObM0q2c8qzGxoTIqUU6G
sTYbWocnGZnDWGTiNM5jvIeyuy0XRvg6uO11GGjEadQCDxvkVMgXQJS98jtwz60qWwCnGuvJ5yw0GsqO+slsVna9ShSzvVVXRHQIyDnee5oH
fh3KlkR0cPd9AiYnDWLukEQBZnymSdL5SBMf+y4RHfTdoopxe9rg/dxiI95/W4PRy8t889sM1JvTLYjggvn121qzwye2a36uKdOcJTohWKOJ
m02ynhLxFIlNIHhmO2/80dIMNKjFO2FnNmuykm34yDDmVPrWMurJHVc9UUf9M193f1ahGvVdzcgYBJKQGIzfJaFjKG7MgGsll2CKJMFj4t+m
V/PmGV+sIY56ls7t+GpqHinCPKZAZShfSp/wYQ8SAP43ud19bRsI1TPv2wMjcyTSiTelV911Ac9/sXx5ebJntpgoBubkyC6KEQ7A/gpkgkor
hW1/V1+q6+OoD/wVaiYz4QbRnC6woJfDSwVKAk9xEjVXwUPlDa5BL0XtJJEn6PPamCCGlpAgwaQfnq5mFv8vVV+CAqGk6S92XELH+ulHxZdN
woUN2iv4PnN/26wEZHyZU7vHwlXaSBuRowIAJNCiNfNbB/CNIcypkTdaKl/lcQ+DdX0c8eOKGd3ny0qip9VDv7IY0CRe5Efr3K/MEzJjucmU
iuJBJ2pO58yoYqNkL7/Q8ugSaSRXREvoAr7qYOiEWfFrnxhj4W+HC2uN8Dj7DS0w1m0NR+08QBHkKsBk66rraRbnJcgM1kjAo4yIy+EkYHZe
n9T9n9nCjFYdp04+215v1vU/Sm/inbO789aHs3+esG/e7erQTbYxDiUtp/W9YQqRYfghD3RyWSdGejh487y76e+jhz67l4qm5lU9a2Xs+OU4
WzKYyR4XQizEJ3PtiwJ/HZvJUlti9JRUURWZWkWTt4/G74ZU4hVibLY21RT/bZLlNGWtU/0T5MMUh4IVNWrl+O2sVizffpMM7uCs98yYsik8
N+usDLT24cPVN4axqixBRFtDEqLJ5ZH59X+GpDaALP1npwBPxxjMX0mzaEnw2RRVJ03cCTAUggKAseUkeR9hGmFAy9Lpq4i/pFNZbGRAc0wn
eP0qYxoNtewhPxLY3p4Y7Pw9wM6zPWhWHxdPYjFY6UIMj1Q7YomkOzokg+KgV93GpXB/gn3/lcwpE9yy1GncNAj10ifMy5Kp/zn4fgwp90qL
PDTxd4wbFVBO75z6Zn9LRFe/0vHxv8mZ5QsFAFRGO0N/X8E4/OsI4PYiXNbGCR8CnSbWALqYRUUKiaNhC67zWeOWeeUmlOWHT/HRRQUXPyzA
Mcefls8aN5TnyntgKEYplTUfV+fesBTTmCnbPLOD+pNCc06uKxioq/Yzwyoh13XmGJ+KbSj1cuotpj/Mhf29PZgGJuDn3qQQSDXflSdzpBRS
BttZjHwslSCna0WTgQI84EBPoi/7dvs2CSYGjGpKAUy+f0+XFYoCqsHLnmrSNiqGxDuvQ90lCXIUXFyugXNUqOJoOPe8e95Jy2bU4Acf7tGj
QI1+24/PxwwQ6Q7Yv4MqTRVotU33vVDQrb/0++u/fZ/DVSv7d13d/spXTFOk1n6+XU3yi46fzZoQ165u1HazN373Nzp3oaXTrnoNfW1mn8Ws
luPQo1FQnYYmo9CNBcukOiJs4X6iCSISTKT1vp6Ld+ziFh4/gwIDop9vjMBf2pUXpkiAyklLDAdemGRO/t+mqEbxfqf+TaA1YXZl0ld4je/C
WMmMDjab0v4fA2/s8qenfc3+BycBl35NWKNtRbdl3RAMh+LMEAyt4F2VeTMOHfVR+15Jw/yS/0ef3/v307XM9kmDAn52GDNOZTdpE03+3hch
rusRNtD8y9+ZmhVNMmkMchUlNRBTtzabzbVhTmohl+stIqKmCgY+B3I8U62o8/DNL9k2/5ahVRRQYIn6mU41ezNhimRXneOUhpbOz213dd/L
f/Ly4+nSEAIFTi47Qo1xP3zojCuVct8pzBPjPXO+lzeTqaLBuuSMOHVqvg+3sMRalDdehI+lUqH/DB169etvQq0+OcVEXbsaH1QsK7Wd81xA
0KVKIpGZ/zmv6z+BzOxJXOmW8PX7V6+6dOKBiy/E7+XfJ/Caj3mNRptTEUm5U39r9nt+fPRN9pzvD4aJuEcoaZp1lKlvPO/e/2b3tOJ/mnHd
/TNiafNptNLad7sHLUdWUJcnpMOHDsMj4VipyNJKPsUKBxksyMzE6NOaNZDp7tx0wUMZ/fw3hph8M4mhn70LkmcKDrJvxhYOsBQtjxEB1ECR
qQxH3kLChQoX3nv+yurpxz2w4kUSNGreE5njNQ5UpJ2guSGlN6wgXuWhqScinsl0bBAsSQhKkDTN2zdQmV1BHGUU/2LKuFQn1+dmktKuElEM
+WVX1KlN6LmfkcyBvVe7JU3Ka1WgmqI5T16KA5DFr1kIM2p8HAf2dRcn8ITOEtmr7lydz17EirXZ1wZYJH65dCKAQC9PN3MndrNtsU5xqU+6
BN5Chg5FeRj63YpQhTDf9SECW/ZQQCbFRQiyf7TxnY2HEO2s2jptTiVLq5mZOzVrf/N60eEOE/BACU9nLty7z4ke4t5y93lAvLVl0nnMYY+k
2zp50elpovSdv3xM9Ckcn1YOCCwrdmPFn8Gec1AgclzIioVuy2j4c9xU2lbejNzj788Nz0ZqrYhYWzXNHlhWMiJYVyudGAvC7SCgjQhTyWKr
0O3LrDy4eT1FF5sL5jPSSkRTjvZ43q0jUhJd376OHAIKEAgdWERZLKqrlTLkVcqiorGRkNKialCIKXIAMlRExhKh8m7fTJnwqPxVtp+/VwdI
GMUKh/Qcdaxcw/hTNpXLRNNm3b6Ndcw++4b1dZKGsc+Wpr+jmXbPoBqaO66N40tW69L11/WQLufHYPD6nFgNg8sMGJMeD5uZRWWP9EwSb90X
hWUWjUUWKKCCIr3eZ/rIcypm2ogEQTND/Og/60KXtksrLuQpC8pcQ+f9LTvT1e9YIXo9uIWcv+TQ6anXDpSPtKqVDMNNgpB/b7fTG5w22kWY
kAjonoOnPm3UwjwOCAtm3txlpkalSzJYzuclnfRQtVkmU/9epMobsTIRKS9UNf5nvmYFKOkc2+8BFkBGvzoakmyKutzUPafu6YS4qD+jpxw7
/1b1/9OIXaCo9JkcIRPxb6C+S9JDxerbFmQYFEIaYpIWNkbiT6TJohePbP6HcPCvJqqg6zk+kLG5f/PeRAgRkEDzbMa/79/GqYozPVvJAn7A
g+0fYP7Pj8/3sEsO4fLx8Pp9xuMAYCCaI7fNSgX/BDr54Bh1q83mGnSVixYtANyHLlw/eQYGZyzMttttttpbnMhoNLvs5ftR/ruTfwwOPI+v
Icj1yHVroPGH6B1fAGj3tVVYUgyBpg0Bkzfd6QLq4BsC6SG9b1qQzFVVGkNQ5wNyWB79fGtNFGuZWeLrUNYxVigmqBSedsh0EzA7vvvQgOy6
8ocU0ck66SE2BaQwYXRDxJ43vPjVieTxReBnUBgYOqcTEO5MIKP9mneR1mgAluqgmCYv8zGe354ilkPHsZKDwOQQQp0R+Od4k+7rVKVESA+q
41sdavUQJATMIUPR889eeDrtLumyHZ8ESWQVVOut222reeN6O8dYYTWW4aNU1AW1I1ZEmUnUnjc18Seib6/ys/B+GaspkJThPtzr5+cLch9u
AWHzuQ85esu4TXbmrojjrVmOoJWKKdPw9v0/HLX5EXji5DvY92vj5+ujZDsnYMOmTz5vqrclED48iEF6+IHr15ECwNQYjqLgZ15vTiWq/Wsc
rYyOyPinfjbVHLcwSyFk0zSSxD7JdG1bngSam/fASdBpFnnOb5fJBiCDERtBRdEwFDIjWDxZrnXZ9TdwhyePHULV2W4W814RCho8ydd78qqj
7wxVXopMnCHn2evhmiCPXqePlnlrLGVre+MUsmatfi8zvM2awLWi70KLFzpALa2gRqFCME5oN+ev7OKyR6/7xwn9sCbDQhCqopBIo6DVf3oD
B9bn3eDN2aY381lMey3/1O15zKuzA+S5O8H+dI/5GhenQMKB2JLoigdGI4JpVJNOq18fqtnPECg0dUBII+9QMHxcBf3FdKyYSe0pa2ot2rfT
4RsXokixLrYnIuwdCfi6/zL56KNtrMG2We+Oa6+LhdWXzcdGTPiJstfL11dRybS09aAMGscR42HjzU4Sf81AWFGUs8Y5t0L5J7OxJialavfE
oFFQquX3tk2QZoVKuFc0/NExnhsvniVuqtXbobL3a10nT92X7RIgFCgI/A9p78hNqsdx037xFyzNmL4jHJJLr7rCt6MNLw0CbtGcyvFkOeGB
Zpa06PMapVZSWlHZ42kFx1llZBoQx/j+OJY3rQbYM9J76u/550qfz2RZvb8vUFblynhXkJLsyzPjFNz0k9BOAW5KN4Vy65roMU2DqeRBOE1q
deWSLqFLFrerN00nkXO7Y68u4XET4XOsmP2xVzP5d6o3vFKSLP2/2P/BwpD3lyXW780m7HPZg1V6Ve/JlbolBZR9fLfSchR6WzEkjr4dM7ev
JvCtZZwy/aruXZjrw83TkZgHHdxtsnp4XGYPLxMBAWWsa2YdPptpkP1//vvxvJPt8VTJ1HVV36dJLxPRlIczBB35Lt8fPF9VM+xH7HDMuQVu
thgiBVVmkArOZZpVn8X7zoba8n0M9hhytODYTcjNc2+FMayqQA5CSOQVRtj2HXnVnlWizmvQvmq5f9ef+v+spkZ8VF8oYkpFx4vr0qW8LT9t
7XrT954lGJwKu1MZvOfU3Z/C3MadqWhSs2GFCjIFTB0zdslvd52Nf0Gdq1wtbKzalxlfFhSRWje4R7PDSBfMBWNlRRfaftxKdVmGoy1WRfpC
j740kO4e+V5U1Y/PINEpcoZ05btOebnJrwC2Vtzw3flS9IuqI0WOjd22zw1/xUtpUkXWHdG3paHFhLpxlD6Tb288pvGP24eII0ydW30s09PB
XMvdKdXdabcX0yW188jrcWhzNWjt+lEmD0o0wai7yiIH3Nzw0hKWarRzH6qdovRc8fB/nHf2zXlJqazckgmSuPPZfqc+HfjmTJ+983MfaRnA
izMo756eLwXp7qlz7GpwJtm85zwNKW2sGxZrdu2oAEUkqEsRJ1D+r0yDvrO89xOUbqoU6Kvqw8P3zW++fdxGVmI1rn1nfbPiYpKLlmsFFHMn
QUERSbkVnWiYUdZ1GT/LrSWdbbLlbS8jURTEpL2al446fDAiq5Dkt7FBtNG6awcmydJayxK2HQaF+2fS/SU+BquebrDvjD5g0gCUiWcHyvva
j6JUJelme/UsT30vzP1V8nnpPSy3JM9olSYh15dbtDt9uLCFONOMoz+zUOMq4IpuFxyWQ2rR2Ob829pTPnqLOmg2WVEznpOkMCrZc22lD40r
MVZVkMDjKevXiujLVUwwwbrJktmKLRNht+JsHCixUNJdcxpDVBICyU5dMNvgLANRcd4flEtjDklp5N3rJk5cfjeuxVFstDg7DwqJ0XYjYpQp
SMnm6g3+Xq9WUZLK7tWsdJicrmmbZRyNuoNA3dhZ1hconIzCm0rPlChw+1X+77R9o7+7CYz7/V4B+QyFCFIUlQYB1qi/m1f0mHxoubGEcsVY
XD9XJYm3R/LBdapjSGkqCQyxzN5vRWGqNrTezWbNIbTTUsrvG3WrxIzRitmqGdjHRY/B+bB5lT11y7U5GMpu+PXYQmLdxqZ7D2mSYtLMT5ZW
/YnHxl8oqE1dRhVRfJ+1zaG7R8eXy23+rxO04pf0f+AiJx+NMVFb+f5+v+/P7Pb4/Py5dG36ccm6R09Xs7gefm7ztXF9LOPP7cVJvykJxrL1
8Zxt8q384150lfj3MNDrpynt71wXhEYgDIhLFPfK0HNbO403dlSt2c++g2evdSdlXNVHOlWkDLJ1s9stG7iMdlqC1zSbrbkV26NEvUa2DkxL
Nv99RFqrFPj+c6PnMU3fLeUqRO+DwXgZzGhvv9lKEgzCr0z/LxjWk74gds9UposyK1WnLLUbSpWwyr02p0PnBIrrphyC6KJHpo+ZsuclIrJu
d8tLeBeuYIDcNnGRE8tKVlScPk7jK8dQbCJM9O1ZSyxXtbvpk0b7WrYyTJXbFtmXS9BQYO3lt0h7UyvjLXJYv+bCu2jXWjAhqy7Q4P08Y8f+
PRhvr3tlNeuq6neQrUa5eBatN6IP1KoPcq+0qt6+qvMu69M9Xd8n/savfXoz+veUZCb2WZXTT8NRG0VrE1eg0stDWQK1LMzBj2af0Mdor5z5
Vc21XTa8vpNTV928NBEu139Y5UYWMZaWI+f6q48HnYGcWSrM3uG8B/1QKfT1S8C8D4aP8Avfeulag8m1BYhSp3hhyPW89JSNyqqMTvvgCadH
pj1bfvltV86Ff0/d5nrLcgggp9FRQQNqhWHrQb/7u3X1J3Mx7h/FEJEfzI8wQEMt4TqwUf3y96hkIBa5CJ+XzHcOERPn61PP/8CZK38k/V9n
0U00HGhXURf91n/N/1/7fzKyvLqjrhhtn5Gy9CGH/qMx3ZT/hSjIp5lprfo3ZmjRwKe28s5F1n/YlucnK6MGbi8nRrljYUVVekt0GrPuh1hm
9n+z/ZI+tW9rMR3I15wwx/+qbmYRYshsKWvwRwVWKv+4Pkmf8f/1uyL/0veSoqqiniljDYumuDltaqryOR3yf/oO4psbbxKvll8B0P/hJ6F6
Pn1P9phx4T/XNsKP/Spu9qOa7HjkybYXOQauIiOFq74WnsdQzp67Jc5Y/a2Za7pfJ5P/HX2JN041WWmxYX3/MHX1OaUHhR/1KnTCJakuUFKU
qZ46F+JcR3Nt/xc7zYzFWfPxHvkMm9hPNePbgeKmKbAHIJ2GBSRIFSTxmCkgLshIMoZKhmD8cbehqS8RLFEvjTwjrVr23qcjqj8siXAHKFeo
CjRozIcjaK0C4X6BzOmHpTCXzNNLoT4MKFu8/LZNb1UUVN37wTHyXX+6umnHDe4Zl5OA6xjDhmUt+QXd6l0L6B0mcHT7DfUazVSWjwc9KaVN
FKIkevX3pGsqMQT8TYbEyXjgjTPzUXFLsCoyZyVAUL2QpEKHbdwncP0+/9Q9iR+Ap9wB/z/oZl/9Wfwkv8aSZuMTh3M/wRSP+8ktjrrd+/U7
z6GTc/xlCiJNGp9gsLye4dH6dHexUpsfQzaO27+mCU/3z7jCjNSnk9BGdmpsnMnsEb9mMQzolKd06u42H/02V+VSkf2//YH+aMgfnaqD/QDC
DSU0XTDopzBkCx/QkoBtoab51MHwLjy8cpdGR5GohvnJhkOB6RZmlTlNit/zZGByzJgfw67doe3STBEd53/9s+05nQpsvRMPcZvYpQwSdojR
BzfVh1H/MXHY8znPLbZ6d9plp1A2DCic4nty895Us0eRx5Z/YPa8uE8GKKLBeXVFN/E2n/FEwaaJPvoT5hZ31QfNqbNn1Ow7GLUm4dieWAhs
6MHo0Z37MMDxNjETA3sJ7vNdFGTxdjyYeh3Gx6NijksW4yhuD5f1s+mP3ps/C3qXqhwPsxk9whmzCkEAaDqmBu6ixSgYCQcOA9BEg7msBAqH
XSpZKgVCT0fd/KU2ZCzCns8mwMZ92fKagcuvLJO49DRhyEO/eTuEDDB959g1fVCo2qPZRVUYzPz1CfU74bkPMT5nUd05kTex7274IVDgdTed
jdOxzOI+T+wfOct7wrW3RwBh6+t48y34A2eEDvCSmL5X2QYu1cOi5Ecn69Ml8scC8GLANEOzcdaNBShfqfRZkGQ4GMUPJPMvRwn3KaOej8Ss
fQwOE9zydHmeYhQ5E8nzdRn5TrHdMjlZhhPE2dmp8FmB9l7LOSCSmjgQ5mp2B+JkobE87U7TecJtDqHjKdtGu8jlXJJhQr1KYw0mo2XBk8Ic
jq+eDxmwYPYh/DHxAv9R34fVKV6dYi0mk7xGLgSqBaRCigkkISM3cEkYsCYA55kxYDmh1buHHUtc7imF9jqbtTwaHWFJRN8T9qd/h2Hs0Ya0
NLkD2IfaeCydA7EnlH8oz5kydbEiHYI4YcA9ili5MDKn+yn4qCbqneLhU48lGdwqJuEIg8ypqMbajqFRadYd3dnHAA1FBUDIjrxgMFI5oNUz
sgCVAgPJIQTPMVORssvJqdyk6BDynuCeZ2cCffoEe8f8UraWtd5x+E9Azv0JQ6GyfTvEw71uHcHj9TgfGPj5O6U66h8g85QOIwO6M8ztAayQ
KA41RgoL4BG4qGeRYcDW7NC+G7sgotB/wM5UncxCgtNtjB3ImYInbBDB3Wxjsv9cLnVR/gakRglbm2a0ktZw3lPL/ZIQlJnQyBPSUmI/BZ5Q
k5CbrbdQ3FavrSTGuIfv4iCOWdLbmKoVVP6v665mtOZZ3CtT/I+hsKR+dXwCKkKbENTwdd4TocYWUlrrts7478/5zsJDvszBWZdQHs7AfYfF
1AUgAMUCKEgC7GkJwSSYkwLgcrqMgpaTJyckafdDhNOpApd/tfy/McW4YiTmdMpPFdWR0H9TS0Y4q6A/8Nm/v7/L/u6J3+nkttyT+xIHaGQq
9YAyFiXeQ/bmAJvCfSTiAeMDd901DhqxMVm4LtCQ+WBxESbEqeNohKBOUGxyeW6bRNItArtlmEgskPhInORoVPug3g52SJ8ZecLyucCbkAcP
XR4awm7BY02RveS415lUXGFtgrT+/X1sDQpxOXJgOJRlsVELBSqls9X+8dKzfjMOyDpIoqlh3/D9sOE5x82pguHBwytKViMevGmtSlttn9oQ
8sOEHTJ6i7E7KyLHMAVV5SnP2yJ+hUzfqyiHLVfvhWn5ac4ke/Csf/yl7ZYm85NJ8RWMjg1M8lS6jNqs+H0gP/sZBt3YcyM1f4+3bRtawyeX
AJ6E/GFipTc/V5kZy0x7tZA+rrmR5Py/Ygny9q+BB/kSBkB/xke9PLp3tKUsQNJtGEMRFIJ6tUnY/t9dS9HB5FaPnBw5TNywMZBLIFNplsqQ
wKEpJ18kJ9qQ6zqFZ9lKlpbZUIJaNoKRIcnKgoIksspU85g93956DSbofd0zIL3Vof7bm9GfyPon2Qq/22FZAQYLySqgiYJwoHZ50O7KhDQc
nG5jIjkdrrGs7AJS4xlViByBfxRf7CAooSgKVoVoKoaAiRoClKpEipiCgKUaapSikoaKaQoRD6AMBpPOFUj7LAg9Ihc4cJK0pgegnjcaz2kd
7KqOVUN7BCcug9ASUt/n+svWggHsk7a3y/FuVRRhgTY8CEybjyp7s3gi6pYjvzFP7Nbj+3qCHoRDzBIXwwfPB91oJNm/jAPriiJClEaVW6mi
R9LEz5tkwn+7AxH9ueUniMP2PpkvNncnhJtLSzG0B3w0agqpogKKChpSZ4D0dGyqisTqd0rEEUZjZb88wZNw66TtzB6wHjumK+APs/ntg7BH
aBD7Bu6NgoaZr+cZfADx+gE+ifj+FYJDuYBmktqmJVVkwxDnw+jJyjSMA6POVD9yH7rU7WSo42RV4WrAx8kL/72mhgHnOF7xgGrycwtE7u5O
0AA9kZuCbzu2D9aSBuhwp27b4+B8e6aMv3ZMYCIeu1a0VSZd2QCz2oi8JFgpfu/YHT4eH3YeaHfw5HR8jwIqCmegh7OaJ2jUX0wQn4IGh+od
8xIh+4h12e2NMFbjhEgyu5nGRBXop3KnJw7uLEoIKII9ZsdhP9PsBi3oGtk9cdpF3d0dMtiEKsiVXB3fhu3jHvJZRWLMCZ47fIVdCo/0vVnR
uB+8qHhPmp9n3pwad/Ly/PZDm/7if2+QZFNMB5LQiRIBpurWCooqQdgAePHi221t/ArJyN+OI4NRBPLKfhu4YFXZsCWQw6dl7pwTk/YMIEi6
IYw6BUihAWpjHjkihF/+k3dDC4IIsCfxqeRGYGeJxtVtXhhh3kjeCJJZIFAhDBpqc1CkYHRCAHLQ1m3DtA33qBiwHDfJo1VnSHZztxj0qdI4
byU7sLxzWtnKbMGm8L2zVu4O3Ho4cy2B1vXIhw3CseQWJS2dEIgyu/Etwdr9Pj1vftGJPDiEMAYoiiBShlC5bRBFc7oUNDWMSty9y0aiSgSE
LpW27ZO7gkDDHASQJQpgc9jkbZlnHP8gN/bAdpXipShVoAf/1JASSkzBU0QwRQgBBNI+PX/14FeQr2Q8PHb7uSJG3zPn9D7jW5ZbNHv7jChm
yze5mfNa/xrqojGYihkSYwy1RQMEM/mSS7aDA/nhdTnMmHZC7MRPuQDcv4tHolOeR7Q8uXXBE7evrgAd/CHUED/O2QcpLE/BA56bA6JPy5KG
ICwT4sm+ZccuH9tOk1yk4Sxjb/2l0f3hKd+Zeas8j2w/0Dd0qu9X/8e79fYfNio/ChmSuLAylX0b9N1gjIIgvy+rrXPXa5uAcEkdSXbrjqqN
Zn9iCewgA5ruB8pUYSVUiVWlVpWgECIUEKVpEYiBgIkQGlQGlT5Gg93ffJH2ddcuP+MG3BiXf4ilqzsjsBMJlrMH5E5oARwgHQoy5C5APJUY
AO8XvAqqpZQkmqCpmiogoqopkRYKSHp9oH+RAtK4Py8B9rfx1+3R7QLeGrjuvtT/CVD+ZTW0bSGQrA+XL9fzH2//wMfZbRSbbvxjA0mLfrrR
rWWYw+EhrLhWTZhWBqj5u499cTYnvOReCGgyeFSWd6xd3UfFlHmtpqlO8km4zTywBYLJo8HTkIOmpjFmcWdzbaW0M7u7nOFQUZGBkEVM6noO
XpLDYsiULoTbLqRp2ktKT4PcZ6FwiY5nBJKg0TpzH8O44oh1H3zwc2N4lxhU9Snnze4Ch2PMDnvv3/p98mmeIZnPpZKUNOsicFdt39DXD3py
oqago+NkxebFyCMUQpA7a1TEROfcXA9QiumxylDlEvgP5/AcW8i9PMAwSv1xMAaAPxIQOL74QlTyYR2aKgNzuTKGxJjS7QZANbZkxRDFCj7o
DGA8IBN4pEKApA1CEwof/aKBpyVaUkgPwgaEE80ZDSLqBKAPfa8dkdVDdTEe6KE32TCutuIQ/vAPFPMP7GlhCWlkE9Xo/5b8+cF3xjM4L7IH
kBtCOn+OwEVUpAnAHOCYogYImQA/wgAcaGDKpqYoyRSOAVMLJC7CgMUzLztwDkp7vdxtTSUUlKUQQnpE6nlF4An19GhP2HU7N0sL4QZAERU4
/ik4BcCI4yIgd4jsoChBHBWwdSeoH7u98k+rUQ9jTLIf4dd1t9YAZCG7dpVFU+oioIg7M9J+fPCKgoiomJpgaiSivhJkCqeUgQsGAM8f86FS
Y318tjf4uxjJr0PH7h9X0wxx7W4hdWzgAejApmrdNdk/Sc/tOqdbdd+hN0KTLmDnfCSQ6CIwIFIr7QfI7jEOT270k8EuTyVE3cTj0IvkbQ9A
OXOz8rKHOWjRCTEPnkc3hs0/qMD9gyfMEJzTGYalLaK5VUzCyZ6tEMf6sgYOMBC3zmGQs3mkFA/r3uGI001TIjLAVXCVlMcg81dAIIgiKyH7
4cNjJoMsoglLanTJ41WOnauRMEzKwEFWTKFUKgEPJJFtiTbb8cYIyFd+raSH3YdfH8sE9bM/3DMQA8pAfUsvsoURmCAjucwp38uh5w+AOn+c
wFoR4PUQhKU/r7js5WCIFD26IyTtaigZzsIf5dfbUYkvP1PXWJutrQrKpoQQVYb7a00g0FFVEtvgfPWCmrAXeSwMhGhCKkoN5VtJw22WRhCK
M29D6OQT0R1p9kQocffv7Wqq/uP42mTe6nZW2KMe/kc0MUWC5UEVUcmcL61WhByCCmaohipKiCiJthNu74+sfwkX71A9IB2QnXf/GYzKQ7wi
CH2sUT+lvj9/t4T5oL84QoioBwnw9R6U+wOxI+cPYIDsgJ7Jf2y+lgeSHobf48jSw3pQA5s2sbR+doqrHErhrBPukgnvf2qMnZADpBnigHmC
KKqYYCJKJIhqCgYaWIqipKlKoghZChpoJKkKaIZZIqZpikgKSSEklGKlZkaamChKUkpCPt3xDVM0slSUPo8x6M0bEG++yDh6o3VG1uGn+qwJ
KCCZCimSqSK+2ccwIbKEURVEIVakUUkiEgaUwhQrShEIWZjQ745pqUxNx6sU3Wiy1ar9lMMah+jugdvVJF/GTlkbgJMCn86aRSSdsoaZw5y/
iccEiIm7jWBExwyOKmQwiC5RgYFkFwSgLibbYKCNCE4pjSRkJy4UMq4gxjGgIklNyd4D2yn392HG4HGjR8vcYGYaF0/OqliSsA0w+n2h7yEz
8BVU+EJWfGZjJKxcTGFPGzx0RSo726eI3jmP7EOHyNAc35f6/RoPLNjbYLBrBw7HK5lbYoO/fxuzsCdA4v6+H0RrlhOMm2uQeICqnpQU9ywC
UpQJs+f7eW5uIEMkhBv3hy1M1i2qGcyNEspXs3ELD3ZhDtzzZQQZzkUcjW/udufJpgZwp3XKqOcCoiOci+2oURaOPD3D5oynQc4xIZHnAloW
ubsD1O4ZwLjKvdbaccIc9geVOV3DuHFk0KILsHOAmCkppIZIgZZKVa06nBCEDuuVmVk01Y3JslmDg50SaDCVwm2gcAhKGpSlTVEzARNM2YFz
BG0bih5u/mX4cOnbR9239KpSHLPNwPKqYNoTaXUFFA5M9EiIPUJsVAGVUyCLW5iGQvLMQoFiUWKCRkgNpflocRiipYCGt8ONZTRmZCqZHY/E
kVTIOHLwyISoSzFUFSlDFShLAbABsbEVbf4nHOUXC5Goyh/KheQq0OIJpDMhRMzMBQrKw+LKIOUOLAx+yazthdudfyiQwSEIPraSpWdHivVA
Jom/2cdATE0w4ye2OikXvzqdHPwvuU/fIL2hUe4MjyjICGkZEZPhZAL7G4nfRZRynumkMRQxRTS45GFs73ZvZTajm7NflADmyGBXuOee5iGt
3vBzt4JIUZ8NcZJFqUwuSMnGsIHJC7FhkNqhPOwI7sUZcH8jVgXfoZuxByanJ02sw1AwiR8YMSUO3r25IaECBD7uOHrRCYB0zU0VpgoZgIVw
ooLJHRPIfwIkdutmAUUBBFDLJjk7O7ktPIvDhFTCShRiECNrASmrS4GVQbWGopNQYW0GxHAgwPpbqr9sEEPATIMSgRITkAWIkd3RPw/VgcAO
SQOthD5hh9T1AyUQrRPaZm83ZyDGIx99j2/ZMn9BqxUgwRBg4L7+eCD08umx0gglSAdsEOj7FY90oylQWlLBgZ5nvH3t+FqhO+G5AFRHkIvI
duof1H3ehgo708j9jykPmEgeGgDp0EntVoVC/fos9zQTjA4sUH2UD9lAYGf6v5fiCeJJITBKxNPgjwfcSv+z7ulT73YymXDfA13Y69Wxp4Fn
vPz7n8LJJKvWdXO8N+Th8EBHu13/h+G4omyeHSi/lHQnKIaWqQpkkqgiWgqokimiCqJkqIqoSKmkiamkooCYKooiKdw+R1IO0KZJUZhjMEo0
agndQCl1mJln6UJhExPj9mTNrQ3GtXG2UxDMU1bDiS82YjDOXhkOsVJE/9EhiIEQlCUDDCCRRtGShEBQNFBQSCUxbZhQjSWWLEA0tLBK1QBT
QxFAiuBQzhXAIg5AcIFQ9AQH3Xq88nOXCnasTjODGdk0yEI+EnKQ/GQDZBKSgoKWZUpVoQpmFpUKYne2dIGQL0CTTIczbGx/bt0jfhJU5REK
Lv++U0F+RO37CH4mmd5F8UclFEQ9uhB3mf9GUxI7u0b/azeuncQYrLTSlNKSwhNQ0hQtKYf2hcfdGnXrYs5dl229BEAhJkyAIlFpkUA8QQP+
P/PjP4hv6F8Qp6Nf8cv4zVn+X5xSzP+Zfd527jfsQYmB0RX+yVChFKUXRv5k7fyG4bJy22ZPoXUH9TIGZb1qMrxLPK4AyAAEqALObBgEFT7u
nQz+nxpIvY/SX7Sks+9If4nAs/CO4/VxsyZ0u4Qs/OkPbpRFO7lm56OJ05n6nQikVE0xSZRpbYH+Pn5u7u3xZQNghgTv7vI70DxwNCJpAPbC
nUF7PUBD2gHNnW0XGZQ8zaqA+3/V9Fw0ALJARPwLvZdH3VgVy5w+NwsRGDIgHEmEA3ThdZlLi2wNmTWF2WBx4zJA9Zk9B/TKvaQaABKVD9kg
KYI79eETqnITn77ttUWMF9XcCeb/fu4r8NFF/2JxmVOn0h+x6Xs486PPA7PQWFduhIxlgoybZXgo4cmv2Gv+jZ78+ZtBhUkp1L655nHBxwbb
4Iaa3MfYKJHkBsA494Z79hDu9bxG78PSObKdZfEg8iw8cXwugHugGgKSIBaCgiavngOTEAsQUKTd72AcB9xXHn9mI+dHwDLYgyKCoiKMQfaC
0ixNQ/PeaePfk8Gcnjp3/aH8xuCm8PsgpQIgqKEuJED0Phnj4b6evbLpgMEOwVKZC++NujiR0JqxcPjgaj2m+UGj1no+5fSof6Qhy7mcOAJD
3e7W7AXccbv9Q9/ts833o0mnHbD4NqRMiUyqCaefUBUzQoMk1C8rDLCDO4G1tqhwN1lO99DPVOcDYhJPMPElJwgAfPx49et5dIkvdYJ6Jtnu
hVFtgHrBP0MgQ3j61Mzgx408u4PrVwSH47vElZqau3Q10CVszXprdulP4p44jQ4IJy8z+v/n3/73/D91knygJ9ue+NyK6ft78Hxg7m+UHKE5
c9eGk5sbkMDSGBgH4CiPySW6bpvPPXPl3bneHjDkwVRSdNd7vf6P5Pem347a8qdU/a3sd0JO6Ady3y2J076d3Tc+s8j/zI2yUNbEX98sRtms
MZlGIyV/ekFAUIMSTWxiMHyPmFbr9QZTbovzA0TBsiWYGGNBiHCSi/7fbO2LsJ5CQUp1Sfzddm/7NSde+TDvrMFloeLn+GqmtGQ/tSE/rYb2
OULlFLu66xdw9TkqjP7brCgaGe0IfR7nk663o9UDzHQybceOFO+bA6hw/fPAbc+Zr7QPYov7CVQ5QChkqLkA/gQIGb/aIHgr4gO+5vXf21rt
fqOs0TtacSeoH2T9TIVA/GKgjAQVP7CeoXsRUFVFUUj9LKwO1pIrHKCmP3pcLp4dOwHbR1kQ5w5Dqyp60nvdl4TSZbKnHduGEUv3LE5hgVMY
VO60docdmwvazbl27HutgkCE6lQVjwwVo90b29YQIO7AoCm3nbnKcztguuHaIgLOy6a1JCIuRwhrrYO3zmLJp2j1sSbYSF2694h2Fxtl2EV9
1p46AhcOwoKuFUedh6504UwQbiwoGu4P8pJidPh2vtOwoNgaYsWSG0iUJhkxDhgFD3y5FI0TA8wjhFHq2EFCt54ecsv+oVA2KIeA6OlE/KmG
oREFJ3/AnVhhj4isYqKgIqDutKBrDrLptS7SaV5wrnyB3yqmoZ6zhmb6MLfLaWwd7OT/qynTu8FSKKHukh5HLec+i94ZqGi6YvwIVDZv4zju
7mzQ7v7j7yD/CTx8zvjEXuzuzQMRMjVUqsoUSuqc7kXjh6eoUXJDY1z3Rm4eOUwI4RCFti2okksoirnuTu4yq73a97die3PO7Cr1FZUVJMIC
r5CZhFPwMRf7jsfIKbuGBRoiIGszMFU/RiWxRN2uDBQjsCi4+djuJERMNEhkTe+jurIoebKnugeJRcWV5F5XLsivIYJxgepDKLnIGUKNpuju
TaHc7R0JvMKBELOHB33D97ApuOghJhKJuTFQyXMJ8KYa3Um4USHA8e7x7qngvg60vjDtrH54YlNehg+BHxvVsYAbpNM4tRKYTKw4TUlVzWZG
VqsUPE7jwZDJ0Pse+7o9JQJ53ZtSlCfq9Yfs/Xm4a4YzRH0zBT1+p8FPSn1CKIihYIwyBDwZ779Yw9pDA+fXrgsfLvMh5CCMD3TZFDy2u3Yn
w8Pl27t0QxMUFIeJQOweI666kN46nEj7g2lMiBRUVGICInP68XvOgRAElKFEOKHrFnILlS0BO04k5CecEoCQhDthXIamNZ5p5O2TcCJCsA+U
TJuOe7jubW2CTbiLbUoaVc5IKYgj7Q+wP1RU6QieL5zz6zMns1ie5ozdEnE878N28mcLDjICayh7FMybhIeN4COvBkwwss/y4Gjp1l2uGCyM
j0fvdmzrfR1XaN3vc2sY63jhhHQhNRgLAxEYckMB7By7s0nAGB4nLqD3X6ucpVayzX1Pxk+cmti+0/fhqHu9JNWekzYhU5k++VTyVjoSVFkh
rWnISij+25GQwolW2btniR54fxzjiadmrVQLOoYYypUVZRLjNuO03bjMdq50IWH7tZi2fWTA+XQPT2/iJsXHxMRigghKGgIaZIkZExT0g4vS
TVzPRXd1138uOQgcwXzEqnLQHvcC9xJBZ5aCKoFTDCgVIaSN1phNoRwinoHjyNBsXezwXcQaPeJ6BOwux3KGyfHZQxdiNEtBoJgEQpRGfJRC
NQrSAa+W5lIfSevLfbjfpy60ThEsRTZuj8WakTE+us+RNEQdsRiHEsDqTjxLkrWaRVA+jCWMjxJ7zi0bbAGU00wyGhEYioenvCru2RHBiLGs
8IBc9Q3aE59fGaD7DFek2CT047KQ4jI8jm4ckqWLp25ElSav1mjYe84DBdvAOrH7/coptADCuFFVR6JG3DwGK/qaMBHVqgaQ6902jJ4PLnlh
2KQyM1GDHpJW4AQciB5IjkBKLUy6bsIfvQMX+I/Ak4jCP195gFhdpclcCpbpMyJHClDZRBVTEii23o854BQhKMgD/7udddb5Fq0nTAggo6oy
no5DqBNWDOEIWwYoDH2/HbQDoR2Q4gpWhWslclHbSH2wLRjz6fwx14AB8UOciHowE5Qs+AXjD63NGmuheD3ElBRMNmKYStVTVNFESzETQ0ix
DFSQgpEpNKPLzLvLW3EUR0wWBWMGLaFPnlMbVL62XTjju+NqBtbNwfCnOMCxd9+WbGGpE3vth9vBGRifZ3zwO1fhgRgxj+jQez7skM1U2VzJ
mSrhKtE/upGQJ/Lj63lncJyctmJE5JF2JY96PPgTkeIX8+7lF2/tSQE+v1d947uu7ebTpIZXr3Wnv1fl3thpimkL09DgxUdlvSUwZLGR5orl
HaEqbSicy9ILIXRzjg66Z9yQtdx3Qj93c6YKhc5BRBGj3dXb3u4FHH6GQKgsYoCAZwZvcbnCmz0AQ5HBcdyjSOl1YPPkn2Vcicwo4VV9RagV
665Nu2UbahxvMzHLm962aajQIPhePPJUfpMQZcphD5lyWPEqFSYzpA7ZWYmsuK8ik6s2ga3SGkxih2l3aMXvquONwqYQQWY8ZrJmSiN3jkMT
RqgzBrCIG4a1YYV1m7pMYS6u3HUYp0XY4SVFVRTx9CqdFQdcKLsiKN1cBSZWy6IWmXb0mnHNbybILB06FVC3MRru0DTMawDjNobssAEGO0eZ
gzEKw1bxh0mCbpYjB1SnVrA66zBdsALoqyTiLDUSTSS7NXMUqVUTbZynOWGZU1rDJVpan8oRT5nfRYQ77vz2u7tynEKHy9gs/Wpn2soXrCgx
Kdd2CZI7jZMHeWAoGbpiGJA61rN3MmlzcyMZxlUaikJvVAFIGMAqSQrH/upM7EUXaVg7ppP78uStBm0NkyN6pi5u5Md5ZgC5lkYg7oClaUpd
6yaGIw3bDTNgpN+N8ZDRiHh5NK0vrOrW4muM65Cs2hFF6HjmYSZcD+z5PYFNz8nI78ddXiCP/bvWG3YoIuV4Eyh3qBgRmMWFtoh4ZKizjKKu
reFCvKbw0h4RjJ2bqzql40RUTEhlwwlELzMy00m5N3Rz3Xu1vMFZVBFVxw+du+iFT9q/SEPqy3Sdc7fpw9Y84TCKYc24k4VBNnsEYZJmpBRA
cpTMhnVNZZbRdsNOnGXoabE44mJpKMFi8Si85kBfDXe5dN1YU6oZy6tNuk2w6Gos422KsdbzIv/kDdw4trB6cNFVYpxm9U7cHDe9U1Wj3m86
a01jN3YbFglwsxyld6zIZSnWizOqXg00hdoWRXKVgupczkYYJ0db0I9Gi9cpu3dpvcyrM5hK7t0MKIjtwc40WQ1lw6pQTc6Sy5ZzQZhghCfn
3EdI+t8XR0ZyIUlDAh3DC34N13Hu8ycfq+5LyHRAiQT8uGGPWnzvSQe/Ojuix53wx+jc47Foo1VRUmlLw6mJcFQiASJIwiSNXmR7uq0U1LZ3
dZWaN5x0iCaqkstprN6oqadoKGhwjBgBss0BhBlVIUyWhqix5a5bPGkTOWYRr45c9+PoN9GnJ0acqkWQb9dbbkWAkk5aHmWlKEDYV/83/Um2
1zMyRfDUCpMTOo4XDAgydvcA5veieHzvxPfNkc5yIIrdEaru7Qp+Y7E7r0CUfhywcgoiJ+o54VZD4bPIp30B58Kp7ORe4Iexu1izsbI4/kRs
bu/Q8800RH6ri2IqwHuhU3GZZSXLFh1ZVIR92SGmTerbVRIUW0giRNlmCZ47wxhbXcnFxu6OaMv/HDcTP6j85Iba0ffyp1f+s0OuIlEaT/I0
RRQBB8qXv0mNYw4QCXFu6f2ir9doVOphx8l0uUnk5DLcpjMYwNXY0OGjcVNDJxgjU+Ah8EklzXilPGsmZRmFt0hVY6zHXZveCze2Zlm2qJq6
MPCF5YOm8TQ8ffXk7RE4703oe09v6CPACD2PtOmV0+hI0JEHIZBg7OaaugEB4hklBOhp3ulHHTi+oH7WQNb1vxzX92aTDEZ7ubifP6fUw8qV
4fhu0G2qfrMsm+H87DZ0idU3Pk7JAA/s1DnQWE/qyXSWKYUPo0wpodtRNy97D/nAhkkYgE2nnpb/mh1+lEEUhi+Lhj/fCmu9zay0LWok2lFP
8aa96JmPMhn2NYKCZ4J41pIcfED/Rk/v37T47NhgIxPtSnph/lkonxexMGTq/IYAqqdTfwDPKcA+UDU5KEPkwbhhjROiiJQ1FJUOOmLBY6lh
jggGM6TaaSo3PVys0ivgIyaTNs6NQTRT43t24uXL/zHDmo0YrGniBj6byMs9XzgfWBzhL+Xza6PP+eN4Z/iwKmmHrKm/3a2/Ft5OREeRKoqV
D9jNwh1fN/d01MWsnJDnou1LWSsil1gZocNZ0GTzLuqgiqPlqKFpjgixQTLLxKdHMhihvn56751nTPffwYaZpCvoBnpDph67s6jMVhtJ0GHj
sR7V41gfuvzdOiH7mSHh6TpMzxRHlqPinIBTAPKH4+yzQh1yYc10mg1+Lh0KK7aAqpua54Z+cGf6dfq2auzruM7hxoIn5FhERz/RRk8tG9pV
Ud/CoQ8ksUTTB4LJNjAVVjtLC1y4jJ714vSh0k6fA3v3+DkRF9/MPBg2yvi8MmsYpLIMvHAcFOr5TWrPnOomVOeC872BuDw3/7v4H5BDPuUy
EZ/kwMZGqSYE+e2IGgA/MOc5AXBtY/lIbinPv0PGwk0y08tYBTrcxc14p5ZoEMoc0CojitGTezMSiipEzFVUUVMUxJJQSG0568lF3k4MGTVL
5iyJ4fTmfoH9A34vU0acja/BqZPjaZvHQZdGBoN83zUzCxREqW0N4FRBgq1DeV+WmpaWcYcPmTseo4EO4iQloApGlaAoAoEKKEoQKCmhWgKA
SmmYiQiaJ8JcpKBoJgqimZppmmKpJJmKaSIiompaqiCoCgiaWkiGYiKKKCZqqaiaClipSliqiohmqmiYoL22BQExATQVDDRRSUHlx5vwTWmK
qJniRwHYwD5Qe+DYiohoKKE3hXsgUCJQqJ5HQxBw3Njr0zWYhqknpCpggW1ErCfj41zW0wZ+/Rd2gdgU84nKkAk8xmicTYvXxjEDztQRFBIC
kgkUtr5l3nZiCvFNJkUGPZOE8YKI8r2Q6bE7y7vObtHyukOPJ75LBnmTXX5Zn8D1M2fw3iSeUUWe+PMk3imh1phPIVfT4geCftfRSj6vIKsw
MMj/OcSsUAqZvA35rhfVg8ucnfT3QxYElF8Th5Qi9MSSUVh+05e8Lz3pDtfeaDUi+2R4DrgdVFL3nmvP37HmATEPHQdphdF+X+Q6TTDaLZIt
oq4qAZjUA6jyPMKedTsbZ/Lp1KXdYxDREuQ4XplDa1KVEpQbBYJMjy6B2vaQd1RkJkzJFQG50QPMd/LdPzY1cs6gv1CUCDuOjE00RBUkPh23
J9/ZE5PMn7UODJ9dXPqySeTxp4Hxs+rmdCfO6bZBjCoBrWZr9Lo1W9yBk2n6MDbjPzIwPDyDvZXlDQmc/e4SHSHkdxd7wn60n8c2HjVnZnZ6
3D+SBYMwOGGKNs6JiRX5XCLm7KMok6+IelljFKlUksqL/mt3f3nzf3/fXiJt6RLRQ+i0S5NGWjscNRR/LmOVfzZC7nLlpTcfs3vWT9ij8hpW
3pzNxxyWhFtKXu3Nc1TWq0QxmOTmtGcdhoiypmzWxDaXnFy83o3oNomIxcwrRucZMgkwNlsErA3M2JmqVKgqMuSfusVuz1o67cVmtvin1o9q
f0nwce77ruuWtFSUeN3k5CQkhjoi57kuuBOok2cOyo7CGeQsuE3HdweHTyCmvVkMXq7EQnroI4y5GaTijk9Qdm2nCuleegbt+rjsh4REXuD5
xwJ3j3jy5Bd52ETLJt4jjMs0XRl3Dc11U+PqgeYSSdtgTqgAfaGiAdkm+uiwzUWIgAuzqGkwYp0DVJ62UUBNFDH91bbf061qHA/add+HUtyo
1MLVzO/v/oiUQtzdh/TX6cZP0CVALDX9EixpywP8BX9GNA9epkaR5tas66MnIIID/k8sCFvMQmt5yqjQJNemJRMTxeBB2gLgwcl3wHgIrshD
D3450nRklESe/EK71SyghrhMWaLTE51qvE2N5fp7mYDNQqICSUGZTJlQOdGiRh8EJQAD6QHy1G0g677OsGzVY6QS9fF/EDtqZ/6r19t6B53r
rKNhVfvx6HaComnADJIBBAIMREZMZ0hNGbHmuT0pl2XPXBtqeapYhAljs89aYtbQ5yht1za+psC+/Wep6sdkvy/O0Oda6551IB1OwN5NubSC
6jCKXz79Xa7wecHXEpFM915PmpQXXNnvV9Bc3zXZu+bE9Z613U8ehPKum/iumkJeg5hDXesHq71pxgNkD0vXG++d9HjqztFFG00415GCKoic
fr63fs9erQqjUjFsGepCHngQYno8wfMGCSQQX2lgzVhIXpLKgELaV8UPOQDm6QLqkPKSfcHwhObVQ5z5zURNWXe9URbYRBohyFGGgX2UJg+l
1BxfDrQpK0LeQwLFyH5YSFI9D1roew7FmJy+9QssfHXp/HxmWfFd2FPWDB2RA9PA5xI2RPnHfwQJL58sgmbAhEOiC/UZRm9SltIxmQss5zbT
eiBcnGdWEAIfXtcEMxOczYqGB2lBOvMA107N26m91HVMw+IDtyH6Fa37HWx5fm5MRHq+wiGGQiaMs9MDzhRQNs9Cd6nveoVqGd94WFwwE3Zt
IWa9ZOcpFmkWBmPM8KhNMUmJK6YUSdJ6Z6E8BvfLHU9ebXHDFnDPoIezEDD3msQwx1zpi5IGgjNIAd59jwc5evNgYgbQNDL554JUOJ9PE9s5
dtPNr6BCdJlKmmJHfwtmRFFLqAQA+fS+uTrAsSQOITiZqlLbPDNhgb+uffKn4YzqizkFBQsHYSm4zYaFIrsoFidhBG2r6HOa53h1EnFMSHVJ
OypMrZOxnfnTcHDvTRi5VeLlz1qMNEa8KrxalAIiyN1osDZoiIB0LEFUir8fayGd2Q8CeSvjXKeXE0N9fWBc44u2eH08Tx4JOzuTqQO9Em80
5HT7usyYoj+F9Pep4TuClp8WLG4ezvL7CvGtMcrkctoaqxI0RFXqdUOiDiIyBoyB6pzGh3zVjcQrf19LdVg+616jusAevQuTgsrEqzG2xQkZ
lSChXhUDGIFbbBXroZB14WMoZqLYsUDvlu7vfOcJXTAdqjeU0JAOIUJR0QKgNKFFwgOGE0B0k8bMHpKZXPfj7koCQWUqSBiSTz9rIZqZ5xet
8Z0Pp2es+vOpuQiyAr4O80gs0yVj48edEd3dwyH1qzbuBnswA6w6wOPGFE8IpXxrft6NyHE+kp3g4HjLDTIZu76gbbqjqsDFw53HWOcs5rbr
QTQyJiMUnfes8Ju5gPioGXIqNxBHGRbgIECRJRP0RnDWyFh6CQnzwIVZVv4IZsG0jHeeoBq7Ckbubg6Xm5WymY5RQs0ygCYfMegfjMccO9Ln
SFRaQltQ0z7Omh6jF1665Pmw/jdEAdFISQ9dLR1TMoGnvJ0lFmEhRQlxlqMSzB1ggaHULJWIMDeGIxqBhgMiAgj9BOT8ajvrx+7jB1658GN7
e9WVKh4R1VSLsvTn2poZ0gdIfKVvLUhiCemnHlpzTg4E9GBZNfWT4RXhvEU7ZUeXtAxJgW86oZ14woVLOjqhpn03CxdHfWdpnuw4hDYzWTDJ
PR5pphg4rKyFccykUrWVhndCwdbslQFBENI0raXr3vm5tIHbQkiMNGBnnV8N2B0dtQAUuwobhEGK5HndFh50c5N+dH2wuzdaB9dWGPHiosmP
wnWqAvwgVFN35/DmwGIM+us4mkiB8mM9qAlHsm+eFGfWD4NfCXsp2/Jb2+F9GtV17M0VhKO/lrJG5kMUWZMAnZoxkgjuZEIwG18aCNz53VSn
ijvLfdvN0jo9vj09jc0JbiBra2RA1aGvgV32PRHlCWQiFnnyw+veu7mX6hWB3tIX7Y7iIIBk0YDJLNu+pFEFNH1pTJ41Z8oBxm/VWV32bmV2
gYrK+2BmVZWemV8vXfeU6tZw/pSFymvq+UUSdGIR2YTHD2tjZ9sNj41AR1rpBMeW+Z8YovGSOKOvi6jW7iBJgRoiSB3S7wNZIkibcURz4CoI
iKmywEdEVEE+SMgDsfJi+deeVxyJB6od6gV2JCM+qaAAGoXwowpjwuAKKMIdCVOM9+DfKo88a6nXDPbDGHSQSABlwIHkTAwCO14nHFs6sTYs
LVXO+9HNkavc0MEC6uRnNaYyjr4qA4oDZJQ6whueQJ+IiogQXjgb4+Vsa4EjwWo2POiOpsCgAUzYGoQpKV4BccvASdD1RM+98AyguSiPWeCk
bXWvezyYwVjItkoSUMBHNwrsi8iEro5ctwNUzDWI01dZqD8VuKnx4DpT31gfNDrZro71m7b8peCqCnBsP13HIEDsojsiAtKMkio84TPxvV/C
rU2xvREn5CnYkmzOVCqNeh6oOPnUasioFAxg0oSCICh+pmqhiYkiAJiA/NOcA+cw0B3c7EZj3nzoZpiot2AZm8c5wGiNkd6VUgDUIZshBPnk
DR419jm3ex+Rk4/Bv1iI+Qptd3vUWmK871HwRA0rK4PUxd9tdT5q7YIseIW++vMGD1u1wbA3wGIOSZcVIrZgxIlBR5PAOHYCyOlWJLpeu5kA
7rsFiJCFdh6HqwhawIFKpDgPoELhMUlA8Y7mAlzrKpGY2O536Xd8yt1fXJobzrnu1G+J2Dt4PbA6rhHovFw3zXrfDRzxvRl1tOJ8EXSSadvt
d0nhqahmXVlC9ak3zb0PS7dxQIszBRiSefkrHfg1h+BDupsK4E50FRQ51FMBwK3VKXlVnzbGc4vQNeI653Y1w6vfjkTW+vEasvw311u6pISq
fR4E+Y70dc2EanheldXrh7OEA83m/GLkVN2JpEoWYth7BsXNy2Nb8zM2tXVPVJGWg6DsyCdOo8vv3rOqyBEdntEBFmLtvrtIjDgpBGiSnjvn
R9T0SDN8fR4L4MfPyN56p5J84M6ttc9zI3hxzgMMq2Pi7tSMxQROnR8O+Wdyl37Wo99RgzOTmKq11PO6fDvvmaqHcIi116uhoeMPCeMoa790
86N7OZs2rERYorEEkEEkwQZrC88bJpa3IsCT53g6GrlLylSHZ09lTrk9jN5Ox4Kt7mdSuqtLJZS6uqJ+J6F3F6MeNaA7uROgeurFAD09RD0g
taURRxE0Bo5hItoXkpalBihUI6HPDAcbmOZreQZmpleT6IcmTHPBKMrvfXffMxucjXnZEddX5zzdg3BgLkvEFGBCQQ31Iy/LgW6KDgBbuJcn
sADR7Y7G5e8QI+fOAMXe6oa8651p14urnqCXoyJ8wN9IUetAah2e0HnHHSAw5Nv3yeX2Q+eRyu6tc6Wc3Iujh9WxXpYCLPZ5k91XclrxBZka
EyU9aPisjJCyJFih1TEJLsI3AsbpE1BR7zIbqOOpU6464meo6vIHmp73YW88fNa67E4ODiw+jh6Beq+dbsi9IbBaC6A3YnL65sV0+DCNC12K
GtjzZNnln9y54O+syRdRqBg9xI7zXgwZEjYjBMZSBQlet51QzWeltTnV1L7rZm608QkM6Y7cARGzWlAoO+Zz775qQP9kJP+pJA6DJ5kZDzfH
w0u81et4e1ei7dKtETOhA+5gAIxAjcl6U+9Tp7FMV8KPojZ9mmWO5HVSE4DZT67q11fmY4n55nrnXrd7w1Xm76rb85vzEMw9JOm3yrojeDyf
08i6yMXejXBzfGkZ0mRzez3KwGxDVLjS8w9JqpUyqnx5c1HwohefDgRsAaCggQGgIgDv1gchzz0+zeHGHlk6ISWZ3rQQJthAsJaB2Hk+OjkD
k3eGqWBnRb3dMDSQA8YLAg0TVCYhiIiRUxVMGGIsbckSDx9yp2NkADcOaAEVM2RdKEOwgHDt3HT78Kwa4aM968YfAdQ6cpOunch52cO2XGAq
yJlkCySFFR5GzP/mHcT/Nr+rY81dOnTx2Xx7y6HzVE+qK+13UoOl8v6pdjJQcRyL6IjACsNTrwcmOu/KV1rtPC+dQMvaP6X4N+mQhmOzEjxC
PKK7SgZzzrPs4GWEjHGMiKaAZj7TLAowYeupgQw+6JkQSB0Ru3NdX1wXdxvzkzxYaYpiRGVCy3PVm00zdpmFNapj0IeGGnVqwxFVMve9Zqrc
VNpj41vNsHdkWKNzNF05KCmWVtGNmCKC3YekYvJHSYw11u4iKe+biJWrRAUZlsOgZGhKsKJgSQIFT1HAZQAQBjupVIXbPKHRGiHglCBAZEAG
PfyUyBN+NHdb4ZHPebsHfgZ3c0xO3j046Oxuq7KE0SlQSyE8OYENSWWDNCnbjttdNzpmdegqtKoERhMDY0HhAAEtRK4MsOrICnBywN6C812D
WhUMQOEgcSPRgPxLha+J45HFMqLkiApKasQpEhJ+QGI6vnayvV+sn0aRiI73o74VSDUuDubnnOTDGSttZszeyiuJMSVK8NXSn63OYC0khnJM
0qJeVrhP11YI4V6+NJOz0r0qacfMz/bePfhsVYnhKojFBB+40HgL5LH4zjgTmg4H4SHo00AV1VuhPTxKfC9en0CLG9MclHL6c4RJgMEMGEWc
akg6nehWTciZ2Hw7JAJNECrxjrWZOF8U4VivHrlV9sYGzCvbR4YXarjuROLxemHqLIISKCJ7SLTy0TGrvie9yIbhurQLjcCJxCiy3LGHGPvX
FnIiY4b7EyJoa37jz2/O6Hh4epF9oQUzLTJJ1PP2xOdqAZgCEQIRAPG+/LoTQVky0wpaQR8d+WdbVOjeLnVmmbag7ShuMLu7QWfghv8KB580
OkDtNoVxPAnSVfPDN75kPrScX1hcZs03etLI0LH0YAs0ZIg6QG2pZ0w6zxw5rc3fsdT7kfwCnCh3KbMOwDWHyWGxZrh4Aw4bD7mAZOpo9EXo
DJ8HQMhxqBgwc5A7jB6hLWDW8tTI7nno9Yq0OPu459ON+p8ZU/OPqUFKhSBR2gTtAfjCAUqB+BHKSuBKgoh2nEmqXYCE9HSWbCssaaogoCYs
Iqr/4nuaEWFHE4XYqQXBKES5f2tK5UHOR2oCOcROJCdGEHGUHGBwR2g3Id/2e4YqKsgCODsLES5DZFA9dn3JqCKSCaYJmmgv8HAwKmkCiHmz
MedDpBEAbQmQAlUo0FDTSFCRBIJ1cUyRWF6wAfep4kQEUUFliH+cZGmEyCdUbI40qKSqgGnACmDOSshvMPUk1QDU7dST+D/V2oXd5eW8MeFB
UZgmleWzSB/amk3/22HoNAISk/8ElfGByoKfGEMJA2PFU/8GPVIghhCA4ShSgZAo5ImASEyoDgUwOTOEqNsoI1acSYoMI0i+qET1An99FDL1
6x68OesUfeWackkP2wHwTo9QIaU5/N/05X69jqmK6r+/sIt7D7P0eX4cYiKvm2QDedY8iXAHQvQ+ny+l7z5l8jl0DrYTkV1U9Ah6JAHQvuUX
3kLuoeAhAe3EyP1dQYsCVkqTxGoe7mQtIaEFxgjRikO4cXAqbPChS6hQJQN/VdDl+FoMEEn14Czn7lGSynXB16vJqbrWgjqrc1uWtQYWt6cd
WuYpGRnFIB/vQuepnf9UOxaIyFssNa4noL9/iF0MXZaU8qEDP/W9jKezh4tx6mbPRHtzM87zywu3qZHU9Ze0m/VVq79zyraZfSaQ9f4LVfzY
uY0n5KgE9BIH+KgIEGl6qWRIZS30/M3zYo6Iwo8r3Ps5ylgZ9dqzFlWH4JoYYUNjopwBJ14gJxTPWb1cjrn1InXZ9aFNRDSMoEDqswKyPgEU
etOGfL+VFiq0VmggNfRT56tG1Akg8aLlpoL5QmZzNog1LjIEKSYH12vnaPBbgeSvkxID9w2kDHFoyejIg+IY5p8iJlFlb8hsw+uqcPt5K50I
+KbfB9aWye+ORYXdKBMofRA57Kg9IBikLLexRI8AoepH0T1nu3g5nXXInIlRnqRhAkbJKg3As8SEmyjlwQSGARj+3zT7Zw61b4hvk91l8xbC
WaCUFshud7Y4YrfHmvjcjpUakaSCM9TN98waIolppDkg9LUpafRn4b7OVgkidkb7FMgoWpK383aC1QsWkBchYRNnVB+hQs8wLSI0rmBjIGOG
QXZUMIU/cwzuVQ6Qw+pXXi+SNnD2PA8ke6HcdTGdOJVpdXWWKnVVzwCgjxIcI0R1r6JCqcONel2epz34x4Qh3ytVoji51P27bjPrp9XXuUMA
qRIF0g2W13cTnKf4cpiFNv12Ovrlmi2R4ewymTPOPwECVNKqMHT+JpiowoIrZRmtbqhzuWC9BlQ1KYSEfWudeHYb6bvLPhM5duylE0udPjeM
kNMkEynf4UrMHzd0bmQcUl0Z+AkNIFC813t5RVGhY6E5IXJfXpc4CcDR7XKWy+dvR6Gc1qhAv5aIP1wIVFkm+1G0tJ9CZKsIdEasYbkDHCUs
dAhzClU+4dTkPmHk6Op9SHCh6h1Nh2Gdj4NG56uG44MYm3dnAN5zM+f6fnRU+gon1tgbGGHn5+HPw60IsHqNH9+73qgbqB6FQ5APpevDx6Df
kvaKEQiopUoCgKFqhCdEmXpLUDo0uCfnK4hTtOQs2XvHugQoUVpc4kDKCAE/2JsQTbJW0uwKbI4BTYShRiSI9Yg+wL/GA1wnmXuhoBrz+QvM
Q3gVBP46E+11BLStK0hNH2/2z2/v+GfL57jTIfpHcZdJHKYNVw3WBzj4LMI/D/0/SdAWA/17fnPX4P+s6T/Z5hMdHOOOWd4Hwj1B7lAfQJ9U
Q/bCP8DhK+zlyeafWE2BR0qG6vEOj2IIYJpmkHblOe/l8PngdYw2SI+mGNFMIoEmkERyoqQWlMo7aQMUJEKJwAfeGy/b09SaAA35/LM/TPVo
9Q0bF0VV84V/Ty0qp8D34oh+CPhDQ4/wBWhy6/pjqNDkOdyJy24iFMAWE0Ioidbk7olcQ/1PDt/G0OF++I6I7jEaYJjJIf8hOKpKnWKZSFBR
BliwEzCRQYb3c7lRedCc8nXcHbBDsadsgOMroGBBTadtP9STySwURmYsgT7+5H2wDnBABBIlMwMNBUySIG2vaKqhnIQPvXzPmiiqqKgqojSQ
8ukA76WsVpRMk8IDKgMmkR/vokMgA1CGQagpTLAqGCnmaA0mmVb1uQaMFjZxgcJkAOcThwkVElRWShg5AiZJJKEVVBEFJFRTHevoO0HJXXmx
2ppSqgxiwoYx8kQe6UaQR/klEncEyTD7Lredg7g8IeCoIVSpZynPOhIsU+qHoy4yWSsKhL24+99Dg7lWb058nuUfwqWmmgEpQ0ic9umczpc6
oze93Rf5TeUr/0AsSKXfOcNchySLJAuA7ODDhJLabBbQJZSSmV8bgCP19+hfI5PbkmCPP5rSemzHOZt0zABigqnyDADsihzUH4DOmrNHm5kB
7b9PF1d2VulLmBNgkIyQKmVhFiZQxSJUi9EBHDFcs1k1nMpUULrYU3ianN3VeU5bjFxCuqG3mqpO/HRaQhUILJBSTEANoWkHUio6gAyUVOOW
21GTw5B6pthcpuymIYGPMiwESGPG5d2mbLUWcyx3e9U2MIowEiAzXMEHJA0lxI2nG8yoXGt43nPbcXq/Z3+n3/lfXfeeSHpiMxoljJU9t4e3
4Qw+ShNhzfsgHZ7kCx+7RGklAG0aUJxhFTCgpsLtsu0kzsLVURkBkqkS/oKBtjiUKadovSef17qC0psD6YifCD0/AxTpDtProkffGAWowbyn
KKCx7Eqv5yJo2CKSJrpAZBVDXGYsk1S9MwP2SHCRFxLtJ/HekwxMbF6HnQFe542kqKqVhl9fK8N8Tr3OrePnpwszqF8U5u4DYBZEDUgbRhg5
lhXRZplmdMkJQkDZ3PSgCD+iPd27zxQXuhUApUD84FfX3iHcfEOf164rueipmimGKA8nMg+71/I+Xce+raUaxEDuwM7HKZMu4xeOs+WpsaHg
5/jP2vwaMX6tIHVk55U7qVN1mVTkHoNc2OzlzxGRmgw0ctNGPPSJ++fDh/EDmd3PoAvm5HywPW/KNpnDQFyTQmxPVJIp2V6OJkYFiooKdvNr
Su00HYzE4tpoU1KpkNyDiEc9YcAfSEEiVKYJKSRhAZ8vL06dhQ0cwDQpfZAJQ98EGkwBd1g6YimopapChIIRHv9isBJELz6YmZVVFJzGHbuD
xkfNB3oA9ygB3qSQQpr49w+q+cOrzez+5fb4qhSEg2RoaUBg4MH4f9SJM7dw1PHA49jlEOGRkHCjB/WwiNhBDjTyOCTNCRw/bed1zQW0NTyN
A5NbIrhs2bVFyPMm6FLhheczdnMMiIhAZIlkwHDBTRXjLDmdEIzCIOq7obNQRYtw7BLaGoBAB8dzbNY1SgvpOyFcxlBulJu9gOb5VZbUZJUw
Z0xjpoUGWGQyEVCS9bbwULR4QxQIJCRBQBKCxsMAwkCRXN0Ku5E9vQQ2OTVd3MbInoWCQO6DZhbxypewKMWZMJBQgTqc0Ukei/KZ222GmTWt
GU2haXMIddISJVpAbygiRTcg7PnN0GdFcxzSjDnakWkMsWYnA0CDDImChaNOerDDIt0oyuAKMU4GDGE4DTNyrMTgqhy5BxQAFGzgqf+N4SYr
pjnfK5dX6tQOZ0AeArACEIZLgCgZQ8O3QtDPGxoAnLEgwMdSFeTIwCupk6VvlPRreKjBGkjiQ2i4qIiCYEQTECYwHQztigRNIhZfIqS5qfxk
Z5eh2pX+39cGeLevLjDrN5DXdzTVdRZ6zar9WqgaolbZPpp9HWTDcmSdGSYHevH36DhAIsSeMOpCbYEmh8c/P9W3ZfLv4dO8CHcoh3IYzQrJ
FLUVRAJTVKAHfx3mWGsx0hoXFogtCWZPOBo7jDXSnTzp65TZIQHIAXoPJFA8oFCgEoCkFXpzDvAP+YDDQDULIf85BXyht5xE8kBf+sB7fHBN
SUBQCmybrB7D0j9fu/s+38t1WGRvoZn1i/PNajUe6Gf81MTLTTFUUVZMHw29hsFDmyHbOoQEOu7CUdOshiuArGsn45RxN7YGNbueGt+40fxP
6b1Cef1nZKl95cFH0S+O4wn2ulRZm0aoY3PmapkXP5n8dm+cKDQtzDpuKvQ3N5kuTBUxl7Eurf1JM6Smq2DBM5yAGQ2u7XSLaJZjKwZmlXC7
p07dgbZVQeUELodaKeSapmXBmCWznNOqVeOdy9xyQ9xHNs0HJuznL93s8PjbpNkB0yCwMOakzesOOi0puwpS7Ls0nyhk2369eEO3CCUGIuw/
ilHvYoMAYugARyPeLgN83QhfanwBtiTj1TWQXTalJjYL17+eXZgBmeAIiM31Ib5VgEDRDSA+CrYYJjUrXH8LyZqIGKnqH4QT8eSffr1oc10/
aI32wVi42ZGYnK8gjhF+cQRri3a0ep4S+hYHvQmL3Tms5nYwSy7GOg1XrN9XtRzoIPWxJ6JHV9qedWOGNJ13VaM4eZ499InnrCOqBqfNz0J8
t66BOZWH00T69UMXrmTj6WCzla5J3/ftdZbIgc2WxCIovoH/D0fDalyDU27eSMGlxYliMsQ7fVbe8DMF7LZyLq5ZrRmshMSaJutb4DuKEg5l
c1XCiEvk7w/1ZSh4W0UjKEkhAILuJ1jSUr8KYodSJzjO40eV1L4RibADElRAzHdbLkyK7yofPDzWugsRGAmdV6IRkSor0kcV9Kep1PTQbG+q
kGugCIGBRLg8hBAsfA9xYuCxAWhEQoqIxOJmA2iIULJXlb865rwFnRsiMmZjq/U5JHya2p1AInPLqKFGwhfwP27x+tTmX8VE++BPqFZbzf3y
M1j6yfjku7efCHAI353m+fPefEzlPtDxL7DnqwrY3J3sCRrAU5u3ng0fGeuSPWxNoXnjra0dPVdDdsvYwP15Pc9s8EudXVTQohBoD4rVIIy+
pY6w3tZxdHhH1KOSH485fe/U5SzFUkaeDqtTiFAlk2336MPJ86Lh7YaGHryQ3GNl+U/FnkdaeLyJD+Om+sGdBvZsLBqjjAsTooc0lj3O4iDc
rzm5HKUWQOyTqR2QF7FaAkX3HYT51U7S1h6F7WrEhvcitdh+DRs2YGGAwRA7SYTg1oKoy/ffeevnWdM+PHDETVtahRqefHW9bTt9applEvmn
aekNprdFgsgUYswNny0Bul0dHhnvjGiMNWodfdjyvM6G/BQ8Ny6YpLuwDvVWVgNLnhOvhxR4alsNQ1hphwYNhbGNajKo2KCoqrjCgDMzaYi+
H4T5dIm6q12wLn140d+rvuzp56l0QKKwzdbQdhtQBvEJgxh20IYI9o71oe6reWZhr363k7IB0trmCQ/RigRAfQ3DYwCVEkV65MikO97CLubY
8KB2Rr7eVENTbRnriHsGBYtA+LAV5ki6UEMg9gGNuvU+g9Q2LXSHzq9oej0dYzjy4XxvmpwtXdsQMUQgXMV53OzErS96FA7lccRmpY3wBCF4
sIGjCrQ+Q+Dd/RAeGQC9NuQQ9MQwwV56i5Hql62WKGV1tAKqcPasEau5lsoZ5LLjJFaCikaloEa1DWpa1CDhUexxmaUeKobFplVYeZvWapKE
2wx0h+HJX7a+PW9+LBysEgizpfM36F9FgExtBm51idle1Y3j9aze81w3YTLojvxLm/NrpDeb+S9Q61J6GiHvywHGWJOU1fGp32ATz46MIQhN
hKhJWI3AkQKYiJKoaWuqNq2YsYhxRLFCANTCgRUDCREQLrMs61M+tMieq3875HYOAMgBJ9mfCH3z2PD3vWtGK9bAOuZul7Nb9CsgScKdV+/W
tH2YG2EWEPPqkPH2siwCnVOOMKgebZxIG1IG/Bhfofpx3vXx4hiIki78od+tiMGREYNUGBugBNeea5Y97OQE8eo7A6RajX1a6no3K3wTkoG6
QwhkzMZy71cYM82ovd4ZUQTRoE6U1UKgyB6qFhQCgREDfcMpclAl8K2/TC1KVce7GGmqJd3UFRNURIrYYSQJ4R6FGXHwYked5fmdevPHk57u
ML8UDPRYoDEEZA6Q9sn2TYNYDxpICYPQ7Q1BhZv1I3KA7IrxRRDQyTi5cgTI0MjllowGhqhA4IqLlUucgCaa3yea5av+zLVgoOuTao7Zm5EM
7q7FQpddLTihmRto1pysc4U6vUYe5VCcUizxRq0esnEcXrKRIISzChlCqzB7da1rvetm/eqmvvfnlmxip7uS99nxZSldioYiwPsIkBDQs3ie
kpXD9q30eEaijpb7mbaHzeUKdt/JO0ht1glVDOJ5d/lruhJtJP3IBNjhALCdTJeh272tqSJ/OnIoIqB45UeohFG7xsdCNJhgMLW6nneEMpGA
fD6slKVgNxz9V8O2KKmlIUhRJke1My6/wlgMYkPvYB1pZlEUSOWx/3HVXsEC0FB0iRR+zlijm6eHTvqzmhMyinBKa3SZPdNHy6mZE0QeOuE5
Wi+dc0zQlS4XA45qrwuZbjvgO5DTQRGA6LMzMolUVN0asopymJgg2rvDJlRpT2dSmhZh93iejkkduJNtjcH7IPkff9/327uUM56uS9oaKDo3
a8a305V5/k8uBEhkSqFFJCe3C7vlwQWAtbaK369WZqj7OZvoyPi461AkUyTKSS1VUBMTVDBUMdOmTdzzNtm0YWSF8/jED4kSzSGWJAUFPsVM
DYddyDyTpcKwZ3qj158wgopGghf579+4CUKESAcoh84Oxz50fPqByDdfG5+4wMY/AJKC8vfpyf9X5RRvoOTx7/Z+fxOfLu7hvYQUSF++HSCe
0BEX40w7gh+/1Xv+oeH5nVQXtCKQyDSgbbHac2wPP6Ez0V/bdj9CT59nWjRXqwrDTevQh+bChwh6buXsUhPc17uM/jT9fD6EAw3cLPIASeMj
+TWee14QO4Pf7EIt8hMZVWAgxU/pqlSkNIVl1TEmDAukhoHym2EGfgd5JDUr0T0yeavzzFwwxO8TJjeTxNvITaXYON88tctrYr097j/LLxO5
dcxKOjD8Tl7kIJKAoCSZqCYiIlaoGmlGkkIiJPDA2eXIyIo5eq2umzgaygxDbhf0YCaJSpul/T7L4uQopj/Zw7Z2gd2s1WkRTaocLi54/F+x
PzhHW6zHu9lfjDj2/L1TsSBF4TvB6tw/Xj65x9RU6vEfS/cW2CRS2tNmAI96xwJwk5mrkO4Mf7yQbC5AIpkaaAENKhkgP/GHeQLmsiG0ERBF
LtJYYta2TeVJjbSoI4d8gWzh2cyS8OLKIZpEZ0uhURyKMViiRZIwqJlBHWnBGBBIRdE7E2KspYEVgA+Tk4JHOmXuugV0IzKYBRyrsmhIVcjl
2cJCRjTqI1lHB8mxJsMuXAUCiLSoVtPgNcN6N3QhiQKGgCcgmaKoKClUZMmygU4ohc5nGtlHMlsMWhEYGFHZzhEwIio6GQAyIYRyS1a0ZLbf
pI7OUhxpxShCrhUWiEjSFoXDlXOVyKVOHE6c5yKIk2oJRJaARTJOJw5AEaCGbYxMjkXZcQ2uT/2HjyYec7LREChJhLW1hHOEctgDyBtoGMkF
IVzKE8JDGQOmTWVZAKIcpeJNJMDSMBd3HTJpWArMGQQjJOUfmBycw5gJCIygiIwYImZcG0jEYB93yPqjX61p9I2jbyeO2ZjeGGEyRAQVIVJM
lH8OIFfQQJv44xlj7WqfOPruHHyBkRTSD63wgI7E7hwepXYjVqDCdSKLtIqFIiaD+sLFNFqGjA4ZhePdy3bn3AP9gf4iQRkw1U6yl7PnuqTA
bfq0y2tWrp/sw1mjDBXWimUUxKhvX/yyWcq7MviGZjGs6d2rodVp/PhqH+KGnfa76XfVoRBzw/2+R5PeejI9PlotD5/QKBPnRlJCUJtcg9TO
PBA6GCmLUg+HqAfywH8wZ8tYpWH4s9M1kBRth+gy4yntvwP0tEKqFQ+O+45wdTzE7TjcyoH518yHrJaD3Q6N8VyWCBqqDgh6a523PNkCUdIU
6sPyk41CbYQlP+n6Fi+wDReIvgQoB9dYpyJDyNKcCByPIZBMjtrJgJjlObZjNpU/vSCIpCJpWJVDSdGBwTHA0mghohnZUOqedOXYT1iomKHX
y3TR5PmwiV0Wr8rJ88lEf3UrFR7xgV42g76dRSCik8WeWbYYMjGu7f4OoZ1gVgZEOMSH6in/pNnoybHh9wKYrDc7q/QfoCf6YZzptEt+A5BO
EKVFh4neXI21MrBR0zztmMrg1KqhtJDtnGe4kiIiAREOtlFxBRThhRYKiQIVER7rr9y+4CCocB+q/b0ONihpK7pIjGG++wfzEFBVBIGrSWT8
N3/MeV8aLjcnjf72pBYLDXmhsfbie0x49cDqAZp0Tmduu3IIcEem6Yi2vQI3ghDwSbT+jRZOK9kseRnA6bobfyzMOI3dMPejswiWj60GQMiH
w/Wawp1ZOd7OoiakwVAE4lKNtRqV0iWlyzwaKRV0y2eM4FX9V60I9M683N/WTiLPJ4lP1z7We/RemQsTML3HE0oove7NTQUBspVrhAnKAT4Q
D08kNQZU6zNV2w1KUpQNFLSAiAZPOsxRe2Lg1gc7IoSaKT6EnUjAgaEYCiQn1s+M75rWnC2yxGKysKpyFF/Rlz4m41ADvD0/b3h57U+bR9no
yTBVVQUQRS0DyMEcHuP7xcY7UbGUmcSHJyAzbqxIJU5RohFBypVpNpwZQ5BrLkUdg5XRFhdpMcndC7qBJIFERdyZmw0EgTpwNYkykIokltyK
E7VAq4xySBJdbE1GV6KszF1dBYcImRwSAsjyU41zTgkBcjodrMKVtWhHGWTKUBk0gUhqR2JJDkIDwa7Q2Cu+l6DeoEQZIFQOg5IUV0wqjLbG
KRA+swTl0ib0Xmpv7Fkh5ScYcVEVUxr2n2M1+yahgPGoiMTpIFOMRdGvTG+vSHdBg4wh6WTYfHjpMgHDclnhJtNsL3d7shwGRf26RMw2/eL3
QF/GQmimWfXjSrNeUGIIksNoRHNtybw7Y/Y7EigiCne13W7MqCi+DiGKIlTNIXRDwZVVHTsZlauYotgYfhf2OvO5izh3Wm8kO2FmOneFZNcp
jgaSPO8hx3zZhNeKB08SmnfNTDeUzDZkMjATaFWKBtk6oYTeqVqiKi8tzvPvlJEehh7e+vxzWGjDCJEfGKFmk+AaIMBEUxDtZsTjmrHmT6Ge
Wzu68kY7PjwOcwqboK/ikrN2qMQRRUNl3cw7pYd/Lt5/LYiBf+FD8kkDglIEIIVpCRlIIpigEgBhzFBKQAGkAMUOamsd/CVDB8fvhz1aRNMY
KHL57MUxxGcWQzQVESlRQhG5hhONi1E0VVDE0c8NJocophfYB3AH+MoupD3PTonVRIvVIZdsH1TCkK5FJXZCfLp2DnoKSooCxVFCCnkwsVMR
chEoBoRSYkilpNrJRrKGAkrU6VCoh0i61DijGKmKKMoqppKQppEIhiAL34Ur9sSQM2wyG0kyFUTFCjH21LF0j+qTI2lhPxlcYRkNoyQqN49x
39/bb38F3mOhN8wKamts0GpdOzURk61s1DZsD8mQ+Mh46vX4UqHnusxRtgGQQSxBFBwkoy7t0YSJIAwR3CYScOBxNqVCXlT5JzL4wDNcbWx5
gHlhHxPSnL/xJtH9tC4ohEcUWknCIiytnrutPul22F2BTAC4UCgKaSkomI2tayGpIprVRL5kUVEV6lEF2dUr/Z0PNaX3D+vz9Hro5aHhUUVY
njMg5Q0MMAxnfuqHOlyQJhDKeu4gmTNYRhWEEXUK1pU1ocEIixOv27gaR6bMLYOGFoZDXsCShhkeaOviKRuulgTrzt/BcLqMkkpSMENRJCUr
SlFClFCqPXZxO6SgmIJQ4QF7rQOhiSpYCKhpiEIvDjSvXWLsgpgZCd54MpDrJ3Er62iuNQUnmyfVw2tQfHvECJN+yCeQhQPrxEN5GhfPAAGb
yXf34Q5M9env21nA2MO5DhqU9HRThy93cMN2VEUYMezMyB9hDEypVSltN4YXmsmg0iUKcIebx41pWw6SnenXfgk8hAFITmBxDon+rqbxV9Ib
mrhq8uQybWJgio4IWVtGfdkmRqyQyQyMhCk9k+2NpSn0zvrJlEVB3Qa2RFQ5kFFygiYrCsiJ1MqyYRRNP0/WznnWPTjofpFwjuJPUh7fKvO4
YYxNCUNBJO/wIFXdTdSWsWXKBFmsK5xaBYjSFkkCS+lANuhwRrBh06+cE6IhHqFevUpiG+79P8zGLH/HP0k23+xP5frfxwosnaiKrG0dMp8r
4OINoS7i/YYXox/jdetOVVXY/KHmNbrk/byzFZsZsQxrRdazTKOhEQ/ZaCx3SQ/RJF2nLdmJYsbvJg6aorQxFMVBSRTARBojRGiaQN52kxMo
5Qwpt5MSqKinr3EasQq7q0w5QP+uPfeOTqBwm/zUZwpvkx5BiMcIirudMUBEQFNRDUIasJSiWiYqkoeJyuIoMADHMV9MGSganCoWlqqRLbBw
oqiYriLOxOSSnFRu7QvLu7HOMuUYIZKogClmGgIcJmxJYYgIzGGk96sx0DpkxBQWCrboD1YSuwLXTAp0aOmL96/UFR01YWliNTjDm94lsNsH
KLA5zRhphxfmm9rYLUqG/dz3C6hFhP5Xc+HC5UE/Z275qd7hTE4lVIgi3QwfMzRsQKbHZlmICxEWVb4SQuQRDFPOxiCIYgVn3lMYDl6OOsOZ
pkya5etw3MhWKbbHLjIeQXyHM6BBCCjwj9KLK22DPn5Lk0k2wMUHtgFSH70g+v7fjvu9I4S1KYSoYQXQ6aTUGochigCr+bNJiqa1k01X1bts
QbRXbWi1YDiSHYhxlfgQVkniKZIA0rx4zwhJbf6jS9oSKAjzXNVN1R8+jb65vuop16ID/sgAoVIhECCoQdwNgsAFK2yhSloDoSZPOXJ1Af/L
XsC1JUSubwasjr9TYTadw6QmPYP9s/4xWYYUzZFBQ5CqlWDSZTacYkaFXZyGf6LBc92ALhgJFwophcKZTcydWOZNw7ZedoRVwLth6WaLTtMo
giCp1J0gwqhMiZBmRsgPcnB6V5cgKioaaQqhmIiahpaamaKAomGIqqYgpaoYqYigJihKkoiqKCqKCliWqaCImaCpgShiZIoCIoKipSgKFmCY
gkiGihYJIqSJC3xDCCiYApWJqJWKITnhiVEUhRElU00UCRBEkQVVIkygVUwUBK0QkTMjMkw1TENEyFIVTLEQtTLEJRRQNKSSFUwVURBRREUU
xDSlMQUjFE0RFNBREFQREpMBQUQSUiUOWQVUSBSS1FERSETQUxNVLLEBS0JTawxiihqIKBpaCmKgKKKGCViiSYIKmIGCiIJGakiiAoYmIp0z
kGIUSnvA/OApT7p4nUoahxlIdDXcncvfq1BwVEWFPOuCtymXMnNtBrRtXhvv24L/EIUpUTuW9BmMiwg4KHLfgg5MuFORlGT7Nl5AAW3r3Tjs
E92nIPYclzmAvpJn1YYQxTJRMoAS5EQHo1MzLWGnbMhuDzg9g3eIy4y7ImUHmDG0VqzMqsJCIB75B8FUuCU9OJjElJz5vKJikoLny44GiqRp
Aprns/4vrE/xZdQhnLBHmKh0g3Dkqt3pKfZei3Q+Xcq/i9sUCliKoaU7MHhLQuT+wDmi+kJF9pEs99RIskM9qYieRT0e4dPs83n4xIH2CE/Z
2A+z0Zw7qC4oclDvkfE7xAMANM95Iaj9mjWT+V3i2IaJuzIgKCytYx/JecohjQbcba85rkXZb8BT5nerzXmJUJwnggB4Y+vMJKZqkwsIgspW
UVnAhs58h0GH5+r9f/78uipNNKbYbuY+PZFPnL1N0IliAikqYAPqZV3ntXdXd8jEcD8MVNpEIucKuSAvA9XNlBd4UhkUDpr0niB2uZ6DsAvo
Dsn7uh84H4L4kp26466fy2j2n4YgYSiQc3TxFlzotvP9+T+or6f2yMfwvPE4b+NPbKWWebDLaVAW7zJxl+ZUaZ5HM65aXzzbxW9MCVBTDqNp
idp0HLlzGCct08OZz2H84aSRZUCAI13Q99gzClIEqFISsBQu/huAPaTZASGAcTSP88h5eEIFgG4JwcgWEzIXx4xkNNyp+dkhvjUTZPg7JpHg
34Tmr5Dz9XpfXrDNwSuI1YhlQlAtApS0xUAz51BMH2icunZ6BE966TOPPCmKDmKJSdUO7bLIyyK2GYr/H8dam6dIFGAoYqRSSHGYoiNpwcyM
DHSimjUNFIUoL3eQp5G0MQh5opXwg3mlMg88bwbQNMMYGNJqXWpk+wAhBSCQQJRpEKaKpSImAAvu8N+HYs545zw5jn90B4cu5Oh9z9jmZl+z
xefUVXsAB1AqNSLlGIESyI7jKOcpdKX61qbGBicLUN9ZCESwTCRTQmPAd8F34FBTBJlS5mBk97ggdfmCPrJkX+0iKiKCJAGPbv7u8zMwzMwc
sw3zOvf1whzkh18dc+xcZknrOcWKoKoIh3SsCKDjPrb+KHKejYOcdoZUTCqIoQUFCJQiyQ5hksRIFUxRDTM88Q+iHmpzmgPq9X5Y39Gb2qhV
0725LTRapsKJHv7/u+Ek1NvngJCdfWuFGOeyZyr4oU8oWlSQjf7qFj5IW+7dRI/RK4ctaB2cj3XNZSGFEUab3cnDOB0wOtbeeHdYj1K56IZh
wjs5153u8K3e97u7q0d0cKqJwwuUhIimQgQhhByKI4nUhPlT13eyafPIKHOB0jEiJUkrCjqlXR0HPPk53J5Fk5GdAuRMlZtUSOR5I5lREo92
LhIUEYlCEKEtbdELQXOu6q6QpwoiHPPIvosKEzuredKhdEncwpkcQ90HJpvRrya3e46ZkxErmIc0NLISk6BRwiW6OFEc5Ec7hpLOXIy6BBwv
qy4UEHdli3djulVcr6JeJSV6kokfJ7iMJUM7VLzpORzq0jhM5hKc0qLM+40/Vbbdid07wIMQQYIMASfLsp6BtAiphi2J2RXGWcH9X2LAfdMt
KfMhpfHMBiTlF6NtC7TQiCinkHrcvWkR5CcB+3QAMIjsCJyAPrEQBSFFIlUL6hU2JCphhhgngnuPqDj3id6nyQOW8kPgfE4fg+84l31hv8M7
VwA8GEA4nGbtkUUXCbvprgnbUiIoUSddT5ZXh8h3PUPKcDq6HGyWWME5WT8lIwP/I2+bwI682Lyd9KUeVOiH+VoSLOAnWBPzNaNOwRESAxCF
CkwotFQSN7jtJ7fy9fyO/3hUjFXEIPtAIUQ/WVQ6dMV5pUIG4of3TQjmy/Q/o+n2W0KKBzYEaftjJGRIGFQkGgISEaAiE2h7hTX+IlBQVTVU
0xUkVMVBSzJSTLNRBJRQUxeQ7AiT7IP1J1qDXu2A2hQ2BKoRcgYINpVpDROSFKJkoakRwP9WOLJSuQBtBpHDLNtAj67UK7Q0AjkKJtCIagM1
iLkhlqFTIUTPn38IuxzTUcGEYW2F5gdnNZst220P8YwOHAKcr4OY/C7s0Qznfru51fJvAFLyl/xg11xyS3zlI6nqYriUEgNsWGQNVQgtX+v9
99f03OntC90FFJMYFmea+Niw7zQhuDdqn3dKRh5HtAYH5AdYQ3hQJ7gT69PsaoVizQkqQ/zAATHAKDDn3HCd58cO37TcEPuTZFDckv3U/t1x
/HDi5lP9Fi802cKIquMNF3d8fLMQcFPxvMP5u1insdT9uYB6J++X2J52UtssoWFSIgfvgElqj+xp33mENYY7X7zArh9dgNIBtJPcEQJ2h9eJ
j6jJCgPmLQvqJKRAKZzdvQyR+Ugx+EWaU6Skw5TEdVl/5fGuQNR5ajAdEcOEedxAbziFXVRI+7YgZ0RB80cWh0mQiJgiToqJELjAigkoiT+1
0vBTgGEViQJYUbgPGlz3IkV0EyDF6BT626S6pWl3x3VP09TQCIY9hzJCQKgcxSb7pifKqbKIYtZ6uYxTQ0zvSDDciW3G1FZWW920Ry2XrSJH
Fx83oKfWsFXlidCRdI9SoFWhF1/XKgT1od6m3MBCUBAW0CaTOx0Tps+HEDlIGoepy/uggoiKAcum1s6J0Q833nzhepUZEeQxtIWU6yok1kVP
Z2U+KJCnV2E9x2Pn8/vx7fAyNfHWpv99nG2avsx/D88/DqHzB0l3kkkRFJXvgMGKEKdipcIH1dTw7VzQ1ewg5Al7QVI+idsRCBkDwlfTP66z
+atdS1sayH4W6tgbQPhgYw1Sg7pMcZ0wqQXAGf2Yg/bYIFQRkgRxtAhkJETmFIZImodSmpKFwfOfrJSMOLpRgZQ2gqomYiSEbJm2j4PkJvMt
tKn8/Ew66sH+J+MnBittsbS1iEvKAcF7Ih1kQHzfQT4v7pU4TkeHmwDhD8IT2e+932a1rbwBAAkfeKh8hlXXqcKKBlOZwLkTTOUFym0IEyEk
RBCSpkkIqCmgoTUi41ETRSFQgchIbLhQFUwacLgJA8A6/XR95QU64Pl+f6aOYOLg2NjJE0VBBVSUlVDMrUBsRhH5TzDeaUU4FeD+MDsnep3i
fYFCEQiQLdbnxmjx/A2Dj6JEnqOR69lOlfioquD6joQfpBQ5AKeuMJRKDJPlByChpXYPJyby9Cm7/PAadkEPlGRQgtUtDFLU6hF3gQQ+wrsi
7zIhOxbg5u2wHWt2CKnqf19HduHCzD8R6afNaM1rLRMEHHn2MjxfhKB014K/ZHsqKCifOqpmGBURcGeV7ZTcaRTWqxWCCITTPmhiEZzU5Mca
MAKWCsegnX7fZRITWnmEeAh90AlINFPue6GieE7cAC73nzA3LZBTn6z1vMMmlT4BCgY6wEQzNP8Tj1HCnsD5+pNgH0G49RV/jAxKRChENQRs
8DsHZ6dwfs9K63jwcEUYI565m74UhNixCqk+CLJWu67gK0YVzTtJZn87jKYOcpGlg2n8WQKyTKb1rKUr6Qifx50BtOrYmS3LDDAL4yCooxwd
Hg7Jve+Lvnez4x3uXfs++dNWaXGJCmUDiDuAGMNGmKTOAJnRqcTSKM7x1qOLRCnIG5HJwTRV0+Dh4nkfu0gRHM7gPt7vtvUXuAH5O/5PL2HG
72XEO59Hi0gH5SpEClCNIRFCGQj5Awpoh2UITIKShoGhOYbvvADwIoVDU1FSEUSQZ5uZ5eeIlfJ9b2cB7p6tzcYSskMYGMMY7oFBz9WEDaBv
QjcTEJ/FAnEgbQrNnLIGjra3oUvMG45oYBqqlYmrdZg25KMqqwFCMazvOM5BmnISgch0JwTSpSIUFADQHkpgJguEC4kRADSiPRk9oRnfRztR
EzICLI2/xYKhIooI66TTJ4WKRoJShxfsx0Olv5578/D05ZAUy6IicTiQJwlkRMREUOQU0GELvtJSK0HgAQEKrUORPu+8tYGg7Ho+Dh0CmKaQ
s+LbEJT+MxCXu5AB/JAheZxVQ5qh7L/j469H/L8fVXv9N1+7u96HeSfX8vnatYHafpk4EQL9ujfhfcIcDp3aAtbJFFJafHqkgHccvt+W079E
0Bue21MMoa0n4OJ22xHhrvLJoYZkNmUXpC/1Z71dtOhvfRgaoFQCxKpOjMom4LtMhaUROWxSU2nMgi5TSWgmsc5muW/1917DpZuOsXVAlZMw
KYwiqBwWIOWm8xIsC+spUxuXWU8O3Xi826cjEdWUNtVrvLgm3pK96l3uyi5S8c5ox3rHJbu4hkthtKYIGnq3rZVMctkxMt6YMSQsjGJIgzJa
iZ+mIDjdB2dmKwbIAdEgzeKkXJdXHRQQw4cksU2O3j92+cPfw5NjMwxQN27rGLsHaURtLYJMGNAIEg8Lc8lMmXVJ2DDJtbYVFk62NaUqpSll
iHA2BhEYZd/5aMx779YHj/s1Dt/35Pf0Ob1VTq98lPSyiiJeMczMqFKySqosBEHq1IHx2ex6yeMrKyIIlDIXEjl2FIYTwgToqHRXmEwUE0Q0
TUsdkxE2Hy81V/CNDzMsD9+GtDzHpDSh1iAu9d9z+PIy6X66RyTPT96+88x48K8nriHM202tnVic/P9/gAFPH2miUCHfUH1O8h4PQuz0jNDa
cRhGT8bXlS/eig4G3ODYKLJ/mWrGKimh1bMcpeAicT6HqR/6+3rO9Tt/X39beKqKu97395e5u1wXhj7TvS9IXKu1YDlxZlObqiDBgCySLdG5
pqjFOe6fsONh9YF3yAfTxJe53Pru1lupMQjoyzWGyyEecAjJv8TzTqZqYhKEw58MsUhUOS0UGFMuh+Yg/Ooj7sSIHEn8jOm3OdfpTfklyWoK
FZRLbCsKCCRRK6onFJFfzdrj+YMIXdutwqMS4nRMLpy1DSqwWVK0n0bupLRROcd3dSQjkLWsrqESHf6Xsu52KUsyOK1kitDbKgASFlMiGo0s
7IUqIjoiAUgiKEP54759t1AsrDJklytYipsI4inMJIFaQQYjWgapf6GNyCoh553MAiuGCHZ/K1j1u8rJlIDx59xjyA52nWVZss+27d5NvHDj
lU5KJnu4RF4uJ4kP2o5CTed8tbkW9WR7EQrL9buLVZPIF9T4tTRWQUlsSj0efBDgh0rsoln1l65URwN04nyd6PN3VuSnTCcFyNtwnOiJTuaJ
eaZNUm9HCPEUuUQHEK0Uwesdx7vcSF4u7uOB2p93L4SPF0S9iJQRxUoiSd7t3u1KjziMwZF6OxyCOwgikILpJBFgJzJKMjW0qJQNASJIQKUE
JkBStbaKXGcEOzWy1II6mcxCWxWyUFdEQlwlmLwuOddbZQKJzlUKx7wc9kwwLZsHsWN3ECCjlIt92hHvqTGRZpwX/PWjN3+7hdlEZBQYyO7K
m/M/pop56JuDpubiBJdriNuKf6Dg5Dm9LlUbuDsi7jcWhZYIwUwiQzI2qbQ2dtHceCB9x7ezpfRmb+nfRo9uG01tfI5PgoHpFVP9koJ6v6bw
oWk4Cc/3rKOWVYRF62365hupuP7aDNfUz7tvDNwn8SPJ8MKsGGWhoadt+/dNjMPFTzSRAERSUtIH5Pjs8YGBhSNCup7bQoCIsIofAD4fZ5bw
RiIiCoc/DIeDD+e6dc62/BFGhwyd8APVh4PcHh5jxleQB5SPZu2yfUUB/3QbG17480aJ5lePo1kim0hQlPybiD3W00fFXhm+xMhpDBrvTecf
hCTY+n1+vaBnA8DcekPn534Spih7zQuaIVrHG1+2ZlRdZWMIYy7zBl/3fPgD17pZAPkgT6N+O/RSWJ1EnYP0/WexzOgqACdUqywKUhXBFsgq
EQNq1iH+1O4EAQzUKDJycqcWKIEbbB3RjhxJNLRK1MAlBGPr/Uz36dtsuWagYkSUWCDRnEyLqv73InKNuP6OnSqE4Fq71rLd6zvZoZiBZLIq
ZrNtxNf7BM5eagZU3rWpBi9CCF7oRg0MEjYqjEPN83us4N0Ds2hYICYgb4K96F7o60Oq1yhwJosgTYoYUMHhhkwCmimzR140aNc3RSCGASTk
2AYBkxG7kY8wXQsaAbNXduFG81oreStm30OpxK6bxCjrMy2zkJLg50yZHJXzbxib25xwUSHhk711nOcnYlCpetUXQBZpiqmlhDtWQtWuUHDi
0DOJvXWztzY9Ih1qwymtapZCCMB06Muuu81sC7B8uSBgDrJYZtwcJTSeLMmpNY9wMgl5nE4kd703xuk26clCUOtsDlBjyVHCAlCNQrhKBZBk
MQECZMXtCBrzyhyuNcloEIjK4ZQgWYEIKKU2NnJ6uepdZpgJMFkCzANAKGFoqtpn0G6juAPp7hAjxgDw8VSghw2AUJQgIB/GLe3aSu0qZBnA
ySq9WzXUJkhx0memZPi1WbDtWwJRxh1EMd0fkPg7mTd+qhPp8SSHpvVWX1ZXLSei5SOqmsy2qKGTMyIj51dLvepqw0Gz9Sdz4+5feWh9NmmQ
GGpRmZcbf03c9yH7RhN6hOFVFST5ZhTN8rJCIgqGmqd0QOVFR1F0aMLkRTLlc7LySLlyO05ZXI+Zy43OhARnFhyJLXJr1AjnIgpkVEYKRUZo
aHvQrMSoCfewpIaLScSqv6qHTnTJQWRQqQqrEciIoiuAURf1EijkU5vXtYJNRExTxLkMUUIU7S7k41rxlYw+x6+/4ECSbh65sRyyeCmZTPTr
Wqw+voao3q3BDKbQ3bIcs95dSiBKEORRVUzFd+sUoaHWZlhcskrv2Q5Dj91TuJ2kRvQcIGFKRZUG2SnCvWsK8ufkCoizVtKKCLGD/J1vDJXP
5w8+PPvhbatsgaqYqYqWlKXu4M7ntjhd54p549MD94/agj+Llkv+CoV/6s/LVXEhOI0VitPMNkOu7RCm6znfb3ozV5lrnCuzsrAkJFZVOM1t
bAGpQXXJNHE3/ZFTNuMyndN2adZmvifg/Cd0UBEqZa3PLSKhvHvdvjuME9bXxX388n0tGCXdSlXMljmXPc3hznBhQ8fW3yqM7PB3ZTlryLMj
DQZ3nXV0zp4J+wZjARmga3xeT9TXMplGG0iBla/fEwEYqkEbKI6nA/2BsNw+3zXrPSPzmmVGkKVShGkZhSASRARPkMDYNGZT77udfvhC/mer
wbt7+5X7gHkifEUAxNxOvfwh3CB8aQ7oxh1vPERCl68wJDUBRQtLY7O7OYq+nPX9b0620Z3eByFJ1JN8sd9QGVLJQLgGz4jA/TtKaZD1AE5G
SUC7OAfGToPu6ieX9W+i/O7+phsh9NHPYU7rwjVEiJJ5wKfwOKcw/Tqes1vWB0fzOkP2xkdx7vlo9h6kUvEfdex4TqYncvwQH0Y+FniYUNmA
/TREe2NIOzC0IUhkgGSJShXX0ZvUlocD4qPsLENec9nfOHrQ5pXeuc65Pl68Qr5N1Y0fC4mUshp57rh/yoW5LJhw1GRdkcb6jHyE+iGVElnA
jnHYtzwT93ncAvkIe2TbIqKHzc9QjjnLs5To65h7s9neSqVQ8zsEqG3ugJUOcI59Y97w8bKHk9x3XRhQnwnet585jDr29DXnbHnWPbxBgnPj
bFd62DmJ1tYFo004JqBhtm0iMRWLBRhsCadpCyKEogfdYEUcC42FADKbbmZAKjbBOzkHJjHccmpRr2ITi9Of4ICj+o0+zZPXvnhGvd7aKoYh
/QKkwlwmCKiCqqibIBKMNOnSRFBerkK+ieShHM1+dPjikQ4fPN0xVYWCQ8hk0zIxEIzytDRdy5VFVF9M20an34ZCc9zTCmJyrofHRIJFPnQH
4gj/NGvA8xkKjQHXD3Ogf0KqKguFOQwjMxLEEIifE56Dv9RUxG1U3jhUSZ+GwwzVr/Bvwagd864H2kjqhaOtfkyYfTOJsuDRmz58OZzwOLSv
X4HpB9QyA0qRIQP/A4b5NQWRqCn71yoIi5ZcVoocoPOnd0T+QeyHHYKgwopQojl5j0XTnZRB7jv6zwHPPejxS690Ry6UE2yJITlJnK1Iqgq5
QRyqmokRAJAyOlE87NY5U0hZLPIercet52ymuhRXIeQhMp83oNZyONkJ0GEb6BdyVYkQrYEBRChpyqLlOdhTC2jGDMg0oLIhNKUBIBMBo734
g8QCc5DIEiGU2xEMIUm4IDRAiGr913Pl5FzXQSdwdgBVDyDl5xDjsHWfAOOc37H4aovdACAz2iuJ35eA64ccjopmTrD5fZ4xAzmRDf54EPE8
wQ/E+n6v3n++0C+y1DX+AIVpcOAEvwgFN/oxZ0Vd3Wx7zZhSqm4BT/ypAdSCwrkJ6DECTSAlPyOAJwbfN61RGayyVOkuVEKyKAr6xCbzDg9m
6Mfhx9wSY/eL6dY9duHaEnlkIaZCGdW2xFqCXMNmSphloKbWEEEam0hMOBMBATCw+vel7Xk9t+dV6NymMhOsLxCjpLaAYkUmnjro1RKpQIRA
Zq+vt31biO6XZjqqwGa9bknnWsh/pZUI7GR5ch6b/rx5QxIJSA6kxkFAOWsDWcSglBCkILznUouoQpTlmIp3cfD/9mxdQNQw/2WoYoFAE7Us
JgYg5JEhr9w9TrDfLVFIYwrFGwMkrIfhO7vS8yRqEoUmj+l6iYHVsWwpibxiDiIpmQ//Eak4joAYSGC8zg/NICZpSlgmnklURYqokQQ1xwxV
UbIeKc3EP1+nyM+f4cJ2qDkbQfUjCT3T5ndyJd4f2Xrle3Tz0EEsgSetAz666dduVgAeTIrtI7I9IBPyxM7YAYdfC8bmm0u3knHR4Rxk77Yd
plbBQ5SZRoqnAuCnJzjFxh350YHAPpg9XimB9Dp4fU6PYwIfyZLHd08HzCbjRvfhDwQ29nY4JXLG+pA1201RMUDkBTVIGxmD6ZU8lQ4eki9v
Duz0vLOn1P+WbXLPMxfjm0vY+LAkSKwES/Q7EhtPsqQqGIa3yOG13YaYYriQ8pDEn9mxHfWg2qadMMSkiDBfWc0RNbEI6/kwXIZ49vnV94Hp
hz56kXS/BSgoYkJlqkaiUKGkpJhaUmSKlQJCkmkWplJgiaaJYIlIgKEpJiiIImliSBliJQwoocY0GUMLlB3B7YEabYl2HDDKjmwRTKx0TjP1
ofJDsu2RMOZnanUDspJOomJzs5QTTUFlEoSAkgV2CHYkhwoOTaTBLqhESSiy6HMNtf4LYN/W73n/tu46ZaTMsQp7HfR3Pr6bUK68fZIDFN6M
lNCEyEIOmHIek34h/W8/nWOoOqUs7/J5HQdM3aL1lGZLlyYjbT4MKirtqmRzJZMRYTSTpOj4t+NlPF/uo3HSz9Qid1ynresW2Nx8/XGweTt+
qtlbS1KHnKYq0xxwEfoS9LNx5gTfk2Sde7tnuxfDkC2dOTSs6HTWBlzCgfgTY36XT4HmH0PIrZaFGy1S1SJ6oSUyiq4etQgYoCYwgVJCmYpg
ikSZQfNgjHLE84+eDeYRkliFMpKpTQEXruKYiVBBEHBIuCcUWamnRDUisrYVJYWUzylOo6Ak9e03IT6Ry8UxzInD5E8GpOD98d5v9Q54UslJ
uEmws4HwGgGSBE7W5PEJnUZ54ZA4VQSAKoTr1qqLza6DEiC3cfKRpIwOkVoMjSe7oV+TJfIvVk3n2Mu5Dekrp3sLA73svlNUUevde5UIXnxh
/xPbqg+B4ZuTxAg9r3azqUxI4B+NGl6auhEalNGjYx3NjPD7h1pDpHRFO+VL/OT6Am+269Y6tPPHXcadHvzK6Lez5v857fn8e2kR5vrTPDAN
Gh8cA45G6AIdjc/QM6J6vu0v307RPEgAyBwQ8tQ1i4wmDH2E+mEKxT4CFQPVKIaQm536KGumZaVYV0d3V11ZPqfZjpgKCi5ZvaZ5xMEc4ozv
WYaaMi8CprdwNimwqERRhmsfXux53JAIOypyUwh4qZUU0vcMCjGKgr7hw+GYHqfwQRk36b8icLoYGBENbSOKacpesuyMTND99pmpAnySHNng
zu3mxE7RzKmjVOAg+eMWZIchoCwY4mMrPpNfjcyqG+OPNgwlNG5mvIP3yo0gRCGgB9vI30lHS62BmKPmmtrxh3g6hLyI8YKjMyMz/injyCIH
jBkEGWoUQUN4YZ3KLBR/Z4pcPnZrduvxFfVNTWk20OIaEQxpHaU5GTjivptp1+8+EESfMlhO7IWAHzCT/QzEkREch0g7mtbGqqAiKaBd0H/O
ROEdlEeT7XjVmTmGWOkb6f+LAXg/hd6wGgDzlMlP3u5vWTm6dEdoeza/c2LwqIKO9vpNOGi1Fp1GT43u2D48cCv8ev474nSA/PqPJDSm13kQ
SZetIphIimC9FhJDARDV4Cqwh05f+agggv+7cfEK/F8DASVHr4bUEgFwshMiooyIioqsFVRFEVZFtdvbxNF0mFxosUZDQgodooFJhTaX6DCj
U3hMmtiu2XCsYOmuFJEGToxygMe825AiQRBMCUYRhC7Va6SNNY3SuoDASEDJZAYlKy2EJr0pmh8uzMbpS5RY2tPWyk1JE6wiRJEjenQIZkCp
MKhtMZTDB1OMzctZinWy49WGHLVmpNARm/GbETd63wRNb9J2O7bfPiTwqEEjPCn9TQDGDQSZhhRRHWxUKGSpAiGMwMlWgSl1mBkJ1NIGRSTK
SJBQRiIjAHwmvDW75NVqosPeUFMT9Sc5ZtA0lYsFFNt3DGNTAegZDYIkBmQWUz01JjptlH+/AJGV26BMD0zaCnpos7OXm9zPeaODx2XMvuO8
mP0d33Jp7AgF13dXSLKRtbKjkHw6DxGsLhByUS+bikoorLRlKYmXMhpnHW3mSzkHhvOYCaDzvM1Deng+DRkhNFhi6ZYppzfLu6zc2yyAiLpx
jkrDVKwJhbwxniu3eM3d/B73g9bzC0O+pqRYMJqk2wxjAU1r1xRszQad6aDOWxYpMyl8bbp2WmG9M3qiO7zRcZkjFGCCJs/e74z6354veD8x
nD5rNXb13rmuxnIb3Ma8ULluaezsGDwe2TPOqm0m8eua13tSVwbmTFRHRYMNJDDPGXTpHZFf0kei8igWNXunrLFN5SYipa95wZNOgpt1NWIi
gMERDQBEpQJVTYmwcjMBKFvDCpgpRZaaTRmjAHndOnaWzFspYsdIOT3WjDkZGwZk7D0kFNEWfDepaldzlDQIKEZEiy+bIXNJkiOc/lsug8hg
hfN1/bxP0AWUcMig9WBWCqCx5SGOcZZlKqO1jTQEEUxVSxUkVRBB0QlQNby4WZhg7s72dOCxSOiyioGxcpipeVtwixkNbsDbrGqO97PO34he
gs0C1Affduy5bw2nZBq6TvXgohDpPMIJ79bx8/ULvUYbXGayUlu0yt2zxczSjSMntqbOV/CCQ/ILikhFFEaj973vz7YnD4offkYDgxMFImgH
9/rsCQ2feAAZomkhTn1lxRiqxFYJWxgKRK0t7E8TssOcwzw7tMj1p93jfJA4tMY90ruXZcKjstmg8hDyWB3TJHchQ9bkU3k91nOaxhB049WV
6vNwJ9FCXFhpSHChlkE/aN8+ktOF5kMYGQNDyZDSitYFQdRZ1RccPhelBOd873W70nQQV521zpPmqJMHTJYrMHGwHE7wDaaHYw2sGGJUYKhj
DsQOmbE2kiqiOdakQBcRx9x7IecGXAKCtxpcSlMQw3Q1cOa6ZxWcTEOZYHku7s9Z/XLw89x+Djx4IBSlpCHXu4MOTfqvM5RGZUUc+i9IAYwx
FFBjFEYqIiKgrgRwj6JXKmUVd3fV5pFFTKA1ffHeINJIOZnHnnPRfbzrWsL4mhgaZ1EgbTBkhzIpy8zFuJJr3LJnBjBB5IT5piQEdTImUdEh
cYfRdu3js3o3S6W4ZXWvTt1uwtrG1HBSBJUuTJROjLypg6ps5ILE2GQEG9uYJIaIQl42WljRFzcwZrakUVSEmjE7QrjFPFp6NAu3zhoQNFDZ
vKj3mjL41M0JMwt0mAkjIBDhVIM9AoBsSJAZhdKy7pwJSDIRJVwlGp+BvVk71t7L7QvsVwGQl0CN8S4OWpg4JBDC6U8tBM3EtAXSDFqyKlAi
xZBijMJpGdLUmbEqeS8AIqCdA2GVOKNPLkQ8IeVVKa+g5MOR07GAU3ElsxLqVVCIkUZEkI0UQEihX7XEd1FgMIUvMAppCQFA3aAPoGOTdWV8
UurdEJPnPGEDdMg7TRe9Zspq0NM2rn6048nRG8n3vvexLPu3o8+QPGsxYrUpgwKJNTcJ2HegMkNws2Uo9iUk7LZAO5UHIFzmsTWmynbKiK9S
wOEDWpPXQF3zrSnE29QoaJwKaZwLJhkha3tLQyqs3ENsFJD5Yc9lKgpxnp8smMevPh1tNoafnzXByAx7dQExOG6dTbQG93og0gjwIlox10hJ
ErRHQaasgavZZGtMhoRooWrYoEmkgJRsMkKQp1jDJSc7aMB4X/9R+IP6j51+d6CpiTuvgSZNKCBnhpfy/7L+uFU6Ns0z8XD7DnU8tsmQ3upA
mGmLTBkAigZ63gnxp3kJRkJJzLAcpMzMhptMM0nQzIkUDbNpWQ2hjr86UVhpq9bw1aE1osPxzWrvY6zvB0QCGashA0Z1ZQtBQgIG0gGQrQqQ
hKIrJgDyI6rAHJjzISKedON1YVMQQQCTmf03N5dHTuUabd6enDe4mqkSU4XzcT+auw6dSSErd4UGCqWqqotucU46OncOLT2k65qbBy60Wia6
THRrM8yGJrDetmwhCKQdKWbh3BJPfXHCzaa5IoEmbPYYaOcMCNjBRiCqIwAugCVSBAZ1IooUP73ZiYG3HbrHa9G5nt7cDtzPSnuj2Q7p0ASI
VCQvna+y4vl+kbaCiIa2vh+etfrmBuSpZjk2be383ct7fA0MFhTKjt+1g4XPLkFMUv9WQKCKsOtGeLpNF5SsxKhUl5JxSFUGJvt+XGuHjRyX
Uhc34cdNjZb941Cma0aEbhQmB5SnhU88pqO/KSEx/rc+5VGQWgNpEftlD1l5/s2239SG7xIBYaEXp5d+/qvhj9+l58vnHl0kA6LC5Itnk7bn
BCMmh0IWQqR6kAFyCckjlS7uEZpMBAOxSNBNBI0lKUwUkyUlYOVNpUymyiDjiXSiI0SCCGkkJz3TwOEBHAoKACDupHZyYAXEko8gu2I2+cEq
AoKAuXb7EmJjsGx8EgG7GAtgAfEOMLETPztXdUi8m3SnF7gPOPV7rKOQ52leXWqtMHEOOduQDKTgU3nGO9YXyYuyDqpHHkh3mcbyiSY5NpNI
E7ns48nIp40ipGC7jlxicEnOMUe9x68968L7208sW7J17wHh24EnL2recAE4x5xlACQMSzoeLnsgMMJtUhlkPECupA2lDIIjaV0shl2NybSG
WTGOQNJuRSRpKchw1LaMBMkSYid5TILksC7RHk7eLSHER5BbL6vHePcO8gpdcuYQg7qVOVRobz73joZw01DugnE6yIhw03nuJDq7qwneeDhe
6FUPXhNgpVIhoDJEx2xEyVKVpQH3PYx6j0S5EopJVXehseAdiIADg5wVAp4du49vDtOHNvBzXFHecFxNscm5FQgCwZhqj/bv/58gEk2QPtOu
liiphooikERssG2HiEAA0Zo5YdZDTA5hJHb8dk0GURSkySMSpRSkTLBMzCUGKKcx2dtywmKkH0YbMAms8N7dIVYZhcBW0d5M1W4MukKFpyLv
eLwnHn/ceHr33HCjtJjuPPU+3cip5I8TqHpqSFHJPJ4d6sRoj3o7rHnW9cI+OnaQXGoKULMUP0igodStA7cmkRFzRzvnR60imPXcY0gSYFJy
mGmiQkCw4RNlpscgiWhkpEKYigBKmiGloCkoS0YTA5BhCZAqakiMIEpDVksKQEtClEwrErBAEVVIg5mAW5r5/PY3GlaQSlKQaVHaAKWmlCqE
KWaIXJROnief32J8dZcZenDfW/5226IyaggnTl0+GhyLqZbhZh65BOuBhzcqGVHmGy6wprVuGYcxGFEMTey9x2/t4pDlA+YdPph84hJ7L3bs
FnjtfCHWlEozsB0J2RZCcWNb+wBDDaIbllS0TVDOML+/cjzKWVVKwMp4+W20xDbBH2/xMp3tMhq2Dw7kOZPokDvjwlDsJu4D3QUbQ/byQxfp
17CsKiSe6+QYAIprVCRAtRJVVREIRFCRNI0rSUjEghQlNIRBQUhELBFBS0TFFFUKzFJEMwFIUhShTSBRREBQlAkyUKTJMhE0g9pMIoSkJlSu
NAKulHRgoGDdyAtoQMPjGKOxKAmRZAiAIkAANwdiPcePn8PdKTu9bUAG2DpZLJ2OS7CiyoeJ0H2HjGSZxWG+tbNBkQRsgaNYt2B6uHCmkPtk
EIgAoDESRkSByAMjJDQU0kQjqMhypzn02E7uN0DD7GXaXI7Fk0A65ibm+TaKUCJNo2KIlCXlsifiqlvbnRyQ7pA7pKBXu+vGa+gHXS6H53xP
i61p+k5MById522MNb4um0apxKmuGzmv7N0Dvu9ETpD+NpgqQP6fpDsEbTRNQTEEU0RU0TMVDlkMX8eacHSO88BebpZxAAwUDrL4pQVAJQuQ
IlIlI5NADPqwoxYf2WyBUGgE5h4/2ZTPiHZ3sn2WU3UyI7Rv9Hl1DDN5iTj/cI2wn+pN7eJvEXxN4ff9J+tAwJ+0gIdeL/bPBTVclNvItdjv
NgU/5ERNAEERBSoRIUTBRvulRBFXtxxssiYqLJMCaKWJKSiopimQqDI6ZGhQEdmiScEmUCpRVy4ERaIotqHOb9kNj/RYLsVJQ0lPhBkFeU4R
VHEYdLWKTBkqKoq9PnLAUFWEUUOZOQUhQU0UU0VFS0RI01VNrN7TATRNUxJUUUjsAoCKrhQH0SphoJwKI4cnCQi7KAI5Q06Z+7/pePbGIVi0
jOhn+YxYqhnFaCghsuY3Iut3/P6HrNCcTIu0IoLuSduQ50iORFXAnWldONPB3IKZUQUBEFwoKBIeRTLVEJkOS0VVJSUFNJTFQUMw0RXGKaYd
EFZJqdbYmNMgHt0KC/pJyJlyI+pBWpDaVyycimig52TVIlIUGPUCJk6JBVAUFwLkTZTyBIiCIrWhFUAklyC5aKGgiGgqJDa1alqIopEiRyKD
IyDIQyMYBT3Pv+qaxx/L8rD/P+ea/qYrDR3lOam0yPN5uwRvHcdikoMmDMGrSgoEWwLdN3Nf2EXhN2cnHLliomKcCJo3ERKkVM45BsyUzALo
JEDjvVV0Gt0prWb0GTd24URBRmxpoTWcnu9j3B6fJ9uNye9IKbkmhOIJESU0kLYRkwnUguwzVmQZuWSFyma25K8KIonNwubwykWbu8u9XJG2
VdaJhzVcUE6yqOyzm6W9NdNV1AhXGm461cypqGSXJ1yF3zZrNBhriJ4dkX518rJX3Bdo5eb3Yj2pcupTRjocHm97FMKM0CummM1dmzUpeZvN
7O0yAaSMEIdBlhJDc0U3bBA3sxskWHSVmrzZANLgommQh8kDshyEWEkBOQhB8X245OwhZhc2HCRYTJ9TkOh2BdhHSJnTCqi4XI0lgkJAxI4y
AqZqBcOcIC5Ou3ABmUSSa7i6nV3WXmwnd127IT2OgrAK+4Pvba+bfRa0KQYQc0CmJUkOQnApscMyXOuHE7IlXO24d3XHWFhJNBUpIs9zTJAK
bHneyCGz5gkjwKKXB3BwSAjsMEEW+t7/QEHs7HwZxeE43KlPN+vG53CE4Syy6T1Ac4LbZMu/X8tG5tiotpYAkVSLIUsKiGw5AI7COyaqVYF1
OoROEF7dcNpRQ6nIxXUoUKJCQn36DooS7QbCZo5gOkIXSCm1M1fqQYFkawpy1JaykOXMiCAohKWVsuFQlS1CLLqqEiHEi2BPkg6lEqyZBHZi
hiXZSdKOaMsptUkNpbLKlWaIkUmyOswVFgUSRHEIU0klCkUVOhhFohhKs2KMuwkKW06cAuICwuy7KTCBOkgC2QUCMiNqwiIaFGFs5dFYhGEg
bOOLLgaDtAPr7W4nAa+qDzA+Xp2F9ESTH7Dz9JmNty8cDERgjDmw3pMHc8jLvAv+LsRND/Lo9be+S/sdZ3q7NEniCMoHhxn7xKsxKrDe6GCz
GrFJ7G1yt7ee8O8RwQH1ec8g9CjAPokpm9LLv9TYpVpQKFAICpkZHZETnD0tT+zRlz1aeSOZ7w6fxI/FUk1rlftutH+O/nqH9toTSosX7NQU
Mf+KY5Wkh2netTFf/enk0b2akNMZd7LBdTeZN6uB7AcmQrCpqFlMEUMtIpz+v/b2bNosYosU6e4d0mhuaMKSmoGb3Rdf1tTnLvUn+UmTF+s5
zzEOjq9FPSDTmzQO6FqXrlJwF1TdHkLLreYa1jsNZbiSmpTHtBkVEVEiVQcoDnaEQHhrVmTq9s7BOdcmRE0UD1IMBUIiLJBiAsXaSlpAz3Ka
bn2r2CO2FqxpkbZtPaFpvRQx6Q2bIJBY/1MJlExAWjftm6GxUUuxO9aMPz+/cfjaaHQ5su0Ve/pfFYJIk+nzfLd6YqB8jA4gASDACBQCAxDZ
7Z/lyPPlvKKjs5trljtBMI+t+sYA8bDoPr/Pp8D8zqpy5H5R9/3md7wA+EIPUBhCVA8kRhhzOc3shfHwCb6IUCpXZWyQpDLNlXLpJMpDCiI5
1TsDH9NmV/wPSnb25zkaIEMjkBRxIZKK1nZcmS1KwtsSWhUFgGuBOvXkyNDwzCHkwxwp+zddKsNFzDGeGrauS/r2CZ+o/i7/nJO+RfNCwKP+
IVBUpCwyUhSRACRLVAlI5/XC4SbIHngE85CUJQRI0UCuSJhRA1EIULMjERLTSUhEIhR5xd0+mtiI4U/p93r4kCGK3JcHuH2S+EAKZKoND6ZV
B0Ur5QAZwYHdhQgiBqWI0ASJ+YyW7UfontnsmVaq4nMLB1cjzgnxdAfZ8QR+IpCez+r5el/qhcH7FNhT1pYn/EJESkQH47qoaj8bxV9jSKd/
eVfhtsGw5mwOQH5rCnlsfBeOWsyixVT5yClK96Pp+d55vxXyJRdpV/0SHNKt0b1NG9yQGT+xOH/nAh4jIF/niMTFQWRQI4GMORPXqmwmWwBv
KMy0FCJSrsgO+wkwUluKlzQe5EOSvKm3RH2sNTATDMxU1QixJMRESgUih3I+2B8Hkdi7AOGQUYCKfZKICYM2YtrCzWiQT9OYjjpwX9eZjEkk
UWZkhSkce5QB0oH8oe3Hbl5xl0PhDkmQg8w/E9PGnQUTD9sGATFHhZmEs5GoMZPuwsrlHbPwEfVjju5BOp39Nyv9+ve6NwuR8PdFqetfWDwH
9TtodlfrRvtmQGn+mMcLkQXJuHSEGXNjzesZmZmOSRzfWrl0KkaKJxsMCKJX6TgjDpVGrCDtlNMoUO0ZJQUdICnGaqjcjCtUZ3swnVpphUsY
Qr0zGMYLBEchycomJCZuuTcyQX3YnvQocFv07cKuRDnYt+QYhyOKVitGOEo88xmoCYKrDOenHz347qj4vruMv6tHRsR86BVc52kkUPt3b7s7
9g63Hwvs1jllI0hBKlIQQSVNAESleHd5hA6H6R0ITR90kTBM1TMLJExAPlz/NfOevdR5GP0PPl9oI6PX7s4dtSOUagdSmoh1KmJEuvS+Oxsz
SbEhiNVZm8HhDtJtU4NBA5BtKFAFA6tdB06To4/oQ4PbbXrnXS8ru7+zpiRSYkqW0CsXE9MIaQFkm1N7dR1OJMGY0Z6thgyEiwJQnDJd0Siz
CzcxT/S8vfn+l07+aJHeLkiDcizOUGCLqQoWgI220oAahXDoblhh05nGW5/Tz9XJPIDg7QH5Ik89WB0tg9Qd/wX0iqRKgeO0/GDISnDHLMP2
2oYltYFJWMJRSrkvd7eoAeyA8HvvVv5SUxRENFBIRExERMESFSQEwRMlERBUk0IlBSRNNL+Hy06rXg9w9+PiSUhE4Ke8hEGqEaRHATxh1Zeu
ekgQ57cyWROgQPl8y2sFqFjTQ9/oA2/ApwKUD1YCCfikA7KJuvR7DckPRIJuevDqgcgO8QGDcFoT6lwMI5IOmTgAc9x5iY9vx9xr07NhU06Z
ktiLGKQz+WtaCp1CQ7k9UepBSTVCa3396Pyx9wrftk+nbOI5XdnLRvB8Fe2J3EP4y0JQURNPx0FimMgIwzPLcYXHMzKLo3fi1RGRZD/fbAjI
yCKfCypisqVKLFt7sB+NzvVkbrkyucuQHDnN+btxrYoKkRzhHIrkKjaZFERyYyK5hlPRZVURHK4XSoFUxFUFQUUS0FBz0YTBFBVbRgBFSMyU
0wRQQyiO864/hXJScdvk8eBBBTDhyxVAEKUMzaxw04YwFMVFSE0qkRFxBiNAQE652FNrIAjlZROhsWJaUKAoAyUhmEwC7KGUzsi9EbA4cCin
VjsiyiuAV+bwOvUrM5Bw6tOJIQHcwIoZXOw4dRjMUEs0SlBJrDILEUeBH8Ytfw4xNDCMA7ZOSHksPSOw5Dd9FvHu6Z7ccIJDD4qRZZ7CTc4U
sobpGsktCHJzzpyyqdOmufPANwlA2kQlOismDjue7lz/cAHm1gtCPmhTul87sh0ODCl90bP8+xr35vrKl8xxgan/LoB2gaZkJKhIJmRPNk01
E0D8ZlLFDJcVwBGcawC6/ndiAXkzES6KXKYKoMSiExlmrMU1ZpRPSwKUBQEiQyQSEKUpEhEjSoBCEDRSkgQTCBTQlKBnoKfRji1FVMQaALAB
yrOJ1QP4P+5MFWRe6z+PxoaSeZ4FiihqJtczFTD3lPrz6v9UD4BBED09AJPXxnpEk/NZMR9bAHw69E7fmhIff7le0ogUnEM/cPIJVBCkGYKi
FVokhFpiSgIIA+j1YNQmEmOCQRFEMU6zKcYNKP7pcV1kuzvrRdth2BT5SJ+cgp0R3kUOUbku++f4kp0+07jFiPKHKsgXJ1PRNtbIlLo071uO
yyEhoIMhmNArP9eyaAV4Q/jCK6FJDsgcQeUFnTRqK/brAxNMKwGywKyB1QNkC7wmgDyYLykglDko9RDulETCQyBCJSlBOiaybUYeo1q1np8y
iGAjukk+KYElBIGQFKUItbAcQH+EZBmNAYMEEwyIfQ+mb/ISioRYH2/4bF1ND+26TToc3w/WmBMVI/0oVA3cRVXohVYK2ktsKJFk9fQp4IpS
DS/d+4g8yB/D+n93r4E/5hNCsyPd2oiIqggIIKao+1jdePwfh8cEyychMkwM0PJfuTlKPOAMIe+xf8jjk6sBZqKNi/dYgx4cY8m3kctswFFz
YwS1grkJvOzqPjbyf7oh3TCAqOwSZTORRHEBGbnZFPTCtCUJSJAQrSNKBUQD9GQWhSQkpCkiBclGlEoCkWlU7PAod7y5d/+vbTFtikeAm2l1
NUpz3D8AfsE2N5ap95/KRpR/tCPdhTTkweIkHnNbEH25alKGXVgLpA3OkPf4UN+03Ew/j9tv3UD7ZGP9TQzdKZ/U2Y4i6sOJkP7na2v9anIl
/jIbcsQwg2pCwvyPDt/A25dPOa6EhyD8vj7UfQB8omIPlOR+wzKUgi3xV9+A4cPRSITysqTtGyKbjc5pekhL+QTBNtHtNZRDFWP8BomKkthZ
MA9INxUKYRwIQb/auXDSsTNaKLM1TbhdGY6k24kjtpFFHOMuxNsk4wux7oJ2hUrJDCHRG1ts4AJpX8hMdDtP1l/o/KhCVhWLJqM6cZ3o8m/S
3v/sdYXhla5s4ZLG/y3kRdVnZ2dfudGr/hZjFXwayExBMCiVs5IBOj9PgjveOtNpZJX/lXHye5+E7qGi8h1cM/PPfvfeSvai2b947dWoVX8Z
MO/y2n9vwwyBXiTE3lJzVN3Mra55Q0aKJvKGqIy2iCq07aeNT11z+ffg+6kJKIEf0b/R2c7cru6UKsF1kdyaXcjrSiZKhtIGmQChBzWUrqCE
ashQ1IaWAoWqQPeP6wTMEFFKRJtpBPWX9IH4R74z8jc0P7tNgCBJrySf4Y7s/Qch8k28RudzJueZm5t+vQHj1ov133fHKa6Dv81vdG6LHO/Q
nBHPZxd2y45x8Pvea5MzeVhmgoosZ/2aw2mjmpgGj/1p0gMSH/vMoKJveBtDWp5WZUxl3ZzXrOEYYcslSwtpbWYCG93aiLDXL071vKwWCydI
IzVrlUWwenXNdVkyX7w9r8ju4Q/j3venruEprnSXYmR1a7Z5wLNnDHei5ar3To3oN03u64tzaaMg82+bXHtRVUwIRU1ChkKgkQKkwxACZKim
ZLwuFtaVRB/tu9ZnoemZ6oInQnZIAiAnTymshmUW5mEEGebp048DwWcNpTh+XyPlYVFBYfsvQQbDY3BqPxLaWOo171sD575JjiYVFJ+w33bR
sVIec6qn9EIJ5rf6cD1l1Ic+hgdzBJD84v7aaR/Dbd+7yOkBUEFisRYC9aW04UMgbhgctRQzlc5lfa0affzsUVzWb72A5XGXsanIvKzX9Hc4
VeDiorMFLT5T+yZ9dd78d3Ut1mZwU8QsMVgHmWxZQSBuPlOqqOz8dbgwrRwpFkYj+NjHM689Km0LSZPfAaJENUKceZSDF8j4yAUWfEGEPL6p
6Ks8upDTwBWTtKDE8DKLY7TIcaCh+q06bsO0OtTe7vN60bamGjDBxoo8uBlRLyxjtA8j4TbWayhu30NENO1Ghsa2MhvM4QnwPgQ+xPMkPhIe
Iu/02lREcrALCmxMVssTjEQlSyxaglkiVhSMjIykCEh2FVQ1qwpRZQMqhTK0KEABkBXL5YmiXbOynjHbu7zD1N1gdi1TZl9Lj6Jw3XznL6zt
AJz+UgqsEkC0P1EYNl95BReZxsxzDMhV0mlSdpFxUVGzmOwuN9ByDaIvPKHPSokRUmZFRINC7ejSvYaL0ypqodd3ujHXLHwS4xPRy9OtwP3Q
rxIn8knLe9HbbYgxgicgT1UydEH/zaLsyzEHqfxDJmzVMbw71NJ2LNsLpCTTFITe/1b0XIpmNdiLHDMInRxJWOdJfqXGPBpNICLlSCkP1kmY
KbRad3Z1uxzQ6TNLC1ow87RrMY90MVNLYjyK+b5RmJ4ip7mgIJAKH1eoMA+ooB8ZF697PpeMmjsWBm4p4p4GbkwruNXEFMC+Z39837KHYQ/7
MJ594UTv3+H8yn0CdTlNtm+rDzF9vAY+U5HubVz6nxA+YvhKd4o3tn4spAkw/1/Dqd97MfN5XtrzcAB2CgCJQ4MoDa5HJ25PAu+yPxwsDfVD
R7o/snq8rUbfNwJyN/umQQ1QsWGOIYbrcYq8RmnbCsPrSze8g64Hx4hsB9yjx4czDGFdJUP1MN6AoycobiiSVyfFmOneec+Iin2wgClpYQII
WNtilsXGZkQPcC7oa9mxnuw7PvT3vjH2KdEOofOk72BiVkK+DD0wK+KVjumC+1lYmQ8jcEKyKIMmtOZD0LCyY5mYUiCLBPFCUEFBDNpkTq3O
Y1TM2JTLiaZXKF1njWnaXHaTtPBPifYCue14PiBa0vkACh75EBoRL4Dj5/UnXw5ntTM8g5ZLAeJBhN5UY7ieQZ3hEdVFF/taIIxF34C8Tv+5
7MKhpgYfG90OYF3crD0857k8XyyuMylS5IVgma0adGFapRH3itIffLiL/wN2z+jXsX4wUETExEyRCSQFU12O4Tr7d1PHhfINkW/LOCRw4IuW
mexoKBHJZQWI5Z+tMETJ5w+e/RPmeF8rJ8zw1yeh3cjMRSfBySeMA5tvykmOJnLPgWIdjBL9p8moaQ6Q7YYohO4if8FBWRIlgwN7qvI7/ICg
9rJlSeb263K8e7uwQnkkD6t5PPKriiHredw5Q5nliDvrFsx3xxoUfQ2EcThcic6HZe+p4q8KXC7nW5OW+7w+vRwrn5jPM++gUHrR9GOHdFsq
SaR3N4xCA+9iHbEHe3g5WIwVVVWpOUOkkXgRdiAO8U25G2+hTk/WTrD4Rzj9KRKZvkQYZiJQDyRtU6zO8jzbqicKEjOsImkUJR7rnmdYBozJ
AEufoYeSc9wmcY9XIQDlraMzDBYo8lNuQIAa13iHS3NSH2Semqh59z2TZMAI4lOxAJRIh/FjoXVEtkcEkmCQ/2OhxyOmh1/e4vvU+DHRyQvh
LJ+rnHCXoR5wuXPRXHdJYU8nuFaiXQhbCgALlDyEmy7KC5TKYUOTEguGi83IjZMSFbrjiL/U4uSJUyILiLMoH2dCCPO0Imcgg55AJBFHYhNi
BxAhIQ2RycIaEkh+9CnvRl2XBMyadCZHEmFnLhZLczxo3d27j/IwcYQrCaQFhxs5bZayRRqg+MKwUgs3oxMmcrqxXjTdIwRSRgmHSQuJygfI
SiKs1WcnFTDObDEqLkcuqwKY7rbuiOO4y7ATl3HWesd0DQoSEDlNjkCyCO2xz3XOJMCgf2OC6IT1JDlwMS5URknGUUXIIM5sQlE/Xusg48BQ
3cZV25xuYQkJQROQsEgpbZBSviljqzSVhIb3YTW3bhgJOJqkQNw45y7KJR/S7yHvNft3ZRTdW17du2R3KWjqwC45tg5GsorVhRRMouWZlsQ6
ZyKIoKJkcgoOQQUSofxJF5tvMrhTOcKBpnL965Zdp3kwtEG2YDTTSZ9dJpZoKO/Ybuq1xCjk0loObORKE/Vo6cAplHaS0sOnUwuEcWBFR22U
8dxY/BjiQILPgBQ2oyMPKEdwifyE5PYTw7Kbk7ksoSco47rUduW7R12uicEUoYjm2Vdwjo/Yr1CzNHPCVHROVUEm1cnHnJ5e4h7brHfn3t4z
6SlFEUT5nofXr1yK7T44wiNrs4didY1BubZZ2873nxxwcB3Xvbveu6nkSdoccPcHu+9AexMiHxHracnnSIinu7bt90deS3q8eB4JslO6sN1Z
UujAgPk463mG+vcbXV1E5ZVZmHFH9fcvmD1C5NkLEBlVCEsSVJVvYCUSMjMWgLFuIDVSsaVMKcIcSHGc0EdHOE7cl0bwdzbka5XAczaRbLKK
iJjU6TOSmxkIGM4wWoEXIk2/WUMhw50oP9Sc4dr46Biyhjpdyo5k4fk/yzY0jFGvHWHzIkhpL/61tojxce2YBMJCi4B+DqQuEWGVJfjv5bu8
e3Zyczgy+MkIKHJZ3D/Z9/Qb6YW9ClWoeZypcdPcdi5oVxZW22kXKXZsh/P34+yXvnnepHnSqm7Ys5yqiuUtTBmY1uNIg+Hmps3IwoRESyA5
w4LRmHOCypa9iSHchruxcF3aeA4AMtg8BDoCH9e37wOSInAPLYE/3Af6USgTCUMTSNLQQKEgQSOWvn+kfhPrJDHRrTqaKKKSKkiRhgtYjXvn
WL39gekUxB2iOoETKjv0/XYHXlxwQafmQBoFEDZooSsLBTLPGY4Z6so1NMMiBOhyjWhUJ2nKuymWSpHWUomkijx+whkN37bU0y/bKdQOoMh/
vd9i4cMsn0dvmsmjY9DYB4HmEcecfyG2zs5dsAxUo0iL+t2hJ1PAJhuPc2DuSaqABiBiKEEmqIESlQIgaEKUKVYJFUKX+fl3FH9tnsGIMBMI
9lxo6kaflKyDQbbqkAoiqAJMaCJDQ/13oyAH+KQMwO+2A5JQsElRCUtQxYpIIqgkUUPVm0qBjmZjNR4Qk5DnDSL69HvV7L2HyMkKqNnTUlkg
VI7m0cGKnKjgSyCwiYRF7HW5w2DkMJXd12RzEzsSAuzsNDJnILsjhRHDyWxw4OcaZNDhcc9685RHyAuBdEc8ZQXInBvFXcz3DICuHmxyzKjE
WxIFqIF3og6oc0uUxOseBETeEF07HJl2DwzDgJCSdyY4SZ24cjtIl5ze4kCO4G7DwTtPu9uS1lQa7tYRHjx2473bkYf2L7vVcqEvXScjsA7K
SgDJ6I2NIZCoYwFKmZ79H0d6mQkDtuZiDDLOzLrWSiE/SG/5XiBpvHippqvgDUShoTIMw/JJ/RPPtw+W4bTaX1W7J+jljvfKpL24co4zD7XJ
7cUCiWIr+1BGDECsd6wDEhnPFd7Zdq4xON3ANtsTaPjAcJ/R51D4S65Ibx/Lr37tHczsecCw8fOEJJO7to4VL0Z4Q+yzvDkpgegkuWD8UPiU
Wfp1Vx6w9SJ+34Vfn6yGJ+yWxK4amvVmbupsdw1hVtpJO3jofHuj3PZfdbCj9BPi8mDi6NW/H/D7Wf7r1IBqB8xV/Q1S0YFTAoLgU2cAhUJD
jaAi2InX9nhtjB9NeHmmpP0Wg575vh6e2CmMxPMMKQxJ7vruAE777ya4snBDkUEYXLfaQzEh0fCO2z79GbkpynYLScwDsRRf2e4RA/SUDSbf
Dl6gCOYLB55p7oNg2NJMkvlQWd7Myymn0wA9EzzJDvJBFWmiJVIgogg8g5pxxkfdZW1kyXqH2j6niND1aZbBCsy1yyMtlVFOVVzl2FH/ZsQ5
y+KVFF0k+yiudWEZileR47PC2d0R1pxFD1cxd3Tw45NKc64/qxIHSEO0JJyOdp49D9lzTETw2JioIuWOZkx4xN5cuv6mQ4P755FioBvPd/C5
41msMnhNIKO6uJieUMXRqfu/rNz9Hp695lPFNM0nj99NsNvjZIWEyAwN3eTY0n0NhoGe+5+vmtzkaOut8bsmk+/5QJzsUFU20VFFOkKLEWKM
DGUEnThFnQqrnQkOTTmIcNQogII6ds1nLlEEUkkVcjGKSsispkmKmgmGJq6IUeIHUOZIVXCmWiwiTTQUxFIUERQUTMRRVkE7u4m01QmUyK5J
xTAgUSIrhFBonCOMphcKImEQVHOHKKLipVyyEIilTZiYSxUFUzUMVFRVRNTTQ0VQSSUa1gOimmaKKKEkhmKsqyiDJWkpTNcW4TI9WE/VpyIC
qnmFRerzkVnRUlZ0mScR1gdfsR/Ig98ns9CGbOk285x6wHR5faRjuIUqeMBIfyGKBMO149P3XKnLJthtSP1RiIsFINiGCFVpBH7wTENB9vTS
6lB96v7JmIJWKgoSlgiqAoURgmH6hoH1el7k4u3hY/YPIigpiYKE26rkpQJ5QbTrxwdSOhgI5WJSu8Um0qOimGJoAiEkJMjaTWYh96vh2DkC
Jv8usG/a1J4M3a8T+hfXp1Q5rWc/CdhgQABAnUA8YU+Hh8fhrsJ1BuWBcQ2Q5H/Z7fvm0gMghz5csjxhzth8/t9Yv+6aiKYiqBYKSQmRCkTl
5CHpVD7/Sd4aKAiiiGoCAhoRLxwHJAlG0kuwoC3FsD0aOuDQqbCrsIipIFIkCYQZBSFCtClfPu8fTuPJBDhJRQaReQQKmQAMyiBSLS5KpilI
QuWE4GMUjhN3HDsidVFirOyuRyxYOIcSAvrvpFh67QxiqfpK/yShRBRIyTbjuOhM9Betn6FiGgP2FNZQ8wn2BBQBQIBQCUUqpSioHXz+4iLQ
63eUdcxc92HrD08KDinrAUA9CqmpT1YPxVP7WiKPUfLv7sPXIeHgLgZ+h60qKxj+XMUwxWGUpjOu94BW/u21SfaKHgcfI2owjcl3qNkhoUfL
QYc/wSzF5YyT7+WNTDFrDnrLUlIkVYWIdMilWJMvq/063m+yhMYpNREUQuqqQ87HWtWGMVJ1bBiU8Rgqx01ekND4swQ8iHGHSQ7QOxuKGTvn
RwlaAyTKLHI45QY+EHcpm9lMAda1qavgTIb0Y8SpodZfUN8miF0WBbK3N6NcQCqtdZWbaHSHA4sKmJcsjSzsJ+qBD81+L5YGEPtiV1/CV/Ia
FgAYQSIRFoFUIqb2KGyJipMbg7zJA0pShEE0oDMJDAUFRNAMVENCRRDTVMRCAUsP0hHICikQoaRE1vikGpyvnccEfOkPIeReHzu4jxSqvkhP
OIfXjgr3bmRzK7mIoedHRZFbuOQaDybgBTDnYQU4cNeSo5UUXhRxJZ10HbmHDjEDsTiiXBh9e6VyPDGUCdOFEcCi7G5xreIGQg8m3PJIIgun
CnuY55eS5nKc7gQzhOyusMmcOJ2Rsm3O3CA8WKxda38/veZ9OIThwId9HbZfHu7beZ3ZNebvd44PIaSRcDsiTg9sBgkNhQATNjzqaHaHbZN6
EKRaCimVQWZKiqkaZhVaKzMoKSWihapIpBKQEgZpBpD/8obSGFVTLjNqBCF0YkoRicwwkIqOZlWcrmGs4sCxKaQpqqaQhhaCqpCZKUpKECJW
lYICJAoKQqhoR/mgMqSgoSilkgooSACSfxzfTlEUVKkPIAxFcIhgqDbZDQKaJChBWhDFUg83v838oYBx9TYCP0VQIhCaNp3+nvMxPZWKGjFs
aX9Glun3KWfB2UQ6QNJ0nSG/6bOZ1s4mCmyw/xTjP8tFKfwNdqrrYJIdzsG23FRR9W9ZxzX9V/pr7d3Lfan4A/n0Lx/K7ITeIBuQWAeMAnuR
fgpAyCT7BkPm0z8Cje+ma1Vo+96J2U0+dxYhO7d263IIO09jn9e++L3yaeFFneo4m8hc6xzgXBxFOXLwye7EB5DmQeY84cimSCZsR4uymedj
k8i3UNMTLowqfXN343MxZHtsU3Nf/2mXMMUlv+N3r+uQfLnyjjYzAV/siUYn/JBLQkSwf9bjKNBD3+TBq2AExC9ZCUoYURvmIzmolFWDCErX
3UN7zroYN5QPqsn0es8Ca1I91sOSxV1QQQYM07d1agg0tEPwoxy/s4hggpCSR1we2HwUwux1AL2kTXDCpdsKm2B5xdyEzAPEO5bQMAgkjRCP
ECGUy5b5jtcqelmrScgVjXJTZcWUithnDaxgzoo0IDEAkk4yUMQHdTZcv+zwmdrOwOqU0MsRDLjm9Xy0+cDSZ3PnaDMMhkPq+/puhNBNfKc8
TJikSBIpveNZqZ29G5+tK1d9P5tQT2nUhytNA813Iw+jrENuQO5VW+JDY44PBIk8vGysXReIeP62pggiVGDZkgjEhJB40MwOteeZMDZnqGdz
2qtDTovxjU34LdT1vqfPS5qmEYz8GdX2ee9dkwS/cQn1PAskB4Hb7Ug4TceHnuZYRlFgcbg2QNJsEUkaYTlTc+yJlIhcQwkESOTr15YRO0Sx
008IVjoO5VfF8iKvj2bjq6rA3T0nnQ9U7e0pdvfGpxaaLQpdzMerTg+UtkGkMxuRr4e7zsmyBJGIeYEcSS66Qmx4CQUjogSm/bSlteu31uWO
dY+FbUdD0hdbqnXnN+VqxRD7XDD78bjgppk6pZ4/PPOs52ehc6qaMy0WxWVFAtuHvdiQZx8+yiYOtsFo9dDkkzsSO34YGjhwMontaUFxtBWR
8mLOxKZQ+rzSoD3dZyrPC2X7N8ax+Ep9vjRv11UPDKJ0PvVU2Ha2bqhLlWFBB7Mxihex2bbM8UBtttl6h4sa+WQFFAsvbCaQ1lu2YHYQ1h+5
CErAmBUDvlmhBBmklemb0a0qiO+jxgZEAj28HmXqQNb3PyiXxCyGShCttk7RIQ9T38UKEjmg0flHq5GiiFgf+UiTPS1tAYUEhQKLKIMlNp6U
LSAqZvNXE8XhE3o3JFFcUx1345P0bipzlZwdPW75z7WL+Nsw9onpHuoiim0Cw+ESWLlr586qxR0Ov+iNMVprTOqjWeDMQkPhSzvWiSgHW4mw
uCIIJkVA3QT98hVKBj1LyUTG8nOUDjcS1jMsroMBVI/Ip9avz5ocxVv037feSSyhS4ZLpBh3hMRJWG1qOHlnPN3rh+dRLOexTETtYwpU0Nxi
0OxJQwYKM1tautQaVvXadtlS2mjYTRasQVI9i6mNo3In0R5KowfiWNc9z613glYXXEB5Y71LRjDqTfJrq/YLPrfpyijmEL3I4ZE0er6qfV8m
XOSFMjSRAQ57xkyL8v1Pbvnuh0QQQ54X2UwyZroxJko1r19t5lWfpDrspA0IFLDhjtJpW2D0DBNevnmhnna1J9EU4zrT7IDKb0WpCDZVvLPB
F82AY6ICJiLSaBDLjJ7tUigB6GtExwiWLQmRoSTaCuz1Yinp/BwwN1XN0OT3JFYMisXOz3g5QExoIalRbWuKd4tzv4XDD32B4YTAU9DRAoOi
R2UkhQLDl4O1lGFC2sqVtzlFysmlw7gZrhqmRypuzE6uBKUVvPJ3a43fg0uuDDtk6ZA0Rs1FHg0ooghSwLzqKs+vGqWsJTeYCgEoqoiYCBxA
DJXosoIs3AMIZh94miD43DeGpeo5DwGym5BnqOtWQsm/eu9TZJKH1mtRYjC+PtmhmhaEMpxAGwCGNERSUcNwLocyhZQznux6pfeuFl0dQbvL
D8iNLTNAN9eJ402baqpnYqaRm7SIQsEqdXdgDNBDXak3K1lBwyPZdfD3kLUYR95yo2ugJnbJHSYkp8mR3N3FKu+t9SPZg+0NbS44BaBkiUvR
4QESMIjv1LgdKOOmi1pNQIxWc7rzMXgCrq5JvxkwIhBwTQzSZEvPZ9LRnQ+bFBetMERYBhVgBK8mjywrRGs+CH5V/B27Lhwc+Url66TBGe5n
ZigED6UnIw3ckPRTpgIhhNEUSTm/U2Lm2HuE4ZBFOJzU16UDa2ta3NjGR71mp9ECwLUIdIHO8uTRnXNHWyvLerKlzH60SQpGY0ZFltBNdecH
ZJA17VpxtNnH493b62+9HyhflVw+rx7D+DOXxRlRlo/arkezU8qWl8kI1S+YuN88qI5tdAjrRWzG5URjeqoSYNE18dH2L7IJ0dZLJIaAIJeY
iJaAI+UPp4wvfS0O/OnrpIZpvtTUmmiR4nrYQo7y97UjnQ83WsFi6k6qFZ3SWooEkwCARBNHBRl+0EZEkMkb0qmnBjSukqTpvzqWZNOBzJlY
hArmSy2iQO+2L3lIVGAVAJzyg6aK0CjA4fVS2oBAZBSfr2HlomqPeKkPm79En5ycIPKGGj1DSQobs4h9Mo1MnmxxNao0LicHV9S5oNi+zQox
9INoLrHOGiQfqr3He5+h7svt8eLxjGh0kCRr2PW56+3yG9Pk32iZ2MdE2J4p6NTJe+IYlZ8zubqFnZkjtUK5haZIsIn5PeV64ssWRoy7EuRJ
2UJhG9cwWPscycG6owz4bdIdHzsKa0yieLfPHVyz0PM8d10StNuUpKLAcFSZ1osG7+CKOObvdBMSN+3RL472n47Hqvnxdd9Lp/NSQSiDzJQs
UY2l9ChUMe+5IE38XAftBCqj1u9DrQWqD+RIOxQZ2hcIduGQ5BkaH0QH8axmC/SQ0KI8vvy2+25zXU9uT8m/EEDJILaEnrY+Y3m7ZwodcqxU
PsQbm22PEJQEn0riGpYTJg00QGR1nzs9wiB728AoO1jgExFAdmH1YZ6t9G6UDlwzm+MnYfxZC8J5cTxDfzsMBTqk55UVTlLIMfTU8MpEk6Pg
8m/v7PPcqc+bPZwi2SY3eIeREyDw9fSTdX1Y6rRFB+0KGrkdmKLurwVc4K2ilS+QE4izEUb3M1m1AR6WLigegKqNJEOYDnTKUzF1V2bPEBdR
hnd3jfPMIyJHO7CO4F/IkeD0D6Glp56PuUR1ChCx0E0CToAghSGKnbtmUwZXIiAKnDodxw8+xaM14OzneXPeXpge9mva4yvY1RQReDRV1Sc6
1Rnex4aNd5VpvaGGYmM/BWcE7TudHNp2M3gHa++bHVrrnwbT31k0Q0BhnhAYZLcOnBTSAu7PakgJLnPFEhmz6gWdjkHmlFirgS3txs6AqAfP
yK+uAcqZ9ar5odtR0333LWPOxpxHtXGRhBF8dSPh6+TWyPMevOt9b2ST7NFQga1KjrSZHFYeUyPad+JqUsww6TZoN7iyTpUR1vmhsaC+KPy/
hcr3FLPTe+m3Xt6M1pjdJiUearOLwWTCRwiUJhF8jfB0JzmeVLP0RoivddKt3cHRzfifMXDZlqBl8zQWrFAaK3pREkJXwmM65mErqdEtsj2+
mbYbYUv0Zl4a+o8/Q/Xjx6ktLa5niTl/V776Z6bmwOz11Md9q8CGEDo00AcKCS6YyZdh+SEQfDRGieR35KOTKqbPho1OAxLwUolww+ISWPel
KlUtPbFxNp35XwKFDSKRBPsoYYOtvveuTA1SHf6NiiLtK2KM0W9iXf0amya96p992jg9+YO5FGZb3jHRJCM+rDh0UGkyCRRkGOdqWgNEVPZp
/F+K8HcrWkSKMa+UM9eU7QywwfAYsHVze6loALrTjUi3CPax06mRc9sV0hKSHZA9drUUOyHHa8I3aVNruUPFIzshWbOmhRWhWnLoKK9ldXNK
RC5jBCUD0Y20AjEq/cyTSPdTP2qh2Kod0jpc5ZcO5c8UMxtDSovKAI+J7mKB2ax5WusdDIqdyKYPPGBRdimQdeMdbE1L7TlY4d68mgdK8lGK
akjGho4BN5mWGr4HMkz6dJSSdJI4RJZmyEKMc99dTR9XgfRJHJ7qQJFKuptIXV3qhTaywoerkSGU9M2zPfU37pA4aInig8t+yEZKOiiOrTRQ
+D2e6XDGHCLJ7bJPrpwiyTFEdE4Z3Lafk6791YFHCSM9y0dpRtWGDihS+SfFQOMbfwR769vs99KJfJ79XXiwPcyMIDLOPxy1HwWTpcKVL4VE
1vebyIDqFwQpP9w1YWZFJyijDjSeqPMjH4JPK7aGUVi9KRlDg8UE2QDKBKs/SST4Ti2R7pAwQxwFTyKUiYRgRQxDsCbFAIgCqioXTs/GOGMN
u2jo1EQGy4MNICzO7BM2ObsrNfV5ozLjXq0Qw96yGvOmMtR7Mdn1td64n4Ce1EG1RIIsjQrsuer17qPNjTADtAeqBHdydO5sjto8Ii5mOlow
HGG9BcZKIZ05NbuyMmieelzwhCT1uEFtxQkIgwENQrYqYqKJsLtqaAXYe2twQh5gRBjQII0En2mOHdd7WiVlzKCME3AnVj3fmBdlCFQCDgxG
yPN1WqRJG/TgLoSx9ZTrzvwOAhrzdu/XTnCjDw49gklZOn0N7u+RRSijr4nvT3X3dpi23yS3V00T2VJQaiaAUgaIb7aFlQQRWm2kMGAJmR02
OgZIFmBhUaxEC8q5XGHsKeTh1XrN6UoR1pBkHOcGs42LxU9xOGEdn3nkz5XbDOq9DVVB3l6QokEgcIkHBwcqV9bgTe+o9584ZOWV0ZGgpWFz
I9616pmfLht7E0TPGi6+Tx0HE27OCV+UzKCkwSvSyzIFRVSJEYUOS7K6GmNTDTXDv4N1B2h0bH178nOsYe3cifZUEwCDQ2VtywDyu63W0LyE
B02FSCJRXTVUoZMd26mk3pHyXV2JP2PWScHf4pjs1fWp6tdQW8HJrW3gLje9atmvMGNBAxdBEELM5tIZcH60UKDO861P2rp8ENXs7qLP0WaY
xgmBxRyshkrdqpqIkmkjaw7Swxjfthidt9n4gc1Ot3t441y32RkpVbRC9IPCgvftUcHdsH80uE8SBXpvrLLRB1k9qiQGfs9MUhvU7nczA2QF
90NmUpsS/kjRq7Db+ZZmCD8eId4h72n0ic+qGXESOmuTjiHOIzZaUauipBusmFTydK5PpZc4MqEitISb5byV8+MFNF9rDy9YZG00NBXNBXUq
esnGczE2KuSpxfnR0yKmVNm33vw5nsQ9T3KuJHe0++4AgKxAhyw/mJyRNmEOj6I2ZMKxtRgUt+BK9pfwDPJtm6m4W/k+zlrBNKp43Bp6IYaR
RHAIHmbYi8unAwD56gfMTQOADSUhb3IeCiYA9HRqQYeR86vEuihpfnMOAoKwY8gCCBWHchk5ktTu+eubm/fZe9W9mJfJtDWepbMZzDw0wp+C
KFiY+D3mTVKeBkDH3GE9mDs2M9a3DT6+JhMezmEkD+MgZkh7C3XOpwiUbDfpRM02Bmh8S5UaVNnsupDT8Quz4JvAWHvspj47zWgnRh6iNABB
de78qy9/dHamSLPZMqD8KMI5KJHZrxliM8NHUSBvFN8uvc+e5ruFmz0Xyz3rhy0rVB801DdAZNesqZanb4pmAHuwnQaAOtzez1gjYjE2zJDE
O5h/MrqrnnJEuSbAi6biBABmrFSUUrliwEKFUXduxEKRNurSCUmjIpBzYApqaX5e+/nnxzpHtpdXBm2sQUUZFWI6ZzWIbQ+EOpp3smqioKJK
m81jBEmML4ptOkPpmxkHKTiVMYx3eYFYu/H43TXvWvvqTfMwbSPiyyBuYcg6GkBoLvNAxhZ2EqaBmF9MdkgihuXWs2GT9WmNFIiEe9ppUYCY
UpEuhLaK0mPbrnfikOru7zqdZAKCyHpldl08dQU31Cz1TIZiKYjgUElBgb2tmaW2AAwDEODaGs+rRhdIAyEAuz5QrJUOoyOaHEDQQt6QquD3
zhCEw2J6PPU2ZpuPO7mjhzIVWiaGgxkGLrNKiDFoDigaY0QTshHe4tzMlFG6nwVujIwlC1GYAKkVUCSN3ObJPUtblx2D7zYdkVMsQgkArLDC
Bu5GFkMTiGjME5dWyRVSWhzupiuySp6TBJMHzpzxUDhKWhbbO/SwjoiLIGjGekNlkUDl9dnrliilrWauyNubLC9UB6OjSXq5HrqgNE4YiBNb
pCSIPwQ0z5Z2k5zxzolOYle/GWUuZ8kXNhAwf/BCIiB8/yigyRr81vgZUrgN8zz6VUTjIav4dX83kfVylYNJKJa1xkA8QutN9NijY5Wa1fKu
pHWPMgQ+JHEM3hu6oqYv6QFZzJErwioci3sbg1Zi13qegayy2AYsyDtSZpIwLOtog9nL73yhsWgYFlQJ0V4Vgc7tdWya49TNLoUusvB4mOuZ
k28kF6woaRt1qy8tev10DBHTKmu8kut69ZSQstY0TBhMINkY0TQ7qRJAOQYaMtI/LSsrFi9IYgIntlZNLOEdfaecFQSGCCQzhZ4YJgDOfjcR
zAcxcmAMfdBldChchGifBUyRZEaKaHWwFDGjTlhDvgXshg9Gi1BOdTHZkgG0PXQoHm67HddiHuOjQo/O8HRfem4NRZ3S/n62eU034lh5yzXx
fSmfCbHQ9UsUj6tTHE9SPTiPCLkLpD4IYFm6mZCIR+OvVTHgKBRC71UMSQQz3OY2hoy3JI592JueSrosmKu75PDHP/rbOkHExYZC9tCLCjma
PbXNbik6WIGui3nDWa1jd5iwJA4UEGunDCblllGsY1xKt1swVVxS7iVj/BfFJDBArnHfe2Mlhx1xdcN/ifx773PRwllH01BfRdEISR6Nnojq
78U+GWEaNMdGTNlRf7H4rffWtDpBAzaDaQJFHxIRu6nFeyYzKKhNZG1M31VpoAFlXCqQRcgYBsjknAHQIYvep1IRsWVsvQnoNy26IdJY2yLR
snw00Mc2RLBDoUgXj6yQAbLffVBshpviIPyMlrtdvZBMU2j2KFCRSARohEwudU+yRQI8aGx2N+ZrrpMMhLZ9diXJSQ9yhIuPnmfrC9F0AqYZ
Oj6mmBpKm8GL4vh1QYa2LTJmRj8YQvxBdeno4caK375vAu7yxQ0f6bIND1OcNLB4UMsx0RlfM+nu9aKmbdD3Iux0c8bw6Pu0GEASCkF/VjUR
Q6B1CFjzfBOrJD4BOg8x0NwNiHq+eddTc07nsMoqHqHAcnuHk4N1ujZp2oeY7PBOFmHgAWRaIHcNmjOCcBJwnZ330fB9uXtoEA92hRHOrjch
burkHbsYaa8JIM4XEDTrdYc/MPUhDX3/L02wyfS28IcMD8NxR3YzMqpj9d+ReVsIxr0ncRDRh/Zu9IQK8F5DuqGjsfhxo9wxonVrvnMtQUMl
BVjBWn+NmMmaLuadcNu5ioswyyYioin0anDgbNwHq0w+AmdjA4MYOwf30s/0J4TsTTstTW2HSO9G0QRUz8bDN1t4Zu8f251CCj6Hn2a6Hz67
vcgJD6IeOX2MuQhNkmb5q7UM2zIZppMcIsP6zljycCwFJQJVK1mrcZmRZDEHMwG0zCwKwmUV4WO3LzmvD1HaFMSS4Va4MxmJiUFcQJBV06T8
oUyz3WN5wSC4F6A/h3zyiHkyhOU+cSSXp7W5SatOZ25miG8tGUywbmpdLOKwLtBfDmdZEf2ItveqD9/8lw71JMjm/T3fN15wHed56CrerhP1
EbovGG43k2JFZcuqYWNKlDEqEZzDMylkAWkmTTNu284aNRZFni9CknaHeWLJWkRmybawYF9PAHuLAQvkWsDDx8jNS6yjpzLUUVQFe1gXdZsh
7MNKwhwOcYsqbHjRUuajZJPAspOKzj/lvV09mhS9BOPMmCQkW/GDz5z15POO9C6c/t24Odh3ZsYb92uJ2iCHayQKSrcw2MPyxZ0kUVy/p+nn
Jpk36qoZRO7Wx7P+rTlLbGembMkuXeAWQ9FL3DuyZB6KeFE4nn0HedSLIdR8syK4w6DVIaNngw4dFzo280AwOQfFnZiypP2pKfv4fKcNvg8O
Q+GTTpqf8j2AUzqH7sO0PTtPO2by+XmB7ArE+FKN9jMSMhiiSaUODSKIqinOlWt7tKs8nOWQtqWizKUSKRWT58+6InuGen6RpXVtLFNH42ce
MVEeUeVnveGEygeRBEVFyu6hRmSGUepye6DCH04YFVUUw0hUQZGTMdIojCqsjDjSpRTpo/hb/1p46kmSXUvcHnPmHNBdpesC0AmpCMh407PR
IKfju5Ld3au3RDK2X+DjjWKtlqkxC66XCIiMm5KIe7KwfzLN4t3aSvQ1hMjtJKmXrJMYYonTKwWI7QKaeZn7NZrVFlQMGQRRyt7cy1IaXvMW
ToN0mNtmhhOP2rO9Eq+JTEO5M9H3Qef0UpvZcE2asMccyiLgwqIoLKyRD8Q8sY9l7E0+z1g0BjsoftJEIJIdOPnuJzGsPVM+zd56GChPh06W
kktFOsbWFbpuh08+sOfdme7YVY7kcJJZqlYIooeKFFkgvmyhsUtRgtgEaN3O5EUQPeLzv5EP8/iBIMUh8NNJEGEl4g2QTcI+vdEK5W3u7u48
HvXNzB1dZgjZjk5bi6EH8Qhvk5qlfqyGYAVTHrRPcKEwEjPh+7FWb+9o/t3ezwTHH3yzx3fXIWIH2ToPiE91IxUUYRBDUelDcOh29s+BbHcb
2IvMEN2hgFKWDIiaOZoqWVWwZtlM7Jv/yuxctY/sSighxYSSsiMe93R2H7Px5m6zqlZySyKjBQViGh44wNsn1lXyh5Hy4ODYMYeUnOoP4Hr5
627rROruZ3h4jJuCuVba0xPzYZu0Y8zD8h/vj+gEWgRzzvHg15WopByiWmWucO7UWgzcd/XyZoP0nM7b8WHbANKsZ8sn0dng71xDQhWQM7ZZ
k9fnmfrlhDcehmn0wT73IhUxUxrglu4orrXP6fXw7NZ9dCSVh9JwOR9+7UaOZg4q4JGTKDYUhl+RIpig2QGVFIESRKj+7yJr4xBgAAfsiBcZ
uPF7ZpBE+c1LkruPrd+/bxPpyJoGJfvjguNpfTIfB9R10IY69QTLEepr+xkFh9chP0GCpwAJo221QoNti2PQDHT+XQBXcIEA5Pa7Rlk4efCk
/a+zGe8zfJbBGCQNB8iDAS6TTDGFGYygzbxrB2yn7dmmT/eJdFYWJ2dw67RfDK9cNwVYKlZVGKKxfj2kPz1SAHZ7Mkhv0jwMuHBh0GYirtLS
h7OQDt7ttttvOIfu3Q8Rj+qyC+MbCiLRXmNfi0uZD1utP5a1xgofxayYIXqkDgGrHTYtiT7O6lqQ/7xgGs9/YPLfsHAYJWw+bw08jqamO4Gm
75wctt7XVxOQQB9SU9XnAFjtoDX4GOoD2wmMkxCiLJJ2wKlfGinI6KF47OP5DwvbUY79fPo3B5R7BV7iUHygE+MoAnfIoNUKhuHee/9h4TRR
US6OT9yX91RBqXGQ+LPBHdY3f5XcfGTb5HiUnvvs4GhaHHtDzubc2275AzeN3U93JijM/bmuiitmxEizBlP45e9iWoGIfMZ5Hod0l2mGWXxZ
oiCIKsmWUryJctAbIYIO1/gd/uUAeGkomIAP2DD3ArnEvjA2DPbUUWlDYb+zDcPt+f7zqQDX4pZHiHlKeG+9UDiJw0iZdVZMS0x6L8HrG+O3
12YkrR7kFMM061ZYVg2o5Nl2Oc7YHTlFUeSTViXnOInqR43+cje6DyI8KhbCfn+ujVvkIVblz8vDvc8fd0eUB0TBLAyyTYFoR0MfuKaM7jSm
cqqPAEE/5N38xcHcd33u4XORV6Io3OOHYRJHrcfxo5xeZyPMdbKWLS47yphR1afL1soa3QqjkcuA5BHOkSOTm07k6GuQf1dnvdyp3jricgjY
7d3EjKRf3+u7vPzvsJ8RRU4c7XjW8ovN73iFHp1mCuCc3rTqFZIljoQ0zE04UMFepHW1UIOyVPlYeSx8n1br09U9FlDo/Pfbye+3X6z8h517
luu6PXjvauhTgmIU+95V8zHJwkMojZprN5QzL0IxctXmczTy5qhCtSEULmKZ0NHl65E9iiaoaU42sCdSoUpVnEZJpx2tRBMR5LN6ru2M4muV
1ZlkLJl3rCcclUO+4ucucyvOPeI85fCLke4bX3InHQ93DvIc3vcfJvJx53HC8hPXbe9II8geR8ge4d1x1ltkHCUUmfRwvoOTlPZ1zOOSDdHf
bx3NwlzhrC+7jmhpKWIY5k5P08n03zzn5t7rKTRaxTClpIKCGgICSmirCgLOP0hw4y4nAdXJhU4RPOO+Rh8ljqC54VU0mXerlW6hD/U71s2M
0OCFMKyZczmW7JA06ztu7jgg5fdth10F9LI898Xt9Qv9SX6RtOwuyVpxZvu44TmOY+p2nkU/VAd5O76l8kIr93IVF08w67lbHHaVFwEfsOON
LJCw4kMQ1gGMEw4QNRLlUBMQPlYKLqLACvHn+RWQkVDMFQ7uqJS/L6+bVb5BxfM+ns1nTwNuN+W4Klg+N65TJ3kPB4cfC293Z69LeDHH97Jy
jJOsFFWuquPw5KZOTIVNDuZck44fimGrzW2zMsySomM+8wxMVDoIwSZ99zLtGHBBT3J0Z5N/w4dvD7gkobnW/4WmzYRQ7k8lMLTWrP6t3SHa
5LsuIGAfl+ZBG9jArlYJ04/bJsV0SWABZoA/BCW6ckiElaRUez3MOok7u0uhJ3CQ3T0LyTbC5xOVybwPlO72oURj80MgqAqkxhV/WetDrwZ4
DejWZaW9MLlrUlQUwOfQCoWx1sTE0D7FMMpV3ls5aSmjNZi1pOv10riaQhxOGd4CP4piHIzpWQK/fXMNP3vOzUVxA3hT1cAUTJGQfaMLt+GO
4QF3VIpTmQ8+7nANW+Qy5TSY1DEMiLK+67cu7y8p5fv1DvOjRS913S65K/65YIogkbgB6BD7dWAfspMA0cwCVvAC4Es4+FlezjAKkm3Yk76H
XRviKHYd3l266jIsOERhIB8ZJA9nizprhajXC0AmISyAVIyywFMBUBKZCjlLUhEWIKnQzFUtD32mtBo8wzWN/c5rVxm52nnnp8jv2hvSG5h3
RCE0bXs8p2v9avXUJ+L010V5k8u9j6WFoU+qFFiiwcsnruv7OPefCycqZXKvDYd8jVWSfXdm7uUyqAzn0bjeclrFNhNHU4+XMz0IbgjzjpWt
lUe5OO22Rp+NoH6SD6r1Zhy6OIwgBK93JVD7Cw6wKbY+l3veu6zE+z5/1Ju9rLN7ESmT0Dt/GNGL2f4PnNX14ro/wTP+ZlYziby4NRVfvpwc
EPh4dTdqG48j2UZL3Z7Q41sU5BRUVQUFL+G8EC8rsZo+WgyHdBn3u6DN78U+SaOlh6G1489adVNUUnCfoB7vfVELxx0XUDO33cH4e9u4FEf0
+LJoY+ioPS1ynaY8wDOyDuQJ9ZHxyNRQZrTgPpeVMyCmg4UE/hBmXbCPfFEkAPXNTO53wHlhUL45kKg/qzIb3QqHbOlr004RW2SyzafAarQa
AqZcXtG8V+6ki/SY7E6kJDQZIfSknpaHF/SEN5cyaJCBgBxSEDWlxCpJnsw6bgnww9UGCsszy06HKUAQzlnhBQNQtCLrfWGhswZGQDHBrbsf
GaWkYrxd9hCTokVq5EmCCHbA3Na4xe+XNre5F5rueiIkxfWB8OiOEUd0QG8wedGslZgP261mmjUsy8tvKFTpm2o9aVnlC04o+uX5VWDhAv0N
uCRhkilHgxROgc3CcopBkIsd+ry7iwQVos6kWZ4NSLAxKFC+PNcvjnl0nTVO3xn1lWK2rpca1raNUBkiidXfFE6+OKPKFU8UEnUjShxCLxCf
27Bgt5jZ82zy/K334h6q3295Smqu7SpFkiMMFjBMNQgJSi4qQdtCTHw6DkDwo6kU0Wemtn6G1YsRLJRg1Ka4UYBQml6hoIEy4GSooQMgXSaP
HkTW3xzzQyoTRvc8VLp7BFYBIKbDpZUpIoMS4bLmeIXjYnAYgWyCcIE4vkiTF6rJp5cQARKJTUugRDoJmXWHq3Nm9axNVXNaNKEl0Vl506mQ
woGLvJEAO8ttOVP/fcgEOJDUDrmuGfwQBogA6CEag691vzvSOODpQgL8CqguqQg6uYnNXgaojLoKP1rT1Q2bgFmuq3OvXFFyQKiSx14+gzIn
O3N6uSTaIM6B9ICSNJyns+JmaOssoZ9Jze4pvrfh2mpDSqoraZh5ppDY0oWZllMDjQ5p162WMKdsVFRACMLoBwFiNYG52QQzF3T6YVGYGSxM
2Uw6TPd2S7KnQG3NgBd8v108etDQnoDDDBA8mxVMkCbXs6g1G/LExXaC53pC22a7CKRpbCE9AgHNKTPs1MmBtI12vnraYoVFFEp1meesx75h
pNIyPPFwTdT4ym+bOk52fWHaPHXwLAOwzfhAPcnhSiKOLmYYemh4Ze6gnTni6dNQOGjMw2EgjFIY3oSZ2XMUQaYLCa6QvT3QsIYb128074M4
6mNKJh1y9TXDRMRwiJBHvu3s2X4dSDHFRIqUBNQ/SjIjiSSBzia1pnv3h0+3Z8srDt8EM+Krk4+rq5D9CQiJkxxRoHuzMpIIOIkk0kHxAdcG
ULG7q9WXOcBg5q6QRvS6U6mw8IcMX57qAgsmlvk7zqZ1ZJSb1m3eREOrmIXmFtMhxmryWZrdIYWl2az53QFw2pZzCml1zd0bLrdLS6oa8MUw
WHehDZpwYZUfjAqicd7iu7GOwYhhxTFyMy6jMYYwdjoSNwJwQ2bQJ5NSrvhmATowSvw+E6q0ffRTbphm7DExiM6QqOWQ/Se9re5vRbPiK7gv
e/f3vDeZxJBOSxF0ETB/9JwMeHF63e7VjBURe30BNDEbeS1IeupvgIk8XNCwSLuyD2kKVQB0QDQ9PGOcnas8NDdljvvRxNWWxU8ug5iOjfk1
8dhBnQ09aA4mUinzxzo3oIyOtQ6Zo0cWCqMGC+GqMER5TbMCn2VWRQUFCgOCfo/J9WnKeuHrvnjr0XPU88Ndx8+Uim7CmmAdOIRQ46YZEkWQ
m4qUBRH1KA8oTd1EBX6tB1A1C1G4EB2BrwIC10JW6KOb0h1Y92PW9BkikuQgjoIAlpOVCo76F2LoDksG4qiCplhAZNetRPc2THk7etnyHTcx
uqgV5kzsYOJGZoRIboVojyMou8jg5bkEVYQblIhJUKQDRBjYbtCzZMKRILgJtI3NMSnAfVPr310LOQveYqID82FZNFigsKyoQPhCJdKDxz4K
d3PVDwa3qQ23sxYIEHWzMCYIJCZTnfgrLCuy51RU8u3swAq3j1SYKBolZUI3UUY4aDwowTg7qSH1tyBxoB4Da4u5Au7cYOSJO1CFiBTFwhMy
ql0BMkMB7sTDkjDsQGe47HAM5uJMCRK14+NLvdTy05EFgKKoiDUGwqoTiYQ/HjrBPnB/Mk84R2UFxMCqUOIaCJiH0XAOxtRki2LlWl2kMvBy
YDhr0OKcXV8HOXTulxlBDDrEWZLvth8y841RGyoIMHa7M2h1a8IJrZOmKSXx5C6I8KoEy9cuokdsLuXoHGK+zEidHQ7rHxVsFBGET36cGO0J
gPVuSaQ2RPSy9alxa1tdbW6eThG3O5iaUE/CdydLpIaZ0amU/hVu69esuaDSe0NnlL08MlHXMvrXqlCIpaVjqqY65zl3veVWnLhRDx9ronWz
lw7FwOrQzcBx0ZF9XFVFEaBRMGBbKvqr9KBRyd6r11j4ke0O/XHx8GEPUzcEVmBghz60fMvnp6nOWUUUpJtWGWqdM5BxGVByfi/dYKXmr0ZD
AJFkbcBDBMQiAAxOlHR1lEuwfFLGvONgSQzBMPPB1oVFkEirxigweEIAPRpxJBtMylLQIiXkOBJ6VkUYgGUCHZRZO06U40JG9KZyUHeG0nO9
Ya4mm1Lu36YeHy9bKeDdX8PVQdnpeFwTr67w3sUaekOK5dQS/Y+ffkOco2WDOout2N+bbOADYBIQAQSelv3eSgmZLkejAQJWBMyn7SG1AlJV
EvPY4HFc7zQf7r7wecQnvwIcBAkSQgFsCHDfGz7ID3LenMidIoV4r0wLqkTRkzuWPe5yfnHInoskkjRC7IXDJZ6ephGfnxONGKLglS2GMwMM
xJHxleVpqwUSEB0NSwQmm5YhnDbiXVGWT4VHNldn00KEDcBYfkhiBKAHB5z7hqQZbO2aTCbsxh9vrxJzzNnAp6OzZuj4BEFEzL6hoPjO0XEM
VhiSeGyGgDz3JdHWyx9ZzCc8zrphhSqj5bLSx9U89UPrzmZkOHzoKm1U+TLMoKUZgmMBjz4X7fLyTcUiHiuRmd+YAQfhZ8M1vb4DXz+BoOBo
hZ2zOENHQ6NX5QjR3KswLVan49AtiXtoqeTMYCQSTBCI0YZUQdln5U6O12LpxUKSeGCZtSlFGot3yOI7thZZSlmb+DBnwzgyYHVlYZNXMzTR
tYSQyTlJhRIDQtywSTBAyoZzVMtWsLa84evG9b0zEWDlgsF3hQ8Hwoi62FKlTCGs8FdGWQWQntkNbE9bs8+LKnbO/N4ib5RAfwGSxQJJBWmN
SJYOduNRlXW23kjCd9ojy3wcGdeuNCUoN34mTEEE0U7yJ4VKGXNS+0MIjIggCyAyI1Su2o4cy2pYrXLnsHac2AF6RVgKbcVgvlnfiiJNuv3U
49vyeqGk9v/J/v1TU8p8ebTRVPhVQy6t0ja+i1hpSghj+t03a4TYOA2yoiZ7oFYgG2LjDYIefJXbFFVW+PDmF7t3o67z7YFVsgn7F7zYt1py
XAQIBWZrk1J8Pq8OjkoKsZZJOkhaAlK0FdBH5MWYoyMQv17w2h0bp4YeGPNUn6h0p1svyzs/MyZnAHqA24Gu5A+5gcNKWUWd9curjMiSGAQf
GEfhqZokstRZoudFwWSQkEFQblU0XrmPGaxRiKx9NkO9XL7eP073POWbGdvBNt0STxJw6jJpNKcENAczZMO8Iww3JCwNTR3DwGTeyqAjkpJ0
EnUbGDNGpQA7OiyTkQnc3Q0W8uPnNBndlffNb1vh1e5PKxgsEirBiInMSS5FyCORERFwoLkSYkhLm8Zi7899du/NcMEHH0Pd7YKA+yXnoNEv
NPuNQ0g4ylLS2PrZWfw1RFH/ISWJEO6uwOX+/R3ndCrwJPiBCWnlzrO+F1gU/X2A0d5hecetN2PNXuSGPQOhoObYRjPA8sUf5NGK7gedA85U
i4kC9gMPviBKEJQA3m7oOl9586cfdyURu93V1Px10Q7BJBjFgCqU1RBEgUg0ghBCyyFMxJCA+IaeUkSaVTsqkCtvgTCRLuMgXqDyM9BMVFSN
EwLV6GwEkmgiSq0CO4mk9YGtILDtnGH9yGIaHTQQM1ZJmrIC5c5d13qdO2x5woKoLjqygIhwJZNjqJwCmq2LrXo8sywJplHBAQYsgYtlNrfl
n1uaVZ3JCmlc7uqhpOSvsz1QfDUb2tddtGY5YZLln99VKFqHQInuVNjJgFmUiSizEEkXjDtSaUibACuaYuCE7DpKpIQlsiaqAJgSmXcxYpFl
j9/chxO7cZCqlIsApAJmSZCMzUoF4CEZbgTqbbDGFdlQuJUdLulSmWcPGZk1Q5qwwx8Zt0PiH45/Pu3PkWd5Gr6kex3IjmukyG0x1omhuw0b
y6LKBTeS4joZO2B9bYj3RyXP6PHnvXAj+eew+X2AFZSayuwtzuhIR3scb7AsDfYPx8eL+vZdasltFLqb1AmwhPiUiCC76EDqhwwUD5C9no8g
Tt67c5IIHoqJJBRZAhPEPXTKlr5b51iuSttm8ImDFCh8NdtTI+xgWTqWz8TG5WxQiLOkMKO79Gbhhhg5d93UQ0Wp2ZisvM26TAb3mk3d0wq6
lJ50cNuhLQvKaAzA8YO0m9tnGTzYcMDMD7w6rAvPpzfMeZZ6CktWpbZWq+9Jh0CGfDTQ3HwWHxgFdwGZfn+78d+t2wzMsqs+niQk5wPKs7k4
eTTf2XYTPUgitWyOIb+vA4X0+ve+Anpic4xNFE000BSJXyjSCODkCEk27CuOcJmcCgpiFUQy5cOQETA1seSeEVphKGUSWEgjJAMYBoXCKIaY
yB0T/DuPO8quy6RYY4l0UA4pXoJ+iZTERrKWwwERbTDK3v1hqRgjDXehgBT07jUng1gDi1/Z+5O6GvFI+7gd2mRFz+uXHNOG8GEGDGyerD03
1barlcXXv9/2X5r+hnpsX9D6YuOYdpZqpR02RENxoaVxEQLqhWbdIhdGrdc5mKsxpptHkTwSmanRUaKngR2mgpiHNpaXzcF0NBCuYQpriFOU
5sOrvQbViycy6EHLLbjOEP2pv+mzeiTqWyH/5f+O9Pmy7pVKdzLXFMoGJJP2M/ehsYzc9nJqCzNQSaPN3OygbnLJpim2sog50n6eN9Em5Dnm
ZP1ccNqoFBEXIPk3z71iR5440w7k1nEnb0+g4RSEPCfIe3154+IsZ4mtaxiGO5AhkqnGG3GQqSpVJNrIpdRQk6E21iaHJHJcn3yVgRZHjA4I
c4QKGhaGt6Lpqq2V93JdY/N9kyDh35ksCJ14iI8EEfRIAlIqlKq/WAX1SIDki0BSIMQ7wI05AJQoJtIJ/LBkJqBGlFoaU94nciFJJJpIYZPU
5sUr0bBLcSZ1ZTGN9ytdk4T2L2xCePY/7vdxOcuVCtE3DLS1U3wA2gYYEhsmgnuPy7vllffs3khD2EUgfx8EFgmUAUFJUyHzH2+bYF8dg3JO
Sh4qC818O650C7gjA9xC+fmlJ+Xp7tbFEZJZWxO0T7LsFVUFgIqJRJibtiaVpXCI13TM/OOd26jhaRFFJ3gTlEh0AkzlHj1vJ7TofIBj+yEw
2vl+nrOfm8uF2VG11RoR5D3HeFx3xVVTPkOEDsJ4NeYZDv6sgoHIHgA/CkCenDzpYj5NJ3XFY/k01BO+ILIrsLjEwslNFkMG+j55oNuvZzq6
j/ZS6bupvyalXnIXCHTwVVYHY6DEbWU/VcUHmszql0MKKmov9RfXfWzWK1DbvkAvcBOqRSPk+GSeFquOYisDyYopmENENwQ/TtaNA+xMLZlT
MR/f87d4FRznDUa1IVby+K/w/H69H6IRajpK3Wq7iD79fd7e6+R9jx7RNUmZYKQNCga3rdZYCdJsHOFcQh07CPJITi6kg2EFNzhjmFBLtP2E
AnaGQ8zjOvXmceSb6UsqiCK7LsqCiiUwkOiURIIwxJxrMiqoKKIXvdSuSBuPI7b7GKJs7cey1kKPLqm7gg9UTrJVEzVIxNAIUFC85TJKXUmQ
UlKUUARNB6cxTZDz6KVwR4Tl+rpx7jieXGhxnOZCSkTypLy5cmitbeE5geRx4TXtmKHIQRl1Tv7m7RA2AvGg0FGQYvGtHr0gPVA7dvBUMDPq
SnRQPZYRyunzsNHIe9iZWK30cbxcMWCir17poYGkbVUWD/lm9rvdaBt4YKHidqIIimgKECPROBoQ8A8MTNwsVV3Bha/Pt1/O7JruMTw9RgDS
7YeomH43S86/hddzYY4osw7A1kD+fmx+Qp7gcj4+dFDyRP9++CHugZkpFB/YQi5+19cMQm76ZPCDzH7M5iHozO4PprmPRDw1wq+KzIOc5cXX
XkbHptUawy32n56vcuwwqQoFbIjOUVtiCi4i3LJXI1hsKYjjhqbetq7vz3ewmHVs8U4z52wRPOHXR6PcAYEu9yHqIJFHwIDsTQdp2nL0HN7B
ttudzuqvXbca7VonkZ6FJInAhy/qIGEp8HiUO/D14LNOrQwfczGMf28KcN7nPts9gsPUECqhXcnZZP6n7ofQnH9Luop/I5tazm95+rfMgjNp
/NhUxKihxcoSi917KnFhDBcSR+n9tSp5Lf+KfNLCon8ku6DOkWryWLFzUsVfdmqIZCApoVIYlIgEhkQLBs960HrVHYUaBiRVoKLEE1EtBDTL
T2xtSbnuTozjUQboCZkKZBBmVH8HWDMXWlZGsQJiP8w1ZhmNEa6twNrsOIdbcaM943y3AJxSerqQRgmWf3woA1Yhz0u02YrnbHXm55DDy1Tz
5lJwQUNvu+MOhDj4ZNzdzGlblvVmvGsee0wIYnhnb2hJtJ6WUBOyOaKIbs9LJUybzTEsSRqXprVBkQN2BTUtVOGiH1AinCW8RmYVQecBQDEi
7IkXEKyAZUCZzvdDZFztRGiI3esmE9jEKNLFtJECWRWyEiNChrEA5QZGIplpBEQCUSed6uaMBkaPJ05Ilv3Iue6nD1ro8LMjZNLZHeInRIwI
VBiSNHZBlZtsaCQREdNQ9DacYZMOdJizAmWH1WnRswMArQnrmWIFEBYu+Lc9nnZlgloQiDAA4ClLvrowvdDx4pPkSxBPHiXzrHD6tT0lUED0
kHtuCQGkZpB9CR1XdiwDQWmM0CtXNpiTyxV8zeq7XKvtTdVPdQiJkqAkni9Vh66XVp63GREBzoV5RBM5BGBAwJEFqA7SSavGrkZ2o7E9895i
c+ffM688vihjhmgm9GnSQ72QM3NWTkNy5tPVCespHnaDE130bFA2lYArWxd5TXGesIJBIEBnZUQBtGj2KXBCA6p9UGOdbn1y7G+vPKrY51mo
8I8jV10ZGxsVGwgKIE4gGT5hNatwoawsNEh6ZJebpkM3rJi+rWHgjsXg1SpA4xO6GnbtlwqtTRO5hjwlKDHAQLMMdSivAhzi7E0mEMok2Suy
2Tw9vgQrqRModEC4IJgiuYMGwlsxhpKYwgTvOy+qx3zVC9iLgDQQRkxPQp17l4R7A93LuOoG9L2ik9np62RtrLZNSpykEMlQ0GkHFWcIhgap
oCAhFlMJSaCCokTSJpf37c/3+PdCJVX0Nj7OYZ2+sxDENB35hTZggfWUKEiVpEIqYqQiKd31UUQwlXR8QRRNpQQpFT7BsTf9jMMFiMU+bR+n
Tt4eGbggbThyG8YUMkND9c1Px6UQERQZ68Tp4aFTfbZfbwBiJB9s4qzzC/MB/DE27jA5EH3b7e6wxJPvkYAaZ7Ovt/6/nz+7xT5ZfK1M0b1f
Z4j18l+DyLD9EQAABE+yZ8B9fjiuhdySdB5VnETFqr/rnfrXI8MxfHjmcukOh4dwBxgclYLAVdkT+LiV8wk4JNJIKIiqCiiKhOkVRzkzsouV
T6i1silKUvmMROXBWKAZhWAstVAU5J9g50ZJ/LD/f8/zw4HNSBFCdE8bEDY80A0kSRfjgVk/p6lTdeKht12/vJN3qXw+BfMX+QC+z4el9vTv
aDqh4UyCZJQJ6yICEsTCkkioaEXbCidG2nYytE5F2QBa0mXFBbImMoF+dsfgOVB8tSQTUsboAuKqo8SIp/Z7gTYEE35apun19/lLz5GSJ3AA
I6QJAJH1lEwiDAFzzAGlOo3br2+etGhg/afC/+vjv244TO7zomhPrwonrfbf52MZIZESSRDC1hFmMzhOBQERCYZM4BREonM61P1J1SdLBZCF
WpUEWBQ+7/lQDPaTzaqKEChIZklqgKkpoAiIoIWgPBH/xlBLQg68B66Pjx8g1mYpxagBINWAREyC1LVDJtahFyCJIVhjU2kh2hFy5JsNDaJX
WRGIIWSyKNTlohEoKCUsHr+r+nu3vtG25iqf/BilYlgqmomAZUCmVSliBU0HoF2lTSry2T75fBFEOCQ3pVCYIJCDQO0i7Kh09CHfJ6SSnrD8
INS0ltjcscgiQcsPb18Om7cQz3PPyAH/RIoKSCIKQeqAq9+/mDx2XQ9sA/aebABO2x+H8nDxuea44SZn2EmI/ksfyxy3KAosiCzkgsh4j/z6
sjodZcNuQ5PVqZhvBERjHq2Bp/Phc4InD+yOpNQQ5H7YHqGfenzQOO+8OhZy91Sh8Dq95vsG8CHGvE16VBT0SCPwMgBzh7t+yfDjuQkg4gzd
RlNB8mO7/w/EX3Ccjmk+MvESQ/wgMCeu+tZjQRXd/DL46MBOYZ0363Hl8QIfvJIkkAQIm7dDswOIKJlaW3o0y8oz3eRIiH3JPxTfl+jJKED1
pDodwIxfKH5YXG2cSooo1CK41ayY33VWAVKqLMMpPpNEEJHLl5SchQQchAoFGJE/4fLkrwi8ESU00vYs/Y4H2/dCbKcJ2JhKaZHjh7x+RZhb
J3HU/Cffr28vf4vtoNCiqfHJrQX7gZQ/hwIfWoH4if3KN55b68pvUGbqqKS+cM2fh1rlf/Jyj0GnBggeJhbAUDRWzzIMPvU/UfNUJ6LA0gaI
zLIqJmYJFRFS0Aj7OJ14zqLETu8UxUBh4RQBUfKItKTKlFFppsGs+oR3IHIPh6H4YjOYswbZQUETjZhg3diGM0jqQf4YY01/JJ/y3NtO/SKR
0H4hmMlViAWIcxnDAYCWGA0ymMzjhGfavxjJ7t80G8Frk6HDYHE7uMUf9sLJEfw8x1G7dAyoZydTr56OWrnuvp9jzIpd16hRQQBAW+hB/iRT
y+u/CkhMAxKP4B2pz8mLMBZgB853fshPFCdyE+fdeu339d/fzzLmn+u6B486eUn99sRZn1/ARn1XP2n2nLJv4CURJNJjsSp905ABwDYhEnKw
CgIkmFKp/lIPKA/YbbxrtgYMGMUf7mwQZVQvh8PODBOXGXKnCaEHkd5SQLHLSIoBywhLIFPXFDhdhHGVTDlrGnAuU2F204JsyC5QFy6SdUoS
EOUxJZVQhFNINYhxAhMKoZAX9QsCJjsgE7KLW2UwcaGsoLIuCpTjQYkTD+g6+dbA7wu0uSxc/y/26P3bmVdONDoqK644uEFMLhVUFUykzpy7
aZTIaKHFMaMyIGTDwkeif7NjUHpC6ZJWL3ZT3ZTt2qYjFGazJp1DB+MogjxlVH011aM8lu7b6uKZdpnKVEX9N1YpOWcfqAd/h/rDroDgflQM
Pl+Pn9alTA6Uaonyku6tNX26DhdncvQO99EzDulwoslVD5H5dH7tfpJ/H7VO8aYpycqKCmqvcGMUzkmMSyYoy1bQmJsgo4FyYohETLnUpM4m
VAXX9xPO0MRJp2cqiE4isNY3Mi56xkUbEB8Oe2hSlHfKDrPEtNaIyaWuFpVpB5QrCREIKYJbAKIqjABYE1xoZhiNkmaKn3PHSCkr0FucCFo0
6LE4GCkSlTGyyUOBPtgBoKBNgDp684mA4FX1Ok8OPh6nYD+SdjMaAoyUL2dsnn6swXKUPq1wUFoy2hQ0gqmYXFYVOMPtDgEPeakA6BCTtYxY
LAs47t3ZC3PVZ3SeZhQ7pqoa1StjbI6vA2OHVJDlA990nXf9+Bno9xxNnhytmZ+B4767k4qSUliCmJaHysIghGkpfsjaCkHUJ/twTGkWmlKS
kIIioSlKmoLuwTBgKKobawiCvtjUoalzDEaIlapBoSbliYhQzLB3/1d+3KTeVYfTpPP7mz1X1JQ3MM1mHxEmMD7DPGTv9PZ8DFRHrjMQ03Wj
EPfXqcqeVgQ6PeDPP8KB5Rqta+nx5eic7cy4vLT9eycVIccVTu0Xru1vWtpOWh+L9z7yxk/vZSd9W+VGnaKKAsn3snxQydKXfmYlaoWlj+CG
NSYyY8GBiUdiAmMT/K+CVM3UrJ8DqmhDxF7CnpDN1ZjqOTxQ64WHSFO5zC6pTqlmwdYFOcOzm+JUiwZqyjP5BATENboHhB1Z3BhNukmf18yB
wVnC2mIoNMjNjA9skwUFGKrgl2h/c6YIuqoK3WQXGMQw9TPGCQ+aQJEHrlDIyB0KQ6qmomTEF5Ro64AJyBF9m2ul6pUTwuw7VobEcz9NQJ4g
huIjqlG2ST8D1+PlNTzdxtvhhwW0KctBQwQQYMYzSFgiwUFFZa1xMhXmgevqeRuOG6b4ID393coGodwdrwe9OCTvJrlrXl5RD3PzyilDY87J
0fATZ0J1ZFCXqenNI/JkA2Ah0T+VnMP0NaDBCKJ8lfV8JodZQgUwoj3EAD5qkAA8Qh/JIKALPuybX7Ze/JZIVD21l85Z+51pNBN0sc93H9LC
mzoptg9Xb0fWZsLYbYG8hUYp8fncBUdV1YHIGewK7h5pch7jQv/QQgA02Sh4IedERaB2M1h+EBs4Y4ZrTqEyNMzavSimpaRZlpQpTQSrqUwk
1I0uS6DuDdxxxJzhxuCE/+FvZGx0/r7uxmYyb4RiYzl98J+RUkgSrttAGbmSCmQIjAcw/rucqIBUoLGkQORDbmEQgrwAT4ga9d7/m5+FRjP2
oTbF8odf023N962f5amt1lS2xP77X+XDPfdWMl05eO5iQHXJEkEh8dSUOmurJKefG80kFCeU5NPaercmmqzM7mrpLrExo/2ZMVz34pLgZ10c
5kDtOMK5XXTSkkC7UBQMEdpXLrWhxLeTiW2aqEZCE0DEpoyYLjjm4oBqrBanSFrQLqQiaOPJiTcwgYJsX/nIQm8QmJITt1vohwKGZjlDRNL4
bDGM5iw6mavV6AWLSCKDNETMzZFR/r9TMZQWKWxciWButdalMGG7ekFHMjoTKZ3v3yvtq+ks1hRAYlxIEwInXCHJnd+JzdhCjCsFESEoQYNW
GaL6V6oKt2mBKDOtBLu5ZME8rV/nShzeP8rOO66nDWgSmKIwWWuhC6VS2fGfphzd03ifDFUQSdSBIroRY21K/EHqSHSIzULLIEoDOa2U886O
7yQIiBskXoG3VpA3s+TUzffJaazl04iybjXa7umamR6zTputuYd5M0KtoHPacnYbx44G6EURpLBKolvg5fIvnlMSdMikA6arGN7smkkPuz7+
uZ0e74SYPvlge3T6tLdOKsO+rMRLvJrRpwFiL2u7ea0673hNanHCEGDJ6GspuaNb2dsNdIeOay0rRgioB7YcZ0yOiqTbNGUzlgGCLBTNlkrA
WRud64Y2ad6L1rN/Z2AYSlqajJS0ok5B8s3mhUxia1cTWeKYK8tFUTInyBGSQPs7fuejxVQjzGW0sL8YYAZOWdppNJ1T1q6htK5wbAZmXGZR
artr9a5rVarGZ4MuHTkTGvxTHxSxXcthsw8JhIMwd5mNAyUCDu1guuIHhdC7RoDs/DRtQbKlDrqeE14fDPOgiHpDx8Ok63k8pphpJMQWCyQ0
w6YsO7SaSFeCpcuDprIoaS1E6MO02Ozulh0daCOEvmed01vV4TTLqgVrUgsIUEV0fWsOuXAGqn1ym8m8m0A7wjyQSyoNQKapVgVPGc3dV4ns
1emG0hiEnGBycLeanql4BeuEjObw0m3pqWNQWE0yUYGIGMgVKyoh9G5UybnwDikERJiQBwaQOUJzd03BmDU+ASGjIUNUhQLLCzrrNRnefX+v
z4ISBDq5/Z5Bt8rEiPxz7r8vw1Zu7D9sr8Z9kh98BF219IUZ0mvFk/p0SWTWt5w9XfbXoqB/gkGJIIrALpnAYd0zPiXWXwhUdj3/WnNaubMn
jxYmvjhpZJ0FumeGVCliaeHc5/iF6/Ii3zgPZnj5zsXc04FcyZlRikYwqKVOcOHc/d/yf/DezYAft5aT9UPbUEIDIsIp8022VeJBAiiCkKVK
ERpFWqD6yKc8T6GvoifQ7P868seZzA9vV6roDPUldHtHmA4mTvx/p/xd/zpjIWu4VQfZk6eYWD8ypKAKiIiAcuLjOZmyNth4uD+SoXGHC5d4
fB4X0KCaT462h0QR3Af4a2kD5in1JIgHgm0DxoT+HYfARfFfP5SNfLonUmgKShoKGKqDZ8/Ojl5d11VDOX/MxKr168Ozv/FOR8P+W+fpfHw1
0up+lKP6/89+g0iMiIokQ6jGH/3nGv8sP/KOvXH6Q8VCtIqamkoCss/psYqJn38a00pSm/7bIdR0wEykKgshUB4WS/3Fn03U01mJFxo/HEi1
CiKH+tC9Afjwl/Hrh+X/kWE2SSInLhmB/r3ZbmK6YVUQkaf/xOD6sEMhX1wggePo/8//S+fu/b7uYjpv/CfjN6rEvs+ns+r6D5/2fZWPj9nv
YT7aQf7Wp+o+7W39T+PPSR3+OdehjPy/WyQG9iaydv/fAxTeVi3/Jvd/mVdMj/rNQhKEthQ2fowOv840ysJtV0JzYLKsIqwfevD8SLTfkKDL
KA1ApFyJuGXQQDzq86yZT+iw/Pb/v/b/8xypxponXu5dfjK06nDb8j+kBepD/+3/4lE4I/+j6EQNlQNtl4ob8u24Yf4GRMhtKUdWBKjq02Cn
AGKf3KE/iRVEfkEbPRze9wFhgwDBhm2ZjzZkvK46dp88YbyF7sVnGHoDpX+zLQT9U5g8vTF1Jyb2CW5z0H8stJerQSD2IkKm9OLrHuDHMPm9
g9Vv5XylUA1oMrY/sVZXmMRE+S4f1nyeOfoDg+oL17SYe2Ql7enq9XamlnzKAnGinsvq5SYfX5Tnyl6y5GlF6m5xDyEoqv9h8D3woB0gTS8C
UgpRgQpH9JF3ujHvlB9XfGk6GXpRXlGFq0MO69mAPfKsvvaW3wPbyvA5c9/DSr6Tj/If91D+5sayI0LSo2hEV1WmTUzoZ2UHBKhUZcoD//xd
yRThQkEagRNs
""")
# SHA-256 of the lines above: 56b9419eae7af46bd91ca9feea7ff692a1236d5d5920a3b474cc8eab0eca801f
