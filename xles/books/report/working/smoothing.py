"""The Holt-Winters family, ETS models included, on the Working sheet."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xles.books import wording
from xles.books.formulas import Form, Recurrence
from xles.books.report.working.layout import FIRST_ROW, Layout, LiveModel
from xles.books.report.working.variances import put_variances
from xles.books.text import Formula
from xles.books.working import Columns, StartCells, Working, first_seasons_start, first_value_start
from xles.core.model import Model, Start

INDEX = "0.000"


class LiveSmoothing(LiveModel):
    _working: Working

    @property
    def model(self) -> Model:
        assert self.result.model
        return self.result.model

    def _skip(self, wanted: int) -> int:
        start = self.model.start
        if wanted >= start.period + self.model.season_length:
            return wanted
        return 0 if start.uses_rows else start.period

    def states(self) -> dict[str, str]:
        states = {"Level": self.numbers.cell}
        if self.model.beta is not None:
            states["Trend"] = self.numbers.finer.cell
        if seasonal := self.model.seasonal:
            states["Season"] = INDEX if seasonal.multiplies else self.numbers.cell
        return states

    def history(self, layout: Layout) -> dict[str, Formula]:
        model, letters = self.model, layout.letters
        recurrence = Recurrence(layout.alpha(model.alpha))
        if model.beta is not None:
            recurrence = replace(
                recurrence, beta=layout.weight("Beta", model.beta, layout.asked.beta is None)
            )
        if model.seasonal and model.gamma is not None:
            gamma = layout.weight("Gamma", model.gamma, layout.asked.gamma is None)
            recurrence = replace(recurrence, gamma=gamma, form=Form.of(model.seasonal))
        if model.beta is not None:
            recurrence = replace(recurrence, phi=layout.weight("Phi", model.phi, model.phi != 1))
        headings = "Actual", "Level", "Fit", "Error", "Trend", "Season"
        columns = Columns(FIRST_ROW, layout.count, *(letters.get(heading, "") for heading in headings))
        self._working = Working(recurrence, columns, self._start_cells(layout, columns, recurrence.form))
        return self._working.cells()

    def ahead(self, step: int) -> Formula:
        return self._working.ahead(step)

    def deviations(self, layout: Layout, sigma: str, forecasts: Sequence[str]) -> list[str]:
        return put_variances(layout, self._working, self.model, sigma, forecasts)

    def equations(self) -> Sequence[str]:
        model = self.model
        if model.beta is None and not model.seasonal:
            return wording.SINGLE
        lines = [
            "Expected level = previous level" + " + phi × previous trend" * (model.beta is not None) + "."
        ]
        seen, forecast = "actual", "expected level"
        if model.seasonal:
            without, with_ = "÷×" if model.seasonal.multiplies else "−+"
            seen, forecast = f"(actual {without} old index)", f"expected level {with_} old index"
        lines.append(f"Level = alpha × {seen} + (1 − alpha) × expected level.")
        if model.beta is not None:
            lines.append("Trend = beta × change in level + (1 − beta) × phi × previous trend.")
        if model.seasonal:
            against = "expected level" if model.seasonal.is_ets else "level"
            lines.append(f"Season = gamma × (actual {without} {against}) + (1 − gamma) × old index.")
            lines.append(f"The old index is the Season of {model.season_length:,} rows earlier.")
        lines.append(f"Fit = {forecast}.")
        return [*lines, wording.PHI] if model.beta is not None else lines

    def _start_cells(self, layout: Layout, columns: Columns, form: Form | None) -> StartCells:
        """The textbook start as formulas where the data allow it, and any other as numbers in the panel."""
        start = self._start()
        if start.rule == "first" and not form:
            return first_value_start(columns, start.period)
        length = len(start.season)
        if start.rule == "first" and form and not np.isnan(self.result.values[: 2 * length]).any():
            return first_seasons_start(columns, length, form)
        formats = self.states()
        block = layout.panel.block("Where the table starts")
        [level] = block.add("Level", [start.level], formats["Level"])
        [trend] = block.add("Trend", [start.trend], formats["Trend"]) if "Trend" in formats else ["0"]
        season = [
            block.add(f"Season {place}", [index], formats["Season"])[0]
            for place, index in enumerate(start.season, 1)
        ]
        return StartCells(level, trend, season, start.period)

    def _start(self) -> Start:
        """The start of the rows shown."""
        result, start, skipped = self.result, self.model.start, self.skipped
        if skipped <= start.period:
            return replace(start, period=start.period - skipped)
        season = () if result.season is None else result.season[skipped - result.season_length : skipped]
        trend = 0.0 if result.trend is None else float(result.trend[skipped - 1])
        return Start(float(result.level[skipped - 1]), trend, tuple(map(float, season)))
