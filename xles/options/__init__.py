"""Every option of reading and forecasting, declared once. Left unset, each is worked out or has a default."""

from xles.options.declaration import Declaration, OptionSet
from xles.options.forecasting import Options
from xles.options.reading import ReadOptions

__all__ = ["Declaration", "OptionSet", "Options", "ReadOptions"]
