"""The Orders sheet: a plain table from A1, with the most urgent item first.

Each row's formulas look only along that row and at the Plan, so both can be sorted. Hidden columns hold the
forecast's figures for the safety stock, and the Plan's demand added up period by period.
"""

import datetime as dt
import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from openpyxl.utils import get_column_letter as letter
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.table import Table
from openpyxl.worksheet.worksheet import Worksheet

from xles.books import bulk, inputs, sheets, style
from xles.books.bulk import Known
from xles.books.report import printing
from xles.books.report.columns import make_room_for_filters
from xles.books.report.orders.typed import ORDERS
from xles.books.report.plan.sums import PlanLayout
from xles.books.style import Look
from xles.periods.frequency import DAY
from xles.reading.items.columns import LONGEST_LEAD_TIME
from xles.study.findings import Findings
from xles.study.number_formats import decimals
from xles.study.orders.lines import NEVER, ROUNDING, Line, Order

_SHOWN = {
    "name": "Series",
    "on_hand": "On hand",
    "on_order": "On order",
    "lead_time": "Lead time",
    "pack": "Pack",
    "demand": "Demand",
    "safety": "Safety stock",
    "order": "Order",
    "minimum": "Minimum",
    "cost": "Cost",
    "value": "Order cost",
    "days_left": "Days left",
    "runs_out": "Runs out",
    "service": "Service",
    "grade": "Class",
    "status": "Status",
    "note": "Note",
}
_HIDDEN = {
    "remark": "Remark",
    "days": "Days in a period",
    "elapsed": "Share past",
    "end": "End of cover",
    "last_sale": "End of sales",
    "reach": "End of cover in the Plan",
    "fault": "Term at fault",
    "first_lead_time": "Lead time as written",
    "first_service": "Service as written",
    "first_safety": "Safety stock as written",
    "slope": "Per normal score",
    "growth": "Power of the cover",
    "rate": "Demand after the Plan",
    "place": "Place in Plan",
    "whole": "Whole periods in stock",
    "lasts": "Periods in stock",
}
COLUMNS = {name: letter(number) for number, name in enumerate([*_SHOWN, *_HIDDEN], 1)}
_FIRST_SUM = len(COLUMNS) + 1
_MOST_PERIODS = 120
_LONGEST_NAME = 44

SHORT = "Runs out before delivery"
TO_ORDER = "Order now"
ENOUGH = "Enough"
UNCOUNTED = "Type the stock on hand"
TOO_LATE = "Ends before a delivery"
FAULTY = "Mend the terms"
STATUSES = SHORT, TO_ORDER, UNCOUNTED, FAULTY, TOO_LATE, ENOUGH
_LATER = "later"
_ESTIMATE = "Safety stock is an estimate until the next report. "
_NO_ESTIMATE = "Safety stock is not known until the next report. "
_UNDATED = "No lead time was given. "
_MOSTLY_SAFETY = "Safety stock is more than the demand. "
_LEAST_DEMAND = 10
"""Below this, chance alone can make the safety stock larger than the demand."""
_LAST_ORDER = "It ends soon after the delivery, so order less unless customers will wait. "
_ONLY_STOCK = "Demand is only what the stock can meet. "


class Row(NamedTuple):
    line: Line
    order: Order
    planned: range
    """Those of its periods that the Plan has."""
    rate: float

    @property
    def days_left(self) -> float | None:
        lasts = self.order.lasts
        return None if lasts is None else max(lasts - self.line.elapsed, 0.0) * self.line.days

    @property
    def status(self) -> str:
        if self.days_left is None:
            return UNCOUNTED
        if self.line.is_too_late:
            return TOO_LATE
        if not self.order.quantity:
            return ENOUGH
        return SHORT if self.days_left < self.line.terms.lead_time else TO_ORDER

    @property
    def note(self) -> str:
        order = self.order
        applies = {
            _UNDATED: self.line.is_undated,
            _LAST_ORDER: self.status == SHORT and self.line.end >= self.line.last_sale,
            _MOSTLY_SAFETY: _LEAST_DEMAND <= order.demand < order.safety,
            _ONLY_STOCK: self.status == TOO_LATE,
        }
        return "".join(sentence for sentence in applies if applies[sentence]) + self.line.remark

    @property
    def cost(self) -> float | None:
        cost = self.line.terms.cost
        return None if cost is None or self.order.quantity is None else cost * self.order.quantity


