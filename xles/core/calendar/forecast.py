"""The automatic forecast of every front end: sends each series to the forecast that suits its calendar."""

from collections.abc import Sequence

from xles.core.automatic.forecast import auto_forecast
from xles.core.calendar.known import Known, Seasons, checked_seasons
from xles.core.errors import XlesError
from xles.core.model import Array
from xles.core.result import Forecast


def calendar_forecast(
    series: Sequence[Array],
    h: int = 1,
    season: Seasons = None,
    confidence: float = 0.95,
    known: Sequence[Known] | None = None,
) -> list[Forecast | XlesError]:
    """Forecast each series. A bad argument raises; a bad series gets its error as its result."""
    lengths = checked_seasons(season)
    return auto_forecast(series, h, None if lengths is None else max(lengths, default=1), confidence)
