"""The grand totals of a reading, and the line by which an analyst checks it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.core.phrases import counted, quoted
from xles.periods.frequency import DAY
from xles.periods.regular import fill_gaps
from xles.reading.result import Reading, Series

_YEAR = 365.25 * DAY
_RECENT = 12  # periods
_STRAY_SHARE = 0.25


def families(series: Sequence[Series]) -> dict[str, list[int]]:
    """The places of the series that may be added together, by the name of their total."""
    by_kind: dict[tuple[str, str, str], list[int]] = defaultdict(list)
    for place, one in enumerate(series):
        if one.adds_up and not one.is_total:
            by_kind[one.measure, one.unit, one.style.currency].append(place)
    several = len({(one.measure, one.unit) for one in series}) > 1 or len(by_kind) > 1
    named = {}
    for (measure, unit, currency), members in by_kind.items():
        if members[1:]:
            has_currencies = sum(kind[0] == measure for kind in by_kind) > 1
            title = f"Total {measure}" if several and measure else "Total"
            if unit or (currency and has_currencies):
                title += f" ({unit or currency})"
            named[title + (" (sum)" if title in named else "")] = members
    return named


def grand_totals(series: Sequence[Series]) -> list[Series]:
    """The history of each. As in a report, it leaves out a series that ends apart from the others."""
    totals = (_added(name, series, members) for name, members in families(series).items())
    return [total for total in totals if total]


def origin(series: Series) -> int:
    """The period after the last, on a scale that all series of one reading share and that counts in ones."""
    return series.periods.first // getattr(series.periods, "step", 1) + len(series.values)


def recent_amounts(
    series: Sequence[Series], members: Sequence[int], end: int, count: int
) -> dict[int, float]:
    """Each member's amount in the `count` periods before `end`."""
    amounts = {}
    for member in members:
        values = series[member].values
        stop = len(values) + end - origin(series[member])
        amounts[member] = float(np.nansum(np.abs(values[max(stop - count, 0) : max(stop, 0)])))
    return amounts


def going_on(series: Sequence[Series], members: Sequence[int]) -> list[int]:
    """The members that end together in the latest period in which more than a few stray ones end."""
    by_end: dict[int, list[int]] = defaultdict(list)
    for member in members:
        by_end[origin(series[member])].append(member)
    if len(by_end) == 1:
        return list(members)
    amounts = recent_amounts(series, members, max(by_end), _RECENT)
    active = np.count_nonzero([*amounts.values()])
    whole = sum(amounts.values())

    def amount_of(end: int) -> float:
        return sum(amounts[member] for member in by_end[end])

    def has_stopped(end: int) -> bool:
        """However large they were, series have stopped if more go on without them."""
        return sum(len(group) for later, group in by_end.items() if later > end) > len(by_end[end])

    ends = [end for end in sorted(by_end, reverse=True) if not has_stopped(end)]
    for end in ends:
        is_many = len(by_end[end]) >= _STRAY_SHARE * active
        if len(by_end[end]) > 1 and (is_many or amount_of(end) >= _STRAY_SHARE * whole):
            return by_end[end]
        if amount_of(end) > whole / 2:
            return by_end[end]
    return by_end[max(ends, key=amount_of)]


def _added(name: str, series: Sequence[Series], members: list[int]) -> Series | None:
    parts = [series[member] for member in going_on(series, members)]
    if len(parts) < 2:
        return None
    longest = max(parts, key=lambda part: len(part.values))
    total = np.zeros(len(longest.values))
    known = np.zeros(len(longest.values), bool)
    for part in parts:
        total[-len(part.values) :] += fill_gaps(part.values, "interpolate")
        known[-len(part.values) :] |= ~np.isnan(part.values)
    style = replace(longest.style, decimals=max(part.style.decimals for part in parts))
    values = np.where(known, total.round(9), np.nan)
    unfinished = any(part.unfinished for part in parts)
    return replace(longest, name=name, values=values, style=style, keys=(), drivers={}, unfinished=unfinished)


def headline(series: Sequence[Series]) -> tuple[Series, int]:
    """What the reading leads with, and of how many series it is the sum."""
    first = series[0]
    for name, members in families(series).items():
        is_led = (
            members[0] == 0
            or not first.adds_up
            or (first.is_total and series[members[0]].measure == first.measure)
        )
        if is_led and (total := _added(name, series, members)):
            return total, len(going_on(series, members))
    return first, 1


def last_year(series: Series) -> str:
    """`12,345 in the 12 months to Mar 2024`, or the latest value of what does not add up."""
    stop = len(series.values) - (series.unfinished and len(series.values) > 1)
    label = series.periods.labels(stop - 1, stop)[0]
    frequency = series.frequency
    if not series.adds_up:
        return f"{_figure(series, series.values[stop - 1])} in {label}"
    count = _RECENT
    if (calendar := series.calendar) and calendar.frequency.seconds <= DAY:
        count = stop - 1 - int(calendar.positions(calendar.moments(stop - 1, stop) - 365 * DAY)[0])
    elif frequency and frequency.seconds > DAY:
        count = max(round(_YEAR / frequency.seconds), 1)
    count = min(count, stop)
    figure = _figure(series, float(np.nansum(series.values[stop - count : stop])))
    span = counted(count, frequency.noun if frequency else "period")
    return f"{figure} in {label}" if count == 1 else f"{figure} in the {span} to {label}"


def tie_out(reading: Reading) -> str:
    lead, count = headline(reading.series)
    what = quoted(lead.name)
    if count > 1:
        what = f"the total of {quoted(lead.measure) + ' over ' if lead.measure else ''}{count:,} series"
    used, rows = reading.rows
    source = f"all {counted(rows, 'row')}" if used == rows > 1 else f"{used:,} of {counted(rows, 'row')}"
    if count == 1 and (others := sum(one.measure == lead.measure for one in reading.series[1:])):
        source += f" (with {others:,} more series)"
    return f"Forecasting {what}, from {source}: {last_year(lead)}."


def _figure(series: Series, number: float) -> str:
    if series.style.percent:
        return f"{100 * number:,.{min(series.style.decimals, 2)}f}%"
    places = min(series.style.decimals, 2 if abs(number) >= 10 else 4)
    figure = f"{number:,.{places}f}" if abs(number) < 1e15 else f"{number:g}"
    return " ".join(filter(None, (figure, series.style.currency)))
