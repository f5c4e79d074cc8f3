"""Exponential smoothing and automatic forecasting for Excel."""

from importlib import import_module
from typing import TYPE_CHECKING

from xles.core.errors import XlesError
from xles.version import __version__

if TYPE_CHECKING:
    from xles.api import *
    from xles.core.backtest import Backtest
    from xles.core.result import Forecast

__all__ = [
    "Backtest",
    "Forecast",
    "XlesError",
    "__version__",
    "auto_forecast",
    "backtest",
    "croston",
    "ets",
    "holt",
    "holt_winters",
    "moving_average",
    "naive",
    "running_mean",
    "season_length",
    "ses",
]


def __getattr__(name: str) -> object:
    """Load the API on first use, so that the command line starts without numpy."""
    if name == "udfs":
        return import_module("xles.udfs")
    if name not in __all__:
        raise AttributeError(f"module 'xles' has no attribute {name!r}")
    return getattr(import_module("xles.api"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
