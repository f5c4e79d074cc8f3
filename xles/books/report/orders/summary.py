"""The Stock sheet: what the orders come to, how such orders did in the past, and the items by class."""

import math
from collections import Counter
from collections.abc import Sequence

from openpyxl.worksheet.worksheet import Worksheet

from xles.books import sheets
from xles.books.report.orders.sheet import COLUMNS, STATUSES, Row
from xles.books.report.orders.typed import ORDERS
from xles.books.style import Look
from xles.books.text import Stated
from xles.core.phrases import counted, names
from xles.study.findings import Findings
from xles.study.orders.replay import Replay
from xles.study.period_names import Value
from xles.study.worth import ABC, XYZ, Worth

STOCK = "Stock"
STOCK_WIDTHS = 30, 20, 20, 20, 18
_WHOLE = "#,##0"
_SHARE = "0.0%"


def write_stock(sheet: Worksheet, findings: Findings, rows: Sequence[Row]) -> None:
    sheets.put_title(sheet, STOCK, "What the orders come to, and how far to trust them")
    sheets.put_link(sheet, "E1", ORDERS, ORDERS)
    page = _Page(sheet)
    _put_totals(page, rows)
    _put_replay(page, findings.orders.replay)
    if findings.worth.classes:
        _put_classes(page, findings.worth)
    page.section("How an order is worked out")
    noun = rows[0].line.study.periods.noun
    page.text(
        f"Demand is the Plan over the lead time and one {noun} more, until the next order can arrive. "
        "It counts from the end of the data, so the stock should be that of the same day. Safety stock "
        "comes from the forecast's own distribution. The order is what the two lack, at least the minimum, "
        "in whole packs. Days left and Runs out count what is on order as if it had come. If an item "
        "ends before a delivery could arrive, its Demand is only what the stock can meet."
    )
    page.text(
        "The order follows the yellow cells and the Plan. If you change a lead time or a service, the "
        "safety stock is an estimate until the next report, and the item's Note says so. The Plan does not "
        "move the safety stock, unless it leaves no demand."
    )
    sheet.page_setup.fitToHeight = 1


class _Page:
    def __init__(self, sheet: Worksheet) -> None:
        self._sheet = sheet
        self._row = 2

    def section(self, title: str) -> None:
        self._row += 2
        sheets.put_section(self._sheet, f"A{self._row}:E{self._row}", title)

    def text(self, text: str, look: Look = Look.TEXT) -> None:
        self._row += 1
        sheets.put_paragraph(self._sheet, f"A{self._row}:E{self._row}", text, look)

    def headings(self, *headings: str) -> None:
        self._row += 1
        sheets.put_headings(self._sheet, self._row, headings, left=[0])

    def line(self, label: str, cells: Sequence[tuple[Value, str]], look: Look = Look.NUMBER) -> None:
        self._row += 1
        sheets.put(
            self._sheet, f"A{self._row}", label, Look.ENTRY_TOTAL if look is Look.RESULT else Look.ENTRY
        )
        for column, (value, number_format) in zip("BCDE", cells, strict=False):
            sheets.put(self._sheet, f"{column}{self._row}", value, look, number_format)


def _put_totals(page: _Page, rows: Sequence[Row]) -> None:
    statuses, costs = (
        f"{ORDERS}!${COLUMNS[name]}$2:${COLUMNS[name]}${len(rows) + 1}" for name in ("status", "value")
    )
    page.section("To order")
    page.headings("Status", "Items", "Order cost")
    for status in STATUSES:
        among = [row for row in rows if row.status == status]
        count = Stated(f'COUNTIF({statuses},"{status}")', len(among))
        cost = Stated(f'SUMIF({statuses},"{status}",{costs})', sum(row.cost or 0.0 for row in among))
        page.line(status, [(count, _WHOLE), (cost, "#,##0;;")])
    whole = Stated(f"SUM({costs})", sum(row.cost or 0.0 for row in rows))
    page.line("All", [(len(rows), _WHOLE), (whole, "#,##0;;")], Look.RESULT)
    if uncosted := sum(row.line.terms.cost is None for row in rows):
        page.text(f"No cost was given for {counted(uncosted, 'item')}.", Look.NOTE)


def _put_replay(page: _Page, replay: Replay | None) -> None:
    page.section("How such orders would have done")
    if replay is None:
        page.text("The history is too short to try orders on.")
        return
    page.headings("Safety stock", "Asked for", "Did not run out", "Demand met", "Stock left over")
    for name, outcome in ("This report's", replay.ours), ("The textbook's", replay.textbook):
        page.line(name, [(share, _SHARE) for share in (replay.target, *outcome)])
    chance = 200 * math.sqrt(replay.target * (1 - replay.target) / replay.orders)
    page.text(
        f"{counted(replay.orders, 'order')} of {counted(replay.items, 'item')}, each placed at a past "
        "date from that item's history until then, without packs or minimums. Chance alone moves the "
        f"share that did not run out by {chance:.0f} points or more. "
        "Stock left over is a share of the demand, "
        f"{'at cost' if replay.is_at_cost else 'in units'}. The textbook adds z \N{MULTIPLICATION SIGN} the "
        "one-step error \N{MULTIPLICATION SIGN} the root of the cover to the same forecast.",
        Look.NOTE,
    )


def _put_classes(page: _Page, worth: Worth) -> None:
    basis = "value" if worth.prices else "units"
    page.section(f"Items by {basis}, and by how well they can be forecast")
    misses = [f"{letter}: miss up to {limit:.0%}" for letter, limit in XYZ.items()]
    page.headings("Class", *misses, "Z: more, or no test", f"Share of {basis}")
    counts = Counter(worth.classes.values())
    whole = sum(worth.values.values()) or math.nan
    labels = {"A": f"A: the first {ABC['A']:.0%}", "B": f"B: up to {ABC['B']:.0%}", "C": "C: the rest"}
    for letter, label in labels.items():
        value = sum(value for name, value in worth.values.items() if worth.classes[name][0] == letter)
        page.line(label, [*((counts[letter + other], _WHOLE) for other in "XYZ"), (value / whole, _SHARE)])
    if worth.unpriced:
        page.text(
            f"For lack of a price or a cost, the median price stands in for {names(worth.unpriced)}.",
            Look.NOTE,
        )
