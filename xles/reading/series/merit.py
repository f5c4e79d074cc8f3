"""How good a claim a reading has to be what the file is about. One point is twice the history."""

import math
from collections.abc import Sequence

import numpy as np

from xles.reading.contents.senses import Sense, is_amount, is_takings, sense_of
from xles.reading.result import Reading, Series
from xles.reading.series.joining import Part
from xles.reading.totals import headline

CLOSE = 2
"""A runner-up within this many points is asked about."""
_AMPLE = 60  # periods, beyond which more count for little


def merit_of(reading: Reading, parts: Sequence[Part], place: int) -> float:
    """`place` is its turn among the candidates, in the order of the file."""
    lead = headline(reading.series)[0]
    table = parts[0].table
    filled = int(np.count_nonzero(np.nan_to_num(lead.values)))
    numbers = sum(np.count_nonzero(np.nan_to_num(raw.values)) for part in parts for raw in part.parsed.series)
    formulas = [
        one for (row, _), one in table.grid.formulas.items() if table.body[0] <= row <= table.body[-1]
    ]
    drawn = sum(formula.looks_elsewhere for formula in formulas) / max(
        min(table.size, 2_000), len(formulas), 1
    )
    words = f"{lead.measure} {lead.name}"
    points = {
        "history": math.log2(1 + min(filled, _AMPLE)),
        "detail": 0.5 * math.log2(1 + numbers),
        "completeness": 2 * np.mean(~np.isnan(lead.values))
        + 2 * len(reading.series) / (len(reading.series) + len(reading.skipped)),
        "periods": 2 * table.is_dated + 1.5 * bool(lead.calendar) + 1.5 * bool(lead.frequency),
        "an amount": lead.adds_up + is_amount(words) + is_takings(words) - 1.5 * parts[0].parsed.counts_rows,
        "variety": -3 * (len(np.unique(lead.values[-_AMPLE:])) < 3),
        "proof": 0.5 * any(one.is_tied for one in reading.series),
        "a view of other sheets": -1.5 * drawn,
        "a plan": -3 * is_a_plan(table.grid.name) - 2 * is_a_plan(lead.name),
        "a projection": -3 * _follows_a_rule(lead),
        "order": 0.5 / (1 + place),
    }
    return float(sum(points.values()))


def _follows_a_rule(series: Series) -> bool:
    """It moves by one amount or one percentage from period to period, as no history does."""
    values = series.values[-_AMPLE:]
    steps = np.diff(values)
    return len(steps) > 5 and any(
        np.mean(np.abs(np.diff(moves)) < 0.005 * np.abs(moves[1:])) > 0.7
        for moves in (steps, steps / values[:-1])
    )


def is_about_sales(reading: Reading) -> bool:
    lead = headline(reading.series)[0]
    return is_takings(f"{lead.measure} {lead.name}") and bool(lead.frequency) and len(lead.values) >= 6


def is_a_plan(name: str) -> bool:
    return sense_of(name) in (Sense.ESTIMATE, Sense.WORKING)


def repeats(one: Reading, other: Reading) -> bool:
    """Whether the lead of one only says again what the other has, as a pivot table or a working does."""
    lead = headline(one.series)[0]
    return any(_is_within(lead, whole) for whole in (headline(other.series)[0], *other.series[:200]))


def _is_within(part: Series, whole: Series) -> bool:
    part_values = np.nan_to_num(part.values)
    values = np.nan_to_num(whole.values)
    if part.calendar and whole.calendar:
        positions = part.calendar.positions(whole.calendar.moments(0, len(values)))
        inside = (positions >= 0) & (positions < len(part_values))
        fits = np.isclose(
            np.bincount(positions[inside], values[inside], len(part_values)), part_values, rtol=1e-4
        )
        return bool(part_values.any() and fits[part_values != 0].mean() >= 0.75)
    figures = np.unique(part_values[part_values != 0].round(2))
    is_among = len(figures) > 2 and np.mean(np.isin(figures, values.round(2))) >= 0.75
    return bool(is_among or (part_values.any() and np.isclose(part_values.sum(), values.sum(), rtol=1e-4)))