def write_orders(sheet: Worksheet, findings: Findings, layout: PlanLayout) -> list[Row]:
    """Returns the rows in their order."""
    lines = findings.orders.lines
    count = min(max(len(row.plans) for row in layout.rows.values()), _MOST_PERIODS)
    rows = sorted((_row_of(line, layout, count) for line in lines), key=lambda row: _urgency(row, findings))
    headings = [*_SHOWN.values(), *_HIDDEN.values(), *(f"Demand to {period}" for period in range(count + 1))]
    _put_head(sheet, headings, lines)
    writer = _Writer(sheet, layout, count, findings.worth.classes)
    for number, row in enumerate(rows, 2):
        writer.put(number, row)
    last = len(rows) + 1
    sheet.add_table(Table(displayName=ORDERS, ref=f"A1:{letter(len(headings))}{last}"))
    _guard(sheet, last)
    sheet.print_area = cells = f"A1:{COLUMNS['note']}{last}"
    printing.first_page_only(sheet, cells)
    return rows


def _row_of(line: Line, layout: PlanLayout, count: int) -> Row:
    plans = line.forecasts(count)
    planned = range(0)
    if own := layout.rows.get(line.study.name):
        shift = line.skipped - own.lead
        planned = range(max(-shift, 0), min(len(own.plans) - shift, count, math.ceil(line.last_sale)))
        typed = own.plans[planned.start + shift : planned.stop + shift] if planned else np.empty(0)
        # Where the Plan has no number for a period, neither has it for any after.
        planned = planned[: int(np.argmax(np.isnan(np.append(typed, np.nan))))]
        plans[planned.start : planned.start + len(planned)] = typed[: len(planned)]
    rate = line.rate_after(count)
    return Row(line, line.order(plans, rate), planned, rate)


def _urgency(row: Row, findings: Findings) -> tuple[int, float, float]:
    """Of those that will run out, the most value lost comes first. Of the rest, the fewest days to spare."""
    line = row.line
    status = row.status
    spare = (row.days_left or 0.0) - line.terms.lead_time
    value = findings.worth.values.get(line.study.name, row.order.demand)
    return STATUSES.index(status), spare * value if status in (SHORT, UNCOUNTED) else spare, -value


def _put_head(sheet: Worksheet, headings: Sequence[str], lines: Sequence[Line]) -> None:
    largest = max(max(line.stock.level, abs(line.terms.on_hand or 0.0)) for line in lines)
    figure = max(11.5, len(f"{largest:,.0f}") + 5)
    widths = dict.fromkeys(_SHOWN, figure) | {
        "name": min(max(14, *(len(line.study.name) + 3 for line in lines)), _LONGEST_NAME),
        "demand": figure + 2,
        "minimum": figure + 3,
        "value": figure + 3,
        "runs_out": 13,
        "service": 12.5,
        "grade": 9,
        "status": 25,
        "note": 46,
    }
    for name, width in widths.items():
        sheet.column_dimensions[COLUMNS[name]].width = width
    sheet.column_dimensions.group(COLUMNS["remark"], letter(len(headings)), outline_level=0, hidden=True)
    texts = [place for place, name in enumerate(_SHOWN) if name in ("name", "grade", "status", "note")]
    sheets.put_headings(sheet, 1, headings, left=texts)
    sheet[f"{COLUMNS['grade']}1"].alignment = bulk.INDENTED
    make_room_for_filters(sheet, 1)
    sheet.row_dimensions[1].height = 2 * sheets.LINE_HEIGHT + 5
    sheets.freeze_headings(sheet, 1, columns=1)


def _guard(sheet: Worksheet, last: int) -> None:
    def cells(*names: str) -> str:
        return " ".join(f"{COLUMNS[name]}2:{COLUMNS[name]}{last}" for name in names)

    inputs.allow_numbers(sheet, cells("on_hand"))
    inputs.allow_between(sheet, cells("on_order", "pack", "minimum", "cost"), 0, 1e15, "Type 0 or more.")
    inputs.allow_between(sheet, cells("lead_time"), 0, LONGEST_LEAD_TIME, "Type a number of days.")
    inputs.allow_between(sheet, cells("service"), 0.0001, 0.9999, "Type a percentage below 100%.")
    is_short = f'OR(${COLUMNS["status"]}2="{SHORT}",${COLUMNS["status"]}2="{FAULTY}")'
    sheets.highlight(sheet, cells("days_left", "runs_out", "status"), is_short, style.PALE_RED, style.RED)


