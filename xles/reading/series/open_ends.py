"""What making the series regular leaves in doubt: their gaps, and their last period."""

import numpy as np

from xles.periods.calendar import Calendar, describe
from xles.periods.frequency import DAY
from xles.periods.schedule import Schedule
from xles.reading.questions import Answer, Question, Topic
from xles.reading.result import Series
from xles.reading.totals import families, origin

_NEAR_THE_END = 0.11  # of a period


def about_gaps(series: list[Series]) -> Question | None:
    """Where the first total would hold estimates, or lose a series that ends early."""
    parts = [series[at] for at in next(iter(families(series).values()), [])]
    if len({one.periods.frequency for one in parts}) != 1:
        return None
    gaps = [np.flatnonzero(np.isnan(one.values)) + one.periods.first for one in parts]
    counts = np.unique(np.concatenate(gaps), return_counts=True)[1]
    ends = set(map(origin, parts))
    if len(ends) == 1 and (counts == len(parts)).all():
        return None
    reason = "Some series have no figure for some periods, which are taken as unknown."
    keep = Answer.of("Unknown", gaps="keep")
    zero = Answer.of("None: count them as 0", gaps="zero")
    return Question(Topic.GAPS, reason, "What does a missing figure mean?", keep, [zero])


def about_the_end(first: Series, schedule: Schedule, last: int) -> Question | None:
    """Records that stop within a few days of a month's end may just have had none on those days."""
    calendar = schedule.periods
    if not (first.unfinished and schedule.records and isinstance(calendar, Calendar)):
        return None
    soon = np.array([last, last + int(_NEAR_THE_END * calendar.frequency.seconds)])
    if calendar.frequency.unit != "month" or not np.ptp(calendar.positions(soon)):
        return None
    reason = (
        f"The last row is of {describe(last // DAY * DAY)}, so {first.labels()[-1]} is taken as unfinished."
    )
    return Question(
        Topic.LAST_PERIOD, reason, "Is it finished?", Answer.of("No"), [Answer.of("Yes", complete=True)]
    )
