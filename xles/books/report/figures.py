"""A series' forecast as other sheets show it: numbers, or formulas that follow the Working sheet."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xles.books.text import Formula, on_sheet
from xles.study.headline import Headline, amount_numbers, headline_of
from xles.study.number_formats import SIGNED_PERCENT
from xles.study.period_names import Value
from xles.study.series import Study

NO_CHANGE = "n/a"


@dataclass(frozen=True)
class Figures:
    forecast: Sequence[Value]
    lower: Sequence[Value]
    upper: Sequence[Value]
    headline: Headline
    """As the report was made."""
    amount: Value
    bounds: Sequence[Value]
    """The amount's own lower and upper bound."""
    edits: str = ""
    """Where the figures are live, the cell that counts the weights changed since the report was made."""

    @property
    def is_live(self) -> bool:
        return isinstance(self.amount, Formula)

    @property
    def change(self) -> Value:
        headline = self.headline
        if math.isnan(headline.before):
            return NO_CHANGE
        if not self.is_live:
            return headline.change
        if headline.is_relative:
            return Formula(f"({self.amount})/{headline.before!r}-1")
        return self.above(headline.before)

    def above(self, before: float) -> Value:
        """How far the amount lies above an earlier one."""
        return Formula(f"{self.amount}-({before!r})") if self.is_live else self.headline.amount - before


def change_format(study: Study, headline: Headline) -> str:
    return SIGNED_PERCENT if headline.is_relative else amount_numbers(study).signed


def has_interval(study: Study) -> bool:
    return bool(np.isfinite(study.result.lower).all() and np.isfinite(study.result.upper).all())


def as_values(study: Study) -> Figures:
    result = study.result
    headline = headline_of(study)
    return Figures(
        forecast=result.forecast.tolist(),
        lower=result.lower.tolist(),
        upper=result.upper.tolist(),
        headline=headline,
        amount=headline.amount,
        bounds=(headline.lower, headline.upper),
    )


def as_formulas(
    study: Study, sheet: str, letters: Sequence[str], first_row: int, edits: str, total_bounds: Sequence[str]
) -> Figures:
    """`letters` are the columns of forecast, lower and upper. `total_bounds` are cells, if there are any."""
    rows = range(first_row, first_row + study.horizon)
    forecast, lower, upper = ([Formula(on_sheet(sheet, f"${c}${row}")) for row in rows] for c in letters)
    forecasts = on_sheet(sheet, f"${letters[0]}${rows[0]}:${letters[0]}${rows[-1]}")
    per_period = "" if study.series.adds_up else f"/{study.horizon}"
    nothing = [None] * len(rows)
    return Figures(
        forecast=forecast,
        lower=lower if has_interval(study) else nothing,
        upper=upper if has_interval(study) else nothing,
        headline=headline_of(study),
        amount=Formula(f"SUM({forecasts}){per_period}"),
        bounds=[Formula(on_sheet(sheet, cell) + per_period) for cell in total_bounds] or (None, None),
        edits=on_sheet(sheet, edits),
    )
