"""The worksheet functions. Each takes what Excel passes and returns rows, with an error as its text."""

from xles.udfs.automatic import AUTOFORECAST, BACKTEST, CROSTON, ETS
from xles.udfs.dates import FUTUREDATES, TIMESERIES
from xles.udfs.registry import FUNCTIONS
from xles.udfs.smoothing import HOLT, HOLTWINTERS, MOVINGAVERAGE, NAIVE, RUNNINGMEAN, SES, SINGLESMOOTH
from xles.udfs.tools import ACCURACY, ALPHAGRID, EXPSMOOTH, SEASONLENGTH, SESWEIGHTS

__all__ = [
    "ACCURACY",
    "ALPHAGRID",
    "AUTOFORECAST",
    "BACKTEST",
    "CROSTON",
    "ETS",
    "EXPSMOOTH",
    "FUNCTIONS",
    "FUTUREDATES",
    "HOLT",
    "HOLTWINTERS",
    "MOVINGAVERAGE",
    "NAIVE",
    "RUNNINGMEAN",
    "SEASONLENGTH",
    "SES",
    "SESWEIGHTS",
    "SINGLESMOOTH",
    "TIMESERIES",
]
