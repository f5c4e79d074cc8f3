"""The cycles of a series: from its dates, as given, or found in its values."""

from xles.core.calendar.known import Known
from xles.core.diagnosis.seasons import season_length
from xles.core.model import Array


def main_season(values: Array, lengths: tuple[int, ...] | None, known: Known) -> int:
    """The one season for a method that takes no more: the longest that the history holds twice."""
    if lengths is None:
        return season_length(values)
    return max((length for length in lengths if 2 * length <= len(values)), default=min(lengths, default=1))
