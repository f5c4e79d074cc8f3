"""The Plan sheet: for each series and period, the forecast, a yellow cell, and the plan that follows.

A series' formulas look only along their own row, and a total finds its parts by a number in a hidden
column, so the list can be sorted at will. A statement is the exception: its subtotals name their rows.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from openpyxl.styles import Alignment, Border, Side
from openpyxl.utils import get_column_letter as letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, charts, inputs, sheets, style
from xles.books.bulk import Known
from xles.books.charts import Plot
from xles.books.report import axes, printing
from xles.books.report.columns import ChartData, Column
from xles.books.report.figures import Figures
from xles.books.report.plan import actuals, calculations, valued
from xles.books.report.plan.columns import AFTER_REASON, FIRST_ROW, HEADING_ROW, LEAD_ROW, PERIOD_ROW, Columns
from xles.books.report.plan.spreading import Spreading, or_blank
from xles.books.report.plan.sums import PlanLayout, PlanRow
from xles.books.report.plan.typed import FORECAST, PLAN, REASON, SERIES, SPAN_HEADINGS, YOURS
from xles.books.style import Look
from xles.books.text import Formula, Stated, on_sheet
from xles.core.model import Array
from xles.study.number_formats import Numbers, numbers_for
from xles.study.previous.families import MOST_SEARCHED
from xles.study.previous.record import Entered
from xles.study.previous.update import Update

_FAR_ABOVE_1 = 10
"""Beside a forecast of this size, a number between -1 and 1 was meant as a percentage."""
MOST_PERIODS = 400
_MOST_YELLOW = 150_000
_FEWEST_PERIODS = 12
_REASON_WIDTH = 26
_PAGE_WIDTH = 215
_PAGE_ROWS = 35
_CHART_ROWS = 18
_CHART_WIDTH = 125


class _Sum(NamedTuple):
    name: str
    kind: tuple[str, ...]
    """Sums of one kind share no part, and so can share a hidden column."""
    parts: Sequence[str]
    numbers: Numbers


def write_plan(sheet: Worksheet, update: Update, shown: Mapping[str, Figures], data: ChartData) -> PlanLayout:
    plan = _Plan(sheet, update.planned, _whole_days(update))
    if not (daily := update.daily):
        plan.write(shown, data)
        return plan.layout()
    plan.write({}, data)
    studies = [*daily.findings.studies, *(total.study for total in daily.findings.totals)]
    return replace(plan.layout(), days={study.name: study for study in studies})


def _whole_days(update: Update) -> str:
    """Why a Plan by the day has another total than the Summary's hours, if it has."""
    if not (daily := update.daily):
        return ""
    frequency = update.lead.series.frequency
    assert frequency
    has_begun = daily.lead.so_far is not None
    if not has_begun and daily.lead.horizon * frequency.per_day == update.lead.horizon:
        return ""
    last = daily.timeline.label(daily.first + daily.lead.horizon - 1)
    so_far = ", with what the first has had so far" if has_begun else ""
    return f"It has whole days to {last}{so_far}, so its total is not the Summary's."


