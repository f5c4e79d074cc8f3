"""The moving average and Croston's method on the Working sheet."""

from collections.abc import Sequence

import numpy as np

from xles.books import formulas, sheets, style, wording
from xles.books.formulas import blend
from xles.books.report.working.layout import FIRST_ROW, Layout, LiveModel
from xles.books.text import Formula
from xles.books.working import Columns, average_cells
from xles.core import checks
from xles.core.methods.croston import VARIANTS, croston, learning_share
from xles.core.result import Forecast
from xles.study.number_formats import decimals

_MOST_AVERAGED = 2_000
"""Each row of a moving average reads all the rows above it, so its table is kept shorter than others."""


class LiveAverage(LiveModel):
    _window: str
    _last: str

    def _skip(self, wanted: int) -> int:
        values, window = self.result.values, int(self.result.details["window"])
        latest = np.flatnonzero(~np.isnan(values))[-window - 1 :][0]
        return min(max(wanted, len(values) - _MOST_AVERAGED), int(latest))

    @property
    def unscored(self) -> int:
        present = np.flatnonzero(~np.isnan(self.result.values[self.skipped :]))
        return self.skipped + int(present[int(self.result.details["window"]) - 1]) + 1

    def states(self) -> dict[str, str]:
        return {"Values so far": style.WHOLE, "Average": self.numbers.cell}

    def history(self, layout: Layout) -> dict[str, Formula]:
        window, letters = int(self.result.details["window"]), layout.letters
        self._window = layout.window(
            window, max(window, checks.count(self.result.values[self.skipped :]) - 1)
        )
        self._last = sheets.fixed(layout.cell("Average", layout.count))
        value, tally, average, fit, error = (letters[h] for h in ("Actual", *self.states(), "Fit", "Error"))
        columns = Columns(FIRST_ROW, layout.count, value, average, fit, error, tally=tally)
        return average_cells(columns, self._window)

    def ahead(self, step: int) -> Formula:
        return Formula(self._last)

    def deviations(self, layout: Layout, sigma: str, forecasts: Sequence[str]) -> list[str]:
        alpha, h = f"(2/({self._window}+1))", len(forecasts)
        total = f"{sigma}*SQRT({h}+{h * (h - 1)}*{alpha}+{(h - 1) * h * (2 * h - 1) // 6}*{alpha}^2)"
        return [*(f"{sigma}*SQRT(1+{later}*{alpha}^2)" for later in range(h)), total]

    def equations(self) -> Sequence[str]:
        return ("Average = the mean of the last values, as many as the window.", *wording.MOVING_AVERAGE[1:])


class LiveCroston(LiveModel):
    """Sets out from the first demand, which gives the starts."""

    _alpha: str
    _last: str

    @property
    def variant(self) -> str:
        return next(variant for variant, name in VARIANTS.items() if name == self.result.method)

    @property
    def timing(self) -> str:
        return "Chance" if self.variant == "tsb" else "Interval"

    def _skip(self, wanted: int) -> int:
        return wanted

    @property
    def unscored(self) -> int:
        return self.skipped + 1

    def states(self) -> dict[str, str]:
        cell = self.numbers.cell
        return {"Idle": style.WHOLE, "Size": cell, self.timing: decimals(2), "Rate": cell}

    def history(self, layout: Layout) -> dict[str, Formula]:
        alpha = self._alpha = layout.alpha(float(self.result.details["alpha"]))
        first = max(int((self.result.values > 0).argmax()), self.skipped) + 1
        block = layout.panel.block("Where the table starts")
        cells = {}
        for (heading, number_format), start in zip(self.states().items(), self._starts(first), strict=False):
            cells[layout.cell(heading, first - self.skipped)] = Formula(
                *block.add(heading, [start], number_format)
            )
        for period in range(first - self.skipped, layout.count + 1):
            if period > first - self.skipped:
                cells |= self._update(layout, period, alpha)
            size, timing = layout.cell("Size", period), layout.cell(self.timing, period)
            rate = {"sba": f"(1-{alpha}/2)*{size}/{timing}", "tsb": f"{size}*{timing}"}
            cells[layout.cell("Rate", period)] = Formula(rate.get(self.variant, f"{size}/{timing}"))
        self._last = sheets.fixed(layout.cell("Rate", layout.count))
        return cells

    def ahead(self, step: int) -> Formula:
        return Formula(self._last)

    def deviations(self, layout: Layout, sigma: str, forecasts: Sequence[str]) -> list[str]:
        h, share = len(forecasts), learning_share(self.result.values, self.variant)
        return [*[sigma] * h, f"{sigma}*SQRT({h}+{h * (h - 1)}*{self._alpha}/2*{share!r})"]

    def equations(self) -> Sequence[str]:
        size = "In a period with demand, Size = alpha × demand + (1 − alpha) × previous size."
        if self.variant == "tsb":
            chance = "Chance = alpha × (1 with demand, else 0) + (1 − alpha) × previous chance."
            return size, chance, "Rate = size × chance. Every forecast is the latest rate."
        interval = "Idle counts the periods without demand. Interval smooths idle + 1 as Size does demand."
        correction = "(1 − alpha ÷ 2) × " * (self.variant == "sba")
        return size, interval, f"Rate = {correction}size ÷ interval. Every forecast is the latest rate."

    def _starts(self, periods: int) -> tuple[float, float, float]:
        """The periods since a demand, the size and the timing, after so many periods."""
        values = self.result.values[:periods]
        [early] = croston([values], float(self.result.details["alpha"]), variant=self.variant)
        if not isinstance(early, Forecast) or "demand size" not in early.details:
            return 0, 0.0, 1.0
        since = checks.count(values[np.flatnonzero(values > 0)[-1] + 1 :])
        timing = "chance of demand" if self.variant == "tsb" else "interval between demands"
        return since, float(early.details["demand size"]), float(early.details[timing])

    def _update(self, layout: Layout, period: int, alpha: str) -> dict[str, Formula]:
        value, fit = layout.cell("Actual", period), layout.cell("Fit", period)
        since, size, timing, rate = (layout.cell(heading, period - 1) for heading in self.states())
        demand = f"SUM({value})>0"
        if self.variant == "tsb":
            timed = f"IF(ISNUMBER({value}),{blend(alpha, f'IF({demand},1,0)', timing)},{timing})"
        else:
            timed = f"IF({demand},{blend(alpha, f'{since}+1', timing)},{timing})"
        return {
            layout.cell("Idle", period): Formula(f"IF({demand},0,{since}+COUNT({value}))"),
            layout.cell("Size", period): Formula(f"IF({demand},{blend(alpha, value, size)},{size})"),
            layout.cell(self.timing, period): Formula(timed),
            fit: Formula(rate),
            layout.cell("Error", period): formulas.error(value, fit),
        }
