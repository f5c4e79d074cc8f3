"""The Totals sheet, and the totals' figures as other sheets show them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from openpyxl.worksheet.worksheet import Worksheet

from xles.books.report import figures, forecasts
from xles.books.report.columns import ChartData, Column
from xles.books.report.figures import Figures
from xles.books.text import Formula
from xles.study.findings import Findings
from xles.study.period_names import Value
from xles.study.series import Study
from xles.xlsx.areas import Area, address

_READABLE = 10
"""The most terms that a sum shows. A longer one adds up subtotals on the hidden sheet."""
_TERMS = 80
"""As many as fit into Excel's 8,192 characters, with the longest names of sheets."""


def write_totals(sheet: Worksheet, found: Findings, summed: Sequence[Figures]) -> None:
    """The same columns as the Forecasts sheet has."""
    forecasts.write_table(sheet, [total.study for total in found.totals], summed, found.studies)


def figures_of(found: Findings, shown: Mapping[str, Figures], data: ChartData) -> list[Figures]:
    """For each total. Where a part follows its Working sheet, so does the total."""
    return [_summed(total.study, [shown[name] for name in total.parts], data) for total in found.totals]


def _summed(study: Study, parts: Sequence[Figures], data: ChartData) -> Figures:
    """The formulas name the Working sheets, since the rows of Forecasts move when the reader sorts them."""
    fixed = figures.as_values(study)
    terms = [[*part.forecast, part.amount] for part in parts]
    live = [[str(term) for term in own] for own in terms if isinstance(own[0], Formula)]
    if not live:
        return fixed
    if len(live) > _READABLE:
        live = _subtotals(study, live, data)
    if rest := [
        [term for term in own if isinstance(term, float)] for own in terms if isinstance(own[0], float)
    ]:
        live.append([repr(math.fsum(step)) for step in zip(*rest, strict=True)])
    *forecast, total = (Formula("+".join(step)) for step in zip(*live, strict=True))
    lower, upper = (
        [_beside(*step) for step in zip(forecast, fixed.forecast, bounds, strict=True)]
        for bounds in (fixed.lower, fixed.upper)
    )
    bounds = [_beside(total, fixed.amount, bound) for bound in fixed.bounds]
    return replace(fixed, forecast=forecast, lower=lower, upper=upper, amount=total, bounds=bounds)


def _subtotals(study: Study, terms: Sequence[Sequence[str]], data: ChartData) -> list[list[str]]:
    columns = [
        Column(
            "Parts", [Formula("+".join(step)) for step in zip(*terms[first : first + _TERMS], strict=True)]
        )
        for first in range(0, len(terms), _TERMS)
    ]
    sources = (source.rpartition("!") for source in data.add(study.title, columns))
    return [[f"{sheet}!{address(at)}" for at in Area.parse(cells).positions()] for sheet, _, cells in sources]


def _beside(live: Formula, value: Value, bound: Value) -> Formula | None:
    """A bound that keeps its distance from the sum, and stays at 0 or above if it is there now."""
    if not (isinstance(value, float) and isinstance(bound, float) and math.isfinite(bound)):
        return None
    moved = f"{live}{bound - value:+}"
    return Formula(f"MAX(0,{moved})" if bound >= 0 else moved)