def _formulas(count: int) -> dict[str, str]:
    """By column, with {0} for the row. `Line.order` works out the same."""
    at = {name: f"{column}{{0}}" for name, column in COLUMNS.items()}
    sums = f"{letter(_FIRST_SUM)}{{0}}:{letter(_FIRST_SUM + count)}{{0}}"

    def step(whole: str) -> str:
        """The demand of the period after so many."""
        return f"IF({whole}<{count},INDEX({sums},{whole}+2)-INDEX({sums},{whole}+1),{{rate}})"

    covered = f"MIN(INT({{reach}}),{count})"
    stock = "MAX({on_hand}+N({on_order}),0)"
    lack = "{demand}+{safety}-{on_hand}-N({on_order})"
    pack = "IF(N({pack})>0,{pack},1)"
    is_service = "AND(N({service})>0,N({service})<1)"
    service = f"IF({is_service},{{service}},{{first_service}})"
    is_too_late = "{elapsed}+N({lead_time})/{days}>={last_sale}"
    planned = f"MAX(INDEX({sums},{covered}+1)+({{reach}}-{covered})*{step(covered)},0)"
    fault = f'IF(OR({is_service},{{service}}=""),"","Service needs a percentage below 100%. ")'
    for name in "minimum", "pack", "lead_time", "on_order":
        needed = "a number of days" if name == "lead_time" else "a number"
        fault = (
            f'IF(OR(ISTEXT({{{name}}}),N({{{name}}})<0),"{_SHOWN[name]} needs {needed}, 0 or more. ",{fault})'
        )
    formulas = {
        "fault": fault,
        "end": '{elapsed}+1+IF({fault}="",N({lead_time}),N({first_lead_time}))/{days}',
        "reach": "IF(AND({end}>INT({last_sale}),{end}<ROUNDUP({last_sale},0)),"
        "INT({last_sale})+MIN(({end}-INT({last_sale}))/({last_sale}-INT({last_sale})),1),{end})",
        "demand": f"IF(AND(ISNUMBER({{on_hand}}),{is_too_late}),MIN({planned},{stock}),{planned})",
        "safety": f"IF(AND({{demand}}>0,NOT({is_too_late})),({{first_safety}}+{{slope}}*"
        f"(NORMSINV({service})-NORMSINV({{first_service}})))"
        "*({end}/({elapsed}+1+{first_lead_time}/{days}))^{growth},0)",
        "order": f'IF(AND(ISNUMBER({{on_hand}}),{{fault}}=""),IF(ROUND(({lack})/{pack},{ROUNDING})>0,'
        f'ROUNDUP(ROUND(MAX({lack},N({{minimum}}))/{pack},{ROUNDING}),0)*{pack},0),"")',
        "value": 'IF(COUNT({order},{cost})=2,{order}*{cost},"")',
        "whole": f'IF(ISNUMBER({{on_hand}}),MATCH({stock},{sums},1)-1,"")',
        "lasts": f"IF(ISNUMBER({{on_hand}}),IF({step('{whole}')}>0,"
        f'MIN({{whole}}+({stock}-INDEX({sums},{{whole}}+1))/{step("{whole}")},{NEVER:.0f}),{NEVER:.0f}),"")',
        "days_left": f"IF(ISNUMBER({{lasts}}),IF({{lasts}}>MAX({count},{{end}}),"
        f'"{_LATER}",MAX({{lasts}}-{{elapsed}},0)*{{days}}),"")',
        "runs_out": "IF(ISNUMBER({days_left}),{{1}}+INT({days_left}),{days_left})",
        "status": f'IF({{fault}}<>"","{FAULTY}",IF(ISNUMBER({{on_hand}}),IF({is_too_late},"{TOO_LATE}",'
        "IF({order}>0,IF(MAX({lasts}-{elapsed},0)*{days}<N({lead_time}),"
        f'"{SHORT}","{TO_ORDER}"),"{ENOUGH}")),"{UNCOUNTED}"))',
        "note": 'IF({fault}<>"",{fault},IF(AND(ABS(N({lead_time})-{first_lead_time})<0.001,'
        f"ABS({service}-{{first_service}})<0.00001),"
        f'"",IF(AND({{demand}}>0,{{first_safety}}=0,{{slope}}=0),"{_NO_ESTIMATE}","{_ESTIMATE}")))'
        f'&IF(AND(ISBLANK({{first_lead_time}}),{{lead_time}}=0),"{_UNDATED}","")'
        f'&IF(AND({{status}}="{SHORT}",{{end}}>={{last_sale}}),"{_LAST_ORDER}","")'
        f'&IF(AND({{demand}}>={_LEAST_DEMAND},{{safety}}>{{demand}}),"{_MOSTLY_SAFETY}","")'
        f'&IF({{status}}="{TOO_LATE}","{_ONLY_STOCK}","")&{{remark}}',
    }
    return {name: formula.format("{0}", **at) for name, formula in formulas.items()}


