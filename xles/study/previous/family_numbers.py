"""Takes forward what was typed on the rows of families and totals: scored by item, and carried on."""

import math
from collections.abc import Iterator, Mapping, Set
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from xles.core.phrases import quoted
from xles.study.catalogue.prices import Price
from xles.study.previous import matching
from xles.study.previous.earlier import Previous
from xles.study.previous.families import Spread
from xles.study.previous.record import WAITING, Aside, Entered

if TYPE_CHECKING:
    from xles.study.previous.update import Update

_UNMET = "Its items could not come to it, so their own numbers were scored"


def as_planned(previous: Previous) -> Spread | None:
    """The earlier Plan, if a family or a total had a number in it."""
    record = previous.record
    if previous.entered.keys().isdisjoint(record.parents.values()):
        return None
    pasts = {name: record.series[name] for name in record.parents if name in record.series}
    labels = next(iter(pasts.values())).periods
    forecasts = {name: np.array(past.forecast) for name, past in pasts.items()}
    prices = {name: Price(*price) for name, price in record.prices.items()}
    return Spread(record.parents, labels, forecasts, previous.entered, prices)


def score(update: "Update", earlier: Spread, names: Mapping[str, str], settled: Set[tuple[str, str]]) -> None:
    """Each item's share counts as the planner's number for it, unless it had one of its own."""
    assert update.previous
    for at, label in enumerate(earlier.labels):
        if (period := update.find(label)) is None or period >= update.first:
            continue
        for item, base in earlier.bases.items():
            key = names.get(item, item), update.timeline.label(period)
            outcome = update.outcomes.get(key)
            if not outcome or key in settled or not math.isnan(outcome.override):
                continue
            if family := earlier.source(item, at):
                entered = update.previous.entered[family]
                reason = "; ".join(filter(None, (entered.reason, _origin(family, entered, label))))
                share = float(base[at] * earlier.factor(item)[at])
                update.outcomes[key] = outcome._replace(override=share, reason=reason)


def _origin(family: str, entered: Entered, label: str) -> str:
    if label in entered.numbers:
        return f"Part of your {entered.numbers[label]:,.10g} for {family}"
    if entered.total is not None:
        return f"Part of your {entered.total:,.10g} for {family}, {_span(entered)}"
    return f"Your uplift of {_percent(entered.uplift or 0)} for {family}"


def carry(update: "Update", name: str, entered: Entered, earlier: Spread | None, source: str) -> None:
    def set_aside(label: str, typed: float | str, why: str) -> None:
        update.asides.append(Aside(name, label, typed, entered.reason, why, f"Plan of {source}"))

    has_row = name in update.families
    row = replace(update.carried.get(name) or Entered())
    for label, number in entered.numbers.items():
        period = update.find(label)
        if period is None:
            set_aside(label, number, "The new data have no such period")
        elif period < update.first:
            if not (earlier and name in earlier.working and label in earlier.labels):
                set_aside(label, number, "The period has passed, and the number was never spread")
            elif label in earlier.unmet(name):
                set_aside(label, number, _UNMET)
        elif not has_row:
            set_aside(label, number, WAITING)
        elif row.numbers.setdefault(update.timeline.label(period), number) != number:
            set_aside(label, number, "The Plan has another number for this period")
    if entered.has_span:
        first = update.find(entered.first)
        last = update.find(entered.last)
        if first is not None and last is not None and first <= last < update.first and earlier:
            if entered.total is not None and entered.uplift is not None:
                set_aside(_span(entered), _percent(entered.uplift), "Your total outranked this uplift")
        elif has_row and first is not None and last is not None and _fits(update, first, last):
            row.total = _still_to_come(update, name, entered, range(first, update.first))
            row.uplift = entered.uplift
            row.first = update.timeline.label(max(first, update.first))
            row.last = update.timeline.label(last)
        else:
            for typed in _span_entries(entered):
                set_aside(_span(entered), typed, "The Plan has no yellow cells for this total over that span")
    is_ahead = bool(row.numbers) or row.has_span or not (entered.numbers or entered.has_span)
    if has_row and is_ahead:
        if entered.reason not in row.reason:
            row.reason = "; ".join(filter(None, (row.reason, entered.reason)))
        update.carried[name] = row
    elif entered.reason and is_ahead:
        set_aside("", "", WAITING)


def _fits(update: "Update", first: int, last: int) -> bool:
    return max(first, update.first) <= last < update.first + update.lead.horizon


def _still_to_come(update: "Update", name: str, entered: Entered, finished: range) -> float | None:
    """A number for a year stays that year's, so what has happened since comes off it."""
    if entered.total is None or not finished:
        return entered.total
    total = next(total for total in update.findings.totals if total.study.name == name)
    parts = [update.series[part] for part in total.parts]
    timeline = update.timeline
    actuals = [
        matching.actual(part, period, timeline)
        for part in parts
        for period in finished
        if timeline.start(part) <= period < timeline.end(part)
    ]
    actual = float(np.nansum(actuals))
    text = total.study.numbers.text
    update.remainders.append(
        f"Of your {text(entered.total)} for {quoted(name)}, {_span(entered)}, {text(actual)} has happened, "
        f"which leaves {text(entered.total - actual)}."
    )
    return entered.total - actual


def _span_entries(entered: Entered) -> Iterator[float | str]:
    if entered.total is not None:
        yield entered.total
    if entered.uplift is not None:
        yield _percent(entered.uplift)


def _span(entered: Entered) -> str:
    return f"{entered.first} to {entered.last}"


def _percent(uplift: float) -> str:
    return f"{100 * uplift:+.10g}%"
