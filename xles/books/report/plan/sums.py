"""Formulas by which another sheet adds up the Plan's numbers over a quarter or a year."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from openpyxl.utils import get_column_letter as letter

from xles.books.bulk import Known
from xles.books.report.plan.typed import PLAN
from xles.core.model import Array
from xles.study.outlook import OutlookRow
from xles.study.outlook_windows import ahead_of, steps_of, window_at
from xles.study.series import Study


class PlanRow(NamedTuple):
    row: int
    """As it is written."""
    lead: int
    """How many of its own forecasts come before the Plan's first period. Negative if it ends later."""
    plans: Array


@dataclass(frozen=True)
class PlanLayout:
    rows: Mapping[str, PlanRow]
    """Of each series and total. A total that the Plan has no room for is absent."""
    first_column: int
    listed: range
    """The rows that can be sorted."""
    numbering: int
    """The hidden column in which those are numbered from 1."""
    is_statement: bool
    year_starts: int
    days: Mapping[str, Study] | None = None
    """Where the Plan of shorter periods goes by the day, each series and total in days."""

    def finder(self, name: str) -> Known | None:
        """Gives the place of a series in the sorted list. It is not computed again as numbers are typed."""
        if name not in self.rows or (row := self.rows[name].row) not in self.listed:
            return None
        number = self.listed.index(row) + 1
        cells = _area(self.numbering, self.numbering, self.listed[0], self.listed[-1])
        return Known(f"MATCH({number},{cells},0)", number)

    def cell(self, name: str, step: int, place: str) -> str:
        """The plan for a series' own `step`, counted from 0. `place` is the cell with the `finder`."""
        own = self.rows[name]
        column = self.first_column + step - own.lead
        if own.row in self.listed:
            return f"INDEX({_area(column, column, self.listed[0], self.listed[-1])},{place})"
        return f"{PLAN}!${letter(column)}${own.row}"

    def planned(self, study: Study, entry: OutlookRow, actual: str, place: str) -> Known | float | None:
        """The outlook with the Plan's numbers for the forecasts. `place` is the cell with the `finder`."""
        if not (own := self.rows.get(study.name)):
            return None
        if entry.window.stretch.stop <= 0:
            return entry.figures.outlook
        if study.fine and not self.days:
            if not steps_of(study.series.periods, [entry.window.step], self.year_starts):
                return None  # A year's number is never shared among its quarters.
            entry = _gathered(entry, study, self.year_starts)
        if self.days:
            entry = _in_days(entry, study, self.days[study.name], self.year_starts)
            study = self.days[study.name]
        shares = entry.window.stretch.ahead
        start = max(entry.window.stretch.first, own.lead, 0)
        stop = min(len(shares), own.lead + len(own.plans), study.horizon)
        if start >= stop or math.isnan(entry.figures.outlook):
            return entry.figures.outlook
        columns = slice(start - own.lead, stop - own.lead)
        cells = self._cells(own.row, columns, place)
        shares = shares[start:stop]
        weights = shares
        if ratio := study.ratio:
            below = ratio.terms[1][0]
            weights = shares * below.result.forecast[start:stop]
        fixed = entry.figures.outlook * entry.divisor - float(weights @ study.result.forecast[start:stop])
        if ratio and self.is_statement:
            base = self.rows[below.name]
            bases = self._cells(base.row, columns, place)
            fixed_base = entry.divisor - float(weights.sum())
            weights = shares * base.plans[columns]
            divisor = fixed_base + float(weights.sum())
            formula = (
                f'IFERROR(({_sum(shares, cells, bases)}{fixed:+})/({_sum(shares, bases)}{fixed_base:+}),"")'
            )
            return Known(formula, (fixed + float(weights @ own.plans[columns])) / divisor if divisor else "")
        result = (fixed + float(weights @ own.plans[columns])) / entry.divisor
        if ratio or not study.series.adds_up:
            return Known(f"({_sum(weights, cells)}{fixed:+})/{entry.divisor!r}", result)
        is_whole = start <= max(entry.window.stretch.first, 0) and stop == entry.window.stretch.stop
        rest = "" if is_whole and not (study.fine or study.so_far) else f"{fixed - entry.figures.actual:+}"
        return Known(f"{actual}+{_sum(weights, cells)}{rest}", result)

    def _cells(self, row: int, columns: slice, place: str) -> str:
        first = self.first_column + columns.start
        last = self.first_column + columns.stop - 1
        if row in self.listed:
            return f"INDEX({_area(first, last, self.listed[0], self.listed[-1])},{place},0)"
        return _area(first, last, row, row)


def _gathered(entry: OutlookRow, study: Study, year_starts: int) -> OutlookRow:
    """In the Plan's periods, where the outlook was made from shorter ones."""
    window = window_at(ahead_of(study.series), entry.window, year_starts)
    if study.series.adds_up or study.ratio:
        return entry._replace(window=window)
    return entry._replace(window=window, divisor=float(window.stretch.shares.sum()))


def _in_days(entry: OutlookRow, hours: Study, days: Study, year_starts: int) -> OutlookRow:
    frequency = hours.series.frequency
    assert frequency
    is_average = not (hours.series.adds_up or hours.ratio)
    divisor = entry.divisor / frequency.per_day if is_average else entry.divisor
    return entry._replace(window=window_at(ahead_of(days.series), entry.window, year_starts), divisor=divisor)


def _area(left: int, right: int, top: int, bottom: int) -> str:
    return f"{PLAN}!${letter(left)}${top}:${letter(right)}${bottom}"


def _sum(weights: Array, *ranges: str) -> str:
    if (weights != 1).any():
        ranges = (*ranges, "{" + ",".join(f"{weight:.12g}" for weight in weights) + "}")
    return f"{'SUMPRODUCT' if ranges[1:] else 'SUM'}({','.join(ranges)})"
