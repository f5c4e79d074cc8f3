"""The variance of each forecast of a smoothing model, as cell formulas.

This is the calculation of xles.core.engine.intervals, a row for each step ahead: every fresh error moves the
level, the trend and one season index, and the doubt about those is carried to the later steps. A state's
reach is what a unit more of it adds to the total of those steps.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from openpyxl.utils import get_column_letter

from xles.books import sheets
from xles.books.report.columns import Column
from xles.books.report.working.layout import AHEAD_ROW, FIRST_ROW, Layout
from xles.books.style import Look
from xles.books.text import Formula
from xles.books.working import Working
from xles.core.model import Model

EXPECTED = "Expected level"
INDEX = "Season index"
CARRIED = "Carried variance"
FRESH = "Fresh variance"
LEVEL = "Level variance"
TREND = "Trend variance"
LEVEL_TREND = "Level with trend"
SEASON = "Index variance"
SEASON_LEVEL = "Index with level"
SEASON_TREND = "Index with trend"
LATER_LEVEL = "Level's reach"
LATER_TREND = "Trend's reach"
LATER_SEASON = "Index's reach"
IN_TOTAL = "Variance in total"


def put_variances(
    layout: Layout, working: Working, model: Model, sigma: str, forecasts: Sequence[str]
) -> list[str]:
    """Write the table to the right of all else, and return the deviation of each forecast and their sum."""
    first = layout.panel.first_column + len(layout.panel.columns) + 1
    headings = _headings(model, len(forecasts))
    letters = {heading: get_column_letter(number) for number, heading in enumerate(headings, first)}
    steps = [_Step(working, model, letters, step, len(forecasts)) for step in range(1, len(forecasts) + 1)]
    rows = [step.formulas(sigma, forecast) for step, forecast in zip(steps, forecasts, strict=True)]
    for letter in letters.values():
        layout.sheet.column_dimensions[letter].width = 18
    sheets.put(layout.sheet, f"{letters[headings[0]]}{FIRST_ROW}", "How the interval widens", Look.SUBTITLE)
    columns = [Column(h, [Formula(row[h]) for row in rows], "0.000E+00", Look.MUTED) for h in headings]
    layout.put_ahead(first, columns)
    total = f"SQRT(SUM({steps[0].cell(IN_TOTAL)}:{steps[-1].cell(IN_TOTAL)}))"
    return [*(f"SQRT({step.cell(CARRIED)}+{step.cell(FRESH)})" for step in steps), total]


def _headings(model: Model, horizon: int) -> list[str]:
    has_trend = model.beta is not None
    headings = [EXPECTED, INDEX] if model.seasonal and model.seasonal.multiplies else []
    headings += [CARRIED, FRESH, LEVEL, *[TREND, LEVEL_TREND] * has_trend]
    if model.seasonal and horizon > model.season_length:  # No index is used twice before then.
        headings += [SEASON, SEASON_LEVEL, *[SEASON_TREND] * has_trend, LATER_SEASON]
    return [*headings, LATER_LEVEL, *[LATER_TREND] * has_trend, IN_TOTAL]


@dataclass(frozen=True)
class _Step:
    """One row. The last columns hold the doubt about the states once this step's error has moved them."""

    working: Working
    model: Model
    letters: dict[str, str]
    step: int
    horizon: int

    def cell(self, heading: str, back: int = 0) -> str:
        """A cell of this row or another; "" for one that does not exist and so counts as 0."""
        exists = heading in self.letters and 0 < self.step - back <= self.horizon
        return f"{self.letters[heading]}{AHEAD_ROW + self.step - 1 - back}" if exists else ""

    def formulas(self, sigma: str, forecast: str) -> dict[str, str]:
        rule, length = self.working.recurrence, self.model.season_length
        phi, fresh = rule.phi or "1", self.cell(FRESH)
        trend = _times(f"{phi}^2", self.cell(TREND, 1))
        level = _plus(self.cell(LEVEL, 1), _times("2", phi, self.cell(LEVEL_TREND, 1)), trend)
        level_trend = _plus(_times(phi, self.cell(LEVEL_TREND, 1)), trend)
        season = self.cell(SEASON, length)
        added = f"IF({phi}=1,{length},{phi}*(1-{phi}^{length})/(1-{phi}))"
        season_level = _plus(self.cell(SEASON_LEVEL, length), _times(added, self.cell(SEASON_TREND, length)))
        season_trend = _times(f"{phi}^{length}", self.cell(SEASON_TREND, length))

        by_level, by_index = self.cell(INDEX) or "1", self.cell(EXPECTED) or "1"
        to_index = rule.gamma if rule.form and rule.form.is_ets else f"{rule.gamma}*(1-{rule.alpha})"
        a, b = _over(rule.alpha, by_level), _over(f"{rule.alpha}*{rule.beta}", by_level)
        g = _over(f"{to_index}", by_index)
        carried = _plus(
            _times(by_level, by_level, level),
            _times("2", by_level, by_index, season_level),
            _times(by_index, by_index, season),
        )
        size = f"*({forecast}^2+{self.cell(CARRIED)})" if self.model.relative_errors else ""
        moved = (
            _times(a, self.cell(LATER_LEVEL)),
            _times(b, self.cell(LATER_TREND)),
            _times(g, self.cell(LATER_SEASON)),
        )
        return {
            LATER_LEVEL: self._later(LATER_LEVEL, INDEX, 1),
            LATER_TREND: _times(phi, _plus(self.cell(LATER_LEVEL), self.cell(LATER_TREND, -1))),
            LATER_SEASON: self._later(LATER_SEASON, EXPECTED, length),
            IN_TOTAL: f"({_plus('1', *moved)})^2*{fresh}",
            EXPECTED: replace(self.working, recurrence=replace(rule, form=None)).ahead(self.step),
            INDEX: f"{forecast}/{by_index}",
            CARRIED: carried or "0",
            FRESH: f"{sigma}^2{size}",
            LEVEL: _plus(level, f"{a}^2*{fresh}"),
            TREND: _plus(trend, f"{b}^2*{fresh}"),
            LEVEL_TREND: _plus(level_trend, _times(a, b, fresh)),
            SEASON: _plus(season, f"{g}^2*{fresh}"),
            SEASON_LEVEL: _plus(season_level, _times(a, g, fresh)),
            SEASON_TREND: _plus(season_trend, _times(b, g, fresh)),
        }

    def _later(self, heading: str, weight: str, lag: int) -> str:
        """What a unit more of a state adds to the steps that use it, which lie `lag` apart."""
        following = self.cell(heading, -lag)
        return f"{following}+{self.cell(weight, -lag) or 1}" if following else "0"


def _plus(*terms: str) -> str:
    return "+".join(term for term in terms if term)


def _times(*factors: str) -> str:
    """The product; "" where a factor is."""
    if not all(factors):
        return ""
    return "*".join(f"({factor})" if "+" in factor else factor for factor in factors if factor != "1")


def _over(share: str, divisor: str) -> str:
    return f"({share})" if divisor == "1" else f"({share}/{divisor})"