class _Plan:
    def __init__(self, sheet: Worksheet, update: Update, caveat: str = "") -> None:
        self.caveat = caveat
        self.sheet = sheet
        self.update = update
        self.rows = bulk.Rows(sheet)
        self.studies = {study.name: study for study in update.findings.studies}
        self.sums = _sums(update)
        self.count = min(
            update.lead.horizon, MOST_PERIODS, max(_MOST_YELLOW // len(update.series), _FEWEST_PERIODS)
        )
        carried = {update.find(label) for row in update.carried.values() for label in row.numbers}
        for row in update.carried.values():
            if row.has_span and (last := update.find(row.last)) is not None:
                carried.update(range(update.first, last + 1))
        periods = sorted(
            {*range(update.first, update.first + self.count), *(p for p in carried if p is not None)}
        )
        keys = [*dict.fromkeys(heading for one in update.series.values() for heading, _ in one.keys)]
        kinds = [*dict.fromkeys(one.kind for one in self.sums)]
        self.columns = Columns(periods, keys if len(keys) > 1 else [], kinds)
        if update.parents:
            self.columns = replace(
                self.columns,
                has_spans=True,
                recent=actuals.recent_periods(update),
                year_before=actuals.year_before(update, periods),
            )
        self.labels = [update.timeline.label(period) for period in periods]
        self.last_row = FIRST_ROW + len(update.series) - 1
        self.row_of = {name: row for row, name in enumerate(update.series, FIRST_ROW)}
        self.calculations = calculations.of_statement(update.findings)
        self.margins = calculations.steering_margins(self.calculations)
        self.is_sortable = len(update.series) > 1 and not self.calculations
        self.listed = range(FIRST_ROW, self.last_row + 1)
        self.prices = update.prices if self.is_sortable else {}
        self.sum_rows = [LEAD_ROW, *range(self.last_row + 3, self.last_row + 2 + len(self.sums))]
        self.spreading = None
        if update.parents:
            row_of = {one.name: row for one, row in zip(self.sums, self.sum_rows, strict=True)}
            self.spreading = Spreading(update.spread(periods), self.columns, self.listed, row_of)
        self.actuals: dict[str, list[float]] = {}
        """For each series: those of the recent periods, then those of the year before."""
        self.totals: dict[str, PlanRow] = {}
        self.figures: dict[str, Array] = {}
        """For each series: its forecast and its plan over all periods, then for each period in turn."""
        self._looks: dict[Numbers, tuple[int, ...]] = {}

    def write(self, shown: Mapping[str, Figures], data: ChartData) -> None:
        self._put_head()
        groups: dict[str, list[int | None]] = {
            name: [None] * len(self.columns.kinds) for name in self.update.series
        }
        for number, one in enumerate(self.sums, 1):
            for part in one.parts:
                groups[part][self.columns.kinds.index(one.kind)] = number
        for name in calculations.in_working_order(self.update.series, self.calculations, self.margins):
            self._put_series(self.row_of[name], name, shown.get(name), groups[name])
        row = self.last_row + 2
        if self.sums:
            self._put_sum(LEAD_ROW, 1)
            if self.sums[1:]:
                sheets.put_section(self.sheet, f"A{row}:E{row}", "Totals")
                for number, sum_row in enumerate(self.sum_rows[1:], 2):
                    self._put_sum(sum_row, number)
                row = self.sum_rows[-1] + 2
            sheets.put_link(
                self.sheet,
                "E1",
                "Totals and chart" if self.sums[1:] else "Chart",
                PLAN,
                f"A{row + _CHART_ROWS - 1}",
            )
        self._put_chart(row, data)
        self._guard()
        if self.spreading:
            self._finish_spreading(self.spreading)
        self._paginate()

    def layout(self) -> PlanLayout:
        update = self.update
        rows = dict(self.totals)
        for name, study in self.studies.items():
            lead = update.first - update.timeline.end(study.series)
            rows[name] = PlanRow(self.row_of[name], lead, self.figures[name][1 : self.count + 1, 1])
        for total in update.findings.totals:
            if (name := total.study.name) in rows:
                rows[name] = rows[name]._replace(lead=rows[total.parts[0]].lead)
        listed = self.listed if self.is_sortable else range(0)
        return PlanLayout(
            rows,
            self.columns.plans[0],
            listed,
            self.columns.numbering,
            bool(self.calculations),
            update.findings.plan.year_starts,
        )

    def _put_head(self) -> None:
        sheet = self.sheet
        columns = self.columns
        update = self.update
        studies = [*self.studies.values(), update.lead]
        width = max(9.5, len(self.labels[0]) + 2, *(len(s.numbers.text(-s.largest)) + 1 for s in studies))
        whole = max(12, *(s.numbers.width(s.largest * len(self.labels)) for s in studies))
        longest = max(map(len, [*update.series, *(one.name for one in self.sums)]))
        key_widths = (
            max(len(key) + 3, *(len(dict(one.keys).get(key, "")) for one in update.series.values())) + 2
            for key in columns.keys
        )
        widths = [
            min(max(longest + 3, 14), 44),
            whole,
            whole,
            whole,
            _REASON_WIDTH,
            *([whole, 9, width + 1, width + 1] if columns.has_spans else []),
            *[width] * (columns.forecasts.stop - columns.spans.stop),
        ]
        widths += [3, *(min(one, 44) for one in key_widths), *[width] * len(self.labels)]
        for number, size in enumerate(widths, 1):
            sheet.column_dimensions[letter(number)].width = size
        for kind in columns.kinds:
            sheet.column_dimensions[letter(columns.hidden(kind))].hidden = True
        sheets.put_title(
            sheet, f"Plan: {update.lead.title}" if len(update.series) == 1 else "Plan", self._guide()
        )

        adding = {study.series.adds_up or name in self.calculations for name, study in self.studies.items()}
        figure = "Total" if all(adding) else "Total or average" if any(adding) else "Average"
        beside = ["Last year", FORECAST, YOURS] if columns.year_before else [FORECAST, YOURS]
        above = ["", figure, figure, "", "", *[""] * len(columns.spans)]
        above += map(update.timeline.label, columns.recent)
        above += [label for label in self.labels for _ in beside]
        above += ["", *[""] * len(columns.keys), *self.labels]
        below = [SERIES, FORECAST, PLAN, "Difference", REASON, *SPAN_HEADINGS[: len(columns.spans)]]
        below += [*["Actual"] * len(columns.recent), *beside * len(self.labels), ""]
        below += [*columns.keys, *[PLAN] * len(self.labels), *["Group"] * len(columns.kinds)]
        below += ["Number"] if self.is_sortable else []
        below += ["Its units"] if self.prices or self.spreading else []
        if self.spreading:
            below += ["Its family", *["Valued"] * (self.spreading.first - columns.family - 1)]
        texts = {
            0,
            4,
            *(column - 1 for column in columns.spans[2:]),
            *range(columns.forecasts.stop, columns.plans.start - 1),
        }
        sheets.put_headings(sheet, PERIOD_ROW, above, left=texts)
        sheets.put_headings(sheet, HEADING_ROW, below, left=texts)
        for column in AFTER_REASON - 1, *columns.spans[2:]:
            sheet.cell(HEADING_ROW, column).alignment = Alignment("left", "center", indent=1)
        for row in PERIOD_ROW, HEADING_ROW:
            for column in columns.forecasts:
                first = sheet.cell(row, column + 2 - len(beside))
                first.border = Border(left=Side("thin", color="FF" + style.WHITE))
        sheet.row_dimensions[LEAD_ROW - 1].height = 8
        sheets.freeze_headings(sheet, HEADING_ROW, columns=1)
        if self.is_sortable:
            for column in range(columns.numbering, len(below) + 1):
                sheet.column_dimensions[letter(column)].hidden = True
            if spreading := self.spreading:
                working = sheet.column_dimensions[letter(spreading.first)]
                working.hidden = True
                working.min = spreading.first
                working.max = spreading.last
            sheet.auto_filter.ref = f"A{HEADING_ROW}:{letter(len(below))}{self.last_row}"
            # The filters' buttons sit at the bottom of the row, under the words.
            sheet.row_dimensions[HEADING_ROW].height = 32
            for cell in sheet[HEADING_ROW]:
                cell.alignment = Alignment(cell.alignment.horizontal, "top", indent=cell.alignment.indent)
        if len(update.series) == 1:
            sheet.row_dimensions[LEAD_ROW].height = 2

    def _guide(self) -> str:
        said = ["A number in a yellow cell replaces the forecast beside it."]
        if self.caveat:
            said += [self.caveat]
        if self.update.findings.totals:
            said += [
                "On a total's row, a number or an uplift is spread over the items that have none."
                if self.spreading
                else "The totals under Yours show the plan."
            ]
            if {part for one in self.sums for part in one.parts} != self.update.series.keys():
                said += ["Series in grey are in no total, nor are your numbers for them."]
        if self.calculations:
            said += ["Lines in bold follow the others, so keep the rows in their order."]
        if any(calculation.is_ratio for calculation in self.calculations.values()):
            said += ["A margin that you type sets its profit. It turns red if the plan does not come to it."]
        if self.prices:
            said += ["Revenue follows the planned units."]
        said += ["The whole plan stands at the far right."]
        if self.columns.periods[-1] >= self.update.first + self.update.lead.horizon:
            last = self.update.timeline.label(self.update.first + self.update.lead.horizon - 1)
            said += [f"Forecasts and totals end with {last}. Your later numbers are kept, but not added."]
        if self.count < self.update.lead.horizon:
            said += [f"It has the first {self.count:,} of {self.update.lead.horizon:,} forecasts."]
        return " ".join(said)

    def _put_series(self, row: int, name: str, shown: Figures | None, groups: Sequence[int | None]) -> None:
        update = self.update
        columns = self.columns
        study = self.studies.get(name)
        series = update.series[name]
        entered = update.carried.get(name) or Entered()
        numbers = study.numbers if study else numbers_for(series)
        muted, yellow, plain, bold, signed = self._looks_for(numbers)
        end = update.timeline.end(series)
        forecasts = study.result.forecast.tolist() if study else []
        pairs: list[tuple[Any, int]] = []
        plans: list[tuple[Any, int]] = []
        figures = []
        calculation = self.calculations.get(name)
        price = self.prices.get(name)
        spreading = self.spreading
        factors = self._factors(name)
        of_units = self._factors(price.units) if price else []
        has_base = bool(spreading and spreading.has_base(name))
        at_planned_units: list[tuple[Any, int]] = []
        past = actuals.in_periods(series, [*columns.recent, *columns.year_before], update.timeline)
        self.actuals[name] = past
        steps = zip(columns.periods, self.labels, columns.forecasts, strict=True)
        for at, (period, label, column) in enumerate(steps):
            is_forecast = 0 <= period - end < len(forecasts)
            forecast = forecasts[period - end] if is_forecast else math.nan
            live = shown.forecast[period - end] if shown and is_forecast else None
            own = entered.numbers.get(label)
            beside = f"{letter(column + 1)}{row}"
            otherwise = f"{letter(column)}{row}" if is_forecast else '""'
            plan = forecast
            if calculation and is_forecast:
                otherwise = calculations.formula(
                    calculation, letter(columns.plans[at]), self.row_of, otherwise
                )
                terms = [self.figures[term.name][at + 1, 1:] for term, _ in calculation.terms]
                [plan] = calculation.of(terms, np.array([forecast])).tolist()
            if name in self.margins and is_forecast:
                otherwise, plan = self._at_margin(self.margins[name], at, otherwise, plan)
            if price:
                place = f"${letter(columns.numbering + 1)}{row}"
                if spreading and is_forecast:
                    otherwise = spreading.times_factor(otherwise, price.units, at)
                otherwise = valued.formula(price.each, column + 1, self.listed, place, otherwise)
                units = update.carried.get(price.units, Entered()).numbers.get(label)
                plan = plan * of_units[at] if units is None else price.each * units
            if has_base:
                at_planned_units.append((Known(otherwise, or_blank(plan)), plain))
                otherwise = f"{letter(columns.bases[at])}{row}"
            if spreading:
                otherwise = spreading.times_factor(otherwise, name, at)
                plan *= factors[at]
            if columns.year_before:
                pairs.append((past[len(columns.recent) + at], muted))
            # A typed margin acts through its numerator, so that the two cannot disagree.
            if not (calculation and calculation.is_ratio and is_forecast):
                otherwise = f"IF(ISNUMBER({beside}),{beside},{otherwise})"
                plan = plan if own is None else own
            pairs += [
                (Known(live, forecast) if isinstance(live, Formula) else forecast, muted),
                (own, yellow),
            ]
            plans.append((Known(otherwise, or_blank(plan)), plain))
            figures.append((forecast, plan))

        adds = series.adds_up
        # The plan is set against the forecast over the same periods: those that have a forecast, if any do.
        covered = [at for at, (forecast, _) in enumerate(figures) if not math.isnan(forecast)]
        covered = covered or [*range(len(figures))]
        first = letter(columns.forecasts[0])
        last = letter(columns.forecasts.stop - 1)
        under = f'${first}${HEADING_ROW}:${last}${HEADING_ROW},"{FORECAST}",{first}{row}:{last}{row}'
        planned = f"{letter(columns.plans[covered[0]])}{row}:{letter(columns.plans[covered[-1]])}{row}"
        function = "SUM" if adds else "AVERAGE"
        before = _gathered([figures[at][0] for at in covered], adds)
        after = _gathered([figures[at][1] for at in covered], adds)
        of_forecasts = f"{function}IF({under})"
        of_plans = f'IF(COUNT({planned}),{function}({planned}),"")'
        if calculation and calculation.is_ratio and not math.isnan(before):
            above, below = (self.figures[term.name] for term, _ in calculation.terms)
            of_forecasts = calculations.formula(calculation, "B", self.row_of, of_forecasts)
            [before] = calculation.of([above[0, :1], below[0, :1]], np.array([before])).tolist()
            if below[0, 1]:
                after = float(np.array(figures)[covered, 1] @ below[1:][covered, 1] / below[0, 1])
            # Each period weighs as much as its denominator, which gives the ratio of the sums.
            base = self.row_of[calculation.terms[1][0].name]
            bases = f"{letter(columns.plans[covered[0]])}{base}:{letter(columns.plans[covered[-1]])}{base}"
            of_plans = f"IF(C{base}=0,AVERAGE({planned}),SUMPRODUCT({planned},{bases})/C{base})"
        self.figures[name] = np.array([(before, after), *figures])
        is_left_out = bool(update.findings.totals) and not any(groups)
        text = self.rows.style(Look.ENTRY)
        keys = dict(series.keys)
        difference = Known(f"C{row}-B{row}", after - before)
        if calculation:  # Its plan and its forecast are added up in different orders, which would show as +0.
            difference = Known(f"ROUND({difference.formula},6)", round(after - before, 6))
        look = Look.ENTRY_TOTAL if calculation else Look.ENTRY_MUTED if is_left_out else Look.ENTRY
        cells = [
            (name, self.rows.style(look)),
            (None if math.isnan(before) else Known(of_forecasts, before), plain),
            (Known(of_plans, or_blank(after)), bold),
            (None if math.isnan(before) else difference, signed),
            (entered.reason, self.rows.style(Look.INPUT_TEXT, "@")),
            *[(None, plain)] * len(columns.spans),
            *((actual, plain) for actual in past[: len(columns.recent)]),
            *pairs,
            (None, 0),
            *((keys.get(key), text) for key in columns.keys),
            *plans,
            *((group, plain) for group in groups),
        ]
        if self.is_sortable:
            cells.append((row - FIRST_ROW + 1, plain))
        if price:
            cells.append((valued.finder(self.row_of[price.units], columns.numbering, self.listed), plain))
        if spreading and name in update.parents:
            cells += [(None, 0)] * (columns.family - 1 - len(cells))
            cells += [(spreading.row_of[update.parents[name]], plain), *at_planned_units]
        self.rows.put(row, cells)

    def _factors(self, name: str) -> list[float]:
        """What its families make of a series' forecast, for each period."""
        factors = self.spreading.spread.factor(name).tolist() if self.spreading else []
        return [*factors, *[1.0] * (len(self.labels) - len(factors))]

    def _at_margin(self, name: str, at: int, otherwise: str, plan: float) -> tuple[str, float]:
        """A numerator's formula and plan in one period, allowing for a number typed on this margin."""
        margin = self.calculations[name]
        below = margin.terms[1][0].name
        typed = f"{letter(self.columns.forecasts[at] + 1)}{self.row_of[name]}"
        denominator = f"{letter(self.columns.plans[at])}{self.row_of[below]}"
        share = self.update.carried.get(name, Entered()).numbers.get(self.labels[at])
        if share is not None:
            plan = float(share * self.figures[below][at + 1, 1] / margin.factors[0])
        return calculations.at_margin(margin, typed, denominator, otherwise), plan

    def _looks_for(self, numbers: Numbers) -> tuple[int, ...]:
        if numbers not in self._looks:
            looks = [
                self.rows.style(look, numbers.cell)
                for look in (Look.MUTED, Look.INPUT, Look.NUMBER, Look.RESULT)
            ]
            self._looks[numbers] = *looks, self.rows.style(Look.NUMBER, f"+{numbers.gap};-{numbers.gap};")
        return self._looks[numbers]

    def _put_sum(self, row: int, number: int) -> None:
        one = self.sums[number - 1]
        columns = self.columns
        muted, yellow, plain, bold, signed = self._looks_for(one.numbers)
        parts = np.array([self.figures[part] for part in one.parts])
        (before, after), *figures = np.nansum(parts, axis=0).tolist()
        self.totals[one.name] = PlanRow(row, 0, np.array(figures)[: self.count, 1])
        # Beyond the horizon, a sum would be that of the few numbers that were typed.
        has_forecast = (~np.isnan(parts[:, 1:, 0])).any(axis=0).tolist()

        def added(column: int, result: float) -> Known:
            group, values = (
                f"{letter(c)}${FIRST_ROW}:{letter(c)}${self.last_row}"
                for c in (columns.hidden(one.kind), column)
            )
            return Known(f"SUMIF({group},{number},{values})", result)

        label = self.rows.style(Look.ENTRY_TOTAL)
        cells: list[tuple[Any, int]] = [(one.name, label), (added(2, before), plain), (added(3, after), bold)]
        cells.append((Known(f"ROUND(C{row}-B{row},6)", round(after - before, 6)), signed))
        entered = self.update.carried.get(one.name) or Entered()
        takes_numbers = one.name in self.update.families
        if takes_numbers:
            text = self.rows.style(Look.INPUT_TEXT, "@")
            cells += [(entered.reason, text), (entered.total, yellow)]
            cells.append((entered.uplift, self.rows.style(Look.INPUT, "+0.0%;-0.0%;0%")))
            cells += [(entered.first, text), (entered.last, text)]
        else:
            cells += [(None, label)] * (1 + len(columns.spans))
        of_parts = np.array([self.actuals[part] for part in one.parts])
        past = np.where(np.isnan(of_parts).all(axis=0), np.nan, np.nansum(of_parts, axis=0)).tolist()
        cells += [(actual, plain) for actual in past[: len(columns.recent)]]
        plans: list[tuple[Any, int]] = []
        for at, (forecast, plan) in enumerate(figures):
            planned = columns.plans[at]
            is_summed = has_forecast[at]
            if columns.year_before:
                cells.append((past[len(columns.recent) + at], muted))
            cells.append((added(columns.forecasts[at], forecast) if is_summed else None, muted))
            if takes_numbers:
                cells.append((entered.numbers.get(self.labels[at]), yellow))
            else:
                cells.append((Known(f"{letter(planned)}{row}", plan) if is_summed else None, bold))
            plans.append((added(planned, plan) if is_summed else None, bold))
        cells += [(None, 0), *[(None, label)] * len(columns.keys), *plans]
        if takes_numbers and self.spreading:
            cells += [(None, 0)] * (self.spreading.first - 1 - len(cells))
            cells += [(formula, 0) for formula in self.spreading.cells(one.name)]
        self.rows.put(row, cells)

    def _finish_spreading(self, spreading: Spreading) -> None:
        """The guards of a span's cells, the sentence on a number that is not met, and the total's plan."""
        sheet = self.sheet
        total, uplift, first, last = self.columns.spans
        inputs.allow_numbers(sheet, self._down(total))
        message = "Type a percentage from -100% to +1,000%."
        inputs.allow_between(sheet, self._down(uplift), -1, 10, message)
        ends = f"{self._down(first)} {self._down(last)}"
        inputs.allow_listed(sheet, ends, spreading.labels, "Choose a period from the list.")
        remark = spreading.first_remark()
        sheets.put(sheet, f"{letter(AFTER_REASON)}1", Formula(remark.formula), Look.WARNING)
        sheet.cell(1, AFTER_REASON).alignment = Alignment("left", "center")
        self.rows.results[1, AFTER_REASON] = remark.result
        lead = self.sums[0]
        if lead.name in self.update.families:
            _, _, _, bold, _ = self._looks_for(lead.numbers)
            cells: list[tuple[Any, int]] = [(None, 0)] * (self.columns.forecasts.stop - 1)
            cells[0] = f"Plan for {lead.name}", self.rows.style(Look.ENTRY_TOTAL)
            for at, plan in enumerate(self.totals[lead.name].plans.tolist()):
                planned = f"{letter(self.columns.plans[at])}{LEAD_ROW}"
                cells[self.columns.forecasts[at]] = Known(planned, plan), bold
            self.rows.put(LEAD_ROW - 1, cells)

    def _down(self, column: int) -> str:
        """A column's cells on the rows of the totals."""
        return " ".join(f"{letter(column)}{rows[0]}:{letter(column)}{rows[-1]}" for rows in self._sum_blocks)

    @property
    def _sum_blocks(self) -> list[Sequence[int]]:
        """The grand total's row, above the list, and the rows of any subtotals, below it."""
        return [rows for rows in (self.sum_rows[:1], self.sum_rows[1:]) if rows]

    def _put_chart(self, row: int, data: ChartData) -> None:
        lead = self.update.lead
        count = self.count
        source = LEAD_ROW if self.sums else FIRST_ROW
        end = len(lead.values)
        start = max(0, end - max(24, 2 * count))
        past = lead.values[start:].tolist()
        # The value axis is left free, since a typed number may lie anywhere.
        drawn = lead.values[start:], lead.result.forecast[:count], np.zeros(1)
        frame, periods = axes.over_time(
            lead, f"{lead.title}: the plan beside the forecast", start, end + count, drawn
        )
        lines = [Column("Actual", [*past, *[None] * count])]
        parts = self.sums[0].parts if self.sums else [next(iter(self.row_of))]
        forecasts, plans = np.nansum([self.figures[part][1:] for part in parts], axis=0).T.tolist()
        for heading, columns, results in (
            (FORECAST, self.columns.forecasts, forecasts),
            (PLAN, self.columns.plans, plans),
        ):
            cells = (
                Stated(on_sheet(PLAN, f"${letter(columns[at])}${source}"), results[at]) for at in range(count)
            )
            lines.append(Column(heading, [*[None] * (len(past) - 1), past[-1], *cells]))
        labels, actual, forecast, plan = data.add("Plan", [periods, *lines])
        plots = [
            Plot(
                "Actual",
                actual,
                style.NAVY,
                "dotted line" if np.isnan(past).any() or len(past) < 12 else "solid",
            ),
            Plot(PLAN, plan, style.GREEN),
            Plot(FORECAST, forecast, style.ORANGE, "dashed"),
        ]
        right = max(self._reach(2, _CHART_WIDTH), AFTER_REASON)
        charts.place(
            self.sheet,
            charts.line_chart(frame, labels, plots),
            f"B{row}:{letter(right)}{row + _CHART_ROWS - 1}",
        )

    def _reach(self, first: int, width: float) -> int:
        """The last column of those from `first` that fit in `width`. It never parts a pair."""
        last = first
        used = 0.0
        for column in range(first, self.columns.plans.stop):
            if (used := used + self.sheet.column_dimensions[letter(column)].width) > width:
                break
            forecasts = self.columns.forecasts
            is_within = column in forecasts or (self.columns.year_before and column + 1 in forecasts)
            last = last if is_within else column
        return last

    def _guard(self) -> None:
        """Only numbers can be typed. Text that is pasted turns red, and a replaced forecast is struck out."""

        def spans(shift: int) -> str:
            letters = (letter(column + shift) for column in self.columns.forecasts)
            return " ".join(f"{one}{FIRST_ROW}:{one}{self.last_row}" for one in letters)

        own = f"{letter(self.columns.forecasts[0] + 1)}{FIRST_ROW}"
        inputs.allow_numbers(self.sheet, spans(1))
        if self.spreading:
            for rows in self._sum_blocks:
                self._refuse_percentages(rows)
        sheets.highlight(
            self.sheet, spans(1), f"NOT(OR(ISNUMBER({own}),ISBLANK({own})))", style.PALE_RED, style.RED
        )
        sheets.strike_out(self.sheet, spans(0), f"ISNUMBER({own})")
        for name, calculation in self.calculations.items():
            if calculation.is_ratio:
                self._flag_unmet(self.row_of[name])

    def _refuse_percentages(self, rows: Sequence[int]) -> None:
        """A spreadsheet stores +20% as 0.2, which would all but empty a family's plan for that period."""
        columns = self.columns.forecasts
        cells = " ".join(f"{letter(one + 1)}{rows[0]}:{letter(one + 1)}{rows[-1]}" for one in columns)
        typed = f"{letter(columns[0] + 1)}{rows[0]}"
        forecast = f"{letter(columns[0])}{rows[0]}"
        rule = f"IF(ISNUMBER({typed}),OR({typed}=0,ABS({typed})>=1,N({forecast})<{_FAR_ABOVE_1}),FALSE)"
        inputs.allow_if(self.sheet, cells, rule, "Type a number. A percentage belongs under Uplift.")

    def _flag_unmet(self, row: int) -> None:
        """A margin gives way to a number typed on its numerator, and some have no line that they can set."""
        for column, planned in zip(self.columns.forecasts, self.columns.plans, strict=True):
            typed = f"{letter(column + 1)}{row}"
            condition = f"IF(ISNUMBER({typed}),ROUND({typed}-{letter(planned)}{row},9)<>0,FALSE)"
            sheets.highlight(self.sheet, typed, condition, style.PALE_RED, style.RED)

    def _paginate(self) -> None:
        """Several pages across, each with the names."""
        sheet = self.sheet
        last = self.columns.plans[-1]
        room = _PAGE_WIDTH - sheet.column_dimensions["A"].width
        column = 1
        while (column := self._reach(column + 1, room)) < last:
            sheet.col_breaks.append(Break(id=column))
        sheet.page_setup.fitToWidth = len(sheet.col_breaks.brk) + 1
        sheet.print_title_cols = "A:A"
        sheet.print_title_rows = f"{PERIOD_ROW}:{HEADING_ROW}"
        if self.last_row > _PAGE_ROWS:
            printing.print_down_to(sheet, f"A1:{letter(last)}{_PAGE_ROWS}", self.last_row)


def _sums(update: Update) -> list[_Sum]:
    """The totals. Where several series have none, the one that is charted stands in for the first."""
    totals = update.findings.totals
    lead = update.lead
    if not totals:
        return [_Sum(f"Charted: {lead.title}", (), [lead.name], lead.numbers)] * (len(update.series) > 1)
    counts = Counter(total.by for total in totals)
    return [
        _Sum(total.study.name, total.by, total.parts, total.study.numbers)
        for total in totals
        if not total.by or counts[total.by] * len(update.series) <= MOST_SEARCHED
    ]


def _gathered(values: Sequence[float], adds: bool) -> float:
    numbers = [value for value in values if not math.isnan(value)]
    return sum(numbers) / (1 if adds else len(numbers)) if numbers else math.nan