class _Writer:
    def __init__(self, sheet: Worksheet, layout: PlanLayout, count: int, classes: Mapping[str, str]) -> None:
        self._rows = bulk.Rows(sheet)
        self._layout = layout
        self._count = count
        self._classes = classes
        self._formulas = _formulas(count)
        self._looks: dict[tuple[int, bool], list[int]] = {}
        self._days: dict[object, int | None] = {}

    def put(self, number: int, row: Row) -> None:
        line = row.line
        terms = line.terms
        order = row.order
        name = line.study.name
        today = self._today(line)
        days_left: float | str = "" if row.days_left is None else row.days_left
        if order.lasts is not None and order.lasts > max(self._count, line.end):
            days_left = _LATER
        available = max((terms.on_hand or 0.0) + (terms.on_order or 0.0), 0.0)
        results: dict[str, float | str | None] = {
            "fault": "",
            "end": line.end,
            "reach": line.reach,
            "demand": order.demand,
            "safety": order.safety,
            "order": order.quantity,
            "value": row.cost,
            "whole": None if order.lasts is None else sum(one <= available for one in order.cumulative) - 1,
            "lasts": order.lasts,
            "days_left": days_left,
            "runs_out": days_left if isinstance(days_left, str) else (today or 0) + math.floor(days_left),
            "status": row.status,
            "note": row.note,
        }
        cells: dict[str, Any] = terms._asdict() | {
            "name": name,
            "grade": self._classes.get(name),
            # LibreOffice prints ### if the first hidden cell with anything in it has a number.
            "remark": line.remark or Known('""', ""),
            "days": line.days,
            "elapsed": line.elapsed,
            "last_sale": line.last_sale,
            "first_lead_time": None if line.is_undated else terms.lead_time,
            "first_service": terms.service,
            "first_safety": line.stock.safety,
            "slope": line.stock.slope,
            "growth": line.stock.growth,
            "rate": row.rate,
            "place": self._layout.finder(name),
        }
        for column, result in results.items():
            cells[column] = Known(
                self._formulas[column].format(number, today), "" if result is None else result
            )
        if today is None:
            cells["runs_out"] = None
        values = [*(cells[column] for column in COLUMNS), *self._sums(number, row)]
        self._rows.put(number, zip(values, self._looks_for(line), strict=True))

    def _sums(self, number: int, row: Row) -> list[float | Known]:
        line = row.line
        cumulative = row.order.cumulative
        place = f"{COLUMNS['place']}{number}"
        sums: list[float | Known] = [cumulative[0]]
        for period in range(self._count):
            if period in row.planned:
                demand = f"MAX(N({self._layout.cell(line.study.name, line.skipped + period, place)}),0)"
            else:
                demand = repr(cumulative[period + 1] - cumulative[period])
            sums.append(Known(f"{letter(_FIRST_SUM + period)}{number}+{demand}", cumulative[period + 1]))
        return sums

    def _today(self, line: Line) -> int | None:
        """The first day that the data do not cover, as a cell holds it."""
        if not (calendar := line.study.series.calendar):
            return None
        first = calendar.from_position(len(line.study.values) + line.skipped)
        if (key := (first, line.elapsed)) not in self._days:
            [start], [stop] = first.edges(np.zeros(1, np.int64))
            day = dt.date(1970, 1, 1) + dt.timedelta(
                days=round((start + line.elapsed * (stop - start)) / DAY)
            )
            self._days[key] = int(to_excel(day)) if day.year > 1900 else None  # type: ignore[no-untyped-call]
        return self._days[key]

    def _looks_for(self, line: Line) -> list[int]:
        places = min(line.study.series.style.decimals, 3)
        is_slow = line.stock.demand < 100
        if (key := (places, is_slow)) not in self._looks:
            look = self._rows.style
            counted = look(Look.INPUT, decimals(places))
            expected = look(Look.NUMBER, decimals(max(places, 1) if is_slow else places))
            looks = {
                "name": look(Look.ENTRY),
                "on_hand": counted,
                "on_order": counted,
                "lead_time": look(Look.INPUT, '0" days"'),
                "pack": look(Look.INPUT, "General"),
                "demand": expected,
                "safety": expected,
                "order": look(Look.RESULT, decimals(places)),
                "minimum": counted,
                "cost": look(Look.INPUT, decimals(2)),
                "value": look(Look.NUMBER, decimals(2)),
                "days_left": look(Look.NUMBER, "0"),
                "runs_out": look(Look.NUMBER, "yyyy-mm-dd"),
                "service": look(Look.INPUT, "0.0%"),
                "grade": look(Look.ENTRY, indented=True),
                "status": look(Look.ENTRY),
                "note": look(Look.ENTRY),
            }
            self._looks[key] = [*(looks.get(name, 0) for name in COLUMNS), *[0] * (self._count + 1)]
        return self._looks[key]
