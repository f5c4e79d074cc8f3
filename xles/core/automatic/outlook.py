"""What each way of forecasting hands back, and how several of them are mixed."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xles.core.engine.batches import only
from xles.core.errors import XlesError
from xles.core.model import Array
from xles.core.result import Forecast, Member


class Outlook(NamedTuple):
    path: Array
    """The one-step forecast of each period of the history, and then the forecast of each step ahead."""
    noise: Array
    """The variance at each step that comes of errors yet to happen."""
    lasting: Array
    """The variance that all steps have in common, as when the level or the model itself is wrong."""
    carry: tuple[float, float, float]
    """The share of an error that stays in the level, the share that enters the trend, and the damping."""
    tail: float
    members: tuple[Member, ...]
    best: Forecast


def mixed(results: Sequence[tuple[float, Outlook | XlesError]]) -> Outlook:
    """The mean of outlooks whose shares add up to 1. The largest lends what cannot be averaged."""
    parts = [(share, only([result])) for share, result in results]
    main = max(parts, key=lambda part: part[0])[1]
    if len(parts) == 1:
        return main
    averaged = "path", "noise", "lasting", "tail"
    means: dict[str, Any] = {
        name: sum(share * getattr(part, name) for share, part in parts) for name in averaged
    }
    members = (Member(one.method, share * one.share) for share, part in parts for one in part.members)
    return main._replace(**means, members=tuple(members))
