"""The automatic forecast of every front end: sends each series to the forecast that suits its calendar."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from xles.core import checks
from xles.core.automatic.forecast import auto_forecast
from xles.core.calendar import findings
from xles.core.calendar.cycles import Grid, lay_out
from xles.core.calendar.effects.adjustment import EFFECTS
from xles.core.calendar.effects.drivers import usable_drivers
from xles.core.calendar.effects.terms import Role
from xles.core.calendar.known import DAY, Known, Seasons, Stamps, checked_seasons
from xles.core.calendar.members.forecast import by_members, has_shape
from xles.core.calendar.parts import Parts, take_apart
from xles.core.calendar.restoring import adjusted, restored
from xles.core.engine.batches import attempt
from xles.core.errors import KindError, NumberError, XlesError
from xles.core.model import Array
from xles.core.result import Forecast

_MOST_ROWS = 1830  # five years of days
_MOST_CELLS = 100_000
_FEWEST_CYCLES = 4


class _Plain(NamedTuple):
    """Work for the plain automatic forecast, which does many series at once."""

    values: Array
    season: int | None
    finish: Callable[[Forecast], Forecast]


def calendar_forecast(
    series: Sequence[Array],
    h: int = 1,
    season: Seasons = None,
    confidence: float = 0.95,
    known: Sequence[Known] | None = None,
) -> list[Forecast | XlesError]:
    """Forecast each series. A bad argument raises; a bad series gets its error as its result."""
    h, lengths, confidence = checks.horizon(h), checked_seasons(season), checks.confidence(confidence)
    results: dict[int, Forecast | XlesError] = {}
    waiting: dict[int | None, dict[int, _Plain]] = defaultdict(dict)
    with np.errstate(all="ignore"):
        for row, (values, own) in enumerate(zip(series, known or [Known()] * len(series), strict=True)):
            outcome = attempt(partial(_begin, h, lengths, confidence, own), values)
            if isinstance(outcome, _Plain):
                waiting[outcome.season][row] = outcome
            else:
                results[row] = outcome
        for length, group in waiting.items():
            inner = auto_forecast([work.values for work in group.values()], h, length, confidence)
            for (row, work), result in zip(group.items(), inner, strict=True):
                results[row] = work.finish(result) if isinstance(result, Forecast) else result
    return [results[row] for row in range(len(series))]


def _begin(
    h: int, lengths: tuple[int, ...] | None, confidence: float, known: Known, values: Array
) -> Forecast | _Plain:
    first = checks.first_value(values)
    _check(known, len(values) + h)
    times = known.between(first, len(values) + h).times
    grid = lay_out(values[first:], h, lengths, times)
    notes = list(_dropped(len(values) - first, lengths, grid, times))
    plain = _Plain(values, grid.season, partial(_noted, notes))
    if not (grid.several or known.holidays or known.drivers):
        return plain

    skipped, reasons = _skipped(values, first, grid)
    grid = grid.after(skipped - first)
    drivers, remarks = usable_drivers(known.drivers, values, h, skipped)
    notes += remarks
    if not (grid.several or known.holidays or drivers):
        return plain
    parts = take_apart(values, skipped, grid, known.holidays, drivers)
    if parts is None:
        if drivers or known.holidays:
            notes.append(
                "The history has too few recent values other than 0 to measure any driver or holiday."
            )
        return plain
    if has_shape(parts) and (grid.several or grid.dated or parts.adjustment.has(*EFFECTS)):
        return _noted(notes + reasons, by_members(parts, confidence))
    season = _season_left(parts, lengths)
    if parts.adjustment.has(*EFFECTS) or (parts.shut.closed & ~parts.shut.weekly).any():
        return _Plain(adjusted(parts), season, lambda inner: _noted(notes + reasons, restored(parts, inner)))
    notes += findings.notes(parts, ())
    effects = findings.effects(parts)
    return _Plain(values, season, lambda inner: replace(_noted(notes, inner), effects=effects))


def _check(known: Known, count: int) -> None:
    if known.times is None:
        if known.holidays:
            raise KindError("Holidays need dates. Give the date beside each value.")
    elif len(known.times) < count:
        raise NumberError(f"There are {len(known.times):,} dates for {count:,} periods. Give one for each.")
    elif (back := np.diff(known.times[:count]) <= 0).any():
        raise NumberError(f"Date {back.argmax() + 2} is not after the one before it. Put the oldest first.")


def _dropped(n: int, lengths: tuple[int, ...] | None, grid: Grid, times: Stamps | None) -> Iterator[str]:
    """The seasons that `n` values are too few for. The plain forecast speaks for its own."""
    for length in lengths or ():
        if 2 * length > n and length != grid.season and not (grid.dated and length == grid.cycle):
            yield f"The season of {length} was dropped: it needs {2 * length} values, and there are {n}."
    if lengths is None and times is not None and not grid.dated:
        step = times[1] - times[0]
        if DAY / 96 <= step <= DAY / 4 and n * step < 2 * DAY:
            yield "The history is under two days long, too short to show a pattern over the day."


def _skipped(values: Array, first: int, grid: Grid) -> tuple[int, list[str]]:
    """Where the history that is used begins, and why."""
    notes, start = [], first
    launch = int(np.argmax(np.abs(values) > 0))
    if launch - first >= max(2 * grid.cycle, 6) and np.mean(values[launch:] == 0) < 0.7:
        start = launch
        notes = [f"The zeros before period {launch + 1} were left out, as the time before a launch."]
    cycles = _FEWEST_CYCLES * round(max((grid.week, *grid.longer)) * grid.day)
    most = max(min(_MOST_ROWS * grid.day, _MOST_CELLS), cycles)
    if (last := int(np.flatnonzero(~np.isnan(values))[-1]) + 1) - start > most:
        start = last - most + int(np.argmin(np.isnan(values[last - most :])))
        notes = [f"The models were fitted to the latest {len(values) - start:,} values."]
    return start, notes


def _season_left(parts: Parts, lengths: tuple[int, ...] | None) -> int | None:
    """The season for the plain forecast, once the effects are out."""
    grid, rows = parts.grid, len(parts.adjustment.residuals)
    if grid.yearly and not grid.dated:
        # A peak that wanders by some weeks from year to year is for the plain forecast to find.
        return 52 if rows >= 2 * 52 and not parts.adjustment.has(Role.YEAR) else None
    # The day and the week were looked for in vain, so some other season may be there.
    sought = grid.dated and not parts.shut.lumpy and rows >= 3 * grid.week
    return None if sought and lengths is None else grid.season


def _noted(notes: list[str], forecast: Forecast) -> Forecast:
    return replace(forecast, notes=(*forecast.notes, *notes)) if notes else forecast
