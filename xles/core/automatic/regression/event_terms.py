"""Which events the regression weighs, and what it takes them to share."""

from collections.abc import Iterator, Sequence

import numpy as np

from xles.core.automatic.regression.terms import Role, Term
from xles.core.calendar.days import MONDAY_TO_FRIDAY, count_in, merged, weekday
from xles.core.calendar.events import CHRISTMAS, OFFSETS, Event, rule_days
from xles.core.calendar.exogenous import Stamps
from xles.core.calendar.grid import YEAR
from xles.core.engine.optimiser import Mask
from xles.core.model import Array

# Set on simulations, NN5 and Rossmann.
_SHARED_WINDOW = (-3, -2), (-1,), (1, 2)  # the days beside a holiday that are shrunk together
_SHARED_PENALTY = 1.0
_INDIVIDUAL_PENALTY = 0.5
_BESIDE_PENALTY = 2.0
_WEEKDAY_PENALTY = 2.0
_LONG_PERIOD_PENALTY = 3.0  # added in weeks and months, where a day is a small part of what is seen
_FORTNIGHT = 14
_FULL_EFFECT = 0.7  # in logarithms; an event so strong may replace the whole of the weekday's pattern
_REPLACED_STD = 0.7  # of the prior; an event can take away the whole of the weekday's pattern
_RUSHES = [np.clip(1 + (OFFSETS + 1) / length, 0, 1) * (OFFSETS < 0) for length in (7, 14, 28)]
_PLATEAUS = [(first <= OFFSETS) & (last >= OFFSETS) for first, last in ((-4, -1), (0, 7), (0, 12))]
_SMOOTH = np.column_stack([*_RUSHES, *_PLATEAUS])
_TURN_OF_YEAR = np.arange(-3, 10)
_BREAK = np.arange(-2, 13)
_EACH_DAY = np.equal.outer(OFFSETS, np.arange(-7, 14)).astype(float)


def holiday_terms(
    spans: Stamps, past_rows: int, holidays: Sequence[Event], weekdays: Array
) -> Iterator[Term]:
    """What all holidays share, so that one never seen has an effect too, and what each has of its own.
    `weekdays` is each row's usual swing, which a holiday may cancel."""
    days = merged(holiday.days for holiday in holidays)
    count = count_in(spans, days)[:, None]
    daily = spans[1, 0] - spans[0, 0] == 1
    extra = 0.0 if daily else _LONG_PERIOD_PENALTY
    yield Term(Role.HOLIDAY, count, penalty=_SHARED_PENALTY + extra)
    yield Term(Role.WEEKDAY, count * weekdays[:, None], penalty=_SHARED_PENALTY, largest_std=_REPLACED_STD)
    by_holiday = np.column_stack([count_in(spans, holiday.days) for holiday in holidays])
    yield Term(
        Role.HOLIDAY, by_holiday[:, by_holiday[:past_rows].any(axis=0)], penalty=_INDIVIDUAL_PENALTY + extra
    )
    if daily:
        yield from shared_window(spans, days)
        yield Term(Role.WINDOW, count_in(spans, _bridges(days))[:, None], penalty=_BESIDE_PENALTY)


def shared_window(spans: Stamps, days: Stamps, name: str = "") -> Iterator[Term]:
    """Trade that moves to the days beside any of these."""
    for offsets in _SHARED_WINDOW:
        columns = [count_in(spans, np.setdiff1d(days + offset, days)) for offset in offsets]
        window = np.equal.outer(OFFSETS, offsets).astype(float)
        yield Term(Role.WINDOW, np.column_stack(columns), name, _BESIDE_PENALTY, window=window)


def smooth_window(spans: Stamps, feast: Event) -> Term:
    """A feast is likely to have a rush before it and a lull after, so these need no clear evidence."""
    by_month = spans[1, 0] - spans[0, 0] > _FORTNIGHT
    penalty = _SHARED_PENALTY + (_LONG_PERIOD_PENALTY if by_month else 0.0)
    return Term(Role.WINDOW, feast.exposure(spans) @ _SMOOTH, feast.name, penalty, window=_SMOOTH)


def daily_window(spans: Stamps, feast: Event, listed: Stamps) -> Term:
    """A column for each day near a feast, other than the `listed` holidays, which have theirs."""
    columns = feast.exposure(spans) @ _EACH_DAY * (count_in(spans, listed) == 0)[:, None]
    return Term(Role.WINDOW, columns, feast.name, _BESIDE_PENALTY, window=_EACH_DAY)


def latest_break(spans: Stamps, past_rows: int, christmas: Event) -> Iterator[Term]:
    """One year's Christmas break is deeper than the last. Where the history ends in one, or just after, the
    difference would pass for a new level."""
    today = spans[1, past_rows - 1]
    for start in christmas.days[christmas.days > spans[0, 0] + YEAR]:
        if start + _BREAK[0] < today <= start + _BREAK[-1] + _FORTNIGHT:
            column = count_in(spans, start + _BREAK) / (spans[1] - spans[0])
            yield Term(Role.WINDOW, column[:, None], christmas.name, _INDIVIDUAL_PENALTY)


def moving_feasts(holidays: Sequence[Event], today: int) -> list[Event]:
    """Holidays that keep within a few days of each other, as Easter's do, go by the first of them."""
    feasts: list[Event] = []
    moving = [holiday for holiday in holidays if holiday.is_moving_feast(today)]
    for holiday in sorted(moving, key=lambda holiday: holiday.days[0]):
        if not any(holiday.keeps_to(feast, today) for feast in feasts):
            feasts.append(holiday)
    return feasts


def _bridges(days: Stamps) -> Stamps:
    """The working days that lie alone between a holiday and the weekend, or between two holidays."""

    def is_off(others: Stamps) -> Mask:
        return np.isin(others, days) | ~np.isin(weekday(others), MONDAY_TO_FRIDAY)

    beside = merged([days - 1, days + 1])
    return beside[~is_off(beside) & is_off(beside - 1) & is_off(beside + 1)]


def weekday_terms(by_event: dict[str, Array], together: Array, weekdays: Array) -> Iterator[Term]:
    """The stronger an event is on a day, the more it may replace that weekday's pattern. The arrays have
    what each event's own window does to each row, and what all windows do, the shared ones too."""
    for name, effect in (*by_event.items(), ("", together)):
        strength = np.minimum(np.abs(effect) / _FULL_EFFECT, 1.0)
        yield Term(
            Role.WEEKDAY, (strength * weekdays)[:, None], name, _WEEKDAY_PENALTY, largest_std=_REPLACED_STD
        )


def christmas(spans: Stamps, past_rows: int, holidays: Sequence[Event]) -> Event:
    """It is always weighed, under the name of any holiday that keeps to it."""
    [days] = rule_days((CHRISTMAS,), spans)
    past = days[(days >= spans[0, 0]) & (days < spans[1, past_rows - 1])]
    names = (holiday.name for holiday in holidays if past.size and np.isin(past, holiday.starts).all())
    return Event(next(names, CHRISTMAS.name), days)


def turn_of_year(spans: Stamps) -> Stamps:
    """The days around Christmas, which are never outliers."""
    [days] = rule_days((CHRISTMAS,), spans)
    return (days[:, None] + _TURN_OF_YEAR).ravel()
