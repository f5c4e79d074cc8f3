"""What each driver, holiday and event does, in plain words."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from xles.core.calendar.exogenous import DAY
from xles.core.phrases import counted, listed
from xles.core.result import Effect
from xles.study.number_formats import percentage
from xles.study.series import Study

_SLIGHT = 0.005  # of a typical value
_MOST_BEYOND_HORIZON = 3  # events, in a summary


class Cause(NamedTuple):
    name: str
    size: float


def cause_of(study: Study, effect: Effect) -> Cause:
    """A flag is on or off at any step. Another driver rises by about as much as it usually varies."""
    series = study.series
    values = series.drivers.get(effect.name)
    if effect.kind != "driver" or values is None or not (std := float(np.nanstd(values))):
        return Cause(effect.label, effect.size)
    step = 10.0 ** round(math.log10(std))
    if effect.name in series.flag_drivers:
        step = 1.0
        name = f"{effect.name} for a whole {study.periods.noun}"
    elif effect.name in series.percent_drivers:
        name = f"A rise of {100 * step:,.10g} {'point' if step == 0.01 else 'points'} in {effect.name}"
    else:
        name = f"A rise of {step:,.10g} in {effect.name}"
    times = step / effect.step
    return Cause(name, (1 + effect.size) ** times - 1 if effect.relative else effect.size * times)


def in_full(study: Study) -> str:
    """The drivers, and then every event, those in the horizon first."""
    study = study.modelled
    return " ".join([*_on_drivers(study), *_on_events(study, _events(study))])


def in_brief(study: Study) -> str:
    """The drivers, the events in the horizon, and the largest of the others."""
    study = study.modelled
    events = _events(study)
    ahead = [parts for parts in events if parts[0].ahead]
    others = [parts for parts in events if not parts[0].ahead]
    others.sort(key=lambda parts: -sum(abs(part.size) * part.periods for part in parts))
    sentences = [*_on_drivers(study), *_on_events(study, ahead + others[:_MOST_BEYOND_HORIZON])]
    if rest := others[_MOST_BEYOND_HORIZON:]:
        sentences.append(f'The table "Drivers and holidays" has {len(rest):,} more.')
    return " ".join(sentences)


def _events(study: Study) -> list[list[Effect]]:
    """Each event's parts: its own days, and those before and after."""
    parts = (effect for effect in study.result.effects if effect.kind in ("holiday", "event"))
    return [list(group) for _, group in groupby(parts, lambda effect: effect.name)]


def _on_drivers(study: Study) -> Iterator[str]:
    effects = study.result.effects
    curved = {effect.name for effect in effects if effect.kind == "swing"}
    for effect in effects:
        if effect.kind == "swing":
            amount = _amount(study, effect, effect.size)
            yield f"{effect.name} makes a difference of up to {amount}, though not in step with its value."
        elif effect.kind in ("flag", "driver") and effect.name not in curved:
            cause = cause_of(study, effect)
            yield f"{cause.name} {_does(study, effect, cause.size)}."


def _on_events(study: Study, events: Sequence[Sequence[Effect]]) -> Iterator[str]:
    idle = []
    for parts in events:
        if all(_is_slight(study, part, part.size) for part in parts):
            idle.append(parts[0].name)
        else:
            clauses = [_clause(study, part, is_first=part is parts[0]) for part in parts]
            sentence = "; ".join(clauses)
            yield f"{sentence[0].upper()}{sentence[1:]}." if parts[0].window != (0, 0) else f"{sentence}."
    if idle:
        verb = "makes" if len(idle) == 1 else "make"
        scope = " to the day's total" if _seconds(study) < DAY else ""
        yield f"{listed(idle, most=len(idle))} {verb} no clear difference{scope}."


def _clause(study: Study, part: Effect, is_first: bool) -> str:
    first, last = part.window
    is_longer_than_day = _seconds(study) > DAY
    if part.window == (0, 0):
        where = f" in its {study.periods.noun}" if is_longer_than_day else ""
        return f"{part.name} {_does(study, part, part.size)}{where}"
    side = f"{'before' if first < 0 else 'after'} {part.name if is_first else 'it'}"
    days = last - first + 1
    if is_longer_than_day:
        subject = f"each {study.periods.noun} up to {counted(days, 'day')} {side}"
    else:
        subject = f"the day {side}" if days == 1 else f"the average day of the {days} {side}"
    return f"{subject} {_does(study, part, part.size)}"


def _seconds(study: Study) -> float:
    return study.series.frequency.seconds if study.series.frequency else DAY


def _does(study: Study, effect: Effect, size: float) -> str:
    if effect.relative and size <= -1 and effect.kind != "driver":
        return "means 0"
    if _is_slight(study, effect, size):
        return "makes no clear difference"
    return f"{'adds' if size > 0 else 'takes off'} {_amount(study, effect, size)}"


def _amount(study: Study, effect: Effect, size: float) -> str:
    """A share of a percentage would be read as points, so it is given in them."""
    if not effect.relative:
        return study.numbers.difference(size)
    if study.series.style.percent:
        return study.numbers.difference(in_points(study, size))
    return percentage(size)


def in_points(study: Study, share: float) -> float:
    """A share of a series of percentages, at its usual level."""
    return share * float(np.nanmedian(study.values))


def _is_slight(study: Study, effect: Effect, size: float) -> bool:
    if effect.relative:
        return abs(size) < _SLIGHT
    return abs(size) <= _SLIGHT * float(np.nanmean(np.abs(study.values)))
