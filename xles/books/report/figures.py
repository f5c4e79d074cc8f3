"""A series' forecast as other sheets show it: numbers, or formulas that follow the Working sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xles.books.text import Formula, on_sheet
from xles.study.number_formats import SIGNED_PERCENT
from xles.study.period_names import Value
from xles.study.series import Study

NO_CHANGE = "n/a"


@dataclass(frozen=True)
class Figures:
    forecast: Sequence[Value]
    lower: Sequence[Value]
    upper: Sequence[Value]
    width: Sequence[Value]
    """From lower to upper."""
    total: Value
    total_bounds: Sequence[Value]
    """The total's own lower and upper bound."""
    average: Value
    rise: Value
    """How far that average lies above the one of as many periods before; `NO_CHANGE` if there is none."""
    change: tuple[Value, str]
    """The rise with its number format: as a share, unless that would mislead."""
    edits: str = ""
    """Where the figures are live, the cell that counts the weights changed since the report was made."""


def has_interval(study: Study) -> bool:
    return bool(np.isfinite(study.result.lower).all() and np.isfinite(study.result.upper).all())


def _has_share(study: Study) -> bool:
    return study.takes_percentages and study.change.before > 0


def as_values(study: Study) -> Figures:
    result, change = study.result, study.change
    rise = NO_CHANGE if math.isnan(change.before) else change.after - change.before
    return Figures(
        forecast=result.forecast.tolist(),
        lower=result.lower.tolist(),
        upper=result.upper.tolist(),
        width=(result.upper - result.lower).tolist(),
        total=result.total[0],
        total_bounds=result.total[1:],
        average=change.after,
        rise=rise,
        change=(change.after / change.before - 1, SIGNED_PERCENT)
        if _has_share(study)
        else (rise, study.numbers.signed),
    )


def as_formulas(
    study: Study,
    sheet: str,
    letters: Sequence[str],
    first_row: int,
    before: str,
    edits: str,
    total_bounds: Sequence[str] = (),
) -> Figures:
    """`letters` are the columns of forecast, lower and upper, `before` holds the earlier average, and
    `total_bounds` are the cells of the total's lower and upper bound."""
    rows = range(first_row, first_row + study.horizon)
    forecast, lower, upper = ([Formula(on_sheet(sheet, f"${c}${row}")) for row in rows] for c in letters)
    forecasts = on_sheet(sheet, f"${letters[0]}${rows[0]}:${letters[0]}${rows[-1]}")
    average, earlier = f"AVERAGE({forecasts})", on_sheet(sheet, before)
    rise = NO_CHANGE if math.isnan(study.change.before) else Formula(f"{average}-{earlier}")
    width = [Formula(f"{top}-{low}") for low, top in zip(lower, upper, strict=True)]
    bounded, nothing = has_interval(study), [None] * len(rows)
    return Figures(
        forecast=forecast,
        lower=lower if bounded else nothing,
        upper=upper if bounded else nothing,
        width=width if bounded else nothing,
        total=Formula(f"SUM({forecasts})"),
        total_bounds=[Formula(on_sheet(sheet, cell)) for cell in total_bounds] or (None, None),
        average=Formula(average),
        rise=rise,
        change=(Formula(f"{average}/{earlier}-1"), SIGNED_PERCENT)
        if _has_share(study)
        else (rise, study.numbers.signed),
        edits=on_sheet(sheet, edits),
    )
